// Opens Micro with the plugin in a throw-away home.
import { spawnSync } from "node:child_process";
import { Home } from "../test/support/home";
import { PAGE, SNIPPETS } from "./demo-content";
import { oneMicro } from "./get-micro";

const micro = oneMicro();
const home = new Home();
try {
  home.installPlugin();
  home.configure();
  home.addSnippets(SNIPPETS);
  home.write({ "try.txt": PAGE });
  const { status } = spawnSync(micro.path, ["try.txt"], {
    cwd: home.folder,
    env: home.environment(),
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
} finally {
  home.remove();
}
