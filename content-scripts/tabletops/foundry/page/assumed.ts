// Where "Check this page" finds one of each of the things that api.ts declares.
import type { Assumed } from "../../shared/members";
import * as declared from "./api";

const { api } = declared;
const actor = (): declared.Actor | undefined =>
  api.game.user.character ?? api.game.actors?.filter(() => true)[0];

const ofGame = { topic: "The game", hint: "The game has not started." };
const ofChat = { ...ofGame, topic: "Dice and chat" };
const ofActors = { topic: "Actors", hint: "The world has no actor." };
const ofTurns = { topic: "Turns", hint: "Open an encounter with a token in it." };

export const assumed: Assumed[] = [
  { ...ofGame, owner: "window", members: declared.globals, sample: () => api },
  { ...ofGame, owner: "game", members: declared.gameMembers, sample: () => api.game },
  { ...ofGame, owner: "user", members: declared.userMembers, sample: () => api.game.user },
  { ...ofGame, owner: "CONFIG", members: declared.configMembers, sample: () => api.CONFIG },
  { ...ofChat, owner: "Roll", members: declared.rollMembers, sample: () => api.Roll },
  { ...ofChat, owner: "ChatMessage", members: declared.chatMembers, sample: () => api.ChatMessage },
  { ...ofActors, owner: "actor", members: declared.actorMembers, sample: actor },
  {
    ...ofActors,
    owner: "attributes",
    members: declared.attributeMembers,
    sample: () => actor()?.system && (actor()?.system?.attributes ?? {}),
  },
  {
    topic: "Tokens",
    hint: "Put a token into this scene.",
    owner: "token",
    members: { ...declared.tokenMembers, ...declared.tokensActor },
    sample: () => api.game.scenes?.viewed?.tokens?.filter(() => true)[0],
  },
  { ...ofTurns, owner: "combat", members: declared.combatMembers, sample: () => api.game.combat },
  {
    ...ofTurns,
    owner: "combatant",
    members: declared.combatantMembers,
    sample: () => api.game.combat?.turns?.[0],
  },
];
