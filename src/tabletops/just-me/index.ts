import { justMe } from "../../delivery/campaign-key";
import type { Tabletop } from "../tabletop";
import { writePost } from "./post";

export const ownTable: Tabletop = {
  id: "me",
  name: justMe.name,
  transport: { by: "log" },
  can: { buttons: false, namedWhispers: false, tracker: false },
  write: (action, options) => writePost(action, options, ownTable),
};
