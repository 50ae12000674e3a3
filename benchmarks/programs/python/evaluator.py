"""An application: scan, parse and evaluate programs in a small functional language, which are written on the spot."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import harness
from dice import Dice, mix

PRIME = 1000003
KEYWORDS = {"let", "in", "if", "then", "else", "fn"}
STRENGTHS = {"<": 1, "=": 1, "+": 2, "-": 2, "*": 3, "%": 3}
PRELUDE = """let gcd = fn(a, b) if b = 0 then a else gcd(b, a % b) in
let power = fn(base, n) if n < 1 then 1 else base * power(base, n - 1) in
let fold = fn(f, sum, n) if n = 0 then sum else fold(f, f(sum, n), n - 1) in
let twice = fn(f) fn(x) f(f(x)) in"""


def scan(text: str) -> list[tuple[str, str]]:
    tokens = []
    at = 0
    while at < len(text):
        c = text[at]
        start = at
        at += 1
        if c.isdigit():
            while at < len(text) and text[at].isdigit():
                at += 1
            tokens.append(("number", text[start:at]))
        elif c.isalpha():
            while at < len(text) and text[at].isalnum():
                at += 1
            word = text[start:at]
            tokens.append((word if word in KEYWORDS else "name", word))
        elif c != " " and c != "\n":
            tokens.append((c, c))
    tokens.append(("end", ""))
    return tokens


class Scope:
    def __init__(self, outer: Any) -> None:
        self.outer = outer
        self.values: dict[str, Any] = {}

    def lookup(self, name: str) -> Any:
        scope = self
        while name not in scope.values:
            scope = scope.outer
        return scope.values[name]


class Closure:
    def __init__(self, definition: Definition, scope: Scope) -> None:
        self.definition = definition
        self.scope = scope

    def apply(self, arguments: list[Any]) -> Any:
        scope = Scope(self.scope)
        for i, name in enumerate(self.definition.parameters):
            scope.values[name] = arguments[i]
        return self.definition.body.evaluate(scope)


class Literal:
    def __init__(self, value: int) -> None:
        self.value = value

    def evaluate(self, scope: Scope) -> Any:
        return self.value


class Name:
    def __init__(self, name: str) -> None:
        self.name = name

    def evaluate(self, scope: Scope) -> Any:
        return scope.lookup(self.name)


class Binary:
    def __init__(self, operator: str, left: Node, right: Node) -> None:
        self.operator = operator
        self.left = left
        self.right = right

    def evaluate(self, scope: Scope) -> Any:
        a = self.left.evaluate(scope)
        b = self.right.evaluate(scope)
        if self.operator == "+":
            return (a + b) % PRIME
        if self.operator == "-":
            return (a - b + PRIME) % PRIME
        if self.operator == "*":
            return a * b % PRIME
        if self.operator == "%":
            return a % b
        if self.operator == "<":
            return a < b
        return a == b


class Choice:
    def __init__(self, test: Node, yes: Node, no: Node) -> None:
        self.test = test
        self.yes = yes
        self.no = no

    def evaluate(self, scope: Scope) -> Any:
        return self.yes.evaluate(scope) if self.test.evaluate(scope) else self.no.evaluate(scope)


class Binding:
    def __init__(self, name: str, value: Node, body: Node) -> None:
        self.name = name
        self.value = value
        self.body = body

    def evaluate(self, scope: Scope) -> Any:
        inner = Scope(scope)
        inner.values[self.name] = self.value.evaluate(inner)
        return self.body.evaluate(inner)


class Definition:
    def __init__(self, parameters: list[str], body: Node) -> None:
        self.parameters = parameters
        self.body = body

    def evaluate(self, scope: Scope) -> Any:
        return Closure(self, scope)


class Call:
    def __init__(self, callee: Node, arguments: list[Node]) -> None:
        self.callee = callee
        self.arguments = arguments

    def evaluate(self, scope: Scope) -> Any:
        return self.callee.evaluate(scope).apply([argument.evaluate(scope) for argument in self.arguments])


Node = Literal | Name | Binary | Choice | Binding | Definition | Call


class Parser:
    def __init__(self, tokens: list[tuple[str, str]]) -> None:
        self.tokens = tokens
        self.at = 0

    def peek(self) -> str:
        return self.tokens[self.at][0]

    def accept(self, kind: str) -> bool:
        if self.peek() != kind:
            return False
        self.at += 1
        return True

    def expect(self, kind: str) -> str:
        if not self.accept(kind):
            raise ValueError(f"expected {kind} but found {self.peek()}")
        return self.tokens[self.at - 1][1]

    def items(self, parse: Callable[[], Any]) -> list[Any]:
        items = [parse()]
        while self.accept(","):
            items.append(parse())
        self.expect(")")
        return items

    def expression(self) -> Node:
        if self.accept("let"):
            name = self.expect("name")
            self.expect("=")
            value = self.expression()
            self.expect("in")
            return Binding(name, value, self.expression())
        if self.accept("if"):
            test = self.expression()
            self.expect("then")
            yes = self.expression()
            self.expect("else")
            return Choice(test, yes, self.expression())
        if self.accept("fn"):
            self.expect("(")
            parameters = self.items(lambda: self.expect("name"))
            return Definition(parameters, self.expression())
        return self.operation(0)

    def operation(self, weakest: int) -> Node:
        left = self.operand()
        while STRENGTHS.get(self.peek(), 0) > weakest:
            operator = self.expect(self.peek())
            left = Binary(operator, left, self.operation(STRENGTHS[operator]))
        return left

    def operand(self) -> Node:
        if self.accept("("):
            operand = self.expression()
            self.expect(")")
        elif self.peek() == "number":
            operand = Literal(int(self.expect("number")))
        else:
            operand = Name(self.expect("name"))
        while self.accept("("):
            operand = Call(operand, self.items(self.expression))
        return operand


def formula(random: Dice, names: list[str], depth: int) -> str:
    if depth == 0:
        if random.below(3) == 0:
            return str(random.between(1, 999999))
        return random.pick(names)
    a = formula(random, names, depth - 1)
    b = formula(random, names, depth - 1)
    form = random.below(10)
    if form == 0:
        return f"gcd({a}, {b})"
    if form == 1:
        return f"power({a}, ({b}) % 7)"
    if form == 2:
        return f"(if {a} < 500000 then {b} else 17)"
    if form == 3:
        return f"twice(fn(x) x * x + {a})({b})"
    if form == 4:
        return f"fold(fn(sum, n) sum * n + 3, {a}, ({b}) % 9)"
    return f"{a} {random.pick(['+', '-', '*'])} {b}"


def program(random: Dice) -> str:
    lines = [PRELUDE, "let v0 = 12345 in"]
    names = ["v0"]
    for i in range(1, 9):
        lines.append(f"let v{i} = {formula(random, names, 3)} in")
        names.append(f"v{i}")
    # One program in sixteen is cut short, and so is an error.
    if random.below(16) > 0:
        lines.append(" + ".join(names))
    return "\n".join(lines)


def run(size: int) -> int:
    random = Dice(77)
    checksum = 0
    for _ in range(size):
        try:
            result = Parser(scan(program(random))).expression().evaluate(Scope(None))
        except ValueError as error:
            result = len(str(error))
        checksum = mix(checksum, result)
    return checksum


harness.measure(run)
