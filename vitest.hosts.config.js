import { defineConfig } from "vitest/config";

// Checks in Chromium, code-server and Vale, which .ci/hosts installs. Each file starts a browser, so one runs at a time.
export default defineConfig({
  test: {
    include: ["test/hosts/**/*.check.js"],
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000, interval: 100 } },
  },
});
