import type * as Mod from 'enumap/Modifier'

/** A new tag is a compile error until it is added here. tests/modifier/terms/tags.test.ts then follows it everywhere. */
export const everyTag: Required<Mod.Tags> = {
  source: 'Axe',
  type: 'item',
  stage: 1,
  when: ['bloodied', 'sword'],
  unless: 'stunned',
  per: 'rage',
  every: 2,
  limit: 5,
  until: 20,
}
