// The views. None of a view's code or words is run until it is first opened.
import { signal } from "@preact/signals";
import { type ComponentType, type FunctionComponent, h } from "preact";
import type { Route } from "../link/routes";

export const GROUPS: [group: "see" | "count" | "sample" | "learn", routes: Route[]][] = [
  ["see", ["ferrers", "franklin", "bijections"]],
  ["count", ["list", "count", "series"]],
  ["sample", ["walk", "samplers", "shape", "feasible", "compositions"]],
  ["learn", ["lessons"]],
];

export const ROUTES: Route[] = GROUPS.flatMap(([, routes]) => routes);
export const OPENING_ROUTE: Route = "ferrers";

const modules = import.meta.glob<ComponentType>("../views/*/{index,Step}.tsx", {
  import: "default",
});

function onDemand(path: string): FunctionComponent {
  const loaded = signal<ComponentType | Error>();
  const keep = (outcome: ComponentType | Error): void => {
    loaded.value = outcome;
  };
  return () => {
    if (loaded.value instanceof Error) throw loaded.value;
    if (loaded.value) return h(loaded.value, {});
    modules[`../views/${path}.tsx`]?.().then(keep, keep);
    return null;
  };
}

export const PAGES = Object.fromEntries(
  ROUTES.map((route) => [route, onDemand(`${route}/index`)]),
) as Record<Route, FunctionComponent>;

export const LessonStep = onDemand("lessons/Step");
