#!/usr/bin/env python3
"""A bench control adapter for a device that is a program: `reset` restarts it, `readAlarms` reads its output.

    python3 adapter.py --port 47100 --ready listening -- ./my-device --its --arguments

To offer another operation of docs/bench-operations.md, add a method to Bench and list it in `operations`.
It needs only the standard library of Python 3.8 or later.
"""

import argparse
import json
import signal
import socketserver
import subprocess
import sys
import threading

VERSION = 1
START_LIMIT_S = 60
STOP_LIMIT_S = 5


class Bench:
    def __init__(self, command, ready_text, alarm_text):
        self.command, self.ready_text, self.alarm_text = command, ready_text, alarm_text
        self.process = None
        self.alarms = []
        # Lanes have a connection each, and may ask at the same moment.
        self.lock = threading.Lock()
        self.operations = {"reset": self.reset}
        if alarm_text:
            self.operations["readAlarms"] = self.read_alarms

    def reset(self, _params):
        """Returns only when the device is ready, because the scenario begins with the reply."""
        self.stop()
        self.alarms, settled, ready = [], threading.Event(), threading.Event()
        self.process = subprocess.Popen(
            self.command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", errors="replace"
        )

        def watch(output, alarms):
            for line in output:
                if self.alarm_text and self.alarm_text in line:
                    alarms.append({"text": line.strip()})
                if self.ready_text in line:
                    ready.set()
                    settled.set()
            settled.set()

        threading.Thread(target=watch, args=(self.process.stdout, self.alarms), daemon=True).start()
        settled.wait(START_LIMIT_S)
        if not ready.is_set():
            raise RuntimeError(f"the device did not print {self.ready_text!r}")
        return {}

    def read_alarms(self, _params):
        return {"alarms": list(self.alarms)}

    def stop(self):
        if not self.process:
            return
        self.process.terminate()
        try:
            self.process.wait(STOP_LIMIT_S)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()

    def perform(self, op, params):
        if op == "hello":
            return {"version": VERSION, "operations": list(self.operations)}
        if op not in self.operations:
            raise ValueError(f"unknown operation {op!r}")
        with self.lock:
            return self.operations[op](params)


class Connection(socketserver.StreamRequestHandler):
    def handle(self):
        for line in filter(bytes.strip, self.rfile):
            reply = {"id": None}
            try:
                request = json.loads(line)
                reply["id"] = request["id"]
                reply["result"] = self.server.bench.perform(request["op"], request.get("params", {}))
            except Exception as error:  # The suite turns any refusal into "inconclusive".
                reply["error"] = f"{type(error).__name__}: {error}"
            self.wfile.write(json.dumps(reply).encode() + b"\n")


class Server(socketserver.ThreadingTCPServer):
    allow_reuse_address = True
    daemon_threads = True


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--host", default="127.0.0.1")
    parser.add_argument("--port", type=int, default=47100, help="0 for any free port")
    parser.add_argument("--ready", required=True, metavar="TEXT", help="what the device prints when it is ready")
    parser.add_argument("--alarm", metavar="TEXT", help="what marks a line of its output as an alarm")
    parser.add_argument("command", nargs="+", help="starts the device")
    args = parser.parse_args()

    bench = Bench(args.command, args.ready, args.alarm)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    try:
        with Server((args.host, args.port), Connection) as server:
            server.bench = bench
            bench.reset({})
            print("Bench control on %s:%d" % server.server_address, flush=True)
            server.serve_forever()
    except KeyboardInterrupt:
        pass
    except (OSError, RuntimeError) as error:
        sys.exit(f"error: {error}")
    finally:
        bench.stop()


if __name__ == "__main__":
    main()
