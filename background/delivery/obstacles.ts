import { timing } from "../../src/base/limits";
import { isHidden, isPrivate } from "../../src/delivery/audience";
import type { Campaign } from "../../src/delivery/campaign";
import type { Command } from "../../src/delivery/command";
import { campaignName } from "../../src/tabletops/campaign-name";
import { tabletopName, tabletopOf } from "../../src/tabletops/lookup";
import type { Context } from "../context";
import { presenceOf, tabletopsInUse } from "../pages/games";
import type { Table } from "../pages/tabs";
import { waitsForAttackUntil } from "./critical-hits";

// Why a command that waits is not on its way.

const chooseAGame = "Choose the game that gets your rolls, in the Dicewire popup.";

export function playersTurn({ campaign, handover }: Command): string | undefined {
  const tasks = { throw: "Throw the dice", target: "Choose the target" };
  return handover?.awaits && `${tasks[handover.awaits]} in the ${tabletopName(campaign)} tab.`;
}

/** Why a roll for this campaign cannot be posted now. */
export function obstacleTo(context: Context, campaign: string | null): string | undefined {
  const { open, ready } = presenceOf(context);
  if (campaign === null) {
    const names = tabletopsInUse(context).map(({ name }) => name);
    if (open.size > 1) return "Several games are open. Choose one in the Dicewire popup.";
    const offered = context.store.documents.hosts.some(({ looksLike }) => looksLike && !looksLike.isDeclined);
    if (open.size === 0 && offered)
      return "A site looks like a game. If it is yours, press “Use as a game” in the Dicewire popup.";
    return open.size > 0 ? chooseAGame : `No ${names.join(" or ")} game is open. Open or reload your game.`;
  }
  if (ready.has(campaign)) return undefined;
  const name = campaignName(campaign, context.store.documents.campaigns);
  if (tabletopOf(campaign)?.setup) return `${name} is not set up. Do that in the options, under Tabletops.`;
  return open.has(campaign)
    ? `The chat of ${name} is not ready yet.`
    : `${name} is not open. Open it in ${tabletopName(campaign)}.`;
}

function accountFor({ store }: Context, campaign: string | null): Campaign["account"] {
  return store.documents.campaigns.find(({ id }) => id === campaign)?.account;
}

/** The account that posts a hidden roll can see it too. So once a game has been open under two accounts, only the chosen one may. */
export function mayPost(context: Context, table: Table, command: Command): boolean {
  const chosen = accountFor(context, table.campaign);
  if (chosen === undefined || chosen?.key === table.account) return true;
  const chosenIsThere = context.tabs.tables.some(
    ({ campaign, account, ready }) => ready && campaign === table.campaign && account === chosen?.key,
  );
  return !isPrivate(command.action, isHidden(command.audience)) && !chosenIsThere;
}

export function needsAccount(context: Context, campaign: string): boolean {
  const chosen = accountFor(context, campaign);
  const open = context.tabs.accountsIn(campaign);
  return chosen !== undefined && open.length > 0 && !open.some(({ key }) => key === chosen?.key);
}

/** The command that each campaign will finish first. */
function firstInLine({ store }: Context): Map<string | null, Command> {
  const first = new Map<string | null, Command>();
  for (const command of store.queue.commands)
    if (command.state === "sending" || (command.state === "waiting" && !first.has(command.campaign)))
      first.set(command.campaign, command);
  return first;
}

function asleepAt({ tabs }: Context, { state, campaign, queuedAt }: Command): number {
  return state === "waiting"
    ? Math.max(queuedAt, tabs.heardAt.get(campaign ?? "") ?? 0) + timing.pollWithinMs
    : Infinity;
}

/** When a game that still has not polled will count as asleep, and when damage stops waiting for its attack. */
export function deadlines(context: Context): number[] {
  return [...firstInLine(context).values()]
    .flatMap((command) => [asleepAt(context, command), waitsForAttackUntil(context, command)])
    .filter((at) => at > context.now);
}

/** For each campaign with commands that will not go by themselves, the reason. */
export function obstacles(context: Context): Map<string | null, string> {
  const { store, tabs, now } = context;
  const obstacleBefore = (first: Command): string | undefined => {
    const { campaign, state } = first;
    if (state === "sending") return playersTurn(first);
    if (now < waitsForAttackUntil(context, first))
      return "It waits to learn whether the attack is a critical hit.";
    if (first.needsChoice && presenceOf(context).open.size < 2) return chooseAGame;
    const closed = obstacleTo(context, campaign);
    const by = tabletopOf(campaign)?.transport.by;
    if (!closed && by === "clipboard") return "Not copied yet. Press Copy in the Dicewire popup.";
    if (closed || campaign === null || by !== "tab") return closed;
    const name = campaignName(campaign, store.documents.campaigns);
    if (!tabs.tables.some((table) => table.campaign === campaign && mayPost(context, table, first)))
      return `${name} is open under more than one account. Choose the one that types your secrets, in the Dicewire popup.`;
    return now >= asleepAt(context, first)
      ? `The tab of ${name} does not answer; the browser may have put it to sleep. Switch to it.`
      : undefined;
  };
  return new Map(
    [...firstInLine(context)].flatMap(([campaign, first]) => {
      const obstacle = obstacleBefore(first);
      return obstacle ? [[campaign, obstacle] as const] : [];
    }),
  );
}
