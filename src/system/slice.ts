export function toArray<T>(slice: GoSlice<T> | undefined): T[] {
  const items: T[] = [];
  if (slice !== undefined) for (const index of $range(1, slice.length())) items.push(slice[index]);
  return items;
}
