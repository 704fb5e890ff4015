import {
  Browser,
  detectBrowserPlatform,
  getInstalledBrowsers,
  install,
  resolveBuildId,
} from "@puppeteer/browsers";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Target } from "../../manifest/manifest";
import { reasonOf } from "../../src/base/refusal";
import { inRoot } from "./paths";

const browsers = {
  chrome: {
    setting: "CHROME_PATH",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
    elsewhere: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
    ],
    debianPackage: "chromium",
    download: Browser.CHROME,
  },
  firefox: {
    setting: "FIREFOX_PATH",
    commands: ["firefox", "firefox-esr"],
    elsewhere: [
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
    ],
    debianPackage: "firefox-esr",
    download: Browser.FIREFOX,
  },
};

const cacheDir = inRoot(".cache", "browsers");

export const isRoot = process.getuid?.() === 0;

function onPath(commands: string[]): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).filter(existsSync);
}

/** A browser that is already on this machine. */
export async function findBrowser(target: Target): Promise<string | undefined> {
  const { setting, commands, elsewhere, download } = browsers[target];
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} is set to ${chosen}, which does not exist.`);
  const downloaded = (await getInstalledBrowsers({ cacheDir })).filter(({ browser }) => browser === download);
  return chosen || (onPath(commands)[0] ?? elsewhere.find(existsSync) ?? downloaded[0]?.executablePath);
}

function installFromDebian(name: string): void {
  console.log(`No such browser found. Installing Debian's ${name} package.`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  for (const command of [
    ["update"],
    ["install", "--yes", "--no-install-recommends", name, "fonts-dejavu-core"],
  ]) {
    spawnSync("apt-get", ["-qq", ...command], { stdio: ["ignore", "ignore", "inherit"], env });
  }
}

async function download(browser: Browser): Promise<void> {
  console.log(`No such browser found. Downloading ${browser} with Puppeteer into .cache/browsers.`);
  try {
    const platform = detectBrowserPlatform();
    if (platform)
      await install({ browser, cacheDir, buildId: await resolveBuildId(browser, platform, "stable") });
  } catch (error) {
    console.log(`The download failed: ${reasonOf(error)}`);
  }
}

/** Finds the browser, or else gets it. Undefined when there is no way to. */
export async function ensureBrowser(target: Target): Promise<string | undefined> {
  const missing = async (): Promise<boolean> => !(await findBrowser(target));
  if ((await missing()) && isRoot && onPath(["apt-get"]).length > 0)
    installFromDebian(browsers[target].debianPackage);
  if (await missing()) await download(browsers[target].download);
  return findBrowser(target);
}

export function howToProvide(target: Target): string {
  return `No ${target} browser is available. Install one, or set ${browsers[target].setting} to its program.`;
}
