import { readFile } from "node:fs/promises";
import { iconSizes } from "../manifest/manifest";
import { launch } from "./lib/launch";
import { inRoot } from "./lib/paths";

// Chrome takes no SVG icon, so the PNGs are drawn from the SVG and committed.
const svg = await readFile(inRoot("manifest/icons/icon.svg"), "utf8");
const browser = await launch("chrome");
const page = await browser.newPage();
await page.setContent(`<body style="margin: 0">${svg}`);
for (const size of iconSizes) {
  await page.setViewport({ width: size, height: size });
  await page.screenshot({ path: `${inRoot("manifest/icons", `${size}`)}.png`, omitBackground: true });
}
await browser.close();
