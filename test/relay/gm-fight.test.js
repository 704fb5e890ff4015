// @vitest-environment happy-dom
// A GM's fight on both practice tables: rows, tokens and turns, from its start to its end.
import { afterEach, describe, expect, test } from "vitest";
import { randomId } from "../../src/base/text";
import { ambushOn } from "../support/ambush.js";
import { Gm, goblinBlock, houndBlock, wyrmBlock } from "../support/gm-play.js";
import { FoundryTokenPlay, onBoth, Roll20Play } from "../support/token-play.js";
import { link, loadedDie } from "../support/stand-ins.js";

const faces = loadedDie();

let play, gm, table;
afterEach(() => {
  play.stop();
  faces.length = 0;
});

/** What differs between the two tables, in one set of words. `goblin` counts from 1. */
const tables = new Map([
  [
    Roll20Play,
    () => {
      const { database } = play;
      const { tokens } = database.data;
      const id = (goblin) => `-t-goblin${goblin}`;
      return {
        id,
        mira: "-t-mira",
        plain: "Foe 5",
        prone: "back-pain",
        rows: () => database.order.map((row) => `${tokens[row.id]?.name ?? row.custom} ${row.pr}`),
        seen: () =>
          database.order.flatMap((row) =>
            tokens[row.id]?.layer === "gmlayer" ? [] : (tokens[row.id]?.name ?? row.custom),
          ),
        points: (goblin) => `${tokens[id(goblin)].bar1_value}/${tokens[id(goblin)].bar1_max}`,
        markers: (goblin) => tokens[id(goblin)].statusmarkers.split(",").filter(Boolean),
        sheets: () => JSON.stringify([database.data.characters, database.data.attributes, tokens["-t-mira"]]),
        takeOut: (goblin) => (database.order = database.order.filter((row) => row.id !== id(goblin))),
        setInitiative: (goblin, value) => play.master.enter(id(goblin), value),
        select(...goblins) {
          database.selected = goblins.map(id);
          window.dispatchEvent(new Event("pointerup"));
        },
      };
    },
  ],
  [
    FoundryTokenPlay,
    () => {
      const id = (goblin) => `goblin0000000001.${goblin - 1}`;
      const actors = () => play.server.state.actors;
      const turns = () => window.game.combat?.turns ?? [];
      return {
        id,
        mira: "mira000000000001.0",
        plain: "Cinder Wyrm",
        prone: "prone",
        rows: () => turns().map(({ name, initiative }) => `${name} ${initiative}`),
        seen: () => turns().flatMap(({ name, hidden }) => (hidden ? [] : name)),
        points: (goblin) => `${actors()[id(goblin)].hp.value}/${actors()[id(goblin)].hp.max}`,
        markers: (goblin) => actors()[id(goblin)].statuses,
        sheets: () => JSON.stringify([actors().goblin0000000001, actors().mira000000000001]),
        takeOut: (goblin) => window.game.combat.deleteEmbeddedDocuments("Combatant", [`c${id(goblin)}`]),
        setInitiative: (goblin, value) => window.game.combat.setInitiative(`c${id(goblin)}`, value),
        select: (...goblins) => play.master.select(...goblins.map(id)),
      };
    },
  ],
]);

async function prepared(Table, prepare) {
  play = await ambushOn(Table, link, prepare);
  [gm, table] = [new Gm(play, faces), tables.get(Table)()];
  await gm.adds(goblinBlock, 4);
  await gm.adds(wyrmBlock);
  await gm.settle();
}

/** The goblins have 20, 12, 7 and 5, and the wyrm 16. Mira has 14 or 15, and Sister Vale 9 or 13. */
async function begun(Table, choices = {}) {
  await prepared(Table);
  await gm.starts(choices, 18, 10, 5, 3, 16);
  play.master.startFight();
  await gm.settle();
}

const turn = async () => (await gm.view()).turn.now;
const focus = async () => (await gm.view()).fight.run.focus.member;
const namesOf = (rows) => rows.map((row) => row.replace(/ -?\d+$/, ""));

describe.each(onBoth)("in %s", (_name, Table) => {
  test("each creature is entered under its own token, and one card tells the GM alone", async () => {
    await prepared(Table);
    const sheets = table.sheets();
    expect(play.server.writes).toEqual([]);
    await gm.starts({}, 18, 10, 5, 3, 16);

    expect(table.rows()).toEqual([
      "Goblin 1 20",
      `${table.plain} 16`,
      "Goblin (2) 12",
      "Goblin C 7",
      "Goblin 4 5",
    ]);
    expect(table.seen().join()).not.toMatch(/Wyrm|Goblin 4/);
    expect(play.server.writes.filter(({ values, added }) => values?.turnorder ?? added)).toHaveLength(1);
    expect(play.server.writes.filter(({ values, changes }) => values?.bar1_value ?? changes)).toEqual([]);
    expect(table.sheets()).toBe(sheets);
    expect(await gm.queue()).toMatchObject([
      {
        audience: { to: "gm" },
        action: {
          fields: [
            {
              value:
                "Goblin 1: 20 (18 + 2) · Cinder Wyrm: 16 (16 + 0) · Goblin (2): 12 (10 + 2) · Goblin C: 7 (5 + 2) · Goblin 4: 5 (3 + 2)",
            },
          ],
        },
      },
    ]);
    expect((await gm.view()).members.map(({ isUpdating }) => isUpdating)).not.toContain(true);
  });

  test("one roll serves a whole kind, and a repeat of the request rolls nothing more", async () => {
    await prepared(Table);
    await gm.changes("choose", { choices: { initiative: "kind" } });
    const request = { id: randomId(), fight: (await gm.view()).fight.id, tokens: {} };
    faces.push(9, 2, 20, 20);
    await gm.ask("rollInitiative", request);
    await gm.ask("rollInitiative", request);
    await gm.settle();
    expect(table.rows().map((row) => row.split(" ").at(-1))).toEqual(["11", "11", "11", "11", "2"]);
    expect((await gm.queue()).map(({ action }) => action.fields[0].value)).toEqual([
      "4 × Goblin: 11 (9 + 2) · Cinder Wyrm: 2 (2 + 0)",
    ]);
  });

  test("rolled hit points go to each token, a wound to that one alone, and nothing to their sheet", async () => {
    await prepared(Table);
    const sheets = table.sheets();
    await gm.starts({ hitPoints: "rolled", writesHealth: true }, 18, 10, 1, 1, 1, 6, 6, 6, 1, 2, 3);
    await gm.wounds("Goblin (2)", "-7");
    expect([1, 2, 3].map(table.points)).toEqual(["21/21", "2/9", "6/6"]);
    expect(table.sheets()).toBe(sheets);
    expect(await gm.troubles()).toEqual([]);
  });

  test("a token's own hit points can be the start", async () => {
    await prepared(
      Table,
      ({ database }) =>
        database && Object.assign(database.data.tokens["-t-goblin1"], { bar1_value: "9", bar1_max: "9" }),
    );
    await gm.starts({ hitPoints: "token" });
    await gm.wounds("Goblin 1", "-2");
    expect([table.points(1), (await gm.points())[0]]).toEqual(["7/9", "Goblin 1: 7"]);
  });

  test("a wound that only the token has is taken, and where both have changed, either answer holds", async () => {
    await begun(Table, { writesHealth: true });
    play.master.hurt(table.id(3), 5);
    await gm.settle();
    expect([(await gm.points())[2], await gm.troubles()]).toEqual(["Goblin C: 8", []]);

    const { isListening } = play;
    play.isListening = () => true;
    for (const label of ["Goblin 1", "Goblin (2)"]) await gm.wounds(label, "-1");
    for (const goblin of [1, 2]) play.master.hurt(table.id(goblin), 5);
    Object.assign(play, { isListening });
    await gm.settle();
    expect([table.points(1), table.points(2)]).toEqual(["8/13", "8/13"]);
    expect((await gm.troubles())[0]).toBe(
      "Goblin 1: The table changed hit points from 13 to 8 (−5). Dicewire has 12.",
    );

    await gm.answers("Goblin 1", "Take the token's");
    await gm.answers("Goblin (2)", "Overwrite the token");
    expect([table.points(1), table.points(2), ...(await gm.points()).slice(0, 2)]).toEqual([
      "8/13",
      "12/13",
      "Goblin 1: 8",
      "Goblin (2): 12",
    ]);
    expect(await gm.troubles()).toEqual([]);
  });

  test("a write that the table refuses is told of, and can be tried again", async () => {
    await prepared(Table);
    play.server.refuses = true;
    await gm.starts({});
    await gm.settle();
    expect(await gm.troubles()).toContain("Goblin 1: The table did not take its row.");
    play.server.refuses = false;
    await gm.answers("Goblin 1", "Try again");
    expect(table.rows()).toEqual(["Goblin 1 3"]);
  });

  test("the deck turns to whoever has the turn or is selected, and the dead are passed over until they are healed", async () => {
    await begun(Table);
    expect([await turn(), await focus()]).toEqual(["Goblin 1", "Goblin#1"]);
    await play.turns(1);
    expect([await turn(), await focus()]).toEqual(["Cinder Wyrm", "Cinder Wyrm#1"]);
    table.select(3);
    await gm.settle();
    expect(await focus()).toBe("Goblin#3");

    const before = table.rows();
    await gm.wounds("Goblin (2)", "-30");
    expect([table.rows(), table.markers(2)]).toEqual([
      before.filter((row) => row !== "Goblin (2) 12"),
      ["dead"],
    ]);
    await gm.wounds("Goblin (2)", "+1");
    expect([table.rows(), table.markers(2), await turn()]).toEqual([before, [], "Cinder Wyrm"]);
  });

  test("a reinforcement takes its place in the order, and not the turn", async () => {
    await begun(Table);
    await play.turns(2);
    const before = table.rows();
    const now = await turn();
    await gm.adds(wyrmBlock);
    await gm.settle();
    expect(table.rows()).toEqual(before);
    await gm.starts({}, 18);
    const names = namesOf(table.rows());
    const newcomer = Table === Roll20Play ? "Foe 6" : "Cinder Wyrm 2";
    expect([names[names.indexOf(newcomer) - 1], await turn()]).toEqual(["Goblin 1", now]);
    expect(table.rows().filter((row) => row !== `${newcomer} 18`)).toEqual(before);
  });

  test("what the GM does to a row in the tracker stands", async () => {
    await begun(Table);
    await table.setInitiative(3, 8);
    await table.takeOut(2);
    await gm.settle();
    expect([(await gm.member("Goblin C")).member.initiative, await gm.troubles()]).toEqual([
      8,
      ["Goblin (2): Its row has been taken out of the tracker."],
    ]);
    expect(table.rows()).not.toContain("Goblin (2) 12");
    await gm.answers("Goblin (2)", "Put it back");
    expect(table.rows()).toEqual(expect.arrayContaining(["Goblin (2) 12", "Goblin C 8"]));
  });

  test("recharge is offered once the breath is used, and legendary actions come back, at the start of its turn", async () => {
    await begun(Table);
    const wyrm = async () => {
      const { counters = [] } = (await gm.member("Cinder Wyrm")).member;
      return [
        counters.map(({ name, used }) => `${name} ${used}`),
        counters.flatMap(({ name, mayRecharge }) => (mayRecharge ? name : [])),
      ];
    };
    const recharge = (face) =>
      gm.does("rollRecharge", { member: "Cinder Wyrm#1", name: "Cinder Breath" }, face);
    await play.turns(1);
    for (const name of ["Cinder Breath", "Ash Cloud", "Legendary Resistance"])
      await gm.plays("Cinder Wyrm", name);
    expect(await wyrm()).toEqual([["Cinder Breath 1", "Legendary actions 2", "Legendary Resistance 1"], []]);

    await play.turns(7);
    expect(await wyrm()).toEqual([["Cinder Breath 1", "Legendary Resistance 1"], ["Cinder Breath"]]);
    expect(await recharge(4)).toBe("Cinder Breath does not recharge, with a 4.");
    await expect(recharge(6)).rejects.toThrow("has had its roll");
    faces.length = 0;
    // Stepping back and on again is the same turn.
    await play.turns(-1);
    await play.turns(1);
    expect((await wyrm())[1]).toEqual([]);
    await play.turns(7);
    await recharge(5);
    expect(await wyrm()).toEqual([["Legendary Resistance 1"], []]);
  });

  test("a condition is one goblin's, shows on its token, changes its rolls and runs out", async () => {
    await begun(Table);
    await gm.gives("Goblin (2)", "Prone", { rounds: 2 });
    await gm.gives("Goblin C", "Charmed");
    for (const label of ["Goblin 1", "Goblin (2)"]) await gm.plays(label, "Eel Spear");
    expect((await gm.queue()).slice(1).map(({ action }) => [action.speaker, action.mode])).toEqual([
      ["Goblin 1", undefined],
      ["Goblin (2)", "disadvantage"],
    ]);
    expect([1, 2, 3].map((goblin) => table.markers(goblin).length)).toEqual([0, 1, 1]);
    await play.turns(14);
    await gm.settle();
    expect([table.markers(2), (await gm.member("Goblin C")).effects]).toEqual([[], ["Charmed"]]);
  });

  test("the switch opens attacks and their damage without their text, and never a hidden token's", async () => {
    await begun(Table);
    await gm.plays("Goblin 1", "Eel Spear");
    await gm.changes("open", { isOpen: true });
    for (const [label, name] of [
      ["Goblin 1", "Eel Spear"],
      ["Goblin 4", "Eel Spear"],
      ["Goblin 1", "Slippery"],
      ["Goblin 1", "Stealth"],
      ["Cinder Wyrm", "Cinder Breath"],
    ])
      await gm.plays(label, name);
    const { who } = await gm.member("Goblin 1");
    const { hit } = (await gm.deckView(who)).character;
    await gm.ask("rollForHit", {
      ...who,
      id: randomId(),
      hit: hit.id,
      part: hit.parts[0].part,
      hidden: false,
    });

    const posts = (await gm.queue()).slice(1);
    expect(posts.map(({ audience }) => audience.to)).toEqual([
      "gm",
      "everyone",
      "gm",
      "gm",
      "gm",
      "everyone",
      "everyone",
    ]);
    const texts = await Promise.all(posts.map(({ id }) => play.popup("chatText", { id })));
    expect(texts[0]).toMatch(/DC 11/);
    expect([texts[1], texts[5], texts[6]].join()).not.toMatch(/DC|prone|cone|Wyrm/);
    expect(texts[5]).toMatch(/Foe 5/);
  });

  test("ending takes off our rows and markers, leaves the dead marked, and deletes an encounter that it made", async () => {
    await begun(Table, { writesHealth: true });
    play.master.toggleMarker(table.id(1), play.tags.other);
    await gm.gives("Goblin 1", "Prone");
    await gm.wounds("Goblin (2)", "-13");
    expect(table.markers(1)).toEqual([play.tags.other, table.prone]);
    const party = table.rows().filter((row) => /Mira|Vale/.test(row));
    await gm.changes("end");

    expect([table.rows(), table.markers(1), table.markers(2), table.points(2)]).toEqual([
      Table === Roll20Play ? party : [],
      [play.tags.other],
      ["dead"],
      "0/13",
    ]);
    const { fight, members } = await gm.view();
    expect([fight.run, members.flatMap(({ effects }) => effects), (await gm.points())[1]]).toEqual([
      undefined,
      [],
      "Goblin 2: 13",
    ]);
    expect(await gm.adds(goblinBlock)).toBe("“Goblin fight (2)” now has Goblin.");
  });

  test("running it again takes the Dead marker off a creature that starts afresh", async () => {
    await begun(Table, { writesHealth: true });
    await gm.wounds("Goblin (2)", "-13");
    await gm.changes("end");
    await gm.starts({ writesHealth: true });
    expect([table.markers(2), table.points(2)]).toEqual([[], "13/13"]);
  });

  test("an end and a removal can be undone, with wounds, conditions, rows and markers", async () => {
    await begun(Table, { writesHealth: true });
    await gm.gives("Goblin 1", "Prone");
    await gm.wounds("Goblin 1", "-4");
    await gm.wounds("Goblin C", "-13");
    const state = async () => [
      table.rows().toSorted(),
      table.markers(1),
      table.markers(3),
      table.points(1),
      await gm.points(),
      await gm.troubles(),
    ];
    await play.turns(3);
    const before = await state();
    for (const [text, change] of [
      ["Removed Goblin 1.", () => gm.changesOne("Goblin 1", "remove")],
      ["Ended “Goblin fight”.", () => gm.changes("end")],
    ]) {
      await change();
      const { undo } = await gm.deckView();
      expect([undo.text, table.markers(1)]).toEqual([text, []]);
      await gm.ask("undo", { id: undo.id });
      await gm.settle();
      expect(await state()).toEqual(before);
    }
    await play.turns(6);
    const { turn: acting } = await gm.view();
    await gm.changes("end");
    await gm.ask("undo", { id: (await gm.deckView()).undo.id });
    await gm.settle();
    expect((await gm.view()).turn.now).toBe(acting.now);
  });

  test("a row that the tracker had before stays, and one that is removed takes its row along", async () => {
    await prepared(Table, ({ world }) => world && (world.settings.hasEncounter = true));
    play.master.enter(table.id(1), 1);
    await gm.settle();
    await gm.starts({}, 18, 10);
    await gm.changesOne("Goblin (2)", "remove");
    expect([table.rows().length, (await gm.view()).members.length]).toEqual([4, 4]);
    expect(table.rows()).toContain("Goblin 1 1");
    await gm.wounds("Goblin 1", "-13");
    expect(table.rows()).not.toContain("Goblin 1 1");
    await gm.changes("end");
    expect(table.rows()).toEqual(["Goblin 1 1"]);
  });

  test("initiative opens the tracker or begins the encounter, so the first creature has the turn", async () => {
    await prepared(Table);
    await gm.starts({}, 18, 10, 5, 3, 16);
    expect((await gm.view()).turn).toEqual({ round: 1, now: "Goblin 1" });
    expect((await gm.member("Cinder Wyrm")).alias).toBe(table.plain);
  });

  test("a creature's turn renews its effects, and its triggers tell the GM alone", async () => {
    await prepared(Table);
    const triggers = ["turn", "down"].map((when) => ({ name: when, when, on: true, macro: "say" }));
    const macros = [{ name: "say", lines: "/em stirs" }];
    const effects = [
      {
        name: "Pounce",
        lasts: "nextRoll",
        renews: true,
        modifiers: [{ rolls: ["attack"], change: { type: "advantage" } }],
      },
    ];
    await play.popup("importFile", {
      file: { format: "dicewire-pack", version: 1, macros, triggers, effects },
      apply: true,
    });
    await gm.starts({}, 18, 10, 5, 3, 16);
    await gm.gives("Cinder Wyrm", "Pounce");
    await gm.plays("Cinder Wyrm", "Bite");
    expect((await gm.member("Cinder Wyrm")).effects).toEqual([]);
    await play.turns(1);
    expect((await gm.member("Cinder Wyrm")).effects).toEqual(["Pounce"]);
    await gm.wounds("Goblin C", "-13");
    const said = (await gm.queue()).filter(({ fromTrigger }) => fromTrigger);
    expect(said.slice(-2).map(({ action, audience }) => `${action.character} ${audience.to}`)).toEqual([
      "Cinder Wyrm gm",
      "Goblin gm",
    ]);
  });

  test("it goes on after a reload and a stopped worker, and a wound counts once wherever the worker dies", async () => {
    await begun(Table, { writesHealth: true });
    const rows = table.rows();
    for (const afterWrite of [false, true]) {
      await gm.view();
      play.doom = { writes: 0, afterWrite };
      await gm.wounds("Goblin 1", "-3");
    }
    await play.load();
    await gm.settle();
    expect([table.points(1), table.rows(), await gm.troubles()]).toEqual(["7/13", rows, []]);
  });

  test("a player cannot start one, and nor can a second fight in the same game", async () => {
    await begun(Table);
    const id = randomId();
    await gm.ask("newFight", { id });
    await expect(gm.ask("rollInitiative", { id: randomId(), fight: id, tokens: {} })).rejects.toThrow(
      "“Goblin fight” is running in this game.",
    );
    play.stop();
    play = await Table.with(link);
    gm = new Gm(play, faces);
    await gm.adds(goblinBlock);
    await expect(gm.starts({})).rejects.toThrow("Only a GM");
  });
});

test("in Roll20, a bar that is linked to a sheet is left alone, and a name that players cannot read is not said", async () => {
  await prepared(Roll20Play, ({ database }) =>
    Object.assign(database.data.tokens["-t-goblin1"], { bar1_link: "-goblin-hp", showplayers_name: false }),
  );
  await gm.starts({ writesHealth: true });
  expect([table.points(1), await gm.troubles()]).toEqual([
    "/",
    [expect.stringMatching(/^Goblin 1: Bar 1 .* linked to a sheet/)],
  ]);
  await gm.changes("open", { isOpen: true });
  await gm.plays("Goblin 1", "Eel Spear");
  expect(await play.popup("chatText", { id: (await gm.queue())[1].id })).not.toMatch(/Goblin/);
});

test("in Roll20, rows join a sorted order in their places, and a row that a player adds at that moment stays", async () => {
  await prepared(Roll20Play);
  const counter = { id: "-1", custom: "Round", pr: 1, formula: "+1" };
  play.database.order = [play.master.row("-t-mira", "14"), counter];
  play.database.rival = (order) => order.toSpliced(1, 0, play.master.row("-t-vale", 9));
  await gm.starts({}, 18, 10, 5, 3, 16);
  expect(namesOf(table.rows())).toEqual([
    "Goblin 1",
    "Foe 5",
    "Mira Thornwood",
    "Goblin (2)",
    "Sister Vale",
    "Goblin C",
    "Goblin 4",
    "Round",
  ]);
});

test("in Foundry, nothing is written to an actor that several tokens are linked to", async () => {
  await prepared(FoundryTokenPlay, ({ world }) =>
    Object.assign(world.settings.actors.at(-1), { unlinked: undefined, tokens: 4 }),
  );
  const sheets = table.sheets();
  await gm.starts({ writesHealth: true });
  await gm.gives("Goblin 1", "Prone");
  expect([table.sheets(), table.rows().length]).toEqual([sheets, 5]);
  expect(await gm.troubles()).toHaveLength(4);
});

describe("Roll20's tracker", () => {
  const round = async () => (await gm.view()).turn.round;

  test("a counter of rounds rises when the last creature before it dies on its own turn", async () => {
    await begun(Roll20Play);
    play.database.order = [...play.database.order, { id: "-1", pr: 1, custom: "Round", formula: "+1" }];
    await play.turns(6);
    expect(await turn()).toBe("Goblin 4");
    await gm.wounds("Goblin 4", "-13");
    await play.turns(1);
    expect([await turn(), await round()]).toEqual(["Goblin 1", 2]);
  });

  test("one that dies in the first round and is healed in the second leaves the count right", async () => {
    await begun(Roll20Play);
    await play.turns(2);
    await gm.wounds("Goblin 1", "-13");
    await play.turns(6);
    expect([await turn(), await round()]).toEqual(["Mira Thornwood", 2]);
    await gm.wounds("Goblin 1", "+5");
    await play.turns(5);
    expect([await turn(), await round()]).toEqual(["Goblin 1", 3]);
  });

  test("rows past what Dicewire can follow are refused before any is written", async () => {
    await prepared(Roll20Play);
    play.database.order = Array.from({ length: 499 }, (_, index) => ({
      id: "-1",
      pr: 1,
      custom: `Row ${index}`,
    }));
    await gm.settle();
    await expect(gm.starts({})).rejects.toThrow("The tracker has 499 rows");
    expect(table.rows()).toHaveLength(499);
  });
});

describe("Foundry's encounter", () => {
  const inPathfinder = ({ world }) => (world.settings.system = "pf2e");

  test("a hidden token's row follows when the token is revealed", async () => {
    await begun(FoundryTokenPlay);
    expect(table.seen()).not.toContain("Goblin 4");
    play.server.apply("updateToken", ({ tokens }) => (tokens[table.id(4)].hidden = false));
    await gm.settle();
    expect(table.seen()).toContain("Goblin 4");
  });

  test("in pf2e a creature without a token gets no row, and the deck keeps its turn", async () => {
    await prepared(FoundryTokenPlay, inPathfinder);
    expect((await gm.view()).table.needsTokens).toBe(true);
    await gm.starts({}, 18, 10, 5, 3, 16);
    expect([table.rows().length, await gm.troubles()]).toEqual([4, []]);
    await play.turns(1);
    expect([await focus(), await gm.troubles()]).toEqual([
      "Cinder Wyrm#1",
      [expect.stringMatching(/^Cinder Wyrm: Its turn comes now/)],
    ]);
  });

  test("in pf2e a condition has its value", async () => {
    await prepared(FoundryTokenPlay, inPathfinder);
    await gm.adds(houndBlock);
    const { fight } = await gm.view();
    await gm.does("rollInitiative", { fight: fight.id, tokens: { "Ember Hound#1": table.id(1) } });
    await gm.gives("Goblin 1 (2)", "Frightened", { amount: "2" });
    expect([play.server.state.actors[table.id(1)].frightened, await gm.troubles()]).toEqual([2, []]);
  });
});
