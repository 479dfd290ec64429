// Serves the plugin to Micro's plugin manager, on this computer only.
import { PORT, serveFiles } from "./local-repository";
import { packageFor } from "./package";

const { baseUrl } = await serveFiles(PORT, packageFor);
console.log(`Serving until Ctrl-C. Add this to Micro's settings.json:

  "pluginrepos": ["${baseUrl}/repo.json"]

and then run: micro -plugin install stash`);
