import { serve } from '../../run/threads/pool.ts';
import { Island, type IslandInput } from './island.ts';

serve((input: IslandInput) => new Island(input));
