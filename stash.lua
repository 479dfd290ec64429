
-- Built from src/ by "npm run build". Do not edit.
VERSION = "1.0.0"
local sources = {
["commands.bindable"] = [=[
local _0=require("lualib_bundle")
local _1=_0._1
local _2=_0._2
local _3=_0._3
local _4=_0._4
local _5=_0._5
local _6={}
local _7=require("editor.cursors")
local placesIn=_7.placesIn
local textIn=_7.textIn
local _8=require("editor.outcome")
local report=_8.report
local _9=require("editor.template.filling")
local moveToStop=_9.moveToStop
local ownsTab=_9.ownsTab
local _a=require("editor.versions")
local endChain=_a.endChain
local _b=require("result")
local failed=_b.failed
local _c=require("search.trigger")
local namesEnding=_c.namesEnding
local _d=require("store.snippet")
local inspect=_d.inspect
local _e=require("text.native")
local characterCount=_e.characterCount
local _f=require("text.position")
local isSame=_f.isSame
local _g=require("commands.paste")
local namesToTry=_g.namesToTry
local paste=_g.paste
local _h=require("commands.with-stash")
local currentStash=_h.currentStash
local function nameAtCursors(pane,places)
local stash=currentStash()
if failed(stash)then
return nil
end
local function exists(name)
local snippet=inspect(stash,name)
return not failed(snippet)and snippet.winner~=nil
end
local names=_3(
places,
function(____,_i)
local to
to=_i.to
local candidates=namesEnding(textIn(pane.Buf,{from={X=0,Y=to.Y},to=to}))
return _2(
candidates,
function(____,name)return _1(
namesToTry(pane,name),
function(____,tried)return exists(tried)end
)end
)or""
end
)
return names[1]~=""and _4(
names,
function(____,name)return name==names[1]end
)and names[1]or nil
end
function _6.expand(pane)
if pane.Buf.Type.Readonly or ownsTab(pane)then
return false
end
local places=placesIn(pane.Buf)
local _j
if _4(
places,
function(____,_i)
local to
local from
from=_i.from
to=_i.to
return isSame(from,to)
end
)then
_j=nameAtCursors(pane,places)
else
_j=nil
end
local name=_j
if name==nil then
return false
end
local length=characterCount(name)
local names=_3(
places,
function(____,place)return _5({},place,{from={X=place.to.X - length,Y=place.to.Y},isName=true})end
)
report(paste(
pane,
name,
function()return names end
))
endChain(#places)
return true
end
local function moving(pane,direction)
local cursorCount=pane.Buf:NumCursors()
local moved=moveToStop(pane,direction)
if moved then
endChain(cursorCount)
end
return moved
end
function _6.nextStop(pane)
return moving(pane,1)
end
function _6.previousStop(pane)
return moving(pane,-1)
end
return _6
]=],
["commands.closing"] = [=[
local _0=require("lualib_bundle")
local _1=_0._1
local _6={}
local _k=require("editor.panes")
local closePane=_k.closePane
local _l=require("editor.working-copy")
local panesShowing=_l.panesShowing
local _b=require("result")
local failed=_b.failed
local _m=require("store.copy")
local readCopy=_m.readCopy
local _n=require("store.name")
local whyUnsafe=_n.whyUnsafe
function _6.closingWorkingCopy(stash,name,change)
local working=whyUnsafe(name)==nil and readCopy(stash,"working",name)or nil
local panes=(working==nil or failed(working))and({})or panesShowing(working.real)
if _1(
panes,
function(____,pane)return pane.Buf:Modified()end
)then
return{error=("\"".. name).."\" has unsaved changes: save or close its pane first"}
end
local result=change()
if not failed(result)then
for ____,pane in ipairs(panes)do
closePane(pane)
end
end
return result
end
return _6
]=],
["commands.complete"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _p=_0._p
local _q=_0._q
local _3=_0._3
local _r=_0._r
local _6={}
local _7=require("editor.cursors")
local positionOf=_7.positionOf
local textIn=_7.textIn
local _b=require("result")
local failed=_b.failed
local _s=require("store.catalog")
local listNames=_s.listNames
local listRemoved=_s.listRemoved
local _t=require("store.files")
local namesIn=_t.namesIn
local _u=require("system.file-system")
local fs=_u.fs
local _v=require("system.host")
local absolutePath=_v.absolutePath
local _w=require("text.command-line")
local endingsOf=_w.endingsOf
local readTyped=_w.readTyped
local _x=require("text.strings")
local afterLast=_x.afterLast
local _h=require("commands.with-stash")
local currentStash=_h.currentStash
local function pathsStarting(start)
local file=afterLast(start,"/")
local folder=_o(start,0,#start -#file)
local entries=namesIn(
fs,
absolutePath(folder)
)
if failed(entries)then
return entries
end
local fitting=_q(
entries,
function(____,entry)return _p(entry,file)and(file~=""or not _p(entry,"."))end
)
table.sort(fitting)
return _3(
fitting,
function(____,entry)
local inside=fs.lstat(absolutePath((folder .. entry).."/."))
return(folder .. entry)..(not failed(inside)and inside.kind=="folder"and"/"or"")
end
)
end
local function candidates(subject,start)
if subject=="paths"then
return pathsStarting(start)
end
local stash=currentStash()
if failed(stash)then
return stash
end
local names=listNames(stash,start)
if subject=="snippets"or failed(names)then
return names
end
local removed=listRemoved(stash,start)
return failed(removed)and removed or _r(removed,names)
end
function _6.complete(subject,line)
local typed=readTyped(textIn(
line,
{
from=line:Start(),
to=positionOf(line:GetActiveCursor())
}
))
if typed==nil then
return nil
end
local labels=candidates(subject,typed.name)
local _y
if failed(labels)then
_y=nil
else
_y={
endings=endingsOf(labels,typed),
labels=labels
}
end
return _y
end
return _6
]=],
["commands.dispatch"] = [=[
local _6={}
local run
local _8=require("editor.outcome")
local guarded=_8.guarded
local perform=_8.perform
local _b=require("result")
local failed=_b.failed
local _z=require("system.slice")
local toArray=_z.toArray
local _e=require("text.native")
local join=_e.join
function run(row,pane,argument)
local command=row.load()
if argument~=""or row.picksTo==nil then
return command.run(pane,argument)
end
return require("commands.pick").pickSnippet(pane,"",row.picksTo,command.run)
end
local function runInList(row,pane,argument)
local _10=require("editor.list.list")
local chooseSelected=_10.chooseSelected
local leaveList=_10.leaveList
local selectionIn=_10.selectionIn
local selection=selectionIn(pane)
local name=argument
if selection~=nil and name==""and(row.picksTo~=nil or row.takesRow==true)then
local choices=selection.choices
local index=selection.index
if index==nil then
return{error="No row is selected: change the query"}
end
if choices.versionsOf~=nil then
local _11
if row.takesRow==true then
_11=chooseSelected(pane)
else
_11={error="This row is a version: Enter restores it"}
end
return _11
end
name=choices.labels[index+1]
end
local origin=leaveList(pane)
return failed(origin)and origin or run(row,origin,name)
end
function _6.runCommand(row,pane,args)
perform(function()
if pane==nil then
return{error=row.name .." needs a pane of text: leave the terminal first"}
end
local argument=join(
toArray(args),
" "
)
local _12
if pane.Buf.Type.Scratch then
_12=runInList(row,pane,argument)
else
_12=run(row,pane,argument)
end
return _12
end)
end
function _6.runBound(name,pane)
local _13=guarded(function()return require("commands.bindable")[name](pane)end)
if _13==nil then
_13=false
end
return _13
end
function _6.completeCommand(_i,line)
local completes
completes=_i.completes
local none={endings={},labels={}}
if completes==nil then
return none
end
return guarded(function()return require("commands.complete").complete(completes,line)end)or none
end
return _6
]=],
["commands.edit"] = [=[
local _6={}
local _l=require("editor.working-copy")
local openWorkingCopy=_l.openWorkingCopy
local showChange=_l.showChange
local _b=require("result")
local failed=_b.failed
local _14=require("store.save")
local prepareEdit=_14.prepareEdit
local _h=require("commands.with-stash")
local noticeOf=_h.noticeOf
local withStash=_h.withStash
function _6.run(pane,name)
return withStash(
"edit",
name,
function(stash)
local synced=prepareEdit(stash,name)
if failed(synced)then
return synced
end
showChange(synced)
openWorkingCopy(pane,name,synced)
local notice=noticeOf(stash,name,synced)
return(("Editing \"".. name).."\"")..(notice==""and": Ctrl-S saves, Ctrl-Q closes"or notice)
end
)
end
return _6
]=],
["commands.help"] = [=[
local _6={}
function _6.run(pane)
pane:HelpCmd({"stash"})
return nil
end
return _6
]=],
["commands.import"] = [=[
local _6={}
local _15=require("editor.background")
local inBackground=_15.inBackground
local _16=require("editor.filetypes")
local knownFiletypes=_16.knownFiletypes
local _17=require("editor.report-pane")
local showReport=_17.showReport
local watchActivity=_17.watchActivity
local _18=require("import.importer")
local importSources=_18.importSources
local _19=require("import.report")
local summaryOf=_19.summaryOf
local textOfReport=_19.textOfReport
local _1a=require("import.sources")
local findSources=_1a.findSources
local _b=require("result")
local failed=_b.failed
local _v=require("system.host")
local absolutePath=_v.absolutePath
local _h=require("commands.with-stash")
local causeOf=_h.causeOf
local withStash=_h.withStash
local isRunning=false
local function refusal(failure)
return{error="Cannot import: ".. causeOf(failure)}
end
function _6.run(_pane,path)
if path==""then
return{error="i> needs a file or folder: i> PATH, which Tab completes"}
end
if isRunning then
return{error="An import is running: wait for its report"}
end
return withStash(
"import",
"",
function(stash)
local report={
imported=0,
present=0,
renamed={},
skipped={},
unknownFolders={}
}
local hasGoneOn=watchActivity()
local filetypes=knownFiletypes()
isRunning=true
inBackground({
work=function(pause)
local sources=findSources(
stash.fs,
absolutePath(path),
pause
)
return failed(sources)and sources or importSources({stash=stash,filetypes=filetypes,report=report,pause=pause},sources)
end,
progress=function()return("Importing: ".. tostring(report.imported)).." so far"end,
finish=function(failure)
isRunning=false
if failure~=nil and report.imported==0 then
return refusal(failure)
end
local _1b
if failure==nil then
_1b=nil
else
_1b=causeOf(failure)
end
report.stopped=_1b
showReport(
"Import report",
textOfReport(report),
not hasGoneOn()
)
return failure==nil and summaryOf(report)or refusal(failure)
end
})
return nil
end
)
end
return _6
]=],
["commands.list"] = [=[
local _6={}
local _1c=require("commands.pick")
local pickSnippet=_1c.pickSnippet
function _6.run(pane,query)
return pickSnippet(
pane,
query,
"paste",
function(origin,name)return require("commands.paste").run(origin,name)end
)
end
return _6
]=],
["commands.paste"] = [=[
local _0=require("lualib_bundle")
local _3=_0._3
local _6={}
local _7=require("editor.cursors")
local placesIn=_7.placesIn
local replaceAt=_7.replaceAt
local _b=require("result")
local failed=_b.failed
local _d=require("store.snippet")
local isUnknown=_d.isUnknown
local _1d=require("store.sync")
local sync=_1d.sync
local _1e=require("template.header")
local readTemplate=_1e.readTemplate
local _w=require("text.command-line")
local quoted=_w.quoted
local _1f=require("text.smart-paste")
local indentLikePaste=_1f.indentLikePaste
local _x=require("text.strings")
local isBlank=_x.isBlank
local _h=require("commands.with-stash")
local causeOf=_h.causeOf
local noticeOf=_h.noticeOf
local withStash=_h.withStash
local function insert(pane,places,text)
local template=readTemplate(text)
if template~=nil then
return require("editor.template.insert").insertTemplate(pane,places,template.body)
end
local buffer=pane.Buf
local smart=buffer.Settings.smartpaste==true
local texts=_3(
places,
function(____,_i)
local from
from=_i.from
return smart and indentLikePaste(
text,
buffer:Line(from.Y),
from.X
)or text
end
)
replaceAt(pane,places,texts)
return""
end
function _6.namesToTry(pane,name)
return{
name,
(pane.Buf:FileType().."/").. name
}
end
function _6.paste(pane,typedName,findPlaces)
if pane.Buf.Type.Readonly then
return{error=("Cannot paste \"".. typedName).."\": read-only buffer; switch to another"}
end
return withStash(
"paste",
typedName,
function(stash)
local plainName,nameInFolder=unpack(
_6.namesToTry(pane,typedName),
1,
2
)
local plain=sync(stash,plainName)
local name=isUnknown(plain)and nameInFolder or plainName
local synced=name==plainName and plain or sync(stash,name)
if failed(synced)then
return synced.path==nil and failed(plain)and plain or synced
end
local value=synced.value
local failure=synced.failure
if(failure and failure.needsConsent)~=nil then
return failure
end
if isBlank(value.text)then
return{error=(("\"".. name).."\" is blank: give it text with e> ").. quoted(name)}
end
if failure==nil and value.workingChanged then
require("editor.working-copy").showChange(value)
end
local note=insert(
pane,
findPlaces(),
value.text
)
if failed(note)then
return{error=(((("Cannot paste \"".. name).."\": ").. note.error).."; change it with e> ").. quoted(name)}
end
if failure~=nil then
return(("Pasted \"".. name).."\" but did not sync: ").. causeOf(failure)
end
return((("Pasted \"".. name).."\"").. noticeOf(stash,name,value)).. note
end
)
end
function _6.run(pane,name)
return _6.paste(
pane,
name,
function()return placesIn(pane.Buf)end
)
end
return _6
]=],
["commands.pick"] = [=[
local _6={}
local _1g=require("editor.list.list")
local openList=_1g.openList
local _b=require("result")
local failed=_b.failed
local _s=require("store.catalog")
local listNames=_s.listNames
local _1h=require("store.describe")
local describe=_1h.describe
local searchableText=_1h.searchableText
local _h=require("commands.with-stash")
local withStash=_h.withStash
function _6.pickSnippet(pane,query,verb,action)
return withStash(
"list the snippets",
"",
function(stash)
local names=listNames(stash)
if failed(names)then
return names
end
return openList(
pane,
{
prompt="stash",
verb=verb,
labels=names,
whenEmpty="No snippets: select text, then s> NAME",
read=function(index)return describe(stash,names[index+1])end,
readText=function(index)return searchableText(stash,names[index+1])end,
choose=function(index,origin)return action(origin,names[index+1])end
},
query
)
end
)
end
return _6
]=],
["commands.remove"] = [=[
local _6={}
local _1i=require("editor.prompts")
local askYesOrNo=_1i.askYesOrNo
local _b=require("result")
local failed=_b.failed
local _1j=require("store.remove")
local erase=_1j.erase
local remove=_1j.remove
local _w=require("text.command-line")
local quoted=_w.quoted
local _1k=require("commands.closing")
local closingWorkingCopy=_1k.closingWorkingCopy
local _h=require("commands.with-stash")
local withStash=_h.withStash
local function eraseForGood(name)
return withStash(
"erase",
name,
function(stash)
local erased=closingWorkingCopy(
stash,
name,
function()return erase(stash,name)end
)
return failed(erased)and erased or("Erased \"".. name).."\" for good"
end
)
end
function _6.run(_pane,name)
return withStash(
"remove",
name,
function(stash)
local removal=closingWorkingCopy(
stash,
name,
function()return remove(stash,name)end
)
if failed(removal)then
return removal
end
if removal=="already removed"then
askYesOrNo(
"Erase for good the history of",
("\"".. name).."\"",
function(yes)
local _1l
if yes then
_1l=eraseForGood(name)
else
_1l=("Kept the history of \"".. name).."\""
end
return _1l
end
)
return nil
end
local canComeBack=removal=="removed"and stash.historyLimit>0
return(("Removed \"".. name).."\"")..(canComeBack and(": u> ".. quoted(name)).." brings it back"or"")
end
)
end
return _6
]=],
["commands.rename"] = [=[
local _6={}
local _1i=require("editor.prompts")
local askForText=_1i.askForText
local _b=require("result")
local failed=_b.failed
local _1m=require("store.rename")
local rename=_1m.rename
local _d=require("store.snippet")
local inspect=_d.inspect
local unknown=_d.unknown
local _1k=require("commands.closing")
local closingWorkingCopy=_1k.closingWorkingCopy
local _h=require("commands.with-stash")
local withStash=_h.withStash
local function renameTo(name,newName)
if newName==name then
return("\"".. name).."\" keeps its name"
end
return withStash(
"rename",
name,
function(stash)
local renamed=closingWorkingCopy(
stash,
name,
function()return rename(stash,name,newName)end
)
return failed(renamed)and renamed or((("Renamed \"".. name).."\" to \"").. newName).."\""
end
)
end
function _6.run(_pane,name)
return withStash(
"rename",
name,
function(stash)
local snippet=inspect(stash,name)
if failed(snippet)then
return snippet
end
if snippet.winner==nil then
return unknown(name)
end
askForText(
"New name: ",
name,
function(newName)return renameTo(name,newName)end
)
return nil
end
)
end
return _6
]=],
["commands.restore"] = [=[
local _0=require("lualib_bundle")
local _3=_0._3
local _6={}
local shown,dateOf,restoreVersion,listVersions,listRemovedSnippets
local _1g=require("editor.list.list")
local openList=_1g.openList
local _l=require("editor.working-copy")
local showChange=_l.showChange
local _b=require("result")
local failed=_b.failed
local _s=require("store.catalog")
local listRemoved=_s.listRemoved
local _1n=require("store.restore")
local lastText=_1n.lastText
local readVersion=_1n.readVersion
local restore=_1n.restore
local revive=_1n.revive
local versionsOf=_1n.versionsOf
local _d=require("store.snippet")
local inspect=_d.inspect
local _1d=require("store.sync")
local sync=_1d.sync
local _1o=require("system.clock")
local formatTime=_1o.formatTime
local _1k=require("commands.closing")
local closingWorkingCopy=_1k.closingWorkingCopy
local _h=require("commands.with-stash")
local withStash=_h.withStash
function shown(text)
return failed(text)and text or({text=text})
end
function dateOf(version)
return formatTime(version.seconds,"2006-01-02 15:04")
end
function restoreVersion(name,version)
return withStash(
"restore",
name,
function(stash)
local restored=closingWorkingCopy(
stash,
name,
function()return restore(stash,name,version)end
)
return failed(restored)and restored or(("Restored \"".. name).."\" from ").. dateOf(version)
end
)
end
function listVersions(stash,pane,name)
local synced=sync(stash,name)
if failed(synced)then
return synced
end
if synced.failure==nil then
showChange(synced.value)
end
local snippet=inspect(stash,name)
if failed(snippet)then
return snippet
end
local versions=versionsOf(snippet)
if#versions==0 then
return{error=("\"".. name).."\" has no versions yet: each edit leaves one"}
end
return openList(
pane,
{
prompt="versions",
verb="restore",
versionsOf=name,
labels=_3(
versions,
function(____,version)return dateOf(version)end
),
whenEmpty="",
read=function(index)return shown(readVersion(stash,versions[index+1]))end,
choose=function(index)return restoreVersion(name,versions[index+1])end
}
)
end
function listRemovedSnippets(stash,pane)
local names=listRemoved(stash)
if failed(names)then
return names
end
return openList(
pane,
{
prompt="removed",
verb="restore",
labels=names,
whenEmpty="No removed snippets",
read=function(index)
local snippet=inspect(stash,names[index+1])
return failed(snippet)and snippet or shown(lastText(stash,snippet))
end,
choose=function(index,origin)return _6.run(origin,names[index+1])end
}
)
end
function _6.run(pane,name)
return withStash(
"restore",
name,
function(stash)
if name==""then
return listRemovedSnippets(stash,pane)
end
local snippet=inspect(stash,name)
if failed(snippet)then
return snippet
end
if snippet.winner~=nil then
return listVersions(stash,pane,name)
end
local revived=closingWorkingCopy(
stash,
name,
function()return revive(stash,name)end
)
return failed(revived)and revived or("Brought back \"".. name).."\""
end
)
end
return _6
]=],
["commands.save"] = [=[
local _6={}
local _7=require("editor.cursors")
local chosenText=_7.chosenText
local _1i=require("editor.prompts")
local askForText=_1i.askForText
local _l=require("editor.working-copy")
local showChange=_l.showChange
local _b=require("result")
local failed=_b.failed
local _14=require("store.save")
local save=_14.save
local _w=require("text.command-line")
local quoted=_w.quoted
local _h=require("commands.with-stash")
local withStash=_h.withStash
local function saveAs(name,text)
return withStash(
"save",
name,
function(stash)
local saved=save(stash,name,text)
if failed(saved)then
return saved
end
showChange(saved)
return((("Saved \"".. name).."\": p> ").. quoted(name)).." pastes it"
end
)
end
function _6.run(pane,name)
local text=chosenText(pane.Buf)
if name~=""then
return saveAs(name,text)
end
askForText(
"Save snippet as: ",
"",
function(answer)return saveAs(answer,text)end
)
return nil
end
return _6
]=],
["commands.with-stash"] = [=[
local _0=require("lualib_bundle")
local _p=_0._p
local _o=_0._o
local _6={}
local _1p=require("editor.settings")
local readSettings=_1p.readSettings
local _b=require("result")
local failed=_b.failed
local _d=require("store.snippet")
local isUnknown=_d.isUnknown
local _1q=require("store.stash")
local openStash=_1q.openStash
local _v=require("system.host")
local homeFolder=_v.homeFolder
local host=_v.host
local _w=require("text.command-line")
local quoted=_w.quoted
local ADVICE={
["no space left on device"]="make room for",
["disk quota exceeded"]="make room for",
["file too large"]="make room for",
["another Micro is writing"]="try again, or check",
["you said no to a file outside the stash"]="restart Micro to be asked again about"
}
function _6.currentStash()
local settings=readSettings()
return failed(settings)and settings or openStash(host,settings)
end
function _6.shortPath(path)
local home=homeFolder()
return#home>1 and _p(path,home .."/")and"~".. _o(path,#home)or path
end
function _6.causeOf(_i)
local backup
local path
local _1r
_1r=_i.error
path=_i.path
backup=_i.backup
if backup~=nil then
return(_1r .."; the text is safe in ").. _6.shortPath(backup)
end
return path==nil and _1r or(((_1r .."; ")..(ADVICE[_1r]or"check")).." ").. _6.shortPath(path)
end
local function withHint(stash,name,_i)
local _1r
_1r=_i.error
local names=require("store.catalog").listNames(stash)
local _y
if failed(names)then
_y=nil
else
_y=require("search.hint").closest(name,names)
end
local near=_y
return{error=near==nil and _1r ..": l> lists them all"or((_1r ..": did you mean \"").. near).."\"?"}
end
function _6.withStash(verb,name,action)
local stash=_6.currentStash()
local outcome=failed(stash)and stash or action(stash)
if not failed(outcome)then
return outcome
end
local needsConsent=outcome.needsConsent
local path=outcome.path
if needsConsent~=nil and not failed(stash)then
require("editor.prompts").askYesOrNo(
"Use outside file",
needsConsent,
function(yes)
stash.consents[needsConsent]=yes
return _6.withStash(verb,name,action)
end
)
return nil
end
if path~=nil then
return{error=((("Cannot ".. verb)..(name==""and""or(" \"".. name).."\""))..": ").. _6.causeOf(outcome)}
end
return isUnknown(outcome)and not failed(stash)and withHint(stash,name,outcome)or outcome
end
function _6.noticeOf(stash,name,_i)
local notice
notice=_i.notice
if notice=="recovered"then
return"; finished an interrupted write"
end
if notice=="emptied"then
return"; its working copy was blank, so the base copy won"
end
if notice==nil then
return""
end
return stash.historyLimit==0 and"; the working copy won"or("; u> ".. quoted(name)).." has the other text"
end
return _6
]=],
["editor.background"] = [=[
local _6={}
local _8=require("editor.outcome")
local bug=_8.bug
local report=_8.report
local _a=require("editor.versions")
local later=_a.later
local SLICE_SECONDS=0.03
function _6.inBackground(_i)
local finish
local progress
local work
work=_i.work
progress=_i.progress
finish=_i.finish
local sliceEnd=0
local ending={}
local thread=coroutine.create(function()
ending.failure=work(function()
if os.clock()>sliceEnd then
coroutine.yield()
end
end)
end)
local runSlice
runSlice=function()
sliceEnd=os.clock()+SLICE_SECONDS
local succeeded,_1r=coroutine.resume(thread)
if succeeded and coroutine.status(thread)=="suspended"then
report(progress())
later(runSlice)
else
local _1s=report
local _1t=finish
local _1u
if succeeded then
_1u=ending.failure
else
_1u=bug(tostring(_1r))
end
_1s(_1t(_1u))
end
end
runSlice()
end
return _6
]=],
["editor.cursors"] = [=[
local _0=require("lualib_bundle")
local _3=_0._3
local _1v=_0._1v
local _q=_0._q
local _1w=_0._1w
local _6={}
local util=import("micro/util")
local _z=require("system.slice")
local toArray=_z.toArray
local _e=require("text.native")
local join=_e.join
local _f=require("text.position")
local endOf=_f.endOf
local isBefore=_f.isBefore
local isSame=_f.isSame
local moved=_f.moved
local _1x=require("editor.undo")
local asOneUndo=_1x.asOneUndo
function _6.positionOf(loc)
return{X=loc.X,Y=loc.Y}
end
local function placeOf(cursor)
if not cursor:HasSelection()then
return{
cursor=cursor,
from=_6.positionOf(cursor),
to=_6.positionOf(cursor)
}
end
local start=_6.positionOf(cursor.CurSelection[1])
local _1y=_6.positionOf(cursor.CurSelection[2])
return isBefore(start,_1y)and({cursor=cursor,from=start,to=_1y})or({cursor=cursor,from=_1y,to=start})
end
function _6.placesIn(buffer)
local places=_3(
toArray(buffer:GetCursors()),
function(____,cursor)return placeOf(cursor)end
)
return _1v(
places,
function(____,a,b)return isBefore(a.from,b.from)and -1 or 1 end
)
end
function _6.textIn(buffer,_i)
local to
local from
from=_i.from
to=_i.to
return util.String(buffer:Substr(from,to))
end
function _6.select(cursor,_i)
local to
local from
from=_i.from
to=_i.to
cursor:ResetSelection()
cursor:GotoLoc(to)
if isSame(from,to)then
return
end
cursor:SetSelectionStart(from)
cursor:SetSelectionEnd(to)
end
function _6.chosenText(buffer)
local places=_6.placesIn(buffer)
local selections=_3(
_q(
places,
function(____,_i)
local to
local from
from=_i.from
to=_i.to
return not isSame(from,to)
end
),
function(____,place)return _6.textIn(buffer,place)end
)
if#selections>0 then
return join(selections,"\n")
end
local firstOnLine=_q(
places,
function(____,place,index)return index==0 or places[index].from.Y~=place.from.Y end
)
local lines=_3(
firstOnLine,
function(____,place)return buffer:Line(place.from.Y)end
)
return join(lines,"\n")
end
function _6.replaceAt(pane,places,texts)
local buffer=pane.Buf
local active=buffer:GetActiveCursor().Num
local pasted={}
asOneUndo(
buffer,
function()
local oldEnd={X=0,Y=0}
local newEnd=oldEnd
local function current(position)
return isBefore(position,oldEnd)and newEnd or moved(position,oldEnd,newEnd)
end
_1w(
places,
function(____,place,index)
local from=current(place.from)
buffer:SetCurCursor(place.cursor.Num)
buffer:Remove(
from,
current(place.to)
)
buffer:Insert(from,texts[index+1])
if isBefore(oldEnd,place.to)then
oldEnd=place.to
end
newEnd=endOf(from,texts[index+1])
pasted[#pasted+1]={from=from,to=newEnd}
end
)
end
)
_1w(
pasted,
function(____,_i,index)
local to
to=_i.to
_6.select(places[index+1].cursor,{from=to,to=to})
end
)
buffer:SetCurCursor(active)
pane:Relocate()
return _3(
pasted,
function(____,range)return range.from end
)
end
return _6
]=],
["editor.filetypes"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _6={}
local config=import("micro/config")
local _z=require("system.slice")
local toArray=_z.toArray
local _e=require("text.native")
local replaceAll=_e.replaceAll
local trim=_e.trim
local _x=require("text.strings")
local before=_x.before
function _6.knownFiletypes()
local filetypes={}
filetypes.unknown=true
for ____,name in ipairs(toArray(config.ListRuntimeFiles(config.RTSyntax)))do
do
local _1z
repeat
local syntax="\n".. config.ReadRuntimeFile(config.RTSyntax,name)
local key="\nfiletype:"
local start=(string.find(syntax,key,nil,true)or 0)- 1
if start<0 then
_1z=true
break
end
local filetype=before(
_o(syntax,start+#key),
"\n"
)
filetypes[trim(replaceAll(
replaceAll(filetype,"\"",""),
"'",
""
))]=true
_1z=true
until true
if not _1z then
break
end
end
end
return filetypes
end
return _6
]=],
["editor.highlight"] = [=[
local _0=require("lualib_bundle")
local _20=_0._20
local _6={}
local _x=require("text.strings")
local before=_x.before
function _6.loadSyntax(buffer,filetype,path)
if path==nil then
path=""
end
local _21=buffer
local Settings=_21.Settings
local Path=_21.Path
local _22=Settings
local syntax=_22.syntax
Settings.syntax=false
Settings.filetype=filetype
buffer.Path=path
buffer:UpdateRules()
buffer.Path=Path
Settings.syntax=syntax
local _23=buffer.SyntaxDef
local _24=_23 and _23.Header
return(_24 and _24.FileType)==filetype
end
function _6.loadSyntaxOf(buffer,name)
local folder=_20(name,"/")and before(name,"/")or"unknown"
local isPlain=folder=="unknown"or folder=="off"
local _25=not isPlain
if _25 then
local _26=buffer.SyntaxDef
local _27=_26 and _26.Header
_25=(_27 and _27.FileType)==folder
end
if _25 then
return
end
if isPlain or not _6.loadSyntax(buffer,folder)then
_6.loadSyntax(buffer,"unknown",name)
end
end
function _6.colourAll(buffer)
buffer:MarkModified(
0,
buffer:LinesNum()- 1
)
end
return _6
]=],
["editor.hooks"] = [=[
local _0=require("lualib_bundle")
local _28=_0._28
local _r=_0._r
local _q=_0._q
local _6={}
local _8=require("editor.outcome")
local guarded=_8.guarded
local listeners={}
local function install(name,all)
listeners[name]=all
local function hook(subject,detail)
for ____,listener in ipairs(all)do
if guarded(function()return listener(subject,detail)end)==false then
return false
end
end
return true
end
local _29=name
local _1b
if#all==0 then
_1b=nil
else
_1b=hook
end
_M[_29]=_1b
end
function _6.listen(hooks)
local entries=_28(hooks)
for ____,_2a in ipairs(entries)do
local name=_2a[1]
local listener=_2a[2]
install(
name,
_r({listener},listeners[name]or({}))
)
end
return function()
for ____,_2a in ipairs(entries)do
local name=_2a[1]
local listener=_2a[2]
install(
name,
_q(
listeners[name]or({}),
function(____,other)return other~=listener end
)
)
end
end
end
function _6.unheard(edit)
local hook=_M.onBeforeTextEvent
_M.onBeforeTextEvent=nil
guarded(edit)
_M.onBeforeTextEvent=hook
end
function _6.tabHooks(onEarlier,onTab,onShiftTab)
return{
preAutocomplete=onEarlier,
preIndentSelection=onEarlier,
preInsertTab=onTab,
preCycleAutocompleteBack=onEarlier,
preOutdentSelection=onEarlier,
preOutdentLine=onShiftTab
}
end
return _6
]=],
["editor.list.colours"] = [=[
local _0=require("lualib_bundle")
local _3=_0._3
local _2b=_0._2b
local _2c=_0._2c
local _1w=_0._1w
local _6={}
local config=import("micro/config")
local _e=require("text.native")
local characterCount=_e.characterCount
local join=_e.join
local _2d=require("editor.highlight")
local colourAll=_2d.colourAll
local loadSyntax=_2d.loadSyntax
local _2e=require("editor.scratch")
local setText=_2e.setText
local GROUPS={
{"faint","comment"},
{"accent","constant"},
{"match","statement"},
{"problem","error"},
{"selected","reverse"},
{"selected match","reverse underline"}
}
local FILETYPE="stash-list"
local numbers
local function learnNumbers(buffer)
local rules=_3(
GROUPS,
function(____,_i,index)
local group
group=_i[2]
return((("- ".. group)..": \"").. tostring(index)).."\"\n"
end
)
local syntax=(("filetype: ".. FILETYPE).."\ndetect:\n  filename: \"$.\"\nrules:\n").. join(rules,"")
config.AddRuntimeFileFromMemory(config.RTSyntax,FILETYPE,syntax)
setText(buffer,"0123456789")
loadSyntax(buffer,FILETYPE)
buffer.Settings.syntax=true
colourAll(buffer)
buffer.Settings.syntax=false
local found=buffer:Match(0)
return _2b(_3(
GROUPS,
function(____,_i,index)
local style
style=_i[1]
return{style,found and found[index]}
end
))
end
function _6.drawLines(buffer,lines)
numbers=numbers or learnNumbers(buffer)
local groups=numbers
local texts=_3(
lines,
function(____,spans)return _2c(
spans,
function(____,text,span)return text .. span.text end,
""
)end
)
setText(
buffer,
join(texts,"\n")
)
_1w(
lines,
function(____,spans,y)
local starts={}
local column=0
for ____,_2a in ipairs(spans)do
local text=_2a.text
local style=_2a.style
starts[column]=groups[style]or 0
column=column+characterCount(text)
end
buffer:SetMatch(y,starts)
end
)
end
return _6
]=],
["editor.list.list"] = [=[
local _0=require("lualib_bundle")
local _2f=_0._2f
local _o=_0._o
local _6={}
local micro=import("micro")
local _b=require("result")
local failed=_b.failed
local _2g=require("search.finder")
local moveBy=_2g.moveBy
local newFinder=_2g.newFinder
local selectedItem=_2g.selectedItem
local setQuery=_2g.setQuery
local _2h=require("text.display")
local widthOf=_2h.widthOf
local _e=require("text.native")
local join=_e.join
local lastIndexOf=_e.lastIndexOf
local _f=require("text.position")
local characters=_f.characters
local _2i=require("editor.hooks")
local listen=_2i.listen
local _8=require("editor.outcome")
local guarded=_8.guarded
local report=_8.report
local _k=require("editor.panes")
local isOpen=_k.isOpen
local _a=require("editor.versions")
local later=_a.later
local _2j=require("editor.list.view")
local closeView=_2j.closeView
local draw=_2j.draw
local isDisturbed=_2j.isDisturbed
local isShown=_2j.isShown
local openView=_2j.openView
local STATUS_FUNCTION=_2j.STATUS_FUNCTION
local WHEEL_ROWS=3
local open
local function redraw(_i)
local view
local finder
local choices
choices=_i.choices
finder=_i.finder
view=_i.view
local index=selectedItem(finder)
draw(view,finder,index==nil and""or(choices.versionsOf or choices.labels[index+1]))
end
function _6.closeList(takeFocusBack)
if takeFocusBack==nil then
takeFocusBack=true
end
local list=open
if list==nil then
return
end
open=nil
list:stopListening()
closeView(list.view,takeFocusBack)
end
local function listIn(pane)
return(pane.Buf==(open and open.view.list.buffer)or pane.Buf==(open and open.view.preview.buffer))and open or nil
end
function _6.selectionIn(pane)
local list=listIn(pane)
local _2k
if list==nil then
_2k=nil
else
_2k={
choices=list.choices,
index=selectedItem(list.finder)
}
end
return _2k
end
function _6.leaveList(pane)
local _2l=listIn(pane)
local origin=_2l and _2l.view.origin
if origin==nil then
return pane
end
_6.closeList()
return isOpen(origin)and origin or({error="The list's pane is gone: open the list again"})
end
function _6.chooseSelected(pane)
local selection=_6.selectionIn(pane)
if(selection and selection.index)==nil then
return nil
end
local origin=_6.leaveList(pane)
return failed(origin)and origin or selection.choices.choose(selection.index,origin)
end
local function catchUp()
if open==nil then
return
end
local _2m=open
local view=_2m.view
local finder=_2m.finder
if not isShown(view.list)or not isShown(view.preview)then
_6.closeList(view.list.pane.Buf==view.list.buffer)
elseif isDisturbed(view)then
local _25=view.list.buffer:GetActiveCursor()
local Y=_25.Y
if Y>0 then
moveBy(finder,finder.top+Y - 1 - finder.selected)
end
redraw(open)
end
end
local function hints(_i)
local view
local choices
choices=_i.choices
view=_i.view
local full=(" Enter ".. choices.verb).." · ↑↓ move · /text search inside · Esc close"
return widthOf(full)<=view.list.pane:GetView().Width and full or(" Enter ".. choices.verb).." · ↑↓ · /text · Esc close"
end
local function status(buffer)
if open==nil then
return""
end
local _2n=open
local view=_2n.view
if not isShown(view.list)or not isShown(view.preview)or isDisturbed(view)then
later(catchUp)
end
return buffer==view.list.buffer and hints(open)or buffer:GetName()
end
local function key(action)
return function(pane,rune)
catchUp()
local list=listIn(pane)
if list==nil then
return true
end
action(list,pane,rune)
return false
end
end
local function moving(rows)
return key(function(list)
moveBy(
list.finder,
rows(math.max(
list.view.list.pane:BufView().Height - 1,
1
))
)
redraw(list)
end)
end
local function editing(edit)
return key(function(list,_,rune)
setQuery(
list.finder,
edit(list.finder.query,rune)
)
redraw(list)
end)
end
local function listenToKeys()
local ignored=key(function()return nil end)
return listen({
preRune=editing(function(query,rune)return query .. rune end),
preBackspace=editing(function(query)return join(
_2f(
characters(query),
0,
-1
),
""
)end),
preDeleteWordLeft=editing(function(query)return _o(
query,
0,
lastIndexOf(
string.sub(query,1,-2),
" "
)+1
)end),
preCursorUp=moving(function()return -1 end),
preCursorDown=moving(function()return 1 end),
preCursorPageUp=moving(function(page)return -page end),
preCursorPageDown=moving(function(page)return page end),
preCursorStart=moving(function()return -math.huge end),
preCursorEnd=moving(function()return math.huge end),
preScrollUp=moving(function()return -WHEEL_ROWS end),
preScrollDown=moving(function()return WHEEL_ROWS end),
preInsertNewline=key(function(_,pane)
report(_6.chooseSelected(pane))
end),
preEscape=key(function(list)
later(function()
if open==list then
_6.closeList()
end
end)
end),
preQuit=key(function()
_6.closeList()
end),
preAutocomplete=ignored,
prePaste=ignored,
preSave=ignored,
deinit=function()
_6.closeList(false)
end
})
end
function _6.openList(origin,choices,query)
if query==nil then
query=""
end
_6.closeList(false)
local finder=newFinder(
choices,
query,
origin.Buf:FileType()
)
local view=openView(origin)
if failed(view)then
return view
end
_M[STATUS_FUNCTION]=function(buffer)return guarded(function()return status(buffer)end)or""end
micro.SetStatusInfoFn("stash.".. STATUS_FUNCTION)
open={
choices=choices,
finder=finder,
view=view,
stopListening=listenToKeys()
}
redraw(open)
return""
end
return _6
]=],
["editor.list.view"] = [=[
local _6={}
local _2g=require("search.finder")
local linesOf=_2g.linesOf
local previewOf=_2g.previewOf
local _2h=require("text.display")
local visible=_2h.visible
local _e=require("text.native")
local characterCount=_e.characterCount
local _f=require("text.position")
local isSame=_f.isSame
local _2d=require("editor.highlight")
local colourAll=_2d.colourAll
local loadSyntaxOf=_2d.loadSyntaxOf
local _2o=require("editor.pane-sizes")
local rememberSizes=_2o.rememberSizes
local _k=require("editor.panes")
local closePane=_k.closePane
local focus=_k.focus
local isOpen=_k.isOpen
local _2e=require("editor.scratch")
local scratchBuffer=_2e.scratchBuffer
local setText=_2e.setText
local _2p=require("editor.list.colours")
local drawLines=_2p.drawLines
_6.STATUS_FUNCTION="listStatus"
local MIN_PANE_HEIGHT=2
local function split(above)
local buffer=scratchBuffer({statusformatl=("$(stash.".. _6.STATUS_FUNCTION)..")"})
return{
pane=above:HSplitIndex(buffer,true),
buffer=buffer
}
end
local function heightOf(pane)
return pane:GetView().Height
end
function _6.openView(origin)
local tab=origin:Tab()
if tab.Node.H<(#tab.Panes+2)*MIN_PANE_HEIGHT then
return{error="No room for the list: close a pane or make the terminal taller"}
end
local restoreSizes=rememberSizes(tab)
local list=split(origin)
local preview=split(list.pane)
local total=heightOf(origin)+heightOf(list.pane)+heightOf(preview.pane)
if total>=9 then
origin:ResizePane(math.floor(total/4))
list.pane:ResizePane(math.ceil(total*0.45))
end
focus(list.pane)
return{
origin=origin,
list=list,
preview=preview,
restoreSizes=restoreSizes,
size="",
caret={X=0,Y=0}
}
end
function _6.isShown(_i)
local buffer
local pane
pane=_i.pane
buffer=_i.buffer
return pane.Buf==buffer and isOpen(pane)
end
function _6.closeView(_i,takeFocusBack)
local restoreSizes
local preview
local list
local origin
origin=_i.origin
list=_i.list
preview=_i.preview
restoreSizes=_i.restoreSizes
for ____,part in ipairs({preview,list})do
if _6.isShown(part)then
closePane(part.pane)
end
end
if not isOpen(origin)then
return
end
restoreSizes(nil)
if takeFocusBack then
focus(origin)
end
end
local function sizeOf(_i)
local preview
local list
list=_i.list
preview=_i.preview
local _1b=list.pane:GetView()
local Width=_1b.Width
local Height=_1b.Height
return(((tostring(Width).." ").. tostring(Height)).." ").. tostring(heightOf(preview.pane))
end
function _6.isDisturbed(view)
local cursor=view.list.buffer:GetActiveCursor()
return sizeOf(view)~=view.size or not isSame(cursor,view.caret)or cursor:HasSelection()
end
local function scrollHome(pane)
local view=pane:GetView()
view.StartLine={Line=0,Row=0}
view.StartCol=0
end
local function drawPreview(view,finder,name)
local _2q=view.preview
local pane=_2q.pane
local buffer=_2q.buffer
local _2r=pane:BufView()
local Width=_2r.Width
local Height=_2r.Height
local text=previewOf(
finder,
Width,
math.max(Height,1)
)
local previewed=(name .."\n").. text
if previewed==view.previewed then
return
end
view.previewed=previewed
buffer.Settings.syntax=false
setText(buffer,text)
buffer:SetName(" ".. visible(name))
scrollHome(pane)
if text==""then
return
end
loadSyntaxOf(buffer,name)
buffer.Settings.syntax=view.origin.Buf.Settings.syntax
colourAll(buffer)
end
function _6.draw(view,finder,name)
local _2s=view.list
local pane=_2s.pane
local buffer=_2s.buffer
local _2k=pane:BufView()
local Width=_2k.Width
local Height=_2k.Height
view.size=sizeOf(view)
local lines=linesOf(finder,Width,Height)
drawLines(buffer,lines)
local prompt,query=unpack(lines[1],1,2)
view.caret={
X=characterCount(prompt.text .. query.text),
Y=0
}
buffer:GetActiveCursor():GotoLoc(view.caret)
scrollHome(pane)
drawPreview(view,finder,name)
end
return _6
]=],
["editor.outcome"] = [=[
local _6={}
local micro=import("micro")
local _b=require("result")
local failed=_b.failed
local _2h=require("text.display")
local visible=_2h.visible
function _6.report(outcome)
if failed(outcome)then
micro.InfoBar():Error(visible(outcome.error))
elseif outcome~=nil then
micro.InfoBar():Message(visible(outcome))
end
end
local function located(_1r)
local message=tostring(_1r)
local place="[%w.-]+:%d+:"
if(string.match(message,"^".. place))~=nil then
return message
end
return(((string.match(
debug.traceback("",2),
place
))or"").." ").. message
end
function _6.bug(_1r)
return{error="Stash has a bug: ".. _1r}
end
function _6.guarded(action)
local value
local succeeded,_1r=xpcall(
function()
value=action()
end,
located
)
if not succeeded then
_6.report(_6.bug(_1r))
end
return value
end
function _6.perform(action)
_6.guarded(function()
_6.report(action())
end)
end
return _6
]=],
["editor.pane-sizes"] = [=[
local _0=require("lualib_bundle")
local _3=_0._3
local _2c=_0._2c
local _1=_0._1
local _1w=_0._1w
local _6={}
local _z=require("system.slice")
local toArray=_z.toArray
local _k=require("editor.panes")
local panesOf=_k.panesOf
local STACKED=0
local function formerSpan(node,former,stacked)
local children=toArray(node:Children())
if#children==0 then
local box=former[node:ID()]
if box==nil then
return nil
end
return stacked and({start=box.Y,["end"]=box.Y+box.H})or({start=box.X,["end"]=box.X+box.W})
end
local first=formerSpan(children[1],former,stacked)
local last=formerSpan(children[#children],former,stacked)
local _1b
if first==nil or last==nil then
_1b=nil
else
_1b={start=first.start,["end"]=last["end"]}
end
return _1b
end
local function arrange(node,former)
local stacked=node.Kind==STACKED
local children=toArray(node:Children())
local spans=_3(
children,
function(____,child)return formerSpan(child,former,stacked)or({start=0,["end"]=0})end
)
local total=_2c(
spans,
function(____,sum,_i)
local _1y
local start
start=_i.start
_1y=_i["end"]
return sum+_1y - start
end,
0
)
if#children==0 or _1(
spans,
function(____,_i)
local _1y
local start
start=_i.start
_1y=_i["end"]
return _1y<=start
end
)then
return
end
local covered=0
local used=0
_1w(
children,
function(____,child,index)
covered=covered+(spans[index+1]["end"]- spans[index+1].start)
local size=math.floor(covered/total*(stacked and node.H or node.W)+0.5)- used
child.X=stacked and node.X or node.X+used
child.Y=stacked and node.Y+used or node.Y
child.W=stacked and node.W or size
child.H=stacked and size or node.H
used=used+size
end
)
children[1]:ResizeSplit(stacked and children[1].H or children[1].W)
for ____,child in ipairs(children)do
arrange(child,former)
end
end
function _6.rememberSizes(tab)
local former={}
for ____,pane in ipairs(toArray(tab.Panes))do
local node=tab.Node:GetNode(pane:ID())
if node~=nil then
former[pane:ID()]={X=node.X,Y=node.Y,W=node.W,H=node.H}
end
end
local scrolls=_3(
panesOf(tab),
function(____,pane)
local _2t=pane:GetView().StartLine
local Line=_2t.Line
local Row=_2t.Row
return{pane=pane,buffer=pane.Buf,start={Line=Line,Row=Row}}
end
)
return function()
arrange(tab.Node,former)
tab:Resize()
for ____,_2a in ipairs(scrolls)do
local pane=_2a.pane
local buffer=_2a.buffer
local start=_2a.start
if pane.Buf==buffer and start.Line<buffer:LinesNum()then
pane:GetView().StartLine=start
end
end
end
end
return _6
]=],
["editor.panes"] = [=[
local _0=require("lualib_bundle")
local _q=_0._q
local _2u=_0._2u
local _2v=_0._2v
local _2w=_0._2w
local _6={}
local micro=import("micro")
local _2x=import("micro/buffer")
local NewBuffer=_2x.NewBuffer
local _z=require("system.slice")
local toArray=_z.toArray
function _6.screenWidth()
return micro.CurTab().Node.W
end
local function showsText(pane)
return pane.Buf~=nil
end
function _6.panesOf(tab)
return _q(
toArray(tab.Panes),
function(____,pane)return showsText(pane)end
)
end
function _6.allPanes()
return _2u(
toArray(micro.Tabs().List),
function(____,tab)return _6.panesOf(tab)end
)
end
function _6.isOpen(pane)
return _2v(
_6.allPanes(),
pane
)
end
function _6.focus(pane)
local tab=pane:Tab()
micro.Tabs():SetActive(_2w(
toArray(micro.Tabs().List),
tab
))
tab:SetActive(_2w(
toArray(tab.Panes),
pane
))
end
function _6.closePane(pane)
if#micro.Tabs().List==1 and#pane:Tab().Panes==1 then
pane:OpenBuffer(NewBuffer("",""))
return
end
local focused=micro.CurPane()
_6.focus(pane)
pane:ForceQuit()
if focused~=nil and _6.isOpen(focused)then
_6.focus(focused)
end
end
return _6
]=],
["editor.prompts"] = [=[
local _6={}
local micro=import("micro")
local _2h=require("text.display")
local cutLeft=_2h.cutLeft
local visible=_2h.visible
local widthOf=_2h.widthOf
local _8=require("editor.outcome")
local perform=_8.perform
local _k=require("editor.panes")
local screenWidth=_k.screenWidth
local KIND="Stash"
function _6.askForText(prompt,text,_2y)
local bar=micro.InfoBar()
bar.History[KIND]=nil
bar:Prompt(
prompt,
text,
KIND,
nil,
function(answer,cancelled)
if not cancelled then
perform(function()return _2y(answer)end)
end
end
)
end
function _6.askYesOrNo(question,subject,_2y)
local start=("(y,n) ".. question).." "
local shown=cutLeft(
visible(subject),
math.max(
screenWidth()- widthOf(start)- 2,
8
)
)
micro.InfoBar():YNPrompt(
(start .. shown).."?",
function(yes,cancelled)
perform(function()return cancelled and"Cancelled"or _2y(yes)end)
end
)
end
return _6
]=],
["editor.report-pane"] = [=[
local _6={}
local micro=import("micro")
local _k=require("editor.panes")
local allPanes=_k.allPanes
local focus=_k.focus
local _2e=require("editor.scratch")
local scratchBuffer=_2e.scratchBuffer
local setText=_2e.setText
function _6.watchActivity()
local function state()
local pane=micro.CurPane()
if pane==nil or micro.InfoBar().HasPrompt then
return""
end
return(((((tostring(pane:ID()).." ").. tostring(pane.Cursor.X)).." ").. tostring(pane.Cursor.Y)).." ").. tostring(pane.Buf.UndoStack.Size)
end
local start=state()
return function()return state()~=start end
end
function _6.showReport(title,text,takesFocus)
local current=micro.CurPane()
local anyPane=unpack(
allPanes(),
1,
1
)
local buffer=scratchBuffer({softwrap=true,statusformatr="Ctrl-Q closes "})
setText(buffer,text)
buffer:SetName(title)
local above=current or anyPane
if above==nil then
return
end
focus(above)
above:HSplitBuf(buffer)
if not takesFocus then
focus(above)
end
end
return _6
]=],
["editor.scratch"] = [=[
local _0=require("lualib_bundle")
local _28=_0._28
local _5=_0._5
local _6={}
local _2x=import("micro/buffer")
local BTScratch=_2x.BTScratch
local NewBuffer=_2x.NewBuffer
local _2i=require("editor.hooks")
local unheard=_2i.unheard
local _1x=require("editor.undo")
local forgetUndo=_1x.forgetUndo
local PLAIN={
syntax=false,
ruler=false,
softwrap=false,
scrollbar=false,
scrollmargin=0,
cursorline=false,
colorcolumn=0,
diffgutter=false,
matchbrace=false,
hltaberrors=false,
hltrailingws=false,
smartpaste=false,
basename=false,
statusline=true,
statusformatl=" $(filename)",
statusformatr=""
}
function _6.setOptions(buffer,options)
for ____,_2a in ipairs(_28(options))do
local name=_2a[1]
local value=_2a[2]
buffer:SetOptionNative(name,value)
end
end
function _6.scratchBuffer(options)
if options==nil then
options={}
end
local buffer=NewBuffer("","")
buffer.Type.Kind=BTScratch
buffer.Type.Scratch=true
buffer.Type.Readonly=true
_6.setOptions(
buffer,
_5({},PLAIN,options)
)
return buffer
end
function _6.setText(buffer,text)
local _21=buffer
local Type=_21.Type
local _2z=Type
local Readonly=_2z.Readonly
local cursor=buffer:GetActiveCursor()
local start=buffer:Start()
buffer:ClearCursors()
cursor:GotoLoc(start)
Type.Readonly=false
unheard(function()
buffer:Remove(
start,
buffer:End()
)
buffer:Insert(start,text)
end)
Type.Readonly=Readonly
cursor:ResetSelection()
cursor:GotoLoc(start)
forgetUndo(buffer)
end
return _6
]=],
["editor.settings"] = [=[
local _0=require("lualib_bundle")
local _p=_0._p
local _6={}
local config=import("micro/config")
local _30=require("store.path")
local expandHome=_30.expandHome
local _v=require("system.host")
local homeFolder=_v.homeFolder
local consents={}
function _6.readSettings()
local dir=config.GetGlobalOption("stash.dir")
local historyLimit=config.GetGlobalOption("stash.history")
if type(dir)~="string"or not(_p(dir,"/")or _p(dir,"~/"))then
return{error="stash.dir must start with / or ~/: change it with set stash.dir"}
end
if _p(dir,"~")and not _p(
homeFolder(),
"/"
)then
return{error="HOME is not set: set it, or set stash.dir to a path that starts with /"}
end
if type(historyLimit)~="number"or not(historyLimit>=0)or historyLimit%1~=0 then
return{error="stash.history must be a whole number from 0 up: change it with set stash.history"}
end
return{
folder=expandHome(
dir,
homeFolder()
),
historyLimit=historyLimit,
consents=consents
}
end
return _6
]=],
["editor.template.context"] = [=[
local _6={}
local _1o=require("system.clock")
local formatTime=_1o.formatTime
local now=_1o.now
local _v=require("system.host")
local currentFolder=_v.currentFolder
local _31=require("system.random")
local randomBytes=_31.randomBytes
local _b=require("result")
local failed=_b.failed
local _32=require("text.decode")
local decode=_32.decode
local _7=require("editor.cursors")
local textIn=_7.textIn
local _8=require("editor.outcome")
local guarded=_8.guarded
local _2e=require("editor.scratch")
local scratchBuffer=_2e.scratchBuffer
local function readClipboard(pane,cursorNumber)
local _33=pane
local Buf=_33.Buf
local Cursor=_33.Cursor
local scratch=scratchBuffer()
local cursor=scratch:GetActiveCursor()
do
local count=1
while count<Buf:NumCursors()do
scratch:AddCursor(cursor)
count=count+1
end
end
cursor.Num=cursorNumber
scratch.Type.Readonly=false
pane.Buf=scratch
pane.Cursor=cursor
guarded(function()return pane:Paste()end)
pane.Buf=Buf
pane.Cursor=Cursor
local text=decode(textIn(
scratch,
{
from=scratch:Start(),
to=scratch:End()
}
))
scratch:Close()
return failed(text)and""or text
end
function _6.contextAt(pane,place,cursorIndex)
local buffer=pane.Buf
local _34=buffer.Settings["comment.type"]
if _34==nil then
_34=buffer.Settings.commenttype
end
local commentFormat=_34
local seconds=now()
local clipboard
return{
selection=place.isName==true and""or textIn(buffer,place),
line=buffer:Line(place.from.Y),
position=place.from,
cursorIndex=cursorIndex,
path=buffer.Path==""and""or buffer.AbsPath,
workspace=currentFolder(),
filetype=buffer:FileType(),
commentFormat=type(commentFormat)=="string"and commentFormat or"",
seconds=seconds,
formatTime=function(layout)return formatTime(seconds,layout)end,
randomBytes=randomBytes,
clipboard=function()
clipboard=clipboard or readClipboard(pane,place.cursor.Num)
return clipboard
end
}
end
return _6
]=],
["editor.template.document"] = [=[
local _0=require("lualib_bundle")
local _q=_0._q
local _6={}
local _2x=import("micro/buffer")
local Loc=_2x.Loc
local util=import("micro/util")
local _f=require("text.position")
local isBefore=_f.isBefore
local _7=require("editor.cursors")
local placesIn=_7.placesIn
local select=_7.select
function _6.documentOf(buffer)
local _21=buffer
local Insert=_21.Insert
local Remove=_21.Remove
local Substr=_21.Substr
return{
read=function(_i)
local to
local from
from=_i.from
to=_i.to
return util.String(Substr(
buffer,
Loc(from.X,from.Y),
Loc(to.X,to.Y)
))
end,
replace=function(from,to,text,keepsCursors)
local staying=keepsCursors and _q(
placesIn(buffer),
function(____,place)return not isBefore(from,place.to)end
)or nil
local start=Loc(from.X,from.Y)
if from~=to then
Remove(
buffer,
start,
Loc(to.X,to.Y)
)
end
Insert(buffer,start,text)
if staying~=nil then
for ____,place in ipairs(staying)do
select(place.cursor,place)
end
end
end
}
end
return _6
]=],
["editor.template.filling"] = [=[
local _0=require("lualib_bundle")
local _3=_0._3
local _2f=_0._2f
local _r=_0._r
local _q=_0._q
local _1w=_0._1w
local _1=_0._1
local _5=_0._5
local _6={}
local util=import("micro/util")
local _1o=require("system.clock")
local now=_1o.now
local _z=require("system.slice")
local toArray=_z.toArray
local _35=require("template.fields")
local contains=_35.contains
local _36=require("template.tracker")
local currentChoice=_36.currentChoice
local currentRanges=_36.currentRanges
local cycleChoice=_36.cycleChoice
local isInTemplate=_36.isInTemplate
local noteEdit=_36.noteEdit
local step=_36.step
local updateMirrors=_36.updateMirrors
local _2h=require("text.display")
local widthOf=_2h.widthOf
local _e=require("text.native")
local join=_e.join
local _f=require("text.position")
local endOf=_f.endOf
local _7=require("editor.cursors")
local placesIn=_7.placesIn
local positionOf=_7.positionOf
local select=_7.select
local _2i=require("editor.hooks")
local listen=_2i.listen
local tabHooks=_2i.tabHooks
local unheard=_2i.unheard
local _8=require("editor.outcome")
local report=_8.report
local _k=require("editor.panes")
local screenWidth=_k.screenWidth
local _1x=require("editor.undo")
local joinUndo=_1x.joinUndo
local _a=require("editor.versions")
local afterEvent=_a.afterEvent
local INSERTS=1
local REMOVES=-1
local filling
function _6.stopFilling()
if filling~=nil then
filling.mirroring.stop()
end
if filling~=nil then
filling:stopListening()
end
filling=nil
end
local function mirror(isLeaving,edit)
if filling==nil then
return
end
local _37=filling
local buffer=_37.buffer
local tracker=_37.tracker
local _38=filling.due or({
undoSize=buffer.UndoStack.Size,
second=now()
})
local undoSize=_38.undoSize
local second=_38.second
filling.due=nil
unheard(function()
if edit~=nil then
edit()
end
local failure=updateMirrors(tracker,isLeaving)
if failure==nil then
return
end
_6.stopFilling()
report({error="Filling in has ended: ".. failure.error})
end)
joinUndo(buffer,undoSize,second)
end
local function editOf(event)
local kind=event.EventType
if kind~=INSERTS and kind~=REMOVES then
return nil
end
local delta=event.Deltas[1]
local from=positionOf(delta.Start)
if kind==REMOVES then
return{
from=from,
to=positionOf(delta.End),
["end"]=from
}
end
return{
from=from,
to=from,
["end"]=endOf(
from,
util.String(delta.Text)
)
}
end
local function onBeforeTextEvent(edited,event)
if filling==nil then
return
end
local isOwn=edited==filling.shared
if not isOwn and edited.Type.Scratch then
return
end
local _39
if isOwn then
_39=editOf(event)
else
_39=nil
end
local edit=_39
if edit==nil or not noteEdit(filling.tracker,edit)then
_6.stopFilling()
return
end
if filling.due==nil then
filling.due={
undoSize=filling.buffer.UndoStack.Size - 1,
second=event.Time:Unix()
}
end
filling.mirroring.request()
end
function _6.choiceLine(tracker,width)
local choice=currentChoice(tracker)
if choice==nil then
return nil
end
local options=choice.options
local index=choice.index
local shown=_3(
options,
function(____,option,place)return place==index and("[".. option).."]"or option end
)
local fits=widthOf(join(
_2f(shown,0,index+1),
"  "
))+3<=width
return"↑↓ ".. join(
fits and shown or _r(
{"…"},
_2f(shown,index)
),
"  "
)
end
local function selectCurrent(pane,tracker,cursors)
local buffer=pane.Buf
buffer:ClearCursors()
local first=buffer:GetActiveCursor()
local available=_r(
{first},
_q(
cursors,
function(____,cursor)return cursor~=first end
)
)
_1w(
currentRanges(tracker),
function(____,range,index)
if index>0 then
buffer:AddCursor(available[index+1])
end
select(available[index+1],range)
end
)
pane.Cursor=first
pane:Relocate()
end
local function showCurrent(pane)
if filling==nil then
return
end
local _3a=filling
local tracker=_3a.tracker
local cursors=_3a.cursors
selectCurrent(pane,tracker,cursors)
report(_6.choiceLine(
tracker,
screenWidth()
)or"")
if tracker.number==0 then
_6.stopFilling()
end
end
local function fillingIn(pane)
return pane.Buf==(filling and filling.buffer)and filling or nil
end
local function finish(pane)
if fillingIn(pane)~=nil then
mirror(true)
_6.stopFilling()
end
return true
end
function _6.ownsTab(pane)
local _3b=fillingIn(pane)
local tracker=_3b and _3b.tracker
if tracker==nil then
return false
end
if _1(
placesIn(pane.Buf),
function(____,place)return isInTemplate(tracker,place)end
)then
return true
end
finish(pane)
return false
end
function _6.moveToStop(pane,direction)
if not _6.ownsTab(pane)then
return false
end
mirror(true)
if filling~=nil then
step(filling.tracker,direction)
end
showCurrent(pane)
return true
end
local function choosing(direction)
return function(pane)
local _3c=fillingIn(pane)
local tracker=_3c and _3c.tracker
local _3d
if tracker==nil then
_3d=nil
else
_3d=currentChoice(tracker)
end
local choice=_3d
if tracker==nil or choice==nil then
return true
end
local place=unpack(
placesIn(pane.Buf),
1,
1
)
if not _1(
currentRanges(tracker),
function(____,range)return contains(range,place)end
)then
return true
end
mirror(
false,
function()
cycleChoice(tracker,choice,direction)
end
)
showCurrent(pane)
return false
end
end
local function beforeUndo(pane)
if pane.Buf.SharedBuffer==(filling and filling.shared)then
mirror(false)
_6.stopFilling()
end
return true
end
function _6.startFilling(pane,tracker)
local buffer=pane.Buf
local cursors=toArray(buffer:GetCursors())
selectCurrent(pane,tracker,cursors)
if tracker.number==0 then
return
end
local mirroring=afterEvent(function()
mirror(false)
end)
local stopListening=listen(_5(
{},
tabHooks(
function(on)return not _6.ownsTab(on)end,
function(on)return not _6.moveToStop(on,1)end,
function(on)return not _6.moveToStop(on,-1)end
),
{
preCursorUp=choosing(-1),
preCursorDown=choosing(1),
preEscape=finish,
preUndo=beforeUndo,
preRedo=beforeUndo,
onBeforeTextEvent=onBeforeTextEvent,
deinit=_6.stopFilling
}
))
filling={
buffer=buffer,
shared=buffer.SharedBuffer,
tracker=tracker,
cursors=cursors,
mirroring=mirroring,
stopListening=stopListening
}
end
return _6
]=],
["editor.template.insert"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _3e=_0._3e
local _3=_0._3
local _6={}
local _b=require("result")
local failed=_b.failed
local _3f=require("system.regex")
local findMatches=_3f.findMatches
local _3g=require("template.expand")
local expand=_3g.expand
local _3h=require("template.parse")
local parse=_3h.parse
local _36=require("template.tracker")
local track=_36.track
local _3i=require("template.transform")
local applyTransform=_3i.applyTransform
local BAD_REGEX=_3i.BAD_REGEX
local _3j=require("template.variables")
local valueOf=_3j.valueOf
local _x=require("text.strings")
local indentationOf=_x.indentationOf
local _7=require("editor.cursors")
local replaceAt=_7.replaceAt
local _k=require("editor.panes")
local screenWidth=_k.screenWidth
local _3k=require("editor.template.context")
local contextAt=_3k.contextAt
local _3l=require("editor.template.document")
local documentOf=_3l.documentOf
local _9=require("editor.template.filling")
local choiceLine=_9.choiceLine
local startFilling=_9.startFilling
local stopFilling=_9.stopFilling
local function indentationAt(buffer,_i)
local from
from=_i.from
local _3m=buffer.Settings
local tabstospaces=_3m.tabstospaces
local tabsize=_3m.tabsize
return{
line=_o(
indentationOf(buffer:Line(from.Y)),
0,
from.X
),
unit=tabstospaces==true and string.rep(
" ",
math.floor(_3e(tabsize))
)or"\t"
}
end
function _6.insertTemplate(pane,places,body)
local nodes=parse(body)
if failed(nodes)then
return nodes
end
local note=""
local function transform(form,text)
local result=applyTransform(form,text,findMatches)
if result==nil then
note="; ".. BAD_REGEX
end
return result or text
end
local expansions={}
for ____,place in ipairs(places)do
local context=contextAt(pane,place,#expansions)
local values={
variable=function(name)return valueOf(name,context)end,
transform=transform
}
local expansion=expand(
nodes,
values,
indentationAt(pane.Buf,place)
)
if failed(expansion)then
return expansion
end
expansions[#expansions+1]=expansion
end
stopFilling()
local texts=_3(
expansions,
function(____,expansion)return expansion.text end
)
local tracker=track(
expansions,
replaceAt(pane,places,texts),
documentOf(pane.Buf),
transform
)
startFilling(pane,tracker)
if note~=""or tracker.number==0 then
return note
end
return": "..(choiceLine(
tracker,
screenWidth()/2
)or"Tab moves on, Esc ends")
end
return _6
]=],
["editor.undo"] = [=[
local _6={}
local _1o=require("system.clock")
local middleOfSecond=_1o.middleOfSecond
local now=_1o.now
local MAX_GROUPS_MOVED=100
local function restamp(buffer,count,second)
local time=middleOfSecond(second)
local element=buffer.UndoStack.Top
do
local left=count
while left>0 and element~=nil do
element.Value.Time=time
element=element.Next
left=left - 1
end
end
return element
end
local function makeRoom(newest,limit)
local element=newest
do
local second=limit - 1
while element~=nil and second>=limit - MAX_GROUPS_MOVED do
local group=element.Value.Time:Unix()
if group<=second then
return
end
while(element and element.Value.Time:Unix())==group do
element.Value.Time=middleOfSecond(second)
element=element.Next
end
second=second - 1
end
end
end
function _6.asOneUndo(buffer,edit)
local size=buffer.UndoStack.Size
edit()
local second=now()- 1
makeRoom(
restamp(buffer,buffer.UndoStack.Size - size,second),
second
)
end
function _6.joinUndo(buffer,size,second)
if now()~=second then
restamp(buffer,buffer.UndoStack.Size - size,second)
end
end
function _6.forgetUndo(buffer)
local stack=buffer.UndoStack
stack.Top=nil
stack.Size=0
end
return _6
]=],
["editor.versions"] = [=[
local _6={}
local micro=import("micro")
local shell=import("micro/shell")
local _2i=require("editor.hooks")
local listen=_2i.listen
local tabHooks=_2i.tabHooks
local _8=require("editor.outcome")
local guarded=_8.guarded
local _3n=micro
local After=_3n.After
function _6.later(action)
local function callback()
guarded(action)
end
if After==nil then
shell.JobSpawn(
"",
{},
nil,
nil,
callback
)
else
After(0,callback)
end
end
function _6.afterEvent(action)
local requested=false
local function run()
if not requested then
return true
end
requested=false
action()
return true
end
local stopListening=listen(After==nil and({preRune=run})or({onAnyEvent=run}))
return{
request=function()
if After==nil and not requested then
_6.later(run)
end
requested=true
end,
stop=function()
requested=false
stopListening()
end
}
end
function _6.endChain(cursorCount)
local stop
if After~=nil or cursorCount==1 then
return
end
local function last()
stop()
return false
end
stop=listen(tabHooks(
function()return false end,
last,
last
))
_6.later(stop)
end
return _6
]=],
["editor.working-copy"] = [=[
local _0=require("lualib_bundle")
local _3=_0._3
local _2v=_0._2v
local _q=_0._q
local _28=_0._28
local _2=_0._2
local _6={}
local _2x=import("micro/buffer")
local BTInfo=_2x.BTInfo
local NewBuffer=_2x.NewBuffer
local _30=require("store.path")
local resolve=_30.resolve
local _u=require("system.file-system")
local fs=_u.fs
local _7=require("editor.cursors")
local positionOf=_7.positionOf
local textIn=_7.textIn
local _2d=require("editor.highlight")
local colourAll=_2d.colourAll
local loadSyntaxOf=_2d.loadSyntaxOf
local _2i=require("editor.hooks")
local listen=_2i.listen
local _k=require("editor.panes")
local allPanes=_k.allPanes
local focus=_k.focus
local _2e=require("editor.scratch")
local setOptions=_2e.setOptions
local setText=_2e.setText
local _a=require("editor.versions")
local later=_a.later
local EXACT={
backup=false,
saveundo=false,
savecursor=false,
eofnewline=false,
rmtrailingws=false,
encoding="utf-8",
fileformat="unix"
}
local opened={}
local stopWatching
local function keepExact()
local shown=_3(
allPanes(),
function(____,pane)return pane.Buf.SharedBuffer end
)
opened=_q(
opened,
function(____,buffer)return _2v(shown,buffer.SharedBuffer)end
)
for ____,buffer in ipairs(opened)do
for ____,_2a in ipairs(_28(EXACT))do
local name=_2a[1]
local value=_2a[2]
if buffer.Settings[name]~=value then
buffer:SetOptionNative(name,value)
end
end
end
if#opened==0 then
if stopWatching~=nil then
stopWatching()
end
stopWatching=nil
end
return true
end
local function watch(buffer)
if not _2v(opened,buffer)then
opened[#opened+1]=buffer
end
if stopWatching==nil then
stopWatching=listen({
preSave=keepExact,
preQuit=keepExact,
onBeforeTextEvent=function(edited)
if edited.Type.Kind~=BTInfo then
return
end
keepExact()
later(keepExact)
end
})
end
end
function _6.panesShowing(real)
return _q(
allPanes(),
function(____,_i)
local Buf
Buf=_i.Buf
return Buf.Path~=""and not Buf.Type.Scratch and resolve(fs,Buf.AbsPath)==real
end
)
end
local function reload(buffer,text)
local cursor=buffer:GetActiveCursor()
local position=positionOf(cursor)
if textIn(
buffer,
{
from=buffer:Start(),
to=buffer:End()
}
)~=text then
setText(buffer,text)
end
buffer:ReOpen()
cursor:GotoLoc(position)
cursor:Relocate()
end
function _6.showChange(_i)
local text
local workingChanged
local workingPath
workingPath=_i.workingPath
workingChanged=_i.workingChanged
text=_i.text
if not workingChanged then
return
end
for ____,pane in ipairs(_6.panesShowing(workingPath))do
if pane.Buf:Modified()then
pane.Buf:UpdateModTime()
else
reload(pane.Buf,text)
end
pane.Buf:RelocateCursors()
pane:Relocate()
end
end
function _6.openWorkingCopy(from,name,_i)
local text
local workingPath
workingPath=_i.workingPath
text=_i.text
local panes=_6.panesShowing(workingPath)
local pane=_2(
panes,
function(____,other)return other:Tab()==from:Tab()end
)
if pane==nil then
local _3o=NewBuffer
local _24=panes[1]
local buffer=_3o("",_24 and _24.Buf.AbsPath or workingPath)
if#panes==0 then
setOptions(buffer,EXACT)
reload(buffer,text)
loadSyntaxOf(buffer,name)
colourAll(buffer)
end
pane=from:HSplitBuf(buffer)
end
focus(pane)
watch(pane.Buf)
keepExact()
end
return _6
]=],
["import.entry"] = [=[
local _6={}
return _6
]=],
["import.importer"] = [=[
local _0=require("lualib_bundle")
local _20=_0._20
local _2v=_0._2v
local _2f=_0._2f
local _5=_0._5
local _6={}
local _b=require("result")
local failed=_b.failed
local _3p=require("store.add")
local addSnippets=_3p.addSnippets
local _n=require("store.name")
local whyInvalid=_n.whyInvalid
local _1e=require("template.header")
local writeTemplate=_1e.writeTemplate
local _3q=require("template.limits")
local MAX_SOURCE_BYTES=_3q.MAX_SOURCE_BYTES
local TOO_LONG=_3q.TOO_LONG
local _32=require("text.decode")
local decode=_32.decode
local _e=require("text.native")
local replaceAll=_e.replaceAll
local trim=_e.trim
local _x=require("text.strings")
local isBlank=_x.isBlank
local _3r=require("import.languages")
local folderOf=_3r.folderOf
local _3s=require("import.naming")
local addUnderName=_3s.addUnderName
local _3t=require("import.snipmate")
local readSnipMate=_3t.readSnipMate
local _1a=require("import.sources")
local readText=_1a.readText
local _3u=require("import.vscode")
local readVsCode=_3u.readVsCode
local BATCH=64
local function foldersFor(run,languages,where)
local folders={}
for ____,language in ipairs(languages)do
local folder=folderOf(language,run.filetypes)
local _3v
if _20(folder,"/")then
_3v="it has a /"
else
local _1b
if folder==""then
_1b=nil
else
_1b=whyInvalid(folder .."/x")
end
_3v=_1b
end
local invalid=_3v
if invalid~=nil then
local _3w=run.report.skipped
_3w[#_3w+1]=(((where ..": \"").. language).."\" cannot be a folder: ").. invalid
elseif not _2v(folders,folder)then
folders[#folders+1]=folder
end
end
return folders
end
local function templateOf(_i)
local description
local body
body=_i.body
description=_i.description
if isBlank(body)then
return{reason="its body is blank"}
end
if#body>MAX_SOURCE_BYTES then
return{reason=TOO_LONG.error}
end
local line=trim(replaceAll(
replaceAll(description,"\r"," "),
"\n",
" "
))
local text=decode(writeTemplate({description=line,body=body}))
return failed(text)and({reason=text.error})or text
end
local function count(run,folder,name,isNew)
local _3x=run
local names=_3x.names
local folders=_3x.folders
local report=_3x.report
local filetypes=_3x.filetypes
if names[name]~=nil then
return
end
names[name]=true
report.imported=report.imported+1
if not isNew then
report.present=report.present+1
end
if folder~=""and not(filetypes[folder]~=nil)and not(folders[folder]~=nil)then
local _3y=report.unknownFolders
_3y[#_3y+1]=folder
end
folders[folder]=true
end
local function importEntry(run,add,where,entry,folders)
local _3z=run.report
local skipped=_3z.skipped
local renamed=_3z.renamed
local text=templateOf(entry)
if type(text)~="string"then
skipped[#skipped+1]=(where ..": ").. text.reason
return nil
end
for ____,folder in ipairs(folders)do
for ____,prefix in ipairs(#entry.prefixes==0 and({""})or entry.prefixes)do
do
local _40
repeat
local named=addUnderName(
add,
folder,
prefix,
entry.title,
text
)
if failed(named)then
if named.path~=nil then
return named
end
skipped[#skipped+1]=(where ..": ").. named.error
_40=true
break
end
count(run,folder,named.name,named.isNew)
if named.reason~=nil then
renamed[#renamed+1]=(((where .." → ").. named.name)..": ").. named.reason
end
_40=true
until true
if not _40 then
break
end
end
end
end
return nil
end
local function importSource(run,_i)
local languages
local isSnipMate
local real
local label
label=_i.label
real=_i.real
isSnipMate=_i.isSnipMate
languages=_i.languages
local text=readText(run.stash.fs,real)
local reading=failed(text)and text or(isSnipMate and readSnipMate or readVsCode)(text,run.pause)
if failed(reading)then
local _41=run.report.skipped
_41[#_41+1]=((label ..":")..(failed(text)and" "or"")).. reading.error
return nil
end
for ____,_2a in ipairs(reading.skipped)do
local place=_2a.place
local reason=_2a.reason
local _42=run.report.skipped
_42[#_42+1]=((label .. place)..": ").. reason
end
local folders=#languages==0 and({""})or foldersFor(run,languages,label)
local usesScope=#folders==1 and folders[1]==""
do
local start=0
while start<#reading.entries do
run.pause()
local failure=addSnippets(
run.stash,
function(add)
for ____,entry in ipairs(_2f(reading.entries,start,start+BATCH))do
local where=label .. entry.place
local own=usesScope and entry.scope~=nil and foldersFor(run,entry.scope,where)or folders
local stopped=importEntry(
run,
add,
where,
entry,
own
)
if stopped~=nil then
return stopped
end
end
return nil
end
)
if failure~=nil then
return failure
end
start=start+BATCH
end
end
return nil
end
function _6.importSources(importer,_i)
local problems
local sources
sources=_i.sources
problems=_i.problems
local run=_5({},importer,{names={},folders={}})
for ____,problem in ipairs(problems)do
local _43=run.report.skipped
_43[#_43+1]=problem
end
for ____,source in ipairs(sources)do
local failure=importSource(run,source)
if failure~=nil then
return failure
end
end
return nil
end
return _6
]=],
["import.json"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _3e=_0._3e
local _20=_0._20
local _6={}
local problem,next,unexpected,unitAt,escape,quotedText,number,collection,value,byte,sub,MAX_DEPTH,SPACE,QUOTE,COMMA,SLASH,COLON,OPEN_LIST,BACKSLASH,CLOSE_LIST,OPEN_OBJECT,CLOSE_OBJECT,ESCAPES,stringEnds
local _b=require("result")
local failed=_b.failed
local _e=require("text.native")
local count=_e.count
local join=_e.join
local lastIndexOf=_e.lastIndexOf
local seek=_e.seek
local spanEnd=_e.spanEnd
local _44=require("text.scanner")
local accept=_44.accept
local DIGITS=_44.DIGITS
local takeWhile=_44.takeWhile
local _45=require("text.utf8")
local codePoints=_45.codePoints
local encode=_45.encode
local fromSurrogates=_45.fromSurrogates
local isSurrogate=_45.isSurrogate
function problem(_i,cause)
local index
local text
text=_i.text
index=_i.index
local earlier=_o(text,0,index)
local column=#codePoints(_o(
earlier,
lastIndexOf(earlier,"\n")+1
))+1
return{error=(((tostring(count(earlier,"\n")+1)..":").. tostring(column))..": ").. cause}
end
function next(reader)
local _46=reader
local text=_46.text
do
while true do
local code=byte(text,reader.index+1)
if code~=nil and code<=SPACE then
reader.index=spanEnd(text," \t\r\n",reader.index)
code=byte(text,reader.index+1)
end
if code~=SLASH then
return code
end
local opening=sub(text,reader.index+1,reader.index+2)
local _1y=opening=="/*"and(string.find(
text,
"*/",
math.max(reader.index+2+1,1),
true
)or 0)- 1 or -1
if opening=="//"then
reader.index=seek(text,"\r\n",reader.index)
elseif _1y>=0 then
reader.index=_1y+2
else
return code
end
end
end
end
function unexpected(reader,wanted)
local isComment=sub(reader.text,reader.index+1,reader.index+2)=="/*"
return problem(reader,isComment and"a comment is never closed"or"expected ".. wanted)
end
function unitAt(text,index)
local digits=string.match(
sub(text,index+1,index+6),
"^\\u(%x%x%x%x)"
)
local _2r
if digits==nil then
_2r=nil
else
_2r=tonumber(digits,16)
end
return _2r
end
function escape(reader)
local _47=reader
local text=_47.text
local index=_47.index
local simple=ESCAPES[sub(text,index+2,index+2)]
if simple~=nil then
reader.index=reader.index+2
return simple
end
local unit=unitAt(text,index)
if unit==nil then
return nil
end
local paired=fromSurrogates(
unit,
unitAt(text,index+6)or 0
)
reader.index=reader.index+(paired==nil and 6 or 12)
return encode(paired or(isSurrogate(unit)and 65533 or unit))
end
function quotedText(reader)
local _48=reader
local text=_48.text
local parts
reader.index=reader.index+1
do
while true do
local _1y=seek(text,stringEnds,reader.index)
local part=sub(text,reader.index+1,_1y)
local code=byte(text,_1y+1)
reader.index=code==QUOTE and _1y+1 or _1y
if code==QUOTE and parts==nil then
return part
end
parts=parts or({})
parts[#parts+1]=part
if code==QUOTE then
return join(parts,"")
end
if code==nil or code==10 or code==13 then
return problem(reader,"a string is not closed")
end
if code~=BACKSLASH then
return problem(reader,"a tab or control character in a string: write it as \\t or \\u00XX")
end
local escaped=escape(reader)
if escaped==nil then
return problem(reader,"an unknown escape: write a backslash as \\\\")
end
parts[#parts+1]=escaped
end
end
end
function number(reader)
local start=reader.index
local function digits()
return takeWhile(reader,DIGITS)~=""
end
accept(reader,"-")
if not accept(reader,"0")and not digits()then
return unexpected(reader,"a value")
end
if accept(reader,".")and not digits()then
return unexpected(reader,"a digit")
end
local mantissa=_o(reader.text,start,reader.index)
if not accept(reader,"e")and not accept(reader,"E")then
return _3e(mantissa)
end
local sign=accept(reader,"-")and"-"or""
if sign==""then
accept(reader,"+")
end
local exponent=takeWhile(reader,DIGITS)
if exponent==""then
return unexpected(reader,"a digit")
end
return _3e((((mantissa ..(_20(mantissa,".")and""or".0")).."e").. sign).. exponent)
end
function collection(reader,depth,keys)
if depth>MAX_DEPTH then
return problem(
reader,
("nested over ".. tostring(MAX_DEPTH)).." deep"
)
end
local closing=keys==nil and CLOSE_LIST or CLOSE_OBJECT
local items={}
reader.index=reader.index+1
local code=next(reader)
while code~=closing do
if keys~=nil then
local key=code==QUOTE and quotedText(reader)or unexpected(reader,"a name in double quotes, or }")
if type(key)~="string"then
return key
end
if next(reader)~=COLON then
return unexpected(reader,":")
end
reader.index=reader.index+1
keys[#keys+1]=key
end
local item=value(reader,depth)
if type(item)~="string"and failed(item)then
return item
end
items[#items+1]=item
code=next(reader)
if code==closing then
break
end
if code~=COMMA then
return unexpected(
reader,
"a comma or ".. string.char(closing)
)
end
reader.index=reader.index+1
code=next(reader)
if#items%16==0 then
reader.pause()
end
end
reader.index=reader.index+1
return keys==nil and({kind="list",items=items})or({kind="object",keys=keys,items=items})
end
function value(reader,depth)
local code=next(reader)
if code==QUOTE then
return quotedText(reader)
end
if code==OPEN_OBJECT or code==OPEN_LIST then
local _49=collection
local _4a=reader
local _4b=depth+1
local _38
if code==OPEN_LIST then
_38=nil
else
_38={}
end
return _49(_4a,_4b,_38)
end
if accept(reader,"true")then
return true
end
if accept(reader,"false")then
return false
end
return accept(reader,"null")and({kind="null"})or number(reader)
end
local _4c=string
byte=_4c.byte
sub=_4c.sub
MAX_DEPTH=64
SPACE,QUOTE,COMMA,SLASH,COLON=32,34,44,47,58
OPEN_LIST,BACKSLASH,CLOSE_LIST,OPEN_OBJECT,CLOSE_OBJECT=91,92,93,123,125
ESCAPES={
["\""]="\"",
["\\"]="\\",
["/"]="/",
b="\b",
f="\f",
n="\n",
r="\r",
t="\t"
}
stringEnds="\"\\"
do
local code=0
while code<SPACE do
stringEnds=stringEnds .. string.char(code)
code=code+1
end
end
function _6.readJson(text,pause)
local reader={text=text,index=0,pause=pause}
local result=value(reader,0)
local _4d
if failed(result)or next(reader)==nil then
_4d=result
else
_4d=unexpected(reader,"the end of the file")
end
return _4d
end
function _6.isObject(json)
return type(json)=="table"and json.kind=="object"
end
function _6.member(json,key)
if not _6.isObject(json)then
return nil
end
local _4e=json
local keys=_4e.keys
local items=_4e.items
for position=#keys,1,-1 do
if keys[position]==key then
return items[position]
end
end
return nil
end
function _6.itemsOf(json)
if json==nil then
return{}
end
return type(json)=="table"and json.kind=="list"and json.items or({json})
end
return _6
]=],
["import.languages"] = [=[
local _6={}
local _e=require("text.native")
local lower=_e.lower
local FOLDERS={
all="",
global="",
_="",
cpp="c++",
shellscript="shell",
sh="shell",
bash="shell",
cs="csharp",
["c#"]="csharp",
make="makefile",
objc="objective-c",
ps1="powershell",
gitcommit="git-commit",
eruby="erb",
vim="vi",
perl6="raku",
latex="tex",
plaintex="tex",
plaintext="unknown",
javascriptreact="javascript",
typescriptreact="typescript"
}
function _6.folderOf(language,filetypes)
local lowered=lower(language)
return FOLDERS[lowered]or(filetypes[lowered]~=nil and lowered or language)
end
return _6
]=],
["import.naming"] = [=[
local _0=require("lualib_bundle")
local _3=_0._3
local _2=_0._2
local _6={}
local _b=require("result")
local failed=_b.failed
local _n=require("store.name")
local whyInvalid=_n.whyInvalid
local _e=require("text.native")
local replaceAll=_e.replaceAll
local trim=_e.trim
local LONGEST_SUFFIX="-99999"
local function inFolder(folder,name)
return folder==""and name or(folder .."/").. name
end
function _6.addUnderName(add,folder,prefix,title,text)
local name=inFolder(folder,prefix)
local _1b
if prefix==""then
_1b=nil
else
_1b=whyInvalid(name)
end
local invalid=_1b
local reason=prefix==""and"it has no prefix"or nil
if invalid~=nil then
reason=(("\"".. prefix).."\" cannot be a name: ").. invalid
end
local outcome=reason==nil and add(name,text)or"taken"
if outcome=="taken"then
if reason==nil then
reason=("\"".. name).."\" holds another text"
end
local stems=_3(
{
replaceAll(
trim(title),
" ",
"-"
),
prefix,
"snippet"
},
function(____,stem)return inFolder(folder,stem)end
)
local stem=_2(
stems,
function(____,one)return(whyInvalid(one)or whyInvalid(one .. LONGEST_SUFFIX))==nil end
)
if stem==nil then
return{error="its language is too long for a name"}
end
do
local number=1
while outcome=="taken"do
name=number==1 and stem or(stem .."-").. tostring(number)
outcome=add(name,text)
number=number+1
end
end
end
return failed(outcome)and outcome or({name=name,isNew=outcome=="added",reason=reason})
end
return _6
]=],
["import.report"] = [=[
local _0=require("lualib_bundle")
local _4f=_0._4f
local _6={}
local _2h=require("text.display")
local visible=_2h.visible
local _e=require("text.native")
local join=_e.join
function _6.summaryOf(_i)
local skipped
local renamed
local imported
imported=_i.imported
renamed=_i.renamed
skipped=_i.skipped
return((((tostring(imported).." imported, ").. tostring(#renamed)).." renamed, ").. tostring(#skipped)).." skipped"
end
function _6.textOfReport(report)
local lines={tostring(report.imported).." imported"}
local function section(heading,items)
if#items>0 then
_4f(lines,"",heading)
end
for ____,item in ipairs(items)do
lines[#lines+1]="  ".. visible(item)
end
end
if report.present>0 then
lines[#lines+1]=tostring(report.present).." of them were in the stash already"
end
section("Stopped early; run it again to go on:",report.stopped==nil and({})or({report.stopped}))
section("Skipped:",report.skipped)
section("Renamed:",report.renamed)
section("Not filetypes of Micro, so paste these as FOLDER/NAME:",report.unknownFolders)
return join(lines,"\n")
end
return _6
]=],
["import.snipmate"] = [=[
local _0=require("lualib_bundle")
local _1w=_0._1w
local _o=_0._o
local _2v=_0._2v
local _p=_0._p
local _1=_0._1
local _3=_0._3
local _2=_0._2
local _q=_0._q
local _6={}
local _4g=require("stack")
local pop=_4g.pop
local _e=require("text.native")
local join=_e.join
local seek=_e.seek
local spanEnd=_e.spanEnd
local trim=_e.trim
local _x=require("text.strings")
local isBlank=_x.isBlank
local split=_x.split
local _4h=require("import.snipmate-body")
local convertBody=_4h.convertBody
local function blocksOf(text,pause)
local blocks={{lineNumber=1,head="#",lines={}}}
_1w(
split(text,"\n"),
function(____,line,index)
local first=string.sub(line,1,1)
if first==""or first=="\t"or first==" "then
local _4i=blocks[#blocks].lines
_4i[#_4i+1]=line
else
blocks[#blocks+1]={lineNumber=index+1,head=line,lines={}}
end
pause()
end
)
return blocks
end
local function firstWord(text)
local _1y=seek(text," \t",0)
return{
word=_o(text,0,_1y),
rest=trim(_o(text,_1y))
}
end
local function isSnippet(_i)
local head
head=_i.head
return _2v(
{"snippet","snippet!","snippet!!"},
firstWord(head).word
)
end
local function isSpaced(line)
return _p(line," ")and not isBlank(line)
end
local function tabWidthOf(blocks)
local width=math.huge
for ____,_2a in ipairs(blocks)do
local lines=_2a.lines
for ____,line in ipairs(lines)do
if isSpaced(line)then
width=math.min(
width,
spanEnd(line," ",0)
)
end
end
end
return width
end
local function withTabs(line,tabWidth)
local tabs=math.floor(spanEnd(line," ",0)/tabWidth)
return tabs==0 and line or string.rep(
"\t",
math.floor(tabs)
).. _o(line,tabs*tabWidth)
end
local function bodyOf(_i,tabWidth)
local lines
lines=_i.lines
local usesSpaces=_1(
lines,
function(____,line)return isSpaced(line)end
)
if usesSpaces and _1(
lines,
function(____,line)return _p(line,"\t")and not isBlank(line)end
)then
return nil
end
local indented=usesSpaces and _3(
lines,
function(____,line)return withTabs(line,tabWidth)end
)or lines
while#indented>0 and not _p(indented[#indented],"\t")do
pop(indented)
end
local unindented=_3(
indented,
function(____,line)return _p(line,"\t")and string.sub(line,2)or""end
)
return join(unindented,"\n")
end
local function descriptionOf(text)
return _p(text,"\"")and#text<1000 and(string.match(text,"^\"(.*)\" *%a*$"))or nil or text
end
local function whyIgnored(_i)
local lines
local head
head=_i.head
lines=_i.lines
local _4j=firstWord(head)
local word=_4j.word
local rest=_4j.rest
if word=="extends"then
return("extends ".. rest).." is not followed: import those files too"
end
if not _p(head,"#")and word~="version"and word~="priority"then
return"a line that starts no snippet"
end
return _1(
lines,
function(____,line)return not isBlank(line)end
)and"the indented lines below belong to no snippet"or nil
end
function _6.readSnipMate(text,pause)
local blocks=blocksOf(text,pause)
local ultiSnips=_2(
blocks,
function(____,_i)
local head
head=_i.head
return _p(head,"endsnippet")
end
)
if ultiSnips~=nil then
return{error=tostring(ultiSnips.lineNumber)..":1: endsnippet is UltiSnips, which is not read"}
end
local tabWidth=tabWidthOf(_q(
blocks,
function(____,block)return isSnippet(block)end
))
local _2r={entries={},skipped={}}
local entries=_2r.entries
local skipped=_2r.skipped
for ____,block in ipairs(blocks)do
do
local _4k
repeat
pause()
local place=(":".. tostring(block.lineNumber))..":1"
local _4l
if isSnippet(block)then
_4l=bodyOf(block,tabWidth)
else
_4l=nil
end
local body=_4l
if body==nil then
local reason=isSnippet(block)and"some lines start with a tab and some with spaces: use tabs"or whyIgnored(block)
if reason~=nil then
skipped[#skipped+1]={place=place,reason=reason}
end
_4k=true
break
end
local _4m=firstWord(firstWord(block.head).rest)
local word=_4m.word
local rest=_4m.rest
local description=descriptionOf(rest)
entries[#entries+1]={
place=place,
title=description,
prefixes=word==""and({})or({word}),
description=description,
body=convertBody(body)
}
_4k=true
until true
if not _4k then
break
end
end
end
return{entries=entries,skipped=skipped}
end
return _6
]=],
["import.snipmate-body"] = [=[
local _0=require("lualib_bundle")
local _4n=_0._4n
local _2=_0._2
local _1w=_0._1w
local _6={}
local _4g=require("stack")
local pop=_4g.pop
local _e=require("text.native")
local join=_e.join
local startsWithWordCharacter=_e.startsWithWordCharacter
local _44=require("text.scanner")
local accept=_44.accept
local DIGITS=_44.DIGITS
local peek=_44.peek
local takeEscaped=_44.takeEscaped
local takeUntil=_44.takeUntil
local takeWhile=_44.takeWhile
local _4o=require("import.vim-code")
local escaped=_4o.escaped
local variablesFor=_4o.variablesFor
local function isWordNext(converter)
return startsWithWordCharacter(peek(converter))
end
local function acceptWord(converter,word)
if not accept(converter,word)then
return false
end
local isWhole=not isWordNext(converter)
if not isWhole then
converter.index=converter.index -#word
end
return isWhole
end
local function dollar(converter)
local isBraced=accept(converter,"{")
local number=takeWhile(converter,DIGITS)
converter.highestStop=math.max(
converter.highestStop,
tonumber(number)or 0
)
local isVisual=number==""and acceptWord(converter,"VISUAL")
local subject=isVisual and"TM_SELECTED_TEXT"or number
if not isBraced then
return subject==""and"\\$"or"$".. subject
end
if isVisual and accept(converter,"}")then
return isWordNext(converter)and("${".. subject).."}"or"$".. subject
end
if subject~=""and peek(converter)=="/"then
return(("${".. subject).. takeUntil(converter,"}"))..(accept(converter,"}")and"}"or"")
end
local _4p=converter.closings
_4p[#_4p+1]=subject==""and"\\}"or"}"
return subject==""and"\\${"or"${".. subject
end
local function backtick(converter)
local start=converter.index
local code=takeEscaped(converter,"`\n","`")
if not accept(converter,"`")then
converter.index=start
return"`"
end
if code==""then
return"``"
end
local variables=variablesFor(code)
if variables~=nil then
return variables
end
local _4q=converter
local parts=_4q.parts
local closings=_4q.closings
local text=_4q.text
local fillsStop=closings[#closings]=="}"and parts[#parts]==":"and _4n(text,converter.index)=="}"
if not fillsStop then
local _4r=converter.codeParts
_4r[#_4r+1]=#parts
end
return escaped(code)
end
local function nextPart(converter)
if accept(converter,"$")then
return dollar(converter)
end
if accept(converter,"`")then
return backtick(converter)
end
if accept(converter,"}")then
return pop(converter.closings)or"}"
end
if not accept(converter,"\\")then
return takeUntil(converter,"$`}\\")
end
if accept(converter,"`")then
return"`"
end
return"\\"..(_2(
{"\\","$","}"},
function(____,special)return accept(converter,special)end
)or"")
end
function _6.convertBody(body)
local converter={
text=body,
index=0,
parts={},
closings={},
highestStop=0,
codeParts={}
}
local parts=converter.parts
local codeParts=converter.codeParts
while peek(converter)~=""do
parts[#parts+1]=nextPart(converter)
end
_1w(
codeParts,
function(____,part,index)
parts[part+1]=((("${".. tostring(converter.highestStop+index+1))..":").. parts[part+1]).."}"
end
)
return join(parts,"")
end
return _6
]=],
["import.sources"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _p=_0._p
local _5=_0._5
local _2v=_0._2v
local _q=_0._q
local _4s=_0._4s
local _6={}
local _b=require("result")
local failed=_b.failed
local _m=require("store.copy")
local readContent=_m.readContent
local textOf=_m.textOf
local _t=require("store.files")
local enterFolder=_t.enterFolder
local namesIn=_t.namesIn
local _30=require("store.path")
local childOf=_30.childOf
local isInside=_30.isInside
local parentOf=_30.parentOf
local resolve=_30.resolve
local _e=require("text.native")
local lastIndexOf=_e.lastIndexOf
local lower=_e.lower
local _x=require("text.strings")
local afterLast=_x.afterLast
local _3u=require("import.vscode")
local readContributions=_3u.readContributions
local PACKAGE="package.json"
local NOT_ENTERED={".git","node_modules"}
function _6.readText(fs,real)
return textOf(
readContent(fs,real),
real
)
end
local function sourceOf(label,real)
local file=afterLast(label,"/")
local dot=lastIndexOf(file,".")
local extension=lower(_o(
file,
math.max(dot,0)
))
if _p(file,"._")or file==PACKAGE then
return nil
end
if extension==".code-snippets"then
return{label=label,real=real,isSnipMate=false,languages={}}
end
if extension~=".json"and extension~=".snippets"then
return nil
end
return{
label=label,
real=real,
isSnipMate=extension==".snippets",
languages={_o(file,0,dot)}
}
end
local function addEveryFile(fs,root,found,pause)
local folders={{prefix="",real=root}}
local followed={}
for ____,_2a in ipairs(folders)do
local prefix=_2a.prefix
local real=_2a.real
do
local _4t
repeat
local entries=namesIn(fs,real)
if failed(entries)then
local _4u=found.problems
_4u[#_4u+1]=((prefix==""and root or prefix)..": ").. entries.error
_4t=true
break
end
table.sort(entries)
for ____,entry in ipairs(_q(
entries,
function(____,name)return not _2v(NOT_ENTERED,name)end
))do
do
local _4v
repeat
pause()
local folder=enterFolder(fs,real,entry,followed)
local _11
if folder==nil then
_11=sourceOf(prefix .. entry,"")
else
_11=nil
end
local source=_11
if folder~=nil then
folders[#folders+1]={prefix=(prefix .. entry).."/",real=folder}
end
if source==nil then
_4v=true
break
end
local file=resolve(fs,entry,real)
if failed(file)then
local _4w=found.problems
_4w[#_4w+1]=(source.label ..": ").. file.error
else
local _4x=found.sources
_4x[#_4x+1]=_5({},source,{real=file})
end
_4v=true
until true
if not _4v then
break
end
end
end
_4t=true
until true
if not _4t then
break
end
end
end
end
local function within(fs,root,path)
local real=resolve(fs,path,root)
return(failed(real)or isInside(real,root))and real or({error="not a file inside the folder"})
end
local function addContributed(fs,root,found,pause)
local manifest=within(fs,root,PACKAGE)
local text=failed(manifest)and manifest or _6.readText(fs,manifest)
local contributions=failed(text)and text or readContributions(text,pause)
if failed(contributions)then
if contributions.code~="missing"then
local _4y=found.problems
_4y[#_4y+1]=((PACKAGE ..":")..(failed(text)and" "or"")).. contributions.error
end
return false
end
for ____,_2a in ipairs(contributions)do
local path=_2a.path
local languages=_2a.languages
local label=_p(path,"./")and string.sub(path,3)or path
local real=within(fs,root,path)
if failed(real)then
local _4z=found.problems
_4z[#_4z+1]=(((PACKAGE .." \"").. path).."\": ").. real.error
else
local _50=found.sources
_50[#_50+1]={
label=label,
real=real,
isSnipMate=_4s(
lower(label),
".snippets"
),
languages=languages
}
end
end
return#contributions>0
end
function _6.findSources(fs,path,pause)
local file=afterLast(path,"/")
local real=resolve(
fs,
file==PACKAGE and parentOf(path)or path
)
if failed(real)then
return real
end
local entry=fs.lstat(file==PACKAGE and childOf(real,PACKAGE)or real)
if failed(entry)then
return entry
end
if entry.kind=="missing"then
return{error="no such file or folder",path=path}
end
local found={sources={},problems={}}
if entry.kind=="folder"or file==PACKAGE then
if not addContributed(fs,real,found,pause)then
addEveryFile(fs,real,found,pause)
end
return#found.sources+#found.problems>0 and found or({error="no snippet files in the folder",path=path})
end
local source=sourceOf(file,real)
if source==nil then
return{error="not a .json, .code-snippets or .snippets file",path=path}
end
local text=_6.readText(fs,real)
return failed(text)and text or({sources={source},problems={}})
end
return _6
]=],
["import.vim-code"] = [=[
local _0=require("lualib_bundle")
local _2c=_0._2c
local _2f=_0._2f
local _3=_0._3
local _20=_0._20
local _6={}
local _e=require("text.native")
local join=_e.join
local replaceAll=_e.replaceAll
local trim=_e.trim
local _x=require("text.strings")
local split=_x.split
function _6.escaped(text)
return _2c(
{"\\","$","}"},
function(____,result,special)return replaceAll(result,special,"\\".. special)end,
text
)
end
local WHOLE_CALLS={
["@+"]="${CLIPBOARD}",
["@*"]="${CLIPBOARD}",
["expand('%:t')"]="${TM_FILENAME}",
["expand('%:t:r')"]="${TM_FILENAME_BASE}",
["expand('%:p')"]="${TM_FILEPATH}",
["expand('%')"]="${RELATIVE_FILEPATH}",
["system('date')"]="${CURRENT_DAY_NAME_SHORT} ${CURRENT_MONTH_NAME_SHORT} ${CURRENT_DATE} ${CURRENT_YEAR}"
}
local DATE_PARTS={
Y="YEAR",
y="YEAR_SHORT",
m="MONTH",
B="MONTH_NAME",
b="MONTH_NAME_SHORT",
d="DATE",
e="DATE",
A="DAY_NAME",
a="DAY_NAME_SHORT",
H="HOUR",
M="MINUTE",
S="SECOND",
s="SECONDS_UNIX",
z="TIMEZONE_OFFSET"
}
local DATE_SHORTHANDS={{"%c","%a %d %b %Y %T"},{"%F","%Y-%m-%d"},{"%T","%H:%M:%S"},{"%R","%H:%M"}}
local function fromDateFormat(format)
local long=_2c(
DATE_SHORTHANDS,
function(____,result,_i)
local parts
local short
short=_i[1]
parts=_i[2]
return replaceAll(result,short,parts)
end,
format
)
local _51=split(long,"%")
local start=_51[1]
local rest=_2f(_51,1)
local parts={_6.escaped(start)}
for ____,piece in ipairs(rest)do
local part=DATE_PARTS[string.sub(piece,1,1)]
if part==nil then
return nil
end
parts[#parts+1]=(("${CURRENT_".. part).."}").. _6.escaped(string.sub(piece,2))
end
return join(parts,"")
end
local function fromFilename(args)
local pattern,fallback=unpack(
_3(
split(args,","),
function(____,arg)return(string.match(arg,"^ *'([^']*)' *$"))or trim(arg)end
),
1,
2
)
if pattern==nil then
pattern=""
end
if fallback==nil then
fallback=""
end
if _20(args,"(")then
return nil
end
local variable=fallback==""and"${TM_FILENAME_BASE}"or("${TM_FILENAME_BASE:".. _6.escaped(fallback)).."}"
if not _20(pattern,"$1")then
return variable
end
local around=_3(
split(pattern,"$1"),
function(____,text)return _6.escaped(text)end
)
return join(around,"${TM_FILENAME_BASE}")
end
local LONGEST_CALL=200
function _6.variablesFor(code)
if#code>LONGEST_CALL then
return nil
end
local call=replaceAll(
replaceAll(
trim(code),
"\"",
"'"
),
"vim_snippets#",
""
)
local format=(string.match(call,"^strftime%( *'([^']*)' *%)$"))or(string.match(call,"^system%('date %+([^']*)'%)$"))
if format~=nil then
return fromDateFormat(format)
end
local args=string.match(call,"^Filename%((.*)%)$")
local _11
if args==nil then
_11=WHOLE_CALLS[call]
else
_11=fromFilename(args)
end
return _11
end
return _6
]=],
["import.vscode"] = [=[
local _0=require("lualib_bundle")
local _3=_0._3
local _1=_0._1
local _q=_0._q
local _1w=_0._1w
local _6={}
local _b=require("result")
local failed=_b.failed
local _e=require("text.native")
local join=_e.join
local trim=_e.trim
local _x=require("text.strings")
local split=_x.split
local _52=require("import.json")
local isObject=_52.isObject
local itemsOf=_52.itemsOf
local member=_52.member
local readJson=_52.readJson
local function textsOf(json)
local items=itemsOf(json)
for ____,item in ipairs(items)do
if type(item)~="string"then
return nil
end
end
return items
end
local function joined(texts,separator)
return#texts==1 and texts[1]or join(texts,separator)
end
local function scopeOf(json)
if json==nil then
return nil
end
local languages=_3(
split(
join(
textsOf(json)or({}),
","
),
","
),
function(____,language)return trim(language)end
)
return _1(
languages,
function(____,language)return language~=""end
)and _q(
languages,
function(____,language)return language~=""end
)or nil
end
local function addEntry(_i,title,json)
local skipped
local entries
entries=_i.entries
skipped=_i.skipped
local place=(" \"".. title).."\""
local body=member(json,"body")
local lines=textsOf(body)
if body==nil or lines==nil then
skipped[#skipped+1]={place=place,reason=body==nil and"it has no body"or"its body is not text"}
return
end
entries[#entries+1]={
place=place,
title=title,
prefixes=textsOf(member(json,"prefix"))or({}),
description=joined(
textsOf(member(json,"description"))or({}),
" "
),
body=joined(lines,"\n"),
scope=scopeOf(member(json,"scope"))
}
end
local function isGroup(json)
if not isObject(json)then
return false
end
local body=member(json,"body")
return(body==nil or isObject(body))and _1(
json.items,
function(____,item)return isObject(item)end
)
end
function _6.readVsCode(text,pause)
local json=readJson(text,pause)
if failed(json)then
return json
end
if not isObject(json)then
return{error="1:1: expected an object of snippets"}
end
local reading={entries={},skipped={}}
_1w(
json.items,
function(____,item,index)
if isGroup(item)then
do
local inner=0
while inner<#item.keys do
addEntry(reading,item.keys[inner+1],item.items[inner+1])
inner=inner+1
end
end
else
addEntry(reading,json.keys[index+1],item)
end
pause()
end
)
return reading
end
function _6.readContributions(text,pause)
local json=readJson(text,pause)
if failed(json)then
return json
end
return _3(
itemsOf(member(
member(json,"contributes"),
"snippets"
)),
function(____,item)
local path=member(item,"path")
return{
path=type(path)=="string"and path or"",
languages=textsOf(member(item,"language"))or({})
}
end
)
end
return _6
]=],
["lualib_bundle"] = [=[
local function _53(self,index)
if index~=index then
index=0
end
if index<0 then
return 0/0
end
return string.byte(self,index+1)or 0/0
end

local function _o(self,start,_1y)
if start==nil or start~=start then
start=0
end
if _1y~=_1y then
_1y=0
end
if start>=0 then
start=start+1
end
if _1y~=nil and _1y<0 then
_1y=_1y - 1
end
return string.sub(self,start,_1y)
end

local function _3(self,callbackfn,thisArg)
local result={}
for i=1,#self do
result[i]=callbackfn(thisArg,self[i],i - 1,self)
end
return result
end

local function _54(...)
return select("#",...)
end

local function _2c(self,callbackFn,...)
local len=#self
local k=0
local accumulator=nil
if _54(...)~=0 then
accumulator=...
elseif len>0 then
accumulator=self[1]
k=1
else
error("Reduce of empty array with no initial value",0)
end
for i=k+1,len do
accumulator=callbackFn(
nil,
accumulator,
self[i],
i - 1,
self
)
end
return accumulator
end

local function _q(self,callbackfn,thisArg)
local result={}
local len=0
for i=1,#self do
if callbackfn(thisArg,self[i],i - 1,self)then
len=len+1
result[len]=self[i]
end
end
return result
end

local function _55(self)
local i=1
local j=#self
while i<j do
local temp=self[j]
self[j]=self[i]
self[i]=temp
i=i+1
j=j - 1
end
return self
end

local function _p(self,searchString,position)
if position==nil or position<0 then
position=0
end
return string.sub(self,position+1,#searchString+position)==searchString
end

local function _5(target,...)
local sources={...}
for i=1,#sources do
local source=sources[i]
if type(source)=="table"then
for key in pairs(source)do
target[key]=source[key]
end
end
end
return target
end

local function _4s(self,searchString,endPosition)
if endPosition==nil or endPosition>#self then
endPosition=#self
end
return string.sub(self,endPosition -#searchString+1,endPosition)==searchString
end

local function _1w(self,callbackFn,thisArg)
for i=1,#self do
callbackFn(thisArg,self[i],i - 1,self)
end
end

local function _56(value)
return type(value)=="table"and(value[1]~=nil or next(value)==nil)
end

local function _r(self,...)
local items={...}
local result={}
local len=0
for i=1,#self do
len=len+1
result[len]=self[i]
end
for i=1,#items do
local item=items[i]
if _56(item)then
for j=1,#item do
len=len+1
result[len]=item[j]
end
else
len=len+1
result[len]=item
end
end
return result
end

local function _4(self,callbackfn,thisArg)
for i=1,#self do
if not callbackfn(thisArg,self[i],i - 1,self)then
return false
end
end
return true
end

local function _2f(self,first,last)
local len=#self
first=first or 0
if first<0 then
first=len+first
if first<0 then
first=0
end
else
if first>len then
first=len
end
end
last=last or len
if last<0 then
last=len+last
if last<0 then
last=0
end
else
if last>len then
last=len
end
end
local out={}
first=first+1
last=last+1
local n=1
while first<last do
out[n]=self[first]
first=first+1
n=n+1
end
return out
end

local function _28(obj)
local result={}
local len=0
for key in pairs(obj)do
len=len+1
result[len]={key,obj[key]}
end
return result
end

local function _2u(self,callback,thisArg)
local result={}
local len=0
for i=1,#self do
local value=callback(thisArg,self[i],i - 1,self)
if _56(value)then
for j=1,#value do
len=len+1
result[len]=value[j]
end
else
len=len+1
result[len]=value
end
end
return result
end

local function _2v(self,searchElement,fromIndex)
if fromIndex==nil then
fromIndex=0
end
local len=#self
local k=fromIndex
if fromIndex<0 then
k=len+fromIndex
end
if k<0 then
k=0
end
for i=k+1,len do
if self[i]==searchElement then
return true
end
end
return false
end

local function _2w(self,searchElement,fromIndex)
if fromIndex==nil then
fromIndex=0
end
local len=#self
if len==0 then
return -1
end
if fromIndex>=len then
return -1
end
if fromIndex<0 then
fromIndex=len+fromIndex
if fromIndex<0 then
fromIndex=0
end
end
for i=fromIndex+1,len do
if self[i]==searchElement then
return i - 1
end
end
return -1
end

local function _20(self,searchString,position)
if not position then
position=1
else
position=position+1
end
local index=string.find(self,searchString,position,true)
return index~=nil
end

local function _1(self,callbackfn,thisArg)
for i=1,#self do
if callbackfn(thisArg,self[i],i - 1,self)then
return true
end
end
return false
end

local _57,Symbol
do
local symbolMetatable={__tostring=function(self)
return("Symbol("..(self.description or""))..")"
end}
function _57(description)
return setmetatable({description=description},symbolMetatable)
end
Symbol={
asyncDispose=_57("Symbol.asyncDispose"),
dispose=_57("Symbol.dispose"),
iterator=_57("Symbol.iterator"),
hasInstance=_57("Symbol.hasInstance"),
species=_57("Symbol.species"),
toStringTag=_57("Symbol.toStringTag")
}
end

local function _2b(entries)
local obj={}
local iterable=entries
if iterable[Symbol.iterator]then
local iterator=iterable[Symbol.iterator](iterable)
while true do
local result=iterator:next()
if result.done then
break
end
local value=result.value
obj[value[1]]=value[2]
end
else
for ____,entry in ipairs(entries)do
obj[entry[1]]=entry[2]
end
end
return obj
end

local function _1v(self,compareFn)
if compareFn~=nil then
table.sort(
self,
function(a,b)return compareFn(nil,a,b)<0 end
)
else
table.sort(self)
end
return self
end

local function _2(self,predicate,thisArg)
for i=1,#self do
local elem=self[i]
if predicate(thisArg,elem,i - 1,self)then
return elem
end
end
return nil
end

local _58=table.unpack or unpack

local function _59(self)
local copy={_58(self)}
_55(copy)
return copy
end

local function _4n(self,pos)
if pos~=pos then
pos=0
end
if pos<0 then
return""
end
return string.sub(self,pos+1,pos+1)
end

local function _5a(obj)
local result={}
local len=0
for key in pairs(obj)do
len=len+1
result[len]=key
end
return result
end

local function _3e(value)
local valueType=type(value)
if valueType=="number"then
return value
elseif valueType=="string"then
local numberValue=tonumber(value)
if numberValue then
return numberValue
end
if value=="Infinity"then
return math.huge
end
if value=="-Infinity"then
return -math.huge
end
local stringWithoutSpaces=string.gsub(value,"%s","")
if stringWithoutSpaces==""then
return 0
end
return 0/0
elseif valueType=="boolean"then
return value and 1 or 0
else
return 0/0
end
end

local function _5b(...)
local sparseArray={...}
sparseArray.sparseLength=_54(...)
return sparseArray
end

local function _5c(sparseArray,...)
local args={...}
local argsLen=_54(...)
local listLen=sparseArray.sparseLength
for i=1,argsLen do
sparseArray[listLen+i]=args[i]
end
sparseArray.sparseLength=listLen+argsLen
end

local function _5d(sparseArray)
local _unpack=unpack or table.unpack
return _unpack(sparseArray,1,sparseArray.sparseLength)
end

local function _5e(self,items)
local len=#self
for i=1,#items do
len=len+1
self[len]=items[i]
end
return len
end

local function _4f(self,...)
local items={...}
local len=#self
for i=1,#items do
len=len+1
self[len]=items[i]
end
return len
end

return{
_53=_53,
_o=_o,
_3=_3,
_2c=_2c,
_q=_q,
_55=_55,
_p=_p,
_5=_5,
_4s=_4s,
_1w=_1w,
_r=_r,
_4=_4,
_2f=_2f,
_28=_28,
_2u=_2u,
_2v=_2v,
_2w=_2w,
_20=_20,
_1=_1,
_2b=_2b,
_1v=_1v,
_2=_2,
_59=_59,
_4n=_4n,
_5a=_5a,
_3e=_3e,
_5b=_5b,
_5c=_5c,
_5d=_5d,
_5e=_5e,
_4f=_4f
}
]=],
["main"] = [=[
local _6={}
local config=import("micro/config")
local COMMANDS={
{
name="s>",
load=function()return require("commands.save")end,
completes="snippets"
},
{
name="p>",
load=function()return require("commands.paste")end,
completes="snippets",
picksTo="paste"
},
{
name="e>",
load=function()return require("commands.edit")end,
completes="snippets",
picksTo="edit"
},
{
name="r>",
load=function()return require("commands.remove")end,
completes="snippets",
picksTo="remove"
},
{
name="l>",
load=function()return require("commands.list")end,
completes="snippets"
},
{
name="h>",
load=function()return require("commands.help")end
},
{
name="u>",
load=function()return require("commands.restore")end,
completes="history",
takesRow=true
},
{
name="m>",
load=function()return require("commands.rename")end,
completes="snippets",
picksTo="rename"
},
{
name="i>",
load=function()return require("commands.import")end,
completes="paths"
}
}
local OPTIONS={dir="~/.cache/micro/stash-plugin",history=20}
local function dispatch()
return require("commands.dispatch")
end
for ____,name in ipairs({"expand","nextStop","previousStop"})do
_M[name]=function(pane)return dispatch().runBound(name,pane)end
end
_M.init=function()
for name,value in pairs(OPTIONS)do
config.RegisterCommonOption("stash",name,value)
end
config.AddRuntimeFile("stash",config.RTHelp,"help/stash.md")
for ____,row in ipairs(COMMANDS)do
config.MakeCommand(
row.name,
function(pane,args)
dispatch().runCommand(row,pane,args)
end,
function(line)
local _5f=dispatch().completeCommand(row,line)
local endings=_5f.endings
local labels=_5f.labels
return endings,labels
end
)
end
end
return _6
]=],
["result"] = [=[
local _6={}
function _6.failed(result)
return type(result)=="table"and result.error~=nil
end
return _6
]=],
["search.finder"] = [=[
local _0=require("lualib_bundle")
local _p=_0._p
local _2f=_0._2f
local _3=_0._3
local _r=_0._r
local _o=_0._o
local _6={}
local _b=require("result")
local failed=_b.failed
local _2h=require("text.display")
local cutLeft=_2h.cutLeft
local cutRight=_2h.cutRight
local visible=_2h.visible
local widthOf=_2h.widthOf
local _e=require("text.native")
local join=_e.join
local _x=require("text.strings")
local split=_x.split
local _45=require("text.utf8")
local wholePart=_45.wholePart
local _5g=require("search.match")
local matchedPoints=_5g.matchedPoints
local _5h=require("search.rank")
local nameSearch=_5h.nameSearch
local _5i=require("search.row")
local layOut=_5i.layOut
local rowOf=_5i.rowOf
local spaces=_5i.spaces
local _5j=require("search.text-search")
local firstHit=_5j.firstHit
local lineStart=_5j.lineStart
local textSearch=_5j.textSearch
local function textOf(items,index)
local shown=items.read(index)
return failed(shown)and""or shown.text
end
local function textQuery(_i)
local query
query=_i.query
return _p(query,"/")and string.sub(query,2)or nil
end
function _6.setQuery(finder,query)
finder.query=query
local text=textQuery(finder)
finder.matches=text==nil and finder.byName(query)or finder.byText(text)
finder.selected=0
finder.top=0
end
function _6.newFinder(items,query,favouriteFolder)
local byName=nameSearch(items.labels,favouriteFolder)
local byText=textSearch(
#items.labels,
items.readText or(function(index)return textOf(items,index)end)
)
local finder={
items=items,
query=query,
matches={},
selected=0,
top=0,
byName=byName,
byText=byText,
rows={}
}
_6.setQuery(finder,query)
return finder
end
function _6.moveBy(finder,rows)
finder.selected=math.max(
math.min(finder.selected+rows,#finder.matches - 1),
0
)
end
function _6.selectedItem(_i)
local selected
local matches
matches=_i.matches
selected=_i.selected
return matches[selected+1]
end
local function rowFor(finder,index)
local _5k=finder
local items=_5k.items
local query=_5k.query
local rows=_5k.rows
local label=items.labels[index+1]
local text=textQuery(finder)or""
if text~=""then
local shown=items.read(index)
local _5l=rowOf
local _5m
if failed(shown)then
_5m=nil
else
_5m=firstHit(shown.text,text)
end
return _5l(label,shown,_5m)
end
local row=rows[index]or rowOf(
label,
items.read(index)
)
rows[index]=row
local _5n
if query==""or query=="/"then
_5n=nil
else
_5n=matchedPoints(label,query)
end
row.nameMatches=_5n
return row
end
local function queryLine(_i,width)
local matches
local query
local items
items=_i.items
query=_i.query
matches=_i.matches
local prompt=(" ".. items.prompt).."> "
local counts=((("  ".. tostring(#matches)).." of ").. tostring(#items.labels)).." "
local room=width - widthOf(prompt)-#counts
local typed=cutLeft(
visible(query),
math.max(room,2)
)
return{
{text=prompt,style="accent"},
{text=typed,style="plain"},
{
text=spaces(room - widthOf(typed)).. counts,
style="faint"
}
}
end
function _6.linesOf(finder,width,height)
local _5o=finder
local items=_5o.items
local matches=_5o.matches
local selected=_5o.selected
local header=queryLine(finder,width)
if#matches==0 then
local note=#items.labels==0 and items.whenEmpty or"No match: Backspace widens the search"
return{
header,
{{
text=cutRight(" ".. note,width),
style="plain"
}}
}
end
local room=math.max(height - 1,1)
finder.top=math.max(
math.min(finder.top,selected,#matches - room),
selected - room+1,
0
)
local rows=_3(
_2f(matches,finder.top,finder.top+room),
function(____,index)return rowFor(finder,index)end
)
local lines=layOut(rows,width)
for ____,span in ipairs(lines[selected - finder.top+1])do
span.style=span.style=="match"and"selected match"or"selected"
end
return _r({header},lines)
end
function _6.previewOf(finder,width,height)
local index=_6.selectedItem(finder)
if index==nil then
return""
end
local shown=finder.items.read(index)
if failed(shown)then
return visible(shown.path==nil and shown.error or(shown.error ..": ").. shown.path)
end
local hit=firstHit(
shown.text,
textQuery(finder)or""
)
local firstLine=(hit==nil or hit.line<height)and 0 or hit.line - math.floor(height/2)
local rest=_o(
shown.text,
lineStart(shown.text,firstLine)
)
local lines=_2f(
split(
_o(
rest,
0,
lineStart(rest,height)
),
"\n"
),
0,
height
)
local fitted=_3(
lines,
function(____,line)return _3(
split(
wholePart(line,0,width*4),
"\t"
),
function(____,part)return visible(part)end
)end
)
return join(
_3(
fitted,
function(____,parts)return join(parts,"\t")end
),
"\n"
)
end
return _6
]=],
["search.hint"] = [=[
local _0=require("lualib_bundle")
local _p=_0._p
local _2=_0._2
local _6={}
local _45=require("text.utf8")
local codePoints=_45.codePoints
local sizeAt=_45.sizeAt
local _4c=string
local byte=_4c.byte
local sub=_4c.sub
local function rest(text)
return sub(
text,
sizeAt(text,0)+1
)
end
local function isWithin(a,b,typos)
if a==b then
return true
end
if typos==0 then
return false
end
local shared=0
do
local index=1
while byte(a,index)==byte(b,index)do
local next=byte(a,index+1)or 0
if next<128 or next>=192 then
shared=index
end
index=index+1
end
end
local left=sub(a,shared+1)
local right=sub(b,shared+1)
local leftRest=rest(left)
local rightRest=rest(right)
local swapped=sub(
leftRest,
1,
sizeAt(leftRest,0)
).. sub(
left,
1,
sizeAt(left,0)
)
return isWithin(leftRest,rightRest,typos - 1)or isWithin(left,rightRest,typos - 1)or isWithin(leftRest,right,typos - 1)or _p(right,swapped)and isWithin(
rest(leftRest),
rest(rightRest),
typos - 1
)
end
function _6.closest(wanted,names)
local length=#codePoints(wanted)
local widest=length==#wanted and 2 or 4
do
local typos=1
while typos<=2 and typos<length do
local near=_2(
names,
function(____,name)return math.abs(#name -#wanted)<=typos*widest and isWithin(wanted,name,typos)end
)
if near~=nil then
return near
end
typos=typos+1
end
end
return nil
end
return _6
]=],
["search.match"] = [=[
local _0=require("lualib_bundle")
local _2c=_0._2c
local _3=_0._3
local _q=_0._q
local _6={}
local _e=require("text.native")
local lower=_e.lower
local replaceAll=_e.replaceAll
local _x=require("text.strings")
local split=_x.split
local _45=require("text.utf8")
local codePoints=_45.codePoints
local _4c=string
local find=_4c.find
_6.WORD_MARKER=string.char(1)
local SEPARATORS={
" ",
"/",
"-",
"_",
".",
":"
}
function _6.isCaseBlind(query)
return lower(query)==query
end
function _6.markWords(text)
return _2c(
SEPARATORS,
function(____,marked,separator)return replaceAll(marked,separator,separator .. _6.WORD_MARKER)end,
text
)
end
function _6.wordsOf(query)
return _3(
_q(
split(query," "),
function(____,text)return text~=""end
),
function(____,text)
local key=_6.markWords(text)
local letters=codePoints(text)
return{
key=key,
atWordStart=_6.WORD_MARKER .. key,
letters=letters,
initials=_3(
letters,
function(____,letter)return _6.WORD_MARKER .. letter end
)
}
end
)
end
local function hasInOrder(key,pieces)
local position=0
for index=1,#pieces do
local ____,last=find(key,pieces[index],position+1,true)
if last==nil then
return false
end
position=last
end
return true
end
function _6.qualityOf(key,word)
local first=find(key,word.key,1,true)
if first==2 then
return 1
end
local isOneLetter=#word.letters==1
if first==nil and(isOneLetter or not hasInOrder(key,word.letters))then
return nil
end
if first~=nil and(find(key,word.atWordStart,first - 1,true))~=nil then
return 2
end
if not isOneLetter and hasInOrder(key,word.initials)then
return 3
end
return first==nil and 5 or 4
end
local function piecesOf(word,quality)
if quality==1 or quality==2 then
return{word.atWordStart}
end
if quality==3 then
return word.initials
end
return quality==4 and({word.key})or word.letters
end
function _6.matchedPoints(name,query)
local key=_6.WORD_MARKER .. _6.markWords(_6.isCaseBlind(query)and lower(name)or name)
local matchedBytes={}
for ____,word in ipairs(_6.wordsOf(query))do
local _1y=0
for ____,piece in ipairs(piecesOf(
word,
_6.qualityOf(key,word)
))do
local start=(string.find(
key,
piece,
math.max(_1y+1,1),
true
)or 0)- 1
if start<0 then
break
end
_1y=start+#piece
do
local index=start
while index<_1y do
matchedBytes[index]=true
index=index+1
end
end
end
end
local matched={}
local index=0
for ____,point in ipairs(codePoints(key))do
if point~=_6.WORD_MARKER then
matched[#matched+1]=matchedBytes[index]~=nil
end
index=index+#point
end
return matched
end
return _6
]=],
["search.narrowing"] = [=[
local _0=require("lualib_bundle")
local _p=_0._p
local _q=_0._q
local _5=_0._5
local _6={}
function _6.everyIndex(count)
local indices={}
for position=1,count do
indices[position]=position - 1
end
return indices
end
function _6.narrowing(count,filter)
local answers={}
return function(query)
if#answers==0 then
local all=_6.everyIndex(count)
answers[#answers+1]={query="",matches=all,ranked=all}
end
answers=_q(
answers,
function(____,answer)return _p(query,answer.query)end
)
local closest=answers[#answers]
if closest.query~=query then
answers[#answers+1]=_5(
{},
filter(query,closest.matches),
{query=query}
)
end
return answers[#answers].ranked
end
end
return _6
]=],
["search.rank"] = [=[
local _6={}
local _e=require("text.native")
local join=_e.join
local lower=_e.lower
local replaceAll=_e.replaceAll
local trim=_e.trim
local _x=require("text.strings")
local split=_x.split
local _5g=require("search.match")
local isCaseBlind=_5g.isCaseBlind
local markWords=_5g.markWords
local qualityOf=_5g.qualityOf
local WORD_MARKER=_5g.WORD_MARKER
local wordsOf=_5g.wordsOf
local _5p=require("search.narrowing")
local narrowing=_5p.narrowing
local _4c=string
local sub=_4c.sub
local LONGEST=511
local OTHER_FOLDER=LONGEST+1
local QUALITY=OTHER_FOLDER*2
local function keysOf(names,caseBlind)
local separator=string.char(0)
local all=join(names,separator)
local marked=markWords(caseBlind and lower(all)or all)
return split(
WORD_MARKER .. replaceAll(marked,separator,separator .. WORD_MARKER),
separator
)
end
local function inScoreOrder(groups)
local scores={}
for score in pairs(groups)do
scores[#scores+1]=score
end
table.sort(scores)
local ranked={}
local count=0
for ____,score in ipairs(scores)do
local group=groups[score]or({})
for position=1,#group do
local _5q=count
count=_5q+1
ranked[_5q+1]=group[position]
end
end
return ranked
end
function _6.nameSearch(names,favouriteFolder)
local keySets={}
local favourite=favouriteFolder .."/"
return narrowing(
#names,
function(query,candidates)
local words=wordsOf(query)
if#words==0 then
return{matches=candidates,ranked=candidates}
end
local caseBlind=isCaseBlind(query)
local keys=keySets[caseBlind]or keysOf(names,caseBlind)
keySets[caseBlind]=keys
local whole=WORD_MARKER .. markWords(trim(query))
local matches={}
local groups={}
for position=1,#candidates do
do
local _5r
repeat
local index=candidates[position]
local key=keys[index+1]
local quality=0
for wordPosition=1,#words do
local wordQuality=qualityOf(key,words[wordPosition])
local _2r
if wordQuality==nil then
_2r=nil
else
_2r=quality+wordQuality
end
quality=_2r
if quality==nil then
break
end
end
if quality==nil then
_5r=true
break
end
if key==whole then
quality=0
elseif#words>1 and sub(key,1,#whole)==whole then
quality=1
end
local name=names[index+1]
local folder=sub(name,1,#favourite)==favourite and 0 or OTHER_FOLDER
local score=quality*QUALITY+folder+(#name<LONGEST and#name or LONGEST)
local group=groups[score]
if group==nil then
groups[score]={index}
else
group[#group+1]=index
end
matches[#matches+1]=index
_5r=true
until true
if not _5r then
break
end
end
end
return{
matches=matches,
ranked=inScoreOrder(groups)
}
end
)
end
return _6
]=],
["search.row"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _3=_0._3
local _5=_0._5
local _4s=_0._4s
local _1w=_0._1w
local _r=_0._r
local _2c=_0._2c
local _4=_0._4
local _6={}
local _b=require("result")
local failed=_b.failed
local _1e=require("template.header")
local readTemplate=_1e.readTemplate
local _2h=require("text.display")
local cutRight=_2h.cutRight
local visible=_2h.visible
local widthOf=_2h.widthOf
local _e=require("text.native")
local count=_e.count
local join=_e.join
local lastIndexOf=_e.lastIndexOf
local trim=_e.trim
local _x=require("text.strings")
local before=_x.before
local plural=_x.plural
local skip=_x.skip
local _45=require("text.utf8")
local codePoints=_45.codePoints
local wholePart=_45.wholePart
local PREVIEW_BYTES=1200
local CONTEXT_BYTES=12
local GAP="  "
local NAME_SHARE=0.6
local function lineFrom(text,start)
return before(
wholePart(text,start,start+PREVIEW_BYTES),
"\n"
)
end
local function previewOf(text)
local _1b=readTemplate(text)or({})
local description=_1b.description
if description==nil then
description=""
end
local body=_1b.body
if body==nil then
body=text
end
return trim(lineFrom(
skip(description==""and body or description," \t\n"),
0
))
end
local function showHit(row,text,_i)
local points
local index
index=_i.index
points=_i.points
local start=lastIndexOf(
_o(text,0,index),
"\n"
)+1
local lead=skip(
wholePart(
text,
math.max(start,index - PREVIEW_BYTES),
index
),
" \t"
)
local context=#lead>CONTEXT_BYTES and"…".. wholePart(lead,#lead - CONTEXT_BYTES,#lead)or lead
local first=#codePoints(context)
row.preview=visible(context .. lineFrom(text,index))
row.previewMatches=_3(
codePoints(row.preview),
function(____,_,point)return point>=first and point<first+points end
)
end
function _6.rowOf(name,shown,hit)
local row={
name=visible(name),
lines="",
size="",
mark="",
preview="",
isProblem=failed(shown)
}
if failed(shown)then
return _5(
{},
row,
{preview=visible(shown.error)}
)
end
local _5s=shown
local text=_5s.text
local mark=_5s.mark
if mark==nil then
mark=""
end
row.lines=plural(
count(text,"\n")+((text==""or _4s(text,"\n"))and 0 or 1),
"line"
)
row.size=tostring(#text).." B"
row.mark=mark
if hit==nil then
row.preview=visible(previewOf(text))
else
showHit(row,text,hit)
end
return row
end
function _6.spaces(width)
return string.rep(
" ",
math.floor(math.max(width,0))
)
end
local function cell(text,width,style,matches)
local cut=cutRight(text,width)
local padding=_6.spaces(width - widthOf(cut))
if matches==nil then
return{{text=cut .. padding,style=style}}
end
local spans={}
_1w(
codePoints(cut),
function(____,point,index)
local pointStyle=matches[index+1]and"match"or style
local _24=spans[#spans]
if(_24 and _24.style)==pointStyle then
local _5t,_5u=spans[#spans],"text"
_5t[_5u]=_5t[_5u].. point
else
spans[#spans+1]={text=point,style=pointStyle}
end
end
)
return _r(spans,{text=padding,style=style})
end
local function widest(rows,text)
return _2c(
rows,
function(____,most,row)return math.max(
most,
widthOf(text(row))
)end,
0
)
end
function _6.layOut(rows,width)
local function padded(row)
return row.lines=="1 line"and"1 line "or row.lines
end
local linesWidth=_4(
rows,
function(____,row)return row.lines=="1 line"end
)and 0 or widest(rows,padded)
local sizeWidth=widest(
rows,
function(row)return row.size end
)
local markWidth=widest(
rows,
function(row)return row.mark end
)
local function countsOf(row)
local lines=linesWidth==0 and row.lines or _6.spaces(linesWidth -#padded(row)).. padded(row)
return join(
{
"",
lines,
_6.spaces(sizeWidth -#row.size).. row.size,
""
},
GAP
)
end
local room=width - 1 - widest(rows,countsOf)-(markWidth==0 and 0 or markWidth+#GAP)
local nameLimit=math.max(
math.ceil(room*NAME_SHARE),
room - widest(
rows,
function(row)return row.preview end
),
1
)
local nameWidth=math.min(
widest(
rows,
function(row)return row.name end
),
nameLimit
)
return _3(
rows,
function(____,row)
local name=_r(
cell("",1,"plain"),
cell(row.name,nameWidth,"plain",row.nameMatches)
)
if row.isProblem then
return _r(
name,
cell(GAP .. row.preview,width - 1 - nameWidth,"problem")
)
end
return _r(
name,
{
text=countsOf(row),
style="faint"
},
{
text=markWidth==0 and""or(row.mark .. _6.spaces(markWidth -#row.mark)).. GAP,
style="accent"
},
cell(row.preview,room - nameWidth,"plain",row.previewMatches)
)
end
)
end
return _6
]=],
["search.text-search"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _6={}
local _e=require("text.native")
local count=_e.count
local lastIndexOf=_e.lastIndexOf
local lower=_e.lower
local _45=require("text.utf8")
local codePoints=_45.codePoints
local _5g=require("search.match")
local isCaseBlind=_5g.isCaseBlind
local _5p=require("search.narrowing")
local narrowing=_5p.narrowing
local _4c=string
local find=_4c.find
function _6.textSearch(total,readText)
local texts={}
local lowered={}
return narrowing(
total,
function(query,candidates)
do
local index=#texts
while index<total do
texts[index+1]=readText(index)
lowered[index+1]=lower(texts[index+1])
index=index+1
end
end
local searched=isCaseBlind(query)and lowered or texts
local matches={}
for position=1,#candidates do
local index=candidates[position]
if(find(searched[index+1],query,1,true))~=nil then
matches[#matches+1]=index
end
end
return{matches=matches,ranked=matches}
end
)
end
function _6.lineStart(text,line)
local start=0
do
local passed=0
while passed<line do
local _1y=(string.find(
text,
"\n",
math.max(start+1,1),
true
)or 0)- 1
if _1y<0 then
return#text
end
start=_1y+1
passed=passed+1
end
end
return start
end
function _6.firstHit(text,query)
local searched=isCaseBlind(query)and lower(text)or text
local index=query==""and -1 or(string.find(searched,query,nil,true)or 0)- 1
if index<0 then
return nil
end
local earlier=_o(searched,0,index)
local line=count(earlier,"\n")
local points=#codePoints(query)
if#searched==#text then
return{line=line,index=index,points=points}
end
local column=index - lastIndexOf(earlier,"\n")- 1
return{
line=line,
index=math.min(
_6.lineStart(text,line)+column,
#text
),
points=points
}
end
return _6
]=],
["search.trigger"] = [=[
local _0=require("lualib_bundle")
local _55=_0._55
local _6={}
local _n=require("store.name")
local MAX_NAME_BYTES=_n.MAX_NAME_BYTES
local _e=require("text.native")
local startsWithWordCharacter=_e.startsWithWordCharacter
local _f=require("text.position")
local characters=_f.characters
local _x=require("text.strings")
local isBlank=_x.isBlank
local _45=require("text.utf8")
local wholePart=_45.wholePart
function _6.namesEnding(text)
local all=characters(wholePart(
text,
math.max(#text - MAX_NAME_BYTES - 1,0),
#text
))
local names={}
local name=""
do
local index=#all - 1
while index>=0 and not isBlank(all[index+1])do
name=all[index+1].. name
local isInsideWord=index>0 and startsWithWordCharacter(all[index])and startsWithWordCharacter(name)
if not isInsideWord and#name<=MAX_NAME_BYTES then
names[#names+1]=name
end
index=index - 1
end
end
return _55(names)
end
return _6
]=],
["stack"] = [=[
local _6={}
function _6.pop(items)
local _1b
if#items==0 then
_1b=nil
else
_1b=table.remove(items)
end
return _1b
end
return _6
]=],
["store.add"] = [=[
local _0=require("lualib_bundle")
local _3=_0._3
local _q=_0._q
local _5b=_0._5b
local _5c=_0._5c
local _5d=_0._5d
local _6={}
local _b=require("result")
local failed=_b.failed
local _e=require("text.native")
local lastIndexOf=_e.lastIndexOf
local _5v=require("store.apply")
local apply=_5v.apply
local _t=require("store.files")
local makeFolders=_t.makeFolders
local _5w=require("store.lock")
local lock=_5w.lock
local _n=require("store.name")
local EXTENSION=_n.EXTENSION
local _30=require("store.path")
local childOf=_30.childOf
local resolve=_30.resolve
local _5x=require("store.private-files")
local privateSnippets=_5x.privateSnippets
local _14=require("store.save")
local clearing=_14.clearing
local _d=require("store.snippet")
local inspect=_d.inspect
local _1q=require("store.stash")
local isOutside=_1q.isOutside
local _5y=require("store.steps")
local writing=_5y.writing
local function isMissing(_i,path)
local fs
fs=_i.fs
local entry=fs.lstat(path)
return not failed(entry)and entry.kind=="missing"
end
local function openFolder(stash,prefix)
local real=resolve(stash.fs,prefix,stash.roots.base)
if failed(real)then
return{error="its folder is ".. real.error}
end
if isOutside(
stash,
childOf(real,EXTENSION)
)then
return{error="its folder is a link out of the stash"}
end
local failure=makeFolders(stash.fs,real)
if failure~=nil then
return prefix==""and failure or({error="its folder cannot be made: ".. failure.error})
end
local namesakes=_3(
{
stash.roots.working,
privateSnippets(stash)
},
function(____,root)return(root .."/").. prefix end
)
return{
start=childOf(real,""),
namesakes=_q(
namesakes,
function(____,folder)return not isMissing(stash,folder)end
)
}
end
local function addCarefully(stash,temporary,name,text)
local snippet=inspect(stash,name)
if failed(snippet)then
return snippet.error=="permission denied"and snippet or"taken"
end
local winner=snippet.winner
local base=snippet.base
local working=snippet.working
local privateFiles=snippet.privateFiles
if winner~=nil then
return winner.text==text and"same"or"taken"
end
if working.exists and isOutside(stash,working.path)then
return"taken"
end
local _5z=_5b(unpack(clearing(snippet)))
_5c(
_5z,
writing(snippet,base,text)
)
local steps={_5d(_5z)}
return privateFiles.blocked or apply(stash,temporary,steps)or"added"
end
function _6.addSnippets(stash,batch)
local held=lock(stash)
if failed(held)then
return held
end
local _60=stash
local fs=_60.fs
local folders={}
local failure=batch(function(name,text)
local cut=lastIndexOf(name,"/")+1
local prefix=string.sub(name,1,cut)
local file=string.sub(name,cut+1).. EXTENSION
local folder=folders[prefix]or openFolder(stash,prefix)
folders[prefix]=folder
if failed(folder)then
return folder
end
local isFree=isMissing(stash,folder.start .. file)
for ____,namesake in ipairs(folder.namesakes)do
if isFree then
isFree=isMissing(stash,namesake .. file)
end
end
if isFree then
local unplaced=fs.write(held.temporary,text)or fs.rename(held.temporary,folder.start .. file)
if(unplaced and unplaced.code)~="cross-device"then
return unplaced or"added"
end
end
return addCarefully(stash,held.temporary,name,text)
end)
held.release()
return failure
end
return _6
]=],
["store.apply"] = [=[
local _0=require("lualib_bundle")
local _2u=_0._2u
local _55=_0._55
local _6={}
local _b=require("result")
local failed=_b.failed
local _t=require("store.files")
local removeEmptyFolders=_t.removeEmptyFolders
local _61=require("store.history")
local keepFile=_61.keepFile
local keepText=_61.keepText
local mergeVersions=_61.mergeVersions
local trimVersions=_61.trimVersions
local _30=require("store.path")
local parentOf=_30.parentOf
local _5x=require("store.private-files")
local privateSnippets=_5x.privateSnippets
local _62=require("store.write")
local link=_62.link
local move=_62.move
local put=_62.put
local remove=_62.remove
local writeCopy=_62.writeCopy
local function run(stash,writer,step)
repeat
local _63=step.kind
local _64=_63=="write copy"
if _64 then
return writeCopy(writer,step.path,step.bytes,step.backup)
end
_64=_64 or _63=="put"
if _64 then
return put(writer,step.path,step.bytes)
end
_64=_64 or _63=="link"
if _64 then
return link(writer,step.target,step.path)
end
_64=_64 or _63=="move"
if _64 then
return move(writer,step.from,step.path)
end
_64=_64 or _63=="remove"
if _64 then
return remove(writer,step.path)
end
_64=_64 or _63=="keep text"
if _64 then
return keepText(stash,writer,step.path,step.bytes)
end
_64=_64 or _63=="keep file"
if _64 then
return keepFile(stash,writer,step.path,step.from)
end
_64=_64 or _63=="merge history"
if _64 then
return mergeVersions(writer,step.from,step.path)
end
_64=_64 or _63=="erase history"
if _64 then
return trimVersions(writer,step.path,0)
end
until true
end
local function createsFile(_i,step)
local fs
fs=_i.fs
if step.kind~="write copy"and step.kind~="put"and step.kind~="link"then
return false
end
local entry=fs.lstat(step.path)
return not failed(entry)and entry.kind=="missing"
end
function _6.pathsOf(step)
return step.from~=nil and({step.path,step.from})or({step.path})
end
local function removeEmptied(stash,steps)
local roots={
stash.roots.base,
stash.roots.working,
privateSnippets(stash)
}
local folders={}
for ____,path in ipairs(_2u(
steps,
function(____,step)return _6.pathsOf(step)end
))do
folders[parentOf(path)]=true
end
for ____,step in ipairs(steps)do
if step.kind=="erase history"then
folders[step.path]=true
end
end
for ____,step in ipairs(steps)do
if step.kind=="merge history"then
folders[step.from]=true
end
end
for folder in pairs(folders)do
for ____,root in ipairs(roots)do
removeEmptyFolders(stash.fs,folder,root)
end
end
end
local function trimHistories(stash,writer,steps)
local folders={}
for ____,step in ipairs(steps)do
if step.kind=="keep text"or step.kind=="keep file"then
folders[step.path]=true
end
end
for folder in pairs(folders)do
trimVersions(writer,folder,stash.historyLimit)
end
end
local function takeBack(writer,created)
for ____,path in ipairs(_55(created))do
local failure=remove(writer,path)
if failure~=nil and failure.code~="missing"then
return
end
end
end
function _6.apply(stash,temporary,steps)
local writer={fs=stash.fs,temporary=temporary}
local created={}
local failure
for ____,step in ipairs(steps)do
if createsFile(stash,step)then
created[#created+1]=step.path
else
created={}
end
failure=run(stash,writer,step)
if failure~=nil then
break
end
end
if failure==nil then
trimHistories(stash,writer,steps)
else
takeBack(writer,created)
end
removeEmptied(stash,steps)
return failure
end
return _6
]=],
["store.catalog"] = [=[
local _0=require("lualib_bundle")
local _20=_0._20
local _p=_0._p
local _q=_0._q
local _r=_0._r
local _o=_0._o
local _6={}
local _b=require("result")
local failed=_b.failed
local _e=require("text.native")
local count=_e.count
local join=_e.join
local replaceAll=_e.replaceAll
local _x=require("text.strings")
local split=_x.split
local _t=require("store.files")
local enterFolder=_t.enterFolder
local entriesOf=_t.entriesOf
local _n=require("store.name")
local EXTENSION=_n.EXTENSION
local _5x=require("store.private-files")
local findPrivateFiles=_5x.findPrivateFiles
local privateSnippets=_5x.privateSnippets
local _1j=require("store.remove")
local hasPast=_1j.hasPast
local _d=require("store.snippet")
local inspect=_d.inspect
local _4c=string
local find=_4c.find
local sub=_4c.sub
local ENDING=EXTENSION .."/"
local function sortOut(listing)
local hasHidden=_20("/".. listing,"/._")
if not hasHidden and count(listing,"/")==count(listing,ENDING)then
return{files=listing,others={}}
end
local mark=string.char(0)
local runs=split(
replaceAll(listing,ENDING,mark),
"/"
)
local others={}
do
local index=0
while index<#runs - 1 do
local run=runs[index+1]
local start=#run
while start>0 and string.byte(run,start)~=0 do
start=start - 1
end
others[#others+1]=sub(run,start+1)
runs[index+1]=sub(run,1,start)
index=index+1
end
end
local files=replaceAll(
join(runs,""),
mark,
ENDING
)
if not hasHidden then
return{files=files,others=others}
end
local shown=_q(
entriesOf(files),
function(____,file)return not _p(file,"._")end
)
return{
files=join(
_r(shown,""),
"/"
),
others=others
}
end
local function readTree(fs,root,wanted,followed)
local tree={listings={},unreadable={}}
local folders={{prefix="",real=root}}
for ____,_2a in ipairs(folders)do
local prefix=_2a.prefix
local real=_2a.real
do
local _4v
repeat
local listing=fs.list(real)
if failed(listing)then
if listing.code=="missing"then
_4v=true
break
end
if prefix==""then
return listing
end
local _65=tree.unreadable
_65[#_65+1]=prefix
_4v=true
break
end
local _66=sortOut(listing)
local files=_66.files
local others=_66.others
tree.listings[prefix]=files
for ____,entry in ipairs(others)do
do
local _67
repeat
local inner=(prefix .. entry).."/"
if entry==".git"or not(_p(inner,wanted)or _p(wanted,inner))then
_67=true
break
end
local folder=enterFolder(fs,real,entry,followed)
if folder~=nil then
folders[#folders+1]={prefix=inner,real=folder}
end
_67=true
until true
if not _67 then
break
end
end
end
_4v=true
until true
if not _4v then
break
end
end
end
return tree
end
local function namesOf(prefix,listing,wanted)
local names={}
local start="/".. _o(wanted,#prefix)
if(string.find(
start,
"/",
math.max(2,1),
true
)or 0)- 1>=0 then
return names
end
local entries="/".. listing
local found=0
local slash=find(entries,start,1,true)
while slash~=nil do
local dot,last=find(entries,ENDING,slash,true)
if dot==nil then
break
end
if dot>=slash+#start then
local _68=found
found=_68+1
names[_68+1]=prefix .. sub(entries,slash+1,dot - 1)
end
slash=start=="/"and last or(find(entries,start,last,true))
end
return names
end
local function append(names,more)
if#names==0 then
return more
end
for ____,name in ipairs(more)do
names[#names+1]=name
end
return names
end
local function namesMissingFrom(other,tree,wanted)
local missing={}
for prefix,listing in pairs(tree.listings)do
do
local _69
repeat
local known=other.listings[prefix]or""
if listing==known then
_69=true
break
end
local present={}
for ____,name in ipairs(namesOf(prefix,known,wanted))do
present[name]=true
end
for ____,name in ipairs(namesOf(prefix,listing,wanted))do
if not(present[name]~=nil)then
missing[#missing+1]=name
end
end
_69=true
until true
if not _69 then
break
end
end
end
return missing
end
function _6.listNames(stash,wanted)
if wanted==nil then
wanted=""
end
local base=readTree(stash.fs,stash.roots.base,wanted,{})
if failed(base)then
return base
end
local working=readTree(stash.fs,stash.roots.working,wanted,{})
if failed(working)then
return working
end
local names=base.unreadable
for prefix,listing in pairs(base.listings)do
names=append(
names,
namesOf(prefix,listing,wanted)
)
end
for ____,name in ipairs(namesMissingFrom(base,working,wanted))do
local snippet=inspect(stash,name)
if failed(snippet)or snippet.winner~=nil then
names[#names+1]=name
end
end
table.sort(names)
return names
end
function _6.listRemoved(stash,wanted)
if wanted==nil then
wanted=""
end
local probe=findPrivateFiles(stash,"")
if failed(probe)or probe.blocked~=nil then
return failed(probe)and probe or({})
end
local base=readTree(stash.fs,stash.roots.base,wanted,{})
if failed(base)then
return base
end
local remembered=readTree(
stash.fs,
privateSnippets(stash),
wanted
)
if failed(remembered)then
return remembered
end
local names=_q(
namesMissingFrom(base,remembered,wanted),
function(____,name)
local snippet=inspect(stash,name)
return not failed(snippet)and snippet.winner==nil and hasPast(snippet)
end
)
table.sort(names)
return names
end
return _6
]=],
["store.change"] = [=[
local _0=require("lualib_bundle")
local _2u=_0._2u
local _q=_0._q
local _5b=_0._5b
local _5c=_0._5c
local _5d=_0._5d
local _5=_0._5
local _6={}
local _b=require("result")
local failed=_b.failed
local _5v=require("store.apply")
local apply=_5v.apply
local pathsOf=_5v.pathsOf
local _5w=require("store.lock")
local lock=_5w.lock
local _30=require("store.path")
local isInside=_30.isInside
local _d=require("store.snippet")
local inspect=_d.inspect
local _1q=require("store.stash")
local isOutside=_1q.isOutside
local function checkConsent(stash,_i)
local sources
local steps
steps=_i.steps
sources=_i.sources
if sources==nil then
sources={}
end
local changed=_q(
_2u(
steps,
function(____,step)return pathsOf(step)end
),
function(____,path)return not isInside(path,stash.privateRoot)end
)
local _5z=_5b(unpack(sources))
_5c(
_5z,
unpack(changed)
)
for ____,path in ipairs({_5d(_5z)})do
do
local _6a
repeat
if not isOutside(stash,path)then
_6a=true
break
end
local allowed=stash.consents[path]
if allowed==nil then
return{error="outside the stash",path=path,needsConsent=path}
end
if not allowed then
return{error="you said no to a file outside the stash",path=path}
end
_6a=true
until true
if not _6a then
break
end
end
end
return nil
end
local function prepare(stash,name,planner)
local snippet=inspect(stash,name)
if failed(snippet)then
return snippet
end
local plan=planner(snippet)
if failed(plan)then
return plan
end
local _11
if#plan.steps>0 then
_11=snippet.privateFiles.blocked
else
_11=nil
end
local blocked=_11
return _5(
{},
plan,
{failure=blocked or checkConsent(stash,plan)}
)
end
local function wasEverWritten(_i)
local privateRoot
local fs
fs=_i.fs
privateRoot=_i.privateRoot
local entry=fs.lstat(privateRoot)
return failed(entry)or entry.kind~="missing"
end
function _6.attempt(stash,name,planner)
if not wasEverWritten(stash)then
local trial=prepare(stash,name,planner)
local writes=not failed(trial)and trial.failure==nil and#trial.steps>0
if not writes and not wasEverWritten(stash)then
return trial
end
end
local held=lock(stash)
local plan=prepare(stash,name,planner)
if not failed(plan)and#plan.steps>0 then
if failed(held)then
plan.failure=held
else
if plan.failure==nil then
plan.failure=apply(stash,held.temporary,plan.steps)
end
end
end
if not failed(held)then
held.release()
end
return plan
end
function _6.change(stash,name,planner)
local result=_6.attempt(stash,name,planner)
return failed(result)and result or(result.failure or result.value)
end
return _6
]=],
["store.copy"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _6={}
local _b=require("result")
local failed=_b.failed
local _32=require("text.decode")
local decode=_32.decode
local MAX_BYTES=_32.MAX_BYTES
local TOO_LARGE=_32.TOO_LARGE
local _x=require("text.strings")
local afterLast=_x.afterLast
local _n=require("store.name")
local EXTENSION=_n.EXTENSION
local _30=require("store.path")
local childOf=_30.childOf
local parentOf=_30.parentOf
local resolve=_30.resolve
function _6.contentOf(path,bytes)
local text=decode(bytes)
return failed(text)and({bytes=bytes,refusal={error=text.error,path=path}})or({bytes=bytes,text=text})
end
function _6.readContent(fs,path,entry)
if entry==nil then
entry=fs.lstat(path)
end
if failed(entry)then
return entry
end
if entry.kind=="missing"then
return{}
end
if entry.kind~="file"then
return{error=("a "..(entry.kind=="special"and"FIFO or device"or entry.kind))..", not a file",path=path}
end
if entry.size>MAX_BYTES then
return{refusal={error=TOO_LARGE,path=path}}
end
local bytes=fs.read(path,entry.size)
return failed(bytes)and bytes or _6.contentOf(path,bytes)
end
function _6.textOf(content,path)
if failed(content)then
return content
end
return content.text or content.refusal or({error="no such file",path=path,code="missing"})
end
function _6.readCopy(_i,side,name)
local roots
local fs
fs=_i.fs
roots=_i.roots
local file=afterLast(name,"/")
local folder=resolve(
fs,
_o(name,0,#name -#file),
roots[side]
)
if failed(folder)then
return folder
end
local path=childOf(folder,file .. EXTENSION)
local entry=fs.lstat(path)
if failed(entry)then
return entry
end
local real=entry.kind=="link"and resolve(
fs,
file .. EXTENSION,
parentOf(path)
)or path
if failed(real)then
return real
end
local target=real==path and entry or fs.lstat(real)
if failed(target)then
return target
end
if real~=path and target.kind=="missing"then
return{error="a link to nothing",path=path}
end
local content=_6.readContent(fs,real,target)
if failed(content)then
return content
end
local bytes=content.bytes
local text=content.text
local refusal=content.refusal
return{
side=side,
exists=entry.kind~="missing",
path=path,
real=real,
bytes=bytes,
text=text,
refusal=refusal
}
end
return _6
]=],
["store.describe"] = [=[
local _0=require("lualib_bundle")
local _4s=_0._4s
local _6={}
local _b=require("result")
local failed=_b.failed
local _32=require("text.decode")
local decode=_32.decode
local MAX_BYTES=_32.MAX_BYTES
local _n=require("store.name")
local EXTENSION=_n.EXTENSION
local _d=require("store.snippet")
local currentText=_d.currentText
local inspect=_d.inspect
local function markOf(_i)
local winner
local working
local base
base=_i.base
working=_i.working
winner=_i.winner
if not base.exists then
return"new"
end
if not working.exists or working.text==base.text then
return nil
end
return winner==working and"edited"or"outdated"
end
function _6.describe(stash,name)
if _4s(name,"/")then
return{error="a folder that cannot be read",path=(stash.roots.base .."/").. name}
end
local snippet=inspect(stash,name)
if failed(snippet)then
return snippet
end
local text=currentText(snippet)
return failed(text)and text or({
text=text,
mark=markOf(snippet)
})
end
local function plainBytes(fs,path)
local entry=fs.lstat(path)
if failed(entry)then
return false
end
if entry.kind=="missing"then
return nil
end
local bytes=entry.kind=="file"and entry.size<=MAX_BYTES and fs.read(path,entry.size)
local _y
if failed(bytes)then
_y=false
else
_y=bytes
end
return _y
end
function _6.searchableText(stash,name)
local file=("/".. name).. EXTENSION
local base=plainBytes(stash.fs,stash.roots.base .. file)
local working=plainBytes(stash.fs,stash.roots.working .. file)
if type(base)=="string"and(working==base or working==nil)then
local text=decode(base)
return type(text)=="string"and text or""
end
local description=_6.describe(stash,name)
return failed(description)and""or description.text
end
return _6
]=],
["store.files"] = [=[
local _6={}
local _b=require("result")
local failed=_b.failed
local _4g=require("stack")
local pop=_4g.pop
local _x=require("text.strings")
local split=_x.split
local _30=require("store.path")
local childOf=_30.childOf
local isInside=_30.isInside
local parentOf=_30.parentOf
local resolve=_30.resolve
function _6.notAFolder(path,kind)
return{error=("a "..(kind=="link"and"link"or"file")).." is in a folder's place",path=path}
end
function _6.entriesOf(listing)
local names=split(listing,"/")
pop(names)
return names
end
function _6.namesIn(fs,folder)
local listing=fs.list(folder)
if failed(listing)then
return listing.code=="missing"and({})or listing
end
return _6.entriesOf(listing)
end
function _6.holds(fs,path,bytes)
local entry=fs.lstat(path)
return not failed(entry)and entry.kind=="file"and entry.size==#bytes and fs.read(path,entry.size)==bytes
end
function _6.makeFolders(fs,folder)
local entry=fs.lstat(folder)
if failed(entry)then
return entry
end
if entry.kind=="folder"then
return nil
end
if entry.kind~="missing"then
return _6.notAFolder(folder,entry.kind)
end
local failure=_6.makeFolders(
fs,
parentOf(folder)
)or fs.makeFolder(folder)
if failure~=nil and failure.code~="exists"then
return failure
end
return fs.flush(parentOf(folder))
end
function _6.removeIfPresent(fs,path)
local failure=fs.remove(path)
local _2r
if(failure and failure.code)=="missing"then
_2r=nil
else
_2r=failure
end
return _2r
end
function _6.removeEmptyFolders(fs,folder,root)
do
local path=folder
while isInside(path,root)do
local entry=fs.lstat(path)
if failed(entry)or entry.kind~="folder"or fs.remove(path)~=nil then
return
end
path=parentOf(path)
end
end
end
function _6.enterFolder(fs,parent,entry,followed)
local path=childOf(parent,entry)
local found=fs.lstat(path)
if failed(found)or found.kind~="link"then
return not failed(found)and found.kind=="folder"and path or nil
end
if followed==nil or followed[path]~=nil then
return nil
end
followed[path]=true
local real=resolve(fs,entry,parent)
if failed(real)or real==parent or isInside(parent,real)then
return nil
end
local target=fs.lstat(real)
return not failed(target)and target.kind=="folder"and real or nil
end
return _6
]=],
["store.history"] = [=[
local _0=require("lualib_bundle")
local _3e=_0._3e
local _1v=_0._1v
local _2c=_0._2c
local _2=_0._2
local _55=_0._55
local _2f=_0._2f
local _6={}
local _b=require("result")
local failed=_b.failed
local _t=require("store.files")
local holds=_t.holds
local namesIn=_t.namesIn
local _62=require("store.write")
local move=_62.move
local put=_62.put
local remove=_62.remove
function _6.versionsAmong(folder,files)
local versions={}
for ____,file in ipairs(files)do
local seconds,number=string.match(file,"^(%d+)%-(%d+)$")
if seconds~=nil then
versions[#versions+1]={
path=(folder .."/").. file,
seconds=_3e(seconds),
number=_3e(number)
}
end
end
return _1v(
versions,
function(____,a,b)return a.seconds==b.seconds and b.number - a.number or b.seconds - a.seconds end
)
end
local function versionsIn(fs,folder)
local files=namesIn(fs,folder)
return failed(files)and files or _6.versionsAmong(folder,files)
end
local function pathOf(folder,seconds,versions)
local last=_2c(
versions,
function(____,most,version)return math.max(most,version.number)end,
0
)
return(((folder .."/").. tostring(seconds)).."-").. tostring(last+1)
end
local function nextPath(stash,folder,versions)
local _6b=pathOf
local _6c=folder
local _6d=stash.now()
local _6e=versions[1]
return _6b(
_6c,
math.max(_6d,_6e and _6e.seconds or 0),
versions
)
end
function _6.keepText(stash,writer,folder,bytes)
if stash.historyLimit==0 then
return nil
end
local versions=versionsIn(stash.fs,folder)
if failed(versions)then
return versions
end
local path=nextPath(stash,folder,versions)
local same=_2(
versions,
function(____,version)return holds(stash.fs,version.path,bytes)end
)
local _38
if same==nil then
_38=put(writer,path,bytes)
else
_38=move(writer,same.path,path)
end
return _38
end
function _6.keepFile(stash,writer,folder,file)
if stash.historyLimit==0 then
return remove(writer,file)
end
local versions=versionsIn(stash.fs,folder)
return failed(versions)and versions or move(
writer,
file,
nextPath(stash,folder,versions)
)
end
function _6.mergeVersions(writer,from,to)
local moving=versionsIn(writer.fs,from)
if failed(moving)then
return moving
end
for ____,_2a in ipairs(_55(moving))do
local path=_2a.path
local seconds=_2a.seconds
local present=versionsIn(writer.fs,to)
local failure=failed(present)and present or move(
writer,
path,
pathOf(to,seconds,present)
)
if failure~=nil then
return failure
end
end
return nil
end
function _6.trimVersions(writer,folder,limit)
local versions=versionsIn(writer.fs,folder)
if failed(versions)then
return versions
end
for ____,_2a in ipairs(_55(_2f(versions,limit)))do
local path=_2a.path
local failure=remove(writer,path)
if failure~=nil then
return failure
end
end
return nil
end
return _6
]=],
["store.host"] = [=[
local _6={}
return _6
]=],
["store.lock"] = [=[
local _6={}
local _b=require("result")
local failed=_b.failed
local _x=require("text.strings")
local split=_x.split
local _t=require("store.files")
local makeFolders=_t.makeFolders
local namesIn=_t.namesIn
local removeIfPresent=_t.removeIfPresent
local ABANDONED_AFTER=5
local PATIENCE=ABANDONED_AFTER+2
local function isAbandoned(stash,file)
local processId,seconds=unpack(
split(file,"_"),
1,
2
)
if processId==stash.processId then
return true
end
local running=stash.isRunning(processId)
local _1b
if running==nil then
_1b=math.abs(stash.now()-(tonumber(seconds)or 0))>ABANDONED_AFTER
else
_1b=not running
end
return _1b
end
local function hasRival(stash,folder,own)
local files=namesIn(stash.fs,folder)
if failed(files)then
return files
end
for ____,file in ipairs(files)do
do
local _6f
repeat
if file==own then
_6f=true
break
end
if not isAbandoned(stash,file)then
return true
end
local failure=removeIfPresent(stash.fs,(folder .."/").. file)
if failure~=nil then
return failure
end
_6f=true
until true
if not _6f then
break
end
end
end
return false
end
local function ensureIgnored(_i,temporary)
local privateRoot
local fs
fs=_i.fs
privateRoot=_i.privateRoot
local path=privateRoot .."/.gitignore"
local entry=fs.lstat(path)
if failed(entry)then
return entry
end
if entry.kind=="file"and entry.size>0 then
return nil
end
return fs.write(temporary,"*")or fs.flush(temporary)or fs.rename(temporary,path)or fs.flush(privateRoot)
end
function _6.lock(stash)
local _60=stash
local fs=_60.fs
local folder=stash.privateRoot .."/lock"
local unprepared=makeFolders(fs,stash.privateRoot)or makeFolders(fs,folder)
if unprepared~=nil then
return unprepared
end
local deadline=stash.now()+PATIENCE
while stash.now()<=deadline do
local claim=(stash.processId .."_").. tostring(stash.now())
local temporary=((folder .."/").. claim).."_new"
local function release()
fs.remove(temporary)
fs.remove((folder .."/").. claim)
end
local rival=fs.write((folder .."/").. claim,"")or hasRival(stash,folder,claim)
local _2r
if rival==false then
_2r=ensureIgnored(stash,temporary)
else
_2r=rival
end
local problem=_2r
if problem==nil then
return{temporary=temporary,release=release}
end
release()
if failed(problem)then
return problem
end
stash.pause()
end
return{error="another Micro is writing",path=folder}
end
return _6
]=],
["store.name"] = [=[
local _0=require("lualib_bundle")
local _p=_0._p
local _4s=_0._4s
local _1=_0._1
local _6={}
local _2h=require("text.display")
local isControl=_2h.isControl
local isPlainAscii=_2h.isPlainAscii
local _e=require("text.native")
local isValidUtf8=_e.isValidUtf8
local lower=_e.lower
local _x=require("text.strings")
local split=_x.split
local _45=require("text.utf8")
local codeOf=_45.codeOf
local codePoints=_45.codePoints
_6.MAX_NAME_BYTES=200
_6.EXTENSION=".txt"
function _6.whyUnsafe(name)
local parts=split(name,"/")
do
local index=0
while index<#parts do
local part=parts[index+1]
if part==""then
return"a part is empty"
end
if part=="."or part==".."then
return("a part is \"".. part).."\""
end
if index==#parts - 1 then
return _p(part,"._")and"it starts with \"._\""or nil
end
if lower(part)==".git"then
return"a folder is named \".git\""
end
if _4s(
lower(part),
_6.EXTENSION
)then
return("a folder ends in \"".. _6.EXTENSION).."\""
end
index=index+1
end
end
return nil
end
function _6.whyInvalid(name)
if#name>_6.MAX_NAME_BYTES then
return("more than ".. tostring(_6.MAX_NAME_BYTES)).." bytes"
end
if not isPlainAscii(name)then
if not isValidUtf8(name)then
return"it is not valid UTF-8"
end
if _1(
codePoints(name),
function(____,point)return isControl(codeOf(point))end
)then
return"it has a control character"
end
end
return _6.whyUnsafe(name)
end
return _6
]=],
["store.path"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _p=_0._p
local _q=_0._q
local _2f=_0._2f
local _55=_0._55
local _6={}
local _b=require("result")
local failed=_b.failed
local _4g=require("stack")
local pop=_4g.pop
local _e=require("text.native")
local join=_e.join
local lastIndexOf=_e.lastIndexOf
local _x=require("text.strings")
local split=_x.split
local MAX_LINKS=40
function _6.parentOf(path)
local slash=lastIndexOf(path,"/")
return slash<=0 and"/"or _o(path,0,slash)
end
function _6.childOf(folder,name)
return folder=="/"and"/".. name or(folder .."/").. name
end
function _6.isInside(path,folder)
return _p(
path,
_6.childOf(folder,"")
)
end
function _6.partsOf(path)
return _q(
split(path,"/"),
function(____,part)return part~=""and part~="."end
)
end
function _6.relativeTo(folder,path)
local from=_6.partsOf(folder)
local to=_6.partsOf(path)
local shared=0
while shared<#from and from[shared+1]==to[shared+1]do
shared=shared+1
end
return string.rep(
"../",
math.floor(#from - shared)
).. join(
_2f(to,shared),
"/"
)
end
function _6.resolve(fs,path,realFolder)
if realFolder==nil then
realFolder="/"
end
local real=_p(path,"/")and"/"or realFolder
local pending=_55(_6.partsOf(path))
local links=0
do
local part=pop(pending)
while part~=nil do
do
local _5r
repeat
if part==".."then
real=_6.parentOf(real)
_5r=true
break
end
local next=_6.childOf(real,part)
local entry=fs.lstat(next)
if failed(entry)then
return entry
end
if entry.kind~="link"then
real=next
_5r=true
break
end
links=links+1
if links>MAX_LINKS then
return{error="a link that loops",path=next}
end
local target=fs.readLink(next)
if failed(target)then
return target
end
if _p(target,"/")then
real="/"
end
for ____,linked in ipairs(_55(_6.partsOf(target)))do
pending[#pending+1]=linked
end
_5r=true
until true
if not _5r then
break
end
end
part=pop(pending)
end
end
return real
end
function _6.expandHome(path,home)
return(path=="~"or _p(path,"~/"))and home .. string.sub(path,2)or path
end
return _6
]=],
["store.private-files"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _2v=_0._2v
local _6={}
local _b=require("result")
local failed=_b.failed
local _32=require("text.decode")
local MAX_BYTES=_32.MAX_BYTES
local _t=require("store.files")
local namesIn=_t.namesIn
local notAFolder=_t.notAFolder
local _n=require("store.name")
local EXTENSION=_n.EXTENSION
local _30=require("store.path")
local childOf=_30.childOf
local partsOf=_30.partsOf
_6.RECORD="record"
_6.BACKUP={base="base-backup",working="working-backup"}
function _6.privateSnippets(stash)
return stash.privateRoot .."/snippets"
end
function _6.findPrivateFiles(stash,name)
local folder=((_6.privateSnippets(stash).."/").. name).. EXTENSION
local path=stash.folder
for ____,part in ipairs(partsOf(_o(folder,#path)))do
do
local _6g
repeat
path=childOf(path,part)
local entry=stash.fs.lstat(path)
if failed(entry)then
return entry
end
if entry.kind=="folder"then
_6g=true
break
end
local _6h=folder
local _2r={}
local _1b
if entry.kind=="missing"then
_1b=nil
else
_1b=notAFolder(path,entry.kind)
end
return{folder=_6h,files=_2r,blocked=_1b}
until true
if not _6g then
break
end
end
end
local files=namesIn(stash.fs,folder)
return failed(files)and files or({folder=folder,files=files,blocked=nil})
end
function _6.readPrivate(fs,_i,file)
local files
local folder
folder=_i.folder
files=_i.files
if not _2v(files,file)then
return nil
end
local path=(folder .."/").. file
local entry=fs.lstat(path)
if failed(entry)then
return entry
end
return entry.kind=="file"and entry.size<=MAX_BYTES and fs.read(path,entry.size)or nil
end
return _6
]=],
["store.remove"] = [=[
local _0=require("lualib_bundle")
local _5b=_0._5b
local _5c=_0._5c
local _5d=_0._5d
local _5e=_0._5e
local _q=_0._q
local _6={}
local _6i=require("store.change")
local change=_6i.change
local _61=require("store.history")
local versionsAmong=_61.versionsAmong
local _14=require("store.save")
local clearing=_14.clearing
local _d=require("store.snippet")
local loserFirst=_d.loserFirst
local unknown=_d.unknown
local _5y=require("store.steps")
local forgetting=_5y.forgetting
local keeping=_5y.keeping
local recovering=_5y.recovering
function _6.hasPast(_i)
local privateFiles
local record
record=_i.record
privateFiles=_i.privateFiles
return record~=nil or#versionsAmong(privateFiles.folder,privateFiles.files)>0
end
local function takingAway(snippet,_i)
local refusal
local real
local path
path=_i.path
real=_i.real
refusal=_i.refusal
local movesUnread=refusal~=nil and path==real
return movesUnread and({kind="keep file",path=snippet.privateFiles.folder,from=path})or({kind="remove",path=path})
end
local function planRemove(snippet)
local copies=loserFirst(snippet)
local _6e=snippet.winner
local text=_6e and _6e.text
local _6j=_5b(unpack(recovering(snippet)))
_5c(
_6j,
unpack(keeping(snippet,snippet.record,text))
)
local steps={_5d(_6j)}
for ____,copy in ipairs(copies)do
if copy~=snippet.winner then
_5e(
steps,
keeping(snippet,copy.text,text)
)
end
end
_5e(
steps,
keeping(snippet,text)
)
for ____,copy in ipairs(copies)do
if copy==copies[#copies]then
_5e(
steps,
forgetting(snippet)
)
end
steps[#steps+1]=takingAway(snippet,copy)
end
local _2k
if snippet.refusal==nil then
_2k=steps
else
local _6k=_5b(unpack(steps))
_5c(
_6k,
unpack(keeping(snippet,text))
)
_2k={_5d(_6k)}
end
return _2k
end
function _6.remove(stash,name)
return change(
stash,
name,
function(snippet)
if snippet.winner~=nil then
return{
value="removed",
steps=planRemove(snippet)
}
end
if _6.hasPast(snippet)then
return{value="already removed",steps={}}
end
return snippet.working.exists and({
value="abandoned",
steps=clearing(snippet)
})or unknown(name)
end
)
end
function _6.erase(stash,name)
return change(
stash,
name,
function(snippet)
if snippet.winner~=nil then
return{error=("\"".. name).."\" exists again, so nothing was erased"}
end
local steps=_q(
clearing(snippet),
function(____,step)return step.kind~="keep text"end
)
local _6l=_5b(unpack(steps))
_5c(_6l,{kind="erase history",path=snippet.privateFiles.folder})
return{
value=true,
steps={_5d(_6l)}
}
end
)
end
return _6
]=],
["store.rename"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _2=_0._2
local _p=_0._p
local _55=_0._55
local _5b=_0._5b
local _5c=_0._5c
local _5d=_0._5d
local _3=_0._3
local _6={}
local _b=require("result")
local failed=_b.failed
local _e=require("text.native")
local lower=_e.lower
local _x=require("text.strings")
local afterLast=_x.afterLast
local _6i=require("store.change")
local change=_6i.change
local _30=require("store.path")
local childOf=_30.childOf
local parentOf=_30.parentOf
local relativeTo=_30.relativeTo
local resolve=_30.resolve
local _14=require("store.save")
local clearing=_14.clearing
local _d=require("store.snippet")
local inspect=_d.inspect
local loserFirst=_d.loserFirst
local unknown=_d.unknown
local _5y=require("store.steps")
local forgetting=_5y.forgetting
local recording=_5y.recording
local recovering=_5y.recovering
local writing=_5y.writing
local function relinking(_i,copy,old,renamed)
local fs
fs=_i.fs
local _6m=renamed[copy.side]
local path=_6m.path
local text=fs.readLink(copy.path)
if failed(text)then
return text
end
local file=afterLast(text,"/")
local folder=resolve(
fs,
_o(text,0,#text -#file),
parentOf(copy.path)
)
if failed(folder)then
return folder
end
local reached=childOf(folder,file)
local twin=_2(
{old.base,old.working},
function(____,other)return other.path==reached end
)
if twin~=nil then
return{
kind="link",
path=path,
target=relativeTo(
parentOf(path),
renamed[twin.side].path
)
}
end
local stillReaches=_p(text,"/")or parentOf(path)==parentOf(copy.path)
return{
kind="link",
path=path,
target=stillReaches and text or relativeTo(
parentOf(path),
reached
)
}
end
local function moving(stash,copy,old,renamed)
if copy.path~=copy.real then
local link=relinking(stash,copy,old,renamed)
return failed(link)and link or({arrive={link},leave={{kind="remove",path=copy.path}}})
end
local target=renamed[copy.side]
local arrive=copy.bytes==nil and({})or({writing(renamed,target,copy.bytes,target.path)})
return{arrive=arrive,leave={{kind="move",from=copy.path,path=target.path}}}
end
local function planMove(stash,old,renamed)
local last,first=unpack(
_55(loserFirst(old)),
1,
2
)
local lastSteps=moving(stash,last,old,renamed)
if failed(lastSteps)then
return lastSteps
end
local firstSteps=first==nil and({arrive={},leave={}})or moving(stash,first,old,renamed)
if failed(firstSteps)then
return firstSteps
end
local _6n=_5b(unpack(recovering(old)))
_5c(
_6n,
unpack(clearing(renamed))
)
_5c(
_6n,
unpack(lastSteps.arrive)
)
_5c(
_6n,
unpack(old.record==nil and({})or({recording(renamed,old.record)}))
)
_5c(
_6n,
unpack(firstSteps.arrive)
)
_5c(
_6n,
unpack(firstSteps.leave)
)
_5c(
_6n,
unpack(forgetting(old))
)
_5c(
_6n,
unpack(lastSteps.leave)
)
_5c(_6n,{kind="merge history",from=old.privateFiles.folder,path=renamed.privateFiles.folder})
return{_5d(_6n)}
end
local function planRespelling(old,renamed)
local moves=_3(
loserFirst(old),
function(____,_i)
local path
local side
side=_i.side
path=_i.path
return{kind="move",from=path,path=renamed[side].path}
end
)
local _6o=old.privateFiles
local folder=_6o.folder
local files=_6o.files
if#files>0 then
moves[#moves+1]={kind="move",from=folder,path=renamed.privateFiles.folder}
end
local _6k=_5b(unpack(recovering(old)))
_5c(
_6k,
unpack(moves)
)
return{_5d(_6k)}
end
function _6.rename(stash,name,newName)
return change(
stash,
name,
function(old)
if old.winner==nil then
return unknown(name)
end
local renamed=inspect(stash,newName)
if failed(renamed)then
return renamed
end
if renamed.privateFiles.blocked~=nil then
return renamed.privateFiles.blocked
end
if renamed.winner==nil then
local steps=planMove(stash,old,renamed)
return failed(steps)and steps or({value=true,steps=steps})
end
local respelled=name~=newName and lower(name)==lower(newName)
if respelled and stash.fs.isSameEntry(old.winner.path,renamed.winner.path)then
return{
value=true,
steps=planRespelling(old,renamed)
}
end
return{error=("\"".. newName).."\" exists: choose another name",code="exists"}
end
)
end
return _6
]=],
["store.restore"] = [=[
local _0=require("lualib_bundle")
local _5b=_0._5b
local _5c=_0._5c
local _5d=_0._5d
local _5e=_0._5e
local _4f=_0._4f
local _6={}
local _b=require("result")
local failed=_b.failed
local _6i=require("store.change")
local change=_6i.change
local _m=require("store.copy")
local readContent=_m.readContent
local textOf=_m.textOf
local _61=require("store.history")
local versionsAmong=_61.versionsAmong
local _14=require("store.save")
local clearing=_14.clearing
local creating=_14.creating
local _d=require("store.snippet")
local taken=_d.taken
local unknown=_d.unknown
local _5y=require("store.steps")
local keeping=_5y.keeping
local recording=_5y.recording
local writing=_5y.writing
local _1d=require("store.sync")
local planSync=_1d.planSync
function _6.versionsOf(_i)
local privateFiles
privateFiles=_i.privateFiles
return versionsAmong(privateFiles.folder,privateFiles.files)
end
function _6.readVersion(stash,_i)
local path
path=_i.path
return textOf(
readContent(stash.fs,path),
path
)
end
function _6.lastText(stash,snippet)
local newest=unpack(
_6.versionsOf(snippet),
1,
1
)
return snippet.record or(newest==nil and unknown(snippet.name)or _6.readVersion(stash,newest))
end
function _6.revive(stash,name)
return change(
stash,
name,
function(snippet)
if snippet.winner~=nil then
return taken(name)
end
local text=_6.lastText(stash,snippet)
if not failed(text)then
local _5z=_5b(unpack(clearing(snippet)))
_5c(
_5z,
unpack(creating(snippet,text,text))
)
return{
value=true,
steps={_5d(_5z)}
}
end
local newest=unpack(
_6.versionsOf(snippet),
1,
1
)
local content=newest==nil and text or readContent(stash.fs,newest.path)
if failed(content)then
return content
end
local _6n=_5b(unpack(clearing(snippet)))
_5c(_6n,{kind="move",from=newest.path,path=snippet.base.path})
return{
value=true,
steps={_5d(_6n)}
}
end
)
end
function _6.restore(stash,name,version)
return change(
stash,
name,
function(snippet)
local synced=planSync(snippet)
if failed(synced)then
return synced
end
local text=_6.readVersion(stash,version)
if failed(text)then
return text
end
local _6p=snippet
local base=_6p.base
local working=_6p.working
local record=_6p.record
local steps={unpack(synced.steps)}
if not working.exists then
_5e(
steps,
keeping(snippet,record,text)
)
end
local _6k=_5b(unpack(keeping(snippet,synced.value.text,text)))
_5c(
_6k,
writing(snippet,base,text)
)
_4f(
steps,
_5d(_6k)
)
if not snippet.isOneFile then
steps[#steps+1]=writing(snippet,working,text)
end
local _6q=_5b(unpack(steps))
_5c(
_6q,
recording(snippet,text)
)
return{
value=true,
steps={_5d(_6q)},
sources=synced.sources
}
end
)
end
return _6
]=],
["store.save"] = [=[
local _0=require("lualib_bundle")
local _5b=_0._5b
local _5c=_0._5c
local _5d=_0._5d
local _5=_0._5
local _6={}
local _b=require("result")
local failed=_b.failed
local _32=require("text.decode")
local decode=_32.decode
local MAX_BYTES=_32.MAX_BYTES
local TOO_LARGE=_32.TOO_LARGE
local _x=require("text.strings")
local isBlank=_x.isBlank
local _6i=require("store.change")
local change=_6i.change
local _d=require("store.snippet")
local taken=_d.taken
local _5y=require("store.steps")
local forgetting=_5y.forgetting
local keeping=_5y.keeping
local recording=_5y.recording
local recovering=_5y.recovering
local writing=_5y.writing
local _1d=require("store.sync")
local planSync=_1d.planSync
function _6.clearing(snippet)
local _6r=snippet
local working=_6r.working
local record=_6r.record
local _6n=_5b(unpack(recovering(snippet)))
_5c(
_6n,
unpack(keeping(snippet,record))
)
local steps={_5d(_6n)}
if working.exists then
steps[#steps+1]={kind="remove",path=working.path}
end
local _6j=_5b(unpack(steps))
_5c(
_6j,
unpack(forgetting(snippet))
)
return{_5d(_6j)}
end
function _6.creating(snippet,bytes,text)
local _6s=snippet
local base=_6s.base
local working=_6s.working
local steps={writing(snippet,base,bytes,base.path)}
if working.path~=base.path then
steps[#steps+1]=writing(snippet,working,bytes,working.path)
end
local _6q=_5b(unpack(steps))
_5c(
_6q,
recording(snippet,text)
)
return{_5d(_6q)}
end
function _6.created(snippet,text)
return{text=text,workingPath=snippet.working.path,workingChanged=true}
end
function _6.checkText(name,bytes)
local text=#bytes>MAX_BYTES and({error=TOO_LARGE})or decode(bytes)
if failed(text)then
return{error=((("Cannot save \"".. name).."\": ").. text.error).."; select other text"}
end
return isBlank(text)and({error=("Cannot save \"".. name).."\": the text is blank; select some first"})or text
end
function _6.save(stash,name,bytes)
return change(
stash,
name,
function(snippet)
if snippet.winner~=nil then
return taken(name)
end
local text=_6.checkText(name,bytes)
if failed(text)then
return text
end
local _6t=_6.created(snippet,text)
local _6l=_5b(unpack(_6.clearing(snippet)))
_5c(
_6l,
unpack(_6.creating(snippet,bytes,text))
)
return{
value=_6t,
steps={_5d(_6l)}
}
end
)
end
local function planEdit(snippet)
local _6u=snippet
local working=_6u.working
if snippet.winner==nil then
local _6v=_5b(unpack(_6.clearing(snippet)))
_5c(
_6v,
writing(snippet,working,"",working.path)
)
local steps={_5d(_6v)}
return{
value=_6.created(snippet,""),
steps=steps
}
end
local plan=planSync(snippet,true)
return failed(plan)and plan or _5(
{},
plan,
{sources={
working.real,
unpack(plan.sources or({}))
}}
)
end
function _6.prepareEdit(stash,name)
return change(stash,name,planEdit)
end
return _6
]=],
["store.snippet"] = [=[
local _0=require("lualib_bundle")
local _p=_0._p
local _2=_0._2
local _q=_0._q
local _6={}
local _b=require("result")
local failed=_b.failed
local _w=require("text.command-line")
local quoted=_w.quoted
local _2h=require("text.display")
local cutRight=_2h.cutRight
local visible=_2h.visible
local _m=require("store.copy")
local contentOf=_m.contentOf
local readCopy=_m.readCopy
local _n=require("store.name")
local whyInvalid=_n.whyInvalid
local whyUnsafe=_n.whyUnsafe
local _5x=require("store.private-files")
local BACKUP=_5x.BACKUP
local findPrivateFiles=_5x.findPrivateFiles
local readPrivate=_5x.readPrivate
local RECORD=_5x.RECORD
local _6w=require("store.winner")
local decide=_6w.decide
local function badName(name,why)
return{error=((("Bad name \"".. cutRight(
visible(name),
24
)).."\": ").. why).."; choose another"}
end
function _6.unknown(name)
return{error=("No snippet \"".. name).."\"",code="missing"}
end
function _6.isUnknown(result)
return failed(result)and result.code=="missing"and result.path==nil
end
function _6.taken(name)
return{
error=(("\"".. name).."\" exists: edit it with e> ").. quoted(name),
code="exists"
}
end
local function isTorn(copy,backup)
return copy.bytes~=nil and(copy.text==nil or _p(backup,copy.bytes))
end
local function readBackups(stash,files,copies)
local backups={}
for ____,copy in ipairs(copies)do
local bytes=readPrivate(stash.fs,files,BACKUP[copy.side])
if failed(bytes)then
return bytes
end
if bytes~=nil then
backups[#backups+1]={
copy=copy,
bytes=bytes,
torn=isTorn(copy,bytes)
}
end
end
return backups
end
local function takeText(copy,bytes)
local _6x=contentOf(copy.real,bytes)
local text=_6x.text
local refusal=_6x.refusal
copy.bytes=bytes
copy.text=text
copy.refusal=refusal
end
function _6.inspect(stash,name)
local invalid=whyInvalid(name)
if invalid~=nil and whyUnsafe(name)~=nil then
return badName(name,invalid)
end
local base=readCopy(stash,"base",name)
if invalid~=nil and(failed(base)or not base.exists)then
return badName(name,invalid)
end
if failed(base)then
return base
end
local working=readCopy(stash,"working",name)
if failed(working)then
return working
end
local privateFiles=findPrivateFiles(stash,name)
if failed(privateFiles)then
return privateFiles
end
local record=readPrivate(stash.fs,privateFiles,RECORD)
if failed(record)then
return record
end
local backups=readBackups(stash,privateFiles,{base,working})
if failed(backups)then
return backups
end
local isOneFile=base.real==working.real or base.exists and base.bytes==working.bytes and stash.fs.isSameEntry(base.real,working.real)
for ____,_2a in ipairs(backups)do
local copy=_2a.copy
local bytes=_2a.bytes
local torn=_2a.torn
if torn then
for ____,same in ipairs(isOneFile and({base,working})or({copy}))do
takeText(same,bytes)
end
end
end
local snippet={
name=name,
base=base,
working=working,
isOneFile=isOneFile,
record=record,
backups=backups,
privateFiles=privateFiles
}
snippet.refusal=base.refusal or working.refusal
if snippet.refusal==nil then
local _6y=decide({base=base.text,working=working.text,record=record})
local winner=_6y.winner
local surprise=_6y.surprise
local _2r
if winner==nil then
_2r=nil
else
_2r=snippet[winner]
end
snippet.winner=_2r
snippet.surprise=surprise
else
snippet.winner=_2(
{working,base},
function(____,copy)return copy.text~=nil end
)or(base.exists and base or working)
end
return snippet
end
function _6.currentText(snippet)
local _6z=snippet.refusal
if _6z==nil then
local _70=snippet.winner
_6z=_70 and _70.text
end
return _6z or _6.unknown(snippet.name)
end
function _6.loserFirst(_i)
local isOneFile
local winner
local working
local base
base=_i.base
working=_i.working
winner=_i.winner
isOneFile=_i.isOneFile
if base.path==working.path then
return base.exists and({base})or({})
end
local _71
if isOneFile then
_71=base.path~=base.real and working.path==working.real
else
_71=winner==working
end
local baseFirst=_71
return _q(
baseFirst and({base,working})or({working,base}),
function(____,copy)return copy.exists end
)
end
return _6
]=],
["store.stash"] = [=[
local _0=require("lualib_bundle")
local _5=_0._5
local _4s=_0._4s
local _6={}
local _b=require("result")
local failed=_b.failed
local _n=require("store.name")
local EXTENSION=_n.EXTENSION
local _30=require("store.path")
local childOf=_30.childOf
local isInside=_30.isInside
local resolve=_30.resolve
function _6.openStash(host,settings)
local folder=resolve(host.fs,settings.folder)
if failed(folder)then
return folder
end
local base=resolve(host.fs,"snippets",folder)
if failed(base)then
return base
end
local working=resolve(host.fs,"editing",folder)
if failed(working)then
return working
end
return _5(
{},
host,
settings,
{
folder=folder,
roots={base=base,working=working},
privateRoot=childOf(folder,".private")
}
)
end
function _6.isOutside(_i,real)
local roots
roots=_i.roots
return not _4s(real,EXTENSION)or not(isInside(real,roots.base)or isInside(real,roots.working))
end
return _6
]=],
["store.steps"] = [=[
local _0=require("lualib_bundle")
local _5b=_0._5b
local _5c=_0._5c
local _5d=_0._5d
local _2u=_0._2u
local _6={}
local _x=require("text.strings")
local isBlank=_x.isBlank
local _5x=require("store.private-files")
local BACKUP=_5x.BACKUP
local RECORD=_5x.RECORD
function _6.privatePath(snippet,file)
return(snippet.privateFiles.folder .."/").. file
end
function _6.writing(snippet,copy,bytes,path)
if path==nil then
path=copy.real
end
return{
kind="write copy",
path=path,
bytes=bytes,
backup=_6.privatePath(snippet,BACKUP[copy.side])
}
end
function _6.recording(snippet,text)
return{
kind="put",
path=_6.privatePath(snippet,RECORD),
bytes=text
}
end
function _6.forgetting(snippet)
return snippet.record==nil and({})or({{
kind="remove",
path=_6.privatePath(snippet,RECORD)
}})
end
function _6.keeping(snippet,text,staying)
if text==nil or text==staying or isBlank(text)then
return{}
end
return{{kind="keep text",path=snippet.privateFiles.folder,bytes=text}}
end
function _6.recovering(snippet)
return _2u(
snippet.backups,
function(____,_i)
local torn
local bytes
local copy
copy=_i.copy
bytes=_i.bytes
torn=_i.torn
if torn then
return{_6.writing(snippet,copy,bytes)}
end
local _5z=_5b(unpack(_6.keeping(snippet,bytes)))
_5c(
_5z,
{
kind="remove",
path=_6.privatePath(snippet,BACKUP[copy.side])
}
)
return{_5d(_5z)}
end
)
end
return _6
]=],
["store.sync"] = [=[
local _0=require("lualib_bundle")
local _5e=_0._5e
local _q=_0._q
local _1=_0._1
local _6={}
local _b=require("result")
local failed=_b.failed
local _6i=require("store.change")
local attempt=_6i.attempt
local _d=require("store.snippet")
local currentText=_d.currentText
local _5y=require("store.steps")
local keeping=_5y.keeping
local recording=_5y.recording
local recovering=_5y.recovering
local writing=_5y.writing
function _6.planSync(snippet,refresh)
if refresh==nil then
refresh=false
end
local text=currentText(snippet)
if failed(text)then
return text
end
local _6r=snippet
local base=_6r.base
local working=_6r.working
local record=_6r.record
local winner=_6r.winner
if winner==nil then
winner=base
end
local loser=winner==base and working or base
local writesBase=base.text~=text
local _72
if refresh then
_72=working.bytes~=text
else
_72=working.exists and working.text~=text
end
local writesWorking=_72
local steps=recovering(snippet)
if working.exists or refresh then
if record~=loser.text then
_5e(
steps,
keeping(snippet,record,text)
)
end
_5e(
steps,
keeping(snippet,loser.text,text)
)
if writesBase then
steps[#steps+1]=writing(snippet,base,text)
end
if writesWorking then
steps[#steps+1]=writing(snippet,working,text)
end
if record~=text then
steps[#steps+1]=recording(snippet,text)
end
end
local torn=_q(
snippet.backups,
function(____,backup)return backup.torn end
)
local value={
text=text,
notice=snippet.surprise or(#torn>0 and"recovered"or nil),
workingPath=working.real,
workingChanged=writesWorking or _1(
torn,
function(____,backup)return backup.copy==working end
)
}
return{value=value,steps=steps,sources=(writesBase or writesWorking)and({winner.real})or({})}
end
function _6.sync(stash,name)
return attempt(
stash,
name,
function(snippet)return _6.planSync(snippet)end
)
end
return _6
]=],
["store.winner"] = [=[
local _6={}
local _x=require("text.strings")
local isBlank=_x.isBlank
function _6.decide(_i)
local record
local working
local base
base=_i.base
working=_i.working
record=_i.record
if working==nil then
local _1b
if base==nil then
_1b=nil
else
_1b="base"
end
return{winner=_1b}
end
if base==nil then
local _11
if isBlank(working)or working==record then
_11=nil
else
_11="working"
end
return{winner=_11}
end
if working==base or working==record then
return{winner="base"}
end
if isBlank(working)and not isBlank(base)then
return{winner="base",surprise="emptied"}
end
local _2r
if base==record then
_2r=nil
else
_2r="conflict"
end
return{winner="working",surprise=_2r}
end
return _6
]=],
["store.write"] = [=[
local _0=require("lualib_bundle")
local _5=_0._5
local _6={}
local _b=require("result")
local failed=_b.failed
local _32=require("text.decode")
local MAX_BYTES=_32.MAX_BYTES
local _t=require("store.files")
local holds=_t.holds
local makeFolders=_t.makeFolders
local removeIfPresent=_t.removeIfPresent
local _30=require("store.path")
local parentOf=_30.parentOf
function _6.remove(_i,path)
local fs
fs=_i.fs
return removeIfPresent(fs,path)or fs.flush(parentOf(path))
end
function _6.link(_i,target,path)
local fs
fs=_i.fs
return makeFolders(
fs,
parentOf(path)
)or fs.makeLink(target,path)or fs.flush(parentOf(path))
end
function _6.put(_i,path,bytes)
local temporary
local fs
fs=_i.fs
temporary=_i.temporary
return fs.write(temporary,bytes)or fs.flush(temporary)or makeFolders(
fs,
parentOf(path)
)or fs.rename(temporary,path)or fs.flush(parentOf(path))
end
local function copyAcross(writer,from,to)
local entry=writer.fs.lstat(from)
if failed(entry)then
return entry
end
if entry.size>MAX_BYTES then
return{error="too large to move to another disk",path=from}
end
local bytes=writer.fs.read(from,entry.size)
if failed(bytes)then
return bytes
end
local _73
if holds(writer.fs,to,bytes)then
_73=nil
else
_73=_6.put(writer,to,bytes)
end
return _73 or _6.remove(writer,from)
end
function _6.move(writer,from,to)
local _74=writer
local fs=_74.fs
local failure=makeFolders(
fs,
parentOf(to)
)or fs.rename(from,to)
if(failure and failure.code)=="cross-device"then
return copyAcross(writer,from,to)
end
return failure or fs.flush(parentOf(to))or fs.flush(parentOf(from))
end
function _6.overwrite(writer,path,bytes,backup)
local _75=writer
local fs=_75.fs
local unprotected=_6.put(writer,backup,bytes)
if unprotected~=nil then
return unprotected
end
local failure=fs.write(path,bytes)or fs.flush(path)or fs.flush(parentOf(path))
local _38
if failure==nil then
_38=_6.remove(writer,backup)
else
_38=_5({},failure,{backup=backup})
end
return _38
end
function _6.writeCopy(writer,path,bytes,backup)
local entry=writer.fs.lstat(path)
if failed(entry)then
return entry
end
if entry.kind=="missing"then
local failure=_6.put(writer,path,bytes)
if(failure and failure.code)~="cross-device"then
return failure
end
end
return _6.overwrite(writer,path,bytes,backup)
end
return _6
]=],
["system.clock"] = [=[
local _6={}
local time=import("time")
local MILLISECOND=1000000
function _6.now()
return time.Now():Unix()
end
function _6.middleOfSecond(seconds)
return time.Unix(seconds,500*MILLISECOND)
end
function _6.formatTime(seconds,layout)
return time.Unix(seconds,0):Format(layout)
end
function _6.pause()
time.Sleep(MILLISECOND+time.Now():Nanosecond()%4001*1000)
end
return _6
]=],
["system.file-system"] = [=[
local _0=require("lualib_bundle")
local _2v=_0._2v
local _6={}
local ioutil=import("io/ioutil")
local go=import("os")
local strings=import("strings")
local _x=require("text.strings")
local afterLast=_x.afterLast
local CODES={
["no such file or directory"]="missing",
["not a directory"]="missing",
["file exists"]="exists",
["invalid cross-device link"]="cross-device",
["cross-device link"]="cross-device"
}
local function failure(message,path)
local _1r=afterLast(message,": ")
return{error=_1r,path=path,code=CODES[_1r]}
end
local function status(_1r,path)
local _1b
if _1r==nil then
_1b=nil
else
_1b=failure(
_1r:Error(),
path
)
end
return _1b
end
local function kindOf(mode)
if mode>=2147483648 then
return"folder"
end
if mode>=134217728 then
return"link"
end
return mode>=16777216 and"special"or"file"
end
local CANNOT_FLUSH={"invalid argument","operation not supported"}
_6.fs={
lstat=function(path)
local info,_1r=go.Lstat(path)
if _1r==nil then
return{
kind=kindOf(info:Mode()),
size=info:Size()
}
end
local cause=failure(
_1r:Error(),
path
)
return cause.code=="missing"and({kind="missing",size=0})or cause
end,
isSameEntry=function(a,b)
local first,firstError=go.Lstat(a)
local second,secondError=go.Lstat(b)
return firstError==nil and secondError==nil and go.SameFile(first,second)
end,
readLink=function(path)
local target,_1r=go.Readlink(path)
return status(_1r,path)or target
end,
read=function(path,size)
local file,message=io.open(path,"rb")
if file==nil then
return failure(message,path)
end
local bytes,cause=file:read(size)
file:close()
return cause==nil and(bytes or"")or failure(cause,path)
end,
list=function(path)
local folder,_1r=go.Open(path .."/")
if _1r~=nil then
return failure(
_1r:Error(),
path
)
end
local names,readError=folder:Readdirnames(-1)
folder:Close()
return status(readError,path)or((names==nil or#names==0)and""or strings.Join(names,"/").."/")
end,
write=function(path,bytes)return status(
ioutil.WriteFile(path,bytes,384),
path
)end,
flush=function(path)
local file,_1r=go.Open(path)
if _1r~=nil then
return failure(
_1r:Error(),
path
)
end
local cause=status(
file:Sync(),
path
)
file:Close()
local _11
if cause~=nil and _2v(CANNOT_FLUSH,cause.error)then
_11=nil
else
_11=cause
end
return _11
end,
makeFolder=function(path)return status(
go.Mkdir(path,448),
path
)end,
makeLink=function(target,path)return status(
go.Symlink(target,path),
path
)end,
rename=function(from,to)return status(
go.Rename(from,to),
to
)end,
remove=function(path)return status(
go.Remove(path),
path
)end
}
return _6
]=],
["system.host"] = [=[
local _0=require("lualib_bundle")
local _p=_0._p
local _6={}
local go=import("os")
local _30=require("store.path")
local expandHome=_30.expandHome
local _1o=require("system.clock")
local now=_1o.now
local pause=_1o.pause
local _u=require("system.file-system")
local fs=_u.fs
local _76=require("system.process")
local isRunning=_76.isRunning
local processId=_76.processId
_6.host={
fs=fs,
now=now,
pause=pause,
processId=processId,
isRunning=isRunning
}
function _6.homeFolder()
return go.Getenv("HOME")
end
function _6.currentFolder()
local folder,_1r=go.Getwd()
return _1r==nil and folder or"/"
end
function _6.absolutePath(typed)
local path=expandHome(
typed,
_6.homeFolder()
)
return _p(path,"/")and path or(_6.currentFolder().."/").. path
end
return _6
]=],
["system.process"] = [=[
local _6={}
local go=import("os")
local _b=require("result")
local failed=_b.failed
local _x=require("text.strings")
local afterLast=_x.afterLast
local split=_x.split
local _u=require("system.file-system")
local fs=_u.fs
local function startOf(pid)
local line=fs.read(("/proc/".. pid).."/stat",1024)
if failed(line)then
return nil
end
local fields=split(
afterLast(line,") "),
" "
)
local _1b
if fields[1]=="Z"then
_1b=nil
else
_1b=fields[20]
end
return _1b
end
local function namespace()
local link=fs.readLink("/proc/self/ns/pid")
return failed(link)and""or((string.match(link,"%d+"))or"")
end
local pid=tostring(go.Getpid())
local start=startOf(pid)
local ownNamespace=namespace()
_6.processId=(((pid .."-")..(start or"")).."-").. ownNamespace
function _6.isRunning(otherId)
local otherPid,otherStart,otherNamespace=unpack(
split(otherId,"-"),
1,
3
)
if start==nil or otherNamespace~=ownNamespace then
return nil
end
return startOf(otherPid)==otherStart
end
return _6
]=],
["system.random"] = [=[
local _6={}
local _b=require("result")
local failed=_b.failed
local _u=require("system.file-system")
local fs=_u.fs
function _6.randomBytes(count)
local bytes=fs.read("/dev/urandom",count)
if not failed(bytes)then
return bytes
end
local weak=""
while#weak<count do
weak=weak .. string.char(math.random(0,255))
end
return weak
end
return _6
]=],
["system.regex"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _3=_0._3
local _6={}
local regexp=import("regexp")
local _z=require("system.slice")
local toArray=_z.toArray
local function matchOf(text,bounds)
local groups={}
do
local index=0
while index<#bounds do
groups[#groups+1]=bounds[index+1]<0 and""or _o(text,bounds[index+1],bounds[index+1+1])
index=index+2
end
end
return{start=bounds[1],["end"]=bounds[2],groups=groups}
end
_6.findMatches=function(regex,text,all)
local compiled,_1r=regexp.Compile(regex)
if _1r~=nil then
return nil
end
local found=toArray(compiled:FindAllStringSubmatchIndex(text,all and -1 or 1))
return _3(
found,
function(____,bounds)return matchOf(
text,
toArray(bounds)
)end
)
end
return _6
]=],
["system.slice"] = [=[
local _6={}
function _6.toArray(slice)
local items={}
if slice~=nil then
for index=1,#slice do
items[#items+1]=slice[index]
end
end
return items
end
return _6
]=],
["template.comments"] = [=[
local _0=require("lualib_bundle")
local _20=_0._20
local _2=_0._2
local _3=_0._3
local _6={}
local _e=require("text.native")
local trim=_e.trim
local _x=require("text.strings")
local split=_x.split
local FAMILIES={
{{line="//",start="/*",["end"]="*/"},"c c++ csharp cuda d dart glsl go groovy ino java javascript json jsonnet kotlin objective-c odin php pony proto ".."rust scala solidity swift typescript v vala verilog zscript"},
{{line="#"},"apacheconf awk cmake crystal dockerfile elixir fish gdscript git-commit graphql makefile nginx nu perl puppet r ".."raku sed shell tcl toml yaml zsh"},
{{line="#",start="\"\"\"",["end"]="\"\"\""},"python python2 cython"},
{{line="#",start="=begin",["end"]="=end"},"ruby"},
{{line="#",start="/*",["end"]="*/"},"nix terraform"},
{{line="#",start="<#",["end"]="#>"},"powershell"},
{{line="#",start="#=",["end"]="=#"},"julia"},
{{line="#",start="#[",["end"]="]#"},"nim"},
{{line="--",start="--[[",["end"]="]]"},"lua"},
{{line="--",start="{-",["end"]="-}"},"haskell elm"},
{{line="--",start="/*",["end"]="*/"},"sql vhdl"},
{{line="//",start="(*",["end"]="*)"},"fsharp pascal"},
{{line="//"},"zig hare asciidoc"},
{{line="--"},"ada"},
{{line=";"},"asm clojure ini lfe lisp"},
{{line="%"},"erlang octave tex"},
{{line="!"},"fortran"},
{{line="\""},"vi"},
{{line="::"},"batch"},
{{start="/*",["end"]="*/"},"css"},
{{start="(*",["end"]="*)"},"ocaml"},
{{start="{#",["end"]="#}"},"jinja2 twig"},
{{start="<!--",["end"]="-->"},"html html4 html5 markdown svelte vue xml"}
}
function _6.commentTokens(filetype,format)
local family=_2(
FAMILIES,
function(____,_i)
local filetypes
filetypes=_i[2]
return _20((" ".. filetypes).." ",(" ".. filetype).." ")
end
)
if family~=nil then
return family[1]
end
local start,_1y=unpack(
_3(
split(format,"%s"),
function(____,token)return trim(token)end
),
1,
2
)
if _1y==nil then
_1y=""
end
return _1y==""and({line=start})or({start=start,["end"]=_1y})
end
return _6
]=],
["template.defaults"] = [=[
local _0=require("lualib_bundle")
local _q=_0._q
local _55=_0._55
local _6={}
local _b=require("result")
local failed=_b.failed
local _4g=require("stack")
local pop=_4g.pop
local _32=require("text.decode")
local MAX_BYTES=_32.MAX_BYTES
local _e=require("text.native")
local join=_e.join
local _3q=require("template.limits")
local GROWS_TOO_LARGE=_3q.GROWS_TOO_LARGE
local function collect(pieces,into)
for ____,piece in ipairs(pieces)do
do
local _1z
repeat
if type(piece)=="string"then
_1z=true
break
end
into[#into+1]=piece
collect(piece.children,into)
_1z=true
until true
if not _1z then
break
end
end
end
return into
end
local function shownIn(pieces,into)
for ____,piece in ipairs(pieces)do
do
local _77
repeat
if type(piece)=="string"then
_77=true
break
end
if piece.number==0 then
shownIn(piece.children,into)
else
into[#into+1]=piece
end
_77=true
until true
if not _77 then
break
end
end
end
return into
end
local function putInOrder(_i,all)
local circular
local order
local sources
sources=_i.sources
order=_i.order
circular=_i.circular
local states={}
local path={{
number=0,
pending=_55(_q(
all,
function(____,_i)
local number
number=_i.number
return number~=0
end
))
}}
while#path>0 do
local _78=path[#path]
local number=_78.number
local pending=_78.pending
local next=pop(pending)
if next==nil then
pop(path)
states[number]="done"
if number~=0 then
order[#order+1]=number
end
elseif states[next.number]=="open"then
circular[next]=true
elseif not(states[next.number]~=nil)then
states[next.number]="open"
local _79=next.number
local _7a=shownIn
local _7b=sources[next.number]
path[#path+1]={
number=_79,
pending=_7a(_7b and _7b.children or({}),{})
}
end
end
end
function _6.findDefaults(pieces,values)
local joined
local all=collect(pieces,{})
local defaults={sources={},order={},texts={},circular={}}
local sources=defaults.sources
local texts=defaults.texts
local circular=defaults.circular
for ____,occurrence in ipairs(all)do
if#occurrence.children>0 and not(sources[occurrence.number]~=nil)then
sources[occurrence.number]=occurrence
end
end
putInOrder(defaults,all)
local stopTexts={}
local function textOf(piece)
if type(piece)=="string"then
return piece
end
if piece.number==0 then
return joined(piece.children)
end
local text=circular[piece]~=nil and""or(stopTexts[piece.number]or"")
local shown=piece.transform==nil and text or values.transform(piece.transform,text)
if not failed(shown)then
texts[piece]=shown
end
return shown
end
joined=function(children)
local parts={}
local size=0
for ____,child in ipairs(children)do
local part=textOf(child)
if failed(part)then
return part
end
size=size+#part
if size>MAX_BYTES then
return GROWS_TOO_LARGE
end
parts[#parts+1]=part
end
return#parts==1 and parts[1]or join(parts,"")
end
for ____,number in ipairs(defaults.order)do
local _2l=sources[number]
local text=joined(_2l and _2l.children or({}))
if failed(text)then
return text
end
stopTexts[number]=text
end
local whole=joined(pieces)
return failed(whole)and whole or defaults
end
return _6
]=],
["template.expand"] = [=[
local _0=require("lualib_bundle")
local _2=_0._2
local _3=_0._3
local _q=_0._q
local _5=_0._5
local _r=_0._r
local _6={}
local _b=require("result")
local failed=_b.failed
local _32=require("text.decode")
local MAX_BYTES=_32.MAX_BYTES
local _7c=require("template.defaults")
local findDefaults=_7c.findDefaults
local _7d=require("template.indent")
local mark=_7d.mark
local newOutput=_7d.newOutput
local textOf=_7d.textOf
local write=_7d.write
local _3q=require("template.limits")
local GROWS_TOO_LARGE=_3q.GROWS_TOO_LARGE
local _7e=require("template.resolve")
local resolveVariables=_7e.resolveVariables
local function layOut(layout,pieces,parent)
local _7f=layout
local defaults=_7f.defaults
local output=_7f.output
local fields=_7f.fields
local shown=_7f.shown
for ____,piece in ipairs(pieces)do
do
local _1z
repeat
if type(piece)=="string"then
write(output,piece)
_1z=true
break
end
local isSource=piece.number==0 or defaults.sources[piece.number]==piece
if not isSource and defaults.circular[piece]~=nil then
_1z=true
break
end
local from=mark(output)
local field={from=from,to=from,parent=parent,transform=piece.transform}
fields[#fields+1]=field
local others=shown[piece.number]or({})
others[#others+1]={occurrence=piece,field=field}
shown[piece.number]=others
if isSource then
layOut(layout,piece.children,field)
else
write(output,defaults.texts[piece]or"")
end
field.to=mark(output)
_1z=true
until true
if not _1z then
break
end
end
end
end
local function stopOf(_i,number)
local shown
local defaults
defaults=_i.defaults
shown=_i.shown
local all=shown[number]
if all==nil then
return nil
end
local source=defaults.sources[number]
local _11=_2(
all,
function(____,_i)
local occurrence
occurrence=_i.occurrence
return occurrence==source
end
)or _2(
all,
function(____,one)return one.field.transform==nil end
)or all[1]
local field=_11.field
local mirrors=number==0 and({})or _q(
_3(
all,
function(____,one)return one.field end
),
function(____,other)return other~=field end
)
field.stop={number=number,field=field,mirrors=mirrors,choices=source and source.choices}
return field.stop
end
function _6.expand(nodes,values,indentation)
local pieces=resolveVariables(nodes,values)
if failed(pieces)then
return pieces
end
local defaults=findDefaults(pieces,values)
if failed(defaults)then
return defaults
end
local output=newOutput(indentation)
local whole={
from=mark(output),
to=mark(output)
}
local layout={defaults=defaults,output=output,fields={whole},shown={}}
layOut(layout,pieces,whole)
if output.size>MAX_BYTES then
return GROWS_TOO_LARGE
end
whole.to=_5({},output.position)
local stops={}
for ____,number in ipairs(_r(defaults.order,0))do
local stop=stopOf(layout,number)
if stop~=nil then
stops[#stops+1]=stop
end
end
return{
text=textOf(output),
fields=layout.fields,
stops=stops
}
end
return _6
]=],
["template.fields"] = [=[
local _0=require("lualib_bundle")
local _1w=_0._1w
local _q=_0._q
local _6={}
local _f=require("text.position")
local isBefore=_f.isBefore
function _6.numbered(fields)
_1w(
fields,
function(____,field,index)
field.index=index
end
)
return fields
end
function _6.contains(outer,_i)
local to
local from
from=_i.from
to=_i.to
return not isBefore(from,outer.from)and not isBefore(outer.to,to)
end
local function isWithin(field,outer)
local parent=field and field.parent
while parent~=nil and parent~=outer do
parent=parent.parent
end
return parent~=nil
end
local function isHit(field,edit)
local cutsIn=isBefore(field.from,edit.to)and isBefore(edit.from,field.to)
local _2k=cutsIn or _6.contains(edit,field)
if not _2k then
local _24=field.parent
_2k=(_24 and _24.index)==nil
end
return _2k
end
function _6.applyEdit(fields,edited,edit)
local line=edit.to.Y
local right=edit["end"].X - edit.to.X
local down=edit["end"].Y - line
local function shift(position)
if position.Y==line then
position.X=position.X+right
end
position.Y=position.Y+down
end
do
local outer=edited
while outer~=nil do
shift(outer.to)
outer=outer.parent
end
end
local index=(edited.index or 0)+1
local hasDropped=false
do
while edited.stop~=nil and isWithin(fields[index+1],edited)do
local inner=fields[index+1]
if isHit(inner,edit)then
inner.index=nil
hasDropped=true
elseif not isBefore(inner.from,edit.to)then
shift(inner.from)
shift(inner.to)
end
index=index+1
end
end
for position=index+1,#fields do
do
local _40
repeat
local _7g=fields[position]
local from=_7g.from
local to=_7g.to
if from.Y==line then
from.X=from.X+right
elseif down==0 then
break
end
if to.Y==line then
to.X=to.X+right
end
if down==0 then
_40=true
break
end
from.Y=from.Y+down
to.Y=to.Y+down
_40=true
until true
if not _40 then
break
end
end
end
return hasDropped and _6.numbered(_q(
fields,
function(____,field)return field.index~=nil end
))or fields
end
return _6
]=],
["template.header"] = [=[
local _0=require("lualib_bundle")
local _p=_0._p
local _o=_0._o
local _4s=_0._4s
local _6={}
local _x=require("text.strings")
local before=_x.before
local HEADER="#!template"
function _6.readTemplate(text)
if not _p(text,HEADER)then
return nil
end
local line=before(text,"\n")
if line~=HEADER and not _p(line,HEADER .." ")then
return nil
end
local body=_o(text,#line+1)
return{
description=_o(line,#HEADER+1),
body=_4s(body,"\n")and string.sub(body,1,-2)or body
}
end
function _6.writeTemplate(_i)
local body
local description
description=_i.description
body=_i.body
return((((HEADER ..(description==""and""or" ")).. description).."\n").. body).."\n"
end
return _6
]=],
["template.indent"] = [=[
local _0=require("lualib_bundle")
local _5=_0._5
local _o=_0._o
local _20=_0._20
local _6={}
local _32=require("text.decode")
local MAX_BYTES=_32.MAX_BYTES
local _e=require("text.native")
local count=_e.count
local join=_e.join
local lastIndexOf=_e.lastIndexOf
local replaceAll=_e.replaceAll
local spanEnd=_e.spanEnd
local _f=require("text.position")
local endOf=_f.endOf
function _6.newOutput(indentation)
return{
indentation=indentation,
parts={},
size=0,
position={X=0,Y=0},
isLeading=true,
owesIndentation=false
}
end
local function emit(output,text)
output.size=output.size+#text
if output.size>MAX_BYTES then
return
end
local _7h=output.parts
_7h[#_7h+1]=text
output.position=endOf(output.position,text)
end
function _6.mark(output)
if output.owesIndentation then
emit(output,output.indentation.line)
end
output.owesIndentation=false
return _5({},output.position)
end
local function writeWithinLine(output,text)
if text==""then
return
end
_6.mark(output)
local tabs=output.isLeading and spanEnd(text,"\t",0)or 0
emit(
output,
string.rep(
output.indentation.unit,
math.floor(tabs)
).. _o(text,tabs)
)
if output.isLeading then
output.isLeading=tabs==#text
end
end
local function writeLines(output,lines)
local _7i=output.indentation
local line=_7i.line
local unit=_7i.unit
local text=lines
local nul=string.char(0)
if unit~="\t"then
text=replaceAll(text,"\n\t","\n".. nul)
do
local run=4096
while run>=1 do
local tabs=nul .. string.rep(
"\t",
math.floor(run)
)
while _20(text,tabs)do
text=replaceAll(
text,
tabs,
string.rep(
nul,
math.floor(run+1)
)
)
end
run=math.floor(run/2)
end
end
end
local atMost=#text+count(text,nul)*(#unit - 1)+count(text,"\n")*#line
if atMost>2*MAX_BYTES then
output.size=atMost
return
end
local emptyLine=("\n".. line).."\n"
text=replaceAll(text .."\n","\n","\n".. line)
text=replaceAll(
replaceAll(text,emptyLine,"\n\n"),
emptyLine,
"\n\n"
)
emit(
output,
replaceAll(
_o(text,0,#text -#line),
nul,
unit
)
)
end
function _6.write(output,text)
local first=(string.find(text,"\n",nil,true)or 0)- 1
writeWithinLine(
output,
first<0 and text or _o(text,0,first)
)
if first<0 then
return
end
local last=lastIndexOf(text,"\n")
writeLines(
output,
_o(text,first,last)
)
output.isLeading=true
output.owesIndentation=true
writeWithinLine(
output,
_o(text,last+1)
)
end
function _6.textOf(_i)
local parts
parts=_i.parts
return join(parts,"")
end
return _6
]=],
["template.limits"] = [=[
local _6={}
_6.MAX_SOURCE_BYTES=1024*1024
_6.MAX_DEPTH=32
_6.MAX_STOPS=500
_6.TOO_LONG={error="a template over 1 MiB"}
_6.TOO_DEEP={error=("nested over ".. tostring(_6.MAX_DEPTH)).." deep"}
_6.TOO_MANY_STOPS={error=("over ".. tostring(_6.MAX_STOPS)).." stops and mirrors"}
_6.GROWS_TOO_LARGE={error="it grows past 16 MiB"}
return _6
]=],
["template.parse"] = [=[
local _0=require("lualib_bundle")
local _5=_0._5
local _o=_0._o
local _6={}
local _b=require("result")
local failed=_b.failed
local _4g=require("stack")
local pop=_4g.pop
local _44=require("text.scanner")
local accept=_44.accept
local DIGITS=_44.DIGITS
local LETTERS=_44.LETTERS
local peek=_44.peek
local takeEscaped=_44.takeEscaped
local takeWhile=_44.takeWhile
local _3q=require("template.limits")
local MAX_DEPTH=_3q.MAX_DEPTH
local MAX_SOURCE_BYTES=_3q.MAX_SOURCE_BYTES
local MAX_STOPS=_3q.MAX_STOPS
local TOO_DEEP=_3q.TOO_DEEP
local TOO_LONG=_3q.TOO_LONG
local TOO_MANY_STOPS=_3q.TOO_MANY_STOPS
local _7j=require("template.parse-transform")
local parseTransform=_7j.parseTransform
local takeNumber=_7j.takeNumber
local NAME_CHARACTERS=("_".. LETTERS).. DIGITS
local MAX_REREADINGS=8
local function subject(lexer)
local number=takeNumber(lexer)
if number~=nil then
return{kind="stop",number=number,children={}}
end
local name=takeWhile(lexer,NAME_CHARACTERS)
local _1b
if name==""then
_1b=nil
else
_1b={kind="variable",name=name,children={}}
end
return _1b
end
local function choice(lexer,stop)
local choices={}
repeat
do
local option=takeEscaped(lexer,",|",",|\\")
if option==""then
return nil
end
choices[#choices+1]=option
end
until not accept(lexer,",")
return accept(lexer,"|}")and _5({},stop,{choices=choices,children={choices[1]}})or nil
end
local function form(lexer)
local dollar=lexer.index - 1
local isBraced=accept(lexer,"{")
local node=subject(lexer)
if node==nil or not isBraced or accept(lexer,"}")then
return node
end
if accept(lexer,":")then
return{
kind="opening",
node=node,
source=_o(lexer.text,dollar,lexer.index)
}
end
if node.kind=="stop"and node.number>0 and accept(lexer,"|")then
return choice(lexer,node)
end
local _11
if lexer.rereadable>0 and accept(lexer,"/")then
_11=parseTransform(lexer)
else
_11=nil
end
node.transform=_11
local _2r
if node.transform==nil then
_2r=nil
else
_2r=node
end
return _2r
end
local function formOrDollar(lexer)
local start=lexer.index
local token=form(lexer)
if token~=nil then
return token
end
lexer.rereadable=lexer.rereadable -(lexer.index - start)
lexer.index=start
return"$"
end
local function tokensOf(text)
local lexer={text=text,index=0,rereadable=#text*MAX_REREADINGS}
local tokens={}
local unclosed={}
local stops=0
while peek(lexer)~=""do
do
local _67
repeat
if accept(lexer,"$")then
local token=formOrDollar(lexer)
tokens[#tokens+1]=token
if type(token)=="string"then
_67=true
break
end
if token.kind=="opening"then
unclosed[#unclosed+1]=token
else
local _5n=token.kind=="stop"
if _5n then
stops=stops+1
_5n=stops>MAX_STOPS
end
if _5n then
return TOO_MANY_STOPS
end
end
elseif accept(lexer,"}")then
local opening=pop(unclosed)
if opening~=nil then
opening.isClosed=true
end
tokens[#tokens+1]=opening==nil and"}"or({kind="closing"})
else
tokens[#tokens+1]=takeEscaped(lexer,"$}","$}\\")
end
_67=true
until true
if not _67 then
break
end
end
end
return tokens
end
local function treeOf(tokens)
local levels={{}}
for ____,token in ipairs(tokens)do
local nodes=levels[#levels]
if type(token)=="string"or token.kind=="stop"or token.kind=="variable"then
nodes[#nodes+1]=token
elseif token.kind=="closing"then
pop(levels)
elseif token.isClosed==nil then
nodes[#nodes+1]=token.source
elseif#levels>MAX_DEPTH then
return TOO_DEEP
else
nodes[#nodes+1]=token.node
levels[#levels+1]=token.node.children
end
end
return levels[1]
end
function _6.parse(body)
if#body>MAX_SOURCE_BYTES then
return TOO_LONG
end
local tokens=tokensOf(body)
return failed(tokens)and tokens or treeOf(tokens)
end
return _6
]=],
["template.parse-transform"] = [=[
local _6={}
local _44=require("text.scanner")
local accept=_44.accept
local DIGITS=_44.DIGITS
local LETTERS=_44.LETTERS
local peek=_44.peek
local takeEscaped=_44.takeEscaped
local takeWhile=_44.takeWhile
function _6.takeNumber(scanner)
return tonumber(takeWhile(scanner,DIGITS))
end
local function branch(scanner,_1y)
local text=takeEscaped(scanner,_1y,"$}\\")
return accept(scanner,_1y)and text or nil
end
local function condition(scanner,number)
if accept(scanner,"/")then
local letterCase=takeWhile(scanner,LETTERS)
return letterCase~=""and accept(scanner,"}")and({number=number,letterCase=letterCase})or nil
end
if accept(scanner,"+")then
local ifMatched=branch(scanner,"}")
local _1b
if ifMatched==nil then
_1b=nil
else
_1b={number=number,ifMatched=ifMatched}
end
return _1b
end
local isBoth=accept(scanner,"?")
local _7k
if isBoth then
_7k=branch(scanner,":")
else
_7k=nil
end
local ifMatched=_7k
if not isBoth then
accept(scanner,"-")
end
local ifEmpty=branch(scanner,"}")
local _2r
if ifEmpty==nil then
_2r=nil
else
_2r={number=number,ifMatched=ifMatched,ifEmpty=ifEmpty}
end
return _2r
end
local function group(scanner)
local isBraced=accept(scanner,"{")
local number=_6.takeNumber(scanner)
if number==nil then
return nil
end
if not isBraced or accept(scanner,"}")then
return{number=number}
end
local _7l
if accept(scanner,":")then
_7l=condition(scanner,number)
else
_7l=nil
end
return _7l
end
local function format(scanner)
local parts={}
while not accept(scanner,"/")do
do
local _7m
repeat
if peek(scanner)==""then
return nil
end
if not accept(scanner,"$")then
parts[#parts+1]=takeEscaped(scanner,"/$","/$\\")
_7m=true
break
end
local start=scanner.index
local found=group(scanner)
if found==nil and peek(scanner)==""then
return nil
end
if found==nil then
scanner.index=start
end
parts[#parts+1]=found or"$"
_7m=true
until true
if not _7m then
break
end
end
end
return parts
end
function _6.parseTransform(scanner)
local regex=takeEscaped(scanner,"/","/")
local _7n
if accept(scanner,"/")then
_7n=format(scanner)
else
_7n=nil
end
local parts=_7n
if parts==nil then
return nil
end
local options=takeWhile(scanner,"dgimsuvy")
return accept(scanner,"}")and({regex=regex,format=parts,options=options})or nil
end
return _6
]=],
["template.resolve"] = [=[
local _0=require("lualib_bundle")
local _q=_0._q
local _5=_0._5
local _1w=_0._1w
local _6={}
local noteUnknown,addStop,addVariable,addAll
local _b=require("result")
local failed=_b.failed
local _32=require("text.decode")
local MAX_BYTES=_32.MAX_BYTES
local _e=require("text.native")
local join=_e.join
local _3q=require("template.limits")
local GROWS_TOO_LARGE=_3q.GROWS_TOO_LARGE
local MAX_STOPS=_3q.MAX_STOPS
local TOO_MANY_STOPS=_3q.TOO_MANY_STOPS
function noteUnknown(_i,name,occurrence)
local unknownByText
local unknown
unknown=_i.unknown
unknownByText=_i.unknownByText
local texts=_q(
occurrence.children,
function(____,child)return type(child)=="string"end
)
local key=(name ..":")..(#texts==#occurrence.children and join(texts,"")or tostring(occurrence))
local linked=unknownByText[key]or({})
local _1b=#linked+1
linked[_1b]=occurrence
if _1b==1 then
unknown[#unknown+1]=linked
end
unknownByText[key]=linked
end
function addStop(resolution,node,into)
local _7o,_7p=resolution,"stops"
local _7q=_7o[_7p]+1
_7o[_7p]=_7q
if _7q>MAX_STOPS then
return TOO_MANY_STOPS
end
local isStop=node.kind=="stop"
local occurrence=isStop and _5({},node,{children={}})or({kind="stop",number=0,children={}})
into[#into+1]=occurrence
resolution.highestNumber=math.max(resolution.highestNumber,occurrence.number)
local failure=addAll(resolution,(isStop or#node.children>0)and node.children or({node.name}),occurrence.children)
if#node.children>0 and#occurrence.children==0 then
local _7r=occurrence.children
_7r[#_7r+1]=""
end
if not isStop then
noteUnknown(resolution,node.name,occurrence)
end
return failure
end
function addVariable(resolution,node,into)
local value=resolution.values.variable(node.name)
if value==nil then
return addStop(resolution,node,into)
end
local text=node.transform==nil and value or resolution.values.transform(node.transform,value)
if failed(text)then
return text
end
if text==""then
return addAll(resolution,node.children,into)
end
resolution.bytes=resolution.bytes+#text
into[#into+1]=text
return resolution.bytes>MAX_BYTES and GROWS_TOO_LARGE or nil
end
function addAll(resolution,nodes,into)
for ____,node in ipairs(nodes)do
do
local _67
repeat
if type(node)=="string"then
into[#into+1]=node
_67=true
break
end
local _38
if node.kind=="stop"then
_38=addStop(resolution,node,into)
else
_38=addVariable(resolution,node,into)
end
local failure=_38
if failure~=nil then
return failure
end
_67=true
until true
if not _67 then
break
end
end
end
return nil
end
function _6.resolveVariables(nodes,values)
local resolution={
values=values,
stops=0,
bytes=0,
highestNumber=0,
unknown={},
unknownByText={}
}
local pieces={}
local failure=addAll(resolution,nodes,pieces)
_1w(
resolution.unknown,
function(____,linked,index)
for ____,occurrence in ipairs(linked)do
occurrence.number=resolution.highestNumber+index+1
end
end
)
return failure or pieces
end
return _6
]=],
["template.syntax"] = [=[
local _6={}
return _6
]=],
["template.tracker"] = [=[
local _0=require("lualib_bundle")
local _r=_0._r
local _2c=_0._2c
local _59=_0._59
local _2u=_0._2u
local _2=_0._2
local _3=_0._3
local _5=_0._5
local _1=_0._1
local _2w=_0._2w
local _6={}
local _b=require("result")
local failed=_b.failed
local _32=require("text.decode")
local MAX_BYTES=_32.MAX_BYTES
local _f=require("text.position")
local endOf=_f.endOf
local isSame=_f.isSame
local moved=_f.moved
local _35=require("template.fields")
local applyEdit=_35.applyEdit
local contains=_35.contains
local numbered=_35.numbered
local _3q=require("template.limits")
local GROWS_TOO_LARGE=_3q.GROWS_TOO_LARGE
local function isAlive(_i)
local field
field=_i.field
return field.index~=nil
end
local function holderOf(_i)
local parent
parent=_i.parent
local _1b
if parent==nil then
_1b=nil
else
_1b=parent.stop or holderOf(parent)
end
return _1b
end
local function weigh(stops,weights)
for ____,stop in ipairs(_59(stops))do
local weight=_2c(
_r(stop.mirrors,stop.field),
function(____,sum,field)
local holder=holderOf(field)
return sum+(holder==nil and 1 or(weights[holder]or 1))
end,
0
)
weights[stop]=math.min(weight,MAX_BYTES+1)
end
end
function _6.step(tracker,direction)
local nearest
for ____,stop in ipairs(_2u(
tracker.copies,
function(____,copy)return copy.stops end
))do
local isAhead=stop.number~=0 and isAlive(stop)and(stop.number - tracker.number)*direction>0
if isAhead and(nearest==nil or(nearest - stop.number)*direction>0)then
nearest=stop.number
end
end
tracker.number=nearest or(direction==1 and 0 or tracker.number)
for ____,copy in ipairs(tracker.copies)do
copy.current=_2(
copy.stops,
function(____,stop)return stop.number==tracker.number and isAlive(stop)end
)
end
end
function _6.track(expansions,starts,document,transform)
local weights={}
local copies=_3(
expansions,
function(____,_i,index)
local stops
local fields
fields=_i.fields
stops=_i.stops
for ____,field in ipairs(fields)do
field.from=moved(field.from,{X=0,Y=0},starts[index+1])
field.to=moved(field.to,{X=0,Y=0},starts[index+1])
end
weigh(stops,weights)
return{whole=fields[1],stops=stops}
end
)
local fields=numbered(_2u(
expansions,
function(____,expansion)return expansion.fields end
))
local edited={}
local tracker={
document=document,
transform=transform,
copies=copies,
fields=fields,
number=0,
edited=edited,
untransformed={},
weights=weights
}
_6.step(tracker,1)
return tracker
end
function _6.currentRanges(_i)
local number
local copies
copies=_i.copies
number=_i.number
return _2u(
copies,
function(____,_i)
local whole
local current
current=_i.current
whole=_i.whole
if current~=nil then
return{{
from=_5({},current.field.from),
to=_5({},current.field.to)
}}
end
return number==0 and({{from=whole.to,to=whole.to}})or({})
end
)
end
function _6.isInTemplate(_i,range)
local copies
copies=_i.copies
return _1(
copies,
function(____,_i)
local whole
whole=_i.whole
return contains(whole,range)
end
)
end
local function markEdited(_i,field)
local edited
edited=_i.edited
do
local outer=field
while outer~=nil do
if outer.stop~=nil then
edited[outer.stop]=true
end
outer=outer.parent
end
end
end
function _6.noteEdit(tracker,edit)
for ____,_2a in ipairs(tracker.copies)do
local current=_2a.current
do
local _7s
repeat
if current==nil or not contains(current.field,edit)then
_7s=true
break
end
tracker.fields=applyEdit(tracker.fields,current.field,edit)
markEdited(tracker,current.field)
current.chosen=nil
return true
until true
if not _7s then
break
end
end
end
return false
end
local function rewrite(tracker,_i,field,text)
local current
current=_i.current
local old=field.text or tracker.document.read(field)
if field.stop==nil then
field.text=text
end
if old==text then
return
end
local isLonger=string.sub(text,1,#old)==old
local added=isLonger and string.sub(text,#old+1)or text
local to={X=field.to.X,Y=field.to.Y}
local from=isLonger and to or field.from
local touches=current~=nil and isSame(from,current.field.to)and(field.index or 0)>(current.field.index or 0)
tracker.document.replace(from,to,added,touches)
tracker.fields=applyEdit(
tracker.fields,
field,
{
from=from,
to=to,
["end"]=endOf(from,added)
}
)
markEdited(tracker,field.parent)
end
local function updateStop(tracker,copy,stop,withTransforms)
local text=tracker.document.read(stop.field)
if#text*(tracker.weights[stop]or 1)>MAX_BYTES then
return GROWS_TOO_LARGE
end
for ____,field in ipairs(stop.field.transform==nil and stop.mirrors or _r(stop.mirrors,stop.field))do
do
local _7t
repeat
if field.index==nil or field.transform~=nil and not withTransforms then
_7t=true
break
end
local shown=field.transform==nil and text or tracker.transform(field.transform,text)
if failed(shown)then
return shown
end
rewrite(tracker,copy,field,shown)
_7t=true
until true
if not _7t then
break
end
end
end
return nil
end
function _6.updateMirrors(tracker,isLeaving)
local _7u=tracker
local edited=_7u.edited
local untransformed=_7u.untransformed
for ____,copy in ipairs(tracker.copies)do
for ____,stop in ipairs(copy.stops)do
do
local _7v
repeat
if not(edited[stop]~=nil or isLeaving and untransformed[stop]~=nil)or not isAlive(stop)then
_7v=true
break
end
local failure=updateStop(tracker,copy,stop,isLeaving)
if failure~=nil then
return failure
end
edited[stop]=nil
if isLeaving then
untransformed[stop]=nil
else
untransformed[stop]=true
end
_7v=true
until true
if not _7v then
break
end
end
end
end
return nil
end
function _6.currentChoice(_i)
local document
local copies
copies=_i.copies
document=_i.document
local _24=_2(
copies,
function(____,_i)
local current
current=_i.current
return(current and current.choices)~=nil
end
)
local stop=_24 and _24.current
if(stop and stop.choices)==nil then
return nil
end
return{
options=stop.choices,
index=stop.chosen or _2w(
stop.choices,
document.read(stop.field)
)
}
end
function _6.cycleChoice(tracker,_i,direction)
local index
local options
options=_i.options
index=_i.index
local next=(math.max(index,direction==1 and -1 or 0)+direction+#options)%#options
for ____,copy in ipairs(tracker.copies)do
do
local _7w
repeat
local _26=copy.current
if(_26 and _26.choices)==nil then
_7w=true
break
end
rewrite(tracker,copy,copy.current.field,options[next+1])
markEdited(tracker,copy.current.field)
copy.current.chosen=next
_7w=true
until true
if not _7w then
break
end
end
end
end
return _6
]=],
["template.transform"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _3=_0._3
local _20=_0._20
local _q=_0._q
local _1=_0._1
local _6={}
local _32=require("text.decode")
local MAX_BYTES=_32.MAX_BYTES
local _e=require("text.native")
local join=_e.join
local lower=_e.lower
local startsWithWordCharacter=_e.startsWithWordCharacter
local upper=_e.upper
local _45=require("text.utf8")
local codePoints=_45.codePoints
local sizeAt=_45.sizeAt
local _3q=require("template.limits")
local GROWS_TOO_LARGE=_3q.GROWS_TOO_LARGE
_6.BAD_REGEX="a transform was left out, since Go's regexp cannot compile it"
local function changeFirst(text,change)
local size=sizeAt(text,0)
return change(_o(text,0,size)).. _o(text,size)
end
local function wordsIn(text,atCapitals)
local words={}
local previous=""
for ____,point in ipairs(codePoints(text))do
local isLetter=point~="_"and startsWithWordCharacter(point)
local startsWord=previous==""or atCapitals and lower(point)~=point and lower(previous)==previous
if isLetter and startsWord then
words[#words+1]=point
elseif isLetter then
local _7x,_11=words,#words
_7x[_11]=_7x[_11].. point
end
previous=isLetter and point or""
end
return words
end
local function pascalCase(text)
local words=_3(
wordsIn(text,false),
function(____,word)return changeFirst(word,upper)end
)
return#words==0 and text or join(words,"")
end
local LETTER_CASES={
upcase=upper,
downcase=lower,
capitalize=function(text)return changeFirst(text,upper)end,
pascalcase=pascalCase,
camelcase=function(text)return changeFirst(
pascalCase(text),
lower
)end,
snakecase=function(text)return lower(join(
wordsIn(text,true),
"_"
))end,
kebabcase=function(text)return lower(join(
wordsIn(text,true),
"-"
))end
}
local function formatted(_i,groups)
local ifEmpty
local ifMatched
local letterCase
local number
number=_i.number
letterCase=_i.letterCase
ifMatched=_i.ifMatched
ifEmpty=_i.ifEmpty
local text=groups[number+1]or""
if letterCase~=nil then
return(LETTER_CASES[letterCase]or tostring)(text)
end
local _2r
if text==""then
_2r=ifEmpty
else
_2r=ifMatched
end
return _2r or text
end
local function matchesOf(_i,text,find)
local options
local format
local regex
regex=_i.regex
format=_i.format
options=_i.options
local flags=_q(
{"i","m","s"},
function(____,flag)return _20(options,flag)end
)
local matches=find(
#flags==0 and regex or(("(?".. join(flags,""))..")").. regex,
text,
_20(options,"g")
)
local hasElse=_1(
format,
function(____,part)return type(part)~="string"and part.ifEmpty~=nil end
)
return(matches and#matches)==0 and hasElse and({{start=0,["end"]=#text,groups={}}})or matches
end
function _6.applyTransform(transform,text,find)
local matches=matchesOf(transform,text,find)
if matches==nil then
return nil
end
local parts={}
local done=0
local size=#text
for ____,_2a in ipairs(matches)do
local start=_2a.start
local _1y=_2a["end"]
local groups=_2a.groups
parts[#parts+1]=_o(text,done,start)
size=size -(_1y - start)
for ____,part in ipairs(transform.format)do
local piece=type(part)=="string"and part or formatted(part,groups)
size=size+#piece
if size>MAX_BYTES then
return GROWS_TOO_LARGE
end
parts[#parts+1]=piece
end
done=_1y
end
return join(parts,"").. _o(text,done)
end
return _6
]=],
["template.variables"] = [=[
local _0=require("lualib_bundle")
local _2f=_0._2f
local _o=_0._o
local _53=_0._53
local _4n=_0._4n
local _p=_0._p
local _5a=_0._5a
local _r=_0._r
local _6={}
local _e=require("text.native")
local join=_e.join
local lastIndexOf=_e.lastIndexOf
local startsWithWordCharacter=_e.startsWithWordCharacter
local _f=require("text.position")
local characters=_f.characters
local _x=require("text.strings")
local afterLast=_x.afterLast
local _7y=require("template.comments")
local commentTokens=_7y.commentTokens
local TIME_LAYOUTS={
CURRENT_YEAR="2006",
CURRENT_YEAR_SHORT="06",
CURRENT_MONTH="01",
CURRENT_MONTH_NAME="January",
CURRENT_MONTH_NAME_SHORT="Jan",
CURRENT_DATE="02",
CURRENT_DAY_NAME="Monday",
CURRENT_DAY_NAME_SHORT="Mon",
CURRENT_HOUR="15",
CURRENT_MINUTE="04",
CURRENT_SECOND="05",
CURRENT_TIMEZONE_OFFSET="-07:00"
}
local function currentWord(_i)
local position
local line
line=_i.line
position=_i.position
local all=characters(line)
local function isWord(index)
return startsWithWordCharacter(all[index+1]or" ")
end
local start=position.X
local _1y=position.X
while isWord(start - 1)do
start=start - 1
end
while isWord(_1y)do
_1y=_1y+1
end
return join(
_2f(all,start,_1y),
""
)
end
local function directory(_i)
local path
path=_i.path
return _o(
path,
0,
math.max(
lastIndexOf(path,"/"),
1
)
)
end
local function withoutExtension(file)
local dot=lastIndexOf(file,".")
return dot<=0 and file or _o(file,0,dot)
end
local function randomDigits(context,digits,count)
local bytes=context.randomBytes(count)
local text=""
do
local index=0
while index<count do
text=text .. _4n(
digits,
_53(bytes,index)%#digits
)
index=index+1
end
end
return text
end
local function uuid(context)
local function hex(count)
return randomDigits(context,"0123456789abcdef",count)
end
return((((((((hex(8).."-").. hex(4)).."-4").. hex(3)).."-").. randomDigits(context,"89ab",1)).. hex(3)).."-").. hex(12)
end
local function comments(_i)
local commentFormat
local filetype
filetype=_i.filetype
commentFormat=_i.commentFormat
return commentTokens(filetype,commentFormat)
end
local VARIABLES={
TM_SELECTED_TEXT=function(_i)
local selection
selection=_i.selection
return selection
end,
TM_CURRENT_LINE=function(_i)
local line
line=_i.line
return line
end,
TM_CURRENT_WORD=currentWord,
TM_LINE_INDEX=function(_i)
local position
position=_i.position
return tostring(position.Y)
end,
TM_LINE_NUMBER=function(_i)
local position
position=_i.position
return tostring(position.Y+1)
end,
TM_FILENAME=function(_i)
local path
path=_i.path
return afterLast(path,"/")
end,
TM_FILENAME_BASE=function(_i)
local path
path=_i.path
return withoutExtension(afterLast(path,"/"))
end,
TM_DIRECTORY=directory,
TM_DIRECTORY_BASE=function(context)return afterLast(
directory(context),
"/"
)end,
TM_FILEPATH=function(_i)
local path
path=_i.path
return path
end,
RELATIVE_FILEPATH=function(_i)
local workspace
local path
path=_i.path
workspace=_i.workspace
return _p(path,workspace .."/")and _o(path,#workspace+1)or path
end,
WORKSPACE_NAME=function(_i)
local workspace
workspace=_i.workspace
return afterLast(workspace,"/")
end,
WORKSPACE_FOLDER=function(_i)
local workspace
workspace=_i.workspace
return workspace
end,
CURSOR_INDEX=function(_i)
local cursorIndex
cursorIndex=_i.cursorIndex
return tostring(cursorIndex)
end,
CURSOR_NUMBER=function(_i)
local cursorIndex
cursorIndex=_i.cursorIndex
return tostring(cursorIndex+1)
end,
CURRENT_SECONDS_UNIX=function(_i)
local seconds
seconds=_i.seconds
return tostring(seconds)
end,
CLIPBOARD=function(_i)
local clipboard
clipboard=_i.clipboard
return clipboard()
end,
RANDOM=function(context)return randomDigits(context,"0123456789",6)end,
RANDOM_HEX=function(context)return randomDigits(context,"0123456789abcdef",6)end,
UUID=uuid,
LINE_COMMENT=function(context)return comments(context).line or""end,
BLOCK_COMMENT_START=function(context)return comments(context).start or""end,
BLOCK_COMMENT_END=function(context)return comments(context)["end"]or""end
}
function _6.variableNames()
return _r(
_5a(VARIABLES),
_5a(TIME_LAYOUTS)
)
end
function _6.valueOf(name,context)
local layout=TIME_LAYOUTS[name]
local _2r
if layout==nil then
local _6e=VARIABLES[name]
_2r=_6e and _6e(context)
else
_2r=context.formatTime(layout)
end
return _2r
end
return _6
]=],
["text.command-line"] = [=[
local _0=require("lualib_bundle")
local _4n=_0._4n
local _20=_0._20
local _2f=_0._2f
local _o=_0._o
local _3=_0._3
local _6={}
local _e=require("text.native")
local join=_e.join
local replaceAll=_e.replaceAll
local seek=_e.seek
local _x=require("text.strings")
local split=_x.split
function _6.readTyped(line)
local words={""}
local quote
local betweenWords=true
do
local index=0
while index<#line do
do
local _6g
repeat
local character=_4n(line,index)
if quote==nil and(character==" "or character=="\t")then
if not betweenWords then
words[#words+1]=""
end
betweenWords=true
_6g=true
break
end
betweenWords=false
if character==quote or quote==nil and(character=="\""or character=="'")then
quote=quote==nil and character or nil
_6g=true
break
end
if character=="\\"and quote~="'"then
if index+1==#line then
return nil
end
if quote==nil or _20(
"$`\"\\",
_4n(line,index+1)
)then
local _7z=line
index=index+1
character=_4n(_7z,index)
end
end
local _80,_2r=words,#words
_80[_2r]=_80[_2r].. character
_6g=true
until true
if not _6g then
break
end
end
index=index+1
end
end
return{
name=join(
_2f(words,1),
" "
),
quote=quote,
betweenWords=betweenWords
}
end
local function escapeDoubleQuoted(text)
return replaceAll(
replaceAll(text,"\\","\\\\"),
"\"",
"\\\""
)
end
local function isPlain(text)
local edge=string.char(0)
local padded=(edge .. text).. edge
if seek(text,"'\"\\\t\n",0)<#text then
return false
end
return not _20(padded,"  ")and not _20(padded,edge .." ")and not _20(padded," ".. edge)
end
function _6.quoted(name)
return isPlain(name)and name or("\"".. escapeDoubleQuoted(name)).."\""
end
local function endingOf(name,typed)
local rest=_o(name,#typed.name)
if typed.quote=="\""then
return escapeDoubleQuoted(rest).."\""
end
if typed.quote=="'"then
return join(
split(rest,"'"),
"'\\''"
).."'"
end
if typed.betweenWords then
return rest==""and"\"\""or _6.quoted(rest)
end
return isPlain("x".. rest)and rest or("\"".. escapeDoubleQuoted(rest)).."\""
end
function _6.endingsOf(names,typed)
local isUntouched=typed.name==""and typed.betweenWords and isPlain(join(
names,
string.char(0)
))
return isUntouched and names or _3(
names,
function(____,name)return endingOf(name,typed)end
)
end
return _6
]=],
["text.decode"] = [=[
local _6={}
local _e=require("text.native")
local isValidUtf8=_e.isValidUtf8
local join=_e.join
local replaceAll=_e.replaceAll
local _45=require("text.utf8")
local encode=_45.encode
local fromSurrogates=_45.fromSurrogates
local isSurrogate=_45.isSurrogate
_6.MAX_BYTES=16*1024*1024
_6.TOO_LARGE="larger than 16 MiB"
local NUL=string.char(0)
local MARK=string.char(239,187,191)
local LITTLE_ENDIAN_MARK=string.char(255,254)
local BIG_ENDIAN_MARK=string.char(254,255)
local function fromUtf16(bytes,bigEndian)
if#bytes%2==1 then
return nil
end
local function unitAt(position)
local first,second=string.byte(bytes,position,position+1)
return bigEndian and first*256+second or second*256+first
end
local encoded={}
local chunks={}
local points={}
do
local position=1
while position<#bytes do
local code=unitAt(position)
if isSurrogate(code)then
position=position+2
local _1b
if position<#bytes then
_1b=fromSurrogates(
code,
unitAt(position)
)
else
_1b=nil
end
code=_1b
if code==nil then
return nil
end
end
local point=encoded[code]or encode(code)
encoded[code]=point
local _11=#points+1
points[_11]=point
if _11==4096 then
chunks[#chunks+1]=join(points,"")
points={}
end
position=position+2
end
end
return join(chunks,"").. join(points,"")
end
function _6.decode(bytes)
local mark=string.sub(bytes,1,2)
local isUtf16=mark==LITTLE_ENDIAN_MARK or mark==BIG_ENDIAN_MARK
local _81
if isUtf16 then
_81=fromUtf16(bytes,mark==BIG_ENDIAN_MARK)
else
_81=bytes
end
local text=_81
if text==nil then
return{error="not valid UTF-16"}
end
if(string.find(text,NUL,nil,true)or 0)- 1>=0 then
return{error="it holds a NUL byte"}
end
if not isValidUtf8(text)then
return{error="not valid UTF-8"}
end
while string.sub(text,1,3)==MARK do
text=string.sub(text,4)
end
return(string.find(text,"\r",nil,true)or 0)- 1<0 and text or replaceAll(
replaceAll(text,"\r\n","\n"),
"\r",
"\n"
)
end
return _6
]=],
["text.display"] = [=[
local _0=require("lualib_bundle")
local _3=_0._3
local _2c=_0._2c
local _q=_0._q
local _o=_0._o
local _55=_0._55
local _6={}
local _4g=require("stack")
local pop=_4g.pop
local _e=require("text.native")
local isValidUtf8=_e.isValidUtf8
local join=_e.join
local _45=require("text.utf8")
local codeOf=_45.codeOf
local codePoints=_45.codePoints
local encode=_45.encode
local _82=require("text.width")
local cellsOf=_82.cellsOf
local UNPRINTABLE="�"
function _6.isPlainAscii(text)
for position=1,#text do
local byte=string.byte(text,position)
if byte<32 or byte>126 then
return false
end
end
return true
end
function _6.isControl(code)
return code<32 or code>=127 and code<160
end
local function isInvisible(code)
return code>=8203 and code<=8207 or code>=8232 and code<=8238 or code>=8288 and code<=8297 or code==173 or code==65279
end
local function markFor(point)
if not isValidUtf8(point)then
return UNPRINTABLE
end
local code=codeOf(point)
if code<32 then
return encode(9216+code)
end
if code==127 then
return"␡"
end
return(_6.isControl(code)or isInvisible(code))and UNPRINTABLE or point
end
function _6.visible(text)
if _6.isPlainAscii(text)then
return text
end
return join(
_3(
codePoints(text),
function(____,point)return markFor(point)end
),
""
)
end
function _6.widthOf(text)
if _6.isPlainAscii(text)then
return#text
end
return _2c(
codePoints(text),
function(____,width,point)return width+cellsOf(point)end,
0
)
end
local function fitting(points,width)
local room=width - 1
return _q(
points,
function(____,point)
room=room - cellsOf(point)
return room>=0
end
)
end
function _6.cutRight(text,width)
if width<=0 then
return""
end
if _6.isPlainAscii(text)then
return#text<=width and text or _o(text,0,width - 1).."…"
end
return _6.widthOf(text)<=width and text or join(
fitting(
codePoints(text),
width
),
""
).."…"
end
function _6.cutLeft(text,width)
if _6.widthOf(text)<=width then
return text
end
local kept=fitting(
_55(codePoints(text)),
width
)
while#kept>0 and cellsOf(kept[#kept])==0 do
pop(kept)
end
return"…".. join(
_55(kept),
""
)
end
return _6
]=],
["text.native"] = [=[
local _6={}
local util=import("micro/util")
local strings=import("strings")
local utf8=import("unicode/utf8")
function _6.join(parts,separator)
return strings.Join(parts,separator)
end
function _6.count(text,part)
return strings.Count(text,part)
end
function _6.replaceAll(text,from,to)
return strings.Replace(text,from,to,-1)
end
function _6.seek(text,characters,start)
local offset=strings.IndexAny(
string.sub(text,start+1),
characters
)
return offset<0 and#text or start+offset
end
function _6.lastIndexOf(text,part)
return strings.LastIndex(text,part)
end
function _6.spanEnd(text,characters,start)
return#text -#strings.TrimLeft(
string.sub(text,start+1),
characters
)
end
function _6.trim(text)
return strings.TrimSpace(text)
end
function _6.lower(text)
return string.lower(text)
end
function _6.upper(text)
return string.upper(text)
end
function _6.isValidUtf8(text)
return utf8.ValidString(text)
end
function _6.characterCount(text)
return util.CharacterCountInString(text)
end
function _6.startsWithWordCharacter(text)
return util.IsWordChar(text)
end
return _6
]=],
["text.position"] = [=[
local _6={}
local _e=require("text.native")
local characterCount=_e.characterCount
local count=_e.count
local _x=require("text.strings")
local afterLast=_x.afterLast
local _45=require("text.utf8")
local codePoints=_45.codePoints
local isCombiningMark=_45.isCombiningMark
function _6.isBefore(a,b)
return a.Y<b.Y or a.Y==b.Y and a.X<b.X
end
function _6.isSame(a,b)
return a.X==b.X and a.Y==b.Y
end
function _6.endOf(start,text)
if(string.find(text,"\n",nil,true)or 0)- 1<0 then
return{
X=start.X+characterCount(text),
Y=start.Y
}
end
return{
X=characterCount(afterLast(text,"\n")),
Y=start.Y+count(text,"\n")
}
end
function _6.moved(_i,oldEnd,newEnd)
local Y
local X
X=_i.X
Y=_i.Y
return{X=Y==oldEnd.Y and X+newEnd.X - oldEnd.X or X,Y=Y+newEnd.Y - oldEnd.Y}
end
function _6.characters(text)
local all={}
for ____,point in ipairs(codePoints(text))do
if#all>0 and isCombiningMark(point)then
local _83,_11=all,#all
_83[_11]=_83[_11].. point
else
all[#all+1]=point
end
end
return all
end
return _6
]=],
["text.scanner"] = [=[
local _0=require("lualib_bundle")
local _20=_0._20
local _6={}
local _e=require("text.native")
local join=_e.join
local seek=_e.seek
local spanEnd=_e.spanEnd
local _4c=string
local sub=_4c.sub
_6.DIGITS="0123456789"
_6.LETTERS="abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
function _6.peek(_i)
local index
local text
text=_i.text
index=_i.index
return sub(text,index+1,index+1)
end
function _6.accept(scanner,expected)
local _1y=scanner.index+#expected
if sub(scanner.text,scanner.index+1,_1y)~=expected then
return false
end
scanner.index=_1y
return true
end
local function takeTo(scanner,_1y)
local taken=sub(scanner.text,scanner.index+1,_1y)
scanner.index=_1y
return taken
end
function _6.takeWhile(scanner,characters)
return takeTo(
scanner,
spanEnd(scanner.text,characters,scanner.index)
)
end
function _6.takeUntil(scanner,characters)
return takeTo(
scanner,
seek(scanner.text,characters,scanner.index)
)
end
function _6.takeEscaped(scanner,ends,escapable)
local stops=ends .."\\"
local parts={_6.takeUntil(scanner,stops)}
while _6.accept(scanner,"\\")do
local next=_6.peek(scanner)
parts[#parts+1]=next~=""and _20(escapable,next)and _6.accept(scanner,next)and next or"\\"
parts[#parts+1]=_6.takeUntil(scanner,stops)
end
return#parts==1 and parts[1]or join(parts,"")
end
return _6
]=],
["text.smart-paste"] = [=[
local _0=require("lualib_bundle")
local _20=_0._20
local _o=_0._o
local _6={}
local _e=require("text.native")
local replaceAll=_e.replaceAll
local _x=require("text.strings")
local indentationOf=_x.indentationOf
function _6.indentLikePaste(text,line,column)
local own=indentationOf(text)
local wanted=indentationOf(line)
if column==0 or own==" "or not _20(text,"\n".. own)then
return text
end
return replaceAll(
_o(text,#own),
"\n".. own,
"\n".. wanted
)
end
return _6
]=],
["text.strings"] = [=[
local _0=require("lualib_bundle")
local _o=_0._o
local _6={}
local _e=require("text.native")
local lastIndexOf=_e.lastIndexOf
local spanEnd=_e.spanEnd
local trim=_e.trim
local _4c=string
local find=_4c.find
local sub=_4c.sub
function _6.isBlank(text)
return trim(text)==""
end
function _6.split(text,separator)
local parts={}
local start=1
do
local index=0
while true do
local first,last=find(text,separator,start,true)
if first==nil then
parts[index+1]=sub(text,start)
return parts
end
parts[index+1]=sub(text,start,first - 1)
start=last+1
index=index+1
end
end
end
function _6.before(text,separator)
local index=(string.find(text,separator,nil,true)or 0)- 1
return index<0 and text or _o(text,0,index)
end
function _6.afterLast(text,separator)
local index=lastIndexOf(text,separator)
return index<0 and text or _o(text,index+#separator)
end
function _6.indentationOf(line)
return _o(
line,
0,
spanEnd(line," \t",0)
)
end
function _6.skip(text,characters)
return _o(
text,
spanEnd(text,characters,0)
)
end
function _6.plural(amount,noun)
return((tostring(amount).." ").. noun)..(amount==1 and""or"s")
end
return _6
]=],
["text.utf8"] = [=[
local _0=require("lualib_bundle")
local _53=_0._53
local _o=_0._o
local _6={}
local _e=require("text.native")
local characterCount=_e.characterCount
function _6.isContinuation(text,index)
local byte=_53(text,index)
return byte>=128 and byte<192
end
function _6.sizeAt(text,index)
local size=1
if _53(text,index)<192 then
return size
end
while size<4 and _6.isContinuation(text,index+size)do
size=size+1
end
return size
end
function _6.codePoints(text)
local points={}
do
local index=0
while index<#text do
local _1y=index+_6.sizeAt(text,index)
points[#points+1]=_o(text,index,_1y)
index=_1y
end
end
return points
end
function _6.codeOf(point)
if#point==1 then
return string.byte(point,1)or 0/0
end
local code=(string.byte(point,1)or 0/0)%({32,16,8})[#point - 2+1]
do
local index=1
while index<#point do
code=code*64+_53(point,index)%64
index=index+1
end
end
return code
end
function _6.encode(code)
if code<128 then
return string.char(code)
end
local last=128+code%64
if code<2048 then
return string.char(
192+math.floor(code/64),
last
)
end
local middle=128+math.floor(code/64)%64
if code<65536 then
return string.char(
224+math.floor(code/4096),
middle,
last
)
end
return string.char(
240+math.floor(code/262144),
128+math.floor(code/4096)%64,
middle,
last
)
end
function _6.isCombiningMark(point)
return characterCount(point)==0
end
function _6.isSurrogate(unit)
return unit>=55296 and unit<57344
end
function _6.fromSurrogates(high,low)
if high<55296 or high>=56320 or low<56320 or low>=57344 then
return nil
end
return 65536+(high - 55296)*1024+(low - 56320)
end
function _6.wholePart(text,start,_1y)
local from,to=start,_1y
while from>0 and _6.isContinuation(text,from)do
from=from - 1
end
while to>from and _6.isContinuation(text,to)do
to=to - 1
end
return _o(text,from,to)
end
return _6
]=],
["text.width"] = [=[
local _6={}
local _45=require("text.utf8")
local codeOf=_45.codeOf
local isCombiningMark=_45.isCombiningMark
local WIDE={
4352,
4447,
8986,
8987,
9001,
9002,
9193,
9196,
9200,
9200,
9203,
9203,
9725,
9726,
9748,
9749,
9800,
9811,
9855,
9855,
9875,
9875,
9889,
9889,
9898,
9899,
9917,
9918,
9924,
9925,
9934,
9934,
9940,
9940,
9962,
9962,
9970,
9971,
9973,
9973,
9978,
9978,
9981,
9981,
9989,
9989,
9994,
9995,
10024,
10024,
10060,
10060,
10062,
10062,
10067,
10069,
10071,
10071,
10133,
10135,
10160,
10160,
10175,
10175,
11035,
11036,
11088,
11088,
11093,
11093,
11904,
12350,
12353,
12871,
12880,
19903,
19968,
42182,
43360,
43388,
44032,
55203,
63744,
64217,
65040,
65049,
65072,
65131,
65281,
65376,
65504,
65510,
94176,
111355,
126980,
126980,
127183,
127183,
127374,
127374,
127377,
127386,
127488,
127776,
127789,
127797,
127799,
127868,
127870,
127891,
127904,
127946,
127951,
127955,
127968,
127984,
127988,
127988,
127992,
128062,
128064,
128064,
128066,
128252,
128255,
128317,
128331,
128334,
128336,
128359,
128378,
128378,
128405,
128406,
128420,
128420,
128507,
128591,
128640,
128709,
128716,
128716,
128720,
128722,
128725,
128735,
128747,
128748,
128756,
128764,
128992,
129008,
129292,
129338,
129340,
129349,
129351,
129535,
129648,
129791,
131072,
262141
}
function _6.cellsOf(point)
if#point==1 then
return 1
end
if isCombiningMark(point)then
return 0
end
local code=codeOf(point)
do
local index=0
while index<#WIDE and code>=WIDE[index+1]do
if code<=WIDE[index+1+1]then
return 2
end
index=index+2
end
end
return 1
end
return _6
]=],
}
local plugin, loaded = getfenv(1), {}
local function require(name)
  if loaded[name] == nil then
    local chunk = assert(loadstring("local require = ... " .. sources[name], name))
    loaded[name] = setfenv(chunk, plugin)(require) or true
  end
  return loaded[name]
end
require("main")
