import type { Code, Heading, Paragraph, ThematicBreak } from "mdast";
import type { Options } from "../../options/formatting.js";
import { lastLeafOf } from "../source/block-ends.js";
import { isEscaped, longestRunOf } from "../source/positions.js";
import { withLineEscapes } from "../passes/wrap/line-escapes.js";
import type { Print } from "./printer.js";
import { wrapParagraph } from "../passes/wrap/wrap.js";

export const printParagraph: Print<Paragraph> = (paragraph, place, printer) => {
  const inline = paragraph.inline!;
  const text = printer.layout ? wrapParagraph(paragraph, printer.layout, place, printer) : inline.text;
  return paragraph.needsLineEscapes ? withLineEscapes(inline, text, printer.grammar) : text;
};

export const printHeading: Print<Heading> = ({ depth, inline, underline, needsLineEscapes }, _place, { grammar }) => {
  const { text } = inline!;
  if (underline) return `${needsLineEscapes ? withLineEscapes(inline!, text, grammar) : text}\n${underline}`;
  const hashes = "#".repeat(depth);
  if (text === "") return hashes;
  if (
    needsLineEscapes &&
    text.endsWith("#") &&
    !isEscaped(text, text.length - 1) &&
    inline!.spans.at(-1)?.end !== text.length
  )
    return `${hashes} ${text.slice(0, -1)}\\#`;
  // Hashes at the end of the text would be taken for closing ones.
  return text.endsWith("#") && /(?:^|[ \t])#+$/.test(text) ? `${hashes} ${text} ${hashes}` : `${hashes} ${text}`;
};

/** Dashes directly below a paragraph make it a heading, and after a `-` bullet they take the bullet in. */
export const printThematicBreak: Print<ThematicBreak> = (_node, { parent, previous, touchesPrevious }, { options }) => {
  const rule = options.thematicBreak;
  if (!previous) return parent.type === "listItem" && rule[0] !== "_" ? "___" : rule;
  const above = previous.type === "kept" ? previous.blocks.at(-1)! : previous;
  const isBelowText = touchesPrevious && ["paragraph", "definition", "kept"].includes(lastLeafOf(above).type);
  return isBelowText && /^-+$/.test(rule) ? "___" : rule;
};

/** Only a run at the start of a line could close the fence. */
export function fenceAround(content: string, character: "`" | "~"): string {
  let length = 3;
  if (content.includes(character.repeat(3))) {
    for (const [, run] of content.matchAll(character === "`" ? /^[ \t]*(`{3,})/gm : /^[ \t]*(~{3,})/gm)) {
      length = Math.max(length, run!.length + 1);
    }
  }
  return character.repeat(length);
}

function fenceOf({ value, infoString = "", fence: written }: Code, fences: Options["fences"]): string {
  const character = infoString.includes("`") || (fences === "keep" && written?.[0] === "~") ? "~" : "`";
  const needed = fenceAround(value, character);
  if (fences === "minimal") return needed;
  const wanted = fences === "keep" ? (written?.length ?? 0) : longestRunOf(character, value) + 1;
  return needed.padEnd(wanted, character);
}

export const printCode: Print<Code> = (code, _place, { options }) => {
  const { value, infoString = "", blankLine } = code;
  const fence = fenceOf(code, options.fences);
  const opening = infoString[0] === fence[0] ? `${fence} ${infoString}` : fence + infoString;
  return value === "" && !blankLine ? `${opening}\n${fence}` : `${opening}\n${value}\n${fence}`;
};
