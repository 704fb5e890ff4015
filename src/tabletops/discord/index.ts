import type { Tabletop } from "../tabletop";
import { addressesIn, continuesChannel, describeChannel, mergedChannel, storedChannel } from "./channel";
import { change, connect } from "./connect";
import { writePost } from "./post";
import { send } from "./send";

const keptHint = "Leave it empty to keep what is stored";

export const discord: Tabletop = {
  id: "discord",
  name: "Discord",
  transport: {
    by: "worker",
    host: "https://discord.com/*",
    send,
  },
  setup: {
    lead:
      "Dicewire rolls the dice itself and posts them to a channel. In Discord, open the channel's settings, then " +
      "Integrations and Webhooks, and copy a webhook's URL. It stays in this browser and is never shown again.",
    fields: [
      { key: "address", label: "Webhook address", hint: "https://discord.com/api/webhooks/…", keptHint },
      {
        key: "gmAddress",
        label: "Second webhook, for the GM only (optional)",
        hint: "Of a private channel",
        keptHint,
      },
      { key: "thread", label: "Thread (optional)", hint: "Its link or its id" },
      { key: "player", label: "Your name (optional)", hint: "For rolls without a character" },
    ],
    button: "Add channel",
    check: (values) => void addressesIn(values),
    connect,
    describe: describeChannel,
    editing: {
      valuesOf: (connection) => ({
        address: "",
        gmAddress: "",
        player: storedChannel(connection)?.player ?? "",
      }),
      continues: continuesChannel,
      change,
      merge: mergedChannel,
    },
  },
  keepsSecrets: (connection) => !!storedChannel(connection)?.gm,
  can: { buttons: false, namedWhispers: false, tracker: false },
  write: (action, options) => writePost(action, options, discord),
};
