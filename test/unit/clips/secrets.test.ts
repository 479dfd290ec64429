import { expect, test } from "vitest";
import { source } from "../../support/lua";
import { MemoryStash } from "../../support/memory-stash";

const stash = new MemoryStash();
stash.disk.link("/dotfiles/gnupg", "/home/u/.gnupg");
stash.disk.link("/home/u/.ssh/id", "/src/key-link");
stash.disk.link("/src/plain", "/src/.env.link");
stash.disk.link("/dotfiles/snippets", "/stash/snippets");

const isSecret = (path: string) => stash.call(source("clips/secrets").isSecretFile, "/home/u", path);

test.each([
  "/dev/shm/a/b",
  "/home/u/.ssh/config",
  "/dotfiles/gnupg/gpg.conf",
  "/tmp/pass.Xa81kPq0LmZ3c/aB3dE9-mail.txt",
  "/var/folders/T/gopass-edit123456/secret",
  "/src/.env",
  "/src/.env.local",
  "/src/a.pem",
  "/src/A.KEY",
  "/src/a.txt.gpg",
  "/src/key-link",
  "/src/.env.link",
  "/stash/editing/a.txt",
  "/dotfiles/snippets/a.txt",
])("%s holds secrets", (path) => expect(isSecret(path)).toBe(true));

test.each(["/dev/shmem", "/home/u/.sshd/a", "/src/.envrc.md", "/src/key", "/src/pass.go", "/src/gopass/main.go"])(
  "%s does not",
  (path) => expect(isSecret(path)).toBe(false),
);
