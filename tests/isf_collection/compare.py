"""Draws each ISF file of a folder with Inkpass and with npm's interactive-shader-format. compare.sh runs this."""

import argparse
import base64
import collections
import ctypes
import http.server
import json
import math
import os
import queue
import re
import struct
import subprocess
import sys
import tempfile
import threading
import zlib
from pathlib import Path

import inkpass

WIDTH, HEIGHT = 128, 72
TOLERANCE, SHARE = 2, 0.99  # pictures agree if this share of their pixels is within so many 8-bit steps
HERE = Path(__file__).resolve().parent


def picture(phase):
    """Colours that vary smoothly, with a disc, bars and fine stripes on them. Rows run from the bottom."""

    def pixel(x, y):
        color = [127 + 120 * math.sin(0.031 * x * (1 + k) + 0.047 * y * (2 - k) + 2.1 * k + phase) for k in range(3)]
        if math.hypot(x - 41 - 20 * phase, y - 30) < 15:
            color = [250, 243, 225]
        elif 84 < x < 113 and 40 < y < 61:
            color = [c * (0.15 if x % 7 < 3 else 0.9) for c in color]
        return [round(c) for c in color] + [255]

    return bytes(c for y in range(HEIGHT) for x in range(WIDTH) for c in pixel(x, y))


def write_png(path, pixels, width=WIDTH):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    rows = b"".join(b"\0" + pixels[4 * width * y : 4 * width * (y + 1)] for y in reversed(range(len(pixels) // 4 // width)))
    size = struct.pack(">IIBBBBB", width, len(pixels) // 4 // width, 8, 6, 0, 0, 0)
    path.write_bytes(b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", size) + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b""))


def moved(index, given):
    """Another value than the default, at which many filters do nothing."""
    kind, share = given["TYPE"], (0.37, 0.61, 0.23, 0.79)[index % 4]
    if kind == "float" and "MIN" in given and "MAX" in given:
        return given["MIN"] + share * (given["MAX"] - given["MIN"])
    if kind == "point2D" and "MIN" in given and "MAX" in given:
        return [low + part * (high - low) for low, high, part in zip(given["MIN"], given["MAX"], (share, 0.43))]
    if kind == "long" and given.get("VALUES"):
        return given["VALUES"][int(share * len(given["VALUES"]))]
    return None


class Case:
    def __init__(self, path):
        self.path, self.name = path, path.stem
        self.fragment = path.read_text(errors="replace")
        vertex = path.with_suffix(".vs")
        self.vertex = vertex.read_text(errors="replace") if vertex.exists() else ""
        try:
            self.header = json.loads(self.fragment[self.fragment.find("/*") + 2 : self.fragment.find("*/")])
        except ValueError:
            self.header = {}
        self.images = [given["NAME"] for given in self.header.get("INPUTS", []) if given.get("TYPE") == "image"]
        self.kind = "filter" if "inputImage" in self.images else "transition" if "startImage" in self.images else "generator"
        code = re.sub(r"//.*|/\*[\s\S]*?\*/", "", self.fragment)
        self.is_random = bool(re.search(r"fract\s*\(\s*(sin|cos)\s*\(|(rand|hash)\w*\s*\(", code, re.I))
        passes = self.header.get("PASSES", [])
        # The peer shows a pass what the one before it wrote only a frame later, so all run until that has settled.
        self.times = [0.52 + 0.04 * frame for frame in range(len(passes) + 2 if any("TARGET" in p for p in passes) else 1)]
        self.settings, self.ours, self.refusal = [], [], ""


class Host:
    """Inkpass, drawing from one 8-bit texture into another."""

    def __init__(self, es):
        self.context = inkpass.Headless(es=es)
        self.source, target = self.texture(picture(0)), self.texture(None)
        self.framebuffer = self.make("Framebuffers")
        self.gl("BindFramebuffer", 0x8D40, self.framebuffer)
        self.gl("FramebufferTexture2D", 0x8D40, 0x8CE0, 0x0DE1, target, 0)

    @staticmethod
    def gl(name, *arguments):
        ctypes.CFUNCTYPE(None)(inkpass.Headless.load("gl" + name))(*arguments)

    def make(self, kind):
        name = ctypes.c_uint()
        self.gl("Gen" + kind, 1, ctypes.byref(name))
        return name.value

    def texture(self, pixels):
        name = self.make("Textures")
        self.gl("BindTexture", 0x0DE1, name)
        self.gl("TexImage2D", 0x0DE1, 0, 0x8058, WIDTH, HEIGHT, 0, 0x1908, 0x1401, pixels)
        return name

    def draw(self, case, second_picture):
        with inkpass.Graph(case.path, load=inkpass.Headless.load) as graph:
            defaults = graph.look()["effects"][0].get("inputs", {})
            for name in set(case.images) & set(defaults):
                graph.set("shader.inputs." + name, second_picture)
            stated = {given["NAME"]: given for given in case.header.get("INPUTS", [])}
            changes = {name: moved(index, stated[name]) for index, name in enumerate(defaults) if name in stated}
            for values in ({}, {name: value for name, value in changes.items() if value is not None}):
                for name, value in values.items():
                    graph.set("shader.inputs." + name, value)
                # The peer takes the file's own defaults. An input without one gets ours.
                case.settings.append({n: v for n, v in defaults.items() if "DEFAULT" not in stated.get(n, {}) and not isinstance(v, str)} | values)
                graph.forget()
                for time in case.times:
                    frame = inkpass.Frame(self.source, alpha="straight", time=time, color_format=0x8058, texture_size=(WIDTH, HEIGHT))
                    graph.render(frame, inkpass.Target(self.framebuffer))
                pixels = ctypes.create_string_buffer(4 * WIDTH * HEIGHT)
                self.gl("ReadPixels", 0, 0, WIDTH, HEIGHT, 0x1908, 0x1401, pixels)
                case.ours.append(pixels.raw)


def draw_with_peer(cases, folder, pictures):
    """For each case, the pictures or an error. The page is served on this machine alone."""
    outcomes = queue.Queue()
    jobs = [
        {"fragment": c.fragment, "vertex": c.vertex, "images": c.images, "settings": c.settings, "times": c.times} for c in cases
    ]

    class Handler(http.server.SimpleHTTPRequestHandler):
        def translate_path(self, path):
            root = {"shaders": folder, "pictures": pictures}.get(path.split("/")[1])
            return str(root / Path(super().translate_path(path)).name) if root else super().translate_path(path)

        def do_POST(self):
            outcomes.put(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(204)
            self.end_headers()

        def log_message(self, *_):
            pass

    (pictures / "jobs.json").write_text(json.dumps({"width": WIDTH, "height": HEIGHT, "jobs": jobs}))
    server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), lambda *given: Handler(*given, directory=str(HERE)))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        command = [
            os.environ.get("CHROMIUM", "chromium"), "--use-angle=gl", "--ignore-gpu-blocklist", "--disable-gpu-watchdog",
            "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic",
            "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            *(["--no-sandbox"] if os.getuid() == 0 else []),  # Chromium does not start as root with it
            f"--user-data-dir={profile}", "--window-size=320,240", f"--app=http://127.0.0.1:{server.server_port}/peer.html",
        ]  # fmt: skip
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as browser:
            try:
                return [outcomes.get(timeout=300) for _ in cases]
            except queue.Empty:
                sys.exit("Chromium gave no answer")
            finally:
                browser.terminate()


def share_within(ours, theirs):
    return sum(max(abs(ours[i + k] - theirs[i + k]) for k in range(4)) <= TOLERANCE for i in range(0, len(ours), 4)) / (WIDTH * HEIGHT)


def over_picture(pixels):
    """A generator paints over the picture."""
    below = picture(0)
    return bytes(
        255 if i % 4 == 3 else round(below[i] + (pixels[i] - below[i]) * pixels[i | 3] / 255) for i in range(len(pixels))
    )


def judge(case, outcome, pictures):
    """A verdict, and a note."""
    if case.refusal:
        return "refused", case.refusal
    if outcome is None:
        return "runs", ""
    if "error" in outcome:
        return "runs, but not in the peer", outcome["error"].strip("\0\n").splitlines()[0]
    if re.search(r"\bDATE\b", case.fragment):
        return "runs, and shows the date", ""
    theirs = [base64.b64decode(pixels) for pixels in outcome["pictures"]]
    theirs = theirs if case.images else [over_picture(pixels) for pixels in theirs]
    shares = [share_within(*pair) for pair in zip(case.ours, theirs)]
    if min(shares) < SHARE:
        write_png(pictures / f"{case.name}.png", b"".join(pixels for pair in zip(case.ours, theirs) for pixels in pair))
    verdict = ("agrees" if min(shares) >= SHARE else "differs") + (", with random numbers" if case.is_random else "")
    return verdict, " and ".join(f"{share:.1%}" for share in shares)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--pictures", type=Path, required=True)
    parser.add_argument("--only", default="", help="only the files whose names match")
    parser.add_argument("--alone", action="store_true", help="without the peer")
    parser.add_argument("--es", action="store_true", help="on OpenGL ES")
    options = parser.parse_args()
    pictures = options.pictures.resolve()
    pictures.mkdir(parents=True, exist_ok=True)
    write_png(pictures / "first.png", picture(0))
    write_png(pictures / "second.png", picture(1.3))

    cases = [Case(path) for path in sorted(options.folder.glob("*.fs")) if re.search(options.only, path.stem)]
    host = Host(options.es)
    for case in cases:
        try:
            host.draw(case, pictures / "second.png")
        except inkpass.Error as error:
            case.refusal = str(error)
    running = [] if options.alone else [case for case in cases if not case.refusal]
    outcomes = dict(zip(running, draw_with_peer(running, options.folder.resolve(), pictures))) if running else {}

    counts = collections.Counter()
    for case in cases:
        verdict, note = judge(case, outcomes.get(case), pictures)
        counts[case.kind, verdict] += 1
        print(f"{case.name:36} {case.kind:11} {verdict}{': ' if note else ''}{note}")
    for (kind, verdict), count in sorted(counts.items()):
        print(f"{count:4} {kind}s: {verdict}")
    sys.exit(0 if cases and not counts["filter", "differs"] else 1)


if __name__ == "__main__":
    main()
