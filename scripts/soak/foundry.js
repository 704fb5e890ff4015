import { setTimeout as sleep } from "node:timers/promises";
import { openFoundry, setUpFoundry } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";
import { foundryGame } from "../../practice/foundry/site.js";
import { freeze, stopWorker } from "../../test/support/faults.js";

/** A Roll20 game is open too. A message counts each time that the table is told of it. */
export async function soakFoundry(session, random) {
  const server = session.server.foundry;
  let { table, options } = await setUpFoundry(session);
  let secondTab;
  await options.close();
  await session.openTable(1002);

  const reload = () => table.reload().then(() => until(() => table.evaluate(() => window.game.ready)));
  const setConnected = (connected) =>
    table.evaluate((value) => window.game.socket.setConnected(value), connected);
  // Foundry reloads itself after a long gap.
  const lose = (mishap) => async (burst) => {
    server.settings.duplicates = random(2) ? "replace" : "refuse";
    server.mishaps.push(mishap);
    await Promise.all([burst(), until(() => server.mishaps.length === 0).then(reload)]);
  };
  const faults = {
    "worker stopped": (burst) => Promise.all([burst(), stopWorker(session)]),
    "game reloaded": (burst) => Promise.all([burst(), reload()]),
    "game closed and reopened": async (burst) => {
      await Promise.all([burst(), table.close()]);
      table = await openFoundry(session);
    },
    "game frozen": async (burst) => {
      const thaw = await freeze(table);
      await burst();
      await thaw();
    },
    "second tab opened and closed": async (burst) => {
      secondTab = await openFoundry(session);
      await Promise.all([burst(), sleep(random(100)).then(() => secondTab.close())]);
    },
    "socket down for a while": async (burst) => {
      await Promise.all([burst(), sleep(random(100)).then(() => setConnected(false))]);
      await setConnected(true);
    },
    "answer lost": lose("loseAnswer"),
    "request lost": lose("loseRequest"),
  };
  return {
    campaign: `foundry:${new URL(foundryGame).origin}/${server.settings.world.id}`,
    faults,
    posted: () =>
      server.announcements.map(({ rolls }) => Number(/^1d20(?:\+(\d+))?/.exec(rolls[0].formula)[1] ?? 0)),
    elsewhere: () => session.game(1002).messages.length,
  };
}
