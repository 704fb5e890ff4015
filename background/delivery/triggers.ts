import { isInFight, whoOf, type Identity } from "../../src/actions/identity";
import type { PreparedRoll } from "../../src/actions/prepared";
import { refuse } from "../../src/base/refusal";
import { randomId } from "../../src/base/text";
import { withNote } from "../../src/creatures/prompt-queue";
import { isHidden, type SecrecyReasons } from "../../src/delivery/audience";
import type { Command } from "../../src/delivery/command";
import { withHit } from "../../src/rules/hits";
import type { Result } from "../../src/rules/result";
import { fires, type Trigger } from "../../src/typed/trigger";
import { planOfTrigger } from "../../src/typed/workable";
import { needsCharacter, obeying } from "../creatures/orders";
import type { Consequences } from "./consequences";
import type { Draft } from "./enqueue";

/** What sets a trigger off. A monster's macro speaks for nobody. */
export interface Cause {
  who?: Identity;
  campaign: string | null;
  secrecy?: Omit<SecrecyReasons, "asked">;
}

function draftsOf(
  consequences: Consequences,
  { macro }: Trigger,
  { who, campaign, secrecy }: Cause,
): Draft[] {
  const { context } = consequences;
  const { macros } = context.store.documents;
  const { sends, orders } = planOfTrigger(macro, macros);
  if (orders.length > 0)
    consequences.edit(
      who ?? refuse(needsCharacter),
      (creature) => obeying(context, creature, orders).creature,
    );
  return sends.map(({ action, hidden }) => ({
    id: randomId(),
    action: { ...action, ...who },
    // What a fight's creature sets off would tell the players of it.
    secrecy: { ...secrecy, asked: hidden || (!!who && isInFight(who)) },
    campaign,
    fromTrigger: true,
  }));
}

export function fire(consequences: Consequences, cause: Cause, applies: (trigger: Trigger) => boolean): void {
  const { store, now } = consequences.context;
  for (const trigger of store.documents.triggers.filter((one) => one.on && applies(one))) {
    const label = `Trigger “${trigger.name}”`;
    const failure = consequences.attempt(label, () => draftsOf(consequences, trigger, cause));
    if (failure && cause.who)
      consequences.edit(cause.who, (creature) =>
        withNote(creature, label, `${label} failed. ${failure}`, now),
      );
  }
}

/** A trigger fires once for a command, however many of its rolls fit, and once for a critical hit with all its parts. */
export function fireAfterRolls(
  consequences: Consequences,
  command: Command,
  rolled: { roll: PreparedRoll; result: Result }[],
): void {
  const [first] = rolled;
  if (command.fromTrigger || !first) return;
  const { character, monster, speaker } = first.roll;
  const who = monster || speaker === "" || !character ? undefined : whoOf(first.roll);
  const hit = consequences.hits.find(({ id }) => id === command.hit?.id);
  const due = consequences.context.store.documents.triggers.filter(
    (trigger) =>
      (!command.fromPage || trigger.pageEvents) &&
      !hit?.fired?.includes(trigger.name) &&
      rolled.some(({ roll, result }) => fires(trigger, roll, result)),
  );
  const forCritical = due.flatMap(({ name, die }) => (die === "critical" ? name : []));
  if (hit && forCritical.length > 0)
    consequences.hits = withHit(consequences.hits, { ...hit, fired: [...(hit.fired ?? []), ...forCritical] });
  fire(
    consequences,
    { who, campaign: command.campaign, secrecy: { monster, followsHidden: isHidden(command.audience) } },
    (trigger) => due.includes(trigger),
  );
}
