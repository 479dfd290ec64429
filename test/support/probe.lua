-- A second plugin, through which tests look inside Micro. Its key runs the Lua in a request file and writes the
-- result as JSON. Keys are handled in order, so the answer comes after everything that was typed before.
micro, buffer, util = import("micro"), import("micro/buffer"), import("micro/util")
go, ioutil, strings, shell = import("os"), import("io/ioutil"), import("strings"), import("micro/shell")

local mailbox = go.Getenv("PROBE_MAILBOX")

function readFile(path)
  local bytes, err = ioutil.ReadFile(path)
  return err == nil and util.String(bytes) or nil
end

local escapes = { "\\", "\\\\", '"', '\\"' }
for byte = 0, 31 do
  table.insert(escapes, string.char(byte))
  table.insert(escapes, string.format("\\u%04x", byte))
end
local escaper = strings.NewReplacer(unpack(escapes))

local function json(value)
  if type(value) == "string" then return '"' .. escaper:Replace(value) .. '"' end
  if type(value) ~= "table" then return value == nil and "null" or tostring(value) end
  local parts = {}
  if #value > 0 or next(value) == nil then
    for index = 1, #value do parts[index] = json(value[index]) end
    return "[" .. strings.Join(parts, ",") .. "]"
  end
  for key, item in pairs(value) do parts[#parts + 1] = json(tostring(key)) .. ":" .. json(item) end
  return "{" .. strings.Join(parts, ",") .. "}"
end

local function post(name, text)
  ioutil.WriteFile(mailbox .. "/draft", text, 384)
  go.Rename(mailbox .. "/draft", mailbox .. "/" .. name)
end

-- Counts the callbacks that plugins have scheduled on Micro's main loop. A request is answered only once none is
-- waiting.
local work = { due = 0, held = {} }

-- A key and a callback can reach Micro in either order, but the callback is nearly always first. LATE_WORK delays it by
-- that many milliseconds, to try the other order. The later slices of long work are not delayed again.
local lateWork = tonumber(go.Getenv("LATE_WORK")) or 0

local function delay()
  return work.isRunning and 0 or lateWork
end

local function tracked(callback)
  work.due = work.due + 1
  return function()
    work.isRunning = true
    if work.isHeld then table.insert(work.held, callback) else callback() end
    work.isRunning = false
    work.due = work.due - 1
    if work.due == 0 and work.isAwaited then
      work.isAwaited = false
      post("reply", json({ wasBusy = true }))
    end
  end
end

local function trackDeferredWork()
  local import = _G.import
  function _G.import(name)
    local package = import(name)
    local after, spawn = package and package.After, package and package.JobSpawn
    if name == "micro" and after then
      function package.After(time, callback) after(time + delay() * 1e6, tracked(callback)) end
    elseif name == "micro/shell" then
      -- Micro 2.0.11 has no timer. A job without a program serves as one.
      function package.JobSpawn(program, args, onOutput, onError, onExit, ...)
        if program ~= "" then return spawn(program, args, onOutput, onError, onExit, ...) end
        if delay() > 0 then program, args = "sleep", { tostring(delay() / 1000) } end
        return spawn(program, args, onOutput, onError, tracked(onExit), ...)
      end
    end
    return package
  end
end

-- Holds back all deferred work from now on. Each `runHeldWork` runs the callbacks that are waiting.
function holdWork()
  work.isHeld = true
end

function runHeldWork()
  local held = work.held
  work.held = {}
  for _, callback in ipairs(held) do callback() end
end

-- Forgets the callbacks that are waiting, and holds back no more.
function dropHeldWork()
  work.isHeld, work.held = false, {}
end

-- Lua's clock moves by one tick whenever it is read. So slices and time limits are the same on any machine.
clock = { seconds = 0, tick = 1e-5 }

local function readClock()
  clock.seconds = clock.seconds + clock.tick
  return clock.seconds
end

-- Stash catches its errors and shows them in the info bar, where the next message hides them. This keeps the last.
local xpcall = xpcall
local function reportErrors()
  function _G.xpcall(action, handler)
    local succeeded, message = xpcall(action, handler)
    if not succeeded then post("bug", tostring(message)) end
    return succeeded, message
  end
end

if go.Getenv("PROBE_TIMED") == "" then
  reportErrors()
  trackDeferredWork()
  os.clock = readClock
end

-- Checks for waiting work before Stash's hook for the same key runs, since that hook may defer more.
function preProbeServe()
  work.isAwaited = work.due > 0
  return true
end

function serve(pane)
  if work.isAwaited then return true end
  local reply = {}
  xpcall(function()
    local request = assert(loadstring("local pane = ... " .. readFile(mailbox .. "/request"), "request"))
    reply.value = setfenv(request, _M)(pane)
  end, function(message) reply.error = tostring(message) end)
  post("reply", json(reply))
  return true
end

-- Micro misreads Esc if another key follows too soon, so tests wait for this file before they go on.
function preEscape()
  post("escaped", "")
  return true
end

-- For benchmarks: records when a key arrived, and when the last pane opened.
laps = {}
function lap()
  table.insert(laps, os.clock())
  return true
end

function onBufPaneOpen()
  paneOpenedAt = os.clock()
end

-- Loads a second copy of stash.lua without starting it, and returns its `require`.
function modules()
  local bundle = readFile(import("micro/config").ConfigDir .. "/plug/stash/stash.lua")
  local chunk = assert(loadstring(strings.TrimSuffix(bundle, 'require("main").start()\n') .. "return require"))
  return setfenv(chunk, setmetatable({ _M = {} }, { __index = _G }))()
end

function textOf(buf)
  return util.String(buf:Substr(buf:Start(), buf:End()))
end

function offsetOf(buf, loc)
  return #util.String(buf:Substr(buf:Start(), loc))
end

function stateOf(buf)
  local cursors = {}
  for index = 1, buf:NumCursors() do
    local cursor = buf:GetCursor(index - 1)
    local from, to = cursor.Loc, cursor.Loc
    if cursor:HasSelection() then from, to = cursor.CurSelection[1], cursor.CurSelection[2] end
    cursors[index] = { offsetOf(buf, -from), offsetOf(buf, -to) }
  end
  return { text = textOf(buf), cursors = cursors }
end

-- Each range is { x, y, x, y }. Old versions can only spawn a cursor on another line, so lines are added for it.
function setCursors(pane, ranges)
  local buf = pane.Buf
  if #ranges > 1 then
    buf:Insert(buf:Start(), string.rep("\n", #ranges - 1))
    for _ = 2, #ranges do pane:SpawnMultiCursorUp() end
    buf:Remove(buf:Start(), buffer.Loc(0, #ranges - 1))
    buf.UndoStack.Top, buf.UndoStack.Size = nil, 0
  end
  for index, range in ipairs(ranges) do
    local cursor = buf:GetCursor(index - 1)
    cursor:GotoLoc(buffer.Loc(range[3], range[4]))
    cursor:SetSelectionStart(buffer.Loc(range[1], range[2]))
    cursor:SetSelectionEnd(buffer.Loc(range[3], range[4]))
  end
  pane:Relocate()
end
