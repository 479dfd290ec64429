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
  changelog:
    "#!template an entry of a changelog\n## ${1:version} ($CURRENT_YEAR-$CURRENT_MONTH-$CURRENT_DATE)\n\n- $0\n",
  checklist: "#!template three things to do\n- [ ] ${1:plan}\n- [ ] ${2:build}\n- [ ] ${3:ship}\n",
  loop: "#!template counted loop\nfor ${1:i} := 0; $1 < ${2:n}; $1${3|++, += 2|} {\n\t$0\n}\n",
};

/** The snippets of the demo's project, which are read in place. */
export const PROJECT = {
  ".vscode/team.code-snippets": JSON.stringify({
    "To do": { prefix: "fixme", body: "Fix ${1:what} by ${2|Monday,Friday|}.", description: "the team's reminder" },
  }),
};

export const BINDINGS = { Tab: "lua:stash.tab|Autocomplete|IndentSelection|InsertTab", CtrlRightSq: "lua:stash.pick" };

export const PAGE = `
Type ch now. Tab does what the faint line
says: press it twice, then type and Tab on.

Or press Ctrl-E, type one, and Enter:

p> greet      pastes; Tab completes names
l>            finds: try "three times"
s> my line    saves the selection or line
e> signature  edits; Ctrl-S, then Ctrl-Q
r> greet      removes; u> greet undoes it
p> loop       a template: type, then Tab
p> fixme      from this project's .vscode
c>            lists what Ctrl-C copied
h>            the manual

sig, Ctrl-]   opens the list for a word

Ctrl-Q quits. Nothing is kept.
`;
