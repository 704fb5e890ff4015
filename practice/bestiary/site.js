import { banner } from "../page.js";
import { fifthEdition, firstEdition, goblin, secondEdition, wyrm } from "./creatures.js";

export const bestiaryAddress = "https://bestiary.example/";

export const bestiaryOf = (body) => `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Practice bestiary</title><link rel="stylesheet" href="/practice/bestiary/style.css">
${banner("Practice bestiary. A page of plain text on your own machine. Turn Dicewire on for it in the popup.")}
<main>${body}</main></html>`;

export const bestiary = bestiaryOf(fifthEdition() + firstEdition() + secondEdition());

/** The creatures of the practice fight. */
export const ambushAddress = `${bestiaryAddress}ambush`;
export const ambushPage = bestiaryOf(goblin + wyrm);
