import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const rooms = [
  "src",
  "background",
  "content-scripts",
  "popup",
  "options",
  "ui",
  "manifest",
  "scripts",
  "test",
];
const source = rooms.filter((room) => room !== "test").map((room) => `${room}/**/*.{ts,tsx}`);

const views = ["preact", "preact/hooks", "webextension-polyfill"];

/** Lets a folder import only itself, the given folders and the given packages. */
function room(name, folders, packages) {
  const closed = rooms.filter((other) => other !== name && !folders.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${closed.join("|")})/`, message: "See the folders in docs/architecture.md." },
    { regex: `^(?!\\.|(${packages.join("|")})$)`, message: `${name}/ may not use this package.` },
  ];
  return { files: [`${name}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default typescript.config(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ["**/*.{js,jsx}"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: source,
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
  room("src", [], ["zod/mini", "jsonc-parser", "htmlparser2", "entities/decode"]),
  room("background", ["src"], ["zod/mini", "webextension-polyfill"]),
  room("content-scripts", ["src"], ["preact", "webextension-polyfill"]),
  room("ui", ["src"], views),
  room("popup", ["src", "ui"], views),
  room("options", ["src", "ui"], views),
  {
    files: ["src/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "browser", "chrome", "location"] },
  },
);
