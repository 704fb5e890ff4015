// A server on loopback that answers for every site's host name, over HTTPS and, for Foundry's port, plain http.
import { activity, activityHost, activityPolicy, voiceChannel } from "./discord/activity.js";
import { build } from "esbuild";
import { once } from "node:events";
import { createServer as createPlainServer } from "node:http";
import { createServer } from "node:https";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { generate } from "selfsigned";
import { ambushPage, bestiary } from "./bestiary/site.js";
import { DiscordSite } from "./discord/site.js";
import { foundryHost, FoundrySite } from "./foundry/site.js";
import { homemade } from "./homemade/site.js";
import { banner, page } from "./page.js";
import { TableSite } from "./table/site.js";

const vault = page(
  "Practice sheet",
  "vault",
  `${banner("Practice sheet. This is a stand-in on your own machine, not Dungeon Master's Vault.")}<div id="app"></div>`,
);

const beyond = page(
  "Practice sheet",
  "beyond",
  `${banner("Practice sheet. This is a stand-in on your own machine, not D&amp;D Beyond.")}<div id="app"></div>`,
);

const sheets = {
  "www.dungeonmastersvault.com": vault,
  "www.dndbeyond.com": beyond,
  "vault.example": vault,
  "homemade.example": homemade,
  "bestiary.example": bestiary,
};

const assets = new Map();

async function bundle(file) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(file, import.meta.url))],
    bundle: true,
    write: false,
    jsx: "automatic",
    jsxImportSource: "preact",
  });
  return outputFiles[0].text;
}

export class PracticeServer {
  table = new TableSite();
  foundry = new FoundrySite();
  discord = new DiscordSite();
  /** Sent with every answer, as a proxy in front of a game would. */
  headers = {};
  /** Pages that a test serves in place of the practice ones, by address without the query. A promise makes a slow page. */
  pages = new Map();
  /** Other host names for the practice sites. */
  aliases = {};
  /** Every address that was asked for. */
  requests = [];

  static async start() {
    const practice = new PracticeServer();
    const { cert, private: key } = await generate([{ name: "commonName", value: "localhost" }], {
      algorithm: "sha256",
    });
    const answer = (request, response) => practice.answer(request, response);
    practice.servers = [createServer({ cert, key }, answer), createPlainServer(answer)];
    for (const server of practice.servers) {
      server.keepAliveTimeout = 0;
      await once(server.listen(0, "127.0.0.1"), "listening");
    }
    [practice.port, practice.plainPort] = practice.servers.map((server) => server.address().port);
    return practice;
  }

  async answer(request, response) {
    const { host, hostname, origin, pathname } = new URL(request.url, `https://${request.headers.host}`);
    this.requests.push(origin + pathname);
    const [, asset, type] = /^\/practice\/(\w+\/(?:page|style)\.(js|css))$/.exec(pathname) ?? [];
    if (asset && !assets.has(asset)) assets.set(asset, bundle(asset));
    for (const [name, value] of Object.entries(this.headers)) response.setHeader(name, value);
    const sent = await text(request).catch(() => "");
    if (host === "discord.com" && pathname.startsWith("/api/"))
      return this.discord.respond(request, sent, response);
    if (hostname === foundryHost && !asset && !this.pages.has(origin + pathname))
      return this.foundry.respond(pathname, sent, response);
    const body = await (asset
      ? assets.get(asset)
      : (this.pages.get(origin + pathname) ?? this.site(this.aliases[host] ?? host, pathname, sent)));
    response.writeHead(body === undefined ? 404 : 200, {
      "content-type": `text/${{ js: "javascript", css: "css" }[type] ?? "html"}; charset=utf-8`,
      ...(host === activityHost && { "content-security-policy": activityPolicy }),
    });
    response.end(body);
  }

  site(host, path, body) {
    if (/\.\w+$/.test(path)) return undefined;
    if (host === "discord.com") return voiceChannel;
    if (host === activityHost)
      return activity(path) ?? this.table.respond(path.replace("/.proxy/game", "/editor"), body);
    if (host === "app.roll20.net") return this.table.respond(path, body);
    return host === "bestiary.example" && path === "/ambush" ? ambushPage : sheets[host];
  }

  reset() {
    this.table = new TableSite();
    this.foundry = new FoundrySite();
    this.discord = new DiscordSite();
    this.headers = {};
    this.pages.clear();
    this.requests.length = 0;
  }

  stop() {
    for (const server of this.servers) {
      server.closeAllConnections();
      server.close();
    }
  }
}
