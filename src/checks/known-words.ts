// The only words that a report may hold. Any other could be a name.
import { everyDamageType } from "../actions/damage-types";

const ofGames = `str dex con int wis cha strength dexterity constitution intelligence wisdom charisma fortitude reflex
acrobatics animal handling arcana athletics deception history insight intimidation investigation medicine nature perception
performance persuasion religion sleight hand stealth survival initiative proficiency proficiencies proficient tools skill
skills ability abilities score scores modifier modifiers mod bonus save saves saving throw throws dc ac hp armor armour class
classes level levels hit points temp temporary max maximum current speed senses challenge cr melee ranged weapon weapons spell
spells attack attacks action actions reaction legendary reach range ft feet target targets creature damage healing heal half
success successful failure failed recharge day rest short long cantrip slot slots cast casting time duration components
concentration ritual versatile finesse thrown light heavy handed hands advantage disadvantage critical crit check roll rolls
dice die death feature features feat trait traits item items equipment inventory condition conditions extra extras monster
monsters character characters species race racial subclass encounter combat combatant tracker stat stats block use uses charges
plus or and to on a an the of if it its is as with by each one two takes taking must make makes much`;

const ofPages = `app main page sheet content container wrapper inner outer root box panel pane sidebar section group groups list
row rows col cols column columns cell table grid flex wrap grow header heading head footer body title label labels name value
values text number numbers signed sign summary summaries detail details description desc note notes meta info icon image img svg
button buttons btn input field form select option options tab tabs menu nav link primary secondary active selected open opened
closed collapsed expanded hidden visible disabled large small medium dark mode theme mobile tablet desktop top bottom left right
center middle start end first last more all none no not true false type component components element styles style tooltip abbr
tile tiles strip switch card preview snippet choice reference attribute attributes tidbit tidbits quick status manage manager
filter search quantity stepper integrated mon ddbc ct opacity pointer white orange gray align items justify cont chat textchat
message system send speaker notifier textarea presentation checkbox radio listitem`;

export const knownWords = new Set([...`${ofGames} ${ofPages}`.split(/\s+/), ...everyDamageType]);
