import { actionSchema } from "../../src/actions/action";
import { card } from "../../src/actions/rolls";
import { limits } from "../../src/base/limits";
import { reasonOf } from "../../src/base/refusal";
import { shorten } from "../../src/base/text";
import { validated } from "../../src/base/validation";
import { failedUnqueued } from "../../src/delivery/transitions";
import { rollOfSelection } from "../../src/reading/selection";
import { withSpellOffered } from "../../src/rules/concentration";
import type { Handler } from "../context";
import { changeCreature, whoIn } from "../creatures/change";
import { routeFromTab } from "../pages/games";
import { enqueue } from "./enqueue";
import { recordFailure } from "./failures";
import { groupDraft, tokensFor } from "./many-rolls";
import { obstacles } from "./obstacles";
import { enqueueAction } from "./rolls";
import { statusOf } from "./statuses";

// What a sheet's page asks to have posted.

export const submit: Handler<"submit"> = (
  context,
  { id, action: asked, hidden, ...modes },
  { repeat, site = asked.site, campaign },
) => {
  const [action, grounds] = [{ ...asked, site }, { asked: hidden }];
  if (action.kind === "initiative" && !action.copy && tokensFor(context, action).length > 1)
    return enqueue(context, id, repeat, () =>
      groupDraft(context, action.label, [action], { id, grounds, ...modes }),
    );
  return enqueueAction(context, id, repeat, () => ({ action, grounds, campaign, ...modes }));
};

export const noteCast: Handler<"noteCast"> = (context, request, origin) => {
  const { id, spell, fields, hidden } = request;
  const who = whoIn(request, origin);
  const action = {
    ...card(who.character, spell, "", fields),
    ...who,
    label: shorten(`Casts ${spell}`, limits.nameLength),
    game: "dnd5e",
  } as const;
  if (context.store.documents.settings.announceCasts)
    return enqueueAction(context, id, origin.repeat, () => ({ action, grounds: { asked: hidden } }));
  return changeCreature(context, who, (creature) => withSpellOffered(creature, action, context.now));
};

export const rollSelection: Handler<"rollSelection"> = async (
  context,
  { id, text, monster, tab },
  { repeat },
) => {
  try {
    await enqueueAction(context, id, repeat, () => ({
      action: validated(actionSchema, rollOfSelection(text)),
      grounds: { asked: false, monster },
      campaign: routeFromTab(context, tab),
    }));
  } catch (error) {
    // The page may be one where no notice can be shown, so the badge and the history tell of it too.
    await recordFailure(context, failedUnqueued(id, "Selected text", reasonOf(error), context.now));
    throw error;
  }
  const command = context.store.queue.find(id);
  return (
    command && {
      ...statusOf(context, command),
      reason: obstacles(context).get(command.campaign) ?? command.warning,
    }
  );
};
