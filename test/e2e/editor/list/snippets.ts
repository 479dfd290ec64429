/** More snippets than fit on the screen: n10 to n59. */
export const MANY = Object.fromEntries(
  Array.from({ length: 50 }, (_, index) => [`n${index + 10}`, `text ${index + 10}`]),
);
