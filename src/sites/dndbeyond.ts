import type { SheetSite } from "./site";

const under = (paths: string[]): string[] => paths.map((path) => `https://www.dndbeyond.com/${path}*`);
const sheets = under([
  "characters",
  "profile/*/characters/",
  "monsters",
  "encounters/",
  "my-encounters",
  "combat-tracker/",
]);
const books = under(["spells", "magic-items", "equipment", "sources/"]);
const folder = "content-scripts/sheets/dndbeyond";

export const dndBeyondSite: SheetSite = {
  id: "dndbeyond",
  shift: "advantage",
  name: "D&D Beyond",
  home: "https://www.dndbeyond.com/characters",
  matches: [...sheets, ...books],
  monsterPages: /^https:\/\/www\.dndbeyond\.com\/(monsters|encounters|my-encounters|combat-tracker)\b/,
  scripts: [
    { file: "dndbeyond.js", source: `${folder}/index.ts`, runAt: "document_start", matches: sheets },
    { file: "dndbeyond-books.js", source: `${folder}/books.ts`, runAt: "document_start", matches: books },
  ],
};
