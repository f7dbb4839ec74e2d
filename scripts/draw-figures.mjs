// Draws the pictures of the README and the docs with the built packages.
import { readFileSync, writeFileSync } from 'node:fs';
import { drawSvg } from '../packages/drawing/dist/index.js';
import { readDemands } from '../packages/graph-io/dist/index.js';
import { route } from '../packages/multiflow/dist/index.js';
import { findPath } from '../packages/shortest-paths/dist/index.js';
import { packTerminals } from '../packages/terminal-packer/dist/index.js';
import { pack } from '../packages/three-hole-packer/dist/index.js';

const read = (name) => ({ name, data: readFileSync(new URL(`../examples/${name}`, import.meta.url), 'utf8') });
const example = (name) => JSON.parse(read(`${name}.json`).data);
const save = (name, svg) => writeFileSync(new URL(`../docs/figures/${name}.svg`, import.meta.url), svg);

/** Saves the graph as it stands after the last step of each of some names. */
function saveSteps(instance, names) {
  const onStep = ({ name, snapshot }) => {
    if (name in names) save(names[name], drawSvg(instance, undefined, { ...small, step: snapshot() }));
  };
  pack(instance, { onStep });
}

const small = { width: 400, height: 300, ids: false, lengths: false, legend: false };
const courtyards = example('courtyards');
const packing = pack(courtyards);
const highlight = { vertices: [34, 2], edges: findPath(courtyards.edges, 34, 2).edges };
save('packing', drawSvg(courtyards, packing, { width: 800, ids: false, highlight }));
save('k23-metric', drawSvg(courtyards, packing, { width: 800, ids: false, metric: packing.cutCount }));
saveSteps(courtyards, {
  'Separating geodesic': 'sides',
  'Reduction III': 'cylinders',
  'Final decomposition': 'three-paths',
});

const ponds = example('three-ponds');
save('ponds', drawSvg(ponds, undefined, small));
saveSteps(ponds, { Contact: 'contact', Zip: 'zip' });

const town = example('five-terminals');
const five = packTerminals(town);
save('terminals', drawSvg(town, five, { width: 640, metric: five.cutCount }));

const district = example('district');
const festival = { ...district, demands: readDemands(read('district-festival.csv'), district).demands };
save('routing', drawSvg(district, route(district), { width: 800 }));
save('bottleneck', drawSvg(festival, route(festival), { width: 800 }));
