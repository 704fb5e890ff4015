import type { TokenStyle } from "../../tokens/markers";

/** None of Roll20's own icons is named after a condition. */
export const tokenStyle: TokenStyle = {
  markers: {
    Blinded: "bleeding-eye",
    Charmed: "chained-heart",
    Deafened: "interdiction",
    Exhaustion: "half-haze",
    Frightened: "screaming",
    Grappled: "grab",
    Incapacitated: "broken-skull",
    Invisible: "ninja-mask",
    Paralyzed: "lightning-helix",
    Petrified: "frozen-orb",
    Poisoned: "skull",
    Prone: "back-pain",
    Restrained: "fishing-net",
    Stunned: "pummeled",
    Unconscious: "sleepy",
    Bless: "angel-outfit",
    Bane: "broken-heart",
    Rage: "strong",
    Elevation: "fluffy-wing",
  },
  spare: ["blue", "green", "purple", "yellow", "pink", "brown", "red"],
  elevation: "marker",
  entersSelected: true,
  bars: [1, 2, 3],
};
