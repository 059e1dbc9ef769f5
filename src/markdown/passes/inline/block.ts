// Walks the inline content of one block, and collects the edits that rewrite it.
import type { Image, ImageReference, Link, LinkReference, Nodes, Parents } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import { applyEdits } from "../../../prose/edit-prose.js";
import type { Edit } from "../../../prose/types.js";
import type { Excerpt } from "../../source/excerpt.js";
import { endOf, firstIndexWhere, startOf } from "../../source/positions.js";
import type { Range, TextBlock } from "../../ast/nodes.js";
import { minimalCodeSpan } from "./code-spans.js";
import { minimalDestination, trimmedLinkEnd } from "./destinations.js";
import type { Marker } from "./emphasis.js";
import { endOfReference, hasFixedLabel, referenceTypeOf } from "./references.js";
import type { SpellingRules } from "./rules.js";
import { type Collapse, normaliseText } from "./text.js";
import { CharCode } from "../../source/codes.js";

/** Enough of a neighbouring word to tell a bare URL by. */
const LONGEST_WORD = 2000;
const LONGEST_ENTITY = 33;
const PLAIN_ALT = /!\[(?:[^[\]\\`<]|\\[^]|\[(?:[^[\]\\`<]|\\[^])*\])*(?=\])/y;
const INNER_LINK = /(?<![!\\])\[[^[\]]*\][([]/;

type AnyLink = Link | LinkReference | Image | ImageReference;

export class MarkupNormaliser {
  readonly edits: Edit[] = [];
  /** The markers of each outermost emphasis, with those within it. */
  readonly emphases: Marker[][] = [];
  /** The plain text as it will be written. */
  readonly texts: string[] = [];
  /** What to note on the tree if the edits are made. */
  readonly changes: (() => void)[] = [];
  /** The references whose text is their label. */
  readonly labels: Range[] = [];
  private readonly text: string;
  private readonly syntax: Range[] = [];
  private openEmphases = 0;

  constructor(
    private readonly block: TextBlock,
    private readonly excerpt: Excerpt,
    private readonly collapse: Collapse,
    private readonly isLabel: (text: string) => boolean,
    private readonly rules: SpellingRules,
  ) {
    this.text = excerpt.text;
    for (const piece of (block.syntax ?? []).toSorted((a, b) => a.start - b.start)) {
      const [start, end] = [excerpt.indexOf(piece.start), excerpt.indexOf(piece.end)];
      const last = this.syntax.at(-1);
      if (last && start <= last.end) last.end = Math.max(last.end, end);
      else this.syntax.push({ start, end });
    }
  }

  /** The first syntax that overlaps a stretch. */
  syntaxIn(start: number, end: number): Range | undefined {
    const piece = this.syntax[firstIndexWhere(this.syntax, (range) => range.end > start)];
    return piece && piece.start < end ? piece : undefined;
  }

  /** Text is taken to be what lies between the markup, as remark gives no position to text around a bare URL. */
  visitChildren(parent: Parents, start: number, end: number): void {
    for (const child of parent.children) {
      if (child.type === "text" || !child.position) continue;
      const range = { start: this.excerpt.indexOf(startOf(child)), end: this.excerpt.indexOf(endOf(child)) };
      this.visitText(start, range.start);
      this.visit(child, range);
      start = child.type === "break" ? this.endOfBreak(range.start) : range.end;
    }
    this.visitText(start, end);
  }

  private endOfBreak(start: number): number {
    let end = this.text.indexOf("\n", start) + 1;
    while (this.text[end] === " " || this.text[end] === "\t") end += 1;
    return end;
  }

  private replace(start: number, end: number, replacement: string | undefined): void {
    if (replacement !== undefined && replacement !== this.text.slice(start, end))
      this.edits.push({ start, end, replacement });
  }

  private visitText(start: number, end: number): void {
    for (let piece; start < end && (piece = this.syntaxIn(start, end)); start = piece.end) {
      this.normalise(start, piece.start);
      this.texts.push(this.text.slice(Math.max(start, piece.start), Math.min(end, piece.end)));
    }
    this.normalise(start, end);
  }

  private normalise(start: number, end: number, written = this.text.slice(start, end)): void {
    if (start >= end) return;
    const { text, rules } = this;
    const isParagraph = this.block.type === "paragraph";
    const around = {
      get wordBefore() {
        let from = start;
        while (from > 0 && start - from < LONGEST_WORD && text.charCodeAt(from - 1) > CharCode.space) from -= 1;
        return text.slice(from, start);
      },
      get wordAfter() {
        return /^[^ \t\n]*/.exec(text.slice(end, end + LONGEST_WORD))![0];
      },
      startsBlock: start === 0,
      endsParagraph: isParagraph && end === text.length,
      reflows: isParagraph && rules.rewraps,
      isLabel: this.isLabel,
    };
    const normalised = normaliseText(written, around, this.collapse, rules);
    this.texts.push(normalised);
    this.replace(start, end, normalised);
  }

  private visit(node: Nodes, { start, end }: Range): void {
    switch (node.type) {
      case "emphasis":
      case "strong": {
        const length = node.type === "strong" ? 2 : 1;
        if (this.openEmphases++ === 0) this.emphases.push([]);
        this.emphases.at(-1)!.push({ start, end: start + length, opens: true });
        this.visitChildren(node, start + length, end - length);
        this.emphases.at(-1)!.push({ start: end - length, end, opens: false });
        this.openEmphases -= 1;
        return;
      }
      case "delete": {
        const length = this.text[start + 1] === "~" ? 2 : 1;
        return this.visitChildren(node, start + length, end - length);
      }
      case "inlineCode":
        // Without its padding, code after a caret could be a superscript.
        if (this.rules.options.codeSpans === "minimal" && !this.syntaxIn(start, end) && this.text[start - 1] !== "^")
          this.replace(start, end, minimalCodeSpan(node, this.text.slice(start, end), this.block.type === "tableCell"));
        return;
      case "link":
      case "linkReference":
      case "image":
      case "imageReference":
        if (this.text[start] === "[" || node.type !== "link") this.visitLink(node, start, end);
        else if (this.text[start] !== "<") this.texts.push(this.text.slice(start, end));
    }
  }

  /** Where the `]` after a link's text is; -1 if it cannot be told. */
  private endOfText(node: AnyLink, start: number): number {
    if ("children" in node) {
      const last = node.children.at(-1);
      return last && !last.position ? -1 : this.text.indexOf("]", last ? this.excerpt.indexOf(endOf(last)) : start);
    }
    PLAIN_ALT.lastIndex = start;
    return PLAIN_ALT.test(this.text) ? PLAIN_ALT.lastIndex : -1;
  }

  /** Alt text is plain, but some renderers make a caption of its markup, and a link's address is worth keeping. */
  private flattensAlt({ alt }: Image | ImageReference, written: string): boolean {
    const { options, dialect } = this.rules;
    return options.escapes === "mdformat" && !dialect.extended && !/^$|\n/.test(alt ?? "") && !INNER_LINK.test(written);
  }

  private visitLink(node: AnyLink, start: number, end: number): void {
    const { text, rules } = this;
    const { options, dialect } = rules;
    const textStart = start + ("children" in node ? 1 : 2);
    const textEnd = this.endOfText(node, start);
    const keepsEnd =
      "url" in node
        ? options.linkDestinations === "keep" || this.syntaxIn(textEnd, end) !== undefined
        : options.references === "keep" || hasFixedLabel(node, rules) || this.syntaxIn(start, end) !== undefined;
    // The text of `[label]` and `[label][]` must go on matching its definition.
    if (textEnd === -1 || (keepsEnd && "referenceType" in node && node.referenceType !== "full")) {
      if (node.type === "linkReference") this.texts.push(text.slice(start, end));
      return;
    }
    const firstEdit = this.edits.length;
    if ("children" in node) this.visitChildren(node, textStart, textEnd);
    else if (this.flattensAlt(node, text.slice(textStart, textEnd)))
      this.normalise(textStart, textEnd, node.alt!.replace(/[\\&]/g, "\\$&"));
    if (keepsEnd) return;
    if ("url" in node) {
      if (options.linkDestinations === "trimmed")
        return this.replace(textEnd, end, trimmedLinkEnd(text.slice(textEnd, end)));
      const destination = minimalDestination(node, "link", dialect);
      return this.replace(textEnd, end, destination && `](${destination})`);
    }
    const inside = this.edits
      .slice(firstEdit)
      .map((edit) => ({ ...edit, start: edit.start - textStart, end: edit.end - textStart }));
    const written = applyEdits(text.slice(textStart, textEnd), inside);
    const shown = rules.rewraps && written.includes("\n") ? written.replace(/[ \t\n]+/g, " ") : written;
    const neighbours = {
      before: text.charAt(start - 1),
      after: decodeString(text.slice(end, end + LONGEST_ENTITY)).charAt(0),
    };
    const referenceType = referenceTypeOf(node, shown, neighbours, rules);
    if (referenceType !== "full") this.labels.push({ start, end });
    this.changes.push(() => (node.referenceType = referenceType));
    this.replace(textEnd, end, endOfReference({ ...node, referenceType }));
  }
}
