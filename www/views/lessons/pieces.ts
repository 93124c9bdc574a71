// Cuts a text that holds several partitions into one piece for each.
import { withLineBreaks } from "../../controls/pastedLines";

const BRACKETED = String.raw`[([{][^()[\]{}]*[)\]}]`;
const TERM = String.raw`[^\s,+=]+`;
/** A list in brackets, or terms joined by + and =. Either is whole, whatever stands beside it. */
const WHOLE = new RegExp(
  String.raw`((?:${BRACKETED}|${TERM})(?:\s*[+=]\s*(?:${BRACKETED}|${TERM}))+|(?:^|[\s,]|[a-z]+)${BRACKETED}(?=[\s,]|$))`,
  "i",
);

/** Semicolons and lines come first, so `3+1; 2,2` is two partitions; so is `3+1, 2+2`. */
export function pieces(text: string): string[] {
  return withLineBreaks(text)
    .split(/[;\n]/)
    .flatMap((stretch) => stretch.split(WHOLE))
    .map((piece) => piece.replace(/^[\s,]+|[\s,]+$/g, ""))
    .filter((piece) => piece !== "");
}
