// The readings of a page, other than its own tree, that must not change either.
import type { Root } from "mdast";
import { loadVendor } from "../../package-files.js";
import type * as Renderers from "../../vendor/renderers.js";
import type { Tolerances } from "../ast/tolerances.js";
import { COMMONMARK } from "../dialects/gfm.js";
import { isNative } from "../keep/containers.js";
import { parseWithContainers } from "../parse/containers/parse.js";
import type { Document } from "../parse/document.js";
import { parseMdx } from "../parse/mdx.js";
import { parseMarkdown } from "../parse/parse.js";
import type { Parser } from "../parse/parsers.js";
import { recognise } from "../parse/scan/recognise.js";
import { type Judge, judgeOf } from "../renderers/model.js";
import { afterTemplate } from "../renderers/templates/template.js";
import { linesAt, startOf } from "../source/positions.js";
import { grammarOf } from "../syntax/grammar.js";
import { changedBlocks } from "./compare.js";
import { areSameArenas } from "./same-arena.js";
import { comparisonTokensOf } from "./tokens.js";

/** Only the pages of a site that change need these. */
function renderers(): typeof Renderers {
  return loadVendor<typeof Renderers>("renderers");
}

function areSameTrees(before: Root, after: Root, tolerances: Tolerances): boolean {
  const [was, is] = [comparisonTokensOf(before, tolerances), comparisonTokensOf(after, tolerances)];
  return was.length === is.length && changedBlocks(was, is).length === 0;
}

/** A renderer that follows CommonMark, and knows some containers or none. */
function treeJudge(
  name: string,
  { dialect, scan }: Document,
  parser: Parser,
  tolerances: Tolerances,
  knows?: (kind: string) => boolean,
): Judge {
  const parse = (text: string): Root => parseMarkdown(text, dialect, parser);
  const read = (text: string): Root =>
    knows ? parseWithContainers(text, scan.grammar, parse, ({ kind }) => knows(kind)) : parse(text);
  return {
    name,
    freshLines: (text) => linesAt(text, read(text).children.map(startOf)),
    rendersSame(before, after) {
      const [was, is] = [read(before), read(after)];
      if (was.arena && is.arena && areSameArenas(was.arena, is.arena, tolerances)) return true;
      // For the containers' own lines alone: the other syntax is the first check's concern.
      recognise(was, before, grammarOf(COMMONMARK));
      recognise(is, after, grammarOf(COMMONMARK));
      return areSameTrees(was, is, tolerances);
    },
  };
}

/** A longer piece of JavaScript could be deep enough to crash its parser. */
const LONGEST_SCRIPT = 3000;

/** What is not valid MDX to begin with, it cannot judge. */
function asMdx(tolerances: Tolerances): Judge {
  return {
    name: "MDX",
    freshLines: (text) => new Set(parseMdx(text)?.children.map(({ position }) => position!.start.line - 1)),
    rendersSame(before, after) {
      const was = parseMdx(before);
      const is = was && parseMdx(after);
      return !was || (is !== undefined && areSameTrees(was, is, tolerances));
    },
  };
}

/** As a renderer reads it that knows only the dialect's own containers: GitHub, if the dialect is not certain. */
function withoutForeignContainers(document: Document, parser: Parser, tolerances: Tolerances): Judge {
  const { dialect, scan } = document;
  const hasNative = (!document.isGuessed && dialect.containers.length > 0) || scan.grammar.hasPluginContainers;
  if (!hasNative) return treeJudge("GitHub", document, parser, tolerances);
  const name = "a renderer that does not know this container";
  return treeJudge(name, document, parser, tolerances, (kind) => isNative(document, kind));
}

function hasForeignContainer(document: Document): boolean {
  return document.scan.containers.some(({ kind }) => !isNative(document, kind));
}

export function hasJudges(document: Document): boolean {
  const { model, template, families } = document.dialect;
  return (model ?? template) !== undefined || families.includes("mdx") || hasForeignContainer(document);
}

export function judgesFor(document: Document, parser: Parser, tolerances: Tolerances): Judge[] {
  const { source, dialect, scan } = document;
  const judges: Judge[] = [];
  if (hasForeignContainer(document)) judges.push(withoutForeignContainers(document, parser, tolerances));
  const [modelName, modelFor] = dialect.model ? renderers().MODELS[dialect.model] : [];
  const model = modelFor && judgeOf(modelName!, modelFor(source), tolerances);
  if (model) judges.push(model);
  if (dialect.template) {
    const knows = (kind: string): boolean => dialect.containers.includes(kind);
    const renderer = model ?? treeJudge("the renderer", document, parser, tolerances, knows);
    judges.push(afterTemplate(...renderers().TEMPLATES[dialect.template], renderer));
  }
  if (dialect.families.includes("mdx") && scan.tokens.every(({ length }) => length <= LONGEST_SCRIPT))
    judges.push(asMdx(tolerances));
  return judges;
}
