import { artificer } from "./artificer";
import { barbarian } from "./barbarian";
import { bard } from "./bard";
import { bloodHunter } from "./blood-hunter";
import { cleric } from "./cleric";
import { druid } from "./druid";
import { feats } from "./feats";
import type { Feature } from "./feature";
import { fighter } from "./fighter";
import { paladin } from "./paladin";
import { ranger } from "./ranger";
import { rogue } from "./rogue";
import { sorcerer } from "./sorcerer";
import { species } from "./species";
import { warlock } from "./warlock";
import { wizard } from "./wizard";

/** A monk's features are in the sheet's numbers, or are a second click. */
const classes = {
  artificer,
  barbarian,
  bard,
  "blood hunter": bloodHunter,
  cleric,
  druid,
  fighter,
  paladin,
  ranger,
  rogue,
  sorcerer,
  warlock,
  wizard,
};

export interface Table {
  kind: "class" | "species" | "feat";
  /** In lower case. */
  className?: string;
  features: Feature[];
}

export const tables: Table[] = [
  ...Object.entries(classes).map(([className, features]): Table => ({ kind: "class", className, features })),
  { kind: "feat", features: feats },
  { kind: "species", features: species },
];
