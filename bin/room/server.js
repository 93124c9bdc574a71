// The server of --class: the page with the room added, and the four requests that the room makes.
import { createServer } from "node:http";
import { outwardAddresses, ownAddress } from "../addresses.js";
import { answerWith, built } from "../pages.js";
import { Admission, publicName } from "./Admission.js";
import { name } from "./checks.js";
import { HEARTBEAT_MILLISECONDS, LIMITS, PLAIN_PAGE, Refusal } from "./protocol.js";
import { checkOrigin, isFromThisComputer, readBody } from "./requests.js";

/** @import { IncomingMessage, ServerResponse } from "node:http" */

const PATHS = ["/room/lead", "/room/steer", "/room/join", "/room/enter"];
const TIMEOUTS = { requestTimeout: 15_000, connectionsCheckingInterval: 5000 };

/** @type {Record<import("./protocol.js").Cause, number>} */
const STATUS = {
  malformed: 400,
  otherSite: 403,
  otherName: 403,
  noKey: 403,
  dropped: 403,
  oldRound: 409,
  closed: 409,
  tooLarge: 413,
  tooLong: 413,
  noRoute: 422,
  noPartition: 422,
  overShare: 422,
  tooFrequent: 429,
  full: 503,
};

/** @param {ServerResponse} response @param {unknown} error */
function refuse(response, error) {
  // Anything else is a sender that has gone.
  if (!(error instanceof Refusal)) return void response.destroy();
  const { code, number, message } = error;
  response.writeHead(STATUS[code], { "content-type": "application/json" });
  response.end(JSON.stringify({ code, number, message }));
}

/** @param {string} key @param {string} host @param {number} port */
export function printedLines(key, host, port) {
  const addresses = outwardAddresses(host, port);
  const [first, ...others] = addresses.map(({ url, network }) =>
    addresses.length > 1 ? `${url}  (${network})` : url,
  );
  return [
    `Teacher:  ${ownAddress(host, port)}#key=${key}`,
    `Students: ${first ?? "no address yet, as this computer is on no network"}`,
    ...others.map((other) => `      or: ${other}`),
    "Open the Teacher link. It holds the room's key, so keep this window off the projector.",
  ];
}

/** @param {string} host */
export function roomServer(host) {
  const admission = new Admission();
  const page = answerWith(built("room/index.html"), { [PLAIN_PAGE]: built("index.html") });
  let port = 0;
  // Asked anew each time: the teacher may change to another network.
  const whereabouts = () => ({ addresses: outwardAddresses(host, port) });

  /** @param {IncomingMessage} request @param {ServerResponse} response */
  async function relay(request, response) {
    checkOrigin(request, host);
    const { url } = request;
    if (url === "/room/lead" || url === "/room/steer") {
      const { key, resume, steering } = await readBody(request, LIMITS.steeringBytes);
      if (typeof key !== "string") throw new Refusal("noKey");
      const room = admission.forTeacher(key, resume === true && isFromThisComputer(request));
      room.steer(steering);
      if (url === "/room/lead") return room.lead(response, whereabouts());
    } else {
      const { token, room: id, entry } = await readBody(request, LIMITS.entryBytes);
      const room = admission.forDevice(id === undefined ? undefined : name(id));
      const device = publicName(name(token));
      if (url === "/room/join") return room.join(device, response);
      room.enter(device, entry);
    }
    response.writeHead(204).end();
  }

  const server = createServer(TIMEOUTS, (request, response) => {
    response.setHeader("x-content-type-options", "nosniff").setHeader("x-frame-options", "deny");
    if (request.method !== "POST" || !PATHS.includes(request.url ?? "")) page(request, response);
    else relay(request, response).catch((error) => refuse(response, error));
  });
  server.maxConnections = LIMITS.connections;
  const heart = setInterval(() => {
    const news = whereabouts();
    for (const room of admission.rooms) room.beat(news);
  }, HEARTBEAT_MILLISECONDS).unref();
  server.on("close", () => clearInterval(heart));
  server.on("listening", () => {
    ({ port } = /** @type {import("node:net").AddressInfo} */ (server.address()));
  });
  return { server, greeting: () => printedLines(admission.key, host, port) };
}
