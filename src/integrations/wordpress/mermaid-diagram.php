<?php
/**
 * Plugin Name:       Mermaid Diagram
 * Description:       A block and a shortcode for Mermaid diagrams that follow your theme, and that readers can zoom, search and download.
 * Version:           {{version}}
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           MIT
 * Text Domain:       mermaid-diagram
 * Update URI:        false
 */

namespace MermaidDiagram;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;
const VERSION     = '{{version}}';

require __DIR__ . '/includes/markup.php';
require __DIR__ . '/includes/block.php';
require __DIR__ . '/includes/find.php';
require __DIR__ . '/includes/shortcode.php';
