const BOM = "\uFEFF";

/** A text as the formatters see it, and what it takes to write one like it. */
export interface Normalised {
  /** No BOM, and each line ends in `\n`. */
  body: string;
  bom: string;
  lineEnding: string;
}

/** A tie goes to the ending that comes first. */
export function commonestLineEnding(text: string): string {
  if (!text.includes("\r")) return "\n";
  const counts = new Map<string, number>();
  for (const [ending] of text.matchAll(/\r\n?|\n/g)) counts.set(ending, (counts.get(ending) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

export function endingFor(asked: "keep" | "lf" | "crlf", found: string): string {
  return asked === "keep" ? found : asked === "lf" ? "\n" : "\r\n";
}

export function normalise(text: string): Normalised {
  const bom = text.startsWith(BOM) ? BOM : "";
  const rest = text.slice(bom.length);
  if (!rest.includes("\r")) return { body: rest, bom, lineEnding: "\n" };
  return { body: rest.replace(/\r\n?/g, "\n"), bom, lineEnding: commonestLineEnding(rest) };
}

export function denormalise({ body, bom, lineEnding }: Normalised): string {
  return bom + (lineEnding === "\n" ? body : body.replaceAll("\n", lineEnding));
}
