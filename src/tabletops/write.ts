import { refuse } from "../base/refusal";
import type { Command } from "../delivery/command";
import { allTokens, scan } from "../reading/macro/scan";
import type { Post, Tabletop, WriteOptions } from "./tabletop";

function lackOf({ can }: Tabletop, action: Command["action"]): string | undefined {
  const isOnlyButtons =
    action.kind === "line" ? !!action.buttons?.length : action.kind === "card" && !!action.toSelf;
  if (isOnlyButtons && !can.buttons) return "chat buttons";
  if (action.kind !== "line") return undefined;
  if (!can.namedWhispers && action.reader && action.reader.name !== "GM") return "whispers to a player";
  return !can.references && allTokens(scan(action.text)).some(({ kind }) => kind === "reference")
    ? "references such as @{…}"
    : undefined;
}

export function writeFor(tabletop: Tabletop, action: Command["action"], options: WriteOptions): Post {
  const lack = lackOf(tabletop, action);
  return lack ? refuse(`${tabletop.name} has no ${lack}.`) : tabletop.write(action, options);
}
