// A static server for the site, on loopback unless it is given another address.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { networkInterfaces } from "node:os";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".mjs": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

const LOOPBACK = "127.0.0.1";

// Plain names only, so that nothing outside the folder can be named.
const SERVED_PATH = /^(\/\w[\w.-]*)+$/;

/**
 * @param {string} folder
 * @returns {import("node:http").RequestListener}
 */
export const filesOf = (folder) => async (request, response) => {
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
    return;
  }
  const path = (request.url ?? "/").replace(/\?.*/, "").replace(/\/$/, "/index.html");
  const content = SERVED_PATH.test(path) ? await readFile(join(folder, path)).catch(() => null) : null;
  if (!content) {
    response.writeHead(404, { "Content-Type": TYPES[".txt"] }).end("Not found\n");
    return;
  }
  response.writeHead(200, {
    "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
    "Content-Length": content.length,
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(content);
};

/**
 * Where a browser finds a server that listens on this address.
 * @param {string} host
 * @param {number} port
 * @param {ReturnType<typeof networkInterfaces>} [interfaces]
 */
export function urlsOf(host, port, interfaces) {
  const isEvery = host === "0.0.0.0" || host === "::";
  const cards = isEvery ? Object.values(interfaces ?? networkInterfaces()).flatMap((list) => list ?? []) : [];
  const outward = cards.filter(({ family, internal }) => family === "IPv4" && !internal).map(({ address }) => address);
  const hosts = outward.length ? outward : [isEvery ? LOOPBACK : host];
  return hosts.map((one) => `http://${one.includes(":") ? `[${one}]` : one}:${port}/`);
}

/**
 * @param {import("node:http").RequestListener} listener
 * @param {number} port 0 takes any free one.
 * @param {string} [host]
 */
export async function listen(listener, port, host = LOOPBACK) {
  const server = createServer(listener).listen(port, host);
  await once(server, "listening");
  const urls = urlsOf(host, /** @type {import("node:net").AddressInfo} */ (server.address()).port);
  return {
    url: urls[0],
    urls,
    async close() {
      if (!server.listening) return;
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}
