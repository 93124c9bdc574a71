import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Choice, type ChoiceProps, Select } from "../controls";
import { layout } from "../state";
import { frameWords } from "../words/common";

/** A row of tabs on a phone has space for so many letters, counting the gaps. */
const LETTERS_ON_A_PHONE = 50;

export type TabsProps<Tab extends string> = Omit<ChoiceProps<Tab>, "label">;

/**
 * Changing tab may replace the whole frame, these tabs included. This remembers to give the
 * keyboard's focus to the new ones.
 */
let hadFocus = false;

/** The parts of a view. They become a drop-down list where they would need a second row. */
export function Tabs<Tab extends string>({ onChange, ...props }: TabsProps<Tab>): VNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (hadFocus) box.current?.querySelector<HTMLElement>("input:checked, select")?.focus();
    hadFocus = false;
  }, [props.value]);
  const change = (tab: Tab): void => {
    hadFocus = box.current?.contains(document.activeElement) ?? false;
    onChange(tab);
  };
  const letters = Object.values(props.options).join("   ").length;
  return (
    <div class="frame-tabs" ref={box}>
      {layout.value === "phone" && letters > LETTERS_ON_A_PHONE ? (
        <Select hideLabel label={frameWords.tabs} {...props} onChange={change} />
      ) : (
        <Choice kind="tabs" label={frameWords.tabs} {...props} onChange={change} />
      )}
    </div>
  );
}
