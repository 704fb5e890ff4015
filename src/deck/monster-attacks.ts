// The entries of a stat block that make its other attacks: Multiattack, and a legendary action's "tail attack".

import { multiattackIn, openMultiattackIn, type ListedAttack } from "../reading/stat-blocks/multiattack";
import type { Choice, Listed, Play } from "./row";

const isMultiattack = ({ name }: Listed): boolean => /^Multiattack$/i.test(name);

const attacksAmong = (rows: Listed[]): { name: string; source?: string; play: Play }[] =>
  rows.flatMap(({ name, heading, choices }) => {
    const play = choices()[0]?.play;
    return play?.kind === "attack" && /^(Actions|Attacks)$/.test(heading ?? "")
      ? { name, source: play.source, play }
      : [];
  });

export function multiattackOf(rows: Listed[]): ListedAttack[] | undefined {
  const [only, other] = rows.filter(isMultiattack);
  return only?.text && !other ? multiattackIn(only.text, attacksAmong(rows)) : undefined;
}

export function withAttacksJoined(rows: Listed[]): Listed[] {
  const attacks = attacksAmong(rows);
  return rows.map((row) => {
    const own = row.choices();
    const choiceOf = (label: string, listed: ListedAttack[] = []): Choice[] => {
      const plays = listed.flatMap(({ name, count }) =>
        Array.from({ length: count }, () => attacks.find((one) => one.name === name)?.play ?? []).flat(),
      );
      const [play, second] = plays;
      const caption = label === row.name ? (second ? "Attacks" : "Attack") : label;
      return play ? [{ caption, play, costs: own[0]?.costs, attackAction: second && { label, plays } }] : [];
    };
    const isLegendary = row.heading?.startsWith("Legendary") && own.every(({ play }) => play.kind === "card");
    if (!row.text || (!isMultiattack(row) && !isLegendary)) return row;
    const sure = choiceOf(row.name, isLegendary ? multiattackIn(row.text, attacks) : multiattackOf(rows));
    const open = (sure[0] ?? isLegendary) ? [] : openMultiattackIn(row.text, attacks);
    // Its text can then be shown for nothing.
    const texts = sure[0] ? own.map((choice) => ({ ...choice, costs: undefined })) : own;
    const choices = [
      ...sure,
      ...texts,
      ...open.flatMap((one) => choiceOf(`${one.name} ×${one.count}`, [one])),
    ];
    return { ...row, choices: () => choices };
  });
}
