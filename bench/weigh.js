// Loaded into the room's server by the benchmark: answers a message with the memory in use.
process.on("message", () => {
  globalThis.gc?.();
  process.send?.(process.memoryUsage());
});
