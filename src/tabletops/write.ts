import { refuse } from "../base/refusal";
import type { Command } from "../delivery/command";
import type { Post, Tabletop, WriteOptions } from "./tabletop";

function lackOf({ can }: Tabletop, action: Command["action"]): string | undefined {
  if (action.kind === "card" && action.toSelf && !can.buttons) return "chat buttons";
  const isToPlayer = action.kind === "line" && action.reader && action.reader.name !== "GM";
  return isToPlayer && !can.namedWhispers ? "whispers to a player" : undefined;
}

export function writeFor(tabletop: Tabletop, action: Command["action"], options: WriteOptions): Post {
  const lack = lackOf(tabletop, action);
  return lack ? refuse(`${tabletop.name} has no ${lack}.`) : tabletop.write(action, options);
}
