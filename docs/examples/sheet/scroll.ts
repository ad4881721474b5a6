// Keeps the control that has the focus in sight.
const { style } = document.documentElement

/** Scrolls a field's message into the window, as far as the field itself stays in sight. */
export const showBelow = (field: HTMLElement, message: HTMLElement): void => {
  if (message.textContent === '') return
  const hidden = message.getBoundingClientRect().bottom - innerHeight
  const room = field.getBoundingClientRect().top - parseFloat(style.scrollPaddingTop)
  if (hidden > 0 && room > 0) scrollBy({ top: Math.ceil(Math.min(hidden, room)) })
}

/** `pinned` stays at the top of the window, and its height changes. It must not cover the focus. */
export const watchScrolling = (pinned: HTMLElement): void => {
  new ResizeObserver(() => {
    style.scrollPaddingTop = `${pinned.offsetHeight + 8}px`
    const focused = document.querySelector('main :focus, footer :focus')
    const isCovered = focused && focused.getBoundingClientRect().top < pinned.getBoundingClientRect().bottom
    if (isCovered) focused.scrollIntoView({ block: 'nearest' })
  }).observe(pinned)
}
