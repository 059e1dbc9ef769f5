// What `enable` and `disable` can name.

interface Extension {
  /** Without it, it is on in every dialect but `commonmark`. */
  isOn?: "always" | "never";
  /** micromark's names for it, where the parser itself reads it. */
  constructs?: readonly string[];
  /** The kinds of its verbatim nodes and containers. */
  kinds?: readonly string[];
}

const TABLE = {
  "indented-code": { isOn: "always", constructs: ["codeIndented"] },
  "fenced-code": { isOn: "always", constructs: ["codeFenced"] },
  "intraword-emphasis": { isOn: "always" },

  tables: { constructs: ["table"] },
  footnotes: { constructs: ["gfmFootnoteDefinition", "gfmFootnoteCall", "gfmPotentialFootnoteCall"] },
  strikethrough: { constructs: ["strikethrough"] },
  autolinks: { constructs: ["protocolAutolink", "wwwAutolink", "emailAutolink"] },
  "task-lists": { constructs: ["tasklistCheck"] },
  "front-matter": {},
  "heading-ids": {},
  highlighting: {},
  contents: { kinds: ["contents"] },
  alerts: {},
  math: {},
  "wiki-links": { kinds: ["wikiLink"] },
  mark: {},
  insert: {},
  superscript: { kinds: ["superscript"] },
  subscript: { kinds: ["subscript"] },
  abbreviations: { kinds: ["abbreviation"] },
  "definition-lists": { kinds: ["definition"] },
  ruby: { kinds: ["ruby"] },
  spoilers: { kinds: ["spoilerBlock"] },
  admonitions: { kinds: ["admonition"] },
  tabs: { kinds: ["contentTab"] },
  containers: {},
  directives: { kinds: ["directive"] },

  underline: { isOn: "never" },
  quotes: { isOn: "never" },
  "paren-superscript": { isOn: "never" },
  "plus-insert": { isOn: "never" },
  "brace-ruby": { isOn: "never" },
  "pipe-spoilers": { isOn: "never" },
  "spaced-ellipses": { isOn: "never" },
  "markdown-in-html": { isOn: "never" },
} as const satisfies Record<string, Extension>;

export type ExtensionName = keyof typeof TABLE;

const EXTENSIONS: Record<ExtensionName, Extension> = TABLE;

export const EXTENSION_NAMES = Object.keys(EXTENSIONS) as ExtensionName[];

export class ExtensionChoice {
  /** Nothing beyond CommonMark is on. */
  readonly isCommonMark: boolean;
  readonly disabledConstructs: readonly string[];
  private readonly disabled: ReadonlySet<ExtensionName>;
  private readonly disabledKinds: ReadonlySet<string>;

  constructor(
    startsFromCommonMark: boolean,
    enable: readonly ExtensionName[] = [],
    disable: readonly ExtensionName[] = [],
  ) {
    const isOn = (name: ExtensionName): boolean =>
      !disable.includes(name) &&
      (enable.includes(name) || (EXTENSIONS[name].isOn ?? (startsFromCommonMark ? "never" : "always")) === "always");
    const disabled = EXTENSION_NAMES.filter((name) => !isOn(name));
    this.isCommonMark = startsFromCommonMark && EXTENSION_NAMES.every((name) => EXTENSIONS[name].isOn || !isOn(name));
    this.disabled = new Set(disabled);
    this.disabledKinds = new Set(disabled.flatMap((name) => EXTENSIONS[name].kinds ?? []));
    // CommonMark's parser has none of the others to begin with.
    const known = disabled.filter((name) => !this.isCommonMark || EXTENSIONS[name].isOn);
    this.disabledConstructs = known.flatMap((name) => EXTENSIONS[name].constructs ?? []);
  }

  has(name: ExtensionName): boolean {
    return !this.disabled.has(name);
  }

  hasKind(kind: string): boolean {
    return !this.disabledKinds.has(kind);
  }

  /** A kind that no other extension names goes with `containers`. */
  hasContainer(kind: string): boolean {
    const isNamed = EXTENSION_NAMES.some((name) => EXTENSIONS[name].kinds?.includes(kind));
    return isNamed ? this.hasKind(kind) : this.has("containers");
  }
}
