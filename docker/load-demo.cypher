// Real cities, illustrative capacities. Running it again changes nothing.
LOAD CSV WITH HEADERS FROM 'file:///europe/nodes.csv' AS row
MERGE (s:Station {name: row.id})
SET s.location = point({longitude: toFloat(row.x), latitude: toFloat(row.y)});

LOAD CSV WITH HEADERS FROM 'file:///europe/edges.csv' AS row
MATCH (a:Station {name: row.source}), (b:Station {name: row.target})
MERGE (a)-[r:TRACK]->(b)
ON CREATE SET r.capacity = toInteger(row.illustrative_capacity);
