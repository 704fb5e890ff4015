import { abilities } from "../actions/abilities";
import type { AnyRoll } from "../actions/action";
import type { Game } from "../actions/parts";
import type { Check } from "../creatures/sheet";
import type { StatBlock } from "../creatures/stat-block";
import type { Limit } from "../creatures/uses";
import type { Dice } from "../dice/types";
import { defencesIn, type Defence } from "../reading/stat-blocks/defences";
import { unwrapped } from "../reading/stat-blocks/lines";
import { armourClassIn, averageHealthIn, difficultiesIn, speedIn } from "../reading/stat-blocks/numbers";
import type { PageRoll } from "../reading/stat-blocks/page-text";
import { rollsIn } from "../reading/stat-blocks/read";
import { sectionOf } from "../reading/stat-blocks/section";
import { spellLimitsIn, spellLinesIn } from "../reading/stat-blocks/uses";
import { checksOf } from "./monster-checks";
import { entryRowsOf } from "./monster-rows";
import { withKeys, type Row } from "./row";
import { checkRow } from "./rows";

/** What a fight needs of a stat block. It is worked out at each use, and never stored. */
export interface Monster {
  block: StatBlock;
  checks: Check[];
  /** Initiative is the fight's to roll, and has none. */
  rows: Row[];
  armourClass?: number;
  health: { average?: number; dice?: Dice };
  speed?: string;
  difficulties: string[];
  defences: Defence[];
  hasMagicResistance: boolean;
  limits: Limit[];
  spells: string[];
}

export const savesOfGame = (game: Game): readonly string[] =>
  game === "dnd5e" ? abilities : ["Fortitude", "Reflex", "Will"];

export function readMonster(block: StatBlock): Monster {
  const written = sectionOf(block);
  const section = { ...written, text: unwrapped(written) };
  const { text, game } = section;
  const found = rollsIn(written);
  const isHealth = ({ action }: PageRoll): boolean => action.kind === "roll" && action.name === "Hit points";
  const isCheck = ({ action }: PageRoll): boolean => ["check", "save", "initiative"].includes(action.kind);

  const checks = checksOf(
    block,
    found.filter(isCheck).map(({ action }) => action as AnyRoll),
  );
  const { rows, limits } = entryRowsOf(
    section,
    found.filter((one) => !isCheck(one) && !isHealth(one)),
  );
  const healthRoll = found.find(isHealth)?.action as AnyRoll | undefined;
  const spells = spellLinesIn(text);
  return {
    block,
    checks,
    rows: withKeys([...rows, ...checks.filter(({ kind }) => kind !== "initiative").map(checkRow)]),
    armourClass: armourClassIn(text),
    health: {
      average: averageHealthIn(text),
      dice: healthRoll?.note || healthRoll?.rolls[0]?.missing ? undefined : healthRoll?.rolls[0]?.dice,
    },
    speed: speedIn(text),
    difficulties: difficultiesIn(text),
    defences: defencesIn(text, game),
    hasMagicResistance: game === "dnd5e" && rows.some((row) => /^Magic Resistance$/i.test(row.name)),
    limits: [...new Map([...limits, ...spellLimitsIn(spells)].map((limit) => [limit.name, limit])).values()],
    spells,
  };
}

/** What a fight would miss in it. */
export function gapsIn({ block, checks, rows, armourClass, health }: Monster): string[] {
  const lacksSave = (name: string): boolean =>
    !checks.some((one) => one.kind === "save" && one.name === name);
  const saves = savesOfGame(block.game).filter(lacksSave);
  return [
    armourClass === undefined && "armour class",
    health.average === undefined && "hit points",
    !checks.some(({ kind }) => kind === "initiative") && "initiative",
    saves.length > 0 && `saves (${saves.join(", ")})`,
    !rows.some(({ section }) => section === "Attacks") && "actions",
  ].filter((gap) => gap !== false);
}
