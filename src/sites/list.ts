import { dmvSite } from "./dmv";
import { dndBeyondSite } from "./dndbeyond";
import type { Script, SheetSite } from "./site";

/** The built-in sheet sites. The manifest, the build, the relay's sender check and the popup all read this. */
export const sheetSites: SheetSite[] = [dmvSite, dndBeyondSite];

/** For the sites that the user turns on. */
export const anySiteScript: Script = {
  file: "any-site.js",
  source: "content-scripts/sheets/any-site/index.ts",
  runAt: "document_start",
  allFrames: true,
};

/** The readers that it asks for when a page turns out to need them. Together they would be more than a page may carry. */
export const anySiteParts = {
  vault: { file: "any-site-vault.js", source: "content-scripts/sheets/dmv/adapter.ts" },
  text: { file: "any-site-text.js", source: "content-scripts/sheets/text/attach.ts" },
  buttons: { file: "any-site-buttons.js", source: "content-scripts/sheets/any-site/roll-buttons.ts" },
};
