/** Roll20's own convention for character sheets. */
export const selectors = {
  sheetButton: "button[type=roll]",
  sheetField: "[name^=attr_ i]",
} as const;
