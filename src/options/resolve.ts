import { FORMAT_OPTIONS, type FormatOptions, type Options } from "./formatting.js";
import { STYLE_PRESETS } from "./style.js";

const DEFAULTS = Object.fromEntries(
  Object.entries(FORMAT_OPTIONS).flatMap(([name, declaration]) =>
    name === "width" ? [] : [[name, declaration.default]],
  ),
) as unknown as Options;

/** Several options choose the one line-break mode, so setting any must displace a weaker layer's choice. */
function withOneMode({ width, ...layer }: FormatOptions): FormatOptions {
  if (width !== undefined) layer.wrap = width === 0 ? "no" : width;
  if (layer.wrap === "keep" || layer.semantic || layer.sentences) {
    layer.semantic ??= false;
    layer.sentences ??= false;
  }
  if (layer.wrap === "keep") layer.clauses ??= false;
  return Object.fromEntries(Object.entries(layer).filter(([, value]) => value !== undefined));
}

/** Merges valid layers, weakest first, over the chosen style and the defaults. */
export function resolveOptions(...layers: FormatOptions[]): Options {
  const given: FormatOptions = Object.assign({}, ...layers.map(withOneMode));
  return { ...DEFAULTS, ...STYLE_PRESETS[given.style ?? "default"], ...given } as Options;
}

export interface LineRange {
  first: number;
  last: number;
}

export function lineRangeOf({ range }: Options): LineRange | undefined {
  if (range === undefined) return undefined;
  const lines = range.split(":").map(Number);
  return { first: Math.min(...lines), last: Math.max(...lines) };
}
