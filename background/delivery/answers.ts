import { randomId } from "../../src/base/text";
import { creatureFor, findCreature, withCreature, withSheet } from "../../src/creatures/lookup";
import type { Command } from "../../src/delivery/command";
import { withSecrecyOf } from "../../src/delivery/secret-sequels";
import { withLink } from "../../src/tokens/board";
import type { Handler } from "../context";
import { boardOf } from "../creatures/boards";
import { whoIn } from "../creatures/change";
import { questionsFor } from "../creatures/prompts";
import { route } from "../pages/games";
import { enqueue } from "./enqueue";
import { enqueueAction } from "./rolls";
import { addressed } from "./secrecy";

export const answerPrompt: Handler<"answerPrompt"> = async (context, request, origin) => {
  const { store } = context;
  const { choice, id = randomId(), hidden = false } = request;
  const who = whoIn(request, origin);
  const creature = creatureFor(store.documents.creatures, who);
  const question = questionsFor(context, creature).find((one) => one.id === request.prompt);
  const outcome = choice === undefined ? question?.dismissed : question?.choices[choice]?.[1]();
  if (!outcome) return undefined;
  const { save, missingDice, sheet, link, news } = outcome;
  const creatures = withCreature(store.documents.creatures, outcome.creature ?? creature);

  if (save)
    await enqueueAction(context, id, origin.repeat, () => ({
      ...save,
      grounds: { asked: hidden },
      campaign: origin.campaign,
    }));
  else if (missingDice) {
    const { roll, campaign } = missingDice;
    const { action, grounds } = addressed(context, roll, { asked: hidden || missingDice.hidden }, campaign);
    await enqueue(context, id, origin.repeat, () => ({
      drafts: [{ id, action, campaign, grounds }],
      documents: { creatures },
    }));
  } else {
    const board = boardOf(context, creature.pendingInitiative?.campaign ?? route(context, who));
    const boards = link && store.documents.boards.map((one) => (one === board ? withLink(one, link) : one));
    const sheets = sheet && withSheet(store.documents.sheets, sheet);
    await store.commit({ documents: { creatures, boards, sheets } });
  }
  return news;
};

export const chooseAudience: Handler<"chooseAudience"> = ({ store, now }, { id, to, always }) => {
  const asked = store.queue.find(id);
  if (asked?.audience.to !== "undecided") return undefined;
  const isSettled = ({ audience, campaign, ...other }: Command): boolean =>
    other.id === id || (!!always && campaign === asked.campaign && audience.to === "undecided");
  const commands = store.queue.commands
    .filter(isSettled)
    .map((command): Command => ({ ...command, audience: { to }, state: "waiting", queuedAt: now }));
  const campaigns = store.documents.campaigns.map((one) =>
    one.id === asked.campaign ? { ...one, monstersGoTo: to } : one,
  );
  // What follows from a roll that is now open may be open too.
  let { creatures, hits } = store.documents;
  for (const { id: opened, action } of to === "everyone" ? commands : []) {
    if (action.kind === "line") continue;
    hits = hits.map((hit) => (hit.id === opened ? { ...hit, hidden: false } : hit));
    const creature = findCreature(creatures, action);
    if (creature) creatures = withCreature(creatures, withSecrecyOf(creature, { action }, false, now));
  }
  return store.commit({
    commands,
    documents: { creatures, hits, campaigns: always ? campaigns : undefined },
  });
};
