-- Sorting: numbers with a quicksort written here, and records with the built-in sort.
local harness = require("harness")

local function quicksort(items, low, high)
  if low >= high then return end
  local pivot = items[low]
  local i, j = low, high
  while i <= j do
    while items[i] < pivot do i = i + 1 end
    while items[j] > pivot do j = j - 1 end
    if i <= j then
      items[i], items[j] = items[j], items[i]
      i, j = i + 1, j - 1
    end
  end
  quicksort(items, low, j)
  quicksort(items, i, high)
end

local function run(size)
  local seed = 1
  local checksum = 0
  for _ = 1, size do
    local numbers = {}
    local players = {}
    for id = 0, 1999 do
      seed = (seed * 1021 + 7) % 1048573
      numbers[id + 1] = seed
      players[id + 1] = { id = id, score = seed % 5003 * 2000 + id }
    end
    quicksort(numbers, 1, #numbers)
    table.sort(players, function(a, b) return a.score < b.score end)
    for i = 1, 2000 do checksum = (checksum * 31 + numbers[i] + players[i].id) % 1000003 end
  end
  return checksum
end

harness.measure(run)
