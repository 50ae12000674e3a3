-- Maps as hash tables: count visits by page name, and open and close sessions by number.
local harness = require("harness")

local function run(size)
  local pages = {}
  for i = 0, 1999 do pages[i + 1] = "page-" .. i end
  local seed = 1
  local checksum = 0
  for _ = 1, size do
    local visits = {}
    local sessions = {}
    local open = 0
    for event = 0, 9999 do
      seed = (seed * 1021 + 7) % 1048573
      local page = pages[seed % 2000 + 1]
      visits[page] = (visits[page] or 0) + 1
      local user = seed % 4099 * 37
      if sessions[user] then
        checksum = checksum + event - sessions[user]
        sessions[user] = nil
        open = open - 1
      else
        sessions[user] = event
        open = open + 1
      end
    end
    for page, count in pairs(visits) do checksum = checksum + #page * count * count end
    checksum = (checksum + open) % 1000003
  end
  return checksum
end

harness.measure(run)
