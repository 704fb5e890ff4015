import type { Roll } from "../actions/parts";
import { yesOrNo } from "../actions/question-options";
import { featureKey } from "../creatures/feature-key";

// Spells whose damage is rolled one type at a time, so that a sheet which shows their first effect shows all of a roll.

const ofOneType =
  `acid arrow, acid splash, arms of hadar, blade barrier, blight, booming blade, burning hands, call lightning,
chain lightning, chill touch, chromatic orb, circle of death, cloudkill, cone of cold, disintegrate, dissonant whispers,
dragon's breath, eldritch blast, ensnaring strike, finger of death, fire bolt, fire shield, fire storm, fireball, flame blade,
flaming sphere, frostbite, glyph of warding, green-flame blade, guiding bolt, harm, heat metal, hellish rebuke, hex,
hunter's mark, ice knife, inflict wounds, insect plague, lightning bolt, magic missile, melf's acid arrow, mind sliver,
mind spike, moonbeam, phantasmal force, phantasmal killer, poison spray, produce flame, ray of frost, ray of sickness,
sacred flame, scorching ray, searing smite, shatter, shocking grasp, sorcerous burst, spirit guardians, spiritual weapon,
starry wisp, sunbeam, sunburst, thorn whip, thunderclap, thunderwave, toll the dead, vampiric touch, vicious mockery,
vitriolic sphere, wall of fire, wall of ice, wall of thorns, witch bolt, word of radiance`.split(/,\s/);

const ofTwoTypes = ["destructive wave", "flame strike", "ice storm", "meteor swarm"];

/** For dice that a sheet shows as the first of a spell's effects. The others may be a choice, or more of the same roll. */
export function asFirstEffect(roll: Roll, spell: string): Roll {
  const term = "the further effects in the spell's pane";
  if (ofOneType.includes(featureKey(spell))) return roll;
  if (ofTwoTypes.includes(featureKey(spell))) return { ...roll, missing: [term] };
  const text = `The row of ${spell} shows only its first effect. Is that all of one roll's damage?`;
  return { ...roll, questions: [{ id: `whole ${spell}`, text, options: yesOrNo({}, { term }) }] };
}
