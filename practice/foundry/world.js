// The documents of the practice world, as its user sees them.
import { drawBoard } from "./draw.js";
import { enrichHTML } from "./enricher.js";
import { D20Roll, DamageRoll } from "./rolls.js";

function newEncounter(game) {
  const combatants = [];
  return {
    combatants,
    getCombatantsByActor: (id) => combatants.filter(({ actorId }) => actorId === id),
    async setInitiative(id, initiative) {
      Object.assign(
        combatants.find((combatant) => combatant.id === id),
        { initiative },
      );
      drawBoard(game);
    },
  };
}

export function enter(game, world) {
  const { generation, system, systemVersion, userId, missing } = world;
  const isGM = !!world.users.find(({ id }) => id === userId).isGM;
  const actors = world.actors.map(({ id, name, owner, tokens }) => {
    const actor = { id, name, isOwner: isGM || owner === userId };
    return Object.assign(actor, { getActiveTokens: () => Array.from({ length: tokens }, () => ({ actor })) });
  });
  const users = world.users.map((user) => ({
    ...user,
    character: actors.find(({ id }) => id === user.character) ?? null,
    can: (permission) => permission !== "MESSAGE_WHISPER" || world.mayWhisper,
  }));
  const hasTypes = system === "dnd5e" && Number.parseInt(systemVersion) >= 6;
  Object.assign(game, {
    world: world.world,
    release: { generation },
    system: { id: system, version: systemVersion },
    documentTypes: { ChatMessage: hasTypes ? ["base", "attack", "damage", "healing", "save"] : ["base"] },
    combat: world.hasEncounter ? newEncounter(game) : null,
    user: users.find(({ id }) => id === userId),
    users,
    actors,
  });
  const classes = Object.entries(system === "dnd5e" ? { D20Roll, DamageRoll } : {});
  window.CONFIG = { Dice: Object.fromEntries(classes.filter(([name]) => !missing.includes(name))) };
  delete window.foundry;
  if (generation >= 13) {
    delete window.TextEditor;
    if (!missing.includes("TextEditor"))
      window.foundry = { applications: { ux: { TextEditor: { implementation: { enrichHTML } } } } };
  }
}
