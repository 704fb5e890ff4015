// Discord's webhooks as its documentation describes them: limits, errors and rates.

export const webhookAddress = (id) => `https://discord.com/api/webhooks/${id}/secret-Token_${id}`;

const tooLong = (text, most) => (text ?? "").length > most;

function isFaulty({ content, embeds = [], username, flags }) {
  const texts = embeds.flatMap(({ title, description, footer, author, fields = [] }) => [
    [title, 256],
    [description, 4096],
    [footer?.text, 2048],
    [author?.name, 256],
    ...fields.flatMap(({ name, value }) => [
      [name, 256],
      [value, 1024],
    ]),
  ]);
  return (
    tooLong(content, 2000) ||
    tooLong(username, 80) ||
    /discord|clyde/i.test(username ?? "") ||
    embeds.length > 10 ||
    (flags === 4 && embeds.length > 0) ||
    embeds.some(
      ({ fields = [] }) =>
        fields.length > 25 || fields.some(({ name, value }) => !name?.trim() || !value?.trim()),
    ) ||
    texts.some(([text, most]) => tooLong(text, most) || !(text ?? "").isWellFormed()) ||
    tooLong(texts.map(([text]) => text ?? "").join(""), 6000)
  );
}

export class DiscordSite {
  webhooks = new Map([
    ["11", { name: "Friday table", channel_id: "901" }],
    ["12", { name: "GM screen", channel_id: "902" }],
    ["13", { name: "Second hook", channel_id: "901" }],
    ["14", { name: "Play by post", channel_id: "904", isForum: true, threads: ["7001"] }],
  ]);
  /** What the channels show. */
  messages = [];
  /** The body of every post, saved or not. */
  bodies = [];
  /** Every request, with its method. */
  requests = [];
  /** Taken one for each POST. Each gets the usual answer as a function, and returns the one to give. */
  mishaps = [];

  async answer(address, method, text) {
    const { pathname, searchParams } = new URL(address);
    this.requests.push({ method, address });
    const [, id, token] = /^\/api\/v10\/webhooks\/(\d+)\/([\w-]+)$/.exec(pathname) ?? [];
    const webhook = this.webhooks.get(id);
    const error = (status, code) => ({ status, body: { message: `Error at ${address}`, code } });
    if (!webhook) return error(404, id ? 10015 : 0);
    if (!webhookAddress(id).endsWith(`/${token}`)) return error(401, 50027);
    if (method === "GET")
      return {
        status: 200,
        body: { id, token, guild_id: "1", name: webhook.name, channel_id: webhook.channel_id },
      };

    const body = JSON.parse(text);
    const thread = searchParams.get("thread_id");
    this.bodies.push(body);
    const save = () => {
      if (webhook.isForum && !thread) return error(400, 220001);
      if (thread && !webhook.threads?.includes(thread)) return error(400, 10003);
      if (!body.content && !body.embeds?.length) return error(400, 50006);
      if (isFaulty(body)) return error(400, 50035);
      this.messages.push({ channel: thread ?? webhook.channel_id, ...body });
      this.onCreate?.();
      return searchParams.get("wait") === "true"
        ? { status: 200, body: { id: `${this.messages.length}` } }
        : { status: 204 };
    };
    return (this.mishaps.shift() ?? ((usual) => usual()))(save);
  }

  /** For a test without a browser. */
  fetch = async (address, { method = "GET", body: sent }) => {
    const { status, body, headers } = await this.answer(address, method, sent);
    return new Response(typeof body === "object" ? JSON.stringify(body) : body, { status, headers });
  };

  async respond(request, text, response) {
    const { status, body, headers } = await this.answer(
      `https://discord.com${request.url}`,
      request.method,
      text,
    );
    response.writeHead(status, { "content-type": "application/json", ...headers });
    response.end(typeof body === "object" ? JSON.stringify(body) : body);
  }
}
