// The practice world's encounter, and what its GM does.

const inOrder = ({ combatants }) =>
  combatants.toSorted((first, second) => (second.initiative ?? -99) - (first.initiative ?? -99));

/** Whoever has the turn keeps it when the order changes. */
function reorder(combat, change) {
  const acting = inOrder(combat)[combat.turn];
  change(combat.combatants);
  if (acting) combat.turn = Math.max(0, inOrder(combat).indexOf(acting));
}

function join({ combat, tokens }, tokenId, initiative) {
  const { actorId, name, hidden } = tokens[tokenId];
  reorder(combat, (all) => all.push({ id: `c${tokenId}`, tokenId, actorId, name, hidden, initiative }));
}

/** Foundry refuses the whole request if one id is not there. */
function combatantWith({ combatants }, id) {
  const found = combatants.find((one) => one.id === id);
  if (!found) throw new Error(`Combatant "${id}" does not exist!`);
  return found;
}

/** When the one who has the turn goes, the next gets it. */
function leave(combat, id) {
  const order = inOrder(combat);
  const gone = combatantWith(combat, id);
  if (order[combat.turn] === gone) combat.turn = (combat.turn + 1) % order.length;
  reorder(combat, (all) => all.splice(all.indexOf(gone), 1));
}

/** pf2e drops a row that has no token. */
export function encounterOf(scene, system) {
  const stored = () => scene.state.combat;
  const setInitiative = (id, initiative) =>
    reorder(stored(), (all) =>
      Object.assign(
        all.find((one) => one.id === id),
        { initiative },
      ),
    );
  return {
    id: "encounter",
    get round() {
      return stored().round;
    },
    get turn() {
      return stored().turn;
    },
    get combatants() {
      return stored().combatants;
    },
    get turns() {
      const tokens = scene.tokens();
      return inOrder(stored()).map((one) => ({ ...one, token: tokens.find(({ id }) => id === one.tokenId) }));
    },
    get flags() {
      return stored().flags ?? {};
    },
    startCombat: () =>
      scene.ask("combatTurnChange", { id: "encounter", round: 1 }, ({ combat }) =>
        Object.assign(combat, { round: 1, turn: 0 }),
      ),
    update: (changes) =>
      scene.ask("combatTurnChange", { id: "encounter", changes }, ({ combat }) =>
        Object.assign(combat, changes),
      ),
    delete: () =>
      scene.ask("deleteCombat", { id: "encounter", deleted: true }, (state) => {
        Object.assign(state, { hasEncounter: false, combat: { round: 0, turn: null, combatants: [] } });
        window.game.combat = null;
      }),
    getCombatantsByActor: (id) => stored().combatants.filter(({ actorId }) => actorId === id),
    setInitiative: (id, initiative) =>
      scene.ask("updateCombatant", { id, initiative }, () => setInitiative(id, initiative)),
    createEmbeddedDocuments: (_kind, added) =>
      scene.ask("createCombatant", { id: "encounter", added }, ({ combat, tokens }) => {
        for (const one of added.filter(({ tokenId }) => tokenId || system !== "pf2e"))
          reorder(combat, (all) =>
            all.push({ id: `c${one.tokenId ?? one.name}`, name: tokens[one.tokenId]?.name, ...one }),
          );
      }),
    updateEmbeddedDocuments: (_kind, altered) =>
      scene.ask("updateCombatant", { id: "encounter", altered }, () => {
        for (const { _id, initiative, ...others } of altered) {
          Object.assign(combatantWith(stored(), _id), others);
          setInitiative(_id, initiative);
        }
      }),
    deleteEmbeddedDocuments: (_kind, gone) =>
      scene.ask("deleteCombatant", { id: "encounter", gone }, ({ combat }) =>
        gone.forEach((id) => leave(combat, id)),
      ),
    add: ({ id }) => scene.ask("createCombatant", { id, joins: true }, (state) => join(state, id)),
  };
}

export function gameMaster(scene) {
  const step = (by) =>
    scene.apply("combatTurnChange", ({ combat }) => {
      const { length } = combat.combatants;
      const position = Math.max(length, combat.round * length + combat.turn + by);
      Object.assign(combat, { round: Math.floor(position / length), turn: position % length });
    });
  const master = {
    enter: (tokenId, initiative) =>
      scene.apply("createCombatant", (state) => join(state, tokenId, initiative)),
    startFight() {
      Object.keys(scene.state.tokens).forEach((id, index) => {
        const { combat, tokens } = scene.state;
        if (tokens[id].actorLink !== false && !combat.combatants.some(({ tokenId }) => tokenId === id))
          master.enter(id, 15 - 2 * index);
      });
      scene.apply("combatTurnChange", ({ combat }) => Object.assign(combat, { round: 1, turn: 0 }));
    },
    endFight: () =>
      scene.apply("deleteCombat", (state) => (state.combat = { round: 0, turn: null, combatants: [] })),
    next: () => step(1),
    back: () => step(-1),
    hurt: (id, damage) =>
      scene.apply("updateActor", ({ actors, tokens }) => {
        const { hp } = actors[id] ?? actors[tokens[id].actorId];
        Object.assign(hp, {
          value: Math.max(0, hp.value - Math.max(0, damage - hp.temp)),
          temp: Math.max(0, hp.temp - damage),
        });
      }),
    toggleMarker: (id, tag) =>
      scene.apply("createActiveEffect", ({ actors, tokens }) => {
        const actor = actors[id] ?? actors[tokens[id].actorId];
        actor.statuses = actor.statuses.includes(tag)
          ? actor.statuses.filter((other) => other !== tag)
          : [...actor.statuses, tag];
      }),
    select: (...ids) => scene.apply("controlToken", () => (scene.selected = ids)),
    move: (id) => scene.apply("updateToken", ({ tokens }) => (tokens[id].y = tokens[id].y ? 0 : 100)),
  };
  return master;
}
