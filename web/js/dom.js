// Patches the document, and passes its events to Go.

import { Idiomorph } from 'idiomorph';

/** The controls that hold a value which their user has not yet committed. @type {WeakSet<EventTarget>} */
const typing = new WeakSet();

/** @type {import('idiomorph').Config} */
const morphing = {
  morphStyle: 'innerHTML',
  callbacks: {
    beforeNodeMorphed: (old) => !(old instanceof Element && old.hasAttribute('data-keep')),
    beforeAttributeUpdated: (name, element) => name !== 'open' && !(name === 'value' && typing.has(element)),
  },
};

/** The control that last acted. @type {Element | null} */
let pressed = null;

/** Far cheaper than the new document that Idiomorph would parse a string into. */
const parser = document.createElement('template');

/**
 * Makes an element's content match some HTML, keeping focus, open folds and half-typed text.
 * @param {string} id
 * @param {string} html
 * @returns {boolean} whether the element exists
 */
export function patch(id, html) {
  const element = document.getElementById(id);
  if (!element) return false;
  const order = element.contains(pressed) && getComputedStyle(element).order;
  parser.innerHTML = html;
  Idiomorph.morph(element, [...parser.content.childNodes], morphing);
  // A press can move its own region up beside the map, as following an ant or stepping through the update does.
  // The view goes with it.
  if (order && Number(getComputedStyle(element).order) < Number(order)) element.scrollIntoView({ block: 'end' });
  return true;
}

/** @param {Element} element */
function valueIn(element) {
  if (element instanceof HTMLFormElement) {
    return new URLSearchParams([...new FormData(element)].map(([name, value]) => [name, String(value)])).toString();
  }
  if (element instanceof HTMLInputElement) {
    if (element.type === 'checkbox') return String(element.checked);
    if (element.validity.badInput) return '?'; // the browser hides what was typed
  }
  return 'value' in element ? String(element.value) : '';
}

/** @param {Event} event */
function noteTyping({ type, target }) {
  if (!target) return;
  if (type === 'input') typing.add(target);
  else typing.delete(target);
  if (target instanceof HTMLInputElement && target.dataset.mirror) {
    const twin = document.getElementById(target.dataset.mirror);
    if (twin instanceof HTMLInputElement) twin.value = target.value;
  }
}

/**
 * Reports each event on an element that names an action in data-click, data-change, data-input or data-submit.
 * @param {(action: string, arg: string, value: string) => void} act
 */
export function listen(act) {
  for (const type of ['input', 'change', 'focusout']) document.addEventListener(type, noteTyping);
  for (const type of ['click', 'change', 'input', 'submit']) {
    document.addEventListener(type, (event) => {
      const element = event.target instanceof Element ? event.target.closest(`[data-${type}]`) : null;
      if (!(element instanceof HTMLElement || element instanceof SVGElement)) return;
      if (type === 'submit') event.preventDefault();
      pressed = element;
      act(element.dataset[type] ?? '', element.dataset.arg ?? '', valueIn(element));
    });
  }
  document.addEventListener('close', () => document.querySelector('dialog[open]') ?? act('close', '', ''), true);
  document.addEventListener('pointerdown', ({ target }) => closeMenu(target));
  document.addEventListener('keydown', (event) => {
    const key = shortcut(event);
    if (!key) return;
    if (key === 'escape') closeMenu(null);
    else event.preventDefault();
    act('key', key, '');
  });
}

/** @param {EventTarget | null} target a press that leaves the menu open if it lies inside */
function closeMenu(target) {
  const menu = document.querySelector('.menu[open]');
  if (!menu || (target instanceof Node && menu.contains(target))) return;
  if (menu.contains(document.activeElement)) menu.querySelector('summary')?.focus();
  menu.removeAttribute('open');
}

/**
 * Names the shortcut that a key press is, unless the focused control has its own use for it.
 * @param {KeyboardEvent} event
 */
function shortcut(event) {
  if (event.defaultPrevented || event.altKey || !(event.target instanceof Element)) return '';
  const key = event.key.toLowerCase();
  if (key === 'escape') return key;
  if (event.target.closest('input, textarea, select, dialog, .tab, #script-code')) return '';
  if (event.ctrlKey || event.metaKey) {
    if (key === 'y' || (key === 'z' && event.shiftKey)) return 'redo';
    return key === 'z' ? 'undo' : '';
  }
  return event.target.closest('canvas') && [' ', '.', '>'].includes(key) ? key : '';
}

/** @param {boolean} open */
export function showDialog(open) {
  const dialog = document.querySelector('dialog');
  if (!dialog || dialog.open === open) return;
  if (open) dialog.showModal();
  else dialog.close();
}

/**
 * Reports whether a media query matches, now and whenever that changes.
 * @param {string} query
 * @param {(matches: boolean) => void} report
 */
export function watchMedia(query, report) {
  const media = matchMedia(query);
  media.addEventListener('change', () => report(media.matches));
  report(media.matches);
}
