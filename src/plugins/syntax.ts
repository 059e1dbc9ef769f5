import type { Plugin } from "unified";
import { MdfmtError } from "../diagnostics.js";

export interface SyntaxDefinition {
  /** The `type` of its nodes, whose `value` is the text as written. */
  name: string;
  /** Matches one whole piece of the syntax. */
  pattern: RegExp;
  /** Its HTML. Pass what came from the document through `escape`. Without this, it shows as written. */
  html?: (match: RegExpExecArray, escape: (text: string) => string) => string;
  /** Of two that match at one place, the higher wins. Built-in syntax has 0, and the default is 1. */
  priority?: number;
}

export interface OwnSyntax extends SyntaxDefinition {
  level: "inline" | "block";
  priority: number;
}

declare module "unified" {
  interface Data {
    mdfmtSyntax?: OwnSyntax[];
  }
}

const TAKEN_NAMES =
  "root paragraph heading thematicBreak blockquote list listItem html code definition footnoteDefinition table tableRow " +
  "tableCell text emphasis strong delete inlineCode break link image linkReference imageReference footnoteReference " +
  "yaml toml json verbatim kept written";

function syntaxPlugin(level: OwnSyntax["level"], definition: SyntaxDefinition): Plugin<[]> {
  const { name, pattern, html, priority = 1 } = definition ?? {};
  const fault = (text: string): MdfmtError => new MdfmtError(`${level}Syntax: ${text}`);
  if (typeof name !== "string" || name === "") throw fault("name must be a string that is not empty");
  if (TAKEN_NAMES.split(" ").includes(name)) throw fault(`"${name}" is a node type already; choose another name`);
  if (!(pattern instanceof RegExp)) throw fault("pattern must be a regular expression");
  if (html !== undefined && typeof html !== "function") throw fault("html must be a function");
  if (!Number.isFinite(priority)) throw fault("priority must be a number");
  return function () {
    (this.data().mdfmtSyntax ??= []).push({ level, name, pattern, html, priority });
  };
}

/** A plugin for syntax within a line. Formatting never splits or changes it. */
export function inlineSyntax(definition: SyntaxDefinition): Plugin<[]> {
  return syntaxPlugin("inline", definition);
}

/** A plugin for syntax that starts a line and may run over many. The blocks that it covers stay as written. */
export function blockSyntax(definition: SyntaxDefinition): Plugin<[]> {
  return syntaxPlugin("block", definition);
}

/**
 * The pattern, made to match only at `lastIndex`. A leading `^` would say the same of an inline one,
 * so it is dropped.
 */
export function stickyPatternOf({ pattern, level }: OwnSyntax): RegExp {
  const flags = new Set(`${pattern.flags.replace("g", "")}y${level === "block" ? "m" : ""}`);
  return new RegExp(pattern.source.replace(/^\^/, ""), [...flags].join(""));
}

/** The HTML of a node of this syntax, or nothing if it has no `html` or was edited past its pattern. */
export function htmlOf(syntax: OwnSyntax, value: string): string | undefined {
  const match = stickyPatternOf(syntax).exec(value);
  const escape = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  return match ? syntax.html?.(match, escape) : undefined;
}
