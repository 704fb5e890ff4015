import type { AnyRoll } from "../actions/action";
import { checkOf } from "../creatures/checks";
import type { Check } from "../creatures/sheet";
import { valuesOf } from "../reading/stat-blocks/divide";
import type { Block, ReadPart } from "../reading/stat-blocks/read";
import { gameRules } from "../rules/games/list";

const checksIn = (parts: ReadPart[]): Check[] =>
  parts.flatMap(({ rolls }) =>
    rolls.flatMap(({ action, doubt }) => (doubt ? [] : (checkOf(action as AnyRoll) ?? []))),
  );

/** A save that the block prints, and that could not be read, must not pass for one that it leaves to the modifier. */
function areSavesRead(block: Block): boolean {
  const savesIn = (wanted: string): number =>
    checksIn(block.parts.filter(({ field }) => field === wanted)).filter(({ kind }) => kind === "save")
      .length;
  const listed =
    valuesOf(block, "saves")
      .join()
      .replace(/\(.*?\)/g, "")
      .match(/\d+/g) ?? [];
  return listed.length <= savesIn("saves") && savesIn("scores") === 0;
}

/** Those that a stat block prints, and those that follow from them by the rules of its game. */
export function checksOf(block: Block): Check[] {
  const all = checksIn(block.parts.filter(({ kind }) => kind === "field"));
  const find = (kind: Check["kind"], name?: string): Check | undefined =>
    all.find((one) => one.kind === kind && one.name === (name ?? one.name));
  const printed = all.filter((one) => find(one.kind, one.name) === one);

  const rules = gameRules[block.game];
  const hasPlainSaves = areSavesRead(block);
  const saves = (hasPlainSaves ? printed : []).flatMap((one): Check[] =>
    one.kind === "ability" && rules.saves.names.includes(one.name) && !find("save", one.name)
      ? [{ ...one, kind: "save" }]
      : [],
  );
  const basis = rules.initiativeFrom && find(rules.initiativeFrom.kind, rules.initiativeFrom.name);
  const initiative: Check[] =
    basis && !find("initiative") ? [{ kind: "initiative", name: "Initiative", bonus: basis.bonus }] : [];
  return [...printed, ...saves, ...initiative];
}
