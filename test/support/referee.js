// What the rules of the game say of a fight. It imports nothing, so it shares no mistake with Dicewire.

export const fighters = {
  rogue: { game: "1001", weapon: { d6: 1, flat: 4 }, choice: "Sneak Attack" },
  paladin: {
    game: "1001",
    weapon: { d10: 1, flat: 3 },
    choice: "Divine Smite",
    always: "Improved Divine Smite",
  },
  barbarian: { game: "1002", weapon: { d12: 1, flat: 4 }, onCritical: { d12: 1 }, rageDamage: 3 },
  wolf: { game: "1002", weapon: { d4: 2, flat: 2 } },
  "goblin 1": { game: "1001", weapon: { d6: 1, flat: 2 }, isMonster: true },
  "goblin 2": { game: "1001", weapon: { d6: 1, flat: 2 }, isMonster: true },
  "goblin 3": { game: "1001", weapon: { d6: 1, flat: 2 }, isMonster: true },
};

const riderDice = (name, slot) =>
  ({ "Sneak Attack": { d6: 3 }, "Divine Smite": { d8: slot + 1 }, "Improved Divine Smite": { d8: 1 } })[name];

export function sumOf(parts) {
  const sum = {};
  for (const [key, count] of parts.flatMap((part) => Object.entries(part)))
    sum[key] = (sum[key] ?? 0) + count;
  return sum;
}

/** All that should be rolled for a hit. A critical hit rolls each die twice. */
export function damageOf({ parts, isCritical, fighter }) {
  const { flat, ...dice } = sumOf([...parts.values()]);
  const brutal = (isCritical && parts.has("weapon") && fighter.onCritical) || {};
  return sumOf([dice, isCritical ? dice : {}, brutal, flat ? { flat } : {}]);
}

export class Referee {
  hits = [];
  /** By fighter: the open hit, the slot of the ticked rider (1 where it has none), and whether it rages. */
  states = Object.fromEntries(Object.keys(fighters).map((name) => [name, {}]));

  open(name, more) {
    // Damage after a secret attack would tell of it, even as a hit of its own.
    const isSecret = !!fighters[name].isMonster || !!this.states[name].attackedInSecret;
    const hit = {
      name,
      fighter: fighters[name],
      parts: new Map(),
      isSecret,
      isUnsure: !!this.states[name].secret,
      ...more,
    };
    this.hits.push(hit);
    return (this.states[name].hit = hit);
  }

  attack(name, natural, isHidden) {
    const { ticked, rages } = this.states[name];
    const { secret } = this.states[name];
    // After an open attack, the sheet's damage may still be that of a secret one which has had none.
    this.states[name].secret = isHidden ? "owed" : secret === "owed" ? secret : undefined;
    this.states[name].attackedInSecret = isHidden;
    return this.open(name, { isCritical: natural === 20, card: { ticked, rages } });
  }

  /** The weapon's damage joins the open hit once. Rolled again, it is another hit's. */
  weapon(name, card, { ticked, rages } = this.states[name]) {
    let hit = card ?? this.states[name].hit;
    if (!card) this.states[name].secret &&= "rolled";
    if (!hit || hit.parts.has("weapon")) hit = this.open(name);
    const { weapon, choice, always, rageDamage } = hit.fighter;
    hit.parts.set("weapon", sumOf([weapon, rages ? { flat: rageDamage } : {}]));
    if (always && !hit.parts.has(always)) this.rider(name, always, 1, hit);
    if (ticked && !hit.parts.has(choice)) this.rider(name, choice, ticked, hit);
    return hit;
  }

  /** Undefined if it must be refused, since a hit has each rider once. */
  rider(name, rider, slot, hit = this.states[name].hit) {
    if (hit?.parts.has(rider) && (hit.card || hit.parts.has("weapon"))) return undefined;
    if (!hit || hit.parts.has(rider)) hit = this.open(name);
    hit.parts.set(rider, riderDice(rider, slot));
    if (rider === hit.fighter.choice) this.states[name].ticked = undefined;
    return hit;
  }

  /** A card's button rolls what it shows, unless that is too little for a critical hit, or a rider on it has been rolled or unticked since. */
  chatButton(hit, missesCritical) {
    const { name, card, parts, fighter } = hit;
    const isStale =
      missesCritical ||
      parts.has(fighter.always) ||
      (card.ticked && (parts.has(fighter.choice) || !this.states[name].ticked));
    return this.weapon(name, hit, isStale ? this.states[name] : card);
  }

  restartBrowser() {
    for (const state of Object.values(this.states)) state.hit = undefined;
  }
}
