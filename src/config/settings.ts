import { MdfmtError } from "../diagnostics.js";
import { FORMAT_OPTIONS, type Options } from "../options/formatting.js";
import { PROJECT_OPTIONS } from "../options/project.js";
import { resolveOptions } from "../options/resolve.js";
import { type Addons, addonsOf, type Surroundings } from "./addons.js";
import { optionsOfExtensions } from "./aliases.js";
import type { Config, ConfigOrigin, Override } from "./config.js";
import { type EditorconfigSection, valuesOfProperty } from "./editorconfig.js";
import { formatOfExtension, isDataOrCode } from "./file-types.js";
import type { Values } from "./keys.js";
import { dialectOfExtension, type SiteDialect } from "./site-dialect.js";

/** All that decides how one file is read and formatted. Plain data, which can be sent to a worker. */
export interface FileSettings {
  readonly options: Options;
  /** Nothing means UTF-8, or what a BOM says. */
  readonly encoding: string | undefined;
  /** In bytes; 0 means no limit. */
  readonly filesMaxSize: number;
  readonly addons: Addons | undefined;
  readonly configPath: string | undefined;
  readonly configFolder: string | undefined;
  readonly configOrigin: ConfigOrigin | undefined;
}

/** What is known of a file before any option is resolved. */
export interface SettingSources {
  config: Config | undefined;
  overrides: readonly Override[];
  sections: readonly EditorconfigSection[];
  site: SiteDialect | undefined;
  extension: string;
  /** For the message about a link to a file of unknown format. */
  linkTarget: string | undefined;
  /** It is stdin with no name, or an include pattern asks for it: either makes it Markdown if nothing else tells. */
  isPresumedMarkdown: boolean;
}

function areSameItems(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

export function areSameSources(first: SettingSources, second: SettingSources): boolean {
  return (
    first.config === second.config &&
    first.site === second.site &&
    first.extension === second.extension &&
    first.isPresumedMarkdown === second.isPresumedMarkdown &&
    areSameItems(first.overrides, second.overrides) &&
    areSameItems(first.sections, second.sections)
  );
}

/** Values and where they come from: a file, a part of a file, or neither. */
export interface Layer {
  values: Values;
  path?: string;
  part?: string;
}

function editorconfigLayers(sections: readonly EditorconfigSection[]): Layer[] {
  const byProperty = new Map<string, Layer>();
  for (const { folder, properties } of sections) {
    for (const [name, value] of Object.entries(properties)) {
      byProperty.set(name, { values: valuesOfProperty(name, value), path: `${folder.prefix}.editorconfig` });
    }
  }
  return [...byProperty.values()];
}

function optionsOf(layers: Layer[]): Options {
  const formatOnly = ({ values }: Layer): Values =>
    Object.fromEntries(Object.entries(values).filter(([name]) => name in FORMAT_OPTIONS));
  return resolveOptions(...layers.map(formatOnly));
}

function strongest<Name extends keyof Values>(layers: Layer[], name: Name): Values[Name] {
  return layers.findLast(({ values }) => values[name] !== undefined)?.values[name];
}

/** A config's general `format` is only for files whose extension does not tell; a flag or an override always wins. */
function formatLayers(
  { config, extension, linkTarget, isPresumedMarkdown }: SettingSources,
  pointed: Layer[],
): Layer[] {
  // Notebooks are not in that table, which would let walks take them.
  const format = extension === ".ipynb" ? "ipynb" : formatOfExtension(extension);
  if (format) return [{ values: { format }, part: "the file's extension" }];
  if (isPresumedMarkdown || strongest(pointed, "format")) return [];
  if (config?.values.format && !isDataOrCode(extension)) return [];
  const kind = extension ? `${extension} files` : "a file with no extension";
  if (/^\.html?$/.test(extension))
    throw new MdfmtError(`cannot tell the format of ${kind}; to print one as Markdown, use --format html`);
  const link = linkTarget === undefined ? "" : `it is a link to ${linkTarget}, and mdfmt `;
  throw new MdfmtError(
    `${link}cannot tell the format of ${kind}; if it is prose, name its format, as in --format markdown`,
  );
}

/** The strongest list of mdformat's plugins replaces the others, and yields to the options set beside it. */
function withExtensions(layers: Layer[]): Layer[] {
  const index = layers.findLastIndex(({ values }) => values.extensions);
  const layer = layers[index];
  if (!layer?.values.extensions) return layers;
  return layers.toSpliced(index, 0, { ...layer, values: optionsOfExtensions(layer.values.extensions) });
}

/** Every source of values for a file, weakest first. */
export function layersOf(sources: SettingSources, flags: Values): Layer[] {
  const { config, site } = sources;
  const path = config?.path;
  const editorconfig = editorconfigLayers(sources.sections);
  const pointed = [
    ...sources.overrides.map(({ values, label }) => ({ values, path, part: label })),
    { values: flags, part: "the command line" },
  ];
  const general = [
    ...editorconfig.filter(({ values }) => !values.wrap),
    { values: config?.values ?? {}, path },
    ...formatLayers(sources, pointed),
  ];
  const format = strongest([...general, ...pointed], "format") ?? "markdown";
  // An editor would put the Markdown in the place of the HTML.
  if (format === "html" && flags.format !== "html")
    throw new MdfmtError("a config cannot set the format html, which converts; use --format html", { path });
  const ofFormat = { values: config?.byFormat?.[format] ?? {}, path, part: `[${format}]` };
  const layers = withExtensions([...general, ofFormat, ...pointed]);

  const { semantic, sentences, clauses, wrap, dialect } = optionsOf(layers);
  // A line length limits sentence lines, but never turns wrapping on.
  const endsAtSentences = semantic || sentences || clauses;
  if (endsAtSentences && wrap === "keep") layers.push(...editorconfig.filter(({ values }) => values.wrap));
  if (dialect === "auto" && format === "markdown") {
    const ofExtension = dialectOfExtension(sources.extension);
    if (ofExtension) layers.push({ values: { dialect: ofExtension }, part: "the file's extension" });
    else if (site) layers.push({ values: { dialect: site.dialect }, path: site.path });
  }
  // Moving a line break would change the page, so this beats even a flag.
  if (site?.showsLineBreaks && format === "markdown" && (dialect === "auto" || dialect === site.dialect)) {
    layers.push({ values: { wrap: "keep", semantic: false, sentences: false, clauses: false }, path: site.path });
  }
  return layers;
}

export function settingsOf(layers: Layer[], config: Config | undefined, surroundings: Surroundings): FileSettings {
  const ofLang = layers.findLast(({ values }) => values.lang);
  const isLangFromConfig = ofLang?.path !== undefined && ofLang.values.lang !== "auto";
  const options = isLangFromConfig ? { ...optionsOf(layers), isLangFromConfig } : optionsOf(layers);
  const values: Values = Object.assign({}, ...layers.map((layer) => layer.values));
  return {
    options,
    addons: ["markdown", "ipynb", "html"].includes(options.format) ? addonsOf(values, config, surroundings) : undefined,
    encoding: strongest(layers, "encoding"),
    filesMaxSize: strongest(layers, "filesMaxSize") ?? PROJECT_OPTIONS.filesMaxSize.default,
    configPath: config?.path,
    configFolder: config?.folder.path,
    configOrigin: config?.origin,
  };
}
