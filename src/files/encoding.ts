import { isAscii, isUtf8 } from "node:buffer";
import type Iconv from "iconv-lite";
import { MdfmtError, type Place, placeAt } from "../diagnostics.js";
import { loadVendor } from "../package-files.js";

/** A byte order mark stays in the text as U+FEFF, so encoding the text restores it. */
export interface Decoded {
  text: string;
  encoding: string;
}

export const UTF8 = "utf-8";
const LINE_FEED = 0x0a;
/** UTF-32LE comes first because its mark starts with that of UTF-16LE. */
const BYTE_ORDER_MARKS = Object.entries({
  "utf-32le": [0xff, 0xfe, 0, 0],
  "utf-32be": [0, 0, 0xfe, 0xff],
  "utf-16le": [0xff, 0xfe],
  "utf-16be": [0xfe, 0xff],
  [UTF8]: [0xef, 0xbb, 0xbf],
});
const UTF8_NAME = /^utf[-_]?8(?:-bom|-sig)?$/i;
const WIDE_NAME = /^(?:utf[-_]?(16|32)|ucs[-_]?[24])[-_]?(le|be)?$/i;
/** iconv-lite knows these names too, but they are not character sets. */
const NOT_A_CHARSET = /^(?:hex|base64|utf-?7.*)$/i;

function iconv(): typeof Iconv {
  return loadVendor<typeof import("../vendor/iconv.js")>("iconv").iconv;
}

function toText(bytes: Buffer, encoding: string): string {
  return encoding === UTF8 ? bytes.toString() : iconv().decode(bytes, encoding, { stripBOM: false });
}

function toBytes(text: string, encoding: string): Buffer {
  return encoding === UTF8 ? Buffer.from(text) : iconv().encode(text, encoding, { addBOM: false });
}

export function firstDifference(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at += 1;
  return at;
}

/** The place just after `text`, whatever its line endings. */
export function placeAfter(text: string): Place {
  const plain = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  return placeAt(plain, plain.length);
}

/** Read in the wrong byte order, a line ending is another character, so only the right order finds one. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return undefined;
  const fitting = ["utf-16le", "utf-16be"].filter((encoding) => {
    const text = toText(bytes, encoding);
    return /[\n\r]/.test(text) && !/(?![\t\n\f\r])[\p{Cc}\p{Cs}]/u.test(text);
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

function markedEncoding(bytes: Buffer): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

/** For config and ignore files, which are only read. PowerShell's `>` writes them in UTF-16. */
export function decodeSettings(bytes: Buffer): string {
  return toText(bytes, markedEncoding(bytes) ?? UTF8).replace(/^\uFEFF/, "");
}

function encodingOf(bytes: Buffer, declared = UTF8): string {
  const isDeclaredUtf8 = UTF8_NAME.test(declared);
  if (!isDeclaredUtf8 && (NOT_A_CHARSET.test(declared) || !iconv().encodingExists(declared))) {
    throw new MdfmtError(`unknown encoding "${declared}"; use a name such as windows-1252, shift_jis or utf-16le`);
  }
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  const wide = WIDE_NAME.exec(declared);
  // Any even number of bytes reads as UTF-16, but a line ending in it has a NUL.
  if (wide && bytes.includes(LINE_FEED) && !bytes.includes(0) && isUtf8(bytes)) {
    throw new MdfmtError(`declared as ${declared}, but it looks like UTF-8; convert it, or use --encoding utf-8`);
  }
  if (wide?.[2]) return declared;
  const detected = unmarkedUtf16(bytes);
  if (detected) return detected;
  if (wide) throw new MdfmtError(`no byte order mark; use --encoding ${declared}le or ${declared}be`);
  // Legacy text is almost never valid UTF-8 by chance, and a tree that is half converted must not get mixed files.
  return isDeclaredUtf8 || (isUtf8(bytes) && !isAscii(bytes)) ? UTF8 : declared;
}

/** Succeeds only where encoding the text again gives the same bytes. */
export function decode(bytes: Buffer, declared?: string): Decoded {
  // The usual file needs no closer look.
  if ((declared ?? UTF8) === UTF8 && !bytes.includes(0)) {
    // Read as Latin-1, ASCII is only copied.
    if (isAscii(bytes)) return { text: bytes.toString("latin1"), encoding: UTF8 };
    if (isUtf8(bytes)) return { text: bytes.toString(), encoding: UTF8 };
  }
  const encoding = encodingOf(bytes, declared);
  const text = toText(bytes, encoding);
  const nul = text.indexOf("\0");
  if (nul !== -1) {
    const advice = "if it is UTF-16, use --encoding utf-16le or utf-16be";
    throw new MdfmtError(`this is a binary file: it has a NUL byte (${advice})`, placeAfter(text.slice(0, nul)));
  }
  if (encoding === UTF8 ? isUtf8(bytes) : toBytes(text, encoding).equals(bytes)) return { text, encoding };
  const valid = bytes.subarray(0, firstDifference(bytes, toBytes(text, encoding)));
  throw new MdfmtError(
    `not valid ${encoding.toUpperCase()}; name the file's encoding with --encoding, such as --encoding windows-1252`,
    placeAfter(toText(valid, encoding).replace(/\uFFFD$/, "")),
  );
}

/** Refuses to lose a character that the encoding lacks, such as a curly quote in Latin-1. */
export function encode({ text, encoding }: Decoded): Buffer {
  const bytes = toBytes(text, encoding);
  const restored = encoding === UTF8 ? text : toText(bytes, encoding);
  if (restored === text) return bytes;
  const character = String.fromCodePoint(text.codePointAt(firstDifference(text, restored))!);
  throw new MdfmtError(
    `${encoding} has no "${character}"; convert the file to UTF-8, or turn off the option that adds this character`,
  );
}
