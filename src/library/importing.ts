// What importing a pack or a backup would store. It merges, and takes nothing away that the file has no version of.

import { isEqual } from "../base/equal";
import { limits } from "../base/limits";
import { refuse } from "../base/refusal";
import { nameKey } from "../base/text";
import { creatureKey } from "../creatures/lookup";
import type { Campaign } from "../delivery/campaign";
import { justMe } from "../delivery/campaign-key";
import { describeEffect } from "../rules/effect-words";
import { hostOf } from "../sites/site";
import type { Aliases } from "../statistics/aliases";
import { tabletopOf } from "../tabletops/lookup";
import { assertMacrosSurvive } from "../typed/workable";
import type { Documents, Settings } from "./documents";
import { changeWith, mergedList, replacing, type ImportChange } from "./import-changes";
import { mergedCreatures, mergedSheets } from "./import-characters";
import type { Backup, Pack } from "./pack";
import { assertLibraryIsSound, orphans } from "./soundness";

type Library = Pick<Documents, "effects" | "macros" | "triggers">;

/** A pack is imported whole or refused. Of a backup, what fits is imported. */
function mergedLibrary(own: Library, file: Pack, isBackup: boolean, changes: ImportChange[]): Library {
  const merged = <List extends keyof Library>(
    list: List,
    incoming: Library[List],
    describe: (entry: Library[List][number]) => string,
  ): Library[List] => {
    const names = incoming.map(({ name }) => nameKey(name));
    const twice = names.findIndex((name, index) => names.indexOf(name) < index);
    if (twice >= 0) refuse(`The name “${incoming[twice]?.name}” is used twice (at ${list}[${twice}]).`);
    const { entries, added, replaced, leftOut } = mergedList<Library[List][number]>(
      list,
      own[list],
      incoming,
      limits.libraryEntries,
    );
    const tooMany = `more than ${limits.libraryEntries} ${list}`;
    if (leftOut.length > 0 && !isBackup) refuse(`That would make ${tooMany}.`);
    // Macros call each other, and a call of one that is missing would be said aloud.
    const takesNone = list === "macros" && leftOut.length > 0;
    const taken = incoming.filter(
      (entry) => added.includes(entry) || replaced.some(([, after]) => after === entry),
    );
    const unwanted = (takesNone ? [...taken, ...leftOut] : leftOut).map(({ name }) => name);
    changes.push(
      ...(takesNone ? [] : taken).map((entry) => {
        const [before] = replaced.find(([, after]) => after === entry) ?? [];
        return {
          summary: `${before ? "Replace your" : "Add"} ${list.slice(0, -1)} “${entry.name}”`,
          detail: before ? `${describe(before)} → ${describe(entry)}` : describe(entry),
        };
      }),
      ...changeWith(`Leave out, since that would make ${tooMany}`, unwanted, ", "),
    );
    return takesNone ? own[list] : (entries as Library[List]);
  };
  const effects = merged("effects", file.effects, describeEffect);
  const macros = merged("macros", file.macros, ({ lines }) => lines);
  const lacking = isBackup ? orphans({ ...file, macros }).filter((one) => !orphans(file).includes(one)) : [];
  changes.push(
    ...changeWith(
      "Leave out, since their macros are",
      lacking.map(({ name }) => name),
      ", ",
    ),
  );
  const wanted = file.triggers.filter((trigger) => !lacking.includes(trigger));
  const library = { effects, macros, triggers: merged("triggers", wanted, ({ macro }) => `Runs ${macro}`) };
  assertLibraryIsSound(library, own, ...(isBackup ? [file] : []));
  if (!isBackup) assertMacrosSurvive(own.macros, macros, file.macros);
  return library;
}

const settingNames: Record<keyof Settings, string> = {
  campaign: "Rolls go to",
  audience: "Who sees rolls",
  style: "Style",
  criticalRule: "Critical hits",
  edition: "Rules",
  damageWithAttack: "Damage with the attack",
  hideMonsters: "Monsters roll in secret",
  secretKinds: "Rolls for the GM only",
  swappedKeys: "Sites with swapped keys",
  controlPlaces: "Places of Dicewire's corner and the deck",
  showsDeck: "The Deck button",
  siteDecks: "Sites with the deck",
  markers: "Markers",
  announceCasts: "Announce casts",
  announce: "Announcements",
};

function mergedSettings(
  own: Settings,
  incoming: Settings,
  campaigns: Campaign[],
  changes: ImportChange[],
): Settings {
  const settings = {
    ...incoming,
    swappedKeys: mergedList("swappedKeys", own.swappedKeys, incoming.swappedKeys).entries,
    controlPlaces: mergedList("controlPlaces", own.controlPlaces, incoming.controlPlaces).entries,
    siteDecks: mergedList("siteDecks", own.siteDecks, incoming.siteDecks).entries,
    markers: mergedList("markers", own.markers, incoming.markers, limits.libraryEntries).entries,
  };
  const shown = (value: unknown): string => {
    if (typeof value === "boolean") return value ? "on" : "off";
    if (typeof value !== "string") return "automatic";
    return value === "gm"
      ? "GM only"
      : ([...campaigns, justMe].find(({ id }) => id === value)?.name ?? value);
  };
  const lines = (Object.keys(settingNames) as (keyof Settings)[]).flatMap((key) => {
    if (isEqual(own[key], settings[key])) return [];
    return (
      settingNames[key] +
      (Array.isArray(own[key]) ? "" : `: ${replacing(shown(own[key]), shown(settings[key]))}`)
    );
  });
  changes.push(...changeWith("Replace these settings", lines));
  return settings;
}

function mergedAliases(own: Aliases, incoming: Aliases, changes: ImportChange[]): Aliases {
  const aliases = { ...own };
  const lines: string[] = [];
  for (const list of Object.keys(own) as (keyof Aliases)[]) {
    const { entries, added, replaced } = mergedList<string | string[]>(
      list,
      own[list],
      incoming[list],
      limits.aliases,
    );
    Object.assign(aliases, { [list]: entries });
    const shown = (entry: string | string[]): string => [entry].flat().join(" is ");
    lines.push(
      ...replaced.map(([before, after]) => replacing(shown(before), shown(after))),
      ...added.map(shown),
    );
  }
  changes.push(...changeWith("Add or replace names in your statistics", lines, ", "));
  return aliases;
}

function mergedCampaigns(
  own: Documents,
  incoming: Campaign[],
  changes: ImportChange[],
): Pick<Documents, "campaigns" | "connections"> {
  const completed = incoming.map((campaign) => {
    const known = own.campaigns.find(({ id }) => id === campaign.id);
    const { style = known?.style, monstersGoTo = known?.monstersGoTo } = campaign;
    return { ...(known ?? campaign), style, monstersGoTo };
  });
  const { entries: campaigns, added, replaced } = mergedList("campaigns", own.campaigns, completed);
  const unconnected = incoming.filter(
    ({ id }) => tabletopOf(id)?.setup && !own.connections.some(({ campaign }) => campaign === id),
  );
  // One that is pasted into has no address, so nothing of it is missing from a backup.
  const pasted = unconnected.filter(({ id }) => tabletopOf(id)?.transport.by === "clipboard");
  const namesOf = (some: Campaign[]): string[] => [...new Set(some.map(({ name }) => name))];
  changes.push(
    ...changeWith("Add campaigns", namesOf([...added, ...pasted]), ", "),
    ...changeWith("Replace your choices for campaigns", namesOf(replaced.map(([before]) => before)), ", "),
    ...changeWith(
      "List these under Tabletops, for you to paste their addresses again",
      namesOf(unconnected.filter((one) => !pasted.includes(one) && added.some(({ id }) => id === one.id))),
      ", ",
    ),
  );
  return {
    campaigns,
    connections: [...own.connections, ...pasted.map(({ id }) => ({ campaign: id, details: null }))],
  };
}

/** All but the fights and the history, which are not in `Documents` whole. */
export function planImport(
  file: Pack | Backup,
  own: Documents,
): { documents: Documents; changes: ImportChange[] } {
  const changes: ImportChange[] = [];
  const library = mergedLibrary(own, file, "settings" in file, changes);
  if (!("settings" in file)) return { documents: { ...own, ...library }, changes };

  const { campaigns, connections } = mergedCampaigns(own, file.campaigns, changes);
  const settings = mergedSettings(own.settings, file.settings, campaigns, changes);
  const { sheets, leftOut } = mergedSheets(own.sheets, file.sheets, changes);
  const fitting = file.characters.filter(
    (one) => !leftOut.some((sheet) => creatureKey(sheet) === creatureKey(one)),
  );
  const creatures = mergedCreatures(own.creatures, fitting, campaigns, changes);
  const aliases = mergedAliases(own.aliases, file.aliases ?? own.aliases, changes);
  const sites = [...new Set(file.sites)].filter((site) => !own.hosts.some(({ pattern }) => pattern === site));
  changes.push(...changeWith("List these under Sites, for you to turn on again", sites.map(hostOf), ", "));
  const hosts = [...own.hosts, ...sites.map((pattern) => ({ pattern, role: "sheet" }))];
  return {
    documents: { ...own, ...library, campaigns, connections, settings, sheets, creatures, aliases, hosts },
    changes,
  };
}
