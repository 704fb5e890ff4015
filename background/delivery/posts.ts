import { Refusal } from "../../src/base/refusal";
import { isHidden } from "../../src/delivery/audience";
import type { Command } from "../../src/delivery/command";
import { nonceOf } from "../../src/delivery/transitions";
import { recordingDie } from "../../src/dice/fair-die";
import { tabletopOf } from "../../src/tabletops/lookup";
import type { OpenGame, Post, Tabletop } from "../../src/tabletops/tabletop";
import { writeFor } from "../../src/tabletops/write";
import { withFullReader } from "../../src/typed/readers";
import type { Context } from "../context";
import { readersAt } from "../creatures/boards";
import { connectionOf, tabletopsInUse } from "../pages/games";
import type { Table } from "../pages/tabs";
import { withCriticalHit } from "./critical-hits";
import { entersByToken } from "./initiative";

export const isForClipboard = ({ campaign }: Command): boolean =>
  tabletopOf(campaign)?.transport.by === "clipboard";

export type Written = Post & Pick<Command, "throws">;

export function asPosted(context: Context, command: Command): Command["action"] {
  const { action, campaign } = command;
  if (action.kind === "line") return withFullReader(action, readersAt(context, campaign));
  if (action.kind === "damage") return withCriticalHit(context, command, action);
  return action.kind === "initiative" && entersByToken(context, action, campaign)
    ? { ...action, forToken: true }
    : action;
}

function write(
  context: Context,
  command: Command,
  tabletop: Tabletop,
  game: (Table & OpenGame) | undefined,
): Written {
  const { campaigns, settings } = context.store.documents;
  const campaign = campaigns.find(({ id }) => id === command.campaign);
  const { die, throws } = recordingDie(command.throws);
  const post = writeFor(tabletop, asPosted(context, command), {
    hidden: isHidden(command.audience),
    id: command.id,
    nonce: nonceOf(command),
    plain: settings.style === "plain",
    style: campaign?.style,
    styleFailed: !!game && campaign?.emptyOnPage === game.page,
    game,
    connection: connectionOf(context, command.campaign)?.details,
    die,
  });
  return { ...post, throws: throws.length > 0 ? throws : command.throws };
}

/**
 * The post for `game`, or for a look at it, that of any tab with its campaign.
 * Before its campaign is known, a command is refused only if none of the user's tabletops could post it.
 */
export function postFor(
  context: Context,
  command: Command,
  game: (Table & OpenGame) | undefined = context.tabs.tables.find(
    ({ campaign, ready }) => ready && campaign === command.campaign,
  ),
): Written {
  const own = tabletopOf(command.campaign);
  if (own) return write(context, command, own, game);
  let refusal: Error | undefined;
  for (const tabletop of command.campaign === null ? tabletopsInUse(context) : []) {
    try {
      return write(context, command, tabletop, undefined);
    } catch (error) {
      refusal ??= error as Error;
    }
  }
  throw refusal ?? new Refusal("This Dicewire does not know that campaign's tabletop.");
}
