import type { SheetSite } from "./site";

export const dmvSite: SheetSite = {
  id: "dmv",
  shift: "disadvantage",
  name: "Dungeon Master's Vault",
  home: "https://www.dungeonmastersvault.com/pages/dnd/5e/characters",
  // It navigates without loading a page, so the whole host is needed.
  matches: ["https://www.dungeonmastersvault.com/*"],
  monsterPages: /^https:\/\/www\.dungeonmastersvault\.com\/pages\/dnd\/5e\/monsters\b/,
  // A sheet can be embedded in another page. Starting first puts our listeners ahead of the site's.
  scripts: [
    {
      file: "dmv.js",
      source: "content-scripts/sheets/dmv/index.ts",
      runAt: "document_start",
      allFrames: true,
    },
  ],
};
