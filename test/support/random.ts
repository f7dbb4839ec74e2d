/** A seeded source of random numbers (xorshift128). */
export function seeded(seed) {
  let [a, b, c, d] = [seed ^ 0x9e3779b9, 0x243f6a88, Math.imul(seed, 0x85ebca6b), 0x13198a2e];
  const real = () => {
    const t = a ^ (a << 11);
    [a, b, c, d] = [b, c, d, d ^ (d >>> 19) ^ t ^ (t >>> 8)];
    return (d >>> 0) / 2 ** 32;
  };
  for (let i = 0; i < 20; i++) real();
  const below = (bound) => Math.floor(real() * bound);
  return { real, below, pick: (items) => items[below(items.length)] };
}

export const range = (count) => Array.from({ length: count }, (_, i) => i);
