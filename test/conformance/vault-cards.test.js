// @vitest-environment happy-dom
// The buttons that Dicewire adds to the Vault's saved pages, through the relay.
import { describe, expect, test } from "vitest";
import { dmv } from "../../content-scripts/sheets/dmv/adapter";
import { all, openSaved } from "../support/saved-play.js";
import { noSavedPages, savedText } from "../support/saved-pages.js";
import { renders } from "../support/vault-renders.js";

const host = "https://www.dungeonmastersvault.com";
const vault = `${host}/pages/dnd/5e`;

const openRender = (file) =>
  openSaved(dmv, host + renders.find((render) => render.file === file).path, savedText(`dmv/${file}`));
const cardTitles = () => all("button[data-dicewire][title^=Send]").map(({ title }) => title.slice(5, -8));

describe.skipIf(noSavedPages)("saved pages", () => {
  test.each(["oss-2024", "dmv-2026"])(
    "%s: features, spells and items get buttons that post their cards",
    async (folder) => {
      const features = await openRender(`${folder}/martial-page-features.html`);
      expect(cardTitles()).toEqual([
        "Longsword",
        "Breath Weapon",
        "Action Surge",
        "Cunning Action",
        "Fast Hands",
        "Second Wind",
        "Protection Fighting Style",
        "Uncanny Dodge",
        "Second-Story Work",
        "Sneak Attack",
        "Thieves' Cant",
      ]);
      await features.press("Send Second Wind to chat");
      const messages = features.messages;

      const items = await openRender(`${folder}/caster-frame-equipment-expanded.html`);
      expect(cardTitles()).toEqual(["Wand of Magic Missiles", "Cloak of Elvenkind", "Longsword +1"]);
      await items.press("Send Longsword +1 to chat");
      messages.push(...items.messages);

      const spells = await openRender(`${folder}/caster-frame-spells-expanded.html`);
      expect(cardTitles()).toEqual(all("tr.spell").map((row) => row.cells[0].textContent));
      await spells.press("Send Light to chat");
      await spells.click(
        all("button").find(
          (button) =>
            button.textContent === "cast spell" &&
            button.closest("tr").textContent.includes("3rd-level Evocation"),
        ),
      );
      expect([...messages, ...spells.messages]).toMatchObject([
        { name: "Second Wind", rows: { Description: expect.stringMatching(/^Regain 1d10 \+5 HPs/) } },
        {
          name: "Longsword +1",
          rows: { Item: "weapon, uncommon", Description: expect.stringMatching(/^You have a \+1/) },
        },
        { name: "Light", rows: { Spell: "Evocation cantrip", Range: "Touch", Duration: "1 hour" } },
        {
          name: "Fireball",
          rows: {
            "Cast at": "3rd level",
            "Slots left": "2",
            Description: expect.stringMatching(/8d6.*<br\/>At Higher Levels/),
          },
        },
      ]);
    },
  );

  test.for(["oss-2024", "dmv-2026"])("the Vault's %s monster page and spell page", async (folder) => {
    const monster = await openSaved(
      dmv,
      `${vault}/monsters/adult-red-dragon`,
      savedText(`dmv/${folder}/monster-page.html`),
    );
    const names = [
      "Initiative",
      "Hit points",
      "Strength check",
      "Constitution save",
      "Perception check",
      "Bite attack",
    ];
    for (const name of [
      ...names,
      "Bite damage: 2d10",
      "Bite damage: 2d6",
      "Fire Breath recharge",
      "Fire Breath damage",
    ])
      await monster.press(`Roll ${name}`);
    await monster.press("Send Legendary Resistance to chat");
    const ofMonster = monster.messages;
    const spell = await openSaved(
      dmv,
      `${vault}/spells/fireball`,
      savedText(`dmv/${folder}/spell-page.html`),
    );
    await spell.press("Roll Fireball damage");
    const messages = [...ofMonster, ...spell.messages];
    expect(messages.flatMap(({ dice }) => dice)).toEqual([
      "1d20",
      "19d12+133",
      "1d20+8",
      "1d20+13",
      "1d20+13",
      "1d20+14",
      "2d10+8",
      "2d6",
      "1d6",
      "18d6",
      "8d6",
    ]);
    expect(messages.map(({ type }) => type)).toEqual([...Array(11).fill("whisper"), "general"]);
    expect(messages[10].rows).toEqual({
      Character: "Adult Red Dragon",
      Description: expect.stringMatching(/^If the dragon fails/),
    });
  });
});
