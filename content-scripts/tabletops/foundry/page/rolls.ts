import { refuse } from "../../../../src/base/refusal";
import type { PlannedMessage, PlannedRoll } from "../../../../src/tabletops/foundry/post-parts";
import { readTabValue, writeTabValue } from "../../../../ui/tab-storage";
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

/** pf2e's Apply buttons come only with its own class. Without `evaluatePersistent`, persistent damage totals 0. */
async function pathfinderRoll({ pathfinderDamage, rolls }: PlannedMessage): Promise<Roll | undefined> {
  const DamageRoll = api.CONFIG?.Dice?.rolls?.find(({ name }) => name === "DamageRoll");
  if (api.game.system.id !== "pf2e" || !pathfinderDamage || !DamageRoll) return undefined;
  try {
    const options = { evaluatePersistent: true, dicewireParts: rolls.length };
    const roll = await evaluated(new DamageRoll(pathfinderDamage, {}, options));
    return Number.isFinite(roll.total) ? roll : undefined;
  } catch {
    return undefined;
  }
}

/** Whether the game system will draw these as one roll, with its own buttons to apply it. */
export function isSystemsDamage(rolls: Roll[]): boolean {
  const DamageRoll = isFifthEdition() ? api.CONFIG?.Dice?.DamageRoll : undefined;
  return (
    rolls.length > 0 &&
    rolls.every((roll) => roll.options?.dicewireParts ?? (DamageRoll && roll instanceof DamageRoll))
  );
}

const keyOf = (id: string): string => `rolls:${id}`;

/** Whether a message with this id was sent from this tab, and no answer came. */
export const isUnanswered = (id: string): boolean => readTabValue(keyOf(id)) !== null;

/** The server may have the message after all, and may replace it. So a repeat has the same dice, even after a reload. */
export function keepUntilAnswered(id: string, rolls: Roll[] | undefined): void {
  writeTabValue(keyOf(id), rolls ? JSON.stringify(rolls) : null);
}

export async function rollsFor(message: PlannedMessage): Promise<Roll[]> {
  const kept = readTabValue(keyOf(message.id));
  if (kept) return (JSON.parse(kept) as object[]).map((data) => api.Roll.fromData(data));
  const whole = await pathfinderRoll(message);
  if (whole) return [whole];
  const rolls: Roll[] = [];
  for (const one of message.rolls) rolls.push(await rolled(one));
  return rolls;
}

/** One for each roll that was planned. Where the system joined several, the first has the whole. */
export function asStored({ total, dice, options }: Roll): StoredRoll[] {
  const joined = Array.from({ length: (options?.dicewireParts ?? 1) - 1 }, () => ({ total: 0, dice: [] }));
  const whole: StoredRoll = {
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
  return [whole, ...joined];
}
