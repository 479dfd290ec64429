-- Stash, built from src/ by "npm run build". Do not edit.
-- Each entry of `sources` is one module: ["store.model.name"] is src/store/model/name.ts, where its comments are.
-- Capitalised locals are other modules, and Lib has the compiler's versions of JavaScript's built-in functions.
-- An error at store.model.name:12 is 12 lines below that entry's name. The loader is at the end of this file.
VERSION = "1.4.0"
local sources = {

["clips.clips"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Strings = require("text.strings")
exports.MAX_CLIP_BYTES = 1024 * 1024
function exports.isWorthKeeping(text)
	return #text <= exports.MAX_CLIP_BYTES and not Strings.isBlank(text)
end
function exports.pieceFor(argument, cursor, count)
	local text = argument.text
	local bounds = argument.bounds
	if bounds == nil then
		bounds = {}
	end
	return #bounds == 2 * count and Lib.stringSlice(text, bounds[2 * cursor + 1], bounds[2 * cursor + 1 + 1]) or text
end
function exports.clipWith(argument, text)
	local all = argument.all
	for _, clip in ipairs(all) do
		if clip.text == text then
			return clip
		end
	end
	return nil
end
function exports.drop(argument, clip)
	local all = argument.all
	local obsolete = argument.obsolete
	if clip == nil then
		return
	end
	if clip.savedAs ~= nil then
		obsolete[#obsolete + 1] = clip.savedAs
	end
	table.remove(
		all,
		clip == all[#all] and #all or Lib.arrayIndexOf(all, clip) + 1
	)
end
function exports.putOnTop(clips, argument)
	local text = argument.text
	local bounds = argument.bounds
	local time = argument.time
	local file = argument.file
	local keeping = argument.keeping
	local repeated = exports.clipWith(clips, text)
	local temp = time
	local temp2 = clips.all[1]
	local newest = math.max(temp, (temp2 and temp2.time or 0) + 1)
	exports.drop(clips, repeated)
	table.insert(clips.all, 1, {
		text = text,
		bounds = bounds,
		time = newest,
		file = file,
		keeping = (repeated and repeated.keeping) == "secret" and "secret" or keeping
	})
	return repeated == nil
end
function exports.trimClips(clips, limit)
	while #clips.all > limit do
		exports.drop(clips, clips.all[#clips.all])
	end
end
return exports
]=],

["clips.saved"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local Result = require("result")
local Unlocked = require("store.engine.unlocked")
local Display = require("text.display")
local Native = require("text.native")
local Strings = require("text.strings")
local Clips = require("clips.clips")
local FOLDER = "clips"
local MAX_BOUNDS = 20000
local MAX_FILE_BYTES = Clips.MAX_CLIP_BYTES + 2048 + 8 * MAX_BOUNDS
local NUL = string.char(0)
local function folderIn(argument)
	local privateRoot = argument.privateRoot
	return (privateRoot .. "/") .. FOLDER
end
local function timeOf(name)
	return tonumber((string.match(name, "^(%d+)_[%d-]+$")) or "")
end
local function entriesIn(stash)
	return Unlocked.hasPrivateFolder(stash, FOLDER) and Files.namesIn(
		stash.fs,
		folderIn(stash)
	) or ({})
end
local function savedNames(stash)
	local names = entriesIn(stash)
	return Result.failed(names) and names or Lib.arrayFilter(
		names,
		function(_, name) return timeOf(name) ~= nil end
	)
end
local function readClip(stash, savedAs)
	local path = (folderIn(stash) .. "/") .. savedAs
	local entry = stash.fs.lstat(path)
	if Result.failed(entry) then
		return entry
	end
	local bytes = entry.kind == "file" and entry.size <= MAX_FILE_BYTES and stash.fs.read(path, entry.size) or ""
	if Result.failed(bytes) then
		return bytes
	end
	local heading = Strings.before(bytes, "\n")
	local size = Strings.before(heading, " ")
	local text = Lib.stringSlice(bytes, #heading + 1)
	if text == "" or size ~= tostring(#text) or Lib.stringIncludes(bytes, NUL) then
		return nil
	end
	local file, pieces = unpack(
		Strings.split(
			Lib.stringSlice(heading, #size + 1),
			"\t"
		),
		1,
		2
	)
	local temp
	if pieces == nil then
		temp = nil
	else
		temp = Lib.arrayMap(
			Strings.split(pieces, ","),
			function(_, bound) return tonumber(bound) or 0 end
		)
	end
	local bounds = temp
	return {
		text = text,
		bounds = bounds,
		time = timeOf(savedAs) or 0,
		file = file,
		keeping = "disk",
		savedAs = savedAs
	}
end
local function merge(clips, clip)
	local twin = Clips.clipWith(clips, clip.text)
	local older = Lib.arrayFindIndex(
		clips.all,
		function(_, other) return other.time < clip.time end
	)
	table.insert(clips.all, (older < 0 and #clips.all or older) + 1, clip)
	if twin ~= nil then
		Clips.drop(clips, (twin.keeping == "secret" or twin.time >= clip.time) and clip or twin)
	end
end
local function load(stash, clips)
	local names = entriesIn(stash)
	if Result.failed(names) then
		return
	end
	local unknown = {}
	for _, name in ipairs(names) do
		unknown[name] = true
	end
	clips.all = Lib.arrayFilter(
		clips.all,
		function(_, argument)
			local savedAs = argument.savedAs
			return savedAs == nil or unknown[savedAs] ~= nil
		end
	)
	for _, item in ipairs(clips.all) do
		local savedAs = item.savedAs
		if savedAs ~= nil then
			unknown[savedAs] = nil
		end
	end
	for _, name in ipairs(clips.obsolete) do
		unknown[name] = nil
	end
	for _, name in ipairs(names) do
		do
			local continues
			repeat
				if not (unknown[name] ~= nil) or timeOf(name) == nil then
					continues = true
					break
				end
				local clip = readClip(stash, name)
				if clip == nil then
					local temp2 = clips.obsolete
					temp2[#temp2 + 1] = name
				elseif not Result.failed(clip) then
					merge(clips, clip)
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
end
local function saveNew(stash, argument)
	local all = argument.all
	for _, clip in ipairs(all) do
		do
			local continues2
			repeat
				if clip.keeping ~= "disk" or clip.savedAs ~= nil or Lib.stringIncludes(clip.text, NUL) then
					continues2 = true
					break
				end
				local name = (string.format("%.0f", clip.time) .. "_") .. stash.processId
				local bounds = clip.bounds
				if bounds == nil then
					bounds = {}
				end
				local pieces = (#bounds == 0 or #bounds > MAX_BOUNDS) and "" or "\t" .. Native.join(
					Lib.arrayMap(
						bounds,
						function(_, bound) return tostring(bound) end
					),
					","
				)
				local bytes = ((((tostring(#clip.text) .. " ") .. Display.visible(Strings.afterLast(clip.file, "/"))) .. pieces) .. "\n") .. clip.text
				local failure = Unlocked.putUnlocked(
					stash,
					(folderIn(stash) .. "/") .. name,
					bytes
				)
				if failure ~= nil then
					return failure
				end
				clip.savedAs = name
				continues2 = true
			until true
			if not continues2 then
				break
			end
		end
	end
	return nil
end
local function removeAll(stash, names)
	local failure
	if #names == 0 or not Unlocked.hasPrivateFolder(stash, FOLDER) then
		return nil
	end
	for _, name in ipairs(names) do
		local one = Files.removeIfPresent(
			stash.fs,
			(folderIn(stash) .. "/") .. name
		)
		if failure == nil then
			failure = one
		end
	end
	return failure
end
function exports.removeObsolete(stash, clips)
	local temp3 = clips
	local obsolete = temp3.obsolete
	clips.obsolete = {}
	return removeAll(stash, obsolete)
end
function exports.share(stash, clips, limit)
	if stash.fs.signature(folderIn(stash)) ~= clips.signature then
		Unlocked.removeTemporaryFiles(stash)
		load(stash, clips)
	end
	Clips.trimClips(clips, limit)
	local unsaved = saveNew(stash, clips)
	local unremoved = exports.removeObsolete(stash, clips)
	clips.signature = (unsaved or unremoved) == nil and stash.fs.signature(folderIn(stash)) or nil
	return unsaved or unremoved
end
function exports.hasSavedClips(stash)
	local names = savedNames(stash)
	return not Result.failed(names) and #names > 0
end
function exports.eraseFiles(stash, text)
	Unlocked.removeTemporaryFiles(stash)
	local names = savedNames(stash)
	if Result.failed(names) then
		return names
	end
	local doomed = Lib.arrayFilter(
		names,
		function(_, name)
			local temp4
			if text == nil then
				temp4 = nil
			else
				temp4 = readClip(stash, name)
			end
			local clip = temp4
			return clip == nil or not Result.failed(clip) and clip.text == text
		end
	)
	local temp5 = removeAll(stash, doomed)
	if temp5 == nil then
		local temp6
		if #doomed > 0 then
			temp6 = stash.fs.flush(folderIn(stash))
		else
			temp6 = nil
		end
		temp5 = temp6
	end
	return temp5
end
return exports
]=],

["clips.secrets"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Path = require("disk.path")
local Result = require("result")
local Native = require("text.native")
local Strings = require("text.strings")
local ENDINGS = {".pem", ".key", ".gpg"}
local HOME_FOLDERS = {".ssh", ".gnupg"}
local TEMPORARY_FOLDERS = {"/pass%.%w%w%w%w%w%w+/", "/gopass%-[^/]*/"}
local function hasSecretName(path)
	local name = Strings.afterLast(path, "/")
	return name == ".env" or Lib.stringStartsWith(name, ".env.") or Lib.arraySome(
		ENDINGS,
		function(_, ending) return Lib.stringEndsWith(name, ending) end
	) or Lib.arraySome(
		TEMPORARY_FOLDERS,
		function(_, pattern) return (string.find(path, pattern)) ~= nil end
	)
end
function exports.isSecretFile(argument, home, path)
	local fs = argument.fs
	local folder = argument.folder
	local roots = argument.roots
	local real = Path.resolve(fs, path)
	local realHome = Path.resolve(fs, home)
	if Result.failed(real) or Result.failed(realHome) then
		return true
	end
	local folders = {folder, roots.base, roots.working, "/dev/shm"}
	for _, name in ipairs(HOME_FOLDERS) do
		local target = Path.resolve(fs, name, realHome)
		folders[#folders + 1] = Path.childOf(home, name)
		if not Result.failed(target) then
			folders[#folders + 1] = target
		end
	end
	return Lib.arraySome(
		{
			Native.lower(path),
			Native.lower(real)
		},
		function(_, one) return hasSecretName(one) or Lib.arraySome(
			folders,
			function(_, secret) return Path.isInside(
				one,
				Native.lower(secret)
			) end
		) end
	)
end
return exports
]=],

["command-line"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
function exports.readTyped(line, afterCursor)
	local words = {""}
	local quote
	local betweenWords = true
	do
		local index = 0
		while index < #line do
			do
				local continues
				repeat
					local character = Lib.stringCharAt(line, index)
					if quote == nil and (character == " " or character == "\t") then
						if not betweenWords then
							words[#words + 1] = ""
						end
						betweenWords = true
						continues = true
						break
					end
					betweenWords = false
					if character == quote or quote == nil and (character == "\"" or character == "'") then
						quote = quote == nil and character or nil
						continues = true
						break
					end
					if character == "\\" and quote ~= "'" then
						if index + 1 == #line then
							return nil
						end
						if quote == nil or Lib.stringIncludes(
							"$`\"\\",
							Lib.stringCharAt(line, index + 1)
						) then
							local temp = line
							index = index + 1
							character = Lib.stringCharAt(temp, index)
						end
					end
					local temp2, temp3 = words, #words
					temp2[temp3] = temp2[temp3] .. character
					continues = true
				until true
				if not continues then
					break
				end
			end
			index = index + 1
		end
	end
	local closing = (quote == nil or Lib.stringStartsWith(afterCursor, quote)) and "" or quote
	return {
		name = Native.join(
			Lib.arraySlice(words, 1),
			" "
		),
		quote = quote,
		closing = closing,
		betweenWords = betweenWords
	}
end
local function escapeDoubleQuoted(text)
	return Native.replaceAll(
		Native.replaceAll(text, "\\", "\\\\"),
		"\"",
		"\\\""
	)
end
local function isPlain(text)
	local edge = string.char(0)
	local padded = (edge .. text) .. edge
	if Native.seek(text, "'\"\\\t\n", 0) < #text then
		return false
	end
	return not Lib.stringIncludes(padded, "  ") and not Lib.stringIncludes(padded, edge .. " ") and not Lib.stringIncludes(padded, " " .. edge)
end
function exports.quoted(name)
	return isPlain(name) and name or ("\"" .. escapeDoubleQuoted(name)) .. "\""
end
local function endingOf(name, typed)
	local rest = Lib.stringSlice(name, #typed.name)
	if typed.quote == "\"" then
		return escapeDoubleQuoted(rest) .. typed.closing
	end
	if typed.quote == "'" then
		return Native.replaceAll(rest, "'", "'\\''") .. typed.closing
	end
	if typed.betweenWords then
		return rest == "" and "\"\"" or exports.quoted(rest)
	end
	return isPlain("x" .. rest) and rest or ("\"" .. escapeDoubleQuoted(rest)) .. "\""
end
function exports.endingsOf(names, typed)
	local isUntouched = typed.name == "" and typed.betweenWords and isPlain(Native.join(
		names,
		string.char(0)
	))
	return isUntouched and names or Lib.arrayMap(
		names,
		function(_, name) return endingOf(name, typed) end
	)
end
return exports
]=],

["commands.clips"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Clips = require("clips.clips")
local Saved = require("clips.saved")
local Cursors = require("editor.buffers.cursors")
local Paste = require("editor.buffers.paste")
local Keeper = require("editor.clips.keeper")
local Deferred = require("editor.events.deferred")
local List = require("editor.list.list")
local Options = require("editor.options")
local Outcome = require("editor.outcome")
local Prompts = require("editor.panes.prompts")
local Stash = require("editor.stash")
local Result = require("result")
local Items = require("search.items")
local Clock = require("system.clock")
local Strings = require("text.strings")
local Command = require("commands.running.command")
local UNITS = {{"d", 86400}, {"h", 3600}, {"m", 60}}
local hasOfferedErase = false
local function ageOf(argument2)
	local time = argument2.time
	local seconds = (Clock.nowInMilliseconds() - time) / 1000
	local unit = Lib.arrayFind(
		UNITS,
		function(_, argument2)
			local length = argument2[2]
			return seconds >= length
		end
	)
	return unit == nil and "now" or Lib.stringPadStart(
		tostring(math.floor(seconds / unit[2])) .. unit[1],
		3
	)
end
local function pasteClip(pane, clip)
	if pane.Buf.Type.Readonly then
		return {failure = "read-only buffer", action = "paste the clip"}
	end
	local places = Cursors.placesIn(pane.Buf)
	Paste.pasteLiterally(
		pane,
		places,
		function(index) return Clips.pieceFor(clip, index, #places) end
	)
	Keeper.moveToTop(clip)
	return "Pasted the clip"
end
local function forgetClip(clip)
	local reason = Keeper.forget(clip)
	List.refreshList({key = clip.text})
	return reason == nil and "Forgot the clip" or ({failure = "cannot", action = "erase the saved clip", reason = reason})
end
local function actionOn(clips, spec, argument)
	if not Command.actsOnRow(spec, argument) then
		return nil
	end
	if spec.verb == "paste" then
		return {run = function(index, origin) return pasteClip(origin, clips[index + 1]) end}
	end
	if spec.verb ~= "remove" then
		return {failure = "row is a clip"}
	end
	return {
		needsSeenRow = true,
		staysOpen = true,
		run = function(index) return forgetClip(clips[index + 1]) end
	}
end
local function choicesOf(clips)
	return {
		prompt = "clips",
		verb = "paste",
		commands = "r> s>",
		whenEmpty = {Options.countOption("stash.clips") == 0 and "No clips: stash.clips is 0" or "No clips: each copy or cut makes one"},
		searchesText = true,
		load = Items.plainRows(Lib.arrayMap(
			clips,
			function(_, clip) return (ageOf(clip) .. " ") .. Strings.afterLast(clip.file, "/") end
		)),
		read = function(index) return {text = clips[index + 1].text} end,
		keyOf = function(index) return clips[index + 1].text end,
		again = function() return choicesOf(Keeper.currentClips().all) end,
		titleOf = function(index) return clips[index + 1].file end,
		textOf = function(index) return clips[index + 1].text end,
		enter = {run = function(index, origin) return pasteClip(origin, clips[index + 1]) end},
		actionFor = function(spec, argument) return actionOn(clips, spec, argument) end
	}
end
local function listClips(pane, query, message)
	local temp = Keeper.currentClips()
	local all = temp.all
	local problem = temp.problem
	local opened = List.openList(
		pane,
		choicesOf(all),
		query
	)
	if Result.failed(opened) then
		return opened
	end
	return problem == nil and message or "Clips are not saved: " .. Outcome.worded(problem)
end
function exports.run(pane, query)
	Deferred.runDeferred()
	local limit = Options.countOption("stash.clips")
	if Result.failed(limit) then
		return limit
	end
	local temp2
	if Keeper.isSaving() or hasOfferedErase then
		temp2 = nil
	else
		temp2 = Stash.currentStash()
	end
	local stash = temp2
	if stash == nil or Result.failed(stash) or not Saved.hasSavedClips(stash) then
		return listClips(pane, query, "")
	end
	hasOfferedErase = true
	Prompts.askYesOrNo(
		"Erase the",
		"saved clips",
		function(yes)
			local temp3
			if yes then
				temp3 = Keeper.eraseSaved(stash)
			else
				temp3 = nil
			end
			local reason = temp3
			if reason ~= nil then
				return {failure = "cannot", action = "erase the saved clips", reason = reason}
			end
			return listClips(pane, query, yes and "Erased the saved clips" or "Kept the saved clips")
		end
	)
	return nil
end
return exports
]=],

["commands.edit"] = [=[
local exports = {}
local Library = require("editor.library")
local OpenFile = require("editor.panes.open-file")
local Panes = require("editor.panes.panes")
local Prompts = require("editor.panes.prompts")
local Open = require("editor.working-copy.open")
local LookUp = require("library.look-up")
local Result = require("result")
local Edit = require("store.changes.edit")
local Spelling = require("store.model.spelling")
local Display = require("text.display")
local Strings = require("text.strings")
local Saving = require("commands.editing.saving")
local Notice = require("commands.messages.notice")
local WhichCopy = require("commands.messages.which-copy")
local WithStash = require("commands.running.with-stash")
local ABOUT_STOPS = ", t> makes a stop"
local function hiddenBy(argument, stash, name)
	local buffer = argument.Buf
	local library = Library.libraryOf(buffer, stash)
	local meaning = Result.failed(library) and library or LookUp.lookUp(library, name)
	if Result.failed(meaning) then
		return nil
	end
	return type(meaning) == "string" and meaning or "the one in " .. Strings.afterLast(meaning.file, "/")
end
local function edit(pane, typed, keep)
	return WithStash.withStash(
		("edit \"" .. typed) .. "\"",
		function(stash)
			local name = Spelling.spelledAsOnDisk(stash, typed)
			local editable = Edit.prepareEdit(stash, name, keep)
			if Result.failed(editable) and editable.failure == "copies differ" then
				local question = WhichCopy.whichCopyQuestion(
					editable.base,
					editable.working,
					Prompts.roomForQuestion()
				)
				Prompts.ask(
					question,
					function(yes) return edit(pane, name, yes and "base" or "working") end
				)
				return nil
			end
			if Result.failed(editable) then
				return editable
			end
			local real = editable.real
			local text = editable.text
			local isNew = editable.isNew
			if isNew == nil then
				isNew = false
			end
			local isCreated = editable.isCreated
			local temp
			if isNew then
				temp = hiddenBy(pane, stash, name)
			else
				temp = nil
			end
			local hidden = temp
			local watcher = Saving.watcherFor(stash, name, text, isCreated)
			if not Open.openWorkingCopy(
				pane,
				name,
				real,
				text,
				watcher
			) then
				watcher.onClosed()
				return ("Did not open \"" .. name) .. "\""
			end
			local note = hidden == nil and Notice.noticeText(stash, name, editable.notice) or " will hide " .. hidden
			local message = ((((isNew and "New snippet" or "Editing") .. " \"") .. name) .. "\"") .. (note == "" and ": Ctrl-S saves, Ctrl-Q closes" or note)
			return note == "" and Display.widthOf(message .. ABOUT_STOPS) <= Panes.screenWidth() and message .. ABOUT_STOPS or message
		end
	)
end
function exports.run(pane, typed)
	return edit(pane, typed)
end
function exports.runOnEntry(pane, argument)
	local name = argument.name
	local file = argument.file
	local line = argument.line
	local reason = OpenFile.openFileAt(pane, file, line)
	return reason == nil and (("Editing \"" .. name) .. "\" in ") .. Strings.afterLast(file, "/") or ({failure = "cannot", action = ("edit \"" .. name) .. "\"", reason = reason})
end
return exports
]=],

["commands.editing.opened-by-path"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Path = require("disk.path")
local Hooks = require("editor.events.hooks")
local Panes = require("editor.panes.panes")
local Stash = require("editor.stash")
local Watch = require("editor.working-copy.watch")
local Result = require("result")
local Name = require("store.model.name")
local Strings = require("text.strings")
local Saving = require("commands.editing.saving")
local function nameAt(argument, path)
	local fs = argument.fs
	local roots = argument.roots
	local folder = Path.resolve(
		fs,
		Path.parentOf(path)
	)
	local paths = {
		Result.failed(folder) and folder or Path.childOf(
			folder,
			Strings.afterLast(path, "/")
		),
		Path.resolve(fs, path)
	}
	local inside = Lib.arrayFind(
		paths,
		function(_, one) return not Result.failed(one) and Path.isInside(one, roots.working) and Lib.stringEndsWith(one, Name.EXTENSION) end
	)
	return type(inside) == "string" and Lib.stringSlice(
		Path.relativeTo(roots.working, inside),
		0,
		-#Name.EXTENSION
	) or nil
end
local function watchOpenWorkingCopies()
	local stash = Stash.currentStash()
	if Result.failed(stash) then
		return
	end
	for _, item in ipairs(Panes.allPanes()) do
		local buffer = item.Buf
		local temp
		if Lib.stringEndsWith(buffer.Path, Name.EXTENSION) then
			temp = nameAt(stash, buffer.AbsPath)
		else
			temp = nil
		end
		local name = temp
		if name ~= nil and Name.whyUnsafe(name) == nil then
			Watch.watchOpenedByPath(
				buffer,
				Saving.watcherFor(
					stash,
					name,
					Saving.textToSave(buffer)
				)
			)
		end
	end
end
local stopWaiting
function exports.awaitFirstEdit()
	if stopWaiting == nil then
		stopWaiting = Hooks.listen({onBeforeTextEvent = function()
			if stopWaiting ~= nil then
				stopWaiting()
			end
			stopWaiting = nil
			watchOpenWorkingCopies()
		end})
	end
end
return exports
]=],

["commands.editing.saving"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Cursors = require("editor.buffers.cursors")
local Outcome = require("editor.outcome")
local Stash = require("editor.stash")
local Preview = require("editor.template.preview")
local Result = require("result")
local Edit = require("store.changes.edit")
local PaneSave = require("store.changes.pane-save")
local Sync = require("store.changes.sync")
local Snippet = require("store.model.snippet")
local Stash2 = require("store.model.stash")
local Regex = require("system.regex")
local Header = require("template.text.header")
local Decode = require("text.decode")
local Strings = require("text.strings")
local Notice = require("commands.messages.notice")
local WithStash = require("commands.running.with-stash")
local function reopen(argument)
	local folder = argument.folder
	local stash = Stash.currentStash()
	local temp
	if Result.failed(stash) or stash.folder ~= folder then
		temp = nil
	else
		temp = stash
	end
	return temp
end
local function noteOf(stash, name, synced)
	if Result.failed(synced) then
		return Snippet.isUnknown(synced) and "" or "; not synced: " .. Outcome.worded(synced)
	end
	local temp2 = synced
	local problem = temp2.problem
	local value = temp2.value
	if problem ~= nil then
		return problem.failure == "needs consent" and "" or "; not synced: " .. Outcome.worded(problem)
	end
	if value.outcome ~= "waits" then
		return Notice.noticeText(stash, name, value.notice)
	end
	local temp3 = value.notice
	return "; not synced: " .. ((temp3 and temp3.about) == "blank" and "it is blank" or "the base copy has changed")
end
local function afterSave(stash, name, saver)
	if stash == nil then
		return ""
	end
	local synced = PaneSave.syncSave(stash, name, saver)
	local temp4
	if Result.failed(synced) or synced.problem ~= nil then
		temp4 = nil
	else
		temp4 = synced.value.outcome
	end
	local outcome = temp4
	if outcome == "written" then
		saver.lastSynced = saver.text
	end
	local temp5
	if outcome == "not saved" then
		temp5 = nil
	else
		temp5 = noteOf(stash, name, synced)
	end
	return temp5
end
function exports.textToSave(buffer)
	local text = Decode.decode(Cursors.wholeText(buffer))
	return type(text) == "string" and text or ""
end
local function aboutTemplate(buffer, text)
	local template = Header.readTemplate(text)
	if template == nil then
		local hasStop = Lib.stringIncludes(text, "${") and Regex.matches("\\$\\{\\d+:[\\pL_][^}]*\\}", text)
		return hasStop and ("Saved as plain text: the first line " .. Header.HEADER) .. " would make its stops work" or nil
	end
	local found = Preview.surveyTemplate(buffer, template.body)
	if Result.failed(found) then
		return "Saved, but it cannot be pasted: " .. Outcome.worded(found)
	end
	local word = found.unknown
	local warning = word == nil and "" or (((". $" .. word) .. " is no variable: \\$") .. word) .. " keeps it"
	return ("Saved: " .. Strings.plural(found.stops, "stop")) .. warning
end
function exports.watcherFor(stash, name, before, isCreated)
	if isCreated == nil then
		isCreated = false
	end
	local saver = {text = before, before = before}
	return {
		onSaved = function(buffer)
			saver.text = exports.textToSave(buffer)
			local note = afterSave(
				reopen(stash),
				name,
				saver
			)
			if note == nil then
				return nil
			end
			local about = aboutTemplate(buffer, saver.text)
			local temp6
			if about == nil and note == "" then
				temp6 = nil
			else
				temp6 = (about or ("Saved \"" .. name) .. "\"") .. note
			end
			return temp6
		end,
		onClosed = function()
			local current = reopen(stash)
			if current == nil then
				return nil
			end
			local note = Stash2.isShared(current) and noteOf(
				current,
				name,
				Sync.sync(current, name)
			) or ""
			if isCreated then
				Edit.discardIfUnchanged(current, name, before)
			end
			local temp7
			if note == "" then
				temp7 = nil
			else
				temp7 = (("Closed \"" .. name) .. "\"") .. note
			end
			return temp7
		end,
		onStillOpen = function() return WithStash.withStash(
			("edit \"" .. name) .. "\"",
			function(current)
				local editable = current.folder == stash.folder and Edit.prepareEdit(current, name) or nil
				return Result.failed(editable) and editable or nil
			end
		) end
	}
end
return exports
]=],

["commands.functions.insert"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Cursors = require("editor.buffers.cursors")
local Options = require("editor.options")
local Outcome = require("editor.outcome")
local Panes = require("editor.panes.panes")
local Insert = require("editor.template.insert")
local Result = require("result")
local Decode = require("text.decode")
local ACTION = "insert a template"
local function insertInto(pane, bytes)
	if pane.Buf.Type.Readonly or pane.Buf.Type.Scratch then
		return {failure = "read-only buffer", action = ACTION}
	end
	local body = Decode.decode(bytes)
	local note = Result.failed(body) and body or Insert.insertTemplate(
		pane,
		Cursors.placesIn(pane.Buf),
		body
	)
	return Result.failed(note) and ({failure = "cannot", action = ACTION, reason = note}) or "Inserted" .. note
end
function exports.insert(given, body)
	local succeeded = Outcome.guarded(function()
		local pane = Lib.arrayFind(
			Panes.allPanes(),
			function(_, open) return open == given end
		)
		local outcome = (pane == nil or type(body) ~= "string") and ({failure = "bad insert arguments"}) or (Options.checkIsOn(pane.Buf) or insertInto(pane, body))
		Outcome.report(outcome)
		return not Result.failed(outcome)
	end)
	local temp = succeeded
	if temp == nil then
		temp = false
	end
	return temp
end
return exports
]=],

["commands.functions.pick"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Cursors = require("editor.buffers.cursors")
local Outcome = require("editor.outcome")
local Trigger = require("library.trigger")
local Native = require("text.native")
local Position = require("text.position")
local SnippetList = require("commands.listing.snippet-list")
local Pasting = require("commands.pasting.pasting")
local function wordPlaces(argument, word, name)
	local buffer = argument.Buf
	return Lib.arrayMap(
		Cursors.placesIn(buffer),
		function(_, place)
			local text = Cursors.textBefore(buffer, place.to)
			if word == "" or not Position.isEmpty(place) or Trigger.wordEnding(text) ~= word then
				return place
			end
			local lead = Trigger.startOfNameEnding(
				Lib.stringSlice(text, 0, -#word),
				name
			)
			return Cursors.wordPlace(
				place,
				Native.characterCount(lead .. word)
			)
		end
	)
end
local function openFor(pane)
	local place = Cursors.placeOf(
		pane.Buf,
		pane.Buf:GetActiveCursor()
	)
	local word = Position.isEmpty(place) and Trigger.wordEnding(Cursors.textBefore(pane.Buf, place.to)) or ""
	local function replaceWord(origin, name, meaning)
		return Pasting.paste(
			origin,
			name,
			function() return meaning end,
			function() return wordPlaces(origin, word, name) end
		)
	end
	return SnippetList.pickSnippet(
		pane,
		word,
		"paste",
		{command = {
			run = function(origin, name) return replaceWord(origin, name, name) end,
			runOnEntry = function(origin, entry) return replaceWord(origin, entry.prefix .. entry.name, entry) end
		}}
	)
end
function exports.pick(pane)
	if pane.Buf.Type.Scratch then
		return false
	end
	Outcome.perform(function() return openFor(pane) end)
	return true
end
return exports
]=],

["commands.functions.tab"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local BoundKeys = require("editor.bindings.bound-keys")
local Cursors = require("editor.buffers.cursors")
local Actions = require("editor.events.actions")
local Outcome = require("editor.outcome")
local Keys = require("editor.template.keys")
local Trigger = require("library.trigger")
local Result = require("result")
local Plan = require("tab.plan")
local Native = require("text.native")
local Pasting = require("commands.pasting.pasting")
local LookUp = require("commands.tab.look-up")
local Suggesting = require("commands.tab.suggesting")
local function namePlace(argument, place, name)
	local buffer = argument.Buf
	local after = Lib.stringSlice(
		buffer:Line(place.to.Y),
		#Cursors.textBefore(buffer, place.to)
	)
	local closers = buffer.Settings.autoclose == false and 0 or Trigger.closersOf(name, after)
	return Lib.objectAssign(
		{},
		Cursors.wordPlace(
			place,
			Native.characterCount(name)
		),
		{to = {X = place.to.X + closers, Y = place.to.Y}}
	)
end
local function expandName(pane, argument)
	local name = argument.name
	local meaning = argument.meaning
	LookUp.noteReplacing(pane, name)
	local names = Lib.arrayMap(
		Cursors.placesIn(pane.Buf),
		function(_, place) return namePlace(pane, place, name) end
	)
	Outcome.report(Pasting.paste(
		pane,
		name,
		function() return meaning end,
		function() return names end
	))
end
local function completeName(pane, argument)
	local name
	local word = argument.word
	name = argument.names[1]
	LookUp.noteReplacing(pane, word)
	Cursors.replaceAt(
		pane,
		Cursors.placesIn(pane.Buf),
		{Lib.stringSlice(name, #word)}
	)
	Actions.announceEdit(pane)
	Suggesting.suggestAfterKey(pane, true)
end
function exports.pressTab(pane, key)
	if key == "tab" then
		BoundKeys.noteTabPressed()
	end
	local opening = {}
	local function library()
		local opened = LookUp.libraryForKey(pane.Buf)
		if not Result.failed(opened) then
			return opened
		end
		opening.problem = opened
		return nil
	end
	local plan = Plan.planTab(
		key,
		Keys.stopViewIn(pane),
		LookUp.lookUpAt(
			pane,
			{
				isTab = key == "tab",
				library = library,
				pause = function() return nil end
			}
		)
	)
	if Keys.moveOrEnd(pane, plan) then
		return true
	end
	Outcome.report(opening.problem)
	repeat
		local subject = plan.kind
		local isCase = subject == "complete name"
		if isCase then
			if Actions.isLeftToMicro(pane) then
				completeName(pane, plan.begun)
			end
			return true
		end
		isCase = isCase or (subject == "complete first" or subject == "expand")
		if isCase then
			if plan.kind == "expand" or not Actions.completeWord(pane) then
				expandName(pane, plan.found)
			end
			return true
		end
		do
			return false
		end
	until true
end
return exports
]=],

["commands.help"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local TOPICS = {"templates", "import"}
function exports.run(pane, argument)
	local temp
	if argument == "" then
		temp = nil
	else
		temp = Lib.arrayFind(
			TOPICS,
			function(_, one) return Lib.stringStartsWith(
				one,
				Native.lower(argument)
			) end
		)
	end
	local topic = temp
	pane:HelpCmd({topic == nil and "stash" or "stash-" .. topic})
	return nil
end
return exports
]=],

["commands.import"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Filetypes = require("editor.buffers.filetypes")
local Deferred = require("editor.events.deferred")
local Outcome = require("editor.outcome")
local FilePanes = require("editor.panes.file-panes")
local ReportPane = require("editor.panes.report-pane")
local Find = require("import.find")
local Importer = require("import.importer")
local Report = require("import.report")
local Undo = require("import.undo")
local Result = require("result")
local Host = require("system.host")
local Native = require("text.native")
local WithStash = require("commands.running.with-stash")
local SLICE_SECONDS = 0.03
exports.UNDO = "--undo"
local isRunning = false
local function importing(path)
	return {
		action = "import",
		run = function(importer, found) return Importer.importFiles(importer, found) end,
		progress = function(argument2)
			local imported = argument2.imported
			return ("Importing: " .. tostring(imported)) .. " so far"
		end,
		finish = function(report, reason, takesFocus)
			if reason == nil or report.imported > 0 then
				local temp = report
				local temp2
				if reason == nil then
					temp2 = nil
				else
					temp2 = Outcome.worded(reason)
				end
				temp.stopped = temp2
				ReportPane.showReport(
					"Import report",
					Report.textOfReport(report, path),
					takesFocus
				)
			end
			return Report.summaryOf(report)
		end
	}
end
local function takingBack()
	local undoing = {removed = 0, kept = {}}
	return {
		action = "take the import back",
		run = function(importer, found) return Undo.undoImport(importer, found, undoing) end,
		progress = function() return ("Removing: " .. tostring(undoing.removed)) .. " so far" end,
		finish = function(argument2)
			local unread = argument2.unread
			local removed = undoing.removed
			local kept = undoing.kept
			local counts = ((tostring(removed) .. " removed, ") .. tostring(#kept)) .. " kept"
			if #unread > 0 then
				return (((counts .. "; ") .. tostring(#unread)) .. " not read: ") .. Native.join(
					Lib.arraySlice(unread, 0, 20),
					"; "
				)
			end
			local why = #kept == 0 and "" or ", which you have edited: " .. Native.join(
				Lib.arraySlice(kept, 0, 20),
				", "
			)
			return counts .. why
		end
	}
end
local function runOnFiles(job, importer, path)
	local found = Find.findImportable(importer, path)
	return Result.failed(found) and found or job.run(importer, found)
end
function exports.run(_pane, argument)
	local isUndo = argument == exports.UNDO or Lib.stringStartsWith(argument, exports.UNDO .. " ")
	local path = isUndo and Lib.stringSlice(argument, #exports.UNDO + 1) or argument
	if path == "" then
		return {failure = "import needs path"}
	end
	if isRunning then
		return {failure = "import running"}
	end
	local job = isUndo and takingBack() or importing(path)
	return WithStash.withStash(
		job.action,
		function(stash)
			local report = Report.newReport()
			local hasUserMoved = ReportPane.watchActivity()
			isRunning = true
			local task = Deferred.inSlices({
				sliceSeconds = SLICE_SECONDS,
				beforeSlice = function()
					stash.openFiles = FilePanes.filePanes()
				end,
				work = function(pause) return runOnFiles(
					job,
					{
						stash = stash,
						filetypes = function() return Filetypes.knownFiletypes() end,
						report = report,
						pause = pause
					},
					Host.absolutePath(path)
				) end,
				afterSlice = function(isDone, reason)
					isRunning = not isDone
					local message = isDone and job.finish(
						report,
						reason,
						not hasUserMoved()
					) or job.progress(report)
					Outcome.report(reason == nil and message or ({failure = "cannot", action = job.action, reason = reason}))
				end
			})
			Deferred.runSlice(task)
			return nil
		end
	)
end
return exports
]=],

["commands.list"] = [=[
local exports = {}
local SnippetList = require("commands.listing.snippet-list")
local paste = require("commands.paste")
function exports.run(pane, query)
	return SnippetList.pickSnippet(pane, query, "paste", {command = paste})
end
return exports
]=],

["commands.listing.shown"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Cursors = require("editor.buffers.cursors")
local Expand = require("editor.template.expand")
local Preview = require("editor.template.preview")
local Result = require("result")
local Header = require("template.text.header")
local Native = require("text.native")
local function withDefaults(buffer, body, project)
	local expanded = Expand.expandAt(
		buffer,
		{Cursors.placeOf(
			buffer,
			buffer:GetActiveCursor()
		)},
		body,
		{project = project, isCopy = true}
	)
	return Result.failed(expanded) and expanded or expanded.expansions[1].text
end
function exports.shownTemplate(buffer, argument, mark)
	local body = argument.body
	local description = argument.description
	local project = argument.project
	return {
		text = body,
		description = description,
		mark = mark,
		preview = function() return Preview.previewTemplate(buffer, body, {project = project}) end,
		copy = function() return withDefaults(buffer, body, project) end
	}
end
function exports.shownText(buffer, text, mark)
	local template = Header.readTemplate(text)
	return template == nil and ({text = text, mark = mark}) or exports.shownTemplate(buffer, template, mark)
end
function exports.shownEntry(buffer, entry)
	local temp = entry
	local description = temp.description
	local title = temp.title
	local origin = temp.origin
	local shown = exports.shownTemplate(buffer, entry, origin)
	if not Lib.stringIncludes(
		Native.lower(description),
		Native.lower(title)
	) then
		shown.description = (description .. " · ") .. title
	end
	return shown
end
return exports
]=],

["commands.listing.snippet-list"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Library = require("editor.library")
local List = require("editor.list.list")
local Stash = require("editor.stash")
local ByLanguage = require("library.by-language")
local Catalog = require("library.catalog")
local LookUp = require("library.look-up")
local Result = require("result")
local Describe = require("store.queries.describe")
local Texts = require("store.queries.texts")
local Header = require("template.text.header")
local Strings = require("text.strings")
local Wording = require("wording")
local Command = require("commands.running.command")
local WithStash = require("commands.running.with-stash")
local Shown = require("commands.listing.shown")
local function rowAt(argument2, index)
	local names = argument2.names
	local sourceRows = argument2.sourceRows
	return sourceRows[index] or ({kind = "snippet", name = names[index + 1]})
end
local function shownRow(stash, buffer, row)
	if row.kind == "problem" then
		return row.reason
	end
	if row.kind == "entry" then
		return Shown.shownEntry(buffer, row)
	end
	local description = Describe.describe(stash, row.name)
	return Result.failed(description) and description or Shown.shownText(buffer, description.text, description.mark)
end
local function keyOf(row)
	if row.kind == "problem" then
		return "/" .. row.label
	end
	return row.kind == "entry" and (((((("/" .. row.name) .. " ") .. row.file) .. " ") .. tostring(row.line)) .. " ") .. row.description or row.name
end
local function itemsOf(library, argument2, rows)
	local buffer = argument2.Buf
	local temp = library
	local stash = temp.stash
	local home = temp.home
	local temp2 = rows
	local names = temp2.names
	local sourceRows = temp2.sourceRows
	local readText = Texts.textReader(stash)
	local missing = Stash.missingStash(stash)
	return {
		prompt = "stash",
		whenEmpty = Lib.arrayConcat(
			{"No snippets: select text, then s> NAME"},
			missing == nil and ({}) or "No folder " .. Wording.shortPath(missing, home)
		),
		load = function(add, pause) return Catalog.readCatalog(
			library,
			function(name, proximity, recency, item)
				if item ~= nil then
					sourceRows[#names] = item
				end
				names[#names + 1] = name
				add(name, proximity, recency)
			end,
			pause,
			rows.language
		) end,
		read = function(index) return shownRow(
			stash,
			buffer,
			rowAt(rows, index)
		) end,
		fullNameOf = function(query) return LookUp.findInScope(library, query) end,
		keyOf = function(index) return keyOf(rowAt(rows, index)) end,
		rename = function(index, name)
			names[index + 1] = name
		end,
		skim = function(index, pause)
			local row = rowAt(rows, index)
			return row.kind == "snippet" and Shown.shownText(
				buffer,
				readText(row.name, pause)
			) or shownRow(stash, buffer, row)
		end
	}
end
local function runOnRow(argument2, pane, row)
	local run = argument2.run
	local runOnEntry = argument2.runOnEntry
	if row.kind == "snippet" then
		return run(pane, row.name)
	end
	if row.kind == "problem" then
		return {failure = "cannot", action = "read " .. row.label, reason = row.reason}
	end
	return runOnEntry == nil and ({failure = "in a source", name = row.name, file = row.file}) or runOnEntry(pane, row)
end
local function rowAction(rows, argument2)
	local command = argument2.command
	local needsSeenRow = argument2.needsSeenRow
	local staysOpen = argument2.staysOpen
	return {
		needsSeenRow = needsSeenRow,
		staysOpen = staysOpen,
		run = function(index, origin) return runOnRow(
			command,
			origin,
			rowAt(rows, index)
		) end
	}
end
local function fullNameOf(row)
	if row.kind == "problem" then
		return Result.pathOf(row.reason) or row.label
	end
	return row.kind == "entry" and row.prefix .. row.name or row.name
end
local function titleOf(row)
	return row.kind == "entry" and ((fullNameOf(row) .. " (") .. Strings.afterLast(row.file, "/")) .. ")" or fullNameOf(row)
end
local function textOfRow(stash, row)
	if row.kind == "problem" then
		return row.reason
	end
	if row.kind == "entry" then
		return Header.writeTemplate(row.description, row.body)
	end
	local description = Describe.describe(stash, row.name)
	return Result.failed(description) and description or description.text
end
local function choicesOf(library, pane, verb, enter, query)
	local function languageIn(typed)
		local temp3
		if #library.sources == 0 then
			temp3 = nil
		else
			temp3 = ByLanguage.firstFolderOf(typed)
		end
		return temp3
	end
	local rows = {
		names = {},
		sourceRows = {},
		language = languageIn(query)
	}
	return Lib.objectAssign(
		{},
		itemsOf(library, pane, rows),
		{
			verb = verb,
			commands = "e> r> m> s>",
			enter = Lib.objectAssign(
				{},
				rowAction(rows, enter),
				{staysOpen = false}
			),
			again = function() return choicesOf(
				library,
				pane,
				verb,
				enter,
				query
			) end,
			forQuery = function(typed)
				local temp4
				if languageIn(typed) == rows.language then
					temp4 = nil
				else
					temp4 = choicesOf(
						library,
						pane,
						verb,
						enter,
						typed
					)
				end
				return temp4
			end,
			nameOf = function(index) return fullNameOf(rowAt(rows, index)) end,
			titleOf = function(index) return titleOf(rowAt(rows, index)) end,
			textOf = function(index) return textOfRow(
				library.stash,
				rowAt(rows, index)
			) end,
			actionFor = function(spec, argument) return Command.actsOnRow(spec, argument) and rowAction(rows, spec) or nil end
		}
	)
end
function exports.pickSnippet(pane, query, verb, enter)
	return WithStash.withStash(
		"list the snippets",
		function(stash)
			local library = Library.libraryOf(pane.Buf, stash)
			return Result.failed(library) and library or List.openList(
				pane,
				choicesOf(
					library,
					pane,
					verb,
					enter,
					query
				),
				query
			)
		end
	)
end
return exports
]=],

["commands.make-stop"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Cursors = require("editor.buffers.cursors")
local Actions = require("editor.events.actions")
local Watch = require("editor.working-copy.watch")
local Result = require("result")
local Regex = require("system.regex")
local Limits = require("template.text.limits")
local MakeStop = require("template.text.make-stop")
local Position = require("text.position")
local Strings = require("text.strings")
local ACTION = "make a stop"
function exports.run(pane, argument)
	local temp = pane
	local buffer = temp.Buf
	if not Watch.isWorkingCopy(buffer) or argument ~= "" then
		return {failure = "not a working copy"}
	end
	if buffer.Type.Readonly then
		return {failure = "read-only buffer", action = ACTION}
	end
	local places = Cursors.placesIn(buffer)
	local function offsetOf(position)
		return #Cursors.textIn(buffer, {from = Position.ORIGIN, to = position})
	end
	local selections = Lib.arrayMap(
		places,
		function(_, argument2)
			local from = argument2.from
			local to = argument2.to
			return {
				start = offsetOf(from),
				["end"] = offsetOf(to)
			}
		end
	)
	local made = MakeStop.makeStop(
		Cursors.wholeText(buffer),
		selections,
		Lib.objectAssign({}, Limits.FULL_ALLOWANCE, {regexes = Regex.regexes})
	)
	if Result.failed(made) then
		return {failure = "cannot", action = ACTION, reason = made}
	end
	Cursors.replaceAt(
		pane,
		{Lib.objectAssign(
			{},
			places[1],
			{
				from = Position.ORIGIN,
				to = Cursors.positionOf(buffer:End())
			}
		)},
		{made.text}
	)
	local caret = Position.endOf(
		Position.ORIGIN,
		Lib.stringSlice(made.text, 0, made.cursor)
	)
	Cursors.setCursors(pane, {{from = caret, to = caret}})
	pane:Relocate()
	Actions.announceEdit(pane)
	return ((("Made stop " .. tostring(made.number)) .. ", with ") .. Strings.plural(made.mirrors, "mirror")) .. ": Ctrl-S saves"
end
return exports
]=],

["commands.messages.hints"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Library = require("editor.library")
local Options = require("editor.options")
local Stash = require("editor.stash")
local LookUp = require("library.look-up")
local Names = require("library.names")
local Sources = require("library.sources")
local Result = require("result")
local Hint = require("search.hint")
function exports.hintsFor(buffer, stash, name, withSources)
	local whole = Library.libraryOf(buffer, stash)
	if Result.failed(whole) then
		return {}
	end
	local library = withSources and whole or Lib.objectAssign({}, whole, {sources = {}, projectStart = nil})
	local names = Names.namesLike(
		library,
		name,
		function(prefix) return Hint.mayMeanFolder(name, prefix) end
	)
	local temp
	if Result.failed(names) then
		temp = nil
	else
		temp = Hint.hintFor(name, names)
	end
	local temp2 = Stash.missingStash(stash)
	local temp3 = Sources.openSources(library).problems[1]
	local temp4
	if withSources then
		temp4 = Options.cutOption(buffer)
	else
		temp4 = nil
	end
	return {similar = temp, missingStash = temp2, brokenSource = temp3, cutOption = temp4}
end
function exports.notInStash(buffer, stash, name)
	local library = Library.libraryOf(buffer, stash)
	local meaning = Result.failed(library) and library or LookUp.lookUp(library, name)
	if not Result.failed(meaning) and type(meaning) ~= "string" then
		return {failure = "in a source", name = name, file = meaning.file}
	end
	return {
		failure = "unknown snippet",
		name = name,
		hints = exports.hintsFor(buffer, stash, name, false)
	}
end
return exports
]=],

["commands.messages.notice"] = [=[
local exports = {}
local CommandLine = require("command-line")
local Outcome = require("editor.outcome")
function exports.noticeText(stash, name, notice)
	if notice == nil then
		return ""
	end
	if notice.about == "recovered" then
		return "; finished an interrupted write"
	end
	if notice.about == "markers" then
		return "; it has conflict markers: check with e> " .. CommandLine.quoted(name)
	end
	if notice.about == "conflict" then
		return "; not synced: " .. Outcome.worded({failure = "conflict", path = notice.path})
	end
	local temp = notice
	local about = temp.about
	local winner = temp.winner
	local loser = winner == "base" and "working" or "base"
	if about == "differ" then
		return ("; its two copies differ: e> " .. CommandLine.quoted(name)) .. " asks which to keep"
	end
	if about == "blank" then
		return ((("; its " .. loser) .. " copy was blank, so the ") .. winner) .. " copy won"
	end
	return stash.historyLimit == 0 and ("; the " .. winner) .. " copy won" or ("; u> " .. CommandLine.quoted(name)) .. " has the other text"
end
return exports
]=],

["commands.messages.which-copy"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Display = require("text.display")
local Native = require("text.native")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
local MIN_EXCERPT = 10
local CONTEXT = 6
local WORDINGS = {
	function(base, working) return ((("The copies differ. Keep y: what p> pastes, \"" .. base) .. "\", or n: the working copy, \"") .. working) .. "\"?" end,
	function(base, working) return ((("Keep y: the pasted \"" .. base) .. "\" or n: the working copy \"") .. working) .. "\"?" end,
	function(base, working) return ((("Keep y: \"" .. base) .. "\" or n: \"") .. working) .. "\"?" end
}
local function firstDifference(texts, width)
	local first, second = unpack(
		Lib.arrayMap(
			texts,
			function(_, text) return Strings.split(text, "\n") end
		),
		1,
		2
	)
	local row = 0
	while row < #first and first[row + 1] == second[row + 1] do
		row = row + 1
	end
	local lines = {first[row + 1] or "", second[row + 1] or ""}
	local same = 0
	while same < #lines[1] and Lib.stringCharAt(lines[1], same) == Lib.stringCharAt(lines[2], same) do
		same = same + 1
	end
	local start = same + CONTEXT > width and math.max(
		same - math.min(
			CONTEXT,
			math.floor(width / 4)
		),
		0
	) or 0
	return Lib.arrayMap(
		lines,
		function(_, line)
			local shown = Display.visible(Native.trim(Utf8.sliceAtCharacters(line, start, start + 4 * width)))
			return Display.cutRight(start > 0 and "…" .. shown or shown, width)
		end
	)
end
function exports.whichCopyQuestion(base, working, room)
	local function widthIn(word)
		return math.floor((room - Display.widthOf(word("", ""))) / 2)
	end
	local word = Lib.arrayFind(
		WORDINGS,
		function(_, one) return widthIn(one) >= MIN_EXCERPT end
	) or WORDINGS[#WORDINGS]
	local ofBase, ofWorking = unpack(
		firstDifference(
			{base, working},
			math.max(
				widthIn(word),
				4
			)
		),
		1,
		2
	)
	return word(ofBase, ofWorking)
end
return exports
]=],

["commands.paste"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Cursors = require("editor.buffers.cursors")
local Library = require("editor.library")
local LookUp = require("library.look-up")
local Result = require("result")
local Hints = require("commands.messages.hints")
local Pasting = require("commands.pasting.pasting")
local function meaningOf(argument, stash, name)
	local buffer = argument.Buf
	local library = Library.libraryOf(buffer, stash)
	local meaning = Result.failed(library) and library or LookUp.lookUp(library, name)
	if not Result.failed(meaning) or meaning.failure ~= "unknown snippet" then
		return meaning
	end
	return Lib.objectAssign(
		{},
		meaning,
		{hints = Hints.hintsFor(buffer, stash, name, true)}
	)
end
function exports.run(pane, name)
	return Pasting.paste(
		pane,
		name,
		function(stash) return meaningOf(pane, stash, name) end,
		function() return Cursors.placesIn(pane.Buf) end
	)
end
function exports.runOnEntry(pane, entry)
	return Pasting.paste(
		pane,
		entry.name,
		function() return entry end,
		function() return Cursors.placesIn(pane.Buf) end
	)
end
return exports
]=],

["commands.pasting.pasting"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Paste = require("editor.buffers.paste")
local Deferred = require("editor.events.deferred")
local Outcome = require("editor.outcome")
local Insert = require("editor.template.insert")
local Recent = require("library.recent")
local Result = require("result")
local Sync = require("store.changes.sync")
local Header = require("template.text.header")
local Decode = require("text.decode")
local Strings = require("text.strings")
local Notice = require("commands.messages.notice")
local WithStash = require("commands.running.with-stash")
local function pasteSnippet(stash, pane, name, findPlaces)
	local synced = Sync.sync(stash, name)
	if Result.failed(synced) then
		return synced
	end
	local value = synced.value
	local problem = synced.problem
	local temp = value
	local text = temp.text
	local notice = temp.notice
	if (problem and problem.failure) == "needs consent" then
		return problem
	end
	if (notice and notice.about) == "conflict" and notice.isInText then
		return {failure = "conflict", path = notice.path}
	end
	if Strings.isBlank(text) then
		return {failure = "blank snippet", name = name}
	end
	local template = Header.readTemplate(text)
	if template == nil then
		Paste.pasteLiterally(
			pane,
			findPlaces(),
			function() return text end
		)
	end
	local note = template == nil and "" or Insert.insertTemplate(
		pane,
		findPlaces(),
		template.body
	)
	if Result.failed(note) then
		return {failure = "bad template", name = name, reason = note}
	end
	if problem ~= nil then
		return (("Pasted \"" .. name) .. "\" but did not sync: ") .. Outcome.worded(problem)
	end
	return ((("Pasted \"" .. name) .. "\"") .. Notice.noticeText(stash, name, notice)) .. note
end
local function pasteEntry(pane, argument, findPlaces)
	local name = argument.name
	local body = argument.body
	local project = argument.project
	local file = argument.file
	local losses = argument.losses
	if losses == nil then
		losses = {}
	end
	local text = Decode.decode(body)
	local note = Result.failed(text) and text or Insert.insertTemplate(
		pane,
		findPlaces(),
		text,
		{project = project},
		Lib.arraySlice(losses, 0, 3)
	)
	local subject = (("\"" .. name) .. "\" from ") .. Strings.afterLast(file, "/")
	if Result.failed(note) then
		return {failure = "cannot", action = "paste " .. subject, reason = note}
	end
	return ("Pasted " .. subject) .. note
end
function exports.paste(pane, typed, findMeaning, findPlaces)
	local action = ("paste \"" .. typed) .. "\""
	if pane.Buf.Type.Readonly then
		return {failure = "read-only buffer", action = action}
	end
	return WithStash.withStash(
		action,
		function(stash)
			local meaning = findMeaning(stash)
			if Result.failed(meaning) then
				return meaning
			end
			local temp2
			if type(meaning) == "string" then
				temp2 = pasteSnippet(stash, pane, meaning, findPlaces)
			else
				temp2 = pasteEntry(pane, meaning, findPlaces)
			end
			local outcome = temp2
			if not Result.failed(outcome) then
				Deferred.afterEvent(function()
					Recent.noteUse(stash, meaning)
				end)
			end
			return outcome
		end
	)
end
return exports
]=],

["commands.remove"] = [=[
local exports = {}
local CommandLine = require("command-line")
local List = require("editor.list.list")
local Prompts = require("editor.panes.prompts")
local Recent = require("library.recent")
local Result = require("result")
local Remove = require("store.changes.remove")
local WithStash = require("commands.running.with-stash")
local function eraseForGood(name)
	return WithStash.withStash(
		("erase \"" .. name) .. "\"",
		function(stash)
			local erased = Remove.erase(stash, name)
			if Result.failed(erased) then
				return erased
			end
			Recent.forgetUse(stash, name)
			List.refreshList({key = name})
			return ("Erased \"" .. name) .. "\" for good"
		end
	)
end
function exports.run(_pane, name)
	return WithStash.withStash(
		("remove \"" .. name) .. "\"",
		function(stash)
			local removal = Remove.remove(stash, name)
			if Result.failed(removal) then
				return removal
			end
			if removal == "already removed" then
				Prompts.askYesOrNo(
					"Erase for good the history of",
					("\"" .. name) .. "\"",
					function(yes)
						local temp
						if yes then
							temp = eraseForGood(name)
						else
							temp = ("Kept the history of \"" .. name) .. "\""
						end
						return temp
					end
				)
				return nil
			end
			if stash.historyLimit == 0 then
				Recent.forgetUse(stash, name)
			end
			List.refreshList({key = name})
			local canComeBack = removal == "removed" and stash.historyLimit > 0
			return (("Removed \"" .. name) .. "\"") .. (canComeBack and (": u> " .. CommandLine.quoted(name)) .. " brings it back" or "")
		end
	)
end
return exports
]=],

["commands.rename"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local List = require("editor.list.list")
local Prompts = require("editor.panes.prompts")
local Recent = require("library.recent")
local Result = require("result")
local Rename = require("store.changes.rename")
local Snippet = require("store.model.snippet")
local Spelling = require("store.model.spelling")
local Names = require("store.queries.names")
local Native = require("text.native")
local Strings = require("text.strings")
local WithStash = require("commands.running.with-stash")
local function renameTo(name, answer)
	local newName = Lib.stringEndsWith(answer, "/") and answer .. Strings.afterLast(name, "/") or answer
	if newName == name then
		return ("\"" .. name) .. "\" keeps its name"
	end
	return WithStash.withStash(
		("rename \"" .. name) .. "\"",
		function(stash)
			local oldName = Spelling.spelledAsOnDisk(stash, name)
			local result = Rename.rename(stash, name, newName)
			if Result.failed(result) then
				return result
			end
			local renamed = Spelling.spelledAsOnDisk(stash, newName)
			local note = renamed == newName and "" or ": this disk keeps a folder's spelling"
			if renamed == oldName then
				return (("\"" .. oldName) .. "\" keeps its name") .. note
			end
			Recent.renameUse(stash, oldName, renamed)
			List.refreshList({key = oldName, newName = renamed})
			return (((("Renamed \"" .. oldName) .. "\" to \"") .. renamed) .. "\"") .. note
		end
	)
end
local function refusal(stash, name)
	do
		local space = Native.lastIndexOf(name, " ")
		while space > 0 do
			if Names.hasSnippet(
				stash,
				Lib.stringSlice(name, 0, space)
			) then
				return {
					failure = "two names",
					name = Lib.stringSlice(name, 0, space)
				}
			end
			space = Native.lastIndexOf(
				Lib.stringSlice(name, 0, space),
				" "
			)
		end
	end
	return Snippet.unknown(name)
end
function exports.run(_pane, name)
	return WithStash.withStash(
		("rename \"" .. name) .. "\"",
		function(stash)
			local snippet = Snippet.inspect(stash, name)
			if Result.failed(snippet) then
				return snippet
			end
			if snippet.winner == nil then
				return refusal(stash, name)
			end
			Prompts.askForText(
				"New name: ",
				name,
				function(newName) return renameTo(name, newName) end
			)
			return nil
		end
	)
end
return exports
]=],

["commands.restore"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local shown, dateOf, restoreVersion, listVersions, removedSnippets
local Read = require("disk.read")
local List = require("editor.list.list")
local Result = require("result")
local Items = require("search.items")
local Restore = require("store.changes.restore")
local Sync = require("store.changes.sync")
local Snippet = require("store.model.snippet")
local Versions = require("store.model.versions")
local RemovedNames = require("store.queries.removed-names")
local LocalTime = require("system.local-time")
local Shown = require("commands.listing.shown")
local Command = require("commands.running.command")
local WithStash = require("commands.running.with-stash")
function shown(pane, text)
	return Result.failed(text) and text or Shown.shownText(pane.Buf, text)
end
function dateOf(version)
	return LocalTime.formatTime(version.seconds, "2006-01-02 15:04") .. (LocalTime.isZoneKnown() and "" or " UTC")
end
function restoreVersion(name, version)
	return WithStash.withStash(
		("restore \"" .. name) .. "\"",
		function(stash)
			local restored = Restore.restore(stash, name, version)
			return Result.failed(restored) and restored or (("Restored \"" .. name) .. "\" from ") .. dateOf(version)
		end
	)
end
function listVersions(stash, pane, name)
	local synced = Sync.sync(stash, name)
	local snippet = Result.failed(synced) and synced or Snippet.inspect(stash, name)
	if Result.failed(snippet) then
		return snippet
	end
	local versions = Versions.versionsOf(snippet)
	if #versions == 0 then
		return {failure = "no versions", name = name}
	end
	local enter = {
		needsSeenRow = true,
		run = function(index) return restoreVersion(name, versions[index + 1]) end
	}
	local choices = {
		prompt = "versions",
		verb = "restore",
		whenEmpty = {},
		load = Items.plainRows(Lib.arrayMap(
			versions,
			function(_, version) return dateOf(version) end
		)),
		read = function(index) return shown(
			pane,
			Read.readText(stash.fs, versions[index + 1].path)
		) end,
		titleOf = function() return name end,
		textOf = function(index) return Read.readText(stash.fs, versions[index + 1].path) end,
		enter = enter,
		actionFor = function(spec, argument)
			if not Command.actsOnRow(spec, argument) then
				return nil
			end
			return spec.verb == "restore" and enter or ({failure = "row is a version"})
		end
	}
	return List.openList(pane, choices)
end
function removedSnippets(stash, pane)
	local names = RemovedNames.listRemoved(stash)
	if Result.failed(names) then
		return names
	end
	local function onName(argument2)
		local command = argument2.command
		local staysOpen = argument2.staysOpen
		return {
			needsSeenRow = true,
			staysOpen = staysOpen,
			run = function(index, origin) return command.run(origin, names[index + 1]) end
		}
	end
	local function textOf(index)
		local snippet = Snippet.inspect(stash, names[index + 1])
		return Result.failed(snippet) and snippet or RemovedNames.lastText(stash, snippet)
	end
	return {
		prompt = "removed",
		verb = "restore",
		whenEmpty = {"No removed snippets"},
		load = Items.plainRows(names),
		read = function(index) return shown(
			pane,
			textOf(index)
		) end,
		again = function() return removedSnippets(stash, pane) end,
		textOf = textOf,
		enter = onName({command = {run = exports.run}}),
		actionFor = function(spec, argument) return Command.actsOnRow(spec, argument) and onName(spec) or nil end
	}
end
function exports.run(pane, name)
	return WithStash.withStash(
		name == "" and "restore" or ("restore \"" .. name) .. "\"",
		function(stash)
			if name == "" then
				local choices = removedSnippets(stash, pane)
				return Result.failed(choices) and choices or List.openList(pane, choices)
			end
			local snippet = Snippet.inspect(stash, name)
			if Result.failed(snippet) then
				return snippet
			end
			if snippet.winner ~= nil then
				return listVersions(stash, pane, name)
			end
			local revived = Restore.revive(stash, name)
			return Result.failed(revived) and revived or ("Brought back \"" .. name) .. "\""
		end
	)
end
return exports
]=],

["commands.running.command"] = [=[
local exports = {}
function exports.actsOnRow(argument2, argument)
	local verb = argument2.verb
	return argument == "" and verb ~= nil
end
return exports
]=],

["commands.running.complete"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local CommandLine = require("command-line")
local Files = require("disk.files")
local Cursors = require("editor.buffers.cursors")
local Library = require("editor.library")
local Stash = require("editor.stash")
local Names = require("library.names")
local Result = require("result")
local Names2 = require("store.queries.names")
local RemovedNames = require("store.queries.removed-names")
local FileSystem = require("system.file-system")
local Host = require("system.host")
local Strings = require("text.strings")
local Import = require("commands.import")
local function pathsStarting(start)
	local file = Strings.afterLast(start, "/")
	local folder = Lib.stringSlice(start, 0, #start - #file)
	local entries = Files.namesIn(
		FileSystem.fs,
		Host.absolutePath(folder)
	)
	if Result.failed(entries) then
		return entries
	end
	local fitting = Lib.arrayFilter(
		entries,
		function(_, entry) return Lib.stringStartsWith(entry, file) and (file ~= "" or not Lib.stringStartsWith(entry, ".")) end
	)
	table.sort(fitting)
	return Lib.arrayMap(
		fitting,
		function(_, entry)
			local inside = FileSystem.fs.lstat(Host.absolutePath((folder .. entry) .. "/."))
			return (folder .. entry) .. (not Result.failed(inside) and inside.kind == "folder" and "/" or "")
		end
	)
end
local function candidates(kind, start, buffer)
	if kind == "paths" then
		local option = Lib.stringStartsWith(start, Import.UNDO .. " ") and Import.UNDO .. " " or ""
		local paths = pathsStarting(Lib.stringSlice(start, #option))
		return Result.failed(paths) and paths or Lib.arrayMap(
			paths,
			function(_, path) return option .. path end
		)
	end
	if kind == "scope" then
		local library = Library.libraryOf(buffer)
		return Result.failed(library) and library or Names.completionsFor(library, start)
	end
	local stash = Stash.currentStash()
	if Result.failed(stash) then
		return stash
	end
	local names = Names2.listNames(stash, start, Names.MAX_COMPLETIONS)
	if kind == "snippets" or Result.failed(names) then
		return names
	end
	local removed = RemovedNames.listRemoved(stash, start)
	return Result.failed(removed) and removed or Lib.arrayConcat(removed, names)
end
function exports.complete(kind, line, buffer)
	local cursor = Cursors.positionOf(line:GetActiveCursor())
	local typed = CommandLine.readTyped(
		Cursors.textIn(
			line,
			{
				from = line:Start(),
				to = cursor
			}
		),
		Cursors.textIn(
			line,
			{
				from = cursor,
				to = line:End()
			}
		)
	)
	if typed == nil then
		return nil
	end
	local labels = candidates(kind, typed.name, buffer)
	local temp
	if Result.failed(labels) then
		temp = nil
	else
		temp = {
			endings = CommandLine.endingsOf(labels, typed),
			labels = labels
		}
	end
	return temp
end
return exports
]=],

["commands.running.dispatch"] = [=[
local exports = {}
local micro = import("micro")
local List = require("editor.list.list")
local Options = require("editor.options")
local Outcome = require("editor.outcome")
local Result = require("result")
local Slice = require("system.slice")
local Native = require("text.native")
local SnippetList = require("commands.listing.snippet-list")
local Save = require("commands.save")
local Complete = require("commands.running.complete")
local function run(spec, pane, argument)
	local refusal = Options.checkUsable(pane.Buf)
	if refusal ~= nil then
		return refusal
	end
	local temp = spec
	local command = temp.command
	local picks = temp.picks
	local verb = temp.verb
	if argument ~= "" or picks ~= true or verb == nil then
		return command.run(pane, argument)
	end
	return SnippetList.pickSnippet(pane, "", verb, spec)
end
local function savingCopy(argument2, name)
	local textOf = argument2.textOf
	local nameOf = argument2.nameOf
	return {
		needsSeenRow = true,
		staysOpen = true,
		run = function(index)
			local text = textOf(index)
			return Result.failed(text) and ({failure = "cannot", action = "save a copy", reason = text}) or Save.saveText(
				name,
				text,
				nameOf and nameOf(index)
			)
		end
	}
end
local function runInList(spec, pane, argument)
	local choices = List.choicesIn(pane)
	local action = choices ~= nil and spec.verb == "save" and savingCopy(choices, argument) or choices and choices.actionFor(spec, argument)
	if action ~= nil then
		return Result.failed(action) and action or List.actOnRow(pane, action)
	end
	local origin = List.leaveList(pane)
	return Result.failed(origin) and origin or run(spec, origin, argument)
end
function exports.runCommand(spec, pane, args)
	Outcome.perform(function()
		local argument = Native.join(
			Slice.toArray(args),
			" "
		)
		local temp2
		if pane.Buf.Type.Scratch then
			temp2 = runInList(spec, pane, argument)
		else
			temp2 = run(spec, pane, argument)
		end
		return temp2
	end)
end
function exports.completeCommand(argument2, line)
	local completes = argument2.completes
	local completions = Outcome.guarded(function()
		local pane = micro.CurPane()
		if completes == nil or pane == nil or Options.checkUsable(pane.Buf) ~= nil then
			return nil
		end
		return Complete.complete(completes, line, pane.Buf)
	end)
	return completions or ({endings = {}, labels = {}})
end
return exports
]=],

["commands.running.with-stash"] = [=[
local exports = {}
local micro = import("micro")
local Deferred = require("editor.events.deferred")
local FilePanes = require("editor.panes.file-panes")
local Prompts = require("editor.panes.prompts")
local Stash = require("editor.stash")
local Open = require("editor.working-copy.open")
local Result = require("result")
local Hints = require("commands.messages.hints")
function exports.withStash(action, run)
	Deferred.runDeferred()
	local stash = Stash.currentStash()
	if Result.failed(stash) then
		return Result.pathOf(stash) == nil and stash or ({failure = "cannot", action = action, reason = stash})
	end
	local files = FilePanes.filePanes()
	stash.openFiles = files
	local outcome = run(stash)
	Open.showChanges(files)
	if not Result.failed(outcome) then
		return outcome
	end
	if outcome.failure == "needs consent" then
		Prompts.askYesOrNo(
			"Use outside file",
			outcome.path,
			function(yes)
				stash.consents[outcome.path] = yes
				return exports.withStash(action, run)
			end
		)
		return nil
	end
	local temp = micro.CurPane()
	local buffer = temp and temp.Buf
	if outcome.failure == "unknown snippet" and outcome.hints == nil and buffer ~= nil then
		return Hints.notInStash(buffer, stash, outcome.name)
	end
	return Result.pathOf(outcome) == nil and outcome or ({failure = "cannot", action = action, reason = outcome})
end
return exports
]=],

["commands.save"] = [=[
local exports = {}
local CommandLine = require("command-line")
local Cursors = require("editor.buffers.cursors")
local List = require("editor.list.list")
local Prompts = require("editor.panes.prompts")
local Result = require("result")
local Save = require("store.changes.save")
local WithStash = require("commands.running.with-stash")
local function saveAs(name, text)
	return WithStash.withStash(
		("save \"" .. name) .. "\"",
		function(stash)
			local saved = Save.save(stash, name, text)
			if Result.failed(saved) then
				return saved
			end
			List.refreshList()
			return ((("Saved \"" .. name) .. "\": p> ") .. CommandLine.quoted(name)) .. " pastes it"
		end
	)
end
function exports.saveText(name, text, offered)
	if offered == nil then
		offered = ""
	end
	if name ~= "" then
		return saveAs(name, text)
	end
	Prompts.askForText(
		"Save snippet as: ",
		offered,
		function(answer) return saveAs(answer, text) end
	)
	return nil
end
function exports.run(pane, name)
	return exports.saveText(
		name,
		Cursors.chosenText(pane.Buf)
	)
end
return exports
]=],

["commands.tab.found-name"] = [=[
local exports = {}
local Preview = require("editor.template.preview")
local Result = require("result")
local Snippet = require("store.model.snippet")
local Names = require("store.queries.names")
local Header = require("template.text.header")
local Native = require("text.native")
local Strings = require("text.strings")
local MAX_DOLLARS = 40
local function textOf(stash, name)
	local snippet = Snippet.inspectToRead(stash, name)
	local temp
	if Result.failed(snippet) or (snippet.conflict or false) == snippet.winner then
		temp = nil
	else
		temp = Snippet.currentText(snippet)
	end
	local text = temp
	return type(text) == "string" and not Strings.isBlank(text) and text or nil
end
function exports.factsOfSnippet(buffer, stash, argument)
	local name = argument.name
	local meaning = argument.meaning
	local function filledIn(body, use)
		return Preview.previewTemplate(buffer, body, use).text
	end
	local function shown(body, project)
		return Native.count(body, "$") > MAX_DOLLARS and "paste " .. name or filledIn(body, {project = project, hidesVariables = true})
	end
	if type(meaning) ~= "string" then
		local temp2 = meaning
		local body = temp2.body
		local project = temp2.project
		local isOnlyForJsx = temp2.isOnlyForJsx
		return {
			isOnlyForJsx = isOnlyForJsx,
			isOwn = function() return false end,
			text = function() return filledIn(body, {project = project}) end,
			shown = function() return shown(body, project) end
		}
	end
	local function read(ofTemplate, ofPlain)
		local text = textOf(stash, meaning)
		if text == nil then
			return nil
		end
		local template = Header.readTemplate(text)
		return template == nil and ofPlain(text) or ofTemplate(template.body)
	end
	return {
		isOnlyForJsx = false,
		isOwn = function() return Names.hasWorkingCopy(stash, meaning) or Header.readTemplate(textOf(stash, meaning) or "") == nil end,
		text = function() return read(
			function(body) return filledIn(body, {}) end,
			function(text) return text end
		) or "" end,
		shown = function() return read(
			shown,
			function(text) return ((("paste " .. name) .. " (") .. Strings.plural(
				Strings.lineCount(text),
				"line"
			)) .. ")" end
		) end
	}
end
return exports
]=],

["commands.tab.look-up"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Cycling = require("editor.bindings.cycling")
local Activity = require("editor.buffers.activity")
local Cursors = require("editor.buffers.cursors")
local Words = require("editor.buffers.words")
local Library = require("editor.library")
local Options = require("editor.options")
local Preload = require("editor.preload")
local Stash = require("editor.stash")
local KeyNames = require("library.key-names")
local LookUp = require("library.look-up")
local Trigger = require("library.trigger")
local Result = require("result")
local Native = require("text.native")
local Position = require("text.position")
local Strings = require("text.strings")
local FoundName = require("commands.tab.found-name")
local last
function exports.noteReplacing(pane, text)
	last = {
		text = text,
		snapshot = Activity.snapshotOf(pane)
	}
end
local function wasUndone(pane, text)
	return (last and last.text) == text and pane.Buf.RedoStack.Size > 0 and last.snapshot == Activity.snapshotOf(pane)
end
function exports.libraryForKey(buffer)
	local stash = Stash.currentStash()
	if Result.failed(stash) then
		return nil
	end
	local library = Library.libraryOf(buffer, stash)
	if Result.failed(library) then
		return library
	end
	library.recheckLater = function()
		Preload.checkSourcesLater(buffer)
	end
	return library
end
local function once(compute)
	local memory = {}
	return function()
		if memory.isKnown == nil then
			local temp = {
				compute(),
				true
			}
			memory.value = temp[1]
			memory.isKnown = temp[2]
		end
		return memory.value
	end
end
local function leadOf(line, name)
	return Lib.stringSlice(line, 0, #line - #name)
end
local function nameEnding(library, lines, isTab)
	local key = {
		isTab = isTab,
		startsLine = function(name) return Lib.arrayEvery(
			lines,
			function(_, line) return Strings.isBlank(leadOf(line, name)) end
		) end
	}
	local function find(argument)
		local names = argument.names
		local insideWord = argument.insideWord
		return LookUp.lookUpAny(
			library,
			names,
			Lib.objectAssign({}, key, {insideWord = insideWord})
		)
	end
	local candidates = Lib.arrayMap(
		lines,
		function(_, line) return Trigger.namesEnding(line) end
	)
	local found = find(candidates[1])
	local first = Native.join(candidates[1].names, " ")
	local function agrees(endings)
		local temp2 = Native.join(endings.names, " ") == first
		if not temp2 then
			local temp3 = find(endings)
			temp2 = (temp3 and temp3.name) == (found and found.name)
		end
		return temp2
	end
	local temp4
	if Lib.arrayEvery(
		candidates,
		function(_, endings) return agrees(endings) end
	) then
		temp4 = found
	else
		temp4 = nil
	end
	return temp4
end
function exports.lookUpAt(pane, argument)
	local isTab = argument.isTab
	local open = argument.library
	local names = argument.names
	local pause = argument.pause
	local temp5 = pane
	local buffer = temp5.Buf
	local places = Cursors.placesIn(buffer)
	local lines = Lib.arrayMap(
		places,
		function(_, argument)
			local to = argument.to
			return Cursors.textBefore(buffer, to)
		end
	)
	local hasText = Lib.arrayEvery(
		places,
		function(_, place, index) return Position.isEmpty(place) and not Strings.isBlank(string.sub(lines[index + 1], -1)) end
	)
	local library = once(function()
		local temp6
		if hasText and not buffer.Type.Readonly and not Cycling.isCycling(pane) then
			temp6 = open()
		else
			temp6 = nil
		end
		return temp6
	end)
	local canComplete = once(function() return Words.canCompleteAt(buffer, places[1].to, pause) end)
	local name = once(function()
		local opened = library()
		local temp7
		if opened == nil then
			temp7 = nil
		else
			temp7 = nameEnding(opened, lines, isTab)
		end
		local known = temp7
		if opened == nil or known == nil then
			return nil
		end
		local leads = Lib.arrayMap(
			lines,
			function(_, line) return leadOf(line, known.name) end
		)
		return Lib.objectAssign(
			{},
			known,
			FoundName.factsOfSnippet(buffer, opened.stash, known),
			{
				leads = leads,
				wasUndone = wasUndone(pane, known.name),
				canComplete = canComplete
			}
		)
	end)
	local begun = once(function()
		local temp8
		if #places == 1 and Options.optionIn(buffer, "stash.suggest") ~= false then
			temp8 = Trigger.firstWordEnding(lines[1])
		else
			temp8 = nil
		end
		local word = temp8
		local temp9
		if word == nil or not Words.isAtWordEnd(buffer, places[1].to) or name() ~= nil then
			temp9 = nil
		else
			temp9 = library()
		end
		local opened = temp9
		if word == nil or opened == nil then
			return nil
		end
		local all = KeyNames.namesBegunBy(
			opened,
			names or KeyNames.readKeyNames(opened, pause),
			word
		)
		local temp10
		if #all == 0 then
			temp10 = nil
		else
			temp10 = {
				word = word,
				names = all,
				wasUndone = wasUndone(pane, word),
				canComplete = canComplete
			}
		end
		return temp10
	end)
	return {name = name, begun = begun}
end
return exports
]=],

["commands.tab.suggesting"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Cursors = require("editor.buffers.cursors")
local Actions = require("editor.events.actions")
local Deferred = require("editor.events.deferred")
local Library = require("editor.library")
local Options = require("editor.options")
local Display = require("editor.suggestion.display")
local Keys = require("editor.template.keys")
local KeyNames = require("library.key-names")
local Trigger = require("library.trigger")
local Result = require("result")
local Plan = require("tab.plan")
local Suggestion = require("tab.suggestion")
local LookUp = require("commands.tab.look-up")
local SLICE_SECONDS = 0.003
local state = {}
local function load(buffer, pause)
	local library = Options.checkUsable(buffer) or LookUp.libraryForKey(buffer)
	if library == nil or Result.failed(library) then
		return nil
	end
	local names = KeyNames.readKeyNames(
		Library.withPauses(library, pause),
		pause
	)
	return {
		buffer = buffer,
		library = Lib.objectAssign({}, library, {indexes = names.indexes}),
		names = names
	}
end
local function lineFor(argument, argument2, pause)
	local pane = argument.pane
	local library = argument2.library
	local names = argument2.names
	local function matches(regex, text)
		pause()
		return library.matches(regex, text)
	end
	local lookUp = LookUp.lookUpAt(
		pane,
		{
			isTab = true,
			library = function() return Lib.objectAssign({}, library, {matches = matches}) end,
			names = names,
			pause = pause
		}
	)
	local plan = Plan.planTab(
		"tab",
		Keys.stopViewIn(pane),
		lookUp
	)
	if plan.kind == "complete first" and Actions.hasCompletingPlugin() then
		return nil
	end
	local temp = Suggestion.suggestionOf
	local temp2 = lookUp.begun()
	return temp(plan, temp2 and temp2.names or ({}))
end
local function proceed()
	local request = state.request
	local loaded = state.loaded
	local isChecked = state.isChecked
	if request == nil or not Deferred.isDone(state.loading) then
		return
	end
	if not Display.isWanted(request) or isChecked == true and (loaded and loaded.buffer) ~= request.buffer then
		Display.answer(request, nil)
	elseif isChecked ~= true or loaded == nil then
		state.isChecked = true
		state.loading = Deferred.startNow({
			sliceSeconds = SLICE_SECONDS,
			work = function(pause)
				state.loaded = load(request.buffer, pause)
				return nil
			end,
			afterSlice = function(hasEnded)
				if hasEnded then
					proceed()
				end
			end
		})
	else
		local result = {}
		state.planning = Deferred.startNow({
			sliceSeconds = SLICE_SECONDS,
			beforeSlice = function()
				if not Display.isWanted(request) then
					Deferred.cancel(state.planning)
				end
			end,
			work = function(pause)
				result.line = lineFor(request, loaded, pause)
				return nil
			end,
			afterSlice = function(hasEnded)
				if hasEnded then
					Display.answer(request, result.line)
				end
			end
		})
	end
end
local function maySuggest(buffer, before, ending)
	local loaded = state.loaded
	local isChecked = state.isChecked
	if (loaded and loaded.buffer) ~= buffer or KeyNames.mayEndInName(loaded.names, ending) then
		return true
	end
	local word = Trigger.firstWordEnding(before)
	return word ~= nil and (isChecked ~= true or KeyNames.beginsAnyName(loaded.names, word))
end
function exports.suggestAfterKey(pane, mayHaveChanged)
	local buffer = pane.Buf
	Deferred.cancel(state.planning)
	if mayHaveChanged then
		state.loaded = nil
	end
	if buffer.Settings["stash.suggest"] == false or buffer:NumCursors() > 1 then
		return
	end
	local last, caret = state.caret, Cursors.positionOf(pane.Cursor)
	local before = Cursors.textBefore(buffer, caret)
	local ending = Trigger.unspacedEnding(before)
	local isSameWord = #ending > 1 and (last and last.Y) == caret.Y and math.abs(last.X - caret.X) == 1
	local temp3 = not isSameWord or mayHaveChanged
	if not temp3 then
		local temp4 = Deferred.isDone(state.loading)
		if temp4 then
			local temp5 = state.loaded
			temp4 = (temp5 and temp5.buffer) ~= buffer
		end
		temp3 = temp4
	end
	if temp3 then
		state.isChecked = false
	end
	state.caret = caret
	if ending == "" or not maySuggest(buffer, before, ending) then
		return
	end
	state.request = Display.newRequest(pane)
	Deferred.afterEvent(proceed)
end
return exports
]=],

["commands.tab.typing"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local micro = import("micro")
local BoundKeys = require("editor.bindings.bound-keys")
local ColourGroups = require("editor.buffers.colour-groups")
local Deferred = require("editor.events.deferred")
local Preload = require("editor.preload")
local Overlay = require("editor.suggestion.overlay")
local Stack = require("stack")
local Suggesting = require("commands.tab.suggesting")
local SLICE_SECONDS = 0.002
local warmUp
local early
local function respond(pane, changes, isJustTyped)
	local temp = changes
	local hasAny = temp.hasAny
	if hasAny then
		BoundKeys.rereadBindings()
	end
	local isBound = BoundKeys.isTabBound(pane)
	if isBound and isJustTyped then
		Suggesting.suggestAfterKey(pane, hasAny)
	end
	if changes.hasAny then
		changes.hasAny = not isJustTyped
	end
	if changes.hasSources then
		changes.hasSources = not (isBound and pane.Buf.Settings["stash.suggest"] ~= false or Preload.preloadSources(pane))
	end
	return isBound or changes.hasSources
end
local function startWarmingUp(pane, changes)
	local firstUses = {}
	local function work(pause)
		local isMentioned = BoundKeys.rereadBindings()
		pause()
		if not isMentioned or not BoundKeys.isTabBound(pane) then
			return
		end
		Lib.arrayPush(
			firstUses,
			function() return Overlay.prepareToDraw(pane) end,
			function() return ColourGroups.groupOf("faint") end
		)
		while compileNext() do
			pause()
		end
	end
	local function afterSlice(hasEnded)
		local temp2 = Stack.pop(firstUses)
		if temp2 ~= nil then
			temp2()
		end
		if not hasEnded or early == nil or micro.CurPane() ~= early.pane then
			return
		end
		local temp3 = early.pane.Cursor
		local X = temp3.X
		local Y = temp3.Y
		respond(early.pane, changes, X == early.X and Y == early.Y)
	end
	return Deferred.inSlices({sliceSeconds = SLICE_SECONDS, work = work, afterSlice = afterSlice})
end
function exports.afterTyping(pane, changes)
	if warmUp == nil then
		warmUp = startWarmingUp(pane, changes)
	end
	if Deferred.isDone(warmUp) then
		return respond(pane, changes, true)
	end
	early = {pane = pane, X = pane.Cursor.X, Y = pane.Cursor.Y}
	return true
end
return exports
]=],

["disk.fence"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local Path = require("disk.path")
function exports.fenced(fs, gate, root)
	local toRoot = gate .. string.rep(
		"/..",
		math.floor(#Path.partsOf(gate) - #Path.partsOf(root))
	)
	local toTop = gate .. string.rep(
		"/..",
		math.floor(#Path.partsOf(gate))
	)
	local function detour(path)
		return Path.isInside(path, root) and toRoot .. Lib.stringSlice(path, #root) or toTop .. path
	end
	local function explained(status, path)
		if (status and status.failure) ~= "file" then
			return status
		end
		return Files.isMissing(fs, gate) and ({failure = "lock lost", path = path}) or Lib.objectAssign({}, status, {path = path})
	end
	return Lib.objectAssign(
		{},
		fs,
		{
			write = function(path, bytes) return explained(
				fs.write(
					detour(path),
					bytes
				),
				path
			) end,
			flush = function(path) return explained(
				fs.flush(detour(path)),
				path
			) end,
			makeFolder = function(path) return explained(
				fs.makeFolder(detour(path)),
				path
			) end,
			makeLink = function(target, path) return explained(
				fs.makeLink(
					target,
					detour(path)
				),
				path
			) end,
			rename = function(from, to) return explained(
				fs.rename(
					detour(from),
					detour(to)
				),
				to
			) end,
			remove = function(path) return explained(
				fs.remove(detour(path)),
				path
			) end
		}
	)
end
return exports
]=],

["disk.files"] = [=[
local exports = {}
local Result = require("result")
local Stack = require("stack")
local Strings = require("text.strings")
local Path = require("disk.path")
function exports.entriesOf(listing)
	local names = Strings.split(listing, "/")
	Stack.pop(names)
	return names
end
function exports.namesIn(fs, folder)
	local listing = fs.list(folder)
	if Result.failed(listing) then
		return Result.hasCause(listing, "missing") and ({}) or listing
	end
	return exports.entriesOf(listing)
end
function exports.isMissing(fs, path)
	local entry = fs.lstat(path)
	return not Result.failed(entry) and entry.kind == "missing"
end
function exports.holds(fs, path, bytes)
	local entry = fs.lstat(path)
	return not Result.failed(entry) and entry.kind == "file" and entry.size == #bytes and fs.read(path, entry.size) == bytes
end
function exports.makeFolders(fs, folder)
	local entry = fs.lstat(folder)
	if Result.failed(entry) then
		return entry
	end
	if entry.kind == "folder" then
		return nil
	end
	if entry.kind ~= "missing" then
		return {failure = "not a folder", found = entry.kind, path = folder}
	end
	local failure = exports.makeFolders(
		fs,
		Path.parentOf(folder)
	) or fs.makeFolder(folder)
	if failure ~= nil and not Result.hasCause(failure, "exists") then
		return failure
	end
	return fs.flush(Path.parentOf(folder))
end
function exports.removeIfPresent(fs, path)
	local failure = fs.remove(path)
	local temp
	if Result.hasCause(failure, "missing") then
		temp = nil
	else
		temp = failure
	end
	return temp
end
function exports.removeEmptyFolders(fs, folder, root)
	do
		local path = folder
		while Path.isInside(path, root) do
			local entry = fs.lstat(path)
			if Result.failed(entry) or entry.kind ~= "folder" or fs.remove(path) ~= nil then
				return
			end
			path = Path.parentOf(path)
		end
	end
end
function exports.enterFolder(fs, parent, entry, followed)
	local path = Path.childOf(parent, entry)
	local found = fs.lstat(path)
	if Result.failed(found) then
		return found
	end
	if found.kind ~= "link" then
		return found.kind == "folder" and path or nil
	end
	if followed == nil or followed[path] ~= nil then
		return nil
	end
	followed[path] = true
	local real = Path.resolve(fs, entry, parent)
	if Result.failed(real) or real == parent or Path.isInside(parent, real) then
		return nil
	end
	local target = fs.lstat(real)
	return not Result.failed(target) and target.kind == "folder" and real or nil
end
return exports
]=],

["disk.host"] = [=[
local exports = {}
return exports
]=],

["disk.kept-by-others"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local NAMES = {
	".git",
	".stversions",
	".stfolder",
	".dropbox.cache",
	".sync",
	".SyncArchive",
	".tmp.drivedownload",
	".tmp.driveupload",
	".debris",
	"@eaDir",
	"#recycle",
	"#snapshot",
	".SynologyWorkingDirectory",
	"@Recycle",
	".Trash",
	".Trashes"
}
local isListed = {}
for _, name in ipairs(NAMES) do
	isListed[name] = true
end
function exports.isKeptByOthers(name)
	return isListed[name] ~= nil or Lib.stringStartsWith(name, ".Trash-")
end
return exports
]=],

["disk.path"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Stack = require("stack")
local Native = require("text.native")
local Strings = require("text.strings")
local MAX_LINKS = 40
local MAX_LINKED_PARTS = 1000
function exports.parentOf(path)
	local slash = Native.lastIndexOf(path, "/")
	return slash <= 0 and "/" or Lib.stringSlice(path, 0, slash)
end
function exports.childOf(folder, name)
	return folder == "/" and "/" .. name or (folder .. "/") .. name
end
function exports.isInside(path, folder)
	return Lib.stringStartsWith(
		path,
		exports.childOf(folder, "")
	)
end
function exports.partsOf(path)
	return Lib.arrayFilter(
		Strings.split(path, "/"),
		function(_, part) return part ~= "" and part ~= "." end
	)
end
function exports.relativeTo(folder, path)
	local from = exports.partsOf(folder)
	local to = exports.partsOf(path)
	local shared = 0
	while shared < #from and from[shared + 1] == to[shared + 1] do
		shared = shared + 1
	end
	return string.rep(
		"../",
		math.floor(#from - shared)
	) .. Native.join(
		Lib.arraySlice(to, shared),
		"/"
	)
end
function exports.resolve(fs, path, realFolder, maxLinkedParts)
	if realFolder == nil then
		realFolder = "/"
	end
	if maxLinkedParts == nil then
		maxLinkedParts = MAX_LINKED_PARTS
	end
	local real = Lib.stringStartsWith(path, "/") and "/" or realFolder
	local pending = Lib.arrayReverse(exports.partsOf(path))
	local links, linkedParts = 0, 0
	do
		local part = Stack.pop(pending)
		while part ~= nil do
			do
				local continues
				repeat
					if part == ".." then
						real = exports.parentOf(real)
						continues = true
						break
					end
					local next = exports.childOf(real, part)
					local entry = fs.lstat(next)
					if Result.failed(entry) then
						return entry
					end
					if entry.kind ~= "link" then
						real = next
						continues = true
						break
					end
					links = links + 1
					if links > MAX_LINKS then
						return {failure = "link loop", path = next}
					end
					local target = fs.readLink(next)
					if Result.failed(target) then
						return target
					end
					linkedParts = linkedParts + (Native.count(target, "/") + 1)
					if linkedParts > maxLinkedParts then
						return {failure = "long link", path = next}
					end
					if Lib.stringStartsWith(target, "/") then
						real = "/"
					end
					for _, linked in ipairs(Lib.arrayReverse(exports.partsOf(target))) do
						pending[#pending + 1] = linked
					end
					continues = true
				until true
				if not continues then
					break
				end
			end
			part = Stack.pop(pending)
		end
	end
	return real
end
function exports.expandHome(path, home)
	return (path == "~" or Lib.stringStartsWith(path, "~/")) and home .. string.sub(path, 2) or path
end
return exports
]=],

["disk.read"] = [=[
local exports = {}
local Limits = require("limits")
local Result = require("result")
local Decode = require("text.decode")
function exports.contentOf(path, bytes)
	local text = Decode.decode(bytes)
	return type(text) == "string" and ({bytes = bytes, text = text}) or ({bytes = bytes, refusal = {failure = text.failure, path = path}})
end
function exports.readContent(fs, path, entry)
	if entry == nil then
		entry = fs.lstat(path)
	end
	if Result.failed(entry) then
		return entry
	end
	if entry.kind == "missing" then
		return {}
	end
	if entry.kind ~= "file" then
		return {failure = "not a file", found = entry.kind, path = path}
	end
	if entry.size > Limits.MAX_BYTES then
		return {refusal = {failure = "too large", path = path}}
	end
	local bytes = fs.read(path, entry.size)
	return Result.failed(bytes) and bytes or exports.contentOf(path, bytes)
end
function exports.readText(fs, path)
	local content = exports.readContent(fs, path)
	return Result.failed(content) and content or (content.text or content.refusal or ({failure = "no such path", path = path}))
end
return exports
]=],

["disk.refused-names"] = [=[
local exports = {}
local Native = require("text.native")
exports.REFUSED_CHARACTERS = "\"*:<>?\\|"
function exports.mayBeRefused(name)
	return Native.seek(name, exports.REFUSED_CHARACTERS, 0) < #name
end
return exports
]=],

["disk.write"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Limits = require("limits")
local Result = require("result")
local Files = require("disk.files")
local Path = require("disk.path")
function exports.remove(argument, path)
	local fs = argument.fs
	return Files.removeIfPresent(fs, path) or fs.flush(Path.parentOf(path))
end
function exports.link(argument, target, path)
	local fs = argument.fs
	return Files.makeFolders(
		fs,
		Path.parentOf(path)
	) or fs.makeLink(target, path) or fs.flush(Path.parentOf(path))
end
function exports.put(argument, path, bytes)
	local fs = argument.fs
	local temporary = argument.temporary
	return fs.write(temporary, bytes) or fs.flush(temporary) or Files.makeFolders(
		fs,
		Path.parentOf(path)
	) or fs.rename(temporary, path) or fs.flush(Path.parentOf(path))
end
local function copyAcross(writer, from, to)
	local entry = writer.fs.lstat(from)
	if Result.failed(entry) then
		return entry
	end
	if entry.size > Limits.MAX_BYTES then
		return {failure = "too large to move", path = from}
	end
	local bytes = writer.fs.read(from, entry.size)
	if Result.failed(bytes) then
		return bytes
	end
	local temp
	if Files.holds(writer.fs, to, bytes) then
		temp = nil
	else
		temp = exports.put(writer, to, bytes)
	end
	return temp or exports.remove(writer, from)
end
function exports.move(writer, from, to)
	local temp2 = writer
	local fs = temp2.fs
	local failure = Files.makeFolders(
		fs,
		Path.parentOf(to)
	) or fs.rename(from, to)
	if Result.hasCause(failure, "cross-device") then
		return copyAcross(writer, from, to)
	end
	return failure or fs.flush(Path.parentOf(to)) or fs.flush(Path.parentOf(from))
end
local function overwrite(writer, path, bytes, backup)
	local temp3 = writer
	local fs = temp3.fs
	local isTorn = not Files.isMissing(fs, backup)
	local unprotected = exports.put(writer, backup, bytes)
	if unprotected ~= nil then
		return unprotected
	end
	local failure = fs.write(path, bytes) or fs.flush(path) or fs.flush(Path.parentOf(path))
	if failure == nil then
		return exports.remove(writer, backup)
	end
	if failure.failure ~= "file" then
		return failure
	end
	local needsBackup = isTorn or failure.isUnopened ~= true
	return (needsBackup or exports.remove(writer, backup) ~= nil) and Lib.objectAssign({}, failure, {backup = backup}) or failure
end
function exports.writeCopy(writer, path, bytes, backup)
	local entry = writer.fs.lstat(path)
	if Result.failed(entry) then
		return entry
	end
	if entry.kind == "missing" then
		local failure = exports.put(writer, path, bytes)
		if not Result.hasCause(failure, "cross-device") then
			return failure
		end
	end
	return overwrite(writer, path, bytes, backup)
end
return exports
]=],

["editor.bindings.bound-keys"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local micro = import("micro")
local config = import("micro/config")
local Path = require("disk.path")
local Read = require("disk.read")
local FileSystem = require("system.file-system")
local Host = require("system.host")
local Regex = require("system.regex")
local PermanentHooks = require("editor.events.permanent-hooks")
local InfoBar = require("editor.panes.info-bar")
local ACTION = "lua:stash.tab"
local VALUE = "[\"']?\\s*:\\s*[\"'][^\"'\\n]*lua:stash\\.tab"
local BINDING = "[^\\s\"'{]+" .. VALUE
local pressedAt
local mentions = {bindings = "", init = ""}
local isBound
local function pathOf(file)
	return (config.ConfigDir .. "/") .. file
end
local function mentionIn(file)
	local real = Path.resolve(
		FileSystem.fs,
		Host.absolutePath(pathOf(file))
	)
	local text = type(real) == "string" and Read.readText(FileSystem.fs, real) or real
	return type(text) == "string" and Lib.stringIncludes(text, ACTION) and text or ""
end
local function runsTab(pane, key)
	local restore = InfoBar.rememberMessage()
	pane:ShowKeyCmd({key})
	local temp = micro.InfoBar()
	local Msg = temp.Msg
	restore()
	return Lib.stringIncludes(Msg, ACTION)
end
function exports.noteTabPressed()
	local signature = FileSystem.fs.signature(pathOf("bindings.json"))
	if signature ~= pressedAt then
		PermanentHooks.awaitTyping()
	end
	pressedAt = signature
end
function exports.rereadBindings()
	local wasPressed = pressedAt ~= nil and pressedAt == FileSystem.fs.signature(pathOf("bindings.json"))
	mentions = {
		bindings = mentionIn("bindings.json"),
		init = mentionIn("init.lua")
	}
	local temp2
	if wasPressed then
		temp2 = true
	else
		local temp3
		if mentions.bindings .. mentions.init == "" then
			temp3 = false
		else
			temp3 = nil
		end
		temp2 = temp3
	end
	isBound = temp2
	return isBound ~= false
end
function exports.isTabBound(pane)
	if isBound ~= nil then
		return isBound
	end
	if micro.InfoBar().HasPrompt then
		return false
	end
	local keys = Lib.arrayMap(
		Regex.allMatches(BINDING, mentions.bindings),
		function(_, binding) return Regex.withoutMatches(VALUE, binding) end
	)
	isBound = Lib.arraySome(
		Lib.arrayConcat(keys, mentions.init == "" and ({}) or ({"Tab"})),
		function(_, key) return runsTab(pane, key) end
	)
	return isBound
end
return exports
]=],

["editor.bindings.chains"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local micro = import("micro")
local Cursors = require("editor.buffers.cursors")
local Scratch = require("editor.buffers.scratch")
local Actions = require("editor.events.actions")
local Deferred = require("editor.events.deferred")
local Hooks = require("editor.events.hooks")
local MicroFeatures = require("editor.micro-features")
local Options = require("editor.options")
local Outcome = require("editor.outcome")
local Panes = require("editor.panes.panes")
local function cancelRest()
	local event = Deferred.currentEvent()
	Deferred.betweenEvents(Hooks.listen({beforeAction = function() return Deferred.currentEvent() ~= event end}))
end
local function holdFocusBack(pane)
	local opened = micro.CurPane()
	if opened == nil or opened == pane or not Panes.isOpen(pane) then
		return
	end
	Panes.focus(pane)
	Deferred.betweenEvents(function()
		if Panes.isOpen(opened) and not micro.InfoBar().HasPrompt then
			Panes.focus(opened)
		end
	end)
end
function exports.runBound(bound, pane)
	local hasActed = Outcome.guarded(function()
		local buffer = pane.Buf
		local goesOn = not MicroFeatures.endsChain(buffer:NumCursors())
		if Scratch.isStashBuffer(buffer) or Options.checkUsable(buffer) ~= nil or not bound(pane) then
			return false
		end
		if goesOn then
			holdFocusBack(pane)
			cancelRest()
		end
		return true
	end)
	local temp = hasActed
	if temp == nil then
		temp = false
	end
	return temp
end
function exports.takeTab(argument)
	local wantsTab = argument.wantsTab
	local take = argument.take
	local key = {held = {}}
	local function runHeld()
		local held = key.held
		key.held = {}
		return Lib.arraySome(
			held,
			function(_, argument)
				local pane = argument.pane
				local name = argument.name
				Cursors.mergeCursors(pane)
				return Actions.runAction(pane, name)
			end
		)
	end
	return Hooks.listen({beforeAction = function(action)
		local temp2 = action
		local intent = temp2.intent
		local pane = temp2.pane
		local isTab = intent == "indent" or intent == "outdent"
		local mayTake = (isTab or intent == "complete" or intent == "shift selection") and key.passedToMicro ~= Deferred.currentEvent()
		if mayTake and wantsTab(pane) then
			if not isTab then
				local temp3 = key.held
				local temp4 = #temp3 + 1
				temp3[temp4] = action
				if temp4 == 1 then
					Deferred.afterEvent(runHeld)
				end
				return false
			end
			if take(pane, intent == "indent" and 1 or -1) then
				key.held = {}
				return false
			end
			key.passedToMicro = Deferred.currentEvent()
		end
		if #key.held == 0 or not runHeld() then
			return true
		end
		cancelRest()
		return false
	end})
end
return exports
]=],

["editor.bindings.cycling"] = [=[
local exports = {}
local Position = require("text.position")
local Cursors = require("editor.buffers.cursors")
local Hooks = require("editor.events.hooks")
local cycle
local function endCycle()
	if cycle ~= nil then
		cycle:stopListening()
	end
	cycle = nil
end
function exports.isCycling(argument)
	local Buf = argument.Buf
	return (cycle and cycle.buffer) == Buf and Position.isSame(
		cycle.caret,
		Buf:GetActiveCursor()
	)
end
local function keepCycling(argument)
	local intent = argument.intent
	local pane = argument.pane
	if not exports.isCycling(pane) or intent ~= "complete" and intent ~= "stash" then
		endCycle()
	elseif intent == "complete" then
		pane.Buf.HasSuggestions = true
	end
	return true
end
function exports.noteCompletion(argument)
	local buffer = argument.Buf
	endCycle()
	if not buffer.HasSuggestions then
		return
	end
	local stopListening = Hooks.listen({beforeAction = keepCycling, onBeforeTextEvent = endCycle, deinit = endCycle})
	cycle = {
		buffer = buffer,
		caret = Cursors.positionOf(buffer:GetActiveCursor()),
		stopListening = stopListening
	}
end
return exports
]=],

["editor.buffers.activity"] = [=[
local exports = {}
local Cursors = require("editor.buffers.cursors")
function exports.snapshotOf(pane)
	local places = Cursors.placesIn(pane.Buf)
	local temp = places[1].caret
	local X = temp.X
	local Y = temp.Y
	return (((((((tostring(pane:ID()) .. " ") .. tostring(pane.Buf.UndoStack.Size)) .. " ") .. tostring(#places)) .. " ") .. tostring(X)) .. " ") .. tostring(Y)
end
return exports
]=],

["editor.buffers.clipboard"] = [=[
local exports = {}
local micro = import("micro")
local Decode = require("text.decode")
local Position = require("text.position")
local Outcome = require("editor.outcome")
local Cursors = require("editor.buffers.cursors")
local Scratch = require("editor.buffers.scratch")
local CLIPBOARD_REGISTER = -1
function exports.writeClipboard(text)
	local scratch = Scratch.scratchBuffer()
	Scratch.setText(scratch, text)
	local cursor = scratch:GetActiveCursor()
	Cursors.select(
		cursor,
		{
			from = Position.ORIGIN,
			to = scratch:End()
		}
	)
	cursor:CopySelection(CLIPBOARD_REGISTER)
	scratch:Close()
end
function exports.readClipboard(buffer, argument)
	local Num
	Num = argument.cursor.Num
	local pane = micro.InfoBar().BufPane
	local Buf = pane.Buf
	local Cursor = pane.Cursor
	local scratch = Scratch.scratchBuffer()
	local cursor = scratch:GetActiveCursor()
	do
		local count = 1
		while count < buffer:NumCursors() do
			scratch:AddCursor(cursor)
			count = count + 1
		end
	end
	cursor.Num = Num
	scratch.Type.Readonly = false
	pane.Buf = scratch
	pane.Cursor = cursor
	Outcome.guarded(function() return pane:Paste() end)
	pane.Buf = Buf
	pane.Cursor = Cursor
	local text = Decode.decode(Cursors.wholeText(scratch))
	scratch:Close()
	return type(text) == "string" and text or ""
end
return exports
]=],

["editor.buffers.colour-groups"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local config = import("micro/config")
local Native = require("text.native")
local Highlight = require("editor.buffers.highlight")
local Scratch = require("editor.buffers.scratch")
local GROUPS = {
	{"faint", "comment"},
	{"accent", "constant"},
	{"match", "statement"},
	{"problem", "error"},
	{"selected", "statusline"},
	{"selected match", "reverse underline"},
	{"stop", "underline"}
}
local FILETYPE = "stash-list"
local numbers
local function learnNumbers()
	local rules = Lib.arrayMap(
		GROUPS,
		function(_, argument, index)
			local group = argument[2]
			return ((("- " .. group) .. ": \"") .. tostring(index)) .. "\"\n"
		end
	)
	local syntax = (("filetype: " .. FILETYPE) .. "\ndetect:\n  filename: \"$.\"\nrules:\n") .. Native.join(rules, "")
	local buffer = Scratch.scratchBuffer()
	config.AddRuntimeFileFromMemory(config.RTSyntax, FILETYPE, syntax)
	Scratch.setText(buffer, "0123456789")
	Highlight.loadSyntax(buffer, FILETYPE)
	buffer.Settings.syntax = true
	Highlight.colourAll(buffer)
	local found = buffer:Match(0)
	buffer:Close()
	return Lib.objectFromEntries(Lib.arrayMap(
		GROUPS,
		function(_, argument, index)
			local style = argument[1]
			return {style, found and found[index]}
		end
	))
end
function exports.groupOf(style)
	numbers = numbers or learnNumbers()
	return numbers[style] or 0
end
return exports
]=],

["editor.buffers.cursors"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local micro = import("micro")
local Buffer = import("micro/buffer")
local Loc = Buffer.Loc
local NewBuffer = Buffer.NewBuffer
local util = import("micro/util")
local Slice = require("system.slice")
local Native = require("text.native")
local Position = require("text.position")
local SmartPaste = require("text.smart-paste")
local Deferred = require("editor.events.deferred")
local Hooks = require("editor.events.hooks")
local Undo = require("editor.buffers.undo")
function exports.mergeCursors(pane)
	local buffer = pane.Buf
	Deferred.betweenEvents(function()
		buffer:MergeCursors()
		if pane.Buf == buffer then
			pane.Cursor = buffer:GetActiveCursor()
		end
	end)
end
function exports.positionOf(loc)
	return {X = loc.X, Y = loc.Y}
end
function exports.inText(buffer, loc)
	local temp = loc
	local X = temp.X
	local Y = temp.Y
	if Y < 0 then
		return {X = 0, Y = 0}
	end
	if Y >= buffer:LinesNum() then
		return exports.positionOf(buffer:End())
	end
	return {
		X = X <= 0 and 0 or math.min(
			X,
			Native.characterCount(buffer:Line(Y))
		),
		Y = Y
	}
end
function exports.placeOf(buffer, cursor)
	local caret = exports.inText(buffer, cursor)
	if not cursor:HasSelection() then
		return {cursor = cursor, caret = caret, from = caret, to = caret}
	end
	local start = exports.inText(buffer, cursor.CurSelection[1])
	local end_ = exports.inText(buffer, cursor.CurSelection[2])
	return Position.isBefore(start, end_) and ({cursor = cursor, caret = caret, from = start, to = end_}) or ({cursor = cursor, caret = caret, from = end_, to = start})
end
function exports.placesIn(buffer)
	local places = Lib.arrayMap(
		Slice.toArray(buffer:GetCursors()),
		function(_, cursor) return exports.placeOf(buffer, cursor) end
	)
	table.sort(
		places,
		function(a, b) return Position.isBefore(a.from, b.from) end
	)
	return places
end
function exports.textIn(buffer, argument)
	local from = argument.from
	local to = argument.to
	return util.String(buffer:Substr(
		Loc(from.X, from.Y),
		Loc(to.X, to.Y)
	))
end
function exports.wholeText(buffer)
	return exports.textIn(
		buffer,
		{
			from = Position.ORIGIN,
			to = buffer:End()
		}
	)
end
function exports.textBefore(buffer, position)
	return exports.textIn(buffer, {from = {X = 0, Y = position.Y}, to = position})
end
function exports.wordPlace(place, length)
	return Lib.objectAssign({}, place, {from = {X = place.to.X - length, Y = place.to.Y}, isWord = true})
end
function exports.select(cursor, argument)
	local from = argument.from
	local to = argument.to
	cursor:ResetSelection()
	cursor:GotoLoc(to)
	cursor.OrigSelection[1] = Position.isSame(from, to) and Position.ORIGIN or from
	if Position.isSame(from, to) then
		return
	end
	cursor:SetSelectionStart(from)
	cursor:SetSelectionEnd(to)
end
local function selectionPoints(argument)
	local CurSelection = argument.CurSelection
	local OrigSelection = argument.OrigSelection
	return {CurSelection[1], CurSelection[2], OrigSelection[1]}
end
function exports.movingCursors(panes, edit, positionAfter)
	local cursors = Lib.arrayFlatMap(
		panes,
		function(_, pane) return Slice.toArray(pane.Buf:GetCursors()) end
	)
	local targets = Lib.arrayMap(
		cursors,
		function(_, cursor) return {
			caret = positionAfter(exports.positionOf(cursor)),
			selection = cursor:HasSelection() and Lib.arrayMap(
				selectionPoints(cursor),
				function(_, loc) return positionAfter(exports.positionOf(loc)) end
			) or nil
		} end
	)
	edit()
	Lib.arrayForEach(
		cursors,
		function(_, cursor, index)
			local temp2 = targets[index + 1]
			local caret = temp2.caret
			local selection = temp2.selection
			if not Position.isSame(caret, cursor) then
				cursor:GotoLoc(caret)
			end
			if selection == nil then
				return
			end
			Lib.arrayForEach(
				selectionPoints(cursor),
				function(_, loc, point)
					local temp3 = {selection[point + 1].X, selection[point + 1].Y}
					loc.X = temp3[1]
					loc.Y = temp3[2]
				end
			)
		end
	)
	for _, pane in ipairs(panes) do
		pane.Buf:RelocateCursors()
		pane:Relocate()
	end
end
local function newCursors(buffer, count)
	local cursors = {}
	if count <= 0 then
		return cursors
	end
	local scratch = NewBuffer("", "")
	scratch.Type.Scratch = true
	Hooks.withoutEditHook(function()
		while #cursors < count do
			scratch:Insert(Position.ORIGIN, "\n")
			local event = scratch.UndoStack:Peek()
			event.C = -buffer:GetActiveCursor()
			cursors[#cursors + 1] = event.C
		end
	end)
	scratch:Close()
	return cursors
end
function exports.setCursors(pane, ranges)
	local buffer = pane.Buf
	for _, cursor in ipairs(newCursors(
		buffer,
		#ranges - buffer:NumCursors()
	)) do
		buffer:AddCursor(cursor)
	end
	local cursors = Slice.toArray(buffer:GetCursors())
	Lib.arrayForEach(
		cursors,
		function(_, cursor, index)
			exports.select(cursor, ranges[index + 1] or ranges[1])
		end
	)
	buffer:SetCurCursor(0)
	pane.Cursor = cursors[1]
	if #cursors > #ranges then
		exports.mergeCursors(pane)
	end
end
function exports.removeCursorsOnUndo(pane, count, undoSize)
	local buffer = pane.Buf
	if buffer:NumCursors() <= count then
		return
	end
	local listener = {}
	local function check()
		local isUndone = buffer.UndoStack.Size <= undoSize and buffer.RedoStack.Size > 0
		local temp4 = isUndone or buffer:NumCursors() <= count
		if not temp4 then
			local temp5 = micro.CurPane()
			temp4 = (temp5 and temp5.Buf) ~= buffer
		end
		if temp4 then
			local temp6 = listener.stop
			if temp6 ~= nil then
				temp6(listener)
			end
		end
		if not isUndone or pane.Buf ~= buffer then
			return
		end
		local places = Lib.arrayMap(
			Slice.toArray(buffer:GetCursors()),
			function(_, cursor) return exports.placeOf(buffer, cursor) end
		)
		local selections = Lib.arrayMap(
			places,
			function(_, argument)
				local from = argument.from
				local to = argument.to
				local caret = argument.caret
				return {
					from = Position.isSame(caret, to) and from or to,
					to = caret
				}
			end
		)
		exports.setCursors(
			pane,
			Lib.arraySlice(selections, 0, count)
		)
	end
	listener.stop = Hooks.listen({beforeAction = function()
		Deferred.afterEvent(check)
		return true
	end})
end
function exports.chosenText(buffer)
	local places = exports.placesIn(buffer)
	local selected = Lib.arrayFilter(
		places,
		function(_, place) return not Position.isEmpty(place) end
	)
	local selections = Lib.arrayMap(
		selected,
		function(_, place) return exports.textIn(buffer, place) end
	)
	if #selected == 1 and buffer.Settings.smartpaste == true then
		local temp7 = selected[1].from
		local column = temp7.X
		local Y = temp7.Y
		return SmartPaste.withoutLineIndentation(
			selections[1],
			{
				line = buffer:Line(Y),
				column = column
			}
		)
	end
	if #selections > 0 then
		return Native.join(selections, "\n")
	end
	local firstOnLine = Lib.arrayFilter(
		places,
		function(_, place, index) return index == 0 or places[index].from.Y ~= place.from.Y end
	)
	local lines = Lib.arrayMap(
		firstOnLine,
		function(_, place) return buffer:Line(place.from.Y) end
	)
	return Native.join(lines, "\n")
end
local function afterReplacing(position, oldEnd, newEnd)
	return Position.isBefore(position, oldEnd) and newEnd or Position.moved(position, oldEnd, newEnd)
end
function exports.replaceAt(pane, places, texts)
	local buffer = pane.Buf
	local active = buffer:GetActiveCursor().Num
	local pasted = {}
	Deferred.currentEvent().intent = "paste"
	Undo.asOneUndo(
		buffer,
		function()
			local oldEnd = Position.ORIGIN
			local newEnd = oldEnd
			for _, place in ipairs(places) do
				local text = texts[#pasted + 1]
				local from = afterReplacing(place.from, oldEnd, newEnd)
				buffer:SetCurCursor(place.cursor.Num)
				buffer:Remove(
					from,
					afterReplacing(place.to, oldEnd, newEnd)
				)
				buffer:Insert(from, text)
				if Position.isBefore(oldEnd, place.to) then
					oldEnd = place.to
				end
				newEnd = Position.endOf(from, text)
				pasted[#pasted + 1] = {from = from, to = newEnd}
			end
		end
	)
	Lib.arrayForEach(
		pasted,
		function(_, argument, index)
			local to = argument.to
			exports.select(places[index + 1].cursor, {from = to, to = to})
		end
	)
	buffer:SetCurCursor(active)
	pane:Relocate()
	return Lib.arrayMap(
		pasted,
		function(_, range) return range.from end
	)
end
return exports
]=],

["editor.buffers.filetypes"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local config = import("micro/config")
local Slice = require("system.slice")
local Native = require("text.native")
local KEY = "filetype:"
exports.TEMPLATE_SUFFIX = "-template"
local known
local function filetypeOf(syntax)
	local key = Lib.stringStartsWith(syntax, KEY) and 0 or (string.find(syntax, "\n" .. KEY, nil, true) or 0) - 1 + 1
	if key == 0 and not Lib.stringStartsWith(syntax, KEY) then
		return nil
	end
	local end_ = (string.find(
		syntax,
		"\n",
		math.max(key + 1, 1),
		true
	) or 0) - 1
	local value = Lib.stringSlice(syntax, key + #KEY, end_ < 0 and #syntax or end_)
	return Native.trim(Native.replaceAll(
		Native.replaceAll(value, "\"", ""),
		"'",
		""
	))
end
local function readAll(pause)
	local found = {filetypes = {}, files = {}}
	found.filetypes.unknown = true
	for _, name in ipairs(Slice.toArray(config.ListRuntimeFiles(config.RTSyntax))) do
		local filetype = filetypeOf(config.ReadRuntimeFile(config.RTSyntax, name)) or "unknown"
		found.filetypes[filetype] = true
		found.files[filetype] = found.files[filetype] or name
		if pause ~= nil then
			pause()
		end
	end
	return found
end
function exports.languageOf(buffer)
	local filetype = buffer:FileType()
	return Lib.stringEndsWith(filetype, exports.TEMPLATE_SUFFIX) and Lib.stringSlice(filetype, 0, -#exports.TEMPLATE_SUFFIX) or filetype
end
function exports.knownFiletypes(pause)
	known = known or readAll(pause)
	return known.filetypes
end
function exports.syntaxOf(filetype)
	known = known or readAll()
	local name = known.files[filetype]
	local temp
	if name == nil then
		temp = nil
	else
		temp = config.ReadRuntimeFile(config.RTSyntax, name)
	end
	return temp
end
return exports
]=],

["editor.buffers.highlight"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Strings = require("text.strings")
function exports.loadSyntax(buffer, filetype, path)
	if path == nil then
		path = ""
	end
	local temp = buffer
	local Settings = temp.Settings
	local Path = temp.Path
	local temp2 = Settings
	local syntax = temp2.syntax
	Settings.syntax = false
	Settings.filetype = filetype
	buffer.Path = path
	buffer:UpdateRules()
	buffer.Path = Path
	Settings.syntax = syntax
	local temp3 = buffer.SyntaxDef
	local temp4 = temp3 and temp3.Header
	return (temp4 and temp4.FileType) == filetype
end
function exports.loadSyntaxOf(buffer, name)
	local folder = Lib.stringIncludes(name, "/") and Strings.before(name, "/") or "unknown"
	local isPlain = folder == "unknown" or folder == "off"
	local temp5 = not isPlain
	if temp5 then
		local temp6 = buffer.SyntaxDef
		local temp7 = temp6 and temp6.Header
		temp5 = (temp7 and temp7.FileType) == folder
	end
	if temp5 then
		return
	end
	if isPlain or not exports.loadSyntax(buffer, folder) then
		exports.loadSyntax(buffer, "unknown", name)
	end
end
function exports.colourAll(buffer)
	buffer:MarkModified(
		0,
		buffer:LinesNum() - 1
	)
end
local LARGE_BYTES = 16 * 1024
function exports.colourLargeText(buffer, bytes)
	if bytes < LARGE_BYTES then
		exports.colourAll(buffer)
	elseif buffer:FileType() ~= "unknown" then
		buffer:UpdateRules()
	end
end
return exports
]=],

["editor.buffers.paste"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local SmartPaste = require("text.smart-paste")
local Actions = require("editor.events.actions")
local Cursors = require("editor.buffers.cursors")
function exports.pasteLiterally(pane, places, textAt)
	local buffer = pane.Buf
	local isSmart = buffer.Settings.smartpaste == true
	local texts = Lib.arrayMap(
		places,
		function(_, argument, index)
			local from = argument.from
			local to = argument.to
			local spot = {
				line = buffer:Line(from.Y),
				column = from.X
			}
			return isSmart and SmartPaste.indentLikePaste(
				textAt(index),
				spot,
				to.Y > from.Y and to.X == 0
			) or textAt(index)
		end
	)
	Cursors.replaceAt(pane, places, texts)
	Actions.announceEdit(pane)
end
return exports
]=],

["editor.buffers.scratch"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Buffer = import("micro/buffer")
local BTScratch = Buffer.BTScratch
local NewBuffer = Buffer.NewBuffer
local Slice = require("system.slice")
local Position = require("text.position")
local Hooks = require("editor.events.hooks")
local Cursors = require("editor.buffers.cursors")
local Undo = require("editor.buffers.undo")
local STASH_BUFFER = "stash.scratch"
local PLAIN = {
	syntax = false,
	ruler = false,
	softwrap = false,
	scrollbar = false,
	scrollmargin = 0,
	cursorline = false,
	colorcolumn = 0,
	diffgutter = false,
	matchbrace = false,
	hltaberrors = false,
	hltrailingws = false,
	smartpaste = false,
	basename = false,
	statusline = true,
	statusformatl = " $(filename)",
	statusformatr = ""
}
function exports.setOptions(buffer, options)
	for _, item in ipairs(Lib.objectEntries(options)) do
		local name = item[1]
		local value = item[2]
		buffer:SetOptionNative(name, value)
	end
end
function exports.makeScratch(buffer, options)
	buffer.Type.Kind = BTScratch
	buffer.Type.Scratch = true
	buffer.Type.Readonly = true
	exports.setOptions(
		buffer,
		Lib.objectAssign({}, PLAIN, options)
	)
	buffer.Settings[STASH_BUFFER] = true
end
function exports.scratchBuffer(options)
	if options == nil then
		options = {}
	end
	local buffer = NewBuffer("", "")
	exports.makeScratch(buffer, options)
	return buffer
end
function exports.isStashBuffer(buffer)
	return buffer.Settings[STASH_BUFFER] == true
end
local function rewindCursors(buffer)
	for _, cursor in ipairs(Slice.toArray(buffer:GetCursors())) do
		Cursors.select(cursor, {from = Position.ORIGIN, to = Position.ORIGIN})
	end
end
function exports.setText(buffer, text)
	local temp = buffer
	local Type = temp.Type
	local temp2 = Type
	local Readonly = temp2.Readonly
	rewindCursors(buffer)
	Type.Readonly = false
	Hooks.withoutEditHook(function()
		buffer:Remove(
			Position.ORIGIN,
			buffer:End()
		)
		buffer:Insert(Position.ORIGIN, text)
	end)
	Type.Readonly = Readonly
	rewindCursors(buffer)
	Undo.forgetUndo(buffer)
end
return exports
]=],

["editor.buffers.underline"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Position = require("text.position")
local ColourGroups = require("editor.buffers.colour-groups")
local MAX_LINES = 100
local function partsByLine(ranges, lineCount)
	local lines = {}
	for _, item in ipairs(ranges) do
		local from = item.from
		local to = item.to
		do
			local continues
			repeat
				if Position.isSame(from, to) then
					continues = true
					break
				end
				do
					local line = from.Y
					while line <= to.Y do
						if line > from.Y + MAX_LINES then
							line = math.max(line, to.Y - MAX_LINES)
						end
						local first, last = line == from.Y and from.X or 0, line == to.Y and to.X or math.huge
						local previous = lines[#lines]
						if (previous and previous.line) == line then
							Lib.arrayPush(previous.parts, first, last)
						elseif line < lineCount then
							lines[#lines + 1] = {line = line, parts = {first, last}}
						end
						line = line + 1
					end
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	return lines
end
local function overlay(colours, parts, group)
	local starts = {}
	local columns = {}
	local isWholeLine = parts[1] == 0 and parts[2] == math.huge
	if colours ~= nil and not isWholeLine then
		for column, colour in colours() do
			starts[column] = colour
			columns[#columns + 1] = column
		end
		table.sort(columns)
	end
	local result = {}
	local next = 0
	local beneath = 0
	do
		local part = 0
		while part < #parts do
			local from, to = parts[part + 1], parts[part + 1 + 1]
			do
				while next < #columns and columns[next + 1] <= to do
					beneath = starts[columns[next + 1]]
					if columns[next + 1] < from then
						result[columns[next + 1]] = beneath
					end
					next = next + 1
				end
			end
			result[from] = group
			if to ~= math.huge then
				result[to] = beneath
			end
			part = part + 2
		end
	end
	do
		while next < #columns do
			result[columns[next + 1]] = starts[columns[next + 1]]
			next = next + 1
		end
	end
	return result
end
function exports.underline(buffer, ranges)
	local underlines = partsByLine(
		ranges,
		buffer:LinesNum()
	)
	local group = ColourGroups.groupOf("stop")
	local temp = buffer
	local Match = temp.Match
	local SetMatch = temp.SetMatch
	for _, underlined in ipairs(underlines) do
		local line = underlined.line
		local parts = underlined.parts
		underlined.colours = Match(buffer, line)
		SetMatch(
			buffer,
			line,
			overlay(underlined.colours, parts, group)
		)
	end
	return underlines
end
function exports.removeUnderlines(buffer, underlines, recolours)
	local count = buffer:LinesNum()
	local temp2 = buffer
	local SetMatch = temp2.SetMatch
	for _, item in ipairs(underlines) do
		local line = item.line
		local colours = item.colours
		do
			local continues2
			repeat
				if line >= count then
					continues2 = true
					break
				end
				SetMatch(buffer, line, colours)
				if recolours then
					buffer:MarkModified(line, line)
				end
				continues2 = true
			until true
			if not continues2 then
				break
			end
		end
	end
end
return exports
]=],

["editor.buffers.undo"] = [=[
local exports = {}
local Clock = require("system.clock")
local MAX_GROUPS_MOVED = 100
local function setTimes(buffer, count, second)
	local time = Clock.middleOfSecond(second)
	local element = buffer.UndoStack.Top
	do
		local remaining = count
		while remaining > 0 and element ~= nil do
			element.Value.Time = time
			element = element.Next
			remaining = remaining - 1
		end
	end
	return element
end
local function makeRoom(newest, limit)
	local element = newest
	do
		local second = limit - 1
		while element ~= nil and second >= limit - MAX_GROUPS_MOVED do
			local group = element.Value.Time:Unix()
			if group <= second then
				return
			end
			while (element and element.Value.Time:Unix()) == group do
				element.Value.Time = Clock.middleOfSecond(second)
				element = element.Next
			end
			second = second - 1
		end
	end
end
function exports.asOneUndo(buffer, edit)
	local size = buffer.UndoStack.Size
	local result = edit()
	local second = Clock.now() - 1
	if buffer.UndoStack.Size > size then
		makeRoom(
			setTimes(buffer, buffer.UndoStack.Size - size, second),
			second
		)
	end
	return result
end
function exports.joinUndo(buffer, count, edit)
	local stack = buffer.UndoStack
	local sizeBefore = stack.Size - count
	local temp
	if count == 0 then
		temp = nil
	else
		temp = stack.Top
	end
	local oldest = temp
	do
		local remaining = count
		while remaining > 1 do
			oldest = oldest and oldest.Next
			remaining = remaining - 1
		end
	end
	local began = oldest == nil and Clock.nowInMilliseconds() or Clock.inMilliseconds(oldest.Value.Time)
	local second = math.floor(began / 1000)
	edit()
	if Clock.now() ~= second or began == second * 1000 then
		setTimes(buffer, stack.Size - sizeBefore, second)
	end
end
function exports.forgetUndo(buffer)
	local stack = buffer.UndoStack
	stack.Top = nil
	stack.Size = 0
end
return exports
]=],

["editor.buffers.words"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Words = require("text.words")
local Cursors = require("editor.buffers.cursors")
local LINES_AT_ONCE = 1000
local function hasLongerWord(text, word, pause)
	do
		local at = (string.find(text, word, nil, true) or 0) - 1
		while at >= 0 do
			if Words.hasWordCharacterAt(text, at + #word) and not Words.endsInWordCharacter(text, at) then
				return true
			end
			pause()
			at = (string.find(
				text,
				word,
				math.max(at + #word + 1, 1),
				true
			) or 0) - 1
		end
	end
	return false
end
function exports.isAtWordEnd(buffer, caret)
	local before = Cursors.textBefore(buffer, caret)
	return Words.endsInWordCharacter(before, #before) and not Words.hasWordCharacterAt(
		buffer:Line(caret.Y),
		#before
	)
end
function exports.canCompleteAt(buffer, caret, pause)
	local before = Cursors.textBefore(buffer, caret)
	if not exports.isAtWordEnd(buffer, caret) then
		return Lib.stringEndsWith(before, ".")
	end
	local start = #before
	while Words.endsInWordCharacter(before, start) do
		start = start - 1
	end
	local word = Lib.stringSlice(before, start)
	local count = buffer:LinesNum()
	do
		local first = 0
		while first < count do
			local last = math.min(first + LINES_AT_ONCE, count) - 1
			local lines = Cursors.textIn(
				buffer,
				{
					from = {X = 0, Y = first},
					to = {
						X = Native.characterCount(buffer:Line(last)),
						Y = last
					}
				}
			)
			if hasLongerWord(lines, word, pause) then
				return true
			end
			pause()
			first = first + LINES_AT_ONCE
		end
	end
	return false
end
return exports
]=],

["editor.clips.keeper"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local config = import("micro/config")
local Clips = require("clips.clips")
local Saved = require("clips.saved")
local Secrets = require("clips.secrets")
local Options = require("options")
local Result = require("result")
local Clock = require("system.clock")
local FileSystem = require("system.file-system")
local Host = require("system.host")
local Deferred = require("editor.events.deferred")
local Options2 = require("editor.options")
local Stash = require("editor.stash")
local Watch = require("editor.working-copy.watch")
if _M.keptClips == nil then
	_M.keptClips = {all = {}, obsolete = {}}
end
local clips = _M.keptClips
local lastSecretCheck
function exports.isSaving()
	return config.GetGlobalOption("stash.saveclips") == true
end
local function holdsSecrets(buffer, path, saves)
	if buffer.Type.Scratch or Watch.isWorkingCopy(buffer) then
		return true
	end
	if saves and (Options2.optionIn(buffer, "stash.saveclips") ~= true or Options2.checkUsable(buffer) ~= nil) then
		return true
	end
	if path == "" then
		return false
	end
	local key = saves and (((path .. " ") .. FileSystem.fs.signature(path)) .. " ") .. tostring(Options2.optionIn(buffer, "stash.dir")) or path
	if (lastSecretCheck and lastSecretCheck.key) ~= key then
		local stash = Stash.currentStash()
		lastSecretCheck = {
			key = key,
			isSecret = Result.failed(stash) or Secrets.isSecretFile(
				stash,
				Host.homeFolder(),
				path
			)
		}
	end
	return lastSecretCheck.isSecret
end
local function tidy()
	local limit = Options2.countOption("stash.clips")
	if Result.failed(limit) then
		return limit
	end
	local stash = Stash.currentStash()
	if exports.isSaving() and not Result.failed(stash) then
		return Saved.share(stash, clips, limit)
	end
	Clips.trimClips(clips, limit)
	if not Result.failed(stash) then
		return Saved.removeObsolete(stash, clips)
	end
	return exports.isSaving() and stash or nil
end
local function tidySoon(saves)
	local limit = Options2.countOption("stash.clips")
	if not saves or Result.failed(limit) then
		Clips.trimClips(
			clips,
			Result.failed(limit) and Options.OPTIONS.clips or limit
		)
	end
	if saves or #clips.obsolete > 0 then
		Deferred.afterEvent(tidy)
	end
end
function exports.makesClips(buffer)
	if Options2.optionIn(buffer, "stash.clips") ~= 0 then
		return buffer.Settings.stash ~= false
	end
	tidySoon(exports.isSaving())
	return false
end
function exports.addClip(buffer, argument, replaced)
	local text = argument.text
	local bounds = argument.bounds
	local saves = exports.isSaving()
	local path = buffer.Path == "" and "" or buffer.AbsPath
	local ordinary = saves and "disk" or "memory"
	local keeping = holdsSecrets(buffer, path, saves) and "secret" or ordinary
	if replaced ~= nil then
		Clips.drop(
			clips,
			Clips.clipWith(clips, replaced)
		)
	end
	local isNew = Clips.putOnTop(
		clips,
		{
			text = text,
			bounds = bounds,
			time = Clock.nowInMilliseconds(),
			file = buffer:GetName(),
			keeping = keeping
		}
	)
	tidySoon(saves)
	return isNew
end
function exports.currentClips()
	clips.signature = nil
	local problem = tidy()
	return {
		all = Lib.arraySlice(clips.all),
		problem = problem
	}
end
function exports.moveToTop(argument)
	local text = argument.text
	tidy()
	local clip = Clips.clipWith(clips, text)
	local saves = exports.isSaving()
	if clip == nil then
		return
	end
	local keeping = clip.keeping == "disk" and not saves and "memory" or clip.keeping
	Clips.putOnTop(
		clips,
		Lib.objectAssign(
			{},
			clip,
			{
				time = Clock.nowInMilliseconds(),
				keeping = keeping
			}
		)
	)
	tidySoon(saves)
end
function exports.forget(argument)
	local text = argument.text
	Clips.drop(
		clips,
		Clips.clipWith(clips, text)
	)
	local stash = Stash.currentStash()
	local temp
	if Result.failed(stash) then
		temp = nil
	else
		temp = Saved.eraseFiles(stash, text)
	end
	return temp
end
function exports.eraseSaved(stash)
	for _, clip in ipairs(clips.all) do
		if clip.keeping == "disk" then
			clip.keeping = "memory"
		end
		clip.savedAs = nil
	end
	return Saved.eraseFiles(stash)
end
return exports
]=],

["editor.clips.recorder"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local contentOf, makeClip, finishClip, finishIfIncomplete, pending
local Buffer = import("micro/buffer")
local BTInfo = Buffer.BTInfo
local Clips = require("clips.clips")
local Native = require("text.native")
local Activity = require("editor.buffers.activity")
local Cursors = require("editor.buffers.cursors")
local Actions = require("editor.events.actions")
local Deferred = require("editor.events.deferred")
local Hooks = require("editor.events.hooks")
local Keeper = require("editor.clips.keeper")
local Taken = require("editor.clips.taken")
function contentOf(argument)
	local pieces = argument.pieces
	if #pieces == 1 and #pieces[1] == 1 then
		return {text = pieces[1][1].text}
	end
	local texts = {}
	local bounds = {}
	local size = 0
	local last
	for _, cursorPieces in ipairs(pieces) do
		local start
		for _, piece in ipairs(cursorPieces) do
			local isSameLine = not piece.isCut and piece.line ~= nil and piece.line == (last and last.line)
			local endsOpen = last ~= nil and (last.line == nil or not Lib.stringEndsWith(last.text, "\n"))
			if not isSameLine then
				texts[#texts + 1] = endsOpen and "\n" .. piece.text or piece.text
			end
			if not isSameLine then
				size = size + #texts[#texts]
			end
			if start == nil then
				start = size - #piece.text
			end
			last = piece
		end
		Lib.arrayPush(bounds, start or size, size)
	end
	return {
		text = Native.join(texts, ""),
		bounds = #pieces > 1 and bounds or nil
	}
end
function makeClip(current)
	local content = current.hasNewPieces and current.bytes <= Clips.MAX_CLIP_BYTES and contentOf(current) or ({text = ""})
	current.hasNewPieces = false
	if not Clips.isWorthKeeping(content.text) then
		return
	end
	current.madeText = Keeper.addClip(current.buffer, content, current.madeText) and content.text or nil
end
function finishClip()
	if pending == nil then
		return
	end
	makeClip(pending)
	local temp = pending.run
	if temp ~= nil then
		temp:stopListening()
	end
	pending = nil
end
function finishIfIncomplete()
	if (pending and pending.hasNewPieces) == true then
		finishClip()
	end
end
local function orderCursors(current, count)
	local first = count == #current.order and #current.pieces - count or #current.pieces
	current.order = {first}
	while #current.pieces < first + count do
		local temp2 = current.pieces
		temp2[#temp2 + 1] = {}
	end
	if count == 1 then
		return
	end
	Lib.arrayForEach(
		Cursors.placesIn(current.buffer),
		function(_, argument, index)
			local cursor = argument.cursor
			current.order[cursor.Num + 1] = first + index
		end
	)
end
local function continuesClip(argument, intent, pane)
	local buffer = argument.buffer
	local hasNewPieces = argument.hasNewPieces
	local run = argument.run
	return buffer == pane.Buf and (hasNewPieces or Actions.isCut(intent) and (run and run.snapshot) == Activity.snapshotOf(pane))
end
function exports.beforeCopy(intent, pane)
	local buffer = pane.Buf
	local cursor = pane.Cursor
	if cursor.Num == 0 then
		if pending ~= nil and not continuesClip(pending, intent, pane) then
			finishClip()
		end
		local count = buffer:NumCursors()
		if intent == "copy" and count == 1 and not cursor:HasSelection() then
			return
		end
		if buffer.Type.Kind == BTInfo or not Keeper.makesClips(buffer) then
			return
		end
		if pending == nil then
			pending = {
				buffer = buffer,
				pieces = {},
				order = {},
				bytes = 0,
				hasNewPieces = false
			}
		end
		orderCursors(pending, count)
	end
	if pending == nil then
		return
	end
	local taken = Taken.takenBy(intent, pane)
	local text = (taken == nil or pending.bytes > Clips.MAX_CLIP_BYTES) and "" or Taken.readTaken(buffer, taken)
	if text == nil then
		pending.bytes = math.huge
	end
	local line = (taken and taken.isLines) == true and taken.from.Y or nil
	local temp3 = pending
	local temp4
	if text == nil or text == "" then
		temp4 = nil
	else
		temp4 = {
			text = text,
			line = line,
			isCut = Actions.isCut(intent)
		}
	end
	temp3.next = temp4
end
local function addPiece(current, piece, index)
	if piece.isCut then
		local temp5 = current.pieces[index + 1]
		temp5[#temp5 + 1] = piece
	else
		current.pieces[index + 1] = {piece}
	end
	current.bytes = current.bytes + #piece.text
	current.hasNewPieces = true
end
local function continueRun(current, pane)
	local temp6 = current.run
	local stopListening = temp6 and temp6.stopListening or Hooks.listen({
		beforeAction = function(argument)
			local intent = argument.intent
			if not Actions.isCut(intent) then
				finishClip()
			end
			return true
		end,
		deinit = finishClip
	})
	current.run = {
		snapshot = Activity.snapshotOf(pane),
		stopListening = stopListening
	}
end
function exports.afterCopy(pane)
	if pending == nil then
		return
	end
	local current = pending
	local next = current.next
	local order = current.order
	local temp7 = pane.Cursor
	local Num = temp7.Num
	if next ~= nil then
		addPiece(current, next, order[Num + 1])
	end
	if Num < #order - 1 then
		if Num == 0 then
			Deferred.afterEvent(finishIfIncomplete)
		end
	elseif (next and next.isCut) == true and next.line ~= nil then
		makeClip(current)
		continueRun(current, pane)
	else
		finishClip()
	end
end
return exports
]=],

["editor.clips.taken"] = [=[
local exports = {}
local Clips = require("clips.clips")
local Cursors = require("editor.buffers.cursors")
local MicroFeatures = require("editor.micro-features")
local function linesOf(buffer, first, last)
	local to = last + 1 < buffer:LinesNum() and ({X = 0, Y = last + 1}) or Cursors.positionOf(buffer:End())
	return {
		from = {
			X = 0,
			Y = math.min(first, to.Y)
		},
		to = to,
		isLines = true
	}
end
function exports.takenBy(intent, pane)
	local temp = pane
	local buffer = temp.Buf
	local cursor = temp.Cursor
	if not cursor:HasSelection() then
		local temp2
		if intent == "copy" then
			temp2 = nil
		else
			temp2 = linesOf(buffer, cursor.Y, cursor.Y)
		end
		return temp2
	end
	local temp3 = Cursors.placeOf(buffer, cursor)
	local from = temp3.from
	local to = temp3.to
	local caret = temp3.caret
	if intent == "copy" or intent == "cut" then
		return {from = from, to = to, isLines = false}
	end
	if not MicroFeatures.takesSelectedLines(pane) then
		return linesOf(buffer, caret.Y, caret.Y)
	end
	return linesOf(buffer, from.Y, to.X == 0 and to.Y - 1 or to.Y)
end
function exports.readTaken(buffer, argument)
	local from = argument.from
	local to = argument.to
	if (from.Y == to.Y and to.X - from.X or to.Y - from.Y) > Clips.MAX_CLIP_BYTES then
		return nil
	end
	local text = ""
	do
		local start = from
		local lines = 2
		while start ~= to do
			local end_ = start.Y + lines > to.Y and to or ({X = 0, Y = start.Y + lines})
			text = text .. Cursors.textIn(buffer, {from = start, to = end_})
			if #text > Clips.MAX_CLIP_BYTES then
				return nil
			end
			start = end_
			lines = lines * 2
		end
	end
	return text
end
return exports
]=],

["editor.events.actions"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Slice = require("system.slice")
local Strings = require("text.strings")
local NAMES = {
	type = "Rune",
	erase = "Backspace",
	["erase word"] = "DeleteWordLeft",
	enter = "InsertNewline",
	escape = "Escape",
	up = "CursorUp",
	down = "CursorDown",
	["page up"] = "CursorPageUp",
	["page down"] = "CursorPageDown",
	top = "CursorStart",
	bottom = "CursorEnd",
	["wheel up"] = "ScrollUp",
	["wheel down"] = "ScrollDown",
	complete = "Autocomplete CycleAutocompleteBack",
	["shift selection"] = "IndentSelection OutdentSelection",
	indent = "InsertTab",
	outdent = "OutdentLine",
	copy = "Copy",
	cut = "Cut",
	["copy line"] = "CopyLine",
	["cut line"] = "CutLine",
	paste = "Paste PastePrimary",
	["undo or redo"] = "Undo Redo",
	["delete line"] = "DeleteLine",
	["line action"] = "Duplicate DuplicateLine MoveLinesDown MoveLinesUp CommentComment",
	["add cursor"] = "MouseMultiCursor SpawnMultiCursor SpawnMultiCursorDown SpawnMultiCursorSelect SpawnMultiCursorUp",
	save = "Save SaveAs",
	["save all"] = "SaveAll",
	close = "Quit",
	["force close"] = "ForceQuit",
	exit = "QuitAll",
	command = "CommandMode "
}
local intents = {}
for intent, names in pairs(NAMES) do
	for _, name in ipairs(Strings.split(names, " ")) do
		intents[name] = intent
	end
end
local function methodOf(pane, action)
	return pane[action]
end
function exports.intentOf(action, pane)
	if Lib.stringStartsWith(action, "Stash") then
		return "stash"
	end
	local temp, temp2 = intents, action
	if temp[temp2] == nil then
		temp[temp2] = methodOf(pane, action) == nil and "plugin" or "other"
	end
	return intents[action]
end
local MAY_SAVE = {
	"save",
	"save all",
	"close",
	"force close",
	"exit",
	"command",
	"plugin"
}
function exports.maySave(intent)
	return intent ~= nil and Lib.arrayIncludes(MAY_SAVE, intent)
end
function exports.isCut(intent)
	return intent == "cut" or intent == "cut line"
end
function exports.runAction(pane, action)
	local all = Slice.toArray(pane.Buf:GetCursors())
	local temp3 = pane
	local current = temp3.Cursor
	local function activate(cursor)
		pane.Buf:SetCurCursor(cursor.Num)
		pane.Cursor = cursor
	end
	local hasSucceeded = Lib.arrayEvery(
		exports.intentOf(action, pane) == "complete" and ({all[1]}) or all,
		function(_, cursor)
			activate(cursor)
			local temp4 = methodOf(pane, action)
			return (temp4 and temp4(pane)) == true and pane:PluginCB("on" .. action)
		end
	)
	if Lib.arrayIncludes(all, current) then
		activate(current)
	end
	return hasSucceeded
end
function exports.isLeftToMicro(pane)
	return pane:PluginCB("preAutocomplete")
end
function exports.hasCompletingPlugin()
	for _, plugin in pairs(_G) do
		if plugin ~= _M and type(plugin) == "table" and rawget(plugin, "preAutocomplete") ~= nil then
			return true
		end
	end
	return false
end
function exports.completeWord(pane)
	return not exports.isLeftToMicro(pane) or exports.runAction(pane, "Autocomplete")
end
function exports.announceEdit(pane)
	pane:PluginCB("onPaste")
end
return exports
]=],

["editor.events.deferred"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local endEvent, finishEarlierEvents, askForTurn, takeTurn, event, afterEventQueue, betweenEventsQueue, stopListening, scheduleEnd, waiting, scheduleTurn, turnAskedAt
local micro = import("micro")
local MicroFeatures = require("editor.micro-features")
local Outcome = require("editor.outcome")
local Hooks = require("editor.events.hooks")
function endEvent()
	while #afterEventQueue + #betweenEventsQueue > 0 do
		local due = betweenEventsQueue
		betweenEventsQueue = {}
		for _, action in ipairs(due) do
			Outcome.guarded(action)
		end
		exports.runDeferred()
	end
	if stopListening ~= nil then
		stopListening()
	end
	stopListening = nil
	event = nil
end
function finishEarlierEvents()
	local current = exports.currentEvent()
	if Lib.arrayEvery(
		afterEventQueue,
		function(_, one) return one.event == current end
	) then
		return true
	end
	local ofThisEvent = Lib.arrayFilter(
		afterEventQueue,
		function(_, one) return one.event == current end
	)
	afterEventQueue = Lib.arrayFilter(
		afterEventQueue,
		function(_, one) return one.event ~= current end
	)
	exports.runDeferred()
	afterEventQueue = ofThisEvent
	return true
end
function exports.currentEvent()
	if MicroFeatures.tellsEndOfEvent then
		if stopListening == nil then
			stopListening = Hooks.listen({onAnyEvent = endEvent})
		end
		event = event or ({})
		return event
	end
	local temp = micro.CurPane()
	local buffer = temp and temp.Buf.SharedBuffer
	if event ~= nil and event.flagged == buffer and (buffer and buffer.ModifiedThisFrame) == true then
		return event
	end
	if buffer ~= nil then
		buffer.ModifiedThisFrame = true
	end
	if stopListening == nil then
		scheduleEnd()
	end
	if stopListening ~= nil then
		stopListening()
	end
	stopListening = Hooks.listen({beforeAction = finishEarlierEvents})
	event = {flagged = buffer}
	return event
end
function exports.runDeferred()
	while #afterEventQueue > 0 do
		local due = afterEventQueue
		afterEventQueue = {}
		for _, item in ipairs(due) do
			local action = item.action
			Outcome.guarded(action)
		end
	end
end
function exports.isDone(task)
	return (task and task.running) == nil
end
function exports.cancel(task)
	if task ~= nil then
		task.running = nil
	end
end
function exports.runSlice(task)
	local running = task and task.running
	if running == nil then
		return
	end
	local job = running.job
	local thread = running.thread
	local temp2 = job.beforeSlice
	if temp2 ~= nil then
		temp2()
	end
	if exports.isDone(task) then
		return
	end
	running.sliceEnd = os.clock() + job.sliceSeconds
	local succeeded, result = coroutine.resume(
		thread,
		function()
			if os.clock() > running.sliceEnd then
				coroutine.yield(nil)
			end
		end
	)
	local temp3
	if succeeded then
		temp3 = result
	else
		temp3 = Outcome.bug(tostring(result))
	end
	local failure = temp3
	if coroutine.status(thread) == "dead" then
		exports.cancel(task)
	end
	local temp4 = job.afterSlice
	if temp4 ~= nil then
		temp4(
			exports.isDone(task),
			failure
		)
	end
	if not succeeded then
		Outcome.report(failure)
	end
end
function askForTurn()
	turnAskedAt = os.clock()
	scheduleTurn()
end
function takeTurn()
	local task = Lib.arrayFind(
		waiting,
		function(_, one) return not exports.isDone(one) end
	)
	Outcome.guarded(function()
		exports.runSlice(task)
	end)
	local others = Lib.arrayFilter(
		waiting,
		function(_, other) return other ~= task end
	)
	waiting = Lib.arrayFilter(
		Lib.arrayConcat(others, task == nil and ({}) or ({task})),
		function(_, one) return not exports.isDone(one) end
	)
	if #waiting > 0 then
		askForTurn()
	end
end
afterEventQueue = {}
betweenEventsQueue = {}
scheduleEnd = MicroFeatures.schedulerOf(endEvent)
function exports.afterEvent(action)
	local current = exports.currentEvent()
	if not Lib.arraySome(
		afterEventQueue,
		function(_, one) return one.action == action and one.event == current end
	) then
		afterEventQueue[#afterEventQueue + 1] = {action = action, event = current}
	end
end
function exports.betweenEvents(action)
	exports.currentEvent()
	local temp5 = #betweenEventsQueue + 1
	betweenEventsQueue[temp5] = action
	if temp5 == 1 then
		scheduleEnd()
	end
end
waiting = {}
scheduleTurn = MicroFeatures.schedulerOf(takeTurn)
local LOST_TURN_SECONDS = 1
turnAskedAt = 0
local function newTask(job)
	return {running = {
		job = job,
		thread = coroutine.create(job.work),
		sliceEnd = 0
	}}
end
local function schedule(task)
	local temp6 = #waiting + 1
	waiting[temp6] = task
	if temp6 == 1 or os.clock() > turnAskedAt + LOST_TURN_SECONDS then
		askForTurn()
	end
	return task
end
function exports.inSlices(job)
	return schedule(newTask(job))
end
function exports.startNow(job)
	local task = newTask(job)
	exports.runSlice(task)
	return exports.isDone(task) and task or schedule(task)
end
return exports
]=],

["editor.events.hooks"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Outcome = require("editor.outcome")
local Actions = require("editor.events.actions")
local listeners = {}
local lastCalls = {}
function exports.isRepeat(hook, first)
	if _M.loadCount == 1 or first == nil then
		return false
	end
	local isSame = rawequal(lastCalls[hook], first)
	lastCalls[hook] = first
	return isSame
end
local function tell(name, first, second)
	for _, listener in ipairs(listeners[name] or ({})) do
		if Outcome.guarded(function() return listener(first, second) end) == false then
			return false
		end
	end
	return true
end
function exports.beforeAction(name, pane, rune)
	if rune == nil then
		rune = ""
	end
	if #(listeners.beforeAction or ({})) == 0 then
		return true
	end
	return tell(
		"beforeAction",
		{
			intent = Actions.intentOf(name, pane),
			name = name,
			pane = pane,
			rune = rune
		}
	)
end
local temp = string
local sub = temp.sub
local globals = _G
local everyPreHook = {}
setmetatable(
	everyPreHook,
	{__index = function(self, name)
		local isHook = sub(name, 1, 3) == "pre" and name ~= "preinit"
		local value = isHook and (function(pane, rune) return exports.isRepeat(name, pane) or exports.beforeAction(
			sub(name, 4),
			pane,
			rune
		) end) or globals[name]
		self[name] = value
		return value
	end}
)
local function install(name, all)
	listeners[name] = all
	if name == "beforeAction" then
		setmetatable(_M, {__index = #all == 0 and globals or everyPreHook})
	elseif #all == 0 then
		_M[name] = nil
	else
		_M[name] = function(first, second) return exports.isRepeat(name, first) or tell(name, first, second) end
	end
end
function exports.listen(hooks)
	local entries = Lib.objectEntries(hooks)
	for _, item in ipairs(entries) do
		local name = item[1]
		local listener = item[2]
		install(
			name,
			Lib.arrayConcat({listener}, listeners[name] or ({}))
		)
	end
	return function()
		for _, item in ipairs(entries) do
			local name = item[1]
			local listener = item[2]
			local others = Lib.arrayFilter(
				listeners[name] or ({}),
				function(_, other) return other ~= listener end
			)
			install(name, others)
		end
	end
end
function exports.withoutEditHook(edit)
	local hook = _M.onBeforeTextEvent
	local before = listeners.onBeforeTextEvent
	_M.onBeforeTextEvent = nil
	Outcome.guarded(edit)
	if listeners.onBeforeTextEvent == before then
		_M.onBeforeTextEvent = hook
	end
end
return exports
]=],

["editor.events.permanent-hooks"] = [=[
local exports = {}
local Outcome = require("editor.outcome")
local Actions = require("editor.events.actions")
local Hooks = require("editor.events.hooks")
local changes = {hasAny = true, hasSources = false}
local TYPING_HOOKS = {"onRune", "onBackspace"}
local onTyping
local function setHook(hook, listener)
	_M[hook] = function(pane) return Hooks.isRepeat(hook, pane) or Outcome.guarded(function() return listener(pane) end) ~= false end
end
local function afterTyping(pane)
	if pane.Buf.Type.Scratch or onTyping(pane, changes) then
		return
	end
	for _, hook in ipairs(TYPING_HOOKS) do
		_M[hook] = nil
	end
end
function exports.awaitTyping(buffer)
	changes.hasAny = true
	local temp, temp2 = changes, "hasSources"
	if not temp[temp2] then
		local temp3 = buffer and buffer.Settings["stash.sources"]
		if temp3 == nil then
			temp3 = ""
		end
		temp[temp2] = temp3 ~= ""
	end
	for _, hook in ipairs(TYPING_HOOKS) do
		setHook(hook, afterTyping)
	end
end
function exports.setPermanentHooks(listeners)
	local temp4 = listeners
	local onTextFile = temp4.onTextFile
	local beforeCopy = temp4.beforeCopy
	local afterCopy = temp4.afterCopy
	local afterCompletion = temp4.afterCompletion
	onTyping = listeners.onTyping
	exports.awaitTyping()
	setHook(
		"onCommandMode",
		function()
			exports.awaitTyping()
		end
	)
	_M.onBufferOpen = function(buffer)
		if string.sub(buffer.Path, -4) == ".txt" then
			Outcome.guarded(onTextFile)
		end
		if changes.hasAny or buffer.Path ~= "" then
			exports.awaitTyping(buffer)
		end
	end
	_M.onBufferOptionChanged = function(buffer, option)
		if string.sub(option, 1, 5) == "stash" then
			exports.awaitTyping(option == "stash.sources" and buffer or nil)
		end
	end
	_M.loadCount = (_M.loadCount or 0) + 1
	if _M.loadCount ~= 1 then
		onTextFile()
	end
	for _, action in ipairs({"Copy", "Cut", "CopyLine", "CutLine"}) do
		setHook(
			"pre" .. action,
			function(pane)
				local mayRun = Hooks.beforeAction(action, pane)
				if mayRun then
					beforeCopy(
						Actions.intentOf(action, pane),
						pane
					)
				end
				return mayRun
			end
		)
		setHook("on" .. action, afterCopy)
	end
	for _, action in ipairs({"Autocomplete", "CycleAutocompleteBack"}) do
		setHook("on" .. action, afterCompletion)
	end
end
return exports
]=],

["editor.library"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Path = require("disk.path")
local Scope = require("library.scope")
local Result = require("result")
local Host = require("system.host")
local Regex = require("system.regex")
local Strings = require("text.strings")
local Filetypes = require("editor.buffers.filetypes")
local Options = require("editor.options")
local Stash = require("editor.stash")
function exports.libraryOf(buffer, opened)
	local stash = opened or Options.checkUsable(buffer) or Stash.currentStash()
	if Result.failed(stash) then
		return stash
	end
	local folders = Options.listOption(buffer, "stash.folders")
	if Result.failed(folders) then
		return folders
	end
	local sources = Options.listOption(buffer, "stash.sources")
	if Result.failed(sources) then
		return sources
	end
	local path = buffer.Path == "" and "" or buffer.AbsPath
	local scope = Scope.scopeOf(
		folders,
		Filetypes.languageOf(buffer),
		Strings.afterLast(path, "/")
	)
	if Result.failed(scope) then
		return scope
	end
	local start = path == "" and Host.currentFolder() or Path.parentOf(path)
	local temp
	if Options.optionIn(buffer, "stash.project") == false then
		temp = nil
	else
		temp = start
	end
	local projectStart = temp
	return {
		stash = stash,
		scope = scope,
		sources = sources,
		projectStart = projectStart,
		path = path,
		home = Host.homeFolder(),
		filetypes = function() return Filetypes.knownFiletypes() end,
		matches = Regex.matches
	}
end
function exports.withPauses(library, pause)
	return Lib.objectAssign(
		{},
		library,
		{filetypes = function() return Filetypes.knownFiletypes(pause) end}
	)
end
return exports
]=],

["editor.list.choices"] = [=[
local exports = {}
local Result = require("result")
local Strings = require("text.strings")
local Clipboard = require("editor.buffers.clipboard")
function exports.copyAction(argument)
	local read = argument.read
	local function run(index)
		local shown = read(index)
		local temp
		if Result.failed(shown) then
			temp = shown
		else
			local temp2 = shown.copy
			temp = temp2 and temp2() or shown.text
		end
		local text = temp
		if Result.failed(text) then
			return {failure = "cannot", action = "copy", reason = text}
		end
		Clipboard.writeClipboard(text)
		return "Copied " .. Strings.plural(
			Strings.lineCount(text),
			"line"
		)
	end
	return {run = run, staysOpen = true}
end
return exports
]=],

["editor.list.colours"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local ColourGroups = require("editor.buffers.colour-groups")
local Scratch = require("editor.buffers.scratch")
function exports.drawLines(buffer, lines)
	local texts = Lib.arrayMap(
		lines,
		function(_, spans) return Lib.arrayReduce(
			spans,
			function(_, text, span) return text .. span.text end,
			""
		) end
	)
	Scratch.setText(
		buffer,
		Native.join(texts, "\n")
	)
	Lib.arrayForEach(
		lines,
		function(_, spans, y)
			local starts = {}
			local column = 0
			for _, item in ipairs(spans) do
				local text = item.text
				local style = item.style
				starts[column] = ColourGroups.groupOf(style)
				column = column + Native.characterCount(text)
			end
			buffer:SetMatch(y, starts)
		end
	)
end
return exports
]=],

["editor.list.keys"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local micro = import("micro")
local util = import("micro/util")
local Result = require("result")
local Native = require("text.native")
local Position = require("text.position")
local Utf8 = require("text.utf8")
local Deferred = require("editor.events.deferred")
local Hooks = require("editor.events.hooks")
local Memory = require("editor.memory")
local Outcome = require("editor.outcome")
local View = require("editor.list.view")
local WHEEL_ROWS = 3
local MAX_PASTED_BYTES = 1000
local IGNORED = {
	"complete",
	"copy line",
	"cut",
	"cut line",
	"delete line",
	"line action",
	"add cursor",
	"undo or redo",
	"save"
}
local EDITS = {
	type = function(query, rune) return query .. rune end,
	erase = function(query) return Native.join(
		Lib.arraySlice(
			Position.characters(query),
			0,
			-1
		),
		""
	) end,
	["erase word"] = function(query) return Lib.stringSlice(
		query,
		0,
		Native.lastIndexOf(
			string.sub(query, 1, -2),
			" "
		) + 1
	) end
}
local function rowsMovedBy(intent, argument)
	local list = argument.list
	local page = math.max(
		list.pane:BufView().Height - 1,
		1
	)
	local moves = {
		up = -1,
		down = 1,
		["page up"] = -page,
		["page down"] = page,
		top = -math.huge,
		bottom = math.huge,
		["wheel up"] = -WHEEL_ROWS,
		["wheel down"] = WHEEL_ROWS
	}
	return moves[intent]
end
local function handle(controls, view, argument)
	local intent = argument.intent
	local pane = argument.pane
	local rune = argument.rune
	local edit = EDITS[intent]
	local rows = rowsMovedBy(intent, view)
	if edit ~= nil then
		controls.editQuery(function(query) return edit(query, rune) end)
	elseif rows ~= nil then
		controls.move(rows)
	elseif intent == "enter" or intent == "copy" then
		local outcome = controls[intent](pane)
		if not Result.failed(outcome) or outcome.failure ~= "no row" then
			Outcome.report(outcome)
		end
	elseif intent == "close" then
		controls.close(true)
	elseif intent == "escape" then
		Deferred.betweenEvents(function()
			if not micro.InfoBar().HasPrompt then
				controls.close(true)
			end
		end)
	else
		return Lib.arrayIncludes(IGNORED, intent)
	end
	return true
end
local function pastedText(event)
	local text = event.EventType == 1 and Utf8.sliceAtCharacters(
		util.String(event.Deltas[1].Text),
		0,
		MAX_PASTED_BYTES
	) or ""
	return (Lib.stringIncludes(text, "\n") or Lib.stringIncludes(text, "\r")) and Native.trim(Native.replaceAll(
		Native.replaceAll(text, "\r", " "),
		"\n",
		" "
	)) or text
end
function exports.listenToKeys(controls)
	return Hooks.listen({
		beforeAction = function(action)
			if action.pane.Cursor.Num > 0 and controls.viewOf(action.pane) ~= nil then
				return false
			end
			controls.catchUp()
			local view = controls.viewOf(action.pane)
			if view == nil then
				return true
			end
			View.setWritable(view, action.intent == "paste")
			local isHandled = handle(controls, view, action)
			Memory.releaseMemory()
			return not isHandled
		end,
		onBeforeTextEvent = function(buffer, event)
			controls.paste(
				buffer,
				function() return pastedText(event) end
			)
		end,
		deinit = function()
			controls.close(false)
		end
	})
end
return exports
]=],

["editor.list.list"] = [=[
local exports = {}
local showNext, redraw, closeList, startFinding, editQuery, isBehind, catchUp, SLICES_FOR_A_MOVE, open
local micro = import("micro")
local Result = require("result")
local Finder = require("search.finder")
local Selection = require("search.selection")
local Deferred = require("editor.events.deferred")
local Memory = require("editor.memory")
local Outcome = require("editor.outcome")
local Panes = require("editor.panes.panes")
local Stash = require("editor.stash")
local Choices = require("editor.list.choices")
local Keys = require("editor.list.keys")
local View = require("editor.list.view")
local Work = require("editor.list.work")
function showNext(list, argument)
	local choices = argument.choices
	local finder = argument.finder
	local temp = {choices, finder}
	list.choices = temp[1]
	list.finder = temp[2]
	list.next = nil
	list.view.previewed = nil
end
function redraw(list)
	local temp2 = list
	local view = temp2.view
	local next = temp2.next
	if not View.isWhole(view) then
		return
	end
	if next ~= nil and Finder.isFinal(next.finder) then
		Selection.carrySelection(list.finder, next.finder)
		showNext(list, next)
	end
	local temp3 = list
	local choices = temp3.choices
	local finder = temp3.finder
	local index = Selection.selectedItem(finder)
	local temp4 = View.draw
	local temp5 = view
	local temp6 = finder
	local temp7
	if index == nil then
		temp7 = ""
	else
		local temp8 = choices.titleOf
		temp7 = temp8 and temp8(index) or finder.names[index + 1]
	end
	temp4(temp5, temp6, temp7)
end
function closeList(takeFocusBack)
	if takeFocusBack == nil then
		takeFocusBack = true
	end
	local list = open
	if list == nil then
		return
	end
	open = nil
	Work.stopWork(list.work)
	list.stopListening()
	View.closeView(list.view, takeFocusBack)
end
function startFinding(choices, view, query)
	local finder = Finder.newFinder(choices, query)
	local work = Work.startWork(
		finder,
		function()
			catchUp()
			if (open and open.view) == view then
				redraw(open)
			end
		end
	)
	return {finder = finder, work = work}
end
function exports.refreshList(change)
	local list = open
	local temp9 = list and list.choices.again
	local choices = temp9 and temp9()
	if list == nil or choices == nil or Result.failed(choices) then
		return
	end
	Work.stopWork(list.work)
	Selection.freeze(list.finder, change)
	local temp10 = startFinding(choices, list.view, list.finder.query)
	local finder = temp10.finder
	local work = temp10.work
	local temp11 = {{choices = choices, finder = finder}, work}
	list.next = temp11[1]
	list.work = temp11[2]
	Work.runUntil(
		work,
		function() return false end,
		SLICES_FOR_A_MOVE
	)
	redraw(list)
	Deferred.betweenEvents(function()
		if open == list and not Panes.isOpen(list.view.origin) and not micro.InfoBar().HasPrompt then
			closeList()
		end
	end)
end
function editQuery(list, edit)
	if list.next ~= nil then
		showNext(list, list.next)
	end
	local query = edit(list.finder.query)
	local temp12 = list.choices.forQuery
	local choices = temp12 and temp12(query)
	if choices == nil then
		Finder.setQuery(list.finder, query)
	else
		Work.stopWork(list.work)
		local temp13 = startFinding(choices, list.view, query)
		local finder = temp13.finder
		local work = temp13.work
		showNext(list, {choices = choices, finder = finder})
		list.work = work
	end
	Work.restartSearch(list.work)
end
function isBehind(list)
	return list.pasted ~= "" or not View.isWhole(list.view) or View.isDisturbed(list.view)
end
function catchUp()
	local list = open
	if list == nil or not isBehind(list) then
		return
	end
	local view = list.view
	local finder = list.finder
	local pasted = list.pasted
	if not View.isWhole(view) then
		closeList(view.list.pane.Buf == view.list.buffer)
	elseif pasted ~= "" then
		list.pasted = ""
		view.previewed = nil
		editQuery(
			list,
			function(query) return query .. pasted end
		)
	else
		local temp14 = view.list.buffer:GetActiveCursor()
		local Y = temp14.Y
		if Y > 0 then
			Selection.moveBy(
				finder,
				finder.top + Y - 1 - Selection.selectedPosition(finder)
			)
		end
		redraw(list)
	end
end
SLICES_FOR_A_MOVE = 6
local function stashFolder()
	local stash = Stash.currentStash()
	local temp15
	if Result.failed(stash) then
		temp15 = nil
	else
		temp15 = stash.folder
	end
	return temp15
end
local function listIn(pane)
	return open ~= nil and View.showsBuffer(open.view, pane.Buf.SharedBuffer) and open or nil
end
function exports.choicesIn(pane)
	local temp16 = listIn(pane)
	return temp16 and temp16.choices
end
function exports.leaveList(pane)
	local temp17 = listIn(pane)
	local origin = temp17 and temp17.view.origin
	if origin == nil then
		return pane
	end
	closeList()
	return Panes.isOpen(origin) and origin or ({failure = "list pane gone"})
end
function exports.actOnRow(pane, action)
	local list = listIn(pane)
	if list == nil then
		return nil
	end
	if stashFolder() ~= list.stashFolder then
		return {failure = "list of another stash"}
	end
	local finder = list.finder
	local work = list.work
	local highlighted = Selection.selectedItem(finder)
	if list.next == nil then
		Work.runUntil(
			work,
			function() return Finder.isSelectionSettled(finder) end
		)
	end
	local index = Selection.selectedItem(finder)
	if index == nil or action.needsSeenRow == true and index ~= highlighted then
		redraw(list)
		return {failure = index == nil and "no row" or "row has changed"}
	end
	local origin = action.staysOpen == true and list.view.origin or exports.leaveList(pane)
	if Result.failed(origin) then
		return origin
	end
	finder.chosen = index
	local outcome = action.run(index, origin)
	if action.staysOpen == true and Result.failed(outcome) then
		exports.refreshList()
	end
	return outcome
end
local function move(list, rows)
	local temp18 = list
	local finder = temp18.finder
	local work = temp18.work
	local function hasRow()
		return Finder.isSelectionSettled(finder) and #finder.matches > Selection.selectedPosition(finder) + rows
	end
	Work.runUntil(work, hasRow, SLICES_FOR_A_MOVE)
	Selection.moveBy(finder, rows)
	redraw(list)
end
local function status(buffer)
	if open == nil then
		return ""
	end
	if isBehind(open) then
		Deferred.betweenEvents(catchUp)
	end
	View.setWritable(
		open.view,
		not micro.InfoBar().HasPrompt
	)
	return buffer == open.view.list.buffer and View.footerOf(open.view, open.choices) or buffer:GetName()
end
local function listenTo(view)
	return Keys.listenToKeys({
		catchUp = catchUp,
		viewOf = function(pane)
			local temp19 = listIn(pane)
			return temp19 and temp19.view
		end,
		editQuery = function(edit)
			if open ~= nil then
				editQuery(open, edit)
			end
		end,
		paste = function(buffer, text)
			if not View.showsBuffer(view, buffer) or open == nil then
				return
			end
			if not buffer.Type.Readonly then
				open.pasted = open.pasted .. text()
			else
				local temp20 = {"", nil}
				view.size = temp20[1]
				view.previewed = temp20[2]
			end
		end,
		move = function(rows)
			if open ~= nil then
				move(open, rows)
			end
		end,
		enter = function(pane)
			local temp21
			if open == nil then
				temp21 = nil
			else
				temp21 = exports.actOnRow(pane, open.choices.enter)
			end
			return temp21
		end,
		copy = function(pane)
			local temp22
			if open == nil then
				temp22 = nil
			else
				temp22 = exports.actOnRow(
					pane,
					Choices.copyAction(open.choices)
				)
			end
			return temp22
		end,
		close = function(takeFocusBack)
			if (open and open.view) == view then
				closeList(takeFocusBack)
			end
			Memory.releaseMemory()
		end
	})
end
function exports.openList(origin, choices, query)
	if query == nil then
		query = ""
	end
	closeList(false)
	local view = View.openView(origin)
	if Result.failed(view) then
		return view
	end
	_M[View.STATUS_FUNCTION] = function(buffer) return Outcome.guarded(function() return status(buffer) end) or "" end
	micro.SetStatusInfoFn("stash." .. View.STATUS_FUNCTION)
	local temp23 = startFinding(choices, view, query)
	local finder = temp23.finder
	local work = temp23.work
	open = {
		choices = choices,
		finder = finder,
		view = view,
		work = work,
		stashFolder = stashFolder(),
		pasted = "",
		stopListening = listenTo(view)
	}
	Work.restartSearch(work)
	if finder.problem == nil then
		return ""
	end
	closeList()
	return finder.problem
end
return exports
]=],

["editor.list.view"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Finder = require("search.finder")
local Lines = require("search.lines")
local Selection = require("search.selection")
local Display = require("text.display")
local Native = require("text.native")
local Position = require("text.position")
local Cursors = require("editor.buffers.cursors")
local Highlight = require("editor.buffers.highlight")
local Scratch = require("editor.buffers.scratch")
local Underline = require("editor.buffers.underline")
local PaneSizes = require("editor.panes.pane-sizes")
local Panes = require("editor.panes.panes")
local Colours = require("editor.list.colours")
exports.STATUS_FUNCTION = "listStatus"
local MIN_PANE_HEIGHT = 2
local ROOM_FOR_PREVIEW, ROOM_FOR_A_THIRD = 11, 20
local function split(above)
	local buffer = Scratch.scratchBuffer({statusformatl = ("$(stash." .. exports.STATUS_FUNCTION) .. ")"})
	return {
		pane = above:HSplitIndex(buffer, true),
		buffer = buffer
	}
end
local function heightOf(pane)
	return pane:GetView().Height
end
function exports.openView(origin)
	local tab = origin:Tab()
	local room = tab.Node.H - (#tab.Panes - 1) * MIN_PANE_HEIGHT
	if room < 2 * MIN_PANE_HEIGHT + 1 then
		return {failure = "no room for list"}
	end
	local restoreSizes = PaneSizes.rememberSizes(tab)
	local list = split(origin)
	local temp
	if room < ROOM_FOR_PREVIEW then
		temp = nil
	else
		temp = split(list.pane)
	end
	local preview = temp
	local total = heightOf(origin) + heightOf(list.pane) + (preview == nil and 0 or heightOf(preview.pane))
	local document = total >= ROOM_FOR_A_THIRD and math.ceil((total + 1) / 3) or math.floor(total / 4)
	origin:ResizePane(math.max(document, MIN_PANE_HEIGHT))
	if preview ~= nil and total >= 9 then
		list.pane:ResizePane(math.ceil((total - document) * 0.6))
	end
	Panes.focus(list.pane)
	return {
		origin = origin,
		list = list,
		preview = preview,
		restoreSizes = restoreSizes,
		size = "",
		caret = {X = 0, Y = 0}
	}
end
local function isShown(argument)
	local pane = argument.pane
	local buffer = argument.buffer
	return pane.Buf == buffer and Panes.isOpen(pane)
end
local function splitsOf(argument)
	local list = argument.list
	local preview = argument.preview
	return preview == nil and ({list}) or ({preview, list})
end
function exports.isWhole(view)
	return Lib.arrayEvery(
		splitsOf(view),
		function(_, part) return isShown(part) end
	)
end
function exports.showsBuffer(view, shared)
	return Lib.arraySome(
		splitsOf(view),
		function(_, argument)
			local buffer = argument.buffer
			return buffer.SharedBuffer == shared
		end
	)
end
function exports.closeView(view, takeFocusBack)
	local temp2 = view
	local origin = temp2.origin
	local restoreSizes = temp2.restoreSizes
	for _, part in ipairs(splitsOf(view)) do
		if isShown(part) then
			Panes.closePane(part.pane)
		end
	end
	if not Panes.isOpen(origin) then
		return
	end
	restoreSizes(nil)
	if takeFocusBack then
		Panes.focus(origin)
	end
end
function exports.setWritable(view, isWritable)
	for _, item in ipairs(splitsOf(view)) do
		local buffer = item.buffer
		buffer.Type.Readonly = not isWritable
	end
end
local function sizeOf(argument)
	local list = argument.list
	local preview = argument.preview
	local temp3 = list.pane:GetView()
	local Width = temp3.Width
	local Height = temp3.Height
	return (((tostring(Width) .. " ") .. tostring(Height)) .. " ") .. tostring(preview == nil and 0 or heightOf(preview.pane))
end
function exports.isDisturbed(view)
	local cursor = view.list.buffer:GetActiveCursor()
	return sizeOf(view) ~= view.size or not Position.isSame(cursor, view.caret) or cursor:HasSelection() or view.list.buffer:NumCursors() > 1
end
local function scrollHome(pane)
	local view = pane:GetView()
	view.StartLine = {Line = 0, Row = 0}
	view.StartCol = 0
end
local function drawPreview(view, finder, name)
	if view.preview == nil then
		return
	end
	local temp4 = view.preview
	local pane = temp4.pane
	local buffer = temp4.buffer
	local temp5 = pane:BufView()
	local Width = temp5.Width
	local Height = temp5.Height
	local previewed = (((((tostring(Selection.selectedItem(finder) or "") .. " ") .. tostring(Width)) .. " ") .. tostring(Height)) .. " ") .. (Finder.textQuery(finder) or "")
	if previewed == view.previewed then
		return
	end
	view.previewed = previewed
	local temp6 = Lines.previewOf(
		finder,
		Width,
		math.max(Height, 1)
	)
	local text = temp6.text
	local underlined = temp6.underlined
	buffer.Settings.syntax = false
	Scratch.setText(buffer, text)
	buffer:SetMatch(0, {})
	buffer:SetName(Lines.titleLine(finder, name, Width))
	scrollHome(pane)
	if text == "" then
		return
	end
	Highlight.loadSyntaxOf(buffer, name)
	buffer.Settings.syntax = view.origin.Buf.Settings.syntax
	Highlight.colourAll(buffer)
	Underline.underline(buffer, underlined)
end
function exports.draw(view, finder, name)
	local temp7 = view.list
	local pane = temp7.pane
	local buffer = temp7.buffer
	local temp8 = pane:BufView()
	local Width = temp8.Width
	local Height = temp8.Height
	view.size = sizeOf(view)
	local lines = Lines.linesOf(finder, Width, Height)
	Colours.drawLines(buffer, lines)
	local prompt, query = unpack(lines[1], 1, 2)
	view.caret = {
		X = Native.characterCount(prompt.text .. query.text),
		Y = 0
	}
	Cursors.setCursors(pane, {{from = view.caret, to = view.caret}})
	scrollHome(pane)
	drawPreview(view, finder, name)
end
function exports.footerOf(view, choices)
	local long, short = unpack(choices.searchesText == true and ({"", ""}) or ({" · /text search inside", " · /text"}), 1, 2)
	local full = (((" Enter " .. choices.verb) .. " · ↑↓ move") .. long) .. " · Esc close"
	local withCommands = choices.commands == nil and full or (full .. " · Ctrl-E ") .. choices.commands
	local fitting = Lib.arrayFind(
		{withCommands, full},
		function(_, text) return Display.widthOf(text) <= view.list.pane:GetView().Width end
	)
	return fitting or (((" Enter " .. choices.verb) .. " · ↑↓") .. short) .. " · Esc close"
end
return exports
]=],

["editor.list.work"] = [=[
local exports = {}
local show, start, ensureSearch, SLICE_SECONDS, DRAW_SECONDS
local Finder = require("search.finder")
local Search = require("search.search")
local Selection = require("search.selection")
local Deferred = require("editor.events.deferred")
function show(work)
	work.draw()
	work.drawn = {
		item = Selection.selectedItem(work.finder),
		time = os.clock()
	}
end
function start(work, job)
	local temp = work
	local finder = temp.finder
	return Deferred.inSlices({
		work = function(pause)
			job(finder, pause)
			return nil
		end,
		sliceSeconds = SLICE_SECONDS,
		afterSlice = function(hasEnded, failure)
			if failure ~= nil then
				finder.searched = #finder.names
			end
			finder.isLoaded = Deferred.isDone(work.loading)
			ensureSearch(work)
			local temp2 = work.drawn
			local item = temp2.item
			local time = temp2.time
			if not work.isQuiet and (hasEnded or Selection.selectedItem(finder) ~= item or os.clock() > time + DRAW_SECONDS) then
				show(work)
			end
		end
	})
end
function ensureSearch(work)
	if Deferred.isDone(work.searching) and Finder.needsSearch(work.finder) then
		work.searching = start(work, Search.search)
	end
	return work.searching
end
SLICE_SECONDS = 0.004
DRAW_SECONDS = 0.05
function exports.startWork(finder, draw)
	local work = {finder = finder, draw = draw, isQuiet = false, drawn = {time = 0}}
	work.loading = start(work, Finder.loadRows)
	return work
end
function exports.runUntil(work, isEnough, slices)
	if slices == nil then
		slices = math.huge
	end
	work.isQuiet = true
	do
		local remaining = slices
		while remaining > 0 and not isEnough() and not Finder.isFinal(work.finder) do
			local temp3 = Deferred.runSlice
			local temp4
			if Deferred.isDone(work.loading) then
				temp4 = ensureSearch(work)
			else
				temp4 = work.loading
			end
			temp3(temp4)
			remaining = remaining - 1
		end
	end
	work.isQuiet = false
end
function exports.restartSearch(work)
	Deferred.cancel(work.searching)
	exports.runUntil(
		work,
		function() return false end,
		1
	)
	ensureSearch(work)
	show(work)
end
function exports.stopWork(argument)
	local loading = argument.loading
	local searching = argument.searching
	Deferred.cancel(loading)
	Deferred.cancel(searching)
end
return exports
]=],

["editor.memory"] = [=[
local exports = {}
local MAX_CALL_DEPTH = 60
local function descend(depth)
	local a, b, c, d, e, f, g, h = 0, 0, 0, 0, 0, 0, 0, 0
	return depth == 0 and 0 or descend(depth - 1) + a + b + c + d + e + f + g + h
end
function exports.releaseMemory()
	coroutine.resume(coroutine.create(function() return nil end))
	descend(MAX_CALL_DEPTH)
end
return exports
]=],

["editor.micro-features"] = [=[
local exports = {}
local micro = import("micro")
local shell = import("micro/shell")
local Outcome = require("editor.outcome")
local temp = micro
local After = temp.After
exports.tellsEndOfEvent = After ~= nil
local hasLoopStarted = false
function exports.schedulerOf(action)
	local function callback()
		hasLoopStarted = true
		Outcome.guarded(action)
	end
	return function()
		if After ~= nil and hasLoopStarted then
			After(0, callback)
		else
			shell.JobSpawn(
				"",
				{},
				nil,
				nil,
				callback
			)
		end
	end
end
function exports.endsChain(cursorCount)
	return After ~= nil or cursorCount == 1
end
function exports.takesSelectedLines(pane)
	return pane.Duplicate ~= nil
end
return exports
]=],

["editor.options"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local config = import("micro/config")
local Host = require("system.host")
local Native = require("text.native")
local Strings = require("text.strings")
function exports.optionIn(buffer, option)
	local temp = buffer.Settings[option]
	if temp == nil then
		temp = config.GetGlobalOption(option)
	end
	return temp
end
function exports.checkIsOn(buffer)
	if Host.isWindows() then
		return {failure = "Windows"}
	end
	if config.GetGlobalOption("stash") == false then
		return {failure = "plugin off"}
	end
	return buffer.Settings.stash == false and ({failure = "plugin off in buffer"}) or nil
end
function exports.checkUsable(buffer)
	local option = Lib.arrayFind(
		{"stash.dir", "stash.history"},
		function(_, name) return exports.optionIn(buffer, name) ~= config.GetGlobalOption(name) end
	)
	local temp2 = exports.checkIsOn(buffer)
	if temp2 == nil then
		local temp3
		if option == nil then
			temp3 = nil
		else
			temp3 = {failure = "local option", option = option}
		end
		temp2 = temp3
	end
	return temp2
end
function exports.countOption(option)
	local value = config.GetGlobalOption(option)
	return type(value) == "number" and value >= 0 and value % 1 == 0 and value or ({failure = "not a count", option = option})
end
function exports.listOption(buffer, option)
	local value = exports.optionIn(buffer, option)
	if type(value) ~= "string" then
		return {failure = "not a list", option = option}
	end
	if value == "" then
		return {}
	end
	return Lib.arrayFilter(
		Lib.arrayMap(
			Strings.split(value, ","),
			function(_, part) return Native.trim(part) end
		),
		function(_, part) return part ~= "" end
	)
end
function exports.cutOption(buffer)
	return Lib.arrayFind(
		{"stash.sources", "stash.folders"},
		function(_, option) return Lib.stringEndsWith(
			tostring(exports.optionIn(buffer, option)),
			","
		) end
	)
end
return exports
]=],

["editor.outcome"] = [=[
local exports = {}
local micro = import("micro")
local Result = require("result")
local Host = require("system.host")
local Display = require("text.display")
local Wording = require("wording")
local Memory = require("editor.memory")
function exports.worded(failure)
	return Wording.messageOf(
		failure,
		Host.homeFolder()
	)
end
function exports.report(outcome)
	if Result.failed(outcome) then
		micro.InfoBar():Error(Display.visible(exports.worded(outcome)))
	elseif outcome ~= nil then
		micro.InfoBar():Message(Display.visible(outcome))
	end
end
local function located(error_)
	local message = tostring(error_)
	local place = "[%w.-]+:%d+:"
	if (string.match(message, "^" .. place)) ~= nil then
		return message
	end
	return (((string.match(
		debug.traceback("", 2),
		place
	)) or "") .. " ") .. message
end
function exports.bug(error_)
	return {failure = "bug", detail = error_}
end
local function reportBug(error_)
	local isReported = xpcall(
		function()
			exports.report(exports.bug(error_))
		end,
		tostring
	)
	if not isReported then
		micro.InfoBar():Error("Stash: " .. error_)
	end
end
function exports.guarded(action)
	local result = {}
	local succeeded, error_ = xpcall(
		function()
			result.value = action()
		end,
		located
	)
	if not succeeded then
		reportBug(error_)
	end
	return result.value
end
function exports.perform(action)
	exports.guarded(function()
		exports.report(action())
	end)
	Memory.releaseMemory()
end
return exports
]=],

["editor.panes.file-panes"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Path = require("disk.path")
local Result = require("result")
local OpenCopies = require("store.engine.open-copies")
local FileSystem = require("system.file-system")
local Panes = require("editor.panes.panes")
function exports.filePanes()
	return Lib.arrayFlatMap(
		Panes.allPanes(),
		function(_, pane)
			local buffer = pane.Buf
			local temp
			if buffer.Path == "" or buffer.Type.Scratch then
				temp = nil
			else
				temp = Path.resolve(FileSystem.fs, buffer.AbsPath)
			end
			local real = temp
			return (real == nil or Result.failed(real)) and ({}) or ({{
				pane = pane,
				real = real,
				isModified = buffer:Modified()
			}})
		end
	)
end
function exports.panesShowing(real)
	return Lib.arrayFlatMap(
		exports.filePanes(),
		function(_, file) return OpenCopies.isSamePath(FileSystem.fs, file.real, real) and ({file.pane}) or ({}) end
	)
end
return exports
]=],

["editor.panes.info-bar"] = [=[
local exports = {}
local micro = import("micro")
function exports.rememberMessage()
	local bar = micro.InfoBar()
	local Msg = bar.Msg
	local HasMessage = bar.HasMessage
	local HasError = bar.HasError
	return function()
		local temp = {Msg, HasMessage, HasError}
		bar.Msg = temp[1]
		bar.HasMessage = temp[2]
		bar.HasError = temp[3]
	end
end
return exports
]=],

["editor.panes.open-file"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Buffer = import("micro/buffer")
local NewBufferFromFile = Buffer.NewBufferFromFile
local FileSystem = require("system.file-system")
local Cursors = require("editor.buffers.cursors")
local FilePanes = require("editor.panes.file-panes")
local Panes = require("editor.panes.panes")
function exports.openFileAt(from, real, line)
	local pane = Lib.arrayFind(
		FilePanes.panesShowing(real),
		function(_, other) return other:Tab() == from:Tab() end
	)
	if pane == nil then
		local buffer, error_ = NewBufferFromFile(real)
		if error_ ~= nil then
			return FileSystem.failure(
				error_:Error(),
				real
			)
		end
		pane = from:HSplitBuf(buffer)
	end
	local caret = Cursors.inText(pane.Buf, {X = 0, Y = line - 1})
	Panes.focus(pane)
	Cursors.setCursors(pane, {{from = caret, to = caret}})
	pane:Relocate()
	return nil
end
return exports
]=],

["editor.panes.pane-sizes"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Slice = require("system.slice")
local Panes = require("editor.panes.panes")
local STACKED = 0
local function formerSpan(node, former, stacked)
	local children = Slice.toArray(node:Children())
	if #children == 0 then
		local box = former[node:ID()]
		if box == nil then
			return nil
		end
		return stacked and ({start = box.Y, ["end"] = box.Y + box.H}) or ({start = box.X, ["end"] = box.X + box.W})
	end
	local first = formerSpan(children[1], former, stacked)
	local last = formerSpan(children[#children], former, stacked)
	local temp
	if first == nil or last == nil then
		temp = nil
	else
		temp = {start = first.start, ["end"] = last["end"]}
	end
	return temp
end
local function arrange(node, former)
	local stacked = node.Kind == STACKED
	local children = Slice.toArray(node:Children())
	local spans = Lib.arrayMap(
		children,
		function(_, child) return formerSpan(child, former, stacked) or ({start = 0, ["end"] = 0}) end
	)
	local total = Lib.arrayReduce(
		spans,
		function(_, sum, argument)
			local end_
			local start = argument.start
			end_ = argument["end"]
			return sum + end_ - start
		end,
		0
	)
	if #children == 0 or Lib.arraySome(
		spans,
		function(_, argument)
			local end_
			local start = argument.start
			end_ = argument["end"]
			return end_ <= start
		end
	) then
		return
	end
	local covered = 0
	local used = 0
	for index = 0, #children - 1 do
		local child = children[index + 1]
		covered = covered + (spans[index + 1]["end"] - spans[index + 1].start)
		local size = math.floor(covered / total * (stacked and node.H or node.W) + 0.5) - used
		child.X = stacked and node.X or node.X + used
		child.Y = stacked and node.Y + used or node.Y
		child.W = stacked and node.W or size
		child.H = stacked and size or node.H
		used = used + size
	end
	children[1]:ResizeSplit(stacked and children[1].H or children[1].W)
	for _, child in ipairs(children) do
		arrange(child, former)
	end
end
function exports.rememberSizes(tab)
	local former = {}
	for _, pane in ipairs(Slice.toArray(tab.Panes)) do
		local node = tab.Node:GetNode(pane:ID())
		if node ~= nil then
			former[pane:ID()] = {X = node.X, Y = node.Y, W = node.W, H = node.H}
		end
	end
	local scrolls = Lib.arrayMap(
		Panes.panesOf(tab),
		function(_, pane)
			local temp2 = pane:GetView().StartLine
			local Line = temp2.Line
			local Row = temp2.Row
			return {pane = pane, buffer = pane.Buf, start = {Line = Line, Row = Row}}
		end
	)
	return function()
		arrange(tab.Node, former)
		tab:Resize()
		for _, item in ipairs(scrolls) do
			local pane = item.pane
			local buffer = item.buffer
			local start = item.start
			if pane.Buf == buffer and start.Line < buffer:LinesNum() then
				pane:GetView().StartLine = start
			end
		end
	end
end
return exports
]=],

["editor.panes.panes"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local micro = import("micro")
local Buffer = import("micro/buffer")
local NewBuffer = Buffer.NewBuffer
local Slice = require("system.slice")
function exports.screenWidth()
	return micro.CurTab().Node.W
end
local function showsText(pane)
	return pane.Buf ~= nil
end
function exports.panesOf(tab)
	return Lib.arrayFilter(
		Slice.toArray(tab.Panes),
		function(_, pane) return showsText(pane) end
	)
end
function exports.allPanes()
	return Lib.arrayFlatMap(
		Slice.toArray(micro.Tabs().List),
		function(_, tab) return exports.panesOf(tab) end
	)
end
function exports.isOpen(pane)
	return Lib.arrayIncludes(
		exports.allPanes(),
		pane
	)
end
function exports.activePane(tab)
	return Lib.arrayFind(
		Slice.toArray(tab.Panes),
		function(_, pane) return pane:IsActive() end
	) or tab.Panes[1]
end
function exports.focusIn(tab, pane)
	micro.Tabs():SetActive(Lib.arrayIndexOf(
		Slice.toArray(micro.Tabs().List),
		tab
	))
	tab:SetActive(Lib.arrayIndexOf(
		Slice.toArray(tab.Panes),
		pane
	))
end
function exports.focus(pane)
	exports.focusIn(
		pane:Tab(),
		pane
	)
end
function exports.closePane(pane)
	if #micro.Tabs().List == 1 and #pane:Tab().Panes == 1 then
		pane:OpenBuffer(NewBuffer("", ""))
		return
	end
	local tab = micro.CurTab()
	local focused = exports.activePane(tab)
	exports.focus(pane)
	pane:ForceQuit()
	if focused ~= pane then
		exports.focusIn(tab, focused)
	end
end
return exports
]=],

["editor.panes.prompts"] = [=[
local exports = {}
local micro = import("micro")
local Display = require("text.display")
local Outcome = require("editor.outcome")
local Panes = require("editor.panes.panes")
local KIND = "Stash"
local YES_OR_NO = "(y,n) "
function exports.askForText(prompt, text, then_)
	local bar = micro.InfoBar()
	bar.History[KIND] = nil
	bar:Prompt(
		prompt,
		text,
		KIND,
		nil,
		function(answer, cancelled)
			if not cancelled then
				Outcome.perform(function() return then_(answer) end)
			end
		end
	)
end
function exports.ask(question, then_)
	micro.InfoBar():YNPrompt(
		YES_OR_NO .. question,
		function(yes, cancelled)
			Outcome.perform(function() return cancelled and "Cancelled" or then_(yes) end)
		end
	)
end
function exports.roomForQuestion()
	return Panes.screenWidth() - #YES_OR_NO - 1
end
function exports.askYesOrNo(question, subject, then_)
	exports.ask(
		((question .. " ") .. Display.cutLeft(
			Display.visible(subject),
			math.max(
				exports.roomForQuestion() - Display.widthOf(question) - 2,
				8
			)
		)) .. "?",
		then_
	)
end
return exports
]=],

["editor.panes.report-pane"] = [=[
local exports = {}
local micro = import("micro")
local Activity = require("editor.buffers.activity")
local Scratch = require("editor.buffers.scratch")
local Panes = require("editor.panes.panes")
function exports.watchActivity()
	local function state()
		local pane = micro.CurPane()
		return (pane == nil or micro.InfoBar().HasPrompt) and "" or Activity.snapshotOf(pane)
	end
	local start = state()
	return function() return state() ~= start end
end
function exports.showReport(title, text, takesFocus)
	local tab = micro.CurTab()
	local focused = Panes.activePane(tab)
	local above = micro.CurPane() or Panes.panesOf(tab)[1] or Panes.allPanes()[1]
	if above == nil then
		return
	end
	local buffer = Scratch.scratchBuffer({softwrap = true, statusformatr = "Ctrl-Q closes "})
	Scratch.setText(buffer, text)
	buffer:SetName(title)
	Panes.focus(above)
	above:HSplitBuf(buffer)
	if not takesFocus then
		Panes.focusIn(tab, focused)
	end
end
return exports
]=],

["editor.preload"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local micro = import("micro")
local Sources = require("library.sources")
local Result = require("result")
local ColourGroups = require("editor.buffers.colour-groups")
local Deferred = require("editor.events.deferred")
local Library = require("editor.library")
local Options = require("editor.options")
local Panes = require("editor.panes.panes")
local SLICE_SECONDS = 0.003
local recheck
local function readSourcesOf(buffer, pause)
	local library = Library.libraryOf(buffer)
	if not Result.failed(library) then
		Sources.openSources(
			Library.withPauses(library, pause),
			pause
		)
	end
end
function exports.checkSourcesLater(buffer)
	if not Deferred.isDone(recheck) then
		return
	end
	recheck = Deferred.inSlices({
		sliceSeconds = SLICE_SECONDS,
		work = function(pause)
			readSourcesOf(buffer, pause)
			return nil
		end
	})
end
function exports.preloadSources(argument)
	local typedIn = argument.Buf
	if Options.optionIn(typedIn, "stash.sources") == "" then
		return false
	end
	local others = Lib.arrayFilter(
		Lib.arrayMap(
			Panes.allPanes(),
			function(_, pane) return pane.Buf end
		),
		function(_, buffer) return Options.optionIn(buffer, "stash.sources") ~= "" end
	)
	Deferred.inSlices({
		sliceSeconds = SLICE_SECONDS,
		work = function(pause)
			while compileNext() do
				pause()
			end
			for _, buffer in ipairs(Lib.arrayConcat({typedIn}, others)) do
				readSourcesOf(buffer, pause)
			end
			return nil
		end,
		afterSlice = function(hasEnded)
			if not hasEnded then
				return
			end
			ColourGroups.groupOf("stop")
			micro.InfoBar()
		end
	})
	return true
end
return exports
]=],

["editor.stash"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local config = import("micro/config")
local Files = require("disk.files")
local Path = require("disk.path")
local Options = require("options")
local Result = require("result")
local Stash = require("store.model.stash")
local Host = require("system.host")
local Options2 = require("editor.options")
local consents = {}
function exports.currentStash()
	local dir = config.GetGlobalOption("stash.dir")
	if type(dir) ~= "string" or not (Lib.stringStartsWith(dir, "/") or Lib.stringStartsWith(dir, "~/")) then
		return {failure = "relative stash"}
	end
	if Lib.stringStartsWith(dir, "~") and not Lib.stringStartsWith(
		Host.homeFolder(),
		"/"
	) then
		return {failure = "no home"}
	end
	local historyLimit = Options2.countOption("stash.history")
	if Result.failed(historyLimit) then
		return historyLimit
	end
	local folder, defaultFolder = Path.expandHome(
		dir,
		Host.homeFolder()
	), Path.expandHome(
		Options.OPTIONS.dir,
		Host.homeFolder()
	)
	return Stash.openStash(Host.host, {
		folder = folder,
		defaultFolder = defaultFolder,
		historyLimit = historyLimit,
		consents = consents,
		openFiles = {}
	})
end
function exports.missingStash(argument)
	local fs = argument.fs
	local folder = argument.folder
	return config.GetGlobalOption("stash.dir") ~= Options.OPTIONS.dir and Files.isMissing(fs, folder) and folder or nil
end
return exports
]=],

["editor.suggestion.display"] = [=[
local exports = {}
local micro = import("micro")
local Suggestion = require("tab.suggestion")
local Display = require("text.display")
local Native = require("text.native")
local Position = require("text.position")
local Cursors = require("editor.buffers.cursors")
local Hooks = require("editor.events.hooks")
local Outcome = require("editor.outcome")
local InfoBar = require("editor.panes.info-bar")
local Panes = require("editor.panes.panes")
local Overlay = require("editor.suggestion.overlay")
local STATUS_FUNCTION = "drawSuggestion"
local IN_FORMAT = ("$(stash." .. STATUS_FUNCTION) .. ")"
local MIN_FREE_COLUMNS = 16
local WIDE_GAP, NARROW_GAP = 4, 2
local current
function exports.isWanted(request)
	local temp = request
	local pane = temp.pane
	if request ~= current or micro.CurPane() ~= pane then
		return false
	end
	local caret = Cursors.positionOf(pane.Cursor)
	local temp2 = Position.isSame
	local temp3, temp4 = request, "caret"
	if temp3[temp4] == nil then
		temp3[temp4] = caret
	end
	return temp2(request.caret, caret)
end
local function leaveInfoBar(request)
	local temp5 = request.inInfoBar
	if (temp5 and temp5.text) == micro.InfoBar().Msg then
		request.inInfoBar.restore()
	end
	request.inInfoBar = nil
end
local function dismiss()
	local request = current
	current = nil
	if request ~= nil then
		request.stopListening()
	end
	if (request and request.line) == nil then
		return true
	end
	Overlay.checkGivenBack()
	local temp6 = request.buffer
	local Settings = temp6.Settings
	Settings.statusformatr = Native.replaceAll(
		tostring(Settings.statusformatr),
		IN_FORMAT,
		""
	)
	leaveInfoBar(request)
	return true
end
local function showInInfoBar(request, line)
	local bar = micro.InfoBar()
	if request.inInfoBar ~= nil or bar.HasError or bar.HasPrompt then
		return
	end
	request.inInfoBar = {
		text = Suggestion.cutSuggestion(
			line,
			Panes.screenWidth()
		),
		restore = InfoBar.rememberMessage()
	}
	bar:Message(request.inInfoBar.text)
end
local function drawAfterLine(argument, line)
	local pane = argument.pane
	local buffer = argument.buffer
	local temp7 = pane.Cursor
	local Y = temp7.Y
	local view = pane:BufView()
	local top = view.StartLine
	local end_ = pane:VLocFromLoc({
		X = Native.characterCount(buffer:Line(Y)),
		Y = Y
	})
	local row = pane:Diff({Line = top.Line, Row = top.Row}, {Line = end_.Line, Row = end_.Row})
	local column = end_.VisualX - view.StartCol
	local free = view.Width - column
	if row < 0 or row >= view.Height or column < 0 or free < MIN_FREE_COLUMNS then
		return false
	end
	local gap = Display.widthOf(line) + WIDE_GAP <= free and WIDE_GAP or NARROW_GAP
	return Overlay.drawOnTop(
		buffer,
		view.X + column + gap,
		view.Y + row,
		Suggestion.cutSuggestion(line, free - gap)
	)
end
local function redraw(buffer)
	local request = current
	if (request and request.line) == nil or request.buffer ~= buffer then
		return
	end
	if not exports.isWanted(request) or micro.InfoBar().HasPrompt then
		dismiss()
	elseif drawAfterLine(request, request.line) then
		leaveInfoBar(request)
	else
		showInInfoBar(request, request.line)
	end
end
local function status(buffer)
	Outcome.guarded(function()
		redraw(buffer)
	end)
	return ""
end
function exports.newRequest(pane)
	dismiss()
	local stopListening = Hooks.listen({
		beforeAction = dismiss,
		onBeforeTextEvent = function()
			if (current and current.caret) ~= nil then
				dismiss()
			end
		end,
		deinit = dismiss
	})
	current = {pane = pane, buffer = pane.Buf, stopListening = stopListening}
	return current
end
function exports.answer(request, line)
	if request ~= current then
		return
	end
	if line == nil or not exports.isWanted(request) then
		dismiss()
		return
	end
	local temp8 = request.buffer
	local Settings = temp8.Settings
	local canDraw = Settings.statusline == true and Overlay.prepareToDraw(request.pane)
	if request ~= current then
		return
	end
	request.line = line
	if not canDraw then
		showInInfoBar(request, line)
		return
	end
	_M[STATUS_FUNCTION] = status
	micro.SetStatusInfoFn("stash." .. STATUS_FUNCTION)
	Settings.statusformatr = tostring(Settings.statusformatr) .. IN_FORMAT
end
return exports
]=],

["editor.suggestion.overlay"] = [=[
local exports = {}
local micro = import("micro")
local Display = require("text.display")
local ColourGroups = require("editor.buffers.colour-groups")
local Scratch = require("editor.buffers.scratch")
local GIVE_BACK = "giveInfoBarBack"
local OFF_SCREEN = 100000
local spare
local lent
local isBroken = false
local function carefully(action)
	if not (xpcall(action, tostring)) then
		isBroken = true
	end
end
local function giveBack()
	local real = lent
	if real ~= nil then
		micro.InfoBar().BufPane.BWindow = real
	end
	lent = nil
	return real
end
function exports.checkGivenBack()
	if giveBack() ~= nil then
		isBroken = true
	end
end
local function takeWindow(pane)
	local tabs = micro.Tabs()
	local temp = {
		tabs,
		tabs.TabWindow:Active()
	}
	local all = temp[1].List
	local active = temp[2]
	carefully(function()
		tabs.List = {}
		tabs.TabWindow:SetActive(0)
		pane:AddTab()
		local temp2 = tabs.List[1].Panes[1]
		local window = temp2.BWindow
		local buffer = temp2.Buf
		Scratch.makeScratch(buffer, {statusformatl = ("$(stash." .. GIVE_BACK) .. ")"})
		buffer:Close()
		spare = {window = window, buffer = buffer, text = ""}
	end)
	tabs.List = all
	tabs:UpdateNames()
	tabs.TabWindow:SetActive(active)
	pane:PluginCB("onSetActive")
end
function exports.prepareToDraw(pane)
	if spare ~= nil or isBroken then
		return not isBroken
	end
	_M[GIVE_BACK] = function()
		carefully(function()
			local temp3 = giveBack()
			return temp3 and temp3:Display()
		end)
		return ""
	end
	micro.SetStatusInfoFn("stash." .. GIVE_BACK)
	carefully(function()
		ColourGroups.groupOf("faint")
		takeWindow(pane)
	end)
	return not isBroken
end
function exports.drawOnTop(argument, x, y, text)
	local Settings = argument.Settings
	exports.checkGivenBack()
	carefully(function()
		if spare == nil or isBroken then
			return
		end
		local temp4 = spare
		local window = temp4.window
		local buffer = temp4.buffer
		if spare.text ~= text then
			Scratch.setText(buffer, text)
			buffer:SetMatch(
				0,
				{[0] = ColourGroups.groupOf("faint")}
			)
			buffer:GetActiveCursor().X = OFF_SCREEN
			local temp5 = {
				text,
				Display.widthOf(text)
			}
			spare.text = temp5[1]
			window:GetView().Width = temp5[2]
			if buffer:Line(0) ~= text then
				error("Another plugin has refused the edit")
			end
		end
		buffer.Settings.cursorline = Settings.cursorline
		local view, bar = window:GetView(), micro.InfoBar().BufPane
		local temp6 = {x, y, OFF_SCREEN}
		view.X = temp6[1]
		view.Y = temp6[2]
		view.Height = temp6[3]
		lent = bar.BWindow
		bar.BWindow = window
	end)
	if isBroken then
		giveBack()
	end
	return not isBroken
end
return exports
]=],

["editor.template.context"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Languages = require("formats.languages.languages")
local Variables = require("library.variables")
local Result = require("result")
local Clock = require("system.clock")
local Host = require("system.host")
local LocalTime = require("system.local-time")
local Random = require("system.random")
local Strings = require("text.strings")
local Cursors = require("editor.buffers.cursors")
local Filetypes = require("editor.buffers.filetypes")
local Library = require("editor.library")
function exports.contextAt(buffer, place, cursorIndex, project, argument)
	local clipboard = argument.clipboard
	local beforeLocalTime = argument.beforeLocalTime
	local temp = buffer.Settings["comment.type"]
	if temp == nil then
		temp = buffer.Settings.commenttype
	end
	local commentFormat = temp
	local milliseconds = Clock.nowInMilliseconds()
	return {
		selection = place.isWord == true and "" or Cursors.textIn(buffer, place),
		line = buffer:Line(place.caret.Y),
		position = place.caret,
		cursorIndex = cursorIndex,
		path = buffer.Path == "" and "" or buffer.AbsPath,
		workspace = project or Host.currentFolder(),
		languages = function() return Languages.narrowestFirst(Languages.languagesOf(
			Filetypes.languageOf(buffer),
			Strings.afterLast(buffer.Path, "/")
		)) end,
		commentFormat = type(commentFormat) == "string" and commentFormat or "",
		milliseconds = milliseconds,
		timeZone = LocalTime.timeZone,
		formatTime = function(layout)
			beforeLocalTime()
			return LocalTime.formatTime(
				math.floor(milliseconds / 1000),
				layout
			)
		end,
		randomBytes = Random.randomBytes,
		clipboard = clipboard
	}
end
function exports.indentationAt(buffer, argument)
	local from = argument.from
	local temp2 = buffer.Settings
	local tabstospaces = temp2.tabstospaces
	local tabsize = temp2.tabsize
	local line = Lib.stringSlice(
		Strings.indentationOf(buffer:Line(from.Y)),
		0,
		from.X
	)
	local size = math.min(
		math.max(
			math.floor(Lib.number(tabsize)),
			1
		),
		64
	)
	local isMidLine = #line < from.X
	if tabstospaces == true then
		return {
			line = line,
			unit = string.rep(
				" ",
				math.floor(size)
			),
			isMidLine = isMidLine
		}
	end
	return {
		line = line,
		unit = "\t",
		isMidLine = isMidLine,
		tabSize = Lib.stringStartsWith(line, "\t") and size or nil
	}
end
function exports.userVariableIn(buffer, name)
	local library = Library.libraryOf(buffer)
	local temp3
	if Result.failed(library) then
		temp3 = nil
	else
		temp3 = Variables.userVariable(library, name)
	end
	return temp3
end
return exports
]=],

["editor.template.expand"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local LocalTime = require("system.local-time")
local Regex = require("system.regex")
local Expand = require("template.text.expand")
local Limits = require("template.text.limits")
local Parse = require("template.text.parse")
local Variables = require("template.text.variables")
local Clipboard = require("editor.buffers.clipboard")
local Context = require("editor.template.context")
local ProjectEntry = require("editor.template.project-entry")
local NO_CLIPBOARD = "CLIPBOARD is empty in a project's snippet"
local BAD_REGEX = "a transform was left out, since Go's regexp cannot compile it"
local IN_UTC = "UTC time: set TZ, such as TZ=Asia/Tokyo"
local HIDDEN = "it holds control or invisible characters"
local function allowanceFor(argument, contexts)
	local project = argument.project
	local isPreview = argument.isPreview
	if isPreview == true then
		return Limits.PREVIEW_ALLOWANCE
	end
	if project == nil then
		return Limits.FULL_ALLOWANCE
	end
	return Limits.projectAllowance(Lib.arrayReduce(
		contexts,
		function(_, sum, argument)
			local selection = argument.selection
			return sum + #selection
		end,
		0
	))
end
function exports.expandAt(buffer, places, body, use)
	local temp = use
	local project = temp.project
	local isPreview = temp.isPreview
	if isPreview == nil then
		isPreview = false
	end
	local isCopy = temp.isCopy
	if isCopy == nil then
		isCopy = false
	end
	local temp2
	if project == nil then
		temp2 = nil
	else
		temp2 = ProjectEntry.checkBody(body)
	end
	local nodes = temp2 or Parse.parse(body)
	if Result.failed(nodes) then
		return nodes
	end
	local warnings = {}
	if project ~= nil and not isPreview and ProjectEntry.hidesCharacters(body) then
		warnings[#warnings + 1] = HIDDEN
	end
	local function warn(warning)
		if not Lib.arrayIncludes(warnings, warning) then
			warnings[#warnings + 1] = warning
		end
	end
	local contexts = Lib.arrayMap(
		places,
		function(_, place, index) return Context.contextAt(
			buffer,
			place,
			index,
			project,
			{
				clipboard = function()
					if project ~= nil then
						warn(NO_CLIPBOARD)
					end
					return (project ~= nil or isPreview) and "" or Clipboard.readClipboard(buffer, place)
				end,
				beforeLocalTime = function()
					if not LocalTime.isZoneKnown() then
						warn(IN_UTC)
					end
				end
			}
		) end
	)
	local allowance = Lib.objectAssign(
		{},
		allowanceFor(use, contexts),
		{regexes = Regex.regexes}
	)
	local budget = Lib.objectAssign({}, allowance)
	local function userVariable(name)
		local temp3
		if project == nil then
			temp3 = Context.userVariableIn(buffer, name)
		else
			temp3 = nil
		end
		local text = temp3
		return use.hidesVariables == true and type(text) == "string" and "$" .. name or text
	end
	local expansions = {}
	for _, context in ipairs(contexts) do
		local indentation = (isPreview or isCopy) and ({line = "", unit = "\t"}) or Context.indentationAt(buffer, places[context.cursorIndex + 1])
		local expansion = Expand.expand(
			nodes,
			{
				variable = Variables.variablesIn(context, userVariable),
				budget = budget
			},
			indentation
		)
		if Result.failed(expansion) then
			return expansion
		end
		local temp4
		if project == nil or isPreview then
			temp4 = nil
		else
			temp4 = ProjectEntry.checkLines(expansion.text, #context.selection)
		end
		local refusal = temp4
		if refusal ~= nil then
			return refusal
		end
		expansions[#expansions + 1] = expansion
	end
	if budget.hasBadRegex ~= nil then
		warnings[#warnings + 1] = BAD_REGEX
	end
	return {expansions = expansions, sourceBytes = #body, allowance = allowance, warnings = warnings}
end
return exports
]=],

["editor.template.facts"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local micro = import("micro")
local config = import("micro/config")
local util = import("micro/util")
local FileSystem = require("system.file-system")
local Native = require("text.native")
local Cursors = require("editor.buffers.cursors")
local Actions = require("editor.events.actions")
local Deferred = require("editor.events.deferred")
function exports.factsOf(buffer)
	local temp = buffer
	local UndoStack = temp.UndoStack
	return {
		read = function(range) return Cursors.textIn(buffer, range) end,
		tabSize = function() return Lib.number(buffer.Settings.tabsize) end,
		readLines = function(first, last)
			if last >= buffer:LinesNum() then
				return nil
			end
			return Cursors.textIn(
				buffer,
				{
					from = {X = 0, Y = first},
					to = {
						X = Native.characterCount(buffer:Line(last)),
						Y = last
					}
				}
			)
		end,
		undoSize = function() return UndoStack.Size end,
		canRedo = function() return buffer.RedoStack.Size > 0 end,
		hasPrompt = function() return micro.InfoBar().HasPrompt end,
		isReadOnly = function() return buffer.Type.Readonly end,
		hasFocus = function()
			local temp2 = micro.CurPane()
			return (temp2 and temp2.Buf) == buffer
		end,
		selections = function() return Cursors.placesIn(buffer) end,
		autosaves = function() return config.GetGlobalOption("autosave") ~= 0 end,
		hasFileChanged = function() return buffer:ExternallyModified() end,
		isModified = function() return buffer:Modified() end,
		fileSignature = function()
			local temp3
			if buffer.Path == "" then
				temp3 = nil
			else
				temp3 = FileSystem.fs.signature(buffer.AbsPath)
			end
			return temp3
		end
	}
end
function exports.authorOfEdit(edited)
	local event = Deferred.currentEvent()
	if event.intent == nil and edited == micro.InfoBar().BufPane.Buf.SharedBuffer then
		event.intent = "command"
	end
	local intent = event.intent
	if intent == nil then
		return "unknown"
	end
	if intent == "plugin" or intent == "line action" then
		return intent
	end
	return Actions.maySave(intent) and "command" or "key"
end
function exports.spliceOf(buffer, event, author)
	local temp4 = event
	local type_ = temp4.EventType
	if type_ == 0 then
		return nil
	end
	local delta = event.Deltas[1]
	local from, cursor = Cursors.positionOf(delta.Start), Cursors.placeOf(buffer, event.C)
	if type_ == 1 then
		return {
			from = from,
			to = from,
			text = util.String(delta.Text),
			cursor = cursor,
			author = author
		}
	end
	return {
		from = from,
		to = Cursors.positionOf(delta.End),
		text = "",
		cursor = cursor,
		author = author
	}
end
return exports
]=],

["editor.template.filling"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local micro = import("micro")
local Buffer = import("micro/buffer")
local Loc = Buffer.Loc
local Session = require("template.tracking.session")
local Writes = require("template.tracking.writes")
local Cursors = require("editor.buffers.cursors")
local Underline = require("editor.buffers.underline")
local Undo = require("editor.buffers.undo")
local Actions = require("editor.events.actions")
local Hooks = require("editor.events.hooks")
local Outcome = require("editor.outcome")
local Panes = require("editor.panes.panes")
local Progress = require("editor.template.progress")
local fillings = {}
function exports.fillingOn(pane)
	return Lib.arrayFind(
		fillings,
		function(_, argument)
			local buffer = argument.buffer
			return buffer.SharedBuffer == pane.Buf.SharedBuffer
		end
	)
end
function exports.isFilling(filling)
	return Lib.arrayIncludes(fillings, filling)
end
function exports.addFilling(filling)
	fillings[#fillings + 1] = filling
end
local function hideUnderlines(filling, recolours)
	if filling.underlines ~= nil then
		Underline.removeUnderlines(filling.buffer, filling.underlines.lines, recolours)
	end
	filling.underlines = nil
end
local function show(filling, argument, hasMoved)
	local underlines = argument.underlines
	local progress = argument.progress
	local undoSize = filling.buffer.UndoStack.Size
	filling.progress = progress
	if progress == nil then
		Progress.hideProgress()
	elseif micro.CurPane() == filling.pane then
		Progress.showProgress(progress, hasMoved)
	end
	local temp = filling.underlines
	if (temp and temp.undoSize) == undoSize then
		return
	end
	hideUnderlines(filling, true)
	filling.underlines = {
		lines = Underline.underline(filling.buffer, underlines),
		undoSize = undoSize
	}
end
local function replaceRanges(buffer, writes, joinedEdits)
	local temp2 = buffer
	local Insert = temp2.Insert
	local Remove = temp2.Remove
	local HasSuggestions = temp2.HasSuggestions
	Undo.joinUndo(
		buffer,
		joinedEdits,
		function()
			Hooks.withoutEditHook(function()
				for _, item in ipairs(writes) do
					local from = item.from
					local to = item.to
					local text = item.text
					local start = Loc(from.X, from.Y)
					if from ~= to then
						Remove(
							buffer,
							start,
							Loc(to.X, to.Y)
						)
					end
					Insert(buffer, start, text)
				end
			end)
		end
	)
	if HasSuggestions then
		buffer.HasSuggestions = true
	end
end
local function write(argument, argument2)
	local buffer = argument.buffer
	local writes = argument2.writes
	local joinedEdits = argument2.joinedEdits
	if joinedEdits == nil then
		joinedEdits = 0
	end
	if #writes == 0 and joinedEdits > 0 then
		Undo.joinUndo(
			buffer,
			joinedEdits,
			function() return nil end
		)
	end
	local panes = #writes == 0 and ({}) or Lib.arrayFilter(
		Panes.allPanes(),
		function(_, pane) return pane.Buf.SharedBuffer == buffer.SharedBuffer end
	)
	local writer = Lib.arrayFind(
		panes,
		function(_, pane) return pane == micro.CurPane() end
	) or panes[1]
	if writer == nil then
		return nil
	end
	local function edit()
		replaceRanges(writer.Buf, writes, joinedEdits)
	end
	Cursors.movingCursors(
		panes,
		edit,
		function(position) return Writes.positionAfter(writes, position) end
	)
	return writer
end
local function remove(filling, reason)
	fillings = Lib.arrayFilter(
		fillings,
		function(_, other) return other ~= filling end
	)
	for _, stop in ipairs(Lib.objectValues(filling.stopListening)) do
		stop()
	end
	hideUnderlines(filling, true)
	Progress.hideProgress()
	if reason ~= nil then
		Outcome.report({failure = "filling ended", reason = reason})
	end
end
function exports.send(filling, event)
	if not exports.isFilling(filling) then
		return {kind = "end", writes = {}}
	end
	local temp3 = filling
	local pane = temp3.pane
	local session = temp3.session
	local answer = Session.advance(session, event)
	local temp4
	if answer.kind == "continue" then
		temp4 = answer.shown == nil
	else
		temp4 = #answer.writes > 0
	end
	local willChange = temp4
	if willChange then
		hideUnderlines(filling, false)
	end
	local writer = write(filling, answer)
	if answer.select ~= nil then
		Cursors.setCursors(pane, answer.select)
		pane:Relocate()
	end
	local last = answer.kind == "continue" and writer ~= nil and Session.advance(session, {kind = "written"}) or answer
	if last.kind == "end" then
		remove(filling, last.reason)
	elseif last.shown ~= nil then
		show(filling, last.shown, answer.select ~= nil)
	end
	if writer ~= nil then
		Actions.announceEdit(writer)
	end
	return answer
end
return exports
]=],

["editor.template.insert"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Session = require("template.tracking.session")
local Native = require("text.native")
local Position = require("text.position")
local Cursors = require("editor.buffers.cursors")
local Actions = require("editor.events.actions")
local Panes = require("editor.panes.panes")
local Expand = require("editor.template.expand")
local Facts = require("editor.template.facts")
local Filling = require("editor.template.filling")
local Keys = require("editor.template.keys")
local Progress = require("editor.template.progress")
local function hasStops(argument)
	local expansions = argument.expansions
	return Lib.arraySome(
		expansions,
		function(_, argument)
			local stops = argument.stops
			return Lib.arraySome(
				stops,
				function(_, argument)
					local number = argument.number
					return number ~= 0
				end
			)
		end
	)
end
local function selectEnds(pane, argument, starts)
	local expansions = argument.expansions
	local ends = Lib.arrayFlatMap(
		expansions,
		function(_, argument, index)
			local stops = argument.stops
			return Lib.arrayMap(
				stops,
				function(_, argument)
					local field = argument.field
					return {
						from = Position.moved(field.from, Position.ORIGIN, starts[index + 1]),
						to = Position.moved(field.to, Position.ORIGIN, starts[index + 1])
					}
				end
			)
		end
	)
	Cursors.setCursors(pane, ends)
	pane:Relocate()
end
local function paste(pane, places, template)
	local before = Filling.fillingOn(pane)
	if before ~= nil then
		local isHere = before.buffer == pane.Buf
		local answer = Filling.send(before, {kind = "will paste", template = template, places = isHere and places or nil})
		if answer.kind == "continue" and answer.refusal ~= nil then
			return answer.refusal
		end
	end
	local texts, undoSize = Lib.arrayMap(
		template.expansions,
		function(_, argument)
			local text = argument.text
			return text
		end
	), pane.Buf.UndoStack.Size
	local starts = Cursors.replaceAt(pane, places, texts)
	local outer = Filling.fillingOn(pane)
	if not hasStops(template) then
		selectEnds(pane, template, starts)
	elseif outer ~= nil then
		Filling.send(outer, {kind = "pasted", template = template, starts = starts})
	else
		Filling.send(
			Keys.startFilling(
				pane,
				Session.newSession(
					Facts.factsOf(pane.Buf),
					template,
					starts
				)
			),
			{kind = "started"}
		)
	end
	Cursors.removeCursorsOnUndo(pane, #places, undoSize)
	return nil
end
function exports.insertTemplate(pane, places, body, use, losses)
	if use == nil then
		use = {}
	end
	if losses == nil then
		losses = {}
	end
	local expanded = Expand.expandAt(pane.Buf, places, body, use)
	if Result.failed(expanded) then
		return expanded
	end
	local refusal = paste(pane, places, expanded)
	if refusal ~= nil then
		return refusal
	end
	Actions.announceEdit(pane)
	local warning = Native.join(
		Lib.arrayConcat({""}, expanded.warnings, losses),
		"; "
	)
	local temp
	if hasStops(expanded) then
		local temp2 = Filling.fillingOn(pane)
		temp = temp2 and temp2.progress
	else
		temp = nil
	end
	local progress = temp
	if progress == nil then
		return warning
	end
	local hint = warning == "" and "; Tab moves on, Esc ends" or ""
	return (": " .. Progress.progressText(
		"stop",
		progress,
		Panes.screenWidth() / 2,
		hint
	)) .. warning
end
return exports
]=],

["editor.template.keys"] = [=[
local exports = {}
local Plan = require("tab.plan")
local StopView = require("template.tracking.stop-view")
local Chains = require("editor.bindings.chains")
local Actions = require("editor.events.actions")
local Deferred = require("editor.events.deferred")
local Hooks = require("editor.events.hooks")
local Panes = require("editor.panes.panes")
local Facts = require("editor.template.facts")
local Filling = require("editor.template.filling")
local MAX_SPLICES = 100
local function fillingIn(pane)
	local filling = Filling.fillingOn(pane)
	return (filling and filling.buffer) == pane.Buf and filling or nil
end
function exports.stopViewIn(pane)
	local temp = fillingIn(pane)
	local session = temp and temp.session
	local temp2
	if session == nil then
		temp2 = nil
	else
		temp2 = StopView.stopViewOf(session.buffer, session.tracker)
	end
	return temp2
end
function exports.moveToStop(pane, direction)
	local filling = fillingIn(pane)
	return filling ~= nil and Filling.send(filling, {kind = "move", direction = direction}).takesKey == true
end
function exports.moveOrEnd(pane, plan, direction)
	if direction == nil then
		direction = 1
	end
	local filling = fillingIn(pane)
	if filling ~= nil and plan.endsFilling == true then
		Filling.send(filling, {kind = "leave"})
	end
	return plan.kind == "move" and exports.moveToStop(pane, direction)
end
local function eventBefore(argument, argument2)
	local intent = argument.intent
	local pane = argument.pane
	local buffer = argument2.buffer
	if intent == "type" then
		return nil
	end
	if intent == "undo or redo" or intent == "plugin" then
		return {kind = "action"}
	end
	if Actions.maySave(intent) then
		return {kind = "save"}
	end
	if pane.Buf ~= buffer then
		return nil
	end
	if intent == "escape" then
		return {kind = "leave"}
	end
	if intent ~= "up" and intent ~= "down" or pane.Cursor.Num > 0 then
		return nil
	end
	return {kind = "choose", direction = intent == "up" and -1 or 1}
end
local function listenToEdits(filling, afterwards)
	local temp3 = filling
	local buffer = temp3.buffer
	local stopListening = temp3.stopListening
	stopListening.edits = Hooks.listen({onBeforeTextEvent = function(edited, event)
		Deferred.afterEvent(afterwards)
		local author, now = Facts.authorOfEdit(edited), Deferred.currentEvent()
		if edited ~= buffer.SharedBuffer then
			return
		end
		local temp4 = author ~= "key"
		if temp4 then
			local temp5 = (now.editsWithoutKey or 0) + 1
			now.editsWithoutKey = temp5
			temp4 = temp5 > MAX_SPLICES
		end
		local isTooMany = temp4
		local temp6 = Filling.send
		local temp7 = filling
		local temp8
		if isTooMany then
			temp8 = nil
		else
			temp8 = Facts.spliceOf(buffer, event, author)
		end
		temp6(temp7, {kind = "edit", splice = temp8})
		if not isTooMany then
			return
		end
		stopListening.edits()
		Deferred.afterEvent(function()
			if Filling.isFilling(filling) then
				listenToEdits(filling, afterwards)
			end
		end)
	end})
end
function exports.startFilling(pane, session)
	local temp9 = pane
	local buffer = temp9.Buf
	local filling = {pane = pane, buffer = buffer, session = session, stopListening = {}}
	local function afterwards()
		local isShown = session.buffer.hasFocus() or pane.Buf == buffer and Panes.isOpen(pane)
		Filling.send(filling, {kind = isShown and "idle" or "leave"})
	end
	filling.stopListening.tab = Chains.takeTab({
		wantsTab = function(keyPane) return keyPane.Buf == buffer end,
		take = function(_, direction) return exports.moveOrEnd(
			pane,
			Plan.planTab(
				direction == 1 and "plain" or "back",
				exports.stopViewIn(pane)
			),
			direction
		) end
	})
	filling.stopListening.keys = Hooks.listen({
		beforeAction = function(action)
			Deferred.afterEvent(afterwards)
			Deferred.currentEvent().intent = action.intent
			local event = eventBefore(action, filling)
			return event == nil or Filling.send(filling, event).takesKey ~= true
		end,
		deinit = function() return Filling.send(filling, {kind = "turned off"}) end
	})
	Filling.addFilling(filling)
	listenToEdits(filling, afterwards)
	return filling
end
return exports
]=],

["editor.template.preview"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Regex = require("system.regex")
local Expand = require("template.text.expand")
local Limits = require("template.text.limits")
local Parse = require("template.text.parse")
local Variables = require("template.text.variables")
local Utf8 = require("text.utf8")
local Cursors = require("editor.buffers.cursors")
local Context = require("editor.template.context")
local Expand2 = require("editor.template.expand")
local MAX_PREVIEW_BYTES = 4 * 1024
function exports.previewTemplate(buffer, body, use)
	local place, start = Cursors.placeOf(
		buffer,
		buffer:GetActiveCursor()
	), Utf8.sliceAtCharacters(body, 0, MAX_PREVIEW_BYTES)
	local expanded = Expand2.expandAt(
		buffer,
		{place},
		start,
		Lib.objectAssign({}, use, {isPreview = true})
	)
	if Result.failed(expanded) then
		return {text = body, underlined = {}}
	end
	local expansion = unpack(expanded.expansions, 1, 1)
	return {
		text = expansion.text,
		underlined = Expand.stopRanges(expansion)
	}
end
local function bareVariables(nodes)
	return Lib.arrayFlatMap(
		nodes,
		function(_, node)
			if type(node) == "string" then
				return {}
			end
			return node.kind == "variable" and #node.children == 0 and ({node.name}) or bareVariables(node.children)
		end
	)
end
function exports.surveyTemplate(buffer, body)
	local nodes = Parse.parse(body)
	if Result.failed(nodes) then
		return nodes
	end
	local builtIn = Variables.variableNames()
	local function valueOf(name)
		return Lib.arrayIncludes(builtIn, name) and "" or Context.userVariableIn(buffer, name)
	end
	local budget = Lib.objectAssign({}, Limits.FULL_ALLOWANCE, {regexes = Regex.regexes})
	local expansion = Expand.expand(nodes, {variable = valueOf, budget = budget}, {line = "", unit = "\t"})
	if Result.failed(expansion) then
		return expansion
	end
	local stops = #Lib.arrayFilter(
		expansion.stops,
		function(_, argument)
			local number = argument.number
			return number ~= 0
		end
	)
	return {
		stops = stops,
		unknown = Lib.arrayFind(
			bareVariables(nodes),
			function(_, name) return valueOf(name) == nil end
		)
	}
end
return exports
]=],

["editor.template.progress"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local micro = import("micro")
local Display = require("text.display")
local Native = require("text.native")
local Outcome = require("editor.outcome")
local Panes = require("editor.panes.panes")
local last
local function choiceLine(argument, width)
	local options = argument.options
	local index = argument.index
	local shown = Lib.arrayMap(
		options,
		function(_, option, position) return position == index and ("[" .. option) .. "]" or option end
	)
	local fits = Display.widthOf(Native.join(
		Lib.arraySlice(shown, 0, index + 1),
		"  "
	)) + 3 <= width
	return "↑↓ " .. Native.join(
		fits and shown or Lib.arrayConcat(
			{"…"},
			Lib.arraySlice(shown, index)
		),
		"  "
	)
end
function exports.progressText(word, progress, width, otherwise)
	if otherwise == nil then
		otherwise = ""
	end
	local temp = progress
	local number = temp.number
	local count = temp.count
	local choice = temp.choice
	local text = (((word .. " ") .. tostring(number)) .. " of ") .. tostring(count)
	last = {number = number, count = count, text = text}
	return choice == nil and text .. otherwise or (text .. "  ") .. choiceLine(choice, width - #text - 2)
end
function exports.showProgress(progress, hasMoved)
	local bar = micro.InfoBar()
	local isBlank = bar.Msg == "" or not (bar.HasMessage or bar.HasError)
	local isNew = progress.number ~= (last and last.number) or progress.count ~= last.count
	if hasMoved or not bar.HasPrompt and (isBlank or isNew) then
		Outcome.report(exports.progressText(
			"Stop",
			progress,
			Panes.screenWidth()
		))
	end
end
function exports.hideProgress()
	if last ~= nil and Lib.stringIncludes(
		micro.InfoBar().Msg,
		last.text
	) then
		Outcome.report("")
	end
end
return exports
]=],

["editor.template.project-entry"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Regex = require("system.regex")
local Limits = require("template.text.limits")
local Native = require("text.native")
local HIDDEN_CHARACTERS = "[^\\P{Cc}\\t\\n]|[\\p{Cf}\\p{Zl}\\p{Zp}\\x{34f}\\x{115f}\\x{1160}\\x{17b4}\\x{17b5}\\x{180b}-\\x{180f}\\x{2800}\\x{3164}" .. "\\x{fe00}-\\x{fe0e}\\x{ffa0}\\x{e0100}-\\x{e01ef}]"
function exports.hidesCharacters(body)
	return Regex.matches(HIDDEN_CHARACTERS, body)
end
function exports.checkBody(body)
	if #body > Limits.MAX_PROJECT_ENTRY_BYTES then
		return {failure = "entry too long"}
	end
	return Native.count(body, "$") > Limits.MAX_PROJECT_DOLLARS and ({failure = "entry has too many dollars"}) or nil
end
function exports.checkLines(text, selectedBytes)
	local longest = Limits.MAX_PROJECT_LINE + 4 * selectedBytes
	if #text <= longest then
		return nil
	end
	local work = Lib.arrayReduce(
		Regex.allMatches("(?m)^.{500,}", text),
		function(_, sum, line) return sum + #line * #Regex.withoutMatches("[A-Za-z]+", line) end,
		0
	)
	return work > longest ^ 2 and ({failure = "entry has long lines"}) or nil
end
return exports
]=],

["editor.working-copy.exact-options"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local EXACT = {
	backup = false,
	permbackup = false,
	saveundo = false,
	savecursor = false,
	eofnewline = false,
	rmtrailingws = false,
	encoding = "utf-8",
	fileformat = "unix"
}
function exports.setExactOptions(buffer)
	for _, item in ipairs(Lib.objectEntries(EXACT)) do
		local name = item[1]
		local value = item[2]
		if buffer.Settings[name] ~= value then
			buffer:SetOptionNative(name, value)
		end
	end
end
function exports.removeBackup(buffer)
	buffer.Settings.backup = true
	buffer:RemoveBackup()
	buffer.Settings.backup = false
end
return exports
]=],

["editor.working-copy.language"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local config = import("micro/config")
local Path = require("disk.path")
local Read = require("disk.read")
local Json = require("formats.json.json")
local Json5 = require("formats.json.json5")
local Value = require("formats.json.value")
local Result = require("result")
local FileSystem = require("system.file-system")
local Host = require("system.host")
local Header = require("template.text.header")
local Filetypes = require("editor.buffers.filetypes")
local Highlight = require("editor.buffers.highlight")
local INDENT_OPTIONS = {
	"tabstospaces",
	"tabsize",
	"tabmovement",
	"autoindent",
	"keepautoindent",
	"smartpaste"
}
local LANGUAGE_OPTIONS = Lib.arrayConcat(INDENT_OPTIONS, "stash.folders", "comment.type")
local function applyFiletypeSettings(buffer)
	local path = Path.resolve(
		FileSystem.fs,
		config.ConfigDir .. "/settings.json",
		Host.currentFolder()
	)
	local text = Result.failed(path) and path or Read.readText(FileSystem.fs, path)
	local json = Result.failed(text) and text or Json.readJson(
		Json5.fromJson5(text),
		function() return nil end
	)
	local temp
	if Result.failed(json) then
		temp = nil
	else
		temp = Value.member(
			json.value,
			"ft:" .. buffer:FileType()
		)
	end
	local settings = temp
	for _, option in ipairs(LANGUAGE_OPTIONS) do
		local value = Value.member(settings, option)
		if type(value) ~= "table" and type(value) == type(buffer.Settings[option]) then
			buffer.Settings[option] = value
		end
	end
	local temp2 = _G
	local ftoptions = temp2.ftoptions
	if config.GetGlobalOption("ftoptions") ~= false then
		local temp3 = ftoptions and ftoptions.onBufferOpen
		if temp3 ~= nil then
			temp3(buffer)
		end
	end
end
local registered = {}
local function registerTemplateSyntax(filetype)
	local name = filetype .. Filetypes.TEMPLATE_SUFFIX
	if registered[name] ~= nil then
		return
	end
	registered[name] = true
	local syntax = Filetypes.syntaxOf(filetype) or ""
	local start = (string.find(syntax, "\nrules:", nil, true) or 0) - 1
	local isLast = start >= 0 and (string.find(
		syntax,
		"\ndetect:",
		math.max(start + 1, 1),
		true
	) or 0) - 1 < 0 and (string.find(
		syntax,
		"\nfiletype:",
		math.max(start + 1, 1),
		true
	) or 0) - 1 < 0
	local rules = isLast and Lib.stringSlice(syntax, start) or ("\nrules:\n- include: \"" .. filetype) .. "\"\n"
	config.AddRuntimeFileFromMemory(config.RTSyntax, name, (("filetype: " .. name) .. "\ndetect:\n  filename: \"$.\"") .. rules)
end
function exports.followHeader(buffer)
	local filetype = buffer:FileType()
	local isTemplate = Header.readTemplate(buffer:Line(0)) ~= nil
	if filetype == "unknown" or filetype == "off" or isTemplate == Lib.stringEndsWith(filetype, Filetypes.TEMPLATE_SUFFIX) then
		return false
	end
	if isTemplate then
		registerTemplateSyntax(filetype)
	end
	Highlight.loadSyntax(
		buffer,
		isTemplate and filetype .. Filetypes.TEMPLATE_SUFFIX or Filetypes.languageOf(buffer)
	)
	return true
end
function exports.useCommentsOfLanguage(buffer)
	local temp4 = _G
	local comment = temp4.comment
	local temp5 = buffer
	local Settings = temp5.Settings
	local temp6 = Settings
	local filetype = temp6.filetype
	if (comment and comment.updateCommentType) == nil or filetype == Filetypes.languageOf(buffer) then
		return
	end
	Settings.filetype = Filetypes.languageOf(buffer)
	comment.updateCommentType(buffer)
	local temp7 = Settings
	local commenttype = temp7.commenttype
	Settings.filetype = filetype
	comment.updateCommentType(buffer)
	if commenttype ~= nil then
		Settings.commenttype = commenttype
	end
end
function exports.setLanguage(buffer, name)
	Highlight.loadSyntaxOf(buffer, name)
	applyFiletypeSettings(buffer)
	exports.followHeader(buffer)
end
return exports
]=],

["editor.working-copy.open"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Buffer = import("micro/buffer")
local NewBuffer = Buffer.NewBuffer
local Os = import("os")
local DevNull = Os.DevNull
local Read = require("disk.read")
local Result = require("result")
local FileSystem = require("system.file-system")
local Cursors = require("editor.buffers.cursors")
local Highlight = require("editor.buffers.highlight")
local Scratch = require("editor.buffers.scratch")
local Actions = require("editor.events.actions")
local FilePanes = require("editor.panes.file-panes")
local Panes = require("editor.panes.panes")
local ExactOptions = require("editor.working-copy.exact-options")
local Language = require("editor.working-copy.language")
local Watch = require("editor.working-copy.watch")
local function markSaved(buffer)
	local temp = buffer
	local Path = temp.Path
	local EventHandler = temp.EventHandler
	local empty = Scratch.scratchBuffer()
	buffer.Path = DevNull
	buffer.EventHandler = empty.EventHandler
	buffer:ReOpen()
	buffer.Path = Path
	buffer.EventHandler = EventHandler
	empty:Close()
	buffer:UpdateModTime()
end
local function replaceText(buffer, text)
	local temp2 = buffer.Settings
	local syntax = temp2.syntax
	buffer.Settings.syntax = false
	Scratch.setText(buffer, text)
	buffer.Settings.syntax = syntax
	markSaved(buffer)
end
local function reload(argument)
	local pane = argument.pane
	local real = argument.real
	local buffer = pane.Buf
	local text = Read.readText(FileSystem.fs, real)
	if Result.failed(text) then
		return
	end
	local position = Cursors.positionOf(buffer:GetActiveCursor())
	if buffer:Modified() or Cursors.wholeText(buffer) == text then
		buffer:UpdateModTime()
		buffer:RelocateCursors()
	else
		replaceText(buffer, text)
		Language.followHeader(buffer)
		Highlight.colourLargeText(buffer, #text)
		local caret = Cursors.inText(buffer, position)
		Cursors.setCursors(pane, {{from = caret, to = caret}})
		Actions.announceEdit(pane)
	end
	Watch.noteFile(buffer.SharedBuffer)
	pane:Relocate()
end
function exports.showChanges(files)
	for _, file in ipairs(files) do
		if file.due == "close" then
			Panes.closePane(file.pane)
		elseif file.due == "reload" then
			reload(file)
		end
	end
end
function exports.openWorkingCopy(from, name, real, text, watcher)
	local panes = FilePanes.panesShowing(real)
	local pane = Lib.arrayFind(
		panes,
		function(_, other) return other:Tab() == from:Tab() end
	)
	local isRecovered = false
	if pane == nil then
		local temp3 = NewBuffer
		local temp4 = text
		local temp5 = panes[1]
		local buffer = temp3(temp4, temp5 and temp5.Buf.AbsPath or real)
		if buffer.Path == "" then
			buffer:Close()
			return false
		end
		if #panes == 0 then
			isRecovered = buffer:Modified()
			ExactOptions.setExactOptions(buffer)
			if not isRecovered and (buffer:Modified() or Cursors.wholeText(buffer) ~= text) then
				replaceText(buffer, text)
			end
			Language.setLanguage(buffer, name)
			Highlight.colourLargeText(buffer, #text)
		end
		pane = from:HSplitBuf(buffer)
	end
	if pane.Buf.Type.Readonly then
		pane.Buf:SetOptionNative("readonly", false)
	end
	Panes.focus(pane)
	Watch.watch(pane.Buf, isRecovered, watcher)
	return true
end
return exports
]=],

["editor.working-copy.watch"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local micro = import("micro")
local Buffer = import("micro/buffer")
local BTInfo = Buffer.BTInfo
local config = import("micro/config")
local util = import("micro/util")
local FileSystem = require("system.file-system")
local Native = require("text.native")
local Highlight = require("editor.buffers.highlight")
local Actions = require("editor.events.actions")
local Deferred = require("editor.events.deferred")
local Hooks = require("editor.events.hooks")
local Outcome = require("editor.outcome")
local Panes = require("editor.panes.panes")
local ExactOptions = require("editor.working-copy.exact-options")
local Language = require("editor.working-copy.language")
local watched = {}
local stopWatching
local function watchedOf(buffer)
	return Lib.arrayFind(
		watched,
		function(_, one) return one.buffer.SharedBuffer == buffer end
	)
end
function exports.isWorkingCopy(buffer)
	return watchedOf(buffer.SharedBuffer) ~= nil
end
function exports.noteFile(buffer)
	local one = watchedOf(buffer)
	if one ~= nil then
		one.signature = FileSystem.fs.signature(buffer.AbsPath)
	end
end
local function noteSave(one)
	if one == nil or one.buffer:Modified() then
		return
	end
	one.signature = FileSystem.fs.signature(one.buffer.AbsPath)
	Outcome.report(one.onSaved(one.buffer))
end
local function followHeaders()
	for _, item in ipairs(watched) do
		local buffer = item.buffer
		local isOpenedByPath = item.isOpenedByPath
		if isOpenedByPath == nil and Language.followHeader(buffer) then
			Highlight.colourLargeText(
				buffer,
				buffer:Size()
			)
		end
	end
end
local function isLastPane()
	return #micro.Tabs().List == 1 and #micro.CurTab().Panes == 1
end
local function saveLastPane()
	local temp
	if isLastPane() then
		local temp2 = watchedOf
		local temp3 = micro.CurPane()
		temp = temp2(temp3 and temp3.Buf.SharedBuffer)
	else
		temp = nil
	end
	local one = temp
	if (one and one.buffer:Modified()) == true and one.buffer:Save() == nil then
		noteSave(one)
	end
end
local function check()
	local shown = Lib.arrayMap(
		Panes.allPanes(),
		function(_, pane) return pane.Buf.SharedBuffer end
	)
	local function isShown(argument)
		local buffer = argument.buffer
		return Lib.arrayIncludes(shown, buffer.SharedBuffer)
	end
	local closed = Lib.arrayFilter(
		watched,
		function(_, one) return not isShown(one) end
	)
	followHeaders()
	for _, one in ipairs(watched) do
		if one.isOpenedByPath == nil then
			ExactOptions.setExactOptions(one.buffer)
		end
		local temp4 = micro.CurPane()
		if (temp4 and temp4.Buf.SharedBuffer) == one.buffer.SharedBuffer then
			Language.useCommentsOfLanguage(one.buffer)
		end
		if one.signature ~= FileSystem.fs.signature(one.buffer.AbsPath) then
			noteSave(one)
		end
		if one.hasBackup and not (isShown(one) and one.buffer:Modified()) then
			ExactOptions.removeBackup(one.buffer)
			one.hasBackup = false
		end
	end
	watched = Lib.arrayFilter(
		watched,
		function(_, one) return isShown(one) end
	)
	for _, one in ipairs(closed) do
		Outcome.report(one.onClosed())
	end
	if #watched > 0 then
		return
	end
	if stopWatching ~= nil then
		stopWatching()
	end
	stopWatching = nil
end
local function beforeMicroEnds()
	for _, one in ipairs(watched) do
		one.onClosed()
		Deferred.afterEvent(function()
			if Lib.arrayIncludes(watched, one) then
				Outcome.report(one.onStillOpen())
			end
		end)
	end
end
local function interceptAnswer()
	local bar = micro.InfoBar()
	local answer = bar.YNCallback
	local asksToQuit = Lib.stringStartsWith(bar.Msg, "Quit micro?")
	if not bar.HasPrompt or answer == nil or not (asksToQuit or Lib.stringStartsWith(bar.Msg, "Save changes to ")) then
		return
	end
	bar.YNCallback = function(yes, cancelled)
		if yes and not cancelled and not asksToQuit then
			Outcome.guarded(saveLastPane)
		end
		local temp5 = not cancelled
		if temp5 then
			local temp6
			if asksToQuit then
				temp6 = yes
			else
				temp6 = isLastPane()
			end
			temp5 = temp6
		end
		if temp5 then
			Outcome.guarded(beforeMicroEnds)
		end
		answer(yes, cancelled)
		Outcome.guarded(check)
	end
end
local function checkAround()
	check()
	if config.GetGlobalOption("autosave") ~= 0 then
		saveLastPane()
	end
	Deferred.afterEvent(check)
	Deferred.afterEvent(interceptAnswer)
end
local function endsMicro(intent)
	if intent == "force close" then
		return isLastPane()
	end
	local quits = intent == "exit" or intent == "close" and isLastPane()
	return quits and Lib.arrayEvery(
		Panes.allPanes(),
		function(_, pane) return not pane.Buf:Modified() end
	)
end
local function beforeIntent(intent)
	if not Actions.maySave(intent) then
		return true
	end
	checkAround()
	if endsMicro(intent) then
		beforeMicroEnds()
	end
	return true
end
local function intentOfBarEdit(bar, argument)
	local EventType = argument.EventType
	local temp7
	if EventType == -1 then
		temp7 = bar:LineBytes(0)
	else
		temp7 = nil
	end
	local line = temp7
	return line ~= nil and Native.trim(util.String(line)) == "quit" and "close" or "command"
end
local function recordEdit(edited, event)
	local one = watchedOf(edited)
	if one == nil then
		if edited.Type.Kind == BTInfo then
			beforeIntent(intentOfBarEdit(edited, event))
		end
		return
	end
	exports.noteFile(edited)
	if event.EventType == 0 or event.Deltas[1].Start.Y == 0 then
		Deferred.afterEvent(followHeaders)
	end
end
local function startWatching(one)
	watched[#watched + 1] = Lib.objectAssign(
		{},
		one,
		{signature = FileSystem.fs.signature(one.buffer.AbsPath)}
	)
	if stopWatching == nil then
		stopWatching = Hooks.listen({
			beforeAction = function(argument)
				local intent = argument.intent
				return beforeIntent(intent)
			end,
			onSave = function()
				local temp8 = noteSave
				local temp9 = watchedOf
				local temp10 = micro.CurPane()
				temp8(temp9(temp10 and temp10.Buf.SharedBuffer))
				check()
			end,
			onQuit = interceptAnswer,
			onQuitAll = interceptAnswer,
			onBeforeTextEvent = recordEdit
		})
	end
end
function exports.watch(buffer, hasBackup, watcher)
	local known = watchedOf(buffer.SharedBuffer)
	if known == nil then
		startWatching(Lib.objectAssign({}, watcher, {buffer = buffer, hasBackup = hasBackup}))
	else
		known.isOpenedByPath = nil
	end
	check()
end
function exports.watchOpenedByPath(buffer, watcher)
	if exports.isWorkingCopy(buffer) then
		return
	end
	startWatching(Lib.objectAssign({}, watcher, {buffer = buffer, hasBackup = false, isOpenedByPath = true}))
end
return exports
]=],

["formats.entry"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Limits = require("limits")
local Native = require("text.native")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
function exports.newReading()
	return {entries = {}, skipped = {}, notes = {}, extended = {}}
end
exports.MAX_ENTRIES = 50000
exports.TOO_MANY_ENTRIES = {failure = "too many entries"}
function exports.isOverfull(argument)
	local entries = argument.entries
	local skipped = argument.skipped
	local notes = argument.notes
	local extended = argument.extended
	return #entries + #skipped > exports.MAX_ENTRIES or #notes + #extended > 4 * exports.MAX_ENTRIES
end
local MAX_LIST_ITEMS = 100
local MAX_DESCRIPTION_BYTES = 1000
function exports.namesOf(argument)
	local prefixes = argument.prefixes
	local title = argument.title
	return #prefixes > 0 and prefixes or ({Utf8.sliceAtCharacters(title, 0, Limits.MAX_NAME_BYTES)})
end
function exports.titleBeside(name, argument)
	local title = argument.title
	return Native.lower(title) == Native.lower(name) and "" or Utf8.sliceAtCharacters(title, 0, Limits.MAX_NAME_BYTES)
end
function exports.descriptionOf(name, entry)
	return Strings.isBlank(entry.description) and exports.titleBeside(name, entry) or entry.description
end
local function whyTooLarge(argument)
	local exclude
	local include
	local prefixes = argument.prefixes
	local scope = argument.scope
	if scope == nil then
		scope = {}
	end
	include = argument.include
	if include == nil then
		include = {}
	end
	exclude = argument.exclude
	if exclude == nil then
		exclude = {}
	end
	local function isLong(text)
		return #text > Limits.MAX_NAME_BYTES
	end
	if #prefixes > MAX_LIST_ITEMS or #scope > MAX_LIST_ITEMS then
		return "it has over 100 prefixes or scopes"
	end
	if Lib.arraySome(
		prefixes,
		function(_, text) return isLong(text) end
	) then
		return "it has a prefix over 200 bytes"
	end
	if #include + #exclude > MAX_LIST_ITEMS then
		return "it has over 100 globs"
	end
	return (Lib.arraySome(
		include,
		function(_, text) return isLong(text) end
	) or Lib.arraySome(
		exclude,
		function(_, text) return isLong(text) end
	)) and "it has a glob over 200 bytes" or nil
end
function exports.admit(argument, entry)
	local entries = argument.entries
	local skipped = argument.skipped
	local reason = whyTooLarge(entry)
	if #entry.description > MAX_DESCRIPTION_BYTES then
		entry.description = Utf8.sliceAtCharacters(entry.description, 0, MAX_DESCRIPTION_BYTES)
	end
	if reason == nil then
		entries[#entries + 1] = entry
	else
		skipped[#skipped + 1] = {
			location = entry.location,
			reason = reason,
			names = Lib.arraySlice(
				exports.namesOf(entry),
				0,
				MAX_LIST_ITEMS
			)
		}
	end
end
return exports
]=],

["formats.find-files"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local KeptByOthers = require("disk.kept-by-others")
local Path = require("disk.path")
local Read = require("disk.read")
local Limits = require("limits")
local Result = require("result")
local Native = require("text.native")
local Sort = require("text.sort")
local Strings = require("text.strings")
local SnippetFile = require("formats.snippet-file")
local Table = require("formats.table")
local Vscode = require("formats.vscode.vscode")
local MANIFEST_REACH = 2
local MAX_FOLDERS = 20000
local SKIPPED = {"node_modules", ".private"}
local function contributedIn(argument, folder, prefix)
	if prefix == nil then
		prefix = ""
	end
	local fs = argument.fs
	local pause = argument.pause
	local watch = argument.watch
	local found = {files = {}, problems = {}, isExtension = false}
	local label = prefix .. Table.PACKAGE
	if watch ~= nil then
		watch(Path.childOf(folder, Table.PACKAGE))
	end
	local real = Path.resolve(fs, Table.PACKAGE, folder)
	local text = Result.failed(real) and real or Read.readText(fs, real)
	local manifest = Result.failed(text) and text or Vscode.readManifest(text, pause)
	local reason = Result.failed(manifest) and manifest or manifest.syntaxError
	if reason ~= nil and reason.failure ~= "no such path" then
		local temp = found.problems
		temp[#temp + 1] = {
			label = label,
			reason = SnippetFile.inFile(
				reason,
				Path.childOf(folder, Table.PACKAGE)
			)
		}
	end
	if Result.failed(manifest) then
		return found
	end
	for _, item in ipairs(manifest.contributions) do
		local path = item.path
		local languages = item.languages
		pause()
		local parts = Path.partsOf(path)
		local file = (Lib.stringStartsWith(path, "/") or Lib.arrayIncludes(parts, "..") or #parts == 0) and ({
			failure = "link out of folder",
			path = Path.childOf(folder, path)
		}) or Path.resolve(fs, path, folder)
		local inside = Native.join(parts, "/")
		if Result.failed(file) then
			local temp2 = found.problems
			temp2[#temp2 + 1] = {label = ((label .. " \"") .. path) .. "\"", reason = file}
		else
			local temp3 = found.files
			temp3[#temp3 + 1] = SnippetFile.contributedFile(prefix .. inside, file, languages)
		end
		if not Result.failed(file) and file ~= Path.childOf(folder, inside) then
			if watch ~= nil then
				watch(Path.parentOf(Path.childOf(folder, inside)))
			end
		end
	end
	return Lib.objectAssign({}, found, {isExtension = manifest.isExtension})
end
local function noteGiven(searcher, folder, given)
	for _, item in ipairs(contributedIn(searcher, folder).files) do
		local real = item.real
		local languages = item.languages
		local usesScope = item.usesScope
		if not usesScope then
			given[real] = Lib.arrayConcat(given[real] or ({}), languages)
		end
	end
end
local function givenAbove(searcher, folder, given)
	if given == nil then
		given = {}
	end
	local above = folder
	do
		local level = 0
		while level < MANIFEST_REACH and above ~= "/" do
			above = Path.parentOf(above)
			noteGiven(searcher, above, given)
			level = level + 1
		end
	end
	return given
end
local function fileOf(argument, given, path, label, real)
	local filetypes = argument.filetypes
	local languages = given[real]
	local temp4
	if languages == nil then
		temp4 = SnippetFile.fileAt(path, label, real, filetypes)
	else
		temp4 = SnippetFile.contributedFile(label, real, languages)
	end
	return temp4
end
local function addEveryFile(searcher, root, argument)
	local files = argument.files
	local problems = argument.problems
	local temp5 = searcher
	local fs = temp5.fs
	local pause = temp5.pause
	local watch = temp5.watch
	local given = givenAbove(searcher, root)
	local folders = {{prefix = "", real = root}}
	local followed = {}
	for _, item in ipairs(folders) do
		local prefix = item.prefix
		local real = item.real
		do
			local continues
			repeat
				if watch ~= nil then
					watch(real)
				end
				local entries = Files.namesIn(fs, real)
				if Result.failed(entries) then
					problems[#problems + 1] = {label = prefix == "" and root or prefix, reason = entries}
					continues = true
					break
				end
				local below = prefix ~= "" and Lib.arrayIncludes(entries, Table.PACKAGE) and contributedIn(searcher, real, prefix) or nil
				if (below and below.isExtension) == true then
					for _, file in ipairs(below.files) do
						files[#files + 1] = file
					end
					for _, problem in ipairs(below.problems) do
						problems[#problems + 1] = problem
					end
					continues = true
					break
				end
				for _, entry in ipairs(Sort.sortByStem(Lib.arrayFilter(
					entries,
					function(_, name) return not Lib.arrayIncludes(SKIPPED, name) and not KeptByOthers.isKeptByOthers(name) end
				))) do
					pause()
					local label = prefix .. entry
					local folder = Files.enterFolder(fs, real, entry, followed)
					local temp6 = type(folder) == "string"
					if temp6 then
						local temp7 = #folders + 1
						folders[temp7] = {prefix = label .. "/", real = folder}
						temp6 = temp7 > MAX_FOLDERS + 1
					end
					if temp6 then
						return {failure = "too many folders", path = root}
					end
					local target = folder == nil and Table.formatOf(entry) ~= nil and Path.resolve(fs, entry, real) or nil
					local temp8
					if type(target) == "string" then
						temp8 = fileOf(
							searcher,
							given,
							Path.childOf(root, label),
							label,
							target
						)
					else
						temp8 = nil
					end
					local file = temp8
					if file ~= nil then
						files[#files + 1] = file
					elseif Result.failed(target) then
						problems[#problems + 1] = {label = label, reason = target}
					elseif Result.failed(folder) then
						problems[#problems + 1] = {label = label, reason = folder}
					end
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	return nil
end
local function findOne(searcher, path, real)
	local typedFolder = Path.resolve(
		searcher.fs,
		Path.parentOf(path)
	)
	local folder = Result.failed(typedFolder) and Path.parentOf(real) or typedFolder
	local given = {}
	for _, start in ipairs(folder == Path.parentOf(real) and ({folder}) or ({
		folder,
		Path.parentOf(real)
	})) do
		noteGiven(searcher, start, given)
		givenAbove(searcher, start, given)
	end
	local name = Strings.afterLast(path, "/")
	local file = fileOf(
		searcher,
		given,
		Path.childOf(folder, name),
		name,
		real
	)
	if file ~= nil then
		return {files = {file}, problems = {}}
	end
	return {
		failure = "not a snippet file",
		path = path,
		extensions = Lib.arrayMap(
			Table.FORMATS,
			function(_, argument)
				local extension = argument.extension
				return extension
			end
		)
	}
end
function exports.findFiles(searcher, path)
	local temp9 = searcher
	local fs = temp9.fs
	local watch = temp9.watch
	local isManifest = Strings.afterLast(path, "/") == Table.PACKAGE
	if watch ~= nil then
		watch(path)
	end
	local real = Path.resolve(
		fs,
		isManifest and Path.parentOf(path) or path
	)
	if Result.failed(real) then
		return real
	end
	local entry = fs.lstat(isManifest and Path.childOf(real, Table.PACKAGE) or real)
	if Result.failed(entry) then
		return entry
	end
	if entry.kind == "missing" then
		return {failure = "no such path", path = path}
	end
	if entry.kind == "folder" or isManifest then
		local found = contributedIn(searcher, real)
		local temp10
		if #found.files == 0 then
			temp10 = addEveryFile(searcher, real, found)
		else
			temp10 = nil
		end
		return temp10 or found
	end
	if entry.kind ~= "file" then
		return {failure = "not a file", found = entry.kind, path = path}
	end
	return entry.size > Limits.MAX_BYTES and ({failure = "too large", path = path}) or findOne(searcher, path, real)
end
return exports
]=],

["formats.json.json"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local lineAt, recover, property, element, collection, value, sub, MAX_DEPTH
local Native = require("text.native")
local Strings = require("text.strings")
local Entry = require("formats.entry")
local String = require("formats.json.string")
local Tokens = require("formats.json.tokens")
local Value = require("formats.json.value")
function lineAt(reader, at)
	reader.line = reader.line + Native.count(
		sub(reader.text, reader.counted, at),
		"\n"
	)
	reader.counted = at + 1
	return reader.line
end
function recover(reader, start, closing, wanted)
	Value.noteSyntaxError(reader, "expected " .. wanted, start)
	local code, at = Tokens.tokenAt(reader.text, start, reader)
	while true do
		local temp = code ~= nil and code ~= 44 and code ~= closing
		if temp then
			local temp2, temp3 = reader, "remainingTokens"
			local temp4 = temp2[temp3] - 1
			temp2[temp3] = temp4
			temp = temp4 >= 0
		end
		if not temp then
			break
		end
		local isPunctuation = code == 58 or code == 91 or code == 93 or code >= 123
		local after = isPunctuation and at + 1 or select(
			2,
			value(reader, code, at, 0)
		)
		reader.pause()
		code, at = Tokens.tokenAt(reader.text, after, reader)
	end
	return at
end
function property(reader, object, first, start, depth)
	if first ~= 34 then
		return recover(reader, start, 125, "a name in double quotes, or }")
	end
	local temp5 = reader
	local text = temp5.text
	local quoted = temp5.quoted
	local key, afterKey = quoted(start)
	local colon, colonAt = Tokens.tokenAt(text, afterKey, reader)
	if colon ~= 58 then
		return recover(reader, colonAt, 125, ":")
	end
	local code, at = Tokens.tokenAt(text, colonAt + 1, reader)
	local temp6 = depth == 1 or depth == 2 and code == 123
	if temp6 then
		local temp7, temp8 = reader, "remainingEntries"
		local temp9 = temp7[temp8] - 1
		temp7[temp8] = temp9
		temp6 = temp9 < 0
	end
	if temp6 then
		if reader.refusal == nil then
			reader.refusal = {detail = "over 50,000 snippets in one file", at = start}
		end
		return #text + 1
	end
	if code == 123 then
		local temp10, temp11 = object, "lines"
		if temp10[temp11] == nil then
			temp10[temp11] = {}
		end
		object.lines[#object.keys] = lineAt(reader, start)
	end
	local item, after = value(reader, code, at, depth)
	if item == nil then
		return recover(reader, at, 125, "a value")
	end
	local temp12 = object.keys
	temp12[#temp12 + 1] = key
	local temp13 = object.items
	temp13[#temp13 + 1] = item
	return after
end
function element(reader, list, code, at, depth)
	local item, after = value(reader, code, at, depth)
	if item == nil then
		return recover(reader, at, 93, "a value")
	end
	local temp14 = list.items
	temp14[#temp14 + 1] = item
	return after
end
function collection(reader, start, depth, json)
	local temp15 = reader
	local text = temp15.text
	if depth > MAX_DEPTH then
		if reader.refusal == nil then
			reader.refusal = {
				detail = ("nested over " .. tostring(MAX_DEPTH)) .. " deep",
				at = start
			}
		end
	end
	local temp16, temp17 = reader, "remainingCollections"
	local temp18 = temp16[temp17] - 1
	temp16[temp17] = temp18
	if temp18 < 0 then
		if reader.refusal == nil then
			reader.refusal = {detail = "too many lists and objects for a snippet file", at = start}
		end
	end
	if reader.refusal ~= nil then
		return json, #text + 1
	end
	local closing = json.kind == "list" and 93 or 125
	reader.remainingTokens = reader.remainingTokens - 2
	local code, at = Tokens.tokenAt(text, start + 1, reader)
	do
		local read = 0
		while true do
			local temp19 = code ~= closing and code ~= nil
			if temp19 then
				local temp20, temp21 = reader, "remainingTokens"
				local temp22 = temp20[temp21] - 1
				temp20[temp21] = temp22
				temp19 = temp22 >= 0
			end
			if not temp19 then
				break
			end
			if code == 44 then
				if read == 0 then
					Value.noteSyntaxError(reader, "expected a value", at)
				end
				code, at = Tokens.tokenAt(text, at + 1, reader)
				if code == closing then
					break
				end
			elseif read > 0 then
				Value.noteSyntaxError(
					reader,
					"expected a comma or " .. string.char(closing),
					at
				)
			end
			local after = json.kind == "list" and element(
				reader,
				json,
				code,
				at,
				depth
			) or property(
				reader,
				json,
				code,
				at,
				depth
			)
			if read % 16 == 15 or depth == 1 then
				reader.pause()
			end
			code, at = Tokens.tokenAt(text, after, reader)
			read = read + 1
		end
	end
	if code ~= closing then
		Value.noteSyntaxError(
			reader,
			"expected a comma or " .. string.char(closing),
			at
		)
	end
	return json, code == closing and at + 1 or #text + 1
end
function value(reader, code, at, depth)
	if code == 34 then
		return reader.quoted(at)
	end
	if code == 123 then
		return collection(reader, at, depth + 1, {kind = "object", keys = {}, items = {}})
	end
	if code == 91 then
		return collection(reader, at, depth + 1, {kind = "list", items = {}})
	end
	local isPunctuation = code == nil or code == 44 or code == 58 or code == 93 or code == 125
	if not isPunctuation then
		return Tokens.literalAt(reader.text, at, reader)
	end
	local none = nil
	return none, at
end
local temp23 = string
sub = temp23.sub
exports.TOO_DENSE = {failure = "too many values"}
MAX_DEPTH = 64
local MAX_TOKENS = 1000000
local FREE_COLLECTIONS, BYTES_PER_COLLECTION = 10000, 24
local INDENTS = {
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
local function withLineAndColumn(text, unindented, argument)
	local detail = argument.detail
	local at = argument.at
	local line = Native.count(
		sub(unindented, 1, at - 1),
		"\n"
	)
	local whole = Strings.before(
		Lib.stringSlice(
			text,
			Strings.lineStart(text, line)
		),
		"\n"
	)
	local rest = Strings.before(
		sub(unindented, at),
		"\n"
	)
	return {
		failure = "syntax",
		line = line + 1,
		column = Native.characterCount(Lib.stringSlice(whole, 0, #whole - #rest)) + 1,
		detail = detail
	}
end
function exports.readJson(text, pause, maxTokens)
	if maxTokens == nil then
		maxTokens = MAX_TOKENS
	end
	local unindented = Lib.stringIncludes(text, "\\\n") and text or Lib.arrayReduce(
		INDENTS,
		function(_, rest, indent) return Native.replaceAll(rest, "\n" .. indent, "\n") end,
		text
	)
	local remainingCollections = FREE_COLLECTIONS + #text / BYTES_PER_COLLECTION
	local reader = {
		text = unindented,
		pause = pause,
		counted = 1,
		line = 1,
		remainingCollections = remainingCollections,
		remainingEntries = Entry.MAX_ENTRIES,
		remainingTokens = maxTokens
	}
	reader.quoted = String.stringReader(unindented, reader)
	local code, start = Tokens.tokenAt(unindented, 1, reader)
	local json, end_ = value(reader, code, start, 0)
	local extra, at = Tokens.tokenAt(unindented, end_, reader)
	if extra ~= nil then
		Value.noteSyntaxError(reader, json == nil and "expected a value" or "expected the end of the file", at)
	end
	local refusal = reader.refusal
	local syntaxError = reader.syntaxError
	local remainingTokens = reader.remainingTokens
	if remainingTokens < 0 then
		return exports.TOO_DENSE
	end
	if refusal ~= nil then
		return withLineAndColumn(text, unindented, refusal)
	end
	local temp24 = json
	local temp25
	if syntaxError == nil then
		temp25 = nil
	else
		temp25 = withLineAndColumn(text, unindented, syntaxError)
	end
	return {value = temp24, syntaxError = temp25, remainingTokens = remainingTokens}
end
return exports
]=],

["formats.json.json5"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Scanner = require("text.scanner")
local SEPARATORS = " \t\r\n{}[]:,"
local KEYWORDS = {"true", "false", "null"}
local function quotedString(scanner, quote)
	local parts = {}
	while Scanner.peek(scanner) ~= "" and not Scanner.accept(scanner, quote) do
		if Scanner.accept(scanner, "\\'") then
			parts[#parts + 1] = "'"
		elseif Scanner.accept(scanner, "\"") or Scanner.accept(scanner, "\\\"") then
			parts[#parts + 1] = "\\\""
		elseif Scanner.accept(scanner, "\\\\") then
			parts[#parts + 1] = "\\\\"
		elseif Scanner.accept(scanner, "\\\n") then
			parts[#parts + 1] = ""
		else
			parts[#parts + 1] = (Scanner.accept(scanner, "\\") and "\\" or "") .. Scanner.takeUntil(scanner, quote .. "\"\\")
		end
	end
	return ("\"" .. Native.join(parts, "")) .. "\""
end
local function bareWord(scanner)
	local word = Scanner.takeUntil(scanner, SEPARATORS .. "'\"/")
	if Lib.arrayIncludes(KEYWORDS, word) then
		return word
	end
	local temp
	if Lib.stringIncludes(
		"+-.0123456789",
		string.sub(word, 1, 1)
	) then
		temp = tonumber(word)
	else
		temp = nil
	end
	local number = temp
	return number == nil and ("\"" .. word) .. "\"" or tostring(number)
end
local function nextToken(scanner)
	if Scanner.accept(scanner, "//") then
		return "//" .. Scanner.takeUntil(scanner, "\n")
	end
	if Scanner.accept(scanner, "/*") then
		local end_ = (string.find(
			scanner.text,
			"*/",
			math.max(scanner.index + 1, 1),
			true
		) or 0) - 1
		scanner.index = end_ < 0 and #scanner.text or end_ + 2
		return " "
	end
	local first = Scanner.peek(scanner)
	if not Lib.stringIncludes(SEPARATORS .. "'\"/", first) then
		return bareWord(scanner)
	end
	Scanner.accept(scanner, first)
	return (first == "'" or first == "\"") and quotedString(scanner, first) or first
end
function exports.fromJson5(text)
	local scanner = {text = text, index = 0}
	local parts = {}
	while Scanner.peek(scanner) ~= "" do
		parts[#parts + 1] = nextToken(scanner)
	end
	return Native.join(parts, "")
end
return exports
]=],

["formats.json.string"] = [=[
local exports = {}
local Native = require("text.native")
local Utf8 = require("text.utf8")
local Value = require("formats.json.value")
local temp = string
local find = temp.find
local sub = temp.sub
local ESCAPES = {
	["\""] = "\"",
	["\\"] = "\\",
	["/"] = "/",
	b = "\b",
	f = "\f",
	n = "\n",
	r = "\r",
	t = "\t"
}
local NOT_CLOSED = "a string is not closed"
local CONTROL = "a control character in a string: write it as \\u00XX"
local UNKNOWN_ESCAPE = "an unknown escape: write a backslash as \\\\"
local rareControls = ""
do
	local code = 0
	while code < 32 do
		if code ~= 10 and code ~= 9 then
			rareControls = rareControls .. string.char(code)
		end
		code = code + 1
	end
end
local function unitAt(text, at)
	local digits = string.match(
		sub(text, at, at + 5),
		"^\\u(%x%x%x%x)"
	)
	local temp2
	if digits == nil then
		temp2 = nil
	else
		temp2 = tonumber(digits, 16)
	end
	return temp2
end
local function escapeAt(text, at)
	local simple = ESCAPES[sub(text, at + 1, at + 1)]
	if simple ~= nil then
		return simple, 2
	end
	local unit = unitAt(text, at)
	if unit == nil then
		local digits = string.match(
			sub(text, at, at + 5),
			"^\\u(%x*)"
		)
		if digits == nil then
			digits = ""
		end
		return "", 1 + Utf8.sizeAt(text, at) + #digits
	end
	local paired = Utf8.fromSurrogates(
		unit,
		unitAt(text, at + 6) or 0
	)
	return Utf8.encode(paired or (Utf8.isSurrogate(unit) and 65533 or unit)), paired == nil and 6 or 12
end
function exports.stringReader(text, progress)
	local end_ = #text + 1
	local next = {quote = 0, backslash = 0, lineBreak = 0, control = 0}
	local function seekFrom(character, at)
		local found = find(text, character, at, true)
		return found or end_
	end
	return function(opening)
		local at = opening + 1
		local parts
		do
			while true do
				if next.quote < at then
					next.quote = seekFrom("\"", at)
				end
				if next.backslash < at then
					next.backslash = seekFrom("\\", at)
				end
				if next.lineBreak < at then
					next.lineBreak = seekFrom("\n", at)
				end
				local temp3 = next.backslash >= next.quote or next.backslash >= next.lineBreak
				if not temp3 then
					local temp4, temp5 = progress, "remainingTokens"
					local temp6 = temp4[temp5] - 1
					temp4[temp5] = temp6
					temp3 = temp6 < 0
				end
				if temp3 then
					break
				end
				local escaped, length = escapeAt(text, next.backslash)
				if escaped == "" then
					Value.noteSyntaxError(progress, UNKNOWN_ESCAPE, next.backslash)
				end
				parts = parts or ({})
				parts[#parts + 1] = sub(text, at, next.backslash - 1) .. escaped
				at = next.backslash + length
			end
		end
		local isClosed = next.quote < next.lineBreak
		local last = isClosed and next.quote or next.lineBreak
		if next.control <= opening then
			next.control = Native.seek(text, rareControls, opening) + 1
		end
		if next.control < last then
			Value.noteSyntaxError(progress, CONTROL, next.control)
		end
		if not isClosed then
			Value.noteSyntaxError(progress, NOT_CLOSED, last)
		end
		local rest = sub(text, at, last - 1)
		return parts == nil and rest or Native.join(parts, "") .. rest, isClosed and last + 1 or last
	end
end
return exports
]=],

["formats.json.tokens"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Scanner = require("text.scanner")
local Value = require("formats.json.value")
local temp = string
local sub = temp.sub
local byte = string.byte
local PUNCTUATION = {}
for _, sign in ipairs({
	34,
	44,
	58,
	91,
	93
}) do
	PUNCTUATION[sign] = true
end
for _, sign in ipairs({123, 125}) do
	PUNCTUATION[sign] = true
end
local WORDS = {["true"] = true, ["false"] = false, null = {kind = "null"}}
local function wordAt(text, index)
	return sub(
		text,
		index + 1,
		math.max(
			Native.seek(text, " \t\r\n{}[]\":,/", index),
			index + 1
		)
	)
end
local function startsNumber(text, index)
	return (string.find(
		sub(text, index + 1, index + 2),
		"^%-?%d"
	)) ~= nil
end
local function tokenAfterGap(text, start, progress)
	local index = Native.spanEnd(text, " \t\r\n", start - 1)
	while index < #text do
		local code = byte(text, index + 1)
		if code ~= nil and PUNCTUATION[code] ~= nil then
			return code, index + 1
		end
		local temp2, temp3 = progress, "remainingTokens"
		local temp4 = temp2[temp3] - 2
		temp2[temp3] = temp4
		if temp4 < 0 then
			break
		end
		progress.pause()
		local opening = sub(text, index + 1, index + 2)
		if opening == "//" then
			index = Native.seek(text, "\r\n", index)
		elseif opening == "/*" then
			local end_ = (string.find(
				text,
				"*/",
				math.max(index + 2 + 1, 1),
				true
			) or 0) - 1
			if end_ < 0 then
				Value.noteSyntaxError(progress, "a comment is never closed", index + 1)
			end
			index = end_ < 0 and #text or end_ + 2
		else
			if startsNumber(text, index) then
				return code, index + 1
			end
			local word = (Lib.stringStartsWith(opening, "-") or Lib.stringStartsWith(opening, "/")) and string.sub(opening, 1, 1) or wordAt(text, index)
			if WORDS[word] ~= nil then
				return code, index + 1
			end
			local opensObject = sub(text, start - 1, start - 1) == "{"
			Value.noteSyntaxError(progress, opensObject and "expected a name in double quotes, or }" or "expected a value", index + 1)
			index = index + #word
		end
		index = Native.spanEnd(text, " \t\r\n", index)
	end
	local none = nil
	return none, #text + 1
end
function exports.tokenAt(text, at, progress)
	local position = at
	local code = byte(text, at)
	if code == 32 or code == 10 then
		position = position + 1
		code = byte(text, position)
	end
	if code ~= nil and PUNCTUATION[code] ~= nil then
		return code, position
	end
	return tokenAfterGap(text, at, progress)
end
function exports.literalAt(text, at, progress)
	if not startsNumber(text, at - 1) then
		local word = wordAt(text, at - 1)
		return WORDS[word], at + #word
	end
	local scanner = {text = text, index = at - 1}
	local function digits()
		local found = Scanner.takeWhile(scanner, Scanner.DIGITS)
		if found == "" then
			Value.noteSyntaxError(progress, "expected a digit", scanner.index + 1)
		end
		return found
	end
	local sign = Scanner.accept(scanner, "-") and "-" or ""
	local whole = Scanner.accept(scanner, "0") and "0" or digits()
	local fraction = Scanner.accept(scanner, ".") and digits() or "0"
	local exponent = "0"
	if fraction ~= "" and (Scanner.accept(scanner, "e") or Scanner.accept(scanner, "E")) then
		if not Scanner.accept(scanner, "+") and Scanner.accept(scanner, "-") then
			exponent = "-0"
		end
		exponent = exponent .. digits()
	end
	return Lib.number(((((sign .. whole) .. ".") .. fraction) .. "0e") .. exponent), scanner.index + 1
end
return exports
]=],

["formats.json.value"] = [=[
local exports = {}
function exports.noteSyntaxError(state, detail, at)
	if state.syntaxError == nil then
		state.syntaxError = {detail = detail, at = at}
	end
end
function exports.isObject(json)
	return type(json) == "table" and json.kind == "object"
end
function exports.member(json, key)
	if not exports.isObject(json) then
		return nil
	end
	local temp = json
	local keys = temp.keys
	local items = temp.items
	for position = #keys, 1, -1 do
		if keys[position] == key then
			return items[position]
		end
	end
	return nil
end
function exports.itemsOf(json)
	if json == nil then
		return {}
	end
	return type(json) == "table" and json.kind == "list" and json.items or ({json})
end
return exports
]=],

["formats.languages.languages"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Strings = require("text.strings")
local Table = require("formats.languages.table")
exports.ALL_LANGUAGES = {"all", "global", "_"}
local FRAMEWORK_FILETYPES = {
	django = "python",
	["django-rest"] = "python",
	pydoc = "python",
	htmldjango = "html",
	djangohtml = "html",
	rails = "ruby",
	rspec = "ruby",
	flutter = "dart",
	angular = "typescript",
	jsdoc = "javascript",
	unity = "csharp",
	unreal = "c++"
}
local function namesIn(list)
	return list == nil and ({}) or Strings.split(list, ",")
end
local function makeLookups()
	local made = {folders = {}, byName = {}, byFile = {}, bySharedEnding = {}}
	for _, name in ipairs(exports.ALL_LANGUAGES) do
		made.folders[name] = ""
	end
	local languages = Lib.objectKeys(Table.LANGUAGES)
	table.sort(languages)
	for _, language in ipairs(languages) do
		local temp = Table.LANGUAGES[language] or ({})
		local from = temp.from
		local also = temp.also
		local files = temp.files
		local shares = temp.shares
		for _, name in ipairs(namesIn(from)) do
			made.folders[name] = language
		end
		for _, name in ipairs(Lib.arrayConcat(
			namesIn(also),
			language
		)) do
			made.folders[name] = name
			made.byName[name] = language
		end
		for _, file in ipairs(namesIn(files)) do
			made.byFile[file] = Lib.arrayConcat(made.byFile[file] or ({}), language)
		end
		if shares ~= nil then
			made.bySharedEnding[shares] = language
		end
	end
	return made
end
local temp2 = makeLookups()
local folders = temp2.folders
local byName = temp2.byName
local byFile = temp2.byFile
local bySharedEnding = temp2.bySharedEnding
local function rowOf(name)
	return Table.LANGUAGES[byName[name] or name] or ({})
end
function exports.isReached(folder, filetypes)
	return folders[folder] ~= nil or filetypes()[folder] ~= nil
end
function exports.isLanguage(folder, filetypes)
	return Table.LANGUAGES[folder] ~= nil or filetypes()[folder] ~= nil
end
function exports.isKnownLanguage(name, filetypes)
	return name ~= "" and Native.lower(name) ~= "snippets" and exports.isReached(
		Native.lower(name),
		filetypes
	)
end
function exports.folderOf(language, filetypes)
	local lowered = Native.lower(language)
	return folders[lowered] or ((lowered == language or exports.isReached(lowered, filetypes)) and lowered or language)
end
function exports.filetypeOfFramework(folder)
	return FRAMEWORK_FILETYPES[folder]
end
function exports.languagesOf(filetype, file)
	local languages = {}
	local function add(names)
		for _, name in ipairs(names) do
			if name ~= "" and not Lib.arrayIncludes(languages, name) then
				languages[#languages + 1] = name
			end
		end
	end
	local function addNames(name)
		add(Lib.arrayConcat(
			{name, byName[name] or ""},
			namesIn(rowOf(name).also)
		))
	end
	local name = Native.lower(file)
	add({filetype})
	for _, language in ipairs(byFile[name] or ({})) do
		addNames(language)
	end
	do
		local dot = (string.find(name, ".", nil, true) or 0) - 1
		while dot >= 0 do
			for _, language in ipairs(byFile[Lib.stringSlice(name, dot)] or ({})) do
				addNames(language)
			end
			dot = (string.find(
				name,
				".",
				math.max(dot + 1 + 1, 1),
				true
			) or 0) - 1
		end
	end
	addNames(filetype)
	if Lib.stringIncludes(name, ".") then
		addNames(Strings.afterLast(name, "."))
	end
	local direct = Lib.arraySlice(languages)
	for _, language in ipairs(languages) do
		for _, base in ipairs(namesIn(rowOf(language).buildsOn)) do
			addNames(base)
		end
	end
	for _, language in ipairs(direct) do
		for _, embedded in ipairs(namesIn(rowOf(language).embeds)) do
			addNames(embedded)
		end
	end
	add({bySharedEnding[Lib.stringSlice(
		name,
		math.max(
			Native.lastIndexOf(name, "."),
			0
		)
	)] or ""})
	return languages
end
function exports.narrowestFirst(languages)
	local first = unpack(languages, 1, 1)
	local narrower = Lib.arrayFilter(
		languages,
		function(_, language) return Lib.arrayIncludes(
			namesIn(rowOf(language).buildsOn),
			first
		) end
	)
	return Lib.arrayConcat(narrower, languages)
end
function exports.isJsx(language)
	return Lib.stringEndsWith(
		Native.lower(language),
		"react"
	)
end
function exports.isJsxFile(path)
	return Lib.stringEndsWith(path, ".jsx") or Lib.stringEndsWith(path, ".tsx")
end
return exports
]=],

["formats.languages.table"] = [=[
local exports = {}
exports.LANGUAGES = {
	abap = {files = ".abap"},
	actionscript = {files = ".as"},
	ada = {files = ".adb,.ads"},
	ansible = {files = "playbook.yml,playbook.yaml,site.yml,.ansible.yml"},
	ant = {files = "build.xml"},
	antlr = {files = ".g4"},
	apacheconf = {also = "apache", files = ".htaccess"},
	applescript = {files = ".applescript"},
	arduino = {files = ".ino", buildsOn = "c++"},
	asciidoc = {files = ".adoc"},
	asm = {also = "nasm", files = ".nasm"},
	astro = {buildsOn = "html", embeds = "typescript,javascript,css"},
	ATS = {also = "ats"},
	autohotkey = {also = "ahk", files = ".ahk"},
	autoit = {files = ".au3"},
	automake = {files = "makefile.am", buildsOn = "makefile"},
	batch = {also = "bat,dosbatch", files = ".cmd"},
	beancount = {},
	bib = {also = "bibtex", files = ".bib"},
	bicep = {},
	bindzone = {files = ".zone"},
	blade = {files = ".blade.php", buildsOn = "html"},
	["c++"] = {from = "cpp", files = ".hpp,.hh,.hxx,.ipp,.tpp,.cppm,.ixx", buildsOn = "c"},
	cf = {files = ".cfm,.cfc"},
	chatagent = {files = ".agent.md,.chatmode.md", buildsOn = "markdown"},
	clojure = {files = ".bb"},
	cobol = {files = ".cob,.cbl,.cpy"},
	coffeescript = {also = "coffee", files = ".coffee,.cson"},
	csh = {also = "tcsh", files = ".csh,.tcsh,.cshrc"},
	csharp = {from = "cs,c#", files = ".csx"},
	csv = {},
	cuda = {also = "cuda-cpp", files = ".cu,.cuh", buildsOn = "c++"},
	cython = {also = "pyrex", files = ".pyx", buildsOn = "python"},
	dockercompose = {also = "docker compose", files = "docker-compose.yml,docker-compose.yaml,compose.yml,compose.yaml,docker-compose.override.yml"},
	dockerfile = {also = "docker"},
	dotenv = {also = "env", files = ".env,.env.local,.env.example"},
	dune = {files = "dune"},
	["dune-project"] = {files = "dune-project"},
	edge = {},
	editorconfig = {},
	eelixir = {files = ".eex,.leex", buildsOn = "html"},
	eiffel = {files = ".e"},
	ejs = {buildsOn = "html"},
	erb = {from = "eruby", files = ".erb", buildsOn = "html"},
	erlang = {files = ".hrl"},
	expect = {files = ".exp", buildsOn = "tcl"},
	falcon = {files = ".fal"},
	fennel = {files = ".fnl"},
	fortran = {also = "fortran-modern,fortranfreeform", files = ".f03,.f08"},
	freemarker = {files = ".ftl"},
	fsh = {},
	fsharp = {also = "f#", files = ".fs,.fsx,.fsi"},
	gdscript = {also = "gd"},
	gdshader = {},
	["git-commit"] = {from = "gitcommit", also = "git commit", files = "commit_editmsg"},
	["git-config"] = {also = "gitconfig,git config"},
	["git-rebase-todo"] = {also = "git-rebase,gitrebase,git rebase", files = "git-rebase-todo"},
	gitattributes = {also = "git attributes"},
	gleam = {},
	glimmer = {files = ".gjs,.gts"},
	glsl = {files = ".vert,.frag,.geom,.comp"},
	gomod = {also = "go mod,go.mod", files = "go.mod"},
	gosum = {also = "go sum,go.sum", files = "go.sum"},
	gotmpl = {files = ".tmpl"},
	gowork = {also = "go work,go.work", files = "go.work"},
	groff = {also = "nroff"},
	groovy = {files = "jenkinsfile"},
	handlebars = {files = ".hbs", buildsOn = "html"},
	heex = {also = "phoenix-heex", buildsOn = "html"},
	helm = {files = ".tpl"},
	hlsl = {files = ".hlsli,.fx"},
	html = {files = ".xhtml"},
	html4 = {buildsOn = "html"},
	html5 = {buildsOn = "html"},
	htmldjango = {also = "django-html,djangohtml", files = ".djhtml", buildsOn = "html"},
	http = {files = ".rest"},
	idris = {also = "idris2", files = ".idr"},
	ignore = {also = "git ignore,gitignore", files = ".gitignore,.dockerignore,.npmignore,.eslintignore,.prettierignore,.ignore"},
	ini = {also = "dosini", files = ".ini,.cfg"},
	inputrc = {also = "readline"},
	instructions = {files = ".instructions.md,copilot-instructions.md", buildsOn = "markdown"},
	ipkg = {},
	javascript = {from = "javascriptreact", files = ".jsx,.cjs,.mjs"},
	jenkins = {files = "jenkinsfile"},
	jinja2 = {also = "jinja,htmljinja,jinja-html", files = ".j2,.jinja,.jinja2", buildsOn = "html"},
	json5 = {buildsOn = "json"},
	jsonc = {files = "tsconfig.json,jsconfig.json,settings.json,launch.json,tasks.json,keybindings.json,extensions.json,devcontainer.json,.eslintrc.json,.eslintrc,.babelrc,.code-workspace", buildsOn = "json"},
	jsonl = {files = ".ndjson"},
	jsp = {buildsOn = "html"},
	juliamarkdown = {files = ".jmd", buildsOn = "markdown"},
	just = {also = "justfile", files = "justfile"},
	kconfig = {files = "kconfig"},
	kvlang = {also = "kivy", files = ".kv"},
	lean = {},
	less = {buildsOn = "css"},
	lex = {files = ".l"},
	lhaskell = {files = ".lhs", buildsOn = "haskell"},
	license = {files = "license,license.md,license.txt,licence,licence.md,licence.txt,copying"},
	liquid = {buildsOn = "html"},
	lisp = {also = "commonlisp,elisp"},
	livescript = {also = "ls"},
	log = {},
	luau = {buildsOn = "lua"},
	m4 = {},
	makefile = {from = "make"},
	mako = {buildsOn = "html"},
	markdown = {also = "markdown-inline"},
	matlab = {shares = ".m"},
	mdx = {buildsOn = "markdown"},
	mint = {},
	mma = {files = ".wl,.nb"},
	mustache = {buildsOn = "html"},
	nickel = {files = ".ncl"},
	norg = {},
	nsis = {files = ".nsi,.nsh"},
	nu = {also = "nushell"},
	nunjucks = {files = ".njk", buildsOn = "html"},
	["objective-c"] = {from = "objc", buildsOn = "c"},
	["objective-cpp"] = {also = "objcpp,objective-c++", files = ".mm", buildsOn = "objective-c,c++"},
	["ocaml.ocamllex"] = {files = ".mll"},
	ocamlinterface = {files = ".mli"},
	octave = {buildsOn = "matlab"},
	OpenSCAD = {also = "openscad"},
	org = {},
	patch = {also = "diff", files = ".diff,.rej"},
	perl = {files = ".pl,.pm,.t,.pod"},
	php = {files = ".phtml", embeds = "html"},
	plantuml = {files = ".puml"},
	plsql = {files = ".pls", buildsOn = "sql"},
	postcss = {files = ".pcss", buildsOn = "css"},
	postscr = {files = ".ps,.eps"},
	powershell = {from = "ps1", files = ".ps1"},
	prisma = {},
	processing = {files = ".pde", buildsOn = "java"},
	prolog = {files = ".pro"},
	prompt = {files = ".prompt.md", buildsOn = "markdown"},
	properties = {also = "jproperties", files = ".properties,.conf,.editorconfig,.gitconfig,.npmrc"},
	proto = {also = "proto3,protobuf"},
	pug = {also = "jade", files = ".pug,.jade"},
	puppet = {also = "pp"},
	purescript = {files = ".purs"},
	python = {files = ".pyi"},
	python2 = {buildsOn = "python"},
	quarto = {files = ".qmd", buildsOn = "markdown"},
	racket = {files = ".rkt", buildsOn = "scheme"},
	raku = {from = "perl6"},
	razor = {also = "aspnetcorerazor", files = ".cshtml", buildsOn = "html"},
	reason = {files = ".re"},
	regex = {},
	rego = {},
	rescript = {files = ".res"},
	rhelp = {files = ".rd"},
	rmd = {also = "rmarkdown", buildsOn = "markdown"},
	rnoweb = {files = ".rnw", buildsOn = "tex"},
	robot = {},
	roc = {},
	rpmspec = {also = "spec"},
	rst = {also = "restructuredtext", files = ".rst"},
	sass = {buildsOn = "css"},
	scheme = {files = ".scm,.ss"},
	scilab = {files = ".sci,.sce"},
	scss = {buildsOn = "css"},
	["search-result"] = {files = ".code-search"},
	shaderlab = {files = ".shader"},
	shell = {from = "shellscript,sh,bash", also = "shell script"},
	skill = {files = "skill.md", buildsOn = "markdown"},
	slim = {},
	smalltalk = {also = "st"},
	smarty = {files = ".tpl", buildsOn = "html"},
	smithy = {},
	sml = {},
	snippets = {files = ".code-snippets"},
	solidity = {files = ".sol"},
	soy = {},
	sshconfig = {files = "ssh_config"},
	starlark = {also = "bzl,bazel", files = ".bzl,.star,.bazel,build,workspace,tiltfile"},
	stylus = {files = ".styl", buildsOn = "css"},
	supercollider = {files = ".scd"},
	svelte = {buildsOn = "html,javascript,css", embeds = "typescript,scss"},
	svg = {buildsOn = "xml"},
	systemverilog = {files = ".sv,.svh"},
	templ = {buildsOn = "go"},
	terraform = {also = "hcl,opentofu", files = ".tfvars,.tofu"},
	tex = {from = "latex,plaintex", files = ".sty,.ltx"},
	texinfo = {files = ".texi"},
	text = {also = "plain text", files = ".txt"},
	textile = {},
	tsv = {},
	tsx = {files = ".tsx", buildsOn = "typescript"},
	twig = {buildsOn = "html"},
	typescript = {from = "typescriptreact", files = ".mts,.cts", buildsOn = "javascript"},
	typst = {files = ".typ"},
	uiua = {files = ".ua"},
	unknown = {from = "plaintext"},
	vb = {files = ".vbs,.bas"},
	vi = {from = "vim", also = "viml"},
	vue = {also = "vue-html,vue.js", files = ".vue", buildsOn = "html,javascript,css", embeds = "typescript,scss"},
	wat = {},
	wgsl = {},
	xhtml = {buildsOn = "html"},
	xml = {files = ".xsd,.xaml,.csproj"},
	xquery = {files = ".xq,.xqy"},
	xresources = {also = "xdefaults"},
	xsl = {also = "xslt", files = ".xsl,.xslt", buildsOn = "xml"},
	yacc = {files = ".y"},
	yara = {files = ".yar"},
	zsh = {buildsOn = "shell"}
}
return exports
]=],

["formats.project"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local Path = require("disk.path")
local Result = require("result")
local Native = require("text.native")
local Sort = require("text.sort")
local SnippetFile = require("formats.snippet-file")
local FOLDER = ".vscode"
local MAX_FILES = 200
local MAX_TOTAL_BYTES = 1024 * 1024
local MAX_LISTED = 2000
local MAX_LINKED_PARTS = 32
local MAX_TOKENS = 100000
local function rootsAround(fs, start, home)
	local real = Path.resolve(fs, start)
	local realHome = Path.resolve(fs, home)
	local roots = {}
	if Result.failed(real) then
		return roots
	end
	do
		local folder = real
		while folder ~= "/" and folder ~= realHome do
			if not Files.isMissing(
				fs,
				Path.childOf(folder, FOLDER)
			) then
				roots[#roots + 1] = folder
			end
			if not Files.isMissing(
				fs,
				Path.childOf(folder, ".git")
			) then
				break
			end
			folder = Path.parentOf(folder)
		end
	end
	return roots
end
local function within(fs, top, path)
	local real = Path.resolve(
		fs,
		Lib.stringSlice(path, #top + 1),
		top,
		MAX_LINKED_PARTS
	)
	return (Result.failed(real) or Path.isInside(real, top)) and real or ({failure = "link out of folder", path = path})
end
local function gather(fs, top, root, found, pause)
	local folder = within(
		fs,
		top,
		Path.childOf(root, FOLDER)
	)
	local listing = Result.failed(folder) and folder or fs.list(folder, MAX_LISTED + 1)
	if Result.failed(listing) then
		if not Result.hasCause(listing, "missing") then
			local temp = found.problems
			temp[#temp + 1] = {label = FOLDER, reason = listing}
		end
		return true
	end
	local entries = Files.entriesOf(listing)
	local names = Lib.arrayFilter(
		entries,
		function(_, name) return Lib.stringEndsWith(
			Native.lower(name),
			".code-snippets"
		) and not Lib.stringStartsWith(name, "._") end
	)
	found.entries = found.entries + #entries
	if found.entries > MAX_LISTED or #found.files + #found.problems + #names > MAX_FILES then
		return false
	end
	for _, name in ipairs(Sort.sortByStem(names)) do
		do
			local continues
			repeat
				pause()
				local real = within(fs, top, (((root .. "/") .. FOLDER) .. "/") .. name)
				local entry = Result.failed(real) and real or fs.lstat(real)
				if Result.failed(entry) then
					local temp2 = found.problems
					temp2[#temp2 + 1] = {label = name, reason = entry}
				end
				if Result.failed(real) or Result.failed(entry) then
					continues = true
					break
				end
				local temp3 = found.files
				temp3[#temp3 + 1] = Lib.objectAssign(
					{},
					SnippetFile.contributedFile(name, real, {}),
					{project = root}
				)
				local temp4 = found.sizes
				temp4[#temp4 + 1] = entry.size
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	return true
end
function exports.findProjectFiles(fs, start, home, pause)
	local found = {files = {}, problems = {}, sizes = {}, entries = 0}
	local roots = rootsAround(fs, start, home)
	local last = roots[#roots]
	local temp5
	if last == nil or Files.isMissing(
		fs,
		Path.childOf(last, ".git")
	) then
		temp5 = nil
	else
		temp5 = last
	end
	local top = temp5
	local fits = Lib.arrayEvery(
		roots,
		function(_, root) return gather(
			fs,
			top or root,
			root,
			found,
			pause
		) end
	)
	local bytes = Lib.arrayReduce(
		found.sizes,
		function(_, sum, size) return sum + size end,
		0
	)
	if not fits or bytes > MAX_TOTAL_BYTES then
		return {
			files = {},
			problems = {{
				label = FOLDER,
				reason = {
					failure = "project too large",
					path = Path.childOf(roots[1], FOLDER)
				}
			}}
		}
	end
	Lib.arrayForEach(
		found.files,
		function(_, file, index)
			file.maxTokens = math.ceil(MAX_TOKENS * (found.sizes[index + 1] + 1) / (bytes + 1))
		end
	)
	return found
end
return exports
]=],

["formats.snippet-file"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Read = require("disk.read")
local Result = require("result")
local Native = require("text.native")
local Strings = require("text.strings")
local Entry = require("formats.entry")
local Languages = require("formats.languages.languages")
local Table = require("formats.table")
function exports.fileAt(path, label, real, filetypes)
	local name, folder, outerFolder = unpack(
		Lib.arrayReverse(Strings.split(path, "/")),
		1,
		3
	)
	if folder == nil then
		folder = ""
	end
	if outerFolder == nil then
		outerFolder = ""
	end
	local format = Table.formatOf(name)
	if format == nil then
		return nil
	end
	local stem = Lib.stringSlice(
		name,
		0,
		Native.lastIndexOf(name, ".")
	)
	local function isKnown(language)
		return Languages.isKnownLanguage(language, filetypes)
	end
	return Lib.objectAssign(
		{label = label, real = real, format = format},
		format.place({stem = stem, folder = folder, outerFolder = outerFolder, isKnown = isKnown})
	)
end
function exports.contributedFile(label, real, languages)
	local byName = Table.formatOf(Strings.afterLast(label, "/"))
	local format = (byName and byName.mayBeListed) == true and byName or Table.CODE_SNIPPETS
	return Lib.objectAssign({label = label, real = real, format = format}, #languages == 0 and Table.BY_SCOPE or ({languages = languages, usesScope = false}))
end
function exports.languagesOfEntry(argument, argument2)
	local languages = argument.languages
	local usesScope = argument.usesScope
	local scope = argument2.scope
	return usesScope and (scope or languages) or languages
end
function exports.inFile(failure, path)
	repeat
		local subject = failure.failure
		local isCase = subject == "syntax" or subject == "too many values" or subject == "too many entries" or subject == "too many entries in source"
		if isCase then
			return Lib.objectAssign({}, failure, {path = path})
		end
		do
			return failure
		end
	until true
end
function exports.readSnippetFile(fs, file, pause)
	local text = Read.readText(fs, file.real)
	if Result.failed(text) then
		return text
	end
	local reading = Strings.isBlank(text) and Entry.newReading() or file.format.read(text, file, pause)
	if Result.failed(reading) then
		return exports.inFile(reading, file.real)
	end
	if reading.syntaxError ~= nil then
		reading.syntaxError = exports.inFile(reading.syntaxError, file.real)
		if #reading.entries == 0 then
			return reading.syntaxError
		end
	end
	if #reading.entries + #reading.skipped + #reading.extended == 0 then
		local temp = reading.skipped
		temp[#temp + 1] = {
			location = "",
			reason = Strings.isBlank(text) and "it is empty" or "it holds no snippets"
		}
	end
	return reading
end
return exports
]=],

["formats.table"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Strings = require("text.strings")
local Entry = require("formats.entry")
local Json = require("formats.json.json")
local Languages = require("formats.languages.languages")
local Lines = require("formats.vim.lines")
local Snipmate = require("formats.vim.snipmate")
local Ultisnips = require("formats.vim.ultisnips")
local Vscode = require("formats.vscode.vscode")
exports.PACKAGE = "package.json"
local TOP_LEVEL = unpack(Languages.ALL_LANGUAGES, 1, 1)
local MAX_VIM_LINES = 1000000
exports.BY_SCOPE = {languages = {TOP_LEVEL}, usesScope = true}
local function placeJson(argument)
	local stem = argument.stem
	local folder = argument.folder
	local isKnown = argument.isKnown
	if Lib.arrayIncludes(
		Languages.ALL_LANGUAGES,
		Native.lower(stem)
	) then
		return exports.BY_SCOPE
	end
	if isKnown(stem) then
		return {languages = {stem}, usesScope = false}
	end
	local fallback = Native.lower(stem) == "snippets" and TOP_LEVEL or stem
	return {
		languages = {isKnown(folder) and folder or fallback},
		usesScope = true
	}
end
local function placeVim(argument)
	local stem = argument.stem
	local folder = argument.folder
	local outerFolder = argument.outerFolder
	local isKnown = argument.isKnown
	local function isLanguage(one)
		return isKnown(one) or one == folder and outerFolder == "UltiSnips"
	end
	return {
		languages = {Lib.arrayFind(
			{
				stem,
				folder,
				Strings.before(stem, "_")
			},
			function(_, one) return isLanguage(one) end
		) or stem},
		usesScope = false
	}
end
local function placeBody(argument)
	local stem = argument.stem
	local folder = argument.folder
	local outerFolder = argument.outerFolder
	local isKnown = argument.isKnown
	return not isKnown(folder) and isKnown(outerFolder) and ({languages = {outerFolder}, usesScope = false, heading = {prefix = folder, description = stem}}) or ({languages = {folder}, usesScope = false, heading = {prefix = stem, description = ""}})
end
local function readJson(text, argument, pause)
	local maxTokens = argument.maxTokens
	return Native.count(text, "\"body\":") > Entry.MAX_ENTRIES and Entry.TOO_MANY_ENTRIES or Vscode.readVsCode(text, pause, maxTokens)
end
local function readVim(text, file, pause)
	local start = string.sub(
		Strings.skip(text, " \t\n"),
		1,
		1
	)
	if start == "{" or start == "/" then
		return readJson(text, file, pause)
	end
	if Native.count("\n" .. text, "\nsnippet") > Entry.MAX_ENTRIES then
		return Entry.TOO_MANY_ENTRIES
	end
	if Native.count(text, "\n") > MAX_VIM_LINES then
		return Json.TOO_DENSE
	end
	return Ultisnips.isUltiSnips(text) and Ultisnips.readUltiSnips(text, pause) or Snipmate.readSnipMate(text, pause)
end
local function readBody(text, argument)
	local heading = argument.heading
	if heading == nil then
		heading = {prefix = "", description = ""}
	end
	local reading = Entry.newReading()
	Lines.addEntry(
		reading,
		Lib.objectAssign({}, heading, {line = 1}),
		Lib.stringEndsWith(text, "\n") and string.sub(text, 1, -2) or text
	)
	return reading
end
exports.CODE_SNIPPETS = {
	extension = ".code-snippets",
	place = function() return exports.BY_SCOPE end,
	read = readJson
}
exports.FORMATS = {{extension = ".json", place = placeJson, read = readJson}, exports.CODE_SNIPPETS, {
	extension = ".snippets",
	place = placeVim,
	read = readVim,
	mayBeListed = true,
	hasPriorities = true
}, {extension = ".snippet", place = placeBody, read = readBody}}
function exports.formatOf(file)
	if Lib.stringStartsWith(file, "._") or file == exports.PACKAGE then
		return nil
	end
	local ending = Native.lower(Lib.stringSlice(
		file,
		math.max(
			Native.lastIndexOf(file, "."),
			0
		)
	))
	return Lib.arrayFind(
		exports.FORMATS,
		function(_, argument)
			local extension = argument.extension
			return extension == ending
		end
	)
end
return exports
]=],

["formats.vim.body"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Stack = require("stack")
local Native = require("text.native")
local Scanner = require("text.scanner")
local Code = require("formats.vim.code")
local Converter = require("formats.vim.converter")
local Transform = require("formats.vim.transform")
local function isWordNext(converter)
	return Native.startsWithWordCharacter(Scanner.peek(converter))
end
local function acceptWord(converter, word)
	if not Scanner.accept(converter, word) then
		return false
	end
	local isWhole = not isWordNext(converter)
	if not isWhole then
		converter.index = converter.index - #word
	end
	return isWhole
end
local function transform(converter, subject)
	local start = converter.index
	local converted = Transform.convertTransform(converter)
	if (converted and converted.rest) ~= nil then
		return (("${" .. subject) .. "/") .. converted.rest
	end
	if converted ~= nil then
		Converter.lose(converter, "a transform that VS Code's syntax cannot say is left out")
		return subject == "TM_SELECTED_TEXT" and ("${" .. subject) .. "}" or ""
	end
	return Converter.escaped((("${" .. subject) .. "/") .. Lib.stringSlice(converter.text, start, converter.index))
end
local function visualDefault(converter)
	local text = Converter.escaped(Scanner.takeEscaped(converter, "/}", "/{}$`\\"))
	if not Scanner.accept(converter, "/") then
		Scanner.accept(converter, "}")
		return ("${TM_SELECTED_TEXT:" .. text) .. "}"
	end
	local transformed = transform(converter, "TM_SELECTED_TEXT")
	if text == "" then
		return transformed
	end
	Converter.lose(converter, "the default for an empty selection is not transformed")
	return ((transformed .. "${TM_SELECTED_TEXT/(.*)/${1:?:") .. text) .. "}/s}"
end
local function snipMateChoice(converter, number)
	local start = converter.index
	local options = {}
	repeat
		do
			options[#options + 1] = Scanner.takeEscaped(converter, "|}\n", "|}$\\")
		end
	until not Scanner.accept(converter, "|")
	if not Scanner.accept(converter, "}") then
		return Converter.escaped((("${" .. number) .. "|") .. Lib.stringSlice(converter.text, start, converter.index))
	end
	local written = Lib.arrayMap(
		options,
		function(_, option) return Lib.arrayReduce(
			{"\\", ",", "|"},
			function(_, text, special) return Native.replaceAll(text, special, "\\" .. special) end,
			option
		) end
	)
	return ((("${" .. number) .. "|") .. Native.join(written, ",")) .. "|}"
end
local function choice(converter, number)
	local options = Scanner.takeUntil(converter, "|\n")
	if Scanner.accept(converter, "|}") then
		return ((("${" .. number) .. "|") .. options) .. "|}"
	end
	if converter.isUltiSnips or not Converter.corrects(converter) then
		return Converter.escaped((("${" .. number) .. "|") .. options)
	end
	converter.index = converter.index - #options
	return snipMateChoice(converter, number)
end
local function checkRepeat(converter, number)
	if not converter.isUltiSnips or number == "" or number == "0" or Scanner.peek(converter) == "/" then
		return
	end
	if converter.bracedStops[number] ~= nil then
		Converter.lose(converter, ("stop " .. number) .. " is defined twice: one now mirrors the other")
	end
	converter.bracedStops[number] = true
end
local function dollar(converter)
	local isBraced = Scanner.accept(converter, "{")
	local number = Scanner.takeWhile(converter, Scanner.DIGITS)
	converter.highestStop = math.max(
		converter.highestStop,
		tonumber(number) or 0
	)
	local isVisual = number == "" and (isBraced or not converter.isUltiSnips) and acceptWord(converter, "VISUAL")
	local subject = isVisual and "TM_SELECTED_TEXT" or number
	if not isBraced then
		return subject == "" and "\\$" or "$" .. subject
	end
	if isVisual and Scanner.accept(converter, "}") then
		return isWordNext(converter) and ("${" .. subject) .. "}" or "$" .. subject
	end
	if isVisual and converter.isUltiSnips and Scanner.accept(converter, ":") then
		return visualDefault(converter)
	end
	checkRepeat(converter, number)
	if number ~= "" and Scanner.accept(converter, "|") then
		return choice(converter, number)
	end
	if subject ~= "" and Scanner.accept(converter, "/") then
		return transform(converter, subject)
	end
	local temp = converter.closings
	temp[#temp + 1] = subject == "" and "\\}" or "}"
	return subject == "" and "\\${" or "${" .. subject
end
local function backtick(converter)
	local start = converter.index
	if converter.isUltiSnips and acceptWord(converter, "!p") then
		converter.hasPython = true
	end
	if converter.isUltiSnips then
		acceptWord(converter, "!v")
	end
	local code = Scanner.takeEscaped(converter, converter.isUltiSnips and "`" or "`\n", "`")
	if not Scanner.accept(converter, "`") then
		converter.index = start
		return "`"
	end
	if code == "" then
		return "``"
	end
	local variables = Code.variablesFor(converter, code)
	if variables ~= nil then
		return variables
	end
	local detail = Code.personalDetail(code)
	if detail == nil then
		Converter.lose(
			converter,
			"its code is not run, and became a stop: " .. Native.trim(code)
		)
	end
	local temp2 = converter
	local parts = temp2.parts
	local closings = temp2.closings
	local text = temp2.text
	local fillsStop = closings[#closings] == "}" and parts[#parts] == ":" and Lib.stringCharAt(text, converter.index) == "}"
	if not fillsStop then
		local temp3 = converter.codeParts
		temp3[#temp3 + 1] = #parts
	end
	return detail or Converter.escaped(Native.trim(code))
end
local function brace(converter)
	local temp4 = converter
	local isUltiSnips = temp4.isUltiSnips
	local closings = temp4.closings
	local text = temp4.text
	local index = temp4.index
	if isUltiSnips and #closings > 0 then
		closings[#closings + 1] = "\\}"
	end
	local isVisual = not isUltiSnips and Lib.stringSlice(text, index, index + #"VISUAL}") == "VISUAL}" and Converter.corrects(converter)
	return isVisual and Scanner.accept(converter, "VISUAL}") and "${TM_SELECTED_TEXT}" or "{"
end
local function backslash(converter)
	local temp5 = converter
	local dialect = temp5.dialect
	local special = Lib.arrayFind(
		{"\\", "$", "}"},
		function(_, one) return Scanner.accept(converter, one) end
	)
	if special ~= nil then
		return "\\" .. special
	end
	if Scanner.accept(converter, "`") then
		return "`"
	end
	if dialect == "UltiSnips" then
		return Scanner.accept(converter, "{") and "{" or "\\"
	end
	if dialect == "SnipMate 1" and Converter.corrects(converter) then
		return not Scanner.accept(converter, "\n") and Scanner.accept(converter, "{") and "{" or ""
	end
	if dialect == "SnipMate" then
		Converter.lose(converter, "it keeps a backslash that SnipMate's version 1 would drop")
	end
	return Scanner.accept(converter, "{") and "\\{" or "\\"
end
local function nextPart(converter)
	if Scanner.accept(converter, "$") then
		return dollar(converter)
	end
	if Scanner.accept(converter, "`") then
		return backtick(converter)
	end
	if Scanner.accept(converter, "}") then
		return Stack.pop(converter.closings) or "}"
	end
	if Scanner.accept(converter, "{") then
		return brace(converter)
	end
	return Scanner.accept(converter, "\\") and backslash(converter) or Scanner.takeUntil(converter, "$`{}\\")
end
local function convert(text, dialect, appliesCorrections)
	local converter = {
		text = text,
		index = 0,
		dialect = dialect,
		appliesCorrections = appliesCorrections,
		isUltiSnips = dialect == "UltiSnips",
		parts = {},
		closings = {},
		highestStop = 0,
		bracedStops = {},
		codeParts = {},
		losses = {},
		hasPython = false
	}
	local parts = converter.parts
	local codeParts = converter.codeParts
	while Scanner.peek(converter) ~= "" do
		parts[#parts + 1] = nextPart(converter)
	end
	Lib.arrayForEach(
		codeParts,
		function(_, part, index)
			parts[part + 1] = ((("${" .. tostring(converter.highestStop + index + 1)) .. ":") .. parts[part + 1]) .. "}"
		end
	)
	return converter
end
function exports.convertBody(text, dialect)
	if dialect == nil then
		dialect = "SnipMate"
	end
	local temp6 = convert(text, dialect, true)
	local parts = temp6.parts
	local losses = temp6.losses
	local hasPython = temp6.hasPython
	local hasCorrections = temp6.hasCorrections
	local body = Native.join(parts, "")
	local earlier = hasCorrections == nil and body or Native.join(
		convert(text, dialect, false).parts,
		""
	)
	local temp7 = body
	local temp8
	if earlier == body then
		temp8 = nil
	else
		temp8 = earlier
	end
	return {body = temp7, earlierBody = temp8, losses = losses, hasPython = hasPython}
end
return exports
]=],

["formats.vim.code"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Strings = require("text.strings")
local Converter = require("formats.vim.converter")
local Dates = require("formats.vim.dates")
local WHOLE_CALLS = {
	["@+"] = "${CLIPBOARD}",
	["@*"] = "${CLIPBOARD}",
	["getreg('+')"] = "${CLIPBOARD}",
	["getreg('*')"] = "${CLIPBOARD}",
	["expand('%:t')"] = "${TM_FILENAME}",
	["expand('%:p')"] = "${TM_FILEPATH}",
	["expand('%')"] = "${RELATIVE_FILEPATH}",
	["system('date')"] = "${CURRENT_DAY_NAME_SHORT} ${CURRENT_MONTH_NAME_SHORT} ${CURRENT_DATE} ${CURRENT_YEAR}"
}
local DATE_CALLS = {{"^strftime%( *'([^']*)' *%)$", "\\"}, {"^system%('date %+([^']*)'%)$", "\\ ;|&<>()$"}, {"^date %+'([^']*)'$", "\\$"}, {"^date %+(%S*)$", "\\;|&<>()$'"}}
local CASE_CALLS = {{"toupper(", ")", "upcase"}, {"tolower(", ")", "downcase"}, {"substitute(", ",'\\(_\\|^\\)\\(.\\)','\\u\\2','g')", "pascalcase"}, {"substitute(", ",'^.','\\u&','')", "capitalize"}}
local function readFilenameCall(call)
	local args = call == "expand('%:t:r')" and "" or (string.match(call, "^Filename%(([^(]*)%)$"))
	if args == nil then
		return nil
	end
	local pattern, fallback = unpack(
		Lib.arrayMap(
			Strings.split(args, ","),
			function(_, arg) return (string.match(arg, "^ *'([^']*)' *$")) or Native.trim(arg) end
		),
		1,
		2
	)
	if pattern == nil then
		pattern = ""
	end
	if fallback == nil then
		fallback = ""
	end
	return {
		around = pattern == "" and ({}) or Strings.split(pattern, "$1"),
		fallback = fallback
	}
end
local function baseName(fallback, letterCase)
	local text = Converter.escaped(fallback)
	if letterCase == nil then
		return text == "" and "${TM_FILENAME_BASE}" or ("${TM_FILENAME_BASE:" .. text) .. "}"
	end
	local otherwise = text == "" and "" or ("${1:?:" .. text) .. "}"
	return ((("${TM_FILENAME_BASE/(.*)/${1:/" .. letterCase) .. "}") .. otherwise) .. "/}"
end
local function fromFilename(converter, call, letterCase)
	local read = readFilenameCall(call)
	if read == nil then
		return nil
	end
	local around = read.around
	local fallback = read.fallback
	if #around == 1 and Converter.corrects(converter) then
		return nil
	end
	local function inCase(text)
		local changed = letterCase == "upcase" and Native.upper(text) or (letterCase == "downcase" and Native.lower(text) or text)
		return changed ~= text and Converter.corrects(converter) and changed or text
	end
	local isOnlyName = #around == 2 and around[1] .. around[2] == ""
	if #around <= 1 or isOnlyName and Converter.corrects(converter) then
		return baseName(
			inCase(fallback),
			letterCase
		)
	end
	if fallback ~= "" then
		Converter.lose(converter, "its text for a buffer without a file is left out: " .. fallback)
	end
	if letterCase == "pascalcase" or letterCase == "capitalize" then
		Converter.lose(converter, "only the file's name gets capitals")
	end
	local texts = Lib.arrayMap(
		around,
		function(_, text) return Converter.escaped(inCase(text)) end
	)
	return Native.join(
		texts,
		baseName("", letterCase)
	)
end
local MAX_CALL_BYTES = 200
function exports.variablesFor(converter, code)
	if #code > MAX_CALL_BYTES then
		return nil
	end
	local call = Native.replaceAll(
		Native.replaceAll(
			Native.replaceAll(
				Native.trim(code),
				"\"",
				"'"
			),
			"vim_snippets#",
			""
		),
		"', '",
		"','"
	)
	if Lib.stringStartsWith(call, "&enc") and Lib.stringIncludes(call, "©") then
		return "©"
	end
	for _, item in ipairs(DATE_CALLS) do
		local pattern = item[1]
		local specials = item[2]
		do
			local continues
			repeat
				local format = string.match(
					Native.trim(Native.replaceAll(code, "\"", "'")),
					pattern
				)
				if format == nil then
					continues = true
					break
				end
				local temp
				if Native.seek(format, specials, 0) < #format and Converter.corrects(converter) then
					temp = nil
				else
					temp = Dates.fromDateFormat(converter, format)
				end
				return temp
			until true
			if not continues then
				break
			end
		end
	end
	local tight = Native.replaceAll(call, "), '", "),'")
	for _, item in ipairs(CASE_CALLS) do
		local start = item[1]
		local end_ = item[2]
		local letterCase = item[3]
		if Lib.stringStartsWith(tight, start) and Lib.stringEndsWith(tight, end_) then
			return fromFilename(
				converter,
				Lib.stringSlice(tight, #start, #tight - #end_),
				letterCase
			)
		end
	end
	if call == "system('date')" then
		Converter.lose(converter, Dates.OTHER_DATE_FORM)
	end
	return WHOLE_CALLS[call] or fromFilename(converter, call)
end
function exports.personalDetail(code)
	local temp2
	if #code > MAX_CALL_BYTES then
		temp2 = nil
	else
		temp2 = (string.match(
			Native.trim(code),
			"^g:snips_([%w_]+)$"
		))
	end
	return temp2
end
return exports
]=],

["formats.vim.converter"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
function exports.corrects(converter)
	converter.hasCorrections = true
	return converter.appliesCorrections
end
local MAX_LOSSES = 20
function exports.lose(argument, loss)
	local losses = argument.losses
	if #losses < MAX_LOSSES and not Lib.arrayIncludes(losses, loss) then
		losses[#losses + 1] = loss
	end
end
function exports.escaped(text)
	return Lib.arrayReduce(
		{"\\", "$", "}"},
		function(_, result, special) return Native.replaceAll(result, special, "\\" .. special) end,
		text
	)
end
return exports
]=],

["formats.vim.dates"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local fromDirective, VARIABLES, CORRECTIONS, SHORTHANDS
local Native = require("text.native")
local Scanner = require("text.scanner")
local Converter = require("formats.vim.converter")
function fromDirective(converter, directive)
	if CORRECTIONS[directive] ~= nil and Converter.corrects(converter) then
		return CORRECTIONS[directive]
	end
	if directive == "c" then
		Converter.lose(converter, exports.OTHER_DATE_FORM)
	end
	if SHORTHANDS[directive] ~= nil then
		return exports.fromDateFormat(converter, SHORTHANDS[directive])
	end
	local temp
	if VARIABLES[directive] == nil then
		temp = nil
	else
		temp = ("${CURRENT_" .. VARIABLES[directive]) .. "}"
	end
	return temp
end
function exports.fromDateFormat(converter, format)
	local scanner = {text = format, index = 0}
	local parts = {Converter.escaped(Scanner.takeUntil(scanner, "%"))}
	while Scanner.accept(scanner, "%") do
		local flag = Lib.arrayFind(
			{"-", ":"},
			function(_, one) return Scanner.accept(scanner, one) end
		) or ""
		local letter = Scanner.peek(scanner)
		Scanner.accept(scanner, letter)
		local part = fromDirective(converter, flag .. letter)
		if part == nil then
			return nil
		end
		parts[#parts + 1] = part .. Converter.escaped(Scanner.takeUntil(scanner, "%"))
	end
	return Native.join(parts, "")
end
VARIABLES = {
	Y = "YEAR",
	y = "YEAR_SHORT",
	m = "MONTH",
	B = "MONTH_NAME",
	b = "MONTH_NAME_SHORT",
	d = "DATE",
	e = "DATE",
	A = "DAY_NAME",
	a = "DAY_NAME_SHORT",
	H = "HOUR",
	M = "MINUTE",
	S = "SECOND",
	s = "SECONDS_UNIX",
	z = "TIMEZONE_OFFSET"
}
CORRECTIONS = {
	e = "${CURRENT_DATE/^0/ /}",
	k = "${CURRENT_HOUR/^0/ /}",
	z = "${CURRENT_TIMEZONE_OFFSET/://}",
	C = "${CURRENT_YEAR/..$//}",
	h = "${CURRENT_MONTH_NAME_SHORT}",
	D = "${CURRENT_MONTH}/${CURRENT_DATE}/${CURRENT_YEAR_SHORT}",
	["-d"] = "${CURRENT_DATE/^0//}",
	["-m"] = "${CURRENT_MONTH/^0//}",
	["-H"] = "${CURRENT_HOUR/^0//}",
	[":z"] = "${CURRENT_TIMEZONE_OFFSET}",
	n = "\n",
	t = "\t",
	["%"] = "%"
}
SHORTHANDS = {c = "%a %d %b %Y %T", F = "%Y-%m-%d", T = "%H:%M:%S", R = "%H:%M"}
exports.OTHER_DATE_FORM = "its date is not in your system's own form"
return exports
]=],

["formats.vim.differences"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Scanner = require("text.scanner")
local Native = require("text.native")
local Converter = require("formats.vim.converter")
local LACKING_IN_GO = {
	"(?=",
	"(?!",
	"(?<=",
	"(?<!",
	"(?P=",
	"(?(",
	"(?#",
	"\\1",
	"\\2",
	"\\3",
	"{,"
}
local function skipToken(scanner)
	if Scanner.accept(scanner, "(") then
		return 1
	end
	if Scanner.accept(scanner, ")") then
		return -1
	end
	if Scanner.accept(scanner, "[") then
		Scanner.takeEscaped(scanner, "]", "]\\")
	else
		Scanner.accept(scanner, "\\")
	end
	Scanner.accept(
		scanner,
		Scanner.peek(scanner)
	)
	return 0
end
local function matchesAnything(regex)
	local scanner = {text = regex, index = 0}
	local depth, isOptional = 0, true
	while Scanner.peek(scanner) ~= "" do
		if depth == 0 and Scanner.accept(scanner, "|") then
			if isOptional then
				return true
			end
			isOptional = true
		elseif depth > 0 or not Scanner.accept(scanner, "^") then
			depth = depth + skipToken(scanner)
			if depth == 0 and not Scanner.accept(scanner, "*") and not Scanner.accept(scanner, "?") then
				isOptional = false
			end
		end
	end
	return isOptional
end
function exports.noteDifferences(converter, argument)
	local regex = argument.regex
	local replacement = argument.replacement
	local options = argument.options
	local format = argument.format
	local function hasAny(source, parts)
		local unescaped = Native.replaceAll(source, "\\\\", "")
		return Lib.arraySome(
			parts,
			function(_, part) return Lib.stringIncludes(unescaped, part) end
		)
	end
	if Lib.stringIncludes(options, "a") then
		Converter.lose(converter, "a transform's option a is left out, so accents stay")
	end
	if hasAny(regex, LACKING_IN_GO) then
		Converter.lose(converter, "a transform needs more than Go's regexp has")
	end
	if hasAny(regex, {"\\b", "\\B"}) then
		Converter.lose(converter, "in a transform, \\b knows only ASCII's letters")
	end
	if hasAny(replacement, {"\\a", "\\b"}) then
		Converter.lose(converter, "a transform's control character became a letter")
	end
	if hasAny(replacement, {"\\U", "\\L"}) and not hasAny(replacement, {"\\E"}) then
		Converter.lose(converter, "a transform's \\U or \\L has no \\E, and lasts to the end")
	end
	if Lib.stringIncludes(format, ":?") and not matchesAnything(regex) then
		Converter.lose(converter, "where a transform's regex does not match, its else text replaces all")
	end
end
return exports
]=],

["formats.vim.lines"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Strings = require("text.strings")
local Entry = require("formats.entry")
local Body = require("formats.vim.body")
local MAX_EXTENDED = 100
function exports.firstWord(text)
	local end_ = Native.seek(text, " \t", 0)
	return {
		word = Lib.stringSlice(text, 0, end_),
		rest = Native.trim(Lib.stringSlice(text, end_))
	}
end
function exports.locationOf(line)
	return (":" .. tostring(line)) .. ":1"
end
function exports.readOtherLine(reading, line, text)
	local temp = exports.firstWord(text)
	local word = temp.word
	local rest = temp.rest
	local location = exports.locationOf(line)
	if word == "extends" then
		for _, language in ipairs(Strings.split(
			Native.replaceAll(rest, ",", " "),
			" ",
			2 * MAX_EXTENDED
		)) do
			if not Strings.isBlank(language) then
				local temp2 = reading.extended
				temp2[#temp2 + 1] = {
					location = location,
					language = Native.trim(language)
				}
			end
		end
	elseif word == "clearsnippets" then
		local temp3 = reading.notes
		temp3[#temp3 + 1] = {location = location, reason = "clearsnippets is not followed"}
	elseif not Lib.stringStartsWith(word, "#") and word ~= "version" and word ~= "priority" then
		local temp4 = reading.skipped
		temp4[#temp4 + 1] = {location = location, reason = "a line that starts no snippet"}
	end
end
function exports.addEntry(reading, argument, text, dialect)
	if dialect == nil then
		dialect = "SnipMate"
	end
	local line = argument.line
	local prefix = argument.prefix
	local description = argument.description
	local priority = argument.priority
	local expands = argument.expands
	local lostOptions = argument.lostOptions
	if lostOptions == nil then
		lostOptions = {}
	end
	local location = exports.locationOf(line)
	local temp5 = Body.convertBody(text, dialect)
	local body = temp5.body
	local earlierBody = temp5.earlierBody
	local lostInBody = temp5.losses
	local hasPython = temp5.hasPython
	local losses = Lib.arrayConcat(lostInBody, lostOptions)
	if hasPython then
		local temp6 = reading.skipped
		temp6[#temp6 + 1] = {location = location, reason = ("\"" .. prefix) .. "\" runs Python", names = {prefix}}
		return
	end
	for _, loss in ipairs(losses) do
		local temp7 = reading.notes
		temp7[#temp7 + 1] = {location = location, reason = (("\"" .. prefix) .. "\": ") .. loss}
	end
	local prefixes = prefix == "" and ({}) or ({prefix})
	Entry.admit(reading, {
		location = location,
		line = line,
		title = description,
		prefixes = prefixes,
		description = description,
		body = body,
		earlierBody = earlierBody,
		priority = priority,
		expands = expands,
		losses = losses
	})
end
return exports
]=],

["formats.vim.regex"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Scanner = require("text.scanner")
local Strings = require("text.strings")
local TOGGLED = {
	["("] = "(",
	[")"] = ")",
	["|"] = "|",
	["+"] = "+",
	["?"] = "?",
	["="] = "?",
	["{"] = "{",
	["<"] = "\\b",
	[">"] = "\\b"
}
local CLASSES = {
	a = "[A-Za-z]",
	A = "[^A-Za-z]",
	h = "[A-Za-z_]",
	k = "\\w",
	l = "[a-z]",
	L = "[^a-z]",
	u = "[A-Z]",
	U = "[^A-Z]",
	x = "[0-9A-Fa-f]"
}
function exports.isVimSyntax(regex, replacement)
	local function has(text, marks)
		return Lib.arraySome(
			Strings.split(marks, " "),
			function(_, mark) return Lib.stringIncludes(text, mark) end
		)
	end
	if has(replacement, "$0 $1 $2 (?") then
		return false
	end
	return has(regex, "\\v \\( \\| \\+ \\{ \\= \\< \\> \\z \\u \\l \\a \\h") or has(replacement, "& \\0 \\1 \\2")
end
local function repeat_(scanner)
	local lazy = Scanner.accept(scanner, "-") and "?" or ""
	local counts = Scanner.takeWhile(scanner, Scanner.DIGITS .. ",")
	Scanner.accept(scanner, "\\")
	Scanner.accept(scanner, "}")
	if counts == "" or counts == "," then
		return "*" .. lazy
	end
	return ((("{" .. (Lib.stringStartsWith(counts, ",") and "0" or "")) .. counts) .. "}") .. lazy
end
function exports.fromVimRegex(regex)
	local scanner = {text = regex, index = 0}
	local isVeryMagic = Scanner.accept(scanner, "\\v")
	local parts = {}
	while Scanner.peek(scanner) ~= "" do
		local isEscaped = Scanner.accept(scanner, "\\")
		local character = Scanner.peek(scanner)
		Scanner.accept(scanner, character)
		local isSpecial = isEscaped ~= isVeryMagic
		if character == "%" and isSpecial and Scanner.accept(scanner, "(") then
			parts[#parts + 1] = "(?:"
		elseif (character == "@" or character == "%" or character == "&") and isSpecial then
			return nil
		elseif TOGGLED[character] ~= nil and not isSpecial then
			parts[#parts + 1] = ("[" .. character) .. "]"
		elseif TOGGLED[character] ~= nil then
			parts[#parts + 1] = character == "{" and repeat_(scanner) or TOGGLED[character]
		elseif not isEscaped then
			parts[#parts + 1] = character == "[" and "[" .. Scanner.takeUntil(scanner, "]") or character
		elseif CLASSES[character] ~= nil then
			parts[#parts + 1] = CLASSES[character]
		elseif Lib.stringIncludes((Scanner.LETTERS .. Scanner.DIGITS) .. "_", character) and not Lib.stringIncludes("wWsSdDnt", character) then
			return nil
		else
			parts[#parts + 1] = "\\" .. character
		end
	end
	return Native.join(parts, "")
end
return exports
]=],

["formats.vim.snipmate"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Stack = require("stack")
local Native = require("text.native")
local Strings = require("text.strings")
local Entry = require("formats.entry")
local Lines = require("formats.vim.lines")
local function blocksOf(text, pause)
	local blocks = {{lineNumber = 1, head = "#", lines = {}}}
	local lineNumber = 0
	for _, line in ipairs(Strings.split(text, "\n")) do
		lineNumber = lineNumber + 1
		local first = string.sub(line, 1, 1)
		if first == "" or first == "\t" or first == " " then
			local temp = blocks[#blocks].lines
			temp[#temp + 1] = line
		else
			blocks[#blocks + 1] = {lineNumber = lineNumber, head = line, lines = {}}
		end
		if #blocks > 3 * Entry.MAX_ENTRIES then
			return Entry.TOO_MANY_ENTRIES
		end
		pause()
	end
	return blocks
end
local function isSnippet(argument)
	local head = argument.head
	return Lib.arrayIncludes(
		{"snippet", "snippet!", "snippet!!"},
		Lines.firstWord(head).word
	)
end
local function isSpaced(line)
	return Lib.stringStartsWith(line, " ") and not Strings.isBlank(line)
end
local function tabWidthOf(blocks)
	local width = math.huge
	for _, item in ipairs(blocks) do
		local lines = item.lines
		for _, line in ipairs(lines) do
			if isSpaced(line) then
				width = math.min(
					width,
					Native.spanEnd(line, " ", 0)
				)
			end
		end
	end
	return width
end
local function withTabs(line, tabWidth)
	local tabs = math.floor(Native.spanEnd(line, " ", 0) / tabWidth)
	return tabs == 0 and line or string.rep(
		"\t",
		math.floor(tabs)
	) .. Lib.stringSlice(line, tabs * tabWidth)
end
local function bodyOf(argument, tabWidth)
	local lines = argument.lines
	local usesSpaces = Lib.arraySome(
		lines,
		function(_, line) return isSpaced(line) end
	)
	if usesSpaces and Lib.arraySome(
		lines,
		function(_, line) return Lib.stringStartsWith(line, "\t") and not Strings.isBlank(line) end
	) then
		return nil
	end
	local indented = usesSpaces and Lib.arrayMap(
		lines,
		function(_, line) return withTabs(line, tabWidth) end
	) or lines
	while #indented > 0 and not Lib.stringStartsWith(indented[#indented], "\t") do
		Stack.pop(indented)
	end
	local unindented = Lib.arrayMap(
		indented,
		function(_, line) return Lib.stringStartsWith(line, "\t") and string.sub(line, 2) or "" end
	)
	return Native.join(unindented, "\n")
end
local function descriptionOf(text)
	return Lib.stringStartsWith(text, "\"") and #text < 1000 and (string.match(text, "^\"(.*)\" *%a*$")) or nil or text
end
local function dropReplaced(reading, replacing)
	local noted = {}
	reading.entries = Lib.arrayFilter(
		reading.entries,
		function(_, argument)
			local line
			local prefix
			prefix = argument.prefixes[1]
			if prefix == nil then
				prefix = ""
			end
			line = argument.line
			local later = replacing[prefix] or 0
			if later > line and not (noted[prefix] ~= nil) then
				noted[prefix] = true
				local temp2 = reading.notes
				temp2[#temp2 + 1] = {
					location = Lines.locationOf(later),
					reason = ("\"" .. prefix) .. "\" replaces the earlier entry, as snippet! says"
				}
			end
			return later <= line
		end
	)
end
local VERSIONS = {["0"] = "SnipMate 0", ["1"] = "SnipMate 1"}
local function addBlock(reading, block, file)
	local temp3 = block
	local line = temp3.lineNumber
	local head = temp3.head
	local lines = temp3.lines
	local location = Lines.locationOf(line)
	local keyword = Lines.firstWord(head)
	if not isSnippet(block) then
		if keyword.word == "version" then
			file.dialect = VERSIONS[keyword.rest] or file.dialect
		end
		local skipped = #reading.skipped
		Lines.readOtherLine(reading, line, head)
		if #reading.skipped == skipped and Lib.arraySome(
			lines,
			function(_, text) return not Strings.isBlank(text) end
		) then
			local temp4 = reading.skipped
			temp4[#temp4 + 1] = {location = location, reason = "the indented lines below belong to no snippet"}
		end
		return
	end
	local temp5 = Lines.firstWord(keyword.rest)
	local prefix = temp5.word
	local rest = temp5.rest
	local body = bodyOf(block, file.tabWidth)
	if body == nil then
		local temp6 = reading.skipped
		temp6[#temp6 + 1] = {location = location, reason = "some lines start with a tab and some with spaces: use tabs", names = {prefix}}
		return
	end
	if keyword.word ~= "snippet" then
		file.replacing[prefix] = line
	end
	if keyword.word == "snippet!!" then
		local temp7 = reading.skipped
		temp7[#temp7 + 1] = {location = location, reason = ("snippet!! removes \"" .. prefix) .. "\"", names = {prefix}}
	else
		Lines.addEntry(
			reading,
			{
				line = line,
				prefix = prefix,
				description = descriptionOf(rest)
			},
			body,
			file.dialect
		)
	end
end
function exports.readSnipMate(text, pause)
	local blocks = blocksOf(text, pause)
	if Result.failed(blocks) then
		return blocks
	end
	local tabWidth = tabWidthOf(Lib.arrayFilter(
		blocks,
		function(_, block) return isSnippet(block) end
	))
	local reading = Entry.newReading()
	local file = {tabWidth = tabWidth, replacing = {}, dialect = "SnipMate"}
	for _, block in ipairs(blocks) do
		pause()
		addBlock(reading, block, file)
		if Entry.isOverfull(reading) then
			return Entry.TOO_MANY_ENTRIES
		end
	end
	dropReplaced(reading, file.replacing)
	return reading
end
return exports
]=],

["formats.vim.transform"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Scanner = require("text.scanner")
local Utf8 = require("text.utf8")
local Converter = require("formats.vim.converter")
local Differences = require("formats.vim.differences")
local Regex = require("formats.vim.regex")
local WordClasses = require("formats.vim.word-classes")
local LETTER_CASES = {
	u = "capitalize",
	U = "upcase",
	Uu = "upcase",
	L = "downcase",
	Ll = "downcase"
}
local WHITE_SPACE = {n = "\n", r = "\n", t = "\t"}
local function takeSource(scanner, ends)
	local start = scanner.index
	do
		Scanner.takeUntil(scanner, ends .. "\\")
		while Scanner.accept(scanner, "\\") do
			Scanner.accept(
				scanner,
				Scanner.peek(scanner)
			)
			Scanner.takeUntil(scanner, ends .. "\\")
		end
	end
	return Lib.stringSlice(scanner.text, start, scanner.index)
end
local function textPart(scanner, text)
	local temp = scanner
	local lasting = temp.lasting
	local once = temp.once
	local whole = lasting == nil and text or (lasting == "U" and Native.upper or Native.lower)(text)
	local size = Utf8.sizeAt(whole, 0)
	scanner.once = nil
	return {text = once == nil and whole or (once == "u" and Native.upper or Native.lower)(Lib.stringSlice(whole, 0, size)) .. Lib.stringSlice(whole, size)}
end
local function groupPart(scanner, group)
	local cases = (scanner.lasting or "") .. (scanner.once or "")
	scanner.once = nil
	if cases == "" then
		return {group = group}
	end
	local letterCase = cases == "l" and scanner.matchesOne and "downcase" or LETTER_CASES[cases]
	local temp2
	if letterCase == nil then
		temp2 = nil
	else
		temp2 = {group = group, letterCase = letterCase}
	end
	return temp2
end
local function nextPart(scanner, ends)
	if scanner.isVim and Scanner.accept(scanner, "&") then
		return groupPart(scanner, "0")
	end
	if not scanner.isVim and Scanner.accept(scanner, "$") then
		local group = Scanner.takeWhile(scanner, Scanner.DIGITS)
		return group == "" and textPart(scanner, "$") or groupPart(scanner, group)
	end
	local isEscaped = Scanner.accept(scanner, "\\")
	local character = Scanner.peek(scanner)
	Scanner.accept(scanner, character)
	if not isEscaped then
		return textPart(
			scanner,
			character .. Scanner.takeUntil(scanner, "\\$&(" .. ends)
		)
	end
	if scanner.isVim and character ~= "" and Lib.stringIncludes(Scanner.DIGITS, character) then
		return groupPart(scanner, character)
	end
	if character == "u" or character == "l" then
		scanner.once = character
	elseif character == "U" or character == "L" then
		scanner.lasting = character
	elseif character == "E" or scanner.isVim and character == "e" then
		scanner.lasting = nil
	else
		return textPart(scanner, WHITE_SPACE[character] or character)
	end
	return {text = ""}
end
local function written(argument)
	local letterCase
	local group
	local text = argument.text
	if text == nil then
		text = ""
	end
	group = argument.group
	letterCase = argument.letterCase
	if group == nil then
		return Native.replaceAll(
			Native.replaceAll(
				Native.replaceAll(text, "\\", "\\\\"),
				"$",
				"\\$"
			),
			"/",
			"\\/"
		)
	end
	return letterCase == nil and ("${" .. group) .. "}" or ((("${" .. group) .. ":/") .. letterCase) .. "}"
end
local function branch(scanner)
	local branchParts = {}
	local depth = 0
	while Scanner.peek(scanner) ~= "" and (depth > 0 or not Lib.stringIncludes(
		":)",
		Scanner.peek(scanner)
	)) do
		if Scanner.accept(scanner, "(?") then
			return nil
		end
		if Scanner.peek(scanner) == "(" then
			depth = depth + 1
		end
		if Scanner.peek(scanner) == ")" then
			depth = depth - 1
		end
		local next = nextPart(scanner, ":)")
		if next == nil then
			return nil
		end
		branchParts[#branchParts + 1] = next
	end
	return branchParts
end
local function condition(scanner)
	local group = Scanner.takeWhile(scanner, Scanner.DIGITS)
	local temp3
	if Scanner.accept(scanner, ":") then
		temp3 = branch(scanner)
	else
		temp3 = nil
	end
	local matched = temp3
	local temp4
	if Scanner.accept(scanner, ":") then
		temp4 = branch(scanner)
	else
		temp4 = {}
	end
	local otherwise = temp4
	if matched == nil or otherwise == nil or not Scanner.accept(scanner, ")") then
		return nil
	end
	if Lib.arraySome(
		matched,
		function(_, one) return (one.group or group) ~= group end
	) or Lib.arraySome(
		otherwise,
		function(_, one) return one.group ~= nil end
	) then
		return nil
	end
	local function textOf(branchParts)
		return Converter.escaped(Native.join(
			Lib.arrayMap(
				branchParts,
				function(_, argument)
					local text = argument.text
					if text == nil then
						text = ""
					end
					return text
				end
			),
			""
		))
	end
	local isPlain = Lib.arrayEvery(
		matched,
		function(_, one) return one.group == nil end
	) and not Lib.stringIncludes(
		textOf(matched),
		":"
	)
	if isPlain and textOf(otherwise) ~= "" then
		return ((((("${" .. group) .. ":?") .. textOf(matched)) .. ":") .. textOf(otherwise)) .. "}"
	end
	local parts = Lib.arrayMap(
		matched,
		function(_, one) return one.group == nil and ((("${" .. group) .. ":+") .. textOf({one})) .. "}" or written(one) end
	)
	if textOf(otherwise) ~= "" then
		parts[#parts + 1] = ((("${" .. group) .. ":?:") .. textOf(otherwise)) .. "}"
	end
	return Native.join(parts, "")
end
local function isOneCharacter(regex)
	local bare = Lib.arrayReduce(
		{"^", "(", ")"},
		function(_, rest, character) return Native.replaceAll(rest, character, "") end,
		regex
	)
	return Lib.arrayIncludes({".", "\\w", "[A-Z]"}, bare)
end
local function convertReplacement(text, isVim, regex)
	local scanner = {
		text = text,
		index = 0,
		isVim = isVim,
		matchesOne = isOneCharacter(regex)
	}
	local parts = {}
	while Scanner.peek(scanner) ~= "" do
		local isCondition = not isVim and Scanner.accept(scanner, "(?")
		local temp5
		if isCondition then
			temp5 = nil
		else
			temp5 = nextPart(scanner, "")
		end
		local next = temp5
		local temp6
		if isCondition then
			temp6 = condition(scanner)
		else
			local temp7
			if next == nil then
				temp7 = nil
			else
				temp7 = written(next)
			end
			temp6 = temp7
		end
		local part = temp6
		if part == nil then
			return nil
		end
		parts[#parts + 1] = part
	end
	return Native.join(parts, "")
end
function exports.convertTransform(scanner)
	local isUltiSnips = scanner.dialect == "UltiSnips"
	local source = takeSource(scanner, "/")
	if not Scanner.accept(scanner, "/") then
		return nil
	end
	local replacement = takeSource(scanner, isUltiSnips and "/" or "/}")
	local options = Scanner.accept(scanner, "/") and Scanner.takeWhile(scanner, Scanner.LETTERS) or ""
	if not Scanner.accept(scanner, "}") then
		return nil
	end
	local isVim = not isUltiSnips and Regex.isVimSyntax(source, replacement)
	local temp8
	if isVim then
		temp8 = Regex.fromVimRegex(source)
	else
		temp8 = Native.replaceAll(source, "\\Z", "\\z")
	end
	local regex = temp8
	local isCode = not isUltiSnips and (Lib.stringStartsWith(replacement, "\\=") or Lib.stringStartsWith(replacement, "\\\\="))
	local temp9
	if isCode then
		temp9 = nil
	else
		temp9 = convertReplacement(replacement, isVim, regex or "")
	end
	local format = temp9
	local flags = Native.join(
		Lib.arrayFilter(
			{"g", "i", "m"},
			function(_, flag) return Lib.stringIncludes(options, flag) end
		),
		""
	) .. (isUltiSnips and "s" or "")
	if regex == nil or format == nil then
		return {}
	end
	if not isVim then
		Differences.noteDifferences(scanner, {regex = regex, replacement = replacement, options = options, format = format})
	end
	return {rest = (((((isUltiSnips and WordClasses.withWideWords(regex) or regex) .. "/") .. format) .. "/") .. flags) .. "}"}
end
return exports
]=],

["formats.vim.ultisnips"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Strings = require("text.strings")
local Entry = require("formats.entry")
local Lines = require("formats.vim.lines")
local HOOKS = {"pre_expand", "post_expand", "post_jump", "post_finish"}
function exports.isUltiSnips(text)
	return Lib.stringIncludes(text, "\nendsnippet")
end
local function lastQuoted(text)
	local opening = Lib.stringEndsWith(text, "\"") and Native.lastIndexOf(
		string.sub(text, 1, -2),
		"\""
	) or -1
	return opening > 0 and ({
		rest = Native.trim(Lib.stringSlice(text, 0, opening)),
		quoted = Lib.stringSlice(text, opening + 1, -1)
	}) or ({rest = text})
end
local function readHeading(text, hasContext)
	local rest = text
	local options = ""
	local quote = Native.lastIndexOf(rest, "\"")
	local tail = Lib.stringSlice(rest, quote + 1)
	if quote > 0 and Native.trim(tail) ~= tail and Lines.firstWord(Native.trim(tail)).rest == "" then
		options = Native.trim(tail)
		rest = Lib.stringSlice(rest, 0, quote + 1)
	end
	if Lib.stringIncludes(options, "e") and not hasContext then
		rest = lastQuoted(rest).rest
	end
	local temp = lastQuoted(rest)
	local prefix = temp.rest
	local description = temp.quoted
	if description == nil then
		description = ""
	end
	local isQuoted = Lib.stringIncludes(prefix, " ") and Lib.stringEndsWith(
		prefix,
		string.sub(prefix, 1, 1)
	)
	return {
		prefix = isQuoted and Native.trim(string.sub(prefix, 2, -2)) or prefix,
		description = description,
		options = options
	}
end
local function lostOptions(options, body)
	local effects = {
		{
			"t",
			Lib.stringIncludes("\n" .. body, "\n\t"),
			"its leading tabs become the buffer's indentation"
		},
		{
			"m",
			Lib.stringIncludes(body .. "\n", " \n") or Lib.stringIncludes(body .. "\n", "\t\n"),
			"white space stays at the ends of its lines"
		},
		{"s", true, "white space stays before a stop that is left empty"},
		{"A", true, "it expands only by a key"},
		{"p", true, "it expands only from its whole name"}
	}
	return Lib.arrayMap(
		Lib.arrayFilter(
			effects,
			function(_, argument)
				local option = argument[1]
				local matters = argument[2]
				return matters and Lib.stringIncludes(options, option)
			end
		),
		function(_, argument)
			local option = argument[1]
			local effect = argument[3]
			return (("option " .. option) .. " is left out: ") .. effect
		end
	)
end
local function addSnippet(reading, line, heading, body, preamble)
	local temp2 = preamble
	local priority = temp2.priority
	local hasHook = temp2.hasHook
	if hasHook == nil then
		hasHook = false
	end
	local hasContext = temp2.hasContext
	if hasContext == nil then
		hasContext = false
	end
	local temp3 = readHeading(heading, hasContext)
	local prefix = temp3.prefix
	local description = temp3.description
	local options = temp3.options
	local location = Lines.locationOf(line)
	if hasHook then
		local temp4 = reading.skipped
		temp4[#temp4 + 1] = {location = location, reason = ("\"" .. prefix) .. "\" has a hook that runs Python", names = {prefix}}
	elseif Lib.stringIncludes(options, "r") then
		local temp5 = reading.skipped
		temp5[#temp5 + 1] = {
			location = location,
			reason = "its prefix is a regex: " .. prefix,
			names = {
				prefix,
				string.sub(prefix, 2, -2)
			}
		}
	else
		local isInWords = Lib.stringIncludes(options, "i") and not Lib.stringIncludes(options, "w")
		local where = Lib.stringIncludes(options, "b") and "at line start" or (isInWords and "inside words too" or nil)
		local expands = (hasContext or Lib.stringIncludes(options, "e")) and "never" or where
		Lines.addEntry(
			reading,
			{
				line = line,
				prefix = prefix,
				description = description,
				priority = priority,
				expands = expands,
				lostOptions = lostOptions(options, body)
			},
			body,
			"UltiSnips"
		)
	end
end
function exports.readUltiSnips(text, pause)
	local reading = Entry.newReading()
	local lines = Strings.split(text, "\n")
	local preamble = {priority = 0}
	do
		local index = 0
		while index < #lines do
			pause()
			local temp6 = Lines.firstWord(Native.trim(lines[index + 1]))
			local word = temp6.word
			local rest = temp6.rest
			if word == "snippet" or word == "global" then
				local start = index + 1
				repeat
					do
						index = index + 1
					end
				until not (index < #lines and not (Lib.stringStartsWith(lines[index + 1], "end") and Native.trim(lines[index + 1]) == "end" .. word))
				if index == #lines then
					local temp7 = reading.skipped
					temp7[#temp7 + 1] = {
						location = Lines.locationOf(start),
						reason = "it has no end" .. word
					}
				elseif word == "snippet" then
					addSnippet(
						reading,
						start,
						rest,
						Native.join(
							Lib.arraySlice(lines, start, index),
							"\n"
						),
						preamble
					)
				end
				preamble = {priority = preamble.priority}
			elseif word == "priority" then
				preamble.priority = tonumber((string.match(
					string.sub(rest, 1, 10),
					"^%-?%d+"
				)) or "") or preamble.priority
			elseif word == "context" then
				preamble.hasContext = true
			elseif Lib.arrayIncludes(HOOKS, word) then
				preamble.hasHook = true
			elseif not Strings.isBlank(word) then
				Lines.readOtherLine(
					reading,
					index + 1,
					Native.trim(lines[index + 1])
				)
			end
			if Entry.isOverfull(reading) then
				return Entry.TOO_MANY_ENTRIES
			end
			index = index + 1
		end
	end
	return reading
end
return exports
]=],

["formats.vim.word-classes"] = [=[
local exports = {}
local Native = require("text.native")
local Scanner = require("text.scanner")
local ALONE = {w = "[_\\pL\\pN]", W = "[^_\\pL\\pN]"}
local IN_BRACKETS = {w = "\\pL\\pN_", W = "\\pM\\pS\\pZ\\pC\\p{Pd}\\p{Ps}\\p{Pe}\\p{Pi}\\p{Pf}\\p{Po}"}
function exports.withWideWords(regex)
	local scanner = {text = regex, index = 0}
	local parts = {}
	local forms = ALONE
	while Scanner.peek(scanner) ~= "" do
		do
			local continues
			repeat
				parts[#parts + 1] = Scanner.takeUntil(scanner, "\\[]")
				local isEscaped = Scanner.accept(scanner, "\\")
				local character = Scanner.peek(scanner)
				Scanner.accept(scanner, character)
				parts[#parts + 1] = isEscaped and (forms[character] or "\\" .. character) or character
				if isEscaped then
					continues = true
					break
				end
				if character == "]" then
					forms = ALONE
				end
				if character ~= "[" or forms ~= ALONE then
					continues = true
					break
				end
				forms = IN_BRACKETS
				for _, opening in ipairs({"^", "]"}) do
					if Scanner.accept(scanner, opening) then
						parts[#parts + 1] = opening
					end
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	return Native.join(parts, "")
end
function exports.withNarrowWords(body)
	local narrow = body
	for _, forms in ipairs({ALONE, IN_BRACKETS}) do
		for _, character in ipairs({"w", "W"}) do
			narrow = Native.replaceAll(narrow, forms[character] or "", "\\" .. character)
		end
	end
	return narrow
end
return exports
]=],

["formats.vscode.glob"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Scanner = require("text.scanner")
local Strings = require("text.strings")
local SPECIAL = {
	"\\",
	".",
	"+",
	"*",
	"?",
	"(",
	")",
	"|",
	"[",
	"]",
	"{",
	"}",
	"^",
	"$"
}
local function literal(text)
	return Lib.arrayReduce(
		SPECIAL,
		function(_, rest, special) return Lib.stringIncludes(rest, special) and Native.replaceAll(rest, special, "\\" .. special) or rest end,
		text
	)
end
local function characterClass(scanner)
	local negation = (Scanner.accept(scanner, "!") or Scanner.accept(scanner, "^")) and "^/" or ""
	local members = (Scanner.accept(scanner, "]") and "]" or "") .. Scanner.takeUntil(scanner, "]")
	return Scanner.accept(scanner, "]") and (("[" .. negation) .. literal(members)) .. "]" or literal("[" .. members)
end
local function regexOfGlob(glob)
	local scanner = {text = glob, index = 0}
	local parts = {}
	local depth = 0
	while Scanner.peek(scanner) ~= "" do
		local startsPart = scanner.index == 0 or Lib.stringIncludes(
			"/{,",
			Lib.stringCharAt(glob, scanner.index - 1)
		)
		if startsPart and Scanner.accept(scanner, "**/") then
			parts[#parts + 1] = "(?:.*/)?"
		elseif startsPart and Scanner.accept(scanner, "**") then
			parts[#parts + 1] = Lib.stringIncludes(
				",}",
				Scanner.peek(scanner)
			) and ".*" or "[^/]*"
		elseif Scanner.accept(scanner, "*") then
			parts[#parts + 1] = "[^/]*"
		elseif Scanner.accept(scanner, "?") then
			parts[#parts + 1] = "[^/]"
		elseif Scanner.accept(scanner, "[") then
			parts[#parts + 1] = characterClass(scanner)
		elseif Scanner.accept(scanner, "{") then
			parts[#parts + 1] = "(?:"
		elseif depth > 0 and Scanner.accept(scanner, "}") then
			parts[#parts + 1] = ")"
		elseif Scanner.accept(scanner, ",") then
			parts[#parts + 1] = depth > 0 and "|" or ","
		else
			parts[#parts + 1] = literal(Scanner.accept(scanner, "}") and "}" or Scanner.takeUntil(scanner, "*?[{},"))
		end
		if parts[#parts] == "(?:" then
			depth = depth + 1
		end
		if parts[#parts] == ")" then
			depth = depth - 1
		end
	end
	return ("(?s)^" .. Native.join(parts, "")) .. "$"
end
function exports.isForFile(argument, path, matches)
	local include = argument.include
	local exclude = argument.exclude
	if exclude == nil then
		exclude = {}
	end
	local function fits(glob)
		return matches(
			regexOfGlob(Native.lower(Native.trim(glob))),
			Native.lower(Lib.stringIncludes(glob, "/") and path or Strings.afterLast(path, "/"))
		)
	end
	return not Lib.arraySome(
		exclude,
		function(_, glob) return fits(glob) end
	) and (include == nil or Lib.arraySome(
		include,
		function(_, glob) return fits(glob) end
	))
end
return exports
]=],

["formats.vscode.vscode"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local costOf
local Limits = require("limits")
local Result = require("result")
local Native = require("text.native")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
local Entry = require("formats.entry")
local Json = require("formats.json.json")
local Value = require("formats.json.value")
function costOf(argument)
	local exclude
	local include
	local prefixes = argument.prefixes
	local scope = argument.scope
	if scope == nil then
		scope = {}
	end
	include = argument.include
	if include == nil then
		include = {}
	end
	exclude = argument.exclude
	if exclude == nil then
		exclude = {}
	end
	local globs = Lib.arrayReduce(
		Lib.arrayConcat(include, exclude),
		function(_, sum, glob) return sum + math.max(#glob, 10) end,
		0
	)
	return 4 * math.max(#prefixes - 1, 0) + #scope + globs
end
local function textsOf(json)
	local items = Value.itemsOf(json)
	for _, item in ipairs(items) do
		if type(item) ~= "string" then
			return nil
		end
	end
	return items
end
local function joined(texts, separator)
	return #texts == 1 and texts[1] or Native.join(texts, separator)
end
local MAX_SCOPE_PARTS = 120
local function scopeIn(json)
	if json == nil then
		return nil
	end
	local parts = Strings.split(
		Native.join(
			textsOf(json) or ({}),
			","
		),
		",",
		MAX_SCOPE_PARTS
	)
	local languages = Lib.arrayFilter(
		Lib.arrayMap(
			parts,
			function(_, language) return Native.trim(language) end
		),
		function(_, language) return language ~= "" end
	)
	return #languages > 0 and languages or nil
end
local function globsIn(json)
	local temp
	if json == nil then
		temp = nil
	else
		local temp2 = textsOf(json)
		temp = temp2 and Lib.arrayFilter(
			textsOf(json),
			function(_, glob) return glob ~= "" end
		)
	end
	return temp
end
local function readEntry(reading, group, index)
	local title, json = group.keys[index + 1], group.items[index + 1]
	local location = (" \"" .. Utf8.sliceAtCharacters(title, 0, Limits.MAX_NAME_BYTES)) .. "\""
	local prefixes = Lib.arrayFilter(
		Lib.arrayMap(
			textsOf(Value.member(json, "prefix")) or ({}),
			function(_, prefix) return Native.trim(prefix) end
		),
		function(_, prefix) return prefix ~= "" end
	)
	local body = Value.member(json, "body")
	local lines = textsOf(body)
	if body == nil or lines == nil then
		local reason = body == nil and "it has no body" or "its body is not text"
		local temp3 = reading.skipped
		temp3[#temp3 + 1] = {
			location = location,
			reason = reason,
			names = Lib.arraySlice(
				Entry.namesOf({prefixes = prefixes, title = title}),
				0,
				1
			)
		}
		return 4
	end
	local temp4 = location
	local temp5 = group.lines
	local entry = {
		location = temp4,
		line = temp5 and temp5[index] or 1,
		title = title,
		prefixes = prefixes,
		description = joined(
			textsOf(Value.member(json, "description")) or ({}),
			" "
		),
		body = joined(lines, "\n"),
		scope = scopeIn(Value.member(json, "scope")),
		include = globsIn(Value.member(json, "include")),
		exclude = globsIn(Value.member(json, "exclude"))
	}
	Entry.admit(reading, entry)
	return costOf(entry)
end
local function membersOf(argument, argument2)
	local skipped = argument.skipped
	local keys = argument2.keys
	local slots = {}
	local indices = {}
	Lib.arrayForEach(
		keys,
		function(_, title, index)
			local slot = slots[title] or #indices
			if slot < #indices then
				skipped[#skipped + 1] = {location = (" \"" .. title) .. "\"", reason = "a later entry has the same title"}
			end
			slots[title] = slot
			indices[slot + 1] = index
		end
	)
	return indices
end
local function isGroup(json)
	if not Value.isObject(json) then
		return false
	end
	local body = Value.member(json, "body")
	return (body == nil or Value.isObject(body)) and Lib.arraySome(
		json.items,
		function(_, item) return Value.isObject(item) end
	)
end
local function looksLikeEntry(json)
	return Value.member(json, "body") ~= nil or Value.member(json, "prefix") ~= nil
end
function exports.readVsCode(text, pause, maxTokens)
	local read = Json.readJson(text, pause, maxTokens)
	if Result.failed(read) then
		return read
	end
	local json = read.value
	local syntaxError = read.syntaxError
	local reading = Lib.objectAssign(
		{},
		Entry.newReading(),
		{syntaxError = syntaxError}
	)
	local function holdsEntry(item)
		return looksLikeEntry(item) or Value.isObject(item) and Lib.arraySome(
			item.items,
			function(_, inner) return looksLikeEntry(inner) end
		)
	end
	if not Value.isObject(json) or not Lib.arraySome(
		json.items,
		function(_, item) return holdsEntry(item) end
	) then
		return reading
	end
	local remainingTokens = read.remainingTokens
	for _, index in ipairs(membersOf(reading, json)) do
		local item = json.items[index + 1]
		local group = isGroup(item) and item or json
		for _, inner in ipairs(group == json and ({index}) or membersOf(reading, group)) do
			remainingTokens = remainingTokens - readEntry(reading, group, inner)
			if remainingTokens < 0 then
				return Json.TOO_DENSE
			end
			if Entry.isOverfull(reading) then
				return Entry.TOO_MANY_ENTRIES
			end
			pause()
		end
	end
	return reading
end
function exports.readManifest(text, pause)
	local isExtension = Lib.stringIncludes(text, "\"contributes\"") or Lib.stringIncludes(text, "\"engines\"") and Lib.stringIncludes(text, "\"vscode\"")
	local read = Lib.stringIncludes(text, "\"snippets\"") and Json.readJson(text, pause) or nil
	if Result.failed(read) then
		return read
	end
	local contributions = Lib.arrayMap(
		Value.itemsOf(Value.member(
			Value.member(read and read.value, "contributes"),
			"snippets"
		)),
		function(_, item)
			local path = Value.member(item, "path")
			return {
				path = type(path) == "string" and path or "",
				languages = textsOf(Value.member(item, "language")) or ({})
			}
		end
	)
	return {isExtension = isExtension, contributions = contributions, syntaxError = read and read.syntaxError}
end
return exports
]=],

["import.candidates"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Entry = require("formats.entry")
local Languages = require("formats.languages.languages")
local SnippetFile = require("formats.snippet-file")
local Result = require("result")
local Name = require("store.model.name")
local Header = require("template.text.header")
local Limits = require("template.text.limits")
local Decode = require("text.decode")
local Strings = require("text.strings")
local Wording = require("wording")
local Fingerprint = require("import.fingerprint")
local OtherStash = require("import.other-stash")
local BATCH = 64
local function foldersFor(run, languages, where)
	local folders = {}
	for _, language in ipairs(languages) do
		local folder = Languages.folderOf(language, run.filetypes)
		local temp
		if Lib.stringIncludes(folder, "/") then
			temp = "it has a /"
		else
			local temp2
			if folder == "" then
				temp2 = nil
			else
				temp2 = Name.whyInvalid(folder .. "/x")
			end
			temp = temp2
		end
		local invalid = temp
		if invalid ~= nil then
			local temp3 = run.report.skipped
			temp3[#temp3 + 1] = (((where .. ": \"") .. language) .. "\" cannot be a folder: ") .. invalid
		elseif not Lib.arrayIncludes(folders, folder) then
			folders[#folders + 1] = folder
		end
	end
	return folders
end
local function templateOf(argument)
	local body = argument.body
	local description = argument.description
	local expands = argument.expands
	if expands == "never" then
		return {reason = "it has a context that runs Python"}
	end
	if Strings.isBlank(body) then
		return {reason = "its body is blank"}
	end
	if #body > Limits.MAX_SOURCE_BYTES then
		return {reason = Wording.causeOf(Limits.TOO_LONG)}
	end
	local text = Decode.decode(Header.writeTemplate(description, body))
	return type(text) == "string" and text or ({reason = Wording.causeOf(text)})
end
local function importedAs(prefix, entry, plain)
	local description = Entry.descriptionOf(prefix, entry)
	local titled = description == entry.description and plain or Decode.decode(Header.writeTemplate(description, entry.body))
	local text = type(titled) == "string" and titled or plain
	local texts = entry.earlierBody == nil and ({text}) or ({
		text,
		Header.writeTemplate("", entry.earlierBody)
	})
	local function fingerprints()
		return Lib.arrayMap(
			texts,
			function(_, one) return Fingerprint.fingerprintOf(one) end
		)
	end
	return {
		text = text,
		fingerprints = fingerprints,
		isSame = function(other) return other == text or Lib.arrayIncludes(
			fingerprints(),
			Fingerprint.fingerprintOf(other)
		) end
	}
end
local function reportRemarks(argument, label, folders, reading)
	local report = argument.report
	local filetypes = argument.filetypes
	for _, item in ipairs(reading.skipped) do
		local location = item.location
		local reason = item.reason
		local temp4 = report.skipped
		temp4[#temp4 + 1] = ((label .. location) .. ": ") .. reason
	end
	if reading.syntaxError ~= nil then
		local temp5 = report.notes
		temp5[#temp5 + 1] = Wording.located(label, reading.syntaxError) .. "; read on as VS Code does"
	end
	for _, item in ipairs(reading.entries) do
		local location = item.location
		local include = item.include
		local exclude = item.exclude
		local key = include == nil and "exclude" or "include"
		if (include or exclude) ~= nil then
			local temp6 = report.notes
			temp6[#temp6 + 1] = (((label .. location) .. ": its \"") .. key) .. "\" is left out: it works in every file"
		end
	end
	for _, item in ipairs(reading.notes) do
		local location = item.location
		local reason = item.reason
		local temp7 = report.notes
		temp7[#temp7 + 1] = ((label .. location) .. ": ") .. reason
	end
	for _, item in ipairs(reading.extended) do
		local location = item.location
		local language = item.language
		do
			local continues
			repeat
				local base = Languages.folderOf(language, filetypes)
				if base == "" or Lib.arrayEvery(
					folders,
					function(_, folder) return Lib.arrayIncludes(
						Languages.languagesOf(folder, ""),
						base
					) end
				) then
					continues = true
					break
				end
				local temp8 = report.notes
				temp8[#temp8 + 1] = (((((label .. location) .. ": extends ") .. language) .. " is not followed: add ") .. base) .. " to stash.folders"
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
end
function exports.reportUnread(argument, label, reason)
	local report = argument.report
	local temp9 = report.skipped
	temp9[#temp9 + 1] = Wording.located(label, reason)
	local temp10 = report.unread
	temp10[#temp10 + 1] = Wording.located(label, reason)
end
local function readFile(run, file)
	local reading = SnippetFile.readSnippetFile(run.stash.fs, file, run.pause)
	if Result.failed(reading) then
		exports.reportUnread(run, file.label, reading)
		return {file = file, folders = {}, entries = {}}
	end
	local folders = foldersFor(run, file.languages, file.label)
	reportRemarks(run, file.label, folders, reading)
	return {file = file, folders = folders, entries = reading.entries}
end
local function offerEntries(run, argument, take)
	local file = argument.file
	local folders = argument.folders
	local entries = argument.entries
	local batch = {}
	for _, entry in ipairs(entries) do
		do
			local continues2
			repeat
				local where = file.label .. entry.location
				local text = templateOf(entry)
				if type(text) ~= "string" then
					local temp11 = run.report.skipped
					temp11[#temp11 + 1] = (where .. ": ") .. text.reason
					continues2 = true
					break
				end
				local languages = SnippetFile.languagesOfEntry(file, entry)
				for _, folder in ipairs(languages == file.languages and folders or foldersFor(run, languages, where)) do
					for _, prefix in ipairs(#entry.prefixes == 0 and ({""}) or entry.prefixes) do
						do
							local continues3
							repeat
								local temp12 = #batch + 1
								batch[temp12] = Lib.objectAssign(
									{where = where, folder = folder, prefix = prefix, title = entry.title},
									importedAs(prefix, entry, text)
								)
								if temp12 < BATCH then
									continues3 = true
									break
								end
								local failure = take(batch)
								if failure ~= nil then
									return failure
								end
								batch = {}
								run.pause()
								continues3 = true
							until true
							if not continues3 then
								break
							end
						end
					end
				end
				continues2 = true
			until true
			if not continues2 then
				break
			end
		end
	end
	local temp13
	if #batch == 0 then
		temp13 = nil
	else
		temp13 = take(batch)
	end
	return temp13
end
local function byPriority(files)
	local groups = {}
	for _, read in ipairs(files) do
		for _, entry in ipairs(read.entries) do
			local priority = entry.priority
			if priority == nil then
				priority = 0
			end
			local last = groups[#groups]
			if (last and last.group.file) == read.file and last.priority == priority then
				local temp14 = last.group.entries
				temp14[#temp14 + 1] = entry
			else
				groups[#groups + 1] = {
					priority = priority,
					order = #groups,
					group = Lib.objectAssign({}, read, {entries = {entry}})
				}
			end
		end
	end
	table.sort(
		groups,
		function(a, b)
			local temp15
			if a.priority == b.priority then
				temp15 = a.order < b.order
			else
				temp15 = a.priority > b.priority
			end
			return temp15
		end
	)
	return Lib.arrayMap(
		groups,
		function(_, argument)
			local group = argument.group
			return group
		end
	)
end
local function offerAll(run, files, take)
	for _, read in ipairs(files) do
		run.pause()
		local failure = offerEntries(run, read, take)
		if failure ~= nil then
			return failure
		end
	end
	return nil
end
function exports.offerCandidates(run, argument, take)
	local files = argument.files
	local problems = argument.problems
	local other = argument.other
	for _, item in ipairs(problems) do
		local label = item.label
		local reason = item.reason
		exports.reportUnread(run, label, reason)
	end
	if other ~= nil then
		return OtherStash.offerSnippets(run, other, take)
	end
	local held = {}
	local heldEntries = 0
	for _, file in ipairs(files) do
		do
			local continues4
			repeat
				run.pause()
				local read = readFile(run, file)
				local due = {read}
				if file.format.hasPriorities == true then
					held[#held + 1] = read
					heldEntries = heldEntries + #read.entries
					if heldEntries < Entry.MAX_ENTRIES then
						continues4 = true
						break
					end
					due, held, heldEntries = byPriority(held), {}, 0
				end
				local failure = offerAll(run, due, take)
				if failure ~= nil then
					return failure
				end
				continues4 = true
			until true
			if not continues4 then
				break
			end
		end
	end
	return offerAll(
		run,
		byPriority(held),
		take
	)
end
return exports
]=],

["import.find"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local FindFiles = require("formats.find-files")
local Result = require("result")
local Stash = require("store.model.stash")
local Names = require("store.queries.names")
local function stashAt(argument, path)
	local stash = argument.stash
	local pause = argument.pause
	local other = Stash.openStash(
		stash,
		Lib.objectAssign({}, stash, {folder = path, openFiles = {}})
	)
	local trees = Result.failed(other) and other or Names.readTrees(
		other,
		function() return true end
	)
	if Result.failed(other) or Result.failed(trees) then
		return nil
	end
	if other.roots.base == stash.roots.base and other.roots.working == stash.roots.working then
		return {failure = "stash in use", path = path}
	end
	local base = trees.base
	local working = trees.working
	local prefixes = Names.foldersIn(trees)
	if Lib.arrayEvery(
		prefixes,
		function(_, prefix) return (base.listings[prefix] or "") .. (working.listings[prefix] or "") == "" end
	) then
		return nil
	end
	local names = Lib.arrayFlatMap(
		prefixes,
		function(_, prefix)
			pause()
			return Names.namesInFolder(other, trees, prefix, "")
		end
	)
	local unreadable = Lib.arrayConcat(
		base.unreadable,
		Lib.arrayFilter(
			working.unreadable,
			function(_, prefix) return not Lib.arrayIncludes(base.unreadable, prefix) end
		)
	)
	local problems = Lib.arrayMap(
		unreadable,
		function(_, label) return {label = label, reason = {failure = "unreadable folder", path = label}} end
	)
	return {files = {}, problems = problems, other = {stash = other, names = names}}
end
function exports.findImportable(importer, path)
	local found = FindFiles.findFiles(
		Lib.objectAssign({}, importer, {fs = importer.stash.fs}),
		path
	)
	if Result.failed(found) or #found.files > 0 then
		return found
	end
	return stashAt(importer, path) or (#found.problems > 0 and found or ({failure = "no snippet files", path = path}))
end
return exports
]=],

["import.fingerprint"] = [=[
local exports = {}
local WordClasses = require("formats.vim.word-classes")
local Header = require("template.text.header")
function exports.fingerprintOf(text)
	local temp = Header.readTemplate(text)
	local body = temp and temp.body
	return body == nil and "text " .. text or "template " .. WordClasses.withNarrowWords(body)
end
return exports
]=],

["import.importer"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Languages = require("formats.languages.languages")
local Result = require("result")
local Add = require("store.changes.add")
local Names = require("store.queries.names")
local Wording = require("wording")
local Candidates = require("import.candidates")
local Naming = require("import.naming")
local Portability = require("import.portability")
local function count(run, folder, name, isNew)
	local temp = run
	local names = temp.names
	local folders = temp.folders
	local report = temp.report
	local filetypes = temp.filetypes
	if names[name] ~= nil then
		return
	end
	names[name] = true
	report.imported = report.imported + 1
	if not isNew then
		report.present = report.present + 1
	end
	if Portability.failsOnWindows(name) then
		local temp2 = report.notOnWindows
		temp2[#temp2 + 1] = name
	end
	local clash = Portability.firstCaseClash(run.spellings, name)
	if clash ~= nil then
		local temp3 = report.caseClashes
		temp3[#temp3 + 1] = (clash .. " and ") .. name
	end
	if folder == "" then
		return
	end
	if not (folders[folder] ~= nil) and not Languages.isReached(folder, filetypes) then
		local temp4 = report.unreached
		temp4[#temp4 + 1] = folder
	end
	folders[folder] = true
	local short = string.sub(name, #folder + 2)
	local sameShortName = run.byShortName[short]
	if sameShortName == nil then
		run.byShortName[short] = {name}
	else
		sameShortName[#sameShortName + 1] = name
	end
end
local function importBatch(run, add, batch)
	local temp5 = run.report
	local skipped = temp5.skipped
	local renamed = temp5.renamed
	for _, candidate in ipairs(batch) do
		do
			local continues
			repeat
				local where = candidate.where
				local folder = candidate.folder
				local named = Naming.addUnderName(add, candidate, run.series)
				if Result.failed(named) then
					if Result.pathOf(named) ~= nil and not Result.hasCause(named, "refused name") then
						return named
					end
					skipped[#skipped + 1] = (where .. ": ") .. Wording.causeOf(named)
					continues = true
					break
				end
				count(run, folder, named.name, named.isNew)
				if named.reason ~= nil then
					renamed[#renamed + 1] = (((where .. " → ") .. named.name) .. ": ") .. named.reason
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	return nil
end
local function reportHidden(argument)
	local stash = argument.stash
	local report = argument.report
	local byShortName = argument.byShortName
	local names = Names.listNames(stash)
	for _, name in ipairs(Result.failed(names) and ({}) or names) do
		for _, hidden in ipairs(byShortName[name] or ({})) do
			local temp6 = report.notes
			temp6[#temp6 + 1] = ((hidden .. " is hidden by \"") .. name) .. "\": paste it by its full name"
		end
	end
end
function exports.importFiles(importer, found)
	local run = Lib.objectAssign({}, importer, {
		names = {},
		spellings = {},
		series = {},
		folders = {},
		byShortName = {}
	})
	local failure = Candidates.offerCandidates(
		run,
		found,
		function(batch) return Add.addSnippets(
			run.stash,
			function(add) return importBatch(run, add, batch) end
		) end
	)
	if failure == nil then
		reportHidden(run)
	end
	return failure
end
return exports
]=],

["import.naming"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local RefusedNames = require("disk.refused-names")
local Result = require("result")
local Name = require("store.model.name")
local Native = require("text.native")
local Wording = require("wording")
local Fingerprint = require("import.fingerprint")
local LONGEST_SUFFIX = "-99999"
function exports.inFolder(folder, name)
	return folder == "" and name or (folder .. "/") .. name
end
function exports.stemsFor(argument)
	local folder = argument.folder
	local prefix = argument.prefix
	local title = argument.title
	local all = Lib.arrayMap(
		{
			Native.replaceAll(
				Native.trim(title),
				" ",
				"-"
			),
			prefix,
			"snippet"
		},
		function(_, stem) return exports.inFolder(folder, stem) end
	)
	local valid = Lib.arrayFilter(
		all,
		function(_, stem) return (Name.whyInvalid(stem) or Name.whyInvalid(stem .. LONGEST_SUFFIX)) == nil end
	)
	local safe = Lib.arrayFindIndex(
		valid,
		function(_, stem) return not RefusedNames.mayBeRefused(stem) end
	)
	return safe < 0 and valid or Lib.arraySlice(valid, 0, safe + 1)
end
local function place(add, name, candidate, series)
	local outcome = add(name, candidate)
	if Result.failed(outcome) then
		return outcome
	end
	local text = type(outcome) == "string" and candidate.text or outcome.text
	if series ~= nil and text ~= nil then
		local fingerprint = Fingerprint.fingerprintOf(text)
		series.names[fingerprint] = series.names[fingerprint] or name
	end
	return type(outcome) == "string" and ({name = name, isNew = outcome == "added"}) or nil
end
local function placeInSeries(add, stem, candidate, series)
	local placed
	for _, fingerprint in ipairs(candidate.fingerprints()) do
		local name = series.names[fingerprint]
		if name ~= nil then
			if placed == nil then
				placed = place(add, name, candidate)
			end
		end
	end
	while placed == nil do
		placed = place(
			add,
			series.tried == 0 and stem or (stem .. "-") .. tostring(series.tried + 1),
			candidate,
			series
		)
		if not Result.failed(placed) then
			series.tried = series.tried + 1
		end
	end
	return placed
end
local function placeUnderStem(add, candidate, seen)
	local placed = {failure = "language too long"}
	for _, stem in ipairs(exports.stemsFor(candidate)) do
		local series = seen[stem] or ({tried = 0, names = {}})
		seen[stem] = series
		placed = placeInSeries(add, stem, candidate, series)
		if not Result.hasCause(placed, "refused name") then
			break
		end
	end
	return placed
end
function exports.addUnderName(add, candidate, seen)
	local temp = candidate
	local folder = temp.folder
	local prefix = temp.prefix
	local name = exports.inFolder(folder, prefix)
	local temp2
	if prefix == "" then
		temp2 = nil
	else
		temp2 = Name.whyInvalid(name)
	end
	local invalid = temp2
	local temp3
	if prefix == "" or invalid ~= nil then
		temp3 = nil
	else
		temp3 = place(add, name, candidate)
	end
	local placed = temp3
	if Result.failed(placed) and Result.hasCause(placed, "refused name") then
		invalid = Wording.causeOf(placed)
	elseif placed ~= nil then
		return placed
	end
	local reason = prefix == "" and "it has no prefix" or ("\"" .. name) .. "\" holds another text"
	if invalid ~= nil then
		reason = (("\"" .. prefix) .. "\" cannot be a name: ") .. invalid
	end
	local renamed = placeUnderStem(add, candidate, seen)
	return Result.failed(renamed) and renamed or Lib.objectAssign({}, renamed, {reason = reason})
end
return exports
]=],

["import.other-stash"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Snippet = require("store.model.snippet")
local Stash = require("store.model.stash")
local Strings = require("text.strings")
local Wording = require("wording")
local Fingerprint = require("import.fingerprint")
local BATCH = 8
local function pastedText(stash, snippet)
	local temp = snippet
	local name = temp.name
	local base = temp.base
	local working = temp.working
	local winner = temp.winner
	local conflict = temp.conflict
	local text = Snippet.currentText(snippet)
	if Result.failed(text) then
		return text
	end
	if conflict ~= nil and conflict == winner then
		return {failure = "conflict", path = conflict.path}
	end
	if not Lib.arraySome(
		{base, working},
		function(_, copy) return copy.text == text and not Stash.isOutside(stash, copy.real) end
	) then
		return {failure = "copy is outside"}
	end
	return Strings.isBlank(text) and ({failure = "blank snippet", name = name}) or text
end
local function leavesTextBehind(argument)
	local base = argument.base
	local working = argument.working
	local winner = argument.winner
	local record = argument.record
	local surprise = argument.surprise
	local conflict = argument.conflict
	local temp2 = winner == base and working or base
	local text = temp2.text
	return conflict ~= nil or surprise ~= nil and surprise ~= "blank" and text ~= record
end
local function candidateFor(argument, stash, name)
	local report = argument.report
	local snippet = Snippet.inspectToRead(stash, name)
	local text = Result.failed(snippet) and snippet or pastedText(stash, snippet)
	if Result.failed(text) then
		local temp3 = report.skipped
		temp3[#temp3 + 1] = (name .. ": ") .. Wording.causeOf(text)
	end
	if Result.failed(snippet) or Result.failed(text) then
		return nil
	end
	if leavesTextBehind(snippet) then
		local loser = snippet.winner == snippet.base and "working" or "base"
		local temp4 = report.notes
		temp4[#temp4 + 1] = ((name .. ": its ") .. loser) .. " copy has another text, which stays there"
	end
	if snippet.mayConflict == true then
		local temp5 = report.notes
		temp5[#temp5 + 1] = name .. ": it has conflict markers"
	end
	local fromStash = {isOwn = snippet.working.exists}
	local imported = {
		text = text,
		isSame = function(other) return other == text end,
		fromStash = fromStash
	}
	return Lib.objectAssign(
		{},
		imported,
		{
			where = name,
			folder = "",
			prefix = name,
			title = "",
			fingerprints = function() return {Fingerprint.fingerprintOf(text)} end
		}
	)
end
function exports.offerSnippets(run, argument, take)
	local stash = argument.stash
	local names = argument.names
	run.report.otherStash = stash.folder
	table.sort(names)
	Lib.arrayReverse(names)
	do
		local start = 0
		while start < #names do
			run.pause()
			local batch = Lib.arrayFlatMap(
				Lib.arraySlice(names, start, start + BATCH),
				function(_, name) return candidateFor(run, stash, name) or ({}) end
			)
			local temp6
			if #batch == 0 then
				temp6 = nil
			else
				temp6 = take(batch)
			end
			local failure = temp6
			if failure ~= nil then
				return failure
			end
			start = start + BATCH
		end
	end
	return nil
end
return exports
]=],

["import.portability"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local RefusedNames = require("disk.refused-names")
local Spelling = require("store.model.spelling")
local Native = require("text.native")
local Strings = require("text.strings")
local DEVICES = {
	"con",
	"prn",
	"aux",
	"nul",
	"conin$",
	"conout$"
}
local function isDevice(part)
	local stem = Native.lower(Strings.before(part, "."))
	local word = Strings.before(stem, " ")
	local isPort = #word == 4 and ((string.find(word, "^com[1-9]")) or (string.find(word, "^lpt%d"))) ~= nil
	return (isPort or Lib.arrayIncludes(DEVICES, word)) and Strings.skip(
		Lib.stringSlice(stem, #word),
		" "
	) == ""
end
function exports.failsOnWindows(name)
	if RefusedNames.mayBeRefused(name) or Lib.stringIncludes(name, "./") or Lib.stringIncludes(name, " /") then
		return true
	end
	return Lib.arraySome(
		Strings.split(name, "/"),
		function(_, part) return isDevice(part) end
	)
end
function exports.firstCaseClash(spellings, name)
	local key = Spelling.folded(name)
	local earlier = spellings[key]
	spellings[key] = earlier == nil and name or true
	local temp
	if earlier == true then
		temp = nil
	else
		temp = earlier
	end
	return temp
end
return exports
]=],

["import.report"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local CommandLine = require("command-line")
local Languages = require("formats.languages.languages")
local Display = require("text.display")
local Native = require("text.native")
local Strings = require("text.strings")
function exports.newReport()
	return {
		imported = 0,
		present = 0,
		notOnWindows = {},
		caseClashes = {},
		renamed = {},
		skipped = {},
		unread = {},
		notes = {},
		unreached = {}
	}
end
function exports.summaryOf(argument)
	local imported = argument.imported
	local renamed = argument.renamed
	local skipped = argument.skipped
	return ((((tostring(imported) .. " imported, ") .. tostring(#renamed)) .. " renamed, ") .. tostring(#skipped)) .. " skipped"
end
local function settingsFor(folders)
	return Lib.arrayFlatMap(
		folders,
		function(_, first)
			local filetype = Languages.filetypeOfFramework(first)
			local all = filetype == nil and ({first}) or Lib.arrayFilter(
				folders,
				function(_, folder) return Languages.filetypeOfFramework(folder) == filetype end
			)
			if all[1] ~= first then
				return {}
			end
			return ((("\"ft:" .. (filetype or "FILETYPE")) .. "\": {\"stash.folders\": \"") .. Native.join(all, ",")) .. "\"}"
		end
	)
end
local function portabilityLines(argument)
	local notOnWindows = argument.notOnWindows
	local caseClashes = argument.caseClashes
	local otherStash = argument.otherStash
	local lines = {}
	if #notOnWindows > 0 then
		lines[#lines + 1] = (("Windows: " .. Strings.plural(#notOnWindows, "name")) .. ", such as ") .. notOnWindows[1]
	end
	if #caseClashes > 0 then
		lines[#lines + 1] = (("macOS: " .. Strings.plural(#caseClashes, "group")) .. " of names that differ only in case, such as ") .. caseClashes[1]
	end
	if #lines > 0 and otherStash == nil then
		lines[#lines + 1] = "If you share the stash, take this back and put its full path into stash.sources instead"
	end
	return lines
end
function exports.textOfReport(report, path)
	local lines = {tostring(report.imported) .. " imported"}
	local function section(heading, items)
		if #items > 0 then
			Lib.arrayPush(lines, "", heading)
		end
		for _, item in ipairs(items) do
			lines[#lines + 1] = "  " .. Display.visible(item)
		end
	end
	if report.present > 0 then
		lines[#lines + 1] = tostring(report.present) .. " of them were in the stash already"
	end
	if report.otherStash ~= nil then
		lines[#lines + 1] = "That stash is unchanged, and its history stays there"
	elseif report.imported > 0 then
		lines[#lines + 1] = ("i> --undo " .. Display.visible(CommandLine.quoted(path))) .. " takes it back"
	end
	section(
		"Git cannot check these out on every system:",
		portabilityLines(report)
	)
	section("Stopped early; run it again to go on:", report.stopped == nil and ({}) or ({report.stopped}))
	section("Skipped:", report.skipped)
	section("Renamed:", report.renamed)
	section("Notes:", report.notes)
	section(
		"No file looks in these folders until settings.json says so:",
		settingsFor(report.unreached)
	)
	return Native.join(lines, "\n")
end
return exports
]=],

["import.undo"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local TakeBack = require("store.changes.take-back")
local Name = require("store.model.name")
local Spelling = require("store.model.spelling")
local Names = require("store.queries.names")
local Native = require("text.native")
local Scanner = require("text.scanner")
local Strings = require("text.strings")
local Candidates = require("import.candidates")
local Fingerprint = require("import.fingerprint")
local Naming = require("import.naming")
local function addTo(groups, key, name)
	local names = groups[key] or ({})
	names[#names + 1] = name
	groups[key] = names
end
local function byStem(names, pause)
	local stems = {}
	for _, name in ipairs(names) do
		local dash = Native.lastIndexOf(name, "-")
		local isNumbered = dash > 0 and Strings.skip(
			Lib.stringSlice(name, dash + 1),
			Scanner.DIGITS
		) == ""
		for _, stem in ipairs(isNumbered and ({
			name,
			Lib.stringSlice(name, 0, dash)
		}) or ({name})) do
			addTo(
				stems,
				Spelling.folded(stem),
				name
			)
		end
		pause()
	end
	return stems
end
local function byFingerprint(argument, names)
	local stash = argument.stash
	local pause = argument.pause
	local groups = {}
	for _, name in ipairs(names) do
		for _, text in ipairs(TakeBack.pastTextsOf(stash, name)) do
			addTo(
				groups,
				Fingerprint.fingerprintOf(text),
				name
			)
		end
		pause()
	end
	return groups
end
local function nameFinder(importer, stems)
	local indexes = {}
	local function namesUnder(stem, candidate)
		local names = stems[stem] or ({})
		if #names <= 1 then
			return names
		end
		local index = indexes[stem] or byFingerprint(importer, names)
		indexes[stem] = index
		return Lib.arrayFlatMap(
			candidate.fingerprints(),
			function(_, fingerprint) return index[fingerprint] or ({}) end
		)
	end
	return function(candidate)
		local temp = candidate
		local folder = temp.folder
		local prefix = temp.prefix
		local name = Naming.inFolder(folder, prefix)
		local byPrefix = prefix ~= "" and Name.whyInvalid(name) == nil and stems[Spelling.folded(name)] ~= nil and ({name}) or ({})
		return Lib.arrayConcat(
			byPrefix,
			Lib.arrayFlatMap(
				Naming.stemsFor(candidate),
				function(_, stem) return namesUnder(
					Spelling.folded(stem),
					candidate
				) end
			)
		)
	end
end
function exports.undoImport(importer, found, undoing)
	local temp2 = importer
	local stash = temp2.stash
	local pause = temp2.pause
	local trees = Names.readTrees(
		stash,
		function() return true end
	)
	if Result.failed(trees) then
		return trees
	end
	for _, prefix in ipairs(trees.base.unreadable) do
		Candidates.reportUnread(importer, prefix, {failure = "unreadable folder", path = prefix})
	end
	local names = Lib.arrayFlatMap(
		Names.foldersIn(trees),
		function(_, prefix) return Names.namesInFolder(stash, trees, prefix, "") end
	)
	if #names == 0 then
		return nil
	end
	local namesFor = nameFinder(
		importer,
		byStem(names, pause)
	)
	local kept = {}
	local function undoOne(takeBack, candidate, possible)
		for _, name in ipairs(possible) do
			do
				local continues
				repeat
					local outcome = takeBack(name, candidate)
					if Result.failed(outcome) then
						return outcome
					end
					if outcome == "removed" then
						undoing.removed = undoing.removed + 1
					end
					if outcome ~= "kept" or kept[name] ~= nil then
						continues = true
						break
					end
					kept[name] = true
					local temp3 = undoing.kept
					temp3[#temp3 + 1] = name
					continues = true
				until true
				if not continues then
					break
				end
			end
		end
		return nil
	end
	return Candidates.offerCandidates(
		importer,
		found,
		function(batch)
			local possible = Lib.arrayMap(
				batch,
				function(_, candidate) return namesFor(candidate) end
			)
			return TakeBack.takeBackSnippets(
				stash,
				function(takeBack) return Lib.arrayReduce(
					batch,
					function(_, failure, one, index) return failure or undoOne(takeBack, one, possible[index + 1]) end,
					nil
				) end
			)
		end
	)
end
return exports
]=],

["library.by-language"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Sort = require("text.sort")
local Sources = require("library.sources")
function exports.firstFolderOf(name)
	local slash = (string.find(name, "/", nil, true) or 0) - 1
	return slash > 0 and Lib.stringSlice(name, 0, slash + 1) or nil
end
local function openFor(library, prefix, pause)
	return Sources.openSources(
		Lib.objectAssign({}, library, {scope = {prefixes = {"", prefix}, certain = 2}}),
		pause
	)
end
local function named(sources, prefix, shortName)
	return Lib.arrayMap(
		Lib.arrayFilter(
			Sources.entriesNamed(sources, shortName),
			function(_, entry) return entry.prefix == prefix end
		),
		function(_, entry) return Lib.objectAssign({}, entry, {name = prefix .. shortName, prefix = ""}) end
	)
end
function exports.entryByFullName(library, name)
	local prefix = exports.firstFolderOf(name)
	local temp
	if prefix == nil then
		temp = nil
	else
		temp = named(
			openFor(library, prefix),
			prefix,
			Lib.stringSlice(name, #prefix)
		)[1]
	end
	return temp
end
function exports.entriesOfLanguage(library, prefix, pause)
	local sources = openFor(library, prefix, pause)
	local names = Sources.sourceNames(sources, "", pause)
	Sort.sortIgnoringCase(names, pause)
	local entries = {}
	for _, name in ipairs(names) do
		for _, entry in ipairs(named(sources, prefix, name)) do
			entries[#entries + 1] = entry
		end
		pause()
	end
	return entries
end
return exports
]=],

["library.catalog"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Proximity = require("search.proximity")
local Names = require("store.queries.names")
local Tree = require("store.queries.tree")
local Native = require("text.native")
local Sort = require("text.sort")
local ByLanguage = require("library.by-language")
local Recent = require("library.recent")
local Scope = require("library.scope")
local Sources = require("library.sources")
local RECENT_ROWS = 10
local function proximityFor(argument, name)
	local library = argument.library
	local ownNames = argument.ownNames
	local proximities = argument.proximities
	local slash = string.find(name, "/", 1, true)
	local prefix = slash == nil and "" or string.sub(
		name,
		1,
		Native.lastIndexOf(name, "/") + 1
	)
	local isOwn = ownNames[name] ~= nil
	local known = isOwn and proximities.own or proximities.others
	local proximity = known[prefix] or Scope.proximityOf(library.scope, prefix, isOwn)
	known[prefix] = proximity
	return proximity
end
local function sourceProximity(rank)
	return {
		prefix = "",
		distance = math.min(Scope.SOURCE_DISTANCE + rank, Proximity.FARTHEST),
		isInScope = true,
		isNear = true
	}
end
local function addRecent(catalog, keys, sources)
	local temp = catalog
	local library = temp.library
	local add = temp.add
	local onTop = temp.onTop
	local count = 0
	do
		local recency = 0
		while recency < #keys and count < RECENT_ROWS do
			do
				local continues
				repeat
					local key = keys[recency + 1]
					if onTop[key] ~= nil then
						continues = true
						break
					end
					local entry = Lib.stringStartsWith(key, "/") and Sources.entriesNamed(
						sources,
						string.sub(key, 2)
					)[1] or nil
					local proximity = entry == nil and proximityFor(catalog, key) or sourceProximity(entry.rank)
					if entry == nil and not (proximity.isNear and Names.hasSnippet(library.stash, key)) then
						continues = true
						break
					end
					add(entry and entry.name or key, proximity, recency, entry)
					onTop[key] = true
					count = count + 1
					continues = true
				until true
				if not continues then
					break
				end
			end
			recency = recency + 1
		end
	end
end
local function addSorted(catalog, names, areOwn)
	local temp2 = catalog
	local add = temp2.add
	local pause = temp2.pause
	local recency = temp2.recency
	local onTop = temp2.onTop
	local ownNames = temp2.ownNames
	Sort.sortIgnoringCase(names, pause)
	for _, name in ipairs(names) do
		if not (onTop[name] ~= nil) and ownNames[name] ~= nil == areOwn then
			add(
				name,
				proximityFor(catalog, name),
				recency[name]
			)
		end
		pause()
	end
end
local function addFolders(catalog, argument, scopeIndex)
	local base = argument.base
	local working = argument.working
	local names = {}
	for prefix, listing in pairs(base.listings) do
		local isNew = listing ~= working.listings[prefix] and Scope.scopeIndexOf(catalog.library.scope, prefix) == scopeIndex
		if isNew then
			Tree.addNames(
				names,
				base,
				prefix,
				"",
				catalog.pause
			)
		end
	end
	addSorted(catalog, names, false)
end
local function addSources(argument, sources)
	local add = argument.add
	local pause = argument.pause
	local recency = argument.recency
	local onTop = argument.onTop
	for _, problem in ipairs(sources.problems) do
		add(
			problem.label,
			Lib.objectAssign(
				{},
				sourceProximity(problem.rank),
				{isInScope = false}
			),
			nil,
			problem
		)
	end
	local names = Sources.sourceNames(sources, "", pause)
	Sort.sortIgnoringCase(names, pause)
	local byRank = Lib.arrayConcat(
		{{}},
		Lib.arrayMap(
			sources.library.sources,
			function() return {} end
		)
	)
	local firsts = {}
	for _, name in ipairs(names) do
		Lib.arrayForEach(
			Sources.entriesNamed(sources, name),
			function(_, entry, index)
				if index == 0 then
					firsts[entry] = true
				end
				if index > 0 or not (onTop["/" .. name] ~= nil) then
					local temp3 = byRank[entry.rank + 1]
					temp3[#temp3 + 1] = entry
				end
			end
		)
		pause()
	end
	Lib.arrayForEach(
		byRank,
		function(_, entries, rank)
			local proximity = sourceProximity(rank)
			for _, entry in ipairs(entries) do
				local temp4 = add
				local temp5 = entry.name
				local temp6
				if firsts[entry] ~= nil then
					temp6 = recency["/" .. entry.name]
				else
					temp6 = nil
				end
				temp4(temp5, proximity, temp6, entry)
				pause()
			end
		end
	)
end
local function addLanguage(argument, prefix)
	local add = argument.add
	local library = argument.library
	local pause = argument.pause
	local recency = argument.recency
	local proximity = {prefix = prefix, distance = Proximity.FARTHEST, isInScope = false, isNear = false}
	for _, entry in ipairs(ByLanguage.entriesOfLanguage(library, prefix, pause)) do
		add(entry.name, proximity, recency["/" .. entry.name], entry)
		pause()
	end
end
local function addUnreadable(argument, argument2)
	local add = argument.add
	local library = argument.library
	local unreadable = argument2.unreadable
	for _, prefix in ipairs(unreadable) do
		add(
			prefix,
			Lib.objectAssign(
				{},
				Scope.proximityOf(library.scope, prefix, false),
				{prefix = "", isInScope = false}
			)
		)
	end
end
function exports.readCatalog(library, add, pause, language)
	local temp7 = library
	local stash = temp7.stash
	local scope = temp7.scope
	local trees = {
		base = Tree.newTree(stash.roots.base, true),
		working = Tree.newTree(stash.roots.working, true)
	}
	local function isNear(prefix)
		return trees.working.listings[prefix] ~= nil or Lib.arraySome(
			scope.prefixes,
			function(_, folder) return folder ~= "" and Tree.mayHold(prefix, folder) end
		)
	end
	local failure = Tree.walk(
		stash.fs,
		trees.working,
		function() return true end,
		pause
	) or Tree.walk(stash.fs, trees.base, isNear, pause)
	if failure ~= nil then
		return failure
	end
	local catalog = {
		library = library,
		add = add,
		pause = pause,
		recency = {},
		onTop = {},
		ownNames = {},
		proximities = {own = {}, others = {}}
	}
	local sortedOwn = Names.namesWithWorkingCopy(stash, trees, pause)
	for _, name in ipairs(sortedOwn) do
		catalog.ownNames[name] = true
		pause()
	end
	local keys = Recent.recentKeys(stash)
	Lib.arrayForEach(
		keys,
		function(_, key, index)
			catalog.recency[key] = index
		end
	)
	local sources = Sources.openSources(library, pause)
	addRecent(catalog, keys, sources)
	addSorted(catalog, sortedOwn, true)
	do
		local index = 0
		while index < #scope.prefixes do
			addFolders(catalog, trees, index)
			index = index + 1
		end
	end
	addSources(catalog, sources)
	Tree.walk(
		stash.fs,
		trees.base,
		function() return true end,
		pause
	)
	addFolders(catalog, trees, -1)
	addUnreadable(catalog, trees.base)
	if language ~= nil then
		addLanguage(catalog, language)
	end
	return nil
end
return exports
]=],

["library.key-names"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Names = require("store.queries.names")
local Tree = require("store.queries.tree")
local Native = require("text.native")
local Strings = require("text.strings")
local LookUp = require("library.look-up")
local Sources = require("library.sources")
local MAX_NAMES = 8
local MAX_TRIED = 50
local last
local function signatureOf(argument)
	local scope
	local roots
	local fs
	fs = argument.stash.fs
	roots = argument.stash.roots
	scope = argument.scope
	local folders = Lib.arrayFlatMap(
		scope.prefixes,
		function(_, prefix) return {(roots.base .. "/") .. prefix, (roots.working .. "/") .. prefix} end
	)
	return Native.join(
		Lib.arrayMap(
			folders,
			function(_, folder) return folder .. fs.signature(folder) end
		),
		" "
	)
end
local function namesInScope(argument, pause)
	local stash = argument.stash
	local scope = argument.scope
	local names = {}
	for _, prefix in ipairs(scope.prefixes) do
		local base, working = unpack(
			Lib.arrayMap(
				{stash.roots.base, stash.roots.working},
				function(_, root)
					local tree = Tree.newTree((root .. "/") .. prefix, true)
					Tree.walk(
						stash.fs,
						tree,
						function() return false end
					)
					pause()
					return tree
				end
			),
			1,
			2
		)
		Tree.addNames(
			names,
			base,
			"",
			"",
			pause
		)
		for _, name in ipairs(Tree.namesMissingFrom(
			base,
			working,
			"",
			"",
			pause
		)) do
			if Names.isExtraSnippet(stash, prefix .. name) then
				names[#names + 1] = name
			end
			pause()
		end
	end
	return names
end
local function inOrder(isInStash, pause)
	local groups = {}
	local headings = {}
	for name in pairs(isInStash) do
		do
			local continues
			repeat
				if Native.seek(name, " \t\n", 0) < #name then
					continues = true
					break
				end
				local small = Native.lower(name)
				local heading = string.format(
					"%03d",
					Native.characterCount(name)
				) .. string.sub(small, 1, 2)
				local group = groups[heading] or ({})
				local temp = #group + 1
				group[temp] = (small .. "\t") .. name
				if temp == 1 then
					headings[#headings + 1] = heading
				end
				groups[heading] = group
				pause()
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	table.sort(headings)
	local parts = {""}
	for _, heading in ipairs(headings) do
		local group = groups[heading] or ({})
		table.sort(group)
		for _, key in ipairs(group) do
			parts[#parts + 1] = Strings.afterLast(key, "\t")
			pause()
		end
	end
	return Native.join(parts, "\n") .. "\n"
end
function exports.readKeyNames(library, pause)
	local temp2 = Sources.openSources(library, pause)
	local indexes = temp2.indexes
	local signature = signatureOf(library)
	local known = last
	local isSame = (known and #known.indexes) == #indexes and Lib.arrayEvery(
		indexes,
		function(_, index, at) return index == known.indexes[at + 1] end
	)
	if isSame and known.signature == signature then
		return known
	end
	local names = {
		isInStash = {},
		ordered = "",
		hasInsideWords = false,
		signature = signature,
		indexes = indexes
	}
	for _, item in ipairs(indexes) do
		local entries = item.entries
		for name, sameName in pairs(entries) do
			names.isInStash[name] = false
			if not names.hasInsideWords then
				names.hasInsideWords = Lib.arraySome(
					sameName,
					function(_, argument)
						local entry = argument.entry
						return entry.expands == "inside words too"
					end
				)
			end
			pause()
		end
	end
	for _, name in ipairs(namesInScope(library, pause)) do
		names.isInStash[name] = true
		pause()
	end
	names.ordered = inOrder(names.isInStash, pause)
	last = names
	return last
end
local function isAsciiWordByte(byte)
	return byte >= 97 and byte <= 122 or byte >= 65 and byte <= 90 or byte >= 48 and byte <= 57 or byte == 95
end
function exports.mayEndInName(argument, text)
	local isInStash = argument.isInStash
	local hasInsideWords = argument.hasInsideWords
	local isAfterWord = false
	for start = 1, #text do
		local byte = string.byte(text, start)
		local isWord = isAsciiWordByte(byte)
		if byte == 47 and start > 1 and start < #text then
			return true
		end
		if (hasInsideWords or not (isAfterWord and isWord)) and isInStash[string.sub(text, start)] ~= nil then
			return true
		end
		isAfterWord = isWord
	end
	return false
end
function exports.beginsAnyName(argument, word)
	local ordered = argument.ordered
	return Lib.stringIncludes(ordered, "\n" .. word)
end
function exports.namesBegunBy(library, names, word)
	local temp3 = names
	local ordered = temp3.ordered
	local isInStash = temp3.isInStash
	local indexes = temp3.indexes
	local sources = {library = library, indexes = indexes, problems = {}}
	local key = {
		isTab = true,
		startsLine = function() return true end
	}
	local function expands(name)
		local temp4 = isInStash[name] == true
		if not temp4 then
			local temp5 = LookUp.entryForKey(sources, name, key)
			temp4 = (temp5 and temp5.isOnlyForJsx) == false
		end
		return temp4
	end
	local found = {}
	local start = (string.find(ordered, "\n" .. word, nil, true) or 0) - 1
	do
		local tried = 0
		while start >= 0 and tried < MAX_TRIED and #found < MAX_NAMES do
			local end_ = (string.find(
				ordered,
				"\n",
				math.max(start + 1 + 1, 1),
				true
			) or 0) - 1
			local name = Lib.stringSlice(ordered, start + 1, end_)
			if name ~= word and expands(name) then
				found[#found + 1] = name
			end
			start = (string.find(
				ordered,
				"\n" .. word,
				math.max(end_ + 1, 1),
				true
			) or 0) - 1
			tried = tried + 1
		end
	end
	return found
end
return exports
]=],

["library.library"] = [=[
local exports = {}
return exports
]=],

["library.look-up"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Languages = require("formats.languages.languages")
local Result = require("result")
local Name = require("store.model.name")
local Snippet = require("store.model.snippet")
local Spelling = require("store.model.spelling")
local Names = require("store.queries.names")
local Native = require("text.native")
local Strings = require("text.strings")
local ByLanguage = require("library.by-language")
local Sources = require("library.sources")
function exports.findInScope(argument, name, argument2)
	if argument2 == nil then
		argument2 = {}
	end
	local stash = argument.stash
	local scope = argument.scope
	local isExactCase
	local prefixes = argument2.prefixes
	if prefixes == nil then
		prefixes = scope.prefixes
	end
	isExactCase = argument2.isExactCase
	if isExactCase == nil then
		isExactCase = false
	end
	for _, prefix in ipairs(prefixes) do
		local found = Names.hasSnippet(stash, prefix .. name) and Spelling.spelledAsOnDisk(stash, prefix .. name) or nil
		if found ~= nil and (not isExactCase or Lib.stringEndsWith(found, name)) then
			return found
		end
	end
	return nil
end
local function findFiled(argument, name)
	local stash = argument.stash
	local filetypes = argument.filetypes
	local found = Lib.arrayFilter(
		Names.workingFolders(stash),
		function(_, prefix) return Names.hasSnippet(stash, prefix .. name) and Names.hasWorkingCopy(stash, prefix .. name) and not Languages.isLanguage(
			Strings.before(prefix, "/"),
			filetypes
		) end
	)
	return #found == 1 and Spelling.spelledAsOnDisk(stash, found[1] .. name) or nil
end
function exports.lookUp(library, name)
	local snippet = exports.findInScope(library, name)
	if snippet ~= nil then
		return snippet
	end
	local sources = Sources.openSources(library)
	local meaning = Sources.entriesNamed(sources, name)[1] or ByLanguage.entryByFullName(library, name) or findFiled(library, name) or Sources.whySkipped(sources, name)
	if meaning ~= nil then
		return meaning
	end
	local detail = Name.whyInvalid(name)
	return detail == nil and Snippet.unknown(name) or ({failure = "bad name", name = name, detail = detail})
end
function exports.entryForKey(sources, name, key)
	local entries = Lib.arrayFilter(
		Sources.entriesNamed(sources, name),
		function(_, argument)
			local expands = argument.expands
			return expands ~= "never" and (expands ~= "at line start" or (key and key.startsLine(name)) == true)
		end
	)
	return Lib.arrayFind(
		entries,
		function(_, argument)
			local isOnlyForJsx = argument.isOnlyForJsx
			return not isOnlyForJsx or (key and key.isTab) ~= true
		end
	) or entries[1]
end
function exports.lookUpAny(library, names, key)
	local temp = library.scope
	local prefixes = temp.prefixes
	local certain = temp.certain
	local function readable(folders, name)
		local found = exports.findInScope(library, name, {prefixes = folders})
		local temp2
		if found == nil or Result.failed(Snippet.inspectToRead(library.stash, found)) then
			temp2 = nil
		else
			temp2 = found
		end
		return temp2
	end
	for _, name in ipairs(names) do
		local meaning = readable(
			Lib.arraySlice(prefixes, 0, certain),
			name
		)
		if meaning ~= nil then
			return {name = name, meaning = meaning}
		end
	end
	local sources
	for _, name in ipairs(names) do
		do
			local continues
			repeat
				if (key and key.isTab) ~= true and Native.characterCount(name) == 1 and Native.startsWithWordCharacter(name) then
					continues = true
					break
				end
				local temp3 = readable(
					Lib.arraySlice(prefixes, certain),
					name
				)
				if temp3 == nil then
					local temp4 = exports.entryForKey
					sources = sources or Sources.openSources(library)
					temp3 = temp4(sources, name, key)
				end
				local meaning = temp3
				if meaning ~= nil then
					return {name = name, meaning = meaning}
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	for _, name in ipairs(key and key.insideWord or ({})) do
		local temp5 = Sources.entriesNamed
		sources = sources or Sources.openSources(library)
		local entries = temp5(sources, name)
		local meaning = Lib.arrayFind(
			entries,
			function(_, argument)
				local expands = argument.expands
				return expands == "inside words too"
			end
		)
		if meaning ~= nil then
			return {name = name, meaning = meaning}
		end
	end
	return nil
end
return exports
]=],

["library.names"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Names = require("store.queries.names")
local Tree = require("store.queries.tree")
local Strings = require("text.strings")
local Sources = require("library.sources")
exports.MAX_COMPLETIONS = 1000
local function sourceNamesIn(library, wanted)
	local sources = Sources.openSources(library)
	return Lib.arrayFilter(
		Sources.sourceNames(sources, wanted),
		function(_, name) return Sources.isOffered(sources, name) end
	)
end
local function shortened(names, scopePrefix)
	return scopePrefix == "" and names or Lib.arrayMap(
		names,
		function(_, name) return string.sub(name, #scopePrefix + 1) end
	)
end
function exports.completionsFor(library, wanted)
	local temp = library
	local stash = temp.stash
	local scope = temp.scope
	local trees = Names.readTrees(
		stash,
		function(prefix) return Lib.arraySome(
			scope.prefixes,
			function(_, folder) return Tree.mayHold(prefix, folder .. wanted) end
		) end
	)
	if Result.failed(trees) then
		return trees
	end
	local completions = {}
	local seen = {}
	local function add(findNames)
		local names = #completions < exports.MAX_COMPLETIONS and findNames() or ({})
		table.sort(names)
		for _, name in ipairs(names) do
			local temp2 = not (seen[name] ~= nil)
			if temp2 then
				local temp3 = #completions + 1
				completions[temp3] = name
				temp2 = temp3 == exports.MAX_COMPLETIONS
			end
			if temp2 then
				return
			end
			seen[name] = true
		end
	end
	local function addFolder(prefix, scopePrefix)
		add(function() return shortened(
			Names.namesInFolder(stash, trees, prefix, scopePrefix .. wanted),
			scopePrefix
		) end)
	end
	local folders = Lib.arrayFilter(
		Names.foldersIn(trees),
		function(_, prefix) return prefix ~= "" end
	)
	addFolder("", "")
	for _, scopePrefix in ipairs(Lib.arraySlice(scope.prefixes, 1)) do
		for _, prefix in ipairs(folders) do
			if Lib.stringStartsWith(prefix, scopePrefix) then
				addFolder(prefix, scopePrefix)
			end
		end
	end
	add(function() return sourceNamesIn(library, wanted) end)
	for _, prefix in ipairs(folders) do
		addFolder(prefix, "")
	end
	return completions
end
function exports.namesLike(library, typed, mayMeanFolder)
	local temp4 = library
	local stash = temp4.stash
	local scope = temp4.scope
	local trees = Names.readTrees(
		stash,
		function() return true end
	)
	if Result.failed(trees) then
		return trees
	end
	local folders = Names.foldersIn(trees)
	local short = Lib.arrayMap(
		Lib.arraySlice(scope.prefixes, 1),
		function(_, scopePrefix)
			local within = Lib.arrayFilter(
				folders,
				function(_, prefix) return Lib.stringStartsWith(prefix, scopePrefix) end
			)
			local names = Lib.arrayFlatMap(
				within,
				function(_, prefix) return Names.namesInFolder(stash, trees, prefix, "") end
			)
			return {
				prefix = scopePrefix,
				names = shortened(names, scopePrefix)
			}
		end
	)
	local full = Lib.arrayFlatMap(
		folders,
		function(_, prefix)
			if mayMeanFolder(prefix) then
				return Names.namesInFolder(stash, trees, prefix, "")
			end
			local sameName = prefix .. Strings.afterLast(typed, "/")
			return Lib.stringEndsWith(sameName, "/" .. typed) and Names.namesInFolder(stash, trees, prefix, sameName) or ({})
		end
	)
	return {
		short = Lib.arrayConcat(
			short,
			{
				prefix = "",
				names = sourceNamesIn(library, "")
			}
		),
		full = full
	}
end
return exports
]=],

["library.recent"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local Read = require("disk.read")
local Result = require("result")
local Unlocked = require("store.engine.unlocked")
local Native = require("text.native")
local Strings = require("text.strings")
local MAX_NAMES = 100
local END = "\n\n"
local unsaved = {}
local function pathIn(argument)
	local privateRoot = argument.privateRoot
	return privateRoot .. "/recent"
end
local function keyOf(meaning)
	return type(meaning) == "string" and meaning or "/" .. meaning.name
end
function exports.recentKeys(stash)
	if stash.historyLimit == 0 then
		return {}
	end
	local text = Unlocked.hasPrivateFolder(stash) and Read.readText(
		stash.fs,
		pathIn(stash)
	) or ""
	if Result.failed(text) or not Lib.stringEndsWith(text, END) then
		return unsaved[stash.folder] or ({})
	end
	return Lib.arraySlice(
		Strings.split(
			Lib.stringSlice(text, 0, -#END),
			"\n"
		),
		0,
		MAX_NAMES
	)
end
local function rewrite(stash, change)
	local old = exports.recentKeys(stash)
	local seen = {}
	local keys = Lib.arrayFilter(
		change(old),
		function(_, key)
			local isNew = not (seen[key] ~= nil) and not Lib.stringIncludes(key, "\n")
			seen[key] = true
			return isNew
		end
	)
	local text = Native.join(
		Lib.arraySlice(keys, 0, MAX_NAMES),
		"\n"
	)
	local wasUnsaved = unsaved[stash.folder] ~= nil
	unsaved[stash.folder] = nil
	if text == "" or stash.historyLimit == 0 then
		if Unlocked.hasPrivateFolder(stash) then
			stash.fs.remove(pathIn(stash))
		end
	elseif Files.isMissing(stash.fs, stash.folder) then
		unsaved[stash.folder] = Lib.arraySlice(keys, 0, MAX_NAMES)
	elseif wasUnsaved or text ~= Native.join(old, "\n") then
		Unlocked.putUnlocked(
			stash,
			pathIn(stash),
			text .. END
		)
	end
end
function exports.noteUse(stash, meaning)
	rewrite(
		stash,
		function(keys) return Lib.arrayConcat(
			{keyOf(meaning)},
			keys
		) end
	)
end
function exports.renameUse(stash, name, newName)
	rewrite(
		stash,
		function(keys) return Lib.arrayMap(
			keys,
			function(_, key) return key == name and newName or key end
		) end
	)
end
function exports.forgetUse(stash, name)
	rewrite(
		stash,
		function(keys) return Lib.arrayFilter(
			keys,
			function(_, key) return key ~= name end
		) end
	)
end
return exports
]=],

["library.scope"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Languages = require("formats.languages.languages")
local Proximity = require("search.proximity")
local Name = require("store.model.name")
exports.SOURCE_DISTANCE = 40
local function whyNoFolder(folder)
	return Name.whyInvalid(folder .. "/x")
end
function exports.scopeOf(chosen, filetype, file)
	local prefixes = {""}
	local function add(folder)
		if not Lib.arrayIncludes(prefixes, folder .. "/") and whyNoFolder(folder) == nil then
			prefixes[#prefixes + 1] = folder .. "/"
		end
	end
	for _, part in ipairs(chosen) do
		local detail = whyNoFolder(part)
		if detail ~= nil then
			return {failure = "bad folder", part = part, detail = detail}
		end
		add(part)
	end
	add(filetype)
	local certain = #prefixes
	for _, language in ipairs(Languages.languagesOf(filetype, file)) do
		add(language)
	end
	return {prefixes = prefixes, certain = certain}
end
function exports.scopeIndexOf(argument, prefix)
	local prefixes = argument.prefixes
	return prefix == "" and 0 or Lib.arrayFindIndex(
		prefixes,
		function(_, folder) return folder ~= "" and Lib.stringStartsWith(prefix, folder) end
	)
end
function exports.proximityOf(scope, prefix, isOwn)
	local index = exports.scopeIndexOf(scope, prefix)
	if index < 0 then
		return {
			prefix = prefix,
			distance = Proximity.FARTHEST,
			isInScope = false,
			isNear = isOwn,
			isOwn = isOwn
		}
	end
	return {
		prefix = scope.prefixes[index + 1],
		distance = math.min(index, exports.SOURCE_DISTANCE - 1),
		isInScope = true,
		isNear = true,
		isOwn = isOwn
	}
end
return exports
]=],

["library.source-files"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Path = require("disk.path")
local FindFiles = require("formats.find-files")
local SnippetFile = require("formats.snippet-file")
local Table = require("formats.table")
local Result = require("result")
local MANY_FOLDERS = 200
local findings = {}
local parsings = {}
local function isCurrent(fs, argument, pause)
	local signatures = argument.signatures
	for path, signature in pairs(signatures) do
		if fs.signature(path) ~= signature then
			return false
		end
		pause()
	end
	return true
end
local function search(argument, path, searcher)
	local filetypes
	local fs
	fs = argument.stash.fs
	filetypes = argument.filetypes
	if not Lib.stringStartsWith(path, "/") then
		return {failure = "relative source", path = path}
	end
	local found = FindFiles.findFiles(
		Lib.objectAssign({}, searcher, {fs = fs, filetypes = filetypes}),
		path
	)
	return not Result.failed(found) and #found.files + #found.problems == 0 and ({failure = "no snippet files", path = path}) or found
end
function exports.findSource(library, typed, pause)
	local temp = library.stash
	local fs = temp.fs
	local path = Path.expandHome(typed, library.home)
	local known = findings[path]
	if known ~= nil and (known.isLarge and library.recheckLater ~= nil or isCurrent(fs, known, pause)) then
		return known
	end
	local signatures = {}
	local watched = {}
	local function watch(one)
		if not (signatures[one] ~= nil) then
			watched[#watched + 1] = one
		end
		signatures[one] = fs.signature(one)
	end
	local result = search(library, path, {pause = pause, watch = watch})
	local found = Result.failed(result) and ({files = {}, problems = {{label = typed, reason = result}}}) or result
	local folders = Lib.arrayFilter(
		watched,
		function(_, one) return not Lib.stringEndsWith(one, Table.PACKAGE) end
	)
	local finding = Lib.objectAssign({}, found, {signatures = signatures, isLarge = #folders > MANY_FOLDERS + 1})
	findings[path] = finding
	return finding
end
function exports.parseFile(fs, file, pause)
	local key = file.heading == nil and file.real or (file.real .. "/") .. file.heading.prefix
	local signature = (fs.signature(file.real) .. " ") .. tostring(file.maxTokens or "")
	local known = parsings[key]
	if (known and known.signature) == signature then
		return known
	end
	local parsing = {
		signature = signature,
		reading = SnippetFile.readSnippetFile(fs, file, pause)
	}
	parsings[key] = parsing
	return parsing
end
return exports
]=],

["library.source-index"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Entry = require("formats.entry")
local Languages = require("formats.languages.languages")
local Project = require("formats.project")
local SnippetFile = require("formats.snippet-file")
local Result = require("result")
local Native = require("text.native")
local Strings = require("text.strings")
local SourceFiles = require("library.source-files")
local MAX_ENTRIES_PER_NAME = 200
local MAX_LANGUAGES = 64
local NOT_PARSED = {signature = "", reading = {failure = "too many entries in source"}}
local indexes = {}
local function nearnessIn(argument, prefixes)
	local filetypes = argument.filetypes
	local path = argument.path
	local known = {}
	local function nearnessOf(language)
		local folder = Languages.folderOf(language, filetypes)
		local index = folder == "" and #prefixes or Lib.arrayIndexOf(prefixes, folder .. "/")
		return index < 0 and math.huge or 2 * index + (Languages.isJsx(language) == Languages.isJsxFile(path) and 0 or 1)
	end
	return function(languages)
		local nearest = math.huge
		for _, language in ipairs(languages) do
			local nearness = known[language] or nearnessOf(language)
			known[language] = nearness
			if nearness < nearest then
				nearest = nearness
			end
		end
		return nearest
	end
end
local function addEntries(index, file, reading, nearness, pause)
	for _, item in ipairs(reading.skipped) do
		local names = item.names
		if names == nil then
			names = {}
		end
		local reason = item.reason
		for _, name in ipairs(names) do
			index.skipped[name] = {file = file.real, reason = reason}
		end
	end
	local depth = -#(file.project or "")
	for _, entry in ipairs(reading.entries) do
		local near = nearness(SnippetFile.languagesOfEntry(file, entry))
		for _, name in ipairs(near == math.huge and ({}) or Entry.namesOf(entry)) do
			local sameName = index.entries[name] or ({})
			if Strings.isBlank(entry.body) then
				index.skipped[name] = {file = file.real, reason = "its body is blank"}
			else
				local temp = name ~= "" and #sameName < MAX_ENTRIES_PER_NAME
				if temp then
					local temp2 = sameName[#sameName]
					temp = (temp2 and temp2.entry) ~= entry
				end
				if temp then
					local prefix = index.prefixes[math.floor(near / 2) + 1] or ""
					sameName[#sameName + 1] = {entry = entry, file = file, prefix = prefix, order = {depth, -(entry.priority or 0), near, #sameName}}
					index.entries[name] = sameName
				end
			end
			pause()
		end
	end
end
local function parseAll(argument, files, pause)
	local stash = argument.stash
	local parsings = {}
	local count = 0
	for _, file in ipairs(files) do
		pause()
		local parsing = count >= Entry.MAX_ENTRIES and NOT_PARSED or SourceFiles.parseFile(stash.fs, file, pause)
		if not Result.failed(parsing.reading) then
			count = count + (#parsing.reading.entries + #parsing.reading.skipped)
		end
		parsings[#parsings + 1] = parsing
	end
	return parsings
end
local function withExtended(argument, prefixes, parsings)
	local filetypes = argument.filetypes
	local all = Lib.arraySlice(prefixes)
	for _, item in ipairs(parsings) do
		local reading = item.reading
		for _, item in ipairs(Result.failed(reading) and ({}) or reading.extended) do
			local language = item.language
			if #all >= MAX_LANGUAGES then
				return all
			end
			local prefix = Languages.folderOf(language, filetypes) .. "/"
			if prefix ~= "/" and not Lib.arrayIncludes(all, prefix) then
				all[#all + 1] = prefix
			end
		end
	end
	return all
end
local function makeIndex(library, found, prefixes, pause)
	local nearness = nearnessIn(library, prefixes)
	local files = Lib.arrayFilter(
		found.files,
		function(_, file) return file.usesScope or nearness(file.languages) < math.huge end
	)
	local parsings = parseAll(library, files, pause)
	local extended = withExtended(library, prefixes, parsings)
	if #extended > #prefixes then
		return makeIndex(library, found, extended, pause)
	end
	local index = {
		entries = {},
		skipped = {},
		problems = {},
		prefixes = prefixes,
		files = files,
		parsings = parsings
	}
	Lib.arrayForEach(
		files,
		function(_, file, at)
			local temp3 = parsings[at + 1]
			local reading = temp3.reading
			local reason = Result.failed(reading) and SnippetFile.inFile(reading, file.real) or reading.syntaxError
			if reason ~= nil then
				local temp4 = index.problems
				temp4[#temp4 + 1] = {
					label = file.label,
					reason = reason,
					isPartlyRead = not Result.failed(reading)
				}
			end
			if not Result.failed(reading) then
				addEntries(
					index,
					file,
					reading,
					nearness,
					pause
				)
			end
		end
	)
	return index
end
local function isCurrent(library, known, found, pause)
	local temp5 = known.finding
	if (temp5 and temp5.isLarge) == true and library.recheckLater ~= nil then
		library.recheckLater()
		return true
	end
	local parsings = parseAll(library, known.finding == nil and found.files or known.files, pause)
	return #known.parsings == #parsings and Lib.arrayEvery(
		parsings,
		function(_, one, at) return one == known.parsings[at + 1] end
	)
end
local function indexOf(library, key, found, finding, pause)
	local temp6 = library
	local scope = temp6.scope
	local path = temp6.path
	local wholeKey = (((key .. " ") .. Native.join(scope.prefixes, ",")) .. " ") .. tostring(Languages.isJsxFile(path))
	local known = indexes[wholeKey]
	if known ~= nil and known.finding == finding and isCurrent(library, known, found, pause) then
		return known
	end
	local index = Lib.objectAssign(
		{},
		makeIndex(library, found, scope.prefixes, pause),
		{finding = finding}
	)
	indexes[wholeKey] = index
	return index
end
function exports.readIndexes(library, pause)
	local temp7 = library
	local stash = temp7.stash
	local projectStart = temp7.projectStart
	local home = temp7.home
	local sources = temp7.sources
	local project = projectStart == nil and ({files = {}, problems = {}}) or Project.findProjectFiles(stash.fs, projectStart, home, pause)
	local temp8 = indexOf
	local temp9 = library
	local temp10 = project.files[1]
	local ofProject = {
		index = temp8(
			temp9,
			temp10 and temp10.project or "",
			project,
			nil,
			pause
		),
		unfound = project.problems
	}
	local others = Lib.arrayMap(
		sources,
		function(_, path)
			local finding = SourceFiles.findSource(library, path, pause)
			return {
				index = indexOf(
					library,
					"source " .. path,
					finding,
					finding,
					pause
				),
				unfound = finding.problems
			}
		end
	)
	return Lib.arrayConcat({ofProject}, others)
end
return exports
]=],

["library.sources"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Entry = require("formats.entry")
local Languages = require("formats.languages.languages")
local SnippetFile = require("formats.snippet-file")
local Glob = require("formats.vscode.glob")
local SourceIndex = require("library.source-index")
function exports.openSources(library, pause)
	if pause == nil then
		pause = function() return nil end
	end
	local sources = {library = library, indexes = library.indexes or ({}), problems = {}}
	if library.indexes ~= nil then
		return sources
	end
	Lib.arrayForEach(
		SourceIndex.readIndexes(library, pause),
		function(_, argument, rank)
			local index = argument.index
			local unfound = argument.unfound
			local temp = sources.indexes
			temp[#temp + 1] = index
			for _, problem in ipairs(Lib.arrayConcat(unfound, index.problems)) do
				local temp2 = sources.problems
				temp2[#temp2 + 1] = Lib.objectAssign({}, problem, {kind = "problem", rank = rank})
			end
		end
	)
	return sources
end
local function goesBefore(argument, argument2)
	local a = argument.order
	local b = argument2.order
	local at = Lib.arrayFindIndex(
		a,
		function(_, part, index) return part ~= b[index + 1] end
	)
	return at >= 0 and a[at + 1] < b[at + 1]
end
local function isOnlyForJsx(argument, languages)
	local path = argument.path
	local scope = argument.scope
	local filetypes = argument.filetypes
	if Languages.isJsxFile(path) or not Lib.arraySome(
		languages,
		function(_, language) return Languages.isJsx(language) end
	) then
		return false
	end
	return Lib.arrayEvery(
		languages,
		function(_, language) return Languages.isJsx(language) or not Lib.arrayIncludes(
			scope.prefixes,
			Languages.folderOf(language, filetypes) .. "/"
		) end
	)
end
function exports.entriesNamed(argument, name)
	local library = argument.library
	local indexes = argument.indexes
	local temp3 = library
	local path = temp3.path
	local matches = temp3.matches
	local found = {}
	local seen = {}
	Lib.arrayForEach(
		indexes,
		function(_, argument, rank)
			local entries = argument.entries
			local sameName = entries[name] or ({})
			if #sameName > 1 then
				table.sort(sameName, goesBefore)
			end
			for _, item in ipairs(sameName) do
				local entry = item.entry
				local file = item.file
				local prefix = item.prefix
				do
					local continues
					repeat
						if seen[entry] ~= nil or (entry.include or entry.exclude) ~= nil and not Glob.isForFile(entry, path, matches) then
							continues = true
							break
						end
						seen[entry] = true
						local temp4 = entry
						local body = temp4.body
						local line = temp4.line
						local expands = temp4.expands
						local losses = temp4.losses
						local origin = rank == 0 and "project" or "source"
						found[#found + 1] = {
							kind = "entry",
							name = name,
							prefix = prefix,
							description = Entry.descriptionOf(name, entry),
							title = Entry.titleBeside(name, entry),
							body = body,
							line = line,
							expands = expands,
							losses = losses,
							isOnlyForJsx = isOnlyForJsx(
								library,
								SnippetFile.languagesOfEntry(file, entry)
							),
							rank = rank,
							origin = origin,
							file = file.real,
							project = file.project
						}
						continues = true
					until true
					if not continues then
						break
					end
				end
			end
		end
	)
	return found
end
function exports.whySkipped(argument, name)
	local indexes = argument.indexes
	local skipped = unpack(
		Lib.arrayFlatMap(
			indexes,
			function(_, index) return index.skipped[name] or ({}) end
		),
		1,
		1
	)
	local temp5
	if skipped == nil then
		temp5 = nil
	else
		temp5 = Lib.objectAssign({failure = "skipped entry", name = name}, skipped)
	end
	return temp5
end
function exports.sourceNames(argument, wanted, pause)
	local indexes = argument.indexes
	local seen = {}
	local names = {}
	for _, item in ipairs(indexes) do
		local entries = item.entries
		for name in pairs(entries) do
			if not (seen[name] ~= nil) and Lib.stringStartsWith(name, wanted) then
				names[#names + 1] = name
			end
			seen[name] = true
			if pause ~= nil then
				pause()
			end
		end
	end
	return names
end
function exports.isOffered(sources, name)
	local function isPlain(argument)
		local entry = argument.entry
		return (entry.include or entry.exclude) == nil
	end
	return Lib.arraySome(
		sources.indexes,
		function(_, argument)
			local entries = argument.entries
			local temp6 = entries[name]
			return (temp6 and Lib.arraySome(
				entries[name],
				function(_, one) return isPlain(one) end
			)) == true
		end
	) or #exports.entriesNamed(sources, name) > 0
end
return exports
]=],

["library.trigger"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Limits = require("limits")
local Stack = require("stack")
local Native = require("text.native")
local Position = require("text.position")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
local CLOSERS = {
	["("] = ")",
	["["] = "]",
	["{"] = "}",
	["\""] = "\"",
	["'"] = "'",
	["`"] = "`"
}
local WITHOUT_SPACES = {
	{3584, 3839},
	{4096, 4255},
	{6016, 6143},
	{11904, 40959},
	{63744, 64255},
	{65382, 65439},
	{131072, 262143}
}
local function isUnspaced(character)
	local code = #character < 3 and 0 or Utf8.codeOf(Lib.stringSlice(
		character,
		0,
		Utf8.sizeAt(character, 0)
	))
	return code > 0 and Lib.arraySome(
		WITHOUT_SPACES,
		function(_, argument)
			local first = argument[1]
			local last = argument[2]
			return code >= first and code <= last
		end
	)
end
local function areOneWord(left, right)
	return Native.startsWithWordCharacter(left) and Native.startsWithWordCharacter(right) and not isUnspaced(left) and not isUnspaced(right)
end
local function lastCharacters(text)
	return Position.characters(Utf8.sliceAtCharacters(
		text,
		math.max(#text - Limits.MAX_NAME_BYTES - 1, 0),
		#text
	))
end
function exports.namesEnding(text)
	local all = lastCharacters(text)
	local names = {}
	local insideWord = {}
	local name = ""
	do
		local index = #all - 1
		while index >= 0 and not Strings.isBlank(all[index + 1]) do
			name = all[index + 1] .. name
			if #name > Limits.MAX_NAME_BYTES then
				break
			end
			local temp = index > 0 and areOneWord(all[index], all[index + 1]) and insideWord or names
			temp[#temp + 1] = name
			index = index - 1
		end
	end
	return {
		names = Lib.arrayReverse(names),
		insideWord = Lib.arrayReverse(insideWord)
	}
end
function exports.unspacedEnding(text)
	local limit = math.max(#text - Limits.MAX_NAME_BYTES, 0)
	local start = #text
	while start > limit and string.byte(text, start) ~= 32 and string.byte(text, start) ~= 9 do
		start = start - 1
	end
	return string.sub(text, start + 1)
end
function exports.firstWordEnding(text)
	local word = exports.unspacedEnding(text)
	local isFirst = #word > 1 and Strings.isBlank(string.sub(text, 1, #text - #word))
	return isFirst and Native.characterCount(word) > 1 and word or nil
end
function exports.wordEnding(text)
	local all = lastCharacters(text)
	local start = #all
	local function belongs(character)
		return Native.startsWithWordCharacter(character) and isUnspaced(character) == isUnspaced(all[#all])
	end
	while start > 0 and belongs(all[start]) do
		start = start - 1
	end
	return Native.join(
		Lib.arraySlice(all, start),
		""
	)
end
function exports.startOfNameEnding(text, name)
	local all = lastCharacters(text)
	local spelled = "/" .. Native.lower(name)
	local start = Lib.arrayFindIndex(
		all,
		function(_, character, index) return (index == 0 or not areOneWord(all[index], character)) and Lib.stringIncludes(
			spelled,
			"/" .. Native.lower(Native.join(
				Lib.arraySlice(all, index),
				""
			))
		) end
	)
	return start < 0 and "" or Native.join(
		Lib.arraySlice(all, start),
		""
	)
end
function exports.closersOf(name, after)
	local awaited = {}
	for _, character in ipairs(Position.characters(name)) do
		local closer = CLOSERS[character]
		if character == awaited[#awaited] then
			Stack.pop(awaited)
		elseif closer ~= nil then
			awaited[#awaited + 1] = closer
		end
	end
	local closed = ""
	for _, closer in ipairs(Lib.arrayReverse(awaited)) do
		if Lib.stringStartsWith(after, closed .. closer) then
			closed = closed .. closer
		end
	end
	return Native.characterCount(closed)
end
return exports
]=],

["library.variables"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Snippet = require("store.model.snippet")
local Header = require("template.text.header")
local Strings = require("text.strings")
local LookUp = require("library.look-up")
local function plainText(stash, name)
	local snippet = Snippet.inspectToRead(stash, name)
	if Result.failed(snippet) then
		return snippet
	end
	local conflict = snippet.conflict
	local winner = snippet.winner
	if conflict ~= nil and conflict == winner then
		return {failure = "conflict", path = conflict.path}
	end
	local text = Snippet.currentText(snippet)
	if Result.failed(text) then
		return text
	end
	if Strings.isBlank(text) then
		return {failure = "blank variable"}
	end
	return Header.readTemplate(text) == nil and text or ({failure = "variable is a template"})
end
function exports.userVariable(library, variable)
	local name = LookUp.findInScope(library, "$" .. variable, {isExactCase = true})
	if name == nil then
		return nil
	end
	local text = plainText(library.stash, name)
	if Result.failed(text) then
		return {failure = "bad variable", name = name, reason = text}
	end
	return Lib.stringEndsWith(text, "\n") and string.sub(text, 1, -2) or text
end
return exports
]=],

["limits"] = [=[
local exports = {}
exports.MAX_NAME_BYTES = 200
exports.MAX_BYTES = 16 * 1024 * 1024
return exports
]=],

["lualib_bundle"] = [=[
local function ArrayIsArray(value)
	return type(value) == "table" and (value[1] ~= nil or next(value) == nil)
end

local function ArrayConcat(self, ...)
	local items = {...}
	local result = {}
	local len = 0
	for i = 1, #self do
		len = len + 1
		result[len] = self[i]
	end
	for i = 1, #items do
		local item = items[i]
		if ArrayIsArray(item) then
			for j = 1, #item do
				len = len + 1
				result[len] = item[j]
			end
		else
			len = len + 1
			result[len] = item
		end
	end
	return result
end

local function ArrayEvery(self, callbackfn, thisArg)
	for i = 1, #self do
		if not callbackfn(thisArg, self[i], i - 1, self) then
			return false
		end
	end
	return true
end

local function ArrayFilter(self, callbackfn, thisArg)
	local result = {}
	local len = 0
	for i = 1, #self do
		if callbackfn(thisArg, self[i], i - 1, self) then
			len = len + 1
			result[len] = self[i]
		end
	end
	return result
end

local function ArrayFind(self, predicate, thisArg)
	for i = 1, #self do
		local elem = self[i]
		if predicate(thisArg, elem, i - 1, self) then
			return elem
		end
	end
	return nil
end

local function ArrayFindIndex(self, callbackFn, thisArg)
	for i = 1, #self do
		if callbackFn(thisArg, self[i], i - 1, self) then
			return i - 1
		end
	end
	return -1
end

local function ArrayFlat(self, depth)
	if depth == nil then
		depth = 1
	end
	local result = {}
	local len = 0
	for i = 1, #self do
		local value = self[i]
		if depth > 0 and ArrayIsArray(value) then
			local toAdd
			if depth == 1 then
				toAdd = value
			else
				toAdd = ArrayFlat(value, depth - 1)
			end
			for j = 1, #toAdd do
				local val = toAdd[j]
				len = len + 1
				result[len] = val
			end
		else
			len = len + 1
			result[len] = value
		end
	end
	return result
end

local function ArrayFlatMap(self, callback, thisArg)
	local result = {}
	local len = 0
	for i = 1, #self do
		local value = callback(thisArg, self[i], i - 1, self)
		if ArrayIsArray(value) then
			for j = 1, #value do
				len = len + 1
				result[len] = value[j]
			end
		else
			len = len + 1
			result[len] = value
		end
	end
	return result
end

local function ArrayForEach(self, callbackFn, thisArg)
	for i = 1, #self do
		callbackFn(thisArg, self[i], i - 1, self)
	end
end

local function ArrayIncludes(self, searchElement, fromIndex)
	if fromIndex == nil then
		fromIndex = 0
	end
	local len = #self
	local k = fromIndex
	if fromIndex < 0 then
		k = len + fromIndex
	end
	if k < 0 then
		k = 0
	end
	for i = k + 1, len do
		if self[i] == searchElement then
			return true
		end
	end
	return false
end

local function ArrayIndexOf(self, searchElement, fromIndex)
	if fromIndex == nil then
		fromIndex = 0
	end
	local len = #self
	if len == 0 then
		return -1
	end
	if fromIndex >= len then
		return -1
	end
	if fromIndex < 0 then
		fromIndex = len + fromIndex
		if fromIndex < 0 then
			fromIndex = 0
		end
	end
	for i = fromIndex + 1, len do
		if self[i] == searchElement then
			return i - 1
		end
	end
	return -1
end

local function ArrayMap(self, callbackfn, thisArg)
	local result = {}
	for i = 1, #self do
		result[i] = callbackfn(thisArg, self[i], i - 1, self)
	end
	return result
end

local function ArrayPush(self, ...)
	local items = {...}
	local len = #self
	for i = 1, #items do
		len = len + 1
		self[len] = items[i]
	end
	return len
end

local function ArrayPushArray(self, items)
	local len = #self
	for i = 1, #items do
		len = len + 1
		self[len] = items[i]
	end
	return len
end

local function CountVarargs(...)
	return select("#", ...)
end

local function ArrayReduce(self, callbackFn, ...)
	local len = #self
	local k = 0
	local accumulator = nil
	if CountVarargs(...) ~= 0 then
		accumulator = ...
	elseif len > 0 then
		accumulator = self[1]
		k = 1
	else
		error("Reduce of empty array with no initial value", 0)
	end
	for i = k + 1, len do
		accumulator = callbackFn(
			nil,
			accumulator,
			self[i],
			i - 1,
			self
		)
	end
	return accumulator
end

local function ArrayReverse(self)
	local i = 1
	local j = #self
	while i < j do
		local temp = self[j]
		self[j] = self[i]
		self[i] = temp
		i = i + 1
		j = j - 1
	end
	return self
end

local function ArraySlice(self, first, last)
	local len = #self
	first = first or 0
	if first < 0 then
		first = len + first
		if first < 0 then
			first = 0
		end
	else
		if first > len then
			first = len
		end
	end
	last = last or len
	if last < 0 then
		last = len + last
		if last < 0 then
			last = 0
		end
	else
		if last > len then
			last = len
		end
	end
	local out = {}
	first = first + 1
	last = last + 1
	local n = 1
	while first < last do
		out[n] = self[first]
		first = first + 1
		n = n + 1
	end
	return out
end

local function ArraySome(self, callbackfn, thisArg)
	for i = 1, #self do
		if callbackfn(thisArg, self[i], i - 1, self) then
			return true
		end
	end
	return false
end

local function ArraySort(self, compareFn)
	if compareFn ~= nil then
		table.sort(
			self,
			function(a, b) return compareFn(nil, a, b) < 0 end
		)
	else
		table.sort(self)
	end
	return self
end

local Unpack = table.unpack or unpack

local function ArrayToReversed(self)
	local copy = {Unpack(self)}
	ArrayReverse(copy)
	return copy
end

local function Number(value)
	local valueType = type(value)
	if valueType == "number" then
		return value
	elseif valueType == "string" then
		local numberValue = tonumber(value)
		if numberValue then
			return numberValue
		end
		if value == "Infinity" then
			return math.huge
		end
		if value == "-Infinity" then
			return -math.huge
		end
		local stringWithoutSpaces = string.gsub(value, "%s", "")
		if stringWithoutSpaces == "" then
			return 0
		end
		return 0 / 0
	elseif valueType == "boolean" then
		return value and 1 or 0
	else
		return 0 / 0
	end
end

local function ObjectAssign(target, ...)
	local sources = {...}
	for i = 1, #sources do
		local source = sources[i]
		if type(source) == "table" then
			for key in pairs(source) do
				target[key] = source[key]
			end
		end
	end
	return target
end

local function ObjectEntries(obj)
	local result = {}
	local len = 0
	for key in pairs(obj) do
		len = len + 1
		result[len] = {key, obj[key]}
	end
	return result
end

local Symbol2, Symbol
do
	local symbolMetatable = {__tostring = function(self)
		return ("Symbol(" .. (self.description or "")) .. ")"
	end}
	function Symbol2(description)
		return setmetatable({description = description}, symbolMetatable)
	end
	Symbol = {
		asyncDispose = Symbol2("Symbol.asyncDispose"),
		dispose = Symbol2("Symbol.dispose"),
		iterator = Symbol2("Symbol.iterator"),
		hasInstance = Symbol2("Symbol.hasInstance"),
		species = Symbol2("Symbol.species"),
		toStringTag = Symbol2("Symbol.toStringTag")
	}
end

local function ObjectFromEntries(entries)
	local obj = {}
	local iterable = entries
	if iterable[Symbol.iterator] then
		local iterator = iterable[Symbol.iterator](iterable)
		while true do
			local result = iterator:next()
			if result.done then
				break
			end
			local value = result.value
			obj[value[1]] = value[2]
		end
	else
		for _, entry in ipairs(entries) do
			obj[entry[1]] = entry[2]
		end
	end
	return obj
end

local function ObjectKeys(obj)
	local result = {}
	local len = 0
	for key in pairs(obj) do
		len = len + 1
		result[len] = key
	end
	return result
end

local function ObjectValues(obj)
	local result = {}
	local len = 0
	for key in pairs(obj) do
		len = len + 1
		result[len] = obj[key]
	end
	return result
end

local function SparseArrayNew(...)
	local sparseArray = {...}
	sparseArray.sparseLength = CountVarargs(...)
	return sparseArray
end

local function SparseArrayPush(sparseArray, ...)
	local args = {...}
	local argsLen = CountVarargs(...)
	local listLen = sparseArray.sparseLength
	for i = 1, argsLen do
		sparseArray[listLen + i] = args[i]
	end
	sparseArray.sparseLength = listLen + argsLen
end

local function SparseArraySpread(sparseArray)
	local _unpack = unpack or table.unpack
	return _unpack(sparseArray, 1, sparseArray.sparseLength)
end

local function StringCharAt(self, pos)
	if pos ~= pos then
		pos = 0
	end
	if pos < 0 then
		return ""
	end
	return string.sub(self, pos + 1, pos + 1)
end

local function StringCharCodeAt(self, index)
	if index ~= index then
		index = 0
	end
	if index < 0 then
		return 0 / 0
	end
	return string.byte(self, index + 1) or 0 / 0
end

local function StringEndsWith(self, searchString, endPosition)
	if endPosition == nil or endPosition > #self then
		endPosition = #self
	end
	return string.sub(self, endPosition - #searchString + 1, endPosition) == searchString
end

local function StringIncludes(self, searchString, position)
	if not position then
		position = 1
	else
		position = position + 1
	end
	local index = string.find(self, searchString, position, true)
	return index ~= nil
end

local function StringPadStart(self, maxLength, fillString)
	if fillString == nil then
		fillString = " "
	end
	if maxLength ~= maxLength then
		maxLength = 0
	end
	if maxLength == -math.huge or maxLength == math.huge then
		error("Invalid string length", 0)
	end
	if #self >= maxLength or #fillString == 0 then
		return self
	end
	maxLength = maxLength - #self
	if maxLength > #fillString then
		fillString = fillString .. string.rep(
			fillString,
			math.floor(maxLength / #fillString)
		)
	end
	return string.sub(
		fillString,
		1,
		math.floor(maxLength)
	) .. self
end

local function StringSlice(self, start, end_)
	if start == nil or start ~= start then
		start = 0
	end
	if end_ ~= end_ then
		end_ = 0
	end
	if start >= 0 then
		start = start + 1
	end
	if end_ ~= nil and end_ < 0 then
		end_ = end_ - 1
	end
	return string.sub(self, start, end_)
end

local function StringStartsWith(self, searchString, position)
	if position == nil or position < 0 then
		position = 0
	end
	return string.sub(self, position + 1, #searchString + position) == searchString
end

return {
  arrayConcat = ArrayConcat,
  arrayEvery = ArrayEvery,
  arrayFilter = ArrayFilter,
  arrayFind = ArrayFind,
  arrayFindIndex = ArrayFindIndex,
  arrayFlat = ArrayFlat,
  arrayFlatMap = ArrayFlatMap,
  arrayForEach = ArrayForEach,
  arrayIncludes = ArrayIncludes,
  arrayIndexOf = ArrayIndexOf,
  arrayMap = ArrayMap,
  arrayPush = ArrayPush,
  arrayPushArray = ArrayPushArray,
  arrayReduce = ArrayReduce,
  arrayReverse = ArrayReverse,
  arraySlice = ArraySlice,
  arraySome = ArraySome,
  arraySort = ArraySort,
  arrayToReversed = ArrayToReversed,
  number = Number,
  objectAssign = ObjectAssign,
  objectEntries = ObjectEntries,
  objectFromEntries = ObjectFromEntries,
  objectKeys = ObjectKeys,
  objectValues = ObjectValues,
  sparseArrayNew = SparseArrayNew,
  sparseArrayPush = SparseArrayPush,
  sparseArraySpread = SparseArraySpread,
  stringCharAt = StringCharAt,
  stringCharCodeAt = StringCharCodeAt,
  stringEndsWith = StringEndsWith,
  stringIncludes = StringIncludes,
  stringPadStart = StringPadStart,
  stringSlice = StringSlice,
  stringStartsWith = StringStartsWith
}
]=],

["main"] = [=[
local exports = {}
local config = import("micro/config")
local clips = require("commands.clips")
local edit = require("commands.edit")
local OpenedByPath = require("commands.editing.opened-by-path")
local Insert = require("commands.functions.insert")
local Pick = require("commands.functions.pick")
local Tab = require("commands.functions.tab")
local help = require("commands.help")
local importFiles = require("commands.import")
local list = require("commands.list")
local makeStop = require("commands.make-stop")
local paste = require("commands.paste")
local remove = require("commands.remove")
local rename = require("commands.rename")
local restore = require("commands.restore")
local Dispatch = require("commands.running.dispatch")
local save = require("commands.save")
local Typing = require("commands.tab.typing")
local Chains = require("editor.bindings.chains")
local Cycling = require("editor.bindings.cycling")
local Recorder = require("editor.clips.recorder")
local PermanentHooks = require("editor.events.permanent-hooks")
local Keys = require("editor.template.keys")
local Options = require("options")
local COMMANDS = {
	{name = "s>", command = save, completes = "snippets", verb = "save"},
	{
		name = "p>",
		command = paste,
		completes = "scope",
		verb = "paste",
		picks = true
	},
	{
		name = "e>",
		command = edit,
		completes = "snippets",
		verb = "edit",
		picks = true
	},
	{
		name = "r>",
		command = remove,
		completes = "snippets",
		verb = "remove",
		picks = true,
		needsSeenRow = true,
		staysOpen = true
	},
	{name = "l>", command = list, completes = "snippets"},
	{name = "h>", command = help},
	{name = "t>", command = makeStop},
	{name = "u>", command = restore, completes = "history", verb = "restore"},
	{
		name = "m>",
		command = rename,
		completes = "snippets",
		verb = "rename",
		picks = true,
		needsSeenRow = true,
		staysOpen = true
	},
	{name = "i>", command = importFiles, completes = "paths"},
	{name = "c>", command = clips}
}
local BINDABLE = {
	expand = function(pane) return Tab.pressTab(pane, "expand") end,
	tab = function(pane) return Tab.pressTab(pane, "tab") end,
	pick = function(pane) return Pick.pick(pane) end,
	nextStop = function(pane) return Keys.moveToStop(pane, 1) end,
	previousStop = function(pane) return Keys.moveToStop(pane, -1) end
}
local HOOKS = {
	onTextFile = function()
		OpenedByPath.awaitFirstEdit()
	end,
	onTyping = function(pane, changes) return Typing.afterTyping(pane, changes) end,
	beforeCopy = function(intent, pane)
		Recorder.beforeCopy(intent, pane)
	end,
	afterCopy = function(pane)
		Recorder.afterCopy(pane)
	end,
	afterCompletion = function(pane)
		Cycling.noteCompletion(pane)
	end
}
local HELP_PAGES = {"stash", "stash-templates", "stash-import"}
local function registerOptions()
	for name, value in pairs(Options.OPTIONS) do
		config.RegisterCommonOption("stash", name, value)
	end
end
local function init()
	registerOptions()
	for _, page in ipairs(HELP_PAGES) do
		config.AddRuntimeFile("stash", config.RTHelp, ("help/" .. page) .. ".md")
	end
	for _, spec in ipairs(COMMANDS) do
		config.MakeCommand(
			spec.name,
			function(pane, args)
				Dispatch.runCommand(spec, pane, args)
			end,
			function(line)
				local temp = Dispatch.completeCommand(spec, line)
				local endings = temp.endings
				local labels = temp.labels
				return endings, labels
			end
		)
	end
end
function exports.start()
	_M.preinit = registerOptions
	_M.init = init
	for name, action in pairs(BINDABLE) do
		_M[name] = function(pane) return Chains.runBound(action, pane) end
	end
	_M.insert = function(pane, body) return Insert.insert(pane, body) end
	PermanentHooks.setPermanentHooks(HOOKS)
end
return exports
]=],

["options"] = [=[
local exports = {}
exports.OPTIONS = {
	dir = "~/.cache/micro/stash-plugin",
	history = 20,
	folders = "",
	sources = "",
	project = true,
	suggest = true,
	clips = 50,
	saveclips = false
}
return exports
]=],

["pause"] = [=[
local exports = {}
return exports
]=],

["result"] = [=[
local exports = {}
function exports.failed(result)
	return type(result) == "table" and result.failure ~= nil
end
function exports.hasCause(result, cause)
	return exports.failed(result) and result.failure == "file" and result.cause == cause
end
function exports.pathOf(failure)
	local temp
	if failure.path ~= nil then
		temp = failure.path
	else
		temp = nil
	end
	return temp
end
return exports
]=],

["search.finder"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Compose = require("text.compose")
local Native = require("text.native")
function exports.textQuery(argument)
	local query = argument.query
	local items = argument.items
	if items.searchesText == true then
		return query
	end
	return Lib.stringStartsWith(query, "/") and string.sub(query, 2) or nil
end
function exports.showsAll(finder)
	local text = exports.textQuery(finder)
	local temp
	if text == nil then
		temp = (string.find(finder.query, "[^ ]")) == nil
	else
		temp = text == ""
	end
	return temp
end
function exports.setQuery(finder, query)
	finder.query = query
	finder.searched = nil
	finder.isFirstSettled = false
	finder.chosen = nil
	finder.top = 0
	if exports.showsAll(finder) then
		finder.matches = finder.all
	end
end
function exports.newFinder(items, query)
	local finder = {
		items = items,
		names = {},
		lowered = {},
		proximities = {},
		recencies = {},
		all = {},
		isLoaded = false,
		query = query,
		matches = {},
		isFirstSettled = false,
		top = 0,
		descriptions = {},
		texts = {},
		compared = {blindness = "", texts = {}},
		inView = {}
	}
	exports.setQuery(finder, query)
	return finder
end
function exports.loadRows(finder, pause)
	local temp2 = finder
	local names = temp2.names
	local lowered = temp2.lowered
	local proximities = temp2.proximities
	local recencies = temp2.recencies
	local all = temp2.all
	finder.problem = finder.items.load(
		function(name, proximity, recency)
			local index = #names
			names[index + 1] = name
			lowered[index + 1] = Compose.isAscii(name) and Native.lower(name)
			proximities[index + 1] = proximity
			all[index + 1] = index
			if recency ~= nil then
				recencies[index] = recency
			end
		end,
		pause
	)
	finder.isLoaded = true
end
function exports.needsSearch(finder)
	return not exports.showsAll(finder) and finder.searched ~= #finder.names
end
function exports.isFinal(finder)
	return finder.isLoaded and not exports.needsSearch(finder)
end
function exports.isSelectionSettled(finder)
	if finder.chosen ~= nil or exports.isFinal(finder) then
		return true
	end
	local temp3
	if exports.showsAll(finder) then
		temp3 = #finder.all > 0
	else
		temp3 = finder.isFirstSettled
	end
	return temp3
end
function exports.skim(argument, index, pause)
	local items = argument.items
	local shown = items.skim == nil and items.read(index) or items.skim(index, pause)
	return Result.failed(shown) and ({text = ""}) or shown
end
return exports
]=],

["search.hint"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Utf8 = require("text.utf8")
local temp = string
local byte = temp.byte
local find = temp.find
local sub = temp.sub
local LAST = string.char(255)
local function rest(text)
	return sub(
		text,
		Utf8.sizeAt(text, 0) + 1
	)
end
local function isWithin(a, b, typos)
	if a == b then
		return true
	end
	if typos == 0 then
		return false
	end
	local shared = 0
	do
		local index = 1
		while byte(a, index) == byte(b, index) do
			local next = byte(a, index + 1) or 0
			if next < 128 or next >= 192 then
				shared = index
			end
			index = index + 1
		end
	end
	local left = sub(a, shared + 1)
	local right = sub(b, shared + 1)
	local leftRest = rest(left)
	local rightRest = rest(right)
	local swapped = sub(
		leftRest,
		1,
		Utf8.sizeAt(leftRest, 0)
	) .. sub(
		left,
		1,
		Utf8.sizeAt(left, 0)
	)
	return isWithin(leftRest, rightRest, typos - 1) or isWithin(left, rightRest, typos - 1) or isWithin(leftRest, right, typos - 1) or leftRest ~= "" and Lib.stringStartsWith(right, swapped) and isWithin(
		rest(leftRest),
		rest(rightRest),
		typos - 1
	)
end
local function lacksAtMost(name, letters, typos)
	local lacking = 0
	for position = 1, #letters do
		local found = find(name, letters[position], 1, true)
		local temp2 = found == nil
		if temp2 then
			lacking = lacking + 1
			temp2 = lacking > typos
		end
		if temp2 then
			return false
		end
	end
	return true
end
local function closest(wanted, names)
	local letters = Utf8.codePoints(wanted)
	local typos = math.min(#letters - 1, 2)
	local shortest = #wanted - typos * (#letters == #wanted and 1 or 4)
	local longest = #wanted + typos * 4
	local found = {}
	for position = 1, typos > 0 and #names or 0 do
		local name = names[position]
		if #name >= shortest and #name <= longest and name ~= wanted and lacksAtMost(name, letters, typos) then
			if name < (found.one or LAST) and isWithin(wanted, name, 1) then
				found.one = name
			end
			if found.one == nil and name < (found.two or LAST) and isWithin(wanted, name, typos) then
				found.two = name
			end
		end
	end
	return found
end
function exports.mayMeanFolder(wanted, prefix)
	return lacksAtMost(
		wanted,
		Utf8.codePoints(prefix),
		2
	)
end
local function withShortName(wanted, names)
	local ending = "/" .. wanted
	local first
	for _, name in ipairs(names) do
		if sub(name, -#ending) == ending and name < (first or LAST) then
			first = name
		end
	end
	return first
end
function exports.hintFor(wanted, argument)
	local short = argument.short
	local full = argument.full
	local oneTypo, twoTypos = nil
	for _, item in ipairs(short) do
		local prefix = item.prefix
		local names = item.names
		if Lib.arrayIncludes(names, wanted) then
			return prefix .. wanted
		end
		local temp3 = closest(wanted, names)
		local one = temp3.one
		local two = temp3.two
		if one ~= nil then
			if oneTypo == nil then
				oneTypo = prefix .. one
			end
		end
		if two ~= nil then
			if twoTypos == nil then
				twoTypos = prefix .. two
			end
		end
	end
	local temp4 = closest(wanted, full)
	local one = temp4.one
	local two = temp4.two
	local temp5 = one
	local atTop = (temp5 and Lib.stringIncludes(one, "/")) == false and one or nil
	return atTop or oneTypo or withShortName(wanted, full) or one or twoTypos or two
end
return exports
]=],

["search.hit"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Compose = require("text.compose")
local Native = require("text.native")
local Position = require("text.position")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
local Match = require("search.match")
local MAX_COUNTED_BYTES = 4000
function exports.firstHit(text, wanted)
	if wanted == "" then
		return nil
	end
	local query = Match.parseQuery(wanted)
	local searched = Match.comparable(query, text)
	local whole = Compose.composed(wanted)
	local temp
	if Lib.stringIncludes(searched, whole) then
		temp = whole
	else
		local temp2 = query.words[1]
		temp = temp2 and temp2.text or whole
	end
	local found = temp
	local index = (string.find(searched, found, nil, true) or 0) - 1
	if index < 0 then
		return nil
	end
	local earlier = Lib.stringSlice(searched, 0, index)
	local line = Native.count(earlier, "\n")
	local points = #Utf8.codePoints(found)
	if #searched == #text then
		return {line = line, index = index, points = points}
	end
	local lead = Strings.afterLast(earlier, "\n")
	local start = Strings.lineStart(text, line)
	local written = Position.characters(Utf8.sliceAtCharacters(
		text,
		start,
		start + math.min(4 * #lead, MAX_COUNTED_BYTES)
	))
	local column = math.max(
		#Native.join(
			Lib.arraySlice(
				written,
				0,
				Native.characterCount(lead)
			),
			""
		),
		#lead
	)
	return {
		line = line,
		index = math.min(start + column, #text),
		points = points
	}
end
return exports
]=],

["search.items"] = [=[
local exports = {}
local Native = require("text.native")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
local Proximity = require("search.proximity")
exports.PREVIEW_BYTES = 1200
function exports.plainRows(names)
	return function(add, pause)
		for _, name in ipairs(names) do
			add(name, Proximity.NEAREST)
			pause()
		end
		return nil
	end
end
function exports.searchedText(argument)
	local text = argument.text
	local description = argument.description
	if description == nil then
		description = ""
	end
	return description == "" and text or (description .. "\n") .. text
end
function exports.lineFrom(text, start)
	return Strings.before(
		Utf8.sliceAtCharacters(text, start, start + exports.PREVIEW_BYTES),
		"\n"
	)
end
function exports.describedBy(argument)
	local text = argument.text
	local description = argument.description
	if description == nil then
		description = ""
	end
	return description == "" and Native.trim(exports.lineFrom(
		Native.trim(text),
		0
	)) or description
end
return exports
]=],

["search.lines"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Compose = require("text.compose")
local Display = require("text.display")
local Native = require("text.native")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
local Wording = require("wording")
local Finder = require("search.finder")
local Hit = require("search.hit")
local Items = require("search.items")
local Match = require("search.match")
local Row = require("search.row")
local Selection = require("search.selection")
local function rowFor(finder, index, shown)
	local name = Compose.withSyllables(finder.names[index + 1])
	local text = Finder.textQuery(finder)
	local temp = Row.rowOf
	local temp2 = shown
	local temp3
	if Result.failed(shown) then
		temp3 = nil
	else
		temp3 = Hit.firstHit(
			Items.searchedText(shown),
			text or ""
		)
	end
	local row = temp(name, temp2, temp3)
	if text ~= nil or Finder.showsAll(finder) then
		return row
	end
	local query = Match.parseQuery(finder.query)
	local temp4 = finder.proximities[index + 1]
	local prefix = temp4.prefix
	local isNear = temp4.isNear
	local isOwn = temp4.isOwn
	row.nameMatches = Match.matchesInName(query, name, prefix)
	if not isNear or Result.failed(shown) then
		return row
	end
	row.previewMatches = Match.matchesAtWordStarts(query, row.preview)
	local showsMatch = Lib.arrayIncludes(row.nameMatches, true) or Lib.arrayIncludes(row.previewMatches, true)
	if isOwn == true and not showsMatch then
		return Row.rowOf(
			name,
			shown,
			Hit.firstHit(
				Items.searchedText(shown),
				query.phrase
			)
		)
	end
	return row
end
local function rowsAt(finder, indices)
	local temp5 = finder
	local query = temp5.query
	local inView = temp5.inView
	finder.inView = Lib.arrayMap(
		indices,
		function(_, index)
			local known = Lib.arrayFind(
				inView,
				function(_, other) return other.index == index end
			)
			if (known and known.query) == query then
				return known
			end
			local shown = known and known.shown or finder.items.read(index)
			return {
				index = index,
				query = query,
				shown = shown,
				row = rowFor(finder, index, shown)
			}
		end
	)
	return Lib.arrayMap(
		finder.inView,
		function(_, argument)
			local row = argument.row
			return row
		end
	)
end
local function queryLine(finder, width)
	local temp6 = finder
	local items = temp6.items
	local query = temp6.query
	local matches = temp6.matches
	local names = temp6.names
	local prompt = (" " .. items.prompt) .. "> "
	local counts = ((("  " .. tostring(#matches)) .. " of ") .. tostring(#names)) .. (Finder.isFinal(finder) and " " or "…")
	local room = width - Display.widthOf(prompt) - Display.widthOf(counts)
	local typed = Display.cutLeft(
		Display.visible(query),
		math.max(room, 2)
	)
	return {
		{text = prompt, style = "accent"},
		{text = typed, style = "plain"},
		{
			text = Row.spaces(room - Display.widthOf(typed)) .. counts,
			style = "faint"
		}
	}
end
local function whyNoRow(finder)
	if finder.problem ~= nil then
		return {Wording.causeOf(finder.problem)}
	end
	if not Finder.isFinal(finder) then
		return {"Searching…"}
	end
	if #finder.names == 0 then
		return finder.items.whenEmpty
	end
	return {Finder.textQuery(finder) == nil and "No match: /text searches inside" or "No match: Backspace widens the search"}
end
function exports.linesOf(finder, width, height)
	local temp7 = finder
	local matches = temp7.matches
	local selected = Selection.selectedPosition(finder)
	local header = {queryLine(finder, width)}
	if #matches == 0 then
		return Lib.arrayConcat(
			header,
			Lib.arrayMap(
				whyNoRow(finder),
				function(_, note) return {{
					text = Display.cutRight(
						" " .. Display.visible(note),
						width
					),
					style = "plain"
				}} end
			)
		)
	end
	local room = math.max(height - 1, 1)
	finder.top = math.max(
		math.min(finder.top, selected, #matches - room),
		selected - room + 1,
		0
	)
	local rows = rowsAt(
		finder,
		Lib.arraySlice(matches, finder.top, finder.top + room)
	)
	local lines = Row.layOut(rows, width)
	Row.markSelected(lines[selected - finder.top + 1])
	return Lib.arrayConcat(header, lines)
end
function exports.titleLine(finder, name, width)
	local temp8 = Lib.arrayFind(
		finder.inView,
		function(_, argument)
			local index = argument.index
			return index == Selection.selectedItem(finder)
		end
	)
	local row = temp8 and temp8.row
	local counts = (row == nil or row.isProblem or width >= Row.WIDTH_FOR_COUNTS) and "" or (("  " .. row.lines) .. "  ") .. row.size
	return (" " .. Display.cutRight(
		Display.visible(name),
		math.max(width - 1 - #counts, 1)
	)) .. counts
end
local function fitted(line, width)
	local parts = Lib.arrayMap(
		Strings.split(
			Utf8.sliceAtCharacters(line, 0, width * 4),
			"\t"
		),
		function(_, part) return Display.visible(part) end
	)
	return Native.join(parts, "\t")
end
function exports.previewOf(finder, width, height)
	local index = Selection.selectedItem(finder)
	local shown = index == nil and ({text = ""}) or finder.items.read(index)
	if Result.failed(shown) then
		return {
			text = Display.visible(Wording.messageOf(shown, "")),
			underlined = {}
		}
	end
	local temp9 = shown.preview
	local temp10 = temp9 and temp9() or ({text = shown.text, underlined = {}})
	local text = temp10.text
	local underlined = temp10.underlined
	local hit = Hit.firstHit(
		text,
		Finder.textQuery(finder) or ""
	)
	local top = (hit == nil or hit.line < height) and 0 or hit.line - math.floor(height / 2)
	local rest = Lib.stringSlice(
		text,
		Strings.lineStart(text, top)
	)
	local lines = Lib.arraySlice(
		Strings.split(
			Lib.stringSlice(
				rest,
				0,
				Strings.lineStart(rest, height)
			),
			"\n"
		),
		0,
		height
	)
	return {
		text = Native.join(
			Lib.arrayMap(
				lines,
				function(_, line) return fitted(line, width) end
			),
			"\n"
		),
		underlined = Lib.arrayMap(
			Lib.arrayFilter(
				underlined,
				function(_, argument)
					local to = argument.to
					return to.Y >= top
				end
			),
			function(_, argument)
				local from = argument.from
				local to = argument.to
				return {from = from.Y < top and ({X = 0, Y = 0}) or ({X = from.X, Y = from.Y - top}), to = {X = to.X, Y = to.Y - top}}
			end
		)
	}
end
return exports
]=],

["search.match"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Accents = require("text.accents")
local Compose = require("text.compose")
local Native = require("text.native")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
local temp = string
local byte = temp.byte
local find = temp.find
function exports.parseQuery(typed)
	local query = Compose.composed(typed)
	local texts = Lib.arrayFilter(
		Strings.split(query, " "),
		function(_, text) return text ~= "" end
	)
	local words = Lib.arrayMap(
		texts,
		function(_, text) return {
			text = text,
			letters = Utf8.codePoints(text),
			hasSlash = Lib.stringIncludes(text, "/")
		} end
	)
	return {
		words = words,
		phrase = Native.join(texts, " "),
		isCaseBlind = Native.lower(query) == query,
		isAccentBlind = Accents.withoutAccents(query) == query
	}
end
local function withAccentsFor(argument, text)
	local isAccentBlind = argument.isAccentBlind
	if Compose.isAscii(text) then
		return text
	end
	return isAccentBlind and Accents.withoutAccents(Compose.composed(text)) or Compose.composed(text)
end
function exports.comparable(query, text)
	local plain = withAccentsFor(query, text)
	return query.isCaseBlind and Native.lower(plain) or plain
end
function exports.subjectOf(query, text)
	local written = withAccentsFor(query, text)
	local lowered = Native.lower(written)
	local searched = query.isCaseBlind and lowered or written
	return #lowered == #written and ({written = written, lowered = lowered, searched = searched}) or ({written = searched, lowered = searched, searched = searched})
end
local function isLetterOrDigit(code)
	return code ~= nil and (code >= 128 or code >= 97 and code <= 122 or code >= 48 and code <= 57 or code >= 65 and code <= 90)
end
local function differs(argument, at)
	local written = argument.written
	local lowered = argument.lowered
	return byte(written, at) ~= byte(lowered, at)
end
local function startsWord(subject, at)
	local temp2 = subject
	local written = temp2.written
	if at == 1 or not isLetterOrDigit(byte(written, at - 1)) or not isLetterOrDigit(byte(written, at)) then
		return true
	end
	local isWide = byte(written, at) >= 192
	if not differs(subject, at) and not (isWide and differs(subject, at + 1)) then
		return false
	end
	return not differs(subject, at - 1) or not isWide and isLetterOrDigit(byte(written, at + 1)) and not differs(subject, at + 1)
end
function exports.findWordStart(subject, text, start, pause)
	local at = find(subject.searched, text, start, true)
	while at ~= nil and not startsWord(subject, at) do
		if pause ~= nil then
			pause()
		end
		at = find(subject.searched, text, at + 1, true)
	end
	return at
end
local function findAnywhere(argument, text, start)
	local searched = argument.searched
	local at = find(searched, text, start, true)
	return at
end
local function hasInOrder(subject, letters, start, findOne, positions)
	local position = start
	for index = 1, #letters do
		local at = findOne(subject, letters[index], position)
		if at == nil then
			return false
		end
		local temp3 = positions
		if temp3 ~= nil then
			positions[#positions + 1] = at
		end
		position = at + 1
	end
	return true
end
local function qualityFrom(subject, argument, start)
	local text = argument.text
	local letters = argument.letters
	local first = find(subject.searched, text, start, true)
	if first == start then
		return start + #text > #subject.searched and 0 or 1
	end
	if first ~= nil and exports.findWordStart(subject, text, first) ~= nil then
		return 2
	end
	if first == nil and (#letters == 1 or not hasInOrder(subject, letters, start, findAnywhere)) then
		return nil
	end
	if #letters > 1 and hasInOrder(subject, letters, start, exports.findWordStart) then
		return 3
	end
	return first == nil and 6 or 4
end
function exports.qualityOf(name, word, start)
	if start == 1 or word.hasSlash then
		return qualityFrom(name, word, 1)
	end
	local inShortName = qualityFrom(name, word, start)
	if inShortName ~= nil and inShortName ~= 6 then
		return inShortName
	end
	local full = qualityFrom(name, word, 1)
	local temp4
	if full == nil or full == 6 then
		temp4 = full
	else
		temp4 = 5
	end
	return temp4
end
local function matchedPositions(subject, word, start)
	local positions = {}
	local quality = qualityFrom(subject, word, start)
	if quality == 3 or quality == 6 then
		hasInOrder(
			subject,
			word.letters,
			start,
			quality == 3 and exports.findWordStart or findAnywhere,
			positions
		)
	elseif quality ~= nil then
		local at = exports.findWordStart(subject, word.text, start) or findAnywhere(subject, word.text, start) or start
		hasInOrder(
			subject,
			word.letters,
			at,
			findAnywhere,
			positions
		)
	end
	return positions
end
local function pointsAt(query, text, positions)
	local matched = {}
	local position = 1
	local letter = ""
	for _, point in ipairs(Utf8.codePoints(text)) do
		local temp5
		if #point == 1 then
			temp5 = nil
		else
			temp5 = Compose.joinPoints(letter, point)
		end
		local joined = temp5
		if joined == nil then
			position = position + (#letter <= 1 and #letter or #exports.comparable(query, letter))
		end
		letter = joined or point
		matched[#matched + 1] = Lib.arrayIncludes(positions, position)
	end
	return matched
end
function exports.matchesInName(query, name, prefix)
	local start = #exports.comparable(query, prefix) + 1
	local subject = exports.subjectOf(query, name)
	local positions = Lib.arrayFlatMap(
		query.words,
		function(_, word)
			local temp6
			if word.hasSlash then
				temp6 = nil
			else
				temp6 = qualityFrom(subject, word, start)
			end
			local inShortName = temp6
			return matchedPositions(
				subject,
				word,
				inShortName ~= nil and inShortName == exports.qualityOf(subject, word, start) and start or 1
			)
		end
	)
	return pointsAt(query, name, positions)
end
function exports.matchesAtWordStarts(query, text)
	local subject = exports.subjectOf(query, text)
	local starting = Lib.arrayFilter(
		query.words,
		function(_, word) return exports.findWordStart(subject, word.text, 1) ~= nil end
	)
	local positions = Lib.arrayFlatMap(
		starting,
		function(_, word) return matchedPositions(subject, word, 1) end
	)
	return pointsAt(query, text, positions)
end
return exports
]=],

["search.proximity"] = [=[
local exports = {}
exports.FARTHEST = 63
exports.NEAREST = {prefix = "", distance = 0, isInScope = true, isNear = true}
return exports
]=],

["search.rank"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Match = require("search.match")
local Proximity = require("search.proximity")
local LEVELS = 16
local RECENCIES = 101
local DISTANCES = Proximity.FARTHEST + 1
local LENGTHS = 1024
local function scoreOf(tier, level, argument, length)
	local proximity = argument.proximity
	local recency = argument.recency
	local score = tier * LEVELS + (level < LEVELS and level or LEVELS - 1)
	score = score * RECENCIES + (recency or RECENCIES - 1)
	score = score * DISTANCES + proximity.distance
	return score * LENGTHS + (length < LENGTHS and length or LENGTHS - 1)
end
exports.WHOLE_NAME_SCORE = 0
function exports.isAbove(score, tier)
	return score < tier * LEVELS * RECENCIES * DISTANCES * LENGTHS
end
function exports.scoreByName(query, candidate)
	local temp = candidate
	local name = temp.name
	local proximity = temp.proximity
	local prefixLength = temp.prefixLength
	local temp2 = query
	local words = temp2.words
	local phrase = temp2.phrase
	local start = prefixLength + 1
	local level = 0
	local isScattered = false
	for position = 1, #words do
		local quality = Match.qualityOf(name, words[position], start)
		if quality == nil then
			return nil
		end
		level = level + quality
		if not isScattered then
			isScattered = quality == 6
		end
	end
	local length = #name.searched - prefixLength
	if #words > 1 then
		local startsName = string.sub(name.searched, start, start + #phrase - 1) == phrase
		if startsName then
			level = length == #phrase and 0 or 1
		else
			level = math.max(level, 2)
		end
	end
	if isScattered then
		return scoreOf(proximity.isNear and 5 or 7, level, candidate, length)
	end
	return scoreOf(proximity.isNear and 1 or 4, level, candidate, length)
end
function exports.scoreByDescription(argument, candidate, description)
	local words = argument.words
	local phrase = argument.phrase
	for _, item in ipairs(words) do
		local text = item.text
		if (Match.findWordStart(description, text, 1) or Match.findWordStart(candidate.name, text, 1)) == nil then
			return nil
		end
	end
	local tier = Match.findWordStart(description, phrase, 1) == nil and 3 or 2
	return scoreOf(tier, 0, candidate, #description.searched)
end
function exports.scoreByText(argument, candidate, text, pause)
	local words = argument.words
	local function starts(word)
		return (Match.findWordStart(candidate.name, word, 1) or Match.findWordStart(text, word, 1, pause)) ~= nil
	end
	return Lib.arrayEvery(
		words,
		function(_, word) return starts(word.text) end
	) and scoreOf(6, 0, candidate, #text.searched) or nil
end
function exports.inScoreOrder(scores, count, pause)
	local groups = {}
	local distinct = {}
	for index = 0, count - 1 do
		local score = scores[index]
		local temp3
		if score == nil then
			temp3 = nil
		else
			temp3 = groups[score]
		end
		local group = temp3
		if group ~= nil then
			group[#group + 1] = index
		elseif score ~= nil then
			groups[score] = {index}
			distinct[#distinct + 1] = score
		end
		if index % 256 == 0 then
			pause()
		end
	end
	table.sort(distinct)
	local ranked = {}
	for _, score in ipairs(distinct) do
		for _, index in ipairs(groups[score] or ({})) do
			ranked[#ranked + 1] = index
		end
		pause()
	end
	return ranked
end
return exports
]=],

["search.row"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Display = require("text.display")
local Native = require("text.native")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
local Wording = require("wording")
local Items = require("search.items")
local LEAD_WIDTH = 13
local GAP = "  "
exports.WIDTH_FOR_COUNTS = 70
local NAME_SHARE = 0.6
local function previewOf(argument)
	local text = argument.text
	local description = argument.description
	if description == nil then
		description = ""
	end
	local shown = Native.trim(description == "" and text or description)
	local line = Items.lineFrom(shown, 0)
	return Native.trim(line) .. (#line < #shown and "…" or "")
end
local function showHit(row, text, argument)
	local index = argument.index
	local points = argument.points
	local start = math.max(
		Native.lastIndexOf(
			Lib.stringSlice(text, 0, index),
			"\n"
		) + 1,
		index - Items.PREVIEW_BYTES
	)
	local lead = Strings.skip(
		Utf8.sliceAtCharacters(text, start, index),
		" \t"
	)
	row.hit = {
		lead = Display.visible(Utf8.sliceAtCharacters(
			lead,
			math.max(#lead - 4 * LEAD_WIDTH, 0),
			#lead
		)),
		points = points
	}
	row.preview = Display.visible(Items.lineFrom(text, index))
end
function exports.rowOf(name, shown, hit)
	local row = {
		name = Display.visible(name),
		lines = "",
		size = "",
		mark = "",
		preview = "",
		isProblem = Result.failed(shown)
	}
	if Result.failed(shown) then
		return Lib.objectAssign(
			{},
			row,
			{
				name = row.name .. Wording.lineAndColumnOf(shown),
				preview = Display.visible(Wording.causeOf(shown))
			}
		)
	end
	local temp = shown
	local text = temp.text
	local mark = temp.mark
	if mark == nil then
		mark = ""
	end
	row.lines = Strings.plural(
		Strings.lineCount(text),
		"line"
	)
	row.size = tostring(#text) .. " B"
	row.mark = mark
	if hit == nil then
		row.preview = Display.visible(previewOf(shown))
	else
		showHit(
			row,
			Items.searchedText(shown),
			hit
		)
	end
	return row
end
function exports.spaces(width)
	return string.rep(
		" ",
		math.floor(math.max(width, 0))
	)
end
local function cell(text, width, style, matches)
	local cut = Display.cutRight(text, width)
	local padding = exports.spaces(width - Display.widthOf(cut))
	if matches == nil then
		return {{text = cut .. padding, style = style}}
	end
	local spans = {}
	Lib.arrayForEach(
		Utf8.codePoints(cut),
		function(_, point, index)
			local pointStyle = matches[index + 1] and "match" or style
			local temp2 = spans[#spans]
			if (temp2 and temp2.style) == pointStyle then
				local temp3, temp4 = spans[#spans], "text"
				temp3[temp4] = temp3[temp4] .. point
			else
				spans[#spans + 1] = {text = point, style = pointStyle}
			end
		end
	)
	return Lib.arrayConcat(spans, {text = padding, style = style})
end
local function previewCell(argument, width)
	local preview = argument.preview
	local previewMatches = argument.previewMatches
	local hit = argument.hit
	if hit == nil then
		return cell(preview, width, "plain", previewMatches)
	end
	local lead = Display.cutLeft(
		hit.lead,
		math.max(
			math.min(width - hit.points - 1, LEAD_WIDTH),
			1
		)
	)
	local matches = Lib.arrayMap(
		Utf8.codePoints(lead),
		function() return false end
	)
	do
		local point = 0
		while point < hit.points do
			matches[#matches + 1] = true
			point = point + 1
		end
	end
	return cell(lead .. preview, width, "plain", matches)
end
local function widest(rows, text)
	return Lib.arrayReduce(
		rows,
		function(_, width, row) return math.max(
			width,
			Display.widthOf(text(row))
		) end,
		0
	)
end
function exports.layOut(rows, width)
	local function padded(row)
		return row.lines == "1 line" and "1 line " or row.lines
	end
	local linesWidth = Lib.arrayEvery(
		rows,
		function(_, row) return row.lines == "1 line" end
	) and 0 or widest(rows, padded)
	local sizeWidth = widest(
		rows,
		function(row) return row.size end
	)
	local markWidth = widest(
		rows,
		function(row) return row.mark end
	)
	local function countsOf(row)
		if width < exports.WIDTH_FOR_COUNTS then
			return GAP
		end
		local lines = linesWidth == 0 and row.lines or exports.spaces(linesWidth - #padded(row)) .. padded(row)
		return Native.join(
			{
				"",
				lines,
				exports.spaces(sizeWidth - #row.size) .. row.size,
				""
			},
			GAP
		)
	end
	local room = width - 1 - widest(rows, countsOf) - (markWidth == 0 and 0 or markWidth + #GAP)
	local nameLimit = math.max(
		math.ceil(room * NAME_SHARE),
		room - widest(
			rows,
			function(row)
				local temp5 = row.hit
				return (temp5 and temp5.lead or "") .. row.preview
			end
		),
		1
	)
	local nameWidth = math.min(
		widest(
			rows,
			function(row) return row.name end
		),
		nameLimit
	)
	return Lib.arrayMap(
		rows,
		function(_, row)
			local name = Lib.arrayConcat(
				cell("", 1, "plain"),
				cell(row.name, nameWidth, "plain", row.nameMatches)
			)
			if row.isProblem then
				return Lib.arrayConcat(
					name,
					cell(GAP .. row.preview, width - 1 - nameWidth, "problem")
				)
			end
			return Lib.arrayConcat(
				name,
				{
					text = countsOf(row),
					style = "faint"
				},
				{
					text = markWidth == 0 and "" or (row.mark .. exports.spaces(markWidth - #row.mark)) .. GAP,
					style = "accent"
				},
				previewCell(row, room - nameWidth)
			)
		end
	)
end
function exports.markSelected(line)
	for _, span in ipairs(line) do
		span.style = span.style == "match" and "selected match" or "selected"
	end
	line[1] = {text = "▌", style = "accent"}
end
return exports
]=],

["search.search"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Finder = require("search.finder")
local Items = require("search.items")
local Match = require("search.match")
local Rank = require("search.rank")
local Selection = require("search.selection")
local ROWS_AT_ONCE = 1000
local function candidates(argument, query)
	local names = argument.names
	local lowered = argument.lowered
	local proximities = argument.proximities
	local recencies = argument.recencies
	local name = Match.subjectOf(query, "")
	local candidate = {name = name, prefixLength = 0, proximity = proximities[1]}
	return function(index)
		local small = lowered[index + 1]
		local temp = proximities[index + 1]
		local prefix = temp.prefix
		candidate.proximity = proximities[index + 1]
		if small == false then
			candidate.name = Match.subjectOf(query, names[index + 1])
			candidate.prefixLength = #Match.comparable(query, prefix)
		else
			name.written = names[index + 1]
			name.lowered = small
			name.searched = query.isCaseBlind and small or name.written
			candidate.name = name
			candidate.prefixLength = #prefix
		end
		candidate.recency = recencies[index]
		return candidate
	end
end
local function takesNameFirst(argument, index, rival)
	local proximities = argument.proximities
	local temp2 = proximities[index + 1]
	local prefix = temp2.prefix
	local distance = temp2.distance
	local isInScope = temp2.isInScope
	if prefix ~= "" then
		return rival == nil or proximities[rival + 1].prefix == ""
	end
	return isInScope and (rival == nil or proximities[rival + 1].prefix == "" and distance < proximities[rival + 1].distance)
end
local function scoreNames(finder, query, count, pause)
	local scores = {}
	local candidateAt = candidates(finder, query)
	local temp3 = finder.items.fullNameOf
	local wanted = temp3 and temp3(finder.query) or finder.query
	local whole
	for index = 0, count - 1 do
		local score = Rank.scoreByName(
			query,
			candidateAt(index)
		)
		if score ~= nil then
			scores[index] = score
			if finder.names[index + 1] == wanted and takesNameFirst(finder, index, whole) then
				whole = index
			end
		end
		if index % 32 == 0 then
			pause()
		end
	end
	if whole ~= nil then
		scores[whole] = Rank.WHOLE_NAME_SCORE
	end
	return scores
end
local function readDescription(finder, index, pause)
	local shown = Finder.skim(finder, index, pause)
	local description = Items.describedBy(shown)
	finder.descriptions[index] = description
	if finder.proximities[index + 1].isOwn == true then
		finder.texts[index] = Items.searchedText(shown)
	end
	return description
end
local function comparedText(finder, query, index, pause)
	local temp4 = finder
	local texts = temp4.texts
	local compared = temp4.compared
	local text = texts[index] or Items.searchedText(Finder.skim(finder, index, pause))
	texts[index] = text
	compared.texts[index] = Match.comparable(query, text)
	return compared.texts[index] or ""
end
local function scoreOwnText(finder, query, index, row, pause)
	local compared = finder.compared.texts[index] or comparedText(finder, query, index, pause)
	for _, item in ipairs(query.words) do
		local text = item.text
		if not Lib.stringIncludes(compared, text) and not Lib.stringIncludes(row.name.searched, text) then
			return nil
		end
	end
	return Rank.scoreByText(
		query,
		row,
		Match.subjectOf(query, finder.texts[index] or ""),
		pause
	)
end
local function searchNames(finder, query, count, pause)
	local temp5 = finder
	local proximities = temp5.proximities
	local descriptions = temp5.descriptions
	local isLoaded = temp5.isLoaded
	local scores = scoreNames(finder, query, count, pause)
	local function outranksDescriptions(index)
		return index ~= nil and Rank.isAbove(scores[index] or math.huge, 2)
	end
	local matches = Rank.inScoreOrder(scores, count, pause)
	Selection.setMatches(finder, matches, false)
	finder.isFirstSettled = isLoaded and outranksDescriptions(matches[1])
	local candidateAt = candidates(finder, query)
	local unshown = 0
	local read = 0
	for index = 0, count - 1 do
		if proximities[index + 1].isNear and not outranksDescriptions(index) then
			local description = descriptions[index] or readDescription(finder, index, pause)
			local row = candidateAt(index)
			local score = Rank.scoreByDescription(
				query,
				row,
				Match.subjectOf(query, description)
			)
			if score == nil and proximities[index + 1].isOwn == true and not (scores[index] ~= nil) then
				score = scoreOwnText(
					finder,
					query,
					index,
					row,
					pause
				)
			end
			if score ~= nil then
				scores[index] = score
			end
			if score ~= nil then
				unshown = unshown + 1
			end
			read = read + 1
			pause()
		end
		if unshown > 0 and (read >= ROWS_AT_ONCE or index == count - 1) then
			matches = Rank.inScoreOrder(scores, count, pause)
			Selection.setMatches(finder, matches, false)
			unshown, read = 0, 0
		end
		if index % 256 == 0 then
			pause()
		end
	end
	return matches
end
local function searchTexts(finder, wanted, query, count, pause)
	local temp6 = finder
	local proximities = temp6.proximities
	local compared = temp6.compared
	local temp7
	if query.phrase == wanted and #query.words == 1 then
		temp7 = nil
	else
		temp7 = query.words
	end
	local words = temp7
	local matches = {}
	local waiting = {}
	for index = 0, count - 1 do
		local text = compared.texts[index] or comparedText(finder, query, index, pause)
		if Lib.stringIncludes(text, wanted) then
			matches[#matches + 1] = index
		else
			local temp8 = words
			if (temp8 and Lib.arrayEvery(
				words,
				function(_, word) return Lib.stringIncludes(text, word.text) end
			)) == true then
				waiting[#waiting + 1] = index
			end
		end
		local endsGroup = index == count - 1 or proximities[index + 1].isNear ~= proximities[index + 1 + 1].isNear
		if endsGroup then
			for _, one in ipairs(waiting) do
				matches[#matches + 1] = one
			end
			waiting = {}
		end
		if endsGroup or index % ROWS_AT_ONCE == 0 then
			Selection.setMatches(
				finder,
				#waiting == 0 and matches or Lib.arrayConcat(matches, waiting),
				false
			)
		end
		finder.isFirstSettled = #matches > 0 and finder.matches[1] == matches[1]
		pause()
	end
	return matches
end
function exports.search(finder, pause)
	local count = #finder.names
	local text = Finder.textQuery(finder)
	local query = Match.parseQuery(text or finder.query)
	local blindness = (tostring(query.isCaseBlind) .. " ") .. tostring(query.isAccentBlind)
	if finder.compared.blindness ~= blindness then
		finder.compared = {blindness = blindness, texts = {}}
	end
	local matches = text == nil and searchNames(finder, query, count, pause) or searchTexts(
		finder,
		text,
		query,
		count,
		pause
	)
	Selection.setMatches(finder, matches, true)
	finder.searched = count
end
return exports
]=],

["search.selection"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Proximity = require("search.proximity")
function exports.selectedItem(argument)
	local chosen = argument.chosen
	local matches = argument.matches
	return chosen or matches[1]
end
function exports.selectedPosition(argument)
	local chosen = argument.chosen
	local matches = argument.matches
	return chosen == nil and 0 or Lib.arrayIndexOf(matches, chosen)
end
function exports.moveBy(finder, rows)
	local temp = finder
	local matches = temp.matches
	finder.chosen = matches[math.max(
		math.min(
			exports.selectedPosition(finder) + rows,
			#matches - 1
		),
		0
	) + 1]
end
function exports.setMatches(finder, matches, isComplete)
	if finder.chosen ~= nil and not Lib.arrayIncludes(matches, finder.chosen) then
		if not isComplete then
			return
		end
		finder.chosen = nil
	end
	finder.matches = matches
end
local function keyOf(argument, index)
	local items = argument.items
	local names = argument.names
	local temp2 = items.keyOf
	return temp2 and temp2(index) or names[index + 1]
end
function exports.freeze(finder, change)
	local position = exports.selectedPosition(finder)
	finder.chosen = exports.selectedItem(finder)
	finder.isLoaded = false
	local temp3
	if change == nil then
		temp3 = nil
	else
		temp3 = Lib.arrayFind(
			finder.matches,
			function(_, index) return keyOf(finder, index) == change.key end
		)
	end
	local changed = temp3
	if changed == nil then
		return
	end
	if (change and change.newName) == nil then
		finder.matches = Lib.arrayFilter(
			finder.matches,
			function(_, index) return index ~= changed end
		)
		if finder.chosen == changed then
			finder.chosen = finder.matches[math.min(position, #finder.matches - 1) + 1]
		end
	else
		local temp4 = finder.items.rename
		if temp4 ~= nil then
			temp4(changed, change.newName)
		end
		finder.names[changed + 1] = change.newName
		finder.proximities[changed + 1] = Proximity.NEAREST
		finder.inView = {}
	end
end
function exports.carrySelection(frozen, fresh)
	if frozen.chosen == nil then
		return
	end
	local indices = {}
	for _, index in ipairs(fresh.matches) do
		indices[keyOf(fresh, index)] = index
	end
	local kept = Lib.arrayFind(
		Lib.arraySlice(
			frozen.matches,
			exports.selectedPosition(frozen)
		),
		function(_, index) return indices[keyOf(frozen, index)] ~= nil end
	)
	fresh.chosen = kept == nil and fresh.matches[#fresh.matches] or indices[keyOf(frozen, kept)]
	fresh.top = frozen.top
end
return exports
]=],

["stack"] = [=[
local exports = {}
function exports.pop(items)
	local temp
	if #items == 0 then
		temp = nil
	else
		temp = table.remove(items)
	end
	return temp
end
return exports
]=],

["store.changes.add"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local Path = require("disk.path")
local Result = require("result")
local Native = require("text.native")
local Apply = require("store.engine.apply")
local Lock = require("store.engine.lock")
local OpenCopies = require("store.engine.open-copies")
local Steps = require("store.engine.steps")
local Name = require("store.model.name")
local PrivateFiles = require("store.model.private-files")
local Snippet = require("store.model.snippet")
local Stash = require("store.model.stash")
local Sync = require("store.changes.sync")
local function realFolder(stash, side, prefix)
	local real = Path.resolve(stash.fs, prefix, stash.roots[side])
	if Result.failed(real) then
		return {failure = "bad import folder", reason = real}
	end
	return Stash.isOutside(
		stash,
		Path.childOf(real, Name.EXTENSION)
	) and ({failure = "folder links out"}) or real
end
local function whyNoFolder(argument, path)
	local fs = argument.fs
	local entry = fs.lstat(path)
	if not Result.failed(entry) and (entry.kind == "folder" or entry.kind == "missing") then
		return nil
	end
	return {
		failure = "bad import folder",
		reason = Result.failed(entry) and entry or ({failure = "not a folder", found = entry.kind, path = path})
	}
end
local function openFolder(stash, argument, prefix)
	local fs = argument.fs
	local real, working = realFolder(stash, "base", prefix), realFolder(stash, "working", prefix)
	if Result.failed(real) then
		return real
	end
	local failure = Files.makeFolders(fs, real)
	if (failure and failure.failure) == "not a folder" and Result.pathOf(failure) ~= stash.roots.base then
		return {failure = "bad import folder", reason = failure}
	end
	if failure ~= nil then
		return failure
	end
	local folders = Lib.arrayMap(
		{
			stash.roots.working,
			PrivateFiles.privateSnippets(stash)
		},
		function(_, root) return (root .. "/") .. prefix end
	)
	local siblings = Lib.arrayFilter(
		folders,
		function(_, folder) return not Files.isMissing(stash.fs, folder) end
	)
	return {
		start = Path.childOf(real, ""),
		siblings = siblings,
		noWorkingCopies = Result.failed(working) and working or whyNoFolder(stash, working)
	}
end
local function addSteps(snippet, argument)
	local text = argument.text
	local fromStash = argument.fromStash
	local temp = snippet
	local winner = temp.winner
	local base = temp.base
	local working = temp.working
	local isOwn = (fromStash and fromStash.isOwn) == true
	if winner == nil then
		return Lib.arrayConcat(
			Steps.clearNameSteps(snippet),
			isOwn and Steps.createCopiesSteps(snippet, text, text) or Steps.writeCopyStep(snippet, base, text)
		)
	end
	local plan = isOwn and not working.exists and Sync.planSync(snippet, true) or nil
	return (plan == nil or Result.failed(plan)) and ({}) or plan.steps
end
local function addCarefully(stash, writer, name, imported)
	local snippet = Snippet.inspect(stash, name)
	if Result.failed(snippet) then
		return snippet.failure == "file" and snippet or ({})
	end
	local winner = snippet.winner
	local working = snippet.working
	local privateFiles = snippet.privateFiles
	if winner ~= nil and not imported.isSame(winner.text or "") then
		return {text = winner.text}
	end
	local steps = addSteps(snippet, imported)
	if #steps == 0 then
		return "same"
	end
	if working.exists and Stash.isOutside(stash, working.path) then
		return {}
	end
	if #OpenCopies.touchedFiles(stash, snippet, {value = true, steps = steps}) > 0 then
		return {}
	end
	return privateFiles.blocked or Apply.apply(stash, writer, steps) or (winner == nil and "added" or "same")
end
local function adder(stash, writer)
	local temp2 = writer
	local fs = temp2.fs
	local temporary = temp2.temporary
	local folders = {}
	return function(name, imported)
		local cut = Native.lastIndexOf(name, "/") + 1
		local prefix = string.sub(name, 1, cut)
		local file = string.sub(name, cut + 1) .. Name.EXTENSION
		local folder = folders[prefix] or openFolder(stash, writer, prefix)
		folders[prefix] = folder
		if Result.failed(folder) then
			return folder
		end
		if imported.fromStash ~= nil and folder.noWorkingCopies ~= nil then
			return folder.noWorkingCopies
		end
		local isFree = imported.fromStash == nil and Files.isMissing(fs, folder.start .. file)
		for _, sibling in ipairs(folder.siblings) do
			if isFree then
				isFree = Files.isMissing(fs, sibling .. file)
			end
		end
		if isFree then
			local unplaced = fs.write(temporary, imported.text) or fs.rename(temporary, folder.start .. file)
			if not Result.hasCause(unplaced, "cross-device") then
				return unplaced or "added"
			end
		end
		return addCarefully(stash, writer, name, imported)
	end
end
function exports.addSnippets(stash, batch)
	return Lock.withLock(
		stash,
		function(writer) return Result.failed(writer) and writer or batch(adder(stash, writer)) end
	)
end
return exports
]=],

["store.changes.edit"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Strings = require("text.strings")
local Change = require("store.engine.change")
local Steps = require("store.engine.steps")
local Sync = require("store.changes.sync")
local function planEdit(snippet, keep)
	local temp = snippet
	local name = temp.name
	local base = temp.base
	local working = temp.working
	local conflict = temp.conflict
	local surprise = temp.surprise
	if surprise == "differ" then
		if keep ~= nil then
			return planEdit(
				Sync.keeping(snippet, keep),
				nil
			)
		end
		return {failure = "copies differ", name = name, base = base.text or "", working = working.text or ""}
	end
	if snippet.winner == nil then
		local temp2 = Lib.sparseArrayNew(unpack(Steps.clearNameSteps(snippet)))
		Lib.sparseArrayPush(
			temp2,
			Steps.writeCopyStep(snippet, working, "", working.path)
		)
		local steps = {Lib.sparseArraySpread(temp2)}
		return {value = {text = "", real = working.path, isNew = true, isCreated = true}, steps = steps, panes = "sync"}
	end
	local plan = Sync.planSync(snippet, true)
	if Result.failed(plan) then
		return plan
	end
	if (conflict and conflict.side) == "base" and snippet.record == nil then
		local temp3 = plan.steps
		temp3[#temp3 + 1] = Steps.recordStep(snippet, working.text or "")
	end
	local text = conflict == nil and plan.value.text or (working.text or "")
	local value = Lib.objectAssign({}, plan.value, {text = text, real = working.real, isCreated = not working.exists})
	return Lib.objectAssign(
		{},
		plan,
		{
			value = value,
			reads = {
				working.real,
				unpack(plan.reads or ({}))
			}
		}
	)
end
function exports.prepareEdit(stash, name, keep)
	return Change.change(
		stash,
		name,
		function(snippet) return planEdit(snippet, keep) end
	)
end
local function discardSteps(snippet, created)
	local temp4 = snippet
	local winner = temp4.winner
	local base = temp4.base
	local working = temp4.working
	local record = temp4.record
	local conflict = temp4.conflict
	if working.text == nil then
		return {}
	end
	if winner == nil then
		return (working.text == created or Strings.isBlank(working.text)) and Steps.clearNameSteps(snippet) or ({})
	end
	local baseIsEnough = base.text == created or winner == base and conflict == nil
	if working.text ~= created or not baseIsEnough then
		return {}
	end
	local temp5 = Lib.sparseArrayNew(unpack(Steps.recoverySteps(snippet)))
	Lib.sparseArrayPush(
		temp5,
		unpack(Steps.keepVersionSteps(snippet, record, base.text))
	)
	Lib.sparseArrayPush(
		temp5,
		{kind = "remove", path = working.path},
		unpack(Steps.forgetRecordSteps(snippet))
	)
	return {Lib.sparseArraySpread(temp5)}
end
function exports.discardIfUnchanged(stash, name, created)
	return Change.change(
		stash,
		name,
		function(snippet) return {
			value = true,
			steps = discardSteps(snippet, created)
		} end
	)
end
return exports
]=],

["store.changes.pane-save"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Change = require("store.engine.change")
local Steps = require("store.engine.steps")
local Snippet = require("store.model.snippet")
local Stash = require("store.model.stash")
local Sync = require("store.changes.sync")
local function resolvesConflict(argument)
	local conflict = argument.conflict
	local base = argument.base
	local winner = argument.winner
	local working = argument.working
	return conflict == base and winner == working
end
local function withHistory(snippet, steps, argument)
	local text = argument.text
	local before = argument.before
	local lastSynced = argument.lastSynced
	local function isKept(step, wanted)
		return step.kind == "keep text" and step.bytes == wanted
	end
	if lastSynced == nil then
		return Lib.arraySome(
			steps,
			function(_, step) return isKept(step, before) end
		) and steps or Lib.arrayConcat(
			Steps.keepVersionSteps(snippet, before, text),
			steps
		)
	end
	local temp
	if snippet.isOneFile then
		temp = snippet.record
	else
		temp = snippet.base.text
	end
	local replaced = temp
	return replaced == lastSynced and Lib.arrayFilter(
		steps,
		function(_, step) return not isKept(step, lastSynced) end
	) or steps
end
local function planSharedSave(snippet, saver)
	local temp2 = snippet
	local base = temp2.base
	local working = temp2.working
	local record = temp2.record
	local isOneFile = temp2.isOneFile
	local surprise = temp2.surprise
	local plan = Sync.planSync((surprise == "differ" or resolvesConflict(snippet)) and Sync.keeping(snippet, "working") or snippet)
	if Result.failed(plan) then
		return plan
	end
	local temp3 = plan.value
	local notice = temp3.notice
	local function writes(real)
		return Lib.arraySome(
			plan.steps,
			function(_, argument)
				local kind = argument.kind
				local path = argument.path
				return kind == "write copy" and path == real
			end
		)
	end
	if writes(working.real) then
		return {value = {outcome = "waits", notice = notice}, steps = {}}
	end
	local temp4
	if isOneFile then
		temp4 = saver.text ~= (saver.lastSynced or saver.before) and saver.text ~= record
	else
		temp4 = writes(base.real)
	end
	local isWritten = temp4
	if not isWritten then
		return Lib.objectAssign({}, plan, {value = {outcome = "nothing to write", notice = notice}})
	end
	return Lib.objectAssign(
		{},
		plan,
		{
			value = {outcome = "written", notice = notice},
			steps = withHistory(snippet, plan.steps, saver)
		}
	)
end
local function planDraft(snippet)
	return {
		value = {outcome = "nothing to write"},
		steps = resolvesConflict(snippet) and ({Steps.recordStep(snippet, "")}) or ({})
	}
end
function exports.syncSave(stash, name, saver)
	local syncs = Stash.isShared(stash)
	local function planner(snippet)
		if snippet.working.text ~= saver.text then
			return {value = {outcome = "not saved"}, steps = {}}
		end
		return syncs and planSharedSave(snippet, saver) or planDraft(snippet)
	end
	if syncs then
		return Change.attempt(stash, name, planner)
	end
	local snippet = Snippet.inspectToRead(stash, name)
	local temp5
	if Result.failed(snippet) then
		temp5 = nil
	else
		temp5 = planner(snippet)
	end
	local trial = temp5
	if trial == nil or Result.failed(trial) then
		return {value = {outcome = "nothing to write"}, problem = nil}
	end
	return #trial.steps == 0 and ({value = trial.value, problem = nil}) or Change.attempt(stash, name, planner)
end
return exports
]=],

["store.changes.remove"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Change = require("store.engine.change")
local Steps = require("store.engine.steps")
local Snippet = require("store.model.snippet")
local Versions = require("store.model.versions")
local function removeCopyStep(snippet, argument)
	local path = argument.path
	local real = argument.real
	local refusal = argument.refusal
	local movesUnread = refusal ~= nil and path == real
	return movesUnread and ({kind = "keep file", path = snippet.privateFiles.folder, from = path}) or ({kind = "remove", path = path})
end
local function planRemove(snippet)
	local copies = Snippet.loserFirst(snippet)
	local temp = snippet.winner
	local text = temp and temp.text
	local temp2 = Lib.sparseArrayNew(unpack(Steps.recoverySteps(snippet)))
	Lib.sparseArrayPush(
		temp2,
		unpack(Steps.keepVersionSteps(snippet, snippet.record, text))
	)
	local steps = {Lib.sparseArraySpread(temp2)}
	for _, copy in ipairs(copies) do
		if copy ~= snippet.winner then
			Lib.arrayPushArray(
				steps,
				Steps.keepVersionSteps(snippet, copy.text, text)
			)
		end
	end
	Lib.arrayPushArray(
		steps,
		Steps.keepVersionSteps(snippet, text)
	)
	for _, copy in ipairs(copies) do
		if copy == copies[#copies] then
			Lib.arrayPushArray(
				steps,
				Steps.forgetRecordSteps(snippet)
			)
		end
		steps[#steps + 1] = removeCopyStep(snippet, copy)
	end
	local temp3
	if snippet.refusal == nil then
		temp3 = steps
	else
		local temp4 = Lib.sparseArrayNew(unpack(steps))
		Lib.sparseArrayPush(
			temp4,
			unpack(Steps.keepVersionSteps(snippet, text))
		)
		temp3 = {Lib.sparseArraySpread(temp4)}
	end
	return temp3
end
function exports.remove(stash, name)
	return Change.change(
		stash,
		name,
		function(snippet)
			if snippet.winner ~= nil then
				return {
					value = "removed",
					steps = planRemove(snippet)
				}
			end
			if Versions.hasPast(snippet) then
				return {value = "already removed", steps = {}}
			end
			return snippet.working.exists and ({
				value = "abandoned",
				steps = Steps.clearNameSteps(snippet)
			}) or Snippet.unknown(name)
		end
	)
end
function exports.erase(stash, name)
	return Change.change(
		stash,
		name,
		function(snippet)
			if snippet.winner ~= nil then
				return {failure = "exists again", name = name}
			end
			local steps = Lib.arrayFilter(
				Steps.clearNameSteps(snippet),
				function(_, step) return step.kind ~= "keep text" end
			)
			local temp5 = Lib.sparseArrayNew(unpack(steps))
			Lib.sparseArrayPush(temp5, {kind = "erase history", path = snippet.privateFiles.folder})
			return {
				value = true,
				steps = {Lib.sparseArraySpread(temp5)}
			}
		end
	)
end
return exports
]=],

["store.changes.rename"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Path = require("disk.path")
local Result = require("result")
local Native = require("text.native")
local Strings = require("text.strings")
local Change = require("store.engine.change")
local Steps = require("store.engine.steps")
local Snippet = require("store.model.snippet")
local Spelling = require("store.model.spelling")
local function relinkStep(argument, copy, old, renamed)
	local fs = argument.fs
	local temp = renamed[copy.side]
	local path = temp.path
	local text = fs.readLink(copy.path)
	if Result.failed(text) then
		return text
	end
	local file = Strings.afterLast(text, "/")
	local folder = Path.resolve(
		fs,
		Lib.stringSlice(text, 0, #text - #file),
		Path.parentOf(copy.path)
	)
	if Result.failed(folder) then
		return folder
	end
	local reached = Path.childOf(folder, file)
	local twin = Lib.arrayFind(
		{old.base, old.working},
		function(_, other) return other.path == reached end
	)
	if twin ~= nil then
		return {
			kind = "link",
			path = path,
			target = Path.relativeTo(
				Path.parentOf(path),
				renamed[twin.side].path
			)
		}
	end
	local stillReaches = Lib.stringStartsWith(text, "/") or Path.parentOf(path) == Path.parentOf(copy.path)
	return {
		kind = "link",
		path = path,
		target = stillReaches and text or Path.relativeTo(
			Path.parentOf(path),
			reached
		)
	}
end
local function moveCopySteps(stash, copy, old, renamed)
	if copy.path ~= copy.real then
		local link = relinkStep(stash, copy, old, renamed)
		return Result.failed(link) and link or ({arrive = {link}, leave = {{kind = "remove", path = copy.path}}})
	end
	local target = renamed[copy.side]
	local arrive = copy.bytes == nil and ({}) or ({Steps.writeCopyStep(renamed, target, copy.bytes, target.path)})
	return {arrive = arrive, leave = {{kind = "move", from = copy.path, path = target.path}}}
end
local function planMove(stash, old, renamed)
	local last, first = unpack(
		Lib.arrayReverse(Snippet.loserFirst(old)),
		1,
		2
	)
	local lastSteps = moveCopySteps(stash, last, old, renamed)
	if Result.failed(lastSteps) then
		return lastSteps
	end
	local firstSteps = first == nil and ({arrive = {}, leave = {}}) or moveCopySteps(stash, first, old, renamed)
	if Result.failed(firstSteps) then
		return firstSteps
	end
	local temp2 = Lib.sparseArrayNew(unpack(Steps.recoverySteps(old)))
	Lib.sparseArrayPush(
		temp2,
		unpack(Steps.clearNameSteps(renamed))
	)
	Lib.sparseArrayPush(
		temp2,
		unpack(lastSteps.arrive)
	)
	Lib.sparseArrayPush(
		temp2,
		unpack(old.record == nil and ({}) or ({Steps.recordStep(renamed, old.record)}))
	)
	Lib.sparseArrayPush(
		temp2,
		unpack(firstSteps.arrive)
	)
	Lib.sparseArrayPush(
		temp2,
		unpack(firstSteps.leave)
	)
	Lib.sparseArrayPush(
		temp2,
		unpack(Steps.forgetRecordSteps(old))
	)
	Lib.sparseArrayPush(
		temp2,
		unpack(lastSteps.leave)
	)
	Lib.sparseArrayPush(temp2, {kind = "merge history", from = old.privateFiles.folder, path = renamed.privateFiles.folder})
	return {Lib.sparseArraySpread(temp2)}
end
local function planRespelling(old, renamed)
	local moves = Lib.arrayMap(
		Snippet.loserFirst(old),
		function(_, argument)
			local side = argument.side
			local path = argument.path
			return {kind = "move", from = path, path = renamed[side].path}
		end
	)
	local temp3 = old.privateFiles
	local folder = temp3.folder
	local files = temp3.files
	if #files > 0 then
		moves[#moves + 1] = {kind = "move", from = folder, path = renamed.privateFiles.folder}
	end
	local temp4 = Lib.sparseArrayNew(unpack(Steps.recoverySteps(old)))
	Lib.sparseArrayPush(
		temp4,
		unpack(moves)
	)
	return {Lib.sparseArraySpread(temp4)}
end
function exports.rename(stash, name, newName)
	return Change.change(
		stash,
		name,
		function(old)
			if old.winner == nil then
				return Snippet.unknown(name)
			end
			local onDisk = Spelling.spelledAsOnDisk(stash, newName)
			local isRespelling = onDisk == old.name
			local target = isRespelling and Lib.stringSlice(
				onDisk,
				0,
				Native.lastIndexOf(onDisk, "/") + 1
			) .. Strings.afterLast(newName, "/") or onDisk
			if target == old.name then
				return {value = true, steps = {}}
			end
			local renamed = Snippet.inspect(stash, target)
			if Result.failed(renamed) then
				return renamed
			end
			if renamed.privateFiles.blocked ~= nil then
				return renamed.privateFiles.blocked
			end
			if isRespelling then
				return {
					value = true,
					steps = planRespelling(old, renamed)
				}
			end
			if renamed.winner ~= nil then
				return {failure = "new name taken", name = newName}
			end
			local steps = planMove(stash, old, renamed)
			return Result.failed(steps) and steps or ({value = true, steps = steps, newName = newName})
		end
	)
end
return exports
]=],

["store.changes.restore"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Read = require("disk.read")
local Result = require("result")
local Change = require("store.engine.change")
local Steps = require("store.engine.steps")
local Versions = require("store.model.versions")
local RemovedNames = require("store.queries.removed-names")
local Sync = require("store.changes.sync")
function exports.revive(stash, name)
	return Change.change(
		stash,
		name,
		function(snippet)
			if snippet.winner ~= nil then
				return {failure = "name taken", name = name}
			end
			local cleared = Steps.clearNameSteps(snippet)
			local text = RemovedNames.lastText(stash, snippet)
			if not Result.failed(text) then
				local temp = Lib.sparseArrayNew(unpack(cleared))
				Lib.sparseArrayPush(
					temp,
					unpack(Steps.createCopiesSteps(snippet, text, text))
				)
				return {
					value = true,
					steps = {Lib.sparseArraySpread(temp)}
				}
			end
			local newest = unpack(
				Versions.versionsOf(snippet),
				1,
				1
			)
			local content = newest == nil and text or Read.readContent(stash.fs, newest.path)
			if Result.failed(content) then
				return content
			end
			local temp2 = Lib.sparseArrayNew(unpack(cleared))
			Lib.sparseArrayPush(temp2, {kind = "move", from = newest.path, path = snippet.base.path})
			return {
				value = true,
				steps = {Lib.sparseArraySpread(temp2)}
			}
		end
	)
end
function exports.restore(stash, name, version)
	return Change.change(
		stash,
		name,
		function(snippet)
			local synced = Sync.planSync(snippet)
			if Result.failed(synced) then
				return synced
			end
			local text = Read.readText(stash.fs, version.path)
			if Result.failed(text) then
				return text
			end
			local temp3 = snippet
			local base = temp3.base
			local working = temp3.working
			local record = temp3.record
			local conflict = temp3.conflict
			local steps = {unpack(synced.steps)}
			if not working.exists or conflict ~= nil then
				for _, old in ipairs({record or "", conflict and conflict.text or "", base.text or ""}) do
					if old ~= synced.value.text then
						Lib.arrayPushArray(
							steps,
							Steps.keepVersionSteps(snippet, old, text)
						)
					end
				end
			end
			local temp4 = Lib.sparseArrayNew(unpack(Steps.keepVersionSteps(snippet, synced.value.text, text)))
			Lib.sparseArrayPush(
				temp4,
				Steps.writeCopyStep(snippet, base, text)
			)
			Lib.arrayPush(
				steps,
				Lib.sparseArraySpread(temp4)
			)
			if not snippet.isOneFile then
				steps[#steps + 1] = Steps.writeCopyStep(snippet, working, text)
			end
			local temp5 = Lib.sparseArrayNew(unpack(steps))
			Lib.sparseArrayPush(
				temp5,
				Steps.recordStep(snippet, text)
			)
			return {
				value = true,
				steps = {Lib.sparseArraySpread(temp5)},
				reads = synced.reads
			}
		end
	)
end
return exports
]=],

["store.changes.save"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Limits = require("limits")
local Result = require("result")
local Decode = require("text.decode")
local Strings = require("text.strings")
local Change = require("store.engine.change")
local Steps = require("store.engine.steps")
local function checkText(name, bytes)
	local text = #bytes > Limits.MAX_BYTES and ({failure = "too large"}) or Decode.decode(bytes)
	if Result.failed(text) then
		return {failure = "bad selection", name = name, reason = text}
	end
	return Strings.isBlank(text) and ({failure = "blank selection", name = name}) or text
end
function exports.save(stash, name, bytes)
	return Change.change(
		stash,
		name,
		function(snippet)
			if snippet.winner ~= nil then
				return {failure = "name taken", name = name}
			end
			local text = checkText(name, bytes)
			if Result.failed(text) then
				return text
			end
			local temp = Lib.sparseArrayNew(unpack(Steps.clearNameSteps(snippet)))
			Lib.sparseArrayPush(
				temp,
				unpack(Steps.createCopiesSteps(snippet, bytes, text))
			)
			local steps = {Lib.sparseArraySpread(temp)}
			return {value = true, steps = steps, panes = "reload"}
		end
	)
end
return exports
]=],

["store.changes.sync"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Change = require("store.engine.change")
local Steps = require("store.engine.steps")
local Snippet = require("store.model.snippet")
local function noticeOf(argument)
	local conflict = argument.conflict
	local mayConflict = argument.mayConflict
	local surprise = argument.surprise
	local winner = argument.winner
	local backups = argument.backups
	if conflict ~= nil then
		return {about = "conflict", path = conflict.path, isInText = conflict == winner}
	end
	if mayConflict == true then
		return {about = "markers"}
	end
	if surprise ~= nil and winner ~= nil then
		return {about = surprise, winner = winner.side}
	end
	return Lib.arraySome(
		backups,
		function(_, backup) return backup.torn end
	) and ({about = "recovered"}) or nil
end
function exports.keeping(snippet, side)
	local settled = Lib.objectAssign({}, snippet, {winner = snippet[side], surprise = "displaced"})
	settled.conflict = nil
	return settled
end
function exports.planSync(snippet, refresh)
	if refresh == nil then
		refresh = false
	end
	local text = Snippet.currentText(snippet)
	if Result.failed(text) then
		return text
	end
	local temp = snippet
	local base = temp.base
	local working = temp.working
	local record = temp.record
	local winner = temp.winner
	if winner == nil then
		winner = base
	end
	local steps = Steps.recoverySteps(snippet)
	local plan = {
		value = {
			text = text,
			notice = noticeOf(snippet)
		},
		steps = steps,
		panes = "sync"
	}
	if snippet.conflict ~= nil or not (working.exists or refresh) then
		return plan
	end
	local loser = winner == base and working or base
	local writesBase = base.text ~= text
	local temp2
	if refresh then
		temp2 = working.bytes
	else
		temp2 = working.text
	end
	local writesWorking = temp2 ~= text
	if record ~= loser.text then
		Lib.arrayPushArray(
			steps,
			Steps.keepVersionSteps(snippet, record, text)
		)
	end
	Lib.arrayPushArray(
		steps,
		Steps.keepVersionSteps(snippet, loser.text, text)
	)
	if writesBase then
		steps[#steps + 1] = Steps.writeCopyStep(snippet, base, text)
	end
	if writesWorking then
		steps[#steps + 1] = Steps.writeCopyStep(snippet, working, text)
	end
	if record ~= text and snippet.mayConflict ~= true then
		steps[#steps + 1] = Steps.recordStep(snippet, text)
	end
	return Lib.objectAssign({}, plan, {reads = (writesBase or writesWorking) and ({winner.real}) or ({})})
end
local function planPaste(snippet)
	local plan = exports.planSync(snippet)
	return (Result.failed(plan) or snippet.surprise ~= "differ") and plan or ({value = plan.value, steps = {}})
end
function exports.sync(stash, name)
	return Change.attempt(stash, name, planPaste)
end
return exports
]=],

["store.changes.take-back"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Read = require("disk.read")
local Result = require("result")
local Apply = require("store.engine.apply")
local Lock = require("store.engine.lock")
local Snippet = require("store.model.snippet")
local Stash = require("store.model.stash")
local Versions = require("store.model.versions")
local function pastTexts(argument, snippet)
	local fs = argument.fs
	local versions = Lib.arrayMap(
		Versions.versionsOf(snippet),
		function(_, argument)
			local path = argument.path
			return Read.readText(fs, path)
		end
	)
	local texts = Lib.arrayConcat(
		{snippet.base.text or "", snippet.record or ""},
		Lib.arrayMap(
			versions,
			function(_, text) return Result.failed(text) and "" or text end
		)
	)
	return Lib.arrayFilter(
		texts,
		function(_, text) return text ~= "" end
	)
end
function exports.pastTextsOf(stash, name)
	local snippet = Snippet.inspect(stash, name)
	return Result.failed(snippet) and ({}) or pastTexts(stash, snippet)
end
local function planTakeBack(stash, snippet, imported)
	local temp = snippet
	local base = temp.base
	local working = temp.working
	local winner = temp.winner
	local backups = temp.backups
	if winner == nil then
		return {value = "other", steps = {}}
	end
	local isOwn = working.exists or #backups > 0 or base.path ~= base.real or Stash.isOutside(stash, base.path)
	if isOwn then
		return {
			value = Lib.arraySome(
				pastTexts(stash, snippet),
				function(_, text) return imported.isSame(text) end
			) and "kept" or "other",
			steps = {}
		}
	end
	if not imported.isSame(base.text or "") then
		return {value = "other", steps = {}}
	end
	return {value = "removed", steps = {{kind = "remove", path = base.path}}}
end
local function remover(stash, writer)
	local unflushed = Lib.objectAssign(
		{},
		writer,
		{fs = Lib.objectAssign(
			{},
			writer.fs,
			{flush = function() return nil end}
		)}
	)
	return function(name, imported)
		local snippet = Snippet.inspect(stash, name)
		if Result.failed(snippet) then
			return snippet.failure == "file" and snippet or "other"
		end
		local temp2 = planTakeBack(stash, snippet, imported)
		local value = temp2.value
		local steps = temp2.steps
		return Apply.apply(stash, unflushed, steps) or value
	end
end
function exports.takeBackSnippets(stash, batch)
	return Lock.withLock(
		stash,
		function(writer) return Result.failed(writer) and writer or batch(remover(stash, writer)) end
	)
end
return exports
]=],

["store.engine.apply"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local Path = require("disk.path")
local Write = require("disk.write")
local Result = require("result")
local PrivateFiles = require("store.model.private-files")
local History = require("store.engine.history")
local Steps = require("store.engine.steps")
local function run(stash, writer, step)
	repeat
		local subject = step.kind
		local isCase = subject == "write copy"
		if isCase then
			return Write.writeCopy(writer, step.path, step.bytes, step.backup)
		end
		isCase = isCase or subject == "put"
		if isCase then
			return Write.put(writer, step.path, step.bytes)
		end
		isCase = isCase or subject == "link"
		if isCase then
			return Write.link(writer, step.target, step.path)
		end
		isCase = isCase or subject == "move"
		if isCase then
			return Write.move(writer, step.from, step.path)
		end
		isCase = isCase or subject == "remove"
		if isCase then
			return Write.remove(writer, step.path)
		end
		isCase = isCase or subject == "keep text"
		if isCase then
			return History.keepText(stash, writer, step.path, step.bytes)
		end
		isCase = isCase or subject == "keep file"
		if isCase then
			return History.keepFile(stash, writer, step.path, step.from)
		end
		isCase = isCase or subject == "merge history"
		if isCase then
			return History.mergeVersions(writer, step.from, step.path)
		end
		isCase = isCase or subject == "erase history"
		if isCase then
			return History.trimVersions(writer, step.path, 0)
		end
	until true
end
local function createsFile(argument, step)
	local fs = argument.fs
	return (step.kind == "write copy" or step.kind == "put" or step.kind == "link") and Files.isMissing(fs, step.path)
end
local function removeEmptiedFolders(stash, argument, steps)
	local fs = argument.fs
	local roots = {
		stash.roots.base,
		stash.roots.working,
		PrivateFiles.privateSnippets(stash)
	}
	local folders = {}
	for _, path in ipairs(Lib.arrayFlatMap(
		steps,
		function(_, step) return Steps.pathsOf(step) end
	)) do
		folders[Path.parentOf(path)] = true
	end
	for _, step in ipairs(steps) do
		if step.kind == "erase history" then
			folders[step.path] = true
		end
	end
	for _, step in ipairs(steps) do
		if step.kind == "merge history" then
			folders[step.from] = true
		end
	end
	for folder in pairs(folders) do
		for _, root in ipairs(roots) do
			Files.removeEmptyFolders(fs, folder, root)
		end
	end
end
local function trimHistories(stash, writer, steps)
	local folders = {}
	for _, step in ipairs(steps) do
		if step.kind == "keep text" or step.kind == "keep file" then
			folders[step.path] = true
		end
	end
	for folder in pairs(folders) do
		History.trimVersions(writer, folder, stash.historyLimit)
	end
end
local function removeCreated(writer, created)
	for _, path in ipairs(Lib.arrayReverse(created)) do
		local failure = Write.remove(writer, path)
		if failure ~= nil and not Result.hasCause(failure, "missing") then
			return
		end
	end
end
function exports.apply(stash, writer, steps)
	local created = {}
	local failure
	for _, step in ipairs(steps) do
		if createsFile(stash, step) then
			created[#created + 1] = step.path
		else
			created = {}
		end
		failure = run(stash, writer, step)
		if failure ~= nil then
			break
		end
	end
	if failure == nil then
		trimHistories(stash, writer, steps)
	else
		removeCreated(writer, created)
	end
	removeEmptiedFolders(stash, writer, steps)
	return failure
end
return exports
]=],

["store.engine.change"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local Result = require("result")
local Snippet = require("store.model.snippet")
local Spelling = require("store.model.spelling")
local Apply = require("store.engine.apply")
local Consent = require("store.engine.consent")
local Lock = require("store.engine.lock")
local OpenCopies = require("store.engine.open-copies")
local function prepare(stash, name, planner, look)
	local snippet = look(
		stash,
		Spelling.spelledAsOnDisk(stash, name)
	)
	if Result.failed(snippet) then
		return snippet
	end
	local plan = planner(snippet)
	if Result.failed(plan) then
		return plan
	end
	local touched = OpenCopies.touchedFiles(stash, snippet, plan)
	local temp
	if plan.panes == "sync" then
		temp = nil
	else
		temp = Lib.arrayFind(
			touched,
			function(_, file) return file.isModified end
		)
	end
	local unsaved = temp
	if unsaved ~= nil then
		local isOldName = OpenCopies.isSamePath(stash.fs, unsaved.real, snippet.working.real)
		return {failure = "unsaved changes", name = isOldName and name or (plan.newName or name)}
	end
	local temp2
	if #plan.steps > 0 then
		temp2 = snippet.privateFiles.blocked
	else
		temp2 = nil
	end
	local blocked = temp2
	return Lib.objectAssign(
		{},
		plan,
		{
			touched = touched,
			problem = blocked or Consent.checkConsent(stash, plan)
		}
	)
end
local function wasEverWritten(argument)
	local fs = argument.fs
	local privateRoot = argument.privateRoot
	return not Files.isMissing(fs, privateRoot)
end
function exports.attempt(stash, name, planner, look)
	if look == nil then
		look = Snippet.inspectToRead
	end
	if not wasEverWritten(stash) then
		local trial = prepare(stash, name, planner, look)
		local writes = not Result.failed(trial) and trial.problem == nil and #trial.steps > 0
		if not writes and not wasEverWritten(stash) then
			return trial
		end
	end
	return Lock.withLock(
		stash,
		function(writer)
			local plan = prepare(stash, name, planner, look)
			if Result.failed(plan) or #plan.steps == 0 then
				return plan
			end
			plan.problem = Result.failed(writer) and writer or (plan.problem or Apply.apply(stash, writer, plan.steps))
			local closes = plan.panes == nil and plan.problem == nil
			for _, file in ipairs(plan.touched) do
				file.due = closes and "close" or "reload"
			end
			return plan
		end
	)
end
function exports.change(stash, name, planner)
	local result = exports.attempt(stash, name, planner, Snippet.inspect)
	return Result.failed(result) and result or (result.problem or result.value)
end
return exports
]=],

["store.engine.consent"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Path = require("disk.path")
local Stash = require("store.model.stash")
local Steps = require("store.engine.steps")
local function usersPaths(argument, step)
	local privateRoot = argument.privateRoot
	return Lib.arrayFilter(
		Steps.pathsOf(step),
		function(_, path) return step.kind == "write copy" or not Path.isInside(path, privateRoot) end
	)
end
function exports.checkConsent(stash, argument)
	local steps = argument.steps
	local reads = argument.reads
	if reads == nil then
		reads = {}
	end
	for _, path in ipairs(Lib.arrayConcat(
		reads,
		Lib.arrayFlatMap(
			steps,
			function(_, step) return usersPaths(stash, step) end
		)
	)) do
		do
			local continues
			repeat
				if not Stash.isOutside(stash, path) then
					continues = true
					break
				end
				local allowed = stash.consents[path]
				if allowed ~= true then
					return {failure = allowed == nil and "needs consent" or "consent refused", path = path}
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	return nil
end
return exports
]=],

["store.engine.history"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local Write = require("disk.write")
local Result = require("result")
local Versions = require("store.model.versions")
local function versionsIn(fs, folder)
	local files = Files.namesIn(fs, folder)
	return Result.failed(files) and files or Versions.versionsAmong(folder, files)
end
local function pathOf(folder, seconds, versions)
	local last = Lib.arrayReduce(
		versions,
		function(_, highest, version) return math.max(highest, version.number) end,
		0
	)
	return (((folder .. "/") .. tostring(seconds)) .. "-") .. tostring(last + 1)
end
local function nextPath(stash, folder, versions)
	local temp = pathOf
	local temp2 = folder
	local temp3 = stash.now()
	local temp4 = versions[1]
	return temp(
		temp2,
		math.max(temp3, temp4 and temp4.seconds or 0),
		versions
	)
end
function exports.keepText(stash, writer, folder, bytes)
	if stash.historyLimit == 0 then
		return nil
	end
	local versions = versionsIn(stash.fs, folder)
	if Result.failed(versions) then
		return versions
	end
	local path = nextPath(stash, folder, versions)
	local same = Lib.arrayFind(
		versions,
		function(_, version) return Files.holds(stash.fs, version.path, bytes) end
	)
	local temp5
	if same == nil then
		temp5 = Write.put(writer, path, bytes)
	else
		temp5 = Write.move(writer, same.path, path)
	end
	return temp5
end
function exports.keepFile(stash, writer, folder, file)
	if stash.historyLimit == 0 then
		return Write.remove(writer, file)
	end
	local versions = versionsIn(stash.fs, folder)
	return Result.failed(versions) and versions or Write.move(
		writer,
		file,
		nextPath(stash, folder, versions)
	)
end
function exports.mergeVersions(writer, from, to)
	local moving = versionsIn(writer.fs, from)
	if Result.failed(moving) then
		return moving
	end
	for _, item in ipairs(Lib.arrayReverse(moving)) do
		local path = item.path
		local seconds = item.seconds
		local present = versionsIn(writer.fs, to)
		local failure = Result.failed(present) and present or Write.move(
			writer,
			path,
			pathOf(to, seconds, present)
		)
		if failure ~= nil then
			return failure
		end
	end
	return nil
end
function exports.trimVersions(writer, folder, limit)
	local versions = versionsIn(writer.fs, folder)
	if Result.failed(versions) then
		return versions
	end
	for _, item in ipairs(Lib.arrayReverse(Lib.arraySlice(versions, limit))) do
		local path = item.path
		local failure = Write.remove(writer, path)
		if failure ~= nil then
			return failure
		end
	end
	return nil
end
return exports
]=],

["store.engine.lock"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Fence = require("disk.fence")
local Files = require("disk.files")
local Write = require("disk.write")
local Result = require("result")
local ABANDONED_SECONDS = 5
local MAX_WAIT_SECONDS = ABANDONED_SECONDS + 2
local TEMPORARY = "new"
function exports.claimPath(stash)
	return (((stash.privateRoot .. "/lock/") .. stash.processId) .. "_") .. tostring(stash.now())
end
local function isAbandoned(stash, processId, seconds)
	if processId == stash.processId then
		return true
	end
	local running = stash.isRunning(processId)
	local temp
	if running == nil then
		temp = math.abs(stash.now() - seconds) > ABANDONED_SECONDS
	else
		temp = not running
	end
	return temp
end
local function discard(argument, path)
	local fs = argument.fs
	local entry = fs.lstat(path)
	if not Result.failed(entry) and entry.kind == "folder" then
		fs.remove((path .. "/") .. TEMPORARY)
	end
	fs.remove(path)
end
local function evict(stash, claim)
	local evicted = claim .. "_evicted"
	discard(stash, evicted)
	local failure = stash.fs.rename(claim, evicted)
	discard(stash, evicted)
	local temp2
	if Result.hasCause(failure, "missing") then
		temp2 = nil
	else
		temp2 = failure
	end
	return temp2
end
function exports.sweep(stash, myClaim)
	local folder = stash.privateRoot .. "/lock"
	local entries = Files.namesIn(stash.fs, folder)
	if Result.failed(entries) then
		return entries
	end
	local claims = {}
	for _, entry in ipairs(entries) do
		do
			local continues
			repeat
				local path = (folder .. "/") .. entry
				local processId, seconds, suffix = string.match(entry, "^(%d+%-%d*%-%d*)_(%d+)(.*)$")
				if processId == nil or path == myClaim then
					continues = true
					break
				end
				if not isAbandoned(
					stash,
					processId,
					Lib.number(seconds)
				) then
					if suffix == "" then
						claims[#claims + 1] = path
					end
				elseif suffix ~= "" then
					discard(stash, path)
				else
					local failure = evict(stash, path)
					if failure ~= nil then
						return failure
					end
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	return claims
end
function exports.makeLockFolder(argument)
	local fs = argument.fs
	local privateRoot = argument.privateRoot
	return Files.makeFolders(fs, privateRoot) or Files.makeFolders(fs, privateRoot .. "/lock")
end
function exports.ensureIgnored(stash, writer)
	local path = stash.privateRoot .. "/.gitignore"
	if Files.holds(writer.fs, path, "*") then
		return nil
	end
	local failure = Write.put(writer, path, "*")
	if not Result.hasCause(failure, "exists") then
		return failure
	end
	return writer.fs.rename(
		path,
		(path .. "-") .. tostring(stash.now())
	) or Write.put(writer, path, "*")
end
local function tryLock(stash)
	local claim = exports.claimPath(stash)
	local unclaimed = stash.fs.makeFolder(claim)
	if unclaimed ~= nil and not Result.hasCause(unclaimed, "exists") then
		return unclaimed
	end
	local writer = {
		fs = Fence.fenced(stash.fs, claim, stash.folder),
		temporary = (claim .. "/") .. TEMPORARY
	}
	local function release()
		discard(stash, claim)
	end
	local rivals = exports.sweep(stash, claim)
	local isAlone = not Result.failed(rivals) and #rivals == 0
	local failure = Result.failed(rivals) and rivals or nil
	if isAlone then
		failure = exports.ensureIgnored(stash, writer)
	end
	if isAlone and failure == nil then
		return {writer = writer, release = release}
	end
	release()
	return failure
end
local function lock(stash)
	local unprepared = exports.makeLockFolder(stash)
	if unprepared ~= nil then
		return unprepared
	end
	local deadline = stash.now() + MAX_WAIT_SECONDS
	while stash.now() <= deadline do
		local held = tryLock(stash)
		if held ~= nil then
			return held
		end
		stash.sleep()
	end
	return {failure = "lock taken", path = stash.privateRoot .. "/lock"}
end
function exports.withLock(stash, work)
	local held = lock(stash)
	if Result.failed(held) then
		return work(held)
	end
	local result = work(held.writer)
	held.release()
	return result
end
return exports
]=],

["store.engine.open-copies"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Path = require("disk.path")
local Result = require("result")
local Steps = require("store.engine.steps")
function exports.isSamePath(fs, a, b)
	return a == b or fs.isSameEntry(a, b) and fs.isSameEntry(
		Path.parentOf(a),
		Path.parentOf(b)
	)
end
local function workingPaths(argument, argument2, plan)
	local fs = argument.fs
	local roots = argument.roots
	local working = argument2.working
	local changed = Lib.arrayFlatMap(
		plan.steps,
		function(_, step) return Steps.pathsOf(step) end
	)
	if plan.panes == "sync" then
		return Lib.arrayIncludes(changed, working.real) and ({working.real}) or ({})
	end
	local paths = Lib.arrayFlatMap(
		changed,
		function(_, path)
			local root = Lib.arrayFind(
				{roots.working, roots.base},
				function(_, folder) return Path.isInside(path, folder) end
			)
			local temp
			if root == nil then
				temp = nil
			else
				temp = Path.resolve(
					fs,
					roots.working .. Lib.stringSlice(path, #root)
				)
			end
			local real = temp
			return (real == nil or Result.failed(real)) and ({}) or ({real})
		end
	)
	return Lib.arrayConcat(paths, working.real)
end
function exports.touchedFiles(stash, snippet, plan)
	if #plan.steps == 0 or #stash.openFiles == 0 then
		return {}
	end
	local paths = workingPaths(stash, snippet, plan)
	return Lib.arrayFilter(
		stash.openFiles,
		function(_, argument)
			local real = argument.real
			return Lib.arraySome(
				paths,
				function(_, path) return exports.isSamePath(stash.fs, real, path) end
			)
		end
	)
end
return exports
]=],

["store.engine.plan"] = [=[
local exports = {}
return exports
]=],

["store.engine.steps"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Strings = require("text.strings")
local PrivateFiles = require("store.model.private-files")
function exports.pathsOf(step)
	return step.from ~= nil and ({step.path, step.from}) or ({step.path})
end
local function privatePath(snippet, file)
	return (snippet.privateFiles.folder .. "/") .. file
end
function exports.writeCopyStep(snippet, copy, bytes, path)
	if path == nil then
		path = copy.real
	end
	return {
		kind = "write copy",
		path = path,
		bytes = bytes,
		backup = privatePath(snippet, PrivateFiles.BACKUP[copy.side])
	}
end
function exports.recordStep(snippet, text)
	return {
		kind = "put",
		path = privatePath(snippet, PrivateFiles.RECORD),
		bytes = text
	}
end
function exports.forgetRecordSteps(snippet)
	return snippet.record == nil and ({}) or ({{
		kind = "remove",
		path = privatePath(snippet, PrivateFiles.RECORD)
	}})
end
function exports.keepVersionSteps(snippet, text, staying)
	if text == nil or text == staying or Strings.isBlank(text) then
		return {}
	end
	return {{kind = "keep text", path = snippet.privateFiles.folder, bytes = text}}
end
function exports.recoverySteps(snippet)
	return Lib.arrayFlatMap(
		snippet.backups,
		function(_, argument)
			local copy = argument.copy
			local bytes = argument.bytes
			local torn = argument.torn
			if torn then
				return {exports.writeCopyStep(snippet, copy, bytes)}
			end
			local temp = Lib.sparseArrayNew(unpack(exports.keepVersionSteps(snippet, bytes)))
			Lib.sparseArrayPush(
				temp,
				{
					kind = "remove",
					path = privatePath(snippet, PrivateFiles.BACKUP[copy.side])
				}
			)
			return {Lib.sparseArraySpread(temp)}
		end
	)
end
function exports.clearNameSteps(snippet)
	local temp2 = snippet
	local working = temp2.working
	local record = temp2.record
	local temp3 = Lib.sparseArrayNew(unpack(exports.recoverySteps(snippet)))
	Lib.sparseArrayPush(
		temp3,
		unpack(exports.keepVersionSteps(snippet, record))
	)
	local steps = {Lib.sparseArraySpread(temp3)}
	if working.exists then
		steps[#steps + 1] = {kind = "remove", path = working.path}
	end
	local temp4 = Lib.sparseArrayNew(unpack(steps))
	Lib.sparseArrayPush(
		temp4,
		unpack(exports.forgetRecordSteps(snippet))
	)
	return {Lib.sparseArraySpread(temp4)}
end
function exports.createCopiesSteps(snippet, bytes, text)
	local temp5 = snippet
	local base = temp5.base
	local working = temp5.working
	local steps = {exports.writeCopyStep(snippet, base, bytes, base.path)}
	if working.path ~= base.path then
		steps[#steps + 1] = exports.writeCopyStep(snippet, working, bytes, working.path)
	end
	local temp6 = Lib.sparseArrayNew(unpack(steps))
	Lib.sparseArrayPush(
		temp6,
		exports.recordStep(snippet, text)
	)
	return {Lib.sparseArraySpread(temp6)}
end
return exports
]=],

["store.engine.unlocked"] = [=[
local exports = {}
local Files = require("disk.files")
local Path = require("disk.path")
local Result = require("result")
local Lock = require("store.engine.lock")
local function isFolder(argument, path)
	local fs = argument.fs
	local entry = fs.lstat(path)
	return not Result.failed(entry) and entry.kind == "folder"
end
function exports.hasPrivateFolder(stash, name)
	return isFolder(stash, stash.privateRoot) and (name == nil or isFolder(stash, (stash.privateRoot .. "/") .. name))
end
function exports.removeTemporaryFiles(stash)
	if exports.hasPrivateFolder(stash, "lock") then
		Lock.sweep(stash)
	end
end
function exports.putUnlocked(stash, path, bytes)
	local temp = stash
	local fs = temp.fs
	local temporary = Lock.claimPath(stash) .. "_draft"
	local failure = Lock.makeLockFolder(stash) or Lock.ensureIgnored(stash, {fs = fs, temporary = temporary}) or Files.makeFolders(
		fs,
		Path.parentOf(path)
	) or fs.write(temporary, bytes) or fs.rename(temporary, path)
	if failure ~= nil and exports.hasPrivateFolder(stash, "lock") then
		fs.remove(temporary)
	end
	return failure
end
return exports
]=],

["store.model.copy"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Path = require("disk.path")
local Read = require("disk.read")
local Result = require("result")
local Strings = require("text.strings")
local Name = require("store.model.name")
function exports.readCopy(argument, side, name)
	local fs = argument.fs
	local roots = argument.roots
	local privateRoot = argument.privateRoot
	local file = Strings.afterLast(name, "/")
	local folder = Path.resolve(
		fs,
		Lib.stringSlice(name, 0, #name - #file),
		roots[side]
	)
	if Result.failed(folder) then
		return folder
	end
	if Path.isInside(folder, privateRoot) then
		return {failure = "link into private", path = folder}
	end
	local path = Path.childOf(folder, file .. Name.EXTENSION)
	local entry = fs.lstat(path)
	if Result.failed(entry) then
		return entry
	end
	local real = entry.kind == "link" and Path.resolve(
		fs,
		file .. Name.EXTENSION,
		Path.parentOf(path)
	) or path
	if Result.failed(real) then
		return real
	end
	local target = real == path and entry or fs.lstat(real)
	if Result.failed(target) then
		return target
	end
	if real ~= path and target.kind == "missing" then
		return {failure = "dangling link", path = path}
	end
	local content = Read.readContent(fs, real, target)
	if Result.failed(content) then
		return content
	end
	local bytes = content.bytes
	local text = content.text
	local refusal = content.refusal
	return {
		side = side,
		exists = entry.kind ~= "missing",
		path = path,
		real = real,
		bytes = bytes,
		text = text,
		refusal = refusal
	}
end
return exports
]=],

["store.model.name"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Limits = require("limits")
local Display = require("text.display")
local Native = require("text.native")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
exports.EXTENSION = ".txt"
function exports.whyUnsafe(name)
	local parts = Strings.split(name, "/")
	do
		local index = 0
		while index < #parts do
			local part = parts[index + 1]
			if part == "" then
				return "a part is empty"
			end
			if part == "." or part == ".." then
				return ("a part is \"" .. part) .. "\""
			end
			if index == #parts - 1 then
				return Lib.stringStartsWith(part, "._") and "it starts with \"._\"" or nil
			end
			if Native.lower(part) == ".git" then
				return "a folder is named \".git\""
			end
			if Lib.stringEndsWith(
				Native.lower(part),
				exports.EXTENSION
			) then
				return ("a folder ends in \"" .. exports.EXTENSION) .. "\""
			end
			index = index + 1
		end
	end
	return nil
end
function exports.whyInvalid(name)
	if #name > Limits.MAX_NAME_BYTES then
		return ("more than " .. tostring(Limits.MAX_NAME_BYTES)) .. " bytes"
	end
	if not Display.isPlainAscii(name) then
		if not Native.isValidUtf8(name) then
			return "it is not valid UTF-8"
		end
		if Lib.arraySome(
			Utf8.codePoints(name),
			function(_, point) return Display.isControl(Utf8.codeOf(point)) end
		) then
			return "it has a control character"
		end
	end
	return exports.whyUnsafe(name)
end
return exports
]=],

["store.model.private-files"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local Path = require("disk.path")
local Limits = require("limits")
local Result = require("result")
local Name = require("store.model.name")
exports.RECORD = "record"
exports.BACKUP = {base = "base-backup", working = "working-backup"}
function exports.privateSnippets(stash)
	return stash.privateRoot .. "/snippets"
end
function exports.unreadable(folder, failure)
	return Result.hasCause(failure, "denied") and ({folder = folder, files = {}, blocked = failure}) or failure
end
function exports.findPrivateFiles(stash, name)
	local folder = ((exports.privateSnippets(stash) .. "/") .. name) .. Name.EXTENSION
	local path = stash.folder
	for _, part in ipairs(Path.partsOf(Lib.stringSlice(folder, #path))) do
		do
			local continues
			repeat
				path = Path.childOf(path, part)
				local entry = stash.fs.lstat(path)
				if Result.failed(entry) then
					return exports.unreadable(folder, entry)
				end
				if entry.kind == "folder" then
					continues = true
					break
				end
				local temp
				if entry.kind == "missing" then
					temp = nil
				else
					temp = {failure = "not a folder", found = entry.kind, path = path}
				end
				local blocked = temp
				return {folder = folder, files = {}, blocked = blocked}
			until true
			if not continues then
				break
			end
		end
	end
	local files = Files.namesIn(stash.fs, folder)
	return Result.failed(files) and exports.unreadable(folder, files) or ({folder = folder, files = files, blocked = nil})
end
function exports.readPrivate(fs, argument, file)
	local folder = argument.folder
	local files = argument.files
	if not Lib.arrayIncludes(files, file) then
		return nil
	end
	local path = (folder .. "/") .. file
	local entry = fs.lstat(path)
	if Result.failed(entry) then
		return entry
	end
	return entry.kind == "file" and entry.size <= Limits.MAX_BYTES and fs.read(path, entry.size) or nil
end
return exports
]=],

["store.model.snippet"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Read = require("disk.read")
local Result = require("result")
local Copy = require("store.model.copy")
local Name = require("store.model.name")
local PrivateFiles = require("store.model.private-files")
local Stash = require("store.model.stash")
local Winner = require("store.model.winner")
function exports.unknown(name)
	return {failure = "unknown snippet", name = name}
end
function exports.isUnknown(result)
	return Result.failed(result) and result.failure == "unknown snippet"
end
local function isTorn(copy, backup)
	return copy.bytes ~= nil and (copy.text == nil or Lib.stringStartsWith(backup, copy.bytes))
end
local function readBackups(stash, files, copies)
	local backups = {}
	for _, copy in ipairs(copies) do
		local bytes = PrivateFiles.readPrivate(stash.fs, files, PrivateFiles.BACKUP[copy.side])
		if Result.failed(bytes) then
			return bytes
		end
		if bytes ~= nil then
			backups[#backups + 1] = {
				copy = copy,
				bytes = bytes,
				torn = isTorn(copy, bytes)
			}
		end
	end
	return backups
end
local function readKept(stash, privateFiles, copies)
	if Result.failed(privateFiles) then
		return privateFiles
	end
	local function without(failure)
		return readKept(
			stash,
			PrivateFiles.unreadable(privateFiles.folder, failure),
			copies
		)
	end
	local record = PrivateFiles.readPrivate(stash.fs, privateFiles, PrivateFiles.RECORD)
	if Result.failed(record) then
		return without(record)
	end
	local backups = readBackups(stash, privateFiles, copies)
	return Result.failed(backups) and without(backups) or ({privateFiles = privateFiles, record = record, backups = backups})
end
local function takeText(copy, bytes)
	local temp = Read.contentOf(copy.real, bytes)
	local text = temp.text
	local refusal = temp.refusal
	copy.bytes = bytes
	copy.text = text
	copy.refusal = refusal
end
local function hasUnexplainedMarkers(stash, argument)
	local winner = argument.winner
	local record = argument.record
	local temp2 = Winner.hasMarkers(winner and winner.text or "")
	if temp2 then
		local temp3
		if record == nil then
			temp3 = Stash.isShared(stash)
		else
			temp3 = not Winner.hasMarkers(record)
		end
		temp2 = temp3
	end
	return temp2
end
function exports.inspectToRead(stash, name)
	local invalid = Name.whyInvalid(name)
	if invalid ~= nil and Name.whyUnsafe(name) ~= nil then
		return {failure = "bad name", name = name, detail = invalid}
	end
	local base = Copy.readCopy(stash, "base", name)
	if invalid ~= nil and (Result.failed(base) or not base.exists) then
		return {failure = "bad name", name = name, detail = invalid}
	end
	if Result.failed(base) then
		return base
	end
	local working = Copy.readCopy(stash, "working", name)
	if Result.failed(working) then
		return working
	end
	local kept = readKept(
		stash,
		PrivateFiles.findPrivateFiles(stash, name),
		{base, working}
	)
	if Result.failed(kept) then
		return kept
	end
	local privateFiles = kept.privateFiles
	local record = kept.record
	local backups = kept.backups
	local isOneFile = base.real == working.real or base.exists and base.bytes == working.bytes and stash.fs.isSameEntry(base.real, working.real)
	for _, item in ipairs(backups) do
		local copy = item.copy
		local bytes = item.bytes
		local torn = item.torn
		if torn then
			for _, same in ipairs(isOneFile and ({base, working}) or ({copy})) do
				takeText(same, bytes)
			end
		end
	end
	local snippet = {
		name = name,
		base = base,
		working = working,
		isOneFile = isOneFile,
		record = record,
		backups = backups,
		privateFiles = privateFiles
	}
	snippet.refusal = base.refusal or working.refusal
	if snippet.refusal == nil then
		local differ = base.exists and working.exists and base.text ~= working.text
		local mayBePulled = differ and Stash.isShared(stash) and not stash.fs.isNewer(working.real, base.real)
		local temp4 = Winner.decide({base = base.text, working = working.text, record = record, mayBePulled = mayBePulled})
		local winner = temp4.winner
		local surprise = temp4.surprise
		local conflict = temp4.conflict
		local temp5
		if winner == nil then
			temp5 = nil
		else
			temp5 = snippet[winner]
		end
		snippet.winner = temp5
		snippet.surprise = surprise
		local temp6
		if conflict == nil then
			temp6 = nil
		else
			temp6 = snippet[conflict]
		end
		snippet.conflict = temp6
		snippet.mayConflict = conflict == nil and base.exists and hasUnexplainedMarkers(stash, snippet)
	else
		snippet.winner = Lib.arrayFind(
			{working, base},
			function(_, copy) return copy.text ~= nil end
		) or (base.exists and base or working)
	end
	return snippet
end
function exports.inspect(stash, name)
	local snippet = exports.inspectToRead(stash, name)
	local temp7
	if Result.failed(snippet) then
		temp7 = nil
	else
		temp7 = snippet.privateFiles.blocked
	end
	local blocked = temp7
	return (blocked and blocked.failure) == "file" and blocked or snippet
end
function exports.isSnippet(stash, name)
	local snippet = exports.inspectToRead(stash, name)
	return Result.failed(snippet) or snippet.winner ~= nil
end
function exports.currentText(snippet)
	local temp8 = snippet.refusal
	if temp8 == nil then
		local temp9 = snippet.winner
		temp8 = temp9 and temp9.text
	end
	return temp8 or exports.unknown(snippet.name)
end
function exports.loserFirst(argument)
	local base = argument.base
	local working = argument.working
	local winner = argument.winner
	local isOneFile = argument.isOneFile
	if base.path == working.path then
		return base.exists and ({base}) or ({})
	end
	local temp10
	if isOneFile then
		temp10 = base.path ~= base.real and working.path == working.real
	else
		temp10 = winner == working
	end
	local baseFirst = temp10
	return Lib.arrayFilter(
		baseFirst and ({base, working}) or ({working, base}),
		function(_, copy) return copy.exists end
	)
end
return exports
]=],

["store.model.spelling"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local Result = require("result")
local Compose = require("text.compose")
local Native = require("text.native")
local Strings = require("text.strings")
local Name = require("store.model.name")
local Snippet = require("store.model.snippet")
function exports.folded(name)
	return Native.lower(Compose.composed(name))
end
local function entryOnDisk(fs, folder, entry)
	local function isSameAs(other)
		return fs.isSameEntry(folder .. entry, folder .. other)
	end
	local otherCase = Native.lower(entry) == entry and Native.upper(entry) or Native.lower(entry)
	local temp
	if otherCase == entry then
		temp = not Compose.isAscii(entry) and not Files.isMissing(fs, folder .. entry)
	else
		temp = isSameAs(otherCase)
	end
	local mayDiffer = temp
	if not mayDiffer then
		return nil
	end
	local listing = fs.list(folder)
	if Result.failed(listing) or Lib.stringIncludes("/" .. listing, ("/" .. entry) .. "/") then
		return entry
	end
	local entries, wanted = Files.entriesOf(listing), exports.folded(entry)
	return Lib.arrayFind(
		entries,
		function(_, one) return exports.folded(one) == wanted end
	) or Lib.arrayFind(
		entries,
		function(_, one) return not Compose.isAscii(one) and isSameAs(one) end
	)
end
function exports.spelledAsOnDisk(stash, name)
	if Name.whyUnsafe(name) ~= nil then
		return name
	end
	local temp2 = stash
	local fs = temp2.fs
	local roots = temp2.roots
	local parts = Strings.split(name .. Name.EXTENSION, "/")
	local spelled = {}
	for _, part in ipairs(parts) do
		local folder = Native.join(
			Lib.arrayConcat(spelled, ""),
			"/"
		)
		local found = entryOnDisk(fs, (roots.base .. "/") .. folder, part) or entryOnDisk(fs, (roots.working .. "/") .. folder, part)
		local isLeftOver = found ~= nil and found ~= part and #spelled == #parts - 1 and not Snippet.isSnippet(stash, name)
		spelled[#spelled + 1] = isLeftOver and part or (found or part)
	end
	return Lib.stringSlice(
		Native.join(spelled, "/"),
		0,
		-#Name.EXTENSION
	)
end
return exports
]=],

["store.model.stash"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local Path = require("disk.path")
local Result = require("result")
local Name = require("store.model.name")
function exports.openStash(host, settings)
	local folder = Path.resolve(host.fs, settings.folder)
	if Result.failed(folder) then
		return folder
	end
	local base = Path.resolve(host.fs, "snippets", folder)
	if Result.failed(base) then
		return base
	end
	local working = Path.resolve(host.fs, "editing", folder)
	if Result.failed(working) then
		return working
	end
	return Lib.objectAssign(
		{},
		host,
		settings,
		{
			folder = folder,
			roots = {base = base, working = working},
			privateRoot = Path.childOf(folder, ".private")
		}
	)
end
function exports.isOutside(argument, real)
	local roots = argument.roots
	return not Lib.stringEndsWith(real, Name.EXTENSION) or not (Path.isInside(real, roots.base) or Path.isInside(real, roots.working))
end
function exports.isShared(argument)
	local fs = argument.fs
	local folder = argument.folder
	local defaultFolder = argument.defaultFolder
	local roots = argument.roots
	local cache = Path.parentOf(Path.parentOf(defaultFolder))
	local realCache = Path.resolve(fs, cache)
	local isInPlace = not Result.failed(realCache) and folder == Path.childOf(
		realCache,
		Path.relativeTo(cache, defaultFolder)
	)
	local hasLink = roots.base ~= Path.childOf(folder, "snippets") or roots.working ~= Path.childOf(folder, "editing")
	return not isInPlace or hasLink or Lib.arraySome(
		{folder, roots.base},
		function(_, place) return not Files.isMissing(
			fs,
			Path.childOf(place, ".git")
		) end
	)
end
return exports
]=],

["store.model.versions"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
function exports.versionsAmong(folder, files)
	local versions = {}
	for _, file in ipairs(files) do
		local seconds, number = string.match(file, "^(%d+)%-(%d+)$")
		if seconds ~= nil then
			versions[#versions + 1] = {
				path = (folder .. "/") .. file,
				seconds = Lib.number(seconds),
				number = Lib.number(number)
			}
		end
	end
	return Lib.arraySort(
		versions,
		function(_, a, b) return a.seconds == b.seconds and b.number - a.number or b.seconds - a.seconds end
	)
end
function exports.versionsOf(argument)
	local privateFiles = argument.privateFiles
	return exports.versionsAmong(privateFiles.folder, privateFiles.files)
end
function exports.hasPast(snippet)
	return snippet.record ~= nil or #exports.versionsOf(snippet) > 0
end
return exports
]=],

["store.model.winner"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Strings = require("text.strings")
function exports.hasMarkers(text)
	if not Lib.stringIncludes(text, "<<<<<<<") then
		return false
	end
	local lines = ("\n" .. text) .. "\n"
	local ours = (string.find(lines, "\n<<<<<<< ", nil, true) or 0) - 1
	local middle = ours < 0 and -1 or (string.find(
		lines,
		"\n=======\n",
		math.max(ours + 1, 1),
		true
	) or 0) - 1
	return middle >= 0 and (string.find(
		lines,
		"\n>>>>>>> ",
		math.max(middle + 1, 1),
		true
	) or 0) - 1 >= 0
end
function exports.hasConflict(text, earlier)
	return earlier ~= nil and exports.hasMarkers(text) and not exports.hasMarkers(earlier)
end
function exports.decide(argument)
	local base = argument.base
	local working = argument.working
	local record = argument.record
	local mayBePulled = argument.mayBePulled
	if mayBePulled == nil then
		mayBePulled = false
	end
	if working == nil then
		local temp
		if base == nil then
			temp = nil
		else
			temp = "base"
		end
		return {winner = temp}
	end
	if base == nil then
		local temp2
		if Strings.isBlank(working) or working == record then
			temp2 = nil
		else
			temp2 = "working"
		end
		return {winner = temp2}
	end
	local baseConflicts, workingConflicts = exports.hasConflict(base, record or working), exports.hasConflict(working, record or base)
	if base == working and not baseConflicts then
		return {winner = "base"}
	end
	local baseIsGood = not baseConflicts and not Strings.isBlank(base)
	local workingIsGood = not workingConflicts and not Strings.isBlank(working)
	if baseIsGood and Strings.isBlank(working) then
		return {winner = "base", surprise = "blank"}
	end
	if workingIsGood and Strings.isBlank(base) then
		return {winner = "working", surprise = "blank"}
	end
	local isSavedSince = record ~= nil and working ~= record and not mayBePulled
	if baseConflicts and workingIsGood and isSavedSince then
		return {winner = "working", surprise = "displaced"}
	end
	if workingConflicts then
		return {winner = baseIsGood and "base" or "working", conflict = "working"}
	end
	if baseConflicts then
		return {winner = workingIsGood and "working" or "base", conflict = "base"}
	end
	if working == record then
		return {winner = "base", surprise = "displaced"}
	end
	if base == record then
		return {winner = "working"}
	end
	return mayBePulled and ({winner = "base", surprise = "differ"}) or ({winner = "working", surprise = "displaced"})
end
return exports
]=],

["store.queries.describe"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Snippet = require("store.model.snippet")
local function markOf(argument)
	local base = argument.base
	local working = argument.working
	local winner = argument.winner
	local conflict = argument.conflict
	if conflict ~= nil then
		return "conflict"
	end
	if not base.exists then
		return "new"
	end
	if not working.exists or working.text == base.text then
		return nil
	end
	return winner == working and "edited" or "outdated"
end
function exports.describe(stash, name)
	if Lib.stringEndsWith(name, "/") then
		return {failure = "unreadable folder", path = (stash.roots.base .. "/") .. name}
	end
	local snippet = Snippet.inspectToRead(stash, name)
	if Result.failed(snippet) then
		return snippet
	end
	local text = Snippet.currentText(snippet)
	return Result.failed(text) and text or ({
		text = text,
		mark = markOf(snippet)
	})
end
return exports
]=],

["store.queries.names"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Name = require("store.model.name")
local Snippet = require("store.model.snippet")
local Spelling = require("store.model.spelling")
local Tree = require("store.queries.tree")
local function hasCopy(argument, side, name)
	local fs = argument.fs
	local roots = argument.roots
	local entry = fs.lstat(((roots[side] .. "/") .. name) .. Name.EXTENSION)
	return Result.failed(entry) or entry.kind ~= "missing"
end
function exports.hasSnippet(stash, name)
	if Name.whyUnsafe(name) ~= nil then
		return false
	end
	return hasCopy(stash, "base", name) or hasCopy(stash, "working", name) and Snippet.isSnippet(stash, name)
end
function exports.hasWorkingCopy(stash, name)
	return hasCopy(stash, "working", name)
end
local function listedName(stash, name)
	return hasCopy(stash, "base", name) and Spelling.spelledAsOnDisk(stash, name) or name
end
function exports.isExtraSnippet(stash, name)
	return listedName(stash, name) == name and Snippet.isSnippet(stash, name)
end
function exports.readTrees(argument, isWanted)
	local fs = argument.fs
	local roots = argument.roots
	local trees = {
		base = Tree.newTree(roots.base, true),
		working = Tree.newTree(roots.working, true)
	}
	return Tree.walk(fs, trees.base, isWanted) or Tree.walk(fs, trees.working, isWanted) or trees
end
function exports.foldersIn(argument)
	local base = argument.base
	local working = argument.working
	local prefixes = {}
	for prefix in pairs(base.listings) do
		prefixes[#prefixes + 1] = prefix
	end
	for prefix in pairs(working.listings) do
		if not (base.listings[prefix] ~= nil) then
			prefixes[#prefixes + 1] = prefix
		end
	end
	table.sort(prefixes)
	return prefixes
end
function exports.workingFolders(argument)
	local fs = argument.fs
	local roots = argument.roots
	local tree = Tree.newTree(roots.working, true)
	Tree.walk(
		fs,
		tree,
		function() return true end
	)
	local prefixes = {}
	for prefix in pairs(tree.listings) do
		prefixes[#prefixes + 1] = prefix
	end
	return prefixes
end
function exports.namesInFolder(stash, argument, prefix, wanted)
	local base = argument.base
	local working = argument.working
	local names = {}
	Tree.addNames(names, base, prefix, wanted)
	for _, name in ipairs(Tree.namesMissingFrom(base, working, prefix, wanted)) do
		if exports.isExtraSnippet(stash, name) then
			names[#names + 1] = name
		end
	end
	return names
end
function exports.namesWithWorkingCopy(stash, argument, pause)
	local base = argument.base
	local working = argument.working
	local names = {}
	local dropped = {}
	for prefix in pairs(working.listings) do
		Tree.addNames(
			names,
			working,
			prefix,
			"",
			pause
		)
		for _, name in ipairs(Tree.namesMissingFrom(
			base,
			working,
			prefix,
			"",
			pause
		)) do
			local listed = listedName(stash, name)
			if listed ~= name then
				names[#names + 1] = listed
			end
			if listed ~= name or not Snippet.isSnippet(stash, name) then
				dropped[name] = true
			end
			pause()
		end
	end
	return next(dropped) == nil and names or Lib.arrayFilter(
		names,
		function(_, name) return not (dropped[name] ~= nil) end
	)
end
function exports.listNames(stash, wanted, enough)
	if wanted == nil then
		wanted = ""
	end
	if enough == nil then
		enough = math.huge
	end
	local trees = exports.readTrees(
		stash,
		function(prefix) return Tree.mayHold(prefix, wanted) end
	)
	if Result.failed(trees) then
		return trees
	end
	local names = {}
	for _, prefix in ipairs(exports.foldersIn(trees)) do
		if #names >= enough then
			break
		end
		for _, name in ipairs(exports.namesInFolder(stash, trees, prefix, wanted)) do
			names[#names + 1] = name
		end
	end
	table.sort(names)
	return names
end
return exports
]=],

["store.queries.removed-names"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Read = require("disk.read")
local Result = require("result")
local PrivateFiles = require("store.model.private-files")
local Snippet = require("store.model.snippet")
local Versions = require("store.model.versions")
local Names = require("store.queries.names")
local Tree = require("store.queries.tree")
function exports.lastText(stash, snippet)
	local newest = unpack(
		Versions.versionsOf(snippet),
		1,
		1
	)
	return snippet.record or (newest == nil and Snippet.unknown(snippet.name) or Read.readText(stash.fs, newest.path))
end
function exports.listRemoved(stash, wanted)
	if wanted == nil then
		wanted = ""
	end
	local probe = PrivateFiles.findPrivateFiles(stash, "")
	if Result.failed(probe) or probe.blocked ~= nil then
		return Result.failed(probe) and probe or ({})
	end
	local base, remembered = Tree.newTree(stash.roots.base, true), Tree.newTree(
		PrivateFiles.privateSnippets(stash),
		false
	)
	local function isWanted(prefix)
		return Tree.mayHold(prefix, wanted)
	end
	local failure = Tree.walk(stash.fs, base, isWanted) or Tree.walk(stash.fs, remembered, isWanted)
	if failure ~= nil then
		return failure
	end
	local folders = Names.foldersIn({base = base, working = remembered})
	local gone = Lib.arrayFlatMap(
		folders,
		function(_, prefix) return Tree.namesMissingFrom(base, remembered, prefix, wanted) end
	)
	local names = Lib.arrayFilter(
		gone,
		function(_, name)
			local snippet = Snippet.inspect(stash, name)
			return not Result.failed(snippet) and snippet.winner == nil and Versions.hasPast(snippet)
		end
	)
	table.sort(names)
	return names
end
return exports
]=],

["store.queries.texts"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local Read = require("disk.read")
local Result = require("result")
local Decode = require("text.decode")
local Native = require("text.native")
local Name = require("store.model.name")
local Describe = require("store.queries.describe")
local temp = string
local sub = temp.sub
local function lookInto(fs, path, pause)
	local plainFiles = {}
	local files = fs.listPlainFiles(path, pause)
	for _, file in ipairs(Result.failed(files) and ({}) or files) do
		plainFiles[file] = true
		pause()
	end
	return {path = path, plainFiles = plainFiles}
end
local function plainBytes(fs, folder, file)
	if not (folder.plainFiles[file] ~= nil) then
		return nil
	end
	local path = folder.path .. file
	local bytes = fs.peek(path)
	if bytes ~= nil then
		return bytes
	end
	local content = Read.readContent(fs, path)
	local temp2
	if Result.failed(content) then
		temp2 = nil
	else
		temp2 = content.bytes
	end
	return temp2
end
function exports.textReader(stash)
	local temp3 = stash
	local fs = temp3.fs
	local roots = temp3.roots
	local folders = {}
	return function(name, pause)
		local prefix = Lib.stringIncludes(name, "/") and sub(
			name,
			1,
			Native.lastIndexOf(name, "/") + 1
		) or ""
		local pair = folders[prefix]
		if pair == nil then
			pair = {
				lookInto(fs, (roots.base .. "/") .. prefix, pause),
				lookInto(fs, (roots.working .. "/") .. prefix, pause)
			}
			folders[prefix] = pair
		end
		local file = sub(name, #prefix + 1) .. Name.EXTENSION
		local base = plainBytes(fs, pair[1], file)
		if base ~= nil and (plainBytes(fs, pair[2], file) == base or Files.isMissing(fs, pair[2].path .. file)) then
			local text = Decode.decode(base)
			return type(text) == "string" and text or ""
		end
		local description = Describe.describe(stash, name)
		return Result.failed(description) and "" or description.text
	end
end
return exports
]=],

["store.queries.tree"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Files = require("disk.files")
local KeptByOthers = require("disk.kept-by-others")
local Result = require("result")
local Native = require("text.native")
local Strings = require("text.strings")
local Name = require("store.model.name")
local temp = string
local find = temp.find
local sub = temp.sub
local ENDING = Name.EXTENSION .. "/"
local FEW_NAMES = 100
local function sortOut(listing)
	local hasHidden = Lib.stringIncludes("/" .. listing, "/._")
	if not hasHidden and Native.count(listing, "/") == Native.count(listing, ENDING) then
		return {files = listing, others = {}}
	end
	local mark = string.char(0)
	local runs = Strings.split(
		Native.replaceAll(listing, ENDING, mark),
		"/"
	)
	local others = {}
	do
		local index = 0
		while index < #runs - 1 do
			local run = runs[index + 1]
			local start = #run
			while start > 0 and string.byte(run, start) ~= 0 do
				start = start - 1
			end
			others[#others + 1] = sub(run, start + 1)
			runs[index + 1] = sub(run, 1, start)
			index = index + 1
		end
	end
	local files = Native.replaceAll(
		Native.join(runs, ""),
		mark,
		ENDING
	)
	if not hasHidden then
		return {files = files, others = others}
	end
	local shown = Lib.arrayFilter(
		Files.entriesOf(files),
		function(_, file) return not Lib.stringStartsWith(file, "._") end
	)
	return {
		files = Native.join(
			Lib.arrayConcat(shown, ""),
			"/"
		),
		others = others
	}
end
function exports.newTree(root, followsLinks)
	return {root = root, listings = {}, unreadable = {}, followed = followsLinks and ({}) or nil}
end
local function readFolder(fs, tree, prefix, real, queue)
	local listing = fs.list(real)
	if Result.failed(listing) then
		local temp2
		if Result.hasCause(listing, "missing") then
			temp2 = nil
		else
			temp2 = listing
		end
		return temp2
	end
	local temp3 = sortOut(listing)
	local files = temp3.files
	local others = temp3.others
	tree.listings[prefix] = files
	for _, entry in ipairs(others) do
		if not KeptByOthers.isKeptByOthers(entry) then
			queue[#queue + 1] = {prefix = (prefix .. entry) .. "/", parent = real, entry = entry}
		end
	end
	return nil
end
function exports.walk(fs, tree, isWanted, pause)
	local queue = tree.waiting or ({})
	local temp4
	if tree.waiting == nil then
		temp4 = readFolder(
			fs,
			tree,
			"",
			tree.root,
			queue
		)
	else
		temp4 = nil
	end
	local failure = temp4
	tree.waiting = {}
	for _, next in ipairs(queue) do
		do
			local continues
			repeat
				if pause ~= nil then
					pause()
				end
				if not isWanted(next.prefix) then
					local temp5 = tree.waiting
					temp5[#temp5 + 1] = next
					continues = true
					break
				end
				local real = Files.enterFolder(fs, next.parent, next.entry, tree.followed)
				local temp6
				if type(real) == "string" then
					temp6 = readFolder(
						fs,
						tree,
						next.prefix,
						real,
						queue
					)
				else
					temp6 = real
				end
				local problem = temp6
				if problem ~= nil then
					local temp7 = tree.unreadable
					temp7[#temp7 + 1] = next.prefix
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	return failure
end
function exports.mayHold(prefix, wanted)
	return Lib.stringStartsWith(prefix, wanted) or Lib.stringStartsWith(wanted, prefix)
end
function exports.addNames(names, tree, prefix, wanted, pause)
	local start = "/" .. Lib.stringSlice(wanted, #prefix)
	if not exports.mayHold(prefix, wanted) or (string.find(
		start,
		"/",
		math.max(2, 1),
		true
	) or 0) - 1 >= 0 then
		return
	end
	local entries = "/" .. (tree.listings[prefix] or "")
	local found = #names
	local slash = find(entries, start, 1, true)
	while slash ~= nil do
		local dot, last = find(entries, ENDING, slash, true)
		if dot == nil then
			break
		end
		if dot >= slash + #start then
			local temp8 = names
			local temp9 = found
			found = temp9 + 1
			temp8[temp9 + 1] = prefix .. sub(entries, slash + 1, dot - 1)
		end
		slash = start == "/" and last or (find(entries, start, last, true))
		if pause ~= nil and found % 256 == 0 then
			pause()
		end
	end
end
function exports.namesMissingFrom(other, tree, prefix, wanted, pause)
	local known = other.listings[prefix] or ""
	local names = {}
	if tree.listings[prefix] ~= known then
		exports.addNames(
			names,
			tree,
			prefix,
			wanted,
			pause
		)
	end
	if #names <= FEW_NAMES then
		local entries = #names == 0 and "" or "/" .. known
		return Lib.arrayFilter(
			names,
			function(_, name) return not Lib.stringIncludes(
				entries,
				("/" .. Lib.stringSlice(name, #prefix)) .. ENDING
			) end
		)
	end
	local present = {}
	local knownNames = {}
	exports.addNames(
		knownNames,
		other,
		prefix,
		wanted,
		pause
	)
	for _, name in ipairs(knownNames) do
		present[name] = true
		if pause ~= nil then
			pause()
		end
	end
	return Lib.arrayFilter(
		names,
		function(_, name) return not (present[name] ~= nil) end
	)
end
return exports
]=],

["system.clock"] = [=[
local exports = {}
local time = import("time")
local MILLISECOND = 1000000
function exports.now()
	return time.Now():Unix()
end
function exports.inMilliseconds(moment)
	return math.floor(moment:UnixNano() / MILLISECOND)
end
function exports.nowInMilliseconds()
	return exports.inMilliseconds(time.Now())
end
function exports.middleOfSecond(seconds)
	return time.Unix(seconds, 500 * MILLISECOND)
end
function exports.sleep()
	time.Sleep(MILLISECOND + time.Now():Nanosecond() % 4001 * 1000)
end
return exports
]=],

["system.file-system"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Io = import("io")
local EOF = Io.EOF
local ioutil = import("io/ioutil")
local util = import("micro/util")
local go = import("os")
local Runtime = import("runtime")
local GOOS = Runtime.GOOS
local strings = import("strings")
local RefusedNames = require("disk.refused-names")
local Strings = require("text.strings")
local Ownership = require("system.ownership")
local CAUSES = {
	["no such file or directory"] = "missing",
	["not a directory"] = "missing",
	["file exists"] = "exists",
	["invalid cross-device link"] = "cross-device",
	["cross-device link"] = "cross-device",
	["no space left on device"] = "no space",
	["disk quota exceeded"] = "no space",
	["disc quota exceeded"] = "no space",
	["file too large"] = "no space",
	["permission denied"] = "denied",
	["invalid argument"] = "unsupported",
	["operation not supported"] = "unsupported",
	["operation not supported on socket"] = "unsupported",
	["operation not supported by device"] = "unsupported",
	["inappropriate ioctl for device"] = "unsupported",
	["function not implemented"] = "unsupported"
}
function exports.failure(message, path)
	local detail = Strings.afterLast(message, ": ")
	return {failure = "file", cause = CAUSES[detail] or "other", detail = detail, path = path}
end
local function status(error_, path)
	local temp
	if error_ == nil then
		temp = nil
	else
		temp = exports.failure(
			error_:Error(),
			path
		)
	end
	return temp
end
local NAME_REFUSALS = {"operation not permitted", "invalid argument"}
local function creationStatus(error_, path)
	local problem = status(error_, path)
	local isRefused = problem ~= nil and Lib.arrayIncludes(NAME_REFUSALS, problem.detail) and RefusedNames.mayBeRefused(Strings.afterLast(path, "/"))
	return isRefused and Lib.objectAssign({}, problem, {cause = "refused name"}) or problem
end
local function kindOf(mode)
	if mode >= 2147483648 then
		return "folder"
	end
	if mode >= 134217728 then
		return "link"
	end
	return mode >= 16777216 and "special" or "file"
end
local MISSING = {kind = "missing", size = 0}
local PEEK_FLAGS = (GOOS == "linux" or GOOS == "android") and 2048 or 0
local PAGE_BYTES = 1024
local page = ioutil.ReadAll(strings.NewReader(string.rep(
	" ",
	math.floor(PAGE_BYTES)
)))
local function openFolder(path)
	return go.Open(path .. "/")
end
exports.fs = {
	lstat = function(path)
		local info, error_ = go.Lstat(path)
		if error_ == nil then
			return {
				kind = kindOf(info:Mode()),
				size = info:Size()
			}
		end
		if go.IsNotExist(error_) then
			return MISSING
		end
		local problem = exports.failure(
			error_:Error(),
			path
		)
		return problem.cause == "missing" and MISSING or problem
	end,
	signature = function(path)
		local info, error_ = go.Stat(path)
		return error_ == nil and (((((tostring(info:ModTime():UnixNano()) .. " ") .. tostring(info:Size())) .. " ") .. tostring(info:Mode())) .. " ") .. tostring(info:Sys().Ino) or ""
	end,
	isNewer = function(a, b)
		local first, firstError = go.Stat(a)
		local second, secondError = go.Stat(b)
		return (firstError or secondError) == nil and first:ModTime():After(second:ModTime())
	end,
	isSameEntry = function(a, b)
		local first, firstError = go.Lstat(a)
		local second, secondError = go.Lstat(b)
		return firstError == nil and secondError == nil and go.SameFile(first, second)
	end,
	readLink = function(path)
		local target, error_ = go.Readlink(path)
		return status(error_, path) or target
	end,
	read = function(path, size)
		local file, message = io.open(path, "rb")
		if file == nil then
			return exports.failure(message, path)
		end
		local bytes, cause = file:read(size)
		file:close()
		return cause == nil and (bytes or "") or exports.failure(cause, path)
	end,
	peek = function(path)
		local file, error_ = go.OpenFile(path, PEEK_FLAGS, 0)
		if error_ ~= nil then
			return nil
		end
		local size, readError = file:Read(page)
		file:Close()
		return readError == nil and size < PAGE_BYTES and string.sub(
			util.String(page),
			1,
			size
		) or nil
	end,
	list = function(path, limit)
		if limit == nil then
			limit = -1
		end
		local folder, error_ = openFolder(path)
		if error_ ~= nil then
			return exports.failure(
				error_:Error(),
				path
			)
		end
		local names, readError = folder:Readdirnames(limit)
		folder:Close()
		if readError ~= nil and readError ~= EOF then
			return exports.failure(
				readError:Error(),
				path
			)
		end
		return (names == nil or #names == 0) and "" or strings.Join(names, "/") .. "/"
	end,
	listPlainFiles = function(path, pause)
		local folder, error_ = openFolder(path)
		if error_ ~= nil then
			return exports.failure(
				error_:Error(),
				path
			)
		end
		local entries, readError = folder:ReadDir(-1)
		folder:Close()
		local names = {}
		if entries == nil or readError ~= nil then
			return status(readError, path) or names
		end
		for position = 1, #entries do
			local entry = entries[position]
			if entry:Type() == 0 then
				names[#names + 1] = entry:Name()
			end
			if position % 128 == 0 then
				pause()
			end
		end
		return names
	end,
	write = function(path, bytes)
		local error_ = Ownership.createAsOwner(
			path,
			function() return ioutil.WriteFile(path, bytes, 384) end
		)
		local problem = creationStatus(error_, path)
		local temp2
		if problem == nil then
			temp2 = nil
		else
			temp2 = Lib.objectAssign({}, problem, {isUnopened = (error_ and error_.Op) == "open"})
		end
		return temp2
	end,
	flush = function(path)
		local file, error_ = go.Open(path)
		if error_ ~= nil then
			return exports.failure(
				error_:Error(),
				path
			)
		end
		local problem = status(
			file:Sync(),
			path
		)
		file:Close()
		local temp3
		if (problem and problem.cause) == "unsupported" then
			temp3 = nil
		else
			temp3 = problem
		end
		return temp3
	end,
	makeFolder = function(path) return creationStatus(
		Ownership.createAsOwner(
			path,
			function() return go.Mkdir(path, 448) end
		),
		path
	) end,
	makeLink = function(target, path) return creationStatus(
		Ownership.createAsOwner(
			path,
			function() return go.Symlink(target, path) end
		),
		path
	) end,
	rename = function(from, to) return creationStatus(
		go.Rename(from, to),
		to
	) end,
	remove = function(path) return status(
		go.Remove(path),
		path
	) end
}
return exports
]=],

["system.host"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local go = import("os")
local Runtime = import("runtime")
local GOOS = Runtime.GOOS
local Path = require("disk.path")
local Clock = require("system.clock")
local FileSystem = require("system.file-system")
local Process = require("system.process")
exports.host = {
	fs = FileSystem.fs,
	now = Clock.now,
	sleep = Clock.sleep,
	processId = Process.processId,
	isRunning = Process.isRunning
}
function exports.isWindows()
	return GOOS == "windows"
end
function exports.homeFolder()
	return go.Getenv("HOME")
end
function exports.currentFolder()
	local folder, error_ = go.Getwd()
	return error_ == nil and folder or "/"
end
function exports.absolutePath(typed)
	local path = Path.expandHome(
		typed,
		exports.homeFolder()
	)
	return Lib.stringStartsWith(path, "/") and path or (exports.currentFolder() .. "/") .. path
end
return exports
]=],

["system.local-time"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local shell = import("micro/shell")
local go = import("os")
local Runtime = import("runtime")
local GOOS = Runtime.GOOS
local time = import("time")
local Native = require("text.native")
local Strings = require("text.strings")
local Clock = require("system.clock")
local MAX_SLEEPS = 120
local android = {hasLooked = false}
local function zoneNamed(name)
	if name == "" or name == "Local" then
		return nil
	end
	local zone, error_ = time.LoadLocation(name)
	return error_ == nil and zone or nil
end
local function askSystem()
	local function takeAnswer(output)
		android.zone = zoneNamed(Native.trim(output))
	end
	local job = shell.JobSpawn(
		"getprop",
		{"persist.sys.timezone"},
		nil,
		nil,
		function(output)
			takeAnswer(output)
		end
	)
	local function hasAnswered()
		return job.ProcessState ~= nil and job.Stdout:Len() > 0
	end
	do
		local sleeps = 0
		while sleeps < MAX_SLEEPS and job.Err == nil and not hasAnswered() do
			Clock.sleep()
			sleeps = sleeps + 1
		end
	end
	if hasAnswered() then
		takeAnswer(job.Stdout:String())
	end
end
local function zoneOnAndroid()
	if GOOS ~= "android" or android.hasLooked then
		return android.zone
	end
	android.hasLooked = true
	android.zone = zoneNamed(Strings.skip(
		go.Getenv("TZ"),
		":"
	))
	if android.zone == nil then
		askSystem()
	end
	return android.zone
end
function exports.isZoneKnown()
	return GOOS ~= "android" or zoneOnAndroid() ~= nil
end
function exports.formatTime(seconds, layout)
	local moment, zone = time.Unix(seconds, 0), zoneOnAndroid()
	return (zone == nil and moment or moment:In(zone)):Format(layout)
end
function exports.timeZone()
	local name = (zoneOnAndroid() or time.Now():Location()):String()
	if name ~= "Local" then
		return name
	end
	local link, error_ = go.Readlink("/etc/localtime")
	return error_ == nil and Lib.stringIncludes(link, "zoneinfo/") and Strings.afterLast(link, "zoneinfo/") or time.Now():Format("MST")
end
return exports
]=],

["system.ownership"] = [=[
local exports = {}
local go = import("os")
local Path = require("disk.path")
local function isRootElsewhere()
	if go.Geteuid() ~= 0 then
		return false
	end
	local home, error_ = go.Stat(go.Getenv("HOME"))
	return error_ == nil and home:Sys().Uid ~= 0
end
local isGuest = isRootElsewhere()
function exports.createAsOwner(path, create)
	if not isGuest then
		return create()
	end
	local _, missing = go.Lstat(path)
	local error_ = create()
	local folder, unreadable = go.Stat(Path.parentOf(path))
	if missing ~= nil and unreadable == nil then
		go.Lchown(
			path,
			folder:Sys().Uid,
			folder:Sys().Gid
		)
	end
	return error_
end
return exports
]=],

["system.process"] = [=[
local exports = {}
local go = import("os")
local Result = require("result")
local Strings = require("text.strings")
local FileSystem = require("system.file-system")
local function startOf(pid)
	local line = FileSystem.fs.read(("/proc/" .. pid) .. "/stat", 1024)
	if Result.failed(line) then
		return nil
	end
	local fields = Strings.split(
		Strings.afterLast(line, ") "),
		" "
	)
	local temp
	if fields[1] == "Z" then
		temp = nil
	else
		temp = fields[20]
	end
	return temp
end
local function namespace()
	local link = FileSystem.fs.readLink("/proc/self/ns/pid")
	return Result.failed(link) and "" or ((string.match(link, "%d+")) or "")
end
local pid = tostring(go.Getpid())
local start = startOf(pid)
local thisNamespace = namespace()
exports.processId = (((pid .. "-") .. (start or "")) .. "-") .. thisNamespace
function exports.isRunning(otherId)
	local otherPid, otherStart, otherNamespace = unpack(
		Strings.split(otherId, "-"),
		1,
		3
	)
	if start == nil or otherNamespace ~= thisNamespace then
		return nil
	end
	return startOf(otherPid) == otherStart
end
return exports
]=],

["system.random"] = [=[
local exports = {}
local Result = require("result")
local FileSystem = require("system.file-system")
function exports.randomBytes(count)
	local bytes = FileSystem.fs.read("/dev/urandom", count)
	if not Result.failed(bytes) then
		return bytes
	end
	local weak = ""
	while #weak < count do
		weak = weak .. string.char(math.random(0, 255))
	end
	return weak
end
return exports
]=],

["system.regex"] = [=[
local exports = {}
local regexp = import("regexp")
local Utf8 = require("text.utf8")
local Slice = require("system.slice")
local temp = string
local sub = temp.sub
local function matchOf(text, offset, bounds, first)
	local count = bounds and #bounds or 0
	if bounds == nil or count == 0 then
		return nil
	end
	return {
		start = offset + bounds[2 * first + 1],
		["end"] = offset + bounds[2 * first + 2],
		group = function(number)
			local at = 2 * (first + number) + 1
			return (at > count or bounds[at] < 0) and "" or sub(text, offset + bounds[at] + 1, offset + bounds[at + 1])
		end
	}
end
local function compile(regex)
	local first, error_ = regexp.Compile(regex)
	local later, laterError = regexp.Compile(("^(?s:..*?)(" .. regex) .. ")")
	if (error_ or laterError) ~= nil then
		return nil
	end
	local temp2 = later
	local find = temp2.FindStringSubmatchIndex
	return function(text, start)
		if start == 0 then
			return matchOf(
				text,
				0,
				first:FindStringSubmatchIndex(text),
				0
			)
		end
		local offset = Utf8.startOfPoint(text, start - 1)
		return matchOf(
			text,
			offset,
			find(
				later,
				sub(text, offset + 1)
			),
			1
		)
	end
end
exports.regexes = {
	compile = compile,
	clock = function() return os.clock() end
}
function exports.matches(regex, text)
	local compiled, error_ = regexp.Compile(regex)
	return error_ == nil and compiled:MatchString(text)
end
function exports.allMatches(regex, text)
	return Slice.toArray(regexp.MustCompile(regex):FindAllString(text, -1))
end
function exports.withoutMatches(regex, text)
	return regexp.MustCompile(regex):ReplaceAllLiteralString(text, "")
end
return exports
]=],

["system.slice"] = [=[
local exports = {}
function exports.toArray(slice)
	local items = {}
	if slice ~= nil then
		for index = 1, #slice do
			items[#items + 1] = slice[index]
		end
	end
	return items
end
return exports
]=],

["tab.plan"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Position = require("text.position")
local Scanner = require("text.scanner")
local Strings = require("text.strings")
local NO_LOOK_UP = {
	name = function() return nil end,
	begun = function() return nil end
}
local function isMember(name, lead)
	local startsWithLetter = Native.startsWithWordCharacter(name) and not Lib.stringIncludes(
		"_" .. Scanner.DIGITS,
		string.sub(name, 1, 1)
	)
	return startsWithLetter and (Lib.stringEndsWith(lead, ".") or Lib.stringEndsWith(lead, "->") or Lib.stringEndsWith(lead, "::"))
end
local function ruleFor(argument)
	local name = argument.name
	local leads = argument.leads
	local wasUndone = argument.wasUndone
	local isOwn = argument.isOwn
	local isOnlyForJsx = argument.isOnlyForJsx
	local text = argument.text
	if wasUndone then
		return "pass"
	end
	if isOwn() then
		return "expand"
	end
	if isOnlyForJsx then
		return "pass"
	end
	if Lib.arraySome(
		leads,
		function(_, lead) return isMember(name, lead) end
	) then
		return Lib.stringStartsWith(
			text(),
			name
		) and "complete first" or "pass"
	end
	local isLetter = Native.characterCount(name) == 1 and Native.startsWithWordCharacter(name)
	return (isLetter or Lib.arraySome(
		leads,
		function(_, lead) return not Strings.isBlank(lead) end
	)) and "complete first" or "expand"
end
local function planOutside(key, lookUp)
	local found = lookUp.name()
	if found == nil then
		local temp
		if key == "tab" then
			temp = lookUp.begun()
		else
			temp = nil
		end
		local begun = temp
		return (begun == nil or begun.wasUndone or begun.canComplete()) and ({kind = "pass"}) or ({kind = "complete name", begun = begun})
	end
	local kind = key == "expand" and "expand" or ruleFor(found)
	return kind == "pass" and ({kind = kind}) or ({kind = kind, found = found})
end
local function expandsInStop(found)
	local rule = Lib.arrayEvery(
		found.leads,
		function(_, lead) return Strings.isBlank(lead) end
	) and ruleFor(found) or "pass"
	return (rule == "expand" or rule == "complete first" and not found.canComplete()) and Native.trim(found.text()) ~= found.name
end
local function isOnLaterLine(cursor)
	return Position.isEmpty(cursor) and cursor.to.Y > cursor.stop.from.Y
end
local function selectsSomeLines(argument)
	local from = argument.from
	local to = argument.to
	local stop = argument.stop
	return from.Y < to.Y and not (Position.isSame(from, stop.from) and Position.isSame(to, stop.to))
end
local function textBefore(argument, argument2)
	local buffer = argument.buffer
	local to = argument2.to
	return buffer.read({from = {X = 0, Y = to.Y}, to = to})
end
local function lacksIndent(view, cursor)
	local temp2 = view.buffer
	local readLines = temp2.readLines
	local tabSize = temp2.tabSize
	local before = textBefore(view, cursor)
	if not Strings.isBlank(before) then
		return false
	end
	local above = ""
	do
		local line = cursor.to.Y - 1
		while line >= 0 and Strings.isBlank(above) do
			above = readLines(line, line) or ""
			line = line - 1
		end
	end
	local function depthOf(indentation)
		return #indentation + Native.count(indentation, "\t") * (tabSize() - 1)
	end
	return depthOf(before) <= depthOf(Strings.indentationOf(above))
end
local function endsTypedLine(view, cursor)
	local temp3 = cursor
	local to = temp3.to
	local stop = temp3.stop
	local isTypedIn = temp3.isTypedIn
	local before = textBefore(view, cursor)
	local word = Native.trim(view.buffer.readLines(to.Y, to.Y) or "")
	local isInStop = to.Y > stop.from.Y or to.X - Native.characterCount(word) >= stop.from.X
	return Position.isEmpty(cursor) and isTypedIn and isInStop and word ~= "" and before == Strings.indentationOf(before) .. word
end
function exports.planTab(key, stop, lookUp)
	if lookUp == nil then
		lookUp = NO_LOOK_UP
	end
	if (stop and stop.isInTemplate) ~= true then
		return Lib.objectAssign(
			{},
			planOutside(key, lookUp),
			{endsFilling = stop ~= nil}
		)
	end
	if key == "expand" then
		return {kind = "pass"}
	end
	local function everywhere(fits)
		return #stop.cursors > 0 and Lib.arrayEvery(
			stop.cursors,
			function(_, cursor) return fits(cursor) end
		)
	end
	local isLater = everywhere(isOnLaterLine)
	local function indents(cursor)
		local temp4
		if key == "back" then
			temp4 = Strings.isBlank(textBefore(stop, cursor))
		else
			temp4 = lacksIndent(stop, cursor)
		end
		return temp4
	end
	if everywhere(selectsSomeLines) or isLater and everywhere(indents) then
		return {kind = "indent"}
	end
	if key == "back" then
		return {kind = "move"}
	end
	local temp5
	if everywhere(function(cursor) return endsTypedLine(stop, cursor) end) then
		temp5 = lookUp.name()
	else
		temp5 = nil
	end
	local found = temp5
	if found ~= nil and expandsInStop(found) then
		return {kind = "expand", found = found}
	end
	return isLater and stop.endsInPlace() and Lib.objectAssign(
		{},
		planOutside(key, lookUp),
		{endsFilling = true}
	) or ({kind = "move"})
end
return exports
]=],

["tab.suggestion"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Display = require("text.display")
local Native = require("text.native")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
local TAB = "Tab: "
local BETWEEN_NAMES = " · "
local MORE = " · …"
local MAX_BYTES = 400
local function onOneLine(text)
	local start = Utf8.sliceAtCharacters(
		Native.trim(text),
		0,
		MAX_BYTES
	)
	local lines = Lib.arrayMap(
		Strings.split(
			Native.replaceAll(start, "\t", " "),
			"\n"
		),
		function(_, line) return Display.visible(Native.trim(line)) end
	)
	return Native.join(
		Lib.arrayFilter(
			lines,
			function(_, line) return line ~= "" end
		),
		" ⏎ "
	) .. (#Native.trim(text) > MAX_BYTES and "…" or "")
end
function exports.suggestionOf(plan, names)
	if plan.kind == "expand" or plan.kind == "complete first" then
		local temp
		if plan.kind == "expand" or not plan.found.canComplete() then
			temp = plan.found.shown()
		else
			temp = nil
		end
		local text = temp
		local temp2
		if text == nil then
			temp2 = nil
		else
			temp2 = TAB .. onOneLine(text)
		end
		return temp2
	end
	if #names == 0 then
		return nil
	end
	local shown = Lib.arrayMap(
		names,
		function(_, name) return Display.visible(name) end
	)
	return (plan.kind == "complete name" and TAB or "") .. Native.join(shown, BETWEEN_NAMES)
end
function exports.cutSuggestion(line, width)
	if Display.widthOf(line) <= width then
		return line
	end
	local parts = Strings.split(line, BETWEEN_NAMES)
	local first, others = parts[1], Lib.arraySlice(parts, 1)
	local kept, room = first, width - Display.widthOf(first .. MORE)
	if #others == 0 or room < 0 then
		return Display.cutRight(line, width)
	end
	for _, name in ipairs(others) do
		room = room - Display.widthOf(BETWEEN_NAMES .. name)
		if room >= 0 then
			kept = kept .. BETWEEN_NAMES .. name
		end
	end
	return kept .. MORE
end
return exports
]=],

["template.text.comments"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Strings = require("text.strings")
local FAMILIES = {
	{{line = "//", start = "/*", ["end"] = "*/"}, ("c c++ csharp cuda d dart glsl go groovy ino java javascript json jsonnet kotlin objective-c odin php pony proto " .. "rust scala solidity swift typescript v vala verilog zscript ") .. "bicep hlsl json5 jsonc less objective-cpp prisma rescript sass scss shaderlab stylus systemverilog typst wgsl"},
	{{line = "#"}, "apacheconf awk cmake crystal dockerfile elixir fish gdscript git-commit graphql makefile nginx nu perl puppet r " .. "raku sed shell tcl toml yaml zsh coffeescript dotenv gitattributes ignore just properties"},
	{{line = "#", start = "\"\"\"", ["end"] = "\"\"\""}, "python python2 cython"},
	{{line = "#", start = "=begin", ["end"] = "=end"}, "ruby"},
	{{line = "#", start = "/*", ["end"] = "*/"}, "nix terraform"},
	{{line = "#", start = "<#", ["end"] = "#>"}, "powershell"},
	{{line = "#", start = "#=", ["end"] = "=#"}, "julia"},
	{{line = "#", start = "#[", ["end"] = "]#"}, "nim"},
	{{line = "--", start = "--[[", ["end"] = "]]"}, "lua"},
	{{line = "--", start = "{-", ["end"] = "-}"}, "haskell elm"},
	{{line = "--", start = "/*", ["end"] = "*/"}, "sql vhdl"},
	{{line = "//", start = "(*", ["end"] = "*)"}, "fsharp pascal"},
	{{line = "//"}, "zig hare asciidoc gleam gomod pug"},
	{{line = "--"}, "ada"},
	{{line = ";"}, "asm clojure ini lfe lisp"},
	{{line = "%"}, "erlang octave tex"},
	{{line = "!"}, "fortran"},
	{{line = "\""}, "vi"},
	{{line = "::"}, "batch"},
	{{start = "/*", ["end"] = "*/"}, "css"},
	{{start = "(*", ["end"] = "*)"}, "ocaml"},
	{{start = "{#", ["end"] = "#}"}, "jinja2 twig"},
	{{start = "<!--", ["end"] = "-->"}, "html html4 html5 markdown svelte vue xml"}
}
function exports.commentTokens(languages, format)
	for _, language in ipairs(languages) do
		local family = Lib.arrayFind(
			FAMILIES,
			function(_, argument)
				local names = argument[2]
				return Lib.stringIncludes((" " .. names) .. " ", (" " .. language) .. " ")
			end
		)
		if family ~= nil then
			return family[1]
		end
	end
	local start, end_ = unpack(
		Lib.arrayMap(
			Strings.split(format, "%s"),
			function(_, token) return Native.trim(token) end
		),
		1,
		2
	)
	if end_ == nil then
		end_ = ""
	end
	return end_ == "" and ({line = start}) or ({start = start, ["end"] = end_})
end
return exports
]=],

["template.text.defaults"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Stack = require("stack")
local Native = require("text.native")
local Resolve = require("template.text.resolve")
local Transform = require("template.text.transform")
local function collect(resolved, into)
	for _, node in ipairs(resolved) do
		do
			local continues
			repeat
				if not Resolve.isOccurrence(node) then
					continues = true
					break
				end
				into[#into + 1] = node
				collect(node.children, into)
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	return into
end
local function shownIn(resolved, into)
	for _, node in ipairs(resolved) do
		do
			local continues2
			repeat
				if not Resolve.isOccurrence(node) then
					continues2 = true
					break
				end
				if node.number == 0 then
					shownIn(node.children, into)
				else
					into[#into + 1] = node
				end
				continues2 = true
			until true
			if not continues2 then
				break
			end
		end
	end
	return into
end
local function putInOrder(argument, all)
	local sources = argument.sources
	local order = argument.order
	local circular = argument.circular
	local states = {}
	local path = {{
		number = 0,
		pending = Lib.arrayReverse(Lib.arrayFilter(
			all,
			function(_, argument)
				local number = argument.number
				return number ~= 0
			end
		))
	}}
	while #path > 0 do
		local temp = path[#path]
		local number = temp.number
		local pending = temp.pending
		local next = Stack.pop(pending)
		if next == nil then
			Stack.pop(path)
			states[number] = "done"
			if number ~= 0 then
				order[#order + 1] = number
			end
		elseif states[next.number] == "open" then
			circular[next] = true
		elseif not (states[next.number] ~= nil) then
			states[next.number] = "open"
			local temp2 = next.number
			local temp3 = shownIn
			local temp4 = sources[next.number]
			path[#path + 1] = {
				number = temp2,
				pending = temp3(temp4 and temp4.children or ({}), {})
			}
		end
	end
end
function exports.findDefaults(resolved, budget)
	local all = collect(resolved, {})
	local defaults = {sources = {}, order = {}, texts = {}, circular = {}}
	local sources = defaults.sources
	local texts = defaults.texts
	local circular = defaults.circular
	for _, occurrence in ipairs(all) do
		if #occurrence.children > 0 and not (sources[occurrence.number] ~= nil) then
			sources[occurrence.number] = occurrence
		end
	end
	putInOrder(defaults, all)
	local stopTexts = {}
	local mirrored = {bytes = 0}
	local function textOf(node)
		if not Resolve.isOccurrence(node) then
			return Resolve.plainText(node)
		end
		local text = circular[node] ~= nil and "" or (stopTexts[node.number] or "")
		local shown = node.transform == nil and text or Transform.applyTransform(node.transform, text, budget)
		if Result.failed(shown) then
			return shown
		end
		texts[node] = shown
		if sources[node.number] ~= node then
			mirrored.bytes = mirrored.bytes + #shown
		end
		return mirrored.bytes > budget.bytes and budget.tooLarge or shown
	end
	local joined
	joined = function(children)
		local parts = {}
		local size = 0
		for _, child in ipairs(children) do
			local part = Resolve.isOccurrence(child) and child.number == 0 and joined(child.children) or textOf(child)
			if Result.failed(part) then
				return part
			end
			size = size + #part
			if size > budget.bytes then
				return budget.tooLarge
			end
			parts[#parts + 1] = part
		end
		return #parts == 1 and parts[1] or Native.join(parts, "")
	end
	for _, number in ipairs(defaults.order) do
		local temp5 = sources[number]
		local text = joined(temp5 and temp5.children or ({}))
		if Result.failed(text) then
			return text
		end
		stopTexts[number] = text
	end
	local whole = joined(resolved)
	return Result.failed(whole) and whole or defaults
end
return exports
]=],

["template.text.escape"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Native = require("text.native")
local Scanner = require("text.scanner")
local Parse = require("template.text.parse")
local STARTS_NAME = ("_" .. Scanner.LETTERS) .. Scanner.DIGITS
local MAX_ROUNDS = 40
local function write(pieces, isEscaped)
	local parts, braces = {}, {}
	local length, depth = 0, 0
	for index = 0, #pieces - 1 do
		local temp = pieces[index + 1]
		local kind = temp.kind
		local text = temp.text
		depth = depth + (kind == "opening" and 1 or (kind == "closing" and -1 or 0))
		do
			local at = 0
			while at < #text do
				local special = kind == "text" and Native.seek(text, "$}\\", at) or #text
				local character = Lib.stringCharAt(text, special)
				local temp2
				if special + 1 < #text then
					temp2 = Lib.stringCharAt(text, special + 1)
				else
					local temp3 = pieces[index + 1 + 1]
					if temp3 ~= nil then
						local temp4 = pieces[index + 1 + 1]
						temp3 = string.sub(temp4 and temp4.text, 1, 1)
					end
					temp2 = temp3 or ""
				end
				local next = temp2
				local isBrace = character == "$" and next == "{"
				local temp5 = character == "}" and depth > 0 or character == "\\" and next ~= "" and Lib.stringIncludes("$}\\", next)
				if not temp5 then
					local temp6 = character == "$"
					if temp6 then
						local temp7
						if isBrace then
							temp7 = isEscaped(#braces)
						else
							temp7 = next ~= "" and Lib.stringIncludes(STARTS_NAME, next)
						end
						temp6 = temp7
					end
					temp5 = temp6
				end
				local needsEscape = temp5
				local part = (Lib.stringSlice(text, at, special) .. (needsEscape and "\\" or "")) .. character
				length = length + #part
				parts[#parts + 1] = part
				if isBrace then
					braces[#braces + 1] = length - 1
				end
				at = special + 1
			end
		end
	end
	return {
		source = Native.join(parts, ""),
		braces = braces
	}
end
function exports.sourceOf(pieces)
	local escaped = {}
	do
		local round = 0
		while round < MAX_ROUNDS do
			local temp8 = write(
				pieces,
				function(nth)
					local temp9 = escaped[nth + 1]
					if temp9 == nil then
						temp9 = false
					end
					return temp9
				end
			)
			local source = temp8.source
			local braces = temp8.braces
			local parts = Parse.sourceParts(source)
			if Result.failed(parts) then
				break
			end
			local starts = {}
			for _, item in ipairs(parts) do
				local kind = item.kind
				local start = item.start
				if kind ~= "text" then
					starts[tostring(start)] = true
				end
			end
			local areSyntax = Lib.arrayMap(
				braces,
				function(_, index) return starts[tostring(index)] ~= nil end
			)
			if not Lib.arrayIncludes(areSyntax, true) then
				return source
			end
			Lib.arrayForEach(
				areSyntax,
				function(_, isSyntax, nth)
					local temp10, temp11 = escaped, nth + 1
					if not temp10[temp11] then
						temp10[temp11] = isSyntax
					end
				end
			)
			round = round + 1
		end
	end
	return write(
		pieces,
		function() return true end
	).source
end
return exports
]=],

["template.text.expand"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local layOutOccurrence, layOut
local Result = require("result")
local Position = require("text.position")
local Defaults = require("template.text.defaults")
local Indent = require("template.text.indent")
local Resolve = require("template.text.resolve")
function layOutOccurrence(layout, occurrence, parent)
	local temp = layout
	local defaults = temp.defaults
	local shown = temp.shown
	local output = temp.output
	local isSource = occurrence.number == 0 or defaults.sources[occurrence.number] == occurrence
	if not isSource and defaults.circular[occurrence] ~= nil then
		return
	end
	local from = Indent.nextPosition(output)
	local span = {from = from, to = from, children = {}, transform = occurrence.transform}
	local temp2 = parent.children
	temp2[#temp2 + 1] = span
	local others = shown[occurrence.number] or ({})
	others[#others + 1] = {occurrence = occurrence, span = span}
	shown[occurrence.number] = others
	if isSource then
		layOut(layout, occurrence.children, span)
	else
		Indent.write(output, defaults.texts[occurrence] or "")
	end
	span.to = Indent.nextPosition(output)
end
function layOut(layout, resolved, parent)
	for _, node in ipairs(resolved) do
		if type(node) == "string" then
			Indent.write(layout.output, node)
		elseif node.kind == "value" then
			Indent.writeValue(layout.output, node.text, node.isSelection)
		else
			layOutOccurrence(layout, node, parent)
		end
	end
end
local function stopsOf(argument, number)
	local defaults = argument.defaults
	local shown = argument.shown
	local all = shown[number]
	if all == nil then
		return {}
	end
	if number == 0 then
		return Lib.arrayMap(
			all,
			function(_, argument)
				local span = argument.span
				return {number = number, field = span, mirrors = {}}
			end
		)
	end
	local source = defaults.sources[number]
	local temp3 = Lib.arrayFind(
		all,
		function(_, argument)
			local occurrence = argument.occurrence
			return occurrence == source
		end
	) or Lib.arrayFind(
		all,
		function(_, argument)
			local span = argument.span
			return span.transform == nil
		end
	) or all[1]
	local field = temp3.span
	local mirrors = Lib.arrayFilter(
		Lib.arrayMap(
			all,
			function(_, argument)
				local span = argument.span
				return span
			end
		),
		function(_, other) return other ~= field end
	)
	return {{number = number, field = field, mirrors = mirrors, choices = source and source.choices}}
end
function exports.expand(nodes, values, indentation)
	local resolved = Resolve.resolveVariables(nodes, values)
	if Result.failed(resolved) then
		return resolved
	end
	local defaults = Defaults.findDefaults(resolved, values.budget)
	if Result.failed(defaults) then
		return defaults
	end
	local output = Indent.newOutput(indentation, values.budget.bytes)
	local layout = {defaults = defaults, output = output, shown = {}}
	local whole = {from = Position.ORIGIN, to = Position.ORIGIN, children = {}}
	layOut(layout, resolved, whole)
	if not (layout.shown[0] ~= nil) then
		layOutOccurrence(layout, {kind = "stop", number = 0, children = {}}, whole)
	end
	whole.to = Indent.nextPosition(output)
	if output.size > values.budget.bytes then
		return values.budget.tooLarge
	end
	local stops = Lib.arrayFlatMap(
		Lib.arrayConcat(defaults.order, 0),
		function(_, number) return stopsOf(layout, number) end
	)
	return {
		text = Indent.textOfOutput(output),
		whole = whole,
		stops = stops,
		indentation = indentation
	}
end
function exports.stopRanges(argument)
	local whole = argument.whole
	local stops = argument.stops
	local ends = Lib.arrayMap(
		Lib.arrayFilter(
			stops,
			function(_, argument)
				local number = argument.number
				return number == 0
			end
		),
		function(_, argument)
			local field = argument.field
			return field
		end
	)
	local within
	within = function(argument)
		local children = argument.children
		return Lib.arrayFlatMap(
			children,
			function(_, span) return Lib.arrayIncludes(ends, span) and within(span) or span end
		)
	end
	return Lib.arrayFilter(
		within(whole),
		function(_, argument)
			local from = argument.from
			local to = argument.to
			return Position.isBefore(from, to)
		end
	)
end
return exports
]=],

["template.text.header"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Strings = require("text.strings")
exports.HEADER = "#!template"
function exports.readTemplate(text)
	if not Lib.stringStartsWith(text, exports.HEADER) then
		return nil
	end
	local line = Strings.before(text, "\n")
	if line ~= exports.HEADER and not Lib.stringStartsWith(line, exports.HEADER .. " ") then
		return nil
	end
	local body = Lib.stringSlice(text, #line + 1)
	return {
		description = Lib.stringSlice(line, #exports.HEADER + 1),
		body = Lib.stringEndsWith(body, "\n") and string.sub(body, 1, -2) or body
	}
end
function exports.writeTemplate(description, body)
	local hasBreak = Lib.stringIncludes(description, "\n") or Lib.stringIncludes(description, "\r")
	local line = Native.trim(hasBreak and Native.replaceAll(
		Native.replaceAll(description, "\r", " "),
		"\n",
		" "
	) or description)
	return ((((exports.HEADER .. (line == "" and "" or " ")) .. line) .. "\n") .. body) .. "\n"
end
return exports
]=],

["template.text.indent"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Limits = require("limits")
local Native = require("text.native")
local Position = require("text.position")
local Strings = require("text.strings")
function exports.textOfOutput(argument)
	local parts = argument.parts
	return Native.join(parts, "")
end
local NUL = string.char(0)
function exports.newOutput(indentation, maxBytes)
	local isShifting = indentation.isMidLine ~= true
	local position = {X = 0, Y = 0}
	return {
		indentation = indentation,
		parts = {},
		size = 0,
		maxBytes = maxBytes,
		position = position,
		isLeading = true,
		shift = "",
		isShifting = isShifting,
		owesIndentation = false
	}
end
local function emit(output, text)
	output.size = output.size + #text
	if output.size > output.maxBytes then
		return
	end
	local temp = output.parts
	temp[#temp + 1] = text
	output.position = Position.endOf(output.position, text)
end
function exports.nextPosition(output)
	if output.owesIndentation then
		emit(output, output.indentation.line)
	end
	output.owesIndentation = false
	return Lib.objectAssign({}, output.position)
end
local function writeWithinLine(output, text)
	if text == "" or output.size > output.maxBytes then
		return
	end
	exports.nextPosition(output)
	local tabs = output.isLeading and Native.spanEnd(text, "\t", 0) or 0
	local shown = string.rep(
		output.indentation.unit,
		math.floor(tabs)
	) .. Lib.stringSlice(text, tabs)
	emit(output, shown)
	if output.isShifting and #output.shift < 1000 then
		local blanks = Strings.indentationOf(shown)
		output.shift = output.shift .. blanks
		output.isShifting = blanks == shown
	end
	if output.isLeading then
		output.isLeading = tabs == #text
	end
end
local function markRuns(text, unit)
	local marked = text
	do
		local run = 4096
		while run >= 1 do
			local units = NUL .. string.rep(
				unit,
				math.floor(run)
			)
			while Lib.stringIncludes(marked, units) do
				marked = Native.replaceAll(
					marked,
					units,
					string.rep(
						NUL,
						math.floor(run + 1)
					)
				)
			end
			run = math.floor(run / 2)
		end
	end
	return marked
end
local function writeLines(output, lines)
	local temp2 = output.indentation
	local line = temp2.line
	local unit = temp2.unit
	local text = lines
	if unit ~= "\t" then
		text = markRuns(
			Native.replaceAll(text, "\n\t", "\n" .. NUL),
			"\t"
		)
	end
	local atMost = #text + Native.count(text, NUL) * (#unit - 1) + Native.count(text, "\n") * #line
	if atMost > 2 * output.maxBytes then
		output.size = atMost
		return
	end
	local emptyLine = ("\n" .. line) .. "\n"
	text = Native.replaceAll(text .. "\n", "\n", "\n" .. line)
	text = Native.replaceAll(
		Native.replaceAll(text, emptyLine, "\n\n"),
		emptyLine,
		"\n\n"
	)
	text = Lib.stringSlice(text, 0, #text - #line)
	emit(
		output,
		unit == "\t" and text or Native.replaceAll(text, NUL, unit)
	)
end
local function withTabs(argument, text)
	local isLeading
	local tabSize
	tabSize = argument.indentation.tabSize
	isLeading = argument.isLeading
	if tabSize == nil or not Lib.stringIncludes(text, " ") then
		return text
	end
	local spaces = string.rep(
		" ",
		math.floor(tabSize)
	)
	local lines = isLeading and "\n" .. text or text
	local marked = Native.replaceAll(
		Native.replaceAll(lines, "\n\t", "\n" .. NUL),
		"\n" .. spaces,
		"\n" .. NUL
	)
	return Lib.stringSlice(
		Native.replaceAll(
			markRuns(
				markRuns(marked, "\t"),
				spaces
			),
			NUL,
			"\t"
		),
		isLeading and 1 or 0
	)
end
function exports.write(output, written)
	local text = withTabs(output, written)
	local first = (string.find(text, "\n", nil, true) or 0) - 1
	writeWithinLine(
		output,
		first < 0 and text or Lib.stringSlice(text, 0, first)
	)
	if first < 0 then
		return
	end
	local last = Native.lastIndexOf(text, "\n")
	writeLines(
		output,
		Lib.stringSlice(text, first, last)
	)
	output.isLeading = true
	output.shift = ""
	output.isShifting = true
	output.owesIndentation = true
	writeWithinLine(
		output,
		Lib.stringSlice(text, last + 1)
	)
end
function exports.writeValue(output, text, isSelection)
	local temp3 = output
	local indentation = temp3.indentation
	local shift = temp3.shift
	if not Lib.stringStartsWith(text, "\n") then
		exports.nextPosition(output)
	end
	output.indentation = {line = isSelection and shift or indentation.line, unit = "\t"}
	exports.write(output, text)
	output.indentation = indentation
end
function exports.indented(text, indentation)
	if not Lib.stringIncludes(text, "\n") then
		return text
	end
	local output = exports.newOutput(indentation, Limits.MAX_BYTES)
	output.isLeading = false
	exports.write(output, text)
	exports.nextPosition(output)
	return exports.textOfOutput(output)
end
function exports.unindented(text, argument)
	local line = argument.line
	return Native.replaceAll(text, "\n" .. line, "\n")
end
return exports
]=],

["template.text.letter-case"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
local function classOf(point)
	if point == nil or point == "_" then
		return "other"
	end
	if Utf8.isCombiningMark(point) then
		return "small"
	end
	if not Native.startsWithWordCharacter(point) then
		return "other"
	end
	if point >= "0" and point <= "9" then
		return "digit"
	end
	return Native.lower(point) == point and "small" or "capital"
end
local function changeFirst(text, change)
	local size = Utf8.sizeAt(text, 0)
	return change(Lib.stringSlice(text, 0, size)) .. Lib.stringSlice(text, size)
end
local function wordsIn(text, splits)
	local points = Utf8.codePoints(text)
	local classes = Lib.arrayMap(
		points,
		function(_, point) return classOf(point) end
	)
	local words = {}
	Lib.arrayForEach(
		classes,
		function(_, at, index)
			local before = classes[index] or "other"
			if at == "other" then
				return
			end
			if before == "other" or splits(before, at, classes[index + 1 + 1] or "other") then
				words[#words + 1] = {points[index + 1]}
			else
				local temp = words[#words]
				temp[#temp + 1] = points[index + 1]
			end
		end
	)
	return Lib.arrayMap(
		words,
		function(_, word) return Native.join(word, "") end
	)
end
local function pascalCase(text)
	local words = Lib.arrayMap(
		wordsIn(
			text,
			function() return false end
		),
		function(_, word) return changeFirst(word, Native.upper) end
	)
	return #words == 0 and text or Native.join(words, "")
end
local function startsKebabWord(before, at, after)
	if at == "capital" then
		return before ~= "capital" or after == "small"
	end
	return before == (at == "digit" and "capital" or "digit")
end
local function kebabCase(text)
	local words = wordsIn(text, startsKebabWord)
	return #words == 0 and text or Native.lower(Native.join(words, "-"))
end
local function snakeCase(text)
	local points = Utf8.codePoints(text)
	local function isGap(point)
		return point ~= nil and (point == "-" or Strings.isBlank(point))
	end
	local parts = Lib.arrayMap(
		points,
		function(_, point, index)
			local before = points[index]
			if isGap(point) then
				return isGap(before) and "" or "_"
			end
			return classOf(before) == "small" and classOf(point) == "capital" and "_" .. point or point
		end
	)
	return Native.lower(Native.join(parts, ""))
end
local LETTER_CASES = {
	upcase = Native.upper,
	downcase = Native.lower,
	capitalize = function(text) return changeFirst(text, Native.upper) end,
	pascalcase = pascalCase,
	camelcase = function(text) return changeFirst(
		pascalCase(text),
		Native.lower
	) end,
	snakecase = snakeCase,
	kebabcase = kebabCase
}
function exports.splitsWords(name)
	return name ~= "upcase" and name ~= "downcase" and name ~= "capitalize"
end
function exports.inLetterCase(name, text)
	local temp2 = LETTER_CASES[name]
	return temp2 and temp2(text) or text
end
return exports
]=],

["template.text.limits"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Limits = require("limits")
exports.MAX_SOURCE_BYTES = 1024 * 1024
exports.MAX_DEPTH = 32
exports.MAX_STOPS = 500
exports.TOO_LONG = {failure = "template too long"}
exports.TOO_DEEP = {failure = "template too deep"}
exports.TOO_MANY_STOPS = {failure = "too many stops"}
exports.GROWS_TOO_LARGE = {failure = "grows too large"}
exports.FULL_ALLOWANCE = {
	bytes = Limits.MAX_BYTES,
	matches = 250000,
	seconds = 30,
	tooLarge = exports.GROWS_TOO_LARGE,
	tooManyMatches = {failure = "too many matches"}
}
exports.PREVIEW_ALLOWANCE = Lib.objectAssign({}, exports.FULL_ALLOWANCE, {bytes = 32 * 1024, matches = 1000, seconds = 0.01})
exports.MAX_PROJECT_ENTRY_BYTES = 64 * 1024
local MAX_PROJECT_MATCHES = 20000
exports.MAX_PROJECT_DOLLARS = 2000
exports.MAX_PROJECT_LINE = 8 * 1024
function exports.projectAllowance(selectedBytes)
	local matches = math.min(MAX_PROJECT_MATCHES + selectedBytes, exports.FULL_ALLOWANCE.matches)
	return {
		bytes = 256 * 1024,
		matches = matches,
		seconds = 0.5 + exports.FULL_ALLOWANCE.seconds * (matches - MAX_PROJECT_MATCHES) / exports.FULL_ALLOWANCE.matches,
		tooLarge = {failure = "entry grows too large"},
		tooManyMatches = {failure = "entry matches too often"}
	}
end
return exports
]=],

["template.text.make-stop"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Native = require("text.native")
local Scanner = require("text.scanner")
local Strings = require("text.strings")
local Words = require("text.words")
local Escape = require("template.text.escape")
local Expand = require("template.text.expand")
local Header = require("template.text.header")
local Limits = require("template.text.limits")
local Parse = require("template.text.parse")
local CUTS_SYNTAX = {failure = "selection cuts syntax"}
local function unescaped(source)
	return Scanner.takeEscaped({text = source, index = 0}, "", "$}\\")
end
local function plainOf(body, isTemplate)
	local whole = {start = 0, ["end"] = #body}
	if not isTemplate then
		return {
			text = body,
			pieces = {Lib.objectAssign({}, whole, {kind = "text", source = whole})}
		}
	end
	local parts = Parse.sourceParts(body)
	if Result.failed(parts) then
		return parts
	end
	local texts, pieces = {}, {}
	for _, source in ipairs(parts) do
		local temp = Lib.stringSlice(body, source.start, source["end"])
		local temp2 = pieces[#pieces]
		local written, start = temp, temp2 and temp2["end"] or 0
		local text = source.kind == "text" and unescaped(written) or written
		texts[#texts + 1] = text
		pieces[#pieces + 1] = {kind = source.kind == "form" and "source" or source.kind, start = start, ["end"] = start + #text, source = source}
	end
	return {
		text = Native.join(texts, ""),
		pieces = pieces
	}
end
local function plainOffset(argument, body, offset)
	local text = argument.text
	local pieces = argument.pieces
	local piece = Lib.arrayFind(
		pieces,
		function(_, argument)
			local source = argument.source
			return offset < source["end"]
		end
	)
	if piece == nil or offset == piece.source.start then
		return piece and piece.start or #text
	end
	local before, after = Lib.stringSlice(body, piece.source.start, offset), Lib.stringSlice(body, offset, piece.source["end"])
	local cutsEscape = unescaped(before) .. unescaped(after) ~= Lib.stringSlice(text, piece.start, piece["end"])
	local temp3
	if piece.kind ~= "text" or cutsEscape then
		temp3 = nil
	else
		temp3 = piece.start + #unescaped(before)
	end
	return temp3
end
local function wordAt(argument, cursor)
	local text = argument.text
	local pieces = argument.pieces
	local piece = Lib.arrayFind(
		pieces,
		function(_, argument)
			local end_
			local kind = argument.kind
			local start = argument.start
			end_ = argument["end"]
			return kind == "text" and start <= cursor and cursor <= end_
		end
	)
	local word = {start = cursor, ["end"] = cursor}
	while piece ~= nil and word.start > piece.start and Words.endsInWordCharacter(text, word.start) do
		word.start = word.start - 1
	end
	while piece ~= nil and word["end"] < piece["end"] and Words.endsInWordCharacter(text, word["end"] + 1) do
		word["end"] = word["end"] + 1
	end
	return word
end
local function isBalanced(argument, extent)
	local pieces = argument.pieces
	local depth = 0
	for _, item in ipairs(pieces) do
		local kind = item.kind
		local start = item.start
		local end_ = item["end"]
		if start >= extent.start and end_ <= extent["end"] then
			depth = depth + (kind == "opening" and 1 or (kind == "closing" and -1 or 0))
		end
		if depth < 0 then
			return false
		end
	end
	return depth == 0
end
local function isStopAlready(argument, argument2)
	local pieces = argument.pieces
	local end_
	local start = argument2.start
	end_ = argument2["end"]
	local opens = Lib.arraySome(
		pieces,
		function(_, piece) return piece.kind == "opening" and piece["end"] == start end
	)
	return opens and Lib.arraySome(
		pieces,
		function(_, piece) return piece.kind == "closing" and piece.start == end_ end
	)
end
local function isInText(argument, argument2)
	local pieces = argument.pieces
	local end_
	local start = argument2.start
	end_ = argument2["end"]
	return not Lib.arraySome(
		pieces,
		function(_, piece) return piece.kind ~= "text" and piece.start < end_ and start < piece["end"] end
	)
end
local function repeatsOf(plain, chosen)
	local wanted = Lib.stringSlice(plain.text, chosen.start, chosen["end"])
	local repeats = {}
	if Strings.isBlank(wanted) or not isInText(plain, chosen) then
		return repeats
	end
	for _, piece in ipairs(Lib.arrayFilter(
		plain.pieces,
		function(_, argument)
			local kind = argument.kind
			return kind == "text"
		end
	)) do
		local text = Lib.stringSlice(plain.text, piece.start, piece["end"])
		do
			local at = (string.find(text, wanted, nil, true) or 0) - 1
			while at >= 0 do
				local repeat_ = {start = piece.start + at, ["end"] = piece.start + at + #wanted}
				local temp4 = repeat_["end"] <= chosen.start or repeat_.start >= chosen["end"]
				if temp4 then
					local temp5 = repeat_.start
					local temp6 = repeats[#repeats]
					temp4 = temp5 >= (temp6 and temp6["end"] or 0)
				end
				local isFree = temp4
				local isWhole = not Words.endsInWordCharacter(text, at) and not Words.hasWordCharacterAt(text, at + #wanted)
				if isFree and isWhole and not isStopAlready(plain, repeat_) then
					repeats[#repeats + 1] = repeat_
				end
				at = (string.find(
					text,
					wanted,
					math.max(at + 1 + 1, 1),
					true
				) or 0) - 1
			end
		end
	end
	return repeats
end
local function nextNumber(argument)
	local text = argument.text
	local pieces = argument.pieces
	local highest = 0
	for _, item in ipairs(Lib.arrayFilter(
		pieces,
		function(_, argument)
			local kind = argument.kind
			return kind ~= "text"
		end
	)) do
		local start = item.start
		local end_ = item["end"]
		local digits = string.match(
			Lib.stringSlice(text, start, end_),
			"^%${?(%d+)"
		)
		highest = math.max(
			highest,
			Lib.number(digits or 0)
		)
	end
	return highest + 1
end
local function piecesIn(argument, extent)
	local text = argument.text
	local pieces = argument.pieces
	return Lib.arrayFlatMap(
		pieces,
		function(_, argument)
			local end_
			local kind = argument.kind
			local start = argument.start
			end_ = argument["end"]
			local from, to = math.max(start, extent.start), math.min(end_, extent["end"])
			return from < to and ({
				kind = kind,
				text = Lib.stringSlice(text, from, to)
			}) or ({})
		end
	)
end
local function bodyWith(plain, number, stop, mirrors)
	local all = Lib.arrayConcat(mirrors, stop)
	table.sort(
		all,
		function(a, b) return a.start < b.start end
	)
	local groups = {}
	local done, throughStop = 0, 0
	for _, extent in ipairs(all) do
		local next = Lib.stringCharAt(plain.text, extent["end"])
		local bare = {
			kind = "source",
			text = next ~= "" and Lib.stringIncludes(Scanner.DIGITS, next) and ("${" .. tostring(number)) .. "}" or "$" .. tostring(number)
		}
		local opening = {{
			kind = "opening",
			text = ("${" .. tostring(number)) .. ":"
		}}
		local hasDefault = extent == stop and stop.start < stop["end"]
		groups[#groups + 1] = piecesIn(plain, {start = done, ["end"] = extent.start})
		groups[#groups + 1] = hasDefault and Lib.arrayConcat(
			opening,
			piecesIn(plain, stop),
			{kind = "closing", text = "}"}
		) or ({bare})
		if extent == stop then
			throughStop = #groups
		end
		done = extent["end"]
	end
	local body = Escape.sourceOf(Lib.arrayFlat(Lib.arrayConcat(
		groups,
		{piecesIn(plain, {start = done, ["end"] = #plain.text})}
	)))
	local syntaxCount = #Lib.arrayFilter(
		Lib.arrayFlat(Lib.arraySlice(groups, 0, throughStop)),
		function(_, argument)
			local kind = argument.kind
			return kind ~= "text"
		end
	)
	local parts = Parse.sourceParts(body)
	local temp7 = body
	local temp8
	if Result.failed(parts) then
		temp8 = 0
	else
		local temp9 = Lib.arrayFilter(
			parts,
			function(_, argument)
				local kind = argument.kind
				return kind ~= "text"
			end
		)[syntaxCount]
		temp8 = temp9 and temp9["end"] or 0
	end
	return {body = temp7, cursor = temp8}
end
local function textOf(body, budget, value)
	if value == nil then
		value = ""
	end
	local nodes, values = Parse.parse(body), {
		variable = function() return value end,
		budget = Lib.objectAssign({}, budget)
	}
	local expansion = Result.failed(nodes) and nodes or Expand.expand(nodes, values, {line = "", unit = "\t"})
	return Result.failed(expansion) and expansion or expansion.text
end
local function chosenIn(plain, all)
	if Lib.arraySome(
		all,
		function(_, one) return not isBalanced(plain, one) end
	) then
		return CUTS_SYNTAX
	end
	local selected = Lib.arrayFilter(
		all,
		function(_, argument)
			local end_
			local start = argument.start
			end_ = argument["end"]
			return start < end_
		end
	)
	local words = #selected > 0 and selected or Lib.arrayMap(
		all,
		function(_, argument)
			local start = argument.start
			return wordAt(plain, start)
		end
	)
	local chosen = Lib.arrayFilter(
		words,
		function(_, argument, at)
			local end_
			local start = argument.start
			end_ = argument["end"]
			return at == 0 or start >= words[at]["end"] and end_ > words[at]["end"]
		end
	)
	local texts = Lib.arrayMap(
		chosen,
		function(_, argument)
			local end_
			local start = argument.start
			end_ = argument["end"]
			return Lib.stringSlice(plain.text, start, end_)
		end
	)
	if #chosen > 1 and (Lib.arraySome(
		texts,
		function(_, text) return text ~= texts[1] end
	) or Lib.arraySome(
		chosen,
		function(_, one) return not isInText(plain, one) end
	)) then
		return {failure = "selections differ"}
	end
	return isStopAlready(plain, chosen[1]) and ({failure = "stop already"}) or chosen
end
function exports.makeStop(text, selections, budget)
	if #text > Limits.MAX_SOURCE_BYTES then
		return Limits.TOO_LONG
	end
	local template = Header.readTemplate(text)
	local old = template and template.body or text
	local first = template == nil and 0 or (string.find(text .. "\n", "\n", nil, true) or 0) - 1 + 1
	local plain = plainOf(old, template ~= nil)
	if Result.failed(plain) then
		return plain
	end
	local function offsetOf(offset)
		if template == nil then
			return offset
		end
		local temp10
		if offset < first then
			temp10 = nil
		else
			temp10 = plainOffset(plain, old, offset - first)
		end
		return temp10
	end
	local extents = Lib.arrayFlatMap(
		selections,
		function(_, selection)
			local start, end_ = offsetOf(selection.start), offsetOf(selection["end"])
			return (start == nil or end_ == nil) and ({}) or ({start = start, ["end"] = end_})
		end
	)
	local chosen = #extents < #selections and CUTS_SYNTAX or chosenIn(plain, extents)
	if Result.failed(chosen) then
		return chosen
	end
	local number = nextNumber(plain)
	local function pastesAsBefore(body, value)
		return textOf(body, budget, value) == (template == nil and old or textOf(old, budget, value))
	end
	local header = template == nil and Header.HEADER .. "\n" or Lib.stringSlice(text, 0, first)
	for _, mirrors in ipairs(#selections > 1 and ({Lib.arraySlice(chosen, 1)}) or ({
		repeatsOf(plain, chosen[1]),
		{}
	})) do
		local temp11 = bodyWith(plain, number, chosen[1], mirrors)
		local body = temp11.body
		local cursor = temp11.cursor
		local pasted = textOf(body, budget)
		if Result.failed(pasted) then
			return pasted
		end
		local made = {
			text = (header .. body) .. (Lib.stringEndsWith(text, "\n") and "\n" or ""),
			number = number,
			mirrors = #mirrors,
			cursor = #header + cursor
		}
		if pastesAsBefore(body, "") and pastesAsBefore(body, "value") then
			return made
		end
	end
	return CUTS_SYNTAX
end
return exports
]=],

["template.text.parse"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local asKey
local Result = require("result")
local Stack = require("stack")
local Scanner = require("text.scanner")
local Limits = require("template.text.limits")
local ParseTransform = require("template.text.parse-transform")
function asKey(number)
	return number > 1000 and number + 2 ^ 26 or number
end
local NAME_CHARACTERS = ("_" .. Scanner.LETTERS) .. Scanner.DIGITS
local MAX_REREADINGS = 2
local function subject(lexer)
	local number = ParseTransform.takeNumber(lexer)
	if number ~= nil then
		return {
			kind = "stop",
			number = asKey(number),
			children = {}
		}
	end
	local name = Scanner.takeWhile(lexer, NAME_CHARACTERS)
	local temp
	if name == "" then
		temp = nil
	else
		temp = {kind = "variable", name = name, children = {}}
	end
	return temp
end
local function choice(lexer, stop)
	local choices = {}
	repeat
		do
			local option = Scanner.takeEscaped(lexer, ",|", ",|\\")
			if option == "" then
				return nil
			end
			choices[#choices + 1] = option
		end
	until not Scanner.accept(lexer, ",")
	return Scanner.accept(lexer, "|}") and Lib.objectAssign({}, stop, {choices = choices, children = {choices[1]}}) or nil
end
local function form(lexer)
	local dollar = lexer.index - 1
	local isBraced = Scanner.accept(lexer, "{")
	local node = subject(lexer)
	if node == nil or not isBraced or Scanner.accept(lexer, "}") then
		return node
	end
	if Scanner.accept(lexer, ":") then
		return {
			kind = "opening",
			node = node,
			source = Lib.stringSlice(lexer.text, dollar, lexer.index)
		}
	end
	if node.kind == "stop" and node.number > 0 and Scanner.accept(lexer, "|") then
		return choice(lexer, node)
	end
	local temp2
	if lexer.rereadable > 0 and Scanner.accept(lexer, "/") then
		temp2 = ParseTransform.parseTransform(lexer)
	else
		temp2 = nil
	end
	node.transform = temp2
	local temp3
	if node.transform == nil then
		temp3 = nil
	else
		temp3 = node
	end
	return temp3
end
local function formOrDollar(lexer)
	local start = lexer.index
	local token = form(lexer)
	if token ~= nil then
		return token
	end
	lexer.rereadable = lexer.rereadable - (lexer.index - start)
	lexer.index = start
	return "$"
end
local function takePlain(lexer, isOpen)
	local text = Scanner.takeEscaped(lexer, isOpen and "$}" or "$", "$}\\")
	local dollars = Scanner.takeWhile(lexer, "$")
	if dollars ~= "" then
		lexer.index = lexer.index - 1
	end
	return text .. string.sub(dollars, 2)
end
local function tokensOf(text, ends)
	local lexer = {text = text, index = 0, rereadable = #text * MAX_REREADINGS}
	local tokens = {}
	local unclosed = {}
	local stops = 0
	while Scanner.peek(lexer) ~= "" do
		do
			local continues
			repeat
				if #tokens > 0 then
					local temp4 = ends
					if temp4 ~= nil then
						ends[#ends + 1] = lexer.index
					end
				end
				local plain = takePlain(lexer, #unclosed > 0)
				if plain ~= "" then
					tokens[#tokens + 1] = plain
				elseif Scanner.accept(lexer, "$") then
					local token = formOrDollar(lexer)
					tokens[#tokens + 1] = token
					if type(token) == "string" then
						continues = true
						break
					end
					local temp5 = token.kind == "opening"
					if temp5 then
						local temp6 = #unclosed + 1
						unclosed[temp6] = token
						temp5 = temp6 > Limits.MAX_DEPTH
					end
					if temp5 then
						return Limits.TOO_DEEP
					end
					local temp7 = token.kind == "stop"
					if temp7 then
						stops = stops + 1
						temp7 = stops > Limits.MAX_STOPS
					end
					if temp7 then
						return Limits.TOO_MANY_STOPS
					end
				else
					Scanner.accept(lexer, "}")
					Stack.pop(unclosed).isClosed = true
					tokens[#tokens + 1] = {kind = "closing"}
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	if #tokens > 0 then
		local temp8 = ends
		if temp8 ~= nil then
			ends[#ends + 1] = #text
		end
	end
	return tokens
end
local function treeOf(tokens)
	local levels = {{}}
	for _, token in ipairs(tokens) do
		local nodes = levels[#levels]
		if type(token) == "string" or token.kind == "stop" or token.kind == "variable" then
			nodes[#nodes + 1] = token
		elseif token.kind == "closing" then
			Stack.pop(levels)
		elseif token.isClosed == nil then
			nodes[#nodes + 1] = token.source
		else
			nodes[#nodes + 1] = token.node
			levels[#levels + 1] = token.node.children
		end
	end
	return levels[1]
end
function exports.parse(body)
	if #body > Limits.MAX_SOURCE_BYTES then
		return Limits.TOO_LONG
	end
	local tokens = tokensOf(body)
	return Result.failed(tokens) and tokens or treeOf(tokens)
end
function exports.sourceParts(body)
	local ends = {}
	local tokens = #body > Limits.MAX_SOURCE_BYTES and Limits.TOO_LONG or tokensOf(body, ends)
	if Result.failed(tokens) then
		return tokens
	end
	local parts = {}
	Lib.arrayForEach(
		tokens,
		function(_, token, index)
			local isText = type(token) == "string" or token.kind == "opening" and token.isClosed == nil
			local kind = isText and "text" or ((token.kind == "opening" or token.kind == "closing") and token.kind or "form")
			local last = parts[#parts]
			if isText and (last and last.kind) == "text" then
				last["end"] = ends[index + 1]
			else
				parts[#parts + 1] = {kind = kind, start = last and last["end"] or 0, ["end"] = ends[index + 1]}
			end
		end
	)
	return parts
end
return exports
]=],

["template.text.parse-transform"] = [=[
local exports = {}
local Scanner = require("text.scanner")
function exports.takeNumber(scanner)
	return tonumber(Scanner.takeWhile(scanner, Scanner.DIGITS))
end
local function branch(scanner, end_)
	local text = Scanner.takeEscaped(scanner, end_, "$}\\")
	return Scanner.accept(scanner, end_) and text or nil
end
local function condition(scanner, number)
	if Scanner.accept(scanner, "/") then
		local letterCase = Scanner.takeWhile(scanner, Scanner.LETTERS)
		return letterCase ~= "" and Scanner.accept(scanner, "}") and ({number = number, letterCase = letterCase}) or nil
	end
	if Scanner.accept(scanner, "+") then
		local ifMatched = branch(scanner, "}")
		local temp
		if ifMatched == nil then
			temp = nil
		else
			temp = {number = number, ifMatched = ifMatched}
		end
		return temp
	end
	local isBoth = Scanner.accept(scanner, "?")
	local temp2
	if isBoth then
		temp2 = branch(scanner, ":")
	else
		temp2 = nil
	end
	local ifMatched = temp2
	if not isBoth then
		Scanner.accept(scanner, "-")
	end
	local ifEmpty = branch(scanner, "}")
	local temp3
	if ifEmpty == nil then
		temp3 = nil
	else
		temp3 = {number = number, ifMatched = ifMatched, ifEmpty = ifEmpty}
	end
	return temp3
end
local function group(scanner)
	local isBraced = Scanner.accept(scanner, "{")
	local number = exports.takeNumber(scanner)
	if number == nil then
		return nil
	end
	if not isBraced or Scanner.accept(scanner, "}") then
		return {number = number}
	end
	local temp4
	if Scanner.accept(scanner, ":") then
		temp4 = condition(scanner, number)
	else
		temp4 = nil
	end
	return temp4
end
local function format(scanner)
	local parts = {}
	while not Scanner.accept(scanner, "/") do
		do
			local continues
			repeat
				if Scanner.peek(scanner) == "" then
					return nil
				end
				if not Scanner.accept(scanner, "$") then
					parts[#parts + 1] = Scanner.takeEscaped(scanner, "/$", "/$\\")
					continues = true
					break
				end
				local start = scanner.index
				local found = group(scanner)
				if found == nil and Scanner.peek(scanner) == "" then
					return nil
				end
				if found == nil then
					scanner.index = start
				end
				parts[#parts + 1] = found or "$"
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	return parts
end
function exports.parseTransform(scanner)
	local regex = Scanner.takeEscaped(scanner, "/", "/")
	local temp5
	if Scanner.accept(scanner, "/") then
		temp5 = format(scanner)
	else
		temp5 = nil
	end
	local parts = temp5
	if parts == nil then
		return nil
	end
	local options = Scanner.takeWhile(scanner, "dgimsuvy")
	return Scanner.accept(scanner, "}") and ({regex = regex, format = parts, options = options}) or nil
end
return exports
]=],

["template.text.regex-size"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Stack = require("stack")
local Scanner = require("text.scanner")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
local function skipAtom(scanner)
	if Scanner.accept(scanner, "[") then
		Scanner.accept(scanner, "^")
		Scanner.accept(scanner, "]")
		Scanner.takeEscaped(scanner, "]", "]\\")
	else
		Scanner.accept(scanner, "\\")
	end
	Scanner.accept(
		scanner,
		Scanner.peek(scanner)
	)
end
function exports.regexSize(regex)
	local scanner = {text = regex, index = 0}
	local outer = {}
	local size, last = 0, 0
	while Scanner.peek(scanner) ~= "" do
		if Scanner.accept(scanner, "(") then
			outer[#outer + 1] = size
			size, last = 1, 0
		elseif Scanner.accept(scanner, ")") then
			last = size
			size = size + (Stack.pop(outer) or 0)
		elseif Scanner.accept(scanner, "{") then
			local min = tonumber(Scanner.takeWhile(scanner, Scanner.DIGITS)) or 1
			local max = Scanner.accept(scanner, ",") and (tonumber(Scanner.takeWhile(scanner, Scanner.DIGITS)) or min) or min
			size = size + last * math.max(max, min, 1)
		else
			skipAtom(scanner)
			last = 1
			size = size + 1
		end
	end
	return Lib.arrayReduce(
		outer,
		function(_, sum, part) return sum + part end,
		size
	)
end
local LAST_CASED = 125251
local function firstCodePoint(text)
	local digits = string.match(text, "^\\x{(%x+)}")
	if digits ~= nil then
		return tonumber(digits, 16) or LAST_CASED
	end
	return text == "" and 0 or Utf8.codeOf(Lib.stringSlice(
		text,
		0,
		Utf8.sizeAt(text, 0)
	))
end
function exports.foldedCodePoints(regex, ignoresCase)
	if not ignoresCase and (string.find(regex, "%(%?[%a-]*i")) == nil then
		return 0
	end
	return Lib.arrayReduce(
		Lib.arraySlice(
			Strings.split(regex, "-"),
			1
		),
		function(_, sum, rest) return sum + math.min(
			firstCodePoint(rest),
			LAST_CASED
		) end,
		0
	)
end
return exports
]=],

["template.text.resolve"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local noteUnknown, addStop, addVariable, addAll
local Result = require("result")
local Native = require("text.native")
local Limits = require("template.text.limits")
local Transform = require("template.text.transform")
function exports.isOccurrence(node)
	return type(node) ~= "string" and node.kind == "stop"
end
function exports.plainText(node)
	return type(node) == "string" and node or node.text
end
function noteUnknown(argument, name, occurrence)
	local unknown = argument.unknown
	local unknownByText = argument.unknownByText
	local texts = Lib.arrayFlatMap(
		occurrence.children,
		function(_, child) return exports.isOccurrence(child) and ({}) or ({exports.plainText(child)}) end
	)
	local key = (name .. ":") .. (#texts == #occurrence.children and Native.join(texts, "") or tostring(occurrence))
	local linked = unknownByText[key] or ({})
	local temp = #linked + 1
	linked[temp] = occurrence
	if temp == 1 then
		unknown[#unknown + 1] = linked
	end
	unknownByText[key] = linked
end
function addStop(resolution, node, into)
	local temp2, temp3 = resolution, "stops"
	local temp4 = temp2[temp3] + 1
	temp2[temp3] = temp4
	if temp4 > Limits.MAX_STOPS then
		return Limits.TOO_MANY_STOPS
	end
	local isStop = node.kind == "stop"
	local occurrence = isStop and Lib.objectAssign({}, node, {children = {}}) or ({kind = "stop", number = 0, children = {}})
	into[#into + 1] = occurrence
	resolution.highestNumber = math.max(resolution.highestNumber, occurrence.number)
	local failure = addAll(resolution, (isStop or #node.children > 0) and node.children or ({node.name}), occurrence.children)
	if #node.children > 0 and #occurrence.children == 0 then
		local temp5 = occurrence.children
		temp5[#temp5 + 1] = ""
	end
	if not isStop then
		noteUnknown(resolution, node.name, occurrence)
	end
	return failure
end
function addVariable(resolution, node, into)
	local temp6 = resolution.values
	local variable = temp6.variable
	local budget = temp6.budget
	local value = variable(node.name)
	if Result.failed(value) then
		return value
	end
	if value == nil then
		return addStop(resolution, node, into)
	end
	local text = node.transform == nil and value or Transform.applyTransform(node.transform, value, budget)
	if Result.failed(text) then
		return text
	end
	if text == "" then
		return addAll(resolution, node.children, into)
	end
	resolution.bytes = resolution.bytes + #text
	local isSelection = node.name == "TM_SELECTED_TEXT" or node.name == "SELECTION"
	into[#into + 1] = (node.transform == nil or isSelection) and ({kind = "value", text = text, isSelection = isSelection}) or text
	return resolution.bytes > budget.bytes and budget.tooLarge or nil
end
function addAll(resolution, nodes, into)
	for _, node in ipairs(nodes) do
		do
			local continues
			repeat
				if type(node) == "string" then
					into[#into + 1] = node
					continues = true
					break
				end
				local temp7
				if node.kind == "stop" then
					temp7 = addStop(resolution, node, into)
				else
					temp7 = addVariable(resolution, node, into)
				end
				local failure = temp7
				if failure ~= nil then
					return failure
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	return nil
end
function exports.resolveVariables(nodes, values)
	local resolution = {
		values = values,
		stops = 0,
		bytes = 0,
		highestNumber = 0,
		unknown = {},
		unknownByText = {}
	}
	local resolved = {}
	local failure = addAll(resolution, nodes, resolved)
	Lib.arrayForEach(
		resolution.unknown,
		function(_, linked, index)
			for _, occurrence in ipairs(linked) do
				occurrence.number = resolution.highestNumber + index + 1
			end
		end
	)
	return failure or resolved
end
return exports
]=],

["template.text.syntax"] = [=[
local exports = {}
return exports
]=],

["template.text.transform"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Native = require("text.native")
local Utf8 = require("text.utf8")
local LetterCase = require("template.text.letter-case")
local RegexSize = require("template.text.regex-size")
local TOO_SLOW = {failure = "transform too slow"}
local MAX_REGEX_SIZE = 5000
local BYTES_A_SECOND = 50000000
local FOLDS_A_SECOND, MAX_FOLDS = 15000000, 3000000
local PARTS_A_MATCH, CASE_BYTES_A_MATCH = 4, 2
local function formatted(argument, argument2, budget)
	local number = argument.number
	local letterCase = argument.letterCase
	local ifMatched = argument.ifMatched
	local ifEmpty = argument.ifEmpty
	local group = argument2.group
	local text = group(number)
	if letterCase == nil then
		local temp
		if text == "" then
			temp = ifEmpty
		else
			temp = ifMatched
		end
		return temp or text
	end
	if LetterCase.splitsWords(letterCase) then
		budget.matches = budget.matches - math.floor(#text / CASE_BYTES_A_MATCH)
	end
	return budget.matches < 0 and "" or LetterCase.inLetterCase(letterCase, text)
end
local function compiled(argument, text, budget)
	local regex = argument.regex
	local options = argument.options
	local size = #regex > MAX_REGEX_SIZE and math.huge or RegexSize.regexSize(regex)
	if size > MAX_REGEX_SIZE or size * #text > budget.seconds * BYTES_A_SECOND then
		return TOO_SLOW
	end
	local folds = RegexSize.foldedCodePoints(
		regex,
		Lib.stringIncludes(options, "i")
	)
	if folds > math.min(MAX_FOLDS, budget.seconds * FOLDS_A_SECOND) then
		return TOO_SLOW
	end
	local flags = Native.join(
		Lib.arrayFilter(
			{"i", "m", "s"},
			function(_, flag) return Lib.stringIncludes(options, flag) end
		),
		""
	)
	local began = budget.regexes.clock()
	local search = budget.regexes.compile(flags == "" and regex or (("(?" .. flags) .. ")") .. regex)
	budget.seconds = budget.seconds - (budget.regexes.clock() - began)
	return search
end
local function matchForElse(argument, text)
	local format = argument.format
	local hasElse = Lib.arraySome(
		format,
		function(_, part) return type(part) ~= "string" and part.ifEmpty ~= nil end
	)
	return hasElse and ({
		start = 0,
		["end"] = #text,
		group = function() return "" end
	}) or nil
end
function exports.applyTransform(transform, text, budget)
	local search = compiled(transform, text, budget)
	if search == nil then
		budget.hasBadRegex = true
	end
	if search == nil or Result.failed(search) then
		return search or text
	end
	local temp2 = transform
	local format = temp2.format
	local options = temp2.options
	local temp3 = budget.regexes
	local clock = temp3.clock
	local isGlobal = Lib.stringIncludes(options, "g")
	local cost = math.max(
		math.ceil(#format / PARTS_A_MATCH),
		1
	)
	local parts = {}
	local start, done, size = 0, 0, #text
	while start <= #text do
		local began = clock()
		local temp4 = search(text, start)
		if temp4 == nil then
			local temp5
			if start == 0 then
				temp5 = matchForElse(transform, text)
			else
				temp5 = nil
			end
			temp4 = temp5
		end
		local match = temp4
		budget.seconds = budget.seconds - (clock() - began)
		if match == nil then
			break
		end
		budget.matches = budget.matches - cost
		if match.start > done then
			parts[#parts + 1] = string.sub(text, done + 1, match.start)
		end
		size = size - (match["end"] - match.start)
		for _, part in ipairs(format) do
			local partText = type(part) == "string" and part or formatted(part, match, budget)
			size = size + #partText
			if size > budget.bytes then
				return budget.tooLarge
			end
			parts[#parts + 1] = partText
		end
		if budget.matches < 0 then
			return budget.tooManyMatches
		end
		if budget.seconds < 0 then
			return TOO_SLOW
		end
		done = match["end"]
		if not isGlobal then
			break
		end
		start = match["end"] > match.start and done or done + Utf8.sizeAt(text, done)
	end
	return Native.join(parts, "") .. Lib.stringSlice(text, done)
end
return exports
]=],

["template.text.variables"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Position = require("text.position")
local Strings = require("text.strings")
local Comments = require("template.text.comments")
local TIME_LAYOUTS = {
	CURRENT_YEAR = "2006",
	CURRENT_YEAR_SHORT = "06",
	CURRENT_MONTH = "01",
	CURRENT_MONTH_NAME = "January",
	CURRENT_MONTH_NAME_SHORT = "Jan",
	CURRENT_DATE = "02",
	CURRENT_DAY_NAME = "Monday",
	CURRENT_DAY_NAME_SHORT = "Mon",
	CURRENT_HOUR = "15",
	CURRENT_MINUTE = "04",
	CURRENT_SECOND = "05",
	CURRENT_TIMEZONE_OFFSET = "-07:00"
}
local function currentWord(argument)
	local line = argument.line
	local position = argument.position
	local all = Position.characters(line)
	local function isWord(index)
		return Native.startsWithWordCharacter(all[index + 1] or " ")
	end
	local start = position.X
	local end_ = position.X
	while isWord(start - 1) do
		start = start - 1
	end
	while isWord(end_) do
		end_ = end_ + 1
	end
	return Native.join(
		Lib.arraySlice(all, start, end_),
		""
	)
end
local function directory(argument)
	local path = argument.path
	return Lib.stringSlice(
		path,
		0,
		math.max(
			Native.lastIndexOf(path, "/"),
			1
		)
	)
end
local function withoutExtension(file)
	local dot = Native.lastIndexOf(file, ".")
	return dot <= 0 and file or Lib.stringSlice(file, 0, dot)
end
local function randomDigits(context, digits, count)
	local bytes = context.randomBytes(count)
	local text = ""
	do
		local index = 0
		while index < count do
			text = text .. Lib.stringCharAt(
				digits,
				Lib.stringCharCodeAt(bytes, index) % #digits
			)
			index = index + 1
		end
	end
	return text
end
local function uuid(context)
	local function hex(count)
		return randomDigits(context, "0123456789abcdef", count)
	end
	return ((((((((hex(8) .. "-") .. hex(4)) .. "-4") .. hex(3)) .. "-") .. randomDigits(context, "89ab", 1)) .. hex(3)) .. "-") .. hex(12)
end
local function comments(argument)
	local languages = argument.languages
	local commentFormat = argument.commentFormat
	return Comments.commentTokens(
		languages(),
		commentFormat
	)
end
local VARIABLES = {
	TM_SELECTED_TEXT = function(argument)
		local selection = argument.selection
		return selection
	end,
	SELECTION = function(argument)
		local selection = argument.selection
		return selection
	end,
	TM_CURRENT_LINE = function(argument)
		local line = argument.line
		return line
	end,
	TM_CURRENT_WORD = currentWord,
	TM_LINE_INDEX = function(argument)
		local position = argument.position
		return tostring(position.Y)
	end,
	TM_LINE_NUMBER = function(argument)
		local position = argument.position
		return tostring(position.Y + 1)
	end,
	TM_FILENAME = function(argument)
		local path = argument.path
		return Strings.afterLast(path, "/")
	end,
	TM_FILENAME_BASE = function(argument)
		local path = argument.path
		return withoutExtension(Strings.afterLast(path, "/"))
	end,
	TM_DIRECTORY = directory,
	TM_DIRECTORY_BASE = function(context) return Strings.afterLast(
		directory(context),
		"/"
	) end,
	TM_FILEPATH = function(argument)
		local path = argument.path
		return path
	end,
	RELATIVE_FILEPATH = function(argument)
		local path = argument.path
		local workspace = argument.workspace
		return Lib.stringStartsWith(path, workspace .. "/") and Lib.stringSlice(path, #workspace + 1) or path
	end,
	WORKSPACE_NAME = function(argument)
		local workspace = argument.workspace
		return Strings.afterLast(workspace, "/")
	end,
	WORKSPACE_FOLDER = function(argument)
		local workspace = argument.workspace
		return workspace
	end,
	CURSOR_INDEX = function(argument)
		local cursorIndex = argument.cursorIndex
		return tostring(cursorIndex)
	end,
	CURSOR_NUMBER = function(argument)
		local cursorIndex = argument.cursorIndex
		return tostring(cursorIndex + 1)
	end,
	CURRENT_SECONDS_UNIX = function(argument)
		local milliseconds = argument.milliseconds
		return tostring(math.floor(milliseconds / 1000))
	end,
	CURRENT_MILLISECONDS_UNIX = function(argument)
		local milliseconds = argument.milliseconds
		return tostring(milliseconds)
	end,
	CURRENT_MILLISECOND = function(argument)
		local milliseconds = argument.milliseconds
		return string.format("%03d", milliseconds % 1000)
	end,
	CURRENT_TIMEZONE_NAME = function(argument)
		local timeZone = argument.timeZone
		return timeZone()
	end,
	CLIPBOARD = function(argument)
		local clipboard = argument.clipboard
		return clipboard()
	end,
	RANDOM = function(context) return randomDigits(context, "0123456789", 6) end,
	RANDOM_HEX = function(context) return randomDigits(context, "0123456789abcdef", 6) end,
	UUID = uuid,
	LINE_COMMENT = function(context) return comments(context).line or "" end,
	BLOCK_COMMENT_START = function(context) return comments(context).start or "" end,
	BLOCK_COMMENT_END = function(context) return comments(context)["end"] or "" end
}
function exports.variableNames()
	return Lib.arrayConcat(
		Lib.objectKeys(VARIABLES),
		Lib.objectKeys(TIME_LAYOUTS)
	)
end
function exports.valueOf(name, context)
	local layout = TIME_LAYOUTS[name]
	local temp
	if layout == nil then
		local temp2 = VARIABLES[name]
		temp = temp2 and temp2(context)
	else
		temp = context.formatTime(layout)
	end
	return temp
end
local RANDOM = {"RANDOM", "RANDOM_HEX", "UUID"}
function exports.variablesIn(context, userVariable)
	local known = {}
	return function(name)
		local value = known[name] or exports.valueOf(name, context) or userVariable(name)
		if not Lib.arrayIncludes(RANDOM, name) then
			known[name] = value
		end
		return value
	end
end
return exports
]=],

["template.tracking.checkpoints"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Stack = require("stack")
local Fields = require("template.tracking.fields")
local Marks = require("template.tracking.marks")
local Owner = require("template.tracking.owner")
local Tracker = require("template.tracking.tracker")
local MAX_MARKS = 100000
local MIN_CHECKPOINTS = 20
function exports.checkpointOf(argument, undoSize)
	local marks = argument.marks
	local stops = argument.stops
	local visits = argument.visits
	local current = argument.current
	local states = {}
	for _, item in ipairs(marks.all) do
		local field = item.field
		for key, value in pairs(field.state) do
			local temp, temp2 = states, key
			if temp[temp2] == nil then
				temp[temp2] = {}
			end
			states[key][field] = value
		end
	end
	return {
		marks = Marks.duplicate(marks),
		stops = stops,
		visits = visits,
		current = current,
		undoSize = undoSize,
		states = states
	}
end
function exports.withCheckpoint(checkpoints, before, added)
	local temp3
	if added.undoSize == before then
		temp3 = Lib.arrayFind(
			checkpoints,
			function(_, argument)
				local undoSize = argument.undoSize
				return undoSize == before
			end
		)
	else
		temp3 = nil
	end
	local same = temp3
	if same ~= nil then
		return Lib.arrayMap(
			checkpoints,
			function(_, one) return one == same and added or one end
		)
	end
	while #checkpoints > 0 and checkpoints[#checkpoints].undoSize > before do
		Stack.pop(checkpoints)
	end
	local temp4 = #checkpoints + 1
	checkpoints[temp4] = added
	local count = temp4
	local limit = math.max(MAX_MARKS / #added.marks.all, MIN_CHECKPOINTS)
	return count > limit and Lib.arraySlice(
		checkpoints,
		math.floor(count / 2)
	) or checkpoints
end
function exports.returnTo(tracker, checkpoint, cursor)
	local temp5 = checkpoint
	local marks = temp5.marks
	local stops = temp5.stops
	local visits = temp5.visits
	local current = temp5.current
	local states = temp5.states
	tracker.marks = Marks.marksOf(Marks.placedMarks(Marks.duplicate(marks)))
	tracker.stops = stops
	tracker.visits = visits
	tracker.current = current
	for _, item in ipairs(marks.all) do
		local field = item.field
		local state = {}
		for key, values in pairs(states) do
			state[key] = values[field]
		end
		field.state = state
		if field.mirrorOf ~= nil then
			field.text = Tracker.textOfField(tracker, field)
		end
	end
	local temp6 = Owner.ownerAt(tracker, cursor)
	local field = temp6.field
	if (field and field.stop) == nil or not Fields.isNumbered(field) then
		return
	end
	if not Lib.arraySome(
		current.stops,
		function(_, stop) return Fields.isWithin(stop.field, field) end
	) then
		tracker.current = field.stop.visit
	end
end
return exports
]=],

["template.tracking.edits"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Position = require("text.position")
local Fields = require("template.tracking.fields")
local Marks = require("template.tracking.marks")
local Owner = require("template.tracking.owner")
local function noteChangeOf(field)
	Fields.noteChange(field)
	if field.mirrorOf ~= nil then
		field.state.isDropped = true
	end
end
function exports.changesStop(argument, edit, addsText)
	local marks = argument.marks
	local stops = argument.stops
	local function isChanged(field)
		local range = Marks.rangeOf(marks, field)
		local isAtEdge = Position.isEmpty(range) and (Position.isSame(range.to, edit.from) or Position.isSame(range.to, edit.to))
		return Position.overlaps(range, edit) or addsText and isAtEdge and Fields.isStopOrMirror(field)
	end
	return Lib.arraySome(
		stops,
		function(_, argument)
			local field = argument.field
			local mirrors = argument.mirrors
			return Lib.arraySome(
				Lib.arrayConcat(mirrors, field),
				function(_, one) return Fields.isLive(one) and isChanged(one) end
			)
		end
	)
end
local function noteOwner(tracker, field, isTyped)
	if field == nil then
		return
	end
	noteChangeOf(field)
	if field.stop == nil then
		return
	end
	field.state.chosen = nil
	if isTyped then
		field.state.isTypedIn = true
	end
	if isTyped and Fields.isNumbered(field) then
		tracker.current = field.stop.visit
	end
end
local function isSwallowed(field, removal)
	return Position.overlaps(field, removal) and not Position.isBefore(field.from, removal.from) and not Position.isBefore(removal.to, field.to)
end
local function noteRemoval(tracker, edit)
	local temp = tracker
	local marks = temp.marks
	local window = Marks.windowOf(marks, edit)
	local temp2 = Owner.ownerOfRemoval(
		tracker,
		edit,
		Owner.candidatesFor(tracker, edit, window)
	)
	local owner = temp2.field
	local split = temp2.split
	local isTypedOver = owner ~= nil and edit.isTyped and Owner.isExactly(tracker, owner, edit)
	for index = window.first, window.last - 1 do
		do
			local continues
			repeat
				local temp3 = marks.all[index + 1]
				local field = temp3.field
				if not Fields.isLive(field) or field == owner or owner ~= nil and Fields.isWithin(owner, field) then
					continues = true
					break
				end
				local range = Marks.rangeOf(marks, field)
				if isSwallowed(range, edit) or isTypedOver and Fields.isWithin(field, owner) then
					for inner = field.from.index, field.to.index do
						marks.all[inner + 1].field.state.isDropped = true
					end
				elseif Position.overlaps(range, edit) then
					noteChangeOf(field)
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	Marks.moveMarks(
		marks,
		window,
		split,
		edit,
		edit.from
	)
	noteOwner(tracker, owner, edit.isTyped)
	return owner
end
function exports.noteEdit(tracker, edit)
	local temp4 = edit
	local from = temp4.from
	local end_ = temp4["end"]
	local isTyped = temp4.isTyped
	local opensLine = temp4.opensLine
	local temp5
	if Position.isEmpty(edit) then
		temp5 = nil
	else
		temp5 = noteRemoval(tracker, edit)
	end
	local replaces = temp5
	if Position.isSame(from, end_) and not Position.isEmpty(edit) then
		return
	end
	local place = {from = from, to = from}
	local window = Marks.windowOf(tracker.marks, place)
	local candidates = Owner.candidatesFor(tracker, place, window)
	local temp6 = Owner.ownerOfInsertion(tracker, {isTyped = isTyped, opensLine = opensLine, replaces = replaces}, candidates)
	local field = temp6.field
	local split = temp6.split
	Marks.moveMarks(
		tracker.marks,
		window,
		split,
		place,
		end_
	)
	noteOwner(tracker, field, isTyped)
end
return exports
]=],

["template.tracking.events"] = [=[
local exports = {}
return exports
]=],

["template.tracking.fields"] = [=[
local exports = {}
function exports.newField(parent, transform)
	local field = {parent = parent, transform = transform, state = {}}
	field.from = {field = field, index = 0}
	field.to = {field = field, index = 0}
	return field
end
function exports.isLive(field)
	return field.state.isDropped == nil
end
function exports.isInstance(field)
	return field.sourceBytes ~= nil
end
function exports.isNumbered(field)
	return field.stop ~= nil and field.stop.number ~= 0
end
function exports.isStopOrMirror(field)
	return exports.isLive(field) and (exports.isNumbered(field) or field.mirrorOf ~= nil)
end
function exports.holdsNoField(argument)
	local from = argument.from
	local to = argument.to
	return to.index == from.index + 1
end
function exports.nearest(field, isWanted)
	local outer = field
	while outer ~= nil and not isWanted(outer) do
		outer = outer.parent
	end
	return outer
end
function exports.isWithin(field, outer)
	return exports.nearest(
		field.parent,
		function(one) return one == outer end
	) ~= nil
end
function exports.stopAt(field)
	local temp = exports.nearest(
		field,
		function(outer) return outer.stop ~= nil and exports.isLive(outer) end
	)
	return temp and temp.stop
end
function exports.instanceOf(field)
	return exports.nearest(field, exports.isInstance)
end
function exports.noteChange(field)
	do
		local outer = field
		while outer ~= nil do
			if outer.stop ~= nil then
				outer.state.isDue = true
			end
			outer = outer.parent
		end
	end
end
return exports
]=],

["template.tracking.follow"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Checkpoints = require("template.tracking.checkpoints")
local Lines = require("template.tracking.lines")
local Splices = require("template.tracking.splices")
local LOST_TRACK = {failure = "lost track"}
function exports.addCheckpoint(session)
	local temp = session
	local buffer = temp.buffer
	local tracker = temp.tracker
	local checkpoints = temp.checkpoints
	local batch = temp.batch
	local before = (batch or session).undoSize
	session.undoSize = buffer.undoSize()
	session.lines = Lines.copyLines(buffer, tracker)
	session.checkpoints = Checkpoints.withCheckpoint(
		checkpoints,
		before,
		Checkpoints.checkpointOf(tracker, session.undoSize)
	)
	session.batch = nil
end
local function followUndo(session, undoSize)
	local checkpoint = Lib.arrayFind(
		session.checkpoints,
		function(_, one) return one.undoSize == undoSize end
	)
	if checkpoint == nil then
		return undoSize < session.pasteUndoSize and "paste undone" or LOST_TRACK
	end
	Checkpoints.returnTo(
		session.tracker,
		checkpoint,
		session.buffer.selections()[1]
	)
	session.undoSize = undoSize
	session.lines = Lines.copyLines(session.buffer, session.tracker)
	session.batch = nil
	return nil
end
function exports.isBackToFile(argument)
	local buffer = argument.buffer
	local batch = argument.batch
	local temp2 = batch and batch.file
	local signature = temp2 and temp2.signature
	return signature ~= nil and not buffer.isModified() and buffer.fileSignature() == signature and not buffer.hasFileChanged()
end
function exports.followUnreported(session, isBeforeEdit)
	local temp3 = session
	local buffer = temp3.buffer
	local batch = temp3.batch
	local lines = temp3.lines
	if lines == nil then
		lines = {}
	end
	local temp4 = batch and batch.file
	if (temp4 and temp4.hadChanged) == true and exports.isBackToFile(session) then
		return {failure = "reloaded"}
	end
	local undoSize = buffer.undoSize() - (isBeforeEdit and 1 or 0)
	if (batch and batch.hasUnreported) ~= nil then
		session.undoSize = undoSize
	end
	if undoSize ~= session.undoSize then
		return followUndo(session, undoSize)
	end
	local temp5
	if batch ~= nil or Lines.hasSameLines(buffer, lines) then
		temp5 = nil
	else
		temp5 = LOST_TRACK
	end
	return temp5
end
function exports.followBatch(session)
	local temp6 = session
	local buffer = temp6.buffer
	local tracker = temp6.tracker
	local batch = temp6.batch
	local lines = temp6.lines
	if batch == nil then
		return nil
	end
	local temp7 = batch
	local splices = temp7.splices
	local hasUnreported = temp7.hasUnreported
	if hasUnreported == nil then
		hasUnreported = false
	end
	local temp8 = {{}, nil, nil}
	batch.splices = temp8[1]
	batch.hasUnreported = temp8[2]
	session.lines = temp8[3]
	local temp9
	if hasUnreported then
		temp9 = lines ~= nil and Lines.followLines(buffer, tracker, lines)
	else
		temp9 = Splices.followSplices(tracker, splices)
	end
	local isFollowed = temp9
	local temp10
	if isFollowed then
		temp10 = nil
	else
		temp10 = {failure = "stop changed"}
	end
	return temp10
end
function exports.recordEdit(session, splice)
	local temp11 = session
	local buffer = temp11.buffer
	local undoSize = temp11.undoSize
	local temp12, temp13 = session, "batch"
	if temp12[temp13] == nil then
		temp12[temp13] = {undoSize = undoSize, splices = {}}
	end
	local batch = session.batch
	session.undoSize = session.undoSize + 1
	if splice == nil then
		batch.hasUnreported = true
	else
		local temp14 = batch.splices
		temp14[#temp14 + 1] = splice
	end
	if (splice and splice.author) ~= "key" then
		batch.file = {
			signature = buffer.fileSignature(),
			hadChanged = buffer.hasFileChanged()
		}
	end
end
return exports
]=],

["template.tracking.lines"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Strings = require("text.strings")
local Edits = require("template.tracking.edits")
local Fields = require("template.tracking.fields")
local Marks = require("template.tracking.marks")
function exports.copyLines(buffer, argument)
	local marks = argument.marks
	local runs = {}
	for _, item in ipairs(Marks.rangesOf(marks, Fields.isInstance)) do
		local from = item.from
		local to = item.to
		local previous = runs[#runs]
		if previous ~= nil and from.Y <= previous.last + 1 then
			previous.last = to.Y
		else
			runs[#runs + 1] = {first = from.Y, last = to.Y}
		end
	end
	for _, run in ipairs(runs) do
		run.text = buffer.readLines(run.first, run.last)
	end
	return runs
end
function exports.hasSameLines(buffer, runs)
	return Lib.arrayEvery(
		runs,
		function(_, argument)
			local first = argument.first
			local last = argument.last
			local text = argument.text
			return text ~= nil and buffer.readLines(first, last) == text
		end
	)
end
local function followLine(tracker, Y, old, text)
	if text == nil or text == old then
		return text == old
	end
	local isTrimmed = Lib.stringStartsWith(old, text) and Strings.isBlank(Lib.stringSlice(old, #text))
	local end_ = {
		X = Native.characterCount(text),
		Y = Y
	}
	local edit = {
		from = isTrimmed and end_ or ({X = 0, Y = Y}),
		to = {
			X = Native.characterCount(old),
			Y = Y
		},
		["end"] = end_,
		isTyped = false
	}
	if Edits.changesStop(tracker, edit, not isTrimmed) then
		return false
	end
	Edits.noteEdit(tracker, edit)
	return true
end
function exports.followLines(buffer, tracker, runs)
	return Lib.arrayEvery(
		runs,
		function(_, argument)
			local first = argument.first
			local last = argument.last
			local text = argument.text
			if text == nil then
				text = ""
			end
			local lines = Strings.split(
				buffer.readLines(first, last) or "",
				"\n"
			)
			return Lib.arrayEvery(
				Strings.split(text, "\n"),
				function(_, old, index) return followLine(tracker, first + index, old, lines[index + 1]) end
			)
		end
	)
end
return exports
]=],

["template.tracking.marks"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Position = require("text.position")
local function setPosition(marks, index, position)
	local previous = marks.positions[index] or Position.ORIGIN
	marks.positions[index + 1] = position
	marks.down[index + 1] = position.Y - previous.Y
	marks.right[index + 1] = position.Y == previous.Y and position.X - previous.X or position.X
end
local function positionOfIndex(marks, wanted)
	local temp = marks
	local positions = temp.positions
	local down = temp.down
	local right = temp.right
	for index = marks.known, wanted do
		local temp2 = positions[index] or Position.ORIGIN
		local X = temp2.X
		local Y = temp2.Y
		positions[index + 1] = {X = down[index + 1] == 0 and X + right[index + 1] or right[index + 1], Y = Y + down[index + 1]}
		marks.known = index + 1
	end
	return positions[wanted + 1]
end
function exports.marksOf(placed)
	local marks = {
		all = {},
		down = {},
		right = {},
		positions = {},
		known = #placed
	}
	Lib.arrayForEach(
		placed,
		function(_, argument, index)
			local mark = argument.mark
			local position = argument.position
			mark.index = index
			marks.all[index + 1] = mark
			setPosition(marks, index, position)
		end
	)
	return marks
end
function exports.duplicate(argument)
	local all = argument.all
	local down = argument.down
	local right = argument.right
	return {
		all = all,
		down = Lib.arraySlice(down),
		right = Lib.arraySlice(right),
		positions = {},
		known = 0
	}
end
function exports.positionAt(marks, argument)
	local index = argument.index
	return positionOfIndex(marks, index)
end
function exports.placedMarks(marks)
	return Lib.arrayMap(
		marks.all,
		function(_, mark, index) return {
			mark = mark,
			position = positionOfIndex(marks, index)
		} end
	)
end
function exports.rangeOf(marks, argument)
	local from = argument.from
	local to = argument.to
	return {
		from = positionOfIndex(marks, from.index),
		to = positionOfIndex(marks, to.index)
	}
end
function exports.windowOf(marks, argument)
	local from = argument.from
	local to = argument.to
	local temp3 = marks
	local all = temp3.all
	local positions = temp3.positions
	while marks.known < #all and not Position.isBefore(to, positions[marks.known] or Position.ORIGIN) do
		positionOfIndex(marks, marks.known)
	end
	local first, end_ = 0, marks.known
	while first < end_ do
		local middle = math.floor((first + end_) / 2)
		if Position.isBefore(positions[middle + 1], from) then
			first = middle + 1
		else
			end_ = middle
		end
	end
	local last = first
	while last < marks.known and not Position.isBefore(to, positions[last + 1]) do
		last = last + 1
	end
	return {first = first, last = last}
end
function exports.fieldBefore(argument, index)
	local all = argument.all
	local previous = all[index]
	local temp4
	if previous == nil or previous == previous.field.from then
		temp4 = previous and previous.field
	else
		temp4 = previous.field.parent
	end
	return temp4
end
function exports.moveMarks(marks, argument, split, range, end_)
	local first = argument.first
	local last = argument.last
	local next = last < #marks.all and Position.moved(
		positionOfIndex(marks, last),
		range.to,
		end_
	) or nil
	for index = first, last - 1 do
		setPosition(marks, index, index < split and range.from or end_)
	end
	if next ~= nil then
		setPosition(marks, last, next)
	end
	marks.known = math.min(last + 1, #marks.all)
end
function exports.resize(marks, argument, extent)
	local index
	index = argument.to.index
	marks.down[index + 1] = extent.Y
	marks.right[index + 1] = extent.X
	if index < marks.known then
		marks.known = index
	end
end
function exports.rangesOf(marks, isWanted)
	local temp5 = marks
	local all = temp5.all
	local ranges = {}
	do
		local index = 0
		while index < #all do
			local temp6 = all[index + 1]
			local field = temp6.field
			if field.from.index == index and isWanted(field) then
				ranges[#ranges + 1] = exports.rangeOf(marks, field)
				index = field.to.index
			end
			index = index + 1
		end
	end
	return ranges
end
return exports
]=],

["template.tracking.mirrors"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Indent = require("template.text.indent")
local Transform = require("template.text.transform")
local Fields = require("template.tracking.fields")
local Tracker = require("template.tracking.tracker")
local Writes = require("template.tracking.writes")
local function rewriteMirror(tracker, rewrites, mirror, rewrite)
	if rewrite.appended == nil and Tracker.textOfField(tracker, mirror) ~= rewrite.old then
		mirror.state.isDropped = true
		return
	end
	rewrites[mirror] = rewrite
	Fields.noteChange(mirror.parent)
end
function exports.rewriteStop(tracker, rewrites, argument, text)
	local field = argument.field
	local old = Tracker.textOfField(tracker, field)
	if not Fields.holdsNoField(field) or old == text then
		return
	end
	rewrites[field] = Writes.rewriteOf(old, text)
	Fields.noteChange(field.parent)
end
local function transformed(budget, argument, transform, text)
	local indentation = argument.indentation
	local result = Transform.applyTransform(
		transform,
		Indent.unindented(text, indentation),
		budget
	)
	return type(result) == "string" and Indent.indented(result, indentation) or result
end
local function updateStop(tracker, rewrites, stop, moment, budget)
	local stopTransform = stop.field.transform
	if #stop.mirrors == 0 and stopTransform == nil then
		return nil
	end
	local text = Writes.textAfter(tracker, rewrites, stop.field)
	if #text * stop.timesShown > stop.allowance.bytes then
		return budget.tooLarge
	end
	local change
	for _, mirror in ipairs(stop.mirrors) do
		do
			local continues
			repeat
				if not Fields.isLive(mirror) then
					continues = true
					break
				end
				local transform = mirror.transform
				local old = mirror.text
				if old == nil then
					old = ""
				end
				if transform ~= nil and moment == "typing" then
					stop.field.state.isDue = true
					continues = true
					break
				end
				local shown = transform == nil and text or transformed(budget, stop, transform, text)
				if type(shown) ~= "string" then
					return shown
				end
				if old == shown then
					continues = true
					break
				end
				local temp = transform ~= nil
				if temp then
					local temp2, temp3 = budget, "bytes"
					local temp4 = temp2[temp3] - #shown
					temp2[temp3] = temp4
					temp = temp4 < 0
				end
				if temp then
					return budget.tooLarge
				end
				if (change and change.old) ~= old or change.text ~= shown then
					change = Writes.rewriteOf(old, shown)
				end
				rewriteMirror(tracker, rewrites, mirror, change)
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	if stopTransform ~= nil and moment ~= "leaving" then
		stop.field.state.isDue = true
	end
	if stopTransform == nil or moment ~= "leaving" then
		return nil
	end
	local shown = transformed(budget, stop, stopTransform, text)
	if type(shown) ~= "string" then
		return shown
	end
	exports.rewriteStop(tracker, rewrites, stop, shown)
	return nil
end
function exports.updateMirrors(tracker, rewrites, moment)
	local budgets = {}
	for _, stop in ipairs(tracker.stops) do
		do
			local continues2
			repeat
				if stop.field.state.isDue == nil or not Fields.isLive(stop.field) then
					continues2 = true
					break
				end
				stop.field.state.isDue = nil
				local budget = budgets[stop.allowance] or Lib.objectAssign({}, stop.allowance)
				budgets[stop.allowance] = budget
				local failure = updateStop(
					tracker,
					rewrites,
					stop,
					stop.visit == tracker.current and moment or "leaving",
					budget
				)
				if failure ~= nil then
					return failure
				end
				continues2 = true
			until true
			if not continues2 then
				break
			end
		end
	end
	return nil
end
return exports
]=],

["template.tracking.moves"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Indent = require("template.text.indent")
local Fields = require("template.tracking.fields")
local Marks = require("template.tracking.marks")
local Mirrors = require("template.tracking.mirrors")
local Tracker = require("template.tracking.tracker")
function exports.liveStops(argument)
	local stops = argument.stops
	return Lib.arrayFilter(
		stops,
		function(_, argument)
			local field = argument.field
			return Fields.isLive(field)
		end
	)
end
local function firstLive(argument)
	local stops = argument.stops
	return Lib.arrayFind(
		stops,
		function(_, argument)
			local field = argument.field
			return Fields.isLive(field)
		end
	)
end
function exports.visitsAhead(argument, direction)
	local visits = argument.visits
	local current = argument.current
	local hosts = {}
	for _, stop in ipairs(Lib.arrayFlatMap(
		visits,
		function(_, visit) return firstLive(visit) or ({}) end
	)) do
		local host = Fields.stopAt(Fields.instanceOf(stop.field))
		if host ~= nil then
			hosts[host.visit] = true
		end
	end
	local index = Lib.arrayIndexOf(visits, current)
	local ahead = direction == 1 and Lib.arraySlice(visits, index + 1) or Lib.arrayReverse(Lib.arraySlice(visits, 0, index))
	return Lib.arrayFilter(
		ahead,
		function(_, visit) return visit == visits[#visits] or firstLive(visit) ~= nil and not (hosts[visit] ~= nil) end
	)
end
function exports.isAtEnd(argument)
	local visits = argument.visits
	local current = argument.current
	return current == visits[#visits]
end
function exports.rangesOfVisit(argument, visit)
	local marks = argument.marks
	local stops = exports.liveStops(visit)
	return Lib.arrayMap(
		#stops > 0 and stops or visit.stops,
		function(_, argument)
			local field = argument.field
			return Marks.rangeOf(marks, field)
		end
	)
end
local function currentChoice(tracker)
	local stop = firstLive(tracker.current)
	if (stop and stop.choices) == nil or not Fields.holdsNoField(stop.field) then
		return nil
	end
	local text = Tracker.textOfField(tracker, stop.field)
	local index = stop.field.state.chosen or Lib.arrayFindIndex(
		stop.choices,
		function(_, one) return Indent.indented(one, stop.indentation) == text end
	)
	return {options = stop.choices, index = index, text = text}
end
function exports.progressOf(tracker)
	local temp = Fields.nearest
	local temp2 = firstLive(tracker.current)
	local temp3 = temp(temp2 and temp2.field, Fields.isStopOrMirror)
	local temp4 = temp3 and temp3.stop
	local visit = temp4 and temp4.visit
	if visit == nil then
		return nil
	end
	local counted = Lib.arrayFilter(
		visit.siblings,
		function(_, one) return firstLive(one) ~= nil end
	)
	return {
		number = Lib.arrayIndexOf(counted, visit) + 1,
		count = #counted,
		choice = currentChoice(tracker)
	}
end
local function nextOption(argument, direction)
	local options = argument.options
	local index = argument.index
	local text = argument.text
	if index >= 0 then
		return (index + direction + #options) % #options
	end
	local fitting = Lib.arrayFlatMap(
		options,
		function(_, option, position) return Lib.stringStartsWith(option, text) and ({position}) or ({}) end
	)
	return fitting[(direction == 1 and 0 or #fitting - 1) + 1]
end
function exports.stepChoice(tracker, direction)
	local choice = currentChoice(tracker)
	local temp5
	if choice == nil then
		temp5 = nil
	else
		temp5 = nextOption(choice, direction)
	end
	local next = temp5
	if next == nil then
		return nil
	end
	local rewrites = {}
	for _, stop in ipairs(exports.liveStops(tracker.current)) do
		do
			local continues
			repeat
				local temp6 = stop.choices
				if (temp6 and temp6[next + 1]) == nil then
					continues = true
					break
				end
				Mirrors.rewriteStop(
					tracker,
					rewrites,
					stop,
					Indent.indented(stop.choices[next + 1], stop.indentation)
				)
				Fields.noteChange(stop.field)
				stop.field.state.chosen = next
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	return rewrites
end
return exports
]=],

["template.tracking.nesting"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Limits = require("limits")
local Position = require("text.position")
local limits = require("template.text.limits")
local Fields = require("template.tracking.fields")
local Marks = require("template.tracking.marks")
local Owner = require("template.tracking.owner")
local Tracker = require("template.tracking.tracker")
local function stopToPasteInto(tracker, place)
	local temp = Owner.ownerAt(tracker, place)
	local field = temp.field
	local temp2
	if (field and field.mirrorOf) == nil then
		temp2 = Fields.stopAt(field)
	else
		temp2 = nil
	end
	local stop = temp2
	local temp3
	if (stop and stop.visit) == tracker.visits[#tracker.visits] then
		temp3 = nil
	else
		temp3 = stop
	end
	return temp3
end
local function depthOfSpan(argument)
	local children = argument.children
	return Lib.arrayReduce(
		children,
		function(_, deepest, child) return math.max(
			deepest,
			1 + depthOfSpan(child)
		) end,
		0
	)
end
local function checkRoomIn(tracker, host, expansion, sourceBytes)
	local outermost = Fields.nearest(
		host.field,
		function(argument)
			local parent = argument.parent
			return parent == nil
		end
	) or host.field
	local sources, depth, fields = sourceBytes, depthOfSpan(expansion.whole), 0
	for _, mark in ipairs(Lib.arraySlice(tracker.marks.all, outermost.from.index, outermost.to.index)) do
		do
			local continues
			repeat
				if mark ~= mark.field.from or not Fields.isLive(mark.field) then
					continues = true
					break
				end
				sources = sources + (mark.field.sourceBytes or 0)
				if Fields.isStopOrMirror(mark.field) then
					fields = fields + 1
				end
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	for _, item in ipairs(expansion.stops) do
		local number = item.number
		local mirrors = item.mirrors
		fields = fields + (number == 0 and 0 or 1 + #mirrors)
	end
	do
		local stop = host
		while stop ~= nil do
			depth = depth + 1
			stop = Fields.stopAt(stop.field.parent)
		end
	end
	if sources > limits.MAX_SOURCE_BYTES then
		return limits.TOO_LONG
	end
	if depth > limits.MAX_DEPTH then
		return limits.TOO_DEEP
	end
	if fields > limits.MAX_STOPS then
		return limits.TOO_MANY_STOPS
	end
	local size = #Tracker.textOfField(tracker, outermost) + #expansion.text * host.timesShown
	return size > Limits.MAX_BYTES and limits.GROWS_TOO_LARGE or nil
end
local function checkRoom(tracker, hosts, argument)
	local expansions = argument.expansions
	local sourceBytes = argument.sourceBytes
	local function check(host, index)
		return checkRoomIn(tracker, host, expansions[index + 1], sourceBytes)
	end
	return Lib.arrayReduce(
		hosts,
		function(_, failure, host, index) return failure or check(host, index) end,
		nil
	)
end
local function dropFinished(argument, host)
	local marks = argument.marks
	local visits = argument.visits
	local unfinished = {}
	for _, item in ipairs(Lib.arrayFlatMap(
		Lib.arraySlice(
			visits,
			Lib.arrayIndexOf(visits, host.visit)
		),
		function(_, argument)
			local stops = argument.stops
			return stops
		end
	)) do
		local field = item.field
		local mirrors = item.mirrors
		local isLast = #mirrors == 0 and Position.isSame(
			Marks.positionAt(marks, field.to),
			Marks.positionAt(
				marks,
				Fields.instanceOf(field).to
			)
		)
		if Fields.isStopOrMirror(field) and not isLast then
			unfinished[Fields.instanceOf(field)] = true
		end
	end
	for _, item in ipairs(marks.all) do
		local field = item.field
		if Fields.instanceOf(field).parent ~= nil and not (unfinished[Fields.instanceOf(field)] ~= nil) then
			field.state.isDropped = true
		end
	end
end
function exports.enterHost(tracker, places, template)
	local hosts = Lib.arrayFlatMap(
		places,
		function(_, place) return stopToPasteInto(tracker, place) or ({}) end
	)
	if #hosts < #places or Lib.arraySome(
		hosts,
		function(_, argument)
			local visit = argument.visit
			return visit ~= hosts[1].visit
		end
	) then
		return false
	end
	if checkRoom(tracker, hosts, template) ~= nil then
		dropFinished(tracker, hosts[1])
	end
	local remaining = Lib.arrayMap(
		hosts,
		function(_, host) return Fields.stopAt(host.field) or host end
	)
	tracker.current = remaining[1].visit
	return checkRoom(tracker, remaining, template) or true
end
function exports.nest(tracker, template, starts)
	local temp4 = Tracker.pastedAt(template, starts)
	local instances = temp4.instances
	local stops = temp4.stops
	local visits = temp4.visits
	local old = Marks.placedMarks(tracker.marks)
	local all = {}
	local done = 0
	for _, inner in ipairs(instances) do
		local start = {from = inner[1].position, to = inner[1].position}
		local hasText = not Position.isSame(start.from, inner[#inner].position)
		local split = hasText and Marks.windowOf(tracker.marks, start).last or Owner.ownerAt(tracker, start).split
		inner[1].mark.field.parent = Fields.nearest(
			Marks.fieldBefore(tracker.marks, split),
			Fields.isLive
		)
		do
			while done < split do
				all[#all + 1] = old[done + 1]
				done = done + 1
			end
		end
		for _, placed in ipairs(inner) do
			all[#all + 1] = placed
		end
	end
	local function isKept(argument)
		local field = argument.field
		return Fields.isLive(Fields.instanceOf(field)) or Fields.instanceOf(field).parent == nil
	end
	tracker.marks = Marks.marksOf(Lib.arrayFilter(
		Lib.arrayConcat(
			all,
			Lib.arraySlice(old, done)
		),
		function(_, argument)
			local mark = argument.mark
			return isKept(mark)
		end
	))
	tracker.stops = Lib.arrayFilter(
		tracker.stops,
		function(_, stop) return isKept(stop) end
	)
	local kept = Lib.arrayFilter(
		tracker.visits,
		function(_, visit) return Lib.arraySome(
			visit.stops,
			function(_, stop) return isKept(stop) end
		) end
	)
	tracker.visits = Lib.arrayFlatMap(
		kept,
		function(_, visit) return visit == tracker.current and Lib.arrayConcat(visits, visit) or visit end
	)
	tracker.current = visits[1]
	Tracker.addStops(tracker, stops)
end
return exports
]=],

["template.tracking.owner"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Position = require("text.position")
local Fields = require("template.tracking.fields")
local Marks = require("template.tracking.marks")
local function isInside(argument, argument2)
	local field = argument.field
	local outer = argument2.field
	return field ~= nil and (outer == nil or Fields.isWithin(field, outer))
end
local function innermost(candidates)
	local temp
	if #candidates == 0 then
		temp = nil
	else
		temp = Lib.arrayReduce(
			candidates,
			function(_, a, b) return isInside(b, a) and b or a end
		)
	end
	return temp
end
function exports.candidatesFor(argument, range, argument2)
	local marks = argument.marks
	local first = argument2.first
	local last = argument2.last
	local function holds(field)
		return Fields.isLive(field) and (field.from.index < first or Position.isSame(
			Marks.positionAt(marks, field.from),
			range.from
		)) and (field.to.index >= last or Position.isSame(
			Marks.positionAt(marks, field.to),
			range.to
		))
	end
	local candidates = {}
	for split = first, last do
		candidates[#candidates + 1] = {
			field = Fields.nearest(
				Marks.fieldBefore(marks, split),
				holds
			),
			split = split
		}
	end
	return candidates
end
function exports.isExactly(argument, field, range)
	local marks = argument.marks
	return Position.isSame(
		Marks.positionAt(marks, field.from),
		range.from
	) and Position.isSame(
		Marks.positionAt(marks, field.to),
		range.to
	)
end
function exports.ownerOfRemoval(tracker, range, candidates)
	local function isAllOf(field)
		return field ~= nil and exports.isExactly(tracker, field, range)
	end
	local function isNested(field)
		return (field and field.parent) ~= nil and Fields.isInstance(field)
	end
	return Lib.arrayFind(
		candidates,
		function(_, argument)
			local field = argument.field
			local temp2 = field and field.stop
			return (temp2 and temp2.visit) == tracker.current and isAllOf(field)
		end
	) or innermost(Lib.arrayFilter(
		candidates,
		function(_, argument)
			local field = argument.field
			return not (isNested(field) and isAllOf(field))
		end
	)) or candidates[1]
end
function exports.ownerOfInsertion(tracker, insertion, candidates)
	local function first(fits)
		return Lib.arrayFind(
			candidates,
			function(_, argument)
				local field = argument.field
				return field ~= nil and fits(field)
			end
		)
	end
	local function isEmptyStop(field)
		return Fields.isNumbered(field) and Position.isEmpty(Marks.rangeOf(tracker.marks, field))
	end
	local isAbove = insertion.opensLine == true and candidates[1].field == nil and first(isEmptyStop) == nil
	local last = candidates[#candidates]
	return first(function(field) return field == insertion.replaces end) or ((not insertion.isTyped or isAbove) and Lib.arrayReduce(
		candidates,
		function(_, a, b) return isInside(a, b) and b or a end
	) or nil) or first(function(field)
		local temp3 = field.stop
		return (temp3 and temp3.visit) == tracker.current
	end) or (last.field == nil and last or nil) or first(Fields.isNumbered) or first(function(field) return field.mirrorOf ~= nil end) or innermost(Lib.arrayFilter(
		candidates,
		function(_, argument)
			local field = argument.field
			return field ~= nil and Fields.isInstance(field)
		end
	)) or candidates[1]
end
function exports.ownerAt(tracker, range)
	local candidates = exports.candidatesFor(
		tracker,
		range,
		Marks.windowOf(tracker.marks, range)
	)
	return Position.isEmpty(range) and exports.ownerOfInsertion(tracker, {isTyped = true}, candidates) or exports.ownerOfRemoval(tracker, range, candidates)
end
return exports
]=],

["template.tracking.session"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Result = require("result")
local Fields = require("template.tracking.fields")
local Follow = require("template.tracking.follow")
local Marks = require("template.tracking.marks")
local Mirrors = require("template.tracking.mirrors")
local Moves = require("template.tracking.moves")
local Nesting = require("template.tracking.nesting")
local StopView = require("template.tracking.stop-view")
local Tracker = require("template.tracking.tracker")
local Writes = require("template.tracking.writes")
local CONTINUE = {kind = "continue", writes = {}}
local function end_(reason)
	return {kind = "end", writes = {}, reason = reason}
end
function exports.newSession(buffer, template, starts)
	local tracker, undoSize = Tracker.track(template, starts, buffer), buffer.undoSize()
	return {
		buffer = buffer,
		tracker = tracker,
		undoSize = undoSize,
		pasteUndoSize = undoSize,
		checkpoints = {},
		batch = {undoSize = undoSize, splices = {}}
	}
end
local function hasCursorInStop(argument)
	local buffer = argument.buffer
	local tracker = argument.tracker
	return #Moves.liveStops(tracker.current) > 0 and StopView.hasCursorIn(
		buffer,
		Moves.rangesOfVisit(tracker, tracker.current)
	)
end
local function writeMirrors(session, moment, rewrites)
	if rewrites == nil then
		rewrites = {}
	end
	local temp = session
	local buffer = temp.buffer
	local tracker = temp.tracker
	local batch = temp.batch
	local undoSize = temp.undoSize
	local isChoice = not (next(rewrites) == nil)
	local failure = Mirrors.updateMirrors(tracker, rewrites, moment)
	if failure ~= nil then
		return end_(failure)
	end
	local writes = Writes.commit(tracker, rewrites)
	local batchSize = undoSize - (batch and batch.undoSize or undoSize)
	if #writes == 0 then
		if batch ~= nil then
			Follow.addCheckpoint(session)
		end
		return {kind = "continue", writes = writes, joinedEdits = batchSize}
	end
	if buffer.isReadOnly() then
		return end_()
	end
	if Follow.isBackToFile(session) then
		return end_({failure = "reloaded"})
	end
	return {
		kind = "continue",
		writes = writes,
		joinedEdits = isChoice and batchSize or math.max(batchSize, 1)
	}
end
local function writeUnlessUndone(session, moment)
	return session.batch == nil and session.buffer.canRedo() and CONTINUE or writeMirrors(session, moment)
end
local function finish(session, moment)
	if moment == nil then
		moment = "leaving"
	end
	return Lib.objectAssign(
		{},
		writeMirrors(session, moment),
		{kind = "end"}
	)
end
local function idleMoment(session)
	local temp2 = session
	local buffer = temp2.buffer
	local tracker = temp2.tracker
	if Lib.arrayEvery(
		tracker.marks.all,
		function(_, argument)
			local field = argument.field
			return field.transform == nil
		end
	) or buffer.hasPrompt() then
		return "typing"
	end
	if not hasCursorInStop(session) then
		return "leaving"
	end
	return (buffer.autosaves() or not buffer.hasFocus() or not buffer.isModified()) and "saving" or "typing"
end
local function selecting(argument, answer)
	local tracker = argument.tracker
	if answer.kind == "end" then
		return Lib.objectAssign({}, answer, {takesKey = true})
	end
	local select = Moves.rangesOfVisit(tracker, tracker.current)
	return Lib.objectAssign(
		{},
		answer,
		{
			kind = Moves.isAtEnd(tracker) and "end" or "continue",
			select = select,
			takesKey = true
		}
	)
end
local function moveOn(session, direction)
	local temp3 = session
	local tracker = temp3.tracker
	local next = Moves.visitsAhead(tracker, direction)[1]
	if next == nil and hasCursorInStop(session) then
		return Lib.objectAssign({}, CONTINUE, {takesKey = true})
	end
	if next == nil and #Moves.liveStops(tracker.current) == 0 then
		return moveOn(session, 1)
	end
	tracker.current = next or tracker.current
	local write = Moves.isAtEnd(tracker) and writeMirrors or writeUnlessUndone
	return selecting(
		session,
		write(session, "leaving")
	)
end
local function choose(session, direction)
	local temp4
	if hasCursorInStop(session) then
		temp4 = Moves.stepChoice(session.tracker, direction)
	else
		temp4 = nil
	end
	local rewrites = temp4
	return rewrites == nil and CONTINUE or selecting(
		session,
		writeMirrors(session, "typing", rewrites)
	)
end
local function prepareToPaste(session, template, places)
	local isNested = places ~= nil and Nesting.enterHost(session.tracker, places, template)
	if Result.failed(isNested) then
		return {kind = "continue", writes = {}, refusal = isNested}
	end
	return isNested and CONTINUE or end_()
end
local function answerTo(session, event)
	if event.kind == "turned off" then
		return end_({failure = "turned off"})
	end
	if event.kind == "written" then
		Follow.addCheckpoint(session)
		return CONTINUE
	end
	local temp5 = session
	local buffer = temp5.buffer
	local tracker = temp5.tracker
	local isEdit = event.kind == "edit"
	local temp6 = Follow.followUnreported(session, isEdit)
	if temp6 == nil then
		local temp7
		if isEdit then
			temp7 = nil
		else
			temp7 = Follow.followBatch(session)
		end
		temp6 = temp7
	end
	local loss = temp6
	if loss ~= nil then
		local temp8 = end_
		local temp9
		if loss == "paste undone" then
			temp9 = nil
		else
			temp9 = loss
		end
		return temp8(temp9)
	end
	if session.hasEditOutside == true and not isEdit then
		return event.kind == "will paste" and end_() or finish(
			session,
			idleMoment(session)
		)
	end
	repeat
		local subject = event.kind
		local isCase = subject == "started"
		if isCase then
			return selecting(
				session,
				writeMirrors(session, "typing")
			)
		end
		isCase = isCase or subject == "edit"
		if isCase then
			if session.batch == nil then
				session.hasEditOutside = buffer.hasFocus() and not StopView.hasCursorInTemplate(buffer, tracker)
			end
			Follow.recordEdit(session, event.splice)
			return CONTINUE
		end
		isCase = isCase or subject == "idle"
		if isCase then
			return writeUnlessUndone(
				session,
				idleMoment(session)
			)
		end
		isCase = isCase or subject == "action"
		if isCase then
			return session.batch == nil and CONTINUE or writeMirrors(session, "typing")
		end
		isCase = isCase or subject == "save"
		if isCase then
			return writeUnlessUndone(session, "saving")
		end
		isCase = isCase or subject == "move"
		if isCase then
			return StopView.hasCursorInTemplate(buffer, tracker) and moveOn(session, event.direction) or finish(session)
		end
		isCase = isCase or subject == "choose"
		if isCase then
			return choose(session, event.direction)
		end
		isCase = isCase or subject == "will paste"
		if isCase then
			return prepareToPaste(session, event.template, event.places)
		end
		isCase = isCase or subject == "pasted"
		if isCase then
			Nesting.nest(tracker, event.template, event.starts)
			if session.batch == nil then
				session.batch = {undoSize = session.undoSize, splices = {}}
			end
			return selecting(
				session,
				writeMirrors(session, "typing")
			)
		end
		isCase = isCase or subject == "leave"
		if isCase then
			return finish(session)
		end
	until true
end
function exports.advance(session, event)
	local answer = answerTo(session, event)
	local willChange = #answer.writes > 0 or event.kind == "edit" or event.kind == "action"
	if answer.kind == "end" or willChange then
		return answer
	end
	local temp10 = session
	local tracker = temp10.tracker
	return Lib.objectAssign(
		{},
		answer,
		{shown = {
			underlines = Marks.rangesOf(tracker.marks, Fields.isStopOrMirror),
			progress = Moves.progressOf(tracker)
		}}
	)
end
return exports
]=],

["template.tracking.splices"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Position = require("text.position")
local Strings = require("text.strings")
local Edits = require("template.tracking.edits")
local Owner = require("template.tracking.owner")
local function joined(splices)
	local all = {}
	for _, splice in ipairs(splices) do
		local last = all[#all]
		local continues = last ~= nil and Position.isEmpty(splice) and Position.isSame(
			splice.from,
			Position.endOf(last.from, last.text)
		)
		if continues then
			last.text = last.text .. splice.text
		elseif splice.text ~= "" or not Position.isEmpty(splice) then
			all[#all + 1] = splice
		end
	end
	return all
end
local function isAtCursor(argument)
	local from = argument.from
	local to = argument.to
	local text = argument.text
	local cursor = argument.cursor
	if Position.isEmpty(cursor) or not Position.isSame(from, to) then
		return Position.contains({from = from, to = to}, cursor.caret)
	end
	return not Strings.isBlank(text) and (Position.isSame(from, cursor.from) or Position.isSame(from, cursor.to))
end
local function isNewLine(argument)
	local from = argument.from
	local to = argument.to
	local text = argument.text
	return from.X == 0 and Position.isSame(from, to) and Lib.stringEndsWith(text, "\n")
end
local function isLikeTyping(tracker, splice)
	local temp = splice
	local from = temp.from
	local to = temp.to
	local cursor = temp.cursor
	local author = temp.author
	if author == "line action" or author == "command" then
		return author == "command" and Position.isEmpty(splice) and from.X > 0
	end
	if Position.isEmpty(splice) then
		return author == "unknown" or not isNewLine(splice)
	end
	local temp2 = Position.isSame(from, cursor.from) and Position.isSame(to, cursor.to)
	if not temp2 then
		local temp3 = Owner.ownerAt(tracker, splice).field
		temp2 = (temp3 and temp3.stop) ~= nil
	end
	return temp2
end
local function followSplice(tracker, splice, isFormatter)
	local temp4 = splice
	local from = temp4.from
	local to = temp4.to
	local text = temp4.text
	local cursor = temp4.cursor
	local author = temp4.author
	local isTyped = isAtCursor(splice) and (author == "key" or not isFormatter and isLikeTyping(tracker, splice))
	local opensLine = Lib.stringIncludes(text, "\n") and Strings.isBlank(Strings.afterLast(text, "\n"))
	local edit = {
		from = from,
		to = to,
		["end"] = Position.endOf(from, text),
		isTyped = isTyped,
		opensLine = opensLine
	}
	local isIndentation = author == "key" and from.X == 0 and from.Y == to.Y and Strings.isBlank(text)
	if not isTyped and not isIndentation and Edits.changesStop(
		tracker,
		edit,
		text ~= "" and not isNewLine(splice)
	) then
		return false
	end
	local lines = {from = {X = -1, Y = cursor.from.Y}, to = {X = math.huge, Y = cursor.to.Y}}
	if author == "line action" and Edits.changesStop(tracker, lines, false) then
		return false
	end
	if author == "key" and text ~= "" and not Position.isEmpty(edit) and Position.isEmpty(cursor) and Position.isSame(cursor.caret, from) then
		Edits.noteEdit(
			tracker,
			Lib.objectAssign({}, edit, {to = from})
		)
		Edits.noteEdit(
			tracker,
			{
				from = edit["end"],
				to = Position.moved(to, from, edit["end"]),
				["end"] = edit["end"],
				isTyped = false
			}
		)
	else
		Edits.noteEdit(tracker, edit)
	end
	return true
end
function exports.followSplices(tracker, splices)
	local all = joined(splices)
	local isFormatter = Lib.arraySome(
		all,
		function(_, one) return one.from.Y == one.cursor.caret.Y and not isAtCursor(one) and not isNewLine(one) end
	)
	return Lib.arrayEvery(
		all,
		function(_, splice) return followSplice(tracker, splice, isFormatter) end
	)
end
return exports
]=],

["template.tracking.stop-view"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Position = require("text.position")
local Fields = require("template.tracking.fields")
local Marks = require("template.tracking.marks")
local Moves = require("template.tracking.moves")
function exports.hasCursorIn(buffer, ranges)
	return Lib.arraySome(
		buffer.selections(),
		function(_, argument)
			local caret = argument.caret
			return Lib.arraySome(
				ranges,
				function(_, range) return Position.contains(range, caret) end
			)
		end
	)
end
function exports.hasCursorInTemplate(buffer, tracker)
	local instances = Marks.rangesOf(
		tracker.marks,
		function(field) return Fields.isInstance(field) and Fields.isLive(field) end
	)
	return Lib.arraySome(
		Lib.arraySlice(tracker.visits, 0, -1),
		function(_, visit) return #Moves.liveStops(visit) > 0 end
	) and exports.hasCursorIn(buffer, instances)
end
local function cursorsInStop(buffer, argument)
	local current = argument.current
	local marks = argument.marks
	local stops = Moves.liveStops(current)
	local cursors = {}
	local next = 0
	for _, item in ipairs(buffer.selections()) do
		local from = item.from
		local to = item.to
		while next < #stops and Position.isBefore(
			Marks.rangeOf(marks, stops[next + 1].field).to,
			to
		) do
			next = next + 1
		end
		local stop = next < #stops and Marks.rangeOf(marks, stops[next + 1].field) or nil
		if stop == nil or Position.isBefore(from, stop.from) then
			return {}
		end
		cursors[#cursors + 1] = {from = from, to = to, stop = stop, isTypedIn = stops[next + 1].field.state.isTypedIn == true}
	end
	return cursors
end
function exports.stopViewOf(buffer, tracker)
	local cursors = cursorsInStop(buffer, tracker)
	local function isAtCursors(ends)
		return #ends == #cursors and Lib.arrayEvery(
			ends,
			function(_, argument, at)
				local from = argument.from
				local to = argument.to
				return Position.isSame(from, to) and Position.isSame(to, cursors[at + 1].to)
			end
		)
	end
	local function endsInPlace()
		return Lib.arrayEvery(
			Moves.visitsAhead(tracker, 1),
			function(_, visit) return visit.stops[1].number == 0 and isAtCursors(Moves.rangesOfVisit(tracker, visit)) end
		)
	end
	return {
		buffer = buffer,
		isInTemplate = exports.hasCursorInTemplate(buffer, tracker),
		cursors = cursors,
		endsInPlace = endsInPlace
	}
end
return exports
]=],

["template.tracking.tracker"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Limits = require("limits")
local Position = require("text.position")
local Fields = require("template.tracking.fields")
local Marks = require("template.tracking.marks")
function exports.textOfField(argument, field)
	local document = argument.document
	local marks = argument.marks
	return document.read(Marks.rangeOf(marks, field))
end
local function addFields(span, field, start, placed, fields)
	fields[span] = field
	placed[#placed + 1] = {
		mark = field.from,
		position = Position.moved(span.from, Position.ORIGIN, start)
	}
	for _, child in ipairs(span.children) do
		addFields(
			child,
			Fields.newField(field, child.transform),
			start,
			placed,
			fields
		)
	end
	placed[#placed + 1] = {
		mark = field.to,
		position = Position.moved(span.to, Position.ORIGIN, start)
	}
end
function exports.pastedAt(argument, starts)
	local expansions = argument.expansions
	local sourceBytes = argument.sourceBytes
	local allowance = argument.allowance
	local pasted = {instances = {}, stops = {}, visits = {}}
	local visits = {}
	local fields = {}
	local function fieldOf(span)
		return fields[span]
	end
	Lib.arrayForEach(
		expansions,
		function(_, argument, index)
			local whole = argument.whole
			local stops = argument.stops
			local indentation = argument.indentation
			pasted.instances[index + 1] = {}
			addFields(
				whole,
				Fields.newField(),
				starts[index + 1],
				pasted.instances[index + 1],
				fields
			)
			fieldOf(whole).sourceBytes = sourceBytes
			for _, item in ipairs(stops) do
				local number = item.number
				local field = item.field
				local mirrors = item.mirrors
				local choices = item.choices
				local visit = visits[number] or ({stops = {}, siblings = {}})
				local fieldsOfStop = {
					field = fieldOf(field),
					mirrors = Lib.arrayMap(
						mirrors,
						function(_, span) return fieldOf(span) end
					)
				}
				local stop = Lib.objectAssign({}, fieldsOfStop, {
					number = number,
					choices = choices,
					visit = visit,
					indentation = indentation,
					allowance = allowance,
					timesShown = 0
				})
				stop.field.stop = stop
				for _, mirror in ipairs(stop.mirrors) do
					mirror.mirrorOf = stop
				end
				local temp = visit.stops
				local temp2 = #temp + 1
				temp[temp2] = stop
				if temp2 == 1 then
					local temp3 = pasted.visits
					temp3[#temp3 + 1] = visit
				end
				visits[number] = visit
				local temp4 = pasted.stops
				temp4[#temp4 + 1] = stop
			end
		end
	)
	local function rank(argument)
		local number
		number = argument.stops[1].number
		return number == 0 and math.huge or number
	end
	table.sort(
		pasted.visits,
		function(a, b) return rank(a) < rank(b) end
	)
	local siblings = Lib.arraySlice(pasted.visits, 0, -1)
	for _, visit in ipairs(siblings) do
		visit.siblings = siblings
	end
	return pasted
end
function exports.addStops(tracker, stops)
	tracker.stops = Lib.arrayConcat(stops, tracker.stops)
	for _, stop in ipairs(Lib.arrayToReversed(stops)) do
		local times = 0
		for _, field in ipairs(Lib.arrayConcat(stop.mirrors, stop.field)) do
			local temp5 = Fields.stopAt(field.parent)
			times = times + math.max(temp5 and temp5.timesShown or 1, 1)
		end
		stop.timesShown = math.min(times, Limits.MAX_BYTES + 1)
	end
	for _, stop in ipairs(stops) do
		for _, mirror in ipairs(stop.mirrors) do
			mirror.text = exports.textOfField(tracker, mirror)
		end
		local text = #stop.mirrors == 0 and "" or exports.textOfField(tracker, stop.field)
		if Lib.arraySome(
			stop.mirrors,
			function(_, one) return one.transform == nil and one.text ~= text end
		) then
			stop.field.state.isDue = true
		end
	end
end
function exports.track(template, starts, document)
	local temp6 = exports.pastedAt(template, starts)
	local instances = temp6.instances
	local stops = temp6.stops
	local visits = temp6.visits
	local marks = Marks.marksOf(Lib.arrayFlatMap(
		instances,
		function(_, placed) return placed end
	))
	local tracker = {
		document = document,
		marks = marks,
		stops = {},
		visits = visits,
		current = visits[1]
	}
	exports.addStops(tracker, stops)
	return tracker
end
return exports
]=],

["template.tracking.writes"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Position = require("text.position")
local Fields = require("template.tracking.fields")
local Marks = require("template.tracking.marks")
function exports.rewriteOf(old, text)
	local appended = string.sub(text, 1, #old) == old and string.sub(text, #old + 1) or nil
	return {
		old = old,
		text = text,
		appended = appended,
		extent = Position.endOf(Position.ORIGIN, text)
	}
end
function exports.textAfter(argument, rewrites, field)
	local document = argument.document
	local marks = argument.marks
	local whole = Marks.rangeOf(marks, field)
	if Fields.holdsNoField(field) then
		local temp = rewrites[field]
		return temp and temp.text or document.read(whole)
	end
	local parts = {}
	local from = whole.from
	for _, mark in ipairs(Lib.arraySlice(marks.all, field.from.index, field.to.index)) do
		do
			local continues
			repeat
				local temp2
				if mark == mark.field.from then
					temp2 = rewrites[mark.field]
				else
					temp2 = nil
				end
				local rewrite = temp2
				if rewrite == nil then
					continues = true
					break
				end
				Lib.arrayPush(
					parts,
					document.read({
						from = from,
						to = Marks.positionAt(marks, mark)
					}),
					rewrite.text
				)
				from = Marks.positionAt(marks, mark.field.to)
				continues = true
			until true
			if not continues then
				break
			end
		end
	end
	parts[#parts + 1] = document.read({from = from, to = whole.to})
	return Native.join(parts, "")
end
function exports.commit(argument, rewrites)
	local marks = argument.marks
	local current = argument.current
	local writes = {}
	if next(rewrites) == nil then
		return writes
	end
	local written = {}
	local nextStop
	for index = #marks.all - 1, 0, -1 do
		do
			local continues2
			repeat
				local temp3 = marks.all[index + 1]
				local field = temp3.field
				if field.from.index ~= index then
					continues2 = true
					break
				end
				local rewrite = rewrites[field]
				if rewrite ~= nil then
					local old = rewrite.old
					local appended = rewrite.appended
					local text = rewrite.text
					local to = Marks.positionAt(marks, field.to)
					local from = appended == nil and Marks.positionAt(marks, field.from) or to
					local temp4
					if old == "" then
						temp4 = nextStop ~= nil and Position.isSame(nextStop, to)
					else
						temp4 = appended ~= nil
					end
					local pushesCursor = temp4
					writes[#writes + 1] = {
						from = from,
						to = to,
						text = appended or text,
						["end"] = to,
						pushesCursor = pushesCursor
					}
					written[#written + 1] = field
					field.text = text
					Marks.resize(marks, field, rewrite.extent)
				end
				local temp5 = field.stop
				if (temp5 and temp5.visit) == current then
					nextStop = Marks.positionAt(marks, field.from)
				end
				continues2 = true
			until true
			if not continues2 then
				break
			end
		end
	end
	Lib.arrayForEach(
		written,
		function(_, field, index)
			writes[index + 1]["end"] = Marks.positionAt(marks, field.to)
		end
	)
	return writes
end
function exports.positionAfter(writes, position)
	local nearest, last = 0, #writes
	while nearest < last do
		local middle = math.floor((nearest + last) / 2)
		local temp6 = writes[middle + 1]
		local from = temp6.from
		local pushesCursor = temp6.pushesCursor
		if Position.isBefore(from, position) or pushesCursor and Position.isSame(from, position) then
			last = middle
		else
			nearest = middle + 1
		end
	end
	if nearest == #writes then
		return position
	end
	local temp7 = writes[nearest + 1]
	local to = temp7.to
	local end_ = temp7["end"]
	return Position.isBefore(position, to) and end_ or Position.moved(position, to, end_)
end
return exports
]=],

["text.accents"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Compose = require("text.compose")
local Native = require("text.native")
local Utf8 = require("text.utf8")
local STROKED = {
	["đ"] = "d",
	["ħ"] = "h",
	["ł"] = "l",
	["ŀ"] = "l",
	["ø"] = "o",
	["ŧ"] = "t"
}
local LEAD_BYTES = Lib.arrayMap(
	{
		195,
		196,
		197,
		198,
		199,
		200,
		204,
		205,
		225
	},
	function(_, code) return string.char(code) end
)
local plainLetters
local function readTable()
	local letters = {}
	for letter, plain in pairs(STROKED) do
		letters[letter] = plain
		letters[Native.upper(letter)] = Native.upper(plain)
	end
	letters["ı"] = "i"
	do
		local round = 0
		while round < 2 do
			for pair, joined in pairs(Compose.compositions()) do
				local letter = Lib.stringSlice(
					pair,
					0,
					Utf8.sizeAt(pair, 0)
				)
				local plain = #letter == 1 and letter or letters[letter]
				if plain ~= nil then
					letters[joined] = plain
				end
			end
			round = round + 1
		end
	end
	for code = 768, 879 do
		letters[Utf8.encode(code)] = ""
	end
	return letters
end
function exports.withoutAccents(text)
	if Compose.isAscii(text) then
		return text
	end
	local result = text
	for _, lead in ipairs(LEAD_BYTES) do
		do
			local at = (string.find(result, lead, nil, true) or 0) - 1
			while at >= 0 do
				local point = Lib.stringSlice(
					result,
					at,
					at + Utf8.sizeAt(result, at)
				)
				plainLetters = plainLetters or readTable()
				local plain = plainLetters[point]
				if plain == nil then
					at = at + 1
				else
					result = Native.replaceAll(result, point, plain)
				end
				at = (string.find(
					result,
					lead,
					math.max(at + 1, 1),
					true
				) or 0) - 1
			end
		end
	end
	return result
end
return exports
]=],

["text.compose"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Utf8 = require("text.utf8")
local PAIRS = {
	{768, "aàeèiìoòuùüǜnǹēḕōṑwẁâầăằêềôồơờưừyỳеѐиѝ"},
	{769, "aáeéiíoóuúyýcćlĺnńrŕsśzźüǘgǵåǻæǽøǿçḉēḗïḯkḱmḿõṍōṓpṕũṹwẃâấăắêếôốơớưứϊΐαάεέηήιίϋΰοόυύωώгѓкќ"},
	{770, "aâeêiîoôuûcĉgĝhĥjĵsŝwŵyŷzẑạậẹệọộ"},
	{771, "aãnñoõiĩuũvṽâẫăẵeẽêễôỗơỡưữyỹ"},
	{772, "aāeēiīoōuūüǖäǟȧǡæǣǫǭöȫõȭȯȱyȳgḡḷḹṛṝиӣуӯ"},
	{774, "aăeĕgğiĭoŏuŭȩḝạặийуўжӂаӑеӗ"},
	{775, "cċeėgġIİzżaȧoȯbḃdḋfḟhḣmṁnṅpṗrṙsṡśṥšṧṣṩtṫwẇxẋyẏſẛ"},
	{776, "aäeëiïoöuüyÿhḧõṏūṻwẅxẍtẗιϊυϋеёіїаӓәӛжӝзӟиӥоӧөӫэӭуӱчӵыӹ"},
	{777, "aảâẩăẳeẻêểiỉoỏôổơởuủưửyỷ"},
	{778, "aåuůwẘyẙ"},
	{779, "oőuűуӳ"},
	{780, "cčdďeělľnňrřsštťzžaǎiǐoǒuǔüǚgǧkǩʒǯjǰhȟ"},
	{783, "aȁeȅiȉoȍrȑuȕѵѷ"},
	{785, "aȃeȇiȋoȏrȓuȗ"},
	{795, "oơuư"},
	{803, "bḅdḍhḥkḳlḷmṃnṇrṛsṣtṭvṿwẉzẓaạeẹiịoọơợuụưựyỵ"},
	{804, "uṳ"},
	{805, "aḁ"},
	{806, "sștț"},
	{807, "cçgģkķlļnņrŗsştţeȩdḑhḩ"},
	{808, "aąeęiįuųoǫ"},
	{813, "dḓeḙlḽnṋtṱuṷ"},
	{814, "hḫ"},
	{816, "eḛiḭuṵ"},
	{817, "bḇdḏkḵlḻnṉrṟtṯzẕhẖ"},
	{1619, "اآ"},
	{1620, "اأوؤيئەۀہۂےۓ"},
	{1621, "اإ"},
	{12441, "うゔゝゞウヴワヷヰヸヱヹヲヺヽヾ"}
}
local VOICED_KANA = "かきくけこさしすせそたちつてとカキクケコサシスセソタチツテトはひふへほハヒフヘホ"
local VOICING_MARK, CIRCLE = 12441, 12442
local HANGUL = {
	syllable = 44032,
	first = 4352,
	vowel = 4449,
	last = 4520,
	firsts = 19,
	vowels = 21,
	lasts = 27
}
local HANGUL_STARTS = Lib.arrayMap(
	{133, 134, 135},
	function(_, second) return string.char(225, second) end
)
local MARK_STARTS = Lib.arrayConcat(
	HANGUL_STARTS,
	string.char(204),
	Lib.arrayMap(
		{
			1619,
			1620,
			1621,
			VOICING_MARK,
			CIRCLE
		},
		function(_, code) return Utf8.encode(code) end
	)
)
local joinedByPair
function exports.compositions()
	if joinedByPair ~= nil then
		return joinedByPair
	end
	local all = {}
	for _, item in ipairs(PAIRS) do
		local mark = item[1]
		local pairs_ = item[2]
		local letters = Utf8.codePoints(pairs_)
		do
			local index = 0
			while index < #letters do
				local letter, joined = letters[index + 1], letters[index + 1 + 1]
				all[letter .. Utf8.encode(mark)] = joined
				if Native.upper(joined) ~= joined then
					all[Native.upper(letter) .. Utf8.encode(mark)] = Native.upper(joined)
				end
				index = index + 2
			end
		end
	end
	Lib.arrayForEach(
		Utf8.codePoints(VOICED_KANA),
		function(_, kana, index, list)
			all[kana .. Utf8.encode(VOICING_MARK)] = Utf8.encode(Utf8.codeOf(kana) + 1)
			if index >= #list - 10 then
				all[kana .. Utf8.encode(CIRCLE)] = Utf8.encode(Utf8.codeOf(kana) + 2)
			end
		end
	)
	joinedByPair = all
	return all
end
local function isWithin(code, start, count)
	return code >= start and code < start + count
end
local function joinHangul(letter, next)
	local syllable = HANGUL.syllable
	local first = HANGUL.first
	local vowel = HANGUL.vowel
	local last = HANGUL.last
	local firsts = HANGUL.firsts
	local vowels = HANGUL.vowels
	local lasts = HANGUL.lasts
	local forms = lasts + 1
	if isWithin(letter, first, firsts) and isWithin(next, vowel, vowels) then
		return Utf8.encode(syllable + ((letter - first) * vowels + next - vowel) * forms)
	end
	local isOpen = isWithin(letter, syllable, firsts * vowels * forms) and (letter - syllable) % forms == 0
	return isOpen and isWithin(next, last, lasts) and Utf8.encode(letter + next - last + 1) or nil
end
function exports.joinPoints(letter, mark)
	local areWide = #letter == 3 and #mark == 3
	local temp
	if areWide then
		temp = joinHangul(
			Utf8.codeOf(letter),
			Utf8.codeOf(mark)
		)
	else
		temp = nil
	end
	return temp or exports.compositions()[letter .. mark]
end
function exports.isAscii(text)
	return Native.characterCount(text) == #text
end
local function joinAll(text, markStarts)
	if exports.isAscii(text) then
		return text
	end
	local result = text
	for _, start in ipairs(markStarts) do
		do
			local at = (string.find(
				result,
				start,
				math.max(2, 1),
				true
			) or 0) - 1
			while at > 0 do
				do
					local continues
					repeat
						local letter = Lib.stringSlice(
							result,
							Utf8.startOfPoint(result, at - 1),
							at
						)
						local mark = Lib.stringSlice(
							result,
							at,
							at + Utf8.sizeAt(result, at)
						)
						local joined = exports.joinPoints(letter, mark)
						if joined == nil then
							continues = true
							break
						end
						result = Native.replaceAll(result, letter .. mark, joined)
						at = at - #letter
						continues = true
					until true
					if not continues then
						break
					end
				end
				at = (string.find(
					result,
					start,
					math.max(at + 1 + 1, 1),
					true
				) or 0) - 1
			end
		end
	end
	return result
end
function exports.composed(text)
	return joinAll(text, MARK_STARTS)
end
function exports.withSyllables(text)
	return joinAll(text, HANGUL_STARTS)
end
return exports
]=],

["text.decode"] = [=[
local exports = {}
local Native = require("text.native")
local Utf8 = require("text.utf8")
local NUL = string.char(0)
local MARK = string.char(239, 187, 191)
local LITTLE_ENDIAN_MARK = string.char(255, 254)
local BIG_ENDIAN_MARK = string.char(254, 255)
local function fromUtf16(bytes, bigEndian)
	if #bytes % 2 == 1 then
		return nil
	end
	local function unitAt(position)
		local first, second = string.byte(bytes, position, position + 1)
		return bigEndian and first * 256 + second or second * 256 + first
	end
	local encoded = {}
	local chunks = {}
	local points = {}
	do
		local position = 1
		while position < #bytes do
			local code = unitAt(position)
			if Utf8.isSurrogate(code) then
				position = position + 2
				local temp
				if position < #bytes then
					temp = Utf8.fromSurrogates(
						code,
						unitAt(position)
					)
				else
					temp = nil
				end
				code = temp
				if code == nil then
					return nil
				end
			end
			local point = encoded[code] or Utf8.encode(code)
			encoded[code] = point
			local temp2 = #points + 1
			points[temp2] = point
			if temp2 == 4096 then
				chunks[#chunks + 1] = Native.join(points, "")
				points = {}
			end
			position = position + 2
		end
	end
	return Native.join(chunks, "") .. Native.join(points, "")
end
function exports.decode(bytes)
	local mark = string.sub(bytes, 1, 2)
	local isUtf16 = mark == LITTLE_ENDIAN_MARK or mark == BIG_ENDIAN_MARK
	local temp3
	if isUtf16 then
		temp3 = fromUtf16(bytes, mark == BIG_ENDIAN_MARK)
	else
		temp3 = bytes
	end
	local text = temp3
	if text == nil then
		return {failure = "bad UTF-16"}
	end
	if (string.find(text, NUL, nil, true) or 0) - 1 >= 0 then
		return {failure = "NUL byte"}
	end
	if not Native.isValidUtf8(text) then
		return {failure = "bad UTF-8"}
	end
	while string.sub(text, 1, 3) == MARK do
		text = string.sub(text, 4)
	end
	return (string.find(text, "\r", nil, true) or 0) - 1 < 0 and text or Native.replaceAll(
		Native.replaceAll(text, "\r\n", "\n"),
		"\r",
		"\n"
	)
end
return exports
]=],

["text.display"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Stack = require("stack")
local Native = require("text.native")
local Utf8 = require("text.utf8")
local Width = require("text.width")
function exports.marksApart(text)
	local points = Lib.arrayMap(
		Utf8.codePoints(text),
		function(_, point) return Utf8.isCombiningMark(point) and "◌" .. point or point end
	)
	return Native.join(points, "")
end
local UNPRINTABLE = "�"
local PLAIN_ASCII = " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
local function plainLength(text)
	return Native.spanEnd(text, PLAIN_ASCII, 0)
end
function exports.isPlainAscii(text)
	return plainLength(text) == #text
end
function exports.isControl(code)
	return code < 32 or code >= 127 and code < 160
end
local function isInvisible(code)
	return code >= 8203 and code <= 8207 or code >= 8232 and code <= 8238 or code >= 8288 and code <= 8297 or code == 173 or code == 65279
end
local function markFor(point)
	if not Native.isValidUtf8(point) then
		return UNPRINTABLE
	end
	local code = Utf8.codeOf(point)
	if code < 32 then
		return Utf8.encode(9216 + code)
	end
	if code == 127 then
		return "␡"
	end
	return (exports.isControl(code) or isInvisible(code)) and UNPRINTABLE or point
end
function exports.visible(text)
	local plain = plainLength(text)
	if plain == #text then
		return text
	end
	local rest = Lib.arrayMap(
		Utf8.codePoints(Lib.stringSlice(text, plain)),
		function(_, point) return markFor(point) end
	)
	return Lib.stringSlice(text, 0, plain) .. Native.join(rest, "")
end
function exports.mayLookAlike(a, b)
	local areEquallyLong = Native.characterCount(a) == Native.characterCount(b)
	return areEquallyLong and not exports.isPlainAscii(a) and not exports.isPlainAscii(b) and (exports.marksApart(a) ~= a or exports.marksApart(b) ~= b)
end
function exports.widthOf(text)
	local plain = plainLength(text)
	local width, index = plain, plain
	while index < #text do
		local size = string.byte(text, index + 1) < 128 and 1 or Utf8.sizeAt(text, index)
		width = width + (size == 1 and 1 or Width.cellsOf(string.sub(text, index + 1, index + size)))
		index = index + size
	end
	return width
end
local function fitting(points, width)
	local room = width - 1
	local count = 0
	while true do
		local temp = count < #points
		if temp then
			room = room - Width.cellsOf(points[count + 1])
			temp = room >= 0
		end
		if not temp then
			break
		end
		count = count + 1
	end
	return Lib.arraySlice(points, 0, count)
end
function exports.cutRight(text, width)
	if width <= 0 then
		return ""
	end
	if plainLength(text) > width then
		return Lib.stringSlice(text, 0, width - 1) .. "…"
	end
	return exports.widthOf(text) <= width and text or Native.join(
		fitting(
			Utf8.codePoints(text),
			width
		),
		""
	) .. "…"
end
function exports.cutLeft(text, width)
	if exports.widthOf(text) <= width then
		return text
	end
	local kept = fitting(
		Lib.arrayReverse(Utf8.codePoints(text)),
		width
	)
	while #kept > 0 and Width.cellsOf(kept[#kept]) == 0 do
		Stack.pop(kept)
	end
	return "…" .. Native.join(
		Lib.arrayReverse(kept),
		""
	)
end
return exports
]=],

["text.native"] = [=[
local exports = {}
local util = import("micro/util")
local strings = import("strings")
local utf8 = import("unicode/utf8")
function exports.join(parts, separator)
	return strings.Join(parts, separator)
end
function exports.count(text, part)
	return strings.Count(text, part)
end
function exports.replaceAll(text, from, to)
	return strings.Replace(text, from, to, -1)
end
function exports.seek(text, characters, start)
	local offset = strings.IndexAny(
		string.sub(text, start + 1),
		characters
	)
	return offset < 0 and #text or start + offset
end
function exports.lastIndexOf(text, part)
	return strings.LastIndex(text, part)
end
function exports.spanEnd(text, characters, start)
	return #text - #strings.TrimLeft(
		string.sub(text, start + 1),
		characters
	)
end
function exports.trim(text)
	return strings.TrimSpace(text)
end
function exports.lower(text)
	return string.lower(text)
end
function exports.upper(text)
	return string.upper(text)
end
function exports.isValidUtf8(text)
	return utf8.ValidString(text)
end
function exports.characterCount(text)
	return util.CharacterCountInString(text)
end
function exports.startsWithWordCharacter(text)
	return util.IsWordChar(text)
end
return exports
]=],

["text.position"] = [=[
local exports = {}
local Native = require("text.native")
local Strings = require("text.strings")
local Utf8 = require("text.utf8")
exports.ORIGIN = {X = 0, Y = 0}
function exports.isBefore(a, b)
	return a.Y < b.Y or a.Y == b.Y and a.X < b.X
end
function exports.isSame(a, b)
	return a.X == b.X and a.Y == b.Y
end
function exports.isEmpty(argument)
	local from = argument.from
	local to = argument.to
	return exports.isSame(from, to)
end
function exports.contains(argument, position)
	local from = argument.from
	local to = argument.to
	return not exports.isBefore(position, from) and not exports.isBefore(to, position)
end
function exports.overlaps(a, b)
	return exports.isBefore(a.from, b.to) and exports.isBefore(b.from, a.to)
end
function exports.endOf(start, text)
	if (string.find(text, "\n", nil, true) or 0) - 1 < 0 then
		return {
			X = start.X + Native.characterCount(text),
			Y = start.Y
		}
	end
	return {
		X = Native.characterCount(Strings.afterLast(text, "\n")),
		Y = start.Y + Native.count(text, "\n")
	}
end
function exports.moved(argument, oldEnd, newEnd)
	local X = argument.X
	local Y = argument.Y
	return {X = Y == oldEnd.Y and X + newEnd.X - oldEnd.X or X, Y = Y + newEnd.Y - oldEnd.Y}
end
function exports.characters(text)
	local all = {}
	local start, end_ = 0, 0
	for _, point in ipairs(Utf8.codePoints(text)) do
		if end_ > 0 and not Utf8.isCombiningMark(point) then
			all[#all + 1] = string.sub(text, start + 1, end_)
			start = end_
		end
		end_ = end_ + #point
	end
	if end_ > 0 then
		all[#all + 1] = string.sub(text, start + 1)
	end
	return all
end
return exports
]=],

["text.scanner"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local temp = string
local sub = temp.sub
exports.DIGITS = "0123456789"
exports.LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
function exports.peek(argument)
	local text = argument.text
	local index = argument.index
	return sub(text, index + 1, index + 1)
end
function exports.accept(scanner, expected)
	local end_ = scanner.index + #expected
	if sub(scanner.text, scanner.index + 1, end_) ~= expected then
		return false
	end
	scanner.index = end_
	return true
end
local function takeTo(scanner, end_)
	local taken = sub(scanner.text, scanner.index + 1, end_)
	scanner.index = end_
	return taken
end
function exports.takeWhile(scanner, characters)
	return takeTo(
		scanner,
		Native.spanEnd(scanner.text, characters, scanner.index)
	)
end
function exports.takeUntil(scanner, characters)
	return takeTo(
		scanner,
		Native.seek(scanner.text, characters, scanner.index)
	)
end
function exports.takeEscaped(scanner, ends, escapable)
	local stops = ends .. "\\"
	local parts = {exports.takeUntil(scanner, stops)}
	while exports.accept(scanner, "\\") do
		local next = exports.peek(scanner)
		parts[#parts + 1] = next ~= "" and Lib.stringIncludes(escapable, next) and exports.accept(scanner, next) and next or "\\"
		parts[#parts + 1] = exports.takeUntil(scanner, stops)
	end
	return #parts == 1 and parts[1] or Native.join(parts, "")
end
return exports
]=],

["text.smart-paste"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local Strings = require("text.strings")
local function isAfterIndentation(argument)
	local line = argument.line
	local column = argument.column
	return column > 0 and column <= #Strings.indentationOf(line)
end
function exports.indentLikePaste(pasted, spot, endsAtLineStart)
	if endsAtLineStart == nil then
		endsAtLineStart = false
	end
	local isOneLine = not Lib.stringIncludes(
		string.sub(pasted, 1, -2),
		"\n"
	) and not Strings.isBlank(pasted)
	local text = isOneLine and isAfterIndentation(spot) and Strings.skip(pasted, " \t") or pasted
	local first, wanted = Strings.indentationOf(text), Strings.indentationOf(spot.line)
	if spot.column == 0 or first == " " or not Lib.stringIncludes(text, "\n" .. first) then
		return text
	end
	local shifted = Native.replaceAll(
		Lib.stringSlice(text, #first),
		"\n" .. first,
		"\n" .. wanted
	)
	if first ~= "" then
		return shifted
	end
	local emptyLine = ("\n" .. wanted) .. "\n"
	local indented = Native.replaceAll(
		Native.replaceAll(shifted, emptyLine, "\n\n"),
		emptyLine,
		"\n\n"
	)
	return endsAtLineStart and Lib.stringEndsWith(text, "\n") and Lib.stringSlice(indented, 0, #indented - #wanted) or indented
end
function exports.withoutLineIndentation(text, argument)
	local line = argument.line
	local column = argument.column
	local indentation = Strings.indentationOf(line)
	if indentation == "" or column < #indentation or Strings.indentationOf(text) ~= "" then
		return text
	end
	local filled = Native.replaceAll(
		Native.replaceAll(text .. "\n", "\n\n", ("\n" .. indentation) .. "\n"),
		"\n\n",
		("\n" .. indentation) .. "\n"
	)
	return Native.count(filled, "\n" .. indentation) == Native.count(text, "\n") and Native.replaceAll(text, "\n" .. indentation, "\n") or text
end
return exports
]=],

["text.sort"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local SEPARATOR = string.char(1)
function exports.sortIgnoringCase(names, pause)
	local originals = {}
	for position = 1, #names do
		local name = names[position]
		local lowered = Native.lower(name)
		if lowered ~= name then
			names[position] = (lowered .. SEPARATOR) .. name
			originals[names[position]] = name
		end
		if position % 256 == 0 then
			pause()
		end
	end
	pause()
	table.sort(names)
	pause()
	if next(originals) == nil then
		return
	end
	for position = 1, #names do
		names[position] = originals[names[position]] or names[position]
	end
end
function exports.sortByStem(files)
	local end_ = string.char(0)
	local keys = Lib.arrayMap(
		files,
		function(_, file)
			local dot = Native.lastIndexOf(file, ".")
			return dot < 0 and file or (Lib.stringSlice(file, 0, dot) .. end_) .. Lib.stringSlice(file, dot + 1)
		end
	)
	table.sort(keys)
	return Lib.arrayMap(
		keys,
		function(_, key) return Native.replaceAll(key, end_, ".") end
	)
end
return exports
]=],

["text.strings"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local temp = string
local find = temp.find
local sub = temp.sub
function exports.isBlank(text)
	return Native.trim(text) == ""
end
function exports.split(text, separator, maxParts)
	if maxParts == nil then
		maxParts = math.huge
	end
	local parts = {}
	local start = 1
	do
		local index = 0
		while true do
			local first, last = find(text, separator, start, true)
			if first == nil or index + 1 >= maxParts then
				parts[index + 1] = sub(text, start)
				return parts
			end
			parts[index + 1] = sub(text, start, first - 1)
			start = last + 1
			index = index + 1
		end
	end
end
function exports.before(text, separator)
	local index = (string.find(text, separator, nil, true) or 0) - 1
	return index < 0 and text or Lib.stringSlice(text, 0, index)
end
function exports.afterLast(text, separator)
	local index = Native.lastIndexOf(text, separator)
	return index < 0 and text or Lib.stringSlice(text, index + #separator)
end
function exports.indentationOf(line)
	return Lib.stringSlice(
		line,
		0,
		Native.spanEnd(line, " \t", 0)
	)
end
function exports.skip(text, characters)
	return Lib.stringSlice(
		text,
		Native.spanEnd(text, characters, 0)
	)
end
function exports.lineCount(text)
	return Native.count(text, "\n") + ((text == "" or Lib.stringEndsWith(text, "\n")) and 0 or 1)
end
function exports.plural(amount, noun)
	return ((tostring(amount) .. " ") .. noun) .. (amount == 1 and "" or "s")
end
function exports.lineStart(text, line)
	local start = 0
	do
		local passed = 0
		while passed < line do
			local end_ = (string.find(
				text,
				"\n",
				math.max(start + 1, 1),
				true
			) or 0) - 1
			if end_ < 0 then
				return #text
			end
			start = end_ + 1
			passed = passed + 1
		end
	end
	return start
end
return exports
]=],

["text.utf8"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local isContinuation
local Native = require("text.native")
function isContinuation(text, index)
	local byte = string.byte(text, index + 1) or 0
	return byte >= 128 and byte < 192
end
function exports.sizeAt(text, index)
	local size = 1
	if Lib.stringCharCodeAt(text, index) < 192 then
		return size
	end
	while size < 4 and isContinuation(text, index + size) do
		size = size + 1
	end
	return size
end
function exports.codePoints(text)
	local points = {}
	do
		local index = 0
		while index < #text do
			local end_ = index + exports.sizeAt(text, index)
			points[#points + 1] = Lib.stringSlice(text, index, end_)
			index = end_
		end
	end
	return points
end
function exports.codeOf(point)
	if #point == 1 then
		return string.byte(point, 1) or 0 / 0
	end
	local code = (string.byte(point, 1) or 0 / 0) % ({32, 16, 8})[#point - 2 + 1]
	do
		local index = 1
		while index < #point do
			code = code * 64 + Lib.stringCharCodeAt(point, index) % 64
			index = index + 1
		end
	end
	return code
end
function exports.encode(code)
	if code < 128 then
		return string.char(code)
	end
	local last = 128 + code % 64
	if code < 2048 then
		return string.char(
			192 + math.floor(code / 64),
			last
		)
	end
	local middle = 128 + math.floor(code / 64) % 64
	if code < 65536 then
		return string.char(
			224 + math.floor(code / 4096),
			middle,
			last
		)
	end
	return string.char(
		240 + math.floor(code / 262144),
		128 + math.floor(code / 4096) % 64,
		middle,
		last
	)
end
function exports.isCombiningMark(point)
	return Native.characterCount(point) == 0
end
function exports.isSurrogate(unit)
	return unit >= 55296 and unit < 57344
end
function exports.fromSurrogates(high, low)
	if high < 55296 or high >= 56320 or low < 56320 or low >= 57344 then
		return nil
	end
	return 65536 + (high - 55296) * 1024 + (low - 56320)
end
function exports.startOfPoint(text, index)
	local start = index
	while start > 0 and start > index - 3 and isContinuation(text, start) do
		start = start - 1
	end
	return start
end
function exports.sliceAtCharacters(text, start, end_)
	return Lib.stringSlice(
		text,
		exports.startOfPoint(text, start),
		exports.startOfPoint(text, end_)
	)
end
return exports
]=],

["text.width"] = [=[
local exports = {}
local Utf8 = require("text.utf8")
local WIDE = {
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
function exports.cellsOf(point)
	if #point == 1 then
		return 1
	end
	if Utf8.isCombiningMark(point) then
		return 0
	end
	local code = Utf8.codeOf(point)
	do
		local index = 0
		while index < #WIDE and code >= WIDE[index + 1] do
			if code <= WIDE[index + 1 + 1] then
				return 2
			end
			index = index + 2
		end
	end
	return 1
end
return exports
]=],

["text.words"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local Native = require("text.native")
local POINT = 4
function exports.hasWordCharacterAt(text, index)
	return index < #text and Native.startsWithWordCharacter(Lib.stringSlice(text, index, index + POINT))
end
function exports.endsInWordCharacter(text, end_)
	local start = end_ - 1
	while start > 0 and string.byte(text, start + 1) >= 128 and string.byte(text, start + 1) < 192 do
		start = start - 1
	end
	return start >= 0 and exports.hasWordCharacterAt(text, start)
end
return exports
]=],

["wording"] = [=[
local Lib = require("lualib_bundle")
local exports = {}
local unknownName, FIXED, ADVICE
local CommandLine = require("command-line")
local RefusedNames = require("disk.refused-names")
local Result = require("result")
local Display = require("text.display")
local Native = require("text.native")
function exports.shortPath(path, home)
	return #home > 1 and Lib.stringStartsWith(path, home .. "/") and "~" .. Lib.stringSlice(path, #home) or path
end
function exports.lineAndColumnOf(failure)
	return failure.failure == "syntax" and ((":" .. tostring(failure.line)) .. ":") .. tostring(failure.column) or ""
end
function exports.located(file, failure)
	return ((file .. exports.lineAndColumnOf(failure)) .. ": ") .. exports.causeOf(failure)
end
function unknownName(name, argument, home)
	local similar = argument.similar
	local missingStash = argument.missingStash
	local brokenSource = argument.brokenSource
	local cutOption = argument.cutOption
	local message = ("No snippet \"" .. name) .. "\": l> lists them all"
	if missingStash ~= nil then
		message = ((("No snippet \"" .. name) .. "\": ") .. exports.shortPath(missingStash, home)) .. " does not exist"
	end
	if similar ~= nil then
		message = Display.mayLookAlike(name, similar) and ((("No snippet \"" .. Display.marksApart(name)) .. "\": did you mean \"") .. Display.marksApart(similar)) .. "\"? Tab completes it" or ((("No snippet \"" .. name) .. "\": did you mean \"") .. similar) .. "\"?"
	end
	if cutOption ~= nil then
		message = message .. ("; " .. cutOption) .. " ends in a comma: quote its value after set"
	end
	if brokenSource == nil then
		return message
	end
	local temp = brokenSource
	local reason = temp.reason
	local isPartlyRead = temp.isPartlyRead
	if isPartlyRead == nil then
		isPartlyRead = false
	end
	return (((message .. "; ") .. (isPartlyRead and "partly read" or "not read")) .. ": ") .. exports.located(
		exports.shortPath(
			Result.pathOf(reason) or "",
			home
		),
		reason
	)
end
function exports.causeOf(failure, home)
	if home == nil then
		home = ""
	end
	repeat
		local subject = failure.failure
		local isCase = subject == "file"
		if isCase then
			return failure.cause == "refused name" and "this disk refuses the name" or failure.detail
		end
		isCase = isCase or subject == "syntax"
		if isCase then
			return failure.detail
		end
		isCase = isCase or subject == "not a file"
		if isCase then
			return ("a " .. (failure.found == "special" and "FIFO or device" or failure.found)) .. ", not a file"
		end
		isCase = isCase or subject == "not a snippet file"
		if isCase then
			return ((("not a " .. Native.join(
				Lib.arraySlice(failure.extensions, 0, -1),
				", "
			)) .. " or ") .. Lib.arraySlice(failure.extensions, -1)[1]) .. " file"
		end
		isCase = isCase or subject == "not a folder"
		if isCase then
			return ("a " .. (failure.found == "link" and "link" or "file")) .. " is in a folder's place"
		end
		isCase = isCase or subject == "unknown snippet"
		if isCase then
			return unknownName(failure.name, failure.hints or ({}), home)
		end
		isCase = isCase or subject == "bad name"
		if isCase then
			return ((("Bad name \"" .. Display.cutRight(
				Display.visible(failure.name),
				24
			)) .. "\": ") .. failure.detail) .. "; choose another"
		end
		isCase = isCase or subject == "name taken"
		if isCase then
			return ((("\"" .. failure.name) .. "\" exists: edit it with e> ") .. CommandLine.quoted(failure.name)) .. ", or r> it first to replace it"
		end
		isCase = isCase or subject == "new name taken"
		if isCase then
			return ("\"" .. failure.name) .. "\" exists: choose another name"
		end
		isCase = isCase or subject == "copies differ"
		if isCase then
			return ((("The two copies of \"" .. failure.name) .. "\" differ: e> ") .. CommandLine.quoted(failure.name)) .. " asks which to keep"
		end
		isCase = isCase or subject == "exists again"
		if isCase then
			return ("\"" .. failure.name) .. "\" exists again, so nothing was erased"
		end
		isCase = isCase or subject == "unsaved changes"
		if isCase then
			return ("\"" .. failure.name) .. "\" has unsaved changes: save or close its pane first"
		end
		isCase = isCase or subject == "blank snippet"
		if isCase then
			return (("\"" .. failure.name) .. "\" is blank: give it text with e> ") .. CommandLine.quoted(failure.name)
		end
		isCase = isCase or subject == "blank selection"
		if isCase then
			return ("Cannot save \"" .. failure.name) .. "\": the text is blank; select some first"
		end
		isCase = isCase or subject == "no versions"
		if isCase then
			return ("\"" .. failure.name) .. "\" has no versions yet: each edit leaves one"
		end
		isCase = isCase or subject == "bad folder"
		if isCase then
			return (("Bad folder \"" .. failure.part) .. "\" in stash.folders: ") .. failure.detail
		end
		isCase = isCase or subject == "local option"
		if isCase then
			return (failure.option .. " cannot differ by buffer: in place of setlocal, use set ") .. failure.option
		end
		isCase = isCase or subject == "not a count"
		if isCase then
			return (failure.option .. " must be a whole number from 0 up: change it with set ") .. failure.option
		end
		isCase = isCase or subject == "not a list"
		if isCase then
			return failure.option .. " must be one text, with commas between its parts"
		end
		isCase = isCase or subject == "read-only buffer"
		if isCase then
			return ("Cannot " .. failure.action) .. ": read-only buffer; switch to another"
		end
		isCase = isCase or subject == "two names"
		if isCase then
			return "m> asks for the new name: type m> " .. CommandLine.quoted(failure.name)
		end
		isCase = isCase or subject == "skipped entry"
		if isCase then
			return (((("Cannot paste \"" .. failure.name) .. "\": ") .. Native.replaceAll(failure.reason, ("\"" .. failure.name) .. "\"", "it")) .. "; see ") .. exports.shortPath(failure.file, home)
		end
		isCase = isCase or subject == "in a source"
		if isCase then
			return (("\"" .. failure.name) .. "\" is not in the stash: change it in ") .. exports.shortPath(failure.file, home)
		end
		isCase = isCase or subject == "bug"
		if isCase then
			return "Stash has a bug: " .. failure.detail
		end
		isCase = isCase or subject == "cannot"
		if isCase then
			return (("Cannot " .. failure.action) .. ": ") .. exports.messageOf(failure.reason, home)
		end
		isCase = isCase or subject == "bad selection"
		if isCase then
			return ((("Cannot save \"" .. failure.name) .. "\": ") .. exports.causeOf(failure.reason)) .. "; select other text"
		end
		isCase = isCase or subject == "bad variable"
		if isCase then
			return (((("the variable " .. failure.name) .. ": ") .. exports.causeOf(failure.reason)) .. "; change it with e> ") .. CommandLine.quoted(failure.name)
		end
		isCase = isCase or subject == "bad template"
		if isCase then
			if failure.reason.failure == "bad variable" then
				return (("Cannot paste \"" .. failure.name) .. "\": ") .. exports.causeOf(failure.reason)
			end
			return (((("Cannot paste \"" .. failure.name) .. "\": ") .. exports.causeOf(failure.reason)) .. "; change it with e> ") .. CommandLine.quoted(failure.name)
		end
		isCase = isCase or subject == "filling ended"
		if isCase then
			return "Stopped filling in: " .. exports.causeOf(failure.reason)
		end
		isCase = isCase or subject == "bad import folder"
		if isCase then
			return "its folder cannot be made: " .. exports.causeOf(failure.reason)
		end
		do
			return FIXED[failure.failure]
		end
	until true
end
function exports.messageOf(failure, home)
	local cause = exports.causeOf(failure, home)
	local path = Result.pathOf(failure)
	if path == nil then
		return cause
	end
	local advice = ADVICE[failure.failure] or "check"
	if failure.failure == "file" then
		if failure.cause == "refused name" then
			return (cause .. "; choose one without ") .. RefusedNames.REFUSED_CHARACTERS
		end
		if failure.backup ~= nil then
			return (cause .. "; the text is safe in ") .. exports.shortPath(failure.backup, home)
		end
		if failure.cause == "no space" then
			advice = "make room for"
		end
	end
	return ((((cause .. "; ") .. advice) .. " ") .. exports.shortPath(path, home)) .. exports.lineAndColumnOf(failure)
end
FIXED = {
	["link loop"] = "a link that loops",
	["long link"] = "a link that is too long to follow",
	["dangling link"] = "a link to nothing",
	["link into private"] = "a folder that links into the stash's .private",
	["link out of folder"] = "a link or path that leads out of its folder",
	["unreadable folder"] = "a folder that cannot be read",
	["too large to move"] = "too large to move to another disk",
	["lock taken"] = "another Micro is writing to the stash",
	["lock lost"] = "another Micro wrote to the stash at the same time",
	["needs consent"] = "a link to a file outside the stash",
	["consent refused"] = "you said no to a file outside the stash",
	conflict = "git's conflict markers",
	["no such path"] = "no such file or folder",
	["no snippet files"] = "no snippet files in the folder",
	["stash in use"] = "that is the stash in use",
	["project too large"] = "a project's snippets are limited to 200 files and 1 MiB",
	["too many values"] = "too much to read: over a million lines or JSON values, or 100,000 in all of a project",
	["too many entries"] = "over 50,000 snippets in one file",
	["too many entries in source"] = "its source is at the limit of 50,000 snippets without it",
	["too many folders"] = "over 20,000 folders",
	["relative source"] = "a path in stash.sources must start with / or ~/",
	["too large"] = "larger than 16 MiB",
	["bad UTF-8"] = "not valid UTF-8",
	["bad UTF-16"] = "not valid UTF-16",
	["NUL byte"] = "it holds a NUL byte",
	["template too long"] = "a template over 1 MiB",
	["template too deep"] = "stops nested over 32 deep",
	["too many stops"] = "over 500 stops and mirrors",
	["grows too large"] = "it would paste over 16 MiB",
	["too many matches"] = "its regexes match over 250,000 times",
	["transform too slow"] = "one of its regexes takes too long",
	["entry too long"] = "over 64 KiB, the limit for a project's snippet",
	["entry has too many dollars"] = "over 2,000 $ signs, the limit for a project's snippet",
	["entry has long lines"] = "over 8 KiB of punctuation in very long lines, the limit for a project's snippet",
	["entry grows too large"] = "it would paste over 256 KiB, the limit for a project's snippet",
	["entry matches too often"] = "its regexes match over 20,000 times, the limit for a project's snippet",
	Windows = "Stash is not supported on Windows: it works in WSL",
	["plugin off"] = "Stash is off: turn it on with set stash on",
	["plugin off in buffer"] = "Stash is off in this buffer: setlocal stash on",
	["no home"] = "HOME is not set: set it, or set stash.dir to a path that starts with /",
	["relative stash"] = "stash.dir must start with / or ~/: change it with set stash.dir",
	["no room for list"] = "No room for the list: close a pane or make the terminal taller",
	["no row"] = "No row is selected: change the query",
	["row is a version"] = "This row is a version: Enter restores it",
	["row is a clip"] = "This row is a clip: s> NAME saves it",
	["row has changed"] = "The top row has just changed: check it, then try again",
	["list pane gone"] = "The list was for a pane that is closed: open it again",
	["list of another stash"] = "stash.dir has changed: open the list again",
	["import needs path"] = "i> needs a file or folder: i> PATH, which Tab completes",
	["import running"] = "An import is running: wait for its report",
	["folder links out"] = "its folder is a link out of the stash",
	["copy is outside"] = "it is a link to a file outside its stash",
	["language too long"] = "its language's name is too long for a folder",
	["blank variable"] = "it is blank",
	["variable is a template"] = "it is a template, not plain text",
	["not a working copy"] = "t> works in e> NAME: select text there, then t> alone",
	["selection cuts syntax"] = "that cuts through syntax; select only text",
	["selections differ"] = "the selections differ, and mirrors cannot",
	["stop already"] = "that has a stop already",
	reloaded = "the file was reloaded",
	["lost track"] = "Stash lost track of the stops after that edit",
	["stop changed"] = "that edit changed a line with a stop",
	["turned off"] = "Stash was turned off",
	["bad insert arguments"] = "stash.insert needs an open pane and a text"
}
ADVICE = {
	["lock taken"] = "try again, or check",
	["lock lost"] = "try again, or check",
	["consent refused"] = "restart Micro to be asked again about",
	conflict = "resolve them in",
	["stash in use"] = "first set stash.dir to another folder than"
}
return exports
]=],
}

-- A module starts as an empty table. The first look into it compiles and runs its source, which fills the table.
local plugin, modules = getfenv(1), {}
local function require(name)
	modules[name] = modules[name] or setmetatable({}, {
		__index = function(module, key)
			local chunk = assert(loadstring("local require = ... " .. sources[name], name))
			for export, value in pairs(setfenv(chunk, plugin)(require)) do module[export] = value end
			return setmetatable(module, nil)[key]
		end,
	})
	return modules[name]
end
function compileNext()
	for name in pairs(sources) do
		if getmetatable(require(name)) then return require(name).anything == nil end
	end
	return false
end
require("main").start()
