// mdfmt starts `process.execPath` with the path of bin/probe.js, and here that program is mdfmt itself.
const path = require("node:path");

if (process.argv[2] === path.join(__filename, "../../bin/probe.js")) {
  process.argv.splice(1, 1);
  require("./probe.js");
} else {
  // Not by way of bin/mdfmt.js, which would look for a code cache in the folder of the build.
  const { main } = require("./load-bundle.js").loadBundle("cli");
  main(process.argv.slice(2)).then((isDone) => isDone && process.exit());
}
