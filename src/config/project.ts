import fs from "node:fs";
import path from "node:path";
import type { Options } from "../options/formatting.js";
import { realPathOf } from "../files/real-path.js";
import { RUN_OPTIONS, type RunOptions } from "../options/running.js";
import type { Surroundings } from "./addons.js";
import { withoutAliases } from "./aliases.js";
import { baseOf, type Config, type ConfigContent } from "./config.js";
import { describeSettings } from "./describe.js";
import { sectionLookup } from "./editorconfig.js";
import { extensionOf, formatOfExtension } from "./file-types.js";
import { type Folder, Folders, memoised } from "./folders.js";
import type { Values } from "./keys.js";
import { configLookup } from "./lookup.js";
import { Selection } from "./selection.js";
import { areSameSources, type SettingSources, type FileSettings, layersOf, settingsOf } from "./settings.js";
import { siteLookup } from "./site-dialect.js";

export type { FileSettings };

export interface ProjectSetup {
  cwd: string;
  /** Only those that were really given, by their camelCase names. */
  flags?: Values;
  /** The path of `--config`, or false for `--no-config`. */
  config?: string | false | undefined;
  /** Stands in for a config in `cwd`, to try settings before they are written. */
  draft?: ConfigContent;
  /** Limits `--trust` to the configs in these folders. */
  trustedFolders?: readonly string[];
  /** No settings file below `cwd` may lead out of it. */
  isConfined?: boolean;
}

/** Patterns are matched against this name for stdin that has none. */
const STDIN_NAME = "stdin.md";
const SOURCES_REMEMBERED = 16;

/**
 * The settings and ignore rules of the files seen from one folder. It reads each config and ignore file once, so a
 * long-lived process makes a new one to see changes. Paths are absolute or relative to `cwd`, and need not exist.
 * A link has the settings of its target.
 */
export class Project {
  readonly folders: Folders;
  readonly selection: Selection;
  readonly #flags: Values;
  readonly #surroundings: Surroundings;
  readonly #configAt: (folder: Folder) => Config | undefined;
  readonly #sectionsAt: ReturnType<typeof sectionLookup>;
  readonly #siteAt = siteLookup();
  /** Keyed by value, so that equal settings are one object. */
  readonly #settings = new Map<string, FileSettings>();
  /** Files come sorted, so most have the sources of one just before. */
  #known: { sources: SettingSources; settings: FileSettings }[] = [];
  /** Where no pattern tells a folder's files apart, only their extensions do. */
  readonly #byExtensionAt = memoised((folder: Folder) =>
    this.#configAt(folder)?.overrides?.length || this.#sectionsAt(folder).length > 0
      ? undefined
      : new Map<string, FileSettings>(),
  );

  constructor({ cwd, flags = {}, config, draft, trustedFolders, isConfined }: ProjectSetup) {
    this.folders = new Folders(cwd, isConfined);
    this.#surroundings = { cwd: this.cwd, trustedFolders: trustedFolders?.map(realPathOf) };
    this.#flags = withoutAliases(Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined)));
    this.#configAt = configLookup(this.folders, config, draft);
    this.#sectionsAt = config === false ? (): [] => [] : sectionLookup();
    this.selection = new Selection(this.folders, this.#flags, this.#configAt);
  }

  get cwd(): string {
    return this.folders.cwd.path;
  }

  /** No path means stdin. Throws for a bad config, or a file of unknown format. */
  settingsFor(file?: string): FileSettings {
    if (file === undefined) return this.#settingsFrom(this.#sourcesOf(file));
    const place = this.#placeOf(file);
    const extension = extensionOf(place.name);
    const byExtension = formatOfExtension(extension) && this.#byExtensionAt(place.folder);
    let settings = byExtension?.get(extension);
    if (!settings) {
      settings = this.#settingsFrom(this.#sourcesOf(file, place));
      byExtension?.set(extension, settings);
    }
    return settings;
  }

  #settingsFrom(sources: SettingSources): FileSettings {
    const known = this.#known.findLast((entry) => areSameSources(entry.sources, sources));
    if (known) return known.settings;
    const resolved = settingsOf(layersOf(sources, this.#flags), sources.config, this.#surroundings);
    const value = JSON.stringify(resolved);
    const settings = this.#settings.get(value) ?? resolved;
    this.#settings.set(value, settings);
    this.#known = [...this.#known.slice(1 - SOURCES_REMEMBERED), { sources, settings }];
    return settings;
  }

  /** Whether excludes or ignore files keep a walk of the project from this path, whatever its extension. */
  isIgnored(file: string, isFolder = false): boolean {
    return this.selection.excludesPath(this.folders.resolve(file), isFolder);
  }

  /** Whether walks take files of this name, ignored or not. */
  isIncluded(file: string): boolean {
    const { folder, name } = this.folders.locate(file);
    return this.selection.includes(folder, name);
  }

  /** The options of the run as a whole, such as `jobs`, that the current folder's config sets. Flags beat them. */
  runOptions(): Partial<RunOptions> {
    const values = this.#configAt(this.folders.cwd)?.values ?? {};
    return Object.fromEntries(Object.entries(values).filter(([name]) => name in RUN_OPTIONS));
  }

  /** The text of `--show-config`. A folder stands for a Markdown file in it. */
  describe(given?: string, dialectOfFile?: (file: string, settings: FileSettings) => Options["dialect"]): string {
    const stats = given ? fs.statSync(this.folders.resolve(given), { throwIfNoEntry: false }) : undefined;
    const file = stats?.isDirectory() ? `${given}/${STDIN_NAME}` : given;
    const sources = this.#sourcesOf(file);
    const layers = layersOf(sources, this.#flags);
    const settings = settingsOf(layers, sources.config, this.#surroundings);
    const readsPage = stats?.isFile() && settings.options.dialect === "auto";
    const guess = readsPage ? dialectOfFile?.(this.folders.resolve(given!), settings) : undefined;
    if (guess && guess !== "auto" && guess !== "gfm")
      layers.push({ values: { dialect: guess }, part: "the page's own syntax" });
    const lines = [
      `# Config file: ${sources.config ? this.folders.shown(sources.config.path) : "none"}`,
      ...(file !== undefined && this.isIgnored(file) ? ["# This file is ignored: walks pass over it."] : []),
      ...describeSettings(settingsOf(layers, sources.config, this.#surroundings), layers, this.folders),
    ];
    return `${lines.join("\n")}\n`;
  }

  #placeOf(file: string | undefined): { folder: Folder; name: string } {
    return file === undefined ? this.folders.locate(STDIN_NAME) : this.folders.locateTarget(file);
  }

  #sourcesOf(file: string | undefined, { folder, name } = this.#placeOf(file)): SettingSources {
    const absolutePath = folder.prefix + name;
    const config = this.#configAt(folder);
    const extension = file === undefined ? "" : extensionOf(name);
    const overrides = config?.overrides?.filter(({ matches }) =>
      matches(baseOf(config, folder, this.folders.cwd).relative(absolutePath)),
    );
    return {
      config,
      overrides: overrides ?? [],
      sections: this.#sectionsAt(folder).filter(({ folder, matches }) => matches(folder.relative(absolutePath))),
      site: this.#siteAt(folder),
      extension,
      linkTarget:
        !formatOfExtension(extension) && file !== undefined && name !== path.basename(file)
          ? this.folders.shown(absolutePath)
          : undefined,
      isPresumedMarkdown:
        file === undefined || (!formatOfExtension(extension) && this.selection.includes(folder, name)),
    };
  }
}
