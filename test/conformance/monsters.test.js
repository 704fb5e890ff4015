// @vitest-environment happy-dom
// What a fight gets from saved stat blocks and a saved chat. The expected values are model-labelled, from the pages' text.
import { describe, expect, test } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { dndBeyond } from "../../content-scripts/sheets/dndbeyond/adapter";
import { gapsIn, readMonster } from "../../src/deck/monster";
import { printedAs, rollsOf } from "../../src/deck/row";
import { asPlainText, pastedBlocks } from "../../src/reading/stat-blocks/pasted";
import { factsOf, monsterIn } from "../support/monsters.js";
import { openOffline } from "../support/offline-sheet.js";
import { openText } from "../support/offline-text.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";
import { statBlockPages } from "../support/stat-block-pages.js";

const open = (html) => openOffline({ offerRules: [] }, html);

function summary(block) {
  const { armourClass, health, checks, defences, limits } = readMonster(block);
  const save = checks.find(({ kind, name }) => kind === "save" && /Dex|Ref/.test(name));
  return [
    `${block.name}, AC ${armourClass}, HP ${health.average}, ${checks.find(({ kind }) => kind === "initiative").bonus}/${save.bonus}`,
    ...defences
      .filter(({ types }) => types.length > 0)
      .map(
        ({ kind, types, amount = "", isConditional }) =>
          `${kind} ${types.join(" ")}${amount}${isConditional ? "?" : ""}`,
      ),
    ...limits.slice(0, 3).map(({ name, most, renews = "" }) => `${name} ${most} ${renews}`.trim()),
  ].join("; ");
}

async function blocksOn(html) {
  const { rolls, all } = await openText(html);
  const blocks = [...document.querySelectorAll("input[value='Add to fight']")].map((button) =>
    rolls.blockAt(button)(),
  );
  return { blocks, rolls, all };
}

describe.skipIf(noSavedPages)("saved pages", () => {
  test.each(statBlockPages)(
    "every creature of $name has a button, and its deck has each of the page's attacks",
    async ({ html }) => {
      const { blocks, rolls, all } = await blocksOn(html);
      expect(blocks.map(({ name }) => name)).toEqual(rolls.findings?.creatures ?? []);
      const monsters = blocks.map(readMonster);
      expect(monsters.flatMap(gapsIn)).toEqual([]);
      // Open5e leaves out how many legendary actions a dragon has.
      expect(
        monsters.flatMap(({ doubts }) => doubts.filter((doubt) => !doubt.includes("legendary"))),
      ).toEqual([]);
      for (const one of monsters) expect(factsOf(monsterIn(asPlainText(one.block)))).toEqual(factsOf(one));
      const attacksOf = (plays) =>
        plays.flatMap((play) =>
          play.kind === "attack"
            ? `${play.label} ${printedAs(rollsOf(play))} ${printedAs(play.damage ?? [], true)}`
            : [],
        );
      const inDeck = monsters.flatMap(({ rows }) =>
        rows.flatMap((row) => row.choices().flatMap(({ play, attackAction }) => (attackAction ? [] : play))),
      );
      // A legendary action may make one of the attacks too.
      expect([...new Set(attacksOf(inDeck))]).toEqual([
        ...new Set(attacksOf(all().flatMap(({ action }) => (action.monster ? action : [])))),
      ]);
    },
  );

  test.each([
    ["aon2e-young-red-dragon", "Young Red Dragon, AC 30, HP 210, 20/18; immunity fire; weakness cold10"],
    ["d20pfsrd-rune-guardian", "Rune Guardian, AC 14, HP 11, 6/2"],
    [
      "improved-initiative-wight",
      "Wight, AC 14, HP 45, 2/2; immunity necrotic; immunity bludgeoning piercing slashing?",
    ],
    ["open5e-2024-winter-wolf", "Winter Wolf, AC 13, HP 75, 1/1; immunity cold; Cold Breath 1 5"],
    [
      "open5e-ancient-red-dragon",
      "Ancient Red Dragon, AC 22, HP 546, 0/7; immunity fire; Legendary Resistance 3; Fire Breath 1 5; Legendary actions 3 turn",
    ],
  ])("%s, from its button and pasted", async (name, expected) => {
    const [block] = (await blocksOn(savedText(`stat-blocks/${name}.html`))).blocks;
    expect(summary(block)).toBe(expected);
    const pasted = summary(pastedBlocks(block.text.replaceAll("\v", " "))[0]);
    expect(pasted.split(";", 2)).toEqual(expected.split(";", 2));
  });

  test.each([
    [
      dndBeyond,
      "dndbeyond/more/saved-monster-erinyes",
      "Erinyes, AC 18, HP 153, 3/7; resistance cold; resistance bludgeoning piercing slashing?; immunity fire poison",
    ],
    [
      dndBeyond,
      "dndbeyond/more/saved-monster-druid",
      "Druid, AC 11, HP 27, 1/1; Slots of 1st level 4; Slots of 2nd level 3",
    ],
    [
      dmv,
      "dmv/dmv-2026/monster-page",
      "Adult Red Dragon, AC 19, HP 256, 0/6; immunity fire; Fire Breath 1 5; Legendary actions 3 turn",
    ],
  ])("a site's own stat block: %#", ({ creatures: { blocks } }, file, expected) => {
    open(savedText(`${file}.html`));
    expect(summary(blocks.read(document.querySelector(blocks.names)))).toBe(expected);
  });

  test.each([
    [
      "improved-initiative-young-green-dragon",
      "40 ft. fly 80 ft. swim 40 ft.; poison; Amphibious, Multiattack*, Bite*, Claw*, Poison Breath*",
    ],
    [
      "improved-initiative-wight",
      "30 ft.; necrotic,bludgeoning,piercing,slashing; Sunlight Sensitivity, Multiattack*, Life Drain*, Longsword*, Longbow*",
    ],
    ["tetra-cube-chimera", "30 ft., fly 60 ft.; ; Multiattack*, Bite*, Horns*, Claws*, Fire Breath*"],
  ])("%s has its speed, its defences, and each trait and action (*) once", async (name, expected) => {
    const { speed, defences, rows } = readMonster(
      (await blocksOn(savedText(`stat-blocks/${name}.html`))).blocks[0],
    );
    const names = rows.flatMap((row) =>
      row.heading ? row.name + (row.section === "Attacks" ? "*" : "") : [],
    );
    expect(`${speed}; ${defences.flatMap(({ types }) => types)}; ${names.join(", ")}`).toBe(expected);
  });

  test("a Pathfinder dragon's breath is an action, and its name rolls its dice", async () => {
    const { rows } = readMonster(
      (await blocksOn(savedText("stat-blocks/aon2e-young-red-dragon.html"))).blocks[0],
    );
    const { section, choices } = rows.find(({ name }) => name === "Breath Weapon");
    expect([section, printedAs(rollsOf(choices()[0].play))]).toEqual(["Attacks", "11d6"]);
  });
});

test("the Vault's tracker and D&D Beyond's lists give names and numbers, and a missing number is refused", () => {
  const kind = (name, count) =>
    `<div class="item-list-item"><div><div class="pointer"><div class="flex"><div class="p-t-20 p-b-20"><div class="m-r-10"><div>${name}</div><div>Small</div></div></div>
    <div class="f-w-b f-s-24">(${count})</div><div><div class="f-s-24">7</div></div></div></div></div></div>`;
  open(kind("Goblin", 3) + kind("Wolf", 0));
  expect(dmv.creatures.list.read()).toEqual([
    { name: "Goblin", count: 3 },
    { name: "Wolf", count: 0 },
  ]);

  const { read } = dndBeyond.creatures.list;
  const card = (side, name) =>
    `<div class="combatant-card--${side}"><div class="combatant-summary__name">${name}</div></div>`;
  open(
    card("monster", "Goblin (A)") +
      card("character", "Mira") +
      card("monster", "Goblin (B)") +
      card("monster", "Vampire (Warrior)"),
  );
  expect(read().map(({ name }) => name)).toEqual(["Goblin", "Goblin", "Vampire (Warrior)"]);
  const row = (more) =>
    `<div class="encounter-monster"><div class="encounter-monster__name">Wolf</div>${more}</div>`;
  open(
    row('<div class="encounter-monster__quantity">x12</div>') +
      row('<input class="input-stepper__value" value="2">'),
  );
  expect(read().map(({ count }) => count)).toEqual([12, 2]);
  open(row(""));
  expect(read).toThrow("the number of Wolf");
});
