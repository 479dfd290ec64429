-- What the benchmark does inside Micro. It runs in the probe plugin, and each function returns seconds or bytes.
local config, runtime, shell = import("micro/config"), import("runtime"), import("micro/shell")

function useStash(folder)
  config.SetGlobalOptionNative("stash.dir", folder)
end

-- Each timing starts with no garbage, so that it pays for its own alone.
function timed(action)
  runtime.GC()
  local start = os.clock()
  action()
  return os.clock() - start
end

function run(pane, command)
  pane:HandleCommand(command)
  if micro.InfoBar().HasError then error(micro.InfoBar().Msg) end
end

local function shownHeap()
  micro.CurPane():MemUsageCmd({})
  return tonumber(string.match(micro.InfoBar().Msg, "Alloc: ([%d.]+) MB"))
end

-- Micro tells its live heap in whole megabytes. Allocating until that figure turns gives the rest, to about 0.1 MB.
function heap()
  local ballast, step = { string.rep("x", 10e6) }, 32768
  runtime.GC()
  runtime.GC()
  local shown = shownHeap()
  while shownHeap() == shown do ballast[#ballast + 1] = string.rep("x", step) end
  return shown * 1e6 - #ballast * step
end

-- A timer that notes the longest gap between its ticks. Micro 2.0.11 has none, but a job without a program calls back.
local ticker

function startTicking()
  local own = { last = os.clock(), longest = 0 }
  local function tick()
    if ticker ~= own then return end
    local now = os.clock()
    own.longest, own.last = math.max(own.longest, now - own.last), now
    if micro.After then micro.After(1e6, tick) else shell.JobSpawn("", {}, nil, nil, tick) end
  end
  ticker = own
  tick()
end

function stopTicking()
  local longest = math.max(ticker.longest, os.clock() - ticker.last)
  ticker = nil
  return longest
end

function readEach(paths)
  return timed(function()
    for index = 1, #paths do util.String((ioutil.ReadFile(paths[index]))) end
  end)
end

-- It keeps its filetype. Under the same path, Micro would give it the old text too.
local buffers = 0
function emptyBuffer(pane, text)
  buffers = buffers + 1
  pane:OpenBuffer(buffer.NewBuffer(text or "", pane.Buf:FileType() == "go" and buffers .. ".go" or ""))
end

function timeCommand(pane, command)
  emptyBuffer(pane, "a line to save")
  return timed(function() run(pane, command) end)
end

function timeMissedTab(pane, sources)
  emptyBuffer(pane, "x := some.nothing")
  if sources then pane.Buf.Settings["stash.sources"] = sources end
  pane.Cursor:End()
  return timed(function() assert(not stash.tab(pane)) end)
end

function timeRepeatedPastes(pane)
  local times = {}
  run(pane, "p> bare")
  for round = 1, 205 do
    pane:SelectAll()
    pane:Backspace()
    times[round] = timed(function() run(pane, "p> call") end)
  end
  return times
end

-- Until the new pane is drawn.
function timeSplit(pane, command)
  local time = timed(function()
    run(pane, command)
    micro.CurPane():Display()
  end)
  micro.CurPane():Quit()
  return time
end

function pasteBare(pane, path)
  emptyBuffer(pane, "a line to save")
  return timed(function() pane.Buf:Insert(buffer.Loc(0, 0), util.String((ioutil.ReadFile(path)))) end)
end

function writeEach(folder, files)
  return timed(function()
    for _, name in ipairs(files.folders) do go.MkdirAll(folder .. "/" .. name, 448) end
    for index, name in ipairs(files.names) do ioutil.WriteFile(folder .. "/" .. name, files.texts[index], 384) end
  end)
end
