// A stored message as the HTML that Roll20 puts in its log.
import { markdown } from "./markdown.js";
import { drawTemplate } from "./templates.js";

const escapeHtml = (text) => String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function marks({ critical, fumble, dropped }) {
  return [critical && "critsuccess", fumble && "critfail", dropped && "dropped"].filter(Boolean).join(" ");
}

function drawDice(shown, drawDie) {
  return shown
    .map((part) =>
      part.results ? `(${part.results.map((die) => drawDie(die, part.sides)).join("+")})` : escapeHtml(part),
    )
    .join("");
}

function inlineRoll({ expression, total, shown }) {
  const dice = drawDice(shown, (die) => `<span class="basicdiceroll ${marks(die)}">${die.value}</span>`);
  const kept = shown.flatMap((part) => part.results ?? []).filter((die) => !die.dropped);
  const critical = kept.some((die) => die.critical);
  const fumble = kept.some((die) => die.fumble);
  const mark = critical && fumble ? "importantroll" : critical ? "fullcrit" : fumble ? "fullfail" : "";
  const title = `<img src="/images/quantumrollwhite.png" class="inlineqroll"> Rolling ${expression} = ${dice}`;
  return `<span class="inlinerollresult showtip tipsy-n-right ${mark}" title="${escapeHtml(title)}">${total}</span>`;
}

function rollResult({ type, result }) {
  const dice = drawDice(
    result.shown,
    (die, sides) =>
      `<div class="diceroll d${sides === "F" ? 6 : sides} ${marks(die)}"><div class="dicon"><div class="didroll">${die.value}</div></div></div>`,
  );
  const typed = result.expression.replaceAll("<", "&lt;");
  return `<div class="formula">${type === "gmrollresult" ? "(To GM)" : ""}rolling ${typed}</div>
    <div class="formula formattedformula">${dice}</div><strong>=</strong><div class="rolled">${result.total}</div>`;
}

export function drawBody(message, game) {
  if (message.result) return rollResult(message);
  // Tags went at the input; entities are decoded here, once, by the HTML parser.
  const content = message.content.replace(/<(?!br\/>)/g, "&lt;");
  const html = message.template ? drawTemplate(message.template, content, message.rolls, game) : content;
  // A template is parsed and written out again before its rolls go in, so an escaped mark counts too.
  const drawn = message.template
    ? markdown(html).replace(/&#(36|91|93);/g, (_, code) => String.fromCharCode(code))
    : markdown(html);
  return drawn.replace(/\$\[\[(\d+)\]\]/g, (_, index) =>
    message.rolls[index] ? inlineRoll(message.rolls[index]) : "INVALID INLINE ROLL!",
  );
}

function byLine({ type, who, target }, own, [to, from] = ["To", "From"]) {
  if (type === "emote" || type === "desc") return "";
  return type === "whisper" ? (own ? `(${to} ${target}):` : `(${from} ${who}):`) : `${who}:`;
}

/** `run` counts how many messages in a row the same speaker has had; Roll20 names them only now and then. */
export function drawMessage(message, game, run) {
  const { id, type, who, playerId } = message;
  const own = playerId === game.playerId;
  const by = byLine(message, own, game.whisperWords);
  run.length = run.by === by + playerId ? run.length + 1 : 0;
  run.by = by + playerId;
  const classes = {
    general: own ? "general you" : "general",
    rollresult: `rollresult ${own ? "you" : ""} player--${playerId}`,
    gmrollresult: `rollresult private player--${playerId}`,
    whisper: "private whisper",
  };
  const time = new Date(message.time).toLocaleTimeString("en-US", { timeStyle: "short" }).replace(/\s/, "");
  const heading =
    by && run.length % 6 === 0
      ? `<div class="spacer"></div><span class="tstamp">${time}</span><span class="by">${escapeHtml(by)}</span>`
      : "";
  const player = message.result ? ` data-playerid="${playerId}"` : "";
  const body = (type === "emote" ? `${escapeHtml(who)} ` : "") + drawBody(message, game);
  return `<div class="message ${classes[type] ?? type}" data-messageid="${id}"${player}>${heading}${body}<div class="flyout"></div></div>`;
}
