<?php
/** The shortcode: [mermaid caption="…"] source [/mermaid]. */

namespace MermaidDiagram;

defined( 'ABSPATH' ) || exit;

/**
 * An opening tag, the source, and the closing tag. `a[mermaid]` is a node and `[[mermaid]]` is an
 * escaped tag; neither opens. An opening tag that is never closed does not swallow the next diagram.
 */
const OPENING   = '(?<![\w\[])\[mermaid(?=[\s\]])';
const SHORTCODE = '~' . OPENING . '([^\]]*+)(?<!/)\]((?:[^\[]++|(?!' . OPENING . '|\[/mermaid\])\[)*+)\[/mermaid\]~';

/** Rewrites each shortcode from its attributes and its body. Should the pattern fail, the content stands. */
function rewrite( $content, callable $rewrite ) {
	if ( ! is_string( $content ) || false === strpos( $content, '[/mermaid]' ) ) {
		return $content;
	}
	return preg_replace_callback( SHORTCODE, fn( $match ) => $rewrite( $match[1], $match[2] ), $content ) ?? $content;
}

/** Whether a visual editor wrote the body: its tags are then layout, and its text is escaped already. */
function is_rich( string $body ): bool {
	return (bool) preg_match( '~^\s*[\w \t;-]*+<(br|/p|pre|code)\b|<!-- /?wp:|<br\s*/?>\s*$~i', $body );
}

function source_of( string $body ): string {
	if ( is_rich( $body ) ) {
		$body = preg_replace( '~\s*<!-- /?wp:.*?-->\s*~s', '', $body );
		$body = preg_replace( '~(<br\s*/?>|</p>|</pre>)\R?~i', "\n", $body );
		$body = preg_replace( '~</?(p|pre|code|span|a|em|strong)\b[^<>]*>~i', '', $body );
	}
	return trim( str_replace( "\u{a0}", ' ', decode( $body ) ), "\r\n" );
}

/**
 * Hides the source from wptexturize, wpautop, embeds and smilies, which all run before shortcodes do.
 * No closing tag is left, or WordPress would pair it with the first mention of `[mermaid]` in the post.
 */
function pack_sources( $content ) {
	return rewrite(
		$content,
		fn( $attributes, $body ) => sprintf( '[mermaid%s packed="%s" /]', $attributes, bin2hex( $body ) )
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
		if ( ! has_filter( 'content_save_pre', 'wp_filter_post_kses' ) ) {
			return $content;
		}
		return rewrite(
			$content,
			fn( $attributes, $body ) => sprintf( '[mermaid%s]%s[/mermaid]', $attributes, is_rich( $body ) ? $body : str_replace( '<', '&lt;', $body ) )
		);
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
		$packed = $attributes['packed'] ?? '';
		if ( is_string( $packed ) && preg_match( '~^[0-9a-f]++$~D', $packed ) && 0 === strlen( $packed ) % 2 ) {
			$body = hex2bin( $packed );
		}
		$diagram = markup( source_of( (string) $body ), $attributes );
		return '' === $diagram ? '' : '<div class="wp-block-mermaid-diagram-diagram">' . $diagram . '</div>';
	}
);
