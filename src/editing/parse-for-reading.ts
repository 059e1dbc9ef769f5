import { dialectNamed } from "../markdown/dialects/index.js";
import { type Document, parseDocument } from "../markdown/parse/document.js";
import { parserNamed } from "../markdown/parse/parsers.js";
import type { Extensions } from "../markdown/pipeline.js";
import { type ContainerRule, CONTAINERS } from "../markdown/syntax/containers.js";
import { type Grammar, grammarOf } from "../markdown/syntax/grammar.js";
import type { ParseSetup } from "./origin.js";

/** To the formatter the body of a raw tag is not to be touched, but to a reader it is Markdown. */
const RAW_BLOCK: ContainerRule = {
  ...CONTAINERS.find(({ kind }) => kind === "templateBlock")!,
  opening: /\{%[-+]?\s*(raw|verbatim)\s*[-+]?%\}[ \t]*$/,
  literal: undefined,
};

const readingGrammars = new WeakMap<Grammar, Grammar>();

function withRawBlocks(grammar: Grammar): Grammar {
  if (!grammar.dialect.extended) return grammar;
  if (!readingGrammars.has(grammar)) readingGrammars.set(grammar, grammar.withContainer(RAW_BLOCK));
  return readingGrammars.get(grammar)!;
}

/** With the formatter's notes still on its nodes. */
export function parseForReading(source: string, options: ParseSetup["options"], extensions: Extensions = {}): Document {
  const { dialect, containers = false } = options;
  const ownGrammarOf = extensions.grammarOf ?? grammarOf;
  const isWanted = ({ kind, isPlugins }: ContainerRule): boolean =>
    isPlugins ?? (typeof containers === "function" ? containers(kind) : containers);
  return parseDocument(source, {
    dialect,
    parser: extensions.parser ?? parserNamed(options.parser),
    grammarOf: containers ? (named) => withRawBlocks(ownGrammarOf(named)) : ownGrammarOf,
    containers: (containers || ownGrammarOf(dialectNamed(dialect)).hasPluginContainers) && isWanted,
  });
}
