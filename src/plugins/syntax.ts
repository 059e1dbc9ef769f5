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

type Escape = (text: string) => string;

/** Syntax whose body is Markdown. */
export interface ParentSyntaxDefinition extends Pick<SyntaxDefinition, "name" | "priority"> {
  opening: RegExp;
  /** A block that has none holds the lines below it that are indented by four. */
  closing?: RegExp;
  /** `match` is that of `opening`, and `body` is the HTML of the children. */
  html?: (match: RegExpExecArray, escape: Escape, body: string) => string;
}

export interface DirectiveDefinition {
  name: string;
  /** `body` is the HTML of its content. */
  html?: (
    directive: { argument: string; options: Partial<Record<string, string>> },
    escape: Escape,
    body: string,
  ) => string;
}

export interface OwnSyntax {
  level: "inline" | "block" | "directive";
  name: string;
  priority: number;
  /** The whole of it, or its opening if it `holdsMarkdown`. */
  pattern: RegExp;
  closing?: RegExp;
  holdsMarkdown: boolean;
  html?: ParentSyntaxDefinition["html"];
  directiveHtml?: DirectiveDefinition["html"];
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

type Fault = (text: string) => MdfmtError;

function checkCommon({ name, html }: { name: unknown; html?: unknown }, fault: Fault): void {
  if (typeof name !== "string" || name === "") throw fault("name must be a string that is not empty");
  if (TAKEN_NAMES.split(" ").includes(name)) throw fault(`"${name}" is a node type already; choose another name`);
  if (html !== undefined && typeof html !== "function") throw fault("html must be a function");
}

/** The lines of all containers are searched for with one pattern, which these become a part of. */
function checkBlockMarks(opening: RegExp, closing: RegExp | undefined, fault: Fault): void {
  for (const { flags, source } of closing ? [opening, closing] : [opening]) {
    if (/[isuv]/.test(flags)) throw fault("opening and closing can have none of the flags i, s, u and v");
    if (/\\[1-9k]/.test(source.replaceAll("\\\\", ""))) throw fault("opening and closing can hold no back-reference");
  }
  if (opening.source === closing?.source) throw fault("closing must differ from opening, as blocks may nest");
}

function pluginFor(syntax: OwnSyntax): Plugin<[]> {
  return function () {
    (this.data().mdfmtSyntax ??= []).push(syntax);
  };
}

function syntaxPlugin(level: "inline" | "block", definition: SyntaxDefinition | ParentSyntaxDefinition): Plugin<[]> {
  const given: Partial<Pick<SyntaxDefinition, "pattern">> & Partial<ParentSyntaxDefinition> = definition ?? {};
  const { name = "", opening, closing, pattern = opening, html, priority = 1 } = given;
  const fault: Fault = (text) => new MdfmtError(`${level}Syntax: ${text}`);
  checkCommon({ name, html }, fault);
  const holdsMarkdown = given.pattern === undefined && opening !== undefined;
  if (!(pattern instanceof RegExp))
    throw fault(`${holdsMarkdown ? "opening" : "pattern"} must be a regular expression`);
  if (holdsMarkdown && !(closing instanceof RegExp) && (closing !== undefined || level === "inline"))
    throw fault("closing must be a regular expression");
  if (holdsMarkdown && level === "block") checkBlockMarks(pattern, closing, fault);
  if (!Number.isFinite(priority)) throw fault("priority must be a number");
  return pluginFor({ level, name, pattern, closing, holdsMarkdown, html, priority });
}

/** A plugin for syntax within a line. Formatting never splits or changes what its patterns match. */
export function inlineSyntax(definition: SyntaxDefinition): Plugin<[]>;
/** What lies between `opening` and `closing` is Markdown. */
export function inlineSyntax(definition: ParentSyntaxDefinition & { closing: RegExp }): Plugin<[]>;
export function inlineSyntax(definition: SyntaxDefinition | ParentSyntaxDefinition): Plugin<[]> {
  return syntaxPlugin("inline", definition);
}

/** A plugin for syntax that starts a line and may run over many. The blocks that `pattern` covers stay as written. */
export function blockSyntax(definition: SyntaxDefinition): Plugin<[]>;
/** The lines below `opening` are Markdown. */
export function blockSyntax(definition: ParentSyntaxDefinition): Plugin<[]>;
export function blockSyntax(definition: SyntaxDefinition | ParentSyntaxDefinition): Plugin<[]> {
  return syntaxPlugin("block", definition);
}

/** A plugin for a directive whose content is Markdown: in a code fence, between colons, or as `.. name::`. */
export function directiveSyntax(definition: DirectiveDefinition): Plugin<[]> {
  const { name, html } = definition ?? {};
  const fault: Fault = (text) => new MdfmtError(`directiveSyntax: ${text}`);
  checkCommon({ name, html }, fault);
  if (!/^[\w-]+$/.test(name)) throw fault("name may hold only letters, digits, _ and -");
  return pluginFor({
    level: "directive",
    name,
    pattern: new RegExp(name),
    holdsMarkdown: true,
    directiveHtml: html,
    priority: 1,
  });
}

/**
 * The pattern, made to match only at `lastIndex`. A leading `^` would say the same of an inline one,
 * so it is dropped.
 */
export function stickyPatternOf({ pattern, level }: Pick<OwnSyntax, "pattern" | "level">): RegExp {
  const flags = new Set(`${pattern.flags.replace("g", "")}y${level === "block" ? "m" : ""}`);
  return new RegExp(pattern.source.replace(/^\^/, ""), [...flags].join(""));
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The HTML of a node of this syntax, or nothing if it has no `html` or was edited past its pattern. */
export function htmlOf(syntax: OwnSyntax, written: string, body = ""): string | undefined {
  const match = stickyPatternOf(syntax).exec(written);
  return match ? syntax.html?.(match, escapeHtml, body) : undefined;
}
