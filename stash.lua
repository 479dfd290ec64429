
-- Built from src/ by "npm run build". Do not edit.
VERSION = "1.0.0"
local sources = {
["commands.bindable"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArraySome
@c=a.__TS__ArrayFind
@d=a.__TS__ArrayMap
@e=a.__TS__ArrayEvery
@f=a.__TS__ObjectAssign
@g={}
@h=&"editor.cursors")
@i=h.placesIn
@j=h.textIn
@k=&"editor.outcome")
@l=k.report
@m=&"editor.template.filling")
@n=m.moveToStop
@o=m.ownsTab
@p=&"editor.versions")
@q=p.|Chain
@r=&"result")
@s=r.failed
@t=&"search.trigger")
@u=t.namesEnding
@v=&"store.snippet")
@w=v.inspect
@x=&"text.native")
@y=x.characterCount
@z=&"text.position")
@A=z.isSame
@B=&"commands.paste")
@C=B.namesToTry
@D=B.paste
@E=&"commands.with-stash")
@F=E.currentStash
@$ G(H,I)
@J=F()
if s(J)?
! nil
|
@$ K(L)
@M=w(J,L)
! not s(M)and M.winner~=nil
|
@N=d(
I,
$(O,P)
@Q
Q=P.to
@R=u(j(H.Buf,{from={X=0,Y=Q.Y},to=Q}))
! c(
R,
$(O,L)! b(
C(H,L),
$(O,S)! K(S)|
)|
)or""
|
)
! N[1]~=""and e(
N,
$(O,L)! L==N[1]|
)and N[1]or nil
|
$ g.expand(H)
if H.Buf.Type.Readonly or o(H)?
! false
|
@I=i(H.Buf)
@T
if e(
I,
$(O,P)
@Q
@U
U=P.from
Q=P.to
! A(U,Q)
|
)?
T=G(H,I)
else
T=nil
|
@L=T
if L==nil ?
! false
|
@V=y(L)
@N=d(
I,
$(O,W)! f({},W,{from={X=W.to.X - V,Y=W.to.Y},isName=true})|
)
l(D(
H,
L,
$()! N |
))
q(#I)
! true
|
@$ X(H,Y)
@Z=H.Buf:NumCursors()
@a1=n(H,Y)
if a1 ?
q(Z)
|
! a1
|
$ g.nextStop(H)
! X(H,1)
|
$ g.previousStop(H)
! X(H,-1)
|
! g
]=],
["commands.closing"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArraySome
@c={}
@d=&"editor.panes")
@e=d.closePane
@f=&"editor.working-copy")
@g=f.panesShowing
@h=&"result")
@i=h.failed
@j=&"store.copy")
@k=j.readCopy
@l=&"store.name")
@m=l.whyUnsafe
$ c.closingWorkingCopy(n,o,p)
@q=m(o)==nil and k(n,"working",o)or nil
@r=(q==nil or i(q))and({})or g(q.real)
if b(
r,
$(s,t)! t.Buf:Modified()|
)?
!{error=("\""..o).."\" has unsaved changes: save or close its pane first"}
|
@u=p()
if not i(u)?
for s,t in ipairs(r)do
e(t)
|
|
! u
|
! c
]=],
["commands.complete"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c=a.__TS__StringStartsWith
@d=a.__TS__ArrayFilter
@e=a.__TS__ArrayMap
@f=a.__TS__ArrayConcat
@g={}
@h=&"editor.cursors")
@i=h.positionOf
@j=h.textIn
@k=&"result")
@l=k.failed
@m=&"store.catalog")
@n=m.listNames
@o=&"store.files")
@p=o.namesIn
@q=&"system.file-system")
@r=q.fs
@s=&"system.host")
@t=s.absolutePath
@u=&"text.command-line")
@v=u.|ingsOf
@w=u.readTyped
@x=&"text.strings")
@y=x.afterLast
@z=&"commands.with-stash")
@A=z.currentStash
@$ B(C)
@D=y(C,"/")
@E=b(C,0,#C -#D)
@F=p(
r,
t(E)
)
if l(F)?
! F
|
@G=d(
F,
$(H,I)! c(I,D)and(D~=""or not c(I,"."))|
)
table.sort(G)
! e(
G,
$(H,I)
@J=r.lstat(t((E..I).."/."))
!(E..I)..(not l(J)and J.kind=="folder"and"/"or"")
|
)
|
@$ K(L,C)
if L=="paths"?
! B(C)
|
@M=A()
if l(M)?
! M
|
@N=n(M,C)
if L=="snippets"or l(N)?
! N
|
@O=&"store.removed").listRemoved(M,C)
! l(O)and O or f(O,N)
|
$ g.complete(L,P)
@Q=i(P:GetActiveCursor())
@R=w(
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
if R==nil ?
! nil
|
@S=K(L,R.name)
@T
if l(S)?
T=nil
else
T={
|ings=v(S,R),
labels=S
}
|
! T
|
! g
]=],
["commands.dispatch"] = [=[
@a={}
@b
@c=&"editor.outcome")
@d=c.guarded
@e=c.perform
@f=&"result")
@g=f.failed
@h=&"system.slice")
@i=h.toArray
@j=&"text.native")
@k=j.join
$ b(l,m,n)
@o=l.load()
if n~=""or l.picksTo==nil ?
! o.run(m,n)
|
! &"commands.pick").pickSnippet(m,"",l.picksTo,o.run)
|
@$ p(l,m,n)
@q=&"editor.list.list")
@r=q.chooseSelected
@s=q.leaveList
@t=q.selectionIn
@u=t(m)
@v=n
if u~=nil and v==""and(l.picksTo~=nil or l.takesRow==true)?
@w=u.choices
@x=u.index
if x==nil ?
!{error="No row is selected: change the query"}
|
if w.versionsOf~=nil ?
@y
if l.takesRow==true ?
y=r(m)
else
y={error="This row is a version: Enter restores it"}
|
! y
|
v=w.labels[x+1]
|
@z=s(m)
! g(z)and z or b(l,z,v)
|
$ a.runCommand(l,m,A)
e($()
@n=k(
i(A),
" "
)
@B
if m.Buf.Type.Scratch ?
B=p(l,m,n)
else
B=b(l,m,n)
|
! B
|)
|
$ a.runBound(v,m)
@C=d($()! &"commands.bindable")[v](m)|)
if C==nil ?
C=false
|
! C
|
$ a.completeCommand(D,E)
@F
F=D.completes
@G={|ings={},labels={}}
if F==nil ?
! G
|
! d($()! &"commands.complete").complete(F,E)|)or G
|
! a
]=],
["commands.edit"] = [=[
@a={}
@b=&"editor.working-copy")
@c=b.openWorkingCopy
@d=b.showChange
@e=&"result")
@f=e.failed
@g=&"store.save")
@h=g.prepareEdit
@i=&"commands.with-stash")
@j=i.noticeOf
@k=i.withStash
$ a.run(l,m)
! k(
"edit",
m,
$(n)
@o=h(n,m)
if f(o)?
! o
|
d(o)
c(l,m,o)
@p=j(n,m,o)
!(("Editing \""..m).."\"")..(p==""and": Ctrl-S saves, Ctrl-Q closes"or p)
|
)
|
! a
]=],
["commands.help"] = [=[
@a={}
$ a.run(b)
b:HelpCmd({"stash"})
! nil
|
! a
]=],
["commands.import"] = [=[
@a={}
@b=&"editor.background")
@c=b.inBackground
@d=&"editor.filetypes")
@e=d.knownFiletypes
@f=&"editor.report-pane")
@g=f.showReport
@h=f.watchActivity
@i=&"import.importer")
@j=i.importSources
@k=&"import.report")
@l=k.summaryOf
@m=k.textOfReport
@n=&"import.sources")
@o=n.findSources
@p=&"result")
@q=p.failed
@r=&"system.host")
@s=r.absolutePath
@t=&"commands.with-stash")
@u=t.causeOf
@v=t.withStash
@w=false
@$ x(y)
!{error="Cannot import: "..u(y)}
|
$ a.run(z,A)
if A==""?
!{error="i> needs a file or folder: i> PATH, which Tab completes"}
|
if w ?
!{error="An import is running: wait for its report"}
|
! v(
"import",
"",
$(B)
@C={
imported=0,
present=0,
renamed={},
skipped={},
unknownFolders={}
}
@D=h()
@E=e()
w=true
c({
work=$(F)
@G=o(
B.fs,
s(A),
F
)
! q(G)and G or j({stash=B,filetypes=E,report=C,pause=F},G)
|,
progress=$()!("Importing: "..tostring(C.imported)).." so far"|,
finish=$(y)
w=false
if y~=nil and C.imported==0 ?
! x(y)
|
@H
if y==nil ?
H=nil
else
H=u(y)
|
C.stopped=H
g(
"Import report",
m(C),
not D()
)
! y==nil and l(C)or x(y)
|
})
! nil
|
)
|
! a
]=],
["commands.list"] = [=[
@a={}
@b=&"commands.pick")
@c=b.pickSnippet
$ a.run(d,e)
! c(
d,
e,
"paste",
$(f,g)! &"commands.paste").run(f,g)|
)
|
! a
]=],
["commands.paste"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayMap
@c={}
@d=&"editor.cursors")
@e=d.placesIn
@f=d.replaceAt
@g=&"result")
@h=g.failed
@i=&"store.snippet")
@j=i.isUnknown
@k=&"store.sync")
@l=k.sync
@m=&"template.header")
@n=m.readTemplate
@o=&"text.command-line")
@p=o.quoted
@q=&"text.smart-paste")
@r=q.indentLikePaste
@s=&"text.strings")
@t=s.isBlank
@u=&"commands.with-stash")
@v=u.causeOf
@w=u.noticeOf
@x=u.withStash
@$ y(z,A,B)
@C=n(B)
if C~=nil ?
! &"editor.template.insert").insertTemplate(z,A,C.body)
|
@D=z.Buf
@E=D.Settings.smartpaste==true
@F=b(
A,
$(G,H)
@I
I=H.from
! E and r(
B,
D:Line(I.Y),
I.X
)or B
|
)
f(z,A,F)
!""
|
$ c.namesToTry(z,J)
!{
J,
(z.Buf:FileType().."/")..J
}
|
$ c.paste(z,K,L)
if z.Buf.Type.Readonly ?
!{error=("Cannot paste \""..K).."\": read-only buffer; switch to another"}
|
! x(
"paste",
K,
$(M)
@N,O=unpack(
c.namesToTry(z,K),
1,
2
)
@P=l(M,N)
@J=j(P)and O or N
@Q=J==N and P or l(M,J)
if h(Q)?
! Q.path==nil and h(P)and P or Q
|
@R=Q.value
@S=Q.failure
if(S and S.needsConsent)~=nil ?
! S
|
if t(R.text)?
!{error=(("\""..J).."\" is blank: give it text with e> ")..p(J)}
|
if S==nil and R.workingChanged ?
&"editor.working-copy").showChange(R)
|
@T=y(
z,
L(),
R.text
)
if h(T)?
!{error=(((("Cannot paste \""..J).."\": ")..T.error).."; change it with e> ")..p(J)}
|
if S~=nil ?
!(("Pasted \""..J).."\" but did not sync: ")..v(S)
|
!((("Pasted \""..J).."\"")..w(M,J,R))..T
|
)
|
$ c.run(z,J)
! c.paste(
z,
J,
$()! e(z.Buf)|
)
|
! c
]=],
["commands.pick"] = [=[
@a={}
@b=&"editor.list.list")
@c=b.openList
@d=&"result")
@e=d.failed
@f=&"store.bulk-reader")
@g=f.bulkReader
@h=&"store.catalog")
@i=h.listNames
@j=&"store.describe")
@k=j.describe
@l=&"commands.with-stash")
@m=l.withStash
$ a.pickSnippet(n,o,p,q)
! m(
"list the snippets",
"",
$(r)
@s=i(r)
if e(s)?
! s
|
@t=g(r)
! c(
n,
{
prompt="stash",
verb=p,
labels=s,
whenEmpty="No snippets: select text, then s> NAME",
read=$(u)! k(r,s[u+1])|,
readText=$(u)! t(s[u+1])|,
choose=$(u,v)! q(v,s[u+1])|
},
o
)
|
)
|
! a
]=],
["commands.remove"] = [=[
@a={}
@b=&"editor.prompts")
@c=b.askYesOrNo
@d=&"result")
@e=d.failed
@f=&"store.remove")
@g=f.erase
@h=f.remove
@i=&"text.command-line")
@j=i.quoted
@k=&"commands.closing")
@l=k.closingWorkingCopy
@m=&"commands.with-stash")
@n=m.withStash
@$ o(p)
! n(
"erase",
p,
$(q)
@r=l(
q,
p,
$()! g(q,p)|
)
! e(r)and r or("Erased \""..p).."\" for good"
|
)
|
$ a.run(s,p)
! n(
"remove",
p,
$(q)
@t=l(
q,
p,
$()! h(q,p)|
)
if e(t)?
! t
|
if t=="already removed"?
c(
"Erase for good the history of",
("\""..p).."\"",
$(u)
@v
if u ?
v=o(p)
else
v=("Kept the history of \""..p).."\""
|
! v
|
)
! nil
|
@w=t=="removed"and q.historyLimit>0
!(("Removed \""..p).."\"")..(w and(": u> "..j(p)).." brings it back"or"")
|
)
|
! a
]=],
["commands.rename"] = [=[
@a={}
@b=&"editor.prompts")
@c=b.askForText
@d=&"result")
@e=d.failed
@f=&"store.rename")
@g=f.rename
@h=&"store.snippet")
@i=h.inspect
@j=h.unknown
@k=&"commands.closing")
@l=k.closingWorkingCopy
@m=&"commands.with-stash")
@n=m.withStash
@$ o(p,q)
if q==p ?
!("\""..p).."\" keeps its name"
|
! n(
"rename",
p,
$(r)
@s=l(
r,
p,
$()! g(r,p,q)|
)
! e(s)and s or((("Renamed \""..p).."\" to \"")..q).."\""
|
)
|
$ a.run(t,p)
! n(
"rename",
p,
$(r)
@u=i(r,p)
if e(u)?
! u
|
if u.winner==nil ?
! j(p)
|
c(
"New name: ",
p,
$(q)! o(p,q)|
)
! nil
|
)
|
! a
]=],
["commands.restore"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayMap
@c={}
@d,e,f,g,h
@i=&"editor.list.list")
@j=i.openList
@k=&"editor.working-copy")
@l=k.showChange
@m=&"result")
@n=m.failed
@o=&"store.removed")
@p=o.listRemoved
@q=&"store.restore")
@r=q.lastText
@s=q.readVersion
@t=q.restore
@u=q.revive
@v=q.versionsOf
@w=&"store.snippet")
@x=w.inspect
@y=&"store.sync")
@z=y.sync
@A=&"system.clock")
@B=A.formatTime
@C=&"commands.closing")
@D=C.closingWorkingCopy
@E=&"commands.with-stash")
@F=E.withStash
$ d(G)
! n(G)and G or({text=G})
|
$ e(H)
! B(H.seconds,"2006-01-02 15:04")
|
$ f(I,H)
! F(
"restore",
I,
$(J)
@K=D(
J,
I,
$()! t(J,I,H)|
)
! n(K)and K or(("Restored \""..I).."\" from ")..e(H)
|
)
|
$ g(J,L,I)
@M=z(J,I)
if n(M)?
! M
|
if M.failure==nil ?
l(M.value)
|
@N=x(J,I)
if n(N)?
! N
|
@O=v(N)
if#O==0 ?
!{error=("\""..I).."\" has no versions yet: each edit leaves one"}
|
! j(
L,
{
prompt="versions",
verb="restore",
versionsOf=I,
labels=b(
O,
$(P,H)! e(H)|
),
whenEmpty="",
read=$(Q)! d(s(J,O[Q+1]))|,
choose=$(Q)! f(I,O[Q+1])|
}
)
|
$ h(J,L)
@R=p(J)
if n(R)?
! R
|
! j(
L,
{
prompt="removed",
verb="restore",
labels=R,
whenEmpty="No removed snippets",
read=$(Q)
@N=x(J,R[Q+1])
! n(N)and N or d(r(J,N))
|,
choose=$(Q,S)! c.run(S,R[Q+1])|
}
)
|
$ c.run(L,I)
! F(
"restore",
I,
$(J)
if I==""?
! h(J,L)
|
@N=x(J,I)
if n(N)?
! N
|
if N.winner~=nil ?
! g(J,L,I)
|
@T=D(
J,
I,
$()! u(J,I)|
)
! n(T)and T or("Brought back \""..I).."\""
|
)
|
! c
]=],
["commands.save"] = [=[
@a={}
@b=&"editor.cursors")
@c=b.chosenText
@d=&"editor.prompts")
@e=d.askForText
@f=&"editor.working-copy")
@g=f.showChange
@h=&"result")
@i=h.failed
@j=&"store.save")
@k=j.save
@l=&"text.command-line")
@m=l.quoted
@n=&"commands.with-stash")
@o=n.withStash
@$ p(q,r)
! o(
"save",
q,
$(s)
@t=k(s,q,r)
if i(t)?
! t
|
g(t)
!((("Saved \""..q).."\": p> ")..m(q)).." pastes it"
|
)
|
$ a.run(u,q)
@r=c(u.Buf)
if q~=""?
! p(q,r)
|
e(
"Save snippet as: ",
"",
$(v)! p(v,r)|
)
! nil
|
! a
]=],
["commands.with-stash"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringStartsWith
@c=a.__TS__StringSlice
@d={}
@e=&"editor.settings")
@f=e.readSettings
@g=&"result")
@h=g.failed
@i=&"store.snippet")
@j=i.isUnknown
@k=&"store.stash")
@l=k.openStash
@m=&"system.host")
@n=m.homeFolder
@o=m.host
@p=&"text.command-line")
@q=p.quoted
@r={
["no space left on device"]="make room for",
["disk quota exceeded"]="make room for",
["file too large"]="make room for",
["another Micro is writing"]="try again, or check",
["you said no to a file outside the stash"]="restart Micro to be asked again about"
}
$ d.currentStash()
@s=f()
! h(s)and s or l(o,s)
|
@$ t(u)
@v=n()
!#v>1 and b(u,v.."/")and"~"..c(u,#v)or u
|
$ d.causeOf(w)
@x
@u
@y
y=w.error
u=w.path
x=w.backup
if x~=nil ?
!(y.."; the text is safe in ")..t(x)
|
! u==nil and y or(((y.."; ")..(r[y]or"check")).." ")..t(u)
|
@$ z(A,B,w)
@y
y=w.error
@C=&"store.catalog").listNames(A)
@D
if h(C)?
D=nil
else
D=&"search.hint").closest(B,C)
|
@E=D
!{error=E==nil and y..": l> lists them all"or((y..": did you mean \"")..E).."\"\063"}
|
$ d.withStash(F,B,G)
@A=d.currentStash()
@H=h(A)and A or G(A)
if not h(H)?
! H
|
@I=H.needsConsent
@u=H.path
if I~=nil and not h(A)?
&"editor.prompts").askYesOrNo(
"Use outside file",
I,
$(J)
A.consents[I]=J
! d.withStash(F,B,G)
|
)
! nil
|
@K=B==""and F or((F.." \"")..B).."\""
if u~=nil ?
!{error=(("Cannot "..K)..": ")..d.causeOf(H)}
|
! j(H)and not h(A)and z(A,B,H)or H
|
$ d.noticeOf(A,B,w)
@L
L=w.notice
if L=="recovered"?
!"; finished an interrupted write"
|
if L=="emptied"?
!"; its working copy was blank, so the base copy won"
|
if L==nil ?
!""
|
! A.historyLimit==0 and"; the working copy won"or("; u> "..q(B)).." has the other text"
|
! d
]=],
["editor.background"] = [=[
@a={}
@b=&"editor.outcome")
@c=b.bug
@d=b.report
@e=&"editor.versions")
@f=e.later
@g=0.03
$ a.inBackground(h)
@i
@j
@k
k=h.work
j=h.progress
i=h.finish
@l=0
@m={}
@n=coroutine.create($()
m.failure=k($()
if os.clock()>l ?
coroutine.yield()
|
|)
|)
@o
o=$()
l=os.clock()+g
@p,q=coroutine.resume(n)
if p and coroutine.status(n)=="suspended"?
d(j())
f(o)
else
@r=d
@s=i
@t
if p ?
t=m.failure
else
t=c(tostring(q))
|
r(s(t))
|
|
o()
|
! a
]=],
["editor.cursors"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayMap
@c=a.__TS__ArraySort
@d=a.__TS__ArrayFilter
@e=a.__TS__ArrayForEach
@f={}
@g=import("micro/util")
@h=&"system.slice")
@i=h.toArray
@j=&"text.native")
@k=j.join
@l=&"text.position")
@m=l.|Of
@n=l.isBefore
@o=l.isSame
@p=l.moved
@q=l.ORIGIN
@r=&"editor.undo")
@s=r.asOneUndo
$ f.positionOf(t)
!{X=t.X,Y=t.Y}
|
@$ u(v)
if not v:HasSelection()?
!{
cursor=v,
from=f.positionOf(v),
to=f.positionOf(v)
}
|
@w=f.positionOf(v.CurSelection[1])
@x=f.positionOf(v.CurSelection[2])
! n(w,x)and({cursor=v,from=w,to=x})or({cursor=v,from=x,to=w})
|
$ f.placesIn(y)
@z=b(
i(y:GetCursors()),
$(A,v)! u(v)|
)
! c(
z,
$(A,B,C)! n(B.from,C.from)and -1 or 1 |
)
|
$ f.textIn(y,D)
@E
@F
F=D.from
E=D.to
! g.String(y:Substr(F,E))
|
$ f.select(v,D)
@E
@F
F=D.from
E=D.to
v:ResetSelection()
v:GotoLoc(E)
if o(F,E)?
!
|
v:SetSelectionStart(F)
v:SetSelectionEnd(E)
|
$ f.chosenText(y)
@z=f.placesIn(y)
@G=b(
d(
z,
$(A,D)
@E
@F
F=D.from
E=D.to
! not o(F,E)
|
),
$(A,H)! f.textIn(y,H)|
)
if#G>0 ?
! k(G,"\n")
|
@I=d(
z,
$(A,H,J)! J==0 or z[J].from.Y~=H.from.Y |
)
@K=b(
I,
$(A,H)! y:Line(H.from.Y)|
)
! k(K,"\n")
|
$ f.replaceAt(L,z,M)
@y=L.Buf
@N=y:GetActiveCursor().Num
@O={}
s(
y,
$()
@P=q
@Q=P
@$ R(S)
! n(S,P)and Q or p(S,P,Q)
|
e(
z,
$(A,H,J)
@F=R(H.from)
y:SetCurCursor(H.cursor.Num)
y:Remove(
F,
R(H.to)
)
y:Insert(F,M[J+1])
if n(P,H.to)?
P=H.to
|
Q=m(F,M[J+1])
O[#O+1]={from=F,to=Q}
|
)
|
)
e(
O,
$(A,D,J)
@E
E=D.to
f.select(z[J+1].cursor,{from=E,to=E})
|
)
y:SetCurCursor(N)
L:Relocate()
! b(
O,
$(A,T)! T.from |
)
|
! f
]=],
["editor.filetypes"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c={}
@d=import("micro/config")
@e=&"system.slice")
@f=e.toArray
@g=&"text.native")
@h=g.replaceAll
@i=g.trim
@j=&"text.strings")
@k=j.before
$ c.knownFiletypes()
@l={}
l.unknown=true
for m,n in ipairs(f(d.ListRuntimeFiles(d.RTSyntax)))do
do
@o
repeat
@p="\n"..d.ReadRuntimeFile(d.RTSyntax,n)
@q="\nfiletype:"
@r=(string.find(p,q,nil,true)or 0)- 1
if r<0 ?
o=true
break
|
@s=k(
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
if not o ?
break
|
|
|
! l
|
! c
]=],
["editor.highlight"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringIncludes
@c={}
@d=&"text.strings")
@e=d.before
$ c.loadSyntax(f,g,h)
if h==nil ?
h=""
|
@i=f
@j=i.Settings
@k=i.Path
@l=j
@m=l.syntax
j.syntax=false
j.filetype=g
f.Path=h
f:UpdateRules()
f.Path=k
j.syntax=m
@n=f.SyntaxDef
@o=n and n.Header
!(o and o.FileType)==g
|
$ c.loadSyntaxOf(f,p)
@q=b(p,"/")and e(p,"/")or"unknown"
@r=q=="unknown"or q=="off"
@s=not r
if s ?
@t=f.SyntaxDef
@u=t and t.Header
s=(u and u.FileType)==q
|
if s ?
!
|
if r or not c.loadSyntax(f,q)?
c.loadSyntax(f,"unknown",p)
|
|
$ c.colourAll(f)
f:MarkModified(
0,
f:LinesNum()- 1
)
|
! c
]=],
["editor.hooks"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ObjectEntries
@c=a.__TS__ArrayConcat
@d=a.__TS__ArrayFilter
@e={}
@f=&"editor.outcome")
@g=f.guarded
@h={}
@$ i(j,k)
h[j]=k
@$ l(m,n)
for o,p in ipairs(k)do
if g($()! p(m,n)|)==false ?
! false
|
|
! true
|
@q=j
@r
if#k==0 ?
r=nil
else
r=l
|
_M[q]=r
|
$ e.listen(s)
@t=b(s)
for o,u in ipairs(t)do
@j=u[1]
@p=u[2]
i(
j,
c({p},h[j]or({}))
)
|
! $()
for o,u in ipairs(t)do
@j=u[1]
@p=u[2]
i(
j,
d(
h[j]or({}),
$(o,v)! v~=p |
)
)
|
|
|
$ e.unheard(w)
@l=_M.onBeforeTextEvent
_M.onBeforeTextEvent=nil
g(w)
_M.onBeforeTextEvent=l
|
$ e.tabHooks(x,y,z)
!{
preAutocomplete=x,
preIndentSelection=x,
preInsertTab=y,
preCycleAutocompleteBack=x,
preOutdentSelection=x,
preOutdentLine=z
}
|
! e
]=],
["editor.list.colours"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayMap
@c=a.__TS__ObjectFromEntries
@d=a.__TS__ArrayReduce
@e=a.__TS__ArrayForEach
@f={}
@g=import("micro/config")
@h=&"text.native")
@i=h.characterCount
@j=h.join
@k=&"editor.highlight")
@l=k.colourAll
@m=k.loadSyntax
@n=&"editor.scratch")
@o=n.setText
@p={
{"faint","comment"},
{"accent","constant"},
{"match","statement"},
{"problem","error"},
{"selected","statusline"},
{"selected match","reverse underline"}
}
@q="stash-list"
@r
@$ s(t)
@u=b(
p,
$(v,w,x)
@y
y=w[2]
!((("- "..y)..": \"")..tostring(x)).."\"\n"
|
)
@z=(("filetype: "..q).."\ndetect:\n  filename: \"\036.\"\nrules:\n")..j(u,"")
g.AddRuntimeFileFromMemory(g.RTSyntax,q,z)
o(t,"0123456789")
m(t,q)
t.Settings.syntax=true
l(t)
t.Settings.syntax=false
@A=t:Match(0)
! c(b(
p,
$(v,w,x)
@B
B=w[1]
!{B,A and A[x]}
|
))
|
$ f.drawLines(t,C)
r=r or s(t)
@D=r
@E=b(
C,
$(v,F)! d(
F,
$(v,G,H)! G..H.text |,
""
)|
)
o(
t,
j(E,"\n")
)
e(
C,
$(v,F,I)
@J={}
@K=0
for v,L in ipairs(F)do
@G=L.text
@B=L.style
J[K]=D[B]or 0
K=K+i(G)
|
t:SetMatch(I,J)
|
)
|
! f
]=],
["editor.list.list"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArraySlice
@c=a.__TS__StringSlice
@d={}
@e=import("micro")
@f=&"result")
@g=f.failed
@h=&"search.finder")
@i=h.moveBy
@j=h.newFinder
@k=h.selectedItem
@l=h.setQuery
@m=&"text.display")
@n=m.widthOf
@o=&"text.native")
@p=o.join
@q=o.lastIndexOf
@r=&"text.position")
@s=r.characters
@t=&"editor.hooks")
@u=t.listen
@v=&"editor.memory")
@w=v.releaseMemory
@x=&"editor.outcome")
@y=x.guarded
@z=x.report
@A=&"editor.panes")
@B=A.isOpen
@C=&"editor.versions")
@D=C.later
@E=&"editor.list.view")
@F=E.closeView
@G=E.draw
@H=E.isDisturbed
@I=E.isShown
@J=E.openView
@K=E.STATUS_FUNCTION
@L=3
@M
@$ N(O)
@P
@Q
@R
R=O.choices
Q=O.finder
P=O.view
@S=k(Q)
G(P,Q,S==nil and""or(R.versionsOf or R.labels[S+1]))
|
@$ T(U)
if U==nil ?
U=true
|
@V=M
if V==nil ?
!
|
M=nil
V:stopListening()
F(V.view,U)
|
@$ W(X)
!(X.Buf==(M and M.view.list.buffer)or X.Buf==(M and M.view.preview.buffer))and M or nil
|
$ d.selectionIn(X)
@V=W(X)
@Y
if V==nil ?
Y=nil
else
Y={
choices=V.choices,
index=k(V.finder)
}
|
! Y
|
$ d.leaveList(X)
@Z=W(X)
@a1=Z and Z.view.origin
if a1==nil ?
! X
|
T()
! B(a1)and a1 or({error="The list's pane is gone: open the list again"})
|
$ d.chooseSelected(X)
@b1=d.selectionIn(X)
if(b1 and b1.index)==nil ?
! nil
|
@a1=d.leaveList(X)
! g(a1)and a1 or b1.choices.choose(b1.index,a1)
|
@$ c1()
if M==nil ?
!
|
@d1=M
@P=d1.view
@Q=d1.finder
if not I(P.list)or not I(P.preview)?
T(P.list.pane.Buf==P.list.buffer)
elseif H(P)?
@e1=P.list.buffer:GetActiveCursor()
@f1=e1.Y
if f1>0 ?
i(Q,Q.top+f1 - 1 - Q.selected)
|
N(M)
|
|
@$ g1(O)
@P
@R
R=O.choices
P=O.view
@h1=(" Enter "..R.verb).." · ↑↓ move · /text search inside · Esc close"
! n(h1)<=P.list.pane:GetView().Width and h1 or(" Enter "..R.verb).." · ↑↓ · /text · Esc close"
|
@$ i1(j1)
if M==nil ?
!""
|
@k1=M
@P=k1.view
if not I(P.list)or not I(P.preview)or H(P)?
D(c1)
|
! j1==P.list.buffer and g1(M)or j1:GetName()
|
@$ l1(m1)
! $(X,n1)
c1()
@V=W(X)
if V==nil ?
! true
|
m1(V,X,n1)
w()
! false
|
|
@$ o1(p1)
! l1($(V)
i(
V.finder,
p1(math.max(
V.view.list.pane:BufView().Height - 1,
1
))
)
N(V)
|)
|
@$ q1(r1)
! l1($(V,s1,n1)
l(
V.finder,
r1(V.finder.query,n1)
)
N(V)
|)
|
@$ t1()
@u1=l1($()! nil |)
! u({
preRune=q1($(v1,n1)! v1 ..n1 |),
preBackspace=q1($(v1)! p(
b(
s(v1),
0,
-1
),
""
)|),
preDeleteWordLeft=q1($(v1)! c(
v1,
0,
q(
string.sub(v1,1,-2),
" "
)+1
)|),
preCursorUp=o1($()! -1 |),
preCursorDown=o1($()! 1 |),
preCursorPageUp=o1($(w1)! -w1 |),
preCursorPageDown=o1($(w1)! w1 |),
preCursorStart=o1($()! -math.huge |),
preCursorEnd=o1($()! math.huge |),
preScrollUp=o1($()! -L |),
preScrollDown=o1($()! L |),
preInsertNewline=l1($(s1,X)
z(d.chooseSelected(X))
|),
preEscape=l1($(V)
D($()
if M==V ?
T()
|
|)
|),
preQuit=l1($()
T()
|),
preAutocomplete=u1,
prePaste=u1,
preSave=u1,
deinit=$()
T(false)
|
})
|
$ d.openList(a1,R,v1)
if v1==nil ?
v1=""
|
T(false)
@Q=j(
R,
v1,
a1.Buf:FileType()
)
@P=J(a1)
if g(P)?
! P
|
_M[K]=$(j1)! y($()! i1(j1)|)or""|
e.SetStatusInfoFn("stash."..K)
M={
choices=R,
finder=Q,
view=P,
stopListening=t1()
}
N(M)
D($()! M and M.finder.byName.prepare()|)
!""
|
! d
]=],
["editor.list.view"] = [=[
@a={}
@b=&"search.finder")
@c=b.linesOf
@d=b.previewOf
@e=&"text.display")
@f=e.visible
@g=&"text.native")
@h=g.characterCount
@i=&"text.position")
@j=i.isSame
@k=&"editor.highlight")
@l=k.colourAll
@m=k.loadSyntaxOf
@n=&"editor.pane-sizes")
@o=n.rememberSizes
@p=&"editor.panes")
@q=p.closePane
@r=p.focus
@s=p.isOpen
@t=&"editor.scratch")
@u=t.scratchBuffer
@v=t.setText
@w=&"editor.list.colours")
@x=w.drawLines
a.STATUS_FUNCTION="listStatus"
@y=2
@$ z(A)
@B=u({statusformatl=("\036(stash."..a.STATUS_FUNCTION)..")"})
!{
pane=A:HSplitIndex(B,true),
buffer=B
}
|
@$ C(D)
! D:GetView().Height
|
$ a.openView(E)
@F=E:Tab()
if F.Node.H<(#F.Panes+2)*y ?
!{error="No room for the list: close a pane or make the terminal taller"}
|
@G=o(F)
@H=z(E)
@I=z(H.pane)
@J=C(E)+C(H.pane)+C(I.pane)
if J>=9 ?
E:ResizePane(math.floor(J/4))
H.pane:ResizePane(math.ceil(J*0.45))
|
r(H.pane)
!{
origin=E,
list=H,
preview=I,
restoreSizes=G,
size="",
caret={X=0,Y=0}
}
|
$ a.isShown(K)
@B
@D
D=K.pane
B=K.buffer
! D.Buf==B and s(D)
|
$ a.closeView(K,L)
@G
@I
@H
@E
E=K.origin
H=K.list
I=K.preview
G=K.restoreSizes
for M,N in ipairs({I,H})do
if a.isShown(N)?
q(N.pane)
|
|
if not s(E)?
!
|
G(nil)
if L ?
r(E)
|
|
@$ O(K)
@I
@H
H=K.list
I=K.preview
@P=H.pane:GetView()
@Q=P.Width
@R=P.Height
!(((tostring(Q).." ")..tostring(R)).." ")..tostring(C(I.pane))
|
$ a.isDisturbed(S)
@T=S.list.buffer:GetActiveCursor()
! O(S)~=S.size or not j(T,S.caret)or T:HasSelection()
|
@$ U(D)
@S=D:GetView()
S.StartLine={Line=0,Row=0}
S.StartCol=0
|
@$ V(S,W,X)
@Y=S.preview
@D=Y.pane
@B=Y.buffer
@Z=D:BufView()
@Q=Z.Width
@R=Z.Height
@a1=d(
W,
Q,
math.max(R,1)
)
@b1=(X.."\n")..a1
if b1==S.previewed ?
!
|
S.previewed=b1
B.Settings.syntax=false
v(B,a1)
B:SetName(" "..f(X))
U(D)
if a1==""?
!
|
m(B,X)
B.Settings.syntax=S.origin.Buf.Settings.syntax
l(B)
|
$ a.draw(S,W,X)
@c1=S.list
@D=c1.pane
@B=c1.buffer
@d1=D:BufView()
@Q=d1.Width
@R=d1.Height
S.size=O(S)
@e1=c(W,Q,R)
x(B,e1)
@f1,g1=unpack(e1[1],1,2)
S.caret={
X=h(f1.text..g1.text),
Y=0
}
B:GetActiveCursor():GotoLoc(S.caret)
U(D)
V(S,W,X)
|
! a
]=],
["editor.memory"] = [=[
@a={}
@b=60
@$ c(d)
@e,f,g,h,i,j,k,l=0,0,0,0,0,0,0,0
! d==0 and 0 or c(d - 1)+e+f+g+h+i+j+k+l
|
$ a.releaseMemory()
c(b)
|
! a
]=],
["editor.outcome"] = [=[
@a={}
@b=import("micro")
@c=&"result")
@d=c.failed
@e=&"text.display")
@f=e.visible
@g=&"editor.memory")
@h=g.releaseMemory
$ a.report(i)
if d(i)?
b.InfoBar():Error(f(i.error))
elseif i~=nil ?
b.InfoBar():Message(f(i))
|
|
@$ j(k)
@l=tostring(k)
@m="[%w.-]+:%d+:"
if(string.match(l,"^"..m))~=nil ?
! l
|
!(((string.match(
debug.traceback("",2),
m
))or"").." ")..l
|
$ a.bug(k)
!{error="Stash has a bug: "..k}
|
$ a.guarded(n)
@o
@p,k=xpcall(
$()
o=n()
|,
j
)
if not p ?
a.report(a.bug(k))
|
! o
|
$ a.perform(n)
a.guarded($()
a.report(n())
|)
h()
|
! a
]=],
["editor.pane-sizes"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayMap
@c=a.__TS__ArrayReduce
@d=a.__TS__ArraySome
@e=a.__TS__ArrayForEach
@f={}
@g=&"system.slice")
@h=g.toArray
@i=&"editor.panes")
@j=i.panesOf
@k=0
@$ l(m,n,o)
@p=h(m:Children())
if#p==0 ?
@q=n[m:ID()]
if q==nil ?
! nil
|
! o and({start=q.Y,["end"]=q.Y+q.H})or({start=q.X,["end"]=q.X+q.W})
|
@r=l(p[1],n,o)
@s=l(p[#p],n,o)
@t
if r==nil or s==nil ?
t=nil
else
t={start=r.start,["end"]=s["end"]}
|
! t
|
@$ u(m,n)
@o=m.Kind==k
@p=h(m:Children())
@v=b(
p,
$(w,x)! l(x,n,o)or({start=0,["end"]=0})|
)
@y=c(
v,
$(w,z,A)
@B
@C
C=A.start
B=A["end"]
! z+B - C
|,
0
)
if#p==0 or d(
v,
$(w,A)
@B
@C
C=A.start
B=A["end"]
! B<=C
|
)?
!
|
@D=0
@E=0
e(
p,
$(w,x,F)
D=D+(v[F+1]["end"]- v[F+1].start)
@G=math.floor(D/y*(o and m.H or m.W)+0.5)- E
x.X=o and m.X or m.X+E
x.Y=o and m.Y+E or m.Y
x.W=o and m.W or G
x.H=o and G or m.H
E=E+G
|
)
p[1]:ResizeSplit(o and p[1].H or p[1].W)
for w,x in ipairs(p)do
u(x,n)
|
|
$ f.rememberSizes(H)
@n={}
for w,I in ipairs(h(H.Panes))do
@m=H.Node:GetNode(I:ID())
if m~=nil ?
n[I:ID()]={X=m.X,Y=m.Y,W=m.W,H=m.H}
|
|
@J=b(
j(H),
$(w,I)
@K=I:GetView().StartLine
@L=K.Line
@M=K.Row
!{pane=I,buffer=I.Buf,start={Line=L,Row=M}}
|
)
! $()
u(H.Node,n)
H:Resize()
for w,N in ipairs(J)do
@I=N.pane
@O=N.buffer
@C=N.start
if I.Buf==O and C.Line<O:LinesNum()?
I:GetView().StartLine=C
|
|
|
|
! f
]=],
["editor.panes"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayFilter
@c=a.__TS__ArrayFlatMap
@d=a.__TS__ArrayIncludes
@e=a.__TS__ArrayIndexOf
@f={}
@g=import("micro")
@h=import("micro/buffer")
@i=h.NewBuffer
@j=&"system.slice")
@k=j.toArray
$ f.screenWidth()
! g.CurTab().Node.W
|
@$ l(m)
! m.Buf~=nil
|
$ f.panesOf(n)
! b(
k(n.Panes),
$(o,m)! l(m)|
)
|
$ f.allPanes()
! c(
k(g.Tabs().List),
$(o,n)! f.panesOf(n)|
)
|
$ f.isOpen(m)
! d(
f.allPanes(),
m
)
|
$ f.focus(m)
@n=m:Tab()
g.Tabs():SetActive(e(
k(g.Tabs().List),
n
))
n:SetActive(e(
k(n.Panes),
m
))
|
$ f.closePane(m)
if#g.Tabs().List==1 and#m:Tab().Panes==1 ?
m:OpenBuffer(i("",""))
!
|
@p=g.CurPane()
f.focus(m)
m:ForceQuit()
if p~=nil and f.isOpen(p)?
f.focus(p)
|
|
! f
]=],
["editor.prompts"] = [=[
@a={}
@b=import("micro")
@c=&"text.display")
@d=c.cutLeft
@e=c.visible
@f=c.widthOf
@g=&"editor.outcome")
@h=g.perform
@i=&"editor.panes")
@j=i.screenWidth
@k="Stash"
$ a.askForText(l,m,n)
@o=b.InfoBar()
o.History[k]=nil
o:Prompt(
l,
m,
k,
nil,
$(p,q)
if not q ?
h($()! n(p)|)
|
|
)
|
$ a.askYesOrNo(r,s,n)
@t=("(y,n) "..r).." "
@u=d(
e(s),
math.max(
j()- f(t)- 2,
8
)
)
b.InfoBar():YNPrompt(
(t..u).."\063",
$(v,q)
h($()! q and"Cancelled"or n(v)|)
|
)
|
! a
]=],
["editor.report-pane"] = [=[
@a={}
@b=import("micro")
@c=&"editor.panes")
@d=c.allPanes
@e=c.focus
@f=&"editor.scratch")
@g=f.scratchBuffer
@h=f.setText
$ a.watchActivity()
@$ i()
@j=b.CurPane()
if j==nil or b.InfoBar().HasPrompt ?
!""
|
!(((((tostring(j:ID()).." ")..tostring(j.Cursor.X)).." ")..tostring(j.Cursor.Y)).." ")..tostring(j.Buf.UndoStack.Size)
|
@k=i()
! $()! i()~=k |
|
$ a.showReport(l,m,n)
@o=b.CurPane()
@p=unpack(
d(),
1,
1
)
@q=g({softwrap=true,statusformatr="Ctrl-Q closes "})
h(q,m)
q:SetName(l)
@r=o or p
if r==nil ?
!
|
e(r)
r:HSplitBuf(q)
if not n ?
e(r)
|
|
! a
]=],
["editor.scratch"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ObjectEntries
@c=a.__TS__ObjectAssign
@d={}
@e=import("micro/buffer")
@f=e.BTScratch
@g=e.NewBuffer
@h=&"editor.hooks")
@i=h.unheard
@j=&"editor.undo")
@k=j.forgetUndo
@l={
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
statusformatl=" \036(filename)",
statusformatr=""
}
$ d.setOptions(m,n)
for o,p in ipairs(b(n))do
@q=p[1]
@r=p[2]
m:SetOptionNative(q,r)
|
|
$ d.scratchBuffer(n)
if n==nil ?
n={}
|
@m=g("","")
m.Type.Kind=f
m.Type.Scratch=true
m.Type.Readonly=true
d.setOptions(
m,
c({},l,n)
)
! m
|
$ d.setText(m,s)
@t=m
@u=t.Type
@v=u
@w=v.Readonly
@x=m:GetActiveCursor()
@y=m:Start()
m:ClearCursors()
x:GotoLoc(y)
u.Readonly=false
i($()
m:Remove(
y,
m:End()
)
m:Insert(y,s)
|)
u.Readonly=w
x:ResetSelection()
x:GotoLoc(y)
k(m)
|
! d
]=],
["editor.settings"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringStartsWith
@c={}
@d=import("micro/config")
@e=&"store.path")
@f=e.expandHome
@g=&"system.host")
@h=g.homeFolder
@i={}
$ c.readSettings()
@j=d.GetGlobalOption("stash.dir")
@k=d.GetGlobalOption("stash.history")
if type(j)~="string"or not(b(j,"/")or b(j,"~/"))?
!{error="stash.dir must start with / or ~/: change it with set stash.dir"}
|
if b(j,"~")and not b(
h(),
"/"
)?
!{error="HOME is not set: set it, or set stash.dir to a path that starts with /"}
|
if type(k)~="number"or not(k>=0)or k%1~=0 ?
!{error="stash.history must be a whole number from 0 up: change it with set stash.history"}
|
!{
folder=f(
j,
h()
),
historyLimit=k,
consents=i
}
|
! c
]=],
["editor.template.context"] = [=[
@a={}
@b=&"system.clock")
@c=b.formatTime
@d=b.now
@e=&"system.host")
@f=e.currentFolder
@g=&"system.random")
@h=g.randomBytes
@i=&"result")
@j=i.failed
@k=&"text.decode")
@l=k.decode
@m=&"editor.cursors")
@n=m.textIn
@o=&"editor.outcome")
@p=o.guarded
@q=&"editor.scratch")
@r=q.scratchBuffer
@$ s(t,u)
@v=t
@w=v.Buf
@x=v.Cursor
@y=r()
@z=y:GetActiveCursor()
do
@A=1
while A<w:NumCursors()do
y:AddCursor(z)
A=A+1
|
|
z.Num=u
y.Type.Readonly=false
t.Buf=y
t.Cursor=z
p($()! t:Paste()|)
t.Buf=w
t.Cursor=x
@B=l(n(
y,
{
from=y:Start(),
to=y:End()
}
))
y:Close()
! j(B)and""or B
|
$ a.contextAt(t,C,D)
@E=t.Buf
@F=E.Settings["comment.type"]
if F==nil ?
F=E.Settings.commenttype
|
@G=F
@H=d()
@I
!{
selection=C.isName==true and""or n(E,C),
line=E:Line(C.from.Y),
position=C.from,
cursorIndex=D,
path=E.Path==""and""or E.AbsPath,
workspace=f(),
filetype=E:FileType(),
commentFormat=type(G)=="string"and G or"",
seconds=H,
formatTime=$(J)! c(H,J)|,
randomBytes=h,
clipboard=$()
I=I or s(t,C.cursor.Num)
! I
|
}
|
! a
]=],
["editor.template.document"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayFilter
@c={}
@d=import("micro/buffer")
@e=d.Loc
@f=import("micro/util")
@g=&"text.position")
@h=g.isBefore
@i=&"editor.cursors")
@j=i.placesIn
@k=i.select
$ c.documentOf(l)
@m=l
@n=m.Insert
@o=m.Remove
@p=m.Substr
!{
read=$(q)
@r
@s
s=q.from
r=q.to
! f.String(p(
l,
e(s.X,s.Y),
e(r.X,r.Y)
))
|,
replace=$(s,r,t,u)
@v=u and b(
j(l),
$(w,x)! not h(s,x.to)|
)or nil
@y=e(s.X,s.Y)
if s~=r ?
o(
l,
y,
e(r.X,r.Y)
)
|
n(l,y,t)
if v~=nil ?
for w,x in ipairs(v)do
k(x.cursor,x)
|
|
|
}
|
! c
]=],
["editor.template.filling"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayMap
@c=a.__TS__ArraySlice
@d=a.__TS__ArrayConcat
@e=a.__TS__ArrayFilter
@f=a.__TS__ArrayForEach
@g=a.__TS__ArraySome
@h=a.__TS__ObjectAssign
@i={}
@j=import("micro/util")
@k=&"system.clock")
@l=k.now
@m=&"system.slice")
@n=m.toArray
@o=&"template.fields")
@p=o.contains
@q=&"template.tracker")
@r=q.currentChoice
@s=q.currentRanges
@t=q.cycleChoice
@u=q.isInTemplate
@v=q.noteEdit
@w=q.step
@x=q.updateMirrors
@y=&"text.display")
@z=y.widthOf
@A=&"text.native")
@B=A.join
@C=&"text.position")
@D=C.|Of
@E=&"editor.cursors")
@F=E.placesIn
@G=E.positionOf
@H=E.select
@I=&"editor.hooks")
@J=I.listen
@K=I.tabHooks
@L=I.unheard
@M=&"editor.outcome")
@N=M.report
@O=&"editor.panes")
@P=O.screenWidth
@Q=&"editor.undo")
@R=Q.joinUndo
@S=&"editor.versions")
@T=S.afterEvent
@U=1
@V=-1
@W
$ i.stopFilling()
if W~=nil ?
W.mirroring.stop()
|
if W~=nil ?
W:stopListening()
|
W=nil
|
@$ X(Y,Z)
if W==nil ?
!
|
@a1=W
@b1=a1.buffer
@c1=a1.tracker
@d1=W.due or({
undoSize=b1.UndoStack.Size,
second=l()
})
@e1=d1.undoSize
@f1=d1.second
W.due=nil
L($()
if Z~=nil ?
Z()
|
@g1=x(c1,Y)
if g1==nil ?
!
|
i.stopFilling()
N({error="Filling in has ended: "..g1.error})
|)
R(b1,e1,f1)
|
@$ h1(i1)
@j1=i1.EventType
if j1~=U and j1~=V ?
! nil
|
@k1=i1.Deltas[1]
@l1=G(k1.Start)
if j1==V ?
!{
from=l1,
to=G(k1.End),
["end"]=l1
}
|
!{
from=l1,
to=l1,
["end"]=D(
l1,
j.String(k1.Text)
)
}
|
@$ m1(n1,i1)
if W==nil ?
!
|
@o1=n1==W.shared
if not o1 and n1.Type.Scratch ?
!
|
@p1
if o1 ?
p1=h1(i1)
else
p1=nil
|
@Z=p1
if Z==nil or not v(W.tracker,Z)?
i.stopFilling()
!
|
if W.due==nil ?
W.due={
undoSize=W.buffer.UndoStack.Size - 1,
second=i1.Time:Unix()
}
|
W.mirroring.request()
|
$ i.choiceLine(c1,q1)
@r1=r(c1)
if r1==nil ?
! nil
|
@s1=r1.options
@t1=r1.index
@u1=b(
s1,
$(v1,w1,x1)! x1==t1 and("["..w1).."]"or w1 |
)
@y1=z(B(
c(u1,0,t1+1),
"  "
))+3<=q1
!"↑↓ "..B(
y1 and u1 or d(
{"…"},
c(u1,t1)
),
"  "
)
|
@$ z1(A1,c1,B1)
@b1=A1.Buf
b1:ClearCursors()
@C1=b1:GetActiveCursor()
@D1=d(
{C1},
e(
B1,
$(v1,E1)! E1~=C1 |
)
)
f(
s(c1),
$(v1,F1,t1)
if t1>0 ?
b1:AddCursor(D1[t1+1])
|
H(D1[t1+1],F1)
|
)
A1.Cursor=C1
A1:Relocate()
|
@$ G1(A1)
if W==nil ?
!
|
@H1=W
@c1=H1.tracker
@B1=H1.cursors
z1(A1,c1,B1)
N(i.choiceLine(
c1,
P()
)or"")
if c1.number==0 ?
i.stopFilling()
|
|
@$ I1(A1)
! A1.Buf==(W and W.buffer)and W or nil
|
@$ J1(A1)
if I1(A1)~=nil ?
X(true)
i.stopFilling()
|
! true
|
$ i.ownsTab(A1)
@K1=I1(A1)
@c1=K1 and K1.tracker
if c1==nil ?
! false
|
if g(
F(A1.Buf),
$(v1,x1)! u(c1,x1)|
)?
! true
|
J1(A1)
! false
|
$ i.moveToStop(A1,L1)
if not i.ownsTab(A1)?
! false
|
X(true)
if W~=nil ?
w(W.tracker,L1)
|
G1(A1)
! true
|
@$ M1(L1)
! $(A1)
@N1=I1(A1)
@c1=N1 and N1.tracker
@O1
if c1==nil ?
O1=nil
else
O1=r(c1)
|
@r1=O1
if c1==nil or r1==nil ?
! true
|
@x1=unpack(
F(A1.Buf),
1,
1
)
if not g(
s(c1),
$(v1,F1)! p(F1,x1)|
)?
! true
|
X(
false,
$()
t(c1,r1,L1)
|
)
G1(A1)
! false
|
|
@$ P1(A1)
if A1.Buf.SharedBuffer==(W and W.shared)?
X(false)
i.stopFilling()
|
! true
|
$ i.startFilling(A1,c1)
@b1=A1.Buf
@B1=n(b1:GetCursors())
z1(A1,c1,B1)
if c1.number==0 ?
!
|
@Q1=T($()
X(false)
|)
@R1=J(h(
{},
K(
$(S1)! not i.ownsTab(S1)|,
$(S1)! not i.moveToStop(S1,1)|,
$(S1)! not i.moveToStop(S1,-1)|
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
|
! i
]=],
["editor.template.insert"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c=a.__TS__Number
@d=a.__TS__ArrayMap
@e={}
@f=&"result")
@g=f.failed
@h=&"system.regex")
@i=h.findMatches
@j=&"template.expand")
@k=j.expand
@l=&"template.parse")
@m=l.parse
@n=&"template.tracker")
@o=n.track
@p=&"template.transform")
@q=p.applyTransform
@r=p.BAD_REGEX
@s=&"template.variables")
@t=s.valueOf
@u=&"text.strings")
@v=u.indentationOf
@w=&"editor.cursors")
@x=w.replaceAt
@y=&"editor.panes")
@z=y.screenWidth
@A=&"editor.template.context")
@B=A.contextAt
@C=&"editor.template.document")
@D=C.documentOf
@E=&"editor.template.filling")
@F=E.choiceLine
@G=E.startFilling
@H=E.stopFilling
@$ I(J,K)
@L
L=K.from
@M=J.Settings
@N=M.tabstospaces
@O=M.tabsize
!{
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
|
$ e.insertTemplate(P,Q,R)
@S=m(R)
if g(S)?
! S
|
@T=""
@$ U(V,W)
@X=q(V,W,i)
if X==nil ?
T="; "..r
|
! X or W
|
@Y={}
for Z,a1 in ipairs(Q)do
@b1=B(P,a1,#Y)
@c1={
variable=$(d1)! t(d1,b1)|,
transform=U
}
@e1=k(
S,
c1,
I(P.Buf,a1)
)
if g(e1)?
! e1
|
Y[#Y+1]=e1
|
H()
@f1=d(
Y,
$(Z,e1)! e1.text |
)
@g1=o(
Y,
x(P,Q,f1),
D(P.Buf),
U
)
G(P,g1)
if T~=""or g1.number==0 ?
! T
|
!": "..(F(
g1,
z()/2
)or"Tab moves on, Esc ends")
|
! e
]=],
["editor.undo"] = [=[
@a={}
@b=&"system.clock")
@c=b.middleOfSecond
@d=b.now
@e=100
@$ f(g,h,i)
@j=c(i)
@k=g.UndoStack.Top
do
@l=h
while l>0 and k~=nil do
k.Value.Time=j
k=k.Next
l=l - 1
|
|
! k
|
@$ m(n,o)
@k=n
do
@i=o - 1
while k~=nil and i>=o - e do
@p=k.Value.Time:Unix()
if p<=i ?
!
|
while(k and k.Value.Time:Unix())==p do
k.Value.Time=c(i)
k=k.Next
|
i=i - 1
|
|
|
$ a.asOneUndo(g,q)
@r=g.UndoStack.Size
q()
@i=d()- 1
m(
f(g,g.UndoStack.Size - r,i),
i
)
|
$ a.joinUndo(g,r,i)
if d()~=i ?
f(g,g.UndoStack.Size - r,i)
|
|
$ a.forgetUndo(g)
@s=g.UndoStack
s.Top=nil
s.Size=0
|
! a
]=],
["editor.versions"] = [=[
@a={}
@b=import("micro")
@c=import("micro/shell")
@d=&"editor.hooks")
@e=d.listen
@f=d.tabHooks
@g=&"editor.outcome")
@h=g.guarded
@i=b
@j=i.After
$ a.later(k)
@$ l()
h(k)
|
if j==nil ?
c.JobSpawn(
"",
{},
nil,
nil,
l
)
else
j(0,l)
|
|
$ a.afterEvent(k)
@m=false
@$ n()
if not m ?
! true
|
m=false
k()
! true
|
@o=e(j==nil and({preRune=n})or({onAnyEvent=n}))
!{
request=$()
if j==nil and not m ?
a.later(n)
|
m=true
|,
stop=$()
m=false
o()
|
}
|
$ a.|Chain(p)
@q
if j~=nil or p==1 ?
!
|
@$ r()
q()
! false
|
q=e(f(
$()! false |,
r,
r
))
a.later(q)
|
! a
]=],
["editor.working-copy"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayMap
@c=a.__TS__ArrayIncludes
@d=a.__TS__ArrayFilter
@e=a.__TS__ObjectEntries
@f=a.__TS__ArrayFind
@g={}
@h=import("micro/buffer")
@i=h.BTInfo
@j=h.NewBuffer
@k=&"store.path")
@l=k.resolve
@m=&"system.file-system")
@n=m.fs
@o=&"editor.cursors")
@p=o.positionOf
@q=o.textIn
@r=&"editor.highlight")
@s=r.colourAll
@t=r.loadSyntaxOf
@u=&"editor.hooks")
@v=u.listen
@w=&"editor.panes")
@x=w.allPanes
@y=w.focus
@z=&"editor.scratch")
@A=z.setOptions
@B=z.setText
@C=&"editor.versions")
@D=C.later
@E={
backup=false,
saveundo=false,
savecursor=false,
eofnewline=false,
rmtrailingws=false,
encoding="utf-8",
fileformat="unix"
}
@F={}
@G
@$ H()
@I=b(
x(),
$(J,K)! K.Buf.SharedBuffer |
)
F=d(
F,
$(J,L)! c(I,L.SharedBuffer)|
)
for J,L in ipairs(F)do
for J,M in ipairs(e(E))do
@N=M[1]
@O=M[2]
if L.Settings[N]~=O ?
L:SetOptionNative(N,O)
|
|
|
if#F==0 ?
if G~=nil ?
G()
|
G=nil
|
! true
|
@$ P(L)
if not c(F,L)?
F[#F+1]=L
|
if G==nil ?
G=v({
preSave=H,
preQuit=H,
onBeforeTextEvent=$(Q)
if Q.Type.Kind~=i ?
!
|
H()
D(H)
|
})
|
|
$ g.panesShowing(R)
! d(
x(),
$(J,S)
@T
T=S.Buf
! T.Path~=""and not T.Type.Scratch and l(n,T.AbsPath)==R
|
)
|
@$ U(L,V)
@W=L:GetActiveCursor()
@X=p(W)
if q(
L,
{
from=L:Start(),
to=L:End()
}
)~=V ?
B(L,V)
|
L:ReOpen()
W:GotoLoc(X)
W:Relocate()
|
$ g.showChange(S)
@V
@Y
@Z
Z=S.workingPath
Y=S.workingChanged
V=S.text
if not Y ?
!
|
for J,K in ipairs(g.panesShowing(Z))do
if K.Buf:Modified()?
K.Buf:UpdateModTime()
else
U(K.Buf,V)
|
K.Buf:RelocateCursors()
K:Relocate()
|
|
$ g.openWorkingCopy(a1,N,S)
@V
@Z
Z=S.workingPath
V=S.text
@b1=g.panesShowing(Z)
@K=f(
b1,
$(J,c1)! c1:Tab()==a1:Tab()|
)
if K==nil ?
@d1=j
@e1=b1[1]
@L=d1("",e1 and e1.Buf.AbsPath or Z)
if#b1==0 ?
A(L,E)
U(L,V)
t(L,N)
s(L)
|
K=a1:HSplitBuf(L)
|
y(K)
P(K.Buf)
H()
|
! g
]=],
["import.entry"] = [=[
@a={}
! a
]=],
["import.importer"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringIncludes
@c=a.__TS__ArrayIncludes
@d=a.__TS__ArraySlice
@e=a.__TS__ObjectAssign
@f={}
@g=&"result")
@h=g.failed
@i=&"store.add")
@j=i.addSnippets
@k=&"store.name")
@l=k.whyInvalid
@m=&"template.header")
@n=m.writeTemplate
@o=&"template.limits")
@p=o.MAX_SOURCE_BYTES
@q=o.TOO_LONG
@r=&"text.decode")
@s=r.decode
@t=&"text.native")
@u=t.replaceAll
@v=t.trim
@w=&"text.strings")
@x=w.isBlank
@y=&"import.languages")
@z=y.folderOf
@A=&"import.naming")
@B=A.addUnderName
@C=&"import.snipmate")
@D=C.readSnipMate
@E=&"import.sources")
@F=E.readText
@G=&"import.vscode")
@H=G.readVsCode
@I=64
@$ J(K,L,M)
@N={}
for O,P in ipairs(L)do
@Q=z(P,K.filetypes)
@R
if b(Q,"/")?
R="it has a /"
else
@S
if Q==""?
S=nil
else
S=l(Q.."/x")
|
R=S
|
@T=R
if T~=nil ?
@U=K.report.skipped
U[#U+1]=(((M..": \"")..P).."\" cannot be a folder: ")..T
elseif not c(N,Q)?
N[#N+1]=Q
|
|
! N
|
@$ V(W)
@X=b(W,"\n")or b(W,"\r")
! v(X and u(
u(W,"\r"," "),
"\n",
" "
)or W)
|
@$ Y(Z)
@a1
@b1
b1=Z.body
a1=Z.description
if x(b1)?
!{reason="its body is blank"}
|
if#b1>p ?
!{reason=q.error}
|
@W=s(n(
V(a1),
b1
))
! h(W)and({reason=W.error})or W
|
@$ c1(K,Q,d1,e1)
@f1=K
@g1=f1.names
@N=f1.folders
@h1=f1.report
@i1=f1.filetypes
if g1[d1]~=nil ?
!
|
g1[d1]=true
h1.imported=h1.imported+1
if not e1 ?
h1.present=h1.present+1
|
if Q~=""and not(i1[Q]~=nil)and not(N[Q]~=nil)?
@j1=h1.unknownFolders
j1[#j1+1]=Q
|
N[Q]=true
|
@$ k1(K,l1,M,m1,N)
@n1=K.report
@o1=n1.skipped
@p1=n1.renamed
@W=Y(m1)
if type(W)~="string"?
o1[#o1+1]=(M..": ")..W.reason
! nil
|
for O,Q in ipairs(N)do
for O,q1 in ipairs(#m1.prefixes==0 and({""})or m1.prefixes)do
do
@r1
repeat
@s1=B(
l1,
Q,
q1,
m1.title,
W
)
if h(s1)?
if s1.path~=nil ?
! s1
|
o1[#o1+1]=(M..": ")..s1.error
r1=true
break
|
c1(K,Q,s1.name,s1.isNew)
if s1.reason~=nil ?
p1[#p1+1]=(((M.." → ")..s1.name)..": ")..s1.reason
|
r1=true
until true
if not r1 ?
break
|
|
|
|
! nil
|
@$ t1(K,Z)
@L
@u1
@v1
@w1
w1=Z.label
v1=Z.real
u1=Z.isSnipMate
L=Z.languages
@W=F(K.stash.fs,v1)
@x1=h(W)and W or(u1 and D or H)(W,K.pause)
if h(x1)?
@y1=K.report.skipped
y1[#y1+1]=((w1 ..":")..(h(W)and" "or""))..x1.error
! nil
|
for O,z1 in ipairs(x1.skipped)do
@A1=z1.place
@B1=z1.reason
@C1=K.report.skipped
C1[#C1+1]=((w1 ..A1)..": ")..B1
|
@N=#L==0 and({""})or J(K,L,w1)
@D1=#N==1 and N[1]==""
do
@E1=0
while E1<#x1.entries do
K.pause()
@F1=j(
K.stash,
$(l1)
for O,m1 in ipairs(d(x1.entries,E1,E1+I))do
@M=w1 ..m1.place
@G1=D1 and m1.scope~=nil and J(K,m1.scope,M)or N
@H1=k1(
K,
l1,
M,
m1,
G1
)
if H1~=nil ?
! H1
|
|
! nil
|
)
if F1~=nil ?
! F1
|
E1=E1+I
|
|
! nil
|
$ f.importSources(I1,Z)
@J1
@K1
K1=Z.sources
J1=Z.problems
@K=e({},I1,{names={},folders={}})
for O,L1 in ipairs(J1)do
@M1=K.report.skipped
M1[#M1+1]=L1
|
for O,N1 in ipairs(K1)do
@F1=t1(K,N1)
if F1~=nil ?
! F1
|
|
! nil
|
! f
]=],
["import.json"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__Number
@c=a.__TS__StringIncludes
@d=a.__TS__StringSlice
@e=a.__TS__ArrayReduce
@f={}
@g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y
@z=&"result")
@A=z.failed
@B=&"text.native")
@C=B.count
@D=B.lastIndexOf
@E=B.replaceAll
@F=B.seek
@G=B.spanEnd
@H=&"text.scanner")
@I=H.accept
@J=H.DIGITS
@K=H.takeWhile
@L=&"text.utf8")
@M=L.codePoints
@N=&"import.json-string")
@O=N.stringReader
$ g(P,Q)
@R=Q - 1
do
while true do
R=G(P," \t\r\n",R)
@S=n(P,R+1,R+2)
@T=S=="/*"and(string.find(
P,
"*/",
math.max(R+2+1,1),
true
)or 0)- 1 or -1
if S=="//"?
R=F(P,"\r\n",R)
elseif T>=0 ?
R=T+2
else
! R<#P and m(P,R+1)or nil,R+1
|
|
|
|
$ h(P,U)
@V=U
@W=m(P,U)
if W==q or W==p ?
V=V+1
W=m(P,V)
|
if W~=nil and W>q and W~=t ?
! W,V
|
! g(P,U)
|
$ i(P,U,X)
!{error=n(P,U,U+1)=="/*"and"a comment is never closed"or"expected "..X},U
|
$ j(P,U)
@Y={text=P,index=U - 1}
@$ Z()
! K(Y,J)~=""
|
if I(Y,"true")?
! true,U+4
|
if I(Y,"false")?
! false,U+5
|
if I(Y,"null")?
!{kind="null"},U+4
|
I(Y,"-")
if not I(Y,"0")and not Z()?
! i(P,Y.index+1,"a value")
|
if I(Y,".")and not Z()?
! i(P,Y.index+1,"a digit")
|
@a1=n(P,U,Y.index)
if not I(Y,"e")and not I(Y,"E")?
! b(a1),Y.index+1
|
@b1=I(Y,"-")and"-"or""
if b1==""?
I(Y,"+")
|
@c1=K(Y,J)
if c1==""?
! i(P,Y.index+1,"a digit")
|
! b((((a1 ..(c(a1,".")and""or".0")).."e")..b1)..c1),Y.index+1
|
$ k(d1,Q,e1,f1)
if e1>o ?
!{error=("nested over "..tostring(o)).." deep"},Q
|
@g1=d1
@P=g1.text
@h1=g1.quoted
@i1=f1==nil and w or y
@j1={}
@W,U=h(P,Q+1)
while W~=i1 do
if f1~=nil ?
if W~=r ?
! i(P,U,"a name in double quotes, or }")
|
@k1,l1=h1(U)
if type(k1)~="string"?
! k1,l1
|
f1[#f1+1]=k1
W,U=h(P,l1)
if W~=u ?
! i(P,U,":")
|
W,U=h(P,U+1)
|
@m1,n1=l(d1,W,U,e1)
if A(m1)?
! m1,n1
|
@o1=#j1+1
j1[o1]=m1
if o1%16==0 ?
d1.pause()
|
W,U=h(P,n1)
if W==s ?
W,U=h(P,U+1)
elseif W~=i1 ?
! i(
P,
U,
"a comma or "..string.char(i1)
)
|
|
! f1==nil and({kind="list",items=j1})or({kind="object",keys=f1,items=j1}),U+1
|
$ l(d1,W,U,e1)
if W==r ?
! d1.quoted(U)
|
if W==x ?
! k(d1,U,e1+1,{})
|
if W==v ?
! k(d1,U,e1+1,nil)
|
! j(d1.text,U)
|
@p1=string
m=p1.byte
n=p1.sub
o=64
@q1={
string.rep(
" ",
math.floor(16)
),
string.rep(
" ",
math.floor(8)
),
"    ",
"  ",
"\t\t",
"\t"
}
p,q,r,s,t,u=10,32,34,44,47,58
v,w,x,y=91,93,123,125
@$ r1(P,U,s1)
@t1
t1=s1.error
@u1=n(P,1,U - 1)
@v1=#M(d(
u1,
D(u1,"\n")+1
))+1
!{error=(((tostring(C(u1,"\n")+1)..":")..tostring(v1))..": ")..t1}
|
@$ w1(P,x1)
@W,Q=h(P,1)
@y1,T=l(
{
text=P,
quoted=O(P),
pause=x1
},
W,
Q,
0
)
if A(y1)?
! y1,T
|
@z1,U=h(P,T)
if z1~=nil ?
! i(P,U,"the end of the file")
|
! y1,U
|
$ f.readJson(P,x1)
@A1=e(
q1,
$(B1,C1,D1)! E(C1,"\n"..D1,"\n")|,
P
)
@y1=w1(A1,x1)
if not A(y1)?
! y1
|
@B1,U=w1(P,x1)
! r1(P,U,y1)
|
! f
]=],
["import.json-string"] = [=[
@a={}
@b=&"text.native")
@c=b.join
@d=b.seek
@e=&"text.utf8")
@f=e.encode
@g=e.fromSurrogates
@h=e.isSurrogate
@i=string
@j=i.find
@k=i.sub
@l={
["\""]="\"",
["\\"]="\\",
["/"]="/",
b="\b",
f="\f",
n="\n",
r="\r",
t="\t"
}
@m={error="a string is not closed"}
@n={error="a tab or control character in a string: write it as \\t or \\u00XX"}
@o={error="an unknown escape: write a backslash as \\\\"}
@p=""
do
@q=0
while q<32 do
if q~=10 ?
p=p..string.char(q)
|
q=q+1
|
|
@$ r(s,t)
@u=string.match(
k(s,t,t+5),
"^\\u(%x%x%x%x)"
)
@v
if u==nil ?
v=nil
else
v=tonumber(u,16)
|
! v
|
@$ w(s,t)
@x=l[k(s,t+1,t+1)]
if x~=nil ?
! x,2
|
@y=r(s,t)
if y==nil ?
!"",0
|
@z=g(
y,
r(s,t+6)or 0
)
! f(z or(h(y)and 65533 or y)),z==nil and 6 or 12
|
$ a.stringReader(s)
@A=#s+1
@B,C,D,E=0,0,0,0
@$ F(G,t)
@H=j(s,G,t,true)
! H or A
|
! $(I)
@t=I+1
@J
if D<t ?
D=F("\n",t)
|
if E<t ?
E=d(s,p,I)+1
|
@K=D<E and D or E
do
while true do
if B<t ?
B=F("\"",t)
|
if C<t ?
C=F("\\",t)
|
if K<=B and K<=C ?
!(K==D or k(s,K,K)=="\r")and m or n,K
|
if B<C ?
break
|
@L,M=w(s,C)
if M==0 ?
! o,C
|
J=J or({})
J[#J+1]=k(s,t,C - 1)..L
t=C+M
|
|
@N=k(s,t,B - 1)
! J==nil and N or c(J,"")..N,B+1
|
|
! a
]=],
["import.json-value"] = [=[
@a={}
$ a.isObject(b)
! type(b)=="table"and b.kind=="object"
|
$ a.member(b,c)
if not a.isObject(b)?
! nil
|
@d=b
@e=d.keys
@f=d.items
for g=#e,1,-1 do
if e[g]==c ?
! f[g]
|
|
! nil
|
$ a.itemsOf(b)
if b==nil ?
!{}
|
! type(b)=="table"and b.kind=="list"and b.items or({b})
|
! a
]=],
["import.languages"] = [=[
@a={}
@b=&"text.native")
@c=b.lower
@d={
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
$ a.folderOf(e,f)
@g=c(e)
! d[g]or(f[g]~=nil and g or e)
|
! a
]=],
["import.naming"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayMap
@c=a.__TS__ArrayFind
@d={}
@e=&"result")
@f=e.failed
@g=&"store.name")
@h=g.whyInvalid
@i=&"text.native")
@j=i.replaceAll
@k=i.trim
@l="-99999"
@$ m(n,o)
! n==""and o or(n.."/")..o
|
$ d.addUnderName(p,n,q,r,s)
@o=m(n,q)
@t
if q==""?
t=nil
else
t=h(o)
|
@u=t
@v=q==""and"it has no prefix"or nil
if u~=nil ?
v=(("\""..q).."\" cannot be a name: ")..u
|
@w=v==nil and p(o,s)or"taken"
if w=="taken"?
if v==nil ?
v=("\""..o).."\" holds another text"
|
@x=b(
{
j(
k(r),
" ",
"-"
),
q,
"snippet"
},
$(y,z)! m(n,z)|
)
@z=c(
x,
$(y,A)!(h(A)or h(A..l))==nil |
)
if z==nil ?
!{error="its language is too long for a name"}
|
do
@B=1
while w=="taken"do
o=B==1 and z or(z.."-")..tostring(B)
w=p(o,s)
B=B+1
|
|
|
! f(w)and w or({name=o,isNew=w=="added",reason=v})
|
! d
]=],
["import.report"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayPush
@c={}
@d=&"text.display")
@e=d.visible
@f=&"text.native")
@g=f.join
$ c.summaryOf(h)
@i
@j
@k
k=h.imported
j=h.renamed
i=h.skipped
!((((tostring(k).." imported, ")..tostring(#j)).." renamed, ")..tostring(#i)).." skipped"
|
$ c.textOfReport(l)
@m={tostring(l.imported).." imported"}
@$ n(o,p)
if#p>0 ?
b(m,"",o)
|
for q,r in ipairs(p)do
m[#m+1]="  "..e(r)
|
|
if l.present>0 ?
m[#m+1]=tostring(l.present).." of them were in the stash already"
|
n("Stopped early; run it again to go on:",l.stopped==nil and({})or({l.stopped}))
n("Skipped:",l.skipped)
n("Renamed:",l.renamed)
n("Not filetypes of Micro, so paste these as FOLDER/NAME:",l.unknownFolders)
! g(m,"\n")
|
! c
]=],
["import.snipmate"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayForEach
@c=a.__TS__StringSlice
@d=a.__TS__ArrayIncludes
@e=a.__TS__StringStartsWith
@f=a.__TS__ArraySome
@g=a.__TS__ArrayMap
@h=a.__TS__ArrayFind
@i=a.__TS__ArrayFilter
@j={}
@k=&"stack")
@l=k.pop
@m=&"text.native")
@n=m.join
@o=m.seek
@p=m.spanEnd
@q=m.trim
@r=&"text.strings")
@s=r.isBlank
@t=r.split
@u=&"import.snipmate-body")
@v=u.convertBody
@$ w(x,y)
@z={{lineNumber=1,head="#",lines={}}}
b(
t(x,"\n"),
$(A,B,C)
@D=string.sub(B,1,1)
if D==""or D=="\t"or D==" "?
@E=z[#z].lines
E[#E+1]=B
else
z[#z+1]={lineNumber=C+1,head=B,lines={}}
|
y()
|
)
! z
|
@$ F(x)
@G=o(x," \t",0)
!{
word=c(x,0,G),
rest=q(c(x,G))
}
|
@$ H(I)
@J
J=I.head
! d(
{"snippet","snippet\033","snippet\033\033"},
F(J).word
)
|
@$ K(B)
! e(B," ")and not s(B)
|
@$ L(z)
@M=math.huge
for A,N in ipairs(z)do
@O=N.lines
for A,B in ipairs(O)do
if K(B)?
M=math.min(
M,
p(B," ",0)
)
|
|
|
! M
|
@$ P(B,Q)
@R=math.floor(p(B," ",0)/Q)
! R==0 and B or string.rep(
"\t",
math.floor(R)
)..c(B,R*Q)
|
@$ S(I,Q)
@O
O=I.lines
@T=f(
O,
$(A,B)! K(B)|
)
if T and f(
O,
$(A,B)! e(B,"\t")and not s(B)|
)?
! nil
|
@U=T and g(
O,
$(A,B)! P(B,Q)|
)or O
while#U>0 and not e(U[#U],"\t")do
l(U)
|
@V=g(
U,
$(A,B)! e(B,"\t")and string.sub(B,2)or""|
)
! n(V,"\n")
|
@$ W(x)
! e(x,"\"")and#x<1000 and(string.match(x,"^\"(.*)\" *%a*\036"))or nil or x
|
@$ X(I)
@O
@J
J=I.head
O=I.lines
@Y=F(J)
@Z=Y.word
@a1=Y.rest
if Z=="extends"?
!("extends "..a1).." is not followed: import those files too"
|
if not e(J,"#")and Z~="version"and Z~="priority"?
!"a line that starts no snippet"
|
! f(
O,
$(A,B)! not s(B)|
)and"the indented lines below belong to no snippet"or nil
|
$ j.readSnipMate(x,y)
@z=w(x,y)
@b1=h(
z,
$(A,I)
@J
J=I.head
! e(J,"endsnippet")
|
)
if b1~=nil ?
!{error=tostring(b1.lineNumber)..":1: endsnippet is UltiSnips, which is not read"}
|
@Q=L(i(
z,
$(A,c1)! H(c1)|
))
@d1={entries={},skipped={}}
@e1=d1.entries
@f1=d1.skipped
for A,c1 in ipairs(z)do
do
@g1
repeat
y()
@h1=(":"..tostring(c1.lineNumber))..":1"
@i1
if H(c1)?
i1=S(c1,Q)
else
i1=nil
|
@j1=i1
if j1==nil ?
@k1=H(c1)and"some lines start with a tab and some with spaces: use tabs"or X(c1)
if k1~=nil ?
f1[#f1+1]={place=h1,reason=k1}
|
g1=true
break
|
@l1=F(F(c1.head).rest)
@Z=l1.word
@a1=l1.rest
@m1=W(a1)
e1[#e1+1]={
place=h1,
title=m1,
prefixes=Z==""and({})or({Z}),
description=m1,
body=v(j1)
}
g1=true
until true
if not g1 ?
break
|
|
|
!{entries=e1,skipped=f1}
|
! j
]=],
["import.snipmate-body"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringCharAt
@c=a.__TS__ArrayFind
@d=a.__TS__ArrayForEach
@e={}
@f=&"stack")
@g=f.pop
@h=&"text.native")
@i=h.join
@j=h.startsWithWordCharacter
@k=&"text.scanner")
@l=k.accept
@m=k.DIGITS
@n=k.peek
@o=k.takeEscaped
@p=k.takeUntil
@q=k.takeWhile
@r=&"import.vim-code")
@s=r.escaped
@t=r.variablesFor
@$ u(v)
! j(n(v))
|
@$ w(v,x)
if not l(v,x)?
! false
|
@y=not u(v)
if not y ?
v.index=v.index -#x
|
! y
|
@$ z(v)
@A=l(v,"{")
@B=q(v,m)
v.highestStop=math.max(
v.highestStop,
tonumber(B)or 0
)
@C=B==""and w(v,"VISUAL")
@D=C and"TM_SELECTED_TEXT"or B
if not A ?
! D==""and"\\\036"or"\036"..D
|
if C and l(v,"}")?
! u(v)and("\036{"..D).."}"or"\036"..D
|
if D~=""and n(v)=="/"?
!(("\036{"..D)..p(v,"}"))..(l(v,"}")and"}"or"")
|
@E=v.closings
E[#E+1]=D==""and"\\}"or"}"
! D==""and"\\\036{"or"\036{"..D
|
@$ F(v)
@G=v.index
@H=o(v,"`\n","`")
if not l(v,"`")?
v.index=G
!"`"
|
if H==""?
!"``"
|
@I=t(H)
if I~=nil ?
! I
|
@J=v
@K=J.parts
@L=J.closings
@M=J.text
@N=L[#L]=="}"and K[#K]==":"and b(M,v.index)=="}"
if not N ?
@O=v.codeParts
O[#O+1]=#K
|
! s(H)
|
@$ P(v)
if l(v,"\036")?
! z(v)
|
if l(v,"`")?
! F(v)
|
if l(v,"}")?
! g(v.closings)or"}"
|
if not l(v,"\\")?
! p(v,"\036`}\\")
|
if l(v,"`")?
!"`"
|
!"\\"..(c(
{"\\","\036","}"},
$(Q,R)! l(v,R)|
)or"")
|
$ e.convertBody(S)
@v={
text=S,
index=0,
parts={},
closings={},
highestStop=0,
codeParts={}
}
@K=v.parts
@T=v.codeParts
while n(v)~=""do
K[#K+1]=P(v)
|
d(
T,
$(Q,U,V)
K[U+1]=((("\036{"..tostring(v.highestStop+V+1))..":")..K[U+1]).."}"
|
)
! i(K,"")
|
! e
]=],
["import.sources"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c=a.__TS__StringStartsWith
@d=a.__TS__ObjectAssign
@e=a.__TS__ArrayIncludes
@f=a.__TS__ArrayFilter
@g=a.__TS__StringEndsWith
@h={}
@i=&"result")
@j=i.failed
@k=&"store.copy")
@l=k.readContent
@m=k.textOf
@n=&"store.files")
@o=n.enterFolder
@p=n.namesIn
@q=&"store.path")
@r=q.childOf
@s=q.isInside
@t=q.parentOf
@u=q.resolve
@v=&"text.native")
@w=v.lastIndexOf
@x=v.lower
@y=&"text.strings")
@z=y.afterLast
@A=&"import.vscode")
@B=A.readContributions
@C="package.json"
@D={".git","node_modules"}
$ h.readText(E,F)
! m(
l(E,F),
F
)
|
@$ G(H,F)
@I=z(H,"/")
@J=w(I,".")
@K=x(b(
I,
math.max(J,0)
))
if c(I,"._")or I==C ?
! nil
|
if K==".code-snippets"?
!{label=H,real=F,isSnipMate=false,languages={}}
|
if K~=".json"and K~=".snippets"?
! nil
|
!{
label=H,
real=F,
isSnipMate=K==".snippets",
languages={b(I,0,J)}
}
|
@$ L(E,M,N,O)
@P={{prefix="",real=M}}
@Q={}
for R,S in ipairs(P)do
@T=S.prefix
@F=S.real
do
@U
repeat
@V=p(E,F)
if j(V)?
@W=N.problems
W[#W+1]=((T==""and M or T)..": ")..V.error
U=true
break
|
table.sort(V)
for R,X in ipairs(f(
V,
$(R,Y)! not e(D,Y)|
))do
do
@Z
repeat
O()
@a1=o(E,F,X,Q)
@b1
if a1==nil ?
b1=G(T..X,"")
else
b1=nil
|
@c1=b1
if a1~=nil ?
P[#P+1]={prefix=(T..X).."/",real=a1}
|
if c1==nil ?
Z=true
break
|
@I=u(E,X,F)
if j(I)?
@d1=N.problems
d1[#d1+1]=(c1.label..": ")..I.error
else
@e1=N.sources
e1[#e1+1]=d({},c1,{real=I})
|
Z=true
until true
if not Z ?
break
|
|
|
U=true
until true
if not U ?
break
|
|
|
|
@$ f1(E,M,g1)
@F=u(E,g1,M)
!(j(F)or s(F,M))and F or({error="not a file inside the folder"})
|
@$ h1(E,M,N,O)
@i1=f1(E,M,C)
@j1=j(i1)and i1 or h.readText(E,i1)
@k1=j(j1)and j1 or B(j1,O)
if j(k1)?
if k1.code~="missing"?
@l1=N.problems
l1[#l1+1]=((C..":")..(j(j1)and" "or""))..k1.error
|
! false
|
for R,S in ipairs(k1)do
@g1=S.path
@m1=S.languages
@H=c(g1,"./")and string.sub(g1,3)or g1
@F=f1(E,M,g1)
if j(F)?
@n1=N.problems
n1[#n1+1]=(((C.." \"")..g1).."\": ")..F.error
else
@o1=N.sources
o1[#o1+1]={
label=H,
real=F,
isSnipMate=g(
x(H),
".snippets"
),
languages=m1
}
|
|
!#k1>0
|
$ h.findSources(E,g1,O)
@I=z(g1,"/")
@F=u(
E,
I==C and t(g1)or g1
)
if j(F)?
! F
|
@X=E.lstat(I==C and r(F,C)or F)
if j(X)?
! X
|
if X.kind=="missing"?
!{error="no such file or folder",path=g1}
|
@N={sources={},problems={}}
if X.kind=="folder"or I==C ?
if not h1(E,F,N,O)?
L(E,F,N,O)
|
!#N.sources+#N.problems>0 and N or({error="no snippet files in the folder",path=g1})
|
@c1=G(I,F)
if c1==nil ?
!{error="not a .json, .code-snippets or .snippets file",path=g1}
|
@j1=h.readText(E,F)
! j(j1)and j1 or({sources={c1},problems={}})
|
! h
]=],
["import.vim-code"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayReduce
@c=a.__TS__ArraySlice
@d=a.__TS__ArrayMap
@e=a.__TS__StringIncludes
@f={}
@g=&"text.native")
@h=g.join
@i=g.replaceAll
@j=g.trim
@k=&"text.strings")
@l=k.split
$ f.escaped(m)
! b(
{"\\","\036","}"},
$(n,o,p)! i(o,p,"\\"..p)|,
m
)
|
@q={
["\064+"]="\036{CLIPBOARD}",
["\064*"]="\036{CLIPBOARD}",
["expand('%:t')"]="\036{TM_FILENAME}",
["expand('%:t:r')"]="\036{TM_FILENAME_BASE}",
["expand('%:p')"]="\036{TM_FILEPATH}",
["expand('%')"]="\036{RELATIVE_FILEPATH}",
["system('date')"]="\036{CURRENT_DAY_NAME_SHORT} \036{CURRENT_MONTH_NAME_SHORT} \036{CURRENT_DATE} \036{CURRENT_YEAR}"
}
@r={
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
@s={{"%c","%a %d %b %Y %T"},{"%F","%Y-%m-%d"},{"%T","%H:%M:%S"},{"%R","%H:%M"}}
@$ t(u)
@v=b(
s,
$(n,o,w)
@x
@y
y=w[1]
x=w[2]
! i(o,y,x)
|,
u
)
@z=l(v,"%")
@A=z[1]
@B=c(z,1)
@x={f.escaped(A)}
for n,C in ipairs(B)do
@D=r[string.sub(C,1,1)]
if D==nil ?
! nil
|
x[#x+1]=(("\036{CURRENT_"..D).."}")..f.escaped(string.sub(C,2))
|
! h(x,"")
|
@$ E(F)
@G,H=unpack(
d(
l(F,","),
$(n,I)!(string.match(I,"^ *'([^']*)' *\036"))or j(I)|
),
1,
2
)
if G==nil ?
G=""
|
if H==nil ?
H=""
|
if e(F,"(")?
! nil
|
@J=H==""and"\036{TM_FILENAME_BASE}"or("\036{TM_FILENAME_BASE:"..f.escaped(H)).."}"
if not e(G,"\0361")?
! J
|
@K=d(
l(G,"\0361"),
$(n,m)! f.escaped(m)|
)
! h(K,"\036{TM_FILENAME_BASE}")
|
@L=200
$ f.variablesFor(M)
if#M>L ?
! nil
|
@N=i(
i(
j(M),
"\"",
"'"
),
"vim_snippets#",
""
)
@u=(string.match(N,"^strftime%( *'([^']*)' *%)\036"))or(string.match(N,"^system%('date %+([^']*)'%)\036"))
if u~=nil ?
! t(u)
|
@F=string.match(N,"^Filename%((.*)%)\036")
@O
if F==nil ?
O=q[N]
else
O=E(F)
|
! O
|
! f
]=],
["import.vscode"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayMap
@c=a.__TS__ArraySome
@d=a.__TS__ArrayFilter
@e=a.__TS__ArrayForEach
@f={}
@g=&"result")
@h=g.failed
@i=&"text.native")
@j=i.join
@k=i.trim
@l=&"text.strings")
@m=l.split
@n=&"import.json")
@o=n.readJson
@p=&"import.json-value")
@q=p.isObject
@r=p.itemsOf
@s=p.member
@$ t(u)
@v=r(u)
for w,x in ipairs(v)do
if type(x)~="string"?
! nil
|
|
! v
|
@$ y(z,A)
!#z==1 and z[1]or j(z,A)
|
@$ B(u)
if u==nil ?
! nil
|
@C=b(
m(
j(
t(u)or({}),
","
),
","
),
$(w,D)! k(D)|
)
! c(
C,
$(w,D)! D~=""|
)and d(
C,
$(w,D)! D~=""|
)or nil
|
@$ E(F,G,u)
@H
@I
I=F.entries
H=F.skipped
@J=(" \""..G).."\""
@K=s(u,"body")
@L=t(K)
if K==nil or L==nil ?
H[#H+1]={place=J,reason=K==nil and"it has no body"or"its body is not text"}
!
|
I[#I+1]={
place=J,
title=G,
prefixes=t(s(u,"prefix"))or({}),
description=y(
t(s(u,"description"))or({}),
" "
),
body=y(L,"\n"),
scope=B(s(u,"scope"))
}
|
@$ M(u)
if not q(u)?
! false
|
@K=s(u,"body")
!(K==nil or q(K))and c(
u.items,
$(w,x)! q(x)|
)
|
$ f.readVsCode(N,O)
@u=o(N,O)
if h(u)?
! u
|
if not q(u)?
!{error="1:1: expected an object of snippets"}
|
@P={entries={},skipped={}}
e(
u.items,
$(w,x,Q)
if M(x)?
do
@R=0
while R<#x.keys do
E(P,x.keys[R+1],x.items[R+1])
R=R+1
|
|
else
E(P,u.keys[Q+1],x)
|
O()
|
)
! P
|
$ f.readContributions(N,O)
@u=o(N,O)
if h(u)?
! u
|
! b(
r(s(
s(u,"contributes"),
"snippets"
)),
$(w,x)
@S=s(x,"path")
!{
path=type(S)=="string"and S or"",
languages=t(s(x,"language"))or({})
}
|
)
|
! f
]=],
["lualib_bundle"] = [=[
@$ a(self,b)
if b~=b ?
b=0
|
if b<0 ?
! 0/0
|
! string.byte(self,b+1)or 0/0
|

@$ c(self,d,e)
if d==nil or d~=d ?
d=0
|
if e~=e ?
e=0
|
if d>=0 ?
d=d+1
|
if e~=nil and e<0 ?
e=e - 1
|
! string.sub(self,d,e)
|

@$ f(self,g,h)
@i={}
for j=1,#self do
i[j]=g(h,self[j],j - 1,self)
|
! i
|

@$ k(...)
! select("#",...)
|

@$ l(self,m,...)
@n=#self
@o=0
@p=nil
if k(...)~=0 ?
p=...
elseif n>0 ?
p=self[1]
o=1
else
error("Reduce of empty array with no initial value",0)
|
for j=o+1,n do
p=m(
nil,
p,
self[j],
j - 1,
self
)
|
! p
|

@$ q(self,g,h)
@i={}
@n=0
for j=1,#self do
if g(h,self[j],j - 1,self)?
n=n+1
i[n]=self[j]
|
|
! i
|

@$ r(self)
@j=1
@s=#self
while j<s do
@t=self[s]
self[s]=self[j]
self[j]=t
j=j+1
s=s - 1
|
! self
|

@$ u(self,v,w)
if w==nil or w<0 ?
w=0
|
! string.sub(self,w+1,#v+w)==v
|

@$ x(y,...)
@z={...}
for j=1,#z do
@A=z[j]
if type(A)=="table"?
for B in pairs(A)do
y[B]=A[B]
|
|
|
! y
|

@$ C(self,v,D)
if D==nil or D>#self ?
D=#self
|
! string.sub(self,D -#v+1,D)==v
|

@$ E(self,m,h)
for j=1,#self do
m(h,self[j],j - 1,self)
|
|

@$ F(G)
! type(G)=="table"and(G[1]~=nil or next(G)==nil)
|

@$ H(self,...)
@I={...}
@i={}
@n=0
for j=1,#self do
n=n+1
i[n]=self[j]
|
for j=1,#I do
@J=I[j]
if F(J)?
for s=1,#J do
n=n+1
i[n]=J[s]
|
else
n=n+1
i[n]=J
|
|
! i
|

@$ K(self,g,h)
for j=1,#self do
if not g(h,self[j],j - 1,self)?
! false
|
|
! true
|

@$ L(self,M,N)
@n=#self
M=M or 0
if M<0 ?
M=n+M
if M<0 ?
M=0
|
else
if M>n ?
M=n
|
|
N=N or n
if N<0 ?
N=n+N
if N<0 ?
N=0
|
else
if N>n ?
N=n
|
|
@O={}
M=M+1
N=N+1
@P=1
while M<N do
O[P]=self[M]
M=M+1
P=P+1
|
! O
|

@$ Q(R)
@i={}
@n=0
for B in pairs(R)do
n=n+1
i[n]={B,R[B]}
|
! i
|

@$ S(self,T,h)
@i={}
@n=0
for j=1,#self do
@G=T(h,self[j],j - 1,self)
if F(G)?
for s=1,#G do
n=n+1
i[n]=G[s]
|
else
n=n+1
i[n]=G
|
|
! i
|

@$ U(self,V,W)
if W==nil ?
W=0
|
@n=#self
@o=W
if W<0 ?
o=n+W
|
if o<0 ?
o=0
|
for j=o+1,n do
if self[j]==V ?
! true
|
|
! false
|

@$ X(self,V,W)
if W==nil ?
W=0
|
@n=#self
if n==0 ?
! -1
|
if W>=n ?
! -1
|
if W<0 ?
W=n+W
if W<0 ?
W=0
|
|
for j=W+1,n do
if self[j]==V ?
! j - 1
|
|
! -1
|

@$ Y(self,v,w)
if not w ?
w=1
else
w=w+1
|
@b=string.find(self,v,w,true)
! b~=nil
|

@$ Z(self,g,h)
for j=1,#self do
if g(h,self[j],j - 1,self)?
! true
|
|
! false
|

@a1,b1
do
@c1={__tostring=$(self)
!("Symbol("..(self.description or""))..")"
|}
$ a1(d1)
! setmetatable({description=d1},c1)
|
b1={
asyncDispose=a1("Symbol.asyncDispose"),
dispose=a1("Symbol.dispose"),
iterator=a1("Symbol.iterator"),
hasInstance=a1("Symbol.hasInstance"),
species=a1("Symbol.species"),
toStringTag=a1("Symbol.toStringTag")
}
|

@$ e1(f1)
@R={}
@g1=f1
if g1[b1.iterator]?
@h1=g1[b1.iterator](g1)
while true do
@i=h1:next()
if i.done ?
break
|
@G=i.value
R[G[1]]=G[2]
|
else
for i1,j1 in ipairs(f1)do
R[j1[1]]=j1[2]
|
|
! R
|

@$ k1(self,l1)
if l1~=nil ?
table.sort(
self,
$(m1,n1)! l1(nil,m1,n1)<0 |
)
else
table.sort(self)
|
! self
|

@$ o1(self,p1,h)
for j=1,#self do
@q1=self[j]
if p1(h,q1,j - 1,self)?
! q1
|
|
! nil
|

@r1=table.unpack or unpack

@$ s1(self)
@t1={r1(self)}
r(t1)
! t1
|

@$ u1(self,v1)
if v1~=v1 ?
v1=0
|
if v1<0 ?
!""
|
! string.sub(self,v1+1,v1+1)
|

@$ w1(R)
@i={}
@n=0
for B in pairs(R)do
n=n+1
i[n]=B
|
! i
|

@$ x1(G)
@y1=type(G)
if y1=="number"?
! G
elseif y1=="string"?
@z1=tonumber(G)
if z1 ?
! z1
|
if G=="Infinity"?
! math.huge
|
if G=="-Infinity"?
! -math.huge
|
@A1=string.gsub(G,"%s","")
if A1==""?
! 0
|
! 0/0
elseif y1=="boolean"?
! G and 1 or 0
else
! 0/0
|
|

@$ B1(...)
@C1={...}
C1.sparseLength=k(...)
! C1
|

@$ D1(C1,...)
@E1={...}
@F1=k(...)
@G1=C1.sparseLength
for j=1,F1 do
C1[G1+j]=E1[j]
|
C1.sparseLength=G1+F1
|

@$ H1(C1)
@I1=unpack or table.unpack
! I1(C1,1,C1.sparseLength)
|

@$ J1(self,I)
@n=#self
for j=1,#I do
n=n+1
self[n]=I[j]
|
! n
|

@$ K1(self,...)
@I={...}
@n=#self
for j=1,#I do
n=n+1
self[n]=I[j]
|
! n
|

!{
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
@a={}
@b=import("micro/config")
@c={
{
name="s>",
load=$()! &"commands.save")|,
completes="snippets"
},
{
name="p>",
load=$()! &"commands.paste")|,
completes="snippets",
picksTo="paste"
},
{
name="e>",
load=$()! &"commands.edit")|,
completes="snippets",
picksTo="edit"
},
{
name="r>",
load=$()! &"commands.remove")|,
completes="snippets",
picksTo="remove"
},
{
name="l>",
load=$()! &"commands.list")|,
completes="snippets"
},
{
name="h>",
load=$()! &"commands.help")|
},
{
name="u>",
load=$()! &"commands.restore")|,
completes="history",
takesRow=true
},
{
name="m>",
load=$()! &"commands.rename")|,
completes="snippets",
picksTo="rename"
},
{
name="i>",
load=$()! &"commands.import")|,
completes="paths"
}
}
@d={dir="~/.cache/micro/stash-plugin",history=20}
@$ e()
! &"commands.dispatch")
|
for f,g in ipairs({"expand","nextStop","previousStop"})do
_M[g]=$(h)! e().runBound(g,h)|
|
_M.init=$()
for g,i in pairs(d)do
b.RegisterCommonOption("stash",g,i)
|
b.AddRuntimeFile("stash",b.RTHelp,"help/stash.md")
for f,j in ipairs(c)do
b.MakeCommand(
j.name,
$(h,k)
e().runCommand(j,h,k)
|,
$(l)
@m=e().completeCommand(j,l)
@n=m.|ings
@o=m.labels
! n,o
|
)
|
|
! a
]=],
["result"] = [=[
@a={}
$ a.failed(b)
! type(b)=="table"and b.error~=nil
|
! a
]=],
["search.finder"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringStartsWith
@c=a.__TS__ArraySlice
@d=a.__TS__ArrayMap
@e=a.__TS__ArrayConcat
@f=a.__TS__StringSlice
@g={}
@h=&"result")
@i=h.failed
@j=&"text.display")
@k=j.cutLeft
@l=j.cutRight
@m=j.visible
@n=j.widthOf
@o=&"text.native")
@p=o.join
@q=&"text.strings")
@r=q.split
@s=&"text.utf8")
@t=s.wholePart
@u=&"search.match")
@v=u.matchedPoints
@w=&"search.rank")
@x=w.nameSearch
@y=&"search.row")
@z=y.layOut
@A=y.markSelected
@B=y.rowOf
@C=y.spaces
@D=&"search.text-search")
@E=D.firstHit
@F=D.lineStart
@G=D.textSearch
@$ H(I,J)
@K=I.read(J)
! i(K)and""or K.text
|
@$ L(M)
@N
N=M.query
! b(N,"/")and string.sub(N,2)or nil
|
$ g.setQuery(O,N)
O.query=N
@P=L(O)
O.matches=P==nil and O.byName.search(N)or O.byText(P)
O.selected=0
O.top=0
|
$ g.newFinder(I,N,Q)
@R=x(I.labels,Q)
@S=G(
#I.labels,
I.readText or($(J)! H(I,J)|)
)
@O={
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
! O
|
$ g.moveBy(O,T)
O.selected=math.max(
math.min(O.selected+T,#O.matches - 1),
0
)
|
$ g.selectedItem(M)
@U
@V
V=M.matches
U=M.selected
! V[U+1]
|
@$ W(O,J)
@X=O
@I=X.items
@N=X.query
@T=X.rows
@Y=I.labels[J+1]
@P=L(O)or""
if P~=""?
@K=I.read(J)
@Z=B
@a1
if i(K)?
a1=nil
else
a1=E(K.text,P)
|
! Z(Y,K,a1)
|
@b1=T[J]or B(
Y,
I.read(J)
)
T[J]=b1
@c1
if N==""or N=="/"?
c1=nil
else
c1=v(Y,N)
|
b1.nameMatches=c1
! b1
|
@$ d1(M,e1)
@V
@N
@I
I=M.items
N=M.query
V=M.matches
@f1=(" "..I.prompt).."> "
@g1=((("  "..tostring(#V)).." of ")..tostring(#I.labels)).." "
@h1=e1 - n(f1)-#g1
@i1=k(
m(N),
math.max(h1,2)
)
!{
{text=f1,style="accent"},
{text=i1,style="plain"},
{
text=C(h1 - n(i1))..g1,
style="faint"
}
}
|
$ g.linesOf(O,e1,j1)
@k1=O
@I=k1.items
@V=k1.matches
@U=k1.selected
@l1=d1(O,e1)
if#V==0 ?
@m1=#I.labels==0 and I.whenEmpty or"No match: Backspace widens the search"
!{
l1,
{{
text=l(" "..m1,e1),
style="plain"
}}
}
|
@h1=math.max(j1 - 1,1)
O.top=math.max(
math.min(O.top,U,#V - h1),
U - h1+1,
0
)
@T=d(
c(V,O.top,O.top+h1),
$(n1,J)! W(O,J)|
)
@o1=z(T,e1)
A(o1[U - O.top+1])
! e({l1},o1)
|
$ g.previewOf(O,e1,j1)
@J=g.selectedItem(O)
if J==nil ?
!""
|
@K=O.items.read(J)
if i(K)?
! m(K.path==nil and K.error or(K.error..": ")..K.path)
|
@p1=E(
K.text,
L(O)or""
)
@q1=(p1==nil or p1.line<j1)and 0 or p1.line - math.floor(j1/2)
@r1=f(
K.text,
F(K.text,q1)
)
@o1=c(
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
@s1=d(
o1,
$(n1,t1)! d(
r(
t(t1,0,e1*4),
"\t"
),
$(n1,u1)! m(u1)|
)|
)
! p(
d(
s1,
$(n1,v1)! p(v1,"\t")|
),
"\n"
)
|
! g
]=],
["search.hint"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringStartsWith
@c=a.__TS__ArrayFind
@d={}
@e=&"text.utf8")
@f=e.codePoints
@g=e.sizeAt
@h=string
@i=h.byte
@j=h.sub
@$ k(l)
! j(
l,
g(l,0)+1
)
|
@$ m(n,o,p)
if n==o ?
! true
|
if p==0 ?
! false
|
@q=0
do
@r=1
while i(n,r)==i(o,r)do
@s=i(n,r+1)or 0
if s<128 or s>=192 ?
q=r
|
r=r+1
|
|
@t=j(n,q+1)
@u=j(o,q+1)
@v=k(t)
@w=k(u)
@x=j(
v,
1,
g(v,0)
)..j(
t,
1,
g(t,0)
)
! m(v,w,p - 1)or m(t,w,p - 1)or m(v,u,p - 1)or b(u,x)and m(
k(v),
k(w),
p - 1
)
|
$ d.closest(y,z)
@A=#f(y)
@B=A==#y and 2 or 4
do
@p=1
while p<=2 and p<A do
@C=c(
z,
$(D,E)! math.abs(#E -#y)<=p*B and m(y,E,p)|
)
if C~=nil ?
! C
|
p=p+1
|
|
! nil
|
! d
]=],
["search.match"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayReduce
@c=a.__TS__ArrayMap
@d=a.__TS__ArrayFilter
@e={}
@f=&"text.native")
@g=f.lower
@h=f.replaceAll
@i=f.trim
@j=&"text.strings")
@k=j.split
@l=&"text.utf8")
@m=l.codePoints
@n=string
@o=n.find
@p=n.sub
e.WORD_MARKER=string.char(1)
@q={
" ",
"/",
"-",
"_",
".",
":"
}
$ e.isCaseBlind(r)
! g(r)==r
|
$ e.markWords(s)
! b(
q,
$(t,u,v)! h(u,v,v..e.WORD_MARKER)|,
s
)
|
@$ w(r)
! c(
d(
k(r," "),
$(t,s)! s~=""|
),
$(t,s)
@x=e.markWords(s)
@y=m(s)
!{
key=x,
atWordStart=e.WORD_MARKER..x,
letters=y,
initials=c(
y,
$(t,z)! e.WORD_MARKER..z |
)
}
|
)
|
@$ A(x,B)
@C=0
for D=1,#B do
@t,E=o(x,B[D],C+1,true)
if E==nil ?
! false
|
C=E
|
! true
|
@$ F(G)
@H
@y
@I
@J
J=G.key
I=G.atWordStart
y=G.letters
H=G.initials
@K=#y>1
! $(x)
@L=o(x,J,1,true)
if L==nil ?
if not K or not A(x,y)?
! nil
|
! A(x,H)and 3 or 5
|
if L==2 ?
! x==I and 0 or 1
|
@M=o(x,I,L - 1,true)
if M~=nil ?
! 2
|
! K and A(x,H)and 3 or 4
|
|
$ e.queryGrader(r)
@N=c(
w(r),
$(t,O)! F(O)|
)
if#N<=1 ?
! N[1]
|
@P=e.WORD_MARKER..e.markWords(i(r))
! $(x)
@Q=0
for C=1,#N do
@R=N[C]
@S=R(x)
if S==nil ?
! nil
|
Q=Q+S
|
if p(x,1,#P)==P ?
! x==P and 0 or 1
|
! math.max(Q,2)
|
|
@$ T(O,S)
if S~=nil and S<=2 ?
!{O.atWordStart}
|
if S==3 ?
! O.initials
|
! S==4 and({O.key})or O.letters
|
$ e.matchedPoints(U,r)
@x=e.WORD_MARKER..e.markWords(e.isCaseBlind(r)and g(U)or U)
@V={}
for t,O in ipairs(w(r))do
@W=0
for t,X in ipairs(T(
O,
F(O)(x)
))do
@Y=(string.find(
x,
X,
math.max(W+1,1),
true
)or 0)- 1
if Y<0 ?
break
|
W=Y+#X
do
@D=Y
while D<W do
V[D]=true
D=D+1
|
|
|
|
@Z={}
@D=0
for t,a1 in ipairs(m(x))do
if a1~=e.WORD_MARKER ?
Z[#Z+1]=V[D]~=nil
|
D=D+#a1
|
! Z
|
! e
]=],
["search.narrowing"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringStartsWith
@c=a.__TS__ArrayFilter
@d=a.__TS__ObjectAssign
@e={}
@$ f(g)
@h={}
for i=1,g do
h[i]=i - 1
|
! h
|
$ e.narrowing(g,j)
@k={}
! $(l)
if#k==0 ?
@m=f(g)
k[#k+1]={query="",matches=m,ranked=m}
|
k=c(
k,
$(n,o)! b(l,o.query)|
)
@p=k[#k]
if p.query~=l ?
k[#k+1]=d(
{},
j(l,p.matches),
{query=l}
)
|
! k[#k].ranked
|
|
! e
]=],
["search.rank"] = [=[
@a={}
@b=&"text.native")
@c=b.join
@d=b.lower
@e=b.replaceAll
@f=&"text.strings")
@g=f.split
@h=&"search.match")
@i=h.isCaseBlind
@j=h.markWords
@k=h.queryGrader
@l=h.WORD_MARKER
@m=&"search.narrowing")
@n=m.narrowing
@o=511
@p=o+1
@q=p*2
@$ r(s,t)
@u=string.char(0)
@v=c(s,u)
@w=j(t and d(v)or v)
! g(
l..e(w,u,u..l),
u
)
|
@$ x(y)
@z={}
for A in pairs(y)do
z[#z+1]=A
|
table.sort(z)
@B={}
@C=0
for D,A in ipairs(z)do
@E=y[A]or({})
for F=1,#E do
@G=C
C=G+1
B[G+1]=E[F]
|
|
! B
|
$ a.nameSearch(s,H)
@I={}
@$ J(t)
@K=I[t]or r(s,t)
I[t]=K
! K
|
@L,M=H.."/",H.."0"
@N=n(
#s,
$(O,P)
@Q=k(O)
if Q==nil ?
!{matches=P,ranked=P}
|
@K=J(i(O))
@R={}
@y={}
for F=1,#P do
@S=P[F]
@T=Q(K[S+1])
if T~=nil ?
@U=s[S+1]
@V=#U
@W=U>=L and U<M and 0 or p
@A=T*q+W+(V<o and V or o)
@E=y[A]
if E==nil ?
y[A]={S}
else
E[#E+1]=S
|
R[#R+1]=S
|
|
!{
matches=R,
ranked=x(y)
}
|
)
!{
search=N,
prepare=$()
J(true)
! nil
|
}
|
! a
]=],
["search.row"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c=a.__TS__ObjectAssign
@d=a.__TS__StringEndsWith
@e=a.__TS__ArrayForEach
@f=a.__TS__ArrayConcat
@g=a.__TS__ArrayMap
@h=a.__TS__ArrayReduce
@i=a.__TS__ArrayEvery
@j={}
@k=&"result")
@l=k.failed
@m=&"template.header")
@n=m.readTemplate
@o=&"text.display")
@p=o.cutLeft
@q=o.cutRight
@r=o.visible
@s=o.widthOf
@t=&"text.native")
@u=t.count
@v=t.join
@w=t.lastIndexOf
@x=t.trim
@y=&"text.strings")
@z=y.before
@A=y.plural
@B=y.skip
@C=&"text.utf8")
@D=C.codePoints
@E=C.wholePart
@F=1200
@G=13
@H="  "
@I=0.6
@$ J(K,L)
! z(
E(K,L,L+F),
"\n"
)
|
@$ M(K)
@N=n(K)or({})
@O=N.description
if O==nil ?
O=""
|
@P=N.body
if P==nil ?
P=K
|
@Q=x(O==""and P or O)
@R=J(Q,0)
! x(R)..(#R<#Q and"…"or"")
|
@$ S(T,K,U)
@V
@W
W=U.index
V=U.points
@L=math.max(
w(
b(K,0,W),
"\n"
)+1,
W - F
)
@X=B(
E(K,L,W),
" \t"
)
T.hit={
lead=r(E(
X,
math.max(#X - 4*G,0),
#X
)),
points=V
}
T.preview=r(J(K,W))
|
$ j.rowOf(Y,Q,Z)
@T={
name=r(Y),
lines="",
size="",
mark="",
preview="",
isProblem=l(Q)
}
if l(Q)?
! c(
{},
T,
{preview=r(Q.error)}
)
|
@a1=Q
@K=a1.text
@b1=a1.mark
if b1==nil ?
b1=""
|
T.lines=A(
u(K,"\n")+((K==""or d(K,"\n"))and 0 or 1),
"line"
)
T.size=tostring(#K).." B"
T.mark=b1
if Z==nil ?
T.preview=r(M(K))
else
S(T,K,Z)
|
! T
|
$ j.spaces(c1)
! string.rep(
" ",
math.floor(math.max(c1,0))
)
|
@$ d1(K,c1,e1,f1)
@g1=q(K,c1)
@h1=j.spaces(c1 - s(g1))
if f1==nil ?
!{{text=g1 ..h1,style=e1}}
|
@i1={}
e(
D(g1),
$(j1,k1,W)
@l1=f1[W+1]and"match"or e1
@m1=i1[#i1]
if(m1 and m1.style)==l1 ?
@n1,o1=i1[#i1],"text"
n1[o1]=n1[o1]..k1
else
i1[#i1+1]={text=k1,style=l1}
|
|
)
! f(i1,{text=h1,style=e1})
|
@$ p1(U,c1)
@Z
@q1
q1=U.preview
Z=U.hit
if Z==nil ?
! d1(q1,c1,"plain")
|
@X=p(
Z.lead,
math.max(
math.min(c1 - Z.points - 1,G),
1
)
)
@f1=g(
D(X),
$()! false |
)
do
@k1=0
while k1<Z.points do
f1[#f1+1]=true
k1=k1+1
|
|
! d1(X..q1,c1,"plain",f1)
|
@$ r1(s1,K)
! h(
s1,
$(j1,t1,T)! math.max(
t1,
s(K(T))
)|,
0
)
|
$ j.layOut(s1,c1)
@$ u1(T)
! T.lines=="1 line"and"1 line "or T.lines
|
@v1=i(
s1,
$(j1,T)! T.lines=="1 line"|
)and 0 or r1(s1,u1)
@w1=r1(
s1,
$(T)! T.size |
)
@x1=r1(
s1,
$(T)! T.mark |
)
@$ y1(T)
@z1=v1==0 and T.lines or j.spaces(v1 -#u1(T))..u1(T)
! v(
{
"",
z1,
j.spaces(w1 -#T.size)..T.size,
""
},
H
)
|
@A1=c1 - 1 - r1(s1,y1)-(x1==0 and 0 or x1+#H)
@B1=math.max(
math.ceil(A1*I),
A1 - r1(
s1,
$(T)
@C1=T.hit
!(C1 and C1.lead or"")..T.preview
|
),
1
)
@D1=math.min(
r1(
s1,
$(T)! T.name |
),
B1
)
! g(
s1,
$(j1,T)
@Y=f(
d1("",1,"plain"),
d1(T.name,D1,"plain",T.nameMatches)
)
if T.isProblem ?
! f(
Y,
d1(H..T.preview,c1 - 1 - D1,"problem")
)
|
! f(
Y,
{
text=y1(T),
style="faint"
},
{
text=x1==0 and""or(T.mark..j.spaces(x1 -#T.mark))..H,
style="accent"
},
p1(T,A1 - D1)
)
|
)
|
$ j.markSelected(R)
for j1,E1 in ipairs(R)do
E1.style=E1.style=="match"and"selected match"or"selected"
|
R[1]={text="▌",style="accent"}
|
! j
]=],
["search.text-search"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c={}
@d=&"text.native")
@e=d.count
@f=d.lastIndexOf
@g=d.lower
@h=&"text.utf8")
@i=h.codePoints
@j=&"search.match")
@k=j.isCaseBlind
@l=&"search.narrowing")
@m=l.narrowing
@n=string
@o=n.find
$ c.textSearch(p,q)
@r={}
@s={}
! m(
p,
$(t,u)
do
@v=#r
while v<p do
r[v+1]=q(v)
s[v+1]=g(r[v+1])
v=v+1
|
|
@w=k(t)and s or r
@x={}
for y=1,#u do
@v=u[y]
@z=o(w[v+1],t,1,true)
if z~=nil ?
x[#x+1]=v
|
|
!{matches=x,ranked=x}
|
)
|
$ c.lineStart(A,B)
@C=0
do
@D=0
while D<B do
@E=(string.find(
A,
"\n",
math.max(C+1,1),
true
)or 0)- 1
if E<0 ?
!#A
|
C=E+1
D=D+1
|
|
! C
|
$ c.firstHit(A,t)
@w=k(t)and g(A)or A
@v=t==""and -1 or(string.find(w,t,nil,true)or 0)- 1
if v<0 ?
! nil
|
@F=b(w,0,v)
@B=e(F,"\n")
@G=#i(t)
if#w==#A ?
!{line=B,index=v,points=G}
|
@H=v - f(F,"\n")- 1
!{
line=B,
index=math.min(
c.lineStart(A,B)+H,
#A
),
points=G
}
|
! c
]=],
["search.trigger"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayReverse
@c={}
@d=&"store.name")
@e=d.MAX_NAME_BYTES
@f=&"text.native")
@g=f.startsWithWordCharacter
@h=&"text.position")
@i=h.characters
@j=&"text.strings")
@k=j.isBlank
@l=&"text.utf8")
@m=l.wholePart
$ c.namesEnding(n)
@o=i(m(
n,
math.max(#n - e - 1,0),
#n
))
@p={}
@q=""
do
@r=#o - 1
while r>=0 and not k(o[r+1])do
q=o[r+1]..q
@s=r>0 and g(o[r])and g(q)
if not s and#q<=e ?
p[#p+1]=q
|
r=r - 1
|
|
! b(p)
|
! c
]=],
["stack"] = [=[
@a={}
$ a.pop(b)
@c
if#b==0 ?
c=nil
else
c=table.remove(b)
|
! c
|
! a
]=],
["store.add"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayMap
@c=a.__TS__ArrayFilter
@d=a.__TS__SparseArrayNew
@e=a.__TS__SparseArrayPush
@f=a.__TS__SparseArraySpread
@g={}
@h=&"result")
@i=h.failed
@j=&"text.native")
@k=j.lastIndexOf
@l=&"store.apply")
@m=l.apply
@n=&"store.files")
@o=n.isMissing
@p=n.makeFolders
@q=&"store.lock")
@r=q.lock
@s=&"store.name")
@t=s.EXTENSION
@u=&"store.path")
@v=u.childOf
@w=u.resolve
@x=&"store.private-files")
@y=x.privateSnippets
@z=&"store.save")
@A=z.clearing
@B=&"store.snippet")
@C=B.inspect
@D=&"store.stash")
@E=D.isOutside
@F=&"store.steps")
@G=F.writing
@$ H(I,J)
@K=w(I.fs,J,I.roots.base)
if i(K)?
!{error="its folder is "..K.error}
|
if E(
I,
v(K,t)
)?
!{error="its folder is a link out of the stash"}
|
@L=p(I.fs,K)
if L~=nil ?
! J==""and L or({error="its folder cannot be made: "..L.error})
|
@M=b(
{
I.roots.working,
y(I)
},
$(N,O)!(O.."/")..J |
)
!{
start=v(K,""),
namesakes=c(
M,
$(N,P)! not o(I.fs,P)|
)
}
|
@$ Q(I,R,S,T)
@U=C(I,S)
if i(U)?
! U.error=="permission denied"and U or"taken"
|
@V=U.winner
@W=U.base
@X=U.working
@Y=U.privateFiles
if V~=nil ?
! V.text==T and"same"or"taken"
|
if X.exists and E(I,X.path)?
!"taken"
|
@Z=d(unpack(A(U)))
e(
Z,
G(U,W,T)
)
@a1={f(Z)}
! Y.blocked or m(I,R,a1)or"added"
|
$ g.addSnippets(I,b1)
@c1=r(I)
if i(c1)?
! c1
|
@d1=I
@e1=d1.fs
@f1={}
@L=b1($(S,T)
@g1=k(S,"/")+1
@J=string.sub(S,1,g1)
@h1=string.sub(S,g1+1)..t
@P=f1[J]or H(I,J)
f1[J]=P
if i(P)?
! P
|
@i1=o(e1,P.start..h1)
for N,j1 in ipairs(P.namesakes)do
if i1 ?
i1=o(e1,j1 ..h1)
|
|
if i1 ?
@k1=e1.write(c1.temporary,T)or e1.rename(c1.temporary,P.start..h1)
if(k1 and k1.code)~="cross-device"?
! k1 or"added"
|
|
! Q(I,c1.temporary,S,T)
|)
c1.release()
! L
|
! g
]=],
["store.apply"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayFlatMap
@c=a.__TS__ArrayReverse
@d={}
@e=&"store.files")
@f=e.isMissing
@g=e.removeEmptyFolders
@h=&"store.history")
@i=h.keepFile
@j=h.keepText
@k=h.mergeVersions
@l=h.trimVersions
@m=&"store.path")
@n=m.parentOf
@o=&"store.private-files")
@p=o.privateSnippets
@q=&"store.write")
@r=q.link
@s=q.move
@t=q.put
@u=q.remove
@v=q.writeCopy
@$ w(x,y,z)
repeat
@A=z.kind
@B=A=="write copy"
if B ?
! v(y,z.path,z.bytes,z.backup)
|
B=B or A=="put"
if B ?
! t(y,z.path,z.bytes)
|
B=B or A=="link"
if B ?
! r(y,z.target,z.path)
|
B=B or A=="move"
if B ?
! s(y,z.from,z.path)
|
B=B or A=="remove"
if B ?
! u(y,z.path)
|
B=B or A=="keep text"
if B ?
! j(x,y,z.path,z.bytes)
|
B=B or A=="keep file"
if B ?
! i(x,y,z.path,z.from)
|
B=B or A=="merge history"
if B ?
! k(y,z.from,z.path)
|
B=B or A=="erase history"
if B ?
! l(y,z.path,0)
|
until true
|
@$ C(D,z)
@E
E=D.fs
!(z.kind=="write copy"or z.kind=="put"or z.kind=="link")and f(E,z.path)
|
$ d.pathsOf(z)
! z.from~=nil and({z.path,z.from})or({z.path})
|
@$ F(x,G)
@H={
x.roots.base,
x.roots.working,
p(x)
}
@I={}
for J,K in ipairs(b(
G,
$(J,z)! d.pathsOf(z)|
))do
I[n(K)]=true
|
for J,z in ipairs(G)do
if z.kind=="erase history"?
I[z.path]=true
|
|
for J,z in ipairs(G)do
if z.kind=="merge history"?
I[z.from]=true
|
|
for L in pairs(I)do
for J,M in ipairs(H)do
g(x.fs,L,M)
|
|
|
@$ N(x,y,G)
@I={}
for J,z in ipairs(G)do
if z.kind=="keep text"or z.kind=="keep file"?
I[z.path]=true
|
|
for L in pairs(I)do
l(y,L,x.historyLimit)
|
|
@$ O(y,P)
for J,K in ipairs(c(P))do
@Q=u(y,K)
if Q~=nil and Q.code~="missing"?
!
|
|
|
$ d.apply(x,R,G)
@y={fs=x.fs,temporary=R}
@P={}
@Q
for J,z in ipairs(G)do
if C(x,z)?
P[#P+1]=z.path
else
P={}
|
Q=w(x,y,z)
if Q~=nil ?
break
|
|
if Q==nil ?
N(x,y,G)
else
O(y,P)
|
F(x,G)
! Q
|
! d
]=],
["store.bulk-reader"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringIncludes
@c={}
@d=&"result")
@e=d.failed
@f=&"text.decode")
@g=f.decode
@h=&"text.native")
@i=h.lastIndexOf
@j=&"store.copy")
@k=j.readContent
@l=&"store.describe")
@m=l.describe
@n=&"store.files")
@o=n.isMissing
@p=&"store.name")
@q=p.EXTENSION
@r=string
@s=r.sub
@$ t(u,v)
@w={}
@x=u.listPlainFiles(v)
if not e(x)?
for y=1,#x do
w[x[y]]=true
|
|
!{path=v,plainFiles=w}
|
@$ z(u,A,B)
if not(A.plainFiles[B]~=nil)?
! nil
|
@v=A.path..B
@C=u.peek(v)
if C~=nil ?
! C
|
@D=k(u,v)
@E
if e(D)?
E=nil
else
E=D.bytes
|
! E
|
$ c.bulkReader(F)
@G=F
@u=G.fs
@H=G.roots
@I={}
! $(J)
@K=b(J,"/")and s(
J,
1,
i(J,"/")+1
)or""
@L=I[K]
if L==nil ?
L={
t(u,(H.base.."/")..K),
t(u,(H.working.."/")..K)
}
I[K]=L
|
@B=s(J,#K+1)..q
@M=z(u,L[1],B)
if M~=nil and(z(u,L[2],B)==M or o(u,L[2].path..B))?
@N=g(M)
! type(N)=="string"and N or""
|
@O=m(F,J)
! e(O)and""or O.text
|
|
! c
]=],
["store.catalog"] = [=[
@a={}
@b=&"result")
@c=b.failed
@d=&"store.snippet")
@e=d.inspect
@f=&"store.tree")
@g=f.namesMissingFrom
@h=f.namesOf
@i=f.readTree
@$ j(k,l)
if#k==0 ?
! l
|
for m,n in ipairs(l)do
k[#k+1]=n
|
! k
|
$ a.listNames(o,p)
if p==nil ?
p=""
|
@q=i(o.fs,o.roots.base,p,{})
if c(q)?
! q
|
@r=i(o.fs,o.roots.working,p,{})
if c(r)?
! r
|
@k=q.unreadable
for s,t in pairs(q.listings)do
k=j(
k,
h(s,t,p)
)
|
for m,n in ipairs(g(q,r,p))do
@u=e(o,n)
if c(u)or u.winner~=nil ?
k[#k+1]=n
|
|
table.sort(k)
! k
|
! a
]=],
["store.change"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayFilter
@c=a.__TS__ArrayFlatMap
@d=a.__TS__SparseArrayNew
@e=a.__TS__SparseArrayPush
@f=a.__TS__SparseArraySpread
@g=a.__TS__ObjectAssign
@h={}
@i=&"result")
@j=i.failed
@k=&"store.apply")
@l=k.apply
@m=k.pathsOf
@n=&"store.files")
@o=n.isMissing
@p=&"store.lock")
@q=p.lock
@r=&"store.path")
@s=r.isInside
@t=&"store.snippet")
@u=t.inspect
@v=&"store.stash")
@w=v.isOutside
@$ x(y,z)
@A
A=y.privateRoot
! b(
m(z),
$(B,C)! z.kind=="write copy"or not s(C,A)|
)
|
@$ D(E,y)
@F
@G
G=y.steps
F=y.sources
if F==nil ?
F={}
|
@H=c(
G,
$(B,z)! x(E,z)|
)
@I=d(unpack(F))
e(
I,
unpack(H)
)
for B,C in ipairs({f(I)})do
do
@J
repeat
if not w(E,C)?
J=true
break
|
@K=E.consents[C]
if K==nil ?
!{error="outside the stash",path=C,needsConsent=C}
|
if not K ?
!{error="you said no to a file outside the stash",path=C}
|
J=true
until true
if not J ?
break
|
|
|
! nil
|
@$ L(E,M,N)
@O=u(E,M)
if j(O)?
! O
|
@P=N(O)
if j(P)?
! P
|
@Q
if#P.steps>0 ?
Q=O.privateFiles.blocked
else
Q=nil
|
@R=Q
! g(
{},
P,
{failure=R or D(E,P)}
)
|
@$ S(y)
@A
@T
T=y.fs
A=y.privateRoot
! not o(T,A)
|
$ h.attempt(E,M,N)
if not S(E)?
@U=L(E,M,N)
@V=not j(U)and U.failure==nil and#U.steps>0
if not V and not S(E)?
! U
|
|
@W=q(E)
@P=L(E,M,N)
if not j(P)and#P.steps>0 ?
if j(W)?
P.failure=W
else
if P.failure==nil ?
P.failure=l(E,W.temporary,P.steps)
|
|
|
if not j(W)?
W.release()
|
! P
|
$ h.change(E,M,N)
@X=h.attempt(E,M,N)
! j(X)and X or(X.failure or X.value)
|
! h
]=],
["store.copy"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c={}
@d=&"result")
@e=d.failed
@f=&"text.decode")
@g=f.decode
@h=f.MAX_BYTES
@i=f.TOO_LARGE
@j=&"text.strings")
@k=j.afterLast
@l=&"store.name")
@m=l.EXTENSION
@n=&"store.path")
@o=n.childOf
@p=n.isInside
@q=n.parentOf
@r=n.resolve
$ c.contentOf(s,t)
@u=g(t)
! e(u)and({bytes=t,refusal={error=u.error,path=s}})or({bytes=t,text=u})
|
$ c.readContent(v,s,w)
if w==nil ?
w=v.lstat(s)
|
if e(w)?
! w
|
if w.kind=="missing"?
!{}
|
if w.kind~="file"?
!{error=("a "..(w.kind=="special"and"FIFO or device"or w.kind))..", not a file",path=s}
|
if w.size>h ?
!{refusal={error=i,path=s}}
|
@t=v.read(s,w.size)
! e(t)and t or c.contentOf(s,t)
|
$ c.textOf(x,s)
if e(x)?
! x
|
! x.text or x.refusal or({error="no such file",path=s,code="missing"})
|
$ c.readCopy(y,z,A)
@B
@C
@v
v=y.fs
C=y.roots
B=y.privateRoot
@D=k(A,"/")
@E=r(
v,
b(A,0,#A -#D),
C[z]
)
if e(E)?
! E
|
if p(E,B)?
!{error="a folder link into .private",path=E}
|
@s=o(E,D..m)
@w=v.lstat(s)
if e(w)?
! w
|
@F=w.kind=="link"and r(
v,
D..m,
q(s)
)or s
if e(F)?
! F
|
@G=F==s and w or v.lstat(F)
if e(G)?
! G
|
if F~=s and G.kind=="missing"?
!{error="a link to nothing",path=s}
|
@x=c.readContent(v,F,G)
if e(x)?
! x
|
@t=x.bytes
@u=x.text
@H=x.refusal
!{
side=z,
exists=w.kind~="missing",
path=s,
real=F,
bytes=t,
text=u,
refusal=H
}
|
! c
]=],
["store.describe"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringEndsWith
@c={}
@d=&"result")
@e=d.failed
@f=&"store.snippet")
@g=f.currentText
@h=f.inspect
@$ i(j)
@k
@l
@m
m=j.base
l=j.working
k=j.winner
if not m.exists ?
!"new"
|
if not l.exists or l.text==m.text ?
! nil
|
! k==l and"edited"or"outdated"
|
$ c.describe(n,o)
if b(o,"/")?
!{error="a folder that cannot be read",path=(n.roots.base.."/")..o}
|
@p=h(n,o)
if e(p)?
! p
|
@q=g(p)
! e(q)and q or({
text=q,
mark=i(p)
})
|
! c
]=],
["store.files"] = [=[
@a={}
@b=&"result")
@c=b.failed
@d=&"stack")
@e=d.pop
@f=&"text.strings")
@g=f.split
@h=&"store.path")
@i=h.childOf
@j=h.isInside
@k=h.parentOf
@l=h.resolve
$ a.notAFolder(m,n)
!{error=("a "..(n=="link"and"link"or"file")).." is in a folder's place",path=m}
|
$ a.entriesOf(o)
@p=g(o,"/")
e(p)
! p
|
$ a.namesIn(q,r)
@o=q.list(r)
if c(o)?
! o.code=="missing"and({})or o
|
! a.entriesOf(o)
|
$ a.isMissing(q,m)
@s=q.lstat(m)
! not c(s)and s.kind=="missing"
|
$ a.holds(q,m,t)
@s=q.lstat(m)
! not c(s)and s.kind=="file"and s.size==#t and q.read(m,s.size)==t
|
$ a.makeFolders(q,r)
@s=q.lstat(r)
if c(s)?
! s
|
if s.kind=="folder"?
! nil
|
if s.kind~="missing"?
! a.notAFolder(r,s.kind)
|
@u=a.makeFolders(
q,
k(r)
)or q.makeFolder(r)
if u~=nil and u.code~="exists"?
! u
|
! q.flush(k(r))
|
$ a.removeIfPresent(q,m)
@u=q.remove(m)
@v
if(u and u.code)=="missing"?
v=nil
else
v=u
|
! v
|
$ a.removeEmptyFolders(q,r,w)
do
@m=r
while j(m,w)do
@s=q.lstat(m)
if c(s)or s.kind~="folder"or q.remove(m)~=nil ?
!
|
m=k(m)
|
|
|
$ a.enterFolder(q,x,s,y)
@m=i(x,s)
@z=q.lstat(m)
if c(z)or z.kind~="link"?
! not c(z)and z.kind=="folder"and m or nil
|
if y==nil or y[m]~=nil ?
! nil
|
y[m]=true
@A=l(q,s,x)
if c(A)or A==x or j(x,A)?
! nil
|
@B=q.lstat(A)
! not c(B)and B.kind=="folder"and A or nil
|
! a
]=],
["store.history"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__Number
@c=a.__TS__ArraySort
@d=a.__TS__ArrayReduce
@e=a.__TS__ArrayFind
@f=a.__TS__ArrayReverse
@g=a.__TS__ArraySlice
@h={}
@i=&"result")
@j=i.failed
@k=&"store.files")
@l=k.holds
@m=k.namesIn
@n=&"store.write")
@o=n.move
@p=n.put
@q=n.remove
$ h.versionsAmong(r,s)
@t={}
for u,v in ipairs(s)do
@w,x=string.match(v,"^(%d+)%-(%d+)\036")
if w~=nil ?
t[#t+1]={
path=(r.."/")..v,
seconds=b(w),
number=b(x)
}
|
|
! c(
t,
$(u,y,z)! y.seconds==z.seconds and z.number - y.number or z.seconds - y.seconds |
)
|
@$ A(B,r)
@s=m(B,r)
! j(s)and s or h.versionsAmong(r,s)
|
@$ C(r,w,t)
@D=d(
t,
$(u,E,F)! math.max(E,F.number)|,
0
)
!(((r.."/")..tostring(w)).."-")..tostring(D+1)
|
@$ G(H,r,t)
@I=C
@J=r
@K=H.now()
@L=t[1]
! I(
J,
math.max(K,L and L.seconds or 0),
t
)
|
$ h.keepText(H,M,r,N)
if H.historyLimit==0 ?
! nil
|
@t=A(H.fs,r)
if j(t)?
! t
|
@O=G(H,r,t)
@P=e(
t,
$(u,F)! l(H.fs,F.path,N)|
)
@Q
if P==nil ?
Q=p(M,O,N)
else
Q=o(M,P.path,O)
|
! Q
|
$ h.keepFile(H,M,r,v)
if H.historyLimit==0 ?
! q(M,v)
|
@t=A(H.fs,r)
! j(t)and t or o(
M,
v,
G(H,r,t)
)
|
$ h.mergeVersions(M,R,S)
@T=A(M.fs,R)
if j(T)?
! T
|
for u,U in ipairs(f(T))do
@O=U.path
@w=U.seconds
@V=A(M.fs,S)
@W=j(V)and V or o(
M,
O,
C(S,w,V)
)
if W~=nil ?
! W
|
|
! nil
|
$ h.trimVersions(M,r,X)
@t=A(M.fs,r)
if j(t)?
! t
|
for u,U in ipairs(f(g(t,X)))do
@O=U.path
@W=q(M,O)
if W~=nil ?
! W
|
|
! nil
|
! h
]=],
["store.host"] = [=[
@a={}
! a
]=],
["store.lock"] = [=[
@a={}
@b=&"result")
@c=b.failed
@d=&"text.strings")
@e=d.split
@f=&"store.files")
@g=f.makeFolders
@h=f.namesIn
@i=f.removeIfPresent
@j=5
@k=j+2
@$ l(m,n)
@o,p=unpack(
e(n,"_"),
1,
2
)
if o==m.processId ?
! true
|
@q=m.isRunning(o)
@r
if q==nil ?
r=math.abs(m.now()-(tonumber(p)or 0))>j
else
r=not q
|
! r
|
@$ s(m,t,u)
@v=h(m.fs,t)
if c(v)?
! v
|
for w,n in ipairs(v)do
do
@x
repeat
if n==u ?
x=true
break
|
if not l(m,n)?
! true
|
@y=i(m.fs,(t.."/")..n)
if y~=nil ?
! y
|
x=true
until true
if not x ?
break
|
|
|
! false
|
@$ z(A,B)
@C
@D
D=A.fs
C=A.privateRoot
@E=C.."/.gitignore"
@F=D.lstat(E)
if c(F)?
! F
|
if F.kind=="file"and F.size>0 ?
! nil
|
! D.write(B,"*")or D.flush(B)or D.rename(B,E)or D.flush(C)
|
$ a.lock(m)
@G=m
@D=G.fs
@t=m.privateRoot.."/lock"
@H=g(D,m.privateRoot)or g(D,t)
if H~=nil ?
! H
|
@I=m.now()+k
while m.now()<=I do
@J=(m.processId.."_")..tostring(m.now())
@B=((t.."/")..J).."_new"
@$ K()
D.remove(B)
D.remove((t.."/")..J)
|
@L=D.write((t.."/")..J,"")or s(m,t,J)
@M
if L==false ?
M=z(m,B)
else
M=L
|
@N=M
if N==nil ?
!{temporary=B,release=K}
|
K()
if c(N)?
! N
|
m.pause()
|
!{error="another Micro is writing",path=t}
|
! a
]=],
["store.name"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringStartsWith
@c=a.__TS__StringEndsWith
@d=a.__TS__ArraySome
@e={}
@f=&"text.display")
@g=f.isControl
@h=f.isPlainAscii
@i=&"text.native")
@j=i.isValidUtf8
@k=i.lower
@l=&"text.strings")
@m=l.split
@n=&"text.utf8")
@o=n.codeOf
@p=n.codePoints
e.MAX_NAME_BYTES=200
e.EXTENSION=".txt"
$ e.whyUnsafe(q)
@r=m(q,"/")
do
@s=0
while s<#r do
@t=r[s+1]
if t==""?
!"a part is empty"
|
if t=="."or t==".."?
!("a part is \""..t).."\""
|
if s==#r - 1 ?
! b(t,"._")and"it starts with \"._\""or nil
|
if k(t)==".git"?
!"a folder is named \".git\""
|
if c(
k(t),
e.EXTENSION
)?
!("a folder ends in \""..e.EXTENSION).."\""
|
s=s+1
|
|
! nil
|
$ e.whyInvalid(q)
if#q>e.MAX_NAME_BYTES ?
!("more than "..tostring(e.MAX_NAME_BYTES)).." bytes"
|
if not h(q)?
if not j(q)?
!"it is not valid UTF-8"
|
if d(
p(q),
$(u,v)! g(o(v))|
)?
!"it has a control character"
|
|
! e.whyUnsafe(q)
|
! e
]=],
["store.path"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c=a.__TS__StringStartsWith
@d=a.__TS__ArrayFilter
@e=a.__TS__ArraySlice
@f=a.__TS__ArrayReverse
@g={}
@h=&"result")
@i=h.failed
@j=&"stack")
@k=j.pop
@l=&"text.native")
@m=l.join
@n=l.lastIndexOf
@o=&"text.strings")
@p=o.split
@q=40
$ g.parentOf(r)
@s=n(r,"/")
! s<=0 and"/"or b(r,0,s)
|
$ g.childOf(t,u)
! t=="/"and"/"..u or(t.."/")..u
|
$ g.isInside(r,t)
! c(
r,
g.childOf(t,"")
)
|
$ g.partsOf(r)
! d(
p(r,"/"),
$(v,w)! w~=""and w~="."|
)
|
$ g.relativeTo(t,r)
@x=g.partsOf(t)
@y=g.partsOf(r)
@z=0
while z<#x and x[z+1]==y[z+1]do
z=z+1
|
! string.rep(
"../",
math.floor(#x - z)
)..m(
e(y,z),
"/"
)
|
$ g.resolve(A,r,B)
if B==nil ?
B="/"
|
@C=c(r,"/")and"/"or B
@D=f(g.partsOf(r))
@E=0
do
@w=k(D)
while w~=nil do
do
@F
repeat
if w==".."?
C=g.parentOf(C)
F=true
break
|
@G=g.childOf(C,w)
@H=A.lstat(G)
if i(H)?
! H
|
if H.kind~="link"?
C=G
F=true
break
|
E=E+1
if E>q ?
!{error="a link that loops",path=G}
|
@I=A.readLink(G)
if i(I)?
! I
|
if c(I,"/")?
C="/"
|
for v,J in ipairs(f(g.partsOf(I)))do
D[#D+1]=J
|
F=true
until true
if not F ?
break
|
|
w=k(D)
|
|
! C
|
$ g.expandHome(r,K)
!(r=="~"or c(r,"~/"))and K..string.sub(r,2)or r
|
! g
]=],
["store.private-files"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c=a.__TS__ArrayIncludes
@d={}
@e=&"result")
@f=e.failed
@g=&"text.decode")
@h=g.MAX_BYTES
@i=&"store.files")
@j=i.namesIn
@k=i.notAFolder
@l=&"store.name")
@m=l.EXTENSION
@n=&"store.path")
@o=n.childOf
@p=n.partsOf
d.RECORD="record"
d.BACKUP={base="base-backup",working="working-backup"}
$ d.privateSnippets(q)
! q.privateRoot.."/snippets"
|
$ d.findPrivateFiles(q,r)
@s=((d.privateSnippets(q).."/")..r)..m
@t=q.folder
for u,v in ipairs(p(b(s,#t)))do
do
@w
repeat
t=o(t,v)
@x=q.fs.lstat(t)
if f(x)?
! x
|
if x.kind=="folder"?
w=true
break
|
@y=s
@z={}
@A
if x.kind=="missing"?
A=nil
else
A=k(t,x.kind)
|
!{folder=y,files=z,blocked=A}
until true
if not w ?
break
|
|
|
@B=j(q.fs,s)
! f(B)and B or({folder=s,files=B,blocked=nil})
|
$ d.readPrivate(C,D,E)
@B
@s
s=D.folder
B=D.files
if not c(B,E)?
! nil
|
@t=(s.."/")..E
@x=C.lstat(t)
if f(x)?
! x
|
! x.kind=="file"and x.size<=h and C.read(t,x.size)or nil
|
! d
]=],
["store.remove"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__SparseArrayNew
@c=a.__TS__SparseArrayPush
@d=a.__TS__SparseArraySpread
@e=a.__TS__ArrayPushArray
@f=a.__TS__ArrayFilter
@g={}
@h=&"store.change")
@i=h.change
@j=&"store.history")
@k=j.versionsAmong
@l=&"store.save")
@m=l.clearing
@n=&"store.snippet")
@o=n.loserFirst
@p=n.unknown
@q=&"store.steps")
@r=q.forgetting
@s=q.keeping
@t=q.recovering
$ g.hasPast(u)
@v
@w
w=u.record
v=u.privateFiles
! w~=nil or#k(v.folder,v.files)>0
|
@$ x(y,u)
@z
@A
@B
B=u.path
A=u.real
z=u.refusal
@C=z~=nil and B==A
! C and({kind="keep file",path=y.privateFiles.folder,from=B})or({kind="remove",path=B})
|
@$ D(y)
@E=o(y)
@F=y.winner
@G=F and F.text
@H=b(unpack(t(y)))
c(
H,
unpack(s(y,y.record,G))
)
@I={d(H)}
for J,K in ipairs(E)do
if K~=y.winner ?
e(
I,
s(y,K.text,G)
)
|
|
e(
I,
s(y,G)
)
for J,K in ipairs(E)do
if K==E[#E]?
e(
I,
r(y)
)
|
I[#I+1]=x(y,K)
|
@L
if y.refusal==nil ?
L=I
else
@M=b(unpack(I))
c(
M,
unpack(s(y,G))
)
L={d(M)}
|
! L
|
$ g.remove(N,O)
! i(
N,
O,
$(y)
if y.winner~=nil ?
!{
value="removed",
steps=D(y)
}
|
if g.hasPast(y)?
!{value="already removed",steps={}}
|
! y.working.exists and({
value="abandoned",
steps=m(y)
})or p(O)
|
)
|
$ g.erase(N,O)
! i(
N,
O,
$(y)
if y.winner~=nil ?
!{error=("\""..O).."\" exists again, so nothing was erased"}
|
@I=f(
m(y),
$(J,P)! P.kind~="keep text"|
)
@Q=b(unpack(I))
c(Q,{kind="erase history",path=y.privateFiles.folder})
!{
value=true,
steps={d(Q)}
}
|
)
|
! g
]=],
["store.removed"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayFilter
@c={}
@d=&"result")
@e=d.failed
@f=&"store.private-files")
@g=f.findPrivateFiles
@h=f.privateSnippets
@i=&"store.remove")
@j=i.hasPast
@k=&"store.snippet")
@l=k.inspect
@m=&"store.tree")
@n=m.namesMissingFrom
@o=m.readTree
$ c.listRemoved(p,q)
if q==nil ?
q=""
|
@r=g(p,"")
if e(r)or r.blocked~=nil ?
! e(r)and r or({})
|
@s=o(p.fs,p.roots.base,q,{})
if e(s)?
! s
|
@t=o(
p.fs,
h(p),
q
)
if e(t)?
! t
|
@u=b(
n(s,t,q),
$(v,w)
@x=l(p,w)
! not e(x)and x.winner==nil and j(x)
|
)
table.sort(u)
! u
|
! c
]=],
["store.rename"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c=a.__TS__ArrayFind
@d=a.__TS__StringStartsWith
@e=a.__TS__ArrayReverse
@f=a.__TS__SparseArrayNew
@g=a.__TS__SparseArrayPush
@h=a.__TS__SparseArraySpread
@i=a.__TS__ArrayMap
@j={}
@k=&"result")
@l=k.failed
@m=&"text.native")
@n=m.lower
@o=&"text.strings")
@p=o.afterLast
@q=&"store.change")
@r=q.change
@s=&"store.path")
@t=s.childOf
@u=s.parentOf
@v=s.relativeTo
@w=s.resolve
@x=&"store.save")
@y=x.clearing
@z=&"store.snippet")
@A=z.inspect
@B=z.loserFirst
@C=z.unknown
@D=&"store.steps")
@E=D.forgetting
@F=D.recording
@G=D.recovering
@H=D.writing
@$ I(J,K,L,M)
@N
N=J.fs
@O=M[K.side]
@P=O.path
@Q=N.readLink(K.path)
if l(Q)?
! Q
|
@R=p(Q,"/")
@S=w(
N,
b(Q,0,#Q -#R),
u(K.path)
)
if l(S)?
! S
|
@T=t(S,R)
@U=c(
{L.base,L.working},
$(V,W)! W.path==T |
)
if U~=nil ?
!{
kind="link",
path=P,
target=v(
u(P),
M[U.side].path
)
}
|
@X=d(Q,"/")or u(P)==u(K.path)
!{
kind="link",
path=P,
target=X and Q or v(
u(P),
T
)
}
|
@$ Y(Z,K,L,M)
if K.path~=K.real ?
@a1=I(Z,K,L,M)
! l(a1)and a1 or({arrive={a1},leave={{kind="remove",path=K.path}}})
|
@b1=M[K.side]
@c1=K.bytes==nil and({})or({H(M,b1,K.bytes,b1.path)})
!{arrive=c1,leave={{kind="move",from=K.path,path=b1.path}}}
|
@$ d1(Z,L,M)
@e1,f1=unpack(
e(B(L)),
1,
2
)
@g1=Y(Z,e1,L,M)
if l(g1)?
! g1
|
@h1=f1==nil and({arrive={},leave={}})or Y(Z,f1,L,M)
if l(h1)?
! h1
|
@i1=f(unpack(G(L)))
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
!{h(i1)}
|
@$ j1(L,M)
@k1=i(
B(L),
$(V,J)
@P
@l1
l1=J.side
P=J.path
!{kind="move",from=P,path=M[l1].path}
|
)
@m1=L.privateFiles
@S=m1.folder
@n1=m1.files
if#n1>0 ?
k1[#k1+1]={kind="move",from=S,path=M.privateFiles.folder}
|
@o1=f(unpack(G(L)))
g(
o1,
unpack(k1)
)
!{h(o1)}
|
$ j.rename(Z,p1,q1)
! r(
Z,
p1,
$(L)
if L.winner==nil ?
! C(p1)
|
@M=A(Z,q1)
if l(M)?
! M
|
if M.privateFiles.blocked~=nil ?
! M.privateFiles.blocked
|
if M.winner==nil ?
@r1=d1(Z,L,M)
! l(r1)and r1 or({value=true,steps=r1})
|
@s1=p1~=q1 and n(p1)==n(q1)
if s1 and Z.fs.isSameEntry(L.winner.path,M.winner.path)?
!{
value=true,
steps=j1(L,M)
}
|
!{error=("\""..q1).."\" exists: choose another name",code="exists"}
|
)
|
! j
]=],
["store.restore"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__SparseArrayNew
@c=a.__TS__SparseArrayPush
@d=a.__TS__SparseArraySpread
@e=a.__TS__ArrayPushArray
@f=a.__TS__ArrayPush
@g={}
@h=&"result")
@i=h.failed
@j=&"store.change")
@k=j.change
@l=&"store.copy")
@m=l.readContent
@n=l.textOf
@o=&"store.history")
@p=o.versionsAmong
@q=&"store.save")
@r=q.clearing
@s=q.creating
@t=&"store.snippet")
@u=t.taken
@v=t.unknown
@w=&"store.steps")
@x=w.keeping
@y=w.recording
@z=w.writing
@A=&"store.sync")
@B=A.planSync
$ g.versionsOf(C)
@D
D=C.privateFiles
! p(D.folder,D.files)
|
$ g.readVersion(E,C)
@F
F=C.path
! n(
m(E.fs,F),
F
)
|
$ g.lastText(E,G)
@H=unpack(
g.versionsOf(G),
1,
1
)
! G.record or(H==nil and v(G.name)or g.readVersion(E,H))
|
$ g.revive(E,I)
! k(
E,
I,
$(G)
if G.winner~=nil ?
! u(I)
|
@J=g.lastText(E,G)
if not i(J)?
@K=b(unpack(r(G)))
c(
K,
unpack(s(G,J,J))
)
!{
value=true,
steps={d(K)}
}
|
@H=unpack(
g.versionsOf(G),
1,
1
)
@L=H==nil and J or m(E.fs,H.path)
if i(L)?
! L
|
@M=b(unpack(r(G)))
c(M,{kind="move",from=H.path,path=G.base.path})
!{
value=true,
steps={d(M)}
}
|
)
|
$ g.restore(E,I,N)
! k(
E,
I,
$(G)
@O=B(G)
if i(O)?
! O
|
@J=g.readVersion(E,N)
if i(J)?
! J
|
@P=G
@Q=P.base
@R=P.working
@S=P.record
@T={unpack(O.steps)}
if not R.exists ?
e(
T,
x(G,S,J)
)
|
@U=b(unpack(x(G,O.value.text,J)))
c(
U,
z(G,Q,J)
)
f(
T,
d(U)
)
if not G.isOneFile ?
T[#T+1]=z(G,R,J)
|
@V=b(unpack(T))
c(
V,
y(G,J)
)
!{
value=true,
steps={d(V)},
sources=O.sources
}
|
)
|
! g
]=],
["store.save"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__SparseArrayNew
@c=a.__TS__SparseArrayPush
@d=a.__TS__SparseArraySpread
@e=a.__TS__ObjectAssign
@f={}
@g=&"result")
@h=g.failed
@i=&"text.decode")
@j=i.decode
@k=i.MAX_BYTES
@l=i.TOO_LARGE
@m=&"text.strings")
@n=m.isBlank
@o=&"store.change")
@p=o.change
@q=&"store.snippet")
@r=q.taken
@s=&"store.steps")
@t=s.forgetting
@u=s.keeping
@v=s.recording
@w=s.recovering
@x=s.writing
@y=&"store.sync")
@z=y.planSync
$ f.clearing(A)
@B=A
@C=B.working
@D=B.record
@E=b(unpack(w(A)))
c(
E,
unpack(u(A,D))
)
@F={d(E)}
if C.exists ?
F[#F+1]={kind="remove",path=C.path}
|
@G=b(unpack(F))
c(
G,
unpack(t(A))
)
!{d(G)}
|
$ f.creating(A,H,I)
@J=A
@K=J.base
@C=J.working
@F={x(A,K,H,K.path)}
if C.path~=K.path ?
F[#F+1]=x(A,C,H,C.path)
|
@L=b(unpack(F))
c(
L,
v(A,I)
)
!{d(L)}
|
$ f.created(A,I)
!{text=I,workingPath=A.working.path,workingChanged=true}
|
@$ M(N,H)
@I=#H>k and({error=l})or j(H)
if h(I)?
!{error=((("Cannot save \""..N).."\": ")..I.error).."; select other text"}
|
! n(I)and({error=("Cannot save \""..N).."\": the text is blank; select some first"})or I
|
$ f.save(O,N,H)
! p(
O,
N,
$(A)
if A.winner~=nil ?
! r(N)
|
@I=M(N,H)
if h(I)?
! I
|
@P=f.created(A,I)
@Q=b(unpack(f.clearing(A)))
c(
Q,
unpack(f.creating(A,H,I))
)
!{
value=P,
steps={d(Q)}
}
|
)
|
@$ R(A)
@S=A
@C=S.working
if A.winner==nil ?
@T=b(unpack(f.clearing(A)))
c(
T,
x(A,C,"",C.path)
)
@F={d(T)}
!{
value=f.created(A,""),
steps=F
}
|
@U=z(A,true)
! h(U)and U or e(
{},
U,
{sources={
C.real,
unpack(U.sources or({}))
}}
)
|
$ f.prepareEdit(O,N)
! p(O,N,R)
|
! f
]=],
["store.snippet"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringStartsWith
@c=a.__TS__ArrayFind
@d=a.__TS__ArrayFilter
@e={}
@f=&"result")
@g=f.failed
@h=&"text.command-line")
@i=h.quoted
@j=&"text.display")
@k=j.cutRight
@l=j.visible
@m=&"store.copy")
@n=m.contentOf
@o=m.readCopy
@p=&"store.name")
@q=p.whyInvalid
@r=p.whyUnsafe
@s=&"store.private-files")
@t=s.BACKUP
@u=s.findPrivateFiles
@v=s.readPrivate
@w=s.RECORD
@x=&"store.winner")
@y=x.decide
@$ z(A,B)
!{error=((("Bad name \""..k(
l(A),
24
)).."\": ")..B).."; choose another"}
|
$ e.unknown(A)
!{error=("No snippet \""..A).."\"",code="missing"}
|
$ e.isUnknown(C)
! g(C)and C.code=="missing"and C.path==nil
|
$ e.taken(A)
!{
error=(("\""..A).."\" exists: edit it with e> ")..i(A),
code="exists"
}
|
@$ D(E,F)
! E.bytes~=nil and(E.text==nil or b(F,E.bytes))
|
@$ G(H,I,J)
@K={}
for L,E in ipairs(J)do
@M=v(H.fs,I,t[E.side])
if g(M)?
! M
|
if M~=nil ?
K[#K+1]={
copy=E,
bytes=M,
torn=D(E,M)
}
|
|
! K
|
@$ N(E,M)
@O=n(E.real,M)
@P=O.text
@Q=O.refusal
E.bytes=M
E.text=P
E.refusal=Q
|
$ e.inspect(H,A)
@R=q(A)
if R~=nil and r(A)~=nil ?
! z(A,R)
|
@S=o(H,"base",A)
if R~=nil and(g(S)or not S.exists)?
! z(A,R)
|
if g(S)?
! S
|
@T=o(H,"working",A)
if g(T)?
! T
|
@U=u(H,A)
if g(U)?
! U
|
@V=v(H.fs,U,w)
if g(V)?
! V
|
@K=G(H,U,{S,T})
if g(K)?
! K
|
@W=S.real==T.real or S.exists and S.bytes==T.bytes and H.fs.isSameEntry(S.real,T.real)
for L,X in ipairs(K)do
@E=X.copy
@M=X.bytes
@Y=X.torn
if Y ?
for L,Z in ipairs(W and({S,T})or({E}))do
N(Z,M)
|
|
|
@a1={
name=A,
base=S,
working=T,
isOneFile=W,
record=V,
backups=K,
privateFiles=U
}
a1.refusal=S.refusal or T.refusal
if a1.refusal==nil ?
@b1=y({base=S.text,working=T.text,record=V})
@c1=b1.winner
@d1=b1.surprise
@e1
if c1==nil ?
e1=nil
else
e1=a1[c1]
|
a1.winner=e1
a1.surprise=d1
else
a1.winner=c(
{T,S},
$(L,E)! E.text~=nil |
)or(S.exists and S or T)
|
! a1
|
$ e.currentText(a1)
@f1=a1.refusal
if f1==nil ?
@g1=a1.winner
f1=g1 and g1.text
|
! f1 or e.unknown(a1.name)
|
$ e.loserFirst(h1)
@W
@c1
@T
@S
S=h1.base
T=h1.working
c1=h1.winner
W=h1.isOneFile
if S.path==T.path ?
! S.exists and({S})or({})
|
@i1
if W ?
i1=S.path~=S.real and T.path==T.real
else
i1=c1==T
|
@j1=i1
! d(
j1 and({S,T})or({T,S}),
$(L,E)! E.exists |
)
|
! e
]=],
["store.stash"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ObjectAssign
@c=a.__TS__StringEndsWith
@d={}
@e=&"result")
@f=e.failed
@g=&"store.name")
@h=g.EXTENSION
@i=&"store.path")
@j=i.childOf
@k=i.isInside
@l=i.resolve
$ d.openStash(m,n)
@o=l(m.fs,n.folder)
if f(o)?
! o
|
@p=l(m.fs,"snippets",o)
if f(p)?
! p
|
@q=l(m.fs,"editing",o)
if f(q)?
! q
|
! b(
{},
m,
n,
{
folder=o,
roots={base=p,working=q},
privateRoot=j(o,".private")
}
)
|
$ d.isOutside(r,s)
@t
t=r.roots
! not c(s,h)or not(k(s,t.base)or k(s,t.working))
|
! d
]=],
["store.steps"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__SparseArrayNew
@c=a.__TS__SparseArrayPush
@d=a.__TS__SparseArraySpread
@e=a.__TS__ArrayFlatMap
@f={}
@g=&"text.strings")
@h=g.isBlank
@i=&"store.private-files")
@j=i.BACKUP
@k=i.RECORD
@$ l(m,n)
!(m.privateFiles.folder.."/")..n
|
$ f.writing(m,o,p,q)
if q==nil ?
q=o.real
|
!{
kind="write copy",
path=q,
bytes=p,
backup=l(m,j[o.side])
}
|
$ f.recording(m,r)
!{
kind="put",
path=l(m,k),
bytes=r
}
|
$ f.forgetting(m)
! m.record==nil and({})or({{
kind="remove",
path=l(m,k)
}})
|
$ f.keeping(m,r,s)
if r==nil or r==s or h(r)?
!{}
|
!{{kind="keep text",path=m.privateFiles.folder,bytes=r}}
|
$ f.recovering(m)
! e(
m.backups,
$(t,u)
@v
@p
@o
o=u.copy
p=u.bytes
v=u.torn
if v ?
!{f.writing(m,o,p)}
|
@w=b(unpack(f.keeping(m,p)))
c(
w,
{
kind="remove",
path=l(m,j[o.side])
}
)
!{d(w)}
|
)
|
! f
]=],
["store.sync"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayPushArray
@c=a.__TS__ArrayFilter
@d=a.__TS__ArraySome
@e={}
@f=&"result")
@g=f.failed
@h=&"store.change")
@i=h.attempt
@j=&"store.snippet")
@k=j.currentText
@l=&"store.steps")
@m=l.keeping
@n=l.recording
@o=l.recovering
@p=l.writing
$ e.planSync(q,r)
if r==nil ?
r=false
|
@s=k(q)
if g(s)?
! s
|
@t=q
@u=t.base
@v=t.working
@w=t.record
@x=t.winner
if x==nil ?
x=u
|
@y=x==u and v or u
@z=u.text~=s
@A
if r ?
A=v.bytes~=s
else
A=v.exists and v.text~=s
|
@B=A
@C=o(q)
if v.exists or r ?
if w~=y.text ?
b(
C,
m(q,w,s)
)
|
b(
C,
m(q,y.text,s)
)
if z ?
C[#C+1]=p(q,u,s)
|
if B ?
C[#C+1]=p(q,v,s)
|
if w~=s ?
C[#C+1]=n(q,s)
|
|
@D=c(
q.backups,
$(E,F)! F.torn |
)
@G={
text=s,
notice=q.surprise or(#D>0 and"recovered"or nil),
workingPath=v.real,
workingChanged=B or d(
D,
$(E,F)! F.copy==v |
)
}
!{value=G,steps=C,sources=(z or B)and({x.real})or({})}
|
$ e.sync(H,I)
! i(
H,
I,
$(q)! e.planSync(q)|
)
|
! e
]=],
["store.tree"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringIncludes
@c=a.__TS__StringStartsWith
@d=a.__TS__ArrayFilter
@e=a.__TS__ArrayConcat
@f=a.__TS__StringSlice
@g={}
@h=&"result")
@i=h.failed
@j=&"text.native")
@k=j.count
@l=j.join
@m=j.replaceAll
@n=&"text.strings")
@o=n.split
@p=&"store.files")
@q=p.enterFolder
@r=p.entriesOf
@s=&"store.name")
@t=s.EXTENSION
@u=string
@v=u.find
@w=u.sub
@x=t.."/"
@$ y(z)
@A=b("/"..z,"/._")
if not A and k(z,"/")==k(z,x)?
!{files=z,others={}}
|
@B=string.char(0)
@C=o(
m(z,x,B),
"/"
)
@D={}
do
@E=0
while E<#C - 1 do
@F=C[E+1]
@G=#F
while G>0 and string.byte(F,G)~=0 do
G=G - 1
|
D[#D+1]=w(F,G+1)
C[E+1]=w(F,1,G)
E=E+1
|
|
@H=m(
l(C,""),
B,
x
)
if not A ?
!{files=H,others=D}
|
@I=d(
r(H),
$(J,K)! not c(K,"._")|
)
!{
files=l(
e(I,""),
"/"
),
others=D
}
|
$ g.readTree(L,M,N,O)
@P={listings={},unreadable={}}
@Q={{prefix="",real=M}}
for J,R in ipairs(Q)do
@S=R.prefix
@T=R.real
do
@U
repeat
@z=L.list(T)
if i(z)?
if z.code=="missing"?
U=true
break
|
if S==""?
! z
|
@V=P.unreadable
V[#V+1]=S
U=true
break
|
@W=y(z)
@H=W.files
@D=W.others
P.listings[S]=H
for J,X in ipairs(D)do
do
@Y
repeat
@Z=(S..X).."/"
if X==".git"or not(c(Z,N)or c(N,Z))?
Y=true
break
|
@a1=q(L,T,X,O)
if a1~=nil ?
Q[#Q+1]={prefix=Z,real=a1}
|
Y=true
until true
if not Y ?
break
|
|
|
U=true
until true
if not U ?
break
|
|
|
! P
|
$ g.namesOf(S,z,N)
@b1={}
@G="/"..f(N,#S)
if(string.find(
G,
"/",
math.max(2,1),
true
)or 0)- 1>=0 ?
! b1
|
@c1="/"..z
@d1=0
@e1=v(c1,G,1,true)
while e1~=nil do
@f1,g1=v(c1,x,e1,true)
if f1==nil ?
break
|
if f1>=e1+#G ?
@h1=d1
d1=h1+1
b1[h1+1]=S..w(c1,e1+1,f1 - 1)
|
e1=G=="/"and g1 or(v(c1,G,g1,true))
|
! b1
|
$ g.namesMissingFrom(i1,P,N)
@j1={}
for S,z in pairs(P.listings)do
do
@k1
repeat
@l1=i1.listings[S]or""
if z==l1 ?
k1=true
break
|
@m1={}
for J,n1 in ipairs(g.namesOf(S,l1,N))do
m1[n1]=true
|
for J,n1 in ipairs(g.namesOf(S,z,N))do
if not(m1[n1]~=nil)?
j1[#j1+1]=n1
|
|
k1=true
until true
if not k1 ?
break
|
|
|
! j1
|
! g
]=],
["store.winner"] = [=[
@a={}
@b=&"text.strings")
@c=b.isBlank
$ a.decide(d)
@e
@f
@g
g=d.base
f=d.working
e=d.record
if f==nil ?
@h
if g==nil ?
h=nil
else
h="base"
|
!{winner=h}
|
if g==nil ?
@i
if c(f)or f==e ?
i=nil
else
i="working"
|
!{winner=i}
|
if f==g or f==e ?
!{winner="base"}
|
if c(f)and not c(g)?
!{winner="base",surprise="emptied"}
|
@j
if g==e ?
j=nil
else
j="conflict"
|
!{winner="working",surprise=j}
|
! a
]=],
["store.write"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ObjectAssign
@c={}
@d=&"result")
@e=d.failed
@f=&"text.decode")
@g=f.MAX_BYTES
@h=&"store.files")
@i=h.holds
@j=h.makeFolders
@k=h.removeIfPresent
@l=&"store.path")
@m=l.parentOf
$ c.remove(n,o)
@p
p=n.fs
! k(p,o)or p.flush(m(o))
|
$ c.link(n,q,o)
@p
p=n.fs
! j(
p,
m(o)
)or p.makeLink(q,o)or p.flush(m(o))
|
$ c.put(n,o,r)
@s
@p
p=n.fs
s=n.temporary
! p.write(s,r)or p.flush(s)or j(
p,
m(o)
)or p.rename(s,o)or p.flush(m(o))
|
@$ t(u,v,w)
@x=u.fs.lstat(v)
if e(x)?
! x
|
if x.size>g ?
!{error="too large to move to another disk",path=v}
|
@r=u.fs.read(v,x.size)
if e(r)?
! r
|
@y
if i(u.fs,w,r)?
y=nil
else
y=c.put(u,w,r)
|
! y or c.remove(u,v)
|
$ c.move(u,v,w)
@z=u
@p=z.fs
@A=j(
p,
m(w)
)or p.rename(v,w)
if(A and A.code)=="cross-device"?
! t(u,v,w)
|
! A or p.flush(m(w))or p.flush(m(v))
|
$ c.overwrite(u,o,r,B)
@C=u
@p=C.fs
@D=c.put(u,B,r)
if D~=nil ?
! D
|
@A=p.write(o,r)or p.flush(o)or p.flush(m(o))
@E
if A==nil ?
E=c.remove(u,B)
else
E=b({},A,{backup=B})
|
! E
|
$ c.writeCopy(u,o,r,B)
@x=u.fs.lstat(o)
if e(x)?
! x
|
if x.kind=="missing"?
@A=c.put(u,o,r)
if(A and A.code)~="cross-device"?
! A
|
|
! c.overwrite(u,o,r,B)
|
! c
]=],
["system.clock"] = [=[
@a={}
@b=import("time")
@c=1000000
$ a.now()
! b.Now():Unix()
|
$ a.middleOfSecond(d)
! b.Unix(d,500*c)
|
$ a.formatTime(d,e)
! b.Unix(d,0):Format(e)
|
$ a.pause()
b.Sleep(c+b.Now():Nanosecond()%4001*1000)
|
! a
]=],
["system.file-system"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayIncludes
@c={}
@d=import("io/ioutil")
@e=import("micro/util")
@f=import("os")
@g=import("runtime")
@h=g.GOOS
@i=import("strings")
@j=&"text.strings")
@k=j.afterLast
@l={
["no such file or directory"]="missing",
["not a directory"]="missing",
["file exists"]="exists",
["invalid cross-device link"]="cross-device",
["cross-device link"]="cross-device"
}
@$ m(n,o)
@p=k(n,": ")
!{error=p,path=o,code=l[p]}
|
@$ q(p,o)
@r
if p==nil ?
r=nil
else
r=m(
p:Error(),
o
)
|
! r
|
@$ s(t)
if t>=2147483648 ?
!"folder"
|
if t>=134217728 ?
!"link"
|
! t>=16777216 and"special"or"file"
|
@u={kind="missing",size=0}
@v={"invalid argument","operation not supported"}
@w=(h=="linux"or h=="android")and 2048 or 0
@x=1024
@y=d.ReadAll(i.NewReader(string.rep(
" ",
math.floor(x)
)))
@$ z(o)
! f.Open(o.."/")
|
c.fs={
lstat=$(o)
@A,p=f.Lstat(o)
if p==nil ?
!{
kind=s(A:Mode()),
size=A:Size()
}
|
if f.IsNotExist(p)?
! u
|
@B=m(
p:Error(),
o
)
! B.code=="missing"and u or B
|,
isSameEntry=$(C,D)
@E,F=f.Lstat(C)
@G,H=f.Lstat(D)
! F==nil and H==nil and f.SameFile(E,G)
|,
readLink=$(o)
@I,p=f.Readlink(o)
! q(p,o)or I
|,
read=$(o,J)
@K,n=io.open(o,"rb")
if K==nil ?
! m(n,o)
|
@L,B=K:read(J)
K:close()
! B==nil and(L or"")or m(B,o)
|,
peek=$(o)
@K,p=f.OpenFile(o,w,0)
if p~=nil ?
! nil
|
@J,M=K:Read(y)
K:Close()
! M==nil and J<x and string.sub(
e.String(y),
1,
J
)or nil
|,
list=$(o)
@N,p=z(o)
if p~=nil ?
! m(
p:Error(),
o
)
|
@O,M=N:Readdirnames(-1)
N:Close()
! q(M,o)or((O==nil or#O==0)and""or i.Join(O,"/").."/")
|,
listPlainFiles=$(o)
@N,p=z(o)
if p~=nil ?
! m(
p:Error(),
o
)
|
@P,M=N:ReadDir(-1)
N:Close()
@O={}
if P==nil or M~=nil ?
! q(M,o)or O
|
for Q=1,#P do
@R=P[Q]
if R:Type()==0 ?
O[#O+1]=R:Name()
|
|
! O
|,
write=$(o,L)! q(
d.WriteFile(o,L,384),
o
)|,
flush=$(o)
@K,p=f.Open(o)
if p~=nil ?
! m(
p:Error(),
o
)
|
@B=q(
K:Sync(),
o
)
K:Close()
@S
if B~=nil and b(v,B.error)?
S=nil
else
S=B
|
! S
|,
makeFolder=$(o)! q(
f.Mkdir(o,448),
o
)|,
makeLink=$(I,o)! q(
f.Symlink(I,o),
o
)|,
rename=$(T,U)! q(
f.Rename(T,U),
U
)|,
remove=$(o)! q(
f.Remove(o),
o
)|
}
! c
]=],
["system.host"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringStartsWith
@c={}
@d=import("os")
@e=&"store.path")
@f=e.expandHome
@g=&"system.clock")
@h=g.now
@i=g.pause
@j=&"system.file-system")
@k=j.fs
@l=&"system.process")
@m=l.isRunning
@n=l.processId
c.host={
fs=k,
now=h,
pause=i,
processId=n,
isRunning=m
}
$ c.homeFolder()
! d.Getenv("HOME")
|
$ c.currentFolder()
@o,p=d.Getwd()
! p==nil and o or"/"
|
$ c.absolutePath(q)
@r=f(
q,
c.homeFolder()
)
! b(r,"/")and r or(c.currentFolder().."/")..r
|
! c
]=],
["system.process"] = [=[
@a={}
@b=import("os")
@c=&"result")
@d=c.failed
@e=&"text.strings")
@f=e.afterLast
@g=e.split
@h=&"system.file-system")
@i=h.fs
@$ j(k)
@l=i.read(("/proc/"..k).."/stat",1024)
if d(l)?
! nil
|
@m=g(
f(l,") "),
" "
)
@n
if m[1]=="Z"?
n=nil
else
n=m[20]
|
! n
|
@$ o()
@p=i.readLink("/proc/self/ns/pid")
! d(p)and""or((string.match(p,"%d+"))or"")
|
@k=tostring(b.Getpid())
@q=j(k)
@r=o()
a.processId=(((k.."-")..(q or"")).."-")..r
$ a.isRunning(s)
@t,u,v=unpack(
g(s,"-"),
1,
3
)
if q==nil or v~=r ?
! nil
|
! j(t)==u
|
! a
]=],
["system.random"] = [=[
@a={}
@b=&"result")
@c=b.failed
@d=&"system.file-system")
@e=d.fs
$ a.randomBytes(f)
@g=e.read("/dev/urandom",f)
if not c(g)?
! g
|
@h=""
while#h<f do
h=h..string.char(math.random(0,255))
|
! h
|
! a
]=],
["system.regex"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c=a.__TS__ArrayMap
@d={}
@e=import("regexp")
@f=&"system.slice")
@g=f.toArray
@$ h(i,j)
@k={}
do
@l=0
while l<#j do
k[#k+1]=j[l+1]<0 and""or b(i,j[l+1],j[l+1+1])
l=l+2
|
|
!{start=j[1],["end"]=j[2],groups=k}
|
d.findMatches=$(m,i,n)
@o,p=e.Compile(m)
if p~=nil ?
! nil
|
@q=g(o:FindAllStringSubmatchIndex(i,n and -1 or 1))
! c(
q,
$(r,j)! h(
i,
g(j)
)|
)
|
! d
]=],
["system.slice"] = [=[
@a={}
$ a.toArray(b)
@c={}
if b~=nil ?
for d=1,#b do
c[#c+1]=b[d]
|
|
! c
|
! a
]=],
["template.comments"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringIncludes
@c=a.__TS__ArrayFind
@d=a.__TS__ArrayMap
@e={}
@f=&"text.native")
@g=f.trim
@h=&"text.strings")
@i=h.split
@j={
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
{{line="\033"},"fortran"},
{{line="\""},"vi"},
{{line="::"},"batch"},
{{start="/*",["end"]="*/"},"css"},
{{start="(*",["end"]="*)"},"ocaml"},
{{start="{#",["end"]="#}"},"jinja2 twig"},
{{start="<\033--",["end"]="-->"},"html html4 html5 markdown svelte vue xml"}
}
$ e.commentTokens(k,l)
@m=c(
j,
$(n,o)
@p
p=o[2]
! b((" "..p).." ",(" "..k).." ")
|
)
if m~=nil ?
! m[1]
|
@q,r=unpack(
d(
i(l,"%s"),
$(n,s)! g(s)|
),
1,
2
)
if r==nil ?
r=""
|
! r==""and({line=q})or({start=q,["end"]=r})
|
! e
]=],
["template.defaults"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayFilter
@c=a.__TS__ArrayReverse
@d={}
@e=&"result")
@f=e.failed
@g=&"stack")
@h=g.pop
@i=&"text.decode")
@j=i.MAX_BYTES
@k=&"text.native")
@l=k.join
@m=&"template.limits")
@n=m.GROWS_TOO_LARGE
@$ o(p,q)
for r,s in ipairs(p)do
do
@t
repeat
if type(s)=="string"?
t=true
break
|
q[#q+1]=s
o(s.children,q)
t=true
until true
if not t ?
break
|
|
|
! q
|
@$ u(p,q)
for r,s in ipairs(p)do
do
@v
repeat
if type(s)=="string"?
v=true
break
|
if s.number==0 ?
u(s.children,q)
else
q[#q+1]=s
|
v=true
until true
if not v ?
break
|
|
|
! q
|
@$ w(x,y)
@z
@A
@B
B=x.sources
A=x.order
z=x.circular
@C={}
@D={{
number=0,
p|ing=c(b(
y,
$(r,x)
@E
E=x.number
! E~=0
|
))
}}
while#D>0 do
@F=D[#D]
@E=F.number
@G=F.p|ing
@H=h(G)
if H==nil ?
h(D)
C[E]="done"
if E~=0 ?
A[#A+1]=E
|
elseif C[H.number]=="open"?
z[H]=true
elseif not(C[H.number]~=nil)?
C[H.number]="open"
@I=H.number
@J=u
@K=B[H.number]
D[#D+1]={
number=I,
p|ing=J(K and K.children or({}),{})
}
|
|
|
$ d.findDefaults(p,L)
@M
@y=o(p,{})
@N={sources={},order={},texts={},circular={}}
@B=N.sources
@O=N.texts
@z=N.circular
for r,P in ipairs(y)do
if#P.children>0 and not(B[P.number]~=nil)?
B[P.number]=P
|
|
w(N,y)
@Q={}
@$ R(s)
if type(s)=="string"?
! s
|
if s.number==0 ?
! M(s.children)
|
@S=z[s]~=nil and""or(Q[s.number]or"")
@T=s.transform==nil and S or L.transform(s.transform,S)
if not f(T)?
O[s]=T
|
! T
|
M=$(U)
@V={}
@W=0
for r,X in ipairs(U)do
@Y=R(X)
if f(Y)?
! Y
|
W=W+#Y
if W>j ?
! n
|
V[#V+1]=Y
|
!#V==1 and V[1]or l(V,"")
|
for r,E in ipairs(N.order)do
@Z=B[E]
@S=M(Z and Z.children or({}))
if f(S)?
! S
|
Q[E]=S
|
@a1=M(p)
! f(a1)and a1 or N
|
! d
]=],
["template.expand"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayFind
@c=a.__TS__ArrayMap
@d=a.__TS__ArrayFilter
@e=a.__TS__ObjectAssign
@f=a.__TS__ArrayConcat
@g={}
@h=&"result")
@i=h.failed
@j=&"text.decode")
@k=j.MAX_BYTES
@l=&"template.defaults")
@m=l.findDefaults
@n=&"template.indent")
@o=n.mark
@p=n.newOutput
@q=n.textOf
@r=n.write
@s=&"template.limits")
@t=s.GROWS_TOO_LARGE
@u=&"template.resolve")
@v=u.resolveVariables
@$ w(x,y,z)
@A=x
@B=A.defaults
@C=A.output
@D=A.fields
@E=A.shown
for F,G in ipairs(y)do
do
@H
repeat
if type(G)=="string"?
r(C,G)
H=true
break
|
@I=G.number==0 or B.sources[G.number]==G
if not I and B.circular[G]~=nil ?
H=true
break
|
@J=o(C)
@K={from=J,to=J,parent=z,transform=G.transform}
D[#D+1]=K
@L=E[G.number]or({})
L[#L+1]={occurrence=G,field=K}
E[G.number]=L
if I ?
w(x,G.children,K)
else
r(C,B.texts[G]or"")
|
K.to=o(C)
H=true
until true
if not H ?
break
|
|
|
|
@$ M(N,O)
@E
@B
B=N.defaults
E=N.shown
@P=E[O]
if P==nil ?
! nil
|
@Q=B.sources[O]
@R=b(
P,
$(F,N)
@S
S=N.occurrence
! S==Q
|
)or b(
P,
$(F,T)! T.field.transform==nil |
)or P[1]
@K=R.field
@U=O==0 and({})or d(
c(
P,
$(F,T)! T.field |
),
$(F,V)! V~=K |
)
K.stop={number=O,field=K,mirrors=U,choices=Q and Q.choices}
! K.stop
|
$ g.expand(W,X,Y)
@y=v(W,X)
if i(y)?
! y
|
@B=m(y,X)
if i(B)?
! B
|
@C=p(Y)
@Z={
from=o(C),
to=o(C)
}
@x={defaults=B,output=C,fields={Z},shown={}}
w(x,y,Z)
if C.size>k ?
! t
|
Z.to=e({},C.position)
@a1={}
for F,O in ipairs(f(B.order,0))do
@b1=M(x,O)
if b1~=nil ?
a1[#a1+1]=b1
|
|
!{
text=q(C),
fields=x.fields,
stops=a1
}
|
! g
]=],
["template.fields"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayForEach
@c=a.__TS__ArrayFilter
@d={}
@e=&"text.position")
@f=e.isBefore
@g=e.moved
$ d.numbered(h)
b(
h,
$(i,j,k)
j.index=k
|
)
! h
|
$ d.contains(l,m)
@n
@o
o=m.from
n=m.to
! not f(o,l.from)and not f(l.to,n)
|
@$ p(j,l)
@q=j and j.parent
while q~=nil and q~=l do
q=q.parent
|
! q~=nil
|
@$ r(j,s)
@t=f(j.from,s.to)and f(s.from,j.to)
@u=t or d.contains(s,j)
if not u ?
@v=j.parent
u=(v and v.index)==nil
|
! u
|
$ d.moveEnd(h,j,w,x,y)
@z=j.to.Y
@A=x - j.to.X
@B=y - z
do
@l=j
while l~=nil do
@C=l
@n=C.to
if n.Y==z ?
n.X=n.X+A
|
n.Y=n.Y+B
l=l.parent
|
|
for D=w+1,#h do
@E=h[D]
@o=E.from
@n=E.to
if B==0 and o.Y~=z ?
!
|
if o.Y==z ?
o.X=o.X+A
|
if n.Y==z ?
n.X=n.X+A
|
o.Y=o.Y+B
n.Y=n.Y+B
|
|
$ d.applyEdit(h,F,s)
@k=(F.index or 0)+1
@G=false
do
while p(h[k+1],F)do
@H=h[k+1]
if r(H,s)?
H.index=nil
G=true
elseif not f(H.from,s.to)?
H.from=g(H.from,s.to,s["end"])
H.to=g(H.to,s.to,s["end"])
|
k=k+1
|
|
@I=g(F.to,s.to,s["end"])
d.moveEnd(
h,
F,
k,
I.X,
I.Y
)
! G and d.numbered(c(
h,
$(i,j)! j.index~=nil |
))or h
|
! d
]=],
["template.header"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringStartsWith
@c=a.__TS__StringSlice
@d=a.__TS__StringEndsWith
@e={}
@f=&"text.strings")
@g=f.before
@h="#\033template"
$ e.readTemplate(i)
if not b(i,h)?
! nil
|
@j=g(i,"\n")
if j~=h and not b(j,h.." ")?
! nil
|
@k=c(i,#j+1)
!{
description=c(j,#h+1),
body=d(k,"\n")and string.sub(k,1,-2)or k
}
|
$ e.writeTemplate(l,k)
!((((h..(l==""and""or" "))..l).."\n")..k).."\n"
|
! e
]=],
["template.indent"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ObjectAssign
@c=a.__TS__StringSlice
@d=a.__TS__StringIncludes
@e={}
@f=&"text.decode")
@g=f.MAX_BYTES
@h=&"text.native")
@i=h.count
@j=h.join
@k=h.lastIndexOf
@l=h.replaceAll
@m=h.spanEnd
@n=&"text.position")
@o=n.|Of
$ e.newOutput(p)
!{
indentation=p,
parts={},
size=0,
position={X=0,Y=0},
isLeading=true,
owesIndentation=false
}
|
@$ q(r,s)
r.size=r.size+#s
if r.size>g ?
!
|
@t=r.parts
t[#t+1]=s
r.position=o(r.position,s)
|
$ e.mark(r)
if r.owesIndentation ?
q(r,r.indentation.line)
|
r.owesIndentation=false
! b({},r.position)
|
@$ u(r,s)
if s==""?
!
|
e.mark(r)
@v=r.isLeading and m(s,"\t",0)or 0
q(
r,
string.rep(
r.indentation.unit,
math.floor(v)
)..c(s,v)
)
if r.isLeading ?
r.isLeading=v==#s
|
|
@$ w(r,x)
@y=r.indentation
@z=y.line
@A=y.unit
@s=x
@B=string.char(0)
if A~="\t"?
s=l(s,"\n\t","\n"..B)
do
@C=4096
while C>=1 do
@v=B..string.rep(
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
|
C=math.floor(C/2)
|
|
|
@D=#s+i(s,B)*(#A - 1)+i(s,"\n")*#z
if D>2*g ?
r.size=D
!
|
@E=("\n"..z).."\n"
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
|
$ e.write(r,s)
@F=(string.find(s,"\n",nil,true)or 0)- 1
u(
r,
F<0 and s or c(s,0,F)
)
if F<0 ?
!
|
@G=k(s,"\n")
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
|
$ e.textOf(H)
@I
I=H.parts
! j(I,"")
|
! e
]=],
["template.limits"] = [=[
@a={}
a.MAX_SOURCE_BYTES=1024*1024
a.MAX_DEPTH=32
a.MAX_STOPS=500
a.TOO_LONG={error="a template over 1 MiB"}
a.TOO_DEEP={error=("nested over "..tostring(a.MAX_DEPTH)).." deep"}
a.TOO_MANY_STOPS={error=("over "..tostring(a.MAX_STOPS)).." stops and mirrors"}
a.GROWS_TOO_LARGE={error="it grows past 16 MiB"}
! a
]=],
["template.parse"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ObjectAssign
@c=a.__TS__StringSlice
@d={}
@e=&"result")
@f=e.failed
@g=&"stack")
@h=g.pop
@i=&"text.scanner")
@j=i.accept
@k=i.DIGITS
@l=i.LETTERS
@m=i.peek
@n=i.takeEscaped
@o=i.takeWhile
@p=&"template.limits")
@q=p.MAX_DEPTH
@r=p.MAX_SOURCE_BYTES
@s=p.MAX_STOPS
@t=p.TOO_DEEP
@u=p.TOO_LONG
@v=p.TOO_MANY_STOPS
@w=&"template.parse-transform")
@x=w.parseTransform
@y=w.takeNumber
@z=("_"..l)..k
@A=8
@$ B(C)
@D=y(C)
if D~=nil ?
!{kind="stop",number=D,children={}}
|
@E=o(C,z)
@F
if E==""?
F=nil
else
F={kind="variable",name=E,children={}}
|
! F
|
@$ G(C,H)
@I={}
repeat
do
@J=n(C,",\124",",\124\\")
if J==""?
! nil
|
I[#I+1]=J
|
until not j(C,",")
! j(C,"\124}")and b({},H,{choices=I,children={I[1]}})or nil
|
@$ K(C)
@L=C.index - 1
@M=j(C,"{")
@N=B(C)
if N==nil or not M or j(C,"}")?
! N
|
if j(C,":")?
!{
kind="opening",
node=N,
source=c(C.text,L,C.index)
}
|
if N.kind=="stop"and N.number>0 and j(C,"\124")?
! G(C,N)
|
@O
if C.rereadable>0 and j(C,"/")?
O=x(C)
else
O=nil
|
N.transform=O
@P
if N.transform==nil ?
P=nil
else
P=N
|
! P
|
@$ Q(C)
@R=C.index
@S=K(C)
if S~=nil ?
! S
|
C.rereadable=C.rereadable -(C.index - R)
C.index=R
!"\036"
|
@$ T(U)
@C={text=U,index=0,rereadable=#U*A}
@V={}
@W={}
@X=0
while m(C)~=""do
do
@Y
repeat
if j(C,"\036")?
@S=Q(C)
V[#V+1]=S
if type(S)=="string"?
Y=true
break
|
if S.kind=="opening"?
W[#W+1]=S
else
@Z=S.kind=="stop"
if Z ?
X=X+1
Z=X>s
|
if Z ?
! v
|
|
elseif j(C,"}")?
@a1=h(W)
if a1~=nil ?
a1.isClosed=true
|
V[#V+1]=a1==nil and"}"or({kind="closing"})
else
V[#V+1]=n(C,"\036}","\036}\\")
|
Y=true
until true
if not Y ?
break
|
|
|
! V
|
@$ b1(V)
@c1={{}}
for d1,S in ipairs(V)do
@e1=c1[#c1]
if type(S)=="string"or S.kind=="stop"or S.kind=="variable"?
e1[#e1+1]=S
elseif S.kind=="closing"?
h(c1)
elseif S.isClosed==nil ?
e1[#e1+1]=S.source
elseif#c1>q ?
! t
else
e1[#e1+1]=S.node
c1[#c1+1]=S.node.children
|
|
! c1[1]
|
$ d.parse(f1)
if#f1>r ?
! u
|
@V=T(f1)
! f(V)and V or b1(V)
|
! d
]=],
["template.parse-transform"] = [=[
@a={}
@b=&"text.scanner")
@c=b.accept
@d=b.DIGITS
@e=b.LETTERS
@f=b.peek
@g=b.takeEscaped
@h=b.takeWhile
$ a.takeNumber(i)
! tonumber(h(i,d))
|
@$ j(i,k)
@l=g(i,k,"\036}\\")
! c(i,k)and l or nil
|
@$ m(i,n)
if c(i,"/")?
@o=h(i,e)
! o~=""and c(i,"}")and({number=n,letterCase=o})or nil
|
if c(i,"+")?
@p=j(i,"}")
@q
if p==nil ?
q=nil
else
q={number=n,ifMatched=p}
|
! q
|
@r=c(i,"\063")
@s
if r ?
s=j(i,":")
else
s=nil
|
@p=s
if not r ?
c(i,"-")
|
@t=j(i,"}")
@u
if t==nil ?
u=nil
else
u={number=n,ifMatched=p,ifEmpty=t}
|
! u
|
@$ v(i)
@w=c(i,"{")
@n=a.takeNumber(i)
if n==nil ?
! nil
|
if not w or c(i,"}")?
!{number=n}
|
@x
if c(i,":")?
x=m(i,n)
else
x=nil
|
! x
|
@$ y(i)
@z={}
while not c(i,"/")do
do
@A
repeat
if f(i)==""?
! nil
|
if not c(i,"\036")?
z[#z+1]=g(i,"/\036","/\036\\")
A=true
break
|
@B=i.index
@C=v(i)
if C==nil and f(i)==""?
! nil
|
if C==nil ?
i.index=B
|
z[#z+1]=C or"\036"
A=true
until true
if not A ?
break
|
|
|
! z
|
$ a.parseTransform(i)
@D=g(i,"/","/")
@E
if c(i,"/")?
E=y(i)
else
E=nil
|
@z=E
if z==nil ?
! nil
|
@F=h(i,"dgimsuvy")
! c(i,"}")and({regex=D,format=z,options=F})or nil
|
! a
]=],
["template.resolve"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayFilter
@c=a.__TS__ObjectAssign
@d=a.__TS__ArrayForEach
@e={}
@f,g,h,i
@j=&"result")
@k=j.failed
@l=&"text.decode")
@m=l.MAX_BYTES
@n=&"text.native")
@o=n.join
@p=&"template.limits")
@q=p.GROWS_TOO_LARGE
@r=p.MAX_STOPS
@s=p.TOO_MANY_STOPS
$ f(t,u,v)
@w
@x
x=t.unknown
w=t.unknownByText
@y=b(
v.children,
$(z,A)! type(A)=="string"|
)
@B=(u..":")..(#y==#v.children and o(y,"")or tostring(v))
@C=w[B]or({})
@D=#C+1
C[D]=v
if D==1 ?
x[#x+1]=C
|
w[B]=C
|
$ g(E,F,G)
@H,I=E,"stops"
@J=H[I]+1
H[I]=J
if J>r ?
! s
|
@K=F.kind=="stop"
@v=K and c({},F,{children={}})or({kind="stop",number=0,children={}})
G[#G+1]=v
E.highestNumber=math.max(E.highestNumber,v.number)
@L=i(E,(K or#F.children>0)and F.children or({F.name}),v.children)
if#F.children>0 and#v.children==0 ?
@M=v.children
M[#M+1]=""
|
if not K ?
f(E,F.name,v)
|
! L
|
$ h(E,F,G)
@N=E.values.variable(F.name)
if N==nil ?
! g(E,F,G)
|
@O=F.transform==nil and N or E.values.transform(F.transform,N)
if k(O)?
! O
|
if O==""?
! i(E,F.children,G)
|
E.bytes=E.bytes+#O
G[#G+1]=O
! E.bytes>m and q or nil
|
$ i(E,P,G)
for z,F in ipairs(P)do
do
@Q
repeat
if type(F)=="string"?
G[#G+1]=F
Q=true
break
|
@R
if F.kind=="stop"?
R=g(E,F,G)
else
R=h(E,F,G)
|
@L=R
if L~=nil ?
! L
|
Q=true
until true
if not Q ?
break
|
|
|
! nil
|
$ e.resolveVariables(P,S)
@E={
values=S,
stops=0,
bytes=0,
highestNumber=0,
unknown={},
unknownByText={}
}
@T={}
@L=i(E,P,T)
d(
E.unknown,
$(z,C,U)
for z,v in ipairs(C)do
v.number=E.highestNumber+U+1
|
|
)
! L or T
|
! e
]=],
["template.syntax"] = [=[
@a={}
! a
]=],
["template.tracker"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArrayConcat
@c=a.__TS__ArrayReduce
@d=a.__TS__ArrayToReversed
@e=a.__TS__ArrayFlatMap
@f=a.__TS__ArrayFind
@g=a.__TS__ArrayMap
@h=a.__TS__ObjectAssign
@i=a.__TS__ArraySome
@j=a.__TS__ArrayIndexOf
@k={}
@l=&"text.decode")
@m=l.MAX_BYTES
@n=&"text.position")
@o=n.|Of
@p=n.moved
@q=n.ORIGIN
@r=&"template.fields")
@s=r.applyEdit
@t=r.contains
@u=r.moveEnd
@v=r.numbered
@w=&"template.limits")
@x=w.GROWS_TOO_LARGE
@$ y(z)
@A
A=z.field
! A.index~=nil
|
@$ B(z)
@C
C=z.parent
@D
if C==nil ?
D=nil
else
D=C.stop or B(C)
|
! D
|
@$ E(F,G)
for H,I in ipairs(d(F))do
@J=c(
b(I.mirrors,I.field),
$(H,K,A)
@L=B(A)
! K+(L==nil and 1 or(G[L]or 1))
|,
0
)
G[I]=math.min(J,m+1)
|
|
$ k.step(M,N)
@O
for H,I in ipairs(e(
M.copies,
$(H,P)! P.stops |
))do
@Q=I.number~=0 and y(I)and(I.number - M.number)*N>0
if Q and(O==nil or(O - I.number)*N>0)?
O=I.number
|
|
M.number=O or(N==1 and 0 or M.number)
for H,P in ipairs(M.copies)do
P.current=f(
P.stops,
$(H,I)! I.number==M.number and y(I)|
)
|
|
$ k.track(R,S,T,U)
@G={}
@V=g(
R,
$(H,z,W)
@F
@X
X=z.fields
F=z.stops
for H,A in ipairs(X)do
A.from=p(A.from,q,S[W+1])
A.to=p(A.to,q,S[W+1])
|
E(F,G)
!{whole=X[1],stops=F}
|
)
@X=v(e(
R,
$(H,Y)! Y.fields |
))
@Z={}
@M={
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
! M
|
$ k.currentRanges(z)
@a1
@V
V=z.copies
a1=z.number
! e(
V,
$(H,z)
@b1
@c1
c1=z.current
b1=z.whole
if c1~=nil ?
!{{
from=h({},c1.field.from),
to=h({},c1.field.to)
}}
|
! a1==0 and({{from=b1.to,to=b1.to}})or({})
|
)
|
$ k.isInTemplate(z,d1)
@V
V=z.copies
! i(
V,
$(H,z)
@b1
b1=z.whole
! t(b1,d1)
|
)
|
@$ e1(z,A)
@Z
Z=z.edited
do
@f1=A
while f1~=nil do
if f1.stop~=nil ?
Z[f1.stop]=true
|
f1=f1.parent
|
|
|
$ k.noteEdit(M,g1)
for H,h1 in ipairs(M.copies)do
@c1=h1.current
do
@i1
repeat
if c1==nil or not t(c1.field,g1)?
i1=true
break
|
M.fields=s(M.fields,c1.field,g1)
e1(M,c1.field)
c1.chosen=nil
! true
until true
if not i1 ?
break
|
|
|
! false
|
@$ j1(k1,l1)
@m1=string.sub(l1,1,#k1)==k1
@n1=m1 and string.sub(l1,#k1+1)or l1
!{
old=k1,
text=l1,
isApp|ed=m1,
added=n1,
extent=o(q,n1)
}
|
@$ o1(M,z,A,p1)
@c1
c1=z.current
@q1=A
@r1=q1.to
@W=q1.index
if W==nil ?
W=0
|
@C=q1.parent
@s1=p1
@t1=s1.extent
@u1=p1.isApp|ed and r1 or A.from
@I=c1 and c1.field
@v1=(I and I.to.Y)==u1.Y and I.to.X==u1.X and W>(I.index or 0)
M.document.replace(u1,r1,p1.added,v1)
u(
M.fields,
A,
W+1,
t1.Y==0 and u1.X+t1.X or t1.X,
u1.Y+t1.Y
)
if(C and C.parent)~=nil ?
e1(M,C)
|
|
@$ w1(M,P,I,x1)
@y1=M
@T=y1.document
@l1=T.read(I.field)
if#l1*(M.weights[I]or 1)>m ?
! x
|
@p1
for H,A in ipairs(I.field.transform==nil and I.mirrors or b(I.mirrors,I.field))do
do
@z1
repeat
if A.index==nil or A.transform~=nil and not x1 ?
z1=true
break
|
@A1=A.transform==nil and l1 or M.transform(A.transform,l1)
if type(A1)~="string"?
! A1
|
@k1=A==I.field and l1 or(A.text or T.read(A))
A.text=A1
if k1==A1 ?
z1=true
break
|
if(p1 and p1.old)~=k1 or p1.text~=A1 ?
p1=j1(k1,A1)
|
o1(M,P,A,p1)
z1=true
until true
if not z1 ?
break
|
|
|
! nil
|
$ k.updateMirrors(M,B1)
@C1=M
@Z=C1.edited
@D1=C1.untransformed
for H,P in ipairs(M.copies)do
for H,I in ipairs(P.stops)do
do
@E1
repeat
if not(Z[I]~=nil or B1 and D1[I]~=nil)or not y(I)?
E1=true
break
|
@F1=w1(M,P,I,B1)
if F1~=nil ?
! F1
|
Z[I]=nil
if B1 ?
D1[I]=nil
else
D1[I]=true
|
E1=true
until true
if not E1 ?
break
|
|
|
|
! nil
|
$ k.currentChoice(z)
@T
@V
V=z.copies
T=z.document
@G1=f(
V,
$(H,z)
@c1
c1=z.current
!(c1 and c1.choices)~=nil
|
)
@I=G1 and G1.current
if(I and I.choices)==nil ?
! nil
|
!{
options=I.choices,
index=I.chosen or j(
I.choices,
T.read(I.field)
)
}
|
$ k.cycleChoice(M,z,N)
@W
@H1
H1=z.options
W=z.index
@I1=(math.max(W,N==1 and -1 or 0)+N+#H1)%#H1
for H,P in ipairs(M.copies)do
do
@J1
repeat
@K1=P.current
if(K1 and K1.choices)==nil ?
J1=true
break
|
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
if not J1 ?
break
|
|
|
|
! k
]=],
["template.transform"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c=a.__TS__ArrayMap
@d=a.__TS__StringIncludes
@e=a.__TS__ArrayFilter
@f=a.__TS__ArraySome
@g={}
@h=&"text.decode")
@i=h.MAX_BYTES
@j=&"text.native")
@k=j.join
@l=j.lower
@m=j.startsWithWordCharacter
@n=j.upper
@o=&"text.utf8")
@p=o.codePoints
@q=o.sizeAt
@r=&"template.limits")
@s=r.GROWS_TOO_LARGE
g.BAD_REGEX="a transform was left out, since Go's regexp cannot compile it"
@$ t(u,v)
@w=q(u,0)
! v(b(u,0,w))..b(u,w)
|
@$ x(u,y)
@z={}
@A=""
for B,C in ipairs(p(u))do
@D=C~="_"and m(C)
@E=A==""or y and l(C)~=C and l(A)==A
if D and E ?
z[#z+1]=C
elseif D ?
@F,G=z,#z
F[G]=F[G]..C
|
A=D and C or""
|
! z
|
@$ H(u)
@z=c(
x(u,false),
$(B,I)! t(I,n)|
)
!#z==0 and u or k(z,"")
|
@J={
upcase=n,
downcase=l,
capitalize=$(u)! t(u,n)|,
pascalcase=H,
camelcase=$(u)! t(
H(u),
l
)|,
snakecase=$(u)! l(k(
x(u,true),
"_"
))|,
kebabcase=$(u)! l(k(
x(u,true),
"-"
))|
}
@$ K(L,M)
@N
@O
@P
@Q
Q=L.number
P=L.letterCase
O=L.ifMatched
N=L.ifEmpty
@u=M[Q+1]or""
if P~=nil ?
!(J[P]or tostring)(u)
|
@R
if u==""?
R=N
else
R=O
|
! R or u
|
@$ S(L,u,T)
@U
@V
@W
W=L.regex
V=L.format
U=L.options
@X=e(
{"i","m","s"},
$(B,Y)! d(U,Y)|
)
@Z=T(
#X==0 and W or(("(\063"..k(X,""))..")")..W,
u,
d(U,"g")
)
@a1=f(
V,
$(B,b1)! type(b1)~="string"and b1.ifEmpty~=nil |
)
!(Z and#Z)==0 and a1 and({{start=0,["end"]=#u,groups={}}})or Z
|
$ g.applyTransform(c1,u,T)
@Z=S(c1,u,T)
if Z==nil ?
! nil
|
@d1={}
@e1=0
@w=#u
for B,f1 in ipairs(Z)do
@g1=f1.start
@h1=f1["end"]
@M=f1.groups
d1[#d1+1]=b(u,e1,g1)
w=w -(h1 - g1)
for B,b1 in ipairs(c1.format)do
@i1=type(b1)=="string"and b1 or K(b1,M)
w=w+#i1
if w>i ?
! s
|
d1[#d1+1]=i1
|
e1=h1
|
! k(d1,"")..b(u,e1)
|
! g
]=],
["template.variables"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__ArraySlice
@c=a.__TS__StringSlice
@d=a.__TS__StringCharCodeAt
@e=a.__TS__StringCharAt
@f=a.__TS__StringStartsWith
@g=a.__TS__ObjectKeys
@h=a.__TS__ArrayConcat
@i={}
@j=&"text.native")
@k=j.join
@l=j.lastIndexOf
@m=j.startsWithWordCharacter
@n=&"text.position")
@o=n.characters
@p=&"text.strings")
@q=p.afterLast
@r=&"template.comments")
@s=r.commentTokens
@t={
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
@$ u(v)
@w
@x
x=v.line
w=v.position
@y=o(x)
@$ z(A)
! m(y[A+1]or" ")
|
@B=w.X
@C=w.X
while z(B - 1)do
B=B - 1
|
while z(C)do
C=C+1
|
! k(
b(y,B,C),
""
)
|
@$ D(v)
@E
E=v.path
! c(
E,
0,
math.max(
l(E,"/"),
1
)
)
|
@$ F(G)
@H=l(G,".")
! H<=0 and G or c(G,0,H)
|
@$ I(J,K,L)
@M=J.randomBytes(L)
@N=""
do
@A=0
while A<L do
N=N..e(
K,
d(M,A)%#K
)
A=A+1
|
|
! N
|
@$ O(J)
@$ P(L)
! I(J,"0123456789abcdef",L)
|
!((((((((P(8).."-")..P(4)).."-4")..P(3)).."-")..I(J,"89ab",1))..P(3)).."-")..P(12)
|
@$ Q(v)
@R
@S
S=v.filetype
R=v.commentFormat
! s(S,R)
|
@T={
TM_SELECTED_TEXT=$(v)
@U
U=v.selection
! U
|,
TM_CURRENT_LINE=$(v)
@x
x=v.line
! x
|,
TM_CURRENT_WORD=u,
TM_LINE_INDEX=$(v)
@w
w=v.position
! tostring(w.Y)
|,
TM_LINE_NUMBER=$(v)
@w
w=v.position
! tostring(w.Y+1)
|,
TM_FILENAME=$(v)
@E
E=v.path
! q(E,"/")
|,
TM_FILENAME_BASE=$(v)
@E
E=v.path
! F(q(E,"/"))
|,
TM_DIRECTORY=D,
TM_DIRECTORY_BASE=$(J)! q(
D(J),
"/"
)|,
TM_FILEPATH=$(v)
@E
E=v.path
! E
|,
RELATIVE_FILEPATH=$(v)
@V
@E
E=v.path
V=v.workspace
! f(E,V.."/")and c(E,#V+1)or E
|,
WORKSPACE_NAME=$(v)
@V
V=v.workspace
! q(V,"/")
|,
WORKSPACE_FOLDER=$(v)
@V
V=v.workspace
! V
|,
CURSOR_INDEX=$(v)
@W
W=v.cursorIndex
! tostring(W)
|,
CURSOR_NUMBER=$(v)
@W
W=v.cursorIndex
! tostring(W+1)
|,
CURRENT_SECONDS_UNIX=$(v)
@X
X=v.seconds
! tostring(X)
|,
CLIPBOARD=$(v)
@Y
Y=v.clipboard
! Y()
|,
RANDOM=$(J)! I(J,"0123456789",6)|,
RANDOM_HEX=$(J)! I(J,"0123456789abcdef",6)|,
UUID=O,
LINE_COMMENT=$(J)! Q(J).line or""|,
BLOCK_COMMENT_START=$(J)! Q(J).start or""|,
BLOCK_COMMENT_END=$(J)! Q(J)["end"]or""|
}
$ i.variableNames()
! h(
g(T),
g(t)
)
|
$ i.valueOf(Z,J)
@a1=t[Z]
@b1
if a1==nil ?
@c1=T[Z]
b1=c1 and c1(J)
else
b1=J.formatTime(a1)
|
! b1
|
! i
]=],
["text.command-line"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringCharAt
@c=a.__TS__StringIncludes
@d=a.__TS__StringStartsWith
@e=a.__TS__ArraySlice
@f=a.__TS__StringSlice
@g=a.__TS__ArrayMap
@h={}
@i=&"text.native")
@j=i.join
@k=i.replaceAll
@l=i.seek
$ h.readTyped(m,n)
@o={""}
@p
@q=true
do
@r=0
while r<#m do
do
@s
repeat
@t=b(m,r)
if p==nil and(t==" "or t=="\t")?
if not q ?
o[#o+1]=""
|
q=true
s=true
break
|
q=false
if t==p or p==nil and(t=="\""or t=="'")?
p=p==nil and t or nil
s=true
break
|
if t=="\\"and p~="'"?
if r+1==#m ?
! nil
|
if p==nil or c(
"\036`\"\\",
b(m,r+1)
)?
@u=m
r=r+1
t=b(u,r)
|
|
@v,w=o,#o
v[w]=v[w]..t
s=true
until true
if not s ?
break
|
|
r=r+1
|
|
@x=(p==nil or d(n,p))and""or p
!{
name=j(
e(o,1),
" "
),
quote=p,
closing=x,
betweenWords=q
}
|
@$ y(z)
! k(
k(z,"\\","\\\\"),
"\"",
"\\\""
)
|
@$ A(z)
@B=string.char(0)
@C=(B..z)..B
if l(z,"'\"\\\t\n",0)<#z ?
! false
|
! not c(C,"  ")and not c(C,B.." ")and not c(C," "..B)
|
$ h.quoted(D)
! A(D)and D or("\""..y(D)).."\""
|
@$ E(D,F)
@G=f(D,#F.name)
if F.quote=="\""?
! y(G)..F.closing
|
if F.quote=="'"?
! k(G,"'","'\\''")..F.closing
|
if F.betweenWords ?
! G==""and"\"\""or h.quoted(G)
|
! A("x"..G)and G or("\""..y(G)).."\""
|
$ h.|ingsOf(H,F)
@I=F.name==""and F.betweenWords and A(j(
H,
string.char(0)
))
! I and H or g(
H,
$(J,D)! E(D,F)|
)
|
! h
]=],
["text.decode"] = [=[
@a={}
@b=&"text.native")
@c=b.isValidUtf8
@d=b.join
@e=b.replaceAll
@f=&"text.utf8")
@g=f.encode
@h=f.fromSurrogates
@i=f.isSurrogate
a.MAX_BYTES=16*1024*1024
a.TOO_LARGE="larger than 16 MiB"
@j=string.char(0)
@k=string.char(239,187,191)
@l=string.char(255,254)
@m=string.char(254,255)
@$ n(o,p)
if#o%2==1 ?
! nil
|
@$ q(r)
@s,t=string.byte(o,r,r+1)
! p and s*256+t or t*256+s
|
@u={}
@v={}
@w={}
do
@r=1
while r<#o do
@x=q(r)
if i(x)?
r=r+2
@y
if r<#o ?
y=h(
x,
q(r)
)
else
y=nil
|
x=y
if x==nil ?
! nil
|
|
@z=u[x]or g(x)
u[x]=z
@A=#w+1
w[A]=z
if A==4096 ?
v[#v+1]=d(w,"")
w={}
|
r=r+2
|
|
! d(v,"")..d(w,"")
|
$ a.decode(o)
@B=string.sub(o,1,2)
@C=B==l or B==m
@D
if C ?
D=n(o,B==m)
else
D=o
|
@E=D
if E==nil ?
!{error="not valid UTF-16"}
|
if(string.find(E,j,nil,true)or 0)- 1>=0 ?
!{error="it holds a NUL byte"}
|
if not c(E)?
!{error="not valid UTF-8"}
|
while string.sub(E,1,3)==k do
E=string.sub(E,4)
|
!(string.find(E,"\r",nil,true)or 0)- 1<0 and E or e(
e(E,"\r\n","\n"),
"\r",
"\n"
)
|
! a
]=],
["text.display"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c=a.__TS__ArrayMap
@d=a.__TS__ArrayReduce
@e=a.__TS__ArrayFilter
@f=a.__TS__ArrayReverse
@g={}
@h=&"stack")
@i=h.pop
@j=&"text.native")
@k=j.isValidUtf8
@l=j.join
@m=j.spanEnd
@n=&"text.utf8")
@o=n.codeOf
@p=n.codePoints
@q=n.encode
@r=&"text.width")
@s=r.cellsOf
@t="�"
@u=" \033\"#\036%\038'()*+,-./0123456789:;<=>\063\064ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{\124}~"
@$ v(w)
! m(w,u,0)
|
$ g.isPlainAscii(w)
! v(w)==#w
|
$ g.isControl(x)
! x<32 or x>=127 and x<160
|
@$ y(x)
! x>=8203 and x<=8207 or x>=8232 and x<=8238 or x>=8288 and x<=8297 or x==173 or x==65279
|
@$ z(A)
if not k(A)?
! t
|
@x=o(A)
if x<32 ?
! q(9216+x)
|
if x==127 ?
!"␡"
|
!(g.isControl(x)or y(x))and t or A
|
$ g.visible(w)
@B=v(w)
if B==#w ?
! w
|
@C=c(
p(b(w,B)),
$(D,A)! z(A)|
)
! b(w,0,B)..l(C,"")
|
$ g.widthOf(w)
@B=v(w)
if B==#w ?
! B
|
! d(
p(b(w,B)),
$(D,E,A)! E+s(A)|,
B
)
|
@$ F(G,E)
@H=E - 1
! e(
G,
$(D,A)
H=H - s(A)
! H>=0
|
)
|
$ g.cutRight(w,E)
if E<=0 ?
!""
|
if v(w)>E ?
! b(w,0,E - 1).."…"
|
! g.widthOf(w)<=E and w or l(
F(
p(w),
E
),
""
).."…"
|
$ g.cutLeft(w,E)
if g.widthOf(w)<=E ?
! w
|
@I=F(
f(p(w)),
E
)
while#I>0 and s(I[#I])==0 do
i(I)
|
!"…"..l(
f(I),
""
)
|
! g
]=],
["text.native"] = [=[
@a={}
@b=import("micro/util")
@c=import("strings")
@d=import("unicode/utf8")
$ a.join(e,f)
! c.Join(e,f)
|
$ a.count(g,h)
! c.Count(g,h)
|
$ a.replaceAll(g,i,j)
! c.Replace(g,i,j,-1)
|
$ a.seek(g,k,l)
@m=c.IndexAny(
string.sub(g,l+1),
k
)
! m<0 and#g or l+m
|
$ a.lastIndexOf(g,h)
! c.LastIndex(g,h)
|
$ a.spanEnd(g,k,l)
!#g -#c.TrimLeft(
string.sub(g,l+1),
k
)
|
$ a.trim(g)
! c.TrimSpace(g)
|
$ a.lower(g)
! string.lower(g)
|
$ a.upper(g)
! string.upper(g)
|
$ a.isValidUtf8(g)
! d.ValidString(g)
|
$ a.characterCount(g)
! b.CharacterCountInString(g)
|
$ a.startsWithWordCharacter(g)
! b.IsWordChar(g)
|
! a
]=],
["text.position"] = [=[
@a={}
@b=&"text.native")
@c=b.characterCount
@d=b.count
@e=&"text.strings")
@f=e.afterLast
@g=&"text.utf8")
@h=g.codePoints
@i=g.isCombiningMark
a.ORIGIN={X=0,Y=0}
$ a.isBefore(j,k)
! j.Y<k.Y or j.Y==k.Y and j.X<k.X
|
$ a.isSame(j,k)
! j.X==k.X and j.Y==k.Y
|
$ a.|Of(l,m)
if(string.find(m,"\n",nil,true)or 0)- 1<0 ?
!{
X=l.X+c(m),
Y=l.Y
}
|
!{
X=c(f(m,"\n")),
Y=l.Y+d(m,"\n")
}
|
$ a.moved(n,o,p)
@q
@r
r=n.X
q=n.Y
!{X=q==o.Y and r+p.X - o.X or r,Y=q+p.Y - o.Y}
|
$ a.characters(m)
@s={}
for t,u in ipairs(h(m))do
if#s>0 and i(u)?
@v,w=s,#s
v[w]=v[w]..u
else
s[#s+1]=u
|
|
! s
|
! a
]=],
["text.scanner"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringIncludes
@c={}
@d=&"text.native")
@e=d.join
@f=d.seek
@g=d.spanEnd
@h=string
@i=h.sub
c.DIGITS="0123456789"
c.LETTERS="abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
$ c.peek(j)
@k
@l
l=j.text
k=j.index
! i(l,k+1,k+1)
|
$ c.accept(m,n)
@o=m.index+#n
if i(m.text,m.index+1,o)~=n ?
! false
|
m.index=o
! true
|
@$ p(m,o)
@q=i(m.text,m.index+1,o)
m.index=o
! q
|
$ c.takeWhile(m,r)
! p(
m,
g(m.text,r,m.index)
)
|
$ c.takeUntil(m,r)
! p(
m,
f(m.text,r,m.index)
)
|
$ c.takeEscaped(m,s,t)
@u=s.."\\"
@v={c.takeUntil(m,u)}
while c.accept(m,"\\")do
@w=c.peek(m)
v[#v+1]=w~=""and b(t,w)and c.accept(m,w)and w or"\\"
v[#v+1]=c.takeUntil(m,u)
|
!#v==1 and v[1]or e(v,"")
|
! c
]=],
["text.smart-paste"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringIncludes
@c=a.__TS__StringSlice
@d={}
@e=&"text.native")
@f=e.replaceAll
@g=&"text.strings")
@h=g.indentationOf
$ d.indentLikePaste(i,j,k)
@l=h(i)
@m=h(j)
if k==0 or l==" "or not b(i,"\n"..l)?
! i
|
! f(
c(i,#l),
"\n"..l,
"\n"..m
)
|
! d
]=],
["text.strings"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringSlice
@c={}
@d=&"text.native")
@e=d.lastIndexOf
@f=d.spanEnd
@g=d.trim
@h=string
@i=h.find
@j=h.sub
$ c.isBlank(k)
! g(k)==""
|
$ c.split(k,l)
@m={}
@n=1
do
@o=0
while true do
@p,q=i(k,l,n,true)
if p==nil ?
m[o+1]=j(k,n)
! m
|
m[o+1]=j(k,n,p - 1)
n=q+1
o=o+1
|
|
|
$ c.before(k,l)
@o=(string.find(k,l,nil,true)or 0)- 1
! o<0 and k or b(k,0,o)
|
$ c.afterLast(k,l)
@o=e(k,l)
! o<0 and k or b(k,o+#l)
|
$ c.indentationOf(r)
! b(
r,
0,
f(r," \t",0)
)
|
$ c.skip(k,s)
! b(
k,
f(k,s,0)
)
|
$ c.plural(t,u)
!((tostring(t).." ")..u)..(t==1 and""or"s")
|
! c
]=],
["text.utf8"] = [=[
@a=&"lualib_bundle")
@b=a.__TS__StringCharCodeAt
@c=a.__TS__StringSlice
@d={}
@e
@f=&"text.native")
@g=f.characterCount
$ e(h,i)
@j=b(h,i)
! j>=128 and j<192
|
$ d.sizeAt(h,i)
@k=1
if b(h,i)<192 ?
! k
|
while k<4 and e(h,i+k)do
k=k+1
|
! k
|
$ d.codePoints(h)
@l={}
do
@i=0
while i<#h do
@m=i+d.sizeAt(h,i)
l[#l+1]=c(h,i,m)
i=m
|
|
! l
|
$ d.codeOf(n)
if#n==1 ?
! string.byte(n,1)or 0/0
|
@o=(string.byte(n,1)or 0/0)%({32,16,8})[#n - 2+1]
do
@i=1
while i<#n do
o=o*64+b(n,i)%64
i=i+1
|
|
! o
|
$ d.encode(o)
if o<128 ?
! string.char(o)
|
@p=128+o%64
if o<2048 ?
! string.char(
192+math.floor(o/64),
p
)
|
@q=128+math.floor(o/64)%64
if o<65536 ?
! string.char(
224+math.floor(o/4096),
q,
p
)
|
! string.char(
240+math.floor(o/262144),
128+math.floor(o/4096)%64,
q,
p
)
|
$ d.isCombiningMark(n)
! g(n)==0
|
$ d.isSurrogate(r)
! r>=55296 and r<57344
|
$ d.fromSurrogates(s,t)
if s<55296 or s>=56320 or t<56320 or t>=57344 ?
! nil
|
! 65536+(s - 55296)*1024+(t - 56320)
|
$ d.wholePart(h,u,m)
@v,w=u,m
while v>0 and e(h,v)do
v=v - 1
|
while w>v and e(h,w)do
w=w - 1
|
! c(h,v,w)
|
! d
]=],
["text.width"] = [=[
@a={}
@b=&"text.utf8")
@c=b.codeOf
@d=b.isCombiningMark
@e={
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
$ a.cellsOf(f)
if#f==1 ?
! 1
|
if d(f)?
! 0
|
@g=c(f)
do
@h=0
while h<#e and g>=e[h+1]do
if g<=e[h+1+1]?
! 2
|
h=h+2
|
|
! 1
|
! a
]=],
}
local words, replace = { ["@"] = "local ", ["$"] = "function", ["!"] = "return", ["&"] = "require(", ["?"] = "then", ["|"] = "end" }, import("strings").Replace
local plugin, loaded = getfenv(1), {}
local function require(name)
  if loaded[name] == nil then
    local source = sources[name]
    for sign, word in pairs(words) do source = replace(source, sign, word, -1) end
    local chunk = assert(loadstring("local require = ... " .. source, name))
    loaded[name] = setfenv(chunk, plugin)(require) or true
  end
  return loaded[name]
end
require("main")
