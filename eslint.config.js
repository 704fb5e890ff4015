import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const views = ["preact", "preact/hooks", "webextension-polyfill"];

/** Lets a folder import only these packages. */
function uses(folder, packages) {
  const patterns = [
    { regex: `^(?!\\.|(${packages.join("|")})$)`, message: `${folder}/ may not use this package.` },
  ];
  return { files: [`${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/** Two ways to make code look shorter than it is. */
const crowding = [
  {
    selector:
      "VariableDeclarator[id.type='ArrayPattern'][init.type='ArrayExpression']:not(:has(> ArrayExpression > SpreadElement))",
    message: "Write one declaration to a line.",
  },
  {
    selector: ":matches(ObjectExpression > SpreadElement, JSXSpreadAttribute) > ObjectExpression",
    message: "Write one property to a line.",
  },
];

export default typescript.config(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { "no-restricted-syntax": ["error", ...crowding] } },
  { files: ["**/*.{js,jsx}"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
      eqeqeq: "error",
    },
  },
  uses("src", [
    "zod/mini",
    "jschardet",
    "jsonc-parser",
    "htmlparser2",
    "entities/decode",
    "fflate",
    "fastest-levenshtein",
    "pdfjs-dist/legacy/build/pdf.mjs",
  ]),
  uses("background", ["zod/mini", "webextension-polyfill"]),
  uses("content-scripts", views),
  uses("ui", views),
  uses("deck", [...views, "lucide", "fastest-levenshtein"]),
  uses("trial", views),
  uses("popup", views),
  uses("options", views),
  {
    files: ["src/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "browser", "chrome", "location"] },
  },
);
