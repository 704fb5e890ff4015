import { playersPages } from "../../../src/sites/dndbeyond";
import type { SheetAdapter } from "../shared/adapter";
import { runSheet } from "../shared/runner";
import { attachTextRolls } from "../text/attach";
import { markTag } from "../text/marks";
import { Roots } from "../text/roots";
import type { TextRolls } from "../text/text-rolls";

let text: TextRolls | undefined;

/** D&D Beyond's pages of spells, items, vehicles, character options and books are read by their wording. */
const books: SheetAdapter = {
  site: "dndbeyond",
  topics: {},
  pathWords: ["spells", "magic-items", "equipment", "sources", "vehicles", ...playersPages],
  presence: ":not(*)",
  sheets: ":not(*)",
  monsters: ":not(*)",
  rollButtons: markTag,
  shift: "advantage",
  waitsForPage: true,
  roller: () => ({ character: "", monster: !!text?.findings?.creatures.length }),
  identify: () => undefined,
  read: (target) => text?.readingAt(target),
  spells: () => text?.spells() ?? [],
  offerRules: [],
  creatures: { blockInText: (target) => text?.blockAt(target), blocksInText: () => text?.blocks() ?? [] },
};

const runner = runSheet(books);
if (runner) {
  const roots: Roots = new Roots(runner.life.signal, () =>
    (text ??= attachTextRolls(
      runner,
      roots,
      playersPages.includes(location.pathname.split("/")[1] ?? ""),
    )).readAgain(),
  );
}
