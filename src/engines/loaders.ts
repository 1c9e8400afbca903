import { lazy } from '../shared/load.js';

export const loadFit = lazy(() => import('./column/fit.js'));
export const loadCharts = lazy(() => import('./column/charts.js'));
export const loadMaths = lazy(() => import('./pele/maths.js'));
