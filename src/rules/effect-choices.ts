export const touchedKinds = ["attack", "damage", "save", "check", "initiative"] as const;

export const restrictions = {
  weapon: "with a weapon",
  melee: "with a melee weapon",
  meleeOrThrown: "with a melee or thrown weapon",
  finesse: "with a finesse or ranged weapon",
  twoHands: "with a melee weapon in two hands",
  hit: "from an attack roll",
  proficient: "when proficient",
} as const;
