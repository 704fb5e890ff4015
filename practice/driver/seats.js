// Several people at the practice ambush, each with a page of their own.
import { ambushWorld, foundryGame } from "../foundry/site.js";
import { ambush } from "../table/site.js";
import { setUpFoundry } from "./setup.js";
import { until } from "./until.js";

/** Who each is in Roll20, and by `userId` in Foundry. */
export const seats = {
  gm: { player: "Gamemaster", playerId: "-gm", isGm: true, userId: "gm00000000000001" },
  ash: { player: "Ash Calder", playerId: "-me", isGm: false, userId: "ash0000000000001" },
  cole: { player: "Cole", playerId: "-cole", isGm: false, userId: "cole000000000001", characters: [] },
};

/** A private window has no extension. */
export async function seated(session, tabletop, seat, { hasExtension = true } = {}) {
  if (tabletop === "foundry" && hasExtension) {
    const { table, options } = await setUpFoundry(session, ambushWorld());
    await Promise.all([table.close(), options.close()]);
  }
  const page = await (hasExtension ? session : await session.browser.createBrowserContext()).newPage();
  await page.setViewport({ width: 1366, height: 650 });
  await page.evaluateOnNewDocument((items) => window === top && Object.assign(sessionStorage, items), {
    seat: JSON.stringify(seat),
    campaign: ambush,
  });
  await page.goto(tabletop === "foundry" ? foundryGame : "https://app.roll20.net/editor/");
  await until(() => page.evaluate(() => window.game?.ready ?? !!window.practice), "the table");
  return page;
}
