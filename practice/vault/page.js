import { mount } from "../mount.js";
import { App } from "./app.jsx";
import { state } from "./state.js";

mount(App, state);
