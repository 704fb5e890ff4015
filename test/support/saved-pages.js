import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Other people's pages, read in place and never copied into the project. */
export const noSavedPages = !process.env.SAVED_PAGES;

export const savedText = (path) => readFileSync(join(process.env.SAVED_PAGES, path), "utf8");

export const savedJson = (path, otherwise = []) => (noSavedPages ? otherwise : JSON.parse(savedText(path)));
