import * as z from "zod/mini";
import { requestSchemas, type Envelope, type RequestType, type Role } from "../src/messages";
import { notAllowed } from "../src/messaging";
import { refuse } from "../src/refusal";
import { isChatPath, siteAt } from "../src/sites";

const envelopeSchema = z.object({ type: z.string(), body: z.unknown(), repeat: z.boolean() });

/** Decided by the address that the browser reports, which a page cannot forge. */
export function roleAt(address: string, extensionRoot: string): Role | undefined {
  if (address.startsWith(extensionRoot)) return "extension";
  const site = siteAt(address);
  if (site === "roll20") return isChatPath(new URL(address).pathname) ? "tabletop" : undefined;
  return site && "sheet";
}

function describe({ message, path }: z.core.$ZodIssue): string {
  // zod/mini has this one text for every check that was given no wording of ours.
  if (message === "Invalid input")
    return `Dicewire got a malformed request (at ${path.join(".") || "its root"}).`;
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
}

export function validated<Value>(schema: z.ZodMiniType<Value>, value: unknown): Value {
  const parsed = schema.safeParse(value);
  return parsed.success ? parsed.data : refuse(parsed.error.issues.slice(0, 1).map(describe).join());
}

/** Lets a message through only if its sender may send it and it has the right shape. */
export function admit(message: unknown, role: Role | undefined): Envelope {
  const { type, body, repeat } =
    envelopeSchema.safeParse(message).data ?? refuse("That is not a Dicewire request.");
  const allowed: Record<string, z.ZodMiniType> = role ? requestSchemas[role] : {};
  const schema = Object.hasOwn(allowed, type) ? allowed[type] : undefined;
  return { type: type as RequestType, body: validated(schema ?? refuse(notAllowed), body), repeat };
}
