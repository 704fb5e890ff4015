// @vitest-environment happy-dom
// Seeded fights in which a player and two goblins are wounded, healed and rested, and cast, from every side.
import fc from "fast-check";
import { expect, test } from "vitest";
import { card } from "../../src/actions/rolls";
import { randomId } from "../../src/base/text";
import { ambushOn } from "../support/ambush.js";
import { seeded } from "../support/arbitraries.js";
import { Gm, goblinBlock } from "../support/gm-play.js";
import { mira, onBoth, Roll20Play } from "../support/token-play.js";
import { link } from "../support/stand-ins.js";

/** One rule for all: each loss while concentrating is owed a save, and a new spell ends the old one and its saves. */
class Referee {
  saves = [];
  slots = 0;

  constructor(max) {
    Object.assign(this, { max, points: max });
  }

  has(points) {
    const before = this.points;
    this.points = Math.max(0, Math.min(this.max, points));
    if (this.spell && this.points < before)
      this.saves.push(this.points > 0 ? Math.max(10, (before - this.points) >> 1) : "ends");
  }

  casts(spell) {
    Object.assign(this, { spell, saves: [], slots: this.slots + 1 });
  }
}

const moves = {
  async deck({ gm }, one, amount) {
    await gm.ask("changeHealth", {
      ...one.who,
      id: randomId(),
      typed: amount < 0 ? `${amount}` : `+${amount}`,
    });
    one.referee.has(one.referee.points + amount);
  },
  token({ play }, one, amount) {
    play.master.hurt(one.token, Math.abs(amount));
    one.referee.has(one.referee.points - Math.abs(amount));
  },
  /** A player first marks what the sheet lacks. A monster's sheet is the deck. */
  async sheet(story, one, amount) {
    if (one.who.monster) return moves.deck(story, one, amount);
    const shows = () => story.play.shows({ current: one.referee.points, max: 27, temp: 0 });
    await shows();
    one.referee.has(one.referee.points + amount);
    await shows();
  },
  async cast({ gm }, one, amount) {
    const spell = amount % 2 ? "Bane" : "Web";
    await gm.ask("play", {
      id: randomId(),
      actions: [{ ...card("", spell, ""), ...one.who }],
      slot: 1,
      isCast: true,
      hidden: false,
    });
    one.referee.casts(spell);
  },
  async rest(story, one) {
    const { counters = [] } = await story.stateOf(one);
    await story.gm.ask("setCounters", {
      ...one.who,
      counters: counters.map((counter) => ({ counter, left: 999 })),
    });
    one.referee.slots = 0;
    await moves.sheet(story, one, 99);
  },
  restart: ({ play }) => play.restartWorker(),
  reload: ({ play }) => play.load(),
  workerDies: ({ play }, _one, amount) =>
    (play.doom = { writes: Math.abs(amount) % 2, afterWrite: amount < 0 }),
};

const steps = fc.array(
  fc.tuple(
    fc.constantFrom(...Object.keys(moves), "deck", "cast"),
    fc.nat(2),
    fc.integer({ min: -24, max: 9 }),
  ),
  { minLength: 6, maxLength: 14 },
);

async function tell(Table, told, reached) {
  const play = await ambushOn(Table, link);
  try {
    const gm = new Gm(play, []);
    await play.tick();
    await gm.adds(goblinBlock, 2);
    await gm.settle();
    await gm.starts({ writesHealth: true });
    const goblins = (await gm.view()).members.map(({ who, member }) => ({
      who,
      token: member.links[0].token,
      referee: new Referee(13),
    }));
    const all = [
      { who: { ...mira, site: "dmv" }, token: play.ids.mira, referee: new Referee(27) },
      ...goblins,
    ];
    const stateOf = async ({ who }) =>
      (await play.worker.relay.open()).store.documents.creatures.find(
        ({ name, copy }) => name === who.character && copy === who.copy,
      );
    const onToken = ({ who, token }) =>
      !who.monster
        ? play.points
        : Table === Roll20Play
          ? Number(play.database.data.tokens[token].bar1_value)
          : play.server.state.actors[token].hp.value;
    for (const [move, place, amount] of told) {
      await moves[move]({ play, gm, stateOf }, all[place], amount);
      // A worker that was stopped sends no nudge, and the next look makes up for it.
      for (let look = 0; look < 2; look++) await gm.view().then(() => gm.settle());
      for (const one of all) {
        const { health, concentration, counters, prompts } = await stateOf(one);
        const { points, spell, slots, saves } = one.referee;
        expect([health.current, onToken(one), concentration?.spell, counters?.[0].used ?? 0]).toEqual([
          points,
          points,
          spell,
          slots,
        ]);
        expect(prompts.map(({ difficulty = "ends" }) => difficulty)).toEqual(saves);
        if (saves.length > 0 && one === all[place])
          reached.add(`${move} ${one.who.monster ? "monster" : "player"}`);
      }
    }
  } finally {
    play.stop();
  }
}

test.for(onBoth)("in %s a player and a monster end each step as the referee has them", async ([, Table]) => {
  const reached = new Set();
  await fc.assert(
    fc.asyncProperty(steps, (told) => tell(Table, told, reached)),
    seeded(25),
  );
  expect([...reached]).toEqual(
    expect.arrayContaining(["deck monster", "deck player", "token monster", "token player"]),
  );
});
