import { audienceAt } from "../../src/delivery/audience";
import type { Command } from "../../src/delivery/command";
import { chosenFor } from "../../src/delivery/routing";
import type { Context } from "../context";
import { destinationAt, presenceOf, route } from "../pages/games";

/** The command in `campaign`, with the audience that it has there. It is held if the user must decide that. */
export function landedIn(context: Context, command: Command, campaign: string | null): Command {
  const audience = audienceAt(command.audience, destinationAt(context, campaign));
  return {
    ...command,
    campaign,
    needsChoice: undefined,
    audience,
    state: audience.to === "undecided" ? "held" : command.state,
  };
}

/** The same command if it still has no campaign. Once it has had to wait for the user's choice, nothing is guessed for it. */
export function routed(context: Context, command: Command, given?: string | null): Command {
  const { action, needsChoice } = command;
  const campaign =
    given ?? (needsChoice ? chosenFor(action, context.store.documents) : route(context, action));
  if (campaign) return landedIn(context, command, campaign);
  const { open } = presenceOf(context);
  return !needsChoice && open.size > 1 ? { ...command, needsChoice: true } : command;
}
