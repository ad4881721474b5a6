// The least that each form can cost to build, with no checks and no arithmetic. Prints { form: time }.
import { keysFor } from './data.mjs'
import { timeOf } from './timing.mjs'

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- the constructor is the point
class Host {
  constructor(self) {
    return self
  }
}
class Stamp extends Host {
  // eslint-disable-next-line no-unused-private-class-members -- writing it is the cost
  #tuple
  constructor(self, tuple) {
    super(self)
    this.#tuple = tuple
  }
}

const builders = {
  enumap: (names) => {
    const Blank = names.slice(0, 126).reduce((parent) => Object.setPrototypeOf(function () {}, parent), Object)
    return (values) => {
      const self = new Stamp(new Blank(), values)
      for (let slot = 0; slot < values.length; slot++) self[names[slot]] = values[slot]
      return Object.freeze(self)
    }
  },
  compact: (names) => {
    const Packed = function (values) {
      this.names = names
      this.values = values
    }
    return (values) => Object.freeze(new Packed(Object.freeze(values)))
  },
}

const results = new Array(64).fill(null)
const times = {}
for (const [form, builderFor] of Object.entries(builders)) {
  // As in the contenders, the engine has seen other schemas.
  for (const [n, prefix] of [...'abcde'].entries()) {
    const names = keysFor(prefix, n + 3)
    const build = builderFor(names)
    for (let i = 0; i < 2000; i++) results[i % 64] = build(names.slice())
  }
  const names = keysFor('stat', Number(process.argv[2]))
  const build = builderFor(names)
  const time = await timeOf(() => {
    for (let i = 0; i < results.length; i++) results[i] = build(names.slice())
  })
  times[form] = time / results.length
}
console.log(JSON.stringify(times))
