import type { ManualChunkMeta } from "rollup";
import { backgroundFiles } from "../../manifest/manifest";
import { compile } from "./bundle";

// Chrome compiles the worker anew at each start, while a click waits. So all that `import()` names goes into a second
// file. A service worker has no `import()`, only `importScripts`, and that only of files it fetched when installed.

const { first, later } = backgroundFiles;

const loader = `const exports={};let later;
addEventListener("install",()=>importScripts("${later}"));
const require=()=>later??=(self.defineLater||importScripts("${later}"),defineLater({},()=>exports));`;

function importedAtOnce(id: string, meta: ManualChunkMeta, found = new Set<string>()): Set<string> {
  found.add(id);
  for (const next of meta.getModuleInfo(id)?.importedIds ?? [])
    if (!found.has(next)) importedAtOnce(next, meta, found);
  return found;
}

/** The background's two files, by name. */
export async function bundleBackground(path: string): Promise<[string, string][]> {
  const bundle = await compile(path);
  let atOnce: Set<string> | undefined;
  const { output } = await bundle.generate({
    format: "cjs",
    dynamicImportInCjs: false,
    minifyInternalExports: true,
    entryFileNames: first,
    chunkFileNames: later,
    onlyExplicitManualChunks: true,
    manualChunks: (id, meta) => ((atOnce ??= importedAtOnce(path, meta)).has(id) ? undefined : "later"),
  });
  await bundle.close();
  if (output.length !== 2) throw new Error(`The background came to ${output.length} files instead of two.`);
  return output.map((chunk) => {
    const code = chunk.type === "chunk" ? chunk.code : "";
    return chunk.fileName === first
      ? [first, `(function(){${loader}\n${code}})();\n`]
      : [later, `self.defineLater=(exports,require)=>{${code};return exports};\n`];
  });
}
