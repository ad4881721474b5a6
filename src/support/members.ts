// A prototype with Object's own methods is the end of the chain, and holds no data. An enumap's prototype is one.
const isLast = (parent: object | null): parent is null => !parent || Object.hasOwn(parent, '__defineGetter__')

/** The prototypes from which `object` may inherit data, such as a class's getters. An object literal has none. */
export const ancestorsOf = (object: object): Array<object> => {
  const parent = Reflect.getPrototypeOf(object)
  return isLast(parent) ? [] : [parent].concat(ancestorsOf(parent))
}

/** The names of an object's own fields, and of those that it inherits. */
export const memberNames = (object: object): Array<string> =>
  Array.from(new Set([object].concat(ancestorsOf(object)).flatMap((owner) => Object.getOwnPropertyNames(owner))))
