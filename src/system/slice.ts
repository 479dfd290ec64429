/** Copies a Go slice, which is not a Lua table, into an array. */
export function toArray<T>(slice: GoSlice<T> | undefined): T[] {
  const items: T[] = [];
  if (slice !== undefined) for (const index of $range(1, slice.length())) items.push(slice[index]);
  return items;
}
