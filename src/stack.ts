/** Use this for `items.pop()`, which in Micro's Lua causes a Go panic on an array that has been emptied. */
export function pop<T>(items: T[]): T | undefined {
  return items.length === 0 ? undefined : table.remove(items);
}
