import { type Folder, memoised } from "./folders.js";
import { hasMkdocsExtension, mkdocsSettings } from "./mkdocs-settings.js";

export interface SiteDialect {
  dialect: "mkdocs" | "jekyll";
  /** The file that gave the site away. */
  path: string;
  /** Its pages show every line break of a paragraph. */
  showsLineBreaks: boolean;
}

const HARD_WRAP = /^[^#\n]*\b(?:hard_wrap["']?[ \t]*:[ \t]*(?:true|yes)|HARDBREAKS)\b/m;

function siteOf(dialect: SiteDialect["dialect"], folder: Folder, name: string): SiteDialect {
  const showsLineBreaks =
    dialect === "mkdocs"
      ? hasMkdocsExtension(mkdocsSettings(folder, name), /\bnl2br\b/)
      : HARD_WRAP.test(folder.read(name) ?? "");
  return { dialect, path: folder.prefix + name, showsLineBreaks };
}

// Hexo and Jupyter Book also name their settings _config.yml. These top-level keys are theirs alone.
const HEXO_KEY = /^(?:source_dir|public_dir|new_post_name|skip_render|index_generator|permalink_defaults)[ \t]*:/m;
const JUPYTER_BOOK_KEY = /^(?:execute|sphinx|launch_buttons|bibtex_bibfiles|only_build_toc_files)[ \t]*:/m;

function isJekyllConfig(folder: Folder, name: string): boolean {
  const text = folder.read(name);
  if (text === undefined || HEXO_KEY.test(text) || JUPYTER_BOOK_KEY.test(text) || folder.has("_toc.yml")) return false;
  return !/"hexo"\s*:/.test(folder.read("package.json") ?? "");
}

/** Gives the dialect of the nearest site generator whose settings are at or above a folder. */
export function siteLookup(): (folder: Folder | undefined) => SiteDialect | undefined {
  const siteAt: (folder: Folder | undefined) => SiteDialect | undefined = memoised((folder) => {
    if (!folder) return undefined;
    const mkdocs = ["mkdocs.yml", "mkdocs.yaml"].find((name) => folder.has(name));
    if (mkdocs) return siteOf("mkdocs", folder, mkdocs);
    const jekyll = ["_config.yml", "_config.yaml"].find((name) => isJekyllConfig(folder, name));
    return jekyll ? siteOf("jekyll", folder, jekyll) : siteAt(folder.parent);
  });
  return siteAt;
}
