import { boolean, type Declarations, textList, type ValueType } from "./value-types.js";

/** A package or file, alone or with its options. */
export type PluginEntry = string | readonly [name: string, options: unknown];

export type CodeFormatterEntry =
  string | readonly string[] | { command: string | readonly string[]; timeout?: number } | { plugin: string };

function isName(value: unknown): value is string {
  return typeof value === "string" && value.trim() !== "";
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isCommand(value: unknown): boolean {
  return isName(value) || (Array.isArray(value) && isName(value[0]) && value.every((word) => typeof word === "string"));
}

function isCodeFormatterEntry(value: unknown): boolean {
  if (!isTable(value)) return isCommand(value);
  const { command, timeout, plugin, ...unknown } = value;
  if (Object.keys(unknown).length > 0) return false;
  if (plugin !== undefined) return isName(plugin) && command === undefined && timeout === undefined;
  return isCommand(command) && (timeout === undefined || (typeof timeout === "number" && timeout > 0));
}

const STRING = { type: "string" };
const COMMAND = { anyOf: [STRING, { type: "array", items: STRING, minItems: 1 }] };

function tableSchema(properties: Record<string, unknown>): Record<string, unknown> {
  return { type: "object", properties, required: Object.keys(properties).slice(0, 1), additionalProperties: false };
}

const pluginList: ValueType<readonly PluginEntry[]> = {
  expected: 'a list of names, each alone or with its options, as in ["a", ["b", { c = 1 }]]',
  schema: {
    type: "array",
    items: { anyOf: [STRING, { type: "array", items: [STRING, {}], minItems: 2, maxItems: 2 }] },
  },
  accepts: (value): value is PluginEntry[] =>
    Array.isArray(value) &&
    value.every((entry) => isName(Array.isArray(entry) && entry.length === 2 ? entry[0] : entry)),
};

const codeFormatterTable: ValueType<Readonly<Record<string, CodeFormatterEntry>>> = {
  expected: "a table that gives each language a command, { command, timeout } or { plugin }",
  schema: {
    type: "object",
    additionalProperties: {
      anyOf: [
        COMMAND,
        tableSchema({ command: COMMAND, timeout: { type: "number", exclusiveMinimum: 0 } }),
        tableSchema({ plugin: STRING }),
      ],
    },
  },
  accepts: (value): value is Record<string, CodeFormatterEntry> =>
    isTable(value) && Object.values(value).every(isCodeFormatterEntry),
};

/** The options that make mdfmt run other people's code. */
export const PLUGIN_OPTIONS = {
  plugin: {
    group: "Plugins",
    type: textList("name"),
    default: undefined,
    flagOnly: true,
    help: "load a remark plugin, a package or a file; --no-plugin loads none",
  },
  plugins: {
    group: "Plugins",
    type: pluginList,
    default: undefined,
    configOnly: true,
    help: "remark plugins: packages or files",
  },
  codeFormatters: {
    group: "Plugins",
    type: codeFormatterTable,
    default: undefined,
    configOnly: true,
    help: "what formats the code blocks of each language",
  },
  codeformatters: {
    group: "Plugins",
    type: textList("lang", ","),
    default: undefined,
    help: "use only these of [code-formatters]; --no-codeformatters uses none",
  },
  trust: {
    group: "Plugins",
    type: boolean,
    default: false,
    flagOnly: true,
    help: "run the plugins and code formatters that a project's config names",
  },
} as const satisfies Declarations;
