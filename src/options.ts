/** The options and their defaults. Each is `stash.NAME` in Micro. */
export const OPTIONS = {
  dir: "~/.cache/micro/stash-plugin",
  history: 20,
  folders: "",
  sources: "",
  project: true,
  suggest: true,
  clips: 50,
  saveclips: false,
};
