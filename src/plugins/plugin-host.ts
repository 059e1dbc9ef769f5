// Turns a user's plugins and handlers into the parts that the parser, the printers and the formatter take.
import type { PhrasingContent, Root } from "mdast";
import type { Handle, Options as ToMarkdownOptions } from "mdast-util-to-markdown";
import { type PluggableList, type Processor, unified } from "unified";
import { VFile } from "vfile";
import { type Diagnostic, MdfmtError, messageOf } from "../diagnostics.js";
import type { Formatter } from "../formats/formatter.js";
import type { MarkdownFormatter } from "../markdown/format.js";
import { createInlineParser, parseInlineNodes } from "../editing/parse-inline.js";
import { parseTree, type ReadingOptions } from "../editing/parse-tree.js";
import { stringifyTree } from "../editing/stringify-tree.js";
import { createRemarkParser, type Parser } from "../markdown/parse/parsers.js";
import type { Extensions } from "../markdown/pipeline.js";
import type { CodeFormatter } from "./code-formatters.js";
import { withPluginHost } from "./format.js";
import { extensionsFor } from "./grammar.js";
import type { OwnSyntax } from "./syntax.js";

/** Where a remark plugin leaves what prints its nodes. */
interface PrintingData {
  toMarkdownExtensions?: (ToMarkdownOptions | ToMarkdownOptions[])[];
}

export interface PluginHostSettings {
  plugins?: PluggableList;
  handlers?: Record<string, Handle>;
  codeFormatters?: Record<string, CodeFormatter>;
}

export class PluginHost {
  readonly extensions: Extensions;
  readonly syntaxes: readonly OwnSyntax[];
  readonly handlers: Record<string, Handle>;
  readonly codeFormatters: ReadonlyMap<string, CodeFormatter>;
  /** What gives remark-parse the syntax of the remark plugins. */
  readonly syntaxPlugins: PluggableList;
  private inlineParser: Parser | undefined;
  private readonly processor: Processor;
  private readonly toMarkdownExtensions: readonly ToMarkdownOptions[];

  constructor({ plugins = [], handlers = {}, codeFormatters = {} }: PluginHostSettings) {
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
    this.syntaxPlugins = readsMore ? [pluginSyntax] : [];
    const parser = readsMore ? createRemarkParser(this.syntaxPlugins) : undefined;
    this.extensions = { ...extensionsFor(this.syntaxes), parser };
    this.toMarkdownExtensions = (data as PrintingData).toMarkdownExtensions?.flat() ?? [];
    this.handlers = { ...handlers };
    this.codeFormatters = new Map(Object.entries(codeFormatters));
  }

  /** A method, so that a run with no plugins need not load their code. */
  around(format: MarkdownFormatter): Formatter {
    return withPluginHost(format, this);
  }

  parse(text: string, options: ReadingOptions): Root {
    return parseTree(text, options, this.extensions);
  }

  parseInline(text: string, options: ReadingOptions): PhrasingContent[] {
    const parser = (this.inlineParser ??= createInlineParser(this.syntaxPlugins));
    return parseInlineNodes(text, { options, extensions: { ...this.extensions, parser } });
  }

  syntaxNamed(name: string): OwnSyntax | undefined {
    return this.syntaxes.find((syntax) => syntax.name === name);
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
