import { expect, test } from "vitest";
import { admit, senderAt } from "../../background/relay/gate";
import { d20 } from "../../src/dice/build";

const action = {
  kind: "check",
  character: "Mira",
  name: "Stealth",
  label: "Stealth check",
  rolls: [{ dice: d20(2) }],
};
const message = (type, body = {}) => ({ type, body, repeat: false });
const submit = (change) =>
  message("submit", { id: "abcdefgh", hidden: false, action: { ...action, ...change } });

test.each([
  ["chrome-extension://id/popup.html", "extension"],
  ["https://www.dungeonmastersvault.com/pages/dnd/5e/parties", "sheet"],
  ["https://app.roll20.net/editor", "tabletop"],
  ["https://app.roll20.net/editor/popoutchat", "tabletop"],
  ["https://app.roll20.net/editor/popout", undefined],
  ["https://www.dungeonmastersvault.com.example/", undefined],
  ["chrome-extension://other/popup.html", undefined],
])("%s is %s", (address, role) => expect(senderAt(address, "chrome-extension://id/")?.role).toBe(role));

test("a page may not change settings, read history or poll, and a game may not roll", () => {
  for (const type of ["changeSettings", "popupView", "poll", "report", "constructor"]) {
    expect(() => admit(message(type), "sheet")).toThrow(/may not/);
  }
  expect(() => admit(submit(), "tabletop")).toThrow(/may not/);
  expect(() => admit(submit(), undefined)).toThrow(/may not/);
  expect(admit(submit(), "sheet").body.action).toEqual({ ...action, game: "dnd5e" });
});

test("a sheet cannot send what only the rules may add, nor a field of another kind of roll", () => {
  const forged = {
    effects: ["Bless"],
    forToken: true,
    bare: true,
    answers: "x",
    speaker: "GM",
    together: true,
    group: { kind: "initiative", members: [] },
  };
  const { body } = admit(
    { ...submit(), body: { ...submit().body, action: { ...action, ...forged } } },
    "sheet",
  );
  expect(body.action).toEqual({ ...action, game: "dnd5e" });
});

test("a malformed request is refused with its place", () => {
  expect(() => admit("roll", "sheet")).toThrow(/not a Dicewire request/);
  expect(() => admit(submit({ rolls: "1d20" }), "sheet")).toThrow(/action\.rolls/);
  const smuggled = { type: "constant", value: 1, label: "]] @{x}" };
  expect(() => admit(submit({ rolls: [{ dice: smuggled }] }), "sheet")).toThrow(/label/);
});
