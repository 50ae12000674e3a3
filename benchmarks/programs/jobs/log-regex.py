"""Takes each line of a web server's log apart with a pattern of six groups, and sums up the traffic."""

import re
import sys

ENTRY = re.compile(r'^(\S+) \S+ \S+ \[([^\]]+)\] "(\w+) (\S+) [^"]*" (\d{3}) (\d+)$')


def main(path: str) -> None:
    clients = set()
    hours: dict[str, int] = {}
    statuses: dict[str, int] = {}
    sent: dict[str, int] = {}
    malformed = 0
    with open(path, encoding="utf-8") as lines:
        for line in lines:
            entry = ENTRY.match(line)
            if entry is None:
                malformed += 1
                continue
            client, time, method, page, status, size = entry.groups()
            clients.add(client)
            hour = time[12:14]
            hours[hour] = hours.get(hour, 0) + 1
            statuses[status] = statuses.get(status, 0) + 1
            if method == "GET":
                sent[page] = sent.get(page, 0) + int(size)
    print(f"{len(clients)} clients, {malformed} malformed lines")
    for table in (hours, statuses, sent):
        for key in sorted(table):
            print(key, table[key])


main(sys.argv[1])
