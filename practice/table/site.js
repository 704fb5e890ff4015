// The practice table's server side: its pages, and each game's settings and chat.
import { banner, page } from "../page.js";
import { newData, withAmbush } from "./database.js";

const notice = banner("Practice table. This is a stand-in on your own machine, not Roll20.");

const editor = page(
  "Roll20",
  "table",
  `${notice}
  <main>
    <h1></h1>
    <div id="map"></div>
    <p><label><input type="checkbox" id="token"> Mira's token is selected</label></p>
    <p><button id="pop-out">Pop out the chat</button></p>
    <p id="tdagencyoverlay" style="display: none">Click here to throw the dice.</p>
  </main>
  <aside>
    <div id="textchat"><div id="textchat-notifier" style="display: none">Talking to Yourself</div><div class="content"></div></div>
    <div id="textchat-input">
      <textarea aria-label="Chat"></textarea>
      <label>As: <select id="speakingas"></select></label>
      <button id="chatSendBtn" class="btn">Send</button>
    </div>
  </aside>`,
);

const popout = `<!doctype html><title>Roll20 Chat</title><link rel="stylesheet" href="/practice/table/style.css">
  ${notice}<aside></aside><script>opener.chatWindowReady()</script>`;

/** The game in which the user is the GM. */
export const ambush = 1004;

function newGame(id) {
  return {
    settings: {
      name:
        { 1001: "The Sunken Keep", 1002: "Ashes of Varn", 1003: "The Fifth Road", [ambush]: "Goblin Ford" }[
          id
        ] ?? `Game ${id}`,
      player: "Ash Calder",
      playerId: "-me",
      isGm: id === ambush,
      players: ["Ash Calder", "Bryn Marsh", "Bryn Oak", "Cole"],
      characters: [
        {
          name: "Mira Thornwood",
          mine: true,
          attribute: {
            hp: "27",
            penalty: "-2",
            notes: "Owes money.\nIs the spy.",
            wtype: "",
            charname_output: "{{charname=Mira}}",
          },
          ability: { Wave: "/em waves", Plan: "Wait for night.\nThen the cellar." },
        },
        { name: "Old Tom", mine: true },
        { name: "Sister Vale" },
      ],
      macros: { m: "MACRO RAN", plan: "Wait for night.\nThen the cellar." },
      tokenSelected: true,
      /** The game has the 5e templates, and what it says its sheet is. The two can disagree. */
      fifthEdition: id === 1003,
      sheetName: id === 1003 ? "ogl5e" : "none",
      // Faults
      hasId: true,
      hasMap: true,
      hasTransactions: true,
      starts: true,
      early: "drop",
      diceDelay: 0,
      echoDelay: 0,
      dropEcho: false,
      insertTwice: 0,
      dragToRoll: false,
      emptiesAfter: 0,
      whisperWords: ["To", "From"],
    },
    map: id === ambush ? withAmbush(newData()) : newData(),
    /** The text of each send that was posted. */
    sends: [],
    messages: [],
  };
}

export class TableSite {
  games = new Map();

  /** `noLuck` keeps a d20 from 1, 19 and 20 unless it is loaded, since a critical hit changes the next roll. */
  constructor(noLuck = true) {
    this.noLuck = noLuck;
  }

  game(id = 1001) {
    if (!this.games.has(`${id}`)) this.games.set(`${id}`, newGame(Number(id)));
    return this.games.get(`${id}`);
  }

  respond(path, body) {
    const [, action, id] = /^\/(editor\/setcampaign|practice\/games)\/(\d+)$/.exec(path) ?? [];
    if (action === "editor/setcampaign") {
      // As on Roll20, every game ends up at the same address.
      return `<script>sessionStorage.setItem("campaign", ${id}); location.replace("/editor/")</script>`;
    }
    if (action) {
      const { settings, sends, messages, map } = this.game(id);
      if (!body)
        return JSON.stringify({ ...settings, noLuck: this.noLuck, map, messages: messages.slice(-100) });
      const posted = JSON.parse(body);
      if (posted.map) Object.assign(map, posted.map);
      if (posted.map || messages.slice(-100).some((message) => message.id === posted.messages[0]?.id))
        return "{}";
      sends.push(posted.text);
      messages.push(...posted.messages);
      return "{}";
    }
    if (path === "/editor/popoutchat") return popout;
    return path.startsWith("/editor") ? editor : `${notice}<p><a href="/editor/">Back to the game</a>`;
  }
}
