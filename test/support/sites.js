import { fill, find, press } from "../../practice/driver/hands.js";
import { allowHost } from "../../practice/driver/setup.js";
import { until } from "../../practice/driver/until.js";

/** Turns a site on in the options, waits until its script is registered, and returns that page. */
export async function turnOn(session, host, open = () => session.openOptions("sites")) {
  await allowHost(session, `https://${host}/*`);
  const options = await open();
  await fill(options, "Site address", host);
  await press(options, "Turn on");
  await find(options, "button", { name: `Turn off for ${host}` });
  await until(() =>
    options.evaluate(
      async (name) =>
        (await globalThis.chrome.scripting.getRegisteredContentScripts()).some(({ matches }) =>
          matches.join().includes(name),
        ),
      host,
    ),
  );
  return options;
}
