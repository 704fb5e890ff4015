// Multiattack as a list of attacks. A wording that leaves the creature a choice gives none.

import { nameKey } from "../../base/text";

export interface ListedAttack {
  /** The name of its row. */
  name: string;
  count: number;
}

const counts: Record<string, number> = {
  a: 1,
  an: 1,
  one: 1,
  once: 1,
  two: 2,
  twice: 2,
  three: 3,
  four: 4,
  five: 5,
  six: 6,
  seven: 7,
  eight: 8,
};
const countWord = String.raw`(${Object.keys(counts).join("|")}|\d)(?: times)?`;
const withWeapon = new RegExp(
  String.raw`^${countWord}(?: (?:melee |ranged |weapon )*attacks?)? (?:with|using) (?:its|his|her|their|an?|the) (.+)$`,
);
const ofWeapon = new RegExp(String.raw`^${countWord} (.+) attacks?$`);
const singular = (name: string): string =>
  nameKey(name)
    .replace(/ves$/, "f")
    .replace(/(?<=[sx]|ch|sh)es$|s$/, "");

/** `attacks` are the names of the creature's attacks, with how each is made. */
export function multiattackIn(
  text: string,
  attacks: { name: string; source?: string }[],
): ListedAttack[] | undefined {
  const sentences = text.toLowerCase().replace(/[’]/g, "'").split(/\. ?/);
  const [own, another] = sentences.filter(
    (one) => /\b(?:makes?|attacks)\b/.test(one) && !/\breplace|in place of/.test(one),
  );
  if (
    !own ||
    another ||
    /\b(?:or|if|when|while|either|alternatively|instead|only|up to|as many)\b/.test(
      own.replace(/,? and (?:it )?(?:uses|can use) .*/, ""),
    )
  )
    return undefined;
  const [, listed = ""] =
    /\b(?:makes?|attacks) (.*?)(?:,? and (?:it )?(?:uses|can use) .*)?$/.exec(own) ?? [];
  const [, total, items = listed] =
    new RegExp(String.raw`^${countWord} (?:melee |ranged |weapon )*attacks ?[:—–,-] ?(.*)`).exec(listed) ??
    [];
  const found = items.split(/,? and |, /).map((item) => {
    const [, count = "", weapon = ""] = withWeapon.exec(item) ?? ofWeapon.exec(item) ?? [];
    const fitting = attacks.filter(
      ({ name, source }) => singular(name) === singular(weapon) || source === weapon.replace(/ weapon$/, ""),
    );
    const [only, other] = new Set(fitting.map(({ name }) => name));
    return only && !other ? { name: only, count: counts[count] ?? Number(count) } : undefined;
  });
  const whole = found.flatMap((attack) => attack ?? []);
  const sum = whole.reduce((all, { count }) => all + count, 0);
  return whole.length === found.length && (!total || sum === (counts[total] ?? Number(total)))
    ? whole
    : undefined;
}

/** For a wording that leaves the weapon open, such as "three melee attacks or two ranged attacks": each that it allows. */
export function openMultiattackIn(
  text: string,
  attacks: { name: string; source?: string }[],
): ListedAttack[] {
  const wording = new RegExp(
    String.raw`\b${countWord} (?:(melee|ranged) )?(?:weapon )?attacks(?=\.|,? or\b|, using [^.]* in any combination)`,
    "g",
  );
  return [...text.toLowerCase().matchAll(wording)].flatMap(([, count = "", reach]) =>
    attacks.flatMap(({ name, source }) =>
      !reach || source === reach || source === "weapon"
        ? { name, count: counts[count] ?? Number(count) }
        : [],
    ),
  );
}
