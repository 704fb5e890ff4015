import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { limits } from "../../base/limits";
import { Refusal, refuse } from "../../base/refusal";

const isStatBlock = (name: string): boolean =>
  /(^|\/)statblocks_xml\/[^/]+\.xml$/i.test(name.replaceAll("\\", "/"));

/** Small, so that a piece cannot unpack to much before it is counted. */
const pieceBytes = 4096;

function assertUnpacks(bytes: number): void {
  if (bytes > limits.unpackedBytes)
    refuse(`Its characters unpack to more than the limit of ${limits.unpackedBytes / 1e6} MB.`);
}

/** The zip's own list of sizes may lie, so what comes out is counted too. */
function unpack(zip: Uint8Array): Uint8Array[] {
  const files: Uint8Array[][] = [];
  let total = 0;
  const stream = new Unzip((file) => {
    if (!isStatBlock(file.name)) return;
    const pieces: Uint8Array[] = [];
    files.push(pieces);
    file.ondata = (error, piece) => {
      if (error) throw error;
      assertUnpacks((total += piece.length));
      pieces.push(piece);
    };
    file.start();
  });
  stream.register(UnzipInflate);
  for (let start = 0; start < zip.length; start += pieceBytes)
    stream.push(zip.subarray(start, start + pieceBytes), start + pieceBytes >= zip.length);
  return files.map((pieces) => {
    const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
    pieces.reduce((offset, piece) => (whole.set(piece, offset), offset + piece.length), 0);
    return whole;
  });
}

/** The names of all that is in a zip, and the XML stat block of each character if it is a Hero Lab portfolio. */
export function openPortfolio(zip: Uint8Array): { names: string[]; statBlocks: Uint8Array[] } {
  const names: string[] = [];
  let declared = 0;
  try {
    unzipSync(zip, {
      filter({ name, originalSize }) {
        names.push(name);
        if (isStatBlock(name)) assertUnpacks((declared += originalSize));
        return false;
      },
    });
    return { names, statBlocks: names.some(isStatBlock) ? unpack(zip) : [] };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuse("This zip or portfolio is damaged or cut off. Save it again in Hero Lab.");
  }
}
