import type { JSX } from "preact";
import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { embeddingsOn, tabletopOf } from "../../src/tabletops/lookup";
import type { Embedding } from "../../src/tabletops/tabletop";
import { accessFor } from "../../ui/grants";
import type { PageProps } from "../page-props";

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
  const turnOff = (): void => {
    const ofCampaigns = view.added.flatMap(({ id }) => {
      const tabletop = tabletopOf(id);
      return (tabletop && accessFor(tabletop)?.origins) ?? [];
    });
    const isShared = [...ofCampaigns, ...view.hosts.map(({ pattern }) => pattern)].includes(within);
    void browser.permissions.remove({ origins: isShared ? [frame] : [frame, within] });
  };

  return (
    <section>
      <h2>{name}</h2>
      <p class="lead">{lead}</p>
      <p class="line">
        <button onClick={isOn ? turnOff : () => void turnOn()}>
          Turn {isOn ? "off" : "on"} {name}
        </button>
        <span role="status">{isOn ? <span class="tag delivered">On</span> : problem}</span>
      </p>
    </section>
  );
}
