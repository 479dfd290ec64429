// What the demo and the README's picture show.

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

export const PAGE = `
Stash: things to try. Nothing is kept.

Press Ctrl-E, type one, press Enter:

p> greet      pastes; Tab completes names
l>            finds: type, then Enter
s> my line    saves the selection or line
e> signature  edits; Ctrl-S, then Ctrl-Q
r> greet      removes; u> greet undoes it
p> loop       a template: type, then Tab
h>            the manual

Ctrl-Q quits.
`;
