// A host is a game only by the user's word, and only the deck that a game's script has made is answered.
import { expect, test } from "vitest";
import { senderAt, senderOnUsersHost } from "../../background/relay/gate";
import { deckKey, FakeBrowser } from "../support/fake-browser.js";

const pattern = "https://wiki.example/*";

async function turnedOn(tabletop) {
  const play = new FakeBrowser();
  await play.popup("turnOnHost", { pattern });
  await play.popup("hostLookedAt", { pattern, tabletop });
  return play;
}

const roleAtGame = async (play) =>
  senderOnUsersHost((await play.popup()).hosts, "https://wiki.example/game").role;
const claims = (play) => play.tryOnce("sheet", "tabletopFound", { tabletop: "foundry" }, { pattern });

test("a game that is open as its host is turned on is one, and stays one when that is done again", async () => {
  const play = await turnedOn("foundry");
  await play.popup("turnOnHost", { pattern });
  await play.popup("hostLookedAt", { pattern });
  expect(await roleAtGame(play)).toBe("tabletop");
});

test("a host that looks like a game later is none until the user says so", async () => {
  const play = await turnedOn();
  await claims(play);
  await play.popup("hostLookedAt", { pattern, tabletop: "foundry" });
  await play.click(undefined, true);
  expect([await roleAtGame(play), (await play.popup()).queue[0].reason]).toEqual([
    "sheet",
    expect.stringContaining("“Use as a game”"),
  ]);
  expect(await play.tryOnce("sheet", "useAsGame", { pattern, isGame: true })).toMatchObject({
    cause: "forbidden",
  });

  await play.popup("useAsGame", { pattern, isGame: false });
  await claims(play);
  expect([await roleAtGame(play), (await play.popup()).hosts[0].looksLike.isDeclined]).toEqual([
    "sheet",
    true,
  ]);
  await play.popup("useAsGame", { pattern, isGame: true });
  expect(await roleAtGame(play)).toBe("tabletop");
});

test("a host that was stored as a game stays one", async () => {
  const play = new FakeBrowser({ format: 3, hosts: [{ pattern, role: "foundry" }] });
  expect(await roleAtGame(play)).toBe("tabletop");
});

test.for([
  [`?key=${deckKey}`, true],
  ["?key=guessed1", false],
  ["", false],
])("a frame at deck.html%s in a game's tab is answered: %s", async ([query, ok]) => {
  const play = new FakeBrowser();
  await play.poll();
  const { role, ...origin } = senderAt(`moz-extension://id/deck.html${query}`, "moz-extension://id/");
  const answer = await play.tryOnce(
    role,
    "deckView",
    { page: "deckpage1", ids: [] },
    { tab: 1001, frame: 4, ...origin },
  );
  expect(answer.ok).toBe(ok);
});
