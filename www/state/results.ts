// Results wait while the link says `hide=1`. A view marks each with the class "result".
import { computed, effect } from "@preact/signals";
import { attempt } from "../engine/local";
import { address, changeQuery } from "../link/address";
import { flagParam } from "../link/params";
import { changeTab } from "../link/tab";

export const hideParam = flagParam();

export const resultsHidden = computed<boolean>(
  () => attempt(() => hideParam.read(address.value.query.hide ?? "0")).value === true,
);

export function hideResults(hidden: boolean): void {
  if (!address.peek().query.from) changeTab({ isHidingChosen: hidden });
  changeQuery({ hide: hidden ? "1" : undefined }, true);
}

/** For results that no class can hide: those in a caption, a label or an announcement. */
export function revealed<T>(result: T): T | undefined {
  return resultsHidden.value ? undefined : result;
}

effect(() => {
  document.documentElement.toggleAttribute("data-hiding", resultsHidden.value);
});
