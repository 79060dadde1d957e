import * as gopherview from 'gopherview';
import plugin, { fastifyViews } from 'gopherview/fastify';
import { expect, test } from 'vitest';
import useFeatures from './features.cjs';

test('renders', () => useFeatures(gopherview));

test('has one copy', () => import('./one-copy.mjs'));

test('has the plugin as a default export', () => expect(plugin).toBe(fastifyViews));
