// Roll20's Markdown, and what its sanitiser leaves of a link.

export const decodeEntities = (text) =>
  text.replace(/&#(\d+);?|&amp;/g, (_, code = 38) => String.fromCodePoint(Math.min(code, 0xffff)));

/** Undefined when the sanitiser takes the target away, which leaves a button that does nothing. */
function targetOf(written) {
  const [quoted] = written.split('"');
  const target = decodeEntities(quoted.replaceAll("<br/>", "<br/>\n")).replace(/\r\n?/g, "\n");
  const [, scheme] = /^([^/?#:]+):/.exec(target) ?? [];
  if (scheme && !/^(https?|mailto)$/i.test(scheme)) return undefined;
  return /#[^]*\n/.test(target) ? undefined : target;
}

function link(label, written) {
  const target = targetOf(written)?.replace(
    /["&<>*`$[\]\n]/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
  const shown = /\.(png|gif|jpe?g)$/.test(written) ? `<img alt="${label}">` : label;
  return `<a${target === undefined ? "" : ` href="${target}"`}>${shown}</a>`;
}

export function markdown(html) {
  const shielded = [];
  const restore = (text) => text.replace(/\ue000(\d+)\ue001/g, (whole, index) => shielded[index] ?? whole);
  const drawn = html
    .replace(/\{{3}([^]*?)\}{3}/g, (_, text) => `\ue000${shielded.push(text) - 1}\ue001`)
    .replace(/\[([^\]]+)\]\(([^)]+)\)/g, (_, label, target) => link(label, restore(target)))
    .replace(/\*\*(.+?)\*\*/g, "<strong>$1</strong>")
    .replace(/\*(.+?)\*/g, "<em>$1</em>")
    .replace(/``(.+?)``/g, "<code>$1</code>");
  return restore(drawn);
}
