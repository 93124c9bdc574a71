import { expect, open, test } from "./support.js";
import { wanderer } from "./wanderer.js";
import { savedFile } from "./work-support.js";

const SEED = Number(process.env.SEED ?? 1);
const STEPS = Number(process.env.ACTIONS ?? 200);

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("a seeded walk through the page loses no work and shows no hidden result", async ({
  page,
  context,
}) => {
  const pages = [page, await context.newPage()];
  for (const each of pages) await open(each, "samplers?part=invent");
  const { step, words, done, actions } = wanderer(pages, SEED);
  for (let count = 0; count < STEPS; count++) await step();
  // A walk that never did something, or never saw a result, would have shown nothing.
  expect([...actions, "a result in sight"].filter((action) => !done.includes(action))).toEqual([]);

  const later = await context.newPage();
  await open(later, "ferrers?lang=en");
  const file = String(await savedFile(later));
  expect(words.filter((word) => !file.includes(word))).toEqual([]);
});
