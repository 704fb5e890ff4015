import { join } from "node:path";
import { toFront } from "../../practice/driver/hands.js";
import { useScheme } from "../../test/support/accessibility.js";
import { inRoot } from "../lib/paths";

export const [reviewFolder] = process.argv.slice(2);
export const folder = reviewFolder ?? inRoot("docs/images");

export async function capture(page, scheme, { width, height, selector }) {
  await toFront(page);
  await useScheme(page, scheme);
  if (width) await page.setViewport({ width, height });
  return (selector ? await page.$(selector) : page).screenshot({ encoding: "base64" });
}

/** Saves pictures side by side. */
export async function compose(session, name, pictures) {
  const page = await session.newPage();
  await page.setViewport({ width: 2800, height: 1000 });
  const images = pictures.map(
    (data) => `<img src="data:image/png;base64,${data}" style="border-radius: 8px">`,
  );
  await page.setContent(
    `<div style="display: inline-flex; gap: 12px; align-items: start">${images.join("")}</div>`,
  );
  await (await page.$("div")).screenshot({ path: join(folder, `${name}.png`), omitBackground: true });
  await page.close();
}

export async function lightAndDark(session, name, page, frame) {
  await compose(session, name, [await capture(page, "light", frame), await capture(page, "dark", frame)]);
}
