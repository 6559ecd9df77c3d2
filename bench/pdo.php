<?php
// Runs each line of its input with FETCH_UNIQUE, and answers with the number of keys.
ini_set('memory_limit', '1G');
// Its input is a socket, and other races take minutes.
stream_set_timeout(STDIN, 86400);
[, $engine, $url] = $argv;
$at = $engine === 'sqlite' ? [] : array_map('rawurldecode', parse_url($url));
$name = ltrim($at['path'] ?? '', '/');
$driver = $engine === 'postgres' ? 'pgsql' : 'mysql';
$port = isset($at['port']) ? ";port={$at['port']}" : '';
$dsn = $engine === 'sqlite' ? "sqlite:$url" : "$driver:host={$at['host']}$port;dbname=$name";
$pdo = new PDO($dsn, $at['user'] ?? null, $at['pass'] ?? null);
while (($sql = fgets(STDIN)) !== false) {
    echo count($pdo->query($sql)->fetchAll(PDO::FETCH_UNIQUE | PDO::FETCH_ASSOC)), "\n";
}
