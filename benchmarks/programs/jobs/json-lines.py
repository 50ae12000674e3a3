"""Parses an event on each line, sums up by city, and writes the large purchases out again as JSON."""

import json
import sys


def main(path: str) -> None:
    encode = json.JSONEncoder(separators=(",", ":")).encode
    spent: dict[str, float] = {}
    tags: dict[str, int] = {}
    with open(path, encoding="utf-8") as lines:
        for line in lines:
            event = json.loads(line)
            for tag in event["tags"]:
                tags[tag] = tags.get(tag, 0) + 1
            if event["paid"]:
                user = event["user"]
                spent[user["city"]] = spent.get(user["city"], 0) + event["amount"]
                if event["amount"] > 400:
                    print(encode({"id": event["id"], "name": user["name"], "tags": event["tags"]}))
    for tag in sorted(tags):
        print(tag, tags[tag])
    for city in sorted(spent):
        print(f"{city} {spent[city]:.2f}")


main(sys.argv[1])
