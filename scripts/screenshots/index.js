// `npm run screenshots`: the pictures in the docs, taken of the built extension on the practice sites.
// With a folder as its argument, it puts every screen there, in light and dark, for a look before a release.
import { mkdir, readFile } from "node:fs/promises";
import { buildIfChanged } from "../lib/build";
import { ensureBrowser } from "../lib/find-browser";
import { inRoot } from "../lib/paths";
import { completePage, inventMessages } from "../../test/support/archives.js";
import { addEffect, unfoldEffects } from "../../test/support/effects.js";
import { giveFile } from "../../practice/driver/files.js";
import { tamper } from "../../test/support/faults.js";
import { change, click, fill, find, press, rollOn, shows, toFront } from "../../practice/driver/hands.js";
import { webhookAddress } from "../../practice/discord/site.js";
import { setUpDiscord, setUpFoundry, setUpMapTool, turnOn } from "../../practice/driver/setup.js";
import { askRelay } from "../../test/support/popup.js";
import { Session, beyond, notice } from "../../practice/driver/session.js";
import { onAnyPage } from "./any-page.js";
import { capture, compose, folder, lightAndDark, reviewFolder } from "./camera.js";
import { checkingAPage } from "./check.js";
import { aMonstersTurn, inTheDeck } from "./deck.js";
import { inAFight } from "./fight.js";
import { firstMinute } from "./first-minute.js";
import { asTheGm } from "./gm.js";
import { firstSteps, otherTabletops } from "./guide.js";
import { onALaptop } from "./laptop.js";
import { withTheParty } from "./party.js";

await ensureBrowser("chrome");
await buildIfChanged();
await mkdir(folder, { recursive: true });
const session = await new Session("chrome").start();
const popup = await session.openPopup();
if (reviewFolder) await lightAndDark(session, "first-use", popup, { selector: "body" });

const table = await session.openTable();
const sheet = await session.openSheet();
await rollOn(sheet, "Perception");
await notice(sheet, /Delivered/);
await askRelay(popup, "importFile", {
  file: JSON.parse(await readFile(inRoot("test/samples/pack-version-1.json"))),
  apply: true,
});
await press(popup, "The Sunken Keep");
await unfoldEffects(popup);
await addEffect(popup, "Bless");
await table.close();
await session.openTable(1002);
await rollOn(sheet, "Arcana");
await shows(popup, /Arcana check Waiting/);
await lightAndDark(session, "popup", popup, { selector: "body" });

const options = await session.openOptions("statistics");
await options.setViewport({ width: 940, height: 900 });
const rolls = inventMessages(1500, ["Ash Calder (GM)", "Mira Thornwood", "Dorn", "Sister Vale"], {
  Dorn: (one, other) => (other > 8 ? one : Math.min(one, other)),
});
await giveFile(options, "Import a chat archive", "The Sunken Keep.html", completePage(rolls));
await shows(options, /in 1,500 messages/);
await compose(session, "statistics", [
  await capture(options, "light", { selector: "main section + section" }),
]);

const editor = await session.openOptions("macros");
await editor.setViewport({ width: 940, height: 900 });
await press(editor, "New macro");
await fill(editor, "Name", "potion");
await fill(editor, "Lines", "/em drinks a potion\n/r 2d4+2 healing");
await press(editor, "Pin to the popup and the sheet");
await compose(session, "macro", [await capture(editor, "light", { selector: "form" })]);
await editor.close();

if (reviewFolder) {
  await fill(options, "Dorn is played by", "Cole\n");
  await shows(options, /played by Cole/);
  await lightAndDark(session, "options-statistics", options, { selector: "body" });
  for (const [name, button] of [
    ["Effects", "Edit Rage"],
    ["Macros", "Edit Olé"],
    ["Whisper", "Add an aside"],
    ["Settings"],
  ]) {
    if (name === "Effects") await press(options, "Advanced");
    await press(options, name);
    if (name === "Whisper") await fill(options, "Readers", "Cole\nGM");
    if (button) await press(options, button);
    if (name === "Macros") await press(options, "Edit Cheer");
    await lightAndDark(session, `options-${name.toLowerCase()}`, options, { selector: "body" });
  }
  await press(popup, "Clear queue");
  await press(popup, "Ashes of Varn");
  await fill(popup, "Command", "!w --Cole|Nobody --Five coins. {{aside|Cole}}One is false.");
  const previewing = await capture(popup, "light", { selector: "body" });
  await popup.keyboard.press("Enter");
  await shows(popup, /Whisper to Nobody Failed/);
  const sent = await capture(popup, "dark", { selector: "body" });
  await fill(popup, "Command", "/help");
  await compose(session, "command", [previewing, sent, await capture(popup, "light", { selector: "body" })]);

  await rollOn(sheet, "Net", { name: "d+3" });
  await press(sheet, "Party");
  await press(sheet, "Tools");
  await addEffect(sheet, "Rage");
  await press(sheet, "Critical hit");
  await notice(sheet, /Critical hit!/);
  await lightAndDark(session, "control", sheet, { width: 900, height: 800 });
  const pages = [];
  for (const path of ["characters/1", "monsters/2014"])
    pages.push(
      await capture(await session.openSheet(`${beyond}/${path}`), "light", { width: 900, height: 640 }),
    );
  await compose(session, "beyond", pages);

  await session.openTable(1002, { player: "Table Screen", playerId: "-screen" });
  await press(popup, "GM only");
  await fill(popup, "Command", "/r 1d20\n");
  await shows(popup, /more than one account/);
  await tamper(session, popup, { macros: [{ name: 7 }] });
  await shows(popup, /set aside/);
  await lightAndDark(session, "warnings", popup, { selector: "body" });
  await toFront(options);
  await shows(options, /set aside/i);
  await lightAndDark(session, "set-aside", options, { selector: "body" });

  await turnOn(session, "homemade.example");
  const homemade = await session.openSheet("https://homemade.example/");
  await change(homemade, () => {
    document.querySelector("[name=roll_Bluff]").value = "/roll 1d20+?{Bonus|0}+?{Mark|Wary,0|Drunk,2}";
  });
  await click(homemade, "[name=roll_Bluff]");
  await find(homemade, "input", { name: "Bonus" });
  await lightAndDark(session, "question", homemade, { width: 700, height: 520 });

  await session.reset();
  const foundry = await setUpFoundry(session);
  await lightAndDark(session, "options-sites", foundry.options, { width: 940, height: 420 });
  await setUpDiscord(session, {
    "Webhook address": webhookAddress(11),
    "Second webhook": webhookAddress(12),
  });
  const added = await setUpMapTool(session);
  await shows(added, /Added “MapTool”/);
  await added.setViewport({ width: 940, height: 900 });
  await lightAndDark(session, "options-tabletops", added, { selector: "body" });
  const chooser = await session.openPopup();
  await press(chooser, "MapTool");
  await fill(chooser, "Command", "!w --GM|Cole --Run\n");
  await shows(chooser, /Copied/);
  await lightAndDark(session, "popup-tabletops", chooser, { selector: "body" });

  await session.reset();
  await onALaptop(session);
}
for (const scene of [
  firstSteps,
  otherTabletops,
  inAFight,
  inTheDeck,
  aMonstersTurn,
  asTheGm,
  withTheParty,
  checkingAPage,
  onAnyPage,
]) {
  await session.reset();
  await scene(session);
}
await session.stop();
await firstMinute();
console.log(`Wrote the pictures to ${folder}`);
