// Stand-ins for the templates of the "D&D 5E by Roll20" sheet: their fields, flags and class names, not their looks.

const box = (name, ...parts) => `<div class="sheet-${name}">${parts.filter(Boolean).join(" ")}</div>`;
const span = (name, text) => text && `<span class="sheet-${name}">${text}</span>`;

/** As in Roll20, any kept die at its critical value counts, a d4 too. */
function isCritical(field = "", rolls) {
  const roll = rolls[/\$\[\[(\d+)\]\]/.exec(field)?.[1]];
  return !!roll?.shown.some(({ results }) => results?.some((die) => die.critical && !die.dropped));
}

/** Without a mode no d20 is shown. */
function d20(fields) {
  if (fields.normal) return box("result", box("solo", fields.r1));
  return fields.advantage || fields.disadvantage || fields.always
    ? box("result", box("adv", fields.r1), box("adv", fields.r2))
    : "";
}

function attack(fields, name) {
  return box(
    "container",
    d20(fields),
    span("sublabel", fields.range),
    box("label", name, `(${fields.mod ?? ""})`),
    span("charname", fields.charname),
  );
}

function damage(fields, critical, footer) {
  const slot = (n) =>
    fields[`dmg${n}flag`] &&
    box(
      "solo",
      span("damage", fields[`dmg${n}`] + (critical ? ` + ${fields[`crit${n}`]}` : "")),
      span("sublabel", fields[`dmg${n}type`]),
    );
  const save =
    fields.save &&
    box(
      "container sheet-save",
      box("savedc", `DC ${fields.savedc}`),
      span("sublabel", fields.savedesc),
      box("label", `${fields.saveattr} Save`),
    );
  return [save, box("container sheet-damagetemplate", box("result", slot(1), slot(2)), footer)]
    .filter(Boolean)
    .join("");
}

const description = (text) => (text ? box("desc sheet-info", text) : "");
const labelled = (label, text) => text && box("row", span("bold", `${label}:`), text);

export const fifthEdition = {
  simple: (fields) =>
    box(
      "container",
      d20(fields),
      box("label", fields.rname, fields.mod && `(${fields.mod})`),
      span("charname", fields.charname),
    ),
  atk: (fields, rolls) =>
    attack(fields, isCritical(fields.r1, rolls) ? fields.rnamec : fields.rname) + description(fields.desc),
  dmg: (fields) =>
    description(fields.desc) +
    damage(
      fields,
      fields.crit,
      !fields.attack &&
        [span("sublabel", fields.range), box("label", fields.rname), span("charname", fields.charname)]
          .filter(Boolean)
          .join(" "),
    ),
  atkdmg: (fields, rolls) =>
    (fields.attack ? attack(fields, fields.rname) : "") +
    description(fields.desc) +
    (fields.damage ? damage(fields, isCritical(fields.r1, rolls)) : ""),
  spell: (fields) =>
    box(
      "container",
      box("title", fields.name),
      box("italics", span("level", fields.level)),
      labelled("Casting Time", fields.castingtime),
      labelled("Range", fields.range),
      labelled(
        "Components",
        [fields.v && "V", fields.s && "S", fields.m && "M", fields.material && `(${fields.material})`]
          .filter(Boolean)
          .join(" "),
      ),
      labelled("Duration", fields.duration),
      description(fields.description),
      labelled("At Higher Levels", fields.athigherlevels),
    ),
  traits: (fields) =>
    box("row", span("header", fields.name)) +
    (fields.source ? box("row", span("italics", `${fields.charname ?? ""} ${fields.source}`)) : "") +
    description(fields.description),
};
