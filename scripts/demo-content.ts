// What the demo and the README's pictures show.

export const SNIPPETS = {
  greet: "Hello from Stash!",
  signature: "Kind regards,\nthe night shift\n",
  "api key header": "Authorization: Bearer <token>",
  "api response.json": '{\n  "status": "ok",\n  "data": [],\n  "next": null\n}\n',
  "shell/strict mode": "set -euo pipefail\n",
  "shell/retry":
    '#!template try a command three times\nfor try in 1 2 3; do\n\t${1:make} && break\n\tsleep "$try"\ndone\n',
  "go/api handler":
    "#!template a JSON endpoint\n" +
    "func ${1:list}(w http.ResponseWriter, r *http.Request) {\n" +
    '\tw.Header().Set("Content-Type", "application/json")\n' +
    "\tjson.NewEncoder(w).Encode(${2:items})\n" +
    "}\n",
  "go/err check": "if err != nil {\n\treturn err\n}\n",
  "sql/largest tables": "SELECT relname FROM pg_class\nORDER BY relpages DESC LIMIT 10;\n",
  loop: "#!template counted loop\nfor ${1:i} := 0; $1 < ${2:n}; $1${3|++, += 2|} {\n\t$0\n}\n",
};

/** The snippets of the demo's project, which are read in place. */
export const PROJECT = {
  ".vscode/team.code-snippets": JSON.stringify({
    "To do": { prefix: "fixme", body: "Fix ${1:what} by ${2|Monday,Friday|}.", description: "the team's reminder" },
  }),
};

export const BINDINGS = { Tab: "lua:stash.tab|Autocomplete|IndentSelection|InsertTab", "Alt-s": "lua:stash.pick" };

export const PAGE = `
Stash: things to try. Nothing is kept.

Press Ctrl-E, type one, press Enter:

p> greet      pastes; Tab completes names
l>            finds: try "three times"
s> my line    saves the selection or line
e> signature  edits; Ctrl-S, then Ctrl-Q
r> greet      removes; u> greet undoes it
p> loop       a template: type, then Tab
p> fixme      from this project's .vscode
c>            lists what Ctrl-C copied
h>            the manual

Or, on an empty line, with the demo's keys:

greet, Tab    expands the name
sig, Alt-S    opens the list for the word

Ctrl-Q quits.
`;
