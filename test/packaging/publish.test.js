// The uploaders are stand-ins that write down their arguments.
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { checkTag, publish } from "../../packaging/publish.js";
import { isWindows, sandbox } from "../cli/sandbox.js";

const FILES = ["a.tgz", "a.vsix", "a.whl", "b.whl"];

function uploads(tokens, failing) {
  const box = sandbox({ log: "", SHA256SUMS: FILES.map((name) => `00  ${name}\n`).join("") });
  for (const name of ["gh", "npm", "pipx"]) {
    const script = `[ "$1" = config ] && echo http://localhost:1 && exit\necho ${name} "$@" >>'${box.at("log")}'`;
    box.write(`bin/${name}`, `#!/bin/sh\n${script}\nexit ${name === failing ? 1 : 0}\n`);
    fs.chmodSync(box.at(`bin/${name}`), 0o755);
  }
  onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks());
  vi.spyOn(console, "log").mockImplementation(() => {});
  vi.stubEnv("PATH", box.at("bin"));
  for (const name of ["GH_TOKEN", "NPM_TOKEN", "PYPI_TOKEN", "VSCE_PAT"]) {
    vi.stubEnv(name, tokens.includes(name) ? "secret" : "");
  }
  return {
    start: () => publish(box.at("."), "v1.0.0"),
    log: () => box.read("log").replaceAll(box.at(".") + path.sep, ""),
  };
}

test.skipIf(isWindows)("each place gets its own files, and no token shows in a command", () => {
  const { start, log } = uploads(["GH_TOKEN", "NPM_TOKEN", "PYPI_TOKEN", "VSCE_PAT"]);
  start();
  expect(log()).toMatch(
    /^gh release create v1\.0\.0 .* a\.tgz a\.vsix a\.whl b\.whl SHA256SUMS\nnpm publish a\.tgz .*\npipx .* a\.whl b\.whl\nnpm exec .* a\.vsix\n$/,
  );
  expect(log()).not.toContain("secret");
});

test.skipIf(isWindows)("a place with no token is skipped, and one that fails does not stop the rest", () => {
  const { start, log } = uploads(["GH_TOKEN", "PYPI_TOKEN"], "gh");
  expect(start).toThrow("publishing failed for GitHub");
  expect(log()).toMatch(/^gh .*\npipx .*\n$/);
});

test.skipIf(isWindows)("with no token at all, it is an error", () => {
  expect(uploads([]).start).toThrow("set at least one of");
});

test("only a clean checkout of the version's tag is published", () => {
  const { at, git, write } = sandbox();
  git(["init"]);
  git(["-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--allow-empty", "-m", "First"]);
  git(["tag", "v1.0.0"]);
  expect(checkTag(at("."), "1.0.0")).toBe("v1.0.0");
  expect(() => checkTag(at("."), "1.0.1")).toThrow("no tag 1.0.1");
  write("stray", "");
  expect(() => checkTag(at("."), "1.0.0")).toThrow("not committed");
});
