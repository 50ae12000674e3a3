-- Allocation: a persistent search tree, where each insertion copies the path to the new key.
local harness = require("harness")

local function node(left, key, right)
  return { left = left, key = key, right = right }
end

local function insert(tree, key)
  if tree == nil then return node(nil, key, nil) end
  if key < tree.key then return node(insert(tree.left, key), tree.key, tree.right) end
  return node(tree.left, tree.key, insert(tree.right, key))
end

local function total_depth(tree, depth)
  if tree == nil then return 0 end
  return depth + total_depth(tree.left, depth + 1) + total_depth(tree.right, depth + 1)
end

local function run(size)
  local seed = 1
  local checksum = 0
  for _ = 1, size do
    local tree = nil
    for _ = 1, 1000 do
      seed = (seed * 1021 + 7) % 1048573
      tree = insert(tree, seed)
    end
    checksum = (checksum + total_depth(tree, 1)) % 1000003
  end
  return checksum
end

harness.measure(run)
