import type { Root } from "mdast";
import { type PluggableList, unified } from "unified";
import { loadVendor } from "../../package-files.js";
import { Arena } from "./native/arena.js";
import { lazyTreeOf } from "./native/lazy-tree.js";
import { ALWAYS_FITS, BYTES_PER_NODE, checkFitsInMemory, checkTablesFit } from "./native/memory.js";
import { MAX_NESTING } from "../ast/limits.js";
import { withinStack } from "./nesting.js";

/** Reads CommonMark, with or without GFM. Front matter is not its concern. */
export type Parser = (source: string, gfm: boolean) => Root;

let satteri: typeof import("../../vendor/satteri.js") | null | undefined;

/** None on a platform that satteri has no binary for. */
export function nativeParser(): Parser | undefined {
  if (satteri === undefined) {
    try {
      satteri = loadVendor("satteri");
    } catch {
      satteri = null;
    }
  }
  return satteri ? parseNatively : undefined;
}

const parseNatively: Parser = (source, gfm) => {
  // Only to count the elements before they are made.
  if (source.length > ALWAYS_FITS) arenaOf(source, gfm, BYTES_PER_NODE.plain);
  return satteri!.markdownToMdast(source, { features: { gfm, frontmatter: false } }) as Root;
};

export function nativeMdxParser(): ((source: string) => Root) | undefined {
  const features = { gfm: true, frontmatter: false, directive: true, math: true };
  return nativeParser() && ((source) => satteri!.mdxToMdast(source, { features }) as Root);
}

/** Only for use once `nativeParser` has given one. */
export function arenaOf(source: string, gfm: boolean, bytesPerNode: number = BYTES_PER_NODE.lazy): Arena {
  if (gfm) checkTablesFit(source, bytesPerNode);
  const { createMdastHandle, serializeHandle, dropHandle } = satteri!;
  const handle = createMdastHandle(source, { gfm, frontmatter: false }, true);
  const arena = new Arena(serializeHandle(handle), source);
  dropHandle(handle);
  checkFitsInMemory(arena.nodeCount, bytesPerNode);
  return arena;
}

const parseLazily: Parser = (source, gfm) => {
  const arena = arenaOf(source, gfm);
  // Making the nodes recurses. So a tree that may be too deep is left to satteri, and then checked.
  if (arena.mayBeDeeperThan(MAX_NESTING)) return parseNatively(source, gfm);
  const root = lazyTreeOf(arena);
  root.arena = arena;
  return root;
};

export function createRemarkParser(syntaxPlugins: PluggableList = []): Parser {
  const processors = new Map<boolean, { parse(source: string): Root }>();
  return (source, gfm) => {
    let processor = processors.get(gfm);
    if (!processor) {
      const { remarkParse, remarkGfm } = loadVendor<typeof import("../../vendor/remark.js")>("remark");
      processor = unified()
        .use(remarkParse)
        .use(gfm ? [remarkGfm] : [])
        .use(syntaxPlugins)
        .freeze();
      processors.set(gfm, processor);
    }
    return withinStack(() => processor.parse(source));
  };
}

export const referenceParser: Parser = createRemarkParser();

export function parserNamed(name: "satteri" | "remark"): Parser {
  return (name === "satteri" && nativeParser()) || referenceParser;
}

/** The same, for the formatter alone: the native parser's tree is lazy, and so is not plain data. */
export function workingParserNamed(name: "satteri" | "remark"): Parser {
  return parserNamed(name) === parseNatively ? parseLazily : referenceParser;
}
