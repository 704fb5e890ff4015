import { until } from "../../practice/driver/until.js";
import { freeze, stopWorker } from "../../test/support/faults.js";
import { numbersIn } from "../../test/support/numbered.js";

/** Two games are open, and the first is chosen. Each fault strikes while `burst` is clicking. */
export async function soakRoll20(session, random) {
  const game = session.game(1001);
  let table = await session.openTable(1001);
  let secondTab;
  await session.openTable(1002);
  const setFaults = (faults) =>
    table.evaluate((change) => Object.assign(window.practice.game, change), faults);

  const faults = {
    "worker stopped": (burst) => Promise.all([burst(), stopWorker(session)]),
    "game reloaded": (burst) => Promise.all([burst(), table.reload()]),
    "game closed and reopened": async (burst) => {
      await Promise.all([burst(), table.close()]);
      table = await session.openTable(1001);
    },
    "game frozen": async (burst) => {
      const thaw = await freeze(table);
      await burst();
      await thaw();
    },
    "second tab opened or closed": async (burst) => {
      await Promise.all([burst(), secondTab?.close()]);
      secondTab = secondTab ? undefined : await session.openTable(1001);
    },
    "chat box replaced": (burst) =>
      Promise.all([burst(), table.evaluate(() => window.practice.replaceChatBox())]),
    "echo slow or inserted twice": async (burst) => {
      const { length } = game.sends;
      await Promise.all([burst(), setFaults({ echoDelay: random(3) * 8, insertTwice: random(2) * 30 })]);
      await until(() => game.sends.length >= length + 4, "four slow echoes", 120_000);
      // In a hidden tab any delay is a second. Left on, it would keep rolls waiting until they are rightly held.
      await setFaults({ echoDelay: 0 });
    },
    "another player copies a roll": (burst) =>
      Promise.all([
        burst(),
        table.evaluate((text) => window.practice.otherPlayerSays(text), game.sends.at(-1) ?? "hi"),
      ]),
  };

  return {
    campaign: "roll20:1001",
    faults,
    posted: () => numbersIn(game),
    elsewhere: () => session.game(1002).messages.length,
  };
}
