import { nameKey } from "../base/text";

/** The 5e spells that start with an attack roll, for a sheet that shows an attack button on every spell and no text. */
const attackSpells = new Set(
  `acid arrow,  chill touch, chromatic orb, chaos bolt, contagion, eldritch blast, fire bolt, guiding bolt,
  ice knife, inflict wounds, melf's acid arrow, primal savagery, produce flame, ray of enfeeblement, ray of frost,
  ray of sickness, scorching ray, shocking grasp, sorcerous burst, spiritual weapon, starry wisp, steel wind strike,
  thorn whip, vampiric touch, witch bolt`
    .split(",")
    .map(nameKey),
);

export const isAttackSpell = (name: string): boolean => attackSpells.has(nameKey(name).replace("’", "'"));
