import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/lib/function.js'
import type { Gear } from './gear.js'
import { baseLabels, type Modifiers } from './stats.js'
import type { Breakdown } from './store.js'

// `append` takes strings as text, so a name from a save can never become markup.
const element = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Array<Node | string>
): HTMLElementTagNameMap[Tag] => {
  const node = Object.assign(document.createElement(tag), properties)
  node.append(...children)
  return node
}

const NO_BREAK_SPACE = '\u00a0'

const figure = new Intl.NumberFormat('en', { maximumFractionDigits: 2 })
const signed = new Intl.NumberFormat('en', { maximumFractionDigits: 2, signDisplay: 'always' })

const effect = ({ kind, amount, exact }: Mod.Term): string =>
  ({
    flat: signed.format(amount),
    percent: `${signed.format(amount)}%`,
    times: `×${figure.format(amount)}`,
    atLeast: `at least ${figure.format(amount)}`,
    atMost: `${exact ? 'set to' : 'at most'} ${figure.format(amount)}`,
  })[kind]

const pair = (label: string, value: string): Array<Node | string> => [
  element('span', {}, label),
  ' ',
  element('span', {}, value),
]

const lineView = (line: Mod.Line): HTMLElement => {
  const cells = pair(`${line.source ?? 'Other'}${line.type ? ` (${line.type})` : ''}`, effect(line))
  if (line.counted) return element('li', {}, ...cells)
  // Screen readers do not announce a strike-through.
  return element('li', {}, element('s', {}, ...cells), element('span', { className: 'unseen' }, 'does not stack'))
}

/** The lines of each stage, from the lowest up. */
const stageViews = (lines: ReadonlyArray<Mod.Line>): Array<HTMLElement> =>
  [...new Set([0, ...lines.map(({ stage = 0 }) => stage)])]
    .sort((a, b) => a - b)
    .flatMap((current, index) => [
      ...(index > 0 ? [element('li', { className: 'stage' }, 'Round down, and then')] : []),
      ...lines.filter(({ stage = 0 }) => stage === current).map(lineView),
    ])

export const statViews = (breakdown: Breakdown): Array<HTMLElement> =>
  pipe(
    breakdown,
    EM.collect((key, { base, total, lines }) =>
      element(
        'section',
        { className: 'stat', id: key },
        element('h2', {}, ...pair(key, figure.format(total))),
        element('meter', { max: Math.max(total, key === 'health' ? 100 : 25), value: total, ariaLabel: key }),
        element('ul', {}, element('li', {}, ...pair(baseLabels[key], figure.format(base))), ...stageViews(lines)),
      ),
    ),
  )

export const summary = (modifiers: Modifiers): string =>
  EM.entries(modifiers)
    .flatMap(([key, modifier]) =>
      Mod.terms(modifier).map((term) => `${key} ${effect(term)}`.replaceAll(' ', NO_BREAK_SPACE)),
    )
    .join(', ')

export const gearView = ({ name, worn, modifiers }: Gear, onchange: () => void): HTMLElement =>
  element(
    'label',
    {},
    element('input', { type: 'checkbox', checked: worn, onchange }),
    element('span', {}, name),
    element('small', {}, summary(modifiers)),
  )
