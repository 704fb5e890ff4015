import { reasonOf, refuse } from "../../base/refusal";
import type { Post, Sent } from "../tabletop";
import {
  addressOf,
  giveNewAddress,
  liveWebhookFor,
  sameChannel,
  sharesChannel,
  storedChannel,
  type Channel,
  type Webhook,
} from "./channel";
import { checked } from "./connect";
import type { Plan } from "./post";
import { ask, causeOf, isGone, type Answer } from "./request";

const seconds = (value: number | string | null | undefined): number | undefined =>
  Number(value) > 0 ? Math.ceil(Number(value) * 1000) : undefined;

/** Discord says how long to wait. Its rates are not fixed, and a party shares them. */
function pauseAfter({ status, headers, body }: Answer): number | undefined {
  const untilReset = seconds(headers.get("x-ratelimit-reset-after"));
  if (status === 429)
    return seconds(body?.retry_after) ?? seconds(headers.get("retry-after")) ?? untilReset ?? 2000;
  return headers.get("x-ratelimit-remaining") === "0" ? untilReset : undefined;
}

/** Earlier releases stored no channel ids, and took a thread for another place than its channel. */
async function withChannelIds(channel: Channel, request: typeof fetch): Promise<Channel> {
  const { everyone, gm } = channel;
  if (!gm || !(everyone.thread ?? gm.thread) || (everyone.channel && gm.channel)) return channel;
  const failure = "Dicewire could not check that the GM's channel is a private one.";
  return {
    ...channel,
    everyone: await checked(everyone, request, failure),
    gm: await checked(gm, request, failure),
  };
}

export async function send(post: Post, connection: unknown, request: typeof fetch): Promise<Sent> {
  const plan = post.data as Plan;
  const stored = storedChannel(connection);
  let channel = stored;
  let webhook: Webhook;
  try {
    if (stored && plan.readers === "gm") channel = await withChannelIds(stored, request);
    if (channel && plan.readers === "gm" && sharesChannel(channel)) refuse(sameChannel);
    webhook = liveWebhookFor(channel, plan.readers);
  } catch (error) {
    return { outcome: { state: "failed", note: reasonOf(error) } };
  }
  return {
    ...(channel !== stored && { connection: channel }),
    ...(await sendTo(webhook, plan, channel, request)),
  };
}

async function sendTo(
  webhook: Webhook,
  { readers, body, shortId, note }: Plan,
  channel: Channel | undefined,
  request: typeof fetch,
): Promise<Sent> {
  // Without `wait`, a message that Discord drops gives no error.
  const query = `?wait=true${webhook.thread ? `&thread_id=${webhook.thread}` : ""}`;
  const answer = await ask(request, addressOf(webhook) + query, body);
  const unconfirmed = (cause: string): Sent["outcome"] => ({
    state: "unconfirmed",
    note: `${cause} Look for “${shortId}” in the channel, then send it again or discard it in the Dicewire popup. A repeat has the same dice.`,
  });
  if (!answer) return { outcome: unconfirmed("Discord did not answer.") };
  const { status } = answer;
  const pauseMs = pauseAfter(answer);
  if (status === 429) return { outcome: { state: "later" }, pauseMs };
  if (status < 300 && answer.body?.id) return { outcome: { state: "delivered", note }, pauseMs };
  if (status < 400 || status >= 500)
    return {
      outcome: unconfirmed(status < 400 ? "Discord did not say that it saved the message." : causeOf(answer)),
      pauseMs,
    };
  if (!isGone(answer)) return { outcome: { state: "failed", note: causeOf(answer) }, pauseMs };
  return {
    outcome: { state: "failed", note: `${causeOf(answer)} ${giveNewAddress}` },
    connection: { ...channel, [readers]: { ...webhook, gone: true } },
  };
}
