import type { JSX } from "preact";
import { menuSections, type MenuSection } from "../../../../src/actions/menu-sections";
import { byCreature, type ShownOnPage } from "../../../../src/actions/party";
import type { RequestOf } from "../../../../src/protocol/messages";

export type Want = RequestOf<"postMany">["want"];

interface ManyRollsProps {
  /** The rolls that the page showed when the player last came to the control. */
  rolls: ShownOnPage[];
  character: string;
  /** The tabletop can show an action menu. */
  hasButtons: boolean;
  post: (label: string, want: Want) => void;
}

function submitted(event: Event): FormData {
  event.preventDefault();
  return new FormData(event.target as HTMLFormElement);
}

/** The action menu, and on a page with several characters the party's roll and report. */
export function ManyRolls({ rolls, character, hasButtons, post }: ManyRollsProps): JSX.Element | null {
  const characters = [...new Set(rolls.map((roll) => roll.character))].sort(
    (first, second) => Number(second === character) - Number(first === character),
  );
  const labels = new Set(
    rolls
      .filter(({ kind }) => kind === "check" || kind === "save" || kind === "initiative")
      .map(({ label }) => label),
  );
  if (rolls.length === 0) return null;
  const postMenu = (event: Event): void => {
    const form = submitted(event);
    post("Action menu", {
      card: "menu",
      character: (form.get("for") ?? characters[0]) as string,
      sections: form.getAll("section") as MenuSection[],
    });
  };
  const postGroup = (event: Event): void => {
    const label = submitted(event).get("roll") as string;
    post(label, { card: "group", label });
  };
  return (
    <>
      {hasButtons && (
        <form aria-label="Action menu" onSubmit={postMenu}>
          <b>Action menu</b>
          <div>
            {menuSections.map((section) => (
              <label class="chip">
                <input type="checkbox" name="section" value={section} defaultChecked />
                {section}
              </label>
            ))}
          </div>
          <div class="row">
            {characters.length > 1 && (
              <select name="for" aria-label="Whose menu">
                {characters.map((name) => (
                  <option key={name} value={name}>
                    {name}
                  </option>
                ))}
              </select>
            )}
            <button>Post action menu</button>
          </div>
        </form>
      )}
      {byCreature(rolls).length > 1 && (
        <form aria-label="Party" onSubmit={postGroup}>
          <b>Party</b>
          <div class="row">
            <select name="roll" aria-label="Party roll">
              {[...labels].map((label) => (
                <option key={label}>{label}</option>
              ))}
            </select>
            <button>Roll for all</button>
          </div>
          <div class="row">
            <button type="button" onClick={() => post("Party report", { card: "report" })}>
              Post party report
            </button>
          </div>
        </form>
      )}
    </>
  );
}
