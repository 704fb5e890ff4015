import type { Settings } from "./storage/documents";

/** Whether the settings alone keep a roll from the table. The sheet asks at the click, and the relay asks again. */
export function isHiddenBy(
  { audience, hideMonsters }: Pick<Settings, "audience" | "hideMonsters">,
  monster = false,
): boolean {
  return audience === "gm" || (monster && hideMonsters);
}
