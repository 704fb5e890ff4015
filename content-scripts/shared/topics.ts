// A site's selectors are declared by topic, so that the readers and "Check this page" work from the same list.
import { inWords, type Finding } from "../../src/checks/findings";

type Selectors = Record<string, string>;

export interface Topic {
  /** Each of these shows that the topic is on the page, and then all of them must match. */
  marks?: Selectors;
  /** These must match too, but are too common to show that. */
  needs?: Selectors;
  /** These match only for some characters, or in some layouts. */
  sometimes?: Selectors;
  /** What else shows that it should be on the page. */
  path?: RegExp;
  /** How the user gets it there. */
  hint: string;
}

export type Topics = Record<string, Topic>;

type KeysOf<One> = One extends Topic
  ? keyof One["marks"] | keyof One["needs"] | keyof One["sometimes"]
  : never;

export function selectorsOf<All extends Topics>(topics: All): Record<KeysOf<All[keyof All]>, string> {
  const entries = Object.values(topics).flatMap(({ marks, needs, sometimes }) =>
    Object.entries({ ...marks, ...needs, ...sometimes }),
  );
  return Object.fromEntries(entries) as Record<KeysOf<All[keyof All]>, string>;
}

/** A selector for an element's own children is tried on the whole page. */
export const matchesOf = (selector: string): Element[] => [
  ...document.querySelectorAll(selector.replace(":scope > ", "")),
];

/** `near` has an element of each topic that failed, where one is left. */
export function tryTopics(topics: Topics): { findings: Finding[]; near: Element[] } {
  const near: Element[] = [];
  const findings = Object.entries(topics).flatMap(
    ([topic, { marks = {}, needs = {}, sometimes = {}, path, hint }]) => {
      const [witness] = Object.values(marks).flatMap((selector) => matchesOf(selector).slice(0, 1));
      const isShown = !!witness || !!path?.test(location.pathname) || Object.keys(marks).length === 0;
      const own = Object.entries({ ...marks, ...needs, ...sometimes }).map(([id, selector]): Finding => {
        const finding = { topic, id, what: inWords(id) };
        if (isShown && matchesOf(selector).length > 0) return { ...finding, verdict: "works" };
        if (isShown && !(id in sometimes))
          return { ...finding, verdict: "fails", why: "It is not where Dicewire expects it." };
        return { ...finding, verdict: "untried", why: witness ? "This page has none." : hint };
      });
      if (own.some(({ verdict }) => verdict === "fails")) near.push(witness ?? document.body);
      return own;
    },
  );
  return { findings, near };
}
