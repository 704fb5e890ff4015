// Two made-up tabletops, each added by nothing but a line in the list.
import { beforeEach, expect, test, vi } from "vitest";
import { senderAt } from "../../background/relay/gate";
import { builtInSites } from "../../src/library/hosts";
import { manifestFor } from "../../manifest/manifest";
import { roll, settle } from "../support/fake-browser.js";
import { Play } from "../support/play.js";

const sends = vi.hoisted(() => []);

vi.mock("../../src/tabletops/list", async (original) => {
  const { printDice } = await import("../../src/dice/print");
  const write = (action, { nonce }) => ({
    text: action.kind === "line" ? action.text : printDice(action.rolls[0].dice),
    proof: { receipt: [nonce], recognised: "always", oneRollPerRow: true },
  });
  const can = { buttons: false, namedWhispers: true, tracker: false };
  const site = {
    id: "slate",
    name: "Slate",
    matches: ["https://slate.example/*"],
    scripts: [{ file: "slate.js", runAt: "document_end" }],
  };
  const send = (post, game) =>
    new Promise((resolve, reject) =>
      sends.push({ text: post.text, game, resolve: (outcome) => resolve({ outcome }), reject }),
    );
  return {
    tabletops: [
      ...(await original()).tabletops,
      { id: "slate", name: "Slate", can, write, transport: { by: "tab", site, isGamePath: () => true } },
      {
        id: "post",
        name: "Post",
        can: { ...can, namedWhispers: false },
        write,
        transport: { by: "worker", host: "https://post.example/*", send },
      },
    ],
  };
});

beforeEach(() => void (sends.length = 0));

async function pollSlate(play, pressed = null) {
  const body = {
    page: "slate001",
    game: { id: "1001", name: "Chalk" },
    ready: true,
    features: [],
    speakers: [],
  };
  const answer = await play.tryOnce(
    "tabletop",
    "poll",
    { ...body, ledger: { key: "k", pressed } },
    { tab: 5, site: "slate" },
  );
  return answer.value;
}

const byPost = () =>
  new Play({
    format: 2,
    campaigns: [{ id: "post:box", name: "Letters" }],
    connections: [{ campaign: "post:box", details: "box" }],
    characters: [
      { name: "Mira", campaign: "post:box" },
      { name: "Dorn", campaign: "roll20:1001" },
    ],
  });

test("the list feeds the manifest and the sender check", () => {
  const { host_permissions: hosts } = manifestFor("chrome");
  expect(hosts).toContain("https://slate.example/*");
  expect(builtInSites.at(-1).scripts).toMatchObject([{ file: "slate.js" }]);
  expect(senderAt("https://slate.example/game", "extension://")).toEqual({ role: "tabletop", site: "slate" });
});

test("a game with the same id on another tabletop is another campaign, with its own spelling and receipt", async () => {
  const play = new Play();
  await pollSlate(play);
  await play.popup("changeSettings", { campaign: "slate:1001" });
  for (const name of ["Bless", "Reliable Talent"]) await play.effect(name);
  await play.click(roll("1d20", { kind: "save" }));
  await play.click(roll("1d20", { proficient: true }));
  expect(await play.next()).toBeUndefined();

  const { delivery } = await pollSlate(play);
  expect(delivery.text).toBe("1d20+1d4[Bless]");
  const second = await pollSlate(play, delivery.token);
  expect(second).toMatchObject({ watches: [{ receipt: delivery.receipt }], delivery: { text: "1d20min10" } });
  expect((await play.popup()).queue[0].reason).toMatch(/^Slate did not show it/);
});

test("what a tabletop lacks is refused by name, and only Roll20 refuses names that Roll20 cannot take", async () => {
  const play = new Play();
  await play.type("/w a<b hello");
  await play.poll();
  expect((await play.popup()).history[0].reason).toMatch(/Roll20 cannot whisper/);
  await play.popup("changeSettings", { campaign: "post:box" });
  await expect(play.type("/w Cole hello")).rejects.toThrow("Post has no whispers to a player");
});

test("the worker sends one at a time and in order, and a slow send holds up no other campaign", async () => {
  const play = byPost();
  for (const formula of ["1d4", "1d6"]) await play.click(roll(formula));
  expect(await play.dice(roll("1d8", { character: "Dorn" }))).toBe("1d8");
  expect(sends).toMatchObject([{ text: "1d4", game: "box" }]);
  sends[0].resolve({ state: "delivered", rolls: [{ total: 3, pools: [], incomplete: false }] });
  await settle();
  expect(await play.result()).toMatchObject({ total: 3 });
  expect(sends.map(({ text }) => text)).toEqual(["1d4", "1d6"]);
});

test.each([
  ["breaks off", () => sends[0].reject(new Error("Lost"))],
  ["dies with the worker", (play) => play.restartWorker()],
])("a send that %s is unconfirmed, and is not repeated", async (_how, mishap) => {
  const play = byPost();
  await play.click();
  mishap(play);
  await play.pass(6000);
  expect((await play.popup()).queue).toMatchObject([{ state: "unconfirmed" }]);
  expect(sends).toHaveLength(1);
});
