"""Splits tab-separated sales into fields, and counts them by city and by product."""

import sys


def main(path: str) -> None:
    orders: dict[str, int] = {}
    takings: dict[str, float] = {}
    with open(path, encoding="utf-8") as lines:
        for line in lines:
            _, city, product, quantity, price = line.split("\t")
            orders[product] = orders.get(product, 0) + 1
            takings[city] = takings.get(city, 0) + int(quantity) * float(price)
    for product in sorted(orders):
        print(product, orders[product])
    for city in sorted(takings):
        print(f"{city} {takings[city]:.2f}")


main(sys.argv[1])
