// Whose roll it is, which game it goes to, and who sees it there.
import { describe, expect, test } from "vitest";
import { webhookAddress } from "../../practice/discord/site.js";
import { randomId } from "../../src/base/text";
import { change } from "../../src/tabletops/discord/connect";
import { DiscordPlay } from "../support/discord-play.js";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";

const goblin = roll("1d20", { character: "Goblin", monster: true });
const campaignsOf = async (play) => (await play.popup()).queue.map(({ campaignName }) => campaignName);
const view = (play, who) =>
  play.ask("sheet", "sheetView", { page: "sheet001", host: "", ids: [], ...who }, 1);

test("where cards go to the GM, so does a roll that carries a spell's text", async () => {
  const play = new Play();
  await play.popup("changeSettings", { secretKinds: ["card"] });
  const fireball = roll("8d6", { kind: "damage", name: "Fireball", source: "spell" });
  const posts = [
    await play.roll({ ...fireball, text: "A bright streak flashes." }),
    await play.roll(fireball),
  ];
  expect(posts.map(({ type }) => type)).toEqual(["whisper", "general"]);
});

describe("with two games open", () => {
  async function twoGames() {
    const play = new Play();
    for (const game of ["1001", "1002"]) await play.poll(game, { ready: false });
    await play.popup("changeSettings", { campaign: "roll20:1001" });
    await view(play, { character: "Mira", sheetId: "1" });
    await play.popup("tieCharacter", {
      character: "Mira",
      site: "dmv",
      sheetId: "1",
      campaign: "roll20:1002",
    });
    return play;
  }

  test("a companion plays in its owner's game", async () => {
    const play = await twoGames();
    await play.click(roll("1d20", { character: "Wolf", owner: { character: "Mira", sheetId: "1" } }));
    await play.click(roll("1d20", { character: "Wolf", owner: { character: "Dorn", sheetId: "2" } }));
    expect(await campaignsOf(play)).toEqual(["Game 1002", "Game 1001"]);
  });

  test("a line typed over a tied character's sheet goes to that game", async () => {
    const play = await twoGames();
    for (const tab of [1, 5])
      await play.popup("sendTyped", { id: randomId(), line: "hello", answers: [], tab });
    expect(await campaignsOf(play)).toEqual(["Game 1002", "Game 1001"]);
  });

  test("two of one name are told apart", async () => {
    const play = new Play();
    for (const id of ["1001", "1002"]) await play.poll(id, { game: { id, name: "Friday" }, ready: false });
    const names = (await play.popup()).campaigns.map(({ name }) => name);
    expect(new Set(names).size).toBe(2);
  });
});

test("advantage is kept for one character alone", async () => {
  const play = new Play();
  await play.ask("sheet", "setMode", { character: "Mira", sheetId: "1", mode: "advantage" }, 1);
  play.restartWorker();
  const diceOf = (sheetId) => play.dice(roll("1d20", { sheetId }));
  expect([await diceOf("1"), await diceOf("2")]).toEqual(["2d20kh1", "1d20"]);
});

test("a cast is announced unless the user turns that off, and offers its effect either way", async () => {
  const play = new Play();
  const fields = [{ name: "Spell", value: "1st level", role: "spell" }];
  const cast = (spell) =>
    play.ask("sheet", "noteCast", { id: randomId(), character: "Mira", spell, fields, hidden: false }, 1);
  await cast("Bless");
  await play.popup("changeSettings", { announceCasts: false });
  await cast("Hex");
  expect((await play.drain()).map(({ name }) => name)).toEqual(["Casts Bless"]);
  const { prompts } = (await view(play, { character: "Mira" })).character;
  expect(prompts.flatMap(({ choices }) => choices)).toEqual(["Turn on Hex"]);
});

describe("on Discord", () => {
  test("a second webhook of the same channel is no private place, with or without a thread", async () => {
    const values = { address: webhookAddress(11), gmAddress: webhookAddress(13) };
    for (const thread of ["", "7001"])
      await expect(DiscordPlay.with({ ...values, thread })).rejects.toThrow(/same channel/);
  });

  test("a channel is not guessed while another campaign is known", async () => {
    const play = await DiscordPlay.with();
    await play.poll("1001", { ready: false });
    await play.click();
    await play.ask("tabletop", "leave", { page: "page01001", ledger: { key: "k", pressed: null } }, 1001);
    await play.pass(40_000);
    await play.click();
    await play.settled();
    expect([play.discord.messages, await campaignsOf(play)]).toEqual([[], [null, null]]);
  });

  test("a monster's roll with no private webhook waits for the user's word", async () => {
    const play = await DiscordPlay.with();
    const open = await play.click(goblin);
    const own = await play.click(goblin);
    expect((await play.settled()).queue).toMatchObject([{ needsAudience: true }, { needsAudience: true }]);
    await play.popup("chooseAudience", { id: own, to: "me" });
    expect([(await play.settled()).history[0], play.discord.messages]).toMatchObject([
      { state: "shown" },
      [],
    ]);
    await play.popup("chooseAudience", { id: open, to: "everyone", always: true });
    await play.click(goblin);
    await play.click(goblin, true);
    expect((await play.settled()).queue).toMatchObject([{ needsAudience: true }]);
    expect(play.discord.messages).toHaveLength(2);
  });

  test("the private webhook stays when the channel is edited or added again", async () => {
    const play = await DiscordPlay.with({ gmAddress: webhookAddress(12) });
    await play.addChannel({ address: webhookAddress(11), player: "Ash" });
    const edit = async (values) =>
      play.popup("editCampaign", { id: play.campaign, connection: await change(values, play.discord.fetch) });
    await edit({ player: "Cole" });
    await expect(edit({ gmAddress: webhookAddress(13) })).rejects.toThrow(/same channel/);
    await play.embedOf(roll("1d20", { character: "" }), true);
    expect(play.discord.messages).toMatchObject([{ channel: "902", embeds: [{ author: { name: "Cole" } }] }]);
  });

  test("a sheet is offered no token and no action menu", async () => {
    const { hasButtons, character } = await view(await DiscordPlay.with(), { character: "Mira" });
    expect([hasButtons, character.token]).toEqual([false, undefined]);
  });
});

describe("a hit's damage from the sheet is as secret as its attack", () => {
  const steps = {
    attack: (name) => roll("1d20+5", { kind: "attack", name, source: "weapon" }),
    // D&D Beyond's rows name their feature, as a rider does.
    damage: (name) => roll("1d8+3", { kind: "damage", name, source: "weapon", part: 0, feature: name }),
  };

  test.each([
    ["!attack Bow, attack Axe, damage Bow, damage Axe", "whisper general whisper general"],
    ["attack Bow, !attack Axe, damage Bow, damage Axe", "general whisper general whisper"],
    [
      "!attack Bow, attack Bow, damage Bow, damage Bow, attack Bow, damage Bow",
      "whisper general whisper whisper general general",
    ],
    ["!attack Bow, wait, damage Bow", "whisper whisper"],
    ["!attack Bow, wait, attack Bow, damage Bow", "whisper general general"],
    ["!attack Bow, damage Bow, wait, damage Bow", "whisper whisper general"],
  ])("%s", async (story, seen) => {
    const play = new Play();
    const types = [];
    for (const step of story.split(", ")) {
      const [, alt, kind, name] = /(!?)(\w+) ?(.*)/.exec(step);
      if (kind === "wait") play.now += 3_600_000;
      else {
        await play.ask("sheet", "submit", { id: randomId(), action: steps[kind](name), hidden: !!alt }, 1);
        types.push((await play.next()).type);
      }
    }
    expect(types.join(" ")).toBe(seen);
  });
});
