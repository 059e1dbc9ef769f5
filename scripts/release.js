// Builds every artifact into release/, and with --publish uploads them. See docs/releasing.md.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { buildExecutable } from "../packaging/compile.js";
import { checkTag, publish } from "../packaging/publish.js";
import { targetNamed, TARGETS } from "../packaging/targets.js";
import { archive, wrapExecutable } from "../packaging/wrap-executable.js";
import { pack } from "./pack.js";
import { asCommand, readJson, RELEASE, ROOT, run } from "./programs.js";

const OPTIONS = {
  publish: { type: "boolean" },
  "no-build": { type: "boolean" },
  target: { type: "string", multiple: true, default: Object.keys(TARGETS) },
};

const { version } = readJson(ROOT, "package.json");

function step(title, work) {
  console.log(`== ${title}`);
  work();
}

const npmRun = (script) => run("npm", ["run", "--silent", script], { stdio: "inherit" });

function writeChecksums() {
  const files = fs.readdirSync(RELEASE, { withFileTypes: true }).filter((entry) => entry.isFile());
  const hashOf = (name) =>
    createHash("sha256")
      .update(fs.readFileSync(path.join(RELEASE, name)))
      .digest("hex");
  const list = files.map(({ name }) => `${hashOf(name)}  ${name}\n`).join("");
  fs.writeFileSync(path.join(RELEASE, "SHA256SUMS"), list);
  process.stdout.write(list);
}

function buildAll(targets) {
  targets.forEach(targetNamed);
  fs.rmSync(RELEASE, { recursive: true, force: true });
  step("npm package", () => {
    npmRun("prepare");
    pack(ROOT, RELEASE);
  });
  step("VS Code extension", () => npmRun("build:vscode"));
  step("Playground", () => {
    npmRun("build:playground");
    archive(`mdfmt-playground-${version}.zip`, path.join(RELEASE, "playground"));
  });
  step("Obsidian plugin", () => {
    npmRun("build:obsidian");
    // Obsidian looks for these names among a release's files.
    for (const name of ["main.js", "manifest.json"]) {
      fs.copyFileSync(path.join(RELEASE, "obsidian", name), path.join(RELEASE, name));
    }
    archive(`mdfmt-obsidian-${version}.zip`, path.join(RELEASE, "obsidian"));
  });
  // Vale wants a package to have the name of its style.
  step("Vale style", () => archive("mdfmt.zip", path.join(ROOT, "editors", "vale"), ["mdfmt"]));
  for (const target of targets) {
    step(`Executable and wheel for ${target}`, () => {
      buildExecutable(target);
      wrapExecutable(target);
    });
  }
  step("Checksums", writeChecksums);
}

await asCommand(() => {
  const { values } = parseArgs({ options: OPTIONS });
  const tag = values.publish && checkTag(ROOT, version);
  if (!values["no-build"]) buildAll(values.target);
  if (tag) publish(RELEASE, tag);
});
