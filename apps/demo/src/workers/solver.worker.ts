import type { Activity } from './reports.js';
import { serve } from './rpc.js';
import { Solver } from './solver.js';

serve<Activity>((tell) => new Solver(tell));
