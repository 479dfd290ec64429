// Compiles src/ into stash.lua.
import { writeFileSync } from "node:fs";
import { compile } from "./compile";
import { inProject } from "./project";

writeFileSync(inProject("stash.lua"), compile());
