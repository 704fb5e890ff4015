import { timing } from "../base/limits";
import { sameName } from "../base/text";
import type { Character } from "../rules/character";
import { storedOrNew, withCharacter } from "../rules/characters";
import type { Command } from "./command";

/** The characters with what `unposted` had used up. One that is unconfirmed may have been posted after all. */
export function givenBack(characters: Character[], unposted: Command[], now: number): Character[] {
  let result = characters;
  for (const { state, clickedAt, spent = [] } of unposted) {
    for (const { effects, critical, ...who } of state === "unconfirmed" ? [] : spent) {
      const character = storedOrNew(result, who);
      result = withCharacter(result, {
        ...character,
        effects: character.effects.map((one) =>
          effects.some((effect) => sameName(effect, one.name)) ? { ...one, on: true, spent: undefined } : one,
        ),
        critical: character.critical ?? (now - clickedAt < timing.hitLastsMs ? critical : undefined),
        hit: undefined,
      });
    }
  }
  return result;
}
