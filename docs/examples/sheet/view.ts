import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { pipe } from 'fp-ts/lib/function.js'
import { lineText } from '../totals.js'
import type { Gear } from './gear.js'
import { baseLabels, type Breakdown, type Modifiers } from './stats.js'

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

const figure = new Intl.NumberFormat('en', { maximumFractionDigits: 2 })

const pair = (label: string, value: string): Array<Node | string> => [
  element('span', {}, label),
  ' ',
  element('span', {}, value),
]

const lineView = (line: Mod.Line): HTMLElement => {
  const cells = pair(
    `${line.source ?? 'Other'}${line.type ? ` (${line.type})` : ''}`,
    lineText({ ...line, type: undefined, stage: undefined }),
  )
  if (line.counted) return element('li', {}, ...cells)
  if (line.inactive) return element('li', { className: 'inactive' }, ...cells, ' ', element('small', {}, 'off'))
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
    .flatMap(([key, modifier]) => Mod.terms(modifier).map((term) => `${key}\u00a0${Mod.show(term)}`))
    .join(', ')

export const gearView = ({ name, worn, modifiers }: Gear, onchange: () => void): HTMLElement =>
  element(
    'label',
    {},
    element('input', { type: 'checkbox', checked: worn, onchange }),
    element('span', {}, name),
    element('small', {}, summary(modifiers)),
  )

export const cellView = (key: string, value: string, ontext: (text: string) => void): HTMLElement => {
  const input = element('input', {
    id: `cell-${key}`,
    value,
    spellcheck: false,
    autocomplete: 'off',
    autocapitalize: 'off',
  })
  input.oninput = () => {
    ontext(input.value)
  }
  input.setAttribute('aria-describedby', `fault-${key}`)
  // On a phone the stat's own card is out of sight.
  const total = element('span', { id: `total-${key}`, className: 'total' })
  const fault = element('small', { id: `fault-${key}`, className: 'fault', ariaLive: 'polite' })
  return element('div', { className: 'cell' }, element('label', { htmlFor: input.id }, key), input, total, fault)
}
