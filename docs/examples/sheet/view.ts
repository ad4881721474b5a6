import type { Card, CardRow } from './card.js'
import type { Gear } from './gear.js'
import { caption, figure, label } from './text.js'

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

const rowView = ({ role, title, effect = '', value = '', notes = [] }: CardRow): HTMLElement => {
  const isSkipped = role === 'inactive' || role === 'beaten'
  const cells = [
    element('span', { className: 'title' }, title),
    element(isSkipped ? 's' : 'span', { className: 'effect' }, effect),
    element('span', { className: 'value' }, value),
    ...notes.map((note) => element('small', {}, note)),
  ]
  // The spaces keep the cells apart for a screen reader.
  return element('li', { className: role }, ...cells.flatMap((cell) => [cell, ' ']))
}

export const cardView = (key: string, { total, rows }: Card): HTMLElement =>
  element(
    'section',
    { className: 'stat', id: key },
    element('h2', {}, element('span', {}, label(key)), ' ', element('span', { className: 'total' }, figure(total))),
    element('meter', { max: Math.max(total, key === 'health' ? 100 : 25), value: total, ariaLabel: key }),
    element('ul', {}, ...rows.map(rowView)),
  )

/** One total in the bar that stays in sight on a phone. It leads to the stat's card. */
export const glanceView = (key: string): HTMLElement =>
  element(
    'a',
    { href: `#${key}` },
    element('abbr', { title: label(key) }, key === 'health' ? 'HP' : label(key).slice(0, 3)),
    ' ',
    element('span', { id: `glance-${key}`, className: 'total' }),
  )

export const gearView = ({ name, modifiers }: Gear, onwear: (worn: boolean) => void): HTMLElement => {
  // After Back, the browser would otherwise restore an old tick.
  const checkbox = element('input', { type: 'checkbox', autocomplete: 'off' })
  checkbox.onchange = () => {
    onwear(checkbox.checked)
  }
  return element('label', {}, checkbox, element('span', {}, name), element('small', {}, caption(modifiers)))
}
