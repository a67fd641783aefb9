// Checks a line that someone has drawn: which of its tracks are needless, and which close its leaks, each with a route.
// Without 'members', it checks the markers.
:param q => ({relationshipTypes: 'TRACK', relationshipWeightProperty: 'capacity', terminals: ['Paris', 'Milano'], members: [
  {source: 'Lyon', target: 'Torino'}, {source: 'London', target: 'Lille'}]});

CALL multicut.verify.stream($q) YIELD relationship, status, path
RETURN startNode(relationship).name + '–' + endNode(relationship).name AS track, status,
       [r IN path | startNode(r).name + '–' + endNode(r).name] AS route;
