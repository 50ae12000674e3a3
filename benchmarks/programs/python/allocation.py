"""Allocation: a persistent search tree, where each insertion copies the path to the new key."""

from __future__ import annotations

import harness


class Node:
    __slots__ = ("left", "key", "right")

    def __init__(self, left: Node | None, key: int, right: Node | None) -> None:
        self.left = left
        self.key = key
        self.right = right


def insert(tree: Node | None, key: int) -> Node:
    if tree is None:
        return Node(None, key, None)
    if key < tree.key:
        return Node(insert(tree.left, key), tree.key, tree.right)
    return Node(tree.left, tree.key, insert(tree.right, key))


def total_depth(tree: Node | None, depth: int) -> int:
    if tree is None:
        return 0
    return depth + total_depth(tree.left, depth + 1) + total_depth(tree.right, depth + 1)


def run(size: int) -> int:
    seed = 1
    checksum = 0
    for _ in range(size):
        tree = None
        for _ in range(1000):
            seed = (seed * 1021 + 7) % 1048573
            tree = insert(tree, seed)
        checksum = (checksum + total_depth(tree, 1)) % 1000003
    return checksum


harness.measure(run)
