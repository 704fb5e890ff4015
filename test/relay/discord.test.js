import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { webhookAddress } from "../../practice/discord/site.js";
import { card } from "../../src/actions/rolls";
import { parseDice } from "../../src/dice/parse";
import { change } from "../../src/tabletops/discord/connect";
import { awkwardText, seeded } from "../support/arbitraries.js";
import { DiscordPlay } from "../support/discord-play.js";
import { roll } from "../support/fake-browser.js";
import { Gm, goblinBlock } from "../support/gm-play.js";
import { attack, damage } from "../support/sword-rolls.js";
import { loadDice } from "../support/loaded-dice.js";

const withGm = { gmAddress: webhookAddress(12) };
const states = (rows) => rows.map(({ state }) => state);

afterEach(() => vi.restoreAllMocks());

describe("adding a channel", () => {
  test("checks the webhook without posting, and names the campaign after it", async () => {
    const play = await DiscordPlay.with({
      address: ` ${webhookAddress(11).replace("discord.com", "ptb.discordapp.com")}/ `,
    });
    expect((await play.popup()).campaigns).toMatchObject([
      { name: "Friday table", open: true, addedFor: "Discord" },
    ]);
    expect(play.discord.requests).toEqual([
      { method: "GET", address: webhookAddress(11).replace("api", "api/v10") },
    ]);
  });

  test.each([
    [{ address: "https://discord.com.evil.example/api/webhooks/11/x" }, /must look like/],
    [{ address: "https://discord.com/channels/1/2" }, /must look like/],
    [{ address: webhookAddress(99) }, /not added.*deleted/],
    [{ address: `${webhookAddress(11)}x` }, /not added.*token/],
    [{ thread: "the tavern" }, /thread is given by its id/],
    [{ gmAddress: webhookAddress(13) }, /same channel/],
    [{ gmAddress: webhookAddress(99) }, /GM's webhook does not work/],
  ])("refuses %j", async (values, cause) => {
    const refusal = await DiscordPlay.with(values).catch(({ message }) => message);
    expect(refusal).toMatch(cause);
    expect(refusal).not.toContain("secret-Token");
  });

  test.each([
    { address: `${webhookAddress(14)}?thread_id=7001` },
    { address: webhookAddress(14), thread: "https://discord.com/channels/1/7001" },
  ])("reaches a thread by %j", async (values) => {
    const play = await DiscordPlay.with(values);
    await play.embedOf(roll());
    expect(play.discord.messages).toMatchObject([{ channel: "7001" }]);
  });

  test("keeps the address out of every view and file, also after a failure, and forgets it on removal", async () => {
    const play = await DiscordPlay.with(withGm);
    play.discord.mishaps.push(
      () => ({ status: 400, body: { code: 1, message: webhookAddress(11) } }),
      () => ({ status: 502 }),
    );
    const ids = [await play.click(), await play.click()];
    await play.settled();
    const requests = [
      ["popupView"],
      ["optionsView"],
      ["diagnostics"],
      ["exportFile", { format: "backup" }],
      ["exportFile", { format: "pack" }],
      ["chatText", { id: ids[1] }],
    ];
    const answers = await Promise.all(requests.map((request) => play.popup(...request)));
    answers.push(
      await play.ask("sheet", "sheetView", { page: "page0001", host: "", character: "Mira", ids }, 1),
    );
    expect(JSON.stringify(answers)).not.toMatch(/secret-Token|webhooks/);

    const restored = new DiscordPlay();
    await restored.popup("importFile", { file: answers[3], apply: true });
    expect((await restored.popup()).campaigns).toMatchObject([{ open: false }]);
    expect(await restored.addChannel({ address: webhookAddress(11) })).toBe(play.campaign);

    await play.popup("removeCampaign", { id: play.campaign });
    expect(JSON.stringify(play.local)).not.toContain("secret-Token");
  });
});

describe("the message", () => {
  test("shows each die, strikes the dropped one, marks a critical hit, and pings no one", async () => {
    const play = await DiscordPlay.with();
    await play.effect("Bless");
    loadDice(3, 20, 2, 5, 6);
    const embed = await play.embedOf(
      attack({ mode: "advantage", damage: [{ dice: parseDice("1d8+3"), type: "slashing" }] }),
    );
    expect(embed).toMatchObject({
      author: { name: "Mira" },
      title: "Sword attack",
      description:
        "**27** · `2d20kh1+5+1d4[Bless]` (~~3~~, 20) (2)\n**Critical hit!**\nWith advantage\nEffects: Bless",
      fields: [{ name: "On a hit", value: "1d8+3 slashing" }],
    });
    expect(play.discord.messages[0].allowed_mentions).toEqual({ parse: [] });
    expect(await play.result()).toMatchObject({ total: 27, natural: 20, critical: true });
    expect((await play.embedOf(damage())).description).toBe("**12** · `2d6+1` (5, 6)\nCritical damage");
    expect(JSON.stringify(await play.popup("ownRolls"))).toContain("Mira");
  });

  test("a threat range is said in words, and not in the formula", async () => {
    const play = await DiscordPlay.with();
    loadDice(18);
    const embed = await play.embedOf(attack({ game: "pathfinder1", criticalFrom: 18 }));
    expect(embed).toMatchObject({
      description: "**23** · `1d20+5` (18)\n**Threat**",
      fields: [{ name: "Confirm a threat", value: "1d20+5" }],
    });
  });

  test("adds up parts, and gives damage that is rolled with the attack a row of its own", async () => {
    const play = await DiscordPlay.with();
    loadDice(9, 4, 6);
    const parts = [
      ["1d8+3", "slashing"],
      ["1d6", "fire"],
    ].map(([formula, type]) => ({ dice: parseDice(formula), type }));
    expect((await play.embedOf(attack({ together: true, damage: parts }))).description.split("\n")).toEqual([
      "**14** · `1d20+5` (9)",
      "Damage: **13** in all",
      "**7** slashing · `1d8+3` (4)",
      "**6** fire · `1d6` (6)",
    ]);
    expect(await play.result()).toMatchObject({ total: 14, damage: 13 });
  });

  test("a hidden roll goes to the GM's webhook, and without one to nobody", async () => {
    const shared = await DiscordPlay.with();
    const both = await DiscordPlay.with(withGm);
    for (const play of [shared, both]) {
      await play.embedOf(roll(), true);
      await play.embedOf(roll("1d20", { monster: true }));
      for (const line of ["/gr 1d6", "/w gm psst", "/sr 1d6"]) await play.type(line).catch(() => {});
      await play.settled();
    }
    expect(shared.discord.messages).toEqual([]);
    expect((await shared.popup()).history[0]).toMatchObject({
      state: "failed",
      reason: expect.stringMatching(/second webhook/),
    });
    expect(both.discord.messages.map(({ channel }) => channel)).toEqual(Array(5).fill("902"));
    expect(await both.result()).toBeUndefined();
  });

  test("a page's text stays text and within the limits, as a card and as plain text", async () => {
    const play = await DiscordPlay.with();
    const long = (length) =>
      fc
        .tuple(awkwardText, fc.constantFrom(1, 1, 30, 4000))
        .map(([text, times]) => text.repeat(times).slice(0, length).toWellFormed());
    const field = fc.record({ name: long(200), value: long(1000) });
    const cards = fc.tuple(
      long(200),
      long(200),
      long(12_000),
      fc.array(field, { maxLength: 20 }),
      fc.constantFrom("card", "plain"),
    );
    for (const [character, name, text, fields, style] of fc.sample(cards, seeded(120))) {
      await play.popup("changeSettings", { style });
      await play.click(card(character, `x${name}`.slice(0, 200).toWellFormed(), text, fields));
      expect((await play.settled()).history[0].state).toBe("delivered");
      const { content, embeds: [{ title, description, fields: shown = [] } = {}] = [] } =
        play.discord.messages.at(-1);
      const markdown = [
        content?.replace(/\n-# .*$/, ""),
        title,
        description,
        ...shown.flatMap(({ name, value }) => [name, value]),
      ].join("\n");
      expect(markdown.replace(/\\./gs, "x").replace(/^\*\*|\*\*(?= |$|…)/gm, "")).not.toMatch(
        /[_~|`[\]<>]|\*(?!…)|^[#-]/m,
      );
    }
  });

  test("text that is cut says so, and the user's own words are refused instead", async () => {
    const play = await DiscordPlay.with();
    expect((await play.embedOf(card("Mira", "Tome", "word ".repeat(2000)))).description).toMatch(/…$/);
    expect((await play.popup()).history[0].reason).toMatch(/too long for Discord/);
    await expect(play.type("word ".repeat(1000))).rejects.toThrow(/too long for Discord/);
  });
});

describe("delivery", () => {
  test("waits out a 429, also across a restart, then sends the same dice, in click order", async () => {
    const play = await DiscordPlay.with();
    play.discord.mishaps.push(() => ({ status: 429, body: { retry_after: 7.5 } }));
    for (const formula of ["9d100", "1d4"]) await play.click(roll(formula));
    expect((await play.settled()).queue[0]).toMatchObject({
      state: "waiting",
      reason: "Discord asked for a pause. It goes on in 8 s.",
    });
    const thrown = play.local["queue:0"].throws.map(([, face]) => face);
    play.restartWorker();
    await play.settled();
    await play.pass(7400);
    expect(play.discord.requests).toHaveLength(2);
    await play.pass(200);
    await play.settled();
    expect(play.discord.messages.map(({ embeds }) => embeds[0].description)).toEqual([
      expect.stringContaining(`(${thrown.join(", ")})`),
      expect.stringContaining("1d4"),
    ]);
  });

  test("pauses when its rate is used up, before Discord has to refuse", async () => {
    const play = await DiscordPlay.with();
    play.discord.mishaps.push((usual) => ({
      ...usual(),
      headers: { "x-ratelimit-remaining": "0", "x-ratelimit-reset-after": "1.5" },
    }));
    await Promise.all([play.click(), play.click()]);
    expect(states((await play.settled()).queue)).toEqual(["waiting"]);
    await play.pass(1600);
    expect((await play.settled()).queue).toEqual([]);
  });

  test.each([
    ["a lost answer", (usual) => usual() && Promise.reject(new TypeError("Failed to fetch"))],
    ["a 500", (usual) => usual() && { status: 500, body: "<html>" }],
    ["a worker that stops", (usual, play) => usual() && new Promise(() => play.restartWorker())],
  ])("after %s it is unconfirmed, and a repeat on request is the same message", async (_how, mishap) => {
    const play = await DiscordPlay.with();
    play.discord.mishaps.push((usual) => mishap(usual, play));
    const id = await play.click(roll("9d100"));
    await play.settled();
    await play.pass(60_000);
    expect([states((await play.settled()).queue), play.discord.messages.length]).toEqual([
      ["unconfirmed"],
      1,
    ]);
    await play.popup("send", { id });
    await play.settled();
    expect(play.discord.messages[1]).toEqual(play.discord.messages[0]);
    expect(play.discord.messages[0].embeds[0].footer.text).toContain(id.slice(-6));
  });

  test.each([
    [400, { code: 160005 }, /thread is locked/],
    [400, { code: 220001 }, /forum/],
    [400, { code: 200000 }, /moderation/],
    [400, { code: 240000 }, /harmful links/],
    [403, "<html>", /between here and Discord/],
    [403, { code: 50013 }, /403, code 50013/],
  ])("explains %i %j", async (status, body, cause) => {
    const play = await DiscordPlay.with();
    play.discord.mishaps.push(() => ({ status, body }));
    await play.click();
    expect((await play.settled()).history).toMatchObject([
      { state: "failed", reason: expect.stringMatching(cause) },
    ]);
  });

  test("a deleted webhook is not tried again, nor is a host that the browser has withdrawn", async () => {
    const play = await DiscordPlay.with(withGm);
    play.discord.webhooks.delete("11");
    for (let count = 0; count < 3; count++) await play.click();
    await play.embedOf(roll(), true);
    play.withdrawn = ["https://discord.com/*"];
    await play.click(roll(), true);
    expect(states((await play.settled()).history)).toEqual([
      "failed",
      "delivered",
      "failed",
      "failed",
      "failed",
    ]);
    expect(play.discord.requests.filter(({ method }) => method === "POST")).toHaveLength(2);
  });

  test("a slow channel holds up neither another channel nor Roll20", async () => {
    const play = await DiscordPlay.with();
    await play.popup("tieCharacter", { character: "Mira", site: "dmv", campaign: play.campaign });
    await play.popup("tieCharacter", {
      character: "Dorn",
      site: "dmv",
      campaign: await play.addChannel({ address: webhookAddress(12) }),
    });
    await play.popup("changeSettings", { campaign: "roll20:1001" });
    play.discord.mishaps.push(() => new Promise(() => {}));
    for (const character of ["Mira", "Mira", "Dorn"]) await play.embedOf(roll("1d4", { character }));
    expect(await play.dice(roll("1d8", { character: "Ash" }))).toBe("1d8");
    expect([play.discord.messages.length, states((await play.popup()).queue)]).toEqual([
      1,
      ["sending", "waiting"],
    ]);
  });

  test("a trigger fires on our own dice", async () => {
    const play = await DiscordPlay.with({ player: "Ash" });
    await play.popup("saveMacro", { macro: { name: "cheer", lines: "/em cheers for [[1d4]] rounds" } });
    await play.popup("saveTrigger", { trigger: { name: "Joy", macro: "cheer", die: "critical" } });
    loadDice(20, 3, 1);
    expect((await play.embedOf(roll())).description).toBe("Mira cheers for **3** `1d4` (3) rounds");
    await play.type("/r 1d6 luck");
    await play.settled();
    expect(play.discord.messages.at(-1).embeds[0]).toMatchObject({ author: { name: "Ash" }, title: "luck" });
  });
});

describe("when Discord fails", () => {
  const statusOf = async (play, id) => (await play.popup("statuses", { ids: [id] }))[0];

  test("a natural 20 that was answered with 502 still doubles the damage", async () => {
    const play = await DiscordPlay.with();
    play.discord.mishaps.push((save) => (save(), { status: 502 }));
    loadDice(20, 3, 4);
    const id = await play.click(attack());
    await play.settled();
    expect(await statusOf(play, id)).toMatchObject({
      state: "unconfirmed",
      result: { natural: 20, critical: true },
    });
    expect((await play.embedOf(damage())).description).toContain("Critical damage");
  });

  test("while it hangs, each roll has its number at once, and keeps it", async () => {
    const play = await DiscordPlay.with();
    let answer;
    play.discord.mishaps.push((save) => new Promise((resolve) => (answer = () => resolve(save()))));
    loadDice(11, 7);
    const ids = [await play.click(), await play.click()];
    const totals = async () =>
      (await play.popup("statuses", { ids })).map(({ state, result }) => `${state} ${result.total}`);
    await play.settled();
    expect(await totals()).toEqual(["sending 13", "waiting 9"]);
    answer();
    await play.settled();
    expect(await totals()).toEqual(["delivered 13", "delivered 9"]);
  });

  test("a GM still sees a monster's rolls and rolls saves, and the fight stays with the channel when it is added again", async () => {
    const play = await DiscordPlay.with(withGm);
    const gm = new Gm(play, []);
    await gm.adds(goblinBlock);
    await gm.starts({});
    await gm.changes("open", { isOpen: true });
    for (const id of ["11", "12"]) play.discord.webhooks.delete(id);
    for (let round = 0; round < 2; round++) {
      await gm.plays("Goblin", "Eel Spear");
      const [latest] = (await play.settled()).history;
      expect(latest).toMatchObject({
        state: "shown",
        reason: expect.stringMatching(/^Not posted\./),
        result: { total: expect.any(Number) },
      });
      expect((await gm.saves(["Goblin"], { save: "Dexterity", difficulty: 10 + round })).difficulty).toBe(
        10 + round,
      );
    }
    await play.addChannel({ address: webhookAddress(13) });
    await gm.plays("Goblin", "Eel Spear");
    const { campaigns, history } = await play.settled();
    expect([campaigns.length, history[0].state, play.discord.messages.at(-1).channel]).toEqual([
      1,
      "delivered",
      "901",
    ]);
  });

  test("a campaign's address can be replaced, also after a restore has brought it without one", async () => {
    const file = await (await DiscordPlay.with()).popup("exportFile", { format: "backup" });
    const play = new DiscordPlay();
    await play.popup("importFile", { file, apply: true });
    const [{ id }] = (await play.popup("optionsView")).added;
    for (const webhook of [13, 12]) {
      await play.popup("editCampaign", {
        id,
        connection: await change({ address: webhookAddress(webhook) }, play.discord.fetch),
      });
      await play.embedOf(roll());
    }
    expect(play.discord.messages.map(({ channel }) => channel)).toEqual(["901", "902"]);
  });
});
