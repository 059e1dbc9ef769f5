import type { Properties } from "hast";
import type { Heading, Nodes, Parents } from "mdast";
import type { Diagnostic } from "../../diagnostics.js";
import type { Dialect } from "../../markdown/ast/dialect.js";
import { originOf } from "../../editing/origin.js";
import type { Parser } from "../../markdown/parse/parsers.js";
import type { Options } from "../../options/formatting.js";
import type { PluginHost } from "../../plugins/plugin-host.js";
import { type HeadingEntry, headingsOf } from "../headings.js";
import { textOf } from "../plain-text.js";
import { slugsOf } from "../slugs.js";
import type { ExtensionChoice, ExtensionName } from "./extensions.js";
import type { Includes } from "./includes.js";

export interface Warning extends Diagnostic {
  /** Set when it is about an included file. */
  path?: string | undefined;
}

export interface PageSetup {
  options: Options;
  pluginHost: PluginHost | undefined;
  extensions: ExtensionChoice;
  parser: Parser;
  /** None where nothing may be included. */
  includes: Includes | undefined;
  /** The node types that the user renders. */
  handled: ReadonlySet<string>;
}

/** What the parts of a document, each parsed on its own, share. */
export class HtmlPage {
  readonly warnings: Warning[] = [];
  readonly labels = new Set<string>();
  readonly abbreviations = new Map<string, string>();
  readonly headings: (HeadingEntry & { properties: Properties; isAside: boolean })[] = [];
  /** Where a list of contents goes, once every heading is known. */
  readonly contents: { list: Parents; minLevel: number; maxLevel: number }[] = [];
  readonly macros: Record<string, unknown> = {};
  hasMath = false;
  /** Whether some text was parsed apart from the rest. */
  hasParts = false;
  /** Under `auto`, the one that the page's own syntax shows. */
  readonly dialect: Dialect["name"];
  private readonly entries = new Map<Heading, HeadingEntry>();

  constructor(
    readonly setup: PageSetup,
    tree: Nodes,
  ) {
    const { dialect } = setup.options;
    this.dialect = dialect === "auto" ? (originOf(tree)?.source.reading.dialect ?? "gfm") : dialect;
    this.noteHeadings(tree);
  }

  get isExtended(): boolean {
    return this.dialect !== "commonmark";
  }

  has(name: ExtensionName): boolean {
    return this.setup.extensions.has(name);
  }

  addPart(tree: Nodes): void {
    this.hasParts = true;
    this.noteHeadings(tree);
  }

  /** Returns what the heading shows. `properties` gets its id in `assignIds`. */
  addHeading(node: Heading, properties: Properties, isAside: boolean): HeadingEntry["content"] {
    const entry = this.entries.get(node) ?? headingsOf(node)[0]!;
    this.headings.push({
      ...entry,
      id: typeof properties.id === "string" ? properties.id : entry.id,
      properties,
      isAside,
    });
    return entry.content;
  }

  /** The headings that `--toc` and `lint` see go first, so that no included one can take their slugs. */
  assignIds(): void {
    const nextSlug = slugsOf(this.dialect)(this.headings.flatMap(({ id }) => id ?? []));
    for (const heading of this.headings.toSorted((a, b) => Number(a.isAside) - Number(b.isAside))) {
      heading.slug = heading.id ?? nextSlug(textOf(heading.content));
      if (heading.slug !== "" && this.has("heading-ids")) heading.properties.id = heading.slug;
    }
  }

  private noteHeadings(tree: Nodes): void {
    for (const entry of headingsOf(tree)) this.entries.set(entry.node, entry);
  }
}
