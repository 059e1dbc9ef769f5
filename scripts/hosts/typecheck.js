// Type-checks the code for browsers and editors, against the types of each host's own package.
import { install, root, run } from "./common.js";

for (const folder of ["browser", "editors/obsidian", "editors/vscode"]) install(folder);
run("npx tsc --project tsconfig.hosts.json", root);
