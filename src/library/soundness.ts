import { refuse } from "../base/refusal";
import { assertNoCycles, MacroIndex } from "../typed/macro";
import type { Trigger } from "../typed/trigger";
import type { Documents } from "./documents";

type Library = Pick<Documents, "macros" | "triggers">;

/** Triggers without their macro. Only a macro that had to be set aside leaves any. */
export function orphans({ macros, triggers }: Library): Trigger[] {
  const index = new MacroIndex(macros);
  return triggers.filter(({ macro }) => !index.callIn(macro));
}

/** What was already wrong in `before` does not stop a change. */
export function assertLibraryIsSound(library: Library, ...before: Library[]): void {
  assertNoCycles(library.macros);
  const known = new Set(before.flatMap(orphans).map(({ name }) => name));
  const orphan = orphans(library).find(({ name }) => !known.has(name));
  if (orphan) refuse(`The trigger “${orphan.name}” needs the macro “${orphan.macro}”.`);
}
