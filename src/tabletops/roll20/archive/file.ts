import { markedEncoding } from "../../../base/encoding";
import type { Tally } from "../../../statistics/tally";
import { ArchiveReader } from "./reader";

const bytesPerRead = 1 << 21;
/** Small enough that its text dies young, which keeps the garbage collector quick. */
const pieceBytes = 1 << 15;

class NotUtf8 extends Error {}

async function readAs(file: Blob, decoder: TextDecoder, progress: (share: number) => void): Promise<Tally> {
  const reader = new ArchiveReader();
  const decode = (bytes: Uint8Array): string => {
    try {
      return decoder.decode(bytes, { stream: true });
    } catch {
      throw new NotUtf8();
    }
  };
  for (let start = 0; start < file.size; start += bytesPerRead) {
    const bytes = new Uint8Array(await file.slice(start, start + bytesPerRead).arrayBuffer());
    for (let at = 0; at < bytes.length; at += pieceBytes)
      reader.write(decode(bytes.subarray(at, at + pieceBytes)));
    progress((start + bytes.length) / file.size);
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
