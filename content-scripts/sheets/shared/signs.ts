// A class that only some pages have looks the same when it is missing as when it has been renamed. A sign tells which.
import type { Health } from "../../../src/creatures/health";
import type { Profile } from "../../../src/creatures/profile";
import type { Check, Showing } from "../../../src/creatures/sheet";
import { matchesOf } from "../../shared/topics";
import { all, ours, textOf } from "./dom";

/** Other markup or wording by which a page shows that it has what a selector stands for. */
export interface Sign {
  at: string;
  /** Only those that read so. */
  says?: RegExp;
  /** Only those of which this is true. */
  where?: (element: Element) => unknown;
  /** The selector must match in this ancestor of the sign. Without one, it must match the sign, or round it, or in it. */
  within?: string;
}

/** By the name of the selector. */
export type Signs<Selectors = Record<string, string>> = Partial<Record<keyof Selectors, Sign[]>>;

/** What the readers made of the page. */
export interface Read {
  name: string;
  profile?: Profile;
  health?: Health;
  showing?: Showing;
}

/** By topic: whether its values were read. It is asked only of a topic that the page shows. */
export type Values<Topics = Record<string, unknown>> = Partial<Record<keyof Topics, (read: Read) => unknown>>;

/** Whether each row that the page shows was read as a check of that kind. */
export const hasEach = ({ showing }: Read, wanted: Check["kind"], rows: string): boolean =>
  !showing || showing.checks.filter(({ kind }) => kind === wanted).length >= all(document, rows).length;

function withAncestors(element: Element): Element[] {
  return element.parentElement ? [element, ...withAncestors(element.parentElement)] : [element];
}

/** The first sign of what `selector` should have found and has not. */
export function missedBy(selector: string, signs: Sign[]): Element | undefined {
  const shown = signs.flatMap(({ at, says, where, within }) =>
    all(document, at)
      .filter(
        (sign) => !sign.hasAttribute(ours) && (!says || says.test(textOf(sign))) && (!where || where(sign)),
      )
      .map((sign) => ({ sign, scope: within ? sign.closest(within) : sign })),
  );
  if (shown.length === 0) return undefined;
  const matches = new Set(matchesOf(selector));
  const holders = new Set([...matches].flatMap(withAncestors));
  const isMissed = (scope: Element): boolean =>
    !holders.has(scope) && !withAncestors(scope).some((one) => matches.has(one));
  return shown.find(({ scope }) => scope && isMissed(scope))?.sign;
}
