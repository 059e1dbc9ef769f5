import fs from "node:fs";
import { MdfmtError } from "../diagnostics.js";
import { decode, type Decoded } from "./encoding.js";
import { cannot, codeOf, whenReady } from "./system-errors.js";

export const STDIN = 0;
const CHUNK_SIZE = 65_536;
/** Nearly every page fits. Reading into a megabyte takes a fifth longer. */
const SCRATCH_SIZE = 1 << 18;

export interface ReadSettings {
  encoding?: string | undefined;
  /** In bytes; 0 for no limit. */
  filesMaxSize: number;
}

export interface Document extends Decoded {
  bytes: Buffer;
}

export function checkSize(size: number, limit: number): void {
  if (limit === 0 || size <= limit) return;
  throw new MdfmtError(`larger than the limit of ${limit} bytes; raise it with --files-max-size, or give 0 for none`);
}

function readSome(descriptor: number, into: Buffer, offset: number): number {
  try {
    return whenReady(() => fs.readSync(descriptor, into, offset, into.length - offset, null));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (codeOf(error) === "EOF") return 0;
    throw error;
  }
}

/** A pipe has no size and a file can grow, so the limit also applies while reading. */
export function readToEnd(descriptor: number, limit: number): Buffer {
  const { size } = fs.fstatSync(descriptor);
  checkSize(size, limit);
  let buffer = Buffer.allocUnsafe(size === 0 ? CHUNK_SIZE : size + 1);
  let length = 0;
  for (let count; (count = readSome(descriptor, buffer, length)) > 0;) {
    length += count;
    checkSize(length, limit);
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2);
  }
  return buffer.subarray(0, length);
}

export function readBytes(source: string | typeof STDIN | Buffer, limit: number): Buffer {
  if (typeof source === "object") {
    checkSize(source.length, limit);
    return source;
  }
  try {
    if (source === STDIN) return readToEnd(STDIN, limit);
    const descriptor = fs.openSync(source, "r");
    try {
      return readToEnd(descriptor, limit);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (error) {
    throw cannot("read", error);
  }
}

let scratch: Buffer | undefined;

/** The length of as much of a file as fits. */
function readInto(buffer: Buffer, file: string): number {
  const descriptor = fs.openSync(file, "r");
  try {
    let length = 0;
    for (let count = 1; count > 0 && length < buffer.length; length += count) {
      count = fs.readSync(descriptor, buffer, length, buffer.length - length, length);
    }
    return length;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Reads a regular file into memory that the next call reuses, which takes half the time of `readBytes`. */
export function peekAtFile(file: string, limit: number): Buffer {
  try {
    const length = readInto((scratch ??= Buffer.allocUnsafeSlow(SCRATCH_SIZE)), file);
    checkSize(length, limit);
    return length < SCRATCH_SIZE ? scratch.subarray(0, length) : readBytes(file, limit);
  } catch (error) {
    throw cannot("read", error);
  }
}

/** Throws an `MdfmtError`, without the path, for a file that is unreadable, too large, binary or badly encoded. */
export function readDocument(source: string | typeof STDIN, settings: ReadSettings): Document {
  const bytes = readBytes(source, settings.filesMaxSize);
  return { bytes, ...decode(bytes, settings.encoding) };
}
