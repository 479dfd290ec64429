// Gives each end-to-end test its own home, and a Micro of the version under test.
import { inject, test as base } from "vitest";
import type { Micro } from "../../scripts/get-micro";
import { Editor, safeSettingsFor } from "./editor";
import { Home } from "./home";
import type { Neighbour } from "./neighbours";

declare module "vitest" {
  interface ProvidedContext {
    micro: Micro;
    neighbours: Neighbour[];
  }
}

export const { path: binary, version } = inject("micro");

/** False for a build from source, and for conda-forge's. They call themselves `0.0.0-unknown`. */
export const hasVersion = !version.startsWith("0.0.0");

async function provideEditor(home: Home, use: (editor: Editor) => Promise<void>): Promise<void> {
  const editor = new Editor(binary, home, inject("neighbours"), safeSettingsFor(version));
  await use(editor);
  await editor.stop();
}

export const test = base.extend<{ home: Home; micro: Editor; secondMicro: Editor }>({
  // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from this pattern
  home: async ({}, use) => {
    const home = new Home();
    await use(home);
    home.remove();
  },
  micro: ({ home }, use) => provideEditor(home, use),
  secondMicro: ({ home }, use) => provideEditor(home, use),
});
