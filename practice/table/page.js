// The practice table's page. Tests steer it through `window.practice`; the extension knows nothing of that.
import { attackButton, attackInRoll20 } from "../players.js";
import { fairDie } from "./dice.js";
import { drawMessage } from "./draw.js";
import { Rejected, readInput } from "./input.js";
import { openMap } from "./map.js";
import { isSeenBy } from "./readers.js";

const campaignId = sessionStorage.getItem("campaign") ?? "1001";
const chat = document.querySelector("#textchat");
let input = document.querySelector("#textchat-input");
const log = chat.querySelector(".content");
const notifier = chat.querySelector("#textchat-notifier");
const otherTabs = new BroadcastChannel(`game ${campaignId}`);
const run = {};

function server(body) {
  const request = new XMLHttpRequest();
  request.open(body ? "POST" : "GET", `/practice/games/${campaignId}`, false);
  request.send(body);
  return request.responseText;
}

/** Synchronous, and noted first, so that a post reaches the server even if a reload cuts the request off. */
function deliverToServer(post) {
  if (!post) return;
  sessionStorage.setItem("last post", post);
  try {
    if (server(post) && sessionStorage.getItem("last post") === post) sessionStorage.removeItem("last post");
  } catch {
    // The next load sends it again.
  }
}

deliverToServer(sessionStorage.getItem("last post"));
const { messages: replay, map: mapData, ...settings } = JSON.parse(server());
/** Another person at the same table, in a browser of their own. */
const seat = JSON.parse(sessionStorage.getItem("seat"));
const game = {
  ...settings,
  ...seat,
  /** Faces that the next dice will show. */
  loadedDice: [],
  die: (sides) => game.loadedDice.shift() ?? (sides === 20 && game.noLuck ? 1 + fairDie(17) : fairDie(sides)),
  ask: (question, preset) => prompt(question, preset),
};
const map = game.hasMap ? openMap(game, campaignId, mapData, server) : undefined;
let working = false;
let talkingToSelf = false;
/** Messages that are posted, and that a test keeps from showing yet. */
let heldEchoes;
/** Sends that wait for the player to throw the 3D dice. */
const inHand = [];
const diceOverlay = document.querySelector("#tdagencyoverlay");

/** One element tells of both. */
function notify(rolling) {
  notifier.textContent = talkingToSelf ? "Talking to Yourself" : "Rolling the dice...";
  notifier.style.display = talkingToSelf || rolling ? "block" : "none";
}

const later = (delay, task) => (delay > 0 ? setTimeout(task, delay) : queueMicrotask(task));

function messageId() {
  const alphabet = "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";
  const digit = (_, place) => (place < 8 ? Math.floor(Date.now() / 64 ** (7 - place)) % 64 : fairDie(64) - 1);
  return Array.from({ length: 20 }, (_, place) => alphabet[digit(_, place)]).join("");
}

function append(html) {
  log.insertAdjacentHTML("beforeend", html);
  while (log.children.length > 100) log.firstElementChild.remove();
  chat.scrollTop = chat.scrollHeight;
}

function show(message) {
  if (!isSeenBy(message, game)) return;
  const html = drawMessage(message, game, run);
  append(html);
  if (!game.insertTwice) return;
  later(game.insertTwice, () => {
    const first = log.querySelector(`[data-messageid="${message.id}"]`);
    if (first) first.outerHTML = html;
  });
}

function showError(text) {
  append('<div class="message error"></div>');
  log.lastElementChild.textContent = text;
  run.by = "";
}

function speaker() {
  return input.querySelector("select").selectedOptions[0].text;
}

function post(text, sender) {
  const nameAtClick = speaker();
  let messages;
  try {
    messages = readInput(text, game, showError);
  } catch (error) {
    if (!(error instanceof Rejected)) throw error;
    return showError(error.message);
  }
  if (messages[0]?.type === "talktomyself") {
    talkingToSelf = messages[0].content ? messages[0].content === "on" : !talkingToSelf;
    return notify(false);
  }
  const rollsDice = messages.some(({ result, rolls }) => result || rolls.length > 0);
  const isRollCommand = messages.some(({ result }) => result);
  if (isRollCommand) notify(true);
  const whenRolled = (task) => {
    if (!rollsDice || !game.dragToRoll) return later(rollsDice ? game.diceDelay : 0, task);
    inHand.push(task);
    diceOverlay.style.display = "block";
  };
  whenRolled(() => {
    if (isRollCommand) notify(false);
    const stamped = messages.map((message) => {
      // The trap: for commands with dice, the speaker is read again once the dice are back.
      const late = message.type !== "general" && (message.result || message.rolls.length > 0);
      const who = message.as ?? (message.asPlayer ? game.player : late ? speaker() : nameAtClick);
      return { ...message, id: messageId(), time: Date.now(), who, playerId: game.playerId, ...sender };
    });
    const tracked = stamped.flatMap(({ result, rolls }) => [result, ...rolls]).find((roll) => roll?.tracked);
    if (tracked) map?.master.enter("-t-mira", tracked.total);
    // Read first: Firefox runs other tasks, a test's among them, during a synchronous request.
    const { dropEcho } = game;
    if (!talkingToSelf) {
      deliverToServer(JSON.stringify({ text, messages: stamped }));
      otherTabs.postMessage(stamped);
    }
    if (heldEchoes) heldEchoes.push(...stamped);
    else if (!dropEcho) later(game.echoDelay, () => stamped.forEach(show));
  });
}

function wireInput() {
  const textarea = input.querySelector("textarea");
  const send = () => {
    window.practice.onPress?.(textarea.value);
    if (!working && game.early === "ignore") return;
    const text = textarea.value.trim();
    if (game.emptiesAfter) setTimeout(() => (textarea.value = ""), game.emptiesAfter);
    else textarea.value = "";
    textarea.focus();
    if (working) post(text);
  };
  input.querySelector("button").addEventListener("click", send);
  textarea.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.shiftKey) return;
    event.preventDefault();
    send();
  });
}

log.addEventListener("click", (event) => {
  const target = event.target.closest("a")?.getAttribute("href");
  if (!target) return;
  event.preventDefault();
  if (/^[!`]/.test(target)) post(target.replace(/^`/, "").replaceAll("\r", "\n"));
  if (target.startsWith("~")) post(`%{${target.slice(1)}}`);
});

// One throw lets go of every roll that waits.
diceOverlay.addEventListener("mouseup", () => {
  diceOverlay.style.display = "none";
  for (const task of inHand.splice(0)) task();
});

function popOut() {
  const popup = window.open("/editor/popoutchat", "chat", "width=360,height=640");
  window.chatWindowReady = () => {
    popup.document.querySelector("aside").append(chat, input);
    popup.addEventListener("pagehide", () => document.querySelector("aside").append(chat, input));
  };
}

/** Tabs of one browser hear each other. Those of several must ask the server. */
async function hearOtherSeats(known) {
  const { messages } = await (await fetch(`/practice/games/${campaignId}`)).json();
  for (const message of messages)
    if (!known.has(message.id) && message.playerId !== game.playerId) show(message);
  setTimeout(hearOtherSeats, 50, new Set(messages.map(({ id }) => id)));
}

function start() {
  working = true;
  replay.forEach(show);
  if (seat) hearOtherSeats(new Set(replay.map(({ id }) => id))).catch(() => {});
  else otherTabs.onmessage = ({ data }) => game.dropEcho || data.forEach(show);
  append('<div class="message system">Welcome to the practice table. Try /roll 1d20+5.</div>');
  const select = input.querySelector("select");
  for (const { name, mine } of game.characters)
    if (mine) select.add(new Option(name, `character|${name.length}${name}`));
}

window.practice = {
  game,
  ...map,
  start,
  popOut,
  stopChat: () => (working = false),
  resumeChat: () => (working = true),
  holdEchoes: () => (heldEchoes = []),
  releaseEchoes() {
    heldEchoes.forEach(show);
    heldEchoes = undefined;
  },
  say: (text) => post(text),
  notify,
  otherPlayerSays: (text) => post(text, { who: "Bryn Marsh", playerId: "-other" }),
  replaceChatBox() {
    const copy = input.cloneNode(true);
    input.replaceWith(copy);
    input = copy;
    wireInput();
  },
};

document.title = `${game.name} | Roll20`;
document.querySelector("h1").textContent = game.name;
document.querySelector("#pop-out").addEventListener("click", popOut);
if (game.isGm) {
  document.querySelector("#map").insertAdjacentHTML("afterend", attackButton);
  document
    .querySelector("#player-attacks")
    .addEventListener("click", () => window.practice.otherPlayerSays(attackInRoll20));
}
const token = document.querySelector("#token");
token.checked = game.tokenSelected;
token.addEventListener("change", () => (game.tokenSelected = token.checked));
input.querySelector("select").add(new Option(game.player, `player|${game.playerId}`));
wireInput();
if (game.hasId) window.campaign_id = Number(campaignId);
window.CharacterSheetsManagerSingleton = { sheets: { [game.sheetName]: {} } };
if (game.starts) start();
