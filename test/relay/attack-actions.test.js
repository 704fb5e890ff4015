// @vitest-environment happy-dom
// A whole attack action: one card for its attacks, and one for the damage of those that hit.
import { describe, expect, test } from "vitest";
import { asText, drake, mage } from "../../practice/bestiary/creatures.js";
import { readMonster } from "../../src/deck/monster";
import { pastedBlocks } from "../../src/reading/stat-blocks/pasted";
import { Box, inBrief, spellEntry, stillClock, weaponEntry } from "../support/box.js";
import { pathbuilder } from "../support/character-files.js";
import { DeckPlay } from "../support/deck-play.js";
import { DiscordPlay } from "../support/discord-play.js";
import { ambushOn } from "../support/ambush.js";
import { Gm, goblinBlock } from "../support/gm-play.js";
import { blockText } from "../support/monsters.js";
import { link, loadedDie } from "../support/stand-ins.js";
import { Roll20Play } from "../support/token-play.js";

stillClock();
const faces = loadedDie();
const who = { character: "Kael", sheetId: "1" };
const modifiers = { Strength: 4, Dexterity: 2, Constitution: 2, Charisma: 3 };

async function hero(classes = "Paladin 5", play = new DeckPlay()) {
  const entries = [
    weaponEntry("Longsword", "+7", "1d8+4"),
    weaponEntry("Dagger", "+6", "1d4+3", { properties: ["finesse"] }),
    spellEntry("Scorching Ray", 2),
    spellEntry("Eldritch Blast", 0),
    spellEntry("Magic Missile", 1),
  ];
  const slots = [4, 2, 2].map((left, index) => ({ level: index + 1, left, most: left }));
  await play.ask("sheet", "noteProfile", { ...who, profile: { classes, modifiers } }, 1);
  await play.ask("sheet", "noteSheet", { ...who, showing: { checks: [], entries, slots } }, 1);
  return play instanceof DeckPlay
    ? new Box(play)
    : new Box(play, (type, body) => new Gm(play).ask(type, body));
}

test.for(["lon2", "lon x2", "longsword ×2", "2x longsword"])(
  "“%s” makes two attacks, each with its own critical hit",
  async (typed) => {
    const box = await hero();
    expect(await box.rolls(typed, 9, 20)).toBe("Longsword ×2: 1d20+7, 1d20+7");
    await box.enter("");
    const card = await box.play.next(5, 1, 2);
    expect(inBrief(card)).toBe("Longsword ×2 damage: 1d8+4, 2d8+4");
    expect(card.element.textContent).toMatch(
      /Longsword 1\s*9 slashing\s*Longsword 2, critical\s*7 slashing\s*Total\s*16/,
    );
    expect(await box.play.result()).toMatchObject({ total: 16, lines: [{ total: 9 }, { total: 7 }] });
    expect(await box.titles("")).toEqual([]);
  },
);

test("Extra Attack is the second option, and a single attack stays the first", async () => {
  expect((await (await hero("Fighter 11")).titles("lon")).slice(0, 2)).toEqual([
    "Longsword attack +7",
    "Longsword ×3 +7 +7 +7",
  ]);
  expect(await (await hero("Wizard 9")).titles("longs")).toEqual(["Longsword attack +7"]);
});

test("damage that is asked for before the attacks have arrived waits for their critical hits", async () => {
  const box = await hero();
  await box.enter("lon2");
  await box.enter("");
  expect((await box.play.drain(20, 3)).map(inBrief)[1]).toBe("Longsword ×2 damage: 2d8+4, 1d8+4");
});

test("a natural 1 is unticked, and “miss” and “hit” say the rest", async () => {
  const box = await hero();
  await box.rolls("lon x4", 1, 12, 13, 14);
  expect([await box.titles(""), await box.titles("hit 14"), await box.titles("hit 5")]).toEqual([
    ["Damage of Longsword 2, Longsword 3, Longsword 4"],
    ["Damage of Longsword 1, Longsword 4"],
    [],
  ]);
  await box.enter("miss 3");
  expect(Object.keys((await box.play.next()).rows)).toEqual([
    "Character",
    "Longsword 2",
    "Longsword 4",
    "Total",
  ]);
});

test("a critical hit that is not ticked doubles no later damage", async () => {
  const box = await hero();
  await box.rolls("lon2", 20, 12);
  await box.rolls("miss 1");
  expect(await box.rolls("longsword damage")).toBe("Longsword damage: 1d8+4");
});

test("a smite goes to the critical hit and takes one slot, and a second can follow the damage", async () => {
  const box = await hero();
  await box.rolls("lon2", 12, 20);
  expect(await box.rolls("smite 2")).toBe("");
  expect(await box.rolls("")).toBe("Longsword ×2 damage: 1d8+4, 2d8+4, 6d8");
  expect(await box.rolls("smite")).toBe("Divine Smite damage: 2d8");
  expect((await box.state()).left).toMatchObject({ "slot 1": 3, "slot 2": 1 });
});

test("Sneak Attack rides on one hit, even if it was ticked before, and Hex on each", async () => {
  const box = await hero("Rogue 5");
  for (const effect of ["sneak", "hex"]) await box.enter(effect);
  await box.rolls("dag x2", 12, 20);
  await box.enter("sneak");
  const formulas = await box.rolls("");
  expect([formulas.match(/[36]d6/g), formulas.match(/\b[12]d6/g)]).toEqual([["6d6"], ["1d6", "2d6"]]);
  expect(await box.titles("sneak")).not.toContainEqual(expect.stringMatching(/^Add/));
});

test("different weapons share a card, a bonus goes on each, and Again repeats them all", async () => {
  const box = await hero();
  expect(await box.rolls("lon x2, dag")).toBe("Longsword, Dagger: 1d20+7, 1d20+7, 1d20+6");
  expect(await box.rolls("0")).toBe("Longsword, Dagger: 1d20+7, 1d20+7, 1d20+6");
  expect(await box.rolls("lon x2 +1 adv")).toBe("Longsword ×2: 2d20kh1+8, 2d20kh1+8");
  await expect(box.enter("lon x31")).rejects.toThrow(/from 1 to 30 attacks/);
});

test("rays, beams and darts are one cast with one slot", async () => {
  const box = await hero("Warlock 11");
  expect(await box.rolls("scorching 3", 5, 20, 1, 9)).toBe("Scorching Ray: 1d20+7, 1d20+7, 1d20+7, 1d20+7");
  expect(await box.rolls("")).toBe("Scorching Ray damage: 2d6, 4d6, 2d6");
  expect(await box.rolls("eld")).toBe("Eldritch Blast: 1d20+7, 1d20+7, 1d20+7");
  expect(await box.rolls("mm 2")).toBe("Magic Missile: 1d4+1, 1d4+1, 1d4+1, 1d4+1");
  expect((await box.state()).left).toMatchObject({ "slot 1": 4, "slot 2": 1, "slot 3": 1 });
});

test("the damage of secret attacks is secret", async () => {
  const box = await hero();
  await box.enter("lon2", { hidden: true });
  await box.enter("");
  expect((await box.play.drain(9, 9)).map(({ type }) => type)).toEqual(["whisper", "whisper"]);
});

test("a discarded cast gives back its slot, and offers no damage", async () => {
  const box = await hero();
  await box.enter("scorching");
  await box.play.popup("discard", { ids: (await box.play.popup()).queue.map(({ id }) => id) });
  expect([(await box.state()).left["slot 2"], await box.titles("")]).toEqual([2, []]);
});

test("Pathfinder's penalty rises, less for an agile weapon, and the player says which hit was critical", async () => {
  const play = new DeckPlay();
  await play.imports(pathbuilder());
  const box = new Box(play);
  expect(await box.rolls("dagger x4", 9, 9, 9, 9)).toBe("Dagger ×4: 1d20+14, 1d20+10, 1d20+6, 1d20+6");
  await box.deck.settled();
  box.deck.attacks.toggleCritical(box.deck.attacks.open.lines[1]);
  await box.enter("hit 1 2");
  expect(Object.keys((await play.next()).rows)).toEqual([
    "Character",
    "Dagger 1",
    "Dagger 2, critical",
    "Total",
  ]);
});

test("on Discord each line has its mark, and the damage its total", async () => {
  const box = await hero("Paladin 5", await DiscordPlay.with());
  await box.enter("lon2");
  await box.play.settled();
  await box.enter("hit 1 2");
  await box.play.settled();
  const [attacks, damage] = box.play.discord.messages.map((message) => JSON.stringify(message));
  expect([attacks, damage]).toEqual([
    expect.stringMatching(/Longsword 1: .*Longsword 2: /),
    expect.stringMatching(/Total: \*\*\d+/),
  ]);
});

describe("a GM", () => {
  async function showing(html) {
    const play = new DeckPlay();
    const gm = new Gm(play, faces);
    await gm.adds(pastedBlocks(asText(html))[0]);
    const box = new Box(play);
    box.deck.show((await gm.view()).members[0].who);
    return box;
  }

  test("rolls Multiattack with two Enters, in secret", async () => {
    const box = await showing(drake);
    await box.enter("multi");
    await box.enter("");
    const cards = await box.play.drain(9, 20, 9);
    expect(cards.map(inBrief)).toEqual([
      "Multiattack: 1d20+7, 1d20+7, 1d20+7",
      "Multiattack damage: 2d10+4, 1d6, 4d6+4, 2d6+4",
    ]);
    expect(cards.map(({ type }) => type)).toEqual(["whisper", "whisper"]);
  });

  test("casts a monster's spells by name, with its own numbers, slots and concentration", async () => {
    const box = await showing(mage);
    await box.enter("fireball 4");
    expect(await box.play.next()).toMatchObject({
      type: "whisper",
      dice: ["9d6"],
      rows: { Save: "DC 14 Dexterity, half on a success" },
    });
    expect([await box.rolls("cure"), await box.titles("fire bolt d"), await box.rolls("fly")]).toEqual([
      "Cure Wounds: 1d8+3",
      ["Fire Bolt damage 2d10"],
      "Casts Fly",
    ]);
    await box.enter("-12");
    expect(await box.state()).toMatchObject({
      left: { "Slots of 1st level": 3, "Slots of 3rd level": 2, "Slots of 4th level": 0 },
      prompts: [expect.stringMatching(/DC 10/)],
    });
  });

  test.each([false, true])(
    "attacks with ticked goblins on one card, which one hidden token keeps secret (%s)",
    async (isHidden) => {
      const table = await ambushOn(
        Roll20Play,
        link,
        (play) => void (isHidden && (play.database.data.tokens["-t-goblin1"].layer = "gmlayer")),
      );
      const gm = new Gm(table, faces);
      await gm.adds(goblinBlock, 3);
      await gm.starts({});
      await gm.changes("open", { isOpen: true });
      const asTable = link.ask;
      const box = new Box(table, (type, body) =>
        /^(poll|board|report)$/.test(type) ? asTable(type, body) : gm.ask(type, body),
      );
      await table.drain();
      await box.deck.settled();
      box.deck.showFight((await gm.view()).fight.id);
      box.deck.fight.setTicks((await gm.view()).members.map(({ key }) => key));
      await box.enter("eel");
      await box.enter("");
      const cards = await table.drain(9, 9, 9);
      table.stop();
      expect(cards.map(({ type, dice }) => `${type} ${dice.length}`)).toEqual(
        isHidden ? ["whisper 3", "whisper 4"] : ["general 3", "general 4"],
      );
    },
  );
});

test("a Multiattack that leaves the weapon open offers each, and a legendary action makes its attack", () => {
  const actions = `Multiattack. It makes three melee attacks or two ranged attacks.
Tail. Melee Weapon Attack: +6 to hit, reach 5 ft., one target. Hit: 7 (1d6 + 4) bludgeoning damage.
Spine. Ranged Weapon Attack: +4 to hit, range 30/60 ft., one target. Hit: 5 (1d6 + 2) piercing damage.
Legendary Actions
It can take 3 legendary actions.
Tail Attack. It makes a tail attack.`;
  const { rows } = readMonster(pastedBlocks(blockText("5e", { actions }))[0]);
  const choicesOf = (wanted) => rows.find(({ name }) => name === wanted).choices();
  expect(choicesOf("Multiattack").map(({ caption }) => caption)).toEqual(["Text", "Tail ×3", "Spine ×2"]);
  expect(choicesOf("Tail Attack")[0]).toMatchObject({
    play: { label: "Tail attack" },
    costs: [{ counter: { name: "Legendary actions" } }],
  });
});
