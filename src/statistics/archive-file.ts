import { markedEncoding } from "../encoding";
import { ArchiveReader } from "./archive";
import type { Tally } from "./tally";

const pieceBytes = 1 << 20;

class NotUtf8 extends Error {}

async function readAs(file: Blob, decoder: TextDecoder, progress: (share: number) => void): Promise<Tally> {
  const reader = new ArchiveReader();
  for (let start = 0; start < file.size; start += pieceBytes) {
    const bytes = await file.slice(start, start + pieceBytes).arrayBuffer();
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: true });
    } catch {
      throw new NotUtf8();
    }
    reader.write(text);
    progress(Math.min(1, (start + pieceBytes) / file.size));
  }
  return reader.end();
}

/** The bytes decide the encoding, since saving a page again often leaves its declared one wrong. */
export async function readArchiveFile(file: Blob, progress: (share: number) => void): Promise<Tally> {
  const marked = markedEncoding(new Uint8Array(await file.slice(0, 3).arrayBuffer()));
  try {
    return await readAs(file, new TextDecoder(marked ?? "utf-8", { fatal: !marked }), progress);
  } catch (error) {
    if (!(error instanceof NotUtf8)) throw error;
    return readAs(file, new TextDecoder("windows-1252"), progress);
  }
}
