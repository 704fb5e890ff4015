import { describe, expect, test } from "vitest";
import { randomId } from "../../src/base/text";
import { summarise } from "../../practice/driver/chat.js";
import { FakeBrowser } from "../support/fake-browser.js";
import { postToTable } from "../support/offline-table.js";

async function viaEvent(request) {
  const browser = new FakeBrowser();
  const body = {
    id: randomId(),
    hidden: false,
    request: JSON.stringify({ action: "roll", character: { name: "Pell" }, ...request }),
  };
  await browser.ask("sheet", "pageEvent", body, 1);
  return summarise(postToTable(await browser.deliver())[0]);
}

const sword = {
  type: "attack",
  name: "Sword",
  "to-hit": "+5",
  damages: ["2d6ro<=2 + 3"],
  "damage-types": ["Slashing"],
};

describe("Beyond20's requests", () => {
  test.each([
    [{ type: "ability", name: "Strength", ability: "STR", modifier: "+3" }, "Strength check", ["1d20+3"]],
    [{ type: "saving-throw", ability: "DEX", modifier: -1, advantage: 4 }, "Dexterity save", ["2d20kl1-1"]],
    [
      { type: "skill", skill: "Stealth", modifier: "+9", d20: "1d20min10" },
      "Stealth check",
      ["{1d20,0d0+10}kh1+9"],
    ],
    [
      { type: "skill", skill: "Stealth", modifier: "+1", advantage: 1 },
      "Stealth check",
      ["1d20+1", "1d20+1"],
    ],
    [{ type: "initiative", initiative: "+2", advantage: 6 }, "Initiative", ["3d20kh1+2 &{tracker}"]],
    [{ ...sword, rollAttack: true, rollDamage: false }, "Sword attack", ["1d20+5"]],
    [{ ...sword, rollAttack: true, rollDamage: true }, "Sword attack", ["1d20+5", "2d6ro<2+3"]],
    [
      { ...sword, rollAttack: false, rollDamage: true, rollCritical: true, "critical-damages": ["2d6"] },
      "Sword damage",
      ["2d6ro<2+3", "2d6"],
    ],
    [
      { type: "spell-attack", name: "Burn", damages: ["8d6"], "save-dc": 15, "save-ability": "DEX" },
      "Burn damage",
      ["8d6"],
    ],
    [{ type: "spell-card", name: "Light", description: "[[1d4]]" }, "Light", []],
    [{ type: "trait", name: "Brave", description: "x" }, "Brave", []],
    [{ type: "item", name: "Rope", description: "x" }, "Rope", []],
    [{ type: "hit-dice", class: "Rogue", "hit-dice": "1d8+1" }, "Hit die (Rogue)", ["1d8+1"]],
    [{ type: "death-save" }, "Death save", ["1d20"]],
    [{ type: "custom", name: "Luck", roll: "1d100" }, "Luck", ["1d100"]],
    [{ type: "custom", name: "Total", roll: 17 }, "Total", ["17"]],
    [{ type: "novel", name: "Odd", roll: "1d4", modifier: "+2" }, "Odd", ["1d20+2"]],
    [{ type: "chat-message", name: "Bard", message: "/roll 1d20 @{x}" }, "Bard", []],
  ])("%j", async (request, name, dice) =>
    expect(await viaEvent(request)).toMatchObject({ type: "general", name, dice }),
  );

  test("whispers, questions and monsters are hidden, and hidden names are left out", async () => {
    for (const more of [{ whisper: 1 }, { whisper: 2 }, { character: { name: "Ogre", type: "Monster" } }]) {
      expect((await viaEvent({ type: "death-save", ...more })).type).toBe("whisper");
    }
    expect((await viaEvent({ type: "death-save", whisper: 3 })).text).not.toContain("Pell");
  });

  test.each([
    [{ type: "skill", skill: "Stealth" }, /no "modifier"/],
    [{ type: "death-save", whisper: "yes" }, /bad "whisper"/],
    [{ type: "custom", roll: "1d20 ]] !kick" }, /Cannot read/],
    [{ type: "trait", name: { toString: 1 } }, /bad "name"/],
    [{ type: "trait", name: "Long", description: "x".repeat(12_001) }, /longer than 12,000/],
    [{ action: "rendered-roll", type: "custom", html: "<b>" }, /bad "action"/],
    [{ type: "avatar" }, /does not post/],
  ])("a bad request is refused (%#)", (request, reason) => expect(viaEvent(request)).rejects.toThrow(reason));
});
