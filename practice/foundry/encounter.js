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

export function encounterOf(scene) {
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
      return inOrder(stored());
    },
    getCombatantsByActor: (id) => stored().combatants.filter(({ actorId }) => actorId === id),
    setInitiative: (id, initiative) =>
      scene.ask("updateCombatant", { id, initiative }, () => setInitiative(id, initiative)),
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
        if (!scene.state.combat.combatants.some(({ tokenId }) => tokenId === id))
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
        const { hp } = actors[tokens[id].actorId];
        Object.assign(hp, {
          value: Math.max(0, hp.value - Math.max(0, damage - hp.temp)),
          temp: Math.max(0, hp.temp - damage),
        });
      }),
    toggleMarker: (id, tag) =>
      scene.apply("createActiveEffect", ({ actors, tokens }) => {
        const actor = actors[tokens[id].actorId];
        actor.statuses = actor.statuses.includes(tag)
          ? actor.statuses.filter((other) => other !== tag)
          : [...actor.statuses, tag];
      }),
    move: (id) => scene.apply("updateToken", ({ tokens }) => (tokens[id].y = tokens[id].y ? 0 : 100)),
  };
  return master;
}
