// The practice table's tokens and turn order in its page.
import { drawPieces } from "../board.jsx";
import { joinCampaign } from "./campaign.js";
import { Database } from "./database.js";
import { gameMaster } from "./game-master.js";

function draw(database, master, { isGm }) {
  const { tokens, campaign } = database.data;
  const isShown = (id) => isGm || tokens[id]?.layer !== "gmlayer";
  const isOpen = !!campaign.root.initiativepage;
  const order = database.order.map((row, index) => ({ ...row, hasTurn: isOpen && index === 0 }));
  drawPieces(document.querySelector("#map"), {
    tokens: Object.entries(tokens)
      .filter(([id]) => isShown(id))
      .map(([id, token]) => ({
        name: token.name,
        current: token.bar1_value,
        max: token.bar1_max,
        isMoved: token.top > 70,
        isHidden: token.layer === "gmlayer",
        isSelected: database.selected.includes(id),
        select(adds) {
          database.selected = [...(adds ? database.selected : []), id];
          draw(database, master, { isGm });
        },
        markers: token.statusmarkers
          .split(",")
          .filter(Boolean)
          .map((marker) => marker.replace("@", " ")),
        actions: { "Hit for 5": () => master.hurt(id, 5), Move: () => master.move(id) },
      })),
    title: "Turn order",
    rows: order
      .filter(({ id }) => isShown(id))
      .map(({ id, custom, pr, hasTurn }) => ({ name: tokens[id]?.name ?? custom, value: pr, hasTurn })),
    actions: isOpen
      ? {
          "Next turn": master.next,
          "Previous turn": master.back,
          Sort: master.sort,
          "End the fight": master.endFight,
        }
      : { "Start a fight": master.startFight },
  });
}

/** `store` gives the server each change, and so do other tabs of the game. */
export function openMap(game, campaignId, data, store) {
  const database = new Database(data);
  const otherTabs = new BroadcastChannel(`map ${campaignId}`);
  const master = gameMaster(database);
  let isTheirs = false;
  Object.assign(window, joinCampaign(database, game));
  database.listeners.push((kind, id) => {
    draw(database, master, game);
    if (isTheirs) return;
    otherTabs.postMessage([kind, id, data[kind][id]]);
    store(JSON.stringify({ map: data }));
  });
  otherTabs.onmessage = ({ data: change }) => {
    isTheirs = true;
    database.put(...change);
    isTheirs = false;
  };
  draw(database, master, game);
  return { database, master };
}
