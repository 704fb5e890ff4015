import * as v from "valibot";
import { boundedText } from "../actions/action";
import { limits } from "../base/limits";
import { titleSchema } from "../rules/effect";

const parameterList = /^\s*([a-z]\w*(=("[^"]*"|[^\s"]*))?(\s+|$))*$/i;

export const macroSchema = v.object({
  name: v.pipe(titleSchema, v.regex(/^[^/!#]/, "A macro's name cannot start with /, ! or #")),
  /** `target bonus=2`. The lines use them as `$target` and `$bonus`. */
  arguments: v.optional(
    v.pipe(
      boundedText("The arguments", limits.nameLength),
      v.regex(parameterList, "Write arguments like this: target bonus=2"),
    ),
    "",
  ),
  lines: v.pipe(
    boundedText("A macro", limits.textLength),
    v.transform((text: string) => text.replace(/\r\n?/g, "\n")),
    v.regex(/\S/, "A macro needs at least one line"),
  ),
  /** It has a button in the popup and on the sheet's control. */
  pinned: v.optional(v.boolean(), false),
});

export type Macro = v.InferOutput<typeof macroSchema>;
