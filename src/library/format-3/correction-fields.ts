// Stored corrections may name their dice by a caption, such as "Damage 2 at 3rd". This gives them fields.

import { eachObject, ifObject, type Json } from "../json";

const caption = /^(Attack|Damage|Healing|Roll)(?: (\d+))?(?: at (\d+)\w+)?$/;

function withFields(correction: Json): Json {
  const { dice, ...rest } = correction;
  const [, noun, place = "1", level] = (typeof dice === "string" && caption.exec(dice)) || [];
  if (!noun) return correction;
  return {
    ...rest,
    of: noun.toLowerCase(),
    place: Number(place) - 1,
    ...(level && { level: Number(level) }),
  };
}

export const withCorrectionFields = (sheets: unknown): unknown =>
  eachObject(sheets, (sheet) =>
    sheet.own
      ? {
          ...sheet,
          own: ifObject(sheet.own, (own) =>
            own.corrections ? { ...own, corrections: eachObject(own.corrections, withFields) } : own,
          ),
        }
      : sheet,
  );
