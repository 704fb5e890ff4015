import { refuse } from "../base/refusal";
import { oneLine } from "../base/text";

/** A whisper's reader. A chat shows “(GM)” after a name, and is not asked for it. */
export function readerName(written: string): string {
  const name = oneLine(written).replace(/ \(GM\)$/, "");
  if (!name) refuse("A reader's name is empty.");
  return name.toLowerCase() === "gm" ? "GM" : name;
}
