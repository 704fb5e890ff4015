/** Every bound on input and storage. docs/limits.md explains them. */
export const limits = {
  queuedCommands: 1000,
  historyEntries: 2000,
  campaigns: 50,
  characters: 200,
  nameLength: 200,
  textLength: 12_000,
  cardFields: 20,
  fieldLength: 1000,
  rollsPerAction: 20,
  pageEventLength: 64_000,
  /** A site may send this many events at once, and one more each second. */
  pageEventBurst: 10,
  chatButtons: 150,
  /** Of the user's effects, macros and triggers, each. */
  libraryEntries: 200,
  macroLines: 100,
  whisperReaders: 30,
  recalledLines: 20,
  /** The rolls that a page may offer for a menu or a party. */
  pageRolls: 2000,
  jsonFileBytes: 5_000_000,
  archiveBytes: 500_000_000,
  /** Of one roll, in the history. */
  facesKept: 200,
  statisticsSides: 100,
  aliases: 2000,
  effectModifiers: 10,
  formulaLength: 500,
  formulaNesting: 10,
  // Roll20 clamps to these two without a word.
  diceCount: 999,
  diceSides: 9_999_999,
  number: 999_999_999,
} as const;

export const timing = {
  /** A waiting command older than this is held for the user. */
  holdAfterMs: 120_000,
  /** From hand-over until a command without an echo is unconfirmed. */
  echoWithinMs: 5000,
  /** A tab that gets a command later than this, frozen for instance, must not post it. */
  pressWithinMs: 3000,
  /** How long a game that left its tab still counts, since it may be reloading. */
  reloadGraceMs: 15_000,
} as const;
