import { eachObject, ifObject, type Json } from "../json";

function prepared({ anonymous, group, members, ...action }: Json): Json {
  if (action.kind === "line") return action;
  return {
    ...action,
    game: action.game ?? "dnd5e",
    speaker: anonymous ? "" : undefined,
    // Only a party's initiative listed its members.
    group: group ? { kind: members ? "initiative" : "check", members: members ?? [] } : undefined,
    answers: action.concentration === undefined ? undefined : "concentration",
  };
}

function spending({ character, site, sheetId, effects }: Json): Json {
  return {
    who: { character, site, sheetId },
    ticks: Array.isArray(effects) ? effects.map((name: unknown) => ({ name, on: true })) : effects,
  };
}

/** Format 2 doubled a critical hit's dice at the click, so its commands need no hit. One in format 3 passes unchanged. */
export function commandFromFormat2(stored: unknown): unknown {
  return ifObject(stored, ({ hidden, ...command }) =>
    typeof hidden !== "boolean"
      ? stored
      : {
          ...command,
          action: ifObject(command.action, prepared),
          audience: { to: hidden ? "gm" : "everyone" },
          spent: eachObject(command.spent, spending),
          handover: ifObject(command.handover, ({ holder, ...handover }) => ({
            ...handover,
            gameTabKey: holder,
          })),
        },
  );
}
