// What a script that is served with the page may add to it. The file by itself has none.
import { signal } from "@preact/signals";
import type { ComponentType } from "preact";

interface Addition {
  /** Stands under every view, and says how high it is in the CSS property `--reserved`. */
  Bar?: ComponentType;
  /** What takes the view's place at the present address. */
  page?: () => ComponentType | undefined;
  /**
   * For Share: `home` is the address at which other devices reach this page, and `file` that of the
   * plain page, without the addition.
   */
  home?: () => string | undefined;
  file?: string;
}

export const addition = signal<Addition>({});
