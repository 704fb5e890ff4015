// A GM's fight without a browser: what the deck asks of the relay, around any of the other plays.
import { asText, goblin, secondEdition, wyrm } from "../../practice/bestiary/creatures.js";
import { randomId } from "../../src/base/text";
import { readMonster } from "../../src/deck/monster";
import { actionsOf } from "../../src/deck/requests";
import { matchedByName } from "../../src/fights/matching";
import { pastedBlocks } from "../../src/reading/stat-blocks/pasted";
import { deckKey } from "./fake-browser.js";

export const [goblinBlock, wyrmBlock, houndBlock] = [goblin, wyrm, secondEdition()].map(
  (html) => pastedBlocks(asText(html))[0],
);

export class Gm {
  /** `faces` is the list from which the mocked die takes its next faces. */
  constructor(play, faces) {
    Object.assign(this, { play, faces });
  }

  async ask(type, body) {
    const sender = this.play.tabletop ? { tab: 1001, frame: 1, deckKey } : { tab: 9 };
    for (let repeat = false; ; repeat = true) {
      const answer = await this.play.tryOnce("deck", type, body, { ...sender, repeat });
      if (answer?.ok === false) throw new Error(answer.reason);
      if (answer) return answer.value;
    }
  }

  adds(block, count = 1) {
    return this.play.ask(
      "sheet",
      "addToFight",
      { id: randomId(), creatures: [{ name: block.name, count, block }] },
      1,
    );
  }

  deckView(who) {
    return this.ask("deckView", { page: "deckpage1", who, ids: [] });
  }

  async view() {
    return (await this.deckView()).fight;
  }

  async member(label) {
    return (await this.view()).members.find((one) => one.label === label);
  }

  /** Sends a request of the fight, and lets the table catch up. */
  async does(type, body = {}, ...faces) {
    this.faces.push(...faces);
    const news = await this.ask(type, { ...body, id: randomId(), fight: (await this.view()).fight.id });
    await this.settle();
    return news;
  }

  settle() {
    return this.play.wait?.(5000) ?? this.play.settled?.();
  }

  changes(type, more) {
    return this.does("changeFight", { change: { type, ...more } });
  }

  async changesOne(label, type, more) {
    return this.changes(type, { member: (await this.member(label)).key, ...more });
  }

  async wounds(label, typed) {
    const news = await this.ask("changeHealth", { ...(await this.member(label)).who, id: randomId(), typed });
    await this.settle();
    return news;
  }

  /** `damage` is by key. Each result stays as it was rolled. */
  applies({ id, rows }, damage) {
    const rulings = rows.map(({ member, degree }) => [
      member,
      { degree, ticked: [], damage: damage[member] ?? 0 },
    ]);
    return this.changes("apply", { saves: id, rulings: Object.fromEntries(rulings) });
  }

  /** Presses that button on the first of its prompts that has it. */
  async answers(label, caption, ...faces) {
    const { who, prompts } = await this.member(label);
    const { id, choices } = prompts.find((one) => one.choices.includes(caption));
    this.faces.push(...faces);
    await this.ask("answerPrompt", { ...who, id: randomId(), prompt: id, choice: choices.indexOf(caption) });
    await this.settle();
  }

  async starts(choices, ...faces) {
    await this.changes("choose", { choices });
    const { fight, table } = await this.view();
    return this.does("rollInitiative", { tokens: matchedByName(fight, table?.tokens ?? []) }, ...faces);
  }

  async gives(label, name, more) {
    await this.ask("setEffect", { ...(await this.member(label)).who, name, on: true, ...more });
    await this.settle();
  }

  /** Presses a row's name, as the deck does. */
  async plays(label, name) {
    const { who, member } = await this.member(label);
    const { fight } = await this.view();
    const block = (await this.ask("statBlocks", { fight: fight.id }))[member.block];
    const [choice] = readMonster(block)
      .rows.find((row) => row.name === name)
      .choices();
    const sheet = { ...who, name: who.character, game: block.game };
    await this.ask("play", {
      id: randomId(),
      actions: actionsOf(choice, sheet),
      costs: choice.costs,
      hidden: false,
    });
  }

  async saves(labels, demand, ...faces) {
    const members = await Promise.all(labels.map(async (label) => (await this.member(label)).key));
    await this.does(
      "rollSaves",
      { members, outcome: "half", damage: "", isMagic: false, ...demand },
      ...faces,
    );
    return (await this.view()).fight.saves;
  }

  /** "Goblin 1: 6" for each. */
  async points() {
    return (await this.view()).members.map(({ label, member }) => `${label}: ${member.health?.current}`);
  }

  async troubles() {
    return (await this.view()).members.flatMap(({ label, prompts, problems }) =>
      [...prompts.map(({ text }) => text), ...problems].map((text) => `${label}: ${text}`),
    );
  }

  /** What waits for the chat, oldest first. */
  async queue() {
    return (await this.play.worker.relay.open()).store.queue.commands;
  }
}
