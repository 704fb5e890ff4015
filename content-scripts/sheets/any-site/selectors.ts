import { selectorsOf, type Topics } from "../../shared/topics";
import { selectors as vault, sheetPresence, topics as vaultTopics } from "../dmv/selectors";

const topics = {
  "A sheet in Roll20's convention": {
    hint: "This page is not one.",
    marks: { sheetButton: "button[type=roll]" },
    sometimes: { sheetField: "[name^=attr_ i]" },
  },
} satisfies Topics;

export const selectors = selectorsOf(topics);

export const presence = `${vault.app} :is(${sheetPresence}), ${selectors.sheetButton}`;

export const diagnosed = {
  site: "any-site",
  get topics(): Topics {
    return document.querySelector(vault.app) ? vaultTopics : topics;
  },
  pathWords: ["pages", "dnd", "5e", "characters"],
};
