// The saved pages of stat blocks, with their model-labelled rolls.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { noSavedPages, savedJson, savedText } from "./saved-pages.js";

export const statBlockPages = (noSavedPages ? [] : readdirSync(join(process.env.SAVED_PAGES, "stat-blocks")))
  .filter((file) => file.endsWith(".json"))
  .map((file) => ({
    name: file.slice(0, -5),
    html: savedText(`stat-blocks/${file.replace(/json$/, "html")}`),
    ...savedJson(`stat-blocks/${file}`),
  }));
