import { isEqual } from "../../src/base/equal";
import { randomId } from "../../src/base/text";
import type { Creature } from "../../src/creatures/creature";
import { healthAfter, lossBetween } from "../../src/creatures/health";
import { creatureFor, creatureKey, isAmbiguous, withCreature } from "../../src/creatures/lookup";
import { withPrompt } from "../../src/creatures/prompt-queue";
import { concentrationPrompt } from "../../src/rules/concentration";
import { editionOf, rulesOf } from "../../src/rules/creature-effects";
import type { Link } from "../../src/tokens/board";
import { newLink } from "../../src/tokens/in-step";
import type { Handler } from "../context";
import { oneCreature, whoIn } from "../creatures/change";
import { Consequences } from "../delivery/consequences";
import { fire } from "../delivery/triggers";
import { route } from "../pages/games";

export const noteHealth: Handler<"noteHealth"> = async (context, request, origin) => {
  const [{ documents }, who] = [context.store, whoIn(request, origin)];
  if (!who.character || isAmbiguous(documents.creatures, who)) return;
  const known = creatureFor(documents.creatures, who).health;
  const health = healthAfter(known, request.health);
  if (isEqual(health, known)) return;

  const consequences = new Consequences(context);
  // What differs when a page loads happened at some other time.
  const isLive = known?.page === request.health.page;
  consequences.edit(who, (before) => {
    const creature = { ...before, health };
    const prompt =
      isLive &&
      rulesOf(creature, documents).hasConcentration &&
      concentrationPrompt(creature, lossBetween(known, health), editionOf(creature, documents), {
        id: randomId(),
        at: context.now,
      });
    return prompt ? withPrompt(creature, prompt) : creature;
  });
  if (isLive && known?.current && health.current === 0)
    fire(consequences, { who, campaign: route(context, who) }, ({ when }) => when === "down");
  await consequences.commit();
};

/** Unticking forgets which token was matched. What was last agreed with it stays, so that a change at the table is still asked about. */
export const keepInStep: Handler<"keepInStep"> = async ({ store }, request, origin) => {
  const before = oneCreature(store.documents, whoIn(request, origin));
  const creature: Creature = {
    ...before,
    inStep: request.on ? "on" : undefined,
    pendingElevation: undefined,
  };
  const forgotten = (link: Link): Link =>
    link.key === creatureKey(creature)
      ? {
          ...newLink(link.key),
          fields: link.fields,
          lent: link.lent,
          markedActor: link.actor ?? link.markedActor,
        }
      : link;
  const boards = request.on
    ? undefined
    : store.documents.boards.map((board) => ({ ...board, links: board.links.map(forgotten) }));
  await store.commit({ documents: { creatures: withCreature(store.documents.creatures, creature), boards } });
};
