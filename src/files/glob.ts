// Globs come from strangers' files. As a regular expression, one with a dozen stars can take years to fail, so this
// follows every way through the glob at once, which takes at most the glob's length times the path's.

export interface GlobSyntax {
  /** What crosses folders: `**` as a whole name, `**` anywhere, or also `*` and `?`. */
  crossing: "whole-name" | "double" | "all";
  /** Reads `{a,b}` and `{1..3}`. */
  braces?: boolean;
  /** `[id]` fits those four characters too, as in the names of many sites' pages. */
  plainBrackets?: boolean;
}

/** Takes the offsets in a path that the glob so far can reach, in order, and gives those that it reaches next. */
type Step = (path: string, starts: number[]) => number[];

/** A longer glob fits nothing. */
const LONGEST_GLOB = 4096;
const SPECIAL = /[*?[\]{}\\]/;
const RANGE = /\{(?:([-+]?\d+)\.\.([-+]?\d+)|([a-z])\.\.([a-z]))\}/iy;
const SET = /\[([!^]?)((?:\[:\w+:\]|\\.|[^\\])(?:\[:\w+:\]|\\.|(?!\[:\w+:\])[^\\\]])*)\]/sy;
const SET_MEMBER = /\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gs;
const NAMED_SETS = new Map(
  Object.entries({
    alnum: /[a-z\d]/i,
    alpha: /[a-z]/i,
    blank: /[ \t]/,
    cntrl: /[^ -~\xa0-\uffff]/,
    digit: /\d/,
    graph: /[!-~]/,
    lower: /[a-z]/,
    print: /[ -~]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /\s/,
    upper: /[A-Z]/,
    xdigit: /[a-f\d]/i,
  }),
);

function inOrder(offsets: number[]): number[] {
  return [...new Set(offsets)].sort((a, b) => a - b);
}

function literal(text: string): Step {
  return (path, starts) => starts.filter((at) => path.startsWith(text, at)).map((at) => at + text.length);
}

function character(fits: (character: string) => boolean): Step {
  return (path, starts) => starts.filter((at) => at < path.length && fits(path[at]!)).map((at) => at + 1);
}

function anyText(crossesFolders: boolean): Step {
  return (path, starts) => {
    const ends: number[] = [];
    let at = 0;
    for (const start of starts) {
      if (start < at) continue;
      const slash = crossesFolders ? -1 : path.indexOf("/", start);
      for (at = start; at <= (slash === -1 ? path.length : slash); at += 1) ends.push(at);
    }
    return ends;
  };
}

function numberBetween(low: number, high: number): Step {
  return (path, starts) =>
    inOrder(
      starts.flatMap((at) => {
        const digits = /^-?(?:0|[1-9]\d{0,15})/.exec(path.slice(at))?.[0] ?? "";
        const numbers = [...digits].map((_, index) => digits.slice(0, index + 1));
        return numbers.filter((text) => Number(text) >= low && Number(text) <= high).map((text) => at + text.length);
      }),
    );
}

function sequence(steps: Step[]): Step {
  return (path, starts) => {
    for (let index = 0; index < steps.length && starts.length > 0; index += 1) starts = steps[index]!(path, starts);
    return starts;
  };
}

function anyOf(steps: Step[]): Step {
  return (path, starts) => inOrder(steps.flatMap((step) => step(path, starts)));
}

function setOf(members: string, isNegated: boolean): Step {
  const tests = [...members.matchAll(SET_MEMBER)].map(([, name, low, high = low]) =>
    name === undefined
      ? (one: string): boolean => one === low || (one >= low! && one <= high!)
      : (one: string): boolean => NAMED_SETS.get(name)?.test(one) ?? false,
  );
  return character((one) => one !== "/" && tests.some((test) => test(one)) !== isNegated);
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** What stands between the commas of the braces that open at `start`; nothing if they do not close. */
function choicesAt(glob: string, start: number): string[] | undefined {
  const choices: string[] = [];
  for (let at = start + 1, from = at, depth = 0; at < glob.length; at += glob[at] === "\\" ? 2 : 1) {
    if (glob[at] === "{") depth += 1;
    else if (glob[at] === "}" && depth > 0) depth -= 1;
    else if (depth === 0 && (glob[at] === "," || glob[at] === "}")) {
      choices.push(glob.slice(from, at));
      if (glob[at] === "}") return choices;
      from = at + 1;
    }
  }
  return undefined;
}

/** The step that starts at an offset of the glob, and its length there. */
function stepAt(glob: string, at: number, syntax: GlobSyntax): [Step, number] {
  const { crossing, braces, plainBrackets } = syntax;
  if (glob[at] === "*") {
    const { length } = matchAt(/\*+/y, glob, at)![0];
    const opensName = length > 1 && (glob[at - 1] ?? "/") === "/";
    if (opensName && glob[at + length] === "/") {
      return [anyOf([literal(""), sequence([anyText(true), literal("/")])]), length + 1];
    }
    const isDouble = crossing === "double" ? length > 1 : opensName && at + length === glob.length;
    return [anyText(crossing === "all" || isDouble), length];
  }
  if (glob[at] === "?") return [character((one) => crossing === "all" || one !== "/"), 1];
  const set = glob[at] === "[" && matchAt(SET, glob, at);
  if (set) {
    const step = setOf(set[2]!, set[1] !== "");
    return [plainBrackets ? anyOf([step, literal(set[0])]) : step, set[0].length];
  }
  if (braces && glob[at] === "{") {
    const range = matchAt(RANGE, glob, at);
    if (range?.[1]) return [numberBetween(Number(range[1]), Number(range[2])), range[0].length];
    if (range) return [setOf(`${range[3]}-${range[4]}`, false), range[0].length];
    const choices = choicesAt(glob, at) ?? [];
    if (choices.length > 1) return [anyOf(choices.map((one) => stepsOf(one, syntax))), choices.join().length + 2];
  }
  const [text] = matchAt(/\\.|.[^*?[{\\]*/sy, glob, at)!;
  return [literal(text.replace(/^\\(?=.)/s, "")), text.length];
}

function stepsOf(glob: string, syntax: GlobSyntax): Step {
  const steps: Step[] = [];
  for (let at = 0; at < glob.length;) {
    const [step, length] = stepAt(glob, at, syntax);
    steps.push(step);
    at += length;
  }
  return sequence(steps);
}

/** Text that every path that fits the glob holds. It may be empty. */
export function plainTextOf(glob: string): string {
  const pieces = [...glob.split(/[[{\\]/, 1)[0]!.split(/\*+\/?|\?/), glob.split(SPECIAL).at(-1)!.replace(/^\//, "")];
  return pieces.reduce((longest, piece) => (piece.length > longest.length ? piece : longest));
}

/** Tells whether a whole path, with forward slashes, fits the glob. */
export function compileGlob(glob: string, syntax: GlobSyntax): (path: string) => boolean {
  if (glob.length > LONGEST_GLOB) return () => false;
  const plain = glob.split(SPECIAL);
  if (plain.length === 1) return (path) => path === glob;
  // The plain text at its ends turns most paths away, so most globs are never compiled.
  const [head, tail] = [plain[0]!, plain.at(-1)!.replace(/^\//, "")];
  let steps: Step | undefined;
  return (path) =>
    path.endsWith(tail) && path.startsWith(head) && (steps ??= stepsOf(glob, syntax))(path, [0]).at(-1) === path.length;
}
