// Keeps the counters that a network has, and adds the best next ten.
// Here three tracks have a counter, and every two stations have one trip between them.
// With a trip table, give its pairRelationshipType and pairWeightProperty in place of the terminals.
:param q => ({relationshipTypes: 'TRACK', terminalLabel: 'Station', terminalProperty: 'name', budget: 10, existing: [
  {source: 'London', target: 'Lille'}, {source: 'Lyon', target: 'Torino'}, {source: 'Berlin', target: 'Poznań'}]});

CALL multicut.cover.stream($q) YIELD source, target, alreadyCut, separatedWeight, upperBound
RETURN source.name, target.name, alreadyCut, separatedWeight AS caught, upperBound;
