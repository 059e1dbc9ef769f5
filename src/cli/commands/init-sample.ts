// Measures how much a config would change in some of a project's files.
import type { CarriedOverride } from "../../config/carry/carried.js";
import { Project } from "../../config/project.js";
import { overrideMatcher } from "../../config/patterns.js";
import { MdfmtError } from "../../diagnostics.js";
import { readDocument } from "../../files/read.js";
import { formatText } from "../../format-text.js";
import type { FormatOptions } from "../../options/formatting.js";
import { changedRanges } from "../../run/line-diff.js";

/** A config that is not yet written. */
export interface Draft {
  values: FormatOptions;
  overrides: readonly CarriedOverride[];
  excludes: readonly string[];
}

export interface SamplePage {
  file: string;
  text: string;
}

export interface Score {
  files: number;
  lines: number;
}

export function projectOf({ values, overrides, excludes }: Draft, cwd: string): Project {
  const draft = {
    values: { ...values, extendExclude: excludes },
    overrides: overrides.map(({ files, values }) => ({ label: "", matches: overrideMatcher(files), values })),
  };
  return new Project({ cwd, draft });
}

/** A file that cannot be read or formatted says nothing of style. The final check reports it. */
function unlessFaulty<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof MdfmtError) return undefined;
    throw error;
  }
}

/** Ordered by multiples of the golden ratio, any number of first files is spread over the whole list. */
export function* spreadPages(files: readonly string[], project: Project): Generator<SamplePage> {
  const position = (index: number): number => (index * 0.618_033_988_75) % 1;
  for (const { file } of files.map((file, index) => ({ file, at: position(index) })).sort((a, b) => a.at - b.at)) {
    const text = unlessFaulty(() => readDocument(file, project.settingsFor(file)).text);
    if (text !== undefined) yield { file, text };
  }
}

export function firstPages(pages: Iterable<SamplePage>, most: { files: number; bytes: number }): SamplePage[] {
  const taken: SamplePage[] = [];
  let bytes = 0;
  for (const page of pages) {
    bytes += page.text.length;
    if (taken.push(page) >= most.files || bytes >= most.bytes) break;
  }
  return taken;
}

function formatted({ file, text }: SamplePage, project: Project): string {
  return unlessFaulty(() => formatText(text, project.settingsFor(file).options).text) ?? text;
}

/** It stops as soon as it has found `enough`. */
export function changedPages(pages: readonly SamplePage[], project: Project, enough = Infinity): SamplePage[] {
  const changed: SamplePage[] = [];
  for (const page of pages) if (formatted(page, project) !== page.text && changed.push(page) >= enough) break;
  return changed;
}

export function scoreOf(pages: readonly SamplePage[], project: Project): Score {
  const score = { files: 0, lines: 0 };
  for (const page of pages) {
    const text = formatted(page, project);
    if (text === page.text) continue;
    score.files += 1;
    for (const range of changedRanges(page.text.split(/\r\n?|\n/), text.split(/\r\n?|\n/)))
      score.lines += Math.max(range.oldEnd - range.oldStart, range.newEnd - range.newStart);
  }
  return score;
}
