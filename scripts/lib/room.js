// The command with --class on the loopback address, for the browser tests and the benchmark.
import { spawn } from "node:child_process";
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

export async function startRoom(port = 0) {
  const flags = ["--class", "--host", "127.0.0.1", "--port", String(port)];
  const server = spawn(process.execPath, [inRoot("bin/partition-explorer.js"), ...flags], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  const printed = String(await Promise.race([once(server.stdout, "data"), ended]));
  const [, teacherLink = "", found] = printed.match(/^Teacher: {2}(.*:(\d+)\/#.*)$/m) ?? [];
  if (!found) throw new Error("The room's server did not start.");
  return {
    pid: server.pid,
    port: Number(found),
    teacherLink,
    studentsLink: `http://${STUDENTS_HOST}:${found}/`,
    async stop() {
      server.kill();
      await ended;
    },
  };
}
