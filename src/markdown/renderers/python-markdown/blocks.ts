// Python-Markdown cuts a text at blank lines, and hands each block to the first of its processors that wants it.
import { alignmentOf, cellsOf } from "../inline-text.js";
import { DEEPEST } from "../model.js";
import { append, dedented, type Element, INDENT, splitIndented } from "./element.js";
import { HTML_PLACEHOLDER, type StashedHtml } from "./html.js";
import { isWaitingBelow, type SlashBlock, slashOpeningIn, takeInLeaked, takeSlashBody } from "./slash-blocks.js";

/** What the block is a part of. */
type Within = "flow" | "tightItem" | "indented";

interface Step {
  block: string;
  parent: Element;
  within: Within;
  /** The blocks that follow, the next one last. */
  pending: string[];
}

const CONTAINER = /(?:^|\n)((?:!!!|\?\?\?\+?) ?[\w-][\w -]*(?:".*" *)?|(?:\?\?\?\+?|===[+!]{0,2}) +".*" *)(?:\n|$)/;
const STARTS_WITH_HTML = new RegExp(`^${HTML_PLACEHOLDER.source}`);
const HASH_HEADING = /(?:^|\n)(#{1,6})((?:\\.|[^\\\n])*)(?:\n|$)/;
const UNDERLINED = /^(.*)\n([=-])[=-]* *(?:\n|$)/;
const RULE = /(?:^|\n) {0,3}([-_*])(?: {0,2}\1){2,} *(?=\n|$)\n*/;
const ITEM = /^ {0,3}(\d+\.|[*+-]) +/;
const NESTED_ITEM = /^ {4,7}(?:\d+\.|[*+-]) /;
const DEFINITION = /(?:^|\n) {0,3}: {1,3}(.*)(?:\n|$)/;
const QUOTE = /(?:^|\n) {0,3}>/;
const FOOTNOTE = /(?:^|\n) {0,3}\[\^([^\]\n]*)\]: */;
const REFERENCES =
  /(?:(?:^|\n)(?:\*\[[^\]\n]*\] ?: *(?:\n *)?(?! ).*| {0,3}\[[^[\]]*\]: *(?:\n *)?\S+(?: *(?:\n *)?(?:".*"|'.*'|\(.*\)))? *)(?=\n|$))+\n*/;

/** Each processor searches all that is left of a block, so a block of very many parts is given up on. */
const EFFORT_PER_CHARACTER = 200;

export class BlockReader {
  readonly root: Element = { tag: "root", text: "", children: [], origin: 0 };
  /** Where the top-level blocks start that stand on their own. */
  readonly freshOffsets: number[] = [];
  private origin = 0;
  private effortLeft = 0;
  private depth = 0;

  private readonly slashBlocks: SlashBlock[] = [];

  constructor(private readonly html: readonly StashedHtml[]) {}

  readPage(text: string): this {
    let offset = 0;
    const blocks = text.split("\n\n");
    const origins = blocks.map((block) => (offset += block.length + 2) - block.length - 2).reverse();
    for (const pending = blocks.reverse(); pending.length > 0;) {
      const block = pending.at(-1)!;
      const isBelowCode =
        this.root.last?.tag === "code" && (block[0] === "\n" || this.root.last.text.endsWith("\n\n\n"));
      this.startAt(
        origins[pending.length - 1]! + (block[0] === "\n" ? 1 : 0),
        block !== "" && !isBelowCode && this.slashBlocks.length === 0,
      );
      this.effortLeft = EFFORT_PER_CHARACTER * (block.length + 1);
      for (const count = pending.length; pending.length >= count;) this.readNext(this.root, pending, "flow");
    }
    return this;
  }

  private startAt(offset: number, isFresh: boolean): void {
    this.origin = offset;
    if (isFresh) this.freshOffsets.push(offset);
  }

  private add(parent: Element, tag: Element["tag"], text = ""): Element {
    return append(parent, tag, text, this.origin);
  }

  /** The block goes on with an element that an earlier one began. */
  private resume(element: Element): Element {
    while ((this.freshOffsets.at(-1) ?? -1) > element.origin) this.freshOffsets.pop();
    return element;
  }

  private read(parent: Element, text: string, within: Within): void {
    this.depth += 1;
    for (const pending = text.split("\n\n").reverse(); pending.length > 0;) this.readNext(parent, pending, within);
    this.depth -= 1;
  }

  private readNext(parent: Element, pending: string[], within: Within): void {
    const block = pending.pop()!;
    const step = { block, parent, pending, within };
    this.effortLeft -= block.length;
    if (this.depth > DEEPEST || this.effortLeft < 0) this.add(parent, "raw", block);
    else if (this.container(step) || this.element(step) || this.blank(step)) return;
    else if (this.indented(step, false) || this.slashes(step) || this.indented(step, true)) return;
    else if (this.code(step) || this.table(step)) return;
    else if (this.heading(step) || this.list(step) || this.definition(step) || this.quote(step)) return;
    else if (this.footnote(step) || this.references(step)) return;
    else if (block.trim() !== "") this.add(parent, within === "tightItem" ? "text" : "p", block);
  }

  /** Looks for a pattern on any line, and reads the lines above it. Returns the match, and what follows it. */
  private cut(pattern: RegExp, { block, parent, within }: Step): [RegExpExecArray, string] | [] {
    const match = pattern.exec(block);
    if (!match) return [];
    if (match.index > 0) this.read(parent, block.slice(0, match.index), within);
    return [match, block.slice(match.index + match[0].length)];
  }

  private putBack({ pending }: Step, rest: string | undefined): true {
    if (rest) pending.push(rest);
    return true;
  }

  /** Admonitions, details and tabs. */
  private container(step: Step): boolean {
    const { block, parent, within } = step;
    const [opening, below = block] = this.cut(CONTAINER, step);
    if (!opening && !(parent.last?.tag === "container" && block.startsWith(INDENT))) return false;
    let holder = opening ? this.add(parent, "container", opening[1]!.trimEnd()) : this.resume(parent.last!);
    let width = INDENT.length;
    while (!opening && holder.last?.tag === "list" && block.startsWith(INDENT + INDENT, width - INDENT.length)) {
      holder = holder.last.last!;
      width += INDENT.length;
    }
    if (holder.tag === "item") this.add(holder, "gap");
    const [body, rest] = splitIndented(below, width);
    this.read(holder, body, within);
    return this.putBack(step, rest);
  }

  /** An element of `md_in_html`. Anywhere but at the very start of a block, it is passed through unread. */
  private element(step: Step): boolean {
    const { block, parent, within } = step;
    const [placeholder, index] = (block[0] === "\x02" && STARTS_WITH_HTML.exec(block)) || [];
    const element = this.html[Number(index)]?.element;
    if (!element || element.content === "off") return false;
    const holder = this.add(parent, "element", element.startTag);
    this.effortLeft += EFFORT_PER_CHARACTER * element.text.length;
    if (element.content === "span") this.add(holder, "p", element.text);
    else this.read(holder, element.text.replace(/(?<!\n)\n+$/, ""), within);
    return this.putBack(step, block.slice(placeholder!.length));
  }

  private blank(step: Step): boolean {
    const { block, parent } = step;
    if (block !== "" && block[0] !== "\n") return false;
    // Code takes in the blank lines below it.
    if (parent.last?.tag === "code") this.resume(parent.last).text += block === "" ? "\n\n" : "\n";
    return this.putBack(step, block.slice(1));
  }

  /** One processor knows only the two usual kinds of list, and a later one definitions too. */
  private indented(step: Step, knowsDefinitions: boolean): boolean {
    const { block, parent, within } = step;
    if (!block.startsWith(INDENT) || within === "indented") return false;
    const isKnown = (element: Element | undefined, tag: "item" | "list"): element is Element =>
      element?.tag === tag && (knowsDefinitions || element.text !== ":");
    const isInItem: boolean = isKnown(parent, "item");
    if (!isInItem && !isKnown(parent.last, "list")) return false;
    const levels = /^(?: {4})+/.exec(block)![0].length / INDENT.length;
    let level = within === "tightItem" ? 1 : 0;
    let holder = parent;
    for (; level < levels && isKnown(holder.last, "list"); level += 1) holder = this.resume(holder.last).last!;
    if (isInItem) {
      holder = parent;
      if (parent.last?.tag === "list") this.add(parent, "note", "joins the list");
    } else this.add(holder, "gap");
    this.read(holder, dedented(block, level * INDENT.length), "indented");
    return true;
  }

  private code(step: Step): boolean {
    const { block, parent } = step;
    if (!block.startsWith(INDENT)) return false;
    const [body, rest] = splitIndented(block);
    const code = parent.last?.tag === "code" ? this.resume(parent.last) : this.add(parent, "code");
    code.text += `${body.trimEnd()}\n\n`;
    return this.putBack(step, rest);
  }

  private table({ block, parent }: Step): boolean {
    const rows = block.split("\n", 2).map((row) => row.trim());
    if (rows.length < 2 || !rows[0]!.includes("|") || !/^[-|: ]*$/.test(rows[1]!)) return false;
    const hasBorder = /^\||(?<!\\)\|$/.test(rows[0]!);
    const cellsIn = (row: string): string[] =>
      cellsOf(hasBorder ? row.trim().replace(/^\||(?<!\\)\|$/g, "") : row).map((cell) => cell.trim());
    const [header, delimiters, ...body] = block.split("\n").map(cellsIn);
    if (header!.length !== delimiters!.length) return false;
    if (header!.length === 1) return Boolean(this.add(parent, "raw", block));
    this.add(parent, "note", delimiters!.map(alignmentOf).join("|"));
    for (const row of [header!, ...body]) {
      const cells = row.slice(0, header!.length);
      while (cells.at(-1) === "") cells.pop();
      this.add(parent, "row", cells.join("\0"));
    }
    return true;
  }

  /** Thematic breaks too, which come next in line. */
  private heading(step: Step): boolean {
    const [hashes, belowHashes] = this.cut(HASH_HEADING, step);
    const [underlined, belowLine] = hashes ? [] : this.cut(UNDERLINED, step);
    const [rule, belowRule] = hashes || underlined ? [] : this.cut(RULE, step);
    if (hashes) this.add(step.parent, "heading", `${hashes[1]!.length} ${hashes[2]!.replace(/(?<![#\\])#+$/, "")}`);
    else if (underlined) this.add(step.parent, "heading", `${underlined[2] === "=" ? 1 : 2} ${underlined[1]}`);
    else if (rule) this.add(step.parent, "rule");
    else return false;
    return this.putBack(step, belowHashes ?? belowLine ?? belowRule);
  }

  private list({ block, parent }: Step): boolean {
    const first = ITEM.exec(block)?.[1];
    if (first === undefined) return false;
    const isBullet = (marker: string): boolean => marker.length === 1;
    const items: { marker?: string; lines: string[] }[] = [];
    for (const line of block.split("\n")) {
      const match = ITEM.exec(line);
      if (match) items.push({ marker: match[1]!, lines: [line.slice(match[0].length)] });
      else if (NESTED_ITEM.test(line) && items.at(-1)!.marker) items.push({ lines: [line] });
      else items.at(-1)!.lines.push(line);
    }
    const above = parent.last?.tag === "list" && parent.last.text !== ":" ? this.resume(parent.last) : undefined;
    const list = above ?? this.add(parent, "list", isBullet(first) ? "-" : String(Number.parseInt(first)));
    if (above) this.add(list, "gap");
    items.forEach(({ marker, lines }, index) => {
      // With `sane_lists`, a marker of the other kind is text, or starts a list of its own.
      const kind = marker && isBullet(marker) !== isBullet(first) ? marker : String(isBullet(first));
      const item = marker ? this.add(list, "item", kind) : list.last!;
      this.read(item, lines.join("\n"), above && index === 0 ? "flow" : "tightItem");
    });
    return true;
  }

  private definition(step: Step): boolean {
    const { block, parent } = step;
    const match = DEFINITION.exec(block);
    if (!match || (match.index === 0 && !parent.last)) return false;
    if (parent.last) this.resume(parent.last);
    const below = block.slice(match.index + match[0].length);
    const [body, rest] = /^ {0,3}[^ :]/.test(below) ? [below, ""] : splitIndented(below);
    // Each line above is a term, or else each line of the paragraph above.
    const terms = match.index === 0 && parent.last!.tag === "p" ? parent.last : undefined;
    if (terms) terms.tag = "raw";
    const list = parent.last?.tag === "list" && parent.last.text === ":" ? parent.last : this.add(parent, "list", ":");
    this.add(list, "note", block.slice(0, match.index).replace(/^ +| +$/gm, ""));
    this.read(
      this.add(list, "item", ":"),
      body === "" ? match[1]! : `${match[1]}\n${body}`,
      terms ? "flow" : "tightItem",
    );
    return this.putBack(step, rest);
  }

  /** A `///` block takes what follows up to its closing, but for the blocks that an earlier processor wants. */
  private slashes(step: Step): boolean {
    const { block, parent, pending, within } = step;
    const open = this.slashBlocks.at(-1);
    if (open && isWaitingBelow(open, parent)) {
      takeInLeaked(open);
      pending.push(block);
    } else {
      const opening = slashOpeningIn(block);
      if (!opening) return false;
      if (opening.above !== "") this.read(parent, opening.above, within);
      if (parent.tag === "item") this.add(parent, "gap");
      const element = this.add(parent, "element", opening.written);
      this.slashBlocks.push({ ...opening, element, parent, isWaiting: false });
      this.putBack(step, opening.below);
    }
    while (pending.length > 0 && this.slashBlocks.length > 0) {
      const top = this.slashBlocks.at(-1)!;
      this.effortLeft += EFFORT_PER_CHARACTER * (this.depth === 0 ? pending.at(-1)!.length : 0);
      const { body, isClosed } = takeSlashBody(pending, top, this.slashBlocks.length > 1 ? parent : undefined);
      if (body !== undefined && top.content === "block") this.read(top.element, body, "flow");
      else if (body !== undefined) this.add(top.element, top.content === "span" ? "text" : "raw", body);
      if (isClosed) this.slashBlocks.pop();
    }
    if (this.slashBlocks.length > 0) this.slashBlocks.at(-1)!.isWaiting = true;
    return true;
  }

  private quote(step: Step): boolean {
    const { block, parent } = step;
    const [match] = this.cut(QUOTE, step);
    if (!match) return false;
    const lines = block.slice(match.index).split("\n");
    const text = lines.map((line) => (line.trim() === ">" ? "" : line.replace(/^ {0,3}> ?/, ""))).join("\n");
    this.read(parent.last?.tag === "quote" ? this.resume(parent.last) : this.add(parent, "quote"), text, "flow");
    return true;
  }

  private footnote(step: Step): boolean {
    const { parent, pending } = step;
    const [match, below = ""] = this.cut(FOOTNOTE, step);
    if (!match) return false;
    const parts: string[] = [];
    for (let part: string | undefined = below; part !== undefined;) {
      const next = FOOTNOTE.exec(part);
      parts.push(dedented(part.slice(0, next?.index)));
      if (next) this.putBack(step, part.slice(next.index).replace(/^\n/, ""));
      part = !next && pending.at(-1)?.startsWith(INDENT) ? pending.pop() : undefined;
    }
    const text = parts.join("\n\n");
    this.effortLeft += EFFORT_PER_CHARACTER * (text.length - parts[0]!.length);
    this.read(this.add(parent, "footnote", match[1]), text.trimEnd(), "flow");
    return true;
  }

  /** Definitions of links and of abbreviations. */
  private references(step: Step): boolean {
    const [match, below] = this.cut(REFERENCES, step);
    if (!match) return false;
    for (const line of match[0].trim().split("\n")) this.add(step.parent, "note", line.trim());
    return this.putBack(step, below);
  }
}
