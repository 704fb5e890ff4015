import { nameKey } from "../base/text";

export interface Completion {
  name: string;
  /** The line with that name in it. */
  line: string;
}

const offered = 6;

function fitting(names: string[], begun: string): string[] {
  const key = nameKey(begun);
  return names.filter((name) => ` ${nameKey(name)}`.includes(` ${key}`)).slice(0, offered);
}

/** The names that could finish the reader at the end of a whisper that is being typed. */
export function completions(line: string, names: string[]): Completion[] {
  const [, command, begun] = /^(\/w )("[^"]*|[^\s"]*)$/i.exec(line) ?? [];
  if (command) {
    // In quotes a name is matched whole. The GM is the one reader who is not a name.
    const written = (name: string): string => (name === "GM" ? name : `"${name}"`);
    const quotable = names.filter((name) => !name.includes('"'));
    return fitting(quotable, begun?.replace('"', "") ?? "").map((name) => ({
      name,
      line: `${command}${written(name)} `,
    }));
  }
  const [, opening, readers = ""] = /^(!(?:w|discrete|discretewhisper) --)(.*)$/i.exec(line) ?? [];
  if (!opening || readers.includes("--")) return [];
  const earlier = readers.split("|");
  const last = earlier.pop() ?? "";
  const open = names.filter(
    (name) => !/\||--/.test(name) && ![...earlier, last].map(nameKey).includes(nameKey(name)),
  );
  return fitting(open, last).map((name) => ({ name, line: `${opening}${[...earlier, name].join("|")}` }));
}

/** The same for a list with a name on each line. */
export function listCompletions(list: string, names: string[]): Completion[] {
  const lines = list.split("\n");
  const open = names.filter((name) => !lines.map(nameKey).includes(nameKey(name)));
  return fitting(open, lines.at(-1) ?? "").map((name) => ({
    name,
    line: `${lines.with(-1, name).join("\n")}\n`,
  }));
}
