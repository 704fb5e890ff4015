import * as z from "zod/mini";
import { limits } from "../base/limits";
import { boundedText } from "../base/schemas";
import { titleSchema } from "../rules/effect";

const parameterList = /^\s*([a-z]\w*(=("[^"]*"|[^\s"]*))?(\s+|$))*$/i;

export const macroSchema = z.object({
  name: titleSchema.check(z.regex(/^[^/!#]/, "A macro's name cannot start with /, ! or #")),
  /** `target bonus=2`. The lines use them as `$target` and `$bonus`. */
  arguments: z._default(
    boundedText("The arguments", limits.nameLength).check(
      z.regex(parameterList, "Write arguments like this: target bonus=2"),
    ),
    "",
  ),
  lines: boundedText("A macro", limits.textLength).check(
    z.overwrite((text) => text.replace(/\r\n?/g, "\n")),
    z.regex(/\S/, "A macro needs at least one line"),
  ),
  /** It has a button in the popup and on the sheet's control. */
  pinned: z._default(z.boolean(), false),
});

export type Macro = z.infer<typeof macroSchema>;
