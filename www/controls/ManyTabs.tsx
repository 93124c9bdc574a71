import "./manyTabs.css";
import type { ComponentProps, VNode } from "preact";
import { Choice, Select } from "./Choice";

/** Tabs that become a drop-down list where they would need a second row. */
export function ManyTabs<T extends string>(props: ComponentProps<typeof Select<T>>): VNode {
  return (
    <div class="many-tabs">
      <Choice kind="tabs" {...props} />
      <Select hideLabel {...props} />
    </div>
  );
}
