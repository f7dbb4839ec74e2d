export { companionNames } from './companions.js';
export { type Place, ReadError, type ReadErrorCode } from './errors.js';
export { chooseHoles, type ChosenHoles, type HoleChoice } from './holes/choose.js';
export { type Face, type FaceList, listFaces } from './holes/faces.js';
export { completeInstance } from './holes/pin.js';
export { limits } from './limits.js';
export { type Format, formats, type InputFile, type ReadOptions } from './options.js';
export { type GraphFile, readGraph, readGraphs, readJson } from './read.js';
export { writeDistances } from './write/csv.js';
