import { useEffect, useRef } from "preact/hooks";
import { stepPieces } from "../state";

/** Whether a key press belongs to a field or a dialog rather than to the page. */
function isTyping({ target }: KeyboardEvent): boolean {
  const fields = "input[type=text], textarea, select, dialog";
  return target instanceof Element && target.closest(fields) !== null;
}

/** Runs `action` on a key such as "F" or "Control+Z"; Command counts as Control. */
export function useShortcut(shortcut: string | undefined, action: () => void): void {
  const current = useRef(action);
  current.current = action;
  useEffect(() => {
    if (!shortcut) return;
    const listen = (event: KeyboardEvent): void => {
      const pressed = `${event.ctrlKey || event.metaKey ? "Control+" : ""}${event.key}`;
      // A lesson's step may hide the view's buttons, as they would give its answer away. Their
      // shortcuts must then do nothing either.
      if (stepPieces.value?.includes("action") === false) return;
      if (pressed.toLowerCase() !== shortcut.toLowerCase() || event.altKey || isTyping(event))
        return;
      event.preventDefault();
      current.current();
    };
    addEventListener("keydown", listen);
    return () => removeEventListener("keydown", listen);
  }, [shortcut]);
}
