// @vitest-environment happy-dom
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fifthEdition, firstEdition, secondEdition } from "../../practice/bestiary/creatures.js";
import { actionSchema } from "../../src/actions/action";
import { validated } from "../../src/base/validation";
import { rollsIn } from "../../src/reading/stat-blocks/read";
import { printed } from "../support/formulas.js";
import { openText } from "../support/offline-text.js";
import { Play } from "../support/play.js";

const read = (text, game = "dnd5e") =>
  rollsIn({ text, emphases: [], title: "Imp", isCreature: true, game }).filter(
    ({ action }) => action.kind !== "card",
  );
const listed = (text, game) =>
  read(text, game)
    .map(({ action }) => `${action.label}: ${action.rolls.map(printed)}`)
    .join("; ");
const namesOf = (found) => [...new Set(found.map(({ action }) => action.character))];

test("three creatures on one page each have their own name and game, and roll in secret", async () => {
  const found = (await openText(fifthEdition() + firstEdition() + secondEdition())).all();
  const whose = found.map(({ action }) => `${action.character} ${action.game} ${action.monster}`);
  expect([...new Set(whose)]).toEqual([
    "Marsh Stalker dnd5e true",
    "Toll Keeper pathfinder1 true",
    "Ember Hound pathfinder2 true",
  ]);
  expect(found.map(({ text }) => text).join(" ")).toBe(
    "7d10 + 14 +4 +2 +2 −3 +1 −2 +5 +3 +6 +7 2d8 + 4 1d6 Recharge 5–6 4d6 " +
      "+2 +8 7d10+21 +7 +4 +3 +12 +7 2d4+7 1d6 +9 +4 1d8 +11 +9 +6 " +
      "+11 +12 +9 +4 +3 +2 –3 +2 +0 +10 +13 +8 +14 +9 +4 2d6+4 1d6 5d6",
  );
});

test.each([
  [undefined, "It takes 1d6.\n", "1d6"],
  ["pathfinder2", "Melee jaws +5\n", "+5"],
])("only the first 500 rolls of a section are read, in game %s", (game, line, number) => {
  const found = read(line.repeat(700), game);
  expect(found.map(({ start }) => start)).toEqual(
    Array.from({ length: 500 }, (_, index) => index * line.length + line.indexOf(number)),
  );
});

describe("abilities", () => {
  const scores = {
    STR: [18, "+4"],
    DEX: [8, "−1"],
    CON: [15, "+2"],
    INT: [4, "–3"],
    WIS: [10, "+0"],
    CHA: [6, "-2"],
  };
  const each = (write) =>
    Object.entries(scores)
      .map(([name, [score, bonus]]) => write(name, score, bonus))
      .join("");
  const checks =
    "Strength check: 1d20+4,Dexterity check: 1d20-1,Constitution check: 1d20+2,Intelligence check: 1d20-3,Wisdom check: 1d20,Charisma check: 1d20-2";
  const heads = `<tr>${each((name) => `<th>${name}</th>`)}</tr>`;

  test.for(
    Object.entries({
      "in one line": each((name, score, bonus) => `${name} ${score} (${bonus}) `),
      "in boxes": each((name, score, bonus) => `<div><strong>${name}</strong><br>${score} (${bonus})</div>`),
      "in spans with no space": each(
        (name, score, bonus) => `<span><b>${name}</b><span>${score}</span><span>(${bonus})</span></span>`,
      ),
      "with the modifier first": each(
        (name, score, bonus) => `<div>${name}</div><div>${bonus}</div><div>${score}</div>`,
      ),
      "in a list of terms": `<dl>${each((name, score, bonus) => `<dt>${name}</dt><dd>${score} (${bonus})</dd>`)}</dl>`,
      "in a row of scores and one of modifiers": `<table>${heads}<tr>${each((_, score) => `<td>${score}</td>`)}</tr><tr>${each((_, __, bonus) => `<td>${bonus}</td>`)}</tr></table>`,
      "without scores": each((name, _, bonus) => `${name} ${bonus.replace("+0", "0")}, `),
      "with a space after the minus": each(
        (name, score, bonus) => `${name} ${score} (${bonus.replace(/\d/, " $&")}) `,
      ),
    }),
  )("%s", async ([, html]) => expect((await openText(html)).listed().join()).toBe(checks));

  test("with saves, as in 2024", () =>
    expect(listed("MOD\tSAVE\nSTR\t18\t+4\t+7\nDEX\t8\t−1\t−1")).toBe(
      "Strength check: 1d20+4; Strength save: 1d20+7; Dexterity check: 1d20-1; Dexterity save: 1d20-1",
    ));
});

test.each([
  ["AC 17 Initiative +7 (17)", "Initiative: 1d20+7"],
  ["Skills perception +13, stealth +7", "Perception check: 1d20+13; Stealth check: 1d20+7"],
  ["Skills Perception +3 Senses passive Perception 13 Proficiency Bonus +2", "Perception check: 1d20+3"],
  [
    "Rend. Melee Attack Roll: +9, reach 10 ft. Hit: 12 (2d6 + 5) Slashing damage.",
    "Rend attack: 1d20+9; Rend damage: 2d6+5 slashing",
  ],
  ["Fury. It gains +2 to hit and has a +3 bonus to AC.", ""],
  ["Skills Stealth +2 plus PB", ""],
  ["Luck. It rolls two d20s whenever it makes a d20 roll.", ""],
])("5e: %s", (text, expected) => expect(listed(text)).toBe(expected));

describe("Pathfinder 1e and 3.5", () => {
  test.each([
    ["Skills\nApes have a +8 racial bonus on Climb checks.", ""],
    ["Skills: A lich gains a +8 on Perception.", ""],
    ["Saves are Fort +1/3 HD, Ref +1/3 HD, and Will +1/2 HD.", ""],
    ["Base Atk +7; Racial Modifiers +4 Stealth", ""],
    ["Large\t36d8-50d8", ""],
    ["Fort +7, Ref 0, Will –1", "Fortitude save: 1d20+7; Reflex save: 1d20; Will save: 1d20-1"],
    [
      "Skills Disguise +17 (+19 acting)*, Speak Language (any five), Percep. +4",
      "Disguise check: 1d20+17; Percep. check: 1d20+4",
    ],
    [
      "Skills Hide +11, (+15 in woods) Swim +7; Racial Modifiers +4 Hide",
      "Hide check: 1d20+11; Swim check: 1d20+7",
    ],
    [
      "Special Attacks rend (2 claws, 1d8+12 plus 2 Con damage), sneak attack +2d6",
      "rend: 1d8+12; sneak attack: 2d6",
    ],
    ["Skills Craft (any 3) +18, Swim +25", "Craft (any 3) check: 1d20+18; Swim check: 1d20+25"],
    [
      "It takes 4d6 points of acid, cold, electricity, or fire damage.",
      "Trait damage: 4d6 acid, cold, electricity, or fire",
    ],
    ["Special Attacks rake (2 claws +13, 1d6+5/19–20)", "rake attack: 1d20+13; rake: 1d6+5"],
    ["Rake (Ex)\nAttack bonus +7 melee, damage 1d4+2.", "Rake attack: 1d20+7; Rake: 1d4+2"],
    ["Organization: solitary or brood (1d3+1 plus 7-12 thralls)", "Organization: 1d3+1"],
    ["Hit Dice:\t1d8+1 plus 6d8+30 (62 hp)", "Hit points: 1d8+1+6d8+30"],
    ["Attack:\t+4 melee touch (drain)", "Melee touch attack: 1d20+4"],
  ])("%s", (text, expected) => expect(listed(text, "pathfinder1")).toBe(expected));

  test.each([
    ["1d3-2 plus 1 fire", { damage: "1d3-2,1 fire" }],
    ["2d6+6 plus 1 bleed and grab", { damage: "2d6+6", apart: "1 bleed", note: "Plus grab." }],
    ["8d6+19 plus 1d4 Con drain", { damage: "8d6+19", apart: "1d4 Con drain" }],
    ["1d8+2 plus 2d6 vs. undead", { damage: "1d8+2", apart: "2d6 vs. undead" }],
    ["1d8+4/19–20/×3 plus 1d6 cold", { damage: "1d8+4,1d6 cold", from: 19, times: 3 }],
    ["2d6+12/19-20 (plus 1d6 on critical)", { damage: "2d6+12", from: 19 }],
    ["3d6+19/19- 20/×3 plus 1d6 fire", { damage: "3d6+19,1d6 fire", from: 19, times: 3 }],
    ["2d6/18 — 20", { damage: "2d6", from: 18 }],
    ["2d6+12/-18-20", { damage: "2d6+12", from: 18 }],
    ["1d8+2/\u001c3", { damage: "1d8+2", times: 3 }],
    ["1d12+4/3", { damage: "1d12+4", times: 3 }],
  ])("a hit of %s", (hit, expected) => {
    const { damage, otherDamage, note, criticalFrom, weaponCritical } = read(
      `Melee bite +7 (${hit})`,
      "pathfinder1",
    )[0].action;
    expect({
      damage: damage.map(printed).join(),
      apart: otherDamage[0]?.caption,
      note,
      from: criticalFrom,
      times: weaponCritical.times,
    }).toMatchObject({ times: 2, ...expected });
  });

  test("creatures side by side in one table are read column by column", async () => {
    const rows = [
      ["", "Wolf Skeleton", "Owl Skeleton"],
      ["Size/Type:", "Medium Undead", "Tiny Undead"],
      ["Hit Dice:", "2d12 (13 hp)", "¼ d12 (1 hp)"],
      ["Initiative:", "+7", "+8"],
      ["Armor Class:", "15, touch 13, flat-footed 12", "16, touch 16, flat-footed 12"],
    ].map(
      ([label, ...cells], row) =>
        `<tr><th>${label}</th>${cells.map((cell) => (row ? `<td>${cell}</td>` : `<th>${cell}</th>`)).join("")}</tr>`,
    );
    const found = (
      await openText(`<h5>Level Adjustment</h5><p>None.</p><table>${rows.join("")}</table>`)
    ).all();
    expect(found.map(({ text, action }) => `${action.character} ${text}`)).toEqual([
      "Wolf Skeleton 2d12",
      "Wolf Skeleton +7",
      "Owl Skeleton +8",
    ]);
  });

  test.for([
    "<p>Korada<span>CR 26</span></p><p>XP 2,400</p>",
    "<p><b>Korada</b> CR —</p><p><b>XP —</b></p>",
    "<p>Korada</p><p>XP 307,200 CR 22/MR 8</p>",
  ])("the name in %s", async (head) => {
    const page = await openText(
      `<h1>Lords</h1><p>It is calm.</p>${head}<p>NG Large outsider</p><p>Init +2</p><p>AC 20, flat-footed 17</p><p>hp 9 (2d8)</p>`,
    );
    expect(namesOf(page.all())).toEqual(["Korada"]);
  });
});

describe("Pathfinder 2e", () => {
  const strike = (text) => read(`Melee ◆ claw ${text}`, "pathfinder2")[0].action;

  test.each([
    ["", "1d20+9,1d20+4"],
    [" (agile, finesse)", "1d20+10,1d20+6"],
  ])("a block with one bonus%s offers the later attacks as buttons", (traits, later) =>
    expect(
      strike(`+14${traits}, Damage 1d6 slashing`)
        .buttons.map(({ rolls }) => printed(rolls[0]))
        .join(),
    ).toBe(later),
  );

  test("persistent and conditional damage is rolled apart", () => {
    const { damage, otherDamage } = strike(
      "+9, Damage 1d8+2 slashing plus 1 evil, 1d6 persistent bleed, and 2d6 vitality if undead",
    );
    expect([damage.map(printed), otherDamage.map(({ caption }) => caption)]).toEqual([
      ["1d8+2 slashing", "1 evil"],
      ["1d6 persistent bleed", "2d6 vitality if undead"],
    ]);
  });
});

test("a spell's dice are no secret, and any other page's are", async () => {
  const secrecy = async (html) => (await openText(html)).all().map(({ action }) => action.monster);
  expect(
    await secrecy("<h1>Spark</h1><p>Casting Time: 1 action</p><p>It takes 2d6 fire damage.</p>"),
  ).toEqual([false]);
  expect(await secrecy("<h1>Room 4</h1><p>The trap deals 2d6 fire damage.</p>")).toEqual([true]);
});

test.for([
  ["Casting Time: 1 action\nIt takes 2d6 fire damage.", false],
  ["Traditions arcane\nIt takes 2d6 fire damage.", false],
  ["Weapon (any sword), very rare\nIt deals 2d6 cold damage.", false],
  ["Wondrous Item, Rare (Requires Attunement)\nIt deals 2d6 cold damage.", false],
  ["CASTING TIME\nBonus Action\nIt takes 2d6 fire damage.", false],
  ["Level 3; Casting Time 1 standard action\nIt takes 2d6 fire damage.", false],
  ["Cast [two-actions] somatic, verbal\nIt takes 2d6 fire damage.", false],
  ["Traditions of the cult demand a trial, which deals 2d6 fire damage.", true],
  ["Cast [fireball] from the balcony, for 2d6 fire damage.", true],
  ["The lich will Cast [two-actions] at the door, for 2d6 fire damage.", true],
  ["The cult's rite (Casting Time: 1 hour) deals 2d6 fire damage.", true],
  ["Casting Time: 1 hour is what the cult needs, and a mistake deals 2d6 fire damage.", true],
  ["The rite is slow; Casting Time 10 minutes or so. It deals 2d6 fire damage.", true],
  ["Casting Time: the GM's choice. The glyph deals 2d6 fire damage.", true],
  ["Casting Time: Special\nRange: 30 feet\nIt takes 2d6 fire damage.", false],
  ["Casting Time: 1 reaction, which you take when hit\nIt takes 2d6 fire damage.", false],
  ["Casting Time is doubled in this room, which deals 2d6 fire damage.", true],
  ["The glyph has a casting time of one round, and deals 2d6 fire damage.", true],
  ["The guards carry no weapon and speak Common. The trap deals 2d6 fire damage.", true],
  ["A ring, rare and old, lies on a trap that deals 2d6 fire damage.", true],
  ["Fort +4; Ref +6; Will +9\nCasting Time swift action\nIt deals 2d6 fire damage.", true],
])("outside a creature, %j is secret: %s", ([text, isSecret]) => {
  const found = rollsIn({ text, emphases: [], title: "Room 4", isCreature: false, game: "dnd5e" });
  expect([...new Set(found.map(({ action }) => action.monster))]).toEqual([isSecret]);
});

test("a block with an EAC is a creature, and each attack keeps its own damage", async () => {
  const page = await openText(
    `<h2>Void Eel</h2><p>HP 15<br>EAC 12; KAC 13<br>Fort +1; Ref +3; Will +4<br>Melee bite +6 (1d6+3 P) or tail +4 (1d4 B)<br>
     Str +2; Dex +4; Con +1; Int +0; Wis +1; Cha +0</p>`,
  );
  expect(page.rolls.findings.creatures).toEqual(["Void Eel"]);
  expect(page.listed().filter((line) => /bite|tail/.test(line))).toEqual([
    "bite attack: 1d20+6",
    "bite damage: 1d6+3 P",
    "tail attack: 1d20+4",
    "tail damage: 1d4 B",
  ]);
});

test("dice that count uses are whole, and a product that is not rolled is named", () =>
  expect(
    ["It can do so 1d4 times per day.", "It is thrown 2d4 times 10 feet."].map(
      (text) => read(text)[0].action.rolls[0].missing,
    ),
  ).toEqual([undefined, ["times 10 feet"]]));

describe("a frame that closes while the page is read", () => {
  const failing = (times) => {
    const styleOf = vi.spyOn(globalThis, "getComputedStyle");
    onTestFinished(() => styleOf.mockRestore());
    for (let count = 0; count < times; count++)
      styleOf.mockImplementationOnce(() => {
        throw new TypeError("can't access dead object");
      });
  };

  test("has it read again", async () => {
    failing(1);
    expect((await openText(fifthEdition())).all()).toHaveLength(15);
  });

  test("is reported if that fails too", async () => {
    failing(2);
    await expect(openText(fifthEdition())).rejects.toThrow(/dead object/);
  });
});

test("what is being edited, and what is hidden, is left alone", async () => {
  const page = await openText(
    `<div contenteditable="true">${fifthEdition("Draft")}</div><div hidden>${fifthEdition("Old")}</div>${fifthEdition()}`,
  );
  expect(namesOf(page.all())).toEqual(["Marsh Stalker"]);
});

test("any mix of stat block words gives valid rolls that stand in the text, in order", () => {
  const words = fc.constantFrom(
    ..."Melee Ranged Damage Skills Init Fort Ref Will Str Dex Saves Attack: bite plus or and fire persistent Stealth ( ) [ ] , ; / +5 –1 +12/+7 1d6 2d8+3 999d999 0d0 19–20 ×3 17 0 \n \t \v".split(
      " ",
    ),
    ...["to hit", "Hit Points", "deadly d10", "fatal d0", "Special Attacks"],
  );
  fc.assert(
    fc.property(
      fc.array(words, { maxLength: 30, size: "max" }),
      fc.constantFrom("dnd5e", "pathfinder1", "pathfinder2", "other"),
      (all, game) => {
        const text = all.join(" ");
        read(text, game).reduce((before, { start, end, action }) => {
          validated(actionSchema, action);
          expect(
            before <= start && start < end && end <= text.length && /\d/.test(text.slice(start, end)),
          ).toBe(true);
          return end;
        }, 0);
      },
    ),
    { seed: 15, numRuns: 3000 },
  );
});

test("each trait and action has a card on its title, and no line of numbers has", async () => {
  const page =
    await openText(`<h2>Imp</h2><p>Tiny fiend</p><p><b>Armor Class</b> 13</p><p><b>Hit Points</b> 10 (3d4 + 3)</p>
    <p><b>Senses</b> darkvision 120 ft., passive Perception 11</p><p><b>Languages</b> knows Common but cannot speak.</p>
    <p><b>Shapechanger.</b> The imp can take another form.</p><p>It turns back if it dies.</p><h3>Actions</h3>
    <p><b>Hiss (Recharge 6).</b> One creature is frightened.</p>`);
  expect(page.cards().map(({ text, action }) => [text, action.label, action.text, action.monster])).toEqual([
    ["Shapechanger", "Shapechanger", "The imp can take another form.\nIt turns back if it dies.", true],
    ["Hiss", "Hiss (Recharge 6)", "One creature is frightened.", true],
  ]);
});

test("a heading that names an ability is no creature", async () => {
  const page = await openText(
    `${firstEdition()}<h2>Elder Marsh Brute</h2><p>It is older.</p><h5>Crush (Ex)</h5><p>It deals 2d4+6 points of damage.</p>`,
  );
  expect(page.all().at(-1).action).toMatchObject({ character: "Elder Marsh Brute", label: "Crush damage" });
});

test.each([
  [
    "HP 15<br>EAC 12; KAC 13<br>Fort +1; Ref +3; Will +4<br>Melee bite +6 (1d6+3 B & F; critical burn 1d4)",
    "1d6+3 B & F",
  ],
  ["Init +1; Atk bite +6 melee (1d4); AC 12; HD 1d8; Act 1d20; SV Fort +1, Ref +2, Will -1", "1d4"],
])("a block of another game gets no game's rules: %s", async (lines, damage) => {
  const { action } = (await openText(`<h2>Eel</h2><p>${lines}</p>`)).all().find(({ text }) => text === "+6");
  const post = await new Play().roll(action, 20);
  expect([action.game, action.damage.map(printed).join()]).toEqual(["other", damage]);
  expect(post.element.textContent).not.toMatch(/Crit|Confirm/);
});

test("a block that was copied from a PDF is read through its broken lines", async () => {
  const page =
    await openText(`<pre>Bog Hag\nMedium fey, neutral evil\nArmor Class 17 (natural armor)\nHit Points 82 (11d8 +\n33)
Skills Arcana +3, Deception +4,\nStealth +3\nChallenge 3 (700 XP)\nMimicry. The hag can mimic the voices of\nHumanoids and beasts.\nActions
Claws. Melee Weapon\nAttack: +6 to\nhit, reach 5 ft., one target. Hit:\n13 (2d8 + 4) slashing damage plus\n3 (1d6) poison damage.</pre>`);
  expect(page.listed().slice(0, 5)).toEqual([
    "Hit points: 11d8+33",
    "Arcana check: 1d20+3",
    "Deception check: 1d20+4",
    "Stealth check: 1d20+3",
    "Claws attack: 1d20+6",
  ]);
  expect(page.all()[4].action.damage.map(printed)).toEqual(["2d8+4 slashing", "1d6 poison"]);
  expect(page.cards()[0].action.text).toBe("The hag can mimic the voices of Humanoids and beasts.");
});

test("a clock beside the blocks does not have them read again, and a changed number does", async () => {
  const page = await openText(`${fifthEdition()}<div id="clock">12:00</div>`);
  const reading = vi.spyOn(page.rolls, "readAgain");
  document.querySelector("#clock").textContent = "12:01";
  page.all();
  expect(page.rolls.isStale).toBe(false);
  document.querySelector("dicewire-roll").parentElement.append(" + 1");
  await page.nextReading();
  expect(reading).toHaveBeenCalledTimes(1);
});

test("a title that its page has not set in bold still starts an action", async () => {
  const attack = "Melee Weapon Attack: +5 to hit, one target. Hit: 6 (1d6 + 3) piercing damage.";
  const page = await openText(
    fifthEdition().replace("</section>", `<p><b>Beak.</b> ${attack} Talons. ${attack}</p>`),
  );
  expect(page.listed().slice(-2)).toEqual(["Talons attack: 1d20+5", "Talons damage: 1d6+3 piercing"]);
});
