import { attackButton, attackInFoundry } from "../players.js";
import { startClient } from "./client.js";
import { D20Roll, DamageRoll, loadedDice } from "./rolls.js";
import { Socket } from "./socket.js";

const { classes, started, rollButton, table } = startClient(new Socket());
window.practice = { loadedDice, classes, table };
document.addEventListener("click", rollButton);

function offerAttack() {
  if (!window.game.user.isGM) return;
  const player = window.game.users.findLast(({ isGM }) => !isGM);
  document.querySelector("#scene").insertAdjacentHTML("afterend", attackButton);
  document
    .querySelector("#player-attacks")
    .addEventListener("click", () => attackInFoundry({ ...classes, D20Roll, DamageRoll }, player.id));
}

// A page that is left while it loads has its requests cut off.
started.then(offerAttack, () => {});
