const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");
const layers = require("./scripts/lint/rules");

/** What each folder of src/ may import besides itself and core/. */
const MAY_IMPORT = {
  core: [],
  languages: [],
  text: ["languages"],
  analysis: ["data", "languages", "text"],
  // A workbook is a zip of XML, and a glossary can be a Word document.
  data: ["docx"],
  docx: [],
  fields: ["analysis", "data", "docx", "languages", "text"],
  operations: ["analysis", "data", "languages", "text"],
  features: ["analysis", "data", "docx", "fields", "languages", "text"],
  word: ["analysis", "data", "docx", "features", "fields"],
  library: ["analysis", "data", "docx", "features", "fields", "operations"],
  cli: ["analysis", "data", "docx", "features", "fields", "library", "operations"],
  ribbon: ["data", "docx", "features", "operations", "word"],
  taskpane: ["analysis", "data", "docx", "features", "fields", "languages", "operations", "ribbon", "word"],
};

module.exports = typescript.config(
  { ignores: ["dist/", "build/", "coverage/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      // Word's text is full of control characters.
      "no-control-regex": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**"],
    plugins: { layers },
    rules: {
      "layers/imports-point-inward": ["error", MAY_IMPORT],
      "layers/no-import-cycles": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["src/**"],
    ignores: ["src/word/**"],
    rules: { "no-restricted-globals": ["error", { name: "Word", message: "Only src/word names Word.*." }] },
  },
  { files: ["src/**"], ignores: ["src/docx/**"], rules: { "layers/no-field-markup": "error" } },
  {
    files: ["src/word/**"],
    plugins: { "office-addins": officeAddins },
    rules: { "office-addins/no-context-sync-in-loop": "error", "office-addins/no-empty-load": "error" },
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["tests/**"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
);
