import type { Tabletop } from "../tabletop";
import { writePost } from "./post";
import { foundryMarks, foundryPages } from "./site";

export const foundry: Tabletop = {
  id: foundryMarks.id,
  name: "Foundry",
  transport: { by: "tab", selfHosted: foundryPages, isGamePath: (path) => foundryMarks.path.test(path) },
  can: { buttons: true, namedWhispers: true, tracker: true },
  // The statuses of dnd5e and pf2e bear the conditions' names.
  tokens: { markers: {}, spare: [], elevation: "field", hidesRows: true },
  write: (action, options) => writePost(action, options, foundry),
};
