// What `sdiff` and `git-diff` share: their flags, and the printing of one file's diff.
import type { Command } from "commander";
import type { FileSettings } from "../config/project.js";
import { MdfmtError } from "../diagnostics.js";
import { decode } from "../files/encoding.js";
import { FORMAT_OPTIONS } from "../options/formatting.js";
import { PROJECT_OPTIONS } from "../options/project.js";
import { RUN_OPTIONS } from "../options/running.js";
import { type Hunk, hunksOf } from "../run/diff-hunks.js";
import { changedRanges } from "../run/line-diff.js";
import { markChangedWords, type Piece } from "../sentence-diff/changed-words.js";
import { type Unit, unitsOf } from "../sentence-diff/units.js";
import { pausingCommands } from "./ci-commands.js";
import type { Arguments } from "./arguments.js";
import { addFlags } from "./flags.js";
import { headerName } from "./patch.js";
import { addConfigFlags } from "./project-flags.js";
import { givenSettings, projectFor } from "./given-settings.js";
import { printable, stdout } from "./terminal.js";

/** One side of a diff. */
export interface Version {
  /** Its name in the diff's header, such as `a/README.md`. */
  label: string;
  /** Its name in errors. */
  path: string;
  read(sizeLimit: number): Buffer;
}

export function addDiffFlags(command: Command): Command {
  const { format, dialect, lang, abbreviations } = FORMAT_OPTIONS;
  const { encoding, filesMaxSize } = PROJECT_OPTIONS;
  const flags = {
    format: { ...format, default: undefined, help: "the markup language, if not that of the files' extension" },
    dialect: { ...dialect, help: "the kind of Markdown" },
    lang,
    abbreviations,
    encoding,
    filesMaxSize,
    color: { ...RUN_OPTIONS.color, help: "use colour even off a terminal; --no-color turns it off" },
  };
  for (const [name, declaration] of Object.entries(flags))
    addFlags(command, { [name]: { ...declaration, group: "Options" } });
  return addConfigFlags(command).addHelpText("after", "\nExit codes: 0 no difference, 1 differences, 2 any error.");
}

/** Gives the settings of the first file whose format is known, or else plain text, since a diff writes nothing. */
export function settingsLookup(given: Arguments): (files: readonly string[]) => FileSettings {
  const project = projectFor(given);
  const asPlaintext = projectFor(given, { ...givenSettings(given), format: "plaintext" });
  return (files) => {
    for (const file of files) {
      // A fault in the config is thrown here, so the one below can only be that of an unknown format.
      asPlaintext.settingsFor(file);
      try {
        return project.settingsFor(file);
      } catch (error) {
        if (!(error instanceof MdfmtError)) throw error;
      }
    }
    return asPlaintext.settingsFor(files[0]);
  };
}

function unitsOfVersion({ path, read }: Version, { options, encoding, filesMaxSize }: FileSettings): Unit[] {
  try {
    return unitsOf(decode(read(filesMaxSize), encoding).text, options);
  } catch (error) {
    if (!(error instanceof MdfmtError)) throw error;
    throw new MdfmtError(error.message, { path, line: error.line, column: error.column });
  }
}

function shown(text: string): string {
  return stdout.isTerminal || stdout.hasColor ? printable(text) : text;
}

function printChange(removed: string[], added: string[]): string {
  const unmarked = (units: string[]): Piece[][] => units.map((text) => [{ text, isChanged: false }]);
  const [before, after] = stdout.hasColor ? markChangedWords(removed, added) : [unmarked(removed), unmarked(added)];
  const marked = (pieces: Piece[]): string =>
    pieces.map(({ text, isChanged }) => (isChanged ? stdout.paint("inverse", shown(text)) : shown(text))).join("");
  return [
    ...before.map((pieces) => `${stdout.paint("red", `-${marked(pieces)}`)}\n`),
    ...after.map((pieces) => `${stdout.paint("green", `+${marked(pieces)}`)}\n`),
  ].join("");
}

/** A hunk is placed by the line in the file, which an editor can go to, and sized in sentences. */
function placeOf(units: readonly Unit[], start: number, end: number): string {
  return `${units[start]?.line ?? 0},${end - start}`;
}

function printHunk({ whole, changes }: Hunk, before: Unit[], after: Unit[]): string {
  const texts = (units: Unit[], start: number, end: number): string[] =>
    units.slice(start, end).map(({ text }) => text);
  const context = (start: number, end: number): string =>
    texts(before, start, end).reduce((printed, text) => `${printed} ${shown(text)}\n`, "");
  const places = `-${placeOf(before, whole.oldStart, whole.oldEnd)} +${placeOf(after, whole.newStart, whole.newEnd)}`;
  let printed = `${stdout.paint("cyan", `@@ ${places} @@`)}\n`;
  let at = whole.oldStart;
  for (const { oldStart, oldEnd, newStart, newEnd } of changes) {
    printed += context(at, oldStart) + printChange(texts(before, oldStart, oldEnd), texts(after, newStart, newEnd));
    at = oldEnd;
  }
  return printed + context(at, whole.oldEnd);
}

/** Prints a unified diff of sentences, if the versions differ, and returns whether they do. */
export function printSentenceDiff(old: Version, current: Version, settings: FileSettings): boolean {
  const [before, after] = [unitsOfVersion(old, settings), unitsOfVersion(current, settings)];
  const textOf = ({ text }: Unit): string => text;
  const ranges = changedRanges(before.map(textOf), after.map(textOf));
  if (ranges.length === 0) return false;
  const header = [`--- ${headerName(old.label)}`, `+++ ${headerName(current.label)}`];
  const hunks = hunksOf(ranges, before.length).map((hunk) => printHunk(hunk, before, after));
  const patch = header.map((line) => `${stdout.paint("bold", line)}\n`).join("") + hunks.join("");
  stdout.write(pausingCommands(Buffer.from(patch)));
  return true;
}
