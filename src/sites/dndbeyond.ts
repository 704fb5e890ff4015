import type { SheetSite } from "./site";

export const dndBeyondSite: SheetSite = {
  id: "dndbeyond",
  name: "D&D Beyond",
  home: "https://www.dndbeyond.com/characters",
  matches: [
    "characters",
    "profile/*/characters/",
    "monsters",
    "encounters/",
    "my-encounters",
    "combat-tracker/",
  ].map((path) => `https://www.dndbeyond.com/${path}*`),
  monsterPages: /^https:\/\/www\.dndbeyond\.com\/(monsters|encounters|my-encounters|combat-tracker)\b/,
  scripts: [
    { file: "dndbeyond.js", source: "content-scripts/sheets/dndbeyond/index.ts", runAt: "document_start" },
  ],
};
