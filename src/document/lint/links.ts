import path from "node:path";
import { hasAnchor } from "./anchors.js";
import type { Link, PageSummary } from "./summary.js";
import { type Problem, problemAt } from "./problem.js";

/** The files around the pages. Paths are absolute. */
export interface SiteFiles {
  /** Spelled in this case exactly, as a server would need. */
  kindOf(file: string): "file" | "folder" | undefined;
  /** Nothing for a file that is not Markdown, or cannot be read. */
  summaryOf(file: string): PageSummary | undefined;
  /** The nearest folder at or above this one that holds the name. */
  folderWith(name: string, folder: string): string | undefined;
}

const PAGE_EXTENSIONS = [".md", ".markdown", ".mdx"];
const INDEX_NAMES = ["index", "README", "readme", "_index"];
const HTML = /\.html?$/;
/** The links of a partial are followed from each page that includes it. */
const PARTIALS = /(?:^|\/)_?(?:includes?|partials?|snippets|layouts)\//;
/** GitHub shows a file at `blob/BRANCH/`, so `../../issues` from the top is one of its own pages. */
const FORGE_PAGE =
  /^(?:\.\.\/){2,}(?:-\/)?(?:issues|pulls?|wiki|releases|discussions|actions|compare|commits?|blob|tree|labels|milestones|security|tags|graphs)(?:\/|$)/;

/** The sources from which a site would make this address. */
function* sourcesOf(address: string): Generator<string> {
  const stem = address.replace(HTML, "");
  for (const extension of PAGE_EXTENSIONS) yield stem + extension;
  const folder = path.basename(stem) === "index" ? path.dirname(stem) : stem;
  for (const name of INDEX_NAMES) for (const extension of PAGE_EXTENSIONS) yield path.join(folder, name + extension);
  yield address;
  for (const extension of [".html", ".rst", ".ipynb"]) yield stem + extension;
}

function resolve({ file }: Link, from: string, isOnSite: boolean, site: SiteFiles): string | undefined {
  const beside = path.resolve(from, "..", file);
  if (site.kindOf(beside) === "file") return beside;
  // A site may serve `a/b.md` as `a/b/`, which takes one more `..` to leave. It rewrites links to sources itself.
  const isSource = PAGE_EXTENSIONS.includes(path.extname(file));
  const addresses = isOnSite && !isSource ? [beside, path.resolve(from, file)] : [beside];
  return addresses.flatMap((address) => [...sourcesOf(address)]).find((source) => site.kindOf(source));
}

/** Whether the files alone cannot tell that the link is broken. */
function mayBeServed({ file }: Link, from: string, page: PageSummary, site: SiteFiles): boolean {
  const target = path.resolve(from, "..", file);
  const repository = site.folderWith(".git", path.dirname(from));
  if (FORGE_PAGE.test(file) || (repository && path.relative(repository, target).split(path.sep)[0] === ".."))
    return true;
  if (PAGE_EXTENSIONS.includes(path.extname(file))) return false;
  if (page.hasPermalink || page.dialect === "jekyll") return true;
  // A build puts whole folders of HTML beside the pages, such as an API's reference.
  return HTML.test(file) && !site.kindOf(path.dirname(target));
}

export function brokenLinks(from: string, shownPath: string, page: PageSummary, site: SiteFiles): Problem[] {
  if (PARTIALS.test(shownPath.replaceAll(path.sep, "/")) && page.isOnSite) return [];
  const isOnSite =
    page.isOnSite || [".vitepress", ".vuepress"].some((name) => site.folderWith(name, path.dirname(from)));
  return page.links.flatMap((link) => {
    const { file, anchor, place } = link;
    const target = file === "" ? from : resolve(link, from, isOnSite, site);
    if (!target)
      return mayBeServed(link, from, page, site) ? [] : [problemAt(place, "broken-link", `"${file}" does not exist`)];
    const summary = anchor === "" ? undefined : file === "" ? page : site.summaryOf(target);
    if (!summary?.anchors || hasAnchor(summary.anchors, anchor, isOnSite || summary.isOnSite)) return [];
    return [problemAt(place, "broken-anchor", `${file === "" ? "this page" : `"${file}"`} has no anchor "#${anchor}"`)];
  });
}
