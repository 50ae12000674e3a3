-- Floating point: the brightness of a Julia set, sampled row by row.
local harness = require("harness")
local sqrt = math.sqrt

local function brightness(x, y)
  local steps = 0
  while steps < 60 and x * x + y * y < 4 do
    x, y = x * x - y * y - 0.79, 2 * x * y + 0.15
    steps = steps + 1
  end
  return steps / (1 + sqrt(x * x + y * y))
end

local function run(size)
  local total = 0
  for row = 0, size - 1 do
    for column = 0, 199 do
      total = total + brightness(column / 66.5 - 1.5, 1.8 * row / size - 0.9)
    end
  end
  return math.floor(total)
end

harness.measure(run)
