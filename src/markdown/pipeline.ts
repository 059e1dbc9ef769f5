import type { Root } from "mdast";
import { type Processor, unified } from "unified";
import type { Options } from "../options/formatting.js";
import { layoutOf } from "../options/prose-settings.js";
import type { Dialect } from "./ast/dialect.js";
import { PASSES } from "./passes/index.js";
import { combinePasses, type Pass } from "./passes/pass.js";
import { parseMarkdown } from "./parse/parse.js";
import type { Parser } from "./parse/parsers.js";
import { printBlock } from "./print/blocks.js";
import { printRoot } from "./print/flow.js";
import { type Grammar, grammarOf } from "./syntax/grammar.js";
import { type Tolerances, tolerancesOf } from "./ast/tolerances.js";

/** What plugins and tests may put in the place of the built-in parts. */
export interface Extensions {
  parser?: Parser;
  passes?: readonly Pass[];
  /** The names of the pieces of syntax that a plugin added. Each is a node type of its own. */
  ownTypes?: ReadonlySet<string>;
  grammarOf?(dialect: Dialect): Grammar;
}

/** All that depends on the options and not on the document, so that many files can share it. */
export interface Pipeline {
  processor: Processor<Root, Root, Root, Root, string>;
  dialect: Dialect;
  grammar: Grammar;
  tolerances: Tolerances;
}

function createPipeline(options: Options, dialect: Dialect, parser: Parser, extensions: Extensions): Pipeline {
  const grammar = (extensions.grammarOf ?? grammarOf)(dialect);
  const layout = layoutOf(options);
  const processor = unified()
    .use(function useParser() {
      this.parser = (source) => parseMarkdown(source, dialect, parser);
    })
    .use(() => combinePasses(extensions.passes ?? PASSES, options, dialect))
    // Not remark-stringify: none of its handlers would run, and it sets them all up again for each file.
    .use(function usePrinter() {
      this.compiler = (tree) => printRoot(tree as Root, { options, layout, grammar, print: printBlock });
    })
    .freeze() as unknown as Pipeline["processor"];
  return { processor, dialect, grammar, tolerances: tolerancesOf(options) };
}

interface Entry {
  dialect: Dialect;
  parser: Parser;
  extensions: Extensions;
  pipeline: Pipeline;
}

const entriesByOptions = new WeakMap<Options, Entry[]>();

export function pipelineFor(options: Options, dialect: Dialect, parser: Parser, extensions: Extensions): Pipeline {
  const entries = entriesByOptions.get(options) ?? [];
  const known = entries.find(
    (entry) => entry.dialect === dialect && entry.parser === parser && entry.extensions === extensions,
  );
  if (known) return known.pipeline;
  const pipeline = createPipeline(options, dialect, parser, extensions);
  entriesByOptions.set(options, [...entries, { dialect, parser, extensions, pipeline }]);
  return pipeline;
}
