// As with Socket.IO, a request made while offline goes out on reconnection, and one whose answer is lost never settles.

export class Socket {
  connected = true;
  client = Math.random();
  handlers = { connect: [], disconnect: [] };
  waiting = [];

  constructor(request = async (path, body) => (await fetch(path, { method: "POST", body })).json()) {
    this.request = request;
  }

  /** Resolves once it hears the server. What happens in a gap is not told afterwards. */
  listen(onMessage) {
    const events = new EventSource("socket/events");
    events.onmessage = ({ data }) => {
      const { message, client } = JSON.parse(data);
      if (this.connected && client !== this.client) onMessage(message);
    };
    addEventListener("pagehide", () => events.close());
    return new Promise((resolve) => (events.onopen = resolve));
  }

  on(event, handler) {
    this.handlers[event]?.push(handler);
  }

  setConnected(connected) {
    this.connected = connected;
    if (connected) for (const go of this.waiting.splice(0)) go();
    for (const handler of this.handlers[connected ? "connect" : "disconnect"]) handler();
  }

  async online() {
    if (!this.connected) await new Promise((go) => this.waiting.push(go));
  }

  async create(message) {
    await this.online();
    const body = JSON.stringify({ message, client: this.client });
    const answer = await this.request("socket/create", body).catch(() => ({ lost: true }));
    if (answer.lost) return new Promise(() => {});
    if (answer.error) throw new Error(answer.error);
    return answer.message;
  }
}
