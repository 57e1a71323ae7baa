import { InputError, limitCheck } from "../../engine/errors.ts";
import { withUnixLines } from "../text/tokens.ts";
import { MAX_FILE_MEGABYTES } from "./limits.ts";

interface Decoded {
  readonly text: string;
  readonly notes: string[];
}

/** Byte order marks. UTF-32LE comes first, because its mark starts with that of UTF-16LE. */
const BYTE_ORDER_MARKS = [
  ["\xef\xbb\xbf", "UTF-8"],
  ["\xff\xfe\0\0", "UTF-32LE"],
  ["\0\0\xfe\xff", "UTF-32BE"],
  ["\xff\xfe", "UTF-16LE"],
  ["\xfe\xff", "UTF-16BE"],
];

const TERMINAL_COLOUR = /[^\P{Cc}\s]\[[\d;]*m/gu;

const SAVE_AS_TEXT = "Save the table as CSV, or copy its cells and paste them.";
const PICTURE =
  "This is a picture, which cannot be read. Type the table, or open an SVG figure that was exported from here.";

/** Binary formats, recognised by their first bytes. */
const OTHER_FILES = [
  [
    "PK\x03\x04",
    `This is a document or zip archive (such as .docx or .ods), and not an .xlsx workbook. ${SAVE_AS_TEXT}`,
  ],
  [
    "\xd0\xcf\x11\xe0",
    `This is an older Office file (such as .xls or .doc), which cannot be read. ${SAVE_AS_TEXT}`,
  ],
  ["{\\rtf", "This is a rich text file (.rtf), which cannot be read. Save it as plain text."],
  ["%PDF-", "This is a PDF, which cannot be read. Copy the text of the table and paste it."],
  ["\x1f\x8b", "This file is compressed. Unpack it first."],
  ["\x89PNG", PICTURE],
  ["\xff\xd8\xff", PICTURE],
  ["GIF8", PICTURE],
];

export const checkFileSize = limitCheck(
  MAX_FILE_MEGABYTES * 1_000_000,
  `The file is larger than the limit of ${MAX_FILE_MEGABYTES} MB. Open a part of it.`,
);

/** The text of a file, with "\n" between its lines. */
export function decodeFile(bytes: Uint8Array): Decoded {
  checkFileSize(bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const refusal = OTHER_FILES.find(([signature]) => head.startsWith(signature));
  // Our own PDF is text, and starts with the link to its document.
  if (refusal && !/^%PDF-.*\n%.*\n% \S*#d=/.test(head)) throw new InputError(refusal[1]);
  const { text, notes } = decodeText(bytes, head);
  // Old editors end a file with a Ctrl-Z or a zero byte.
  const content = ("\x1a\0".includes(text.slice(-1)) ? text.slice(0, -1) : text).replace(TERMINAL_COLOUR, "");
  if (/[^\P{Cc}\s\x7f-\x9f]/u.test(content)) throw new InputError(`This is not a text file. ${SAVE_AS_TEXT}`);
  return { text: withUnixLines(content).replace(/^\ufeff+/, ""), notes };
}

function decodeText(bytes: Uint8Array, head: string): Decoded {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark))?.[1] ?? unmarkedWideEncoding(head);
  const text = decode(bytes, marked ?? "UTF-8");
  if (text !== undefined)
    return {
      text,
      notes: marked && marked !== "UTF-8" ? [`The text was read in the encoding ${marked}.`] : [],
    };
  if (marked)
    throw new InputError(
      `The file is text in the encoding ${marked}, but part of it is damaged. Save it again as UTF-8.`,
    );

  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/i.exec(head)?.[1];
  const asDeclared = declared && decode(bytes, declared);
  if (asDeclared) return { text: asDeclared, notes: [`The text was read in the encoding ${declared}.`] };
  const patched = new TextDecoder().decode(bytes);
  const count = (characters: RegExp) => patched.length - patched.replace(characters, "").length;
  if (count(/[\x80-\ufffc]+/g) > 2 * count(/\ufffd+/g)) {
    return { text: patched, notes: ["Some characters in the file are damaged, and are shown as \ufffd."] };
  }
  const codePage = likelyCodePage(head);
  return {
    text: decode(bytes, codePage) ?? decode(bytes, "Windows-1252") ?? "",
    notes: [
      `The text was read in the encoding ${codePage}. If any names look wrong, save the file as UTF-8 and open it again.`,
    ],
  };
}

/**
 * Guesses the code page from single letters, since elements are usually named from the start of an alphabet:
 * á and â are then Greek α and β, and à and á Cyrillic а and б. A wrong guess changes only the names.
 */
function likelyCodePage(head: string): string {
  const alone = new Set(head.match(/(?<!\p{L})\p{L}(?!\p{L})/gu));
  if (alone.has("à") && alone.has("á")) return "Windows-1251";
  return alone.has("á") && alone.has("â") ? "Windows-1253" : "Windows-1252";
}

/** Separators and digits are ASCII, so in UTF-16 and UTF-32 zero bytes fall at regular places. */
function unmarkedWideEncoding(head: string): string | undefined {
  const zeros = [0, 0, 0, 0];
  for (let index = 0; index < head.length; index++) if (head[index] === "\0") zeros[index % 4]++;
  const [even, odd] = [zeros[0] + zeros[2], zeros[1] + zeros[3]];
  if (8 * (even + odd) <= head.length) return undefined;
  if (zeros[2] + zeros[3] === head.length / 2) return "UTF-32LE";
  if (zeros[0] + zeros[1] === head.length / 2) return "UTF-32BE";
  if (odd > 2 * even) return "UTF-16LE";
  return even > 2 * odd ? "UTF-16BE" : undefined;
}

/** Returns undefined if the encoding is unknown or the bytes are not valid in it. */
function decode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    if (encoding.startsWith("UTF-32")) return decodeUtf32(bytes, encoding.endsWith("LE"));
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** TextDecoder has no UTF-32. */
function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: Math.ceil(bytes.length / 4) }, (_, index) =>
    String.fromCodePoint(view.getUint32(4 * index, isLittleEndian)),
  ).join("");
}
