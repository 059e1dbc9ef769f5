// For `npm install --global git+URL`, npm makes the package's folder, clones the repository elsewhere, and runs
// `npm install` in the clone. That inner npm inherits --global, so it moves the folder aside and links to the clone in
// its place. The clone is then deleted, which leaves a command that is a broken link.
import fs from "node:fs";
import path from "node:path";

/** Puts the package's folder back, if this is that inner run. */
export function undoLinkToClone(root) {
  const {
    _PACOTE_NO_PREPARE_,
    npm_config_global,
    npm_config_global_prefix: prefix,
    npm_package_name: name,
  } = process.env;
  if (!_PACOTE_NO_PREPARE_ || npm_config_global !== "true" || !prefix || !name) return;
  const modules = path.join(prefix, process.platform === "win32" ? "" : "lib", "node_modules");
  const link = path.join(modules, name);
  const isLink = fs.lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || fs.realpathSync(link) !== fs.realpathSync(root)) return;

  const movedAside = fs.readdirSync(modules).find((entry) => entry.slice(0, -8) === `.${name}-`);
  fs.unlinkSync(link);
  if (movedAside) fs.renameSync(path.join(modules, movedAside), link);
  else fs.mkdirSync(link);
}
