export * from '../../shared/shapes/matrix.js';
