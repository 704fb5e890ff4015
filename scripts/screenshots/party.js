// A player's hit and a call on the party, in the GM's deck.
import { gatherAmbush, openAmbush } from "../../practice/driver/ambush.js";
import { DeckOn } from "../../practice/driver/deck.js";
import { change, press, shows } from "../../practice/driver/hands.js";
import { lightAndDark, reviewFolder } from "./camera.js";
import { camera } from "./deck.js";

export async function withTheParty(session) {
  await (await gatherAmbush(session, 3)).close();
  const table = await openAmbush(session, "roll20");
  await table.setViewport({ width: 1366, height: 650 });
  const deck = await (await DeckOn.table(table)).open();
  const { take, save } = camera(session, deck);
  const says = async (text, ...faces) => {
    await change(table, (dice) => window.practice.game.loadedDice.push(...dice), faces);
    await change(table, (said) => window.practice.otherPlayerSays(said), text);
  };
  await deck.press("Roll initiative");
  await deck.shows(/Round 1/);
  await deck.frame.select("h1 select", await deck.frame.$eval("optgroup option", ({ value }) => value));
  await says("/r 2d4+2 healing");
  await change(table, () => window.practice.game.loadedDice.push(8, 4));
  await press(table, "Let a player attack");
  await deck.shows(/Apply 8 to Goblin 1/);
  await take();
  await deck.press("Apply 8 to Goblin 1");
  await deck.shows(/Goblin 1 took 8/);
  await take();
  await deck.press("Dismiss these cards");
  await deck.fill("Find a roll", "cinder\n");
  await deck.press("Ask the party: Cinder Breath");
  await shows(table, /The GM asks/);
  await says("&{template:default} {{name=Dexterity save}} {{Character=Dorn}} {{Roll=[[1d20+1]]}}", 6);
  await says(
    "&{template:default} {{name=Dexterity save}} {{Character=Mira Thornwood}} {{Roll=[[1d20+2]]}}",
    17,
  );
  await deck.shows(/Dorn.*Failed.*Mira Thornwood.*Failed/);
  await take();
  await save("party");
  if (!reviewFolder) return;
  const options = await session.openOptions("bestiary");
  await press(options, "Correct");
  await lightAndDark(session, "options-bestiary", options, { width: 940, height: 700 });
}
