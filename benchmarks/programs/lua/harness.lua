-- Times a program. Its arguments are SIZE PASSES, and each pass prints "SECONDS CHECKSUM".
local harness = { size = tonumber(arg[1]), passes = tonumber(arg[2]), now = os.clock }

function harness.report(started, checksum)
  print(string.format("%.6f %.0f", harness.now() - started, checksum))
  io.stdout:flush()
end

function harness.measure(work)
  for _ = 1, harness.passes do
    local started = harness.now()
    harness.report(started, work(harness.size))
  end
end

return harness
