// All of Roll20's inner workings that we use. None of it is a public interface, so whatever may be missing is optional.
import { optional, required, sometimes, type Shape } from "../../shared/members";

type Listen = (events: string, react: () => void) => void;

export interface Emitter {
  on?: Listen;
}

export const collectionMembers = {
  models: optional<unknown[]>("the items of a list"),
  on: optional<Listen>("hearing that a list has changed"),
};
export type Collection<Item> = Omit<Shape<typeof collectionMembers>, "models"> & { models?: Item[] };

export const modelMembers = {
  id: required<string>("an id"),
  get: required<unknown>("reading a value"),
  save: optional<(values: object) => unknown>("writing a value"),
};
/** `Values` declares the keys that it can be asked for. */
export type Model<Values> = Omit<Shape<typeof modelMembers>, "get"> & { get(key: keyof Values): unknown };

export const tokenValues = {
  name: optional("its name"),
  layer: optional("whether it is hidden"),
  represents: optional("its character"),
  controlledby: optional("who controls it"),
  showplayers_name: optional("whether players see its name"),
  statusmarkers: optional("its markers"),
  left: optional("its place across"),
  top: optional("its place down"),
  bar1_value: optional("a bar's value"),
  bar1_max: optional("a bar's maximum"),
  bar1_link: optional("what a bar is linked to"),
};
/** The other bars are as the first. */
export type TokenModel = Model<typeof tokenValues & Record<`bar${number}_${string}`, unknown>>;

export const attributeValues = {
  name: optional("an attribute's name"),
  current: optional("an attribute's value"),
  max: sometimes("an attribute's maximum"),
};
export type Attribute = Model<typeof attributeValues>;

export const playerValues = { displayname: optional("a player's name") };

export const relayMembers = {
  setComputed: sometimes<(request: object) => unknown>("setting hit points on the 2024 sheet"),
  channel: sometimes<{ port1?: MessagePort }>("the 2024 sheet's own channel"),
};
type SheetRelay = Shape<typeof relayMembers>;

export const loaderMembers = {
  reference: optional<{ once?(event: string): unknown }>("waiting for attributes to load"),
};
type Loader = Shape<typeof loaderMembers>;

export const attributesMembers = {
  backboneFirebase: sometimes<Loader>("attributes that have loaded"),
  create: optional<(values: object) => Attribute | undefined>("adding an attribute"),
};

export const characterValues = {
  name: optional("its name"),
  controlledby: optional("who controls it"),
  inplayerjournals: optional("who may know of it"),
  archived: sometimes("whether it is archived"),
  custom_meta1: sometimes("hit points on the 2024 sheet"),
};
export const characterMembers = {
  attribs: optional<Collection<Attribute> & Shape<typeof attributesMembers>>("its attributes"),
  characterSheet: sometimes<{ shortName?: string; headlessRelay?: SheetRelay }>("which sheet it has"),
  view: sometimes<{ headlessRelay?: SheetRelay; relay?: SheetRelay }>("its open sheet"),
  updateTokensByName: optional<(name: string, id: string) => void>("having linked bars follow"),
  updateTokensForAdvancedSheets: sometimes<() => void>("having the 2024 sheet's bars follow"),
};
export type Character = Model<typeof characterValues> & Shape<typeof characterMembers>;

export const pageMembers = {
  id: required<string>("the page's id"),
  thegraphics: optional<Collection<TokenModel>>("the page's tokens"),
};
export type Page = Shape<typeof pageMembers>;

interface Reference {
  child?(name: string): Reference | undefined;
  transaction?(change: (value: unknown) => unknown): unknown;
}

export const campaignValues = {
  turnorder: optional("the turn order"),
  initiativepage: optional("whether the tracker is open"),
  token_markers: optional("the game's markers"),
};
export const campaignMembers = {
  on: optional<Listen>("hearing of a new turn"),
  save: optional<(values: object) => unknown>("writing the turn order"),
  parentRef: sometimes<Reference>("writing it without losing another's row"),
  characters: optional<Collection<Character>>("the characters"),
  players: optional<Collection<Model<typeof playerValues>>>("the players"),
  pages: optional<Collection<Page>>("the pages"),
  activePage: optional<() => Page | undefined | false>("the page in view"),
};
export type Campaign = Pick<Model<typeof campaignValues>, "get"> & Shape<typeof campaignMembers>;

type Selection = () => ({ id?: string; model?: { id?: string } } | null)[] | undefined;
export const engineMembers = {
  tabletopSelected: sometimes<Selection>("the selected tokens, on Jumpgate"),
  selected: sometimes<Selection>("the selected tokens, on the legacy engine"),
};

export const playerMembers = {
  id: optional<string>("your id"),
  d20: optional<{ engine?: Shape<typeof engineMembers> }>("the map's engine"),
  on: sometimes<Listen>("hearing that you have changed page"),
};

export const globals = {
  Campaign: optional<Campaign>("the campaign"),
  currentPlayer: optional<Shape<typeof playerMembers>>("you as a player"),
  is_gm: optional<boolean>("whether you are the GM"),
  BackboneFirebase: optional<new (collection: object) => Loader>("loading a character's attributes"),
  campaign_id: optional<unknown>("the campaign's id"),
  // Roll20 has moved the sheet's name about over the years, and sets it late.
  CharacterSheetsManagerSingleton: sometimes<{ sheets?: object }>("the game's sheets"),
  PRIMARY_CHARSHEET_NAME: sometimes("the name of its first sheet"),
  SECONDARY_CHARSHEET_NAME: sometimes("the name of its second sheet"),
  CHARSHEET_NAME: sometimes("the name of its only sheet"),
};
export type GameWindow = Window & Shape<typeof globals>;

export const game: GameWindow = window;

export const modelsOf = <Item>(collection: Collection<Item> | undefined): Item[] => collection?.models ?? [];

export function textOf<Key>(model: { get(key: Key): unknown }, key: NoInfer<Key>): string {
  const value = model.get(key);
  return typeof value === "string" || typeof value === "number" ? `${value}` : "";
}

/** Roll20 keeps much as JSON text, and some of it now and then as it is. Undefined if it is damaged. */
export function parsed(value: unknown): unknown {
  try {
    return typeof value === "string" ? (JSON.parse(value || "null") as unknown) : (value ?? null);
  } catch {
    return undefined;
  }
}

export function listsUser<Key>(model: { get(key: Key): unknown }, key: NoInfer<Key>): boolean {
  return textOf(model, key)
    .split(",")
    .some((id) => id === "all" || id === game.currentPlayer?.id);
}

const heard = new WeakSet<object>();

export function listenOnce(emitter: Emitter | undefined, events: string[], react: () => void): void {
  if (!emitter || heard.has(emitter)) return;
  heard.add(emitter);
  for (const event of events) emitter.on?.(event, react);
}

export const anyChange = ["change", "add", "remove", "reset"];
