// All of Foundry's API that we use. What a version or a system may lack is optional.
import type { PlannedMessage } from "../../../../src/tabletops/foundry/post-parts";
import { optional, required, sometimes, type Shape } from "../../shared/members";

export interface Roll {
  total: number;
  formula: string;
  options?: { dicewireParts?: number; type?: string };
  /** pf2e's damage, by type. */
  instances?: { type?: string; total?: number; persistent?: boolean; kinds?: Iterable<string> }[];
  isCritical?: boolean;
  dice: {
    faces: number;
    number: number;
    denomination?: string;
    options?: Record<string, unknown>;
    results: { result: number; active?: boolean; discarded?: boolean }[];
  }[];
  evaluate(options: object): Promise<unknown>;
  render(): Promise<string>;
}

type RollClass = new (formula: string, data: object, options: object) => Roll;

export const actorMembers = {
  id: required<string>("its id"),
  name: required<string>("its name"),
  isOwner: required<boolean>("whether you own it"),
  hasPlayerOwner: optional<boolean>("whether it is a player's"),
  getActiveTokens: optional<(linked: boolean, asDocuments: boolean) => Token[]>("finding its tokens"),
  system: optional<{ abilities?: { dex?: { value?: number } }; attributes?: Shape<typeof attributeMembers> }>(
    "its numbers",
  ),
  statuses: optional<Set<string>>("its statuses"),
  conditions: sometimes<{
    active?: { slug: string; value?: number | null; update?(changes: object): Promise<unknown> }[];
  }>("pf2e's conditions, which it keeps apart from the statuses"),
  itemTypes: optional<{ class?: unknown[] }>("whether it has a class"),
  update: optional<(changes: object, options?: object) => Promise<unknown>>("writing its hit points"),
  toggleStatusEffect:
    optional<(id: string, options: { active: boolean }) => Promise<unknown>>("setting a status"),
};
export const attributeMembers = {
  hp: optional<{ value?: number | null; temp?: number | null; max?: number | null; tempmax?: number | null }>(
    "its hit points",
  ),
  exhaustion: sometimes<number>("dnd5e's exhaustion"),
};
export type Actor = Shape<typeof actorMembers>;

export const tokenMembers = {
  id: required<string>("its id"),
  name: optional<string>("its name"),
  actorId: optional<string | null>("its actor"),
  actorLink: optional<boolean>("whether it is linked to that"),
  hidden: optional<boolean>("whether it is hidden"),
  displayName: optional<number>("who can read its name"),
  disposition: optional<number>("whether it is secret"),
  x: optional<number>("its place across"),
  y: optional<number>("its place down"),
  elevation: optional<number>("its elevation"),
  object: optional<{ controlled: boolean; visible?: boolean } | null>("whether it is selected"),
  update: optional<(changes: object) => Promise<unknown>>("writing its elevation"),
};
/** Apart from the rest, since an actor's type names a token's. An unlinked token has a copy of its own. */
export const tokensActor = { actor: optional("its own copy of the actor") };
export interface Token
  extends Shape<typeof tokenMembers>, Partial<Record<keyof typeof tokensActor, Actor | null>> {}

export const userMembers = {
  id: required<string>("your id"),
  name: required<string>("your name"),
  isGM: required<boolean>("whether you are a GM"),
  character: optional<Actor | null>("your own character"),
  can: required<(permission: string) => boolean>("whether you may whisper"),
};
export type User = Shape<typeof userMembers>;

export const combatantMembers = {
  id: required<string>("a row's id"),
  name: optional<string>("a row's name"),
  actorId: sometimes<string | null>("a row's actor"),
  tokenId: sometimes<string | null>("a row's token"),
  token: sometimes<Token | null>("that token itself"),
  hidden: optional<boolean>("whether a row is hidden"),
  isDefeated: sometimes<boolean>("whether it is defeated"),
  initiative: optional<number | null>("a row's initiative"),
};
export type Combatant = Shape<typeof combatantMembers>;

type ChangeRows<Given> = (kind: "Combatant", rows: Given[]) => Promise<unknown>;
export const combatMembers = {
  id: optional<string>("the encounter's id"),
  round: optional<number>("the round"),
  turn: optional<number | null>("whose turn it is"),
  turns: optional<Combatant[]>("the turn order"),
  flags: sometimes<{ world?: { madeByDicewire?: boolean } }>("whether Dicewire made it"),
  startCombat: optional<() => Promise<unknown>>("beginning an encounter"),
  update: optional<(changes: object) => Promise<unknown>>("giving a row the turn"),
  delete: optional<() => Promise<unknown>>("ending an encounter"),
  getCombatantsByActor: required<(id: string) => Combatant[]>("finding an actor's row"),
  setInitiative: required<(id: string, total: number) => Promise<unknown>>("setting an initiative"),
  createEmbeddedDocuments: optional<ChangeRows<object>>("adding a fight's rows"),
  updateEmbeddedDocuments: optional<ChangeRows<object>>("changing a fight's rows"),
  deleteEmbeddedDocuments: optional<ChangeRows<string>>("removing a fight's rows"),
};
export type Combat = Shape<typeof combatMembers>;

/** What pf2e says a roll is for. */
interface RollContext {
  context?: { type?: string };
}

export interface StoredMessage {
  id?: string;
  type?: string;
  timestamp?: number;
  flavor?: string;
  content?: string;
  whisper?: string[];
  isAuthor?: boolean;
  isContentVisible?: boolean;
  author?: { name?: string; isGM?: boolean } | null;
  speaker?: { alias?: string };
  rolls?: Roll[];
  flags?: {
    dicewire?: { more?: string; roll?: PlannedMessage["roll"] };
    dnd5e?: { roll?: { type?: string; ability?: string; abilityId?: string; damageOnSave?: string } };
    pf2e?: RollContext;
  };
  /** dnd5e 6 has here what earlier versions have in their flags. */
  system?: RollContext & {
    ability?: string;
    onSave?: string;
    buttons?: { action?: string; dataset?: Record<string, string | undefined> }[];
  };
}

interface Collection<Item> {
  filter(test: (item: Item) => boolean): Item[];
}

interface Enricher {
  enrichHTML(text: string, options: object): Promise<string>;
}

export const gameMembers = {
  ready: optional<boolean>("whether the game has started"),
  world: required<{ id: string; title: string }>("which world it is"),
  release: optional<{ generation: number }>("Foundry's version"),
  system: required<{ id: string; version: string }>("the game system"),
  socket: optional<{ connected: boolean; on?(event: string, react: () => void): void }>(
    "the line to the server",
  ),
  user: required<User>("who you are"),
  users: required<Collection<User>>("the other users"),
  actors: optional<Collection<Actor>>("the actors"),
  messages: required<{ get(id: string): StoredMessage | undefined; values?(): Iterable<StoredMessage> }>(
    "the chat's messages",
  ),
  documentTypes: optional<{ ChatMessage?: string[] }>("the kinds of message"),
  combat: sometimes<Combat | null>("the open encounter"),
  settings: optional<{ get(system: string, key: string): unknown }>("the system's settings"),
  scenes: optional<{ viewed?: { id?: string; tokens?: Collection<Token> } }>("the scene in view"),
};

export const chatMembers = {
  create:
    required<(data: object, options: object) => Promise<StoredMessage | undefined>>("posting a message"),
  getSpeaker: required<(options: { actor: Actor }) => object>("speaking as an actor"),
  getWhisperRecipients: required<(name: string) => User[]>("finding a whisper's reader"),
};

export const rollMembers = {
  create: required<(formula: string) => Roll>("making a roll"),
  fromData: required<(data: object) => Roll>("repeating one with the same dice"),
};

export const configMembers = {
  Combat: optional<{ documentClass?: { create?(data: object): Promise<Combat | undefined> } }>(
    "beginning an encounter",
  ),
  Dice: optional<{ D20Roll?: RollClass; DamageRoll?: RollClass; rolls?: RollClass[] }>(
    "the system's own rolls",
  ),
  // A list up to version 13.
  statusEffects: optional<Record<string, { id?: unknown }>>("the list of statuses"),
};

export const globals = {
  game: required<Shape<typeof gameMembers>>("the game"),
  Roll: required<Shape<typeof rollMembers>>("dice"),
  ChatMessage: required<Shape<typeof chatMembers>>("the chat"),
  CONFIG: optional<Shape<typeof configMembers>>("Foundry's configuration"),
  Hooks: optional<{ on?(hook: string, react: (subject?: StoredMessage) => void): void }>(
    "hearing of changes",
  ),
  TokenDocument: optional<{ createCombatants?(tokens: object[]): Promise<unknown> }>(
    "adding a token to the encounter",
  ),
  TextEditor: optional<Enricher>("making a card's buttons"),
};

type Globals = Shape<typeof globals> & {
  foundry?: { applications?: { ux?: { TextEditor?: { implementation?: Enricher } } } };
};

// Version 12 declares its classes at the top of a script, where a bare name finds them and `window` does not.
declare const game: Globals["game"], Roll: Globals["Roll"], ChatMessage: Globals["ChatMessage"];
declare const CONFIG: Globals["CONFIG"], Hooks: Globals["Hooks"], TokenDocument: Globals["TokenDocument"];
declare const TextEditor: Globals["TextEditor"], foundry: Globals["foundry"];

export const api: Omit<Globals, "foundry" | "game"> & { game: Globals["game"]; isReady: boolean } = {
  get isReady() {
    return typeof game === "object" && !!game?.ready;
  },
  get game() {
    return game;
  },
  get Roll() {
    return Roll;
  },
  get ChatMessage() {
    return ChatMessage;
  },
  get CONFIG() {
    return typeof CONFIG === "undefined" ? undefined : CONFIG;
  },
  get Hooks() {
    return typeof Hooks === "undefined" ? undefined : Hooks;
  },
  get TokenDocument() {
    return typeof TokenDocument === "undefined" ? undefined : TokenDocument;
  },
  get TextEditor() {
    const current =
      typeof foundry === "undefined" ? undefined : foundry?.applications?.ux?.TextEditor?.implementation;
    return current ?? (typeof TextEditor === "undefined" ? undefined : TextEditor);
  },
};
