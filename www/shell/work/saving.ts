// Saving all work as a file, and not letting unsaved work go without a question.
import { download } from "../../export/download";
import { fileText } from "../../work/file";
import { trouble, work } from "../../work/store";

let lastSaved: unknown;

export function saveWork(): void {
  lastSaved = work.peek();
  // Swedish writes the local date as 2026-07-31, which sorts.
  const name = `partition-explorer-work-${new Date().toLocaleDateString("sv")}.json`;
  download(name, fileText([...work.peek().values()]), "application/json");
}

addEventListener("beforeunload", (event) => {
  if (trouble.peek() && lastSaved !== work.peek()) event.preventDefault();
});
