/** `items.pop()`, which in Micro's Lua is a Go panic once the array has been emptied. */
export function pop<T>(items: T[]): T | undefined {
  return items.length === 0 ? undefined : table.remove(items);
}
