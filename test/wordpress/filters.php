<?php
/**
 * Saves and shows posts as the Author, through WordPress's own filters and without a request for each.
 * Reads a JSON line `[ action, content ]`, and answers with one.
 */

[ , $root, $host ] = $argv;

$_SERVER['HTTP_HOST'] = $host;
require "$root/wp-load.php";
wp_set_current_user( get_user_by( 'login', 'author' )->ID );

$save = fn( $content ) => wp_unslash( apply_filters( 'content_save_pre', wp_slash( $content ) ) );
$cpu  = fn() => getrusage()['ru_utime.tv_sec'] * 1e3 + getrusage()['ru_utime.tv_usec'] / 1e3;

$actions = array(
	'allowed' => fn() => wp_kses_allowed_html( 'post' ),
	'show'    => fn( $content ) => apply_filters( 'the_content', $save( $content ) ),
	// Of the plug-in's work alone: some of WordPress's own filters are slow on these inputs.
	'cost'    => function ( $content ) use ( $cpu ) {
		$before = $cpu();
		MermaidDiagram\pack_sources( $content );
		MermaidDiagram\source_of( $content );
		MermaidDiagram\source_of( "<br>$content" );
		return $cpu() - $before;
	},
);

while ( $line = fgets( STDIN ) ) {
	[ $action, $content ] = json_decode( $line );
	echo wp_json_encode( $actions[ $action ]( $content ) ), "\n";
}
