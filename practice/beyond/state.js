const query = new URLSearchParams(location.search);

export const state = {
  name: "Sister Vale",
  species: "Human",
  classes: "Cleric 7",
  conditions: [],
  health: { current: 45, max: 45, temp: 0 },
  /** The part of them that is being typed. */
  editing: undefined,
  features: [
    ["class", "Core Cleric Traits"],
    ["class", "Blessed Strikes", "Divine Strike"],
    ["racial-trait", "Resourceful"],
    ["feat", "Savage Attacker"],
  ],
  layout: query.get("layout") ?? "desktop",
  dice: !query.has("nodice"),
  scoresOnTop: query.has("scores"),
  tab: "Actions",
  /** The open sidebar pane. */
  pane: undefined,
  /** The row whose attack the site itself rolled as a critical hit. */
  critical: undefined,
  slots: 3,
  /** Each event on which the site rolled by itself. */
  ownRolls: [],
  redraw() {},
};

export const set = (change) => () => {
  Object.assign(state, change);
  state.redraw();
};
