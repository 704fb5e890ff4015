import { h } from "preact";
import { mount } from "../mount.js";
import { Monster } from "./monster.jsx";
import { Sheet } from "./sheet.jsx";
import { state } from "./state.js";

const { pathname } = location;
mount(
  pathname.startsWith("/monsters") ? () => h(Monster, { modern: pathname.includes("2024") }) : Sheet,
  state,
);
