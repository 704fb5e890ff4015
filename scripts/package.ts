import { targets } from "../manifest/manifest";
import project from "../package.json";
import { buildExtension } from "./lib/build";
import { inRoot } from "./lib/paths";
import { filesUnder, writeZip } from "./lib/zip";

await buildExtension();
for (const target of targets) {
  const name = `dist/dicewire-${project.version}-${target}.zip`;
  const folder = inRoot("dist", target);
  await writeZip(inRoot(name), folder, await filesUnder(folder));
  console.log(`Wrote ${name}`);
}
