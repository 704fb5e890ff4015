// The part of Foundry's client that Dicewire calls.
import { chatMessageClass } from "./chat-message.js";
import { drawBoard, drawMessage } from "./draw.js";
import { enrichHTML } from "./enricher.js";
import { Roll } from "./rolls.js";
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
      for (const { actor } of tokens)
        game.combat.combatants.push({
          id: `combatant${game.combat.combatants.length}`,
          actorId: actor.id,
          name: actor.name,
        });
      drawBoard(game);
    },
  };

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
    enter(game, world);
    for (const data of [...world.messages, ...early])
      if (!game.messages.has(data._id)) ChatMessage.receive(data);
    drawBoard(game);
    game.ready = true;
    Hooks.call("ready");
  }

  window.game = game;
  return {
    classes: { Roll, ChatMessage, Hooks, TokenDocument, TextEditor: { enrichHTML } },
    started: start(),
    rollButton,
  };
}
