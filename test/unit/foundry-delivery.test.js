// @vitest-environment happy-dom
// @vitest-environment-options { "url": "http://vtt.example/game" }
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { parseDice } from "../../src/dice/parse";
import { seeded } from "../support/arbitraries.js";
import { roll } from "../support/fake-browser.js";
import { FoundryPlay } from "../support/offline-foundry.js";
import { attack } from "../support/sword-rolls.js";
import { link } from "../support/stand-ins.js";

let play;
const start = async (settings) => (play = await FoundryPlay.with(link, settings));
afterEach(() => play.stop());

const parts = [
  ["1d8+3", "slashing"],
  ["1d6", "Fire"],
].map(([formula, type]) => ({ dice: parseDice(formula), type }));
const states = async (milliseconds) => (await play.settled(milliseconds)).queue.map(({ state }) => state);
const formulas = () => play.server.announcements.map(({ rolls }) => rolls[0].formula);

test.each(["loseAnswer", "loseRequest"])(
  "after %s and a reload it is there once, unasked, ahead of the next roll",
  async (mishap) => {
    await start();
    play.server.mishaps.push(mishap);
    await play.post(roll("1d20"), 17);
    await play.post(roll("1d4"));
    await play.reload();
    expect([await states(), formulas()]).toEqual([[], ["1d20", "1d4"]]);
    expect((await play.popup()).history[1].result.total).toBe(17);
  },
);

test("a reload between an attack and its damage posts only the damage", async () => {
  await start();
  play.server.mishaps.push(undefined, "loseRequest");
  await play.post(attack({ damage: parts, together: true }));
  await play.reload();
  expect([await states(), formulas()]).toEqual([[], ["1d20+5", "1d8+3"]]);
});

test("a missing id proves nothing before a reload, so nothing is sent again unasked", async () => {
  await start();
  play.server.mishaps.push("loseAnswer");
  await play.post(roll("1d20"));
  play.restartWorker();
  expect([await states(61_000), formulas()]).toEqual([["unconfirmed"], ["1d20"]]);
  await play.post(roll("1d4"));
  await play.reload();
  expect([await states(), formulas()]).toEqual([[], ["1d20", "1d4"]]);
});

test.each([
  ["loseAnswer", "replace", []],
  ["loseAnswer", "refuse", ["unconfirmed"]],
  ["loseRequest", "refuse", []],
])(
  "after %s, on a server that would %s, “Send again” leaves one message with the first dice",
  async (mishap, duplicates, left) => {
    await start({ duplicates });
    play.server.mishaps.push(mishap);
    await play.post(roll("1d20"), 17, 3);
    await play.popup("send", { id: (await play.settled(6000)).queue[0].id });
    expect(await states(6000)).toEqual(left);
    await play.reload();
    expect(await states()).toEqual([]);
    expect(play.server.messages).toMatchObject([{ rolls: [{ total: 17 }] }]);
  },
);

test("rolls wait while the socket is down, and go in order when it is back", async () => {
  await start();
  play.socket.setConnected(false);
  for (const formula of ["1d4", "1d6"]) await play.post(roll(formula));
  expect([await states(10_000), play.socket.waiting]).toEqual([["waiting", "waiting"], []]);
  play.socket.setConnected(true);
  expect([await states(), formulas()]).toEqual([[], ["1d4", "1d6"]]);
});

test("under any order of mishaps, each roll is in the chat once or still in the queue", async () => {
  const steps = {
    click: () => play.click(roll(`1d20+${++play.clicked}`)),
    loseAnswer: () => play.server.mishaps.push("loseAnswer"),
    loseRequest: () => play.server.mishaps.push("loseRequest"),
    reload: () => play.reload(),
    crash: () => play.load(),
    restart: () => play.restartWorker(),
    socket: () => play.socket.setConnected(!play.socket.connected),
    wait: () => play.settled(6000),
  };
  for (const story of fc.sample(
    fc.array(fc.constantFrom("click", "click", ...Object.keys(steps)), { minLength: 14, maxLength: 20 }),
    seeded(60),
  )) {
    Object.assign(await start(), { clicked: 0 });
    for (const step of story) await Promise.resolve(steps[step]()).then(() => play.settled());
    play.server.mishaps.length = 0;
    await play.reload();
    expect(play.spun, story.join()).toBeUndefined();
    const queued = await Promise.all((await play.settled()).queue.map((row) => play.popup("chatText", row)));
    const [posted, waiting] = [formulas(), queued].map((texts) =>
      texts.map((text) => Number(/1d20\+(\d+)/.exec(text)[1])),
    );
    const inOrder = (numbers) => numbers.toSorted((a, b) => a - b);
    expect(posted, story.join()).toEqual(inOrder(posted));
    expect(inOrder([...posted, ...waiting]), story.join()).toEqual(
      Array.from({ length: play.clicked }, (_, index) => index + 1),
    );
    play.stop();
  }
});
