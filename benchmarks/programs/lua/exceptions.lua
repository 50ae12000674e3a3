-- Exceptions: transfers between accounts, of which about one in ten fails two calls down.
local harness = require("harness")

local function withdraw(account, amount)
  if amount > account.balance then error("not enough money", 0) end
  account.balance = account.balance - amount
end

-- Lua has no "finally": catch the error, tidy up, and raise it again.
local function transfer(source, target, amount)
  local ok, message = pcall(withdraw, source, amount)
  if ok then target.balance = target.balance + amount end
  source.attempts = source.attempts + 1
  if not ok then error(message, 0) end
end

local function run(size)
  local accounts = {}
  for i = 1, 50 do accounts[i] = { balance = 500, attempts = 0 } end
  local seed = 1
  local checksum = 0
  for _ = 1, size do
    seed = (seed * 1021 + 7) % 1048573
    local ok, message = pcall(transfer, accounts[seed % 50 + 1], accounts[seed % 997 % 50 + 1], seed % 101)
    if not ok then checksum = (checksum + #message) % 1000003 end
  end
  for _, account in ipairs(accounts) do
    checksum = (checksum * 31 + account.balance + account.attempts) % 1000003
  end
  return checksum
end

harness.measure(run)
