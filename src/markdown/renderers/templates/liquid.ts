// What Liquid makes of a page. It knows nothing of Markdown, so a tag counts within code too.
import { DEEPEST } from "../model.js";
import { wordFor, wordForTag } from "./template.js";

interface Tag {
  /** Empty for a value. */
  name: string;
  written: string;
  /** Of a block: one for the tag, and one for each `else` or the like. */
  branches?: Piece[][];
}

type Piece = string | Tag;

/**
 * - `first`: each condition holds, and each loop runs twice.
 * - `last`: none does, and values and includes are empty.
 * - `all`: every branch shows once, for the sake of those in the middle.
 */
type Outcome = "first" | "last" | "all";

const TAG = /\{%-?\s*(\w*)[^]*?(?:%\}|$)|\{\{[^]*?(?:\}\}|$)/g;
const UNPARSED = /^(?:raw|comment|highlight|capture)$/;
const BRANCH = /^(?:else|elsif|when)$/;
const CONDITION = /^(?:if|unless|case|for|tablerow)$/;
const SILENT = /^(?:assign|break|continue|else|elsif|when|end\w+|)$/;
/** Loops within loops would double the page each time. */
const DEEPEST_REPEAT = 2;

function piecesOf(page: string): Piece[] {
  const root: Piece[] = [];
  const open: Tag[] = [];
  const closed = new Set(Array.from(page.matchAll(/\{%-?\s*end(\w+)/g), ([, name]) => name));
  const add = (piece: Piece): unknown => (open.at(-1)?.branches!.at(-1) ?? root).push(piece);
  let [copied, trimsNext] = [0, false];
  const addTextTo = (end: number, trims: boolean): void => {
    const text = trimsNext ? page.slice(copied, end).trimStart() : page.slice(copied, end);
    add(trims ? text.trimEnd() : text);
  };
  const search = new RegExp(TAG);
  for (let match; (match = search.exec(page)) && match[0].endsWith("}");) {
    const { 0: written, 1: name = "", index } = match;
    addTextTo(index, written[2] === "-");
    [copied, trimsNext] = [search.lastIndex, written.at(-3) === "-"];
    const tag: Tag = { name, written };
    if (open.length > 0 && name === `end${open.at(-1)!.name}`) open.pop();
    else if (open.length > 0 && BRANCH.test(name)) open.at(-1)!.branches!.push([]);
    else add(tag);
    if (!closed.has(name) || open.length > DEEPEST) continue;
    tag.branches = [[]];
    open.push(tag);
    if (!UNPARSED.test(name)) continue;
    const end = new RegExp(String.raw`\{%-?\s*end${name}\b|$`, "g");
    end.lastIndex = copied;
    search.lastIndex = end.exec(page)!.index;
  }
  addTextTo(page.length, false);
  return root;
}

class Expansion {
  /** A plugin's block mostly has its body rendered apart from the page. */
  readonly bodies: string[] = [];
  private loops = 0;

  constructor(private readonly outcome: Outcome) {}

  textOf(pieces: readonly Piece[]): string {
    return pieces.map((piece) => (typeof piece === "string" ? piece : this.outputOf(piece))).join("");
  }

  private outputOf({ name, written, branches }: Tag): string {
    if (!branches) {
      if (written[1] === "{") return this.shown(written);
      if (SILENT.test(name)) return "";
      if (!name.startsWith("include")) return wordForTag(written);
      // An included file ends in a newline.
      return this.outcome === "last" ? "" : `${wordForTag(written)}\n`;
    }
    if (CONDITION.test(name)) return this.chosen(name, name === "case" ? branches.slice(1) : branches);
    const body = this.textOf(branches.flat());
    if (name === "raw") return body;
    if (name === "comment") return "";
    if (name === "capture") {
      this.bodies.push(wordFor(body));
      return "";
    }
    if (name === "highlight")
      return `\n<figure><pre>${body.replace(/^\n+|(?<!\n)\n+$/g, "").replaceAll("<", "&lt;")}</pre></figure>\n`;
    this.bodies.push(body);
    return `<div>${wordForTag(written)}\n</div>`;
  }

  private shown(written: string): string {
    const isEmpty = this.outcome === "last";
    if (/\|\s*markdownify/.test(written))
      return isEmpty ? "\n" : `<p>${wordForTag(written)}${this.outcome === "first" ? "\n" : ""}</p>\n`;
    return isEmpty ? "" : wordForTag(written);
  }

  private chosen(name: string, branches: readonly Piece[][]): string {
    if (this.outcome === "all") return this.textOf(branches.flat());
    if (this.outcome === "last") return branches.length > 1 ? this.textOf(branches.at(-1)!) : "";
    const isLoop = Number(name === "for");
    this.loops += isLoop;
    const text = this.textOf(branches[0] ?? []);
    this.loops -= isLoop;
    return isLoop && this.loops < DEEPEST_REPEAT ? text + text : text;
  }
}

export function expandLiquid(page: string): string[] {
  if (!/\{[{%]/.test(page)) return [];
  const pieces = piecesOf(page);
  return (["first", "all", "last"] as const).flatMap((outcome) => {
    const expansion = new Expansion(outcome);
    return [expansion.textOf(pieces), ...expansion.bodies];
  });
}
