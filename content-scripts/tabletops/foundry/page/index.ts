import { serveBoard } from "../../shared/board-page";
import { untilReplaced } from "../../shared/bridge";
import { hear, tell } from "../bridge";
import { api } from "./api";
import { foundryBoard } from "./board";
import { find, post } from "./poster";

const signal = untilReplaced("foundry-page");
serveBoard(foundryBoard, signal);

const announce = (): void => void (signal.aborted || tell("news", null));
const listensTo = new Set<object>();

/** Foundry's scripts load after this one, so it listens to each part once that is there. */
function listen(): void {
  const { Hooks: hooks } = api;
  const socket = api.isReady ? api.game.socket : undefined;
  if (hooks && !listensTo.has(hooks)) {
    listensTo.add(hooks);
    hooks.on?.("ready", announce);
    hooks.on?.("createChatMessage", (message) => message?.flags?.dicewire && announce());
  }
  if (socket && !listensTo.has(socket)) {
    listensTo.add(socket);
    for (const event of ["connect", "disconnect"]) socket.on?.(event, announce);
  }
}

hear("describe", signal, () => {
  listen();
  if (!api.isReady) return;
  const { world, user, socket, release, system } = api.game;
  tell("world", {
    id: world.id,
    title: world.title,
    user: { id: user.id, name: user.name },
    connected: socket?.connected !== false,
    generation: release?.generation ?? 0,
    system: `${system.id} ${system.version}`,
  });
});

hear("post", signal, ({ token, plan, sendBy }) => {
  void post(plan, sendBy).then((verdict) => verdict && tell("verdict", { token, verdict }));
});

hear("find", signal, ({ token, ids }) => {
  const verdict = api.isReady && find(ids);
  if (verdict) tell("verdict", { token, verdict });
});
