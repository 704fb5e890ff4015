import fc from "fast-check";
import { expect, test } from "vitest";
import { card } from "../../src/actions/rolls";
import { parseDice } from "../../src/dice/parse";
import { mapTool } from "../../src/tabletops/maptool";
import { awkwardText, seeded } from "../support/arbitraries.js";
import { roll } from "../support/fake-browser.js";
import { Play } from "../support/play.js";
import { attack } from "../support/sword-rolls.js";

async function withMapTool() {
  const play = new Play();
  await play.popup("addCampaign", { tabletop: "maptool", ...(await mapTool.setup.connect({})) });
  return play;
}

const toCopy = async (play) => (await play.popup()).queue.map((row) => row.toCopy);
const sword = [{ dice: parseDice("1d8+3"), type: "slashing" }];

test.each([
  [roll(), false, "/roll 1d20+2 // Mira: Stealth check"],
  [roll("1d20+2", { mode: "advantage" }), true, "/rollgm 2d20k1+2 // Mira: Stealth check · With advantage"],
  [attack({ damage: sword }), false, "/roll 1d20+5 // Mira: Sword attack · On a hit: 1d8+3 slashing"],
  [
    attack({ damage: sword, together: true }),
    true,
    "/gm <b>Mira: Sword attack</b><br>Roll: [1d20+5]<br>Damage: [1d8+3] slashing",
  ],
  [card("Mira", "Trance", "No sleep.\nEver."), false, "/say <b>Mira: Trance</b><br>No sleep.<br>Ever."],
])("click %#", async (action, hidden, expected) => {
  const play = await withMapTool();
  await play.click(action, hidden);
  expect(await toCopy(play)).toEqual([expected]);
});

test.each([
  ["/r 2d6ro<2 luck", ["/roll 2d6rk3 // luck"]],
  ["**DC [[10+2]]:** an *extra* 2*3*4 &#42;x&#42;", ["/say <b>DC [10+2]:</b> an <i>extra</i> 2*3*4 *x*"]],
  ["/sr 1d20", ["/rollsecret 1d20"]],
  ["/em hits for [[1d6+1]]", ["/me hits for [1d6+1]"]],
  ["!w --GM|Cole Bell --Go {{aside|GM}}now", ["/gm Go now", '/w "Cole Bell" Go']],
])("typed: %s", async (line, expected) => {
  const play = await withMapTool();
  await play.type(line);
  expect(await toCopy(play)).toEqual(expected);
});

test("a page's text holds no macro code, tag, line end or mark of cheating", async () => {
  const play = await withMapTool();
  const text = fc
    .tuple(awkwardText, fc.constantFrom("", "[h:x=1]", "{1d6}", "«20»", "&#171;", "\x1e", "<div>", "'"))
    .map((parts) => parts.join(""));
  for (const [character, name, note] of fc.sample(fc.tuple(text, text, text), seeded(150))) {
    for (const action of [roll("1d20", { character, label: name, note }), card(character, name, note)]) {
      const id = await play.click(action, true);
      const [command] = await toCopy(play);
      expect(command).toMatch(/^\/(rollgm 1d20|gm)( |$)/);
      expect(command.replace(/<(br|\/?b)>/g, "")).not.toMatch(/[[\]{}<>«»"'\p{Cc}]|&#171/u);
      await play.popup("discard", { ids: [id] });
    }
  }
});

test("it waits until a page says that the clipboard has it, and is then copied, never delivered", async () => {
  const play = await withMapTool();
  const id = await play.click();
  await play.pass(200_000);
  expect([play.badge, (await play.popup()).queue]).toMatchObject([
    "1",
    [{ state: "held", toCopy: expect.any(String) }],
  ]);
  await play.ask("sheet", "copied", { id }, 1);
  expect(await play.popup()).toMatchObject({
    queue: [],
    history: [{ state: "copied", campaignName: "MapTool" }],
  });
});

test("a page cannot mark another tabletop's roll as copied", async () => {
  const play = new Play();
  await play.ask("sheet", "copied", { id: await play.click() }, 1);
  expect((await play.popup()).queue).toHaveLength(1);
});
