export type { Instance, InstanceEdge, InstanceNode, VertexId } from './instance.js';
export type { Layout, Stretches, ThetaMap } from './layout.js';
export type { HoledGraph, Problem } from './problem.js';
