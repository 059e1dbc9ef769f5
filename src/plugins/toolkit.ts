// Turns a user's plugins and handlers into the parts that the parser, the printers and the formatter take.
import type { Root } from "mdast";
import type { Handle, Options as ToMarkdownOptions } from "mdast-util-to-markdown";
import { type PluggableList, type Processor, unified } from "unified";
import { VFile } from "vfile";
import { type Diagnostic, MdfmtError, messageOf } from "../diagnostics.js";
import type { Formatter } from "../formats/formatter.js";
import type { MarkdownFormatter } from "../markdown/format.js";
import type { Dialect } from "../markdown/ast/dialect.js";
import { parseTree, type ReadingOptions } from "../editing/parse-tree.js";
import { stringifyTree } from "../editing/stringify-tree.js";
import { createRemarkParser } from "../markdown/parse/parsers.js";
import type { Extensions } from "../markdown/pipeline.js";
import { ANY_CHARACTER, Grammar } from "../markdown/syntax/grammar.js";
import type { InlineRule } from "../markdown/syntax/inline-table.js";
import type { LineRule } from "../markdown/syntax/line-table.js";
import type { CodeFormatter } from "./code-formatters.js";
import { withToolkit } from "./format.js";
import { type OwnSyntax, stickyPatternOf } from "./syntax.js";

/** Where a remark plugin leaves what prints its nodes. */
interface PrintingData {
  toMarkdownExtensions?: (ToMarkdownOptions | ToMarkdownOptions[])[];
}

export interface ToolkitSettings {
  plugins?: PluggableList;
  handlers?: Record<string, Handle>;
  codeFormatters?: Record<string, CodeFormatter>;
}

function inlineRuleOf(syntax: OwnSyntax): InlineRule {
  const { name, priority } = syntax;
  return { name, priority, trigger: ANY_CHARACTER, pattern: stickyPatternOf(syntax), role: "opaque" };
}

function lineRuleOf(syntax: OwnSyntax): LineRule {
  const pattern = stickyPatternOf(syntax);
  const covers = (source: string, start: number): number => {
    pattern.lastIndex = start;
    return start + pattern.exec(source)![0].trimEnd().length;
  };
  return { name: syntax.name, priority: syntax.priority, pattern, covers };
}

function grammarsWith(syntaxes: readonly OwnSyntax[]): (dialect: Dialect) => Grammar {
  const inline = syntaxes.filter(({ level }) => level === "inline").map(inlineRuleOf);
  const lines = syntaxes.filter(({ level }) => level === "block").map(lineRuleOf);
  const grammars = new Map<Dialect, Grammar>();
  return (dialect) => {
    if (!grammars.has(dialect)) grammars.set(dialect, new Grammar(dialect, inline, lines));
    return grammars.get(dialect)!;
  };
}

export class Toolkit {
  readonly extensions: Extensions;
  readonly syntaxes: readonly OwnSyntax[];
  readonly handlers: Record<string, Handle>;
  readonly codeFormatters: ReadonlyMap<string, CodeFormatter>;
  private readonly processor: Processor;
  private readonly toMarkdownExtensions: readonly ToMarkdownOptions[];

  constructor({ plugins = [], handlers = {}, codeFormatters = {} }: ToolkitSettings) {
    try {
      this.processor = unified().use(plugins).freeze();
    } catch (error) {
      throw new MdfmtError(`a plugin failed to start: ${messageOf(error)}`);
    }
    const data = this.processor.data();
    const readsMore = (data.micromarkExtensions?.length ?? 0) + (data.fromMarkdownExtensions?.length ?? 0) > 0;
    function pluginSyntax(this: Processor): void {
      const own = this.data();
      own.micromarkExtensions = [...(own.micromarkExtensions ?? []), ...(data.micromarkExtensions ?? [])];
      own.fromMarkdownExtensions = [...(own.fromMarkdownExtensions ?? []), ...(data.fromMarkdownExtensions ?? [])];
    }
    this.syntaxes = data.mdfmtSyntax ?? [];
    this.extensions = {
      parser: readsMore ? createRemarkParser([pluginSyntax]) : undefined,
      grammarOf: this.syntaxes.length > 0 ? grammarsWith(this.syntaxes) : undefined,
      ownTypes: new Set(this.syntaxes.map(({ name }) => name)),
    };
    this.toMarkdownExtensions = (data as PrintingData).toMarkdownExtensions?.flat() ?? [];
    this.handlers = { ...handlers };
    this.codeFormatters = new Map(Object.entries(codeFormatters));
  }

  /** A method, so that a run with no plugins need not load their code. */
  around(format: MarkdownFormatter): Formatter {
    return withToolkit(format, this);
  }

  parse(text: string, options: ReadingOptions): Root {
    return parseTree(text, options, this.extensions);
  }

  stringify(tree: Parameters<typeof stringifyTree>[0], options: ReadingOptions, handlers = this.handlers): string {
    const { extensions, toMarkdownExtensions } = this;
    return stringifyTree(tree, { options, extensions, toMarkdownExtensions, handlers });
  }

  /** Runs the plugins' transforms. What they report on the file becomes warnings. */
  transform(tree: Root, text: string, path: string | undefined, warnings: Diagnostic[]): Root {
    const file = new VFile({ value: text, path });
    try {
      const result = this.processor.runSync(tree, file) as Root;
      if (result.type !== "root") throw new Error(`it returned a ${result.type} node for the root`);
      for (const { reason, line, column } of file.messages)
        warnings.push({ severity: "warning", message: reason, line, column });
      return result;
    } catch (error) {
      const cause = messageOf(error);
      throw new MdfmtError(
        `a plugin failed: ${cause.includes("finished async") ? "it is asynchronous, and mdfmt is not" : cause}`,
      );
    }
  }
}
