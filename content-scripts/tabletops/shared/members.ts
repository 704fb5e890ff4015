// A tabletop's inner workings are declared once. The code gets its types from that, and "Check this page" its list.
import type { Finding } from "../../../src/checks/findings";

export interface Member<Type = unknown, Kind = "required" | "optional" | "sometimes"> {
  what: string;
  kind: Kind;
  /** Only carries the type. */
  type?: Type;
}

/** The code cannot do without it. */
export const required = <Type>(what: string): Member<Type, "required"> => ({ what, kind: "required" });
/** It should be there. Without it, the code turns one thing off. */
export const optional = <Type>(what: string): Member<Type, "optional"> => ({ what, kind: "optional" });
/** Only some versions, systems or characters have it. */
export const sometimes = <Type>(what: string): Member<Type, "sometimes"> => ({ what, kind: "sometimes" });

export type Members = Record<string, Member>;

type TypeOf<One> = One extends Member<infer Type> ? Type : never;
type RequiredIn<All> = { [Key in keyof All]: All[Key] extends { kind: "required" } ? Key : never }[keyof All];

export type Shape<All> = { [Key in RequiredIn<All>]: TypeOf<All[Key]> } & {
  [Key in Exclude<keyof All, RequiredIn<All>>]?: TypeOf<All[Key]>;
};

/** One kind of object, and how to get one of them from the running game. */
export interface Assumed {
  topic: string;
  /** Goes before each member's name in a report. */
  owner: string;
  members: Members;
  sample(): unknown;
  /** For a model whose values are behind `get`. */
  isBehindGet?: boolean;
  /** Why there may be none to try. */
  hint: string;
}

/** It only looks. No member is called. */
export function tryMembers(all: Assumed[]): Finding[] {
  return all.flatMap((assumed) => {
    const { topic, owner, members, isBehindGet, hint } = assumed;
    const sample = quietly(() => assumed.sample()) as
      (Record<string, unknown> & { get(key: string): unknown }) | undefined;
    return Object.entries(members).map(([key, { what, kind }]): Finding => {
      const finding = { topic, id: `${owner}.${key}`, what };
      if (!sample) return { ...finding, verdict: "untried", why: hint };
      if (quietly(() => (isBehindGet ? sample.get(key) : sample[key])) !== undefined)
        return { ...finding, verdict: "works" };
      return kind === "sometimes"
        ? { ...finding, verdict: "untried", why: "Not every game has it." }
        : { ...finding, verdict: "fails", why: "The game no longer has it." };
    });
  });
}

/** A part that is missing is found by its own entry. */
function quietly(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}
