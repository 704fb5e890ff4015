import { refuse } from "../base/refusal";
import type { Command } from "../delivery/command";
import type { Post, Tabletop, WriteOptions } from "./tabletop";

async function lackOf({ can }: Tabletop, action: Command["action"]): Promise<string | undefined> {
  const isOnlyButtons =
    action.kind === "line" ? !!action.buttons?.length : action.kind === "card" && !!action.toSelf;
  if (isOnlyButtons && !can.buttons) return "chat buttons";
  if (action.kind !== "line") return undefined;
  if (!can.namedWhispers && action.reader && action.reader.name !== "GM") return "whispers to a player";
  if (can.references) return undefined;
  const { allTokens, scan } = await import("../reading/macro/scan");
  return allTokens(scan(action.text)).some(({ kind }) => kind === "reference")
    ? "references such as @{…}"
    : undefined;
}

export async function writeFor(
  tabletop: Tabletop,
  action: Command["action"],
  options: WriteOptions,
): Promise<Post> {
  const lack = await lackOf(tabletop, action);
  return lack ? refuse(`${tabletop.name} has no ${lack}.`) : tabletop.write(action, options);
}
