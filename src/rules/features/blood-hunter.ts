import { byLevel, damage, type Feature } from "./feature";

export const bloodHunter: Feature[] = [
  {
    name: "Crimson Rite",
    from: 2,
    use: "untilOff",
    amount: byLevel({ 2: "1d4", 5: "1d6", 11: "1d8", 17: "1d10" }),
    does: damage("weapon", "elemental"),
  },
];
