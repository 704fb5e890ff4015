// The tokens and the encounter, as this user may see them.
import { drawPieces } from "../board.jsx";

export function drawBoard({ world, release, system, user, combat }, { scene, master }) {
  const isShown = ({ hidden }) => user.isGM || !hidden;
  const piece = ({ id, name, actorId, elevation, y, hidden, object }) => {
    const { hp, statuses, exhaustion } = scene.state.actors[id] ?? scene.state.actors[actorId];
    return {
      name,
      current: hp.value,
      max: hp.max,
      temp: hp.temp,
      isMoved: y > 0,
      isHidden: hidden,
      isSelected: object.controlled,
      select: (adds) => master.select(...(adds ? scene.selected : []), id),
      markers: [
        ...statuses,
        exhaustion > 0 && `exhaustion ${exhaustion}`,
        elevation !== 0 && `${elevation} ft`,
      ].filter(Boolean),
      actions: { "Hit for 5": () => master.hurt(id, 5), Move: () => master.move(id) },
    };
  };
  const turns = (combat?.turns ?? []).map((one, index) => ({
    ...one,
    value: one.initiative,
    hasTurn: index === combat.turn,
  }));
  document.querySelector("h1").textContent = world.title;
  document.querySelector("#about").textContent =
    `Version ${release.generation}, ${system.id} ${system.version}, as ${user.name}`;
  drawPieces(document.querySelector("#scene"), {
    tokens: scene.tokens().filter(isShown).map(piece),
    title: combat?.round ? `Round ${combat.round}` : "Encounter",
    rows: turns.filter(isShown),
    actions: combat?.round
      ? { "Next turn": master.next, "Previous turn": master.back, "End the fight": master.endFight }
      : combat
        ? { "Start a fight": master.startFight }
        : {},
  });
}
