// What one wound writes with few and with many fights stored, and how long initiative takes for a long name.
import { limits } from "../../src/base/limits";
import { randomId } from "../../src/base/text";
import { DiscordPlay } from "../../test/support/discord-play.js";
import { Gm, goblinBlock } from "../../test/support/gm-play.js";

async function costsWith(fights, name) {
  const play = await DiscordPlay.with();
  const gm = new Gm(play, []);
  for (let made = 0; made < fights; made++) {
    await gm.ask("newFight", { id: randomId() });
    await gm.adds({ ...goblinBlock, name }, limits.fightCreatures);
  }
  const { fight, members } = await gm.view();
  const start = performance.now();
  await gm.ask("rollInitiative", { id: randomId(), fight: fight.id, tokens: {} });
  const initiativeMs = Math.round(performance.now() - start);
  const before = { ...play.local };
  await gm.ask("changeHealth", { ...members[0].who, id: randomId(), typed: "-1" });
  const written = Object.entries(play.local).filter(([key, value]) => before[key] !== value);
  return { "bytes of a wound": JSON.stringify(written).length, "initiative ms": initiativeMs };
}

export const woundCosts = async () => ({
  "1 fight of 100": await costsWith(1, "Goblin"),
  "1 fight of 100 with a long name": await costsWith(1, "Goblin of the Long March ".repeat(7).trim()),
  "50 fights of 100": await costsWith(limits.fights, "Goblin"),
});
