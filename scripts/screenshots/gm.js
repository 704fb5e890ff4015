// A GM's fight, from its stat blocks to a Fireball.
import { gatherAmbush, openAmbush } from "../../practice/driver/ambush.js";
import { DeckOn } from "../../practice/driver/deck.js";
import { change, find, press, shows } from "../../practice/driver/hands.js";
import { blockText } from "../../test/support/monsters.js";
import { capture, compose, reviewFolder } from "./camera.js";

const fireball =
  "&{template:default} {{name=Fireball}} {{Damage=[[8d6]] fire}} {{Save=DC 14 Dexterity, half on a success}}";

export async function asTheGm(session) {
  const table = await openAmbush(session, "roll20");
  await table.setViewport({ width: 1200, height: 650 });
  const bestiary = await gatherAmbush(session);
  if (reviewFolder) await compose(session, "gm-gather", [await capture(bestiary, "light", {})]);
  const deck = await (await DeckOn.table(table)).open();
  const pictures = [];
  const takePicture = async () =>
    pictures.push(
      await table.screenshot({
        encoding: "base64",
        clip: await deck.box("iframe"),
        captureBeyondViewport: false,
      }),
    );

  await deck.shows(/4 of 5 matched/);
  await deck.press("Write hit points to each token");
  await deck.shows(/Bar 1/);
  await takePicture();
  await deck.press("Roll initiative");
  await shows(table, /Foe 5/, ".tracker");
  for (
    let left = 7;
    left > 0 && !(await table.$eval(".has-turn", (row) => row.textContent.includes("Foe")));
    left--
  )
    await press(table, "Next turn");
  await deck.shows(/Its turn.*Cinder Breath/);
  await deck.fill("Find a roll", "bite\n");
  await deck.shows(/Bite attack Delivered/);
  await takePicture();

  await change(table, (text) => window.practice.otherPlayerSays(text), fireball);
  await deck.press("Fight");
  await deck.press("Tick all");
  if (reviewFolder) await compose(session, "gm-roster", [await capture(table, "light", {})]);
  await deck.press("Saves");
  await deck.shows(/Filled in from “Fireball”/);
  if (reviewFolder) await takePicture();
  await deck.press("Roll 5 saves");
  await deck.shows(/Apply the damage/);
  await takePicture();
  await compose(session, "gm", pictures);
  if (reviewFolder) await withASlip(session);
}

async function withASlip(session) {
  await session.reset();
  const deck = await session.openExtensionPage("deck.html", "main");
  const frame = { width: 380, height: 620 };
  const actions = "Bite. Melee Weapon Attack: +6 to hit. Hit: 11 (2d6 + 42) piercing damage.";
  const paste = (field, value) => Object.assign(field, { value }).dispatchEvent(new Event("input"));
  await press(deck, "New fight");
  await press(deck, "Paste");
  await (
    await find(deck, "textarea")
  ).evaluate(paste, blockText("5e", { head: "Damage Resistances frie", actions }));
  await shows(deck, /frie/, ".preview");
  const pictures = [await capture(deck, "light", frame)];
  await press(deck, "Add to fight");
  await press(deck, "2 things to check in its stat block");
  pictures.push(await capture(deck, "dark", frame));
  await press(deck, "Correct the stat block");
  pictures.push(await capture(deck, "light", frame));
  await compose(session, "gm-slip", pictures);
}
