import { denormalise } from "../line-endings.js";
import type { Source } from "./origin.js";

/** In a text of mixed line endings, the lines above the first edit and below the last keep their own. */
export function withLineEndingsOf(source: Source, body: string): string {
  if (denormalise(source) === source.text) return denormalise({ ...source, body });
  const written = source.text.slice(source.bom.length).split(/(?<=\n|\r(?!\n))/);
  const [before, after] = [source.body.split(/(?<=\n)/), body.split(/(?<=\n)/)];
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head += 1;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail += 1;
  const middle = denormalise({ ...source, bom: "", body: after.slice(head, after.length - tail).join("") });
  return source.bom + written.slice(0, head).join("") + middle + written.slice(written.length - tail).join("");
}
