// @vitest-environment happy-dom
// Seeded evenings that are typed into the deck's box: casts, attack actions, wounds, death saves and rests.
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../support/arbitraries.js";
import { Box, spellEntry, stillClock, weaponEntry } from "../support/box.js";
import { DeckPlay } from "../support/deck-play.js";

stillClock();
const who = { character: "Mira", sheetId: "1" };
const most = { "slot 1": 4, "slot 3": 2, "Second Wind": 1, Arrows: 99 };
const max = 30;

/** The rules of 2014, written apart from the product's. */
class Referee {
  state = { points: max, temp: 0, left: { ...most }, spell: undefined, tally: undefined };

  wound(amount) {
    const { state } = this;
    const through = Math.max(0, amount - state.temp);
    state.temp = Math.max(0, state.temp - amount);
    if (state.points === 0) state.tally.failures = Math.min(3, state.tally.failures + 1);
    else if (through >= state.points) state.tally = { successes: 0, failures: 0 };
    if (state.tally?.successes === 3) state.tally = { successes: 0, failures: 1 };
    state.points = Math.max(0, state.points - through);
  }

  heal(amount) {
    Object.assign(this.state, { points: Math.min(max, this.state.points + amount), tally: undefined });
  }
}

/** Each returns false where the rules do not allow it now. */
const moves = {
  async cast(box, { state }, [choice]) {
    const [typed, slot, card] = [
      ["fireball", "slot 3", "Fireball: 8d6"],
      ["magic missile", "slot 1", "Magic Missile: 1d4+1, 1d4+1, 1d4+1"],
      ["burning 3", "slot 3", "Burning Hands: 5d6"],
      ["bane", "slot 1", "Casts Bane"],
    ][choice % 4];
    if (state.points === 0 || state.left[slot] === 0) return false;
    expect(await box.rolls(typed)).toBe(card);
    state.left[slot] -= 1;
    if (typed === "bane") state.spell = "Bane";
  },
  async attacks(box, { state }, faces) {
    if (state.points === 0 || state.spell) return false;
    expect(await box.rolls("longbow x3", ...faces)).toBe("Longbow ×3: 1d20+5, 1d20+5, 1d20+5");
    state.left.Arrows -= 3;
    const hits = faces.flatMap((face, index) => (face >= 8 ? { face, place: index + 1 } : []));
    if (hits.length === 0) return;
    const card = await box.rolls(`hit ${hits.map(({ place }) => place).join(" ")}`);
    expect(card.split(": ")[1]).toBe(hits.map(({ face }) => (face === 20 ? "2d8+2" : "1d8+2")).join(", "));
  },
  async wound(box, referee, [amount]) {
    const { state } = referee;
    if (state.tally?.failures === 3 || (state.points === 0 && state.temp > 0)) return false;
    await box.enter(`-${amount}`);
    referee.wound(amount);
    if (!state.spell) return;
    if (state.points > 0) expect(await box.rolls("", 20)).toBe("Constitution save: 1d20+2");
    else await box.enter("end bane").then(() => (state.spell = undefined));
  },
  async heal(box, referee, [amount]) {
    if (referee.state.points === max) return false;
    await box.enter(`+${amount}`);
    referee.heal(amount);
  },
  async temporary(box, { state }, [amount]) {
    if (state.points === 0 || amount < state.temp) return false;
    await box.enter(`temp ${amount}`);
    state.temp = amount;
  },
  async deathSave(box, referee, [face]) {
    const { tally } = referee.state;
    if (!tally || tally.successes === 3 || tally.failures === 3) return false;
    expect(await box.rolls("death save", face)).toBe("Death save: 1d20");
    if (face === 20) referee.heal(1);
    else if (face >= 10) tally.successes += 1;
    else tally.failures = Math.min(3, tally.failures + (face === 1 ? 2 : 1));
  },
  async feature(box, { state }) {
    if (state.points === 0 || state.left["Second Wind"] === 0) return false;
    await box.rolls("second wind");
    state.left["Second Wind"] = 0;
  },
  async rest(box, referee, [length, regret]) {
    const { state } = referee;
    if (state.points === 0) return false;
    await box.enter(length % 2 ? "long rest" : "short rest");
    if (regret % 3 === 0) return box.enter("undo");
    Object.assign(state, { spell: undefined, left: { ...state.left, "Second Wind": 1 } });
    if (length % 2)
      Object.assign(state, { points: max, temp: 0, left: { ...most, Arrows: state.left.Arrows } });
  },
  restart: ({ play }) => play.restartWorker(),
};

async function evening() {
  const play = new DeckPlay();
  const spells = { Fireball: 3, "Magic Missile": 1, "Burning Hands": 1, Bane: 1 };
  await play.sees(
    who,
    { classes: "Wizard 5", modifiers: { Strength: 1, Constitution: 2 } },
    {
      checks: [{ kind: "save", name: "Constitution", bonus: 2 }],
      entries: [
        weaponEntry("Longbow", "+5", "1d8+2", { source: "ranged" }),
        ...Object.entries(spells).map(([name, level]) => spellEntry(name, level)),
        { kind: "feature", part: "features", name: "Second Wind", text: "You catch your breath." },
      ],
      slots: [1, 3].map((level) => ({ level, left: most[`slot ${level}`], most: most[`slot ${level}`] })),
      uses: [{ name: "Second Wind", left: 1, most: 1, renews: "short" }],
    },
  );
  await play.ask("sheet", "noteHealth", { ...who, health: { current: max, max, page: "one" } }, 1);
  const box = new Box(play);
  await box.enter("arrows 99");
  return box;
}

test("after each line, the chat and the deck have what the referee has", async () => {
  const reached = new Set();
  const face = fc.oneof(fc.integer({ min: 1, max: 20 }), fc.constantFrom(1, 20, 19));
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(moves), "wound", "wound", "cast", "deathSave"),
    fc.tuple(face, face, face),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 24 }), async (steps) => {
      const box = await evening();
      const referee = new Referee();
      for (const [move, numbers] of steps) {
        if ((await moves[move](box, referee, numbers)) === false) continue;
        reached.add(move);
        const { health, deathSaves, on, left } = await box.state();
        expect({
          points: health.current,
          temp: health.temp ?? 0,
          left,
          spell: on.find((name) => name.startsWith("Concentrating"))?.split(" on ")[1],
          tally: deathSaves,
        }).toEqual({ ...referee.state, left: expect.objectContaining(referee.state.left) });
        expect(await box.play.drain()).toEqual([]);
      }
    }),
    seeded(30),
  );
  expect([...reached].sort()).toEqual(Object.keys(moves).sort());
});
