// Which of the frame's three arrangements is in use.
import { computed, effect, signal } from "@preact/signals";
import { presenting } from "./presentation";

const query = matchMedia("screen and (max-width: 52rem)");
const narrow = signal(query.matches);

query.addEventListener("change", ({ matches }) => {
  narrow.value = matches;
});

export const layout = computed<"laptop" | "phone" | "present">(() =>
  narrow.value ? "phone" : presenting.value ? "present" : "laptop",
);

effect(() => {
  document.documentElement.dataset.layout = layout.value;
});
