// Stations with the same country form one zone. Stations with none may fall on any side.
UNWIND [['Madrid', 'ES'], ['Barcelona', 'ES'], ['Warszawa', 'PL'], ['Kraków', 'PL'], ['Poznań', 'PL']] AS row
MATCH (s:Station {name: row[0]}) SET s.country = row[1];

MATCH (s:Station) WHERE s.country IS NOT NULL
WITH collect(s) AS stations
CALL multicut.approximate({
  relationshipWeightProperty: 'capacity', terminals: stations, terminalProperty: 'country'
}) YIELD cutWeight, lowerBound, terminalCount
RETURN cutWeight, lowerBound, terminalCount;
