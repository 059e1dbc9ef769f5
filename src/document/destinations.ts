export interface Destination {
  /** Relative to the page's folder. Empty for the page itself. */
  file: string;
  anchor: string;
}

/** Another site, the root of this one, or an alias of its bundler. */
const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/\\@~])/i;
const HAS_PLACEHOLDER = /[{}<>$]|%\w+%(?![\da-f]{2})/i;

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Nothing for an address that is not relative, or that a template completes. */
export function parseDestination(url: string): Destination | undefined {
  const [, file = "", anchor = ""] = /^([^?#]*)[^#]*#?([^]*)/.exec(url)!;
  const destination = { file: decoded(file), anchor: decoded(anchor) };
  return NOT_RELATIVE.test(url) || HAS_PLACEHOLDER.test(destination.file + destination.anchor)
    ? undefined
    : destination;
}
