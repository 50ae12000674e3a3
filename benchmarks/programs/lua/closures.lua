-- Closures and list methods: pipelines of map, filter and reduce over functions made on the fly.
local harness = require("harness")

local function map(list, f)
  local result = {}
  for i = 1, #list do result[i] = f(list[i]) end
  return result
end

local function filter(list, keep)
  local result, count = {}, 0
  for i = 1, #list do
    if keep(list[i]) then
      count = count + 1
      result[count] = list[i]
    end
  end
  return result
end

local function reduce(list, f, result)
  for i = 1, #list do result = f(result, list[i]) end
  return result
end

local function scale(factor)
  return function(x) return x * factor % 1009 end
end

local function compose(first, second)
  return function(x) return second(first(x)) end
end

local function running_total()
  local sum = 0
  return function(x)
    sum = sum + x
    return sum
  end
end

local function run(size)
  local numbers = {}
  for i = 1, 1000 do numbers[i] = i - 1 end
  local checksum = 0
  for round = 0, size - 1 do
    local offset = round % 97
    local divisor = round % 3 + 2
    local scaled = map(numbers, compose(function(x) return x + offset end, scale(round % 13 + 2)))
    local kept = filter(scaled, function(x) return x % divisor ~= 0 end)
    local totals = map(kept, running_total())
    checksum = reduce(totals, function(hash, x) return (hash * 31 + x) % 1000003 end, checksum)
  end
  return checksum
end

harness.measure(run)
