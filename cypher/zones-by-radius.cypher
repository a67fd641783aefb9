// Every station within 150 km of a city is that city's zone. Each station gets its part's number.
MATCH (paris:Station {name: 'Paris'}), (berlin:Station {name: 'Berlin'}), (milano:Station {name: 'Milano'})
CALL multicut.approximate({
  relationshipWeightProperty: 'capacity', partProperty: 'part',
  terminals: {
    Paris: {within: 150000, of: paris.location},
    Berlin: {within: 150000, of: berlin.location},
    Milano: {within: 150000, of: milano.location}
  }
}) YIELD cutWeight, lowerBound, terminalCount
RETURN cutWeight, lowerBound, terminalCount;
