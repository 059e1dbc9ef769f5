// What cannot be formatted in and around containers.
import type { Nodes } from "mdast";
import { because, inWords, type Keep } from "../ast/keep.js";
import type { Container } from "../ast/nodes.js";
import { eachBlock, holdsBlocks } from "../ast/walk.js";
import type { Document } from "../parse/document.js";
import { blockEndOf } from "../source/block-ends.js";
import { Excerpt } from "../source/excerpt.js";
import { endOf, lineEndAt, lineStartAt, startOf } from "../source/positions.js";
import { contentAt, indentAt, type Prefix } from "../source/prefix.js";
import { wholeBlock } from "./apply.js";

/** Whether the dialect is known to read a kind of container, so that CommonMark's own reading does not count. */
export function isNative({ dialect, isGuessed, scan: { grammar } }: Document, kind: string): boolean {
  if (!isGuessed && dialect.containers.includes(kind)) return true;
  return grammar.hasPluginContainers && grammar.containers.some((rule) => rule.isPlugins && rule.kind === kind);
}

/** Renderers disagree on whose a line is that lacks the indent, and printing would give it one. */
function hasLazyLine(source: string, node: Container, around: Prefix | undefined): boolean {
  const { openingRange, closingRange, shape, literalBody } = node;
  const isBodyIndented = shape === "indented" || shape === "beside";
  const end = isBodyIndented || literalBody !== undefined ? blockEndOf(source, node) : openingRange.end;
  const prefix = isBodyIndented ? node.prefix : around;
  const isLazy = (start: number, until: number): boolean =>
    new Excerpt(source, start, until, prefix).lazyLines.length > 0;
  return (
    isLazy(openingRange.start, end) || (closingRange !== undefined && isLazy(closingRange.start, closingRange.end))
  );
}

function isIndented(source: string, node: Nodes, { prefix }: Nodes): boolean {
  return indentAt(source, contentAt(source, prefix, lineStartAt(source, startOf(node)))) > 0;
}

/** A tidy closing fence would make a container of such a block. */
function directivesLeftAsCode({ source, tree, scan }: Document): Keep[] {
  const keeps: Keep[] = [];
  const why = because("extensionSyntax", "this directive has no closing fence in the column of its opening one");
  eachBlock(tree, (node) => {
    if (node.type === "code" && scan.grammar.isContainerLine(`\`\`\`${node.lang}`))
      keeps.push({ ...wholeBlock(source, node), outermost: true, ...why });
  });
  return keeps;
}

/** A line of syntax or HTML keeps its indent. */
function wouldTakeIn(source: string, node: Container, next: Nodes | undefined, around: Prefix | undefined): boolean {
  if (next?.type !== "html" && next?.type !== "container") return false;
  return indentAt(source, contentAt(source, around, lineStartAt(source, startOf(next)))) >= node.bodyIndent;
}

export function keepsForContainers(document: Document): Keep[] {
  const { source, tree, scan } = document;
  const keeps: Keep[] = [];
  if (scan.grammar.hasPluginContainers) keeps.push(...directivesLeftAsCode(document));
  if (scan.containers.length === 0) return keeps;
  eachBlock(tree, (parent) => {
    if (!holdsBlocks(parent)) return;
    parent.children.forEach((node, index, siblings) => {
      if (node.type !== "container") return;
      const name = inWords(node.kind);
      if (node.shape === "indented" && node.children.length > 0 && !isNative(document, node.kind)) {
        const detail = `GitHub shows the body of this ${name} as code; set the dialect of the site to format it`;
        keeps.push({ ...wholeBlock(source, node), outermost: true, ...because("rendererDiffers", detail) });
      } else if (hasLazyLine(source, node, parent.prefix)) {
        const detail = `renderers disagree on where this ${name} ends, as a line lacks its indent`;
        keeps.push({ ...wholeBlock(source, node), ...because("parsersDisagree", detail) });
      }
      if (
        /`[^]*\n[^]*`/.test(node.opening) &&
        source.slice(node.openingRange.start, node.openingRange.end).includes("\t")
      ) {
        const why = because("extensionSyntax", `the tabs in this ${name} may be a part of a string`);
        keeps.push({ ...wholeBlock(source, node), ...why });
      }
      if (/^ *(?:```|~~~)/.test(node.opening)) {
        const why = because("extensionSyntax", `another fence could close this ${name}`);
        eachBlock(node, (block) => block.type === "code" && keeps.push({ ...wholeBlock(source, block), ...why }));
      }
      const next = siblings[index + 1];
      if (node.shape === "beside" && next && isIndented(source, node, parent) && isIndented(source, next, parent)) {
        const detail = `without its indent, this ${name} could take in the block below`;
        keeps.push({
          ...wholeBlock(source, node),
          end: blockEndOf(source, next),
          ...because("parsersDisagree", detail),
        });
      } else if (node.shape === "beside" && wouldTakeIn(source, node, siblings[index + 1], parent.prefix)) {
        const detail = `without its indent this ${name} would take in the block below`;
        keeps.push({ ...wholeBlock(source, node), ...because("parsersDisagree", detail) });
      }
      const term = node.kind === "definition" ? siblings[index - 1] : undefined;
      if (term?.type !== "paragraph") return;
      // A term of one line that stays on one line is nothing to tell of.
      if (lineEndAt(source, startOf(term)) >= endOf(term)) term.keepsLineBreaks = true;
      else
        keeps.push({
          ...wholeBlock(source, term),
          // A backslash for a hard break would show.
          only: source.slice(startOf(term), endOf(term)).includes("  \n") ? undefined : "lineBreaks",
          ...because("extensionSyntax", "each line is a term"),
        });
    });
  });
  return keeps;
}
