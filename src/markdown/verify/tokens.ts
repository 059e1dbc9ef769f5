// Flattens a tree to the tokens that formatting must preserve.
import type { Heading, ListItem, Nodes, Paragraph, Parents, Reference, Root, Table } from "mdast";
import { enclosingEmphasis, isLoose } from "../ast/queries.js";
import { withoutFinalNewlines } from "../source/positions.js";
import type { ExtensionSyntax } from "../ast/nodes.js";
import type { BlockTokens, Token } from "./compare.js";
import { Targets } from "./definitions.js";
import type { Tolerances } from "../ast/tolerances.js";

const END = ")";
const NOT_COMPARED = new Set(["type", "children", "position", "data", "syntax", "prefix"]);

/** The lines of an opening move together. */
function unindented(opening: string): string {
  const text = opening.trimStart();
  return text.replaceAll(`\n${opening.slice(0, opening.length - text.length)}`, "\n");
}

class TokenCollector {
  tokens: Token[] = [];

  private isInHeading = false;

  constructor(
    private readonly tolerances: Tolerances,
    private readonly targets: Targets | undefined,
  ) {}

  add(node: Nodes): void {
    const { tokens, tolerances } = this;
    if (node.type === "text") {
      tokens.push(tolerances.prose, this.proseOf(node.value));
      return;
    }
    if (this.targets && node.type === "definition") return;
    tokens.push(node.type);
    switch (node.type) {
      case "inlineCode":
        tokens.push(tolerances.codeSpan, node.value);
        return;
      case "paragraph":
        return this.addParagraph(node);
      case "heading":
        return this.addHeading(node);
      case "code":
        tokens.push(node.lang, node.meta?.trimEnd(), node.value, node.blankLine);
        return;
      case "html":
        // Blank lines at the end of a block that is never closed are the gap before the next one.
        tokens.push(tolerances.html);
        tokens.push(withoutFinalNewlines(tolerances.spaceRuns ? node.value.replace(/^ +/, "") : node.value));
        return node.syntax && this.addSyntax(node.syntax);
      case "list":
        tokens.push(node.ordered, node.start, tolerances.listSpacing || isLoose(node));
        return this.addChildren(node);
      case "container":
        tokens.push(node.kind, unindented(node.opening), node.closing?.trimStart(), node.literalBody);
        return this.addChildren(node);
      case "listItem":
        return this.addItem(node);
      case "table":
        return this.addTable(node);
      case "link":
        tokens.push(tolerances.destination, node.url, node.title);
        return this.addChildren(node);
      case "linkReference":
        this.addReference(node);
        return this.addChildren(node);
      case "image":
        tokens.push(tolerances.destination, node.url, node.title, tolerances.prose, this.proseOf(node.alt ?? ""));
        return;
      case "imageReference":
        this.addReference(node);
        tokens.push(tolerances.prose, this.proseOf(node.alt ?? ""));
        return;
      case "definition":
        tokens.push(node.identifier, tolerances.destination, node.url, node.title);
        return;
      case "emphasis":
      case "strong":
        return this.addChildren(node);
      default:
        for (const [key, value] of Object.entries(node))
          if (!NOT_COMPARED.has(key)) tokens.push(key, JSON.stringify(value));
        if (node.syntax) this.addSyntax(node.syntax);
        if ("children" in node) this.addChildren(node);
    }
  }

  private proseOf(text: string): string {
    if (!this.tolerances.spaceRuns) return text;
    return text.replace(this.isInHeading ? /[ \t\n]+/g : /[ \t]{2,}|\t/g, " ");
  }

  private addReference({ identifier, referenceType }: Reference): void {
    this.tokens.push(identifier, this.tolerances.referenceForms || referenceType);
    if (this.targets) this.tokens.push(...this.targets.of(identifier));
  }

  private addParagraph(paragraph: Paragraph): void {
    const { tokens } = this;
    this.addSyntax(paragraph.syntax);
    this.addChildren(paragraph);
    // A space at the very end, which takes an entity to write, shows as nothing.
    if (this.tolerances.spaceRuns && paragraph.children.at(-1)?.type === "text")
      tokens[tokens.length - 2] = (tokens.at(-2) as string).replace(/(?<![ \n])[ \n]+$/, "");
  }

  private addChildren(parent: Parents): void {
    for (const child of parent.children) this.add(child);
    this.tokens.push(END);
  }

  private addSyntax(syntax: readonly ExtensionSyntax[] | undefined): void {
    let loneLines = "";
    for (const { name, role, value } of syntax ?? []) {
      if (role === "loneLine") loneLines += `\0${value}`;
      // The text of an unbroken syntax is prose, which the text nodes cover.
      else this.tokens.push(name, role === "unbroken" ? role : value);
    }
    this.tokens.push(this.tolerances.loneLines, loneLines);
  }

  private addHeading(heading: Heading): void {
    const chain = this.tolerances.boldHeadings ? enclosingEmphasis(heading) : [];
    this.tokens.push(
      heading.depth,
      chain.some(({ type }) => type === "emphasis"),
    );
    this.addSyntax(heading.syntax);
    this.isInHeading = true;
    this.addChildren(chain.at(-1) ?? heading);
    this.isInHeading = false;
  }

  /** Spaces after a checkbox are padding, though the parser leaves all but one in the text. */
  private addItem(item: ListItem): void {
    const { tokens } = this;
    tokens.push(item.checked);
    const start = tokens.length;
    this.addChildren(item);
    const [first] = item.children;
    if (typeof item.checked !== "boolean" || first?.type !== "paragraph" || first.children[0]?.type !== "text") return;
    const at = tokens.indexOf(this.tolerances.loneLines, start) + 3;
    tokens[at] = (tokens[at] as string).replace(/^[ \t\n]+/, "");
    if (tokens[at] === "") tokens.splice(at - 1, 2);
  }

  /** A row that is short of cells shows empty ones. */
  private addTable({ align, children }: Table): void {
    this.tokens.push(String(align));
    for (const row of children) {
      this.addSyntax(row.syntax);
      const cells = row.children.slice(0, row.children.findLastIndex((cell) => cell.children.length > 0) + 1);
      for (const cell of cells) this.addChildren(cell);
    }
    this.tokens.push(END);
  }
}

/** One entry for each top-level block of a recognised tree. */
export function comparisonTokensOf(tree: Root, tolerances: Tolerances): BlockTokens[] {
  const targets = tolerances.definitionPlaces ? new Targets(tree, tolerances) : undefined;
  const collector = new TokenCollector(tolerances, targets);
  const blocks = targets ? tree.children.filter(({ type }) => type !== "definition") : tree.children;
  const compared = blocks.map((node) => {
    collector.tokens = [];
    collector.add(node);
    return { node, tokens: collector.tokens };
  });
  return targets ? [...compared, { node: tree.children[0]!, tokens: targets.tokens }] : compared;
}
