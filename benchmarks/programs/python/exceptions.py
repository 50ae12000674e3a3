"""Exceptions: transfers between accounts, of which about one in ten fails two calls down."""

import harness

Account = dict[str, int]


class Refusal(Exception):
    pass


def withdraw(account: Account, amount: int) -> None:
    if amount > account["balance"]:
        raise Refusal(amount - account["balance"])
    account["balance"] -= amount


def transfer(source: Account, target: Account, amount: int) -> None:
    try:
        withdraw(source, amount)
        target["balance"] += amount
    finally:
        source["attempts"] += 1


def run(size: int) -> int:
    accounts = [{"balance": 500, "attempts": 0} for _ in range(50)]
    seed = 1
    checksum = 0
    for _ in range(size):
        seed = (seed * 1021 + 7) % 1048573
        try:
            transfer(accounts[seed % 50], accounts[seed % 997 % 50], seed % 101)
        except Refusal as error:
            checksum = (checksum + error.args[0]) % 1000003
    for account in accounts:
        checksum = (checksum * 31 + account["balance"] + account["attempts"]) % 1000003
    return checksum


harness.measure(run)
