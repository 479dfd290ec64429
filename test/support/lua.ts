// Runs the built stash.lua under fengari, and converts values both ways.
// A Lua string arrives as a string if it is valid UTF-8, and otherwise as a Buffer.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { fengari } from "./fengari";
import { inProject } from "../../scripts/project";
import { nativeStandIn, scanned } from "./native-stand-in";

const { lua, lauxlib, lualib } = fengari;
const main = lauxlib.luaL_newstate();
lualib.luaL_openlibs(main);

/** For each value that came from Lua, how to push the original, so that passing it back keeps its identity. */
const originals = new WeakMap<object, (state) => void>();

function bytesAt(L, index: number): Buffer {
  const bytes = lua.lua_tolstring(L, index);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function callFromLua(action, raw: boolean) {
  return (L) => {
    const args = Array.from({ length: lua.lua_gettop(L) }, (_, index) => read(L, index + 1, raw));
    push(L, action(...args));
    return 1;
  };
}

/** Short strings, such as keys, are pushed again and again. Reusing Lua's string saves copying and hashing it. */
const shortTexts = new Map<string, (state) => void>();

function pushText(L, text: string): void {
  const pushAgain = shortTexts.get(text);
  if (pushAgain) return pushAgain(L);
  lua.lua_pushstring(L, Buffer.from(text));
  if (text.length <= 16) shortTexts.set(text, lua.lua_toproxy(L, -1));
}

function push(L, value): void {
  lua.lua_checkstack(L, 4);
  const original = Object(value) === value && originals.get(value);
  if (original) original(L);
  else if (value === undefined || value === null) lua.lua_pushnil(L);
  else if (typeof value === "boolean") lua.lua_pushboolean(L, value);
  else if (typeof value === "number") ((value | 0) === value ? lua.lua_pushinteger : lua.lua_pushnumber)(L, value);
  else if (typeof value === "string") pushText(L, value);
  else if (Buffer.isBuffer(value)) lua.lua_pushstring(L, value);
  else if (typeof value === "function") lua.lua_pushjsfunction(L, callFromLua(value, value.takesBytes));
  else {
    lua.lua_newtable(L);
    const isKeyed = value instanceof Map || value instanceof Set;
    const entries = Array.isArray(value) ? value.map((item, index) => [index + 1, item]) : undefined;
    for (const [key, item] of entries ?? (isKeyed ? value.entries() : Object.entries(value))) {
      push(L, key);
      push(L, item);
      lua.lua_rawset(L, -3);
    }
  }
}

/** The tables that are being converted, so that a cycle among them ends. */
let reading: Map<unknown, object> | undefined;

function readTable(L, index: number, raw: boolean) {
  const known = reading?.get(lua.lua_topointer(L, index));
  if (known) return known;
  const keys: unknown[] = [];
  lua.lua_checkstack(L, 4);
  for (lua.lua_pushnil(L); lua.lua_next(L, index); lua.lua_pop(L, 1)) {
    keys.push(lua.lua_istable(L, -2) ? "" : read(L, lua.lua_gettop(L) - 1));
  }
  const isArray = keys.length === lua.lua_rawlen(L, index);
  const table = isArray ? [] : {};
  const outer = reading;
  reading = (outer ?? new Map()).set(lua.lua_topointer(L, index), table);
  for (const key of keys) {
    push(L, key);
    lua.lua_rawget(L, index);
    const value = read(L, lua.lua_gettop(L), raw);
    table[isArray ? Number(key) - 1 : String(key)] = value;
    lua.lua_pop(L, 1);
  }
  reading = outer;
  // A failure gets the property `error`: its cause in the words that a user would read.
  if ("failure" in table) {
    const words = () => source("wording").causeOf(table);
    Object.defineProperty(table, "error", { get: words });
  }
  return table;
}

function callIntoLua(pushFunction) {
  return (...args) => {
    const top = lua.lua_gettop(main);
    pushFunction(main);
    for (const arg of args) push(main, arg);
    const status = lua.lua_pcall(main, args.length, 1, 0);
    const result = read(main, top + 1);
    lua.lua_settop(main, top);
    if (status !== lua.LUA_OK) throw result instanceof Error ? result : new Error(String(result));
    return result;
  };
}

function read(L, index: number, raw = false) {
  const type = lua.lua_type(L, index);
  if (type === lua.LUA_TNIL) return undefined;
  if (type === lua.LUA_TBOOLEAN) return lua.lua_toboolean(L, index);
  if (type === lua.LUA_TNUMBER) return lua.lua_tonumber(L, index);
  if (type === lua.LUA_TLIGHTUSERDATA) return lua.lua_touserdata(L, index);
  if (type === lua.LUA_TSTRING) {
    const bytes = bytesAt(L, index);
    return raw || !isUtf8(bytes) ? bytes : bytes.toString();
  }
  const proxy = lua.lua_toproxy(L, index);
  const value = type === lua.LUA_TFUNCTION ? callIntoLua(proxy) : readTable(L, index, raw);
  originals.set(value, proxy);
  return value;
}

export function runLua(code: string, ...args: unknown[]) {
  if (lauxlib.luaL_loadstring(main, Buffer.from(code)) !== lua.LUA_OK) throw new Error(String(read(main, -1)));
  const chunk = read(main, lua.lua_gettop(main));
  lua.lua_pop(main, 1);
  return chunk(...args);
}

const LUA_5_1 = `
  unpack, loadstring = table.unpack, load
  function import() return {} end
  function getfenv() return _G end
  function setfenv(chunk) return chunk end`;
const bundle = readFileSync(inProject("stash.lua"), "utf8");
const native = Object.entries(nativeStandIn).map(([name, action]) => [
  name,
  Object.assign(action, { takesBytes: true }),
]);
const load = runLua(
  LUA_5_1 + bundle.replace(/require\("main"\)\.start\(\)\n$/, 'modules["text.native"] = ... return require'),
  Object.fromEntries(native),
);

/** A module's exports, by its path below src/. */
export function source(path: string) {
  return runLua(
    "local require, name = ... local _ = require(name).anything return require(name)",
    load,
    path.replaceAll("/", "."),
  );
}

/** A call's cost as Lua instructions plus scanned bytes. Unlike time, that is the same on every machine. */
export function workOf(action: () => void): number {
  let instructions = 0;
  scanned.bytes = 0;
  lua.lua_sethook(main, () => (instructions += 100), lua.LUA_MASKCOUNT, 100);
  action();
  lua.lua_sethook(main, null, 0, 0);
  return instructions + scanned.bytes;
}
