import { limits } from "../../src/base/limits";
import { withEntry, withoutEntry } from "../../src/base/named-list";
import { refuse } from "../../src/base/refusal";
import { sameName } from "../../src/base/text";
import type { Documents } from "../../src/library/documents";
import { assertLibraryIsSound } from "../../src/library/soundness";
import { everyEffect } from "../../src/rules/creature-effects";
import type { Effect } from "../../src/rules/effect";
import { MacroIndex } from "../../src/typed/macro";
import type { Macro } from "../../src/typed/macro-schema";
import {
  assertMacrosSurvive,
  assertMacroWorks,
  assertTriggersSurvive,
  assertTriggerWorks,
} from "../../src/typed/workable";
import type { Context, Handler } from "../context";
import { removeUndoably } from "./undo";

// The user's effects, macros and triggers.

/** A renamed effect stays on where it was on; a deleted one must not come back on with the next of its name. */
function withEffects(
  { store }: Context,
  effects: Effect[],
  renamed?: { from: string; to: string },
): Partial<Documents> {
  const creatures = store.documents.creatures.map((creature) => {
    const gone = store.documents.effects.filter(
      ({ name }) => !effects.some((effect) => sameName(effect.name, name)),
    );
    const known = gone.length > 0 && everyEffect(creature, { ...store.documents, effects });
    const states = creature.effects.map((state) =>
      renamed && sameName(state.name, renamed.from) ? { ...state, name: renamed.to } : state,
    );
    const isGone = ({ name }: { name: string }): boolean =>
      !!known &&
      gone.some((effect) => sameName(effect.name, name)) &&
      !known.some((effect) => sameName(effect.name, name));
    return { ...creature, effects: states.filter((state) => !isGone(state)) };
  });
  return { effects, creatures };
}

export const saveEffect: Handler<"saveEffect"> = (context, { effect, replaces }) => {
  const effects = withEntry(context.store.documents.effects, effect, replaces, limits.libraryEntries);
  const renamed = replaces === undefined ? undefined : { from: replaces, to: effect.name };
  return context.store.commit({ documents: withEffects(context, effects, renamed) });
};

export const deleteEffect: Handler<"deleteEffect"> = (context, { name }) =>
  removeUndoably(
    context,
    `Deleted the effect “${name}”.`,
    withEffects(context, withoutEntry(context.store.documents.effects, name)),
  );

function removeFromLibrary(context: Context, documents: Partial<Documents>, removal: string): Promise<void> {
  const { store } = context;
  assertLibraryIsSound({ ...store.documents, ...documents }, store.documents);
  return removeUndoably(context, removal, documents);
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
  const library = {
    macros: withEntry(others, macro, replaces, limits.libraryEntries),
    triggers: triggers.map((trigger) => ({ ...trigger, macro: followed(trigger.macro) })),
  };
  assertLibraryIsSound(library, { macros, triggers });
  assertMacroWorks(macro, library.macros);
  assertMacrosSurvive(macros, library.macros, [macro]);
  assertTriggersSurvive({ macros, triggers }, library);
  return context.store.commit({ documents: library });
};

export const deleteMacro: Handler<"deleteMacro"> = (context, { name }) => {
  const { macros } = context.store.documents;
  // Without the macro, the line that called it would be said aloud.
  const index = new MacroIndex(macros);
  const caller = macros.find((macro) => index.calledBy(macro).some((called) => called.name === name));
  if (caller) refuse(`The macro “${caller.name}” calls it. Change that one first.`);
  return removeFromLibrary(context, { macros: withoutEntry(macros, name) }, `Deleted the macro “${name}”.`);
};

export const saveTrigger: Handler<"saveTrigger"> = ({ store }, { trigger, replaces }) => {
  const { macros } = store.documents;
  const triggers = withEntry(store.documents.triggers, trigger, replaces, limits.libraryEntries);
  assertLibraryIsSound({ macros, triggers }, store.documents);
  // One that came broken in a pack can still be turned off.
  if (trigger.on || !replaces) assertTriggerWorks(trigger, macros);
  return store.commit({ documents: { triggers } });
};

export const deleteTrigger: Handler<"deleteTrigger"> = (context, { name }) =>
  removeFromLibrary(
    context,
    { triggers: withoutEntry(context.store.documents.triggers, name) },
    `Deleted the trigger “${name}”.`,
  );
