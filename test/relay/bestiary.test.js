// @vitest-environment happy-dom
import { expect, test } from "vitest";
import { limits } from "../../src/base/limits";
import { randomId } from "../../src/base/text";
import { readMonster } from "../../src/deck/monster";
import { summonsIn } from "../../src/fights/bestiary";
import stored from "../samples/storage-format-3-fight.json";
import { Gm, goblinBlock, wyrmBlock } from "../support/gm-play.js";
import { Play } from "../support/play.js";

const listed = async (play) =>
  (await play.popup("bestiary")).map(({ name, hitPoints }) => `${name} ${hitPoints}`);
const keep = (play, ...blocks) => play.ask("sheet", "keepBlocks", { blocks }, 1);
const typed = (name, points) => summonsIn(`${name} ac 12 hp ${points}`, "dnd5e").block;
const addList = (play, ...names) =>
  play.ask(
    "sheet",
    "addToFight",
    { id: randomId(), creatures: names.map((name) => ({ name, count: 2, isListed: true })) },
    1,
  );

test("a gathered creature stays when its fight is deleted, once, and fills an encounter's list", async () => {
  const play = new Play();
  const gm = new Gm(play, []);
  for (const block of [goblinBlock, goblinBlock]) await gm.adds(block);
  await gm.ask("deleteFight", { fight: (await gm.view()).fight.id });
  await keep(play, typed("Orc", 15), typed("Orc", 20), goblinBlock);
  expect(await listed(play)).toEqual(["Goblin 13", "Orc 15", "Orc 20"]);
  expect(await addList(play, "goblin", "Orc")).toMatch(
    /Open the stat block of each of these, and it is added too: Orc\.$/,
  );
  expect((await gm.points()).slice(0, 2)).toEqual(["goblin 1: 13", "goblin 2: 13"]);
});

test("a correction replaces it, serves its next gathering, and can be undone, as can a deletion", async () => {
  const play = new Play();
  await keep(play, typed("Orc", 15), wyrmBlock);
  const undo = async () => play.popup("undo", { id: (await play.popup()).undo.at(-1).id });
  const [{ id }] = await play.popup("bestiary");
  await play.popup("correctBeast", { beast: id, corrected: typed("Orc", 18) });
  const gm = new Gm(play, []);
  await gm.adds(typed("Orc", 15));
  expect([await gm.points(), (await listed(play)).length]).toEqual([["Orc: 18"], 2]);
  await undo();
  await play.popup("deleteBeasts", { beasts: [id] });
  expect(Object.keys(play.local).filter((key) => key.startsWith("bestiary:"))).toHaveLength(1);
  await undo();
  expect(await play.popup("readBeast", { beast: id })).toEqual(typed("Orc", 15));
});

test("a backup has it, and merges with what is there", async () => {
  const [one, other] = [0, 1].map(() => new Play());
  await keep(one, goblinBlock, wyrmBlock);
  await keep(other, typed("Orc", 15), goblinBlock);
  const file = await one.popup("exportFile", { format: "backup" });
  expect(await other.popup("importFile", { file, apply: true })).toContainEqual({
    summary: "Add to your bestiary",
    detail: "Cinder Wyrm",
  });
  expect((await other.popup("exportFile", { format: "backup" })).bestiary).toEqual([
    typed("Orc", 15),
    goblinBlock,
    wyrmBlock,
  ]);
});

test("when it is full, nothing makes way, the fight gets the creature, and the GM is told", async () => {
  const play = new Play();
  await keep(
    play,
    ...Array.from({ length: limits.bestiaryCreatures }, (_, index) => typed(`Orc ${index}`, 15)),
  );
  expect(await new Gm(play, []).adds(goblinBlock)).toMatch(
    /now has Goblin\. Your bestiary is full.*Not kept: Goblin\./,
  );
  expect((await listed(play))[0]).toBe("Orc 0 15");
});

test("it begins with the creatures of the fights that were stored before", async () =>
  expect(await listed(new Play(stored.local))).toContain("Goblin 13"));

test.for(["dnd5e", "pathfinder1", "pathfinder2"])(
  "a creature that is typed for %s has its numbers",
  (game) => {
    const { count, block } = summonsIn("3 hill giant, AC 13, HP 105, init -1", game);
    const { armourClass, health, checks } = readMonster(block);
    expect([
      count,
      block.name,
      armourClass,
      health.average,
      checks.find(({ kind }) => kind === "initiative")?.bonus,
    ]).toEqual([3, "Hill giant", 13, 105, -1]);
  },
);
