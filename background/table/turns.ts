import { isInFight, type Identity } from "../../src/actions/identity";
import { randomId, sameName, truncate } from "../../src/base/text";
import { anchoredIn, type Step } from "../../src/creatures/clock";
import type { Creature } from "../../src/creatures/creature";
import { identityOf } from "../../src/creatures/lookup";
import { withNote, withoutPrompt } from "../../src/creatures/prompt-queue";
import { asEntities } from "../../src/reading/macro/entities";
import { afterStep, betweenFights, renewed, withClocks } from "../../src/rules/durations";
import type { Board, Followed } from "../../src/tokens/board";
import type { Tracker } from "../../src/tokens/reading";
import { followedAfter, idsOf, isSameFight, roundOf, stepsBetween } from "../../src/tokens/tracker";
import { linkOf } from "../creatures/boards";
import type { Consequences } from "../delivery/consequences";
import { fire } from "../delivery/triggers";

/** One game's tracker, and the characters whose turns it counts. */
export class Turns {
  constructor(
    private readonly consequences: Consequences,
    private readonly board: Pick<Board, "campaign" | "links">,
    private readonly present: Creature[],
    private readonly isGm: boolean,
  ) {}

  /** Returns the fight as it is now. `afterGap` says that changes before this one were not seen. */
  follow(before: Followed | undefined, tracker: Tracker | null, afterGap: boolean): Followed | undefined {
    const running = before && tracker && isSameFight(before, tracker) ? before : undefined;
    if (!running && (before ?? tracker)) this.editAll(betweenFights);
    if (!tracker || tracker.closed) return running && { ...running, closed: true };
    const steps = running ? stepsBetween(running, tracker, afterGap) : [];
    const fight = followedAfter(running, tracker, steps);
    for (const creature of this.present) this.count(identityOf(creature), steps, afterGap);
    if (running)
      this.editAll((one) => withClocks(one, (clock) => anchoredIn(clock, idsOf(running), idsOf(fight))));

    // A tracker that rotates does not tell when its fight begins.
    const begins = !running && !tracker.rotates && !afterGap;
    const isNewTurn = begins || fight.furthest > (running?.furthest ?? 0);
    if (isNewTurn) this.startTurns(fight, steps);
    if (!afterGap && (begins || steps.some(({ back }) => !back))) this.announce(fight, running);
    return fight;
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
      const [was, is, topic] = [isOn(before, name), isOn(consequences.creature(who), name), `ended ${name}`];
      if (is && !was) consequences.edit(who, (one) => withoutPrompt(one, topic));
      if (is || !was) continue;
      consequences.edit(who, (one) => withNote(one, topic, `${name} has run out.`, now));
      if (store.documents.settings.announce.includes("endings") && !afterGap && !isInFight(who))
        this.say(`${name} on ${who.character} has run out.`, who);
    }
  }

  /** A turn that went by unseen renews effects, and sets off no trigger. */
  private startTurns({ rows, current }: Followed, steps: Step[]): void {
    for (const creature of this.present) {
      const [who, link] = [identityOf(creature), linkOf(this.board, creature)];
      const own = rows.flatMap(({ id, token }) => (link?.label && token && token === link.token ? id : []));
      const hasTurn = own.includes(rows[current]?.id ?? "");
      if (hasTurn || steps.some(({ to }) => own.includes(to))) this.consequences.edit(who, renewed);
      // A turn that the table is not shown is not told of in its chat.
      const grounds = { followsHidden: rows[current]?.name === undefined };
      if (hasTurn)
        fire(
          this.consequences,
          { who, campaign: this.board.campaign, grounds },
          ({ when }) => when === "turn",
        );
    }
  }

  private announce(fight: Followed, before: Followed | undefined): void {
    const { announce } = this.consequences.context.store.documents.settings;
    if (!this.isGm) return;
    const [round, name] = [roundOf(fight), fight.rows[fight.current]?.name];
    if (announce.includes("rounds") && round > (before ? roundOf(before) : 0))
      this.say(`Round ${round}${fight.round === undefined ? ", by Dicewire's count" : ""}.`);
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
      { id: randomId(), action, grounds: { asked: false }, campaign: this.board.campaign, fromTrigger: true },
    ]);
  }
}
