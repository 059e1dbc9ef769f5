// text -> mdast -> mdast without verbatim nodes -> hast -> sanitised hast -> HTML
import type { Root as HastRoot } from "hast";
import type { Nodes, Root } from "mdast";
import { unified } from "unified";
import { parserWithout } from "../../editing/parser-without.js";
import { parserNamed } from "../../markdown/parse/parsers.js";
import { withinStack } from "../../markdown/parse/nesting.js";
import type { Options } from "../../options/formatting.js";
import type { PluginHost } from "../../plugins/plugin-host.js";
import { contentsOf } from "../contents.js";
import { contentsBlock } from "./directives.js";
import { ExtensionChoice } from "./extensions.js";
import { handlersFor, type HtmlHandlers } from "./handlers.js";
import { Includes } from "./includes.js";
import { readInline } from "./inline-syntax.js";
import { withLabels } from "./labels.js";
import { unnestLinks } from "./nested-links.js";
import { withShortParents } from "./long-blocks.js";
import { visitParents } from "./nodes.js";
import type { HtmlSettings } from "./options.js";
import { HtmlPage, type PageSetup, type Warning } from "./page.js";
import { proseFinisher } from "./prose.js";
import { parsePage, TreeReader } from "./tree-reader.js";
import { rehype } from "./rehype.js";
import { sanitised } from "./sanitise.js";
import { standalonePage } from "./standalone.js";
import { withContainers } from "./with-containers.js";

export interface Rendering extends HtmlSettings {
  options: Options;
  /** The document's file. With neither this nor `root`, nothing is included. */
  path?: string | undefined;
  /** What may not be included. By default, what the ignore files list. */
  hides?: ((top: string, file: string) => boolean) | undefined;
  pluginHost?: PluginHost | undefined;
  htmlHandlers?: HtmlHandlers;
  /** The node types that the caller renders, if they are not those of `htmlHandlers`. */
  handled?: readonly string[];
}

export interface PreparedPage {
  page: HtmlPage;
  parsed: Root;
  tree: Root;
}

/** Each repeats every heading, so with no limit a page could grow with the square of its source. */
const MOST_CONTENTS = 20;

function asRoot(node: Nodes): Root {
  return node.type === "root" ? node : { type: "root", children: [node] };
}

/** Transforms edit a tree in place. The copy shares its positions, and with them what is known of its spelling. */
function copyOf<Node extends Nodes>(node: Node): Node {
  const data = node.data && { data: { ...node.data } };
  return { ...node, ...data, ...("children" in node && { children: node.children.map(copyOf) }) };
}

function setupOf(rendering: Rendering, labels: ReadonlySet<string>): PageSetup {
  const { pluginHost, path, root, enable, disable, htmlHandlers = {}, handled = Object.keys(htmlHandlers) } = rendering;
  const { dialect } = rendering.options;
  const extensions = new ExtensionChoice(dialect === "commonmark", enable, disable);
  const options =
    dialect === "commonmark" && !extensions.isCommonMark
      ? { ...rendering.options, dialect: "gfm" as const }
      : rendering.options;
  const parser =
    extensions.disabledConstructs.length > 0
      ? parserWithout(extensions.disabledConstructs, pluginHost?.syntaxPlugins)
      : (pluginHost?.extensions.parser ?? parserNamed(options.parser));
  const includes = (path ?? root) === undefined ? undefined : new Includes(path, root, rendering.hides);
  return { options, pluginHost, extensions, parser: withLabels(parser, labels), includes, handled: new Set(handled) };
}

function read(
  input: string | Nodes,
  rendering: Rendering,
  labels: ReadonlySet<string>,
  transforms: boolean,
): PreparedPage {
  const { pluginHost, path } = rendering;
  const setup = setupOf(rendering, labels);
  const warnings: Warning[] = [];
  let parsed = typeof input === "string" ? parsePage(input, setup, pluginHost ? false : undefined) : asRoot(input);
  if (transforms)
    parsed = pluginHost!.transform(copyOf(parsed), typeof input === "string" ? input : "", path, warnings);
  if (!setup.handled.has("verbatim")) parsed = withContainers(parsed, setup);
  const page = new HtmlPage(setup, parsed);
  for (const warning of warnings) page.warnings.push(warning);
  return { page, parsed, tree: new TreeReader(page).parent(parsed) };
}

/** A part may use a label that another defines, so a page of several parts is read again once all are known. */
function readWhole(input: string | Nodes, rendering: Rendering): PreparedPage {
  const first = read(input, rendering, new Set(), false);
  const { hasParts, labels } = first.page;
  const sharesLabels = hasParts && labels.size > 0;
  if (!sharesLabels && !rendering.pluginHost) return first;
  return read(input, rendering, sharesLabels ? labels : new Set(), rendering.pluginHost !== undefined);
}

/** The tree that is rendered, in which syntax beyond GFM has nodes of its own. */
export function preparePage(input: string | Nodes, rendering: Rendering): PreparedPage {
  const { page, parsed, tree } = readWhole(input, rendering);
  if (rendering.tocOnly) {
    page.contents.length = 0;
    tree.children = page.headings.length > 0 ? [contentsBlock(new TreeReader(page))] : [];
  }
  page.assignIds();
  if (page.contents.length > MOST_CONTENTS)
    page.warnings.push({
      severity: "warning",
      message: `only the first ${MOST_CONTENTS} lists of contents are filled`,
    });
  for (const { list, minLevel, maxLevel } of page.contents.slice(0, MOST_CONTENTS)) {
    const headings = page.headings.filter(({ depth }) => depth >= minLevel && depth <= maxLevel);
    list.children = readInline(contentsOf(headings).children, new TreeReader(page)) as typeof list.children;
  }
  visitParents(tree, proseFinisher(page, rendering.hardWrap));
  return { page, parsed, tree };
}

function toHast({ page, tree }: PreparedPage, rendering: Rendering): HastRoot {
  const handlers = { ...withShortParents(handlersFor(page, rendering)), ...rendering.htmlHandlers };
  const hast = unified().use(rehype().remarkRehype, { allowDangerousHtml: true, handlers }).runSync(tree);
  unnestLinks(hast);
  return rendering.rawHtml === "allow" ? hast : sanitised(hast);
}

function serialised(hast: HastRoot, xhtml: boolean): string {
  const { serialise, serialiseXhtml } = rehype();
  const settings = { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } };
  // A comment or script that was dropped leaves its line behind.
  const html = (xhtml ? serialiseXhtml(hast) : serialise(hast, settings)).replace(/^\n+/, "");
  return html === "" || html.endsWith("\n") ? html : `${html}\n`;
}

export function renderHtml(input: string | Nodes, rendering: Rendering): { html: string; warnings: Warning[] } {
  return withinStack(() => {
    const { standalone, xhtml, path: file } = rendering;
    const reading = preparePage(input, rendering);
    const body = serialised(toHast(reading, rendering), xhtml);
    const { warnings, hasMath } = reading.page;
    return { html: standalone ? standalonePage({ body, tree: reading.parsed, file, hasMath, xhtml }) : body, warnings };
  });
}
