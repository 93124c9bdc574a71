// Two devices edit at random and exchange files. Nothing that either had may be dropped.
import assert from "node:assert/strict";
import { test } from "node:test";
import { changesToMerge, isItem } from "./page/index.js";
import { seededBelow } from "./seeded.js";

/** Few ids and few texts, so that the devices often clash and often agree. */
function someItem(pick) {
  const text = () => pick(["", "a", "b", "c"]);
  if (pick([true, false])) {
    const [id, changed] = [pick(["x", "y"]), pick([1, 2])];
    const query = { code: text() };
    return { id, kind: "program", name: text(), created: 1, changed, query, earlier: [] };
  }
  const answer = pick([[], ["1"], ["2"], ["1", "2"]]);
  return {
    id: pick(["step:a/one", "step:a/two"]),
    kind: "step",
    prediction: text(),
    answer,
    solved: String(answer) === "2",
    draft: pick([undefined, { text: text(), taken: [] }]),
  };
}

/** All that a reader could find in these items. */
function factsIn(items) {
  return [...items].flatMap((item) => {
    if (item.kind === "program") {
      return [item.query.code, ...(item.name ? [`${item.query.code} named ${item.name}`] : [])];
    }
    const written = [item, ...(item.elsewhere ?? [])];
    const texts = [
      item.draft?.text,
      ...written.flatMap((each) => [each.prediction, String(each.answer)]),
    ];
    return [item.solved && "solved", ...texts].filter(Boolean).map((text) => `${item.id} ${text}`);
  });
}

test("a merge drops nothing, gives valid items, and adds nothing the second time", () => {
  for (let seed = 1; seed <= 300; seed++) {
    const below = seededBelow(seed);
    const pick = (items) => items[below(items.length)];
    const devices = [new Map(), new Map()];
    for (let round = 0; round < 8; round++) {
      for (const device of devices) {
        const item = someItem(pick);
        device.set(item.id, item);
      }
      const [here, there] = pick([devices, devices.toReversed()]);
      const file = JSON.parse(JSON.stringify([...there.values()]));
      const owed = factsIn([...here.values(), ...file]);
      for (const item of changesToMerge(here, file)) here.set(item.id, item);

      const kept = factsIn(here.values());
      const dropped = owed.filter((fact) => !kept.includes(fact));
      assert.deepEqual(dropped, [], `seed ${seed}`);
      assert.ok(JSON.parse(JSON.stringify([...here.values()])).every(isItem), `seed ${seed}`);
      assert.deepEqual(changesToMerge(here, file), [], `seed ${seed}`);
    }
  }
});
