// Writes the files to publish.
//   npm run release -- BASE_URL [FOLDER]
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { packageFor } from "./package";
import { inProject } from "./project";

const [baseUrl = "", folder = inProject("dist")] = process.argv.slice(2);
if (!/^https?:\/\/[^?#]+$/.test(baseUrl) || !URL.canParse(baseUrl)) {
  console.error("Give the http or https address that the files will stand under: npm run release -- BASE_URL [FOLDER]");
  process.exit(2);
}
mkdirSync(folder, { recursive: true });
for (const [name, content] of Object.entries(packageFor(baseUrl))) {
  writeFileSync(path.join(folder, name), content);
  console.log(path.join(folder, name));
}
