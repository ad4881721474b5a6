/** Adds to a list that is made only when it is needed. */
export const append = <A>(list: Array<A> | undefined, item: A): Array<A> => {
  if (!list) return [item]
  list.push(item)
  return list
}

const collect = <A>(...items: Array<A>): Array<A> => items

/** A copy of a frozen list. `slice` is slow on one in V8, and a spread in JavaScriptCore. */
export const thaw = <A>(list: ReadonlyArray<A>): Array<A> =>
  // eslint-disable-next-line prefer-spread -- arguments go on the stack, hence the limit
  list.length > 1024 ? Array.from(list) : (collect.apply(null, list as Array<A>) as Array<A>)
