// Opens Micro with the plugin in a throw-away home.
import { spawnSync } from "node:child_process";
import { Home } from "../test/support/home";
import { BINDINGS, PAGE, PROJECT, SNIPPETS } from "./demo-content";
import { oneMicro } from "./get-micro";

const micro = oneMicro();
const home = new Home();
try {
  home.installPlugin();
  home.configure({}, BINDINGS);
  home.addSnippets(SNIPPETS);
  home.write({ "try.txt": PAGE, ...PROJECT }, "project");
  const { status } = spawnSync(micro.path, ["try.txt"], {
    cwd: home.path("project"),
    env: home.environment(),
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
} finally {
  home.remove();
}
