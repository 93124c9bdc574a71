// The command with --class on the loopback address, for the browser tests and the benchmark.
import { fork } from "node:child_process";
import { once } from "node:events";
import { launchOptions } from "./browser.js";
import { inRoot } from "./shell.js";

/** Under a name of its own, the page is no secure context, as in a classroom. */
const STUDENTS_HOST = "classroom.test";

export function roomLaunchOptions() {
  const options = launchOptions();
  const rule = "--host-resolver-rules=MAP *.test 127.0.0.1";
  return { ...options, args: [...(options.args ?? []), rule, "--no-proxy-server"] };
}

/** @param {string[]} execArgv options for Node */
export async function startRoom(port = 0, execArgv = []) {
  const flags = ["--class", "--host", "127.0.0.1", "--port", String(port)];
  const server = fork(inRoot("bin/partition-explorer.js"), flags, { execArgv, silent: true });
  server.stderr?.pipe(process.stderr);
  const lines = /** @type {import("node:stream").Readable} */ (server.stdout);
  const ended = once(server, "exit");
  const printed = String(await Promise.race([once(lines, "data"), ended]));
  const [, teacherLink = "", found] = printed.match(/^Teacher: {2}(.*:(\d+)\/#.*)$/m) ?? [];
  if (!found) throw new Error("The room's server did not start.");
  return {
    server,
    port: Number(found),
    teacherLink,
    studentsLink: `http://${STUDENTS_HOST}:${found}/`,
    async stop() {
      server.kill();
      await ended;
    },
  };
}
