import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser, { type Options } from "@rollup/plugin-terser";
import { build } from "esbuild";
import { rollup, type Plugin, type RenderChunkHook, type RollupBuild } from "rollup";
import esbuild from "rollup-plugin-esbuild";
import { limits } from "../../src/base/limits";
import { shortNames } from "./inner-names";
import { inRoot } from "./paths";

export async function bundleStyles(path: string): Promise<string> {
  const { outputFiles } = await build({ entryPoints: [path], bundle: true, minify: true, write: false });
  return outputFiles.map(({ text }) => text).join("");
}

const stylesAsText: Plugin = {
  name: "styles-as-text",
  load: async (path) =>
    path.endsWith(".css") ? `export default ${JSON.stringify(await bundleStyles(path))}` : null,
};

/** Calls of `h` are shorter than those of the automatic runtime, which counts in a page's scripts. */
const importsForJsx: Plugin = {
  name: "imports-for-jsx",
  transform: (code, path) =>
    path.endsWith(".tsx") ? `import { h as jsx, Fragment as JsxFragment } from "preact";${code}` : null,
};

/** A page's script uses few of the limits, and would carry the names of all. */
const limitsInline: Plugin = {
  name: "limits-inline",
  transform: (code, path) =>
    path.includes("node_modules") || !code.includes("{ limits")
      ? null
      : code.replace(/\blimits\.(\w+)/g, (whole, name: keyof typeof limits) => `${limits[name] ?? whole}`),
};

/** `let` is shorter, and neighbours with one keyword become one declaration. */
const oneKeyword: Plugin = {
  name: "one-keyword",
  transform: (code, path) =>
    /\.tsx?$/.test(path) ? code.replace(/^( *(?:export |for \()?)const /gm, "$1let ") : null,
};

let names: [name: string, short: string][] | undefined;

/** The names are fixed beforehand, so that a script and the parts that it loads later agree. */
function shortMembers(): Pick<Options, "mangle" | "nameCache"> {
  names ??= [...shortNames()];
  return {
    mangle: { properties: { regex: new RegExp(`^(${names.map(([name]) => name).join("|")})$`) } },
    nameCache: { props: { props: Object.fromEntries(names.map(([name, short]) => [`$${name}`, short])) } },
  };
}

/** One minifier for several files would pass its names from each to the next, in whatever order they finish. */
function minifyEachFile(isSheets: boolean): Plugin {
  return {
    name: "minify-each-file",
    renderChunk(...chunk) {
      const { renderChunk } = terser({
        ecma: 2020,
        compress: { passes: 2, hoist_funs: true },
        maxWorkers: 1,
        format: { comments: false },
        ...(isSheets && shortMembers()),
      });
      return (renderChunk as RenderChunkHook).apply(this, chunk);
    },
  };
}

export function compile(path: string): Promise<RollupBuild> {
  // Terser is slower and packs tighter, which is worth it where there is a size limit or a click waits.
  const isTight = ["content-scripts", "background"].some((folder) => path.startsWith(inRoot(folder)));
  const isSheets = path.startsWith(inRoot("content-scripts/sheets"));
  return rollup({
    input: path,
    preserveEntrySignatures: false,
    plugins: [
      stylesAsText,
      importsForJsx,
      limitsInline,
      nodeResolve({ browser: true, extensions: [".ts", ".tsx", ".js", ".mjs"] }),
      commonjs({ include: /node_modules/ }),
      esbuild({
        target: "es2023",
        minify: !isTight,
        minifySyntax: true,
        sourceMap: false,
        tsconfig: false,
        jsx: "transform",
        jsxFactory: "jsx",
        jsxFragment: "JsxFragment",
      }),
      isSheets && oneKeyword,
      isTight && minifyEachFile(isSheets),
    ],
    onwarn(warning) {
      const inLibrary = [warning.id, ...(warning.ids ?? [])].some((id) => id?.includes("node_modules"));
      if (!inLibrary) throw new Error(warning.message);
    },
  });
}

/** One entry point as one minified classic script, the only kind a content script can be. */
export async function bundleScript(path: string): Promise<string> {
  const bundle = await compile(path);
  const { output } = await bundle.generate({ format: "iife", inlineDynamicImports: true });
  await bundle.close();
  return output[0].code;
}
