// What a fight gets of stat blocks as books, PDFs and scans have them. The expected values are model-labelled.
import { describe, expect, test } from "vitest";
import { readMonster } from "../../src/deck/monster";
import { damageIn, damageTaken, defencesAgainst } from "../../src/fights/saves";
import { typedWound } from "../../src/fights/wounds";
import { bold } from "../../src/reading/stat-blocks/page-text";
import { asPlainText, pastedBlocks } from "../../src/reading/stat-blocks/pasted";
import { blockText, countersOf, doubtsOf, factsOf, monster, monsterIn, rowsOf } from "../support/monsters.js";

test.each(["5e", "2024", "PF2", "PF1"])(
  "a plain block of %s leaves no doubt, and is the same as the GM's form has it",
  (layout) => {
    const plain = monster(layout);
    expect(doubtsOf(plain)).toEqual([]);
    expect(factsOf(monsterIn(asPlainText(plain.block)))).toEqual(factsOf(plain));
  },
);

describe("each field is read from its own place", () => {
  test.each(["HP", "Hit Points"])("a shield's %s are not its bearer's", (label) => {
    for (const gap of [" ", "\n"]) {
      const { health, defences } = monster("PF2", {
        head: `Items mace, oak shield (Hardness 4,${gap}${label} 16, BT 8)`,
      });
      expect([health.average, defences]).toEqual([80, []]);
    }
  });

  test.each([
    [
      "2024",
      {
        actions:
          "Snare (Recharge 5–6). Dexterity Saving Throw: DC 13, one creature. Failure: The target is Restrained until the snare is cut (AC 11; HP 8; Vulnerability to Fire damage;\nImmunity to Poison and Psychic damage).",
      },
      "Snare",
    ],
    [
      "5e",
      { traits: "Snare. The snare can be cut (AC 11, 8 hit points, Resistance to piercing damage)." },
      "Snare",
    ],
    [
      "5e",
      { traits: "Immunity to Charm. Spells cannot charm it, but fire frightens it." },
      "Immunity to Charm",
    ],
    ["5e", { traits: "Resistant. The hound has advantage on saves against fire." }, "Resistant"],
    ["5e", { traits: "Speed Surge. It dashes through fire." }, "Speed Surge"],
    [
      "PF2",
      {
        traits:
          "Vulnerable to Rust A rusting effect takes away the warden’s resistance to physical damage for 2 rounds.",
      },
      "Vulnerable to Rust",
    ],
    [
      "PF2",
      { traits: "Vulnerability to Bells A bell rung beside the warden deals it 4d6 mental damage." },
      "Vulnerability to Bells",
    ],
  ])("no defence comes from an entry: %s %j", (layout, lines, name) => {
    const one = monster(layout, lines);
    expect([one.defences, doubtsOf(one)]).toEqual([[], []]);
    expect(one.rows.map((row) => row.name)).toContain(name);
  });

  test("an armour class may follow an aura's DC", () =>
    expect(monster("PF2", { head: "Dread Aura (aura, fear) 30 feet, DC 21" }).armourClass).toBe(22));
});

describe("the damage after a save", () => {
  const allDamage =
    "; Resistances all damage 10 (except force, ghost touch, or vitality; double resistance vs. non-magical)";
  const evasion =
    "Evasion. When the hound may make a Dexterity saving throw to take half damage, it takes no damage on a success and half on a failure.";
  test.each([
    ["PF2", { health: "; Resistances all physical 5" }, "20 fire", 20, 10],
    ["PF2", { health: "; Resistances all physical 5" }, "20 slashing", 15, 5],
    ["PF2", { health: allDamage }, "20 fire", 10, 0],
    ["PF2", { health: allDamage }, "20", 10, 0],
    ["PF2", { health: allDamage }, "20 force", 20, 10],
    ["PF2", { health: allDamage }, "20 positive", 20, 10],
    ["PF2", { health: "; Resistances physical 5 (except adamantine)" }, "20 piercing", 15, 5],
    ["PF2", { health: "; Resistances physical 5 (except bludgeoning)" }, "20 bludgeoning", 20, 10],
    ["PF2", { health: "; Resistances physical 5 (except magical)" }, "20 piercing", 20, 10],
    ["PF2", { health: "; Resistances energy 5" }, "20 sonic", 15, 5],
    ["PF2", { health: "; Weaknesses positive 5" }, "20 vitality", 25, 15],
    ["PF2", { health: "; Hardness 9" }, "20 fire", 11, 1],
    ["PF2", { health: "; Hardness 9; Resistances fire 2" }, "10 fire + 10 cold", 9, 0],
    ["5e", { traits: evasion }, "28 fire", 14, 0],
    ["5e", { traits: evasion, head: "Damage Resistances fire" }, "28 fire", 7, 0],
    ["5e", { head: "Damage Resistances cold, fire (in sunlight)" }, "28 cold", 14, 7],
    ["5e", { head: "Damage Resistances cold, nonmagic B/P/S attacks" }, "28 cold", 14, 7],
    [
      "PF2",
      { health: "; Resistances all damage 5 except force, or void; double resistance against non-magical" },
      "20 void",
      20,
      10,
    ],
    ["5e", { head: "Damage Vulnerabilities fi re" }, "28 fire", 56, 28],
    ["2024", { head: "Resistances Cold, Light-\nning, Thunder" }, "28 lightning", 14, 7],
    ["PF1", { head: "Defensive Abilities evasion" }, "28 fire", 28, 0],
    ["PF1", { head: "Defensive Abilities improved evasion, trap sense +2" }, "28 fire", 14, 0],
    ["PF1", { head: "Defensive Abilities hardness 5" }, "28 fire", 23, 9],
    ["PF1", { head: "DR 5/—" }, "28 slashing", 23, 9],
    [
      "PF1",
      { head: "Special Qualities: Darkvision 60 ft., resistance to acid 5, cold 5, and fire 10, scent" },
      "28 fire",
      18,
      4,
    ],
    [
      "PF1",
      { head: "Special Qualities: Damage reduction 5/magic, immunity to cold and fire" },
      "28 fire",
      0,
      0,
    ],
  ])("%s %j against %s: %i if it fails, %i if it saves", (layout, lines, typed, ...expected) => {
    const { defences, block } = monster(layout, lines);
    const saves = {
      damage: damageIn(typed),
      save: block.game === "dnd5e" ? "Dexterity" : "Reflex",
      outcome: layout === "PF2" ? "basic" : "half",
    };
    const ticked = defencesAgainst(saves, defences).filter(({ isConditional }) => !isConditional);
    expect(["failure", "success"].map((degree) => damageTaken(saves, degree, ticked, block.game))).toEqual(
      expected,
    );
  });

  test("a resistance is not offered against its exception, and its double is offered unticked", () => {
    const { defences } = monster("PF2", { health: allDamage });
    const offered = (typed) =>
      defencesAgainst({ damage: damageIn(typed) }, defences).map(({ amount, isConditional }) => [
        amount,
        isConditional,
      ]);
    expect([offered("20 force"), offered("20 fire")]).toEqual([
      [],
      [
        [10, false],
        [20, true],
      ],
    ]);
  });

  test("Evasion helps no other save, and no wound", () => {
    const hound = monster("5e", { traits: evasion });
    expect(
      defencesAgainst({ damage: damageIn("9 fire"), save: "Constitution", outcome: "half" }, hound.defences),
    ).toEqual([]);
    expect(typedWound("-9 fire", hound).points).toBe(9);
  });

  test("a wound with a type meets the defences that always hold, and tells of the others", () => {
    const hound = monster("5e", { head: "Damage Resistances fire; slashing from nonmagical attacks" });
    expect(typedWound("-9 slashing + 5 Fire", hound)).toEqual({
      points: 11,
      reasons: ["Resists fire"],
      otherwise: { points: 6, reasons: ["Resists slashing from nonmagical attacks"] },
    });
    expect(typedWound("-9", hound)).toBeUndefined();
    expect(() => typedWound("-9 fier", hound)).toThrow("not a type");
    expect(() => typedWound("-2d6 fire", hound)).toThrow();
  });

  test("Pathfinder's bonuses to saves are told apart", () =>
    expect(
      monster("PF2", { saves: "; +1 status to all saves vs. magic, +2 status vs. fear" }).saveBonuses,
    ).toEqual({ againstMagic: 1, remarks: ["+2 status vs. fear"] }));
});

describe("dice stand under their own name", () => {
  const attack =
    "Melee Weapon Attack: +6 to hit, reach 5 ft., one target. Hit: 11 (2d6 + 4) piercing damage.";
  const bite = "+6 for 2d6+4 piercing; 2d6+4 piercing";
  const hit = (words) => ({ actions: `Bite. Melee Attack Roll: +7, reach 5 ft. Hit: ${words}` });
  const both = (type) => `Bite: +7 for 1d10+4 piercing plus 2d6 ${type}; 1d10+4 piercing plus 2d6 ${type}`;
  const slash = "Bite: +7 for 2d6+4 slashing; 2d6+4 slashing";
  const three = "The hound can take 3 legendary actions.";
  const uses = "Legendary Action Uses: 3. It acts after another creature’s turn.";

  test.each([
    ["5e", { actions: `Fang/Tusk. ${attack}` }, [`Fang/Tusk: ${bite}`]],
    ["5e", { actions: "Multiattack. Two Fangs." }, ["Multiattack:"]],
    ["5e", { actions: `Fang.${attack}` }, [`Fang: ${bite}`]],
    ["5e", { actions: `Fang. ${attack} Left horn. ${attack}` }, [`Fang: ${bite}`, `Left horn: ${bite}`]],
    [
      "5e",
      { actions: `Fang. ${attack.replace("2d6 + 4", "ld6 + 4").replace("11", "7")}` },
      ["Fang: +6 for 1d6+4 piercing; 1d6+4 piercing"],
    ],
    [
      "5e",
      {
        legendary: `${three}\nSniff. It makes a check.\nLair Actions\nOn initiative count 20, the hound takes one of these lair actions:\n• Mud boils in a 10-foot circle. Each creature there must make a DC 13 Dexterity saving throw, taking 7 (2d6) fire damage on a failed save, or half as much damage on a successful one.\n• A thick fog rises.`,
      },
      [
        "Sniff [1 Legendary actions]:",
        "Lair action 1: 2d6 fire (DC 13 Dexterity, half on a success)",
        "Lair action 2:",
      ],
    ],
    ["2024", hit("11 (2d6 +\n42\n4) Slashing damage."), [slash]],
    ["2024", hit("11 (2d6\n42\n+ 4) Slashing damage."), [slash]],
    ["2024", hit("11 (2d6 +\n4\n42\n) Slashing damage."), [slash]],
    [
      "2024",
      hit(
        "11 (2d6 + 4) Slashing damage.\n41 Beasts of the Fen\nSpit. Dexterity Saving Throw: DC 14, one creature. Failure: 10 (3d6) Acid damage.",
      ),
      [slash, "Spit: 3d6 acid (DC 14 Dexterity)"],
    ],
    [
      "2024",
      hit("9 (1d10 + 4) Piercing damage plus 7 (2d6) Poison\n41 Beasts of the Fen\ndamage."),
      [both("poison")],
    ],
    ["2024", hit("9 (1d10 + 4) Piercing damage plus 7 (2d6) Ne-\ncrotic damage."), [both("necrotic")]],
    ["2024", hit("1 Pierc-\ning damage."), ["Bite: +7 for 1 piercing; 1 piercing"]],
    [
      "2024",
      {
        actions:
          "Glare. Wisdom Saving Throw: DC 14, one creature. Failure: 14 (4d6) Psy-\nchic damage. Success: Half damage.",
      },
      ["Glare: 4d6 psychic (DC 14 Wisdom, half on a success)"],
    ],
    [
      "2024",
      {
        actions:
          "Stomp. The drake stamps. Dex-\nterity Sav-\ning Throw: DC 14, one creature. Failure: 7 (2d6) Thunder damage.",
      },
      ["Stomp: 2d6 thunder (DC 14 Dexterity)"],
    ],
    [
      "2024",
      {
        legendary: `${uses}\nCold Light. The drake uses Spellcasting to cast\nFrost Lance (level 2 version).`,
      },
      ["Cold Light [1 Legendary actions]:"],
    ],
    [
      "2024",
      {
        actions:
          "Multiattack. The drake bites twice. It can trade one bite for (A) Numbing\nBreath or (B) Spellcasting to cast Frost Lance.",
      },
      ["Multiattack:"],
    ],
    [
      "5e",
      {
        legendary: `${three}\nCantrip. The hound casts a cantrip.\nAttack. It bites.\nSenses. It looks round.`,
      },
      ["Cantrip", "Attack", "Senses"].map((name) => `${name} [1 Legendary actions]:`),
    ],
    ["5e", { actions: "Baying. (3/Day). One creature must succeed on a save." }, ["Baying [1 Baying]:"]],
    ["5e", { actions: "Sure-\u00AD\u2010Pawed. The hound cannot be knocked prone by mud." }, ["Sure-Pawed:"]],
    [
      "PF2",
      {
        actions:
          "Slag Breath [two-actions] The warden deals 5d6 fire damage and 2d12 bludgeoning damage in a 30-foot cone (DC 22 basic Reflex save).",
      },
      ["Slag Breath: 5d6 fire plus 2d12 bludgeoning (DC 22 Reflex, basic)"],
    ],
    [
      "PF1",
      { actions: "Special Attacks breath weapon (40-ft. cone, DC 19, 6d10 fire)" },
      ["breath weapon: 6d10 fire (DC 19 Reflex, half on a success)"],
    ],
  ])("%s %j", (layout, lines, expected) => {
    const one = monster(layout, lines);
    const usual = rowsOf(monster(layout));
    expect(rowsOf(one).filter((row) => !usual.includes(row))).toEqual(expected);
    expect(one.doubts).toEqual([]);
  });
});

describe("counts", () => {
  const breath =
    "Ember Breath. Each creature in a cone must make a DC 14 Dexterity saving throw, taking 21 (6d6) fire damage on a failed save.";
  test.each(["Recharge 5–6", "3/Day"])("the options under (%s) share it", (limit) => {
    const actions = `Breaths (${limit}). The hound uses one of the following breaths.\n${breath}\nSleep Breath. Each creature there sleeps.\nChange Shape. It becomes a dog.`;
    expect(rowsOf(monster("5e", { actions })).map((row) => row.split(":")[0])).toEqual([
      "Alert",
      "Breaths",
      "Ember Breath [1 Breaths]",
      "Sleep Breath [1 Breaths]",
      "Change Shape",
    ]);
  });

  test.each([
    [
      "5e",
      {
        legendary:
          "The hound can take 1 legendary action, choosing from the options below.\nSniff. It makes a check.",
      },
      ["Legendary actions 1"],
    ],
    [
      "5e",
      {
        legendary:
          "The hound can take two legendary actions. Only one legendary action option can be used at a time.\nSniff. It makes a check.",
      },
      ["Legendary actions 2"],
    ],
    [
      "2024",
      {
        traits: "Legendary Resistance (3/Day, or\n4/Day in Lair). It succeeds instead.",
        legendary: "Legendary Action Uses: 3 (4 in Lair). It acts.\nLash. It bites.",
      },
      ["Legendary Resistance 3/4", "Legendary actions 3/4"],
    ],
    [
      "2024",
      { actions: "Spellcasting. It casts these spells:\n1/Day Each: Frost Lance, Greater\nMire, Mud Step" },
      ["Frost Lance 1", "Greater Mire 1", "Mud Step 1"],
    ],
  ])("%s %j", (layout, lines, expected) => expect(countersOf(monster(layout, lines))).toEqual(expected));
});

describe("the form that corrects a block", () => {
  const lines = {
    health: "; Immunities sleep",
    traits: "Heat Aura (aura, fire) 10 feet, 1d6 fire damage",
    actions: "Sneak Attack The warden deals 1d6 extra precision damage to off-guard creatures.",
  };
  const { block } = monster("PF2", lines);

  test("shows a pasted block as its own text", () => {
    expect(asPlainText(block)).toBe(blockText("PF2", lines));
    expect(pastedBlocks(asPlainText(block))).toEqual([block]);
  });

  test("keeps the titles that a page had in bold", () => {
    const emphases = ["Heat Aura", "Speed", "Melee", "Sneak Attack"].map((title) => {
      const start = block.text.indexOf(title);
      return { start, end: start + title.length, level: bold };
    });
    const saved = monsterIn(asPlainText({ ...block, emphases }));
    expect(factsOf(saved)).toEqual(factsOf(readMonster({ ...block, emphases })));
    expect(saved.defences.map(({ words }) => words)).toEqual(["sleep"]);
    expect(rowsOf(saved)).toContain("Sneak Attack: 1d6 precision");
  });
});

describe("titles and their saves", () => {
  const feeds = "Consume Flesh [one-action] The warden regains 1d6 Hit Points";
  const fever = "Ghoul Fever Saving Throw DC 15 Fortitude. Stage 1 2d6 negative damage (1 day)";
  test.each([
    [`${feeds}.\n${fever}`, "Ghoul Fever: 2d6 negative (DC 15 Fortitude)"],
    [`${feeds} at once\n${fever}`, "Ghoul Fever: 2d6 negative (DC 15 Fortitude)"],
    ["Drain Phylactery [free-action] 6th level\nParalyzing Touch (arcane, curse) DC 32", "Paralyzing Touch:"],
    ["Golem Antimagic harmed by fire (5d8 from spells).", "Golem Antimagic: 5d8"],
    [
      "Constrict [one-action] 2d6+14 bludgeoning, DC 34",
      "Constrict: 2d6+14 bludgeoning (DC 34 Fortitude, basic)",
    ],
    ["Engulf [two-actions] DC 22, 2d6 acid, Escape DC 20, Rupture 7", "Engulf: 2d6 acid (DC 22 Reflex)"],
    [
      "Wasp Venom (poison) Saving Throw DC 19 Fortitude. Stage 1 2d6 poison damage",
      "Wasp Venom: 2d6 poison (DC 19 Fortitude)",
    ],
  ])("%j", (actions, row) => expect(rowsOf(monster("PF2", { actions })).at(-1)).toBe(row));

  test("a numbered action goes by its title", () => {
    const actions =
      "Action 1: Stare. The hound stares.\nAction 3: Stone Puppets. It deals 7 (2d6) fire damage.";
    expect(rowsOf(monster("5e", { actions }))).toEqual(["Alert:", "Stare:", "Stone Puppets: 2d6 fire"]);
  });
});

describe("spells and counts in words", () => {
  const groupsOf = ({ casters }) =>
    casters.flatMap(({ groups }) =>
      groups.map(({ level, spells }) => [level, ...spells.map(({ name }) => name)]),
    );

  test("a rank may follow a comma, and slots their list", () => {
    const actions =
      "Occult Spells DC 17; 7th plane shift (×2), 5th dimension door, 1st bless, soothe (2 slots)";
    const warden = monster("PF2", { actions });
    expect(groupsOf(warden)).toEqual([
      [7, "plane shift"],
      [5, "dimension door"],
      [1, "bless", "soothe"],
    ]);
    expect(countersOf(warden)).toEqual(["plane shift 2", "Slots of 1st level 2"]);
  });

  test("a word at the end of a strike is no part of a caster's name", () => {
    const actions =
      "Melee [one-action] claw +15, Damage 1d6+7 slashing plus\nGrab\nOccult Innate Spells DC 19; 1st bless";
    expect(monster("PF2", { actions }).casters).toMatchObject([{ name: "Occult Innate Spells" }]);
  });

  test("a spell in a sentence shares the limit in its title", () => {
    const traits =
      "Innate Spellcasting (1/Day). The hound can innately\ncast sleep (spell save DC 10), requiring no components.";
    const hound = monster("5e", { traits });
    expect(hound.casters).toMatchObject([
      { difficulty: 10, uses: 1, groups: [{ spells: [{ name: "sleep" }] }] },
    ]);
    expect(countersOf(hound)).toEqual(["Innate Spellcasting 1"]);
  });

  test.each([
    [
      "cast disguise self and invisibility at will and has these spells",
      [[undefined, "disguise self", "invisibility"]],
      [],
    ],
    [
      "cast detect evil and good twice per day",
      [[undefined, "detect evil and good"]],
      ["detect evil and good 2"],
    ],
    ["cast the following spells, requiring no components", [], []],
  ])("it can %s", (words, groups, counters) => {
    const hound = monster("5e", { traits: `Spellcasting. It can ${words}:\n1st level (4 slots): shield` });
    expect(groupsOf(hound)).toEqual([...groups, [1, "shield"]]);
    expect(countersOf(hound)).toEqual([...counters, "Slots of 1st level 4"]);
  });

  test("a footnote's mark is no part of a spell, and the list ends after it", () => {
    const actions =
      "Spellcasting. It casts these spells:\n1/day each: alter self A, scrying +\nCR 3 Support\n700 XP";
    expect(countersOf(monster("5e", { actions }))).toEqual(["alter self 1", "scrying 1"]);
  });

  test("a cost and a limit may be spelt out", () => {
    const hound = monster("5e", {
      actions:
        "Howl (Twice per Day). It howls.\nSnap (Once per Turn). It snaps.\nDig (Three Times a Day). It digs.",
      legendary: "It can take 3 legendary actions.\nPounce (Costs Two Actions). It leaps.",
    });
    expect(countersOf(hound)).toEqual(["Howl 2", "Dig 3", "Legendary actions 3"]);
    expect(rowsOf(hound)).toContain("Pounce [2 Legendary actions]:");
  });
});

describe("names", () => {
  const withHead = (layout, head) => blockText(layout).replace(/.*\n/, head);

  test.each(["CREATURE 13×\nUNCOMMON\nCG\nMEDIUM\nFEY", "RARE\nN\nMEDIUM\nFEY"])(
    "%j is no name",
    (traits) => {
      const text = `${blockText("5e")}\n${withHead("PF2", `DRYAD QUEEN (HAMADRYAD)\n${traits}\n`)}`;
      expect(pastedBlocks(text).map(({ name }) => name)).toEqual(["Fen Hound", "DRYAD QUEEN (HAMADRYAD)"]);
    },
  );

  test.each([
    ["5e", ""],
    ["2024", ""],
    ["PF1", ""],
    ["PF2", ""],
    ["PF2", "Creature 5\n"],
  ])("a paste of %s without one is refused (%j)", (layout, head) =>
    expect(() => pastedBlocks(withHead(layout, head))).toThrow("Put the creature's name"),
  );

  test.each(["Large Elemental", "Armor of Thorns"])("%s is one", (name) =>
    expect(monsterIn(withHead("5e", `${name}\n`)).block.name).toBe(name),
  );
});

describe("defences in other words", () => {
  test.each(["negative", "void"])("%s healing is an immunity", (type) =>
    expect(monster("PF2", { health: `, ${type} healing` }).defences).toMatchObject([
      { kind: "immunity", types: ["negative", "void"], isConditional: false },
    ]),
  );

  test("all damage with exceptions leaves no doubt, unless one is misspelt", () => {
    const hound = monster("5e", { head: "Damage Resistances all damage except psychic and radiant" });
    expect(doubtsOf(hound)).toEqual([]);
    expect(hound.defences[0].types).toContain("fire");
    expect(hound.defences[0].types).not.toContain("radiant");
    expect(doubtsOf(monster("5e", { head: "Damage Resistances all damage except pyschic" }))).toHaveLength(1);
  });
});

describe("a header that says two things", () => {
  test.each([
    ["Armor Class 19", "It gives “Armor Class” twice, as “14” and as “19”."],
    [
      "Damage Immunities fire\nDamage Immunities cold",
      "It gives “Damage Immunities” twice, as “fire” and as “cold”.",
    ],
  ])("%j", (head, doubt) => expect(doubtsOf(monster("5e", { head }))).toEqual([doubt]));

  test("the same field twice leaves no doubt", () =>
    expect(doubtsOf(monster("5e", { head: "Armor Class 14" }))).toEqual([]));

  test.each([
    [
      "11 in humanoid form, 12 (natural armor) in wolf form",
      [expect.stringMatching(/more than one armour.* 11 is used/)],
    ],
    ["12 (15 with mage armor, 17 with a shield)", []],
  ])("armour class %s", (value, doubts) =>
    expect(doubtsOf(monsterIn(blockText("5e").replace("Class 14", `Class ${value}`)))).toEqual(doubts),
  );
});

describe("a PDF's characters", () => {
  test.each([
    ["5e", "four characters for each space", (text) => text.replaceAll(" ", "\t\r \u00A0")],
    ["5e", "those as a text box keeps them", (text) => text.replaceAll(" ", "\t\n \u00A0")],
    ["5e", "fields that run together", (text) => text.replace(/\n(?=Hit Points|Speed)/g, "")],
    ["2024", "a score against its name", (text) => text.replace("Con 15", "Con15")],
    [
      "2024",
      "small capitals that come apart",
      (text) => text.replace(/\b([SDCIW])(tr|ex|on|nt|is|ha) /g, "$1 $2 "),
    ],
    [
      "2024",
      "a column that comes late",
      (text) => text.replace(" +2 +2\n", "\n").replace("Cha 6", "Cha 6\nMOD SAVE\n+2 +2"),
    ],
    ["2024", "fields on one line", (text) => text.replace(/\n(?=HP|Speed|Senses|CR)/g, " ")],
  ])("%s with %s", (layout, _, change) =>
    expect(factsOf(monsterIn(change(blockText(layout))))).toEqual(factsOf(monster(layout))),
  );

  test("a block that is too long is refused by name", () => {
    const traits = "Long Watch. The hound keeps watch for a long time, and it never tires.\n".repeat(430);
    expect(() => pastedBlocks(blockText("5e", { traits }))).toThrow("Fen Hound is longer than 20,000");
  });

  test("the heading of the next creature is no spell of the last", () => {
    const caster = blockText("2024", { actions: "Spellcasting. It casts these spells:\n1/Day: Mud Step" });
    const [first] = pastedBlocks(`${caster}\nFen Hounds\n${blockText("5e")}`);
    expect(countersOf(monsterIn(first.text))).toEqual(["Mud Step 1"]);
  });
});

describe("what does not add up is told, and not rolled", () => {
  test("damage waits for the GM's answer", () => {
    const drake = monster("2024", {
      actions: "Bite. Melee Attack Roll: +7, reach 5 ft. Hit: 11 (2d6 + 42) Slashing damage.",
    });
    expect(drake.doubts).toEqual(["Bite: The text gives 11 as the average of 2d6+42, which does not fit."]);
    expect(rowsOf(drake)[0]).toMatch(/; 2d6\+42 slashing\?$/);
  });

  test("hit dice and a modifier are left out", () => {
    const hound = monsterIn(blockText("5e").replace("12d10", "2d10").replace("14 (+2)", "14 (+7)"));
    expect(hound.health).toEqual({ average: 90 });
    expect(doubtsOf(hound)).toEqual([
      "initiative",
      "saves (Dexterity)",
      "Its hit points do not fit their dice in “90 (2d10 + 24)”.",
      "The modifier of Dexterity does not fit its score.",
    ]);
  });

  test.each([
    [
      "5e",
      { head: "Damage Immunities frie, poison" },
      "Not all of its immunity “frie, poison” is understood.",
    ],
    ["5e", { head: "Saving Throws Dcx +5" }, "Not all of its saves"],
    [
      "5e",
      { head: "The hound was bred in the fens." },
      "No use was found for “The hound was bred in the fens.”",
    ],
    ["5e", { legendary: "Sniff. It makes a check." }, "how many legendary actions"],
    ["5e", { actions: "Bite. Melee Weapon Attack: six to hit, and then some." }, "No attack was understood"],
    ["2024", { scores: "Str 18 +4 +4 Dex 14 +2 5 Con 15 +2 +2" }, "saves (Dexterity)"],
    ["PF2", { health: "; Resistances fire" }, "Not all of its resistance “fire”"],
  ])("%s %j", (layout, lines, doubt) => expect(doubtsOf(monster(layout, lines)).join("\n")).toContain(doubt));
});

describe("for whole turns", () => {
  const attack = (name, kind = "Melee") =>
    `${name}. ${kind} Weapon Attack: +6 to hit, one target. Hit: 7 (1d6 + 4) piercing damage.`;
  test.each([
    ["The hound makes three attacks: one with its bite and two with its claws.", "1 Bite, 2 Claw"],
    ["The hound can use its Howl. It then makes one Bite attack and two Claw attacks.", "1 Bite, 2 Claw"],
    [
      "The hound makes two Bite attacks and uses Howl or Sniff. It can replace one attack with a use of Spit.",
      "2 Bite",
    ],
    ["The hound attacks twice with its claws.", "2 Claw"],
    ["The hound makes two ranged attacks.", "2 Spit"],
    ["The hound makes two melee attacks.", undefined],
    ["The hound makes two attacks, using Bite or Claw in any combination.", undefined],
    ["The hound makes two Claw attacks. If both hit, it makes one Bite attack.", undefined],
    ["The hound makes four attacks: one with its bite and two with its claws.", undefined],
    ["The hound makes one Bite attack and one Tail attack.", undefined],
  ])("Multiattack. %s", (text, expected) => {
    const actions = [`Multiattack. ${text}`, attack("Bite"), attack("Claw"), attack("Spit", "Ranged")].join(
      "\n",
    );
    expect(
      monster("5e", { actions })
        .multiattack?.map(({ name, count }) => `${count} ${name}`)
        .join(", "),
    ).toBe(expected);
  });

  test.each([
    [
      "5e",
      {
        traits:
          "Spellcasting. The hound is a 5th-level spellcaster (spell save DC 14, +6 to hit with spell attacks).\nCantrips (at will): light, mage hand\n1st level (4 slots): shield*, sleep\n* It casts these before a fight.",
      },
      "Spellcasting 14 6: 0 light, mage hand; 1 ×4 shield, sleep",
    ],
    [
      "2024",
      {
        traits:
          "Spellcasting. It casts these spells (spell save DC 15):\nAt Will: Light, Resistance\n2/Day Each: Fireball (level 4 version), Fly",
      },
      "Spellcasting 15: Light, Resistance; Fireball@4 2, Fly 2",
    ],
    [
      "PF2",
      {
        actions:
          "Arcane Innate Spells DC 22, attack +14; 4th fly, fireball (×2); 2nd blur (at will); Cantrips (3rd) daze",
      },
      "Arcane Innate Spells 22 14: 4 fly 1, fireball 2; 2 blur; 0 daze",
    ],
    [
      "PF1",
      { actions: "Spell-Like Abilities (CL 5th)\nAt will—charm person (DC 14)\n3/day—fog cloud, sleep" },
      "Spell-Like Abilities: charm person; fog cloud 3, sleep 3",
    ],
  ])("a caster of %s", (layout, lines, expected) => {
    const words = (...all) => all.filter((one) => one !== undefined).join(" ");
    const [{ name, difficulty, attack: bonus, groups }] = monster(layout, lines).casters;
    const listed = groups.map(({ level, slots, spells }) =>
      words(
        level,
        slots && `×${slots}`,
        spells
          .map((spell) => words(spell.name + (spell.level ? `@${spell.level}` : ""), spell.uses))
          .join(", "),
      ),
    );
    expect(`${words(name, difficulty, bonus)}: ${listed.join("; ")}`).toBe(expected);
  });
});
