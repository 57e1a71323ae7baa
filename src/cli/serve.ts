import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../engine/errors.ts";
import { note } from "./output.ts";

const USUAL_PORT = 4173;

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
  ".webmanifest": "application/manifest+json",
};

/** The whole app, read once. A request only looks a name up here, so no path can lead outside it. */
function readApp(folder: string): Map<string, Buffer> {
  if (!existsSync(join(folder, "index.html")))
    throw new InputError("The app is not built. Run: npm run build");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return new Map(
    names
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [`/${name.replaceAll(sep, "/")}`, readFileSync(join(folder, name))]),
  );
}

/** Serves the built app on the loopback address, and gives its URL. */
export async function serve(port?: number): Promise<string> {
  const files = readApp(fileURLToPath(new URL("../app", import.meta.url)));
  const server = createServer((request, response) => {
    const path = (request.url ?? "/").split("?")[0].replace(/^\/$/, "/index.html");
    const body = files.get(path);
    const isRead = request.method === "GET" || request.method === "HEAD";
    response.writeHead(isRead ? (body ? 200 : 404) : 405, {
      "Content-Type": (body && MEDIA_TYPES[extname(path)]) ?? "text/plain; charset=utf-8",
      // The name of an asset holds a hash of its contents, so the browser may keep it, and the code compiled from it.
      "Cache-Control": body && path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
      "X-Content-Type-Options": "nosniff",
    });
    response.end(isRead ? (body ?? "Not found") : "Only GET and HEAD are served");
  });
  const listen = (on: number) => once(server.listen(on, "127.0.0.1"), "listening");
  await listen(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    const cause = error.code === "EADDRINUSE" ? "it is in use" : error.message;
    throw new InputError(`Cannot serve on port ${port}: ${cause}. Choose another with --port.`);
  });
  const served = (server.address() as AddressInfo).port;
  if (port === undefined && served !== USUAL_PORT) {
    note(
      `Port ${USUAL_PORT} is in use, so the app is on port ${served}. A browser keeps a separate library for each port, ` +
        `so work that you saved on port ${USUAL_PORT} will not appear here. To reach it, stop the program that uses that port and start again.`,
    );
  }
  return `http://127.0.0.1:${served}/`;
}
