import './htmx.js';
import { Application } from './stimulus.js';
import { Editor } from './editor.js';

Application.start().register('editor', Editor);
