// The longest that any input within the limits holds a parser, or the relay around it.
import { inputsFor, parsers, tryToRead } from "../../test/support/fuzz.js";

const boundMs = 50;
const inputs = Number(process.env.FUZZ_INPUTS ?? 3000);

/** Without the waits for Node's module loader, which answers each `import()` from another thread. */
async function time(parser, text) {
  const start = performance.eventLoopUtilization();
  await tryToRead(parser, text);
  return performance.eventLoopUtilization(start).active;
}

export async function parserTimes() {
  const rows = {};
  for (const [name, parser] of Object.entries(parsers)) {
    let worst = { ms: 0, text: "" };
    for (const text of inputsFor(parser, inputs, Number(process.env.FUZZ_SEED ?? 1))) {
      let ms = await time(parser, text);
      // The best of three, since a pause of the machine's is not the parser's.
      for (let again = 0; again < 2 && ms > worst.ms; again++) ms = Math.min(ms, await time(parser, text));
      if (ms > worst.ms) worst = { ms, text };
    }
    rows[name] = {
      inputs,
      "worst ms": Number(worst.ms.toFixed(1)),
      for: `${worst.text.slice(0, 60)}…${worst.text.slice(-12)}`,
    };
    if (worst.ms > boundMs) process.exitCode = 1;
  }
  return rows;
}
