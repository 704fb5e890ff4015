import { decoderFor } from "../../../base/encoding";
import type { Tally } from "../../../statistics/tally";
import { ArchiveReader } from "./reader";

const bytesPerRead = 1 << 21;
/** Small enough that its text dies young, which keeps the garbage collector quick. */
const pieceBytes = 1 << 15;

/** The first bytes decide the encoding, since saving a page again often leaves its declared one wrong. */
export async function readArchiveFile(file: Blob, progress: (share: number) => void): Promise<Tally> {
  const reader = new ArchiveReader();
  let decoder: TextDecoder | undefined;
  for (let start = 0; start < file.size; start += bytesPerRead) {
    const bytes = new Uint8Array(await file.slice(start, start + bytesPerRead).arrayBuffer());
    decoder ??= decoderFor(bytes);
    for (let at = 0; at < bytes.length; at += pieceBytes)
      reader.write(decoder.decode(bytes.subarray(at, at + pieceBytes), { stream: true }));
    progress((start + bytes.length) / file.size);
  }
  return reader.end();
}
