// npm start: sets up, builds and serves.
import { readOptions, serve } from "../bin/serve.js";
import { buildAll } from "./lib/build.js";
import { main } from "./lib/shell.js";

await main(async () => {
  const place = readOptions(process.argv.slice(2));
  if (!place) return;
  await buildAll("release");
  await serve(place);
});
