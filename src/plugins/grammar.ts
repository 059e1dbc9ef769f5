// Makes rows of the syntax tables from the syntax that plugins add.
import type { Dialect } from "../markdown/ast/dialect.js";
import type { Extensions } from "../markdown/pipeline.js";
import { type ContainerRule, OPTION_LINES } from "../markdown/syntax/containers.js";
import { Grammar } from "../markdown/syntax/grammar.js";
import { ANY_CHARACTER } from "../markdown/syntax/triggers.js";
import type { InlineRule } from "../markdown/syntax/inline-table.js";
import type { LineRule } from "../markdown/syntax/line-table.js";
import { type OwnSyntax, stickyPatternOf } from "./syntax.js";

/** An escape, a character class, or the start of a group that captures. */
const GROUP_START = /\\.|\[(?:\\.|[^\]\\])*\]|(\((?:\?<[^=!>]+>|(?!\?)))/gs;

function marksOf({ pattern, closing, level }: OwnSyntax): { opening: RegExp; closing: RegExp } {
  return { opening: stickyPatternOf({ pattern, level }), closing: stickyPatternOf({ pattern: closing!, level }) };
}

function inlineRulesOf(syntax: OwnSyntax): InlineRule[] {
  const rule = { name: syntax.name, priority: syntax.priority, trigger: ANY_CHARACTER };
  if (!syntax.holdsMarkdown) return [{ ...rule, pattern: stickyPatternOf(syntax), role: "opaque" }];
  return Object.values(marksOf(syntax)).map((pattern) => ({ ...rule, pattern, role: "silent" }));
}

function lineRuleOf(syntax: OwnSyntax): LineRule {
  const pattern = stickyPatternOf(syntax);
  const covers = (source: string, start: number): number => {
    pattern.lastIndex = start;
    return start + pattern.exec(source)![0].trimEnd().length;
  };
  return { name: syntax.name, priority: syntax.priority, pattern, covers };
}

/** In the table, a group says which closing belongs to which opening. */
function withoutGroups({ source }: RegExp): RegExp {
  return new RegExp(source.replace(/^\^/, "").replace(GROUP_START, (all, group?: string) => (group ? "(?:" : all)));
}

function containerRulesOf({ level, name, pattern, closing }: OwnSyntax): ContainerRule[] {
  const rule = { kind: name, isPlugins: true, foundAs: [] } as const;
  if (level === "block")
    return [
      {
        ...rule,
        shape: closing ? "fenced" : "indented",
        opening: withoutGroups(pattern),
        closing: closing && withoutGroups(closing),
      },
    ];
  // Between colons, it is a container of the table's already.
  const header = new RegExp(OPTION_LINES);
  return [
    {
      ...rule,
      header,
      shape: "fenced",
      opening: new RegExp(String.raw`(?:\x60{3,}|~{3,})\{${name}\}`),
      isCodeFence: true,
    },
    { ...rule, header, shape: "indented", opening: new RegExp(String.raw`\.\. +${name}::`), anyIndent: true },
  ];
}

export function extensionsFor(syntaxes: readonly OwnSyntax[]): Extensions {
  const inline = syntaxes.filter(({ level }) => level === "inline");
  const blocks = syntaxes.filter(({ level }) => level !== "inline");
  const lines = blocks.filter(({ holdsMarkdown }) => !holdsMarkdown);
  const containers = blocks.filter(({ holdsMarkdown }) => holdsMarkdown).sort((a, b) => b.priority - a.priority);
  const grammars = new Map<Dialect, Grammar>();
  const grammarOf = (dialect: Dialect): Grammar => {
    if (!grammars.has(dialect))
      grammars.set(
        dialect,
        new Grammar(
          dialect,
          inline.flatMap(inlineRulesOf),
          lines.map(lineRuleOf),
          containers.flatMap(containerRulesOf),
        ),
      );
    return grammars.get(dialect)!;
  };
  return {
    grammarOf: syntaxes.length > 0 ? grammarOf : undefined,
    ownTypes: new Set([...inline, ...lines].map(({ name }) => name)),
    ownMarks: new Map(
      inline.filter(({ holdsMarkdown }) => holdsMarkdown).map((syntax) => [syntax.name, marksOf(syntax)]),
    ),
  };
}
