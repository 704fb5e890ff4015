import type { Game } from "../../actions/parts";
import { oneLine, truncate } from "../../base/text";
import { criticalIn, readBarePhrase, strikeAttack, strikeDamage, type Strike } from "../damage/strike";
import { savesIn } from "../prose/saves";
import { isSkill } from "./listed";
import { capitalised, moved, pattern, signed, type Found, type Stretch } from "./page-text";

// Lines of attacks as Pathfinder 1e and D&D 3.5 have them: "mwk longsword +9/+4 (1d8+3/19–20 plus 1d6 fire)".

/** A game that only borrows this layout has its own rules for critical hits. */
export function strikeOf(name: string, source: Strike["source"], hit: string, game: Game): Strike {
  return { name, source, game, ...readBarePhrase(hit, game), ...(game === "pathfinder1" && criticalIn(hit)) };
}

const bracket = String.raw`\((?:[^()]|\([^()]{0,80}\)){0,300}\)`;
const manner = String.raw`(?:\s(?:melee|ranged|incorporeal|touch|attack)\*?)`;
const piece = pattern(
  String.raw`(?<=^|[\s)]|[a-z](?=\+\d+(?:\/| melee| ranged| \(\d)))(${signed}(?:\*?\/ ?${signed}){0,9})\*?(?:(${manner}{0,4})\s?(${bracket})|(${manner}{1,4})|(?=\s?(?:[,;]|or\b|and\b|$)))|${bracket}`,
);
/** A line that holds a whole block goes on to these. */
const isNoAttack = (name: string): boolean =>
  /[;:]|\b(SV|Fort|Ref|Will|Skills|Init|Grp)\b/.test(name) || isSkill(name);

export function attacksInLine(line: string, game: Game, label = ""): Found[] {
  let from = 0;
  let hasEnded = false;
  return [...line.matchAll(piece)].flatMap(
    ({ 0: whole, 1: bonuses = "", 2: how, 3: brackets, 4: bareHow, index }) => {
      // Other brackets are part of the name. A swarm has damage without an attack.
      if (!bonuses && !/^\(\d+d\d/.test(whole)) return [];
      const name =
        truncate(oneLine(line.slice(from, index)).replace(/^[,;.]? ?((or|and) )?(\d+ )?/i, ""), 100) ||
        capitalised(oneLine(how ?? bareHow ?? ""));
      from = index + whole.length;
      const isPlainlyAttack = !!(how || bareHow) || /\dd\d/.test(whole);
      hasEnded = !isPlainlyAttack && (hasEnded || isNoAttack(name));
      if (hasEnded || !/\p{L}/u.test(name)) return [];
      const inner = (brackets ?? (bonuses ? "" : whole)).slice(1, -1);
      const strike = strikeOf(
        name,
        /ranged/i.test(`${how ?? bareHow} ${label}`) ? "ranged" : "melee",
        inner,
        game,
      );
      const parts = strike.parts.map((part) => ({
        start: part.amount.start,
        end: part.amount.end,
        action: strikeDamage(strike, [part]),
      }));
      return [
        ...[...bonuses.matchAll(pattern(signed))].map(({ 0: bonus, index: at }, place) => ({
          start: index + at,
          end: index + at + bonus.length,
          action: strikeAttack(strike, bonus, place),
        })),
        ...moved(parts, from - 1 - inner.length),
      ];
    },
  );
}

/** `body` is where the field's value starts. `claimed` gets the stretch in which nothing else is a roll. */
export function attacksInField(text: string, body: number, game: Game, claimed: Stretch[]): Found[] {
  const found = moved(attacksInLine(text.slice(body).trimEnd(), game, text.slice(0, body)), body);
  const last = found.at(-1)?.end;
  if (last) claimed.push({ start: 0, end: last + (/^[^;]*/.exec(text.slice(last))?.[0].length ?? 0) });
  return found;
}

/** A breath weapon's brackets may give only its DC, since its save is Reflex for half unless they say otherwise. */
export function withBreathSave(action: Found["action"], text: string, at: number): Found["action"] {
  if (action.kind !== "damage" || action.fields || !/^breath weapon$/i.test(action.name)) return action;
  const inner = text.slice(text.lastIndexOf("(", at), text.indexOf(")", at));
  const [, difficulty] = /\bDC (\d{1,2})\b/.exec(inner) ?? [];
  const [save] = savesIn(/Fort|Will|negates/.test(inner) ? inner : `Reflex DC ${difficulty} for half`);
  return save ? { ...action, fields: [save.field] } : action;
}

const loose = pattern(
  String.raw`(?<=(?:\((?:\d )?[a-z]+,? |\(|Attack bonus ))(${signed})(?: melee| ranged)?, (?:damage )?(\d+d\d[^,.;()]{0,80})`,
);

/** Within a special attack: "rake (2 claws +13, 1d6+5/19–20)", "Attack bonus +13 melee, damage 1d8+3". */
export function looseAttacksIn(text: string, nameAt: (start: number) => string): Found[] {
  return [...text.matchAll(loose)].map(({ 1: bonus = "", 2: hit = "", index: start }) => ({
    start,
    end: start + bonus.length,
    action: strikeAttack(strikeOf(nameAt(start), "melee", hit, "pathfinder1"), bonus),
  }));
}
