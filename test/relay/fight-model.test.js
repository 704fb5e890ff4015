// Whole fights, with buttons pressed in any order. A referee says what each hit rolls and who may see each post.
import fc from "fast-check";
import { expect, test } from "vitest";
import { randomId } from "../../src/base/text";
import { seeded } from "../support/arbitraries.js";
import { FightPlay, sheets } from "../support/fight-play.js";
import { damageOf, fighters, Referee, sumOf } from "../support/referee.js";

/** `2d6+4[Rage]` is `{ d6: 2, flat: 4 }`. */
function counted(formula) {
  const terms = formula.replace(/\[.*?\]/g, "").split("+");
  return sumOf(
    terms.map((term) => {
      const [, count, die = "flat"] = /^(\d+)(d\d+)?$/.exec(term.trim());
      return Number(count) > 0 ? { [die]: Number(count) } : {};
    }),
  );
}

class Fight {
  referee = new Referee();
  /** By command id: the hit that it is for, whether it is its attack, and whether it must be secret. */
  expected = new Map();
  slowMs = 0;

  constructor(play, reached) {
    Object.assign(this, { play, reached });
  }

  expect(id, hit, isSecret = hit.isSecret, isAttack = false) {
    this.expected.set(id, { hit, isSecret, isAttack });
  }

  async attack({ name, natural, alt, inDeck }) {
    const id = await this.play.attack(name, { hidden: alt, inDeck });
    const hit = this.referee.attack(name, natural, alt);
    this.play.naturals.set((hit.id = id), natural);
    this.expect(id, hit, hit.isSecret, true);
  }

  async damage({ name, inDeck }) {
    const id = await this.play.damage(name, { inDeck });
    const hit = this.referee.weapon(name);
    this.expect(id, hit);
    if (hit.isSecret && !hit.fighter.isMonster)
      this.reached.add(`secret damage from the ${inDeck ? "deck" : "sheet"}`);
  }

  async tick({ name, slot, alt: off }) {
    const { choice, rageDamage } = fighters[name];
    const state = this.referee.states[name];
    if (!choice && !rageDamage) return;
    const amount = name === "paladin" ? `${slot + 1}d8` : undefined;
    await this.play.onSheet(name, "setEffect", { name: choice ?? "Rage", on: !off, amount });
    state[choice ? "ticked" : "rages"] = off ? undefined : slot;
  }

  async featureButton({ name, slot, alt }) {
    const { choice, always } = fighters[name];
    const rider = (alt && always) || choice;
    if (!rider) return;
    const formula = { "Sneak Attack": "3d6", "Divine Smite": `${slot + 1}d8` }[rider] ?? "1d8";
    const click = this.play.featureButton(name, rider, formula);
    const hit = this.referee.rider(name, rider, slot);
    if (hit) return this.expect(await click, hit);
    await expect(click).rejects.toThrow(/already has/);
    this.reached.add("refused");
  }

  async notice({ name, slot, alt: wantsRider }) {
    const { hit } = this.referee.states[name];
    const { choice } = fighters[name];
    if (!hit?.card) return;
    const key = wantsRider && choice ? choice : "weapon";
    const shown = (await this.play.viewOf(name)).hit;
    const offer = shown.parts.find(({ caption }) => caption === (key === "weapon" ? "Damage" : `Add ${key}`));
    expect(offer.isRolled).toBe(hit.parts.has(key));
    if (offer.isRolled) return;
    const part = key === "weapon" ? offer.part : { ...offer.part, amount: offer.slots?.[slot - 1] };
    const id = randomId();
    await this.play.onSheet(name, "rollForHit", { id, hit: shown.id, part, hidden: false });
    this.expect(
      id,
      key === "weapon" ? this.referee.weapon(name) : this.referee.rider(name, key, slot),
      hit.isSecret,
    );
    this.reached.add(`notice ${key}`);
  }

  /** Any of the fighter's cards whose damage is still owed, an earlier attack's too. */
  async chatButton({ name, alt: oldest, slot }) {
    const cardOf = (hit) => this.play.posts.find(({ id }) => id === hit.id);
    const owed = this.referee.hits.filter(
      (one) => one.name === name && cardOf(one) && !one.parts.has("weapon"),
    );
    const hit = owed.at(oldest ? 0 : -1);
    if (!hit) return;
    const missesCritical = hit.isCritical && slot === 1;
    const id = await this.play.pressInChat(
      cardOf(hit),
      hit.isCritical && !missesCritical ? "Critical" : "Damage",
    );
    this.expect(id, this.referee.chatButton(hit, missesCritical));
    if (missesCritical) this.reached.add("plain button on a critical");
    this.reached.add(this.play.posts.at(-1).id === id ? "chat button" : "withheld button");
  }

  post() {
    return this.play.postAll();
  }

  /** The table takes so long that a later roll may be handed over first. Hits close after two minutes, so few are slow. */
  async slowDice({ name, alt: isVerySlow }) {
    const delay = isVerySlow ? 20_000 : 6500;
    const { game } = fighters[name];
    const report = this.slowMs < 30_000 && (await this.play.throwNext(game));
    if (!report) return;
    this.slowMs += delay;
    await this.play.pass(delay);
    await this.play.postAll();
    await report();
    await this.play.postAll();
  }

  reloadTable({ name }) {
    return this.play.reloadTable(fighters[name].game);
  }

  restart({ alt: wholeBrowser }) {
    if (wholeBrowser) {
      this.play.session = {};
      this.referee.restartBrowser();
    }
    this.play.restartWorker();
  }

  async rollMissingDice() {
    for (const name of Object.keys(sheets))
      for (const prompt of (await this.play.viewOf(name)).prompts) {
        const id = randomId();
        const early = this.expected.get(prompt.id.split(" ")[1]);
        await this.play.onSheet(name, "answerPrompt", { id, prompt: prompt.id, choice: 0 });
        this.expect(id, early.hit, early.isSecret);
        this.reached.add("missing dice");
      }
  }

  async judge() {
    const { play, expected } = this;
    await play.postAll();
    await this.rollMissingDice();
    await play.postAll();
    expect(play.posts.map(({ id }) => id).sort()).toEqual([...expected.keys()].sort());
    for (const { id, game, isPublic } of play.posts) {
      const { hit, isSecret, isAttack } = expected.get(id);
      const mayBeEither = hit.isUnsure && !isSecret && !isAttack;
      expect({ game, isPublic }).toEqual({
        game: hit.fighter.game,
        isPublic: mayBeEither ? isPublic : !isSecret,
      });
    }
    for (const hit of this.referee.hits) {
      const own = play.posts.filter(({ id }) => expected.get(id).hit === hit && !expected.get(id).isAttack);
      expect(sumOf(own.flatMap(({ formulas }) => formulas.map(counted))), hit.name).toEqual(damageOf(hit));
      if (hit.isCritical && hit.parts.size > 1) this.reached.add("critical with a rider");
    }
  }
}

const moves = [
  ...["attack", "damage", "tick", "featureButton", "notice", "chatButton", "post"].flatMap((one) => [
    one,
    one,
  ]),
  ...["slowDice", "slowDice", "reloadTable", "restart"],
];
const step = fc.record({
  move: fc.constantFrom(...moves),
  natural: fc.constantFrom(7, 20),
  slot: fc.integer({ min: 1, max: 3 }),
  inDeck: fc.boolean(),
  alt: fc.constantFrom(false, false, true),
});
const turn = fc.record({
  name: fc.constantFrom("rogue", "paladin", ...Object.keys(fighters)),
  steps: fc.array(step, { minLength: 1, maxLength: 10, size: "max" }),
});

test("each hit rolls each of its parts once, in its own game, and a second player sees no secret", async () => {
  const reached = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(turn, { minLength: 1, maxLength: 8, size: "max" }), async (turns) => {
      const fight = new Fight(await FightPlay.start(), reached);
      for (const { name, steps } of turns)
        for (const { move, ...how } of steps) await fight[move]({ name, ...how });
      await fight.judge();
    }),
    seeded(Number(process.env.MODEL_RUNS ?? 100)),
  );
  expect([...reached].sort()).toEqual([
    "chat button",
    "critical with a rider",
    "missing dice",
    "notice Divine Smite",
    "notice Sneak Attack",
    "notice weapon",
    "plain button on a critical",
    "refused",
    "secret damage from the deck",
    "secret damage from the sheet",
    "withheld button",
  ]);
});
