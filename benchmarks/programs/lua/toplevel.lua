-- All work at the top level, in the script's own variables: a random walk around a ring.
local harness = require("harness")

local visits, seed, position, average, checksum

for _ = 1, harness.passes do
  local started = harness.now()
  visits = {}
  for i = 1, 256 do visits[i] = 0 end
  seed = 1
  position = 0
  average = 0.5
  for _ = 1, harness.size do
    seed = (seed * 1021 + 7) % 1048573
    if seed % 8 < 3 then
      position = (position + 255) % 256
    else
      position = (position + seed % 5) % 256
    end
    visits[position + 1] = visits[position + 1] + 1
    average = average * 0.999 + position * 0.001
  end
  checksum = math.floor(average * 1000)
  for _, count in ipairs(visits) do checksum = (checksum * 31 + count) % 1000003 end
  harness.report(started, checksum)
end
