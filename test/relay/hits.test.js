import { describe, expect, test } from "vitest";
import { Play } from "../support/play.js";
import { attack, check, damage } from "../support/sword-rolls.js";

describe("critical hits", () => {
  async function afterCritical(prepare) {
    const play = new Play();
    await prepare?.(play);
    await play.roll(attack(), 20);
    return play;
  }

  test("end with the next attack, or when cancelled, and can be set by hand", async () => {
    const play = await afterCritical();
    await play.roll(attack({ name: "Bow" }), 5);
    expect(await play.dice(damage())).toBe("1d6+1");
    await play.roll(attack(), 20);
    await play.popup("setCritical", { character: "Mira", on: false });
    expect(await play.dice(damage())).toBe("1d6+1");
    await play.popup("setCritical", { character: "Mira", on: true });
    expect(await play.dice(damage("1d8-1", { name: "Bow" }))).toBe("2d8-1");
  });

  test.each([
    ["double", "(1d6+1)+3+2d4kh1-1d4", "2d6+1+3+2d4kh1+2d4kh1-1d4"],
    ["double", "3", "3"],
    ["maximum", "2d6+1", "2d6+12+1"],
    ["off", "1d6+1", "1d6+1"],
  ])("%s makes %s into %s", async (criticalRule, formula, expected) => {
    const play = await afterCritical((one) => one.popup("changeSettings", { criticalRule }));
    expect(await play.dice(damage(formula))).toBe(expected);
  });

  test("double an effect's dice, but never what the site has doubled", async () => {
    const play = await afterCritical((one) => one.effect("Hunter's Mark"));
    expect(await play.dice(damage("2d8+1", { critical: true }))).toBe("2d8+1+2d6");
    await play.roll(attack(), 20);
    expect(await play.dice(damage("1d8+1"))).toBe("2d8+1+2d6");
  });

  test("reach damage that was clicked before the attack came back, and no other", async () => {
    const play = new Play();
    for (const action of [attack(), damage(), damage(), attack(), attack(), damage()])
      await play.click(action);
    const posted = [];
    for (const face of [20, 1, 1, 20, 2, 1]) posted.push((await play.next(face)).dice[0]);
    expect(posted.filter((formula) => !formula.includes("d20"))).toEqual(["2d6+1", "1d6+1", "1d6+1"]);
    expect(await play.dice(damage())).toBe("1d6+1");
  });
});

describe("a hit is one thing with parts", () => {
  const bite = [damage("2d10+8", { name: "Bite", part: 0 }), damage("2d6", { name: "Bite", part: 1 })];
  const rapier = damage("1d8+4", { name: "Rapier" });
  const sneak = damage("3d6", { name: "Sneak Attack", source: undefined, feature: "Sneak Attack" });
  const poison = damage("7d6", { name: "Rapier", source: "noAttack" });
  const orders = (list) =>
    list.length < 2
      ? [list]
      : list.flatMap((one) => orders(list.filter((other) => other !== one)).map((rest) => [one, ...rest]));

  async function inTurn(play, actions) {
    const dice = [];
    for (const action of actions) dice.push(await play.dice(action));
    return dice;
  }

  test.each(orders(bite).map((order) => [order]))(
    "a once-a-hit effect is added once, and again to the next hit (%#)",
    async (order) => {
      const play = new Play();
      await play.effect("Hex");
      const withHex = async (actions) => (await inTurn(play, actions)).map((dice) => dice.endsWith(", 1d6"));
      expect(await withHex([...order, ...order])).toEqual([true, false, true, false]);
      expect((await play.popup()).history[0].reason).toBe("Hex was not applied: this hit already has it.");
    },
  );

  test("a rider does not get the weapon's effects a second time", async () => {
    const play = new Play();
    await play.effect("Hunter's Mark");
    expect(await inTurn(play, [rapier, sneak])).toEqual(["1d8+4+1d6", "3d6"]);
  });

  test.each([
    ...orders([
      [rapier, "2d8+4"],
      [sneak, "6d6"],
      [poison, "7d6"],
    ]).map((order) => ["Rapier", order]),
    ...orders([
      [bite[0], "4d10+8"],
      [bite[1], "4d6"],
    ]).map((order) => ["Bite", order]),
  ])(
    "a critical hit with %s doubles every part and no save's damage, in any order (%#)",
    async (name, order) => {
      const [actions, expected] = [0, 1].map((column) => order.map((row) => row[column]));
      const play = new Play();
      await play.roll(attack({ name }), 20);
      expect(await inTurn(play, actions)).toEqual(expected);

      // The same when all are clicked before the attack's result is known.
      const hasty = new Play();
      for (const action of [attack({ name }), ...actions]) await hasty.click(action);
      expect((await hasty.drain(20)).slice(1).flatMap(({ dice }) => dice)).toEqual(expected);
    },
  );

  test("the tick is not spent on a spell's save, and a rider long after is no part of the hit", async () => {
    const play = new Play();
    await play.popup("setCritical", { character: "Mira", on: true });
    expect(await play.dice(damage("8d6", { name: "Fireball", source: "spell" }))).toBe("8d6");
    expect((await play.popup()).history[0].reason).toBe("Not doubled: no attack roll deals this damage.");
    expect(await play.dice(rapier)).toBe("2d8+4");
    await play.pass(121_000);
    expect(await play.dice(sneak)).toBe("3d6");
  });

  test.each([
    ["double", "2d8+4+2d6"],
    ["maximum", "2d8+4+1d6+6"],
    ["off", "2d8+4+1d6"],
  ])("where the site has doubled its own dice, ours follow the rule %s", async (criticalRule, expected) => {
    const play = new Play();
    await play.popup("changeSettings", { criticalRule });
    await play.effect("Sneak Attack");
    expect(await play.dice(damage("2d8+4", { name: "Rapier", critical: true }))).toBe(expected);
  });

  test("a roll that is discarded or fails gives back what it spent, and one that may have been posted does not", async () => {
    const play = new Play();
    const isOn = async () =>
      (await play.popup()).lastRolled.effects.some(({ name, on }) => name === "Guidance" && on);
    await play.effect("Guidance");
    await play.popup("discard", { ids: [await play.click(check())] });
    expect(await isOn()).toBe(true);
    await play.click(check());
    await play.deliver({ state: "failed" });
    expect(await isOn()).toBe(true);
    const id = await play.click(check());
    await play.poll();
    await play.pass(5000);
    await play.popup("discard", { ids: [id] });
    expect(await isOn()).toBe(false);
  });
});
