<?php
/** Creates the database and the site, with an administrator and an author. */

[ , $root, $socket, $host, $password ] = $argv;

( new mysqli( 'localhost', 'root', '', '', 0, $socket ) )->query( 'CREATE DATABASE wordpress' );

define( 'WP_INSTALLING', true );
$_SERVER['HTTP_HOST'] = $host;
require "$root/wp-load.php";
require ABSPATH . 'wp-admin/includes/upgrade.php';

wp_install( 'Diagrams', 'admin', 'admin@example.invalid', false, '', $password );
$author = wp_insert_user(
	array(
		'user_login' => 'author',
		'user_pass'  => $password,
		'role'       => 'author',
	)
);
if ( user_can( $author, 'unfiltered_html' ) ) {
	fwrite( STDERR, "The author must not have unfiltered_html.\n" );
	exit( 1 );
}
foreach ( array( 1, $author ) as $user ) {
	update_user_meta( $user, 'wp_persisted_preferences', array( 'core/edit-post' => array( 'welcomeGuide' => false ) ) );
}
