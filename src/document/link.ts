// A link ends in  #d=<version>.<payload>.<check>  where
//   payload  is the UTF-8 JSON of the "work" of codec.ts, deflated (RFC 1951), in base64url without padding;
//   check    is the 32-bit FNV-1a hash of the payload's characters, in base 36.
import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { checksum } from "../engine/checksum.ts";
import { grouped, InputError, LimitError } from "../engine/errors.ts";
import { checkVersion, parseJson, restore, withoutDefaults } from "./codec.ts";
import { VERSION } from "./migrations.ts";
import type { Work } from "./schema.ts";

/** Bytes of a document, after any decompression. */
const MAX_WORK_BYTES = 20_000_000;

/** The part of a link from "#". */
export function writeFragment(work: Work): string {
  const bytes = deflateSync(strToU8(JSON.stringify(withoutDefaults(work))), { level: 9 });
  const payload = btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#d=${VERSION}.${payload}.${checksum(payload)}`;
}

/** Decompresses in chunks and stops at the limit, so that a small link cannot fill the memory. */
function inflate(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  let [text, length] = ["", 0];
  const stream = new Inflate((chunk) => {
    length += chunk.length;
    text += decoder.decode(chunk, { stream: true });
  });
  for (let start = 0; start < bytes.length && length <= MAX_WORK_BYTES; start += 4096) {
    stream.push(bytes.subarray(start, start + 4096), start + 4096 >= bytes.length);
  }
  if (length <= MAX_WORK_BYTES) return text;
  throw new LimitError(
    `This link unpacks to more than ${grouped(MAX_WORK_BYTES)} bytes, the limit for a document.`,
  );
}

/** Reads the first `#d=…` in a text. */
export function readFragment(text: string): Work {
  const damaged = new InputError(
    "This link is damaged: part of it is missing or changed. Copy the whole of it again.",
  );
  const [, version, payload, check] = /#d=(\d{1,6})\.([\w-]*)\.?([a-z\d]*)/.exec(text) ?? [];
  if (!version) throw damaged;
  checkVersion(Number(version), "link");
  if (check !== checksum(payload)) throw damaged;
  let json: string;
  try {
    json = inflate(strToU8(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), true));
  } catch (error) {
    throw error instanceof InputError ? error : damaged;
  }
  return restore(parseJson(json, "link"), Number(version), "link");
}
