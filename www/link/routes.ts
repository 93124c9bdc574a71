// The queries that each view reads, as types: a link with a wrong route, key or choice fails `tsc`.
import type { Param } from "./params";

/** Each view adds its route here with `declare module`, so that nothing has to import a view. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to
export interface Routes {}

export type Route = keyof Routes;

export type ViewLink = { [R in Route]: [route: R, query: Routes[R]] }[Route];

type Written<Value> = [Value] extends [string]
  ? Value
  : [Value] extends [boolean]
    ? "0" | "1"
    : [Value] extends [(infer Choice extends string)[]]
      ? Choice | `${Choice},${Choice}${"" | `,${string}`}`
      : string;

/** Write a query in place: `tsc` looks for unknown keys in object literals only. */
export type QueryOf<Params extends Record<string, Param<unknown>>> = {
  [Key in keyof Params]?: Written<NonNullable<Params[Key]["initial"]>>;
};
