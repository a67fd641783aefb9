// Every station within 250 km of a centre joins that centre's zone: the nearest one, if several.
MATCH (old:Terminal) REMOVE old:Terminal, old.zone;

MATCH (centre:Station) WHERE centre.name IN ['Paris', 'Berlin', 'Milano']
MATCH (s:Station)
WITH s, centre, point.distance(s.location, centre.location) AS metres WHERE metres <= 250000
ORDER BY metres
WITH s, collect(centre.name)[0] AS zone
SET s:Terminal, s.zone = zone;

CALL multicut.approximate({relationshipWeightProperty: 'capacity', terminalProperty: 'zone'})
YIELD cutWeight, lowerBound, terminalCount
RETURN cutWeight, lowerBound, terminalCount;
