/** Adds to a list that is made only when it is needed. */
export const append = <A>(list: Array<A> | undefined, item: A): Array<A> => {
  if (!list) return [item]
  list.push(item)
  return list
}

/** Cuts a list to this length, in place. Setting `length` is slower in V8. */
export const shorten = <A>(list: Array<A>, length: number): Array<A> => {
  while (list.length > length) list.pop()
  return list
}
