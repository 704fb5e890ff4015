import { isPrivate } from "../../delivery/audience";
import type { Tabletop } from "../tabletop";
import { howToSave } from "./archive/how-to-save";
import type { Receipt } from "./echo";
import { inDiscord } from "./in-discord";
import { checkedPost, renderAction } from "./post";
import { guardedReferences } from "./secrecy";
import { isChatPath, roll20Site } from "./site";
import { chatStyles, styleFor } from "./styles";
import { tokenStyle } from "./token-style";
import { renderLine } from "./typed-lines";

export const roll20: Tabletop = {
  id: roll20Site.id,
  name: roll20Site.name,
  transport: { by: "tab", site: roll20Site, embedding: inDiscord, isGamePath: isChatPath },
  can: { buttons: true, namedWhispers: true, tracker: true },
  tokens: tokenStyle,
  styles: {
    names: chatStyles,
    automatic:
      "For one Roll20 campaign, Automatic follows that, and uses the 5e templates where the game has the “D&D 5E by Roll20” sheet.",
    failed: "5e templates came out empty",
    afterFailure: "the game has not loaded the 5e templates, so it gets default cards until it is reloaded",
  },
  howToSaveArchive: howToSave,

  write(action, options) {
    const { hidden, nonce, game } = options;
    const how = {
      hidden,
      nonce,
      style: styleFor(options),
      player: game?.player,
      speakers: game?.speakers ?? [],
    };
    const post = action.kind === "line" ? renderLine(action, how) : renderAction(action, how);
    const { echo, ...send } = checkedPost(post, action, hidden);
    const receipt: Receipt = { echo, after: typeof game?.position === "string" ? game.position : null };
    const recognised = echo.kind === "nothing" ? "never" : echo.nonce ? "always" : "untilOvertaken";
    const references = isPrivate(action, hidden) ? guardedReferences(send.text) : [];
    return {
      ...send,
      ...(references.length > 0 && { data: references }),
      proof: { receipt, recognised, oneRollPerRow: echo.kind === "rollresult" },
    };
  },
};
