// Where a parser gives a node that is not what CommonMark describes.
import type { Code, Heading, List, ListItem, Nodes } from "mdast";
import { endsOpen } from "../../source/unclosed.js";
import { blockEndOf } from "../../source/block-ends.js";
import { type Prefix, contentAt } from "../../source/prefix.js";
import { endOf, lineEndAt, lineStartAt, skipSpaces, startOf } from "../../source/positions.js";

/** A setext heading is said to start at the definitions above it. */
export function repairHeading(
  source: string,
  heading: Heading,
  previous: Nodes | undefined,
  prefix: Prefix | undefined,
): void {
  if (previous?.type !== "definition" || startOf(heading) >= endOf(previous)) return;
  const offset = skipSpaces(source, contentAt(source, prefix, lineEndAt(source, endOf(previous)) + 1).offset);
  heading.position!.start = {
    line: previous.position!.end.line + 1,
    column: offset - lineStartAt(source, offset) + 1,
    offset,
  };
  if (heading.startOffset !== undefined) heading.startOffset = offset;
}

/** Blank lines below indented code are taken into it if they hold enough spaces. */
export function repairIndentedCode(code: Code): void {
  let end = code.value.length;
  while (end > 0 && " \t\n".includes(code.value[end - 1]!)) end -= 1;
  code.value = code.value.slice(0, lineEndAt(code.value, end));
}

/** A fence around no lines and one around a blank line have the same empty value. */
export function repairEmptyFence(source: string, code: Code, prefix: Prefix | undefined): void {
  const secondLine = lineEndAt(source, startOf(code)) + 1;
  if (secondLine >= source.length) return;
  const content = contentAt(source, prefix, secondLine);
  if (!content.lazy && skipSpaces(source, content.offset) === lineEndAt(source, secondLine)) code.blankLine = true;
}

/** In a quote, remark-parse can overlook the blank line between two items; and a list may have been cut in parts. */
export function repairSpread(source: string, list: List): void {
  list.spread ||= list.children.some((item, index) => {
    const next = list.children[index + 1];
    return !!next && lineStartAt(source, startOf(next)) > blockEndOf(source, item) + 1 && !endsOpen(source, item);
  });
}

/** remark-parse starts a task's paragraph at the checkbox, unless plain text follows that. */
export function repairTask({ checked, children: [first], prefix }: ListItem): void {
  if (typeof checked !== "boolean" || first?.type !== "paragraph") return;
  const { line, column } = first.position!.start;
  if (startOf(first) !== prefix!.firstContent.offset) return;
  const checkbox = "[x] ".length;
  first.position!.start = { line, column: column + checkbox, offset: startOf(first) + checkbox };
}
