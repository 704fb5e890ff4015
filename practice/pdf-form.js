// A PDF form with the given boxes and no artwork, and a made-up character on the official form's names.

const asText = (text) => `<feff${Buffer.from(text, "utf16le").swap16().toString("hex")}>`;

/**
 * A box is a text, or `{ text, at, page, height }`, or for a tick `{ isTicked, at }`. `catalog` and `trailer` are added to those
 * dictionaries, and `padding` is the size of a stream that nothing uses.
 */
export function pdfForm(boxes, { catalog = "", trailer = "", padding = 0 } = {}) {
  const all = Object.entries(boxes).map(([name, box]) => ({
    name,
    ...(typeof box === "string" ? { text: box } : box),
  }));
  const pages = Math.max(1, ...all.map(({ page = 1 }) => page));
  const firstBox = 4 + pages;
  const reference = (number) => `${number} 0 R`;
  const objects = [
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    `<< /Type /Pages /Count ${pages} /Kids [${Array.from({ length: pages }, (_, index) => reference(4 + index)).join(" ")}] >>`,
    `<< /Length ${padding} >>\nstream\n${"0".repeat(padding)}\nendstream`,
    ...Array.from({ length: pages }, (_, index) => {
      const own = all.flatMap(({ page = 1 }, place) =>
        page === index + 1 ? reference(firstBox + place) : [],
      );
      return `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Annots [${own.join(" ")}] >>`;
    }),
    ...all.map(({ name, text, isTicked, at: [x, y] = [580, 780], height = 10 }) => {
      const value = text === undefined ? `/Btn /V /${isTicked ? "Yes" : "Off"}` : `/Tx /V ${asText(text)}`;
      return `<< /Type /Annot /Subtype /Widget /T ${asText(name)} /FT ${value} /Rect [${x} ${y} ${x + 14} ${y + height}] >>`;
    }),
  ];
  let body = "%PDF-1.7\n";
  const places = objects.map((object, index) => {
    const place = body.length;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
    return `${`${place}`.padStart(10, "0")} 00000 n \n`;
  });
  const size = objects.length + 1;
  const table = `xref\n0 ${size}\n0000000000 65535 f \n${places.join("")}`;
  return Buffer.from(
    `${body}${table}trailer\n<< /Size ${size} /Root 1 0 R ${trailer} >>\nstartxref\n${body.length}\n%%EOF\n`,
    "latin1",
  );
}

/** A cleric of 3rd level. Her Wisdom's two boxes disagree, and her saves are blank. */
export const clericBoxes = {
  CharacterName: "Odile Marsh",
  PlayerName: "Pat Example",
  ClassLevel: "Cleric 3",
  "Race ": "Hill Dwarf",
  STR: "14",
  STRmod: "+2",
  DEX: "10",
  "DEXmod ": "0",
  CON: "14",
  CONmod: "+2",
  INT: "8",
  INTmod: "-1",
  WIS: "16",
  WISmod: "+2",
  CHA: "12",
  CHamod: "+1",
  ProfBonus: "+2",
  "ST Strength": "",
  Medicine: { text: "", at: [112, 340] },
  "Check Box 32": { isTicked: true, at: [101, 340] },
  AC: "18",
  HPMax: "24",
  "Wpn Name": "Warhammer",
  "Wpn1 AtkBonus": "+4",
  "Wpn1 Damage": "1d8+2 B",
  "SpellSaveDC  2": { text: "", at: [384, 711], page: 2 },
  "SlotsTotal 19": { text: "4", at: [52, 457], page: 2 },
  "SlotsTotal 20": { text: "2", at: [52, 229], page: 2 },
  "Spells 1014": { text: "Sacred Flame", at: [40, 607], page: 2 },
  "Spells 1015": { text: "Guiding Bolt", at: [41, 422], page: 2 },
  "Spells 1023": { text: "Cure Wounds", at: [41, 408], page: 2 },
  "Spells 1046": { text: "Spiritual Weapon", at: [41, 210], page: 2 },
};
