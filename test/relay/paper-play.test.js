// @vitest-environment happy-dom
// Characters from paper, played in the deck's box.
import { describe, expect, test } from "vitest";
import { fromPaper } from "../../src/characters/paper";
import { Box, stillClock } from "../support/box.js";
import { DeckPlay } from "../support/deck-play.js";
import { paper } from "../support/papers.js";

stillClock();

const keep = (play, changes) =>
  play.popup("importSheets", { sheets: [fromPaper(paper(changes), "Dicewire: 1").sheet] });

async function boxFor(changes) {
  const play = new DeckPlay();
  await keep(play, changes);
  return new Box(play);
}

describe("a sign in a weapon's name", () => {
  const weapons =
    "Longsword +1, Dagger, Dagger +2, +1 Whip, Halberd of Warning, +1, Mace, Mace of Dawn +2, Returning Spear, Glaive - long reach";

  test.for([
    ["Longsword +1", "Longsword +1 attack: 1d20+6"],
    ["lon+1", "Longsword +1 attack: 1d20+6"],
    ["+1 longsword", "Longsword +1 attack: 1d20+6"],
    ["longsword +1 +1", "Longsword +1 attack: 1d20+7"],
    ["longsword +2", "Longsword +1 attack: 1d20+8"],
    ["longsword +1d4", "Longsword +1 attack: 1d20+1d4+6"],
    ["longsword +1 damage", "Longsword +1 damage: 1d8+4"],
    ["dagger", "Dagger attack: 1d20+5"],
    ["dagger +1", "Dagger attack: 1d20+6"],
    ["dagger +2", "Dagger +2 attack: 1d20+7"],
    ["+1 whip +2", "+1 Whip attack: 1d20+8"],
    ["whip +1", "+1 Whip attack: 1d20+6"],
    ["Halberd of Warning, +1", "Halberd of Warning, +1 attack: 1d20+6"],
    ["mace +2", "Mace attack: 1d20+7"],
    ["glaive - long reach", "Glaive - long reach attack: 1d20+5"],
    ["stealth +1", "Stealth check: 1d20+3"],
    // A feature's text has each of these names too.
    ["whip", "+1 Whip attack: 1d20+6"],
    ["spear", "Returning Spear attack: 1d20+5"],
  ])("%s", async ([typed, rolled]) => {
    const box = await boxFor({ weapons, feats: "Whip: it cracks\nSpear: it comes back" });
    expect((await box.rolls(typed)).replace(/cs0cf0/g, "")).toBe(rolled);
  });

  test.for([
    ["longsword +1 x2", ["1d20+6", "1d20+6"]],
    ["dagger, longsword +1", ["1d20+5", "1d20+6"]],
    ["longsword +1, +1 whip", ["1d20+6", "1d20+6"]],
    ["dagger, +1 whip", ["1d20+5", "1d20+6"]],
    ["dagger +2, dagger", ["1d20+7", "1d20+5"]],
    ["dagger, dagger +2", ["1d20+5", "1d20+7"]],
    ["lon, longsword", ["1d20+6", "1d20+6"]],
    ["spear, returning", ["1d20+5"]],
    ["Halberd of Warning, +1, dagger +2", ["1d20+6", "1d20+7"]],
    ["longsword +1, dagger +1", ["1d20+7", "1d20+6"]],
  ])("%s", async ([typed, dice]) =>
    expect((await (await boxFor({ weapons })).rolls(typed)).match(/1d20\+\d+/g)).toEqual(dice),
  );
});

describe("what a cast spends", () => {
  test.for([
    [{ classes: "Warlock 5", feats: "Armor of Shadows" }, "Mage Armor", {}],
    [{ classes: "Warlock 5" }, "Mage Armor", { "slot 3": 1 }],
    [{ classes: "Warlock 5", feats: "Invocations: Mask of Many Faces" }, "Disguise Self", {}],
    [{ classes: "Wizard 18" }, "Shield (at will)", {}],
    [{ classes: "Monk 5 Way of Shadow" }, "Darkness", { Ki: 3 }],
    [{ classes: "Monk 5 Warrior of Shadow", edition: "2024" }, "Darkness", { "Focus Points": 4 }],
    [{ classes: "Monk 5 Shadow" }, "Silence", { Ki: 3 }],
    [{ classes: "Monk 5", species: "Drow", feats: "Shadow Touched" }, "Darkness", { Darkness: 0 }],
    [{ classes: "Monk 11 Four Elements" }, "Fireball", { Ki: 7 }],
    [{ species: "Tiefling" }, "Hellish Rebuke", { "Hellish Rebuke": 0 }],
    [{ feats: "Magic Initiate" }, "Bless (1/day)", { Bless: 0 }],
    [{ classes: "Wizard 5" }, "Bless (1/day)", { Bless: 0 }],
    [{ classes: "Warlock 2", feats: "Fey Touched" }, "Misty Step", { "Misty Step": 0 }],
    [{ classes: "Warlock 11" }, "Circle of Death", { "Circle of Death": 0 }],
    [{ classes: "Wizard 3", species: "Tiefling" }, "Hellish Rebuke", { "Hellish Rebuke": 0 }],
    [{ classes: "Warlock 3", species: "Tiefling" }, "Hellish Rebuke", { "slot 2": 1 }],
    [{ classes: "Druid 3", species: "Drow" }, "Faerie Fire", { "slot 1": 3 }],
    [{ classes: "Wizard 5", feats: "Fey Touched" }, "Misty Step", { "slot 2": 2 }],
  ])("%j casts %s", async ([changes, spells, expected]) => {
    const box = await boxFor({ ...changes, spells });
    const before = (await box.state()).left;
    await box.rolls(`cast ${spells.replace(/ \(.*/, "")}`);
    const after = Object.entries((await box.state()).left);
    expect(Object.fromEntries(after.filter(([name, left]) => left !== before[name]))).toEqual(expected);
  });

  test("a tiefling's rebuke is of 2nd level in 2014", async () =>
    expect(
      await (await boxFor({ species: "Tiefling", spells: "Hellish Rebuke" })).rolls("hellish"),
    ).toContain("3d10"));

  // Intelligence is 13, Wisdom 10 and Charisma 18.
  test.for([
    [{ classes: "Wizard 3", species: "Tiefling" }, "Hellish Rebuke", "3d10 · DC 14"],
    [{ species: "Tiefling" }, "Hellish Rebuke", "3d10 · DC 14"],
    [{ classes: "Monk 5", species: "Drow" }, "Faerie Fire", "DC 15"],
    [{ classes: "Druid 3", species: "Drow" }, "Faerie Fire", "DC 10"],
    [{ classes: "Monk 5 Four Elements" }, "Burning Hands", "3d6 · DC 11"],
  ])("%j has the numbers of what grants %s", async ([changes, spells, numbers]) => {
    const [title] = await (await boxFor({ ...changes, spells })).titles(spells);
    expect(title).toContain(numbers);
  });

  test.for([
    ["2014", "1d4+4"],
    ["2024", "8+4"],
  ])("Fiendish Vigor under the rules of %s", async ([edition, amount]) => {
    const box = await boxFor({
      classes: "Warlock 2",
      edition,
      feats: "Fiendish Vigor",
      spells: "False Life",
    });
    await box.enter("false life");
    expect(await box.play.chat()).toEqual([`False Life: ${amount}`]);
  });

  test("a warlock with no slot left still casts at the pact's level", async () => {
    const box = await boxFor({ classes: "Warlock 5", spells: "Shatter" });
    const casts = [await box.rolls("shatter"), await box.rolls("shatter"), await box.rolls("shatter")];
    expect(casts.map((cast) => /\dd8/.exec(cast)[0])).toEqual(["4d8", "4d8", "4d8"]);
  });

  test("short rests give a multiclassed warlock the pact's slots, and never the others", async () => {
    const box = await boxFor({ classes: "Warlock 1/Sorcerer 3", spells: "Shield" });
    const steps = [
      ["slot 1 -5", 0],
      ["short rest", 1],
      ["short rest", 1],
      ["shield", 0],
      ["short rest", 1],
      ["slot 1 +3", 4],
      ["shield", 3],
      ["short rest", 4],
      ["short rest", 4],
      ["long rest", 5],
      ["shield", 4],
      ["short rest", 5],
    ];
    const seen = [];
    for (const [typed] of steps) {
      await box.rolls(typed);
      seen.push([typed, (await box.state()).left["slot 1"]]);
    }
    expect(seen).toEqual(steps);
    expect(await box.play.slotsUsed()).toBeUndefined();
  });

  test("a level raises no slot that a short rest has left spent", async () => {
    const box = await boxFor({ classes: "Warlock 2/Sorcerer 3", spells: "Shield" });
    for (const typed of ["slot 1 -6", "short rest"]) await box.rolls(typed);
    await keep(box.play, { classes: "Warlock 3/Sorcerer 3", spells: "Shield" });
    expect((await box.state()).left).toMatchObject({ "slot 1": 0, "slot 2": 4 });
  });

  test("a monk who has slots too may pay with ki", async () => {
    const box = await boxFor({ classes: "Monk 5 Shadow/Wizard 3", spells: "Darkness" });
    await box.rolls("darkness points");
    expect((await box.state()).left).toMatchObject({ "slot 2": 2, Ki: 3 });
    await box.rolls("cast darkness");
    expect((await box.state()).left).toMatchObject({ "slot 2": 1, Ki: 3 });
  });

  test("a caster's free use leaves the slots alone", async () => {
    const box = await boxFor({ classes: "Wizard 5", feats: "Fey Touched", spells: "Misty Step" });
    await box.rolls("misty step free");
    expect((await box.state()).left).toMatchObject({ "slot 2": 3, "Misty Step": 0 });
  });

  test("a warlock's spent slots stay spent when a level raises them", async () => {
    const box = await boxFor({ classes: "Warlock 4", spells: "Shatter" });
    await box.rolls("shatter");
    await keep(box.play, { classes: "Warlock 5", spells: "Shatter" });
    await box.enter("stealth");
    expect((await box.state()).left).toMatchObject({ "slot 3": 1 });
    await box.enter("short rest");
    expect([(await box.state()).left["slot 3"], await box.play.slotsUsed()]).toEqual([2, undefined]);
  });
});
