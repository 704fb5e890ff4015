// The part of Foundry's client that Dicewire calls.
import { chatMessageClass } from "./chat-message.js";
import { drawMessage } from "./draw.js";
import { drawBoard } from "./draw-board.js";
import { gameMaster } from "./encounter.js";
import { enrichHTML } from "./enricher.js";
import { Roll } from "./rolls.js";
import { newScene, Scene } from "./scene.js";
import { enter } from "./world.js";

export function startClient(socket) {
  const hooks = {};
  const Hooks = {
    on: (name, handler) => (hooks[name] ??= []).push(handler),
    call: (name, subject) => (hooks[name] ?? []).every((handler) => handler(subject) !== false),
  };

  const game = { view: "game", ready: false, socket, messages: new Map() };
  const ChatMessage = chatMessageClass(game, Hooks, (message) => void drawMessage(message, game));

  const TokenDocument = {
    async createCombatants(tokens) {
      for (const token of tokens) await game.combat.add(token);
    },
  };
  const table = {};

  function openScene(world) {
    const scene = new Scene(world.scene ?? newScene(world.actors), Hooks, socket, () => {
      drawBoard(game, table);
      socket.request("socket/scene", JSON.stringify(scene.state)).catch(() => {});
    });
    Object.assign(table, { scene, master: gameMaster(scene) });
    return scene;
  }

  async function rollButton({ target }) {
    const { formula, flavor, mode } = target.closest("a.inline-roll[data-formula]")?.dataset ?? {};
    if (!formula) return;
    const roll = await Roll.create(formula).evaluate({ allowInteractive: false });
    const whisper = mode === "gmr" ? ChatMessage.getWhisperRecipients("GM").map(({ id }) => id) : [];
    await ChatMessage.create({ flavor, whisper, rolls: [roll], speaker: { alias: game.user.name } });
  }

  async function start() {
    const early = [];
    const heard = (data) => Hooks.call("createChatMessage", ChatMessage.receive(data));
    await game.socket.listen((data) => (game.ready ? heard(data) : early.push(data)));
    const world = await socket.request("socket/world");
    enter(game, { ...world, ...JSON.parse(sessionStorage.getItem("seat")) }, openScene(world));
    for (const data of [...world.messages, ...early])
      if (!game.messages.has(data._id)) ChatMessage.receive(data);
    drawBoard(game, table);
    game.ready = true;
    Hooks.call("ready");
  }

  window.game = game;
  return {
    classes: { Roll, ChatMessage, Hooks, TokenDocument, TextEditor: { enrichHTML } },
    started: start(),
    rollButton,
    table,
  };
}
