import type { Check } from "../creatures/sheet";
import type { StatBlock } from "../creatures/stat-block";
import type { Counter } from "../creatures/counter";
import type { Dice } from "../dice/types";
import { casterIn, spellLimitsOf, type Caster } from "../reading/stat-blocks/casting";
import { doubtsOf, hitDiceOf } from "../reading/stat-blocks/check";
import { defencesOf, type Defence } from "../reading/stat-blocks/defences";
import type { ListedAttack } from "../reading/stat-blocks/multiattack";
import {
  armourClassOf,
  difficultiesIn,
  hitPointsOf,
  saveBonusesOf,
  speedOf,
} from "../reading/stat-blocks/numbers";
import { readBlock } from "../reading/stat-blocks/read";
import { sectionOf } from "../reading/stat-blocks/section";
import { gameRules } from "../rules/games/list";
import { multiattackOf, withAttacksJoined } from "./monster-attacks";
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
  /** Pathfinder's bonus to saves against magic, and the words of those that hold in other cases. */
  saveBonuses: { againstMagic?: number; remarks: string[] };
  limits: Counter[];
  casters: Caster[];
  /** Missing unless its wording is sure. */
  multiattack?: ListedAttack[];
  /** What does not add up, or was not understood. */
  doubts: string[];
  /** The lines that were left out as a page's number or footer. */
  footers: string[];
}

export function readMonster(written: StatBlock): Monster {
  const block = readBlock(sectionOf(written));
  const { text, game, parts } = block;
  const checks = checksOf(block);
  const { rows, limits, doubts } = entryRowsOf(block);
  const multiattack = multiattackOf(rows);
  const defences = defencesOf(block);
  const casters = parts.flatMap(({ kind, field, name, title, body, end }) =>
    field === "spells" ||
    (kind === "entry" &&
      game !== "pathfinder2" &&
      /spell|casting|magic|psionic|innate/i.test(name + text.slice(body, body + 200)))
      ? (casterIn(name, title, text.slice(body, end), game) ?? [])
      : [],
  );
  return {
    block: written,
    checks,
    rows: withKeys([
      ...withAttacksJoined(rows),
      ...checks.filter(({ kind }) => kind !== "initiative").map(checkRow),
    ]),
    armourClass: armourClassOf(block),
    health: { average: hitPointsOf(block), dice: hitDiceOf(block) },
    speed: speedOf(block),
    difficulties: difficultiesIn(text),
    defences,
    hasMagicResistance: game === "dnd5e" && parts.some(({ name }) => /^Magic Resistance$/i.test(name)),
    saveBonuses: saveBonusesOf(block),
    limits: [...new Map([...limits, ...spellLimitsOf(casters)].map((limit) => [limit.name, limit])).values()],
    casters,
    multiattack,
    doubts: [...doubtsOf(block, defences), ...doubts],
    footers: block.footers,
  };
}

/** What a fight would miss in it. */
export function gapsIn({ block, checks, rows, armourClass, health }: Monster): string[] {
  const lacksSave = (name: string): boolean =>
    !checks.some((one) => one.kind === "save" && one.name === name);
  const saves = gameRules[block.game].saves.names.filter(lacksSave);
  return [
    armourClass === undefined && "armour class",
    health.average === undefined && "hit points",
    !checks.some(({ kind }) => kind === "initiative") && "initiative",
    saves.length > 0 && `saves (${saves.join(", ")})`,
    !rows.some(({ section }) => section === "Attacks") && "actions",
  ].filter((gap) => gap !== false);
}
