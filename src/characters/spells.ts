import type { Entry, Uses } from "../creatures/entry";
import { printDice } from "../dice/print";
import { countOf, rollsOfEffect } from "../rules/spells/amounts";
import type { Mechanics } from "../rules/spells/notation";
import { spellKey } from "../rules/spells/table";
import { actionsOf } from "./attack-buttons";
import type { Attack } from "./attacks";
import type { Basis } from "./basis";
import { casterNumbers, casterOf } from "./casters";
import { damageIn, formulaOf } from "./damage";
import { isBlank, quoted } from "./figures";
import { withGrants } from "./granted-spells";
import { spellIn } from "./spell-names";
import type { WrittenSpell } from "./written";

/** A cantrip's row with the dice of one beam, or undefined if the table's dice are to be rolled. */
function ownCantrip(attack: Attack, mechanics: Mechanics | undefined, basis: Basis): Attack | undefined {
  const [effect] = mechanics?.effects ?? [];
  const [first, ...rest] = attack.damage ?? [];
  if (!first?.dice) return undefined;
  if (!mechanics || !effect?.parts.length || !basis.level) return attack;
  const casting = { game: "dnd5e", level: 0, characterLevel: basis.level, modifier: 0 } as const;
  const usual = rollsOfEffect(effect, mechanics, casting)
    .map(({ dice }) => printDice(dice))
    .join(" + ");
  const isAllBeams =
    first.dice.count > 1 && first.dice.count === countOf(effect, mechanics, casting) && !first.flat;
  const dice = isAllBeams ? { ...first.dice, count: 1 } : first.dice;
  const own = { ...attack, damage: [{ ...first, dice }, ...rest] };
  if (formulaOf({ dice, flat: 0 }) === usual) return first.flat || rest.length > 0 ? own : undefined;
  if (basis.written.filledBy === "program") return own;
  const [count = 1, sides = 1] = usual.split("d").map(Number);
  return basis.inquiry.ask<Attack | undefined>(
    `${attack.name} has ${formulaOf({ dice, flat: 0 })} on the sheet, and ${usual} at level ${basis.level}. Which is right?`,
    ["As written", own],
    [
      "By the level",
      first.flat ? { ...attack, damage: [{ ...first, dice: { count, sides } }, ...rest] } : undefined,
    ],
  );
}

export interface Spells {
  entries: Entry[];
  /** Of the spells that are cast without a slot. */
  uses: Uses;
  /** The rows that are no spells, or that are all there is to know of theirs. */
  attacks: Attack[];
}

/** A spell that is also among the attacks gets one row, with the numbers that stand there. */
export function spellsOf(basis: Basis, attacks: Attack[], highestSlot: number): Spells {
  const { written, edition, inquiry } = basis;
  const keyOf = (name: string): string => spellKey(spellIn(name, edition).name);
  // A weapon that is named for a spell, as "Shillelagh" is, stays a weapon.
  const isSpellsRow = ({ name }: Attack): boolean => {
    const { mechanics } = spellIn(name, edition);
    return mechanics
      ? !!mechanics.effects[0]?.parts.length
      : written.spells.some((one) => one.level === 0 && keyOf(one.name) === keyOf(name));
  };
  const rows = attacks.filter(isSpellsRow);
  const filled = written.spells.filter(({ name }) => !isBlank(name));
  const unlisted = rows
    .filter((row) => !filled.some(({ name }) => keyOf(name) === keyOf(row.name)))
    .map(({ name }): WrittenSpell => ({ name, caster: written.caster }));
  const listed = withGrants([...filled, ...unlisted], basis, highestSlot);
  const entries = new Map<string, Entry>();
  const uses: Uses = [];
  for (const { name: text, level: listedAt, caster, free, points } of listed) {
    const named = spellIn(text, edition, listedAt);
    const { name, mechanics, notes, slip } = named;
    if (isBlank(name)) continue;
    if (slip) inquiry.remark(`${quoted(slip)} is read as ${name}.`);
    const isRaised = !!free && !!mechanics?.level && (listedAt ?? 0) > mechanics.level;
    const level =
      (isRaised ? listedAt : (mechanics?.level ?? listedAt)) ??
      inquiry.askNumber(`What level is the spell ${name}? A cantrip has 0.`, 0, 9);
    const limit = level > 0 && free !== "atWill" && free;
    // One that can also be cast with a slot has one row, whose counter gives it a further choice.
    const hasSlotToo = !!free && listed.some((one) => !one.free && keyOf(one.name) === keyOf(name));
    if (limit && !(hasSlotToo && isRaised) && !uses.some((one) => one.name === name))
      uses.push({ name, ...limit, left: limit.most });
    if (hasSlotToo) continue;
    const row = rows.find((one) => keyOf(one.name) === keyOf(name));
    const numbers = casterNumbers(casterOf(named, caster, basis), basis);
    const [damage] = damageIn(notes, basis) ?? [];
    if (!row && /\dd\d+ ?\+/.test(notes) && (level > 0 || !damage))
      inquiry.remark(`${name} is rolled by the rules, and not by the dice that stand beside its name.`);
    const own = level === 0 ? ownCantrip({ notes: "", damage, ...row, name }, mechanics, basis) : undefined;
    const attackBonus = row?.bonus ?? numbers.attackBonus;
    const saveDifficulty = row?.save?.difficulty ?? numbers.saveDifficulty;
    const { isAttack, save } = mechanics?.effects[0] ?? {};
    const printed = own && {
      ...own,
      bonus: isAttack ? attackBonus : save ? undefined : own.bonus,
      save: save && saveDifficulty ? { ability: save, difficulty: saveDifficulty } : own.save,
    };
    const key = `${name.toLowerCase()} ${saveDifficulty}`;
    if (entries.has(key)) continue;
    entries.set(key, {
      kind: "spell",
      name,
      printed: printed && actionsOf(printed, true, basis),
      spell: {
        modifier: numbers.modifier,
        attackBonus,
        saveDifficulty,
        level,
        takesSlot: level > 0 && !free,
        points,
        isRaised: isRaised || undefined,
        isListedByLevel: printed && true,
      },
    });
  }
  return { entries: [...entries.values()], uses, attacks: attacks.filter((one) => !rows.includes(one)) };
}
