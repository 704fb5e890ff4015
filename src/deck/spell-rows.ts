import type { Action, CardAction } from "../actions/action";
import { castAtField, saveField, slotsField, spellField } from "../actions/fields";
import type { Game } from "../actions/parts";
import { card, modifierRoll, subjects } from "../actions/rolls";
import { limits } from "../base/limits";
import { ifReadable } from "../base/refusal";
import { ordinal, shorten } from "../base/text";
import type { Entry, Slots } from "../creatures/entry";
import { resolveSpell } from "../reading/spells/action";
import { isSmite } from "../rules/riders";
import { isAttackSpell } from "./attack-spells";
import { choicesInText } from "./feature-rows";
import { choiceOf, remembering, type Choice, type Listed, type Play } from "./row";

interface Caster {
  game: Game;
  slots: Slots;
}

const levelField = (level: number | undefined): CardAction["fields"] =>
  level === undefined ? [] : [spellField(level === 0 ? "cantrip" : `${ordinal(level)} level`)];

function announcementOf({ name, fields, spell }: Entry, level: number | undefined): Play {
  const difficulty = spell?.saveDifficulty === undefined ? [] : [saveField("", `${spell.saveDifficulty}`)];
  const known = fields?.length ? fields : [...levelField(level), ...difficulty];
  return { ...card("", name, "", known), label: shorten(`Casts ${name}`, limits.nameLength) };
}

/** A cast that takes a slot is announced. The roll that goes with casting it, if there is one, follows. */
function castOf(entry: Entry, level: number | undefined, roll: Play | undefined): Choice {
  const slot = entry.spell?.takesSlot ? level : undefined;
  const announcement = announcementOf(entry, level);
  return roll
    ? { caption: "Cast", isCast: true, play: roll, slot, announcement: slot ? announcement : undefined }
    : { caption: "Cast", isCast: true, play: announcement, slot };
}

/** Damage alone may come on some later hit, as Hex's does, so a cast with a slot does not roll it. */
function printedChoices(entry: Entry): Choice[] {
  const { printed = [], spell } = entry;
  const rolls = printed.filter(({ kind }) => kind !== "card");
  const [first] = rolls;
  const isAtOnce =
    first?.kind !== "damage" ||
    !spell?.level ||
    isSmite(entry.name) ||
    first.fields?.some(({ save }) => save);
  return [castOf(entry, spell?.level, isAtOnce ? first : undefined), ...printed.map(choiceOf)];
}

function resolved(action: Action): Play {
  const play = resolveSpell({ ...action, game: "dnd5e" });
  return "spell" in play ? { ...play, spell: undefined } : play;
}

function attackOf({ name, spell }: Entry): Action[] {
  if (spell?.attackBonus === undefined) return [];
  const rolls = modifierRoll(`${spell.attackBonus}`);
  return [{ ...subjects.attack(name), character: "", source: "spellAttack", rolls }];
}

/** From a 5e spell's wording, as its sheet's buttons have them. */
function wordedChoices(entry: Entry, level: number, slot: number, { slots }: Caster): Choice[] {
  const { name, text = "", fields = [], spell: { takesSlot, ...numbers } = {} } = entry;
  const spell = { ...numbers, text, level, slot };
  const left = slots.find((one) => one.level === slot)?.left;
  const withFields = (...more: CardAction["fields"]): CardAction => ({
    ...card("", name, text, fields.toSpliced(1, 0, ...more)),
    spell,
  });
  const free = resolved(withFields(...(slot > level ? [castAtField(slot)] : [])));
  const cast = resolved(withFields(castAtField(slot), ...(left ? [slotsField(`${left - 1}`)] : [])));
  const damage = ifReadable(() => resolved({ ...withFields(), spell: { ...spell, only: "damage" } }));
  const attacks = attackOf(entry).map((attack) => choiceOf(resolved({ ...attack, spell } as Action)));
  return [
    takesSlot
      ? { caption: "Cast", isCast: true, play: cast, slot }
      : { caption: "Cast", isCast: true, play: free },
    ...(damage && /spell attack/i.test(text) ? [choiceOf(damage)] : []),
    ...(takesSlot ? [{ caption: "Without a slot", isCast: true, play: free }] : []),
    ...attacks,
  ];
}

/** Only 5e's wording tells how a spell grows. Any other game's dice are offered as they stand. */
function plainChoices(entry: Entry, slot: number | undefined, { game }: Caster): Choice[] {
  const attacks = attackOf(entry);
  const startsWithAttack = game === "dnd5e" && isAttackSpell(entry.name);
  return [
    castOf(entry, slot, startsWithAttack ? attacks[0] : undefined),
    ...choicesInText(entry),
    ...attacks.map(choiceOf),
    ...(entry.text ? [choiceOf(card("", entry.name, entry.text, entry.fields))] : []),
  ];
}

/** `entries` are one spell's: one for each level where the site lists those apart, and otherwise just one. */
export function spellRow(entries: [Entry, ...Entry[]], caster: Caster): Listed {
  const [entry] = entries;
  const { level, takesSlot, isListedByLevel } = entry.spell ?? {};
  const higher = takesSlot
    ? caster.slots.map((one) => one.level).filter((one) => one > (level ?? 9) && one <= 9)
    : [];
  const levels = isListedByLevel ? entries.map(({ spell }) => spell?.level) : [level, ...higher];
  const variants = levels.map((one) => ordinal(one ?? 0));
  const choices = (variant = ""): Choice[] => {
    const at = Math.max(0, variants.indexOf(variant));
    if (isListedByLevel) return printedChoices(entries[at] ?? entry);
    return entry.text && caster.game === "dnd5e" && level !== undefined
      ? wordedChoices(entry, level, levels[at] ?? level, caster)
      : plainChoices(entry, levels[at], caster);
  };
  const lacksText = entry.part && !isListedByLevel && !entry.text;
  return {
    section: "Spells",
    name: entry.name,
    level,
    variants: variants.length > 1 ? variants : undefined,
    choices: remembering(choices),
    remark: lacksText ? "Open its row on the sheet once, and its dice will be here." : undefined,
  };
}
