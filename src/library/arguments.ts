// JavaScript callers have no compiler to catch these.
import type { Nodes } from "mdast";
import { MdfmtError } from "../diagnostics.js";
import { FORMAT_OPTIONS, type FormatOptions, type Options } from "../options/formatting.js";
import { resolveOptions } from "../options/resolve.js";
import { checkOptions } from "../options/validate.js";

function describe(value: unknown): string {
  return value === null ? "null" : typeof value === "object" ? (value.constructor?.name ?? "an object") : typeof value;
}

export function checkText(text: string): string {
  if (typeof text !== "string") throw new MdfmtError(`text: got ${describe(text)}; use a string`);
  return text;
}

export function checkTree<Tree extends Nodes>(tree: Tree): Tree {
  const pending: Nodes[] = [tree];
  for (const node of pending) {
    if (typeof node?.type !== "string") throw new MdfmtError(`tree: got ${describe(node)}; use an mdast node`);
    if (node.type !== "root" && !("children" in node)) continue;
    if (!Array.isArray(node.children)) throw new MdfmtError(`tree: a ${node.type} node's children must be a list`);
    for (const child of node.children) pending.push(child);
  }
  return tree;
}

export function optionsFrom(given: FormatOptions): Options {
  if (typeof given !== "object" || given === null)
    throw new MdfmtError(`options: got ${describe(given)}; use an object`);
  checkOptions(given, FORMAT_OPTIONS);
  return resolveOptions(given);
}

export function checkEach(name: string, table: unknown, accepts: (value: unknown) => boolean, expected: string): void {
  if (typeof table !== "object" || table === null || Array.isArray(table))
    throw new MdfmtError(`${name}: use an object`);
  for (const [key, value] of Object.entries(table))
    if (!accepts(value)) throw new MdfmtError(`${name}.${key}: use ${expected}`);
}

export function checkFunctions<Table>(name: string, table: Table): Table {
  checkEach(name, table, (value) => typeof value === "function", "a function");
  return table;
}

export function parseOptionsFrom(given: FormatOptions & { containers?: boolean }): Options & { containers?: boolean } {
  if (typeof given !== "object" || given === null) return optionsFrom(given);
  const { containers = false, ...options } = given;
  if (typeof containers !== "boolean") throw new MdfmtError("containers: use true or false");
  return { ...optionsFrom(options), containers };
}
