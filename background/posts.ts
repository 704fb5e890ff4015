import { Refusal } from "../src/base/refusal";
import type { Command } from "../src/delivery/command";
import { nonceOf } from "../src/delivery/transitions";
import { recordingDie } from "../src/dice/fair-die";
import { findCharacter, identityOf, keyOf } from "../src/rules/characters";
import { tabletopOf } from "../src/tabletops/lookup";
import type { OpenGame, Post, Tabletop } from "../src/tabletops/tabletop";
import { writeFor } from "../src/tabletops/write";
import { connectionOf, route, tabletopsInUse, type Context } from "./context";
import type { Table } from "./tabs";

export const isForClipboard = ({ campaign }: Command): boolean =>
  tabletopOf(campaign)?.transport.by === "clipboard";

export type Written = Post & Pick<Command, "throws">;

/** Initiative is left to the tabletop's own way, by the selected token, unless the character's token has been found. */
function asPosted(context: Context, { action, campaign }: Command): Command["action"] {
  const { documents } = context.store;
  const character = action.kind === "initiative" && findCharacter(documents.characters, action);
  if (!character || !character.inStep || route(context, action) !== campaign) return action;
  const board = documents.boards.find((one) => one.campaign === campaign && !one.trouble);
  const link = board?.links.find(({ key }) => key === keyOf(identityOf(character)));
  return link?.choices || (link?.label && link.token) ? { ...action, forToken: true } : action;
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
    hidden: command.hidden,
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
