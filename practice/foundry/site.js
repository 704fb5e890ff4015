// The practice Foundry's server: one world, its stored messages, and the ways in which a server can fail.
import { banner } from "../page.js";

export const foundryHost = "foundry.example";
export const foundryGame = `http://${foundryHost}:30000/game`;

/** Each version of Foundry with a dnd5e that runs on it. */
export const variants = { 12: "4.0.4", 13: "5.3.3", 14: "6.1.1" };

export const gameMarkup = `<main><section id="board"><h1></h1><p id="about"></p><div id="scene"></div></section><ol id="chat-log" aria-label="Chat"></ol></main>`;

/** The settings of a world in which the user is the GM, with the same four goblins as in the other practice table. */
export const ambushWorld = () => ({
  userId: "gm00000000000001",
  hasEncounter: false,
  actors: [
    ...new FoundrySite().settings.actors.filter(({ owner }) => owner === "ash0000000000001"),
    {
      id: "goblin0000000001",
      name: "Goblin",
      points: 9,
      unlinked: ["Goblin 1", "Goblin (2)", "Goblin C", "Goblin 4"],
      hidden: ["Goblin 4"],
    },
  ],
});

export class FoundrySite {
  /** The actors, tokens and encounter, once something has changed them. */
  scene = undefined;
  messages = [];
  /** How often a message was announced to the table as new. */
  announcements = [];
  listeners = new Set();
  /** Taken one for each request: `loseRequest` or `loseAnswer`. */
  mishaps = [];
  settings = {
    generation: 13,
    system: "dnd5e",
    world: { id: "sunken-keep", title: "The Sunken Keep" },
    userId: "ash0000000000001",
    users: [
      { id: "gm00000000000001", name: "Gamemaster", isGM: true },
      { id: "ash0000000000001", name: "Ash Calder", character: "mira000000000001" },
      { id: "cole000000000001", name: "Cole", character: "dorn000000000001" },
    ],
    actors: [
      {
        id: "mira000000000001",
        name: "Mira Thornwood",
        owner: "ash0000000000001",
        tokens: 1,
        points: 27,
        dexterity: 14,
      },
      { id: "dorn000000000001", name: "Dorn", owner: "cole000000000001", tokens: 1 },
      { id: "vale000000000001", name: "Sister Vale", owner: "ash0000000000001", tokens: 1, points: 45 },
      { id: "spy0000000000001", name: "The Traitor", tokens: 1, hidden: true },
    ],
    options: { "dnd5e.initiativeDexTiebreaker": false },
    mayWhisper: true,
    hasEncounter: true,
    /** What the server does with an id that it has: `replace` or `refuse`. Which is true is not known. */
    duplicates: "replace",
    /** Parts of the API that this world lacks. */
    missing: [],
  };

  respond(path, body, response) {
    if (path.endsWith("/socket/events")) return this.listen(response);
    if (path.endsWith("/socket/create")) return this.create(JSON.parse(body || "null"), response);
    if (path.endsWith("/socket/scene")) {
      if (body) this.scene = JSON.parse(body);
      return response.end("{}");
    }
    const isWorld = path.endsWith("/socket/world");
    response.writeHead(200, { "content-type": isWorld ? "application/json" : "text/html; charset=utf-8" });
    const { settings, messages, scene } = this;
    const systemVersion = variants[settings.generation];
    response.end(isWorld ? JSON.stringify({ systemVersion, ...settings, messages, scene }) : this.page(path));
  }

  page(path) {
    const isGame = /\/game\/?$/.test(path);
    // Version 12 declares its classes in a script, so they are no properties of the window.
    const classes = "{ Roll, ChatMessage, Hooks, TextEditor, TokenDocument }";
    const declared =
      this.settings.generation < 13
        ? `const ${classes} = practice.classes;`
        : "Object.assign(window, practice.classes);";
    return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>Foundry Virtual Tabletop</title>
<link rel="stylesheet" href="/practice/foundry/style.css"></head>
<body class="vtt ${isGame ? `game system-${this.settings.system}` : "auth"}">
${banner("Practice table. This is a stand-in on your own machine, not Foundry VTT.")}
${isGame ? `${gameMarkup}<script src="/practice/foundry/page.js"></script><script>${declared}</script>` : '<a href="game">Join</a>'}
</body></html>`;
  }

  listen(response) {
    response.writeHead(200, { "content-type": "text/event-stream" }).write("\n");
    this.listeners.add(response);
    response.on("close", () => this.listeners.delete(response));
  }

  create(request, response) {
    const mishap = this.mishaps.shift();
    const answer = (value) => response.end(JSON.stringify(mishap ? { lost: true } : value));
    if (!request || mishap === "loseRequest") return answer({});
    const { message, client } = request;
    const before = this.messages.findIndex(({ _id }) => _id === message._id);
    if (before >= 0 && this.settings.duplicates === "refuse")
      return answer({ error: `The _id [${message._id}] already exists` });
    this.messages.splice(before < 0 ? Infinity : before, 1, message);
    this.announcements.push(message);
    this.onCreate?.();
    for (const listener of this.listeners) listener.write(`data: ${JSON.stringify({ message, client })}\n\n`);
    answer({ message });
  }
}
