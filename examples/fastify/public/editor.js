import { Controller } from './stimulus.js';

const count = new Intl.NumberFormat(document.documentElement.lang);

/** Says whether the text is saved, and how much room is left. The form works without it. */
export class Editor extends Controller {
  static targets = ['text', 'status'];
  static values = { props: Object };

  connect() {
    this.props = this.propsValue;
    this.update();
  }

  update() {
    const { saved, maxLength, unchanged, unsaved } = this.props;
    const text = this.textTarget.value;
    const state = text === saved ? unchanged : unsaved;
    const length = `${count.format(text.length)} / ${count.format(maxLength)}`;
    this.statusTarget.textContent = `${state} · ${length}`;
    this.statusTarget.classList.toggle('over', text.length > maxLength);
  }
}
