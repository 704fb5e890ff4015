// @vitest-environment happy-dom
// What a fight makes of a stat block's defences, its lair and its slips.
import { expect, test } from "vitest";
import { webhookAddress } from "../../practice/discord/site.js";
import { pastedBlocks } from "../../src/reading/stat-blocks/pasted";
import { DiscordPlay } from "../support/discord-play.js";
import { Gm } from "../support/gm-play.js";
import { blockText } from "../support/monsters.js";
import { Play } from "../support/play.js";
import { loadedDie } from "../support/stand-ins.js";

const faces = loadedDie();

const blockOf = (layout, lines) => pastedBlocks(blockText(layout, lines))[0];

async function gmWith(block, count = 1, play = new Play()) {
  const gm = new Gm(play, faces);
  await gm.adds(block, count);
  return gm;
}

const head =
  "Damage Vulnerabilities cold\nDamage Resistances fire; slashing from nonmagical attacks\nDamage Immunities poison";

test.each([
  ["-8", 82],
  ["-8 fire", 86],
  ["−9 Fire", 86],
  ["-8 cold", 74],
  ["-8 poison", 90],
  ["-8 acid", 82],
  ["-8 slashing", 82],
  ["-8 piercing + 5 fire", 80],
])("the wound %s leaves %i of 90", async (typed, left) => {
  const gm = await gmWith(blockOf("5e", { head }));
  await gm.wounds("Fen Hound", typed);
  expect(await gm.points()).toEqual([`Fen Hound: ${left}`]);
});

test.each(["-8 fier", "-2d6 fire", "+8 fire"])("the wound %s is refused", async (typed) => {
  const gm = await gmWith(blockOf("5e", { head }));
  await expect(gm.wounds("Fen Hound", typed)).rejects.toThrow();
  expect(await gm.points()).toEqual(["Fen Hound: 90"]);
});

test("a creature in its lair has the higher counts, also after a backup", async () => {
  const traits = "Legendary Resistance (3/Day, or 4/Day in Lair). If it fails a save, it succeeds instead.";
  const gm = await gmWith(blockOf("2024", { traits }), 2);
  await gm.changesOne("Fen Drake 2", "lair", { isInLair: true });
  const file = JSON.parse(JSON.stringify(await gm.play.popup("exportFile", { format: "backup" })));
  const other = new Gm(new Play(), faces);
  await other.play.popup("importFile", { file, apply: true });
  const spent = [];
  for (const label of ["Fen Drake 1", "Fen Drake 2"]) {
    for (let use = 0; use < 5; use++) await other.plays(label, "Legendary Resistance");
    spent.push((await other.member(label)).member.counters[0].used);
  }
  expect(spent).toEqual([3, 4]);
});

test("a corrected stat block reaches each of its creatures, which keep their wounds", async () => {
  const text = blockText("5e");
  const gm = await gmWith(pastedBlocks(text.replace("Points 90", "Points 9"))[0], 3);
  await gm.wounds("Fen Hound 2", "-4");
  await gm.wounds("Fen Hound 3", "-9");
  const { block } = (await gm.member("Fen Hound 1")).member;
  gm.play.doom = { writes: 0, afterWrite: true };
  await gm.does("correctStatBlock", { block, corrected: blockOf("5e", { head }) });
  await gm.wounds("Fen Hound 1", "-8 fire");
  expect(await gm.points()).toEqual(["Fen Hound 1: 86", "Fen Hound 2: 86", "Fen Hound 3: 0"]);
});

test.each([
  [true, 22, "success"],
  [false, 21, "failure"],
])("a bonus against magic counts if the effect is magic (%s)", async (isMagic, total, degree) => {
  const play = await DiscordPlay.with({ gmAddress: webhookAddress(12) });
  const gm = await gmWith(blockOf("PF2", { saves: "; +1 status to all saves vs. magic" }), 1, play);
  const { rows } = await gm.saves(["Iron Warden"], { save: "Reflex", difficulty: 22, isMagic }, 12);
  expect(rows).toMatchObject([{ total, degree }]);
});

test.each([
  ["Roll 2d6+42", "2d6+42"],
  ["Use 11", "11"],
])("dice that do not fit their average wait for the answer “%s”, which is kept", async (caption, dice) => {
  const actions = "Spit. One creature takes 11 (2d6 + 42) acid damage.";
  const gm = await gmWith(blockOf("5e", { actions }), 2);
  await expect(gm.plays("Fen Hound 1", "Spit")).rejects.toThrow("Answer the question");
  const { who } = await gm.member("Fen Hound 1");
  const [{ id, choices }] = (await gm.deckView(who)).character.prompts;
  await gm.ask("answerPrompt", { ...who, prompt: id, choice: choices.indexOf(caption) });
  await gm.adds(blockOf("PF2"));
  await gm.plays("Fen Hound 2", "Spit");
  expect((await gm.play.next()).dice.join().replace(/\[.*?\]/g, "")).toBe(dice);
});
