// A template engine runs before the Markdown is read, and what its tags give is known only to the site. So a page is
// expanded in a few likely ways, and each of them must read as it did.
import type { Judge } from "../model.js";

/** The texts that the renderer may be handed for a page, or none if that is the page itself. */
export type Template = (page: string) => string[];

/** A word that is no markup, and that differs if the text does. */
export function wordFor(text: string): string {
  let hash = 0;
  for (let index = 0; index < text.length; index += 1) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return `x${(hash >>> 0).toString(36)}`;
}

/** The lines of a tag move with the list around it, which only a string within it would show. */
export function wordForTag(tag: string): string {
  return wordFor(tag.replace(/("[^"]*"|`[^`]*`)|\n[ \t>]*/g, "$1 "));
}

export function afterTemplate(name: string, expand: Template, judge: Judge): Judge {
  return {
    name: `${judge.name}, after ${name},`,
    freshLines: judge.freshLines,
    rendersSame(before, after, place) {
      const [was, is] = [expand(before), expand(after)];
      const isRepeat = (index: number): boolean => was[index] === was[index - 1] && is[index] === is[index - 1];
      return (
        was.length === is.length &&
        was.every((text, index) => text === is[index] || isRepeat(index) || judge.rendersSame(text, is[index]!, place))
      );
    },
  };
}
