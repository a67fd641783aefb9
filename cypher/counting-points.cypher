// The fewest counting points that every trip between these origins and destinations must pass.
// With no weight property, each track costs 1.
WITH [['London', 'Roma'], ['Madrid', 'Warszawa'], ['Amsterdam', 'Wien'], ['Paris', 'Hamburg']] AS trips
MATCH (s:Station) WHERE any(trip IN trips WHERE s.name IN trip)
WITH trips, collect(s) AS ends
CALL multicut.approximate({
  terminals: ends, terminalProperty: 'name', pairs: trips, writeProperty: 'counted', epsilon: 0
}) YIELD cutSize
MATCH (a)-[{counted: true}]->(b)
RETURN a.name, b.name, cutSize;
