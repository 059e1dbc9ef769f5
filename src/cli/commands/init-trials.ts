// Searches for the settings that change the fewest files.
import type { Project } from "../../config/project.js";
import type { FormatOptions, Options } from "../../options/formatting.js";
import { resolveOptions } from "../../options/resolve.js";
import { STYLE_OPTIONS } from "../../options/style.js";
import {
  changedPages,
  type Draft,
  firstPages,
  type SamplePage,
  projectOf,
  type Score,
  scoreOf,
} from "./init-sample.js";

/** Each style, mode and bullet formats this much, which keeps `init` to seconds in any repository. */
const RANKED = { files: 200, bytes: 400_000 };
/** A detail is tried on this much of what still changes, and on more only if that helps. */
const PROBED = { files: 60, bytes: 200_000 };

// In each list, a tie goes to the earlier one.
const BULLETS: FormatOptions[] = [{ bullet: "-" }, { bullet: "*" }, { bullet: "+" }];
const STYLES = STYLE_OPTIONS.style.type.choices!.map((style) => ({ style }) as FormatOptions);
const WIDTHS = [80, 88, 100, 120, 79, 72];

type Detail = keyof typeof STYLE_OPTIONS;

/** The firmer rule of each option comes first, so `keep` is chosen only if it does better. */
const DETAILS: { [Name in Detail]?: Options[Name][] } = {
  listSpacing: ["uniform", "preserve"],
  listIndent: ["marker", 4, "tab", "keep"],
  tables: ["aligned", "compact", "fit", "keep"],
  hardBreaks: ["backslash", "spaces", "keep"],
  bullet: ["-", "*", "+", "keep"],
  numbering: ["preserve", "keep"],
  orderedDelimiter: ["keep"],
  headings: ["keep-underline", "keep"],
  indentedCode: ["keep"],
  fences: ["keep-length", "keep"],
  thematicBreak: ["---", "***", "keep"],
  linesAboveHeadings: [2, "keep"],
  linesBelowHeadings: [0, "keep"],
  separateBlocks: ["all", "headings"],
  emphasis: ["keep"],
  strong: ["keep"],
  collapseSpaces: [false],
  codeSpanLines: ["indent", "keep"],
  linkDestinations: ["keep"],
  endOfLine: ["keep"],
};

export interface Trial extends Score {
  values: FormatOptions;
}

/** Each list starts with the best setting, and is empty where another tool's config has decided. */
export interface Rankings {
  sampleSize: number;
  styles: Trial[];
  modes: Trial[];
  bullets: Trial[];
}

export interface Proposal {
  draft: Draft;
  rankings: Rankings;
}

function withValues(draft: Draft, values: FormatOptions): Draft {
  return { ...draft, values: { ...draft.values, ...values } };
}

/** The longest line of words that its paragraph goes on after: the width, if the text was filled. */
function widthSeenIn(pages: readonly SamplePage[]): number[] {
  let longest = 0;
  for (const { text } of pages)
    for (const [line] of text.matchAll(/^[A-Za-z][\w ,.;:'-]{19,199}(?=\r?\n[A-Za-z])/gm))
      longest = Math.max(longest, line.length);
  return longest >= 40 && !WIDTHS.includes(longest) ? [longest] : [];
}

function modesFor(pages: readonly SamplePage[]): FormatOptions[] {
  const widths = [...WIDTHS, ...widthSeenIn(pages)].map((wrap) => ({ wrap }));
  return [{ wrap: "keep" }, { sentences: true }, { semantic: true }, ...widths, { wrap: "no" }];
}

/**
 * Keeping line breaks never changes more than another mode. A mode that does as well is what the authors follow, and
 * worth holding them to, unless the paragraphs are so short that joining their lines does as well too.
 */
function withAuthorsModeFirst(modes: Trial[]): Trial[] {
  const [best] = modes;
  const tied = modes.filter(({ values, files, lines }) => {
    return values.wrap !== "keep" && files === best!.files && lines === best!.lines;
  });
  const isTelling = tied.length === 1 || tied.every(({ values }) => values.wrap !== "no");
  return tied[0] && isTelling ? [tied[0], ...modes.filter((trial) => trial !== tied[0])] : modes;
}

function byScore(a: Score, b: Score): number {
  return a.files - b.files || a.lines - b.lines;
}

export class Search {
  readonly #ranked: SamplePage[];

  constructor(
    private readonly pages: readonly SamplePage[],
    private readonly cwd: string,
  ) {
    this.#ranked = firstPages(pages, RANKED);
  }

  /** The start that is nearest to the files as they are. */
  bestOf<Start extends Draft>(starts: readonly Start[]): Start | undefined {
    if (starts.length < 2) return starts[0];
    const scored = starts.map((start) => ({ start, ...scoreOf(this.#ranked, this.#projectOf(start)) }));
    return scored.sort(byScore)[0]!.start;
  }

  /** `isGiven` says that the start is another tool's config, so that the files are meant to need no change. */
  from(start: Draft, isGiven: boolean): Proposal {
    const { values } = start;
    const hasMode = values.wrap !== undefined || values.sentences === true;
    let draft = hasMode ? start : withValues(start, { wrap: "keep" });
    const choose = (trials: Trial[]): Trial[] => {
      draft = withValues(draft, trials[0]!.values);
      return trials;
    };
    const bullets = values.bullet || values.style ? [] : choose(this.#rank(draft, BULLETS).sort(byScore));
    // A style sets much, so it must spare whole files to displace the one in hand.
    const ownFirst = STYLES.toSorted((a, b) => Number(b.style === values.style) - Number(a.style === values.style));
    const styles = choose(this.#rank(draft, ownFirst).sort((a, b) => a.files - b.files));
    draft = this.#withDetails(draft, isGiven);
    const rankings = { sampleSize: this.#ranked.length, styles, bullets, modes: [] };
    if (hasMode) return { draft, rankings };

    const modes = withAuthorsModeFirst(this.#rank(draft, modesFor(this.#ranked)).sort(byScore));
    draft = { ...draft, values: { ...draft.values, wrap: undefined, ...modes[0]!.values } };
    // One style has a width of its own, which would limit the sentences.
    if (draft.values.wrap === undefined && resolveOptions(draft.values).wrap !== "keep") draft.values.wrap = "keep";
    return { draft, rankings: { ...rankings, modes } };
  }

  #projectOf(draft: Draft): Project {
    return projectOf(draft, this.cwd);
  }

  #rank(draft: Draft, candidates: readonly FormatOptions[]): Trial[] {
    return candidates.map((values) => ({
      values,
      ...scoreOf(this.#ranked, this.#projectOf(withValues(draft, values))),
    }));
  }

  /**
   * A file often differs in several ways, so no single value would spare it. This finds what `keep` for all would
   * spare, and then takes back each value that is not needed for that.
   */
  #withDetails(draft: Draft, isGiven: boolean): Draft {
    const start = resolveOptions(draft.values);
    const names = (Object.keys(DETAILS) as Detail[]).filter((name) => DETAILS[name]!.at(-1) !== start[name]);
    let loosened = withValues(draft, Object.fromEntries(names.map((name) => [name, DETAILS[name]!.at(-1)])));
    const changed = changedPages(this.pages, this.#projectOf(draft));
    const lost = new Set(changedPages(changed, this.#projectOf(loosened)));
    const spared = firstPages(
      changed.filter((page) => !lost.has(page)),
      PROBED,
    );
    if (spared.length === 0) return draft;

    // With no tool to follow, one odd file is no reason to give up a rule.
    const tooMany = isGiven ? 1 : 2;
    const accepted = firstPages(
      this.pages.filter((page) => !changed.includes(page)),
      PROBED,
    );
    let needed = [...spared, ...accepted];
    for (const name of names) {
      for (const value of [draft.values[name], ...DETAILS[name]!.slice(0, -1).filter((one) => one !== start[name])]) {
        const firmer = withValues(loosened, { [name]: value });
        const broken = changedPages(needed, this.#projectOf(firmer), tooMany);
        if (broken.length >= tooMany) continue;
        needed = needed.filter((page) => !broken.includes(page));
        loosened = firmer;
        break;
      }
    }
    const isBetter = changedPages(this.pages, this.#projectOf(loosened), changed.length).length < changed.length;
    return isBetter ? loosened : draft;
  }
}
