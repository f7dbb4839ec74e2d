import { expect } from 'vitest';
import { readGraph, ReadError } from '../src/index.js';

export const bytes = (text) => new TextEncoder().encode(text);
export const file = (name, data) => ({ name, data: typeof data === 'string' ? bytes(data) : data });
export const read = (name, data, options?) => readGraph(file(name, data), options);

/** The edges as "a b 3", for comparing at a glance. */
export const edgesOf = ({ instance }) => instance.edges.map((edge) => Object.values(edge).join(' '));

/** The error that some work throws. */
export function thrown(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

/** Asserts the code, the line and the words of a refusal. */
export function expectRefusal(work, code, line, words) {
  const error = thrown(work);
  expect(error).toBeInstanceOf(ReadError);
  expect(error.message).toMatch(words);
  expect({ code: error.code, line: error.line }).toEqual({ code, line });
}
