/** Gives the indices of the matching items, best first. */
export type Search = (query: string) => number[];

export interface Found {
  /** In the items' own order. */
  matches: number[];
  ranked: number[];
}

function everyIndex(count: number): number[] {
  const indices: number[] = [];
  for (const position of $range(1, count)) indices[position - 1] = position - 1;
  return indices;
}

/** A longer query only looks among the matches of a shorter one, and Backspace finds its answer waiting. */
export function narrowing(count: number, filter: (query: string, candidates: number[]) => Found): Search {
  let answers: (Found & { query: string })[] = [];
  return (query) => {
    if (answers.length === 0) {
      const all = everyIndex(count);
      answers.push({ query: "", matches: all, ranked: all });
    }
    answers = answers.filter((answer) => query.startsWith(answer.query));
    const closest = answers[answers.length - 1];
    if (closest.query !== query) answers.push({ ...filter(query, closest.matches), query });
    return answers[answers.length - 1].ranked;
  };
}
