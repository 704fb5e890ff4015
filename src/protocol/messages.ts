import * as z from "zod/mini";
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
import { campaignStyleSchema } from "../delivery/campaign";
import { idSchema } from "../delivery/command";
import { outcomeSchema } from "../delivery/outcome";
import { placeSchema, settingsSchema } from "../library/documents";
import { hostSchema } from "../library/host";
import type { ImportChange } from "../library/pack";
import { fileSheetSchema, type FileSheet } from "../reading/files/file-sheet";
import { effectSchema, formulaSchema } from "../rules/effect";
import { healthSchema, type Health } from "../rules/health";
import { editions, profileSchema } from "../rules/profile";
import { aliasesSchema } from "../statistics/aliases";
import type { Tally } from "../statistics/tally";
import { reportSchema, type Orders } from "../tokens/reading";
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

const shortText = z.string().check(z.maxLength(limits.fieldLength));
const ledger = z.object({ key: shortText, pressed: z.nullable(shortText) });
const answers = z
  .array(z.tuple([z.string(), boundedText("An answer", limits.textLength)]))
  .check(z.maxLength(limits.questions));
const written = z.object({
  line: boundedText("The line", limits.textLength),
  whisper: z.optional(whisperSchema),
  answers,
  /** Whose statuses and token it means. The default is the last to have rolled. */
  who: z.optional(z.object(identityShape)),
});
const replaces = z.optional(nameSchema);
const named = z.object({ name: nameSchema });
const nothing = z.object({});

/** What the sheet's control and the popup both set. */
const characterRequests = {
  /** An empty amount goes back to the one that follows from the sheet. */
  setEffect: z.object({
    name: nameSchema,
    on: z.boolean(),
    cast: z.optional(z.boolean()),
    ...identityShape,
    amount: z.optional(z.union([z.literal(""), formulaSchema])),
  }),
  effectChoices: z.object(identityShape),
  setCritical: z.object({ ...identityShape, on: z.boolean() }),
  keepInStep: z.object({ ...identityShape, on: z.boolean() }),
  /** Without a choice the prompt is dismissed. */
  answerPrompt: z.object({ ...identityShape, prompt: z.string(), choice: z.optional(z.int()) }),
};

/** The clipboard has taken a command's text. */
const copied = z.object({ id: idSchema });
/** The page is a game of this self-hosted tabletop. */
const tabletopFound = z.object({ tabletop: shortText });

/** Requests to the relay, grouped by who may send them. Each is safe to repeat. */
export const requestSchemas = {
  sheet: {
    ...characterRequests,
    submit: z.object({ id: idSchema, action: sheetActionSchema, hidden: z.boolean() }),
    pageEvent: z.object({
      id: idSchema,
      /** The request is JSON, in the format of Beyond20's events unless this names another. */
      format: z.optional(z.literal("pathbuilder")),
      request: z.string().check(z.maxLength(limits.pageEventLength)),
      hidden: z.boolean(),
      mode: modeSchema,
    }),
    runPinned: z.object({
      id: idSchema,
      name: nameSchema,
      ...identityShape,
      monster: z.optional(z.boolean()),
      answers,
      hidden: z.boolean(),
    }),
    postMany: z.object({
      id: idSchema,
      rolls: z
        .array(z.object({ ...rollActionSchema.shape, place: z.optional(z.int()) }))
        .check(
          z.minLength(1, "The page shows no rolls"),
          z.maxLength(limits.pageRolls, "The page shows too many rolls"),
        ),
      want: z.discriminatedUnion("card", [
        z.object({
          card: z.literal("menu"),
          character: nameSchema,
          sections: z.array(z.enum(menuSections)),
        }),
        z.object({ card: z.literal("group"), label: nameSchema, mode: modeSchema }),
        z.object({ card: z.literal("report") }),
      ]),
      hidden: z.boolean(),
    }),
    sheetView: z.object({
      page: idSchema,
      host: shortText,
      ...identityShape,
      character: z.string(),
      monster: z.optional(z.boolean()),
      ids: z.array(idSchema),
    }),
    noteProfile: z.object({ ...identityShape, profile: profileSchema }),
    noteHealth: z.object({ ...identityShape, health: healthSchema }),
    /** The site's own button has cast this spell. */
    offerEffect: z.object({ ...identityShape, spell: nameSchema }),
    fileSheet: z.object({ id: nameSchema }),

    hinted: z.object(identityShape),
    startReader: nothing,
    placeControl: placeSchema,
    wake: nothing,
    copied,
    tabletopFound,
  },
  tabletop: {
    poll: z.object({
      page: idSchema,
      game: z.object({ id: shortText, name: shortText }),
      ready: z.boolean(),
      features: z.array(shortText),
      player: z.optional(shortText),
      /** Tells one account, or one role, in the game from another. */
      account: z.optional(shortText),
      speakers: z.array(shortText),
      position: z.nullish(shortText),
      ledger,
    }),
    report: z.object({ ...outcomeSchema.shape, token: shortText }),
    board: z.object({ page: idSchema, report: reportSchema }),
    leave: z.object({ page: idSchema, ledger }),
    tabletopFound,
  },
  extension: {
    ...characterRequests,
    optionsView: nothing,
    saveEffect: z.object({ effect: effectSchema, replaces }),
    deleteEffect: named,
    saveMacro: z.object({ macro: macroSchema, replaces }),
    deleteMacro: named,
    saveTrigger: z.object({ trigger: triggerSchema, replaces }),
    deleteTrigger: named,
    exportFile: z.object({ format: z.enum(["pack", "backup"]) }),
    importFile: z.object({ file: z.unknown(), apply: z.boolean() }),
    importSheets: z.object({ sheets: z.array(fileSheetSchema) }),
    removeSheet: z.object({ id: nameSchema }),
    ownRolls: nothing,
    saveAliases: aliasesSchema,
    previewTyped: written,
    sendTyped: z.object({ ...written.shape, id: idSchema }),
    statuses: z.object({ ids: z.array(idSchema) }),
    setCampaignStyle: z.object({ id: shortText, style: campaignStyleSchema }),
    /** `tab` is the one under the popup. */
    popupView: z.object({ tab: z.optional(z.int()) }),
    rollSelection: z.object({ id: idSchema, text: z.string(), monster: z.optional(z.boolean()) }),
    popupOpened: nothing,
    chatText: z.object({ id: idSchema }),
    changeSettings: z.partial(settingsSchema),
    setEdition: z.object({ ...identityShape, edition: z.optional(z.enum(editions)) }),
    tieCharacter: z.object({ ...identityShape, campaign: z.nullable(shortText) }),
    /** Without a role it is forgotten. Only a page itself can show that it is a tabletop. */
    setHostRole: z.object({ pattern: hostSchema.shape.pattern, role: z.optional(z.literal("sheet")) }),
    addCampaign: z.object({
      tabletop: shortText,
      game: nameSchema,
      name: nameSchema,
      connection: z.optional(z.unknown()),
    }),
    removeCampaign: z.object({ id: shortText }),
    copied,
    forgetCampaign: z.object({ id: shortText }),
    chooseAccount: z.object({ campaign: shortText, key: shortText }),
    /** `stays` keeps it in its own campaign, whichever is chosen now. */
    send: z.object({ id: idSchema, stays: z.optional(z.boolean()) }),
    discard: z.object({ ids: z.array(idSchema) }),
    clearHistory: nothing,
    dismissDamage: nothing,
    readSetAside: z.object({ key: shortText }),
    deleteSetAside: z.object({ key: shortText }),
    diagnostics: nothing,
  },
};

type Schemas = typeof requestSchemas;
type AllSchemas = Schemas["sheet"] & Schemas["tabletop"] & Schemas["extension"];

export type Role = keyof Schemas;
export type RequestType = keyof AllSchemas;
export type RequestOf<Type extends RequestType> = z.infer<AllSchemas[Type]>;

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

/** A failure without a `cause` is an ordinary refusal. */
export type Answer =
  { ok: true; value: unknown } | { ok: false; reason: string; cause?: "forbidden" | "crash" };
