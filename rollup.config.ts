import alias from "@rollup/plugin-alias";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { defineConfig, type Plugin, type RollupOptions } from "rollup";
import esbuild from "rollup-plugin-esbuild";
import { targets } from "./manifest/manifest";
import { bundleStyles } from "./scripts/lib/styles";
import { builtInSites } from "./src/library/hosts";
import { anySiteDetector, anySiteReader, awaitingConsentScript, siteDeckScript } from "./src/sites/list";
import { tabletops } from "./src/tabletops/list";
import { selfHostedAs } from "./src/tabletops/lookup";

const scripts = [
  { file: "background.js", source: "background/index.ts" },
  { file: "deck.js", source: "deck/index.tsx" },
  { file: "trial.js", source: "trial/index.tsx" },
  { file: "popup.js", source: "popup/index.tsx" },
  { file: "options.js", source: "options/index.tsx" },
  { file: "statistics-worker.js", source: "options/statistics/worker.ts" },
  anySiteDetector,
  anySiteReader,
  awaitingConsentScript,
  siteDeckScript,
  ...builtInSites.flatMap((site) => site.scripts),
  ...tabletops.flatMap(({ id }) => selfHostedAs(id)?.scripts ?? []),
];

/** Mozilla's own release file travels beside our scripts, and is loaded at the first PDF. */
const pdfLibrary = { "pdfjs-dist/legacy/build/pdf.mjs": "./pdf.min.mjs" };

/** The control puts its styles into its own shadow tree. */
const stylesAsText: Plugin = {
  name: "styles-as-text",
  load: async (path) =>
    path.endsWith(".css") ? `export default ${JSON.stringify(await bundleStyles(path))}` : null,
};

// Each is one classic script, the only kind that a content script can be. Our code is not minified, so a reviewer can read it.
export default defineConfig(
  scripts.map(({ file, source }): RollupOptions => ({
    input: source,
    output: targets.map((target) => ({
      file: `dist/${target}/${file}`,
      format: "iife",
      indent: false,
      paths: pdfLibrary,
    })),
    external: Object.keys(pdfLibrary),
    plugins: [
      stylesAsText,
      // Its makers' own release file, as Preact's is.
      alias({
        entries: [
          {
            find: /^webextension-polyfill$/,
            replacement: "webextension-polyfill/dist/browser-polyfill.min.js",
          },
        ],
      }),
      nodeResolve({ browser: true, extensions: [".ts", ".tsx", ".js", ".mjs"] }),
      commonjs({ include: /node_modules/ }),
      esbuild({ target: "es2023", jsx: "automatic", jsxImportSource: "preact", sourceMap: false }),
    ],
    onwarn(warning) {
      const inLibrary = [warning.id, ...(warning.ids ?? [])].some((id) => id?.includes("node_modules"));
      if (!inLibrary) throw new Error(warning.message);
    },
  })),
);
