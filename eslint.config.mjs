import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

const SOURCE = ["{src,functions,jobs,examples,audit,taskpane,workbench,cli,library}/**/*.{ts,tsx}"];
const HOST_GLOBALS = ["Excel", "Office", "CustomFunctions", "window", "document", "process", "Buffer", "fetch"];

export default typescript.config(
  { ignores: ["dist", "lib", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: "error", "max-lines": ["error", { max: 300, skipComments: true }] } },
  { files: ["**/*.{mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    files: SOURCE,
    rules: {
      "no-nested-ternary": "error",
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["test/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        { property: "only", message: "It would skip every other test of its group." },
      ],
    },
  },
  { files: ["src/**"], rules: { "no-restricted-globals": ["error", ...HOST_GLOBALS] } },
  {
    // The metadata generator needs `any` spelt out in worksheet signatures. It is allowed nowhere else.
    files: ["functions/*/*.ts"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "TSAnyKeyword:not(FunctionDeclaration[id.name=/^[A-Z][A-Z_0-9]+$/] TSAnyKeyword), BlockStatement TSAnyKeyword",
          message: "`any` belongs only in the signature of a worksheet function.",
        },
      ],
    },
  },
  {
    files: ["**/*.tsx", "**/use*.ts"],
    plugins: { "react-hooks": reactHooks },
    rules: reactHooks.configs.recommended.rules,
  },
  {
    files: ["taskpane/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(
      [
        "call-sync-after-load",
        "call-sync-before-read",
        "load-object-before-read",
        "no-context-sync-in-loop",
        "no-empty-load",
        "no-navigational-load",
        "no-office-initialize",
        "test-for-null-using-isNullObject",
      ].map((rule) => [`office-addins/${rule}`, "error"]),
    ),
  },
);
