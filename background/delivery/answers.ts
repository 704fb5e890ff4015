import { testLabel, type Test } from "../../src/actions/d20-test";
import { refuse } from "../../src/base/refusal";
import { randomId, sameName } from "../../src/base/text";
import { actionOfCheck } from "../../src/creatures/checks";
import { creatureFor, findCreature, identityOf, withCreature, withSheet } from "../../src/creatures/lookup";
import type { Command } from "../../src/delivery/command";
import { withSecrecyOf } from "../../src/delivery/secret-sequels";
import { sheetOf } from "../../src/rules/creature-effects";
import type { Handler } from "../context";
import { whoIn } from "../creatures/change";
import { applyHealth, changeHealthOf } from "./health";
import { questionsFor } from "../creatures/prompts";
import { monsterOf } from "../storage/stat-blocks";
import { Consequences } from "./consequences";
import { enqueue } from "./enqueue";
import { enqueueAction } from "./rolls";
import { addressed } from "./secrecy";

const concentrationSave: Test = { kind: "save", name: "Constitution" };

export const answerPrompt: Handler<"answerPrompt"> = async (context, request, origin) => {
  const { store } = context;
  const { choice, id = randomId(), hidden = false } = request;
  const who = whoIn(request, origin);
  const creature = creatureFor(store.documents.creatures, who);
  const question = questionsFor(context, creature).find((one) => one.id === request.prompt);
  const outcome = choice === undefined ? question?.dismissed : question?.choices[choice]?.[1]();
  if (!outcome) return undefined;
  const { save, test = save && concentrationSave, change, missingDice, sheet, health, news } = outcome;
  if (change) return changeHealthOf(context, question?.dismissed.creature ?? creature, { ...change, id });
  if (test) {
    const { checks, game } = { ...sheetOf(creature, store.documents), ...(await monsterOf(store, creature)) };
    const check =
      checks.find(
        ({ kind, name }) =>
          (kind === "save") === (test.kind === "save") && kind !== "initiative" && sameName(name, test.name),
      ) ?? refuse(`Dicewire has not seen its ${testLabel(test)}. Open the sheet's tab that shows it.`);
    await enqueueAction(context, id, origin.repeat, () => ({
      action: { ...actionOfCheck(check), ...identityOf(creature), game },
      prompt: save,
      secrecy: { asked: hidden },
      campaign: origin.campaign,
    }));
  } else if (missingDice) {
    const { roll, campaign } = missingDice;
    const { action, secrecy } = addressed(context, roll, { asked: hidden || missingDice.hidden }, campaign);
    await enqueue(context, id, origin.repeat, () => ({
      drafts: [{ id, action, campaign, secrecy }],
      documents: { creatures: withCreature(store.documents.creatures, outcome.creature ?? creature) },
    }));
  } else {
    const consequences = new Consequences(context);
    consequences.edit(who, () => outcome.creature ?? creature);
    if (health) applyHealth(consequences, who, health);
    await consequences.commit({ documents: { sheets: sheet && withSheet(store.documents.sheets, sheet) } });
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
    hits = hits.map((hit) => ((hit.use ?? hit).id === opened ? { ...hit, hidden: false } : hit));
    const creature = findCreature(creatures, action);
    if (creature) creatures = withCreature(creatures, withSecrecyOf(creature, { action }, false, now));
  }
  return store.commit({
    commands,
    documents: { creatures, hits, campaigns: always ? campaigns : undefined },
  });
};
