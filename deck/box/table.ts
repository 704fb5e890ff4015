// The options that begin with a word for the table: ask, add, apply, half and offer.

import { testLabel, testsLike } from "../../src/actions/d20-test";
import { ifReadable, refuse } from "../../src/base/refusal";
import { withArticle } from "../../src/chat/announcements";
import type { Gathered } from "../../src/creatures/stat-block";
import { asCall } from "../../src/deck/calls";
import { fitOfWhole, wordsOf } from "../../src/deck/name-fit";
import { numbersOf } from "../../src/deck/row";
import { parseDice } from "../../src/dice/parse";
import { beastsLike, describeBeast, summonsIn } from "../../src/fights/bestiary";
import { newcomersIn } from "../../src/fights/matching";
import { damageIn } from "../../src/fights/saves";
import { gameRules } from "../../src/rules/games/list";
import type { DeckLink } from "../link";
import { giftOf } from "../table/gift";
import { mostShown, type Option } from "./option";

/** What is said to the table cannot be kept from it. */
const option = (link: DeckLink, key: string, title: string, numbers: string, run: () => void): Option => ({
  key,
  title,
  numbers,
  run: ({ hidden }) =>
    hidden ? link.fail(title, "This has no secret form. Press Enter without Alt.") : run(),
});

const isLike = (typed: string, name: string): boolean =>
  !typed || fitOfWhole(wordsOf(typed), name) !== undefined;

/** "dex 15", "perception", "dex 15 8d6 fire show", or the name of the monster's breath or spell. */
function askOptions(link: DeckLink, written: string): Option[] {
  if (!link.view?.chat) refuse("Only a GM of an open game can ask the party.");
  const showsDifficulty = /(?:^| )show$/i.test(written);
  const typed = written.replace(/(?:^| )show$/i, "");
  const shown = showsDifficulty ? ", shown" : "";
  const own = (link.fight.shown ? (link.loaded?.rows ?? []) : []).flatMap((row) => {
    const choice = isLike(typed, row.name) && row.choices()[0];
    return choice && asCall(choice)
      ? option(link, row.key, `Ask the party: ${row.name}`, numbersOf(choice) + shown, () =>
          link.table.callWith(row, choice, showsDifficulty),
        )
      : [];
  });
  const [, name = "", number, damage = ""] =
    /^([a-z ]*?)(?:,? (?:dc ?)?(\d+)(?: (\d.*))?)?$/i.exec(typed) ?? refuseUnless(own);
  const difficulty = number ? Number(number) : undefined;
  if (difficulty !== undefined && (difficulty < 1 || difficulty > 99)) refuse("The DC must be from 1 to 99.");
  // Its dice are thrown by the relay. This only tries whether they can be read.
  damageIn(damage, () => 1);
  const tests = (name || !typed ? testsLike(name) : []).map((test) => {
    const { game: usual } = link.table;
    const game =
      test.kind === "save" && !gameRules[usual].saves.names.includes(test.name)
        ? usual === "dnd5e"
          ? "pathfinder2"
          : "dnd5e"
        : usual;
    const terms = {
      test,
      game,
      difficulty,
      damage,
      showsDifficulty,
      outcome: gameRules[game].saves.usualOutcome,
    };
    const numbers = [difficulty && `DC ${difficulty}${shown}`, damage].filter(Boolean).join(" · ");
    return option(link, testLabel(test), `Ask the party for ${withArticle(test)}`, numbers, () =>
      link.table.callFor(terms),
    );
  });
  const all = typed ? [...tests, ...own] : [...own, ...tests];
  return all.length > 0 ? all : refuseUnless(all);
}

const refuseUnless = (options: Option[]): never[] =>
  options.length > 0
    ? []
    : refuse("Ask for a save or a skill, as in: ask dex 15, ask perception, or ask dex 15 8d6 fire");

function addOptions(link: DeckLink, typed: string): Option[] {
  const { count, name, block } = summonsIn(typed, link.table.game);
  const { fight: shown, chat } = link.view ?? {};
  const isPrepared =
    !!shown && !shown.fight.run && !shown.fight.isOver && newcomersIn(shown.fight).length > 0;
  const found: [key: string, numbers: string, creature: Gathered][] = block
    ? [["new", block.text.split("\n").slice(1).join(" · "), { name, count, block }]]
    : beastsLike(link.table.bestiary, name)
        .slice(0, mostShown)
        .map((beast) => [beast.id, describeBeast(beast), { name: beast.name, count, beast: beast.id }]);
  if (found.length === 0)
    refuse(
      `Your bestiary has no ${name || "creature yet"}. Give its numbers, as in: add ${name || "ogre"} ac 11 hp 59`,
    );
  // A fight that is being prepared, or has no game, does not begin by this.
  const rolls = !!chat && !isPrepared;
  return found.map(([key, numbers, creature]) => ({
    key,
    numbers,
    title: `Add ${count > 1 ? `${count} × ` : ""}${creature.name}${rolls ? ", with initiative" : ""}`,
    run: () => void link.table.summon(creature, rolls),
  }));
}

function applyOptions(link: DeckLink, typed: string, isHalf: boolean): Option[] {
  const { blows } = link;
  const targets = blows.targets.filter(
    ({ label, alias = "" }) => isLike(typed, label) || isLike(typed, alias),
  );
  const options = targets.flatMap((member): Option[] => {
    const { blow, points = 0, caption, reasons = [] } = blows.offerFor(member, isHalf) ?? {};
    const title = `${caption} to ${member.label}`;
    return blow
      ? [
          {
            key: `${blow.key} ${member.key}`,
            title,
            numbers: reasons.join(". "),
            run: () => blows.apply(blow, member, points),
          },
        ]
      : [];
  });
  return options.length > 0
    ? options
    : refuse(
        targets.length > 0 || !typed
          ? "No card in the chat waits to be applied."
          : "No creature of the fight has that name.",
      );
}

function offerOptions(link: DeckLink, typed: string): Option[] {
  if (!link.view?.character || link.view.fight) refuse("Only a character can offer the party something.");
  const [, points, temporary] = /^\+?(\d{1,4})(?: (?:heal\w*|(temp\w*)))?$/.exec(typed) ?? [];
  const gifts = points
    ? [`${points} ${temporary ? "temporary hit points" : "healing"}`]
    : typed
      ? link.view.effectNames.filter((name) => isLike(typed, name))
      : [giftOf(link) ?? []].flat();
  if (gifts.length === 0)
    refuse(
      ifReadable(() => parseDice(typed))
        ? "Roll it first, and offer its total."
        : "Offer an effect or healing, as in: offer bless, or offer 9",
    );
  return gifts.map((gift) =>
    option(link, gift, `Offer ${gift} to the party`, "", () => link.table.offer(gift)),
  );
}

/** Undefined unless the text begins with one of these words. Refuses with what to type instead. */
export function tableOptions(link: DeckLink, text: string): Option[] | undefined {
  const [, word = "", rest = ""] = /^(ask|add|apply|half|offer)(?:\s+(.*))?$/i.exec(text) ?? [];
  const readers: Record<string, (() => Option[]) | undefined> = {
    ask: () => askOptions(link, rest),
    add: () => addOptions(link, rest),
    apply: () => applyOptions(link, rest, false),
    half: () => applyOptions(link, rest, true),
    offer: () => offerOptions(link, rest),
  };
  return readers[word.toLowerCase()]?.().slice(0, mostShown);
}
