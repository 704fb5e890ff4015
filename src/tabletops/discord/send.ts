import { reasonOf } from "../../base/refusal";
import type { Post, Sent } from "../tabletop";
import { addAgain, addressOf, storedChannel, webhookFor, type Webhook } from "./channel";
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

export async function send({ data }: Post, connection: unknown, request: typeof fetch): Promise<Sent> {
  const { readers, body, shortId, rolls, note } = data as Plan;
  const channel = storedChannel(connection);
  let webhook: Webhook;
  try {
    webhook = webhookFor(channel, readers);
  } catch (error) {
    return { outcome: { state: "failed", note: reasonOf(error) } };
  }
  // Without `wait`, a message that Discord drops gives no error.
  const query = `?wait=true${webhook.thread ? `&thread_id=${webhook.thread}` : ""}`;
  const answer = await ask(request, addressOf(webhook) + query, body);
  const unconfirmed = (cause: string): Sent["outcome"] => ({
    state: "unconfirmed",
    note: `${cause} Look for “${shortId}” in the channel, then send it again or discard it in the Dicewire popup. A repeat has the same dice.`,
  });
  if (!answer) return { outcome: unconfirmed("Discord did not answer.") };
  const [{ status }, pauseMs] = [answer, pauseAfter(answer)];
  if (status === 429) return { outcome: { state: "later" }, pauseMs };
  if (status < 300 && answer.body?.id) return { outcome: { state: "delivered", rolls, note }, pauseMs };
  if (status < 400 || status >= 500)
    return {
      outcome: unconfirmed(status < 400 ? "Discord did not say that it saved the message." : causeOf(answer)),
      pauseMs,
    };
  if (!isGone(answer)) return { outcome: { state: "failed", note: causeOf(answer) }, pauseMs };
  return {
    outcome: { state: "failed", note: `${causeOf(answer)} ${addAgain}` },
    connection: { ...channel, [readers]: { ...webhook, gone: true } },
  };
}
