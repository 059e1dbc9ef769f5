// The one way from a text to a tree that holds the whole page.
import type { Root } from "mdast";
import type { Options } from "../../options/formatting.js";
import type { Dialect } from "../ast/dialect.js";
import { dialectNamed, dialectOfPage } from "../dialects/index.js";
import type { ContainerRule } from "../syntax/containers.js";
import { type Grammar, grammarOf } from "../syntax/grammar.js";
import { parseWithContainers } from "./containers/parse.js";
import { parseMarkdown } from "./parse.js";
import type { Parser } from "./parsers.js";
import { recognise } from "./scan/recognise.js";
import type { Scan } from "./scan/scan.js";

/**
 * Only offsets are sure to be true in its tree: a container's opening of several lines is one line to the parser, so
 * work lines and columns out from the offsets.
 */
export interface Document {
  source: string;
  tree: Root;
  dialect: Dialect;
  /** Only the page's own syntax tells the dialect. */
  isGuessed: boolean;
  /** Containers were looked for. */
  readsContainers: ParseSettings["containers"];
  /** What was found beyond the parser's own nodes. */
  scan: Scan;
}

export interface ParseSettings {
  dialect: Options["dialect"];
  parser: Parser;
  grammarOf?(dialect: Dialect): Grammar;
  /** Without them, their lines are noted as syntax beside the blocks that CommonMark sees. */
  containers?: boolean | ((rule: ContainerRule) => boolean);
}

function read(
  source: string,
  grammar: Grammar,
  parser: Parser,
  containers: ParseSettings["containers"],
  isGuessed: boolean,
): Document {
  const { dialect } = grammar;
  const parse = (text: string): Root => parseMarkdown(text, dialect, parser);
  const tree =
    containers && grammar.containers.length > 0
      ? parseWithContainers(source, grammar, parse, containers === true ? undefined : containers)
      : parse(source);
  return { source, tree, dialect, isGuessed, readsContainers: containers, scan: recognise(tree, source, grammar) };
}

export function mayHoldContainers({ scan }: Document): boolean {
  const { names, containers, grammar } = scan;
  if (grammar.hasPluginContainers) return true;
  return containers.length > 0 || (names.size > 0 && grammar.containerNames.some((name) => names.has(name)));
}

/** Reads a text in the dialect of a document, whatever hints it has itself. */
export function parseAlike(
  { scan: { grammar }, isGuessed, readsContainers }: Document,
  source: string,
  parser: Parser,
): Document {
  return read(source, grammar, parser, readsContainers, isGuessed);
}

export function parseDocument(source: string, settings: ParseSettings): Document {
  const { parser, containers = true } = settings;
  const grammarFor = settings.grammarOf ?? grammarOf;
  const named = grammarFor(dialectNamed(settings.dialect));
  if (containers && named.dialect.containers.length > 0) return read(source, named, parser, containers, false);

  // Most other pages hold no container, which shows without a search for them.
  const plain = read(source, named, parser, false, false);
  const dialect = settings.dialect === "auto" ? dialectOfPage(plain.tree, plain.scan.names) : named.dialect;
  const isGuessed = dialect !== named.dialect;
  if (!containers) return { ...plain, dialect, isGuessed };
  return isGuessed || mayHoldContainers(plain)
    ? read(source, grammarFor(dialect), parser, containers, isGuessed)
    : { ...plain, readsContainers: containers };
}
