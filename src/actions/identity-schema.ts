import * as z from "zod/mini";
import { limits } from "../base/limits";
import { boundedText, nameSchema } from "../base/schemas";

/** Says which creature is meant. The name is for showing, and stands in where the page gives no id. */
export const identityShape = {
  character: nameSchema,
  /** The site's own id for the sheet. */
  sheetId: z.optional(nameSchema),
  /** A built-in site's id, or a host. The relay sets it from the sender. */
  site: z.optional(boundedText("A site", limits.fieldLength)),
  /** It is the GM's, so the table is not meant to see its rolls. */
  monster: z.optional(z.boolean()),
  /** For a companion: the character on whose sheet it is listed. */
  owner: z.optional(z.object({ character: nameSchema, sheetId: z.optional(nameSchema) })),
  /** Which of several monsters of one name it is, counted from 1. */
  copy: z.optional(z.int().check(z.gte(1))),
};

export const identitySchema = z.object(identityShape);
