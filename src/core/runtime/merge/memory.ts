/**
 * The one block of memory that every render prints into, and copies its bytes out of. Rendering is
 * synchronous, so one serves all, and as a constant it lets each write compile to a bare store.
 *
 * Reading a string's characters is slow in JavaScript, and so is each call to a native encoder.
 * So a render only queues its strings, and notes where each goes in the draft, which holds the
 * rest of the page. `merge` then copies out all the strings at once, and escapes them in bulk.
 */
import { newMemory } from './host.ts';

/** The draft and the queue are merged once they pass these sizes, in bytes and in UTF-16 units. */
export const DRAFT_SIZE = 16 * 1024;
export const QUEUE_SIZE = 8 * 1024;

/** No single write to the draft is larger, so one check before it is enough. */
export const LARGEST_WRITE = 4 * 1024;

/** Merged bytes are moved out once there are more than this. */
export const MERGED_SIZE = 1024 * 1024;

// Where each area starts. The draft comes first. Wide stores may overrun, so each has slack.
export const TABLES = 24 * 1024;
export const SHUFFLES = 56 * 1024;
export const UTF8 = 64 * 1024;
export const NOTES = UTF8 + 4 * 0x10000;
export const STRINGS = NOTES + 8 * QUEUE_SIZE + 64;
export const MERGED = STRINGS + 4 * QUEUE_SIZE + 64;

/** A full queue may take one more string as long as itself, and a unit grows to `%xx%xx%xx`. */
const LARGEST_MERGE = DRAFT_SIZE + LARGEST_WRITE + 2 * QUEUE_SIZE * 9 + 64;

/** Where merged bytes become UTF-16 again, for a render that gives a string. */
export const WIDENED = MERGED + MERGED_SIZE + LARGEST_MERGE;

export const memory = newMemory(WIDENED + 2 * MERGED_SIZE + 64);
export const bytes = new Uint8Array(memory.buffer);
export const draft = new DataView(memory.buffer);

/** Two numbers for each queued string: its place in the draft, and `length << 16 | encoding`. */
export const notes = new Int32Array(memory.buffer, NOTES, 2 * QUEUE_SIZE + 4);
