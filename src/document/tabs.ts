import type { Container } from "../markdown/ast/nodes.js";

export function tabTitleOf({ kind, opening }: Container): string | undefined {
  return kind === "contentTab" ? /(["'])(.*)\1\s*$/.exec(opening)?.[2] : undefined;
}
