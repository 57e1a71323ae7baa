// Where results go. A result that cannot be written is an error, and it never spoils the file that was there.

import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../engine/errors.ts";
import { fileError } from "./input.ts";

const pause = new Int32Array(new SharedArrayBuffer(4));

/**
 * Writes to standard output at once and in full, so that it stays in order with standard error.
 * False if the reader has gone, as `head` does, which is no fault.
 */
export function print(text: string, descriptor: 1 | 2 = 1): boolean {
  const bytes = Buffer.from(text);
  for (let sent = 0; sent < bytes.length; ) {
    try {
      sent += fs.writeSync(descriptor, bytes, sent);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EAGAIN") Atomics.wait(pause, 0, 0, 1);
      else if (descriptor === 2 || code === "EPIPE" || code === "EOF" || code === "ECONNRESET") return false;
      else throw fileError("write to", "standard output", error);
    }
  }
  return true;
}

export const note = (text: string): void => void print(`Note: ${text}\n`, 2);

export interface Output {
  /** The text of the file that the result will replace, if there is one. */
  previous(): string | undefined;
  write(text: string): void;
}

const STANDARD_OUTPUT: Output = { previous: () => undefined, write: print };

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

const statusOf = (path: string) => fs.statSync(path, { throwIfNoEntry: false });

const isSameFile = (first?: fs.Stats, second?: fs.Stats) =>
  first?.isFile() === true && first.dev === second?.dev && first.ino === second.ino;

/** The new text takes the file's name only when all of it is on the disk. */
function replaceFile(path: string, text: string, mode?: number): void {
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, text, { flag: "wx", flush: true });
    if (mode !== undefined) fs.chmodSync(draft, mode);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function fileOutput(path: string, input: string): Output {
  const old = statusOf(path);
  if (isSameFile(old, input === "-" ? fs.fstatSync(0) : statusOf(input)))
    throw new InputError("it is the file that is being read. Give -o another name");
  if (isSameFile(old, fs.fstatSync(1))) return STANDARD_OUTPUT;
  if (old?.isDirectory() || /[\\/]$/.test(path)) throw new InputError("it is a folder");
  const target = old?.isFile() ? fs.realpathSync(path) : path;
  const folder = dirname(target);
  if (!statusOf(folder)) throw new InputError(`there is no folder ${folder}`);
  fs.accessSync(old ? target : folder, fs.constants.W_OK);
  // A device, a pipe, a link to nothing or a file in a read-only folder can only be written where it is.
  const isReplaceable = old
    ? old.isFile() && succeeds(() => fs.accessSync(folder, fs.constants.W_OK))
    : !succeeds(() => fs.lstatSync(path));
  return {
    previous: () => (old?.isFile() ? fs.readFileSync(target, "utf8") : undefined),
    write: (text) => (isReplaceable ? replaceFile(target, text, old?.mode) : fs.writeFileSync(target, text)),
  };
}

/** The place that `-o` names. It is checked now, so that a wrong name does not waste a long job. */
export function outputTo(path: string | undefined, input: string): Output {
  if (path === undefined || path === "-") return STANDARD_OUTPUT;
  if (path === "") throw new InputError("-o needs the name of a file.");
  const explained = <Value>(action: () => Value): Value => {
    try {
      return action();
    } catch (error) {
      throw fileError("write to", path, error);
    }
  };
  const { previous, write } = explained(() => fileOutput(path, input));
  return { previous: () => explained(previous), write: (text) => explained(() => write(text)) };
}
