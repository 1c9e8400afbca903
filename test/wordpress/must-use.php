<?php
/** Keeps the test site to itself: no request and no mail leaves it. */

add_filter( 'pre_http_request', fn() => new WP_Error( 'blocked', 'The test site makes no requests.' ) );
add_filter( 'pre_wp_mail', '__return_true' );
add_filter( 'pre_option_show_avatars', '__return_zero' );
add_filter( 'should_load_remote_block_patterns', '__return_false' );
remove_action( 'wp_head', 'print_emoji_detection_script', 7 );

// Debian's WordPress is older than those that write a block's anchor themselves, as this does.
if ( ! function_exists( 'wp_apply_anchor_support' ) ) {
	WP_Block_Supports::get_instance()->register(
		'anchor',
		array( 'apply' => fn( $type, $settings ) => empty( $settings['anchor'] ) ? array() : array( 'id' => $settings['anchor'] ) )
	);
}
