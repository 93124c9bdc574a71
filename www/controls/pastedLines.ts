// A one-line field turns line breaks into blanks, so that two pasted lines would read as one.

const MARK = "↵";

/** Takes over a paste or a drop of several lines, and gives its text with the breaks marked. */
export function pastedLines(event: ClipboardEvent | DragEvent): string | undefined {
  const data = "clipboardData" in event ? event.clipboardData : event.dataTransfer;
  // The first line keeps its indentation, which tells a skew diagram from a straight one.
  const text = (data?.getData("text") ?? "").trimEnd().replace(/^\s*[\r\n]/, "");
  const lines = text.split(/\r\n|[\r\n]/);
  if (lines.length === 1) return undefined;
  event.preventDefault();
  return lines.join(MARK);
}

/** A field's text, with its marks as line breaks again. */
export const withLineBreaks = (text: string): string => text.replaceAll(MARK, "\n");
