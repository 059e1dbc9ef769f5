import type { FormatOptions } from "../../options/formatting.js";
import { kebabCase } from "../../options/validate.js";
import { counted } from "../terminal.js";
import type { Proposal, Trial } from "./init-trials.js";

const MOST_CHOICES_SHOWN = 5;
const MODE_NAMES = ["wrap", "sentences", "semantic"];

/** JSON's strings are TOML's, but for these. */
function tomlOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(tomlOf).join(", ")}]`;
  return JSON.stringify(value)
    .replace(/\x7f/g, "\\u007f")
    .replace(/(?<!\\)\\ud[89a-f]../g, "\ufffd");
}

export function settingsOf(values: FormatOptions, isWanted: (name: string) => boolean = () => true): string[] {
  return Object.entries(values)
    .filter(([name, value]) => value !== undefined && isWanted(name))
    .map(([name, value]) => `${kebabCase(name)} = ${tomlOf(value)}`);
}

/** The settings, and under them the runners-up as comments. */
function choices(settings: string[], trials: readonly Trial[]): string[] {
  const tried = trials
    .slice(0, MOST_CHOICES_SHOWN)
    .map(({ values, files }) => ({ setting: settingsOf(values)[0]!, files }));
  const lines = tried.map(({ setting, files }) => {
    return `${(settings.includes(setting) ? setting : `# ${setting}`).padEnd(20)} # ${counted(files, "file")}`;
  });
  return [...settings.filter((setting) => !tried.some((trial) => trial.setting === setting)), ...lines];
}

function section(comment: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [[comment.replace(/^/gm, "# "), ...lines].join("\n")];
}

function excludesText(excludes: readonly string[]): string[] {
  if (excludes.length === 0) return ['# extend-exclude = ["CHANGELOG.md"]'];
  const list = ["extend-exclude = [", ...excludes.map((pattern) => `  ${tomlOf(pattern)},`), "]"];
  return [...list, "# They are skipped even when a hook names them.", "force-exclude = true"];
}

export function configText({ draft: { values, overrides, excludes }, rankings }: Proposal): string {
  const { sampleSize, styles, modes, bullets } = rankings;
  const ranked = (names: string[], trials: Trial[]): string[] =>
    choices(
      settingsOf(values, (name) => names.includes(name)),
      sampleSize > 0 ? trials : [],
    );
  const counts = `\n# Beside each choice is how many files it would change, as tried on ${counted(sampleSize, "file")}.`;
  const tables = overrides.map((one) =>
    ["[[overrides]]", `files = ${tomlOf(one.files)}`, ...settingsOf(one.values)].join("\n"),
  );
  const sections = [
    `# Settings for mdfmt. Each key is the name of a long flag: see mdfmt --help.${sampleSize > 0 ? counts : ""}`,
    ...section("A preset for the other options.", ranked(["style"], styles)),
    ...section(
      'Line breaks in paragraphs. wrap is "keep", "no" or a width to fill to.\n' +
        "sentences puts each sentence on a line of its own; semantic does too, but joins very short ones.",
      ranked(MODE_NAMES, modes),
    ),
    ...section("The marker of unordered lists.", ranked(["bullet"], bullets)),
    ...section(
      "Where these files depart from the style.",
      settingsOf(values, (name) => !["style", "bullet", ...MODE_NAMES].includes(name)),
    ),
    ...section("What to skip besides all that .gitignore and .mdfmtignore list.", excludesText(excludes)),
    ...section(
      "Other settings for some files. These come last.",
      tables.length > 0 ? [tables.join("\n\n")] : ["# [[overrides]]", '# files = ["docs/**"]', "# sentences = true"],
    ),
  ];
  return `${sections.join("\n\n")}\n`;
}

export const SNIPPETS: readonly { title: string; text: string }[] = [
  {
    title: "pre-commit, in .pre-commit-config.yaml:",
    text: `repos:
  - repo: local
    hooks:
      - id: mdfmt
        name: mdfmt
        entry: mdfmt -i --force-exclude --
        language: system
        files: \\.(md|markdown|mdx)$`,
  },
  {
    title: "CI, as a step of GitHub Actions:",
    text: "- run: mdfmt --check --output-format github",
  },
  {
    title: "A git filter, which formats files as they are staged:",
    text: `git config filter.mdfmt.clean 'mdfmt --stdin-filepath %f'
echo '*.md filter=mdfmt' >> .gitattributes`,
  },
];
