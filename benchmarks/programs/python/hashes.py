"""Maps as hash tables: count visits by page name, and open and close sessions by number."""

import harness


def run(size: int) -> int:
    pages = [f"page-{i}" for i in range(2000)]
    seed = 1
    checksum = 0
    for _ in range(size):
        visits: dict[str, int] = {}
        sessions: dict[int, int] = {}
        for event in range(10000):
            seed = (seed * 1021 + 7) % 1048573
            page = pages[seed % 2000]
            visits[page] = visits.get(page, 0) + 1
            user = seed % 4099 * 37
            if user in sessions:
                checksum += event - sessions[user]
                del sessions[user]
            else:
                sessions[user] = event
        for page, count in visits.items():
            checksum += len(page) * count * count
        checksum = (checksum + len(sessions)) % 1000003
    return checksum


harness.measure(run)
