import type { SheetSite } from "./site";

const under = (paths: string[]): string[] => paths.map((path) => `https://www.dndbeyond.com/${path}*`);
const sheets = under([
  "characters",
  "profile/*/characters/",
  "monsters",
  "encounters",
  // It goes on to an encounter's own address without a load.
  "encounter-builder",
  "my-encounters",
  "combat-tracker/",
]);
/** What a player builds a character from. Dice in these pages are no GM's secret. */
export const playersPages = ["feats", "classes", "species", "races", "backgrounds"];
const books = under(["spells", "magic-items", "equipment", "sources/", "vehicles", ...playersPages]);
const folder = "content-scripts/sheets/dndbeyond";

export const dndBeyondSite: SheetSite = {
  id: "dndbeyond",
  shift: "advantage",
  name: "D&D Beyond",
  home: "https://www.dndbeyond.com/characters",
  matches: [...sheets, ...books],
  mapPages: under(["games"]),
  monsterPages:
    /^https:\/\/www\.dndbeyond\.com\/(monsters|vehicles|encounters|encounter-builder|my-encounters|combat-tracker)\b/,
  scripts: [
    {
      file: "dndbeyond.js",
      source: `${folder}/index.ts`,
      runAt: "document_start",
      allFrames: true,
      matches: sheets,
    },
    {
      file: "dndbeyond-books.js",
      source: `${folder}/books.ts`,
      runAt: "document_start",
      allFrames: true,
      matches: books,
    },
  ],
};
