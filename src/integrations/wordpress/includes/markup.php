<?php
/** Writes the tag, and loads its script on the pages that have one. */

namespace MermaidDiagram;

defined( 'ABSPATH' ) || exit;

/** The attributes that an author may set. */
const ATTRIBUTES = array( 'alt', 'caption', 'caption-position', 'controls', 'engine', 'fit', 'folded', 'highlight', 'id', 'keep-direction', 'language', 'loading', 'palette', 'reflow', 'src', 'step', 'steps', 'theme', 'tour' );

function asset_url( string $path ): string {
	return plugins_url( $path, PLUGIN_FILE );
}

add_action(
	'init',
	function () {
		wp_register_script( 'mermaid-diagram', asset_url( 'element/mermaid-diagram.classic.js' ), array(), VERSION, true );
		wp_register_style( 'mermaid-diagram', asset_url( 'element/styles/mermaid-diagram.css' ), array(), VERSION );
		wp_register_style( 'mermaid-diagram-palettes', asset_url( 'element/styles/palettes.css' ), array(), VERSION );
	}
);

function decode( string $html ): string {
	return html_entity_decode( $html, ENT_QUOTES | ENT_HTML5, 'UTF-8' );
}

/**
 * Escapes text so that the filters that run later find nothing in it: no shortcode, no line to
 * wrap in a paragraph, no name to correct. Unlike esc_html(), it keeps an entity as it was typed.
 * Without the leading zero, do_shortcode() would turn a bracket back, for its next pass to expand.
 */
function escape( string $text ): string {
	return strtr(
		htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' ),
		array(
			'['         => '&#091;',
			']'         => '&#093;',
			"\r"        => '',
			"\n"        => '&#10;',
			'Wordpress' => '&#87;ordpress',
		)
	);
}

/** The tag. Its `pre` is what feeds show, and pages without JavaScript. */
function markup( string $source, array $attributes ): string {
	$written = '';
	foreach ( ATTRIBUTES as $name ) {
		$value = $attributes[ $name ] ?? false;
		if ( false === $value || ! is_scalar( $value ) ) {
			continue;
		}
		$value    = true === $value ? '' : (string) $value;
		$written .= sprintf( ' %s="%s"', $name, escape( 'src' === $name ? esc_url_raw( $value, array( 'http', 'https' ) ) : $value ) );
	}
	if ( '' === trim( $source ) && empty( $attributes['src'] ) ) {
		return '';
	}

	wp_enqueue_script( 'mermaid-diagram' );
	wp_enqueue_style( 'mermaid-diagram' );
	if ( ! empty( $attributes['palette'] ) ) {
		wp_enqueue_style( 'mermaid-diagram-palettes' );
	}
	return sprintf( '<mermaid-diagram%s><pre>%s</pre></mermaid-diagram>', $written, escape( $source ) );
}
