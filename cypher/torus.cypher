// An 8 × 8 grid whose opposite sides are glued. Compass bearings order the links around each cell.
UNWIND range(0, 7) AS x UNWIND range(0, 7) AS y CREATE (:Cell {x: x, y: y});

MATCH (a:Cell), (east:Cell {x: (a.x + 1) % 8, y: a.y}), (south:Cell {x: a.x, y: (a.y + 1) % 8})
CREATE (a)-[:NEXT {startRotation: 90, endRotation: 270}]->(east),
       (a)-[:NEXT {startRotation: 180, endRotation: 0}]->(south);

// Two blocks of nine cells each.
WITH COLLECT { MATCH (c:Cell) WHERE c.x < 3 AND c.y < 3 RETURN c } AS one,
     COLLECT { MATCH (c:Cell) WHERE 4 <= c.x < 7 AND 4 <= c.y < 7 RETURN c } AS other
CALL multicut.approximate({relationshipTypes: ['NEXT'], terminals: [one, other], method: 'scheme'})
YIELD cutWeight, lowerBound, eulerGenus
RETURN cutWeight, lowerBound, eulerGenus;
