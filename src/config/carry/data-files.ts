// Reads other tools' config files, as data only. One that cannot be read is a loss to report, not an error.
import path from "node:path";
import { parse as parseToml } from "smol-toml";
import { messageOf } from "../../diagnostics.js";
import { loadVendor } from "../../package-files.js";
import type { Folder } from "../folders.js";
import { isTable, type Table } from "../tables.js";
import type { Carried } from "./carried.js";

const CODE = /\.[cm]?[jt]s$/;
const DEEPEST_EXTENDS = 10;

function parse(name: string, text: string): unknown {
  if (name.endsWith(".toml")) return parseToml(text);
  const { json5, parseYaml } = loadVendor<typeof import("../../vendor/data-formats.js")>("data-formats");
  const isJson = /\.json[c5]?$/.test(name) || (!/\.ya?ml$/.test(name) && /^\s*(?:\{|\/[/*])/.test(text));
  if (text.trim() === "") return {};
  return isJson ? json5.parse(text) : parseYaml(text);
}

/** A file's data, which is then noted as a source. With a `section`, the file counts only if it has those keys. */
export function readData(folder: Folder, name: string, carried: Carried, ...section: string[]): unknown {
  let text: string | undefined;
  try {
    text = folder.read(name);
    if (text === undefined || !text.includes(section.at(-1) ?? "")) return undefined;
    if (CODE.test(name)) {
      carried.unread.push(`${name} is a program, and mdfmt runs none; the settings come from the files instead.`);
      return {};
    }
    const data = section.reduce<unknown>((outer, key) => tableOf(outer)[key], parse(name, text) ?? {});
    if (data !== undefined) carried.sources.push(name);
    return data;
  } catch (error) {
    if (section.length > 0) return undefined;
    carried.unread.push(`${name} could not be read: ${messageOf(error).split("\n", 1)[0]}`);
    return {};
  }
}

/** The data of the first of these files that exists. */
export function readFirst(folder: Folder, names: readonly string[], carried: Carried): unknown {
  for (const name of names) {
    const data = readData(folder, name, carried);
    if (data !== undefined) return data;
  }
  return undefined;
}

/** A config below those that it `extends`, weakest first. Packages and addresses are not followed. */
export function withExtended(folder: Folder, table: Table, carried: Carried, from = ".", depth = 0): Table[] {
  const bases = stringsOf(table.extends).flatMap((given) => {
    const name = path.posix.join(from, given);
    const canFollow = depth < DEEPEST_EXTENDS && !carried.sources.includes(name) && !/^\w+:/.test(given);
    const base = canFollow ? readData(folder, name, carried) : undefined;
    if (base !== undefined) return withExtended(folder, tableOf(base), carried, path.posix.dirname(name), depth + 1);
    if (!carried.sources.includes(name))
      carried.unread.push(`"${given}", which it extends, is no file of the project.`);
    return [];
  });
  return [...bases, table];
}

export function readIgnoreFile(folder: Folder, name: string, carried: Carried): void {
  const text = folder.read(name);
  if (text === undefined) return;
  carried.sources.push(name);
  carried.excludes.push(...text.split(/\r?\n/).filter((line) => line.trim() !== "" && line[0] !== "#"));
}

export function tableOf(value: unknown): Table {
  return isTable(value) ? value : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined ? [] : [value];
}

export function stringsOf(value: unknown): string[] {
  return listOf(value).filter((item) => typeof item === "string");
}

export function countOf(value: unknown): number | undefined {
  const number = typeof value === "string" && value !== "" ? Number(value) : value;
  return Number.isSafeInteger(number) && Number(number) >= 0 ? Number(number) : undefined;
}

/** mdfmt's value for another tool's. */
export function translated<const Value>(value: unknown, table: Readonly<Record<string, Value>>): Value | undefined {
  return typeof value === "string" && Object.hasOwn(table, value) ? table[value] : undefined;
}

/** So that a setting which is absent displaces none. */
export function defined<Values extends object>(values: { [Name in keyof Values]: Values[Name] | undefined }): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values;
}
