-- Stash, built from src/ by "npm run build". Do not edit.
-- Each entry of `sources` is one module: ["store.model.name"] is src/store/model/name.ts, where its comments are.
-- An error at store.model.name:12 is 12 lines below that entry's name. The loader is at the end of this file.
VERSION = "1.2.0"
local sources = {

["clips.clips"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____strings = require("text.strings")
____exports.MAX_CLIP_BYTES = 1024 * 1024
function ____exports.isWorthKeeping(text)
	return #text <= ____exports.MAX_CLIP_BYTES and not ____strings.isBlank(text)
end
function ____exports.pieceFor(____bindingPattern0, cursor, count)
	local bounds
	local text
	text = ____bindingPattern0.text
	bounds = ____bindingPattern0.bounds
	if bounds == nil then
		bounds = {}
	end
	return #bounds == 2 * count and __TS__StringSlice(text, bounds[2 * cursor + 1], bounds[2 * cursor + 1 + 1]) or text
end
function ____exports.clipWith(____bindingPattern0, text)
	local all
	all = ____bindingPattern0.all
	for ____, clip in ipairs(all) do
		if clip.text == text then
			return clip
		end
	end
	return nil
end
function ____exports.drop(____bindingPattern0, clip)
	local obsolete
	local all
	all = ____bindingPattern0.all
	obsolete = ____bindingPattern0.obsolete
	if clip == nil then
		return
	end
	if clip.savedAs ~= nil then
		obsolete[#obsolete + 1] = clip.savedAs
	end
	table.remove(
		all,
		clip == all[#all] and #all or __TS__ArrayIndexOf(all, clip) + 1
	)
end
function ____exports.putOnTop(clips, ____bindingPattern0)
	local keeping
	local file
	local time
	local bounds
	local text
	text = ____bindingPattern0.text
	bounds = ____bindingPattern0.bounds
	time = ____bindingPattern0.time
	file = ____bindingPattern0.file
	keeping = ____bindingPattern0.keeping
	local repeated = ____exports.clipWith(clips, text)
	local ____time_2 = time
	local ____opt_0 = clips.all[1]
	local newest = math.max(____time_2, (____opt_0 and ____opt_0.time or 0) + 1)
	____exports.drop(clips, repeated)
	table.insert(clips.all, 1, {
		text = text,
		bounds = bounds,
		time = newest,
		file = file,
		keeping = (repeated and repeated.keeping) == "secret" and "secret" or keeping
	})
	return repeated == nil
end
function ____exports.trimClips(clips, limit)
	while #clips.all > limit do
		____exports.drop(clips, clips.all[#clips.all])
	end
end
return ____exports
]=],

["clips.saved"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local ____exports = {}
local ____files = require("disk.files")
local ____result = require("result")
local ____unlocked = require("store.engine.unlocked")
local ____display = require("text.display")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____clips = require("clips.clips")
local FOLDER = "clips"
local MAX_BOUNDS = 20000
local MAX_FILE_BYTES = ____clips.MAX_CLIP_BYTES + 2048 + 8 * MAX_BOUNDS
local NUL = string.char(0)
local function folderIn(____bindingPattern0)
	local privateRoot
	privateRoot = ____bindingPattern0.privateRoot
	return (privateRoot .. "/") .. FOLDER
end
local function timeOf(name)
	return tonumber((string.match(name, "^(%d+)_[%d-]+$")) or "")
end
local function entriesIn(stash)
	return ____unlocked.hasPrivateFolder(stash, FOLDER) and ____files.namesIn(
		stash.fs,
		folderIn(stash)
	) or ({})
end
local function savedNames(stash)
	local names = entriesIn(stash)
	return ____result.failed(names) and names or __TS__ArrayFilter(
		names,
		function(____, name) return timeOf(name) ~= nil end
	)
end
local function readClip(stash, savedAs)
	local path = (folderIn(stash) .. "/") .. savedAs
	local entry = stash.fs.lstat(path)
	if ____result.failed(entry) then
		return entry
	end
	local bytes = entry.kind == "file" and entry.size <= MAX_FILE_BYTES and stash.fs.read(path, entry.size) or ""
	if ____result.failed(bytes) then
		return bytes
	end
	local heading = ____strings.before(bytes, "\n")
	local size = ____strings.before(heading, " ")
	local text = __TS__StringSlice(bytes, #heading + 1)
	if text == "" or size ~= tostring(#text) or __TS__StringIncludes(bytes, NUL) then
		return nil
	end
	local file, pieces = unpack(
		____strings.split(
			__TS__StringSlice(heading, #size + 1),
			"\t"
		),
		1,
		2
	)
	local ____temp_0
	if pieces == nil then
		____temp_0 = nil
	else
		____temp_0 = __TS__ArrayMap(
			____strings.split(pieces, ","),
			function(____, bound) return tonumber(bound) or 0 end
		)
	end
	local bounds = ____temp_0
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
	local twin = ____clips.clipWith(clips, clip.text)
	local older = __TS__ArrayFindIndex(
		clips.all,
		function(____, other) return other.time < clip.time end
	)
	table.insert(clips.all, (older < 0 and #clips.all or older) + 1, clip)
	if twin ~= nil then
		____clips.drop(clips, (twin.keeping == "secret" or twin.time >= clip.time) and clip or twin)
	end
end
local function load(stash, clips)
	local names = entriesIn(stash)
	if ____result.failed(names) then
		return
	end
	local unknown = {}
	for ____, name in ipairs(names) do
		unknown[name] = true
	end
	clips.all = __TS__ArrayFilter(
		clips.all,
		function(____, ____bindingPattern0)
			local savedAs
			savedAs = ____bindingPattern0.savedAs
			return savedAs == nil or unknown[savedAs] ~= nil
		end
	)
	for ____, ____value in ipairs(clips.all) do
		local savedAs = ____value.savedAs
		if savedAs ~= nil then
			unknown[savedAs] = nil
		end
	end
	for ____, name in ipairs(clips.obsolete) do
		unknown[name] = nil
	end
	for ____, name in ipairs(names) do
		do
			local __continue25
			repeat
				if not (unknown[name] ~= nil) or timeOf(name) == nil then
					__continue25 = true
					break
				end
				local clip = readClip(stash, name)
				if clip == nil then
					local ____clips_obsolete_1 = clips.obsolete
					____clips_obsolete_1[#____clips_obsolete_1 + 1] = name
				elseif not ____result.failed(clip) then
					merge(clips, clip)
				end
				__continue25 = true
			until true
			if not __continue25 then
				break
			end
		end
	end
end
local function saveNew(stash, ____bindingPattern0)
	local all
	all = ____bindingPattern0.all
	for ____, clip in ipairs(all) do
		do
			local __continue31
			repeat
				if clip.keeping ~= "disk" or clip.savedAs ~= nil or __TS__StringIncludes(clip.text, NUL) then
					__continue31 = true
					break
				end
				local name = (string.format("%.0f", clip.time) .. "_") .. stash.processId
				local bounds = clip.bounds
				if bounds == nil then
					bounds = {}
				end
				local pieces = (#bounds == 0 or #bounds > MAX_BOUNDS) and "" or "\t" .. ____native.join(
					__TS__ArrayMap(
						bounds,
						function(____, bound) return tostring(bound) end
					),
					","
				)
				local bytes = ((((tostring(#clip.text) .. " ") .. ____display.visible(____strings.afterLast(clip.file, "/"))) .. pieces) .. "\n") .. clip.text
				local failure = ____unlocked.putUnlocked(
					stash,
					(folderIn(stash) .. "/") .. name,
					bytes
				)
				if failure ~= nil then
					return failure
				end
				clip.savedAs = name
				__continue31 = true
			until true
			if not __continue31 then
				break
			end
		end
	end
	return nil
end
local function removeAll(stash, names)
	local failure
	if #names == 0 or not ____unlocked.hasPrivateFolder(stash, FOLDER) then
		return nil
	end
	for ____, name in ipairs(names) do
		local one = ____files.removeIfPresent(
			stash.fs,
			(folderIn(stash) .. "/") .. name
		)
		if failure == nil then
			failure = one
		end
	end
	return failure
end
function ____exports.removeObsolete(stash, clips)
	local ____clips_2 = clips
	local obsolete = ____clips_2.obsolete
	clips.obsolete = {}
	return removeAll(stash, obsolete)
end
function ____exports.share(stash, clips, limit)
	if stash.fs.signature(folderIn(stash)) ~= clips.signature then
		____unlocked.removeTemporaryFiles(stash)
		load(stash, clips)
	end
	____clips.trimClips(clips, limit)
	local unsaved = saveNew(stash, clips)
	local unremoved = ____exports.removeObsolete(stash, clips)
	clips.signature = (unsaved or unremoved) == nil and stash.fs.signature(folderIn(stash)) or nil
	return unsaved or unremoved
end
function ____exports.hasSavedClips(stash)
	local names = savedNames(stash)
	return not ____result.failed(names) and #names > 0
end
function ____exports.eraseFiles(stash, text)
	____unlocked.removeTemporaryFiles(stash)
	local names = savedNames(stash)
	if ____result.failed(names) then
		return names
	end
	local doomed = __TS__ArrayFilter(
		names,
		function(____, name)
			local ____temp_3
			if text == nil then
				____temp_3 = nil
			else
				____temp_3 = readClip(stash, name)
			end
			local clip = ____temp_3
			return clip == nil or not ____result.failed(clip) and clip.text == text
		end
	)
	local ____removeAll_result_5 = removeAll(stash, doomed)
	if ____removeAll_result_5 == nil then
		local ____temp_4
		if #doomed > 0 then
			____temp_4 = stash.fs.flush(folderIn(stash))
		else
			____temp_4 = nil
		end
		____removeAll_result_5 = ____temp_4
	end
	return ____removeAll_result_5
end
return ____exports
]=],

["clips.secrets"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____path = require("disk.path")
local ____result = require("result")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ENDINGS = {".pem", ".key", ".gpg"}
local HOME_FOLDERS = {".ssh", ".gnupg"}
local TEMPORARY_FOLDERS = {"/pass%.%w%w%w%w%w%w+/", "/gopass%-[^/]*/"}
local function hasSecretName(path)
	local name = ____strings.afterLast(path, "/")
	return name == ".env" or __TS__StringStartsWith(name, ".env.") or __TS__ArraySome(
		ENDINGS,
		function(____, ending) return __TS__StringEndsWith(name, ending) end
	) or __TS__ArraySome(
		TEMPORARY_FOLDERS,
		function(____, pattern) return (string.find(path, pattern)) ~= nil end
	)
end
function ____exports.isSecretFile(____bindingPattern0, home, path)
	local roots
	local folder
	local fs
	fs = ____bindingPattern0.fs
	folder = ____bindingPattern0.folder
	roots = ____bindingPattern0.roots
	local real = ____path.resolve(fs, path)
	local realHome = ____path.resolve(fs, home)
	if ____result.failed(real) or ____result.failed(realHome) then
		return true
	end
	local folders = {folder, roots.base, roots.working, "/dev/shm"}
	for ____, name in ipairs(HOME_FOLDERS) do
		local target = ____path.resolve(fs, name, realHome)
		folders[#folders + 1] = ____path.childOf(home, name)
		if not ____result.failed(target) then
			folders[#folders + 1] = target
		end
	end
	return __TS__ArraySome(
		{
			____native.lower(path),
			____native.lower(real)
		},
		function(____, one) return hasSecretName(one) or __TS__ArraySome(
			folders,
			function(____, secret) return ____path.isInside(
				one,
				____native.lower(secret)
			) end
		) end
	)
end
return ____exports
]=],

["command-line"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____native = require("text.native")
function ____exports.readTyped(line, afterCursor)
	local words = {""}
	local quote
	local betweenWords = true
	do
		local index = 0
		while index < #line do
			do
				local __continue4
				repeat
					local character = __TS__StringCharAt(line, index)
					if quote == nil and (character == " " or character == "\t") then
						if not betweenWords then
							words[#words + 1] = ""
						end
						betweenWords = true
						__continue4 = true
						break
					end
					betweenWords = false
					if character == quote or quote == nil and (character == "\"" or character == "'") then
						quote = quote == nil and character or nil
						__continue4 = true
						break
					end
					if character == "\\" and quote ~= "'" then
						if index + 1 == #line then
							return nil
						end
						if quote == nil or __TS__StringIncludes(
							"$`\"\\",
							__TS__StringCharAt(line, index + 1)
						) then
							local ____line_0 = line
							index = index + 1
							character = __TS__StringCharAt(____line_0, index)
						end
					end
					local ____words_1, ____temp_2 = words, #words
					____words_1[____temp_2] = ____words_1[____temp_2] .. character
					__continue4 = true
				until true
				if not __continue4 then
					break
				end
			end
			index = index + 1
		end
	end
	local closing = (quote == nil or __TS__StringStartsWith(afterCursor, quote)) and "" or quote
	return {
		name = ____native.join(
			__TS__ArraySlice(words, 1),
			" "
		),
		quote = quote,
		closing = closing,
		betweenWords = betweenWords
	}
end
local function escapeDoubleQuoted(text)
	return ____native.replaceAll(
		____native.replaceAll(text, "\\", "\\\\"),
		"\"",
		"\\\""
	)
end
local function isPlain(text)
	local edge = string.char(0)
	local padded = (edge .. text) .. edge
	if ____native.seek(text, "'\"\\\t\n", 0) < #text then
		return false
	end
	return not __TS__StringIncludes(padded, "  ") and not __TS__StringIncludes(padded, edge .. " ") and not __TS__StringIncludes(padded, " " .. edge)
end
function ____exports.quoted(name)
	return isPlain(name) and name or ("\"" .. escapeDoubleQuoted(name)) .. "\""
end
local function endingOf(name, typed)
	local rest = __TS__StringSlice(name, #typed.name)
	if typed.quote == "\"" then
		return escapeDoubleQuoted(rest) .. typed.closing
	end
	if typed.quote == "'" then
		return ____native.replaceAll(rest, "'", "'\\''") .. typed.closing
	end
	if typed.betweenWords then
		return rest == "" and "\"\"" or ____exports.quoted(rest)
	end
	return isPlain("x" .. rest) and rest or ("\"" .. escapeDoubleQuoted(rest)) .. "\""
end
function ____exports.endingsOf(names, typed)
	local isUntouched = typed.name == "" and typed.betweenWords and isPlain(____native.join(
		names,
		string.char(0)
	))
	return isUntouched and names or __TS__ArrayMap(
		names,
		function(____, name) return endingOf(name, typed) end
	)
end
return ____exports
]=],

["commands.clips"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringPadStart = ____lualib.__TS__StringPadStart
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____clips = require("clips.clips")
local ____saved = require("clips.saved")
local ____cursors = require("editor.buffers.cursors")
local ____paste = require("editor.buffers.paste")
local ____keeper = require("editor.clips.keeper")
local ____deferred = require("editor.events.deferred")
local ____list = require("editor.list.list")
local ____options = require("editor.options")
local ____outcome = require("editor.outcome")
local ____prompts = require("editor.panes.prompts")
local ____stash = require("editor.stash")
local ____result = require("result")
local ____items = require("search.items")
local ____clock = require("system.clock")
local ____strings = require("text.strings")
local ____command = require("commands.running.command")
local UNITS = {{"d", 86400}, {"h", 3600}, {"m", 60}}
local hasOfferedErase = false
local function ageOf(____bindingPattern0)
	local time
	time = ____bindingPattern0.time
	local seconds = (____clock.nowInMilliseconds() - time) / 1000
	local unit = __TS__ArrayFind(
		UNITS,
		function(____, ____bindingPattern0)
			local length
			length = ____bindingPattern0[2]
			return seconds >= length
		end
	)
	return unit == nil and "now" or __TS__StringPadStart(
		tostring(math.floor(seconds / unit[2])) .. unit[1],
		3
	)
end
local function pasteClip(pane, clip)
	if pane.Buf.Type.Readonly then
		return {failure = "read-only buffer", action = "paste the clip"}
	end
	local places = ____cursors.placesIn(pane.Buf)
	____paste.pasteLiterally(
		pane,
		places,
		function(index) return ____clips.pieceFor(clip, index, #places) end
	)
	____keeper.moveToTop(clip)
	return "Pasted the clip"
end
local function forgetClip(clip)
	local reason = ____keeper.forget(clip)
	____list.refreshList({key = clip.text})
	return reason == nil and "Forgot the clip" or ({failure = "cannot", action = "erase the saved clip", reason = reason})
end
local function actionOn(clips, spec, argument)
	if not ____command.actsOnRow(spec, argument) then
		return nil
	end
	if spec.name == "p>" then
		return {run = function(index, origin) return pasteClip(origin, clips[index + 1]) end}
	end
	if spec.name ~= "r>" then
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
		whenEmpty = {____options.countOption("stash.clips") == 0 and "No clips: stash.clips is 0" or "No clips: each copy or cut makes one"},
		searchesText = true,
		load = ____items.plainRows(__TS__ArrayMap(
			clips,
			function(____, clip) return (ageOf(clip) .. " ") .. ____strings.afterLast(clip.file, "/") end
		)),
		read = function(index) return {text = clips[index + 1].text} end,
		keyOf = function(index) return clips[index + 1].text end,
		again = function() return choicesOf(____keeper.currentClips().all) end,
		titleOf = function(index) return clips[index + 1].file end,
		textOf = function(index) return clips[index + 1].text end,
		enter = {run = function(index, origin) return pasteClip(origin, clips[index + 1]) end},
		actionFor = function(spec, argument) return actionOn(clips, spec, argument) end
	}
end
local function listClips(pane, query, message)
	local ____currentClips_result_0 = ____keeper.currentClips()
	local all = ____currentClips_result_0.all
	local problem = ____currentClips_result_0.problem
	local opened = ____list.openList(
		pane,
		choicesOf(all),
		query
	)
	if ____result.failed(opened) then
		return opened
	end
	return problem == nil and message or "Clips are not saved: " .. ____outcome.worded(problem)
end
function ____exports.run(pane, query)
	____deferred.runDeferred()
	local limit = ____options.countOption("stash.clips")
	if ____result.failed(limit) then
		return limit
	end
	local ____temp_1
	if ____keeper.isSaving() or hasOfferedErase then
		____temp_1 = nil
	else
		____temp_1 = ____stash.currentStash()
	end
	local stash = ____temp_1
	if stash == nil or ____result.failed(stash) or not ____saved.hasSavedClips(stash) then
		return listClips(pane, query, "")
	end
	hasOfferedErase = true
	____prompts.askYesOrNo(
		"Erase the",
		"saved clips",
		function(yes)
			local ____yes_2
			if yes then
				____yes_2 = ____keeper.eraseSaved(stash)
			else
				____yes_2 = nil
			end
			local reason = ____yes_2
			if reason ~= nil then
				return {failure = "cannot", action = "erase the saved clips", reason = reason}
			end
			return listClips(pane, query, yes and "Erased the saved clips" or "Kept the saved clips")
		end
	)
	return nil
end
return ____exports
]=],

["commands.edit"] = [=[
local ____exports = {}
local ____library = require("editor.library")
local ____open_2Dfile = require("editor.panes.open-file")
local ____open = require("editor.working-copy.open")
local ____look_2Dup = require("library.look-up")
local ____result = require("result")
local ____edit = require("store.changes.edit")
local ____spelling = require("store.model.spelling")
local ____strings = require("text.strings")
local ____saving = require("commands.editing.saving")
local ____notice = require("commands.messages.notice")
local ____with_2Dstash = require("commands.running.with-stash")
local function hiddenBy(____bindingPattern0, stash, name)
	local buffer
	buffer = ____bindingPattern0.Buf
	local library = ____library.libraryOf(buffer, stash)
	local meaning = ____result.failed(library) and library or ____look_2Dup.lookUp(library, name)
	if ____result.failed(meaning) then
		return nil
	end
	return type(meaning) == "string" and meaning or "the one in " .. ____strings.afterLast(meaning.file, "/")
end
function ____exports.run(pane, typed)
	return ____with_2Dstash.withStash(
		("edit \"" .. typed) .. "\"",
		function(stash)
			local name = ____spelling.spelledAsOnDisk(stash, typed)
			local editable = ____edit.prepareEdit(stash, name)
			if ____result.failed(editable) then
				return editable
			end
			local real = editable.real
			local text = editable.text
			local isNew = editable.isNew
			if isNew == nil then
				isNew = false
			end
			local isCreated = editable.isCreated
			local ____isNew_0
			if isNew then
				____isNew_0 = hiddenBy(pane, stash, name)
			else
				____isNew_0 = nil
			end
			local hidden = ____isNew_0
			local watcher = ____saving.watcherFor(stash, name, isCreated and text or nil)
			if not ____open.openWorkingCopy(
				pane,
				name,
				real,
				text,
				watcher
			) then
				watcher.onClosed()
				return ("Did not open \"" .. name) .. "\""
			end
			local note = hidden == nil and ____notice.noticeText(stash, name, editable.notice) or " will hide " .. hidden
			return ((((isNew and "New snippet" or "Editing") .. " \"") .. name) .. "\"") .. (note == "" and ": Ctrl-S saves, Ctrl-Q closes" or note)
		end
	)
end
function ____exports.runOnEntry(pane, ____bindingPattern0)
	local line
	local file
	local name
	name = ____bindingPattern0.name
	file = ____bindingPattern0.file
	line = ____bindingPattern0.line
	local reason = ____open_2Dfile.openFileAt(pane, file, line)
	return reason == nil and (("Editing \"" .. name) .. "\" in ") .. ____strings.afterLast(file, "/") or ({failure = "cannot", action = ("edit \"" .. name) .. "\"", reason = reason})
end
return ____exports
]=],

["commands.editing.opened-by-path"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____path = require("disk.path")
local ____hooks = require("editor.events.hooks")
local ____panes = require("editor.panes.panes")
local ____stash = require("editor.stash")
local ____watch = require("editor.working-copy.watch")
local ____result = require("result")
local ____name = require("store.model.name")
local ____strings = require("text.strings")
local ____saving = require("commands.editing.saving")
local function nameAt(____bindingPattern0, path)
	local roots
	local fs
	fs = ____bindingPattern0.fs
	roots = ____bindingPattern0.roots
	local folder = ____path.resolve(
		fs,
		____path.parentOf(path)
	)
	local paths = {
		____result.failed(folder) and folder or ____path.childOf(
			folder,
			____strings.afterLast(path, "/")
		),
		____path.resolve(fs, path)
	}
	local inside = __TS__ArrayFind(
		paths,
		function(____, one) return not ____result.failed(one) and ____path.isInside(one, roots.working) and __TS__StringEndsWith(one, ____name.EXTENSION) end
	)
	return type(inside) == "string" and __TS__StringSlice(
		____path.relativeTo(roots.working, inside),
		0,
		-#____name.EXTENSION
	) or nil
end
local function watchOpenWorkingCopies()
	local stash = ____stash.currentStash()
	if ____result.failed(stash) then
		return
	end
	for ____, ____value in ipairs(____panes.allPanes()) do
		local buffer = ____value.Buf
		local ____buffer_Path_endsWith_result_0
		if __TS__StringEndsWith(buffer.Path, ____name.EXTENSION) then
			____buffer_Path_endsWith_result_0 = nameAt(stash, buffer.AbsPath)
		else
			____buffer_Path_endsWith_result_0 = nil
		end
		local name = ____buffer_Path_endsWith_result_0
		if name ~= nil and ____name.whyUnsafe(name) == nil then
			____watch.watchOpenedByPath(
				buffer,
				____saving.watcherFor(stash, name)
			)
		end
	end
end
local stopWaiting
function ____exports.awaitFirstEdit()
	if stopWaiting == nil then
		stopWaiting = ____hooks.listen({onBeforeTextEvent = function()
			if stopWaiting ~= nil then
				stopWaiting()
			end
			stopWaiting = nil
			watchOpenWorkingCopies()
		end})
	end
end
return ____exports
]=],

["commands.editing.saving"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____cursors = require("editor.buffers.cursors")
local ____outcome = require("editor.outcome")
local ____stash = require("editor.stash")
local ____preview = require("editor.template.preview")
local ____result = require("result")
local ____edit = require("store.changes.edit")
local ____sync = require("store.changes.sync")
local ____snippet = require("store.model.snippet")
local ____stash_ = require("store.model.stash")
local ____header = require("template.text.header")
local ____strings = require("text.strings")
local ____notice = require("commands.messages.notice")
local ____with_2Dstash = require("commands.running.with-stash")
local function reopen(____bindingPattern0)
	local folder
	folder = ____bindingPattern0.folder
	local stash = ____stash.currentStash()
	local ____temp_0
	if ____result.failed(stash) or stash.folder ~= folder then
		____temp_0 = nil
	else
		____temp_0 = stash
	end
	return ____temp_0
end
local function syncIfShared(stash, name, saver)
	if stash == nil or not ____stash_.isShared(stash) then
		return ""
	end
	local synced = ____sync.syncSave(stash, name, saver)
	if ____result.failed(synced) then
		return ____snippet.isUnknown(synced) and "" or "; not synced: " .. ____outcome.worded(synced)
	end
	local problem = synced.problem
	local value = synced.value
	if problem ~= nil then
		return problem.failure == "needs consent" and "" or "; not synced: " .. ____outcome.worded(problem)
	end
	if value.outcome == "written" then
		saver.lastSynced = value.text
	end
	if value.outcome ~= "waits" then
		return ____notice.noticeText(stash, name, value.notice)
	end
	local ____opt_1 = value.notice
	return "; not synced: " .. ((____opt_1 and ____opt_1.about) == "blank" and "it is blank" or "the base copy has changed")
end
local function aboutTemplate(buffer)
	local ____temp_3
	if ____header.readTemplate(buffer:Line(0)) == nil then
		____temp_3 = nil
	else
		____temp_3 = ____header.readTemplate(____cursors.wholeText(buffer))
	end
	local template = ____temp_3
	if template == nil then
		return nil
	end
	local found = ____preview.surveyTemplate(buffer, template.body)
	if ____result.failed(found) then
		return "Saved, but it cannot be pasted: " .. ____outcome.worded(found)
	end
	local word = found.unknown
	local warning = word == nil and "" or (((". $" .. word) .. " is no variable: \\$") .. word) .. " keeps it"
	return ("Saved: " .. ____strings.plural(found.stops, "stop")) .. warning
end
function ____exports.watcherFor(stash, name, created)
	local saver = {isOpen = true}
	return {
		onSaved = function(buffer)
			local note = syncIfShared(
				reopen(stash),
				name,
				saver
			)
			local about = aboutTemplate(buffer)
			local ____temp_4
			if about == nil and note == "" then
				____temp_4 = nil
			else
				____temp_4 = (about or ("Saved \"" .. name) .. "\"") .. note
			end
			return ____temp_4
		end,
		onClosed = function()
			local current = reopen(stash)
			local note = syncIfShared(
				current,
				name,
				__TS__ObjectAssign({}, saver, {isOpen = false})
			)
			if created ~= nil and current ~= nil then
				____edit.discardIfUnchanged(current, name, created)
			end
			local ____temp_5
			if note == "" then
				____temp_5 = nil
			else
				____temp_5 = (("Closed \"" .. name) .. "\"") .. note
			end
			return ____temp_5
		end,
		onStillOpen = function() return ____with_2Dstash.withStash(
			("edit \"" .. name) .. "\"",
			function(current)
				local editable = current.folder == stash.folder and ____edit.prepareEdit(current, name) or nil
				return ____result.failed(editable) and editable or nil
			end
		) end
	}
end
return ____exports
]=],

["commands.functions.expand"] = [=[
local ____exports = {}
local ____keys = require("editor.template.keys")
local ____name_2Dat_2Dcursors = require("commands.pasting.name-at-cursors")
function ____exports.expand(pane)
	local ____isTabForTemplate_result_0
	if ____keys.isTabForTemplate(pane) then
		____isTabForTemplate_result_0 = nil
	else
		____isTabForTemplate_result_0 = ____name_2Dat_2Dcursors.nameAtCursors(pane, false)
	end
	local found = ____isTabForTemplate_result_0
	if found ~= nil then
		____name_2Dat_2Dcursors.replaceName(pane, found)
	end
	return found ~= nil
end
return ____exports
]=],

["commands.functions.insert"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____cursors = require("editor.buffers.cursors")
local ____options = require("editor.options")
local ____outcome = require("editor.outcome")
local ____panes = require("editor.panes.panes")
local ____insert = require("editor.template.insert")
local ____result = require("result")
local ____decode = require("text.decode")
local ACTION = "insert a template"
local function insertInto(pane, bytes)
	if pane.Buf.Type.Readonly or pane.Buf.Type.Scratch then
		return {failure = "read-only buffer", action = ACTION}
	end
	local body = ____decode.decode(bytes)
	local note = ____result.failed(body) and body or ____insert.insertTemplate(
		pane,
		____cursors.placesIn(pane.Buf),
		body
	)
	return ____result.failed(note) and ({failure = "cannot", action = ACTION, reason = note}) or "Inserted" .. note
end
function ____exports.insert(given, body)
	local succeeded = ____outcome.guarded(function()
		local pane = __TS__ArrayFind(
			____panes.allPanes(),
			function(____, open) return open == given end
		)
		local outcome = (pane == nil or type(body) ~= "string") and ({failure = "bad insert arguments"}) or (____options.checkIsOn(pane.Buf) or insertInto(pane, body))
		____outcome.report(outcome)
		return not ____result.failed(outcome)
	end)
	local ____succeeded_0 = succeeded
	if ____succeeded_0 == nil then
		____succeeded_0 = false
	end
	return ____succeeded_0
end
return ____exports
]=],

["commands.functions.pick"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____cursors = require("editor.buffers.cursors")
local ____outcome = require("editor.outcome")
local ____trigger = require("library.trigger")
local ____native = require("text.native")
local ____position = require("text.position")
local ____snippet_2Dlist = require("commands.listing.snippet-list")
local ____pasting = require("commands.pasting.pasting")
local function wordPlaces(____bindingPattern0, word)
	local buffer
	buffer = ____bindingPattern0.Buf
	return __TS__ArrayMap(
		____cursors.placesIn(buffer),
		function(____, place)
			local hasWord = word ~= "" and ____position.isEmpty(place) and ____trigger.wordEnding(____cursors.textBefore(buffer, place.to)) == word
			return hasWord and ____cursors.wordPlace(
				place,
				____native.characterCount(word)
			) or place
		end
	)
end
local function openFor(pane)
	local place = ____cursors.placeOf(
		pane.Buf,
		pane.Buf:GetActiveCursor()
	)
	local word = ____position.isEmpty(place) and ____trigger.wordEnding(____cursors.textBefore(pane.Buf, place.to)) or ""
	local function replaceWord(origin, name, meaning)
		return ____pasting.paste(
			origin,
			name,
			function() return meaning end,
			function() return wordPlaces(origin, word) end
		)
	end
	return ____snippet_2Dlist.pickSnippet(
		pane,
		word,
		"paste",
		{command = {
			run = function(origin, name) return replaceWord(origin, name, name) end,
			runOnEntry = function(origin, entry) return replaceWord(origin, entry.name, entry) end
		}}
	)
end
function ____exports.pick(pane)
	if pane.Buf.Type.Scratch then
		return false
	end
	____outcome.perform(function() return openFor(pane) end)
	return true
end
return ____exports
]=],

["commands.functions.tab"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____activity = require("editor.buffers.activity")
local ____cursors = require("editor.buffers.cursors")
local ____actions = require("editor.events.actions")
local ____keys = require("editor.template.keys")
local ____preview = require("editor.template.preview")
local ____tab_2Drule = require("library.tab-rule")
local ____result = require("result")
local ____describe = require("store.queries.describe")
local ____names = require("store.queries.names")
local ____regex = require("system.regex")
local ____header = require("template.text.header")
local ____strings = require("text.strings")
local ____shown = require("commands.listing.shown")
local ____name_2Dat_2Dcursors = require("commands.pasting.name-at-cursors")
local last
local function wasUndone(pane, ____bindingPattern0)
	local name
	name = ____bindingPattern0.name
	return (last and last.name) == name and pane.Buf.RedoStack.Size > 0 and last.snapshot == ____activity.snapshotOf(pane)
end
local function textToPaste(____bindingPattern0, ____bindingPattern1)
	local buffer
	buffer = ____bindingPattern0.Buf
	local library
	local meaning
	meaning = ____bindingPattern1.meaning
	library = ____bindingPattern1.library
	if type(meaning) ~= "string" then
		return ____preview.previewTemplate(buffer, meaning.body, meaning.project).text
	end
	local snippet = ____describe.describe(library.stash, meaning)
	local shown = ____result.failed(snippet) and ({text = ""}) or ____shown.shownText(buffer, snippet.text)
	local ____opt_2 = shown.preview
	return ____opt_2 and ____opt_2().text or shown.text
end
local function isOwn(____bindingPattern0)
	local stash
	local meaning
	meaning = ____bindingPattern0.meaning
	stash = ____bindingPattern0.library.stash
	if type(meaning) ~= "string" then
		return false
	end
	if ____names.hasWorkingCopy(stash, meaning) then
		return true
	end
	local snippet = ____describe.describe(stash, meaning)
	return not ____result.failed(snippet) and ____header.readTemplate(snippet.text) == nil
end
local function actionAt(pane, found)
	local ____found_4 = found
	local name = ____found_4.name
	local meaning = ____found_4.meaning
	local leads = ____found_4.leads
	local facts = {
		name = name,
		wasUndone = wasUndone(pane, found),
		isOwn = isOwn(found),
		isOnlyForJsx = type(meaning) ~= "string" and meaning.isOnlyForJsx,
		startsWithName = function() return __TS__StringStartsWith(
			textToPaste(pane, found),
			name
		) end
	}
	local actions = __TS__ArrayMap(
		leads,
		function(____, lead) return ____tab_2Drule.tabAction(__TS__ObjectAssign({}, facts, {lead = lead})) end
	)
	return __TS__ArrayIncludes(actions, "pass") and "pass" or (__TS__ArrayIncludes(actions, "complete first") and "complete first" or "expand")
end
local function wouldPaste(pane)
	local found = ____name_2Dat_2Dcursors.nameAtCursors(pane, true)
	local ____opt_5 = found
	if (____opt_5 and __TS__ArrayEvery(
		found and found.leads,
		function(____, lead) return ____strings.isBlank(lead) end
	)) ~= true then
		return false
	end
	local action = actionAt(pane, found)
	if action ~= "complete first" then
		return action == "expand"
	end
	return not ____regex.matches(
		("(^|[^\\pL\\pN_])" .. found.name) .. "[\\pL\\pN_]",
		____cursors.wholeText(pane.Buf)
	)
end
function ____exports.tab(pane)
	if ____keys.pressTab(
		pane,
		function() return wouldPaste(pane) end
	) then
		return true
	end
	local found = ____name_2Dat_2Dcursors.nameAtCursors(pane, true)
	local action = found == nil and "pass" or actionAt(pane, found)
	if found == nil or action == "pass" then
		return false
	end
	if action == "complete first" and not ____keys.isTabForTemplate(pane) and ____actions.completeWord(pane) then
		return true
	end
	last = {
		name = found.name,
		snapshot = ____activity.snapshotOf(pane)
	}
	____name_2Dat_2Dcursors.replaceName(pane, found)
	return true
end
return ____exports
]=],

["commands.help"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____native = require("text.native")
local TOPICS = {"templates", "import"}
function ____exports.run(pane, argument)
	local ____temp_0
	if argument == "" then
		____temp_0 = nil
	else
		____temp_0 = __TS__ArrayFind(
			TOPICS,
			function(____, one) return __TS__StringStartsWith(
				one,
				____native.lower(argument)
			) end
		)
	end
	local topic = ____temp_0
	pane:HelpCmd({topic == nil and "stash" or "stash-" .. topic})
	return nil
end
return ____exports
]=],

["commands.import"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____filetypes = require("editor.buffers.filetypes")
local ____deferred = require("editor.events.deferred")
local ____outcome = require("editor.outcome")
local ____file_2Dpanes = require("editor.panes.file-panes")
local ____report_2Dpane = require("editor.panes.report-pane")
local ____find_2Dfiles = require("formats.find-files")
local ____importer = require("import.importer")
local ____report = require("import.report")
local ____undo = require("import.undo")
local ____result = require("result")
local ____host = require("system.host")
local ____native = require("text.native")
local ____with_2Dstash = require("commands.running.with-stash")
local SLICE_SECONDS = 0.03
____exports.UNDO = "--undo"
local isRunning = false
local function importing(path)
	return {
		action = "import",
		run = function(importer, found) return ____importer.importFiles(importer, found) end,
		progress = function(____bindingPattern0)
			local imported
			imported = ____bindingPattern0.imported
			return ("Importing: " .. tostring(imported)) .. " so far"
		end,
		finish = function(report, reason, takesFocus)
			if reason == nil or report.imported > 0 then
				local ____report_1 = report
				local ____temp_0
				if reason == nil then
					____temp_0 = nil
				else
					____temp_0 = ____outcome.worded(reason)
				end
				____report_1.stopped = ____temp_0
				____report_2Dpane.showReport(
					"Import report",
					____report.textOfReport(report, path),
					takesFocus
				)
			end
			return ____report.summaryOf(report)
		end
	}
end
local function takingBack()
	local undoing = {removed = 0, kept = {}}
	return {
		action = "take the import back",
		run = function(importer, found) return ____undo.undoImport(importer, found, undoing) end,
		progress = function() return ("Removing: " .. tostring(undoing.removed)) .. " so far" end,
		finish = function(____bindingPattern0)
			local unread
			unread = ____bindingPattern0.unread
			local removed = undoing.removed
			local kept = undoing.kept
			local counts = ((tostring(removed) .. " removed, ") .. tostring(#kept)) .. " kept"
			if #unread > 0 then
				return (((counts .. "; ") .. tostring(#unread)) .. " not read: ") .. ____native.join(
					__TS__ArraySlice(unread, 0, 20),
					"; "
				)
			end
			local why = #kept == 0 and "" or ", which you have edited: " .. ____native.join(
				__TS__ArraySlice(kept, 0, 20),
				", "
			)
			return counts .. why
		end
	}
end
local function runOnFiles(job, importer, path)
	local found = ____find_2Dfiles.findFiles(
		__TS__ObjectAssign({}, importer, {fs = importer.stash.fs}),
		path
	)
	if ____result.failed(found) then
		return found
	end
	return #found.files + #found.problems == 0 and ({failure = "no snippet files", path = path}) or job.run(importer, found)
end
function ____exports.run(_pane, argument)
	local isUndo = argument == ____exports.UNDO or __TS__StringStartsWith(argument, ____exports.UNDO .. " ")
	local path = isUndo and __TS__StringSlice(argument, #____exports.UNDO + 1) or argument
	if path == "" then
		return {failure = "import needs path"}
	end
	if isRunning then
		return {failure = "import running"}
	end
	local job = isUndo and takingBack() or importing(path)
	return ____with_2Dstash.withStash(
		job.action,
		function(stash)
			local report = ____report.newReport()
			local hasUserMoved = ____report_2Dpane.watchActivity()
			isRunning = true
			local task = ____deferred.inSlices({
				sliceSeconds = SLICE_SECONDS,
				beforeSlice = function()
					stash.openFiles = ____file_2Dpanes.filePanes()
				end,
				work = function(pause) return runOnFiles(
					job,
					{
						stash = stash,
						filetypes = function() return ____filetypes.knownFiletypes() end,
						report = report,
						pause = pause
					},
					____host.absolutePath(path)
				) end,
				afterSlice = function(isDone, reason)
					isRunning = not isDone
					local message = isDone and job.finish(
						report,
						reason,
						not hasUserMoved()
					) or job.progress(report)
					____outcome.report(reason == nil and message or ({failure = "cannot", action = job.action, reason = reason}))
				end
			})
			____deferred.runSlice(task)
			return nil
		end
	)
end
return ____exports
]=],

["commands.list"] = [=[
local ____exports = {}
local ____snippet_2Dlist = require("commands.listing.snippet-list")
local paste = require("commands.paste")
function ____exports.run(pane, query)
	return ____snippet_2Dlist.pickSnippet(pane, query, "paste", {command = paste})
end
return ____exports
]=],

["commands.listing.shown"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____preview = require("editor.template.preview")
local ____header = require("template.text.header")
local ____native = require("text.native")
function ____exports.shownTemplate(buffer, ____bindingPattern0, mark)
	local project
	local description
	local body
	body = ____bindingPattern0.body
	description = ____bindingPattern0.description
	project = ____bindingPattern0.project
	return {
		text = body,
		description = description,
		mark = mark,
		preview = function() return ____preview.previewTemplate(buffer, body, project) end
	}
end
function ____exports.shownText(buffer, text, mark)
	local template = ____header.readTemplate(text)
	return template == nil and ({text = text, mark = mark}) or ____exports.shownTemplate(buffer, template, mark)
end
function ____exports.shownEntry(buffer, entry)
	local ____entry_0 = entry
	local description = ____entry_0.description
	local title = ____entry_0.title
	local origin = ____entry_0.origin
	local shown = ____exports.shownTemplate(buffer, entry, origin)
	if not __TS__StringIncludes(
		____native.lower(description),
		____native.lower(title)
	) then
		shown.description = (description .. " · ") .. title
	end
	return shown
end
return ____exports
]=],

["commands.listing.snippet-list"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____filetypes = require("editor.buffers.filetypes")
local ____library = require("editor.library")
local ____list = require("editor.list.list")
local ____stash = require("editor.stash")
local ____catalog = require("library.catalog")
local ____look_2Dup = require("library.look-up")
local ____result = require("result")
local ____describe = require("store.queries.describe")
local ____texts = require("store.queries.texts")
local ____header = require("template.text.header")
local ____strings = require("text.strings")
local ____wording = require("wording")
local ____command = require("commands.running.command")
local ____with_2Dstash = require("commands.running.with-stash")
local ____shown = require("commands.listing.shown")
local function itemsOf(library, ____bindingPattern0, ____bindingPattern1)
	local buffer
	buffer = ____bindingPattern0.Buf
	local sourceRows
	local names
	names = ____bindingPattern1.names
	sourceRows = ____bindingPattern1.sourceRows
	local ____library_0 = library
	local stash = ____library_0.stash
	local home = ____library_0.home
	local readText = ____texts.textReader(stash)
	local missing = ____stash.missingStash(stash)
	return {
		prompt = "stash",
		whenEmpty = __TS__ArrayConcat(
			{"No snippets: select text, then s> NAME"},
			missing == nil and ({}) or "No folder " .. ____wording.shortPath(missing, home)
		),
		load = function(add, pause) return ____catalog.readCatalog(
			library,
			function(name, proximity, recency, item)
				if item ~= nil then
					sourceRows[#names] = item
				end
				names[#names + 1] = name
				add(name, proximity, recency)
			end,
			pause
		) end,
		read = function(index)
			local item = sourceRows[index]
			if item ~= nil then
				return item.reason ~= nil and item.reason or ____shown.shownEntry(buffer, item)
			end
			local description = ____describe.describe(stash, names[index + 1])
			return ____result.failed(description) and description or ____shown.shownText(buffer, description.text, description.mark)
		end,
		fullNameOf = function(query) return ____look_2Dup.findInScope(library, query) end,
		keyOf = function(index)
			local item = sourceRows[index]
			if item == nil then
				return names[index + 1]
			end
			return item.reason ~= nil and "/" .. item.label or (((((("/" .. item.name) .. " ") .. item.file) .. " ") .. tostring(item.line)) .. " ") .. item.description
		end,
		rename = function(index, name)
			names[index + 1] = name
		end,
		skim = function(index, pause)
			local item = sourceRows[index]
			if item == nil then
				return ____shown.shownText(
					buffer,
					readText(names[index + 1], pause)
				)
			end
			return item.reason ~= nil and ({text = ""}) or ____shown.shownEntry(buffer, item)
		end
	}
end
local function runOnSourceRow(____bindingPattern0, pane, item)
	local runOnEntry
	runOnEntry = ____bindingPattern0.runOnEntry
	if item.reason ~= nil then
		return {failure = "cannot", action = "read " .. item.label, reason = item.reason}
	end
	return runOnEntry == nil and ({failure = "in a source", name = item.name, file = item.file}) or runOnEntry(pane, item)
end
local function rowAction(____bindingPattern0, ____bindingPattern1)
	local sourceRows
	local names
	names = ____bindingPattern0.names
	sourceRows = ____bindingPattern0.sourceRows
	local staysOpen
	local needsSeenRow
	local command
	command = ____bindingPattern1.command
	needsSeenRow = ____bindingPattern1.needsSeenRow
	staysOpen = ____bindingPattern1.staysOpen
	return {
		needsSeenRow = needsSeenRow,
		staysOpen = staysOpen,
		run = function(index, origin)
			local item = sourceRows[index]
			local ____temp_1
			if item == nil then
				____temp_1 = command.run(origin, names[index + 1])
			else
				____temp_1 = runOnSourceRow(command, origin, item)
			end
			return ____temp_1
		end
	}
end
local function titleOf(filetype, name, item)
	if item == nil then
		return name
	end
	if item.reason ~= nil then
		return ____result.pathOf(item.reason) or name
	end
	local folder = filetype == "unknown" and "" or filetype .. "/"
	return (((folder .. name) .. " (") .. ____strings.afterLast(item.file, "/")) .. ")"
end
local function textOfRow(stash, name, item)
	if item ~= nil then
		return item.reason ~= nil and item.reason or ____header.writeTemplate(item.description, item.body)
	end
	local description = ____describe.describe(stash, name)
	return ____result.failed(description) and description or description.text
end
local function choicesOf(library, pane, verb, enter)
	local rows = {names = {}, sourceRows = {}}
	local filetype = ____filetypes.languageOf(pane.Buf)
	return __TS__ObjectAssign(
		{},
		itemsOf(library, pane, rows),
		{
			verb = verb,
			commands = "e> r> m> s>",
			enter = __TS__ObjectAssign(
				{},
				rowAction(rows, enter),
				{staysOpen = false}
			),
			again = function() return choicesOf(library, pane, verb, enter) end,
			titleOf = function(index) return titleOf(filetype, rows.names[index + 1], rows.sourceRows[index]) end,
			textOf = function(index) return textOfRow(library.stash, rows.names[index + 1], rows.sourceRows[index]) end,
			actionFor = function(spec, argument) return ____command.actsOnRow(spec, argument) and rowAction(rows, spec) or nil end
		}
	)
end
function ____exports.pickSnippet(pane, query, verb, enter)
	return ____with_2Dstash.withStash(
		"list the snippets",
		function(stash)
			local library = ____library.libraryOf(pane.Buf, stash)
			return ____result.failed(library) and library or ____list.openList(
				pane,
				choicesOf(library, pane, verb, enter),
				query
			)
		end
	)
end
return ____exports
]=],

["commands.messages.hints"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____library = require("editor.library")
local ____options = require("editor.options")
local ____stash = require("editor.stash")
local ____look_2Dup = require("library.look-up")
local ____names = require("library.names")
local ____sources = require("library.sources")
local ____result = require("result")
local ____hint = require("search.hint")
function ____exports.hintsFor(buffer, stash, name, withSources)
	local whole = ____library.libraryOf(buffer, stash)
	if ____result.failed(whole) then
		return {}
	end
	local library = withSources and whole or __TS__ObjectAssign({}, whole, {sources = {}, projectStart = nil})
	local names = ____names.namesLike(
		library,
		name,
		function(prefix) return ____hint.mayMeanFolder(name, prefix) end
	)
	local short = __TS__StringSlice(
		name,
		(string.find(name, "/", nil, true) or 0) - 1 + 1
	)
	local sources = ____sources.openSources(library)
	local isEntry = short ~= name and #____sources.entriesNamed(sources, short) > 0
	local ____isEntry_1
	if isEntry then
		____isEntry_1 = short
	else
		local ____failed_result_0
		if ____result.failed(names) then
			____failed_result_0 = nil
		else
			____failed_result_0 = ____hint.hintFor(name, names)
		end
		____isEntry_1 = ____failed_result_0
	end
	local ____missingStash_result_3 = ____stash.missingStash(stash)
	local ____sources_problems__1_4 = sources.problems[1]
	local ____withSources_2
	if withSources then
		____withSources_2 = ____options.cutOption(buffer)
	else
		____withSources_2 = nil
	end
	return {similar = ____isEntry_1, missingStash = ____missingStash_result_3, brokenSource = ____sources_problems__1_4, cutOption = ____withSources_2}
end
function ____exports.notInStash(buffer, stash, name)
	local library = ____library.libraryOf(buffer, stash)
	local isShortName = not ____result.failed(library) and type(____look_2Dup.lookUp(library, name)) == "string"
	local ____temp_5
	if ____result.failed(library) or isShortName then
		____temp_5 = nil
	else
		____temp_5 = ____look_2Dup.sourceFileOf(library, name)
	end
	local file = ____temp_5
	if file ~= nil then
		return {failure = "in a source", name = name, file = file}
	end
	return {
		failure = "unknown snippet",
		name = name,
		hints = ____exports.hintsFor(buffer, stash, name, false)
	}
end
return ____exports
]=],

["commands.messages.notice"] = [=[
local ____exports = {}
local ____command_2Dline = require("command-line")
local ____outcome = require("editor.outcome")
function ____exports.noticeText(stash, name, notice)
	if notice == nil then
		return ""
	end
	if notice.about == "recovered" then
		return "; finished an interrupted write"
	end
	if notice.about == "conflict" then
		return "; not synced: " .. ____outcome.worded({failure = "conflict", path = notice.path})
	end
	local ____notice_0 = notice
	local about = ____notice_0.about
	local winner = ____notice_0.winner
	local loser = winner == "base" and "working" or "base"
	if about == "differ" then
		return ("; its two copies differ: e> " .. ____command_2Dline.quoted(name)) .. " keeps this text"
	end
	if about == "blank" then
		return ((("; its " .. loser) .. " copy was blank, so the ") .. winner) .. " copy won"
	end
	return stash.historyLimit == 0 and ("; the " .. winner) .. " copy won" or ("; u> " .. ____command_2Dline.quoted(name)) .. " has the other text"
end
return ____exports
]=],

["commands.paste"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____cursors = require("editor.buffers.cursors")
local ____library = require("editor.library")
local ____look_2Dup = require("library.look-up")
local ____result = require("result")
local ____hints = require("commands.messages.hints")
local ____pasting = require("commands.pasting.pasting")
local function meaningOf(____bindingPattern0, stash, name)
	local buffer
	buffer = ____bindingPattern0.Buf
	local library = ____library.libraryOf(buffer, stash)
	local meaning = ____result.failed(library) and library or ____look_2Dup.lookUp(library, name)
	if not ____result.failed(meaning) or meaning.failure ~= "unknown snippet" then
		return meaning
	end
	return __TS__ObjectAssign(
		{},
		meaning,
		{hints = ____hints.hintsFor(buffer, stash, name, true)}
	)
end
function ____exports.run(pane, name)
	return ____pasting.paste(
		pane,
		name,
		function(stash) return meaningOf(pane, stash, name) end,
		function() return ____cursors.placesIn(pane.Buf) end
	)
end
function ____exports.runOnEntry(pane, entry)
	return ____pasting.paste(
		pane,
		entry.name,
		function() return entry end,
		function() return ____cursors.placesIn(pane.Buf) end
	)
end
return ____exports
]=],

["commands.pasting.name-at-cursors"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____cycling = require("editor.bindings.cycling")
local ____cursors = require("editor.buffers.cursors")
local ____library = require("editor.library")
local ____outcome = require("editor.outcome")
local ____preload = require("editor.preload")
local ____stash = require("editor.stash")
local ____look_2Dup = require("library.look-up")
local ____trigger = require("library.trigger")
local ____result = require("result")
local ____native = require("text.native")
local ____position = require("text.position")
local ____strings = require("text.strings")
local ____pasting = require("commands.pasting.pasting")
local function leadOf(line, name)
	return __TS__StringSlice(line, 0, #line - #name)
end
local function libraryForKey(buffer)
	local stash = ____stash.currentStash()
	if ____result.failed(stash) then
		return nil
	end
	local library = ____library.libraryOf(buffer, stash)
	if ____result.failed(library) then
		____outcome.report(library)
		return nil
	end
	library.recheckLater = function()
		____preload.checkSourcesLater(buffer)
	end
	return library
end
function ____exports.nameAtCursors(pane, isTab)
	local buffer = pane.Buf
	if buffer.Type.Readonly or ____cycling.isCycling(pane) then
		return nil
	end
	local places = ____cursors.placesIn(buffer)
	local lines = __TS__ArrayMap(
		places,
		function(____, ____bindingPattern0)
			local to
			to = ____bindingPattern0.to
			return ____cursors.textBefore(buffer, to)
		end
	)
	local candidates = __TS__ArrayMap(
		lines,
		function(____, line) return ____trigger.namesEnding(line) end
	)
	local hasNames = __TS__ArrayEvery(
		places,
		function(____, place, index) return ____position.isEmpty(place) and #candidates[index + 1].names > 0 end
	)
	local ____hasNames_0
	if hasNames then
		____hasNames_0 = libraryForKey(buffer)
	else
		____hasNames_0 = nil
	end
	local library = ____hasNames_0
	if library == nil then
		return nil
	end
	local key = {
		isTab = isTab,
		startsLine = function(name) return __TS__ArrayEvery(
			lines,
			function(____, line) return ____strings.isBlank(leadOf(line, name)) end
		) end
	}
	local function find(____bindingPattern0)
		local insideWord
		local names
		names = ____bindingPattern0.names
		insideWord = ____bindingPattern0.insideWord
		return ____look_2Dup.lookUpAny(
			library,
			names,
			__TS__ObjectAssign({}, key, {insideWord = insideWord})
		)
	end
	local found = find(candidates[1])
	local first = ____native.join(candidates[1].names, " ")
	local function agrees(endings)
		local ____temp_5 = ____native.join(endings.names, " ") == first
		if not ____temp_5 then
			local ____opt_1 = find(endings)
			____temp_5 = (____opt_1 and ____opt_1.name) == (found and found.name)
		end
		return ____temp_5
	end
	if found == nil or not __TS__ArrayEvery(
		candidates,
		function(____, endings) return agrees(endings) end
	) then
		return nil
	end
	return __TS__ObjectAssign(
		{},
		found,
		{
			library = library,
			places = places,
			leads = __TS__ArrayMap(
				lines,
				function(____, line) return leadOf(line, found.name) end
			)
		}
	)
end
local function namePlace(____bindingPattern0, place, name)
	local buffer
	buffer = ____bindingPattern0.Buf
	local after = __TS__StringSlice(
		buffer:Line(place.to.Y),
		#____cursors.textBefore(buffer, place.to)
	)
	local closers = buffer.Settings.autoclose == false and 0 or ____trigger.closersOf(name, after)
	return __TS__ObjectAssign(
		{},
		____cursors.wordPlace(
			place,
			____native.characterCount(name)
		),
		{to = {X = place.to.X + closers, Y = place.to.Y}}
	)
end
function ____exports.replaceName(pane, ____bindingPattern0)
	local places
	local meaning
	local name
	name = ____bindingPattern0.name
	meaning = ____bindingPattern0.meaning
	places = ____bindingPattern0.places
	local names = __TS__ArrayMap(
		places,
		function(____, place) return namePlace(pane, place, name) end
	)
	____outcome.report(____pasting.paste(
		pane,
		name,
		function() return meaning end,
		function() return names end
	))
end
return ____exports
]=],

["commands.pasting.pasting"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____paste = require("editor.buffers.paste")
local ____deferred = require("editor.events.deferred")
local ____outcome = require("editor.outcome")
local ____insert = require("editor.template.insert")
local ____recent = require("library.recent")
local ____result = require("result")
local ____sync = require("store.changes.sync")
local ____header = require("template.text.header")
local ____decode = require("text.decode")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____notice = require("commands.messages.notice")
local ____with_2Dstash = require("commands.running.with-stash")
local function pasteSnippet(stash, pane, name, findPlaces)
	local synced = ____sync.sync(stash, name)
	if ____result.failed(synced) then
		return synced
	end
	local value = synced.value
	local problem = synced.problem
	local ____value_0 = value
	local text = ____value_0.text
	local notice = ____value_0.notice
	if (problem and problem.failure) == "needs consent" then
		return problem
	end
	if (notice and notice.about) == "conflict" and notice.isInText then
		return {failure = "conflict", path = notice.path}
	end
	if ____strings.isBlank(text) then
		return {failure = "blank snippet", name = name}
	end
	local template = ____header.readTemplate(text)
	if template == nil then
		____paste.pasteLiterally(
			pane,
			findPlaces(),
			function() return text end
		)
	end
	local note = template == nil and "" or ____insert.insertTemplate(
		pane,
		findPlaces(),
		template.body
	)
	if ____result.failed(note) then
		return {failure = "bad template", name = name, reason = note}
	end
	if problem ~= nil then
		return (("Pasted \"" .. name) .. "\" but did not sync: ") .. ____outcome.worded(problem)
	end
	return ((("Pasted \"" .. name) .. "\"") .. ____notice.noticeText(stash, name, notice)) .. note
end
local function pasteEntry(pane, ____bindingPattern0, findPlaces)
	local losses
	local file
	local project
	local body
	local name
	name = ____bindingPattern0.name
	body = ____bindingPattern0.body
	project = ____bindingPattern0.project
	file = ____bindingPattern0.file
	losses = ____bindingPattern0.losses
	if losses == nil then
		losses = {}
	end
	local text = ____decode.decode(body)
	local note = ____result.failed(text) and text or ____insert.insertTemplate(
		pane,
		findPlaces(),
		text,
		{project = project}
	)
	local subject = (("\"" .. name) .. "\" from ") .. ____strings.afterLast(file, "/")
	if ____result.failed(note) then
		return {failure = "cannot", action = "paste " .. subject, reason = note}
	end
	return (("Pasted " .. subject) .. note) .. ____native.join(
		__TS__ArrayConcat(
			{""},
			__TS__ArraySlice(losses, 0, 3)
		),
		"; "
	)
end
function ____exports.paste(pane, typed, findMeaning, findPlaces)
	local action = ("paste \"" .. typed) .. "\""
	if pane.Buf.Type.Readonly then
		return {failure = "read-only buffer", action = action}
	end
	return ____with_2Dstash.withStash(
		action,
		function(stash)
			local meaning = findMeaning(stash)
			if ____result.failed(meaning) then
				return meaning
			end
			local ____temp_5
			if type(meaning) == "string" then
				____temp_5 = pasteSnippet(stash, pane, meaning, findPlaces)
			else
				____temp_5 = pasteEntry(pane, meaning, findPlaces)
			end
			local outcome = ____temp_5
			if not ____result.failed(outcome) then
				____deferred.afterEvent(function()
					____recent.noteUse(stash, meaning)
				end)
			end
			return outcome
		end
	)
end
return ____exports
]=],

["commands.remove"] = [=[
local ____exports = {}
local ____command_2Dline = require("command-line")
local ____list = require("editor.list.list")
local ____prompts = require("editor.panes.prompts")
local ____recent = require("library.recent")
local ____result = require("result")
local ____remove = require("store.changes.remove")
local ____with_2Dstash = require("commands.running.with-stash")
local function eraseForGood(name)
	return ____with_2Dstash.withStash(
		("erase \"" .. name) .. "\"",
		function(stash)
			local erased = ____remove.erase(stash, name)
			if ____result.failed(erased) then
				return erased
			end
			____recent.forgetUse(stash, name)
			____list.refreshList({key = name})
			return ("Erased \"" .. name) .. "\" for good"
		end
	)
end
function ____exports.run(_pane, name)
	return ____with_2Dstash.withStash(
		("remove \"" .. name) .. "\"",
		function(stash)
			local removal = ____remove.remove(stash, name)
			if ____result.failed(removal) then
				return removal
			end
			if removal == "already removed" then
				____prompts.askYesOrNo(
					"Erase for good the history of",
					("\"" .. name) .. "\"",
					function(yes)
						local ____yes_0
						if yes then
							____yes_0 = eraseForGood(name)
						else
							____yes_0 = ("Kept the history of \"" .. name) .. "\""
						end
						return ____yes_0
					end
				)
				return nil
			end
			if stash.historyLimit == 0 then
				____recent.forgetUse(stash, name)
			end
			____list.refreshList({key = name})
			local canComeBack = removal == "removed" and stash.historyLimit > 0
			return (("Removed \"" .. name) .. "\"") .. (canComeBack and (": u> " .. ____command_2Dline.quoted(name)) .. " brings it back" or "")
		end
	)
end
return ____exports
]=],

["commands.rename"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____list = require("editor.list.list")
local ____prompts = require("editor.panes.prompts")
local ____recent = require("library.recent")
local ____result = require("result")
local ____rename = require("store.changes.rename")
local ____snippet = require("store.model.snippet")
local ____names = require("store.queries.names")
local ____native = require("text.native")
local ____with_2Dstash = require("commands.running.with-stash")
local function renameTo(name, newName)
	if newName == name then
		return ("\"" .. name) .. "\" keeps its name"
	end
	return ____with_2Dstash.withStash(
		("rename \"" .. name) .. "\"",
		function(stash)
			local renamed = ____rename.rename(stash, name, newName)
			if ____result.failed(renamed) then
				return renamed
			end
			____recent.renameUse(stash, name, newName)
			____list.refreshList({key = name, newName = newName})
			return ((("Renamed \"" .. name) .. "\" to \"") .. newName) .. "\""
		end
	)
end
local function refusal(stash, name)
	do
		local space = ____native.lastIndexOf(name, " ")
		while space > 0 do
			if ____names.hasSnippet(
				stash,
				__TS__StringSlice(name, 0, space)
			) then
				return {
					failure = "two names",
					name = __TS__StringSlice(name, 0, space)
				}
			end
			space = ____native.lastIndexOf(
				__TS__StringSlice(name, 0, space),
				" "
			)
		end
	end
	return ____snippet.unknown(name)
end
function ____exports.run(_pane, name)
	return ____with_2Dstash.withStash(
		("rename \"" .. name) .. "\"",
		function(stash)
			local snippet = ____snippet.inspect(stash, name)
			if ____result.failed(snippet) then
				return snippet
			end
			if snippet.winner == nil then
				return refusal(stash, name)
			end
			____prompts.askForText(
				"New name: ",
				name,
				function(newName) return renameTo(name, newName) end
			)
			return nil
		end
	)
end
return ____exports
]=],

["commands.restore"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local shown, dateOf, restoreVersion, listVersions, removedSnippets
local ____read = require("disk.read")
local ____list = require("editor.list.list")
local ____result = require("result")
local ____items = require("search.items")
local ____restore = require("store.changes.restore")
local ____sync = require("store.changes.sync")
local ____snippet = require("store.model.snippet")
local ____versions = require("store.model.versions")
local ____removed_2Dnames = require("store.queries.removed-names")
local ____clock = require("system.clock")
local ____shown = require("commands.listing.shown")
local ____command = require("commands.running.command")
local ____with_2Dstash = require("commands.running.with-stash")
function shown(pane, text)
	return ____result.failed(text) and text or ____shown.shownText(pane.Buf, text)
end
function dateOf(version)
	return ____clock.formatTime(version.seconds, "2006-01-02 15:04")
end
function restoreVersion(name, version)
	return ____with_2Dstash.withStash(
		("restore \"" .. name) .. "\"",
		function(stash)
			local restored = ____restore.restore(stash, name, version)
			return ____result.failed(restored) and restored or (("Restored \"" .. name) .. "\" from ") .. dateOf(version)
		end
	)
end
function listVersions(stash, pane, name)
	local synced = ____sync.sync(stash, name)
	local snippet = ____result.failed(synced) and synced or ____snippet.inspect(stash, name)
	if ____result.failed(snippet) then
		return snippet
	end
	local versions = ____versions.versionsOf(snippet)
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
		load = ____items.plainRows(__TS__ArrayMap(
			versions,
			function(____, version) return dateOf(version) end
		)),
		read = function(index) return shown(
			pane,
			____read.readText(stash.fs, versions[index + 1].path)
		) end,
		titleOf = function() return name end,
		textOf = function(index) return ____read.readText(stash.fs, versions[index + 1].path) end,
		enter = enter,
		actionFor = function(spec, argument)
			if not ____command.actsOnRow(spec, argument) then
				return nil
			end
			return spec.name == "u>" and enter or ({failure = "row is a version"})
		end
	}
	return ____list.openList(pane, choices)
end
function removedSnippets(stash, pane)
	local names = ____removed_2Dnames.listRemoved(stash)
	if ____result.failed(names) then
		return names
	end
	local function onName(____bindingPattern0)
		local staysOpen
		local command
		command = ____bindingPattern0.command
		staysOpen = ____bindingPattern0.staysOpen
		return {
			needsSeenRow = true,
			staysOpen = staysOpen,
			run = function(index, origin) return command.run(origin, names[index + 1]) end
		}
	end
	local function textOf(index)
		local snippet = ____snippet.inspect(stash, names[index + 1])
		return ____result.failed(snippet) and snippet or ____removed_2Dnames.lastText(stash, snippet)
	end
	return {
		prompt = "removed",
		verb = "restore",
		whenEmpty = {"No removed snippets"},
		load = ____items.plainRows(names),
		read = function(index) return shown(
			pane,
			textOf(index)
		) end,
		again = function() return removedSnippets(stash, pane) end,
		textOf = textOf,
		enter = onName({command = {run = ____exports.run}}),
		actionFor = function(spec, argument) return ____command.actsOnRow(spec, argument) and onName(spec) or nil end
	}
end
function ____exports.run(pane, name)
	return ____with_2Dstash.withStash(
		name == "" and "restore" or ("restore \"" .. name) .. "\"",
		function(stash)
			if name == "" then
				local choices = removedSnippets(stash, pane)
				return ____result.failed(choices) and choices or ____list.openList(pane, choices)
			end
			local snippet = ____snippet.inspect(stash, name)
			if ____result.failed(snippet) then
				return snippet
			end
			if snippet.winner ~= nil then
				return listVersions(stash, pane, name)
			end
			local revived = ____restore.revive(stash, name)
			return ____result.failed(revived) and revived or ("Brought back \"" .. name) .. "\""
		end
	)
end
return ____exports
]=],

["commands.running.command"] = [=[
local ____exports = {}
function ____exports.actsOnRow(____bindingPattern0, argument)
	local takesRow
	local picksTo
	picksTo = ____bindingPattern0.picksTo
	takesRow = ____bindingPattern0.takesRow
	return argument == "" and (picksTo ~= nil or takesRow == true)
end
return ____exports
]=],

["commands.running.complete"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____command_2Dline = require("command-line")
local ____files = require("disk.files")
local ____cursors = require("editor.buffers.cursors")
local ____library = require("editor.library")
local ____stash = require("editor.stash")
local ____names = require("library.names")
local ____result = require("result")
local ____names_ = require("store.queries.names")
local ____removed_2Dnames = require("store.queries.removed-names")
local ____file_2Dsystem = require("system.file-system")
local ____host = require("system.host")
local ____strings = require("text.strings")
local ____import = require("commands.import")
local function pathsStarting(start)
	local file = ____strings.afterLast(start, "/")
	local folder = __TS__StringSlice(start, 0, #start - #file)
	local entries = ____files.namesIn(
		____file_2Dsystem.fs,
		____host.absolutePath(folder)
	)
	if ____result.failed(entries) then
		return entries
	end
	local fitting = __TS__ArrayFilter(
		entries,
		function(____, entry) return __TS__StringStartsWith(entry, file) and (file ~= "" or not __TS__StringStartsWith(entry, ".")) end
	)
	table.sort(fitting)
	return __TS__ArrayMap(
		fitting,
		function(____, entry)
			local inside = ____file_2Dsystem.fs.lstat(____host.absolutePath((folder .. entry) .. "/."))
			return (folder .. entry) .. (not ____result.failed(inside) and inside.kind == "folder" and "/" or "")
		end
	)
end
local function candidates(kind, start, buffer)
	if kind == "paths" then
		local option = __TS__StringStartsWith(start, ____import.UNDO .. " ") and ____import.UNDO .. " " or ""
		local paths = pathsStarting(__TS__StringSlice(start, #option))
		return ____result.failed(paths) and paths or __TS__ArrayMap(
			paths,
			function(____, path) return option .. path end
		)
	end
	if kind == "scope" then
		local library = ____library.libraryOf(buffer)
		return ____result.failed(library) and library or ____names.completionsFor(library, start)
	end
	local stash = ____stash.currentStash()
	if ____result.failed(stash) then
		return stash
	end
	local names = ____names_.listNames(stash, start, ____names.MAX_COMPLETIONS)
	if kind == "snippets" or ____result.failed(names) then
		return names
	end
	local removed = ____removed_2Dnames.listRemoved(stash, start)
	return ____result.failed(removed) and removed or __TS__ArrayConcat(removed, names)
end
function ____exports.complete(kind, line, buffer)
	local cursor = ____cursors.positionOf(line:GetActiveCursor())
	local typed = ____command_2Dline.readTyped(
		____cursors.textIn(
			line,
			{
				from = line:Start(),
				to = cursor
			}
		),
		____cursors.textIn(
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
	local ____failed_result_0
	if ____result.failed(labels) then
		____failed_result_0 = nil
	else
		____failed_result_0 = {
			endings = ____command_2Dline.endingsOf(labels, typed),
			labels = labels
		}
	end
	return ____failed_result_0
end
return ____exports
]=],

["commands.running.dispatch"] = [=[
local ____exports = {}
local micro = import("micro")
local ____list = require("editor.list.list")
local ____options = require("editor.options")
local ____outcome = require("editor.outcome")
local ____result = require("result")
local ____slice = require("system.slice")
local ____native = require("text.native")
local ____snippet_2Dlist = require("commands.listing.snippet-list")
local ____save = require("commands.save")
local ____complete = require("commands.running.complete")
local function run(spec, pane, argument)
	local refusal = ____options.checkUsable(pane.Buf)
	if refusal ~= nil then
		return refusal
	end
	if argument ~= "" or spec.picksTo == nil then
		return spec.command.run(pane, argument)
	end
	return ____snippet_2Dlist.pickSnippet(pane, "", spec.picksTo, spec)
end
local function savingCopy(____bindingPattern0, name)
	local textOf
	textOf = ____bindingPattern0.textOf
	return {
		needsSeenRow = true,
		staysOpen = true,
		run = function(index)
			local text = textOf(index)
			return ____result.failed(text) and ({failure = "cannot", action = "save a copy", reason = text}) or ____save.saveText(name, text)
		end
	}
end
local function runInList(spec, pane, argument)
	local choices = ____list.choicesIn(pane)
	local action = choices ~= nil and spec.name == "s>" and savingCopy(choices, argument) or choices and choices.actionFor(spec, argument)
	if action ~= nil then
		return ____result.failed(action) and action or ____list.actOnRow(pane, action)
	end
	local origin = ____list.leaveList(pane)
	return ____result.failed(origin) and origin or run(spec, origin, argument)
end
function ____exports.runCommand(spec, pane, args)
	____outcome.perform(function()
		local argument = ____native.join(
			____slice.toArray(args),
			" "
		)
		local ____pane_Buf_Type_Scratch_2
		if pane.Buf.Type.Scratch then
			____pane_Buf_Type_Scratch_2 = runInList(spec, pane, argument)
		else
			____pane_Buf_Type_Scratch_2 = run(spec, pane, argument)
		end
		return ____pane_Buf_Type_Scratch_2
	end)
end
function ____exports.completeCommand(____bindingPattern0, line)
	local completes
	completes = ____bindingPattern0.completes
	local completions = ____outcome.guarded(function()
		local pane = micro.CurPane()
		if completes == nil or pane == nil or ____options.checkUsable(pane.Buf) ~= nil then
			return nil
		end
		return ____complete.complete(completes, line, pane.Buf)
	end)
	return completions or ({endings = {}, labels = {}})
end
return ____exports
]=],

["commands.running.with-stash"] = [=[
local ____exports = {}
local micro = import("micro")
local ____deferred = require("editor.events.deferred")
local ____file_2Dpanes = require("editor.panes.file-panes")
local ____prompts = require("editor.panes.prompts")
local ____stash = require("editor.stash")
local ____open = require("editor.working-copy.open")
local ____result = require("result")
local ____hints = require("commands.messages.hints")
function ____exports.withStash(action, run)
	____deferred.runDeferred()
	local stash = ____stash.currentStash()
	if ____result.failed(stash) then
		return ____result.pathOf(stash) == nil and stash or ({failure = "cannot", action = action, reason = stash})
	end
	local files = ____file_2Dpanes.filePanes()
	stash.openFiles = files
	local outcome = run(stash)
	____open.showChanges(files)
	if not ____result.failed(outcome) then
		return outcome
	end
	if outcome.failure == "needs consent" then
		____prompts.askYesOrNo(
			"Use outside file",
			outcome.path,
			function(yes)
				stash.consents[outcome.path] = yes
				return ____exports.withStash(action, run)
			end
		)
		return nil
	end
	local ____opt_0 = micro.CurPane()
	local buffer = ____opt_0 and ____opt_0.Buf
	if outcome.failure == "unknown snippet" and outcome.hints == nil and buffer ~= nil then
		return ____hints.notInStash(buffer, stash, outcome.name)
	end
	return ____result.pathOf(outcome) == nil and outcome or ({failure = "cannot", action = action, reason = outcome})
end
return ____exports
]=],

["commands.save"] = [=[
local ____exports = {}
local ____command_2Dline = require("command-line")
local ____cursors = require("editor.buffers.cursors")
local ____list = require("editor.list.list")
local ____prompts = require("editor.panes.prompts")
local ____result = require("result")
local ____save = require("store.changes.save")
local ____with_2Dstash = require("commands.running.with-stash")
local function saveAs(name, text)
	return ____with_2Dstash.withStash(
		("save \"" .. name) .. "\"",
		function(stash)
			local saved = ____save.save(stash, name, text)
			if ____result.failed(saved) then
				return saved
			end
			____list.refreshList()
			return ((("Saved \"" .. name) .. "\": p> ") .. ____command_2Dline.quoted(name)) .. " pastes it"
		end
	)
end
function ____exports.saveText(name, text)
	if name ~= "" then
		return saveAs(name, text)
	end
	____prompts.askForText(
		"Save snippet as: ",
		"",
		function(answer) return saveAs(answer, text) end
	)
	return nil
end
function ____exports.run(pane, name)
	return ____exports.saveText(
		name,
		____cursors.chosenText(pane.Buf)
	)
end
return ____exports
]=],

["disk.fence"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____files = require("disk.files")
local ____path = require("disk.path")
function ____exports.fenced(fs, gate, root)
	local toRoot = gate .. string.rep(
		"/..",
		math.floor(#____path.partsOf(gate) - #____path.partsOf(root))
	)
	local toTop = gate .. string.rep(
		"/..",
		math.floor(#____path.partsOf(gate))
	)
	local function detour(path)
		return ____path.isInside(path, root) and toRoot .. __TS__StringSlice(path, #root) or toTop .. path
	end
	local function explained(status, path)
		if (status and status.failure) ~= "file" then
			return status
		end
		return ____files.isMissing(fs, gate) and ({failure = "lock lost", path = path}) or __TS__ObjectAssign({}, status, {path = path})
	end
	return __TS__ObjectAssign(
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
return ____exports
]=],

["disk.files"] = [=[
local ____exports = {}
local ____result = require("result")
local ____stack = require("stack")
local ____strings = require("text.strings")
local ____path = require("disk.path")
function ____exports.entriesOf(listing)
	local names = ____strings.split(listing, "/")
	____stack.pop(names)
	return names
end
function ____exports.namesIn(fs, folder)
	local listing = fs.list(folder)
	if ____result.failed(listing) then
		return ____result.hasCause(listing, "missing") and ({}) or listing
	end
	return ____exports.entriesOf(listing)
end
function ____exports.isMissing(fs, path)
	local entry = fs.lstat(path)
	return not ____result.failed(entry) and entry.kind == "missing"
end
function ____exports.holds(fs, path, bytes)
	local entry = fs.lstat(path)
	return not ____result.failed(entry) and entry.kind == "file" and entry.size == #bytes and fs.read(path, entry.size) == bytes
end
function ____exports.makeFolders(fs, folder)
	local entry = fs.lstat(folder)
	if ____result.failed(entry) then
		return entry
	end
	if entry.kind == "folder" then
		return nil
	end
	if entry.kind ~= "missing" then
		return {failure = "not a folder", found = entry.kind, path = folder}
	end
	local failure = ____exports.makeFolders(
		fs,
		____path.parentOf(folder)
	) or fs.makeFolder(folder)
	if failure ~= nil and not ____result.hasCause(failure, "exists") then
		return failure
	end
	return fs.flush(____path.parentOf(folder))
end
function ____exports.removeIfPresent(fs, path)
	local failure = fs.remove(path)
	local ____hasCause_result_0
	if ____result.hasCause(failure, "missing") then
		____hasCause_result_0 = nil
	else
		____hasCause_result_0 = failure
	end
	return ____hasCause_result_0
end
function ____exports.removeEmptyFolders(fs, folder, root)
	do
		local path = folder
		while ____path.isInside(path, root) do
			local entry = fs.lstat(path)
			if ____result.failed(entry) or entry.kind ~= "folder" or fs.remove(path) ~= nil then
				return
			end
			path = ____path.parentOf(path)
		end
	end
end
function ____exports.enterFolder(fs, parent, entry, followed)
	local path = ____path.childOf(parent, entry)
	local found = fs.lstat(path)
	if ____result.failed(found) then
		return found
	end
	if found.kind ~= "link" then
		return found.kind == "folder" and path or nil
	end
	if followed == nil or followed[path] ~= nil then
		return nil
	end
	followed[path] = true
	local real = ____path.resolve(fs, entry, parent)
	if ____result.failed(real) or real == parent or ____path.isInside(parent, real) then
		return nil
	end
	local target = fs.lstat(real)
	return not ____result.failed(target) and target.kind == "folder" and real or nil
end
return ____exports
]=],

["disk.host"] = [=[
local ____exports = {}
return ____exports
]=],

["disk.kept-by-others"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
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
for ____, name in ipairs(NAMES) do
	isListed[name] = true
end
function ____exports.isKeptByOthers(name)
	return isListed[name] ~= nil or __TS__StringStartsWith(name, ".Trash-")
end
return ____exports
]=],

["disk.path"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local ____result = require("result")
local ____stack = require("stack")
local ____native = require("text.native")
local ____strings = require("text.strings")
local MAX_LINKS = 40
local MAX_LINKED_PARTS = 1000
function ____exports.parentOf(path)
	local slash = ____native.lastIndexOf(path, "/")
	return slash <= 0 and "/" or __TS__StringSlice(path, 0, slash)
end
function ____exports.childOf(folder, name)
	return folder == "/" and "/" .. name or (folder .. "/") .. name
end
function ____exports.isInside(path, folder)
	return __TS__StringStartsWith(
		path,
		____exports.childOf(folder, "")
	)
end
function ____exports.partsOf(path)
	return __TS__ArrayFilter(
		____strings.split(path, "/"),
		function(____, part) return part ~= "" and part ~= "." end
	)
end
function ____exports.relativeTo(folder, path)
	local from = ____exports.partsOf(folder)
	local to = ____exports.partsOf(path)
	local shared = 0
	while shared < #from and from[shared + 1] == to[shared + 1] do
		shared = shared + 1
	end
	return string.rep(
		"../",
		math.floor(#from - shared)
	) .. ____native.join(
		__TS__ArraySlice(to, shared),
		"/"
	)
end
function ____exports.resolve(fs, path, realFolder, maxLinkedParts)
	if realFolder == nil then
		realFolder = "/"
	end
	if maxLinkedParts == nil then
		maxLinkedParts = MAX_LINKED_PARTS
	end
	local real = __TS__StringStartsWith(path, "/") and "/" or realFolder
	local pending = __TS__ArrayReverse(____exports.partsOf(path))
	local links, linkedParts = 0, 0
	do
		local part = ____stack.pop(pending)
		while part ~= nil do
			do
				local __continue11
				repeat
					if part == ".." then
						real = ____exports.parentOf(real)
						__continue11 = true
						break
					end
					local next = ____exports.childOf(real, part)
					local entry = fs.lstat(next)
					if ____result.failed(entry) then
						return entry
					end
					if entry.kind ~= "link" then
						real = next
						__continue11 = true
						break
					end
					links = links + 1
					if links > MAX_LINKS then
						return {failure = "link loop", path = next}
					end
					local target = fs.readLink(next)
					if ____result.failed(target) then
						return target
					end
					linkedParts = linkedParts + (____native.count(target, "/") + 1)
					if linkedParts > maxLinkedParts then
						return {failure = "long link", path = next}
					end
					if __TS__StringStartsWith(target, "/") then
						real = "/"
					end
					for ____, linked in ipairs(__TS__ArrayReverse(____exports.partsOf(target))) do
						pending[#pending + 1] = linked
					end
					__continue11 = true
				until true
				if not __continue11 then
					break
				end
			end
			part = ____stack.pop(pending)
		end
	end
	return real
end
function ____exports.expandHome(path, home)
	return (path == "~" or __TS__StringStartsWith(path, "~/")) and home .. string.sub(path, 2) or path
end
return ____exports
]=],

["disk.read"] = [=[
local ____exports = {}
local ____limits = require("limits")
local ____result = require("result")
local ____decode = require("text.decode")
function ____exports.contentOf(path, bytes)
	local text = ____decode.decode(bytes)
	return type(text) == "string" and ({bytes = bytes, text = text}) or ({bytes = bytes, refusal = {failure = text.failure, path = path}})
end
function ____exports.readContent(fs, path, entry)
	if entry == nil then
		entry = fs.lstat(path)
	end
	if ____result.failed(entry) then
		return entry
	end
	if entry.kind == "missing" then
		return {}
	end
	if entry.kind ~= "file" then
		return {failure = "not a file", found = entry.kind, path = path}
	end
	if entry.size > ____limits.MAX_BYTES then
		return {refusal = {failure = "too large", path = path}}
	end
	local bytes = fs.read(path, entry.size)
	return ____result.failed(bytes) and bytes or ____exports.contentOf(path, bytes)
end
function ____exports.readText(fs, path)
	local content = ____exports.readContent(fs, path)
	return ____result.failed(content) and content or (content.text or content.refusal or ({failure = "no such path", path = path}))
end
return ____exports
]=],

["disk.write"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____limits = require("limits")
local ____result = require("result")
local ____files = require("disk.files")
local ____path = require("disk.path")
function ____exports.remove(____bindingPattern0, path)
	local fs
	fs = ____bindingPattern0.fs
	return ____files.removeIfPresent(fs, path) or fs.flush(____path.parentOf(path))
end
function ____exports.link(____bindingPattern0, target, path)
	local fs
	fs = ____bindingPattern0.fs
	return ____files.makeFolders(
		fs,
		____path.parentOf(path)
	) or fs.makeLink(target, path) or fs.flush(____path.parentOf(path))
end
function ____exports.put(____bindingPattern0, path, bytes)
	local temporary
	local fs
	fs = ____bindingPattern0.fs
	temporary = ____bindingPattern0.temporary
	return fs.write(temporary, bytes) or fs.flush(temporary) or ____files.makeFolders(
		fs,
		____path.parentOf(path)
	) or fs.rename(temporary, path) or fs.flush(____path.parentOf(path))
end
local function copyAcross(writer, from, to)
	local entry = writer.fs.lstat(from)
	if ____result.failed(entry) then
		return entry
	end
	if entry.size > ____limits.MAX_BYTES then
		return {failure = "too large to move", path = from}
	end
	local bytes = writer.fs.read(from, entry.size)
	if ____result.failed(bytes) then
		return bytes
	end
	local ____holds_result_0
	if ____files.holds(writer.fs, to, bytes) then
		____holds_result_0 = nil
	else
		____holds_result_0 = ____exports.put(writer, to, bytes)
	end
	return ____holds_result_0 or ____exports.remove(writer, from)
end
function ____exports.move(writer, from, to)
	local ____writer_1 = writer
	local fs = ____writer_1.fs
	local failure = ____files.makeFolders(
		fs,
		____path.parentOf(to)
	) or fs.rename(from, to)
	if ____result.hasCause(failure, "cross-device") then
		return copyAcross(writer, from, to)
	end
	return failure or fs.flush(____path.parentOf(to)) or fs.flush(____path.parentOf(from))
end
local function overwrite(writer, path, bytes, backup)
	local ____writer_2 = writer
	local fs = ____writer_2.fs
	local isTorn = not ____files.isMissing(fs, backup)
	local unprotected = ____exports.put(writer, backup, bytes)
	if unprotected ~= nil then
		return unprotected
	end
	local failure = fs.write(path, bytes) or fs.flush(path) or fs.flush(____path.parentOf(path))
	if failure == nil then
		return ____exports.remove(writer, backup)
	end
	if failure.failure ~= "file" then
		return failure
	end
	local needsBackup = isTorn or failure.isUnopened ~= true
	return (needsBackup or ____exports.remove(writer, backup) ~= nil) and __TS__ObjectAssign({}, failure, {backup = backup}) or failure
end
function ____exports.writeCopy(writer, path, bytes, backup)
	local entry = writer.fs.lstat(path)
	if ____result.failed(entry) then
		return entry
	end
	if entry.kind == "missing" then
		local failure = ____exports.put(writer, path, bytes)
		if not ____result.hasCause(failure, "cross-device") then
			return failure
		end
	end
	return overwrite(writer, path, bytes, backup)
end
return ____exports
]=],

["editor.bindings.chains"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local micro = import("micro")
local ____cursors = require("editor.buffers.cursors")
local ____scratch = require("editor.buffers.scratch")
local ____actions = require("editor.events.actions")
local ____deferred = require("editor.events.deferred")
local ____hooks = require("editor.events.hooks")
local ____micro_2Dfeatures = require("editor.micro-features")
local ____options = require("editor.options")
local ____outcome = require("editor.outcome")
local ____panes = require("editor.panes.panes")
local function cancelRest()
	local event = ____deferred.currentEvent()
	____deferred.betweenEvents(____hooks.listen({beforeAction = function() return ____deferred.currentEvent() ~= event end}))
end
local function holdFocusBack(pane)
	local opened = micro.CurPane()
	if opened == nil or opened == pane or not ____panes.isOpen(pane) then
		return
	end
	____panes.focus(pane)
	____deferred.betweenEvents(function()
		if ____panes.isOpen(opened) and not micro.InfoBar().HasPrompt then
			____panes.focus(opened)
		end
	end)
end
function ____exports.runBound(bound, pane)
	local hasActed = ____outcome.guarded(function()
		local buffer = pane.Buf
		local goesOn = not ____micro_2Dfeatures.endsChain(buffer:NumCursors())
		if ____scratch.isStashBuffer(buffer) or ____options.checkUsable(buffer) ~= nil or not bound(pane) then
			return false
		end
		if goesOn then
			holdFocusBack(pane)
			cancelRest()
		end
		return true
	end)
	local ____hasActed_0 = hasActed
	if ____hasActed_0 == nil then
		____hasActed_0 = false
	end
	return ____hasActed_0
end
function ____exports.takeTab(____bindingPattern0)
	local take
	local wantsTab
	wantsTab = ____bindingPattern0.wantsTab
	take = ____bindingPattern0.take
	local key = {held = {}}
	local function runHeld()
		local held = key.held
		key.held = {}
		return __TS__ArraySome(
			held,
			function(____, ____bindingPattern0)
				local name
				local pane
				pane = ____bindingPattern0.pane
				name = ____bindingPattern0.name
				____cursors.mergeCursors(pane)
				return ____actions.runAction(pane, name)
			end
		)
	end
	return ____hooks.listen({beforeAction = function(action)
		local ____action_1 = action
		local intent = ____action_1.intent
		local pane = ____action_1.pane
		local isTab = intent == "indent" or intent == "outdent"
		local mayTake = (isTab or intent == "complete" or intent == "shift selection") and key.passedToMicro ~= ____deferred.currentEvent()
		if mayTake and wantsTab(pane) then
			if not isTab then
				local ____key_held_2 = key.held
				local ____temp_3 = #____key_held_2 + 1
				____key_held_2[____temp_3] = action
				if ____temp_3 == 1 then
					____deferred.afterEvent(runHeld)
				end
				return false
			end
			if take(pane, intent == "indent" and 1 or -1) then
				key.held = {}
				return false
			end
			key.passedToMicro = ____deferred.currentEvent()
		end
		if #key.held == 0 or not runHeld() then
			return true
		end
		cancelRest()
		return false
	end})
end
return ____exports
]=],

["editor.bindings.cycling"] = [=[
local ____exports = {}
local ____position = require("text.position")
local ____cursors = require("editor.buffers.cursors")
local ____hooks = require("editor.events.hooks")
local cycle
local function endCycle()
	if cycle ~= nil then
		cycle:stopListening()
	end
	cycle = nil
end
function ____exports.isCycling(____bindingPattern0)
	local Buf
	Buf = ____bindingPattern0.Buf
	return (cycle and cycle.buffer) == Buf and ____position.isSame(
		cycle.caret,
		Buf:GetActiveCursor()
	)
end
local function keepCycling(____bindingPattern0)
	local pane
	local intent
	intent = ____bindingPattern0.intent
	pane = ____bindingPattern0.pane
	if not ____exports.isCycling(pane) or intent ~= "complete" and intent ~= "stash" then
		endCycle()
	elseif intent == "complete" then
		pane.Buf.HasSuggestions = true
	end
	return true
end
function ____exports.noteCompletion(____bindingPattern0)
	local buffer
	buffer = ____bindingPattern0.Buf
	endCycle()
	if not buffer.HasSuggestions then
		return
	end
	local stopListening = ____hooks.listen({beforeAction = keepCycling, onBeforeTextEvent = endCycle, deinit = endCycle})
	cycle = {
		buffer = buffer,
		caret = ____cursors.positionOf(buffer:GetActiveCursor()),
		stopListening = stopListening
	}
end
return ____exports
]=],

["editor.buffers.activity"] = [=[
local ____exports = {}
local ____cursors = require("editor.buffers.cursors")
function ____exports.snapshotOf(pane)
	local places = ____cursors.placesIn(pane.Buf)
	local ____places__1_caret_0 = places[1].caret
	local X = ____places__1_caret_0.X
	local Y = ____places__1_caret_0.Y
	return (((((((tostring(pane:ID()) .. " ") .. tostring(pane.Buf.UndoStack.Size)) .. " ") .. tostring(#places)) .. " ") .. tostring(X)) .. " ") .. tostring(Y)
end
return ____exports
]=],

["editor.buffers.colour-groups"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectFromEntries = ____lualib.__TS__ObjectFromEntries
local ____exports = {}
local config = import("micro/config")
local ____native = require("text.native")
local ____highlight = require("editor.buffers.highlight")
local ____scratch = require("editor.buffers.scratch")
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
	local rules = __TS__ArrayMap(
		GROUPS,
		function(____, ____bindingPattern0, index)
			local group
			group = ____bindingPattern0[2]
			return ((("- " .. group) .. ": \"") .. tostring(index)) .. "\"\n"
		end
	)
	local syntax = (("filetype: " .. FILETYPE) .. "\ndetect:\n  filename: \"$.\"\nrules:\n") .. ____native.join(rules, "")
	local buffer = ____scratch.scratchBuffer()
	config.AddRuntimeFileFromMemory(config.RTSyntax, FILETYPE, syntax)
	____scratch.setText(buffer, "0123456789")
	____highlight.loadSyntax(buffer, FILETYPE)
	buffer.Settings.syntax = true
	____highlight.colourAll(buffer)
	local found = buffer:Match(0)
	buffer:Close()
	return __TS__ObjectFromEntries(__TS__ArrayMap(
		GROUPS,
		function(____, ____bindingPattern0, index)
			local style
			style = ____bindingPattern0[1]
			return {style, found and found[index]}
		end
	))
end
function ____exports.groupOf(style)
	numbers = numbers or learnNumbers()
	return numbers[style] or 0
end
return ____exports
]=],

["editor.buffers.cursors"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____buffer = import("micro/buffer")
local Loc = ____buffer.Loc
local NewBuffer = ____buffer.NewBuffer
local util = import("micro/util")
local ____slice = require("system.slice")
local ____native = require("text.native")
local ____position = require("text.position")
local ____deferred = require("editor.events.deferred")
local ____hooks = require("editor.events.hooks")
local ____undo = require("editor.buffers.undo")
function ____exports.mergeCursors(pane)
	local buffer = pane.Buf
	____deferred.betweenEvents(function()
		buffer:MergeCursors()
		if pane.Buf == buffer then
			pane.Cursor = buffer:GetActiveCursor()
		end
	end)
end
function ____exports.positionOf(loc)
	return {X = loc.X, Y = loc.Y}
end
function ____exports.inText(buffer, loc)
	local ____loc_0 = loc
	local X = ____loc_0.X
	local Y = ____loc_0.Y
	if Y < 0 then
		return {X = 0, Y = 0}
	end
	if Y >= buffer:LinesNum() then
		return ____exports.positionOf(buffer:End())
	end
	return {
		X = X <= 0 and 0 or math.min(
			X,
			____native.characterCount(buffer:Line(Y))
		),
		Y = Y
	}
end
function ____exports.placeOf(buffer, cursor)
	local caret = ____exports.inText(buffer, cursor)
	if not cursor:HasSelection() then
		return {cursor = cursor, caret = caret, from = caret, to = caret}
	end
	local start = ____exports.inText(buffer, cursor.CurSelection[1])
	local ____end = ____exports.inText(buffer, cursor.CurSelection[2])
	return ____position.isBefore(start, ____end) and ({cursor = cursor, caret = caret, from = start, to = ____end}) or ({cursor = cursor, caret = caret, from = ____end, to = start})
end
function ____exports.placesIn(buffer)
	local places = __TS__ArrayMap(
		____slice.toArray(buffer:GetCursors()),
		function(____, cursor) return ____exports.placeOf(buffer, cursor) end
	)
	table.sort(
		places,
		function(a, b) return ____position.isBefore(a.from, b.from) end
	)
	return places
end
function ____exports.textIn(buffer, ____bindingPattern0)
	local to
	local from
	from = ____bindingPattern0.from
	to = ____bindingPattern0.to
	return util.String(buffer:Substr(
		Loc(from.X, from.Y),
		Loc(to.X, to.Y)
	))
end
function ____exports.wholeText(buffer)
	return ____exports.textIn(
		buffer,
		{
			from = ____position.ORIGIN,
			to = buffer:End()
		}
	)
end
function ____exports.textBefore(buffer, position)
	return ____exports.textIn(buffer, {from = {X = 0, Y = position.Y}, to = position})
end
function ____exports.wordPlace(place, length)
	return __TS__ObjectAssign({}, place, {from = {X = place.to.X - length, Y = place.to.Y}, isWord = true})
end
function ____exports.select(cursor, ____bindingPattern0)
	local to
	local from
	from = ____bindingPattern0.from
	to = ____bindingPattern0.to
	cursor:ResetSelection()
	cursor:GotoLoc(to)
	cursor.OrigSelection[1] = ____position.isSame(from, to) and ____position.ORIGIN or from
	if ____position.isSame(from, to) then
		return
	end
	cursor:SetSelectionStart(from)
	cursor:SetSelectionEnd(to)
end
local function selectionPoints(____bindingPattern0)
	local OrigSelection
	local CurSelection
	CurSelection = ____bindingPattern0.CurSelection
	OrigSelection = ____bindingPattern0.OrigSelection
	return {CurSelection[1], CurSelection[2], OrigSelection[1]}
end
function ____exports.movingCursors(buffers, edit, positionAfter)
	local cursors = __TS__ArrayFlatMap(
		buffers,
		function(____, buffer) return ____slice.toArray(buffer:GetCursors()) end
	)
	local targets = __TS__ArrayMap(
		cursors,
		function(____, cursor) return {
			caret = positionAfter(____exports.positionOf(cursor)),
			selection = cursor:HasSelection() and __TS__ArrayMap(
				selectionPoints(cursor),
				function(____, loc) return positionAfter(____exports.positionOf(loc)) end
			) or nil
		} end
	)
	edit()
	__TS__ArrayForEach(
		cursors,
		function(____, cursor, index)
			local ____targets_index_1 = targets[index + 1]
			local caret = ____targets_index_1.caret
			local selection = ____targets_index_1.selection
			if not ____position.isSame(caret, cursor) then
				cursor:GotoLoc(caret)
			end
			if selection == nil then
				return
			end
			__TS__ArrayForEach(
				selectionPoints(cursor),
				function(____, loc, point)
					local ____temp_2 = {selection[point + 1].X, selection[point + 1].Y}
					loc.X = ____temp_2[1]
					loc.Y = ____temp_2[2]
				end
			)
		end
	)
end
local function newCursors(buffer, count)
	local cursors = {}
	if count <= 0 then
		return cursors
	end
	local scratch = NewBuffer("", "")
	scratch.Type.Scratch = true
	____hooks.withoutEditHook(function()
		while #cursors < count do
			scratch:Insert(____position.ORIGIN, "\n")
			local event = scratch.UndoStack:Peek()
			event.C = -buffer:GetActiveCursor()
			cursors[#cursors + 1] = event.C
		end
	end)
	scratch:Close()
	return cursors
end
function ____exports.setCursors(pane, ranges)
	local buffer = pane.Buf
	for ____, cursor in ipairs(newCursors(
		buffer,
		#ranges - buffer:NumCursors()
	)) do
		buffer:AddCursor(cursor)
	end
	local cursors = ____slice.toArray(buffer:GetCursors())
	__TS__ArrayForEach(
		cursors,
		function(____, cursor, index)
			____exports.select(cursor, ranges[index + 1] or ranges[1])
		end
	)
	buffer:SetCurCursor(0)
	pane.Cursor = cursors[1]
	if #cursors > #ranges then
		____exports.mergeCursors(pane)
	end
end
function ____exports.chosenText(buffer)
	local places = ____exports.placesIn(buffer)
	local selections = __TS__ArrayMap(
		__TS__ArrayFilter(
			places,
			function(____, place) return not ____position.isEmpty(place) end
		),
		function(____, place) return ____exports.textIn(buffer, place) end
	)
	if #selections > 0 then
		return ____native.join(selections, "\n")
	end
	local firstOnLine = __TS__ArrayFilter(
		places,
		function(____, place, index) return index == 0 or places[index].from.Y ~= place.from.Y end
	)
	local lines = __TS__ArrayMap(
		firstOnLine,
		function(____, place) return buffer:Line(place.from.Y) end
	)
	return ____native.join(lines, "\n")
end
local function afterReplacing(position, oldEnd, newEnd)
	return ____position.isBefore(position, oldEnd) and newEnd or ____position.moved(position, oldEnd, newEnd)
end
function ____exports.replaceAt(pane, places, texts)
	local buffer = pane.Buf
	local active = buffer:GetActiveCursor().Num
	local pasted = {}
	____deferred.currentEvent().intent = "paste"
	____undo.asOneUndo(
		buffer,
		function()
			local oldEnd = ____position.ORIGIN
			local newEnd = oldEnd
			for ____, place in ipairs(places) do
				local text = texts[#pasted + 1]
				local from = afterReplacing(place.from, oldEnd, newEnd)
				buffer:SetCurCursor(place.cursor.Num)
				buffer:Remove(
					from,
					afterReplacing(place.to, oldEnd, newEnd)
				)
				buffer:Insert(from, text)
				if ____position.isBefore(oldEnd, place.to) then
					oldEnd = place.to
				end
				newEnd = ____position.endOf(from, text)
				pasted[#pasted + 1] = {from = from, to = newEnd}
			end
		end
	)
	__TS__ArrayForEach(
		pasted,
		function(____, ____bindingPattern0, index)
			local to
			to = ____bindingPattern0.to
			____exports.select(places[index + 1].cursor, {from = to, to = to})
		end
	)
	buffer:SetCurCursor(active)
	pane:Relocate()
	return __TS__ArrayMap(
		pasted,
		function(____, range) return range.from end
	)
end
return ____exports
]=],

["editor.buffers.filetypes"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local config = import("micro/config")
local ____slice = require("system.slice")
local ____native = require("text.native")
local KEY = "filetype:"
____exports.TEMPLATE_SUFFIX = "-template"
local known
local function filetypeOf(syntax)
	local key = __TS__StringStartsWith(syntax, KEY) and 0 or (string.find(syntax, "\n" .. KEY, nil, true) or 0) - 1 + 1
	if key == 0 and not __TS__StringStartsWith(syntax, KEY) then
		return nil
	end
	local ____end = (string.find(
		syntax,
		"\n",
		math.max(key + 1, 1),
		true
	) or 0) - 1
	local value = __TS__StringSlice(syntax, key + #KEY, ____end < 0 and #syntax or ____end)
	return ____native.trim(____native.replaceAll(
		____native.replaceAll(value, "\"", ""),
		"'",
		""
	))
end
local function readAll(pause)
	local found = {filetypes = {}, files = {}}
	found.filetypes.unknown = true
	for ____, name in ipairs(____slice.toArray(config.ListRuntimeFiles(config.RTSyntax))) do
		local filetype = filetypeOf(config.ReadRuntimeFile(config.RTSyntax, name)) or "unknown"
		found.filetypes[filetype] = true
		found.files[filetype] = found.files[filetype] or name
		if pause ~= nil then
			pause()
		end
	end
	return found
end
function ____exports.languageOf(buffer)
	local filetype = buffer:FileType()
	return __TS__StringEndsWith(filetype, ____exports.TEMPLATE_SUFFIX) and __TS__StringSlice(filetype, 0, -#____exports.TEMPLATE_SUFFIX) or filetype
end
function ____exports.knownFiletypes(pause)
	known = known or readAll(pause)
	return known.filetypes
end
function ____exports.syntaxOf(filetype)
	known = known or readAll()
	local name = known.files[filetype]
	local ____temp_2
	if name == nil then
		____temp_2 = nil
	else
		____temp_2 = config.ReadRuntimeFile(config.RTSyntax, name)
	end
	return ____temp_2
end
return ____exports
]=],

["editor.buffers.highlight"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____strings = require("text.strings")
function ____exports.loadSyntax(buffer, filetype, path)
	if path == nil then
		path = ""
	end
	local ____buffer_0 = buffer
	local Settings = ____buffer_0.Settings
	local Path = ____buffer_0.Path
	local ____Settings_1 = Settings
	local syntax = ____Settings_1.syntax
	Settings.syntax = false
	Settings.filetype = filetype
	buffer.Path = path
	buffer:UpdateRules()
	buffer.Path = Path
	Settings.syntax = syntax
	local ____opt_4 = buffer.SyntaxDef
	local ____opt_2 = ____opt_4 and ____opt_4.Header
	return (____opt_2 and ____opt_2.FileType) == filetype
end
function ____exports.loadSyntaxOf(buffer, name)
	local folder = __TS__StringIncludes(name, "/") and ____strings.before(name, "/") or "unknown"
	local isPlain = folder == "unknown" or folder == "off"
	local ____temp_10 = not isPlain
	if ____temp_10 then
		local ____opt_8 = buffer.SyntaxDef
		local ____opt_6 = ____opt_8 and ____opt_8.Header
		____temp_10 = (____opt_6 and ____opt_6.FileType) == folder
	end
	if ____temp_10 then
		return
	end
	if isPlain or not ____exports.loadSyntax(buffer, folder) then
		____exports.loadSyntax(buffer, "unknown", name)
	end
end
function ____exports.colourAll(buffer)
	buffer:MarkModified(
		0,
		buffer:LinesNum() - 1
	)
end
local LARGE_BYTES = 16 * 1024
function ____exports.colourLargeText(buffer, bytes)
	if bytes < LARGE_BYTES then
		____exports.colourAll(buffer)
	elseif buffer:FileType() ~= "unknown" then
		buffer:UpdateRules()
	end
end
return ____exports
]=],

["editor.buffers.paste"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____smart_2Dpaste = require("text.smart-paste")
local ____actions = require("editor.events.actions")
local ____cursors = require("editor.buffers.cursors")
function ____exports.pasteLiterally(pane, places, textAt)
	local buffer = pane.Buf
	local isSmart = buffer.Settings.smartpaste == true
	local texts = __TS__ArrayMap(
		places,
		function(____, ____bindingPattern0, index)
			local from
			from = ____bindingPattern0.from
			return isSmart and ____smart_2Dpaste.indentLikePaste(
				textAt(index),
				buffer:Line(from.Y),
				from.X
			) or textAt(index)
		end
	)
	____cursors.replaceAt(pane, places, texts)
	____actions.announceEdit(pane)
end
return ____exports
]=],

["editor.buffers.scratch"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____buffer = import("micro/buffer")
local BTScratch = ____buffer.BTScratch
local NewBuffer = ____buffer.NewBuffer
local ____slice = require("system.slice")
local ____position = require("text.position")
local ____hooks = require("editor.events.hooks")
local ____cursors = require("editor.buffers.cursors")
local ____undo = require("editor.buffers.undo")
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
function ____exports.setOptions(buffer, options)
	for ____, ____value in ipairs(__TS__ObjectEntries(options)) do
		local name = ____value[1]
		local value = ____value[2]
		buffer:SetOptionNative(name, value)
	end
end
function ____exports.scratchBuffer(options)
	if options == nil then
		options = {}
	end
	local buffer = NewBuffer("", "")
	buffer.Type.Kind = BTScratch
	buffer.Type.Scratch = true
	buffer.Type.Readonly = true
	____exports.setOptions(
		buffer,
		__TS__ObjectAssign({}, PLAIN, options)
	)
	buffer.Settings[STASH_BUFFER] = true
	return buffer
end
function ____exports.isStashBuffer(buffer)
	return buffer.Settings[STASH_BUFFER] == true
end
local function rewindCursors(buffer)
	for ____, cursor in ipairs(____slice.toArray(buffer:GetCursors())) do
		____cursors.select(cursor, {from = ____position.ORIGIN, to = ____position.ORIGIN})
	end
end
function ____exports.setText(buffer, text)
	local ____buffer_0 = buffer
	local Type = ____buffer_0.Type
	local ____Type_1 = Type
	local Readonly = ____Type_1.Readonly
	rewindCursors(buffer)
	Type.Readonly = false
	____hooks.withoutEditHook(function()
		buffer:Remove(
			____position.ORIGIN,
			buffer:End()
		)
		buffer:Insert(____position.ORIGIN, text)
	end)
	Type.Readonly = Readonly
	rewindCursors(buffer)
	____undo.forgetUndo(buffer)
end
return ____exports
]=],

["editor.buffers.underline"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____position = require("text.position")
local ____colour_2Dgroups = require("editor.buffers.colour-groups")
local MAX_LINES = 100
local function partsByLine(ranges, lineCount)
	local lines = {}
	for ____, ____value in ipairs(ranges) do
		local from = ____value.from
		local to = ____value.to
		do
			local __continue3
			repeat
				if ____position.isSame(from, to) then
					__continue3 = true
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
							__TS__ArrayPush(previous.parts, first, last)
						elseif line < lineCount then
							lines[#lines + 1] = {line = line, parts = {first, last}}
						end
						line = line + 1
					end
				end
				__continue3 = true
			until true
			if not __continue3 then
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
function ____exports.underline(buffer, ranges)
	local underlines = partsByLine(
		ranges,
		buffer:LinesNum()
	)
	local group = ____colour_2Dgroups.groupOf("stop")
	local ____buffer_2 = buffer
	local Match = ____buffer_2.Match
	local SetMatch = ____buffer_2.SetMatch
	for ____, underlined in ipairs(underlines) do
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
function ____exports.removeUnderlines(buffer, underlines, recolours)
	local count = buffer:LinesNum()
	local ____buffer_3 = buffer
	local SetMatch = ____buffer_3.SetMatch
	for ____, ____value in ipairs(underlines) do
		local line = ____value.line
		local colours = ____value.colours
		do
			local __continue26
			repeat
				if line >= count then
					__continue26 = true
					break
				end
				SetMatch(buffer, line, colours)
				if recolours then
					buffer:MarkModified(line, line)
				end
				__continue26 = true
			until true
			if not __continue26 then
				break
			end
		end
	end
end
return ____exports
]=],

["editor.buffers.undo"] = [=[
local ____exports = {}
local ____clock = require("system.clock")
local MAX_GROUPS_MOVED = 100
local function setTimes(buffer, count, second)
	local time = ____clock.middleOfSecond(second)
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
				element.Value.Time = ____clock.middleOfSecond(second)
				element = element.Next
			end
			second = second - 1
		end
	end
end
function ____exports.asOneUndo(buffer, edit)
	local size = buffer.UndoStack.Size
	local result = edit()
	local second = ____clock.now() - 1
	if buffer.UndoStack.Size > size then
		makeRoom(
			setTimes(buffer, buffer.UndoStack.Size - size, second),
			second
		)
	end
	return result
end
function ____exports.joinUndo(buffer, count, edit)
	local stack = buffer.UndoStack
	local sizeBefore = stack.Size - count
	local ____temp_2
	if count == 0 then
		____temp_2 = nil
	else
		____temp_2 = stack.Top
	end
	local oldest = ____temp_2
	do
		local remaining = count
		while remaining > 1 do
			oldest = oldest and oldest.Next
			remaining = remaining - 1
		end
	end
	local began = oldest == nil and ____clock.nowInMilliseconds() or ____clock.inMilliseconds(oldest.Value.Time)
	local second = math.floor(began / 1000)
	edit()
	if ____clock.now() ~= second or began == second * 1000 then
		setTimes(buffer, stack.Size - sizeBefore, second)
	end
end
function ____exports.forgetUndo(buffer)
	local stack = buffer.UndoStack
	stack.Top = nil
	stack.Size = 0
end
return ____exports
]=],

["editor.clips.keeper"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local config = import("micro/config")
local ____clips = require("clips.clips")
local ____saved = require("clips.saved")
local ____secrets = require("clips.secrets")
local ____options = require("options")
local ____result = require("result")
local ____clock = require("system.clock")
local ____file_2Dsystem = require("system.file-system")
local ____host = require("system.host")
local ____deferred = require("editor.events.deferred")
local ____options_ = require("editor.options")
local ____stash = require("editor.stash")
local ____watch = require("editor.working-copy.watch")
if _M.keptClips == nil then
	_M.keptClips = {all = {}, obsolete = {}}
end
local clips = _M.keptClips
local lastSecretCheck
function ____exports.isSaving()
	return config.GetGlobalOption("stash.saveclips") == true
end
local function holdsSecrets(buffer, path, saves)
	if buffer.Type.Scratch or ____watch.isWorkingCopy(buffer) then
		return true
	end
	if saves and (____options_.optionIn(buffer, "stash.saveclips") ~= true or ____options_.checkUsable(buffer) ~= nil) then
		return true
	end
	if path == "" then
		return false
	end
	local key = saves and (((path .. " ") .. ____file_2Dsystem.fs.signature(path)) .. " ") .. tostring(____options_.optionIn(buffer, "stash.dir")) or path
	if (lastSecretCheck and lastSecretCheck.key) ~= key then
		local stash = ____stash.currentStash()
		lastSecretCheck = {
			key = key,
			isSecret = ____result.failed(stash) or ____secrets.isSecretFile(
				stash,
				____host.homeFolder(),
				path
			)
		}
	end
	return lastSecretCheck.isSecret
end
local function tidy()
	local limit = ____options_.countOption("stash.clips")
	if ____result.failed(limit) then
		return limit
	end
	local stash = ____stash.currentStash()
	if ____exports.isSaving() and not ____result.failed(stash) then
		return ____saved.share(stash, clips, limit)
	end
	____clips.trimClips(clips, limit)
	if not ____result.failed(stash) then
		return ____saved.removeObsolete(stash, clips)
	end
	return ____exports.isSaving() and stash or nil
end
local function tidySoon(saves)
	local limit = ____options_.countOption("stash.clips")
	if not saves or ____result.failed(limit) then
		____clips.trimClips(
			clips,
			____result.failed(limit) and ____options.OPTIONS.clips or limit
		)
	end
	if saves or #clips.obsolete > 0 then
		____deferred.afterEvent(tidy)
	end
end
function ____exports.makesClips(buffer)
	if ____options_.optionIn(buffer, "stash.clips") ~= 0 then
		return buffer.Settings.stash ~= false
	end
	tidySoon(____exports.isSaving())
	return false
end
function ____exports.addClip(buffer, ____bindingPattern0, replaced)
	local bounds
	local text
	text = ____bindingPattern0.text
	bounds = ____bindingPattern0.bounds
	local saves = ____exports.isSaving()
	local path = buffer.Path == "" and "" or buffer.AbsPath
	local ordinary = saves and "disk" or "memory"
	local keeping = holdsSecrets(buffer, path, saves) and "secret" or ordinary
	if replaced ~= nil then
		____clips.drop(
			clips,
			____clips.clipWith(clips, replaced)
		)
	end
	local isNew = ____clips.putOnTop(
		clips,
		{
			text = text,
			bounds = bounds,
			time = ____clock.nowInMilliseconds(),
			file = buffer:GetName(),
			keeping = keeping
		}
	)
	tidySoon(saves)
	return isNew
end
function ____exports.currentClips()
	clips.signature = nil
	local problem = tidy()
	return {
		all = __TS__ArraySlice(clips.all),
		problem = problem
	}
end
function ____exports.moveToTop(____bindingPattern0)
	local text
	text = ____bindingPattern0.text
	tidy()
	local clip = ____clips.clipWith(clips, text)
	local saves = ____exports.isSaving()
	if clip == nil then
		return
	end
	local keeping = clip.keeping == "disk" and not saves and "memory" or clip.keeping
	____clips.putOnTop(
		clips,
		__TS__ObjectAssign(
			{},
			clip,
			{
				time = ____clock.nowInMilliseconds(),
				keeping = keeping
			}
		)
	)
	tidySoon(saves)
end
function ____exports.forget(____bindingPattern0)
	local text
	text = ____bindingPattern0.text
	____clips.drop(
		clips,
		____clips.clipWith(clips, text)
	)
	local stash = ____stash.currentStash()
	local ____failed_result_2
	if ____result.failed(stash) then
		____failed_result_2 = nil
	else
		____failed_result_2 = ____saved.eraseFiles(stash, text)
	end
	return ____failed_result_2
end
function ____exports.eraseSaved(stash)
	for ____, clip in ipairs(clips.all) do
		if clip.keeping == "disk" then
			clip.keeping = "memory"
		end
		clip.savedAs = nil
	end
	return ____saved.eraseFiles(stash)
end
return ____exports
]=],

["editor.clips.recorder"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local contentOf, makeClip, finishClip, finishIfIncomplete, pending
local ____buffer = import("micro/buffer")
local BTInfo = ____buffer.BTInfo
local ____clips = require("clips.clips")
local ____native = require("text.native")
local ____activity = require("editor.buffers.activity")
local ____cursors = require("editor.buffers.cursors")
local ____actions = require("editor.events.actions")
local ____deferred = require("editor.events.deferred")
local ____hooks = require("editor.events.hooks")
local ____keeper = require("editor.clips.keeper")
local ____taken = require("editor.clips.taken")
function contentOf(____bindingPattern0)
	local pieces
	pieces = ____bindingPattern0.pieces
	if #pieces == 1 and #pieces[1] == 1 then
		return {text = pieces[1][1].text}
	end
	local texts = {}
	local bounds = {}
	local size = 0
	local last
	for ____, cursorPieces in ipairs(pieces) do
		local start
		for ____, piece in ipairs(cursorPieces) do
			local isSameLine = not piece.isCut and piece.line ~= nil and piece.line == (last and last.line)
			local endsOpen = last ~= nil and (last.line == nil or not __TS__StringEndsWith(last.text, "\n"))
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
		__TS__ArrayPush(bounds, start or size, size)
	end
	return {
		text = ____native.join(texts, ""),
		bounds = #pieces > 1 and bounds or nil
	}
end
function makeClip(current)
	local content = current.hasNewPieces and current.bytes <= ____clips.MAX_CLIP_BYTES and contentOf(current) or ({text = ""})
	current.hasNewPieces = false
	if not ____clips.isWorthKeeping(content.text) then
		return
	end
	current.madeText = ____keeper.addClip(current.buffer, content, current.madeText) and content.text or nil
end
function finishClip()
	if pending == nil then
		return
	end
	makeClip(pending)
	local ____opt_2 = pending.run
	if ____opt_2 ~= nil then
		____opt_2:stopListening()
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
		local ____current_pieces_4 = current.pieces
		____current_pieces_4[#____current_pieces_4 + 1] = {}
	end
	if count == 1 then
		return
	end
	__TS__ArrayForEach(
		____cursors.placesIn(current.buffer),
		function(____, ____bindingPattern0, index)
			local cursor
			cursor = ____bindingPattern0.cursor
			current.order[cursor.Num + 1] = first + index
		end
	)
end
local function continuesClip(____bindingPattern0, intent, pane)
	local run
	local hasNewPieces
	local buffer
	buffer = ____bindingPattern0.buffer
	hasNewPieces = ____bindingPattern0.hasNewPieces
	run = ____bindingPattern0.run
	return buffer == pane.Buf and (hasNewPieces or ____actions.isCut(intent) and (run and run.snapshot) == ____activity.snapshotOf(pane))
end
function ____exports.beforeCopy(intent, pane)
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
		if buffer.Type.Kind == BTInfo or not ____keeper.makesClips(buffer) then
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
	local taken = ____taken.takenBy(intent, pane)
	local text = (taken == nil or pending.bytes > ____clips.MAX_CLIP_BYTES) and "" or ____taken.readTaken(buffer, taken)
	if text == nil then
		pending.bytes = math.huge
	end
	local line = (taken and taken.isLines) == true and taken.from.Y or nil
	local ____pending_10 = pending
	local ____temp_9
	if text == nil or text == "" then
		____temp_9 = nil
	else
		____temp_9 = {
			text = text,
			line = line,
			isCut = ____actions.isCut(intent)
		}
	end
	____pending_10.next = ____temp_9
end
local function addPiece(current, piece, index)
	if piece.isCut then
		local ____current_pieces_index_11 = current.pieces[index + 1]
		____current_pieces_index_11[#____current_pieces_index_11 + 1] = piece
	else
		current.pieces[index + 1] = {piece}
	end
	current.bytes = current.bytes + #piece.text
	current.hasNewPieces = true
end
local function continueRun(current, pane)
	local ____opt_12 = current.run
	local stopListening = ____opt_12 and ____opt_12.stopListening or ____hooks.listen({
		beforeAction = function(____bindingPattern0)
			local intent
			intent = ____bindingPattern0.intent
			if not ____actions.isCut(intent) then
				finishClip()
			end
			return true
		end,
		deinit = finishClip
	})
	current.run = {
		snapshot = ____activity.snapshotOf(pane),
		stopListening = stopListening
	}
end
function ____exports.afterCopy(pane)
	if pending == nil then
		return
	end
	local current = pending
	local next = current.next
	local order = current.order
	local ____pane_Cursor_14 = pane.Cursor
	local Num = ____pane_Cursor_14.Num
	if next ~= nil then
		addPiece(current, next, order[Num + 1])
	end
	if Num < #order - 1 then
		if Num == 0 then
			____deferred.afterEvent(finishIfIncomplete)
		end
	elseif (next and next.isCut) == true and next.line ~= nil then
		makeClip(current)
		continueRun(current, pane)
	else
		finishClip()
	end
end
return ____exports
]=],

["editor.clips.taken"] = [=[
local ____exports = {}
local ____clips = require("clips.clips")
local ____cursors = require("editor.buffers.cursors")
local ____micro_2Dfeatures = require("editor.micro-features")
local function linesOf(buffer, first, last)
	local to = last + 1 < buffer:LinesNum() and ({X = 0, Y = last + 1}) or ____cursors.positionOf(buffer:End())
	return {
		from = {
			X = 0,
			Y = math.min(first, to.Y)
		},
		to = to,
		isLines = true
	}
end
function ____exports.takenBy(intent, pane)
	local ____pane_0 = pane
	local buffer = ____pane_0.Buf
	local cursor = ____pane_0.Cursor
	if not cursor:HasSelection() then
		local ____temp_1
		if intent == "copy" then
			____temp_1 = nil
		else
			____temp_1 = linesOf(buffer, cursor.Y, cursor.Y)
		end
		return ____temp_1
	end
	local ____placeOf_result_2 = ____cursors.placeOf(buffer, cursor)
	local from = ____placeOf_result_2.from
	local to = ____placeOf_result_2.to
	local caret = ____placeOf_result_2.caret
	if intent == "copy" or intent == "cut" then
		return {from = from, to = to, isLines = false}
	end
	if not ____micro_2Dfeatures.takesSelectedLines(pane) then
		return linesOf(buffer, caret.Y, caret.Y)
	end
	return linesOf(buffer, from.Y, to.X == 0 and to.Y - 1 or to.Y)
end
function ____exports.readTaken(buffer, ____bindingPattern0)
	local to
	local from
	from = ____bindingPattern0.from
	to = ____bindingPattern0.to
	if (from.Y == to.Y and to.X - from.X or to.Y - from.Y) > ____clips.MAX_CLIP_BYTES then
		return nil
	end
	local text = ""
	do
		local start = from
		local lines = 2
		while start ~= to do
			local ____end = start.Y + lines > to.Y and to or ({X = 0, Y = start.Y + lines})
			text = text .. ____cursors.textIn(buffer, {from = start, to = ____end})
			if #text > ____clips.MAX_CLIP_BYTES then
				return nil
			end
			start = ____end
			lines = lines * 2
		end
	end
	return text
end
return ____exports
]=],

["editor.events.actions"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____slice = require("system.slice")
local ____strings = require("text.strings")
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
	["edit lines"] = "DeleteLine Duplicate DuplicateLine MoveLinesDown MoveLinesUp",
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
	for ____, name in ipairs(____strings.split(names, " ")) do
		intents[name] = intent
	end
end
local function methodOf(pane, action)
	return pane[action]
end
function ____exports.intentOf(action, pane)
	if __TS__StringStartsWith(action, "Stash") then
		return "stash"
	end
	local ____intents_0, ____action_1 = intents, action
	if ____intents_0[____action_1] == nil then
		____intents_0[____action_1] = methodOf(pane, action) == nil and "plugin" or "other"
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
function ____exports.maySave(intent)
	return intent ~= nil and __TS__ArrayIncludes(MAY_SAVE, intent)
end
function ____exports.isCut(intent)
	return intent == "cut" or intent == "cut line"
end
function ____exports.runAction(pane, action)
	local all = ____slice.toArray(pane.Buf:GetCursors())
	local ____pane_3 = pane
	local current = ____pane_3.Cursor
	local function activate(cursor)
		pane.Buf:SetCurCursor(cursor.Num)
		pane.Cursor = cursor
	end
	local hasSucceeded = __TS__ArrayEvery(
		____exports.intentOf(action, pane) == "complete" and ({all[1]}) or all,
		function(____, cursor)
			activate(cursor)
			local ____opt_4 = methodOf(pane, action)
			return (____opt_4 and ____opt_4(pane)) == true and pane:PluginCB("on" .. action)
		end
	)
	if __TS__ArrayIncludes(all, current) then
		activate(current)
	end
	return hasSucceeded
end
function ____exports.completeWord(pane)
	return not pane:PluginCB("preAutocomplete") or ____exports.runAction(pane, "Autocomplete")
end
function ____exports.announceEdit(pane)
	pane:PluginCB("onPaste")
end
return ____exports
]=],

["editor.events.deferred"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local endEvent, finishEarlierEvents, event, afterEventQueue, betweenEventsQueue, stopListening
local micro = import("micro")
local ____micro_2Dfeatures = require("editor.micro-features")
local ____outcome = require("editor.outcome")
local ____hooks = require("editor.events.hooks")
function endEvent()
	while #afterEventQueue + #betweenEventsQueue > 0 do
		local due = betweenEventsQueue
		betweenEventsQueue = {}
		for ____, action in ipairs(due) do
			____outcome.guarded(action)
		end
		____exports.runDeferred()
	end
	if stopListening ~= nil then
		stopListening()
	end
	stopListening = nil
	event = nil
end
function finishEarlierEvents()
	local current = ____exports.currentEvent()
	if __TS__ArrayEvery(
		afterEventQueue,
		function(____, one) return one.event == current end
	) then
		return true
	end
	local ofThisEvent = __TS__ArrayFilter(
		afterEventQueue,
		function(____, one) return one.event == current end
	)
	afterEventQueue = __TS__ArrayFilter(
		afterEventQueue,
		function(____, one) return one.event ~= current end
	)
	____exports.runDeferred()
	afterEventQueue = ofThisEvent
	return true
end
function ____exports.currentEvent()
	if ____micro_2Dfeatures.tellsEndOfEvent then
		if stopListening == nil then
			stopListening = ____hooks.listen({onAnyEvent = endEvent})
		end
		event = event or ({})
		return event
	end
	local ____opt_2 = micro.CurPane()
	local buffer = ____opt_2 and ____opt_2.Buf.SharedBuffer
	if event ~= nil and event.flagged == buffer and (buffer and buffer.ModifiedThisFrame) == true then
		return event
	end
	if buffer ~= nil then
		buffer.ModifiedThisFrame = true
	end
	if stopListening == nil then
		____micro_2Dfeatures.fromMainLoop(endEvent)
	end
	if stopListening ~= nil then
		stopListening()
	end
	stopListening = ____hooks.listen({beforeAction = finishEarlierEvents})
	event = {flagged = buffer}
	return event
end
function ____exports.runDeferred()
	while #afterEventQueue > 0 do
		local due = afterEventQueue
		afterEventQueue = {}
		for ____, ____value in ipairs(due) do
			local action = ____value.action
			____outcome.guarded(action)
		end
	end
end
afterEventQueue = {}
betweenEventsQueue = {}
function ____exports.afterEvent(action)
	local current = ____exports.currentEvent()
	if not __TS__ArraySome(
		afterEventQueue,
		function(____, one) return one.action == action and one.event == current end
	) then
		afterEventQueue[#afterEventQueue + 1] = {action = action, event = current}
	end
end
function ____exports.betweenEvents(action)
	____exports.currentEvent()
	local ____temp_8 = #betweenEventsQueue + 1
	betweenEventsQueue[____temp_8] = action
	if ____temp_8 == 1 then
		____micro_2Dfeatures.fromMainLoop(endEvent)
	end
end
local waiting = {}
function ____exports.isDone(task)
	return (task and task.running) == nil
end
function ____exports.cancel(task)
	if task ~= nil then
		task.running = nil
	end
end
function ____exports.runSlice(task)
	local running = task and task.running
	if running == nil then
		return
	end
	local job = running.job
	local thread = running.thread
	local ____opt_13 = job.beforeSlice
	if ____opt_13 ~= nil then
		____opt_13()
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
	local ____succeeded_15
	if succeeded then
		____succeeded_15 = result
	else
		____succeeded_15 = ____outcome.bug(tostring(result))
	end
	local failure = ____succeeded_15
	if coroutine.status(thread) == "dead" then
		____exports.cancel(task)
	end
	local ____opt_16 = job.afterSlice
	if ____opt_16 ~= nil then
		____opt_16(
			____exports.isDone(task),
			failure
		)
	end
	if not succeeded then
		____outcome.report(failure)
	end
end
local function takeTurn()
	local task = __TS__ArrayFind(
		waiting,
		function(____, one) return not ____exports.isDone(one) end
	)
	____outcome.guarded(function()
		____exports.runSlice(task)
	end)
	local others = __TS__ArrayFilter(
		waiting,
		function(____, other) return other ~= task end
	)
	waiting = __TS__ArrayFilter(
		__TS__ArrayConcat(others, task == nil and ({}) or ({task})),
		function(____, one) return not ____exports.isDone(one) end
	)
	if #waiting > 0 then
		____micro_2Dfeatures.fromMainLoop(takeTurn)
	end
end
function ____exports.inSlices(job)
	local task = {running = {
		job = job,
		thread = coroutine.create(job.work),
		sliceEnd = 0
	}}
	local ____temp_18 = #waiting + 1
	waiting[____temp_18] = task
	if ____temp_18 == 1 then
		____micro_2Dfeatures.fromMainLoop(takeTurn)
	end
	return task
end
return ____exports
]=],

["editor.events.hooks"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____outcome = require("editor.outcome")
local ____actions = require("editor.events.actions")
local listeners = {}
local lastCalls = {}
function ____exports.isRepeat(hook, first)
	if _M.loadCount == 1 or first == nil then
		return false
	end
	local isSame = rawequal(lastCalls[hook], first)
	lastCalls[hook] = first
	return isSame
end
local function tell(name, first, second)
	for ____, listener in ipairs(listeners[name] or ({})) do
		if ____outcome.guarded(function() return listener(first, second) end) == false then
			return false
		end
	end
	return true
end
function ____exports.beforeAction(name, pane, rune)
	if rune == nil then
		rune = ""
	end
	if #(listeners.beforeAction or ({})) == 0 then
		return true
	end
	return tell(
		"beforeAction",
		{
			intent = ____actions.intentOf(name, pane),
			name = name,
			pane = pane,
			rune = rune
		}
	)
end
local ____string_0 = string
local sub = ____string_0.sub
local globals = _G
local everyPreHook = {}
setmetatable(
	everyPreHook,
	{__index = function(self, name)
		local isHook = sub(name, 1, 3) == "pre" and name ~= "preinit"
		local value = isHook and (function(pane, rune) return ____exports.isRepeat(name, pane) or ____exports.beforeAction(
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
		_M[name] = function(first, second) return ____exports.isRepeat(name, first) or tell(name, first, second) end
	end
end
function ____exports.listen(hooks)
	local entries = __TS__ObjectEntries(hooks)
	for ____, ____value in ipairs(entries) do
		local name = ____value[1]
		local listener = ____value[2]
		install(
			name,
			__TS__ArrayConcat({listener}, listeners[name] or ({}))
		)
	end
	return function()
		for ____, ____value in ipairs(entries) do
			local name = ____value[1]
			local listener = ____value[2]
			local others = __TS__ArrayFilter(
				listeners[name] or ({}),
				function(____, other) return other ~= listener end
			)
			install(name, others)
		end
	end
end
function ____exports.withoutEditHook(edit)
	local hook = _M.onBeforeTextEvent
	local before = listeners.onBeforeTextEvent
	_M.onBeforeTextEvent = nil
	____outcome.guarded(edit)
	if listeners.onBeforeTextEvent == before then
		_M.onBeforeTextEvent = hook
	end
end
return ____exports
]=],

["editor.events.permanent-hooks"] = [=[
local ____exports = {}
local ____outcome = require("editor.outcome")
local ____actions = require("editor.events.actions")
local ____hooks = require("editor.events.hooks")
local hasTyped = false
local function setHook(hook, listener)
	_M[hook] = function(pane) return ____hooks.isRepeat(hook, pane) or ____outcome.guarded(function() return listener(pane) end) ~= false end
end
local function awaitTyping(____bindingPattern0, ____bindingPattern1)
	local Settings
	Settings = ____bindingPattern0.Settings
	local onTyping
	onTyping = ____bindingPattern1.onTyping
	local ____Settings_stash_2Esources_0 = Settings["stash.sources"]
	if ____Settings_stash_2Esources_0 == nil then
		____Settings_stash_2Esources_0 = ""
	end
	if ____Settings_stash_2Esources_0 == "" then
		return
	end
	setHook(
		"onRune",
		function(pane)
			if not onTyping(pane) then
				return
			end
			hasTyped = true
			_M.onRune = nil
		end
	)
end
function ____exports.setPermanentHooks(listeners)
	local ____listeners_1 = listeners
	local onTextFile = ____listeners_1.onTextFile
	local beforeCopy = ____listeners_1.beforeCopy
	local afterCopy = ____listeners_1.afterCopy
	local afterCompletion = ____listeners_1.afterCompletion
	_M.onBufferOpen = function(buffer)
		if string.sub(buffer.Path, -4) == ".txt" then
			____outcome.guarded(onTextFile)
		end
		if not hasTyped or buffer.Path ~= "" then
			awaitTyping(buffer, listeners)
		end
	end
	_M.onBufferOptionChanged = function(buffer, option)
		if option == "stash.sources" then
			awaitTyping(buffer, listeners)
		end
	end
	_M.loadCount = (_M.loadCount or 0) + 1
	if _M.loadCount ~= 1 then
		onTextFile()
	end
	for ____, action in ipairs({"Copy", "Cut", "CopyLine", "CutLine"}) do
		setHook(
			"pre" .. action,
			function(pane)
				local mayRun = ____hooks.beforeAction(action, pane)
				if mayRun then
					beforeCopy(
						____actions.intentOf(action, pane),
						pane
					)
				end
				return mayRun
			end
		)
		setHook("on" .. action, afterCopy)
	end
	for ____, action in ipairs({"Autocomplete", "CycleAutocompleteBack"}) do
		setHook("on" .. action, afterCompletion)
	end
end
return ____exports
]=],

["editor.library"] = [=[
local ____exports = {}
local ____path = require("disk.path")
local ____scope = require("library.scope")
local ____result = require("result")
local ____host = require("system.host")
local ____regex = require("system.regex")
local ____strings = require("text.strings")
local ____filetypes = require("editor.buffers.filetypes")
local ____options = require("editor.options")
local ____stash = require("editor.stash")
function ____exports.libraryOf(buffer, opened)
	local stash = opened or ____options.checkUsable(buffer) or ____stash.currentStash()
	if ____result.failed(stash) then
		return stash
	end
	local folders = ____options.listOption(buffer, "stash.folders")
	if ____result.failed(folders) then
		return folders
	end
	local sources = ____options.listOption(buffer, "stash.sources")
	if ____result.failed(sources) then
		return sources
	end
	local path = buffer.Path == "" and "" or buffer.AbsPath
	local scope = ____scope.scopeOf(
		folders,
		____filetypes.languageOf(buffer),
		____strings.afterLast(path, "/")
	)
	if ____result.failed(scope) then
		return scope
	end
	local start = path == "" and ____host.currentFolder() or ____path.parentOf(path)
	local ____temp_0
	if ____options.optionIn(buffer, "stash.project") == false then
		____temp_0 = nil
	else
		____temp_0 = start
	end
	local projectStart = ____temp_0
	return {
		stash = stash,
		scope = scope,
		sources = sources,
		projectStart = projectStart,
		path = path,
		home = ____host.homeFolder(),
		filetypes = function() return ____filetypes.knownFiletypes() end,
		matches = ____regex.matches
	}
end
return ____exports
]=],

["editor.list.choices"] = [=[
local ____exports = {}
return ____exports
]=],

["editor.list.colours"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____native = require("text.native")
local ____colour_2Dgroups = require("editor.buffers.colour-groups")
local ____scratch = require("editor.buffers.scratch")
function ____exports.drawLines(buffer, lines)
	local texts = __TS__ArrayMap(
		lines,
		function(____, spans) return __TS__ArrayReduce(
			spans,
			function(____, text, span) return text .. span.text end,
			""
		) end
	)
	____scratch.setText(
		buffer,
		____native.join(texts, "\n")
	)
	__TS__ArrayForEach(
		lines,
		function(____, spans, y)
			local starts = {}
			local column = 0
			for ____, ____value in ipairs(spans) do
				local text = ____value.text
				local style = ____value.style
				starts[column] = ____colour_2Dgroups.groupOf(style)
				column = column + ____native.characterCount(text)
			end
			buffer:SetMatch(y, starts)
		end
	)
end
return ____exports
]=],

["editor.list.keys"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local micro = import("micro")
local util = import("micro/util")
local ____result = require("result")
local ____native = require("text.native")
local ____position = require("text.position")
local ____utf8 = require("text.utf8")
local ____deferred = require("editor.events.deferred")
local ____hooks = require("editor.events.hooks")
local ____memory = require("editor.memory")
local ____outcome = require("editor.outcome")
local ____view = require("editor.list.view")
local WHEEL_ROWS = 3
local MAX_PASTED_BYTES = 1000
local IGNORED = {
	"complete",
	"cut",
	"cut line",
	"edit lines",
	"add cursor",
	"undo or redo",
	"save"
}
local EDITS = {
	type = function(query, rune) return query .. rune end,
	erase = function(query) return ____native.join(
		__TS__ArraySlice(
			____position.characters(query),
			0,
			-1
		),
		""
	) end,
	["erase word"] = function(query) return __TS__StringSlice(
		query,
		0,
		____native.lastIndexOf(
			string.sub(query, 1, -2),
			" "
		) + 1
	) end
}
local function rowsMovedBy(intent, ____bindingPattern0)
	local list
	list = ____bindingPattern0.list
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
local function handle(controls, view, ____bindingPattern0)
	local rune
	local pane
	local intent
	intent = ____bindingPattern0.intent
	pane = ____bindingPattern0.pane
	rune = ____bindingPattern0.rune
	local edit = EDITS[intent]
	local rows = rowsMovedBy(intent, view)
	if (edit or rows) ~= nil and pane.Cursor.Num > 0 then
		return true
	end
	if edit ~= nil then
		controls.editQuery(function(query) return edit(query, rune) end)
	elseif rows ~= nil then
		controls.move(rows)
	elseif intent == "enter" then
		local outcome = controls.enter(pane)
		if not ____result.failed(outcome) or outcome.failure ~= "no row" then
			____outcome.report(outcome)
		end
	elseif intent == "close" then
		controls.close(true)
	elseif intent == "escape" then
		____deferred.betweenEvents(function()
			if not micro.InfoBar().HasPrompt then
				controls.close(true)
			end
		end)
	else
		return __TS__ArrayIncludes(IGNORED, intent)
	end
	return true
end
local function pastedText(event)
	local text = event.EventType == 1 and ____utf8.sliceAtCharacters(
		util.String(event.Deltas[1].Text),
		0,
		MAX_PASTED_BYTES
	) or ""
	return (__TS__StringIncludes(text, "\n") or __TS__StringIncludes(text, "\r")) and ____native.trim(____native.replaceAll(
		____native.replaceAll(text, "\r", " "),
		"\n",
		" "
	)) or text
end
function ____exports.listenToKeys(controls)
	return ____hooks.listen({
		beforeAction = function(action)
			controls.catchUp()
			local view = controls.viewOf(action.pane)
			if view == nil then
				return true
			end
			____view.setWritable(view, action.intent == "paste")
			local isHandled = handle(controls, view, action)
			____memory.releaseMemory()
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
return ____exports
]=],

["editor.list.list"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local showNext, redraw, closeList, startFinding, editQuery, isBehind, catchUp, SLICES_FOR_A_MOVE, open
local micro = import("micro")
local ____result = require("result")
local ____finder = require("search.finder")
local ____selection = require("search.selection")
local ____display = require("text.display")
local ____deferred = require("editor.events.deferred")
local ____memory = require("editor.memory")
local ____outcome = require("editor.outcome")
local ____panes = require("editor.panes.panes")
local ____stash = require("editor.stash")
local ____keys = require("editor.list.keys")
local ____view = require("editor.list.view")
local ____work = require("editor.list.work")
function showNext(list, ____bindingPattern0)
	local finder
	local choices
	choices = ____bindingPattern0.choices
	finder = ____bindingPattern0.finder
	local ____temp_0 = {choices, finder}
	list.choices = ____temp_0[1]
	list.finder = ____temp_0[2]
	list.next = nil
	list.view.previewed = nil
end
function redraw(list)
	local ____list_1 = list
	local view = ____list_1.view
	local next = ____list_1.next
	if not ____view.isWhole(view) then
		return
	end
	if next ~= nil and ____finder.isFinal(next.finder) then
		____selection.carrySelection(list.finder, next.finder)
		showNext(list, next)
	end
	local ____list_2 = list
	local choices = ____list_2.choices
	local finder = ____list_2.finder
	local index = ____selection.selectedItem(finder)
	local ____draw_8 = ____view.draw
	local ____view_6 = view
	local ____finder_7 = finder
	local ____temp_5
	if index == nil then
		____temp_5 = ""
	else
		local ____opt_3 = choices.titleOf
		____temp_5 = ____opt_3 and ____opt_3(index) or finder.names[index + 1]
	end
	____draw_8(____view_6, ____finder_7, ____temp_5)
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
	____work.stopWork(list.work)
	list.stopListening()
	____view.closeView(list.view, takeFocusBack)
end
function startFinding(choices, view, query)
	local finder = ____finder.newFinder(choices, query)
	local work = ____work.startWork(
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
function ____exports.refreshList(change)
	local list = open
	local ____opt_16 = list and list.choices.again
	local choices = ____opt_16 and ____opt_16()
	if list == nil or choices == nil or ____result.failed(choices) then
		return
	end
	____work.stopWork(list.work)
	____selection.freeze(list.finder, change)
	local ____startFinding_result_20 = startFinding(choices, list.view, list.finder.query)
	local finder = ____startFinding_result_20.finder
	local work = ____startFinding_result_20.work
	local ____temp_21 = {{choices = choices, finder = finder}, work}
	list.next = ____temp_21[1]
	list.work = ____temp_21[2]
	____work.runUntil(
		work,
		function() return false end,
		SLICES_FOR_A_MOVE
	)
	redraw(list)
	____deferred.betweenEvents(function()
		if open == list and not ____panes.isOpen(list.view.origin) and not micro.InfoBar().HasPrompt then
			closeList()
		end
	end)
end
function editQuery(list, edit)
	if list.next ~= nil then
		showNext(list, list.next)
	end
	____finder.setQuery(
		list.finder,
		edit(list.finder.query)
	)
	____work.restartSearch(list.work)
end
function isBehind(list)
	return list.pasted ~= "" or not ____view.isWhole(list.view) or ____view.isDisturbed(list.view)
end
function catchUp()
	local list = open
	if list == nil or not isBehind(list) then
		return
	end
	local view = list.view
	local finder = list.finder
	local pasted = list.pasted
	if not ____view.isWhole(view) then
		closeList(view.list.pane.Buf == view.list.buffer)
	elseif pasted ~= "" then
		list.pasted = ""
		view.previewed = nil
		editQuery(
			list,
			function(query) return query .. pasted end
		)
	else
		local ____temp_23 = view.list.buffer:GetActiveCursor()
		local Y = ____temp_23.Y
		if Y > 0 then
			____selection.moveBy(
				finder,
				finder.top + Y - 1 - ____selection.selectedPosition(finder)
			)
		end
		redraw(list)
	end
end
SLICES_FOR_A_MOVE = 6
local function stashFolder()
	local stash = ____stash.currentStash()
	local ____failed_result_9
	if ____result.failed(stash) then
		____failed_result_9 = nil
	else
		____failed_result_9 = stash.folder
	end
	return ____failed_result_9
end
local function listIn(pane)
	return open ~= nil and ____view.showsBuffer(open.view, pane.Buf.SharedBuffer) and open or nil
end
function ____exports.choicesIn(pane)
	local ____opt_10 = listIn(pane)
	return ____opt_10 and ____opt_10.choices
end
function ____exports.leaveList(pane)
	local ____opt_12 = listIn(pane)
	local origin = ____opt_12 and ____opt_12.view.origin
	if origin == nil then
		return pane
	end
	closeList()
	return ____panes.isOpen(origin) and origin or ({failure = "list pane gone"})
end
function ____exports.actOnRow(pane, action)
	local list = listIn(pane)
	if list == nil then
		return nil
	end
	if stashFolder() ~= list.stashFolder then
		return {failure = "list of another stash"}
	end
	local finder = list.finder
	local work = list.work
	local highlighted = ____selection.selectedItem(finder)
	if list.next == nil then
		____work.runUntil(
			work,
			function() return ____finder.isSelectionSettled(finder) end
		)
	end
	local index = ____selection.selectedItem(finder)
	if index == nil or action.needsSeenRow == true and index ~= highlighted then
		redraw(list)
		return {failure = index == nil and "no row" or "row has changed"}
	end
	local origin = action.staysOpen == true and list.view.origin or ____exports.leaveList(pane)
	if ____result.failed(origin) then
		return origin
	end
	finder.chosen = index
	local outcome = action.run(index, origin)
	if action.staysOpen == true and ____result.failed(outcome) then
		____exports.refreshList()
	end
	return outcome
end
local function move(list, rows)
	local ____list_22 = list
	local finder = ____list_22.finder
	local work = ____list_22.work
	local function hasRow()
		return ____finder.isSelectionSettled(finder) and #finder.matches > ____selection.selectedPosition(finder) + rows
	end
	____work.runUntil(work, hasRow, SLICES_FOR_A_MOVE)
	____selection.moveBy(finder, rows)
	redraw(list)
end
local function hints(____bindingPattern0)
	local view
	local choices
	choices = ____bindingPattern0.choices
	view = ____bindingPattern0.view
	local long, short = unpack(choices.searchesText == true and ({"", ""}) or ({" · /text search inside", " · /text"}), 1, 2)
	local full = (((" Enter " .. choices.verb) .. " · ↑↓ move") .. long) .. " · Esc close"
	local withCommands = choices.commands == nil and full or (full .. " · Ctrl-E ") .. choices.commands
	local fitting = __TS__ArrayFind(
		{withCommands, full},
		function(____, text) return ____display.widthOf(text) <= view.list.pane:GetView().Width end
	)
	return fitting or (((" Enter " .. choices.verb) .. " · ↑↓") .. short) .. " · Esc close"
end
local function status(buffer)
	if open == nil then
		return ""
	end
	if isBehind(open) then
		____deferred.betweenEvents(catchUp)
	end
	____view.setWritable(
		open.view,
		not micro.InfoBar().HasPrompt
	)
	return buffer == open.view.list.buffer and hints(open) or buffer:GetName()
end
local function listenTo(view)
	return ____keys.listenToKeys({
		catchUp = catchUp,
		viewOf = function(pane)
			local ____opt_24 = listIn(pane)
			return ____opt_24 and ____opt_24.view
		end,
		editQuery = function(edit)
			if open ~= nil then
				editQuery(open, edit)
			end
		end,
		paste = function(buffer, text)
			if ____view.showsBuffer(view, buffer) and open ~= nil then
				open.pasted = open.pasted .. text()
			end
		end,
		move = function(rows)
			if open ~= nil then
				move(open, rows)
			end
		end,
		enter = function(pane)
			local ____temp_26
			if open == nil then
				____temp_26 = nil
			else
				____temp_26 = ____exports.actOnRow(pane, open.choices.enter)
			end
			return ____temp_26
		end,
		close = function(takeFocusBack)
			if (open and open.view) == view then
				closeList(takeFocusBack)
			end
			____memory.releaseMemory()
		end
	})
end
function ____exports.openList(origin, choices, query)
	if query == nil then
		query = ""
	end
	closeList(false)
	local view = ____view.openView(origin)
	if ____result.failed(view) then
		return view
	end
	_M[____view.STATUS_FUNCTION] = function(buffer) return ____outcome.guarded(function() return status(buffer) end) or "" end
	micro.SetStatusInfoFn("stash." .. ____view.STATUS_FUNCTION)
	local ____startFinding_result_29 = startFinding(choices, view, query)
	local finder = ____startFinding_result_29.finder
	local work = ____startFinding_result_29.work
	open = {
		choices = choices,
		finder = finder,
		view = view,
		work = work,
		stashFolder = stashFolder(),
		pasted = "",
		stopListening = listenTo(view)
	}
	____work.restartSearch(work)
	if finder.problem == nil then
		return ""
	end
	closeList()
	return finder.problem
end
return ____exports
]=],

["editor.list.view"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____finder = require("search.finder")
local ____lines = require("search.lines")
local ____selection = require("search.selection")
local ____native = require("text.native")
local ____position = require("text.position")
local ____cursors = require("editor.buffers.cursors")
local ____highlight = require("editor.buffers.highlight")
local ____scratch = require("editor.buffers.scratch")
local ____underline = require("editor.buffers.underline")
local ____pane_2Dsizes = require("editor.panes.pane-sizes")
local ____panes = require("editor.panes.panes")
local ____colours = require("editor.list.colours")
____exports.STATUS_FUNCTION = "listStatus"
local MIN_PANE_HEIGHT = 2
local ROOM_FOR_PREVIEW, ROOM_FOR_A_THIRD = 11, 20
local function split(above)
	local buffer = ____scratch.scratchBuffer({statusformatl = ("$(stash." .. ____exports.STATUS_FUNCTION) .. ")"})
	return {
		pane = above:HSplitIndex(buffer, true),
		buffer = buffer
	}
end
local function heightOf(pane)
	return pane:GetView().Height
end
function ____exports.openView(origin)
	local tab = origin:Tab()
	local room = tab.Node.H - (#tab.Panes - 1) * MIN_PANE_HEIGHT
	if room < 2 * MIN_PANE_HEIGHT + 1 then
		return {failure = "no room for list"}
	end
	local restoreSizes = ____pane_2Dsizes.rememberSizes(tab)
	local list = split(origin)
	local ____temp_0
	if room < ROOM_FOR_PREVIEW then
		____temp_0 = nil
	else
		____temp_0 = split(list.pane)
	end
	local preview = ____temp_0
	local total = heightOf(origin) + heightOf(list.pane) + (preview == nil and 0 or heightOf(preview.pane))
	local document = total >= ROOM_FOR_A_THIRD and math.ceil((total + 1) / 3) or math.floor(total / 4)
	origin:ResizePane(math.max(document, MIN_PANE_HEIGHT))
	if preview ~= nil and total >= 9 then
		list.pane:ResizePane(math.ceil((total - document) * 0.6))
	end
	____panes.focus(list.pane)
	return {
		origin = origin,
		list = list,
		preview = preview,
		restoreSizes = restoreSizes,
		size = "",
		caret = {X = 0, Y = 0}
	}
end
local function isShown(____bindingPattern0)
	local buffer
	local pane
	pane = ____bindingPattern0.pane
	buffer = ____bindingPattern0.buffer
	return pane.Buf == buffer and ____panes.isOpen(pane)
end
local function splitsOf(____bindingPattern0)
	local preview
	local list
	list = ____bindingPattern0.list
	preview = ____bindingPattern0.preview
	return preview == nil and ({list}) or ({preview, list})
end
function ____exports.isWhole(view)
	return __TS__ArrayEvery(
		splitsOf(view),
		function(____, part) return isShown(part) end
	)
end
function ____exports.showsBuffer(view, shared)
	return __TS__ArraySome(
		splitsOf(view),
		function(____, ____bindingPattern0)
			local buffer
			buffer = ____bindingPattern0.buffer
			return buffer.SharedBuffer == shared
		end
	)
end
function ____exports.closeView(view, takeFocusBack)
	local ____view_1 = view
	local origin = ____view_1.origin
	local restoreSizes = ____view_1.restoreSizes
	for ____, part in ipairs(splitsOf(view)) do
		if isShown(part) then
			____panes.closePane(part.pane)
		end
	end
	if not ____panes.isOpen(origin) then
		return
	end
	restoreSizes(nil)
	if takeFocusBack then
		____panes.focus(origin)
	end
end
function ____exports.setWritable(view, isWritable)
	for ____, ____value in ipairs(splitsOf(view)) do
		local buffer = ____value.buffer
		buffer.Type.Readonly = not isWritable
	end
end
local function sizeOf(____bindingPattern0)
	local preview
	local list
	list = ____bindingPattern0.list
	preview = ____bindingPattern0.preview
	local ____temp_2 = list.pane:GetView()
	local Width = ____temp_2.Width
	local Height = ____temp_2.Height
	return (((tostring(Width) .. " ") .. tostring(Height)) .. " ") .. tostring(preview == nil and 0 or heightOf(preview.pane))
end
function ____exports.isDisturbed(view)
	local cursor = view.list.buffer:GetActiveCursor()
	return sizeOf(view) ~= view.size or not ____position.isSame(cursor, view.caret) or cursor:HasSelection() or view.list.buffer:NumCursors() > 1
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
	local ____view_preview_3 = view.preview
	local pane = ____view_preview_3.pane
	local buffer = ____view_preview_3.buffer
	local ____temp_4 = pane:BufView()
	local Width = ____temp_4.Width
	local Height = ____temp_4.Height
	local previewed = (((((tostring(____selection.selectedItem(finder) or "") .. " ") .. tostring(Width)) .. " ") .. tostring(Height)) .. " ") .. (____finder.textQuery(finder) or "")
	if previewed == view.previewed then
		return
	end
	view.previewed = previewed
	local ____previewOf_result_5 = ____lines.previewOf(
		finder,
		Width,
		math.max(Height, 1)
	)
	local text = ____previewOf_result_5.text
	local underlined = ____previewOf_result_5.underlined
	buffer.Settings.syntax = false
	____scratch.setText(buffer, text)
	buffer:SetMatch(0, {})
	buffer:SetName(____lines.titleLine(finder, name, Width))
	scrollHome(pane)
	if text == "" then
		return
	end
	____highlight.loadSyntaxOf(buffer, name)
	buffer.Settings.syntax = view.origin.Buf.Settings.syntax
	____highlight.colourAll(buffer)
	____underline.underline(buffer, underlined)
end
function ____exports.draw(view, finder, name)
	local ____view_list_6 = view.list
	local pane = ____view_list_6.pane
	local buffer = ____view_list_6.buffer
	local ____temp_7 = pane:BufView()
	local Width = ____temp_7.Width
	local Height = ____temp_7.Height
	view.size = sizeOf(view)
	local lines = ____lines.linesOf(finder, Width, Height)
	____colours.drawLines(buffer, lines)
	local prompt, query = unpack(lines[1], 1, 2)
	view.caret = {
		X = ____native.characterCount(prompt.text .. query.text),
		Y = 0
	}
	____cursors.setCursors(pane, {{from = view.caret, to = view.caret}})
	scrollHome(pane)
	drawPreview(view, finder, name)
end
return ____exports
]=],

["editor.list.work"] = [=[
local ____exports = {}
local show, start, ensureSearch, SLICE_SECONDS, DRAW_SECONDS
local ____finder = require("search.finder")
local ____search = require("search.search")
local ____selection = require("search.selection")
local ____deferred = require("editor.events.deferred")
function show(work)
	work.draw()
	work.drawn = {
		item = ____selection.selectedItem(work.finder),
		time = os.clock()
	}
end
function start(work, job)
	local ____work_0 = work
	local finder = ____work_0.finder
	return ____deferred.inSlices({
		work = function(pause)
			job(finder, pause)
			return nil
		end,
		sliceSeconds = SLICE_SECONDS,
		afterSlice = function(hasEnded, failure)
			if failure ~= nil then
				finder.searched = #finder.names
			end
			finder.isLoaded = ____deferred.isDone(work.loading)
			ensureSearch(work)
			local ____work_drawn_1 = work.drawn
			local item = ____work_drawn_1.item
			local time = ____work_drawn_1.time
			if not work.isQuiet and (hasEnded or ____selection.selectedItem(finder) ~= item or os.clock() > time + DRAW_SECONDS) then
				show(work)
			end
		end
	})
end
function ensureSearch(work)
	if ____deferred.isDone(work.searching) and ____finder.needsSearch(work.finder) then
		work.searching = start(work, ____search.search)
	end
	return work.searching
end
SLICE_SECONDS = 0.004
DRAW_SECONDS = 0.05
function ____exports.startWork(finder, draw)
	local work = {finder = finder, draw = draw, isQuiet = false, drawn = {time = 0}}
	work.loading = start(work, ____finder.loadRows)
	return work
end
function ____exports.runUntil(work, isEnough, slices)
	if slices == nil then
		slices = math.huge
	end
	work.isQuiet = true
	do
		local remaining = slices
		while remaining > 0 and not isEnough() and not ____finder.isFinal(work.finder) do
			local ____runSlice_3 = ____deferred.runSlice
			local ____isDone_result_2
			if ____deferred.isDone(work.loading) then
				____isDone_result_2 = ensureSearch(work)
			else
				____isDone_result_2 = work.loading
			end
			____runSlice_3(____isDone_result_2)
			remaining = remaining - 1
		end
	end
	work.isQuiet = false
end
function ____exports.restartSearch(work)
	____deferred.cancel(work.searching)
	____exports.runUntil(
		work,
		function() return false end,
		1
	)
	ensureSearch(work)
	show(work)
end
function ____exports.stopWork(____bindingPattern0)
	local searching
	local loading
	loading = ____bindingPattern0.loading
	searching = ____bindingPattern0.searching
	____deferred.cancel(loading)
	____deferred.cancel(searching)
end
return ____exports
]=],

["editor.memory"] = [=[
local ____exports = {}
local MAX_CALL_DEPTH = 60
local function descend(depth)
	local a, b, c, d, e, f, g, h = 0, 0, 0, 0, 0, 0, 0, 0
	return depth == 0 and 0 or descend(depth - 1) + a + b + c + d + e + f + g + h
end
function ____exports.releaseMemory()
	coroutine.resume(coroutine.create(function() return nil end))
	descend(MAX_CALL_DEPTH)
end
return ____exports
]=],

["editor.micro-features"] = [=[
local ____exports = {}
local micro = import("micro")
local shell = import("micro/shell")
local ____outcome = require("editor.outcome")
local ____micro_0 = micro
local After = ____micro_0.After
____exports.tellsEndOfEvent = After ~= nil
function ____exports.fromMainLoop(action)
	local function callback()
		____outcome.guarded(action)
	end
	if After == nil then
		shell.JobSpawn(
			"",
			{},
			nil,
			nil,
			callback
		)
	else
		After(0, callback)
	end
end
function ____exports.endsChain(cursorCount)
	return After ~= nil or cursorCount == 1
end
function ____exports.takesSelectedLines(pane)
	return pane.Duplicate ~= nil
end
return ____exports
]=],

["editor.options"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local config = import("micro/config")
local ____host = require("system.host")
local ____native = require("text.native")
local ____strings = require("text.strings")
function ____exports.optionIn(buffer, option)
	local ____buffer_Settings_option_0 = buffer.Settings[option]
	if ____buffer_Settings_option_0 == nil then
		____buffer_Settings_option_0 = config.GetGlobalOption(option)
	end
	return ____buffer_Settings_option_0
end
function ____exports.checkIsOn(buffer)
	if ____host.isWindows() then
		return {failure = "Windows"}
	end
	if config.GetGlobalOption("stash") == false then
		return {failure = "plugin off"}
	end
	return buffer.Settings.stash == false and ({failure = "plugin off in buffer"}) or nil
end
function ____exports.checkUsable(buffer)
	local option = __TS__ArrayFind(
		{"stash.dir", "stash.history"},
		function(____, name) return ____exports.optionIn(buffer, name) ~= config.GetGlobalOption(name) end
	)
	local ____exports_checkIsOn_result_2 = ____exports.checkIsOn(buffer)
	if ____exports_checkIsOn_result_2 == nil then
		local ____temp_1
		if option == nil then
			____temp_1 = nil
		else
			____temp_1 = {failure = "local option", option = option}
		end
		____exports_checkIsOn_result_2 = ____temp_1
	end
	return ____exports_checkIsOn_result_2
end
function ____exports.countOption(option)
	local value = config.GetGlobalOption(option)
	return type(value) == "number" and value >= 0 and value % 1 == 0 and value or ({failure = "not a count", option = option})
end
function ____exports.listOption(buffer, option)
	local value = ____exports.optionIn(buffer, option)
	if type(value) ~= "string" then
		return {failure = "not a list", option = option}
	end
	if value == "" then
		return {}
	end
	return __TS__ArrayFilter(
		__TS__ArrayMap(
			____strings.split(value, ","),
			function(____, part) return ____native.trim(part) end
		),
		function(____, part) return part ~= "" end
	)
end
function ____exports.cutOption(buffer)
	return __TS__ArrayFind(
		{"stash.sources", "stash.folders"},
		function(____, option) return __TS__StringEndsWith(
			tostring(____exports.optionIn(buffer, option)),
			","
		) end
	)
end
return ____exports
]=],

["editor.outcome"] = [=[
local ____exports = {}
local micro = import("micro")
local ____result = require("result")
local ____host = require("system.host")
local ____display = require("text.display")
local ____wording = require("wording")
local ____memory = require("editor.memory")
function ____exports.worded(failure)
	return ____wording.messageOf(
		failure,
		____host.homeFolder()
	)
end
function ____exports.report(outcome)
	if ____result.failed(outcome) then
		micro.InfoBar():Error(____display.visible(____exports.worded(outcome)))
	elseif outcome ~= nil then
		micro.InfoBar():Message(____display.visible(outcome))
	end
end
local function located(____error)
	local message = tostring(____error)
	local place = "[%w.-]+:%d+:"
	if (string.match(message, "^" .. place)) ~= nil then
		return message
	end
	return (((string.match(
		debug.traceback("", 2),
		place
	)) or "") .. " ") .. message
end
function ____exports.bug(____error)
	return {failure = "bug", detail = ____error}
end
function ____exports.guarded(action)
	local result = {}
	local succeeded, ____error = xpcall(
		function()
			result.value = action()
		end,
		located
	)
	if not succeeded then
		____exports.report(____exports.bug(____error))
	end
	return result.value
end
function ____exports.perform(action)
	____exports.guarded(function()
		____exports.report(action())
	end)
	____memory.releaseMemory()
end
return ____exports
]=],

["editor.panes.file-panes"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____path = require("disk.path")
local ____result = require("result")
local ____open_2Dcopies = require("store.engine.open-copies")
local ____file_2Dsystem = require("system.file-system")
local ____panes = require("editor.panes.panes")
function ____exports.filePanes()
	return __TS__ArrayFlatMap(
		____panes.allPanes(),
		function(____, pane)
			local buffer = pane.Buf
			local ____temp_0
			if buffer.Path == "" or buffer.Type.Scratch then
				____temp_0 = nil
			else
				____temp_0 = ____path.resolve(____file_2Dsystem.fs, buffer.AbsPath)
			end
			local real = ____temp_0
			return (real == nil or ____result.failed(real)) and ({}) or ({{
				pane = pane,
				real = real,
				isModified = buffer:Modified()
			}})
		end
	)
end
function ____exports.panesShowing(real)
	return __TS__ArrayFlatMap(
		____exports.filePanes(),
		function(____, file) return ____open_2Dcopies.isSamePath(____file_2Dsystem.fs, file.real, real) and ({file.pane}) or ({}) end
	)
end
return ____exports
]=],

["editor.panes.open-file"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____buffer = import("micro/buffer")
local NewBufferFromFile = ____buffer.NewBufferFromFile
local ____file_2Dsystem = require("system.file-system")
local ____cursors = require("editor.buffers.cursors")
local ____file_2Dpanes = require("editor.panes.file-panes")
local ____panes = require("editor.panes.panes")
function ____exports.openFileAt(from, real, line)
	local pane = __TS__ArrayFind(
		____file_2Dpanes.panesShowing(real),
		function(____, other) return other:Tab() == from:Tab() end
	)
	if pane == nil then
		local buffer, ____error = NewBufferFromFile(real)
		if ____error ~= nil then
			return ____file_2Dsystem.failure(
				____error:Error(),
				real
			)
		end
		pane = from:HSplitBuf(buffer)
	end
	local caret = ____cursors.inText(pane.Buf, {X = 0, Y = line - 1})
	____panes.focus(pane)
	____cursors.setCursors(pane, {{from = caret, to = caret}})
	pane:Relocate()
	return nil
end
return ____exports
]=],

["editor.panes.pane-sizes"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____slice = require("system.slice")
local ____panes = require("editor.panes.panes")
local STACKED = 0
local function formerSpan(node, former, stacked)
	local children = ____slice.toArray(node:Children())
	if #children == 0 then
		local box = former[node:ID()]
		if box == nil then
			return nil
		end
		return stacked and ({start = box.Y, ["end"] = box.Y + box.H}) or ({start = box.X, ["end"] = box.X + box.W})
	end
	local first = formerSpan(children[1], former, stacked)
	local last = formerSpan(children[#children], former, stacked)
	local ____temp_0
	if first == nil or last == nil then
		____temp_0 = nil
	else
		____temp_0 = {start = first.start, ["end"] = last["end"]}
	end
	return ____temp_0
end
local function arrange(node, former)
	local stacked = node.Kind == STACKED
	local children = ____slice.toArray(node:Children())
	local spans = __TS__ArrayMap(
		children,
		function(____, child) return formerSpan(child, former, stacked) or ({start = 0, ["end"] = 0}) end
	)
	local total = __TS__ArrayReduce(
		spans,
		function(____, sum, ____bindingPattern0)
			local ____end
			local start
			start = ____bindingPattern0.start
			____end = ____bindingPattern0["end"]
			return sum + ____end - start
		end,
		0
	)
	if #children == 0 or __TS__ArraySome(
		spans,
		function(____, ____bindingPattern0)
			local ____end
			local start
			start = ____bindingPattern0.start
			____end = ____bindingPattern0["end"]
			return ____end <= start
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
	for ____, child in ipairs(children) do
		arrange(child, former)
	end
end
function ____exports.rememberSizes(tab)
	local former = {}
	for ____, pane in ipairs(____slice.toArray(tab.Panes)) do
		local node = tab.Node:GetNode(pane:ID())
		if node ~= nil then
			former[pane:ID()] = {X = node.X, Y = node.Y, W = node.W, H = node.H}
		end
	end
	local scrolls = __TS__ArrayMap(
		____panes.panesOf(tab),
		function(____, pane)
			local ____table_StartLine_1 = pane:GetView().StartLine
			local Line = ____table_StartLine_1.Line
			local Row = ____table_StartLine_1.Row
			return {pane = pane, buffer = pane.Buf, start = {Line = Line, Row = Row}}
		end
	)
	return function()
		arrange(tab.Node, former)
		tab:Resize()
		for ____, ____value in ipairs(scrolls) do
			local pane = ____value.pane
			local buffer = ____value.buffer
			local start = ____value.start
			if pane.Buf == buffer and start.Line < buffer:LinesNum() then
				pane:GetView().StartLine = start
			end
		end
	end
end
return ____exports
]=],

["editor.panes.panes"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local micro = import("micro")
local ____buffer = import("micro/buffer")
local NewBuffer = ____buffer.NewBuffer
local ____slice = require("system.slice")
function ____exports.screenWidth()
	return micro.CurTab().Node.W
end
local function showsText(pane)
	return pane.Buf ~= nil
end
function ____exports.panesOf(tab)
	return __TS__ArrayFilter(
		____slice.toArray(tab.Panes),
		function(____, pane) return showsText(pane) end
	)
end
function ____exports.allPanes()
	return __TS__ArrayFlatMap(
		____slice.toArray(micro.Tabs().List),
		function(____, tab) return ____exports.panesOf(tab) end
	)
end
function ____exports.isOpen(pane)
	return __TS__ArrayIncludes(
		____exports.allPanes(),
		pane
	)
end
function ____exports.activePane(tab)
	return __TS__ArrayFind(
		____slice.toArray(tab.Panes),
		function(____, pane) return pane:IsActive() end
	) or tab.Panes[1]
end
function ____exports.focusIn(tab, pane)
	micro.Tabs():SetActive(__TS__ArrayIndexOf(
		____slice.toArray(micro.Tabs().List),
		tab
	))
	tab:SetActive(__TS__ArrayIndexOf(
		____slice.toArray(tab.Panes),
		pane
	))
end
function ____exports.focus(pane)
	____exports.focusIn(
		pane:Tab(),
		pane
	)
end
function ____exports.closePane(pane)
	if #micro.Tabs().List == 1 and #pane:Tab().Panes == 1 then
		pane:OpenBuffer(NewBuffer("", ""))
		return
	end
	local tab = micro.CurTab()
	local focused = ____exports.activePane(tab)
	____exports.focus(pane)
	pane:ForceQuit()
	if focused ~= pane then
		____exports.focusIn(tab, focused)
	end
end
return ____exports
]=],

["editor.panes.prompts"] = [=[
local ____exports = {}
local micro = import("micro")
local ____display = require("text.display")
local ____outcome = require("editor.outcome")
local ____panes = require("editor.panes.panes")
local KIND = "Stash"
function ____exports.askForText(prompt, text, ____then)
	local bar = micro.InfoBar()
	bar.History[KIND] = nil
	bar:Prompt(
		prompt,
		text,
		KIND,
		nil,
		function(answer, cancelled)
			if not cancelled then
				____outcome.perform(function() return ____then(answer) end)
			end
		end
	)
end
function ____exports.askYesOrNo(question, subject, ____then)
	local start = ("(y,n) " .. question) .. " "
	local shown = ____display.cutLeft(
		____display.visible(subject),
		math.max(
			____panes.screenWidth() - ____display.widthOf(start) - 2,
			8
		)
	)
	micro.InfoBar():YNPrompt(
		(start .. shown) .. "?",
		function(yes, cancelled)
			____outcome.perform(function() return cancelled and "Cancelled" or ____then(yes) end)
		end
	)
end
return ____exports
]=],

["editor.panes.report-pane"] = [=[
local ____exports = {}
local micro = import("micro")
local ____activity = require("editor.buffers.activity")
local ____scratch = require("editor.buffers.scratch")
local ____panes = require("editor.panes.panes")
function ____exports.watchActivity()
	local function state()
		local pane = micro.CurPane()
		return (pane == nil or micro.InfoBar().HasPrompt) and "" or ____activity.snapshotOf(pane)
	end
	local start = state()
	return function() return state() ~= start end
end
function ____exports.showReport(title, text, takesFocus)
	local tab = micro.CurTab()
	local focused = ____panes.activePane(tab)
	local above = micro.CurPane() or ____panes.panesOf(tab)[1] or ____panes.allPanes()[1]
	if above == nil then
		return
	end
	local buffer = ____scratch.scratchBuffer({softwrap = true, statusformatr = "Ctrl-Q closes "})
	____scratch.setText(buffer, text)
	buffer:SetName(title)
	____panes.focus(above)
	above:HSplitBuf(buffer)
	if not takesFocus then
		____panes.focusIn(tab, focused)
	end
end
return ____exports
]=],

["editor.preload"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local micro = import("micro")
local ____buffer = import("micro/buffer")
local BTInfo = ____buffer.BTInfo
local ____sources = require("library.sources")
local ____result = require("result")
local ____colour_2Dgroups = require("editor.buffers.colour-groups")
local ____filetypes = require("editor.buffers.filetypes")
local ____deferred = require("editor.events.deferred")
local ____library = require("editor.library")
local ____options = require("editor.options")
local ____panes = require("editor.panes.panes")
local SLICE_SECONDS = 0.003
local recheck
local function readSourcesOf(buffer, pause)
	local library = ____library.libraryOf(buffer)
	if not ____result.failed(library) then
		____sources.openSources(
			__TS__ObjectAssign(
				{},
				library,
				{filetypes = function() return ____filetypes.knownFiletypes(pause) end}
			),
			pause
		)
	end
end
function ____exports.checkSourcesLater(buffer)
	if not ____deferred.isDone(recheck) then
		return
	end
	recheck = ____deferred.inSlices({
		sliceSeconds = SLICE_SECONDS,
		work = function(pause)
			readSourcesOf(buffer, pause)
			return nil
		end
	})
end
function ____exports.preloadSources(____bindingPattern0)
	local typedIn
	typedIn = ____bindingPattern0.Buf
	if typedIn.Type.Kind == BTInfo or ____options.optionIn(typedIn, "stash.sources") == "" then
		return false
	end
	local others = __TS__ArrayFilter(
		__TS__ArrayMap(
			____panes.allPanes(),
			function(____, pane) return pane.Buf end
		),
		function(____, buffer) return ____options.optionIn(buffer, "stash.sources") ~= "" end
	)
	____deferred.inSlices({
		sliceSeconds = SLICE_SECONDS,
		work = function(pause)
			while compileNext() do
				pause()
			end
			for ____, buffer in ipairs(__TS__ArrayConcat({typedIn}, others)) do
				readSourcesOf(buffer, pause)
			end
			return nil
		end,
		afterSlice = function(hasEnded)
			if not hasEnded then
				return
			end
			____colour_2Dgroups.groupOf("stop")
			micro.InfoBar()
		end
	})
	return true
end
return ____exports
]=],

["editor.stash"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local config = import("micro/config")
local ____files = require("disk.files")
local ____path = require("disk.path")
local ____options = require("options")
local ____result = require("result")
local ____stash = require("store.model.stash")
local ____host = require("system.host")
local ____options_ = require("editor.options")
local consents = {}
function ____exports.currentStash()
	local dir = config.GetGlobalOption("stash.dir")
	if type(dir) ~= "string" or not (__TS__StringStartsWith(dir, "/") or __TS__StringStartsWith(dir, "~/")) then
		return {failure = "relative stash"}
	end
	if __TS__StringStartsWith(dir, "~") and not __TS__StringStartsWith(
		____host.homeFolder(),
		"/"
	) then
		return {failure = "no home"}
	end
	local historyLimit = ____options_.countOption("stash.history")
	if ____result.failed(historyLimit) then
		return historyLimit
	end
	local folder, defaultFolder = ____path.expandHome(
		dir,
		____host.homeFolder()
	), ____path.expandHome(
		____options.OPTIONS.dir,
		____host.homeFolder()
	)
	return ____stash.openStash(____host.host, {
		folder = folder,
		defaultFolder = defaultFolder,
		historyLimit = historyLimit,
		consents = consents,
		openFiles = {}
	})
end
function ____exports.missingStash(____bindingPattern0)
	local folder
	local fs
	fs = ____bindingPattern0.fs
	folder = ____bindingPattern0.folder
	return config.GetGlobalOption("stash.dir") ~= ____options.OPTIONS.dir and ____files.isMissing(fs, folder) and folder or nil
end
return ____exports
]=],

["editor.template.context"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__Number = ____lualib.__TS__Number
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local micro = import("micro")
local ____languages = require("formats.languages.languages")
local ____variables = require("library.variables")
local ____result = require("result")
local ____clock = require("system.clock")
local ____host = require("system.host")
local ____random = require("system.random")
local ____decode = require("text.decode")
local ____strings = require("text.strings")
local ____cursors = require("editor.buffers.cursors")
local ____filetypes = require("editor.buffers.filetypes")
local ____scratch = require("editor.buffers.scratch")
local ____library = require("editor.library")
local ____outcome = require("editor.outcome")
function ____exports.readClipboard(buffer, ____bindingPattern0)
	local Num
	Num = ____bindingPattern0.cursor.Num
	local pane = micro.InfoBar().BufPane
	local Buf = pane.Buf
	local Cursor = pane.Cursor
	local scratch = ____scratch.scratchBuffer()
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
	____outcome.guarded(function() return pane:Paste() end)
	pane.Buf = Buf
	pane.Cursor = Cursor
	local text = ____decode.decode(____cursors.wholeText(scratch))
	scratch:Close()
	return type(text) == "string" and text or ""
end
function ____exports.contextAt(buffer, place, cursorIndex, project, clipboard)
	local ____buffer_Settings_comment_2Etype_0 = buffer.Settings["comment.type"]
	if ____buffer_Settings_comment_2Etype_0 == nil then
		____buffer_Settings_comment_2Etype_0 = buffer.Settings.commenttype
	end
	local commentFormat = ____buffer_Settings_comment_2Etype_0
	local milliseconds = ____clock.nowInMilliseconds()
	return {
		selection = place.isWord == true and "" or ____cursors.textIn(buffer, place),
		line = buffer:Line(place.caret.Y),
		position = place.caret,
		cursorIndex = cursorIndex,
		path = buffer.Path == "" and "" or buffer.AbsPath,
		workspace = project or ____host.currentFolder(),
		languages = function() return ____languages.narrowestFirst(____languages.languagesOf(
			____filetypes.languageOf(buffer),
			____strings.afterLast(buffer.Path, "/")
		)) end,
		commentFormat = type(commentFormat) == "string" and commentFormat or "",
		milliseconds = milliseconds,
		timeZone = ____clock.timeZone,
		formatTime = function(layout) return ____clock.formatTime(
			math.floor(milliseconds / 1000),
			layout
		) end,
		randomBytes = ____random.randomBytes,
		clipboard = clipboard
	}
end
function ____exports.indentationAt(buffer, ____bindingPattern0)
	local from
	from = ____bindingPattern0.from
	local ____buffer_Settings_1 = buffer.Settings
	local tabstospaces = ____buffer_Settings_1.tabstospaces
	local tabsize = ____buffer_Settings_1.tabsize
	local line = __TS__StringSlice(
		____strings.indentationOf(buffer:Line(from.Y)),
		0,
		from.X
	)
	local size = math.min(
		math.max(
			math.floor(__TS__Number(tabsize)),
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
		tabSize = __TS__StringStartsWith(line, "\t") and size or nil
	}
end
function ____exports.userVariableIn(buffer, name)
	local library = ____library.libraryOf(buffer)
	local ____failed_result_2
	if ____result.failed(library) then
		____failed_result_2 = nil
	else
		____failed_result_2 = ____variables.userVariable(library, name)
	end
	return ____failed_result_2
end
return ____exports
]=],

["editor.template.expand"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____result = require("result")
local ____regex = require("system.regex")
local ____expand = require("template.text.expand")
local ____limits = require("template.text.limits")
local ____parse = require("template.text.parse")
local ____variables = require("template.text.variables")
local ____context = require("editor.template.context")
local ____project_2Dentry = require("editor.template.project-entry")
local NO_CLIPBOARD = "CLIPBOARD is empty in a project's snippet"
local BAD_REGEX = "a transform was left out, since Go's regexp cannot compile it"
local HIDDEN = "it holds control or invisible characters"
local function allowanceFor(____bindingPattern0, contexts)
	local isPreview
	local project
	project = ____bindingPattern0.project
	isPreview = ____bindingPattern0.isPreview
	if isPreview == true then
		return ____limits.PREVIEW_ALLOWANCE
	end
	if project == nil then
		return ____limits.FULL_ALLOWANCE
	end
	return ____limits.projectAllowance(__TS__ArrayReduce(
		contexts,
		function(____, sum, ____bindingPattern0)
			local selection
			selection = ____bindingPattern0.selection
			return sum + #selection
		end,
		0
	))
end
function ____exports.expandAt(buffer, places, body, use)
	local ____use_0 = use
	local project = ____use_0.project
	local isPreview = ____use_0.isPreview
	if isPreview == nil then
		isPreview = false
	end
	local ____temp_1
	if project == nil then
		____temp_1 = nil
	else
		____temp_1 = ____project_2Dentry.checkBody(body)
	end
	local nodes = ____temp_1 or ____parse.parse(body)
	if ____result.failed(nodes) then
		return nodes
	end
	local warnings = {}
	if project ~= nil and not isPreview and ____project_2Dentry.hidesCharacters(body) then
		warnings[#warnings + 1] = HIDDEN
	end
	local contexts = __TS__ArrayMap(
		places,
		function(____, place, index) return ____context.contextAt(
			buffer,
			place,
			index,
			project,
			function()
				if project == nil then
					return isPreview and "" or ____context.readClipboard(buffer, place)
				end
				if not __TS__ArrayIncludes(warnings, NO_CLIPBOARD) then
					warnings[#warnings + 1] = NO_CLIPBOARD
				end
				return ""
			end
		) end
	)
	local allowance = __TS__ObjectAssign(
		{},
		allowanceFor(use, contexts),
		{regexes = ____regex.regexes}
	)
	local budget = __TS__ObjectAssign({}, allowance)
	local function userVariable(name)
		local ____temp_2
		if project == nil then
			____temp_2 = ____context.userVariableIn(buffer, name)
		else
			____temp_2 = nil
		end
		return ____temp_2
	end
	local expansions = {}
	for ____, context in ipairs(contexts) do
		local indentation = isPreview and ({line = "", unit = "\t"}) or ____context.indentationAt(buffer, places[context.cursorIndex + 1])
		local expansion = ____expand.expand(
			nodes,
			{
				variable = ____variables.variablesIn(context, userVariable),
				budget = budget
			},
			indentation
		)
		if ____result.failed(expansion) then
			return expansion
		end
		local ____temp_3
		if project == nil or isPreview then
			____temp_3 = nil
		else
			____temp_3 = ____project_2Dentry.checkLines(expansion.text, #context.selection)
		end
		local refusal = ____temp_3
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
return ____exports
]=],

["editor.template.facts"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__Number = ____lualib.__TS__Number
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local micro = import("micro")
local config = import("micro/config")
local util = import("micro/util")
local ____file_2Dsystem = require("system.file-system")
local ____slice = require("system.slice")
local ____native = require("text.native")
local ____position = require("text.position")
local ____cursors = require("editor.buffers.cursors")
local ____deferred = require("editor.events.deferred")
local MAY_RELOAD = {"ReOpen", "ReopenCmd", "HandleCommand", "(anonymous)"}
function ____exports.factsOf(buffer)
	local ____buffer_0 = buffer
	local UndoStack = ____buffer_0.UndoStack
	return {
		read = function(range) return ____cursors.textIn(buffer, range) end,
		lineCount = function() return buffer:LinesNum() end,
		tabSize = function() return __TS__Number(buffer.Settings.tabsize) end,
		readLines = function(first, last)
			if last >= buffer:LinesNum() then
				return nil
			end
			return ____cursors.textIn(
				buffer,
				{
					from = {X = 0, Y = first},
					to = {
						X = ____native.characterCount(buffer:Line(last)),
						Y = last
					}
				}
			)
		end,
		undoSize = function() return UndoStack.Size end,
		isReadOnly = function() return buffer.Type.Readonly end,
		hasFocus = function()
			local ____opt_1 = micro.CurPane()
			return (____opt_1 and ____opt_1.Buf) == buffer
		end,
		hasCursor = function(test) return __TS__ArraySome(
			____slice.toArray(buffer:GetCursors()),
			function(____, cursor) return test(____cursors.inText(buffer, cursor)) end
		) end,
		selections = function() return ____cursors.placesIn(buffer) end,
		autosaves = function() return config.GetGlobalOption("autosave") ~= 0 end,
		hasFileChanged = function() return buffer:ExternallyModified() end,
		isModified = function() return buffer:Modified() end,
		fileSignature = function()
			local ____temp_3
			if buffer.Path == "" then
				____temp_3 = nil
			else
				____temp_3 = ____file_2Dsystem.fs.signature(buffer.AbsPath)
			end
			return ____temp_3
		end
	}
end
local function methodCalledByPlugin()
	do
		local level = 2
		while true do
			local frame = debug.getinfo(level, "nS")
			if frame == nil then
				return nil
			end
			if frame.what == "G" and frame.name ~= "xpcall" then
				return frame.name
			end
			level = level + 1
		end
	end
end
local function authorOfEdit(mayBeTerminalPaste)
	local ____currentEvent_result_4 = ____deferred.currentEvent()
	local intent = ____currentEvent_result_4.intent
	if intent == "type" then
		return "typing"
	end
	local method = methodCalledByPlugin()
	if method ~= nil and __TS__ArrayIncludes(MAY_RELOAD, method) then
		return "unknown"
	end
	if intent == "paste" or method == "Paste" then
		return "paste"
	end
	if method ~= nil or intent ~= nil and intent ~= "command" then
		return "action"
	end
	return intent == nil and mayBeTerminalPaste and "paste" or "unknown"
end
local function between(start, ____end)
	local from, to = ____cursors.positionOf(start), ____cursors.positionOf(____end)
	return ____position.isBefore(to, from) and ({from = to, to = from}) or ({from = from, to = to})
end
function ____exports.factsOfEdit(event, isInPrompt)
	local ____event_5 = event
	local ____type = ____event_5.EventType
	if ____type == 0 then
		return {kind = "replace in lines"}
	end
	local ____temp_6 = {event.Deltas[1], event}
	local delta = ____temp_6[1]
	local editCursor = ____temp_6[2].C
	local caret = ____cursors.positionOf(editCursor)
	local selection = editCursor:HasSelection() and between(editCursor.CurSelection[1], editCursor.CurSelection[2]) or ({from = caret, to = caret})
	local start = delta.Start
	local ____between_result_7 = between(start, ____type == 1 and start or delta.End)
	local from = ____between_result_7.from
	local to = ____between_result_7.to
	local function readText()
		return util.String(delta.Text)
	end
	local text = ____type == 1 and readText() or ""
	local cursor = {caret = caret, from = selection.from, to = selection.to}
	local author = authorOfEdit(not isInPrompt and ____position.isSame(from, cursor.from) and ____position.isSame(to, cursor.to))
	return {kind = "edit", splice = {
		from = from,
		to = to,
		text = text,
		removed = readText,
		cursor = cursor,
		author = author
	}}
end
return ____exports
]=],

["editor.template.filling"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local micro = import("micro")
local ____buffer = import("micro/buffer")
local Loc = ____buffer.Loc
local ____fields = require("template.tracking.fields")
local ____marks = require("template.tracking.marks")
local ____session = require("template.tracking.session")
local ____writes = require("template.tracking.writes")
local ____cursors = require("editor.buffers.cursors")
local ____underline = require("editor.buffers.underline")
local ____undo = require("editor.buffers.undo")
local ____actions = require("editor.events.actions")
local ____hooks = require("editor.events.hooks")
local ____outcome = require("editor.outcome")
local ____panes = require("editor.panes.panes")
local ____progress = require("editor.template.progress")
local fillings = {}
function ____exports.fillingOn(pane)
	for filling in pairs(fillings) do
		if filling.buffer.SharedBuffer == pane.Buf.SharedBuffer then
			return filling
		end
	end
	return nil
end
function ____exports.addFilling(filling)
	fillings[filling] = true
end
local function hideUnderlines(filling, recolours)
	if filling.underlines ~= nil then
		____underline.removeUnderlines(filling.buffer, filling.underlines.lines, recolours)
	end
	filling.underlines = nil
end
local function showUnderlines(filling)
	local ____filling_session_0 = filling.session
	local tracker = ____filling_session_0.tracker
	local undoSize = ____filling_session_0.undoSize
	local ____opt_1 = filling.underlines
	if (____opt_1 and ____opt_1.undoSize) == undoSize then
		return
	end
	hideUnderlines(filling, true)
	filling.underlines = {
		lines = ____underline.underline(
			filling.buffer,
			____marks.rangesOf(tracker.marks, ____fields.isStopOrMirror)
		),
		undoSize = undoSize
	}
end
local function replaceRanges(buffer, writes)
	local ____buffer_3 = buffer
	local Insert = ____buffer_3.Insert
	local Remove = ____buffer_3.Remove
	local HasSuggestions = ____buffer_3.HasSuggestions
	____hooks.withoutEditHook(function()
		for ____, ____value in ipairs(writes) do
			local from = ____value.from
			local to = ____value.to
			local text = ____value.text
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
	if HasSuggestions then
		buffer.HasSuggestions = true
	end
end
local function write(____bindingPattern0, ____bindingPattern1)
	local buffer
	buffer = ____bindingPattern0.buffer
	local joinedEdits
	local writes
	writes = ____bindingPattern1.writes
	joinedEdits = ____bindingPattern1.joinedEdits
	if joinedEdits == nil then
		joinedEdits = 0
	end
	if #writes == 0 then
		if joinedEdits > 0 then
			____undo.joinUndo(
				buffer,
				joinedEdits,
				function() return nil end
			)
		end
		return nil
	end
	local ____buffer_4 = buffer
	local shared = ____buffer_4.SharedBuffer
	local panes = __TS__ArrayFilter(
		____panes.allPanes(),
		function(____, pane) return pane.Buf.SharedBuffer == shared end
	)
	local focused = micro.CurPane()
	local writer = __TS__ArrayFind(
		panes,
		function(____, pane) return pane == focused end
	) or panes[1]
	if writer == nil then
		return nil
	end
	____cursors.movingCursors(
		__TS__ArrayMap(
			panes,
			function(____, pane) return pane.Buf end
		),
		function()
			____undo.joinUndo(
				buffer,
				joinedEdits,
				function()
					replaceRanges(writer.Buf, writes)
				end
			)
		end,
		function(position) return ____writes.positionAfter(writes, position) end
	)
	return writer
end
local function remove(filling, reason)
	fillings[filling] = nil
	local ____opt_5 = filling.stopListening
	if ____opt_5 ~= nil then
		____opt_5()
	end
	hideUnderlines(filling, true)
	____progress.hideProgress()
	if reason ~= nil then
		____outcome.report({failure = "filling ended", reason = reason})
	end
end
function ____exports.send(filling, event)
	if not (fillings[filling] ~= nil) then
		return {kind = "end", writes = {}}
	end
	local ____filling_7 = filling
	local pane = ____filling_7.pane
	local session = ____filling_7.session
	local answer = ____session.advance(session, event)
	local willChange = event.kind == "edit" or event.kind == "replace in lines" or event.kind == "action"
	if answer.kind == "continue" and willChange then
		hideUnderlines(filling, false)
	end
	if #answer.writes > 0 then
		hideUnderlines(filling, false)
	end
	local writer = write(filling, answer)
	if answer.select ~= nil then
		____cursors.setCursors(pane, answer.select)
		pane:Relocate()
	end
	if answer.kind == "end" then
		remove(filling, answer.reason)
	else
		if writer ~= nil then
			____session.advance(session, {kind = "written"})
		end
		if not willChange then
			showUnderlines(filling)
		end
	end
	if writer ~= nil then
		____actions.announceEdit(writer)
	end
	return answer
end
return ____exports
]=],

["editor.template.insert"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____result = require("result")
local ____session = require("template.tracking.session")
local ____native = require("text.native")
local ____position = require("text.position")
local ____cursors = require("editor.buffers.cursors")
local ____actions = require("editor.events.actions")
local ____panes = require("editor.panes.panes")
local ____expand = require("editor.template.expand")
local ____facts = require("editor.template.facts")
local ____filling = require("editor.template.filling")
local ____keys = require("editor.template.keys")
local ____progress = require("editor.template.progress")
local function hasStops(____bindingPattern0)
	local expansions
	expansions = ____bindingPattern0.expansions
	return __TS__ArraySome(
		expansions,
		function(____, ____bindingPattern0)
			local stops
			stops = ____bindingPattern0.stops
			return __TS__ArraySome(
				stops,
				function(____, ____bindingPattern0)
					local number
					number = ____bindingPattern0.number
					return number ~= 0
				end
			)
		end
	)
end
local function selectEnds(pane, ____bindingPattern0, starts)
	local expansions
	expansions = ____bindingPattern0.expansions
	local ends = __TS__ArrayFlatMap(
		expansions,
		function(____, ____bindingPattern0, index)
			local stops
			stops = ____bindingPattern0.stops
			return __TS__ArrayMap(
				stops,
				function(____, ____bindingPattern0)
					local field
					field = ____bindingPattern0.field
					return {
						from = ____position.moved(field.from, ____position.ORIGIN, starts[index + 1]),
						to = ____position.moved(field.to, ____position.ORIGIN, starts[index + 1])
					}
				end
			)
		end
	)
	____cursors.setCursors(pane, ends)
	pane:Relocate()
end
local function paste(pane, places, template)
	local before = ____filling.fillingOn(pane)
	if before ~= nil then
		local answer = ____filling.send(before, {kind = "will paste", template = template, places = before.buffer == pane.Buf and places or nil})
		if answer.kind == "continue" and answer.reason ~= nil then
			return answer.reason
		end
	end
	local texts = __TS__ArrayMap(
		template.expansions,
		function(____, ____bindingPattern0)
			local text
			text = ____bindingPattern0.text
			return text
		end
	)
	local starts = ____cursors.replaceAt(pane, places, texts)
	local outer = ____filling.fillingOn(pane)
	if not hasStops(template) then
		selectEnds(pane, template, starts)
	elseif outer ~= nil then
		____filling.send(outer, {kind = "pasted", template = template, starts = starts})
	else
		____filling.send(
			____keys.startFilling(
				pane,
				____session.newSession(
					____facts.factsOf(pane.Buf),
					template,
					starts
				)
			),
			{kind = "started"}
		)
	end
	return nil
end
function ____exports.insertTemplate(pane, places, body, use)
	if use == nil then
		use = {}
	end
	local expanded = ____expand.expandAt(pane.Buf, places, body, use)
	if ____result.failed(expanded) then
		return expanded
	end
	local refusal = paste(pane, places, expanded)
	if refusal ~= nil then
		return refusal
	end
	____actions.announceEdit(pane)
	local warning = ____native.join(
		__TS__ArrayConcat({""}, expanded.warnings),
		"; "
	)
	local ____hasStops_result_0
	if hasStops(expanded) then
		____hasStops_result_0 = ____filling.fillingOn(pane)
	else
		____hasStops_result_0 = nil
	end
	local filling = ____hasStops_result_0
	if filling == nil then
		return warning
	end
	local hint = warning == "" and "; Tab moves on, Esc ends" or ""
	return (": " .. ____progress.progressText(
		"stop",
		filling.session.tracker,
		____panes.screenWidth() / 2,
		hint
	)) .. warning
end
return ____exports
]=],

["editor.template.keys"] = [=[
local ____exports = {}
local micro = import("micro")
local ____moves = require("template.tracking.moves")
local ____chains = require("editor.bindings.chains")
local ____actions = require("editor.events.actions")
local ____deferred = require("editor.events.deferred")
local ____hooks = require("editor.events.hooks")
local ____panes = require("editor.panes.panes")
local ____facts = require("editor.template.facts")
local ____filling = require("editor.template.filling")
local ____progress = require("editor.template.progress")
local function sendKey(filling, event)
	local ____send_result_0 = ____filling.send(filling, event)
	local kind = ____send_result_0.kind
	local select = ____send_result_0.select
	local takesKey = ____send_result_0.takesKey
	if takesKey == nil then
		takesKey = false
	end
	if kind == "continue" and select ~= nil then
		____progress.showProgress(filling.session.tracker)
	end
	return takesKey
end
local function sendKeyFrom(pane, event)
	local filling = ____filling.fillingOn(pane)
	return (filling and filling.buffer) == pane.Buf and sendKey(filling, event)
end
function ____exports.isTabForTemplate(pane)
	return sendKeyFrom(pane, {kind = "before tab"})
end
function ____exports.pressTab(pane, wouldPaste)
	return sendKeyFrom(pane, {kind = "tab", wouldPaste = wouldPaste})
end
function ____exports.moveToStop(pane, direction)
	return sendKeyFrom(pane, {kind = "move", direction = direction})
end
local function eventBefore(____bindingPattern0, ____bindingPattern1)
	local pane
	local intent
	intent = ____bindingPattern0.intent
	pane = ____bindingPattern0.pane
	local buffer
	buffer = ____bindingPattern1.buffer
	if intent == "type" then
		return nil
	end
	if intent == "undo or redo" or intent == "plugin" then
		return {kind = "action"}
	end
	if ____actions.maySave(intent) then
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
local function reportIdle(filling)
	local ____filling_3 = filling
	local pane = ____filling_3.pane
	local buffer = ____filling_3.buffer
	local session = ____filling_3.session
	local hasFocus = session.buffer.hasFocus()
	local isClosed = not hasFocus and not (pane.Buf == buffer and ____panes.isOpen(pane))
	if ____filling.send(filling, {kind = isClosed and "leave" or "idle"}).kind == "end" then
		return
	end
	if not ____moves.hasLiveStops(session.tracker) then
		____progress.hideProgress()
	elseif hasFocus then
		____progress.refreshProgress(session.tracker)
	end
end
function ____exports.startFilling(pane, session)
	local filling = {pane = pane, buffer = pane.Buf, session = session}
	local ____pane_Buf_4 = pane.Buf
	local shared = ____pane_Buf_4.SharedBuffer
	local prompt = {isOpen = false}
	local function afterwards()
		reportIdle(filling)
		prompt.isOpen = micro.InfoBar().HasPrompt
	end
	local stopTaking = ____chains.takeTab({
		wantsTab = function(keyPane) return keyPane.Buf == filling.buffer and ____exports.isTabForTemplate(keyPane) end,
		take = function(keyPane, direction)
			local ____temp_5
			if direction == 1 then
				____temp_5 = ____exports.pressTab(keyPane)
			else
				____temp_5 = ____exports.moveToStop(keyPane, -1)
			end
			return ____temp_5
		end
	})
	local stopListening = ____hooks.listen({
		beforeAction = function(action)
			____deferred.afterEvent(afterwards)
			____deferred.currentEvent().intent = action.intent
			local event = eventBefore(action, filling)
			return event == nil or not sendKey(filling, event)
		end,
		onBeforeTextEvent = function(edited, event)
			____deferred.afterEvent(afterwards)
			if edited == shared then
				____filling.send(
					filling,
					____facts.factsOfEdit(event, prompt.isOpen)
				)
			end
		end,
		deinit = function()
			____filling.send(filling, {kind = "turned off"})
		end
	})
	filling.stopListening = function()
		stopTaking()
		stopListening()
	end
	____filling.addFilling(filling)
	return filling
end
return ____exports
]=],

["editor.template.preview"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____result = require("result")
local ____regex = require("system.regex")
local ____expand = require("template.text.expand")
local ____limits = require("template.text.limits")
local ____parse = require("template.text.parse")
local ____variables = require("template.text.variables")
local ____utf8 = require("text.utf8")
local ____cursors = require("editor.buffers.cursors")
local ____context = require("editor.template.context")
local ____expand_ = require("editor.template.expand")
local MAX_PREVIEW_BYTES = 4 * 1024
function ____exports.previewTemplate(buffer, body, project)
	local place = ____cursors.placeOf(
		buffer,
		buffer:GetActiveCursor()
	)
	local expanded = ____expand_.expandAt(
		buffer,
		{place},
		____utf8.sliceAtCharacters(body, 0, MAX_PREVIEW_BYTES),
		{project = project, isPreview = true}
	)
	if ____result.failed(expanded) then
		return {text = body, underlined = {}}
	end
	local expansion = unpack(expanded.expansions, 1, 1)
	return {
		text = expansion.text,
		underlined = ____expand.stopRanges(expansion)
	}
end
local function bareVariables(nodes)
	return __TS__ArrayFlatMap(
		nodes,
		function(____, node)
			if type(node) == "string" then
				return {}
			end
			return node.kind == "variable" and #node.children == 0 and ({node.name}) or bareVariables(node.children)
		end
	)
end
function ____exports.surveyTemplate(buffer, body)
	local nodes = ____parse.parse(body)
	if ____result.failed(nodes) then
		return nodes
	end
	local builtIn = ____variables.variableNames()
	local function valueOf(name)
		return __TS__ArrayIncludes(builtIn, name) and "" or ____context.userVariableIn(buffer, name)
	end
	local budget = __TS__ObjectAssign({}, ____limits.FULL_ALLOWANCE, {regexes = ____regex.regexes})
	local expansion = ____expand.expand(nodes, {variable = valueOf, budget = budget}, {line = "", unit = "\t"})
	if ____result.failed(expansion) then
		return expansion
	end
	local stops = #__TS__ArrayFilter(
		expansion.stops,
		function(____, ____bindingPattern0)
			local number
			number = ____bindingPattern0.number
			return number ~= 0
		end
	)
	return {
		stops = stops,
		unknown = __TS__ArrayFind(
			bareVariables(nodes),
			function(____, name) return valueOf(name) == nil end
		)
	}
end
return ____exports
]=],

["editor.template.progress"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local micro = import("micro")
local ____moves = require("template.tracking.moves")
local ____display = require("text.display")
local ____native = require("text.native")
local ____outcome = require("editor.outcome")
local ____panes = require("editor.panes.panes")
local last
local function choiceLine(____bindingPattern0, width)
	local index
	local options
	options = ____bindingPattern0.options
	index = ____bindingPattern0.index
	local shown = __TS__ArrayMap(
		options,
		function(____, option, position) return position == index and ("[" .. option) .. "]" or option end
	)
	local fits = ____display.widthOf(____native.join(
		__TS__ArraySlice(shown, 0, index + 1),
		"  "
	)) + 3 <= width
	return "↑↓ " .. ____native.join(
		fits and shown or __TS__ArrayConcat(
			{"…"},
			__TS__ArraySlice(shown, index)
		),
		"  "
	)
end
local function countOf(tracker)
	local ____progressOf_result_0 = ____moves.progressOf(tracker)
	local number = ____progressOf_result_0.number
	local count = ____progressOf_result_0.count
	return (tostring(number) .. " of ") .. tostring(count)
end
function ____exports.progressText(word, tracker, width, otherwise)
	if otherwise == nil then
		otherwise = ""
	end
	local choice = ____moves.currentChoice(tracker)
	local count = countOf(tracker)
	local text = (word .. " ") .. count
	last = {count = count, text = text}
	return choice == nil and text .. otherwise or (text .. "  ") .. choiceLine(choice, width - #text - 2)
end
function ____exports.showProgress(tracker)
	____outcome.report(____exports.progressText(
		"Stop",
		tracker,
		____panes.screenWidth()
	))
end
function ____exports.refreshProgress(tracker)
	local bar = micro.InfoBar()
	local isBlank = bar.Msg == "" or not (bar.HasMessage or bar.HasError)
	if not bar.HasPrompt and (isBlank or countOf(tracker) ~= (last and last.count)) then
		____exports.showProgress(tracker)
	end
end
function ____exports.hideProgress()
	if last ~= nil and __TS__StringIncludes(
		micro.InfoBar().Msg,
		last.text
	) then
		____outcome.report("")
	end
end
return ____exports
]=],

["editor.template.project-entry"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____regex = require("system.regex")
local ____limits = require("template.text.limits")
local ____native = require("text.native")
local HIDDEN_CHARACTERS = "[^\\P{Cc}\\t\\n]|[\\p{Cf}\\p{Zl}\\p{Zp}\\x{34f}\\x{115f}\\x{1160}\\x{17b4}\\x{17b5}\\x{180b}-\\x{180f}\\x{2800}\\x{3164}" .. "\\x{fe00}-\\x{fe0e}\\x{ffa0}\\x{e0100}-\\x{e01ef}]"
function ____exports.hidesCharacters(body)
	return ____regex.matches(HIDDEN_CHARACTERS, body)
end
function ____exports.checkBody(body)
	if #body > ____limits.MAX_PROJECT_ENTRY_BYTES then
		return {failure = "entry too long"}
	end
	return ____native.count(body, "$") > ____limits.MAX_PROJECT_DOLLARS and ({failure = "entry has too many dollars"}) or nil
end
function ____exports.checkLines(text, selectedBytes)
	local longest = ____limits.MAX_PROJECT_LINE + 4 * selectedBytes
	if #text <= longest then
		return nil
	end
	local work = __TS__ArrayReduce(
		____regex.allMatches("(?m)^.{500,}", text),
		function(____, sum, line) return sum + #line * #____regex.withoutMatches("[A-Za-z]+", line) end,
		0
	)
	return work > longest ^ 2 and ({failure = "entry has long lines"}) or nil
end
return ____exports
]=],

["editor.working-copy.exact-options"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectEntries = ____lualib.__TS__ObjectEntries
local ____exports = {}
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
function ____exports.setExactOptions(buffer)
	for ____, ____value in ipairs(__TS__ObjectEntries(EXACT)) do
		local name = ____value[1]
		local value = ____value[2]
		if buffer.Settings[name] ~= value then
			buffer:SetOptionNative(name, value)
		end
	end
end
function ____exports.removeBackup(buffer)
	buffer.Settings.backup = true
	buffer:RemoveBackup()
	buffer.Settings.backup = false
end
return ____exports
]=],

["editor.working-copy.language"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local config = import("micro/config")
local ____path = require("disk.path")
local ____read = require("disk.read")
local ____json = require("formats.json.json")
local ____value = require("formats.json.value")
local ____result = require("result")
local ____file_2Dsystem = require("system.file-system")
local ____host = require("system.host")
local ____header = require("template.text.header")
local ____filetypes = require("editor.buffers.filetypes")
local ____highlight = require("editor.buffers.highlight")
local INDENT_OPTIONS = {
	"tabstospaces",
	"tabsize",
	"tabmovement",
	"autoindent",
	"keepautoindent",
	"smartpaste"
}
local LANGUAGE_OPTIONS = __TS__ArrayConcat(INDENT_OPTIONS, "stash.folders", "comment.type")
local function applyFiletypeSettings(buffer)
	local path = ____path.resolve(
		____file_2Dsystem.fs,
		config.ConfigDir .. "/settings.json",
		____host.currentFolder()
	)
	local text = ____result.failed(path) and path or ____read.readText(____file_2Dsystem.fs, path)
	local json = ____result.failed(text) and text or ____json.readJson(
		text,
		function() return nil end
	)
	local ____failed_result_0
	if ____result.failed(json) then
		____failed_result_0 = nil
	else
		____failed_result_0 = ____value.member(
			json.value,
			"ft:" .. buffer:FileType()
		)
	end
	local settings = ____failed_result_0
	for ____, option in ipairs(LANGUAGE_OPTIONS) do
		local value = ____value.member(settings, option)
		if type(value) ~= "table" and type(value) == type(buffer.Settings[option]) then
			buffer.Settings[option] = value
		end
	end
	local ____G_1 = _G
	local ftoptions = ____G_1.ftoptions
	if config.GetGlobalOption("ftoptions") ~= false then
		local ____opt_2 = ftoptions and ftoptions.onBufferOpen
		if ____opt_2 ~= nil then
			____opt_2(buffer)
		end
	end
end
local registered = {}
local function registerTemplateSyntax(filetype)
	local name = filetype .. ____filetypes.TEMPLATE_SUFFIX
	if registered[name] ~= nil then
		return
	end
	registered[name] = true
	local syntax = ____filetypes.syntaxOf(filetype) or ""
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
	local rules = isLast and __TS__StringSlice(syntax, start) or ("\nrules:\n- include: \"" .. filetype) .. "\"\n"
	config.AddRuntimeFileFromMemory(config.RTSyntax, name, (("filetype: " .. name) .. "\ndetect:\n  filename: \"$.\"") .. rules)
end
function ____exports.followHeader(buffer)
	local filetype = buffer:FileType()
	local isTemplate = ____header.readTemplate(buffer:Line(0)) ~= nil
	if filetype == "unknown" or filetype == "off" or isTemplate == __TS__StringEndsWith(filetype, ____filetypes.TEMPLATE_SUFFIX) then
		return false
	end
	if isTemplate then
		registerTemplateSyntax(filetype)
	end
	____highlight.loadSyntax(
		buffer,
		isTemplate and filetype .. ____filetypes.TEMPLATE_SUFFIX or ____filetypes.languageOf(buffer)
	)
	return true
end
function ____exports.useCommentsOfLanguage(buffer)
	local ____G_6 = _G
	local comment = ____G_6.comment
	local ____buffer_7 = buffer
	local Settings = ____buffer_7.Settings
	local ____Settings_8 = Settings
	local filetype = ____Settings_8.filetype
	if (comment and comment.updateCommentType) == nil or filetype == ____filetypes.languageOf(buffer) then
		return
	end
	Settings.filetype = ____filetypes.languageOf(buffer)
	comment.updateCommentType(buffer)
	local ____Settings_11 = Settings
	local commenttype = ____Settings_11.commenttype
	Settings.filetype = filetype
	comment.updateCommentType(buffer)
	if commenttype ~= nil then
		Settings.commenttype = commenttype
	end
end
function ____exports.setLanguage(buffer, name)
	____highlight.loadSyntaxOf(buffer, name)
	applyFiletypeSettings(buffer)
	____exports.followHeader(buffer)
end
return ____exports
]=],

["editor.working-copy.open"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____buffer = import("micro/buffer")
local NewBuffer = ____buffer.NewBuffer
local ____os = import("os")
local DevNull = ____os.DevNull
local ____read = require("disk.read")
local ____result = require("result")
local ____file_2Dsystem = require("system.file-system")
local ____cursors = require("editor.buffers.cursors")
local ____highlight = require("editor.buffers.highlight")
local ____scratch = require("editor.buffers.scratch")
local ____actions = require("editor.events.actions")
local ____file_2Dpanes = require("editor.panes.file-panes")
local ____panes = require("editor.panes.panes")
local ____exact_2Doptions = require("editor.working-copy.exact-options")
local ____language = require("editor.working-copy.language")
local ____watch = require("editor.working-copy.watch")
local function markSaved(buffer)
	local ____buffer_0 = buffer
	local Path = ____buffer_0.Path
	local EventHandler = ____buffer_0.EventHandler
	local empty = ____scratch.scratchBuffer()
	buffer.Path = DevNull
	buffer.EventHandler = empty.EventHandler
	buffer:ReOpen()
	buffer.Path = Path
	buffer.EventHandler = EventHandler
	empty:Close()
	buffer:UpdateModTime()
end
local function replaceText(buffer, text)
	local ____buffer_Settings_1 = buffer.Settings
	local syntax = ____buffer_Settings_1.syntax
	buffer.Settings.syntax = false
	____scratch.setText(buffer, text)
	buffer.Settings.syntax = syntax
	markSaved(buffer)
end
local function reload(____bindingPattern0)
	local real
	local pane
	pane = ____bindingPattern0.pane
	real = ____bindingPattern0.real
	local buffer = pane.Buf
	local text = ____read.readText(____file_2Dsystem.fs, real)
	if ____result.failed(text) then
		return
	end
	local position = ____cursors.positionOf(buffer:GetActiveCursor())
	if buffer:Modified() or ____cursors.wholeText(buffer) == text then
		buffer:UpdateModTime()
		buffer:RelocateCursors()
	else
		replaceText(buffer, text)
		____language.followHeader(buffer)
		____highlight.colourLargeText(buffer, #text)
		local caret = ____cursors.inText(buffer, position)
		____cursors.setCursors(pane, {{from = caret, to = caret}})
		____actions.announceEdit(pane)
	end
	pane:Relocate()
end
function ____exports.showChanges(files)
	for ____, file in ipairs(files) do
		if file.due == "close" then
			____panes.closePane(file.pane)
		elseif file.due == "reload" then
			reload(file)
		end
	end
end
function ____exports.openWorkingCopy(from, name, real, text, watcher)
	local panes = ____file_2Dpanes.panesShowing(real)
	local pane = __TS__ArrayFind(
		panes,
		function(____, other) return other:Tab() == from:Tab() end
	)
	local isRecovered = false
	if pane == nil then
		local ____NewBuffer_5 = NewBuffer
		local ____text_4 = text
		local ____opt_2 = panes[1]
		local buffer = ____NewBuffer_5(____text_4, ____opt_2 and ____opt_2.Buf.AbsPath or real)
		if buffer.Path == "" then
			buffer:Close()
			return false
		end
		if #panes == 0 then
			isRecovered = buffer:Modified()
			____exact_2Doptions.setExactOptions(buffer)
			if not isRecovered and (buffer:Modified() or ____cursors.wholeText(buffer) ~= text) then
				replaceText(buffer, text)
			end
			____language.setLanguage(buffer, name)
			____highlight.colourLargeText(buffer, #text)
		end
		pane = from:HSplitBuf(buffer)
	end
	if pane.Buf.Type.Readonly then
		pane.Buf:SetOptionNative("readonly", false)
	end
	____panes.focus(pane)
	____watch.watch(pane.Buf, isRecovered, watcher)
	return true
end
return ____exports
]=],

["editor.working-copy.watch"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local micro = import("micro")
local ____buffer = import("micro/buffer")
local BTInfo = ____buffer.BTInfo
local config = import("micro/config")
local util = import("micro/util")
local ____file_2Dsystem = require("system.file-system")
local ____native = require("text.native")
local ____highlight = require("editor.buffers.highlight")
local ____actions = require("editor.events.actions")
local ____deferred = require("editor.events.deferred")
local ____hooks = require("editor.events.hooks")
local ____outcome = require("editor.outcome")
local ____panes = require("editor.panes.panes")
local ____exact_2Doptions = require("editor.working-copy.exact-options")
local ____language = require("editor.working-copy.language")
local watched = {}
local stopWatching
local function watchedOf(buffer)
	return __TS__ArrayFind(
		watched,
		function(____, one) return one.buffer.SharedBuffer == buffer end
	)
end
function ____exports.isWorkingCopy(buffer)
	return watchedOf(buffer.SharedBuffer) ~= nil
end
local function noteSave(one)
	if one == nil or one.buffer:Modified() then
		return
	end
	one.editedAt = nil
	____outcome.report(one.onSaved(one.buffer))
end
local function followHeaders()
	for ____, ____value in ipairs(watched) do
		local buffer = ____value.buffer
		local isOpenedByPath = ____value.isOpenedByPath
		if isOpenedByPath == nil and ____language.followHeader(buffer) then
			____highlight.colourLargeText(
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
	local ____isLastPane_result_3
	if isLastPane() then
		local ____watchedOf_2 = watchedOf
		local ____opt_0 = micro.CurPane()
		____isLastPane_result_3 = ____watchedOf_2(____opt_0 and ____opt_0.Buf.SharedBuffer)
	else
		____isLastPane_result_3 = nil
	end
	local one = ____isLastPane_result_3
	if (one and one.buffer:Modified()) == true and one.buffer:Save() == nil then
		noteSave(one)
	end
end
local function check()
	local shown = __TS__ArrayMap(
		____panes.allPanes(),
		function(____, pane) return pane.Buf.SharedBuffer end
	)
	local function isShown(____bindingPattern0)
		local buffer
		buffer = ____bindingPattern0.buffer
		return __TS__ArrayIncludes(shown, buffer.SharedBuffer)
	end
	local closed = __TS__ArrayFilter(
		watched,
		function(____, one) return not isShown(one) end
	)
	followHeaders()
	for ____, one in ipairs(watched) do
		if one.isOpenedByPath == nil then
			____exact_2Doptions.setExactOptions(one.buffer)
		end
		local ____opt_6 = micro.CurPane()
		if (____opt_6 and ____opt_6.Buf.SharedBuffer) == one.buffer.SharedBuffer then
			____language.useCommentsOfLanguage(one.buffer)
		end
		if one.editedAt ~= nil and one.editedAt ~= ____file_2Dsystem.fs.signature(one.buffer.AbsPath) then
			noteSave(one)
		end
		if one.hasBackup and not (isShown(one) and one.buffer:Modified()) then
			____exact_2Doptions.removeBackup(one.buffer)
			one.hasBackup = false
		end
	end
	watched = __TS__ArrayFilter(
		watched,
		function(____, one) return isShown(one) end
	)
	for ____, one in ipairs(closed) do
		____outcome.report(one.onClosed())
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
	for ____, one in ipairs(watched) do
		one.onClosed()
		____deferred.afterEvent(function()
			if __TS__ArrayIncludes(watched, one) then
				____outcome.report(one.onStillOpen())
			end
		end)
	end
end
local function interceptAnswer()
	local bar = micro.InfoBar()
	local answer = bar.YNCallback
	local asksToQuit = __TS__StringStartsWith(bar.Msg, "Quit micro?")
	if not bar.HasPrompt or answer == nil or not (asksToQuit or __TS__StringStartsWith(bar.Msg, "Save changes to ")) then
		return
	end
	bar.YNCallback = function(yes, cancelled)
		if yes and not cancelled and not asksToQuit then
			____outcome.guarded(saveLastPane)
		end
		local ____temp_11 = not cancelled
		if ____temp_11 then
			local ____asksToQuit_10
			if asksToQuit then
				____asksToQuit_10 = yes
			else
				____asksToQuit_10 = isLastPane()
			end
			____temp_11 = ____asksToQuit_10
		end
		if ____temp_11 then
			____outcome.guarded(beforeMicroEnds)
		end
		answer(yes, cancelled)
		____outcome.guarded(check)
	end
end
local function checkAround()
	check()
	if config.GetGlobalOption("autosave") ~= 0 then
		saveLastPane()
	end
	____deferred.afterEvent(check)
	____deferred.afterEvent(interceptAnswer)
end
local function endsMicro(intent)
	if intent == "force close" then
		return isLastPane()
	end
	local quits = intent == "exit" or intent == "close" and isLastPane()
	return quits and __TS__ArrayEvery(
		____panes.allPanes(),
		function(____, pane) return not pane.Buf:Modified() end
	)
end
local function beforeIntent(intent)
	if not ____actions.maySave(intent) then
		return true
	end
	checkAround()
	if endsMicro(intent) then
		beforeMicroEnds()
	end
	return true
end
local function intentOfBarEdit(bar, ____bindingPattern0)
	local EventType
	EventType = ____bindingPattern0.EventType
	local ____temp_12
	if EventType == -1 then
		____temp_12 = bar:LineBytes(0)
	else
		____temp_12 = nil
	end
	local line = ____temp_12
	return line ~= nil and ____native.trim(util.String(line)) == "quit" and "close" or "command"
end
local function recordEdit(edited, event)
	local one = watchedOf(edited)
	if one == nil then
		if edited.Type.Kind == BTInfo then
			beforeIntent(intentOfBarEdit(edited, event))
		end
		return
	end
	if one.editedAt == nil then
		one.editedAt = ____file_2Dsystem.fs.signature(edited.AbsPath)
	end
	if event.Deltas[1].Start.Y == 0 then
		____deferred.afterEvent(followHeaders)
	end
end
local function startWatching(one)
	watched[#watched + 1] = one
	if stopWatching == nil then
		stopWatching = ____hooks.listen({
			beforeAction = function(____bindingPattern0)
				local intent
				intent = ____bindingPattern0.intent
				return beforeIntent(intent)
			end,
			onSave = function()
				local ____noteSave_16 = noteSave
				local ____watchedOf_15 = watchedOf
				local ____opt_13 = micro.CurPane()
				____noteSave_16(____watchedOf_15(____opt_13 and ____opt_13.Buf.SharedBuffer))
				check()
			end,
			onQuit = interceptAnswer,
			onQuitAll = interceptAnswer,
			onBeforeTextEvent = recordEdit
		})
	end
end
function ____exports.watch(buffer, hasBackup, watcher)
	local known = watchedOf(buffer.SharedBuffer)
	if known == nil then
		startWatching(__TS__ObjectAssign({}, watcher, {buffer = buffer, hasBackup = hasBackup}))
	else
		known.isOpenedByPath = nil
	end
	check()
end
function ____exports.watchOpenedByPath(buffer, watcher)
	if ____exports.isWorkingCopy(buffer) then
		return
	end
	startWatching(__TS__ObjectAssign(
		{},
		watcher,
		{
			buffer = buffer,
			hasBackup = false,
			isOpenedByPath = true,
			editedAt = ____file_2Dsystem.fs.signature(buffer.AbsPath)
		}
	))
end
return ____exports
]=],

["formats.entry"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____limits = require("limits")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____utf8 = require("text.utf8")
function ____exports.newReading()
	return {entries = {}, skipped = {}, notes = {}, extended = {}}
end
____exports.MAX_ENTRIES = 50000
____exports.TOO_MANY_ENTRIES = {failure = "too many entries"}
function ____exports.isOverfull(____bindingPattern0)
	local extended
	local notes
	local skipped
	local entries
	entries = ____bindingPattern0.entries
	skipped = ____bindingPattern0.skipped
	notes = ____bindingPattern0.notes
	extended = ____bindingPattern0.extended
	return #entries + #skipped > ____exports.MAX_ENTRIES or #notes + #extended > 4 * ____exports.MAX_ENTRIES
end
local MAX_LIST_ITEMS = 100
local MAX_DESCRIPTION_BYTES = 1000
function ____exports.namesOf(____bindingPattern0)
	local title
	local prefixes
	prefixes = ____bindingPattern0.prefixes
	title = ____bindingPattern0.title
	return #prefixes > 0 and prefixes or ({____utf8.sliceAtCharacters(title, 0, ____limits.MAX_NAME_BYTES)})
end
function ____exports.titleBeside(name, ____bindingPattern0)
	local title
	title = ____bindingPattern0.title
	return ____native.lower(title) == ____native.lower(name) and "" or ____utf8.sliceAtCharacters(title, 0, ____limits.MAX_NAME_BYTES)
end
function ____exports.descriptionOf(name, entry)
	return ____strings.isBlank(entry.description) and ____exports.titleBeside(name, entry) or entry.description
end
local function whyTooLarge(____bindingPattern0)
	local exclude
	local include
	local scope
	local prefixes
	prefixes = ____bindingPattern0.prefixes
	scope = ____bindingPattern0.scope
	if scope == nil then
		scope = {}
	end
	include = ____bindingPattern0.include
	if include == nil then
		include = {}
	end
	exclude = ____bindingPattern0.exclude
	if exclude == nil then
		exclude = {}
	end
	local function isLong(text)
		return #text > ____limits.MAX_NAME_BYTES
	end
	if #prefixes > MAX_LIST_ITEMS or #scope > MAX_LIST_ITEMS then
		return "it has over 100 prefixes or scopes"
	end
	if __TS__ArraySome(
		prefixes,
		function(____, text) return isLong(text) end
	) then
		return "it has a prefix over 200 bytes"
	end
	if #include + #exclude > MAX_LIST_ITEMS then
		return "it has over 100 globs"
	end
	return (__TS__ArraySome(
		include,
		function(____, text) return isLong(text) end
	) or __TS__ArraySome(
		exclude,
		function(____, text) return isLong(text) end
	)) and "it has a glob over 200 bytes" or nil
end
function ____exports.admit(____bindingPattern0, entry)
	local skipped
	local entries
	entries = ____bindingPattern0.entries
	skipped = ____bindingPattern0.skipped
	local reason = whyTooLarge(entry)
	if #entry.description > MAX_DESCRIPTION_BYTES then
		entry.description = ____utf8.sliceAtCharacters(entry.description, 0, MAX_DESCRIPTION_BYTES)
	end
	if reason == nil then
		entries[#entries + 1] = entry
	else
		skipped[#skipped + 1] = {
			location = entry.location,
			reason = reason,
			names = __TS__ArraySlice(
				____exports.namesOf(entry),
				0,
				MAX_LIST_ITEMS
			)
		}
	end
end
return ____exports
]=],

["formats.find-files"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____files = require("disk.files")
local ____kept_2Dby_2Dothers = require("disk.kept-by-others")
local ____path = require("disk.path")
local ____read = require("disk.read")
local ____limits = require("limits")
local ____result = require("result")
local ____native = require("text.native")
local ____sort = require("text.sort")
local ____strings = require("text.strings")
local ____snippet_2Dfile = require("formats.snippet-file")
local ____vscode = require("formats.vscode.vscode")
local MANIFEST_REACH = 2
local MAX_FOLDERS = 20000
local function contributedIn(____bindingPattern0, folder, prefix)
	if prefix == nil then
		prefix = ""
	end
	local watch
	local pause
	local fs
	fs = ____bindingPattern0.fs
	pause = ____bindingPattern0.pause
	watch = ____bindingPattern0.watch
	local found = {files = {}, problems = {}, isExtension = false}
	local label = prefix .. ____snippet_2Dfile.PACKAGE
	if watch ~= nil then
		watch(____path.childOf(folder, ____snippet_2Dfile.PACKAGE))
	end
	local real = ____path.resolve(fs, ____snippet_2Dfile.PACKAGE, folder)
	local text = ____result.failed(real) and real or ____read.readText(fs, real)
	local manifest = ____result.failed(text) and text or ____vscode.readManifest(text, pause)
	local reason = ____result.failed(manifest) and manifest or manifest.syntaxError
	if reason ~= nil and reason.failure ~= "no such path" then
		local ____found_problems_2 = found.problems
		____found_problems_2[#____found_problems_2 + 1] = {
			label = label,
			reason = ____snippet_2Dfile.inFile(
				reason,
				____path.childOf(folder, ____snippet_2Dfile.PACKAGE)
			)
		}
	end
	if ____result.failed(manifest) then
		return found
	end
	for ____, ____value in ipairs(manifest.contributions) do
		local path = ____value.path
		local languages = ____value.languages
		pause()
		local parts = ____path.partsOf(path)
		local file = (__TS__StringStartsWith(path, "/") or __TS__ArrayIncludes(parts, "..") or #parts == 0) and ({
			failure = "link out of folder",
			path = ____path.childOf(folder, path)
		}) or ____path.resolve(fs, path, folder)
		local inside = ____native.join(parts, "/")
		if ____result.failed(file) then
			local ____found_problems_3 = found.problems
			____found_problems_3[#____found_problems_3 + 1] = {label = ((label .. " \"") .. path) .. "\"", reason = file}
		else
			local ____found_files_4 = found.files
			____found_files_4[#____found_files_4 + 1] = ____snippet_2Dfile.contributedFile(prefix .. inside, file, languages)
		end
		if not ____result.failed(file) and file ~= ____path.childOf(folder, inside) then
			if watch ~= nil then
				watch(____path.parentOf(____path.childOf(folder, inside)))
			end
		end
	end
	return __TS__ObjectAssign({}, found, {isExtension = manifest.isExtension})
end
local function noteGiven(searcher, folder, given)
	for ____, ____value in ipairs(contributedIn(searcher, folder).files) do
		local real = ____value.real
		local languages = ____value.languages
		local usesScope = ____value.usesScope
		if not usesScope then
			given[real] = __TS__ArrayConcat(given[real] or ({}), languages)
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
			above = ____path.parentOf(above)
			noteGiven(searcher, above, given)
			level = level + 1
		end
	end
	return given
end
local function fileOf(____bindingPattern0, given, path, label, real)
	local filetypes
	filetypes = ____bindingPattern0.filetypes
	local languages = given[real]
	local ____temp_7
	if languages == nil then
		____temp_7 = ____snippet_2Dfile.fileAt(path, label, real, filetypes)
	else
		____temp_7 = ____snippet_2Dfile.contributedFile(label, real, languages)
	end
	return ____temp_7
end
local function addEveryFile(searcher, root, ____bindingPattern0)
	local problems
	local files
	files = ____bindingPattern0.files
	problems = ____bindingPattern0.problems
	local ____searcher_8 = searcher
	local fs = ____searcher_8.fs
	local pause = ____searcher_8.pause
	local watch = ____searcher_8.watch
	local given = givenAbove(searcher, root)
	local folders = {{prefix = "", real = root}}
	local followed = {}
	for ____, ____value in ipairs(folders) do
		local prefix = ____value.prefix
		local real = ____value.real
		do
			local __continue19
			repeat
				if watch ~= nil then
					watch(real)
				end
				local entries = ____files.namesIn(fs, real)
				if ____result.failed(entries) then
					problems[#problems + 1] = {label = prefix == "" and root or prefix, reason = entries}
					__continue19 = true
					break
				end
				local below = prefix ~= "" and __TS__ArrayIncludes(entries, ____snippet_2Dfile.PACKAGE) and contributedIn(searcher, real, prefix) or nil
				if (below and below.isExtension) == true then
					for ____, file in ipairs(below.files) do
						files[#files + 1] = file
					end
					for ____, problem in ipairs(below.problems) do
						problems[#problems + 1] = problem
					end
					__continue19 = true
					break
				end
				for ____, entry in ipairs(____sort.sortByStem(__TS__ArrayFilter(
					entries,
					function(____, name) return name ~= "node_modules" and not ____kept_2Dby_2Dothers.isKeptByOthers(name) end
				))) do
					pause()
					local label = prefix .. entry
					local folder = ____files.enterFolder(fs, real, entry, followed)
					local ____temp_14 = type(folder) == "string"
					if ____temp_14 then
						local ____temp_13 = #folders + 1
						folders[____temp_13] = {prefix = label .. "/", real = folder}
						____temp_14 = ____temp_13 > MAX_FOLDERS + 1
					end
					if ____temp_14 then
						return {failure = "too many folders", path = root}
					end
					local target = folder == nil and ____snippet_2Dfile.formatOf(entry) ~= nil and ____path.resolve(fs, entry, real) or nil
					local ____temp_15
					if type(target) == "string" then
						____temp_15 = fileOf(
							searcher,
							given,
							____path.childOf(root, label),
							label,
							target
						)
					else
						____temp_15 = nil
					end
					local file = ____temp_15
					if file ~= nil then
						files[#files + 1] = file
					elseif ____result.failed(target) then
						problems[#problems + 1] = {label = label, reason = target}
					elseif ____result.failed(folder) then
						problems[#problems + 1] = {label = label, reason = folder}
					end
				end
				__continue19 = true
			until true
			if not __continue19 then
				break
			end
		end
	end
	return nil
end
local function findOne(searcher, path, real)
	local typedFolder = ____path.resolve(
		searcher.fs,
		____path.parentOf(path)
	)
	local folder = ____result.failed(typedFolder) and ____path.parentOf(real) or typedFolder
	local given = {}
	for ____, start in ipairs(folder == ____path.parentOf(real) and ({folder}) or ({
		folder,
		____path.parentOf(real)
	})) do
		noteGiven(searcher, start, given)
		givenAbove(searcher, start, given)
	end
	local name = ____strings.afterLast(path, "/")
	local file = fileOf(
		searcher,
		given,
		____path.childOf(folder, name),
		name,
		real
	)
	return file == nil and ({failure = "not a snippet file", path = path}) or ({files = {file}, problems = {}})
end
function ____exports.findFiles(searcher, path)
	local ____searcher_16 = searcher
	local fs = ____searcher_16.fs
	local watch = ____searcher_16.watch
	local isManifest = ____strings.afterLast(path, "/") == ____snippet_2Dfile.PACKAGE
	if watch ~= nil then
		watch(path)
	end
	local real = ____path.resolve(
		fs,
		isManifest and ____path.parentOf(path) or path
	)
	if ____result.failed(real) then
		return real
	end
	local entry = fs.lstat(isManifest and ____path.childOf(real, ____snippet_2Dfile.PACKAGE) or real)
	if ____result.failed(entry) then
		return entry
	end
	if entry.kind == "missing" then
		return {failure = "no such path", path = path}
	end
	if entry.kind == "folder" or isManifest then
		local found = contributedIn(searcher, real)
		local ____temp_19
		if #found.files == 0 then
			____temp_19 = addEveryFile(searcher, real, found)
		else
			____temp_19 = nil
		end
		return ____temp_19 or found
	end
	if entry.kind ~= "file" then
		return {failure = "not a file", found = entry.kind, path = path}
	end
	return entry.size > ____limits.MAX_BYTES and ({failure = "too large", path = path}) or findOne(searcher, path, real)
end
return ____exports
]=],

["formats.json.json"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local lineAt, recover, property, element, collection, value, sub, MAX_DEPTH
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____entry = require("formats.entry")
local ____string = require("formats.json.string")
local ____tokens = require("formats.json.tokens")
local ____value = require("formats.json.value")
function lineAt(reader, at)
	reader.line = reader.line + ____native.count(
		sub(reader.text, reader.counted, at),
		"\n"
	)
	reader.counted = at + 1
	return reader.line
end
function recover(reader, start, closing, wanted)
	____value.noteSyntaxError(reader, "expected " .. wanted, start)
	local code, at = ____tokens.tokenAt(reader.text, start, reader)
	while true do
		local ____temp_4 = code ~= nil and code ~= 44 and code ~= closing
		if ____temp_4 then
			local ____reader_1, ____remainingTokens_2 = reader, "remainingTokens"
			local ____reader_remainingTokens_3 = ____reader_1[____remainingTokens_2] - 1
			____reader_1[____remainingTokens_2] = ____reader_remainingTokens_3
			____temp_4 = ____reader_remainingTokens_3 >= 0
		end
		if not ____temp_4 then
			break
		end
		local isPunctuation = code == 58 or code == 91 or code == 93 or code >= 123
		local after = isPunctuation and at + 1 or select(
			2,
			value(reader, code, at, 0)
		)
		code, at = ____tokens.tokenAt(reader.text, after, reader)
	end
	return at
end
function property(reader, object, first, start, depth)
	if first ~= 34 then
		return recover(reader, start, 125, "a name in double quotes, or }")
	end
	local ____reader_5 = reader
	local text = ____reader_5.text
	local quoted = ____reader_5.quoted
	local key, afterKey = quoted(start)
	local colon, colonAt = ____tokens.tokenAt(text, afterKey, reader)
	if colon ~= 58 then
		return recover(reader, colonAt, 125, ":")
	end
	local code, at = ____tokens.tokenAt(text, colonAt + 1, reader)
	local ____temp_9 = depth == 1 or depth == 2 and code == 123
	if ____temp_9 then
		local ____reader_6, ____remainingEntries_7 = reader, "remainingEntries"
		local ____reader_remainingEntries_8 = ____reader_6[____remainingEntries_7] - 1
		____reader_6[____remainingEntries_7] = ____reader_remainingEntries_8
		____temp_9 = ____reader_remainingEntries_8 < 0
	end
	if ____temp_9 then
		if reader.refusal == nil then
			reader.refusal = {detail = "over 50,000 entries", at = start}
		end
		return #text + 1
	end
	if code == 123 then
		local ____object_10, ____lines_11 = object, "lines"
		if ____object_10[____lines_11] == nil then
			____object_10[____lines_11] = {}
		end
		object.lines[#object.keys] = lineAt(reader, start)
	end
	local item, after = value(reader, code, at, depth)
	if item == nil then
		return recover(reader, at, 125, "a value")
	end
	local ____object_keys_13 = object.keys
	____object_keys_13[#____object_keys_13 + 1] = key
	local ____object_items_14 = object.items
	____object_items_14[#____object_items_14 + 1] = item
	return after
end
function element(reader, list, code, at, depth)
	local item, after = value(reader, code, at, depth)
	if item == nil then
		return recover(reader, at, 93, "a value")
	end
	local ____list_items_15 = list.items
	____list_items_15[#____list_items_15 + 1] = item
	return after
end
function collection(reader, start, depth, json)
	local ____reader_16 = reader
	local text = ____reader_16.text
	if depth > MAX_DEPTH then
		if reader.refusal == nil then
			reader.refusal = {
				detail = ("nested over " .. tostring(MAX_DEPTH)) .. " deep",
				at = start
			}
		end
	end
	local ____reader_17, ____remainingCollections_18 = reader, "remainingCollections"
	local ____reader_remainingCollections_19 = ____reader_17[____remainingCollections_18] - 1
	____reader_17[____remainingCollections_18] = ____reader_remainingCollections_19
	if ____reader_remainingCollections_19 < 0 then
		if reader.refusal == nil then
			reader.refusal = {detail = "too many lists and objects for a snippet file", at = start}
		end
	end
	if reader.refusal ~= nil then
		return json, #text + 1
	end
	local closing = json.kind == "list" and 93 or 125
	reader.remainingTokens = reader.remainingTokens - 2
	local code, at = ____tokens.tokenAt(text, start + 1, reader)
	do
		local read = 0
		while true do
			local ____temp_23 = code ~= closing and code ~= nil
			if ____temp_23 then
				local ____reader_20, ____remainingTokens_21 = reader, "remainingTokens"
				local ____reader_remainingTokens_22 = ____reader_20[____remainingTokens_21] - 1
				____reader_20[____remainingTokens_21] = ____reader_remainingTokens_22
				____temp_23 = ____reader_remainingTokens_22 >= 0
			end
			if not ____temp_23 then
				break
			end
			if code == 44 then
				if read == 0 then
					____value.noteSyntaxError(reader, "expected a value", at)
				end
				code, at = ____tokens.tokenAt(text, at + 1, reader)
				if code == closing then
					break
				end
			elseif read > 0 then
				____value.noteSyntaxError(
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
			if read % 16 == 15 then
				reader.pause()
			end
			code, at = ____tokens.tokenAt(text, after, reader)
			read = read + 1
		end
	end
	if code ~= closing then
		____value.noteSyntaxError(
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
		return ____tokens.literalAt(reader.text, at, reader)
	end
	local none = nil
	return none, at
end
local ____string_0 = string
sub = ____string_0.sub
____exports.TOO_DENSE = {failure = "too many values"}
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
local function withLineAndColumn(text, unindented, ____bindingPattern0)
	local at
	local detail
	detail = ____bindingPattern0.detail
	at = ____bindingPattern0.at
	local line = ____native.count(
		sub(unindented, 1, at - 1),
		"\n"
	)
	local whole = ____strings.before(
		__TS__StringSlice(
			text,
			____strings.lineStart(text, line)
		),
		"\n"
	)
	local rest = ____strings.before(
		sub(unindented, at),
		"\n"
	)
	return {
		failure = "syntax",
		line = line + 1,
		column = ____native.characterCount(__TS__StringSlice(whole, 0, #whole - #rest)) + 1,
		detail = detail
	}
end
function ____exports.readJson(text, pause, maxTokens)
	if maxTokens == nil then
		maxTokens = MAX_TOKENS
	end
	local unindented = __TS__StringIncludes(text, "\\\n") and text or __TS__ArrayReduce(
		INDENTS,
		function(____, rest, indent) return ____native.replaceAll(rest, "\n" .. indent, "\n") end,
		text
	)
	local remainingCollections = FREE_COLLECTIONS + #text / BYTES_PER_COLLECTION
	local reader = {
		text = unindented,
		pause = pause,
		counted = 1,
		line = 1,
		remainingCollections = remainingCollections,
		remainingEntries = ____entry.MAX_ENTRIES,
		remainingTokens = maxTokens
	}
	reader.quoted = ____string.stringReader(unindented, reader)
	local code, start = ____tokens.tokenAt(unindented, 1, reader)
	local json, ____end = value(reader, code, start, 0)
	local extra, at = ____tokens.tokenAt(unindented, ____end, reader)
	if extra ~= nil then
		____value.noteSyntaxError(reader, json == nil and "expected a value" or "expected the end of the file", at)
	end
	local refusal = reader.refusal
	local syntaxError = reader.syntaxError
	local remainingTokens = reader.remainingTokens
	if remainingTokens < 0 then
		return ____exports.TOO_DENSE
	end
	if refusal ~= nil then
		return withLineAndColumn(text, unindented, refusal)
	end
	local ____json_25 = json
	local ____temp_24
	if syntaxError == nil then
		____temp_24 = nil
	else
		____temp_24 = withLineAndColumn(text, unindented, syntaxError)
	end
	return {value = ____json_25, syntaxError = ____temp_24, remainingTokens = remainingTokens}
end
return ____exports
]=],

["formats.json.string"] = [=[
local ____exports = {}
local ____native = require("text.native")
local ____utf8 = require("text.utf8")
local ____value = require("formats.json.value")
local ____string_0 = string
local find = ____string_0.find
local sub = ____string_0.sub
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
	local ____temp_1
	if digits == nil then
		____temp_1 = nil
	else
		____temp_1 = tonumber(digits, 16)
	end
	return ____temp_1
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
		return "", 1 + ____utf8.sizeAt(text, at) + #digits
	end
	local paired = ____utf8.fromSurrogates(
		unit,
		unitAt(text, at + 6) or 0
	)
	return ____utf8.encode(paired or (____utf8.isSurrogate(unit) and 65533 or unit)), paired == nil and 6 or 12
end
function ____exports.stringReader(text, progress)
	local ____end = #text + 1
	local next = {quote = 0, backslash = 0, lineBreak = 0, control = 0}
	local function seekFrom(character, at)
		local found = find(text, character, at, true)
		return found or ____end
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
				local ____temp_5 = next.backslash >= next.quote or next.backslash >= next.lineBreak
				if not ____temp_5 then
					local ____progress_2, ____remainingTokens_3 = progress, "remainingTokens"
					local ____progress_remainingTokens_4 = ____progress_2[____remainingTokens_3] - 1
					____progress_2[____remainingTokens_3] = ____progress_remainingTokens_4
					____temp_5 = ____progress_remainingTokens_4 < 0
				end
				if ____temp_5 then
					break
				end
				local escaped, length = escapeAt(text, next.backslash)
				if escaped == "" then
					____value.noteSyntaxError(progress, UNKNOWN_ESCAPE, next.backslash)
				end
				parts = parts or ({})
				parts[#parts + 1] = sub(text, at, next.backslash - 1) .. escaped
				at = next.backslash + length
			end
		end
		local isClosed = next.quote < next.lineBreak
		local last = isClosed and next.quote or next.lineBreak
		if next.control <= opening then
			next.control = ____native.seek(text, rareControls, opening) + 1
		end
		if next.control < last then
			____value.noteSyntaxError(progress, CONTROL, next.control)
		end
		if not isClosed then
			____value.noteSyntaxError(progress, NOT_CLOSED, last)
		end
		local rest = sub(text, at, last - 1)
		return parts == nil and rest or ____native.join(parts, "") .. rest, isClosed and last + 1 or last
	end
end
return ____exports
]=],

["formats.json.tokens"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__Number = ____lualib.__TS__Number
local ____exports = {}
local ____native = require("text.native")
local ____scanner = require("text.scanner")
local ____value = require("formats.json.value")
local ____string_0 = string
local sub = ____string_0.sub
local byte = string.byte
local PUNCTUATION = {}
for ____, sign in ipairs({
	34,
	44,
	58,
	91,
	93
}) do
	PUNCTUATION[sign] = true
end
for ____, sign in ipairs({123, 125}) do
	PUNCTUATION[sign] = true
end
local WORDS = {["true"] = true, ["false"] = false, null = {kind = "null"}}
local function wordAt(text, index)
	return sub(
		text,
		index + 1,
		math.max(
			____native.seek(text, " \t\r\n{}[]\":,/", index),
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
	local index = ____native.spanEnd(text, " \t\r\n", start - 1)
	while index < #text do
		local code = byte(text, index + 1)
		if code ~= nil and PUNCTUATION[code] ~= nil then
			return code, index + 1
		end
		local ____progress_1, ____remainingTokens_2 = progress, "remainingTokens"
		local ____progress_remainingTokens_3 = ____progress_1[____remainingTokens_2] - 2
		____progress_1[____remainingTokens_2] = ____progress_remainingTokens_3
		if ____progress_remainingTokens_3 < 0 then
			break
		end
		local opening = sub(text, index + 1, index + 2)
		if opening == "//" then
			index = ____native.seek(text, "\r\n", index)
		elseif opening == "/*" then
			local ____end = (string.find(
				text,
				"*/",
				math.max(index + 2 + 1, 1),
				true
			) or 0) - 1
			if ____end < 0 then
				____value.noteSyntaxError(progress, "a comment is never closed", index + 1)
			end
			index = ____end < 0 and #text or ____end + 2
		else
			if startsNumber(text, index) then
				return code, index + 1
			end
			local word = (__TS__StringStartsWith(opening, "-") or __TS__StringStartsWith(opening, "/")) and string.sub(opening, 1, 1) or wordAt(text, index)
			if WORDS[word] ~= nil then
				return code, index + 1
			end
			local opensObject = sub(text, start - 1, start - 1) == "{"
			____value.noteSyntaxError(progress, opensObject and "expected a name in double quotes, or }" or "expected a value", index + 1)
			index = index + #word
		end
		index = ____native.spanEnd(text, " \t\r\n", index)
	end
	local none = nil
	return none, #text + 1
end
function ____exports.tokenAt(text, at, progress)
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
function ____exports.literalAt(text, at, progress)
	if not startsNumber(text, at - 1) then
		local word = wordAt(text, at - 1)
		return WORDS[word], at + #word
	end
	local scanner = {text = text, index = at - 1}
	local function digits()
		local found = ____scanner.takeWhile(scanner, ____scanner.DIGITS)
		if found == "" then
			____value.noteSyntaxError(progress, "expected a digit", scanner.index + 1)
		end
		return found
	end
	local sign = ____scanner.accept(scanner, "-") and "-" or ""
	local whole = ____scanner.accept(scanner, "0") and "0" or digits()
	local fraction = ____scanner.accept(scanner, ".") and digits() or "0"
	local exponent = "0"
	if fraction ~= "" and (____scanner.accept(scanner, "e") or ____scanner.accept(scanner, "E")) then
		if not ____scanner.accept(scanner, "+") and ____scanner.accept(scanner, "-") then
			exponent = "-0"
		end
		exponent = exponent .. digits()
	end
	return __TS__Number(((((sign .. whole) .. ".") .. fraction) .. "0e") .. exponent), scanner.index + 1
end
return ____exports
]=],

["formats.json.value"] = [=[
local ____exports = {}
function ____exports.noteSyntaxError(state, detail, at)
	if state.syntaxError == nil then
		state.syntaxError = {detail = detail, at = at}
	end
end
function ____exports.isObject(json)
	return type(json) == "table" and json.kind == "object"
end
function ____exports.member(json, key)
	if not ____exports.isObject(json) then
		return nil
	end
	local ____json_0 = json
	local keys = ____json_0.keys
	local items = ____json_0.items
	for position = #keys, 1, -1 do
		if keys[position] == key then
			return items[position]
		end
	end
	return nil
end
function ____exports.itemsOf(json)
	if json == nil then
		return {}
	end
	return type(json) == "table" and json.kind == "list" and json.items or ({json})
end
return ____exports
]=],

["formats.languages.languages"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____table = require("formats.languages.table")
____exports.ALL_LANGUAGES = {"all", "global", "_"}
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
	return list == nil and ({}) or ____strings.split(list, ",")
end
local function makeLookups()
	local made = {folders = {}, byName = {}, byFile = {}, bySharedEnding = {}}
	for ____, name in ipairs(____exports.ALL_LANGUAGES) do
		made.folders[name] = ""
	end
	local languages = __TS__ObjectKeys(____table.LANGUAGES)
	table.sort(languages)
	for ____, language in ipairs(languages) do
		local ____temp_0 = ____table.LANGUAGES[language] or ({})
		local from = ____temp_0.from
		local also = ____temp_0.also
		local files = ____temp_0.files
		local shares = ____temp_0.shares
		for ____, name in ipairs(namesIn(from)) do
			made.folders[name] = language
		end
		for ____, name in ipairs(__TS__ArrayConcat(
			namesIn(also),
			language
		)) do
			made.folders[name] = name
			made.byName[name] = language
		end
		for ____, file in ipairs(namesIn(files)) do
			made.byFile[file] = __TS__ArrayConcat(made.byFile[file] or ({}), language)
		end
		if shares ~= nil then
			made.bySharedEnding[shares] = language
		end
	end
	return made
end
local ____makeLookups_result_1 = makeLookups()
local folders = ____makeLookups_result_1.folders
local byName = ____makeLookups_result_1.byName
local byFile = ____makeLookups_result_1.byFile
local bySharedEnding = ____makeLookups_result_1.bySharedEnding
local function rowOf(name)
	return ____table.LANGUAGES[byName[name] or name] or ({})
end
function ____exports.isReached(folder, filetypes)
	return folders[folder] ~= nil or filetypes()[folder] ~= nil
end
function ____exports.isKnownLanguage(name, filetypes)
	return name ~= "" and ____native.lower(name) ~= "snippets" and ____exports.isReached(
		____native.lower(name),
		filetypes
	)
end
function ____exports.folderOf(language, filetypes)
	local lowered = ____native.lower(language)
	return folders[lowered] or ((lowered == language or ____exports.isReached(lowered, filetypes)) and lowered or language)
end
function ____exports.filetypeOfFramework(folder)
	return FRAMEWORK_FILETYPES[folder]
end
function ____exports.languagesOf(filetype, file)
	local languages = {}
	local function add(names)
		for ____, name in ipairs(names) do
			if name ~= "" and not __TS__ArrayIncludes(languages, name) then
				languages[#languages + 1] = name
			end
		end
	end
	local function addNames(name)
		add(__TS__ArrayConcat(
			{name, byName[name] or ""},
			namesIn(rowOf(name).also)
		))
	end
	local name = ____native.lower(file)
	add({filetype})
	for ____, language in ipairs(byFile[name] or ({})) do
		addNames(language)
	end
	do
		local dot = (string.find(name, ".", nil, true) or 0) - 1
		while dot >= 0 do
			for ____, language in ipairs(byFile[__TS__StringSlice(name, dot)] or ({})) do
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
	if __TS__StringIncludes(name, ".") then
		addNames(____strings.afterLast(name, "."))
	end
	local direct = __TS__ArraySlice(languages)
	for ____, language in ipairs(languages) do
		for ____, base in ipairs(namesIn(rowOf(language).buildsOn)) do
			addNames(base)
		end
	end
	for ____, language in ipairs(direct) do
		for ____, embedded in ipairs(namesIn(rowOf(language).embeds)) do
			addNames(embedded)
		end
	end
	add({bySharedEnding[__TS__StringSlice(
		name,
		math.max(
			____native.lastIndexOf(name, "."),
			0
		)
	)] or ""})
	return languages
end
function ____exports.narrowestFirst(languages)
	local first = unpack(languages, 1, 1)
	local narrower = __TS__ArrayFilter(
		languages,
		function(____, language) return __TS__ArrayIncludes(
			namesIn(rowOf(language).buildsOn),
			first
		) end
	)
	return __TS__ArrayConcat(narrower, languages)
end
function ____exports.isJsx(language)
	return __TS__StringEndsWith(
		____native.lower(language),
		"react"
	)
end
function ____exports.isJsxFile(path)
	return __TS__StringEndsWith(path, ".jsx") or __TS__StringEndsWith(path, ".tsx")
end
return ____exports
]=],

["formats.languages.table"] = [=[
local ____exports = {}
____exports.LANGUAGES = {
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
return ____exports
]=],

["formats.project"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____files = require("disk.files")
local ____path = require("disk.path")
local ____result = require("result")
local ____native = require("text.native")
local ____sort = require("text.sort")
local ____snippet_2Dfile = require("formats.snippet-file")
local FOLDER = ".vscode"
local MAX_FILES = 200
local MAX_TOTAL_BYTES = 1024 * 1024
local MAX_LISTED = 2000
local MAX_LINKED_PARTS = 32
local MAX_TOKENS = 100000
local function rootsAround(fs, start, home)
	local real = ____path.resolve(fs, start)
	local realHome = ____path.resolve(fs, home)
	local roots = {}
	if ____result.failed(real) then
		return roots
	end
	do
		local folder = real
		while folder ~= "/" and folder ~= realHome do
			if not ____files.isMissing(
				fs,
				____path.childOf(folder, FOLDER)
			) then
				roots[#roots + 1] = folder
			end
			if not ____files.isMissing(
				fs,
				____path.childOf(folder, ".git")
			) then
				break
			end
			folder = ____path.parentOf(folder)
		end
	end
	return roots
end
local function within(fs, top, path)
	local real = ____path.resolve(
		fs,
		__TS__StringSlice(path, #top + 1),
		top,
		MAX_LINKED_PARTS
	)
	return (____result.failed(real) or ____path.isInside(real, top)) and real or ({failure = "link out of folder", path = path})
end
local function gather(fs, top, root, found)
	local folder = within(
		fs,
		top,
		____path.childOf(root, FOLDER)
	)
	local listing = ____result.failed(folder) and folder or fs.list(folder, MAX_LISTED + 1)
	if ____result.failed(listing) then
		if not ____result.hasCause(listing, "missing") then
			local ____found_problems_0 = found.problems
			____found_problems_0[#____found_problems_0 + 1] = {label = FOLDER, reason = listing}
		end
		return true
	end
	local entries = ____files.entriesOf(listing)
	local names = __TS__ArrayFilter(
		entries,
		function(____, name) return __TS__StringEndsWith(
			____native.lower(name),
			".code-snippets"
		) and not __TS__StringStartsWith(name, "._") end
	)
	found.entries = found.entries + #entries
	if found.entries > MAX_LISTED or #found.files + #found.problems + #names > MAX_FILES then
		return false
	end
	for ____, name in ipairs(____sort.sortByStem(names)) do
		do
			local __continue14
			repeat
				local real = within(fs, top, (((root .. "/") .. FOLDER) .. "/") .. name)
				local entry = ____result.failed(real) and real or fs.lstat(real)
				if ____result.failed(entry) then
					local ____found_problems_1 = found.problems
					____found_problems_1[#____found_problems_1 + 1] = {label = name, reason = entry}
				end
				if ____result.failed(real) or ____result.failed(entry) then
					__continue14 = true
					break
				end
				local ____found_files_2 = found.files
				____found_files_2[#____found_files_2 + 1] = __TS__ObjectAssign(
					{},
					____snippet_2Dfile.contributedFile(name, real, {}),
					{project = root}
				)
				local ____found_sizes_3 = found.sizes
				____found_sizes_3[#____found_sizes_3 + 1] = entry.size
				__continue14 = true
			until true
			if not __continue14 then
				break
			end
		end
	end
	return true
end
function ____exports.findProjectFiles(fs, start, home)
	local found = {files = {}, problems = {}, sizes = {}, entries = 0}
	local roots = rootsAround(fs, start, home)
	local last = roots[#roots]
	local ____temp_4
	if last == nil or ____files.isMissing(
		fs,
		____path.childOf(last, ".git")
	) then
		____temp_4 = nil
	else
		____temp_4 = last
	end
	local top = ____temp_4
	local fits = __TS__ArrayEvery(
		roots,
		function(____, root) return gather(fs, top or root, root, found) end
	)
	local bytes = __TS__ArrayReduce(
		found.sizes,
		function(____, sum, size) return sum + size end,
		0
	)
	if not fits or bytes > MAX_TOTAL_BYTES then
		return {
			files = {},
			problems = {{
				label = FOLDER,
				reason = {
					failure = "project too large",
					path = ____path.childOf(roots[1], FOLDER)
				}
			}}
		}
	end
	__TS__ArrayForEach(
		found.files,
		function(____, file, index)
			file.maxTokens = math.ceil(MAX_TOKENS * (found.sizes[index + 1] + 1) / (bytes + 1))
		end
	)
	return found
end
return ____exports
]=],

["formats.snippet-file"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____read = require("disk.read")
local ____result = require("result")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____entry = require("formats.entry")
local ____json = require("formats.json.json")
local ____languages = require("formats.languages.languages")
local ____lines = require("formats.vim.lines")
local ____snipmate = require("formats.vim.snipmate")
local ____ultisnips = require("formats.vim.ultisnips")
local ____vscode = require("formats.vscode.vscode")
____exports.PACKAGE = "package.json"
local TOP_LEVEL = unpack(____languages.ALL_LANGUAGES, 1, 1)
local MAX_VIM_LINES = 1000000
function ____exports.formatOf(file)
	if __TS__StringStartsWith(file, "._") or file == ____exports.PACKAGE then
		return nil
	end
	local extension = ____native.lower(__TS__StringSlice(
		file,
		math.max(
			____native.lastIndexOf(file, "."),
			0
		)
	))
	if extension == ".json" or extension == ".code-snippets" then
		return "VS Code"
	end
	if extension == ".snippets" then
		return "Vim"
	end
	return extension == ".snippet" and "one body" or nil
end
function ____exports.fileAt(path, label, real, filetypes)
	local name, folder, outerFolder = unpack(
		__TS__ArrayReverse(____strings.split(path, "/")),
		1,
		3
	)
	if folder == nil then
		folder = ""
	end
	if outerFolder == nil then
		outerFolder = ""
	end
	local format = ____exports.formatOf(name)
	if format == nil then
		return nil
	end
	local stem = __TS__StringSlice(
		name,
		0,
		____native.lastIndexOf(name, ".")
	)
	local function isKnown(language)
		return ____languages.isKnownLanguage(language, filetypes)
	end
	local file = {
		label = label,
		real = real,
		format = format,
		languages = {stem},
		usesScope = false
	}
	if format == "Vim" then
		local known = __TS__ArrayFind(
			{
				stem,
				folder,
				____strings.before(stem, "_")
			},
			function(____, one) return isKnown(one) or one == folder and outerFolder == "UltiSnips" end
		)
		return __TS__ObjectAssign({}, file, {languages = {known or stem}})
	end
	if format == "one body" then
		return not isKnown(folder) and isKnown(outerFolder) and __TS__ObjectAssign({}, file, {languages = {outerFolder}, heading = {prefix = folder, description = stem}}) or __TS__ObjectAssign({}, file, {languages = {folder}, heading = {prefix = stem, description = ""}})
	end
	if ____native.lower(____strings.afterLast(name, ".")) ~= "json" or __TS__ArrayIncludes(
		____languages.ALL_LANGUAGES,
		____native.lower(stem)
	) then
		return __TS__ObjectAssign({}, file, {languages = {TOP_LEVEL}, usesScope = true})
	end
	if isKnown(stem) then
		return file
	end
	local fallback = ____native.lower(stem) == "snippets" and TOP_LEVEL or stem
	return __TS__ObjectAssign(
		{},
		file,
		{
			languages = {isKnown(folder) and folder or fallback},
			usesScope = true
		}
	)
end
function ____exports.contributedFile(label, real, languages)
	local format = ____exports.formatOf(____strings.afterLast(label, "/")) == "Vim" and "Vim" or "VS Code"
	local isGlobal = #languages == 0
	return {
		label = label,
		real = real,
		format = format,
		languages = isGlobal and ({TOP_LEVEL}) or languages,
		usesScope = isGlobal
	}
end
function ____exports.languagesOfEntry(____bindingPattern0, ____bindingPattern1)
	local usesScope
	local languages
	languages = ____bindingPattern0.languages
	usesScope = ____bindingPattern0.usesScope
	local scope
	scope = ____bindingPattern1.scope
	return usesScope and (scope or languages) or languages
end
local function readBody(text, ____bindingPattern0)
	local heading
	heading = ____bindingPattern0.heading
	if heading == nil then
		heading = {prefix = "", description = ""}
	end
	local reading = ____entry.newReading()
	____lines.addEntry(
		reading,
		__TS__ObjectAssign({}, heading, {line = 1}),
		__TS__StringEndsWith(text, "\n") and string.sub(text, 1, -2) or text
	)
	return reading
end
local function readFormat(text, file, pause)
	if file.format == "one body" then
		return readBody(text, file)
	end
	local start = string.sub(
		____strings.skip(text, " \t\n"),
		1,
		1
	)
	local isJson = file.format == "VS Code" or start == "{" or start == "/"
	if ____native.count("\n" .. text, isJson and "\"body\":" or "\nsnippet") > ____entry.MAX_ENTRIES then
		return ____entry.TOO_MANY_ENTRIES
	end
	if isJson then
		return ____vscode.readVsCode(text, pause, file.maxTokens)
	end
	if ____native.count(text, "\n") > MAX_VIM_LINES then
		return ____json.TOO_DENSE
	end
	return ____ultisnips.isUltiSnips(text) and ____ultisnips.readUltiSnips(text, pause) or ____snipmate.readSnipMate(text, pause)
end
function ____exports.inFile(failure, path)
	repeat
		local ____switch23 = failure.failure
		local ____cond23 = ____switch23 == "syntax" or ____switch23 == "too many values" or ____switch23 == "too many entries" or ____switch23 == "too many entries in source"
		if ____cond23 then
			return __TS__ObjectAssign({}, failure, {path = path})
		end
		do
			return failure
		end
	until true
end
function ____exports.readSnippetFile(fs, file, pause)
	local text = ____read.readText(fs, file.real)
	if ____result.failed(text) then
		return text
	end
	local reading = ____strings.isBlank(text) and ____entry.newReading() or readFormat(text, file, pause)
	if ____result.failed(reading) then
		return ____exports.inFile(reading, file.real)
	end
	if reading.syntaxError ~= nil then
		reading.syntaxError = ____exports.inFile(reading.syntaxError, file.real)
		if #reading.entries == 0 then
			return reading.syntaxError
		end
	end
	if #reading.entries + #reading.skipped + #reading.extended == 0 then
		local ____reading_skipped_0 = reading.skipped
		____reading_skipped_0[#____reading_skipped_0 + 1] = {
			location = "",
			reason = ____strings.isBlank(text) and "it is empty" or "it holds no snippets"
		}
	end
	return reading
end
return ____exports
]=],

["formats.vim.body"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____stack = require("stack")
local ____native = require("text.native")
local ____scanner = require("text.scanner")
local ____code = require("formats.vim.code")
local ____transform = require("formats.vim.transform")
local function lose(____bindingPattern0, loss)
	local losses
	losses = ____bindingPattern0.losses
	if losses[#losses] ~= loss then
		losses[#losses + 1] = loss
	end
end
local function isWordNext(converter)
	return ____native.startsWithWordCharacter(____scanner.peek(converter))
end
local function acceptWord(converter, word)
	if not ____scanner.accept(converter, word) then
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
	local converted = ____transform.convertTransform(converter, converter.isUltiSnips)
	if (converted and converted.rest) ~= nil then
		return (("${" .. subject) .. "/") .. converted.rest
	end
	if converted ~= nil then
		lose(converter, "a transform that VS Code's syntax cannot say is left out")
		return subject == "TM_SELECTED_TEXT" and ("${" .. subject) .. "}" or ""
	end
	return ____code.escaped((("${" .. subject) .. "/") .. __TS__StringSlice(converter.text, start, converter.index))
end
local function visualDefault(converter)
	local text = ____code.escaped(____scanner.takeEscaped(converter, "/}", "/{}$`\\"))
	if not ____scanner.accept(converter, "/") then
		____scanner.accept(converter, "}")
		return ("${TM_SELECTED_TEXT:" .. text) .. "}"
	end
	local transformed = transform(converter, "TM_SELECTED_TEXT")
	if text == "" then
		return transformed
	end
	lose(converter, "the default for an empty selection is not transformed")
	return ((transformed .. "${TM_SELECTED_TEXT/(.*)/${1:?:") .. text) .. "}/s}"
end
local function choice(converter, number)
	local options = ____scanner.takeUntil(converter, "|\n")
	return ____scanner.accept(converter, "|}") and ((("${" .. number) .. "|") .. options) .. "|}" or ____code.escaped((("${" .. number) .. "|") .. options)
end
local function dollar(converter)
	local isBraced = ____scanner.accept(converter, "{")
	local number = ____scanner.takeWhile(converter, ____scanner.DIGITS)
	converter.highestStop = math.max(
		converter.highestStop,
		tonumber(number) or 0
	)
	local isVisual = number == "" and (isBraced or not converter.isUltiSnips) and acceptWord(converter, "VISUAL")
	local subject = isVisual and "TM_SELECTED_TEXT" or number
	if not isBraced then
		return subject == "" and "\\$" or "$" .. subject
	end
	if isVisual and ____scanner.accept(converter, "}") then
		return isWordNext(converter) and ("${" .. subject) .. "}" or "$" .. subject
	end
	if isVisual and converter.isUltiSnips and ____scanner.accept(converter, ":") then
		return visualDefault(converter)
	end
	if number ~= "" and ____scanner.accept(converter, "|") then
		return choice(converter, number)
	end
	if subject ~= "" and ____scanner.accept(converter, "/") then
		return transform(converter, subject)
	end
	local ____converter_closings_2 = converter.closings
	____converter_closings_2[#____converter_closings_2 + 1] = subject == "" and "\\}" or "}"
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
	local code = ____scanner.takeEscaped(converter, converter.isUltiSnips and "`" or "`\n", "`")
	if not ____scanner.accept(converter, "`") then
		converter.index = start
		return "`"
	end
	if code == "" then
		return "``"
	end
	local variables = ____code.variablesFor(code)
	if variables ~= nil then
		return variables
	end
	local detail = ____code.personalDetail(code)
	if detail == nil then
		lose(
			converter,
			"its code is not run, and became a stop: " .. ____native.trim(code)
		)
	end
	local ____converter_3 = converter
	local parts = ____converter_3.parts
	local closings = ____converter_3.closings
	local text = ____converter_3.text
	local fillsStop = closings[#closings] == "}" and parts[#parts] == ":" and __TS__StringCharAt(text, converter.index) == "}"
	if not fillsStop then
		local ____converter_codeParts_4 = converter.codeParts
		____converter_codeParts_4[#____converter_codeParts_4 + 1] = #parts
	end
	return detail or ____code.escaped(____native.trim(code))
end
local function nextPart(converter)
	if ____scanner.accept(converter, "$") then
		return dollar(converter)
	end
	if ____scanner.accept(converter, "`") then
		return backtick(converter)
	end
	if ____scanner.accept(converter, "}") then
		return ____stack.pop(converter.closings) or "}"
	end
	if ____scanner.accept(converter, "{") then
		if converter.isUltiSnips and #converter.closings > 0 then
			local ____converter_closings_5 = converter.closings
			____converter_closings_5[#____converter_closings_5 + 1] = "\\}"
		end
		return "{"
	end
	if not ____scanner.accept(converter, "\\") then
		return ____scanner.takeUntil(converter, "$`{}\\")
	end
	if ____scanner.accept(converter, "`") then
		return "`"
	end
	if converter.isUltiSnips and ____scanner.accept(converter, "{") then
		return "{"
	end
	return "\\" .. (__TS__ArrayFind(
		{"\\", "$", "}"},
		function(____, special) return ____scanner.accept(converter, special) end
	) or "")
end
function ____exports.convertBody(text, isUltiSnips)
	if isUltiSnips == nil then
		isUltiSnips = false
	end
	local converter = {
		text = text,
		index = 0,
		isUltiSnips = isUltiSnips,
		parts = {},
		closings = {},
		highestStop = 0,
		codeParts = {},
		losses = {},
		hasPython = false
	}
	local parts = converter.parts
	local codeParts = converter.codeParts
	while ____scanner.peek(converter) ~= "" do
		parts[#parts + 1] = nextPart(converter)
	end
	__TS__ArrayForEach(
		codeParts,
		function(____, part, index)
			parts[part + 1] = ((("${" .. tostring(converter.highestStop + index + 1)) .. ":") .. parts[part + 1]) .. "}"
		end
	)
	return {
		body = ____native.join(parts, ""),
		losses = converter.losses,
		hasPython = converter.hasPython
	}
end
return ____exports
]=],

["formats.vim.code"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____native = require("text.native")
local ____strings = require("text.strings")
function ____exports.escaped(text)
	return __TS__ArrayReduce(
		{"\\", "$", "}"},
		function(____, result, special) return ____native.replaceAll(result, special, "\\" .. special) end,
		text
	)
end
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
local DATE_PARTS = {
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
local DATE_SHORTHANDS = {{"%c", "%a %d %b %Y %T"}, {"%F", "%Y-%m-%d"}, {"%T", "%H:%M:%S"}, {"%R", "%H:%M"}}
local DATE_CALLS = {"^strftime%( *'([^']*)' *%)$", "^system%('date %+([^']*)'%)$", "^date %+'([^']*)'$", "^date %+(%S*)$"}
local CASE_CALLS = {{"toupper(", ")", "upcase"}, {"tolower(", ")", "downcase"}, {"substitute(", ",'\\(_\\|^\\)\\(.\\)','\\u\\2','g')", "pascalcase"}, {"substitute(", ",'^.','\\u&','')", "capitalize"}}
local function fromDateFormat(format)
	local long = __TS__ArrayReduce(
		DATE_SHORTHANDS,
		function(____, result, ____bindingPattern0)
			local parts
			local short
			short = ____bindingPattern0[1]
			parts = ____bindingPattern0[2]
			return ____native.replaceAll(result, short, parts)
		end,
		format
	)
	local ____split_result_0 = ____strings.split(long, "%")
	local start = ____split_result_0[1]
	local rest = __TS__ArraySlice(____split_result_0, 1)
	local parts = {____exports.escaped(start)}
	for ____, directive in ipairs(rest) do
		local part = DATE_PARTS[string.sub(directive, 1, 1)]
		if part == nil then
			return nil
		end
		parts[#parts + 1] = (("${CURRENT_" .. part) .. "}") .. ____exports.escaped(string.sub(directive, 2))
	end
	return ____native.join(parts, "")
end
local function fromFilename(call, letterCase)
	local args = call == "expand('%:t:r')" and "" or (string.match(call, "^Filename%(([^(]*)%)$"))
	if args == nil then
		return nil
	end
	local pattern, fallback = unpack(
		__TS__ArrayMap(
			____strings.split(args, ","),
			function(____, arg) return (string.match(arg, "^ *'([^']*)' *$")) or ____native.trim(arg) end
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
	local variable = "${TM_FILENAME_BASE}"
	local hasDefault = fallback ~= "" and not __TS__StringIncludes(pattern, "$1")
	if letterCase ~= nil then
		local otherwise = hasDefault and ("${1:?:" .. ____exports.escaped(fallback)) .. "}" or ""
		variable = ((("${TM_FILENAME_BASE/(.*)/${1:/" .. letterCase) .. "}") .. otherwise) .. "/}"
	elseif hasDefault then
		variable = ("${TM_FILENAME_BASE:" .. ____exports.escaped(fallback)) .. "}"
	end
	local around = __TS__ArrayMap(
		____strings.split(
			__TS__StringIncludes(pattern, "$1") and pattern or "$1",
			"$1"
		),
		function(____, text) return ____exports.escaped(text) end
	)
	return ____native.join(around, variable)
end
local MAX_CALL_BYTES = 200
function ____exports.variablesFor(code)
	if #code > MAX_CALL_BYTES then
		return nil
	end
	local call = ____native.replaceAll(
		____native.replaceAll(
			____native.replaceAll(
				____native.trim(code),
				"\"",
				"'"
			),
			"vim_snippets#",
			""
		),
		"', '",
		"','"
	)
	if __TS__StringStartsWith(call, "&enc") and __TS__StringIncludes(call, "©") then
		return "©"
	end
	for ____, pattern in ipairs(DATE_CALLS) do
		local format = string.match(
			____native.trim(____native.replaceAll(code, "\"", "'")),
			pattern
		)
		if format ~= nil then
			return fromDateFormat(format)
		end
	end
	local tight = ____native.replaceAll(call, "), '", "),'")
	for ____, ____value in ipairs(CASE_CALLS) do
		local start = ____value[1]
		local ____end = ____value[2]
		local letterCase = ____value[3]
		if __TS__StringStartsWith(tight, start) and __TS__StringEndsWith(tight, ____end) then
			return fromFilename(
				__TS__StringSlice(tight, #start, #tight - #____end),
				letterCase
			)
		end
	end
	return WHOLE_CALLS[call] or fromFilename(call)
end
function ____exports.personalDetail(code)
	local ____temp_1
	if #code > MAX_CALL_BYTES then
		____temp_1 = nil
	else
		____temp_1 = (string.match(
			____native.trim(code),
			"^g:snips_([%w_]+)$"
		))
	end
	return ____temp_1
end
return ____exports
]=],

["formats.vim.lines"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____entry = require("formats.entry")
local ____body = require("formats.vim.body")
local MAX_EXTENDED = 100
function ____exports.firstWord(text)
	local ____end = ____native.seek(text, " \t", 0)
	return {
		word = __TS__StringSlice(text, 0, ____end),
		rest = ____native.trim(__TS__StringSlice(text, ____end))
	}
end
function ____exports.locationOf(line)
	return (":" .. tostring(line)) .. ":1"
end
function ____exports.readOtherLine(reading, line, text)
	local ____exports_firstWord_result_0 = ____exports.firstWord(text)
	local word = ____exports_firstWord_result_0.word
	local rest = ____exports_firstWord_result_0.rest
	local location = ____exports.locationOf(line)
	if word == "extends" then
		for ____, name in ipairs(____strings.split(rest, ",", MAX_EXTENDED)) do
			if ____native.trim(name) ~= "" then
				local ____reading_extended_1 = reading.extended
				____reading_extended_1[#____reading_extended_1 + 1] = {
					location = location,
					language = ____native.trim(name)
				}
			end
		end
	elseif word == "clearsnippets" then
		local ____reading_notes_2 = reading.notes
		____reading_notes_2[#____reading_notes_2 + 1] = {location = location, reason = "clearsnippets is not followed"}
	elseif not __TS__StringStartsWith(word, "#") and word ~= "version" and word ~= "priority" then
		local ____reading_skipped_3 = reading.skipped
		____reading_skipped_3[#____reading_skipped_3 + 1] = {location = location, reason = "a line that starts no snippet"}
	end
end
function ____exports.addEntry(reading, ____bindingPattern0, text, isUltiSnips)
	if isUltiSnips == nil then
		isUltiSnips = false
	end
	local expands
	local priority
	local description
	local prefix
	local line
	line = ____bindingPattern0.line
	prefix = ____bindingPattern0.prefix
	description = ____bindingPattern0.description
	priority = ____bindingPattern0.priority
	expands = ____bindingPattern0.expands
	local location = ____exports.locationOf(line)
	local ____convertBody_result_4 = ____body.convertBody(text, isUltiSnips)
	local body = ____convertBody_result_4.body
	local losses = ____convertBody_result_4.losses
	local hasPython = ____convertBody_result_4.hasPython
	if hasPython then
		local ____reading_skipped_5 = reading.skipped
		____reading_skipped_5[#____reading_skipped_5 + 1] = {location = location, reason = ("\"" .. prefix) .. "\" runs Python", names = {prefix}}
		return
	end
	for ____, loss in ipairs(losses) do
		local ____reading_notes_6 = reading.notes
		____reading_notes_6[#____reading_notes_6 + 1] = {location = location, reason = (("\"" .. prefix) .. "\": ") .. loss}
	end
	local prefixes = prefix == "" and ({}) or ({prefix})
	____entry.admit(reading, {
		location = location,
		line = line,
		title = description,
		prefixes = prefixes,
		description = description,
		body = body,
		priority = priority,
		expands = expands,
		losses = losses
	})
end
return ____exports
]=],

["formats.vim.regex"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____native = require("text.native")
local ____scanner = require("text.scanner")
local ____strings = require("text.strings")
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
function ____exports.isVimSyntax(regex, replacement)
	local function has(text, marks)
		return __TS__ArraySome(
			____strings.split(marks, " "),
			function(____, mark) return __TS__StringIncludes(text, mark) end
		)
	end
	if has(replacement, "$0 $1 $2 (?") then
		return false
	end
	return has(regex, "\\v \\( \\| \\+ \\{ \\= \\< \\> \\z \\u \\l \\a \\h") or has(replacement, "& \\0 \\1 \\2")
end
local function ____repeat(scanner)
	local lazy = ____scanner.accept(scanner, "-") and "?" or ""
	local counts = ____scanner.takeWhile(scanner, ____scanner.DIGITS .. ",")
	____scanner.accept(scanner, "\\")
	____scanner.accept(scanner, "}")
	if counts == "" or counts == "," then
		return "*" .. lazy
	end
	return ((("{" .. (__TS__StringStartsWith(counts, ",") and "0" or "")) .. counts) .. "}") .. lazy
end
function ____exports.fromVimRegex(regex)
	local scanner = {text = regex, index = 0}
	local isVeryMagic = ____scanner.accept(scanner, "\\v")
	local parts = {}
	while ____scanner.peek(scanner) ~= "" do
		local isEscaped = ____scanner.accept(scanner, "\\")
		local character = ____scanner.peek(scanner)
		____scanner.accept(scanner, character)
		local isSpecial = isEscaped ~= isVeryMagic
		if character == "%" and isSpecial and ____scanner.accept(scanner, "(") then
			parts[#parts + 1] = "(?:"
		elseif (character == "@" or character == "%" or character == "&") and isSpecial then
			return nil
		elseif TOGGLED[character] ~= nil and not isSpecial then
			parts[#parts + 1] = ("[" .. character) .. "]"
		elseif TOGGLED[character] ~= nil then
			parts[#parts + 1] = character == "{" and ____repeat(scanner) or TOGGLED[character]
		elseif not isEscaped then
			parts[#parts + 1] = character == "[" and "[" .. ____scanner.takeUntil(scanner, "]") or character
		elseif CLASSES[character] ~= nil then
			parts[#parts + 1] = CLASSES[character]
		elseif __TS__StringIncludes((____scanner.LETTERS .. ____scanner.DIGITS) .. "_", character) and not __TS__StringIncludes("wWsSdDnt", character) then
			return nil
		else
			parts[#parts + 1] = "\\" .. character
		end
	end
	return ____native.join(parts, "")
end
return ____exports
]=],

["formats.vim.snipmate"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____result = require("result")
local ____stack = require("stack")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____entry = require("formats.entry")
local ____lines = require("formats.vim.lines")
local function blocksOf(text, pause)
	local blocks = {{lineNumber = 1, head = "#", lines = {}}}
	local lineNumber = 0
	for ____, line in ipairs(____strings.split(text, "\n")) do
		lineNumber = lineNumber + 1
		local first = string.sub(line, 1, 1)
		if first == "" or first == "\t" or first == " " then
			local ____blocks_index_lines_0 = blocks[#blocks].lines
			____blocks_index_lines_0[#____blocks_index_lines_0 + 1] = line
		else
			blocks[#blocks + 1] = {lineNumber = lineNumber, head = line, lines = {}}
		end
		if #blocks > 3 * ____entry.MAX_ENTRIES then
			return ____entry.TOO_MANY_ENTRIES
		end
		pause()
	end
	return blocks
end
local function isSnippet(____bindingPattern0)
	local head
	head = ____bindingPattern0.head
	return __TS__ArrayIncludes(
		{"snippet", "snippet!", "snippet!!"},
		____lines.firstWord(head).word
	)
end
local function isSpaced(line)
	return __TS__StringStartsWith(line, " ") and not ____strings.isBlank(line)
end
local function tabWidthOf(blocks)
	local width = math.huge
	for ____, ____value in ipairs(blocks) do
		local lines = ____value.lines
		for ____, line in ipairs(lines) do
			if isSpaced(line) then
				width = math.min(
					width,
					____native.spanEnd(line, " ", 0)
				)
			end
		end
	end
	return width
end
local function withTabs(line, tabWidth)
	local tabs = math.floor(____native.spanEnd(line, " ", 0) / tabWidth)
	return tabs == 0 and line or string.rep(
		"\t",
		math.floor(tabs)
	) .. __TS__StringSlice(line, tabs * tabWidth)
end
local function bodyOf(____bindingPattern0, tabWidth)
	local lines
	lines = ____bindingPattern0.lines
	local usesSpaces = __TS__ArraySome(
		lines,
		function(____, line) return isSpaced(line) end
	)
	if usesSpaces and __TS__ArraySome(
		lines,
		function(____, line) return __TS__StringStartsWith(line, "\t") and not ____strings.isBlank(line) end
	) then
		return nil
	end
	local indented = usesSpaces and __TS__ArrayMap(
		lines,
		function(____, line) return withTabs(line, tabWidth) end
	) or lines
	while #indented > 0 and not __TS__StringStartsWith(indented[#indented], "\t") do
		____stack.pop(indented)
	end
	local unindented = __TS__ArrayMap(
		indented,
		function(____, line) return __TS__StringStartsWith(line, "\t") and string.sub(line, 2) or "" end
	)
	return ____native.join(unindented, "\n")
end
local function descriptionOf(text)
	return __TS__StringStartsWith(text, "\"") and #text < 1000 and (string.match(text, "^\"(.*)\" *%a*$")) or nil or text
end
local function dropReplaced(reading, replacing)
	local noted = {}
	reading.entries = __TS__ArrayFilter(
		reading.entries,
		function(____, ____bindingPattern0)
			local line
			local prefix
			prefix = ____bindingPattern0.prefixes[1]
			if prefix == nil then
				prefix = ""
			end
			line = ____bindingPattern0.line
			local later = replacing[prefix] or 0
			if later > line and not (noted[prefix] ~= nil) then
				noted[prefix] = true
				local ____reading_notes_1 = reading.notes
				____reading_notes_1[#____reading_notes_1 + 1] = {
					location = ____lines.locationOf(later),
					reason = ("\"" .. prefix) .. "\" replaces the earlier entry, as snippet! says"
				}
			end
			return later <= line
		end
	)
end
local function addBlock(reading, block, tabWidth, replacing)
	local ____block_2 = block
	local line = ____block_2.lineNumber
	local head = ____block_2.head
	local lines = ____block_2.lines
	local location = ____lines.locationOf(line)
	if not isSnippet(block) then
		local skipped = #reading.skipped
		____lines.readOtherLine(reading, line, head)
		if #reading.skipped == skipped and __TS__ArraySome(
			lines,
			function(____, text) return not ____strings.isBlank(text) end
		) then
			local ____reading_skipped_3 = reading.skipped
			____reading_skipped_3[#____reading_skipped_3 + 1] = {location = location, reason = "the indented lines below belong to no snippet"}
		end
		return
	end
	local keyword = ____lines.firstWord(head)
	local ____firstWord_result_4 = ____lines.firstWord(keyword.rest)
	local prefix = ____firstWord_result_4.word
	local rest = ____firstWord_result_4.rest
	local body = bodyOf(block, tabWidth)
	if body == nil then
		local ____reading_skipped_5 = reading.skipped
		____reading_skipped_5[#____reading_skipped_5 + 1] = {location = location, reason = "some lines start with a tab and some with spaces: use tabs", names = {prefix}}
		return
	end
	if keyword.word ~= "snippet" then
		replacing[prefix] = line
	end
	____lines.addEntry(
		reading,
		{
			line = line,
			prefix = prefix,
			description = descriptionOf(rest)
		},
		body
	)
end
function ____exports.readSnipMate(text, pause)
	local blocks = blocksOf(text, pause)
	if ____result.failed(blocks) then
		return blocks
	end
	local tabWidth = tabWidthOf(__TS__ArrayFilter(
		blocks,
		function(____, block) return isSnippet(block) end
	))
	local reading = ____entry.newReading()
	local replacing = {}
	for ____, block in ipairs(blocks) do
		pause()
		addBlock(reading, block, tabWidth, replacing)
		if ____entry.isOverfull(reading) then
			return ____entry.TOO_MANY_ENTRIES
		end
	end
	dropReplaced(reading, replacing)
	return reading
end
return ____exports
]=],

["formats.vim.transform"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____native = require("text.native")
local ____scanner = require("text.scanner")
local ____utf8 = require("text.utf8")
local ____code = require("formats.vim.code")
local ____regex = require("formats.vim.regex")
local ____word_2Dclasses = require("formats.vim.word-classes")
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
		____scanner.takeUntil(scanner, ends .. "\\")
		while ____scanner.accept(scanner, "\\") do
			____scanner.accept(
				scanner,
				____scanner.peek(scanner)
			)
			____scanner.takeUntil(scanner, ends .. "\\")
		end
	end
	return __TS__StringSlice(scanner.text, start, scanner.index)
end
local function textPart(scanner, text)
	local ____scanner_0 = scanner
	local lasting = ____scanner_0.lasting
	local once = ____scanner_0.once
	local whole = lasting == nil and text or (lasting == "U" and ____native.upper or ____native.lower)(text)
	local size = ____utf8.sizeAt(whole, 0)
	scanner.once = nil
	return {text = once == nil and whole or (once == "u" and ____native.upper or ____native.lower)(__TS__StringSlice(whole, 0, size)) .. __TS__StringSlice(whole, size)}
end
local function groupPart(scanner, group)
	local cases = (scanner.lasting or "") .. (scanner.once or "")
	scanner.once = nil
	if cases == "" then
		return {group = group}
	end
	local letterCase = cases == "l" and scanner.matchesOne and "downcase" or LETTER_CASES[cases]
	local ____temp_1
	if letterCase == nil then
		____temp_1 = nil
	else
		____temp_1 = {group = group, letterCase = letterCase}
	end
	return ____temp_1
end
local function nextPart(scanner, ends)
	if scanner.isVim and ____scanner.accept(scanner, "&") then
		return groupPart(scanner, "0")
	end
	if not scanner.isVim and ____scanner.accept(scanner, "$") then
		local group = ____scanner.takeWhile(scanner, ____scanner.DIGITS)
		return group == "" and textPart(scanner, "$") or groupPart(scanner, group)
	end
	local isEscaped = ____scanner.accept(scanner, "\\")
	local character = ____scanner.peek(scanner)
	____scanner.accept(scanner, character)
	if not isEscaped then
		return textPart(
			scanner,
			character .. ____scanner.takeUntil(scanner, "\\$&(" .. ends)
		)
	end
	if scanner.isVim and character ~= "" and __TS__StringIncludes(____scanner.DIGITS, character) then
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
local function written(____bindingPattern0)
	local letterCase
	local group
	local text
	text = ____bindingPattern0.text
	if text == nil then
		text = ""
	end
	group = ____bindingPattern0.group
	letterCase = ____bindingPattern0.letterCase
	if group == nil then
		return ____native.replaceAll(
			____native.replaceAll(
				____native.replaceAll(text, "\\", "\\\\"),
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
	while ____scanner.peek(scanner) ~= "" and (depth > 0 or not __TS__StringIncludes(
		":)",
		____scanner.peek(scanner)
	)) do
		if ____scanner.accept(scanner, "(?") then
			return nil
		end
		if ____scanner.peek(scanner) == "(" then
			depth = depth + 1
		end
		if ____scanner.peek(scanner) == ")" then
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
	local group = ____scanner.takeWhile(scanner, ____scanner.DIGITS)
	local ____accept_result_2
	if ____scanner.accept(scanner, ":") then
		____accept_result_2 = branch(scanner)
	else
		____accept_result_2 = nil
	end
	local matched = ____accept_result_2
	local ____accept_result_3
	if ____scanner.accept(scanner, ":") then
		____accept_result_3 = branch(scanner)
	else
		____accept_result_3 = {}
	end
	local otherwise = ____accept_result_3
	if matched == nil or otherwise == nil or not ____scanner.accept(scanner, ")") then
		return nil
	end
	if __TS__ArraySome(
		matched,
		function(____, one) return (one.group or group) ~= group end
	) or __TS__ArraySome(
		otherwise,
		function(____, one) return one.group ~= nil end
	) then
		return nil
	end
	local function textOf(branchParts)
		return ____code.escaped(____native.join(
			__TS__ArrayMap(
				branchParts,
				function(____, ____bindingPattern0)
					local text
					text = ____bindingPattern0.text
					if text == nil then
						text = ""
					end
					return text
				end
			),
			""
		))
	end
	local isPlain = __TS__ArrayEvery(
		matched,
		function(____, one) return one.group == nil end
	) and not __TS__StringIncludes(
		textOf(matched),
		":"
	)
	if isPlain and textOf(otherwise) ~= "" then
		return ((((("${" .. group) .. ":?") .. textOf(matched)) .. ":") .. textOf(otherwise)) .. "}"
	end
	local parts = __TS__ArrayMap(
		matched,
		function(____, one) return one.group == nil and ((("${" .. group) .. ":+") .. textOf({one})) .. "}" or written(one) end
	)
	if textOf(otherwise) ~= "" then
		parts[#parts + 1] = ((("${" .. group) .. ":?:") .. textOf(otherwise)) .. "}"
	end
	return ____native.join(parts, "")
end
local function isOneCharacter(regex)
	local bare = __TS__ArrayReduce(
		{"^", "(", ")"},
		function(____, rest, character) return ____native.replaceAll(rest, character, "") end,
		regex
	)
	return __TS__ArrayIncludes({".", "\\w", "[A-Z]"}, bare)
end
local function convertReplacement(text, isVim, regex)
	local scanner = {
		text = text,
		index = 0,
		isVim = isVim,
		matchesOne = isOneCharacter(regex)
	}
	local parts = {}
	while ____scanner.peek(scanner) ~= "" do
		local isCondition = not isVim and ____scanner.accept(scanner, "(?")
		local ____isCondition_4
		if isCondition then
			____isCondition_4 = nil
		else
			____isCondition_4 = nextPart(scanner, "")
		end
		local next = ____isCondition_4
		local ____isCondition_6
		if isCondition then
			____isCondition_6 = condition(scanner)
		else
			local ____temp_5
			if next == nil then
				____temp_5 = nil
			else
				____temp_5 = written(next)
			end
			____isCondition_6 = ____temp_5
		end
		local part = ____isCondition_6
		if part == nil then
			return nil
		end
		parts[#parts + 1] = part
	end
	return ____native.join(parts, "")
end
function ____exports.convertTransform(scanner, isUltiSnips)
	local source = takeSource(scanner, "/")
	if not ____scanner.accept(scanner, "/") then
		return nil
	end
	local replacement = takeSource(scanner, isUltiSnips and "/" or "/}")
	local options = ____scanner.accept(scanner, "/") and ____scanner.takeWhile(scanner, ____scanner.LETTERS) or ""
	if not ____scanner.accept(scanner, "}") then
		return nil
	end
	local isVim = not isUltiSnips and ____regex.isVimSyntax(source, replacement)
	local ____isVim_7
	if isVim then
		____isVim_7 = ____regex.fromVimRegex(source)
	else
		____isVim_7 = ____native.replaceAll(source, "\\Z", "\\z")
	end
	local regex = ____isVim_7
	local isCode = not isUltiSnips and (__TS__StringStartsWith(replacement, "\\=") or __TS__StringStartsWith(replacement, "\\\\="))
	local ____isCode_8
	if isCode then
		____isCode_8 = nil
	else
		____isCode_8 = convertReplacement(replacement, isVim, regex or "")
	end
	local format = ____isCode_8
	local flags = ____native.join(
		__TS__ArrayFilter(
			{"g", "i", "m"},
			function(____, flag) return __TS__StringIncludes(options, flag) end
		),
		""
	) .. (isUltiSnips and "s" or "")
	if regex == nil or format == nil then
		return {}
	end
	return {rest = (((((isUltiSnips and ____word_2Dclasses.withWideWords(regex) or regex) .. "/") .. format) .. "/") .. flags) .. "}"}
end
return ____exports
]=],

["formats.vim.ultisnips"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____entry = require("formats.entry")
local ____lines = require("formats.vim.lines")
local HOOKS = {"pre_expand", "post_expand", "post_jump", "post_finish"}
function ____exports.isUltiSnips(text)
	return __TS__StringIncludes(text, "\nendsnippet")
end
local function lastQuoted(text)
	local opening = __TS__StringEndsWith(text, "\"") and ____native.lastIndexOf(
		string.sub(text, 1, -2),
		"\""
	) or -1
	return opening > 0 and ({
		rest = ____native.trim(__TS__StringSlice(text, 0, opening)),
		quoted = __TS__StringSlice(text, opening + 1, -1)
	}) or ({rest = text})
end
local function readHeading(text, hasContext)
	local rest = text
	local options = ""
	local quote = ____native.lastIndexOf(rest, "\"")
	local tail = __TS__StringSlice(rest, quote + 1)
	if quote > 0 and ____native.trim(tail) ~= tail and ____lines.firstWord(____native.trim(tail)).rest == "" then
		options = ____native.trim(tail)
		rest = __TS__StringSlice(rest, 0, quote + 1)
	end
	if __TS__StringIncludes(options, "e") and not hasContext then
		rest = lastQuoted(rest).rest
	end
	local ____lastQuoted_result_0 = lastQuoted(rest)
	local prefix = ____lastQuoted_result_0.rest
	local description = ____lastQuoted_result_0.quoted
	if description == nil then
		description = ""
	end
	local isQuoted = __TS__StringIncludes(prefix, " ") and __TS__StringEndsWith(
		prefix,
		string.sub(prefix, 1, 1)
	)
	return {
		prefix = isQuoted and ____native.trim(string.sub(prefix, 2, -2)) or prefix,
		description = description,
		options = options
	}
end
local function addSnippet(reading, line, heading, body, preamble)
	local ____preamble_1 = preamble
	local priority = ____preamble_1.priority
	local hasHook = ____preamble_1.hasHook
	if hasHook == nil then
		hasHook = false
	end
	local hasContext = ____preamble_1.hasContext
	if hasContext == nil then
		hasContext = false
	end
	local ____readHeading_result_2 = readHeading(heading, hasContext)
	local prefix = ____readHeading_result_2.prefix
	local description = ____readHeading_result_2.description
	local options = ____readHeading_result_2.options
	local location = ____lines.locationOf(line)
	if hasHook then
		local ____reading_skipped_3 = reading.skipped
		____reading_skipped_3[#____reading_skipped_3 + 1] = {location = location, reason = ("\"" .. prefix) .. "\" has a hook that runs Python", names = {prefix}}
	elseif __TS__StringIncludes(options, "r") then
		local ____reading_skipped_4 = reading.skipped
		____reading_skipped_4[#____reading_skipped_4 + 1] = {
			location = location,
			reason = "its prefix is a regex: " .. prefix,
			names = {
				prefix,
				string.sub(prefix, 2, -2)
			}
		}
	else
		local where = __TS__StringIncludes(options, "b") and "at line start" or (__TS__StringIncludes(options, "i") and "inside words too" or nil)
		local expands = (hasContext or __TS__StringIncludes(options, "e")) and "never" or where
		____lines.addEntry(reading, {
			line = line,
			prefix = prefix,
			description = description,
			priority = priority,
			expands = expands
		}, body, true)
	end
end
function ____exports.readUltiSnips(text, pause)
	local reading = ____entry.newReading()
	local lines = ____strings.split(text, "\n")
	local preamble = {priority = 0}
	do
		local index = 0
		while index < #lines do
			pause()
			local ____firstWord_result_5 = ____lines.firstWord(____native.trim(lines[index + 1]))
			local word = ____firstWord_result_5.word
			local rest = ____firstWord_result_5.rest
			if word == "snippet" or word == "global" then
				local start = index + 1
				repeat
					do
						index = index + 1
					end
				until not (index < #lines and not (__TS__StringStartsWith(lines[index + 1], "end") and ____native.trim(lines[index + 1]) == "end" .. word))
				if index == #lines then
					local ____reading_skipped_6 = reading.skipped
					____reading_skipped_6[#____reading_skipped_6 + 1] = {
						location = ____lines.locationOf(start),
						reason = "it has no end" .. word
					}
				elseif word == "snippet" then
					addSnippet(
						reading,
						start,
						rest,
						____native.join(
							__TS__ArraySlice(lines, start, index),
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
			elseif __TS__ArrayIncludes(HOOKS, word) then
				preamble.hasHook = true
			elseif not ____strings.isBlank(word) then
				____lines.readOtherLine(
					reading,
					index + 1,
					____native.trim(lines[index + 1])
				)
			end
			if ____entry.isOverfull(reading) then
				return ____entry.TOO_MANY_ENTRIES
			end
			index = index + 1
		end
	end
	return reading
end
return ____exports
]=],

["formats.vim.word-classes"] = [=[
local ____exports = {}
local ____native = require("text.native")
local ____scanner = require("text.scanner")
local ALONE = {w = "[_\\pL\\pN]", W = "[^_\\pL\\pN]"}
local IN_BRACKETS = {w = "\\pL\\pN_", W = "\\pM\\pS\\pZ\\pC\\p{Pd}\\p{Ps}\\p{Pe}\\p{Pi}\\p{Pf}\\p{Po}"}
function ____exports.withWideWords(regex)
	local scanner = {text = regex, index = 0}
	local parts = {}
	local forms = ALONE
	while ____scanner.peek(scanner) ~= "" do
		do
			local __continue3
			repeat
				parts[#parts + 1] = ____scanner.takeUntil(scanner, "\\[]")
				local isEscaped = ____scanner.accept(scanner, "\\")
				local character = ____scanner.peek(scanner)
				____scanner.accept(scanner, character)
				parts[#parts + 1] = isEscaped and (forms[character] or "\\" .. character) or character
				if isEscaped then
					__continue3 = true
					break
				end
				if character == "]" then
					forms = ALONE
				end
				if character ~= "[" or forms ~= ALONE then
					__continue3 = true
					break
				end
				forms = IN_BRACKETS
				for ____, opening in ipairs({"^", "]"}) do
					if ____scanner.accept(scanner, opening) then
						parts[#parts + 1] = opening
					end
				end
				__continue3 = true
			until true
			if not __continue3 then
				break
			end
		end
	end
	return ____native.join(parts, "")
end
function ____exports.withNarrowWords(body)
	local narrow = body
	for ____, forms in ipairs({ALONE, IN_BRACKETS}) do
		for ____, character in ipairs({"w", "W"}) do
			narrow = ____native.replaceAll(narrow, forms[character] or "", "\\" .. character)
		end
	end
	return narrow
end
return ____exports
]=],

["formats.vscode.glob"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____native = require("text.native")
local ____scanner = require("text.scanner")
local ____strings = require("text.strings")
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
	return __TS__ArrayReduce(
		SPECIAL,
		function(____, rest, special) return __TS__StringIncludes(rest, special) and ____native.replaceAll(rest, special, "\\" .. special) or rest end,
		text
	)
end
local function characterClass(scanner)
	local negation = (____scanner.accept(scanner, "!") or ____scanner.accept(scanner, "^")) and "^/" or ""
	local members = (____scanner.accept(scanner, "]") and "]" or "") .. ____scanner.takeUntil(scanner, "]")
	return ____scanner.accept(scanner, "]") and (("[" .. negation) .. literal(members)) .. "]" or literal("[" .. members)
end
local function regexOfGlob(glob)
	local scanner = {text = glob, index = 0}
	local parts = {}
	local depth = 0
	while ____scanner.peek(scanner) ~= "" do
		local startsPart = scanner.index == 0 or __TS__StringIncludes(
			"/{,",
			__TS__StringCharAt(glob, scanner.index - 1)
		)
		if startsPart and ____scanner.accept(scanner, "**/") then
			parts[#parts + 1] = "(?:.*/)?"
		elseif startsPart and ____scanner.accept(scanner, "**") then
			parts[#parts + 1] = __TS__StringIncludes(
				",}",
				____scanner.peek(scanner)
			) and ".*" or "[^/]*"
		elseif ____scanner.accept(scanner, "*") then
			parts[#parts + 1] = "[^/]*"
		elseif ____scanner.accept(scanner, "?") then
			parts[#parts + 1] = "[^/]"
		elseif ____scanner.accept(scanner, "[") then
			parts[#parts + 1] = characterClass(scanner)
		elseif ____scanner.accept(scanner, "{") then
			parts[#parts + 1] = "(?:"
		elseif depth > 0 and ____scanner.accept(scanner, "}") then
			parts[#parts + 1] = ")"
		elseif ____scanner.accept(scanner, ",") then
			parts[#parts + 1] = depth > 0 and "|" or ","
		else
			parts[#parts + 1] = literal(____scanner.accept(scanner, "}") and "}" or ____scanner.takeUntil(scanner, "*?[{},"))
		end
		if parts[#parts] == "(?:" then
			depth = depth + 1
		end
		if parts[#parts] == ")" then
			depth = depth - 1
		end
	end
	return ("(?s)^" .. ____native.join(parts, "")) .. "$"
end
function ____exports.isForFile(____bindingPattern0, path, matches)
	local exclude
	local include
	include = ____bindingPattern0.include
	exclude = ____bindingPattern0.exclude
	if exclude == nil then
		exclude = {}
	end
	local function fits(glob)
		return matches(
			regexOfGlob(____native.lower(____native.trim(glob))),
			____native.lower(__TS__StringIncludes(glob, "/") and path or ____strings.afterLast(path, "/"))
		)
	end
	return not __TS__ArraySome(
		exclude,
		function(____, glob) return fits(glob) end
	) and (include == nil or __TS__ArraySome(
		include,
		function(____, glob) return fits(glob) end
	))
end
return ____exports
]=],

["formats.vscode.vscode"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local costOf
local ____limits = require("limits")
local ____result = require("result")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____utf8 = require("text.utf8")
local ____entry = require("formats.entry")
local ____json = require("formats.json.json")
local ____value = require("formats.json.value")
function costOf(____bindingPattern0)
	local exclude
	local include
	local scope
	local prefixes
	prefixes = ____bindingPattern0.prefixes
	scope = ____bindingPattern0.scope
	if scope == nil then
		scope = {}
	end
	include = ____bindingPattern0.include
	if include == nil then
		include = {}
	end
	exclude = ____bindingPattern0.exclude
	if exclude == nil then
		exclude = {}
	end
	local globs = __TS__ArrayReduce(
		__TS__ArrayConcat(include, exclude),
		function(____, sum, glob) return sum + math.max(#glob, 10) end,
		0
	)
	return 4 * math.max(#prefixes - 1, 0) + #scope + globs
end
local function textsOf(json)
	local items = ____value.itemsOf(json)
	for ____, item in ipairs(items) do
		if type(item) ~= "string" then
			return nil
		end
	end
	return items
end
local function joined(texts, separator)
	return #texts == 1 and texts[1] or ____native.join(texts, separator)
end
local MAX_SCOPE_PARTS = 120
local function scopeIn(json)
	if json == nil then
		return nil
	end
	local parts = ____strings.split(
		____native.join(
			textsOf(json) or ({}),
			","
		),
		",",
		MAX_SCOPE_PARTS
	)
	local languages = __TS__ArrayFilter(
		__TS__ArrayMap(
			parts,
			function(____, language) return ____native.trim(language) end
		),
		function(____, language) return language ~= "" end
	)
	return #languages > 0 and languages or nil
end
local function globsIn(json)
	local ____temp_2
	if json == nil then
		____temp_2 = nil
	else
		local ____opt_0 = textsOf(json)
		____temp_2 = ____opt_0 and __TS__ArrayFilter(
			textsOf(json),
			function(____, glob) return glob ~= "" end
		)
	end
	return ____temp_2
end
local function readEntry(reading, group, index)
	local title, json = group.keys[index + 1], group.items[index + 1]
	local location = (" \"" .. ____utf8.sliceAtCharacters(title, 0, ____limits.MAX_NAME_BYTES)) .. "\""
	local prefixes = __TS__ArrayFilter(
		__TS__ArrayMap(
			textsOf(____value.member(json, "prefix")) or ({}),
			function(____, prefix) return ____native.trim(prefix) end
		),
		function(____, prefix) return prefix ~= "" end
	)
	local body = ____value.member(json, "body")
	local lines = textsOf(body)
	if body == nil or lines == nil then
		local reason = body == nil and "it has no body" or "its body is not text"
		local ____reading_skipped_3 = reading.skipped
		____reading_skipped_3[#____reading_skipped_3 + 1] = {
			location = location,
			reason = reason,
			names = __TS__ArraySlice(
				____entry.namesOf({prefixes = prefixes, title = title}),
				0,
				1
			)
		}
		return 4
	end
	local ____location_6 = location
	local ____opt_4 = group.lines
	local entry = {
		location = ____location_6,
		line = ____opt_4 and ____opt_4[index] or 1,
		title = title,
		prefixes = prefixes,
		description = joined(
			textsOf(____value.member(json, "description")) or ({}),
			" "
		),
		body = joined(lines, "\n"),
		scope = scopeIn(____value.member(json, "scope")),
		include = globsIn(____value.member(json, "include")),
		exclude = globsIn(____value.member(json, "exclude"))
	}
	____entry.admit(reading, entry)
	return costOf(entry)
end
local function membersOf(____bindingPattern0, ____bindingPattern1)
	local skipped
	skipped = ____bindingPattern0.skipped
	local keys
	keys = ____bindingPattern1.keys
	local slots = {}
	local indices = {}
	__TS__ArrayForEach(
		keys,
		function(____, title, index)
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
	if not ____value.isObject(json) then
		return false
	end
	local body = ____value.member(json, "body")
	return (body == nil or ____value.isObject(body)) and __TS__ArraySome(
		json.items,
		function(____, item) return ____value.isObject(item) end
	)
end
local function looksLikeEntry(json)
	return ____value.member(json, "body") ~= nil or ____value.member(json, "prefix") ~= nil
end
function ____exports.readVsCode(text, pause, maxTokens)
	local read = ____json.readJson(text, pause, maxTokens)
	if ____result.failed(read) then
		return read
	end
	local json = read.value
	local syntaxError = read.syntaxError
	local reading = __TS__ObjectAssign(
		{},
		____entry.newReading(),
		{syntaxError = syntaxError}
	)
	local function holdsEntry(item)
		return looksLikeEntry(item) or ____value.isObject(item) and __TS__ArraySome(
			item.items,
			function(____, inner) return looksLikeEntry(inner) end
		)
	end
	if not ____value.isObject(json) or not __TS__ArraySome(
		json.items,
		function(____, item) return holdsEntry(item) end
	) then
		return reading
	end
	local remainingTokens = read.remainingTokens
	for ____, index in ipairs(membersOf(reading, json)) do
		local item = json.items[index + 1]
		local group = isGroup(item) and item or json
		for ____, inner in ipairs(group == json and ({index}) or membersOf(reading, group)) do
			remainingTokens = remainingTokens - readEntry(reading, group, inner)
			if remainingTokens < 0 then
				return ____json.TOO_DENSE
			end
			if ____entry.isOverfull(reading) then
				return ____entry.TOO_MANY_ENTRIES
			end
			pause()
		end
	end
	return reading
end
function ____exports.readManifest(text, pause)
	local isExtension = __TS__StringIncludes(text, "\"contributes\"") or __TS__StringIncludes(text, "\"engines\"") and __TS__StringIncludes(text, "\"vscode\"")
	local read = __TS__StringIncludes(text, "\"snippets\"") and ____json.readJson(text, pause) or nil
	if ____result.failed(read) then
		return read
	end
	local contributions = __TS__ArrayMap(
		____value.itemsOf(____value.member(
			____value.member(read and read.value, "contributes"),
			"snippets"
		)),
		function(____, item)
			local path = ____value.member(item, "path")
			return {
				path = type(path) == "string" and path or "",
				languages = textsOf(____value.member(item, "language")) or ({})
			}
		end
	)
	return {isExtension = isExtension, contributions = contributions, syntaxError = read and read.syntaxError}
end
return ____exports
]=],

["import.candidates"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____entry = require("formats.entry")
local ____languages = require("formats.languages.languages")
local ____snippet_2Dfile = require("formats.snippet-file")
local ____word_2Dclasses = require("formats.vim.word-classes")
local ____result = require("result")
local ____name = require("store.model.name")
local ____header = require("template.text.header")
local ____limits = require("template.text.limits")
local ____decode = require("text.decode")
local ____strings = require("text.strings")
local ____wording = require("wording")
local BATCH = 64
local function foldersFor(run, languages, where)
	local folders = {}
	for ____, language in ipairs(languages) do
		local folder = ____languages.folderOf(language, run.filetypes)
		local ____folder_includes_result_1
		if __TS__StringIncludes(folder, "/") then
			____folder_includes_result_1 = "it has a /"
		else
			local ____temp_0
			if folder == "" then
				____temp_0 = nil
			else
				____temp_0 = ____name.whyInvalid(folder .. "/x")
			end
			____folder_includes_result_1 = ____temp_0
		end
		local invalid = ____folder_includes_result_1
		if invalid ~= nil then
			local ____run_report_skipped_2 = run.report.skipped
			____run_report_skipped_2[#____run_report_skipped_2 + 1] = (((where .. ": \"") .. language) .. "\" cannot be a folder: ") .. invalid
		elseif not __TS__ArrayIncludes(folders, folder) then
			folders[#folders + 1] = folder
		end
	end
	return folders
end
local function templateOf(____bindingPattern0)
	local expands
	local description
	local body
	body = ____bindingPattern0.body
	description = ____bindingPattern0.description
	expands = ____bindingPattern0.expands
	if expands == "never" then
		return {reason = "it has a context that runs Python"}
	end
	if ____strings.isBlank(body) then
		return {reason = "its body is blank"}
	end
	if #body > ____limits.MAX_SOURCE_BYTES then
		return {reason = ____wording.causeOf(____limits.TOO_LONG)}
	end
	local text = ____decode.decode(____header.writeTemplate(description, body))
	return type(text) == "string" and text or ({reason = ____wording.causeOf(text)})
end
local function isSameImport(text, other)
	if text == other then
		return true
	end
	local ____opt_3 = ____header.readTemplate(text)
	local ____temp_7 = ____opt_3 and ____opt_3.body
	local ____opt_5 = ____header.readTemplate(other)
	local body, otherBody = ____temp_7, ____opt_5 and ____opt_5.body
	return body ~= nil and otherBody ~= nil and ____word_2Dclasses.withNarrowWords(body) == ____word_2Dclasses.withNarrowWords(otherBody)
end
local function importedAs(prefix, entry, plain)
	local description = ____entry.descriptionOf(prefix, entry)
	local titled = description == entry.description and plain or ____decode.decode(____header.writeTemplate(description, entry.body))
	local text = type(titled) == "string" and titled or plain
	return {
		text = text,
		isSame = function(other) return isSameImport(text, other) end
	}
end
local function reportRemarks(____bindingPattern0, label, folders, reading)
	local filetypes
	local report
	report = ____bindingPattern0.report
	filetypes = ____bindingPattern0.filetypes
	for ____, ____value in ipairs(reading.skipped) do
		local location = ____value.location
		local reason = ____value.reason
		local ____report_skipped_8 = report.skipped
		____report_skipped_8[#____report_skipped_8 + 1] = ((label .. location) .. ": ") .. reason
	end
	if reading.syntaxError ~= nil then
		local ____report_notes_9 = report.notes
		____report_notes_9[#____report_notes_9 + 1] = ____wording.located(label, reading.syntaxError) .. "; read on as VS Code does"
	end
	for ____, ____value in ipairs(reading.entries) do
		local location = ____value.location
		local include = ____value.include
		local exclude = ____value.exclude
		local key = include == nil and "exclude" or "include"
		if (include or exclude) ~= nil then
			local ____report_notes_10 = report.notes
			____report_notes_10[#____report_notes_10 + 1] = (((label .. location) .. ": its \"") .. key) .. "\" is left out: it works in every file"
		end
	end
	for ____, ____value in ipairs(reading.notes) do
		local location = ____value.location
		local reason = ____value.reason
		local ____report_notes_11 = report.notes
		____report_notes_11[#____report_notes_11 + 1] = ((label .. location) .. ": ") .. reason
	end
	for ____, ____value in ipairs(reading.extended) do
		local location = ____value.location
		local language = ____value.language
		do
			local __continue24
			repeat
				local base = ____languages.folderOf(language, filetypes)
				if base == "" or __TS__ArrayEvery(
					folders,
					function(____, folder) return __TS__ArrayIncludes(
						____languages.languagesOf(folder, ""),
						base
					) end
				) then
					__continue24 = true
					break
				end
				local ____report_notes_12 = report.notes
				____report_notes_12[#____report_notes_12 + 1] = (((((label .. location) .. ": extends ") .. language) .. " is not followed: add ") .. base) .. " to stash.folders"
				__continue24 = true
			until true
			if not __continue24 then
				break
			end
		end
	end
end
function ____exports.reportUnread(____bindingPattern0, label, reason)
	local report
	report = ____bindingPattern0.report
	local ____report_skipped_13 = report.skipped
	____report_skipped_13[#____report_skipped_13 + 1] = ____wording.located(label, reason)
	local ____report_unread_14 = report.unread
	____report_unread_14[#____report_unread_14 + 1] = ____wording.located(label, reason)
end
local function readFile(run, file)
	local reading = ____snippet_2Dfile.readSnippetFile(run.stash.fs, file, run.pause)
	if ____result.failed(reading) then
		____exports.reportUnread(run, file.label, reading)
		return {file = file, folders = {}, entries = {}}
	end
	local folders = foldersFor(run, file.languages, file.label)
	reportRemarks(run, file.label, folders, reading)
	return {file = file, folders = folders, entries = reading.entries}
end
local function offerEntries(run, ____bindingPattern0, take)
	local entries
	local folders
	local file
	file = ____bindingPattern0.file
	folders = ____bindingPattern0.folders
	entries = ____bindingPattern0.entries
	local batch = {}
	for ____, entry in ipairs(entries) do
		do
			local __continue32
			repeat
				local where = file.label .. entry.location
				local text = templateOf(entry)
				if type(text) ~= "string" then
					local ____run_report_skipped_15 = run.report.skipped
					____run_report_skipped_15[#____run_report_skipped_15 + 1] = (where .. ": ") .. text.reason
					__continue32 = true
					break
				end
				local languages = ____snippet_2Dfile.languagesOfEntry(file, entry)
				for ____, folder in ipairs(languages == file.languages and folders or foldersFor(run, languages, where)) do
					for ____, prefix in ipairs(#entry.prefixes == 0 and ({""}) or entry.prefixes) do
						do
							local __continue35
							repeat
								local ____temp_16 = #batch + 1
								batch[____temp_16] = __TS__ObjectAssign(
									{where = where, folder = folder, prefix = prefix, title = entry.title},
									importedAs(prefix, entry, text)
								)
								if ____temp_16 < BATCH then
									__continue35 = true
									break
								end
								local failure = take(batch)
								if failure ~= nil then
									return failure
								end
								batch = {}
								run.pause()
								__continue35 = true
							until true
							if not __continue35 then
								break
							end
						end
					end
				end
				__continue32 = true
			until true
			if not __continue32 then
				break
			end
		end
	end
	local ____temp_17
	if #batch == 0 then
		____temp_17 = nil
	else
		____temp_17 = take(batch)
	end
	return ____temp_17
end
local function byPriority(files)
	local groups = {}
	for ____, read in ipairs(files) do
		for ____, entry in ipairs(read.entries) do
			local priority = entry.priority
			if priority == nil then
				priority = 0
			end
			local last = groups[#groups]
			if (last and last.group.file) == read.file and last.priority == priority then
				local ____last_group_entries_20 = last.group.entries
				____last_group_entries_20[#____last_group_entries_20 + 1] = entry
			else
				groups[#groups + 1] = {
					priority = priority,
					order = #groups,
					group = __TS__ObjectAssign({}, read, {entries = {entry}})
				}
			end
		end
	end
	table.sort(
		groups,
		function(a, b)
			local ____temp_21
			if a.priority == b.priority then
				____temp_21 = a.order < b.order
			else
				____temp_21 = a.priority > b.priority
			end
			return ____temp_21
		end
	)
	return __TS__ArrayMap(
		groups,
		function(____, ____bindingPattern0)
			local group
			group = ____bindingPattern0.group
			return group
		end
	)
end
local function offerAll(run, files, take)
	for ____, read in ipairs(files) do
		run.pause()
		local failure = offerEntries(run, read, take)
		if failure ~= nil then
			return failure
		end
	end
	return nil
end
function ____exports.offerCandidates(run, ____bindingPattern0, take)
	local problems
	local files
	files = ____bindingPattern0.files
	problems = ____bindingPattern0.problems
	for ____, ____value in ipairs(problems) do
		local label = ____value.label
		local reason = ____value.reason
		____exports.reportUnread(run, label, reason)
	end
	local held = {}
	local heldEntries = 0
	for ____, file in ipairs(files) do
		do
			local __continue57
			repeat
				run.pause()
				local read = readFile(run, file)
				local due = {read}
				if file.format == "Vim" then
					held[#held + 1] = read
					heldEntries = heldEntries + #read.entries
					if heldEntries < ____entry.MAX_ENTRIES then
						__continue57 = true
						break
					end
					due, held, heldEntries = byPriority(held), {}, 0
				end
				local failure = offerAll(run, due, take)
				if failure ~= nil then
					return failure
				end
				__continue57 = true
			until true
			if not __continue57 then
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
return ____exports
]=],

["import.importer"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____languages = require("formats.languages.languages")
local ____result = require("result")
local ____add = require("store.changes.add")
local ____names = require("store.queries.names")
local ____wording = require("wording")
local ____candidates = require("import.candidates")
local ____naming = require("import.naming")
local ____portability = require("import.portability")
local function count(run, folder, name, isNew)
	local ____run_0 = run
	local names = ____run_0.names
	local folders = ____run_0.folders
	local report = ____run_0.report
	local filetypes = ____run_0.filetypes
	if names[name] ~= nil then
		return
	end
	names[name] = true
	report.imported = report.imported + 1
	if not isNew then
		report.present = report.present + 1
	end
	if ____portability.failsOnWindows(name) then
		local ____report_notOnWindows_1 = report.notOnWindows
		____report_notOnWindows_1[#____report_notOnWindows_1 + 1] = name
	end
	local clash = ____portability.firstCaseClash(run.spellings, name)
	if clash ~= nil then
		local ____report_caseClashes_2 = report.caseClashes
		____report_caseClashes_2[#____report_caseClashes_2 + 1] = (clash .. " and ") .. name
	end
	if folder == "" then
		return
	end
	if not (folders[folder] ~= nil) and not ____languages.isReached(folder, filetypes) then
		local ____report_unreached_3 = report.unreached
		____report_unreached_3[#____report_unreached_3 + 1] = folder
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
	local ____run_report_4 = run.report
	local skipped = ____run_report_4.skipped
	local renamed = ____run_report_4.renamed
	for ____, candidate in ipairs(batch) do
		do
			local __continue12
			repeat
				local where = candidate.where
				local folder = candidate.folder
				local named = ____naming.addUnderName(add, candidate)
				if ____result.failed(named) then
					if ____result.pathOf(named) ~= nil then
						return named
					end
					skipped[#skipped + 1] = (where .. ": ") .. ____wording.causeOf(named)
					__continue12 = true
					break
				end
				count(run, folder, named.name, named.isNew)
				if named.reason ~= nil then
					renamed[#renamed + 1] = (((where .. " → ") .. named.name) .. ": ") .. named.reason
				end
				__continue12 = true
			until true
			if not __continue12 then
				break
			end
		end
	end
	return nil
end
local function reportHidden(____bindingPattern0)
	local byShortName
	local report
	local stash
	stash = ____bindingPattern0.stash
	report = ____bindingPattern0.report
	byShortName = ____bindingPattern0.byShortName
	local names = ____names.listNames(stash)
	for ____, name in ipairs(____result.failed(names) and ({}) or names) do
		for ____, hidden in ipairs(byShortName[name] or ({})) do
			local ____report_notes_5 = report.notes
			____report_notes_5[#____report_notes_5 + 1] = ((hidden .. " is hidden by \"") .. name) .. "\": paste it by its full name"
		end
	end
end
function ____exports.importFiles(importer, found)
	local run = __TS__ObjectAssign({}, importer, {names = {}, spellings = {}, folders = {}, byShortName = {}})
	local failure = ____candidates.offerCandidates(
		run,
		found,
		function(batch) return ____add.addSnippets(
			run.stash,
			function(add) return importBatch(run, add, batch) end
		) end
	)
	if failure == nil then
		reportHidden(run)
	end
	return failure
end
return ____exports
]=],

["import.naming"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____result = require("result")
local ____name = require("store.model.name")
local ____native = require("text.native")
local LONGEST_SUFFIX = "-99999"
function ____exports.inFolder(folder, name)
	return folder == "" and name or (folder .. "/") .. name
end
function ____exports.stemFor(____bindingPattern0)
	local title
	local prefix
	local folder
	folder = ____bindingPattern0.folder
	prefix = ____bindingPattern0.prefix
	title = ____bindingPattern0.title
	local stems = __TS__ArrayMap(
		{
			____native.replaceAll(
				____native.trim(title),
				" ",
				"-"
			),
			prefix,
			"snippet"
		},
		function(____, stem) return ____exports.inFolder(folder, stem) end
	)
	return __TS__ArrayFind(
		stems,
		function(____, one) return (____name.whyInvalid(one) or ____name.whyInvalid(one .. LONGEST_SUFFIX)) == nil end
	)
end
function ____exports.addUnderName(add, candidate)
	local ____candidate_0 = candidate
	local folder = ____candidate_0.folder
	local prefix = ____candidate_0.prefix
	local name = ____exports.inFolder(folder, prefix)
	local ____temp_1
	if prefix == "" then
		____temp_1 = nil
	else
		____temp_1 = ____name.whyInvalid(name)
	end
	local invalid = ____temp_1
	local reason = prefix == "" and "it has no prefix" or nil
	if invalid ~= nil then
		reason = (("\"" .. prefix) .. "\" cannot be a name: ") .. invalid
	end
	local outcome = reason == nil and add(name, candidate) or "taken"
	if outcome == "taken" then
		if reason == nil then
			reason = ("\"" .. name) .. "\" holds another text"
		end
		local stem = ____exports.stemFor(candidate)
		if stem == nil then
			return {failure = "language too long"}
		end
		do
			local number = 1
			while outcome == "taken" do
				name = number == 1 and stem or (stem .. "-") .. tostring(number)
				outcome = add(name, candidate)
				number = number + 1
			end
		end
	end
	return ____result.failed(outcome) and outcome or ({name = name, isNew = outcome == "added", reason = reason})
end
return ____exports
]=],

["import.portability"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____native = require("text.native")
local ____strings = require("text.strings")
local FORBIDDEN_ON_WINDOWS = "<>:\"|?*\\"
local DEVICES = {
	"con",
	"prn",
	"aux",
	"nul",
	"conin$",
	"conout$"
}
local function isDevice(part)
	local stem = ____native.lower(____strings.before(part, "."))
	local word = ____strings.before(stem, " ")
	local isPort = #word == 4 and ((string.find(word, "^com[1-9]")) or (string.find(word, "^lpt%d"))) ~= nil
	return (isPort or __TS__ArrayIncludes(DEVICES, word)) and ____strings.skip(
		__TS__StringSlice(stem, #word),
		" "
	) == ""
end
function ____exports.failsOnWindows(name)
	if ____native.seek(name, FORBIDDEN_ON_WINDOWS, 0) < #name or __TS__StringIncludes(name, "./") or __TS__StringIncludes(name, " /") then
		return true
	end
	return __TS__ArraySome(
		____strings.split(name, "/"),
		function(____, part) return isDevice(part) end
	)
end
function ____exports.firstCaseClash(spellings, name)
	local key = ____native.lower(name)
	local earlier = spellings[key]
	spellings[key] = earlier == nil and name or true
	local ____temp_0
	if earlier == true then
		____temp_0 = nil
	else
		____temp_0 = earlier
	end
	return ____temp_0
end
return ____exports
]=],

["import.report"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____command_2Dline = require("command-line")
local ____languages = require("formats.languages.languages")
local ____display = require("text.display")
local ____native = require("text.native")
local ____strings = require("text.strings")
function ____exports.newReport()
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
function ____exports.summaryOf(____bindingPattern0)
	local skipped
	local renamed
	local imported
	imported = ____bindingPattern0.imported
	renamed = ____bindingPattern0.renamed
	skipped = ____bindingPattern0.skipped
	return ((((tostring(imported) .. " imported, ") .. tostring(#renamed)) .. " renamed, ") .. tostring(#skipped)) .. " skipped"
end
local function settingsFor(folders)
	return __TS__ArrayFlatMap(
		folders,
		function(____, first)
			local filetype = ____languages.filetypeOfFramework(first)
			local all = filetype == nil and ({first}) or __TS__ArrayFilter(
				folders,
				function(____, folder) return ____languages.filetypeOfFramework(folder) == filetype end
			)
			if all[1] ~= first then
				return {}
			end
			return ((("\"ft:" .. (filetype or "FILETYPE")) .. "\": {\"stash.folders\": \"") .. ____native.join(all, ",")) .. "\"}"
		end
	)
end
local function portabilityLines(____bindingPattern0)
	local caseClashes
	local notOnWindows
	notOnWindows = ____bindingPattern0.notOnWindows
	caseClashes = ____bindingPattern0.caseClashes
	local lines = {}
	if #notOnWindows > 0 then
		lines[#lines + 1] = (("Windows: " .. ____strings.plural(#notOnWindows, "name")) .. ", such as ") .. notOnWindows[1]
	end
	if #caseClashes > 0 then
		lines[#lines + 1] = (("macOS: " .. ____strings.plural(#caseClashes, "group")) .. " of names that differ only in case, such as ") .. caseClashes[1]
	end
	if #lines > 0 then
		lines[#lines + 1] = "If you share the stash, take this back and put its full path into stash.sources instead"
	end
	return lines
end
function ____exports.textOfReport(report, path)
	local lines = {tostring(report.imported) .. " imported"}
	local function section(heading, items)
		if #items > 0 then
			__TS__ArrayPush(lines, "", heading)
		end
		for ____, item in ipairs(items) do
			lines[#lines + 1] = "  " .. ____display.visible(item)
		end
	end
	if report.present > 0 then
		lines[#lines + 1] = tostring(report.present) .. " of them were in the stash already"
	end
	if report.imported > 0 then
		lines[#lines + 1] = ("i> --undo " .. ____display.visible(____command_2Dline.quoted(path))) .. " takes it back"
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
	return ____native.join(lines, "\n")
end
return ____exports
]=],

["import.undo"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local ____exports = {}
local ____result = require("result")
local ____take_2Dback = require("store.changes.take-back")
local ____name = require("store.model.name")
local ____names = require("store.queries.names")
local ____native = require("text.native")
local ____scanner = require("text.scanner")
local ____strings = require("text.strings")
local ____candidates = require("import.candidates")
local ____naming = require("import.naming")
local function byStem(names, pause)
	local stems = {}
	for ____, name in ipairs(names) do
		local dash = ____native.lastIndexOf(name, "-")
		local isNumbered = dash > 0 and ____strings.skip(
			__TS__StringSlice(name, dash + 1),
			____scanner.DIGITS
		) == ""
		for ____, stem in ipairs(isNumbered and ({
			name,
			__TS__StringSlice(name, 0, dash)
		}) or ({name})) do
			local all = stems[____native.lower(stem)] or ({})
			all[#all + 1] = name
			stems[____native.lower(stem)] = all
		end
		pause()
	end
	return stems
end
local function namesFor(candidate, stems)
	local ____candidate_0 = candidate
	local folder = ____candidate_0.folder
	local prefix = ____candidate_0.prefix
	local name = ____naming.inFolder(folder, prefix)
	local byPrefix = prefix ~= "" and ____name.whyInvalid(name) == nil and stems[____native.lower(name)] ~= nil and ({name}) or ({})
	return __TS__ArrayConcat(
		byPrefix,
		stems[____native.lower(____naming.stemFor(candidate) or "")] or ({})
	)
end
function ____exports.undoImport(importer, found, undoing)
	local ____importer_1 = importer
	local stash = ____importer_1.stash
	local pause = ____importer_1.pause
	local trees = ____names.readTrees(
		stash,
		function() return true end
	)
	if ____result.failed(trees) then
		return trees
	end
	for ____, prefix in ipairs(trees.base.unreadable) do
		____candidates.reportUnread(importer, prefix, {failure = "unreadable folder", path = prefix})
	end
	local names = __TS__ArrayFlatMap(
		____names.foldersIn(trees),
		function(____, prefix) return ____names.namesInFolder(stash, trees, prefix, "") end
	)
	if #names == 0 then
		return nil
	end
	local stems = byStem(names, pause)
	local kept = {}
	local function undoOne(takeBack, candidate)
		for ____, name in ipairs(namesFor(candidate, stems)) do
			do
				local __continue16
				repeat
					local outcome = takeBack(name, candidate)
					if ____result.failed(outcome) then
						return outcome
					end
					if outcome == "removed" then
						undoing.removed = undoing.removed + 1
					end
					if outcome ~= "kept" or kept[name] ~= nil then
						__continue16 = true
						break
					end
					kept[name] = true
					local ____undoing_kept_2 = undoing.kept
					____undoing_kept_2[#____undoing_kept_2 + 1] = name
					__continue16 = true
				until true
				if not __continue16 then
					break
				end
			end
		end
		return nil
	end
	return ____candidates.offerCandidates(
		importer,
		found,
		function(batch) return ____take_2Dback.takeBackSnippets(
			stash,
			function(takeBack) return __TS__ArrayReduce(
				batch,
				function(____, failure, one) return failure or undoOne(takeBack, one) end,
				nil
			) end
		) end
	)
end
return ____exports
]=],

["library.catalog"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____proximity = require("search.proximity")
local ____names = require("store.queries.names")
local ____tree = require("store.queries.tree")
local ____native = require("text.native")
local ____sort = require("text.sort")
local ____recent = require("library.recent")
local ____scope = require("library.scope")
local ____sources = require("library.sources")
local RECENT_ROWS = 10
local function proximityFor(____bindingPattern0, name)
	local proximities
	local ownNames
	local library
	library = ____bindingPattern0.library
	ownNames = ____bindingPattern0.ownNames
	proximities = ____bindingPattern0.proximities
	local slash = string.find(name, "/", 1, true)
	local prefix = slash == nil and "" or string.sub(
		name,
		1,
		____native.lastIndexOf(name, "/") + 1
	)
	local isOwn = ownNames[name] ~= nil
	local known = isOwn and proximities.own or proximities.others
	local proximity = known[prefix] or ____scope.proximityOf(library.scope, prefix, isOwn)
	known[prefix] = proximity
	return proximity
end
local function sourceProximity(rank)
	return {
		prefix = "",
		distance = math.min(____scope.SOURCE_DISTANCE + rank, ____proximity.FARTHEST),
		isInScope = true,
		isNear = true
	}
end
local function addRecent(catalog, keys, sources)
	local ____catalog_0 = catalog
	local library = ____catalog_0.library
	local add = ____catalog_0.add
	local onTop = ____catalog_0.onTop
	local count = 0
	do
		local recency = 0
		while recency < #keys and count < RECENT_ROWS do
			do
				local __continue6
				repeat
					local key = keys[recency + 1]
					if onTop[key] ~= nil then
						__continue6 = true
						break
					end
					local entry = __TS__StringStartsWith(key, "/") and ____sources.entriesNamed(
						sources,
						string.sub(key, 2)
					)[1] or nil
					local proximity = entry == nil and proximityFor(catalog, key) or sourceProximity(entry.rank)
					if entry == nil and not (proximity.isNear and ____names.hasSnippet(library.stash, key)) then
						__continue6 = true
						break
					end
					add(entry and entry.name or key, proximity, recency, entry)
					onTop[key] = true
					count = count + 1
					__continue6 = true
				until true
				if not __continue6 then
					break
				end
			end
			recency = recency + 1
		end
	end
end
local function addSorted(catalog, names, areOwn)
	local ____catalog_3 = catalog
	local add = ____catalog_3.add
	local pause = ____catalog_3.pause
	local recency = ____catalog_3.recency
	local onTop = ____catalog_3.onTop
	local ownNames = ____catalog_3.ownNames
	____sort.sortIgnoringCase(names, pause)
	for ____, name in ipairs(names) do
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
local function addFolders(catalog, ____bindingPattern0, scopeIndex)
	local working
	local base
	base = ____bindingPattern0.base
	working = ____bindingPattern0.working
	local names = {}
	for prefix, listing in pairs(base.listings) do
		local isNew = listing ~= working.listings[prefix] and ____scope.scopeIndexOf(catalog.library.scope, prefix) == scopeIndex
		if isNew then
			____tree.addNames(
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
local function addSources(____bindingPattern0, sources)
	local onTop
	local recency
	local pause
	local add
	add = ____bindingPattern0.add
	pause = ____bindingPattern0.pause
	recency = ____bindingPattern0.recency
	onTop = ____bindingPattern0.onTop
	for ____, problem in ipairs(sources.problems) do
		add(
			problem.label,
			__TS__ObjectAssign(
				{},
				sourceProximity(problem.rank),
				{isInScope = false}
			),
			nil,
			problem
		)
	end
	local names = ____sources.sourceNames(sources, "", pause)
	____sort.sortIgnoringCase(names, pause)
	local byRank = __TS__ArrayConcat(
		{{}},
		__TS__ArrayMap(
			sources.library.sources,
			function() return {} end
		)
	)
	local firsts = {}
	for ____, name in ipairs(names) do
		__TS__ArrayForEach(
			____sources.entriesNamed(sources, name),
			function(____, entry, index)
				if index == 0 then
					firsts[entry] = true
				end
				if index > 0 or not (onTop["/" .. name] ~= nil) then
					local ____byRank_index_4 = byRank[entry.rank + 1]
					____byRank_index_4[#____byRank_index_4 + 1] = entry
				end
			end
		)
		pause()
	end
	__TS__ArrayForEach(
		byRank,
		function(____, entries, rank)
			local proximity = sourceProximity(rank)
			for ____, entry in ipairs(entries) do
				local ____add_7 = add
				local ____entry_name_6 = entry.name
				local ____firsts_has_result_5
				if firsts[entry] ~= nil then
					____firsts_has_result_5 = recency["/" .. entry.name]
				else
					____firsts_has_result_5 = nil
				end
				____add_7(____entry_name_6, proximity, ____firsts_has_result_5, entry)
				pause()
			end
		end
	)
end
local function addUnreadable(____bindingPattern0, ____bindingPattern1)
	local library
	local add
	add = ____bindingPattern0.add
	library = ____bindingPattern0.library
	local unreadable
	unreadable = ____bindingPattern1.unreadable
	for ____, prefix in ipairs(unreadable) do
		add(
			prefix,
			__TS__ObjectAssign(
				{},
				____scope.proximityOf(library.scope, prefix, false),
				{prefix = "", isInScope = false}
			)
		)
	end
end
function ____exports.readCatalog(library, add, pause)
	local ____library_8 = library
	local stash = ____library_8.stash
	local scope = ____library_8.scope
	local trees = {
		base = ____tree.newTree(stash.roots.base, true),
		working = ____tree.newTree(stash.roots.working, true)
	}
	local function isNear(prefix)
		return trees.working.listings[prefix] ~= nil or __TS__ArraySome(
			scope.prefixes,
			function(____, folder) return folder ~= "" and ____tree.mayHold(prefix, folder) end
		)
	end
	local failure = ____tree.walk(
		stash.fs,
		trees.working,
		function() return true end,
		pause
	) or ____tree.walk(stash.fs, trees.base, isNear, pause)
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
	local sortedOwn = ____names.namesWithWorkingCopy(stash, trees, pause)
	for ____, name in ipairs(sortedOwn) do
		catalog.ownNames[name] = true
		pause()
	end
	local keys = ____recent.recentKeys(stash)
	__TS__ArrayForEach(
		keys,
		function(____, key, index)
			catalog.recency[key] = index
		end
	)
	local sources = ____sources.openSources(library, pause)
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
	____tree.walk(
		stash.fs,
		trees.base,
		function() return true end,
		pause
	)
	addFolders(catalog, trees, -1)
	addUnreadable(catalog, trees.base)
	return nil
end
return ____exports
]=],

["library.library"] = [=[
local ____exports = {}
return ____exports
]=],

["library.look-up"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____result = require("result")
local ____name = require("store.model.name")
local ____snippet = require("store.model.snippet")
local ____spelling = require("store.model.spelling")
local ____names = require("store.queries.names")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____scope = require("library.scope")
local ____sources = require("library.sources")
function ____exports.findInScope(____bindingPattern0, name, ____bindingPattern1)
	if ____bindingPattern1 == nil then
		____bindingPattern1 = {}
	end
	local stash
	stash = ____bindingPattern0.stash
	local scope = ____bindingPattern0.scope
	local isExactCase
	local prefixes
	prefixes = ____bindingPattern1.prefixes
	if prefixes == nil then
		prefixes = scope.prefixes
	end
	isExactCase = ____bindingPattern1.isExactCase
	if isExactCase == nil then
		isExactCase = false
	end
	for ____, prefix in ipairs(prefixes) do
		local found = ____names.hasSnippet(stash, prefix .. name) and ____spelling.spelledAsOnDisk(stash, prefix .. name) or nil
		if found ~= nil and (not isExactCase or __TS__StringEndsWith(found, name)) then
			return found
		end
	end
	return nil
end
function ____exports.lookUp(library, name)
	local snippet = ____exports.findInScope(library, name)
	if snippet ~= nil then
		return snippet
	end
	local sources = ____sources.openSources(library)
	local meaning = ____sources.entriesNamed(sources, name)[1] or ____sources.whySkipped(sources, name)
	if meaning ~= nil then
		return meaning
	end
	local detail = ____name.whyInvalid(name)
	return detail == nil and ____snippet.unknown(name) or ({failure = "bad name", name = name, detail = detail})
end
local function entryForKey(sources, name, key)
	local entries = __TS__ArrayFilter(
		____sources.entriesNamed(sources, name),
		function(____, ____bindingPattern0)
			local expands
			expands = ____bindingPattern0.expands
			return expands ~= "never" and (expands ~= "at line start" or (key and key.startsLine(name)) == true)
		end
	)
	return __TS__ArrayFind(
		entries,
		function(____, ____bindingPattern0)
			local isOnlyForJsx
			isOnlyForJsx = ____bindingPattern0.isOnlyForJsx
			return not isOnlyForJsx or (key and key.isTab) ~= true
		end
	) or entries[1]
end
function ____exports.lookUpAny(library, names, key)
	local ____library_scope_4 = library.scope
	local prefixes = ____library_scope_4.prefixes
	local certain = ____library_scope_4.certain
	local function readable(folders, name)
		local found = ____exports.findInScope(library, name, {prefixes = folders})
		local ____temp_5
		if found == nil or ____result.failed(____snippet.inspectToRead(library.stash, found)) then
			____temp_5 = nil
		else
			____temp_5 = found
		end
		return ____temp_5
	end
	for ____, name in ipairs(names) do
		local meaning = readable(
			__TS__ArraySlice(prefixes, 0, certain),
			name
		)
		if meaning ~= nil then
			return {name = name, meaning = meaning}
		end
	end
	local sources
	for ____, name in ipairs(names) do
		do
			local __continue17
			repeat
				if (key and key.isTab) ~= true and ____native.characterCount(name) == 1 and ____native.startsWithWordCharacter(name) then
					__continue17 = true
					break
				end
				local ____readable_result_9 = readable(
					__TS__ArraySlice(prefixes, certain),
					name
				)
				if ____readable_result_9 == nil then
					local ____entryForKey_8 = entryForKey
					sources = sources or ____sources.openSources(library)
					____readable_result_9 = ____entryForKey_8(sources, name, key)
				end
				local meaning = ____readable_result_9
				if meaning ~= nil then
					return {name = name, meaning = meaning}
				end
				__continue17 = true
			until true
			if not __continue17 then
				break
			end
		end
	end
	for ____, name in ipairs(key and key.insideWord or ({})) do
		local ____entriesNamed_10 = ____sources.entriesNamed
		sources = sources or ____sources.openSources(library)
		local entries = ____entriesNamed_10(sources, name)
		local meaning = __TS__ArrayFind(
			entries,
			function(____, ____bindingPattern0)
				local expands
				expands = ____bindingPattern0.expands
				return expands == "inside words too"
			end
		)
		if meaning ~= nil then
			return {name = name, meaning = meaning}
		end
	end
	return nil
end
function ____exports.sourceFileOf(library, name)
	local folder = ____strings.before(name, "/")
	local scope = __TS__StringIncludes(name, "/") and ____scope.scopeOf({}, folder, "") or nil
	local inFolder = (scope == nil or ____result.failed(scope)) and ({}) or ____sources.entriesNamed(
		____sources.openSources(__TS__ObjectAssign({}, library, {scope = scope})),
		__TS__StringSlice(name, #folder + 1)
	)
	local ____opt_13 = __TS__ArrayConcat(
		____sources.entriesNamed(
			____sources.openSources(library),
			name
		),
		inFolder
	)[1]
	return ____opt_13 and ____opt_13.file
end
return ____exports
]=],

["library.names"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____result = require("result")
local ____names = require("store.queries.names")
local ____tree = require("store.queries.tree")
local ____strings = require("text.strings")
local ____sources = require("library.sources")
____exports.MAX_COMPLETIONS = 1000
local function sourceNamesIn(library, wanted)
	local sources = ____sources.openSources(library)
	return __TS__ArrayFilter(
		____sources.sourceNames(sources, wanted),
		function(____, name) return ____sources.isOffered(sources, name) end
	)
end
local function shortened(names, scopePrefix)
	return scopePrefix == "" and names or __TS__ArrayMap(
		names,
		function(____, name) return string.sub(name, #scopePrefix + 1) end
	)
end
function ____exports.completionsFor(library, wanted)
	local ____library_0 = library
	local stash = ____library_0.stash
	local scope = ____library_0.scope
	local trees = ____names.readTrees(
		stash,
		function(prefix) return __TS__ArraySome(
			scope.prefixes,
			function(____, folder) return ____tree.mayHold(prefix, folder .. wanted) end
		) end
	)
	if ____result.failed(trees) then
		return trees
	end
	local completions = {}
	local seen = {}
	local function add(findNames)
		local names = #completions < ____exports.MAX_COMPLETIONS and findNames() or ({})
		table.sort(names)
		for ____, name in ipairs(names) do
			local ____temp_2 = not (seen[name] ~= nil)
			if ____temp_2 then
				local ____temp_1 = #completions + 1
				completions[____temp_1] = name
				____temp_2 = ____temp_1 == ____exports.MAX_COMPLETIONS
			end
			if ____temp_2 then
				return
			end
			seen[name] = true
		end
	end
	local function addFolder(prefix, scopePrefix)
		add(function() return shortened(
			____names.namesInFolder(stash, trees, prefix, scopePrefix .. wanted),
			scopePrefix
		) end)
	end
	local folders = __TS__ArrayFilter(
		____names.foldersIn(trees),
		function(____, prefix) return prefix ~= "" end
	)
	addFolder("", "")
	for ____, scopePrefix in ipairs(__TS__ArraySlice(scope.prefixes, 1)) do
		for ____, prefix in ipairs(folders) do
			if __TS__StringStartsWith(prefix, scopePrefix) then
				addFolder(prefix, scopePrefix)
			end
		end
	end
	add(function() return sourceNamesIn(library, wanted) end)
	for ____, prefix in ipairs(folders) do
		addFolder(prefix, "")
	end
	return completions
end
function ____exports.namesLike(library, typed, mayMeanFolder)
	local ____library_3 = library
	local stash = ____library_3.stash
	local scope = ____library_3.scope
	local trees = ____names.readTrees(
		stash,
		function() return true end
	)
	if ____result.failed(trees) then
		return trees
	end
	local folders = ____names.foldersIn(trees)
	local short = __TS__ArrayMap(
		__TS__ArraySlice(scope.prefixes, 1),
		function(____, scopePrefix)
			local within = __TS__ArrayFilter(
				folders,
				function(____, prefix) return __TS__StringStartsWith(prefix, scopePrefix) end
			)
			local names = __TS__ArrayFlatMap(
				within,
				function(____, prefix) return ____names.namesInFolder(stash, trees, prefix, "") end
			)
			return {
				prefix = scopePrefix,
				names = shortened(names, scopePrefix)
			}
		end
	)
	local full = __TS__ArrayFlatMap(
		folders,
		function(____, prefix)
			if mayMeanFolder(prefix) then
				return ____names.namesInFolder(stash, trees, prefix, "")
			end
			local sameName = prefix .. ____strings.afterLast(typed, "/")
			return __TS__StringEndsWith(sameName, "/" .. typed) and ____names.namesInFolder(stash, trees, prefix, sameName) or ({})
		end
	)
	return {
		short = __TS__ArrayConcat(
			short,
			{
				prefix = "",
				names = sourceNamesIn(library, "")
			}
		),
		full = full
	}
end
return ____exports
]=],

["library.recent"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____files = require("disk.files")
local ____read = require("disk.read")
local ____result = require("result")
local ____unlocked = require("store.engine.unlocked")
local ____native = require("text.native")
local ____strings = require("text.strings")
local MAX_NAMES = 100
local END = "\n\n"
local unsaved = {}
local function pathIn(____bindingPattern0)
	local privateRoot
	privateRoot = ____bindingPattern0.privateRoot
	return privateRoot .. "/recent"
end
local function keyOf(meaning)
	return type(meaning) == "string" and meaning or "/" .. meaning.name
end
function ____exports.recentKeys(stash)
	if stash.historyLimit == 0 then
		return {}
	end
	local text = ____unlocked.hasPrivateFolder(stash) and ____read.readText(
		stash.fs,
		pathIn(stash)
	) or ""
	if ____result.failed(text) or not __TS__StringEndsWith(text, END) then
		return unsaved[stash.folder] or ({})
	end
	return __TS__ArraySlice(
		____strings.split(
			__TS__StringSlice(text, 0, -#END),
			"\n"
		),
		0,
		MAX_NAMES
	)
end
local function rewrite(stash, change)
	local old = ____exports.recentKeys(stash)
	local seen = {}
	local keys = __TS__ArrayFilter(
		change(old),
		function(____, key)
			local isNew = not (seen[key] ~= nil) and not __TS__StringIncludes(key, "\n")
			seen[key] = true
			return isNew
		end
	)
	local text = ____native.join(
		__TS__ArraySlice(keys, 0, MAX_NAMES),
		"\n"
	)
	local wasUnsaved = unsaved[stash.folder] ~= nil
	unsaved[stash.folder] = nil
	if text == "" or stash.historyLimit == 0 then
		if ____unlocked.hasPrivateFolder(stash) then
			stash.fs.remove(pathIn(stash))
		end
	elseif ____files.isMissing(stash.fs, stash.folder) then
		unsaved[stash.folder] = __TS__ArraySlice(keys, 0, MAX_NAMES)
	elseif wasUnsaved or text ~= ____native.join(old, "\n") then
		____unlocked.putUnlocked(
			stash,
			pathIn(stash),
			text .. END
		)
	end
end
function ____exports.noteUse(stash, meaning)
	rewrite(
		stash,
		function(keys) return __TS__ArrayConcat(
			{keyOf(meaning)},
			keys
		) end
	)
end
function ____exports.renameUse(stash, name, newName)
	rewrite(
		stash,
		function(keys) return __TS__ArrayMap(
			keys,
			function(____, key) return key == name and newName or key end
		) end
	)
end
function ____exports.forgetUse(stash, name)
	rewrite(
		stash,
		function(keys) return __TS__ArrayFilter(
			keys,
			function(____, key) return key ~= name end
		) end
	)
end
return ____exports
]=],

["library.scope"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local ____exports = {}
local ____languages = require("formats.languages.languages")
local ____proximity = require("search.proximity")
local ____name = require("store.model.name")
____exports.SOURCE_DISTANCE = 40
local function whyNoFolder(folder)
	return ____name.whyInvalid(folder .. "/x")
end
function ____exports.scopeOf(chosen, filetype, file)
	local prefixes = {""}
	local function add(folder)
		if not __TS__ArrayIncludes(prefixes, folder .. "/") and whyNoFolder(folder) == nil then
			prefixes[#prefixes + 1] = folder .. "/"
		end
	end
	for ____, part in ipairs(chosen) do
		local detail = whyNoFolder(part)
		if detail ~= nil then
			return {failure = "bad folder", part = part, detail = detail}
		end
		add(part)
	end
	add(filetype)
	local certain = #prefixes
	for ____, language in ipairs(____languages.languagesOf(filetype, file)) do
		add(language)
	end
	return {prefixes = prefixes, certain = certain}
end
function ____exports.scopeIndexOf(____bindingPattern0, prefix)
	local prefixes
	prefixes = ____bindingPattern0.prefixes
	return prefix == "" and 0 or __TS__ArrayFindIndex(
		prefixes,
		function(____, folder) return folder ~= "" and __TS__StringStartsWith(prefix, folder) end
	)
end
function ____exports.proximityOf(scope, prefix, isOwn)
	local index = ____exports.scopeIndexOf(scope, prefix)
	if index < 0 then
		return {prefix = prefix, distance = ____proximity.FARTHEST, isInScope = false, isNear = isOwn}
	end
	return {
		prefix = scope.prefixes[index + 1],
		distance = math.min(index, ____exports.SOURCE_DISTANCE - 1),
		isInScope = true,
		isNear = true
	}
end
return ____exports
]=],

["library.source-files"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____path = require("disk.path")
local ____find_2Dfiles = require("formats.find-files")
local ____snippet_2Dfile = require("formats.snippet-file")
local ____result = require("result")
local MANY_FOLDERS = 200
local findings = {}
local parsings = {}
local function isCurrent(fs, ____bindingPattern0, pause)
	local signatures
	signatures = ____bindingPattern0.signatures
	for path, signature in pairs(signatures) do
		if fs.signature(path) ~= signature then
			return false
		end
		pause()
	end
	return true
end
local function search(____bindingPattern0, path, searcher)
	local filetypes
	local fs
	fs = ____bindingPattern0.stash.fs
	filetypes = ____bindingPattern0.filetypes
	if not __TS__StringStartsWith(path, "/") then
		return {failure = "relative source", path = path}
	end
	local found = ____find_2Dfiles.findFiles(
		__TS__ObjectAssign({}, searcher, {fs = fs, filetypes = filetypes}),
		path
	)
	return not ____result.failed(found) and #found.files + #found.problems == 0 and ({failure = "no snippet files", path = path}) or found
end
function ____exports.findSource(library, typed, pause)
	local ____library_stash_0 = library.stash
	local fs = ____library_stash_0.fs
	local path = ____path.expandHome(typed, library.home)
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
	local found = ____result.failed(result) and ({files = {}, problems = {{label = typed, reason = result}}}) or result
	local folders = __TS__ArrayFilter(
		watched,
		function(____, one) return not __TS__StringEndsWith(one, ____snippet_2Dfile.PACKAGE) end
	)
	local finding = __TS__ObjectAssign({}, found, {signatures = signatures, isLarge = #folders > MANY_FOLDERS + 1})
	findings[path] = finding
	return finding
end
function ____exports.parseFile(fs, file, pause)
	local key = file.heading == nil and file.real or (file.real .. "/") .. file.heading.prefix
	local signature = (fs.signature(file.real) .. " ") .. tostring(file.maxTokens or "")
	local known = parsings[key]
	if (known and known.signature) == signature then
		return known
	end
	local parsing = {
		signature = signature,
		reading = ____snippet_2Dfile.readSnippetFile(fs, file, pause)
	}
	parsings[key] = parsing
	return parsing
end
return ____exports
]=],

["library.source-index"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____entry = require("formats.entry")
local ____languages = require("formats.languages.languages")
local ____project = require("formats.project")
local ____snippet_2Dfile = require("formats.snippet-file")
local ____result = require("result")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____source_2Dfiles = require("library.source-files")
local MAX_ENTRIES_PER_NAME = 200
local MAX_LANGUAGES = 64
local NOT_PARSED = {signature = "", reading = {failure = "too many entries in source"}}
local indexes = {}
local function nearnessIn(____bindingPattern0, prefixes)
	local path
	local filetypes
	filetypes = ____bindingPattern0.filetypes
	path = ____bindingPattern0.path
	local known = {}
	local function nearnessOf(language)
		local folder = ____languages.folderOf(language, filetypes)
		local index = folder == "" and #prefixes or __TS__ArrayIndexOf(prefixes, folder .. "/")
		return index < 0 and math.huge or 2 * index + (____languages.isJsx(language) == ____languages.isJsxFile(path) and 0 or 1)
	end
	return function(languages)
		local nearest = math.huge
		for ____, language in ipairs(languages) do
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
	for ____, ____value in ipairs(reading.skipped) do
		local names = ____value.names
		if names == nil then
			names = {}
		end
		local reason = ____value.reason
		for ____, name in ipairs(names) do
			index.skipped[name] = {file = file.real, reason = reason}
		end
	end
	local depth = -#(file.project or "")
	for ____, entry in ipairs(reading.entries) do
		local near = nearness(____snippet_2Dfile.languagesOfEntry(file, entry))
		for ____, name in ipairs(near == math.huge and ({}) or ____entry.namesOf(entry)) do
			local sameName = index.entries[name] or ({})
			if ____strings.isBlank(entry.body) then
				index.skipped[name] = {file = file.real, reason = "its body is blank"}
			else
				local ____temp_2 = name ~= "" and #sameName < MAX_ENTRIES_PER_NAME
				if ____temp_2 then
					local ____opt_0 = sameName[#sameName]
					____temp_2 = (____opt_0 and ____opt_0.entry) ~= entry
				end
				if ____temp_2 then
					sameName[#sameName + 1] = {entry = entry, file = file, order = {depth, -(entry.priority or 0), near, #sameName}}
					index.entries[name] = sameName
				end
			end
			pause()
		end
	end
end
local function parseAll(____bindingPattern0, files, pause)
	local stash
	stash = ____bindingPattern0.stash
	local parsings = {}
	local count = 0
	for ____, file in ipairs(files) do
		pause()
		local parsing = count >= ____entry.MAX_ENTRIES and NOT_PARSED or ____source_2Dfiles.parseFile(stash.fs, file, pause)
		if not ____result.failed(parsing.reading) then
			count = count + (#parsing.reading.entries + #parsing.reading.skipped)
		end
		parsings[#parsings + 1] = parsing
	end
	return parsings
end
local function withExtended(____bindingPattern0, prefixes, parsings)
	local filetypes
	filetypes = ____bindingPattern0.filetypes
	local all = __TS__ArraySlice(prefixes)
	for ____, ____value in ipairs(parsings) do
		local reading = ____value.reading
		for ____, ____value in ipairs(____result.failed(reading) and ({}) or reading.extended) do
			local language = ____value.language
			if #all >= MAX_LANGUAGES then
				return all
			end
			local prefix = ____languages.folderOf(language, filetypes) .. "/"
			if prefix ~= "/" and not __TS__ArrayIncludes(all, prefix) then
				all[#all + 1] = prefix
			end
		end
	end
	return all
end
local function makeIndex(library, found, prefixes, pause)
	local nearness = nearnessIn(library, prefixes)
	local files = __TS__ArrayFilter(
		found.files,
		function(____, file) return file.usesScope or nearness(file.languages) < math.huge end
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
		files = files,
		parsings = parsings
	}
	__TS__ArrayForEach(
		files,
		function(____, file, at)
			local ____parsings_index_3 = parsings[at + 1]
			local reading = ____parsings_index_3.reading
			local reason = ____result.failed(reading) and ____snippet_2Dfile.inFile(reading, file.real) or reading.syntaxError
			if reason ~= nil then
				local ____index_problems_4 = index.problems
				____index_problems_4[#____index_problems_4 + 1] = {
					label = file.label,
					reason = reason,
					isPartlyRead = not ____result.failed(reading)
				}
			end
			if not ____result.failed(reading) then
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
	local ____opt_5 = known.finding
	if (____opt_5 and ____opt_5.isLarge) == true and library.recheckLater ~= nil then
		library.recheckLater()
		return true
	end
	local parsings = parseAll(library, known.finding == nil and found.files or known.files, pause)
	return #known.parsings == #parsings and __TS__ArrayEvery(
		parsings,
		function(____, one, at) return one == known.parsings[at + 1] end
	)
end
local function indexOf(library, key, found, finding, pause)
	local ____library_7 = library
	local scope = ____library_7.scope
	local path = ____library_7.path
	local wholeKey = (((key .. " ") .. ____native.join(scope.prefixes, ",")) .. " ") .. tostring(____languages.isJsxFile(path))
	local known = indexes[wholeKey]
	if known ~= nil and known.finding == finding and isCurrent(library, known, found, pause) then
		return known
	end
	local index = __TS__ObjectAssign(
		{},
		makeIndex(library, found, scope.prefixes, pause),
		{finding = finding}
	)
	indexes[wholeKey] = index
	return index
end
function ____exports.readIndexes(library, pause)
	local ____library_8 = library
	local stash = ____library_8.stash
	local projectStart = ____library_8.projectStart
	local home = ____library_8.home
	local sources = ____library_8.sources
	local project = projectStart == nil and ({files = {}, problems = {}}) or ____project.findProjectFiles(stash.fs, projectStart, home)
	local ____indexOf_12 = indexOf
	local ____library_11 = library
	local ____opt_9 = project.files[1]
	local ofProject = {
		index = ____indexOf_12(
			____library_11,
			____opt_9 and ____opt_9.project or "",
			project,
			nil,
			pause
		),
		unfound = project.problems
	}
	local others = __TS__ArrayMap(
		sources,
		function(____, path)
			local finding = ____source_2Dfiles.findSource(library, path, pause)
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
	return __TS__ArrayConcat({ofProject}, others)
end
return ____exports
]=],

["library.sources"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____entry = require("formats.entry")
local ____languages = require("formats.languages.languages")
local ____snippet_2Dfile = require("formats.snippet-file")
local ____glob = require("formats.vscode.glob")
local ____source_2Dindex = require("library.source-index")
function ____exports.openSources(library, pause)
	if pause == nil then
		pause = function() return nil end
	end
	local sources = {library = library, indexes = {}, problems = {}}
	__TS__ArrayForEach(
		____source_2Dindex.readIndexes(library, pause),
		function(____, ____bindingPattern0, rank)
			local unfound
			local index
			index = ____bindingPattern0.index
			unfound = ____bindingPattern0.unfound
			local ____sources_indexes_0 = sources.indexes
			____sources_indexes_0[#____sources_indexes_0 + 1] = index
			for ____, problem in ipairs(__TS__ArrayConcat(unfound, index.problems)) do
				local ____sources_problems_1 = sources.problems
				____sources_problems_1[#____sources_problems_1 + 1] = __TS__ObjectAssign({}, problem, {rank = rank})
			end
		end
	)
	return sources
end
local function goesBefore(____bindingPattern0, ____bindingPattern1)
	local a
	a = ____bindingPattern0.order
	local b
	b = ____bindingPattern1.order
	local at = __TS__ArrayFindIndex(
		a,
		function(____, part, index) return part ~= b[index + 1] end
	)
	return at >= 0 and a[at + 1] < b[at + 1]
end
local function isOnlyForJsx(____bindingPattern0, languages)
	local filetypes
	local scope
	local path
	path = ____bindingPattern0.path
	scope = ____bindingPattern0.scope
	filetypes = ____bindingPattern0.filetypes
	if ____languages.isJsxFile(path) or not __TS__ArraySome(
		languages,
		function(____, language) return ____languages.isJsx(language) end
	) then
		return false
	end
	return __TS__ArrayEvery(
		languages,
		function(____, language) return ____languages.isJsx(language) or not __TS__ArrayIncludes(
			scope.prefixes,
			____languages.folderOf(language, filetypes) .. "/"
		) end
	)
end
function ____exports.entriesNamed(____bindingPattern0, name)
	local indexes
	local library
	library = ____bindingPattern0.library
	indexes = ____bindingPattern0.indexes
	local ____library_2 = library
	local path = ____library_2.path
	local matches = ____library_2.matches
	local found = {}
	local seen = {}
	__TS__ArrayForEach(
		indexes,
		function(____, ____bindingPattern0, rank)
			local entries
			entries = ____bindingPattern0.entries
			local sameName = entries[name] or ({})
			if #sameName > 1 then
				table.sort(sameName, goesBefore)
			end
			for ____, ____value in ipairs(sameName) do
				local entry = ____value.entry
				local file = ____value.file
				do
					local __continue16
					repeat
						if seen[entry] ~= nil or (entry.include or entry.exclude) ~= nil and not ____glob.isForFile(entry, path, matches) then
							__continue16 = true
							break
						end
						seen[entry] = true
						local ____entry_3 = entry
						local body = ____entry_3.body
						local line = ____entry_3.line
						local expands = ____entry_3.expands
						local losses = ____entry_3.losses
						local origin = rank == 0 and "project" or "source"
						found[#found + 1] = {
							name = name,
							description = ____entry.descriptionOf(name, entry),
							title = ____entry.titleBeside(name, entry),
							body = body,
							line = line,
							expands = expands,
							losses = losses,
							isOnlyForJsx = isOnlyForJsx(
								library,
								____snippet_2Dfile.languagesOfEntry(file, entry)
							),
							rank = rank,
							origin = origin,
							file = file.real,
							project = file.project
						}
						__continue16 = true
					until true
					if not __continue16 then
						break
					end
				end
			end
		end
	)
	return found
end
function ____exports.whySkipped(____bindingPattern0, name)
	local indexes
	indexes = ____bindingPattern0.indexes
	local skipped = unpack(
		__TS__ArrayFlatMap(
			indexes,
			function(____, index) return index.skipped[name] or ({}) end
		),
		1,
		1
	)
	local ____temp_4
	if skipped == nil then
		____temp_4 = nil
	else
		____temp_4 = __TS__ObjectAssign({failure = "skipped entry", name = name}, skipped)
	end
	return ____temp_4
end
function ____exports.sourceNames(____bindingPattern0, wanted, pause)
	local indexes
	indexes = ____bindingPattern0.indexes
	local seen = {}
	local names = {}
	for ____, ____value in ipairs(indexes) do
		local entries = ____value.entries
		for name in pairs(entries) do
			if not (seen[name] ~= nil) and __TS__StringStartsWith(name, wanted) then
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
function ____exports.isOffered(sources, name)
	local function isPlain(____bindingPattern0)
		local entry
		entry = ____bindingPattern0.entry
		return (entry.include or entry.exclude) == nil
	end
	return __TS__ArraySome(
		sources.indexes,
		function(____, ____bindingPattern0)
			local entries
			entries = ____bindingPattern0.entries
			local ____opt_7 = entries[name]
			return (____opt_7 and __TS__ArraySome(
				entries[name],
				function(____, one) return isPlain(one) end
			)) == true
		end
	) or #____exports.entriesNamed(sources, name) > 0
end
return ____exports
]=],

["library.tab-rule"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____native = require("text.native")
local ____scanner = require("text.scanner")
local ____strings = require("text.strings")
local function isMember(____bindingPattern0)
	local lead
	local name
	name = ____bindingPattern0.name
	lead = ____bindingPattern0.lead
	local startsWithLetter = ____native.startsWithWordCharacter(name) and not __TS__StringIncludes(
		"_" .. ____scanner.DIGITS,
		string.sub(name, 1, 1)
	)
	return startsWithLetter and (__TS__StringEndsWith(lead, ".") or __TS__StringEndsWith(lead, "->") or __TS__StringEndsWith(lead, "::"))
end
function ____exports.tabAction(situation)
	local ____situation_0 = situation
	local name = ____situation_0.name
	local lead = ____situation_0.lead
	local wasUndone = ____situation_0.wasUndone
	local isOwn = ____situation_0.isOwn
	local isOnlyForJsx = ____situation_0.isOnlyForJsx
	local startsWithName = ____situation_0.startsWithName
	if wasUndone then
		return "pass"
	end
	if isOwn then
		return "expand"
	end
	if isOnlyForJsx then
		return "pass"
	end
	if isMember(situation) then
		return startsWithName() and "complete first" or "pass"
	end
	if ____native.characterCount(name) == 1 and ____native.startsWithWordCharacter(name) or not ____strings.isBlank(lead) then
		return "complete first"
	end
	return "expand"
end
return ____exports
]=],

["library.trigger"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____limits = require("limits")
local ____stack = require("stack")
local ____native = require("text.native")
local ____position = require("text.position")
local ____strings = require("text.strings")
local ____utf8 = require("text.utf8")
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
	local code = #character < 3 and 0 or ____utf8.codeOf(__TS__StringSlice(
		character,
		0,
		____utf8.sizeAt(character, 0)
	))
	return code > 0 and __TS__ArraySome(
		WITHOUT_SPACES,
		function(____, ____bindingPattern0)
			local last
			local first
			first = ____bindingPattern0[1]
			last = ____bindingPattern0[2]
			return code >= first and code <= last
		end
	)
end
local function areOneWord(left, right)
	return ____native.startsWithWordCharacter(left) and ____native.startsWithWordCharacter(right) and not isUnspaced(left) and not isUnspaced(right)
end
local function lastCharacters(text)
	return ____position.characters(____utf8.sliceAtCharacters(
		text,
		math.max(#text - ____limits.MAX_NAME_BYTES - 1, 0),
		#text
	))
end
function ____exports.namesEnding(text)
	local all = lastCharacters(text)
	local names = {}
	local insideWord = {}
	local name = ""
	do
		local index = #all - 1
		while index >= 0 and not ____strings.isBlank(all[index + 1]) do
			name = all[index + 1] .. name
			if #name > ____limits.MAX_NAME_BYTES then
				break
			end
			local ____temp_0 = index > 0 and areOneWord(all[index], all[index + 1]) and insideWord or names
			____temp_0[#____temp_0 + 1] = name
			index = index - 1
		end
	end
	return {
		names = __TS__ArrayReverse(names),
		insideWord = __TS__ArrayReverse(insideWord)
	}
end
function ____exports.wordEnding(text)
	local all = lastCharacters(text)
	local start = #all
	local function belongs(character)
		return ____native.startsWithWordCharacter(character) and isUnspaced(character) == isUnspaced(all[#all])
	end
	while start > 0 and belongs(all[start]) do
		start = start - 1
	end
	return ____native.join(
		__TS__ArraySlice(all, start),
		""
	)
end
function ____exports.closersOf(name, after)
	local awaited = {}
	for ____, character in ipairs(____position.characters(name)) do
		local closer = CLOSERS[character]
		if character == awaited[#awaited] then
			____stack.pop(awaited)
		elseif closer ~= nil then
			awaited[#awaited + 1] = closer
		end
	end
	local closed = ""
	for ____, closer in ipairs(__TS__ArrayReverse(awaited)) do
		if __TS__StringStartsWith(after, closed .. closer) then
			closed = closed .. closer
		end
	end
	return ____native.characterCount(closed)
end
return ____exports
]=],

["library.variables"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____result = require("result")
local ____snippet = require("store.model.snippet")
local ____header = require("template.text.header")
local ____strings = require("text.strings")
local ____look_2Dup = require("library.look-up")
local function plainText(stash, name)
	local snippet = ____snippet.inspectToRead(stash, name)
	if ____result.failed(snippet) then
		return snippet
	end
	local conflict = snippet.conflict
	local winner = snippet.winner
	if conflict ~= nil and conflict == winner then
		return {failure = "conflict", path = conflict.path}
	end
	local text = ____snippet.currentText(snippet)
	if ____result.failed(text) then
		return text
	end
	if ____strings.isBlank(text) then
		return {failure = "blank variable"}
	end
	return ____header.readTemplate(text) == nil and text or ({failure = "variable is a template"})
end
function ____exports.userVariable(library, variable)
	local name = ____look_2Dup.findInScope(library, "$" .. variable, {isExactCase = true})
	if name == nil then
		return nil
	end
	local text = plainText(library.stash, name)
	if ____result.failed(text) then
		return {failure = "bad variable", name = name, reason = text}
	end
	return __TS__StringEndsWith(text, "\n") and string.sub(text, 1, -2) or text
end
return ____exports
]=],

["limits"] = [=[
local ____exports = {}
____exports.MAX_NAME_BYTES = 200
____exports.MAX_BYTES = 16 * 1024 * 1024
return ____exports
]=],

["lualib_bundle"] = [=[
local function __TS__StringCharAt(self, pos)
	if pos ~= pos then
		pos = 0
	end
	if pos < 0 then
		return ""
	end
	return string.sub(self, pos + 1, pos + 1)
end

local function __TS__StringIncludes(self, searchString, position)
	if not position then
		position = 1
	else
		position = position + 1
	end
	local index = string.find(self, searchString, position, true)
	return index ~= nil
end

local function __TS__StringStartsWith(self, searchString, position)
	if position == nil or position < 0 then
		position = 0
	end
	return string.sub(self, position + 1, #searchString + position) == searchString
end

local function __TS__ArraySlice(self, first, last)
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

local function __TS__StringSlice(self, start, ____end)
	if start == nil or start ~= start then
		start = 0
	end
	if ____end ~= ____end then
		____end = 0
	end
	if start >= 0 then
		start = start + 1
	end
	if ____end ~= nil and ____end < 0 then
		____end = ____end - 1
	end
	return string.sub(self, start, ____end)
end

local function __TS__ArrayMap(self, callbackfn, thisArg)
	local result = {}
	for i = 1, #self do
		result[i] = callbackfn(thisArg, self[i], i - 1, self)
	end
	return result
end

local function __TS__ArrayIndexOf(self, searchElement, fromIndex)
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

local function __TS__ArrayFilter(self, callbackfn, thisArg)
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

local function __TS__ArrayReverse(self)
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

local function __TS__StringCharCodeAt(self, index)
	if index ~= index then
		index = 0
	end
	if index < 0 then
		return 0 / 0
	end
	return string.byte(self, index + 1) or 0 / 0
end

local function __TS__CountVarargs(...)
	return select("#", ...)
end

local function __TS__ArrayReduce(self, callbackFn, ...)
	local len = #self
	local k = 0
	local accumulator = nil
	if __TS__CountVarargs(...) ~= 0 then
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

local function __TS__StringEndsWith(self, searchString, endPosition)
	if endPosition == nil or endPosition > #self then
		endPosition = #self
	end
	return string.sub(self, endPosition - #searchString + 1, endPosition) == searchString
end

local function __TS__ArraySome(self, callbackfn, thisArg)
	for i = 1, #self do
		if callbackfn(thisArg, self[i], i - 1, self) then
			return true
		end
	end
	return false
end

local function __TS__ObjectAssign(target, ...)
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

local function __TS__Number(value)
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

local function __TS__ArrayFindIndex(self, callbackFn, thisArg)
	for i = 1, #self do
		if callbackFn(thisArg, self[i], i - 1, self) then
			return i - 1
		end
	end
	return -1
end

local function __TS__ArrayIncludes(self, searchElement, fromIndex)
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

local function __TS__ArrayEvery(self, callbackfn, thisArg)
	for i = 1, #self do
		if not callbackfn(thisArg, self[i], i - 1, self) then
			return false
		end
	end
	return true
end

local function __TS__ObjectEntries(obj)
	local result = {}
	local len = 0
	for key in pairs(obj) do
		len = len + 1
		result[len] = {key, obj[key]}
	end
	return result
end

local function __TS__ArrayIsArray(value)
	return type(value) == "table" and (value[1] ~= nil or next(value) == nil)
end

local function __TS__ArrayConcat(self, ...)
	local items = {...}
	local result = {}
	local len = 0
	for i = 1, #self do
		len = len + 1
		result[len] = self[i]
	end
	for i = 1, #items do
		local item = items[i]
		if __TS__ArrayIsArray(item) then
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

local function __TS__ArrayFind(self, predicate, thisArg)
	for i = 1, #self do
		local elem = self[i]
		if predicate(thisArg, elem, i - 1, self) then
			return elem
		end
	end
	return nil
end

local function __TS__ArrayFlatMap(self, callback, thisArg)
	local result = {}
	local len = 0
	for i = 1, #self do
		local value = callback(thisArg, self[i], i - 1, self)
		if __TS__ArrayIsArray(value) then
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

local function __TS__ArrayForEach(self, callbackFn, thisArg)
	for i = 1, #self do
		callbackFn(thisArg, self[i], i - 1, self)
	end
end

local __TS__Symbol, Symbol
do
	local symbolMetatable = {__tostring = function(self)
		return ("Symbol(" .. (self.description or "")) .. ")"
	end}
	function __TS__Symbol(description)
		return setmetatable({description = description}, symbolMetatable)
	end
	Symbol = {
		asyncDispose = __TS__Symbol("Symbol.asyncDispose"),
		dispose = __TS__Symbol("Symbol.dispose"),
		iterator = __TS__Symbol("Symbol.iterator"),
		hasInstance = __TS__Symbol("Symbol.hasInstance"),
		species = __TS__Symbol("Symbol.species"),
		toStringTag = __TS__Symbol("Symbol.toStringTag")
	}
end

local function __TS__ObjectFromEntries(entries)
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
		for ____, entry in ipairs(entries) do
			obj[entry[1]] = entry[2]
		end
	end
	return obj
end

local function __TS__ArrayPush(self, ...)
	local items = {...}
	local len = #self
	for i = 1, #items do
		len = len + 1
		self[len] = items[i]
	end
	return len
end

local function __TS__ObjectKeys(obj)
	local result = {}
	local len = 0
	for key in pairs(obj) do
		len = len + 1
		result[len] = key
	end
	return result
end

local function __TS__StringPadStart(self, maxLength, fillString)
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

local function __TS__SparseArrayNew(...)
	local sparseArray = {...}
	sparseArray.sparseLength = __TS__CountVarargs(...)
	return sparseArray
end

local function __TS__SparseArrayPush(sparseArray, ...)
	local args = {...}
	local argsLen = __TS__CountVarargs(...)
	local listLen = sparseArray.sparseLength
	for i = 1, argsLen do
		sparseArray[listLen + i] = args[i]
	end
	sparseArray.sparseLength = listLen + argsLen
end

local function __TS__SparseArraySpread(sparseArray)
	local _unpack = unpack or table.unpack
	return _unpack(sparseArray, 1, sparseArray.sparseLength)
end

local function __TS__ArraySort(self, compareFn)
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

local function __TS__ArrayPushArray(self, items)
	local len = #self
	for i = 1, #items do
		len = len + 1
		self[len] = items[i]
	end
	return len
end

local __TS__Unpack = table.unpack or unpack

local function __TS__ArrayToReversed(self)
	local copy = {__TS__Unpack(self)}
	__TS__ArrayReverse(copy)
	return copy
end

return {
  __TS__StringCharAt = __TS__StringCharAt,
  __TS__StringIncludes = __TS__StringIncludes,
  __TS__StringStartsWith = __TS__StringStartsWith,
  __TS__ArraySlice = __TS__ArraySlice,
  __TS__StringSlice = __TS__StringSlice,
  __TS__ArrayMap = __TS__ArrayMap,
  __TS__ArrayIndexOf = __TS__ArrayIndexOf,
  __TS__ArrayFilter = __TS__ArrayFilter,
  __TS__ArrayReverse = __TS__ArrayReverse,
  __TS__StringCharCodeAt = __TS__StringCharCodeAt,
  __TS__ArrayReduce = __TS__ArrayReduce,
  __TS__StringEndsWith = __TS__StringEndsWith,
  __TS__ArraySome = __TS__ArraySome,
  __TS__ObjectAssign = __TS__ObjectAssign,
  __TS__Number = __TS__Number,
  __TS__ArrayFindIndex = __TS__ArrayFindIndex,
  __TS__ArrayIncludes = __TS__ArrayIncludes,
  __TS__ArrayEvery = __TS__ArrayEvery,
  __TS__ObjectEntries = __TS__ObjectEntries,
  __TS__ArrayConcat = __TS__ArrayConcat,
  __TS__ArrayFind = __TS__ArrayFind,
  __TS__ArrayFlatMap = __TS__ArrayFlatMap,
  __TS__ArrayForEach = __TS__ArrayForEach,
  __TS__ObjectFromEntries = __TS__ObjectFromEntries,
  __TS__ArrayPush = __TS__ArrayPush,
  __TS__ObjectKeys = __TS__ObjectKeys,
  __TS__StringPadStart = __TS__StringPadStart,
  __TS__SparseArrayNew = __TS__SparseArrayNew,
  __TS__SparseArrayPush = __TS__SparseArrayPush,
  __TS__SparseArraySpread = __TS__SparseArraySpread,
  __TS__ArraySort = __TS__ArraySort,
  __TS__ArrayPushArray = __TS__ArrayPushArray,
  __TS__ArrayToReversed = __TS__ArrayToReversed
}
]=],

["main"] = [=[
local ____exports = {}
local config = import("micro/config")
local clips = require("commands.clips")
local edit = require("commands.edit")
local ____opened_2Dby_2Dpath = require("commands.editing.opened-by-path")
local ____expand = require("commands.functions.expand")
local ____insert = require("commands.functions.insert")
local ____pick = require("commands.functions.pick")
local ____tab = require("commands.functions.tab")
local help = require("commands.help")
local importFiles = require("commands.import")
local list = require("commands.list")
local paste = require("commands.paste")
local remove = require("commands.remove")
local rename = require("commands.rename")
local restore = require("commands.restore")
local ____dispatch = require("commands.running.dispatch")
local save = require("commands.save")
local ____chains = require("editor.bindings.chains")
local ____cycling = require("editor.bindings.cycling")
local ____recorder = require("editor.clips.recorder")
local ____permanent_2Dhooks = require("editor.events.permanent-hooks")
local ____preload = require("editor.preload")
local ____keys = require("editor.template.keys")
local ____options = require("options")
local COMMANDS = {
	{name = "s>", command = save, completes = "snippets"},
	{name = "p>", command = paste, completes = "scope", picksTo = "paste"},
	{name = "e>", command = edit, completes = "snippets", picksTo = "edit"},
	{
		name = "r>",
		command = remove,
		completes = "snippets",
		picksTo = "remove",
		needsSeenRow = true,
		staysOpen = true
	},
	{name = "l>", command = list, completes = "snippets"},
	{name = "h>", command = help},
	{name = "u>", command = restore, completes = "history", takesRow = true},
	{
		name = "m>",
		command = rename,
		completes = "snippets",
		picksTo = "rename",
		needsSeenRow = true,
		staysOpen = true
	},
	{name = "i>", command = importFiles, completes = "paths"},
	{name = "c>", command = clips}
}
local BINDABLE = {
	expand = function(pane) return ____expand.expand(pane) end,
	tab = function(pane) return ____tab.tab(pane) end,
	pick = function(pane) return ____pick.pick(pane) end,
	nextStop = function(pane) return ____keys.moveToStop(pane, 1) end,
	previousStop = function(pane) return ____keys.moveToStop(pane, -1) end
}
local HOOKS = {
	onTextFile = function()
		____opened_2Dby_2Dpath.awaitFirstEdit()
	end,
	onTyping = function(pane) return ____preload.preloadSources(pane) end,
	beforeCopy = function(intent, pane)
		____recorder.beforeCopy(intent, pane)
	end,
	afterCopy = function(pane)
		____recorder.afterCopy(pane)
	end,
	afterCompletion = function(pane)
		____cycling.noteCompletion(pane)
	end
}
local HELP_PAGES = {"stash", "stash-templates", "stash-import"}
local function registerOptions()
	for name, value in pairs(____options.OPTIONS) do
		config.RegisterCommonOption("stash", name, value)
	end
end
local function init()
	registerOptions()
	for ____, page in ipairs(HELP_PAGES) do
		config.AddRuntimeFile("stash", config.RTHelp, ("help/" .. page) .. ".md")
	end
	for ____, spec in ipairs(COMMANDS) do
		config.MakeCommand(
			spec.name,
			function(pane, args)
				____dispatch.runCommand(spec, pane, args)
			end,
			function(line)
				local ____completeCommand_result_0 = ____dispatch.completeCommand(spec, line)
				local endings = ____completeCommand_result_0.endings
				local labels = ____completeCommand_result_0.labels
				return endings, labels
			end
		)
	end
end
function ____exports.start()
	_M.preinit = registerOptions
	_M.init = init
	for name, action in pairs(BINDABLE) do
		_M[name] = function(pane) return ____chains.runBound(action, pane) end
	end
	_M.insert = function(pane, body) return ____insert.insert(pane, body) end
	____permanent_2Dhooks.setPermanentHooks(HOOKS)
end
return ____exports
]=],

["options"] = [=[
local ____exports = {}
____exports.OPTIONS = {
	dir = "~/.cache/micro/stash-plugin",
	history = 20,
	folders = "",
	sources = "",
	project = true,
	clips = 50,
	saveclips = false
}
return ____exports
]=],

["pause"] = [=[
local ____exports = {}
return ____exports
]=],

["result"] = [=[
local ____exports = {}
function ____exports.failed(result)
	return type(result) == "table" and result.failure ~= nil
end
function ____exports.hasCause(result, cause)
	return ____exports.failed(result) and result.failure == "file" and result.cause == cause
end
function ____exports.pathOf(failure)
	local ____temp_0
	if failure.path ~= nil then
		____temp_0 = failure.path
	else
		____temp_0 = nil
	end
	return ____temp_0
end
return ____exports
]=],

["search.finder"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____result = require("result")
local ____accents = require("text.accents")
local ____native = require("text.native")
function ____exports.textQuery(____bindingPattern0)
	local items
	local query
	query = ____bindingPattern0.query
	items = ____bindingPattern0.items
	if items.searchesText == true then
		return query
	end
	return __TS__StringStartsWith(query, "/") and string.sub(query, 2) or nil
end
function ____exports.showsAll(finder)
	local text = ____exports.textQuery(finder)
	local ____temp_0
	if text == nil then
		____temp_0 = (string.find(finder.query, "[^ ]")) == nil
	else
		____temp_0 = text == ""
	end
	return ____temp_0
end
function ____exports.setQuery(finder, query)
	finder.query = query
	finder.searched = nil
	finder.isFirstSettled = false
	finder.chosen = nil
	finder.top = 0
	if ____exports.showsAll(finder) then
		finder.matches = finder.all
	end
end
function ____exports.newFinder(items, query)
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
	____exports.setQuery(finder, query)
	return finder
end
function ____exports.loadRows(finder, pause)
	local ____finder_1 = finder
	local names = ____finder_1.names
	local lowered = ____finder_1.lowered
	local proximities = ____finder_1.proximities
	local recencies = ____finder_1.recencies
	local all = ____finder_1.all
	finder.problem = finder.items.load(
		function(name, proximity, recency)
			local index = #names
			names[index + 1] = name
			lowered[index + 1] = ____accents.isAscii(name) and ____native.lower(name)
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
function ____exports.needsSearch(finder)
	return not ____exports.showsAll(finder) and finder.searched ~= #finder.names
end
function ____exports.isFinal(finder)
	return finder.isLoaded and not ____exports.needsSearch(finder)
end
function ____exports.isSelectionSettled(finder)
	if finder.chosen ~= nil or ____exports.isFinal(finder) then
		return true
	end
	local ____showsAll_result_2
	if ____exports.showsAll(finder) then
		____showsAll_result_2 = #finder.all > 0
	else
		____showsAll_result_2 = finder.isFirstSettled
	end
	return ____showsAll_result_2
end
function ____exports.skim(____bindingPattern0, index, pause)
	local items
	items = ____bindingPattern0.items
	local shown = items.skim == nil and items.read(index) or items.skim(index, pause)
	return ____result.failed(shown) and ({text = ""}) or shown
end
return ____exports
]=],

["search.hint"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____utf8 = require("text.utf8")
local ____string_0 = string
local byte = ____string_0.byte
local find = ____string_0.find
local sub = ____string_0.sub
local LAST = string.char(255)
local function rest(text)
	return sub(
		text,
		____utf8.sizeAt(text, 0) + 1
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
		____utf8.sizeAt(leftRest, 0)
	) .. sub(
		left,
		1,
		____utf8.sizeAt(left, 0)
	)
	return isWithin(leftRest, rightRest, typos - 1) or isWithin(left, rightRest, typos - 1) or isWithin(leftRest, right, typos - 1) or __TS__StringStartsWith(right, swapped) and isWithin(
		rest(leftRest),
		rest(rightRest),
		typos - 1
	)
end
local function lacksAtMost(name, letters, typos)
	local lacking = 0
	for position = 1, #letters do
		local found = find(name, letters[position], 1, true)
		local ____temp_1 = found == nil
		if ____temp_1 then
			lacking = lacking + 1
			____temp_1 = lacking > typos
		end
		if ____temp_1 then
			return false
		end
	end
	return true
end
local function closest(wanted, names)
	local letters = ____utf8.codePoints(wanted)
	local typos = math.min(#letters - 1, 2)
	local slack = typos * (#letters == #wanted and 2 or 4)
	local shortest, longest = #wanted - slack, #wanted + slack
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
function ____exports.mayMeanFolder(wanted, prefix)
	return lacksAtMost(
		wanted,
		____utf8.codePoints(prefix),
		2
	)
end
local function withShortName(wanted, names)
	local ending = "/" .. wanted
	local first
	for ____, name in ipairs(names) do
		if sub(name, -#ending) == ending and name < (first or LAST) then
			first = name
		end
	end
	return first
end
function ____exports.hintFor(wanted, ____bindingPattern0)
	local full
	local short
	short = ____bindingPattern0.short
	full = ____bindingPattern0.full
	local oneTypo, twoTypos = nil
	for ____, ____value in ipairs(short) do
		local prefix = ____value.prefix
		local names = ____value.names
		if __TS__ArrayIncludes(names, wanted) then
			return prefix .. wanted
		end
		local ____closest_result_2 = closest(wanted, names)
		local one = ____closest_result_2.one
		local two = ____closest_result_2.two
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
	local ____closest_result_3 = closest(wanted, full)
	local one = ____closest_result_3.one
	local two = ____closest_result_3.two
	local ____opt_4 = one
	local atTop = (____opt_4 and __TS__StringIncludes(one, "/")) == false and one or nil
	return atTop or oneTypo or withShortName(wanted, full) or one or twoTypos or two
end
return ____exports
]=],

["search.hit"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____native = require("text.native")
local ____position = require("text.position")
local ____strings = require("text.strings")
local ____utf8 = require("text.utf8")
local ____match = require("search.match")
local MAX_COUNTED_BYTES = 4000
function ____exports.firstHit(text, wanted)
	if wanted == "" then
		return nil
	end
	local query = ____match.parseQuery(wanted)
	local searched = ____match.comparable(query, text)
	local ____searched_includes_result_2
	if __TS__StringIncludes(searched, wanted) then
		____searched_includes_result_2 = wanted
	else
		local ____opt_0 = query.words[1]
		____searched_includes_result_2 = ____opt_0 and ____opt_0.text or wanted
	end
	local found = ____searched_includes_result_2
	local index = (string.find(searched, found, nil, true) or 0) - 1
	if index < 0 then
		return nil
	end
	local earlier = __TS__StringSlice(searched, 0, index)
	local line = ____native.count(earlier, "\n")
	local points = #____utf8.codePoints(found)
	if #searched == #text then
		return {line = line, index = index, points = points}
	end
	local lead = ____strings.afterLast(earlier, "\n")
	local start = ____strings.lineStart(text, line)
	local written = ____position.characters(____utf8.sliceAtCharacters(
		text,
		start,
		start + math.min(4 * #lead, MAX_COUNTED_BYTES)
	))
	local column = math.max(
		#____native.join(
			__TS__ArraySlice(
				written,
				0,
				____native.characterCount(lead)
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
return ____exports
]=],

["search.items"] = [=[
local ____exports = {}
local ____proximity = require("search.proximity")
function ____exports.plainRows(names)
	return function(add, pause)
		for ____, name in ipairs(names) do
			add(name, ____proximity.NEAREST)
			pause()
		end
		return nil
	end
end
function ____exports.searchedText(____bindingPattern0)
	local description
	local text
	text = ____bindingPattern0.text
	description = ____bindingPattern0.description
	if description == nil then
		description = ""
	end
	return description == "" and text or (description .. "\n") .. text
end
return ____exports
]=],

["search.lines"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____result = require("result")
local ____display = require("text.display")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____utf8 = require("text.utf8")
local ____wording = require("wording")
local ____finder = require("search.finder")
local ____hit = require("search.hit")
local ____items = require("search.items")
local ____match = require("search.match")
local ____row = require("search.row")
local ____selection = require("search.selection")
local function rowFor(finder, index, shown)
	local name = finder.names[index + 1]
	local text = ____finder.textQuery(finder)
	local ____rowOf_2 = ____row.rowOf
	local ____shown_1 = shown
	local ____failed_result_0
	if ____result.failed(shown) then
		____failed_result_0 = nil
	else
		____failed_result_0 = ____hit.firstHit(
			____items.searchedText(shown),
			text or ""
		)
	end
	local row = ____rowOf_2(name, ____shown_1, ____failed_result_0)
	if text ~= nil or ____finder.showsAll(finder) then
		return row
	end
	local query = ____match.parseQuery(finder.query)
	local ____finder_proximities_index_3 = finder.proximities[index + 1]
	local prefix = ____finder_proximities_index_3.prefix
	local isNear = ____finder_proximities_index_3.isNear
	row.nameMatches = ____match.matchesInName(query, name, prefix)
	if isNear and not ____result.failed(shown) and (shown.description or "") ~= "" then
		row.previewMatches = ____match.matchesAtWordStarts(query, row.preview)
	end
	return row
end
local function rowsAt(finder, indices)
	local ____finder_4 = finder
	local query = ____finder_4.query
	local inView = ____finder_4.inView
	finder.inView = __TS__ArrayMap(
		indices,
		function(____, index)
			local known = __TS__ArrayFind(
				inView,
				function(____, other) return other.index == index end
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
	return __TS__ArrayMap(
		finder.inView,
		function(____, ____bindingPattern0)
			local row
			row = ____bindingPattern0.row
			return row
		end
	)
end
local function queryLine(finder, width)
	local ____finder_9 = finder
	local items = ____finder_9.items
	local query = ____finder_9.query
	local matches = ____finder_9.matches
	local names = ____finder_9.names
	local prompt = (" " .. items.prompt) .. "> "
	local counts = ((("  " .. tostring(#matches)) .. " of ") .. tostring(#names)) .. (____finder.isFinal(finder) and " " or "…")
	local room = width - ____display.widthOf(prompt) - ____display.widthOf(counts)
	local typed = ____display.cutLeft(
		____display.visible(query),
		math.max(room, 2)
	)
	return {
		{text = prompt, style = "accent"},
		{text = typed, style = "plain"},
		{
			text = ____row.spaces(room - ____display.widthOf(typed)) .. counts,
			style = "faint"
		}
	}
end
local function whyNoRow(finder)
	if finder.problem ~= nil then
		return {____wording.causeOf(finder.problem)}
	end
	if not ____finder.isFinal(finder) then
		return {"Searching…"}
	end
	return #finder.names == 0 and finder.items.whenEmpty or ({"No match: Backspace widens the search"})
end
function ____exports.linesOf(finder, width, height)
	local ____finder_10 = finder
	local matches = ____finder_10.matches
	local selected = ____selection.selectedPosition(finder)
	local header = {queryLine(finder, width)}
	if #matches == 0 then
		return __TS__ArrayConcat(
			header,
			__TS__ArrayMap(
				whyNoRow(finder),
				function(____, note) return {{
					text = ____display.cutRight(
						" " .. ____display.visible(note),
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
		__TS__ArraySlice(matches, finder.top, finder.top + room)
	)
	local lines = ____row.layOut(rows, width)
	____row.markSelected(lines[selected - finder.top + 1])
	return __TS__ArrayConcat(header, lines)
end
function ____exports.titleLine(finder, name, width)
	local ____opt_11 = __TS__ArrayFind(
		finder.inView,
		function(____, ____bindingPattern0)
			local index
			index = ____bindingPattern0.index
			return index == ____selection.selectedItem(finder)
		end
	)
	local row = ____opt_11 and ____opt_11.row
	local counts = (row == nil or row.isProblem or width >= ____row.WIDTH_FOR_COUNTS) and "" or (("  " .. row.lines) .. "  ") .. row.size
	return (" " .. ____display.cutRight(
		____display.visible(name),
		math.max(width - 1 - #counts, 1)
	)) .. counts
end
local function fitted(line, width)
	local parts = __TS__ArrayMap(
		____strings.split(
			____utf8.sliceAtCharacters(line, 0, width * 4),
			"\t"
		),
		function(____, part) return ____display.visible(part) end
	)
	return ____native.join(parts, "\t")
end
function ____exports.previewOf(finder, width, height)
	local index = ____selection.selectedItem(finder)
	local shown = index == nil and ({text = ""}) or finder.items.read(index)
	if ____result.failed(shown) then
		return {
			text = ____display.visible(____wording.messageOf(shown, "")),
			underlined = {}
		}
	end
	local ____opt_13 = shown.preview
	local ____temp_15 = ____opt_13 and ____opt_13() or ({text = shown.text, underlined = {}})
	local text = ____temp_15.text
	local underlined = ____temp_15.underlined
	local hit = ____hit.firstHit(
		text,
		____finder.textQuery(finder) or ""
	)
	local top = (hit == nil or hit.line < height) and 0 or hit.line - math.floor(height / 2)
	local rest = __TS__StringSlice(
		text,
		____strings.lineStart(text, top)
	)
	local lines = __TS__ArraySlice(
		____strings.split(
			__TS__StringSlice(
				rest,
				0,
				____strings.lineStart(rest, height)
			),
			"\n"
		),
		0,
		height
	)
	return {
		text = ____native.join(
			__TS__ArrayMap(
				lines,
				function(____, line) return fitted(line, width) end
			),
			"\n"
		),
		underlined = __TS__ArrayMap(
			__TS__ArrayFilter(
				underlined,
				function(____, ____bindingPattern0)
					local to
					to = ____bindingPattern0.to
					return to.Y >= top
				end
			),
			function(____, ____bindingPattern0)
				local to
				local from
				from = ____bindingPattern0.from
				to = ____bindingPattern0.to
				return {from = from.Y < top and ({X = 0, Y = 0}) or ({X = from.X, Y = from.Y - top}), to = {X = to.X, Y = to.Y - top}}
			end
		)
	}
end
return ____exports
]=],

["search.match"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____accents = require("text.accents")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____utf8 = require("text.utf8")
local ____string_0 = string
local byte = ____string_0.byte
local find = ____string_0.find
function ____exports.parseQuery(query)
	local texts = __TS__ArrayFilter(
		____strings.split(query, " "),
		function(____, text) return text ~= "" end
	)
	local words = __TS__ArrayMap(
		texts,
		function(____, text) return {
			text = text,
			letters = ____utf8.codePoints(text),
			hasSlash = __TS__StringIncludes(text, "/")
		} end
	)
	return {
		words = words,
		phrase = ____native.join(texts, " "),
		isCaseBlind = ____native.lower(query) == query,
		isAccentBlind = ____accents.withoutAccents(query) == query
	}
end
function ____exports.comparable(____bindingPattern0, text)
	local isAccentBlind
	local isCaseBlind
	isCaseBlind = ____bindingPattern0.isCaseBlind
	isAccentBlind = ____bindingPattern0.isAccentBlind
	local plain = isAccentBlind and ____accents.withoutAccents(text) or text
	return isCaseBlind and ____native.lower(plain) or plain
end
function ____exports.subjectOf(____bindingPattern0, text)
	local isAccentBlind
	local isCaseBlind
	isCaseBlind = ____bindingPattern0.isCaseBlind
	isAccentBlind = ____bindingPattern0.isAccentBlind
	local written = isAccentBlind and ____accents.withoutAccents(text) or text
	local lowered = ____native.lower(written)
	local searched = isCaseBlind and lowered or written
	return #lowered == #written and ({written = written, lowered = lowered, searched = searched}) or ({written = searched, lowered = searched, searched = searched})
end
local function isLetterOrDigit(code)
	return code ~= nil and (code >= 128 or code >= 97 and code <= 122 or code >= 48 and code <= 57 or code >= 65 and code <= 90)
end
local function differs(____bindingPattern0, at)
	local lowered
	local written
	written = ____bindingPattern0.written
	lowered = ____bindingPattern0.lowered
	return byte(written, at) ~= byte(lowered, at)
end
local function startsWord(subject, at)
	local ____subject_1 = subject
	local written = ____subject_1.written
	if at == 1 or not isLetterOrDigit(byte(written, at - 1)) or not isLetterOrDigit(byte(written, at)) then
		return true
	end
	local isWide = byte(written, at) >= 192
	if not differs(subject, at) and not (isWide and differs(subject, at + 1)) then
		return false
	end
	return not differs(subject, at - 1) or not isWide and isLetterOrDigit(byte(written, at + 1)) and not differs(subject, at + 1)
end
function ____exports.findWordStart(subject, text, start)
	local at = find(subject.searched, text, start, true)
	while at ~= nil and not startsWord(subject, at) do
		at = find(subject.searched, text, at + 1, true)
	end
	return at
end
local function findAnywhere(____bindingPattern0, text, start)
	local searched
	searched = ____bindingPattern0.searched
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
		local ____opt_2 = positions
		if ____opt_2 ~= nil then
			positions[#positions + 1] = at
		end
		position = at + 1
	end
	return true
end
local function qualityFrom(subject, ____bindingPattern0, start)
	local letters
	local text
	text = ____bindingPattern0.text
	letters = ____bindingPattern0.letters
	local first = find(subject.searched, text, start, true)
	if first == start then
		return start + #text > #subject.searched and 0 or 1
	end
	if first ~= nil and ____exports.findWordStart(subject, text, first) ~= nil then
		return 2
	end
	if first == nil and (#letters == 1 or not hasInOrder(subject, letters, start, findAnywhere)) then
		return nil
	end
	if #letters > 1 and hasInOrder(subject, letters, start, ____exports.findWordStart) then
		return 3
	end
	return first == nil and 6 or 4
end
function ____exports.qualityOf(name, word, start)
	if start == 1 or word.hasSlash then
		return qualityFrom(name, word, 1)
	end
	local inShortName = qualityFrom(name, word, start)
	if inShortName ~= nil and inShortName ~= 6 then
		return inShortName
	end
	local full = qualityFrom(name, word, 1)
	local ____temp_4
	if full == nil or full == 6 then
		____temp_4 = full
	else
		____temp_4 = 5
	end
	return ____temp_4
end
local function matchedPositions(subject, word, start)
	local positions = {}
	local quality = qualityFrom(subject, word, start)
	if quality == 3 or quality == 6 then
		hasInOrder(
			subject,
			word.letters,
			start,
			quality == 3 and ____exports.findWordStart or findAnywhere,
			positions
		)
	elseif quality ~= nil then
		local at = ____exports.findWordStart(subject, word.text, start) or findAnywhere(subject, word.text, start) or start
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
	for ____, point in ipairs(____utf8.codePoints(text)) do
		matched[#matched + 1] = __TS__ArrayIncludes(positions, position)
		position = position + (#point == 1 and 1 or #____exports.comparable(query, point))
	end
	return matched
end
function ____exports.matchesInName(query, name, prefix)
	local start = #____exports.comparable(query, prefix) + 1
	local subject = ____exports.subjectOf(query, name)
	local positions = __TS__ArrayFlatMap(
		query.words,
		function(____, word)
			local ____word_hasSlash_5
			if word.hasSlash then
				____word_hasSlash_5 = nil
			else
				____word_hasSlash_5 = qualityFrom(subject, word, start)
			end
			local inShortName = ____word_hasSlash_5
			return matchedPositions(
				subject,
				word,
				inShortName ~= nil and inShortName == ____exports.qualityOf(subject, word, start) and start or 1
			)
		end
	)
	return pointsAt(query, name, positions)
end
function ____exports.matchesAtWordStarts(query, text)
	local subject = ____exports.subjectOf(query, text)
	local starting = __TS__ArrayFilter(
		query.words,
		function(____, word) return ____exports.findWordStart(subject, word.text, 1) ~= nil end
	)
	local positions = __TS__ArrayFlatMap(
		starting,
		function(____, word) return matchedPositions(subject, word, 1) end
	)
	return pointsAt(query, text, positions)
end
return ____exports
]=],

["search.proximity"] = [=[
local ____exports = {}
____exports.FARTHEST = 63
____exports.NEAREST = {prefix = "", distance = 0, isInScope = true, isNear = true}
return ____exports
]=],

["search.rank"] = [=[
local ____exports = {}
local ____match = require("search.match")
local ____proximity = require("search.proximity")
local LEVELS = 16
local RECENCIES = 101
local DISTANCES = ____proximity.FARTHEST + 1
local LENGTHS = 1024
local function scoreOf(tier, level, ____bindingPattern0, length)
	local recency
	local proximity
	proximity = ____bindingPattern0.proximity
	recency = ____bindingPattern0.recency
	local score = tier * LEVELS + (level < LEVELS and level or LEVELS - 1)
	score = score * RECENCIES + (recency or RECENCIES - 1)
	score = score * DISTANCES + proximity.distance
	return score * LENGTHS + (length < LENGTHS and length or LENGTHS - 1)
end
____exports.WHOLE_NAME_SCORE = 0
function ____exports.isAbove(score, tier)
	return score < tier * LEVELS * RECENCIES * DISTANCES * LENGTHS
end
function ____exports.scoreByName(query, candidate)
	local ____candidate_0 = candidate
	local name = ____candidate_0.name
	local proximity = ____candidate_0.proximity
	local prefixLength = ____candidate_0.prefixLength
	local ____query_1 = query
	local words = ____query_1.words
	local phrase = ____query_1.phrase
	local start = prefixLength + 1
	local level = 0
	local isScattered = false
	for position = 1, #words do
		local quality = ____match.qualityOf(name, words[position], start)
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
		return scoreOf(proximity.isNear and 5 or 6, level, candidate, length)
	end
	return scoreOf(proximity.isNear and 1 or 4, level, candidate, length)
end
function ____exports.scoreByDescription(____bindingPattern0, candidate, description)
	local phrase
	local words
	words = ____bindingPattern0.words
	phrase = ____bindingPattern0.phrase
	for ____, ____value in ipairs(words) do
		local text = ____value.text
		if (____match.findWordStart(description, text, 1) or ____match.findWordStart(candidate.name, text, 1)) == nil then
			return nil
		end
	end
	local tier = ____match.findWordStart(description, phrase, 1) == nil and 3 or 2
	return scoreOf(tier, 0, candidate, #description.searched)
end
function ____exports.inScoreOrder(scores, count, pause)
	local groups = {}
	local distinct = {}
	for index = 0, count - 1 do
		local score = scores[index]
		local ____temp_2
		if score == nil then
			____temp_2 = nil
		else
			____temp_2 = groups[score]
		end
		local group = ____temp_2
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
	for ____, score in ipairs(distinct) do
		for ____, index in ipairs(groups[score] or ({})) do
			ranked[#ranked + 1] = index
		end
		pause()
	end
	return ranked
end
return ____exports
]=],

["search.row"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____result = require("result")
local ____display = require("text.display")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____utf8 = require("text.utf8")
local ____wording = require("wording")
local ____items = require("search.items")
local PREVIEW_BYTES = 1200
local LEAD_WIDTH = 13
local GAP = "  "
____exports.WIDTH_FOR_COUNTS = 70
local NAME_SHARE = 0.6
local function lineFrom(text, start)
	return ____strings.before(
		____utf8.sliceAtCharacters(text, start, start + PREVIEW_BYTES),
		"\n"
	)
end
local function previewOf(____bindingPattern0)
	local description
	local text
	text = ____bindingPattern0.text
	description = ____bindingPattern0.description
	if description == nil then
		description = ""
	end
	local shown = ____native.trim(description == "" and text or description)
	local line = lineFrom(shown, 0)
	return ____native.trim(line) .. (#line < #shown and "…" or "")
end
local function showHit(row, text, ____bindingPattern0)
	local points
	local index
	index = ____bindingPattern0.index
	points = ____bindingPattern0.points
	local start = math.max(
		____native.lastIndexOf(
			__TS__StringSlice(text, 0, index),
			"\n"
		) + 1,
		index - PREVIEW_BYTES
	)
	local lead = ____strings.skip(
		____utf8.sliceAtCharacters(text, start, index),
		" \t"
	)
	row.hit = {
		lead = ____display.visible(____utf8.sliceAtCharacters(
			lead,
			math.max(#lead - 4 * LEAD_WIDTH, 0),
			#lead
		)),
		points = points
	}
	row.preview = ____display.visible(lineFrom(text, index))
end
function ____exports.rowOf(name, shown, hit)
	local row = {
		name = ____display.visible(name),
		lines = "",
		size = "",
		mark = "",
		preview = "",
		isProblem = ____result.failed(shown)
	}
	if ____result.failed(shown) then
		return __TS__ObjectAssign(
			{},
			row,
			{
				name = row.name .. ____wording.lineAndColumnOf(shown),
				preview = ____display.visible(____wording.causeOf(shown))
			}
		)
	end
	local ____shown_0 = shown
	local text = ____shown_0.text
	local mark = ____shown_0.mark
	if mark == nil then
		mark = ""
	end
	row.lines = ____strings.plural(
		____native.count(text, "\n") + ((text == "" or __TS__StringEndsWith(text, "\n")) and 0 or 1),
		"line"
	)
	row.size = tostring(#text) .. " B"
	row.mark = mark
	if hit == nil then
		row.preview = ____display.visible(previewOf(shown))
	else
		showHit(
			row,
			____items.searchedText(shown),
			hit
		)
	end
	return row
end
function ____exports.spaces(width)
	return string.rep(
		" ",
		math.floor(math.max(width, 0))
	)
end
local function cell(text, width, style, matches)
	local cut = ____display.cutRight(text, width)
	local padding = ____exports.spaces(width - ____display.widthOf(cut))
	if matches == nil then
		return {{text = cut .. padding, style = style}}
	end
	local spans = {}
	__TS__ArrayForEach(
		____utf8.codePoints(cut),
		function(____, point, index)
			local pointStyle = matches[index + 1] and "match" or style
			local ____opt_1 = spans[#spans]
			if (____opt_1 and ____opt_1.style) == pointStyle then
				local ____spans_index_3, ____text_4 = spans[#spans], "text"
				____spans_index_3[____text_4] = ____spans_index_3[____text_4] .. point
			else
				spans[#spans + 1] = {text = point, style = pointStyle}
			end
		end
	)
	return __TS__ArrayConcat(spans, {text = padding, style = style})
end
local function previewCell(____bindingPattern0, width)
	local hit
	local previewMatches
	local preview
	preview = ____bindingPattern0.preview
	previewMatches = ____bindingPattern0.previewMatches
	hit = ____bindingPattern0.hit
	if hit == nil then
		return cell(preview, width, "plain", previewMatches)
	end
	local lead = ____display.cutLeft(
		hit.lead,
		math.max(
			math.min(width - hit.points - 1, LEAD_WIDTH),
			1
		)
	)
	local matches = __TS__ArrayMap(
		____utf8.codePoints(lead),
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
	return __TS__ArrayReduce(
		rows,
		function(____, width, row) return math.max(
			width,
			____display.widthOf(text(row))
		) end,
		0
	)
end
function ____exports.layOut(rows, width)
	local function padded(row)
		return row.lines == "1 line" and "1 line " or row.lines
	end
	local linesWidth = __TS__ArrayEvery(
		rows,
		function(____, row) return row.lines == "1 line" end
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
		if width < ____exports.WIDTH_FOR_COUNTS then
			return GAP
		end
		local lines = linesWidth == 0 and row.lines or ____exports.spaces(linesWidth - #padded(row)) .. padded(row)
		return ____native.join(
			{
				"",
				lines,
				____exports.spaces(sizeWidth - #row.size) .. row.size,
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
				local ____opt_5 = row.hit
				return (____opt_5 and ____opt_5.lead or "") .. row.preview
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
	return __TS__ArrayMap(
		rows,
		function(____, row)
			local name = __TS__ArrayConcat(
				cell("", 1, "plain"),
				cell(row.name, nameWidth, "plain", row.nameMatches)
			)
			if row.isProblem then
				return __TS__ArrayConcat(
					name,
					cell(GAP .. row.preview, width - 1 - nameWidth, "problem")
				)
			end
			return __TS__ArrayConcat(
				name,
				{
					text = countsOf(row),
					style = "faint"
				},
				{
					text = markWidth == 0 and "" or (row.mark .. ____exports.spaces(markWidth - #row.mark)) .. GAP,
					style = "accent"
				},
				previewCell(row, room - nameWidth)
			)
		end
	)
end
function ____exports.markSelected(line)
	for ____, span in ipairs(line) do
		span.style = span.style == "match" and "selected match" or "selected"
	end
	line[1] = {text = "▌", style = "accent"}
end
return ____exports
]=],

["search.search"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____finder = require("search.finder")
local ____items = require("search.items")
local ____match = require("search.match")
local ____rank = require("search.rank")
local ____selection = require("search.selection")
local ROWS_AT_ONCE = 1000
local function candidates(____bindingPattern0, query)
	local recencies
	local proximities
	local lowered
	local names
	names = ____bindingPattern0.names
	lowered = ____bindingPattern0.lowered
	proximities = ____bindingPattern0.proximities
	recencies = ____bindingPattern0.recencies
	local name = ____match.subjectOf(query, "")
	local candidate = {name = name, prefixLength = 0, proximity = proximities[1]}
	return function(index)
		local small = lowered[index + 1]
		local ____proximities_index_0 = proximities[index + 1]
		local prefix = ____proximities_index_0.prefix
		candidate.proximity = proximities[index + 1]
		if small == false then
			candidate.name = ____match.subjectOf(query, names[index + 1])
			candidate.prefixLength = #____match.comparable(query, prefix)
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
local function takesNameFirst(____bindingPattern0, index, rival)
	local proximities
	proximities = ____bindingPattern0.proximities
	local ____proximities_index_1 = proximities[index + 1]
	local prefix = ____proximities_index_1.prefix
	local distance = ____proximities_index_1.distance
	local isInScope = ____proximities_index_1.isInScope
	if prefix ~= "" then
		return true
	end
	return isInScope and (rival == nil or proximities[rival + 1].prefix == "" and distance < proximities[rival + 1].distance)
end
local function scoreNames(finder, query, count, pause)
	local scores = {}
	local candidateAt = candidates(finder, query)
	local ____opt_2 = finder.items.fullNameOf
	local wanted = ____opt_2 and ____opt_2(finder.query) or finder.query
	local whole
	for index = 0, count - 1 do
		local score = ____rank.scoreByName(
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
		scores[whole] = ____rank.WHOLE_NAME_SCORE
	end
	return scores
end
local function searchNames(finder, count, pause)
	local ____finder_4 = finder
	local proximities = ____finder_4.proximities
	local descriptions = ____finder_4.descriptions
	local isLoaded = ____finder_4.isLoaded
	local query = ____match.parseQuery(finder.query)
	local scores = scoreNames(finder, query, count, pause)
	local function outranksDescriptions(index)
		return index ~= nil and ____rank.isAbove(scores[index] or math.huge, 2)
	end
	local matches = ____rank.inScoreOrder(scores, count, pause)
	____selection.setMatches(finder, matches, false)
	finder.isFirstSettled = isLoaded and outranksDescriptions(matches[1])
	local candidateAt = candidates(finder, query)
	local unshown = 0
	local read = 0
	for index = 0, count - 1 do
		if proximities[index + 1].isNear and not outranksDescriptions(index) then
			local description = descriptions[index] or ____finder.skim(finder, index, pause).description or ""
			descriptions[index] = description
			local ____temp_5
			if description == "" then
				____temp_5 = nil
			else
				____temp_5 = ____rank.scoreByDescription(
					query,
					candidateAt(index),
					____match.subjectOf(query, description)
				)
			end
			local score = ____temp_5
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
			matches = ____rank.inScoreOrder(scores, count, pause)
			____selection.setMatches(finder, matches, false)
			unshown, read = 0, 0
		end
		if index % 256 == 0 then
			pause()
		end
	end
	return matches
end
local function comparedText(finder, query, index, pause)
	local ____finder_6 = finder
	local texts = ____finder_6.texts
	local compared = ____finder_6.compared
	local text = texts[index] or ____items.searchedText(____finder.skim(finder, index, pause))
	texts[index] = text
	compared.texts[index] = ____match.comparable(query, text)
	return compared.texts[index] or ""
end
local function searchTexts(finder, wanted, count, pause)
	local query = ____match.parseQuery(wanted)
	local blindness = (tostring(query.isCaseBlind) .. " ") .. tostring(query.isAccentBlind)
	if finder.compared.blindness ~= blindness then
		finder.compared = {blindness = blindness, texts = {}}
	end
	local ____finder_7 = finder
	local proximities = ____finder_7.proximities
	local compared = ____finder_7.compared
	local ____temp_8
	if query.phrase == wanted and #query.words == 1 then
		____temp_8 = nil
	else
		____temp_8 = query.words
	end
	local words = ____temp_8
	local matches = {}
	local waiting = {}
	for index = 0, count - 1 do
		local text = compared.texts[index] or comparedText(finder, query, index, pause)
		if __TS__StringIncludes(text, wanted) then
			matches[#matches + 1] = index
		else
			local ____opt_9 = words
			if (____opt_9 and __TS__ArrayEvery(
				words,
				function(____, word) return __TS__StringIncludes(text, word.text) end
			)) == true then
				waiting[#waiting + 1] = index
			end
		end
		local endsGroup = index == count - 1 or proximities[index + 1].isNear ~= proximities[index + 1 + 1].isNear
		if endsGroup then
			for ____, one in ipairs(waiting) do
				matches[#matches + 1] = one
			end
			waiting = {}
		end
		if endsGroup or index % ROWS_AT_ONCE == 0 then
			____selection.setMatches(
				finder,
				#waiting == 0 and matches or __TS__ArrayConcat(matches, waiting),
				false
			)
		end
		finder.isFirstSettled = #matches > 0 and finder.matches[1] == matches[1]
		pause()
	end
	return matches
end
function ____exports.search(finder, pause)
	local count = #finder.names
	local text = ____finder.textQuery(finder)
	local matches = text == nil and searchNames(finder, count, pause) or searchTexts(finder, text, count, pause)
	____selection.setMatches(finder, matches, true)
	finder.searched = count
end
return ____exports
]=],

["search.selection"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____proximity = require("search.proximity")
function ____exports.selectedItem(____bindingPattern0)
	local matches
	local chosen
	chosen = ____bindingPattern0.chosen
	matches = ____bindingPattern0.matches
	return chosen or matches[1]
end
function ____exports.selectedPosition(____bindingPattern0)
	local matches
	local chosen
	chosen = ____bindingPattern0.chosen
	matches = ____bindingPattern0.matches
	return chosen == nil and 0 or __TS__ArrayIndexOf(matches, chosen)
end
function ____exports.moveBy(finder, rows)
	local ____finder_0 = finder
	local matches = ____finder_0.matches
	finder.chosen = matches[math.max(
		math.min(
			____exports.selectedPosition(finder) + rows,
			#matches - 1
		),
		0
	) + 1]
end
function ____exports.setMatches(finder, matches, isComplete)
	if finder.chosen ~= nil and not __TS__ArrayIncludes(matches, finder.chosen) then
		if not isComplete then
			return
		end
		finder.chosen = nil
	end
	finder.matches = matches
end
local function keyOf(____bindingPattern0, index)
	local names
	local items
	items = ____bindingPattern0.items
	names = ____bindingPattern0.names
	local ____opt_1 = items.keyOf
	return ____opt_1 and ____opt_1(index) or names[index + 1]
end
function ____exports.freeze(finder, change)
	local position = ____exports.selectedPosition(finder)
	finder.chosen = ____exports.selectedItem(finder)
	finder.isLoaded = false
	local ____temp_3
	if change == nil then
		____temp_3 = nil
	else
		____temp_3 = __TS__ArrayFind(
			finder.matches,
			function(____, index) return keyOf(finder, index) == change.key end
		)
	end
	local changed = ____temp_3
	if changed == nil then
		return
	end
	if (change and change.newName) == nil then
		finder.matches = __TS__ArrayFilter(
			finder.matches,
			function(____, index) return index ~= changed end
		)
		if finder.chosen == changed then
			finder.chosen = finder.matches[math.min(position, #finder.matches - 1) + 1]
		end
	else
		local ____opt_6 = finder.items.rename
		if ____opt_6 ~= nil then
			____opt_6(changed, change.newName)
		end
		finder.names[changed + 1] = change.newName
		finder.proximities[changed + 1] = ____proximity.NEAREST
		finder.inView = {}
	end
end
function ____exports.carrySelection(frozen, fresh)
	if frozen.chosen == nil then
		return
	end
	local indices = {}
	for ____, index in ipairs(fresh.matches) do
		indices[keyOf(fresh, index)] = index
	end
	local kept = __TS__ArrayFind(
		__TS__ArraySlice(
			frozen.matches,
			____exports.selectedPosition(frozen)
		),
		function(____, index) return indices[keyOf(frozen, index)] ~= nil end
	)
	fresh.chosen = kept == nil and fresh.matches[#fresh.matches] or indices[keyOf(frozen, kept)]
	fresh.top = frozen.top
end
return ____exports
]=],

["stack"] = [=[
local ____exports = {}
function ____exports.pop(items)
	local ____temp_0
	if #items == 0 then
		____temp_0 = nil
	else
		____temp_0 = table.remove(items)
	end
	return ____temp_0
end
return ____exports
]=],

["store.changes.add"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____files = require("disk.files")
local ____path = require("disk.path")
local ____result = require("result")
local ____native = require("text.native")
local ____apply = require("store.engine.apply")
local ____lock = require("store.engine.lock")
local ____open_2Dcopies = require("store.engine.open-copies")
local ____steps = require("store.engine.steps")
local ____name = require("store.model.name")
local ____private_2Dfiles = require("store.model.private-files")
local ____snippet = require("store.model.snippet")
local ____stash = require("store.model.stash")
local function openFolder(stash, ____bindingPattern0, prefix)
	local fs
	fs = ____bindingPattern0.fs
	local real = ____path.resolve(fs, prefix, stash.roots.base)
	if ____result.failed(real) then
		return {failure = "bad import folder", reason = real}
	end
	if ____stash.isOutside(
		stash,
		____path.childOf(real, ____name.EXTENSION)
	) then
		return {failure = "folder links out"}
	end
	local failure = ____files.makeFolders(fs, real)
	if (failure and failure.failure) == "not a folder" and ____result.pathOf(failure) ~= stash.roots.base then
		return {failure = "bad import folder", reason = failure}
	end
	if failure ~= nil then
		return failure
	end
	local siblings = __TS__ArrayMap(
		{
			stash.roots.working,
			____private_2Dfiles.privateSnippets(stash)
		},
		function(____, root) return (root .. "/") .. prefix end
	)
	return {
		start = ____path.childOf(real, ""),
		siblings = __TS__ArrayFilter(
			siblings,
			function(____, folder) return not ____files.isMissing(stash.fs, folder) end
		)
	}
end
local function addCarefully(stash, writer, name, ____bindingPattern0)
	local isSame
	local text
	text = ____bindingPattern0.text
	isSame = ____bindingPattern0.isSame
	local snippet = ____snippet.inspect(stash, name)
	if ____result.failed(snippet) then
		return snippet.failure == "file" and snippet or "taken"
	end
	local winner = snippet.winner
	local base = snippet.base
	local working = snippet.working
	local privateFiles = snippet.privateFiles
	if winner ~= nil then
		return isSame(winner.text or "") and "same" or "taken"
	end
	if working.exists and ____stash.isOutside(stash, working.path) then
		return "taken"
	end
	local ____array_2 = __TS__SparseArrayNew(unpack(____steps.clearNameSteps(snippet)))
	__TS__SparseArrayPush(
		____array_2,
		____steps.writeCopyStep(snippet, base, text)
	)
	local steps = {__TS__SparseArraySpread(____array_2)}
	if #____open_2Dcopies.touchedFiles(stash, snippet, {value = true, steps = steps}) > 0 then
		return "taken"
	end
	return privateFiles.blocked or ____apply.apply(stash, writer, steps) or "added"
end
local function adder(stash, writer)
	local ____writer_3 = writer
	local fs = ____writer_3.fs
	local temporary = ____writer_3.temporary
	local folders = {}
	return function(name, imported)
		local cut = ____native.lastIndexOf(name, "/") + 1
		local prefix = string.sub(name, 1, cut)
		local file = string.sub(name, cut + 1) .. ____name.EXTENSION
		local folder = folders[prefix] or openFolder(stash, writer, prefix)
		folders[prefix] = folder
		if ____result.failed(folder) then
			return folder
		end
		local isFree = ____files.isMissing(fs, folder.start .. file)
		for ____, sibling in ipairs(folder.siblings) do
			if isFree then
				isFree = ____files.isMissing(fs, sibling .. file)
			end
		end
		if isFree then
			local unplaced = fs.write(temporary, imported.text) or fs.rename(temporary, folder.start .. file)
			if not ____result.hasCause(unplaced, "cross-device") then
				return unplaced or "added"
			end
		end
		return addCarefully(stash, writer, name, imported)
	end
end
function ____exports.addSnippets(stash, batch)
	return ____lock.withLock(
		stash,
		function(writer) return ____result.failed(writer) and writer or batch(adder(stash, writer)) end
	)
end
return ____exports
]=],

["store.changes.edit"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____result = require("result")
local ____strings = require("text.strings")
local ____change = require("store.engine.change")
local ____steps = require("store.engine.steps")
local ____sync = require("store.changes.sync")
local function planEdit(snippet)
	local ____snippet_0 = snippet
	local working = ____snippet_0.working
	local conflict = ____snippet_0.conflict
	if snippet.winner == nil then
		local ____array_1 = __TS__SparseArrayNew(unpack(____steps.clearNameSteps(snippet)))
		__TS__SparseArrayPush(
			____array_1,
			____steps.writeCopyStep(snippet, working, "", working.path)
		)
		local steps = {__TS__SparseArraySpread(____array_1)}
		return {value = {text = "", real = working.path, isNew = true, isCreated = true}, steps = steps, panes = "sync"}
	end
	local plan = ____sync.planSync(snippet, true)
	if ____result.failed(plan) then
		return plan
	end
	if (conflict and conflict.side) == "base" and snippet.record == nil then
		local ____plan_steps_4 = plan.steps
		____plan_steps_4[#____plan_steps_4 + 1] = ____steps.recordStep(snippet, working.text or "")
	end
	local text = conflict == nil and plan.value.text or (working.text or "")
	local value = __TS__ObjectAssign({}, plan.value, {text = text, real = working.real, isCreated = not working.exists})
	return __TS__ObjectAssign(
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
function ____exports.prepareEdit(stash, name)
	return ____change.change(stash, name, planEdit)
end
local function discardSteps(snippet, created)
	local ____snippet_5 = snippet
	local winner = ____snippet_5.winner
	local base = ____snippet_5.base
	local working = ____snippet_5.working
	local record = ____snippet_5.record
	local conflict = ____snippet_5.conflict
	if working.text == nil then
		return {}
	end
	if winner == nil then
		return (working.text == created or ____strings.isBlank(working.text)) and ____steps.clearNameSteps(snippet) or ({})
	end
	local baseIsEnough = base.text == created or winner == base and conflict == nil
	if working.text ~= created or not baseIsEnough then
		return {}
	end
	local ____array_6 = __TS__SparseArrayNew(unpack(____steps.recoverySteps(snippet)))
	__TS__SparseArrayPush(
		____array_6,
		unpack(____steps.keepVersionSteps(snippet, record, base.text))
	)
	__TS__SparseArrayPush(
		____array_6,
		{kind = "remove", path = working.path},
		unpack(____steps.forgetRecordSteps(snippet))
	)
	return {__TS__SparseArraySpread(____array_6)}
end
function ____exports.discardIfUnchanged(stash, name, created)
	return ____change.change(
		stash,
		name,
		function(snippet) return {
			value = true,
			steps = discardSteps(snippet, created)
		} end
	)
end
return ____exports
]=],

["store.changes.remove"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____change = require("store.engine.change")
local ____steps = require("store.engine.steps")
local ____snippet = require("store.model.snippet")
local ____versions = require("store.model.versions")
local function removeCopyStep(snippet, ____bindingPattern0)
	local refusal
	local real
	local path
	path = ____bindingPattern0.path
	real = ____bindingPattern0.real
	refusal = ____bindingPattern0.refusal
	local movesUnread = refusal ~= nil and path == real
	return movesUnread and ({kind = "keep file", path = snippet.privateFiles.folder, from = path}) or ({kind = "remove", path = path})
end
local function planRemove(snippet)
	local copies = ____snippet.loserFirst(snippet)
	local ____opt_0 = snippet.winner
	local text = ____opt_0 and ____opt_0.text
	local ____array_2 = __TS__SparseArrayNew(unpack(____steps.recoverySteps(snippet)))
	__TS__SparseArrayPush(
		____array_2,
		unpack(____steps.keepVersionSteps(snippet, snippet.record, text))
	)
	local steps = {__TS__SparseArraySpread(____array_2)}
	for ____, copy in ipairs(copies) do
		if copy ~= snippet.winner then
			__TS__ArrayPushArray(
				steps,
				____steps.keepVersionSteps(snippet, copy.text, text)
			)
		end
	end
	__TS__ArrayPushArray(
		steps,
		____steps.keepVersionSteps(snippet, text)
	)
	for ____, copy in ipairs(copies) do
		if copy == copies[#copies] then
			__TS__ArrayPushArray(
				steps,
				____steps.forgetRecordSteps(snippet)
			)
		end
		steps[#steps + 1] = removeCopyStep(snippet, copy)
	end
	local ____temp_4
	if snippet.refusal == nil then
		____temp_4 = steps
	else
		local ____array_3 = __TS__SparseArrayNew(unpack(steps))
		__TS__SparseArrayPush(
			____array_3,
			unpack(____steps.keepVersionSteps(snippet, text))
		)
		____temp_4 = {__TS__SparseArraySpread(____array_3)}
	end
	return ____temp_4
end
function ____exports.remove(stash, name)
	return ____change.change(
		stash,
		name,
		function(snippet)
			if snippet.winner ~= nil then
				return {
					value = "removed",
					steps = planRemove(snippet)
				}
			end
			if ____versions.hasPast(snippet) then
				return {value = "already removed", steps = {}}
			end
			return snippet.working.exists and ({
				value = "abandoned",
				steps = ____steps.clearNameSteps(snippet)
			}) or ____snippet.unknown(name)
		end
	)
end
function ____exports.erase(stash, name)
	return ____change.change(
		stash,
		name,
		function(snippet)
			if snippet.winner ~= nil then
				return {failure = "exists again", name = name}
			end
			local steps = __TS__ArrayFilter(
				____steps.clearNameSteps(snippet),
				function(____, step) return step.kind ~= "keep text" end
			)
			local ____array_5 = __TS__SparseArrayNew(unpack(steps))
			__TS__SparseArrayPush(____array_5, {kind = "erase history", path = snippet.privateFiles.folder})
			return {
				value = true,
				steps = {__TS__SparseArraySpread(____array_5)}
			}
		end
	)
end
return ____exports
]=],

["store.changes.rename"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____path = require("disk.path")
local ____result = require("result")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____change = require("store.engine.change")
local ____steps = require("store.engine.steps")
local ____snippet = require("store.model.snippet")
local ____spelling = require("store.model.spelling")
local function relinkStep(____bindingPattern0, copy, old, renamed)
	local fs
	fs = ____bindingPattern0.fs
	local ____renamed_copy_side_0 = renamed[copy.side]
	local path = ____renamed_copy_side_0.path
	local text = fs.readLink(copy.path)
	if ____result.failed(text) then
		return text
	end
	local file = ____strings.afterLast(text, "/")
	local folder = ____path.resolve(
		fs,
		__TS__StringSlice(text, 0, #text - #file),
		____path.parentOf(copy.path)
	)
	if ____result.failed(folder) then
		return folder
	end
	local reached = ____path.childOf(folder, file)
	local twin = __TS__ArrayFind(
		{old.base, old.working},
		function(____, other) return other.path == reached end
	)
	if twin ~= nil then
		return {
			kind = "link",
			path = path,
			target = ____path.relativeTo(
				____path.parentOf(path),
				renamed[twin.side].path
			)
		}
	end
	local stillReaches = __TS__StringStartsWith(text, "/") or ____path.parentOf(path) == ____path.parentOf(copy.path)
	return {
		kind = "link",
		path = path,
		target = stillReaches and text or ____path.relativeTo(
			____path.parentOf(path),
			reached
		)
	}
end
local function moveCopySteps(stash, copy, old, renamed)
	if copy.path ~= copy.real then
		local link = relinkStep(stash, copy, old, renamed)
		return ____result.failed(link) and link or ({arrive = {link}, leave = {{kind = "remove", path = copy.path}}})
	end
	local target = renamed[copy.side]
	local arrive = copy.bytes == nil and ({}) or ({____steps.writeCopyStep(renamed, target, copy.bytes, target.path)})
	return {arrive = arrive, leave = {{kind = "move", from = copy.path, path = target.path}}}
end
local function planMove(stash, old, renamed)
	local last, first = unpack(
		__TS__ArrayReverse(____snippet.loserFirst(old)),
		1,
		2
	)
	local lastSteps = moveCopySteps(stash, last, old, renamed)
	if ____result.failed(lastSteps) then
		return lastSteps
	end
	local firstSteps = first == nil and ({arrive = {}, leave = {}}) or moveCopySteps(stash, first, old, renamed)
	if ____result.failed(firstSteps) then
		return firstSteps
	end
	local ____array_1 = __TS__SparseArrayNew(unpack(____steps.recoverySteps(old)))
	__TS__SparseArrayPush(
		____array_1,
		unpack(____steps.clearNameSteps(renamed))
	)
	__TS__SparseArrayPush(
		____array_1,
		unpack(lastSteps.arrive)
	)
	__TS__SparseArrayPush(
		____array_1,
		unpack(old.record == nil and ({}) or ({____steps.recordStep(renamed, old.record)}))
	)
	__TS__SparseArrayPush(
		____array_1,
		unpack(firstSteps.arrive)
	)
	__TS__SparseArrayPush(
		____array_1,
		unpack(firstSteps.leave)
	)
	__TS__SparseArrayPush(
		____array_1,
		unpack(____steps.forgetRecordSteps(old))
	)
	__TS__SparseArrayPush(
		____array_1,
		unpack(lastSteps.leave)
	)
	__TS__SparseArrayPush(____array_1, {kind = "merge history", from = old.privateFiles.folder, path = renamed.privateFiles.folder})
	return {__TS__SparseArraySpread(____array_1)}
end
local function planRespelling(old, renamed)
	local moves = __TS__ArrayMap(
		____snippet.loserFirst(old),
		function(____, ____bindingPattern0)
			local path
			local side
			side = ____bindingPattern0.side
			path = ____bindingPattern0.path
			return {kind = "move", from = path, path = renamed[side].path}
		end
	)
	local ____old_privateFiles_2 = old.privateFiles
	local folder = ____old_privateFiles_2.folder
	local files = ____old_privateFiles_2.files
	if #files > 0 then
		moves[#moves + 1] = {kind = "move", from = folder, path = renamed.privateFiles.folder}
	end
	local ____array_3 = __TS__SparseArrayNew(unpack(____steps.recoverySteps(old)))
	__TS__SparseArrayPush(
		____array_3,
		unpack(moves)
	)
	return {__TS__SparseArraySpread(____array_3)}
end
function ____exports.rename(stash, name, newName)
	return ____change.change(
		stash,
		name,
		function(old)
			if old.winner == nil then
				return ____snippet.unknown(name)
			end
			local respelled = old.name ~= newName and ____native.lower(old.name) == ____native.lower(newName)
			local renamed = ____snippet.inspect(
				stash,
				respelled and newName or ____spelling.spelledAsOnDisk(stash, newName)
			)
			if ____result.failed(renamed) then
				return renamed
			end
			if renamed.privateFiles.blocked ~= nil then
				return renamed.privateFiles.blocked
			end
			if renamed.winner == nil then
				local steps = planMove(stash, old, renamed)
				return ____result.failed(steps) and steps or ({value = true, steps = steps, newName = newName})
			end
			if respelled and stash.fs.isSameEntry(old.winner.path, renamed.winner.path) then
				return {
					value = true,
					steps = planRespelling(old, renamed)
				}
			end
			return {failure = "new name taken", name = newName}
		end
	)
end
return ____exports
]=],

["store.changes.restore"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____read = require("disk.read")
local ____result = require("result")
local ____change = require("store.engine.change")
local ____steps = require("store.engine.steps")
local ____versions = require("store.model.versions")
local ____removed_2Dnames = require("store.queries.removed-names")
local ____sync = require("store.changes.sync")
function ____exports.revive(stash, name)
	return ____change.change(
		stash,
		name,
		function(snippet)
			if snippet.winner ~= nil then
				return {failure = "name taken", name = name}
			end
			local cleared = ____steps.clearNameSteps(snippet)
			local text = ____removed_2Dnames.lastText(stash, snippet)
			if not ____result.failed(text) then
				local ____array_0 = __TS__SparseArrayNew(unpack(cleared))
				__TS__SparseArrayPush(
					____array_0,
					unpack(____steps.createCopiesSteps(snippet, text, text))
				)
				return {
					value = true,
					steps = {__TS__SparseArraySpread(____array_0)}
				}
			end
			local newest = unpack(
				____versions.versionsOf(snippet),
				1,
				1
			)
			local content = newest == nil and text or ____read.readContent(stash.fs, newest.path)
			if ____result.failed(content) then
				return content
			end
			local ____array_1 = __TS__SparseArrayNew(unpack(cleared))
			__TS__SparseArrayPush(____array_1, {kind = "move", from = newest.path, path = snippet.base.path})
			return {
				value = true,
				steps = {__TS__SparseArraySpread(____array_1)}
			}
		end
	)
end
function ____exports.restore(stash, name, version)
	return ____change.change(
		stash,
		name,
		function(snippet)
			local synced = ____sync.planSync(snippet)
			if ____result.failed(synced) then
				return synced
			end
			local text = ____read.readText(stash.fs, version.path)
			if ____result.failed(text) then
				return text
			end
			local ____snippet_2 = snippet
			local base = ____snippet_2.base
			local working = ____snippet_2.working
			local record = ____snippet_2.record
			local conflict = ____snippet_2.conflict
			local steps = {unpack(synced.steps)}
			if not working.exists or conflict ~= nil then
				for ____, old in ipairs({record or "", conflict and conflict.text or "", base.text or ""}) do
					if old ~= synced.value.text then
						__TS__ArrayPushArray(
							steps,
							____steps.keepVersionSteps(snippet, old, text)
						)
					end
				end
			end
			local ____array_5 = __TS__SparseArrayNew(unpack(____steps.keepVersionSteps(snippet, synced.value.text, text)))
			__TS__SparseArrayPush(
				____array_5,
				____steps.writeCopyStep(snippet, base, text)
			)
			__TS__ArrayPush(
				steps,
				__TS__SparseArraySpread(____array_5)
			)
			if not snippet.isOneFile then
				steps[#steps + 1] = ____steps.writeCopyStep(snippet, working, text)
			end
			local ____array_6 = __TS__SparseArrayNew(unpack(steps))
			__TS__SparseArrayPush(
				____array_6,
				____steps.recordStep(snippet, text)
			)
			return {
				value = true,
				steps = {__TS__SparseArraySpread(____array_6)},
				reads = synced.reads
			}
		end
	)
end
return ____exports
]=],

["store.changes.save"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____limits = require("limits")
local ____result = require("result")
local ____decode = require("text.decode")
local ____strings = require("text.strings")
local ____change = require("store.engine.change")
local ____steps = require("store.engine.steps")
local function checkText(name, bytes)
	local text = #bytes > ____limits.MAX_BYTES and ({failure = "too large"}) or ____decode.decode(bytes)
	if ____result.failed(text) then
		return {failure = "bad selection", name = name, reason = text}
	end
	return ____strings.isBlank(text) and ({failure = "blank selection", name = name}) or text
end
function ____exports.save(stash, name, bytes)
	return ____change.change(
		stash,
		name,
		function(snippet)
			if snippet.winner ~= nil then
				return {failure = "name taken", name = name}
			end
			local text = checkText(name, bytes)
			if ____result.failed(text) then
				return text
			end
			local ____array_0 = __TS__SparseArrayNew(unpack(____steps.clearNameSteps(snippet)))
			__TS__SparseArrayPush(
				____array_0,
				unpack(____steps.createCopiesSteps(snippet, bytes, text))
			)
			local steps = {__TS__SparseArraySpread(____array_0)}
			return {value = true, steps = steps, panes = "reload"}
		end
	)
end
return ____exports
]=],

["store.changes.sync"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____result = require("result")
local ____change = require("store.engine.change")
local ____steps = require("store.engine.steps")
local ____snippet = require("store.model.snippet")
local ____winner = require("store.model.winner")
local function noticeOf(____bindingPattern0)
	local backups
	local winner
	local surprise
	local conflict
	conflict = ____bindingPattern0.conflict
	surprise = ____bindingPattern0.surprise
	winner = ____bindingPattern0.winner
	backups = ____bindingPattern0.backups
	if conflict ~= nil then
		return {about = "conflict", path = conflict.path, isInText = conflict == winner}
	end
	if surprise ~= nil and winner ~= nil then
		return {about = surprise, winner = winner.side}
	end
	return __TS__ArraySome(
		backups,
		function(____, backup) return backup.torn end
	) and ({about = "recovered"}) or nil
end
local function noticeAfterWriting(notice)
	return (notice and notice.about) == "differ" and __TS__ObjectAssign({}, notice, {about = "displaced"}) or notice
end
function ____exports.planSync(snippet, refresh)
	if refresh == nil then
		refresh = false
	end
	local text = ____snippet.currentText(snippet)
	if ____result.failed(text) then
		return text
	end
	local ____snippet_2 = snippet
	local base = ____snippet_2.base
	local working = ____snippet_2.working
	local record = ____snippet_2.record
	local winner = ____snippet_2.winner
	if winner == nil then
		winner = base
	end
	local steps = ____steps.recoverySteps(snippet)
	local plan = {
		value = {
			text = text,
			notice = noticeAfterWriting(noticeOf(snippet))
		},
		steps = steps,
		panes = "sync"
	}
	if snippet.conflict ~= nil or not (working.exists or refresh) then
		return plan
	end
	local loser = winner == base and working or base
	local writesBase = base.text ~= text
	local ____refresh_3
	if refresh then
		____refresh_3 = working.bytes
	else
		____refresh_3 = working.text
	end
	local writesWorking = ____refresh_3 ~= text
	if record ~= loser.text then
		__TS__ArrayPushArray(
			steps,
			____steps.keepVersionSteps(snippet, record, text)
		)
	end
	__TS__ArrayPushArray(
		steps,
		____steps.keepVersionSteps(snippet, loser.text, text)
	)
	if writesBase then
		steps[#steps + 1] = ____steps.writeCopyStep(snippet, base, text)
	end
	if writesWorking then
		steps[#steps + 1] = ____steps.writeCopyStep(snippet, working, text)
	end
	if record ~= text and not ____winner.hasConflict(text, record) then
		steps[#steps + 1] = ____steps.recordStep(snippet, text)
	end
	return __TS__ObjectAssign({}, plan, {reads = (writesBase or writesWorking) and ({winner.real}) or ({})})
end
local function planPaste(snippet)
	local plan = ____exports.planSync(snippet)
	if ____result.failed(plan) or snippet.surprise ~= "differ" then
		return plan
	end
	return {
		value = {
			text = plan.value.text,
			notice = noticeOf(snippet)
		},
		steps = {}
	}
end
local function planSave(snippet, ____bindingPattern0)
	local lastSynced
	local isOpen
	isOpen = ____bindingPattern0.isOpen
	lastSynced = ____bindingPattern0.lastSynced
	local saved = snippet.surprise == "differ" and __TS__ObjectAssign({}, snippet, {winner = snippet.working}) or snippet
	local plan = isOpen and ____exports.planSync(saved) or planPaste(snippet)
	if ____result.failed(plan) then
		return plan
	end
	local function writes(____bindingPattern0)
		local real
		real = ____bindingPattern0.real
		return __TS__ArraySome(
			plan.steps,
			function(____, ____bindingPattern0)
				local path
				local kind
				kind = ____bindingPattern0.kind
				path = ____bindingPattern0.path
				return kind == "write copy" and path == real
			end
		)
	end
	if isOpen and writes(snippet.working) then
		return {
			value = __TS__ObjectAssign({}, plan.value, {outcome = "waits"}),
			steps = {}
		}
	end
	local steps = __TS__ArrayFilter(
		plan.steps,
		function(____, step) return step.kind ~= "keep text" or step.bytes ~= lastSynced end
	)
	return __TS__ObjectAssign(
		{},
		plan,
		{
			steps = steps,
			value = __TS__ObjectAssign(
				{},
				plan.value,
				{outcome = writes(snippet.base) and "written" or "nothing to write"}
			)
		}
	)
end
function ____exports.syncSave(stash, name, saver)
	return ____change.attempt(
		stash,
		name,
		function(snippet) return planSave(snippet, saver) end
	)
end
function ____exports.sync(stash, name)
	return ____change.attempt(stash, name, planPaste)
end
return ____exports
]=],

["store.changes.take-back"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____read = require("disk.read")
local ____result = require("result")
local ____apply = require("store.engine.apply")
local ____lock = require("store.engine.lock")
local ____snippet = require("store.model.snippet")
local ____stash = require("store.model.stash")
local ____versions = require("store.model.versions")
local function onceHadText(____bindingPattern0, snippet, ____bindingPattern1)
	local fs
	fs = ____bindingPattern0.fs
	local isSame
	isSame = ____bindingPattern1.isSame
	local function isIt(text)
		return type(text) == "string" and isSame(text)
	end
	return isIt(snippet.base.text) or isIt(snippet.record) or __TS__ArraySome(
		____versions.versionsOf(snippet),
		function(____, ____bindingPattern0)
			local path
			path = ____bindingPattern0.path
			return isIt(____read.readText(fs, path))
		end
	)
end
local function planTakeBack(stash, snippet, imported)
	local ____snippet_0 = snippet
	local base = ____snippet_0.base
	local working = ____snippet_0.working
	local winner = ____snippet_0.winner
	local backups = ____snippet_0.backups
	if winner == nil then
		return {value = "other", steps = {}}
	end
	local isOwn = working.exists or #backups > 0 or base.path ~= base.real or ____stash.isOutside(stash, base.path)
	if isOwn then
		return {
			value = onceHadText(stash, snippet, imported) and "kept" or "other",
			steps = {}
		}
	end
	if not imported.isSame(base.text or "") then
		return {value = "other", steps = {}}
	end
	return {value = "removed", steps = {{kind = "remove", path = base.path}}}
end
local function remover(stash, writer)
	local unflushed = __TS__ObjectAssign(
		{},
		writer,
		{fs = __TS__ObjectAssign(
			{},
			writer.fs,
			{flush = function() return nil end}
		)}
	)
	return function(name, imported)
		local snippet = ____snippet.inspect(stash, name)
		if ____result.failed(snippet) then
			return snippet.failure == "file" and snippet or "other"
		end
		local ____planTakeBack_result_1 = planTakeBack(stash, snippet, imported)
		local value = ____planTakeBack_result_1.value
		local steps = ____planTakeBack_result_1.steps
		return ____apply.apply(stash, unflushed, steps) or value
	end
end
function ____exports.takeBackSnippets(stash, batch)
	return ____lock.withLock(
		stash,
		function(writer) return ____result.failed(writer) and writer or batch(remover(stash, writer)) end
	)
end
return ____exports
]=],

["store.engine.apply"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local ____files = require("disk.files")
local ____path = require("disk.path")
local ____write = require("disk.write")
local ____result = require("result")
local ____private_2Dfiles = require("store.model.private-files")
local ____history = require("store.engine.history")
local ____steps = require("store.engine.steps")
local function run(stash, writer, step)
	repeat
		local ____switch3 = step.kind
		local ____cond3 = ____switch3 == "write copy"
		if ____cond3 then
			return ____write.writeCopy(writer, step.path, step.bytes, step.backup)
		end
		____cond3 = ____cond3 or ____switch3 == "put"
		if ____cond3 then
			return ____write.put(writer, step.path, step.bytes)
		end
		____cond3 = ____cond3 or ____switch3 == "link"
		if ____cond3 then
			return ____write.link(writer, step.target, step.path)
		end
		____cond3 = ____cond3 or ____switch3 == "move"
		if ____cond3 then
			return ____write.move(writer, step.from, step.path)
		end
		____cond3 = ____cond3 or ____switch3 == "remove"
		if ____cond3 then
			return ____write.remove(writer, step.path)
		end
		____cond3 = ____cond3 or ____switch3 == "keep text"
		if ____cond3 then
			return ____history.keepText(stash, writer, step.path, step.bytes)
		end
		____cond3 = ____cond3 or ____switch3 == "keep file"
		if ____cond3 then
			return ____history.keepFile(stash, writer, step.path, step.from)
		end
		____cond3 = ____cond3 or ____switch3 == "merge history"
		if ____cond3 then
			return ____history.mergeVersions(writer, step.from, step.path)
		end
		____cond3 = ____cond3 or ____switch3 == "erase history"
		if ____cond3 then
			return ____history.trimVersions(writer, step.path, 0)
		end
	until true
end
local function createsFile(____bindingPattern0, step)
	local fs
	fs = ____bindingPattern0.fs
	return (step.kind == "write copy" or step.kind == "put" or step.kind == "link") and ____files.isMissing(fs, step.path)
end
local function removeEmptiedFolders(stash, ____bindingPattern0, steps)
	local fs
	fs = ____bindingPattern0.fs
	local roots = {
		stash.roots.base,
		stash.roots.working,
		____private_2Dfiles.privateSnippets(stash)
	}
	local folders = {}
	for ____, path in ipairs(__TS__ArrayFlatMap(
		steps,
		function(____, step) return ____steps.pathsOf(step) end
	)) do
		folders[____path.parentOf(path)] = true
	end
	for ____, step in ipairs(steps) do
		if step.kind == "erase history" then
			folders[step.path] = true
		end
	end
	for ____, step in ipairs(steps) do
		if step.kind == "merge history" then
			folders[step.from] = true
		end
	end
	for folder in pairs(folders) do
		for ____, root in ipairs(roots) do
			____files.removeEmptyFolders(fs, folder, root)
		end
	end
end
local function trimHistories(stash, writer, steps)
	local folders = {}
	for ____, step in ipairs(steps) do
		if step.kind == "keep text" or step.kind == "keep file" then
			folders[step.path] = true
		end
	end
	for folder in pairs(folders) do
		____history.trimVersions(writer, folder, stash.historyLimit)
	end
end
local function removeCreated(writer, created)
	for ____, path in ipairs(__TS__ArrayReverse(created)) do
		local failure = ____write.remove(writer, path)
		if failure ~= nil and not ____result.hasCause(failure, "missing") then
			return
		end
	end
end
function ____exports.apply(stash, writer, steps)
	local created = {}
	local failure
	for ____, step in ipairs(steps) do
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
return ____exports
]=],

["store.engine.change"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____files = require("disk.files")
local ____result = require("result")
local ____snippet = require("store.model.snippet")
local ____spelling = require("store.model.spelling")
local ____apply = require("store.engine.apply")
local ____consent = require("store.engine.consent")
local ____lock = require("store.engine.lock")
local ____open_2Dcopies = require("store.engine.open-copies")
local function prepare(stash, name, planner, look)
	local snippet = look(
		stash,
		____spelling.spelledAsOnDisk(stash, name)
	)
	if ____result.failed(snippet) then
		return snippet
	end
	local plan = planner(snippet)
	if ____result.failed(plan) then
		return plan
	end
	local touched = ____open_2Dcopies.touchedFiles(stash, snippet, plan)
	local ____temp_0
	if plan.panes == "sync" then
		____temp_0 = nil
	else
		____temp_0 = __TS__ArrayFind(
			touched,
			function(____, file) return file.isModified end
		)
	end
	local unsaved = ____temp_0
	if unsaved ~= nil then
		local isOldName = ____open_2Dcopies.isSamePath(stash.fs, unsaved.real, snippet.working.real)
		return {failure = "unsaved changes", name = isOldName and name or (plan.newName or name)}
	end
	local ____temp_1
	if #plan.steps > 0 then
		____temp_1 = snippet.privateFiles.blocked
	else
		____temp_1 = nil
	end
	local blocked = ____temp_1
	return __TS__ObjectAssign(
		{},
		plan,
		{
			touched = touched,
			problem = blocked or ____consent.checkConsent(stash, plan)
		}
	)
end
local function wasEverWritten(____bindingPattern0)
	local privateRoot
	local fs
	fs = ____bindingPattern0.fs
	privateRoot = ____bindingPattern0.privateRoot
	return not ____files.isMissing(fs, privateRoot)
end
function ____exports.attempt(stash, name, planner, look)
	if look == nil then
		look = ____snippet.inspectToRead
	end
	if not wasEverWritten(stash) then
		local trial = prepare(stash, name, planner, look)
		local writes = not ____result.failed(trial) and trial.problem == nil and #trial.steps > 0
		if not writes and not wasEverWritten(stash) then
			return trial
		end
	end
	return ____lock.withLock(
		stash,
		function(writer)
			local plan = prepare(stash, name, planner, look)
			if ____result.failed(plan) or #plan.steps == 0 then
				return plan
			end
			plan.problem = ____result.failed(writer) and writer or (plan.problem or ____apply.apply(stash, writer, plan.steps))
			local closes = plan.panes == nil and plan.problem == nil
			for ____, file in ipairs(plan.touched) do
				file.due = closes and "close" or "reload"
			end
			return plan
		end
	)
end
function ____exports.change(stash, name, planner)
	local result = ____exports.attempt(stash, name, planner, ____snippet.inspect)
	return ____result.failed(result) and result or (result.problem or result.value)
end
return ____exports
]=],

["store.engine.consent"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____path = require("disk.path")
local ____stash = require("store.model.stash")
local ____steps = require("store.engine.steps")
local function usersPaths(____bindingPattern0, step)
	local privateRoot
	privateRoot = ____bindingPattern0.privateRoot
	return __TS__ArrayFilter(
		____steps.pathsOf(step),
		function(____, path) return step.kind == "write copy" or not ____path.isInside(path, privateRoot) end
	)
end
function ____exports.checkConsent(stash, ____bindingPattern0)
	local reads
	local steps
	steps = ____bindingPattern0.steps
	reads = ____bindingPattern0.reads
	if reads == nil then
		reads = {}
	end
	for ____, path in ipairs(__TS__ArrayConcat(
		reads,
		__TS__ArrayFlatMap(
			steps,
			function(____, step) return usersPaths(stash, step) end
		)
	)) do
		do
			local __continue5
			repeat
				if not ____stash.isOutside(stash, path) then
					__continue5 = true
					break
				end
				local allowed = stash.consents[path]
				if allowed ~= true then
					return {failure = allowed == nil and "needs consent" or "consent refused", path = path}
				end
				__continue5 = true
			until true
			if not __continue5 then
				break
			end
		end
	end
	return nil
end
return ____exports
]=],

["store.engine.history"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____files = require("disk.files")
local ____write = require("disk.write")
local ____result = require("result")
local ____versions = require("store.model.versions")
local function versionsIn(fs, folder)
	local files = ____files.namesIn(fs, folder)
	return ____result.failed(files) and files or ____versions.versionsAmong(folder, files)
end
local function pathOf(folder, seconds, versions)
	local last = __TS__ArrayReduce(
		versions,
		function(____, highest, version) return math.max(highest, version.number) end,
		0
	)
	return (((folder .. "/") .. tostring(seconds)) .. "-") .. tostring(last + 1)
end
local function nextPath(stash, folder, versions)
	local ____pathOf_4 = pathOf
	local ____folder_3 = folder
	local ____stash_now_result_2 = stash.now()
	local ____opt_0 = versions[1]
	return ____pathOf_4(
		____folder_3,
		math.max(____stash_now_result_2, ____opt_0 and ____opt_0.seconds or 0),
		versions
	)
end
function ____exports.keepText(stash, writer, folder, bytes)
	if stash.historyLimit == 0 then
		return nil
	end
	local versions = versionsIn(stash.fs, folder)
	if ____result.failed(versions) then
		return versions
	end
	local path = nextPath(stash, folder, versions)
	local same = __TS__ArrayFind(
		versions,
		function(____, version) return ____files.holds(stash.fs, version.path, bytes) end
	)
	local ____temp_5
	if same == nil then
		____temp_5 = ____write.put(writer, path, bytes)
	else
		____temp_5 = ____write.move(writer, same.path, path)
	end
	return ____temp_5
end
function ____exports.keepFile(stash, writer, folder, file)
	if stash.historyLimit == 0 then
		return ____write.remove(writer, file)
	end
	local versions = versionsIn(stash.fs, folder)
	return ____result.failed(versions) and versions or ____write.move(
		writer,
		file,
		nextPath(stash, folder, versions)
	)
end
function ____exports.mergeVersions(writer, from, to)
	local moving = versionsIn(writer.fs, from)
	if ____result.failed(moving) then
		return moving
	end
	for ____, ____value in ipairs(__TS__ArrayReverse(moving)) do
		local path = ____value.path
		local seconds = ____value.seconds
		local present = versionsIn(writer.fs, to)
		local failure = ____result.failed(present) and present or ____write.move(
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
function ____exports.trimVersions(writer, folder, limit)
	local versions = versionsIn(writer.fs, folder)
	if ____result.failed(versions) then
		return versions
	end
	for ____, ____value in ipairs(__TS__ArrayReverse(__TS__ArraySlice(versions, limit))) do
		local path = ____value.path
		local failure = ____write.remove(writer, path)
		if failure ~= nil then
			return failure
		end
	end
	return nil
end
return ____exports
]=],

["store.engine.lock"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__Number = ____lualib.__TS__Number
local ____exports = {}
local ____fence = require("disk.fence")
local ____files = require("disk.files")
local ____write = require("disk.write")
local ____result = require("result")
local ABANDONED_SECONDS = 5
local MAX_WAIT_SECONDS = ABANDONED_SECONDS + 2
local TEMPORARY = "new"
function ____exports.claimPath(stash)
	return (((stash.privateRoot .. "/lock/") .. stash.processId) .. "_") .. tostring(stash.now())
end
local function isAbandoned(stash, processId, seconds)
	if processId == stash.processId then
		return true
	end
	local running = stash.isRunning(processId)
	local ____temp_0
	if running == nil then
		____temp_0 = math.abs(stash.now() - seconds) > ABANDONED_SECONDS
	else
		____temp_0 = not running
	end
	return ____temp_0
end
local function discard(____bindingPattern0, path)
	local fs
	fs = ____bindingPattern0.fs
	local entry = fs.lstat(path)
	if not ____result.failed(entry) and entry.kind == "folder" then
		fs.remove((path .. "/") .. TEMPORARY)
	end
	fs.remove(path)
end
local function evict(stash, claim)
	local evicted = claim .. "_evicted"
	discard(stash, evicted)
	local failure = stash.fs.rename(claim, evicted)
	discard(stash, evicted)
	local ____hasCause_result_1
	if ____result.hasCause(failure, "missing") then
		____hasCause_result_1 = nil
	else
		____hasCause_result_1 = failure
	end
	return ____hasCause_result_1
end
function ____exports.sweep(stash, myClaim)
	local folder = stash.privateRoot .. "/lock"
	local entries = ____files.namesIn(stash.fs, folder)
	if ____result.failed(entries) then
		return entries
	end
	local claims = {}
	for ____, entry in ipairs(entries) do
		do
			local __continue10
			repeat
				local path = (folder .. "/") .. entry
				local processId, seconds, suffix = string.match(entry, "^(%d+%-%d*%-%d*)_(%d+)(.*)$")
				if processId == nil or path == myClaim then
					__continue10 = true
					break
				end
				if not isAbandoned(
					stash,
					processId,
					__TS__Number(seconds)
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
				__continue10 = true
			until true
			if not __continue10 then
				break
			end
		end
	end
	return claims
end
function ____exports.makeLockFolder(____bindingPattern0)
	local privateRoot
	local fs
	fs = ____bindingPattern0.fs
	privateRoot = ____bindingPattern0.privateRoot
	return ____files.makeFolders(fs, privateRoot) or ____files.makeFolders(fs, privateRoot .. "/lock")
end
function ____exports.ensureIgnored(stash, writer)
	local path = stash.privateRoot .. "/.gitignore"
	if ____files.holds(writer.fs, path, "*") then
		return nil
	end
	local failure = ____write.put(writer, path, "*")
	if not ____result.hasCause(failure, "exists") then
		return failure
	end
	return writer.fs.rename(
		path,
		(path .. "-") .. tostring(stash.now())
	) or ____write.put(writer, path, "*")
end
local function tryLock(stash)
	local claim = ____exports.claimPath(stash)
	local unclaimed = stash.fs.makeFolder(claim)
	if unclaimed ~= nil and not ____result.hasCause(unclaimed, "exists") then
		return unclaimed
	end
	local writer = {
		fs = ____fence.fenced(stash.fs, claim, stash.folder),
		temporary = (claim .. "/") .. TEMPORARY
	}
	local function release()
		discard(stash, claim)
	end
	local rivals = ____exports.sweep(stash, claim)
	local isAlone = not ____result.failed(rivals) and #rivals == 0
	local failure = ____result.failed(rivals) and rivals or nil
	if isAlone then
		failure = ____exports.ensureIgnored(stash, writer)
	end
	if isAlone and failure == nil then
		return {writer = writer, release = release}
	end
	release()
	return failure
end
local function lock(stash)
	local unprepared = ____exports.makeLockFolder(stash)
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
function ____exports.withLock(stash, work)
	local held = lock(stash)
	if ____result.failed(held) then
		return work(held)
	end
	local result = work(held.writer)
	held.release()
	return result
end
return ____exports
]=],

["store.engine.open-copies"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____path = require("disk.path")
local ____result = require("result")
local ____steps = require("store.engine.steps")
function ____exports.isSamePath(fs, a, b)
	return a == b or fs.isSameEntry(a, b) and fs.isSameEntry(
		____path.parentOf(a),
		____path.parentOf(b)
	)
end
local function workingPaths(____bindingPattern0, ____bindingPattern1, plan)
	local roots
	local fs
	fs = ____bindingPattern0.fs
	roots = ____bindingPattern0.roots
	local working
	working = ____bindingPattern1.working
	local changed = __TS__ArrayFlatMap(
		plan.steps,
		function(____, step) return ____steps.pathsOf(step) end
	)
	if plan.panes == "sync" then
		return __TS__ArrayIncludes(changed, working.real) and ({working.real}) or ({})
	end
	local paths = __TS__ArrayFlatMap(
		changed,
		function(____, path)
			local root = __TS__ArrayFind(
				{roots.working, roots.base},
				function(____, folder) return ____path.isInside(path, folder) end
			)
			local ____temp_0
			if root == nil then
				____temp_0 = nil
			else
				____temp_0 = ____path.resolve(
					fs,
					roots.working .. __TS__StringSlice(path, #root)
				)
			end
			local real = ____temp_0
			return (real == nil or ____result.failed(real)) and ({}) or ({real})
		end
	)
	return __TS__ArrayConcat(paths, working.real)
end
function ____exports.touchedFiles(stash, snippet, plan)
	if #plan.steps == 0 or #stash.openFiles == 0 then
		return {}
	end
	local paths = workingPaths(stash, snippet, plan)
	return __TS__ArrayFilter(
		stash.openFiles,
		function(____, ____bindingPattern0)
			local real
			real = ____bindingPattern0.real
			return __TS__ArraySome(
				paths,
				function(____, path) return ____exports.isSamePath(stash.fs, real, path) end
			)
		end
	)
end
return ____exports
]=],

["store.engine.plan"] = [=[
local ____exports = {}
return ____exports
]=],

["store.engine.steps"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____strings = require("text.strings")
local ____private_2Dfiles = require("store.model.private-files")
function ____exports.pathsOf(step)
	return step.from ~= nil and ({step.path, step.from}) or ({step.path})
end
local function privatePath(snippet, file)
	return (snippet.privateFiles.folder .. "/") .. file
end
function ____exports.writeCopyStep(snippet, copy, bytes, path)
	if path == nil then
		path = copy.real
	end
	return {
		kind = "write copy",
		path = path,
		bytes = bytes,
		backup = privatePath(snippet, ____private_2Dfiles.BACKUP[copy.side])
	}
end
function ____exports.recordStep(snippet, text)
	return {
		kind = "put",
		path = privatePath(snippet, ____private_2Dfiles.RECORD),
		bytes = text
	}
end
function ____exports.forgetRecordSteps(snippet)
	return snippet.record == nil and ({}) or ({{
		kind = "remove",
		path = privatePath(snippet, ____private_2Dfiles.RECORD)
	}})
end
function ____exports.keepVersionSteps(snippet, text, staying)
	if text == nil or text == staying or ____strings.isBlank(text) then
		return {}
	end
	return {{kind = "keep text", path = snippet.privateFiles.folder, bytes = text}}
end
function ____exports.recoverySteps(snippet)
	return __TS__ArrayFlatMap(
		snippet.backups,
		function(____, ____bindingPattern0)
			local torn
			local bytes
			local copy
			copy = ____bindingPattern0.copy
			bytes = ____bindingPattern0.bytes
			torn = ____bindingPattern0.torn
			if torn then
				return {____exports.writeCopyStep(snippet, copy, bytes)}
			end
			local ____array_0 = __TS__SparseArrayNew(unpack(____exports.keepVersionSteps(snippet, bytes)))
			__TS__SparseArrayPush(
				____array_0,
				{
					kind = "remove",
					path = privatePath(snippet, ____private_2Dfiles.BACKUP[copy.side])
				}
			)
			return {__TS__SparseArraySpread(____array_0)}
		end
	)
end
function ____exports.clearNameSteps(snippet)
	local ____snippet_1 = snippet
	local working = ____snippet_1.working
	local record = ____snippet_1.record
	local ____array_2 = __TS__SparseArrayNew(unpack(____exports.recoverySteps(snippet)))
	__TS__SparseArrayPush(
		____array_2,
		unpack(____exports.keepVersionSteps(snippet, record))
	)
	local steps = {__TS__SparseArraySpread(____array_2)}
	if working.exists then
		steps[#steps + 1] = {kind = "remove", path = working.path}
	end
	local ____array_3 = __TS__SparseArrayNew(unpack(steps))
	__TS__SparseArrayPush(
		____array_3,
		unpack(____exports.forgetRecordSteps(snippet))
	)
	return {__TS__SparseArraySpread(____array_3)}
end
function ____exports.createCopiesSteps(snippet, bytes, text)
	local ____snippet_4 = snippet
	local base = ____snippet_4.base
	local working = ____snippet_4.working
	local steps = {____exports.writeCopyStep(snippet, base, bytes, base.path)}
	if working.path ~= base.path then
		steps[#steps + 1] = ____exports.writeCopyStep(snippet, working, bytes, working.path)
	end
	local ____array_5 = __TS__SparseArrayNew(unpack(steps))
	__TS__SparseArrayPush(
		____array_5,
		____exports.recordStep(snippet, text)
	)
	return {__TS__SparseArraySpread(____array_5)}
end
return ____exports
]=],

["store.engine.unlocked"] = [=[
local ____exports = {}
local ____files = require("disk.files")
local ____path = require("disk.path")
local ____result = require("result")
local ____lock = require("store.engine.lock")
local function isFolder(____bindingPattern0, path)
	local fs
	fs = ____bindingPattern0.fs
	local entry = fs.lstat(path)
	return not ____result.failed(entry) and entry.kind == "folder"
end
function ____exports.hasPrivateFolder(stash, name)
	return isFolder(stash, stash.privateRoot) and (name == nil or isFolder(stash, (stash.privateRoot .. "/") .. name))
end
function ____exports.removeTemporaryFiles(stash)
	if ____exports.hasPrivateFolder(stash, "lock") then
		____lock.sweep(stash)
	end
end
function ____exports.putUnlocked(stash, path, bytes)
	local ____stash_0 = stash
	local fs = ____stash_0.fs
	local temporary = ____lock.claimPath(stash) .. "_draft"
	local failure = ____lock.makeLockFolder(stash) or ____lock.ensureIgnored(stash, {fs = fs, temporary = temporary}) or ____files.makeFolders(
		fs,
		____path.parentOf(path)
	) or fs.write(temporary, bytes) or fs.rename(temporary, path)
	if failure ~= nil and ____exports.hasPrivateFolder(stash, "lock") then
		fs.remove(temporary)
	end
	return failure
end
return ____exports
]=],

["store.model.copy"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____path = require("disk.path")
local ____read = require("disk.read")
local ____result = require("result")
local ____strings = require("text.strings")
local ____name = require("store.model.name")
function ____exports.readCopy(____bindingPattern0, side, name)
	local privateRoot
	local roots
	local fs
	fs = ____bindingPattern0.fs
	roots = ____bindingPattern0.roots
	privateRoot = ____bindingPattern0.privateRoot
	local file = ____strings.afterLast(name, "/")
	local folder = ____path.resolve(
		fs,
		__TS__StringSlice(name, 0, #name - #file),
		roots[side]
	)
	if ____result.failed(folder) then
		return folder
	end
	if ____path.isInside(folder, privateRoot) then
		return {failure = "link into private", path = folder}
	end
	local path = ____path.childOf(folder, file .. ____name.EXTENSION)
	local entry = fs.lstat(path)
	if ____result.failed(entry) then
		return entry
	end
	local real = entry.kind == "link" and ____path.resolve(
		fs,
		file .. ____name.EXTENSION,
		____path.parentOf(path)
	) or path
	if ____result.failed(real) then
		return real
	end
	local target = real == path and entry or fs.lstat(real)
	if ____result.failed(target) then
		return target
	end
	if real ~= path and target.kind == "missing" then
		return {failure = "dangling link", path = path}
	end
	local content = ____read.readContent(fs, real, target)
	if ____result.failed(content) then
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
return ____exports
]=],

["store.model.name"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____limits = require("limits")
local ____display = require("text.display")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____utf8 = require("text.utf8")
____exports.EXTENSION = ".txt"
function ____exports.whyUnsafe(name)
	local parts = ____strings.split(name, "/")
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
				return __TS__StringStartsWith(part, "._") and "it starts with \"._\"" or nil
			end
			if ____native.lower(part) == ".git" then
				return "a folder is named \".git\""
			end
			if __TS__StringEndsWith(
				____native.lower(part),
				____exports.EXTENSION
			) then
				return ("a folder ends in \"" .. ____exports.EXTENSION) .. "\""
			end
			index = index + 1
		end
	end
	return nil
end
function ____exports.whyInvalid(name)
	if #name > ____limits.MAX_NAME_BYTES then
		return ("more than " .. tostring(____limits.MAX_NAME_BYTES)) .. " bytes"
	end
	if not ____display.isPlainAscii(name) then
		if not ____native.isValidUtf8(name) then
			return "it is not valid UTF-8"
		end
		if __TS__ArraySome(
			____utf8.codePoints(name),
			function(____, point) return ____display.isControl(____utf8.codeOf(point)) end
		) then
			return "it has a control character"
		end
	end
	return ____exports.whyUnsafe(name)
end
return ____exports
]=],

["store.model.private-files"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____files = require("disk.files")
local ____path = require("disk.path")
local ____limits = require("limits")
local ____result = require("result")
local ____name = require("store.model.name")
____exports.RECORD = "record"
____exports.BACKUP = {base = "base-backup", working = "working-backup"}
function ____exports.privateSnippets(stash)
	return stash.privateRoot .. "/snippets"
end
function ____exports.unreadable(folder, failure)
	return ____result.hasCause(failure, "denied") and ({folder = folder, files = {}, blocked = failure}) or failure
end
function ____exports.findPrivateFiles(stash, name)
	local folder = ((____exports.privateSnippets(stash) .. "/") .. name) .. ____name.EXTENSION
	local path = stash.folder
	for ____, part in ipairs(____path.partsOf(__TS__StringSlice(folder, #path))) do
		do
			local __continue5
			repeat
				path = ____path.childOf(path, part)
				local entry = stash.fs.lstat(path)
				if ____result.failed(entry) then
					return ____exports.unreadable(folder, entry)
				end
				if entry.kind == "folder" then
					__continue5 = true
					break
				end
				local ____temp_0
				if entry.kind == "missing" then
					____temp_0 = nil
				else
					____temp_0 = {failure = "not a folder", found = entry.kind, path = path}
				end
				local blocked = ____temp_0
				return {folder = folder, files = {}, blocked = blocked}
			until true
			if not __continue5 then
				break
			end
		end
	end
	local files = ____files.namesIn(stash.fs, folder)
	return ____result.failed(files) and ____exports.unreadable(folder, files) or ({folder = folder, files = files, blocked = nil})
end
function ____exports.readPrivate(fs, ____bindingPattern0, file)
	local files
	local folder
	folder = ____bindingPattern0.folder
	files = ____bindingPattern0.files
	if not __TS__ArrayIncludes(files, file) then
		return nil
	end
	local path = (folder .. "/") .. file
	local entry = fs.lstat(path)
	if ____result.failed(entry) then
		return entry
	end
	return entry.kind == "file" and entry.size <= ____limits.MAX_BYTES and fs.read(path, entry.size) or nil
end
return ____exports
]=],

["store.model.snippet"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____read = require("disk.read")
local ____result = require("result")
local ____copy = require("store.model.copy")
local ____name = require("store.model.name")
local ____private_2Dfiles = require("store.model.private-files")
local ____stash = require("store.model.stash")
local ____winner = require("store.model.winner")
function ____exports.unknown(name)
	return {failure = "unknown snippet", name = name}
end
function ____exports.isUnknown(result)
	return ____result.failed(result) and result.failure == "unknown snippet"
end
local function isTorn(copy, backup)
	return copy.bytes ~= nil and (copy.text == nil or __TS__StringStartsWith(backup, copy.bytes))
end
local function readBackups(stash, files, copies)
	local backups = {}
	for ____, copy in ipairs(copies) do
		local bytes = ____private_2Dfiles.readPrivate(stash.fs, files, ____private_2Dfiles.BACKUP[copy.side])
		if ____result.failed(bytes) then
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
	if ____result.failed(privateFiles) then
		return privateFiles
	end
	local function without(failure)
		return readKept(
			stash,
			____private_2Dfiles.unreadable(privateFiles.folder, failure),
			copies
		)
	end
	local record = ____private_2Dfiles.readPrivate(stash.fs, privateFiles, ____private_2Dfiles.RECORD)
	if ____result.failed(record) then
		return without(record)
	end
	local backups = readBackups(stash, privateFiles, copies)
	return ____result.failed(backups) and without(backups) or ({privateFiles = privateFiles, record = record, backups = backups})
end
local function takeText(copy, bytes)
	local ____contentOf_result_0 = ____read.contentOf(copy.real, bytes)
	local text = ____contentOf_result_0.text
	local refusal = ____contentOf_result_0.refusal
	copy.bytes = bytes
	copy.text = text
	copy.refusal = refusal
end
function ____exports.inspectToRead(stash, name)
	local invalid = ____name.whyInvalid(name)
	if invalid ~= nil and ____name.whyUnsafe(name) ~= nil then
		return {failure = "bad name", name = name, detail = invalid}
	end
	local base = ____copy.readCopy(stash, "base", name)
	if invalid ~= nil and (____result.failed(base) or not base.exists) then
		return {failure = "bad name", name = name, detail = invalid}
	end
	if ____result.failed(base) then
		return base
	end
	local working = ____copy.readCopy(stash, "working", name)
	if ____result.failed(working) then
		return working
	end
	local kept = readKept(
		stash,
		____private_2Dfiles.findPrivateFiles(stash, name),
		{base, working}
	)
	if ____result.failed(kept) then
		return kept
	end
	local privateFiles = kept.privateFiles
	local record = kept.record
	local backups = kept.backups
	local isOneFile = base.real == working.real or base.exists and base.bytes == working.bytes and stash.fs.isSameEntry(base.real, working.real)
	for ____, ____value in ipairs(backups) do
		local copy = ____value.copy
		local bytes = ____value.bytes
		local torn = ____value.torn
		if torn then
			for ____, same in ipairs(isOneFile and ({base, working}) or ({copy})) do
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
		local mayBePulled = differ and ____stash.isShared(stash) and not stash.fs.isNewer(working.real, base.real)
		local ____decide_result_1 = ____winner.decide({base = base.text, working = working.text, record = record, mayBePulled = mayBePulled})
		local winner = ____decide_result_1.winner
		local surprise = ____decide_result_1.surprise
		local conflict = ____decide_result_1.conflict
		local ____temp_2
		if winner == nil then
			____temp_2 = nil
		else
			____temp_2 = snippet[winner]
		end
		snippet.winner = ____temp_2
		snippet.surprise = surprise
		local ____temp_3
		if conflict == nil then
			____temp_3 = nil
		else
			____temp_3 = snippet[conflict]
		end
		snippet.conflict = ____temp_3
	else
		snippet.winner = __TS__ArrayFind(
			{working, base},
			function(____, copy) return copy.text ~= nil end
		) or (base.exists and base or working)
	end
	return snippet
end
function ____exports.inspect(stash, name)
	local snippet = ____exports.inspectToRead(stash, name)
	local ____failed_result_4
	if ____result.failed(snippet) then
		____failed_result_4 = nil
	else
		____failed_result_4 = snippet.privateFiles.blocked
	end
	local blocked = ____failed_result_4
	return (blocked and blocked.failure) == "file" and blocked or snippet
end
function ____exports.isSnippet(stash, name)
	local snippet = ____exports.inspectToRead(stash, name)
	return ____result.failed(snippet) or snippet.winner ~= nil
end
function ____exports.currentText(snippet)
	local ____snippet_refusal_9 = snippet.refusal
	if ____snippet_refusal_9 == nil then
		local ____opt_7 = snippet.winner
		____snippet_refusal_9 = ____opt_7 and ____opt_7.text
	end
	return ____snippet_refusal_9 or ____exports.unknown(snippet.name)
end
function ____exports.loserFirst(____bindingPattern0)
	local isOneFile
	local winner
	local working
	local base
	base = ____bindingPattern0.base
	working = ____bindingPattern0.working
	winner = ____bindingPattern0.winner
	isOneFile = ____bindingPattern0.isOneFile
	if base.path == working.path then
		return base.exists and ({base}) or ({})
	end
	local ____isOneFile_10
	if isOneFile then
		____isOneFile_10 = base.path ~= base.real and working.path == working.real
	else
		____isOneFile_10 = winner == working
	end
	local baseFirst = ____isOneFile_10
	return __TS__ArrayFilter(
		baseFirst and ({base, working}) or ({working, base}),
		function(____, copy) return copy.exists end
	)
end
return ____exports
]=],

["store.model.spelling"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____files = require("disk.files")
local ____result = require("result")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____name = require("store.model.name")
local ____snippet = require("store.model.snippet")
local function entryOnDisk(fs, folder, entry)
	local small = ____native.lower(entry)
	local other = small == entry and ____native.upper(entry) or small
	if other == entry or not fs.isSameEntry(folder .. entry, folder .. other) then
		return nil
	end
	local listing = fs.list(folder)
	if ____result.failed(listing) or __TS__StringIncludes("/" .. listing, ("/" .. entry) .. "/") then
		return entry
	end
	return __TS__ArrayFind(
		____files.entriesOf(listing),
		function(____, one) return ____native.lower(one) == small end
	)
end
function ____exports.spelledAsOnDisk(stash, name)
	if ____name.whyUnsafe(name) ~= nil then
		return name
	end
	local ____stash_0 = stash
	local fs = ____stash_0.fs
	local roots = ____stash_0.roots
	local parts = ____strings.split(name .. ____name.EXTENSION, "/")
	local spelled = {}
	for ____, part in ipairs(parts) do
		local folder = ____native.join(
			__TS__ArrayConcat(spelled, ""),
			"/"
		)
		local found = entryOnDisk(fs, (roots.base .. "/") .. folder, part) or entryOnDisk(fs, (roots.working .. "/") .. folder, part)
		local isLeftOver = found ~= nil and found ~= part and #spelled == #parts - 1 and not ____snippet.isSnippet(stash, name)
		spelled[#spelled + 1] = isLeftOver and part or (found or part)
	end
	return __TS__StringSlice(
		____native.join(spelled, "/"),
		0,
		-#____name.EXTENSION
	)
end
return ____exports
]=],

["store.model.stash"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____files = require("disk.files")
local ____path = require("disk.path")
local ____result = require("result")
local ____name = require("store.model.name")
function ____exports.openStash(host, settings)
	local folder = ____path.resolve(host.fs, settings.folder)
	if ____result.failed(folder) then
		return folder
	end
	local base = ____path.resolve(host.fs, "snippets", folder)
	if ____result.failed(base) then
		return base
	end
	local working = ____path.resolve(host.fs, "editing", folder)
	if ____result.failed(working) then
		return working
	end
	return __TS__ObjectAssign(
		{},
		host,
		settings,
		{
			folder = folder,
			roots = {base = base, working = working},
			privateRoot = ____path.childOf(folder, ".private")
		}
	)
end
function ____exports.isOutside(____bindingPattern0, real)
	local roots
	roots = ____bindingPattern0.roots
	return not __TS__StringEndsWith(real, ____name.EXTENSION) or not (____path.isInside(real, roots.base) or ____path.isInside(real, roots.working))
end
function ____exports.isShared(____bindingPattern0)
	local roots
	local defaultFolder
	local folder
	local fs
	fs = ____bindingPattern0.fs
	folder = ____bindingPattern0.folder
	defaultFolder = ____bindingPattern0.defaultFolder
	roots = ____bindingPattern0.roots
	local cache = ____path.parentOf(____path.parentOf(defaultFolder))
	local realCache = ____path.resolve(fs, cache)
	local isInPlace = not ____result.failed(realCache) and folder == ____path.childOf(
		realCache,
		____path.relativeTo(cache, defaultFolder)
	)
	local hasLink = roots.base ~= ____path.childOf(folder, "snippets") or roots.working ~= ____path.childOf(folder, "editing")
	return not isInPlace or hasLink or __TS__ArraySome(
		{folder, roots.base},
		function(____, place) return not ____files.isMissing(
			fs,
			____path.childOf(place, ".git")
		) end
	)
end
return ____exports
]=],

["store.model.versions"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__Number = ____lualib.__TS__Number
local __TS__ArraySort = ____lualib.__TS__ArraySort
local ____exports = {}
function ____exports.versionsAmong(folder, files)
	local versions = {}
	for ____, file in ipairs(files) do
		local seconds, number = string.match(file, "^(%d+)%-(%d+)$")
		if seconds ~= nil then
			versions[#versions + 1] = {
				path = (folder .. "/") .. file,
				seconds = __TS__Number(seconds),
				number = __TS__Number(number)
			}
		end
	end
	return __TS__ArraySort(
		versions,
		function(____, a, b) return a.seconds == b.seconds and b.number - a.number or b.seconds - a.seconds end
	)
end
function ____exports.versionsOf(____bindingPattern0)
	local privateFiles
	privateFiles = ____bindingPattern0.privateFiles
	return ____exports.versionsAmong(privateFiles.folder, privateFiles.files)
end
function ____exports.hasPast(snippet)
	return snippet.record ~= nil or #____exports.versionsOf(snippet) > 0
end
return ____exports
]=],

["store.model.winner"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____strings = require("text.strings")
local function hasMarkers(text)
	if not __TS__StringIncludes(text, "<<<<<<<") then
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
function ____exports.hasConflict(text, earlier)
	return earlier ~= nil and hasMarkers(text) and not hasMarkers(earlier)
end
function ____exports.decide(____bindingPattern0)
	local mayBePulled
	local record
	local working
	local base
	base = ____bindingPattern0.base
	working = ____bindingPattern0.working
	record = ____bindingPattern0.record
	mayBePulled = ____bindingPattern0.mayBePulled
	if mayBePulled == nil then
		mayBePulled = false
	end
	if working == nil then
		local ____temp_0
		if base == nil then
			____temp_0 = nil
		else
			____temp_0 = "base"
		end
		return {winner = ____temp_0}
	end
	if base == nil then
		local ____temp_1
		if ____strings.isBlank(working) or working == record then
			____temp_1 = nil
		else
			____temp_1 = "working"
		end
		return {winner = ____temp_1}
	end
	local baseConflicts, workingConflicts = ____exports.hasConflict(base, record or working), ____exports.hasConflict(working, record or base)
	if base == working and not baseConflicts then
		return {winner = "base"}
	end
	local baseIsGood = not baseConflicts and not ____strings.isBlank(base)
	local workingIsGood = not workingConflicts and not ____strings.isBlank(working)
	if baseIsGood and ____strings.isBlank(working) then
		return {winner = "base", surprise = "blank"}
	end
	if workingIsGood and ____strings.isBlank(base) then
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
return ____exports
]=],

["store.queries.describe"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local ____exports = {}
local ____result = require("result")
local ____snippet = require("store.model.snippet")
local function markOf(____bindingPattern0)
	local conflict
	local winner
	local working
	local base
	base = ____bindingPattern0.base
	working = ____bindingPattern0.working
	winner = ____bindingPattern0.winner
	conflict = ____bindingPattern0.conflict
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
function ____exports.describe(stash, name)
	if __TS__StringEndsWith(name, "/") then
		return {failure = "unreadable folder", path = (stash.roots.base .. "/") .. name}
	end
	local snippet = ____snippet.inspectToRead(stash, name)
	if ____result.failed(snippet) then
		return snippet
	end
	local text = ____snippet.currentText(snippet)
	return ____result.failed(text) and text or ({
		text = text,
		mark = markOf(snippet)
	})
end
return ____exports
]=],

["store.queries.names"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____result = require("result")
local ____name = require("store.model.name")
local ____snippet = require("store.model.snippet")
local ____tree = require("store.queries.tree")
local function hasCopy(____bindingPattern0, side, name)
	local roots
	local fs
	fs = ____bindingPattern0.fs
	roots = ____bindingPattern0.roots
	local entry = fs.lstat(((roots[side] .. "/") .. name) .. ____name.EXTENSION)
	return ____result.failed(entry) or entry.kind ~= "missing"
end
function ____exports.hasSnippet(stash, name)
	if ____name.whyUnsafe(name) ~= nil then
		return false
	end
	return hasCopy(stash, "base", name) or hasCopy(stash, "working", name) and ____snippet.isSnippet(stash, name)
end
function ____exports.hasWorkingCopy(stash, name)
	return hasCopy(stash, "working", name)
end
function ____exports.readTrees(____bindingPattern0, isWanted)
	local roots
	local fs
	fs = ____bindingPattern0.fs
	roots = ____bindingPattern0.roots
	local trees = {
		base = ____tree.newTree(roots.base, true),
		working = ____tree.newTree(roots.working, true)
	}
	return ____tree.walk(fs, trees.base, isWanted) or ____tree.walk(fs, trees.working, isWanted) or trees
end
function ____exports.foldersIn(____bindingPattern0)
	local working
	local base
	base = ____bindingPattern0.base
	working = ____bindingPattern0.working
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
function ____exports.namesInFolder(stash, ____bindingPattern0, prefix, wanted)
	local working
	local base
	base = ____bindingPattern0.base
	working = ____bindingPattern0.working
	local names = {}
	____tree.addNames(names, base, prefix, wanted)
	for ____, name in ipairs(____tree.namesMissingFrom(base, working, prefix, wanted)) do
		if ____snippet.isSnippet(stash, name) then
			names[#names + 1] = name
		end
	end
	return names
end
function ____exports.namesWithWorkingCopy(stash, ____bindingPattern0, pause)
	local working
	local base
	base = ____bindingPattern0.base
	working = ____bindingPattern0.working
	local names = {}
	local abandoned = {}
	for prefix in pairs(working.listings) do
		____tree.addNames(
			names,
			working,
			prefix,
			"",
			pause
		)
		for ____, name in ipairs(____tree.namesMissingFrom(
			base,
			working,
			prefix,
			"",
			pause
		)) do
			if not ____snippet.isSnippet(stash, name) then
				abandoned[name] = true
			end
			pause()
		end
	end
	return next(abandoned) == nil and names or __TS__ArrayFilter(
		names,
		function(____, name) return not (abandoned[name] ~= nil) end
	)
end
function ____exports.listNames(stash, wanted, enough)
	if wanted == nil then
		wanted = ""
	end
	if enough == nil then
		enough = math.huge
	end
	local trees = ____exports.readTrees(
		stash,
		function(prefix) return ____tree.mayHold(prefix, wanted) end
	)
	if ____result.failed(trees) then
		return trees
	end
	local names = {}
	for ____, prefix in ipairs(____exports.foldersIn(trees)) do
		if #names >= enough then
			break
		end
		for ____, name in ipairs(____exports.namesInFolder(stash, trees, prefix, wanted)) do
			names[#names + 1] = name
		end
	end
	table.sort(names)
	return names
end
return ____exports
]=],

["store.queries.removed-names"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____read = require("disk.read")
local ____result = require("result")
local ____private_2Dfiles = require("store.model.private-files")
local ____snippet = require("store.model.snippet")
local ____versions = require("store.model.versions")
local ____names = require("store.queries.names")
local ____tree = require("store.queries.tree")
function ____exports.lastText(stash, snippet)
	local newest = unpack(
		____versions.versionsOf(snippet),
		1,
		1
	)
	return snippet.record or (newest == nil and ____snippet.unknown(snippet.name) or ____read.readText(stash.fs, newest.path))
end
function ____exports.listRemoved(stash, wanted)
	if wanted == nil then
		wanted = ""
	end
	local probe = ____private_2Dfiles.findPrivateFiles(stash, "")
	if ____result.failed(probe) or probe.blocked ~= nil then
		return ____result.failed(probe) and probe or ({})
	end
	local base, remembered = ____tree.newTree(stash.roots.base, true), ____tree.newTree(
		____private_2Dfiles.privateSnippets(stash),
		false
	)
	local function isWanted(prefix)
		return ____tree.mayHold(prefix, wanted)
	end
	local failure = ____tree.walk(stash.fs, base, isWanted) or ____tree.walk(stash.fs, remembered, isWanted)
	if failure ~= nil then
		return failure
	end
	local folders = ____names.foldersIn({base = base, working = remembered})
	local gone = __TS__ArrayFlatMap(
		folders,
		function(____, prefix) return ____tree.namesMissingFrom(base, remembered, prefix, wanted) end
	)
	local names = __TS__ArrayFilter(
		gone,
		function(____, name)
			local snippet = ____snippet.inspect(stash, name)
			return not ____result.failed(snippet) and snippet.winner == nil and ____versions.hasPast(snippet)
		end
	)
	table.sort(names)
	return names
end
return ____exports
]=],

["store.queries.texts"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____files = require("disk.files")
local ____read = require("disk.read")
local ____result = require("result")
local ____decode = require("text.decode")
local ____native = require("text.native")
local ____name = require("store.model.name")
local ____describe = require("store.queries.describe")
local ____string_0 = string
local sub = ____string_0.sub
local function lookInto(fs, path, pause)
	local plainFiles = {}
	local files = fs.listPlainFiles(path, pause)
	for ____, file in ipairs(____result.failed(files) and ({}) or files) do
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
	local content = ____read.readContent(fs, path)
	local ____failed_result_1
	if ____result.failed(content) then
		____failed_result_1 = nil
	else
		____failed_result_1 = content.bytes
	end
	return ____failed_result_1
end
function ____exports.textReader(stash)
	local ____stash_2 = stash
	local fs = ____stash_2.fs
	local roots = ____stash_2.roots
	local folders = {}
	return function(name, pause)
		local prefix = __TS__StringIncludes(name, "/") and sub(
			name,
			1,
			____native.lastIndexOf(name, "/") + 1
		) or ""
		local pair = folders[prefix]
		if pair == nil then
			pair = {
				lookInto(fs, (roots.base .. "/") .. prefix, pause),
				lookInto(fs, (roots.working .. "/") .. prefix, pause)
			}
			folders[prefix] = pair
		end
		local file = sub(name, #prefix + 1) .. ____name.EXTENSION
		local base = plainBytes(fs, pair[1], file)
		if base ~= nil and (plainBytes(fs, pair[2], file) == base or ____files.isMissing(fs, pair[2].path .. file)) then
			local text = ____decode.decode(base)
			return type(text) == "string" and text or ""
		end
		local description = ____describe.describe(stash, name)
		return ____result.failed(description) and "" or description.text
	end
end
return ____exports
]=],

["store.queries.tree"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____files = require("disk.files")
local ____kept_2Dby_2Dothers = require("disk.kept-by-others")
local ____result = require("result")
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____name = require("store.model.name")
local ____string_0 = string
local find = ____string_0.find
local sub = ____string_0.sub
local ENDING = ____name.EXTENSION .. "/"
local FEW_NAMES = 100
local function sortOut(listing)
	local hasHidden = __TS__StringIncludes("/" .. listing, "/._")
	if not hasHidden and ____native.count(listing, "/") == ____native.count(listing, ENDING) then
		return {files = listing, others = {}}
	end
	local mark = string.char(0)
	local runs = ____strings.split(
		____native.replaceAll(listing, ENDING, mark),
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
	local files = ____native.replaceAll(
		____native.join(runs, ""),
		mark,
		ENDING
	)
	if not hasHidden then
		return {files = files, others = others}
	end
	local shown = __TS__ArrayFilter(
		____files.entriesOf(files),
		function(____, file) return not __TS__StringStartsWith(file, "._") end
	)
	return {
		files = ____native.join(
			__TS__ArrayConcat(shown, ""),
			"/"
		),
		others = others
	}
end
function ____exports.newTree(root, followsLinks)
	return {root = root, listings = {}, unreadable = {}, followed = followsLinks and ({}) or nil}
end
local function readFolder(fs, tree, prefix, real, queue)
	local listing = fs.list(real)
	if ____result.failed(listing) then
		local ____hasCause_result_1
		if ____result.hasCause(listing, "missing") then
			____hasCause_result_1 = nil
		else
			____hasCause_result_1 = listing
		end
		return ____hasCause_result_1
	end
	local ____sortOut_result_2 = sortOut(listing)
	local files = ____sortOut_result_2.files
	local others = ____sortOut_result_2.others
	tree.listings[prefix] = files
	for ____, entry in ipairs(others) do
		if not ____kept_2Dby_2Dothers.isKeptByOthers(entry) then
			queue[#queue + 1] = {prefix = (prefix .. entry) .. "/", parent = real, entry = entry}
		end
	end
	return nil
end
function ____exports.walk(fs, tree, isWanted, pause)
	local queue = tree.waiting or ({})
	local ____temp_3
	if tree.waiting == nil then
		____temp_3 = readFolder(
			fs,
			tree,
			"",
			tree.root,
			queue
		)
	else
		____temp_3 = nil
	end
	local failure = ____temp_3
	tree.waiting = {}
	for ____, next in ipairs(queue) do
		do
			local __continue16
			repeat
				if pause ~= nil then
					pause()
				end
				if not isWanted(next.prefix) then
					local ____tree_waiting_6 = tree.waiting
					____tree_waiting_6[#____tree_waiting_6 + 1] = next
					__continue16 = true
					break
				end
				local real = ____files.enterFolder(fs, next.parent, next.entry, tree.followed)
				local ____temp_7
				if type(real) == "string" then
					____temp_7 = readFolder(
						fs,
						tree,
						next.prefix,
						real,
						queue
					)
				else
					____temp_7 = real
				end
				local problem = ____temp_7
				if problem ~= nil then
					local ____tree_unreadable_8 = tree.unreadable
					____tree_unreadable_8[#____tree_unreadable_8 + 1] = next.prefix
				end
				__continue16 = true
			until true
			if not __continue16 then
				break
			end
		end
	end
	return failure
end
function ____exports.mayHold(prefix, wanted)
	return __TS__StringStartsWith(prefix, wanted) or __TS__StringStartsWith(wanted, prefix)
end
function ____exports.addNames(names, tree, prefix, wanted, pause)
	local start = "/" .. __TS__StringSlice(wanted, #prefix)
	if not ____exports.mayHold(prefix, wanted) or (string.find(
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
			local ____names_10 = names
			local ____found_9 = found
			found = ____found_9 + 1
			____names_10[____found_9 + 1] = prefix .. sub(entries, slash + 1, dot - 1)
		end
		slash = start == "/" and last or (find(entries, start, last, true))
		if pause ~= nil and found % 256 == 0 then
			pause()
		end
	end
end
function ____exports.namesMissingFrom(other, tree, prefix, wanted, pause)
	local known = other.listings[prefix] or ""
	local names = {}
	if tree.listings[prefix] ~= known then
		____exports.addNames(
			names,
			tree,
			prefix,
			wanted,
			pause
		)
	end
	if #names <= FEW_NAMES then
		local entries = #names == 0 and "" or "/" .. known
		return __TS__ArrayFilter(
			names,
			function(____, name) return not __TS__StringIncludes(
				entries,
				("/" .. __TS__StringSlice(name, #prefix)) .. ENDING
			) end
		)
	end
	local present = {}
	local knownNames = {}
	____exports.addNames(
		knownNames,
		other,
		prefix,
		wanted,
		pause
	)
	for ____, name in ipairs(knownNames) do
		present[name] = true
		if pause ~= nil then
			pause()
		end
	end
	return __TS__ArrayFilter(
		names,
		function(____, name) return not (present[name] ~= nil) end
	)
end
return ____exports
]=],

["system.clock"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local go = import("os")
local time = import("time")
local ____strings = require("text.strings")
local MILLISECOND = 1000000
function ____exports.now()
	return time.Now():Unix()
end
function ____exports.inMilliseconds(moment)
	return math.floor(moment:UnixNano() / MILLISECOND)
end
function ____exports.nowInMilliseconds()
	return ____exports.inMilliseconds(time.Now())
end
function ____exports.middleOfSecond(seconds)
	return time.Unix(seconds, 500 * MILLISECOND)
end
function ____exports.formatTime(seconds, layout)
	return time.Unix(seconds, 0):Format(layout)
end
function ____exports.timeZone()
	local name = time.Now():Location():String()
	if name ~= "Local" then
		return name
	end
	local link, ____error = go.Readlink("/etc/localtime")
	return ____error == nil and __TS__StringIncludes(link, "zoneinfo/") and ____strings.afterLast(link, "zoneinfo/") or time.Now():Format("MST")
end
function ____exports.sleep()
	time.Sleep(MILLISECOND + time.Now():Nanosecond() % 4001 * 1000)
end
return ____exports
]=],

["system.file-system"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____io = import("io")
local EOF = ____io.EOF
local ioutil = import("io/ioutil")
local util = import("micro/util")
local go = import("os")
local ____runtime = import("runtime")
local GOOS = ____runtime.GOOS
local strings = import("strings")
local ____strings = require("text.strings")
local ____ownership = require("system.ownership")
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
function ____exports.failure(message, path)
	local detail = ____strings.afterLast(message, ": ")
	return {failure = "file", cause = CAUSES[detail] or "other", detail = detail, path = path}
end
local function status(____error, path)
	local ____temp_0
	if ____error == nil then
		____temp_0 = nil
	else
		____temp_0 = ____exports.failure(
			____error:Error(),
			path
		)
	end
	return ____temp_0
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
____exports.fs = {
	lstat = function(path)
		local info, ____error = go.Lstat(path)
		if ____error == nil then
			return {
				kind = kindOf(info:Mode()),
				size = info:Size()
			}
		end
		if go.IsNotExist(____error) then
			return MISSING
		end
		local problem = ____exports.failure(
			____error:Error(),
			path
		)
		return problem.cause == "missing" and MISSING or problem
	end,
	signature = function(path)
		local info, ____error = go.Stat(path)
		return ____error == nil and (((((tostring(info:ModTime():UnixNano()) .. " ") .. tostring(info:Size())) .. " ") .. tostring(info:Mode())) .. " ") .. tostring(info:Sys().Ino) or ""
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
		local target, ____error = go.Readlink(path)
		return status(____error, path) or target
	end,
	read = function(path, size)
		local file, message = io.open(path, "rb")
		if file == nil then
			return ____exports.failure(message, path)
		end
		local bytes, cause = file:read(size)
		file:close()
		return cause == nil and (bytes or "") or ____exports.failure(cause, path)
	end,
	peek = function(path)
		local file, ____error = go.OpenFile(path, PEEK_FLAGS, 0)
		if ____error ~= nil then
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
		local folder, ____error = openFolder(path)
		if ____error ~= nil then
			return ____exports.failure(
				____error:Error(),
				path
			)
		end
		local names, readError = folder:Readdirnames(limit)
		folder:Close()
		if readError ~= nil and readError ~= EOF then
			return ____exports.failure(
				readError:Error(),
				path
			)
		end
		return (names == nil or #names == 0) and "" or strings.Join(names, "/") .. "/"
	end,
	listPlainFiles = function(path, pause)
		local folder, ____error = openFolder(path)
		if ____error ~= nil then
			return ____exports.failure(
				____error:Error(),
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
		local ____error = ____ownership.createAsOwner(
			path,
			function() return ioutil.WriteFile(path, bytes, 384) end
		)
		local ____temp_1
		if ____error == nil then
			____temp_1 = nil
		else
			____temp_1 = __TS__ObjectAssign(
				{},
				____exports.failure(
					____error:Error(),
					path
				),
				{isUnopened = ____error.Op == "open"}
			)
		end
		return ____temp_1
	end,
	flush = function(path)
		local file, ____error = go.Open(path)
		if ____error ~= nil then
			return ____exports.failure(
				____error:Error(),
				path
			)
		end
		local problem = status(
			file:Sync(),
			path
		)
		file:Close()
		local ____temp_4
		if (problem and problem.cause) == "unsupported" then
			____temp_4 = nil
		else
			____temp_4 = problem
		end
		return ____temp_4
	end,
	makeFolder = function(path) return status(
		____ownership.createAsOwner(
			path,
			function() return go.Mkdir(path, 448) end
		),
		path
	) end,
	makeLink = function(target, path) return status(
		____ownership.createAsOwner(
			path,
			function() return go.Symlink(target, path) end
		),
		path
	) end,
	rename = function(from, to) return status(
		go.Rename(from, to),
		to
	) end,
	remove = function(path) return status(
		go.Remove(path),
		path
	) end
}
return ____exports
]=],

["system.host"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local go = import("os")
local ____runtime = import("runtime")
local GOOS = ____runtime.GOOS
local ____path = require("disk.path")
local ____clock = require("system.clock")
local ____file_2Dsystem = require("system.file-system")
local ____process = require("system.process")
____exports.host = {
	fs = ____file_2Dsystem.fs,
	now = ____clock.now,
	sleep = ____clock.sleep,
	processId = ____process.processId,
	isRunning = ____process.isRunning
}
function ____exports.isWindows()
	return GOOS == "windows"
end
function ____exports.homeFolder()
	return go.Getenv("HOME")
end
function ____exports.currentFolder()
	local folder, ____error = go.Getwd()
	return ____error == nil and folder or "/"
end
function ____exports.absolutePath(typed)
	local path = ____path.expandHome(
		typed,
		____exports.homeFolder()
	)
	return __TS__StringStartsWith(path, "/") and path or (____exports.currentFolder() .. "/") .. path
end
return ____exports
]=],

["system.ownership"] = [=[
local ____exports = {}
local go = import("os")
local ____path = require("disk.path")
local function isRootElsewhere()
	if go.Geteuid() ~= 0 then
		return false
	end
	local home, ____error = go.Stat(go.Getenv("HOME"))
	return ____error == nil and home:Sys().Uid ~= 0
end
local isGuest = isRootElsewhere()
function ____exports.createAsOwner(path, create)
	if not isGuest then
		return create()
	end
	local ____, missing = go.Lstat(path)
	local ____error = create()
	local folder, unreadable = go.Stat(____path.parentOf(path))
	if missing ~= nil and unreadable == nil then
		go.Lchown(
			path,
			folder:Sys().Uid,
			folder:Sys().Gid
		)
	end
	return ____error
end
return ____exports
]=],

["system.process"] = [=[
local ____exports = {}
local go = import("os")
local ____result = require("result")
local ____strings = require("text.strings")
local ____file_2Dsystem = require("system.file-system")
local function startOf(pid)
	local line = ____file_2Dsystem.fs.read(("/proc/" .. pid) .. "/stat", 1024)
	if ____result.failed(line) then
		return nil
	end
	local fields = ____strings.split(
		____strings.afterLast(line, ") "),
		" "
	)
	local ____temp_0
	if fields[1] == "Z" then
		____temp_0 = nil
	else
		____temp_0 = fields[20]
	end
	return ____temp_0
end
local function namespace()
	local link = ____file_2Dsystem.fs.readLink("/proc/self/ns/pid")
	return ____result.failed(link) and "" or ((string.match(link, "%d+")) or "")
end
local pid = tostring(go.Getpid())
local start = startOf(pid)
local thisNamespace = namespace()
____exports.processId = (((pid .. "-") .. (start or "")) .. "-") .. thisNamespace
function ____exports.isRunning(otherId)
	local otherPid, otherStart, otherNamespace = unpack(
		____strings.split(otherId, "-"),
		1,
		3
	)
	if start == nil or otherNamespace ~= thisNamespace then
		return nil
	end
	return startOf(otherPid) == otherStart
end
return ____exports
]=],

["system.random"] = [=[
local ____exports = {}
local ____result = require("result")
local ____file_2Dsystem = require("system.file-system")
function ____exports.randomBytes(count)
	local bytes = ____file_2Dsystem.fs.read("/dev/urandom", count)
	if not ____result.failed(bytes) then
		return bytes
	end
	local weak = ""
	while #weak < count do
		weak = weak .. string.char(math.random(0, 255))
	end
	return weak
end
return ____exports
]=],

["system.regex"] = [=[
local ____exports = {}
local regexp = import("regexp")
local ____utf8 = require("text.utf8")
local ____slice = require("system.slice")
local ____string_0 = string
local sub = ____string_0.sub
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
	local first, ____error = regexp.Compile(regex)
	local later, laterError = regexp.Compile(("^(?s:..*?)(" .. regex) .. ")")
	if (____error or laterError) ~= nil then
		return nil
	end
	local ____later_3 = later
	local find = ____later_3.FindStringSubmatchIndex
	return function(text, start)
		if start == 0 then
			return matchOf(
				text,
				0,
				first:FindStringSubmatchIndex(text),
				0
			)
		end
		local offset = ____utf8.startOfPoint(text, start - 1)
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
____exports.regexes = {
	compile = compile,
	clock = function() return os.clock() end
}
function ____exports.matches(regex, text)
	local compiled, ____error = regexp.Compile(regex)
	return ____error == nil and compiled:MatchString(text)
end
function ____exports.allMatches(regex, text)
	return ____slice.toArray(regexp.MustCompile(regex):FindAllString(text, -1))
end
function ____exports.withoutMatches(regex, text)
	return regexp.MustCompile(regex):ReplaceAllLiteralString(text, "")
end
return ____exports
]=],

["system.slice"] = [=[
local ____exports = {}
function ____exports.toArray(slice)
	local items = {}
	if slice ~= nil then
		for index = 1, #slice do
			items[#items + 1] = slice[index]
		end
	end
	return items
end
return ____exports
]=],

["template.text.comments"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____native = require("text.native")
local ____strings = require("text.strings")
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
function ____exports.commentTokens(languages, format)
	for ____, language in ipairs(languages) do
		local family = __TS__ArrayFind(
			FAMILIES,
			function(____, ____bindingPattern0)
				local names
				names = ____bindingPattern0[2]
				return __TS__StringIncludes((" " .. names) .. " ", (" " .. language) .. " ")
			end
		)
		if family ~= nil then
			return family[1]
		end
	end
	local start, ____end = unpack(
		__TS__ArrayMap(
			____strings.split(format, "%s"),
			function(____, token) return ____native.trim(token) end
		),
		1,
		2
	)
	if ____end == nil then
		____end = ""
	end
	return ____end == "" and ({line = start}) or ({start = start, ["end"] = ____end})
end
return ____exports
]=],

["template.text.defaults"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local ____result = require("result")
local ____stack = require("stack")
local ____native = require("text.native")
local ____resolve = require("template.text.resolve")
local ____transform = require("template.text.transform")
local function collect(resolved, into)
	for ____, node in ipairs(resolved) do
		do
			local __continue3
			repeat
				if not ____resolve.isOccurrence(node) then
					__continue3 = true
					break
				end
				into[#into + 1] = node
				collect(node.children, into)
				__continue3 = true
			until true
			if not __continue3 then
				break
			end
		end
	end
	return into
end
local function shownIn(resolved, into)
	for ____, node in ipairs(resolved) do
		do
			local __continue7
			repeat
				if not ____resolve.isOccurrence(node) then
					__continue7 = true
					break
				end
				if node.number == 0 then
					shownIn(node.children, into)
				else
					into[#into + 1] = node
				end
				__continue7 = true
			until true
			if not __continue7 then
				break
			end
		end
	end
	return into
end
local function putInOrder(____bindingPattern0, all)
	local circular
	local order
	local sources
	sources = ____bindingPattern0.sources
	order = ____bindingPattern0.order
	circular = ____bindingPattern0.circular
	local states = {}
	local path = {{
		number = 0,
		pending = __TS__ArrayReverse(__TS__ArrayFilter(
			all,
			function(____, ____bindingPattern0)
				local number
				number = ____bindingPattern0.number
				return number ~= 0
			end
		))
	}}
	while #path > 0 do
		local ____path_index_0 = path[#path]
		local number = ____path_index_0.number
		local pending = ____path_index_0.pending
		local next = ____stack.pop(pending)
		if next == nil then
			____stack.pop(path)
			states[number] = "done"
			if number ~= 0 then
				order[#order + 1] = number
			end
		elseif states[next.number] == "open" then
			circular[next] = true
		elseif not (states[next.number] ~= nil) then
			states[next.number] = "open"
			local ____next_number_4 = next.number
			local ____shownIn_3 = shownIn
			local ____opt_1 = sources[next.number]
			path[#path + 1] = {
				number = ____next_number_4,
				pending = ____shownIn_3(____opt_1 and ____opt_1.children or ({}), {})
			}
		end
	end
end
function ____exports.findDefaults(resolved, budget)
	local all = collect(resolved, {})
	local defaults = {sources = {}, order = {}, texts = {}, circular = {}}
	local sources = defaults.sources
	local texts = defaults.texts
	local circular = defaults.circular
	for ____, occurrence in ipairs(all) do
		if #occurrence.children > 0 and not (sources[occurrence.number] ~= nil) then
			sources[occurrence.number] = occurrence
		end
	end
	putInOrder(defaults, all)
	local stopTexts = {}
	local mirrored = {bytes = 0}
	local function textOf(node)
		if not ____resolve.isOccurrence(node) then
			return ____resolve.plainText(node)
		end
		local text = circular[node] ~= nil and "" or (stopTexts[node.number] or "")
		local shown = node.transform == nil and text or ____transform.applyTransform(node.transform, text, budget)
		if ____result.failed(shown) then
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
		for ____, child in ipairs(children) do
			local part = ____resolve.isOccurrence(child) and child.number == 0 and joined(child.children) or textOf(child)
			if ____result.failed(part) then
				return part
			end
			size = size + #part
			if size > budget.bytes then
				return budget.tooLarge
			end
			parts[#parts + 1] = part
		end
		return #parts == 1 and parts[1] or ____native.join(parts, "")
	end
	for ____, number in ipairs(defaults.order) do
		local ____opt_5 = sources[number]
		local text = joined(____opt_5 and ____opt_5.children or ({}))
		if ____result.failed(text) then
			return text
		end
		stopTexts[number] = text
	end
	local whole = joined(resolved)
	return ____result.failed(whole) and whole or defaults
end
return ____exports
]=],

["template.text.expand"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local layOutOccurrence, layOut
local ____result = require("result")
local ____position = require("text.position")
local ____defaults = require("template.text.defaults")
local ____indent = require("template.text.indent")
local ____resolve = require("template.text.resolve")
function layOutOccurrence(layout, occurrence, parent)
	local ____layout_0 = layout
	local defaults = ____layout_0.defaults
	local shown = ____layout_0.shown
	local output = ____layout_0.output
	local isSource = occurrence.number == 0 or defaults.sources[occurrence.number] == occurrence
	if not isSource and defaults.circular[occurrence] ~= nil then
		return
	end
	local from = ____indent.nextPosition(output)
	local span = {from = from, to = from, children = {}, transform = occurrence.transform}
	local ____parent_children_1 = parent.children
	____parent_children_1[#____parent_children_1 + 1] = span
	local others = shown[occurrence.number] or ({})
	others[#others + 1] = {occurrence = occurrence, span = span}
	shown[occurrence.number] = others
	if isSource then
		layOut(layout, occurrence.children, span)
	else
		____indent.write(output, defaults.texts[occurrence] or "")
	end
	span.to = ____indent.nextPosition(output)
end
function layOut(layout, resolved, parent)
	for ____, node in ipairs(resolved) do
		if type(node) == "string" then
			____indent.write(layout.output, node)
		elseif node.kind == "value" then
			____indent.writeValue(layout.output, node.text, node.isSelection)
		else
			layOutOccurrence(layout, node, parent)
		end
	end
end
local function stopsOf(____bindingPattern0, number)
	local shown
	local defaults
	defaults = ____bindingPattern0.defaults
	shown = ____bindingPattern0.shown
	local all = shown[number]
	if all == nil then
		return {}
	end
	if number == 0 then
		return __TS__ArrayMap(
			all,
			function(____, ____bindingPattern0)
				local span
				span = ____bindingPattern0.span
				return {number = number, field = span, mirrors = {}}
			end
		)
	end
	local source = defaults.sources[number]
	local ____temp_2 = __TS__ArrayFind(
		all,
		function(____, ____bindingPattern0)
			local occurrence
			occurrence = ____bindingPattern0.occurrence
			return occurrence == source
		end
	) or __TS__ArrayFind(
		all,
		function(____, ____bindingPattern0)
			local span
			span = ____bindingPattern0.span
			return span.transform == nil
		end
	) or all[1]
	local field = ____temp_2.span
	local mirrors = __TS__ArrayFilter(
		__TS__ArrayMap(
			all,
			function(____, ____bindingPattern0)
				local span
				span = ____bindingPattern0.span
				return span
			end
		),
		function(____, other) return other ~= field end
	)
	return {{number = number, field = field, mirrors = mirrors, choices = source and source.choices}}
end
function ____exports.expand(nodes, values, indentation)
	local resolved = ____resolve.resolveVariables(nodes, values)
	if ____result.failed(resolved) then
		return resolved
	end
	local defaults = ____defaults.findDefaults(resolved, values.budget)
	if ____result.failed(defaults) then
		return defaults
	end
	local output = ____indent.newOutput(indentation, values.budget.bytes)
	local layout = {defaults = defaults, output = output, shown = {}}
	local whole = {from = ____position.ORIGIN, to = ____position.ORIGIN, children = {}}
	layOut(layout, resolved, whole)
	if not (layout.shown[0] ~= nil) then
		layOutOccurrence(layout, {kind = "stop", number = 0, children = {}}, whole)
	end
	whole.to = ____indent.nextPosition(output)
	if output.size > values.budget.bytes then
		return values.budget.tooLarge
	end
	local stops = __TS__ArrayFlatMap(
		__TS__ArrayConcat(defaults.order, 0),
		function(____, number) return stopsOf(layout, number) end
	)
	return {
		text = ____indent.textOfOutput(output),
		whole = whole,
		stops = stops,
		indentation = indentation
	}
end
function ____exports.stopRanges(____bindingPattern0)
	local stops
	local whole
	whole = ____bindingPattern0.whole
	stops = ____bindingPattern0.stops
	local ends = __TS__ArrayMap(
		__TS__ArrayFilter(
			stops,
			function(____, ____bindingPattern0)
				local number
				number = ____bindingPattern0.number
				return number == 0
			end
		),
		function(____, ____bindingPattern0)
			local field
			field = ____bindingPattern0.field
			return field
		end
	)
	local within
	within = function(____bindingPattern0)
		local children
		children = ____bindingPattern0.children
		return __TS__ArrayFlatMap(
			children,
			function(____, span) return __TS__ArrayIncludes(ends, span) and within(span) or span end
		)
	end
	return __TS__ArrayFilter(
		within(whole),
		function(____, ____bindingPattern0)
			local to
			local from
			from = ____bindingPattern0.from
			to = ____bindingPattern0.to
			return ____position.isBefore(from, to)
		end
	)
end
return ____exports
]=],

["template.text.header"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringEndsWith = ____lualib.__TS__StringEndsWith
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____native = require("text.native")
local ____strings = require("text.strings")
local HEADER = "#!template"
function ____exports.readTemplate(text)
	if not __TS__StringStartsWith(text, HEADER) then
		return nil
	end
	local line = ____strings.before(text, "\n")
	if line ~= HEADER and not __TS__StringStartsWith(line, HEADER .. " ") then
		return nil
	end
	local body = __TS__StringSlice(text, #line + 1)
	return {
		description = __TS__StringSlice(line, #HEADER + 1),
		body = __TS__StringEndsWith(body, "\n") and string.sub(body, 1, -2) or body
	}
end
function ____exports.writeTemplate(description, body)
	local hasBreak = __TS__StringIncludes(description, "\n") or __TS__StringIncludes(description, "\r")
	local line = ____native.trim(hasBreak and ____native.replaceAll(
		____native.replaceAll(description, "\r", " "),
		"\n",
		" "
	) or description)
	return ((((HEADER .. (line == "" and "" or " ")) .. line) .. "\n") .. body) .. "\n"
end
return ____exports
]=],

["template.text.indent"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local ____exports = {}
local ____limits = require("limits")
local ____native = require("text.native")
local ____position = require("text.position")
local ____strings = require("text.strings")
function ____exports.textOfOutput(____bindingPattern0)
	local parts
	parts = ____bindingPattern0.parts
	return ____native.join(parts, "")
end
local NUL = string.char(0)
function ____exports.newOutput(indentation, maxBytes)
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
	local ____output_parts_0 = output.parts
	____output_parts_0[#____output_parts_0 + 1] = text
	output.position = ____position.endOf(output.position, text)
end
function ____exports.nextPosition(output)
	if output.owesIndentation then
		emit(output, output.indentation.line)
	end
	output.owesIndentation = false
	return __TS__ObjectAssign({}, output.position)
end
local function writeWithinLine(output, text)
	if text == "" or output.size > output.maxBytes then
		return
	end
	____exports.nextPosition(output)
	local tabs = output.isLeading and ____native.spanEnd(text, "\t", 0) or 0
	local shown = string.rep(
		output.indentation.unit,
		math.floor(tabs)
	) .. __TS__StringSlice(text, tabs)
	emit(output, shown)
	if output.isShifting and #output.shift < 1000 then
		local blanks = ____strings.indentationOf(shown)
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
			while __TS__StringIncludes(marked, units) do
				marked = ____native.replaceAll(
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
	local ____output_indentation_1 = output.indentation
	local line = ____output_indentation_1.line
	local unit = ____output_indentation_1.unit
	local text = lines
	if unit ~= "\t" then
		text = markRuns(
			____native.replaceAll(text, "\n\t", "\n" .. NUL),
			"\t"
		)
	end
	local atMost = #text + ____native.count(text, NUL) * (#unit - 1) + ____native.count(text, "\n") * #line
	if atMost > 2 * output.maxBytes then
		output.size = atMost
		return
	end
	local emptyLine = ("\n" .. line) .. "\n"
	text = ____native.replaceAll(text .. "\n", "\n", "\n" .. line)
	text = ____native.replaceAll(
		____native.replaceAll(text, emptyLine, "\n\n"),
		emptyLine,
		"\n\n"
	)
	text = __TS__StringSlice(text, 0, #text - #line)
	emit(
		output,
		unit == "\t" and text or ____native.replaceAll(text, NUL, unit)
	)
end
local function withTabs(____bindingPattern0, text)
	local isLeading
	local tabSize
	tabSize = ____bindingPattern0.indentation.tabSize
	isLeading = ____bindingPattern0.isLeading
	if tabSize == nil or not __TS__StringIncludes(text, " ") then
		return text
	end
	local spaces = string.rep(
		" ",
		math.floor(tabSize)
	)
	local lines = isLeading and "\n" .. text or text
	local marked = ____native.replaceAll(
		____native.replaceAll(lines, "\n\t", "\n" .. NUL),
		"\n" .. spaces,
		"\n" .. NUL
	)
	return __TS__StringSlice(
		____native.replaceAll(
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
function ____exports.write(output, written)
	local text = withTabs(output, written)
	local first = (string.find(text, "\n", nil, true) or 0) - 1
	writeWithinLine(
		output,
		first < 0 and text or __TS__StringSlice(text, 0, first)
	)
	if first < 0 then
		return
	end
	local last = ____native.lastIndexOf(text, "\n")
	writeLines(
		output,
		__TS__StringSlice(text, first, last)
	)
	output.isLeading = true
	output.shift = ""
	output.isShifting = true
	output.owesIndentation = true
	writeWithinLine(
		output,
		__TS__StringSlice(text, last + 1)
	)
end
function ____exports.writeValue(output, text, isSelection)
	local ____output_2 = output
	local indentation = ____output_2.indentation
	local shift = ____output_2.shift
	if not __TS__StringStartsWith(text, "\n") then
		____exports.nextPosition(output)
	end
	output.indentation = {line = isSelection and shift or indentation.line, unit = "\t"}
	____exports.write(output, text)
	output.indentation = indentation
end
function ____exports.indented(text, indentation)
	if not __TS__StringIncludes(text, "\n") then
		return text
	end
	local output = ____exports.newOutput(indentation, ____limits.MAX_BYTES)
	output.isLeading = false
	____exports.write(output, text)
	____exports.nextPosition(output)
	return ____exports.textOfOutput(output)
end
function ____exports.unindented(text, ____bindingPattern0)
	local line
	line = ____bindingPattern0.line
	return ____native.replaceAll(text, "\n" .. line, "\n")
end
return ____exports
]=],

["template.text.letter-case"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____utf8 = require("text.utf8")
local function classOf(point)
	if point == nil or point == "_" then
		return "other"
	end
	if ____utf8.isCombiningMark(point) then
		return "small"
	end
	if not ____native.startsWithWordCharacter(point) then
		return "other"
	end
	if point >= "0" and point <= "9" then
		return "digit"
	end
	return ____native.lower(point) == point and "small" or "capital"
end
local function changeFirst(text, change)
	local size = ____utf8.sizeAt(text, 0)
	return change(__TS__StringSlice(text, 0, size)) .. __TS__StringSlice(text, size)
end
local function wordsIn(text, splits)
	local points = ____utf8.codePoints(text)
	local classes = __TS__ArrayMap(
		points,
		function(____, point) return classOf(point) end
	)
	local words = {}
	__TS__ArrayForEach(
		classes,
		function(____, at, index)
			local before = classes[index] or "other"
			if at == "other" then
				return
			end
			if before == "other" or splits(before, at, classes[index + 1 + 1] or "other") then
				words[#words + 1] = {points[index + 1]}
			else
				local ____words_index_0 = words[#words]
				____words_index_0[#____words_index_0 + 1] = points[index + 1]
			end
		end
	)
	return __TS__ArrayMap(
		words,
		function(____, word) return ____native.join(word, "") end
	)
end
local function pascalCase(text)
	local words = __TS__ArrayMap(
		wordsIn(
			text,
			function() return false end
		),
		function(____, word) return changeFirst(word, ____native.upper) end
	)
	return #words == 0 and text or ____native.join(words, "")
end
local function startsKebabWord(before, at, after)
	if at == "capital" then
		return before ~= "capital" or after == "small"
	end
	return before == (at == "digit" and "capital" or "digit")
end
local function kebabCase(text)
	local words = wordsIn(text, startsKebabWord)
	return #words == 0 and text or ____native.lower(____native.join(words, "-"))
end
local function snakeCase(text)
	local points = ____utf8.codePoints(text)
	local function isGap(point)
		return point ~= nil and (point == "-" or ____strings.isBlank(point))
	end
	local parts = __TS__ArrayMap(
		points,
		function(____, point, index)
			local before = points[index]
			if isGap(point) then
				return isGap(before) and "" or "_"
			end
			return classOf(before) == "small" and classOf(point) == "capital" and "_" .. point or point
		end
	)
	return ____native.lower(____native.join(parts, ""))
end
local LETTER_CASES = {
	upcase = ____native.upper,
	downcase = ____native.lower,
	capitalize = function(text) return changeFirst(text, ____native.upper) end,
	pascalcase = pascalCase,
	camelcase = function(text) return changeFirst(
		pascalCase(text),
		____native.lower
	) end,
	snakecase = snakeCase,
	kebabcase = kebabCase
}
function ____exports.splitsWords(name)
	return name ~= "upcase" and name ~= "downcase" and name ~= "capitalize"
end
function ____exports.inLetterCase(name, text)
	local ____opt_1 = LETTER_CASES[name]
	return ____opt_1 and ____opt_1(text) or text
end
return ____exports
]=],

["template.text.limits"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____limits = require("limits")
____exports.MAX_SOURCE_BYTES = 1024 * 1024
____exports.MAX_DEPTH = 32
____exports.MAX_STOPS = 500
____exports.TOO_LONG = {failure = "template too long"}
____exports.TOO_DEEP = {failure = "template too deep"}
____exports.TOO_MANY_STOPS = {failure = "too many stops"}
____exports.GROWS_TOO_LARGE = {failure = "grows too large"}
____exports.FULL_ALLOWANCE = {
	bytes = ____limits.MAX_BYTES,
	matches = 250000,
	seconds = 30,
	tooLarge = ____exports.GROWS_TOO_LARGE,
	tooManyMatches = {failure = "too many matches"}
}
____exports.PREVIEW_ALLOWANCE = __TS__ObjectAssign({}, ____exports.FULL_ALLOWANCE, {bytes = 32 * 1024, matches = 1000, seconds = 0.01})
____exports.MAX_PROJECT_ENTRY_BYTES = 64 * 1024
local MAX_PROJECT_MATCHES = 20000
____exports.MAX_PROJECT_DOLLARS = 2000
____exports.MAX_PROJECT_LINE = 8 * 1024
function ____exports.projectAllowance(selectedBytes)
	local matches = math.min(MAX_PROJECT_MATCHES + selectedBytes, ____exports.FULL_ALLOWANCE.matches)
	return {
		bytes = 256 * 1024,
		matches = matches,
		seconds = 0.5 + ____exports.FULL_ALLOWANCE.seconds * (matches - MAX_PROJECT_MATCHES) / ____exports.FULL_ALLOWANCE.matches,
		tooLarge = {failure = "entry grows too large"},
		tooManyMatches = {failure = "entry matches too often"}
	}
end
return ____exports
]=],

["template.text.parse"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local asKey
local ____result = require("result")
local ____stack = require("stack")
local ____scanner = require("text.scanner")
local ____limits = require("template.text.limits")
local ____parse_2Dtransform = require("template.text.parse-transform")
function asKey(number)
	return number > 1000 and number + 2 ^ 26 or number
end
local NAME_CHARACTERS = ("_" .. ____scanner.LETTERS) .. ____scanner.DIGITS
local MAX_REREADINGS = 2
local function subject(lexer)
	local number = ____parse_2Dtransform.takeNumber(lexer)
	if number ~= nil then
		return {
			kind = "stop",
			number = asKey(number),
			children = {}
		}
	end
	local name = ____scanner.takeWhile(lexer, NAME_CHARACTERS)
	local ____temp_0
	if name == "" then
		____temp_0 = nil
	else
		____temp_0 = {kind = "variable", name = name, children = {}}
	end
	return ____temp_0
end
local function choice(lexer, stop)
	local choices = {}
	repeat
		do
			local option = ____scanner.takeEscaped(lexer, ",|", ",|\\")
			if option == "" then
				return nil
			end
			choices[#choices + 1] = option
		end
	until not ____scanner.accept(lexer, ",")
	return ____scanner.accept(lexer, "|}") and __TS__ObjectAssign({}, stop, {choices = choices, children = {choices[1]}}) or nil
end
local function form(lexer)
	local dollar = lexer.index - 1
	local isBraced = ____scanner.accept(lexer, "{")
	local node = subject(lexer)
	if node == nil or not isBraced or ____scanner.accept(lexer, "}") then
		return node
	end
	if ____scanner.accept(lexer, ":") then
		return {
			kind = "opening",
			node = node,
			source = __TS__StringSlice(lexer.text, dollar, lexer.index)
		}
	end
	if node.kind == "stop" and node.number > 0 and ____scanner.accept(lexer, "|") then
		return choice(lexer, node)
	end
	local ____temp_1
	if lexer.rereadable > 0 and ____scanner.accept(lexer, "/") then
		____temp_1 = ____parse_2Dtransform.parseTransform(lexer)
	else
		____temp_1 = nil
	end
	node.transform = ____temp_1
	local ____temp_2
	if node.transform == nil then
		____temp_2 = nil
	else
		____temp_2 = node
	end
	return ____temp_2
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
	local text = ____scanner.takeEscaped(lexer, isOpen and "$}" or "$", "$}\\")
	local dollars = ____scanner.takeWhile(lexer, "$")
	if dollars ~= "" then
		lexer.index = lexer.index - 1
	end
	return text .. string.sub(dollars, 2)
end
local function tokensOf(text)
	local lexer = {text = text, index = 0, rereadable = #text * MAX_REREADINGS}
	local tokens = {}
	local unclosed = {}
	local stops = 0
	while ____scanner.peek(lexer) ~= "" do
		do
			local __continue16
			repeat
				local plain = takePlain(lexer, #unclosed > 0)
				if plain ~= "" then
					tokens[#tokens + 1] = plain
				elseif ____scanner.accept(lexer, "$") then
					local token = formOrDollar(lexer)
					tokens[#tokens + 1] = token
					if type(token) == "string" then
						__continue16 = true
						break
					end
					local ____temp_4 = token.kind == "opening"
					if ____temp_4 then
						local ____temp_3 = #unclosed + 1
						unclosed[____temp_3] = token
						____temp_4 = ____temp_3 > ____limits.MAX_DEPTH
					end
					if ____temp_4 then
						return ____limits.TOO_DEEP
					end
					local ____temp_5 = token.kind == "stop"
					if ____temp_5 then
						stops = stops + 1
						____temp_5 = stops > ____limits.MAX_STOPS
					end
					if ____temp_5 then
						return ____limits.TOO_MANY_STOPS
					end
				else
					____scanner.accept(lexer, "}")
					____stack.pop(unclosed).isClosed = true
					tokens[#tokens + 1] = {kind = "closing"}
				end
				__continue16 = true
			until true
			if not __continue16 then
				break
			end
		end
	end
	return tokens
end
local function treeOf(tokens)
	local levels = {{}}
	for ____, token in ipairs(tokens) do
		local nodes = levels[#levels]
		if type(token) == "string" or token.kind == "stop" or token.kind == "variable" then
			nodes[#nodes + 1] = token
		elseif token.kind == "closing" then
			____stack.pop(levels)
		elseif token.isClosed == nil then
			nodes[#nodes + 1] = token.source
		else
			nodes[#nodes + 1] = token.node
			levels[#levels + 1] = token.node.children
		end
	end
	return levels[1]
end
function ____exports.parse(body)
	if #body > ____limits.MAX_SOURCE_BYTES then
		return ____limits.TOO_LONG
	end
	local tokens = tokensOf(body)
	return ____result.failed(tokens) and tokens or treeOf(tokens)
end
return ____exports
]=],

["template.text.parse-transform"] = [=[
local ____exports = {}
local ____scanner = require("text.scanner")
function ____exports.takeNumber(scanner)
	return tonumber(____scanner.takeWhile(scanner, ____scanner.DIGITS))
end
local function branch(scanner, ____end)
	local text = ____scanner.takeEscaped(scanner, ____end, "$}\\")
	return ____scanner.accept(scanner, ____end) and text or nil
end
local function condition(scanner, number)
	if ____scanner.accept(scanner, "/") then
		local letterCase = ____scanner.takeWhile(scanner, ____scanner.LETTERS)
		return letterCase ~= "" and ____scanner.accept(scanner, "}") and ({number = number, letterCase = letterCase}) or nil
	end
	if ____scanner.accept(scanner, "+") then
		local ifMatched = branch(scanner, "}")
		local ____temp_0
		if ifMatched == nil then
			____temp_0 = nil
		else
			____temp_0 = {number = number, ifMatched = ifMatched}
		end
		return ____temp_0
	end
	local isBoth = ____scanner.accept(scanner, "?")
	local ____isBoth_1
	if isBoth then
		____isBoth_1 = branch(scanner, ":")
	else
		____isBoth_1 = nil
	end
	local ifMatched = ____isBoth_1
	if not isBoth then
		____scanner.accept(scanner, "-")
	end
	local ifEmpty = branch(scanner, "}")
	local ____temp_2
	if ifEmpty == nil then
		____temp_2 = nil
	else
		____temp_2 = {number = number, ifMatched = ifMatched, ifEmpty = ifEmpty}
	end
	return ____temp_2
end
local function group(scanner)
	local isBraced = ____scanner.accept(scanner, "{")
	local number = ____exports.takeNumber(scanner)
	if number == nil then
		return nil
	end
	if not isBraced or ____scanner.accept(scanner, "}") then
		return {number = number}
	end
	local ____accept_result_3
	if ____scanner.accept(scanner, ":") then
		____accept_result_3 = condition(scanner, number)
	else
		____accept_result_3 = nil
	end
	return ____accept_result_3
end
local function format(scanner)
	local parts = {}
	while not ____scanner.accept(scanner, "/") do
		do
			local __continue12
			repeat
				if ____scanner.peek(scanner) == "" then
					return nil
				end
				if not ____scanner.accept(scanner, "$") then
					parts[#parts + 1] = ____scanner.takeEscaped(scanner, "/$", "/$\\")
					__continue12 = true
					break
				end
				local start = scanner.index
				local found = group(scanner)
				if found == nil and ____scanner.peek(scanner) == "" then
					return nil
				end
				if found == nil then
					scanner.index = start
				end
				parts[#parts + 1] = found or "$"
				__continue12 = true
			until true
			if not __continue12 then
				break
			end
		end
	end
	return parts
end
function ____exports.parseTransform(scanner)
	local regex = ____scanner.takeEscaped(scanner, "/", "/")
	local ____accept_result_4
	if ____scanner.accept(scanner, "/") then
		____accept_result_4 = format(scanner)
	else
		____accept_result_4 = nil
	end
	local parts = ____accept_result_4
	if parts == nil then
		return nil
	end
	local options = ____scanner.takeWhile(scanner, "dgimsuvy")
	return ____scanner.accept(scanner, "}") and ({regex = regex, format = parts, options = options}) or nil
end
return ____exports
]=],

["template.text.regex-size"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____stack = require("stack")
local ____scanner = require("text.scanner")
local ____strings = require("text.strings")
local ____utf8 = require("text.utf8")
local function skipAtom(scanner)
	if ____scanner.accept(scanner, "[") then
		____scanner.accept(scanner, "^")
		____scanner.accept(scanner, "]")
		____scanner.takeEscaped(scanner, "]", "]\\")
	else
		____scanner.accept(scanner, "\\")
	end
	____scanner.accept(
		scanner,
		____scanner.peek(scanner)
	)
end
function ____exports.regexSize(regex)
	local scanner = {text = regex, index = 0}
	local outer = {}
	local size, last = 0, 0
	while ____scanner.peek(scanner) ~= "" do
		if ____scanner.accept(scanner, "(") then
			outer[#outer + 1] = size
			size, last = 1, 0
		elseif ____scanner.accept(scanner, ")") then
			last = size
			size = size + (____stack.pop(outer) or 0)
		elseif ____scanner.accept(scanner, "{") then
			local min = tonumber(____scanner.takeWhile(scanner, ____scanner.DIGITS)) or 1
			local max = ____scanner.accept(scanner, ",") and (tonumber(____scanner.takeWhile(scanner, ____scanner.DIGITS)) or min) or min
			size = size + last * math.max(max, min, 1)
		else
			skipAtom(scanner)
			last = 1
			size = size + 1
		end
	end
	return __TS__ArrayReduce(
		outer,
		function(____, sum, part) return sum + part end,
		size
	)
end
local LAST_CASED = 125251
local function firstCodePoint(text)
	local digits = string.match(text, "^\\x{(%x+)}")
	if digits ~= nil then
		return tonumber(digits, 16) or LAST_CASED
	end
	return text == "" and 0 or ____utf8.codeOf(__TS__StringSlice(
		text,
		0,
		____utf8.sizeAt(text, 0)
	))
end
function ____exports.foldedCodePoints(regex, ignoresCase)
	if not ignoresCase and (string.find(regex, "%(%?[%a-]*i")) == nil then
		return 0
	end
	return __TS__ArrayReduce(
		__TS__ArraySlice(
			____strings.split(regex, "-"),
			1
		),
		function(____, sum, rest) return sum + math.min(
			firstCodePoint(rest),
			LAST_CASED
		) end,
		0
	)
end
return ____exports
]=],

["template.text.resolve"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local noteUnknown, addStop, addVariable, addAll
local ____result = require("result")
local ____native = require("text.native")
local ____limits = require("template.text.limits")
local ____transform = require("template.text.transform")
function ____exports.isOccurrence(node)
	return type(node) ~= "string" and node.kind == "stop"
end
function ____exports.plainText(node)
	return type(node) == "string" and node or node.text
end
function noteUnknown(____bindingPattern0, name, occurrence)
	local unknownByText
	local unknown
	unknown = ____bindingPattern0.unknown
	unknownByText = ____bindingPattern0.unknownByText
	local texts = __TS__ArrayFlatMap(
		occurrence.children,
		function(____, child) return ____exports.isOccurrence(child) and ({}) or ({____exports.plainText(child)}) end
	)
	local key = (name .. ":") .. (#texts == #occurrence.children and ____native.join(texts, "") or tostring(occurrence))
	local linked = unknownByText[key] or ({})
	local ____temp_0 = #linked + 1
	linked[____temp_0] = occurrence
	if ____temp_0 == 1 then
		unknown[#unknown + 1] = linked
	end
	unknownByText[key] = linked
end
function addStop(resolution, node, into)
	local ____resolution_1, ____stops_2 = resolution, "stops"
	local ____resolution_stops_3 = ____resolution_1[____stops_2] + 1
	____resolution_1[____stops_2] = ____resolution_stops_3
	if ____resolution_stops_3 > ____limits.MAX_STOPS then
		return ____limits.TOO_MANY_STOPS
	end
	local isStop = node.kind == "stop"
	local occurrence = isStop and __TS__ObjectAssign({}, node, {children = {}}) or ({kind = "stop", number = 0, children = {}})
	into[#into + 1] = occurrence
	resolution.highestNumber = math.max(resolution.highestNumber, occurrence.number)
	local failure = addAll(resolution, (isStop or #node.children > 0) and node.children or ({node.name}), occurrence.children)
	if #node.children > 0 and #occurrence.children == 0 then
		local ____occurrence_children_4 = occurrence.children
		____occurrence_children_4[#____occurrence_children_4 + 1] = ""
	end
	if not isStop then
		noteUnknown(resolution, node.name, occurrence)
	end
	return failure
end
function addVariable(resolution, node, into)
	local ____resolution_values_5 = resolution.values
	local variable = ____resolution_values_5.variable
	local budget = ____resolution_values_5.budget
	local value = variable(node.name)
	if ____result.failed(value) then
		return value
	end
	if value == nil then
		return addStop(resolution, node, into)
	end
	local text = node.transform == nil and value or ____transform.applyTransform(node.transform, value, budget)
	if ____result.failed(text) then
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
	for ____, node in ipairs(nodes) do
		do
			local __continue17
			repeat
				if type(node) == "string" then
					into[#into + 1] = node
					__continue17 = true
					break
				end
				local ____temp_6
				if node.kind == "stop" then
					____temp_6 = addStop(resolution, node, into)
				else
					____temp_6 = addVariable(resolution, node, into)
				end
				local failure = ____temp_6
				if failure ~= nil then
					return failure
				end
				__continue17 = true
			until true
			if not __continue17 then
				break
			end
		end
	end
	return nil
end
function ____exports.resolveVariables(nodes, values)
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
	__TS__ArrayForEach(
		resolution.unknown,
		function(____, linked, index)
			for ____, occurrence in ipairs(linked) do
				occurrence.number = resolution.highestNumber + index + 1
			end
		end
	)
	return failure or resolved
end
return ____exports
]=],

["template.text.syntax"] = [=[
local ____exports = {}
return ____exports
]=],

["template.text.transform"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____result = require("result")
local ____native = require("text.native")
local ____utf8 = require("text.utf8")
local ____letter_2Dcase = require("template.text.letter-case")
local ____regex_2Dsize = require("template.text.regex-size")
local TOO_SLOW = {failure = "transform too slow"}
local MAX_REGEX_SIZE = 5000
local BYTES_A_SECOND = 50000000
local FOLDS_A_SECOND, MAX_FOLDS = 15000000, 3000000
local PARTS_A_MATCH, CASE_BYTES_A_MATCH = 4, 2
local function formatted(____bindingPattern0, ____bindingPattern1, budget)
	local ifEmpty
	local ifMatched
	local letterCase
	local number
	number = ____bindingPattern0.number
	letterCase = ____bindingPattern0.letterCase
	ifMatched = ____bindingPattern0.ifMatched
	ifEmpty = ____bindingPattern0.ifEmpty
	local group
	group = ____bindingPattern1.group
	local text = group(number)
	if letterCase == nil then
		local ____temp_0
		if text == "" then
			____temp_0 = ifEmpty
		else
			____temp_0 = ifMatched
		end
		return ____temp_0 or text
	end
	if ____letter_2Dcase.splitsWords(letterCase) then
		budget.matches = budget.matches - math.floor(#text / CASE_BYTES_A_MATCH)
	end
	return budget.matches < 0 and "" or ____letter_2Dcase.inLetterCase(letterCase, text)
end
local function compiled(____bindingPattern0, text, budget)
	local options
	local regex
	regex = ____bindingPattern0.regex
	options = ____bindingPattern0.options
	local size = #regex > MAX_REGEX_SIZE and math.huge or ____regex_2Dsize.regexSize(regex)
	if size > MAX_REGEX_SIZE or size * #text > budget.seconds * BYTES_A_SECOND then
		return TOO_SLOW
	end
	local folds = ____regex_2Dsize.foldedCodePoints(
		regex,
		__TS__StringIncludes(options, "i")
	)
	if folds > math.min(MAX_FOLDS, budget.seconds * FOLDS_A_SECOND) then
		return TOO_SLOW
	end
	local flags = ____native.join(
		__TS__ArrayFilter(
			{"i", "m", "s"},
			function(____, flag) return __TS__StringIncludes(options, flag) end
		),
		""
	)
	local began = budget.regexes.clock()
	local search = budget.regexes.compile(flags == "" and regex or (("(?" .. flags) .. ")") .. regex)
	budget.seconds = budget.seconds - (budget.regexes.clock() - began)
	return search
end
local function matchForElse(____bindingPattern0, text)
	local format
	format = ____bindingPattern0.format
	local hasElse = __TS__ArraySome(
		format,
		function(____, part) return type(part) ~= "string" and part.ifEmpty ~= nil end
	)
	return hasElse and ({
		start = 0,
		["end"] = #text,
		group = function() return "" end
	}) or nil
end
function ____exports.applyTransform(transform, text, budget)
	local search = compiled(transform, text, budget)
	if search == nil then
		budget.hasBadRegex = true
	end
	if search == nil or ____result.failed(search) then
		return search or text
	end
	local ____transform_1 = transform
	local format = ____transform_1.format
	local options = ____transform_1.options
	local ____budget_regexes_2 = budget.regexes
	local clock = ____budget_regexes_2.clock
	local isGlobal = __TS__StringIncludes(options, "g")
	local cost = math.max(
		math.ceil(#format / PARTS_A_MATCH),
		1
	)
	local parts = {}
	local start, done, size = 0, 0, #text
	while start <= #text do
		local began = clock()
		local ____search_result_4 = search(text, start)
		if ____search_result_4 == nil then
			local ____temp_3
			if start == 0 then
				____temp_3 = matchForElse(transform, text)
			else
				____temp_3 = nil
			end
			____search_result_4 = ____temp_3
		end
		local match = ____search_result_4
		budget.seconds = budget.seconds - (clock() - began)
		if match == nil then
			break
		end
		budget.matches = budget.matches - cost
		if match.start > done then
			parts[#parts + 1] = string.sub(text, done + 1, match.start)
		end
		size = size - (match["end"] - match.start)
		for ____, part in ipairs(format) do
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
		start = match["end"] > match.start and done or done + ____utf8.sizeAt(text, done)
	end
	return ____native.join(parts, "") .. __TS__StringSlice(text, done)
end
return ____exports
]=],

["template.text.variables"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__StringCharCodeAt = ____lualib.__TS__StringCharCodeAt
local __TS__StringCharAt = ____lualib.__TS__StringCharAt
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____native = require("text.native")
local ____position = require("text.position")
local ____strings = require("text.strings")
local ____comments = require("template.text.comments")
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
local function currentWord(____bindingPattern0)
	local position
	local line
	line = ____bindingPattern0.line
	position = ____bindingPattern0.position
	local all = ____position.characters(line)
	local function isWord(index)
		return ____native.startsWithWordCharacter(all[index + 1] or " ")
	end
	local start = position.X
	local ____end = position.X
	while isWord(start - 1) do
		start = start - 1
	end
	while isWord(____end) do
		____end = ____end + 1
	end
	return ____native.join(
		__TS__ArraySlice(all, start, ____end),
		""
	)
end
local function directory(____bindingPattern0)
	local path
	path = ____bindingPattern0.path
	return __TS__StringSlice(
		path,
		0,
		math.max(
			____native.lastIndexOf(path, "/"),
			1
		)
	)
end
local function withoutExtension(file)
	local dot = ____native.lastIndexOf(file, ".")
	return dot <= 0 and file or __TS__StringSlice(file, 0, dot)
end
local function randomDigits(context, digits, count)
	local bytes = context.randomBytes(count)
	local text = ""
	do
		local index = 0
		while index < count do
			text = text .. __TS__StringCharAt(
				digits,
				__TS__StringCharCodeAt(bytes, index) % #digits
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
local function comments(____bindingPattern0)
	local commentFormat
	local languages
	languages = ____bindingPattern0.languages
	commentFormat = ____bindingPattern0.commentFormat
	return ____comments.commentTokens(
		languages(),
		commentFormat
	)
end
local VARIABLES = {
	TM_SELECTED_TEXT = function(____bindingPattern0)
		local selection
		selection = ____bindingPattern0.selection
		return selection
	end,
	SELECTION = function(____bindingPattern0)
		local selection
		selection = ____bindingPattern0.selection
		return selection
	end,
	TM_CURRENT_LINE = function(____bindingPattern0)
		local line
		line = ____bindingPattern0.line
		return line
	end,
	TM_CURRENT_WORD = currentWord,
	TM_LINE_INDEX = function(____bindingPattern0)
		local position
		position = ____bindingPattern0.position
		return tostring(position.Y)
	end,
	TM_LINE_NUMBER = function(____bindingPattern0)
		local position
		position = ____bindingPattern0.position
		return tostring(position.Y + 1)
	end,
	TM_FILENAME = function(____bindingPattern0)
		local path
		path = ____bindingPattern0.path
		return ____strings.afterLast(path, "/")
	end,
	TM_FILENAME_BASE = function(____bindingPattern0)
		local path
		path = ____bindingPattern0.path
		return withoutExtension(____strings.afterLast(path, "/"))
	end,
	TM_DIRECTORY = directory,
	TM_DIRECTORY_BASE = function(context) return ____strings.afterLast(
		directory(context),
		"/"
	) end,
	TM_FILEPATH = function(____bindingPattern0)
		local path
		path = ____bindingPattern0.path
		return path
	end,
	RELATIVE_FILEPATH = function(____bindingPattern0)
		local workspace
		local path
		path = ____bindingPattern0.path
		workspace = ____bindingPattern0.workspace
		return __TS__StringStartsWith(path, workspace .. "/") and __TS__StringSlice(path, #workspace + 1) or path
	end,
	WORKSPACE_NAME = function(____bindingPattern0)
		local workspace
		workspace = ____bindingPattern0.workspace
		return ____strings.afterLast(workspace, "/")
	end,
	WORKSPACE_FOLDER = function(____bindingPattern0)
		local workspace
		workspace = ____bindingPattern0.workspace
		return workspace
	end,
	CURSOR_INDEX = function(____bindingPattern0)
		local cursorIndex
		cursorIndex = ____bindingPattern0.cursorIndex
		return tostring(cursorIndex)
	end,
	CURSOR_NUMBER = function(____bindingPattern0)
		local cursorIndex
		cursorIndex = ____bindingPattern0.cursorIndex
		return tostring(cursorIndex + 1)
	end,
	CURRENT_SECONDS_UNIX = function(____bindingPattern0)
		local milliseconds
		milliseconds = ____bindingPattern0.milliseconds
		return tostring(math.floor(milliseconds / 1000))
	end,
	CURRENT_MILLISECONDS_UNIX = function(____bindingPattern0)
		local milliseconds
		milliseconds = ____bindingPattern0.milliseconds
		return tostring(milliseconds)
	end,
	CURRENT_MILLISECOND = function(____bindingPattern0)
		local milliseconds
		milliseconds = ____bindingPattern0.milliseconds
		return string.format("%03d", milliseconds % 1000)
	end,
	CURRENT_TIMEZONE_NAME = function(____bindingPattern0)
		local timeZone
		timeZone = ____bindingPattern0.timeZone
		return timeZone()
	end,
	CLIPBOARD = function(____bindingPattern0)
		local clipboard
		clipboard = ____bindingPattern0.clipboard
		return clipboard()
	end,
	RANDOM = function(context) return randomDigits(context, "0123456789", 6) end,
	RANDOM_HEX = function(context) return randomDigits(context, "0123456789abcdef", 6) end,
	UUID = uuid,
	LINE_COMMENT = function(context) return comments(context).line or "" end,
	BLOCK_COMMENT_START = function(context) return comments(context).start or "" end,
	BLOCK_COMMENT_END = function(context) return comments(context)["end"] or "" end
}
function ____exports.variableNames()
	return __TS__ArrayConcat(
		__TS__ObjectKeys(VARIABLES),
		__TS__ObjectKeys(TIME_LAYOUTS)
	)
end
function ____exports.valueOf(name, context)
	local layout = TIME_LAYOUTS[name]
	local ____temp_2
	if layout == nil then
		local ____opt_0 = VARIABLES[name]
		____temp_2 = ____opt_0 and ____opt_0(context)
	else
		____temp_2 = context.formatTime(layout)
	end
	return ____temp_2
end
local RANDOM = {"RANDOM", "RANDOM_HEX", "UUID"}
function ____exports.variablesIn(context, userVariable)
	local known = {}
	return function(name)
		local value = known[name] or ____exports.valueOf(name, context) or userVariable(name)
		if not __TS__ArrayIncludes(RANDOM, name) then
			known[name] = value
		end
		return value
	end
end
return ____exports
]=],

["template.tracking.checkpoints"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____stack = require("stack")
local ____fields = require("template.tracking.fields")
local ____marks = require("template.tracking.marks")
local ____owner = require("template.tracking.owner")
local MAX_MARKS = 100000
local MIN_CHECKPOINTS = 20
function ____exports.checkpointOf(____bindingPattern0, undoSize, lines)
	local current
	local visits
	local stops
	local marks
	marks = ____bindingPattern0.marks
	stops = ____bindingPattern0.stops
	visits = ____bindingPattern0.visits
	current = ____bindingPattern0.current
	local texts = {}
	local states = {}
	for ____, mark in ipairs(marks.all) do
		do
			local __continue3
			repeat
				local field = mark.field
				if mark ~= field.from then
					__continue3 = true
					break
				end
				local ____field_0 = field
				local text = ____field_0.text
				local isDropped = ____field_0.isDropped
				local stop = ____field_0.stop
				if text ~= nil then
					texts[field] = text
				end
				local ____isDropped_3 = isDropped
				if ____isDropped_3 == nil then
					____isDropped_3 = stop and stop.due
				end
				local ____isDropped_3_6 = ____isDropped_3
				if ____isDropped_3_6 == nil then
					____isDropped_3_6 = stop and stop.chosen
				end
				local ____isDropped_3_6_9 = ____isDropped_3_6
				if ____isDropped_3_6_9 == nil then
					____isDropped_3_6_9 = stop and stop.isTypedIn
				end
				if ____isDropped_3_6_9 ~= nil then
					states[field] = {isDropped = isDropped, due = stop and stop.due, chosen = stop and stop.chosen, isTypedIn = stop and stop.isTypedIn}
				end
				__continue3 = true
			until true
			if not __continue3 then
				break
			end
		end
	end
	return {
		marks = ____marks.duplicate(marks),
		stops = stops,
		visits = visits,
		current = current,
		undoSize = undoSize,
		lines = lines,
		texts = texts,
		states = states
	}
end
function ____exports.withCheckpoint(checkpoints, before, added)
	local ____temp_16
	if added.undoSize == before then
		____temp_16 = __TS__ArrayFind(
			checkpoints,
			function(____, ____bindingPattern0)
				local undoSize
				undoSize = ____bindingPattern0.undoSize
				return undoSize == before
			end
		)
	else
		____temp_16 = nil
	end
	local same = ____temp_16
	if same ~= nil then
		return __TS__ArrayMap(
			checkpoints,
			function(____, one) return one == same and added or one end
		)
	end
	while #checkpoints > 0 and checkpoints[#checkpoints].undoSize > before do
		____stack.pop(checkpoints)
	end
	local ____temp_17 = #checkpoints + 1
	checkpoints[____temp_17] = added
	local count = ____temp_17
	local limit = math.max(MAX_MARKS / #added.marks.all, MIN_CHECKPOINTS)
	return count > limit and __TS__ArraySlice(
		checkpoints,
		math.floor(count / 2)
	) or checkpoints
end
function ____exports.returnTo(tracker, checkpoint, cursor)
	local ____checkpoint_18 = checkpoint
	local marks = ____checkpoint_18.marks
	local stops = ____checkpoint_18.stops
	local visits = ____checkpoint_18.visits
	local current = ____checkpoint_18.current
	local texts = ____checkpoint_18.texts
	local states = ____checkpoint_18.states
	tracker.marks = ____marks.marksOf(____marks.placedMarks(____marks.duplicate(marks)))
	tracker.stops = stops
	tracker.visits = visits
	tracker.current = current
	for ____, ____value in ipairs(marks.all) do
		local field = ____value.field
		do
			local __continue14
			repeat
				local state = states[field]
				field.text = texts[field]
				field.isDropped = state and state.isDropped
				field.isDisturbed = nil
				if field.stop == nil then
					__continue14 = true
					break
				end
				field.stop.due = state and state.due
				field.stop.chosen = state and state.chosen
				field.stop.isTypedIn = state and state.isTypedIn
				__continue14 = true
			until true
			if not __continue14 then
				break
			end
		end
	end
	local ____ownerAt_result_27 = ____owner.ownerAt(tracker, cursor)
	local field = ____ownerAt_result_27.field
	if (field and field.stop) == nil or not ____fields.isNumbered(field) then
		return
	end
	if not __TS__ArraySome(
		current.stops,
		function(____, stop) return ____fields.isWithin(stop.field, field) end
	) then
		tracker.current = field.stop.visit
	end
end
return ____exports
]=],

["template.tracking.edits"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____position = require("text.position")
local ____fields = require("template.tracking.fields")
local ____marks = require("template.tracking.marks")
local ____owner = require("template.tracking.owner")
local function changeMirror(mirror, isTyped)
	if mirror.mirrorOf == nil then
		return
	end
	if isTyped then
		mirror.isDropped = true
	else
		mirror.isDisturbed = true
	end
	mirror.mirrorOf.due = "all"
end
local function noteOwner(tracker, field, isTyped)
	if field == nil then
		return
	end
	____fields.noteChange(field)
	changeMirror(field, isTyped)
	if field.stop == nil then
		return
	end
	field.stop.chosen = nil
	if isTyped then
		field.stop.isTypedIn = true
	end
	if isTyped and ____fields.isNumbered(field) then
		tracker.current = field.stop.visit
	end
end
local function isSwallowed(field, removal)
	if ____position.isEmpty(field) then
		return ____position.isBefore(removal.from, field.from) and ____position.isBefore(field.to, removal.to)
	end
	return not ____position.isBefore(field.from, removal.from) and not ____position.isBefore(removal.to, field.to)
end
local function noteRemoval(tracker, edit)
	local ____tracker_0 = tracker
	local marks = ____tracker_0.marks
	local window = ____marks.windowOf(marks, edit)
	local ____ownerOfRemoval_result_1 = ____owner.ownerOfRemoval(
		tracker,
		edit,
		____owner.candidatesFor(tracker, edit, window)
	)
	local owner = ____ownerOfRemoval_result_1.field
	local split = ____ownerOfRemoval_result_1.split
	local isTypedOver = owner ~= nil and edit.isTyped and ____owner.isExactly(tracker, owner, edit)
	for index = window.first, window.last - 1 do
		do
			local __continue14
			repeat
				local ____marks_all_index_2 = marks.all[index + 1]
				local field = ____marks_all_index_2.field
				if field == owner or owner ~= nil and ____fields.isWithin(owner, field) then
					__continue14 = true
					break
				end
				local range = ____marks.rangeOf(marks, field)
				local ____temp_5 = isSwallowed(range, edit) or isTypedOver and ____fields.isWithin(field, owner)
				if not ____temp_5 then
					local ____opt_3 = field.parent
					____temp_5 = (____opt_3 and ____opt_3.isDropped) == true
				end
				if ____temp_5 then
					field.isDropped = true
				elseif ____position.isBefore(range.from, edit.to) and ____position.isBefore(edit.from, range.to) then
					____fields.noteChange(field)
					changeMirror(field, edit.isTyped)
				end
				__continue14 = true
			until true
			if not __continue14 then
				break
			end
		end
	end
	____marks.moveMarks(
		marks,
		window,
		split,
		edit,
		edit.from
	)
	noteOwner(tracker, owner, edit.isTyped)
	return owner
end
function ____exports.noteEdit(tracker, edit)
	local ____edit_6 = edit
	local from = ____edit_6.from
	local ____end = ____edit_6["end"]
	local isTyped = ____edit_6.isTyped
	local opensLine = ____edit_6.opensLine
	local ____isEmpty_result_7
	if ____position.isEmpty(edit) then
		____isEmpty_result_7 = nil
	else
		____isEmpty_result_7 = noteRemoval(tracker, edit)
	end
	local replaces = ____isEmpty_result_7
	if ____position.isSame(from, ____end) and not ____position.isEmpty(edit) then
		return
	end
	local place = {from = from, to = from}
	local window = ____marks.windowOf(tracker.marks, place)
	local candidates = ____owner.candidatesFor(tracker, place, window)
	local ____ownerOfInsertion_result_8 = ____owner.ownerOfInsertion(tracker, {isTyped = isTyped, opensLine = opensLine, replaces = replaces}, candidates)
	local field = ____ownerOfInsertion_result_8.field
	local split = ____ownerOfInsertion_result_8.split
	____marks.moveMarks(
		tracker.marks,
		window,
		split,
		place,
		____end
	)
	noteOwner(tracker, field, isTyped)
end
local function fieldsAt(tracker, position)
	local place = {from = position, to = position}
	return __TS__ArrayFlatMap(
		____owner.candidatesFor(
			tracker,
			place,
			____marks.windowOf(tracker.marks, place)
		),
		function(____, ____bindingPattern0)
			local field
			field = ____bindingPattern0.field
			return field or ({})
		end
	)
end
function ____exports.isInTemplate(tracker, position)
	return #fieldsAt(tracker, position) > 0
end
function ____exports.isInCurrentStop(tracker, position)
	local function isCurrent(____bindingPattern0)
		local stop
		stop = ____bindingPattern0.stop
		return (stop and stop.visit) == tracker.current
	end
	return __TS__ArraySome(
		fieldsAt(tracker, position),
		function(____, inner) return ____fields.nearest(inner, isCurrent) ~= nil end
	)
end
return ____exports
]=],

["template.tracking.events"] = [=[
local ____exports = {}
return ____exports
]=],

["template.tracking.fields"] = [=[
local ____exports = {}
function ____exports.newField(parent, transform)
	local field = {parent = parent, transform = transform}
	field.from = {field = field, index = 0}
	field.to = {field = field, index = 0}
	return field
end
function ____exports.isLive(field)
	return field.isDropped == nil
end
function ____exports.isInstance(field)
	return field.sourceBytes ~= nil
end
function ____exports.isNumbered(field)
	return field.stop ~= nil and field.stop.number ~= 0
end
function ____exports.isStopOrMirror(field)
	return ____exports.isLive(field) and (____exports.isNumbered(field) or field.mirrorOf ~= nil)
end
function ____exports.holdsNoField(____bindingPattern0)
	local to
	local from
	from = ____bindingPattern0.from
	to = ____bindingPattern0.to
	return to.index == from.index + 1
end
function ____exports.nearest(field, isWanted)
	local outer = field
	while outer ~= nil and not isWanted(outer) do
		outer = outer.parent
	end
	return outer
end
function ____exports.isWithin(field, outer)
	return ____exports.nearest(
		field.parent,
		function(one) return one == outer end
	) ~= nil
end
function ____exports.holderOf(field)
	local ____opt_0 = ____exports.nearest(
		field.parent,
		function(outer) return outer.stop ~= nil end
	)
	return ____opt_0 and ____opt_0.stop
end
function ____exports.noteChange(field)
	do
		local outer = field
		while outer ~= nil do
			if outer.stop ~= nil then
				outer.stop.due = "all"
			end
			outer = outer.parent
		end
	end
end
return ____exports
]=],

["template.tracking.follow"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____checkpoints = require("template.tracking.checkpoints")
local ____edits = require("template.tracking.edits")
local ____lines = require("template.tracking.lines")
local ____reload = require("template.tracking.reload")
local ____splices = require("template.tracking.splices")
local RELOADED = {failure = "reloaded"}
local LOST_TRACK = {failure = "lost track"}
function ____exports.newFollower(buffer, tracker)
	local undoSize = buffer.undoSize()
	local batch = {undoSize = undoSize, splices = {}}
	return {
		buffer = buffer,
		tracker = tracker,
		undoSize = undoSize,
		pasteUndoSize = undoSize,
		checkpoints = {},
		lines = {},
		batch = batch
	}
end
function ____exports.addCheckpoint(follower)
	local ____follower_0 = follower
	local buffer = ____follower_0.buffer
	local tracker = ____follower_0.tracker
	local checkpoints = ____follower_0.checkpoints
	local batch = ____follower_0.batch
	local before = (batch or follower).undoSize
	follower.undoSize = buffer.undoSize()
	follower.lines = ____lines.copyLines(buffer, tracker)
	follower.checkpoints = ____checkpoints.withCheckpoint(
		checkpoints,
		before,
		____checkpoints.checkpointOf(tracker, follower.undoSize, follower.lines)
	)
	follower.batch = nil
end
local function followUndo(follower, undoSize)
	local checkpoint = __TS__ArrayFind(
		follower.checkpoints,
		function(____, one) return one.undoSize == undoSize end
	)
	if checkpoint == nil then
		return undoSize < follower.pasteUndoSize and "paste undone" or LOST_TRACK
	end
	____checkpoints.returnTo(
		follower.tracker,
		checkpoint,
		follower.buffer.selections()[1]
	)
	follower.undoSize = undoSize
	follower.lines = checkpoint.lines
	follower.batch = nil
	return nil
end
function ____exports.followUnreported(follower, isBeforeEdit)
	local ____follower_1 = follower
	local buffer = ____follower_1.buffer
	local tracker = ____follower_1.tracker
	local ____temp_2 = follower.batch or ({})
	local suspicion = ____temp_2.suspicion
	local splices = ____temp_2.splices
	if splices == nil then
		splices = {}
	end
	if suspicion ~= nil and ____reload.wasReloaded(buffer, suspicion, isBeforeEdit and ({}) or splices) then
		return RELOADED
	end
	local undoSize = buffer.undoSize() - (isBeforeEdit and 1 or 0)
	local ____temp_3
	if undoSize == follower.undoSize then
		____temp_3 = nil
	else
		____temp_3 = followUndo(follower, undoSize)
	end
	local loss = ____temp_3
	if loss ~= nil then
		return loss
	end
	local ____follower_4 = follower
	local batch = ____follower_4.batch
	if batch == nil then
		local ____hasSameLines_result_5
		if ____lines.hasSameLines(buffer, follower.lines) then
			____hasSameLines_result_5 = nil
		else
			____hasSameLines_result_5 = LOST_TRACK
		end
		return ____hasSameLines_result_5
	end
	local ____batch_6 = batch
	local beforeReplacing = ____batch_6.beforeReplacing
	if beforeReplacing == nil then
		return nil
	end
	if buffer.lineCount() ~= beforeReplacing.lineCount then
		return LOST_TRACK
	end
	for ____, edit in ipairs(____lines.editsInLines(buffer, beforeReplacing.lines)) do
		____edits.noteEdit(tracker, edit)
	end
	batch.beforeReplacing = nil
	return nil
end
function ____exports.followSplices(____bindingPattern0)
	local batch
	local tracker
	tracker = ____bindingPattern0.tracker
	batch = ____bindingPattern0.batch
	if batch == nil then
		return
	end
	for ____, edit in ipairs(____splices.editsOf(batch.splices)) do
		____edits.noteEdit(tracker, edit)
	end
	batch.splices = {}
end
local function extendBatch(follower)
	if follower.batch == nil then
		follower.batch = {undoSize = follower.undoSize, splices = {}}
	end
	follower.undoSize = follower.undoSize + 1
	return follower.batch
end
function ____exports.recordSplice(follower, splice)
	local batch = extendBatch(follower)
	local ____batch_splices_7 = batch.splices
	____batch_splices_7[#____batch_splices_7 + 1] = splice
	batch.suspicion = ____reload.suspicionAt(follower.buffer, splice, batch.suspicion)
end
function ____exports.recordReplacement(follower)
	local ____follower_8 = follower
	local buffer = ____follower_8.buffer
	local tracker = ____follower_8.tracker
	____exports.followSplices(follower)
	extendBatch(follower).beforeReplacing = {
		lineCount = buffer.lineCount(),
		lines = ____lines.copyLines(buffer, tracker)
	}
end
return ____exports
]=],

["template.tracking.lines"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____difference = require("text.difference")
local ____strings = require("text.strings")
local ____fields = require("template.tracking.fields")
local ____marks = require("template.tracking.marks")
local ____splices = require("template.tracking.splices")
function ____exports.copyLines(buffer, ____bindingPattern0)
	local marks
	marks = ____bindingPattern0.marks
	local runs = {}
	for ____, ____value in ipairs(____marks.rangesOf(marks, ____fields.isInstance)) do
		local from = ____value.from
		local to = ____value.to
		local previous = runs[#runs]
		if previous ~= nil and from.Y <= previous.last + 1 then
			previous.last = to.Y
		else
			runs[#runs + 1] = {first = from.Y, last = to.Y}
		end
	end
	for ____, run in ipairs(runs) do
		run.text = buffer.readLines(run.first, run.last)
	end
	return runs
end
function ____exports.hasSameLines(buffer, runs)
	return __TS__ArrayEvery(
		runs,
		function(____, ____bindingPattern0)
			local text
			local last
			local first
			first = ____bindingPattern0.first
			last = ____bindingPattern0.last
			text = ____bindingPattern0.text
			return text ~= nil and buffer.readLines(first, last) == text
		end
	)
end
function ____exports.editsInLines(buffer, runs)
	return __TS__ArrayFlatMap(
		runs,
		function(____, ____bindingPattern0)
			local text
			local last
			local first
			first = ____bindingPattern0.first
			last = ____bindingPattern0.last
			text = ____bindingPattern0.text
			if text == nil then
				text = ""
			end
			local lines = ____strings.split(
				buffer.readLines(first, last) or "",
				"\n"
			)
			return __TS__ArrayFlatMap(
				____strings.split(text, "\n"),
				function(____, old, index)
					local parts = old == lines[index + 1] and ({}) or ____difference.differences(old, lines[index + 1])
					return __TS__ArrayMap(
						__TS__ArrayReverse(parts),
						function(____, part) return ____splices.editAt({X = 0, Y = first + index}, part) end
					)
				end
			)
		end
	)
end
return ____exports
]=],

["template.tracking.marks"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____position = require("text.position")
local function setPosition(marks, index, position)
	local previous = marks.positions[index] or ____position.ORIGIN
	marks.positions[index + 1] = position
	marks.down[index + 1] = position.Y - previous.Y
	marks.right[index + 1] = position.Y == previous.Y and position.X - previous.X or position.X
end
local function positionOfIndex(marks, wanted)
	local ____marks_0 = marks
	local positions = ____marks_0.positions
	local down = ____marks_0.down
	local right = ____marks_0.right
	for index = marks.known, wanted do
		local ____temp_1 = positions[index] or ____position.ORIGIN
		local X = ____temp_1.X
		local Y = ____temp_1.Y
		positions[index + 1] = {X = down[index + 1] == 0 and X + right[index + 1] or right[index + 1], Y = Y + down[index + 1]}
		marks.known = index + 1
	end
	return positions[wanted + 1]
end
function ____exports.marksOf(placed)
	local marks = {
		all = {},
		down = {},
		right = {},
		positions = {},
		known = #placed
	}
	__TS__ArrayForEach(
		placed,
		function(____, ____bindingPattern0, index)
			local position
			local mark
			mark = ____bindingPattern0.mark
			position = ____bindingPattern0.position
			mark.index = index
			marks.all[index + 1] = mark
			setPosition(marks, index, position)
		end
	)
	return marks
end
function ____exports.duplicate(marks)
	local ____marks_2 = marks
	local all = ____marks_2.all
	local down = ____marks_2.down
	local right = ____marks_2.right
	local twin = {
		all = all,
		down = __TS__ArraySlice(down),
		right = __TS__ArraySlice(right),
		positions = {},
		known = 0
	}
	return twin
end
function ____exports.positionAt(marks, ____bindingPattern0)
	local index
	index = ____bindingPattern0.index
	return positionOfIndex(marks, index)
end
function ____exports.placedMarks(marks)
	return __TS__ArrayMap(
		marks.all,
		function(____, mark, index) return {
			mark = mark,
			position = positionOfIndex(marks, index)
		} end
	)
end
function ____exports.rangeOf(marks, ____bindingPattern0)
	local to
	local from
	from = ____bindingPattern0.from
	to = ____bindingPattern0.to
	local ____end = positionOfIndex(marks, to.index)
	return {from = marks.positions[from.index + 1], to = ____end}
end
function ____exports.windowOf(marks, ____bindingPattern0)
	local to
	local from
	from = ____bindingPattern0.from
	to = ____bindingPattern0.to
	local measured = marks
	local all = measured.all
	local positions = measured.positions
	while measured.known < #all and not ____position.isBefore(to, positions[measured.known] or ____position.ORIGIN) do
		positionOfIndex(measured, measured.known)
	end
	local first, ____end = 0, measured.known
	while first < ____end do
		local middle = math.floor((first + ____end) / 2)
		if ____position.isBefore(positions[middle + 1], from) then
			first = middle + 1
		else
			____end = middle
		end
	end
	local last = first
	while last < measured.known and not ____position.isBefore(to, positions[last + 1]) do
		last = last + 1
	end
	return {first = first, last = last}
end
function ____exports.fieldBefore(____bindingPattern0, index)
	local all
	all = ____bindingPattern0.all
	local previous = all[index]
	local ____temp_5
	if previous == nil or previous == previous.field.from then
		____temp_5 = previous and previous.field
	else
		____temp_5 = previous.field.parent
	end
	return ____temp_5
end
function ____exports.moveMarks(marks, ____bindingPattern0, split, range, ____end)
	local last
	local first
	first = ____bindingPattern0.first
	last = ____bindingPattern0.last
	local measured = marks
	local next = last < #marks.all and ____position.moved(
		positionOfIndex(measured, last),
		range.to,
		____end
	) or nil
	for index = first, last - 1 do
		setPosition(measured, index, index < split and range.from or ____end)
	end
	if next ~= nil then
		setPosition(measured, last, next)
	end
	measured.known = math.min(last + 1, #marks.all)
end
function ____exports.resize(marks, ____bindingPattern0, extent)
	local index
	index = ____bindingPattern0.to.index
	local measured = marks
	measured.down[index + 1] = extent.Y
	measured.right[index + 1] = extent.X
	if index < measured.known then
		measured.known = index
	end
end
function ____exports.rangesOf(marks, isWanted)
	local ____marks_6 = marks
	local all = ____marks_6.all
	local ranges = {}
	positionOfIndex(marks, #all - 1)
	do
		local index = 0
		while index < #all do
			local ____all_index_7 = all[index + 1]
			local field = ____all_index_7.field
			if field.from.index == index and isWanted(field) then
				ranges[#ranges + 1] = ____exports.rangeOf(marks, field)
				index = field.to.index
			end
			index = index + 1
		end
	end
	return ranges
end
return ____exports
]=],

["template.tracking.mirrors"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____native = require("text.native")
local ____indent = require("template.text.indent")
local ____transform = require("template.text.transform")
local ____fields = require("template.tracking.fields")
local ____tracker = require("template.tracking.tracker")
local ____writes = require("template.tracking.writes")
local function rewriteMirror(tracker, rewrites, mirror, rewrite)
	if rewrite.appended == nil and ____tracker.textOfField(tracker, mirror) ~= rewrite.old then
		mirror.isDropped = true
		return
	end
	rewrites[mirror] = rewrite
	____fields.noteChange(mirror.parent)
end
function ____exports.rewriteStop(tracker, rewrites, ____bindingPattern0, text)
	local field
	field = ____bindingPattern0.field
	local old = ____tracker.textOfField(tracker, field)
	if not ____fields.holdsNoField(field) or old == text then
		return
	end
	rewrites[field] = ____writes.rewriteOf(old, text)
	____fields.noteChange(field.parent)
end
local function transformed(budget, ____bindingPattern0, transform, text)
	local indentation
	indentation = ____bindingPattern0.indentation
	local result = ____transform.applyTransform(
		transform,
		____indent.unindented(text, indentation),
		budget
	)
	return type(result) == "string" and ____indent.indented(result, indentation) or result
end
local function withoutBlanks(text)
	return ____native.replaceAll(
		____native.replaceAll(text, " ", ""),
		"\t",
		""
	)
end
local function checkDisturbed(tracker, mirror, stopText)
	local ____mirror_0 = mirror
	local written = ____mirror_0.text
	if written == nil then
		written = ""
	end
	local text = ____tracker.textOfField(tracker, mirror)
	local isTrimmed = #text <= #written and withoutBlanks(text) == withoutBlanks(written)
	if isTrimmed or text == stopText then
		mirror.text = text
	else
		mirror.isDropped = true
	end
	mirror.isDisturbed = nil
end
local function updateStop(tracker, rewrites, stop, moment, budget)
	local stopTransform = stop.field.transform
	if #stop.mirrors == 0 and stopTransform == nil then
		return nil
	end
	local text = ____writes.textAfter(tracker, rewrites, stop.field)
	if #text * stop.timesShown > stop.allowance.bytes then
		return budget.tooLarge
	end
	local change
	for ____, mirror in ipairs(stop.mirrors) do
		do
			local __continue14
			repeat
				if mirror.isDisturbed ~= nil then
					checkDisturbed(tracker, mirror, text)
				end
				if not ____fields.isLive(mirror) then
					__continue14 = true
					break
				end
				local transform = mirror.transform
				local old = mirror.text
				if old == nil then
					old = ""
				end
				if transform ~= nil and moment == "typing" then
					stop.due = "transformed"
					__continue14 = true
					break
				end
				local shown = transform == nil and text or transformed(budget, stop, transform, text)
				if type(shown) ~= "string" then
					return shown
				end
				if old == shown then
					__continue14 = true
					break
				end
				local ____temp_4 = transform ~= nil
				if ____temp_4 then
					local ____budget_1, ____bytes_2 = budget, "bytes"
					local ____budget_bytes_3 = ____budget_1[____bytes_2] - #shown
					____budget_1[____bytes_2] = ____budget_bytes_3
					____temp_4 = ____budget_bytes_3 < 0
				end
				if ____temp_4 then
					return budget.tooLarge
				end
				if (change and change.old) ~= old or change.text ~= shown then
					change = ____writes.rewriteOf(old, shown)
				end
				rewriteMirror(tracker, rewrites, mirror, change)
				__continue14 = true
			until true
			if not __continue14 then
				break
			end
		end
	end
	if stopTransform ~= nil and moment ~= "leaving" then
		stop.due = "transformed"
	end
	if stopTransform == nil or moment ~= "leaving" then
		return nil
	end
	local shown = transformed(budget, stop, stopTransform, text)
	if type(shown) ~= "string" then
		return shown
	end
	____exports.rewriteStop(tracker, rewrites, stop, shown)
	return nil
end
function ____exports.updateMirrors(tracker, rewrites, moment)
	local budgets = {}
	for ____, stop in ipairs(tracker.stops) do
		do
			local __continue27
			repeat
				local stopMoment = stop.visit == tracker.current and moment or "leaving"
				if stop.due == nil or stop.due == "transformed" and stopMoment == "typing" then
					__continue27 = true
					break
				end
				stop.due = nil
				local budget = budgets[stop.allowance] or __TS__ObjectAssign({}, stop.allowance)
				budgets[stop.allowance] = budget
				local ____isLive_result_7
				if ____fields.isLive(stop.field) then
					____isLive_result_7 = updateStop(
						tracker,
						rewrites,
						stop,
						stopMoment,
						budget
					)
				else
					____isLive_result_7 = nil
				end
				local failure = ____isLive_result_7
				if failure ~= nil then
					return failure
				end
				__continue27 = true
			until true
			if not __continue27 then
				break
			end
		end
	end
	return nil
end
function ____exports.hasTransformsDue(____bindingPattern0)
	local marks
	local stops
	stops = ____bindingPattern0.stops
	marks = ____bindingPattern0.marks
	return __TS__ArraySome(
		stops,
		function(____, ____bindingPattern0)
			local due
			due = ____bindingPattern0.due
			return due ~= nil
		end
	) and __TS__ArraySome(
		marks.all,
		function(____, ____bindingPattern0)
			local field
			field = ____bindingPattern0.field
			return field.transform ~= nil
		end
	)
end
return ____exports
]=],

["template.tracking.moves"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local ____exports = {}
local liveStops
local ____indent = require("template.text.indent")
local ____fields = require("template.tracking.fields")
local ____marks = require("template.tracking.marks")
local ____mirrors = require("template.tracking.mirrors")
local ____tracker = require("template.tracking.tracker")
function liveStops(____bindingPattern0)
	local stops
	stops = ____bindingPattern0.stops
	return __TS__ArrayFilter(
		stops,
		function(____, ____bindingPattern0)
			local field
			field = ____bindingPattern0.field
			return ____fields.isLive(field)
		end
	)
end
function ____exports.currentRanges(tracker)
	local stops = liveStops(tracker.current)
	return __TS__ArrayMap(
		#stops > 0 and stops or tracker.current.stops,
		function(____, ____bindingPattern0)
			local field
			field = ____bindingPattern0.field
			return ____marks.rangeOf(tracker.marks, field)
		end
	)
end
local function hasLiveStop(____bindingPattern0)
	local stops
	stops = ____bindingPattern0.stops
	return __TS__ArraySome(
		stops,
		function(____, ____bindingPattern0)
			local field
			field = ____bindingPattern0.field
			return ____fields.isLive(field)
		end
	)
end
local function route(____bindingPattern0)
	local current
	local visits
	visits = ____bindingPattern0.visits
	current = ____bindingPattern0.current
	local passedOver = {}
	for ____, visit in ipairs(visits) do
		if visit.host ~= nil and hasLiveStop(visit) then
			passedOver[visit.host] = true
		end
	end
	return __TS__ArrayFilter(
		__TS__ArraySlice(visits, 0, -1),
		function(____, visit) return visit == current or hasLiveStop(visit) and not (passedOver[visit] ~= nil) end
	)
end
function ____exports.isAtEnd(____bindingPattern0)
	local current
	local visits
	visits = ____bindingPattern0.visits
	current = ____bindingPattern0.current
	return current == visits[#visits]
end
function ____exports.hasLiveStops(____bindingPattern0)
	local visits
	visits = ____bindingPattern0.visits
	return __TS__ArraySome(
		visits,
		function(____, visit, index) return index < #visits - 1 and hasLiveStop(visit) end
	)
end
function ____exports.move(tracker, direction)
	local ____tracker_0 = tracker
	local visits = ____tracker_0.visits
	local current = ____tracker_0.current
	local all = __TS__ArrayConcat(
		route(tracker),
		visits[#visits]
	)
	local index = __TS__ArrayIndexOf(all, current) + direction
	if index >= 0 then
		tracker.current = all[math.min(index, #all - 1) + 1]
	elseif not hasLiveStop(current) then
		____exports.move(tracker, 1)
	end
end
function ____exports.rangesIfEnding(tracker)
	local moved = __TS__ObjectAssign({}, tracker)
	____exports.move(moved, 1)
	return ____exports.isAtEnd(moved) and ____exports.currentRanges(moved) or nil
end
function ____exports.progressOf(tracker)
	local counted = route(tracker)
	return {
		number = __TS__ArrayIndexOf(counted, tracker.current) + 1,
		count = #counted
	}
end
function ____exports.currentChoice(tracker)
	local stop = __TS__ArrayFind(
		tracker.current.stops,
		function(____, ____bindingPattern0)
			local choices
			local field
			field = ____bindingPattern0.field
			choices = ____bindingPattern0.choices
			return choices ~= nil and ____fields.isLive(field) and ____fields.holdsNoField(field)
		end
	)
	if (stop and stop.choices) == nil then
		return nil
	end
	local text = ____tracker.textOfField(tracker, stop.field)
	local index = stop.chosen or __TS__ArrayFindIndex(
		stop.choices,
		function(____, option) return ____indent.indented(option, stop.indentation) == text end
	)
	return {options = stop.choices, index = index}
end
function ____exports.cycleChoice(tracker, ____bindingPattern0, direction)
	local index
	local options
	options = ____bindingPattern0.options
	index = ____bindingPattern0.index
	local rewrites = {}
	local next = (math.max(index, direction == 1 and -1 or 0) + direction + #options) % #options
	for ____, stop in ipairs(liveStops(tracker.current)) do
		do
			local __continue26
			repeat
				if stop.choices == nil then
					__continue26 = true
					break
				end
				____mirrors.rewriteStop(
					tracker,
					rewrites,
					stop,
					____indent.indented(options[next + 1], stop.indentation)
				)
				____fields.noteChange(stop.field)
				stop.chosen = next
				__continue26 = true
			until true
			if not __continue26 then
				break
			end
		end
	end
	return rewrites
end
return ____exports
]=],

["template.tracking.nesting"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____limits = require("limits")
local ____position = require("text.position")
local ____limits_ = require("template.text.limits")
local ____fields = require("template.tracking.fields")
local ____marks = require("template.tracking.marks")
local ____owner = require("template.tracking.owner")
local ____tracker = require("template.tracking.tracker")
local function bareInstanceOf(tracker, ____bindingPattern0, place)
	local mirrors
	local field
	field = ____bindingPattern0.field
	mirrors = ____bindingPattern0.mirrors
	local instance = field.parent
	if (instance and instance.parent) == nil or not ____fields.isInstance(instance) or #mirrors > 0 then
		return nil
	end
	local inside = __TS__ArraySlice(tracker.marks.all, instance.from.index, instance.to.index)
	local isBare = __TS__ArrayEvery(
		inside,
		function(____, mark) return mark.field == field or not ____fields.isStopOrMirror(mark.field) end
	)
	return isBare and ____owner.isExactly(tracker, instance, place) and instance or nil
end
local function stopToPasteInto(tracker, place)
	local ____ownerAt_result_2 = ____owner.ownerAt(tracker, place)
	local field = ____ownerAt_result_2.field
	if field == nil or field.mirrorOf ~= nil then
		return nil
	end
	local stop = field.stop or ____fields.holderOf(field)
	if stop == nil or stop.visit == tracker.visits[#tracker.visits] then
		return nil
	end
	local bare = bareInstanceOf(tracker, stop, place)
	return bare == nil and stop or ____fields.holderOf(bare)
end
function ____exports.hostsOf(tracker, places)
	local hosts = __TS__ArrayFlatMap(
		places,
		function(____, place) return stopToPasteInto(tracker, place) or ({}) end
	)
	return #hosts == #places and __TS__ArrayEvery(
		hosts,
		function(____, ____bindingPattern0)
			local visit
			visit = ____bindingPattern0.visit
			return visit == hosts[1].visit
		end
	) and hosts or nil
end
local function depthOfSpan(____bindingPattern0)
	local children
	children = ____bindingPattern0.children
	return __TS__ArrayReduce(
		children,
		function(____, deepest, child) return math.max(
			deepest,
			1 + depthOfSpan(child)
		) end,
		0
	)
end
local function checkRoomIn(tracker, host, expansion, sourceBytes)
	local outermost = ____fields.nearest(
		host.field,
		function(____bindingPattern0)
			local parent
			parent = ____bindingPattern0.parent
			return parent == nil
		end
	) or host.field
	local sources, depth, fields = sourceBytes, depthOfSpan(expansion.whole), 0
	for ____, mark in ipairs(__TS__ArraySlice(tracker.marks.all, outermost.from.index, outermost.to.index)) do
		do
			local __continue15
			repeat
				if mark ~= mark.field.from or not ____fields.isLive(mark.field) then
					__continue15 = true
					break
				end
				sources = sources + (mark.field.sourceBytes or 0)
				if ____fields.isStopOrMirror(mark.field) then
					fields = fields + 1
				end
				__continue15 = true
			until true
			if not __continue15 then
				break
			end
		end
	end
	for ____, ____value in ipairs(expansion.stops) do
		local number = ____value.number
		local mirrors = ____value.mirrors
		fields = fields + (number == 0 and 0 or 1 + #mirrors)
	end
	do
		local stop = host
		while stop ~= nil do
			depth = depth + 1
			stop = ____fields.holderOf(stop.field)
		end
	end
	if sources > ____limits_.MAX_SOURCE_BYTES then
		return ____limits_.TOO_LONG
	end
	if depth > ____limits_.MAX_DEPTH then
		return ____limits_.TOO_DEEP
	end
	if fields > ____limits_.MAX_STOPS then
		return ____limits_.TOO_MANY_STOPS
	end
	local size = #____tracker.textOfField(tracker, outermost) + #expansion.text * host.timesShown
	return size > ____limits.MAX_BYTES and ____limits_.GROWS_TOO_LARGE or nil
end
function ____exports.checkRoom(tracker, hosts, ____bindingPattern0)
	local sourceBytes
	local expansions
	expansions = ____bindingPattern0.expansions
	sourceBytes = ____bindingPattern0.sourceBytes
	return __TS__ArrayReduce(
		hosts,
		function(____, failure, host, index) return failure or checkRoomIn(tracker, host, expansions[index + 1], sourceBytes) end,
		nil
	)
end
local function isDeleted(field)
	return ____fields.nearest(
		field,
		function(outer) return not ____fields.isLive(outer) and outer.parent ~= nil and ____fields.isInstance(outer) end
	) ~= nil
end
local function parentAt(____bindingPattern0, split, host)
	local marks
	marks = ____bindingPattern0.marks
	local parent = ____fields.nearest(
		____marks.fieldBefore(marks, split),
		____fields.isLive
	)
	local ____temp_5
	if (parent and parent.stop) == nil or parent.stop.visit == host then
		____temp_5 = nil
	else
		____temp_5 = parent.parent
	end
	local replaced = ____temp_5
	local ____temp_8 = replaced == nil
	if not ____temp_8 then
		local ____opt_6 = ____fields.holderOf(replaced)
		____temp_8 = (____opt_6 and ____opt_6.visit) ~= host
	end
	if ____temp_8 then
		return parent
	end
	for ____, ____value in ipairs(__TS__ArraySlice(marks.all, replaced.from.index, replaced.to.index)) do
		local field = ____value.field
		field.isDropped = true
	end
	return ____fields.nearest(replaced, ____fields.isLive)
end
function ____exports.nest(tracker, ____bindingPattern0, template, starts)
	local host
	host = ____bindingPattern0.visit
	local ____pastedAt_result_9 = ____tracker.pastedAt(template, starts, host)
	local instances = ____pastedAt_result_9.instances
	local stops = ____pastedAt_result_9.stops
	local visits = ____pastedAt_result_9.visits
	local old = ____marks.placedMarks(tracker.marks)
	local all = {}
	local done = 0
	for ____, inner in ipairs(instances) do
		local start = {from = inner[1].position, to = inner[1].position}
		local hasText = not ____position.isSame(start.from, inner[#inner].position)
		local split = hasText and ____marks.windowOf(tracker.marks, start).last or ____owner.ownerAt(tracker, start).split
		inner[1].mark.field.parent = parentAt(tracker, split, host)
		do
			while done < split do
				all[#all + 1] = old[done + 1]
				done = done + 1
			end
		end
		for ____, placed in ipairs(inner) do
			all[#all + 1] = placed
		end
	end
	local function isKept(____bindingPattern0)
		local field
		field = ____bindingPattern0.field
		return not isDeleted(field)
	end
	tracker.marks = ____marks.marksOf(__TS__ArrayFilter(
		__TS__ArrayConcat(
			all,
			__TS__ArraySlice(old, done)
		),
		function(____, ____bindingPattern0)
			local mark
			mark = ____bindingPattern0.mark
			return isKept(mark)
		end
	))
	tracker.stops = __TS__ArrayFilter(
		tracker.stops,
		function(____, stop) return isKept(stop) end
	)
	local kept = __TS__ArrayFilter(
		tracker.visits,
		function(____, visit) return __TS__ArraySome(
			visit.stops,
			function(____, stop) return isKept(stop) end
		) end
	)
	tracker.visits = __TS__ArrayFlatMap(
		kept,
		function(____, visit) return visit == host and __TS__ArrayConcat(visits, host) or visit end
	)
	tracker.current = visits[1]
	____tracker.addStops(tracker, stops)
end
return ____exports
]=],

["template.tracking.owner"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____position = require("text.position")
local ____fields = require("template.tracking.fields")
local ____marks = require("template.tracking.marks")
local function depthOf(____bindingPattern0)
	local field
	field = ____bindingPattern0.field
	local depth = 0
	do
		local outer = field
		while outer ~= nil do
			depth = depth + 1
			outer = outer.parent
		end
	end
	return depth
end
local function innermost(candidates)
	local ____temp_0
	if #candidates == 0 then
		____temp_0 = nil
	else
		____temp_0 = __TS__ArrayReduce(
			candidates,
			function(____, a, b) return depthOf(b) > depthOf(a) and b or a end
		)
	end
	return ____temp_0
end
local function outermost(candidates)
	return __TS__ArrayReduce(
		candidates,
		function(____, a, b) return depthOf(b) < depthOf(a) and b or a end
	)
end
function ____exports.candidatesFor(____bindingPattern0, range, ____bindingPattern1)
	local marks
	marks = ____bindingPattern0.marks
	local last
	local first
	first = ____bindingPattern1.first
	last = ____bindingPattern1.last
	local function holds(field)
		return ____fields.isLive(field) and (field.from.index < first or ____position.isSame(
			____marks.positionAt(marks, field.from),
			range.from
		)) and (field.to.index >= last or ____position.isSame(
			____marks.positionAt(marks, field.to),
			range.to
		))
	end
	local candidates = {}
	for split = first, last do
		candidates[#candidates + 1] = {
			field = ____fields.nearest(
				____marks.fieldBefore(marks, split),
				holds
			),
			split = split
		}
	end
	return candidates
end
function ____exports.isExactly(____bindingPattern0, field, range)
	local marks
	marks = ____bindingPattern0.marks
	return ____position.isSame(
		____marks.positionAt(marks, field.from),
		range.from
	) and ____position.isSame(
		____marks.positionAt(marks, field.to),
		range.to
	)
end
function ____exports.ownerOfRemoval(tracker, range, candidates)
	local function isAllOf(field)
		return field ~= nil and ____exports.isExactly(tracker, field, range)
	end
	local function isNested(field)
		return (field and field.parent) ~= nil and ____fields.isInstance(field)
	end
	return __TS__ArrayFind(
		candidates,
		function(____, ____bindingPattern0)
			local field
			field = ____bindingPattern0.field
			local ____opt_3 = field and field.stop
			return (____opt_3 and ____opt_3.visit) == tracker.current and isAllOf(field)
		end
	) or innermost(__TS__ArrayFilter(
		candidates,
		function(____, ____bindingPattern0)
			local field
			field = ____bindingPattern0.field
			return not (isNested(field) and isAllOf(field))
		end
	)) or candidates[1]
end
function ____exports.ownerOfInsertion(tracker, insertion, candidates)
	local function first(fits)
		return __TS__ArrayFind(
			candidates,
			function(____, ____bindingPattern0)
				local field
				field = ____bindingPattern0.field
				return field ~= nil and fits(field)
			end
		)
	end
	local function isEmptyStop(field)
		return ____fields.isNumbered(field) and ____position.isEmpty(____marks.rangeOf(tracker.marks, field))
	end
	local isAbove = insertion.opensLine == true and candidates[1].field == nil and first(isEmptyStop) == nil
	return first(function(field) return field == insertion.replaces end) or ((not insertion.isTyped or isAbove) and outermost(candidates) or nil) or first(function(field)
		local ____opt_7 = field.stop
		return (____opt_7 and ____opt_7.visit) == tracker.current
	end) or first(____fields.isNumbered) or first(function(field) return field.mirrorOf ~= nil end) or innermost(__TS__ArrayFilter(
		candidates,
		function(____, ____bindingPattern0)
			local field
			field = ____bindingPattern0.field
			return field ~= nil and ____fields.isInstance(field)
		end
	)) or candidates[1]
end
function ____exports.ownerAt(tracker, range)
	local candidates = ____exports.candidatesFor(
		tracker,
		range,
		____marks.windowOf(tracker.marks, range)
	)
	return ____position.isEmpty(range) and ____exports.ownerOfInsertion(tracker, {isTyped = true}, candidates) or ____exports.ownerOfRemoval(tracker, range, candidates)
end
return ____exports
]=],

["template.tracking.reload"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____splices = require("template.tracking.splices")
function ____exports.suspicionAt(buffer, splice, earlier)
	local hadChanged = buffer.hasFileChanged()
	if not hadChanged and splice.author ~= "unknown" and earlier == nil then
		return nil
	end
	return {
		signature = buffer.fileSignature(),
		hadChanged = hadChanged
	}
end
local function mayBeSmallestEdits(splices)
	if #splices == 0 or ____splices.removesSelection(splices[1]) then
		return false
	end
	return not __TS__ArraySome(
		splices,
		function(____, splice, index) return index > 0 and ____splices.isPutBack(splices[index], splice) end
	)
end
function ____exports.wasReloaded(buffer, ____bindingPattern0, splices)
	local hadChanged
	local signature
	signature = ____bindingPattern0.signature
	hadChanged = ____bindingPattern0.hadChanged
	if signature == nil or not hadChanged and #splices == 0 or buffer.isModified() then
		return false
	end
	return buffer.fileSignature() == signature and not buffer.hasFileChanged() and (hadChanged or mayBeSmallestEdits(splices))
end
return ____exports
]=],

["template.tracking.session"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____position = require("text.position")
local ____edits = require("template.tracking.edits")
local ____follow = require("template.tracking.follow")
local ____mirrors = require("template.tracking.mirrors")
local ____moves = require("template.tracking.moves")
local ____nesting = require("template.tracking.nesting")
local ____tab = require("template.tracking.tab")
local ____tracker = require("template.tracking.tracker")
local ____writes = require("template.tracking.writes")
local CONTINUE = {kind = "continue", writes = {}}
local function ____end(reason)
	return {kind = "end", writes = {}, reason = reason}
end
function ____exports.newSession(buffer, template, starts)
	return ____follow.newFollower(
		buffer,
		____tracker.track(template, starts, buffer)
	)
end
local function hasCursorInside(____bindingPattern0)
	local tracker
	local buffer
	buffer = ____bindingPattern0.buffer
	tracker = ____bindingPattern0.tracker
	return ____moves.hasLiveStops(tracker) and buffer.hasCursor(function(position) return ____edits.isInTemplate(tracker, position) end)
end
local function hasCursorInStop(____bindingPattern0)
	local tracker
	local buffer
	buffer = ____bindingPattern0.buffer
	tracker = ____bindingPattern0.tracker
	return buffer.hasCursor(function(position) return ____edits.isInCurrentStop(tracker, position) end)
end
local function isEditOutside(session, splice)
	local ____session_0 = session
	local buffer = ____session_0.buffer
	local tracker = ____session_0.tracker
	if splice ~= nil and ____edits.isInTemplate(tracker, splice.cursor.caret) and ____moves.hasLiveStops(tracker) then
		return false
	end
	return buffer.hasFocus() and not hasCursorInside(session)
end
local function writeMirrors(session, moment, rewrites)
	if rewrites == nil then
		rewrites = {}
	end
	local ____session_1 = session
	local buffer = ____session_1.buffer
	local tracker = ____session_1.tracker
	local batch = ____session_1.batch
	local undoSize = ____session_1.undoSize
	local isChoice = not (next(rewrites) == nil)
	local failure = ____mirrors.updateMirrors(tracker, rewrites, moment)
	if failure ~= nil then
		return ____end(failure)
	end
	local writes = ____writes.commit(tracker, rewrites)
	local batchSize = undoSize - (batch and batch.undoSize or undoSize)
	if #writes == 0 then
		if batch ~= nil then
			____follow.addCheckpoint(session)
		end
		return {kind = "continue", writes = writes, joinedEdits = batchSize}
	end
	if buffer.isReadOnly() then
		return ____end()
	end
	return {
		kind = "continue",
		writes = writes,
		joinedEdits = isChoice and batchSize or math.max(batchSize, 1)
	}
end
local function finish(session)
	return __TS__ObjectAssign(
		{},
		writeMirrors(session, "leaving"),
		{kind = "end"}
	)
end
local function idleMoment(session)
	local ____session_4 = session
	local buffer = ____session_4.buffer
	local tracker = ____session_4.tracker
	if not ____mirrors.hasTransformsDue(tracker) then
		return "typing"
	end
	if not hasCursorInStop(session) then
		return "leaving"
	end
	return (buffer.autosaves() or not buffer.hasFocus() or not buffer.isModified()) and "saving" or "typing"
end
local function selecting(____bindingPattern0, answer)
	local tracker
	tracker = ____bindingPattern0.tracker
	if answer.kind == "end" then
		return __TS__ObjectAssign({}, answer, {takesKey = true})
	end
	return __TS__ObjectAssign(
		{},
		answer,
		{
			kind = ____moves.isAtEnd(tracker) and "end" or "continue",
			select = ____moves.currentRanges(tracker),
			takesKey = true
		}
	)
end
local function moveOn(session, direction)
	____moves.move(session.tracker, direction)
	return selecting(
		session,
		writeMirrors(session, "leaving")
	)
end
local function wouldEndInPlace(____bindingPattern0)
	local tracker
	local buffer
	buffer = ____bindingPattern0.buffer
	tracker = ____bindingPattern0.tracker
	local ends, cursors = ____moves.rangesIfEnding(tracker), buffer.selections()
	local function isAtCursor(____bindingPattern0, index)
		local to
		local from
		from = ____bindingPattern0.from
		to = ____bindingPattern0.to
		return ____position.isSame(from, to) and ____position.isSame(to, cursors[index + 1].to)
	end
	return (ends and #ends) == #cursors and __TS__ArrayEvery(
		ends,
		function(____, range, index) return isAtCursor(range, index) end
	)
end
local function pressTab(session, wouldPaste)
	if wouldPaste == nil then
		wouldPaste = function() return false end
	end
	local lines = ____tab.cursorLines(session.buffer, session.tracker)
	local action = ____tab.tabInStop({
		lines = lines,
		wouldPaste = wouldPaste,
		wouldEndInPlace = function() return wouldEndInPlace(session) end
	})
	if action == "move" then
		return moveOn(session, 1)
	end
	return action == "leave" and finish(session) or CONTINUE
end
local function choose(session, direction)
	local choice = ____moves.currentChoice(session.tracker)
	if choice == nil or not hasCursorInStop(session) then
		return CONTINUE
	end
	return selecting(
		session,
		writeMirrors(
			session,
			"typing",
			____moves.cycleChoice(session.tracker, choice, direction)
		)
	)
end
local function prepareToPaste(session, template, places)
	local ____temp_7
	if places == nil then
		____temp_7 = nil
	else
		____temp_7 = ____nesting.hostsOf(session.tracker, places)
	end
	local hosts = ____temp_7
	if hosts == nil then
		return ____end()
	end
	session.host = hosts[1]
	return __TS__ObjectAssign(
		{},
		CONTINUE,
		{reason = ____nesting.checkRoom(session.tracker, hosts, template)}
	)
end
local function nestPasted(session, template, starts)
	____nesting.nest(session.tracker, session.host, template, starts)
	if session.batch == nil then
		session.batch = {undoSize = session.undoSize, splices = {}}
	end
	return selecting(
		session,
		writeMirrors(session, "typing")
	)
end
function ____exports.advance(session, event)
	if event.kind == "turned off" then
		return ____end({failure = "turned off"})
	end
	if event.kind == "written" then
		____follow.addCheckpoint(session)
		return CONTINUE
	end
	local isEdit = event.kind == "edit" or event.kind == "replace in lines"
	local ____session_8 = session
	local undoSize = ____session_8.undoSize
	local loss = ____follow.followUnreported(session, isEdit)
	if loss ~= nil then
		local ____end_10 = ____end
		local ____temp_9
		if loss == "paste undone" then
			____temp_9 = nil
		else
			____temp_9 = loss
		end
		return ____end_10(____temp_9)
	end
	if isEdit then
		local splice = event.kind == "edit" and event.splice or nil
		if session.batch == nil and isEditOutside(session, splice) then
			session.hasEditOutside = true
		end
		if splice == nil then
			____follow.recordReplacement(session)
		else
			____follow.recordSplice(session, splice)
		end
		return CONTINUE
	end
	if session.hasEditOutside ~= nil then
		return ____end()
	end
	____follow.followSplices(session)
	repeat
		local ____switch43 = event.kind
		local ____cond43 = ____switch43 == "started"
		if ____cond43 then
			return selecting(
				session,
				writeMirrors(session, "typing")
			)
		end
		____cond43 = ____cond43 or ____switch43 == "idle"
		if ____cond43 then
			return session.undoSize == undoSize and writeMirrors(
				session,
				idleMoment(session)
			) or CONTINUE
		end
		____cond43 = ____cond43 or ____switch43 == "action"
		if ____cond43 then
			return session.batch == nil and CONTINUE or writeMirrors(session, "typing")
		end
		____cond43 = ____cond43 or ____switch43 == "save"
		if ____cond43 then
			return writeMirrors(session, "saving")
		end
		____cond43 = ____cond43 or ____switch43 == "before tab"
		if ____cond43 then
			return hasCursorInside(session) and __TS__ObjectAssign({}, CONTINUE, {takesKey = true}) or finish(session)
		end
		____cond43 = ____cond43 or ____switch43 == "tab"
		if ____cond43 then
			return hasCursorInside(session) and pressTab(session, event.wouldPaste) or finish(session)
		end
		____cond43 = ____cond43 or ____switch43 == "move"
		if ____cond43 then
			return hasCursorInside(session) and moveOn(session, event.direction) or finish(session)
		end
		____cond43 = ____cond43 or ____switch43 == "choose"
		if ____cond43 then
			return choose(session, event.direction)
		end
		____cond43 = ____cond43 or ____switch43 == "will paste"
		if ____cond43 then
			return prepareToPaste(session, event.template, event.places)
		end
		____cond43 = ____cond43 or ____switch43 == "pasted"
		if ____cond43 then
			return nestPasted(session, event.template, event.starts)
		end
		____cond43 = ____cond43 or ____switch43 == "leave"
		if ____cond43 then
			return finish(session)
		end
	until true
end
return ____exports
]=],

["template.tracking.splices"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____difference = require("text.difference")
local ____native = require("text.native")
local ____position = require("text.position")
local ____strings = require("text.strings")
local function isTyped(____bindingPattern0)
	local cursor
	local text
	local to
	local from
	from = ____bindingPattern0.from
	to = ____bindingPattern0.to
	text = ____bindingPattern0.text
	cursor = ____bindingPattern0.cursor
	if not ____position.isEmpty(cursor) and ____position.isSame(from, to) then
		return not ____strings.isBlank(text) and (____position.isSame(from, cursor.from) or ____position.isSame(from, cursor.to))
	end
	return not ____position.isBefore(cursor.caret, from) and not ____position.isBefore(to, cursor.caret)
end
local function editOf(splice, text)
	if text == nil then
		text = splice.text
	end
	local ____splice_0 = splice
	local from = ____splice_0.from
	local to = ____splice_0.to
	local opensLine = __TS__StringIncludes(text, "\n") and ____strings.isBlank(____strings.afterLast(text, "\n"))
	return {
		from = from,
		to = to,
		["end"] = ____position.endOf(from, text),
		isTyped = isTyped(splice),
		opensLine = opensLine
	}
end
function ____exports.editAt(start, ____bindingPattern0)
	local text
	local old
	local before
	before = ____bindingPattern0.before
	old = ____bindingPattern0.old
	text = ____bindingPattern0.text
	local from = ____position.endOf(start, before)
	return {
		from = from,
		to = ____position.endOf(from, old),
		["end"] = ____position.endOf(from, text),
		isTyped = false
	}
end
local function atEnds(from, old, text)
	local core = ____native.trim(#____native.trim(old) < #____native.trim(text) and old or text)
	local oldAt, newAt = (string.find(old, core, nil, true) or 0) - 1, (string.find(text, core, nil, true) or 0) - 1
	if core == "" or oldAt < 0 or newAt < 0 then
		return nil
	end
	local oldEnd, newEnd = oldAt + #core, newAt + #core
	return {
		____exports.editAt(
			from,
			____difference.trimmed(
				__TS__StringSlice(old, 0, oldEnd),
				__TS__StringSlice(old, oldEnd),
				__TS__StringSlice(text, newEnd)
			)
		),
		____exports.editAt(
			from,
			____difference.trimmed(
				"",
				__TS__StringSlice(old, 0, oldAt),
				__TS__StringSlice(text, 0, newAt)
			)
		)
	}
end
local function isReplacement(removal, insertion)
	return removal.text == "" and ____position.isEmpty(insertion) and ____position.isSame(insertion.from, removal.from)
end
function ____exports.isPutBack(removal, insertion)
	return isReplacement(removal, insertion) and atEnds(
		removal.from,
		removal.removed(),
		insertion.text
	) ~= nil
end
function ____exports.removesSelection(____bindingPattern0)
	local cursor
	local to
	local from
	from = ____bindingPattern0.from
	to = ____bindingPattern0.to
	cursor = ____bindingPattern0.cursor
	return not ____position.isEmpty(cursor) and ____position.isSame(from, cursor.from) and ____position.isSame(to, cursor.to)
end
local function replacement(removal, ____bindingPattern0)
	local text
	text = ____bindingPattern0.text
	local ____removal_1 = removal
	local from = ____removal_1.from
	local to = ____removal_1.to
	local cursor = ____removal_1.cursor
	local author = ____removal_1.author
	if author == "typing" and ____position.isEmpty(cursor) and ____position.isSame(cursor.caret, from) then
		local typed = editOf(
			__TS__ObjectAssign({}, removal, {to = from}),
			text
		)
		return {
			typed,
			{
				from = typed["end"],
				to = ____position.moved(to, from, typed["end"]),
				["end"] = typed["end"],
				isTyped = false
			}
		}
	end
	local isTypedOver = author == "typing" or author == "paste"
	local ____temp_2
	if not isTypedOver and from.X == 0 then
		____temp_2 = atEnds(
			from,
			removal.removed(),
			text
		)
	else
		____temp_2 = nil
	end
	local edits = ____temp_2
	return edits or ({editOf(removal, text)})
end
function ____exports.editsOf(splices)
	local edits = {}
	do
		local index = 0
		while index < #splices do
			local splice, next = splices[index + 1], splices[index + 1 + 1]
			if next ~= nil and isReplacement(splice, next) then
				for ____, edit in ipairs(replacement(splice, next)) do
					edits[#edits + 1] = edit
				end
				index = index + 1
			elseif next ~= nil and splice.text == "\n" and ____position.isEmpty(next) and ____position.isSame(
				next.from,
				____position.endOf(splice.from, "\n")
			) then
				edits[#edits + 1] = editOf(splice, "\n" .. next.text)
				index = index + 1
			elseif splice.text ~= "" or not ____position.isEmpty(splice) then
				edits[#edits + 1] = editOf(splice)
			end
			index = index + 1
		end
	end
	return edits
end
return ____exports
]=],

["template.tracking.tab"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____native = require("text.native")
local ____position = require("text.position")
local ____strings = require("text.strings")
local ____fields = require("template.tracking.fields")
local ____marks = require("template.tracking.marks")
function ____exports.tabInStop(____bindingPattern0)
	local wouldEndInPlace
	local wouldPaste
	local lines
	lines = ____bindingPattern0.lines
	wouldPaste = ____bindingPattern0.wouldPaste
	wouldEndInPlace = ____bindingPattern0.wouldEndInPlace
	if #lines == 0 then
		return "move"
	end
	if __TS__ArrayEvery(
		lines,
		function(____, ____bindingPattern0)
			local lacksIndent
			local isLater
			isLater = ____bindingPattern0.isLater
			lacksIndent = ____bindingPattern0.lacksIndent
			return isLater and lacksIndent
		end
	) then
		return "indent"
	end
	if __TS__ArrayEvery(
		lines,
		function(____, ____bindingPattern0)
			local isTypedWord
			isTypedWord = ____bindingPattern0.isTypedWord
			return isTypedWord
		end
	) and wouldPaste() then
		return "expand"
	end
	if __TS__ArrayEvery(
		lines,
		function(____, ____bindingPattern0)
			local isLater
			isLater = ____bindingPattern0.isLater
			return isLater
		end
	) and wouldEndInPlace() then
		return "leave"
	end
	return "move"
end
local function depthOf(line, tabSize)
	local indentation = ____strings.indentationOf(line)
	return #indentation + ____native.count(indentation, "\t") * (tabSize - 1)
end
local function lacksIndent(buffer, before, ____bindingPattern0)
	local Y
	Y = ____bindingPattern0.Y
	if not ____strings.isBlank(before) then
		return false
	end
	local above = ""
	do
		local line = Y - 1
		while line >= 0 and ____strings.isBlank(above) do
			above = buffer.readLines(line, line) or ""
			line = line - 1
		end
	end
	local tabSize = buffer.tabSize()
	return depthOf(before, tabSize) <= depthOf(above, tabSize)
end
function ____exports.cursorLines(buffer, ____bindingPattern0)
	local marks
	local current
	current = ____bindingPattern0.current
	marks = ____bindingPattern0.marks
	local stops = __TS__ArrayFilter(
		current.stops,
		function(____, ____bindingPattern0)
			local field
			field = ____bindingPattern0.field
			return ____fields.isLive(field)
		end
	)
	local lines = {}
	local next = 0
	for ____, cursor in ipairs(buffer.selections()) do
		local caret = cursor.to
		while next < #stops and ____position.isBefore(
			____marks.rangeOf(marks, stops[next + 1].field).to,
			caret
		) do
			next = next + 1
		end
		local start = next < #stops and ____marks.rangeOf(marks, stops[next + 1].field).from or nil
		if not ____position.isEmpty(cursor) or start == nil or ____position.isBefore(caret, start) then
			return {}
		end
		local before = buffer.read({from = {X = 0, Y = caret.Y}, to = caret})
		local word = ____native.trim(buffer.readLines(caret.Y, caret.Y) or "")
		local isAlone = word ~= "" and not __TS__StringIncludes(word, " ") and not __TS__StringIncludes(word, "\t") and before == ____strings.indentationOf(before) .. word
		local isInStop = not ____position.isBefore(
			{
				X = caret.X - ____native.characterCount(word),
				Y = caret.Y
			},
			start
		)
		lines[#lines + 1] = {
			isLater = caret.Y > start.Y,
			lacksIndent = lacksIndent(buffer, before, caret),
			isTypedWord = isAlone and isInStop and stops[next + 1].isTypedIn == true
		}
	end
	return lines
end
return ____exports
]=],

["template.tracking.tracker"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ArrayToReversed = ____lualib.__TS__ArrayToReversed
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____limits = require("limits")
local ____position = require("text.position")
local ____fields = require("template.tracking.fields")
local ____marks = require("template.tracking.marks")
function ____exports.textOfField(____bindingPattern0, field)
	local marks
	local document
	document = ____bindingPattern0.document
	marks = ____bindingPattern0.marks
	return document.read(____marks.rangeOf(marks, field))
end
local function addFields(span, field, start, placed, fields)
	fields[span] = field
	placed[#placed + 1] = {
		mark = field.from,
		position = ____position.moved(span.from, ____position.ORIGIN, start)
	}
	for ____, child in ipairs(span.children) do
		addFields(
			child,
			____fields.newField(field, child.transform),
			start,
			placed,
			fields
		)
	end
	placed[#placed + 1] = {
		mark = field.to,
		position = ____position.moved(span.to, ____position.ORIGIN, start)
	}
end
function ____exports.pastedAt(____bindingPattern0, starts, host)
	local allowance
	local sourceBytes
	local expansions
	expansions = ____bindingPattern0.expansions
	sourceBytes = ____bindingPattern0.sourceBytes
	allowance = ____bindingPattern0.allowance
	local pasted = {instances = {}, stops = {}, visits = {}}
	local visits = {}
	local fields = {}
	local function fieldOf(span)
		return fields[span]
	end
	__TS__ArrayForEach(
		expansions,
		function(____, ____bindingPattern0, index)
			local indentation
			local stops
			local whole
			whole = ____bindingPattern0.whole
			stops = ____bindingPattern0.stops
			indentation = ____bindingPattern0.indentation
			pasted.instances[index + 1] = {}
			addFields(
				whole,
				____fields.newField(),
				starts[index + 1],
				pasted.instances[index + 1],
				fields
			)
			fieldOf(whole).sourceBytes = sourceBytes
			for ____, ____value in ipairs(stops) do
				local number = ____value.number
				local field = ____value.field
				local mirrors = ____value.mirrors
				local choices = ____value.choices
				local visit = visits[number] or ({stops = {}, host = host})
				local fieldsOfStop = {
					field = fieldOf(field),
					mirrors = __TS__ArrayMap(
						mirrors,
						function(____, span) return fieldOf(span) end
					)
				}
				local stop = __TS__ObjectAssign({}, fieldsOfStop, {
					number = number,
					choices = choices,
					visit = visit,
					indentation = indentation,
					allowance = allowance,
					timesShown = 0
				})
				stop.field.stop = stop
				for ____, mirror in ipairs(stop.mirrors) do
					mirror.mirrorOf = stop
				end
				local ____visit_stops_0 = visit.stops
				local ____temp_1 = #____visit_stops_0 + 1
				____visit_stops_0[____temp_1] = stop
				if ____temp_1 == 1 then
					local ____pasted_visits_2 = pasted.visits
					____pasted_visits_2[#____pasted_visits_2 + 1] = visit
				end
				visits[number] = visit
				local ____pasted_stops_3 = pasted.stops
				____pasted_stops_3[#____pasted_stops_3 + 1] = stop
			end
		end
	)
	local function rank(____bindingPattern0)
		local number
		number = ____bindingPattern0.stops[1].number
		return number == 0 and math.huge or number
	end
	table.sort(
		pasted.visits,
		function(a, b) return rank(a) < rank(b) end
	)
	return pasted
end
function ____exports.addStops(tracker, stops)
	tracker.stops = __TS__ArrayConcat(stops, tracker.stops)
	for ____, stop in ipairs(__TS__ArrayToReversed(stops)) do
		local times = 0
		for ____, field in ipairs(__TS__ArrayConcat(stop.mirrors, stop.field)) do
			local ____opt_4 = ____fields.holderOf(field)
			times = times + math.max(____opt_4 and ____opt_4.timesShown or 1, 1)
		end
		stop.timesShown = math.min(times, ____limits.MAX_BYTES + 1)
	end
	for ____, stop in ipairs(stops) do
		for ____, mirror in ipairs(stop.mirrors) do
			mirror.text = ____exports.textOfField(tracker, mirror)
		end
		local text = #stop.mirrors == 0 and "" or ____exports.textOfField(tracker, stop.field)
		if __TS__ArraySome(
			stop.mirrors,
			function(____, mirror) return mirror.transform == nil and mirror.text ~= text end
		) then
			stop.due = "all"
		end
	end
end
function ____exports.track(template, starts, document)
	local ____exports_pastedAt_result_6 = ____exports.pastedAt(template, starts)
	local instances = ____exports_pastedAt_result_6.instances
	local stops = ____exports_pastedAt_result_6.stops
	local visits = ____exports_pastedAt_result_6.visits
	local marks = ____marks.marksOf(__TS__ArrayFlatMap(
		instances,
		function(____, placed) return placed end
	))
	local tracker = {
		document = document,
		marks = marks,
		stops = {},
		visits = visits,
		current = visits[1]
	}
	____exports.addStops(tracker, stops)
	return tracker
end
return ____exports
]=],

["template.tracking.writes"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____native = require("text.native")
local ____position = require("text.position")
local ____fields = require("template.tracking.fields")
local ____marks = require("template.tracking.marks")
function ____exports.rewriteOf(old, text)
	local appended = string.sub(text, 1, #old) == old and string.sub(text, #old + 1) or nil
	return {
		old = old,
		text = text,
		appended = appended,
		extent = ____position.endOf(____position.ORIGIN, text)
	}
end
function ____exports.textAfter(____bindingPattern0, rewrites, field)
	local marks
	local document
	document = ____bindingPattern0.document
	marks = ____bindingPattern0.marks
	local whole = ____marks.rangeOf(marks, field)
	if ____fields.holdsNoField(field) then
		local ____opt_0 = rewrites[field]
		return ____opt_0 and ____opt_0.text or document.read(whole)
	end
	local parts = {}
	local from = whole.from
	for ____, mark in ipairs(__TS__ArraySlice(marks.all, field.from.index, field.to.index)) do
		do
			local __continue5
			repeat
				local ____temp_2
				if mark == mark.field.from then
					____temp_2 = rewrites[mark.field]
				else
					____temp_2 = nil
				end
				local rewrite = ____temp_2
				if rewrite == nil then
					__continue5 = true
					break
				end
				__TS__ArrayPush(
					parts,
					document.read({
						from = from,
						to = ____marks.positionAt(marks, mark)
					}),
					rewrite.text
				)
				from = ____marks.positionAt(marks, mark.field.to)
				__continue5 = true
			until true
			if not __continue5 then
				break
			end
		end
	end
	parts[#parts + 1] = document.read({from = from, to = whole.to})
	return ____native.join(parts, "")
end
function ____exports.commit(____bindingPattern0, rewrites)
	local current
	local marks
	marks = ____bindingPattern0.marks
	current = ____bindingPattern0.current
	local writes = {}
	if next(rewrites) == nil then
		return writes
	end
	local written = {}
	local nextStop
	for index = #marks.all - 1, 0, -1 do
		do
			local __continue10
			repeat
				local ____marks_all_index_3 = marks.all[index + 1]
				local field = ____marks_all_index_3.field
				if field.from.index ~= index then
					__continue10 = true
					break
				end
				local rewrite = rewrites[field]
				if rewrite ~= nil then
					local old = rewrite.old
					local appended = rewrite.appended
					local text = rewrite.text
					local to = ____marks.positionAt(marks, field.to)
					local from = appended == nil and ____marks.positionAt(marks, field.from) or to
					local ____temp_4
					if old == "" then
						____temp_4 = nextStop ~= nil and ____position.isSame(nextStop, to)
					else
						____temp_4 = appended ~= nil
					end
					local pushesCursor = ____temp_4
					writes[#writes + 1] = {
						from = from,
						to = to,
						text = appended or text,
						["end"] = to,
						pushesCursor = pushesCursor
					}
					written[#written + 1] = field
					field.text = text
					____marks.resize(marks, field, rewrite.extent)
				end
				local ____opt_5 = field.stop
				if (____opt_5 and ____opt_5.visit) == current then
					nextStop = ____marks.positionAt(marks, field.from)
				end
				__continue10 = true
			until true
			if not __continue10 then
				break
			end
		end
	end
	__TS__ArrayForEach(
		written,
		function(____, field, index)
			writes[index + 1]["end"] = ____marks.positionAt(marks, field.to)
		end
	)
	return writes
end
function ____exports.positionAfter(writes, position)
	local nearest, last = 0, #writes
	while nearest < last do
		local middle = math.floor((nearest + last) / 2)
		local ____writes_index_7 = writes[middle + 1]
		local from = ____writes_index_7.from
		local pushesCursor = ____writes_index_7.pushesCursor
		if ____position.isBefore(from, position) or pushesCursor and ____position.isSame(from, position) then
			last = middle
		else
			nearest = middle + 1
		end
	end
	if nearest == #writes then
		return position
	end
	local ____writes_index_8 = writes[nearest + 1]
	local to = ____writes_index_8.to
	local ____end = ____writes_index_8["end"]
	return ____position.isBefore(position, to) and ____end or ____position.moved(position, to, ____end)
end
return ____exports
]=],

["text.accents"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____native = require("text.native")
local ____utf8 = require("text.utf8")
local ACCENTED = {
	a = "àáâãäåāăąǎǟǡǻȁȃȧḁạảấầẩẫậắằẳẵặ",
	b = "ḃḅḇ",
	c = "çćĉċčḉ",
	d = "ďḋḍḏḑḓđ",
	e = "èéêëēĕėęěȅȇȩḕḗḙḛḝẹẻẽếềểễệ",
	f = "ḟ",
	g = "ĝğġģǧǵḡ",
	h = "ĥȟḣḥḧḩḫẖħ",
	i = "ìíîïĩīĭįǐȉȋḭḯỉịı",
	j = "ĵǰ",
	k = "ķǩḱḳḵ",
	l = "ĺļľḷḹḻḽłŀ",
	m = "ḿṁṃ",
	n = "ñńņňǹṅṇṉṋ",
	o = "òóôõöōŏőơǒǫǭȍȏȫȭȯȱṍṏṑṓọỏốồổỗộớờởỡợø",
	p = "ṕṗ",
	r = "ŕŗřȑȓṙṛṝṟ",
	s = "śŝşšșṡṣṥṧṩ",
	t = "ţťțṫṭṯṱẗŧ",
	u = "ùúûüũūŭůűųưǔǖǘǚǜȕȗṳṵṷṹṻụủứừửữự",
	v = "ṽṿ",
	w = "ŵẁẃẅẇẉẘ",
	x = "ẋẍ",
	y = "ýÿŷȳẏẙỳỵỷỹ",
	z = "źżžẑẓẕ"
}
local LEAD_BYTES = __TS__ArrayMap(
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
	function(____, code) return string.char(code) end
)
local plainLetters
local function readTable()
	local letters = {}
	for plain, all in pairs(ACCENTED) do
		for ____, letter in ipairs(____utf8.codePoints(all)) do
			letters[____native.upper(letter)] = ____native.upper(plain)
			letters[letter] = plain
		end
	end
	for code = 768, 879 do
		letters[____utf8.encode(code)] = ""
	end
	return letters
end
function ____exports.isAscii(text)
	return ____native.characterCount(text) == #text
end
function ____exports.withoutAccents(text)
	if ____exports.isAscii(text) then
		return text
	end
	local result = text
	for ____, lead in ipairs(LEAD_BYTES) do
		do
			local at = (string.find(result, lead, nil, true) or 0) - 1
			while at >= 0 do
				local point = __TS__StringSlice(
					result,
					at,
					at + ____utf8.sizeAt(result, at)
				)
				plainLetters = plainLetters or readTable()
				local plain = plainLetters[point]
				if plain == nil then
					at = at + 1
				else
					result = ____native.replaceAll(result, point, plain)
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
return ____exports
]=],

["text.decode"] = [=[
local ____exports = {}
local ____native = require("text.native")
local ____utf8 = require("text.utf8")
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
			if ____utf8.isSurrogate(code) then
				position = position + 2
				local ____temp_0
				if position < #bytes then
					____temp_0 = ____utf8.fromSurrogates(
						code,
						unitAt(position)
					)
				else
					____temp_0 = nil
				end
				code = ____temp_0
				if code == nil then
					return nil
				end
			end
			local point = encoded[code] or ____utf8.encode(code)
			encoded[code] = point
			local ____temp_1 = #points + 1
			points[____temp_1] = point
			if ____temp_1 == 4096 then
				chunks[#chunks + 1] = ____native.join(points, "")
				points = {}
			end
			position = position + 2
		end
	end
	return ____native.join(chunks, "") .. ____native.join(points, "")
end
function ____exports.decode(bytes)
	local mark = string.sub(bytes, 1, 2)
	local isUtf16 = mark == LITTLE_ENDIAN_MARK or mark == BIG_ENDIAN_MARK
	local ____isUtf16_2
	if isUtf16 then
		____isUtf16_2 = fromUtf16(bytes, mark == BIG_ENDIAN_MARK)
	else
		____isUtf16_2 = bytes
	end
	local text = ____isUtf16_2
	if text == nil then
		return {failure = "bad UTF-16"}
	end
	if (string.find(text, NUL, nil, true) or 0) - 1 >= 0 then
		return {failure = "NUL byte"}
	end
	if not ____native.isValidUtf8(text) then
		return {failure = "bad UTF-8"}
	end
	while string.sub(text, 1, 3) == MARK do
		text = string.sub(text, 4)
	end
	return (string.find(text, "\r", nil, true) or 0) - 1 < 0 and text or ____native.replaceAll(
		____native.replaceAll(text, "\r\n", "\n"),
		"\r",
		"\n"
	)
end
return ____exports
]=],

["text.difference"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local ____exports = {}
local ____native = require("text.native")
local ____position = require("text.position")
local MAX_WORDS = 100
function ____exports.trimmed(before, oldText, newText)
	local old, text = ____position.characters(oldText), ____position.characters(newText)
	local shorter = math.min(#old, #text)
	local start, ____end = 0, 0
	while start < shorter and old[start + 1] == text[start + 1] do
		start = start + 1
	end
	while start + ____end < shorter and old[#old - 1 - ____end + 1] == text[#text - 1 - ____end + 1] do
		____end = ____end + 1
	end
	return {
		before = before .. ____native.join(
			__TS__ArraySlice(old, 0, start),
			""
		),
		old = ____native.join(
			__TS__ArraySlice(old, start, #old - ____end),
			""
		),
		text = ____native.join(
			__TS__ArraySlice(text, start, #text - ____end),
			""
		)
	}
end
local function tokensOf(text)
	local tokens = {}
	local wasWord = false
	for ____, character in ipairs(____position.characters(text)) do
		local isWord = ____native.startsWithWordCharacter(character)
		if isWord and wasWord then
			local ____tokens_index_0 = tokens[#tokens]
			____tokens_index_0[#____tokens_index_0 + 1] = character
		else
			tokens[#tokens + 1] = {character}
		end
		wasWord = isWord
	end
	return __TS__ArrayMap(
		tokens,
		function(____, token) return ____native.join(token, "") end
	)
end
local function sharedLengths(old, text)
	local lengths = __TS__ArrayConcat(
		__TS__ArrayMap(
			old,
			function() return {} end
		),
		{{}}
	)
	for a = #old - 1, 0, -1 do
		for b = #text - 1, 0, -1 do
			local skipping = math.max(lengths[a + 1 + 1][b + 1] or 0, lengths[a + 1][b + 1 + 1] or 0)
			lengths[a + 1][b + 1] = old[a + 1] == text[b + 1] and 1 + (lengths[a + 1 + 1][b + 1 + 1] or 0) or skipping
		end
	end
	return lengths
end
function ____exports.differences(oldText, newText)
	local old, text = tokensOf(oldText), tokensOf(newText)
	if #old > MAX_WORDS or #text > MAX_WORDS then
		return {____exports.trimmed("", oldText, newText)}
	end
	local lengths = sharedLengths(old, text)
	local found = {}
	local a, b = 0, 0
	while a < #old or b < #text do
		local firstA, firstB = a, b
		while old[a + 1] ~= text[b + 1] do
			if b == #text or a < #old and (lengths[a + 1 + 1][b + 1] or 0) >= (lengths[a + 1][b + 1 + 1] or 0) then
				a = a + 1
			else
				b = b + 1
			end
		end
		local before, part = ____native.join(
			__TS__ArraySlice(old, 0, firstA),
			""
		), ____native.join(
			__TS__ArraySlice(old, firstA, a),
			""
		)
		if a + b > firstA + firstB then
			found[#found + 1] = ____exports.trimmed(
				before,
				part,
				____native.join(
					__TS__ArraySlice(text, firstB, b),
					""
				)
			)
		end
		a, b = a + 1, b + 1
	end
	return found
end
return ____exports
]=],

["text.display"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local ____exports = {}
local ____stack = require("stack")
local ____native = require("text.native")
local ____utf8 = require("text.utf8")
local ____width = require("text.width")
function ____exports.marksApart(text)
	local points = __TS__ArrayMap(
		____utf8.codePoints(text),
		function(____, point) return ____utf8.isCombiningMark(point) and "◌" .. point or point end
	)
	return ____native.join(points, "")
end
local UNPRINTABLE = "�"
local PLAIN_ASCII = " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
local function plainLength(text)
	return ____native.spanEnd(text, PLAIN_ASCII, 0)
end
function ____exports.isPlainAscii(text)
	return plainLength(text) == #text
end
function ____exports.isControl(code)
	return code < 32 or code >= 127 and code < 160
end
local function isInvisible(code)
	return code >= 8203 and code <= 8207 or code >= 8232 and code <= 8238 or code >= 8288 and code <= 8297 or code == 173 or code == 65279
end
local function markFor(point)
	if not ____native.isValidUtf8(point) then
		return UNPRINTABLE
	end
	local code = ____utf8.codeOf(point)
	if code < 32 then
		return ____utf8.encode(9216 + code)
	end
	if code == 127 then
		return "␡"
	end
	return (____exports.isControl(code) or isInvisible(code)) and UNPRINTABLE or point
end
function ____exports.visible(text)
	local plain = plainLength(text)
	if plain == #text then
		return text
	end
	local rest = __TS__ArrayMap(
		____utf8.codePoints(__TS__StringSlice(text, plain)),
		function(____, point) return markFor(point) end
	)
	return __TS__StringSlice(text, 0, plain) .. ____native.join(rest, "")
end
function ____exports.mayLookAlike(a, b)
	local areEquallyLong = ____native.characterCount(a) == ____native.characterCount(b)
	return areEquallyLong and not ____exports.isPlainAscii(a) and not ____exports.isPlainAscii(b) and (____exports.marksApart(a) ~= a or ____exports.marksApart(b) ~= b)
end
function ____exports.widthOf(text)
	local plain = plainLength(text)
	if plain == #text then
		return plain
	end
	return __TS__ArrayReduce(
		____utf8.codePoints(__TS__StringSlice(text, plain)),
		function(____, width, point) return width + ____width.cellsOf(point) end,
		plain
	)
end
local function fitting(points, width)
	local room = width - 1
	local count = 0
	while true do
		local ____temp_0 = count < #points
		if ____temp_0 then
			room = room - ____width.cellsOf(points[count + 1])
			____temp_0 = room >= 0
		end
		if not ____temp_0 then
			break
		end
		count = count + 1
	end
	return __TS__ArraySlice(points, 0, count)
end
function ____exports.cutRight(text, width)
	if width <= 0 then
		return ""
	end
	if plainLength(text) > width then
		return __TS__StringSlice(text, 0, width - 1) .. "…"
	end
	return ____exports.widthOf(text) <= width and text or ____native.join(
		fitting(
			____utf8.codePoints(text),
			width
		),
		""
	) .. "…"
end
function ____exports.cutLeft(text, width)
	if ____exports.widthOf(text) <= width then
		return text
	end
	local kept = fitting(
		__TS__ArrayReverse(____utf8.codePoints(text)),
		width
	)
	while #kept > 0 and ____width.cellsOf(kept[#kept]) == 0 do
		____stack.pop(kept)
	end
	return "…" .. ____native.join(
		__TS__ArrayReverse(kept),
		""
	)
end
return ____exports
]=],

["text.native"] = [=[
local ____exports = {}
local util = import("micro/util")
local strings = import("strings")
local utf8 = import("unicode/utf8")
function ____exports.join(parts, separator)
	return strings.Join(parts, separator)
end
function ____exports.count(text, part)
	return strings.Count(text, part)
end
function ____exports.replaceAll(text, from, to)
	return strings.Replace(text, from, to, -1)
end
function ____exports.seek(text, characters, start)
	local offset = strings.IndexAny(
		string.sub(text, start + 1),
		characters
	)
	return offset < 0 and #text or start + offset
end
function ____exports.lastIndexOf(text, part)
	return strings.LastIndex(text, part)
end
function ____exports.spanEnd(text, characters, start)
	return #text - #strings.TrimLeft(
		string.sub(text, start + 1),
		characters
	)
end
function ____exports.trim(text)
	return strings.TrimSpace(text)
end
function ____exports.lower(text)
	return string.lower(text)
end
function ____exports.upper(text)
	return string.upper(text)
end
function ____exports.isValidUtf8(text)
	return utf8.ValidString(text)
end
function ____exports.characterCount(text)
	return util.CharacterCountInString(text)
end
function ____exports.startsWithWordCharacter(text)
	return util.IsWordChar(text)
end
return ____exports
]=],

["text.position"] = [=[
local ____exports = {}
local ____native = require("text.native")
local ____strings = require("text.strings")
local ____utf8 = require("text.utf8")
____exports.ORIGIN = {X = 0, Y = 0}
function ____exports.isBefore(a, b)
	return a.Y < b.Y or a.Y == b.Y and a.X < b.X
end
function ____exports.isSame(a, b)
	return a.X == b.X and a.Y == b.Y
end
function ____exports.isEmpty(____bindingPattern0)
	local to
	local from
	from = ____bindingPattern0.from
	to = ____bindingPattern0.to
	return ____exports.isSame(from, to)
end
function ____exports.endOf(start, text)
	if (string.find(text, "\n", nil, true) or 0) - 1 < 0 then
		return {
			X = start.X + ____native.characterCount(text),
			Y = start.Y
		}
	end
	return {
		X = ____native.characterCount(____strings.afterLast(text, "\n")),
		Y = start.Y + ____native.count(text, "\n")
	}
end
function ____exports.moved(____bindingPattern0, oldEnd, newEnd)
	local Y
	local X
	X = ____bindingPattern0.X
	Y = ____bindingPattern0.Y
	return {X = Y == oldEnd.Y and X + newEnd.X - oldEnd.X or X, Y = Y + newEnd.Y - oldEnd.Y}
end
function ____exports.characters(text)
	local all = {}
	local start, ____end = 0, 0
	for ____, point in ipairs(____utf8.codePoints(text)) do
		if ____end > 0 and not ____utf8.isCombiningMark(point) then
			all[#all + 1] = string.sub(text, start + 1, ____end)
			start = ____end
		end
		____end = ____end + #point
	end
	if ____end > 0 then
		all[#all + 1] = string.sub(text, start + 1)
	end
	return all
end
return ____exports
]=],

["text.scanner"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____native = require("text.native")
local ____string_0 = string
local sub = ____string_0.sub
____exports.DIGITS = "0123456789"
____exports.LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
function ____exports.peek(____bindingPattern0)
	local index
	local text
	text = ____bindingPattern0.text
	index = ____bindingPattern0.index
	return sub(text, index + 1, index + 1)
end
function ____exports.accept(scanner, expected)
	local ____end = scanner.index + #expected
	if sub(scanner.text, scanner.index + 1, ____end) ~= expected then
		return false
	end
	scanner.index = ____end
	return true
end
local function takeTo(scanner, ____end)
	local taken = sub(scanner.text, scanner.index + 1, ____end)
	scanner.index = ____end
	return taken
end
function ____exports.takeWhile(scanner, characters)
	return takeTo(
		scanner,
		____native.spanEnd(scanner.text, characters, scanner.index)
	)
end
function ____exports.takeUntil(scanner, characters)
	return takeTo(
		scanner,
		____native.seek(scanner.text, characters, scanner.index)
	)
end
function ____exports.takeEscaped(scanner, ends, escapable)
	local stops = ends .. "\\"
	local parts = {____exports.takeUntil(scanner, stops)}
	while ____exports.accept(scanner, "\\") do
		local next = ____exports.peek(scanner)
		parts[#parts + 1] = next ~= "" and __TS__StringIncludes(escapable, next) and ____exports.accept(scanner, next) and next or "\\"
		parts[#parts + 1] = ____exports.takeUntil(scanner, stops)
	end
	return #parts == 1 and parts[1] or ____native.join(parts, "")
end
return ____exports
]=],

["text.smart-paste"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____native = require("text.native")
local ____strings = require("text.strings")
function ____exports.indentLikePaste(text, line, column)
	local first = ____strings.indentationOf(text)
	local wanted = ____strings.indentationOf(line)
	if column == 0 or first == " " or not __TS__StringIncludes(text, "\n" .. first) then
		return text
	end
	return ____native.replaceAll(
		__TS__StringSlice(text, #first),
		"\n" .. first,
		"\n" .. wanted
	)
end
return ____exports
]=],

["text.sort"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____native = require("text.native")
local SEPARATOR = string.char(1)
function ____exports.sortIgnoringCase(names, pause)
	local originals = {}
	for position = 1, #names do
		local name = names[position]
		local lowered = ____native.lower(name)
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
function ____exports.sortByStem(files)
	local ____end = string.char(0)
	local keys = __TS__ArrayMap(
		files,
		function(____, file)
			local dot = ____native.lastIndexOf(file, ".")
			return dot < 0 and file or (__TS__StringSlice(file, 0, dot) .. ____end) .. __TS__StringSlice(file, dot + 1)
		end
	)
	table.sort(keys)
	return __TS__ArrayMap(
		keys,
		function(____, key) return ____native.replaceAll(key, ____end, ".") end
	)
end
return ____exports
]=],

["text.strings"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local ____native = require("text.native")
local ____string_0 = string
local find = ____string_0.find
local sub = ____string_0.sub
function ____exports.isBlank(text)
	return ____native.trim(text) == ""
end
function ____exports.split(text, separator, maxParts)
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
function ____exports.before(text, separator)
	local index = (string.find(text, separator, nil, true) or 0) - 1
	return index < 0 and text or __TS__StringSlice(text, 0, index)
end
function ____exports.afterLast(text, separator)
	local index = ____native.lastIndexOf(text, separator)
	return index < 0 and text or __TS__StringSlice(text, index + #separator)
end
function ____exports.indentationOf(line)
	return __TS__StringSlice(
		line,
		0,
		____native.spanEnd(line, " \t", 0)
	)
end
function ____exports.skip(text, characters)
	return __TS__StringSlice(
		text,
		____native.spanEnd(text, characters, 0)
	)
end
function ____exports.plural(amount, noun)
	return ((tostring(amount) .. " ") .. noun) .. (amount == 1 and "" or "s")
end
function ____exports.lineStart(text, line)
	local start = 0
	do
		local passed = 0
		while passed < line do
			local ____end = (string.find(
				text,
				"\n",
				math.max(start + 1, 1),
				true
			) or 0) - 1
			if ____end < 0 then
				return #text
			end
			start = ____end + 1
			passed = passed + 1
		end
	end
	return start
end
return ____exports
]=],

["text.utf8"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringCharCodeAt = ____lualib.__TS__StringCharCodeAt
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local isContinuation
local ____native = require("text.native")
function isContinuation(text, index)
	local byte = string.byte(text, index + 1) or 0
	return byte >= 128 and byte < 192
end
function ____exports.sizeAt(text, index)
	local size = 1
	if __TS__StringCharCodeAt(text, index) < 192 then
		return size
	end
	while size < 4 and isContinuation(text, index + size) do
		size = size + 1
	end
	return size
end
function ____exports.codePoints(text)
	local points = {}
	do
		local index = 0
		while index < #text do
			local ____end = index + ____exports.sizeAt(text, index)
			points[#points + 1] = __TS__StringSlice(text, index, ____end)
			index = ____end
		end
	end
	return points
end
function ____exports.codeOf(point)
	if #point == 1 then
		return string.byte(point, 1) or 0 / 0
	end
	local code = (string.byte(point, 1) or 0 / 0) % ({32, 16, 8})[#point - 2 + 1]
	do
		local index = 1
		while index < #point do
			code = code * 64 + __TS__StringCharCodeAt(point, index) % 64
			index = index + 1
		end
	end
	return code
end
function ____exports.encode(code)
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
function ____exports.isCombiningMark(point)
	return ____native.characterCount(point) == 0
end
function ____exports.isSurrogate(unit)
	return unit >= 55296 and unit < 57344
end
function ____exports.fromSurrogates(high, low)
	if high < 55296 or high >= 56320 or low < 56320 or low >= 57344 then
		return nil
	end
	return 65536 + (high - 55296) * 1024 + (low - 56320)
end
function ____exports.startOfPoint(text, index)
	local start = index
	while start > 0 and start > index - 3 and isContinuation(text, start) do
		start = start - 1
	end
	return start
end
function ____exports.sliceAtCharacters(text, start, ____end)
	return __TS__StringSlice(
		text,
		____exports.startOfPoint(text, start),
		____exports.startOfPoint(text, ____end)
	)
end
return ____exports
]=],

["text.width"] = [=[
local ____exports = {}
local ____utf8 = require("text.utf8")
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
function ____exports.cellsOf(point)
	if #point == 1 then
		return 1
	end
	if ____utf8.isCombiningMark(point) then
		return 0
	end
	local code = ____utf8.codeOf(point)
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
return ____exports
]=],

["wording"] = [=[
local ____lualib = require("lualib_bundle")
local __TS__StringStartsWith = ____lualib.__TS__StringStartsWith
local __TS__StringSlice = ____lualib.__TS__StringSlice
local ____exports = {}
local unknownName, FIXED, ADVICE
local ____command_2Dline = require("command-line")
local ____result = require("result")
local ____display = require("text.display")
local ____native = require("text.native")
function ____exports.shortPath(path, home)
	return #home > 1 and __TS__StringStartsWith(path, home .. "/") and "~" .. __TS__StringSlice(path, #home) or path
end
function ____exports.lineAndColumnOf(failure)
	return failure.failure == "syntax" and ((":" .. tostring(failure.line)) .. ":") .. tostring(failure.column) or ""
end
function ____exports.located(file, failure)
	return ((file .. ____exports.lineAndColumnOf(failure)) .. ": ") .. ____exports.causeOf(failure)
end
function unknownName(name, ____bindingPattern0, home)
	local cutOption
	local brokenSource
	local missingStash
	local similar
	similar = ____bindingPattern0.similar
	missingStash = ____bindingPattern0.missingStash
	brokenSource = ____bindingPattern0.brokenSource
	cutOption = ____bindingPattern0.cutOption
	local message = ("No snippet \"" .. name) .. "\": l> lists them all"
	if missingStash ~= nil then
		message = ((("No snippet \"" .. name) .. "\": ") .. ____exports.shortPath(missingStash, home)) .. " does not exist"
	end
	if similar ~= nil then
		message = ____display.mayLookAlike(name, similar) and ((("No snippet \"" .. ____display.marksApart(name)) .. "\": did you mean \"") .. ____display.marksApart(similar)) .. "\"? Tab completes it" or ((("No snippet \"" .. name) .. "\": did you mean \"") .. similar) .. "\"?"
	end
	if cutOption ~= nil then
		message = message .. ("; " .. cutOption) .. " ends in a comma: quote its value after set"
	end
	if brokenSource == nil then
		return message
	end
	local ____brokenSource_0 = brokenSource
	local reason = ____brokenSource_0.reason
	local isPartlyRead = ____brokenSource_0.isPartlyRead
	if isPartlyRead == nil then
		isPartlyRead = false
	end
	return (((message .. "; ") .. (isPartlyRead and "read past" or "not read")) .. ": ") .. ____exports.located(
		____exports.shortPath(
			____result.pathOf(reason) or "",
			home
		),
		reason
	)
end
function ____exports.causeOf(failure, home)
	if home == nil then
		home = ""
	end
	repeat
		local ____switch11 = failure.failure
		local ____cond11 = ____switch11 == "file" or ____switch11 == "syntax"
		if ____cond11 then
			return failure.detail
		end
		____cond11 = ____cond11 or ____switch11 == "not a file"
		if ____cond11 then
			return ("a " .. (failure.found == "special" and "FIFO or device" or failure.found)) .. ", not a file"
		end
		____cond11 = ____cond11 or ____switch11 == "not a folder"
		if ____cond11 then
			return ("a " .. (failure.found == "link" and "link" or "file")) .. " is in a folder's place"
		end
		____cond11 = ____cond11 or ____switch11 == "unknown snippet"
		if ____cond11 then
			return unknownName(failure.name, failure.hints or ({}), home)
		end
		____cond11 = ____cond11 or ____switch11 == "bad name"
		if ____cond11 then
			return ((("Bad name \"" .. ____display.cutRight(
				____display.visible(failure.name),
				24
			)) .. "\": ") .. failure.detail) .. "; choose another"
		end
		____cond11 = ____cond11 or ____switch11 == "name taken"
		if ____cond11 then
			return ((("\"" .. failure.name) .. "\" exists: edit it with e> ") .. ____command_2Dline.quoted(failure.name)) .. ", or r> it first to replace it"
		end
		____cond11 = ____cond11 or ____switch11 == "new name taken"
		if ____cond11 then
			return ("\"" .. failure.name) .. "\" exists: choose another name"
		end
		____cond11 = ____cond11 or ____switch11 == "exists again"
		if ____cond11 then
			return ("\"" .. failure.name) .. "\" exists again, so nothing was erased"
		end
		____cond11 = ____cond11 or ____switch11 == "unsaved changes"
		if ____cond11 then
			return ("\"" .. failure.name) .. "\" has unsaved changes: save or close its pane first"
		end
		____cond11 = ____cond11 or ____switch11 == "blank snippet"
		if ____cond11 then
			return (("\"" .. failure.name) .. "\" is blank: give it text with e> ") .. ____command_2Dline.quoted(failure.name)
		end
		____cond11 = ____cond11 or ____switch11 == "blank selection"
		if ____cond11 then
			return ("Cannot save \"" .. failure.name) .. "\": the text is blank; select some first"
		end
		____cond11 = ____cond11 or ____switch11 == "no versions"
		if ____cond11 then
			return ("\"" .. failure.name) .. "\" has no versions yet: each edit leaves one"
		end
		____cond11 = ____cond11 or ____switch11 == "bad folder"
		if ____cond11 then
			return (("Bad folder \"" .. failure.part) .. "\" in stash.folders: ") .. failure.detail
		end
		____cond11 = ____cond11 or ____switch11 == "local option"
		if ____cond11 then
			return (failure.option .. " is global, but this buffer has its own: use set ") .. failure.option
		end
		____cond11 = ____cond11 or ____switch11 == "not a count"
		if ____cond11 then
			return (failure.option .. " must be a whole number from 0 up: change it with set ") .. failure.option
		end
		____cond11 = ____cond11 or ____switch11 == "not a list"
		if ____cond11 then
			return failure.option .. " must be one text, with commas between its parts"
		end
		____cond11 = ____cond11 or ____switch11 == "read-only buffer"
		if ____cond11 then
			return ("Cannot " .. failure.action) .. ": read-only buffer; switch to another"
		end
		____cond11 = ____cond11 or ____switch11 == "two names"
		if ____cond11 then
			return "m> asks for the new name: type m> " .. ____command_2Dline.quoted(failure.name)
		end
		____cond11 = ____cond11 or ____switch11 == "skipped entry"
		if ____cond11 then
			return (((("Cannot paste \"" .. failure.name) .. "\": ") .. ____native.replaceAll(failure.reason, ("\"" .. failure.name) .. "\"", "it")) .. "; see ") .. ____exports.shortPath(failure.file, home)
		end
		____cond11 = ____cond11 or ____switch11 == "in a source"
		if ____cond11 then
			return (("\"" .. failure.name) .. "\" is not in the stash: change it in ") .. ____exports.shortPath(failure.file, home)
		end
		____cond11 = ____cond11 or ____switch11 == "bug"
		if ____cond11 then
			return "Stash has a bug: " .. failure.detail
		end
		____cond11 = ____cond11 or ____switch11 == "cannot"
		if ____cond11 then
			return (("Cannot " .. failure.action) .. ": ") .. ____exports.messageOf(failure.reason, home)
		end
		____cond11 = ____cond11 or ____switch11 == "bad selection"
		if ____cond11 then
			return ((("Cannot save \"" .. failure.name) .. "\": ") .. ____exports.causeOf(failure.reason)) .. "; select other text"
		end
		____cond11 = ____cond11 or ____switch11 == "bad variable"
		if ____cond11 then
			return (((("the variable " .. failure.name) .. ": ") .. ____exports.causeOf(failure.reason)) .. "; change it with e> ") .. ____command_2Dline.quoted(failure.name)
		end
		____cond11 = ____cond11 or ____switch11 == "bad template"
		if ____cond11 then
			if failure.reason.failure == "bad variable" then
				return (("Cannot paste \"" .. failure.name) .. "\": ") .. ____exports.causeOf(failure.reason)
			end
			return (((("Cannot paste \"" .. failure.name) .. "\": ") .. ____exports.causeOf(failure.reason)) .. "; change it with e> ") .. ____command_2Dline.quoted(failure.name)
		end
		____cond11 = ____cond11 or ____switch11 == "filling ended"
		if ____cond11 then
			return "Filling in has ended: " .. ____exports.causeOf(failure.reason)
		end
		____cond11 = ____cond11 or ____switch11 == "bad import folder"
		if ____cond11 then
			return "its folder cannot be made: " .. ____exports.causeOf(failure.reason)
		end
		do
			return FIXED[failure.failure]
		end
	until true
end
function ____exports.messageOf(failure, home)
	local cause = ____exports.causeOf(failure, home)
	local path = ____result.pathOf(failure)
	if path == nil then
		return cause
	end
	local advice = ADVICE[failure.failure] or "check"
	if failure.failure == "file" then
		if failure.backup ~= nil then
			return (cause .. "; the text is safe in ") .. ____exports.shortPath(failure.backup, home)
		end
		if failure.cause == "no space" then
			advice = "make room for"
		end
	end
	return ((((cause .. "; ") .. advice) .. " ") .. ____exports.shortPath(path, home)) .. ____exports.lineAndColumnOf(failure)
end
FIXED = {
	["link loop"] = "a link that loops",
	["long link"] = "a link that is too long to follow",
	["dangling link"] = "a link to nothing",
	["link into private"] = "a folder link into .private",
	["link out of folder"] = "not a file inside the folder",
	["unreadable folder"] = "a folder that cannot be read",
	["too large to move"] = "too large to move to another disk",
	["lock taken"] = "another Micro is writing",
	["lock lost"] = "another Micro took over meanwhile",
	["needs consent"] = "outside the stash",
	["consent refused"] = "you said no to a file outside the stash",
	conflict = "git's conflict markers",
	["no such path"] = "no such file or folder",
	["not a snippet file"] = "not a .json, .code-snippets, .snippets or .snippet file",
	["no snippet files"] = "no snippet files in the folder",
	["project too large"] = "over 200 files or 1 MiB",
	["too many values"] = "too many values: a project may have 100,000 values, and any other file a million",
	["too many entries"] = "over 50,000 entries",
	["too many entries in source"] = "the files before it have 50,000 entries already",
	["too many folders"] = "over 20,000 folders",
	["relative source"] = "a source must start with / or ~/",
	["too large"] = "larger than 16 MiB",
	["bad UTF-8"] = "not valid UTF-8",
	["bad UTF-16"] = "not valid UTF-16",
	["NUL byte"] = "it holds a NUL byte",
	["template too long"] = "a template over 1 MiB",
	["template too deep"] = "nested over 32 deep",
	["too many stops"] = "over 500 stops and mirrors",
	["grows too large"] = "it grows past 16 MiB",
	["too many matches"] = "its transforms match over 250,000 times",
	["transform too slow"] = "a transform's regex takes too long",
	["entry too long"] = "over 64 KiB, the limit for a project's entry",
	["entry has too many dollars"] = "over 2,000 $ signs, the limit for a project's entry",
	["entry has long lines"] = "over 8 KiB of signs in very long lines, the limit for a project's entry",
	["entry grows too large"] = "it grows past 256 KiB, the limit for a project's entry",
	["entry matches too often"] = "its transforms match over 20,000 times, the limit for a project's entry",
	Windows = "Stash is not supported on Windows",
	["plugin off"] = "Stash is off: turn it on with set stash on",
	["plugin off in buffer"] = "Stash is off in this buffer: setlocal stash on",
	["no home"] = "HOME is not set: set it, or set stash.dir to a path that starts with /",
	["relative stash"] = "stash.dir must start with / or ~/: change it with set stash.dir",
	["no room for list"] = "No room for the list: close a pane or make the terminal taller",
	["no row"] = "No row is selected: change the query",
	["row is a version"] = "This row is a version: Enter restores it",
	["row is a clip"] = "This row is a clip: s> NAME saves it",
	["row has changed"] = "The search found another row: check it first",
	["list pane gone"] = "The list's pane is gone: open the list again",
	["list of another stash"] = "stash.dir has changed: open the list again",
	["import needs path"] = "i> needs a file or folder: i> PATH, which Tab completes",
	["import running"] = "An import is running: wait for its report",
	["folder links out"] = "its folder is a link out of the stash",
	["language too long"] = "its language is too long for a name",
	["blank variable"] = "it is blank",
	["variable is a template"] = "it is a template, not plain text",
	reloaded = "the file was reloaded",
	["lost track"] = "the text changed unseen",
	["turned off"] = "Stash was turned off",
	["bad insert arguments"] = "stash.insert needs an open pane and a text"
}
ADVICE = {["lock taken"] = "try again, or check", ["lock lost"] = "try again, or check", ["consent refused"] = "restart Micro to be asked again about", conflict = "resolve them in"}
return ____exports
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
