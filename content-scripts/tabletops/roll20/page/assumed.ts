// Where "Check this page" finds one of each of the things that api.ts declares.
import type { Assumed } from "../../shared/members";
import * as api from "./api";

const campaign = (): api.Campaign | undefined => api.game.Campaign;
const page = (): api.Page | undefined => campaign()?.activePage?.() || undefined;
const token = (): unknown => api.modelsOf(page()?.thegraphics)[0];
const characters = (): api.Character[] => api.modelsOf(campaign()?.characters);
const loaded = (): api.Character["attribs"] =>
  characters().find(({ attribs }) => api.modelsOf(attribs).length > 0)?.attribs;

const ofGame = { topic: "The game", hint: "The game has not loaded." };
const ofTurns = { ...ofGame, topic: "Turns", owner: "Campaign", sample: campaign };
const ofTokens = { topic: "Tokens", owner: "token", sample: token, hint: "Put a token on this page." };
const ofCharacters = {
  topic: "Characters",
  owner: "character",
  sample: () => characters()[0],
  hint: "The game has no character.",
};
const ofHealth = { topic: "Hit points", hint: "Open a character in Roll20 once." };

export const assumed: Assumed[] = [
  { ...ofGame, owner: "window", members: api.globals, sample: () => api.game },
  { ...ofGame, owner: "currentPlayer", members: api.playerMembers, sample: () => api.game.currentPlayer },
  {
    ...ofGame,
    owner: "player",
    members: api.playerValues,
    sample: () => api.modelsOf(campaign()?.players)[0],
    isBehindGet: true,
  },
  { ...ofGame, owner: "page", members: api.pageMembers, sample: page },
  { ...ofGame, owner: "collection", members: api.collectionMembers, sample: () => campaign()?.characters },
  { ...ofTurns, members: api.campaignMembers },
  { ...ofTurns, members: api.campaignValues, isBehindGet: true },
  { ...ofTokens, members: api.modelMembers },
  { ...ofTokens, members: api.tokenValues, isBehindGet: true },
  {
    ...ofTokens,
    topic: "The selection",
    owner: "engine",
    members: api.engineMembers,
    sample: () => api.game.currentPlayer?.d20?.engine,
  },
  { ...ofCharacters, members: api.characterMembers },
  { ...ofCharacters, members: api.characterValues, isBehindGet: true },
  {
    ...ofHealth,
    owner: "attribs",
    members: api.attributesMembers,
    sample: () => loaded() ?? characters()[0]?.attribs,
  },
  { ...ofHealth, owner: "loader", members: api.loaderMembers, sample: () => loaded()?.backboneFirebase },
  {
    ...ofHealth,
    owner: "attribute",
    members: api.attributeValues,
    sample: () => api.modelsOf(loaded())[0],
    isBehindGet: true,
  },
  {
    ...ofHealth,
    owner: "headlessRelay",
    members: api.relayMembers,
    sample: () =>
      characters()
        .map((one) => one.characterSheet?.headlessRelay)
        .find(Boolean),
  },
];
