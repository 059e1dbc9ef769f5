// Before it looks for blocks, Python-Markdown puts a placeholder for each HTML block, and `md_in_html` builds the
// elements that hold Markdown.

/** How the text of an element is read. */
export type Content = "block" | "span" | "off";

export interface StashedHtml {
  written: string;
  /** Of an element that `md_in_html` built. Placeholders stand for the elements within its text. */
  element?: { startTag: string; content: Content; text: string };
}

export interface Extracted {
  text: string;
  stash: StashedHtml[];
  /** In order: an offset of `text`, and the offset of the input that it was copied from. */
  anchors: [number, number][];
}

// eslint-disable-next-line no-control-regex -- the renderer strips these two from its input
export const HTML_PLACEHOLDER = /\x02<(\d+)\x03/g;

const SPAN_CONTENT = "address|dd|dt|h[1-6]|legend|li|p|summary|td|th";
const RAW_CONTENT = "canvas|math|option|pre|script|style|textarea";
const BLOCK_CONTENT =
  "article|aside|blockquote|body|center|colgroup|details|div|dl|fieldset|figcaption|figure|footer|form|group|header|" +
  "hgroup|html|iframe|main|map|menu|nav|noscript|object|ol|output|progress|section|table|tbody|tfoot|thead|tr|ul|video";
const BLOCK_LEVEL = new RegExp(`^(?:${SPAN_CONTENT}|${RAW_CONTENT}|${BLOCK_CONTENT}|hr)$`);
const HOLDS_SPANS = new RegExp(`^(?:${SPAN_CONTENT})$`);
const HOLDS_BLOCKS = new RegExp(`^(?:${BLOCK_CONTENT})$`);

const ATTRIBUTE = String.raw`[\s/]+(?:[^\x60\s/>][^\s/=>]*(?:\s*=\s*(?:"[^"]{0,9999}"|'[^']{0,9999}'|(?!["'])[^\x60>\s]*)|(?=[\s/>])))?(?![^\s/>])`;
/** Each attribute is read in one way only, or a tag that never ends would take exponential time. */
const TAG = new RegExp(String.raw`<(/?)([a-z][^\x60\s/><]*)(?:(?=(${ATTRIBUTE}))\3){0,200}?>`, "iy");
const MARKDOWN_ATTRIBUTE = /\smarkdown(?:\s*=\s*["']?(\w*)|(?![\w-]))/i;
const DECLARATIONS = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
  ["<!", ">"],
] as const;
const BLANK_LINE = / *\n *\n/y;

export function contentOf(name: string, asked = "1"): Content {
  if (!HOLDS_BLOCKS.test(name) && !HOLDS_SPANS.test(name)) return "off";
  if (asked === "1" || asked === "markdown") return HOLDS_BLOCKS.test(name) ? "block" : "span";
  return asked === "block" || asked === "span" ? asked : "off";
}

interface OpenElement {
  name: string;
  start: number;
  startTag: string;
  content: Content;
  text: string;
  /** Where the text below its last child begins. */
  tailStart?: number;
  /** No text has come since its start tag. */
  isEmpty: boolean;
}

function withoutEndNewlines(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\n") end -= 1;
  return text.slice(0, end);
}

/** The text below a child starts on a new line. */
function settleTail(element: OpenElement): void {
  const tail = element.text.slice(element.tailStart);
  if (element.tailStart !== undefined && tail !== "\n")
    element.text = `${element.text.slice(0, element.tailStart)}\n${withoutEndNewlines(tail)}`;
}

class Extractor {
  readonly result: Extracted = { text: "", stash: [], anchors: [] };
  private readonly elements: OpenElement[] = [];
  /** The tags that are open in a block that is passed through. */
  private rawTags: string[] = [];
  private rawStart = 0;
  /** On the line where a block ended, another may start. */
  private isInTail = false;
  private readonly missing = new Set<string>();

  constructor(private readonly source: string) {}

  run(): Extracted {
    const { source } = this;
    for (let offset = 0; offset < source.length;) {
      const start = source.indexOf("<", offset);
      this.data(offset, start === -1 ? source.length : start);
      offset = start === -1 ? source.length : this.markup(start);
    }
    if (this.rawTags.length > 0) this.emit(this.stashed({ written: source.slice(this.rawStart) }));
    else if (this.elements.length > 0) this.close(this.elements[0]!.name, source.length, "");
    return this.result;
  }

  private emit(text: string, from?: number): void {
    const { result } = this;
    if (from !== undefined) result.anchors.push([result.text.length, from]);
    result.text += text;
  }

  private stashed(html: StashedHtml): string {
    return `\x02<${this.result.stash.push(html) - 1}\x03`;
  }

  private addText(text: string, from?: number): void {
    if (text.includes("\n")) this.isInTail = false;
    const element = this.elements.at(-1);
    if (this.rawTags.length > 0 || text === "") return;
    if (!element) return this.emit(text, from);
    element.text += text;
    element.isEmpty = false;
  }

  private data(start: number, end: number): number {
    this.addText(this.source.slice(start, end), start);
    return end;
  }

  private startsLine(offset: number): boolean {
    const before = this.source.slice(Math.max(0, offset - 4), offset);
    return /\n *$/.test(offset < 4 ? `\n${before}` : before);
  }

  private past(mark: string, from: number): number {
    const index = this.missing.has(mark) ? -1 : this.source.indexOf(mark, from);
    if (index === -1) this.missing.add(mark);
    return index === -1 ? -1 : index + mark.length;
  }

  /** A placeholder for a whole block, in a paragraph of its own unless it is indented. */
  private emitBlock(html: StashedHtml, start: number, end: number): void {
    BLANK_LINE.lastIndex = end;
    this.isInTail = !BLANK_LINE.test(this.source);
    if (this.source[start - 1] === "\n" && this.source[start - 2] !== "\n") this.emit("\n");
    this.emit(`${this.stashed(html)}\n\n`, start);
  }

  /** Returns the offset past it. */
  private markup(start: number): number {
    const { source } = this;
    const [opening, closing] = DECLARATIONS.find(([mark]) => source.startsWith(mark, start)) ?? [];
    if (opening) {
      const counts = opening === "<!--" || this.startsLine(start) || this.isInTail || this.elements.length > 0;
      const end = counts ? this.past(closing!, start + opening.length) : -1;
      return end === -1 ? this.data(start, start + 1) : this.leaf(start, end, true);
    }
    TAG.lastIndex = start;
    const [tag, slash, written] = TAG.exec(source) ?? [];
    if (!tag) return this.data(start, start + 1);
    const name = written!.toLowerCase();
    const end = start + tag.length;
    if (slash) return this.endTag(name, start, end);
    if (name === "hr" || tag.endsWith("/>")) return this.leaf(start, end, BLOCK_LEVEL.test(name));
    const isBlock = this.startTag(name, start, end);
    if (!isBlock || (name !== "script" && name !== "style")) return end;
    const past = this.past(`</${written}`, end);
    return this.data(end, past === -1 ? source.length : past - name.length - 2);
  }

  /** A comment, or an element that has no end tag. */
  private leaf(start: number, end: number, isBlock: boolean): number {
    const html = { written: this.source.slice(start, end) };
    if (this.rawTags.length > 0) return end;
    if (!isBlock || !this.startsLine(start)) return this.data(start, end);
    if (this.elements.length > 0) this.addText(`\n${this.stashed(html)}\n\n`);
    else this.emitBlock(html, start, end);
    return end;
  }

  /** Whether it opens an element, and is not just text. */
  private startTag(name: string, start: number, end: number): boolean {
    if (this.rawTags.length > 0) return Boolean(this.rawTags.push(name));
    const parent = this.elements.at(-1);
    if (!BLOCK_LEVEL.test(name) || !(this.startsLine(start) || this.isInTail || parent?.isEmpty)) {
      this.data(start, end);
      return false;
    }
    const startTag = this.source.slice(start, end);
    const attribute = MARKDOWN_ATTRIBUTE.exec(startTag);
    const asked = parent && parent.content !== "block" ? parent.content : attribute?.[1];
    const content = attribute ? contentOf(name, asked) : "off";
    if (content === "off" && !parent) {
      [this.rawTags, this.rawStart] = [[name], start];
      if (this.source[start - 1] !== "\n") this.emit("\n");
      return true;
    }
    if (this.elements.some((element) => element.name === "p")) this.close("p", start, "");
    this.elements.push({ name, start, startTag, content, text: "", isEmpty: true });
    return true;
  }

  private endTag(name: string, start: number, end: number): number {
    const { rawTags, rawStart, source } = this;
    if (rawTags.length > 0) {
      if (rawTags.includes(name)) rawTags.length = rawTags.lastIndexOf(name);
      if (rawTags.length === 0) this.emitBlock({ written: source.slice(rawStart, end) }, rawStart, end);
    } else if (this.elements.some((element) => element.name === name))
      this.close(name, start, source.slice(start, end));
    else this.data(start, end);
    return end;
  }

  private close(name: string, at: number, endTag: string): void {
    for (let isDone = false; !isDone;) {
      const element = this.elements.pop()!;
      isDone = element.name === name;
      settleTail(element);
      const end = at + (isDone ? endTag.length : 0);
      const html = { written: this.source.slice(element.start, end), element };
      const parent = this.elements.at(-1);
      if (!parent) return this.emitBlock(html, element.start, end);
      settleTail(parent);
      if (!parent.text.endsWith("\n\n")) parent.text = `${withoutEndNewlines(parent.text)}\n\n`;
      parent.text += this.stashed(html);
      parent.tailStart = parent.text.length;
    }
  }
}

export function extractHtml(source: string): Extracted {
  return new Extractor(source).run();
}
