require("./load-bundle.js").loadBundle("cli").work();
