-- What the random-key test watches inside Micro. It runs in the probe plugin, and sets `fault` if something is wrong.
local pane = micro.CurPane()
local file = pane.Buf.SharedBuffer

-- `text` is the file's text after the edits so far. `ages` has `x` for each byte that is older than the template, else
-- `.`.
local text, ages = "", ""
local REPLACE, INSERT = 0, 1

-- Looks at the info bar in every frame, since the next key can replace a message.
function watch()
  if string.find(micro.InfoBar().Msg, "has a bug", 1, true) then fault = micro.InfoBar().Msg end
  local isFilling = rawget(stash, "onBeforeTextEvent") ~= nil
  if not isFilling then
    text = textOf(file)
    ages = string.rep("x", #text)
  end
  return ""
end
micro.SetStatusInfoFn("probe.watch")
pane:HandleCommand("set statusformatl $(probe.watch)")

function preQuit()
  return #micro.CurTab().Panes > 1
end

function isInFile(pane)
  return pane.Buf.SharedBuffer == file
end

function onBeforeTextEvent(buf, event)
  if buf ~= file then return end
  local isMirror = string.find(debug.traceback(), "editor.template.filling", 1, true) ~= nil
  local now = textOf(buf)
  -- After a change without a text event, such as Undo, any byte may belong to the template.
  if now ~= text then text, ages = now, string.rep(".", #now) end
  if event.EventType == REPLACE then return end

  local delta = event.Deltas[1]
  local inserted = event.EventType == INSERT and util.String(delta.Text) or ""
  local from = offsetOf(buf, -delta.Start)
  local to = event.EventType == INSERT and from or offsetOf(buf, -delta.End)
  local touched = from == to and string.sub(ages, math.max(from, 1), from + 1) or string.sub(ages, from + 1, to)
  local isOutside = from == to and not string.find(touched, ".", 1, true) or from < to and string.find(touched, "x")
  if isMirror and isOutside then fault = "A mirror was written outside the template, at byte " .. from .. " of " .. now end
  text = string.sub(text, 1, from) .. inserted .. string.sub(text, to + 1)
  ages = string.sub(ages, 1, from) .. string.rep(".", #inserted) .. string.sub(ages, to + 1)
  if string.find(inserted, "from\n%s*terminal") then ioutil.WriteFile("pasted", "", 384) end
end

-- As another program would: saves, changes each line of the file a little, and reloads.
function rewriteAndReload(pane)
  pane.Buf:Save()
  local changed = strings.Replace(readFile(pane.Buf.AbsPath), "a", "ab", -1)
  ioutil.WriteFile(pane.Buf.AbsPath, "// " .. changed, 384)
  pane.Buf:ReOpen()
  pane:Relocate()
end
