import { buildExtension } from "./lib/build";

await buildExtension();
console.log("Built dist/chrome and dist/firefox.");
