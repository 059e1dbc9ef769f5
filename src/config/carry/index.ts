// Finds the other Markdown tools of a project, for `mdfmt init`.
import type { Options } from "../../options/formatting.js";
import { resolveOptions } from "../../options/resolve.js";
import { sectionLookup } from "../editorconfig.js";
import type { Folder, Folders } from "../folders.js";
import { overrideMatcher } from "../patterns.js";
import type { Carried, Carrier } from "./carried.js";
import { carryDeno, carryDprint } from "./dprint.js";
import { fitsAllMarkdown } from "./globs.js";
import { carryMarkdownlint, carryRumdl } from "./markdownlint.js";
import { carryOxfmt, carryPrettier } from "./prettier.js";

const CARRIERS: readonly Carrier[] = [carryOxfmt, carryDprint, carryPrettier, carryDeno, carryRumdl, carryMarkdownlint];

/** A pattern of an ignore file in a folder, as it is written at the top. */
function below(folder: string, pattern: string): string {
  const [, negation, path] = /^(!?)(.*)$/s.exec(pattern)!;
  return `${negation}/${folder}/${/\/./.test(path!) ? path!.replace(/^\.?\//, "") : `**/${path}`}`;
}

/** The config of a package in a monorepo becomes an override. */
function addNested(carried: Carried, nested: Carried, folder: string): void {
  // Prettier reads only the ignore file where it is run, and being installed sets nothing.
  const sources = nested.sources.filter((name) => name !== ".prettierignore");
  if (sources.length + nested.unread.length === 0 || nested.isOnlyInstalled) return;
  const literal = folder.replace(/[*?[\]{}\\!]/g, "\\$&");
  // Configs do not merge, so what the outer one set is set back.
  const usual = resolveOptions({ style: nested.values.style });
  const outerNames = [carried, ...carried.overrides].flatMap(({ values }) => Object.keys(values) as (keyof Options)[]);
  const values = { ...Object.fromEntries(outerNames.map((name) => [name, usual[name]])), ...nested.values };
  carried.sources.push(...sources.map((name) => `${folder}/${name}`));
  carried.overrides.push(
    { files: [`/${literal}/`], values },
    ...nested.overrides.map(({ files, values }) => ({ files: files.map((glob) => below(literal, glob)), values })),
  );
  if (sources.length === nested.sources.length)
    carried.excludes.push(...nested.excludes.map((pattern) => below(literal, pattern)));
  carried.unread.push(...nested.unread.map((reason) => `In ${folder}: ${reason}`));
  carried.losses.push(...nested.losses.filter((loss) => !carried.losses.includes(loss)));
}

/** Most overrides are for other languages, or say `*.md` to set what holds for all Markdown. */
function withFewestOverrides(carried: Carried, paths: readonly string[]): Carried {
  const result: Carried = { ...carried, overrides: [] };
  for (const { files, values: given } of carried.overrides) {
    const general = resolveOptions(result.values);
    const isSetAbove = (name: string): boolean => result.overrides.some(({ values }) => name in values);
    const entries = Object.entries(given).filter(
      ([name, value]) => value !== undefined && (value !== general[name as keyof Options] || isSetAbove(name)),
    );
    if (files.length === 0 || entries.length === 0) continue;
    const values = Object.fromEntries(entries);
    if (result.overrides.length === 0 && fitsAllMarkdown(files, paths)) result.values = { ...result.values, ...values };
    else if (paths.some(overrideMatcher(files))) result.overrides.push({ files, values });
  }
  return result;
}

/** `files` are the project's Markdown files. Formatters come first. */
export function carryOver(folders: Folders, files: readonly string[]): Carried[] {
  const { cwd } = folders;
  const sectionsAt = sectionLookup();
  const carryIn = (carry: Carrier, folder: Folder): Carried | undefined => {
    const sections = sectionsAt(folder).filter((one) => one.matches(one.folder.relative(`${folder.prefix}a.md`)));
    return carry(folder, Object.assign({}, ...sections.map(({ properties }) => properties)) as Record<string, string>);
  };
  const inner = new Set<Folder>();
  for (const file of files)
    for (let at = folders.locate(file).folder; at !== cwd && cwd.contains(at.path); at = at.parent!) inner.add(at);
  const outermostFirst = [...inner].sort((a, b) => (a.path < b.path ? -1 : 1));
  const paths = files.map((file) => cwd.relative(folders.resolve(file)));

  return CARRIERS.flatMap((carry) => {
    const carried = carryIn(carry, cwd);
    if (!carried) return [];
    for (const folder of outermostFirst) {
      const nested = carryIn(carry, folder);
      if (nested) addNested(carried, nested, cwd.relative(folder.path));
    }
    return [withFewestOverrides(carried, paths)];
  });
}
