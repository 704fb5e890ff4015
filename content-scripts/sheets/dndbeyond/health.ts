import type { Health } from "../../../src/creatures/health";
import { all, textOf } from "../shared/dom";
import { nameOf, pointsIn } from "../shared/profile";
import { selectors } from "./selectors";

const numbersAt = (selector: string): number[] =>
  all(document, selector).map((element) =>
    pointsIn((element as HTMLInputElement).value || textOf(element).replace("--", "0")),
  );

function boxNumbers(): number[] {
  const named = numbersAt(selectors.health);
  const hasSlash = textOf(all(document, selectors.healthNumbers)[1]) === "/";
  const [current = NaN, , ...rest] = numbersAt(selectors.healthNumbers);
  return named.length < 3 && hasSlash && rest.length === 2 ? [current, ...rest] : named;
}

/** While a number is being typed, an input stands in the place of its button, and so there is no reading. */
export function readHealth(): Health | undefined {
  if (document.querySelector(selectors.down)) return { current: 0, temp: 0 };
  const [current = NaN, max = NaN, temp = NaN] = boxNumbers();
  if (current + max + temp >= 0) return { current, max, temp };

  // A phone adds the temporary ones to both numbers. Only its open pane tells them apart.
  const [shown = NaN, most = NaN] = numbersAt(selectors.phoneHealth);
  const [paneMax = NaN, paneTemp = NaN] = numbersAt(selectors.paneHealth);
  const extra = !document.querySelector(selectors.hasTemp)
    ? 0
    : paneMax + paneTemp === most
      ? paneTemp
      : undefined;
  if (!(shown + most >= 0)) return undefined;
  return extra === undefined
    ? { current: shown, max: most, blended: true }
    : { current: shown - extra, max: most - extra, temp: extra };
}

/** From the rows of the Extras tab, and from the open pane. Namesakes cannot be told apart, and are left out. */
export function readCompanions(): { character: string; health: Health }[] {
  const read = (part: Element, name: string, points: string): { character: string; health: Health }[] => {
    const [, current, max] = all(part, points).flatMap(
      (one) => /^(-?\d+) ?\/ ?(\d+)$/.exec(textOf(one)) ?? [],
    );
    const health = { current: pointsIn(current ?? ""), max: pointsIn(max ?? "") };
    return health.current + health.max >= 0 ? [{ character: nameOf(part.querySelector(name)), health }] : [];
  };
  const rows = all(document, selectors.extraRow).flatMap((row) =>
    read(row, selectors.extraName, selectors.extraHealth),
  );
  const inPane = all(document, selectors.creature).flatMap((pane) =>
    read(pane, selectors.sidebarName, selectors.creatureHealth),
  );
  return [...new Map([...rows, ...inPane].map((one) => [one.character, one])).values()].filter(
    ({ character }) => character && rows.filter((row) => row.character === character).length < 2,
  );
}
