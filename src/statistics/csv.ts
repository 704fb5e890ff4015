import { fairnessOf } from "./fairness";
import type { Rows } from "./names";

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
function textCell(text: string): string {
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\r\n\t]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

const kinds = { players: "player", characters: "character", unassigned: "unassigned" } as const;

/** A player's row includes their characters' rolls. The last two columns tell the rows apart. */
export function csvOf(rows: Rows, sides: number): string {
  const faces = Array.from({ length: sides }, (_, index) => index + 1);
  const header = ["name", "rolls", "mean", ...faces, "kind", "player"];
  const lines = (Object.keys(kinds) as (keyof Rows)[]).flatMap((group) =>
    rows[group].map(({ name, counts, player = "" }) => {
      const { rolls, mean } = fairnessOf(counts);
      return [textCell(name), rolls, Number(mean.toFixed(3)), ...counts, kinds[group], textCell(player)];
    }),
  );
  const csv = [header, ...lines].map((cells) => `${cells.join(",")}\r\n`).join("");
  // Without a byte-order mark Excel garbles anything but ASCII.
  return /\P{ASCII}/u.test(csv) ? `\ufeff${csv}` : csv;
}
