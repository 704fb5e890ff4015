import * as z from "zod/mini";
import { actionSchema, rollActionSchema } from "../../actions/action";
import { identitySchema, identityShape } from "../../actions/identity-schema";
import { menuSections } from "../../actions/menu-sections";
import { fieldsSchema, modeSchema, textSchema } from "../../actions/parts";
import { limits } from "../../base/limits";
import { nameSchema } from "../../base/schemas";
import { shownHealthSchema } from "../../creatures/health";
import { profileSchema } from "../../creatures/profile";
import { showingSchema } from "../../creatures/sheet";
import { statBlockSchema } from "../../creatures/stat-block";
import { idSchema } from "../../delivery/command";
import { placeSchema } from "../../library/documents";
import { fightRequests } from "./fight";
import { nothing, panelRequests, playRequests, shortText, tabletopFound } from "./shared";

/** What a sheet's page may ask. It speaks only for its own site's creatures. */
export const sheetRequests = {
  ...panelRequests,
  ...playRequests,
  submit: z.object({
    id: idSchema,
    action: actionSchema,
    hidden: z.boolean(),
    /** From a key, which speaks for this click alone and so overrides every other mode. */
    keyMode: modeSchema,
    /** From the control of a page that shows no single character. */
    pageMode: modeSchema,
  }),
  pageEvent: z.object({
    id: idSchema,
    /** The request is JSON, in the format of Beyond20's events unless this names another. */
    format: z.optional(z.literal("pathbuilder")),
    request: z.string().check(z.maxLength(limits.pageEventLength)),
    hidden: z.boolean(),
    mode: modeSchema,
  }),
  postMany: z.object({
    id: idSchema,
    rolls: z
      .array(z.intersection(rollActionSchema, z.object({ place: z.optional(z.int()) })))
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

    ids: z.array(idSchema),
    /** The other creatures that the page shows or has rolled for. */
    others: z._default(z.array(identitySchema).check(z.maxLength(limits.pageRolls)), []),
  }),
  noteHealth: z.object({ ...identityShape, health: shownHealthSchema }),
  /** Nothing is left to mark on the sheet. */
  trustSheet: z.object(identityShape),
  noteProfile: z.object({ ...identityShape, profile: profileSchema }),
  /** A character is being changed in its site's builder. Without a profile, the change may be of any number. */
  noteBuilder: z.object({ ...identityShape, profile: z.optional(profileSchema) }),
  noteSheet: z.object({ ...identityShape, showing: showingSchema }),

  /** The site's own button has cast this spell. */
  noteCast: z.object({
    id: idSchema,
    ...identityShape,
    spell: nameSchema,
    fields: fieldsSchema,
    hidden: z.boolean(),
  }),
  dismissReminder: z.object(identityShape),

  /** Opens the deck's window with this text in its form, where the user may keep it. */
  offerSpell: z.object({ text: textSchema }),
  addToFight: z.omit(fightRequests.addToFight, { fight: true, beginsFight: true }),
  keepBlocks: z.object({
    blocks: z
      .array(statBlockSchema)
      .check(
        z.minLength(1, "The page has no stat block"),
        z.maxLength(
          limits.bestiaryCreatures,
          `A bestiary holds at most ${limits.bestiaryCreatures} creatures`,
        ),
      ),
  }),
  hinted: z.object(identityShape),
  startReader: nothing,
  placeControl: placeSchema,
  wake: nothing,
  tabletopFound,
};
