// Leaves the worker nothing but the language itself: no clock, no way out, and nothing to rewire.
import type { Guard } from "./guard";

const ALLOWED =
  /^(Object|Function|Array|Number|Boolean|String|Symbol|BigInt|Math|JSON|RegExp|Iterator|(Weak)?(Map|Set)|(Range|Reference|Syntax|Type)?Error|parse(Int|Float)|is(NaN|Finite)|Infinity|NaN|undefined|Promise)$/;
const OWN_CHANCE = ["Date", "Temporal", "performance", "crypto"];

/** Methods that can make as many entries as their list or text has. */
const COPYING = {
  list: "fill copyWithin slice splice map filter flat flatMap concat join keys values entries toSorted toReversed toSpliced with",
  text: "split replace replaceAll toUpperCase toLowerCase normalize match",
};

type Method = (this: unknown, ...given: unknown[]) => unknown;
type Cost = (subject: unknown, given: unknown[]) => number;

const lengthOf = (value: unknown): number => {
  const { length, size } = (value ?? {}) as { length?: number; size?: number };
  return Number(length ?? size ?? 1);
};

/** A worker cannot measure its memory, and one that runs out may take the tab with it. */
function meterMemory(guard: Guard): void {
  function meter(owner: object, name: PropertyKey, cost: Cost): void {
    const method: Method | undefined = Reflect.get(owner, name);
    if (!method) return;
    Reflect.set(owner, name, function (this: unknown, ...given: unknown[]) {
      guard.charge(cost(this, given));
      return Reflect.apply(method, this, given);
    });
  }
  const [list, text] = [Array.prototype, String.prototype];
  const { reduce } = list;
  const sum = (items: unknown): number =>
    Reflect.apply(reduce, items, [(total: number, item: unknown) => total + lengthOf(item), 0]);
  for (const name of COPYING.list.split(" ")) meter(list, name, lengthOf);
  for (const name of COPYING.text.split(" ")) meter(text, name, lengthOf);
  for (const owner of [text, Set.prototype, Map.prototype, list])
    meter(owner, Symbol.iterator, lengthOf);
  for (const name of ["flat", "join"]) meter(list, name, sum);
  meter(list, "concat", (_, given) => sum(given));
  for (const name of ["push", "unshift"]) meter(list, name, (_, given) => given.length);
  meter(text, "repeat", (subject, given) => lengthOf(subject) * Number(given[0]));
  for (const name of ["padStart", "padEnd"]) meter(text, name, (_, given) => Number(given[0]));
  meter(Array, "from", (_, given) => lengthOf(given[0]));

  const made = (_: unknown, given: unknown[]): unknown[] => {
    guard.charge(given.length === 1 && typeof given[0] === "number" ? given[0] : given.length);
    return Reflect.construct(Array, given);
  };
  self.Array = new Proxy<ArrayConstructor>(Array, {
    construct: made,
    apply: (array, _, given) => made(array, given),
  });
}

function freezeAll(value: unknown, frozen: Set<unknown>): void {
  if (Object(value) !== value || frozen.has(value)) return;
  frozen.add(value);
  Object.freeze(value);
  freezeAll(Object.getPrototypeOf(value), frozen);
  for (const key of Reflect.ownKeys(value as object)) {
    const { value: inner, get, set } = Object.getOwnPropertyDescriptor(value, key) ?? {};
    for (const each of [inner, get, set]) freezeAll(each, frozen);
  }
}

export function lockDown(guard: Guard): void {
  const silent = (): void => undefined;
  const console = { log: silent, info: silent, warn: silent, error: silent, table: silent };
  Math.random = () => guard.refuse({ code: "ownChance", name: "Math.random" });
  meterMemory(guard);

  // Iterators have prototypes without a name.
  const reachable: unknown[] = [
    console,
    [].values(),
    new Map().keys(),
    new Set().keys(),
    "".matchAll(/./g),
  ];
  for (let owner = self; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (ALLOWED.test(name)) {
        reachable.push(Reflect.get(self, name));
        Reflect.defineProperty(self, name, { writable: false });
        continue;
      }
      const code = OWN_CHANCE.includes(name) ? "ownChance" : "unavailable";
      const refuse = (): never => guard.refuse({ code, name });
      Reflect.deleteProperty(owner, name);
      Reflect.defineProperty(self, name, { get: refuse, set: refuse, configurable: true });
    }
  }
  Reflect.defineProperty(self, "console", { value: console });
  freezeAll(reachable, new Set());
}
