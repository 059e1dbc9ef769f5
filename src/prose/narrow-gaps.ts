// Many writers put two spaces after a sentence. With those made one, their text can be broken as even text.
import { editProse, offsetsAfter } from "./edit-prose.js";
import { endOfGap } from "./spans.js";
import type { Edit, LineRules, Prose } from "./types.js";

const WIDE_GAP = /[ \n][ \n]/g;

export interface Narrowed {
  prose: Prose;
  sentenceEnds: number[];
  rules: LineRules;
}

function narrowingEdits(prose: Prose): Edit[] | undefined {
  let edits: Edit[] | undefined;
  for (WIDE_GAP.lastIndex = 0; WIDE_GAP.test(prose.text);) {
    const start = WIDE_GAP.lastIndex - 2;
    const end = endOfGap(prose, start);
    if (end > start + 1) (edits ??= []).push({ start, end, replacement: " " });
    WIDE_GAP.lastIndex = Math.max(end, start + 1);
  }
  return edits;
}

/** The rules are still asked about the text as it was. */
function rulesAfter(edits: readonly Edit[], prose: Prose, rules: LineRules): LineRules {
  let passed = 0;
  let removed = 0;
  const canBreak = (_: string, wordEnd: number): boolean => {
    for (; passed > 0 && edits[passed - 1]!.end > wordEnd + removed; passed -= 1) removed -= removedBy(passed - 1);
    for (; passed < edits.length && edits[passed]!.start < wordEnd + removed; passed += 1) removed += removedBy(passed);
    return rules.canBreak?.(prose.text, wordEnd + removed, endOfGap(prose, wordEnd + removed)) ?? true;
  };
  const removedBy = (index: number): number => edits[index]!.end - edits[index]!.start - 1;
  return { firstIndent: rules.firstIndent, indent: rules.indent, canBreak };
}

/** Nothing if each gap is one character already. */
export function withNarrowGaps(prose: Prose, sentenceEnds: readonly number[], rules: LineRules): Narrowed | undefined {
  const edits = narrowingEdits(prose);
  if (!edits) return undefined;
  return {
    prose: editProse(prose, edits),
    sentenceEnds: sentenceEnds.map(offsetsAfter(edits)),
    rules: rulesAfter(edits, prose, rules),
  };
}
