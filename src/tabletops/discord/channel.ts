import * as z from "zod/mini";
import { refuse } from "../../base/refusal";
import { ifValid, validated } from "../../base/validation";

// A webhook's token lets anyone post to it or delete it. No message here may quote an address.

const idSchema = z.string().check(z.regex(/^\d+$/));

const webhookSchema = z.object({
  id: idSchema,
  token: z.string().check(z.regex(/^[\w-]+$/)),
  thread: z.optional(idSchema),
  name: z.optional(z.string()),
  /** Its channel, as Discord gave it. A thread belongs to that channel. */
  channel: z.optional(z.string()),
  /** Discord no longer knows it. It restricts users who keep trying such a webhook. */
  gone: z.optional(z.boolean()),
});

const channelSchema = z.object({
  everyone: webhookSchema,
  gm: z.optional(webhookSchema),
  /** An empty name is none. */
  player: z.optional(z.string()),
});

export type Webhook = z.infer<typeof webhookSchema>;
export type Channel = z.infer<typeof channelSchema>;
export type Readers = "everyone" | "gm";

export const giveNewAddress =
  "Press Edit beside it in Dicewire's options, under Tabletops, and paste a new address.";

export const storedChannel = (connection: unknown): Channel | undefined => ifValid(channelSchema, connection);

const addressPattern =
  /^https:\/\/(?:(?:ptb|canary)\.)?discord(?:app)?\.com\/api(?:\/v\d+)?\/webhooks\/(\d{1,25})\/([\w-]{1,200})\/?(?:\?(.*))?$/i;

export function webhookAt(address: string, what: string): Webhook {
  const [, id, token, query] = addressPattern.exec(address.trim()) ?? [];
  if (!id || !token)
    refuse(
      `${what} must look like https://discord.com/api/webhooks/…, as Discord's “Copy Webhook URL” gives it.`,
    );
  const thread = new URLSearchParams(query).get("thread_id");
  return { id, token, thread: thread === null ? undefined : threadIn(thread) };
}

function threadIn(written: string): string {
  const [, id] =
    /^(?:https:\/\/[\w.]+\/channels\/\d+\/(?:\d+\/threads\/)?)?(\d{1,25})(?:\/\d+)?\/?$/.exec(written) ?? [];
  return id ?? refuse("A thread is given by its id, or by the link that Discord's “Copy Link” gives.");
}

export function addressesIn({ address = "", gmAddress = "", thread = "" }: Record<string, string>): Channel {
  const everyone = webhookAt(address, "The webhook's address");
  return {
    everyone: thread.trim() ? { ...everyone, thread: threadIn(thread.trim()) } : everyone,
    gm: gmAddress.trim() ? webhookAt(gmAddress, "The address of the GM's webhook") : undefined,
  };
}

/** Built from its parts, so that a request can go nowhere else. Without `v10`, a deprecated version answers. */
export function addressOf({ id, token }: Webhook): string {
  return `https://discord.com/api/v10/webhooks/${id}/${token}`;
}

export function webhookFor(channel: Channel | undefined, readers: Readers): Webhook {
  const webhook = (channel ?? refuse(`Dicewire has no webhook for this campaign. ${giveNewAddress}`))[
    readers
  ];
  if (!webhook)
    refuse(
      "Discord has no secrets in a shared channel. For hidden rolls, edit the channel in Dicewire's options and give it a second webhook for the GM.",
    );
  return webhook;
}

/** Discord restricts users who keep trying a webhook that it has said is gone. */
export function liveWebhookFor(channel: Channel | undefined, readers: Readers): Webhook {
  const webhook = webhookFor(channel, readers);
  return webhook.gone
    ? refuse(`Discord no longer knows ${readers === "gm" ? "the GM's" : "this"} webhook. ${giveNewAddress}`)
    : webhook;
}

/** The same webhook again, or a new one for the channel of one that was deleted. */
export function continuesChannel(stored: unknown, added: unknown): boolean {
  const before = storedChannel(stored)?.everyone;
  const after = storedChannel(added)?.everyone;
  if (!before || !after || before.thread !== after.thread) return false;
  return before.id === after.id || (!!before.gone && !!before.channel && before.channel === after.channel);
}

export function describeChannel(connection: unknown): string {
  const { everyone, gm } = storedChannel(connection) ?? {};
  if (!everyone) return "It has no webhook. Press Edit, and paste its address.";
  if (everyone.gone) return "Discord no longer knows its webhook. Press Edit, and paste a new address.";
  const hidden = !gm
    ? "Hidden rolls are refused."
    : gm.gone
      ? "Discord no longer knows the GM's webhook."
      : `Hidden rolls go to “${gm.name}”.`;
  return `${everyone.thread ? "In a thread. " : ""}${hidden}`;
}

export const sameChannel =
  "The GM's webhook posts to the same channel, where everyone would see hidden rolls.";

/** Whoever can read a channel can read its ordinary threads, so a thread is no private place. */
export function sharesChannel({ everyone, gm }: Channel): boolean {
  return !!gm && (gm.id === everyone.id || (!!gm.channel && gm.channel === everyone.channel));
}

/** What a change leaves out stays as it is, so that the GM's webhook is never dropped unasked. */
export function mergedChannel(stored: unknown, change: unknown): Channel {
  const before = storedChannel(stored);
  const after = validated(z.partial(channelSchema), change);
  const given = after.everyone ?? before?.everyone ?? refuse("Paste the webhook's address.");
  // A new webhook for the same channel posts to the same thread.
  const keepsThread = !given.thread && given.channel === before?.everyone.channel;
  const everyone = keepsThread ? { ...given, thread: before?.everyone.thread } : given;
  const channel = { everyone, gm: after.gm ?? before?.gm, player: after.player ?? before?.player };
  return sharesChannel(channel) ? refuse(sameChannel) : channel;
}
