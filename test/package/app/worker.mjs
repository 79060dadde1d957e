import { fetchViews } from 'gopherview/fetch';
import engine from './views.mjs';

const request = new Request('http://127.0.0.1/');
const response = await fetchViews({ engine }).respond(request, 'home', { name: '<Ann>' });
console.log(await response.text());
