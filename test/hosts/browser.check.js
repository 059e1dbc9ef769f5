// `mdfmt/browser` in Chromium, against the library in Node.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { format } from "../../dist/index.js";
import { at } from "../../scripts/hosts/common.js";
import { build, serve, useChromium } from "./chromium.js";
import { answerOf, OPTION_SETS } from "./samples.js";

const newPage = useChromium();
beforeAll(() => build("browser"));

const ANSWER_ALL = `(jobs) => jobs.map(([text, options]) => (${answerOf})(format, text, options))`;
const FILES = {
  "index.html": `<script type="importmap">{ "imports": { "mdfmt/browser": "/index.js" } }</script>
    <script type="module">import { format } from "mdfmt/browser"; globalThis.inPage = ${ANSWER_ALL};</script>
    <script>
      const worker = new Worker("worker.js", { type: "module" });
      globalThis.inWorker = (jobs) => new Promise((resolve, reject) => {
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = reject;
        worker.postMessage(jobs);
      });
    </script>`,
  "worker.js": `import { format } from "./index.js"; onmessage = ({ data }) => postMessage((${ANSWER_ALL})(data));`,
};

const textsIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => /\.mdx?$/.test(file))
    .map((file) => fs.readFileSync(path.join(folder, file), "utf8"));
const inputsOf = (file) =>
  fs
    .readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).input);

const shared = (name) => at("../shared", name);
const SETS = [
  ["the docs and fixtures", at("docs"), (docs) => [...textsIn(docs), ...textsIn(at("fixtures"))], OPTION_SETS],
  ["the CommonMark examples", shared("conformance/commonmark.jsonl"), inputsOf, OPTION_SETS],
  ["the GFM examples", shared("conformance/gfm.jsonl"), inputsOf, OPTION_SETS],
  ["the Rust RFCs", shared("corpus/rust-rfcs"), textsIn, OPTION_SETS.slice(0, 2)],
  ["the pages of sites", shared("sites"), textsIn, OPTION_SETS.slice(1, 2)],
];

describe.each(SETS)("on %s", (_, place, read, optionSets) => {
  test.skipIf(!fs.existsSync(place))("a page and a worker give Node's output", async () => {
    const jobs = read(place).flatMap((text) => optionSets.map((options) => [text, options]));
    const expected = jobs.map(([text, options]) => answerOf(format, text, options));
    expect(expected.filter((text, index) => text !== jobs[index][0]).length).toBeGreaterThan(10);

    const bundle = createRequire(import.meta.url).resolve("mdfmt/browser");
    const { url, requests } = await serve(path.dirname(bundle), FILES);
    const page = await newPage();
    await page.goto(url);
    for (const host of ["inPage", "inWorker"]) {
      const answer = async ([name, json]) => JSON.stringify(await globalThis[name](JSON.parse(json)));
      const answers = JSON.parse(await page.evaluate(answer, [host, JSON.stringify(jobs)]));
      const differing = jobs.filter((_, index) => answers[index] !== expected[index]);
      expect(differing.slice(0, 3), `${differing.length} of ${jobs.length} differ ${host}`).toEqual([]);
    }
    expect(requests.filter((name) => !(name in FILES) && !/^(index\.js|favicon\.ico)$/.test(name))).toEqual([]);
    expect(await page.evaluate("[typeof Buffer, typeof process]")).toEqual(["undefined", "undefined"]);
  });
});
