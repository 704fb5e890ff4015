import { chardet } from "jschardet";
import { refuse } from "./refusal";

/** The encodings that Windows and browsers save in, by the detector's names and by `TextDecoder`'s. */
const labels: Record<string, string> = {
  ascii: "utf-8",
  "utf-8": "utf-8",
  "utf-16-le": "utf-16le",
  "utf-16-be": "utf-16be",
  cp1252: "windows-1252",
};

export function decoderFor(bytes: Uint8Array): TextDecoder {
  const { encoding } = chardet.detect(bytes, {
    includeEncodings: Object.keys(labels),
    compatNames: false,
    maxBytes: bytes.length + 1,
  });
  return new TextDecoder(labels[encoding ?? "utf-8"]);
}

/** Any bytes are valid Windows-1252, so one stray byte in UTF-8 would garble every other accent unseen. */
function refuseDamage(bytes: Uint8Array, { encoding }: TextDecoder): void {
  const isLegacy = encoding === labels.cp1252;
  const text = new TextDecoder(isLegacy ? "utf-8" : encoding).decode(bytes);
  const [before = "", ...faults] = text.split("\ufffd");
  const accents = text.match(/[^\p{ASCII}\ufffd]/gu) ?? [];
  if (faults.length > 0 && (!isLegacy || accents.length >= faults.length))
    refuse(`Line ${before.split("\n").length} has a character in another encoding. Save the file as UTF-8.`);
}

export function decodeText(bytes: Uint8Array): string {
  const decoder = decoderFor(bytes);
  refuseDamage(bytes, decoder);
  return decoder.decode(bytes);
}
