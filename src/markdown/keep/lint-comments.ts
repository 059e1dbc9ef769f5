// The comments that turn off rules of markdownlint and rumdl. A block stays as written where mdfmt would apply one.
import type { Nodes, Root } from "mdast";
import type { Options } from "../../options/formatting.js";
import { type LintRule, lintRulesNamed } from "../../options/lint-rules.js";
import { layoutOf } from "../../options/prose-settings.js";
import { because, type Keep } from "../ast/keep.js";
import type { Range } from "../ast/nodes.js";
import { eachBlock, holdsBlocks, nodesOf } from "../ast/walk.js";
import { blockEndOf, gapBetween } from "../source/block-ends.js";
import { endOf, firstIndexWhere, lineEndAt, lineStartAt, startOf } from "../source/positions.js";

const COMMENT =
  /<!--\s*(?:markdownlint|rumdl)-((?:dis|en)able(?:-file|-line|-next-line)?|capture|restore)(?:\s([^<>]*))?-->/g;
const WHY = because("ignoreComment", "a comment turns off a linter's rule for it");

const GAP_RULES: Partial<Record<Nodes["type"], LintRule>> = {
  heading: "MD022",
  code: "MD031",
  list: "MD032",
  table: "MD058",
};

/** The rules that mdfmt would apply to the block itself. */
function rulesOf(node: Nodes, written: string, { emphasis, strong = emphasis }: Options): LintRule[] {
  switch (node.type) {
    case "heading":
      return ["MD003", "MD019", "MD021", "MD023"];
    case "list":
      return ["MD005", "MD030", ...(node.ordered ? (["MD029"] as const) : (["MD004", "MD007"] as const))];
    case "code":
      return ["MD046", "MD048"];
    case "table":
      return ["MD055", "MD056", "MD060"];
    case "thematicBreak":
      return ["MD035"];
    case "blockquote":
      return /^[ >]*> {2}/m.test(written) ? ["MD027"] : [];
    case "paragraph": {
      const hasMarkers = /[*_]/.test(written);
      const applies = {
        MD009: /[ \t]$/m.test(written),
        MD049: hasMarkers && emphasis !== "keep",
        MD050: hasMarkers && strong !== "keep",
      };
      return (Object.keys(applies) as (keyof typeof applies)[]).filter((rule) => applies[rule]);
    }
    default:
      return [];
  }
}

/** Where each rule is off, in order and without overlaps. */
function disabledRanges(tree: Root, source: string): Map<LintRule, Range[]> {
  const ranges = new Map(lintRulesNamed(undefined).map((rule) => [rule, [] as Range[]]));
  const offSince = new Map<LintRule, number>();
  const offInFile = new Set<LintRule>();
  let captured: LintRule[] = [];
  const turn = (rules: readonly LintRule[], isOff: boolean, at: number): void => {
    for (const rule of rules.filter((one) => offSince.has(one) !== isOff)) {
      if (isOff) offSince.set(rule, at);
      else ranges.get(rule)!.push({ start: offSince.get(rule)!, end: at });
      if (!isOff) offSince.delete(rule);
    }
  };

  for (const node of nodesOf(tree)) {
    if (node.type !== "html") continue;
    for (const match of source.slice(startOf(node), endOf(node)).matchAll(COMMENT)) {
      const [, action, names = ""] = match;
      const at = startOf(node) + match.index;
      const rules = names.trim() === "" ? lintRulesNamed(undefined) : names.split(/[\s,]+/).flatMap(lintRulesNamed);
      if (action === "disable" || action === "enable") turn(rules, action === "disable", at);
      else if (action === "capture") captured = [...offSince.keys()];
      else if (action === "restore") for (const rule of ranges.keys()) turn([rule], captured.includes(rule), at);
      else if (action === "disable-file") for (const rule of rules) offInFile.add(rule);
      else if (action === "enable-file") for (const rule of rules) offInFile.delete(rule);
      else if (action!.startsWith("disable")) {
        const start = action === "disable-line" ? lineStartAt(source, at) : lineEndAt(source, at + match[0].length) + 1;
        for (const rule of rules)
          if (!offSince.has(rule)) ranges.get(rule)!.push({ start, end: lineEndAt(source, start) });
      }
    }
  }
  turn([...offSince.keys()], false, source.length);
  for (const rule of offInFile) ranges.set(rule, [{ start: 0, end: source.length }]);
  return ranges;
}

export function keepsForLintComments(tree: Root, source: string, options: Options): Keep[] {
  if (!source.includes("-disable") || !/(?:markdownlint|rumdl)-disable/.test(source)) return [];
  const ranges = disabledRanges(tree, source);
  const isOff = (rule: LintRule | undefined, start: number, end: number): boolean => {
    const all = (rule && ranges.get(rule)) ?? [];
    return (all[firstIndexWhere(all, (range) => range.end > start)]?.start ?? Infinity) < end;
  };
  const rewraps = layoutOf(options) !== undefined;
  const keeps: Keep[] = [];
  eachBlock(tree, (node) => {
    if (holdsBlocks(node) && node.type !== "list") {
      node.children.forEach((block, index, blocks) => {
        const above = blocks[index - 1];
        const gap = above && gapBetween(source, above, block, node.prefix);
        if (!above || gap === "\n\n") return;
        const [start, end] = [blockEndOf(source, above), startOf(block)];
        const rules = gap === "\n" ? [GAP_RULES[above.type], GAP_RULES[block.type]] : ["MD012" as const];
        if (rules.some((rule) => isOff(rule, start - 1, end + 1))) keeps.push({ start, end, only: "gap", ...WHY });
      });
    }
    if (node.type === "root") return;
    const [start, end] = [startOf(node), blockEndOf(source, node)];
    if (rulesOf(node, source.slice(start, end), options).some((rule) => isOff(rule, start, end)))
      keeps.push({ start, end, ...WHY });
    else if (rewraps && node.type === "paragraph" && isOff("MD013", start, end))
      keeps.push({ start, end, only: "lineBreaks", ...WHY });
  });
  return keeps;
}
