import * as z from "zod/mini";
import { refuse } from "../src/base/refusal";
import { validated } from "../src/base/validation";
import { requestSchemas, type Envelope, type RequestType, type Role } from "../src/protocol/messages";
import { notAllowed } from "../src/protocol/messaging";
import { isChatPath, siteAt } from "../src/sites/site";

const envelopeSchema = z.object({ type: z.string(), body: z.unknown(), repeat: z.boolean() });

/** Decided by the address that the browser reports, which a page cannot forge. */
export function roleAt(address: string, extensionRoot: string): Role | undefined {
  if (address.startsWith(extensionRoot)) return "extension";
  const site = siteAt(address);
  if (site === "roll20") return isChatPath(new URL(address).pathname) ? "tabletop" : undefined;
  return site && "sheet";
}

/** Lets a message through only if its sender may send it and it has the right shape. */
export function admit(message: unknown, role: Role | undefined): Envelope {
  const { type, body, repeat } =
    envelopeSchema.safeParse(message).data ?? refuse("That is not a Dicewire request.");
  const allowed: Record<string, z.ZodMiniType> = role ? requestSchemas[role] : {};
  const schema = Object.hasOwn(allowed, type) ? allowed[type] : undefined;
  return { type: type as RequestType, body: validated(schema ?? refuse(notAllowed), body), repeat };
}
