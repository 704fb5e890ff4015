import type { IconNode } from "lucide";
import { h, type JSX } from "preact";

/** It only decorates, so its button or its line must say the same in words. */
export function Icon({ of }: { of: IconNode }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      {of.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}

interface IconButtonProps extends Omit<JSX.IntrinsicElements["button"], "icon"> {
  icon: IconNode;
  label: string;
}

export const IconButton = ({ icon, label, ...props }: IconButtonProps): JSX.Element => (
  <button class="tool" aria-label={label} title={label} {...props}>
    <Icon of={icon} />
  </button>
);
