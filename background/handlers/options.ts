import { limits } from "../../src/limits";
import { withEntry, withoutEntry } from "../../src/named-list";
import { allEffects } from "../../src/rules/presets";
import type { Effect } from "../../src/rules/effect";
import { sameName } from "../../src/text";
import type { Context, Handler } from "../context";

export const optionsView: Handler<"optionsView"> = ({ store }) => {
  const { settings, campaigns, effects } = store.documents;
  return { settings, campaigns, effects };
};

/** A renamed effect stays on where it was on; a deleted one must not come back on with the next of its name. */
function storeEffects(
  { store }: Context,
  effects: Effect[],
  renamed?: { from: string; to: string },
): Promise<void> {
  const known = allEffects(effects);
  const characters = store.documents.characters.map((character) => ({
    ...character,
    effects: character.effects
      .map((state) =>
        renamed && sameName(state.name, renamed.from) ? { ...state, name: renamed.to } : state,
      )
      .filter((state) => known.some(({ name }) => sameName(name, state.name))),
  }));
  return store.commit({ documents: { effects, characters } });
}

export const saveEffect: Handler<"saveEffect"> = (context, { effect, replaces }) => {
  const effects = withEntry(context.store.documents.effects, effect, replaces, limits.effects);
  return storeEffects(
    context,
    effects,
    replaces === undefined ? undefined : { from: replaces, to: effect.name },
  );
};

export const deleteEffect: Handler<"deleteEffect"> = (context, { name }) =>
  storeEffects(context, withoutEntry(context.store.documents.effects, name));

export const setCampaignStyle: Handler<"setCampaignStyle"> = ({ store }, { id, style }) => {
  const campaigns = store.documents.campaigns.map((campaign) =>
    campaign.id === id ? { ...campaign, style, cameOutEmpty: undefined } : campaign,
  );
  return store.commit({ documents: { campaigns } });
};
