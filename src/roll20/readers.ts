import { refuse } from "../refusal";
import { oneLine } from "../text";

/** A name as Roll20 looks it up. It is read undecoded, so one that holds chat syntax cannot be escaped, only refused. */
export function readerName(written: string): string {
  const name = oneLine(written).replace(/ \(GM\)$/, "");
  if (!name) refuse("A reader's name is empty.");
  if (/["{}<>]|\[\[|\]\]|\/(r|roll|gr|gmroll)( |$)|%NEWLINE%/i.test(name))
    refuse(`Roll20 cannot whisper to a name like “${name}”.`);
  return name.toLowerCase() === "gm" ? "GM" : name;
}
