// The documents of the practice world, as its user sees them.
import { encounterOf } from "./encounter.js";
import { enrichHTML } from "./enricher.js";
import { PathfinderDamageRoll } from "./pathfinder-roll.js";
import { D20Roll, DamageRoll, Roll } from "./rolls.js";
import { statusEffects } from "./scene.js";

export function enter(game, world, scene) {
  const { generation, system, systemVersion, userId, missing } = world;
  const isGM = !!world.users.find(({ id }) => id === userId).isGM;
  const actors = world.actors.map((actor) => scene.actor(actor, isGM || actor.owner === userId, system));
  for (const actor of actors) for (const member of missing) delete actor[member];
  const users = world.users.map((user) => ({
    ...user,
    isGM: !!user.isGM,
    character: actors.find(({ id }) => id === user.character) ?? null,
    can: (permission) => permission !== "MESSAGE_WHISPER" || world.mayWhisper,
  }));
  const hasTypes = system === "dnd5e" && Number.parseInt(systemVersion) >= 6;
  Object.assign(game, {
    world: world.world,
    settings: {
      get(scope, key) {
        if (!(`${scope}.${key}` in world.options)) throw new Error("This is not a registered game setting");
        return world.options[`${scope}.${key}`];
      },
    },
    release: { generation },
    system: { id: system, version: systemVersion },
    documentTypes: { ChatMessage: hasTypes ? ["base", "attack", "damage", "healing", "save"] : ["base"] },
    combat: world.hasEncounter || scene.state.hasEncounter ? encounterOf(scene, system) : null,
    scenes: { viewed: { id: "scene00000000001", tokens: { filter: (test) => scene.tokens().filter(test) } } },
    user: users.find(({ id }) => id === userId),
    users,
    actors,
  });
  const classes = Object.entries(system === "dnd5e" ? { D20Roll, DamageRoll } : {});
  const create = (data) =>
    scene
      .ask("createCombat", { id: "encounter", data }, (state) => {
        state.hasEncounter = true;
        state.combat.flags = data.flags;
        game.combat = encounterOf(scene, system);
      })
      .then(() => game.combat);
  window.CONFIG = {
    Combat: { documentClass: { create } },
    // Version 14 keeps them by id.
    statusEffects:
      generation < 14 ? statusEffects : Object.fromEntries(statusEffects.map((one) => [one.id, one])),
    Dice: {
      ...Object.fromEntries(classes.filter(([name]) => !missing.includes(name))),
      rolls: system === "pf2e" && !missing.includes("DamageRoll") ? [Roll, PathfinderDamageRoll] : [Roll],
    },
  };
  delete window.foundry;
  if (generation >= 13) {
    delete window.TextEditor;
    if (!missing.includes("TextEditor"))
      window.foundry = { applications: { ux: { TextEditor: { implementation: { enrichHTML } } } } };
  }
}
