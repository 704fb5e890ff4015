import type { JSX } from "preact";
import { tabletops } from "../src/tabletops/list";
import { tabletopOf } from "../src/tabletops/lookup";
import { Check } from "../ui/check";
import { Choice } from "../ui/choice";
import { DeckSettings } from "./deck-settings";
import { Diagnostics } from "./diagnostics";
import { Editions } from "./editions";
import { SelectField } from "./fields";
import type { PageProps } from "./page-props";
import { Secrecy } from "./secrecy";
import { SetAside } from "./set-aside";
import { Transfer } from "./transfer";

export function SettingsPage(props: PageProps): JSX.Element {
  const {
    view: { settings, campaigns, setAside },
    act,
  } = props;
  return (
    <>
      <section>
        <h2>Attacks</h2>
        <div class="card">
          <Check
            checked={settings.damageWithAttack}
            onChange={(damageWithAttack) => void act("changeSettings", { damageWithAttack })}
          >
            Roll damage together with the attack
          </Check>
          <Choice
            legend="After a critical hit"
            options={{ double: "Double dice", maximum: "Maximum plus a roll", off: "Off" }}
            value={settings.criticalRule}
            onChange={(criticalRule) => void act("changeSettings", { criticalRule })}
          />
        </div>
      </section>
      <DeckSettings {...props} />
      <Editions {...props} />
      <Secrecy {...props} />
      <section>
        <h2>Chat style</h2>
        <div class="card">
          <Check
            checked={settings.announceCasts}
            onChange={(announceCasts) => void act("changeSettings", { announceCasts })}
          >
            Announce spells that are cast with D&amp;D Beyond's own button
          </Check>
          <Choice
            legend="Post rolls as"
            options={{ card: "Cards", plain: "Plain text" }}
            value={settings.style}
            onChange={(style) => void act("changeSettings", { style })}
          />
        </div>
        <p class="lead">{tabletops.flatMap(({ styles }) => styles?.automatic ?? []).join(" ")}</p>
        <div class="card fields">
          {campaigns.map(({ id, name, style, cameOutEmpty }) => {
            const { styles } = tabletopOf(id) ?? {};
            return (
              styles && (
                <SelectField
                  key={id}
                  label={name}
                  options={{
                    "": cameOutEmpty ? `Automatic (${styles.failed})` : "Automatic",
                    ...styles.names,
                  }}
                  value={style ?? ""}
                  onChange={(chosen) => void act("setCampaignStyle", { id, style: chosen || undefined })}
                />
              )
            );
          })}
          {!campaigns.some(({ id }) => tabletopOf(id)?.styles) && (
            <p class="muted">
              Open a game in {tabletops.flatMap(({ name, styles }) => (styles ? name : [])).join(" or ")}, and
              it will appear here.
            </p>
          )}
        </div>
      </section>
      <Transfer />
      <SetAside keys={setAside} act={act} />
      <Diagnostics />
    </>
  );
}
