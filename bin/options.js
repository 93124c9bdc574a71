// The command line.
import { parseArgs } from "node:util";

export const DEFAULT_PORT = 8642;

const HELP = `Serves Partition Explorer.

Usage: partition-explorer [--class] [--port NUMBER] [--host [ADDRESS]]

  --class           open a room on the classroom's network: students join by a QR code,
                    and their draws and answers meet in the teacher's table
  --port NUMBER     the port (default ${DEFAULT_PORT}, or any free one if that cannot be had)
  --host [ADDRESS]  let other devices in, as on a classroom network: through every
                    address of this computer, or through ADDRESS alone
                    (default: localhost; with --class, every address)
  --help            show this text`;

/** @typedef {{ host: string, port: number | undefined, room?: boolean }} Place */

/**
 * Where to listen; undefined if only the help was asked for, which this prints.
 * @param {string[]} args @returns {Place | undefined}
 */
export function readOptions(args) {
  const bareHost = (/** @type {string} */ arg, /** @type {number} */ index) =>
    arg === "--host" && (args[index + 1] ?? "-").startsWith("-") ? "--host=0.0.0.0" : arg;
  const { values } = parseArgs({
    args: args.map(bareHost),
    options: {
      port: { type: "string" },
      host: { type: "string" },
      class: { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return void console.log(HELP);
  const { host = values.class ? "0.0.0.0" : "127.0.0.1", port } = values;
  // Node would take an empty host to mean every address.
  if (host.trim() === "") throw new Error("--host= needs an address after the equals sign.");
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new Error(`--port needs a whole number from 0 to 65535, not “${port}”.`);
  }
  const place = { host, port: port === undefined ? undefined : Number(port) };
  return values.class ? { ...place, room: true } : place;
}
