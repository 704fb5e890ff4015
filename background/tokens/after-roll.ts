import type { Identity, RollAction } from "../../src/actions/action";
import { afterConcentrationSave, concentrationTopic } from "../../src/rules/concentration";
import { withNews, withoutNews } from "../../src/rules/news";
import { tabletopOf } from "../../src/tabletops/lookup";
import { route } from "../context";
import type { Happenings } from "../happenings";

function enterInitiative(happenings: Happenings, who: Identity, total: number | undefined): void {
  const { now: at } = happenings.context;
  const text = "The total of that initiative roll could not be read, so it is not in the tracker.";
  happenings.edit(who, (character) =>
    total === undefined
      ? withNews(character, { topic: "initiative", at, text })
      : { ...character, errands: { ...character.errands, initiative: { value: total, at } } },
  );
}

/** The totals of those who are not kept in step wait, in case the user ticks them at once. */
function enterParty(happenings: Happenings, members: Identity[], totals: number[]): void {
  const isWhole = totals.length === members.length;
  members.forEach((who, index) => enterInitiative(happenings, who, isWhole ? totals[index] : undefined));
  const party = members.filter((who) => !happenings.character(who).inStep);
  const text = `Not in the tracker, since their tokens are not kept in step: ${party.map(({ character }) => character).join(", ")}.`;
  for (const who of isWhole && party.length > 0 ? members : [])
    happenings.edit(who, (character) =>
      withNews(character, { topic: "party", at: happenings.context.now, text, party }),
    );
}

/** What a delivered roll means for its character's token and concentration. `totals` has one for each row. */
export function afterRoll(
  happenings: Happenings,
  action: RollAction,
  campaign: string | null,
  totals: number[],
): void {
  const { character, site, sheetId, kind, members, concentration } = action;
  const [who, [total]] = [{ character, site, sheetId }, totals];
  // Its token is looked for where its rolls go now.
  const hasToken = (one: Identity): boolean =>
    !!tabletopOf(campaign)?.tokens && route(happenings.context, one) === campaign;
  if (members?.every(hasToken)) enterParty(happenings, members, totals);
  if (kind === "initiative" && hasToken(who) && happenings.character(who).inStep)
    enterInitiative(happenings, who, total);
  const isTheSave = concentration !== undefined || (kind === "save" && action.ability === "Constitution");
  if (!isTheSave || total === undefined) return;
  happenings.edit(who, (one) => {
    const news = concentration && afterConcentrationSave(one, total, concentration);
    return news
      ? withNews(one, { ...news, at: happenings.context.now })
      : withoutNews(one, concentrationTopic);
  });
}
