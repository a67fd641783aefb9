// A relationship of infinite weight is never cut. Here that is every track at Frankfurt.
MATCH (a:Station)-[r:TRACK]->(b:Station)
SET r.cost = CASE WHEN 'Frankfurt' IN [a.name, b.name] THEN Infinity ELSE r.capacity END;

MATCH (s:Station) WHERE s.name IN ['Paris', 'Berlin', 'Milano']
WITH collect(s) AS stations
CALL multicut.approximate({relationshipWeightProperty: 'cost', terminals: stations})
YIELD cutWeight, lowerBound
RETURN cutWeight, lowerBound;
