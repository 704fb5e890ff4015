// The options that follow from what has happened: a hit's damage and riders, and a prompt's answers.

import { nameKey } from "../../src/base/text";
import type { Query } from "../../src/deck/query";
import type { HitView, PromptView } from "../../src/protocol/views";
import { answer } from "../../ui/character/prompts";
import type { DeckLink } from "../link";
import { named, plainOption, type Option, type Ranked } from "./option";

function optionOfPart(
  link: DeckLink,
  hit: HitView,
  { caption, label, part, amount = "" }: HitView["parts"][number],
): Option {
  return plainOption(link, caption === "Damage" ? label : caption, amount, (hidden) =>
    link.roll(label, "rollForHit", { ...link.roller, hit: hit.id, part }, hidden),
  );
}

const optionOfAnswer = (link: DeckLink, prompt: PromptView, choice: number): Option => ({
  ...plainOption(link, prompt.choices[choice] ?? "", "", (hidden) => answer(link, prompt, choice, hidden)),
  key: `${prompt.id} ${choice}`,
});

function damageOfTicked(link: DeckLink, hits?: string[]): Option | undefined {
  const { attacks } = link;
  const lines =
    attacks.open?.lines.filter((line) => (hits ? hits.includes(line.id) : attacks.isTicked(line))) ?? [];
  if (lines.length === 0 || !attacks.awaitsDamage) return undefined;
  const title = `Damage of ${lines.map(({ line }) => line).join(", ")}`;
  return plainOption(link, title, "", (hidden) => attacks.rollDamage(hidden, lines));
}

function damageOfSingle(link: DeckLink): Option | undefined {
  const { hit } = link.view?.character ?? {};
  const [first] = hit?.parts ?? [];
  const isOpen = hit && !link.view?.use && (hit.awaitsCritical || Date.now() < hit.endsAt);
  return isOpen && first && "offer" in first.part && !first.isRolled
    ? optionOfPart(link, hit, first)
    : undefined;
}

/** What Enter does in an empty box. It never answers a question, or ends anything. */
export function nextStep(link: DeckLink): Option | undefined {
  const { prompts = [] } = link.view?.character ?? {};
  const damage = damageOfTicked(link) ?? damageOfSingle(link);
  const prompt = prompts.find(({ rolls, isOffer }) => rolls ?? isOffer);
  // What is owed for a wound is newer than an attack that missed a while ago.
  return prompt && (!damage || !link.isHitLatest) ? optionOfAnswer(link, prompt, 0) : damage;
}

/** "hit 1 3" or "miss 2", or "hit" for all that are ticked. */
export function damageOfHits(link: DeckLink, { words: [verb, ...numbers] }: Query): Option[] {
  const { attacks } = link;
  const { lines = [] } = attacks.open ?? {};
  const places = numbers.flatMap((number) => (lines.length < 10 ? [...number] : number)).map(Number);
  if (lines.length === 0)
    return [(verb !== "miss" && places.every((place) => place === 1) && damageOfSingle(link)) || []].flat();
  const isHit = (line: (typeof lines)[0], index: number): boolean =>
    verb === "miss" || places.length === 0
      ? !places.includes(index + 1) && attacks.isTicked(line)
      : places.includes(index + 1);
  const hits = lines.filter(isHit).map(({ id }) => id);
  return [(places.every((place) => lines[place - 1]) && damageOfTicked(link, hits)) || []].flat();
}

/** A rider, perhaps with its slot. */
function attackActionOptions(link: DeckLink, { words }: Query): Ranked[] {
  const { attacks } = link;
  const slot = Number(/^[1-9]$/.exec(words.at(-1) ?? "")?.[0]);
  return attacks.riders.flatMap(({ name, line, amount: usual, slots = [] }) => {
    const amount = slot ? slots[slot - 1] : usual;
    if (slot && !amount) return [];
    return named(slot ? words.slice(0, -1) : words, name, attacks.awaitsDamage ? -3 : 0, () =>
      plainOption(link, `Add ${name} to ${line.line}`, amount ?? "", (hidden) =>
        attacks.addRider(name, line, amount, hidden),
      ),
    );
  });
}

export function hitOptions(link: DeckLink, query: Query): Ranked[] {
  const hit = link.view?.character?.hit;
  if (link.attacks.open) return attackActionOptions(link, query);
  return (hit?.parts ?? []).flatMap((part) => {
    const [name, place] = "rider" in part.part ? [part.part.rider, 0] : [part.caption, 0.2];
    return hit && !part.isRolled ? named(query.words, name, place, () => optionOfPart(link, hit, part)) : [];
  });
}

/** An answer that is typed whole wins over all else, since "+1" might also heal. */
export function answerOptions(link: DeckLink, text: string, { words }: Query): Ranked[] {
  const isWhole = (caption: string): boolean => nameKey(caption).replace("−", "-") === nameKey(text);
  return (link.view?.character?.prompts ?? []).flatMap((prompt) =>
    prompt.choices.flatMap((caption, choice) => {
      const option = (): Option => optionOfAnswer(link, prompt, choice);
      return isWhole(caption)
        ? { rank: -9, option }
        : /^[-+−]/.test(text)
          ? []
          : named(words, caption, 0.25, option);
    }),
  );
}
