import type { Words } from "../../text/en";
import { useWords } from "../../text/words";
import { en } from "./en";
import { zh } from "./zh";

/** The web app's own words, in the language of those that it shares with the report. */
export const textFor = (words: Words) => (words.code === "en" ? en : zh);
export const useText = () => textFor(useWords());
