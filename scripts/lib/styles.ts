import { build } from "esbuild";

/** A style sheet with its imports in place. */
export async function bundleStyles(path: string): Promise<string> {
  const { outputFiles } = await build({ entryPoints: [path], bundle: true, write: false });
  return outputFiles.map(({ text }) => text).join("");
}
