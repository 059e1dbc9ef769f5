import { MdfmtError } from "../diagnostics.js";
import { checkValue, nearestSpelling } from "../options/validate.js";
import { textList } from "../options/value-types.js";
import { withoutAliases } from "./aliases.js";
import { adviceForKey } from "./foreign-flags.js";
import { ALL_OPTIONS, type Keys, type Values } from "./keys.js";

export type Table = Record<string, unknown>;

/** A fault at one key, which the loader turns into a line of the file. */
export class KeyError extends MdfmtError {
  constructor(
    readonly key: string,
    message: string,
  ) {
    super(message);
  }
}

function atKey<Result>(key: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof MdfmtError ? new KeyError(key, error.message) : error;
  }
}

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

export function tableAt(key: string, value: unknown): Table {
  if (isTable(value)) return value;
  throw new KeyError(key, `${key}: got ${JSON.stringify(value)}; use a table of options`);
}

export function patternsAt(key: string, value: unknown): readonly string[] {
  atKey(key, () => checkValue(key, { group: "", help: "", default: [], type: textList("") }, value));
  return value as string[];
}

export interface TableShape {
  keys: Keys;
  /** Keys that the caller has taken out, which a misspelling may have meant. */
  otherKeys?: readonly string[];
  /** Follows a key's name in messages, such as " in [org]". */
  where?: string;
}

/** What other formatters and editors call the width. */
const MEANS_WIDTH = /line.?(?:length|width)|^(?:text.?width|columns?)$/i;

function unknownKey(key: string, value: unknown, { keys, otherKeys = [], where = "" }: TableShape): KeyError {
  const valid = [...Object.keys(keys), ...otherKeys];
  const advice = adviceForKey(key, valid);
  const named = `key ${JSON.stringify(key)}${where}`;
  if (advice) return new KeyError(key, `${named} is not supported: ${advice}`);
  if (isTable(value) && Object.keys(value).some((inner) => valid.includes(inner)) && !nearestSpelling(key, valid, 2)) {
    return new KeyError(key, `unknown table [${key}]${where}; its keys need no table around them`);
  }
  const meant = nearestSpelling(MEANS_WIDTH.test(key) ? "width" : key, valid);
  return new KeyError(key, `unknown ${named} (did you mean "${meant}"?)`);
}

/** A number or a switch that was typed in quotes can mean only one thing. */
function unquoted(name: string, value: unknown): unknown {
  if (name === "codeFormatters" && isTable(value)) {
    const withTimeout = (entry: unknown): unknown =>
      isTable(entry) && Number(entry.timeout) > 0 && typeof entry.timeout === "string"
        ? { ...entry, timeout: Number(entry.timeout) }
        : entry;
    return Object.fromEntries(Object.entries(value).map(([language, entry]) => [language, withTimeout(entry)]));
  }
  const { type } = ALL_OPTIONS[name]!;
  const word = typeof value === "string" ? value.trim().toLowerCase() : "";
  if (type.accepts(value)) return value;
  const meant = /^[-+]?\d+$/.test(word) ? Number(word) : word === "true" || word === "false" ? word === "true" : value;
  return type.accepts(meant) ? meant : value;
}

/** Checks each key and value of a table, and gives the values by option name. */
export function readValues(table: Table, shape: TableShape): Values {
  const values: Table = {};
  for (const [key, value] of Object.entries(table)) {
    if (!Object.hasOwn(shape.keys, key)) throw unknownKey(key, value, shape);
    const name = shape.keys[key]!;
    values[name] = unquoted(name, value);
    atKey(key, () => checkValue(key + (shape.where ?? ""), ALL_OPTIONS[name]!, values[name]));
  }
  return atKey("extensions", () => withoutAliases(values));
}
