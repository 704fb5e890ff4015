import { refuse } from "../base/refusal";
import { healthAsTyped } from "../creatures/health";
import type { Monster } from "../deck/monster";
import type { Defence } from "../reading/stat-blocks/defences";
import type { Fight, Member } from "./fight";
import { memberKey } from "./members";
import { damageIn, damageTaken, defencesAgainst, describeDefence, type Saves } from "./saves";

export interface TypedWound {
  /** After the defences that always hold. */
  points: number;
  /** Those defences, in words. */
  reasons: string[];
  /** With those that hold only sometimes too, if that differs. */
  otherwise?: { points: number; reasons: string[] };
}

/** From `-8 fire` or `-8 slashing + 3 fire`. Undefined without a type, since a bare number is the loss itself. */
export function typedWound(typed: string, monster: Monster | undefined): TypedWound | undefined {
  const [, words] = /^\s*[-−] ?(\d.*[a-z]{3}.*)$/i.exec(typed) ?? [];
  if (!words) return undefined;
  const damage = damageIn(words, () => refuse("Type the damage as a number, such as -8 fire."));
  const defences = defencesAgainst({ damage }, monster?.defences ?? []);
  const taken = (some: Defence[]): number =>
    damageTaken({ damage, outcome: "none" }, "failure", some, monster?.block.game ?? "other");
  const sure = defences.filter(({ isConditional }) => !isConditional);
  const reasons = defences.filter(({ isConditional }) => isConditional).map(describeDefence);
  return {
    points: taken(sure),
    reasons: sure.map(describeDefence),
    otherwise: taken(defences) === taken(sure) ? undefined : { points: taken(defences), reasons },
  };
}

export function wounded(member: Member, typed: string): Member {
  const isChange = /^\s*[-−+]/.test(typed);
  if (!member.health && isChange) refuse("Its hit points are not known. Type them first, as a plain number.");
  const health = healthAsTyped(member.health ?? { current: 0 }, typed);
  // A number typed before its initiative, or above its maximum, is no wound but what the GM wants it to have.
  const isOwn = !isChange && (member.initiative === undefined || health.current > (health.max ?? 0));
  const ownHitPoints = (isOwn && health.current) || member.ownHitPoints;
  return { ...member, ownHitPoints, health: { ...health, max: Math.max(health.max ?? 0, health.current) } };
}

/** `damage` is by key, and is what the GM saw. */
export function withSavesApplied(fight: Fight, id: string, damage: Record<string, number>): Fight {
  const { saves } = fight;
  if (saves?.id !== id || saves.lost)
    refuse("That damage has been applied already, or other saves have been rolled since.");
  const lost: Saves["lost"] = [];
  const members = fight.members.map((member) => {
    const [key, { health: before }] = [memberKey(member), member];
    if (!before || !damage[key]) return member;
    const health = healthAsTyped(before, `-${damage[key]}`);
    lost.push({
      member: key,
      current: before.current - health.current,
      temp: (before.temp ?? 0) - (health.temp ?? 0),
    });
    return { ...member, health };
  });
  return { ...fight, members, saves: { ...saves, lost } };
}

/** Gives back what each lost, so that a later wound stays. */
export function withSavesUndone(fight: Fight): Fight {
  const { saves } = fight;
  const members = fight.members.map((member) => {
    const lost = saves?.lost?.find((one) => one.member === memberKey(member));
    if (!lost || !member.health) return member;
    const healed = healthAsTyped(member.health, `+${lost.current}`);
    return { ...member, health: lost.temp ? { ...healed, temp: (healed.temp ?? 0) + lost.temp } : healed };
  });
  return { ...fight, members, saves: saves && { ...saves, lost: undefined } };
}
