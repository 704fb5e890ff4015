import { nameKey, oneLine } from "../../base/text";
import type { Tabletop } from "../tabletop";
import { writePost } from "./post";

export const mapTool: Tabletop = {
  id: "maptool",
  name: "MapTool",
  transport: { by: "clipboard" },
  setup: {
    lead: "MapTool has no way in but pasting. A click copies the roll as a chat command, and you paste it into MapTool's chat.",
    fields: [{ key: "name", label: "Campaign name", hint: "MapTool" }],
    button: "Add MapTool",
    connect(values) {
      const name = oneLine(values.name ?? "") || "MapTool";
      return Promise.resolve({ game: nameKey(name), name, connection: null });
    },
  },
  can: { buttons: false, namedWhispers: true, tracker: false },
  whisperGoesTo: ({ name }) => `The first whose name starts “${name}”`,
  write: (action, options) => writePost(action, options, mapTool),
};
