-- Recursion: Fibonacci numbers and binomial coefficients, straight from their definitions.
local harness = require("harness")

local function fibonacci(n)
  if n < 2 then return n end
  return fibonacci(n - 1) + fibonacci(n - 2)
end

local function choose(n, k)
  if k == 0 or k == n then return 1 end
  return choose(n - 1, k - 1) + choose(n - 1, k)
end

local function run(size)
  local checksum = 0
  for round = 0, size - 1 do
    checksum = (checksum + fibonacci(18 + round % 4) + choose(16, 5 + round % 3)) % 1000003
  end
  return checksum
end

harness.measure(run)
