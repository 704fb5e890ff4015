// Bursts of rolls that can be told apart: each click on the practice sheet's Stealth is one higher.
import { find, toFront } from "../../practice/driver/hands.js";

export async function numberedClicker(sheet) {
  await sheet.evaluate(() => {
    const { skills } = window.practice.characters[0];
    let next = 0;
    window.addEventListener("pointerdown", () => {
      skills.Stealth = next++;
      window.practice.redraw();
    });
  });
  const button = await find(sheet, ".roll-button", { near: "Stealth" });
  const { x, y } = await button.clickablePoint();
  await toFront(sheet);
  await sheet.mouse.move(x, y);
  return async (count = 1) => {
    await toFront(sheet);
    for (let done = 0; done < count; done++) await Promise.all([sheet.mouse.down(), sheet.mouse.up()]);
  };
}

/** The numbers of our rolls in a game, in the order they were posted. */
export function numbersIn(game) {
  const ours = game.messages.filter(({ playerId }) => playerId === game.settings.playerId);
  return ours.map(({ rolls }) => Number(/^1d20(?:\+(\d+))?/.exec(rolls[0].expression)[1] ?? 0));
}

export const upTo = (count) => Array.from({ length: count }, (_, index) => index);
