// A 5e character as a form or a paper has it: the text of each box, before any of it is believed.

import type { Ability } from "../actions/abilities";
import type { ActionTime } from "../creatures/entry";
import type { Edition, Listed } from "../creatures/profile";
import type { Sheet } from "../creatures/sheet";

export type Training = "half" | "proficient" | "expert";

/** A save or a skill. */
export interface WrittenCheck {
  bonus: string;
  training?: Training;
}

export interface WrittenAttack {
  name: string;
  /** A bonus, or a save's DC. */
  bonus: string;
  damage: string;
  notes?: string;
}

export interface WrittenCaster {
  ability?: string;
  modifier?: string;
  attack?: string;
  difficulty?: string;
  className?: string;
}

export interface Limit {
  most: number;
  renews: "short" | "long";
}

export interface WrittenSpell {
  name: string;
  /** The level under which it is listed. */
  level?: number;
  caster: WrittenCaster;
  /** It is cast without a slot, so often or at will. */
  free?: Limit | "atWill";
  /** What it costs of a monk's ki or focus. */
  points?: number;
}

export interface WrittenFeature extends Listed {
  text?: string;
  time?: ActionTime;
  limit?: Limit;
}

export interface Written {
  /** A program's numbers hold magic items and features, so they may differ from the scores. A person's are checked. */
  filledBy: "program" | "hand" | "paper";
  edition: Edition;
  name: string;
  species: string;
  /** With their levels, unless `level` has that. */
  classes: string;
  level?: string;
  subclass?: string;
  /** The box for the score, and that for the modifier. */
  abilities: Record<Ability, [score: string, modifier: string]>;
  proficiency: string;
  saves: Record<Ability, WrittenCheck>;
  skills: Record<string, WrittenCheck>;
  hasLoudArmour?: boolean;
  initiative: string;
  armourClass: string;
  hitPoints: { max: string; current: string; temporary?: string };
  attacks: WrittenAttack[];
  /** The usual numbers of its spells. */
  caster: WrittenCaster;
  spells: WrittenSpell[];
  /** From 1st level on. */
  slots: string[];
  features: WrittenFeature[];
  /** `features` has every limit of uses, so none follows from the class. */
  listsAllUses?: boolean;
  defences?: Sheet["defences"];
  /** All of its large boxes, since people note a feature wherever there is room. */
  prose?: string;
}
