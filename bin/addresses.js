// The addresses under which a server that listens on `host` is found.
import os from "node:os";

const EVERY_ADDRESS = ["0.0.0.0", "::"];
/** Adapters of containers, virtual machines and VPNs, which no classroom is on. */
const VIRTUAL =
  /^(br-|docker|veth|virbr|vbox|vmnet|u?tun|tap|wg|zt|ppp)|virtual|vmware|vpn|tailscale/i;
const WIRELESS = /^(wl|wi-?fi|en0$)/i;

/** @param {string} name @param {number} port */
const urlOf = (name, port) => `http://${name.includes(":") ? `[${name}]` : name}:${port}/`;

/** For this computer's own browser. @param {string} host @param {number} port */
export function ownAddress(host, port) {
  return urlOf([...EVERY_ADDRESS, "127.0.0.1"].includes(host) ? "localhost" : host, port);
}

/** @param {{ network: string, address: string }} adapter */
function unlikeliness({ network, address }) {
  // An adapter gives itself such an address when no network has answered.
  if (address.startsWith("169.254.")) return 3;
  return VIRTUAL.test(network) ? 2 : WIRELESS.test(network) ? 0 : 1;
}

/**
 * For other devices, the likeliest first. `network` names the adapter, where there is a choice.
 * @param {string} host @param {number} port @returns {{ url: string, network?: string }[]}
 */
export function outwardAddresses(host, port) {
  if (!EVERY_ADDRESS.includes(host)) return [{ url: urlOf(host, port) }];
  return Object.entries(os.networkInterfaces())
    .flatMap(([network, addresses = []]) => addresses.map((each) => ({ ...each, network })))
    .filter(({ family, internal }) => family === "IPv4" && !internal)
    .sort((one, other) => unlikeliness(one) - unlikeliness(other))
    .map(({ address, network }) => ({ url: urlOf(address, port), network }));
}
