import * as z from "zod/mini";
import { ifValid } from "../../base/validation";
import type { Entry, Slots } from "../../creatures/entry";
import type { Weapon } from "../../creatures/sheet";
import { capitalised } from "../stat-blocks/page-text";
import { asName, distinctSpells, ifSmall, slotsOf } from "./parts";
import { bonusOf, keyed, list, numberOf, small, text, type Build } from "./pathbuilder-build";

// The file names a character's spells. Their dice come from the table.

const focusSchema = keyed(
  z.object({
    proficiency: z.nullish(small),
    itemBonus: z.nullish(small),
    focusSpells: list(text),
    focusCantrips: list(text),
  }),
);

const isReadable = (name: string): boolean =>
  !!name.trim() && !/^[\da-f]{8}-[\da-f-]{20,}$/i.test(name.trim());

interface SpellList {
  name: string;
  /** NaN where the file does not settle it. */
  bonus: number;
  spells: { name: string; level?: number; takesSlot?: boolean }[];
}

function listsOf(build: Build): SpellList[] {
  return build.spellCasters.map(({ name, magicTradition, ability, proficiency, spells, innate }) => ({
    name: isReadable(name) ? name : capitalised(magicTradition || "Magic"),
    bonus: bonusOf(build, ability, proficiency || NaN),
    spells: spells.flatMap(({ spellLevel, list: names }) => {
      const rank = numberOf(spellLevel);
      const level = rank >= 0 && rank <= 10 ? rank : undefined;
      return names.map((spell) => ({ name: spell, level, takesSlot: !innate && !!level }));
    }),
  }));
}

function focusListsOf(build: Build): SpellList[] {
  return Object.entries(build.focus).flatMap(([tradition, byAbility]) =>
    Object.entries(ifValid(focusSchema, byAbility) ?? {}).map(([ability, own]) => ({
      name: `${capitalised(tradition)} focus`,
      bonus: bonusOf(build, ability, own?.proficiency || NaN) + (own?.itemBonus ?? 0),
      spells: [...(own?.focusCantrips ?? []), ...(own?.focusSpells ?? [])].map((name) => ({ name })),
    })),
  );
}

/** There is an attack for each list of spells, and for focus spells whose bonus is none of those. */
export function castingIn(build: Build): { attacks: Weapon[]; spells: Entry[]; slots: Slots } {
  const listed = listsOf(build);
  const focus = focusListsOf(build);
  const attacks = [
    ...listed,
    ...focus.filter(({ bonus }) => !listed.some((one) => one.bonus === bonus)),
  ].flatMap(({ name, bonus }): Weapon | [] =>
    Number.isNaN(bonus)
      ? []
      : { name: asName(`${name} spell`), source: "spellAttack", bonuses: [bonus], damage: "" },
  );
  const spells = [...listed, ...focus].flatMap(({ bonus, spells: own }) =>
    own.toReversed().map(({ name, ...spell }): Entry => ({
      kind: "spell",
      name: asName(name),
      spell: { ...spell, attackBonus: ifSmall(bonus), saveDifficulty: ifSmall(bonus + 10) },
    })),
  );
  const perDay = build.spellCasters.flatMap((caster) =>
    caster.innate ? [] : caster.perDay.map((count, level): [number, number] => [level, numberOf(count)]),
  );
  return { attacks, spells: distinctSpells(spells).toReversed(), slots: slotsOf(perDay) };
}
