-- String building and scanning: write a log, scan it character by character, then split and search it.
local harness = require("harness")
local byte = string.byte

local VERBS = { "get", "put", "post", "delete", "head" }

local function write_log(seed)
  local lines = {}
  for i = 1, 200 do
    seed = (seed * 1021 + 7) % 1048573
    lines[i] = string.format("%s /item/%d took %dms", VERBS[seed % 5 + 1], seed % 997, seed % 89)
  end
  return table.concat(lines, "\n")
end

local function sum_numbers(text)
  local sum = 0
  local number = 0
  for i = 1, #text do
    local code = byte(text, i)
    if code >= 48 and code <= 57 then
      number = number * 10 + code - 48
    else
      sum = sum + number
      number = 0
    end
  end
  return sum + number
end

local function summarise(text)
  local parts = {}
  for line in text:gmatch("[^\n]+") do
    if line:sub(1, 1) == "p" then
      parts[#parts + 1] = line:sub(1, line:find(" took", 1, true) - 1):upper() .. ";"
    end
  end
  return table.concat(parts)
end

local function run(size)
  local checksum = 0
  for round = 0, size - 1 do
    local log = write_log(round)
    local summary = summarise(log)
    checksum = (checksum + sum_numbers(log) + sum_numbers(summary) + #summary) % 1000003
  end
  return checksum
end

harness.measure(run)
