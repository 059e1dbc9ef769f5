import type { FormatOptions } from "../../options/formatting.js";
import type { Folder } from "../folders.js";

export interface CarriedOverride {
  files: string[];
  values: FormatOptions;
}

/** What another tool's config means for Markdown, in mdfmt's terms. */
export interface Carried {
  tool: string;
  /** A formatter decides the bytes of a file, where a linter only rules some out. */
  isFormatter: boolean;
  /** It has no config here, and is only among the dependencies. */
  isOnlyInstalled?: boolean;
  /** The files that it came from. */
  sources: string[];
  values: FormatOptions;
  overrides: CarriedOverride[];
  /** In the syntax of .gitignore. */
  excludes: string[];
  /** The configs that could not be read, and the settings that mdfmt lacks, a sentence each. */
  unread: string[];
  losses: string[];
}

/** Nothing if the tool is not set up in the folder. `editorconfig` is what applies to its Markdown files. */
export type Carrier = (folder: Folder, editorconfig: Readonly<Record<string, string>>) => Carried | undefined;

export function nothingFrom(tool: string, isFormatter: boolean): Carried {
  return { tool, isFormatter, sources: [], values: {}, overrides: [], excludes: [], unread: [], losses: [] };
}

export function unlessUnused(carried: Carried): Carried | undefined {
  return carried.sources.length + carried.unread.length > 0 ? carried : undefined;
}
