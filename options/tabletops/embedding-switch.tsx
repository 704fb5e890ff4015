import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { embeddingsOn } from "../../src/tabletops/lookup";
import type { Embedding } from "../../src/tabletops/tabletop";
import type { PageProps } from "../page-props";
import { giveBackUnused } from "../permissions";

export function EmbeddingSwitch({
  embedding,
  view,
}: { embedding: Embedding } & Pick<PageProps, "view">): JSX.Element {
  const { name, lead, frame, within } = embedding;
  const [problem, setProblem] = useState("");
  const isOn = embeddingsOn(view.granted).some((one) => one.frame === frame);

  const turnOn = async (): Promise<void> => {
    const isGranted = await browser.permissions.request({ origins: [frame, within] });
    const { origins = [] } = await browser.permissions.getAll();
    if (!isGranted) setProblem("The browser did not grant access.");
    else
      setProblem(
        origins.includes(frame)
          ? ""
          : "Take back Dicewire's access to all sites in your browser's settings, then try again.",
      );
  };
  const turnOff = async (): Promise<void> => {
    await browser.permissions.remove({ origins: [frame] });
    await giveBackUnused({ origins: [within] });
  };

  return (
    <section>
      <h2>{name}</h2>
      <p class="lead">{lead}</p>
      <p class="line">
        <button onClick={() => void (isOn ? turnOff() : turnOn())}>
          Turn {isOn ? "off" : "on"} {name}
        </button>
        <span role="status">{isOn ? <span class="tag delivered">On</span> : problem}</span>
      </p>
    </section>
  );
}
