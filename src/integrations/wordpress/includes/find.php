<?php
/**
 * Finds the shortcodes in a post's HTML. The post is rewritten after kses has passed it, so a match
 * must begin and end in text: to cut into a tag would turn an attribute's value into attributes.
 */

namespace MermaidDiagram;

defined( 'ABSPATH' ) || exit;

/** `a[mermaid]` is a node and `[[mermaid]]` is an escaped tag; neither opens. */
const OPENING = '(?<![\w\[])\[mermaid(?=[\s\]])';
const CLOSING = '\[/mermaid\]';

/** Between shortcodes, all that a browser takes for a comment or a tag. */
const ANY_COMMENT = '<!--(?:[^-]++|-(?!->))*+';
const ANY_TAG     = '<[a-zA-Z/!?](?:[^>=]++|=\s*+(?:"[^"]*+"|\'[^\']*+\')?+)*+';

/** Within one, `<|--` and `a<b` are Mermaid's. Only what is well formed is HTML, as is all that kses lets through. */
const SOUND_COMMENT = '<!--(?:[^<-]++|-(?!->)|<(?!!--))*+-->';
const SOUND_TAG     = '</?[a-zA-Z][\w:-]*+(?:\s++[\w:.-]++(?:\s*+=\s*+(?:"[^"<]*+"|\'[^\'<]*+\'|[^\s"\'<>\[\]]++))?+)*+[\s/]*+>';
const SOUND_HTML    = '(?:' . SOUND_COMMENT . '|' . SOUND_TAG . ')';

/** An opening tag that is never closed does not swallow the next diagram. */
const BRACKET = '(?!' . OPENING . '|' . CLOSING . ')\[';

const SETTINGS = '(?:[^<\[\]]++|(?=<[^<>\]]*+>)' . SOUND_HTML . '|(?!' . SOUND_HTML . ')<|' . BRACKET . ')*+';
const BODY     = '(?:[^<\[]++|' . SOUND_HTML . '|<|' . BRACKET . ')*+';

const PIECE = '~' . ANY_COMMENT . '|(?<tag>' . ANY_TAG . ')|' .
	OPENING . '(?<settings>' . SETTINGS . ')(?<!/)\](?<body>' . BODY . ')' . CLOSING . '~';

/**
 * Rewrites each shortcode from its settings and its body, and with `$rewrite_tag` each HTML tag
 * outside them. Should the pattern fail, the content stands.
 */
function rewrite( $content, callable $rewrite, ?callable $rewrite_tag = null ) {
	if ( ! is_string( $content ) || false === strpos( $content, '[mermaid' ) ) {
		return $content;
	}
	$piece = function ( $match ) use ( $rewrite, $rewrite_tag ) {
		if ( isset( $match['body'] ) ) {
			return $rewrite( $match['settings'], $match['body'] );
		}
		return isset( $match['tag'] ) && $rewrite_tag ? $rewrite_tag( $match[0] ) : $match[0];
	};
	return preg_replace_callback( PIECE, $piece, $content ) ?? $content;
}
