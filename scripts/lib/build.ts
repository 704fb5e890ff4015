import { createHash } from "node:crypto";
import { mkdir, readFile, readdir, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { rollup, type OutputOptions } from "rollup";
import { iconSizes, manifestFor, targets } from "../../manifest/manifest";
import project from "../../package.json";
import configs from "../../rollup.config";
import { sheetPage } from "../../src/creatures/sheet";
import { trialPage } from "../../src/protocol/messaging";
import { inRoot } from "./paths";
import { bundleStyles } from "./styles";
import { filesUnder } from "./zip";

const pages = ["deck/deck", "popup/popup", "options/options"];

/** The bundled libraries' licences ask to travel with their code. */
async function licenceNotices(): Promise<string> {
  const notices = Object.keys(project.dependencies).map(async (name) => {
    const folder = inRoot("node_modules", name);
    const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry)) ?? "LICENSE";
    return `${name}\n\n${await readFile(join(folder, file), "utf8")}`;
  });
  return (await Promise.all(notices)).join("\n\n");
}

/** All but the scripts and the manifest, by their names in the extension. */
async function assets(): Promise<Record<string, string | Buffer>> {
  const files: Record<string, string | Buffer> = {
    LICENSE: await readFile(inRoot("LICENSE")),
    "NOTICE.md": await readFile(inRoot("NOTICE.md")),
    "THIRD-PARTY-NOTICES": await licenceNotices(),
  };
  for (const size of iconSizes)
    files[`icons/${size}.png`] = await readFile(inRoot(`manifest/icons/${size}.png`));
  for (const page of pages) {
    files[`${basename(page)}.html`] = await readFile(inRoot(`${page}.html`));
    files[`${basename(page)}.css`] = await bundleStyles(inRoot(`${page}.css`));
  }
  files[sheetPage] = await readFile(inRoot("deck/deck.html"));
  files[trialPage] = await readFile(inRoot("trial", trialPage));
  for (const name of ["pdf.min.mjs", "pdf.worker.min.mjs"])
    files[name] = await readFile(inRoot("node_modules/pdfjs-dist/legacy/build", name));
  return files;
}

/** Writes `dist/chrome` and `dist/firefox`, which differ only in their manifests. */
export async function buildExtension(): Promise<void> {
  const files = await assets();
  for (const target of targets) {
    await rm(inRoot("dist", target), { recursive: true, force: true });
    files["manifest.json"] = `${JSON.stringify(manifestFor(target), null, 2)}\n`;
    for (const [name, content] of Object.entries(files)) {
      const path = inRoot("dist", target, name);
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, content);
    }
  }
  for (const config of configs) {
    const bundle = await rollup(config);
    for (const output of config.output as OutputOptions[]) await bundle.write(output);
    await bundle.close();
  }
}

const inputs = [
  "src",
  "background",
  "content-scripts",
  "deck",
  "trial",
  "popup",
  "options",
  "ui",
  "manifest",
  "scripts/lib",
];

/** Of all that goes into a build and all that came out, so that an edit to either is noticed. */
async function fingerprint(): Promise<string> {
  const paths = [
    "package.json",
    "package-lock.json",
    "tsconfig.json",
    "rollup.config.ts",
    "LICENSE",
    "NOTICE.md",
  ];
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
