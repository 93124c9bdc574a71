// Finds, or installs, a cargo that can compile to WebAssembly.
import { existsSync } from "node:fs";
import { aptInstall, output } from "./shell.js";

export const TARGET = "wasm32-unknown-unknown";
const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];

/** @typedef {{ cargo: string, flags: string[], env: Record<string, string> }} Toolchain */

/** @returns {Toolchain | undefined} */
function withInstalledTarget() {
  const libraries = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return libraries && existsSync(libraries) ? { cargo: "cargo", flags: [], env: {} } : undefined;
}

/**
 * Debian's Rust has no wasm target either, but it ships the source to build one from.
 * @returns {Toolchain | undefined}
 */
function fromDebian() {
  const files = output("dpkg", ["-L", ...DEBIAN_PACKAGES])?.split("\n") ?? [];
  const cargo = files.find((file) => file.endsWith("bin/cargo"));
  const rustc = files.find((file) => file.endsWith("bin/rustc"));
  if (!cargo || !rustc) return undefined;
  return {
    cargo,
    flags: ["-Zbuild-std=std,panic_abort"],
    env: {
      RUSTC: rustc,
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22",
    },
  };
}

function afterRustup() {
  console.error(`Trying: rustup target add ${TARGET}`);
  output("rustup", ["target", "add", TARGET], { timeout: 60_000 });
  return withInstalledTarget();
}

function afterApt() {
  aptInstall("Rust's wasm target", DEBIAN_PACKAGES, `Run:\n  rustup target add ${TARGET}`);
  return fromDebian();
}

/** @returns {Toolchain} */
export function wasmToolchain() {
  if (!output("cargo", ["--version"])) {
    throw new Error("Building needs Rust, and cargo was not found. Install Rust with rustup.");
  }
  const toolchain = withInstalledTarget() ?? fromDebian() ?? afterRustup() ?? afterApt();
  if (!toolchain) throw new Error(`No wasm toolchain was found. Run: rustup target add ${TARGET}`);
  return toolchain;
}
