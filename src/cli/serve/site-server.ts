import { once } from "node:events";
import { readFile, realpath } from "node:fs/promises";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { InputError, messageOf } from "../../core/errors";

export interface Site {
  /** Ends in "/". */
  url: string;
  close(): Promise<void>;
}

export interface ServeOptions {
  /** Word loads a pane only over HTTPS. */
  tls?: { cert: Buffer; key: Buffer };
  /** Takes a free port if the one asked for is in use. */
  orAnyPort?: boolean;
}

const LOOPBACK = "127.0.0.1";

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml",
};

/** Serves the files in `folder`, and nothing else, to this machine only. Port 0 is any free port. */
export async function serveSite(folder: string, port = 0, options: ServeOptions = {}): Promise<Site> {
  const { tls, orAnyPort } = options;
  const root = await realpath(folder).catch(() => {
    throw new InputError(`The pane has not been built: ${folder} is missing. Run "npm run build".`);
  });
  const server = createServer(tls, (request, response) => void respond(root, request, response));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    if (isTaken && orAnyPort) return serveSite(folder, 0, { tls });
    throw new InputError(isTaken ? `Port ${port} is in use.` : `Port ${port} cannot be used: ${messageOf(error)}`);
  }
  return {
    url: `${tls ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

function createServer(tls: ServeOptions["tls"], listener: http.RequestListener): http.Server {
  try {
    return tls ? https.createServer(tls, listener) : http.createServer(listener);
  } catch (error) {
    throw new InputError(`The certificate or its key cannot be used: ${messageOf(error)}`);
  }
}

async function respond(root: string, request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
    return;
  }
  const file = await readInside(root, request.url ?? "/").catch(() => undefined);
  if (!file) {
    response.writeHead(404, { "Content-Type": CONTENT_TYPES[".txt"] }).end("Not found\n");
    return;
  }
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[file.extension] ?? "application/octet-stream",
    "Content-Length": file.bytes.length,
    // Word for Windows shows a ribbon icon only if it may be cached.
    "Cache-Control": file.extension === ".png" ? "max-age=3600" : "no-cache",
    "X-Content-Type-Options": "nosniff",
    // Word on the web fetches the shortcuts from its own origin.
    ...(file.extension === ".json" && { "Access-Control-Allow-Origin": "*" }),
  });
  response.end(file.bytes);
}

async function readInside(root: string, url: string): Promise<{ extension: string; bytes: Buffer } | undefined> {
  const name = decodeURIComponent(url.split("?")[0]!);
  // The real path, so that a link cannot lead out either.
  const file = await realpath(path.join(root, name.endsWith("/") ? `${name}index.html` : name));
  return file.startsWith(root + path.sep) ? { extension: path.extname(file), bytes: await readFile(file) } : undefined;
}
