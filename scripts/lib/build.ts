import { createHash } from "node:crypto";
import { mkdir, readFile, readdir, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { iconSizes, manifestFor, targets } from "../../manifest/manifest";
import project from "../../package.json";
import { builtInSites } from "../../src/library/hosts";
import { blankPage } from "../../src/sites/site";
import { tabletops } from "../../src/tabletops/list";
import { selfHostedAs } from "../../src/tabletops/lookup";
import { bundleScript, bundleStyles } from "./bundle";
import { bundleAnySite, bundleBackground } from "./bundle-parts";
import { inRoot } from "./paths";
import { filesUnder } from "./zip";

const selfHostedScripts = tabletops.flatMap(({ id }) => selfHostedAs(id)?.scripts ?? []);

/** Each file of the extension that is built by itself, and its source. */
const sources: Record<string, string> = {
  ...Object.fromEntries(
    [...builtInSites.flatMap(({ scripts }) => scripts), ...selfHostedScripts].map(({ file, source }) => [
      file,
      source,
    ]),
  ),
  "popup.js": "popup/index.tsx",
  "popup.css": "popup/popup.css",
  "popup.html": "popup/popup.html",
  "options.js": "options/index.tsx",
  "options.css": "options/options.css",
  "options.html": "options/options.html",
  "sheet.js": "content-scripts/sheets/file/index.tsx",
  "sheet.css": "content-scripts/sheets/file/sheet.css",
  "sheet.html": "content-scripts/sheets/file/sheet.html",
  "statistics-worker.js": "options/statistics/worker.ts",
  [blankPage]: "content-scripts/tabletops/shared/blank.html",
  LICENSE: "LICENSE",
  ...Object.fromEntries(iconSizes.map((size) => [`icons/${size}.png`, `manifest/icons/${size}.png`])),
};

function produce(name: string, source: string): Promise<string | Buffer> {
  if (name.endsWith(".js")) return bundleScript(source);
  return name.endsWith(".css") ? bundleStyles(source) : readFile(source);
}

/** The bundled libraries' licences ask to travel with their code. */
async function licenceNotices(): Promise<string> {
  const notices = Object.keys(project.dependencies).map(async (name) => {
    const folder = inRoot("node_modules", name);
    const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry)) ?? "LICENSE";
    return `${name}\n\n${await readFile(join(folder, file), "utf8")}`;
  });
  return (await Promise.all(notices)).join("\n\n");
}

/** Writes `dist/chrome` and `dist/firefox`, which differ only in their manifests. */
export async function buildExtension(): Promise<void> {
  const notices = ["THIRD-PARTY-NOTICES", await licenceNotices()] as const;
  const files = await Promise.all(
    Object.entries(sources).map(
      async ([name, source]) => [name, await produce(name, inRoot(source))] as const,
    ),
  );
  files.push(...(await Promise.all([bundleBackground(), bundleAnySite()])).flat());
  for (const target of targets) {
    await rm(inRoot("dist", target), { recursive: true, force: true });
    const manifest = `${JSON.stringify(manifestFor(target), null, 2)}\n`;
    for (const [name, content] of [...files, notices, ["manifest.json", manifest] as const]) {
      const path = inRoot("dist", target, name);
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, content);
    }
  }
}

const inputs = ["src", "background", "content-scripts", "popup", "options", "ui", "manifest", "scripts/lib"];

/** Of all that goes into a build and all that came out, so that an edit to either is noticed. */
async function fingerprint(): Promise<string> {
  const paths = ["package.json", "package-lock.json", "tsconfig.json", "LICENSE"];
  for (const folder of [...inputs, ...targets.map((target) => `dist/${target}`)])
    paths.push(...(await filesUnder(inRoot(folder)).catch(() => [])).map((file) => join(folder, file)));
  const hash = createHash("sha256");
  for (const path of paths.sort()) hash.update(`${path}\0`).update(await readFile(inRoot(path)));
  return hash.digest("hex");
}

export async function buildIfChanged(): Promise<void> {
  const stamp = inRoot("dist", ".fingerprint");
  if ((await readFile(stamp, "utf8").catch(() => "")) === (await fingerprint())) return;
  console.log("Building the extension.");
  await buildExtension();
  await writeFile(stamp, await fingerprint());
}
