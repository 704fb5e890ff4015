import * as v from "valibot";
import { refuse } from "../src/base/refusal";
import { ifValid, validated } from "../src/base/validation";
import { requestSchemas, type Envelope, type RequestType, type Role } from "../src/protocol/messages";
import { Forbidden } from "../src/protocol/messaging";
import { sheetSites } from "../src/sites/list";
import { isAt } from "../src/sites/site";
import { tabletops } from "../src/tabletops/list";

const envelopeSchema = v.object({ type: v.string(), body: v.unknown(), repeat: v.boolean() });

/** Decided by the address that the browser reports, which a page cannot forge. */
export function senderAt(address: string, extensionRoot: string): { role: Role; site?: string } | undefined {
  if (address.startsWith(extensionRoot)) return { role: "extension" };
  const sheets = sheetSites.find((site) => isAt(site, address));
  if (sheets) return { role: "sheet", site: sheets.id };
  const tabletop = tabletops.find(
    ({ transport }) =>
      transport.by === "tab" &&
      isAt(transport.site, address) &&
      transport.isGamePath(new URL(address).pathname),
  );
  return tabletop && { role: "tabletop", site: tabletop.id };
}

/** Lets a message through only if its sender may send it and it has the right shape. */
export function admit(message: unknown, role: Role | undefined): Envelope {
  const { type, body, repeat } =
    ifValid(envelopeSchema, message) ?? refuse("That is not a Dicewire request.");
  const allowed: Record<string, v.GenericSchema> = role ? requestSchemas[role] : {};
  const schema = Object.hasOwn(allowed, type) ? allowed[type] : undefined;
  if (!schema) throw new Forbidden();
  return { type: type as RequestType, body: validated(schema, body), repeat };
}
