// Loads the nodes.csv and edges.csv of an OSMnx graph from the server's import folder.
// In Browser, put :auto before each statement but the first.
// A two-way street is two rows, so solve with parallelRelationships: 'twins'.
// For cordons and maps, add geometryProperty: 'geometry'.
CREATE CONSTRAINT junction_id IF NOT EXISTS FOR (j:Junction) REQUIRE j.id IS UNIQUE;

LOAD CSV WITH HEADERS FROM 'file:///nodes.csv' AS row
CALL (row) {
  MERGE (j:Junction {id: row.osmid})
  SET j.location = point({x: toFloat(row.x), y: toFloat(row.y)})
} IN TRANSACTIONS OF 20000 ROWS;

// The points of a projected graph stay Cartesian. If all can be degrees, they become WGS-84.
MATCH (j:Junction) WHERE j.location.crs = 'cartesian'
WITH max(abs(j.location.x)) <= 180 AND max(abs(j.location.y)) <= 90 AS inDegrees
MATCH (j:Junction) WHERE inDegrees AND j.location.crs = 'cartesian'
CALL (j) {
  SET j.location = point({longitude: j.location.x, latitude: j.location.y})
} IN TRANSACTIONS OF 20000 ROWS;

// A merged street has a list such as ['2', '3'] for its lanes. The narrowest stretch counts,
// and a street with no figure has one lane.
LOAD CSV WITH HEADERS FROM 'file:///edges.csv' AS row
CALL (row) {
  MERGE (a:Junction {id: row.u})
  MERGE (b:Junction {id: row.v})
  WITH a, b, [cell IN split(coalesce(row.lanes, ''), [',', ';', '[', ']', "'"]) | toFloat(cell)] AS counts
  WITH a, b, reduce(least = null, n IN counts | CASE WHEN least IS NULL OR n < least THEN n ELSE least END) AS lanes
  CREATE (a)-[:STREET {name: row.name, length: toFloat(row.length), lanes: coalesce(lanes, 1.0), geometry: row.geometry}]->(b)
} IN TRANSACTIONS OF 20000 ROWS;
