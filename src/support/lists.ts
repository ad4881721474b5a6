/** Adds to a list that is made only when it is needed. Short ones are cheaper made anew: a push makes room for many. */
export const append = <A>(list: Array<A> | undefined, item: A): Array<A> => {
  if (!list) return [item]
  if (list.length === 1) return [list[0], item]
  if (list.length === 2) return [list[0], list[1], item]
  list.push(item)
  return list
}
