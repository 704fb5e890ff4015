// An evening in the deck, on a laptop's screen.
import { drake, mage } from "../../practice/bestiary/creatures.js";
import { DeckOn } from "../../practice/driver/deck.js";
import { deckForTheEvening, gather } from "../../practice/driver/evening.js";
import { change } from "../../practice/driver/hands.js";
import { ambush } from "../../practice/table/site.js";
import { capture, compose, reviewFolder } from "./camera.js";

/** Takes the deck alone, in both schemes. */
export function camera(session, deck) {
  const taken = { light: [], dark: [] };
  return {
    async take() {
      const { x, y, width, height } = await deck.box("iframe");
      for (const value of reviewFolder ? ["dark", "light"] : ["light"]) {
        await deck.frame.client.send("Emulation.setEmulatedMedia", {
          features: [
            { name: "prefers-color-scheme", value },
            { name: "prefers-reduced-motion", value: "reduce" },
          ],
        });
        taken[value].push(
          await deck.page.screenshot({
            encoding: "base64",
            clip: { x, y, width, height },
            captureBeyondViewport: false,
          }),
        );
      }
    },
    async save(name) {
      await compose(session, name, taken.light.splice(0));
      if (reviewFolder) await compose(session, `${name}-dark`, taken.dark.splice(0));
      await deck.page.bringToFront();
    },
  };
}

export async function inTheDeck(session) {
  const table = await session.openTable();
  const deck = await deckForTheEvening(session, table);
  const { take, save } = camera(session, deck);
  const enters = async (keys, result) => {
    await deck.type(keys);
    await deck.shows(result);
  };
  await change(table, () => window.practice.game.loadedDice.push(6, 2, 5, 3, 6, 4, 1, 5, 20, 11));
  await deck.open();
  await enters("fireball\n", /Fireball Delivered/);
  await take();
  await enters("lon2\n", /Longsword 2 18/);
  await enters("smite\n", /1st/);
  const whole = await capture(table, "light", {});
  await enters("\n", /damage Delivered/);
  await enters("bless\n\n", /Bless \(|Bless .*Casts Bless/);
  await enters("-12\n", /DC 10/);
  await take();
  await change(table, () => window.practice.game.loadedDice.push(13));
  await enters("end bless\n-15\n", /Dying/);
  await enters("\n", /Death save Delivered/);
  await take();
  await save("evening");
  await compose(session, "deck", [whole]);
  if (!reviewFolder) return;

  await table.bringToFront();
  await enters("+5\nlong rest\n", /took a long rest/);
  await deck.press("Uses and rests");
  await take();
  await deck.fill("Find a roll", "firbeall");
  await take();
  await deck.fill("Find a roll", "s");
  await take();
  await deck.fill("Find a roll", "wild surge\n");
  await deck.shows(/no numbers/);
  await take();
  await save("deck-states");
}

export async function aMonstersTurn(session) {
  if (!reviewFolder) return;
  await gather(session, { "Tarn Drake": drake, "Hedge Mage": mage });
  const table = await session.openTable(ambush);
  await table.setViewport({ width: 1366, height: 650 });
  const deck = await DeckOn.table(table);
  const { take, save } = camera(session, deck);
  await deck.open();
  await take();
  await deck.press("Roll initiative");
  await deck.shows(/Its turn/);
  await deck.fill("Find a roll", "tarn\n");
  await deck.shows(/Multiattack/);
  await deck.type("multi\n");
  await deck.shows(/Claw 2 \d+/);
  await take();
  await deck.type("hedge\n");
  await deck.shows(/Magic Missile/);
  await deck.type("fireball\n");
  await deck.shows(/Fireball Delivered/);
  await take();
  await deck.press("Fight");
  await deck.shows(/Tick all/);
  await take();
  await save("deck-gm");
}
