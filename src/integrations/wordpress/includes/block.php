<?php
/**
 * The block. Its free text is stored as escaped HTML: in a block's JSON, WordPress would strip
 * whatever looks like a tag from the work of an author without `unfiltered_html`.
 */

namespace MermaidDiagram;

defined( 'ABSPATH' ) || exit;

/** The text that the pattern's first group matches in the stored HTML, or false. */
function stored( string $pattern, string $html ) {
	return preg_match( $pattern, $html, $match ) ? decode( $match[1] ) : false;
}

function render_block( array $settings, string $html ): string {
	$attributes = array(
		'alt'       => stored( '~<pre data-alt="([^"]*)"~', $html ),
		'caption'   => stored( '~<figcaption>([^<]*)~', $html ),
		'folded'    => stored( '~<pre[^>]* data-folded="([^"]*)"~', $html ),
		'highlight' => stored( '~<pre[^>]* data-highlight="([^"]*)"~', $html ),
		'steps'     => empty( $settings['steps'] ) ? false : (string) stored( '~ data-steps="([^"]*)"~', $html ),
	) + array_filter( $settings );
	$diagram    = markup( (string) stored( '~<code>([^<]*)~', $html ), $attributes );
	if ( '' === $diagram ) {
		return '';
	}
	$wrapper = get_block_wrapper_attributes();
	$anchor  = stored( '~^\s*<figure[^>]* id="([^"]+)"~', $html );
	// Recent versions of WordPress write the anchor themselves, if the block's settings hold it.
	if ( $anchor && false === strpos( " $wrapper", ' id="' ) ) {
		$wrapper .= sprintf( ' id="%s"', escape( $anchor ) );
	}
	return sprintf( '<div %s>%s</div>', $wrapper, $diagram );
}

add_action(
	'init',
	function () {
		$needs = array( 'wp-blocks', 'wp-block-editor', 'wp-components', 'wp-element', 'wp-i18n' );
		wp_register_script( 'mermaid-diagram-editor', asset_url( 'block/editor.js' ), $needs, VERSION, true );
		wp_set_script_translations( 'mermaid-diagram-editor', 'mermaid-diagram' );
		$assets = array(
			'script'   => add_query_arg( 'ver', VERSION, asset_url( 'element/mermaid-diagram.classic.js' ) ),
			'palettes' => add_query_arg( 'ver', VERSION, asset_url( 'element/styles/palettes.css' ) ),
		);
		wp_add_inline_script( 'mermaid-diagram-editor', 'window.mermaidDiagramAssets = ' . wp_json_encode( $assets ), 'before' );
		register_block_type( dirname( PLUGIN_FILE ) . '/block', array( 'render_callback' => __NAMESPACE__ . '\render_block' ) );
	}
);
