import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["build/", "dist/"] },
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-throw-literal": "error",
      "no-var": "error",
      "object-shorthand": "error",
      "prefer-const": "error",
    },
  },
  { files: ["web/api/*.js"], languageOptions: { globals: globals["shared-node-browser"] } },
  { files: ["web/platform/**", "tests/**"], languageOptions: { globals: globals.browser } },
  { files: ["web/api/command/**", "deploy/**", "tests/**"], languageOptions: { globals: globals.nodeBuiltin } },
  { files: ["deploy/site/worker.js"], languageOptions: { globals: globals.serviceworker } },
];
