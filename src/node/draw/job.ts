import type { Header } from '../../engines/header.js';
import type { Setting } from '../../engines/mend/types.js';
import type { DrawRequest } from '../../shared/types.js';
import type { Measurer } from '../canvas/measure.js';

/** What either engine is given. */
export interface Job {
  header: Header;
  setting: Setting;
  request: DrawRequest;
  now: number;
  measurer?: Measurer;
}
