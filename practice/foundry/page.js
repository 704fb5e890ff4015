import { startClient } from "./client.js";
import { loadedDice } from "./rolls.js";
import { Socket } from "./socket.js";

const { classes, started, rollButton } = startClient(new Socket());
window.practice = { loadedDice, classes };
document.addEventListener("click", rollButton);
// A page that is left while it loads has its requests cut off.
started.catch(() => {});
