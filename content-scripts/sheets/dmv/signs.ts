import { type Sign, type Signs, type Values } from "../shared/signs";
import { selectors, type topics } from "./selectors";

// What "Check this page" holds the Vault's selectors against. No sign uses a class or an attribute of its own selector.

/** The Vault heads each number with an icon and a label. */
const labelled = (says: RegExp): Sign => ({ at: "img + *", says, within: "body" });
const tabIcon: Sign = { at: ".b-b-2 img", within: "body" };

export const signs: Signs<typeof selectors> = {
  subclass: [{ at: `${selectors.classLevel} + div`, says: /\S/ }],
  shareLink: [{ at: `${selectors.listItem} a`, says: /^share$/i }],
  openTabIcon: [tabIcon],
  armourClass: [labelled(/^Armor Class$/)],
  health: [labelled(/^Max Hit Points$/)],
  entry: [{ at: ".m-t-4 p > span:first-child + span" }],
  entryText: [{ at: `${selectors.entry} > span:nth-child(2)` }],
  spellDetails: [{ at: `${selectors.spellTable} td[colspan]` }],
  listItem: [{ at: ".list-character-summary" }],
  itemTable: [labelled(/^Other Magic Items$/)],
  itemRow: [{ at: `${selectors.itemTable} > tr > td:nth-child(2)` }],
  fieldLabel: [
    { at: `${selectors.spellBox} > div`, says: /^Casting Time:/ },
    { at: `${selectors.weaponRow} span`, says: /^Damage Type:$/ },
  ],
  pageName: [{ at: selectors.spellPage, where: (details) => !details.closest("table") }],
  spellLevelLine: [{ at: selectors.spellPage }],
  spellText: [{ at: `${selectors.spellPage} p` }],
  castButton: [{ at: `${selectors.spellTable} button`, says: /^cast/i }],
  trackerMonster: [{ at: `${selectors.listItem} img[src*=hydra]`, within: selectors.listItem }],
};

export const values: Values<typeof topics> = {
  "The character": ({ name }) => name,
  "Abilities and saves": ({ profile, showing }) =>
    !profile ||
    (profile.modifiers &&
      ["ability", "save"].every((wanted) => showing?.checks.some(({ kind }) => kind === wanted))),
  "Weapons in a table": ({ showing }) => !showing || showing.entries.some(({ kind }) => kind === "attack"),
  "Weapons as tiles": ({ showing }) => !showing || showing.entries.some(({ kind }) => kind === "attack"),
  Spells: ({ showing }) => !showing || showing.entries.some(({ spell }) => spell?.level !== undefined),
};
