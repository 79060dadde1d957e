// Puts a rich-text editor in front of the textarea. Without scripts, the textarea takes HTML.
import Trix from '/trix/trix.esm.min.js';

Trix.config.blockAttributes.default.tagName = 'p';
// The article's title is the page's h1.
Trix.config.blockAttributes.heading1.tagName = 'h2';

const textarea = document.querySelector('#body');
const editor = document.createElement('trix-editor');
editor.className = 'prose';
editor.setAttribute('input', textarea.id);
editor.setAttribute('aria-label', textarea.labels[0].textContent);
for (const { name, value } of textarea.attributes) {
  if (name.startsWith('aria-')) editor.setAttribute(name, value);
}
// An article has one image, which has its own field.
editor.addEventListener('trix-file-accept', (event) => event.preventDefault());
textarea.labels[0].addEventListener('click', () => editor.focus());

textarea.hidden = true;
textarea.after(editor);
