import { dmvSite } from "./dmv";
import { dndBeyondSite } from "./dndbeyond";
import type { Script, SheetSite } from "./site";

/** The built-in sheet sites. The manifest, the build, the relay's sender check and the popup all read this. */
export const sheetSites: SheetSite[] = [dmvSite, dndBeyondSite];

/** Runs on every page of the sites that the user turns on, and only looks for something to roll. */
export const anySiteDetector: Script = {
  file: "any-site.js",
  source: "content-scripts/sheets/any-site/detector.ts",
  runAt: "document_start",
  allFrames: true,
};

/** The relay starts it in a page where the detector has found something. */
export const anySiteReader = {
  file: "any-site-reader.js",
  source: "content-scripts/sheets/any-site/index.ts",
};

/** Runs on the sites where the user has asked for the deck. */
export const siteDeckScript: Script = {
  file: "site-deck.js",
  source: "content-scripts/site-deck/index.ts",
  runAt: "document_end",
};

/** Takes the place of every other script until the user has agreed. */
export const awaitingConsentScript: Script = {
  file: "awaiting-consent.js",
  source: "content-scripts/awaiting-consent/index.ts",
  runAt: "document_end",
};
