// All of Roll20's inner workings that we use. None of it is a public interface, so whatever may be missing is optional.

export interface Emitter {
  on?(events: string, react: () => void): void;
}

export interface Model extends Emitter {
  id: string;
  get(key: string): unknown;
  save?(values: object): unknown;
}

export interface Collection<Item> extends Emitter {
  models?: Item[];
}

export interface SheetRelay {
  setComputed?(request: object): unknown;
  channel?: { port1?: MessagePort };
}

export interface Loader {
  reference?: { once?(event: string): unknown };
}

export interface Character extends Model {
  attribs?: Collection<Model> & { backboneFirebase?: Loader; create?(values: object): Model | undefined };
  characterSheet?: { shortName?: string; headlessRelay?: SheetRelay };
  view?: { headlessRelay?: SheetRelay; relay?: SheetRelay };
  updateTokensByName?(name: string, id: string): void;
  updateTokensForAdvancedSheets?(): void;
}

export interface Page extends Model {
  thegraphics?: Collection<Model>;
}

interface Reference {
  child?(name: string): Reference | undefined;
  transaction?(change: (value: unknown) => unknown): unknown;
}

export interface Campaign extends Omit<Model, "id"> {
  characters?: Collection<Character>;
  players?: Collection<Model>;
  pages?: Collection<Page>;
  parentRef?: Reference;
  activePage?(): Page | undefined | false;
}

/** Jumpgate has the first, and the legacy engine the second. */
interface Engine {
  tabletopSelected?(): Selected[] | undefined;
  selected?(): Selected[] | undefined;
}
type Selected = { id?: string; model?: { id?: string } } | null;

export const game = window as {
  Campaign?: Campaign;
  currentPlayer?: Emitter & { id?: string; d20?: { engine?: Engine } };
  is_gm?: boolean;
  BackboneFirebase?: new (collection: object) => Loader;
};

export const modelsOf = <Item>(collection: Collection<Item> | undefined): Item[] => collection?.models ?? [];

export function textOf(model: Pick<Model, "get">, key: string): string {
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

export function listsUser(model: Model, key: string): boolean {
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
