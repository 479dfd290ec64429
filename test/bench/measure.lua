-- What the benchmark does inside Micro. It runs in the probe plugin, and each function returns seconds or bytes.
local config, runtime = import("micro/config"), import("runtime")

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

local function display()
  local panes = micro.CurTab().Panes
  for index = 1, #panes do panes[index]:Display() end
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

function readEach(paths)
  return timed(function()
    for index = 1, #paths do util.String((ioutil.ReadFile(paths[index]))) end
  end)
end

function openList(pane)
  return timed(function()
    run(pane, "l>")
    display()
  end)
end

function closeList()
  stash.preQuit(micro.CurPane())
end

-- The time of each key of an ASCII query, in the open list.
function typeQuery(query)
  local times = {}
  for index = 1, #query do
    times[index] = timed(function()
      micro.CurPane():DoRuneInsert(string.byte(query, index))
      display()
    end)
  end
  return times
end

function complete(line)
  local bar = micro.InfoBar()
  bar:Prompt("> ", line, "Command", nil, function() end)
  local time = timed(function() bar:CommandComplete() end)
  assert(#bar.Buf.Suggestions > 0)
  bar:DonePrompt(true)
  return time
end

function forgetCompletions()
  local line = micro.InfoBar().Buf
  line.Suggestions, line.Completions = nil, nil
end

function emptyBuffer(pane, text)
  pane:OpenBuffer(buffer.NewBuffer(text or "", ""))
end

function timeCommand(pane, command)
  emptyBuffer(pane, "a line to save")
  return timed(function() run(pane, command) end)
end

function pasteBare(pane, path)
  emptyBuffer(pane, "a line to save")
  return timed(function() pane.Buf:Insert(buffer.Loc(0, 0), util.String((ioutil.ReadFile(path)))) end)
end

function load(source)
  local environment = setmetatable({ _M = {} }, { __index = _G })
  return timed(function() setfenv(assert(loadstring(source)), environment)() end)
end

-- A template of eleven lines is pasted in the middle of the file. Both ways then make the same inserts.
function typeInStop(pane, line, keys, isBare)
  local buf = pane.Buf
  pane.Cursor:ResetSelection()
  pane.Cursor:GotoLoc(buffer.Loc(0, line))
  run(pane, "p> mirrors")
  if isBare then stash.preEscape(pane) end
  local afterKey = stash.onAnyEvent or stash.preRune
  local time = timed(function()
    for column = 4, 3 + keys do
      for y = line, isBare and line + 10 or line do buf:Insert(buffer.Loc(column, y), "x") end
      if not isBare then afterKey(pane) end
    end
  end)
  assert(buf:Line(line + 10) == "use " .. string.rep("x", keys) .. ";")
  if not isBare then stash.preEscape(pane) end
  buf:Remove(buffer.Loc(0, line), buffer.Loc(0, line + 11))
  return time
end

function writeEach(folder, files)
  return timed(function()
    for _, name in ipairs(files.folders) do go.MkdirAll(folder .. "/" .. name, 448) end
    for index, name in ipairs(files.names) do ioutil.WriteFile(folder .. "/" .. name, files.texts[index], 384) end
  end)
end
