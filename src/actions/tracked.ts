import type { Action } from "./action";

/** Whether its post puts its total into the turn tracker. */
export const isTracked = (action: Action): boolean => action.kind === "initiative" && !action.forToken;
