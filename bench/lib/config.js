/** For `gopherview build`. */
export { siteOptions as default } from './pages.js';
