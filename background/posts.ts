import { Refusal } from "../src/base/refusal";
import type { Command } from "../src/delivery/command";
import { nonceOf } from "../src/delivery/transitions";
import { tabletops } from "../src/tabletops/list";
import { tabletopOf } from "../src/tabletops/lookup";
import type { OpenGame, Post, Tabletop } from "../src/tabletops/tabletop";
import { writeFor } from "../src/tabletops/write";
import type { Context } from "./context";
import type { Table } from "./tabs";

function write(
  { store }: Context,
  command: Command,
  tabletop: Tabletop,
  game: (Table & OpenGame) | undefined,
): Promise<Post> {
  const { campaigns, settings } = store.documents;
  const campaign = campaigns.find(({ id }) => id === command.campaign);
  return writeFor(tabletop, command.action, {
    hidden: command.hidden,
    nonce: nonceOf(command),
    plain: settings.style === "plain",
    style: campaign?.style,
    styleFailed: !!game && campaign?.emptyOnPage === game.page,
    game,
  });
}

/**
 * The post for `game`, or for a look at it, that of any tab with its campaign.
 * Before its campaign is known, a command is refused only if no tabletop could post it.
 */
export async function postFor(
  context: Context,
  command: Command,
  game: (Table & OpenGame) | undefined = context.tabs.tables.find(
    ({ campaign, ready }) => ready && campaign === command.campaign,
  ),
): Promise<Post> {
  const own = tabletopOf(command.campaign);
  if (own) return write(context, command, own, game);
  let refusal: unknown = new Refusal("This Dicewire does not know that campaign's tabletop.");
  for (const tabletop of command.campaign === null ? tabletops : []) {
    try {
      return await write(context, command, tabletop, undefined);
    } catch (error) {
      refusal = error;
    }
  }
  throw refusal;
}
