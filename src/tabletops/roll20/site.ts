import type { Site } from "../../sites/site";

const folder = "content-scripts/tabletops/roll20";

export const roll20Site: Site = {
  id: "roll20",
  name: "Roll20",
  home: "https://app.roll20.net/campaigns/search",
  // `/editor/*` would miss `/editor`.
  matches: ["https://app.roll20.net/editor*"],
  scripts: [
    { file: "roll20-page.js", source: `${folder}/page/index.ts`, runAt: "document_start", inPage: true },
    { file: "roll20.js", source: `${folder}/index.ts`, runAt: "document_end" },
  ],
};

/** A game or its popped-out chat, and not the other windows under `/editor`. */
export function isChatPath(path: string): boolean {
  return /^\/editor(\/popoutchat)?\/?$/.test(path);
}
