// The chat, as this user may see it.
import { enrichHTML } from "./enricher.js";
import { D20Roll, DamageRoll, escapeHtml } from "./rolls.js";

const rendered = async (rolls, options) =>
  (await Promise.all(rolls.map((roll) => roll.render(options)))).join("");

function drawAsFifthEdition(item, { rolls, type, flags }, game) {
  // Version 6 no longer reads the flags.
  const kind = Number.parseInt(game.system.version) >= 6 ? type : flags.dnd5e?.roll?.type;
  const luck =
    rolls[0] instanceof D20Roll && ["attack", "death"].includes(kind) && rolls[0].luck(game.system.version);
  if (luck) item.querySelector(".dice-total")?.classList.add(luck);
  const damage = rolls.filter((roll) => roll instanceof DamageRoll);
  if (damage.length === 0 || !["damage", "healing"].includes(kind)) return;
  for (const drawn of item.querySelectorAll(".dice-roll")) drawn.remove();
  const parts = damage.map(({ total, options }) => `${total} ${options.type ?? "untyped"}`).join(", ");
  item.insertAdjacentHTML(
    "beforeend",
    `<div class="dice-roll"><div class="dice-formula">${escapeHtml(damage.map(({ formula }) => formula).join(" + "))}</div>
    <div class="dice-total">${damage.reduce((sum, { total }) => sum + total, 0)}</div></div>
    ${game.user.isGM ? `<div class="damage-application">Apply ${parts}</div>` : ""}`,
  );
}

export async function drawMessage(message, game) {
  const { whisper, rolls, author, speaker, flavor } = message;
  const isReadable = message.isContentVisible;
  if (!isReadable && rolls.length === 0) return;
  const log = document.querySelector("#chat-log");
  const item = log.appendChild(document.createElement("li"));
  if (log.children.length > 100) log.firstChild.remove();
  item.className = whisper.length > 0 ? "chat-message whisper" : "chat-message";
  const nameOf = (id) => escapeHtml(game.users.find((user) => user.id === id).name);
  if (!isReadable) {
    item.innerHTML = `<header>${nameOf(author.id)}</header>rolled privately${await rendered(rolls, { isPrivate: true })}`;
    return;
  }
  // Version 6 of dnd5e draws a typed message from a template of its own, which does not print the content.
  const content = message.type === "base" ? await enrichHTML(message.content) : "";
  // Version 4 of dnd5e does not escape the speaker.
  const alias = game.system.version.startsWith("4") ? speaker.alias : escapeHtml(speaker.alias);
  item.innerHTML = `<header>${alias} <small>${whisper.length > 0 ? `To: ${whisper.map(nameOf).join(", ")}` : ""}</small></header>
    <div class="flavor-text">${flavor}</div>
    <div class="message-content">${rolls.length === 0 || content.includes("<") ? content : await rendered(rolls)}</div>`;
  if (game.system.id === "dnd5e") drawAsFifthEdition(item, message, game);
  log.scrollTop = log.scrollHeight;
}
