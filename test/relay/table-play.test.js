// @vitest-environment happy-dom
// A player's hit in the GM's deck, and the GM's call in a player's, on both tables.
import { afterEach, describe, expect, test } from "vitest";
import { offersFor } from "../../deck/box/offers";
import { DeckLink } from "../../deck/link";
import { attackInFoundry, attackInRoll20 } from "../../practice/players.js";
import { D20Roll, DamageRoll, loadedDice, Roll } from "../../practice/foundry/rolls.js";
import { verdictsOf } from "../../src/fights/applying";
import { ambushOn } from "../support/ambush.js";
import { Gm, goblinBlock, wyrmBlock } from "../support/gm-play.js";
import { link, loadedDie } from "../support/stand-ins.js";
import { drawn, openLog } from "../support/table-chat.js";
import { mira, onBoth, Roll20Play } from "../support/token-play.js";

const faces = loadedDie();
let play;
afterEach(() => play.stop());

const tabletopTypes = ["poll", "board", "leave", "report"];
const gmId = "gm00000000000001";
const dornId = "cole000000000001";

describe.each(onBoth)("in %s", (_name, Table) => {
  const isRoll20 = Table === Roll20Play;
  const append = (html) => document.querySelector(".content").insertAdjacentHTML("beforeend", html);
  const withLog = (one) => {
    const { openPage } = one;
    if (isRoll20)
      one.openPage = () => (
        openLog(
          [...document.querySelectorAll(".message[data-messageid]")]
            .map(({ outerHTML }) => outerHTML)
            .join(""),
        ),
        openPage.call(one)
      );
    document.body.innerHTML = "";
  };
  /** With real timers for a moment, since a mutation's observer needs one. */
  const heard = async () => (await new Promise(setImmediate), play.wait(0));
  const table = {
    async says(text, isGm = false) {
      if (isRoll20) append(drawn(isGm ? `/desc ${text}` : text, { who: "Dorn (GM)", isGm }));
      else
        await window.ChatMessage.create({
          author: isGm ? gmId : dornId,
          content: `<p>${text}</p>`,
          speaker: { alias: "Gamemaster" },
        });
      await heard();
    },
    async rolls(formula, words, who, ...dice) {
      loadedDice.push(...(isRoll20 ? [] : dice));
      if (isRoll20) append(drawn(`/r ${formula} ${words}`, { who, faces: dice }));
      else
        await window.ChatMessage.create({
          author: dornId,
          flavor: words,
          speaker: { alias: who },
          rolls: [await Roll.create(formula).evaluate({ allowInteractive: false })],
        });
      await heard();
    },
    async attacks(...dice) {
      loadedDice.push(...(isRoll20 ? [] : dice));
      if (isRoll20) append(drawn(attackInRoll20, { faces: dice }));
      else await attackInFoundry({ ChatMessage: window.ChatMessage, D20Roll, DamageRoll }, dornId);
      await heard();
    },
  };

  function deckOf(gm) {
    link.ask = (type, body) => (tabletopTypes.includes(type) ? play.asTable(type, body) : gm.ask(type, body));
    const deck = new DeckLink(() => {});
    const now = async () => (await deck.settled(), deck);
    const enter = async (text) => {
      const { options, problem } = offersFor(await now(), text);
      if (!options[0]) throw new Error(problem);
      options[0].run({});
      await deck.settled();
      await gm.settle();
      const refusal = [...deck.notices.values()].find(({ state }) => state === "failed");
      if (refusal) throw new Error(refusal.reason);
    };
    return {
      gm,
      now,
      enter,
      said: async () =>
        (await gm.queue()).flatMap(({ action, audience }) =>
          audience.to === "everyone"
            ? action.text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
            : [],
        ),
    };
  }

  async function asGm() {
    play = await ambushOn(Table, link, withLog);
    const gm = new Gm(play, faces);
    await gm.adds(goblinBlock, 2);
    await gm.adds(wyrmBlock);
    await gm.settle();
    await gm.starts({});
    return deckOf(gm);
  }

  async function asPlayer(showing = {}, features = []) {
    play = await Table.with(link, {}, withLog);
    const checks = [
      { kind: "save", name: "Dexterity", bonus: 2 },
      { kind: "skill", name: "Perception", bonus: 4 },
    ];
    await play.sheet("noteProfile", {
      profile: { classes: "Rogue 7", features: features.map((name) => ({ name })) },
    });
    await play.sheet("noteSheet", { showing: { checks, ...showing } });
    await play.shows({ current: 50, max: 50 });
    return deckOf(new Gm(play, faces));
  }

  describe("a player's hit", () => {
    test("says hit or miss, is applied once through a reload, and can be halved and undone", async () => {
      const { gm, now, enter } = await asGm();
      await table.attacks(8, 4);
      const { blows, fight } = await now();
      expect(
        blows.targets.map(
          ({ label, member }) => `${label} ${verdictsOf(blows.current, fight.monsterOf(member))}`,
        ),
      ).toEqual(["Goblin 1 hit", "Goblin (2) hit", "Cinder Wyrm miss"]);
      expect(await gm.points()).toContain("Goblin (2): 13");
      await enter("apply goblin 2");
      play.restartWorker();
      await play.load();
      await now();
      await expect(enter("apply goblin 1")).rejects.toThrow(/No card/);
      const { applied, blow, member } = blows.last;
      await expect(
        gm.does("applyBlow", {
          member: member.key,
          blow: blow.key,
          once: blow.once,
          kind: "damage",
          points: 8,
        }),
      ).rejects.toThrow(/applied already/);
      expect(await gm.points()).toContain("Goblin (2): 5");
      blows.apply(blow, member, 4, applied.id);
      await now();
      expect(await gm.points()).toContain("Goblin (2): 9");
      blows.insist(blow);
      await enter("apply goblin 1");
      blows.undo(blows.last.applied);
      await now();
      expect((await gm.points()).slice(0, 2)).toEqual(["Goblin 1: 13", "Goblin (2): 9"]);
    });

    test("meets the creature's defences by its type, heals too, and goes first to the selected token", async () => {
      const { gm, now, enter } = await asGm();
      const full = (await gm.member("Cinder Wyrm")).member.health.current;
      await table.rolls("2d6", "fire", "Dorn", 6, 6);
      await enter("apply cinder");
      await table.rolls("2d6", "", "Dorn", 6, 5);
      await enter("apply cinder");
      await table.rolls("2d4", "healing", "Vale", 2, 2);
      await enter("apply cinder");
      expect((await gm.member("Cinder Wyrm")).member.health.current).toBe(full - 6 - 11 + 4);
      await table.attacks(15, 1);
      const { token } = (await gm.member("Goblin (2)")).member.links[0];
      if (isRoll20) play.database.selected = [token];
      else play.master.select(token);
      play.keeper.report();
      await gm.settle();
      expect(offersFor(await now(), "apply").options[0].title).toBe("Apply 5 to Goblin (2)");
    });
  });

  describe("the GM's call", () => {
    test("keeps the DC and the creature secret, collects first answers, and posts how it came out", async () => {
      const { gm, now, enter, said } = await asGm();
      await play.popup("changeSettings", { audience: "gm" });
      await table.rolls("1d20", "Dexterity save", "Vale", 19);
      await enter("cinder");
      faces.push(...Array(20).fill(3));
      await enter("ask breath");
      faces.length = 0;
      expect((await gm.member("Cinder Wyrm")).member.counters).toMatchObject([{ used: 1 }]);
      await expect(
        gm.does("callFor", {
          test: { kind: "save", name: "Wisdom" },
          game: "dnd5e",
          damage: "",
          showsDifficulty: false,
          outcome: "half",
        }),
      ).rejects.toThrow(/still open/);
      await table.rolls("1d20+7", "longsword", "Dorn", 19);
      await table.rolls("1d20", "Constitution save", "Dorn", 20);
      await table.rolls("1d20", "Dexterity save", "Dorn", 2);
      await table.rolls("1d20", "Dexterity save", "Dorn", 19);
      await table.rolls("1d20+5", "dex", "Ash; Failed: Bo", 18);
      const deck = await now();
      const { call, awaited } = deck.view.chat;
      expect([call.answers.map(({ name, total, other }) => [name, total, other?.total]), awaited]).toEqual([
        [
          ["Dorn", 2, 19],
          ["Ash; Failed: Bo", 23, undefined],
        ],
        expect.arrayContaining(["Mira Thornwood"]),
      ]);
      await gm.ask("changeCall", {
        call: call.id,
        name: "Mira Thornwood",
        answer: { name: "Mira Thornwood", total: 3 },
      });
      for (let press = 0; press < 2; press++) deck.table.postOutcome(call.id);
      await now();
      expect(await said()).toEqual([
        "The GM asks for a Dexterity save.",
        `The Dexterity save is over. Passed: Ash Failed Bo; Failed: Dorn · Mira Thornwood; Damage: ${call.damage[0].amount} fire, half on a success.`,
      ]);
    });

    test("shows its DC only on request, and is refused for a player", async () => {
      const { enter, said } = await asGm();
      for (const typed of ["ask perc 13", "ask str check dc 20 show"]) await enter(typed);
      await expect(enter("ask lunch 12")).rejects.toThrow(/ask dex 15/);
      expect(await said()).toEqual([
        "The GM asks for a Perception check.",
        "The GM asks for a Strength check, DC 20.",
      ]);
      play.stop();
      await expect((await asPlayer()).enter("ask dex 15")).rejects.toThrow(/Only a GM/);
    });

    test("is a prompt that Enter rolls with the player's effects, unless it is forged, repeated or old", async () => {
      const { gm, enter } = await asPlayer();
      await table.says("The GM asks for a Dexterity save.");
      expect(await play.prompts()).toEqual([]);
      await play.turnOn("Bless");
      await table.says("The GM asks for a Dexterity save.", true);
      expect([await play.prompts(), await gm.queue()]).toEqual([
        ["The GM asks for a Dexterity save. | Roll the Dexterity save"],
        [],
      ]);
      await enter("");
      play.restartWorker();
      play.keeper.report();
      await play.wait(0);
      await play.load();
      expect([
        await play.prompts(),
        (await gm.queue()).map(({ action }) => [action.label, action.effects]),
      ]).toEqual([[], [["Dexterity save", ["Bless"]]]]);
    });

    const fire = [{ kind: "resistance", words: "fire" }];
    test.each([
      ["Failed: Mira Thornwood", [], [], ["Take 33"]],
      ["Passed: Dorn · Mira", [], [], ["Take 16"]],
      ["Passed: Mira Thornwood", fire, [], ["Take 8"]],
      ["Failed: Mira Thornwood", fire, ["Evasion"], ["Take 8"]],
      ["Passed: Mira Thornwood", [], ["Evasion"], []],
      ["Failed: Mira Thornwood", undefined, [], ["Take 33", "Take 16, if you resist it"]],
    ])("after “%s”, with %j and %j, offers %j", async (list, defences, features, choices) => {
      await asPlayer({ defences }, features);
      await table.says(`The Dexterity save is over. ${list}; Damage: 33 fire, half on a success.`, true);
      expect((await play.view()).prompts.map((prompt) => prompt.choices)).toEqual([choices]);
      if (choices[0]) await play.answer(choices[0]);
      expect((await play.view()).health.current).toBe(50 - (choices[0]?.slice(5) ?? 0));
      expect(await play.prompts()).toHaveLength(choices[0] ? 0 : 1);
    });
  });

  test("an ally's Bless and healing are offered, and Enter alone takes neither", async () => {
    const { now, enter, said } = await asPlayer();
    await enter("-20");
    for (const gift of ["Bless", "9 healing", "Doom"]) await table.says(`Vale offers the party: ${gift}.`);
    expect([await play.prompts(), offersFor(await now(), "").options]).toEqual([
      ["Vale offers Bless. | Accept Bless", "Vale offers 9 healing. | Accept 9"],
      [],
    ]);
    for (const typed of ["accept bless", "accept 9", "-1", "offer guid"]) await enter(typed);
    expect([
      (await play.view()).health.current,
      await play.active(),
      await play.prompts(),
      await said(),
    ]).toEqual([38, ["Bless"], [], [`${mira.character} offers the party: Guidance.`]]);
  });

  test("`add` brings creatures of the bestiary, or a new one, into the running fight with initiative", async () => {
    const { gm, enter } = await asGm();
    await gm.adds(goblinBlock);
    for (const typed of ["add 2 wyrms", "add ogre ac 11 hp 59 init -1"])
      await enter(typed).then(() => gm.settle());
    const { members } = await gm.view();
    expect(members.slice(3).map(({ member }) => [member.name, member.initiative !== undefined])).toEqual([
      ["Goblin", false],
      ["Cinder Wyrm", true],
      ["Cinder Wyrm", true],
      ["Ogre", true],
    ]);
    expect([members.at(-1).member.health, (await gm.ask("bestiary", {})).at(-1)]).toMatchObject([
      { current: 59, max: 59 },
      { name: "Ogre", armourClass: 11 },
    ]);
    await expect(enter("add troll")).rejects.toThrow(/add troll ac 11 hp 59/);
    await expect(enter("add troll ac 15")).rejects.toThrow(/hit points/);
  });
});
