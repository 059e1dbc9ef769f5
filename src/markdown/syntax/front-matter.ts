import type { Literal } from "mdast";

export interface Toml extends Literal {
  type: "toml";
}

export interface Json extends Literal {
  type: "json";
}

declare module "mdast" {
  interface RootContentMap {
    toml: Toml;
    json: Json;
  }
}

export interface FrontMatter {
  type: "yaml" | "toml" | "json";
  /** With its fences, and without the last newline. */
  written: string;
  value: string;
}

const FENCED: { type: FrontMatter["type"]; opening: RegExp; closing: RegExp }[] = [
  { type: "yaml", opening: /^---(?:ya?ml)?[ \t]*(?=\n)/, closing: /\n(?:---|\.\.\.)[ \t]*(?=\n|$)/ },
  { type: "toml", opening: /^\+\+\+[ \t]*(?=\n)/, closing: /\n\+\+\+[ \t]*(?=\n|$)/ },
  { type: "toml", opening: /^---toml[ \t]*(?=\n)/, closing: /\n---[ \t]*(?=\n|$)/ },
  { type: "json", opening: /^---js(?:on)?[ \t]*(?=\n)/, closing: /\n---[ \t]*(?=\n|$)/ },
  // gray-matter takes the name of any engine, and most are like YAML.
  { type: "yaml", opening: /^---[A-Za-z][\w-]*[ \t]*(?=\n)/, closing: /\n---[ \t]*(?=\n|$)/ },
  { type: "json", opening: /^;;;[ \t]*(?=\n)/, closing: /\n;;;[ \t]*(?=\n|$)/ },
];

/** Hugo's form: a bare object, which ends its line. */
function bareJsonOf(source: string): FrontMatter | undefined {
  if (!/^\{\s*"/.test(source)) return undefined;
  let depth = 0;
  for (const token of source.matchAll(/"(?:[^"\\\n]|\\.)*"?|[{}]/g)) {
    if (token[0] === "{") depth += 1;
    if (token[0] !== "}" || --depth > 0) continue;
    const rest = /^[ \t]*(?=\n|$)/.exec(source.slice(token.index + 1));
    if (!rest) return undefined;
    const value = source.slice(0, token.index + 1);
    return { type: "json", written: value + rest[0], value };
  }
  return undefined;
}

export function frontMatterOf(source: string): FrontMatter | undefined {
  if (source[0] === "{") return bareJsonOf(source);
  if (!/^[-+;]{3}/.test(source)) return undefined;
  for (const { type, opening, closing } of FENCED) {
    const fence = opening.exec(source)?.[0];
    const close = fence === undefined ? null : closing.exec(source);
    if (fence === undefined || !close) continue;
    return {
      type,
      written: source.slice(0, close.index + close[0].length),
      value: source.slice(fence.length + 1, close.index),
    };
  }
  return undefined;
}

/** A top-level value on one line, which YAML, TOML and JSON all spell much alike. */
export function frontMatterValue(frontMatter: Pick<FrontMatter, "type" | "value">, key: string): string | undefined {
  const name = frontMatter.type === "json" ? String.raw`"${key}"` : `^${key}`;
  const value = String.raw`"((?:[^"\\\n]|\\.)*)"|'((?:[^'\n]|'')*)'|([^\s>|#].*)`;
  const [, double, single, bare] =
    new RegExp(String.raw`${name}[ \t]*[:=][ \t]*(?:${value})`, "m").exec(frontMatter.value) ?? [];
  return double?.replace(/\\(["\\])/g, "$1") ?? single?.replaceAll("''", "'") ?? bare?.split(" #")[0]!.trim();
}
