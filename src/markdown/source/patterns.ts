/** V8 compiles a pattern straight to machine code for a text this long, in a third of the time that bytecode takes. */
const LONG_TEXT = "\0".repeat(1000);

/** For a pattern of hundreds of characters that is about to be used. */
export function longPattern(source: string, flags: string): RegExp {
  const pattern = new RegExp(source, flags);
  pattern.test(LONG_TEXT);
  pattern.lastIndex = 0;
  return pattern;
}

/** Where a sticky pattern's match from `start` ends, or -1 if there is none or it is empty. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) && pattern.lastIndex > start ? pattern.lastIndex : -1;
}
