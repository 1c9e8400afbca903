<?php
/** The shortcode: [mermaid caption="…"] source [/mermaid]. */

namespace MermaidDiagram;

defined( 'ABSPATH' ) || exit;

/** Whether a visual editor wrote the body: its tags are then layout, and its text is escaped already. */
function is_rich( string $body ): bool {
	return (bool) preg_match( '~^\s*+[\w \t;-]*+<(br|/p|pre|code)\b|<!-- /?wp:|<br\s*+/?>\s*+$~i', $body );
}

function source_of( string $body ): string {
	if ( is_rich( $body ) ) {
		$body = preg_replace( '~(?<!\s)\s*+(?:<!-- /?wp:[^<>]*+>\s*+)++~', '', $body );
		$body = preg_replace( '~(<br\s*/?>|</p>|</pre>)\R?~i', "\n", $body );
		$body = preg_replace( '~</?(p|pre|code|span|a|em|strong)\b[^<>]*>~i', '', $body );
	}
	return trim( str_replace( "\u{a0}", ' ', decode( $body ) ), "\r\n" );
}

/** The name under which a source is handed to the shortcode. It is new for each request, so no author can write it. */
function packed_name(): string {
	static $name;
	return $name ??= 'packed' . bin2hex( random_bytes( 8 ) );
}

/**
 * Hides the source from wptexturize, wpautop, embeds and smilies, which all run before shortcodes do.
 * No closing tag is left, or WordPress would pair it with the first mention of `[mermaid]` in the post.
 * WordPress would also expand a shortcode in an attribute, where a diagram cannot stand.
 */
function pack_sources( $content ) {
	return rewrite(
		$content,
		fn( $settings, $body ) => sprintf( '[mermaid %s=x%s%s /]', packed_name(), bin2hex( $body ), $settings ),
		fn( $tag ) => preg_replace( '~\[(?=/?mermaid[\s/\]])~', '&#091;', $tag )
	);
}

foreach ( array( 'the_content', 'widget_text_content', 'widget_block_content' ) as $filter ) {
	add_filter( $filter, __NAMESPACE__ . '\pack_sources', 1 );
}

// Reusable blocks and template parts are fetched after those filters have run.
add_filter(
	'render_block_data',
	function ( $block ) {
		if ( 'core/shortcode' === $block['blockName'] ) {
			$block['innerContent'] = array_map( __NAMESPACE__ . '\pack_sources', $block['innerContent'] );
		}
		return $block;
	}
);

// For an author without `unfiltered_html`, saving would drop `<<service>>`, and all from `<|--` to the next `>`.
add_filter(
	'content_save_pre',
	function ( $content ) {
		if ( ! has_filter( 'content_save_pre', 'wp_filter_post_kses' ) || false === strpos( (string) $content, '[/mermaid]' ) ) {
			return $content;
		}
		$protect = fn( $settings, $body ) => sprintf( '[mermaid%s]%s[/mermaid]', $settings, is_rich( $body ) ? $body : str_replace( '<', '&lt;', $body ) );
		return wp_slash( rewrite( wp_unslash( $content ), $protect ) );
	},
	1
);

add_shortcode(
	'mermaid',
	function ( $given, $body ) {
		if ( ! $given && ! $body ) {
			return escape( '[mermaid]' );
		}
		$attributes = array();
		foreach ( $given ?: array() as $name => $value ) {
			// A bare word, such as `reflow`, arrives under a number.
			$attributes += is_int( $name ) ? array( strtolower( $value ) => true ) : array( $name => decode( $value ) );
		}
		if ( isset( $given[ packed_name() ] ) ) {
			$body = hex2bin( substr( $given[ packed_name() ], 1 ) );
		}
		$diagram = markup( source_of( (string) $body ), $attributes );
		return '' === $diagram ? '' : '<div class="wp-block-mermaid-diagram-diagram">' . $diagram . '</div>';
	}
);
