import fs from "node:fs";
import { cannot } from "../files/system-errors.js";
import { writeToDescriptor } from "../files/write.js";
import { requireLate } from "../package-files.js";
import { withoutCommands } from "./ci-commands.js";

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  inverse: [7, 27],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
} as const;

export type Style = keyof typeof STYLES;

/** Asks the file system first, because `node:tty` takes milliseconds to load. */
export function isTerminal(descriptor: number): boolean {
  try {
    if (process.platform !== "win32" && !fs.fstatSync(descriptor).isCharacterDevice()) return false;
  } catch {
    return false;
  }
  return requireLate<typeof import("node:tty")>("node:tty").isatty(descriptor);
}

/** Standard output or error, written synchronously and without the start-up cost of Node's streams. */
class Channel {
  /** Set by `--color` and `--no-color`. */
  colorFlag: boolean | undefined;
  readonly #descriptor: 1 | 2;
  #isTerminal: boolean | undefined;
  #isClosed = false;

  constructor(descriptor: 1 | 2) {
    this.#descriptor = descriptor;
  }

  get isTerminal(): boolean {
    return (this.#isTerminal ??= isTerminal(this.#descriptor));
  }

  get hasColor(): boolean {
    return this.colorFlag ?? (this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== "dumb");
  }

  paint(style: Style, text: string): string {
    return this.hasColor ? `\x1B[${STYLES[style][0]}m${text}\x1B[${STYLES[style][1]}m` : text;
  }

  write(data: string | Uint8Array): void {
    if (this.#isClosed || data.length === 0) return;
    // Only Node's own stream gets Unicode to a Windows console.
    if (process.platform === "win32" && this.isTerminal) {
      (this.#descriptor === 1 ? process.stdout : process.stderr).write(data);
      return;
    }
    try {
      writeToDescriptor(this.#descriptor, typeof data === "string" ? Buffer.from(data) : data);
    } catch (error) {
      this.#isClosed = true;
      // A broken stderr has nowhere to be reported.
      if (this.#descriptor === 1) throw cannot("write to stdout", error);
    }
  }
}

export const stdout: Channel = new Channel(1);
export const stderr: Channel = new Channel(2);

/** Spells out control characters, so that users' text cannot drive the terminal or forge a line of a report. */
export function printable(text: string): string {
  return withoutCommands(text, "\\x5b").replace(/[^\t -~\xa0-\uffff]/g, (character) =>
    character === "\n" ? "\\n" : `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
