// The saved renders of the Vault, with the dice that its own handler got for each button.
import { savedJson } from "./saved-pages.js";

export const renders = ["oss-2024", "oss-2026", "dmv-2026"].flatMap((folder) =>
  Object.entries(savedJson(`dmv/${folder}/expected-rolls.json`, {})).map(([file, page]) => ({
    file: `${folder}/${file}`,
    ...page,
  })),
);

const abilities = {
  STR: "Strength",
  DEX: "Dexterity",
  CON: "Constitution",
  INT: "Intelligence",
  WIS: "Wisdom",
  CHA: "Charisma",
};

/** The site calls saves and initiative checks, abbreviates abilities, and prints a zero. */
export function inOurTerms({ label, roll }) {
  const name = label.replace(/: $/, "").replace(/^[A-Z]{3}(?= check)/, (short) => abilities[short]);
  const isSave = /^[A-Z]{3} check/.test(label) && !roll.includes(" ");
  const dice = roll.replace(" ", "").replace(/\+0$/, "");
  if (name === "Initiative check") return `Initiative: ${dice} &{tracker}`;
  return `${isSave ? name.replace("check", "save") : name}: ${dice}`;
}

/** The site's own roll for a net. */
export const hasNoDice = ({ roll }) => roll.startsWith("d+");

/** Runs in the page: whose sheet holds each roll button. */
export function ownersOfButtons() {
  return Array.from(document.querySelectorAll(".roll-button"), (button) => {
    const sheet = button.closest(".item-list-item") ?? document;
    return {
      name: sheet.querySelector(".character-name")?.textContent ?? "Human Barbarian 1",
      isChampion:
        /Champion/.test(sheet.querySelector(".character-summary").textContent) &&
        !location.pathname.includes("builder"),
    };
  });
}

export function expectedPost(button, { name, isChampion }) {
  const roll = inOurTerms(button);
  return `${name}, ${isChampion ? roll.replace(" attack: 1d20", "$&cs>19") : roll}`;
}

export const postInBrief = ({ name, dice, rows, who }) => `${rows.Character ?? who}, ${name}: ${dice}`;
