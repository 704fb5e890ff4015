// What the user has made outlasts a level, a rune, a restore and a full store.
import { describe, expect, test } from "vitest";
import { asText, goblin } from "../../practice/bestiary/creatures.js";
import { limits } from "../../src/base/limits";
import { randomId } from "../../src/base/text";
import { identityOf } from "../../src/creatures/lookup";
import { uncorrectedRows } from "../../src/deck/rows";
import { strayEdits } from "../../src/deck/stray-edits";
import { pastedBlocks } from "../../src/reading/stat-blocks/pasted";
import { pathbuilder } from "../support/character-files.js";
import { DeckPlay } from "../support/deck-play.js";
import { correction, damageOf, deadlyOf, renee, rowLike, wizard } from "../support/edits.js";
import { roll } from "../support/fake-browser.js";

class LibraryPlay extends DeckPlay {
  game = undefined;
  sheet = (who = renee) => this.deck("wholeSheet", who);
  edits = (own, who = renee) => this.deck("changeOwn", { ...who, own });
  backup = () => this.popup("exportFile", { format: "backup" });
  restores = (file) => this.popup("importFile", { file, apply: true });
  undoes = async () => this.popup("undo", { id: (await this.popup()).undo.at(-1).id });

  async newFights(count) {
    for (let made = 0; made < count; made++) await this.deck("newFight", { id: randomId() });
    return this.fights;
  }
}

async function editedWizard() {
  const play = new LibraryPlay();
  await play.imports(wizard(6));
  const sheet = await play.sheet();
  await play.edits({
    corrections: [correction(sheet, "Fireball", "6d6 fire"), correction(sheet, "Dagger", "1d4+9")],
    marks: [{ weapon: "Dagger", deadly: 8 }],
    favourites: ["Attacks dagger"],
  });
  return play;
}

describe("edits", () => {
  test("follow the spell to a new level, and the weapon to a new rune", async () => {
    const play = await editedWizard();
    await play.imports(wizard(7, "+1 Striking"));
    const sheet = await play.sheet();
    expect([damageOf(sheet, "Fireball"), damageOf(sheet, "Dagger"), deadlyOf(sheet)]).toEqual([
      "6d6",
      "1d4+9",
      8,
    ]);
    expect(sheet.own.favourites).toEqual([rowLike(sheet, "Dagger").key]);
    expect(
      rowLike(sheet, "Fireball")
        .choices("4th")
        .map(({ caption }) => caption),
    ).not.toContain("Damage");
  });

  test("follow the right one of two daggers, in whatever order they come", async () => {
    const play = new LibraryPlay();
    const weapon = (display) => ({
      name: "Dagger",
      display,
      die: "d4",
      attack: 12,
      damageBonus: 1,
      damageType: "P",
    });
    await play.imports(pathbuilder({ weapons: ["Dagger", "Silver Dagger"].map(weapon) }));
    await play.edits({ corrections: [correction(await play.sheet(), "Silver Dagger", "1d4+9")] });
    await play.imports(pathbuilder({ weapons: ["+1 Silver Dagger", "+1 Dagger"].map(weapon) }));
    const sheet = await play.sheet();
    expect(["+1 Silver Dagger", "+1 Dagger"].map((name) => damageOf(sheet, name))).toEqual([
      "1d4+9",
      "1d4+1",
    ]);
  });

  test("follow a site's weapon that gains a bonus", async () => {
    const play = new LibraryPlay();
    const who = { character: "Mira", sheetId: "1", site: "dmv" };
    const holds = (name) => {
      const printed = [roll("1d8+3", { kind: "damage", name, character: "" })];
      return play.sees(who, undefined, {
        whole: ["attacks"],
        entries: [{ kind: "attack", part: "attacks", name, printed }],
      });
    };
    await holds("Longsword");
    await play.edits({ corrections: [correction(await play.sheet(who), "Longsword", "1d10+3")] }, who);
    await holds("Longsword, +1");
    expect(damageOf(await play.sheet(who), "+1")).toBe("1d10+3");
  });

  test("that cannot follow are listed, and count again when their roll is back", async () => {
    const play = await editedWizard();
    await play.imports(pathbuilder({ class: "Wizard", weapons: [] }));
    const sheet = await play.sheet();
    expect(strayEdits(sheet.own, uncorrectedRows(sheet)).map(({ text }) => text)).toEqual([
      "Fireball: damage at 3rd level 6d6 fire",
      "Dagger: damage 1d4+9",
      "Dagger: deadly d8",
      "Dagger: favourite",
    ]);
    await play.imports(wizard(6));
    expect(damageOf(await play.sheet(), "Fireball")).toBe("6d6");
  });

  test("that were stored under a caption are read from the storage and from a backup", async () => {
    const old = await editedWizard();
    const corrections = [
      { row: "Spells fireball", dice: "Damage", was: "", formula: "6d6 fire" },
      { row: "Spells fireball", dice: "Damage at 4th", was: "", formula: "8d6 fire" },
    ];
    const file = await old.backup();
    old.local.sheets[0].own = file.sheets[0].own = { corrections };
    const restored = new LibraryPlay();
    await restored.restores({ ...file, version: 3 });
    for (const play of [new LibraryPlay({ ...old.local, format: 3 }), restored]) {
      await play.imports(wizard(7));
      const sheet = await play.sheet();
      const higher = rowLike(sheet, "Fireball").choices("4th")[1].play.rolls[0].dice;
      expect([damageOf(sheet, "Fireball"), higher.count]).toEqual(["6d6", 8]);
    }
  });
});

describe("a restore", () => {
  test("keeps what was made since, names what it replaces, and can be undone without touching later work", async () => {
    const play = await editedWizard();
    await play.edits({ rolls: [{ id: "a", text: "Luck +1" }] });
    const file = await play.backup();
    expect(await play.popup("importFile", { file, apply: false })).toEqual([]);
    await play.imports(wizard(7, "+1"));
    const newer = [
      { id: "a", text: "Luck +5" },
      { id: "b", text: "Wits +2" },
    ];
    await play.edits({ rolls: newer });
    await play.popup("changeSettings", { audience: "gm" });

    expect(await play.restores(file)).toEqual(
      expect.arrayContaining([
        { summary: "Replace these edits of Renée", detail: "Luck +5 → Luck +1" },
        {
          summary: "Replace the sheet of Renée with the backup's",
          detail: "Gnome Wizard 7 → Gnome Wizard 6",
        },
        { summary: "Replace these settings", detail: "Who sees rolls: GM only → everyone" },
      ]),
    );
    const { own } = await play.sheet();
    expect([own.rolls.map(({ text }) => text), own.corrections.length]).toEqual([["Luck +1", "Wits +2"], 2]);

    const later = { id: "c", text: "Grit +3" };
    await play.edits({ rolls: [...own.rolls, later] });
    await play.undoes();
    const sheet = await play.sheet();
    expect([sheet.own.rolls, sheet.file.summary, deadlyOf(sheet), play.local.settings.audience]).toEqual([
      [...newer, later],
      "Gnome Wizard 7",
      8,
      "gm",
    ]);
  });

  test("that is undone on a new machine leaves nothing", async () => {
    const old = await editedWizard();
    await old.newFights(1);
    await old.roll(roll());
    const play = new LibraryPlay();
    const empty = await play.backup();
    await play.restores(await old.backup());
    await play.undoes();
    expect([await play.backup(), Object.keys(play.local).filter((key) => key.startsWith("blocks:"))]).toEqual(
      [empty, []],
    );
  });

  test("brings a boss's own hit points, which also outlast the end of a fight, and a MapTool campaign", async () => {
    const old = new LibraryPlay();
    await old.popup("addCampaign", { tabletop: "maptool", game: "keep", name: "Keep", connection: null });
    const [block] = pastedBlocks(asText(goblin));
    const fight = randomId();
    await old.deck("addToFight", { id: fight, creatures: [{ name: "Goblin", count: 3, block }] });
    const changes = (change) => old.deck("changeFight", { id: randomId(), fight, change });
    await old.deck("changeHealth", { ...identityOf(old.fights[0].members[1]), id: randomId(), typed: "200" });
    await old.deck("rollInitiative", { id: randomId(), fight, tokens: {} });
    await old.deck("changeHealth", { ...identityOf(old.fights[0].members[1]), id: randomId(), typed: "-50" });
    const play = new LibraryPlay();
    await play.restores(await old.backup());
    await changes({ type: "end" });
    for (const { fights } of [old, play])
      expect(fights[0].members.map(({ health }) => health.current)).toEqual([13, 200, 13]);
    await play.click();
    expect((await play.popup()).queue[0].toCopy).toMatch(/^\/roll 1d20\+2/);
  });

  test("imports the fights that fit, and everything else", async () => {
    const old = new LibraryPlay();
    await old.newFights(limits.fights);
    await old.popup("saveMacro", { macro: { name: "Hi", lines: "Hello" } });
    const play = new LibraryPlay();
    const [own] = await play.newFights(1);
    expect(await play.restores(await old.backup())).toContainEqual({
      summary: "Leave out these fights",
      detail: "New fight: That would make more than 50 fights.",
    });
    expect([play.fights.length, play.fights[0].id, play.local.macros.length]).toEqual([50, own.id, 1]);
  });
});

describe("an undo", () => {
  test("respects the limit on fights, and still works once there is room", async () => {
    const play = new LibraryPlay();
    const [first, second] = await play.newFights(limits.fights);
    await play.deck("deleteFight", { fight: first.id });
    const [{ id }] = (await play.popup()).undo;
    await play.newFights(1);
    await expect(play.undoes()).rejects.toThrow("more than 50 fights");
    await play.deck("deleteFight", { fight: second.id });
    await play.popup("undo", { id });
    expect(play.fights.map((fight) => fight.id)).toContain(first.id);
  });

  test("brings back the edits of a character who was forgotten and has been imported again", async () => {
    const play = await editedWizard();
    await play.deck("forgetCharacter", renee);
    await play.imports(wizard(6));
    await play.undoes();
    expect(damageOf(await play.sheet(), "Fireball")).toBe("6d6");
  });
});

test("after 200 characters have rolled, a new druid and her wolf stay, and so do the last played and the edited", async () => {
  const play = new LibraryPlay();
  const hero = (number) => ({ character: `Hero ${number}`, sheetId: `${number}`, site: "dmv" });
  const entries = ["Lore", "More lore"].map((name) => ({
    kind: "feature",
    part: "features",
    name,
    text: "x".repeat(10_000),
  }));
  for (let number = 0; number < limits.characters; number++) {
    await play.sees(hero(number), undefined, { entries });
    await play.click(roll("1d20", hero(number)));
    await play.deliver();
    if (number === 0) await play.edits({ rolls: [{ id: "a", text: "Luck +1" }] }, hero(0));
  }
  const druid = { character: "Druid", sheetId: "d", site: "dmv" };
  const wolf = { character: "Wolf", owner: { character: "Druid", sheetId: "d" }, site: "dmv" };
  for (const who of [druid, wolf]) await play.sees(who, undefined, { entries });

  const names = play.local.creatures.map(({ name }) => name);
  expect([0, 1, 2, 3].map((number) => names.includes(`Hero ${number}`))).toEqual([true, false, false, true]);
  for (const who of [druid, wolf, hero(199), hero(150)])
    expect((await play.sheet(who)).entries).toHaveLength(2);
  expect([names.length, (await play.sheet(hero(0))).own.rolls.length]).toEqual([limits.characters, 1]);
});
