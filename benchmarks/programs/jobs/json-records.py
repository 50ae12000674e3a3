"""Keeps every parsed event in memory, and then ranks them."""

import json
import sys
from operator import itemgetter


def main(path: str) -> None:
    with open(path, encoding="utf-8") as lines:
        events = [json.loads(line) for line in lines]
    paid = sorted((event for event in events if event["paid"]), key=itemgetter("amount"), reverse=True)
    print(f"{len(paid)} of {len(events)} are paid")
    for event in paid[:10]:
        print(f"{event['id']} {event['user']['name']} {event['amount']:.2f}")


main(sys.argv[1])
