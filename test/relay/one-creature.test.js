// @vitest-environment happy-dom
// A player and a monster follow the same rules for hit points, concentration and what they spend.
import { afterEach, describe, expect, test } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { webhookAddress } from "../../practice/discord/site.js";
import { spellField, slotsField } from "../../src/actions/fields";
import { card } from "../../src/actions/rolls";
import { randomId } from "../../src/base/text";
import { pastedBlocks } from "../../src/reading/stat-blocks/pasted";
import sample from "../samples/storage-format-3-fight.json";
import { DeckPlay, pageOf } from "../support/deck-play.js";
import { DiscordPlay } from "../support/discord-play.js";
import { roll } from "../support/fake-browser.js";
import { Gm, goblinBlock, wyrmBlock } from "../support/gm-play.js";
import { blockText } from "../support/monsters.js";
import { Play } from "../support/play.js";
import { goTo } from "../support/replay.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";
import { onBoth, Roll20Play } from "../support/token-play.js";
import { link, loadedDie } from "../support/stand-ins.js";

const faces = loadedDie();

let table;
afterEach(() => {
  table?.stop();
  table = undefined;
  faces.length = 0;
});

async function gmWith(block, play = new Play()) {
  const gm = new Gm(play, faces);
  await gm.adds(block);
  return gm;
}

describe("a monster", () => {
  test("that has cast Hex owes a save for its wound, with its own bonus", async () => {
    const gm = await gmWith(wyrmBlock);
    await gm.gives("Cinder Wyrm", "Hex");
    await gm.wounds("Cinder Wyrm", "-30");
    expect(await gm.troubles()).toEqual([
      "Cinder Wyrm: 30 damage. Concentration needs a Constitution save, DC 15.",
    ]);
    await gm.answers("Cinder Wyrm", "Roll the save");
    expect(await gm.play.next(2)).toMatchObject({
      type: "whisper",
      dice: [expect.stringMatching(/^1d20\+[1-9]/)],
    });
    await gm.answers("Cinder Wyrm", "End Hex");
    expect((await gm.member("Cinder Wyrm")).effects).toEqual([]);
  });

  test.each([false, true])(
    "keeps its maximum through a slip of the keys (running: %s)",
    async (isRunning) => {
      const gm = await gmWith(goblinBlock, await DiscordPlay.with());
      if (isRunning) await gm.starts({});
      for (const typed of ["130", "13", "-3", "+20"]) await gm.wounds("Goblin", typed).catch(() => {});
      expect((await gm.member("Goblin")).member.health).toEqual({ current: 13, max: 13 });
      await gm.wounds("Goblin", "20/30");
      expect((await gm.member("Goblin")).member.health).toEqual({ current: 20, max: 30 });
    },
  );

  test.each([
    ["-12 slashing", 78, "It takes 12 if this holds"],
    ["-12 silver slashing", 63, "takes 17"],
    ["-8 cold iron", 67, "takes 13"],
  ])("takes %s by its weapon's material", async (typed, left, said) => {
    const health = "; Weaknesses cold iron 5, silver 5; Resistances physical 10 (except silver or cold iron)";
    const gm = await gmWith(pastedBlocks(blockText("PF2", { health }))[0]);
    expect(await gm.wounds("Iron Warden", typed)).toContain(said);
    expect(await gm.points()).toEqual([`Iron Warden: ${left}`]);
  });

  test("is not killed by a correction, and one that is added again gets the correction", async () => {
    const blockWith = (points) => pastedBlocks(blockText("PF2").replace("HP 80", `HP ${points}`))[0];
    const gm = await gmWith(blockWith(80));
    await gm.wounds("Iron Warden", "-70");
    const { block } = (await gm.member("Iron Warden")).member;
    await expect(gm.does("correctStatBlock", { block, corrected: blockWith(8) })).rejects.toThrow(
      "has taken 70",
    );
    await gm.does("correctStatBlock", { block, corrected: blockWith(90) });
    await gm.adds(blockWith(80));
    expect(await gm.points()).toEqual(["Iron Warden 1: 20", "Iron Warden 2: 90"]);
  });

  test("is all that its wound writes", async () => {
    const gm = await gmWith(goblinBlock);
    await gm.adds(wyrmBlock, 20);
    gm.play.traffic.length = 0;
    await gm.wounds("Goblin", "-1");
    expect(gm.play.traffic).toEqual([expect.stringMatching(/name:Goblin$/)]);
  });
});

describe("the GM", () => {
  test("sees the saves as they were applied", async () => {
    const gm = await gmWith(wyrmBlock, await DiscordPlay.with({ gmAddress: webhookAddress(12) }));
    const { id } = await gm.saves(["Cinder Wyrm"], { save: "Dexterity", difficulty: 30, damage: "20 fire" });
    await gm.changes("apply", {
      saves: id,
      rulings: { "Cinder Wyrm#1": { degree: "success", ticked: [], damage: 10 } },
    });
    expect((await gm.view()).fight.saves.rows).toMatchObject([{ degree: "success", ticked: [] }]);
  });

  test("takes back a creature's concentration save with the damage that called for it", async () => {
    const gm = await gmWith(wyrmBlock, await DiscordPlay.with({ gmAddress: webhookAddress(12) }));
    await gm.gives("Cinder Wyrm", "Hex");
    const { id } = await gm.saves(["Cinder Wyrm"], { save: "Dexterity", difficulty: 30, damage: "20 cold" });
    await gm.changes("apply", {
      saves: id,
      rulings: { "Cinder Wyrm#1": { degree: "failure", ticked: [], damage: 20 } },
    });
    expect(await gm.troubles()).toEqual([expect.stringMatching(/DC 10/)]);
    await gm.changes("unapply", { saves: id });
    expect(await gm.troubles()).toEqual([]);
  });

  test("adds to the running fight after a look at another, and is asked for the players' initiatives anew", async () => {
    const gm = await gmWith(goblinBlock, await DiscordPlay.with());
    const { fight: other } = await gm.view();
    await gm.ask("newFight", { id: randomId() });
    await gm.adds(wyrmBlock);
    await gm.changes("players", { players: [{ name: "Mira", initiative: 12 }] });
    await gm.starts({});
    await gm.ask("chooseFight", { fight: other.id });
    expect(await gm.adds(goblinBlock)).toBe("“New fight” now has Cinder Wyrm, Goblin.");
    await gm.changes("end");
    await gm.starts({});
    await expect(gm.does("passTurn", { by: 1 })).rejects.toThrow("Type the initiative of Mira first.");
  });
});

describe.each(onBoth)("a player in %s", (_name, Table) => {
  const unmarked = async () =>
    (await table.sheet("sheetView", { page: "sheet001", host: "", ids: [] })).unmarked;

  test("takes a wound from the token, with its save, and marking it on the sheet does not count it twice", async () => {
    table = await Table.with(link);
    await table.tick();
    await table.turnOn("Hex");
    table.master.hurt(table.ids.mira, 5);
    await table.wait();
    const save = "5 damage. Concentration needs a Constitution save, DC 10. | Roll the save | End Hex";
    expect([(await table.view()).health.current, await table.prompts(), await unmarked()]).toEqual([
      22,
      [save],
      "22 hit points",
    ]);
    await table.shows({ current: 27, max: 27, temp: 0, page: "reloaded" });
    await table.shows({ current: 22, max: 27, temp: 0, page: "reloaded" });
    await table.wait();
    expect([table.points, await table.prompts(), await unmarked()]).toEqual([22, [save], undefined]);
  });

  test.each([
    ["Take the sheet's", 24],
    ["Keep Dicewire's", 22],
  ])("is asked where the sheet has changed too, and may %s", async (answer, points) => {
    table = await Table.with(link);
    await table.tick();
    await new Gm(table).ask("changeHealth", { ...(await table.view()).who, id: randomId(), typed: "-5" });
    await table.shows({ current: 24, max: 27, temp: 0 });
    await table.wait();
    expect(table.points).toBe(22);
    await table.answer(answer);
    expect([table.points, await table.prompts()]).toEqual([points, []]);
  });
});

describe("a caster", () => {
  const who = { character: "Mira", sheetId: "1" };
  const smiteRow = (level) => {
    const printed = [
      roll(`${level + 1}d8`, {
        kind: "damage",
        name: "Divine Smite",
        feature: "Divine Smite",
        source: "spell",
        character: "",
      }),
    ];
    return {
      kind: "spell",
      name: "Divine Smite",
      printed,
      spell: { level, takesSlot: true, isListedByLevel: true },
    };
  };
  const spell = (name, level, text = "It works.") => ({
    kind: "spell",
    name,
    text,
    spell: { level, takesSlot: true, attackBonus: 6 },
  });
  const damage = roll("1d8+3").rolls;
  const sword = {
    kind: "attack",
    name: "Sword",
    printed: [roll("1d20+6", { kind: "attack", name: "Sword", source: "melee", damage, character: "" })],
  };

  async function caster(classes, ...entries) {
    const play = new DeckPlay();
    await play.popup("changeSettings", { edition: classes.includes("2024") ? "2024" : "2014" });
    const slots = [1, 2].map((level) => ({ level, left: 3 }));
    await play.sees(who, { classes: classes.replace(" 2024", "") }, { entries, slots });
    await play.deck("addToGame", { ...who, site: "dmv" });
    play.active = async () =>
      (await play.view()).character.effects.flatMap(({ name, on, standing }) =>
        on && !standing ? name : [],
      );
    return play;
  }

  test.each(["Bane", "Shield of Faith"])("who casts %s ends her Bless", async (name) => {
    const play = await caster("Cleric 5", spell("Bless", 1), spell(name, 1), spell("Shield", 1));
    await play.rolls("bless");
    await play.deck("setEffect", { ...who, site: "dmv", name: "Bless", on: true });
    await play.rolls("shield");
    expect(await play.active()).toEqual(["Bless"]);
    await play.rolls(name);
    expect(await play.active()).toEqual([`Concentrating on ${name}`]);
    await play.deck("setEffect", { ...who, site: "dmv", name: `Concentrating on ${name}`, on: false });
    expect(await play.active()).toEqual([]);
  });

  test("pays one slot for all rays of a casting", async () => {
    const text = "Make a ranged spell attack for each ray. On a hit, the target takes 2d6 fire damage.";
    const play = await caster("Wizard 5", spell("Scorching Ray", 2, text));
    expect([await play.rolls("scorching", 9, 9, 9), await play.slotsUsed()]).toEqual([
      expect.stringMatching(/^Scorching Ray: (1d20\+\d,? ?){3}$/),
      { 2: 1 },
    ]);
  });

  test("pays once for a smite that was turned on before the attack", async () => {
    const play = await caster("Paladin 5", sword);
    await play.deck("setEffect", { ...who, site: "dmv", name: "Divine Smite", on: true, amount: "3d8" });
    await play.rolls("sword", 10);
    expect([await play.presses("Damage"), await play.slotsUsed()]).toEqual([
      "Sword damage: 1d8+3, 3d8",
      { 2: 1 },
    ]);
  });

  test("whose Divine Smite is a spell rolls it doubled after a critical hit, for one slot", async () => {
    const play = await caster("Paladin 5 2024", sword, smiteRow(1), smiteRow(2));
    await play.rolls("sword", 20);
    expect([await play.rolls("smite 2"), await play.slotsUsed()]).toEqual([
      expect.stringMatching(/: 6d8$/),
      { 2: 1 },
    ]);
  });

  test("marks a slot with the site's own button, which then posts nothing", async () => {
    const play = await caster("Wizard 5", spell("Shatter", 2));
    await play.rolls("shatter");
    const action = { ...card("Mira", "Shatter", "", [spellField("2nd level"), slotsField("2")]), ...who };
    const clicks = () => play.ask("sheet", "submit", { id: randomId(), action, hidden: false }, 1);
    expect([await clicks(), await play.chat()]).toEqual([expect.stringContaining("posted nothing"), []]);
    expect([await clicks(), await play.chat()]).toEqual([undefined, ["Shatter"]]);
  });

  test.skipIf(noSavedPages)("on the Vault can use a level of slots that has no spell", async () => {
    goTo("/pages/dnd/5e/characters/1");
    const html = savedText("dmv/dmv-2026/caster-frame-spells-expanded.html")
      .replace('<th class="p-5">3rd</th>', '$&<th class="p-5">5th</th>')
      .replace(/(Caster Levels[^]*?(?:<td class="p-10">\d+<\/td>){4})/, '$1<td class="p-10">1</td>');
    const play = new DeckPlay();
    await play.opens(pageOf(dmv, html));
    expect([await play.rolls("fireball 5"), await play.slotsUsed()]).toEqual([
      expect.stringContaining("10d6"),
      { 5: 1 },
    ]);
  });
});

test("a fight that storage format 3 holds in mid-round goes on with its wounds, rows and markers", async () => {
  table = await Roll20Play.with(link, { isGm: true }, (play) => {
    Object.assign(play, { local: structuredClone(sample.local), now: sample.now });
    Object.assign(play.database.data, structuredClone(sample.table));
  });
  const gm = new Gm(table, faces);
  const { tokens } = table.database.data;
  await gm.settle();
  expect([(await table.popup()).damaged, table.database.writes, await gm.troubles()]).toEqual([[], [], []]);
  expect(await gm.points()).toEqual([
    "Goblin 1: 9",
    "Goblin (2): 13",
    "Goblin C: 0",
    "Goblin 4: 13",
    "Cinder Wyrm: 150",
  ]);
  expect((await gm.view()).turn).toEqual({ round: 1, now: "Mira Thornwood" });
  expect(await table.view()).toMatchObject({
    health: { current: 20 },
    counters: [{ level: 3, used: 1 }],
    token: { isTrouble: false },
  });

  await gm.wounds("Goblin 1", "-2");
  await table.turns(5);
  await table.shows({ current: 15, max: 27, temp: 0 });
  await gm.settle();
  expect([tokens["-t-goblin1"].bar1_value, table.points, await table.prompts()]).toEqual([
    "7",
    15,
    [expect.stringMatching(/^5 damage. Conc/)],
  ]);
  expect((await gm.member("Cinder Wyrm")).member.counters).toMatchObject([
    { name: "Cinder Breath", mayRecharge: true },
  ]);
  await gm.changes("end");
  expect([table.database.order.length, tokens["-t-goblin1"].statusmarkers, (await gm.points())[4]]).toEqual([
    2,
    "",
    "Cinder Wyrm: 150",
  ]);
});
