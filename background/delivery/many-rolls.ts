import type { Admitted, RollAction } from "../../src/actions/action";
import { numberedName, type Identity } from "../../src/actions/identity";
import { actionMenu, byCreature, groupRoll, partyReport } from "../../src/actions/party";
import { preparedSchema, type Prepared } from "../../src/actions/prepared";
import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { validated } from "../../src/base/validation";
import { creatureFor } from "../../src/creatures/lookup";
import { linkIn } from "../../src/creatures/token-link";
import type { Documents } from "../../src/library/documents";
import { tokensNamed } from "../../src/tokens/names";
import type { Token } from "../../src/tokens/reading";
import type { Context, Handler } from "../context";
import { liveBoard } from "../creatures/boards";
import { oneCreature } from "../creatures/change";
import { route } from "../pages/games";
import { enqueue, type Draft } from "./enqueue";
import { drafted, type Ask } from "./rolls";

type Rolled = Admitted<RollAction>;

function sharedCampaign(context: Context, members: Identity[]): string | null {
  for (const member of members) oneCreature(context.store.documents, member);
  const [only = null, ...others] = new Set(members.map((member) => route(context, member)));
  return others.length === 0 ? only : refuse("These characters are tied to different campaigns.");
}

/** The tokens that a monster's initiative is for. One that is synced with a token is just that one. */
export function tokensFor(context: Context, action: Admitted): Token[] {
  const board = action.kind === "initiative" && action.monster && liveBoard(context, route(context, action));
  if (!board) return [];
  const creature = creatureFor(context.store.documents.creatures, action);
  return creature.isSynced && linkIn(creature, board.campaign)?.token
    ? []
    : tokensNamed(action, board.tokens);
}

/** One stat block often stands for several tokens. Each token that has no block of its own gets a roll all the same. */
function withTokensAdded(context: Context, members: Rolled[]): Rolled[] {
  return members.flatMap((member, index) => {
    if (members.findLastIndex(({ character }) => character === member.character) !== index) return member;
    const copies = tokensFor(context, member).map((_token, place) => ({ ...member, copy: place + 1 }));
    return [member, ...copies.slice(member.copy ?? 1)];
  });
}

/** One card with a row for each creature, each with its own effects. */
export function groupDraft(
  context: Context,
  label: string,
  shown: Rolled[],
  { id, secrecy, ...modes }: Pick<Ask, "id" | "secrecy" | "keyMode" | "pageMode">,
): { drafts: Draft[]; documents: Documents } {
  const members = withTokensAdded(context, shown);
  if (members.length > limits.rowsPerCard) refuse(`A card holds at most ${limits.rowsPerCard} creatures.`);
  const campaign = sharedCampaign(context, members);
  let { documents } = context.store;
  const rows = members.map((action) => {
    const made = drafted(context, documents, { id, secrecy, action, ...modes });
    documents = made.documents;
    return made.draft;
  });
  const warnings = rows.flatMap(({ action, warning }) =>
    warning ? `${numberedName(action)}: ${warning}` : [],
  );
  // Its rows would tell the players of tokens that they cannot see.
  const tellsOfHidden = shown.some((member) => tokensFor(context, member).some(({ hidden }) => hidden));
  const draft: Draft = {
    id,
    action: validated(
      preparedSchema,
      groupRoll(
        label,
        rows.flatMap(({ action }) => (action.kind === "card" ? [] : action)),
      ),
    ),
    campaign,
    secrecy: { asked: secrecy.asked || tellsOfHidden, monster: members.some(({ monster }) => monster) },
    spent: rows.flatMap(({ spent = [] }) => spent),
    warning: warnings.join(" ") || undefined,
  };
  return { drafts: [draft], documents };
}

export const postMany: Handler<"postMany"> = (
  context,
  { id, rolls, want, hidden },
  { repeat, site, campaign },
) =>
  enqueue(context, id, repeat, () => {
    const creatures = byCreature(rolls.map((roll) => ({ ...roll, site: site ?? roll.site })));
    const cardDraft = (card: Prepared, members: Identity[], asked: boolean): { drafts: Draft[] } => ({
      drafts: [
        {
          id,
          action: validated(preparedSchema, card),
          campaign: campaign ?? sharedCampaign(context, members),
          secrecy: { asked, monster: members.some(({ monster }) => monster) },
        },
      ],
    });

    if (want.card === "menu") {
      const menu = actionMenu(
        want.character,
        creatures.find(([first]) => first?.character === want.character) ?? [],
        want.sections,
      );
      return cardDraft(menu, [menu], hidden);
    }
    if (want.card === "report") {
      if (creatures.length > limits.cardFields)
        refuse(`A card holds at most ${limits.cardFields} characters.`);
      return cardDraft(
        partyReport(creatures),
        creatures.flatMap(([first]) => first ?? []),
        true,
      );
    }
    const members = creatures.map(
      (own) =>
        own.find(({ label }) => label === want.label) ??
        refuse(`The page does not show that roll for “${own[0]?.character}”.`),
    );
    return groupDraft(context, `${want.label}, whole party`, members, {
      id,
      secrecy: { asked: hidden },
      pageMode: want.mode,
    });
  });
