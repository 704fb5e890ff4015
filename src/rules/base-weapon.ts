import { featureKey } from "../creatures/feature-key";
import { tableTraits } from "./games/second-edition-weapons";

// Runes, grades and materials stand before a weapon's own name. Only known ones are taken off: an elven branched spear
// ends in "spear", and has other traits.

const grades = "minor|lesser|moderate|greater|major|true|mythic|(?:low|standard|high)[- ]grade";
const materials =
  "masterwork|mwk|adamantine|cold iron|(?:alchemical )?silver(?:ed)?|mithral|dawnsilver|darkwood|duskwood|orichalcum";
const runes =
  "striking|anarchic|anchoring|ancestral echoing|animated|ashen|astral|axiomatic|bane|bloodbane|bloodthirsty|" +
  "brilliant|called|coating|conducting|corrosive|crushing|cunning|dancing|deathdrinking|decaying|demolishing|" +
  "disrupting|earthbinding|energizing|extending|fanged|fearsome|flaming(?: burst)?|flickering|flurrying|frost|" +
  "ghost touch|giant-killing|grievous|hauling|holy|hopeful|icy burst|impactful|impossible|keen|kin-warding|" +
  "merciful|nightmare|pacifying|quickstrike|returning|rooting|serrating|shifting|shock(?:ing burst|wave)?|speed|" +
  "spell[- ](?:reservoir|storing)|swarming|thundering|underwater|unholy|vitalizing|vorpal|wounding";
const prefix = new RegExp(`^\\(?(?:\\+\\d|${grades}|${materials}|${runes})\\)?,? `);
/** A potency that stands last, or the number that tells two of a name apart. */
const suffix = new RegExp(`,? (?:\\+\\d|\\((?:\\+?\\d+|${grades}|${materials})\\))$`);

/** "dagger" for "+1 Striking Flaming Dagger". */
export function baseName(written: string): string {
  let name = featureKey(written);
  while (!tableTraits(name)) {
    const shorter = name.replace(prefix, "").replace(suffix, "");
    if (shorter === name) break;
    name = shorter;
  }
  return name;
}
