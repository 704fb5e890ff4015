// @vitest-environment happy-dom
// Other people's messages in Foundry's chat, shaped as each system's source has them.
import { expect, test } from "vitest";
import { latestCards } from "../../content-scripts/tabletops/foundry/page/cards/log";
import { latestDemand } from "../../src/chat/blows";
import { blowsOf } from "../support/table-chat.js";

function cardsOf(...messages) {
  const all = messages.map((message, index) => ({
    id: `m${index}`,
    isContentVisible: true,
    speaker: { alias: "Dorn" },
    ...message,
  }));
  window.game = { ready: true, messages: new Map(all.map((message) => [message.id, message])) };
  return latestCards(true);
}

const d20 = (natural, total, more) => ({
  total,
  formula: "1d20 + 5",
  dice: [{ faces: 20, results: [{ result: natural, active: true }] }],
  ...more,
});
const damage = (total, type, formula = "1d8 + 3") => ({ total, formula, dice: [], options: { type } });
const versions = {
  5: (type, more) => ({ flags: { dnd5e: { roll: { type, ...more } } } }),
  6: (type, system) => ({ type, system }),
};

test.for(["5", "6"])("dnd5e %s has an attack, its damage by type, healing and a save", (version) => {
  const as = versions[version];
  const cards = cardsOf(
    { ...as("attack"), flavor: "Mace - Attack Roll", rolls: [d20(19, 24, { isCritical: true })] },
    {
      ...as("damage"),
      flavor: "Mace - Damage Roll",
      rolls: [damage(9, "bludgeoning"), damage(4, "radiant")],
    },
    { ...as("damage"), flavor: "Torch - Damage Roll", rolls: [damage(9, "bludgeoning", "1d4 + 1d4[fire]")] },
    { ...as("healing"), flavor: "Cure Wounds - Healing Roll", rolls: [damage(7, "healing")] },
    { ...as("healing"), flavor: "False Life - Healing Roll", rolls: [damage(6, "temphp")] },
    { ...as("save", { ability: "dex" }), flavor: "Rettungswurf", rolls: [d20(3, 8)] },
  );
  expect(blowsOf(cards)).toEqual([
    "Dorn, Mace: 24! to hit, 9 bludgeoning + 4 radiant",
    "Dorn, Torch: 9 (number)",
    "Dorn, Cure Wounds: 7 (healing)",
    "Dorn, False Life: 6 (temporary)",
  ]);
  expect(cards.at(-1).rolls).toMatchObject([{ name: "Dexterity save", d20s: [{ total: 8, natural: 3 }] }]);
});

test.each([
  [
    "5",
    {
      content:
        '<span class="title">Fireball</span><button data-action="rollSave" data-dc="15" data-ability="dex"></button>',
    },
    { damageOnSave: "half" },
  ],
  [
    "6",
    {
      title: "Fireball",
      system: { buttons: [{ action: "rollSave", dataset: { dc: "15", ability: "dex" } }] },
    },
    { onSave: "half" },
  ],
])("dnd5e %s fills the Saves form with the newest spell", (version, card, onSave) => {
  const older = { content: "<h3>Thunderwave</h3> DC 12 Constitution saving throw" };
  const cards = cardsOf(older, card, {
    ...versions[version]("damage", onSave),
    flavor: "Fireball - Damage Roll",
    rolls: [damage(28, "fire")],
  });
  expect(latestDemand(cards)).toMatchObject({
    save: "Dexterity",
    difficulty: 15,
    outcome: "half",
    amount: { parts: [{ amount: 28, type: "fire" }] },
  });
});

test("pf2e's persistent damage is not added", () => {
  const as = (type) => ({ flags: { pf2e: { context: { type } } } });
  const instances = [
    { total: 11, type: "piercing", kinds: new Set(["damage"]) },
    { total: 3, type: "bleed", persistent: true },
  ];
  expect(
    blowsOf(
      cardsOf(
        { ...as("attack-roll"), flavor: "<h4>Melee Strike: Rapier</h4>", rolls: [d20(12, 21)] },
        {
          ...as("damage-roll"),
          flavor: "<strong>Damage Roll: Rapier (Hit)</strong>",
          rolls: [{ ...damage(11), instances }],
        },
      ),
    ),
  ).toEqual(["Dorn, Rapier: 21 to hit, 11 piercing"]);
});

test("Beyond20's card is read from its content", () => {
  const value = (total, mark = "") => `<span class="beyond20-roll-value ${mark}">${total}</span>`;
  const row = (label, total, mark = "") =>
    `<div class="beyond20-roll-result beyond20-roll-damage ${mark}"><b>${label}:</b>${value(total)}</div>`;
  const content = `<summary><a>Sword</a></summary><div class="beyond20-roll-cell">${value(9, "beyond20-roll-detail-discarded")}</div><div class="beyond20-roll-cell">${value(25, "beyond20-roll-detail-crit")}</div>
    ${row("Slashing Damage", 7)}${row("Slashing Critical Damage", 3, "beyond20-critical-damage")}${row("Total", 10, "beyond20-total-damage")}`;
  expect(blowsOf(cardsOf({ content, rolls: [d20(4, 9), damage(7)] }))).toEqual([
    "Dorn, Sword: 25! to hit, 10 slashing",
  ]);
});

test("a roll that this user may not see is not read, and a broken message hides no other", () => {
  const plain = { rolls: [damage(5)] };
  expect(blowsOf(cardsOf({ ...plain, isContentVisible: false }, { rolls: [null] }, plain))).toEqual([
    "Dorn: 5 (number)",
  ]);
});
