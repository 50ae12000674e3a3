// An application: scan, parse and evaluate programs in a small functional language, which are written on the spot.
"use strict";
const harness = require("./harness.js");
const { Dice, mix } = require("./dice.js");

const PRIME = 1000003;
const KEYWORDS = new Set(["let", "in", "if", "then", "else", "fn"]);
const STRENGTHS = new Map(Object.entries({ "<": 1, "=": 1, "+": 2, "-": 2, "*": 3, "%": 3 }));
const PRELUDE = [
  "let gcd = fn(a, b) if b = 0 then a else gcd(b, a % b) in",
  "let power = fn(base, n) if n < 1 then 1 else base * power(base, n - 1) in",
  "let fold = fn(f, sum, n) if n = 0 then sum else fold(f, f(sum, n), n - 1) in",
  "let twice = fn(f) fn(x) f(f(x)) in",
].join("\n");

function isDigit(c) {
  return c >= "0" && c <= "9";
}

function isLetter(c) {
  return c >= "a" && c <= "z";
}

function scan(text) {
  const tokens = [];
  let at = 0;
  while (at < text.length) {
    const c = text[at];
    const start = at++;
    if (isDigit(c)) {
      while (at < text.length && isDigit(text[at])) at++;
      tokens.push({ kind: "number", text: text.slice(start, at) });
    } else if (isLetter(c)) {
      while (at < text.length && (isLetter(text[at]) || isDigit(text[at]))) at++;
      const word = text.slice(start, at);
      tokens.push({ kind: KEYWORDS.has(word) ? word : "name", text: word });
    } else if (c !== " " && c !== "\n") {
      tokens.push({ kind: c, text: c });
    }
  }
  tokens.push({ kind: "end", text: "" });
  return tokens;
}

function Scope(outer) {
  this.outer = outer;
  this.values = new Map();
}
Scope.prototype = {
  lookup(name) {
    let scope = this;
    while (!scope.values.has(name)) scope = scope.outer;
    return scope.values.get(name);
  },
};

function Closure(definition, scope) {
  this.definition = definition;
  this.scope = scope;
}
Closure.prototype = {
  apply(values) {
    const scope = new Scope(this.scope);
    const parameters = this.definition.parameters;
    for (let i = 0; i < parameters.length; i++) scope.values.set(parameters[i], values[i]);
    return this.definition.body.evaluate(scope);
  },
};

function Literal(value) {
  this.value = value;
}
Literal.prototype = {
  evaluate() {
    return this.value;
  },
};

function Name(name) {
  this.name = name;
}
Name.prototype = {
  evaluate(scope) {
    return scope.lookup(this.name);
  },
};

function Binary(operator, left, right) {
  this.operator = operator;
  this.left = left;
  this.right = right;
}
Binary.prototype = {
  evaluate(scope) {
    const a = this.left.evaluate(scope);
    const b = this.right.evaluate(scope);
    if (this.operator === "+") return (a + b) % PRIME;
    if (this.operator === "-") return (a - b + PRIME) % PRIME;
    if (this.operator === "*") return (a * b) % PRIME;
    if (this.operator === "%") return a % b;
    if (this.operator === "<") return a < b;
    return a === b;
  },
};

function Choice(test, yes, no) {
  this.test = test;
  this.yes = yes;
  this.no = no;
}
Choice.prototype = {
  evaluate(scope) {
    return this.test.evaluate(scope) ? this.yes.evaluate(scope) : this.no.evaluate(scope);
  },
};

function Binding(name, value, body) {
  this.name = name;
  this.value = value;
  this.body = body;
}
Binding.prototype = {
  evaluate(scope) {
    const inner = new Scope(scope);
    inner.values.set(this.name, this.value.evaluate(inner));
    return this.body.evaluate(inner);
  },
};

function Definition(parameters, body) {
  this.parameters = parameters;
  this.body = body;
}
Definition.prototype = {
  evaluate(scope) {
    return new Closure(this, scope);
  },
};

function Call(callee, operands) {
  this.callee = callee;
  this.operands = operands;
}
Call.prototype = {
  evaluate(scope) {
    return this.callee.evaluate(scope).apply(this.operands.map((operand) => operand.evaluate(scope)));
  },
};

function Parser(tokens) {
  this.tokens = tokens;
  this.at = 0;
}
Parser.prototype = {
  peek() {
    return this.tokens[this.at].kind;
  },
  accept(kind) {
    if (this.peek() !== kind) return false;
    this.at++;
    return true;
  },
  expect(kind) {
    if (!this.accept(kind)) throw new Error(`expected ${kind} but found ${this.peek()}`);
    return this.tokens[this.at - 1].text;
  },
  items(parse) {
    const items = [parse()];
    while (this.accept(",")) items.push(parse());
    this.expect(")");
    return items;
  },
  expression() {
    if (this.accept("let")) {
      const name = this.expect("name");
      this.expect("=");
      const value = this.expression();
      this.expect("in");
      return new Binding(name, value, this.expression());
    }
    if (this.accept("if")) {
      const test = this.expression();
      this.expect("then");
      const yes = this.expression();
      this.expect("else");
      return new Choice(test, yes, this.expression());
    }
    if (this.accept("fn")) {
      this.expect("(");
      const parameters = this.items(() => this.expect("name"));
      return new Definition(parameters, this.expression());
    }
    return this.operation(0);
  },
  operation(weakest) {
    let left = this.operand();
    while ((STRENGTHS.get(this.peek()) ?? 0) > weakest) {
      const operator = this.expect(this.peek());
      left = new Binary(operator, left, this.operation(STRENGTHS.get(operator)));
    }
    return left;
  },
  operand() {
    let operand;
    if (this.accept("(")) {
      operand = this.expression();
      this.expect(")");
    } else if (this.peek() === "number") {
      operand = new Literal(Number(this.expect("number")));
    } else {
      operand = new Name(this.expect("name"));
    }
    while (this.accept("("))
      operand = new Call(
        operand,
        this.items(() => this.expression()),
      );
    return operand;
  },
};

function formula(random, names, depth) {
  if (depth === 0) return random.below(3) === 0 ? String(random.between(1, 999999)) : random.pick(names);
  const a = formula(random, names, depth - 1);
  const b = formula(random, names, depth - 1);
  const form = random.below(10);
  if (form === 0) return `gcd(${a}, ${b})`;
  if (form === 1) return `power(${a}, (${b}) % 7)`;
  if (form === 2) return `(if ${a} < 500000 then ${b} else 17)`;
  if (form === 3) return `twice(fn(x) x * x + ${a})(${b})`;
  if (form === 4) return `fold(fn(sum, n) sum * n + 3, ${a}, (${b}) % 9)`;
  return `${a} ${random.pick(["+", "-", "*"])} ${b}`;
}

function program(random) {
  const lines = [PRELUDE, "let v0 = 12345 in"];
  const names = ["v0"];
  for (let i = 1; i <= 8; i++) {
    lines.push(`let v${i} = ${formula(random, names, 3)} in`);
    names.push(`v${i}`);
  }
  // One program in sixteen is cut short, and so is an error.
  if (random.below(16) > 0) lines.push(names.join(" + "));
  return lines.join("\n");
}

function run(size) {
  const random = new Dice(77);
  let checksum = 0;
  for (let round = 0; round < size; round++) {
    let result;
    try {
      result = new Parser(scan(program(random))).expression().evaluate(new Scope(null));
    } catch (error) {
      result = error.message.length;
    }
    checksum = mix(checksum, result);
  }
  return checksum;
}

harness.measure(run);
