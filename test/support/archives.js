// Invented chat archives in both of Roll20's forms, with the counts that they hold.
import { drawMessage } from "../../practice/table/draw.js";
import { readInput } from "../../practice/table/input.js";
import { TableSite } from "../../practice/table/site.js";

const alphabet = "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";
const encoded = (number, length) =>
  Array.from({ length }, (_, place) => alphabet[Math.floor(number / 64 ** (length - 1 - place)) % 64]).join(
    "",
  );

const lines = [
  "/roll 1d20+5",
  "/gmroll 2d20kh1+1d4",
  'I try [[1d20+1d4[d6 of luck]]] and hope {for} the "best"',
  "&{template:default} {{name=Sword}} {{Hit=[[2d20kl1+3]]}} {{Damage=[[2d6ro<2]]}}",
  "Only talk here, and a good deal of it, as there is at most tables.",
];

/** Messages an hour apart from 1 March 2024, in runs by one speaker. `bias` may change a speaker's d20. */
export function inventMessages(count, speakers, bias = {}) {
  let state = 7;
  const random = (below) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * below);
  const settings = new TableSite().game().settings;
  let who;
  return Array.from({ length: count }, (_, index) => {
    if (index % 3 === 0) who = speakers[random(speakers.length)];
    const die = (sides) =>
      sides === 20 && bias[who] ? bias[who](1 + random(20), 1 + random(20)) : 1 + random(sides);
    const [message] = readInput(lines[random(lines.length)], { ...settings, die });
    const time = new Date(2024, 2, 1).getTime() + index * (count > 5000 ? 60_000 : 3_600_000);
    return {
      ...message,
      who,
      time,
      playerId: `-${speakers.indexOf(who)}`,
      id: encoded(time, 8) + encoded(index, 12),
    };
  });
}

const poolsOf = (roll) => roll.shown.filter(({ results }) => results);

/** Name to the times each face came up. */
export function countsIn(messages, sides) {
  const counts = {};
  for (const { who, result, rolls } of messages) {
    for (const pool of (result ? [result] : rolls).flatMap(poolsOf).filter((one) => one.sides === sides)) {
      for (const { value } of pool.results) (counts[who] ??= Array(sides).fill(0))[value - 1]++;
    }
  }
  return counts;
}

const page = (body) =>
  `<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>Chat Log for Example</title></head>\n<body>${body}</body></html>\n`;

export function completePage(messages, extra = "") {
  const run = {};
  const drawn = messages.map((message) => drawMessage(message, { playerId: "-0" }, run));
  return page(`${extra}<div id="textchat"><div class="content">\n${drawn.join("\n")}\n</div></div>`);
}

function storedRoll(roll) {
  const rolls = poolsOf(roll).map(({ sides, results }) => ({
    type: "R",
    dice: results.length,
    sides,
    mods: {},
    results: results.map(({ value, dropped }) => ({ v: value, d: dropped })),
  }));
  return { type: "V", rolls, resultType: "sum", total: roll.total };
}

export function htmlOnlyPage(messages) {
  const entries = messages.map(({ id, who, type, time, playerId, content, result, rolls }) => [
    id,
    {
      ".priority": time,
      who,
      type,
      playerid: playerId,
      avatar: "/users/avatar/1/30",
      content: result ? JSON.stringify(storedRoll(result)) : content,
      inlinerolls: rolls.map((roll) => ({ expression: roll.expression, results: storedRoll(roll) })),
    },
  ]);
  const halves = [entries.slice(0, entries.length / 2), entries.slice(entries.length / 2)].map(
    Object.fromEntries,
  );
  return page(
    `<div id="textchat"><div class="content"></div></div><script>var msgdata = "${Buffer.from(JSON.stringify(halves)).toString("base64")}";</script>`,
  );
}
