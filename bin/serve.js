// A web server for the built page and, with --class, for a room.
import { createServer } from "node:http";
import { outwardAddresses, ownAddress } from "./addresses.js";
import { DEFAULT_PORT } from "./options.js";
import { answerWith, built } from "./pages.js";
import { roomServer } from "./room/server.js";

export { readOptions } from "./options.js";

/** @param {string} host */
function pageServer(host) {
  /** @param {number} port */
  const greeting = (port) => {
    const outward = outwardAddresses(host, port).filter(({ network }) => network);
    const urls = [ownAddress(host, port), ...outward.map(({ url }) => url)];
    return ["Partition Explorer is at", ...urls.map((url) => `  ${url}`)];
  };
  return { server: createServer(answerWith(built("index.html"))), greeting };
}

/** @param {NodeJS.ErrnoException} error @param {string} host @param {number} port */
function explained(error, host, port) {
  if (port === 0 && error.code !== "EADDRNOTAVAIL") {
    return new Error(`Cannot listen on any port of ${host}: ${error.message}`);
  }
  const reasons = /** @type {Record<string, string>} */ ({
    EADDRINUSE: `Port ${port} is in use. Choose another with --port.`,
    EACCES:
      port < 1024
        ? `Port ${port} needs an administrator's rights. Choose one above 1023.`
        : `Port ${port} is reserved by the system. Choose another with --port.`,
    EADDRNOTAVAIL: `${host} is not an address of this computer.`,
  });
  return new Error(reasons[error.code ?? ""] ?? `Cannot listen on ${host}: ${error.message}`);
}

/** @param {import("./options.js").Place} place @returns {Promise<import("node:http").Server>} */
export function serve(place) {
  const { server, greeting } = (place.room ? roomServer : pageServer)(place.host);
  let tried = place.port ?? DEFAULT_PORT;
  return new Promise((resolve, reject) => {
    server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
      // Windows reserves whole ranges of ports, and the default may lie in one.
      const taken = error.code === "EADDRINUSE" || error.code === "EACCES";
      if (!taken || place.port !== undefined || tried === 0) {
        return reject(explained(error, place.host, tried));
      }
      tried = 0;
      server.listen(tried, place.host);
    });
    server.on("listening", () => {
      const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
      console.log([...greeting(port), "Press Ctrl+C to stop."].join("\n"));
      resolve(server);
    });
    server.listen(tried, place.host);
  });
}
