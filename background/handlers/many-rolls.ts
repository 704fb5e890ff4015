import { actionSchema, type Action, type RollAction } from "../../src/actions/action";
import { combineModes } from "../../src/actions/advantage";
import { actionMenu, bySheet, groupRoll, partyReport } from "../../src/actions/party";
import { limits } from "../../src/base/limits";
import { refuse } from "../../src/base/refusal";
import { validated } from "../../src/base/validation";
import { isOfKinds } from "../../src/delivery/secret-kinds";
import { assertOneCharacter, characterFor, withCharacter } from "../../src/rules/characters";
import { prepare } from "../../src/rules/prepare";
import { route, type Context, type Handler } from "../context";
import { enqueue, type Draft } from "../enqueue";

function sharedCampaign(context: Context, members: Action[]): string | null {
  for (const member of members) assertOneCharacter(context.store.documents.characters, member);
  const [only = null, ...others] = new Set(members.map((member) => route(context, member)));
  return others.length === 0 ? only : refuse("These characters are tied to different campaigns.");
}

export const postMany: Handler<"postMany"> = (
  context,
  { id, rolls: shown, want, hidden },
  { repeat, site },
) =>
  enqueue(context, id, repeat, () => {
    const { documents } = context.store;
    const rolls = shown.map((roll) => ({ ...roll, site }));
    const sheets = bySheet(rolls);
    const draftOf = (action: Action, members: Action[], asked = hidden): Draft => ({
      id,
      action: validated(actionSchema, action),
      campaign: sharedCampaign(context, members),
      grounds: { asked, monster: members.some(({ monster }) => monster) },
    });
    if (want.card === "menu") {
      const menu = actionMenu(
        want.character,
        sheets.find(([first]) => first?.character === want.character) ?? [],
        want.sections,
      );
      return { drafts: [draftOf(menu, [menu])] };
    }
    if (sheets.length > limits.rollsPerAction)
      refuse(`A card holds at most ${limits.rollsPerAction} characters.`);
    if (want.card === "report")
      return {
        drafts: [
          draftOf(
            partyReport(sheets),
            sheets.flatMap(([first]) => first ?? []),
            true,
          ),
        ],
      };

    const members = sheets.map(
      (own): RollAction =>
        own.find(({ label }) => label === want.label) ??
        refuse(`The page does not show that roll for “${own[0]?.character}”.`),
    );
    const prepared = members.map((member) =>
      prepare(
        { ...member, mode: combineModes([member.mode, want.mode]) },
        characterFor(documents.characters, member),
        documents,
        context.now,
      ),
    );
    const group = groupRoll(
      want.label,
      prepared.flatMap(({ action }) => (action.kind === "card" ? [] : action)),
    );
    const characters = prepared.map(({ character }) => character).reduce(withCharacter, documents.characters);
    const warnings = prepared.flatMap(({ character, warning }) =>
      warning ? `${character.name}: ${warning}` : [],
    );
    const draft = {
      ...draftOf(
        group,
        members,
        hidden || members.some((member) => isOfKinds(member, documents.settings.secretKinds)),
      ),
      spent: prepared.flatMap(({ spent = [] }) => spent),
      warning: warnings.join(" ") || undefined,
    };
    return { drafts: [draft], documents: { characters } };
  });
