import * as z from "zod/mini";
import { ifValid } from "../../base/validation";

/** Well inside the 30 seconds after which Chrome stops a worker that waits for an answer. */
export const patienceMs = 10_000;

const optional = <Value>(schema: z.ZodMiniType<Value>): z.ZodMiniType<Value | undefined> =>
  z.catch(z.optional(schema), undefined);

const bodySchema = z.object({
  id: optional(z.string()),
  name: optional(z.string()),
  channel_id: optional(z.string()),
  code: optional(z.number()),
  retry_after: optional(z.number()),
});

export interface Answer {
  status: number;
  headers: Headers;
  /** Missing where it is not JSON, and so probably not from Discord itself. */
  body: z.infer<typeof bodySchema> | undefined;
}

/** Undefined when no answer came. The request may have arrived all the same. */
export async function ask(
  request: typeof fetch,
  address: string,
  body?: object,
): Promise<Answer | undefined> {
  try {
    const response = await request(address, {
      ...(body && {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(body),
      }),
      credentials: "omit",
      cache: "no-store",
      redirect: "error",
      signal: AbortSignal.timeout(patienceMs),
    });
    const json: unknown = await response.json().catch(() => undefined);
    return { status: response.status, headers: response.headers, body: ifValid(bodySchema, json) };
  } catch {
    return undefined;
  }
}

const causes: Record<number, string> = {
  10003: "Discord does not know the channel or the thread. Check the thread that was given for it.",
  10015: "The webhook was deleted in Discord.",
  50006: "Discord found the message empty.",
  50027: "Discord does not accept the webhook's token. Copy its whole address.",
  50035: "Discord did not accept the message's form.",
  50083: "The thread is archived.",
  160005: "The thread is locked. A moderator can unlock it.",
  200000: "The server's moderation blocked the message.",
  220001:
    "That channel is a forum, so it needs a thread. Add it again with one. For the GM's webhook, put ?thread_id= and the thread's id at the end of its address.",
  220002: "Discord was given a thread twice.",
  220003: "That channel is no forum, so a webhook cannot start a thread there.",
  240000: "Discord's filter for harmful links blocked the message.",
};

/** In our own words, since an answer may quote the address. */
export function causeOf({ status, body }: Answer): string {
  if (status === 429) return "Discord has had too many requests. Try again in a minute.";
  if (status >= 500) return `Discord has a fault of its own (${status}).`;
  if (!body) return `Something between here and Discord answered in its place (${status}).`;
  return causes[body.code ?? 0] ?? `Discord refused it (${status}${body.code ? `, code ${body.code}` : ""}).`;
}

export function isGone({ body }: Answer): boolean {
  return body?.code === 10015 || body?.code === 50027;
}
