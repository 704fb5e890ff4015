/** Everything we rely on in Roll20's markup. docs/roll20.md has the sources. */
export const selectors = {
  input: "#textchat-input",
  textarea: "#textchat-input textarea",
  sendButton: "#chatSendBtn",
  speakers: "#speakingas",
  log: "#textchat > .content",
  /** Shown while `/talktomyself` is on. */
  notifier: "#textchat-notifier",

  message: ".message[data-messageid]",
  /** The welcome, which follows the replay of old messages. */
  systemMessage: ".message.system",
  error: ".message.error",
  by: ".by",
  inlineRoll: ".inlinerollresult",
  formula: ".formula",
} as const;
