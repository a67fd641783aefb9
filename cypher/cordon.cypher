// The least capacity that stands between two regions: west of 3° E, and east of 16° E.
WITH COLLECT { MATCH (s:Station) WHERE s.location.longitude < 3 RETURN s } AS west,
     COLLECT { MATCH (s:Station) WHERE s.location.longitude > 16 RETURN s } AS east
CALL multicut.approximate.stream({
  relationshipWeightProperty: 'capacity', terminals: {west: west, east: east}, epsilon: 0
}) YIELD source, target, weight
RETURN source.name, target.name, weight ORDER BY weight DESC;
