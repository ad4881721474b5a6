// The order of the API reference, and a readable signature for each value. The compiler checks that each fits the real
// one, whose extra type parameters exist to give good inference and short errors.
const UPDATE = '(self: Enumap<S, V>) => Enumap<S, V>'
const NUMBERS = '(self: Enumap<S, number>) => Enumap<S, number>'
const OPERAND = 'Enumap<S, number> | Partial<Record<Key, number>>'
const ARITHMETIC = `(that: ${OPERAND}) => ${NUMBERS}`
const TERM = '(amount: number, tags?: Tags) => Modifier'
const CONDITIONS = '(conditions: string | ReadonlyArray<string>) => (modifier: Modifier) => Modifier'
const ITEMS =
  '(items: Iterable<Enumap<S, Modifier> | Partial<Record<Key, Modifier>>>, rules?: Rules<S>) => (base: Enumap<S, number>)'
const folding = (parameters, result) => `(${parameters}) => (self: Enumap<S, V>) => ${result}`

export const pages = {
  enumap: {
    entry: 'index',
    groups: {
      Types: { Enumap: null, Schema: null, KeyOf: null, NameOf: null, PartialOf: null },
      Schemas: {
        schema: '(keys: ReadonlyArray<string>) => Schema',
        schemaFromEnum: '(enumeration: object) => Schema',
        schemaFromKeys: '(object: object) => Schema',
        pickKeys: '(schema: S, keys: ReadonlyArray<Key>) => Schema',
        omitKeys: '(schema: S, keys: ReadonlyArray<Key>) => Schema',
        compact: '(schema: S) => S',
        isKey: '(schema: S) => (u: unknown) => u is Key',
        isEnumap: '(u: unknown) => boolean',
        schemaOf: '(self: Enumap<S, V>) => S',
      },
      Construct: {
        make: '(schema: S, value: V) => Enumap<S, V>',
        makeBy: '(schema: S, f: (key: Key) => V) => Enumap<S, V>',
        fromTuple: '(schema: S) => (tuple: TupleOf<S, V>) => Enumap<S, V>',
        fromRecord: '(schema: S) => (record: Record<Key, V>) => Enumap<S, V>',
        fromPartial: '(schema: S, fallback: V) => (record: Partial<Record<Key, V>>) => Enumap<S, V>',
        fromEntries: '(schema: S, monoid: Monoid<V>) => (pairs: Iterable<[Key, V]>) => Enumap<S, V>',
        fromIterable: '(schema: S) => (values: Iterable<V>) => Either<RangeError, Enumap<S, V>>',
        fromKeys: '(schema: S) => (keys: Iterable<Key>) => Enumap<S, boolean>',
        tally: '(schema: S) => (keys: Iterable<Key>) => Enumap<S, number>',
        groupBy: '(schema: S, f: (item: V) => Key) => (items: Iterable<V>) => Enumap<S, ReadonlyArray<V>>',
      },
      Read: {
        get: folding('key: Key', 'V'),
        lookup: folding('untrusted: unknown', 'Option<V>'),
        size: '(self: Enumap<S, V>) => number',
        keys: '(self: Enumap<S, V>) => ReadonlyArray<Key>',
        values: '(self: Enumap<S, V>) => TupleOf<S, V>',
        entries: '(self: Enumap<S, V>) => ReadonlyArray<readonly [Key, V]>',
        toRecord: '(self: Enumap<S, V>) => Record<Key, V>',
      },
      Query: {
        collect: folding('f: (key: Key, value: V) => B', 'Array<B>'),
        keysWhere: folding('test: (value: V, key: Key) => boolean', 'ReadonlyArray<Key>'),
        rank: folding('ord: Ord<V>', 'ReadonlyNonEmptyArray<readonly [Key, V]>'),
      },
      Update: {
        set: `(key: Key, value: V) => ${UPDATE}`,
        modify: `(key: Key, f: (value: V) => V) => ${UPDATE}`,
        setMany: `(changes: Partial<Record<Key, V>>) => ${UPDATE}`,
        swap: `(first: Key, second: Key) => ${UPDATE}`,
      },
      Transform: {
        map: folding('f: (value: V) => B', 'Enumap<S, B>'),
        mapWithIndex: folding('f: (key: Key, value: V) => B', 'Enumap<S, B>'),
        zipWith: folding('that: Enumap<S, B>, f: (mine: V, theirs: B) => C', 'Enumap<S, C>'),
      },
      Fold: {
        reduce: folding('initial: B, f: (result: B, value: V) => B', 'B'),
        reduceWithIndex: folding('initial: B, f: (key: Key, result: B, value: V) => B', 'B'),
        reduceRight: folding('initial: B, f: (value: V, result: B) => B', 'B'),
        reduceRightWithIndex: folding('initial: B, f: (key: Key, value: V, result: B) => B', 'B'),
        foldMap: `(monoid: Monoid<B>) => ${folding('f: (value: V) => B', 'B')}`,
        foldMapWithIndex: `(monoid: Monoid<B>) => ${folding('f: (key: Key, value: V) => B', 'B')}`,
        traverse: `(F: Applicative) => ${folding('f: (value: V) => F<B>', 'F<Enumap<S, B>>')}`,
        traverseWithIndex: `(F: Applicative) => ${folding('f: (key: Key, value: V) => F<B>', 'F<Enumap<S, B>>')}`,
        sequence: '(F: Applicative) => (self: Enumap<S, F<V>>) => F<Enumap<S, V>>',
        every: folding('test: (value: V) => boolean', 'boolean'),
        some: folding('test: (value: V) => boolean', 'boolean'),
        findFirst: folding('test: (value: V) => boolean', 'Option<readonly [Key, V]>'),
      },
      Arithmetic: {
        add: ARITHMETIC,
        subtract: ARITHMETIC,
        multiply: ARITHMETIC,
        divide: ARITHMETIC,
        addAll: `(items: Iterable<${OPERAND}>) => ${NUMBERS}`,
        covers: `(cost: ${OPERAND}) => (self: Enumap<S, number>) => boolean`,
        negate: NUMBERS,
        scale: `(factor: number) => ${NUMBERS}`,
        clamp: `(low: number | Enumap<S, number>, high: number | Enumap<S, number>) => ${NUMBERS}`,
        sum: '(self: Enumap<S, number>) => number',
      },
      Combine: {
        getSemigroupFor: '(schema: S, semigroup: Semigroup<V>) => Semigroup<Enumap<S, V>>',
        getSemigroup: '(semigroup: Semigroup<V>) => Semigroup<Enumap<S, V>>',
        getMonoid: '(schema: S, monoid: Monoid<V>) => Monoid<Enumap<S, V>>',
        getGroup: '(schema: S, group: Group<V>) => Group<Enumap<S, V>>',
        getMonoidByKey: '(monoids: Enumap<S, Monoid<V>>) => Monoid<Enumap<S, V>>',
        concatAll: '(schema: S, monoid: Monoid<V>) => (enumaps: Iterable<Enumap<S, V>>) => Enumap<S, V>',
      },
      Instances: {
        getEqFor: '(schema: S, eq: Eq<V>) => Eq<Enumap<S, V>>',
        getEq: '(eq: Eq<V>) => Eq<Enumap<S, V>>',
        getOrdFor: '(schema: S, ord: Ord<V>) => Ord<Enumap<S, V>>',
        getOrd: '(ord: Ord<V>) => Ord<Enumap<S, V>>',
        getShow: '(show: Show<V>) => Show<Enumap<S, V>>',
        URI: "'Enumap'",
        Functor: 'Functor2<URI>',
        FunctorWithIndex: 'FunctorWithIndex2<URI, string | number>',
        Apply: 'Apply2<URI>',
        getApplicative: '(schema: S) => Applicative2C<URI, S>',
        Foldable: 'Foldable2<URI>',
        Traversable: 'Traversable2<URI>',
      },
    },
  },
  Decoder: {
    entry: 'Decoder',
    groups: {
      Load: {
        revive: '(schemas: Iterable<Schema>) => (data: V) => V',
        decoder: '(schema: S, value: Validator<V> | Codec<V>, options?: Options<S, V>) => Decoder<Enumap<S, V>>',
      },
      Types: { Options: null, Decoder: null, Fault: null, Validator: null },
    },
  },
  Jit: { entry: 'Jit', groups: { Speed: { jit: '(schema: S) => S' } } },
  Modifier: {
    entry: 'Modifier',
    groups: {
      Make: {
        ...Object.fromEntries(['flat', 'percent', 'times', 'atLeast', 'atMost', 'setTo'].map((name) => [name, TERM])),
        empty: 'Modifier',
        Monoid: 'Monoid<Modifier>',
        concatAll: '(modifiers: Iterable<Modifier>) => Modifier',
        fromTerms: '(terms: Iterable<Term>) => Modifier',
        isModifier: '(u: unknown) => u is Modifier',
      },
      Items: {
        itemDecoder: '(schema: S, options: ItemDecoderOptions<S, Fact>) => Decoder<Enumap<S, Modifier>>',
        formatItem:
          '(schema: S, options: FormatItemOptions<S, Fact>) => (item: Enumap<S, Modifier> | Partial<Record<Key, Modifier | Term | Line>>) => Array<string>',
      },
      Text: {
        decoder: '(options?: DecoderOptions | Iterable<string>) => Decoder<Modifier>',
        show: '(shown: Modifier | Term | Line) => string',
        format: '(options?: FormatOptions) => (shown: Modifier | Term | Line) => string',
        partsOf: '(term: Term | Line) => Parts',
      },
      Total: {
        applyAll: `${ITEMS} => Enumap<S, number>`,
        breakdownAll: `${ITEMS} => Enumap<S, Breakdown>`,
        explainAll: `${ITEMS} => Enumap<S, Explanation>`,
        check: `${ITEMS} => ReadonlyArray<Fault>`,
        apply: '(modifiers: Enumap<S, Modifier>) => (base: Enumap<S, number>) => Enumap<S, number>',
        explain: '(modifiers: Enumap<S, Modifier>) => (base: Enumap<S, number>) => Enumap<S, Explanation>',
        applyOne: '(modifier: Modifier, rules?: RulesForOne) => (base: number) => number',
        breakdownOne: '(modifier: Modifier, rules?: RulesForOne) => (base: number) => Breakdown',
        explainOne: '(modifier: Modifier, rules?: RulesForOne) => (base: number) => Explanation',
      },
      Round: { roundTo: '(unit: number, round?: (value: number) => number) => (value: number) => number' },
      Edit: {
        terms: '(modifier: Modifier) => ReadonlyArray<Term>',
        filter: '(test: (term: Term) => boolean) => (modifier: Modifier) => Modifier',
        scale: '(factor: number) => (modifier: Modifier) => Modifier',
        simplify: '(modifier: Modifier) => Modifier',
        tag: '(tags: Tags) => (modifier: Modifier) => Modifier',
        when: CONDITIONS,
        unless: CONDITIONS,
      },
      Types: {
        Tags: null,
        Rules: null,
        RulesForOne: null,
        ItemDecoderOptions: null,
        FormatItemOptions: null,
        DecoderOptions: null,
        FormatOptions: null,
        Parts: null,
        Breakdown: null,
        Row: null,
        Explanation: null,
        Line: null,
        Term: null,
      },
    },
  },
}
