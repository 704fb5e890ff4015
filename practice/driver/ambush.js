// The practice fight: four goblins with tokens, and a wyrm without.
import { ambushAddress } from "../bestiary/site.js";
import { ambushWorld } from "../foundry/site.js";
import { ambush } from "../table/site.js";
import { press } from "./hands.js";
import { notice } from "./session.js";
import { setUpFoundry, turnOn } from "./setup.js";

/** The game in which the user is the GM, on either practice table. */
export async function openAmbush(session, table, settings = {}) {
  if (table === "roll20") return session.openTable(ambush);
  const { table: page, options } = await setUpFoundry(session, { ...ambushWorld(), ...settings });
  await options.close();
  return page;
}

/** Turns the bestiary on and presses "Add to fight" there, as a GM would. Returns its page. */
export async function gatherAmbush(session, goblins = 4) {
  await (await turnOn(session, new URL(ambushAddress).host)).close();
  const page = await session.open(ambushAddress);
  for (let count = 0; count < goblins; count++) await press(page, "Add to fight", { near: "Goblin" });
  await press(page, "Add to fight", { near: "Cinder Wyrm" });
  await notice(page, new RegExp(`${goblins} × Goblin, Cinder Wyrm`));
  return page;
}
