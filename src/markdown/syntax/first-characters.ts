// Sorts the rows of a table by what their patterns may start with. Compiling them all takes longer than a short run.

/** An escape, a class, the opening of a group, a quantifier, or one character. */
const TOKEN = /\\(?:x..|u....|.)|\[(?:\\.|[^\]\\])*\]|\((?:\?<?[:=!])?|(?:[*+?]|\{\d+,?\d*\})\??|[^]/g;
const QUANTIFIER = /^(?:[*+?]|\{\d)/;
const OPTIONAL = /^(?:[*?]|\{0)/;
const ASSERTIONS = ["^", "$", "\\b", "\\B"];
/** What a match starts with is in one of these, if in any group. */
const LEADING_GROUPS = ["(", "(?:", "(?="];

interface Start {
  /** Patterns of one character each. */
  atoms: string[];
  mayBeEmpty: boolean;
}

const NOTHING: Start = { atoms: [], mayBeEmpty: true };

/** `tokens` are in reverse order. Each function takes those that it reads. */
function startOfTerm(tokens: string[]): Start {
  const token = tokens.pop()!;
  let start = ASSERTIONS.includes(token) ? NOTHING : { atoms: [token], mayBeEmpty: false };
  if (token[0] === "(") {
    const inner = startOfAlternatives(tokens);
    start = LEADING_GROUPS.includes(token) ? inner : NOTHING;
  }
  const quantifier = QUANTIFIER.test(tokens.at(-1) ?? "") ? tokens.pop()! : "";
  return OPTIONAL.test(quantifier) ? { ...start, mayBeEmpty: true } : start;
}

function skipAlternative(tokens: string[]): void {
  let at = tokens.length - 1;
  for (let depth = 0; at >= 0 && (depth > 0 || (tokens[at] !== "|" && tokens[at] !== ")")); at -= 1)
    depth += tokens[at] === ")" ? -1 : tokens[at]![0] === "(" ? 1 : 0;
  tokens.length = at + 1;
}

/** It reads to the end of the pattern, or past the parenthesis that closes its group. */
function startOfAlternatives(tokens: string[]): Start {
  const start: Start = { atoms: [], mayBeEmpty: false };
  do {
    let isEmpty = true;
    while (isEmpty && tokens.length > 0 && tokens.at(-1) !== "|" && tokens.at(-1) !== ")") {
      const term = startOfTerm(tokens);
      start.atoms.push(...term.atoms);
      isEmpty = term.mayBeEmpty;
    }
    start.mayBeEmpty ||= isEmpty;
    skipAlternative(tokens);
  } while (tokens.pop() === "|");
  return start;
}

function matches(atom: string, character: string): boolean {
  const isLiteral = atom.length === 1 ? atom !== "." : /^\\\W$/.test(atom);
  return isLiteral ? atom.at(-1) === character : new RegExp(atom).test(character);
}

/**
 * Makes a function that gives the rows, in order, which may match at a character. Their patterns hold no named group
 * and no back-reference, and have no flag that changes what a character matches.
 */
export function byFirstCharacter<Row>(
  rows: readonly Row[],
  sourceOf: (row: Row) => string,
): (character: string) => readonly Row[] {
  const found = new Map<string, Row[]>();
  let starts: Start[] | undefined;
  return (character) => {
    let some = found.get(character);
    if (some) return some;
    starts ??= rows.map((row) => startOfAlternatives(sourceOf(row).match(TOKEN)!.reverse()));
    const mayMatch = ({ atoms, mayBeEmpty }: Start): boolean =>
      mayBeEmpty || atoms.some((atom) => matches(atom, character));
    found.set(character, (some = rows.filter((_, index) => mayMatch(starts![index]!))));
    return some;
  };
}
