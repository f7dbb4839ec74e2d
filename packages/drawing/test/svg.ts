/* Reads geometry back out of the SVG, so that tests judge what a reader sees. */

export function layer(svg, name) {
  return svg.match(new RegExp(`<g class="${name}"[^]*?</g>`))?.[0] ?? '';
}

/** The subpaths of path data, each flattened to points. */
export function flatten(d) {
  const lines = [];
  for (const [, command, rest] of d.matchAll(/([MLCQ])([^A-Za-z]*)/g)) {
    const points = [...rest.matchAll(/(\S+) (\S+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
    if (command === 'M') lines.push(points);
    else {
      const controls = [lines.at(-1).at(-1), ...points];
      for (const t of command === 'L' ? [1] : [0.2, 0.4, 0.6, 0.8, 1]) lines.at(-1).push(bezier(controls, t));
    }
  }
  return lines;
}

function bezier(controls, t) {
  if (controls.length === 1) return controls[0];
  return bezier(
    controls.slice(1).map((to, i) => to.map((value, axis) => (1 - t) * controls[i][axis] + t * value)),
    t,
  );
}

export function linesOf(markup) {
  return [...markup.matchAll(/ d="([^"]*)"/g)].flatMap(([, d]) => flatten(d));
}

/** For each drawn metric, its curves. */
export function curvesOf(svg) {
  return new Map([...svg.matchAll(/<path data-metric="(\d+)"[^>]*>/g)].map(([path, m]) => [Number(m), linesOf(path)]));
}

const side = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) > 0;
const segmentsOf = (lines) => lines.flatMap((line) => line.slice(1).map((to, i) => [line[i], to]));
const isSame = (a, b) => a[0] === b[0] && a[1] === b[1];

/** How often some lines cross others. Segments that share an end do not count. */
export function crossings(first, second) {
  const others = segmentsOf(second);
  const cross = ([a, b], [c, d]) =>
    side(a, b, c) !== side(a, b, d) &&
    side(c, d, a) !== side(c, d, b) &&
    ![a, b].some((p) => isSame(p, c) || isSame(p, d));
  return segmentsOf(first).reduce((sum, one) => sum + others.filter((other) => cross(one, other)).length, 0);
}

/** Whether closed lines enclose a point. */
export function encloses(lines, point) {
  return (
    crossings(
      lines.map((line) => [...line, line[0]]),
      [[point, [-1e4, -7919]]],
    ) %
      2 ===
    1
  );
}
