// The style under real Vale, from the PATH.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { format } from "../../dist/index.js";
import { at } from "../../scripts/hosts/common.js";
import { sandbox } from "../cli/sandbox.js";

const CONFIG = /^```ini\n(.*?)^```/ms.exec(fs.readFileSync(at("docs/editors.md"), "utf8"))[1];
const RFCS = at("../shared/corpus/rust-rfcs/text");

/** The alerts on each text, with the style set up as the manual says. */
function alertsOn(texts) {
  const box = sandbox({
    ".vale.ini": CONFIG,
    ...Object.fromEntries(texts.map((text, index) => [`${index}.md`, text])),
  });
  fs.cpSync(at("editors/vale/mdfmt"), box.at("styles/mdfmt"), { recursive: true });
  const options = { cwd: box.at("."), encoding: "utf8", maxBuffer: 1 << 28 };
  const { error, stdout, stderr } = spawnSync("vale", ["--no-global", "--output=JSON", "."], options);
  expect({ error, stderr }).toEqual({ stderr: "" });
  const found = JSON.parse(stdout);
  return texts.map((_, index) =>
    (found[`${index}.md`] ?? []).map(({ Line, Span, Match }) => `${Line}:${Span[0]} ${Match}`),
  );
}

test("flags each sentence that shares a line, at its place, and mdfmt fixes it", () => {
  const cases = new Map([
    [
      "# It rained. We left.\n\nIt rained. We left! Did they? No.\n",
      ["3:4 rained. We", "3:15 left! Did", "3:25 they? No"],
    ],
    ["- It rained. We left.\n\n    Deep one. Deep two.\n", ["1:6 rained. We", "3:10 one. Deep"]],
    ["> 1. It rained. We left.\r\n", ["1:9 rained. We"]],
    ['It is *late.* He said "go." We ran `it`. Now rest.\n', ["1:7 *late.* He", '1:23 "go." We', "1:36 `it`. Now"]],
    ["Été fini. Ça va.\n", ["1:5 fini. Ça"]],
    ["```\na\n```\n\n<!-- a -->\n\n$$ a $$\n\nIt rained. We left.\n", ["9:4 rained. We"]],
    ["a[^1]\n\n[^1]: It rained. We left.\n", ["3:10 rained. We"]],
  ]);
  expect(alertsOn([...cases.keys()])).toEqual([...cases.values()]);
  expect(alertsOn([...cases.keys()].map((text) => format(text, { sentences: true }))).flat()).toEqual([]);
});

test("flags nothing that mdfmt would leave", () => {
  const two = "It rained. We left.";
  const texts = [
    "It rained.\nWe left.",
    "Ask Dr. Lee, e.g. Monday, or J. R. Smith of Acme Inc. Europe and the U.S. Army.",
    `---\ntitle: ${two}\n---`,
    `${two}\n===`,
    `| ${two} |\n| - |\n| ${two} |`,
    `a | ${two}\n--|--\nb | ${two}`,
    `- a\n\n  \`\`\`\`\n  \`\`\`\n  ${two}\n  \`\`\`\``,
    `a\n\n    ${two}\n\n\t${two}`,
    `\`${two}\` and [${two}](a "${two}") and ![${two}](a.png)`,
    `[a]: b "${two}"`,
    `<div>\n${two}\n</div>\n\n<!--\n\n${two}\n-->`,
    `$$\n${two}\n$$`,
    `<!-- mdfmt-off -->\n\n${two}\n\n<!-- mdfmt-on -->`,
    "",
  ].map((text) => `${text}\n`);
  const alerts = alertsOn(texts);
  expect(texts.filter((_, index) => alerts[index].length > 0)).toEqual([]);
});

test.skipIf(!fs.existsSync(RFCS))("agrees with mdfmt on the Rust RFCs", () => {
  const texts = fs
    .readdirSync(RFCS)
    .flatMap((name) => (name.endsWith(".md") ? fs.readFileSync(`${RFCS}/${name}`, "utf8") : []));
  const sample = texts.filter((_, index) => index % 4 === 0);
  const [joined, broken] = [{ wrap: "no" }, { sentences: true }].map((mode) =>
    sample.map((text) => format(text, mode)),
  );
  const breaks = broken.join("").split("\n").length - joined.join("").split("\n").length;
  const [flagged, left] = [alertsOn(joined).flat(), alertsOn(broken).flat()];
  console.log(
    `${sample.length} RFCs: ${flagged.length} alerts for ${breaks} breaks, and ${left.length} after them`,
    left,
  );
  expect(flagged.length / breaks).toBeGreaterThan(0.9);
  // Some are in blocks that mdfmt keeps as written.
  expect(left.length / breaks).toBeLessThan(0.005);
});
