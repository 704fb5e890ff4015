// The box for a stat block's text, and the creatures that are read from it.
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { limits } from "../../src/base/limits";
import { reasonOf, refuse } from "../../src/base/refusal";
import type { StatBlock } from "../../src/creatures/stat-block";
import { readMonster } from "../../src/deck/monster";
import { pastedBlocks } from "../../src/reading/stat-blocks/pasted";
import { Understood } from "./understood";

/** A text longer than one stat block can be is read only once the typing has paused. */
const pauseMs = 250;

export function blocksIn(text: string): { blocks: StatBlock[]; problem?: string } {
  try {
    const blocks = text.trim() ? pastedBlocks(text) : [];
    if (blocks.length > limits.fightCreatures)
      refuse(`That is ${blocks.length} creatures, and a fight holds at most ${limits.fightCreatures}.`);
    return { blocks };
  } catch (error) {
    return { blocks: [], problem: reasonOf(error) };
  }
}

export function useBlocks(text: string): ReturnType<typeof blocksIn> {
  const [paused, setPaused] = useState(text);
  useEffect(() => {
    const timer = setTimeout(setPaused, pauseMs, text);
    return () => clearTimeout(timer);
  }, [text]);
  const read = text.length > limits.sectionLength ? paused : text;
  return useMemo(() => blocksIn(read), [read]);
}

/** Reads its block again only when that has changed. */
export function Preview({ block }: { block: StatBlock }): JSX.Element {
  return useMemo(() => <Understood monster={readMonster(block)} />, [block.name, block.game, block.text]);
}
