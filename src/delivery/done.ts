import type { State } from "./command";

/** Whether a command has come to a good end. Apart from the schemas, so that a sheet's script needs no validator. */
export const isDone = ({ state }: { state: State }): boolean =>
  state === "delivered" || state === "copied" || state === "shown" || state === "rolled";
