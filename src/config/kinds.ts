// The names of config files. What reads them is loaded only where there is one.

export interface ConfigKind {
  name: string;
  /** Whose keys it holds. */
  tool: "mdfmt" | "flowmark" | "mdformat" | "snapper";
  /** In a file that is shared with other tools, the keys that lead to the settings. */
  section?: readonly string[];
  /** Finds that section in a text that does not parse, such as a template. Without one, the fault is not ours. */
  opening?: RegExp;
}

const TOOL_FLOWMARK = /^[ \t[]*["']?tool["' \t]*\.["' \t]*flowmark["' \t]*[\].=]|^\[tool\][^[]*^flowmark[ \t]*[.=]/m;

/** In one folder, the first of these wins. */
export const CONFIG_KINDS: readonly ConfigKind[] = [
  { name: ".flowmarkrc.toml", tool: "mdfmt" },
  { name: ".mdfmt.toml", tool: "mdfmt" },
  { name: "package.json", tool: "mdfmt", section: ["mdfmt"], opening: /"mdfmt"\s*:\s*\{(?![{%])/ },
  { name: ".flowmark.toml", tool: "flowmark" },
  { name: "flowmark.toml", tool: "flowmark" },
  { name: "pyproject.toml", tool: "flowmark", section: ["tool", "flowmark"], opening: TOOL_FLOWMARK },
  { name: ".mdformat.toml", tool: "mdformat" },
  { name: ".snapperrc.toml", tool: "snapper" },
];
