// Lets a page say what language it is in. That beats the config, and yields to a flag.
import { frontMatterOf, frontMatterValue } from "./markdown/syntax/front-matter.js";
import type { Options } from "./options/formatting.js";
import { layoutOf } from "./options/prose-settings.js";
import { namesLanguage } from "./prose/languages/tags.js";

const MOST_LANGUAGES = 64;
/** Files with equal options share much work, which is found by the object. */
const byLanguage = new WeakMap<Options, Map<string, Options>>();

function declaredLanguages(source: string, format: Options["format"]): (string | undefined)[] {
  if (format === "org") return [/^#\+language:[ \t]*(\S+)/im.exec(source)?.[1]];
  const frontMatter = format === "markdown" ? frontMatterOf(source) : undefined;
  return frontMatter ? ["lang", "language"].map((key) => frontMatterValue(frontMatter, key)) : [];
}

export function withPageLanguage(options: Options, source: string): Options {
  if (options.lang !== "auto" && !options.isLangFromConfig) return options;
  if (!options.smartquotes && !layoutOf(options)) return options;
  const lang = declaredLanguages(source, options.format).find((value) => value !== undefined && namesLanguage(value));
  if (lang === undefined) return options;
  const known = byLanguage.get(options) ?? new Map<string, Options>();
  if (known.size === MOST_LANGUAGES) known.clear();
  if (!known.has(lang)) byLanguage.set(options, known.set(lang, { ...options, lang }));
  return known.get(lang)!;
}
