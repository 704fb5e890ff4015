// @vitest-environment happy-dom
// Gathering a fight, saves for many at once, and the deck's own turn order.
import { describe, expect, test } from "vitest";
import { limits } from "../../src/base/limits";
import { randomId } from "../../src/base/text";
import { DiscordPlay } from "../support/discord-play.js";
import { roll } from "../support/fake-browser.js";
import { Gm, goblinBlock, houndBlock, wyrmBlock } from "../support/gm-play.js";
import { Play } from "../support/play.js";
import { webhookAddress } from "../../practice/discord/site.js";
import { loadedDie } from "../support/stand-ins.js";

const faces = loadedDie();

const list = (gm, ...creatures) => gm.play.ask("sheet", "addToFight", { id: randomId(), creatures }, 1);

describe("gathering", () => {
  test("each press adds another, a repeat of one press does not, and one stat block is stored once", async () => {
    const gm = new Gm(new Play(), faces);
    expect(await gm.adds(goblinBlock)).toBe("“Goblin fight” now has Goblin.");
    gm.play.doom = { writes: 0, afterWrite: true };
    await gm.adds(goblinBlock);
    expect(await gm.adds(wyrmBlock)).toBe("“Goblin fight” now has 2 × Goblin, Cinder Wyrm.");
    expect(await gm.points()).toEqual(["Goblin 1: 13", "Goblin 2: 13", "Cinder Wyrm: 93"]);
    expect(Object.values(await gm.ask("statBlocks", { fight: (await gm.view()).fight.id }))).toHaveLength(2);
  });

  test("a list's creatures wait for their stat blocks, and roll nothing without", async () => {
    const gm = new Gm(await DiscordPlay.with(), faces);
    expect(
      await list(
        gm,
        { name: "Goblin", count: 2, isListed: true },
        { name: "Cinder Wyrm", count: 1, isListed: true },
      ),
    ).toMatch(/added too: Goblin, Cinder Wyrm\.$/);
    expect(await list(gm, { name: "Ember Hound", count: 0, block: houndBlock })).toBeUndefined();
    await expect(gm.starts({})).rejects.toThrow("No stat block gives the initiative of Goblin, Cinder Wyrm.");
    await gm.adds(goblinBlock);
    expect(await gm.starts({})).toBe("No stat block gives the initiative of Cinder Wyrm.");
    await list(gm, { name: "Cinder Wyrm", count: 0, block: wyrmBlock });
    expect(await gm.points()).toEqual(["Goblin 1: 13", "Goblin 2: 13", "Cinder Wyrm: 93"]);
  });

  test("past a limit nothing is added", async () => {
    const gm = new Gm(new Play(), faces);
    await gm.adds(goblinBlock, limits.fightCreatures);
    await expect(gm.adds(wyrmBlock)).rejects.toThrow("at most 100 creatures");
    await expect(gm.adds(wyrmBlock, 1e9)).rejects.toThrow("at most 100 creatures");
    const large = (index) => ({
      name: `Ogre ${index}`,
      count: 1,
      block: { ...goblinBlock, text: `${index}`.padEnd(20_000, "é") },
    });
    await gm.ask("newFight", { id: randomId() });
    await expect(list(gm, ...Array.from({ length: 60 }, (_, index) => large(index)))).rejects.toThrow(
      "more than 2 MB",
    );
    expect((await gm.view()).members).toEqual([]);
  });

  test("fights are in a backup as they were prepared, and a deleted one can be brought back", async () => {
    const gm = new Gm(await DiscordPlay.with(), faces);
    await gm.adds(goblinBlock, 2);
    await gm.adds(houndBlock);
    await gm.changes("rename", { name: "The ford" });
    await gm.starts({});
    await gm.wounds("Goblin 1", "-4");
    const file = JSON.parse(JSON.stringify(await gm.play.popup("exportFile", { format: "backup" })));
    await gm.play.popup("importFile", { file, apply: true });
    expect((await gm.points())[0]).toBe("Goblin 1: 9");

    const other = new Gm(new Play(), faces);
    expect(await other.play.popup("importFile", { file, apply: true })).toContainEqual({
      summary: "Add fights",
      detail: "The ford",
    });
    const { id } = (await other.view()).fight;
    await other.ask("deleteFight", { fight: id });
    expect(Object.keys(other.play.local).filter((key) => key.startsWith("blocks:"))).toEqual([]);
    await other.ask("undo", { id: (await other.deckView()).undo.id });
    other.play.restartWorker();
    expect(await other.points()).toEqual(["Goblin 1: 13", "Goblin 2: 13", "Ember Hound: 60"]);
    expect(Object.values(await other.ask("statBlocks", { fight: id }))).toEqual([goblinBlock, houndBlock]);
    expect((await other.deckView((await other.member("Ember Hound")).who)).effectNames).toContain("Sickened");
  });

  test("a goblin on a page and a goblin in a fight share nothing", async () => {
    const gm = new Gm(new Play(), faces);
    await gm.adds(goblinBlock);
    await gm.gives("Goblin", "Poisoned");
    expect(await gm.play.dice(roll("1d20+4", { character: "Goblin", monster: true }))).toBe("1d20+4");
    await gm.plays("Goblin", "Stealth");
    expect((await gm.play.next()).dice.join()).toMatch(/^2d20kl1/);
  });
});

describe("saves for many", () => {
  async function withGmChannel() {
    const gm = new Gm(await DiscordPlay.with({ gmAddress: webhookAddress(12) }), faces);
    await gm.adds(goblinBlock, 3);
    await gm.adds(wyrmBlock);
    await gm.adds(houndBlock, 4);
    await gm.starts({});
    return gm;
  }
  const fireball = { save: "Dexterity", difficulty: 15, damage: "27 fire" };

  test("each rolls with its own bonus and conditions, and one card for the GM lists who failed", async () => {
    const gm = await withGmChannel();
    await gm.gives("Goblin 2", "Restrained");
    await gm.gives("Goblin 3", "Paralyzed");
    const { rows } = await gm.saves(
      ["Goblin 1", "Goblin 2", "Goblin 3", "Cinder Wyrm"],
      { ...fireball, isMagic: true },
      13,
      19,
      12,
      20,
      2,
      12,
    );
    expect(rows.map(({ total, degree }) => `${total} ${degree}`)).toEqual([
      "15 success",
      "14 failure",
      "22 failure",
      "15 success",
    ]);
    const { messages } = gm.play.discord;
    expect(messages).toHaveLength(2);
    expect(new Set(messages.map(({ channel }) => channel)).size).toBe(1);
    expect(
      messages[1].embeds[0].fields.map(({ name, value }) => `${name}: ${value.replaceAll("\\", "")}`),
    ).toEqual([
      "Failed: Goblin 2 (14) · Goblin 3 (22)",
      "Saved: Goblin 1 (15) · Cinder Wyrm (15)",
      "Damage: 27 fire",
    ]);
  });

  test("the damage is applied once, and undoing gives back just that", async () => {
    const gm = await withGmChannel();
    const { id, rows } = await gm.saves(["Goblin 1", "Cinder Wyrm"], fireball);
    expect((await gm.points()).slice(0, 4)).toEqual([
      "Goblin 1: 13",
      "Goblin 2: 13",
      "Goblin 3: 13",
      "Cinder Wyrm: 93",
    ]);
    const apply = () => gm.applies({ id, rows }, { "Goblin#1": 27, "Cinder Wyrm#1": 13 });
    await apply();
    await expect(apply()).rejects.toThrow("applied already");
    await gm.wounds("Cinder Wyrm", "-5");
    expect((await gm.points()).slice(0, 4)).toEqual([
      "Goblin 1: 0",
      "Goblin 2: 13",
      "Goblin 3: 13",
      "Cinder Wyrm: 75",
    ]);
    await gm.changes("unapply");
    await gm.changes("unapply");
    expect((await gm.points()).slice(0, 4)).toEqual([
      "Goblin 1: 13",
      "Goblin 2: 13",
      "Goblin 3: 13",
      "Cinder Wyrm: 88",
    ]);
  });

  test("Pathfinder 2e has four degrees, and a save that a creature lacks is refused by name", async () => {
    const gm = await withGmChannel();
    const hounds = [1, 2, 3, 4].map((copy) => `Ember Hound ${copy}`);
    await gm.gives(hounds[1], "Frightened");
    const { rows } = await gm.saves(
      hounds,
      { save: "Reflex", difficulty: 22, outcome: "basic" },
      1,
      9,
      9,
      19,
    );
    expect(rows.map(({ total, degree }) => `${total} ${degree}`)).toEqual([
      "14 criticalFailure",
      "21 failure",
      "22 success",
      "32 criticalSuccess",
    ]);
    await expect(gm.saves([hounds[0], "Goblin 1"], fireball)).rejects.toThrow(
      "the Dexterity save of Ember Hound 1",
    );
  });
});

describe("with no tracker", () => {
  async function inDiscord(choices) {
    const gm = new Gm(await DiscordPlay.with(), faces);
    await gm.adds(goblinBlock, 2);
    await gm.changes("players", {
      players: [
        { name: "Mira", initiative: 12 },
        { name: "@everyone", initiative: 3 },
      ],
    });
    await gm.starts(choices, 18, 10);
    return gm;
  }
  async function passes(gm, count) {
    const turns = [];
    for (let left = Math.abs(count); left > 0; left--) {
      await gm.does("passTurn", { by: Math.sign(count) });
      const { round, now } = (await gm.view()).turn;
      turns.push(`${round} ${now}`);
    }
    return turns;
  }
  const said = ({ play }) =>
    play.discord.messages.map(({ embeds: [{ title, fields }] }) =>
      [title, ...fields.map(({ value }) => value)].join(" ").replaceAll("\\", ""),
    );

  test("the deck keeps the order, passes over the dead, and says nothing in a channel that has no secrets", async () => {
    const gm = await inDiscord({});
    expect(await passes(gm, 5)).toEqual(["1 Goblin 1", "1 Mira", "1 Goblin 2", "1 @everyone", "2 Goblin 1"]);
    await gm.wounds("Goblin 2", "0");
    expect(await passes(gm, 2)).toEqual(["2 Mira", "2 @everyone"]);
    expect(await passes(gm, -2)).toEqual(["2 Mira", "2 Goblin 1"]);
    await gm.changesOne("Goblin 1", "remove");
    expect(await passes(gm, 1)).toEqual(["2 Mira"]);
    expect([said(gm), await gm.queue()]).toEqual([[], []]);
  });

  test("it announces the order and the turns, with the creatures' names only if the GM says so", async () => {
    const gm = await inDiscord({ announcesTurns: true });
    await gm.does("announceOrder");
    await passes(gm, 1);
    await gm.changes("choose", { choices: { showsNames: true } });
    await passes(gm, 1);
    expect(said(gm)).toEqual([
      expect.stringMatching(/^Turn order Foe 1 \(20\) · Mira \(12\) · Foe 2 \(12\) · @/),
      "Round 1 Foe 1 Mira",
      "Round 1 Mira Goblin 2",
    ]);
  });

  test("durations count down, a creature's and the user's own character's", async () => {
    const gm = await inDiscord({});
    const mira = { character: "Mira", sheetId: "1" };
    const miras = async () =>
      (await gm.play.ask("sheet", "sheetView", { ...mira, page: "sheet001", host: "", ids: [] }, 1)).character
        .effects;
    await miras();
    await passes(gm, 2);
    await gm.play.ask("sheet", "setEffect", { ...mira, name: "Bless", on: true }, 1);
    await gm.gives("Goblin 1", "Stunned", { rounds: 2 });
    await passes(gm, 7);
    expect([(await gm.member("Goblin 1")).effects, (await miras())[0].left]).toEqual([["Stunned (1)"], 9]);
    await passes(gm, 1);
    expect([(await gm.member("Goblin 1")).effects, (await miras())[0].left]).toEqual([[], 8]);
  });

  test("for MapTool, the GM's card and the announcement are texts to paste", async () => {
    const gm = new Gm(new Play(), faces);
    await gm.play.popup("addCampaign", { tabletop: "maptool", game: "own", name: "MapTool" });
    await gm.adds(goblinBlock);
    await gm.starts({}, 9);
    await gm.does("announceOrder");
    expect((await gm.play.popup()).queue.map(({ toCopy }) => toCopy)).toEqual([
      "/gm <b>Initiative</b><br>Order: Goblin: 11 (9 + 2)",
      "/say <b>Turn order</b><br>Order: Foe 1 (11)",
    ]);
  });
});
