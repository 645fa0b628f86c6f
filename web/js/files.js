// Files on their way in and out, and the clipboard.

const picker = () => /** @type {HTMLInputElement} */ (document.querySelector('input[type=file]'));

/** @type {Map<string | undefined, (...files: File[]) => void>} the tabs that take files themselves */
const takers = new Map();
const taker = () => takers.get(document.documentElement.dataset.tab);

/**
 * @param {string} tab
 * @param {(...files: File[]) => void} onFiles
 */
export function receiveInTab(tab, onFiles) {
  takers.set(tab, onFiles);
}

let onExpected = () => {};

/** Tells Go that a file may be on its way, unless the tab would take it itself. */
export function expectFile() {
  if (!taker()) onExpected();
}

/** Opens the browser's file chooser. */
export function chooseFile() {
  expectFile();
  picker().multiple = taker() !== undefined;
  picker().click();
}

/**
 * Reports each file that is picked, dropped or pasted, and text that is dropped or pasted outside a field.
 * @param {(...files: File[]) => void} onFile which takes the first
 * @param {(text: string) => void} onText
 * @param {() => void} onSign called when a file is likely to come
 */
export function receive(onFile, onText, onSign) {
  onExpected = onSign;
  /** @param {FileList} files */
  const deliver = (files) => (taker() ?? onFile)(...Array.from(files));
  const takePicked = () => {
    const { files } = picker();
    if (files?.length) deliver(files);
    picker().value = ''; // so that the same file can be picked again
  };
  picker().addEventListener('change', takePicked);
  takePicked(); // the shell offers the picker before the module has arrived

  /** @param {Event} event @param {DataTransfer | null} data */
  const take = (event, data) => {
    const text = data?.getData('text/plain');
    const inField = event.target instanceof Element && event.target.closest('input, textarea, #script-code');
    // A spreadsheet copies its cells both as text and as a picture.
    if (data?.files.length && !(text && event.type === 'paste')) deliver(data.files);
    else if (text && !inField && (event.type === 'paste' || text.trim().includes('\n'))) onText(text);
    else return;
    event.preventDefault();
  };
  /** @param {boolean} on */
  const hint = (on) => document.documentElement.classList.toggle('dropping', on);
  addEventListener('paste', (event) => take(event, event.clipboardData));
  addEventListener('dragenter', (event) => event.dataTransfer?.types.includes('Files') && expectFile());
  addEventListener('dragover', (event) => {
    event.preventDefault();
    hint(event.dataTransfer?.types.includes('Files') ?? false);
  });
  addEventListener('dragleave', (event) => event.relatedTarget || hint(false));
  addEventListener('drop', (event) => {
    hint(false);
    take(event, event.dataTransfer);
  });
}

/** @param {Blob} file @param {number} large the size from which it stays a Blob */
export async function readFile(file, large) {
  if (file.size < large) return new Uint8Array(await file.arrayBuffer());
  return new Response(file.stream()).blob(); // a copy, since the file may change
}

/** @param {string} url */
export async function fetchBytes(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/**
 * @param {string} name
 * @param {string} type
 * @param {Uint8Array<ArrayBuffer> | Blob} content
 */
export function download(name, type, content) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} text */
export async function copy(text) {
  await navigator.clipboard.writeText(text);
}
