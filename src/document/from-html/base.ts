// Markdown has no `<base>`, so each address must say by itself where it leads.
import type { Root } from "hast";
import { elementsIn } from "./elements.js";

/** Stands for the page's own place, which is unknown, while `<base href="/docs/">` is applied. */
const UNKNOWN_SITE = "https://unknown.invalid";
const NEEDS_NO_BASE = /^(?:[a-z][a-z\d+.-]*:|\/\/|#)/i;

function resolved(address: string, base: string): string {
  if (NEEDS_NO_BASE.test(address)) return address;
  if (!/^(?:[a-z][a-z\d+.-]*:|\/)/i.test(base))
    return address.startsWith("/") ? address : base.replace(/[^/]*$/, "") + address;
  try {
    const { href } = new URL(address, new URL(base, UNKNOWN_SITE));
    return href.startsWith(`${UNKNOWN_SITE}/`) ? href.slice(UNKNOWN_SITE.length) : href;
  } catch {
    return address;
  }
}

export function applyBase(page: Root): void {
  const elements = elementsIn(page);
  const base = elements.find(({ tagName, properties }) => tagName === "base" && properties.href)?.properties.href;
  if (typeof base !== "string") return;
  for (const { properties } of elements) {
    for (const name of ["href", "src", "poster"]) {
      const address = properties[name];
      if (typeof address === "string") properties[name] = resolved(address.trim(), base.trim());
    }
  }
}
