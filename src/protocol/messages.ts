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
import { settingsSchema } from "../library/documents";
import { hostSchema } from "../library/host";
import type { ImportChange } from "../library/pack";
import { effectStateSchema } from "../rules/character";
import { effectSchema } from "../rules/effect";
import { aliasesSchema } from "../statistics/aliases";
import type { Tally } from "../statistics/tally";
import { macroSchema } from "../typed/macro";
import { triggerSchema } from "../typed/trigger";
import { whisperSchema } from "../typed/whisper";
import type { PageReport } from "./diagnostics";
import type { OptionsView, PollReply, PopupView, SheetView, Status, Typed, TypedPreview } from "./views";

const shortText = z.string().check(z.maxLength(limits.fieldLength));
const ledger = z.object({ key: shortText, pressed: z.nullable(shortText) });
const answers = z
  .array(z.tuple([z.string(), boundedText("An answer", limits.textLength)]))
  .check(z.maxLength(limits.questions));
const written = z.object({
  line: boundedText("The line", limits.textLength),
  whisper: z.optional(whisperSchema),
  answers,
});
const replaces = z.optional(nameSchema);
const named = z.object({ name: nameSchema });
const nothing = z.object({});

/** What the sheet's control and the popup both set. */
const characterRequests = {
  setEffect: z.extend(effectStateSchema, identityShape),
  setCritical: z.object({ ...identityShape, on: z.boolean() }),
};

/** Requests to the relay, grouped by who may send them. Each is safe to repeat. */
export const requestSchemas = {
  sheet: {
    ...characterRequests,
    submit: z.object({ id: idSchema, action: sheetActionSchema, hidden: z.boolean() }),
    pageEvent: z.object({
      id: idSchema,
      /** JSON in the format of Beyond20's events. */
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
        .array(z.extend(rollActionSchema, { place: z.optional(z.int()) }))
        .check(
          z.minLength(1, "The page shows no rolls"),
          z.maxLength(limits.pageRolls, "The page shows too many rolls"),
        ),
      want: z.discriminatedUnion("card", [
        z.object({ card: z.literal("menu"), character: nameSchema, sections: z.array(z.enum(menuSections)) }),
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
    wake: nothing,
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
      position: z.optional(z.unknown()),
      ledger,
    }),
    report: z.extend(outcomeSchema, { token: shortText }),
    leave: z.object({ page: idSchema, ledger }),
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
    ownRolls: nothing,
    saveAliases: aliasesSchema,
    previewTyped: written,
    sendTyped: z.extend(written, { id: idSchema }),
    statuses: z.object({ ids: z.array(idSchema) }),
    setCampaignStyle: z.object({ id: shortText, style: campaignStyleSchema }),
    popupView: nothing,
    rollSelection: z.object({ id: idSchema, text: z.string(), monster: z.optional(z.boolean()) }),
    popupOpened: nothing,
    chatText: z.object({ id: idSchema }),
    changeSettings: z.partial(settingsSchema),
    tieCharacter: z.object({ ...identityShape, campaign: z.nullable(shortText) }),
    /** Without a role it is forgotten. */
    setHostRole: z.partial(hostSchema, { role: true }),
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
  poll: PollReply;
  popupView: PopupView;
  optionsView: OptionsView;
  chatText: string;
  statuses: Status[];
  previewTyped: TypedPreview;
  sendTyped: Typed;
  runPinned: Typed;
  exportFile: object;
  ownRolls: Tally;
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
