import type { Dialect } from "../ast/dialect.js";
import { CONTAINERS, type ContainerRule, lineRuleOf } from "./containers.js";
import { byFirstCharacter } from "./first-characters.js";
import { INLINE_SYNTAX, type InlineRule } from "./inline-table.js";
import { IGNORE_COMMENTS, LINE_SYNTAX, type LineRule, PLAIN_WORD, startsWithPlainWord } from "./line-table.js";
import { appliesIn, inlineCandidateOf, triggerOf } from "./triggers.js";

function byPriority(first: InlineRule | LineRule, second: InlineRule | LineRule): number {
  return (second.priority ?? 0) - (first.priority ?? 0);
}

const UNUSUAL_LINE = new RegExp(String.raw`\n(?!${PLAIN_WORD})`, "g");
const PLAIN_GAP = new RegExp(String.raw`(?<=[A-Za-z\d.,:;?!)\x60])[ \n](?:${PLAIN_WORD})`, "y");

export function containerPatternOf(rules: readonly ContainerRule[]): string {
  return rules.flatMap(({ opening, closing }) => [opening.source, closing?.source ?? []].flat()).join("|") || "(?!)";
}

/** The rows of the syntax tables that apply in a dialect, ready to search with. */
export class Grammar {
  /** Finds the places where an inline rule may match. */
  readonly trigger: RegExp;
  /** See `candidate-lines.ts`. A plugin's rules may match anywhere. */
  readonly inlineCandidate: RegExp | undefined;
  readonly containers: readonly ContainerRule[];
  /** A page on which the other tables find none of these holds no container. */
  readonly containerNames: readonly string[];
  readonly hasPluginContainers: boolean;
  /** Those that may open or close with a character. */
  readonly containersFor: (character: string) => readonly ContainerRule[];
  private anyContainerLine: RegExp | undefined;
  private readonly inlineRules: readonly InlineRule[];
  private readonly rulesByTrigger = new Map<string, InlineRule[]>();
  private readonly lineRulesFor: (character: string) => readonly LineRule[];
  private readonly linePatterns = new Map<LineRule, RegExp>();
  private readonly hasPluginLines: boolean;

  constructor(
    readonly dialect: Dialect,
    private readonly extraInline: readonly InlineRule[] = [],
    private readonly extraLines: readonly LineRule[] = [],
    private readonly extraContainers: readonly ContainerRule[] = [],
  ) {
    const applies = appliesIn(dialect);
    this.containers = [...extraContainers, ...CONTAINERS.filter(applies)];
    this.hasPluginContainers = extraContainers.some(({ isPlugins }) => isPlugins);
    this.containerNames = [
      "codeContainer",
      ...this.containers.flatMap((rule) => rule.foundAs ?? rule.verbatimKind ?? rule.kind),
    ];
    const containerLines = this.containers.filter(({ foundAs }) => !foundAs).map(lineRuleOf);
    this.inlineRules = [...INLINE_SYNTAX.filter(applies), ...extraInline].sort(byPriority);
    this.trigger = new RegExp(triggerOf(this.inlineRules), "g");
    this.hasPluginLines = extraLines.length > 0 || this.hasPluginContainers;
    const lineRules = [...IGNORE_COMMENTS, ...LINE_SYNTAX.filter(applies), ...containerLines, ...extraLines];
    lineRules.sort(byPriority);
    this.lineRulesFor = this.hasPluginLines
      ? () => lineRules
      : byFirstCharacter(lineRules, ({ pattern }) => pattern.source);
    this.containersFor = this.hasPluginContainers
      ? () => this.containers
      : byFirstCharacter(this.containers, (rule) => containerPatternOf([rule]));
    // A plugin's pattern has flags of its own.
    for (const rule of extraLines) this.linePatterns.set(rule, rule.pattern);
    if (!this.hasPluginLines && extraInline.length === 0)
      this.inlineCandidate = new RegExp(inlineCandidateOf(dialect), "g");
  }

  /** The same, with a row that is tried before those of the table. */
  withContainer(rule: ContainerRule): Grammar {
    return new Grammar(this.dialect, this.extraInline, this.extraLines, [...this.extraContainers, rule]);
  }

  inlineRulesFor(triggerText: string): readonly InlineRule[] {
    let rules = this.rulesByTrigger.get(triggerText);
    if (!rules) {
      rules = this.inlineRules.filter((rule) => new RegExp(`^(?:${rule.trigger})`).test(triggerText));
      this.rulesByTrigger.set(triggerText, rules);
    }
    return rules;
  }

  /** Whether it takes no more than the first word to tell that no rule matches a line. */
  startsPlainly(text: string, offset: number): boolean {
    return !this.hasPluginLines && startsWithPlainWord(text, offset);
  }

  /** Whether the gap at `offset` comes after ordinary prose, and before what would start a line plainly. */
  isPlainGap(text: string, offset: number): boolean {
    PLAIN_GAP.lastIndex = offset;
    return PLAIN_GAP.test(text) && !this.hasPluginLines;
  }

  /** The start of the next line after `offset` that does not start plainly, or 0. */
  nextUnusualLine(text: string, offset: number): number {
    if (this.hasPluginLines) return text.indexOf("\n", offset) + 1;
    UNUSUAL_LINE.lastIndex = offset;
    return UNUSUAL_LINE.test(text) ? UNUSUAL_LINE.lastIndex : 0;
  }

  isPluginLine(text: string, offset: number): boolean {
    return this.hasPluginLines && this.extraLines.includes(this.lineRuleAt(text, offset)!);
  }

  /** Whether a line that starts with no white space may open or close a container. */
  isContainerLine(line: string): boolean {
    this.anyContainerLine ??= new RegExp(`^(?:${containerPatternOf(this.containers.filter(({ end }) => !end))})`);
    return this.anyContainerLine.test(line);
  }

  /** `offset` is at a line's first character that is not white space. */
  lineRuleAt(text: string, offset: number): LineRule | undefined {
    if (this.startsPlainly(text, offset)) return undefined;
    return this.lineRulesFor(text.charAt(offset)).find((rule) => {
      let pattern = this.linePatterns.get(rule);
      if (!pattern) this.linePatterns.set(rule, (pattern = new RegExp(rule.pattern.source, "my")));
      pattern.lastIndex = offset;
      return pattern.test(text);
    });
  }
}

const grammars = new Map<string, Grammar>();

export function grammarOf(dialect: Dialect): Grammar {
  let grammar = grammars.get(dialect.name);
  if (!grammar) grammars.set(dialect.name, (grammar = new Grammar(dialect)));
  return grammar;
}
