export const touchedKinds = ["attack", "damage", "save", "check", "initiative", "healing"] as const;

export const restrictions = {
  weapon: "with a weapon",
  melee: "with a melee weapon",
  meleeOrThrown: "with a melee or thrown weapon",
  finesse: "with a finesse or ranged weapon",
  twoHands: "with a melee weapon in two hands",
  armed: "with a melee weapon, not unarmed",
  ranged: "with a ranged weapon",
  heavy: "with a heavy weapon",
  heavyMelee: "with a heavy melee weapon",
  notStrength: "with a spell, or a finesse or ranged weapon",
  piercing: "for piercing damage from an attack roll",
  spell: "from a spell",
  hit: "from an attack roll",
  proficient: "when proficient",
} as const;
