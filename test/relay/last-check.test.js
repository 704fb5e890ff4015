// The last check on a secret must hold even if the code that writes the text has a fault.
import { expect, test, vi } from "vitest";
import { parseDice } from "../../src/dice/parse";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";

vi.mock("../../src/tabletops/roll20/buttons", async (original) => {
  const buttons = await original();
  return {
    ...buttons,
    chatButton: (caption, command) => buttons.chatButton(caption, command.replace("/w gm ", "")),
  };
});

test("a hidden card whose button would post in public is not sent", async () => {
  const play = new Play();
  await play.click(roll("1d20+5", { kind: "attack", damage: [{ dice: parseDice("1d8") }] }), true);
  expect(await play.next()).toBeUndefined();
  expect((await play.popup()).history).toMatchObject([
    { state: "failed", reason: "A line of it would be seen by everyone." },
  ]);
});
