export const touchedKinds = ["attack", "damage", "save", "check", "initiative", "healing"] as const;

export const restrictions = {
  weapon: "with a weapon",
  melee: "with a melee weapon",
  meleeOrThrown: "with a melee or thrown weapon",
  strengthMelee: "with a melee weapon, using Strength",
  strength: "with a melee or thrown weapon, using Strength",
  finesse: "with a finesse or ranged weapon",
  twoHands: "with a melee weapon in two hands",
  armed: "with a melee weapon, not unarmed",
  ranged: "with a ranged weapon",
  heavy: "with a heavy weapon",
  heavyInAction: "with a heavy weapon, in the Attack action",
  heavyMelee: "with a heavy melee weapon",
  notStrength: "with a spell, or a finesse or ranged weapon",
  piercing: "for piercing damage from an attack roll",
  spell: "from a spell",
  cantrip: "from a cantrip",
  slot: "from a spell that takes a slot",
  weaponOrCantrip: "with a weapon or from a cantrip",
  hit: "from an attack roll",
  proficient: "when proficient",
} as const;
