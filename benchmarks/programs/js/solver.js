// An application: a finite-domain constraint solver, with propagation, a trail and backtracking. It places queens,
// completes Latin squares, colours maps and plans a workshop's tasks.
"use strict";
const harness = require("./harness.js");
const { Dice, mix } = require("./dice.js");

function Variable(solver, low, high) {
  this.solver = solver;
  this.values = [];
  for (let value = low; value <= high; value++) this.values.push(value);
  this.watchers = [];
}
Variable.prototype = {
  isFixed() {
    return this.values.length === 1;
  },
  lowest() {
    return this.values[0];
  },
  highest() {
    return this.values[this.values.length - 1];
  },
  // Like every narrowing, it tells whether a value is left.
  narrow(values) {
    if (values.length === 0) return false;
    if (values.length < this.values.length) {
      this.solver.remember(this);
      this.values = values;
      for (const constraint of this.watchers) this.solver.wake(constraint);
    }
    return true;
  },
  exclude(value) {
    return !this.values.includes(value) || this.narrow(this.values.filter((other) => other !== value));
  },
  confine(low, high) {
    if (low <= this.lowest() && this.highest() <= high) return true;
    return this.narrow(this.values.filter((value) => low <= value && value <= high));
  },
};

function Constraint(variables) {
  this.variables = variables;
  this.awake = false;
}

// a != b + offset
function Apart(a, b, offset) {
  Constraint.call(this, [a, b]);
  this.a = a;
  this.b = b;
  this.offset = offset;
}
Apart.prototype = {
  propagate() {
    if (this.a.isFixed()) return this.b.exclude(this.a.lowest() - this.offset);
    return !this.b.isFixed() || this.a.exclude(this.b.lowest() + this.offset);
  },
};

// a + gap <= b
function Before(a, b, gap) {
  Constraint.call(this, [a, b]);
  this.a = a;
  this.b = b;
  this.gap = gap;
}
Before.prototype = {
  propagate() {
    return (
      this.a.confine(0, this.b.highest() - this.gap) && this.b.confine(this.a.lowest() + this.gap, this.b.highest())
    );
  },
};

function AllDifferent(variables) {
  Constraint.call(this, variables);
}
AllDifferent.prototype = {
  propagate() {
    const taken = new Set();
    for (const variable of this.variables) {
      if (variable.isFixed()) {
        if (taken.has(variable.lowest())) return false;
        taken.add(variable.lowest());
      }
    }
    for (const variable of this.variables) {
      if (!variable.isFixed() && !variable.narrow(variable.values.filter((v) => !taken.has(v)))) return false;
    }
    return true;
  },
};

function Total(variables, total) {
  Constraint.call(this, variables);
  this.total = total;
}
Total.prototype = {
  propagate() {
    let least = 0;
    let most = 0;
    for (const variable of this.variables) {
      least += variable.lowest();
      most += variable.highest();
    }
    for (const variable of this.variables) {
      const low = this.total - most + variable.highest();
      const high = this.total - least + variable.lowest();
      if (!variable.confine(low, high)) return false;
    }
    return true;
  },
};

function Solver(budget) {
  this.variables = [];
  this.pending = [];
  this.trail = [];
  this.budget = budget;
  this.failures = 0;
  this.checksum = 0;
}
Solver.prototype = {
  newVariables(count, low, high) {
    const made = [];
    for (let i = 0; i < count; i++) {
      const variable = new Variable(this, low, high);
      made.push(variable);
      this.variables.push(variable);
    }
    return made;
  },
  require(constraint) {
    for (const variable of constraint.variables) variable.watchers.push(constraint);
    this.wake(constraint);
  },
  wake(constraint) {
    if (!constraint.awake) {
      constraint.awake = true;
      this.pending.push(constraint);
    }
  },
  remember(variable) {
    this.trail.push({ variable, values: variable.values });
  },
  undo(mark) {
    while (this.trail.length > mark) {
      const change = this.trail.pop();
      change.variable.values = change.values;
    }
  },
  settle() {
    let consistent = true;
    while (this.pending.length > 0) {
      const constraint = this.pending.pop();
      constraint.awake = false;
      consistent = consistent && constraint.propagate();
    }
    return consistent;
  },
  mostConstrained() {
    let best = null;
    for (const variable of this.variables) {
      if (!variable.isFixed() && (best === null || variable.values.length < best.values.length)) best = variable;
    }
    return best;
  },
  search() {
    if (!this.settle()) {
      this.failures++;
      return;
    }
    const variable = this.mostConstrained();
    if (variable === null) {
      this.checksum = this.variables.reduce((sum, fixed) => mix(sum, fixed.lowest()), this.checksum);
      return;
    }
    for (const value of variable.values) {
      if (this.budget === 0) break;
      this.budget--;
      const mark = this.trail.length;
      variable.narrow([value]);
      this.search();
      this.undo(mark);
    }
  },
};

function queens(solver, random) {
  const count = random.between(8, 10);
  const columns = solver.newVariables(count, 1, count);
  solver.require(new AllDifferent(columns));
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      solver.require(new Apart(columns[i], columns[j], i - j));
      solver.require(new Apart(columns[i], columns[j], j - i));
    }
  }
}

function latinSquare(solver, random) {
  const rows = Array.from({ length: 6 }, () => solver.newVariables(6, 1, 6));
  for (let i = 0; i < 6; i++) {
    solver.require(new AllDifferent(rows[i]));
    solver.require(new AllDifferent(rows.map((row) => row[i])));
    solver.require(new Total(rows[i].slice(i % 4, (i % 4) + 3), random.between(9, 12)));
  }
}

function colouring(solver, random) {
  const regions = solver.newVariables(30, 1, 4);
  for (let i = 1; i < 30; i++) {
    for (let border = 0; border < 3; border++) solver.require(new Apart(regions[i], regions[random.below(i)], 0));
  }
}

function workshop(solver, random) {
  const starts = solver.newVariables(12, 0, 24);
  for (let i = 1; i < 12; i++) solver.require(new Before(starts[random.below(i)], starts[i], random.between(1, 3)));
  solver.require(new AllDifferent(starts));
  solver.require(new Total(starts.slice(6, 12), random.between(70, 90)));
}

function run(size) {
  const random = new Dice(2024);
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    for (const pose of [queens, latinSquare, colouring, workshop]) {
      const solver = new Solver(150);
      pose(solver, random);
      solver.search();
      checksum = mix(checksum, solver.checksum + solver.failures);
    }
  }
  return checksum;
}

harness.measure(run);
