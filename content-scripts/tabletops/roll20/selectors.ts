import { selectorsOf, type Topics } from "../../shared/topics";

/** Everything we rely on in Roll20's markup. docs/reference/roll20.md has the sources. */
export const topics = {
  "The chat box": {
    hint: "Open a game.",
    path: /./,
    marks: {
      input: "#textchat-input",
      textarea: "#textchat-input textarea",
      sendButton: "#chatSendBtn",
      speakers: "#speakingas",
      log: "#textchat > .content",
    },
    sometimes: {
      /** Shown while `/talktomyself` is on, and while a `/roll` is on its way. */
      notifier: "#textchat-notifier",
      /** Shown while 3D dice wait to be thrown. */
      diceInHand: "#tdagencyoverlay",
      /** Shown while `@{target|…}` waits for a token to be clicked. */
      targetPrompt: "#targetinginstructions",
    },
  },
  "Messages in the chat": {
    hint: "Wait for a message, or whisper yourself the trial posts.",
    sometimes: {
      message: ".message[data-messageid]",
      /** The welcome, which follows the replay of old messages. */
      systemMessage: ".message.system",
      error: ".message.error",
      by: ".by",
      /** The parts of a message that are not what was said. */
      trimmings: ".by, .tstamp, .avatar, .spacer, .flyout",
      inlineRoll: ".inlinerollresult",
      formula: ".formula",
      total: ".rolled",
      die: ".diceroll",
      face: ".didroll",
      /** Proof that the game has the templates of the 5e sheet. */
      fifthEditionCard: ".message :is(.sheet-rolltemplate-simple, .sheet-rolltemplate-atk) .sheet-result",
    },
  },
} satisfies Topics;

export const selectors = selectorsOf(topics);
