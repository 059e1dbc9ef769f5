require("./load-bundle.js").loadBundle("vendor/worker").work();
