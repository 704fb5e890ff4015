import { sheetPresence, selectors as vault } from "../dmv/selectors";

/** Roll20's own convention for character sheets. */
export const selectors = {
  sheetButton: "button[type=roll]",
  sheetField: "[name^=attr_ i]",
} as const;

export const presence = `${vault.app} :is(${sheetPresence}), ${selectors.sheetButton}`;

export const diagnosed = {
  site: "any-site",
  selectors: { ...vault, ...selectors },
  pathWords: ["pages", "dnd", "5e", "characters"],
};
