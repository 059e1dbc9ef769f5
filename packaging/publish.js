import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run } from "../scripts/programs.js";

/** What is published must be what the tag names. Returns the tag. */
export function checkTag(root, version) {
  const git = (...args) => run("git", args, { cwd: root });
  const tag = git("tag", "--points-at", "HEAD")
    .split("\n")
    .find((name) => name.replace(/^v/, "") === version);
  if (!tag)
    throw new Error(`package.json has version ${version}, and this commit has no tag ${version} or v${version}`);
  if (git("status", "--porcelain") !== "") throw new Error("there are changes that are not committed");
  return tag;
}

const show = (command, args, env) => run(command, args, { stdio: "inherit", env: { ...process.env, ...env } });

/** npm takes a token only from a config file, which can name a variable in its place. */
function publishToNpm([tarball]) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "mdfmt-publish-"));
  try {
    const registry = run("npm", ["config", "get", "registry"]).trim().replace(/\/?$/, "/");
    const config = path.join(folder, "npmrc");
    fs.writeFileSync(config, `${registry.replace(/^https?:/, "")}:_authToken=\${NPM_TOKEN}\n`);
    show("npm", ["publish", tarball, "--registry", registry, "--userconfig", config]);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Each place has the variable that holds its token, the files that it takes, and the way to upload them. */
const PLACES = {
  GitHub: [
    "GH_TOKEN",
    /./,
    (files, tag) => show("gh", ["release", "create", tag, "--verify-tag", "--generate-notes", ...files]),
  ],
  npm: ["NPM_TOKEN", /\.tgz$/, publishToNpm],
  PyPI: [
    "PYPI_TOKEN",
    /\.whl$/,
    (files) =>
      show("pipx", ["run", "twine", "upload", "--non-interactive", ...files], {
        TWINE_USERNAME: "__token__",
        TWINE_PASSWORD: process.env.PYPI_TOKEN,
      }),
  ],
  "the VS Code Marketplace": [
    "VSCE_PAT",
    /\.vsix$/,
    (files) => show("npm", ["exec", "--yes", "--", "@vscode/vsce@3", "publish", "--packagePath", ...files]),
  ],
};

/** Uploads the files that SHA256SUMS lists to each place whose token is set. One that fails does not stop the rest. */
export function publish(folder, tag) {
  const listed = fs.readFileSync(path.join(folder, "SHA256SUMS"), "utf8").match(/(?<= {2}).+/g);
  const files = [...listed, "SHA256SUMS"].map((name) => path.join(folder, name));
  const tokens = Object.values(PLACES).map(([token]) => token);
  if (!tokens.some((token) => process.env[token])) throw new Error(`set at least one of ${tokens.join(", ")}`);
  const failures = [];
  for (const [place, [token, pattern, upload]] of Object.entries(PLACES)) {
    console.log(process.env[token] ? `== Publishing to ${place}` : `== Skipping ${place}, as ${token} is not set`);
    try {
      if (process.env[token])
        upload(
          files.filter((file) => pattern.test(file)),
          tag,
        );
    } catch (error) {
      failures.push(`${place}: ${error.message}`);
    }
  }
  if (failures.length > 0) throw new Error(`publishing failed for ${failures.join("\nand for ")}`);
}
