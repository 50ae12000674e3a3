-- Classes with polymorphic calls: evaluate a formula held as a tree of five kinds of node.
local harness = require("harness")

local function class(parent)
  local methods = setmetatable({}, parent)
  methods.__index = methods
  return methods
end

local Constant = class()
function Constant:new(value) return setmetatable({ value = value }, self) end
function Constant:evaluate() return self.value end

local Variable = class()
function Variable:new() return setmetatable({}, self) end
function Variable.evaluate(_, x) return x end

local Operation = class()
function Operation:new(left, right) return setmetatable({ left = left, right = right }, self) end
function Operation:evaluate(x) return self:combine(self.left:evaluate(x), self.right:evaluate(x)) end

local Sum = class(Operation)
function Sum.combine(_, a, b) return (a + b) % 10007 end

local Product = class(Operation)
function Product.combine(_, a, b) return a * b % 10007 end

local Distance = class(Operation)
function Distance.combine(_, a, b) return a > b and a - b or b - a end

local function build(depth, seed)
  if depth == 0 then return seed % 2 == 0 and Variable:new() or Constant:new(seed) end
  local left = build(depth - 1, (seed * 31 + 7) % 1009)
  local right = build(depth - 1, (seed * 17 + 3) % 1009)
  if seed % 3 == 0 then return Sum:new(left, right) end
  if seed % 3 == 1 then return Product:new(left, right) end
  return Distance:new(left, right)
end

local function run(size)
  local formula = build(8, 1)
  local checksum = 0
  for x = 0, size - 1 do checksum = (checksum + formula:evaluate(x % 10007)) % 1000003 end
  return checksum
end

harness.measure(run)
