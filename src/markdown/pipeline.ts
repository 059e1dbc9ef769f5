import type { Root } from "mdast";
import { type Processor, unified } from "unified";
import type { Options } from "../options/formatting.js";
import type { Dialect } from "./ast/dialect.js";
import { combineTolerances, type Tolerances } from "./ast/tolerances.js";
import type { Parser } from "./parse/parsers.js";
import { PASSES } from "./passes/index.js";
import { combinePasses, type Pass } from "./passes/pass.js";
import type { PageState } from "./passes/place.js";
import { printRoot } from "./print/root.js";
import type { Grammar } from "./syntax/grammar.js";

/** @internal */
declare module "vfile" {
  interface DataMap {
    page: PageState;
  }
}

/** What plugins and tests may put in the place of the built-in parts. */
export interface Extensions {
  parser?: Parser;
  passes?: readonly Pass[];
  /** The names of the syntax that a plugin added. Each is a node type of its own. */
  ownTypes?: ReadonlySet<string>;
  /** The sticky patterns of those that are inline and hold Markdown. */
  ownMarks?: ReadonlyMap<string, { opening: RegExp; closing: RegExp }>;
  grammarOf?(dialect: Dialect): Grammar;
}

/** All that depends on the options and not on the document, so that many files can share it. */
export interface Pipeline {
  /** Runs the passes, and prints. The file's `data.page` must be set. */
  processor: Processor<undefined, Root, Root, Root, string>;
  tolerances: Tolerances;
}

function createPipeline(options: Options, grammar: Grammar, passes: readonly Pass[]): Pipeline {
  const { dialect } = grammar;
  const runPasses = combinePasses(passes, { options, dialect, grammar });
  const processor = unified()
    .use(() => (tree, file) => runPasses(tree as Root, file.data.page!))
    .use(function usePrinter() {
      this.compiler = (tree, file) => printRoot(tree as Root, file.data.page!.source, dialect);
    })
    .freeze() as unknown as Pipeline["processor"];
  return { processor, tolerances: combineTolerances(passes.map((pass) => pass.allows?.(options, dialect) ?? {})) };
}

interface Entry {
  grammar: Grammar;
  passes: readonly Pass[];
  pipeline: Pipeline;
}

const entriesByOptions = new WeakMap<Options, Entry[]>();

export function pipelineFor(options: Options, grammar: Grammar, passes = PASSES): Pipeline {
  const entries = entriesByOptions.get(options) ?? [];
  const known = entries.find((entry) => entry.grammar === grammar && entry.passes === passes);
  if (known) return known.pipeline;
  const pipeline = createPipeline(options, grammar, passes);
  entriesByOptions.set(options, [...entries, { grammar, passes, pipeline }]);
  return pipeline;
}
