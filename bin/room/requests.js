// Whose requests the room takes, and how much of them it reads.
import { isIP } from "node:net";
import { hostname } from "node:os";
import { fields } from "./checks.js";
import { Refusal } from "./protocol.js";

/** @import { IncomingMessage } from "node:http" */

/** Names that nobody can register. Another site could point its own name at this computer. */
const PRIVATE_NAME =
  /^[^.]+$|\.(local|localhost|localdomain|lan|home|home\.arpa|internal|test|invalid|example(\.(com|net|org))?)$/;

/** @param {IncomingMessage} request @param {string} listensOn */
export function checkOrigin({ headers }, listensOn) {
  const { host = "", origin } = headers;
  const name = host.toLowerCase().replace(/^\[|\]?(:\d+)?$/g, "");
  const own = [listensOn, hostname()].some((each) => each.toLowerCase() === name);
  if (!own && !isIP(name) && !PRIVATE_NAME.test(name)) throw new Refusal("otherName");
  // No form can send JSON, and no script of another site may without a leave that is never given.
  const isJson = headers["content-type"]?.startsWith("application/json");
  if (!isJson || (origin !== undefined && origin !== `http://${host}`)) {
    throw new Refusal("otherSite");
  }
}

/** @param {IncomingMessage} request */
export function isFromThisComputer({ socket: { remoteAddress = "", localAddress } }) {
  return remoteAddress === localAddress || /^(::ffff:)?127\./.test(remoteAddress);
}

/** @param {IncomingMessage} request @param {number} most bytes */
export async function readBody(request, most) {
  const pieces = [];
  let bytes = 0;
  // The rest of a large body is let go by, or the sender would not get to hear the refusal.
  for await (const piece of request) {
    bytes += piece.length;
    if (bytes <= most) pieces.push(piece);
  }
  if (bytes > most) throw new Refusal("tooLarge", most);
  try {
    return fields(JSON.parse(String(Buffer.concat(pieces))));
  } catch {
    throw new Refusal("malformed");
  }
}
