import type { ManualChunkMeta } from "rollup";
import { backgroundFiles } from "../../manifest/manifest";
import { anySiteParts, anySiteScript } from "../../src/sites/list";
import { compile } from "./bundle";
import { inRoot } from "./paths";

// Neither a service worker nor a content script can use `import()`. So these two are built as CommonJS, each with a
// `require` of its own.

type Files = [name: string, code: string][];
type Closure = (path: string) => Set<string>;

function importedAtOnce(id: string, meta: ManualChunkMeta, found = new Set<string>()): Set<string> {
  found.add(id);
  for (const next of meta.getModuleInfo(id)?.importedIds ?? [])
    if (!found.has(next)) importedAtOnce(next, meta, found);
  return found;
}

async function split(
  source: string,
  main: string,
  fileOf: (id: string, closure: Closure) => string,
): Promise<Files> {
  const bundle = await compile(inRoot(source));
  const known = new Map<string, Set<string>>();
  const { output } = await bundle.generate({
    format: "cjs",
    dynamicImportInCjs: false,
    minifyInternalExports: true,
    entryFileNames: main,
    chunkFileNames: "[name]",
    onlyExplicitManualChunks: true,
    manualChunks: (id, meta) =>
      fileOf(
        id,
        (path) =>
          known.get(path) ?? known.set(path, importedAtOnce(inRoot(path), meta)).get(path) ?? new Set(),
      ),
  });
  await bundle.close();
  return output.map((chunk) => [chunk.fileName, chunk.type === "chunk" ? chunk.code : ""]);
}

/**
 * Chrome loads the whole worker anew at each start, while a click waits. So all that `import()` names goes into a second
 * file. `importScripts` loads only files that the worker fetched when it was installed.
 */
export async function bundleBackground(): Promise<Files> {
  const [{ first, later }, source] = [backgroundFiles, "background/index.ts"];
  const loader = `const exports={};let later;addEventListener("install",()=>importScripts("${later}"));
const require=()=>later??=(self.defineLater||importScripts("${later}"),defineLater({},()=>exports));`;
  const files = await split(source, first, (id, closure) => (closure(source).has(id) ? first : later));
  return files.map(([name, code]) => [
    name,
    name === first
      ? `(function(){${loader}${code}})();\n`
      : `self.defineLater=(exports,require)=>{${code};return exports};\n`,
  ]);
}

/** `import()` of a part resolves when the relay has put that part's file into the page. */
export async function bundleAnySite(): Promise<Files> {
  const { file: main, source } = anySiteScript;
  const loader = `const exports={},require=file=>new Promise(done=>(globalThis.dicewireParts??={})[file]=part=>done(part({},()=>exports)));`;
  const files = await split(source, main, (id, closure) => {
    const [only, other] = Object.values(anySiteParts).filter((part) => closure(part.source).has(id));
    return only && !other && !closure(source).has(id) ? only.file : main;
  });
  return files.map(([name, code]) => [
    name,
    name === main
      ? `(function(){${loader}${code}})();\n`
      : `globalThis.dicewireParts?.["./${name}"]?.((exports,require)=>{${code};return exports});\n`,
  ]);
}
