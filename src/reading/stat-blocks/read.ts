import { limits } from "../../base/limits";
import { shorten } from "../../base/text";
import { overlaps } from "../prose/marks";
import { cardsIn } from "./cards";
import { entriesIn } from "./entries";
import { firstEditionAttacksIn } from "./first-edition";
import { isSpellOrItem } from "./for-players";
import { unwrapped } from "./lines";
import { hitPointsIn, listsIn, singlesIn, threeSavesIn } from "./listed";
import type { PageRoll, Stretch } from "./page-text";
import { bareModifiersIn, scoresIn } from "./scores";
import { strikesIn } from "./second-edition";
import type { Section } from "./section";

/** Finds the rolls of a creature, or of any other part of a page, by their wording alone. */
export function rollsIn(written: Section): PageRoll[] {
  const section = { ...written, text: unwrapped(written) };
  const { text, title, isCreature, game } = section;
  const claimed: Stretch[] = [];
  const attacks =
    game === "pathfinder1" || game === "other"
      ? firstEditionAttacksIn(text, game, claimed)
      : game === "pathfinder2"
        ? strikesIn(text, claimed)
        : [];
  const others = [hitPointsIn, scoresIn, listsIn, threeSavesIn, singlesIn, bareModifiersIn].flatMap((read) =>
    read(text),
  );
  // Of two readings of one number, the first holds.
  let reached = 0;
  const found = [
    ...attacks,
    ...[...others, ...entriesIn(section), ...cardsIn(section)].filter(
      (one) => !claimed.some((line) => overlaps(one, line)),
    ),
  ]
    .sort((first, second) => first.start - second.start)
    .filter(({ start, end }) => start >= reached && (reached = end))
    .slice(0, limits.rollsInSection);
  const whose = {
    character: shorten(title, limits.nameLength),
    // In doubt a secret is safer kept. Scores, saves or hit points tell of a creature that was not recognised.
    monster: isCreature || others.length > 0 || !isSpellOrItem(written.text),
    game,
  };
  return found.map((one) => ({ ...one, action: { ...one.action, ...whose } }));
}
