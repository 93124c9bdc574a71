// What every run of Vite shares.
import { root } from "../shell.js";

/** index.html turns older ones away, and the README names these. */
export const OLDEST_BROWSERS = ["safari16.4", "ios16.4", "chrome111", "firefox121"];

/** @type {import("vite").InlineConfig} */
export const SHARED = { root, configFile: false, publicDir: false, logLevel: "warn" };
