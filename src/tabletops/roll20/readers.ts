import { refuse } from "../../base/refusal";
import { oneLine } from "../../base/text";
import { scan } from "../../reading/macro/scan";

/** A name as Roll20 looks it up, once it has filled in references. It is read undecoded, so other syntax in it is refused. */
export function readerName(written: string): string {
  const name = oneLine(written).replace(/ \(GM\)$/, "");
  if (!name) refuse("A reader's name is empty.");
  const isSyntax = /["{}<>]|\[\[|\]\]|\/(r|roll|gr|gmroll)( |$)|%NEWLINE%/i;
  if (
    isSyntax.test(name) &&
    scan(name).some(({ source }) => !/^@\{[^{}"]*\}$/.test(source) && isSyntax.test(source))
  )
    refuse(`Roll20 cannot whisper to a name like “${name}”.`);
  return name.toLowerCase() === "gm" ? "GM" : name;
}
