import * as z from "zod/mini";
import { identityShape } from "../../actions/identity-schema";
import { nameSchema } from "../../base/schemas";
import { editions } from "../../creatures/profile";
import { sheetSchema } from "../../creatures/sheet";
import { statBlockSchema } from "../../creatures/stat-block";
import { openOrPrivateSchema } from "../../delivery/audience";
import { campaignStyleSchema } from "../../delivery/campaign";
import { idSchema } from "../../delivery/command";
import { settingsSchema } from "../../library/documents";
import { hostSchema } from "../../library/host";
import { effectSchema } from "../../rules/effect";
import { aliasesSchema } from "../../statistics/aliases";
import { macroSchema } from "../../typed/macro-schema";
import { triggerSchema } from "../../typed/trigger";
import { nothing, openDeck, panelRequests, shortText, typedRequests } from "./shared";

const replaces = z.optional(nameSchema);
const { pattern } = hostSchema.shape;
const named = z.object({ name: nameSchema });

/** What the popup and the options page may ask. */
export const extensionRequests = {
  ...panelRequests,
  ...typedRequests,
  optionsView: nothing,
  /** The user has read the disclosure. */
  agree: nothing,
  /** Without a campaign the site loses its deck. */
  setSiteDeck: z.object({ pattern, campaign: z.optional(shortText) }),
  saveEffect: z.object({ effect: effectSchema, replaces }),
  deleteEffect: named,
  saveMacro: z.object({ macro: macroSchema, replaces }),
  deleteMacro: named,
  saveTrigger: z.object({ trigger: triggerSchema, replaces }),
  deleteTrigger: named,
  exportFile: z.object({ format: z.enum(["pack", "backup"]) }),
  importFile: z.object({ file: z.unknown(), apply: z.boolean() }),
  importSheets: z.object({ sheets: z.array(sheetSchema) }),
  removeSheet: z.object({ id: nameSchema }),
  bestiary: nothing,
  readBeast: z.object({ beast: nameSchema }),
  correctBeast: z.object({ beast: nameSchema, corrected: statBlockSchema }),
  deleteBeasts: z.object({ beasts: z.array(nameSchema) }),
  ownRolls: nothing,
  saveAliases: aliasesSchema,
  statuses: z.object({ ids: z.array(idSchema) }),
  setCampaignStyle: z.object({ id: shortText, style: campaignStyleSchema }),
  /** `tab` is the one under the popup. */
  popupView: z.object({ tab: z.optional(z.int()) }),
  rollSelection: z.object({
    id: idSchema,
    text: z.string(),
    monster: z.optional(z.boolean()),
    tab: z.optional(z.int()),
  }),
  popupOpened: nothing,
  openDeck,
  chatText: z.object({ id: idSchema }),
  changeSettings: z.partial(settingsSchema),
  setEdition: z.object({ ...identityShape, edition: z.optional(z.enum(editions)) }),
  tieCharacter: z.object({ ...identityShape, campaign: z.nullable(shortText) }),
  /** `tab` is the one under the popup. */
  turnOnHost: z.object({ pattern, tab: z.optional(z.int()) }),
  turnOffHost: z.object({ pattern }),
  /** The worker has looked at a host's open pages as it was turned on, and has found this tabletop's game or none. */
  hostLookedAt: z.object({ pattern, tabletop: z.optional(shortText) }),
  /** The user's answer for a host that looks like a game. */
  useAsGame: z.object({ pattern, isGame: z.boolean() }),
  addCampaign: z.object({
    tabletop: shortText,
    game: nameSchema,
    name: nameSchema,
    connection: z.optional(z.unknown()),
  }),
  /** What `connection` leaves out stays as it is. */
  editCampaign: z.object({ id: shortText, connection: z.unknown() }),
  setMonsterAudience: z.object({ id: shortText, to: z.optional(openOrPrivateSchema) }),
  removeCampaign: z.object({ id: shortText }),
  forgetCampaign: z.object({ id: shortText }),
  chooseAccount: z.object({ campaign: shortText, key: shortText }),
  /** `stays` keeps it in its own campaign, whichever is chosen now. */
  send: z.object({ id: idSchema, stays: z.optional(z.boolean()) }),
  /** Every held roll, each to its own campaign. */
  sendAll: nothing,
  discard: z.object({ ids: z.array(idSchema) }),
  clearHistory: nothing,
  /** Takes back a removal. */
  undo: z.object({ id: z.string() }),
  forgetAliases: nothing,
  dismissDamage: nothing,
  readSetAside: z.object({ key: shortText }),
  deleteSetAside: z.object({ key: shortText }),
  diagnostics: nothing,
  /** Whispers the user one post of each kind, in the game of that tab. */
  tryChat: z.object({ id: idSchema, tab: z.int() }),
};
