import { refuse } from "../../base/refusal";
import { scan } from "../../reading/macro/scan";
import { readerName } from "../../typed/readers";

/** A name as Roll20 looks it up, once it has filled in references. It is read undecoded, so other syntax in it is refused. */
export function checkedReader(written: string): string {
  const name = readerName(written);
  const isSyntax = /["{}<>]|\[\[|\]\]|\/(r|roll|gr|gmroll)( |$)|%NEWLINE%/i;
  if (
    isSyntax.test(name) &&
    scan(name).some(({ source }) => !/^@\{[^{}"]*\}$/.test(source) && isSyntax.test(source))
  )
    refuse(`Roll20 cannot whisper to a name like “${name}”.`);
  return name;
}
