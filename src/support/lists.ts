/** Adds to a list that is made only when it is needed. */
export const append = <A>(list: Array<A> | undefined, item: A): Array<A> => {
  if (!list) return [item]
  list.push(item)
  return list
}
