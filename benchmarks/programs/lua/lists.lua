-- Integers and lists: sieve for primes, then count the ways to write a number as a sum of them.
local harness = require("harness")

local function zeros(last)
  local list = {}
  for i = 0, last do list[i] = 0 end
  return list
end

local function primes_up_to(limit)
  local crossed = zeros(limit)
  local primes = {}
  for n = 2, limit do
    if crossed[n] == 0 then
      primes[#primes + 1] = n
      for multiple = n * n, limit, n do crossed[multiple] = 1 end
    end
  end
  return primes
end

local function ways_to_sum(target, parts)
  local ways = zeros(target)
  ways[0] = 1
  for _, part in ipairs(parts) do
    if part > target then break end
    for sum = part, target do ways[sum] = (ways[sum] + ways[sum - part]) % 1000003 end
  end
  return ways[target]
end

local function run(size)
  local checksum = 0
  for round = 0, size - 1 do
    local primes = primes_up_to(5000 + round % 100)
    checksum = (checksum + #primes + ways_to_sum(1000 + round % 50, primes)) % 1000003
  end
  return checksum
end

harness.measure(run)
