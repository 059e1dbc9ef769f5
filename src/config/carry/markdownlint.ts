// markdownlint with its two commands, and rumdl, which has its rules.
import type { FormatOptions } from "../../options/formatting.js";
import { STYLE_OPTIONS } from "../../options/style.js";
import { type LintRule, lintRulesNamed } from "../../options/lint-rules.js";
import type { Table } from "../tables.js";
import { type Carried, type Carrier, nothingFrom, unlessUnused } from "./carried.js";
import {
  countOf,
  defined,
  readData,
  readFirst,
  readIgnoreFile,
  stringsOf,
  tableOf,
  translated,
  withExtended,
} from "./data-files.js";
import { allBut, patternsOf } from "./globs.js";

const MARKERS = { asterisk: "*", underscore: "_" } as const;
const CLI2_FILES = ["jsonc", "yaml", "cjs", "mjs"].map((extension) => `.markdownlint-cli2.${extension}`);
const RULE_FILES = [
  ...["jsonc", "json", "yaml", "yml", "toml", "cjs", "mjs", "js"].map((extension) => `.markdownlint.${extension}`),
  ".markdownlintrc",
];

/** A rule's parameters in snake case, or nothing if it is off. */
type Rules = (id: LintRule) => Table | undefined;

function snakeCased(table: Table): Table {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key.replaceAll("-", "_"), value]));
}

/** A later key beats an earlier one, whether it is a rule's number, its name or a tag. */
function rulesOf(config: Table): Rules {
  const settings = new Map<string, unknown>();
  for (const [name, value] of Object.entries(config)) for (const id of lintRulesNamed(name)) settings.set(id, value);
  return (id) => {
    const setting = settings.get(id) ?? config.default ?? true;
    return setting === false || tableOf(setting).enabled === false ? undefined : snakeCased(tableOf(setting));
  };
}

/** A linter accepts many spellings, so all that its rules leave open stays as written. */
function valuesOf(rule: Rules): FormatOptions {
  const style = (id: LintRule): unknown => {
    const { style } = rule(id) ?? {};
    return typeof style === "string" ? style.toLowerCase().replaceAll("-", "_") : undefined;
  };
  const headingGap = (key: string): number | "keep" => {
    const lines = rule("MD022") && countOf(rule("MD022")![key] ?? 1);
    // The rule gives the fewest lines, and another the most.
    return lines && (lines > 1 || rule("MD012")) ? lines : "keep";
  };
  const hasPlainMarkers = rule("MD030") && Object.values(rule("MD030")!).every((spaces) => !(Number(spaces) > 1));
  const indent = rule("MD007") && hasPlainMarkers ? (countOf(rule("MD007")!.indent) ?? 2) : undefined;
  const thematicBreak = rule("MD035")?.style;
  return defined<FormatOptions>({
    bullet: translated(style("MD004"), { dash: "-", asterisk: "*", plus: "+" }) ?? "keep",
    number: style("MD029") === "ordered" || undefined,
    numbering: style("MD029") === "one" ? "ones" : rule("MD029") ? undefined : "keep",
    orderedDelimiter: "keep",
    listSpacing: "preserve",
    listIndent: indent === 2 ? undefined : STYLE_OPTIONS.listIndent.type.accepts(indent) ? indent : "keep",
    headings: style("MD003") === "atx" ? undefined : "keep",
    linesAboveHeadings: headingGap("lines_above"),
    linesBelowHeadings: headingGap("lines_below"),
    hardBreaks: rule("MD009") && Number(rule("MD009")!.br_spaces) < 2 ? undefined : "keep",
    emphasis: translated(style("MD049"), MARKERS),
    strong: translated(style("MD050"), MARKERS) ?? (style("MD049") === "asterisk" ? "keep" : undefined),
    indentedCode: style("MD046") === "fenced" ? undefined : "keep",
    fences: style("MD048") === "backtick" ? "keep-length" : "keep",
    thematicBreak: STYLE_OPTIONS.thematicBreak.type.accepts(thematicBreak) ? thematicBreak : "keep",
    tables: translated(style("MD060"), { aligned: "aligned", compact: "compact" }) ?? "keep",
  });
}

function carryRules(rule: Rules, carried: Carried): void {
  carried.values = valuesOf(rule);
  carried.losses.push("Its rules on content, and its limit on the length of a line, are not checked.");
}

export const carryMarkdownlint: Carrier = (folder) => {
  const carried = nothingFrom("markdownlint", false);
  const cli2 = tableOf(
    readFirst(folder, CLI2_FILES, carried) ?? readData(folder, "package.json", carried, "markdownlint-cli2"),
  );
  const config = tableOf(readFirst(folder, RULE_FILES, carried) ?? cli2.config);
  readIgnoreFile(folder, ".markdownlintignore", carried);
  if (!unlessUnused(carried)) return undefined;
  const globs = stringsOf(cli2.globs).map((glob) => glob.replace(/^#/, "!"));
  const skipped = globs.filter((glob) => glob[0] === "!").map((glob) => glob.slice(1));
  carried.excludes.unshift(
    ...allBut(
      patternsOf(
        globs.filter((glob) => glob[0] !== "!"),
        "beside",
      ),
    ),
  );
  carried.excludes.push(...patternsOf([...skipped, ...stringsOf(cli2.ignores)], "beside"));
  carryRules(rulesOf(Object.assign({}, ...withExtended(folder, config, carried)) as Table), carried);
  return carried;
};

function reflowOf({ reflow, reflow_mode: mode, line_length: length }: Table, global: Table): FormatOptions {
  if (reflow !== true) return {};
  const width = countOf(length ?? global.line_length) ?? 80;
  const meant = { normalize: { wrap: width || "no" }, sentence_per_line: { sentences: true } } as const;
  return translated(String(mode).replaceAll("-", "_"), meant) ?? {};
}

export const carryRumdl: Carrier = (folder) => {
  const carried = nothingFrom("rumdl", false);
  const found =
    readFirst(folder, [".rumdl.toml", "rumdl.toml", ".config/rumdl.toml"], carried) ??
    readData(folder, "pyproject.toml", carried, "tool", "rumdl");
  if (found === undefined) return undefined;
  const layers = withExtended(folder, tableOf(found), carried);
  const config: Table = Object.assign({}, ...layers, ...layers.map((layer) => tableOf(layer.rules)));
  const global = snakeCased(Object.assign({}, config, ...layers.map((layer) => tableOf(layer.global))) as Table);
  const idsIn = (...keys: string[]): string[] => keys.flatMap((key) => stringsOf(global[key])).flatMap(lintRulesNamed);
  const [disabled, enabled] = [idsIn("disable", "extend_disable"), idsIn("enable", "extend_enable")];
  const isOnlySome = stringsOf(global.enable).some((name) => name.toUpperCase() !== "ALL");
  const configured = rulesOf(config);
  const rule: Rules = (id) =>
    disabled.includes(id) || (isOnlySome && !enabled.includes(id)) ? undefined : configured(id);

  carryRules(rule, carried);
  Object.assign(carried.values, reflowOf(rule("MD013") ?? {}, global));
  if (global.flavor === "mkdocs") carried.values.dialect = "mkdocs";
  carried.excludes.push(
    ...allBut(patternsOf(stringsOf(global.include), "anywhere")),
    ...patternsOf(stringsOf(global.exclude), "anywhere"),
  );
  for (const [glob, names] of Object.entries(tableOf(global.per_file_ignores))) {
    const off = stringsOf(names).flatMap(lintRulesNamed);
    const values = Object.entries(valuesOf((id) => (off.includes(id) ? undefined : rule(id))));
    const changes = values.filter(([name, value]) => carried.values[name as keyof FormatOptions] !== value);
    carried.overrides.push({ files: [glob], values: Object.fromEntries(changes) });
  }
  return carried;
};
