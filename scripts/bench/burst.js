import { numberedClicker } from "../../test/support/numbered.js";
import { Session, notice } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";

/** Queues `count` rolls before chat works, then times how fast they drain. Milliseconds a roll. */
export async function drainTime(count) {
  const session = await new Session("chrome").start();
  const table = await session.openTable(1001, { starts: false });
  const sheet = await session.openSheet();
  await (
    await numberedClicker(sheet)
  )(count);
  await notice(sheet, new RegExp(`${count - 1} more not delivered.*Waiting`));
  await table.evaluate(() => {
    window.times = [];
    window.practice.onPress = () => window.times.push(performance.now());
    window.practice.start();
  });
  await until(() => session.game().sends.length === count, "the burst to drain", 120_000);
  const times = await table.evaluate(() => window.times);
  await session.stop();
  return (times.at(-1) - times[0]) / (count - 1);
}
