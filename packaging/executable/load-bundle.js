// Stands for bin/load-bundle.js. The bundles are inside the executable, already compiled.
// The build sets `__filename` to a file of the `dist` folder in there.
const requireFromDist = require("node:module").createRequire(__filename);

module.exports = { loadBundle: (name) => requireFromDist(`./${name}.js`) };
