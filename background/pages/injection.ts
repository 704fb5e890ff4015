import browser, { type Scripting } from "webextension-polyfill";
import { builtInSites, gamePagesOf } from "../../src/library/hosts";
import { deckPagesOf } from "../../src/library/site-decks";
import type { Nudge } from "../../src/protocol/messaging";
import { anySiteDetector, awaitingConsentScript, siteDeckScript } from "../../src/sites/list";
import { patternFor, type Script } from "../../src/sites/site";
import { embeddingsOn, selfHostedAs, type embeddings } from "../../src/tabletops/lookup";
import { grantedHosts, turnedOn, type Reach } from "./user-sites";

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

const builtIn = builtInSites.flatMap(({ scripts, matches }) =>
  scripts.map((script) => registration(script, script.matches ?? matches)),
);

/** The manifest names no script, so that none runs before the user has agreed. */
function registrationsFor({ consent, hosts, deckSites }: Reach): Registration[] {
  const gamePages = hosts.flatMap(gamePagesOf);
  const patterns = hosts.map(({ pattern }) => pattern);
  const deckPages = deckSites.flatMap(deckPagesOf);
  if (consent === "awaited")
    return [
      registration(awaitingConsentScript, [
        ...builtInSites.flatMap(({ matches }) => matches),
        ...patterns,
        ...deckPages,
      ]),
    ];
  const games = [...new Set(hosts.map(({ role }) => role))].flatMap((role) =>
    (selfHostedAs(role)?.scripts ?? []).map((script) =>
      registration(script, hosts.filter((host) => host.role === role).flatMap(gamePagesOf)),
    ),
  );
  return [
    ...builtIn,
    ...games,
    registration(anySiteDetector, patterns, gamePages),
    registration(siteDeckScript, deckPages, gamePages),
  ].filter(({ matches }) => matches.length > 0);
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
  for (const { matches, excludeMatches, js, allFrames, world } of registered) {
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
export async function syncScripts(stored: Promise<Reach>): Promise<void> {
  // With storage that cannot be read, the built-in sites must still start, so that they can say what is wrong.
  const reach = await turnedOn(stored).catch((): Reach => ({
    consent: "inherited",
    hosts: [],
    deckSites: [],
  }));
  const own = registrationsFor(reach);
  const framed = reach.consent === "awaited" ? [] : embeddingsOn(await grantedHosts());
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
  const losesPages = ({ id, matches = [] }: Scripting.RegisteredContentScript): boolean =>
    !matches.every((pattern) => wanted.find((one) => one.id === id)?.matches.includes(pattern));
  if (!outdated.some(losesPages)) return;
  // Without the permission we cannot tell which tabs they are. A script that is refused shuts down.
  for (const { id } of await browser.tabs.query({}))
    for (const script of ["sheet", "tabletop", "dock"] satisfies Nudge[])
      if (id !== undefined) browser.tabs.sendMessage(id, script).catch(() => {});
}
