import { webhookAddress } from "../../practice/discord/site.js";
import { connect } from "../../src/tabletops/discord/connect";
import { checkAgainstSchema } from "./discord-schema.js";
import { settle } from "./fake-browser.js";
import { Play } from "./play.js";

/** A relay with a Discord channel as its only campaign. */
export class DiscordPlay extends Play {
  static async with(values = {}) {
    const play = new DiscordPlay();
    play.campaign = await play.addChannel({ address: webhookAddress(11), ...values });
    return play;
  }

  async addChannel(values) {
    const connected = await connect(values, this.discord.fetch);
    await this.popup("addCampaign", { tabletop: "discord", ...connected });
    return `discord:${connected.game}`;
  }

  /** Lets answers arrive, which take a few turns of the event loop each. */
  async settled() {
    for (let before; before !== (before = this.traffic.length);)
      for (let turn = 0; turn < 5; turn++) await settle();
    this.discord.bodies.splice(0).forEach(checkAgainstSchema);
    return this.popup();
  }

  async embedOf(action, hidden) {
    await this.click(action, hidden);
    await this.settled();
    return this.discord.messages.at(-1)?.embeds[0];
  }
}
