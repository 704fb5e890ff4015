import type { Mode } from "../src/actions/parts";

export function opposite(mode: Mode): Mode {
  return mode === "advantage" ? "disadvantage" : "advantage";
}

/** Shift wins when both are down. */
export function modeOfKeys(event: MouseEvent | KeyboardEvent, shift: Mode): Mode | undefined {
  if (event.shiftKey) return shift;
  return event.ctrlKey || event.metaKey ? opposite(shift) : undefined;
}
