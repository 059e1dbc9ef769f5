import { expect } from "vitest";
import { formatText } from "../../src/format-text.ts";
import { resolveOptions } from "../../src/options/resolve.ts";

/** Formats, and expects no warning and a second run that changes nothing. */
export function formatted(source, given = {}) {
  const options = resolveOptions(given);
  const { text, warnings } = formatText(source, options);
  expect(warnings).toEqual([]);
  expect(formatText(text, options)).toMatchObject({ text, warnings: [] });
  return text;
}
