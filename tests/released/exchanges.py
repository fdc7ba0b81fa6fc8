#!/usr/bin/env python3
"""Usage: exchanges.py FILE COMMAND... Starts the service and repeats a release's requests.

Each line of the file is a request with the answer that the release gave. Every member of that answer
must come again with its value; further members may. The requests have only one shortest answer.
"""
import http.client
import json
import subprocess
import sys

# Wording, and the method that finds a route, may change. So may what is not yet proven.
FREE_TEXTS = {"solver", "detail", "error", "engine"}


def differences(old, new, where):
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key not in new:
                yield f"{where}.{key} is missing"
            elif key not in FREE_TEXTS and (key, value) != ("optimal", False):
                yield from differences(value, new[key], f"{where}.{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new)):
            yield from differences(*pair, f"{where}[{index}]")
    elif old != new:
        yield f"{where} was {old!r} and is {new!r}"


def ask(port, exchange):
    body = exchange.get("body", "")
    is_table = isinstance(body, str)
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    connection.request(
        *exchange["request"].split(),
        body if is_table else json.dumps(body),
        {"Content-Type": "text/csv" if is_table else "application/json"})
    reply = connection.getresponse()
    kind, text = reply.getheader("Content-Type"), reply.read().decode()
    return {"status": reply.status, "type": kind, "body": json.loads(text) if "json" in kind else text}


def main():
    with open(sys.argv[1], encoding="utf-8") as file:
        exchanges = [json.loads(line) for line in file]
    with subprocess.Popen(sys.argv[2:], stderr=subprocess.PIPE, text=True) as service:
        try:
            port = next(int(line.rsplit(":", 1)[1]) for line in service.stderr if "ready at" in line)
            faults = [
                fault
                for exchange in exchanges
                for fault in differences(exchange["answer"], ask(port, exchange), exchange["request"])]
        finally:
            service.terminate()
    if faults or not exchanges:
        sys.exit("\n".join(faults) or "there are no requests")


if __name__ == "__main__":
    main()
