import { kebabCase } from "../options/validate.js";
import { ALL_OPTIONS, topLevelKeys } from "./keys.js";

const FOR_CODE = "it is about code, and mdfmt leaves code as written; remove it";
const BUILT_IN_RULES = "sentences are found by built-in rules; tune them with --lang and --abbreviations";
const NO_PRAGMAS = "put <!-- mdfmt-ignore-file --> in the files to leave alone";

/** For each tool, what to do about a flag or key that mdfmt lacks. Names in one entry are separated by spaces. */
const ADVICE: Record<string, Record<string, string>> = {
  mdformat: {
    "compact-tables": "use --tables compact",
    "align-semantic-breaks-in-lists ignore-missing-references no-mkdocs-math": "use --dialect mkdocs",
  },
  flowmark: {
    surfaces: "use --install-skill, with --agent-base to choose the folder",
    include: "use --extend-include, and --extend-exclude for what to leave out",
  },
  snapper: {
    "neural model-path": BUILT_IN_RULES,
    "use-pandoc": "mdfmt has its own parsers; choose one with --format",
    "extra-abbreviations": "use --abbreviations",
    "ignore ignore-patterns": "use --extend-exclude",
    "default-format": "use --format",
  },
  Biome: { since: "use --changed REF" },
  Prettier: {
    write: "use -i",
    "list-different l": "use --check, which lists the files that would change",
    "prose-wrap": "use --wrap keep for preserve, --wrap no for never, and --wrap 80 for always",
    "print-width": "use --width",
    "tab-width use-tabs": "the content of a list item is indented by the width of its marker; remove it",
    "with-node-modules": "use --exclude, which replaces the default list of skipped folders",
    "ignore-unknown u": "walks take only Markdown; name a folder, or only the Markdown files",
    "no-error-on-unmatched-pattern": "a glob that fits no file is no error; remove it",
    "find-config-path file-info": "use --show-config FILE",
    "config-precedence": "flags always beat config; use --no-config to have flags alone",
    "editorconfig no-editorconfig": "flags and config beat .editorconfig, and --no-config turns it off too",
    "cache-location": "use --cache-dir",
    "cache-strategy": "the cache always goes by a file's content; remove it",
    "log-level loglevel": "use -q or --verbose",
    "range-start range-end": "use --range A:B, which counts lines",
    "cursor-offset": "use `mdfmt lsp`, whose small edits keep the cursor in place",
    "require-pragma insert-pragma check-ignore-pragma": NO_PRAGMAS,
    "debug-check": "every change is verified unless --no-validate is given; remove it",
    "support-info": "use --help",
    "exclude-files": 'put a pattern that starts with "!" in the override\'s files',
    options: "put an override's options beside its files",
    "embedded-language-formatting":
      "code blocks stay as written unless [code-formatters] has their language; remove it",
    "semi no-semi single-quote jsx-single-quote quote-props trailing-comma arrow-parens object-wrap": FOR_CODE,
    "bracket-spacing no-bracket-spacing bracket-same-line single-attribute-per-line": FOR_CODE,
    "html-whitespace-sensitivity vue-indent-script-and-style": FOR_CODE,
    "experimental-ternaries experimental-operator-position": FOR_CODE,
  },
};

function lookUp(name: string): { tool: string; advice: string } | undefined {
  for (const [tool, entries] of Object.entries(ADVICE)) {
    const entry = Object.entries(entries).find(([names]) => names.split(" ").includes(name));
    if (entry) return { tool, advice: entry[1] };
  }
  return undefined;
}

/** A whole message for another formatter's flag, such as `--write` or `--tab-width=4`; nothing for any other. */
export function adviceForFlag(flag: string): string | undefined {
  const spelled = flag.split("=", 1)[0]!;
  const found = lookUp(spelled.replace(/^--?/, ""));
  return found && `${found.tool}'s ${spelled} is not supported: ${found.advice}`;
}

/** Why a table that takes `validKeys` does not take this one; nothing if it is only misspelled. */
export function adviceForKey(key: string, validKeys: readonly string[]): string | undefined {
  const normalised = (spelling: string): string => kebabCase(spelling).replaceAll("_", "-");
  const name = normalised(key);
  if (validKeys.some((valid) => normalised(valid) === name)) return undefined;
  const keys = topLevelKeys();
  if (Object.hasOwn(keys, name)) return `mdfmt takes "${name}" at the top of its own .flowmarkrc.toml`;
  if (Object.keys(ALL_OPTIONS).some((option) => kebabCase(option) === name)) {
    return `it describes one run; pass --${name} on the command line`;
  }
  if (name.startsWith("no-") && validKeys.includes(name.slice(3))) return `write ${name.slice(3)} = false`;
  const found = lookUp(name);
  return found && `it is ${found.tool}'s; ${found.advice}`;
}
