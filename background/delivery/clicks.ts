import { actionSchema } from "../../src/actions/action";
import { card } from "../../src/actions/rolls";
import { limits } from "../../src/base/limits";
import { reasonOf } from "../../src/base/refusal";
import { shorten } from "../../src/base/text";
import { validated } from "../../src/base/validation";
import { failedUnqueued } from "../../src/delivery/transitions";
import { rollOfSelection } from "../../src/reading/selection";
import { afterSpell } from "../../src/rules/concentration";
import type { Handler } from "../context";
import { changeCreature, whoIn } from "../creatures/change";
import { routeFromTab } from "../pages/games";
import { enqueue } from "./enqueue";
import { recordFailure } from "./failures";
import { groupDraft, tokensFor } from "./many-rolls";
import { obstacles } from "./obstacles";
import { enqueueAction } from "./rolls";
import { statusOf } from "./statuses";
import { markedInstead } from "../creatures/uses";

// What a sheet's page asks to have posted.

export const submit: Handler<"submit"> = async (
  context,
  { id, action: asked, hidden, ...modes },
  { repeat, site = asked.site, campaign },
) => {
  const action = { ...asked, site };
  const secrecy = { asked: hidden };
  const isCast = !!action.fields?.some(({ role }) => role === "slotsLeft");
  const marked =
    isCast &&
    (await markedInstead(context, id, action, {
      name: action.name,
      level: "spell" in action ? action.spell?.slot : undefined,
    }));
  if (marked) return marked;
  if (action.kind === "initiative" && !action.copy && tokensFor(context, action).length > 1)
    await enqueue(context, id, repeat, () =>
      groupDraft(context, action.label, [action], { id, secrecy, ...modes }),
    );
  else await enqueueAction(context, id, repeat, () => ({ action, secrecy, campaign, isCast, ...modes }));
  return undefined;
};

export const noteCast: Handler<"noteCast"> = async (context, request, origin) => {
  const { id, spell, fields, hidden } = request;
  const { documents } = context.store;
  const who = whoIn(request, origin);
  const marked = await markedInstead(context, id, who, {
    name: spell,
    level: Number.parseInt(fields.find(({ role }) => role === "spell")?.value ?? ""),
  });
  if (marked) return marked;
  const action = {
    ...card(who.character, spell, "", fields),
    ...who,
    label: shorten(`Casts ${spell}`, limits.nameLength),
    game: "dnd5e",
  } as const;
  if (documents.settings.announceCasts)
    await enqueueAction(context, id, origin.repeat, () => ({
      action,
      isCast: true,
      secrecy: { asked: hidden },
    }));
  else
    await changeCreature(
      context,
      who,
      (creature) => afterSpell(creature, action, { isCast: true }, documents, context.now).creature,
    );
  return undefined;
};

export const rollSelection: Handler<"rollSelection"> = async (
  context,
  { id, text, monster, tab },
  { repeat },
) => {
  try {
    await enqueueAction(context, id, repeat, () => ({
      action: validated(actionSchema, rollOfSelection(text)),
      secrecy: { asked: false, monster },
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
