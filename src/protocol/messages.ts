import * as v from "valibot";
import {
  boundedText,
  identityShape,
  modeSchema,
  nameSchema,
  rollActionSchema,
  sheetActionSchema,
  type Action,
} from "../actions/action";
import { menuSections } from "../actions/menu-sections";
import { limits } from "../base/limits";
import { wholeNumber } from "../base/validation";
import { campaignStyleSchema } from "../delivery/campaign";
import { idSchema } from "../delivery/command";
import { outcomeSchema } from "../delivery/outcome";
import { placeSchema, settingsSchema } from "../library/documents";
import { hostSchema } from "../library/host";
import type { ImportChange } from "../library/pack";
import { fileSheetSchema, type FileSheet } from "../reading/files/file-sheet";
import type { PageRoll } from "../reading/stat-blocks/page-text";
import { sectionSchema } from "../reading/stat-blocks/section";
import { effectSchema, formulaSchema } from "../rules/effect";
import { healthSchema, type Health } from "../rules/health";
import { editions, profileSchema } from "../rules/profile";
import { anySiteParts } from "../sites/list";
import { aliasesSchema } from "../statistics/aliases";
import type { Tally } from "../statistics/tally";
import type { Orders } from "../tokens/reading";
import { macroSchema } from "../typed/macro-schema";
import { triggerSchema } from "../typed/trigger";
import { whisperSchema } from "../typed/whisper-schema";
import type { PageReport } from "./diagnostics";
import type {
  EffectRow,
  OptionsView,
  PollReply,
  PopupView,
  SheetView,
  Status,
  Typed,
  TypedPreview,
} from "./views";

const shortText = v.pipe(v.string(), v.maxLength(limits.fieldLength));
const ledger = v.object({ key: shortText, pressed: v.nullable(shortText) });
const answers = v.pipe(
  v.array(v.strictTuple([v.string(), boundedText("An answer", limits.textLength)])),
  v.maxLength(limits.questions),
);
const written = v.object({
  line: boundedText("The line", limits.textLength),
  whisper: v.optional(whisperSchema),
  answers,
  /** Whose statuses and token it means. The default is the last to have rolled. */
  who: v.optional(v.object(identityShape)),
});
const replaces = v.optional(nameSchema);
const named = v.object({ name: nameSchema });
const nothing = v.object({});

/** What the sheet's control and the popup both set. */
const characterRequests = {
  /** An empty amount goes back to the one that follows from the sheet. */
  setEffect: v.object({
    name: nameSchema,
    on: v.boolean(),
    cast: v.optional(v.boolean()),
    ...identityShape,
    amount: v.optional(
      v.union([v.literal(""), formulaSchema], ({ issues }) => issues?.at(-1)?.message ?? ""),
    ),
  }),
  effectChoices: v.object(identityShape),
  setCritical: v.object({ ...identityShape, on: v.boolean() }),
  keepInStep: v.object({ ...identityShape, on: v.boolean() }),
  /** Without a choice the prompt is dismissed. */
  answerPrompt: v.object({ ...identityShape, prompt: v.string(), choice: v.optional(wholeNumber) }),
};

/** The clipboard has taken a command's text. */
const copied = v.object({ id: idSchema });
/** The page is a game of this self-hosted tabletop. */
const tabletopFound = v.object({ tabletop: shortText });

/** Requests to the relay, grouped by who may send them. Each is safe to repeat. */
export const requestSchemas = {
  sheet: {
    ...characterRequests,
    submit: v.object({ id: idSchema, action: sheetActionSchema, hidden: v.boolean() }),
    pageEvent: v.object({
      id: idSchema,
      /** The request is JSON, in the format of Beyond20's events unless this names another. */
      format: v.optional(v.literal("pathbuilder")),
      request: v.pipe(v.string(), v.maxLength(limits.pageEventLength)),
      hidden: v.boolean(),
      mode: modeSchema,
    }),
    runPinned: v.object({
      id: idSchema,
      name: nameSchema,
      ...identityShape,
      monster: v.optional(v.boolean()),
      answers,
      hidden: v.boolean(),
    }),
    postMany: v.object({
      id: idSchema,
      rolls: v.pipe(
        v.array(v.object({ ...rollActionSchema.entries, place: v.optional(wholeNumber) })),
        v.minLength(1, "The page shows no rolls"),
        v.maxLength(limits.pageRolls, "The page shows too many rolls"),
      ),
      want: v.variant("card", [
        v.object({
          card: v.literal("menu"),
          character: nameSchema,
          sections: v.array(v.picklist(menuSections)),
        }),
        v.object({ card: v.literal("group"), label: nameSchema, mode: modeSchema }),
        v.object({ card: v.literal("report") }),
      ]),
      hidden: v.boolean(),
    }),
    sheetView: v.object({
      page: idSchema,
      host: shortText,
      ...identityShape,
      character: v.string(),
      monster: v.optional(v.boolean()),
      ids: v.array(idSchema),
    }),
    noteProfile: v.object({ ...identityShape, profile: profileSchema }),
    noteHealth: v.object({ ...identityShape, health: healthSchema }),
    /** The site's own button has cast this spell. */
    offerEffect: v.object({ ...identityShape, spell: nameSchema }),
    fileSheet: v.object({ id: nameSchema }),
    /** The readers are too large for a page to carry, and its text goes no further than the relay. */
    readSections: v.object({ sections: v.pipe(v.array(sectionSchema), v.maxLength(limits.sectionsAtOnce)) }),
    hinted: v.object(identityShape),
    loadPart: v.object({ part: v.picklist(Object.keys(anySiteParts) as (keyof typeof anySiteParts)[]) }),
    placeControl: placeSchema,
    wake: nothing,
    copied,
    tabletopFound,
  },
  tabletop: {
    poll: v.object({
      page: idSchema,
      game: v.object({ id: shortText, name: shortText }),
      ready: v.boolean(),
      features: v.array(shortText),
      player: v.optional(shortText),
      /** Tells one account, or one role, in the game from another. */
      account: v.optional(shortText),
      speakers: v.array(shortText),
      position: v.optional(v.unknown()),
      ledger,
    }),
    report: v.object({ ...outcomeSchema.entries, token: shortText }),
    /** Its handler checks the report, to keep that schema out of the worker's start. */
    board: v.object({ page: idSchema, report: v.unknown() }),
    leave: v.object({ page: idSchema, ledger }),
    tabletopFound,
  },
  extension: {
    ...characterRequests,
    optionsView: nothing,
    saveEffect: v.object({ effect: effectSchema, replaces }),
    deleteEffect: named,
    saveMacro: v.object({ macro: macroSchema, replaces }),
    deleteMacro: named,
    saveTrigger: v.object({ trigger: triggerSchema, replaces }),
    deleteTrigger: named,
    exportFile: v.object({ format: v.picklist(["pack", "backup"]) }),
    importFile: v.object({ file: v.unknown(), apply: v.boolean() }),
    importSheets: v.object({ sheets: v.array(fileSheetSchema) }),
    removeSheet: v.object({ id: nameSchema }),
    ownRolls: nothing,
    saveAliases: aliasesSchema,
    previewTyped: written,
    sendTyped: v.object({ ...written.entries, id: idSchema }),
    statuses: v.object({ ids: v.array(idSchema) }),
    setCampaignStyle: v.object({ id: shortText, style: campaignStyleSchema }),
    /** `tab` is the one under the popup. */
    popupView: v.object({ tab: v.optional(wholeNumber) }),
    rollSelection: v.object({ id: idSchema, text: v.string(), monster: v.optional(v.boolean()) }),
    popupOpened: nothing,
    chatText: v.object({ id: idSchema }),
    changeSettings: v.partial(settingsSchema),
    setEdition: v.object({ ...identityShape, edition: v.optional(v.picklist(editions)) }),
    tieCharacter: v.object({ ...identityShape, campaign: v.nullable(shortText) }),
    /** Without a role it is forgotten. Only a page itself can show that it is a tabletop. */
    setHostRole: v.object({ pattern: hostSchema.entries.pattern, role: v.optional(v.literal("sheet")) }),
    addCampaign: v.object({
      tabletop: shortText,
      game: nameSchema,
      name: nameSchema,
      connection: v.optional(v.unknown()),
    }),
    removeCampaign: v.object({ id: shortText }),
    copied,
    forgetCampaign: v.object({ id: shortText }),
    chooseAccount: v.object({ campaign: shortText, key: shortText }),
    /** `stays` keeps it in its own campaign, whichever is chosen now. */
    send: v.object({ id: idSchema, stays: v.optional(v.boolean()) }),
    discard: v.object({ ids: v.array(idSchema) }),
    clearHistory: nothing,
    dismissDamage: nothing,
    readSetAside: v.object({ key: shortText }),
    deleteSetAside: v.object({ key: shortText }),
    diagnostics: nothing,
  },
};

type Schemas = typeof requestSchemas;
type AllSchemas = Schemas["sheet"] & Schemas["tabletop"] & Schemas["extension"];

export type Role = keyof Schemas;
export type RequestType = keyof AllSchemas;
export type RequestOf<Type extends RequestType> = v.InferOutput<AllSchemas[Type]>;

interface Replies {
  sheetView: SheetView;
  /** Whose roll it turned out to be. */
  pageEvent: Pick<Action, "character" | "monster">;
  /** What else it changed. */
  setEffect: string | undefined;
  effectChoices: EffectRow[];
  poll: PollReply;
  /** Nothing for a page that another page of its game reports for. */
  board: Orders | undefined;
  answerPrompt: string | undefined;
  popupView: PopupView;
  optionsView: OptionsView;
  chatText: string;
  statuses: Status[];
  previewTyped: TypedPreview;
  sendTyped: Typed;
  runPinned: Typed;
  exportFile: object;
  ownRolls: Tally;
  readSections: PageRoll[][];
  /** `tab` is where its sheet is open. */
  importSheets: { id: string; name: string; isNew: boolean; tab?: number }[];
  fileSheet: { sheet: FileSheet; health?: Health };
  importFile: ImportChange[];
  rollSelection: Status | undefined;
  readSetAside: unknown;
  diagnostics: Pick<PageReport, "facts" | "failures">;
}

export type Reply<Type extends RequestType> = Type extends keyof Replies ? Replies[Type] : void;

export interface Envelope {
  type: RequestType;
  body: unknown;
  /** An earlier try may have got through. */
  repeat: boolean;
}

export type Answer = { ok: true; value: unknown } | { ok: false; reason: string; forbidden?: boolean };
