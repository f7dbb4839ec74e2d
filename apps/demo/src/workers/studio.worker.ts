import type { Activity } from './reports.js';
import { serve } from './rpc.js';
import { Studio } from './studio.js';

serve<Activity>((tell) => new Studio(tell));
