import path from "node:path";
import { FORMAT_OPTIONS } from "../options/formatting.js";
import { kebabCase } from "../options/validate.js";
import type { ConfigContent } from "./config.js";
import { formatOfExtension } from "./file-types.js";
import type { Keys, Values } from "./keys.js";
import { globMatcher, type Matcher } from "./patterns.js";
import { isTable, KeyError, patternsAt, readValues, type Table, tableAt, type TableShape } from "./tables.js";

const MDFORMAT_TABLE: TableShape = {
  keys: {
    wrap: "wrap",
    number: "number",
    end_of_line: "endOfLine",
    validate: "validate",
    extensions: "extensions",
    codeformatters: "codeformatters",
  },
  otherKeys: ["exclude", "plugin"],
};

/** mdformat matches whole paths of files, so only a glob that ends in `/**` rules out a folder. */
function mdformatExcludes(globs: readonly string[]): Matcher {
  const isFile = globMatcher(globs, { braces: false });
  const folderGlobs = globs.filter((glob) => glob.endsWith("/**")).map((glob) => glob.slice(0, -"/**".length));
  const isFolder = globMatcher(folderGlobs, { braces: false });
  return (relativePath) => (relativePath.endsWith("/") ? isFolder(relativePath.slice(0, -1)) : isFile(relativePath));
}

function readMdformatPlugins(plugins: Table): Values {
  const values: Values = {};
  for (const [plugin, table] of Object.entries(plugins)) {
    for (const [key, value] of Object.entries(tableAt(plugin, table))) {
      // A switch that is off asks for nothing, and mdfmt never escapes the references that the other one spares.
      if (value === false || key === "ignore_missing_references") continue;
      if (key !== "compact_tables") {
        const advice = "mdfmt runs no mdformat plugins and keeps their syntax as written; remove the key";
        throw new KeyError(key, `key ${JSON.stringify(key)} in [plugin.${plugin}] is not supported: ${advice}`);
      }
      values.tables = "compact";
    }
  }
  return values;
}

export function readMdformatConfig({ exclude = [], plugin = {}, ...table }: Table): ConfigContent {
  return {
    values: {
      style: "mdformat",
      ...readMdformatPlugins(tableAt("plugin", plugin)),
      ...readValues(table, MDFORMAT_TABLE),
    },
    skips: mdformatExcludes(patternsAt("exclude", exclude)),
  };
}

const FLOWMARK_OPTIONS = [
  ...["width", "semantic", "cleanups", "smartquotes", "ellipses", "listSpacing"],
  ...["extendInclude", "exclude", "extendExclude", "filesMaxSize", "respectGitignore", "forceExclude"],
];
/** flowmark-rs has these. They are passed over, since no config may move the cache. */
const FLOWMARK_CACHE_FOLDER = /^(?:incremental[-_])?cache[-_]dir$/;

/** flowmark's sub-tables, such as `[formatting]`, only group keys. */
function flattened(table: Table): [string, unknown][] {
  return Object.entries(table).flatMap(([key, value]) => (isTable(value) ? flattened(value) : [[key, value]]));
}

export function readFlowmarkConfig(grouped: Table): ConfigContent {
  const { include, ...table } = Object.fromEntries(
    flattened(grouped).filter(([key]) => !FLOWMARK_CACHE_FOLDER.test(key)),
  );
  if (Number(table.width) < 0) table.width = 0;
  const keys: Keys = Object.fromEntries(
    FLOWMARK_OPTIONS.flatMap((name) =>
      [kebabCase(name), kebabCase(name).replaceAll("-", "_")].map((key) => [key, name]),
    ),
  );
  return {
    values: {
      style: "flowmark",
      ...readValues(table, { keys: { ...keys, cache: "cache", incremental: "cache" }, otherKeys: ["include"] }),
    },
    include: include === undefined ? undefined : patternsAt("include", include),
  };
}

const SNAPPER_FORMAT_KEYS: Keys = { extra_abbreviations: "abbreviations", max_width: "width" };
const SNAPPER_KEYS: Keys = { ...SNAPPER_FORMAT_KEYS, format: "format", default_format: "format", lang: "lang" };

/** These serve snapper's advice on long lines and its work on code, which mdfmt leaves as written. */
const SNAPPER_IDLE_KEYS = ["long_threshold", "code"];
/** mdfmt lacks these, so they pass only while they ask for nothing. */
const SNAPPER_ONLY_KEYS = ["clause_breaks", "verbatim_envs", "structure_envs", "verbatim_commands"];

function isIdleSnapperKey([key, value]: [string, unknown]): boolean {
  if (!SNAPPER_ONLY_KEYS.includes(key)) return SNAPPER_IDLE_KEYS.includes(key);
  if (value === false || (Array.isArray(value) && value.length === 0)) return true;
  throw new KeyError(key, `snapper's key ${JSON.stringify(key)} is not supported; remove it`);
}

/** snapper takes an extension for the name of a format. */
function snapperFormatOf(name: unknown): unknown {
  if (name === "sty" || name === "cls") return "latex";
  return (typeof name === "string" && formatOfExtension(`.${name}`)) || name;
}

/** To snapper a width of 0 is no setting at all, which leaves the choice to the next place. */
function readSnapperValues(table: Table, shape: TableShape): Values {
  const entries = Object.entries(table)
    .filter((entry) => !isIdleSnapperKey(entry))
    .map(([key, value]): [string, unknown] => [key, shape.keys[key] === "format" ? snapperFormatOf(value) : value]);
  const values = readValues(Object.fromEntries(entries), shape);
  if (values.width === 0) delete values.width;
  return values;
}

export function readSnapperConfig({ ignore = [], ignore_patterns: morePatterns = [], ...table }: Table): ConfigContent {
  const formats = FORMAT_OPTIONS.format.type.choices ?? [];
  const general = Object.fromEntries(Object.entries(table).filter(([key]) => !formats.includes(key)));
  // snapper gives English rules to a language that it has no list for.
  if (typeof general.lang === "string" && !FORMAT_OPTIONS.lang.type.accepts(general.lang)) general.lang = "en";
  const values = readSnapperValues(general, { keys: SNAPPER_KEYS, otherKeys: ["ignore", ...formats] });

  const byFormat: Record<string, Values> = {};
  for (const format of formats.filter((name) => name in table)) {
    const shape = { keys: SNAPPER_FORMAT_KEYS, where: ` in [${format}]` };
    const own = readSnapperValues(tableAt(format, table[format]), shape);
    if (own.abbreviations) own.abbreviations = [...(values.abbreviations ?? []), ...own.abbreviations];
    byFormat[format] = own;
  }

  // A pattern fits a path or a base name, and its `*` crosses folders.
  const globs = [...patternsAt("ignore", ignore), ...patternsAt("ignore_patterns", morePatterns)];
  const isListed = globMatcher(globs, { crossing: "all" });
  return {
    values: { sentences: true, ...values },
    byFormat,
    walksAllMarkup: true,
    skips: (relativePath) =>
      !relativePath.endsWith("/") && (isListed(relativePath) || isListed(path.posix.basename(relativePath))),
  };
}
