// The views: every folder of ../views whose index.tsx exports one.
import type { ComponentType } from "preact";
import type { Route } from "../link/routes";

export const GROUPS = ["see", "count", "sample", "learn"] as const;

export interface ViewEntry {
  route: Route;
  group: (typeof GROUPS)[number];
  /** Its place within the group. */
  order: number;
  /** Its name in the navigation. */
  name: () => string;
  Page: ComponentType;
}

const found = import.meta.glob<ViewEntry>("../views/*/index.tsx", { eager: true, import: "view" });

export const views: ViewEntry[] = Object.values(found).sort(
  (one, other) => one.order - other.order,
);

export const openingView = views.find(({ route }) => route === "ferrers") as ViewEntry;

export function viewName(route: string): string {
  return views.find((view) => view.route === route)?.name() ?? route;
}
