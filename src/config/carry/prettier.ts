// Prettier, and oxfmt, which has its options.
import type { FormatOptions } from "../../options/formatting.js";
import type { Table } from "../tables.js";
import { type Carried, type Carrier, nothingFrom, unlessUnused } from "./carried.js";
import {
  countOf,
  defined,
  listOf,
  readData,
  readFirst,
  readIgnoreFile,
  stringsOf,
  tableOf,
  translated,
} from "./data-files.js";
import { fitsAllMarkdown, patternsOf } from "./globs.js";

const SCRIPTS = ["js", "ts", "mjs", "mts", "cjs", "cts"];
const PRETTIER_FILES = [
  ".prettierrc",
  ...["json", "yaml", "yml", "json5", ...SCRIPTS].map((extension) => `.prettierrc.${extension}`),
  ...SCRIPTS.map((extension) => `prettier.config.${extension}`),
  ".prettierrc.toml",
];
const OXFMT_FILES = [".oxfmtrc.json", ".oxfmtrc.jsonc", ...SCRIPTS.map((extension) => `oxfmt.config.${extension}`)];

/** Later blocks of an item are at most three columns to the right of its text. */
const WIDEST_INDENT = 8;

function valuesOf(settings: Table): FormatOptions {
  const width = countOf(settings.printWidth) || 80;
  const tabWidth = countOf(settings.tabWidth) ?? 2;
  const joinsLines = settings.proseWrap === "never";
  return defined<FormatOptions>({
    style: "prettier",
    wrap: translated(settings.proseWrap, { preserve: "keep", never: "no", always: width }),
    tables: joinsLines ? "fit" : undefined,
    tableWidth: joinsLines ? width : undefined,
    listIndent: tabWidth > 2 ? Math.min(tabWidth, WIDEST_INDENT) : undefined,
    endOfLine: translated(settings.endOfLine, { lf: "lf", crlf: "crlf", auto: "keep" }),
  });
}

/** An override must also undo what the settings that it replaces had set. */
function overridingValuesOf(settings: Table, base: Table): FormatOptions {
  const unset: FormatOptions = { tables: "aligned", listIndent: "marker", tableWidth: 80 };
  const [before, after] = [base, { ...base, ...settings }].map((table) => ({ ...unset, ...valuesOf(table) }));
  const changes = Object.entries(after!).filter(([name, value]) => before![name as keyof FormatOptions] !== value);
  return Object.fromEntries(changes);
}

function carrySettings(config: Table, defaults: Table, editorconfig: Record<string, string>, carried: Carried): void {
  const settings: Table = {
    ...defaults,
    ...defined<Table>({
      printWidth: countOf(editorconfig.max_line_length),
      tabWidth: countOf(editorconfig.indent_size) ?? countOf(editorconfig.tab_width),
    }),
    ...config,
  };
  carried.values = valuesOf(settings);
  for (const { files, excludeFiles, options } of listOf(config.overrides).map(tableOf)) {
    const globs = [...stringsOf(files), ...stringsOf(excludeFiles).map((glob) => `!${glob}`)];
    carried.overrides.push({ files: globs, values: overridingValuesOf(tableOf(options), settings) });
    // A later width means something only if this one has turned wrapping on.
    if (globs.length > 0 && fitsAllMarkdown(globs)) Object.assign(settings, tableOf(options));
  }
  if (settings.embeddedLanguageFormatting !== "off")
    carried.losses.push("Code in fences and front matter stays as written, unless you set [code-formatters].");
  if (listOf(config.plugins).length > 0) carried.losses.push("Its plugins are not run.");
  for (const key of ["requirePragma", "insertPragma", "checkIgnorePragma"])
    if (config[key] === true) carried.losses.push(`${key} has no counterpart.`);
}

export const carryPrettier: Carrier = (folder, editorconfig) => {
  const carried = nothingFrom("Prettier", true);
  const config =
    readData(folder, "package.json", carried, "prettier") ??
    readData(folder, "package.yaml", carried, "prettier") ??
    readFirst(folder, PRETTIER_FILES, carried);
  // Many projects run it with no config at all.
  const isInstalled = (): boolean =>
    ["devDependencies", "dependencies"].some((key) => readData(folder, "package.json", carried, key, "prettier"));
  // oxfmt reads the same ignore file.
  if (config === undefined && !isInstalled() && OXFMT_FILES.some((name) => folder.has(name))) return undefined;
  readIgnoreFile(folder, ".prettierignore", carried);
  if (!unlessUnused(carried)) return undefined;
  carried.isOnlyInstalled = config === undefined;

  if (typeof config === "string")
    carried.unread.push(`The shared config "${config}" is not read; the settings come from the files instead.`);
  const isWhole = carried.unread.length === 0;
  carrySettings(tableOf(config), isWhole ? { proseWrap: "preserve" } : {}, editorconfig, carried);
  return carried;
};

export const carryOxfmt: Carrier = (folder, editorconfig) => {
  const carried = nothingFrom("oxfmt", true);
  const config = readFirst(folder, OXFMT_FILES, carried);
  if (config === undefined && !readData(folder, "package.json", carried, "devDependencies", "oxfmt")) return undefined;
  carried.isOnlyInstalled = config === undefined;
  const defaults = { printWidth: 100, ...(carried.unread.length === 0 && { proseWrap: "preserve" }) };
  readIgnoreFile(folder, ".prettierignore", carried);
  carried.excludes.push(...patternsOf(stringsOf(tableOf(config).ignorePatterns), "anywhere"));
  carrySettings(tableOf(config), defaults, editorconfig, carried);
  carried.values.codeSpanLines = "indent";
  return carried;
};
