import { refuse } from "../base/refusal";
import { nameKey, oneLine, sameName } from "../base/text";
import type { Line } from "./line";

/** A whisper's reader. A chat shows “(GM)” after a name, and is not asked for it. */
export function readerName(written: string): string {
  const name = oneLine(written).replace(/ \(GM\)$/, "");
  if (!name) refuse("A reader's name is empty.");
  return name.toLowerCase() === "gm" ? "GM" : name;
}

type Reader = NonNullable<Line["reader"]>;

const refuseEither = (written: string, [first, second]: string[]): never =>
  refuse(`“${written}” may be ${first} or ${second}. Write the whole name, in quotes.`);

/** Without quotes, a name may go on into the text: `/w Bryn Marsh Run`. Returns that name and the rest of the text. */
function nameRunningOn({ name }: Reader, text: string, known: string[]): [string, string] | undefined {
  const words = [name, ...text.split(/\s+/)];
  const lengthOf = (whole: string): number => whole.split(" ").length;
  const fitting = known.filter((whole) => sameName(whole, words.slice(0, lengthOf(whole)).join(" ")));
  const [only, another] = fitting;
  if (another) refuseEither(name, fitting);
  if (!only) return undefined;
  const rest = text.replace(new RegExp(`^(?:\\S+\\s*){${lengthOf(only) - 1}}`), "");
  return rest ? [only, rest] : refuse(`The whisper to ${only} has no message.`);
}

/** `/w Mira Oakheart Run` must not reach another Mira, so a capital word before more text may be a surname. */
const maybeSurname = /^(\p{Lu}[\p{L}'’-]+)\s+\S/u;
const startsSentence =
  /^(?:The|An|You|Your|It|Its|He|She|We|They|There|This|That|What|Who|Where|When|Why|How|If|Is|Are|Don|Did|Can|My|His|Her|Please|Roll|I)(?:['’]\w+)?$/;

/**
 * The whisper with its reader's whole name. "Bryn" is Bryn Marsh if she is the one Bryn among the names that the game
 * knows. The same line if none of them fits.
 */
export function withFullReader(line: Line, known: string[]): Line {
  const { reader, buttons } = line;
  if (!reader || reader.name === "GM") return line;
  if (reader.quoted && known.some((whole) => sameName(whole, reader.name))) return line;
  const longer = known.filter((whole) => nameKey(whole).startsWith(`${nameKey(reader.name)} `));
  const spelled = reader.quoted ? undefined : nameRunningOn(reader, line.text, known);
  if (!spelled && longer.length > 1) refuseEither(reader.name, longer);
  const [name, text] = spelled ?? [longer[0], line.text];
  if (!name) return line;
  const [, surname] = (!spelled && !reader.quoted && maybeSurname.exec(text)) || [];
  if (surname && !startsSentence.test(surname))
    refuse(`Nobody here is called ${reader.name} ${surname}. If you mean ${name}, write /w "${name}".`);
  const own = `${reader.name}|`;
  return {
    ...line,
    text,
    label: `Whisper to ${name}`,
    reader: { name, quoted: true },
    buttons: buttons?.map((button) =>
      button.target.startsWith(own)
        ? { ...button, target: `${name}|${button.target.slice(own.length)}` }
        : button,
    ),
  };
}
