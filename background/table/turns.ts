import { isInFight, type Identity } from "../../src/actions/identity";
import { randomId, sameName, truncate } from "../../src/base/text";
import { anchoredIn, type Step } from "../../src/creatures/clock";
import type { Creature } from "../../src/creatures/creature";
import { identityOf } from "../../src/creatures/lookup";
import { withNote, withoutPrompt } from "../../src/creatures/prompt-queue";
import { asEntities } from "../../src/reading/macro/entities";
import { afterStep, betweenFights, renewed, withClocks } from "../../src/rules/durations";
import type { TrackerState } from "../../src/tokens/board";
import type { Tracker } from "../../src/tokens/reading";
import { idsOf, isRowOf, isSameFight, roundOf, stepsBetween, trackerAfter } from "../../src/tokens/tracker";
import type { Consequences } from "../delivery/consequences";
import { fire } from "../delivery/triggers";

/** A turn that the table is not shown is not told of in its chat. */
export function beginTurn(
  consequences: Consequences,
  creature: Creature,
  campaign: string,
  followsHidden: boolean,
): void {
  const who = identityOf(creature);
  consequences.edit(who, renewed);
  fire(consequences, { who, campaign, secrecy: { followsHidden } }, ({ when }) => when === "turn");
}

/** One game's tracker, and the characters whose turns it counts. */
export class Turns {
  constructor(
    private readonly consequences: Consequences,
    private readonly campaign: string,
    private readonly present: Creature[],
    private readonly isGm: boolean,
  ) {}

  /** Returns the fight as it is now. `afterGap` says that changes before this one were not seen. */
  follow(
    before: TrackerState | undefined,
    tracker: Tracker | null,
    afterGap: boolean,
  ): TrackerState | undefined {
    const running = before && tracker && isSameFight(before, tracker) ? before : undefined;
    if (!running && (before ?? tracker)) this.editAll(betweenFights);
    if (!tracker || tracker.closed) return running && { ...running, closed: true };
    const steps = running ? stepsBetween(running, tracker, afterGap) : [];
    const state = trackerAfter(running, tracker, steps);
    for (const creature of this.present) this.count(identityOf(creature), steps, afterGap);
    if (running)
      this.editAll((one) => withClocks(one, (clock) => anchoredIn(clock, idsOf(running), idsOf(state))));

    // A tracker that rotates does not tell when its fight begins.
    const begins = !running && !tracker.rotates && !afterGap;
    const isNewTurn = begins || state.furthest > (running?.furthest ?? 0);
    if (isNewTurn) this.startTurns(state, steps);
    if (!afterGap && (begins || steps.some(({ back }) => !back))) this.announce(state, running);
    return state;
  }

  private editAll(change: (creature: Creature) => Creature): void {
    for (const creature of this.present) this.consequences.edit(identityOf(creature), change);
  }

  private count(who: Identity, steps: Step[], afterGap: boolean): void {
    const { consequences } = this;
    const { store, now } = consequences.context;
    const before = consequences.creature(who);
    consequences.edit(who, (one) =>
      steps.reduce((counted, step) => afterStep(counted, store.documents, step), one),
    );
    const isOn = ({ effects }: Creature, name: string): boolean =>
      effects.some((state) => state.on && sameName(state.name, name));
    for (const { name } of before.effects) {
      const was = isOn(before, name);
      const is = isOn(consequences.creature(who), name);
      const topic = `ended ${name}`;
      if (is && !was) consequences.edit(who, (one) => withoutPrompt(one, topic));
      if (is || !was) continue;
      consequences.edit(who, (one) => withNote(one, topic, `${name} has run out.`, now));
      if (store.documents.settings.announce.includes("endings") && !afterGap && !isInFight(who))
        this.say(`${name} on ${who.character} has run out.`, who);
    }
  }

  /** A turn that went by unseen renews effects, and sets off no trigger. */
  private startTurns({ rows, current }: TrackerState, steps: Step[]): void {
    for (const creature of this.present) {
      const own = rows.flatMap((row) => (isRowOf(creature, this.campaign, row) ? row.id : []));
      const hasTurn = own.includes(rows[current]?.id ?? "");
      if (hasTurn) beginTurn(this.consequences, creature, this.campaign, rows[current]?.name === undefined);
      else if (steps.some(({ to }) => own.includes(to)))
        this.consequences.edit(identityOf(creature), renewed);
    }
  }

  private announce(state: TrackerState, before: TrackerState | undefined): void {
    const { announce } = this.consequences.context.store.documents.settings;
    if (!this.isGm) return;
    const round = roundOf(state);
    const name = state.rows[state.current]?.name;
    if (announce.includes("rounds") && round > (before ? roundOf(before) : 0))
      this.say(`Round ${round}${state.round === undefined ? ", by Dicewire's count" : ""}.`);
    if (announce.includes("turns") && name) this.say(`It is the turn of ${name}.`);
  }

  private say(text: string, who?: Identity): void {
    const action = {
      kind: "line",
      character: "",
      ...who,
      channel: who ? "speech" : "outOfCharacter",
      label: truncate(text, 60),
      text: asEntities(text),
    } as const;
    this.consequences.attempt(action.label, () => [
      { id: randomId(), action, secrecy: { asked: false }, campaign: this.campaign, fromTrigger: true },
    ]);
  }
}
