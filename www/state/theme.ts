// Light or dark: the system's choice until the reader makes one.
import { computed, effect, signal } from "@preact/signals";
import { store, stored } from "../work/storage";

const system = matchMedia("(prefers-color-scheme: dark)");
const systemDark = signal(system.matches);
const chosen = signal(stored("theme"));

system.addEventListener("change", ({ matches }) => {
  systemDark.value = matches;
});

export const dark = computed<boolean>(() =>
  chosen.value ? chosen.value === "dark" : systemDark.value,
);

export function toggleTheme(): void {
  chosen.value = dark.value ? "light" : "dark";
  store("theme", chosen.value);
}

effect(() => {
  document.documentElement.dataset.theme = dark.value ? "dark" : "light";
});
