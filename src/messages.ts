import * as z from "zod/mini";
import { nameSchema, sheetActionSchema } from "./action";
import { idSchema } from "./command";
import type { PageReport } from "./diagnostics";
import { limits } from "./limits";
import { effectSchema } from "./rules/effect";
import { shownRollSchema } from "./rules/result";
import { campaignStyleSchema, effectStateSchema, settingsSchema } from "./storage/documents";
import type { OptionsView, PollReply, PopupView, SheetView } from "./views";

const shortText = z.string().check(z.maxLength(limits.fieldLength));
const ledger = z.object({ key: shortText, pressed: z.nullable(shortText) });
const nothing = z.object({});

/** What the sheet's control and the popup both set. */
const characterRequests = {
  setEffect: z.extend(effectStateSchema, { character: nameSchema }),
  setCritical: z.object({ character: nameSchema, on: z.boolean() }),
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
      mode: z.optional(z.enum(["advantage", "disadvantage"])),
    }),
    sheetView: z.object({ page: idSchema, host: shortText, character: z.string(), ids: z.array(idSchema) }),
  },
  tabletop: {
    poll: z.object({
      page: idSchema,
      game: z.object({ id: shortText, name: shortText }),
      ready: z.boolean(),
      hasFifthEdition: z.boolean(),
      speakers: z.array(shortText),
      lastMessage: z.nullable(shortText),
      ledger,
    }),
    report: z.object({
      token: shortText,
      state: z.enum(["delivered", "failed", "empty"]),
      rolls: z.optional(z.array(shownRollSchema)),
      note: z.optional(shortText),
    }),
    leave: z.object({ page: idSchema, ledger }),
  },
  extension: {
    ...characterRequests,
    optionsView: nothing,
    saveEffect: z.object({ effect: effectSchema, replaces: z.optional(nameSchema) }),
    deleteEffect: z.object({ name: nameSchema }),
    setCampaignStyle: z.object({ id: shortText, style: campaignStyleSchema }),
    popupView: nothing,
    rollSelection: z.object({ id: idSchema, text: z.string() }),
    popupOpened: nothing,
    chatText: z.object({ id: idSchema }),
    changeSettings: z.partial(settingsSchema),
    tieCharacter: z.object({ name: nameSchema, campaign: z.nullable(shortText) }),
    forgetCampaign: z.object({ id: shortText }),
    send: z.object({ id: idSchema }),
    discard: z.object({ ids: z.array(idSchema) }),
    clearHistory: nothing,
    dismissDamage: nothing,
    diagnostics: nothing,
  },
};

type Schemas = typeof requestSchemas;
type AllSchemas = Schemas["sheet"] & Schemas["tabletop"] & Schemas["extension"];

export type Role = keyof Schemas;
export type RequestType = keyof AllSchemas;
export type Request<Type extends RequestType> = z.infer<AllSchemas[Type]>;

interface Replies {
  sheetView: SheetView;
  poll: PollReply;
  popupView: PopupView;
  optionsView: OptionsView;
  chatText: string;
  /** Why the roll is not posted at once, if it is not. */
  rollSelection: string | undefined;
  diagnostics: Pick<PageReport, "facts" | "failures">;
}

export type Reply<Type extends RequestType> = Type extends keyof Replies ? Replies[Type] : void;

export interface Envelope {
  type: RequestType;
  body: unknown;
  /** An earlier try may have got through. */
  repeat: boolean;
}

export type Answer = { ok: true; value: unknown } | { ok: false; reason: string };
