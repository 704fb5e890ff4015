import type { Identity } from "../../src/actions/identity";
import type { Creature } from "../../src/creatures/creature";
import { creatureFor, creatureKey, findCreature } from "../../src/creatures/lookup";
import { justMe } from "../../src/delivery/campaign-key";
import { fightBeingGathered } from "../../src/fights/members";
import type { SheetView } from "../../src/protocol/views";
import { tabletopOf } from "../../src/tabletops/lookup";
import { pinnedNames } from "../../src/typed/macro";
import type { Context, Handler } from "../context";
import { whoIn } from "../creatures/change";
import { promptViews } from "../creatures/prompts";
import { stillToMark } from "../creatures/reminder";
import { noteName } from "../creatures/sheets";
import { creatureView } from "../creatures/view";
import { obstacleTo } from "../delivery/obstacles";
import { usualAudience } from "../delivery/secrecy";
import { statusesOf } from "../delivery/statuses";
import { fightTitle, nameOf, route } from "../pages/games";

/** The copies of a monster may have been made for tokens, so the page does not know of them. */
const kindKey = (creature: Creature): string => creatureKey({ ...creature, copy: undefined });

interface Screen {
  who: Identity;
  /** The other creatures whose prompts it shows. */
  others: Identity[];
  campaign: string | null;
  host: string;
  ids: string[];
}

export async function viewFor(
  context: Context,
  { who, others, campaign, host, ids }: Screen,
): Promise<SheetView> {
  const { settings, creatures, macros, fights } = context.store.documents;
  const own = findCreature(creatures, who);
  const unmarked = own && stillToMark(own, context.store.documents);
  const gathered = fightBeingGathered(fights);
  const shown = new Set([who, ...others].map((other) => kindKey(creatureFor(creatures, other))));
  return {
    destination: nameOf(context, campaign),
    isJustMe: campaign === justMe.id,
    obstacle: obstacleTo(context, campaign),
    audience: settings.audience,
    seenBy: {
      character: usualAudience(context, { character: "" }, campaign),
      monster: usualAudience(context, { ...who, monster: true }, campaign),
    },
    announceCasts: settings.announceCasts,
    hasButtons: tabletopOf(campaign)?.can.buttons ?? true,
    place: settings.controlPlaces.find((place) => place.host === host),
    keysSwapped: settings.swappedKeys.includes(host),
    character: creatureView(context, who, campaign),
    prompts: promptViews(
      context,
      creatures.filter((one) => one !== own && shown.has(kindKey(one))),
    ),
    macros: pinnedNames(macros),
    unmarked: unmarked === own?.reminded ? undefined : unmarked,
    gathering: gathered && fightTitle(context, gathered),
    // Only the tab that clicked knows these ids, so a page learns of its own rolls and no others.
    statuses: await statusesOf(context, ids),
  };
}

export const sheetView: Handler<"sheetView"> = async (context, request, origin) => {
  const { page, host, ids } = request;
  const who = whoIn(request, origin);
  const isCharacter = !!who.character && !who.monster;
  // Only when the page changes, or a tab left open since before a rename would rename it back.
  const isNews = await context.tabs.announceSheet({
    tab: origin.tab,
    frame: origin.frame,
    page,
    who: isCharacter ? who : undefined,
  });
  if (isCharacter && isNews) await noteName(context, who);
  const others = request.others.map((other) => whoIn(other, origin));
  return viewFor(context, { who, others, campaign: route(context, who), host, ids });
};
