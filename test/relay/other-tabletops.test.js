// What Foundry, Discord and MapTool have in common: Roll20's macro language means the same there, or is refused.
import { describe, expect, test } from "vitest";
import { addressOf, senderOnUsersHost } from "../../background/relay/gate";
import { webhookAddress } from "../../practice/discord/site.js";
import { patternForTyped } from "../../src/library/hosts";
import { DiscordPlay } from "../support/discord-play.js";

async function playing(name) {
  const play = await DiscordPlay.with({ gmAddress: webhookAddress(12) });
  await play.popup("addCampaign", { tabletop: "maptool", game: "m", name: "M" });
  const campaign = {
    Foundry: "foundry:https://vtt.example/keep",
    Discord: play.campaign,
    MapTool: "maptool:m",
  }[name];
  await play.popup("changeSettings", { campaign });
  return play;
}

async function expectRefused(name, line, what) {
  const play = await playing(name);
  const refusal = new RegExp(`^${name} .*has no ${what}`);
  await expect(play.popup("previewTyped", { line, answers: [] })).rejects.toThrow(refusal);
  await expect(play.type(`Hello\n${line}`)).rejects.toThrow(refusal);
  expect(await play.settled()).toMatchObject({ queue: [], history: [] });
}

describe.each(["Foundry", "Discord", "MapTool"])("%s", (name) => {
  test.each([
    ["I have @{Mira|hp} left", "references"],
    ["/r 1d20+@{Mira|dex}", "references"],
    ["%{Mira|Wave}", "references"],
    ['/as "@{selected|token_name}" boo', "references"],
    ["#fireball", "Roll20 macros"],
    ["!token-mod --on", "Mod scripts"],
    ["/fx burst-fire", "effects on the map"],
    ["/talktomyself on", "“Talk to myself”"],
    ["&{template:atk} {{r1=[[1d20]]}}", "templates"],
    ["[[1d6]] and again $[[0]]", "reused rolls"],
    ["/r 1t[loot]", "rollable tables"],
    ["Loot: [[1t[loot] ]]", "rollable tables"],
    ["[Press](!attack)", "buttons"],
    ["!w --GM --Pick --Title --Go|!go", "buttons"],
  ])("refuses %s by name, in the preview too, and sends no line beside it", (line, what) =>
    expectRefused(name, line, what),
  );

  test("draws the default template as a card", async () => {
    const play = await playing(name);
    await play.type(
      "/w gm &{template:default} {{name=Axe &#40;big&#41;}} {{Attack=[[1d20+[[2*2]] ]] to hit}}",
    );
    const text =
      name === "Discord"
        ? await play.settled().then(() => JSON.stringify(play.discord.messages))
        : await play.popup("chatText", (await play.popup()).queue[0]);
    expect(text).toMatch(/Axe \(big\)[^]*Attack[^]*1d20\+2\*2[^]*to hit/);
    expect(text).not.toMatch(/template|\{\{/);
  });
});

test.each([
  ["Foundry", "/r 1d6!p", "penetrating dice"],
  ["MapTool", "/r 1d6%2", "remainders"],
  ["Discord", "/w Cole psst", "whispers to a player"],
  ["Discord", "/r 1d20 &{tracker}", "turn tracker"],
  ["MapTool", "[[1d20 &{tracker}]]", "turn tracker"],
])("%s refuses %s", expectRefused);

test.each([
  ["vtt.example", "https://vtt.example/*"],
  ["vtt.example:30000/game", "http://vtt.example/*"],
  ["192.168.1.5", "http://192.168.1.5/*"],
  ["localhost", "http://localhost/*"],
  ["vtt.example:8443", "https://vtt.example/*"],
  ["https://vtt.example:30000", "https://vtt.example/*"],
])("the typed address %s means %s", (typed, pattern) => expect(patternForTyped(typed)).toBe(pattern));

test.each([
  [
    "http://vtt.example:30000/party/game",
    undefined,
    { role: "tabletop", site: "foundry", server: "http://vtt.example:30000" },
  ],
  ["http://vtt.example:8080/sheet", undefined, { role: "sheet" }],
  ["http://vtt.example/game", "http://vtt.example/game", { role: "sheet" }],
  ["http://sheets.example/game", undefined, { role: "sheet" }],
  ["https://vtt.example/game", undefined, {}],
])("only the game page of a host known as Foundry may poll: %s in %s", (address, top, expected) => {
  const hosts = [
    { pattern: "http://vtt.example/*", role: "foundry" },
    { pattern: "http://sheets.example/*", role: "sheet" },
  ];
  const sender = senderOnUsersHost(hosts, address, top);
  expect([sender.role, sender]).toMatchObject([expected.role, expected]);
});

test.each([
  [{ url: "about:blank", origin: "http://vtt.example", frameId: 3 }, "sheet"],
  [{ url: "about:blank", origin: "http://other.example", frameId: 3 }, undefined],
  [{ url: "about:blank", origin: "null", frameId: 3 }, undefined],
  [{ url: "about:blank", frameId: 3 }, undefined],
  [{ url: "about:blank", origin: "http://vtt.example", frameId: 0 }, undefined],
])("a frame that kept its first address is known by its origin: %o", (sender, role) => {
  const hosts = [{ pattern: "http://vtt.example/*", role: "foundry" }];
  expect(senderOnUsersHost(hosts, addressOf(sender), "http://vtt.example/").role).toBe(role);
});
