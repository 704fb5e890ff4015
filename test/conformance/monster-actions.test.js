import { describe, expect, test } from "vitest";
import { actionsInProse } from "../../src/reading/prose/actions";
import { readProse } from "../../src/reading/prose/rolls";
import { printed } from "../support/formulas.js";
import { noSavedPages, savedJson } from "../support/saved-pages.js";

const entries = savedJson("rules/monster-actions.json").map((entry) => ({
  ...entry,
  actions: actionsInProse(readProse(entry.text), "Action").map(({ action }) => action),
}));

describe.skipIf(noSavedPages).each(["SRD 5.1", "SRD 5.2"])("%s", (set) => {
  const own = entries.filter((entry) => entry.set === set);

  test("every attack has its bonus, and all that a hit deals and nothing else", () => {
    const attacks = own.filter(({ expected }) => expected.attack !== undefined);
    const faults = attacks.flatMap(({ name, expected, actions }) => {
      const { rolls = [], damage = [] } = actions.find(({ kind }) => kind === "attack") ?? {};
      const read = [...rolls, ...damage].map(printed);
      const wanted = [`1d20+${expected.attack}`.replace("+0", "").replace("+-", "-"), ...expected.damage];
      // The data has one type where the text gives a choice.
      const agrees =
        read.length === wanted.length &&
        wanted.every((part, index) => `${read[index]} `.startsWith(`${part} `));
      return agrees ? [] : `${name}: ${read.join(", ")}, not ${wanted.join(", ")}`;
    });
    expect(attacks.length).toBeGreaterThan(390);
    expect(faults).toEqual([]);
  });

  test("every die in a text has a button, and on an attack's card too", () => {
    for (const { name, text, actions, expected } of own) {
      const dice = text.match(/\b\d+d\d+/g) ?? [];
      const offered = actions.flatMap(({ rolls }) => rolls.map(printed));
      expect(offered.join().match(/\b\d+d\d+/g) ?? [], name).toEqual(expect.arrayContaining(dice));
      expect(offered, name).toEqual(expect.arrayContaining(expected.buttons ?? []));
      const attack = actions.find(({ kind }) => kind === "attack");
      if (!attack || !text.includes("Hit:")) continue;
      const onCard = [
        attack.damage,
        ...[...attack.otherDamage, ...attack.buttons].map(({ rolls }) => rolls),
      ].flat();
      expect(
        onCard
          .map(printed)
          .join()
          .match(/\b\d+d\d+/g) ?? [],
        name,
      ).toEqual(expect.arrayContaining(dice));
    }
  });
});
