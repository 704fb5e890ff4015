import puppeteer, { type Browser, type LaunchOptions } from "puppeteer-core";
import { firefoxId, type Target } from "../../manifest/manifest";
import { findBrowser, howToProvide, isRoot } from "./find-browser";

/** Firefox makes up an address for each extension's pages unless it is told one. */
export const firefoxUuid = "d1ce0000-0000-4000-8000-000000000020";

export interface LaunchSettings {
  /** Sends every host name to this port on loopback, so that the shipped manifest applies unchanged. */
  port?: number;
  /** The same for port 30000, where Foundry speaks plain http. */
  plainPort?: number;
  headless?: boolean;
  profile?: string;
  /** Lets the browser slow down hidden tabs as it does for users. */
  throttle?: boolean;
  /** Keeps the processes and the drawing that tests do without, since they bear on a delay. */
  isTimed?: boolean;
  /** Fails a command to the browser that hangs this long, with its name. */
  protocolTimeout?: number;
  chromeArguments?: string[];
  firefoxPreferences?: Record<string, unknown>;
}

function chromeOptions({
  port,
  plainPort = port,
  throttle,
  isTimed,
  headless = true,
  chromeArguments = [],
}: LaunchSettings): LaunchOptions {
  const loopback = [
    `--host-resolver-rules=MAP *:30000 127.0.0.1:${plainPort}, MAP * 127.0.0.1:${port}`,
    "--ignore-certificate-errors",
    "--no-proxy-server",
  ];
  return {
    pipe: true,
    enableExtensions: true,
    args: [
      "--disable-quic",
      ...chromeArguments,
      "--disable-component-update",
      // Processes that nobody uses.
      ...(headless && !isTimed
        ? [
            "--disable-gpu",
            "--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup",
          ]
        : []),
      ...(port ? loopback : []),
      ...(isRoot ? ["--no-sandbox"] : []),
    ],
    ignoreDefaultArgs: throttle
      ? [
          "--disable-background-timer-throttling",
          "--disable-backgrounding-occluded-windows",
          "--disable-renderer-backgrounding",
        ]
      : [],
  };
}

/** Starting processes and drawing frames that nobody sees is a quarter of what a test costs. */
const frugalFirefox = {
  "fission.autostart": false,
  "dom.ipc.processCount": 1,
  "dom.ipc.keepProcessesAlive.web": 1,
  "dom.ipc.processPrelaunch.enabled": false,
  "browser.newtab.preload": false,
  "layout.frame_rate": 20,
  "ui.prefersReducedMotion": 1,
};

function firefoxOptions({
  port,
  plainPort = port,
  throttle,
  isTimed,
  headless = true,
  firefoxPreferences,
}: LaunchSettings): LaunchOptions {
  const loopback = {
    "network.dns.forceResolve": "127.0.0.1",
    "network.socket.forcePort": `443=${port};80=${port};30000=${plainPort}`,
    "network.proxy.type": 0,
  };
  return {
    args: ["--remote-allow-system-access"],
    extraPrefsFirefox: {
      "extensions.webextensions.uuids": JSON.stringify({ [firefoxId]: firefoxUuid }),
      "extensions.webextensions.keepUuidOnUninstall": true,
      ...(throttle
        ? {}
        : {
            "dom.min_background_timeout_value": 4,
            "dom.min_background_timeout_value_without_budget_throttling": 4,
          }),
      ...(headless && !isTimed ? frugalFirefox : {}),
      ...(port ? loopback : {}),
      ...firefoxPreferences,
    },
  };
}

export async function launch(target: Target, settings: LaunchSettings = {}): Promise<Browser> {
  const executablePath = await findBrowser(target);
  if (!executablePath) throw new Error(howToProvide(target));
  const { headless = true, port, profile, protocolTimeout } = settings;
  return puppeteer.launch({
    browser: target,
    executablePath,
    headless,
    userDataDir: profile,
    protocolTimeout,
    // Nothing listens to the traffic, and reporting it is dear.
    networkEnabled: false,
    acceptInsecureCerts: port !== undefined,
    defaultViewport: headless ? { width: 1280, height: 900 } : null,
    ...(target === "chrome" ? chromeOptions(settings) : firefoxOptions(settings)),
  });
}
