import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { nameKey, plural, withCommas } from "../base/text";
import { linesIn, unquoted, wordsIn } from "../reading/macro/lines";
import type { Macro } from "./macro-schema";

/** Finds the macro that a line calls, by `name` or `#name`; the longest name wins. */
export class MacroIndex {
  private readonly byName: Map<string, Macro>;

  constructor(macros: Macro[]) {
    this.byName = new Map(macros.map((macro) => [nameKey(macro.name), macro]));
  }

  callIn(line: string): { macro: Macro; rest: string } | undefined {
    const text = line.trim().replace(/^#/, "");
    let call;
    let name = "";
    for (const { 0: word, index } of text.slice(0, limits.nameLength).matchAll(/\S+/g)) {
      name = `${name} ${word.toLowerCase()}`.trimStart();
      if (name.length > limits.titleLength) break;
      const macro = this.byName.get(name);
      if (macro) call = { macro, rest: text.slice(index + word.length) };
    }
    return call;
  }

  /** The macros that `macro` calls. Lines past the limit can never run. */
  calledBy({ lines }: Macro): Macro[] {
    return lines.split("\n", limits.macroLines * 2).flatMap((line) => this.callIn(line)?.macro ?? []);
  }
}

/** The macro's lines with its arguments filled in. One with no value and no default becomes a question. */
export function linesOfCall(macro: Macro, rest: string): string[] {
  const parameters = [...macro.arguments.matchAll(/(\w+)(?:=("[^"]*"|\S*))?/g)];
  const given = wordsIn(rest);
  if (given.length > parameters.length) {
    refuse(
      `The macro “${macro.name}” takes ${plural(parameters.length, "argument")}. To say this instead, start with /say.`,
    );
  }
  const values = new Map(
    parameters.map(([, name = "", preset], index) => [
      name,
      unquoted(given[index] ?? preset ?? `?{${name}}`),
    ]),
  );
  let added = 0;
  const valueOf = (whole: string, name: string): string => {
    const value = values.get(name) ?? whole;
    return (added += value.length) > limits.commandLength ? refuseLength() : value;
  };
  return linesIn(macro.lines).map((line) => line.replace(/\$(\w+)/g, valueOf));
}

export function refuseLength(): never {
  return refuse(`A command may come to at most ${withCommas(limits.commandLength)} characters.`);
}

export function refuseCycle(trail: Macro[]): never {
  return refuse(
    `These macros call each other in a cycle: ${trail.map(({ name }) => name).join(" → ")}. To say a line that starts with a macro's name, put /say before it.`,
  );
}

export function assertNoCycles(macros: Macro[]): void {
  const index = new MacroIndex(macros);
  const cleared = new Set<Macro>();
  const visit = (macro: Macro, trail: Macro[]): void => {
    if (trail.includes(macro)) refuseCycle([...trail.slice(trail.indexOf(macro)), macro]);
    if (cleared.has(macro)) return;
    for (const called of new Set(index.calledBy(macro)))
      if (!cleared.has(called)) visit(called, [...trail, macro]);
    cleared.add(macro);
  };
  for (const macro of macros) visit(macro, []);
}

export const pinnedNames = (macros: Macro[]): string[] =>
  macros.flatMap(({ pinned, name }) => (pinned ? name : []));
