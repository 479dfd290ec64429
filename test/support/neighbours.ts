// Small plugins to run beside Stash. Each imitates a habit of real ones.
export const NEIGHBOURS = {
  /** Catches an error at every edit and action, as a language server's client can. */
  catcher: `
    local function catch() pcall(error, "caught") end
    onBeforeTextEvent, onPaste, onBufferOpen, onBufPaneOpen, onSetActive, preRune, preAutocomplete = catch, catch, catch, catch, catch, catch, catch`,

  /** Learns of edits only through the hooks of actions. `listener.text` is what it believes the text to be. */
  listener: `
    local util = import("micro/util")
    function onPaste(pane) text = util.String(pane.Buf:Substr(pane.Buf:Start(), pane.Buf:End())) end
    onRune, onBackspace = onPaste, onPaste`,

  /** When a C or Go file is saved, puts spaces around each colon in the file, and reloads it. */
  formatter: `
    local ioutil, util = import("io/ioutil"), import("micro/util")
    function onSave(pane)
      if pane.Buf:FileType() ~= "c" and pane.Buf:FileType() ~= "go" then return end
      local text = util.String((ioutil.ReadFile(pane.Buf.AbsPath)))
      ioutil.WriteFile(pane.Buf.AbsPath, (text:gsub(" *: *", " : ")), 384)
      pane.Buf:ReOpen()
    end
    function save(pane) return pane:Save() end
    function endAndSave(pane)
      pane.Buf:Insert(-pane.Cursor.Loc, "!")
      return pane:Save()
    end`,

  /** Puts quotes around the selection when a quote is typed. */
  wrapper: `
    function preRune(pane, rune)
      local cursor = pane.Cursor
      if rune ~= '"' or not cursor:HasSelection() then return true end
      local first, last = 1, 2
      if (-cursor.CurSelection[1]):GreaterThan(-cursor.CurSelection[2]) then first, last = 2, 1 end
      for _, side in ipairs({ first, last }) do pane.Buf:Insert(-cursor.CurSelection[side], rune) end
      cursor.CurSelection[last].X = cursor.CurSelection[last].X - 1
      return false
    end`,
};

export type Neighbour = keyof typeof NEIGHBOURS;
