import { targets } from "../manifest/manifest";
import project from "../package.json";
import { buildExtension } from "./lib/build";
import { inRoot, root } from "./lib/paths";
import { sourceFiles } from "./lib/source-files";
import { filesUnder, writeZip } from "./lib/zip";

async function pack(kind: string, folder: string, files: string[]): Promise<void> {
  const name = `dist/dicewire-${project.version}-${kind}.zip`;
  await writeZip(inRoot(name), folder, files);
  console.log(`Wrote ${name}`);
}

await buildExtension();
for (const target of targets)
  await pack(target, inRoot("dist", target), await filesUnder(inRoot("dist", target)));
await pack("source", root, await sourceFiles());
