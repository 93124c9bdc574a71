// Joining work from elsewhere to the work here, so that nothing of either is dropped.
import type { Item, StepItem, ViewItem, Written } from "./items";

const isSame = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

const hasAnswer = ({ answer }: Written): boolean => answer.some(Boolean);

/** Whether `other` says nothing that `one` does not. */
function covers(one: Written, other: Written): boolean {
  const hasPrediction = other.prediction === "" || other.prediction === one.prediction;
  return hasPrediction && (!hasAnswer(other) || isSame(one.answer, other.answer));
}

/** A step has one answer: a right one if there is any, else ours. The other is kept beside it. */
function mergedStep(ours: StepItem, theirs: StepItem): StepItem {
  const isTheirsBetter = !ours.solved && (theirs.solved || (!hasAnswer(ours) && hasAnswer(theirs)));
  const [first, second] = isTheirsBetter ? [theirs, ours] : [ours, theirs];
  const main = {
    ...first,
    prediction: ours.prediction || theirs.prediction,
    draft: first.draft?.text ? first.draft : (second.draft ?? first.draft),
  };
  const spareDraft = second.draft?.text === main.draft?.text ? "" : (second.draft?.text ?? "");
  const elsewhere = [...(ours.elsewhere ?? [])];
  const spare = [
    ours,
    theirs,
    { prediction: "", answer: [spareDraft] },
    ...(theirs.elsewhere ?? []),
  ];
  for (const { prediction, answer } of spare) {
    const isKnown = [main, ...elsewhere].some((each) => covers(each, { prediction, answer }));
    if (!isKnown) elsewhere.push({ prediction, answer });
  }
  return elsewhere.length > 0 ? { ...main, elsewhere } : main;
}

/** Items are listed and numbered by age, and a newcomer must not change the others' numbers. */
function atEnd(here: ReadonlyMap<string, Item>, item: ViewItem): ViewItem {
  const others = [...here.values()].filter(({ kind }) => kind === item.kind) as ViewItem[];
  return { ...item, created: Math.max(item.created, ...others.map(({ created }) => created + 1)) };
}

/** Where both sides have changed one item, theirs becomes an item of its own. */
function mergedView(here: ReadonlyMap<string, Item>, theirs: ViewItem): ViewItem {
  const ours = here.get(theirs.id) as ViewItem | undefined;
  if (!ours) return atEnd(here, theirs);
  const name = ours.name || theirs.name;
  const isAlike = ours.kind === theirs.kind && isSame(ours.query, theirs.query);
  if (isAlike && [name, ""].includes(theirs.name)) return { ...ours, name };
  // The same item always gets the same new id, so opening one file twice adds nothing.
  return mergedView(here, { ...theirs, id: `${theirs.id}-${theirs.changed.toString(36)}` });
}

/** The items to add or replace, so that `here` holds all that has come as well. */
export function changesToMerge(here: ReadonlyMap<string, Item>, incoming: Item[]): Item[] {
  const all = new Map(here);
  for (const theirs of incoming) {
    const merged =
      theirs.kind === "step"
        ? mergedStep((all.get(theirs.id) as StepItem | undefined) ?? theirs, theirs)
        : mergedView(all, theirs);
    if (!isSame(merged, all.get(merged.id))) all.set(merged.id, merged);
  }
  return [...all.values()].filter((item) => item !== here.get(item.id));
}
