// ChatMessage, with the ways in which it makes a secret public.
import { Roll } from "./rolls.js";

const randomId = () =>
  Array.from({ length: 16 }, () => "abcdefghijklmnop"[Math.floor(Math.random() * 16)]).join("");

function withMode(data, options, game) {
  const isNew = game.release.generation >= 14;
  const mode = isNew ? options.messageMode : options.rollMode?.replace(/roll$/, "");
  if (mode && !["public", "gm", "blind", "self"].includes(mode)) throw new Error(`Unknown mode ${mode}`);
  if (!mode || (!isNew && data.rolls.length === 0)) return data;
  const masters = game.users.filter(({ isGM }) => isGM).map(({ id }) => id);
  const keepsReaders = game.release.generation >= 13 && data.whisper.length > 0;
  const whisper = { public: [], self: [game.user.id] }[mode] ?? (keepsReaders ? data.whisper : masters);
  return { ...data, whisper, blind: mode === "blind" };
}

export function chatMessageClass(game, Hooks, draw) {
  return class ChatMessage {
    static receive(data) {
      const message = {
        ...data,
        id: data._id,
        isAuthor: data.author === game.user.id,
        author: game.users.find(({ id }) => id === data.author),
        isContentVisible:
          data.whisper.length === 0 ||
          data.whisper.includes(game.user.id) ||
          (data.author === game.user.id && !data.blind),
        rolls: data.rolls.map(Roll.fromData),
      };
      game.messages.set(message.id, message);
      draw(message);
      return message;
    }

    static async create(given, options = {}) {
      const defaults = {
        type: "base",
        content: "",
        flavor: "",
        whisper: [],
        rolls: [],
        flags: {},
        author: game.user.id,
        timestamp: Date.now(),
      };
      const _id = options.keepId && given._id ? given._id : randomId();
      const data = withMode({ ...defaults, speaker: ChatMessage.getSpeaker(), ...given, _id }, options, game);
      const isValid =
        /^[a-z\d]{16}$/i.test(_id) &&
        game.documentTypes.ChatMessage.includes(data.type) &&
        data.whisper.every((id) => typeof id === "string") &&
        data.rolls.every(({ total }) => total !== undefined);
      if (!isValid || !Hooks.call("preCreateChatMessage", data)) return undefined;
      const message = ChatMessage.receive(await game.socket.create(data));
      Hooks.call("createChatMessage", message);
      return message;
    }

    /** Without an actor it is the selected token. */
    static getSpeaker({ actor } = {}) {
      return actor ? { actor: actor.id, alias: actor.name } : { alias: "The selected token" };
    }

    static getWhisperRecipients(written) {
      const name = written.toLowerCase();
      if (["gm", "dm", "players"].includes(name))
        return game.users.filter(({ isGM }) => !!isGM !== (name === "players"));
      const users = game.users.filter((user) => user.name.toLowerCase() === name);
      return users.length > 0
        ? users
        : game.users.filter(({ character }) => character?.name.toLowerCase() === name);
    }
  };
}
