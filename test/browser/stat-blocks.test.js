import { expect, test } from "vitest";
import { fifthEdition, secondEdition } from "../../practice/bestiary/creatures.js";
import { bestiaryAddress, bestiaryOf } from "../../practice/bestiary/site.js";
import { namesAndDice, posted } from "../../practice/driver/chat.js";
import { click, clickElement, find, press, shows } from "../../practice/driver/hands.js";
import { beyond, notice } from "../../practice/driver/session.js";
import { until } from "../../practice/driver/until.js";
import { inOneBrowser } from "../support/browsers.js";
import { noSavedPages } from "../support/saved-pages.js";
import { turnOn } from "../../practice/driver/setup.js";
import { statBlockPages } from "../support/stat-block-pages.js";

const pressNumber = (page, name, more) => click(page, "dicewire-roll", { name, ...more });
const withoutLabels = (messages) => namesAndDice(messages).map((line) => line.replace(/\[.*?\]/g, ""));

/** Runs in the page. It leaves out the titles that post a card. */
function marksInPage() {
  const under = (root) =>
    [...root.querySelectorAll("*")].flatMap((element) => {
      const inner = element.shadowRoot ?? element.contentDocument;
      return element.matches("dicewire-roll[tabindex]")
        ? /^\D+(\(Recharge.*)?$/.test(element.textContent)
          ? []
          : element
        : inner
          ? under(inner)
          : [];
    });
  return under(document);
}

/** Runs in the page: where each character of its text is drawn. */
function layout() {
  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  const range = new Range();
  const places = [];
  for (let node; (node = walker.nextNode());)
    for (const { index } of node.data.matchAll(/\S/g)) {
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      places.push(range.getBoundingClientRect().x, range.getBoundingClientRect().y + scrollY);
    }
  return places;
}

const countMarks = (page) => page.evaluate(`(${marksInPage})().length`);
const hasMarks = (page, count) => until(async () => (await countMarks(page)) === count, `${count} marks`);

inOneBrowser((session) => {
  test("printed numbers roll by click and by keyboard, in secret, and the page stays as it was", async () => {
    await session.openTable();
    const page = await session.open(bestiaryAddress);
    const markup = () => page.$eval("main", (main) => main.innerHTML);
    const before = await markup();
    const places = await page.evaluate(layout);
    await turnOn(session, "bestiary.example");
    await hasMarks(page, 49);
    const moved = (await page.evaluate(layout)).map((place, index) => Math.abs(place - places[index]));
    expect(Math.max(...moved)).toBeLessThan(0.5);
    await page.bringToFront();
    await until(
      () =>
        page.$$eval("h2 input", (all) =>
          all.every(
            (one) => one.getBoundingClientRect().right <= one.closest("h2").getBoundingClientRect().right + 1,
          ),
        ),
      "each button for a fight to be inside its block",
    );

    await pressNumber(page, "+7, Bite attack", { keys: ["Control"] });
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await pressNumber(page, "+7, +1 falchion second attack");
    await (await find(page, "dicewire-roll", { name: "+8, Will save" })).focus();
    await page.keyboard.press(" ");
    const messages = await posted(session, 4);
    expect(withoutLabels(messages)).toEqual([
      "Bite attack: 2d20kh1+7",
      "Bite damage: 2d8+4",
      "+1 falchion second attack: 1d20cs>18+7",
      "Will save: 1d20+8",
    ]);
    expect(messages.map(({ type, rows }) => `${type} ${rows.Character}`)).toEqual(
      ["Marsh Stalker", "Marsh Stalker", "Toll Keeper", "Ember Hound"].map((name) => `whisper ${name}`),
    );

    await press(page, "Tools");
    await press(page, "Pause");
    await hasMarks(page, 0);
    expect(await markup()).toBe(before);
    await press(page, "Resume");
    await hasMarks(page, 49);
  });

  test("the button for a fight stands between a creature's name and a level at the far right", async () => {
    const block = secondEdition().replace("Creature 4", '<span style="float: right">$&</span>');
    session.server.pages.set(bestiaryAddress, `<!doctype html>${block}`);
    await turnOn(session, "bestiary.example");
    const button = await find(await session.open(bestiaryAddress), "h2 input");
    const [own, level] = await button.evaluate((input) =>
      [input, input.closest("h2").querySelector("span")].map((one) => one.getBoundingClientRect().toJSON()),
    );
    expect(own.right).toBeLessThan(level.left);
  });

  test("a page that redraws itself, a shadow root and a filled frame are followed, and the popup says so", async () => {
    await session.openTable();
    session.server.pages.set(bestiaryAddress, bestiaryOf("<p>Loading</p>"));
    await turnOn(session, "bestiary.example");
    const page = await session.open(bestiaryAddress);
    const popupSays = async (pattern) => {
      const popup = await session.openPopupOver(page);
      await shows(popup, pattern);
      await popup.close();
    };
    await popupSays(/Nothing to roll was found on this page/);

    await page.$eval(
      "main",
      (main, html) => {
        main.innerHTML = html;
        window.held = [...main.querySelectorAll("b")].find(
          (label) => label.textContent === "Skills",
        ).nextSibling;
      },
      fifthEdition(),
    );
    await hasMarks(page, 15);
    await popupSays(/Found 15 rolls on this page, for Marsh Stalker\./);
    // As a framework does, which holds on to its own text nodes.
    await page.evaluate(() => (window.held.data = " Stealth +9"));
    await pressNumber(page, "+9, Stealth check");
    await shows(page, /Skills Stealth \+9 Senses/);
    await page.evaluate(() => window.held.parentNode.removeChild(window.held));
    await shows(page, /Skills Senses/);

    await page.$eval(
      "main",
      (main, shadowed, framed) => {
        main.innerHTML = "<div></div><iframe width=500 height=500></iframe>";
        main.firstChild.attachShadow({ mode: "open" }).innerHTML = shadowed;
        main.lastChild.srcdoc = framed;
      },
      fifthEdition("Shade"),
      fifthEdition("Picture"),
    );
    await hasMarks(page, 30);
    const mark = async (index) => (await page.evaluateHandle(`(${marksInPage})()[${index}]`)).asElement();
    await clickElement(page, await mark(1));
    await page.evaluate(`(${marksInPage})()[17].focus()`);
    await page.keyboard.press("Enter");
    expect((await posted(session, 3)).map(({ rows, dice }) => `${rows.Character} ${dice}`)).toEqual([
      "Marsh Stalker 1d20+9",
      "Shade 1d20+4",
      "Picture 1d20+2",
    ]);
  });

  test.for(["before", "while"])(
    "a frame that is slow to load rolls once, if the site is turned on %s it loads",
    async (when) => {
      await session.openTable();
      const slowAddress = new URL("/slow", bestiaryAddress).href;
      let arrive;
      session.server.pages.set(slowAddress, new Promise((resolve) => (arrive = resolve)));
      session.server.pages.set(bestiaryAddress, bestiaryOf(""));
      if (when === "before") await turnOn(session, "bestiary.example");
      const page = await session.open(bestiaryAddress);
      await page.$eval(
        "main",
        (main, html) => (main.innerHTML = html),
        `<iframe src="${slowAddress}" width=900 height=500></iframe><iframe></iframe>${fifthEdition()}`,
      );
      await page.$eval(
        "iframe:not([src])",
        (frame, html) => (frame.contentDocument.body.innerHTML = html),
        fifthEdition("Picture"),
      );
      if (when === "while") await turnOn(session, "bestiary.example");
      await page.bringToFront();
      await hasMarks(page, 30);

      arrive(bestiaryOf(fifthEdition("Latecomer")));
      await hasMarks(page, 45);
      for (const index of [1, 16, 31]) {
        await page.evaluate(`(${marksInPage})()[${index}].focus()`);
        await page.keyboard.press("Enter");
        await posted(session, Math.ceil(index / 15));
      }
      expect((await posted(session, 3)).map(({ type, rows }) => `${type} ${rows.Character}`)).toEqual([
        "whisper Latecomer",
        "whisper Picture",
        "whisper Marsh Stalker",
      ]);
    },
  );

  test("a frame that is filled anew or taken away leaves the rest of the page rolling", async () => {
    await session.openTable();
    session.server.pages.set(bestiaryAddress, bestiaryOf("<iframe width=500 height=500></iframe>"));
    await turnOn(session, "bestiary.example");
    const page = await session.open(bestiaryAddress);
    const fill = (html) => page.$eval("iframe", (frame, html) => void (frame.srcdoc = html), html);
    const counts = [1, 2, 3, 1];
    for (const [round, count] of counts.entries()) {
      await fill(Array.from({ length: count }, (_, index) => fifthEdition(`Shade ${index}`)).join(""));
      await hasMarks(page, 15 * count);
      await page.evaluate(`(${marksInPage})()[1].focus()`);
      await page.keyboard.press("Enter");
      await posted(session, round + 1);
      await notice(page, /Delivered/);
    }

    await page.$eval("main", (main, html) => void (main.innerHTML = html), fifthEdition() + fifthEdition());
    await hasMarks(page, 30);
    await pressNumber(page, "+6, Stealth check");
    expect((await posted(session, 5)).map(({ rows, dice }) => `${rows.Character} ${dice}`)).toEqual([
      ...counts.map(() => "Shade 0 1d20+4"),
      "Marsh Stalker 1d20+6",
    ]);
  });

  test("D&D Beyond's spells roll openly, and its books in secret, with nothing to turn on", async () => {
    await session.openTable();
    const pages = {
      "/spells/1-spark": "<h1>Spark</h1><p>Casting Time 1 Action</p><p>The target takes 3d6 fire damage.</p>",
      "/sources/dnd/marsh/chapter-1": fifthEdition(),
    };
    for (const [path, body] of Object.entries(pages)) {
      session.server.pages.set(beyond + path, bestiaryOf(body));
      const page = await session.open(beyond + path);
      await pressNumber(page, path.includes("spells") ? "3d6" : "+6");
      await notice(page, /Delivered/);
    }
    expect(await posted(session, 2)).toMatchObject([
      { type: "general", name: "Spark damage" },
      { type: "whisper", name: "Stealth check" },
    ]);
  });

  test("Pathbuilder's messages count only from its own window", async () => {
    await session.openTable();
    const address = "https://pathbuilder2e.com/app.html";
    session.server.pages.set(
      address,
      bestiaryOf(
        `<iframe></iframe><script>document.addEventListener("Beyond20_Loaded", () => (window.isHeard = true))</script>`,
      ),
    );
    await turnOn(session, "pathbuilder2e.com");
    const page = await session.open(address);
    await until(() => page.evaluate(() => window.isHeard), "the extension to listen");
    await page.evaluate(() => {
      const roll = {
        status: "pending",
        title: "Rapier",
        type: "weaponAttack",
        rollDiceDump: [{ numDice: 1, diceSize: 20 }],
      };
      frames[0].eval(`parent.postMessage(${JSON.stringify({ ...roll, rollBonus: 1 })}, "*")`);
      postMessage({ ...roll, rollBonus: 2, status: "done" }, "*");
      postMessage({ ...roll, rollBonus: 9 }, "*");
    });
    await notice(page, /Delivered/);
    expect(namesAndDice(await posted(session, 1))).toEqual(["Rapier attack: 1d20+9"]);
  });

  test.skipIf(noSavedPages)(
    "the saved stat blocks have their required rolls in a real browser too",
    async () => {
      await turnOn(session, "bestiary.example");
      const page = await session.newPage();
      for (const { name, html, creatures } of statBlockPages) {
        session.server.pages.set(bestiaryAddress + name, html);
        await page.goto(bestiaryAddress + name);
        const required = creatures.flatMap(({ rolls }) => rolls.filter(({ optional }) => !optional));
        const missing = async () => {
          const texts = await page.evaluate(
            `(${marksInPage})().map((mark) => mark.textContent.replace(/\\s+/g, " "))`,
          );
          let next = 0;
          return required.filter(({ text }) => !(next = texts.indexOf(text, next) + 1));
        };
        await until(
          async () => (await countMarks(page)) > 0 && (await missing()).length === 0,
          `the rolls of ${name}`,
        );
      }
      expect(statBlockPages.length).toBeGreaterThan(0);
    },
  );
});
