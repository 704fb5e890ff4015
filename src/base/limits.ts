/** Every bound on input and storage. docs/reference/limits.md has those that a user may meet. */
export const limits = {
  queuedCommands: 1000,
  queueBytes: 5_000_000,
  /** Leaves room in Chrome's 10 MB for the history and for a hand-over. */
  queueAndLibraryBytes: 8_000_000,
  historyEntries: 2000,
  /** Of what "Just me" keeps of one card. */
  logTextLength: 1500,
  /** The latest rolls of "Just me" that the deck lists. */
  logShown: 100,
  campaigns: 50,
  characters: 200,
  nameLength: 200,
  /** Of an effect, a macro or a trigger. */
  titleLength: 60,
  textLength: 12_000,
  cardFields: 20,
  fieldLength: 1000,
  rollsPerAction: 20,
  /** Of a roll for many creatures, or of one with all its effects. */
  rowsPerCard: 100,
  /** The latest hits, whose chat buttons are still followed. */
  hitsKept: 12,
  /** Of one attack action, or of all ticked creatures together. */
  attacksOnCard: 30,
  /** The rows of one character whose use is counted. */
  rowsCounted: 40,
  promptsPerCreature: 10,
  /** The latest removals, which can be undone. */
  removalsKept: 20,
  pageEventLength: 64_000,
  /** A site may send this many events at once, and one more each second. */
  pageEventBurst: 10,
  chatButtons: 150,
  /** Of the user's effects, macros and triggers, each. */
  libraryEntries: 200,
  /** The features, or the choices of one, that a sheet may report. */
  sheetFeatures: 300,
  /** That an effect may last. */
  rounds: 1000,
  /** Of a game's turn tracker. */
  trackerRows: 500,
  /** That a game may offer for one character, and that one token may carry. */
  candidates: 30,
  markers: 100,
  /** Of a game's players and characters, or of its markers. */
  tableNames: 1000,
  macroLines: 100,
  /** Of one command, with its macros expanded. */
  commandLength: 40_000,
  inlineRolls: 300,
  questions: 200,
  /** The answers to its lists with which a macro is tried when it is saved. */
  choicesTried: 300,
  /** The chat messages that one press of Send may become. */
  linesInSend: 100,
  whisperReaders: 30,
  whisperParts: 100,
  recalledLines: 20,
  /** The rolls that a page may offer for a menu or a party. */
  pageRolls: 2000,
  /** The characters of a page's text that are searched for stat blocks. */
  pageText: 8_000_000,
  /** A longer part of a page is read in pieces. */
  sectionLength: 20_000,
  rollsInSection: 500,

  characterFileBytes: 20_000_000,
  pdfPages: 60,
  /** Of the characters in a portfolio, once unpacked. */
  unpackedBytes: 20_000_000,
  fileSheets: 50,
  sheetRolls: 400,
  /** The attacks, spells and features of one sheet. A spell counts once for each level that the site lists. */
  sheetEntries: 1000,
  /** Of those, for all sheets of sites together. The ones that were seen longest ago make room. */
  sheetBytes: 2_000_000,
  /** The rolls, and the corrections, that the user adds to one sheet. */
  ownRolls: 300,
  favourites: 9,
  fights: 50,
  /** Of one fight. They are the rows of one card. */
  fightCreatures: 100,
  /** That the GM types into a fight's turn order. */
  fightPlayers: 30,
  /** Of the stat blocks of all fights together. */
  statBlockBytes: 2_000_000,
  bestiaryCreatures: 2000,
  bestiaryBytes: 4_000_000,
  /** Of a chat's latest messages. */
  cardsRead: 20,
  cardsApplied: 60,
  chatsKept: 10,
  jsonFileBytes: 40_000_000,
  archiveBytes: 500_000_000,
  /** Of one roll, in the history. */
  facesKept: 200,
  /** That Dicewire throws itself for one message, rerolls included. */
  ownDice: 2000,
  statisticsSides: 100,
  aliases: 2000,
  effectModifiers: 10,
  formulaLength: 500,
  formulaNesting: 10,
  diceModifiers: 12,
  /** Dice and numbers in all the formulas of one page event, where each die with a minimum counts by itself. */
  pageEventTerms: 500,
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
  /** A ready game that has not come for its roll by then is asleep. */
  pollWithinMs: 3000,
  /** Damage rolled later than this after the last part is no part of the same hit. */
  hitLastsMs: 120_000,
  /** From an attack's hand-over, its damage waits this long to learn whether it was a critical hit. */
  attackWithinMs: 15_000,
  /** A spell without an effect in Dicewire has no rounds that could be counted. */
  concentrationLastsMs: 8 * 3_600_000,
  /** The damage or healing of a secret attack or spell stays secret for this long. */
  secretLastsMs: 600_000,
  /** A cast on the sheet may be the marking of one in the deck for this long. Later it is a cast of its own. */
  markingWithinMs: 12 * 3_600_000,
  /** A removal can be undone for this long, while the browser stays open. */
  undoLastsMs: 600_000,
  /** Someone else's card is on offer for this long. */
  cardLastsMs: 900_000,
  /** An older prompt would only puzzle. */
  promptLastsMs: 600_000,
  pdfWithinMs: 30_000,
  /** How long a game that left its tab still counts, since it may be reloading. */
  reloadGraceMs: 15_000,
  /** A write that Roll20 refuses is undone within this time, without a word. */
  revertWithinMs: 2000,
  /** A write to a token that has had no answer by then is looked up instead. */
  writeWithinMs: 4000,
} as const;
