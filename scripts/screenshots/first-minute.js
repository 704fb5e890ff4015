// The pictures of a new user's first steps.
import { giveFile } from "../../practice/driver/files.js";
import { sampleDeck } from "../../practice/driver/first-minute.js";
import { press, shows } from "../../practice/driver/hands.js";
import { Session } from "../../practice/driver/session.js";
import { clericBoxes, pdfForm } from "../../practice/pdf-form.js";
import { inRoot } from "../lib/paths";
import { capture, compose } from "./camera.js";

/** It needs a browser of its own, whose user has not agreed yet. */
export async function firstMinute() {
  const session = await new Session("chrome", { extension: inRoot("dist/chrome") }).start();
  const page = await session.welcomePage();
  await page.setViewport({ width: 940, height: 720 });
  const deck = await sampleDeck(page);
  await deck.press("Longsword");
  await deck.shows(/Rolled here.*Damage/);
  await compose(session, "welcome", [await capture(page, "light", {})]);
  await press(page, "Agree and turn on");
  await press(page, "Characters");
  await giveFile(page, "Import a character file", "odile.pdf", pdfForm(clericBoxes));
  await shows(page, /One question is still open/);
  await compose(session, "pdf", [
    await capture(page, "light", { width: 940, height: 1000, selector: ".card" }),
  ]);
  await session.stop();
}
