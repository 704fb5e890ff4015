import browser, { type Scripting } from "webextension-polyfill";
import type { Host } from "../../src/library/host";
import { builtInSites, gamePagesOf } from "../../src/library/hosts";
import type { Nudge } from "../../src/protocol/messaging";
import { anySiteDetector } from "../../src/sites/list";
import { patternFor, type Script } from "../../src/sites/site";
import { embeddingsOn, selfHostedAs, type embeddings } from "../../src/tabletops/lookup";
import { grantedHosts, turnedOn } from "./user-sites";

type Registration = Scripting.RegisteredContentScript & { matches: string[]; js: string[] };

function registration(
  { file, runAt, allFrames = false, inPage }: Script,
  matches: string[],
  excludeMatches: string[] = [],
): Registration {
  const id = file.replace(/\.js$/, "");
  return {
    id,
    js: [file],
    matches,
    runAt,
    allFrames,
    world: inPage ? "MAIN" : "ISOLATED",
    ...(excludeMatches.length > 0 && { excludeMatches }),
  };
}

function registrationsFor(hosts: Host[]): Registration[] {
  if (hosts.length === 0) return [];
  const games = [...new Set(hosts.map(({ role }) => role))].flatMap((role) =>
    (selfHostedAs(role)?.scripts ?? []).map((script) =>
      registration(script, hosts.filter((host) => host.role === role).flatMap(gamePagesOf)),
    ),
  );
  return [
    ...games,
    registration(
      anySiteDetector,
      hosts.map(({ pattern }) => pattern),
      hosts.flatMap(gamePagesOf),
    ),
  ];
}

const inFrames = ({ site, frame }: (typeof embeddings)[number]): Registration[] =>
  site.scripts.map((script) => ({
    ...registration({ ...script, allFrames: true }, [frame]),
    id: `framed-${script.file}`,
  }));

/** Only the game's own frame gets them, and not the page round it. */
async function injectIntoOpenFrames(embedding: (typeof embeddings)[number]): Promise<void> {
  for (const { id: tabId = -1 } of await browser.tabs.query({ url: embedding.within })) {
    const frames = await browser.scripting.executeScript({
      target: { tabId, allFrames: true },
      func: () => location.href,
      injectImmediately: true,
    });
    const frameIds = frames.flatMap(({ frameId, result }) =>
      patternFor(`${result as string}`) === embedding.frame ? frameId : [],
    );
    for (const { js: files, world } of frameIds.length > 0 ? inFrames(embedding) : [])
      await browser.scripting.executeScript({
        target: { tabId, frameIds },
        files,
        world,
        injectImmediately: true,
      });
  }
}

/**
 * Browsers start content scripts only in pages that load later. This starts them in the open ones too,
 * so that installing or updating needs no reload. A page that already has its script ignores the copy.
 */
async function injectIntoOpenTabs(registered: Registration[]): Promise<void> {
  const builtIn = builtInSites.flatMap(({ scripts, matches }) =>
    scripts.map((script) => registration(script, script.matches ?? matches)),
  );
  for (const { matches, excludeMatches, js, allFrames, world } of [...builtIn, ...registered]) {
    const excluded = excludeMatches ? await browser.tabs.query({ url: excludeMatches }) : [];
    for (const { id } of await browser.tabs.query({ url: matches })) {
      if (id === undefined || excluded.some((tab) => tab.id === id)) continue;
      // A frozen tab would hold up the others, and a discarded one gets its script when it reloads.
      browser.scripting
        .executeScript({ target: { tabId: id, allFrames }, files: js, world, injectImmediately: true })
        .catch(() => {});
    }
  }
}

const reachOf = ({ matches = [], excludeMatches = [] }: Scripting.RegisteredContentScript): string =>
  JSON.stringify([matches.toSorted(), excludeMatches.toSorted()]);

/** Registers the scripts for the sites that are on, starts scripts in open tabs, and stops those of sites turned off. */
export async function syncScripts(stored: Promise<Host[]>): Promise<void> {
  // Without the stored roles, the built-in sites must still start, so that they can say what is wrong.
  const hosts = await turnedOn(stored).catch(() => undefined);
  if (!hosts) return injectIntoOpenTabs([]);
  const own = registrationsFor(hosts);
  const framed = embeddingsOn(await grantedHosts());
  const wanted = [...own, ...framed.flatMap(inFrames)];
  const before = await browser.scripting.getRegisteredContentScripts();
  const isAmong = (
    script: Scripting.RegisteredContentScript,
    others: Scripting.RegisteredContentScript[],
  ): boolean => others.some((other) => other.id === script.id && reachOf(other) === reachOf(script));
  const outdated = before.filter((old) => !isAmong(old, wanted));
  const fresh = wanted.filter((one) => !isAmong(one, before));
  if (outdated.length > 0)
    await browser.scripting.unregisterContentScripts({ ids: outdated.map(({ id }) => id) });
  if (fresh.length > 0) await browser.scripting.registerContentScripts(fresh);
  await injectIntoOpenTabs(own);
  // A frozen tab would hold up the rest, and gets the scripts when its frame loads again.
  for (const embedding of framed) injectIntoOpenFrames(embedding).catch(() => {});
  const stillOn = wanted.flatMap(({ matches }) => matches);
  if (outdated.every(({ matches = [] }) => matches.every((pattern) => stillOn.includes(pattern)))) return;
  // Without the permission we cannot tell which tabs they are. A script that is refused shuts down.
  for (const { id } of await browser.tabs.query({}))
    for (const script of ["sheet", "tabletop"] satisfies Nudge[])
      if (id !== undefined) browser.tabs.sendMessage(id, script).catch(() => {});
}
