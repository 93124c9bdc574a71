// What is page-wide.
export * from "./announce";
export * from "./layout";
export * from "./presentation";
export * from "./results";
export * from "./step";
export * from "./storage";
export * from "./theme";
