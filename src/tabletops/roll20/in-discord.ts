import type { Embedding } from "../tabletop";

/** Discord's web client runs Roll20 as an Activity: the same game, in a frame on a host of its own. */
export const inDiscord: Embedding = {
  name: "Roll20 inside Discord",
  lead: "If you start Roll20 as an Activity in Discord, Dicewire can reach it there too. That works in Discord's web client, and not in its desktop program.",
  frame: "https://1199271093882589195.discordsays.com/*",
  within: "https://discord.com/*",
};
