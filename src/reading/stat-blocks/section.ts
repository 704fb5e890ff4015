import * as v from "valibot";
import { boundedText, gameSchema } from "../../actions/action";
import { limits } from "../../base/limits";
import { wholeNumber } from "../../base/validation";

/** A creature's part of a page, or what lies under one heading outside of any. */
export const sectionSchema = v.object({
  text: boundedText("A part of the page", limits.sectionLength),
  emphases: v.array(v.object({ start: wholeNumber, end: wholeNumber, level: wholeNumber })),
  title: v.string(),
  isCreature: v.boolean(),
  game: gameSchema,
});

export type Section = v.InferOutput<typeof sectionSchema>;
