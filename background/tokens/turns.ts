import type { Identity } from "../../src/actions/action";
import { randomId, sameName } from "../../src/base/text";
import { asEntities } from "../../src/reading/macro/entities";
import type { Character } from "../../src/rules/character";
import { identityOf } from "../../src/rules/characters";
import { anchoredIn, type Step } from "../../src/rules/clock";
import { afterStep, betweenFights, renewed, withClocks } from "../../src/rules/durations";
import { withNews, withoutNews } from "../../src/rules/news";
import type { Board, Fight } from "../../src/tokens/board";
import { fightAfter, idsOf, roundOf, stepsBetween } from "../../src/tokens/fight";
import type { Tracker } from "../../src/tokens/reading";
import type { Happenings } from "../happenings";
import { fire } from "../triggers";
import { linkOf } from "./boards";

/** One game's tracker, and the characters whose turns it counts. */
export class Turns {
  constructor(
    private readonly happenings: Happenings,
    private readonly board: Board,
    private readonly present: Character[],
    private readonly isGm: boolean,
  ) {}

  /** Returns the fight as it is now. `afterGap` says that changes before this one were not seen. */
  follow(before: Fight | undefined, tracker: Tracker | null, afterGap: boolean): Fight | undefined {
    const running = before?.id === tracker?.id ? before : undefined;
    if (!running && (before ?? tracker)) this.editAll(betweenFights);
    if (!tracker) return undefined;
    const steps = running ? stepsBetween(running, tracker, afterGap) : [];
    const fight = fightAfter(running, tracker, steps);
    for (const character of this.present) this.count(identityOf(character), steps, afterGap);
    if (running)
      this.editAll((one) => withClocks(one, (clock) => anchoredIn(clock, idsOf(running), idsOf(fight))));

    // A tracker that rotates does not tell when its fight begins.
    const begins = !running && !tracker.rotates && !afterGap;
    const isNewTurn = begins || fight.furthest > (running?.furthest ?? 0);
    if (isNewTurn) this.startTurns(fight, steps);
    if (!afterGap && (begins || steps.some(({ back }) => !back))) this.announce(fight, running);
    return fight;
  }

  private editAll(change: (character: Character) => Character): void {
    for (const character of this.present) this.happenings.edit(identityOf(character), change);
  }

  private count(who: Identity, steps: Step[], afterGap: boolean): void {
    const { happenings } = this;
    const { store, now } = happenings.context;
    const before = happenings.character(who);
    happenings.edit(who, (one) =>
      steps.reduce((counted, step) => afterStep(counted, store.documents, step), one),
    );
    const isOn = ({ effects }: Character, name: string): boolean =>
      effects.some((state) => state.on && sameName(state.name, name));
    for (const { name } of before.effects) {
      const [was, is, topic] = [isOn(before, name), isOn(happenings.character(who), name), `ended ${name}`];
      if (is && !was) happenings.edit(who, (one) => withoutNews(one, topic));
      if (is || !was) continue;
      happenings.edit(who, (one) => withNews(one, { topic, at: now, text: `${name} has run out.` }));
      if (store.documents.settings.announce.includes("endings") && !afterGap)
        this.say(`${name} on ${who.character} has run out.`, who);
    }
  }

  /** A turn that went by unseen renews effects, and sets off no trigger. */
  private startTurns({ rows, current }: Fight, steps: Step[]): void {
    for (const character of this.present) {
      const [who, link] = [identityOf(character), linkOf(this.board, character)];
      const own = rows.flatMap(({ id, token }) => (link?.label && token && token === link.token ? id : []));
      const hasTurn = own.includes(rows[current]?.id ?? "");
      if (hasTurn || steps.some(({ to }) => own.includes(to))) this.happenings.edit(who, renewed);
      // A turn that the table is not shown is not told of in its chat.
      const grounds = { followsHidden: rows[current]?.name === undefined };
      if (hasTurn)
        fire(this.happenings, { who, campaign: this.board.campaign, grounds }, ({ when }) => when === "turn");
    }
  }

  private announce(fight: Fight, before: Fight | undefined): void {
    const { announce } = this.happenings.context.store.documents.settings;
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
      label: text.slice(0, 60),
      text: asEntities(text),
    } as const;
    return this.happenings.attempt(action.label, () => [
      { id: randomId(), action, grounds: { asked: false }, campaign: this.board.campaign, fromTrigger: true },
    ]);
  }
}
