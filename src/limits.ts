// The limits that several parts of Stash share. wording.ts and the manual repeat these numbers.

/** For a snippet's full name, and so for whatever may become one or be matched against one. */
export const MAX_NAME_BYTES = 200;

/** For a snippet's text, and for any other file that Stash reads. */
export const MAX_BYTES = 16 * 1024 * 1024;
