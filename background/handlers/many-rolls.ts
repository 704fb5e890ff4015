import { actionSchema, type Action } from "../../src/action";
import { isHiddenBy } from "../../src/audience";
import { characterNamed, withCharacter } from "../../src/characters";
import { actionMenu, distinct, groupRoll, partyReport } from "../../src/party";
import { refuse } from "../../src/refusal";
import { prepare } from "../../src/rules/prepare";
import { validated } from "../../src/validation";
import { route, type Context, type Handler } from "../context";
import { enqueue, type Draft } from "../enqueue";

function sharedCampaign(context: Context, members: Action[]): string | null {
  const [only = null, ...others] = new Set(members.map(({ character }) => route(context, character)));
  return others.length === 0 ? only : refuse("These characters are tied to different campaigns.");
}

export const postMany: Handler<"postMany"> = (context, { id, rolls: shown, want, hidden }, { repeat }) =>
  enqueue(context, id, repeat, () => {
    const { documents } = context.store;
    const rolls = distinct(shown);
    const result = (action: Action, members: Action[], secret = false): { drafts: Draft[] } => ({
      drafts: [
        {
          id,
          action: validated(actionSchema, action),
          campaign: sharedCampaign(context, members),
          hidden: secret || hidden || members.some(({ monster }) => isHiddenBy(documents.settings, monster)),
        },
      ],
    });
    if (want.card === "menu") {
      const menu = actionMenu(want.character, rolls, want.sections);
      return result(menu, [menu]);
    }
    if (want.card === "report") return result(partyReport(rolls), rolls, true);

    const members = rolls.filter(({ label }) => label === want.label);
    const absent = rolls.find(({ character }) => !members.some((member) => member.character === character));
    if (absent) refuse(`The page does not show that roll for “${absent.character}”.`);
    const prepared = members.map((member) =>
      prepare(
        { ...member, mode: want.mode },
        characterNamed(documents.characters, member.character),
        documents,
      ),
    );
    const group = groupRoll(
      want.label,
      prepared.flatMap(({ action }) => (action.kind === "card" ? [] : action)),
    );
    const characters = prepared.map(({ character }) => character).reduce(withCharacter, documents.characters);
    return { ...result(group, members), documents: { characters } };
  });
