// The part of Roll20's models that Dicewire uses, with its traps: attributes load only when asked for, a write shows at
// once and may be undone later, and a linked bar follows only when it is told to.

class Emitter {
  handlers = {};

  on(event, handler) {
    (this.handlers[event] ??= []).push(handler);
  }

  emit(event) {
    for (const handler of this.handlers[event] ?? []) handler();
  }
}

class Model extends Emitter {
  constructor(database, kind, id, collection) {
    super();
    Object.assign(this, { database, kind, id, collection, attributes: { ...database.data[kind][id] } });
  }

  get(key) {
    return this.attributes[key];
  }

  set(values) {
    const changed = Object.keys(values).filter((key) => values[key] !== this.attributes[key]);
    Object.assign(this.attributes, values);
    for (const key of changed) this.emit(`change:${key}`);
    if (changed.length > 0) for (const emitter of [this, this.collection]) emitter?.emit("change");
  }

  save(values) {
    this.set(values);
    this.database.write(this.kind, this.id, values);
  }
}

class Collection extends Emitter {
  models = [];

  follow(database, kind, holds = () => true, prepare = () => {}) {
    const update = (changed, id) => {
      const stored = database.data[changed][id];
      const model = this.models.find((one) => one.id === id);
      if (changed !== kind || (!model && !(stored && holds(stored)))) return;
      if (model && stored) return model.set(stored);
      this.models = stored
        ? [...this.models, new Model(database, kind, id, this)]
        : this.models.filter((one) => one !== model);
      if (stored) prepare(this.models.at(-1));
      this.emit(stored ? "add" : "remove");
    };
    for (const id of Object.keys(database.data[kind])) update(kind, id);
    database.listeners.push(update);
    return this;
  }
}

function addSheet(character, tokens) {
  const { database, id } = character;
  const showBars = (link, bar1_value, bar1_max) => {
    for (const token of tokens.models)
      if (token.get("represents") === id && token.get("bar1_link") === link)
        token.save({ bar1_value, bar1_max });
  };
  const points = () => JSON.parse(character.get("custom_meta1")).hp;
  const attribs = Object.assign(new Collection(), {
    character,
    create(values) {
      const attribute = new Model(
        database,
        "attributes",
        `${id}-${values.name}-${database.writes.length}`,
        attribs,
      );
      attribs.models.push(attribute);
      attribute.save({ character: id, ...values });
      return attribute;
    },
  });
  const setComputed = ({ property, args: [value] }) =>
    new Promise((answer) => {
      const part = { hp: "current", hp_temp: "temp", hp_max: "max" }[property];
      // The sheet works from the attributes, which a fresh client has not loaded.
      if (!part || database.relayIsDead || !attribs.areLoaded) return;
      setTimeout(
        () =>
          answer(character.save({ custom_meta1: JSON.stringify({ hp: { ...points(), [part]: value } }) })),
        50,
      );
    });
  Object.assign(character, {
    attribs,
    // Games on the legacy engine have no such member.
    characterSheet: database.isLegacy
      ? undefined
      : { shortName: character.get("sheet"), headlessRelay: { setComputed } },
    updateTokensByName(name, link) {
      const attribute = attribs.models.find((one) => one.id === link);
      showBars(link, attribute.get("current"), attribute.get("max"));
    },
    updateTokensForAdvancedSheets: () => showBars("hp", `${points().current}`, `${points().max}`),
  });
}

class BackboneFirebase {
  constructor(attribs) {
    const { database, id } = attribs.character;
    const loaded = new Promise((done) => setTimeout(done, 100)).then(() =>
      Object.assign(attribs, { areLoaded: true }).follow(
        database,
        "attributes",
        ({ character }) => character === id,
      ),
    );
    this.reference = { once: () => loaded };
  }
}

/** The page's globals. */
export function joinCampaign(database, { playerId, isGm, players, hasTransactions = true }) {
  const page = { id: "-page", thegraphics: new Collection().follow(database, "tokens") };
  const turnorder = { transaction: (change) => database.transact(change) };
  const Campaign = Object.assign(new Model(database, "campaign", "root"), {
    characters: new Collection().follow(database, "characters", undefined, (one) =>
      addSheet(one, page.thegraphics),
    ),
    players: {
      models: players.map((name) => ({ get: (key) => (key === "displayname" ? name : undefined) })),
    },
    pages: { models: [page] },
    activePage: () => page,
    parentRef: hasTransactions ? { child: () => ({ child: () => turnorder }) } : undefined,
  });
  database.listeners.push((kind) => kind === "campaign" && Campaign.set(database.data.campaign.root));
  const selected = () =>
    page.thegraphics.models.flatMap((model) => (database.selected.includes(model.id) ? { model } : []));
  const engine = database.isLegacy ? { selected } : { tabletopSelected: selected };
  return { Campaign, BackboneFirebase, currentPlayer: { id: playerId, d20: { engine } }, is_gm: isGm };
}
