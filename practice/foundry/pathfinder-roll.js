// The pf2e system's damage roll: a list in braces, whose members each have one type.
import { escapeHtml, Roll, rollClasses } from "./rolls.js";

const types =
  "acid bleed bludgeoning cold electricity fire force mental piercing poison slashing sonic spirit vitality void".split(
    " ",
  );

function instancesIn(formula) {
  const list = /^\{(.*)\}$/.exec(formula)?.[1] ?? formula;
  if (/[{%]/.test(list)) throw new Error("A damage roll must consist of a single InstancePool");
  return list.split(/,(?![^[]*\])/).map((written) => {
    // Only a label on the whole member counts: `(a)[fire]+(b)[cold]` is one untyped instance.
    const [, inner, label = ""] = /^(\(.*\)|\w+)\[([^\]]+)\]$/.exec(written) ?? [];
    const words = /\)\[[^\]]+\]\+\(/.test(inner?.replace(/\[(precision|splash)\]/g, ""))
      ? []
      : label.split(",");
    const isPersistent = words.includes("persistent") || words.includes("bleed");
    const type = words.find((word) => types.includes(word) || word === "healing") ?? "untyped";
    return { written, type, isPersistent };
  });
}

export const PathfinderDamageRoll = class DamageRoll extends Roll {
  static kind = "PathfinderDamageRoll";

  async evaluate(options) {
    Object.assign(this, { instances: [], dice: [] });
    for (const { written, type, isPersistent } of instancesIn(this.formula)) {
      const { total, dice } = await new Roll(written).evaluate(options);
      const waits = isPersistent && !this.options.evaluatePersistent;
      this.instances.push({ total: waits ? 0 : total, type, persistent: isPersistent });
      this.dice.push(...dice);
    }
    const total = this.instances.reduce((sum, { total }) => sum + total, 0);
    return Object.assign(this, { total: Math.max(total, 1) });
  }

  async render(options = {}) {
    const parts = escapeHtml(
      this.instances
        .map(({ total, type, persistent }) => `${total} ${persistent ? "persistent " : ""}${type}`)
        .join(", "),
    );
    const buttons = options.isPrivate ? "" : `<div class="damage-application">Apply ${parts}</div>`;
    return (await super.render(options)) + buttons;
  }
};

rollClasses.push(PathfinderDamageRoll);
