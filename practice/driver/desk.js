// The browser as `npm start` leaves it: the sheet on the left, the table on the right, the icon pinned.

/** Firefox pins it by the manifest. */
export async function pinIcon(session) {
  if (session.target !== "chrome") return;
  const settings = await session.open("chrome://extensions");
  await settings.evaluate(
    (extensionId) =>
      globalThis.chrome.developerPrivate.updateExtensionConfiguration({ extensionId, pinnedToToolbar: true }),
    session.extensionId,
  );
  await settings.close();
}

/** Each page must have a window of its own. The sheet gets the larger share. */
export async function sideBySide(session, sheet, table) {
  const { left, top, width, height } = await sheet.evaluate(() => ({
    left: screen.availLeft,
    top: screen.availTop,
    width: screen.availWidth,
    height: screen.availHeight,
  }));
  const split = Math.round(width * 0.58);
  const place = async (page, bounds) =>
    session.browser.setWindowBounds(await page.windowId(), { top, height, ...bounds });
  await place(table, { left: left + split, width: width - split });
  await place(sheet, { left, width: split });
}
