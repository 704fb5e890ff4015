import { banner } from "../page.js";

/** A sheet in Roll20's own convention, and a button that speaks Beyond20's page events. */
export const homemade = `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Home-made sheet</title><link rel="stylesheet" href="/practice/homemade/style.css">
${banner("Practice sheet. A home-made sheet on your own machine. Turn Dicewire on for it in the popup.")}
<form>
  <label>Name <input name="attr_character_name" value="Pell"></label>
  <label>Charisma <input name="attr_Cha" type="number" value="3"></label>
  <label>Ranks <input name="attr_ranks" type="number" value="2"></label>
  <label>Lucky <input name="attr_lucky" type="checkbox" value="2"></label>
  <label>Bluff <input name="attr_Bluff" disabled value="@{cha} + @{ranks}"></label>
  <label>Most hit points <input name="attr_hp_max" type="number" value="12"></label>
  <label>Show to <select name="attr_whisper"><option value="">everyone</option><option value="/w gm">the GM</option></select></label>
  <p>
    <button type="roll" name="roll_Bluff" value="/roll 1d20 + @{Bluff} + @{lucky}">Bluff</button>
    <button type="roll" name="roll_Vigour" value="/gmroll 1d@{HP|max} - @{bluff}">Vigour</button>
    <button type="roll" name="roll_Sling" value="@{whisper} &{template:default} {{name=Sling of @{character_name}}} {{Attack=[[1d20+@{ranks}]]}} {{Damage=[[1d4]]}} {{Range=30 ft.}}">Sling</button>
  </p>
</form>
<p><button id="event" disabled>Stealth, as a page event</button></p>
<script>
  const send = (request) => document.dispatchEvent(new CustomEvent("Beyond20_SendMessage", { detail: [request] }));
  window.practice = { send, greetings: [] };
  document.addEventListener("Beyond20_Loaded", ({ detail }) => {
    window.practice.greetings.push(JSON.stringify(detail));
    document.querySelector("#event").disabled = false;
  });
  document.querySelector("#event").onclick = () =>
    send({ action: "roll", type: "skill", skill: "Stealth", modifier: "+4", character: { name: "Pell" } });
</script></html>`;
