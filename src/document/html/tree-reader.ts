// Copies a tree, with nodes that remark-rehype can render in the place of the verbatim ones.
import type { Heading, Nodes, Root } from "mdast";
import { MdfmtError } from "../../diagnostics.js";
import { dialectNamed } from "../../markdown/dialects/index.js";
import { keyOf } from "../../editing/labels.js";
import { fieldsOf, originOf } from "../../editing/origin.js";
import { parseTree, plainReadingOf } from "../../editing/parse-tree.js";
import { writtenOf } from "../../editing/source-reuse.js";
import type { Verbatim } from "../../editing/verbatim.js";
import { MAX_NESTING } from "../../markdown/ast/limits.js";
import type { Container } from "../../markdown/ast/nodes.js";
import { isFrontMatter } from "../../markdown/ast/queries.js";
import { isContainer } from "../../markdown/ast/walk.js";
import { parseMarkdown } from "../../markdown/parse/parse.js";
import { alertOf } from "./admonitions.js";
import { containerAsWritten, withOwnLinesJoined } from "./as-written.js";
import { CONTAINER_HANDLERS } from "./containers.js";
import { foldDefinitions } from "./definition-lists.js";
import { readFencedCode } from "./directives.js";
import { readInline } from "./inline-syntax.js";
import { withLazyLinesOutside } from "./lazy-lines.js";
import { readMarkdownInHtml } from "./markdown-in-html.js";
import { readOwnContainer } from "./own-syntax.js";
import { childrenOf, type Content, FLOW_PARENTS, text, trimmed, withChildren } from "./nodes.js";
import type { HtmlPage, PageSetup } from "./page.js";
import { readParagraph } from "./paragraphs.js";
import type { Reader } from "./reader.js";
import { readVerbatimBlock } from "./verbatim-blocks.js";

/** Put before inline text, so that nothing in it can open a block. */
const LEAD = "\u00A7 ";
const BLOCKS = new Set(["paragraph", "heading", "list", "blockquote", "code", "table", "thematicBreak", "container"]);

export function parsePage(source: string, setup: PageSetup, containers = !setup.handled.has("verbatim")): Root {
  return parseTree(
    source,
    { ...setup.options, containers: containers && ((kind) => setup.extensions.hasContainer(kind)) },
    { ...setup.pluginHost?.extensions, parser: setup.parser },
  );
}

export class TreeReader implements Reader {
  isWithinLine = false;

  /**
   * @param linesAbove What turns a line of the tree being read into a line of its file.
   * @param isAside Other commands see no headings here.
   */
  constructor(
    readonly page: HtmlPage,
    readonly files: readonly string[] = [],
    private readonly linesAbove = 0,
    private readonly depth = 0,
    private readonly isAside = false,
  ) {}

  aside(): TreeReader {
    return new TreeReader(this.page, this.files, this.linesAbove, this.depth, true);
  }

  lineOf(node: Nodes): number {
    return this.linesAbove + (node.position?.start.line ?? 1);
  }

  placeAt(line: number): { path: string | undefined; line: number; column: number } {
    const file = this.files.at(-1);
    return { path: file && this.page.setup.includes!.shown(file), line, column: 1 };
  }

  warn(message: string, line: number): void {
    this.page.warnings.push({ severity: "warning", message, ...this.placeAt(line) });
  }

  blocks(source: string, line: number): Content[] {
    return this.folded(this.pieces(source, line));
  }

  pieces(source: string, line: number): Content[] {
    if (source.trim() === "") return [];
    // The blank line keeps a rule at its top from opening front matter.
    return this.within(this.files, line - 2).unfolded(this.parse(`\n${source}`).children);
  }

  includedBlocks(source: string, file: string): Content[] {
    return this.within([...this.files, file], 0)
      .aside()
      .flow(this.parse(source).children);
  }

  inline(source: string, line: number): Content[] {
    if (/^[\p{L}\p{N} ,]*$/u.test(source)) return trimmed([text(source)]);
    const [first] = this.parse(LEAD + source).children;
    if (first?.type !== "paragraph") return [text(source)];
    const reader = this.within(this.files, line - 1);
    reader.isWithinLine = true;
    const [lead, ...rest] = readInline(first.children, reader);
    return lead?.type === "text" ? trimmed([{ ...lead, value: lead.value.slice(1) }, ...rest]) : [text(source)];
  }

  flow(nodes: readonly Content[]): Content[] {
    return this.folded(this.unfolded(nodes));
  }

  /** Indented text directly below a container's opening, or anywhere in MDX, is no code to its own renderer. */
  bodyOf(node: Container): Content[] {
    if (node.literalBody !== undefined) return [{ type: "code", value: node.literalBody }];
    const firstLine = this.lineOf(node) + node.opening.split("\n").length;
    const isText = (block: Content): boolean =>
      node.closing !== undefined &&
      originOf(block) !== undefined &&
      originOf(block)!.opening === undefined &&
      (this.lineOf(block) === firstLine || dialectNamed(this.page.dialect).lacksIndentedCode === true);
    return this.folded(
      withLazyLinesOutside(node.children).flatMap((block) =>
        block.type === "code" && isText(block) ? this.pieces(block.value, this.lineOf(block)) : this.block(block),
      ),
    );
  }

  plainReading(node: Verbatim, isBlock: boolean): Content[] {
    const plain = plainReadingOf(node);
    if (plain && originOf(node)!.fields === fieldsOf(node)) return plain as Content[];
    if (isBlock) return this.parsePlain(`\n${node.value}`);
    const [lead, ...rest] = this.parsePlain(LEAD + node.value).flatMap(childrenOf);
    return lead?.type === "text" ? [text(lead.value.slice(LEAD.length)), ...rest] : [text(node.value)];
  }

  plainBlocks(source: string): Content[] {
    return this.unfolded(this.parsePlain(`\n${source}`));
  }

  folded(nodes: Content[]): Content[] {
    return foldDefinitions(withOwnLinesJoined(nodes));
  }

  unfolded(nodes: readonly Content[]): Content[] {
    return withLazyLinesOutside(nodes).flatMap((node) => this.block(node));
  }

  parent<Parent extends Nodes>(node: Parent): Parent {
    if (!("children" in node)) return node;
    const children = childrenOf(node);
    const holdsBlocks = FLOW_PARENTS.has(node.type) || children.some(({ type }) => BLOCKS.has(type));
    return withChildren(node, holdsBlocks ? this.flow(children) : readInline(children, this));
  }

  private parse(source: string): Root {
    const tree = parsePage(source, this.page.setup);
    this.page.addPart(tree);
    return tree;
  }

  private parsePlain(source: string): Content[] {
    const { setup } = this.page;
    this.page.hasParts = true;
    return parseMarkdown(source, dialectNamed(setup.options.dialect), setup.parser).children;
  }

  private within(files: readonly string[], linesAbove: number): TreeReader {
    if (this.depth >= MAX_NESTING)
      throw new MdfmtError(`nesting is deeper than the limit of ${MAX_NESTING} levels`, this.placeAt(linesAbove + 2));
    return new TreeReader(this.page, files, linesAbove, this.depth + 1, this.isAside);
  }

  private block(node: Content): Content[] {
    const { page } = this;
    if (isFrontMatter(node) && !page.has("front-matter") && originOf(node))
      return this.blocks(writtenOf(originOf(node)!), 1);
    if (isFrontMatter(node)) return page.setup.handled.has(node.type) ? [node] : [];
    if (node.type === "verbatim" && page.setup.handled.has(node.type)) return [node];
    if (node.type === "verbatim" || (page.setup.pluginHost?.extensions.ownTypes?.has(node.type) && !isContainer(node)))
      return readVerbatimBlock(node as Verbatim, this);
    if (node.type === "definition" || node.type === "footnoteDefinition") page.labels.add(keyOf(node)!);
    switch (node.type) {
      case "paragraph":
        return page.isExtended ? readParagraph(node, this) : [this.parent(node)];
      case "heading":
        return [this.heading(node)];
      case "code":
        return readFencedCode(node, this.aside());
      case "blockquote":
        return [alertOf(node, this) ?? this.parent(node)];
      case "html":
        return page.has("markdown-in-html") ? readMarkdownInHtml(node, this) : [node];
      case "container":
        return (
          readOwnContainer(node, this) ?? CONTAINER_HANDLERS[node.kind]?.(node, this) ?? containerAsWritten(node, this)
        );
      default:
        return [this.parent(node)];
    }
  }

  private heading(node: Heading): Heading {
    const hProperties = { ...node.data?.hProperties };
    const content = this.page.addHeading(node, hProperties, this.isAside);
    return withChildren(
      { ...node, data: { ...node.data, hProperties } },
      readInline(this.page.has("heading-ids") ? content : node.children, this),
    );
  }
}
