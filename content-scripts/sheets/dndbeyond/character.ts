import { parseModifier, unknownCharacter } from "../../../src/actions/rolls";
import { ifReadable } from "../../../src/base/refusal";
import { textAt } from "../shared/dom";
import { selectors } from "./selectors";

export function shownCharacter(): string {
  return (
    textAt(document, selectors.characterName) ||
    (/^(.+)['’]s Character Sheet/.exec(document.title)?.[1] ?? "")
  );
}

export function character(): string {
  return shownCharacter() || unknownCharacter;
}

export function proficiencyBonus(): number | undefined {
  return ifReadable(() => parseModifier(textAt(document, selectors.proficiencyBonus)));
}
