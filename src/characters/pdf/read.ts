import { refuse } from "../../base/refusal";
import { figureIn } from "../figures";
import type { Written } from "../written";
import { isDndBeyond, readDndBeyond } from "./dndbeyond";
import { Form, type Box } from "./form";
import { isMpmb, readMpmb } from "./mpmb";
import { isOfficial2014, readOfficial2014 } from "./official-2014";
import { isOfficial2024, readOfficial2024 } from "./official-2024";
import { isVault, readVault } from "./vault";

/** No reader looks at the box of the player's name. */
const layouts = [
  { name: "D&D Beyond's export", fits: isDndBeyond, read: readDndBeyond },
  { name: "the official form of 2014", fits: isOfficial2014, read: readOfficial2014 },
  { name: "the export of Dungeon Master's Vault", fits: isVault, read: readVault },
  { name: "MorePurpleMoreBetter's sheet", fits: isMpmb, read: readMpmb },
  { name: "the official form of 2024", fits: isOfficial2024, read: readOfficial2024 },
];

const byPaper = "copy its scores under “From paper”";

const hasScores = ({ abilities }: Written): boolean =>
  Object.values(abilities)
    .flat()
    .some((text) => figureIn(text));

/** Sheets that were merged into one file have the same boxes, so each page is read by itself. */
function characterCount(boxes: Box[]): number {
  const fronts = [...new Set(boxes.map(({ page }) => page))].flatMap((page) => {
    const form = new Form(boxes.filter((box) => box.page === page));
    return layouts.find(({ fits }) => fits(form))?.read(form) ?? [];
  });
  const heads = fronts
    .filter(hasScores)
    .map(({ name, classes, level, abilities }) => [name, classes, level, abilities]);
  return new Set(heads.map((head) => JSON.stringify(head))).size;
}

export function readForm(boxes: Box[]): { layout: string; written: Written } {
  if (boxes.length === 0)
    refuse(
      `This PDF has no form fields: it was flattened, printed or scanned. Save or export it again with its fields, or ${byPaper}. Dungeon Master's Vault keeps the fields only when you export from Chrome.`,
    );
  const characters = characterCount(boxes);
  if (characters > 1)
    refuse(
      `This PDF holds ${characters} character sheets. Save the pages of one as a file of their own, and import that.`,
    );
  const form = new Form(boxes);
  const { name, read } =
    layouts.find(({ fits }) => fits(form)) ??
    refuse(
      `Dicewire does not know this form. It reads the official forms of 2014 and 2024, the exports of D&D Beyond and Dungeon Master's Vault, and MorePurpleMoreBetter's sheet. For any other, ${byPaper}.`,
    );
  const written = read(form);
  if (!hasScores(written))
    refuse(
      `This is ${name}, and its ability scores are empty. If you wrote on top of the form, or saved it without your changes, fill in its boxes and save it again, or ${byPaper}.`,
    );
  const large = form.boxes.filter(({ top, bottom }) => top - bottom > 30).map(({ text }) => text);
  return { layout: name, written: { ...written, prose: large.join("\n") } };
}
