/**
 * JSON in pieces, so that no string need hold it all. Objects are opened up; so are lists of objects or lists, with
 * each element on a line. An iterator counts as a list, and is run as it is written.
 */
export function* jsonText(value: object): Generator<string> {
  yield* pieces(value, '\n');
  yield '\n';
}

function* pieces(value: unknown, newline: string): Generator<string> {
  const inner = `${newline}  `;
  let separator = '';
  if (typeof value !== 'object' || value === null || (Array.isArray(value) && typeof value[0] !== 'object')) {
    yield JSON.stringify(value);
  } else if (Symbol.iterator in value) {
    yield '[';
    for (const element of value as Iterable<unknown>) {
      yield `${separator}${inner}${JSON.stringify(element)}`;
      separator = ',';
    }
    yield `${separator && newline}]`;
  } else {
    yield '{';
    for (const [key, member] of Object.entries(value).filter(([, each]) => each !== undefined)) {
      yield `${separator}${inner}${JSON.stringify(key)}: `;
      yield* pieces(member, inner);
      separator = ',';
    }
    yield `${newline}}`;
  }
}
