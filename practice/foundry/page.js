import { startClient } from "./client.js";
import { loadedDice } from "./rolls.js";
import { Socket } from "./socket.js";

const { classes, started, rollButton, table } = startClient(new Socket());
window.practice = { loadedDice, classes, table };
document.addEventListener("click", rollButton);
// A page that is left while it loads has its requests cut off.
started.catch(() => {});
