// Discord's web client with Roll20 as an Activity: a sandboxed frame on a host of its own, under a strict policy.
import { banner } from "../page.js";

export const activityHost = "1199271093882589195.discordsays.com";
export const channelAddress = "https://discord.com/channels/1/2";
export const activityPolicy = "default-src 'self' 'unsafe-inline' data: blob:; frame-src 'self'";

const sandbox = "allow-pointer-lock allow-scripts allow-same-origin allow-forms";

export const voiceChannel = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Discord</title><body style="margin: 0">
${banner("Practice channel. This is a stand-in on your own machine, not Discord.")}
<iframe title="Activity" sandbox="${sandbox}" src="https://${activityHost}/" style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>`;

/** The frame begins with a list of games, which has no chat box. */
export const activity = (path) =>
  path === "/"
    ? `<!doctype html><title>Roll20</title><a href="/.proxy/game/">Launch the game</a>`
    : undefined;
