// dprint, and deno fmt, which is built on it.
import type { FormatOptions } from "../../options/formatting.js";
import type { Table } from "../tables.js";
import { type Carrier, nothingFrom } from "./carried.js";
import { countOf, defined, readFirst, stringsOf, tableOf, translated, withExtended } from "./data-files.js";
import { allBut, patternsOf } from "./globs.js";

const DPRINT_FILES = ["dprint.json", "dprint.jsonc", ".dprint.json", ".dprint.jsonc"];
const MARKERS = { asterisks: "*", underscores: "_" } as const;
/** Neither tool takes MDX. */
const NOT_FORMATTED = "*.mdx";
const CODE_LOSS = "Code in fences and HTML stay as written, unless you set [code-formatters].";

/** The keys that mdfmt cannot follow, each with the value that asks for nothing. */
const UNMATCHED: Table = {
  maxBlankLines: 1,
  wrapUnspacedScripts: false,
  wrapCodeSpans: true,
  ignoreDirective: "dprint-ignore",
  ignoreFileDirective: "dprint-ignore-file",
  ignoreStartDirective: "dprint-ignore-start",
  ignoreEndDirective: "dprint-ignore-end",
};

function valuesOf(settings: Table): FormatOptions {
  const width = countOf(settings.lineWidth) || 80;
  const textWrap = settings.textWrap ?? (settings.deno === true ? "always" : "maintain");
  return defined<FormatOptions>({
    style: "dprint",
    wrap: translated(textWrap, { maintain: "keep", maintainAndWrap: "keep", never: "no", always: width }),
    sentences: textWrap === "sentence" || undefined,
    emphasis: translated(settings.emphasisKind, MARKERS),
    strong: translated(settings.strongKind, MARKERS),
    hardBreaks: translated(settings.hardBreakKind, { backslash: "backslash", doubleSpace: "spaces" }),
    bullet: translated(settings["list.unorderedMarker"] ?? settings.unorderedListKind, { dashes: "-", asterisks: "*" }),
    listIndent: translated(settings["list.indentKind"] ?? settings.listIndentKind, { pythonMarkdown: 4 }),
    headings: translated(settings["heading.kind"] ?? settings.headingKind, { setext: "keep" }),
    linesAboveHeadings: countOf(settings["heading.blankLinesAbove"]),
    tables:
      settings["table.skipFormat"] === true
        ? "keep"
        : translated(settings["table.cellPadding"], { space: "compact", none: "keep" }),
    endOfLine: translated(settings.newLineKind, { lf: "lf", crlf: "crlf", auto: "keep", system: "keep" }),
  });
}

export const carryDprint: Carrier = (folder) => {
  const carried = nothingFrom("dprint", true);
  const config = readFirst(folder, DPRINT_FILES, carried);
  if (config === undefined) return undefined;
  const layers = withExtended(folder, tableOf(config), carried);
  const all = (key: string): string[] => layers.flatMap((layer) => stringsOf(layer[key]));
  const isWhole = carried.unread.length === 0;
  if (isWhole && !all("plugins").some((plugin) => /markdown/i.test(plugin))) return undefined;

  const settings: Table = Object.assign({}, ...layers, ...layers.map((layer) => tableOf(layer.markdown)));
  carried.values = valuesOf(settings);
  if (!isWhole && settings.textWrap === undefined) delete carried.values.wrap;
  const associations = stringsOf(settings.associations);
  carried.excludes.push(
    ...allBut(patternsOf(all("includes"), "anywhere")),
    ...(associations.some((glob) => glob.includes("mdx")) ? [] : [NOT_FORMATTED]),
    ...patternsOf(all("excludes"), "anywhere"),
    ...patternsOf(
      associations.flatMap((glob) => (glob[0] === "!" ? [glob.slice(1)] : [])),
      "anywhere",
    ),
  );
  carried.losses.push(CODE_LOSS);
  for (const [key, idle] of Object.entries(UNMATCHED))
    if ((settings[key] ?? idle) !== idle) carried.losses.push(`${key} has no counterpart.`);
  if (settings.textWrap === "maintainAndWrap")
    carried.losses.push("Long lines are not broken, as maintainAndWrap asks.");
  if (carried.values.headings) carried.losses.push("Underlined headings stay, but others do not become so.");
  return carried;
};

export const carryDeno: Carrier = (folder) => {
  const carried = nothingFrom("deno fmt", true);
  const config = readFirst(folder, ["deno.json", "deno.jsonc"], carried);
  if (config === undefined) return undefined;
  const { exclude, fmt } = tableOf(config);
  // Deno 1 had these two groups.
  const settings = { ...tableOf(tableOf(fmt).options), ...tableOf(tableOf(fmt).files), ...tableOf(fmt) };
  const textWrap = settings.proseWrap === "preserve" ? "maintain" : (settings.proseWrap ?? "always");
  carried.values = valuesOf({ textWrap, lineWidth: settings.lineWidth, newLineKind: settings.newLineKind });
  carried.values.codeSpanLines = "keep";
  carried.excludes.push(
    ...allBut(patternsOf(stringsOf(settings.include), "beside")),
    NOT_FORMATTED,
    ...patternsOf([...stringsOf(exclude), ...stringsOf(settings.exclude)], "beside"),
  );
  carried.losses.push(CODE_LOSS);
  return carried;
};
