import path from "node:path";
import { realPathOf } from "../files/real-path.js";
import type { Outcome } from "../run/outcome.js";
import { pausingCommands, withoutCommands } from "./ci-commands.js";
import { printable, stderr, stdout, type Style } from "./terminal.js";

const LINE_STYLES: Record<string, Style> = { "+": "green", "-": "red", "@": "cyan", "\\": "dim" };

function isInside(folder: string, file: string): boolean {
  return path.relative(folder, file).split(path.sep)[0] !== "..";
}

/** Git takes no `..` in a patch, so names start from the nearest folder that holds the current one and every file. */
function baseFolderOf(files: string[]): string {
  let base = process.cwd();
  for (const file of files) while (!isInside(base, file)) base = path.dirname(base);
  return base;
}

/** As git writes it: in C quotes if it must be, and ended by a tab if it has a space. */
export function headerName(name: string): string {
  const plain = name.replace(/["\\\p{Cc}]/gu, (character) =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(""),
  );
  const escaped = withoutCommands(plain, "\\133");
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(" ") ? `${name}\t` : name;
}

/** For eyes, not for git: control characters are spelled out. */
function forDisplay(hunks: Buffer): string {
  return hunks.toString().replace(/[^\n]+/g, (line) => {
    const style = LINE_STYLES[line[0]!];
    const text = printable(line.replace(/\r$/, ""));
    return style ? stdout.paint(style, text) : text;
  });
}

export function printPatch(changed: Outcome[]): void {
  // Git patches no file through a symlink.
  const files = changed.map((outcome) => realPathOf(outcome.path));
  const base = baseFolderOf(files);
  changed.forEach((outcome, index) => {
    const name = path.relative(base, files[index]!).replaceAll(path.sep, "/");
    const header = [`--- ${headerName(`a/${name}`)}`, `+++ ${headerName(`b/${name}`)}`];
    const hunks = Buffer.from(outcome.hunks!, "latin1");
    const shown = stdout.isTerminal || stdout.hasColor ? Buffer.from(forDisplay(hunks)) : hunks;
    const opening = Buffer.from(header.map((line) => `${stdout.paint("bold", line)}\n`).join(""));
    stdout.write(pausingCommands(Buffer.concat([opening, shown])));
  });
  if (base !== process.cwd()) stderr.write(`Apply this patch in ${printable(base)}\n`);
}
