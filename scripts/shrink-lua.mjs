// Makes Lua smaller, since Micro's start pays for each byte of stash.lua. Line breaks stay, so that an error's
// line number is that of the compiler's own output.
import luaparse from "luaparse";

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** A string literal, or the code up to the next one. The compiler writes strings in double quotes, and no comments. */
const STRING_OR_CODE = /"(?:\\.|[^"\\])*"|[^"]+/g;
const NEEDLESS_SPACES = /(?<![\w.-]) +| +(?![\w.-])|(?<=\D) +(?=\.\. )|(?<= \.\.) +(?!\d)/g;

/**
 * A letter, and from the 53rd name on also a number, which no keyword or global has.
 * @param {number} index
 */
function shortName(index) {
  return LETTERS[index % LETTERS.length] + (index < LETTERS.length ? "" : Math.floor(index / LETTERS.length));
}

/**
 * Each name of a local gets one short name throughout, which leaves every scope as it was.
 * @param {string} code
 */
function shortenLocals(code) {
  /** @type {{ name: string, range: [number, number], isLocal?: boolean }[]} */
  const identifiers = [];
  luaparse.parse(code, {
    scope: true,
    ranges: true,
    onCreateNode: (node) => node.type === "Identifier" && identifiers.push(/** @type {never} */ (node)),
  });
  const locals = identifiers.filter(({ name, isLocal }) => isLocal && name !== "self");
  const names = [...new Set(locals.map(({ name }) => name))];
  let shortened = "";
  let done = 0;
  for (const { name, range } of locals.sort((a, b) => a.range[0] - b.range[0])) {
    shortened += code.slice(done, range[0]) + shortName(names.indexOf(name));
    done = range[1];
  }
  return shortened + code.slice(done);
}

/** Signs that Lua has no use for stand for its commonest words, a fifth of the file. The loader puts them back. */
export const ABBREVIATIONS = { "@": "local ", $: "function", "!": "return", "&": "require(", "?": "then", "|": "end" };

/** @param {string} code */
function abbreviate(code) {
  return Object.entries(ABBREVIATIONS).reduce((short, [sign, word]) => short.replaceAll(word, () => sign), code);
}

/** @param {string} literal */
function escapeSigns(literal) {
  return literal.replace(/./g, (sign) =>
    sign in ABBREVIATIONS ? `\\${String(sign.charCodeAt(0)).padStart(3, "0")}` : sign,
  );
}

/** @param {string} code */
export function shrink(code) {
  return shortenLocals(code).replace(STRING_OR_CODE, (part) =>
    part.startsWith('"') ? escapeSigns(part) : abbreviate(part.replace(NEEDLESS_SPACES, "")),
  );
}
