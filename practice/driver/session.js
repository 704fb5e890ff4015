// A real browser with the built extension, pointed at the practice sites. Tests, `npm start` and the benchmark use it.
import { firefoxUuid, launch } from "../../scripts/lib/launch";
import { inRoot } from "../../scripts/lib/paths";
import { PracticeServer } from "../server.js";
import { revealControl } from "./control.js";
import { until, within } from "./until.js";

export const beyond = "https://www.dndbeyond.com";
export const vault = "https://www.dungeonmastersvault.com/pages/dnd/5e";

const newTabMs = 15_000;

/** Runs in an options page. It presses Agree, and says whether the scripts have started. */
export async function agreed() {
  // Nobody looks at the sample deck, which is dear to start.
  document.querySelector("iframe")?.remove();
  document.querySelector(".disclosure button")?.click();
  const scripts = await globalThis.chrome.scripting.getRegisteredContentScripts();
  return scripts.some(({ id }) => id === "roll20");
}

export class Session {
  /** Uncaught errors in any page. */
  errors = [];
  /** Opens each page in a window of its own, where it stays visible. */
  ownWindows = false;

  constructor(target, settings = {}) {
    Object.assign(this, { target, settings });
  }

  /** With another session's `server`, it is a second person at the same tables. */
  async start(server) {
    this.server = server ?? (await PracticeServer.start());
    await this.launch();
    return this;
  }

  async launch() {
    this.browser = await launch(this.target, {
      ...this.settings,
      port: this.server.port,
      plainPort: this.server.plainPort,
      firefoxPreferences: {
        "extensions.webextOptionalPermissionPrompts": false,
        ...this.settings.firefoxPreferences,
      },
    });
    [this.blank] = await this.browser.pages();
    if (!this.settings.chromeArguments) return this.install(true);
    const worker = await this.browser.waitForTarget((target) => target.url().endsWith("/background.js"));
    this.extensionId = new URL(worker.url()).host;
    if (!this.welcome) await this.closeWelcome();
  }

  async install(isFirst = false) {
    this.extensionId = await this.browser.installExtension(
      this.settings.extension ?? inRoot("dist", this.target),
    );
    if (isFirst && !this.settings.extension) await this.closeWelcome();
  }

  /** The page that a first install opens. */
  async welcomePage() {
    if (this.target === "firefox") {
      await this.closeWelcome(false);
      return this.openOptions("welcome");
    }
    this.welcome = await this.browser.waitForTarget(
      (one) => one.url().endsWith("#welcome") && one !== this.welcome,
    );
    return this.welcome.asPage();
  }

  /** That page takes the focus when it comes, so nothing should start before. An earlier release asks for no consent. */
  async closeWelcome(agrees = true) {
    if (this.target === "chrome") {
      const page = await this.welcomePage();
      if (agrees) await until(() => page.evaluate(agreed).catch(() => false), "the scripts to be registered");
      return page.close();
    }
    // Puppeteer misses about one in fifty of the tabs that an extension opens in Firefox, so the browser is asked itself.
    const { connection } = this.browser;
    const { context } = await until(async () => {
      const { result } = await connection.send("browsingContext.getTree", { maxDepth: 0 });
      return result.contexts.find(({ url }) => url.endsWith("#welcome"));
    }, "the welcome page");
    const question = { expression: `(${agreed})()`, target: { context }, awaitPromise: true };
    const hasAgreed = () =>
      connection.send("script.evaluate", question).then(
        ({ result }) => result.result?.value,
        () => false,
      );
    if (agrees) await until(hasAgreed, "the scripts to be registered");
    await connection.send("browsingContext.close", { context });
  }

  /** As after a first install: no tabs, no stored data, no chat. */
  async reset() {
    for (const page of await this.browser.pages()) if (page !== this.blank) await page.close();
    await this.browser.uninstallExtension(this.extensionId);
    this.server.reset();
    this.errors.length = 0;
    await this.install(true);
  }

  async stop() {
    await this.browser.close();
    this.server.stop();
  }

  async newPage() {
    const create = () => this.browser.newPage({ type: this.ownWindows ? "window" : "tab" });
    // Firefox waits without limit for signs that a tab has opened, and very rarely never answers. The next tab opens.
    const page = await (this.target === "firefox" ? within(newTabMs, create()).catch(create) : create());
    page.on("pageerror", (error) => this.errors.push(error.message));
    return page;
  }

  async open(address) {
    const page = await this.newPage();
    await page.goto(address);
    return page;
  }

  game(id) {
    return this.server.table.game(id);
  }

  async openTable(id = 1001, settings = {}) {
    Object.assign(this.game(id).settings, settings);
    const page = await this.newPage();
    // The table opens 1001 unless it is told another.
    if (id !== 1001) {
      await page.goto("https://app.roll20.net/");
      await page.evaluate((campaign) => sessionStorage.setItem("campaign", campaign), id);
    }
    await page.goto(`https://app.roll20.net${settings.path ?? "/editor/"}`);
    return page;
  }

  /** Waits until the control has heard from the relay. */
  async openSheet(address = `${vault}/characters/1`) {
    const page = await this.open(address);
    await until(
      async () => /Everyone|GM only|Only you|Paused/.test(await controlText(page)),
      `the control on ${address}`,
    );
    return page;
  }

  async openExtensionPage(file, drawn = "main h2, main .banner") {
    const page = await this.newPage();
    const root =
      this.target === "chrome" ? `chrome-extension://${this.extensionId}` : `moz-extension://${firefoxUuid}`;
    // Firefox never reports that an extension's page has loaded.
    page.goto(`${root}/${file}`).catch(() => {});
    await until(() => page.evaluate((part) => document.querySelector(part) !== null, drawn), file);
    return page;
  }

  openOptions(page) {
    return this.openExtensionPage(`options.html#${page}`);
  }

  /** A page that the extension has opened itself. `opener` is any other of its pages. */
  async pageTitled(title, opener) {
    const address = await until(
      () =>
        opener.evaluate(
          (wanted) =>
            globalThis.chrome.extension.getViews().find(({ document }) => document.title === wanted)?.location
              .href,
          title,
        ),
      `a page titled ${title}`,
    );
    if (this.target === "chrome")
      return (await this.browser.waitForTarget((target) => target.url() === address)).asPage();
    // Firefox's driver does not always hear of a tab that an extension opens, so it opens one in its place.
    await opener.evaluate(async (href) => {
      const view = globalThis.browser.extension.getViews().find(({ location }) => location.href === href);
      await globalThis.browser.tabs.remove((await view.browser.tabs.getCurrent()).id);
    }, address);
    return this.openExtensionPage(address.split("/").at(-1));
  }

  /** The popup as it is over that page's tab. It stays in a tab behind, so it can be read and not clicked. */
  async openPopupOver(page) {
    const popup = await this.openPopup();
    await page.bringToFront();
    await popup.evaluate(() => void setTimeout(() => location.reload(), 0, (window.isOld = true)));
    const isReady = () => !window.isOld && !!document.querySelector("main h2");
    await until(() => popup.evaluate(isReady).catch(() => false), "the popup");
    return popup;
  }

  openPopup() {
    return this.openExtensionPage("popup.html");
  }
}

export async function controlText(page, part = ".panel") {
  await revealControl(page);
  return page.evaluate(
    (selector) =>
      document.querySelector("dicewire-control")?.shadowRoot.querySelector(selector)?.textContent ?? "",
    part,
  );
}

export const noticeText = (page) => controlText(page, ".notices");

/** Waits for a notice on the sheet that matches. */
export async function notice(page, pattern) {
  let text;
  await until(async () => pattern.test((text = await noticeText(page))), `a notice like ${pattern}`).catch(
    (error) => {
      throw new Error(`${error.message}; it says: ${text}`);
    },
  );
  return text;
}
