import { refuse } from "../../../../src/base/refusal";
import type { PlannedMessage, PlannedRoll } from "../../../../src/tabletops/foundry/post-parts";
import { readTabValue, writeTabValue } from "../../../shared/tab-storage";
import type { StoredRoll } from "../bridge";
import { api, type Roll } from "./api";

export const isFifthEdition = (): boolean => api.game.system.id === "dnd5e";

/** Without `configured`, dnd5e would cut advantage to one die and double critical damage again. */
function nativeRoll({ formula, native }: PlannedRoll): Roll | undefined {
  const { D20Roll, DamageRoll } = api.CONFIG?.Dice ?? {};
  if (native?.as === "damage" && DamageRoll)
    return new DamageRoll(formula, {}, { configured: true, type: native.type, isCritical: native.critical });
  if (native?.as !== "d20" || !D20Roll) return undefined;
  // Version 4.0 looks in the roll's options, and later ones in the die's.
  const roll = new D20Roll(
    formula,
    {},
    { configured: true, advantageMode: native.advantage, critical: native.criticalFrom, fumble: 1 },
  );
  Object.assign(roll.dice[0]?.options ?? {}, { criticalSuccess: native.criticalFrom, criticalFailure: 1 });
  return roll;
}

async function evaluated(roll: Roll): Promise<Roll> {
  // Otherwise it may wait for dice that are typed in by hand.
  await roll.evaluate({ allowInteractive: false });
  return roll;
}

async function rolled(planned: PlannedRoll): Promise<Roll> {
  let roll: Roll | undefined;
  try {
    roll = isFifthEdition() ? nativeRoll(planned) : undefined;
    if (roll) await evaluated(roll);
  } catch {
    roll = undefined;
  }
  roll ??= await evaluated(api.Roll.create(planned.formula));
  return Number.isFinite(roll.total)
    ? roll
    : refuse(`“${planned.formula}” came to no number: it divides by zero or is too large.`);
}

const keyOf = (id: string): string => `rolls:${id}`;

/** Whether a message with this id was sent from this tab, and no answer came. */
export const isUnanswered = (id: string): boolean => readTabValue(keyOf(id)) !== null;

/** The server may have the message after all, and may replace it. So a repeat has the same dice, even after a reload. */
export function keepUntilAnswered(id: string, rolls: Roll[] | undefined): void {
  writeTabValue(keyOf(id), rolls ? JSON.stringify(rolls) : null);
}

export async function rollsFor({ id, rolls: planned }: PlannedMessage): Promise<Roll[]> {
  const kept = readTabValue(keyOf(id));
  if (kept) return (JSON.parse(kept) as object[]).map((data) => api.Roll.fromData(data));
  const rolls: Roll[] = [];
  for (const one of planned) rolls.push(await rolled(one));
  return rolls;
}

export function asStored({ total, dice }: Roll): StoredRoll {
  return {
    total,
    dice: dice.map(({ faces, number, denomination, results }) => ({
      faces,
      number,
      fate: denomination === "f",
      results: results.map(({ result, active, discarded }) => ({
        face: result,
        rerolled: active === false && !discarded,
      })),
    })),
  };
}
