import { parseModifier } from "../../../src/actions/rolls";
import { ifReadable } from "../../../src/base/refusal";
import { textAt } from "../shared/dom";
import { selectors } from "./selectors";

/** Empty on a page that does not show it. */
export function character(): string {
  return (
    textAt(document, selectors.characterName) ||
    (/^(.+)['’]s Character Sheet/.exec(document.title)?.[1] ?? "")
  );
}

export function proficiencyBonus(): number | undefined {
  return ifReadable(() => parseModifier(textAt(document, selectors.proficiencyBonus)));
}

export const isWildShape = (pane: Element): true | undefined =>
  /wild shape/i.test(textAt(pane, selectors.creatureGroup)) || undefined;
