/** The build wraps the bindings in a function, as each copy can hold only one wasm instance. */
declare module "*/bindings?factory" {
  export default function newBindings(): typeof import("../generated/bindings");
}

/** A module with all that it imports, as the text of one classic script. */
declare module "*?as-text" {
  const script: string;
  export default script;
}
