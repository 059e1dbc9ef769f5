import { PLUGIN_OPTIONS } from "./plugins.js";
import { boolean, type Declarations, integer, text, textList, type ValuesOf } from "./value-types.js";

/** The options that decide which files are taken and how they are read, and other tools' names for options. */
export const PROJECT_OPTIONS = {
  maxWidth: {
    group: "Line breaks",
    type: integer(0),
    default: undefined,
    help: "snapper's name for --sentences --width n",
  },
  extensions: {
    group: "Input",
    type: textList("names", ","),
    default: undefined,
    help: "mdformat's plugin names; --no-extensions means --tables keep",
  },
  encoding: {
    group: "Input",
    type: text("name", "the name of an encoding, such as windows-1252"),
    default: undefined,
    help: "the encoding of files that are neither UTF-8 nor marked by a BOM",
  },

  extendInclude: {
    group: "Discovery",
    type: textList("pattern"),
    default: [],
    help: "more files for walks to take, besides those with an extension of Markdown",
  },
  exclude: {
    group: "Discovery",
    type: textList("pattern"),
    default: undefined,
    help: "what walks skip, instead of node_modules, build and the like",
  },
  extendExclude: { group: "Discovery", type: textList("pattern"), default: [], help: "more for walks to skip" },
  ignorePath: {
    group: "Discovery",
    type: textList("file"),
    default: [],
    help: "one more ignore file, such as .prettierignore",
  },
  forceExclude: {
    group: "Discovery",
    type: boolean,
    default: false,
    help: "apply excludes and ignore files to named paths too",
  },
  respectGitignore: { group: "Discovery", type: boolean, default: true, help: "skip what .gitignore files list" },
  filesMaxSize: {
    group: "Discovery",
    type: integer(0),
    default: 16 * 1024 * 1024,
    help: "the size in bytes of the largest file to take; 0 means no limit",
  },

  ...PLUGIN_OPTIONS,
} as const satisfies Declarations;

export type ProjectOptions = {
  -readonly [Name in keyof typeof PROJECT_OPTIONS]?: ValuesOf<typeof PROJECT_OPTIONS>[Name];
};
