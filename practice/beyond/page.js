import { Encounter } from "./encounter.jsx";
import { h } from "preact";
import { mount } from "../mount.js";
import { Monster } from "./monster.jsx";
import { Sheet } from "./sheet.jsx";
import { state } from "./state.js";

const { pathname } = location;
const pages = {
  monsters: () => h(Monster, { modern: pathname.includes("2024") }),
  encounters: Encounter,
  "encounter-builder": Encounter,
};
mount(pages[pathname.split("/")[1]] ?? Sheet, state);
