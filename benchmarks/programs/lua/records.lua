-- Maps as records: balls that push each other apart and bounce inside a box.
local harness = require("harness")

local function repel(a, b)
  local dx = a.x - b.x
  local dy = a.y - b.y
  local push = 0.01 / (dx * dx + dy * dy + 0.5)
  a.vx = a.vx + dx * push * b.mass
  a.vy = a.vy + dy * push * b.mass
  b.vx = b.vx - dx * push * a.mass
  b.vy = b.vy - dy * push * a.mass
end

local function move(ball)
  ball.x = ball.x + ball.vx * 0.1
  ball.y = ball.y + ball.vy * 0.1
  if ball.x < 0 and ball.vx < 0 or ball.x > 20 and ball.vx > 0 then
    ball.vx = -ball.vx
    ball.bounces = ball.bounces + 1
  end
  if ball.y < 0 and ball.vy < 0 or ball.y > 20 and ball.vy > 0 then
    ball.vy = -ball.vy
    ball.bounces = ball.bounces + 1
  end
end

local function run(size)
  local balls = {}
  for i = 0, 15 do
    balls[i + 1] = { x = i + 0.5, y = i * 7 % 16 + 0.5, vx = 0.25, vy = -0.5, mass = i % 3 + 1.5, bounces = 0 }
  end
  for _ = 1, size do
    for i = 1, #balls do
      for j = 1, i - 1 do repel(balls[i], balls[j]) end
    end
    for _, ball in ipairs(balls) do move(ball) end
  end
  local checksum = 0
  for _, ball in ipairs(balls) do checksum = checksum + ball.bounces + math.floor(ball.x * 1000) end
  return checksum
end

harness.measure(run)
