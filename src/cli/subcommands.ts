/** In the order of `--help`. A name applies only as the first argument, so `./name` is always a path. */
export const SUBCOMMANDS = [
  { name: "init", summary: "write a config that fits this repository, and show how to hook mdfmt in" },
  { name: "watch", summary: "format files as they are saved" },
  { name: "sdiff", summary: "compare two files by sentence" },
  { name: "git-diff", summary: "show what changed since a commit, by sentence" },
  { name: "lint", summary: "find broken links, anchors and references" },
  { name: "outline", summary: "draw a file's heading tree" },
  { name: "section", summary: "get, remove, add or attach a section" },
  { name: "ast", summary: "print a file's syntax tree as JSON or XML" },
  { name: "html", summary: "render a file as HTML" },
  { name: "lsp", summary: "serve an editor as a language server" },
  { name: "mcp", summary: "serve a coding agent as an MCP server" },
  { name: "completions", summary: "print completions for bash, zsh or fish" },
] as const;

export type SubcommandName = (typeof SUBCOMMANDS)[number]["name"];
