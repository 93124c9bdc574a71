#!/usr/bin/env node
import { readOptions, serve } from "./serve.js";

try {
  const place = readOptions(process.argv.slice(2));
  if (place) await serve(place);
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\nSee --help for the options.`);
  process.exitCode = 1;
}
