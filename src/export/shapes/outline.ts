export * from '../../shared/shapes/outline.js';
