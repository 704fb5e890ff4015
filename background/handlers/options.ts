import { limits } from "../../src/base/limits";
import { withEntry, withoutEntry } from "../../src/base/named-list";
import { refuse } from "../../src/base/refusal";
import { sameName } from "../../src/base/text";
import { campaignName } from "../../src/delivery/campaign";
import type { Documents } from "../../src/library/documents";
import * as pack from "../../src/library/pack";
import { everyEffect } from "../../src/rules/character-effects";
import type { Effect } from "../../src/rules/effect";
import { tabletops } from "../../src/tabletops/list";
import { tabletopOf } from "../../src/tabletops/lookup";
import { MacroIndex } from "../../src/typed/macro";
import type { Macro } from "../../src/typed/macro-schema";
import { aboutCharacter } from "../character-view";
import type { Context, Handler } from "../context";
import { readersFor } from "../tokens/boards";

export const optionsView: Handler<"optionsView"> = async (context) => {
  const { store } = context;
  const { boards, settings, campaigns, effects, macros, triggers, aliases, hosts, connections } =
    store.documents;
  return {
    settings,
    campaigns,
    effects,
    macros,
    triggers,
    aliases,
    hosts,
    characters: store.documents.characters.flatMap((character, _index, all) =>
      character.game ? [] : aboutCharacter(character, all),
    ),
    sheets: store.documents.sheets.map(({ id, name, summary, program }) => ({ id, name, summary, program })),
    readers: readersFor(context, { character: "" }),
    knownMarkers: Object.fromEntries(
      tabletops.map((tabletop) => [
        tabletop.id,
        [
          ...new Set(
            boards.flatMap(({ campaign, markers }) => (tabletopOf(campaign) === tabletop ? markers : [])),
          ),
        ],
      ]),
    ),
    added: connections.map(({ campaign: id, details }) => ({
      id,
      name: campaignName(id, campaigns),
      description: tabletopOf(id)?.setup?.describe?.(details),
    })),
    setAside: await store.storage.setAside(),
  };
};

export const readSetAside: Handler<"readSetAside"> = ({ store }, { key }) =>
  key.includes(":connections:")
    ? "Left out, since it may hold a secret address."
    : store.storage.readSetAside(key);

export const deleteSetAside: Handler<"deleteSetAside"> = ({ store }, { key }) =>
  store.storage.deleteSetAside(key);

/** A renamed effect stays on where it was on; a deleted one must not come back on with the next of its name. */
function storeEffects(
  { store }: Context,
  effects: Effect[],
  renamed?: { from: string; to: string },
): Promise<void> {
  const characters = store.documents.characters.map((character) => {
    const gone = store.documents.effects.filter(
      ({ name }) => !effects.some((effect) => sameName(effect.name, name)),
    );
    const known = gone.length > 0 && everyEffect(character, { ...store.documents, effects });
    const states = character.effects.map((state) =>
      renamed && sameName(state.name, renamed.from) ? { ...state, name: renamed.to } : state,
    );
    const isGone = ({ name }: { name: string }): boolean =>
      !!known &&
      gone.some((effect) => sameName(effect.name, name)) &&
      !known.some((effect) => sameName(effect.name, name));
    return { ...character, effects: states.filter((state) => !isGone(state)) };
  });
  return store.commit({ documents: { effects, characters } });
}

export const saveEffect: Handler<"saveEffect"> = (context, { effect, replaces }) => {
  const effects = withEntry(context.store.documents.effects, effect, replaces, limits.libraryEntries);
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
    campaign.id === id ? { ...campaign, style, cameOutEmpty: undefined, emptyOnPage: undefined } : campaign,
  );
  return store.commit({ documents: { campaigns } });
};

function storeLibrary({ store }: Context, documents: Partial<Documents>): Promise<void> {
  pack.assertLibraryIsSound({ ...store.documents, ...documents }, store.documents);
  return store.commit({ documents });
}

export const saveMacro: Handler<"saveMacro"> = (context, { macro, replaces }) => {
  const { macros, triggers } = context.store.documents;
  // Triggers and other macros follow a macro that is renamed.
  const index = new MacroIndex(macros);
  const isRenamed = ({ name }: Macro): boolean => name === replaces && replaces !== macro.name;
  const followed = (line: string): string => {
    const call = index.callIn(line);
    return call && isRenamed(call.macro) ? macro.name + call.rest : line;
  };
  const others = macros.map((other) =>
    index.calledBy(other).some(isRenamed)
      ? { ...other, lines: other.lines.split("\n").map(followed).join("\n") }
      : other,
  );
  return storeLibrary(context, {
    macros: withEntry(others, macro, replaces, limits.libraryEntries),
    triggers: triggers.map((trigger) => ({ ...trigger, macro: followed(trigger.macro) })),
  });
};

export const deleteMacro: Handler<"deleteMacro"> = (context, { name }) => {
  const { macros } = context.store.documents;
  // Without the macro, the line that called it would be said aloud.
  const index = new MacroIndex(macros);
  const caller = macros.find((macro) => index.calledBy(macro).some((called) => called.name === name));
  if (caller) refuse(`The macro “${caller.name}” calls it. Change that one first.`);
  return storeLibrary(context, { macros: withoutEntry(macros, name) });
};

export const saveTrigger: Handler<"saveTrigger"> = (context, { trigger, replaces }) =>
  storeLibrary(context, {
    triggers: withEntry(context.store.documents.triggers, trigger, replaces, limits.libraryEntries),
  });

export const deleteTrigger: Handler<"deleteTrigger"> = (context, { name }) =>
  storeLibrary(context, { triggers: withoutEntry(context.store.documents.triggers, name) });

export const exportFile: Handler<"exportFile"> = ({ store }, { format }) =>
  pack.exportFile(format, store.documents);

export const importFile: Handler<"importFile"> = async ({ store }, { file, apply }) => {
  const { documents, changes } = pack.planImport(file, store.documents);
  if (apply) await store.commit({ documents });
  return changes;
};
