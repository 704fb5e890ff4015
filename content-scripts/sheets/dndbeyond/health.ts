import type { Health } from "../../../src/rules/health";
import { all, textOf } from "../shared/dom";
import { pointsIn } from "../shared/profile";
import { selectors } from "./selectors";

const numbersAt = (selector: string): number[] =>
  all(document, selector).map((element) =>
    pointsIn((element as HTMLInputElement).value || textOf(element).replace("--", "0")),
  );

/** While a number is being typed, an input stands in the place of its button, and so there is no reading. */
export function readHealth(): Health | undefined {
  if (document.querySelector(selectors.down)) return { current: 0, temp: 0 };
  const [current = NaN, max = NaN, temp = NaN] = numbersAt(selectors.health);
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
