// node serve.js FOLDER
// Serves the page and the frame in FOLDER on this machine alone, and opens it in Chromium. Each line of input
// calls a method of measure.js, and is answered with its milliseconds or an error. $CHROMIUM names another browser.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs/promises";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import readline from "node:readline";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

const [frameFolder] = process.argv.slice(2);
const pageFolder = path.dirname(fileURLToPath(import.meta.url));
const contentTypes = { ".html": "text/html", ".js": "text/javascript" };
const patience = 2 * 60 * 1000; // milliseconds

const server = http.createServer(async (request, response) => {
  const { pathname } = new URL(request.url, "http://localhost"); // this also resolves any ".."
  const name = path.basename(pathname);
  try {
    if (pathname === "/question") {
      server.emit("answer", String(await buffer(request)), response);
      return;
    } else if (pathname === "/picture") {
      await fs.writeFile(path.join(frameFolder, "picture"), await buffer(request));
    } else {
      const file = pathname.startsWith("/frame/") ? path.join(frameFolder, name) : path.join(pageFolder, pathname);
      response.setHeader("Content-Type", contentTypes[path.extname(name)] ?? "application/octet-stream");
      response.write(await fs.readFile(file));
    }
  } catch {
    response.statusCode = 404;
  }
  response.end();
});
await once(server.listen(0, "127.0.0.1"), "listening");

const profile = await fs.mkdtemp(path.join(os.tmpdir(), "inkpass-chromium-"));
const browser = spawn(process.env.CHROMIUM ?? "chromium", [
  "--use-angle=gl", "--ignore-gpu-blocklist", "--disable-gpu-watchdog",
  "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic",
  "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []), // Chromium does not start as root with it
  `--user-data-dir=${profile}`, "--window-size=320,240", `--app=http://127.0.0.1:${server.address().port}/index.html`,
], { stdio: "ignore" });
const ended = once(browser, "exit").then(() => "Chromium ended early", error => `Chromium does not start: ${error.message}`);
const nextAnswer = () => Promise.race([
  once(server, "answer", { signal: AbortSignal.timeout(patience) }).catch(() => ["the page gave no answer"]),
  ended.then(error => [error]),
]);

let [answer, page] = await nextAnswer();
for await (const question of readline.createInterface({ input: process.stdin })) {
  if (page) {
    page.end(question);
    [answer, page] = await nextAnswer();
  }
  console.log(answer.replaceAll("\n", " "));
}
browser.kill();
await ended;
await fs.rm(profile, { recursive: true, force: true, maxRetries: 10 });
process.exit();
