// The rules of markdownlint and rumdl that are about what mdfmt rewrites.

/** Each rule's names and tags. */
const NAMES = {
  MD003: "heading-style headings",
  MD004: "ul-style bullet ul",
  MD005: "list-indent bullet ul indentation",
  MD007: "ul-indent bullet ul indentation",
  MD009: "no-trailing-spaces whitespace",
  MD012: "no-multiple-blanks whitespace blank_lines",
  MD013: "line-length line_length",
  MD019: "no-multiple-space-atx headings atx spaces",
  MD021: "no-multiple-space-closed-atx headings atx_closed spaces",
  MD022: "blanks-around-headings headings blank_lines",
  MD023: "heading-start-left headings spaces",
  MD027: "no-multiple-space-blockquote blockquote whitespace indentation",
  MD029: "ol-prefix ol",
  MD030: "list-marker-space ol ul whitespace",
  MD031: "blanks-around-fences code blank_lines",
  MD032: "blanks-around-lists bullet ul ol blank_lines",
  MD035: "hr-style hr",
  MD046: "code-block-style code",
  MD048: "code-fence-style code",
  MD049: "emphasis-style emphasis",
  MD050: "strong-style emphasis",
  MD055: "table-pipe-style table",
  MD056: "table-column-count table",
  MD058: "blanks-around-tables table",
  MD060: "table-column-style table-format table",
};

export type LintRule = keyof typeof NAMES;

/** The rules that a number, a name or a tag stands for, in any letter case; all of them if none is given. */
export function lintRulesNamed(name: string | undefined): LintRule[] {
  const rules = Object.keys(NAMES) as LintRule[];
  if (name === undefined) return rules;
  return rules.filter((rule) => rule === name.toUpperCase() || NAMES[rule].split(" ").includes(name.toLowerCase()));
}
