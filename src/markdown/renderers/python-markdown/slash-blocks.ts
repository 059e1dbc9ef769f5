// The `///` blocks of PyMdown Extensions, which go on from one block of text to the next until they are closed.
import { type Element, INDENT, splitIndented } from "./element.js";
import { type Content, contentOf } from "./html.js";

interface Opening {
  above: string;
  /** With its options. */
  written: string;
  below: string;
  slashes: number;
  content: Content;
}

export interface SlashBlock extends Opening {
  element: Element;
  parent: Element;
  /** The text that it was opened in has run out. */
  isWaiting: boolean;
}

const OPENING = /(?:^|\n) {0,3}(\/{3,}) *([\w-]+) *(?:\| *(.*))?(?:\n|$)((?: {4,}\S.*(?:\n|$))*)/;
const CLOSING = /(?:^|\n) {0,3}(\/{3,}) *(?:\n|$)/gm;

function contentFor(name: string, argument: string, options: string): Content {
  if (name !== "html") return name === "define" ? "off" : "block";
  const asked = /^ +markdown: *['"]?(\w+)/m.exec(options)?.[1] ?? "auto";
  if (asked !== "auto") return asked === "block" ? asked : asked === "inline" ? "span" : "off";
  return contentOf(/^[\w-]*/.exec(argument)![0].toLowerCase());
}

export function slashOpeningIn(block: string): Opening | undefined {
  const match = block.includes("///") && OPENING.exec(block);
  if (!match) return undefined;
  const [written, slashes, name, argument = "", options] = match;
  // What is indented below the opening must be YAML's keys and values.
  if (options !== "" && !/^ +(?:#|[^\n]*?:(?:\s|$))/.test(options!)) return undefined;
  const rest = block.slice(match.index + written.length);
  return {
    above: block.slice(0, match.index),
    written: written.trim(),
    below: options === "" || rest === "" ? rest : `\n${rest}`,
    slashes: slashes!.length,
    content: contentFor(name!.toLowerCase(), argument, options!),
  };
}

export function isWaitingBelow({ isWaiting, parent }: SlashBlock, ancestor: Element): boolean {
  let element: Element | undefined = ancestor;
  while (element && element !== parent) element = element.last;
  return isWaiting && element !== undefined;
}

/** What another processor added below it meanwhile becomes a part of it. */
export function takeInLeaked(block: SlashBlock): void {
  const { parent, element } = block;
  block.isWaiting = false;
  if (parent.last === element) return;
  element.children.push(...parent.children.splice(parent.children.lastIndexOf(parent.last!), 1));
  element.last = parent.last;
  parent.last = element;
}

function itemsBetween(ancestor: Element, { element }: SlashBlock): number {
  let count = 0;
  for (let at: Element | undefined = ancestor; at !== element; at = at.last) {
    if (!at) return 0;
    if (at.tag === "item") count += 1;
  }
  return count;
}

/** Takes the next block of text, up to the closing. A nested one loses the indent of the items below `ancestor`. */
export function takeSlashBody(
  pending: string[],
  block: SlashBlock,
  ancestor: Element | undefined,
): { body: string | undefined; isClosed: boolean } {
  const whole = pending.pop()!;
  const width = ancestor ? itemsBetween(ancestor, block) * INDENT.length : 0;
  const [text, rest] = width > 0 && whole.startsWith(" ".repeat(width)) ? splitIndented(whole, width) : [whole, ""];
  if (rest !== "") pending.push(rest);
  const closing = [...text.matchAll(CLOSING)].find(([, slashes]) => slashes!.length === block.slashes);
  if (!closing) return { body: text, isClosed: false };
  const below = text.slice(closing.index + closing[0].length);
  if (below !== "") pending.push(below);
  return { body: closing.index > 0 ? text.slice(0, closing.index).replace(/\n$/, "") : undefined, isClosed: true };
}
