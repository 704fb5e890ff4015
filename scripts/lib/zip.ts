import { zipSync, type Zippable } from "fflate";
import { readFile, readdir, writeFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";

export async function filesUnder(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
}

/** The same files always give the same bytes: the order and the dates are fixed. */
export async function writeZip(path: string, folder: string, files: string[]): Promise<void> {
  const contents: Zippable = {};
  for (const file of files.toSorted()) contents[file] = await readFile(join(folder, file));
  await writeFile(path, zipSync(contents, { level: 9, mtime: new Date(2020, 0, 1) }));
}
