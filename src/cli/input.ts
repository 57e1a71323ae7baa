import { createReadStream } from "node:fs";
import { InputError } from "../engine/errors.ts";

/** More than any reader takes, so that the reader's own refusal is given, and an endless stream ends. */
const MAX_BYTES_READ = 64 * 2 ** 20;

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  ENOSPC: "the disk is full",
  EDQUOT: "your space on the disk is used up",
  EFBIG: "the file would be larger than is allowed",
  EROFS: "the disk is read-only",
  EACCES: "permission is denied",
};

export function fileError(action: string, path: string, error: unknown): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${action} ${path}: ${CAUSES[code] ?? message}.`);
}

/** The bytes of a file, or of standard input for "-". */
export async function readInput(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > MAX_BYTES_READ) break;
    }
  } catch (error) {
    throw fileError("read", path, error);
  }
  return Buffer.concat(chunks);
}
