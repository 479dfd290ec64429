// Serves a plugin repository on this computer only, for `npm run serve` and the tests of installing.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";

/** The port that the committed repo.json names. */
export const PORT = 8741;

/** `filesAt` returns the files to serve, by name. Port 0 picks any free port. */
export async function serveFiles(
  port: number,
  filesAt: (baseUrl: string) => Record<string, Buffer>,
): Promise<{ server: Server; baseUrl: string }> {
  const server = createServer().listen(port, "127.0.0.1");
  await once(server, "listening");
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  server.on("request", (request, response) => {
    const file = Object.entries(filesAt(baseUrl)).find(([name]) => request.url === `/${name}`);
    response.writeHead(file ? 200 : 404).end(file?.[1]);
  });
  return { server, baseUrl };
}
