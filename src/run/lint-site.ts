import fs from "node:fs";
import path from "node:path";
import type { Addons } from "../config/addons.js";
import { extensionOf, formatOfExtension } from "../config/file-types.js";
import { type Folder, memoised } from "../config/folders.js";
import { mkdocsSettings } from "../config/mkdocs-settings.js";
import type { Project } from "../config/project.js";
import { MdfmtError } from "../diagnostics.js";
import { brokenLinks, type SiteFiles } from "../document/lint/links.js";
import { summaryOf, type PageSummary } from "../document/lint/summary.js";
import type { Problem } from "../document/lint/problem.js";
import { readPage } from "../document/page.js";
import { readDocument, STDIN } from "../files/read.js";
import { normalise } from "../line-endings.js";
import type { Extensions } from "../markdown/pipeline.js";
import { loadPluginHost } from "./load-plugin-host.js";

/** With these, MkDocs gives each page definitions from elsewhere. */
const SHARES_DEFINITIONS = /^[^#\n]*\b(?:auto_append|autorefs|mkdocstrings)\b/m;

function entriesOf(folder: string): Set<string> {
  try {
    // macOS may list a name in another Unicode form than the one that it was given.
    return new Set(fs.readdirSync(folder).map((name) => name.normalize()));
  } catch {
    return new Set();
  }
}

/** Lints pages against the files on disk, and reads each file once. */
export class LintSite implements SiteFiles {
  readonly #entries = memoised(entriesOf);
  readonly #syntax = new Map<Addons | undefined, Extensions>();
  readonly #summary = memoised((file: string) => this.#read(file, file));

  readonly #sharesDefinitions: (folder: Folder | undefined) => boolean = memoised((folder) => {
    if (!folder) return false;
    const name = ["mkdocs.yml", "mkdocs.yaml"].find((candidate) => folder.has(candidate));
    if (!name) return this.#sharesDefinitions(folder.parent);
    return mkdocsSettings(folder, name).some((text) => SHARES_DEFINITIONS.test(text));
  });

  constructor(private readonly project: Project) {}

  /** Loads the syntax of the plugins that a file's settings name. Those of an untrusted config are passed over. */
  async loadPlugins(file: string, isAsked: boolean): Promise<void> {
    const { addons } = this.project.settingsFor(file);
    if (!addons?.plugins.length || this.#syntax.has(addons) || (addons.untrustedConfig && !isAsked)) return;
    this.#syntax.set(addons, (await loadPluginHost({ ...addons, codeFormatters: [] })).extensions);
  }

  readonly kindOf: SiteFiles["kindOf"] = memoised((file: string) => {
    const folder = path.dirname(file);
    // The folders from the current one up are spelled by the shell, not by the link.
    if (folder === file || `${this.project.cwd}${path.sep}`.startsWith(file + path.sep)) return "folder";
    if (this.kindOf(folder) !== "folder" || !this.#entries(folder).has(path.basename(file).normalize()))
      return undefined;
    try {
      return fs.statSync(file).isDirectory() ? "folder" : "file";
    } catch {
      return undefined;
    }
  });

  folderWith(name: string, folder: string): string | undefined {
    if (this.#entries(folder).has(name)) return folder;
    return path.dirname(folder) === folder ? undefined : this.folderWith(name, path.dirname(folder));
  }

  summaryOf(file: string): PageSummary | undefined {
    // Reading a pipe or a device might never end.
    if (formatOfExtension(extensionOf(path.basename(file))) !== "markdown" || !fs.statSync(file).isFile())
      return undefined;
    try {
      return this.#summary(file);
    } catch (error) {
      // It is reported if it is linted itself.
      if (error instanceof MdfmtError) return undefined;
      throw error;
    }
  }

  /** With `isStdin`, the text is read from there and `file` only says where it belongs. */
  lint(file: string, isStdin = false): Problem[] {
    const absolutePath = this.project.folders.resolve(file);
    const page = isStdin ? this.#read(absolutePath, STDIN) : this.#summary(absolutePath);
    const isShared = page.dialect === "mkdocs" && this.#sharesDefinitions(this.project.folders.holding(absolutePath));
    const own = page.problems.filter(({ rule }) => !isShared || rule !== "undefined-reference");
    const problems = [...own, ...brokenLinks(absolutePath, file, page, this)];
    return problems.sort((a, b) => a.line - b.line || a.column - b.column);
  }

  #read(file: string, source: string | typeof STDIN): PageSummary {
    const settings = this.project.settingsFor(file);
    const { options } = settings;
    if (options.format !== "markdown") throw new MdfmtError(`lint reads Markdown, not ${options.format}`);
    return summaryOf(
      readPage(normalise(readDocument(source, settings).text).body, options, this.#syntax.get(settings.addons)),
    );
  }
}
