// A room on the loopback address, and its teacher and devices without a browser.
import { request } from "node:http";
import { createInterface } from "node:readline";
import { roomServer } from "../../bin/room/server.js";

export async function startRelay(port = 0) {
  const { server, greeting } = roomServer("127.0.0.1");
  await new Promise((resolve) => server.listen(port, "127.0.0.1", resolve));
  const place = { host: "127.0.0.1", port: server.address().port, agent: false };
  const send = (name, body, headers) =>
    new Promise((resolve, reject) => {
      const options = { headers: { "content-type": "application/json", ...headers } };
      request({ ...place, ...options, method: "POST", path: `/room/${name}` }, resolve)
        .on("error", reject)
        .end(typeof body === "string" ? body : JSON.stringify(body));
    });
  const refusal = async (response) => JSON.parse(String(await response.toArray()) || "{}");

  return {
    port: place.port,
    key: greeting()[0].split("#key=")[1],
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
    /** The cause of the refusal, if there is one. */
    post: async (...args) => (await refusal(await send(...args))).code,
    /** Opens a stream. `next(field)` waits for news with that field, or for the stream's end. */
    async listen(name, body) {
      const response = await send(name, body);
      if (response.statusCode !== 200) return refusal(response);
      const lines = createInterface(response).on("error", () => {});
      const reader = lines[Symbol.asyncIterator]();
      const heard = [];
      async function next(field) {
        for (let line = await reader.next(); !line.done; line = await reader.next()) {
          if (line.value) heard.push(JSON.parse(line.value.slice("data: ".length)));
          if (line.value && (!field || field in heard.at(-1))) return heard.at(-1);
        }
      }
      return { next, heard, first: await next(), close: () => response.destroy() };
    },
  };
}
