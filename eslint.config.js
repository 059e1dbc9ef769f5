import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import imports from "./scripts/import-graph.js";

export default typescript.config(
  { ignores: ["dist", "release", "fixtures", "**/node_modules"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }] },
  },
  {
    files: ["src/**/*.ts"],
    plugins: { imports },
    rules: {
      "imports/direction": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["**/*.cjs", "bin/*.js", "packaging/executable/*.js"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
