// kramdown passes an HTML block through up to its end tag, where CommonMark stops at a blank line.

const TAG = /<!--|<(\/?)([A-Za-z][\w:.-]*)(?=\s|\/?>)(?:"[^"]{0,9999}"|'[^'<>]*'|[^<>"])*>/g;
const VOID = /^(?:area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
const HOLDS_BLOCKS = /^(?:article|aside|blockquote|details|div|figure|section)$/;
const HOLDS_MARKDOWN = /\smarkdown=(["']?)(?:1|block)\1[\s>]/;

function pastMark(text: string, mark: string, from: number): number {
  const index = text.indexOf(mark, from);
  return index === -1 ? Infinity : index + mark.length;
}

export function isTagAt(text: string, start: number): boolean {
  const tag = new RegExp(TAG, "y");
  tag.lastIndex = start;
  return tag.test(text);
}

/**
 * The offset past the element or comment at `start`, or `Infinity` if it is never closed. For an element that says it
 * holds Markdown, that is past its start tag.
 */
export function endOfRawHtml(text: string, start: number): number {
  const open: string[] = [];
  let end = start;
  do {
    TAG.lastIndex = end;
    const tag = TAG.exec(text);
    if (!tag) return Infinity;
    end = TAG.lastIndex;
    const name = tag[2]?.toLowerCase();
    if (name === undefined) end = pastMark(text, "-->", end);
    else if (tag[1]) {
      if (open.at(-1) === name) open.pop();
    } else if (name === "script" || name === "style") end = pastMark(text, `</${tag[2]}>`, end);
    else if (open.length === 0 && HOLDS_BLOCKS.test(name) && HOLDS_MARKDOWN.test(tag[0])) return end;
    else if (!VOID.test(name) && !tag[0].endsWith("/>")) open.push(name);
  } while (open.length > 0 && end < Infinity);
  return end;
}
