/** The build wraps the bindings in a function, as each copy can hold only one wasm instance. */
declare module "*/bindings?factory" {
  export default function newBindings(): typeof import("../generated/bindings");
}
