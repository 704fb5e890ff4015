import { fifthEdition } from "./fifth-edition.js";

/** A plain object, as in Roll20: a repeated key keeps its last value, and whole numbers come first. */
function fieldsOf(content) {
  const fields = {};
  for (const [, field] of content.matchAll(/\{\{(.*?\}?)\}\}/g)) {
    const [key, ...value] = field.split("=");
    fields[key] = value.join("=").replace(/\^\{(.*?)\}/g, "[$1]");
  }
  return fields;
}

function defaultTemplate({ name = "", ...rows }) {
  const html = Object.entries(rows).map(([key, value]) =>
    // A string replace, as in Roll20, where `$&` in a value is special.
    `<tr><td>${key.charAt(0).toUpperCase()}${key.slice(1)}</td><td>\0</td></tr>`.replace("\0", value),
  );
  return `<table><caption>${name}</caption><tbody>${html.join("")}</tbody></table>`;
}

/** A template that the game lacks gives an empty message. */
export function drawTemplate(name, content, rolls, game) {
  const draw = name === "default" ? defaultTemplate : game.fifthEdition && fifthEdition[name];
  return draw ? `<div class="sheet-rolltemplate-${name}">${draw(fieldsOf(content), rolls)}</div>` : "";
}
