
-- Built from src/ by "npm run build". Do not edit.
VERSION = "1.0.0"
local sources = {
["commands.bindable"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArraySome
local c=a.__TS__ArrayFind
local d=a.__TS__ArrayMap
local e=a.__TS__ArrayEvery
local f=a.__TS__ObjectAssign
local g={}
local h=require("editor.cursors")
local i=h.placesIn
local j=h.textIn
local k=require("editor.outcome")
local l=k.report
local m=require("editor.template.filling")
local n=m.moveToStop
local o=m.ownsTab
local p=require("editor.versions")
local q=p.endChain
local r=require("result")
local s=r.failed
local t=require("search.trigger")
local u=t.namesEnding
local v=require("store.snippet")
local w=v.inspect
local x=require("text.native")
local y=x.characterCount
local z=require("text.position")
local A=z.isSame
local B=require("commands.paste")
local C=B.namesToTry
local D=B.paste
local E=require("commands.with-stash")
local F=E.currentStash
local function G(H,I)
local J=F()
if s(J)then
return nil
end
local function K(L)
local M=w(J,L)
return not s(M)and M.winner~=nil
end
local N=d(
I,
function(O,P)
local Q
Q=P.to
local R=u(j(H.Buf,{from={X=0,Y=Q.Y},to=Q}))
return c(
R,
function(O,L)return b(
C(H,L),
function(O,S)return K(S)end
)end
)or""
end
)
return N[1]~=""and e(
N,
function(O,L)return L==N[1]end
)and N[1]or nil
end
function g.expand(H)
if H.Buf.Type.Readonly or o(H)then
return false
end
local I=i(H.Buf)
local T
if e(
I,
function(O,P)
local Q
local U
U=P.from
Q=P.to
return A(U,Q)
end
)then
T=G(H,I)
else
T=nil
end
local L=T
if L==nil then
return false
end
local V=y(L)
local N=d(
I,
function(O,W)return f({},W,{from={X=W.to.X - V,Y=W.to.Y},isName=true})end
)
l(D(
H,
L,
function()return N end
))
q(#I)
return true
end
local function X(H,Y)
local Z=H.Buf:NumCursors()
local a1=n(H,Y)
if a1 then
q(Z)
end
return a1
end
function g.nextStop(H)
return X(H,1)
end
function g.previousStop(H)
return X(H,-1)
end
return g
]=],
["commands.closing"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArraySome
local c={}
local d=require("editor.panes")
local e=d.closePane
local f=require("editor.working-copy")
local g=f.panesShowing
local h=require("result")
local i=h.failed
local j=require("store.copy")
local k=j.readCopy
local l=require("store.name")
local m=l.whyUnsafe
function c.closingWorkingCopy(n,o,p)
local q=m(o)==nil and k(n,"working",o)or nil
local r=(q==nil or i(q))and({})or g(q.real)
if b(
r,
function(s,t)return t.Buf:Modified()end
)then
return{error=("\""..o).."\" has unsaved changes: save or close its pane first"}
end
local u=p()
if not i(u)then
for s,t in ipairs(r)do
e(t)
end
end
return u
end
return c
]=],
["commands.complete"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c=a.__TS__StringStartsWith
local d=a.__TS__ArrayFilter
local e=a.__TS__ArrayMap
local f=a.__TS__ArrayConcat
local g={}
local h=require("editor.cursors")
local i=h.positionOf
local j=h.textIn
local k=require("result")
local l=k.failed
local m=require("store.catalog")
local n=m.listNames
local o=require("store.files")
local p=o.namesIn
local q=require("system.file-system")
local r=q.fs
local s=require("system.host")
local t=s.absolutePath
local u=require("text.command-line")
local v=u.endingsOf
local w=u.readTyped
local x=require("text.strings")
local y=x.afterLast
local z=require("commands.with-stash")
local A=z.currentStash
local function B(C)
local D=y(C,"/")
local E=b(C,0,#C -#D)
local F=p(
r,
t(E)
)
if l(F)then
return F
end
local G=d(
F,
function(H,I)return c(I,D)and(D~=""or not c(I,"."))end
)
table.sort(G)
return e(
G,
function(H,I)
local J=r.lstat(t((E..I).."/."))
return(E..I)..(not l(J)and J.kind=="folder"and"/"or"")
end
)
end
local function K(L,C)
if L=="paths"then
return B(C)
end
local M=A()
if l(M)then
return M
end
local N=n(M,C)
if L=="snippets"or l(N)then
return N
end
local O=require("store.removed").listRemoved(M,C)
return l(O)and O or f(O,N)
end
function g.complete(L,P)
local Q=i(P:GetActiveCursor())
local R=w(
j(
P,
{
from=P:Start(),
to=Q
}
),
j(
P,
{
from=Q,
to=P:End()
}
)
)
if R==nil then
return nil
end
local S=K(L,R.name)
local T
if l(S)then
T=nil
else
T={
endings=v(S,R),
labels=S
}
end
return T
end
return g
]=],
["commands.dispatch"] = [=[
local a={}
local b
local c=require("editor.outcome")
local d=c.guarded
local e=c.perform
local f=require("result")
local g=f.failed
local h=require("system.slice")
local i=h.toArray
local j=require("text.native")
local k=j.join
function b(l,m,n)
local o=l.load()
if n~=""or l.picksTo==nil then
return o.run(m,n)
end
return require("commands.pick").pickSnippet(m,"",l.picksTo,o.run)
end
local function p(l,m,n)
local q=require("editor.list.list")
local r=q.chooseSelected
local s=q.leaveList
local t=q.selectionIn
local u=t(m)
local v=n
if u~=nil and v==""and(l.picksTo~=nil or l.takesRow==true)then
local w=u.choices
local x=u.index
if x==nil then
return{error="No row is selected: change the query"}
end
if w.versionsOf~=nil then
local y
if l.takesRow==true then
y=r(m)
else
y={error="This row is a version: Enter restores it"}
end
return y
end
v=w.labels[x+1]
end
local z=s(m)
return g(z)and z or b(l,z,v)
end
function a.runCommand(l,m,A)
e(function()
local n=k(
i(A),
" "
)
local B
if m.Buf.Type.Scratch then
B=p(l,m,n)
else
B=b(l,m,n)
end
return B
end)
end
function a.runBound(v,m)
local C=d(function()return require("commands.bindable")[v](m)end)
if C==nil then
C=false
end
return C
end
function a.completeCommand(D,E)
local F
F=D.completes
local G={endings={},labels={}}
if F==nil then
return G
end
return d(function()return require("commands.complete").complete(F,E)end)or G
end
return a
]=],
["commands.edit"] = [=[
local a={}
local b=require("editor.working-copy")
local c=b.openWorkingCopy
local d=b.showChange
local e=require("result")
local f=e.failed
local g=require("store.save")
local h=g.prepareEdit
local i=require("commands.with-stash")
local j=i.noticeOf
local k=i.withStash
function a.run(l,m)
return k(
"edit",
m,
function(n)
local o=h(n,m)
if f(o)then
return o
end
d(o)
c(l,m,o)
local p=j(n,m,o)
return(("Editing \""..m).."\"")..(p==""and": Ctrl-S saves, Ctrl-Q closes"or p)
end
)
end
return a
]=],
["commands.help"] = [=[
local a={}
function a.run(b)
b:HelpCmd({"stash"})
return nil
end
return a
]=],
["commands.import"] = [=[
local a={}
local b=require("editor.background")
local c=b.inBackground
local d=require("editor.filetypes")
local e=d.knownFiletypes
local f=require("editor.report-pane")
local g=f.showReport
local h=f.watchActivity
local i=require("import.importer")
local j=i.importSources
local k=require("import.report")
local l=k.summaryOf
local m=k.textOfReport
local n=require("import.sources")
local o=n.findSources
local p=require("result")
local q=p.failed
local r=require("system.host")
local s=r.absolutePath
local t=require("commands.with-stash")
local u=t.causeOf
local v=t.withStash
local w=false
local function x(y)
return{error="Cannot import: "..u(y)}
end
function a.run(z,A)
if A==""then
return{error="i> needs a file or folder: i> PATH, which Tab completes"}
end
if w then
return{error="An import is running: wait for its report"}
end
return v(
"import",
"",
function(B)
local C={
imported=0,
present=0,
renamed={},
skipped={},
unknownFolders={}
}
local D=h()
local E=e()
w=true
c({
work=function(F)
local G=o(
B.fs,
s(A),
F
)
return q(G)and G or j({stash=B,filetypes=E,report=C,pause=F},G)
end,
progress=function()return("Importing: "..tostring(C.imported)).." so far"end,
finish=function(y)
w=false
if y~=nil and C.imported==0 then
return x(y)
end
local H
if y==nil then
H=nil
else
H=u(y)
end
C.stopped=H
g(
"Import report",
m(C),
not D()
)
return y==nil and l(C)or x(y)
end
})
return nil
end
)
end
return a
]=],
["commands.list"] = [=[
local a={}
local b=require("commands.pick")
local c=b.pickSnippet
function a.run(d,e)
return c(
d,
e,
"paste",
function(f,g)return require("commands.paste").run(f,g)end
)
end
return a
]=],
["commands.paste"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayMap
local c={}
local d=require("editor.cursors")
local e=d.placesIn
local f=d.replaceAt
local g=require("result")
local h=g.failed
local i=require("store.snippet")
local j=i.isUnknown
local k=require("store.sync")
local l=k.sync
local m=require("template.header")
local n=m.readTemplate
local o=require("text.command-line")
local p=o.quoted
local q=require("text.smart-paste")
local r=q.indentLikePaste
local s=require("text.strings")
local t=s.isBlank
local u=require("commands.with-stash")
local v=u.causeOf
local w=u.noticeOf
local x=u.withStash
local function y(z,A,B)
local C=n(B)
if C~=nil then
return require("editor.template.insert").insertTemplate(z,A,C.body)
end
local D=z.Buf
local E=D.Settings.smartpaste==true
local F=b(
A,
function(G,H)
local I
I=H.from
return E and r(
B,
D:Line(I.Y),
I.X
)or B
end
)
f(z,A,F)
return""
end
function c.namesToTry(z,J)
return{
J,
(z.Buf:FileType().."/")..J
}
end
function c.paste(z,K,L)
if z.Buf.Type.Readonly then
return{error=("Cannot paste \""..K).."\": read-only buffer; switch to another"}
end
return x(
"paste",
K,
function(M)
local N,O=unpack(
c.namesToTry(z,K),
1,
2
)
local P=l(M,N)
local J=j(P)and O or N
local Q=J==N and P or l(M,J)
if h(Q)then
return Q.path==nil and h(P)and P or Q
end
local R=Q.value
local S=Q.failure
if(S and S.needsConsent)~=nil then
return S
end
if t(R.text)then
return{error=(("\""..J).."\" is blank: give it text with e> ")..p(J)}
end
if S==nil and R.workingChanged then
require("editor.working-copy").showChange(R)
end
local T=y(
z,
L(),
R.text
)
if h(T)then
return{error=(((("Cannot paste \""..J).."\": ")..T.error).."; change it with e> ")..p(J)}
end
if S~=nil then
return(("Pasted \""..J).."\" but did not sync: ")..v(S)
end
return((("Pasted \""..J).."\"")..w(M,J,R))..T
end
)
end
function c.run(z,J)
return c.paste(
z,
J,
function()return e(z.Buf)end
)
end
return c
]=],
["commands.pick"] = [=[
local a={}
local b=require("editor.list.list")
local c=b.openList
local d=require("result")
local e=d.failed
local f=require("store.catalog")
local g=f.listNames
local h=require("store.describe")
local i=h.describe
local j=h.searchableText
local k=require("commands.with-stash")
local l=k.withStash
function a.pickSnippet(m,n,o,p)
return l(
"list the snippets",
"",
function(q)
local r=g(q)
if e(r)then
return r
end
return c(
m,
{
prompt="stash",
verb=o,
labels=r,
whenEmpty="No snippets: select text, then s> NAME",
read=function(s)return i(q,r[s+1])end,
readText=function(s)return j(q,r[s+1])end,
choose=function(s,t)return p(t,r[s+1])end
},
n
)
end
)
end
return a
]=],
["commands.remove"] = [=[
local a={}
local b=require("editor.prompts")
local c=b.askYesOrNo
local d=require("result")
local e=d.failed
local f=require("store.remove")
local g=f.erase
local h=f.remove
local i=require("text.command-line")
local j=i.quoted
local k=require("commands.closing")
local l=k.closingWorkingCopy
local m=require("commands.with-stash")
local n=m.withStash
local function o(p)
return n(
"erase",
p,
function(q)
local r=l(
q,
p,
function()return g(q,p)end
)
return e(r)and r or("Erased \""..p).."\" for good"
end
)
end
function a.run(s,p)
return n(
"remove",
p,
function(q)
local t=l(
q,
p,
function()return h(q,p)end
)
if e(t)then
return t
end
if t=="already removed"then
c(
"Erase for good the history of",
("\""..p).."\"",
function(u)
local v
if u then
v=o(p)
else
v=("Kept the history of \""..p).."\""
end
return v
end
)
return nil
end
local w=t=="removed"and q.historyLimit>0
return(("Removed \""..p).."\"")..(w and(": u> "..j(p)).." brings it back"or"")
end
)
end
return a
]=],
["commands.rename"] = [=[
local a={}
local b=require("editor.prompts")
local c=b.askForText
local d=require("result")
local e=d.failed
local f=require("store.rename")
local g=f.rename
local h=require("store.snippet")
local i=h.inspect
local j=h.unknown
local k=require("commands.closing")
local l=k.closingWorkingCopy
local m=require("commands.with-stash")
local n=m.withStash
local function o(p,q)
if q==p then
return("\""..p).."\" keeps its name"
end
return n(
"rename",
p,
function(r)
local s=l(
r,
p,
function()return g(r,p,q)end
)
return e(s)and s or((("Renamed \""..p).."\" to \"")..q).."\""
end
)
end
function a.run(t,p)
return n(
"rename",
p,
function(r)
local u=i(r,p)
if e(u)then
return u
end
if u.winner==nil then
return j(p)
end
c(
"New name: ",
p,
function(q)return o(p,q)end
)
return nil
end
)
end
return a
]=],
["commands.restore"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayMap
local c={}
local d,e,f,g,h
local i=require("editor.list.list")
local j=i.openList
local k=require("editor.working-copy")
local l=k.showChange
local m=require("result")
local n=m.failed
local o=require("store.removed")
local p=o.listRemoved
local q=require("store.restore")
local r=q.lastText
local s=q.readVersion
local t=q.restore
local u=q.revive
local v=q.versionsOf
local w=require("store.snippet")
local x=w.inspect
local y=require("store.sync")
local z=y.sync
local A=require("system.clock")
local B=A.formatTime
local C=require("commands.closing")
local D=C.closingWorkingCopy
local E=require("commands.with-stash")
local F=E.withStash
function d(G)
return n(G)and G or({text=G})
end
function e(H)
return B(H.seconds,"2006-01-02 15:04")
end
function f(I,H)
return F(
"restore",
I,
function(J)
local K=D(
J,
I,
function()return t(J,I,H)end
)
return n(K)and K or(("Restored \""..I).."\" from ")..e(H)
end
)
end
function g(J,L,I)
local M=z(J,I)
if n(M)then
return M
end
if M.failure==nil then
l(M.value)
end
local N=x(J,I)
if n(N)then
return N
end
local O=v(N)
if#O==0 then
return{error=("\""..I).."\" has no versions yet: each edit leaves one"}
end
return j(
L,
{
prompt="versions",
verb="restore",
versionsOf=I,
labels=b(
O,
function(P,H)return e(H)end
),
whenEmpty="",
read=function(Q)return d(s(J,O[Q+1]))end,
choose=function(Q)return f(I,O[Q+1])end
}
)
end
function h(J,L)
local R=p(J)
if n(R)then
return R
end
return j(
L,
{
prompt="removed",
verb="restore",
labels=R,
whenEmpty="No removed snippets",
read=function(Q)
local N=x(J,R[Q+1])
return n(N)and N or d(r(J,N))
end,
choose=function(Q,S)return c.run(S,R[Q+1])end
}
)
end
function c.run(L,I)
return F(
"restore",
I,
function(J)
if I==""then
return h(J,L)
end
local N=x(J,I)
if n(N)then
return N
end
if N.winner~=nil then
return g(J,L,I)
end
local T=D(
J,
I,
function()return u(J,I)end
)
return n(T)and T or("Brought back \""..I).."\""
end
)
end
return c
]=],
["commands.save"] = [=[
local a={}
local b=require("editor.cursors")
local c=b.chosenText
local d=require("editor.prompts")
local e=d.askForText
local f=require("editor.working-copy")
local g=f.showChange
local h=require("result")
local i=h.failed
local j=require("store.save")
local k=j.save
local l=require("text.command-line")
local m=l.quoted
local n=require("commands.with-stash")
local o=n.withStash
local function p(q,r)
return o(
"save",
q,
function(s)
local t=k(s,q,r)
if i(t)then
return t
end
g(t)
return((("Saved \""..q).."\": p> ")..m(q)).." pastes it"
end
)
end
function a.run(u,q)
local r=c(u.Buf)
if q~=""then
return p(q,r)
end
e(
"Save snippet as: ",
"",
function(v)return p(v,r)end
)
return nil
end
return a
]=],
["commands.with-stash"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringStartsWith
local c=a.__TS__StringSlice
local d={}
local e=require("editor.settings")
local f=e.readSettings
local g=require("result")
local h=g.failed
local i=require("store.snippet")
local j=i.isUnknown
local k=require("store.stash")
local l=k.openStash
local m=require("system.host")
local n=m.homeFolder
local o=m.host
local p=require("text.command-line")
local q=p.quoted
local r={
["no space left on device"]="make room for",
["disk quota exceeded"]="make room for",
["file too large"]="make room for",
["another Micro is writing"]="try again, or check",
["you said no to a file outside the stash"]="restart Micro to be asked again about"
}
function d.currentStash()
local s=f()
return h(s)and s or l(o,s)
end
function d.shortPath(t)
local u=n()
return#u>1 and b(t,u.."/")and"~"..c(t,#u)or t
end
function d.causeOf(v)
local w
local t
local x
x=v.error
t=v.path
w=v.backup
if w~=nil then
return(x.."; the text is safe in ")..d.shortPath(w)
end
return t==nil and x or(((x.."; ")..(r[x]or"check")).." ")..d.shortPath(t)
end
local function y(z,A,v)
local x
x=v.error
local B=require("store.catalog").listNames(z)
local C
if h(B)then
C=nil
else
C=require("search.hint").closest(A,B)
end
local D=C
return{error=D==nil and x..": l> lists them all"or((x..": did you mean \"")..D).."\"?"}
end
function d.withStash(E,A,F)
local z=d.currentStash()
local G=h(z)and z or F(z)
if not h(G)then
return G
end
local H=G.needsConsent
local t=G.path
if H~=nil and not h(z)then
require("editor.prompts").askYesOrNo(
"Use outside file",
H,
function(I)
z.consents[H]=I
return d.withStash(E,A,F)
end
)
return nil
end
local J=A==""and E or((E.." \"")..A).."\""
if t~=nil then
return{error=(("Cannot "..J)..": ")..d.causeOf(G)}
end
return j(G)and not h(z)and y(z,A,G)or G
end
function d.noticeOf(z,A,v)
local K
K=v.notice
if K=="recovered"then
return"; finished an interrupted write"
end
if K=="emptied"then
return"; its working copy was blank, so the base copy won"
end
if K==nil then
return""
end
return z.historyLimit==0 and"; the working copy won"or("; u> "..q(A)).." has the other text"
end
return d
]=],
["editor.background"] = [=[
local a={}
local b=require("editor.outcome")
local c=b.bug
local d=b.report
local e=require("editor.versions")
local f=e.later
local g=0.03
function a.inBackground(h)
local i
local j
local k
k=h.work
j=h.progress
i=h.finish
local l=0
local m={}
local n=coroutine.create(function()
m.failure=k(function()
if os.clock()>l then
coroutine.yield()
end
end)
end)
local o
o=function()
l=os.clock()+g
local p,q=coroutine.resume(n)
if p and coroutine.status(n)=="suspended"then
d(j())
f(o)
else
local r=d
local s=i
local t
if p then
t=m.failure
else
t=c(tostring(q))
end
r(s(t))
end
end
o()
end
return a
]=],
["editor.cursors"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayMap
local c=a.__TS__ArraySort
local d=a.__TS__ArrayFilter
local e=a.__TS__ArrayForEach
local f={}
local g=import("micro/util")
local h=require("system.slice")
local i=h.toArray
local j=require("text.native")
local k=j.join
local l=require("text.position")
local m=l.endOf
local n=l.isBefore
local o=l.isSame
local p=l.moved
local q=l.ORIGIN
local r=require("editor.undo")
local s=r.asOneUndo
function f.positionOf(t)
return{X=t.X,Y=t.Y}
end
local function u(v)
if not v:HasSelection()then
return{
cursor=v,
from=f.positionOf(v),
to=f.positionOf(v)
}
end
local w=f.positionOf(v.CurSelection[1])
local x=f.positionOf(v.CurSelection[2])
return n(w,x)and({cursor=v,from=w,to=x})or({cursor=v,from=x,to=w})
end
function f.placesIn(y)
local z=b(
i(y:GetCursors()),
function(A,v)return u(v)end
)
return c(
z,
function(A,B,C)return n(B.from,C.from)and -1 or 1 end
)
end
function f.textIn(y,D)
local E
local F
F=D.from
E=D.to
return g.String(y:Substr(F,E))
end
function f.select(v,D)
local E
local F
F=D.from
E=D.to
v:ResetSelection()
v:GotoLoc(E)
if o(F,E)then
return
end
v:SetSelectionStart(F)
v:SetSelectionEnd(E)
end
function f.chosenText(y)
local z=f.placesIn(y)
local G=b(
d(
z,
function(A,D)
local E
local F
F=D.from
E=D.to
return not o(F,E)
end
),
function(A,H)return f.textIn(y,H)end
)
if#G>0 then
return k(G,"\n")
end
local I=d(
z,
function(A,H,J)return J==0 or z[J].from.Y~=H.from.Y end
)
local K=b(
I,
function(A,H)return y:Line(H.from.Y)end
)
return k(K,"\n")
end
function f.replaceAt(L,z,M)
local y=L.Buf
local N=y:GetActiveCursor().Num
local O={}
s(
y,
function()
local P=q
local Q=P
local function R(S)
return n(S,P)and Q or p(S,P,Q)
end
e(
z,
function(A,H,J)
local F=R(H.from)
y:SetCurCursor(H.cursor.Num)
y:Remove(
F,
R(H.to)
)
y:Insert(F,M[J+1])
if n(P,H.to)then
P=H.to
end
Q=m(F,M[J+1])
O[#O+1]={from=F,to=Q}
end
)
end
)
e(
O,
function(A,D,J)
local E
E=D.to
f.select(z[J+1].cursor,{from=E,to=E})
end
)
y:SetCurCursor(N)
L:Relocate()
return b(
O,
function(A,T)return T.from end
)
end
return f
]=],
["editor.filetypes"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c={}
local d=import("micro/config")
local e=require("system.slice")
local f=e.toArray
local g=require("text.native")
local h=g.replaceAll
local i=g.trim
local j=require("text.strings")
local k=j.before
function c.knownFiletypes()
local l={}
l.unknown=true
for m,n in ipairs(f(d.ListRuntimeFiles(d.RTSyntax)))do
do
local o
repeat
local p="\n"..d.ReadRuntimeFile(d.RTSyntax,n)
local q="\nfiletype:"
local r=(string.find(p,q,nil,true)or 0)- 1
if r<0 then
o=true
break
end
local s=k(
b(p,r+#q),
"\n"
)
l[i(h(
h(s,"\"",""),
"'",
""
))]=true
o=true
until true
if not o then
break
end
end
end
return l
end
return c
]=],
["editor.highlight"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringIncludes
local c={}
local d=require("text.strings")
local e=d.before
function c.loadSyntax(f,g,h)
if h==nil then
h=""
end
local i=f
local j=i.Settings
local k=i.Path
local l=j
local m=l.syntax
j.syntax=false
j.filetype=g
f.Path=h
f:UpdateRules()
f.Path=k
j.syntax=m
local n=f.SyntaxDef
local o=n and n.Header
return(o and o.FileType)==g
end
function c.loadSyntaxOf(f,p)
local q=b(p,"/")and e(p,"/")or"unknown"
local r=q=="unknown"or q=="off"
local s=not r
if s then
local t=f.SyntaxDef
local u=t and t.Header
s=(u and u.FileType)==q
end
if s then
return
end
if r or not c.loadSyntax(f,q)then
c.loadSyntax(f,"unknown",p)
end
end
function c.colourAll(f)
f:MarkModified(
0,
f:LinesNum()- 1
)
end
return c
]=],
["editor.hooks"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ObjectEntries
local c=a.__TS__ArrayConcat
local d=a.__TS__ArrayFilter
local e={}
local f=require("editor.outcome")
local g=f.guarded
local h={}
local function i(j,k)
h[j]=k
local function l(m,n)
for o,p in ipairs(k)do
if g(function()return p(m,n)end)==false then
return false
end
end
return true
end
local q=j
local r
if#k==0 then
r=nil
else
r=l
end
_M[q]=r
end
function e.listen(s)
local t=b(s)
for o,u in ipairs(t)do
local j=u[1]
local p=u[2]
i(
j,
c({p},h[j]or({}))
)
end
return function()
for o,u in ipairs(t)do
local j=u[1]
local p=u[2]
i(
j,
d(
h[j]or({}),
function(o,v)return v~=p end
)
)
end
end
end
function e.unheard(w)
local l=_M.onBeforeTextEvent
_M.onBeforeTextEvent=nil
g(w)
_M.onBeforeTextEvent=l
end
function e.tabHooks(x,y,z)
return{
preAutocomplete=x,
preIndentSelection=x,
preInsertTab=y,
preCycleAutocompleteBack=x,
preOutdentSelection=x,
preOutdentLine=z
}
end
return e
]=],
["editor.list.colours"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayMap
local c=a.__TS__ObjectFromEntries
local d=a.__TS__ArrayReduce
local e=a.__TS__ArrayForEach
local f={}
local g=import("micro/config")
local h=require("text.native")
local i=h.characterCount
local j=h.join
local k=require("editor.highlight")
local l=k.colourAll
local m=k.loadSyntax
local n=require("editor.scratch")
local o=n.setText
local p={
{"faint","comment"},
{"accent","constant"},
{"match","statement"},
{"problem","error"},
{"selected","statusline"},
{"selected match","reverse underline"}
}
local q="stash-list"
local r
local function s(t)
local u=b(
p,
function(v,w,x)
local y
y=w[2]
return((("- "..y)..": \"")..tostring(x)).."\"\n"
end
)
local z=(("filetype: "..q).."\ndetect:\n  filename: \"$.\"\nrules:\n")..j(u,"")
g.AddRuntimeFileFromMemory(g.RTSyntax,q,z)
o(t,"0123456789")
m(t,q)
t.Settings.syntax=true
l(t)
t.Settings.syntax=false
local A=t:Match(0)
return c(b(
p,
function(v,w,x)
local B
B=w[1]
return{B,A and A[x]}
end
))
end
function f.drawLines(t,C)
r=r or s(t)
local D=r
local E=b(
C,
function(v,F)return d(
F,
function(v,G,H)return G..H.text end,
""
)end
)
o(
t,
j(E,"\n")
)
e(
C,
function(v,F,I)
local J={}
local K=0
for v,L in ipairs(F)do
local G=L.text
local B=L.style
J[K]=D[B]or 0
K=K+i(G)
end
t:SetMatch(I,J)
end
)
end
return f
]=],
["editor.list.list"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArraySlice
local c=a.__TS__StringSlice
local d={}
local e=import("micro")
local f=require("result")
local g=f.failed
local h=require("search.finder")
local i=h.moveBy
local j=h.newFinder
local k=h.selectedItem
local l=h.setQuery
local m=require("text.display")
local n=m.widthOf
local o=require("text.native")
local p=o.join
local q=o.lastIndexOf
local r=require("text.position")
local s=r.characters
local t=require("editor.hooks")
local u=t.listen
local v=require("editor.outcome")
local w=v.guarded
local x=v.report
local y=require("editor.panes")
local z=y.isOpen
local A=require("editor.versions")
local B=A.later
local C=require("editor.list.view")
local D=C.closeView
local E=C.draw
local F=C.isDisturbed
local G=C.isShown
local H=C.openView
local I=C.STATUS_FUNCTION
local J=3
local K
local function L(M)
local N
local O
local P
P=M.choices
O=M.finder
N=M.view
local Q=k(O)
E(N,O,Q==nil and""or(P.versionsOf or P.labels[Q+1]))
end
function d.closeList(R)
if R==nil then
R=true
end
local S=K
if S==nil then
return
end
K=nil
S:stopListening()
D(S.view,R)
end
local function T(U)
return(U.Buf==(K and K.view.list.buffer)or U.Buf==(K and K.view.preview.buffer))and K or nil
end
function d.selectionIn(U)
local S=T(U)
local V
if S==nil then
V=nil
else
V={
choices=S.choices,
index=k(S.finder)
}
end
return V
end
function d.leaveList(U)
local W=T(U)
local X=W and W.view.origin
if X==nil then
return U
end
d.closeList()
return z(X)and X or({error="The list's pane is gone: open the list again"})
end
function d.chooseSelected(U)
local Y=d.selectionIn(U)
if(Y and Y.index)==nil then
return nil
end
local X=d.leaveList(U)
return g(X)and X or Y.choices.choose(Y.index,X)
end
local function Z()
if K==nil then
return
end
local a1=K
local N=a1.view
local O=a1.finder
if not G(N.list)or not G(N.preview)then
d.closeList(N.list.pane.Buf==N.list.buffer)
elseif F(N)then
local b1=N.list.buffer:GetActiveCursor()
local c1=b1.Y
if c1>0 then
i(O,O.top+c1 - 1 - O.selected)
end
L(K)
end
end
local function d1(M)
local N
local P
P=M.choices
N=M.view
local e1=(" Enter "..P.verb).." · ↑↓ move · /text search inside · Esc close"
return n(e1)<=N.list.pane:GetView().Width and e1 or(" Enter "..P.verb).." · ↑↓ · /text · Esc close"
end
local function f1(g1)
if K==nil then
return""
end
local h1=K
local N=h1.view
if not G(N.list)or not G(N.preview)or F(N)then
B(Z)
end
return g1==N.list.buffer and d1(K)or g1:GetName()
end
local function i1(j1)
return function(U,k1)
Z()
local S=T(U)
if S==nil then
return true
end
j1(S,U,k1)
return false
end
end
local function l1(m1)
return i1(function(S)
i(
S.finder,
m1(math.max(
S.view.list.pane:BufView().Height - 1,
1
))
)
L(S)
end)
end
local function n1(o1)
return i1(function(S,p1,k1)
l(
S.finder,
o1(S.finder.query,k1)
)
L(S)
end)
end
local function q1()
local r1=i1(function()return nil end)
return u({
preRune=n1(function(s1,k1)return s1 ..k1 end),
preBackspace=n1(function(s1)return p(
b(
s(s1),
0,
-1
),
""
)end),
preDeleteWordLeft=n1(function(s1)return c(
s1,
0,
q(
string.sub(s1,1,-2),
" "
)+1
)end),
preCursorUp=l1(function()return -1 end),
preCursorDown=l1(function()return 1 end),
preCursorPageUp=l1(function(t1)return -t1 end),
preCursorPageDown=l1(function(t1)return t1 end),
preCursorStart=l1(function()return -math.huge end),
preCursorEnd=l1(function()return math.huge end),
preScrollUp=l1(function()return -J end),
preScrollDown=l1(function()return J end),
preInsertNewline=i1(function(p1,U)
x(d.chooseSelected(U))
end),
preEscape=i1(function(S)
B(function()
if K==S then
d.closeList()
end
end)
end),
preQuit=i1(function()
d.closeList()
end),
preAutocomplete=r1,
prePaste=r1,
preSave=r1,
deinit=function()
d.closeList(false)
end
})
end
function d.openList(X,P,s1)
if s1==nil then
s1=""
end
d.closeList(false)
local O=j(
P,
s1,
X.Buf:FileType()
)
local N=H(X)
if g(N)then
return N
end
_M[I]=function(g1)return w(function()return f1(g1)end)or""end
e.SetStatusInfoFn("stash."..I)
K={
choices=P,
finder=O,
view=N,
stopListening=q1()
}
L(K)
return""
end
return d
]=],
["editor.list.view"] = [=[
local a={}
local b=require("search.finder")
local c=b.linesOf
local d=b.previewOf
local e=require("text.display")
local f=e.visible
local g=require("text.native")
local h=g.characterCount
local i=require("text.position")
local j=i.isSame
local k=require("editor.highlight")
local l=k.colourAll
local m=k.loadSyntaxOf
local n=require("editor.pane-sizes")
local o=n.rememberSizes
local p=require("editor.panes")
local q=p.closePane
local r=p.focus
local s=p.isOpen
local t=require("editor.scratch")
local u=t.scratchBuffer
local v=t.setText
local w=require("editor.list.colours")
local x=w.drawLines
a.STATUS_FUNCTION="listStatus"
local y=2
local function z(A)
local B=u({statusformatl=("$(stash."..a.STATUS_FUNCTION)..")"})
return{
pane=A:HSplitIndex(B,true),
buffer=B
}
end
local function C(D)
return D:GetView().Height
end
function a.openView(E)
local F=E:Tab()
if F.Node.H<(#F.Panes+2)*y then
return{error="No room for the list: close a pane or make the terminal taller"}
end
local G=o(F)
local H=z(E)
local I=z(H.pane)
local J=C(E)+C(H.pane)+C(I.pane)
if J>=9 then
E:ResizePane(math.floor(J/4))
H.pane:ResizePane(math.ceil(J*0.45))
end
r(H.pane)
return{
origin=E,
list=H,
preview=I,
restoreSizes=G,
size="",
caret={X=0,Y=0}
}
end
function a.isShown(K)
local B
local D
D=K.pane
B=K.buffer
return D.Buf==B and s(D)
end
function a.closeView(K,L)
local G
local I
local H
local E
E=K.origin
H=K.list
I=K.preview
G=K.restoreSizes
for M,N in ipairs({I,H})do
if a.isShown(N)then
q(N.pane)
end
end
if not s(E)then
return
end
G(nil)
if L then
r(E)
end
end
local function O(K)
local I
local H
H=K.list
I=K.preview
local P=H.pane:GetView()
local Q=P.Width
local R=P.Height
return(((tostring(Q).." ")..tostring(R)).." ")..tostring(C(I.pane))
end
function a.isDisturbed(S)
local T=S.list.buffer:GetActiveCursor()
return O(S)~=S.size or not j(T,S.caret)or T:HasSelection()
end
local function U(D)
local S=D:GetView()
S.StartLine={Line=0,Row=0}
S.StartCol=0
end
local function V(S,W,X)
local Y=S.preview
local D=Y.pane
local B=Y.buffer
local Z=D:BufView()
local Q=Z.Width
local R=Z.Height
local a1=d(
W,
Q,
math.max(R,1)
)
local b1=(X.."\n")..a1
if b1==S.previewed then
return
end
S.previewed=b1
B.Settings.syntax=false
v(B,a1)
B:SetName(" "..f(X))
U(D)
if a1==""then
return
end
m(B,X)
B.Settings.syntax=S.origin.Buf.Settings.syntax
l(B)
end
function a.draw(S,W,X)
local c1=S.list
local D=c1.pane
local B=c1.buffer
local d1=D:BufView()
local Q=d1.Width
local R=d1.Height
S.size=O(S)
local e1=c(W,Q,R)
x(B,e1)
local f1,g1=unpack(e1[1],1,2)
S.caret={
X=h(f1.text..g1.text),
Y=0
}
B:GetActiveCursor():GotoLoc(S.caret)
U(D)
V(S,W,X)
end
return a
]=],
["editor.outcome"] = [=[
local a={}
local b=import("micro")
local c=require("result")
local d=c.failed
local e=require("text.display")
local f=e.visible
function a.report(g)
if d(g)then
b.InfoBar():Error(f(g.error))
elseif g~=nil then
b.InfoBar():Message(f(g))
end
end
local function h(i)
local j=tostring(i)
local k="[%w.-]+:%d+:"
if(string.match(j,"^"..k))~=nil then
return j
end
return(((string.match(
debug.traceback("",2),
k
))or"").." ")..j
end
function a.bug(i)
return{error="Stash has a bug: "..i}
end
function a.guarded(l)
local m
local n,i=xpcall(
function()
m=l()
end,
h
)
if not n then
a.report(a.bug(i))
end
return m
end
function a.perform(l)
a.guarded(function()
a.report(l())
end)
end
return a
]=],
["editor.pane-sizes"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayMap
local c=a.__TS__ArrayReduce
local d=a.__TS__ArraySome
local e=a.__TS__ArrayForEach
local f={}
local g=require("system.slice")
local h=g.toArray
local i=require("editor.panes")
local j=i.panesOf
local k=0
local function l(m,n,o)
local p=h(m:Children())
if#p==0 then
local q=n[m:ID()]
if q==nil then
return nil
end
return o and({start=q.Y,["end"]=q.Y+q.H})or({start=q.X,["end"]=q.X+q.W})
end
local r=l(p[1],n,o)
local s=l(p[#p],n,o)
local t
if r==nil or s==nil then
t=nil
else
t={start=r.start,["end"]=s["end"]}
end
return t
end
local function u(m,n)
local o=m.Kind==k
local p=h(m:Children())
local v=b(
p,
function(w,x)return l(x,n,o)or({start=0,["end"]=0})end
)
local y=c(
v,
function(w,z,A)
local B
local C
C=A.start
B=A["end"]
return z+B - C
end,
0
)
if#p==0 or d(
v,
function(w,A)
local B
local C
C=A.start
B=A["end"]
return B<=C
end
)then
return
end
local D=0
local E=0
e(
p,
function(w,x,F)
D=D+(v[F+1]["end"]- v[F+1].start)
local G=math.floor(D/y*(o and m.H or m.W)+0.5)- E
x.X=o and m.X or m.X+E
x.Y=o and m.Y+E or m.Y
x.W=o and m.W or G
x.H=o and G or m.H
E=E+G
end
)
p[1]:ResizeSplit(o and p[1].H or p[1].W)
for w,x in ipairs(p)do
u(x,n)
end
end
function f.rememberSizes(H)
local n={}
for w,I in ipairs(h(H.Panes))do
local m=H.Node:GetNode(I:ID())
if m~=nil then
n[I:ID()]={X=m.X,Y=m.Y,W=m.W,H=m.H}
end
end
local J=b(
j(H),
function(w,I)
local K=I:GetView().StartLine
local L=K.Line
local M=K.Row
return{pane=I,buffer=I.Buf,start={Line=L,Row=M}}
end
)
return function()
u(H.Node,n)
H:Resize()
for w,N in ipairs(J)do
local I=N.pane
local O=N.buffer
local C=N.start
if I.Buf==O and C.Line<O:LinesNum()then
I:GetView().StartLine=C
end
end
end
end
return f
]=],
["editor.panes"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayFilter
local c=a.__TS__ArrayFlatMap
local d=a.__TS__ArrayIncludes
local e=a.__TS__ArrayIndexOf
local f={}
local g=import("micro")
local h=import("micro/buffer")
local i=h.NewBuffer
local j=require("system.slice")
local k=j.toArray
function f.screenWidth()
return g.CurTab().Node.W
end
local function l(m)
return m.Buf~=nil
end
function f.panesOf(n)
return b(
k(n.Panes),
function(o,m)return l(m)end
)
end
function f.allPanes()
return c(
k(g.Tabs().List),
function(o,n)return f.panesOf(n)end
)
end
function f.isOpen(m)
return d(
f.allPanes(),
m
)
end
function f.focus(m)
local n=m:Tab()
g.Tabs():SetActive(e(
k(g.Tabs().List),
n
))
n:SetActive(e(
k(n.Panes),
m
))
end
function f.closePane(m)
if#g.Tabs().List==1 and#m:Tab().Panes==1 then
m:OpenBuffer(i("",""))
return
end
local p=g.CurPane()
f.focus(m)
m:ForceQuit()
if p~=nil and f.isOpen(p)then
f.focus(p)
end
end
return f
]=],
["editor.prompts"] = [=[
local a={}
local b=import("micro")
local c=require("text.display")
local d=c.cutLeft
local e=c.visible
local f=c.widthOf
local g=require("editor.outcome")
local h=g.perform
local i=require("editor.panes")
local j=i.screenWidth
local k="Stash"
function a.askForText(l,m,n)
local o=b.InfoBar()
o.History[k]=nil
o:Prompt(
l,
m,
k,
nil,
function(p,q)
if not q then
h(function()return n(p)end)
end
end
)
end
function a.askYesOrNo(r,s,n)
local t=("(y,n) "..r).." "
local u=d(
e(s),
math.max(
j()- f(t)- 2,
8
)
)
b.InfoBar():YNPrompt(
(t..u).."?",
function(v,q)
h(function()return q and"Cancelled"or n(v)end)
end
)
end
return a
]=],
["editor.report-pane"] = [=[
local a={}
local b=import("micro")
local c=require("editor.panes")
local d=c.allPanes
local e=c.focus
local f=require("editor.scratch")
local g=f.scratchBuffer
local h=f.setText
function a.watchActivity()
local function i()
local j=b.CurPane()
if j==nil or b.InfoBar().HasPrompt then
return""
end
return(((((tostring(j:ID()).." ")..tostring(j.Cursor.X)).." ")..tostring(j.Cursor.Y)).." ")..tostring(j.Buf.UndoStack.Size)
end
local k=i()
return function()return i()~=k end
end
function a.showReport(l,m,n)
local o=b.CurPane()
local p=unpack(
d(),
1,
1
)
local q=g({softwrap=true,statusformatr="Ctrl-Q closes "})
h(q,m)
q:SetName(l)
local r=o or p
if r==nil then
return
end
e(r)
r:HSplitBuf(q)
if not n then
e(r)
end
end
return a
]=],
["editor.scratch"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ObjectEntries
local c=a.__TS__ObjectAssign
local d={}
local e=import("micro/buffer")
local f=e.BTScratch
local g=e.NewBuffer
local h=require("editor.hooks")
local i=h.unheard
local j=require("editor.undo")
local k=j.forgetUndo
local l={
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
function d.setOptions(m,n)
for o,p in ipairs(b(n))do
local q=p[1]
local r=p[2]
m:SetOptionNative(q,r)
end
end
function d.scratchBuffer(n)
if n==nil then
n={}
end
local m=g("","")
m.Type.Kind=f
m.Type.Scratch=true
m.Type.Readonly=true
d.setOptions(
m,
c({},l,n)
)
return m
end
function d.setText(m,s)
local t=m
local u=t.Type
local v=u
local w=v.Readonly
local x=m:GetActiveCursor()
local y=m:Start()
m:ClearCursors()
x:GotoLoc(y)
u.Readonly=false
i(function()
m:Remove(
y,
m:End()
)
m:Insert(y,s)
end)
u.Readonly=w
x:ResetSelection()
x:GotoLoc(y)
k(m)
end
return d
]=],
["editor.settings"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringStartsWith
local c={}
local d=import("micro/config")
local e=require("store.path")
local f=e.expandHome
local g=require("system.host")
local h=g.homeFolder
local i={}
function c.readSettings()
local j=d.GetGlobalOption("stash.dir")
local k=d.GetGlobalOption("stash.history")
if type(j)~="string"or not(b(j,"/")or b(j,"~/"))then
return{error="stash.dir must start with / or ~/: change it with set stash.dir"}
end
if b(j,"~")and not b(
h(),
"/"
)then
return{error="HOME is not set: set it, or set stash.dir to a path that starts with /"}
end
if type(k)~="number"or not(k>=0)or k%1~=0 then
return{error="stash.history must be a whole number from 0 up: change it with set stash.history"}
end
return{
folder=f(
j,
h()
),
historyLimit=k,
consents=i
}
end
return c
]=],
["editor.template.context"] = [=[
local a={}
local b=require("system.clock")
local c=b.formatTime
local d=b.now
local e=require("system.host")
local f=e.currentFolder
local g=require("system.random")
local h=g.randomBytes
local i=require("result")
local j=i.failed
local k=require("text.decode")
local l=k.decode
local m=require("editor.cursors")
local n=m.textIn
local o=require("editor.outcome")
local p=o.guarded
local q=require("editor.scratch")
local r=q.scratchBuffer
local function s(t,u)
local v=t
local w=v.Buf
local x=v.Cursor
local y=r()
local z=y:GetActiveCursor()
do
local A=1
while A<w:NumCursors()do
y:AddCursor(z)
A=A+1
end
end
z.Num=u
y.Type.Readonly=false
t.Buf=y
t.Cursor=z
p(function()return t:Paste()end)
t.Buf=w
t.Cursor=x
local B=l(n(
y,
{
from=y:Start(),
to=y:End()
}
))
y:Close()
return j(B)and""or B
end
function a.contextAt(t,C,D)
local E=t.Buf
local F=E.Settings["comment.type"]
if F==nil then
F=E.Settings.commenttype
end
local G=F
local H=d()
local I
return{
selection=C.isName==true and""or n(E,C),
line=E:Line(C.from.Y),
position=C.from,
cursorIndex=D,
path=E.Path==""and""or E.AbsPath,
workspace=f(),
filetype=E:FileType(),
commentFormat=type(G)=="string"and G or"",
seconds=H,
formatTime=function(J)return c(H,J)end,
randomBytes=h,
clipboard=function()
I=I or s(t,C.cursor.Num)
return I
end
}
end
return a
]=],
["editor.template.document"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayFilter
local c={}
local d=import("micro/buffer")
local e=d.Loc
local f=import("micro/util")
local g=require("text.position")
local h=g.isBefore
local i=require("editor.cursors")
local j=i.placesIn
local k=i.select
function c.documentOf(l)
local m=l
local n=m.Insert
local o=m.Remove
local p=m.Substr
return{
read=function(q)
local r
local s
s=q.from
r=q.to
return f.String(p(
l,
e(s.X,s.Y),
e(r.X,r.Y)
))
end,
replace=function(s,r,t,u)
local v=u and b(
j(l),
function(w,x)return not h(s,x.to)end
)or nil
local y=e(s.X,s.Y)
if s~=r then
o(
l,
y,
e(r.X,r.Y)
)
end
n(l,y,t)
if v~=nil then
for w,x in ipairs(v)do
k(x.cursor,x)
end
end
end
}
end
return c
]=],
["editor.template.filling"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayMap
local c=a.__TS__ArraySlice
local d=a.__TS__ArrayConcat
local e=a.__TS__ArrayFilter
local f=a.__TS__ArrayForEach
local g=a.__TS__ArraySome
local h=a.__TS__ObjectAssign
local i={}
local j=import("micro/util")
local k=require("system.clock")
local l=k.now
local m=require("system.slice")
local n=m.toArray
local o=require("template.fields")
local p=o.contains
local q=require("template.tracker")
local r=q.currentChoice
local s=q.currentRanges
local t=q.cycleChoice
local u=q.isInTemplate
local v=q.noteEdit
local w=q.step
local x=q.updateMirrors
local y=require("text.display")
local z=y.widthOf
local A=require("text.native")
local B=A.join
local C=require("text.position")
local D=C.endOf
local E=require("editor.cursors")
local F=E.placesIn
local G=E.positionOf
local H=E.select
local I=require("editor.hooks")
local J=I.listen
local K=I.tabHooks
local L=I.unheard
local M=require("editor.outcome")
local N=M.report
local O=require("editor.panes")
local P=O.screenWidth
local Q=require("editor.undo")
local R=Q.joinUndo
local S=require("editor.versions")
local T=S.afterEvent
local U=1
local V=-1
local W
function i.stopFilling()
if W~=nil then
W.mirroring.stop()
end
if W~=nil then
W:stopListening()
end
W=nil
end
local function X(Y,Z)
if W==nil then
return
end
local a1=W
local b1=a1.buffer
local c1=a1.tracker
local d1=W.due or({
undoSize=b1.UndoStack.Size,
second=l()
})
local e1=d1.undoSize
local f1=d1.second
W.due=nil
L(function()
if Z~=nil then
Z()
end
local g1=x(c1,Y)
if g1==nil then
return
end
i.stopFilling()
N({error="Filling in has ended: "..g1.error})
end)
R(b1,e1,f1)
end
local function h1(i1)
local j1=i1.EventType
if j1~=U and j1~=V then
return nil
end
local k1=i1.Deltas[1]
local l1=G(k1.Start)
if j1==V then
return{
from=l1,
to=G(k1.End),
["end"]=l1
}
end
return{
from=l1,
to=l1,
["end"]=D(
l1,
j.String(k1.Text)
)
}
end
local function m1(n1,i1)
if W==nil then
return
end
local o1=n1==W.shared
if not o1 and n1.Type.Scratch then
return
end
local p1
if o1 then
p1=h1(i1)
else
p1=nil
end
local Z=p1
if Z==nil or not v(W.tracker,Z)then
i.stopFilling()
return
end
if W.due==nil then
W.due={
undoSize=W.buffer.UndoStack.Size - 1,
second=i1.Time:Unix()
}
end
W.mirroring.request()
end
function i.choiceLine(c1,q1)
local r1=r(c1)
if r1==nil then
return nil
end
local s1=r1.options
local t1=r1.index
local u1=b(
s1,
function(v1,w1,x1)return x1==t1 and("["..w1).."]"or w1 end
)
local y1=z(B(
c(u1,0,t1+1),
"  "
))+3<=q1
return"↑↓ "..B(
y1 and u1 or d(
{"…"},
c(u1,t1)
),
"  "
)
end
local function z1(A1,c1,B1)
local b1=A1.Buf
b1:ClearCursors()
local C1=b1:GetActiveCursor()
local D1=d(
{C1},
e(
B1,
function(v1,E1)return E1~=C1 end
)
)
f(
s(c1),
function(v1,F1,t1)
if t1>0 then
b1:AddCursor(D1[t1+1])
end
H(D1[t1+1],F1)
end
)
A1.Cursor=C1
A1:Relocate()
end
local function G1(A1)
if W==nil then
return
end
local H1=W
local c1=H1.tracker
local B1=H1.cursors
z1(A1,c1,B1)
N(i.choiceLine(
c1,
P()
)or"")
if c1.number==0 then
i.stopFilling()
end
end
local function I1(A1)
return A1.Buf==(W and W.buffer)and W or nil
end
local function J1(A1)
if I1(A1)~=nil then
X(true)
i.stopFilling()
end
return true
end
function i.ownsTab(A1)
local K1=I1(A1)
local c1=K1 and K1.tracker
if c1==nil then
return false
end
if g(
F(A1.Buf),
function(v1,x1)return u(c1,x1)end
)then
return true
end
J1(A1)
return false
end
function i.moveToStop(A1,L1)
if not i.ownsTab(A1)then
return false
end
X(true)
if W~=nil then
w(W.tracker,L1)
end
G1(A1)
return true
end
local function M1(L1)
return function(A1)
local N1=I1(A1)
local c1=N1 and N1.tracker
local O1
if c1==nil then
O1=nil
else
O1=r(c1)
end
local r1=O1
if c1==nil or r1==nil then
return true
end
local x1=unpack(
F(A1.Buf),
1,
1
)
if not g(
s(c1),
function(v1,F1)return p(F1,x1)end
)then
return true
end
X(
false,
function()
t(c1,r1,L1)
end
)
G1(A1)
return false
end
end
local function P1(A1)
if A1.Buf.SharedBuffer==(W and W.shared)then
X(false)
i.stopFilling()
end
return true
end
function i.startFilling(A1,c1)
local b1=A1.Buf
local B1=n(b1:GetCursors())
z1(A1,c1,B1)
if c1.number==0 then
return
end
local Q1=T(function()
X(false)
end)
local R1=J(h(
{},
K(
function(S1)return not i.ownsTab(S1)end,
function(S1)return not i.moveToStop(S1,1)end,
function(S1)return not i.moveToStop(S1,-1)end
),
{
preCursorUp=M1(-1),
preCursorDown=M1(1),
preEscape=J1,
preUndo=P1,
preRedo=P1,
onBeforeTextEvent=m1,
deinit=i.stopFilling
}
))
W={
buffer=b1,
shared=b1.SharedBuffer,
tracker=c1,
cursors=B1,
mirroring=Q1,
stopListening=R1
}
end
return i
]=],
["editor.template.insert"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c=a.__TS__Number
local d=a.__TS__ArrayMap
local e={}
local f=require("result")
local g=f.failed
local h=require("system.regex")
local i=h.findMatches
local j=require("template.expand")
local k=j.expand
local l=require("template.parse")
local m=l.parse
local n=require("template.tracker")
local o=n.track
local p=require("template.transform")
local q=p.applyTransform
local r=p.BAD_REGEX
local s=require("template.variables")
local t=s.valueOf
local u=require("text.strings")
local v=u.indentationOf
local w=require("editor.cursors")
local x=w.replaceAt
local y=require("editor.panes")
local z=y.screenWidth
local A=require("editor.template.context")
local B=A.contextAt
local C=require("editor.template.document")
local D=C.documentOf
local E=require("editor.template.filling")
local F=E.choiceLine
local G=E.startFilling
local H=E.stopFilling
local function I(J,K)
local L
L=K.from
local M=J.Settings
local N=M.tabstospaces
local O=M.tabsize
return{
line=b(
v(J:Line(L.Y)),
0,
L.X
),
unit=N==true and string.rep(
" ",
math.floor(c(O))
)or"\t"
}
end
function e.insertTemplate(P,Q,R)
local S=m(R)
if g(S)then
return S
end
local T=""
local function U(V,W)
local X=q(V,W,i)
if X==nil then
T="; "..r
end
return X or W
end
local Y={}
for Z,a1 in ipairs(Q)do
local b1=B(P,a1,#Y)
local c1={
variable=function(d1)return t(d1,b1)end,
transform=U
}
local e1=k(
S,
c1,
I(P.Buf,a1)
)
if g(e1)then
return e1
end
Y[#Y+1]=e1
end
H()
local f1=d(
Y,
function(Z,e1)return e1.text end
)
local g1=o(
Y,
x(P,Q,f1),
D(P.Buf),
U
)
G(P,g1)
if T~=""or g1.number==0 then
return T
end
return": "..(F(
g1,
z()/2
)or"Tab moves on, Esc ends")
end
return e
]=],
["editor.undo"] = [=[
local a={}
local b=require("system.clock")
local c=b.middleOfSecond
local d=b.now
local e=100
local function f(g,h,i)
local j=c(i)
local k=g.UndoStack.Top
do
local l=h
while l>0 and k~=nil do
k.Value.Time=j
k=k.Next
l=l - 1
end
end
return k
end
local function m(n,o)
local k=n
do
local i=o - 1
while k~=nil and i>=o - e do
local p=k.Value.Time:Unix()
if p<=i then
return
end
while(k and k.Value.Time:Unix())==p do
k.Value.Time=c(i)
k=k.Next
end
i=i - 1
end
end
end
function a.asOneUndo(g,q)
local r=g.UndoStack.Size
q()
local i=d()- 1
m(
f(g,g.UndoStack.Size - r,i),
i
)
end
function a.joinUndo(g,r,i)
if d()~=i then
f(g,g.UndoStack.Size - r,i)
end
end
function a.forgetUndo(g)
local s=g.UndoStack
s.Top=nil
s.Size=0
end
return a
]=],
["editor.versions"] = [=[
local a={}
local b=import("micro")
local c=import("micro/shell")
local d=require("editor.hooks")
local e=d.listen
local f=d.tabHooks
local g=require("editor.outcome")
local h=g.guarded
local i=b
local j=i.After
function a.later(k)
local function l()
h(k)
end
if j==nil then
c.JobSpawn(
"",
{},
nil,
nil,
l
)
else
j(0,l)
end
end
function a.afterEvent(k)
local m=false
local function n()
if not m then
return true
end
m=false
k()
return true
end
local o=e(j==nil and({preRune=n})or({onAnyEvent=n}))
return{
request=function()
if j==nil and not m then
a.later(n)
end
m=true
end,
stop=function()
m=false
o()
end
}
end
function a.endChain(p)
local q
if j~=nil or p==1 then
return
end
local function r()
q()
return false
end
q=e(f(
function()return false end,
r,
r
))
a.later(q)
end
return a
]=],
["editor.working-copy"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayMap
local c=a.__TS__ArrayIncludes
local d=a.__TS__ArrayFilter
local e=a.__TS__ObjectEntries
local f=a.__TS__ArrayFind
local g={}
local h=import("micro/buffer")
local i=h.BTInfo
local j=h.NewBuffer
local k=require("store.path")
local l=k.resolve
local m=require("system.file-system")
local n=m.fs
local o=require("editor.cursors")
local p=o.positionOf
local q=o.textIn
local r=require("editor.highlight")
local s=r.colourAll
local t=r.loadSyntaxOf
local u=require("editor.hooks")
local v=u.listen
local w=require("editor.panes")
local x=w.allPanes
local y=w.focus
local z=require("editor.scratch")
local A=z.setOptions
local B=z.setText
local C=require("editor.versions")
local D=C.later
local E={
backup=false,
saveundo=false,
savecursor=false,
eofnewline=false,
rmtrailingws=false,
encoding="utf-8",
fileformat="unix"
}
local F={}
local G
local function H()
local I=b(
x(),
function(J,K)return K.Buf.SharedBuffer end
)
F=d(
F,
function(J,L)return c(I,L.SharedBuffer)end
)
for J,L in ipairs(F)do
for J,M in ipairs(e(E))do
local N=M[1]
local O=M[2]
if L.Settings[N]~=O then
L:SetOptionNative(N,O)
end
end
end
if#F==0 then
if G~=nil then
G()
end
G=nil
end
return true
end
local function P(L)
if not c(F,L)then
F[#F+1]=L
end
if G==nil then
G=v({
preSave=H,
preQuit=H,
onBeforeTextEvent=function(Q)
if Q.Type.Kind~=i then
return
end
H()
D(H)
end
})
end
end
function g.panesShowing(R)
return d(
x(),
function(J,S)
local T
T=S.Buf
return T.Path~=""and not T.Type.Scratch and l(n,T.AbsPath)==R
end
)
end
local function U(L,V)
local W=L:GetActiveCursor()
local X=p(W)
if q(
L,
{
from=L:Start(),
to=L:End()
}
)~=V then
B(L,V)
end
L:ReOpen()
W:GotoLoc(X)
W:Relocate()
end
function g.showChange(S)
local V
local Y
local Z
Z=S.workingPath
Y=S.workingChanged
V=S.text
if not Y then
return
end
for J,K in ipairs(g.panesShowing(Z))do
if K.Buf:Modified()then
K.Buf:UpdateModTime()
else
U(K.Buf,V)
end
K.Buf:RelocateCursors()
K:Relocate()
end
end
function g.openWorkingCopy(a1,N,S)
local V
local Z
Z=S.workingPath
V=S.text
local b1=g.panesShowing(Z)
local K=f(
b1,
function(J,c1)return c1:Tab()==a1:Tab()end
)
if K==nil then
local d1=j
local e1=b1[1]
local L=d1("",e1 and e1.Buf.AbsPath or Z)
if#b1==0 then
A(L,E)
U(L,V)
t(L,N)
s(L)
end
K=a1:HSplitBuf(L)
end
y(K)
P(K.Buf)
H()
end
return g
]=],
["import.entry"] = [=[
local a={}
return a
]=],
["import.importer"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringIncludes
local c=a.__TS__ArrayIncludes
local d=a.__TS__ArraySlice
local e=a.__TS__ObjectAssign
local f={}
local g=require("result")
local h=g.failed
local i=require("store.add")
local j=i.addSnippets
local k=require("store.name")
local l=k.whyInvalid
local m=require("template.header")
local n=m.writeTemplate
local o=require("template.limits")
local p=o.MAX_SOURCE_BYTES
local q=o.TOO_LONG
local r=require("text.decode")
local s=r.decode
local t=require("text.native")
local u=t.replaceAll
local v=t.trim
local w=require("text.strings")
local x=w.isBlank
local y=require("import.languages")
local z=y.folderOf
local A=require("import.naming")
local B=A.addUnderName
local C=require("import.snipmate")
local D=C.readSnipMate
local E=require("import.sources")
local F=E.readText
local G=require("import.vscode")
local H=G.readVsCode
local I=64
local function J(K,L,M)
local N={}
for O,P in ipairs(L)do
local Q=z(P,K.filetypes)
local R
if b(Q,"/")then
R="it has a /"
else
local S
if Q==""then
S=nil
else
S=l(Q.."/x")
end
R=S
end
local T=R
if T~=nil then
local U=K.report.skipped
U[#U+1]=(((M..": \"")..P).."\" cannot be a folder: ")..T
elseif not c(N,Q)then
N[#N+1]=Q
end
end
return N
end
local function V(W)
local X
local Y
Y=W.body
X=W.description
if x(Y)then
return{reason="its body is blank"}
end
if#Y>p then
return{reason=q.error}
end
local Z=v(u(
u(X,"\r"," "),
"\n",
" "
))
local a1=s(n({description=Z,body=Y}))
return h(a1)and({reason=a1.error})or a1
end
local function b1(K,Q,c1,d1)
local e1=K
local f1=e1.names
local N=e1.folders
local g1=e1.report
local h1=e1.filetypes
if f1[c1]~=nil then
return
end
f1[c1]=true
g1.imported=g1.imported+1
if not d1 then
g1.present=g1.present+1
end
if Q~=""and not(h1[Q]~=nil)and not(N[Q]~=nil)then
local i1=g1.unknownFolders
i1[#i1+1]=Q
end
N[Q]=true
end
local function j1(K,k1,M,l1,N)
local m1=K.report
local n1=m1.skipped
local o1=m1.renamed
local a1=V(l1)
if type(a1)~="string"then
n1[#n1+1]=(M..": ")..a1.reason
return nil
end
for O,Q in ipairs(N)do
for O,p1 in ipairs(#l1.prefixes==0 and({""})or l1.prefixes)do
do
local q1
repeat
local r1=B(
k1,
Q,
p1,
l1.title,
a1
)
if h(r1)then
if r1.path~=nil then
return r1
end
n1[#n1+1]=(M..": ")..r1.error
q1=true
break
end
b1(K,Q,r1.name,r1.isNew)
if r1.reason~=nil then
o1[#o1+1]=(((M.." → ")..r1.name)..": ")..r1.reason
end
q1=true
until true
if not q1 then
break
end
end
end
end
return nil
end
local function s1(K,W)
local L
local t1
local u1
local v1
v1=W.label
u1=W.real
t1=W.isSnipMate
L=W.languages
local a1=F(K.stash.fs,u1)
local w1=h(a1)and a1 or(t1 and D or H)(a1,K.pause)
if h(w1)then
local x1=K.report.skipped
x1[#x1+1]=((v1 ..":")..(h(a1)and" "or""))..w1.error
return nil
end
for O,y1 in ipairs(w1.skipped)do
local z1=y1.place
local A1=y1.reason
local B1=K.report.skipped
B1[#B1+1]=((v1 ..z1)..": ")..A1
end
local N=#L==0 and({""})or J(K,L,v1)
local C1=#N==1 and N[1]==""
do
local D1=0
while D1<#w1.entries do
K.pause()
local E1=j(
K.stash,
function(k1)
for O,l1 in ipairs(d(w1.entries,D1,D1+I))do
local M=v1 ..l1.place
local F1=C1 and l1.scope~=nil and J(K,l1.scope,M)or N
local G1=j1(
K,
k1,
M,
l1,
F1
)
if G1~=nil then
return G1
end
end
return nil
end
)
if E1~=nil then
return E1
end
D1=D1+I
end
end
return nil
end
function f.importSources(H1,W)
local I1
local J1
J1=W.sources
I1=W.problems
local K=e({},H1,{names={},folders={}})
for O,K1 in ipairs(I1)do
local L1=K.report.skipped
L1[#L1+1]=K1
end
for O,M1 in ipairs(J1)do
local E1=s1(K,M1)
if E1~=nil then
return E1
end
end
return nil
end
return f
]=],
["import.json"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c=a.__TS__Number
local d=a.__TS__StringIncludes
local e={}
local f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z,A,B,C
local D=require("result")
local E=D.failed
local F=require("text.native")
local G=F.count
local H=F.join
local I=F.lastIndexOf
local J=F.seek
local K=F.spanEnd
local L=require("text.scanner")
local M=L.accept
local N=L.DIGITS
local O=L.takeWhile
local P=require("text.utf8")
local Q=P.codePoints
local R=P.encode
local S=P.fromSurrogates
local T=P.isSurrogate
function f(U,V)
local W
local X
X=U.text
W=U.index
local Y=b(X,0,W)
local Z=#Q(b(
Y,
I(Y,"\n")+1
))+1
return{error=(((tostring(G(Y,"\n")+1)..":")..tostring(Z))..": ")..V}
end
function g(a1)
local b1=a1
local X=b1.text
do
while true do
local c1=o(X,a1.index+1)
if c1~=nil and c1<=r then
a1.index=K(X," \t\r\n",a1.index)
c1=o(X,a1.index+1)
end
if c1~=u then
return c1
end
local d1=p(X,a1.index+1,a1.index+2)
local e1=d1=="/*"and(string.find(
X,
"*/",
math.max(a1.index+2+1,1),
true
)or 0)- 1 or -1
if d1=="//"then
a1.index=J(X,"\r\n",a1.index)
elseif e1>=0 then
a1.index=e1+2
else
return c1
end
end
end
end
function h(a1,f1)
local g1=p(a1.text,a1.index+1,a1.index+2)=="/*"
return f(a1,g1 and"a comment is never closed"or"expected "..f1)
end
function i(X,W)
local h1=string.match(
p(X,W+1,W+6),
"^\\u(%x%x%x%x)"
)
local i1
if h1==nil then
i1=nil
else
i1=tonumber(h1,16)
end
return i1
end
function j(a1)
local j1=a1
local X=j1.text
local W=j1.index
local k1=B[p(X,W+2,W+2)]
if k1~=nil then
a1.index=a1.index+2
return k1
end
local l1=i(X,W)
if l1==nil then
return nil
end
local m1=S(
l1,
i(X,W+6)or 0
)
a1.index=a1.index+(m1==nil and 6 or 12)
return R(m1 or(T(l1)and 65533 or l1))
end
function k(a1)
local n1=a1
local X=n1.text
local o1
a1.index=a1.index+1
do
while true do
local e1=J(X,C,a1.index)
local p1=p(X,a1.index+1,e1)
local c1=o(X,e1+1)
a1.index=c1==s and e1+1 or e1
if c1==s and o1==nil then
return p1
end
o1=o1 or({})
o1[#o1+1]=p1
if c1==s then
return H(o1,"")
end
if c1==nil or c1==10 or c1==13 then
return f(a1,"a string is not closed")
end
if c1~=x then
return f(a1,"a tab or control character in a string: write it as \\t or \\u00XX")
end
local q1=j(a1)
if q1==nil then
return f(a1,"an unknown escape: write a backslash as \\\\")
end
o1[#o1+1]=q1
end
end
end
function l(a1)
local r1=a1.index
local function h1()
return O(a1,N)~=""
end
M(a1,"-")
if not M(a1,"0")and not h1()then
return h(a1,"a value")
end
if M(a1,".")and not h1()then
return h(a1,"a digit")
end
local s1=b(a1.text,r1,a1.index)
if not M(a1,"e")and not M(a1,"E")then
return c(s1)
end
local t1=M(a1,"-")and"-"or""
if t1==""then
M(a1,"+")
end
local u1=O(a1,N)
if u1==""then
return h(a1,"a digit")
end
return c((((s1 ..(d(s1,".")and""or".0")).."e")..t1)..u1)
end
function m(a1,v1,w1)
if v1>q then
return f(
a1,
("nested over "..tostring(q)).." deep"
)
end
local x1=w1==nil and y or A
local y1={}
a1.index=a1.index+1
local c1=g(a1)
while c1~=x1 do
if w1~=nil then
local z1=c1==s and k(a1)or h(a1,"a name in double quotes, or }")
if type(z1)~="string"then
return z1
end
if g(a1)~=v then
return h(a1,":")
end
a1.index=a1.index+1
w1[#w1+1]=z1
end
local A1=n(a1,v1)
if type(A1)~="string"and E(A1)then
return A1
end
y1[#y1+1]=A1
c1=g(a1)
if c1==x1 then
break
end
if c1~=t then
return h(
a1,
"a comma or "..string.char(x1)
)
end
a1.index=a1.index+1
c1=g(a1)
if#y1%16==0 then
a1.pause()
end
end
a1.index=a1.index+1
return w1==nil and({kind="list",items=y1})or({kind="object",keys=w1,items=y1})
end
function n(a1,v1)
local c1=g(a1)
if c1==s then
return k(a1)
end
if c1==z or c1==w then
local B1=m
local C1=a1
local D1=v1+1
local E1
if c1==w then
E1=nil
else
E1={}
end
return B1(C1,D1,E1)
end
if M(a1,"true")then
return true
end
if M(a1,"false")then
return false
end
return M(a1,"null")and({kind="null"})or l(a1)
end
local F1=string
o=F1.byte
p=F1.sub
q=64
r,s,t,u,v=32,34,44,47,58
w,x,y,z,A=91,92,93,123,125
B={
["\""]="\"",
["\\"]="\\",
["/"]="/",
b="\b",
f="\f",
n="\n",
r="\r",
t="\t"
}
C="\"\\"
do
local c1=0
while c1<r do
C=C..string.char(c1)
c1=c1+1
end
end
function e.readJson(X,G1)
local a1={text=X,index=0,pause=G1}
local H1=n(a1,0)
local I1
if E(H1)or g(a1)==nil then
I1=H1
else
I1=h(a1,"the end of the file")
end
return I1
end
function e.isObject(J1)
return type(J1)=="table"and J1.kind=="object"
end
function e.member(J1,z1)
if not e.isObject(J1)then
return nil
end
local K1=J1
local w1=K1.keys
local y1=K1.items
for L1=#w1,1,-1 do
if w1[L1]==z1 then
return y1[L1]
end
end
return nil
end
function e.itemsOf(J1)
if J1==nil then
return{}
end
return type(J1)=="table"and J1.kind=="list"and J1.items or({J1})
end
return e
]=],
["import.languages"] = [=[
local a={}
local b=require("text.native")
local c=b.lower
local d={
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
function a.folderOf(e,f)
local g=c(e)
return d[g]or(f[g]~=nil and g or e)
end
return a
]=],
["import.naming"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayMap
local c=a.__TS__ArrayFind
local d={}
local e=require("result")
local f=e.failed
local g=require("store.name")
local h=g.whyInvalid
local i=require("text.native")
local j=i.replaceAll
local k=i.trim
local l="-99999"
local function m(n,o)
return n==""and o or(n.."/")..o
end
function d.addUnderName(p,n,q,r,s)
local o=m(n,q)
local t
if q==""then
t=nil
else
t=h(o)
end
local u=t
local v=q==""and"it has no prefix"or nil
if u~=nil then
v=(("\""..q).."\" cannot be a name: ")..u
end
local w=v==nil and p(o,s)or"taken"
if w=="taken"then
if v==nil then
v=("\""..o).."\" holds another text"
end
local x=b(
{
j(
k(r),
" ",
"-"
),
q,
"snippet"
},
function(y,z)return m(n,z)end
)
local z=c(
x,
function(y,A)return(h(A)or h(A..l))==nil end
)
if z==nil then
return{error="its language is too long for a name"}
end
do
local B=1
while w=="taken"do
o=B==1 and z or(z.."-")..tostring(B)
w=p(o,s)
B=B+1
end
end
end
return f(w)and w or({name=o,isNew=w=="added",reason=v})
end
return d
]=],
["import.report"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayPush
local c={}
local d=require("text.display")
local e=d.visible
local f=require("text.native")
local g=f.join
function c.summaryOf(h)
local i
local j
local k
k=h.imported
j=h.renamed
i=h.skipped
return((((tostring(k).." imported, ")..tostring(#j)).." renamed, ")..tostring(#i)).." skipped"
end
function c.textOfReport(l)
local m={tostring(l.imported).." imported"}
local function n(o,p)
if#p>0 then
b(m,"",o)
end
for q,r in ipairs(p)do
m[#m+1]="  "..e(r)
end
end
if l.present>0 then
m[#m+1]=tostring(l.present).." of them were in the stash already"
end
n("Stopped early; run it again to go on:",l.stopped==nil and({})or({l.stopped}))
n("Skipped:",l.skipped)
n("Renamed:",l.renamed)
n("Not filetypes of Micro, so paste these as FOLDER/NAME:",l.unknownFolders)
return g(m,"\n")
end
return c
]=],
["import.snipmate"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayForEach
local c=a.__TS__StringSlice
local d=a.__TS__ArrayIncludes
local e=a.__TS__StringStartsWith
local f=a.__TS__ArraySome
local g=a.__TS__ArrayMap
local h=a.__TS__ArrayFind
local i=a.__TS__ArrayFilter
local j={}
local k=require("stack")
local l=k.pop
local m=require("text.native")
local n=m.join
local o=m.seek
local p=m.spanEnd
local q=m.trim
local r=require("text.strings")
local s=r.isBlank
local t=r.split
local u=require("import.snipmate-body")
local v=u.convertBody
local function w(x,y)
local z={{lineNumber=1,head="#",lines={}}}
b(
t(x,"\n"),
function(A,B,C)
local D=string.sub(B,1,1)
if D==""or D=="\t"or D==" "then
local E=z[#z].lines
E[#E+1]=B
else
z[#z+1]={lineNumber=C+1,head=B,lines={}}
end
y()
end
)
return z
end
local function F(x)
local G=o(x," \t",0)
return{
word=c(x,0,G),
rest=q(c(x,G))
}
end
local function H(I)
local J
J=I.head
return d(
{"snippet","snippet!","snippet!!"},
F(J).word
)
end
local function K(B)
return e(B," ")and not s(B)
end
local function L(z)
local M=math.huge
for A,N in ipairs(z)do
local O=N.lines
for A,B in ipairs(O)do
if K(B)then
M=math.min(
M,
p(B," ",0)
)
end
end
end
return M
end
local function P(B,Q)
local R=math.floor(p(B," ",0)/Q)
return R==0 and B or string.rep(
"\t",
math.floor(R)
)..c(B,R*Q)
end
local function S(I,Q)
local O
O=I.lines
local T=f(
O,
function(A,B)return K(B)end
)
if T and f(
O,
function(A,B)return e(B,"\t")and not s(B)end
)then
return nil
end
local U=T and g(
O,
function(A,B)return P(B,Q)end
)or O
while#U>0 and not e(U[#U],"\t")do
l(U)
end
local V=g(
U,
function(A,B)return e(B,"\t")and string.sub(B,2)or""end
)
return n(V,"\n")
end
local function W(x)
return e(x,"\"")and#x<1000 and(string.match(x,"^\"(.*)\" *%a*$"))or nil or x
end
local function X(I)
local O
local J
J=I.head
O=I.lines
local Y=F(J)
local Z=Y.word
local a1=Y.rest
if Z=="extends"then
return("extends "..a1).." is not followed: import those files too"
end
if not e(J,"#")and Z~="version"and Z~="priority"then
return"a line that starts no snippet"
end
return f(
O,
function(A,B)return not s(B)end
)and"the indented lines below belong to no snippet"or nil
end
function j.readSnipMate(x,y)
local z=w(x,y)
local b1=h(
z,
function(A,I)
local J
J=I.head
return e(J,"endsnippet")
end
)
if b1~=nil then
return{error=tostring(b1.lineNumber)..":1: endsnippet is UltiSnips, which is not read"}
end
local Q=L(i(
z,
function(A,c1)return H(c1)end
))
local d1={entries={},skipped={}}
local e1=d1.entries
local f1=d1.skipped
for A,c1 in ipairs(z)do
do
local g1
repeat
y()
local h1=(":"..tostring(c1.lineNumber))..":1"
local i1
if H(c1)then
i1=S(c1,Q)
else
i1=nil
end
local j1=i1
if j1==nil then
local k1=H(c1)and"some lines start with a tab and some with spaces: use tabs"or X(c1)
if k1~=nil then
f1[#f1+1]={place=h1,reason=k1}
end
g1=true
break
end
local l1=F(F(c1.head).rest)
local Z=l1.word
local a1=l1.rest
local m1=W(a1)
e1[#e1+1]={
place=h1,
title=m1,
prefixes=Z==""and({})or({Z}),
description=m1,
body=v(j1)
}
g1=true
until true
if not g1 then
break
end
end
end
return{entries=e1,skipped=f1}
end
return j
]=],
["import.snipmate-body"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringCharAt
local c=a.__TS__ArrayFind
local d=a.__TS__ArrayForEach
local e={}
local f=require("stack")
local g=f.pop
local h=require("text.native")
local i=h.join
local j=h.startsWithWordCharacter
local k=require("text.scanner")
local l=k.accept
local m=k.DIGITS
local n=k.peek
local o=k.takeEscaped
local p=k.takeUntil
local q=k.takeWhile
local r=require("import.vim-code")
local s=r.escaped
local t=r.variablesFor
local function u(v)
return j(n(v))
end
local function w(v,x)
if not l(v,x)then
return false
end
local y=not u(v)
if not y then
v.index=v.index -#x
end
return y
end
local function z(v)
local A=l(v,"{")
local B=q(v,m)
v.highestStop=math.max(
v.highestStop,
tonumber(B)or 0
)
local C=B==""and w(v,"VISUAL")
local D=C and"TM_SELECTED_TEXT"or B
if not A then
return D==""and"\\$"or"$"..D
end
if C and l(v,"}")then
return u(v)and("${"..D).."}"or"$"..D
end
if D~=""and n(v)=="/"then
return(("${"..D)..p(v,"}"))..(l(v,"}")and"}"or"")
end
local E=v.closings
E[#E+1]=D==""and"\\}"or"}"
return D==""and"\\${"or"${"..D
end
local function F(v)
local G=v.index
local H=o(v,"`\n","`")
if not l(v,"`")then
v.index=G
return"`"
end
if H==""then
return"``"
end
local I=t(H)
if I~=nil then
return I
end
local J=v
local K=J.parts
local L=J.closings
local M=J.text
local N=L[#L]=="}"and K[#K]==":"and b(M,v.index)=="}"
if not N then
local O=v.codeParts
O[#O+1]=#K
end
return s(H)
end
local function P(v)
if l(v,"$")then
return z(v)
end
if l(v,"`")then
return F(v)
end
if l(v,"}")then
return g(v.closings)or"}"
end
if not l(v,"\\")then
return p(v,"$`}\\")
end
if l(v,"`")then
return"`"
end
return"\\"..(c(
{"\\","$","}"},
function(Q,R)return l(v,R)end
)or"")
end
function e.convertBody(S)
local v={
text=S,
index=0,
parts={},
closings={},
highestStop=0,
codeParts={}
}
local K=v.parts
local T=v.codeParts
while n(v)~=""do
K[#K+1]=P(v)
end
d(
T,
function(Q,U,V)
K[U+1]=((("${"..tostring(v.highestStop+V+1))..":")..K[U+1]).."}"
end
)
return i(K,"")
end
return e
]=],
["import.sources"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c=a.__TS__StringStartsWith
local d=a.__TS__ObjectAssign
local e=a.__TS__ArrayIncludes
local f=a.__TS__ArrayFilter
local g=a.__TS__StringEndsWith
local h={}
local i=require("result")
local j=i.failed
local k=require("store.copy")
local l=k.readContent
local m=k.textOf
local n=require("store.files")
local o=n.enterFolder
local p=n.namesIn
local q=require("store.path")
local r=q.childOf
local s=q.isInside
local t=q.parentOf
local u=q.resolve
local v=require("text.native")
local w=v.lastIndexOf
local x=v.lower
local y=require("text.strings")
local z=y.afterLast
local A=require("import.vscode")
local B=A.readContributions
local C="package.json"
local D={".git","node_modules"}
function h.readText(E,F)
return m(
l(E,F),
F
)
end
local function G(H,F)
local I=z(H,"/")
local J=w(I,".")
local K=x(b(
I,
math.max(J,0)
))
if c(I,"._")or I==C then
return nil
end
if K==".code-snippets"then
return{label=H,real=F,isSnipMate=false,languages={}}
end
if K~=".json"and K~=".snippets"then
return nil
end
return{
label=H,
real=F,
isSnipMate=K==".snippets",
languages={b(I,0,J)}
}
end
local function L(E,M,N,O)
local P={{prefix="",real=M}}
local Q={}
for R,S in ipairs(P)do
local T=S.prefix
local F=S.real
do
local U
repeat
local V=p(E,F)
if j(V)then
local W=N.problems
W[#W+1]=((T==""and M or T)..": ")..V.error
U=true
break
end
table.sort(V)
for R,X in ipairs(f(
V,
function(R,Y)return not e(D,Y)end
))do
do
local Z
repeat
O()
local a1=o(E,F,X,Q)
local b1
if a1==nil then
b1=G(T..X,"")
else
b1=nil
end
local c1=b1
if a1~=nil then
P[#P+1]={prefix=(T..X).."/",real=a1}
end
if c1==nil then
Z=true
break
end
local I=u(E,X,F)
if j(I)then
local d1=N.problems
d1[#d1+1]=(c1.label..": ")..I.error
else
local e1=N.sources
e1[#e1+1]=d({},c1,{real=I})
end
Z=true
until true
if not Z then
break
end
end
end
U=true
until true
if not U then
break
end
end
end
end
local function f1(E,M,g1)
local F=u(E,g1,M)
return(j(F)or s(F,M))and F or({error="not a file inside the folder"})
end
local function h1(E,M,N,O)
local i1=f1(E,M,C)
local j1=j(i1)and i1 or h.readText(E,i1)
local k1=j(j1)and j1 or B(j1,O)
if j(k1)then
if k1.code~="missing"then
local l1=N.problems
l1[#l1+1]=((C..":")..(j(j1)and" "or""))..k1.error
end
return false
end
for R,S in ipairs(k1)do
local g1=S.path
local m1=S.languages
local H=c(g1,"./")and string.sub(g1,3)or g1
local F=f1(E,M,g1)
if j(F)then
local n1=N.problems
n1[#n1+1]=(((C.." \"")..g1).."\": ")..F.error
else
local o1=N.sources
o1[#o1+1]={
label=H,
real=F,
isSnipMate=g(
x(H),
".snippets"
),
languages=m1
}
end
end
return#k1>0
end
function h.findSources(E,g1,O)
local I=z(g1,"/")
local F=u(
E,
I==C and t(g1)or g1
)
if j(F)then
return F
end
local X=E.lstat(I==C and r(F,C)or F)
if j(X)then
return X
end
if X.kind=="missing"then
return{error="no such file or folder",path=g1}
end
local N={sources={},problems={}}
if X.kind=="folder"or I==C then
if not h1(E,F,N,O)then
L(E,F,N,O)
end
return#N.sources+#N.problems>0 and N or({error="no snippet files in the folder",path=g1})
end
local c1=G(I,F)
if c1==nil then
return{error="not a .json, .code-snippets or .snippets file",path=g1}
end
local j1=h.readText(E,F)
return j(j1)and j1 or({sources={c1},problems={}})
end
return h
]=],
["import.vim-code"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayReduce
local c=a.__TS__ArraySlice
local d=a.__TS__ArrayMap
local e=a.__TS__StringIncludes
local f={}
local g=require("text.native")
local h=g.join
local i=g.replaceAll
local j=g.trim
local k=require("text.strings")
local l=k.split
function f.escaped(m)
return b(
{"\\","$","}"},
function(n,o,p)return i(o,p,"\\"..p)end,
m
)
end
local q={
["@+"]="${CLIPBOARD}",
["@*"]="${CLIPBOARD}",
["expand('%:t')"]="${TM_FILENAME}",
["expand('%:t:r')"]="${TM_FILENAME_BASE}",
["expand('%:p')"]="${TM_FILEPATH}",
["expand('%')"]="${RELATIVE_FILEPATH}",
["system('date')"]="${CURRENT_DAY_NAME_SHORT} ${CURRENT_MONTH_NAME_SHORT} ${CURRENT_DATE} ${CURRENT_YEAR}"
}
local r={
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
local s={{"%c","%a %d %b %Y %T"},{"%F","%Y-%m-%d"},{"%T","%H:%M:%S"},{"%R","%H:%M"}}
local function t(u)
local v=b(
s,
function(n,o,w)
local x
local y
y=w[1]
x=w[2]
return i(o,y,x)
end,
u
)
local z=l(v,"%")
local A=z[1]
local B=c(z,1)
local x={f.escaped(A)}
for n,C in ipairs(B)do
local D=r[string.sub(C,1,1)]
if D==nil then
return nil
end
x[#x+1]=(("${CURRENT_"..D).."}")..f.escaped(string.sub(C,2))
end
return h(x,"")
end
local function E(F)
local G,H=unpack(
d(
l(F,","),
function(n,I)return(string.match(I,"^ *'([^']*)' *$"))or j(I)end
),
1,
2
)
if G==nil then
G=""
end
if H==nil then
H=""
end
if e(F,"(")then
return nil
end
local J=H==""and"${TM_FILENAME_BASE}"or("${TM_FILENAME_BASE:"..f.escaped(H)).."}"
if not e(G,"$1")then
return J
end
local K=d(
l(G,"$1"),
function(n,m)return f.escaped(m)end
)
return h(K,"${TM_FILENAME_BASE}")
end
local L=200
function f.variablesFor(M)
if#M>L then
return nil
end
local N=i(
i(
j(M),
"\"",
"'"
),
"vim_snippets#",
""
)
local u=(string.match(N,"^strftime%( *'([^']*)' *%)$"))or(string.match(N,"^system%('date %+([^']*)'%)$"))
if u~=nil then
return t(u)
end
local F=string.match(N,"^Filename%((.*)%)$")
local O
if F==nil then
O=q[N]
else
O=E(F)
end
return O
end
return f
]=],
["import.vscode"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayMap
local c=a.__TS__ArraySome
local d=a.__TS__ArrayFilter
local e=a.__TS__ArrayForEach
local f={}
local g=require("result")
local h=g.failed
local i=require("text.native")
local j=i.join
local k=i.trim
local l=require("text.strings")
local m=l.split
local n=require("import.json")
local o=n.isObject
local p=n.itemsOf
local q=n.member
local r=n.readJson
local function s(t)
local u=p(t)
for v,w in ipairs(u)do
if type(w)~="string"then
return nil
end
end
return u
end
local function x(y,z)
return#y==1 and y[1]or j(y,z)
end
local function A(t)
if t==nil then
return nil
end
local B=b(
m(
j(
s(t)or({}),
","
),
","
),
function(v,C)return k(C)end
)
return c(
B,
function(v,C)return C~=""end
)and d(
B,
function(v,C)return C~=""end
)or nil
end
local function D(E,F,t)
local G
local H
H=E.entries
G=E.skipped
local I=(" \""..F).."\""
local J=q(t,"body")
local K=s(J)
if J==nil or K==nil then
G[#G+1]={place=I,reason=J==nil and"it has no body"or"its body is not text"}
return
end
H[#H+1]={
place=I,
title=F,
prefixes=s(q(t,"prefix"))or({}),
description=x(
s(q(t,"description"))or({}),
" "
),
body=x(K,"\n"),
scope=A(q(t,"scope"))
}
end
local function L(t)
if not o(t)then
return false
end
local J=q(t,"body")
return(J==nil or o(J))and c(
t.items,
function(v,w)return o(w)end
)
end
function f.readVsCode(M,N)
local t=r(M,N)
if h(t)then
return t
end
if not o(t)then
return{error="1:1: expected an object of snippets"}
end
local O={entries={},skipped={}}
e(
t.items,
function(v,w,P)
if L(w)then
do
local Q=0
while Q<#w.keys do
D(O,w.keys[Q+1],w.items[Q+1])
Q=Q+1
end
end
else
D(O,t.keys[P+1],w)
end
N()
end
)
return O
end
function f.readContributions(M,N)
local t=r(M,N)
if h(t)then
return t
end
return b(
p(q(
q(t,"contributes"),
"snippets"
)),
function(v,w)
local R=q(w,"path")
return{
path=type(R)=="string"and R or"",
languages=s(q(w,"language"))or({})
}
end
)
end
return f
]=],
["lualib_bundle"] = [=[
local function a(self,b)
if b~=b then
b=0
end
if b<0 then
return 0/0
end
return string.byte(self,b+1)or 0/0
end

local function c(self,d,e)
if d==nil or d~=d then
d=0
end
if e~=e then
e=0
end
if d>=0 then
d=d+1
end
if e~=nil and e<0 then
e=e - 1
end
return string.sub(self,d,e)
end

local function f(self,g,h)
local i={}
for j=1,#self do
i[j]=g(h,self[j],j - 1,self)
end
return i
end

local function k(...)
return select("#",...)
end

local function l(self,m,...)
local n=#self
local o=0
local p=nil
if k(...)~=0 then
p=...
elseif n>0 then
p=self[1]
o=1
else
error("Reduce of empty array with no initial value",0)
end
for j=o+1,n do
p=m(
nil,
p,
self[j],
j - 1,
self
)
end
return p
end

local function q(self,g,h)
local i={}
local n=0
for j=1,#self do
if g(h,self[j],j - 1,self)then
n=n+1
i[n]=self[j]
end
end
return i
end

local function r(self)
local j=1
local s=#self
while j<s do
local t=self[s]
self[s]=self[j]
self[j]=t
j=j+1
s=s - 1
end
return self
end

local function u(self,v,w)
if w==nil or w<0 then
w=0
end
return string.sub(self,w+1,#v+w)==v
end

local function x(y,...)
local z={...}
for j=1,#z do
local A=z[j]
if type(A)=="table"then
for B in pairs(A)do
y[B]=A[B]
end
end
end
return y
end

local function C(self,v,D)
if D==nil or D>#self then
D=#self
end
return string.sub(self,D -#v+1,D)==v
end

local function E(self,m,h)
for j=1,#self do
m(h,self[j],j - 1,self)
end
end

local function F(G)
return type(G)=="table"and(G[1]~=nil or next(G)==nil)
end

local function H(self,...)
local I={...}
local i={}
local n=0
for j=1,#self do
n=n+1
i[n]=self[j]
end
for j=1,#I do
local J=I[j]
if F(J)then
for s=1,#J do
n=n+1
i[n]=J[s]
end
else
n=n+1
i[n]=J
end
end
return i
end

local function K(self,g,h)
for j=1,#self do
if not g(h,self[j],j - 1,self)then
return false
end
end
return true
end

local function L(self,M,N)
local n=#self
M=M or 0
if M<0 then
M=n+M
if M<0 then
M=0
end
else
if M>n then
M=n
end
end
N=N or n
if N<0 then
N=n+N
if N<0 then
N=0
end
else
if N>n then
N=n
end
end
local O={}
M=M+1
N=N+1
local P=1
while M<N do
O[P]=self[M]
M=M+1
P=P+1
end
return O
end

local function Q(R)
local i={}
local n=0
for B in pairs(R)do
n=n+1
i[n]={B,R[B]}
end
return i
end

local function S(self,T,h)
local i={}
local n=0
for j=1,#self do
local G=T(h,self[j],j - 1,self)
if F(G)then
for s=1,#G do
n=n+1
i[n]=G[s]
end
else
n=n+1
i[n]=G
end
end
return i
end

local function U(self,V,W)
if W==nil then
W=0
end
local n=#self
local o=W
if W<0 then
o=n+W
end
if o<0 then
o=0
end
for j=o+1,n do
if self[j]==V then
return true
end
end
return false
end

local function X(self,V,W)
if W==nil then
W=0
end
local n=#self
if n==0 then
return -1
end
if W>=n then
return -1
end
if W<0 then
W=n+W
if W<0 then
W=0
end
end
for j=W+1,n do
if self[j]==V then
return j - 1
end
end
return -1
end

local function Y(self,v,w)
if not w then
w=1
else
w=w+1
end
local b=string.find(self,v,w,true)
return b~=nil
end

local function Z(self,g,h)
for j=1,#self do
if g(h,self[j],j - 1,self)then
return true
end
end
return false
end

local a1,b1
do
local c1={__tostring=function(self)
return("Symbol("..(self.description or""))..")"
end}
function a1(d1)
return setmetatable({description=d1},c1)
end
b1={
asyncDispose=a1("Symbol.asyncDispose"),
dispose=a1("Symbol.dispose"),
iterator=a1("Symbol.iterator"),
hasInstance=a1("Symbol.hasInstance"),
species=a1("Symbol.species"),
toStringTag=a1("Symbol.toStringTag")
}
end

local function e1(f1)
local R={}
local g1=f1
if g1[b1.iterator]then
local h1=g1[b1.iterator](g1)
while true do
local i=h1:next()
if i.done then
break
end
local G=i.value
R[G[1]]=G[2]
end
else
for i1,j1 in ipairs(f1)do
R[j1[1]]=j1[2]
end
end
return R
end

local function k1(self,l1)
if l1~=nil then
table.sort(
self,
function(m1,n1)return l1(nil,m1,n1)<0 end
)
else
table.sort(self)
end
return self
end

local function o1(self,p1,h)
for j=1,#self do
local q1=self[j]
if p1(h,q1,j - 1,self)then
return q1
end
end
return nil
end

local r1=table.unpack or unpack

local function s1(self)
local t1={r1(self)}
r(t1)
return t1
end

local function u1(self,v1)
if v1~=v1 then
v1=0
end
if v1<0 then
return""
end
return string.sub(self,v1+1,v1+1)
end

local function w1(R)
local i={}
local n=0
for B in pairs(R)do
n=n+1
i[n]=B
end
return i
end

local function x1(G)
local y1=type(G)
if y1=="number"then
return G
elseif y1=="string"then
local z1=tonumber(G)
if z1 then
return z1
end
if G=="Infinity"then
return math.huge
end
if G=="-Infinity"then
return -math.huge
end
local A1=string.gsub(G,"%s","")
if A1==""then
return 0
end
return 0/0
elseif y1=="boolean"then
return G and 1 or 0
else
return 0/0
end
end

local function B1(...)
local C1={...}
C1.sparseLength=k(...)
return C1
end

local function D1(C1,...)
local E1={...}
local F1=k(...)
local G1=C1.sparseLength
for j=1,F1 do
C1[G1+j]=E1[j]
end
C1.sparseLength=G1+F1
end

local function H1(C1)
local I1=unpack or table.unpack
return I1(C1,1,C1.sparseLength)
end

local function J1(self,I)
local n=#self
for j=1,#I do
n=n+1
self[n]=I[j]
end
return n
end

local function K1(self,...)
local I={...}
local n=#self
for j=1,#I do
n=n+1
self[n]=I[j]
end
return n
end

return{
__TS__StringCharCodeAt=a,
__TS__StringSlice=c,
__TS__ArrayMap=f,
__TS__ArrayReduce=l,
__TS__ArrayFilter=q,
__TS__ArrayReverse=r,
__TS__StringStartsWith=u,
__TS__ObjectAssign=x,
__TS__StringEndsWith=C,
__TS__ArrayForEach=E,
__TS__ArrayConcat=H,
__TS__ArrayEvery=K,
__TS__ArraySlice=L,
__TS__ObjectEntries=Q,
__TS__ArrayFlatMap=S,
__TS__ArrayIncludes=U,
__TS__ArrayIndexOf=X,
__TS__StringIncludes=Y,
__TS__ArraySome=Z,
__TS__ObjectFromEntries=e1,
__TS__ArraySort=k1,
__TS__ArrayFind=o1,
__TS__ArrayToReversed=s1,
__TS__StringCharAt=u1,
__TS__ObjectKeys=w1,
__TS__Number=x1,
__TS__SparseArrayNew=B1,
__TS__SparseArrayPush=D1,
__TS__SparseArraySpread=H1,
__TS__ArrayPushArray=J1,
__TS__ArrayPush=K1
}
]=],
["main"] = [=[
local a={}
local b=import("micro/config")
local c={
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
local d={dir="~/.cache/micro/stash-plugin",history=20}
local function e()
return require("commands.dispatch")
end
for f,g in ipairs({"expand","nextStop","previousStop"})do
_M[g]=function(h)return e().runBound(g,h)end
end
_M.init=function()
for g,i in pairs(d)do
b.RegisterCommonOption("stash",g,i)
end
b.AddRuntimeFile("stash",b.RTHelp,"help/stash.md")
for f,j in ipairs(c)do
b.MakeCommand(
j.name,
function(h,k)
e().runCommand(j,h,k)
end,
function(l)
local m=e().completeCommand(j,l)
local n=m.endings
local o=m.labels
return n,o
end
)
end
end
return a
]=],
["result"] = [=[
local a={}
function a.failed(b)
return type(b)=="table"and b.error~=nil
end
return a
]=],
["search.finder"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringStartsWith
local c=a.__TS__ArraySlice
local d=a.__TS__ArrayMap
local e=a.__TS__ArrayConcat
local f=a.__TS__StringSlice
local g={}
local h=require("result")
local i=h.failed
local j=require("text.display")
local k=j.cutLeft
local l=j.cutRight
local m=j.visible
local n=j.widthOf
local o=require("text.native")
local p=o.join
local q=require("text.strings")
local r=q.split
local s=require("text.utf8")
local t=s.wholePart
local u=require("search.match")
local v=u.matchedPoints
local w=require("search.rank")
local x=w.nameSearch
local y=require("search.row")
local z=y.layOut
local A=y.markSelected
local B=y.rowOf
local C=y.spaces
local D=require("search.text-search")
local E=D.firstHit
local F=D.lineStart
local G=D.textSearch
local function H(I,J)
local K=I.read(J)
return i(K)and""or K.text
end
local function L(M)
local N
N=M.query
return b(N,"/")and string.sub(N,2)or nil
end
function g.setQuery(O,N)
O.query=N
local P=L(O)
O.matches=P==nil and O.byName(N)or O.byText(P)
O.selected=0
O.top=0
end
function g.newFinder(I,N,Q)
local R=x(I.labels,Q)
local S=G(
#I.labels,
I.readText or(function(J)return H(I,J)end)
)
local O={
items=I,
query=N,
matches={},
selected=0,
top=0,
byName=R,
byText=S,
rows={}
}
g.setQuery(O,N)
return O
end
function g.moveBy(O,T)
O.selected=math.max(
math.min(O.selected+T,#O.matches - 1),
0
)
end
function g.selectedItem(M)
local U
local V
V=M.matches
U=M.selected
return V[U+1]
end
local function W(O,J)
local X=O
local I=X.items
local N=X.query
local T=X.rows
local Y=I.labels[J+1]
local P=L(O)or""
if P~=""then
local K=I.read(J)
local Z=B
local a1
if i(K)then
a1=nil
else
a1=E(K.text,P)
end
return Z(Y,K,a1)
end
local b1=T[J]or B(
Y,
I.read(J)
)
T[J]=b1
local c1
if N==""or N=="/"then
c1=nil
else
c1=v(Y,N)
end
b1.nameMatches=c1
return b1
end
local function d1(M,e1)
local V
local N
local I
I=M.items
N=M.query
V=M.matches
local f1=(" "..I.prompt).."> "
local g1=((("  "..tostring(#V)).." of ")..tostring(#I.labels)).." "
local h1=e1 - n(f1)-#g1
local i1=k(
m(N),
math.max(h1,2)
)
return{
{text=f1,style="accent"},
{text=i1,style="plain"},
{
text=C(h1 - n(i1))..g1,
style="faint"
}
}
end
function g.linesOf(O,e1,j1)
local k1=O
local I=k1.items
local V=k1.matches
local U=k1.selected
local l1=d1(O,e1)
if#V==0 then
local m1=#I.labels==0 and I.whenEmpty or"No match: Backspace widens the search"
return{
l1,
{{
text=l(" "..m1,e1),
style="plain"
}}
}
end
local h1=math.max(j1 - 1,1)
O.top=math.max(
math.min(O.top,U,#V - h1),
U - h1+1,
0
)
local T=d(
c(V,O.top,O.top+h1),
function(n1,J)return W(O,J)end
)
local o1=z(T,e1)
A(o1[U - O.top+1])
return e({l1},o1)
end
function g.previewOf(O,e1,j1)
local J=g.selectedItem(O)
if J==nil then
return""
end
local K=O.items.read(J)
if i(K)then
return m(K.path==nil and K.error or(K.error..": ")..K.path)
end
local p1=E(
K.text,
L(O)or""
)
local q1=(p1==nil or p1.line<j1)and 0 or p1.line - math.floor(j1/2)
local r1=f(
K.text,
F(K.text,q1)
)
local o1=c(
r(
f(
r1,
0,
F(r1,j1)
),
"\n"
),
0,
j1
)
local s1=d(
o1,
function(n1,t1)return d(
r(
t(t1,0,e1*4),
"\t"
),
function(n1,u1)return m(u1)end
)end
)
return p(
d(
s1,
function(n1,v1)return p(v1,"\t")end
),
"\n"
)
end
return g
]=],
["search.hint"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringStartsWith
local c=a.__TS__ArrayFind
local d={}
local e=require("text.utf8")
local f=e.codePoints
local g=e.sizeAt
local h=string
local i=h.byte
local j=h.sub
local function k(l)
return j(
l,
g(l,0)+1
)
end
local function m(n,o,p)
if n==o then
return true
end
if p==0 then
return false
end
local q=0
do
local r=1
while i(n,r)==i(o,r)do
local s=i(n,r+1)or 0
if s<128 or s>=192 then
q=r
end
r=r+1
end
end
local t=j(n,q+1)
local u=j(o,q+1)
local v=k(t)
local w=k(u)
local x=j(
v,
1,
g(v,0)
)..j(
t,
1,
g(t,0)
)
return m(v,w,p - 1)or m(t,w,p - 1)or m(v,u,p - 1)or b(u,x)and m(
k(v),
k(w),
p - 1
)
end
function d.closest(y,z)
local A=#f(y)
local B=A==#y and 2 or 4
do
local p=1
while p<=2 and p<A do
local C=c(
z,
function(D,E)return math.abs(#E -#y)<=p*B and m(y,E,p)end
)
if C~=nil then
return C
end
p=p+1
end
end
return nil
end
return d
]=],
["search.match"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayReduce
local c=a.__TS__ArrayMap
local d=a.__TS__ArrayFilter
local e={}
local f=require("text.native")
local g=f.lower
local h=f.replaceAll
local i=require("text.strings")
local j=i.split
local k=require("text.utf8")
local l=k.codePoints
local m=string
local n=m.find
e.WORD_MARKER=string.char(1)
local o={
" ",
"/",
"-",
"_",
".",
":"
}
function e.isCaseBlind(p)
return g(p)==p
end
function e.markWords(q)
return b(
o,
function(r,s,t)return h(s,t,t..e.WORD_MARKER)end,
q
)
end
function e.wordsOf(p)
return c(
d(
j(p," "),
function(r,q)return q~=""end
),
function(r,q)
local u=e.markWords(q)
local v=l(q)
return{
key=u,
atWordStart=e.WORD_MARKER..u,
letters=v,
initials=c(
v,
function(r,w)return e.WORD_MARKER..w end
)
}
end
)
end
local function x(u,y)
local z=0
for A=1,#y do
local r,B=n(u,y[A],z+1,true)
if B==nil then
return false
end
z=B
end
return true
end
function e.qualityOf(u,C)
local D=n(u,C.key,1,true)
if D==2 then
return 1
end
local E=#C.letters==1
if D==nil and(E or not x(u,C.letters))then
return nil
end
if D~=nil then
local F=n(u,C.atWordStart,D - 1,true)
if F~=nil then
return 2
end
end
if not E and x(u,C.initials)then
return 3
end
return D==nil and 5 or 4
end
local function G(C,H)
if H==1 or H==2 then
return{C.atWordStart}
end
if H==3 then
return C.initials
end
return H==4 and({C.key})or C.letters
end
function e.matchedPoints(I,p)
local u=e.WORD_MARKER..e.markWords(e.isCaseBlind(p)and g(I)or I)
local J={}
for r,C in ipairs(e.wordsOf(p))do
local K=0
for r,L in ipairs(G(
C,
e.qualityOf(u,C)
))do
local M=(string.find(
u,
L,
math.max(K+1,1),
true
)or 0)- 1
if M<0 then
break
end
K=M+#L
do
local A=M
while A<K do
J[A]=true
A=A+1
end
end
end
end
local N={}
local A=0
for r,O in ipairs(l(u))do
if O~=e.WORD_MARKER then
N[#N+1]=J[A]~=nil
end
A=A+#O
end
return N
end
return e
]=],
["search.narrowing"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringStartsWith
local c=a.__TS__ArrayFilter
local d=a.__TS__ObjectAssign
local e={}
function e.everyIndex(f)
local g={}
for h=1,f do
g[h]=h - 1
end
return g
end
function e.narrowing(f,i)
local j={}
return function(k)
if#j==0 then
local l=e.everyIndex(f)
j[#j+1]={query="",matches=l,ranked=l}
end
j=c(
j,
function(m,n)return b(k,n.query)end
)
local o=j[#j]
if o.query~=k then
j[#j+1]=d(
{},
i(k,o.matches),
{query=k}
)
end
return j[#j].ranked
end
end
return e
]=],
["search.rank"] = [=[
local a={}
local b=require("text.native")
local c=b.join
local d=b.lower
local e=b.replaceAll
local f=b.trim
local g=require("text.strings")
local h=g.split
local i=require("search.match")
local j=i.isCaseBlind
local k=i.markWords
local l=i.qualityOf
local m=i.WORD_MARKER
local n=i.wordsOf
local o=require("search.narrowing")
local p=o.narrowing
local q=string
local r=q.sub
local s=511
local t=s+1
local u=t*2
local function v(w,x)
local y=string.char(0)
local z=c(w,y)
local A=k(x and d(z)or z)
return h(
m..e(A,y,y..m),
y
)
end
local function B(C)
local D={}
for E in pairs(C)do
D[#D+1]=E
end
table.sort(D)
local F={}
local G=0
for H,E in ipairs(D)do
local I=C[E]or({})
for J=1,#I do
local K=G
G=K+1
F[K+1]=I[J]
end
end
return F
end
function a.nameSearch(w,L)
local M={}
local N,O=L.."/",L.."0"
return p(
#w,
function(P,Q)
local R=n(P)
if#R==0 then
return{matches=Q,ranked=Q}
end
local x=j(P)
local S=M[x]or v(w,x)
M[x]=S
local T=m..k(f(P))
local U={}
local C={}
for J=1,#Q do
do
local V
repeat
local W=Q[J]
local X=S[W+1]
local Y=0
for Z=1,#R do
local a1=l(X,R[Z])
local b1
if a1==nil then
b1=nil
else
b1=Y+a1
end
Y=b1
if Y==nil then
break
end
end
if Y==nil then
V=true
break
end
if X==T then
Y=0
elseif#R>1 and r(X,1,#T)==T then
Y=1
end
local c1=w[W+1]
local d1=c1>=N and c1<O and 0 or t
local E=Y*u+d1+(#c1<s and#c1 or s)
local I=C[E]
if I==nil then
C[E]={W}
else
I[#I+1]=W
end
U[#U+1]=W
V=true
until true
if not V then
break
end
end
end
return{
matches=U,
ranked=B(C)
}
end
)
end
return a
]=],
["search.row"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c=a.__TS__ArrayMap
local d=a.__TS__ObjectAssign
local e=a.__TS__StringEndsWith
local f=a.__TS__ArrayForEach
local g=a.__TS__ArrayConcat
local h=a.__TS__ArrayReduce
local i=a.__TS__ArrayEvery
local j={}
local k=require("result")
local l=k.failed
local m=require("template.header")
local n=m.readTemplate
local o=require("text.display")
local p=o.cutRight
local q=o.visible
local r=o.widthOf
local s=require("text.native")
local t=s.count
local u=s.join
local v=s.lastIndexOf
local w=s.trim
local x=require("text.strings")
local y=x.before
local z=x.plural
local A=x.skip
local B=require("text.utf8")
local C=B.codePoints
local D=B.wholePart
local E=1200
local F=12
local G="  "
local H=0.6
local function I(J,K)
return y(
D(J,K,K+E),
"\n"
)
end
local function L(J)
local M=n(J)or({})
local N=M.description
if N==nil then
N=""
end
local O=M.body
if O==nil then
O=J
end
local P=w(N==""and O or N)
local Q=I(P,0)
return w(Q)..(#Q<#P and"…"or"")
end
local function R(S,J,T)
local U
local V
V=T.index
U=T.points
local K=v(
b(J,0,V),
"\n"
)+1
local W=A(
D(
J,
math.max(K,V - E),
V
),
" \t"
)
local X=#W>F and"…"..D(W,#W - F,#W)or W
local Y=#C(X)
S.preview=q(X..I(J,V))
S.previewMatches=c(
C(S.preview),
function(Z,a1,b1)return b1>=Y and b1<Y+U end
)
end
function j.rowOf(c1,P,d1)
local S={
name=q(c1),
lines="",
size="",
mark="",
preview="",
isProblem=l(P)
}
if l(P)then
return d(
{},
S,
{preview=q(P.error)}
)
end
local e1=P
local J=e1.text
local f1=e1.mark
if f1==nil then
f1=""
end
S.lines=z(
t(J,"\n")+((J==""or e(J,"\n"))and 0 or 1),
"line"
)
S.size=tostring(#J).." B"
S.mark=f1
if d1==nil then
S.preview=q(L(J))
else
R(S,J,d1)
end
return S
end
function j.spaces(g1)
return string.rep(
" ",
math.floor(math.max(g1,0))
)
end
local function h1(J,g1,i1,j1)
local k1=p(J,g1)
local l1=j.spaces(g1 - r(k1))
if j1==nil then
return{{text=k1 ..l1,style=i1}}
end
local m1={}
f(
C(k1),
function(Z,b1,V)
local n1=j1[V+1]and"match"or i1
local o1=m1[#m1]
if(o1 and o1.style)==n1 then
local p1,q1=m1[#m1],"text"
p1[q1]=p1[q1]..b1
else
m1[#m1+1]={text=b1,style=n1}
end
end
)
return g(m1,{text=l1,style=i1})
end
local function r1(s1,J)
return h(
s1,
function(Z,t1,S)return math.max(
t1,
r(J(S))
)end,
0
)
end
function j.layOut(s1,g1)
local function u1(S)
return S.lines=="1 line"and"1 line "or S.lines
end
local v1=i(
s1,
function(Z,S)return S.lines=="1 line"end
)and 0 or r1(s1,u1)
local w1=r1(
s1,
function(S)return S.size end
)
local x1=r1(
s1,
function(S)return S.mark end
)
local function y1(S)
local z1=v1==0 and S.lines or j.spaces(v1 -#u1(S))..u1(S)
return u(
{
"",
z1,
j.spaces(w1 -#S.size)..S.size,
""
},
G
)
end
local A1=g1 - 1 - r1(s1,y1)-(x1==0 and 0 or x1+#G)
local B1=math.max(
math.ceil(A1*H),
A1 - r1(
s1,
function(S)return S.preview end
),
1
)
local C1=math.min(
r1(
s1,
function(S)return S.name end
),
B1
)
return c(
s1,
function(Z,S)
local c1=g(
h1("",1,"plain"),
h1(S.name,C1,"plain",S.nameMatches)
)
if S.isProblem then
return g(
c1,
h1(G..S.preview,g1 - 1 - C1,"problem")
)
end
return g(
c1,
{
text=y1(S),
style="faint"
},
{
text=x1==0 and""or(S.mark..j.spaces(x1 -#S.mark))..G,
style="accent"
},
h1(S.preview,A1 - C1,"plain",S.previewMatches)
)
end
)
end
function j.markSelected(Q)
for Z,D1 in ipairs(Q)do
D1.style=D1.style=="match"and"selected match"or"selected"
end
Q[1]={text="▌",style="accent"}
end
return j
]=],
["search.text-search"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c={}
local d=require("text.native")
local e=d.count
local f=d.lastIndexOf
local g=d.lower
local h=require("text.utf8")
local i=h.codePoints
local j=require("search.match")
local k=j.isCaseBlind
local l=require("search.narrowing")
local m=l.narrowing
local n=string
local o=n.find
function c.textSearch(p,q)
local r={}
local s={}
return m(
p,
function(t,u)
do
local v=#r
while v<p do
r[v+1]=q(v)
s[v+1]=g(r[v+1])
v=v+1
end
end
local w=k(t)and s or r
local x={}
for y=1,#u do
local v=u[y]
local z=o(w[v+1],t,1,true)
if z~=nil then
x[#x+1]=v
end
end
return{matches=x,ranked=x}
end
)
end
function c.lineStart(A,B)
local C=0
do
local D=0
while D<B do
local E=(string.find(
A,
"\n",
math.max(C+1,1),
true
)or 0)- 1
if E<0 then
return#A
end
C=E+1
D=D+1
end
end
return C
end
function c.firstHit(A,t)
local w=k(t)and g(A)or A
local v=t==""and -1 or(string.find(w,t,nil,true)or 0)- 1
if v<0 then
return nil
end
local F=b(w,0,v)
local B=e(F,"\n")
local G=#i(t)
if#w==#A then
return{line=B,index=v,points=G}
end
local H=v - f(F,"\n")- 1
return{
line=B,
index=math.min(
c.lineStart(A,B)+H,
#A
),
points=G
}
end
return c
]=],
["search.trigger"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayReverse
local c={}
local d=require("store.name")
local e=d.MAX_NAME_BYTES
local f=require("text.native")
local g=f.startsWithWordCharacter
local h=require("text.position")
local i=h.characters
local j=require("text.strings")
local k=j.isBlank
local l=require("text.utf8")
local m=l.wholePart
function c.namesEnding(n)
local o=i(m(
n,
math.max(#n - e - 1,0),
#n
))
local p={}
local q=""
do
local r=#o - 1
while r>=0 and not k(o[r+1])do
q=o[r+1]..q
local s=r>0 and g(o[r])and g(q)
if not s and#q<=e then
p[#p+1]=q
end
r=r - 1
end
end
return b(p)
end
return c
]=],
["stack"] = [=[
local a={}
function a.pop(b)
local c
if#b==0 then
c=nil
else
c=table.remove(b)
end
return c
end
return a
]=],
["store.add"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayMap
local c=a.__TS__ArrayFilter
local d=a.__TS__SparseArrayNew
local e=a.__TS__SparseArrayPush
local f=a.__TS__SparseArraySpread
local g={}
local h=require("result")
local i=h.failed
local j=require("text.native")
local k=j.lastIndexOf
local l=require("store.apply")
local m=l.apply
local n=require("store.files")
local o=n.makeFolders
local p=require("store.lock")
local q=p.lock
local r=require("store.name")
local s=r.EXTENSION
local t=require("store.path")
local u=t.childOf
local v=t.resolve
local w=require("store.private-files")
local x=w.privateSnippets
local y=require("store.save")
local z=y.clearing
local A=require("store.snippet")
local B=A.inspect
local C=require("store.stash")
local D=C.isOutside
local E=require("store.steps")
local F=E.writing
local function G(H,I)
local J
J=H.fs
local K=J.lstat(I)
return not i(K)and K.kind=="missing"
end
local function L(M,N)
local O=v(M.fs,N,M.roots.base)
if i(O)then
return{error="its folder is "..O.error}
end
if D(
M,
u(O,s)
)then
return{error="its folder is a link out of the stash"}
end
local P=o(M.fs,O)
if P~=nil then
return N==""and P or({error="its folder cannot be made: "..P.error})
end
local Q=b(
{
M.roots.working,
x(M)
},
function(R,S)return(S.."/")..N end
)
return{
start=u(O,""),
namesakes=c(
Q,
function(R,T)return not G(M,T)end
)
}
end
local function U(M,V,W,X)
local Y=B(M,W)
if i(Y)then
return Y.error=="permission denied"and Y or"taken"
end
local Z=Y.winner
local a1=Y.base
local b1=Y.working
local c1=Y.privateFiles
if Z~=nil then
return Z.text==X and"same"or"taken"
end
if b1.exists and D(M,b1.path)then
return"taken"
end
local d1=d(unpack(z(Y)))
e(
d1,
F(Y,a1,X)
)
local e1={f(d1)}
return c1.blocked or m(M,V,e1)or"added"
end
function g.addSnippets(M,f1)
local g1=q(M)
if i(g1)then
return g1
end
local h1=M
local J=h1.fs
local i1={}
local P=f1(function(W,X)
local j1=k(W,"/")+1
local N=string.sub(W,1,j1)
local k1=string.sub(W,j1+1)..s
local T=i1[N]or L(M,N)
i1[N]=T
if i(T)then
return T
end
local l1=G(M,T.start..k1)
for R,m1 in ipairs(T.namesakes)do
if l1 then
l1=G(M,m1 ..k1)
end
end
if l1 then
local n1=J.write(g1.temporary,X)or J.rename(g1.temporary,T.start..k1)
if(n1 and n1.code)~="cross-device"then
return n1 or"added"
end
end
return U(M,g1.temporary,W,X)
end)
g1.release()
return P
end
return g
]=],
["store.apply"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayFlatMap
local c=a.__TS__ArrayReverse
local d={}
local e=require("result")
local f=e.failed
local g=require("store.files")
local h=g.removeEmptyFolders
local i=require("store.history")
local j=i.keepFile
local k=i.keepText
local l=i.mergeVersions
local m=i.trimVersions
local n=require("store.path")
local o=n.parentOf
local p=require("store.private-files")
local q=p.privateSnippets
local r=require("store.write")
local s=r.link
local t=r.move
local u=r.put
local v=r.remove
local w=r.writeCopy
local function x(y,z,A)
repeat
local B=A.kind
local C=B=="write copy"
if C then
return w(z,A.path,A.bytes,A.backup)
end
C=C or B=="put"
if C then
return u(z,A.path,A.bytes)
end
C=C or B=="link"
if C then
return s(z,A.target,A.path)
end
C=C or B=="move"
if C then
return t(z,A.from,A.path)
end
C=C or B=="remove"
if C then
return v(z,A.path)
end
C=C or B=="keep text"
if C then
return k(y,z,A.path,A.bytes)
end
C=C or B=="keep file"
if C then
return j(y,z,A.path,A.from)
end
C=C or B=="merge history"
if C then
return l(z,A.from,A.path)
end
C=C or B=="erase history"
if C then
return m(z,A.path,0)
end
until true
end
local function D(E,A)
local F
F=E.fs
if A.kind~="write copy"and A.kind~="put"and A.kind~="link"then
return false
end
local G=F.lstat(A.path)
return not f(G)and G.kind=="missing"
end
function d.pathsOf(A)
return A.from~=nil and({A.path,A.from})or({A.path})
end
local function H(y,I)
local J={
y.roots.base,
y.roots.working,
q(y)
}
local K={}
for L,M in ipairs(b(
I,
function(L,A)return d.pathsOf(A)end
))do
K[o(M)]=true
end
for L,A in ipairs(I)do
if A.kind=="erase history"then
K[A.path]=true
end
end
for L,A in ipairs(I)do
if A.kind=="merge history"then
K[A.from]=true
end
end
for N in pairs(K)do
for L,O in ipairs(J)do
h(y.fs,N,O)
end
end
end
local function P(y,z,I)
local K={}
for L,A in ipairs(I)do
if A.kind=="keep text"or A.kind=="keep file"then
K[A.path]=true
end
end
for N in pairs(K)do
m(z,N,y.historyLimit)
end
end
local function Q(z,R)
for L,M in ipairs(c(R))do
local S=v(z,M)
if S~=nil and S.code~="missing"then
return
end
end
end
function d.apply(y,T,I)
local z={fs=y.fs,temporary=T}
local R={}
local S
for L,A in ipairs(I)do
if D(y,A)then
R[#R+1]=A.path
else
R={}
end
S=x(y,z,A)
if S~=nil then
break
end
end
if S==nil then
P(y,z,I)
else
Q(z,R)
end
H(y,I)
return S
end
return d
]=],
["store.catalog"] = [=[
local a={}
local b=require("result")
local c=b.failed
local d=require("store.snippet")
local e=d.inspect
local f=require("store.tree")
local g=f.namesMissingFrom
local h=f.namesOf
local i=f.readTree
local function j(k,l)
if#k==0 then
return l
end
for m,n in ipairs(l)do
k[#k+1]=n
end
return k
end
function a.listNames(o,p)
if p==nil then
p=""
end
local q=i(o.fs,o.roots.base,p,{})
if c(q)then
return q
end
local r=i(o.fs,o.roots.working,p,{})
if c(r)then
return r
end
local k=q.unreadable
for s,t in pairs(q.listings)do
k=j(
k,
h(s,t,p)
)
end
for m,n in ipairs(g(q,r,p))do
local u=e(o,n)
if c(u)or u.winner~=nil then
k[#k+1]=n
end
end
table.sort(k)
return k
end
return a
]=],
["store.change"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayFilter
local c=a.__TS__ArrayFlatMap
local d=a.__TS__SparseArrayNew
local e=a.__TS__SparseArrayPush
local f=a.__TS__SparseArraySpread
local g=a.__TS__ObjectAssign
local h={}
local i=require("result")
local j=i.failed
local k=require("store.apply")
local l=k.apply
local m=k.pathsOf
local n=require("store.lock")
local o=n.lock
local p=require("store.path")
local q=p.isInside
local r=require("store.snippet")
local s=r.inspect
local t=require("store.stash")
local u=t.isOutside
local function v(w,x)
local y
y=w.privateRoot
return b(
m(x),
function(z,A)return x.kind=="write copy"or not q(A,y)end
)
end
local function B(C,w)
local D
local E
E=w.steps
D=w.sources
if D==nil then
D={}
end
local F=c(
E,
function(z,x)return v(C,x)end
)
local G=d(unpack(D))
e(
G,
unpack(F)
)
for z,A in ipairs({f(G)})do
do
local H
repeat
if not u(C,A)then
H=true
break
end
local I=C.consents[A]
if I==nil then
return{error="outside the stash",path=A,needsConsent=A}
end
if not I then
return{error="you said no to a file outside the stash",path=A}
end
H=true
until true
if not H then
break
end
end
end
return nil
end
local function J(C,K,L)
local M=s(C,K)
if j(M)then
return M
end
local N=L(M)
if j(N)then
return N
end
local O
if#N.steps>0 then
O=M.privateFiles.blocked
else
O=nil
end
local P=O
return g(
{},
N,
{failure=P or B(C,N)}
)
end
local function Q(w)
local y
local R
R=w.fs
y=w.privateRoot
local S=R.lstat(y)
return j(S)or S.kind~="missing"
end
function h.attempt(C,K,L)
if not Q(C)then
local T=J(C,K,L)
local U=not j(T)and T.failure==nil and#T.steps>0
if not U and not Q(C)then
return T
end
end
local V=o(C)
local N=J(C,K,L)
if not j(N)and#N.steps>0 then
if j(V)then
N.failure=V
else
if N.failure==nil then
N.failure=l(C,V.temporary,N.steps)
end
end
end
if not j(V)then
V.release()
end
return N
end
function h.change(C,K,L)
local W=h.attempt(C,K,L)
return j(W)and W or(W.failure or W.value)
end
return h
]=],
["store.copy"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c={}
local d=require("result")
local e=d.failed
local f=require("text.decode")
local g=f.decode
local h=f.MAX_BYTES
local i=f.TOO_LARGE
local j=require("text.strings")
local k=j.afterLast
local l=require("store.name")
local m=l.EXTENSION
local n=require("store.path")
local o=n.childOf
local p=n.isInside
local q=n.parentOf
local r=n.resolve
function c.contentOf(s,t)
local u=g(t)
return e(u)and({bytes=t,refusal={error=u.error,path=s}})or({bytes=t,text=u})
end
function c.readContent(v,s,w)
if w==nil then
w=v.lstat(s)
end
if e(w)then
return w
end
if w.kind=="missing"then
return{}
end
if w.kind~="file"then
return{error=("a "..(w.kind=="special"and"FIFO or device"or w.kind))..", not a file",path=s}
end
if w.size>h then
return{refusal={error=i,path=s}}
end
local t=v.read(s,w.size)
return e(t)and t or c.contentOf(s,t)
end
function c.textOf(x,s)
if e(x)then
return x
end
return x.text or x.refusal or({error="no such file",path=s,code="missing"})
end
function c.readCopy(y,z,A)
local B
local C
local v
v=y.fs
C=y.roots
B=y.privateRoot
local D=k(A,"/")
local E=r(
v,
b(A,0,#A -#D),
C[z]
)
if e(E)then
return E
end
if p(E,B)then
return{error="a folder link into .private",path=E}
end
local s=o(E,D..m)
local w=v.lstat(s)
if e(w)then
return w
end
local F=w.kind=="link"and r(
v,
D..m,
q(s)
)or s
if e(F)then
return F
end
local G=F==s and w or v.lstat(F)
if e(G)then
return G
end
if F~=s and G.kind=="missing"then
return{error="a link to nothing",path=s}
end
local x=c.readContent(v,F,G)
if e(x)then
return x
end
local t=x.bytes
local u=x.text
local H=x.refusal
return{
side=z,
exists=w.kind~="missing",
path=s,
real=F,
bytes=t,
text=u,
refusal=H
}
end
return c
]=],
["store.describe"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringEndsWith
local c={}
local d=require("result")
local e=d.failed
local f=require("text.decode")
local g=f.decode
local h=f.MAX_BYTES
local i=require("store.name")
local j=i.EXTENSION
local k=require("store.snippet")
local l=k.currentText
local m=k.inspect
local function n(o)
local p
local q
local r
r=o.base
q=o.working
p=o.winner
if not r.exists then
return"new"
end
if not q.exists or q.text==r.text then
return nil
end
return p==q and"edited"or"outdated"
end
function c.describe(s,t)
if b(t,"/")then
return{error="a folder that cannot be read",path=(s.roots.base.."/")..t}
end
local u=m(s,t)
if e(u)then
return u
end
local v=l(u)
return e(v)and v or({
text=v,
mark=n(u)
})
end
local function w(x,y)
local z=x.lstat(y)
if e(z)then
return false
end
if z.kind=="missing"then
return nil
end
local A=z.kind=="file"and z.size<=h and x.read(y,z.size)
local B
if e(A)then
B=false
else
B=A
end
return B
end
function c.searchableText(s,t)
local C=("/"..t)..j
local r=w(s.fs,s.roots.base..C)
local q=w(s.fs,s.roots.working..C)
if type(r)=="string"and(q==r or q==nil)then
local v=g(r)
return type(v)=="string"and v or""
end
local D=c.describe(s,t)
return e(D)and""or D.text
end
return c
]=],
["store.files"] = [=[
local a={}
local b=require("result")
local c=b.failed
local d=require("stack")
local e=d.pop
local f=require("text.strings")
local g=f.split
local h=require("store.path")
local i=h.childOf
local j=h.isInside
local k=h.parentOf
local l=h.resolve
function a.notAFolder(m,n)
return{error=("a "..(n=="link"and"link"or"file")).." is in a folder's place",path=m}
end
function a.entriesOf(o)
local p=g(o,"/")
e(p)
return p
end
function a.namesIn(q,r)
local o=q.list(r)
if c(o)then
return o.code=="missing"and({})or o
end
return a.entriesOf(o)
end
function a.holds(q,m,s)
local t=q.lstat(m)
return not c(t)and t.kind=="file"and t.size==#s and q.read(m,t.size)==s
end
function a.makeFolders(q,r)
local t=q.lstat(r)
if c(t)then
return t
end
if t.kind=="folder"then
return nil
end
if t.kind~="missing"then
return a.notAFolder(r,t.kind)
end
local u=a.makeFolders(
q,
k(r)
)or q.makeFolder(r)
if u~=nil and u.code~="exists"then
return u
end
return q.flush(k(r))
end
function a.removeIfPresent(q,m)
local u=q.remove(m)
local v
if(u and u.code)=="missing"then
v=nil
else
v=u
end
return v
end
function a.removeEmptyFolders(q,r,w)
do
local m=r
while j(m,w)do
local t=q.lstat(m)
if c(t)or t.kind~="folder"or q.remove(m)~=nil then
return
end
m=k(m)
end
end
end
function a.enterFolder(q,x,t,y)
local m=i(x,t)
local z=q.lstat(m)
if c(z)or z.kind~="link"then
return not c(z)and z.kind=="folder"and m or nil
end
if y==nil or y[m]~=nil then
return nil
end
y[m]=true
local A=l(q,t,x)
if c(A)or A==x or j(x,A)then
return nil
end
local B=q.lstat(A)
return not c(B)and B.kind=="folder"and A or nil
end
return a
]=],
["store.history"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__Number
local c=a.__TS__ArraySort
local d=a.__TS__ArrayReduce
local e=a.__TS__ArrayFind
local f=a.__TS__ArrayReverse
local g=a.__TS__ArraySlice
local h={}
local i=require("result")
local j=i.failed
local k=require("store.files")
local l=k.holds
local m=k.namesIn
local n=require("store.write")
local o=n.move
local p=n.put
local q=n.remove
function h.versionsAmong(r,s)
local t={}
for u,v in ipairs(s)do
local w,x=string.match(v,"^(%d+)%-(%d+)$")
if w~=nil then
t[#t+1]={
path=(r.."/")..v,
seconds=b(w),
number=b(x)
}
end
end
return c(
t,
function(u,y,z)return y.seconds==z.seconds and z.number - y.number or z.seconds - y.seconds end
)
end
local function A(B,r)
local s=m(B,r)
return j(s)and s or h.versionsAmong(r,s)
end
local function C(r,w,t)
local D=d(
t,
function(u,E,F)return math.max(E,F.number)end,
0
)
return(((r.."/")..tostring(w)).."-")..tostring(D+1)
end
local function G(H,r,t)
local I=C
local J=r
local K=H.now()
local L=t[1]
return I(
J,
math.max(K,L and L.seconds or 0),
t
)
end
function h.keepText(H,M,r,N)
if H.historyLimit==0 then
return nil
end
local t=A(H.fs,r)
if j(t)then
return t
end
local O=G(H,r,t)
local P=e(
t,
function(u,F)return l(H.fs,F.path,N)end
)
local Q
if P==nil then
Q=p(M,O,N)
else
Q=o(M,P.path,O)
end
return Q
end
function h.keepFile(H,M,r,v)
if H.historyLimit==0 then
return q(M,v)
end
local t=A(H.fs,r)
return j(t)and t or o(
M,
v,
G(H,r,t)
)
end
function h.mergeVersions(M,R,S)
local T=A(M.fs,R)
if j(T)then
return T
end
for u,U in ipairs(f(T))do
local O=U.path
local w=U.seconds
local V=A(M.fs,S)
local W=j(V)and V or o(
M,
O,
C(S,w,V)
)
if W~=nil then
return W
end
end
return nil
end
function h.trimVersions(M,r,X)
local t=A(M.fs,r)
if j(t)then
return t
end
for u,U in ipairs(f(g(t,X)))do
local O=U.path
local W=q(M,O)
if W~=nil then
return W
end
end
return nil
end
return h
]=],
["store.host"] = [=[
local a={}
return a
]=],
["store.lock"] = [=[
local a={}
local b=require("result")
local c=b.failed
local d=require("text.strings")
local e=d.split
local f=require("store.files")
local g=f.makeFolders
local h=f.namesIn
local i=f.removeIfPresent
local j=5
local k=j+2
local function l(m,n)
local o,p=unpack(
e(n,"_"),
1,
2
)
if o==m.processId then
return true
end
local q=m.isRunning(o)
local r
if q==nil then
r=math.abs(m.now()-(tonumber(p)or 0))>j
else
r=not q
end
return r
end
local function s(m,t,u)
local v=h(m.fs,t)
if c(v)then
return v
end
for w,n in ipairs(v)do
do
local x
repeat
if n==u then
x=true
break
end
if not l(m,n)then
return true
end
local y=i(m.fs,(t.."/")..n)
if y~=nil then
return y
end
x=true
until true
if not x then
break
end
end
end
return false
end
local function z(A,B)
local C
local D
D=A.fs
C=A.privateRoot
local E=C.."/.gitignore"
local F=D.lstat(E)
if c(F)then
return F
end
if F.kind=="file"and F.size>0 then
return nil
end
return D.write(B,"*")or D.flush(B)or D.rename(B,E)or D.flush(C)
end
function a.lock(m)
local G=m
local D=G.fs
local t=m.privateRoot.."/lock"
local H=g(D,m.privateRoot)or g(D,t)
if H~=nil then
return H
end
local I=m.now()+k
while m.now()<=I do
local J=(m.processId.."_")..tostring(m.now())
local B=((t.."/")..J).."_new"
local function K()
D.remove(B)
D.remove((t.."/")..J)
end
local L=D.write((t.."/")..J,"")or s(m,t,J)
local M
if L==false then
M=z(m,B)
else
M=L
end
local N=M
if N==nil then
return{temporary=B,release=K}
end
K()
if c(N)then
return N
end
m.pause()
end
return{error="another Micro is writing",path=t}
end
return a
]=],
["store.name"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringStartsWith
local c=a.__TS__StringEndsWith
local d=a.__TS__ArraySome
local e={}
local f=require("text.display")
local g=f.isControl
local h=f.isPlainAscii
local i=require("text.native")
local j=i.isValidUtf8
local k=i.lower
local l=require("text.strings")
local m=l.split
local n=require("text.utf8")
local o=n.codeOf
local p=n.codePoints
e.MAX_NAME_BYTES=200
e.EXTENSION=".txt"
function e.whyUnsafe(q)
local r=m(q,"/")
do
local s=0
while s<#r do
local t=r[s+1]
if t==""then
return"a part is empty"
end
if t=="."or t==".."then
return("a part is \""..t).."\""
end
if s==#r - 1 then
return b(t,"._")and"it starts with \"._\""or nil
end
if k(t)==".git"then
return"a folder is named \".git\""
end
if c(
k(t),
e.EXTENSION
)then
return("a folder ends in \""..e.EXTENSION).."\""
end
s=s+1
end
end
return nil
end
function e.whyInvalid(q)
if#q>e.MAX_NAME_BYTES then
return("more than "..tostring(e.MAX_NAME_BYTES)).." bytes"
end
if not h(q)then
if not j(q)then
return"it is not valid UTF-8"
end
if d(
p(q),
function(u,v)return g(o(v))end
)then
return"it has a control character"
end
end
return e.whyUnsafe(q)
end
return e
]=],
["store.path"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c=a.__TS__StringStartsWith
local d=a.__TS__ArrayFilter
local e=a.__TS__ArraySlice
local f=a.__TS__ArrayReverse
local g={}
local h=require("result")
local i=h.failed
local j=require("stack")
local k=j.pop
local l=require("text.native")
local m=l.join
local n=l.lastIndexOf
local o=require("text.strings")
local p=o.split
local q=40
function g.parentOf(r)
local s=n(r,"/")
return s<=0 and"/"or b(r,0,s)
end
function g.childOf(t,u)
return t=="/"and"/"..u or(t.."/")..u
end
function g.isInside(r,t)
return c(
r,
g.childOf(t,"")
)
end
function g.partsOf(r)
return d(
p(r,"/"),
function(v,w)return w~=""and w~="."end
)
end
function g.relativeTo(t,r)
local x=g.partsOf(t)
local y=g.partsOf(r)
local z=0
while z<#x and x[z+1]==y[z+1]do
z=z+1
end
return string.rep(
"../",
math.floor(#x - z)
)..m(
e(y,z),
"/"
)
end
function g.resolve(A,r,B)
if B==nil then
B="/"
end
local C=c(r,"/")and"/"or B
local D=f(g.partsOf(r))
local E=0
do
local w=k(D)
while w~=nil do
do
local F
repeat
if w==".."then
C=g.parentOf(C)
F=true
break
end
local G=g.childOf(C,w)
local H=A.lstat(G)
if i(H)then
return H
end
if H.kind~="link"then
C=G
F=true
break
end
E=E+1
if E>q then
return{error="a link that loops",path=G}
end
local I=A.readLink(G)
if i(I)then
return I
end
if c(I,"/")then
C="/"
end
for v,J in ipairs(f(g.partsOf(I)))do
D[#D+1]=J
end
F=true
until true
if not F then
break
end
end
w=k(D)
end
end
return C
end
function g.expandHome(r,K)
return(r=="~"or c(r,"~/"))and K..string.sub(r,2)or r
end
return g
]=],
["store.private-files"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c=a.__TS__ArrayIncludes
local d={}
local e=require("result")
local f=e.failed
local g=require("text.decode")
local h=g.MAX_BYTES
local i=require("store.files")
local j=i.namesIn
local k=i.notAFolder
local l=require("store.name")
local m=l.EXTENSION
local n=require("store.path")
local o=n.childOf
local p=n.partsOf
d.RECORD="record"
d.BACKUP={base="base-backup",working="working-backup"}
function d.privateSnippets(q)
return q.privateRoot.."/snippets"
end
function d.findPrivateFiles(q,r)
local s=((d.privateSnippets(q).."/")..r)..m
local t=q.folder
for u,v in ipairs(p(b(s,#t)))do
do
local w
repeat
t=o(t,v)
local x=q.fs.lstat(t)
if f(x)then
return x
end
if x.kind=="folder"then
w=true
break
end
local y=s
local z={}
local A
if x.kind=="missing"then
A=nil
else
A=k(t,x.kind)
end
return{folder=y,files=z,blocked=A}
until true
if not w then
break
end
end
end
local B=j(q.fs,s)
return f(B)and B or({folder=s,files=B,blocked=nil})
end
function d.readPrivate(C,D,E)
local B
local s
s=D.folder
B=D.files
if not c(B,E)then
return nil
end
local t=(s.."/")..E
local x=C.lstat(t)
if f(x)then
return x
end
return x.kind=="file"and x.size<=h and C.read(t,x.size)or nil
end
return d
]=],
["store.remove"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__SparseArrayNew
local c=a.__TS__SparseArrayPush
local d=a.__TS__SparseArraySpread
local e=a.__TS__ArrayPushArray
local f=a.__TS__ArrayFilter
local g={}
local h=require("store.change")
local i=h.change
local j=require("store.history")
local k=j.versionsAmong
local l=require("store.save")
local m=l.clearing
local n=require("store.snippet")
local o=n.loserFirst
local p=n.unknown
local q=require("store.steps")
local r=q.forgetting
local s=q.keeping
local t=q.recovering
function g.hasPast(u)
local v
local w
w=u.record
v=u.privateFiles
return w~=nil or#k(v.folder,v.files)>0
end
local function x(y,u)
local z
local A
local B
B=u.path
A=u.real
z=u.refusal
local C=z~=nil and B==A
return C and({kind="keep file",path=y.privateFiles.folder,from=B})or({kind="remove",path=B})
end
local function D(y)
local E=o(y)
local F=y.winner
local G=F and F.text
local H=b(unpack(t(y)))
c(
H,
unpack(s(y,y.record,G))
)
local I={d(H)}
for J,K in ipairs(E)do
if K~=y.winner then
e(
I,
s(y,K.text,G)
)
end
end
e(
I,
s(y,G)
)
for J,K in ipairs(E)do
if K==E[#E]then
e(
I,
r(y)
)
end
I[#I+1]=x(y,K)
end
local L
if y.refusal==nil then
L=I
else
local M=b(unpack(I))
c(
M,
unpack(s(y,G))
)
L={d(M)}
end
return L
end
function g.remove(N,O)
return i(
N,
O,
function(y)
if y.winner~=nil then
return{
value="removed",
steps=D(y)
}
end
if g.hasPast(y)then
return{value="already removed",steps={}}
end
return y.working.exists and({
value="abandoned",
steps=m(y)
})or p(O)
end
)
end
function g.erase(N,O)
return i(
N,
O,
function(y)
if y.winner~=nil then
return{error=("\""..O).."\" exists again, so nothing was erased"}
end
local I=f(
m(y),
function(J,P)return P.kind~="keep text"end
)
local Q=b(unpack(I))
c(Q,{kind="erase history",path=y.privateFiles.folder})
return{
value=true,
steps={d(Q)}
}
end
)
end
return g
]=],
["store.removed"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayFilter
local c={}
local d=require("result")
local e=d.failed
local f=require("store.private-files")
local g=f.findPrivateFiles
local h=f.privateSnippets
local i=require("store.remove")
local j=i.hasPast
local k=require("store.snippet")
local l=k.inspect
local m=require("store.tree")
local n=m.namesMissingFrom
local o=m.readTree
function c.listRemoved(p,q)
if q==nil then
q=""
end
local r=g(p,"")
if e(r)or r.blocked~=nil then
return e(r)and r or({})
end
local s=o(p.fs,p.roots.base,q,{})
if e(s)then
return s
end
local t=o(
p.fs,
h(p),
q
)
if e(t)then
return t
end
local u=b(
n(s,t,q),
function(v,w)
local x=l(p,w)
return not e(x)and x.winner==nil and j(x)
end
)
table.sort(u)
return u
end
return c
]=],
["store.rename"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c=a.__TS__ArrayFind
local d=a.__TS__StringStartsWith
local e=a.__TS__ArrayReverse
local f=a.__TS__SparseArrayNew
local g=a.__TS__SparseArrayPush
local h=a.__TS__SparseArraySpread
local i=a.__TS__ArrayMap
local j={}
local k=require("result")
local l=k.failed
local m=require("text.native")
local n=m.lower
local o=require("text.strings")
local p=o.afterLast
local q=require("store.change")
local r=q.change
local s=require("store.path")
local t=s.childOf
local u=s.parentOf
local v=s.relativeTo
local w=s.resolve
local x=require("store.save")
local y=x.clearing
local z=require("store.snippet")
local A=z.inspect
local B=z.loserFirst
local C=z.unknown
local D=require("store.steps")
local E=D.forgetting
local F=D.recording
local G=D.recovering
local H=D.writing
local function I(J,K,L,M)
local N
N=J.fs
local O=M[K.side]
local P=O.path
local Q=N.readLink(K.path)
if l(Q)then
return Q
end
local R=p(Q,"/")
local S=w(
N,
b(Q,0,#Q -#R),
u(K.path)
)
if l(S)then
return S
end
local T=t(S,R)
local U=c(
{L.base,L.working},
function(V,W)return W.path==T end
)
if U~=nil then
return{
kind="link",
path=P,
target=v(
u(P),
M[U.side].path
)
}
end
local X=d(Q,"/")or u(P)==u(K.path)
return{
kind="link",
path=P,
target=X and Q or v(
u(P),
T
)
}
end
local function Y(Z,K,L,M)
if K.path~=K.real then
local a1=I(Z,K,L,M)
return l(a1)and a1 or({arrive={a1},leave={{kind="remove",path=K.path}}})
end
local b1=M[K.side]
local c1=K.bytes==nil and({})or({H(M,b1,K.bytes,b1.path)})
return{arrive=c1,leave={{kind="move",from=K.path,path=b1.path}}}
end
local function d1(Z,L,M)
local e1,f1=unpack(
e(B(L)),
1,
2
)
local g1=Y(Z,e1,L,M)
if l(g1)then
return g1
end
local h1=f1==nil and({arrive={},leave={}})or Y(Z,f1,L,M)
if l(h1)then
return h1
end
local i1=f(unpack(G(L)))
g(
i1,
unpack(y(M))
)
g(
i1,
unpack(g1.arrive)
)
g(
i1,
unpack(L.record==nil and({})or({F(M,L.record)}))
)
g(
i1,
unpack(h1.arrive)
)
g(
i1,
unpack(h1.leave)
)
g(
i1,
unpack(E(L))
)
g(
i1,
unpack(g1.leave)
)
g(i1,{kind="merge history",from=L.privateFiles.folder,path=M.privateFiles.folder})
return{h(i1)}
end
local function j1(L,M)
local k1=i(
B(L),
function(V,J)
local P
local l1
l1=J.side
P=J.path
return{kind="move",from=P,path=M[l1].path}
end
)
local m1=L.privateFiles
local S=m1.folder
local n1=m1.files
if#n1>0 then
k1[#k1+1]={kind="move",from=S,path=M.privateFiles.folder}
end
local o1=f(unpack(G(L)))
g(
o1,
unpack(k1)
)
return{h(o1)}
end
function j.rename(Z,p1,q1)
return r(
Z,
p1,
function(L)
if L.winner==nil then
return C(p1)
end
local M=A(Z,q1)
if l(M)then
return M
end
if M.privateFiles.blocked~=nil then
return M.privateFiles.blocked
end
if M.winner==nil then
local r1=d1(Z,L,M)
return l(r1)and r1 or({value=true,steps=r1})
end
local s1=p1~=q1 and n(p1)==n(q1)
if s1 and Z.fs.isSameEntry(L.winner.path,M.winner.path)then
return{
value=true,
steps=j1(L,M)
}
end
return{error=("\""..q1).."\" exists: choose another name",code="exists"}
end
)
end
return j
]=],
["store.restore"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__SparseArrayNew
local c=a.__TS__SparseArrayPush
local d=a.__TS__SparseArraySpread
local e=a.__TS__ArrayPushArray
local f=a.__TS__ArrayPush
local g={}
local h=require("result")
local i=h.failed
local j=require("store.change")
local k=j.change
local l=require("store.copy")
local m=l.readContent
local n=l.textOf
local o=require("store.history")
local p=o.versionsAmong
local q=require("store.save")
local r=q.clearing
local s=q.creating
local t=require("store.snippet")
local u=t.taken
local v=t.unknown
local w=require("store.steps")
local x=w.keeping
local y=w.recording
local z=w.writing
local A=require("store.sync")
local B=A.planSync
function g.versionsOf(C)
local D
D=C.privateFiles
return p(D.folder,D.files)
end
function g.readVersion(E,C)
local F
F=C.path
return n(
m(E.fs,F),
F
)
end
function g.lastText(E,G)
local H=unpack(
g.versionsOf(G),
1,
1
)
return G.record or(H==nil and v(G.name)or g.readVersion(E,H))
end
function g.revive(E,I)
return k(
E,
I,
function(G)
if G.winner~=nil then
return u(I)
end
local J=g.lastText(E,G)
if not i(J)then
local K=b(unpack(r(G)))
c(
K,
unpack(s(G,J,J))
)
return{
value=true,
steps={d(K)}
}
end
local H=unpack(
g.versionsOf(G),
1,
1
)
local L=H==nil and J or m(E.fs,H.path)
if i(L)then
return L
end
local M=b(unpack(r(G)))
c(M,{kind="move",from=H.path,path=G.base.path})
return{
value=true,
steps={d(M)}
}
end
)
end
function g.restore(E,I,N)
return k(
E,
I,
function(G)
local O=B(G)
if i(O)then
return O
end
local J=g.readVersion(E,N)
if i(J)then
return J
end
local P=G
local Q=P.base
local R=P.working
local S=P.record
local T={unpack(O.steps)}
if not R.exists then
e(
T,
x(G,S,J)
)
end
local U=b(unpack(x(G,O.value.text,J)))
c(
U,
z(G,Q,J)
)
f(
T,
d(U)
)
if not G.isOneFile then
T[#T+1]=z(G,R,J)
end
local V=b(unpack(T))
c(
V,
y(G,J)
)
return{
value=true,
steps={d(V)},
sources=O.sources
}
end
)
end
return g
]=],
["store.save"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__SparseArrayNew
local c=a.__TS__SparseArrayPush
local d=a.__TS__SparseArraySpread
local e=a.__TS__ObjectAssign
local f={}
local g=require("result")
local h=g.failed
local i=require("text.decode")
local j=i.decode
local k=i.MAX_BYTES
local l=i.TOO_LARGE
local m=require("text.strings")
local n=m.isBlank
local o=require("store.change")
local p=o.change
local q=require("store.snippet")
local r=q.taken
local s=require("store.steps")
local t=s.forgetting
local u=s.keeping
local v=s.recording
local w=s.recovering
local x=s.writing
local y=require("store.sync")
local z=y.planSync
function f.clearing(A)
local B=A
local C=B.working
local D=B.record
local E=b(unpack(w(A)))
c(
E,
unpack(u(A,D))
)
local F={d(E)}
if C.exists then
F[#F+1]={kind="remove",path=C.path}
end
local G=b(unpack(F))
c(
G,
unpack(t(A))
)
return{d(G)}
end
function f.creating(A,H,I)
local J=A
local K=J.base
local C=J.working
local F={x(A,K,H,K.path)}
if C.path~=K.path then
F[#F+1]=x(A,C,H,C.path)
end
local L=b(unpack(F))
c(
L,
v(A,I)
)
return{d(L)}
end
function f.created(A,I)
return{text=I,workingPath=A.working.path,workingChanged=true}
end
function f.checkText(M,H)
local I=#H>k and({error=l})or j(H)
if h(I)then
return{error=((("Cannot save \""..M).."\": ")..I.error).."; select other text"}
end
return n(I)and({error=("Cannot save \""..M).."\": the text is blank; select some first"})or I
end
function f.save(N,M,H)
return p(
N,
M,
function(A)
if A.winner~=nil then
return r(M)
end
local I=f.checkText(M,H)
if h(I)then
return I
end
local O=f.created(A,I)
local P=b(unpack(f.clearing(A)))
c(
P,
unpack(f.creating(A,H,I))
)
return{
value=O,
steps={d(P)}
}
end
)
end
local function Q(A)
local R=A
local C=R.working
if A.winner==nil then
local S=b(unpack(f.clearing(A)))
c(
S,
x(A,C,"",C.path)
)
local F={d(S)}
return{
value=f.created(A,""),
steps=F
}
end
local T=z(A,true)
return h(T)and T or e(
{},
T,
{sources={
C.real,
unpack(T.sources or({}))
}}
)
end
function f.prepareEdit(N,M)
return p(N,M,Q)
end
return f
]=],
["store.snippet"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringStartsWith
local c=a.__TS__ArrayFind
local d=a.__TS__ArrayFilter
local e={}
local f=require("result")
local g=f.failed
local h=require("text.command-line")
local i=h.quoted
local j=require("text.display")
local k=j.cutRight
local l=j.visible
local m=require("store.copy")
local n=m.contentOf
local o=m.readCopy
local p=require("store.name")
local q=p.whyInvalid
local r=p.whyUnsafe
local s=require("store.private-files")
local t=s.BACKUP
local u=s.findPrivateFiles
local v=s.readPrivate
local w=s.RECORD
local x=require("store.winner")
local y=x.decide
local function z(A,B)
return{error=((("Bad name \""..k(
l(A),
24
)).."\": ")..B).."; choose another"}
end
function e.unknown(A)
return{error=("No snippet \""..A).."\"",code="missing"}
end
function e.isUnknown(C)
return g(C)and C.code=="missing"and C.path==nil
end
function e.taken(A)
return{
error=(("\""..A).."\" exists: edit it with e> ")..i(A),
code="exists"
}
end
local function D(E,F)
return E.bytes~=nil and(E.text==nil or b(F,E.bytes))
end
local function G(H,I,J)
local K={}
for L,E in ipairs(J)do
local M=v(H.fs,I,t[E.side])
if g(M)then
return M
end
if M~=nil then
K[#K+1]={
copy=E,
bytes=M,
torn=D(E,M)
}
end
end
return K
end
local function N(E,M)
local O=n(E.real,M)
local P=O.text
local Q=O.refusal
E.bytes=M
E.text=P
E.refusal=Q
end
function e.inspect(H,A)
local R=q(A)
if R~=nil and r(A)~=nil then
return z(A,R)
end
local S=o(H,"base",A)
if R~=nil and(g(S)or not S.exists)then
return z(A,R)
end
if g(S)then
return S
end
local T=o(H,"working",A)
if g(T)then
return T
end
local U=u(H,A)
if g(U)then
return U
end
local V=v(H.fs,U,w)
if g(V)then
return V
end
local K=G(H,U,{S,T})
if g(K)then
return K
end
local W=S.real==T.real or S.exists and S.bytes==T.bytes and H.fs.isSameEntry(S.real,T.real)
for L,X in ipairs(K)do
local E=X.copy
local M=X.bytes
local Y=X.torn
if Y then
for L,Z in ipairs(W and({S,T})or({E}))do
N(Z,M)
end
end
end
local a1={
name=A,
base=S,
working=T,
isOneFile=W,
record=V,
backups=K,
privateFiles=U
}
a1.refusal=S.refusal or T.refusal
if a1.refusal==nil then
local b1=y({base=S.text,working=T.text,record=V})
local c1=b1.winner
local d1=b1.surprise
local e1
if c1==nil then
e1=nil
else
e1=a1[c1]
end
a1.winner=e1
a1.surprise=d1
else
a1.winner=c(
{T,S},
function(L,E)return E.text~=nil end
)or(S.exists and S or T)
end
return a1
end
function e.currentText(a1)
local f1=a1.refusal
if f1==nil then
local g1=a1.winner
f1=g1 and g1.text
end
return f1 or e.unknown(a1.name)
end
function e.loserFirst(h1)
local W
local c1
local T
local S
S=h1.base
T=h1.working
c1=h1.winner
W=h1.isOneFile
if S.path==T.path then
return S.exists and({S})or({})
end
local i1
if W then
i1=S.path~=S.real and T.path==T.real
else
i1=c1==T
end
local j1=i1
return d(
j1 and({S,T})or({T,S}),
function(L,E)return E.exists end
)
end
return e
]=],
["store.stash"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ObjectAssign
local c=a.__TS__StringEndsWith
local d={}
local e=require("result")
local f=e.failed
local g=require("store.name")
local h=g.EXTENSION
local i=require("store.path")
local j=i.childOf
local k=i.isInside
local l=i.resolve
function d.openStash(m,n)
local o=l(m.fs,n.folder)
if f(o)then
return o
end
local p=l(m.fs,"snippets",o)
if f(p)then
return p
end
local q=l(m.fs,"editing",o)
if f(q)then
return q
end
return b(
{},
m,
n,
{
folder=o,
roots={base=p,working=q},
privateRoot=j(o,".private")
}
)
end
function d.isOutside(r,s)
local t
t=r.roots
return not c(s,h)or not(k(s,t.base)or k(s,t.working))
end
return d
]=],
["store.steps"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__SparseArrayNew
local c=a.__TS__SparseArrayPush
local d=a.__TS__SparseArraySpread
local e=a.__TS__ArrayFlatMap
local f={}
local g=require("text.strings")
local h=g.isBlank
local i=require("store.private-files")
local j=i.BACKUP
local k=i.RECORD
function f.privatePath(l,m)
return(l.privateFiles.folder.."/")..m
end
function f.writing(l,n,o,p)
if p==nil then
p=n.real
end
return{
kind="write copy",
path=p,
bytes=o,
backup=f.privatePath(l,j[n.side])
}
end
function f.recording(l,q)
return{
kind="put",
path=f.privatePath(l,k),
bytes=q
}
end
function f.forgetting(l)
return l.record==nil and({})or({{
kind="remove",
path=f.privatePath(l,k)
}})
end
function f.keeping(l,q,r)
if q==nil or q==r or h(q)then
return{}
end
return{{kind="keep text",path=l.privateFiles.folder,bytes=q}}
end
function f.recovering(l)
return e(
l.backups,
function(s,t)
local u
local o
local n
n=t.copy
o=t.bytes
u=t.torn
if u then
return{f.writing(l,n,o)}
end
local v=b(unpack(f.keeping(l,o)))
c(
v,
{
kind="remove",
path=f.privatePath(l,j[n.side])
}
)
return{d(v)}
end
)
end
return f
]=],
["store.sync"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayPushArray
local c=a.__TS__ArrayFilter
local d=a.__TS__ArraySome
local e={}
local f=require("result")
local g=f.failed
local h=require("store.change")
local i=h.attempt
local j=require("store.snippet")
local k=j.currentText
local l=require("store.steps")
local m=l.keeping
local n=l.recording
local o=l.recovering
local p=l.writing
function e.planSync(q,r)
if r==nil then
r=false
end
local s=k(q)
if g(s)then
return s
end
local t=q
local u=t.base
local v=t.working
local w=t.record
local x=t.winner
if x==nil then
x=u
end
local y=x==u and v or u
local z=u.text~=s
local A
if r then
A=v.bytes~=s
else
A=v.exists and v.text~=s
end
local B=A
local C=o(q)
if v.exists or r then
if w~=y.text then
b(
C,
m(q,w,s)
)
end
b(
C,
m(q,y.text,s)
)
if z then
C[#C+1]=p(q,u,s)
end
if B then
C[#C+1]=p(q,v,s)
end
if w~=s then
C[#C+1]=n(q,s)
end
end
local D=c(
q.backups,
function(E,F)return F.torn end
)
local G={
text=s,
notice=q.surprise or(#D>0 and"recovered"or nil),
workingPath=v.real,
workingChanged=B or d(
D,
function(E,F)return F.copy==v end
)
}
return{value=G,steps=C,sources=(z or B)and({x.real})or({})}
end
function e.sync(H,I)
return i(
H,
I,
function(q)return e.planSync(q)end
)
end
return e
]=],
["store.tree"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringIncludes
local c=a.__TS__StringStartsWith
local d=a.__TS__ArrayFilter
local e=a.__TS__ArrayConcat
local f=a.__TS__StringSlice
local g={}
local h=require("result")
local i=h.failed
local j=require("text.native")
local k=j.count
local l=j.join
local m=j.replaceAll
local n=require("text.strings")
local o=n.split
local p=require("store.files")
local q=p.enterFolder
local r=p.entriesOf
local s=require("store.name")
local t=s.EXTENSION
local u=string
local v=u.find
local w=u.sub
local x=t.."/"
local function y(z)
local A=b("/"..z,"/._")
if not A and k(z,"/")==k(z,x)then
return{files=z,others={}}
end
local B=string.char(0)
local C=o(
m(z,x,B),
"/"
)
local D={}
do
local E=0
while E<#C - 1 do
local F=C[E+1]
local G=#F
while G>0 and string.byte(F,G)~=0 do
G=G - 1
end
D[#D+1]=w(F,G+1)
C[E+1]=w(F,1,G)
E=E+1
end
end
local H=m(
l(C,""),
B,
x
)
if not A then
return{files=H,others=D}
end
local I=d(
r(H),
function(J,K)return not c(K,"._")end
)
return{
files=l(
e(I,""),
"/"
),
others=D
}
end
function g.readTree(L,M,N,O)
local P={listings={},unreadable={}}
local Q={{prefix="",real=M}}
for J,R in ipairs(Q)do
local S=R.prefix
local T=R.real
do
local U
repeat
local z=L.list(T)
if i(z)then
if z.code=="missing"then
U=true
break
end
if S==""then
return z
end
local V=P.unreadable
V[#V+1]=S
U=true
break
end
local W=y(z)
local H=W.files
local D=W.others
P.listings[S]=H
for J,X in ipairs(D)do
do
local Y
repeat
local Z=(S..X).."/"
if X==".git"or not(c(Z,N)or c(N,Z))then
Y=true
break
end
local a1=q(L,T,X,O)
if a1~=nil then
Q[#Q+1]={prefix=Z,real=a1}
end
Y=true
until true
if not Y then
break
end
end
end
U=true
until true
if not U then
break
end
end
end
return P
end
function g.namesOf(S,z,N)
local b1={}
local G="/"..f(N,#S)
if(string.find(
G,
"/",
math.max(2,1),
true
)or 0)- 1>=0 then
return b1
end
local c1="/"..z
local d1=0
local e1=v(c1,G,1,true)
while e1~=nil do
local f1,g1=v(c1,x,e1,true)
if f1==nil then
break
end
if f1>=e1+#G then
local h1=d1
d1=h1+1
b1[h1+1]=S..w(c1,e1+1,f1 - 1)
end
e1=G=="/"and g1 or(v(c1,G,g1,true))
end
return b1
end
function g.namesMissingFrom(i1,P,N)
local j1={}
for S,z in pairs(P.listings)do
do
local k1
repeat
local l1=i1.listings[S]or""
if z==l1 then
k1=true
break
end
local m1={}
for J,n1 in ipairs(g.namesOf(S,l1,N))do
m1[n1]=true
end
for J,n1 in ipairs(g.namesOf(S,z,N))do
if not(m1[n1]~=nil)then
j1[#j1+1]=n1
end
end
k1=true
until true
if not k1 then
break
end
end
end
return j1
end
return g
]=],
["store.winner"] = [=[
local a={}
local b=require("text.strings")
local c=b.isBlank
function a.decide(d)
local e
local f
local g
g=d.base
f=d.working
e=d.record
if f==nil then
local h
if g==nil then
h=nil
else
h="base"
end
return{winner=h}
end
if g==nil then
local i
if c(f)or f==e then
i=nil
else
i="working"
end
return{winner=i}
end
if f==g or f==e then
return{winner="base"}
end
if c(f)and not c(g)then
return{winner="base",surprise="emptied"}
end
local j
if g==e then
j=nil
else
j="conflict"
end
return{winner="working",surprise=j}
end
return a
]=],
["store.write"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ObjectAssign
local c={}
local d=require("result")
local e=d.failed
local f=require("text.decode")
local g=f.MAX_BYTES
local h=require("store.files")
local i=h.holds
local j=h.makeFolders
local k=h.removeIfPresent
local l=require("store.path")
local m=l.parentOf
function c.remove(n,o)
local p
p=n.fs
return k(p,o)or p.flush(m(o))
end
function c.link(n,q,o)
local p
p=n.fs
return j(
p,
m(o)
)or p.makeLink(q,o)or p.flush(m(o))
end
function c.put(n,o,r)
local s
local p
p=n.fs
s=n.temporary
return p.write(s,r)or p.flush(s)or j(
p,
m(o)
)or p.rename(s,o)or p.flush(m(o))
end
local function t(u,v,w)
local x=u.fs.lstat(v)
if e(x)then
return x
end
if x.size>g then
return{error="too large to move to another disk",path=v}
end
local r=u.fs.read(v,x.size)
if e(r)then
return r
end
local y
if i(u.fs,w,r)then
y=nil
else
y=c.put(u,w,r)
end
return y or c.remove(u,v)
end
function c.move(u,v,w)
local z=u
local p=z.fs
local A=j(
p,
m(w)
)or p.rename(v,w)
if(A and A.code)=="cross-device"then
return t(u,v,w)
end
return A or p.flush(m(w))or p.flush(m(v))
end
function c.overwrite(u,o,r,B)
local C=u
local p=C.fs
local D=c.put(u,B,r)
if D~=nil then
return D
end
local A=p.write(o,r)or p.flush(o)or p.flush(m(o))
local E
if A==nil then
E=c.remove(u,B)
else
E=b({},A,{backup=B})
end
return E
end
function c.writeCopy(u,o,r,B)
local x=u.fs.lstat(o)
if e(x)then
return x
end
if x.kind=="missing"then
local A=c.put(u,o,r)
if(A and A.code)~="cross-device"then
return A
end
end
return c.overwrite(u,o,r,B)
end
return c
]=],
["system.clock"] = [=[
local a={}
local b=import("time")
local c=1000000
function a.now()
return b.Now():Unix()
end
function a.middleOfSecond(d)
return b.Unix(d,500*c)
end
function a.formatTime(d,e)
return b.Unix(d,0):Format(e)
end
function a.pause()
b.Sleep(c+b.Now():Nanosecond()%4001*1000)
end
return a
]=],
["system.file-system"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayIncludes
local c={}
local d=import("io/ioutil")
local e=import("os")
local f=import("strings")
local g=require("text.strings")
local h=g.afterLast
local i={
["no such file or directory"]="missing",
["not a directory"]="missing",
["file exists"]="exists",
["invalid cross-device link"]="cross-device",
["cross-device link"]="cross-device"
}
local function j(k,l)
local m=h(k,": ")
return{error=m,path=l,code=i[m]}
end
local function n(m,l)
local o
if m==nil then
o=nil
else
o=j(
m:Error(),
l
)
end
return o
end
local function p(q)
if q>=2147483648 then
return"folder"
end
if q>=134217728 then
return"link"
end
return q>=16777216 and"special"or"file"
end
local r={"invalid argument","operation not supported"}
c.fs={
lstat=function(l)
local s,m=e.Lstat(l)
if m==nil then
return{
kind=p(s:Mode()),
size=s:Size()
}
end
local t=j(
m:Error(),
l
)
return t.code=="missing"and({kind="missing",size=0})or t
end,
isSameEntry=function(u,v)
local w,x=e.Lstat(u)
local y,z=e.Lstat(v)
return x==nil and z==nil and e.SameFile(w,y)
end,
readLink=function(l)
local A,m=e.Readlink(l)
return n(m,l)or A
end,
read=function(l,B)
local C,k=io.open(l,"rb")
if C==nil then
return j(k,l)
end
local D,t=C:read(B)
C:close()
return t==nil and(D or"")or j(t,l)
end,
list=function(l)
local E,m=e.Open(l.."/")
if m~=nil then
return j(
m:Error(),
l
)
end
local F,G=E:Readdirnames(-1)
E:Close()
return n(G,l)or((F==nil or#F==0)and""or f.Join(F,"/").."/")
end,
write=function(l,D)return n(
d.WriteFile(l,D,384),
l
)end,
flush=function(l)
local C,m=e.Open(l)
if m~=nil then
return j(
m:Error(),
l
)
end
local t=n(
C:Sync(),
l
)
C:Close()
local H
if t~=nil and b(r,t.error)then
H=nil
else
H=t
end
return H
end,
makeFolder=function(l)return n(
e.Mkdir(l,448),
l
)end,
makeLink=function(A,l)return n(
e.Symlink(A,l),
l
)end,
rename=function(I,J)return n(
e.Rename(I,J),
J
)end,
remove=function(l)return n(
e.Remove(l),
l
)end
}
return c
]=],
["system.host"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringStartsWith
local c={}
local d=import("os")
local e=require("store.path")
local f=e.expandHome
local g=require("system.clock")
local h=g.now
local i=g.pause
local j=require("system.file-system")
local k=j.fs
local l=require("system.process")
local m=l.isRunning
local n=l.processId
c.host={
fs=k,
now=h,
pause=i,
processId=n,
isRunning=m
}
function c.homeFolder()
return d.Getenv("HOME")
end
function c.currentFolder()
local o,p=d.Getwd()
return p==nil and o or"/"
end
function c.absolutePath(q)
local r=f(
q,
c.homeFolder()
)
return b(r,"/")and r or(c.currentFolder().."/")..r
end
return c
]=],
["system.process"] = [=[
local a={}
local b=import("os")
local c=require("result")
local d=c.failed
local e=require("text.strings")
local f=e.afterLast
local g=e.split
local h=require("system.file-system")
local i=h.fs
local function j(k)
local l=i.read(("/proc/"..k).."/stat",1024)
if d(l)then
return nil
end
local m=g(
f(l,") "),
" "
)
local n
if m[1]=="Z"then
n=nil
else
n=m[20]
end
return n
end
local function o()
local p=i.readLink("/proc/self/ns/pid")
return d(p)and""or((string.match(p,"%d+"))or"")
end
local k=tostring(b.Getpid())
local q=j(k)
local r=o()
a.processId=(((k.."-")..(q or"")).."-")..r
function a.isRunning(s)
local t,u,v=unpack(
g(s,"-"),
1,
3
)
if q==nil or v~=r then
return nil
end
return j(t)==u
end
return a
]=],
["system.random"] = [=[
local a={}
local b=require("result")
local c=b.failed
local d=require("system.file-system")
local e=d.fs
function a.randomBytes(f)
local g=e.read("/dev/urandom",f)
if not c(g)then
return g
end
local h=""
while#h<f do
h=h..string.char(math.random(0,255))
end
return h
end
return a
]=],
["system.regex"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c=a.__TS__ArrayMap
local d={}
local e=import("regexp")
local f=require("system.slice")
local g=f.toArray
local function h(i,j)
local k={}
do
local l=0
while l<#j do
k[#k+1]=j[l+1]<0 and""or b(i,j[l+1],j[l+1+1])
l=l+2
end
end
return{start=j[1],["end"]=j[2],groups=k}
end
d.findMatches=function(m,i,n)
local o,p=e.Compile(m)
if p~=nil then
return nil
end
local q=g(o:FindAllStringSubmatchIndex(i,n and -1 or 1))
return c(
q,
function(r,j)return h(
i,
g(j)
)end
)
end
return d
]=],
["system.slice"] = [=[
local a={}
function a.toArray(b)
local c={}
if b~=nil then
for d=1,#b do
c[#c+1]=b[d]
end
end
return c
end
return a
]=],
["template.comments"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringIncludes
local c=a.__TS__ArrayFind
local d=a.__TS__ArrayMap
local e={}
local f=require("text.native")
local g=f.trim
local h=require("text.strings")
local i=h.split
local j={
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
function e.commentTokens(k,l)
local m=c(
j,
function(n,o)
local p
p=o[2]
return b((" "..p).." ",(" "..k).." ")
end
)
if m~=nil then
return m[1]
end
local q,r=unpack(
d(
i(l,"%s"),
function(n,s)return g(s)end
),
1,
2
)
if r==nil then
r=""
end
return r==""and({line=q})or({start=q,["end"]=r})
end
return e
]=],
["template.defaults"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayFilter
local c=a.__TS__ArrayReverse
local d={}
local e=require("result")
local f=e.failed
local g=require("stack")
local h=g.pop
local i=require("text.decode")
local j=i.MAX_BYTES
local k=require("text.native")
local l=k.join
local m=require("template.limits")
local n=m.GROWS_TOO_LARGE
local function o(p,q)
for r,s in ipairs(p)do
do
local t
repeat
if type(s)=="string"then
t=true
break
end
q[#q+1]=s
o(s.children,q)
t=true
until true
if not t then
break
end
end
end
return q
end
local function u(p,q)
for r,s in ipairs(p)do
do
local v
repeat
if type(s)=="string"then
v=true
break
end
if s.number==0 then
u(s.children,q)
else
q[#q+1]=s
end
v=true
until true
if not v then
break
end
end
end
return q
end
local function w(x,y)
local z
local A
local B
B=x.sources
A=x.order
z=x.circular
local C={}
local D={{
number=0,
pending=c(b(
y,
function(r,x)
local E
E=x.number
return E~=0
end
))
}}
while#D>0 do
local F=D[#D]
local E=F.number
local G=F.pending
local H=h(G)
if H==nil then
h(D)
C[E]="done"
if E~=0 then
A[#A+1]=E
end
elseif C[H.number]=="open"then
z[H]=true
elseif not(C[H.number]~=nil)then
C[H.number]="open"
local I=H.number
local J=u
local K=B[H.number]
D[#D+1]={
number=I,
pending=J(K and K.children or({}),{})
}
end
end
end
function d.findDefaults(p,L)
local M
local y=o(p,{})
local N={sources={},order={},texts={},circular={}}
local B=N.sources
local O=N.texts
local z=N.circular
for r,P in ipairs(y)do
if#P.children>0 and not(B[P.number]~=nil)then
B[P.number]=P
end
end
w(N,y)
local Q={}
local function R(s)
if type(s)=="string"then
return s
end
if s.number==0 then
return M(s.children)
end
local S=z[s]~=nil and""or(Q[s.number]or"")
local T=s.transform==nil and S or L.transform(s.transform,S)
if not f(T)then
O[s]=T
end
return T
end
M=function(U)
local V={}
local W=0
for r,X in ipairs(U)do
local Y=R(X)
if f(Y)then
return Y
end
W=W+#Y
if W>j then
return n
end
V[#V+1]=Y
end
return#V==1 and V[1]or l(V,"")
end
for r,E in ipairs(N.order)do
local Z=B[E]
local S=M(Z and Z.children or({}))
if f(S)then
return S
end
Q[E]=S
end
local a1=M(p)
return f(a1)and a1 or N
end
return d
]=],
["template.expand"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayFind
local c=a.__TS__ArrayMap
local d=a.__TS__ArrayFilter
local e=a.__TS__ObjectAssign
local f=a.__TS__ArrayConcat
local g={}
local h=require("result")
local i=h.failed
local j=require("text.decode")
local k=j.MAX_BYTES
local l=require("template.defaults")
local m=l.findDefaults
local n=require("template.indent")
local o=n.mark
local p=n.newOutput
local q=n.textOf
local r=n.write
local s=require("template.limits")
local t=s.GROWS_TOO_LARGE
local u=require("template.resolve")
local v=u.resolveVariables
local function w(x,y,z)
local A=x
local B=A.defaults
local C=A.output
local D=A.fields
local E=A.shown
for F,G in ipairs(y)do
do
local H
repeat
if type(G)=="string"then
r(C,G)
H=true
break
end
local I=G.number==0 or B.sources[G.number]==G
if not I and B.circular[G]~=nil then
H=true
break
end
local J=o(C)
local K={from=J,to=J,parent=z,transform=G.transform}
D[#D+1]=K
local L=E[G.number]or({})
L[#L+1]={occurrence=G,field=K}
E[G.number]=L
if I then
w(x,G.children,K)
else
r(C,B.texts[G]or"")
end
K.to=o(C)
H=true
until true
if not H then
break
end
end
end
end
local function M(N,O)
local E
local B
B=N.defaults
E=N.shown
local P=E[O]
if P==nil then
return nil
end
local Q=B.sources[O]
local R=b(
P,
function(F,N)
local S
S=N.occurrence
return S==Q
end
)or b(
P,
function(F,T)return T.field.transform==nil end
)or P[1]
local K=R.field
local U=O==0 and({})or d(
c(
P,
function(F,T)return T.field end
),
function(F,V)return V~=K end
)
K.stop={number=O,field=K,mirrors=U,choices=Q and Q.choices}
return K.stop
end
function g.expand(W,X,Y)
local y=v(W,X)
if i(y)then
return y
end
local B=m(y,X)
if i(B)then
return B
end
local C=p(Y)
local Z={
from=o(C),
to=o(C)
}
local x={defaults=B,output=C,fields={Z},shown={}}
w(x,y,Z)
if C.size>k then
return t
end
Z.to=e({},C.position)
local a1={}
for F,O in ipairs(f(B.order,0))do
local b1=M(x,O)
if b1~=nil then
a1[#a1+1]=b1
end
end
return{
text=q(C),
fields=x.fields,
stops=a1
}
end
return g
]=],
["template.fields"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayForEach
local c=a.__TS__ArrayFilter
local d={}
local e=require("text.position")
local f=e.isBefore
local g=e.moved
function d.numbered(h)
b(
h,
function(i,j,k)
j.index=k
end
)
return h
end
function d.contains(l,m)
local n
local o
o=m.from
n=m.to
return not f(o,l.from)and not f(l.to,n)
end
local function p(j,l)
local q=j and j.parent
while q~=nil and q~=l do
q=q.parent
end
return q~=nil
end
local function r(j,s)
local t=f(j.from,s.to)and f(s.from,j.to)
local u=t or d.contains(s,j)
if not u then
local v=j.parent
u=(v and v.index)==nil
end
return u
end
function d.moveEnd(h,j,w,x,y)
local z=j.to.Y
local A=x - j.to.X
local B=y - z
do
local l=j
while l~=nil do
local C=l
local n=C.to
if n.Y==z then
n.X=n.X+A
end
n.Y=n.Y+B
l=l.parent
end
end
for D=w+1,#h do
local E=h[D]
local o=E.from
local n=E.to
if B==0 and o.Y~=z then
return
end
if o.Y==z then
o.X=o.X+A
end
if n.Y==z then
n.X=n.X+A
end
o.Y=o.Y+B
n.Y=n.Y+B
end
end
function d.applyEdit(h,F,s)
local k=(F.index or 0)+1
local G=false
do
while p(h[k+1],F)do
local H=h[k+1]
if r(H,s)then
H.index=nil
G=true
elseif not f(H.from,s.to)then
H.from=g(H.from,s.to,s["end"])
H.to=g(H.to,s.to,s["end"])
end
k=k+1
end
end
local I=g(F.to,s.to,s["end"])
d.moveEnd(
h,
F,
k,
I.X,
I.Y
)
return G and d.numbered(c(
h,
function(i,j)return j.index~=nil end
))or h
end
return d
]=],
["template.header"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringStartsWith
local c=a.__TS__StringSlice
local d=a.__TS__StringEndsWith
local e={}
local f=require("text.strings")
local g=f.before
local h="#!template"
function e.readTemplate(i)
if not b(i,h)then
return nil
end
local j=g(i,"\n")
if j~=h and not b(j,h.." ")then
return nil
end
local k=c(i,#j+1)
return{
description=c(j,#h+1),
body=d(k,"\n")and string.sub(k,1,-2)or k
}
end
function e.writeTemplate(l)
local k
local m
m=l.description
k=l.body
return((((h..(m==""and""or" "))..m).."\n")..k).."\n"
end
return e
]=],
["template.indent"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ObjectAssign
local c=a.__TS__StringSlice
local d=a.__TS__StringIncludes
local e={}
local f=require("text.decode")
local g=f.MAX_BYTES
local h=require("text.native")
local i=h.count
local j=h.join
local k=h.lastIndexOf
local l=h.replaceAll
local m=h.spanEnd
local n=require("text.position")
local o=n.endOf
function e.newOutput(p)
return{
indentation=p,
parts={},
size=0,
position={X=0,Y=0},
isLeading=true,
owesIndentation=false
}
end
local function q(r,s)
r.size=r.size+#s
if r.size>g then
return
end
local t=r.parts
t[#t+1]=s
r.position=o(r.position,s)
end
function e.mark(r)
if r.owesIndentation then
q(r,r.indentation.line)
end
r.owesIndentation=false
return b({},r.position)
end
local function u(r,s)
if s==""then
return
end
e.mark(r)
local v=r.isLeading and m(s,"\t",0)or 0
q(
r,
string.rep(
r.indentation.unit,
math.floor(v)
)..c(s,v)
)
if r.isLeading then
r.isLeading=v==#s
end
end
local function w(r,x)
local y=r.indentation
local z=y.line
local A=y.unit
local s=x
local B=string.char(0)
if A~="\t"then
s=l(s,"\n\t","\n"..B)
do
local C=4096
while C>=1 do
local v=B..string.rep(
"\t",
math.floor(C)
)
while d(s,v)do
s=l(
s,
v,
string.rep(
B,
math.floor(C+1)
)
)
end
C=math.floor(C/2)
end
end
end
local D=#s+i(s,B)*(#A - 1)+i(s,"\n")*#z
if D>2*g then
r.size=D
return
end
local E=("\n"..z).."\n"
s=l(s.."\n","\n","\n"..z)
s=l(
l(s,E,"\n\n"),
E,
"\n\n"
)
q(
r,
l(
c(s,0,#s -#z),
B,
A
)
)
end
function e.write(r,s)
local F=(string.find(s,"\n",nil,true)or 0)- 1
u(
r,
F<0 and s or c(s,0,F)
)
if F<0 then
return
end
local G=k(s,"\n")
w(
r,
c(s,F,G)
)
r.isLeading=true
r.owesIndentation=true
u(
r,
c(s,G+1)
)
end
function e.textOf(H)
local I
I=H.parts
return j(I,"")
end
return e
]=],
["template.limits"] = [=[
local a={}
a.MAX_SOURCE_BYTES=1024*1024
a.MAX_DEPTH=32
a.MAX_STOPS=500
a.TOO_LONG={error="a template over 1 MiB"}
a.TOO_DEEP={error=("nested over "..tostring(a.MAX_DEPTH)).." deep"}
a.TOO_MANY_STOPS={error=("over "..tostring(a.MAX_STOPS)).." stops and mirrors"}
a.GROWS_TOO_LARGE={error="it grows past 16 MiB"}
return a
]=],
["template.parse"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ObjectAssign
local c=a.__TS__StringSlice
local d={}
local e=require("result")
local f=e.failed
local g=require("stack")
local h=g.pop
local i=require("text.scanner")
local j=i.accept
local k=i.DIGITS
local l=i.LETTERS
local m=i.peek
local n=i.takeEscaped
local o=i.takeWhile
local p=require("template.limits")
local q=p.MAX_DEPTH
local r=p.MAX_SOURCE_BYTES
local s=p.MAX_STOPS
local t=p.TOO_DEEP
local u=p.TOO_LONG
local v=p.TOO_MANY_STOPS
local w=require("template.parse-transform")
local x=w.parseTransform
local y=w.takeNumber
local z=("_"..l)..k
local A=8
local function B(C)
local D=y(C)
if D~=nil then
return{kind="stop",number=D,children={}}
end
local E=o(C,z)
local F
if E==""then
F=nil
else
F={kind="variable",name=E,children={}}
end
return F
end
local function G(C,H)
local I={}
repeat
do
local J=n(C,",|",",|\\")
if J==""then
return nil
end
I[#I+1]=J
end
until not j(C,",")
return j(C,"|}")and b({},H,{choices=I,children={I[1]}})or nil
end
local function K(C)
local L=C.index - 1
local M=j(C,"{")
local N=B(C)
if N==nil or not M or j(C,"}")then
return N
end
if j(C,":")then
return{
kind="opening",
node=N,
source=c(C.text,L,C.index)
}
end
if N.kind=="stop"and N.number>0 and j(C,"|")then
return G(C,N)
end
local O
if C.rereadable>0 and j(C,"/")then
O=x(C)
else
O=nil
end
N.transform=O
local P
if N.transform==nil then
P=nil
else
P=N
end
return P
end
local function Q(C)
local R=C.index
local S=K(C)
if S~=nil then
return S
end
C.rereadable=C.rereadable -(C.index - R)
C.index=R
return"$"
end
local function T(U)
local C={text=U,index=0,rereadable=#U*A}
local V={}
local W={}
local X=0
while m(C)~=""do
do
local Y
repeat
if j(C,"$")then
local S=Q(C)
V[#V+1]=S
if type(S)=="string"then
Y=true
break
end
if S.kind=="opening"then
W[#W+1]=S
else
local Z=S.kind=="stop"
if Z then
X=X+1
Z=X>s
end
if Z then
return v
end
end
elseif j(C,"}")then
local a1=h(W)
if a1~=nil then
a1.isClosed=true
end
V[#V+1]=a1==nil and"}"or({kind="closing"})
else
V[#V+1]=n(C,"$}","$}\\")
end
Y=true
until true
if not Y then
break
end
end
end
return V
end
local function b1(V)
local c1={{}}
for d1,S in ipairs(V)do
local e1=c1[#c1]
if type(S)=="string"or S.kind=="stop"or S.kind=="variable"then
e1[#e1+1]=S
elseif S.kind=="closing"then
h(c1)
elseif S.isClosed==nil then
e1[#e1+1]=S.source
elseif#c1>q then
return t
else
e1[#e1+1]=S.node
c1[#c1+1]=S.node.children
end
end
return c1[1]
end
function d.parse(f1)
if#f1>r then
return u
end
local V=T(f1)
return f(V)and V or b1(V)
end
return d
]=],
["template.parse-transform"] = [=[
local a={}
local b=require("text.scanner")
local c=b.accept
local d=b.DIGITS
local e=b.LETTERS
local f=b.peek
local g=b.takeEscaped
local h=b.takeWhile
function a.takeNumber(i)
return tonumber(h(i,d))
end
local function j(i,k)
local l=g(i,k,"$}\\")
return c(i,k)and l or nil
end
local function m(i,n)
if c(i,"/")then
local o=h(i,e)
return o~=""and c(i,"}")and({number=n,letterCase=o})or nil
end
if c(i,"+")then
local p=j(i,"}")
local q
if p==nil then
q=nil
else
q={number=n,ifMatched=p}
end
return q
end
local r=c(i,"?")
local s
if r then
s=j(i,":")
else
s=nil
end
local p=s
if not r then
c(i,"-")
end
local t=j(i,"}")
local u
if t==nil then
u=nil
else
u={number=n,ifMatched=p,ifEmpty=t}
end
return u
end
local function v(i)
local w=c(i,"{")
local n=a.takeNumber(i)
if n==nil then
return nil
end
if not w or c(i,"}")then
return{number=n}
end
local x
if c(i,":")then
x=m(i,n)
else
x=nil
end
return x
end
local function y(i)
local z={}
while not c(i,"/")do
do
local A
repeat
if f(i)==""then
return nil
end
if not c(i,"$")then
z[#z+1]=g(i,"/$","/$\\")
A=true
break
end
local B=i.index
local C=v(i)
if C==nil and f(i)==""then
return nil
end
if C==nil then
i.index=B
end
z[#z+1]=C or"$"
A=true
until true
if not A then
break
end
end
end
return z
end
function a.parseTransform(i)
local D=g(i,"/","/")
local E
if c(i,"/")then
E=y(i)
else
E=nil
end
local z=E
if z==nil then
return nil
end
local F=h(i,"dgimsuvy")
return c(i,"}")and({regex=D,format=z,options=F})or nil
end
return a
]=],
["template.resolve"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayFilter
local c=a.__TS__ObjectAssign
local d=a.__TS__ArrayForEach
local e={}
local f,g,h,i
local j=require("result")
local k=j.failed
local l=require("text.decode")
local m=l.MAX_BYTES
local n=require("text.native")
local o=n.join
local p=require("template.limits")
local q=p.GROWS_TOO_LARGE
local r=p.MAX_STOPS
local s=p.TOO_MANY_STOPS
function f(t,u,v)
local w
local x
x=t.unknown
w=t.unknownByText
local y=b(
v.children,
function(z,A)return type(A)=="string"end
)
local B=(u..":")..(#y==#v.children and o(y,"")or tostring(v))
local C=w[B]or({})
local D=#C+1
C[D]=v
if D==1 then
x[#x+1]=C
end
w[B]=C
end
function g(E,F,G)
local H,I=E,"stops"
local J=H[I]+1
H[I]=J
if J>r then
return s
end
local K=F.kind=="stop"
local v=K and c({},F,{children={}})or({kind="stop",number=0,children={}})
G[#G+1]=v
E.highestNumber=math.max(E.highestNumber,v.number)
local L=i(E,(K or#F.children>0)and F.children or({F.name}),v.children)
if#F.children>0 and#v.children==0 then
local M=v.children
M[#M+1]=""
end
if not K then
f(E,F.name,v)
end
return L
end
function h(E,F,G)
local N=E.values.variable(F.name)
if N==nil then
return g(E,F,G)
end
local O=F.transform==nil and N or E.values.transform(F.transform,N)
if k(O)then
return O
end
if O==""then
return i(E,F.children,G)
end
E.bytes=E.bytes+#O
G[#G+1]=O
return E.bytes>m and q or nil
end
function i(E,P,G)
for z,F in ipairs(P)do
do
local Q
repeat
if type(F)=="string"then
G[#G+1]=F
Q=true
break
end
local R
if F.kind=="stop"then
R=g(E,F,G)
else
R=h(E,F,G)
end
local L=R
if L~=nil then
return L
end
Q=true
until true
if not Q then
break
end
end
end
return nil
end
function e.resolveVariables(P,S)
local E={
values=S,
stops=0,
bytes=0,
highestNumber=0,
unknown={},
unknownByText={}
}
local T={}
local L=i(E,P,T)
d(
E.unknown,
function(z,C,U)
for z,v in ipairs(C)do
v.number=E.highestNumber+U+1
end
end
)
return L or T
end
return e
]=],
["template.syntax"] = [=[
local a={}
return a
]=],
["template.tracker"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayConcat
local c=a.__TS__ArrayReduce
local d=a.__TS__ArrayToReversed
local e=a.__TS__ArrayFlatMap
local f=a.__TS__ArrayFind
local g=a.__TS__ArrayMap
local h=a.__TS__ObjectAssign
local i=a.__TS__ArraySome
local j=a.__TS__ArrayIndexOf
local k={}
local l=require("text.decode")
local m=l.MAX_BYTES
local n=require("text.position")
local o=n.endOf
local p=n.moved
local q=n.ORIGIN
local r=require("template.fields")
local s=r.applyEdit
local t=r.contains
local u=r.moveEnd
local v=r.numbered
local w=require("template.limits")
local x=w.GROWS_TOO_LARGE
local function y(z)
local A
A=z.field
return A.index~=nil
end
local function B(z)
local C
C=z.parent
local D
if C==nil then
D=nil
else
D=C.stop or B(C)
end
return D
end
local function E(F,G)
for H,I in ipairs(d(F))do
local J=c(
b(I.mirrors,I.field),
function(H,K,A)
local L=B(A)
return K+(L==nil and 1 or(G[L]or 1))
end,
0
)
G[I]=math.min(J,m+1)
end
end
function k.step(M,N)
local O
for H,I in ipairs(e(
M.copies,
function(H,P)return P.stops end
))do
local Q=I.number~=0 and y(I)and(I.number - M.number)*N>0
if Q and(O==nil or(O - I.number)*N>0)then
O=I.number
end
end
M.number=O or(N==1 and 0 or M.number)
for H,P in ipairs(M.copies)do
P.current=f(
P.stops,
function(H,I)return I.number==M.number and y(I)end
)
end
end
function k.track(R,S,T,U)
local G={}
local V=g(
R,
function(H,z,W)
local F
local X
X=z.fields
F=z.stops
for H,A in ipairs(X)do
A.from=p(A.from,q,S[W+1])
A.to=p(A.to,q,S[W+1])
end
E(F,G)
return{whole=X[1],stops=F}
end
)
local X=v(e(
R,
function(H,Y)return Y.fields end
))
local Z={}
local M={
document=T,
transform=U,
copies=V,
fields=X,
number=0,
edited=Z,
untransformed={},
weights=G
}
k.step(M,1)
return M
end
function k.currentRanges(z)
local a1
local V
V=z.copies
a1=z.number
return e(
V,
function(H,z)
local b1
local c1
c1=z.current
b1=z.whole
if c1~=nil then
return{{
from=h({},c1.field.from),
to=h({},c1.field.to)
}}
end
return a1==0 and({{from=b1.to,to=b1.to}})or({})
end
)
end
function k.isInTemplate(z,d1)
local V
V=z.copies
return i(
V,
function(H,z)
local b1
b1=z.whole
return t(b1,d1)
end
)
end
local function e1(z,A)
local Z
Z=z.edited
do
local f1=A
while f1~=nil do
if f1.stop~=nil then
Z[f1.stop]=true
end
f1=f1.parent
end
end
end
function k.noteEdit(M,g1)
for H,h1 in ipairs(M.copies)do
local c1=h1.current
do
local i1
repeat
if c1==nil or not t(c1.field,g1)then
i1=true
break
end
M.fields=s(M.fields,c1.field,g1)
e1(M,c1.field)
c1.chosen=nil
return true
until true
if not i1 then
break
end
end
end
return false
end
local function j1(k1,l1)
local m1=string.sub(l1,1,#k1)==k1
local n1=m1 and string.sub(l1,#k1+1)or l1
return{
old=k1,
text=l1,
isAppended=m1,
added=n1,
extent=o(q,n1)
}
end
local function o1(M,z,A,p1)
local c1
c1=z.current
local q1=A
local r1=q1.to
local W=q1.index
if W==nil then
W=0
end
local C=q1.parent
local s1=p1
local t1=s1.extent
local u1=p1.isAppended and r1 or A.from
local I=c1 and c1.field
local v1=(I and I.to.Y)==u1.Y and I.to.X==u1.X and W>(I.index or 0)
M.document.replace(u1,r1,p1.added,v1)
u(
M.fields,
A,
W+1,
t1.Y==0 and u1.X+t1.X or t1.X,
u1.Y+t1.Y
)
if(C and C.parent)~=nil then
e1(M,C)
end
end
local function w1(M,P,I,x1)
local y1=M
local T=y1.document
local l1=T.read(I.field)
if#l1*(M.weights[I]or 1)>m then
return x
end
local p1
for H,A in ipairs(I.field.transform==nil and I.mirrors or b(I.mirrors,I.field))do
do
local z1
repeat
if A.index==nil or A.transform~=nil and not x1 then
z1=true
break
end
local A1=A.transform==nil and l1 or M.transform(A.transform,l1)
if type(A1)~="string"then
return A1
end
local k1=A==I.field and l1 or(A.text or T.read(A))
A.text=A1
if k1==A1 then
z1=true
break
end
if(p1 and p1.old)~=k1 or p1.text~=A1 then
p1=j1(k1,A1)
end
o1(M,P,A,p1)
z1=true
until true
if not z1 then
break
end
end
end
return nil
end
function k.updateMirrors(M,B1)
local C1=M
local Z=C1.edited
local D1=C1.untransformed
for H,P in ipairs(M.copies)do
for H,I in ipairs(P.stops)do
do
local E1
repeat
if not(Z[I]~=nil or B1 and D1[I]~=nil)or not y(I)then
E1=true
break
end
local F1=w1(M,P,I,B1)
if F1~=nil then
return F1
end
Z[I]=nil
if B1 then
D1[I]=nil
else
D1[I]=true
end
E1=true
until true
if not E1 then
break
end
end
end
end
return nil
end
function k.currentChoice(z)
local T
local V
V=z.copies
T=z.document
local G1=f(
V,
function(H,z)
local c1
c1=z.current
return(c1 and c1.choices)~=nil
end
)
local I=G1 and G1.current
if(I and I.choices)==nil then
return nil
end
return{
options=I.choices,
index=I.chosen or j(
I.choices,
T.read(I.field)
)
}
end
function k.cycleChoice(M,z,N)
local W
local H1
H1=z.options
W=z.index
local I1=(math.max(W,N==1 and -1 or 0)+N+#H1)%#H1
for H,P in ipairs(M.copies)do
do
local J1
repeat
local K1=P.current
if(K1 and K1.choices)==nil then
J1=true
break
end
o1(
M,
P,
P.current.field,
j1(
M.document.read(P.current.field),
H1[I1+1]
)
)
e1(M,P.current.field)
P.current.chosen=I1
J1=true
until true
if not J1 then
break
end
end
end
end
return k
]=],
["template.transform"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c=a.__TS__ArrayMap
local d=a.__TS__StringIncludes
local e=a.__TS__ArrayFilter
local f=a.__TS__ArraySome
local g={}
local h=require("text.decode")
local i=h.MAX_BYTES
local j=require("text.native")
local k=j.join
local l=j.lower
local m=j.startsWithWordCharacter
local n=j.upper
local o=require("text.utf8")
local p=o.codePoints
local q=o.sizeAt
local r=require("template.limits")
local s=r.GROWS_TOO_LARGE
g.BAD_REGEX="a transform was left out, since Go's regexp cannot compile it"
local function t(u,v)
local w=q(u,0)
return v(b(u,0,w))..b(u,w)
end
local function x(u,y)
local z={}
local A=""
for B,C in ipairs(p(u))do
local D=C~="_"and m(C)
local E=A==""or y and l(C)~=C and l(A)==A
if D and E then
z[#z+1]=C
elseif D then
local F,G=z,#z
F[G]=F[G]..C
end
A=D and C or""
end
return z
end
local function H(u)
local z=c(
x(u,false),
function(B,I)return t(I,n)end
)
return#z==0 and u or k(z,"")
end
local J={
upcase=n,
downcase=l,
capitalize=function(u)return t(u,n)end,
pascalcase=H,
camelcase=function(u)return t(
H(u),
l
)end,
snakecase=function(u)return l(k(
x(u,true),
"_"
))end,
kebabcase=function(u)return l(k(
x(u,true),
"-"
))end
}
local function K(L,M)
local N
local O
local P
local Q
Q=L.number
P=L.letterCase
O=L.ifMatched
N=L.ifEmpty
local u=M[Q+1]or""
if P~=nil then
return(J[P]or tostring)(u)
end
local R
if u==""then
R=N
else
R=O
end
return R or u
end
local function S(L,u,T)
local U
local V
local W
W=L.regex
V=L.format
U=L.options
local X=e(
{"i","m","s"},
function(B,Y)return d(U,Y)end
)
local Z=T(
#X==0 and W or(("(?"..k(X,""))..")")..W,
u,
d(U,"g")
)
local a1=f(
V,
function(B,b1)return type(b1)~="string"and b1.ifEmpty~=nil end
)
return(Z and#Z)==0 and a1 and({{start=0,["end"]=#u,groups={}}})or Z
end
function g.applyTransform(c1,u,T)
local Z=S(c1,u,T)
if Z==nil then
return nil
end
local d1={}
local e1=0
local w=#u
for B,f1 in ipairs(Z)do
local g1=f1.start
local h1=f1["end"]
local M=f1.groups
d1[#d1+1]=b(u,e1,g1)
w=w -(h1 - g1)
for B,b1 in ipairs(c1.format)do
local i1=type(b1)=="string"and b1 or K(b1,M)
w=w+#i1
if w>i then
return s
end
d1[#d1+1]=i1
end
e1=h1
end
return k(d1,"")..b(u,e1)
end
return g
]=],
["template.variables"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArraySlice
local c=a.__TS__StringSlice
local d=a.__TS__StringCharCodeAt
local e=a.__TS__StringCharAt
local f=a.__TS__StringStartsWith
local g=a.__TS__ObjectKeys
local h=a.__TS__ArrayConcat
local i={}
local j=require("text.native")
local k=j.join
local l=j.lastIndexOf
local m=j.startsWithWordCharacter
local n=require("text.position")
local o=n.characters
local p=require("text.strings")
local q=p.afterLast
local r=require("template.comments")
local s=r.commentTokens
local t={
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
local function u(v)
local w
local x
x=v.line
w=v.position
local y=o(x)
local function z(A)
return m(y[A+1]or" ")
end
local B=w.X
local C=w.X
while z(B - 1)do
B=B - 1
end
while z(C)do
C=C+1
end
return k(
b(y,B,C),
""
)
end
local function D(v)
local E
E=v.path
return c(
E,
0,
math.max(
l(E,"/"),
1
)
)
end
local function F(G)
local H=l(G,".")
return H<=0 and G or c(G,0,H)
end
local function I(J,K,L)
local M=J.randomBytes(L)
local N=""
do
local A=0
while A<L do
N=N..e(
K,
d(M,A)%#K
)
A=A+1
end
end
return N
end
local function O(J)
local function P(L)
return I(J,"0123456789abcdef",L)
end
return((((((((P(8).."-")..P(4)).."-4")..P(3)).."-")..I(J,"89ab",1))..P(3)).."-")..P(12)
end
local function Q(v)
local R
local S
S=v.filetype
R=v.commentFormat
return s(S,R)
end
local T={
TM_SELECTED_TEXT=function(v)
local U
U=v.selection
return U
end,
TM_CURRENT_LINE=function(v)
local x
x=v.line
return x
end,
TM_CURRENT_WORD=u,
TM_LINE_INDEX=function(v)
local w
w=v.position
return tostring(w.Y)
end,
TM_LINE_NUMBER=function(v)
local w
w=v.position
return tostring(w.Y+1)
end,
TM_FILENAME=function(v)
local E
E=v.path
return q(E,"/")
end,
TM_FILENAME_BASE=function(v)
local E
E=v.path
return F(q(E,"/"))
end,
TM_DIRECTORY=D,
TM_DIRECTORY_BASE=function(J)return q(
D(J),
"/"
)end,
TM_FILEPATH=function(v)
local E
E=v.path
return E
end,
RELATIVE_FILEPATH=function(v)
local V
local E
E=v.path
V=v.workspace
return f(E,V.."/")and c(E,#V+1)or E
end,
WORKSPACE_NAME=function(v)
local V
V=v.workspace
return q(V,"/")
end,
WORKSPACE_FOLDER=function(v)
local V
V=v.workspace
return V
end,
CURSOR_INDEX=function(v)
local W
W=v.cursorIndex
return tostring(W)
end,
CURSOR_NUMBER=function(v)
local W
W=v.cursorIndex
return tostring(W+1)
end,
CURRENT_SECONDS_UNIX=function(v)
local X
X=v.seconds
return tostring(X)
end,
CLIPBOARD=function(v)
local Y
Y=v.clipboard
return Y()
end,
RANDOM=function(J)return I(J,"0123456789",6)end,
RANDOM_HEX=function(J)return I(J,"0123456789abcdef",6)end,
UUID=O,
LINE_COMMENT=function(J)return Q(J).line or""end,
BLOCK_COMMENT_START=function(J)return Q(J).start or""end,
BLOCK_COMMENT_END=function(J)return Q(J)["end"]or""end
}
function i.variableNames()
return h(
g(T),
g(t)
)
end
function i.valueOf(Z,J)
local a1=t[Z]
local b1
if a1==nil then
local c1=T[Z]
b1=c1 and c1(J)
else
b1=J.formatTime(a1)
end
return b1
end
return i
]=],
["text.command-line"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringCharAt
local c=a.__TS__StringIncludes
local d=a.__TS__StringStartsWith
local e=a.__TS__ArraySlice
local f=a.__TS__StringSlice
local g=a.__TS__ArrayMap
local h={}
local i=require("text.native")
local j=i.join
local k=i.replaceAll
local l=i.seek
function h.readTyped(m,n)
local o={""}
local p
local q=true
do
local r=0
while r<#m do
do
local s
repeat
local t=b(m,r)
if p==nil and(t==" "or t=="\t")then
if not q then
o[#o+1]=""
end
q=true
s=true
break
end
q=false
if t==p or p==nil and(t=="\""or t=="'")then
p=p==nil and t or nil
s=true
break
end
if t=="\\"and p~="'"then
if r+1==#m then
return nil
end
if p==nil or c(
"$`\"\\",
b(m,r+1)
)then
local u=m
r=r+1
t=b(u,r)
end
end
local v,w=o,#o
v[w]=v[w]..t
s=true
until true
if not s then
break
end
end
r=r+1
end
end
local x=(p==nil or d(n,p))and""or p
return{
name=j(
e(o,1),
" "
),
quote=p,
closing=x,
betweenWords=q
}
end
local function y(z)
return k(
k(z,"\\","\\\\"),
"\"",
"\\\""
)
end
local function A(z)
local B=string.char(0)
local C=(B..z)..B
if l(z,"'\"\\\t\n",0)<#z then
return false
end
return not c(C,"  ")and not c(C,B.." ")and not c(C," "..B)
end
function h.quoted(D)
return A(D)and D or("\""..y(D)).."\""
end
local function E(D,F)
local G=f(D,#F.name)
if F.quote=="\""then
return y(G)..F.closing
end
if F.quote=="'"then
return k(G,"'","'\\''")..F.closing
end
if F.betweenWords then
return G==""and"\"\""or h.quoted(G)
end
return A("x"..G)and G or("\""..y(G)).."\""
end
function h.endingsOf(H,F)
local I=F.name==""and F.betweenWords and A(j(
H,
string.char(0)
))
return I and H or g(
H,
function(J,D)return E(D,F)end
)
end
return h
]=],
["text.decode"] = [=[
local a={}
local b=require("text.native")
local c=b.isValidUtf8
local d=b.join
local e=b.replaceAll
local f=require("text.utf8")
local g=f.encode
local h=f.fromSurrogates
local i=f.isSurrogate
a.MAX_BYTES=16*1024*1024
a.TOO_LARGE="larger than 16 MiB"
local j=string.char(0)
local k=string.char(239,187,191)
local l=string.char(255,254)
local m=string.char(254,255)
local function n(o,p)
if#o%2==1 then
return nil
end
local function q(r)
local s,t=string.byte(o,r,r+1)
return p and s*256+t or t*256+s
end
local u={}
local v={}
local w={}
do
local r=1
while r<#o do
local x=q(r)
if i(x)then
r=r+2
local y
if r<#o then
y=h(
x,
q(r)
)
else
y=nil
end
x=y
if x==nil then
return nil
end
end
local z=u[x]or g(x)
u[x]=z
local A=#w+1
w[A]=z
if A==4096 then
v[#v+1]=d(w,"")
w={}
end
r=r+2
end
end
return d(v,"")..d(w,"")
end
function a.decode(o)
local B=string.sub(o,1,2)
local C=B==l or B==m
local D
if C then
D=n(o,B==m)
else
D=o
end
local E=D
if E==nil then
return{error="not valid UTF-16"}
end
if(string.find(E,j,nil,true)or 0)- 1>=0 then
return{error="it holds a NUL byte"}
end
if not c(E)then
return{error="not valid UTF-8"}
end
while string.sub(E,1,3)==k do
E=string.sub(E,4)
end
return(string.find(E,"\r",nil,true)or 0)- 1<0 and E or e(
e(E,"\r\n","\n"),
"\r",
"\n"
)
end
return a
]=],
["text.display"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__ArrayMap
local c=a.__TS__ArrayReduce
local d=a.__TS__ArrayFilter
local e=a.__TS__StringSlice
local f=a.__TS__ArrayReverse
local g={}
local h=require("stack")
local i=h.pop
local j=require("text.native")
local k=j.isValidUtf8
local l=j.join
local m=require("text.utf8")
local n=m.codeOf
local o=m.codePoints
local p=m.encode
local q=require("text.width")
local r=q.cellsOf
local s="�"
function g.isPlainAscii(t)
for u=1,#t do
local v=string.byte(t,u)
if v<32 or v>126 then
return false
end
end
return true
end
function g.isControl(w)
return w<32 or w>=127 and w<160
end
local function x(w)
return w>=8203 and w<=8207 or w>=8232 and w<=8238 or w>=8288 and w<=8297 or w==173 or w==65279
end
local function y(z)
if not k(z)then
return s
end
local w=n(z)
if w<32 then
return p(9216+w)
end
if w==127 then
return"␡"
end
return(g.isControl(w)or x(w))and s or z
end
function g.visible(t)
if g.isPlainAscii(t)then
return t
end
return l(
b(
o(t),
function(A,z)return y(z)end
),
""
)
end
function g.widthOf(t)
if g.isPlainAscii(t)then
return#t
end
return c(
o(t),
function(A,B,z)return B+r(z)end,
0
)
end
local function C(D,B)
local E=B - 1
return d(
D,
function(A,z)
E=E - r(z)
return E>=0
end
)
end
function g.cutRight(t,B)
if B<=0 then
return""
end
if g.isPlainAscii(t)then
return#t<=B and t or e(t,0,B - 1).."…"
end
return g.widthOf(t)<=B and t or l(
C(
o(t),
B
),
""
).."…"
end
function g.cutLeft(t,B)
if g.widthOf(t)<=B then
return t
end
local F=C(
f(o(t)),
B
)
while#F>0 and r(F[#F])==0 do
i(F)
end
return"…"..l(
f(F),
""
)
end
return g
]=],
["text.native"] = [=[
local a={}
local b=import("micro/util")
local c=import("strings")
local d=import("unicode/utf8")
function a.join(e,f)
return c.Join(e,f)
end
function a.count(g,h)
return c.Count(g,h)
end
function a.replaceAll(g,i,j)
return c.Replace(g,i,j,-1)
end
function a.seek(g,k,l)
local m=c.IndexAny(
string.sub(g,l+1),
k
)
return m<0 and#g or l+m
end
function a.lastIndexOf(g,h)
return c.LastIndex(g,h)
end
function a.spanEnd(g,k,l)
return#g -#c.TrimLeft(
string.sub(g,l+1),
k
)
end
function a.trim(g)
return c.TrimSpace(g)
end
function a.lower(g)
return string.lower(g)
end
function a.upper(g)
return string.upper(g)
end
function a.isValidUtf8(g)
return d.ValidString(g)
end
function a.characterCount(g)
return b.CharacterCountInString(g)
end
function a.startsWithWordCharacter(g)
return b.IsWordChar(g)
end
return a
]=],
["text.position"] = [=[
local a={}
local b=require("text.native")
local c=b.characterCount
local d=b.count
local e=require("text.strings")
local f=e.afterLast
local g=require("text.utf8")
local h=g.codePoints
local i=g.isCombiningMark
a.ORIGIN={X=0,Y=0}
function a.isBefore(j,k)
return j.Y<k.Y or j.Y==k.Y and j.X<k.X
end
function a.isSame(j,k)
return j.X==k.X and j.Y==k.Y
end
function a.endOf(l,m)
if(string.find(m,"\n",nil,true)or 0)- 1<0 then
return{
X=l.X+c(m),
Y=l.Y
}
end
return{
X=c(f(m,"\n")),
Y=l.Y+d(m,"\n")
}
end
function a.moved(n,o,p)
local q
local r
r=n.X
q=n.Y
return{X=q==o.Y and r+p.X - o.X or r,Y=q+p.Y - o.Y}
end
function a.characters(m)
local s={}
for t,u in ipairs(h(m))do
if#s>0 and i(u)then
local v,w=s,#s
v[w]=v[w]..u
else
s[#s+1]=u
end
end
return s
end
return a
]=],
["text.scanner"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringIncludes
local c={}
local d=require("text.native")
local e=d.join
local f=d.seek
local g=d.spanEnd
local h=string
local i=h.sub
c.DIGITS="0123456789"
c.LETTERS="abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
function c.peek(j)
local k
local l
l=j.text
k=j.index
return i(l,k+1,k+1)
end
function c.accept(m,n)
local o=m.index+#n
if i(m.text,m.index+1,o)~=n then
return false
end
m.index=o
return true
end
local function p(m,o)
local q=i(m.text,m.index+1,o)
m.index=o
return q
end
function c.takeWhile(m,r)
return p(
m,
g(m.text,r,m.index)
)
end
function c.takeUntil(m,r)
return p(
m,
f(m.text,r,m.index)
)
end
function c.takeEscaped(m,s,t)
local u=s.."\\"
local v={c.takeUntil(m,u)}
while c.accept(m,"\\")do
local w=c.peek(m)
v[#v+1]=w~=""and b(t,w)and c.accept(m,w)and w or"\\"
v[#v+1]=c.takeUntil(m,u)
end
return#v==1 and v[1]or e(v,"")
end
return c
]=],
["text.smart-paste"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringIncludes
local c=a.__TS__StringSlice
local d={}
local e=require("text.native")
local f=e.replaceAll
local g=require("text.strings")
local h=g.indentationOf
function d.indentLikePaste(i,j,k)
local l=h(i)
local m=h(j)
if k==0 or l==" "or not b(i,"\n"..l)then
return i
end
return f(
c(i,#l),
"\n"..l,
"\n"..m
)
end
return d
]=],
["text.strings"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringSlice
local c={}
local d=require("text.native")
local e=d.lastIndexOf
local f=d.spanEnd
local g=d.trim
local h=string
local i=h.find
local j=h.sub
function c.isBlank(k)
return g(k)==""
end
function c.split(k,l)
local m={}
local n=1
do
local o=0
while true do
local p,q=i(k,l,n,true)
if p==nil then
m[o+1]=j(k,n)
return m
end
m[o+1]=j(k,n,p - 1)
n=q+1
o=o+1
end
end
end
function c.before(k,l)
local o=(string.find(k,l,nil,true)or 0)- 1
return o<0 and k or b(k,0,o)
end
function c.afterLast(k,l)
local o=e(k,l)
return o<0 and k or b(k,o+#l)
end
function c.indentationOf(r)
return b(
r,
0,
f(r," \t",0)
)
end
function c.skip(k,s)
return b(
k,
f(k,s,0)
)
end
function c.plural(t,u)
return((tostring(t).." ")..u)..(t==1 and""or"s")
end
return c
]=],
["text.utf8"] = [=[
local a=require("lualib_bundle")
local b=a.__TS__StringCharCodeAt
local c=a.__TS__StringSlice
local d={}
local e=require("text.native")
local f=e.characterCount
function d.isContinuation(g,h)
local i=b(g,h)
return i>=128 and i<192
end
function d.sizeAt(g,h)
local j=1
if b(g,h)<192 then
return j
end
while j<4 and d.isContinuation(g,h+j)do
j=j+1
end
return j
end
function d.codePoints(g)
local k={}
do
local h=0
while h<#g do
local l=h+d.sizeAt(g,h)
k[#k+1]=c(g,h,l)
h=l
end
end
return k
end
function d.codeOf(m)
if#m==1 then
return string.byte(m,1)or 0/0
end
local n=(string.byte(m,1)or 0/0)%({32,16,8})[#m - 2+1]
do
local h=1
while h<#m do
n=n*64+b(m,h)%64
h=h+1
end
end
return n
end
function d.encode(n)
if n<128 then
return string.char(n)
end
local o=128+n%64
if n<2048 then
return string.char(
192+math.floor(n/64),
o
)
end
local p=128+math.floor(n/64)%64
if n<65536 then
return string.char(
224+math.floor(n/4096),
p,
o
)
end
return string.char(
240+math.floor(n/262144),
128+math.floor(n/4096)%64,
p,
o
)
end
function d.isCombiningMark(m)
return f(m)==0
end
function d.isSurrogate(q)
return q>=55296 and q<57344
end
function d.fromSurrogates(r,s)
if r<55296 or r>=56320 or s<56320 or s>=57344 then
return nil
end
return 65536+(r - 55296)*1024+(s - 56320)
end
function d.wholePart(g,t,l)
local u,v=t,l
while u>0 and d.isContinuation(g,u)do
u=u - 1
end
while v>u and d.isContinuation(g,v)do
v=v - 1
end
return c(g,u,v)
end
return d
]=],
["text.width"] = [=[
local a={}
local b=require("text.utf8")
local c=b.codeOf
local d=b.isCombiningMark
local e={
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
function a.cellsOf(f)
if#f==1 then
return 1
end
if d(f)then
return 0
end
local g=c(f)
do
local h=0
while h<#e and g>=e[h+1]do
if g<=e[h+1+1]then
return 2
end
h=h+2
end
end
return 1
end
return a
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
