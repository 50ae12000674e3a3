"""An application: a finite-domain constraint solver, with propagation, a trail and backtracking. It places queens,
completes Latin squares, colours maps and plans a workshop's tasks."""

from __future__ import annotations

import harness
from dice import Dice, mix


class Variable:
    def __init__(self, solver: Solver, low: int, high: int) -> None:
        self.solver = solver
        self.values = list(range(low, high + 1))
        self.watchers: list[Constraint] = []

    def is_fixed(self) -> bool:
        return len(self.values) == 1

    def lowest(self) -> int:
        return self.values[0]

    def highest(self) -> int:
        return self.values[-1]

    def narrow(self, values: list[int]) -> bool:
        """Like every narrowing, it tells whether a value is left."""
        if not values:
            return False
        if len(values) < len(self.values):
            self.solver.remember(self)
            self.values = values
            for constraint in self.watchers:
                self.solver.wake(constraint)
        return True

    def exclude(self, value: int) -> bool:
        return value not in self.values or self.narrow([other for other in self.values if other != value])

    def confine(self, low: int, high: int) -> bool:
        if low <= self.lowest() and self.highest() <= high:
            return True
        return self.narrow([value for value in self.values if low <= value <= high])


class Constraint:
    def __init__(self, variables: list[Variable]) -> None:
        self.variables = variables
        self.awake = False

    def propagate(self) -> bool:
        raise NotImplementedError


class Apart(Constraint):
    """a != b + offset"""

    def __init__(self, a: Variable, b: Variable, offset: int) -> None:
        super().__init__([a, b])
        self.a = a
        self.b = b
        self.offset = offset

    def propagate(self) -> bool:
        if self.a.is_fixed():
            return self.b.exclude(self.a.lowest() - self.offset)
        return not self.b.is_fixed() or self.a.exclude(self.b.lowest() + self.offset)


class Before(Constraint):
    """a + gap <= b"""

    def __init__(self, a: Variable, b: Variable, gap: int) -> None:
        super().__init__([a, b])
        self.a = a
        self.b = b
        self.gap = gap

    def propagate(self) -> bool:
        a, b = self.a, self.b
        return a.confine(0, b.highest() - self.gap) and b.confine(a.lowest() + self.gap, b.highest())


class AllDifferent(Constraint):
    def propagate(self) -> bool:
        taken = set()
        for variable in self.variables:
            if variable.is_fixed():
                if variable.lowest() in taken:
                    return False
                taken.add(variable.lowest())
        for variable in self.variables:
            if not variable.is_fixed() and not variable.narrow([v for v in variable.values if v not in taken]):
                return False
        return True


class Total(Constraint):
    def __init__(self, variables: list[Variable], total: int) -> None:
        super().__init__(variables)
        self.total = total

    def propagate(self) -> bool:
        least = 0
        most = 0
        for variable in self.variables:
            least += variable.lowest()
            most += variable.highest()
        for variable in self.variables:
            low = self.total - most + variable.highest()
            high = self.total - least + variable.lowest()
            if not variable.confine(low, high):
                return False
        return True


class Solver:
    def __init__(self, budget: int) -> None:
        self.variables: list[Variable] = []
        self.pending: list[Constraint] = []
        self.trail: list[tuple[Variable, list[int]]] = []
        self.budget = budget
        self.failures = 0
        self.checksum = 0

    def new_variables(self, count: int, low: int, high: int) -> list[Variable]:
        made = [Variable(self, low, high) for _ in range(count)]
        self.variables += made
        return made

    def require(self, constraint: Constraint) -> None:
        for variable in constraint.variables:
            variable.watchers.append(constraint)
        self.wake(constraint)

    def wake(self, constraint: Constraint) -> None:
        if not constraint.awake:
            constraint.awake = True
            self.pending.append(constraint)

    def remember(self, variable: Variable) -> None:
        self.trail.append((variable, variable.values))

    def undo(self, mark: int) -> None:
        while len(self.trail) > mark:
            variable, values = self.trail.pop()
            variable.values = values

    def settle(self) -> bool:
        consistent = True
        while self.pending:
            constraint = self.pending.pop()
            constraint.awake = False
            consistent = consistent and constraint.propagate()
        return consistent

    def most_constrained(self) -> Variable | None:
        best: Variable | None = None
        for variable in self.variables:
            if not variable.is_fixed() and (best is None or len(variable.values) < len(best.values)):
                best = variable
        return best

    def search(self) -> None:
        if not self.settle():
            self.failures += 1
            return
        variable = self.most_constrained()
        if variable is None:
            for fixed in self.variables:
                self.checksum = mix(self.checksum, fixed.lowest())
            return
        for value in variable.values:
            if self.budget == 0:
                break
            self.budget -= 1
            mark = len(self.trail)
            variable.narrow([value])
            self.search()
            self.undo(mark)


def queens(solver: Solver, random: Dice) -> None:
    count = random.between(8, 10)
    columns = solver.new_variables(count, 1, count)
    solver.require(AllDifferent(columns))
    for i in range(count):
        for j in range(i):
            solver.require(Apart(columns[i], columns[j], i - j))
            solver.require(Apart(columns[i], columns[j], j - i))


def latin_square(solver: Solver, random: Dice) -> None:
    rows = [solver.new_variables(6, 1, 6) for _ in range(6)]
    for i in range(6):
        solver.require(AllDifferent(rows[i]))
        solver.require(AllDifferent([row[i] for row in rows]))
        solver.require(Total(rows[i][i % 4:i % 4 + 3], random.between(9, 12)))


def colouring(solver: Solver, random: Dice) -> None:
    regions = solver.new_variables(30, 1, 4)
    for i in range(1, 30):
        for _ in range(3):
            solver.require(Apart(regions[i], regions[random.below(i)], 0))


def workshop(solver: Solver, random: Dice) -> None:
    starts = solver.new_variables(12, 0, 24)
    for i in range(1, 12):
        solver.require(Before(starts[random.below(i)], starts[i], random.between(1, 3)))
    solver.require(AllDifferent(starts))
    solver.require(Total(starts[6:12], random.between(70, 90)))


def run(size: int) -> int:
    random = Dice(2024)
    checksum = 0
    for _ in range(size):
        for pose in (queens, latin_square, colouring, workshop):
            solver = Solver(150)
            pose(solver, random)
            solver.search()
            checksum = mix(checksum, solver.checksum + solver.failures)
    return checksum


harness.measure(run)
