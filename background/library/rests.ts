import { Unanswered } from "../../src/creatures/answers";
import { creatureKey, identityOf } from "../../src/creatures/lookup";
import { editionQuestion, isEditionOpen } from "../../src/rules/creature-effects";
import { rested } from "../../src/rules/resting";
import type { Handler } from "../context";
import { answering, oneCreature, whoIn } from "../creatures/change";
import { shownAs } from "../creatures/names";
import { raiseQuestions } from "../creatures/prompts";
import { Consequences } from "../delivery/consequences";
import { applyHealth } from "../delivery/health";
import { changeUndoably } from "./undo";

export const rest: Handler<"rest"> = async (context, { id, length, ...request }, origin) => {
  const { documents } = context.store;
  const before = oneCreature(documents, whoIn(request, origin));
  const who = identityOf(before);
  if (before.answered?.includes(id)) return undefined;
  if (isEditionOpen(before, documents)) {
    await raiseQuestions(context, new Unanswered(who, [editionQuestion]));
    return "A rest differs between the editions. Answer the question, and rest again.";
  }
  const { creature, health, told } = rested(before, length, documents);
  const consequences = new Consequences(context);
  consequences.edit(who, () => answering(creature, id));
  if (health) applyHealth(consequences, who, health, false);
  const text = `${shownAs(before, documents)} took a ${length} rest: ${told}.`;
  await changeUndoably(
    context,
    text,
    { documents: { creatures: consequences.creatures } },
    { creature: creatureKey(before) },
  );
  return undefined;
};
