import { parseArgs } from "node:util";
import { targets } from "../manifest/manifest";
import project from "../package.json";
import { buildExtension } from "./lib/build";
import { inRoot, root } from "./lib/paths";
import { sourceFiles } from "./lib/source-files";
import { writeUnlisted } from "./lib/unlisted";
import { filesUnder, writeZip } from "./lib/zip";

async function pack(kind: string, folder: string, files: string[]): Promise<void> {
  const name = `dist/dicewire-${project.version}-${kind}.zip`;
  await writeZip(inRoot(name), folder, files);
  console.log(`Wrote ${name}`);
}

const { repository } = parseArgs({ options: { repository: { type: "string" } } }).values;

await buildExtension();
for (const target of targets)
  await pack(target, inRoot("dist", target), await filesUnder(inRoot("dist", target)));
await pack("source", root, await sourceFiles());
if (repository) {
  await writeUnlisted(repository);
  console.log("Wrote dist/firefox-unlisted and dist/updates.json");
}
