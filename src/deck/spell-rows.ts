import type { Action, CardAction } from "../actions/action";
import { castAtField, saveField, slotsField } from "../actions/fields";
import { card, modifierRoll, subjects } from "../actions/rolls";
import { limits } from "../base/limits";
import { ifReadable } from "../base/refusal";
import { ordinal, shorten } from "../base/text";
import type { Cost } from "../creatures/counter";
import type { Entry, Slots } from "../creatures/entry";
import { resolveSpell } from "../reading/spells/action";
import { isSmite } from "../rules/riders";
import { countOf } from "../rules/spells/amounts";
import type { Mechanics } from "../rules/spells/notation";
import { timeIn } from "./action-time";
import { choicesInText } from "./feature-rows";
import { choiceOf, remembering, type Choice, type Listed, type Play } from "./row";
import { levelField, tableChoices, type Cast } from "./table-spells";
import { mechanicsFor, type SpellRules } from "./told-spells";

export interface Caster extends SpellRules {
  slots: Slots;
  characterLevel?: number;
  /** One use of the sheet's counter with that name, or `count`. */
  costsOf: (name: string, count?: number) => Cost[] | undefined;
  /** Whether the user has corrected the spell of that name. */
  isCorrected: (name: string) => boolean;
}

function announcementOf({ name, level, saveDifficulty }: Cast, fields: Entry["fields"] = []): Play {
  const difficulty = saveDifficulty === undefined ? [] : [saveField("", `${saveDifficulty}`)];
  const known =
    fields.length > 0 ? fields : [...(level === undefined ? [] : [levelField(level)]), ...difficulty];
  return { ...card("", name, "", known), label: shorten(`Casts ${name}`, limits.nameLength) };
}

/** All that can be posted of a spell whose numbers nobody has told. */
export const unknownSpell = (cast: Cast, fields?: Entry["fields"]): Choice => ({
  caption: "Cast",
  isCast: true,
  play: announcementOf(cast, fields),
  ...cast.price,
});

/** The site has worked out its dice. Damage alone may come on some later hit, as Hex's does, so a cast with a slot does not roll it. */
function printedChoices({ name, printed = [], fields }: Entry, cast: Cast, darts: number): Choice[] {
  const [first] = printed.filter(({ kind }) => kind !== "card");
  const isAtOnce =
    first?.kind !== "damage" ||
    !cast.level ||
    darts > 1 ||
    isSmite(name) ||
    first.fields?.some(({ save }) => save);
  const told = unknownSpell(cast, fields);
  if (!first || !isAtOnce) return [told, ...printed.map(choiceOf)];
  const play =
    first.kind === "damage" && darts > 1 && first.rolls.length === 1
      ? { ...first, rolls: Array.from({ length: darts }, () => first.rolls).flat() }
      : first;
  return [
    {
      ...told,
      play,
      concentrates: fields?.some(({ value }) => value === "Concentration") || undefined,
      announcement: told.slot ? told.play : undefined,
    },
    ...printed.map(choiceOf),
  ];
}

/** A cast posts its numbers. Its text is a choice of its own. */
function resolved(action: Action): Play {
  const play = resolveSpell({ ...action, game: "dnd5e" });
  return {
    ...play,
    text: play.kind === "card" ? "" : undefined,
    ...("spell" in play && { spell: undefined }),
  } as Play;
}

function attackOf({ name, attackBonus }: Cast): Action[] {
  if (attackBonus === undefined) return [];
  return [
    { ...subjects.attack(name), character: "", source: "spellAttack", rolls: modifierRoll(`${attackBonus}`) },
  ];
}

const textOf = ({ name, text, fields }: Entry): Choice[] =>
  text ? [choiceOf(card("", name, text, fields))] : [];

/** From a 5e spell's wording, as its sheet's buttons have them. */
function wordedChoices(entry: Entry, level: number, cast: Cast, { slots }: Caster): Choice[] {
  const { name, text = "", fields = [], spell: { takesSlot, ...numbers } = {} } = entry;
  const slot = cast.level ?? level;
  const spell = { ...numbers, text, level, slot };
  const left = slots.find((one) => one.level === slot)?.left;
  const withFields = (...more: CardAction["fields"]): CardAction => ({
    ...card("", name, text, fields.toSpliced(1, 0, ...more)),
    spell,
  });
  const free = resolved(withFields(...(slot > level ? [castAtField(slot)] : [])));
  const paid = resolved(withFields(castAtField(slot), ...(left ? [slotsField(`${left - 1}`)] : [])));
  const damage = ifReadable(() => resolved({ ...withFields(), spell: { ...spell, only: "damage" } }));
  const attacks = attackOf(cast).map((attack) => choiceOf(resolved({ ...attack, spell } as Action)));
  const isAttack = /spell attack/i.test(text);
  return [
    { caption: "Cast", isCast: true, play: takesSlot ? paid : free, ...cast.price },
    ...(damage && isAttack ? [choiceOf(damage)] : []),
    ...(takesSlot ? [{ caption: "Without a slot", isCast: true, play: free }] : []),
    ...(isAttack ? attacks : []),
    ...textOf(entry),
  ];
}

/** Only 5e's wording tells how a spell grows. Any other game's dice are offered as they stand. */
function plainChoices(entry: Entry, cast: Cast, mayAttack: boolean): Choice[] {
  return [
    unknownSpell(cast, entry.fields),
    ...choicesInText(entry),
    ...(mayAttack ? attackOf(cast).map(choiceOf) : []),
    ...textOf(entry),
  ];
}

function choicesAt(
  entry: Entry,
  cast: Cast,
  caster: Caster,
  mechanics: ReturnType<typeof mechanicsFor>,
): Choice[] {
  const { level, isListedByLevel } = entry.spell ?? {};
  if (mechanics && !entry.text && !isListedByLevel)
    return tableChoices(mechanics, cast).map((choice) =>
      mechanics.isTold ? { ...choice, concentrates: undefined } : choice,
    );
  // A sheet gives the dice of one ray, and only the table knows how many there are.
  const [effect] = mechanics?.effects ?? [];
  const count = (effect && countOf(effect, mechanics as Mechanics, cast)) ?? 1;
  const choices = isListedByLevel
    ? printedChoices(entry, cast, effect?.isAttack ? 1 : count)
    : entry.text && caster.game === "dnd5e" && level !== undefined
      ? wordedChoices(entry, level, cast, caster)
      : plainChoices(
          entry,
          cast,
          entry.text ? /\battack\b/i.test(entry.text) : caster.isCorrected(entry.name),
        );
  return choices.map((choice) =>
    choice.isCast && choice.play.kind === "attack" && count > 1 ? { ...choice, times: count } : choice,
  );
}

/** `entries` are one spell's: one for each level where the site lists those apart, and otherwise just one. */
export function spellRow(entries: [Entry, ...Entry[]], caster: Caster): Listed {
  const [entry] = entries;
  const { name, text, fields } = entry;
  const { takesSlot, isListedByLevel, isRaised, points } = entry.spell ?? {};
  const slotless = points
    ? ["Ki", "Ki Points", "Focus Points"].map((counter) => caster.costsOf(counter, points)).find(Boolean)
    : caster.costsOf(name);
  const mechanics = mechanicsFor(name, isListedByLevel || isRaised ? undefined : entry.spell?.level, caster);
  const level = entry.spell?.level;
  const highest = caster.game === "pathfinder2" ? 10 : 9;
  const higher = takesSlot
    ? caster.slots.map((one) => one.level).filter((one) => one > (level ?? highest) && one <= highest)
    : [];
  const levels = isListedByLevel ? entries.map(({ spell }) => spell?.level) : [level, ...higher];
  const variants = levels.map((one) => ordinal(one ?? 0));
  const choices = (variant = ""): Choice[] => {
    const at = Math.max(0, variants.indexOf(variant));
    const own = (isListedByLevel && entries[at]) || entry;
    const isFocus = level === undefined && mechanics?.isFocus;
    const cast: Cast = {
      ...own.spell,
      name,
      game: caster.game,
      level: levels[at],
      characterLevel: own.spell?.characterLevel ?? caster.characterLevel,
      price: {
        slot: own.spell?.takesSlot ? levels[at] : undefined,
        costs: isFocus ? caster.costsOf("Focus points") : own.spell?.takesSlot ? undefined : slotless,
      },
    };
    const all = choicesAt(own, cast, caster, mechanics);
    const costs = at === 0 && takesSlot && slotless;
    const [paid] = all;
    return costs && paid
      ? all.toSpliced(1, 0, { ...paid, caption: points ? "With points" : "Free use", slot: undefined, costs })
      : all;
  };
  return {
    section: "Spells",
    name,
    level,
    time: timeIn(fields) ?? mechanics?.time,
    variants: variants.length > 1 ? variants : undefined,
    choices: remembering(choices),
    isUnknown: !mechanics && !text && !isListedByLevel && !caster.isCorrected(name),
  };
}

/** A site may list a cantrip among its attacks too, with the dice of one beam. */
export function withBeams(row: Listed, caster: Caster): Listed {
  const [first] = row.section === "Attacks" ? row.choices() : [];
  const spell =
    first?.play.kind === "attack" && first.play.source === "spellAttack" && mechanicsFor(row.name, 0, caster);
  const times = spell && spell.effects[0] && countOf(spell.effects[0], spell, caster);
  if (!first || !times || times < 2) return row;
  const choices = [{ ...first, times }, ...row.choices().with(0, { ...first, caption: "One attack" })];
  return { ...row, choices: () => choices };
}
