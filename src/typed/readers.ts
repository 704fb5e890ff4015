import { refuse } from "../base/refusal";
import { nameKey, oneLine, sameName } from "../base/text";
import type { Line } from "./line";

/** A whisper's reader. A chat shows “(GM)” after a name, and is not asked for it. */
export function readerName(written: string): string {
  const name = oneLine(written).replace(/ \(GM\)$/, "");
  if (!name) refuse("A reader's name is empty.");
  return name.toLowerCase() === "gm" ? "GM" : name;
}

/** A whisper to "Bryn" goes to Bryn Marsh, if she is the one Bryn among the names that the game knows. */
export function withFullReader(line: Line, known: string[]): Line {
  const { reader, buttons } = line;
  if (!reader?.quoted || known.some((name) => sameName(name, reader.name))) return line;
  const [name, another] = known.filter((one) => nameKey(one).startsWith(`${nameKey(reader.name)} `));
  if (another) refuse(`“${reader.name}” may be ${name} or ${another}. Write the whole name.`);
  if (!name) return line;
  const own = `${reader.name}|`;
  return {
    ...line,
    label: `Whisper to ${name}`,
    reader: { name, quoted: true },
    buttons: buttons?.map((button) =>
      button.target.startsWith(own)
        ? { ...button, target: `${name}|${button.target.slice(own.length)}` }
        : button,
    ),
  };
}
