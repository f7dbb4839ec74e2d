// Small instances on which a plainer version of a batched reduction goes wrong.
import { verify } from '@cutpack/packing';
import { expect, it } from 'vitest';
import { spell } from '../../../test/support/spell.js';
import { pack } from '../src/index.js';

function packExactly(instance) {
  const packing = pack(instance);
  expect(verify(instance, packing)).toMatchObject({ valid: true });
  return packing;
}

//   a ==== b --- c ==== d --- e ==== f      each double line is a hole
it('peels an edge whose chain swallows a hanging hole in either direction', () => {
  const packing = packExactly(spell('a-b a-b b-c c-d:2 c-d:2 d-e e-f e-f', 'a b', 'c d', 'e f'));
  expect(['ab', 'cd', 'ef'].map(([u, v]) => packing.distance(u, v))).toEqual([1, 2, 1]);
});

it('does not stop a chain at a wall that lies in one of its pockets', () => {
  const packing = packExactly(spell('a-b:9 a-b:9 b-c c-d:20 c-d:20 d-e e-f:30 e-f:30', 'a b', 'c d', 'e f'));
  expect(['ab', 'cd', 'ef'].map(([u, v]) => packing.distance(u, v))).toEqual([9, 20, 30]);
});

it('keeps the girth of a side whose hole has come to lie inside a loop', () => {
  const instance = spell('a-b a-b:2 b-c:2 c-b:2 a-d:2 e-a:2 a-f f-d d-e:2', 'a d f', 'b c', 'e a f d');
  const rotation = [
    [0, 1, 4, 6, 5],
    [0, 1, 2, 3],
    [2, 3],
    [4, 8, 7],
    [5, 8],
    [6, 7],
  ];
  const packing = packExactly({ ...instance, rotation });
  expect(['bc', 'ef'].map(([u, v]) => packing.distance(u, v))).toEqual([2, 3]);
});

it("zips past a cycle whose vertices all fall into the zip's ball", () => {
  const instance = spell('a-b:2 b-a:7 a-c:4 c-d:3 d-c:3 e-f:5 e-g:3 a-h:3 h-f:3 f-g:2 g-a', 'c d', 'a h f g', 'f e g');
  const rotation = [
    [0, 7, 10, 1, 2],
    [0, 1],
    [2, 3, 4],
    [3, 4],
    [5, 6],
    [5, 9, 8],
    [6, 10, 9],
    [7, 8],
  ];
  const packing = packExactly({ ...instance, rotation });
  expect(['cd', 'hg', 'ef'].map(([u, v]) => packing.distance(u, v))).toEqual([3, 4, 5]);
});
