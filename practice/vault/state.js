import { characters } from "./characters.js";

const query = new URLSearchParams(location.search);

export const state = {
  characters,
  phone: query.has("phone"),
  tiles: query.has("tiles"),
  tab: query.has("phone") ? "summary" : "combat",
  /** Expanded rows, by position: like the real site, the sheet reuses a row for another spell. */
  expanded: new Set(),
  hideUnprepared: false,
  tileMode: "Normal",
  /** What the site rolled by itself. */
  ownRolls: [],
  redraw() {},
};

/** A click handler that, like React 18's, lets nothing bubble on. */
export const handler = (change) => (event) => {
  event.stopPropagation();
  change(event);
  state.redraw();
};

export const toggle = (key) => handler(() => state.expanded.delete(key) || state.expanded.add(key));

export const signed = (value) => (typeof value === "number" && value >= 0 ? `+${value}` : `${value}`);

/** Abilities, skills and saves print a zero without a sign. */
export const bonus = (value) => (value === 0 ? "0" : signed(value));
