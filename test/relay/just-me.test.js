// @vitest-environment happy-dom
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { randomId } from "../../src/base/text";
import { fromPaper } from "../../src/characters/paper";
import { justMe } from "../../src/delivery/campaign-key";
import { DeckPlay } from "../support/deck-play.js";
import { roll } from "../support/fake-browser.js";
import { loadDice } from "../support/loaded-dice.js";
import { paper } from "../support/papers.js";

let play;
beforeEach(async () => {
  play = new DeckPlay();
  play.game = undefined;
  await play.popup("importSheets", { sheets: [fromPaper(paper(), "Dicewire: 1").sheet] });
});
afterEach(() => vi.restoreAllMocks());

const choose = (campaign = justMe.id) => play.popup("changeSettings", { campaign });
const log = async () =>
  (await play.popup()).history.map(({ label, result, state }) => `${label} ${result?.total} ${state}`);
const statusOf = async (id) => (await play.popup("statuses", { ids: [id] }))[0];

test("it throws the dice, doubles a critical hit, and feeds the log and the statistics", async () => {
  await choose();
  loadDice(20, 3, 4);
  await play.enters("longsword");
  await play.presses("Damage");
  expect((await play.view()).log).toMatchObject([
    { label: "Longsword damage", result: { total: 10 }, text: "2d8+3 slashing\nCritical damage" },
    { label: "Longsword attack", result: { total: 25, critical: true }, text: "1d20+5" },
  ]);
  expect(JSON.stringify(await play.popup("ownRolls"))).toContain("Tam");
  expect([await play.states(), play.badge]).toEqual([[], ""]);
});

test("it is never guessed, and does not keep the one open game from being guessed", async () => {
  const id = await play.click();
  expect(await statusOf(id)).toMatchObject({ state: "waiting", mayRollHere: true });
  expect(await play.deliver()).toContain("1d20+2");
  expect(await log()).toEqual(["Stealth check undefined delivered"]);
});

test("“Roll it here” rolls a waiting click once, chooses nothing, and leaves the game without it", async () => {
  const id = await play.click();
  const other = await play.click(roll("1d20+7"));
  loadDice(11);
  for (let count = 0; count < 2; count++) await play.ask("sheet", "rollHere", { id }, 1);
  expect([await log(), (await statusOf(other)).state]).toEqual([["Stealth check 13 rolled"], "waiting"]);
  expect([await play.deliver(), await play.deliver()]).toEqual([
    expect.stringContaining("1d20+7"),
    undefined,
  ]);
});

test("damage that is rolled here takes its waiting attack along, and knows of its critical hit", async () => {
  await play.enters("longsword");
  const id = await play.enters("longsword damage");
  loadDice(20, 1, 1);
  await play.deck("rollHere", { id });
  expect(await log()).toEqual(["Longsword damage 5 rolled", "Longsword attack 25 rolled"]);
});

test("what its game has got, or may have, is not rolled here too", async () => {
  await play.poll();
  const id = await play.click();
  await expect(play.popup("rollHere", { id })).rejects.toThrow(/goes there/);
  await play.poll();
  play.worker.relay.tabClosed(1001);
  await play.pass(20_000);
  expect(await statusOf(id)).toMatchObject({ state: "unconfirmed" });
  await expect(play.popup("rollHere", { id })).rejects.toThrow();
  expect(await log()).toEqual([]);
});

test("a whisper to a player stays in the queue, with the reason", async () => {
  const { ids } = await play.type("/w Cole hello");
  await expect(play.popup("rollHere", { id: ids[0] })).rejects.toThrow(
    "Just me has no whispers to a player.",
  );
  expect(await play.states()).toEqual(["waiting"]);
});

test("while a game is open, each roll says that it did not go there, and that game's deck still rolls to it", async () => {
  await choose();
  await play.enters("stealth");
  await play.poll();
  expect((await statusOf(await play.click())).reason).toMatch(/^Game 1001 is open, and did not get this/);
  play.game = 1001;
  expect(await play.rolls("longsword")).toBe("Longsword attack: 1d20+5");
});

test.for([0, 1, 2, 3].flatMap((writes) => [false, true].map((afterWrite) => ({ writes, afterWrite }))))(
  "a worker that dies at %o rolls it once",
  async (doom) => {
    await choose();
    play.doom = { ...doom };
    await play.click();
    expect(await log()).toEqual([expect.stringMatching(/^Stealth check \d+ rolled$/)]);
  },
);

test("a typed line shows its inline rolls, and a trigger fires", async () => {
  await choose();
  await play.popup("saveMacro", { macro: { name: "cheer", lines: "/em cheers [[1d4+1]]" } });
  await play.popup("saveTrigger", { trigger: { name: "Cheer", macro: "cheer", die: "critical" } });
  loadDice(20, 2);
  await play.enters("longsword");
  expect((await play.view()).log.map(({ text }) => text)).toEqual(["cheers 3", "1d20+5"]);
});

test("a GM's fight runs there, with no question of secrecy", async () => {
  await choose();
  const fight = randomId();
  const text =
    "Rat\nTiny beast\nArmor Class 12\nHit Points 7 (2d6)\nSTR DEX CON INT WIS CHA\n7 (-2) 15 (+2) 11 (+0) 2 (-4) 10 (+0) 4 (-3)";
  const block = { name: "Rat", game: "dnd5e", text, emphases: [] };
  await play.deck("addToFight", { id: fight, creatures: [{ name: "Rat", count: 2, block }] });
  loadDice(5, 15);
  await play.deck("rollInitiative", { id: randomId(), fight, tokens: {} });
  await play.deck("passTurn", { id: randomId(), fight, by: 1 });
  const view = await play.view();
  expect([view.fight.turn, view.log.at(-1).text]).toEqual([
    { round: 1, now: "Rat 2" },
    "Order: Rat 2: 17 (15 + 2) · Rat 1: 7 (5 + 2)",
  ]);
});
