<?php
// Reads a database's address and a list of cases as JSON, and writes what PDO's fetchAll gives for each.
['engine' => $engine, 'url' => $url, 'cases' => $cases] = json_decode(stream_get_contents(STDIN), true);
$at = $engine === 'sqlite' ? [] : array_map('rawurldecode', parse_url($url));
$place = "host=" . ($at['host'] ?? '') . (isset($at['port']) ? ";port={$at['port']}" : '') . ';dbname=' . ltrim($at['path'] ?? '', '/');
$dsn = ['sqlite' => "sqlite:$url", 'postgres' => "pgsql:$place", 'mysql' => "mysql:$place;charset=utf8mb4"][$engine];
$pdo = new PDO($dsn, $at['user'] ?? null, $at['pass'] ?? null);

$styles = [
    'row' => PDO::FETCH_ASSOC,
    'tuple' => PDO::FETCH_NUM,
    'named' => PDO::FETCH_NAMED,
    'column' => PDO::FETCH_COLUMN,
    'keyPair' => PDO::FETCH_KEY_PAIR,
    'unique' => PDO::FETCH_UNIQUE | PDO::FETCH_ASSOC,
    'group' => PDO::FETCH_GROUP | PDO::FETCH_ASSOC,
    'groupColumn' => PDO::FETCH_GROUP | PDO::FETCH_COLUMN,
];
$answers = [];
foreach ($cases as ['mode' => $mode, 'sql' => $sql]) {
    try {
        $result = $pdo->query($sql)->fetchAll($styles[$mode]);
        $keyed = in_array($mode, ['keyPair', 'unique', 'group', 'groupColumn']);
        $answers[] = ['result' => $keyed ? array_map(fn ($key) => [(string) $key, $result[$key]], array_keys($result)) : $result];
    } catch (PDOException $error) {
        $answers[] = ['refusal' => $error->getMessage()];
    }
}
echo json_encode($answers, JSON_THROW_ON_ERROR);
