import type { Tabletop } from "../tabletop";
import { foundryMarks, foundryPages } from "./site";

export const foundry: Tabletop = {
  id: foundryMarks.id,
  name: "Foundry",
  transport: { by: "tab", selfHosted: foundryPages, isGamePath: (path) => foundryMarks.path.test(path) },
  can: { buttons: true, namedWhispers: true, tracker: true },
  write: async (action, options) => (await import("./post")).writePost(action, options, foundry),
};
