import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/function'
import { Attribute } from '../game.js'
import type { Gear } from './gear.js'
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

const effect = ({ kind, amount }: Mod.Line): string =>
  ({
    flat: signed.format(amount),
    percent: `${signed.format(amount)}%`,
    times: `×${figure.format(amount)}`,
    atLeast: `at least ${figure.format(amount)}`,
    atMost: `at most ${figure.format(amount)}`,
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

export const statViews = (breakdown: Breakdown): Array<HTMLElement> => {
  const max = pipe(
    breakdown,
    EM.reduce(25, (highest, { total }) => Math.max(highest, total)),
  )
  return EM.entries(breakdown).map(([key, { base, total, lines }]) =>
    element(
      'section',
      { className: 'stat', id: key },
      element('h2', {}, ...pair(key, figure.format(total))),
      element('meter', { max, value: total, ariaLabel: key }),
      element('ul', {}, element('li', {}, ...pair('Base', figure.format(base))), ...lines.map(lineView)),
    ),
  )
}

export const gearView = ({ name, worn, modifiers }: Gear, onchange: () => void): HTMLElement => {
  const effects = pipe(EM.make(Attribute, 0), Mod.explain(modifiers), EM.entries).flatMap(([key, { lines }]) =>
    lines.map((line) => `${key} ${effect(line)}`.replaceAll(' ', NO_BREAK_SPACE)),
  )
  return element(
    'label',
    {},
    element('input', { type: 'checkbox', checked: worn, onchange }),
    element('span', {}, name),
    element('small', {}, effects.join(', ')),
  )
}
