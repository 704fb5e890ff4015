// The chat of either practice table without a browser, in which others speak.
import { ChatLog } from "../../content-scripts/tabletops/roll20/page/cards/log";
import { drawMessage } from "../../practice/table/draw.js";
import { readInput } from "../../practice/table/input.js";
import { TableSite } from "../../practice/table/site.js";
import { describeDamage } from "../../src/chat/announcements";
import { blowsIn } from "../../src/chat/blows";

const alphabet = "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";
let serial = 0;

export function messageId(time = Date.now()) {
  const digits = Array.from({ length: 8 }, (_, place) => alphabet[Math.floor(time / 64 ** (7 - place)) % 64]);
  return digits.join("") + `${++serial}`.padStart(12, "0");
}

/** A Roll20 log that has loaded with `history`. */
export function openLog(history = "") {
  document.body.innerHTML = `<div id="textchat"><div class="content">${history}<div class="message system">Welcome</div></div></div>`;
  return document.querySelector(".content");
}

/** The HTML of what someone sends. It is another player's unless `playerId` is "-me". */
export function drawn(text, { who = "Dorn", playerId = "-other", faces = [], ...settings } = {}) {
  const game = {
    ...new TableSite().game().settings,
    fifthEdition: true,
    die: () => faces.shift() ?? 1,
    ...settings,
  };
  return readInput(text, game, (error) => {
    throw new Error(error);
  })
    .map((message) => drawMessage({ ...message, id: messageId(), time: Date.now(), who, playerId }, game, {}))
    .join("");
}

export function cardsIn(...messages) {
  openLog(messages.join(""));
  return new ChatLog().cards(true, () => {});
}

/** "Dorn, Mace: 17 to hit, 8 bludgeoning" for each, oldest first. */
export const blowsOf = (cards) =>
  blowsIn(cards)
    .reverse()
    .map(({ by, title, attack, amount, demand }) => {
      const totals = attack?.map(({ total, isCritical }) => `${total}${isCritical ? "!" : ""}`).join(" or ");
      const kind = amount?.kind === "damage" ? "" : ` (${amount?.kind})`;
      const parts = [
        attack && `${totals} to hit`,
        demand && `DC ${demand.difficulty} ${demand.save}`,
        amount && describeDamage(amount.parts) + kind,
      ];
      return `${[by, title].filter(Boolean).join(", ")}: ${parts.filter(Boolean).join(", ")}`;
    });
