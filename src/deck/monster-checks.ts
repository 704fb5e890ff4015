import type { AnyRoll } from "../actions/action";
import { checkOf } from "../creatures/checks";
import type { Check } from "../creatures/sheet";
import type { StatBlock } from "../creatures/stat-block";
import { labelStart, pattern } from "../reading/stat-blocks/page-text";

const listedSaves = pattern(
  String.raw`${labelStart}(?:Sav(?:ing [Tt]hrows?|es)|SAV(?:ING THROWS|ES))\b[:\s]*((?:[^\n]|(?<=, ?)\n)*)`,
  "",
);

/** A save that the block lists, and that could not be read, must not pass for one that it does not list. */
function areSavesRead(text: string, saves: Check[]): boolean {
  const [, line = ""] = listedSaves.exec(text) ?? [];
  const [own = ""] = line.split(/\b(?:Skills|Senses|Damage|Condition|Languages)\b/);
  return (own.match(/\d+/g) ?? []).length <= saves.length;
}

/** Those that a stat block prints, and those that follow from them by the rules of its game. */
export function checksOf({ game, text }: StatBlock, rolls: AnyRoll[]): Check[] {
  const all = rolls.flatMap((roll) => checkOf(roll) ?? []);
  const find = (kind: Check["kind"], name?: string): Check | undefined =>
    all.find((one) => one.kind === kind && one.name === (name ?? one.name));
  const printed = all.filter((one) => find(one.kind, one.name) === one);

  const isFifthEdition = game === "dnd5e";
  const hasPlainSaves =
    isFifthEdition &&
    areSavesRead(
      text,
      printed.filter(({ kind }) => kind === "save"),
    );
  const saves = (hasPlainSaves ? printed : []).flatMap((one): Check[] =>
    one.kind === "ability" && !find("save", one.name) ? [{ ...one, kind: "save" }] : [],
  );
  const basis = isFifthEdition
    ? find("ability", "Dexterity")
    : game === "pathfinder2" && find("skill", "Perception");
  const initiative: Check[] =
    basis && !find("initiative") ? [{ kind: "initiative", name: "Initiative", bonus: basis.bonus }] : [];
  return [...printed, ...saves, ...initiative];
}
