import fastifyView from '@fastify/view';
import Fastify from 'fastify';
import { forFastifyView } from 'gopherview/fastify';

const app = Fastify();
await app.register(fastifyView, forFastifyView({ root: 'views' }));
await app.register(fastifyView, { ...forFastifyView(), propertyName: 'page' });
app.get('/', (_request, reply) => reply.view('home', { name: 'Ann' }, { fragment: 'row' }));
export const mail: string = await app.view('mail', {}, { layout: false });
