// The traits of Pathfinder 2e's base weapons that change a number, for Player Core and Player Core 2.
// They are game mechanics by Paizo Inc., used under the ORC License: see NOTICE.md.

export interface WeaponTraits {
  agile?: boolean;
  ranged?: boolean;
  /** The sides of its die, as for `fatal`, `twoHand` and `jousting`. */
  deadly?: number;
  fatal?: number;
  twoHand?: number;
  jousting?: number;
  /** These give a bonus or penalty only in some situations. */
  situational?: Situational[];
}

export type Situational = "backstabber" | "backswing" | "forceful" | "sweep" | "twin" | "volley";

const groups: [traits: WeaponTraits, names: string][] = [
  [
    {},
    "bo staff, breaching pike, capturing spetum, club, cruuk, rungu, greatsword, guisarme, halberd, horsechopper, " +
      "khopesh, longspear, longsword, mace, maul, morningstar, ranseur, shield bash, shield boss, shield spikes, " +
      "spear, spiked chain, temple sword, trident, warhammer, whip, whip claw",
  ],
  [
    { agile: true },
    "blowgun, clan dagger, claw blade, dagger, dart, dogslicer, fangwire, filcher's fork, fist, flying talon, " +
      "gauntlet, hand adze, hatchet, kama, katar, kukri, light hammer, light mace, light pick, main-gauche, " +
      "orc knuckle dagger, sai, sap, sawtooth saber, shortsword, shuriken, sickle, spiked gauntlet, starknife, " +
      "sword cane, tengu gale blade, thunder sling, wakizashi",
  ],
  [
    { ranged: true },
    "arbalest, blowgun, bola, composite longbow, composite shortbow, crossbow, daikyu, dart, halfling sling staff, " +
      "hand crossbow, heavy crossbow, javelin, longbow, shortbow, shuriken, sling, thunder sling",
  ],
  [{ deadly: 6 }, "filcher's fork, katar, starknife"],
  [{ deadly: 8 }, "claw blade, fangwire, glaive, katana, lance, mambele, rapier, wakizashi"],
  [{ deadly: 10 }, "composite longbow, composite shortbow, longbow, scythe, shortbow"],
  [{ fatal: 8 }, "light pick"],
  [{ fatal: 10 }, "pick, tricky pick"],
  [{ fatal: 12 }, "greatpick"],
  [{ twoHand: 8 }, "staff"],
  [{ twoHand: 10 }, "gnome hooked hammer, katana, khakkara, khakkhara"],
  [{ twoHand: 12 }, "bastard sword, dwarven war axe"],
  [{ jousting: 6 }, "lance"],
  [{ situational: ["backstabber"] }, "arbalest, dogslicer, fangwire, filcher's fork, tricky pick"],
  [{ situational: ["backswing"] }, "greatclub, nunchaku"],
  [
    { situational: ["forceful"] },
    "adze, daikyu, elven curve blade, falchion, glaive, orc necksplitter, scimitar",
  ],
  [
    { situational: ["sweep"] },
    "adze, battle axe, dwarven war axe, falchion, flail, gnome flickmace, greataxe, hand adze, hatchet, " +
      "orc necksplitter, scimitar, spirit thresher, war flail",
  ],
  [{ situational: ["twin"] }, "sawtooth saber"],
  [{ situational: ["volley"] }, "composite longbow, longbow"],
];

/** Undefined for a weapon that the table lacks. `base` is in lower case, without runes. */
export function tableTraits(base: string): WeaponTraits | undefined {
  const found = groups.filter(([, names]) => names.split(", ").includes(base)).map(([traits]) => traits);
  if (found.length === 0) return undefined;
  const situational = found.flatMap((traits) => traits.situational ?? []);
  return { ...(Object.assign({}, ...found) as WeaponTraits), situational };
}
