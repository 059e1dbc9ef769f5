import type { List, Nodes } from "mdast";
import { type Diagnostic, MdfmtError, type Place, placeAt } from "../../diagnostics.js";
import { stringifyTree } from "../../editing/stringify-tree.js";
import { endOf, skipSpacesBack, startOf } from "../../markdown/source/positions.js";
import type { Range } from "../../markdown/ast/nodes.js";
import { holdsBlocks } from "../../markdown/ast/walk.js";
import type { Options } from "../../options/formatting.js";
import { contentsOf } from "../contents.js";
import { type HeadingEntry, isSectionHeading } from "../headings.js";
import type { Page } from "../page.js";
import { isIgnored, walk } from "../walk.js";
import { prefixAt } from "./headings.js";
import { editPage, type Splice } from "./splice.js";

interface Marker extends Range {
  isMdformats: boolean;
  isStart: boolean;
  settings: string[];
  ancestors: readonly Nodes[];
}

const COMMENT = /<!--([^]*?)(?:-->|$)/g;
const SHOWS_COMMENTS = /^\s*<(?:pre|script|style|textarea)\b/i;
const MDX_COMMENT = /^\{\/\*([^]*)\*\/\}$/g;

export function mayHaveToc(text: string): boolean {
  return /(?:<!--|\{\/\*)\s*(?:mdformat-)?toc\b/.test(text);
}

/** A marker is a comment in an HTML block, or one of MDX's on a line of its own. */
function commentPatternOf(node: Nodes, parent: Nodes | undefined, text: string): RegExp | undefined {
  if (node.type === "verbatim") {
    const startsLine = /^[\n>]?$/.test(text[skipSpacesBack(text, startOf(node)) - 1] ?? "");
    return startsLine && node.value.startsWith("{/*") ? MDX_COMMENT : undefined;
  }
  const isBlock = !/paragraph|heading|tableCell|emphasis|strong|delete|link/.test(parent?.type ?? "");
  return node.type === "html" && isBlock && !SHOWS_COMMENTS.test(node.value) ? COMMENT : undefined;
}

function markersOf({ tree, text }: Page): Marker[] {
  const markers: Marker[] = [];
  walk(tree, (node, _next, ancestors) => {
    const pattern = node.position && commentPatternOf(node, ancestors.at(-1), text);
    for (const found of pattern ? text.slice(startOf(node), endOf(node)).matchAll(pattern) : []) {
      const [name, ...words] = found[1]!.trim().split(/\s+/);
      const isMdformats = name === "mdformat-toc" && (words[0] === "start" || words[0] === "end");
      if (!isMdformats && !(/^(?:toc|tocstop|\/toc)$/.test(name!) && words.every((word) => word.startsWith("--"))))
        continue;
      const start = startOf(node) + found.index;
      const isStart = isMdformats ? words.shift() === "start" : name === "toc";
      markers.push({
        start,
        end: start + found[0].length,
        isMdformats,
        isStart,
        settings: words,
        ancestors: [...ancestors],
      });
    }
  });
  return markers;
}

function levelOf({ settings }: Marker, name: string, fallback: number, place: () => Place): number {
  const value = settings.findLast((word) => word.startsWith(`--${name}=`))?.slice(name.length + 3);
  if (value === undefined || /^[1-6]$/.test(value)) return Number(value ?? fallback);
  throw new MdfmtError(`--${name}: got "${value}"; use a level from 1 to 6`, place());
}

/** As the tool that each marker comes from does, mdformat's lists the headings above it too. */
function listedBy(marker: Marker, { headings, text }: Page): HeadingEntry[] {
  const place = (): Place => placeAt(text, marker.start);
  const [least, most] = [levelOf(marker, "minlevel", 1, place), levelOf(marker, "maxlevel", 6, place)];
  return headings
    .filter(
      ({ depth, node }) => depth >= least && depth <= most && (marker.isMdformats || startOf(node) > marker.start),
    )
    .filter(isSectionHeading);
}

function linesOf(list: List, { dialect }: Page, options: Options): string[] {
  const bullet = /^[-+*]$/.test(options.bullet) ? options.bullet : "-";
  const indent = dialect === "mkdocs" ? "    " : "  ";
  const printing = { options: { ...options, dialect } };
  const linesIn = ({ children }: List): string[] =>
    children.flatMap(({ children: [link, inner] }) => [
      `${bullet} ${stringifyTree(link!, printing).trimEnd()}`,
      ...(inner ? linesIn(inner as List).map((line) => indent + line) : []),
    ]);
  return linesIn(list);
}

function refreshed(page: Page, opening: Marker, closing: Marker | undefined, options: Options): Splice {
  const { text } = page;
  const lost =
    closing && page.headings.find(({ node }) => startOf(node) > opening.end && startOf(node) < closing.start);
  if (lost)
    throw new MdfmtError(
      "--toc would delete this heading; move it out from between the markers",
      lost.node.position!.start,
    );

  const isNested = opening.ancestors.some((node) => node.type !== "root" && holdsBlocks(node));
  const prefix = isNested ? prefixAt(text, opening.start) : "";
  const lines = linesOf(contentsOf(listedBy(opening, page)), page, options);
  const between = ["", ...lines, ...(lines.length > 0 ? [""] : [])].map((line) => `\n${(prefix + line).trimEnd()}`);
  const name = opening.isMdformats ? "mdformat-toc end" : "tocstop";
  const added = closing ? "" : text[opening.start] === "<" ? `<!-- ${name} -->` : `{/* ${name} */}`;
  return { start: opening.end, end: closing?.start ?? opening.end, text: `${between.join("")}\n${prefix}${added}` };
}

/** Writes the contents between each pair of markers, and adds an end marker that is missing. */
export function refreshToc(page: Page, options: Options, warnings: Diagnostic[]): Page {
  const splices = markersOf(page).flatMap((marker, at, markers) => {
    if (!marker.isStart) return [];
    if (isIgnored(marker.ancestors)) {
      const message = "the contents were not refreshed, because an ignore comment covers them";
      warnings.push({ severity: "warning", message, ...placeAt(page.text, marker.start) });
      return [];
    }
    const next = markers[at + 1];
    return [refreshed(page, marker, next?.isStart === false ? next : undefined, options)];
  });
  const changes = splices.filter(({ start, end, text }) => page.text.slice(start, end) !== text);
  return editPage(page, changes, "refreshing the contents");
}
