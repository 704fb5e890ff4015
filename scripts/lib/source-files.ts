import { readdir } from "node:fs/promises";
import { inRoot, root } from "./paths";
import { filesUnder } from "./zip";

/** What .gitignore leaves out. The source archive must also be able to package itself, where there is no git. */
const generated = [".git", ".cache", "dist", "node_modules"];

export async function sourceFiles(): Promise<string[]> {
  const entries = (await readdir(root, { withFileTypes: true })).filter(
    ({ name }) => !generated.includes(name),
  );
  const lists = entries.map(async (entry) =>
    entry.isDirectory()
      ? (await filesUnder(inRoot(entry.name))).map((file) => `${entry.name}/${file}`)
      : [entry.name],
  );
  return (await Promise.all(lists)).flat();
}
