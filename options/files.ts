import { parseJsonFile } from "../src/base/json-file";
import { limits } from "../src/base/limits";
import { refuse } from "../src/base/refusal";

/** Hands the user a file. A link does it, so no `downloads` permission is needed. */
export function download(name: string, type: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** What is handed out must be small enough to be taken in again. */
export function downloadJson(name: string, value: unknown): void {
  const text = `${JSON.stringify(value, null, 2)}\n`;
  assertSize(new Blob([text]), limits.jsonFileBytes);
  download(name, "application/json", text);
}

export function assertSize({ size }: Blob, limit: number): void {
  if (size > limit) refuse(`The file has ${Math.ceil(size / 1e6)} MB, and the limit is ${limit / 1e6} MB.`);
}

export async function readJson(file: Blob): Promise<unknown> {
  assertSize(file, limits.jsonFileBytes);
  return parseJsonFile(new Uint8Array(await file.arrayBuffer()));
}
