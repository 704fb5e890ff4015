import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Refusal } from "../../src/base/refusal";
import { oneLine } from "../../src/base/text";
import { chatCommands } from "../../src/typed/commands";
import { awkwardText, seeded } from "../support/arbitraries.js";
import { Play } from "../support/play.js";

async function sent(line, play = new Play()) {
  await play.type(line);
  return play.drain();
}

const readersAndText = (messages) =>
  messages.map(({ target, element }) => `${target}: ${oneLine(element.textContent)}`);
const party = () => Object.assign(new Play(), { table: { players: ["Ash", "Bryn", "Bryn Oak", "Cole"] } });

test.each([
  ["/r 4d6kh3", "/roll 4d6kh3"],
  ["/ROLL 2d6ro<=2 + 1 for luck", "/roll 2d6ro<2+1 for luck"],
  ["/r floor({1d20,10}kh1/2)--1", "/roll floor({1d20,0d0+10}kh1/2)+1"],
  ["/r 5d10!>=8f1", "/roll 5d10!>8f1"],
  ["/gr 4dF", "/gmroll 4dF"],
  ["/r 1d20 - @{Mira Thornwood|hp} &{tracker}", "/roll 1d20 - (@{Mira Thornwood|hp}) &{tracker}"],
  ["/em ducks *fast*", "/em ducks *fast*"],
  ['/w "Bryn Marsh" try /r 1d20', '/w "Bryn Marsh" try &#47;r 1d20'],
  [
    "/w GM I have @{Mira Thornwood|hp} and [[1d4 − 1]]",
    "/w gm I have {{{@{Mira Thornwood|hp}}}} and [[1d4-1]]",
  ],
  ["%{Mira Thornwood|Wave}", "%{Mira Thornwood|Wave}"],
  ["Hello [a](!b)", "Hello [a](!b)"],
  ["/say /r is how", "&#47;r is how"],
  ["!token-mod --set bar1|5", "!token-mod --set bar1|5"],
  [
    "&{template:default} {{name=Bow}} {{Hit=[[1d20+@{Mira Thornwood|hp}]]}}",
    "&{template:default} {{name=Bow}} {{Hit=[[1d20+(@{Mira Thornwood|hp})]]}}",
  ],
])("%s", async (line, expected) =>
  expect((await sent(line)).map((message) => message.sent)).toEqual([expected]),
);

test.each([
  ["/r 1d20+5 - fire", /position 10/],
  ["/r 1d6 fire + 1d6 cold", /position 5: the chat would ignore/],
  ["/r 1d20min", /position 5/],
  ["I hit for [[1d6 fire + 2]]", /position 5/],
  ["/r", /like this: \/r 2d6/],
  ["/dance", /no command \/dance/],
  ["/w Ash", /Write \/w Name text/],
  ["  ", /nothing to send/],
])("%s is refused and queues nothing", async (line, reason) => {
  const play = new Play();
  await expect(play.type(line)).rejects.toThrow(reason);
  expect((await play.popup()).queue).toEqual([]);
});

test("/help lists the table that runs the commands, and sends nothing", async () => {
  const play = new Play();
  const { rows } = await play.popup("previewTyped", { line: "/help", answers: [] });
  for (const name of chatCommands.flatMap(({ names }) => names)) expect(JSON.stringify(rows)).toContain(name);
  expect(await sent("/help", play)).toEqual([]);
});

test("under GM only, rolls and speech are hidden, a whisper keeps its reader, and an ability is refused", async () => {
  const play = party();
  await play.popup("changeSettings", { audience: "gm" });
  for (const line of ["/r 1d4", "/em nods", "hello", "/w Ash psst"]) await play.type(line);
  expect((await play.drain()).map((message) => message.sent)).toEqual([
    "/gmroll 1d4",
    "/w gm nods",
    "/w gm hello",
    '/w "Ash" psst',
  ]);
  await expect(play.type("%{Mira Thornwood|Wave}")).rejects.toThrow(/cannot keep from the table/);
});

describe("whispers to several readers", () => {
  test.each([
    [
      "!w --Ash|Bryn --Five coins. {{aside|Bryn}}One is false.",
      ["Ash: Five coins.", "Bryn: Five coins. One is false."],
    ],
    ["!discrete --Ash|gM|ash --A {{Aside|GM}}B {{all}}C", ["Ash: A C", "GM: A (Aside: B) C"]],
    ["!DiscreteWhisper --Ash|Bryn Oak --{{aside|Bryn Oak}}Only you.", ["Bryn Oak: Only you."]],
    ["!w --Ash|Bryn --Hi. {{aside|Bryn}}Run -- and hide.", ["Ash: Hi.", "Bryn: Hi. Run -- and hide."]],
    ["!w --Ash|{{as}}The Wind --Beware.", ["Ash: The Wind: Beware."]],
  ])("%s", async (line, expected) => expect(readersAndText(await sent(line, party()))).toEqual(expected));

  test("each reader is a send of its own by quoted name, as the named speaker", async () => {
    expect(await sent("!w --{{as}}Old Tom|Bryn|Bryn Oak --Hm.", party())).toMatchObject([
      { sent: '/w "Bryn" Hm.', speaker: "Old Tom" },
      { sent: '/w "Bryn Oak" Hm.', speaker: "Old Tom" },
    ]);
  });

  test("a title makes a card, and each reader gets their own buttons", async () => {
    const buttons =
      "Pay|!pay --all|now{{all}}Shout|m{{aside|Mira Thornwood}}Wave|local|Wave{{aside|Mira Thornwood}}Life|local|@hp";
    const play = party();
    const [ash, mira] = await sent(`!w --Ash|Mira Thornwood --Well? --The Toll --${buttons}`, play);
    const links = ({ element }) => [...element.querySelectorAll("a")];
    expect([ash.name, ash.rows.Message, links(ash).length]).toEqual(["The Toll", "Well?", 2]);
    expect(links(mira).map((link) => link.getAttribute("href").replace("\r", "\n"))).toEqual([
      ...["!pay --all|now", "!/\n#m", "~Mira Thornwood|Wave", "!/\n@{Mira Thornwood|hp}"],
    ]);
    expect(play.press(links(mira)[1])[0].text).toBe("MACRO RAN");
    for (const gap of [" -- --", " ----"])
      expect(links((await sent(`!w --Ash --Well?${gap}Go|m`, party()))[0])).toHaveLength(1);
  });

  test.each([
    ["!w --Ash --Hi {{aside|Cole}}secret", /aside for “Cole”, who is not among/],
    ["!w --Ash|Bryn --Hi {{aside|Bryn}secret", /malformed/],
    ["!w --Ash|Bryn --Hi {aside|Bryn}secret", /malformed/],
    ["!w --Ash|Bryn --Hi {{asid|Bryn}}secret", /malformed/],
    ["!w --Ash|Bryn --Hi {{aside}}secret", /malformed/],
    ["!w --Ash|Bryn --Hi --{{aside|Bryn}}Title", /malformed/],
    ["/em bows {{aside|Bryn}}I have the key", /only in: !w/],
    ["/w Ash hi {{Aside|Bryn}}secret", /only in: !w/],
    ["/say hi {aside|Bryn}secret", /only in: !w/],
    ["!w --Ash --Hi --T --Just a label", /must be Label/],
    ["!w Ash hello", /Write !w --recipients/],
    ["w --Ash|Bryn --Hi {{aside|Bryn}}secret", /only in: !w/],
    ['!w --Ash "the Bold" --Hi', /cannot whisper to a name/],
    ["!w --{{as}}Tom --Hi", /at least one reader/],
  ])("%s sends nothing", async (line, reason) => {
    const play = party();
    await expect(play.type(line)).rejects.toThrow(reason);
    expect(await play.drain()).toEqual([]);
  });

  test("whatever the text, a reader's whisper is the same with or without another's aside", () =>
    fc.assert(
      fc.asyncProperty(awkwardText, awkwardText, async (open, secret) => {
        const whisper = (passages) => ({
          readers: ["Ash", "Bryn"],
          passages: [{ text: "Hi " }, ...passages],
          buttons: [],
        });
        const toAsh = async (passages) => {
          const play = party();
          await play.popup("sendTyped", {
            id: "abcdefgh",
            line: "",
            answers: [],
            whisper: whisper(passages),
          });
          return (await play.deliver()) ?? "";
        };
        const results = await Promise.all([
          toAsh([{ text: secret, readers: ["Bryn"] }, { text: open }]),
          toAsh([{ text: open }]),
        ]).catch((error) => {
          if (error instanceof Refusal) fc.pre(false);
          throw error;
        });
        // Each sending throws its own dice.
        const [first, second] = results.map((text) => text.replace(/\[\[\d+\]\]/g, "[[total]]"));
        expect(first).toBe(second);
        expect(results[0]).toMatch(/^\/w "Ash" [^\n]*$/);
      }),
      seeded(200),
    ));
});
