import type { Action } from "../actions/action";
import type { Character, News } from "./character";
import { featureKey, type Edition } from "./profile";

type State = Character["effects"][number];

/** Only their caster has these. Bless may be an ally's, and then the character does not concentrate on it. */
const castersOwn = ["Hex", "Hunter's Mark"];

export function effectOfSpell(spell: string): string | undefined {
  return ["Bless", ...castersOwn].find((name) => featureKey(name) === featureKey(spell));
}

export function effectCastBy({ name, fields = [] }: Action): string | undefined {
  return fields.some(({ role }) => role === "spell") ? effectOfSpell(name) : undefined;
}

export function concentratesOn({ name, on, cast }: State): boolean {
  return on && (!!cast || castersOwn.includes(effectOfSpell(name) ?? ""));
}

export const concentrationTopic = "concentration";

/** A status that the user has named so stands for any other spell. */
function heldBy({ effects, game }: Character): State | undefined {
  const on = effects.filter((state) => state.on && !game);
  return on.find(concentratesOn) ?? on.find(({ name }) => effectOfSpell(name) ?? /^concentrat/i.test(name));
}

export const isConcentrating = (character: Character): boolean => !!heldBy(character);

/** What to offer a character who has just taken damage. */
export function concentrationNews(
  character: Character,
  damage: number,
  edition: Edition,
): Omit<News, "at"> | undefined {
  const held = heldBy(character);
  if (!held || damage <= 0) return undefined;
  const news = { topic: concentrationTopic, ends: held.name };
  const spell = effectOfSpell(held.name);
  const condition = spell && !concentratesOn(held) ? `If you cast ${spell}, c` : "C";
  if (character.health?.current === 0)
    return { ...news, text: `${condition}oncentration ends at 0 hit points.` };
  const save = Math.min(edition === "2024" ? 30 : Infinity, Math.max(10, Math.floor(damage / 2)));
  return {
    ...news,
    save,
    text: `${damage} damage. ${condition}oncentration needs a Constitution save, DC ${save}.`,
  };
}

export function afterConcentrationSave(
  character: Character,
  total: number,
  difficulty: number,
): Omit<News, "at"> | undefined {
  const ends = heldBy(character)?.name;
  return ends && total < difficulty
    ? {
        topic: concentrationTopic,
        ends,
        text: `The concentration save failed: ${total} against DC ${difficulty}.`,
      }
    : undefined;
}
