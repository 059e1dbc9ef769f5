import { STYLE_PRESETS } from "../options/style.js";
import type { Folders } from "./folders.js";
import { ALL_OPTIONS, topLevelKeys, type Values } from "./keys.js";
import type { FileSettings, Layer } from "./settings.js";
import { isTable } from "./tables.js";

/** These are resolved into other options. */
const OTHER_SPELLINGS = ["width", "maxWidth", "extensions"];
/** Here flags add to the config's list. */
const ADDED_UP = ["extendInclude", "extendExclude", "ignorePath"];
const COMMENT_COLUMN = 32;

function valueIn({ values }: Layer, name: string): unknown {
  return name === "wrap" ? (values.width ?? values.wrap) : values[name as keyof Values];
}

function toml(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toml).join(", ")}]`;
  if (!isTable(value)) return JSON.stringify(value);
  return `{ ${Object.entries(value)
    .map(([key, entry]) => `${JSON.stringify(key)} = ${toml(entry)}`)
    .join(", ")} }`;
}

/** The settings as a valid config file, in which a comment says where each value comes from. */
export function describeSettings(settings: FileSettings, layers: Layer[], folders: Folders): string[] {
  const options: Record<string, unknown> = settings.options;
  const { style } = settings.options;
  const sourceOf = ({ path, part }: Layer): string => [path && folders.shown(path), part].filter(Boolean).join(", ");

  return Object.entries(topLevelKeys()).flatMap(([key, name]) => {
    if (OTHER_SPELLINGS.includes(name)) return [];
    const setting = layers.filter((layer) => valueIn(layer, name) !== undefined);
    let sources = ADDED_UP.includes(name) ? setting : setting.slice(-1);
    const given = ADDED_UP.includes(name)
      ? sources.flatMap((layer) => valueIn(layer, name))
      : sources.map((layer) => valueIn(layer, name))[0];
    const value = options[name] ?? given ?? ALL_OPTIONS[name]!.default;
    // A stronger choice of line-break mode has switched this one off.
    if (given === true && value === false) {
      sources = layers.filter(({ values }) => values.semantic || values.sentences || values.wrap === "keep").slice(-1);
    }
    const source = sources.map(sourceOf).join(" and ") || (name in STYLE_PRESETS[style] ? `style ${style}` : "default");
    const line = value === undefined ? `# ${key} is not set` : `${key} = ${toml(value)}`;
    return [`${line.padEnd(COMMENT_COLUMN - 1)} # ${source}`];
  });
}
