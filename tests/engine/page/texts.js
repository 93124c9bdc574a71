// Every text of the page under a path, such as "lessons/stamps/steps/postage/hint".
import jsTokens from "js-tokens";
import { wordFiles } from "./index.js";

/** A function's sentences are read from its source, with a ■ for each value that it fills in. */
function sentencesOf(wording) {
  const text = [...jsTokens(String(wording))].map(({ type, value }) => {
    if (type === "StringLiteral" || type === "NoSubstitutionTemplate")
      return ` ${value.slice(1, -1)} `;
    if (type === "TemplateTail") return `${value.slice(1, -1)} `;
    return type === "TemplateHead" || type === "TemplateMiddle" ? `${value.slice(1, -2)}■` : "";
  });
  return text
    .join("")
    .replaceAll("\\\\", "\\")
    .replace(/\\(xA0|u00a0)/gi, " ");
}

function flatten(path, words) {
  if (typeof words === "string") return [[path, words.replaceAll("\u00a0", " ")]];
  if (typeof words === "function") return [[path, sentencesOf(words)]];
  return Object.entries(words ?? {}).flatMap(([key, inner]) => flatten(`${path}/${key}`, inner));
}

function textsIn(language) {
  const folder = `/www/words/${language}/`;
  const files = Object.entries(wordFiles).filter(([file]) => file.startsWith(folder));
  return new Map(
    files.flatMap(([file, words]) => flatten(file.slice(folder.length, -3), words.default)),
  );
}

export const english = textsIn("en");
export const german = textsIn("de");
