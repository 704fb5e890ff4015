import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { oneLine, shorten } from "../../base/text";
import type { Connected } from "../tabletop";
import {
  addressesIn,
  addressOf,
  sameChannel,
  sharesChannel,
  webhookAt,
  type Channel,
  type Webhook,
} from "./channel";
import { ask, causeOf } from "./request";

const asTitle = (text: string): string => shorten(oneLine(text), limits.titleLength);
const gmFailure = "The GM's webhook does not work.";

/** The webhook with its name and its channel. A GET posts nothing. */
export async function checked(
  webhook: Webhook,
  request: typeof fetch,
  failure: string,
): Promise<Webhook & { name: string }> {
  const answer =
    (await ask(request, addressOf(webhook))) ??
    refuse(`${failure} Discord did not answer. Check your connection.`);
  if (answer.status !== 200 || !answer.body) refuse(`${failure} ${causeOf(answer)}`);
  const { name = "", channel_id: channel = webhook.id } = answer.body;
  return { ...webhook, name: asTitle(name) || "Discord", channel };
}

/** The same for the same webhook and thread, and no part of the address. */
async function keyOf({ id, thread = "" }: Webhook): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(`${id}/${thread}`));
  return new DataView(digest).getUint32(0).toString(36);
}

export async function connect(values: Record<string, string>, request: typeof fetch): Promise<Connected> {
  const addresses = addressesIn(values);
  const everyone = await checked(addresses.everyone, request, "The channel was not added.");
  const gm = addresses.gm && (await checked(addresses.gm, request, gmFailure));
  const connection: Channel = { everyone, gm, player: asTitle(values.player ?? "") || undefined };
  if (sharesChannel(connection)) refuse(sameChannel);
  const { name, thread } = everyone;
  return { game: await keyOf(everyone), name: thread ? `${name} (thread)` : name, connection };
}

export async function change(
  { address = "", gmAddress = "", player = "" }: Record<string, string>,
  request: typeof fetch,
): Promise<Partial<Channel>> {
  const gm = gmAddress.trim() ? webhookAt(gmAddress, "The address of the GM's webhook") : undefined;
  const everyone = address.trim() ? webhookAt(address, "The webhook's address") : undefined;
  return {
    everyone: everyone && (await checked(everyone, request, "The address was not changed.")),
    gm: gm && (await checked(gm, request, gmFailure)),
    player: asTitle(player),
  };
}
