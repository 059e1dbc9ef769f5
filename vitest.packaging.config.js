import { defineConfig } from "vitest/config";

// Heavy checks of what `release/` holds, which `npm run test:executable` and `test:windows` build first.
export default defineConfig({
  test: { include: ["test/packaging/*.check.js"], testTimeout: 600_000, hookTimeout: 600_000 },
});
