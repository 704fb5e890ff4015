import { randomId } from "../../../../src/base/text";
import { healthParts } from "../../../../src/tokens/health-parts";
import type { Candidate, Write } from "../../../../src/tokens/reading";
import { attempt } from "../../shared/board-page";
import { parsed, type Character } from "./api";
import { loadAttributes } from "./attributes";

// Hit points on the 2024 sheet, which only its own relay may set.

const properties = { current: "hp", temp: "hp_temp", max: "hp_max" };
/** A relay that is dead, or that does not know the property, never answers. One that lives takes about 150 ms. */
const answerWithinMs = 1500;

export const isComputed = ({ characterSheet }: Character): boolean =>
  characterSheet?.shortName === "dnd2024byroll20";

function portsOf({ view }: Character): MessagePort[] {
  return [view?.headlessRelay, view?.relay].flatMap((relay) => relay?.channel?.port1 ?? []);
}

/** A text says why not. */
export function readComputed(character: Character): Candidate["health"] | string {
  const { hp } = (parsed(character.get("custom_meta1")) ?? {}) as {
    hp?: Record<string, number | string | undefined>;
  };
  if (!character.characterSheet?.headlessRelay?.setComputed && portsOf(character).length === 0)
    return "Roll20's 2024 sheet cannot be reached, so hit points are off. Open it there once.";
  if (hp?.current === undefined) return "Its sheet in Roll20 has no hit points yet. Open it there once.";
  return {
    current: `${hp.current}`,
    temp: `${hp.temp || 0}`,
    ...(hp.max !== undefined && { max: `${hp.max}` }),
  };
}

async function askOn(port: MessagePort, request: object): Promise<boolean> {
  const requestId = randomId();
  const listening = new AbortController();
  const answered = new Promise<boolean>((resolve) => {
    const listener = ({ data }: MessageEvent<{ requestId?: string } | null>): void =>
      void (data?.requestId === requestId && resolve(true));
    port.addEventListener("message", listener, { signal: listening.signal });
  });
  port.postMessage({ type: "setComputed", requestId, ...request });
  const answer = await attempt(() => answered, answerWithinMs);
  listening.abort();
  return !!answer;
}

async function set(character: Character, property: string, value: string): Promise<void> {
  const request = { characterId: character.id, property, args: [Number(value)] };
  const relay = character.characterSheet?.headlessRelay;
  const isSet = await attempt(async () => {
    await relay?.setComputed?.(request);
    return !!relay?.setComputed;
  }, answerWithinMs);
  for (const port of isSet ? [] : portsOf(character)) if (await askOn(port, request)) return;
}

export async function writeComputed(
  character: Character,
  health: NonNullable<Write["health"]>,
): Promise<void> {
  // The sheet works from them, and a character that nobody has opened has none.
  await attempt(() => Promise.resolve(loadAttributes(character)), answerWithinMs);
  for (const part of healthParts) if (health[part]) await set(character, properties[part], health[part]);
  character.updateTokensForAdvancedSheets?.();
}
