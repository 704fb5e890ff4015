// All of Foundry's API that we use. What a version or a system may lack is optional.

export interface Roll {
  total: number;
  formula: string;
  options?: { dicewireParts?: number; type?: string };
  /** pf2e's damage, by type. */
  instances?: { type?: string; total?: number; persistent?: boolean }[];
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

export interface Actor {
  id: string;
  name: string;
  isOwner: boolean;
  hasPlayerOwner?: boolean;
  getActiveTokens?(linked: boolean, asDocuments: boolean): Token[];
  system?: {
    abilities?: { dex?: { value?: number } };
    attributes?: {
      hp?: { value?: number | null; temp?: number | null; max?: number | null; tempmax?: number | null };
      exhaustion?: number;
    };
  };
  statuses?: Set<string>;
  /** pf2e keeps these apart from the statuses. */
  conditions?: { active?: { slug: string }[] };
  itemTypes?: { class?: unknown[] };
  update?(changes: object, options?: object): Promise<unknown>;
  toggleStatusEffect?(id: string, options: { active: boolean }): Promise<unknown>;
}

export interface Token {
  id: string;
  name?: string;
  actorId?: string | null;
  /** An unlinked token has a copy of its own. */
  actor?: Actor | null;
  actorLink?: boolean;
  hidden?: boolean;
  x?: number;
  y?: number;
  elevation?: number;
  object?: { controlled: boolean; visible?: boolean } | null;
  update?(changes: object): Promise<unknown>;
}

export interface User {
  id: string;
  name: string;
  isGM: boolean;
  character?: Actor | null;
  can(permission: string): boolean;
}

export interface Combatant {
  id: string;
  name?: string;
  actorId?: string | null;
  tokenId?: string | null;
  token?: Token | null;
  hidden?: boolean;
  isDefeated?: boolean;
  initiative?: number | null;
}

export interface Combat {
  id?: string;
  round?: number;
  turn?: number | null;
  turns?: Combatant[];
  getCombatantsByActor(id: string): Combatant[];
  setInitiative(id: string, total: number): Promise<unknown>;
  createEmbeddedDocuments?(kind: "Combatant", data: object[]): Promise<unknown>;
  updateEmbeddedDocuments?(kind: "Combatant", changes: object[]): Promise<unknown>;
  deleteEmbeddedDocuments?(kind: "Combatant", ids: string[]): Promise<unknown>;
}

export interface StoredMessage {
  flavor?: string;
  content?: string;
  whisper?: string[];
  isAuthor?: boolean;
  speaker?: { alias?: string };
  rolls?: Roll[];
  flags?: { dicewire?: { more?: string } };
}

interface Collection<Item> {
  filter(test: (item: Item) => boolean): Item[];
}

interface Enricher {
  enrichHTML(text: string, options: object): Promise<string>;
}

interface Globals {
  game: {
    ready?: boolean;
    world: { id: string; title: string };
    release?: { generation: number };
    system: { id: string; version: string };
    socket?: { connected: boolean; on?(event: string, react: () => void): void };
    user: User;
    users: Collection<User>;
    actors?: Collection<Actor>;
    messages: { get(id: string): StoredMessage | undefined; values?(): Iterable<StoredMessage> };
    documentTypes?: { ChatMessage?: string[] };
    combat?: Combat | null;
    settings?: { get(system: string, key: string): unknown };
    scenes?: { viewed?: { id?: string; tokens?: Collection<Token> } };
  };
  Roll: { create(formula: string): Roll; fromData(data: object): Roll };
  ChatMessage: {
    create(data: object, options: object): Promise<StoredMessage | undefined>;
    getSpeaker(options: { actor: Actor }): object;
    getWhisperRecipients(name: string): User[];
  };
  CONFIG?: {
    Combat?: { documentClass?: { create?(data: object): Promise<Combat | undefined> } };
    Dice?: { D20Roll?: RollClass; DamageRoll?: RollClass; rolls?: RollClass[] };
    /** A list up to version 13. */
    statusEffects?: Record<string, { id?: unknown }>;
  };
  Hooks?: { on?(hook: string, react: (subject?: StoredMessage) => void): void };
  TokenDocument?: { createCombatants?(tokens: object[]): Promise<unknown> };
  TextEditor?: Enricher;
  foundry?: { applications?: { ux?: { TextEditor?: { implementation?: Enricher } } } };
}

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
