import type { Option } from "./open-question";

export const amountOptions = (...amounts: number[]): Option[] =>
  amounts.map((add) => ({
    value: `${add}`,
    caption: add === 0 ? "None" : `${add > 0 ? "+" : "−"}${Math.abs(add)}`,
    add,
  }));

export const yesOrNo = (yes: Partial<Option> = {}, no: Partial<Option> = {}): Option[] => [
  { value: "yes", caption: "Yes", ...yes },
  { value: "no", caption: "No", ...no },
];
