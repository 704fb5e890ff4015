import type { Unowned } from "../../actions/action";
import type { OpenQuestion } from "../../actions/open-question";
import type { ChatButton } from "../../actions/prepared";
import { yesOrNo } from "../../actions/question-options";
import { parseModifier } from "../../actions/rolls";
import { limits } from "../../base/limits";
import { oneLine } from "../../base/text";
import { readBarePhrase, strikeAttack, strikeDamage, type Strike } from "../damage/strike";
import { diceInProse } from "../prose/formulas";
import { proseSaveField } from "../prose/saves";
import { moved, pattern, signed, type Found, type Stretch } from "./page-text";

// Strikes in Pathfinder 2e: "Melee jaws +23 [+18/+13] (deadly d10), Damage 2d12+12 piercing plus 2d6 fire".

const later = String.raw`\s?[[(/]\s?${signed}\s?[/,]\s?${signed}\s?[\])]?`;
const strikes = pattern(
  String.raw`\b(Melee|Ranged)\b:?\s([^\n]{1,120}?)\s(${signed})(?=[\s,;]{0,2}(?:[[(/]|Damage|Effect)|\s?$)(${later})?(\s?\((?:[^()\n]|\([^()\n]{0,40}\)){0,300}\))?(?:[\s,;]{0,3}Damage:?\s((?:(?!Melee|Ranged|Effect|\v[A-Z]|\b(?:[A-Z][a-z]+\s){0,3}(?:Spells|Rituals)\b)[^\n]){1,300}))?`,
  "gdm",
);
const actionIcon = /^(?:\[[^\]]*\]|\(?(?:single|one|1)[ -]action\)?|[^\p{L}\d+]+|[1aA](?= ))\s*/iu;

/** A block that prints only the first bonus gets the other two as buttons. */
function laterAttacks(strike: Strike, first: string, isAgile: boolean): ChatButton[] {
  return [1, 2].map((place) => {
    const bonus = parseModifier(first) - place * (isAgile ? 4 : 5);
    const { label, rolls } = strikeAttack(strike, `${bonus}`, place);
    return { kind: "attack", caption: `${place === 1 ? "Second" : "Third"} attack`, label, rolls };
  });
}

const fatalAimQuestion = (name: string, fatal: number): OpenQuestion => ({
  id: `two hands ${name}`,
  text: `Is its ${name} held in two hands? Only then is it fatal.`,
  options: yesOrNo({ fatal }),
});

/** The rules give these abilities their save, so a block prints only the DC. */
const usualSaves = [
  { name: /\bConstrict$/i, ability: "Fortitude", outcome: "basic" },
  { name: /\bTrample$/i, ability: "Reflex", outcome: "basic" },
  { name: /\bEngulf$/i, ability: "Reflex", outcome: undefined },
] as const;

export function withUsualSave(action: Unowned, paragraph: string): Unowned {
  const usual = usualSaves.find(({ name }) => name.test(action.name));
  const [, difficulty] = /(?<!Escape )\bDC (\d{1,2})\b/i.exec(paragraph) ?? [];
  if (!usual || !difficulty || action.kind !== "damage" || action.fields) return action;
  return { ...action, fields: [proseSaveField(usual.ability, difficulty, usual.outcome)] };
}

/** `claimed` gets the strikes, in which nothing else is a roll. */
export function strikesIn(text: string, claimed: Stretch[]): Found[] {
  return [...text.matchAll(strikes)].slice(0, limits.rollsInSection).flatMap((match) => {
    const {
      0: whole,
      1: label,
      2: words = "",
      3: first = "",
      4: others = "",
      5: traits = "",
      6: damage = "",
      index,
      indices,
    } = match;
    const deadly = /\bdeadly (\d*d\d+)/i.exec(traits)?.[1];
    const fatal = /\bfatal 1?d(\d+)/i.exec(traits)?.[1];

    const strike: Strike = {
      name: oneLine(words).replace(actionIcon, ""),
      source: label === "Melee" ? "melee" : "ranged",
      game: "pathfinder2",
      ...readBarePhrase(damage, "pathfinder2"),
      weaponCritical: {
        times: 2,
        deadly: deadly ? diceInProse(deadly) : undefined,
        fatal: fatal ? Number(fatal) : undefined,
      },
    };
    const [, aimed] = /\bfatal aim 1?d(\d\d?)/i.exec(traits) ?? [];
    const [own] = strike.parts;
    if (aimed && own) own.amount.questions = [fatalAimQuestion(strike.name, Number(aimed))];
    claimed.push({ start: index, end: index + whole.length });
    const bonuses = [...(first + others).matchAll(pattern(signed))].map(({ 0: bonus, index: at }, place) => {
      const start = (indices?.[3]?.[0] ?? 0) + at;
      const buttons = others ? undefined : laterAttacks(strike, first, /\bagile\b/i.test(traits));
      return { start, end: start + bonus.length, action: { ...strikeAttack(strike, bonus, place), buttons } };
    });
    const parts = strike.parts.map((part) => ({
      start: part.amount.start,
      end: part.amount.end,
      action: strikeDamage(strike, [part]),
    }));
    return [...bonuses, ...moved(parts, indices?.[6]?.[0] ?? 0)];
  });
}
