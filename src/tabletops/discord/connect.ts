import { limits } from "../../base/limits";
import { refuse } from "../../base/refusal";
import { oneLine, shorten } from "../../base/text";
import type { Connected } from "../tabletop";
import { addressesIn, addressOf, type Channel, type Webhook } from "./channel";
import { ask, causeOf } from "./request";

/** A GET posts nothing. */
async function checked(
  webhook: Webhook,
  request: typeof fetch,
  failure: string,
): Promise<{ name: string; place: string }> {
  const answer =
    (await ask(request, addressOf(webhook))) ??
    refuse(`${failure} Discord did not answer. Check your connection.`);
  if (answer.status !== 200 || !answer.body) refuse(`${failure} ${causeOf(answer)}`);
  const { name = "", channel_id: channel = webhook.id } = answer.body;
  return { name: shorten(oneLine(name), limits.titleLength) || "Discord", place: webhook.thread ?? channel };
}

/** The same for the same webhook and thread, and no part of the address. */
async function keyOf({ id, thread = "" }: Webhook): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(`${id}/${thread}`));
  return new DataView(digest).getUint32(0).toString(36);
}

export async function connect(values: Record<string, string>, request: typeof fetch): Promise<Connected> {
  const { everyone, gm } = addressesIn(values);
  const { name, place } = await checked(everyone, request, "The channel was not added.");
  const secret = gm && (await checked(gm, request, "The GM's webhook does not work."));
  if (secret?.place === place)
    refuse("The GM's webhook posts to the same channel, where everyone would see hidden rolls.");
  const connection: Channel = {
    everyone,
    gm: gm && { ...gm, name: secret?.name },
    player: shorten(oneLine(values.player ?? ""), limits.titleLength) || undefined,
  };
  return { game: await keyOf(everyone), name: everyone.thread ? `${name} (thread)` : name, connection };
}
