import type { JSX } from "preact";
import type { CreatureView } from "../src/protocol/views";
import { HitPointsField } from "../ui/sheet/hit-points";
import type { DeckLink } from "./link";

interface HitPointsProps {
  link: DeckLink;
  label?: string;
  of: Pick<CreatureView, "who" | "health">;
}

export function HitPoints({ link, label = "Hit points", of: { who, health } }: HitPointsProps): JSX.Element {
  return (
    <span class="stat">
      HP{" "}
      <HitPointsField
        label={label}
        points={health?.current}
        change={(typed) => link.changeHealth(who, typed)}
      />
      <span class="most">
        {health?.max !== undefined && `/${health.max}`}
        {!!health?.temp && ` +${health.temp}`}
      </span>
    </span>
  );
}
