import type { Identity } from "../../actions/identity";
import { fileSite } from "../../creatures/sheet";
import { offerId } from "../../rules/concentration";
import { effectPart, newHit } from "../../rules/hits";
import { eachObject, isObject, type Json } from "../json";

// Format 2 had one record for each character, with its sheet, its critical hit and its news inside.

const objectsIn = (list: unknown): Json[] => (Array.isArray(list) ? list.filter(isObject) : []);
const whoIs = ({ name, site, sheetId }: Json): Identity => ({ character: name, site, sheetId }) as Identity;

function promptOf({ topic, at, text, save, ends }: Json): Json {
  const kind = save ? "concentration" : ends ? "endEffect" : "note";
  return { kind, id: topic, at, text, effect: ends, difficulty: save };
}

function creatureOf(character: Json, now: number): Json {
  const { news, offered, errands, campaign } = character;
  const { initiative, elevation } = isObject(errands) ? errands : ({} as Json);
  const offer =
    typeof offered === "string"
      ? [{ kind: "turnOn", id: offerId(offered), at: now, text: "", effect: offered }]
      : [];
  const moved = ["profile", "game", "critical", "hit", "news", "offered", "errands"];
  return {
    ...Object.fromEntries(Object.entries(character).filter(([key]) => !moved.includes(key))),
    pendingInitiative: isObject(initiative) ? { ...initiative, campaign } : undefined,
    pendingElevation: elevation,
    prompts: [...objectsIn(news).map(promptOf), ...offer],
  };
}

function hitsOf(character: Json, index: number, now: number): Json[] {
  const { critical, hit } = character;
  const opened = newHit(`migrated${index}`, whoIs(character), now);
  const effects =
    isObject(hit) && Array.isArray(hit.effects) ? hit.effects.map((name) => effectPart(`${name}`)) : [];
  if (isObject(critical)) return [{ ...opened, name: critical.name, critical: "yes", parts: effects }];
  if (!isObject(hit)) return [];
  return [
    {
      ...opened,
      name: hit.name,
      at: hit.at,
      critical: hit.critical ? "yes" : "no",
      parts: ["own:0", ...effects],
    },
  ];
}

function sheetOfFile({ id, program, summary, notes, health, ...rest }: Json): Json {
  return { ...rest, site: fileSite, sheetId: id, file: { program, summary, notes, health } };
}

function sheetsOnSites(characters: Json[]): Json[] {
  return characters.flatMap(({ name, site, sheetId, profile, game }) =>
    site !== fileSite && (profile ?? game) ? { name, site, sheetId, profile, game: game ?? "dnd5e" } : [],
  );
}

/** For the stored documents, and for a backup of version 2. What is already in format 3 passes unchanged. */
export function documentsFromFormat2(items: Json, now: number): Json {
  const { characters, sheets = [] } = items;
  const files = eachObject(sheets ?? [], (sheet) => ("id" in sheet ? sheetOfFile(sheet) : sheet));
  if (characters === undefined || characters === null)
    return { ...items, ...("sheets" in items && { sheets: files }) };
  const known = objectsIn(characters);
  return {
    ...items,
    characters: null,
    creatures: eachObject(characters, (character) => creatureOf(character, now)),
    sheets: Array.isArray(files) ? [...(files as unknown[]), ...sheetsOnSites(known)] : files,
    hits: known.flatMap((character, index) => hitsOf(character, index, now)),
  };
}
