import { fill, find, press } from "../../practice/driver/hands.js";
import { allowHost } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";

/** Turns a site on through the popup, and waits until its script is registered. */
export async function turnOn(session, host) {
  await allowHost(session, `https://${host}/*`);
  const popup = await session.openPopup();
  await fill(popup, "Site address", host);
  await press(popup, "Turn on for this site");
  await find(popup, "button", { name: `Turn off for ${host}` });
  await until(() =>
    popup.evaluate(
      async (name) =>
        (await globalThis.chrome.scripting.getRegisteredContentScripts()).some(({ matches }) =>
          matches.join().includes(name),
        ),
      host,
    ),
  );
  return popup;
}
