import { cp, rm, writeFile } from "node:fs/promises";
import { unlistedManifest, updatesFile } from "../../manifest/manifest";
import project from "../../package.json";
import { inRoot } from "./paths";

const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

/** Writes the Firefox build that updates itself from a GitHub repository's releases, and the file that it looks for there. */
export async function writeUnlisted(repository: string): Promise<void> {
  if (!/^https:\/\/[^/\s]+\/[\w.-]+\/[\w.-]+$/.test(repository))
    throw new Error("Give the repository's address, such as https://github.com/owner/dicewire.");
  const { version } = project;
  const manifest = unlistedManifest(`${repository}/releases/latest/download/updates.json`);
  const link = `${repository}/releases/download/v${version}/dicewire-${version}-firefox.xpi`;
  await rm(inRoot("dist/firefox-unlisted"), { recursive: true, force: true });
  await cp(inRoot("dist/firefox"), inRoot("dist/firefox-unlisted"), { recursive: true });
  await writeFile(inRoot("dist/firefox-unlisted/manifest.json"), asJson(manifest));
  await writeFile(inRoot("dist/updates.json"), asJson(updatesFile(manifest, link)));
}
