import type { Dialect, DialectName, SiteHint } from "../markdown/ast/dialect.js";
import { DIALECTS } from "../markdown/dialects/index.js";
import { type Folder, memoised } from "./folders.js";
import { hasMkdocsExtension, mkdocsSettings } from "./mkdocs-settings.js";

export interface SiteDialect {
  dialect: DialectName;
  /** The file that gave the site away. */
  path: string;
  /** Its pages show every line break of a paragraph. */
  showsLineBreaks: boolean;
}

export function dialectOfExtension(extension: string): DialectName | undefined {
  return Object.values(DIALECTS).find(({ extensions }) => extensions?.includes(extension))?.name;
}

function firstPartOf(name: string): string {
  return name.split("/")[0]!;
}

function fits(folder: Folder, name: string, { holds, lacks, beside }: SiteHint): boolean {
  const first = firstPartOf(name);
  if (!folder.has(first) || (beside !== undefined && !folder.has(beside))) return false;
  if (first === name && !holds && !lacks) return true;
  const text = folder.read(name);
  return text !== undefined && (holds?.test(text) ?? true) && !lacks?.test(text);
}

function siteOf(dialect: Dialect, folder: Folder): SiteDialect | undefined {
  for (const hint of dialect.siteHints ?? []) {
    const names = hint.names.filter((name) => fits(folder, name, hint));
    const [name] = names;
    if (name === undefined) continue;
    // A Hexo site may have none of its own keys.
    if (dialect.name === "jekyll" && /"hexo"\s*:/.test(folder.read("package.json") ?? "")) return undefined;
    const showsLineBreaks =
      dialect.name === "mkdocs"
        ? hasMkdocsExtension(mkdocsSettings(folder, name), /\bnl2br\b/)
        : names.some((file) => hint.showsLineBreaks?.test(folder.read(file) ?? ""));
    return { dialect: dialect.name, path: folder.prefix + name, showsLineBreaks };
  }
  return undefined;
}

/** Gives the dialect of the nearest site generator whose settings are at or above a folder. */
export function siteLookup(): (folder: Folder | undefined) => SiteDialect | undefined {
  const hints = Object.values(DIALECTS).flatMap(({ siteHints = [] }) => siteHints);
  const entries = [...new Set(hints.flatMap(({ names }) => names).map(firstPartOf))];
  const siteAt: (folder: Folder | undefined) => SiteDialect | undefined = memoised((folder) => {
    if (!folder) return undefined;
    // Most folders hold none of them.
    if (!entries.some((entry) => folder.has(entry))) return siteAt(folder.parent);
    for (const dialect of Object.values(DIALECTS)) {
      const site = siteOf(dialect, folder);
      if (site) return site;
    }
    return siteAt(folder.parent);
  });
  return siteAt;
}
