import * as z from "zod/mini";
import { boundedText } from "../action";
import { limits } from "../limits";
import { refuse } from "../refusal";
import { titleSchema } from "../rules/effect";
import { oneLine, plural } from "../text";

const parameterList = /^\s*([a-z]\w*(=("[^"]*"|[^\s"]*))?(\s+|$))*$/i;

export const macroSchema = z.object({
  name: titleSchema.check(z.regex(/^[^/!#]/, "A macro's name cannot start with /, ! or #")),
  /** `target bonus=2`. The lines use them as `$target` and `$bonus`. */
  arguments: z._default(
    boundedText("The arguments", limits.nameLength).check(
      z.regex(parameterList, "Write arguments like this: target bonus=2"),
    ),
    "",
  ),
  lines: boundedText("A macro", limits.textLength).check(
    z.overwrite((text: string) => text.replace(/\r\n?/g, "\n")),
    z.regex(/\S/, "A macro needs at least one line"),
  ),
  /** It has a button in the popup and on the sheet's control. */
  pinned: z._default(z.boolean(), false),
});

export type Macro = z.infer<typeof macroSchema>;

/** A line end inside a template's field does not end the line. */
export function linesIn(text: string): string[] {
  return text
    .split(/\n(?![^{]*\}\})(?!\s*\{\{)/)
    .map((line) => line.trim())
    .filter(Boolean);
}

/** The macro that a line calls, by `name` or `#name`; the longest name wins. */
export function callIn(line: string, macros: Macro[]): { macro: Macro; rest: string } | undefined {
  const text = oneLine(line).replace(/^#/, "");
  const [macro] = macros
    .filter(({ name }) => `${text} `.toLowerCase().startsWith(`${oneLine(name)} `.toLowerCase()))
    .sort((first, second) => second.name.length - first.name.length);
  return macro && { macro, rest: text.slice(oneLine(macro.name).length) };
}

const unquoted = (word: string): string => word.replace(/^"(.*)"$/, "$1");

/** The macro's lines with its arguments filled in. One with no value and no default becomes a question. */
export function linesOfCall(macro: Macro, rest: string): string[] {
  const parameters = [...macro.arguments.matchAll(/(\w+)(?:=("[^"]*"|\S*))?/g)];
  const given = rest.match(/"[^"]*"|\S+/g) ?? [];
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
  return linesIn(macro.lines).map((line) =>
    line.replace(/\$(\w+)/g, (whole, name: string) => values.get(name) ?? whole),
  );
}

export function refuseCycle(trail: Macro[]): never {
  return refuse(`These macros call each other in a cycle: ${trail.map(({ name }) => name).join(" → ")}.`);
}

export function assertNoCycles(macros: Macro[]): void {
  const cleared = new Set<Macro>();
  const visit = (macro: Macro, trail: Macro[]): void => {
    if (trail.includes(macro)) refuseCycle([...trail.slice(trail.indexOf(macro)), macro]);
    if (cleared.has(macro)) return;
    for (const call of linesIn(macro.lines).flatMap((line) => callIn(line, macros) ?? []))
      visit(call.macro, [...trail, macro]);
    cleared.add(macro);
  };
  for (const macro of macros) visit(macro, []);
}
